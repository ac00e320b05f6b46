;;; lisp-strings.el --- split, match, convert and join strings  -*- lexical-binding: t -*-

(defun slug (line)
  (let ((words (split-string (replace-regexp-in-string "[.,]" "" line) " " t)))
    (mapconcat (lambda (word)
                 (cond ((string-prefix-p "b" word) (upcase word))
                       ((string-match "\\`\\(..\\)\\(.+\\)" word) (concat (match-string 2 word) (match-string 1 word)))
                       (t (substring word 0 1))))
               words "-")))

(defun workload ()
  (let ((lines (with-temp-buffer (insert-file-contents "prose.txt") (split-string (buffer-string) "\n" t))))
    (dolist (line lines) (insert (slug line) "\n"))))
