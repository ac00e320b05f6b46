;;; generator.el --- functions that yield values one at a time  -*- lexical-binding: t -*-

;; The parts of a body that hold an `iter-yield' are rewritten so that each
;; passes its value to a continuation; the rest runs as written.  A stretch of
;; such code ends by returning an outcome:
;;
;;   (done . VALUE)            it has finished;
;;   (jump . THUNK)            go on with THUNK, from a shallower stack;
;;   (yield VALUE . RESUME)    it is suspended.  RESUME takes a thunk, which
;;                             gives the value of the `iter-yield' or exits.
;;
;; A construct with dynamic extent is left at each yield, and set up again
;; around the resumption.

(put 'iter-end-of-sequence 'error-conditions '(iter-end-of-sequence))
(put 'iter-end-of-sequence 'error-message "Iteration terminated")

;;;; Running

(defun iter--done (value)
  (cons 'done value))

(defun iter--suspend (next value)
  (cons 'yield (cons value (lambda (receive) (funcall next (funcall receive))))))

(defun iter--run (thunk)
  (let ((outcome (funcall thunk)))
    (while (eq (car outcome) 'jump) (setq outcome (funcall (cdr outcome))))
    outcome))

(defun iter--within (context thunk next)
  "Run THUNK inside CONTEXT, a function of a thunk, and pass its value to NEXT."
  (let ((outcome (funcall context (lambda () (iter--run thunk)))))
    (pcase outcome
      (`(done . ,value) (funcall next value))
      (`(yield ,value . ,resume)
       `(yield ,value . ,(lambda (receive) (iter--within context (lambda () (funcall resume receive)) next))))
      (_ outcome))))

(defun iter--catcher (tag)
  (lambda (run)
    (let* ((outcome nil)
           (thrown (catch tag (setq outcome (funcall run)))))
      (or outcome (iter--done thrown)))))

(defun iter--protector (cleanup)
  (lambda (run)
    (let (outcome)
      (unwind-protect (setq outcome (funcall run))
        (unless (eq (car outcome) 'yield) (funcall cleanup))))))

(defun iter--iterator (start)
  "Return the iterator whose body the thunk START begins."
  (let ((resume (lambda (receive) (funcall receive) (funcall start))))
    (lambda (operation sent)
      (let ((continue resume))
        (setq resume nil)
        (pcase operation
          (:close (when continue
                    (catch 'iter--closed (iter--run (lambda () (funcall continue (lambda () (throw 'iter--closed nil)))))))
                  nil)
          (:next (let ((outcome (if continue (iter--run (lambda () (funcall continue (lambda () sent)))) (iter--done nil))))
                   (when (eq (car outcome) 'done) (signal 'iter-end-of-sequence (cdr outcome)))
                   (setq resume (cddr outcome))
                   (cadr outcome)))
          (_ (setq resume continue) (error "Unknown iterator operation %S" operation)))))))

;;;; Rewriting

(defun iter--yields-p (form)
  (and (consp form)
       (not (memq (car form) '(quote function)))
       (or (eq (car form) 'iter--yield) (iter--any-yields-p form))))

(defun iter--any-yields-p (forms)
  (while (and (consp forms) (not (iter--yields-p (car forms)))) (setq forms (cdr forms)))
  (consp forms))

(defun iter--then (form make-rest)
  "Return code that evaluates FORM, then what MAKE-REST makes of a variable with its value."
  (let ((value (make-symbol "value")))
    (if (iter--yields-p form)
        (let ((next (make-symbol "next")))
          `(let ((,next (lambda (,value) ,(funcall make-rest value)))) ,(iter--rewrite form next)))
      `(let ((,value ,form)) ,(funcall make-rest value)))))

(defun iter--then-all (forms make-rest)
  "Like `iter--then', for FORMS in order.  MAKE-REST gets a list of variables."
  (if (null forms)
      (funcall make-rest nil)
    (iter--then (car forms)
                (lambda (first) (iter--then-all (cdr forms) (lambda (rest) (funcall make-rest (cons first rest))))))))

(defun iter--inside (context form next)
  (let ((done (make-symbol "done")))
    `(iter--within ,context (lambda () (let ((,done #'iter--done)) ,(iter--rewrite form done))) ,next)))

(defun iter--dynamic-p (variable)
  (if (fboundp 'macroexp--dynamic-variable-p) (macroexp--dynamic-variable-p variable) (special-variable-p variable)))

(defun iter--rewrite-let (bindings body next)
  (iter--then-all
   (mapcar (lambda (binding) (car (cdr-safe binding))) bindings)
   (lambda (values)
     (let ((run (make-symbol "run")) lexical dynamic)
       (dolist (binding bindings)
         (let ((pair (list (if (consp binding) (car binding) binding) (pop values))))
           (if (iter--dynamic-p (car pair)) (push pair dynamic) (push pair lexical))))
       `(let ,(nreverse lexical)
          ,(if (null dynamic)
               (iter--rewrite body next)
             (iter--inside `(lambda (,run)
                              (let ,(reverse dynamic) (prog1 (funcall ,run) (setq ,@(mapcan #'reverse dynamic)))))
                           body next)))))))

(defun iter--rewrite-while (test body next)
  (let ((again (make-symbol "again")))
    `(let (,again)
       (setq ,again (lambda ()
                      ,(iter--then test (lambda (more)
                                          `(if ,more
                                               ,(iter--then body (lambda (_) `(cons 'jump ,again)))
                                             (funcall ,next nil))))))
       (funcall ,again))))

(defun iter--rewrite-handlers (variable form handlers next)
  (let ((run (make-symbol "run"))
        (finish (make-symbol "finish"))
        (success (assq :success handlers)))
    `(let ((,finish ,(if success
                         `(lambda (,(or variable '_)) ,(iter--rewrite (cons 'progn (cdr success)) next))
                       next)))
       ,(iter--inside
         `(lambda (,run)
            (condition-case ,variable (funcall ,run)
              ,@(mapcar (lambda (handler)
                          `(,(car handler) (cons 'jump (lambda () ,(iter--rewrite (cons 'progn (cdr handler)) next)))))
                        (remq success handlers))))
         form finish))))

(defun iter--rewrite (form next)
  "Return code that evaluates the expanded FORM and calls the variable NEXT with its value."
  (pcase form
    ((pred (not iter--yields-p)) `(funcall ,next ,form))
    (`(,(or 'progn 'inline 'and 'or) ,only) (iter--rewrite only next))
    (`(,(or 'progn 'inline) ,first . ,rest) (iter--then first (lambda (_) (iter--rewrite (cons 'progn rest) next))))
    (`(prog1 ,first . ,rest)
     (iter--then-all (list first (cons 'progn rest)) (lambda (values) `(funcall ,next ,(car values)))))
    (`(if ,test ,then . ,else)
     (iter--then test (lambda (value) `(if ,value ,(iter--rewrite then next) ,(iter--rewrite (cons 'progn else) next)))))
    (`(and ,first . ,rest) (iter--rewrite `(if ,first (and ,@rest)) next))
    (`(or ,first . ,rest)
     (iter--then first (lambda (value) `(if ,value (funcall ,next ,value) ,(iter--rewrite (cons 'or rest) next)))))
    (`(cond ,clause . ,rest)
     (iter--rewrite (if (cdr clause) `(if ,(car clause) (progn ,@(cdr clause)) (cond ,@rest)) `(or ,(car clause) (cond ,@rest)))
                    next))
    (`(setq ,name ,value) (iter--then value (lambda (new) `(funcall ,next (setq ,name ,new)))))
    (`(setq ,name ,value . ,rest) (iter--rewrite `(progn (setq ,name ,value) (setq ,@rest)) next))
    (`(let* ,(and bindings `(,_ ,_ . ,_)) . ,body) (iter--rewrite `(let (,(car bindings)) (let* ,(cdr bindings) ,@body)) next))
    (`(,(or 'let 'let*) ,bindings . ,body) (iter--rewrite-let bindings (cons 'progn body) next))
    (`(while ,test . ,body) (iter--rewrite-while test (cons 'progn body) next))
    (`(catch ,tag . ,body) (iter--then tag (lambda (value) (iter--inside `(iter--catcher ,value) (cons 'progn body) next))))
    (`(unwind-protect ,body . ,cleanup) (iter--inside `(iter--protector (lambda () ,@cleanup)) body next))
    (`(condition-case ,variable ,body . ,handlers) (iter--rewrite-handlers variable body handlers next))
    (`(internal--save-match-data . ,body)
     (let ((saved (make-symbol "saved")))
       (iter--rewrite `(let ((,saved (match-data))) (unwind-protect (progn ,@body) (set-match-data ,saved))) next)))
    (`(iter--yield ,value) (iter--then value (lambda (value) `(iter--suspend ,next ,value))))
    (`(,(pred special-form-p) . ,_) (error "Special form %S incorrect or not supported" form))
    (_ (iter--then-all (cdr form) (lambda (values) `(funcall ,next (,(car form) ,@values)))))))

;;;; The interface

(defun iter--yield (_value)
  (error "`iter-yield' cannot suspend a generator from inside another function or a cleanup form"))

(defmacro iter-yield (_value)
  "Suspend this generator and hand VALUE to `iter-next'.
The value of this form is what the following `iter-next' sends."
  (error "`iter-yield' used outside a generator"))

(defmacro iter-make (&rest body)
  "Return an iterator over what BODY yields."
  (unless lexical-binding (signal 'cl-assertion-failed '(lexical-binding)))
  (let ((done (make-symbol "done"))
        (form (macroexpand-all (cons 'progn body)
                               (cons (cons 'iter-yield (lambda (value) (list 'iter--yield value)))
                                     macroexpand-all-environment))))
    `(iter--iterator (lambda () (let ((,done #'iter--done)) ,(iter--rewrite form done))))))

(defmacro iter-lambda (parameters &rest body)
  "Like `lambda', for a function that returns an iterator over what BODY yields."
  (declare (indent defun))
  `(lambda ,parameters (iter-make ,@body)))

(defmacro iter-defun (name parameters &rest body)
  "Like `defun', for a function that returns an iterator over what BODY yields."
  (declare (indent defun) (doc-string 3))
  (let (preamble)
    (while (and (cdr body) (or (stringp (car body)) (memq (car-safe (car body)) '(declare interactive))))
      (push (pop body) preamble))
    `(defun ,name ,parameters ,@(nreverse preamble) (iter-make ,@body))))

(defun iter-next (iterator &optional sent)
  "Return the next value of ITERATOR, whose pending `iter-yield' returns SENT.
At the end, signal `iter-end-of-sequence' with the value of its body."
  (funcall iterator :next sent))

(defun iter-close (iterator)
  "End ITERATOR early, running its pending cleanup forms."
  (funcall iterator :close nil))

(defconst iter-empty (iter--iterator (lambda () (iter--done nil)))
  "An iterator that yields nothing.")

(defmacro iter-yield-from (iterator)
  "Yield all the values of ITERATOR, and return its final value."
  (let ((inner (make-symbol "iterator")) (sent (make-symbol "sent")) (end (make-symbol "end")))
    `(let ((,inner ,iterator) ,sent)
       (unwind-protect
           (condition-case ,end
               (while t (setq ,sent (iter-yield (iter-next ,inner ,sent))))
             (iter-end-of-sequence (cdr ,end)))
         (iter-close ,inner)))))

(defmacro iter-do (spec &rest body)
  "Evaluate BODY for each value of an iterator, and return its final value.
SPEC is (VAR ITERATOR)."
  (declare (indent 1))
  (let ((iterator (make-symbol "iterator")) (value (make-symbol "value")) (end (make-symbol "end")))
    `(let ((,iterator ,(cadr spec)) ,value)
       (while (condition-case ,end
                  (progn (setq ,value (iter-next ,iterator)) t)
                (iter-end-of-sequence (setq ,value (cdr ,end)) nil))
         (let ((,(car spec) ,value)) ,@body))
       ,value)))

(provide 'generator)
