;;; uniquify.el --- telling apart buffers whose files have the same name  -*- lexical-binding: t -*-

(defvar uniquify-buffer-name-style 'post-forward-angle-brackets
  "How buffers of like-named files show their directories: nil for numbers, `forward' for dir/name, or else name<dir>.")

(defvar elsed--namesakes (make-hash-table :test #'equal)
  "For each file name without its directory, entries (BUFFER DIRECTORY...) with the innermost directory first.")
(defvar-local elsed--namesake-key nil "This buffer's key in `elsed--namesakes'.")
(put 'elsed--namesake-key 'permanent-local t)

(defun elsed--rename-namesakes (name entries)
  "Record ENTRIES for NAME, and give each buffer just enough of its directories to be told from the others."
  (puthash name entries elsed--namesakes)
  (dolist (entry entries)
    (let ((rivals (mapcar #'cdr (remq entry entries))) (rest (cdr entry)) (shown nil))
      (while (and rivals rest)
        (let ((part (pop rest)))
          (push part shown)
          (setq rivals (mapcan (lambda (rival) (and (equal (car rival) part) (list (cdr rival)))) rivals))))
      (with-current-buffer (car entry)
        (let* ((path (mapconcat #'identity shown "/"))
               (wanted (cond ((not shown) name)
                             ((eq uniquify-buffer-name-style 'forward) (concat path "/" name))
                             (t (format "%s<%s>" name path)))))
          (when shown (add-hook 'kill-buffer-hook #'elsed--leave-namesakes nil t))
          (unless (equal wanted (buffer-name)) (rename-buffer wanted t)))))))

(defun elsed--other-namesakes (name)
  (mapcan (lambda (entry) (and (buffer-live-p (car entry)) (not (eq (car entry) (current-buffer))) (list entry)))
          (gethash name elsed--namesakes)))

(defun elsed--leave-namesakes ()
  (when elsed--namesake-key
    (elsed--rename-namesakes elsed--namesake-key (elsed--other-namesakes elsed--namesake-key))))
(put 'elsed--leave-namesakes 'permanent-local-hook t)

(defun elsed--name-after-file (buffer name file)
  "Note that BUFFER would be called NAME after FILE, and settle any clash."
  (when uniquify-buffer-name-style
    (with-current-buffer buffer
      (elsed--leave-namesakes)
      (setq elsed--namesake-key name)
      (elsed--rename-namesakes name (cons (cons buffer (cdr (nreverse (split-string (expand-file-name file) "/" t))))
                                          (elsed--other-namesakes name))))))

(provide 'uniquify)
