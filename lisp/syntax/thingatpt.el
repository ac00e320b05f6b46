;;; thingatpt.el --- the word, list, URL or other thing at point  -*- lexical-binding: t -*-

;; A kind of thing is a symbol.  It needs a function forward-KIND, or some of the properties `forward-op',
;; `beginning-op', `end-op', `bounds-of-thing-at-point' and `thing-at-point'.

(defvar thing-at-point-provider-alist nil
  "Entries (THING . FUNCTION) that `thing-at-point' asks first.")

(defun forward-thing (thing &optional n)
  "Move forward over N things of the kind THING."
  (let ((mover (or (get thing 'forward-op) (intern-soft (format "forward-%s" thing)))))
    (unless (functionp mover) (error "Can't determine how to move over a %s" thing))
    (funcall mover (or n 1))))

(defun thingatpt--edge (thing operation)
  "Move to the edge of THING that the property OPERATION names, and return point."
  (if (get thing operation)
      (funcall (get thing operation))
    (forward-thing thing (if (eq operation 'end-op) 1 -1)))
  (point))

(defun thingatpt--bounds-by-motion (thing)
  (let* ((origin (point))
         (start (progn (thingatpt--edge thing 'end-op) (thingatpt--edge thing 'beginning-op)))
         end)
    (if (<= start origin)
        (setq end (thingatpt--edge thing 'end-op))
      ;; That was the next thing, so try the one before point.
      (goto-char origin)
      (thingatpt--edge thing 'beginning-op)
      (setq end (thingatpt--edge thing 'end-op)
            start (thingatpt--edge thing 'beginning-op)))
    (and (<= start origin end) (< start end) (cons start end))))

(defun bounds-of-thing-at-point (thing)
  "A cons of the ends of the THING at point, or nil."
  (let ((finder (get thing 'bounds-of-thing-at-point)))
    (if finder (funcall finder)
      (ignore-errors (save-excursion (thingatpt--bounds-by-motion thing))))))

(defun thingatpt--text (bounds)
  (and bounds (buffer-substring (car bounds) (cdr bounds))))

(defun thing-at-point (thing &optional no-properties)
  "The THING at point, or nil.  NO-PROPERTIES leaves out text properties.
THING may be `word', `symbol', `number', `sexp', `list', `defun', `string',
`line', `sentence', `paragraph', `page', `whitespace', `filename',
`existing-filename', `url', `email', `uuid', `region' or `buffer'."
  (let ((providers thing-at-point-provider-alist) found)
    (while (and providers (not found))
      (when (eq (caar providers) thing) (setq found (funcall (cdar providers))))
      (pop providers))
    (unless found
      (setq found (if (get thing 'thing-at-point)
                      (funcall (get thing 'thing-at-point))
                    (thingatpt--text (bounds-of-thing-at-point thing)))))
    (if (and no-properties (stringp found)) (substring-no-properties found) found)))

(defun thingatpt--required-bounds (thing)
  (or (bounds-of-thing-at-point thing) (error "No %s here" thing)))

(defun beginning-of-thing (thing)
  "Move to the start of the THING at point."
  (goto-char (car (thingatpt--required-bounds thing))))

(defun end-of-thing (thing)
  "Move to the end of the THING at point."
  (goto-char (cdr (thingatpt--required-bounds thing))))

(defun thing-at-point-looking-at (regexp &optional distance)
  "Whether point is in or just after a match for REGEXP.  Sets the match data.
DISTANCE limits how far from point the match may reach."
  (save-excursion
    (let* ((origin (point))
           (first (and distance (max (point-min) (- origin distance))))
           (last (and distance (min (point-max) (+ origin distance))))
           (covers (lambda () (<= (match-beginning 0) origin (match-end 0))))
           (start (and (looking-at regexp) origin)))
      ;; A backward search sees only matches that end by point, so go back beyond one and come forward again.
      (re-search-backward regexp first 'move)
      (while (and (>= (or (and (looking-at regexp) (match-end 0)) 0) origin)
                  (setq start (point))
                  (> (point) (or first (point-min)))
                  (re-search-backward regexp first 'move)))
      (while (and (not start) (re-search-forward regexp last t) (<= (match-beginning 0) origin))
        (if (funcall covers) (setq start (match-beginning 0))
          (goto-char (1+ (match-beginning 0)))))
      (when start
        (goto-char start)
        (while (and (> (point) (point-min))
                    (progn (backward-char) (looking-at regexp))
                    (funcall covers))
          (setq start (point)))
        (goto-char start)
        (looking-at regexp)))))

(defun thingatpt--match-bounds (regexp distance)
  (and (thing-at-point-looking-at regexp distance) (cons (match-beginning 0) (match-end 0))))

(defmacro define-thing-chars (thing chars)
  "Define THING as a run of CHARS, which is like the inside of a regexp's brackets."
  `(progn (put ',thing 'end-op (lambda () (skip-chars-forward ,chars)))
          (put ',thing 'beginning-op (lambda () (skip-chars-backward ,chars)))))

;;;; Text

(defun thingatpt--line-start () (if (bolp) (forward-line -1) (beginning-of-line)))
(defun thingatpt--buffer-start () (goto-char (point-min)))
(defun thingatpt--buffer-end () (goto-char (point-max)))
(defun thingatpt--region-bounds () (and (use-region-p) (cons (region-beginning) (region-end))))

(put 'line 'beginning-op 'thingatpt--line-start)
(put 'buffer 'beginning-op 'thingatpt--buffer-start)
(put 'buffer 'end-op 'thingatpt--buffer-end)
(put 'region 'bounds-of-thing-at-point 'thingatpt--region-bounds)

(defun word-at-point (&optional no-properties)
  "The word at point, or nil."
  (thing-at-point 'word no-properties))

(defun sentence-at-point (&optional no-properties)
  "The sentence at point, or nil."
  (thing-at-point 'sentence no-properties))

(defun number-at-point ()
  "The decimal or hexadecimal number at point, or nil."
  (cond ((thing-at-point-looking-at "\\(?:0x\\|#x\\)\\([[:xdigit:]]+\\)" 500)
         (string-to-number (match-string 1) 16))
        ((thing-at-point-looking-at "-?[0-9]+\\.?[0-9]*" 500)
         (string-to-number (match-string 0)))))

(put 'number 'thing-at-point 'number-at-point)

;;;; Code

(defun in-string-p ()
  "The character that will end the string around point, or nil."
  (let ((origin (point)))
    (save-excursion (beginning-of-defun) (nth 3 (parse-partial-sexp (point) origin)))))

(defun end-of-sexp ()
  "Move to the end of the expression at point, if there is one."
  (condition-case nil (forward-sexp 1) (scan-error nil)))

(defun beginning-of-sexp ()
  "Move to the start of the expression at point, or out of a list or string that it starts."
  (let ((syntax (char-syntax (char-before))))
    (if (or (eq syntax ?\() (and (eq syntax ?\") (nth 3 (syntax-ppss))))
        (backward-char)
      (forward-sexp -1))))

(defun thingatpt--symbol-start ()
  (when (re-search-backward "\\(\\sw\\|\\s_\\)+")
    (skip-syntax-backward "w_")))

(defun thing-at-point-bounds-of-list-at-point ()
  "A cons of the ends of the list around point.
Outside lists, those of the expression at point, or nil."
  (save-excursion
    (if (ignore-errors (up-list -1) t)
        (ignore-errors (cons (point) (scan-sexps (point) 1)))
      (let ((bounds (bounds-of-thing-at-point 'sexp)))
        (and bounds (< (point) (cdr bounds)) bounds)))))

(defun thing-at-point-bounds-of-string-at-point ()
  "A cons of the ends of the string at point, or nil."
  (save-excursion
    (let* ((state (syntax-ppss))
           (start (cond ((nth 3 state) (nth 8 state))
                        ((eq (char-syntax (following-char)) ?\") (point)))))
      (when start
        (goto-char start)
        (forward-sexp)
        (cons start (point))))))

(put 'sexp 'beginning-op 'beginning-of-sexp)
(put 'sexp 'end-op 'end-of-sexp)
(put 'symbol 'beginning-op 'thingatpt--symbol-start)
(put 'defun 'beginning-op 'beginning-of-defun)
(put 'defun 'end-op 'end-of-defun)
(put 'defun 'forward-op 'end-of-defun)
(put 'list 'bounds-of-thing-at-point 'thing-at-point-bounds-of-list-at-point)
(put 'string 'bounds-of-thing-at-point 'thing-at-point-bounds-of-string-at-point)

(defun read-from-whole-string (string)
  "The one Lisp object that STRING holds."
  (let ((result (read-from-string string)))
    (unless (condition-case nil (not (read-from-string string (cdr result))) (end-of-file t))
      (error "Can't read whole string"))
    (car result)))

(defun form-at-point (&optional thing predicate)
  "The THING at point, by default an expression, read as Lisp.
Returns nil if it cannot be read or fails PREDICATE."
  (let* ((found (thing-at-point (or thing 'sexp)))
         (form (if (stringp found) (ignore-errors (read-from-whole-string found)) found)))
    (and (or (not predicate) (funcall predicate form)) form)))

(defun sexp-at-point ()
  "The expression at point, read as Lisp, or nil."
  (form-at-point 'sexp))

(defun symbol-at-point ()
  "The symbol at point, or nil."
  (let ((name (thing-at-point 'symbol)))
    (and name (intern name))))

(defun list-at-point (&optional ignore-comment-or-string)
  "The list at point, read as Lisp, or nil.
With IGNORE-COMMENT-OR-STRING, always nil inside either."
  (unless (and ignore-comment-or-string (nth 8 (syntax-ppss)))
    (form-at-point 'list #'listp)))

;;;; Names and addresses

(defvar thing-at-point-file-name-chars "-@~/[:alnum:]_.${}#%,:"
  "The characters of file names, like the inside of a regexp's brackets.")

(defun thingatpt--file-start () (skip-chars-backward thing-at-point-file-name-chars))
(defun thingatpt--file-end () (skip-chars-forward thing-at-point-file-name-chars))

(defun thing-at-point-file-at-point (&optional _lax _bounds)
  "The name at point of a file that exists, or nil."
  (let ((name (thing-at-point 'filename)))
    (when name
      (setq name (expand-file-name name))
      (and (file-exists-p name) name))))

(put 'filename 'beginning-op 'thingatpt--file-start)
(put 'filename 'end-op 'thingatpt--file-end)
(put 'existing-filename 'thing-at-point 'thing-at-point-file-at-point)

(defvar thing-at-point-email-regexp "<?[-+_.~a-zA-Z][-+_.~:a-zA-Z0-9]*@[-.a-zA-Z0-9]+>?"
  "A regexp for an email address.")

(defvar thing-at-point-uuid-regexp
  (concat "\\<" (mapconcat (lambda (n) (format "[[:xdigit:]]\\{%d\\}" n)) '(8 4 4 4 12) "-") "\\>")
  "A regexp for a UUID.")

(defun thingatpt--email-bounds () (thingatpt--match-bounds thing-at-point-email-regexp 500))
(defun thingatpt--uuid-bounds () (thingatpt--match-bounds thing-at-point-uuid-regexp 36))

(put 'email 'bounds-of-thing-at-point 'thingatpt--email-bounds)
(put 'uuid 'bounds-of-thing-at-point 'thingatpt--uuid-bounds)

(defvar thing-at-point-uri-schemes
  (append (mapcar (lambda (name) (concat name "://"))
                  (split-string "http https ftp sftp tftp ssh git svn svn+ssh bzr bzr+ssh cvs rsync smb nfs fish \
irc irc6 ircs imap pop nntp ldap ldaps dict finger gopher telnet tn3270 wais webcal chrome content resource rmi \
rtsp rtspu mms mmsh udp snmp aaa acap crid mtqp mupdate tip vemmi xri soap.beep soap.beeps xmlrpc.beep \
xmlrpc.beeps z39.50r z39.50s"))
          '("file:/" "attachment:/")
          (mapcar (lambda (name) (concat name ":"))
                  (split-string "mailto news snews about data doi urn uuid tag tel fax modem sms sip sips xmpp im \
pres magnet geo man info apt cid mid dav dns dtn feed go h323 ipp iris.beep jar opaquelocktoken prospero service")))
  "The texts that a URL can start with.")

(defvar thing-at-point-beginning-of-url-regexp nil
  "A regexp for the start of a URL, or nil to use `thing-at-point-uri-schemes'.")

(defvar thing-at-point-url-path-regexp "[^]\t\n \"'<>[^`{}]*[^]\t\n \"'<>[^`{}.,;]+"
  "A regexp for what follows the scheme of a URL.")

(defvar thing-at-point-short-url-regexp (concat "[-A-Za-z0-9]+\\.[-A-Za-z0-9.]+" thing-at-point-url-path-regexp)
  "A regexp for a URL without its scheme.")

(defvar thing-at-point-markedup-url-regexp "<URL:\\([^<>\n]+\\)>"
  "A regexp for a URL in markup, with the URL in group 1.")

(defvar thing-at-point-default-mail-uri-scheme "mailto"
  "The scheme that is given to a bare email address.")

(defun thingatpt--scheme-regexp ()
  (or thing-at-point-beginning-of-url-regexp (regexp-opt thing-at-point-uri-schemes)))

(defun thingatpt--marked-up-url-bounds ()
  (let ((origin (point)))
    (save-excursion
      (beginning-of-line)
      (catch 'found
        (while (and thing-at-point-markedup-url-regexp
                    (re-search-forward thing-at-point-markedup-url-regexp (line-end-position) t))
          (when (<= (match-beginning 0) origin (match-end 0))
            (throw 'found (cons (match-beginning 1) (match-end 1)))))))))

(defun thingatpt--url-within (start end origin)
  "The bounds of the URL with a scheme that holds ORIGIN and lies between START and END."
  (goto-char start)
  (when (re-search-forward (thingatpt--scheme-regexp) end t)
    (let ((first (match-beginning 0)) (body (point)))
      ;; A bracket just before the URL closes before the URL's end.
      (when (and (> first start) (eq (char-syntax (char-before first)) ?\())
        (save-restriction
          (narrow-to-region (1- first) (min end (point-max)))
          (setq end (or (ignore-errors (with-syntax-table (standard-syntax-table) (1- (scan-lists (1- first) 1 0))))
                        end))))
      (and (< body end) (<= first origin end) (cons first end)))))

(defun thing-at-point-bounds-of-url-at-point (&optional lax)
  "A cons of the ends of the URL at point, or nil.  With LAX it needs no scheme."
  (or (thingatpt--marked-up-url-bounds)
      (save-excursion
        (let* ((origin (point))
               (allowed "--:=&?$+@-Z_[:alpha:]~#,%;*()!'")
               (start (progn (skip-chars-backward allowed) (skip-chars-forward "^[:alnum:]" origin) (point)))
               (end (progn (goto-char origin) (skip-chars-forward allowed) (skip-chars-backward ":;.,!?" origin)
                           (point))))
          (or (thingatpt--url-within (max (point-min) (1- start)) end origin)
              (and lax (< start end) (cons start end)))))))

(defun thing-at-point-url-at-point (&optional lax bounds)
  "The URL at point or within BOUNDS, or nil.  With LAX, a missing scheme is guessed."
  (let ((place (or bounds (thing-at-point-bounds-of-url-at-point lax))))
    (when (and place (< (car place) (cdr place)))
      (let ((url (replace-regexp-in-string "[ \t\n]+" "" (buffer-substring-no-properties (car place) (cdr place)))))
        (cond ((string-match-p "\\`[a-zA-Z][-a-zA-Z0-9+.]*:" url) url)
              ((string-match-p "\\`[^:</>@]+@[-.0-9=&?$+A-Z_a-z~#,%;*]" url)
               (concat thing-at-point-default-mail-uri-scheme ":" url))
              ((string-match-p "\\`ftp\\." url) (concat "ftp://" url))
              ((string-match-p "\\`[[:alnum:]]+\\.[[:alnum:]]" url) (concat "http://" url)))))))

(defun thingatpt--url-edge (side)
  (goto-char (funcall side (or (thing-at-point-bounds-of-url-at-point) (error "No URL here")))))

(defun thingatpt--url-start () (thingatpt--url-edge #'car))
(defun thingatpt--url-end () (thingatpt--url-edge #'cdr))

(put 'url 'bounds-of-thing-at-point 'thing-at-point-bounds-of-url-at-point)
(put 'url 'thing-at-point 'thing-at-point-url-at-point)
(put 'url 'beginning-op 'thingatpt--url-start)
(put 'url 'end-op 'thingatpt--url-end)

(provide 'thingatpt)
