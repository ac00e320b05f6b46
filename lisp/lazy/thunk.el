;;; thunk.el --- values computed on first use  -*- lexical-binding: t -*-

(defun thunk--make (compute)
  (let (value)
    (lambda (&optional ask)
      (cond (ask (null compute))
            (compute (setq value (funcall compute) compute nil) value)
            (t value)))))

(defmacro thunk-delay (&rest body)
  "Return a thunk that evaluates BODY the first time it is forced."
  (declare (indent 0))
  (unless lexical-binding (signal 'cl-assertion-failed '(lexical-binding)))
  `(thunk--make (lambda () ,@body)))

(defun thunk-force (thunk)
  "Return the value of THUNK, computing it if need be."
  (funcall thunk))

(defun thunk-evaluated-p (thunk)
  "Whether the value of THUNK has been computed."
  (funcall thunk t))

(defmacro thunk-let (bindings &rest body)
  "Like `let', but each value is computed when its variable is first read."
  (declare (indent 1))
  (let ((thunks (mapcar (lambda (binding)
                          (unless (and (symbolp (car-safe binding)) (= (safe-length binding) 2))
                            (signal 'error (list "Bad binding in thunk-let" binding)))
                          (make-symbol (format "%s-thunk" (car binding))))
                        bindings)))
    `(let ,(seq-mapn (lambda (thunk binding) `(,thunk (thunk-delay ,(cadr binding)))) thunks bindings)
       (cl-symbol-macrolet ,(seq-mapn (lambda (thunk binding) `(,(car binding) (thunk-force ,thunk))) thunks bindings)
         ,@body))))

(defmacro thunk-let* (bindings &rest body)
  "Like `thunk-let', but each value sees the bindings before it."
  (declare (indent 1))
  (if (cdr bindings)
      `(thunk-let (,(car bindings)) (thunk-let* ,(cdr bindings) ,@body))
    `(thunk-let ,bindings ,@body)))

(provide 'thunk)
