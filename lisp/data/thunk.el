;;; thunk.el --- values that are computed when first needed  -*- lexical-binding: t -*-

(defun thunk--make (compute)
  "Return a thunk for the result of the function COMPUTE."
  (let (value)
    (lambda (&optional only-ask)
      (when (and compute (not only-ask))
        (setq value (funcall compute) compute nil))
      (if only-ask (null compute) value))))

(defmacro thunk-delay (&rest body)
  "Return a thunk that evaluates BODY when it is first forced."
  `(thunk--make (lambda () ,@body)))

(defun thunk-force (thunk)
  "Return the value of THUNK, which is computed only once."
  (funcall thunk))

(defun thunk-evaluated-p (thunk)
  "Return t if THUNK has been forced."
  (funcall thunk t))

(defmacro thunk-let (bindings &rest body)
  "Like `let', but each of BINDINGS is evaluated when BODY first uses it."
  (declare (indent 1))
  (let ((holders (mapcar (lambda (binding) (cons (make-symbol "thunk") binding)) bindings)))
    `(let ,(mapcar (lambda (entry) `(,(car entry) (thunk-delay ,(nth 2 entry)))) holders)
       (cl-symbol-macrolet ,(mapcar (lambda (entry) `(,(cadr entry) (thunk-force ,(car entry)))) holders)
         ,@body))))

(defmacro thunk-let* (bindings &rest body)
  "Like `thunk-let', but each of BINDINGS can use those before it."
  (declare (indent 1))
  (if bindings `(thunk-let (,(car bindings)) (thunk-let* ,(cdr bindings) ,@body)) `(progn ,@body)))

(provide 'thunk)
