;;; conditional-binding.el --- `if-let' and its kin  -*- lexical-binding: t -*-

(defun conditional-binding--chain (clauses)
  "Return `let*' bindings for CLAUSES, each of which is nil unless the one before is not."
  (let ((previous t))
    (mapcar (lambda (clause)
              (when (cddr (and (consp clause) clause))
                (signal 'error (cons "`let' bindings can have only one value-form" clause)))
              (let ((binding (cond ((symbolp clause) (list clause clause))
                                   ((cdr clause) clause)
                                   (t (list (make-symbol "s") (car clause))))))
                (prog1 `(,(car binding) (and ,previous ,(cadr binding)))
                  (setq previous (car binding)))))
            clauses)))

(defmacro if-let* (clauses then &rest else)
  "Bind CLAUSES in turn.  If none is nil evaluate THEN, otherwise ELSE.
A clause is (VARIABLE FORM), or (FORM) or VARIABLE to test without binding."
  (declare (indent 2))
  (let ((bindings (conditional-binding--chain clauses)))
    `(let* ,bindings ,(if bindings `(if ,(caar (last bindings)) ,then ,@else) then))))

(defmacro when-let* (clauses &rest body)
  "Bind CLAUSES as `if-let*' does, and evaluate BODY if none is nil."
  (declare (indent 1))
  `(if-let* ,clauses ,(if (cdr body) (cons 'progn body) (car body))))

(defmacro and-let* (clauses &rest body)
  "Like `when-let*', but with no BODY return the value of the last of CLAUSES."
  (declare (indent 1))
  (let* ((bindings (conditional-binding--chain clauses))
         (result (or (caar (last bindings)) t)))
    `(let* ,bindings (when ,result ,@(or body (list result))))))

(defmacro if-let (clauses then &rest else)
  "Like `if-let*', but CLAUSES may also be a single (VARIABLE FORM)."
  (declare (indent 2))
  `(if-let* ,(if (and (<= (length clauses) 2) (nlistp (car clauses))) (list clauses) clauses)
       ,then ,(if (cdr else) (cons 'progn else) (car else))))

(defmacro when-let (clauses &rest body)
  "Like `when-let*', but CLAUSES may also be a single (VARIABLE FORM)."
  (declare (indent 1))
  `(if-let ,clauses ,(if (cdr body) (cons 'progn body) (car body))))

(defmacro while-let (clauses &rest body)
  "Bind CLAUSES as `if-let*' does and evaluate BODY, again and again until one is nil."
  (declare (indent 1))
  `(while (if-let* ,clauses (progn ,@body t))))
