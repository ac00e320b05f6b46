;;; mail-parse.el --- the values of mail headers  -*- lexical-binding: t -*-

(defun mail-parse--tokens (string)
  "Return the pieces of STRING: quoted strings, whole comments, <addresses>, separators and other runs."
  (let ((at 0)
        tokens)
    (while (string-match "\"\\(?:[^\"\\]\\|\\\\.\\)*\"\\|<[^>]*>\\|[ \t\n]+\\|[^\"<( \t\n,;]+\\|." string at)
      (let ((end (match-end 0))
            (depth (if (eq (aref string at) ?\() 1 0)))
        (while (and (> depth 0) (< end (length string)))
          (pcase (aref string end) (?\( (cl-incf depth)) (?\) (cl-decf depth)) (?\\ (cl-incf end)))
          (setq end (min (1+ end) (length string))))
        (push (substring string at end) tokens)
        (setq at end)))
    (nreverse tokens)))

(defun mail-parse--comment-p (token) (string-prefix-p "(" token))

(defun mail-parse--unquote (token)
  (if (string-match-p "\\`\".*\"\\'" token) (replace-regexp-in-string "\\\\\\(.\\)" "\\1" (substring token 1 -1) t) token))

(defun mail-parse--split (string separator)
  "Return the parts of STRING between SEPARATOR, outside quotes and comments."
  (let ((parts (list "")))
    (dolist (token (mail-parse--tokens string) (nreverse parts))
      (if (equal token separator) (push "" parts) (setcar parts (concat (car parts) token))))))

(defun mail-header-remove-comments (string)
  "Return STRING without its comments."
  (string-join (seq-remove #'mail-parse--comment-p (mail-parse--tokens string))))

(defun mail-header-remove-whitespace (string)
  "Return STRING without the white space outside its quotes and comments."
  (string-join (seq-remove #'string-blank-p (mail-parse--tokens string))))

(defun mail-header-strip (string)
  "Return STRING without comments and white space."
  (mail-header-remove-whitespace (mail-header-remove-comments string)))

(defun mail-header-get-comment (string)
  "Return the text of the last comment in STRING, or nil."
  (let ((comment (seq-find #'mail-parse--comment-p (reverse (mail-parse--tokens string)))))
    (and comment (string-remove-suffix ")" (substring comment 1)))))

(defun mail-header-parse-address (string &optional decode)
  "Return (ADDRESS . NAME) for STRING, or nil if it has no address.  DECODE decodes the name."
  (let* ((words (seq-remove (lambda (token) (or (string-blank-p token) (mail-parse--comment-p token))) (mail-parse--tokens string)))
         (bracketed (seq-find (lambda (word) (string-match-p "\\`<.*>\\'" word)) words))
         (name (or (and bracketed (cdr words) (mapconcat #'mail-parse--unquote (remq bracketed words) " ")) (mail-header-get-comment string)))
         (address (if bracketed (mail-header-strip (substring bracketed 1 -1)) (string-join words))))
    (and (or bracketed (string-search "@" address))
         (cons address (if (and decode name) (mail-decode-encoded-word-string name) name)))))

(defun mail-header-parse-addresses (string &optional raw)
  "Return the list of (ADDRESS . NAME) for the comma-separated STRING, or its parts if RAW."
  (and string (let ((parts (mail-parse--split string ","))) (if raw parts (delq nil (mapcar #'mail-header-parse-address parts))))))

(defun mail-header-make-address (name address)
  "Return the header text for NAME at ADDRESS."
  (if name (format "%s <%s>" (mail-quote-string name) address) address))

(defun mail-quote-string (string)
  "Return STRING, in quotes if a header needs them."
  (if (string-match-p "[^-a-zA-Z0-9!#$%&'*+/=?_`{|}~^ ]" string) (concat "\"" string "\"") string))

(defun mail-header-parse-content-type (string &optional _signal-error)
  "Return (TYPE (PARAMETER . VALUE)...) for the header value STRING."
  (let ((parts (mail-parse--split (mail-header-strip string) ";"))
        parameters)
    (dolist (part (cdr parts))
      (let ((at (string-search "=" part)))
        (when at (push (cons (intern (downcase (substring part 0 at))) (mail-parse--unquote (substring part (1+ at)))) parameters))))
    (cons (downcase (car parts)) (sort parameters (lambda (a b) (string< (car a) (car b)))))))

(defalias 'mail-header-parse-content-disposition #'mail-header-parse-content-type)

(defun mail-content-type-get (type parameter)
  "Return the PARAMETER of the parsed content TYPE."
  (cdr (assq parameter (cdr type))))

(defun mail-header-parse-date (string)
  "Return the time that the header value STRING gives."
  (encode-time (parse-time-string string)))

(defconst mail-parse--encoded-word "=\\?\\([^?* ]+\\)\\(?:\\*[^?]*\\)?\\?\\([BbQq]\\)\\?\\([^? ]*\\)\\?=")

(defun mail-decode-encoded-word-string (string &optional _address)
  "Return STRING with its =?CHARSET?Q?...?= and B words decoded."
  (replace-regexp-in-string
   mail-parse--encoded-word
   (lambda (word)
     (let ((coding (intern (downcase (match-string 1 word))))
           (base64 (equal (upcase (match-string 2 word)) "B"))
           (text (match-string 3 word)))
       (save-match-data
         (or (and (coding-system-p coding)
                  (ignore-errors
                    (decode-coding-string
                     (if base64 (base64-decode-string text) (url-unhex-string (string-replace "=" "%" (string-replace "_" " " (string-replace "%" "=25" text))) t))
                     coding)))
             word))))
   (replace-regexp-in-string "\\?=[ \t\n]+=\\?" "?==?" string) t t))

(defun mail-encode-encoded-word-string (string)
  "Return STRING with its runs of words that are not ASCII encoded as UTF-8."
  (replace-regexp-in-string
   "\\(?:[^ \t\n]*[^[:ascii:]][^ \t\n]*\\)\\(?: +[^ \t\n]*[^[:ascii:]][^ \t\n]*\\)*"
   (lambda (run)
     (format "=?utf-8?Q?%s?="
             (mapconcat (lambda (byte) (cond ((eq byte ?\s) "_") ((and (< byte 128) (string-match-p "[-a-zA-Z0-9!*+/]" (string byte))) (string byte)) (t (format "=%02X" byte))))
                        (encode-coding-string run 'utf-8) "")))
   string t t))

(defun mail-fetch-field (name &optional last all as-list)
  "Return the value of the header NAME in this buffer: the first, the LAST, ALL joined, or all AS-LIST."
  (save-excursion
    (goto-char (point-min))
    (let ((case-fold-search t)
          values)
      (while (re-search-forward (concat "^" (regexp-quote name) "[ \t]*:[ \t]*\\(.*\\(?:\n[ \t].*\\)*\\)") nil t)
        (push (string-trim-right (match-string-no-properties 1)) values))
      (cond ((null values) nil) (as-list (nreverse values)) (all (string-join (nreverse values) ", ")) (last (car values)) (t (car (last values)))))))

(defun mail-strip-quoted-names (addresses)
  "Return the comma-separated ADDRESSES without their names."
  (and addresses (mapconcat (lambda (part) (or (car (mail-header-parse-address part)) (mail-header-strip part))) (mail-parse--split addresses ",") ", ")))

(defun rfc822-goto-eoh ()
  "Move to the end of the mail header at the start of the buffer."
  (goto-char (point-min))
  (while (looking-at-p "[ \t]\\|[^: \t\n]+:") (forward-line)))

(provide 'mail-parse)
