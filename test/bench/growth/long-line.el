;;; long-line.el --- replace words in one very long line  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "prose.txt")
  (subst-char-in-region (point-min) (point-max) ?\n ?\s)
  (while (re-search-forward "\\_<b\\(\\w+\\)" nil t)
    (replace-match "<\\1>" t)))
