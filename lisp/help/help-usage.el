;;; help-usage.el --- argument lists, and the usage line of a docstring  -*- lexical-binding: t -*-

(defun help-split-fundoc (docstring name &optional section)
  "Return (USAGE . TEXT) if DOCSTRING ends in a line (fn ...), with NAME in place of fn.
SECTION t returns the pair even without such a line; `usage' or `doc' returns one half."
  (let* ((at (and docstring (string-match "\n\n(fn\\(\\(?: .*\\)?)\\)\\'" docstring)))
         (usage (and at (let ((rest (match-string 1 docstring))) (format "(%s%s" (if (symbolp name) (prin1-to-string name) "anonymous") rest))))
         (text (if at (and (> at 0) (substring docstring 0 at)) docstring)))
    (pcase section ('usage usage) ('doc text) (_ (and (or at section) (cons usage text))))))

(defun help-make-usage (name arguments)
  "Return a call of NAME that has ARGUMENTS in capitals."
  (cons (if (symbolp name) name 'anonymous)
        (mapcar (lambda (argument)
                  (cond ((and (consp argument) (symbolp (car argument)))
                         (cons (intern (upcase (symbol-name (car argument)))) (cdr argument)))
                        ((or (not (symbolp argument)) (string-prefix-p "&" (symbol-name argument))) argument)
                        (t (intern (upcase (replace-regexp-in-string "\\`_\\(.\\)" "\\1" (symbol-name argument)))))))
                arguments)))

(defalias 'help--make-usage #'help-make-usage)

(defun help-add-fundoc-usage (docstring arguments)
  "Return DOCSTRING with a usage line for ARGUMENTS, a list or a call as text, unless it has one."
  (unless (stringp docstring) (setq docstring ""))
  (if (or (eq arguments t) (help-split-fundoc docstring 'fn))
      docstring
    (concat (replace-regexp-in-string "\n\n?\\'" "" docstring) "\n\n"
            (if (stringp arguments)
                (replace-regexp-in-string "\\`([^ )]+" "(fn" arguments t)
              (let ((print-escape-newlines t)) (prin1-to-string (help-make-usage 'fn arguments)))))))

(defun help-function-arglist (function &optional _preserve-names)
  "Return the argument list of FUNCTION, or t if it cannot be known."
  (let ((definition (indirect-function function)))
    (while (or (eq (car-safe definition) 'macro) (advice--p definition))
      (setq definition (indirect-function (if (advice--p definition) (advice--cdr definition) (cdr definition)))))
    (pcase definition
      ((or `(lambda ,arguments . ,_) `(closure ,_ ,arguments . ,_)) arguments)
      (`(autoload . ,_) "[Arg list not available until function definition is loaded.]")
      ((pred subrp)
       (pcase-let ((`(,least . ,most) (func-arity definition))
                   (names (lambda (from to) (mapcar (lambda (i) (intern (format "arg%d" i))) (number-sequence from to)))))
         (append (funcall names 1 least)
                 (cond ((symbolp most) '(&rest rest))
                       ((> most least) (cons '&optional (funcall names (1+ least) most)))))))
      (_ t))))
