;;; string-library.el --- trimming, joining and padding strings  -*- lexical-binding: t -*-

(defalias 'string> #'string-greaterp)
(defalias 'string-split #'split-string)

(defun string-to-list (string)
  "Return a list of the characters of STRING."
  (append string nil))

(defun string-to-vector (string)
  "Return a vector of the characters of STRING."
  (vconcat string))

(defun string-empty-p (string)
  "Return t if STRING has no characters."
  (string-equal string ""))

(defun string-blank-p (string)
  "Return 0 if STRING holds nothing but spaces, tabs and line ends."
  (string-match-p "\\`[ \t\n\r]*\\'" string))

(defun string-join (strings &optional separator)
  "Return STRINGS end to end, with SEPARATOR between them."
  (mapconcat #'identity strings separator))

(defun string-trim-left (string &optional regexp)
  "Return STRING without a leading match for REGEXP, by default white space."
  (if (string-match (if regexp (concat "\\`\\(?:" regexp "\\)") "\\`[ \t\n\r]+") string)
      (substring string (match-end 0))
    string))

(defun string-trim-right (string &optional regexp)
  "Return STRING without a trailing match for REGEXP, by default white space."
  (let ((end (string-match-p (if regexp (concat "\\(?:" regexp "\\)\\'") "[ \t\n\r]+\\'") string)))
    (if end (substring string 0 end) string)))

(defun string-trim (string &optional left right)
  "Return STRING without a leading match for LEFT and a trailing one for RIGHT.
Both default to white space."
  (string-trim-left (string-trim-right string right) left))

(defun string-remove-prefix (prefix string)
  "Return STRING without PREFIX, if it starts with that."
  (if (string-prefix-p prefix string) (substring string (length prefix)) string))

(defun string-remove-suffix (suffix string)
  "Return STRING without SUFFIX, if it ends with that."
  (if (string-suffix-p suffix string) (substring string 0 (- (length string) (length suffix))) string))

(defun string-chop-newline (string)
  "Return STRING without one final newline."
  (string-remove-suffix "\n" string))

(defun string-clean-whitespace (string)
  "Return STRING with one space for each run of white space, and none at the ends."
  (string-trim (replace-regexp-in-string "[[:blank:]\r\n]+" " " string t t) " " " "))

(defun string-lines (string &optional omit-nulls keep-newlines)
  "Return a list of the lines of STRING.
OMIT-NULLS leaves out the empty ones.  KEEP-NEWLINES keeps their ends."
  (if (not keep-newlines)
      (split-string string "\n" omit-nulls)
    (let ((start 0) lines)
      (while (< start (length string))
        (let ((end (1+ (or (string-search "\n" string start) (1- (length string))))))
          (push (substring string start end) lines)
          (setq start end)))
      (nreverse (if omit-nulls (delete "\n" lines) lines)))))

(defun string-pad (string length &optional padding start)
  "Return STRING made at least LENGTH long with the character PADDING or spaces.
They go at the end, or with START at the start."
  (unless (natnump length) (signal 'wrong-type-argument (list 'natnump length)))
  (if (< length (length string))
      string
    (let ((filler (make-string (- length (length string)) (or padding ?\s))))
      (if start (concat filler string) (concat string filler)))))

(defun subst-char-in-string (from to string &optional in-place)
  "Return STRING with the character TO for each FROM.  IN-PLACE changes STRING itself."
  (let ((result (if in-place string (copy-sequence string))))
    (dotimes (index (length result))
      (when (eq (aref result index) from) (aset result index to)))
    result))

(defun combine-and-quote-strings (strings &optional separator)
  "Join STRINGS with SEPARATOR or a space, quoting those that need it.
`split-string-and-unquote' reverses this."
  (let* ((separator (or separator " "))
         (special (concat "[\\\"]\\|" (regexp-quote separator))))
    (mapconcat (lambda (string)
                 (if (string-match-p special string)
                     (format "\"%s\"" (replace-regexp-in-string "[\\\"]" "\\\\\\&" string))
                   string))
               strings separator)))

(defun split-string-and-unquote (string &optional separator)
  "Split STRING at the regexp SEPARATOR or white space, reading quoted parts as Lisp strings."
  (let ((start 0) parts)
    (while start
      (let* ((quote-at (string-search "\"" string start))
             (quoted (and quote-at (read-from-string string quote-at))))
        (push (split-string (substring string start quote-at) (or separator "\\s-+") t) parts)
        (when quoted (push (list (car quoted)) parts))
        (setq start (cdr quoted))))
    (apply #'append (nreverse parts))))

(defalias 'string-reverse #'reverse)
