;;; find-func.el --- finding the source of libraries and definitions  -*- lexical-binding: t -*-

;; Only loaded files have a source to visit; the built-in library has none.

(defvar find-function-regexp
  "^\\s-*(\\(?:cl-\\|ert-\\)?def\\(?:un\\|macro\\|subst\\|alias\\|generic\\|method\\|test\\|ine-[-a-z]+\\)\\*?[ \t\n]+'?%s\\_>"
  "A regexp for the definition of a function, with %s for its name.")
(defvar find-variable-regexp
  "^\\s-*(def\\(?:var\\(?:-local\\|alias\\|-keymap\\)?\\|const\\|custom\\|ine-[-a-z]*minor-mode\\)[ \t\n]+'?%s\\_>"
  "A regexp for the definition of a variable, with %s for its name.")
(defvar find-face-regexp "^\\s-*(defface[ \t\n]+%s\\_>" "A regexp for the definition of a face, with %s for its name.")
(defvar find-function-regexp-alist
  (list '(nil . find-function-regexp) '(defvar . find-variable-regexp) '(defface . find-face-regexp))
  "Entries (TYPE . VARIABLE).  VARIABLE holds a regexp for that type of definition, or a function that finds one.")
(defvar find-function-after-hook nil "Functions to call after moving to a definition.")

(defun find-library-name (library)
  "Return the file that holds the source of LIBRARY."
  (or (locate-library (replace-regexp-in-string "\\.elc\\'" ".el" library))
      (signal 'file-error (list "Can't find library" library))))

(defun find-library (library)
  "Visit the source of LIBRARY."
  (interactive "sLibrary name: ")
  (prog1 (find-file (find-library-name library)) (run-hooks 'find-function-after-hook)))

(defun find-function-search-for-symbol (symbol type library)
  "Return (BUFFER . POSITION) for SYMBOL's definition of TYPE in LIBRARY.  POSITION is nil if none is found."
  (unless library (error "Don't know where `%s' is defined" symbol))
  (with-current-buffer (find-file-noselect (find-library-name library))
    (save-excursion
      (goto-char (point-min))
      (let ((finder (symbol-value (cdr (assq type find-function-regexp-alist))))
            (case-fold-search nil))
        (cons (current-buffer)
              (and (if (functionp finder)
                       (funcall finder symbol)
                     (re-search-forward (format finder (regexp-quote (prin1-to-string symbol))) nil t))
                   (line-beginning-position)))))))

(defun find-definition-noselect (symbol type &optional file)
  "Return (BUFFER . POSITION) for SYMBOL's definition of TYPE, in FILE or the file that it came from."
  (find-function-search-for-symbol symbol type (or file (symbol-file symbol (or type 'defun)))))

(defun find-function-noselect (function &optional _lisp-only)
  "Return (BUFFER . POSITION) for the definition of FUNCTION."
  (find-definition-noselect (car (last (cons function (function-alias-p function)))) nil))

(defun find-variable-noselect (variable &optional file)
  "Return (BUFFER . POSITION) for the definition of VARIABLE, in FILE or the file that it came from."
  (find-definition-noselect variable 'defvar file))

(defun find-func--go (place)
  (switch-to-buffer (car place))
  (when (cdr place) (goto-char (cdr place)))
  (run-hooks 'find-function-after-hook))

(defun find-function (function)
  "Move to the definition of FUNCTION."
  (interactive "aFind function: ")
  (find-func--go (find-function-noselect function)))

(defun find-variable (variable)
  "Move to the definition of VARIABLE."
  (interactive "SFind variable: ")
  (find-func--go (find-variable-noselect variable)))

(provide 'find-func)
