;;; emoji.el --- edit text that is full of emoji  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "chapter.txt")
  (while (search-forward " " nil t) (replace-match "🎉" t t))
  (goto-char (point-min))
  (while (re-search-forward "🎉\\([a-f]\\)" nil t) (replace-match "😀\\1" t)))
