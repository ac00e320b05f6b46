;;; let-alist.el --- dotted names for the values in an alist  -*- lexical-binding: t -*-

(defun let-alist--deep-dot-search (form)
  "Return (.NAME . NAME) for each dotted symbol in FORM, except in a nested `let-alist'."
  (cond ((symbolp form)
         (and (string-prefix-p "." (symbol-name form)) (list (cons form (let-alist--remove-dot form)))))
        ((vectorp form) (mapcan #'let-alist--deep-dot-search form))
        ((atom form) nil)
        ((eq (car form) 'let-alist) (let-alist--deep-dot-search (cadr form)))
        (t (let (found)
             (while (consp form) (push (let-alist--deep-dot-search (pop form)) found))
             (apply #'nconc (nreverse (cons (let-alist--deep-dot-search form) found)))))))

(defun let-alist--remove-dot (symbol)
  (if (string-prefix-p "." (symbol-name symbol)) (intern (substring (symbol-name symbol) 1)) symbol))

(defun let-alist--list-to-sexp (keys alist)
  "Return the form that looks up KEYS, innermost first, in the form ALIST."
  (dolist (key (reverse keys) alist)
    (setq alist `(cdr (assq ',key ,alist)))))

(defun let-alist--access-sexp (symbol alist)
  (let ((name (let-alist--remove-dot symbol)))
    (if (string-prefix-p "." (symbol-name name))
        name
      (let-alist--list-to-sexp (nreverse (mapcar #'intern (split-string (symbol-name name) "\\."))) alist))))

(defmacro let-alist (alist &rest body)
  "Evaluate BODY with each .KEY in it bound to the value for KEY in ALIST.
.A.B looks up B in the value for A, and ..A is the .A of an outer call."
  (declare (indent 1))
  (let ((value (make-symbol "alist")))
    `(let ((,value ,alist))
       (let ,(mapcar (lambda (entry) (list (car entry) (let-alist--access-sexp (car entry) value)))
                     (delete-dups (let-alist--deep-dot-search body)))
         ,@body))))

(provide 'let-alist)
