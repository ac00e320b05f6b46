;;; describe.el --- functions, variables and keys, described as text  -*- lexical-binding: t -*-

(defun describe--show (&rest paragraphs)
  "Put PARAGRAPHS, apart from nil ones, in the help buffer, and return its text."
  (let ((text (concat (mapconcat #'identity (delq nil paragraphs) "\n\n") "\n")))
    (with-help-window (help-buffer) (princ text))
    text))

(defun describe-variable (variable &optional buffer _frame)
  "Describe VARIABLE, with its value in BUFFER."
  (interactive "vDescribe variable: ")
  (with-current-buffer (or buffer (current-buffer))
    (describe--show
     (concat (if (boundp variable)
                 (format-message "%s's value is %S" variable (symbol-value variable))
               (format "%s is void as a variable." variable))
             (and (local-variable-p variable) (default-boundp variable)
                  (format "\nLocal in buffer %s; global value is %S" (buffer-name) (default-value variable))))
     (or (documentation-property variable 'variable-documentation) "Not documented as a variable.")
     (and (custom-variable-p variable) "  You can customize this variable.\n"))))

(defun describe--function (function heading)
  (let* ((definition (indirect-function function))
         (kind (cond ((null definition) (signal 'void-function (list function)))
                     ((special-form-p definition) "special form")
                     ((macrop definition) "Lisp macro")
                     ((subrp definition) "built-in function")
                     ((arrayp definition) "keyboard macro")
                     (t "Lisp function")))
         (parameters (and (not (arrayp definition)) (help-function-arglist function t))))
    (describe--show
     (format "%s is %s %s." heading (if (commandp function) "an interactive" "a") kind)
     (and (listp parameters)
          (format "%s" (cons function (mapcar (lambda (name) (if (memq name '(&optional &rest)) name (upcase (format "%s" name)))) parameters))))
     (or (documentation function) "Not documented."))))

(defun describe-function (function)
  "Describe FUNCTION."
  (interactive "aDescribe function: ")
  (describe--function function function))

(defun describe-key (key)
  "Describe the command that KEY runs."
  (interactive "kDescribe key: ")
  (let ((command (key-binding key)))
    (if (commandp command)
        (describe--function command (format "%s runs the command %s, which" (key-description key) command))
      (message "%s is undefined" (key-description key)))))
