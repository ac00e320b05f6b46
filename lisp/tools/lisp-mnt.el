;;; lisp-mnt.el --- reading the header of a Lisp library  -*- lexical-binding: t -*-

(defmacro lm-with-file (file &rest body)
  "Evaluate BODY at the start of the text of FILE, or of the current buffer if that is nil."
  (declare (indent 1))
  `(lm--call-with-file ,file (lambda () ,@body)))

(defun lm--call-with-file (file body)
  (if file
      (with-temp-buffer (insert-file-contents file) (funcall body))
    (save-excursion (save-restriction (widen) (goto-char (point-min)) (funcall body)))))

(defun lm-get-header-re (header &optional mode)
  "Return a regexp for the start of the field HEADER, or of that section if MODE is `section'."
  (if (eq mode 'section)
      (concat "^;;;;* \\(" header "\\):[ \t]*$")
    (concat "^;+[ \t]+\\(@(#)\\)?[ \t]*\\$?\\(" header "\\)[ \t]*:[ \t]*")))

(defun lm-section-start (header &optional after)
  "Return where the line that opens the section HEADER starts, or with AFTER the next one."
  (save-excursion
    (goto-char (point-min))
    (let ((case-fold-search t))
      (and (re-search-forward (lm-get-header-re header 'section) nil t) (line-beginning-position (if after 2 1))))))

(defun lm-section-end (header)
  "Return where the comments of the section HEADER end."
  (let ((start (lm-section-start header)))
    (and start
         (save-excursion
           (goto-char start)
           (let ((level (skip-chars-forward ";")))
             (forward-line)
             (if (re-search-forward (format "^;\\{3,%d\\} .+:[ \t]*$\\|^[ \t]*[^; \t\n]" level) nil t)
                 (match-beginning 0)
               (point-max)))))))

(defun lm-code-start () "Return where the Code section starts." (lm-section-start "Code"))
(defun lm-commentary-start () "Return where the commentary starts." (lm-section-start "Commentary\\|Documentation"))
(defun lm-commentary-end () "Return where the commentary ends." (lm-section-end "Commentary\\|Documentation"))
(defun lm-history-start () "Return where the history starts." (lm-section-start "Change Log\\|History"))

(defun lm-header (header)
  "Return the first line of the field HEADER, or nil, and move to it."
  (goto-char (point-min))
  (let ((case-fold-search t))
    (and (re-search-forward (lm-get-header-re header) (lm-code-start) t)
         (looking-at (if (save-excursion (beginning-of-line) (looking-at-p ";+[ \t]+\\$")) "[^$\n]+" ".+"))
         (match-string-no-properties 0))))

(defun lm-header-multiline (header)
  "Return the lines of the field HEADER."
  (save-excursion
    (let ((lines (ensure-list (lm-header header))))
      (while (and lines (= (forward-line) 0) (looking-at ";+\\(?:\t\\|[ \t]\\{2,\\}\\)\\(.+\\)"))
        (push (match-string-no-properties 1) lines))
      (nreverse lines))))

(defun lm-summary (&optional file)
  "Return the description in the first line of FILE, by default the current buffer."
  (lm-with-file file
    (and (looking-at ";+[ \t]+[^ \t\n]+[ \t]+--+[ \t]+\\(.*?\\)\\(?:[ \t]*-\\*-.*\\)?$") (match-string-no-properties 1))))

(defun lm-get-package-name ()
  "Return the file name in the first line of the buffer."
  (lm-with-file nil (and (looking-at ";+[ \t]+\\([^ \t\n]+\\.el\\)\\>") (match-string-no-properties 1))))

(defun lm-crack-address (text)
  "Return (NAME . ADDRESS) for the person in TEXT."
  (cond ((string-match "\\(.+\\) [(<]\\(\\S-+@\\S-+\\)[>)]" text) (cons (match-string 1 text) (match-string 2 text)))
        ((string-match "\\(\\S-+@\\S-+\\) [(<]\\(.*\\)[>)]" text) (cons (match-string 2 text) (match-string 1 text)))
        ((string-search "@" text) (cons nil text))
        (t (list text))))

(defun lm-authors (&optional file)
  "Return (NAME . ADDRESS) for each author of FILE, by default the current buffer."
  (lm-with-file file (mapcar #'lm-crack-address (lm-header-multiline "author"))))

(defun lm-maintainers (&optional file)
  "Like `lm-authors' for FILE's maintainers, who are its authors if it names none."
  (lm-with-file file (or (mapcar #'lm-crack-address (lm-header-multiline "maintainer")) (lm-authors))))

(defun lm-maintainer (&optional file) "Return the first of FILE's `lm-maintainers'." (car (lm-maintainers file)))
(defun lm-version (&optional file) "Return the Version field of FILE." (lm-with-file file (lm-header "version")))
(defun lm-creation-date (&optional file) "Return the Created field of FILE." (lm-with-file file (lm-header "created")))
(defun lm-adapted-by (&optional file) "Return the Adapted-By field of FILE." (lm-with-file file (lm-header "adapted-by")))

(defun lm-website (&optional file)
  "Return the URL field of FILE."
  (let ((url (lm-with-file file (lm-header "\\(?:x-\\)?\\(?:url\\|homepage\\)"))))
    (and url (string-trim url "<" ">"))))

(defalias 'lm-homepage #'lm-website)

(defun lm-keywords (&optional file)
  "Return the Keywords field of FILE, in lower case."
  (let ((lines (lm-with-file file (lm-header-multiline "keywords"))))
    (and lines (downcase (string-join lines " ")))))

(defun lm-keywords-list (&optional file)
  "Return the keywords of FILE."
  (let ((text (lm-keywords file)))
    (and text (split-string text (if (string-search "," text) "," "[ \t]+") t "[ \t]+"))))

(defun lm-commentary (&optional file)
  "Return the commentary of FILE, without its heading and semicolons."
  (lm-with-file file
    (and (lm-commentary-start)
         (string-trim (replace-regexp-in-string
                       "^[ \t]*;;[ \t]?\\|[ \t]+$" ""
                       (buffer-substring-no-properties (lm-section-start "Commentary\\|Documentation" t) (lm-commentary-end)))))))

(provide 'lisp-mnt)
