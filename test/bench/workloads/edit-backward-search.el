;;; edit-backward-search.el --- walk a log backwards, with bounded searches in each line  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "log.txt")
  (goto-char (point-max))
  (let ((late 0) names)
    (while (re-search-backward "^20[0-9]+-\\([0-9]+\\)-[0-9]+ WARN" nil t)
      (when (> (string-to-number (match-string 1)) 6) (setq late (1+ late)))
      (save-excursion
        (when (re-search-forward "user=\\([a-d]\\w*\\)" (line-end-position) t)
          (let ((name (match-string 1)))
            (when (search-forward "timeout" (line-end-position) t) (push name names))))))
    (erase-buffer)
    (insert (format "%d\n" late) (mapconcat #'identity names "\n"))))
