;;; diff.el --- comparing files and buffers with the diff program  -*- lexical-binding: t -*-

(defvar diff-command "diff" "The program that compares files.")
(defvar diff-switches "-u" "Its options, as a string or a list of them.")

(defun diff-file-local-copy (source)
  "Return the name of a temporary copy of SOURCE if that is a buffer, and otherwise nil."
  (when (bufferp source)
    (let ((file (make-temp-file "buffer-content-")))
      (with-current-buffer source (write-region nil nil file nil 'silent))
      file)))

(defun diff-no-select (old new &optional switches _no-async buffer)
  "Compare OLD and NEW, which are files or buffers, with SWITCHES.  Return BUFFER, which holds the result."
  (let* ((sources (mapcar (lambda (source) (if (bufferp source) source (expand-file-name source))) (list old new)))
         (copies (mapcar #'diff-file-local-copy sources))
         (arguments (append (mapcan #'split-string-and-unquote (ensure-list (or switches diff-switches)))
                            (and (or (car copies) (cadr copies)) (mapcan (lambda (source) (list "--label" (format "%s" (if (bufferp source) (prin1-to-string source) source)))) sources))
                            (seq-mapn (lambda (copy source) (or copy source)) copies sources))))
    (with-current-buffer (get-buffer-create (or buffer "*Diff*"))
      (unwind-protect
          (let ((inhibit-read-only t))
            (erase-buffer)
            (insert (mapconcat #'shell-quote-argument (cons diff-command arguments) " ") "\n")
            (let ((status (apply #'call-process diff-command nil t nil arguments)))
              (insert (format "\nDiff finished%s.  %s\n" (pcase status (0 " (no differences)") (2 " (diff error)") (_ ""))
                              (current-time-string)))))
        (mapc #'delete-file (remq nil copies)))
      (setq buffer-read-only t)
      (goto-char (point-min))
      (current-buffer))))

(defun diff (old new &optional switches no-async)
  "Show how the files or buffers OLD and NEW differ.  SWITCHES and NO-ASYNC are for `diff-no-select'."
  (interactive "fDiff original file: \nfDiff new file: ")
  (display-buffer (diff-no-select old new switches no-async)))

(defun diff-buffers (old new &optional switches no-async)
  "Like `diff' with SWITCHES and NO-ASYNC, for OLD and NEW as buffers or their names."
  (interactive "bDiff original buffer: \nbDiff new buffer: ")
  (diff (get-buffer old) (get-buffer new) switches no-async))

(defun diff-buffer-with-file (&optional buffer)
  "Show how BUFFER differs from its file."
  (interactive "bBuffer: ")
  (with-current-buffer (or buffer (current-buffer))
    (diff (or buffer-file-name (error "Buffer is not visiting a file")) (current-buffer))))

(provide 'diff)
