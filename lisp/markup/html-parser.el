;;; html-parser.el --- reading HTML as libxml does, with its omitted tags  -*- lexical-binding: t -*-

;; An open element is (TAG ATTRIBUTES . CHILDREN), with the newest child first.

(defvar html-parser--open nil "The open elements, the innermost first.  The last one stands for the document.")

(defconst html-parser--void '(area base basefont br col embed frame hr img input isindex link meta param))
(defconst html-parser--head '(title meta link base script style))

(defconst html-parser--closed-by
  '((p address blockquote center dd dir div dl dt fieldset form h1 h2 h3 h4 h5 h6 hr li menu ol p pre table td th tr ul)
    (li li) (dt dd dl) (dd dt) (option option optgroup) (a a) (td td th tr tbody tfoot) (th td th tr tbody tfoot)
    (tr tr tbody tfoot) (thead tbody tfoot) (tbody tbody tfoot) (caption tr thead tbody tfoot col colgroup)
    (colgroup tr thead tbody tfoot colgroup))
  "Entries (TAG OPENER...): an open TAG ends where one of the OPENERs starts.")

(defconst html-parser--entities
  (let ((entities nil))
    (pcase-dolist (`(,code . ,names)
                   '((34 . "quot") (38 . "amp apos") (60 . "lt - gt")
                     (160 . "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr")
                     (176 . "deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest")
                     (198 . "AElig") (208 . "ETH") (215 . "times Oslash") (222 . "THORN szlig")
                     (230 . "aelig") (240 . "eth") (247 . "divide oslash") (254 . "thorn")
                     (338 . "OElig oelig") (402 . "fnof") (710 . "circ") (732 . "tilde")
                     (913 . "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho")
                     (931 . "Sigma Tau Upsilon Phi Chi Psi Omega")
                     (945 . "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho")
                     (962 . "sigmaf sigma tau upsilon phi chi psi omega")
                     (8194 . "ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm - - - ndash mdash - - - lsquo rsquo sbquo -
ldquo rdquo bdquo - dagger Dagger bull - - - hellip")
                     (8240 . "permil - prime Prime - - - - - lsaquo rsaquo") (8364 . "euro") (8482 . "trade")
                     (8592 . "larr uarr rarr darr harr") (8656 . "lArr uArr rArr dArr hArr")
                     (8704 . "forall - part exist - empty - nabla isin notin - ni - - - prod - sum minus")
                     (8730 . "radic - - prop infin") (8743 . "and or cap cup int") (8776 . "asymp")
                     (8800 . "ne equiv - - le ge") (9824 . "spades - - clubs - hearts diams")))
      (dolist (name (split-string names))
        (unless (equal name "-") (push (cons name code) entities))
        (setq code (1+ code))))
    (pcase-dolist (`(,accent ,mark ,letters)
                   '(("grave" #x300 "aeiou") ("acute" #x301 "aeiouy") ("circ" #x302 "aeiou") ("tilde" #x303 "ano")
                     ("uml" #x308 "aeiouy") ("ring" #x30a "a") ("caron" #x30c "s") ("cedil" #x327 "c")))
      (dolist (letter (string-to-list (concat letters (upcase letters))))
        (push (cons (format "%c%s" letter accent) (aref (ucs-normalize-NFC-string (string letter mark)) 0)) entities)))
    entities))

(defun html-parser--decode (text)
  (replace-regexp-in-string
   "&\\(?:#[xX]\\([[:xdigit:]]+\\);?\\|#\\([0-9]+\\);?\\|\\([A-Za-z0-9]+\\);\\)"
   (lambda (reference)
     (let ((char (cond ((match-beginning 1) (string-to-number (match-string 1 reference) 16))
                       ((match-beginning 2) (string-to-number (match-string 2 reference)))
                       (t (cdr (assoc (match-string 3 reference) html-parser--entities))))))
       (cond ((not char) reference) ((<= 1 char #x10ffff) (string char)) (t ""))))
   text t t))

(defun html-parser--add (child)
  (let ((parent (cdar html-parser--open)))
    (if (and (stringp child) (stringp (cadr parent)))
        (setcar (cdr parent) (concat (cadr parent) child))
      (push child (cdr parent)))))

(defun html-parser--close ()
  (let ((element (pop html-parser--open)))
    (html-parser--add `(,(car element) ,(cadr element) ,@(nreverse (cddr element))))))

(defun html-parser--start (tag attributes)
  "Open TAG, after closing what it ends and opening what it implies."
  (while (or (memq tag (cdr (assq (caar html-parser--open) html-parser--closed-by)))
             (and (eq (caar html-parser--open) 'head) (not (memq tag `(html head ,@html-parser--head)))))
    (html-parser--close))
  (unless (and (memq tag '(html head body)) (or (assq tag html-parser--open) (assq 'body html-parser--open)))
    (unless (eq tag 'html) (html-parser--start 'html nil))
    (unless (or (memq tag '(html head body frameset frame)) (assq 'head html-parser--open) (assq 'body html-parser--open))
      (html-parser--start (if (memq tag html-parser--head) 'head 'body) nil))
    (push (list tag attributes) html-parser--open)))

(defun html-parser--end (tag)
  (let ((element (and (not (memq tag '(nil html body))) (assq tag html-parser--open))))
    (while (and element (memq element html-parser--open)) (html-parser--close))))

(defun html-parser--blank-matters-p ()
  "Whether the blank text before point is content."
  (let ((last (nth 2 (car html-parser--open))))
    (and (not (eobp))
         (or (stringp last)
             (memq (if last (car last) (caar html-parser--open))
                   '(a abbr acronym address applet b bdo big blockquote body button caption center cite code dd del dfn div
                       dt em font form h1 h2 h3 h4 h5 h6 i iframe ins kbd label legend li noframes noscript object p pre q
                       s samp small span strike strong td th tt u var))))))

(defun html-parser--text (text)
  (let ((outside (memq (caar html-parser--open) '(nil html head))))
    (cond ((string-match-p "[^ \t\r\n]" text)
           (when outside (html-parser--start 'p nil))
           (html-parser--add (html-parser--decode text)))
          ((and (not outside) (html-parser--blank-matters-p)) (html-parser--add text)))))

(defun html-parser--element (tag)
  "Read the rest of the start tag of TAG."
  (let ((attributes nil))
    (while (looking-at (concat "[ \t\r\n/]*\\([^ \t\r\n/=>]+\\)\\(?:[ \t\r\n]*=[ \t\r\n]*"
                               "\\(?:\"\\(?2:[^\"]*\\)\"\\|'\\(?2:[^']*\\)'\\|\\(?2:[^ \t\r\n>]*\\)\\)\\)?"))
      (goto-char (match-end 0))
      (let* ((name (downcase (match-string 1)))
             (value (or (match-string 2) (and (member name '("checked" "disabled" "multiple" "readonly" "selected" "defer")) name))))
        (when (and value (not (assq (intern name) attributes)))
          (push (cons (intern name) (html-parser--decode value)) attributes))))
    (search-forward ">" nil 'move)
    (html-parser--start tag (nreverse attributes))
    (cond ((or (memq tag html-parser--void) (and (eq (char-before (1- (point))) ?/) (not (looking-back "=[^ \"'>]*>" (- (point) 200)))))
           (html-parser--end tag))
          ((memq tag '(script style))
           (let ((start (point)))
             (when (search-forward (format "</%s" tag) nil 'move) (goto-char (match-beginning 0)))
             (when (< start (point)) (html-parser--add (buffer-substring start (point)))))))))

(defun html-parser--take (regexp)
  (and (looking-at regexp) (goto-char (match-end 0))))

(defun libxml-available-p ()
  "Return t: the functions that read XML and HTML as libxml does are there."
  t)

(defun libxml-parse-html-region (start end &optional _base-url drop-comments)
  "Return the HTML from START to END as one node.  DROP-COMMENTS omits those around it."
  (let ((source (buffer-substring-no-properties start end))
        (html-parser--open (list (list nil nil))))
    (with-temp-buffer
      (insert source)
      (goto-char (point-min))
      (setq case-fold-search t)
      (while (not (eobp))
        (cond ((html-parser--take "<!--")
               (let ((from (point)))
                 (when (search-forward "-->" nil 'move)
                   (html-parser--add (list 'comment nil (buffer-substring from (match-beginning 0)))))))
              ((html-parser--take "<[!?][^>]*>?"))
              ((html-parser--take "</\\([^ \t\r\n>]*\\)[^>]*>?") (html-parser--end (intern (downcase (match-string 1)))))
              ((html-parser--take "<\\([a-z][-a-z0-9:_.]*\\)") (html-parser--element (intern (downcase (match-string 1)))))
              (t (html-parser--take "<?[^<]*") (html-parser--text (match-string 0))))))
    (while (cdr html-parser--open) (html-parser--close))
    (let ((nodes (nreverse (cddar html-parser--open))))
      (when drop-comments (setq nodes (assq-delete-all 'comment nodes)))
      (if (cdr nodes) `(top nil ,@nodes) (car nodes)))))
