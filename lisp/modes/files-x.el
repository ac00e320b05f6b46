;;; files-x.el --- changing the variables that a file sets for itself  -*- lexical-binding: t -*-

(defun files-x--find-block ()
  "Move into the Local Variables list and return (PREFIX SUFFIX END), or return nil."
  (goto-char (point-max))
  (search-backward "\n\f" (max (- (point-max) 3000) (point-min)) 'move)
  (when (re-search-forward "^\\(.*\\)Local Variables:\\(.*\\)\n" nil t)
    (let ((prefix (match-string 1)) (suffix (match-string 2)))
      (list prefix suffix
            (save-excursion
              (unless (re-search-forward (concat "^" (regexp-quote prefix) "[ \t]*End:") nil t)
                (error "Local variables list is not properly terminated"))
              (copy-marker (match-beginning 0)))))))

(defun files-x--delete-entries (variable block)
  "Delete VARIABLE's lines from BLOCK, and move to where the last was, or else to its end."
  (let ((found nil))
    (while (re-search-forward (concat "^" (regexp-quote (format "%s%S:" (car block) variable))) (nth 2 block) t)
      (delete-region (setq found (match-beginning 0)) (line-beginning-position 2)))
    (goto-char (or found (nth 2 block)))))

(defun add-file-local-variable (variable value &optional _interactive)
  "Give VARIABLE the VALUE in the buffer's Local Variables list, which is made if need be."
  (interactive "SAdd file-local variable: \nxValue: ")
  (let ((case-fold-search t))
    (unless (files-x--find-block)
      (let ((start (goto-char (point-max))))
        (insert "\nLocal Variables:\nEnd:\n")
        (let ((comment-style 'plain) (comment-start (or comment-start ";; ")))
          (comment-region start (point)))))
    (let ((block (files-x--find-block)))
      (if (memq variable '(mode eval))
          (goto-char (nth 2 block))
        (files-x--delete-entries variable block))
      (insert (format "%s%S: %S%s\n" (car block) variable value (cadr block))))))

(defun delete-file-local-variable (variable &optional _interactive)
  "Remove VARIABLE from the buffer's Local Variables list."
  (interactive "SDelete file-local variable: ")
  (let* ((case-fold-search t)
         (block (files-x--find-block)))
    (when block (files-x--delete-entries variable block))
    nil))

(defun files-x--change-first-line (change)
  "Replace the settings between the -*- marks by what CHANGE makes of their alist."
  (let* ((settings (funcall change (local-variables--first-line)))
         (text (mapconcat (lambda (setting) (format "%S: %S; " (car setting) (cdr setting))) settings "")))
    (goto-char (point-min))
    (when (looking-at-p "#!\\|'\\\\\"") (forward-line))
    (cond ((re-search-forward "-\\*-.*-\\*-" (line-end-position) t) (replace-match (concat "-*- " text "-*-") t t))
          (settings (let ((start (point)) (comment-style 'plain) (comment-start (or comment-start ";;; ")))
                      (insert "-*- " text "-*-\n")
                      (comment-region start (point)))))))

(defun add-file-local-variable-prop-line (variable value &optional _interactive)
  "Give VARIABLE the VALUE between the -*- marks of the buffer's first line."
  (interactive "SAdd -*- file-local variable: \nxValue: ")
  (files-x--change-first-line
   (lambda (settings)
     (let ((old (and (not (memq variable '(mode eval))) (assq variable settings))))
       (if old (progn (setcdr old value) settings) (append settings (list (cons variable value))))))))

(defun delete-file-local-variable-prop-line (variable &optional _interactive)
  "Remove VARIABLE from between the -*- marks of the buffer's first line."
  (interactive "SDelete -*- file-local variable: ")
  (files-x--change-first-line (lambda (settings) (assq-delete-all variable settings))))

(provide 'files-x)
