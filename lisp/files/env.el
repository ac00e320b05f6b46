;;; env.el --- changing the environment  -*- lexical-binding: t -*-

(defvar user-mail-address (or (getenv "EMAIL") (concat (user-login-name) "@" (system-name)))
  "The user's email address.")

(defun substitute-env-vars (string &optional when-undefined)
  "STRING with the value of each $NAME or ${NAME}, and $ for $$.
An unset variable gives nothing, or stays if WHEN-UNDEFINED, which may be a function of its name."
  (replace-regexp-in-string
   "\\$\\(?:\\$\\|\\(?1:[[:alnum:]_]+\\)\\|{\\(?1:[^{}]+\\)}\\)"
   (lambda (reference)
     (let ((name (match-string 1 reference)))
       (cond ((not name) "$")
             ((getenv name))
             ((functionp when-undefined) (or (save-match-data (funcall when-undefined name)) reference))
             (when-undefined reference)
             (t ""))))
   string t t))

(defun substitute-env-in-file-name (filename)
  "FILENAME with the values of the environment variables that are set."
  (substitute-env-vars filename t))

(defun setenv (variable &optional value substitute-env-vars)
  "Set the environment VARIABLE to VALUE, or unset it if that is nil.
With SUBSTITUTE-ENV-VARS, replace $NAME in VALUE first.  Return VALUE."
  (interactive "sSet environment variable: \nsSet %s to value: \np")
  (when (string-match-p "=" variable)
    (error "Environment variable name `%s' contains `='" variable))
  (when (and value substitute-env-vars) (setq value (substitute-env-vars value)))
  (let ((entry (concat variable (and value "=") value))
        (prefix (concat variable "="))
        (tail process-environment))
    (while (and tail (not (string-prefix-p prefix (concat (car tail) "="))))
      (setq tail (cdr tail)))
    (if tail (setcar tail entry) (push entry process-environment)))
  value)

(defmacro with-environment-variables (variables &rest body)
  "Run BODY with the environment VARIABLES, each (NAME VALUE), set."
  (declare (indent 1))
  (unless (consp variables) (error "Invalid VARIABLES: %s" variables))
  `(let ((process-environment (copy-sequence process-environment)))
     ,@(mapcar (lambda (variable) (cons 'setenv variable)) variables)
     ,@body))

(provide 'env)
