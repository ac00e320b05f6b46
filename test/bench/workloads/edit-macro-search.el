;;; edit-macro-search.el --- a keyboard macro that searches incrementally  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "short.csv")
  (switch-to-buffer (current-buffer))
  (let ((inhibit-message t))
    (execute-kbd-macro (kbd "C-s , C-s RET M-u C-s . RET DEL ; C-r , RET C-k C-f") 3000)))
