;;; xemacs-file-variables.el --- the variables that a file sets, as XEmacs applies them  -*- lexical-binding: t; on-request: t -*-

(defun xemacs--allow-file-variables ()
  (add-hook 'find-file-hook #'xemacs--obey-first-line)
  ;; A file may set any variable, except those that could make its text run as code.
  (let ((marked-safe (symbol-function 'safe-local-variable-p)))
    (fset 'safe-local-variable-p
          (lambda (variable value)
            (or (funcall marked-safe variable value) (not (or (eq variable 'eval) (risky-local-variable-p variable))))))))

(defun xemacs--obey-first-line ()
  "Start the mode that the first line names, which `enable-local-variables' has no say in."
  (let* ((name (and (not enable-local-variables) (cdr (assq 'mode (save-excursion (local-variables--first-line))))))
         (mode (and name (local-variables--mode-function name))))
    (when mode (funcall mode))))

(defun xemacs:hack-local-variables (&optional force)
  "Apply in order the mode and variables that the buffer's text names.  FORCE overrides `enable-local-variables'."
  (let ((enable-local-variables (or enable-local-variables (and force t))))
    (pcase-dolist (`(,name . ,value) (and enable-local-variables (xemacs--file-settings)))
      (cond ((eq name 'mode) (funcall (intern (concat (downcase (format "%s" value)) "-mode"))))
            ((not (local-variables--allowed-p name value)))
            ((eq name 'eval) (save-excursion (eval value)))
            (t (set (make-local-variable name) value))))
    (run-hooks 'hack-local-variables-hook)))

(defun xemacs--file-settings ()
  "Return the buffer's settings.  In the first line, but not in the list at the end, modes go first."
  (save-excursion
    (save-restriction
      (widen)
      (let* ((case-fold-search t)
             (first (local-variables--first-line)))
        (goto-char (point-max))
        (search-backward "\n\f" (max (- (point-max) 3000) (point-min)) 'move)
        (when (and (search-forward "Local Variables:" nil t) (not (search-forward "End:" nil t)))
          (error "Missing colon in local variables entry"))
        (append (cl-stable-sort first #'< :key (lambda (setting) (if (eq (car setting) 'mode) 0 1))) (local-variables--block))))))

(defun xemacs:normal-mode (&optional find-file)
  "Choose the major mode and apply the file's variables.  Only with FIND-FILE does `enable-local-variables' count."
  (interactive)
  (let ((enable-local-variables (or enable-local-variables (not find-file))))
    (normal-mode find-file)))
