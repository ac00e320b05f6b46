;; Corners of cl-lib, generic functions and classes.

;;; destructuring-error-names-the-pattern
(progn (require 'cl-lib)
       (condition-case e (cl-destructuring-bind (a b) '(1) a) (error e)))
;;=> (wrong-number-of-arguments (a b) 1)

;;; loop-and-steps-in-parallel
(progn (require 'cl-lib)
       (list (cl-loop for i below 3 and j = i collect j) (cl-loop for x = 0 then y and y = 1 then (+ x y) repeat 6 collect x)))
;;=> ((0 0 1) (0 1 1 2 3 5))

;;; loop-binds-before-its-limit
(progn (require 'cl-lib)
       (let ((i 2) (x '(1 2))) (list (cl-loop for i from 0 to i collect i) (cl-loop for x in x collect x))))
;;=> ((0) (1 2))

;;; loop-missing-argument
(progn (require 'cl-lib)
       (condition-case e (macroexpand '(cl-loop for x in)) (error e)))
;;=> (error "Malformed ‘cl-loop’ macro")

;;; loop-destructures-only-lists
(progn (require 'cl-lib)
       (condition-case e (cl-loop for (a) in '(1) collect a) (error e)))
;;=> (wrong-type-argument listp 1)

;;; loop-by-reference
(progn (require 'cl-lib)
       (let ((l (list 1 2))) (cl-loop for x in-ref l do (cl-incf x)) l))
;;=> (2 3)

;;; ecase-lists-its-keys
(progn (require 'cl-lib)
       (condition-case e (cl-ecase 3 (1 'a) ((2 4) 'b)) (error e)))
;;=> (error "cl-ecase failed: 3, (1 4 2)")

;;; remove-shares-the-tail
(progn (require 'cl-lib)
       (let ((l '(1 2 3))) (list (eq l (cl-remove 5 l)) (eq (cdr l) (cl-remove 1 l)))))
;;=> (t t)

;;; getf-dangling-property
(progn (require 'cl-lib)
       (cl-getf '(a) 'a 1))
;;=> 1

;;; tagbody-jumps
(progn (require 'cl-lib)
       (let ((i 0) r) (cl-tagbody a (push i r) (if (< (cl-incf i) 3) (go a)) (go 2) (push 'no r) 2) r))
;;=> (2 1 0)

;;; unused-block-is-dropped
(progn (require 'cl-lib)
       (macroexpand-all '(cl-block a (f) (g))))
;;=> (progn (f) (g))

;;; inline-function-is-a-place
(progn (require 'cl-lib)
       (progn (define-inline cm-head (x) (inline-quote (car ,x))) (let ((l (list 1))) (setf (cm-head l) 2) (cm-head l))))
;;=> 2

;;; generic-eql-and-head
(progn (require 'cl-lib)
       (progn (cl-defmethod cm-g ((_ (eql 4))) (cons 4 (cl-call-next-method))) (cl-defmethod cm-g ((_ (head h))) 'h) (cl-defmethod cm-g (_) '(t)) (mapcar #'cm-g '(4 (h) (i)))))
;;=> ((4 t) h (t))

;;; print-names-slots
(progn (require 'cl-lib)
       (progn (cl-defstruct cm-s a) (cl-prin1-to-string (list (make-cm-s :a 1) ''a))))
;;=> "(#s(cm-s :a 1) 'a)"

;;; classes-and-slots
(progn (require 'cl-lib)
       (progn (require 'eieio) (defclass cm-a () ((x :initarg :x :accessor cm-x))) (defclass cm-b (cm-a) ((y :initform 7))) (let ((o (cm-b :x 2))) (with-slots (x y) o (cl-incf x y) (list (cm-x o) (cl-typep o 'cm-a))))))
;;=> (9 t)
