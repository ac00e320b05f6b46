;; Corners of structures, generic functions, cl-loop, lambda lists, sequence functions, places and the old cl names.

;;; struct-1
(progn (require 'cl-lib)
       (progn (cl-defstruct (s1 (:type vector) :named (:initial-offset 2)) a (b 3)) (list (make-s1 :a 1) (s1-p (make-s1)) (s1-p [1]) (cl-struct-slot-info 's1))))
;;=> ([nil nil s1 1 3] t nil ((cl-skip-slot nil) (cl-skip-slot nil) (cl-tag-slot nil) (a nil) (b 3)))

;;; struct-2
(progn (require 'cl-lib)
       (progn (cl-defstruct (s2 (:constructor nil) (:constructor mk2 (a &optional (b (* a 2)) &aux (c (+ a b))))) a b c) (list (mk2 1) (mk2 1 5) (fboundp 'make-s2))))
;;=> (#s(s2 1 2 3) #s(s2 1 5 6) nil)

;;; struct-3
(progn (require 'cl-lib)
       (progn (cl-defstruct s3 (a 1 :read-only t) (b 2 :type integer)) (cl-defstruct (s4 (:include s3 (b 7))) c) (list (make-s4) (s3-b (make-s4)) (cl-typep (make-s4) 's3) (cl-struct-slot-info 's4))))
;;=> (#s(s4 1 7 nil) 7 t ((cl-tag-slot) (a 1 :read-only t) (b 7) (c nil)))

;;; struct-4
(progn (require 'cl-lib)
       (progn (cl-defstruct s5 a) (s5-a [1 2])))
;;!! (wrong-type-argument s5 [1 2])

;;; struct-5
(progn (require 'cl-lib)
       (progn (cl-defstruct s6 a) (make-s6 :b 1)))
;;!! (error "Keyword argument :b not one of (:a)")

;;; struct-6
(progn (require 'cl-lib)
       (progn (cl-defstruct s7 a (b a)) (make-s7 :a 4)))
;;=> #s(s7 4 4)

;;; struct-7
(progn (require 'cl-lib)
       (progn (cl-defstruct s8 a b) (pcase (make-s8 :a 1 :b '(2)) ((cl-struct s8 a (b `(,x))) (list a x)))))
;;=> (1 2)

;;; struct-8
(progn (require 'cl-lib)
       (progn (cl-defstruct (s9 (:conc-name nil) (:predicate is9) (:copier cp9)) s9x) (let ((o (make-s9 :s9x 1))) (cl-incf (s9x o)) (list (is9 o) (cp9 o) (funcall (lambda () (cl-struct-slot-value 's9 's9x o)))))))
;;=> (t #s(s9 2) 2)

;;; struct-9
(progn (require 'cl-lib)
       (progn (cl-defstruct (s10 (:type list)) a b) (cl-defstruct (s11 (:type list) (:include s10) :named) c) (list (make-s11 :a 1 :c 3) (s11-c (make-s11 :c 3)))))
;;=> ((1 nil 3) 3)

;;; struct-10
(progn (require 'cl-lib)
       (progn (cl-defstruct s12 "Doc." a) (list (cl--class-name (cl-find-class 's12)) (type-of (make-s12)) (cl-struct-p (make-s12)) (cl-typep (make-s12) 'cl-structure-object) (apply #'make-s12 '(:a 1 :a 2 :z 3 :allow-other-keys t)))))
;;=> (s12 s12 t t #s(s12 1))

;;; struct-11
(progn (require 'cl-lib)
       (progn (cl-defstruct s13 a) (make-s13 :a)))
;;=> #s(s13 nil)

;;; struct-12
(progn (require 'cl-lib)
       (progn (cl-defstruct s14 a) (let ((o (make-s14))) (funcall (lambda () (setf (s14-a o) 1) (push 2 (s14-a o)) (cl-letf (((s14-a o) 9)) (s14-a o)))))))
;;=> 9

;;; struct-13
(progn (require 'cl-lib)
       (progn (cl-defstruct (s15 (:constructor mk15 (&key ((:x a) 5) (b nil bp) &aux (c bp))) (:constructor mk15r (&rest a))) a b c) (list (mk15) (mk15 :x 1 :b nil) (mk15r 1 2))))
;;=> (#s(s15 5 nil nil) #s(s15 1 nil t) #s(s15 (1 2) nil nil))

;;; struct-14
(progn (require 'cl-lib)
       (progn (cl-defstruct s16 a) (mapcar (lambda (d) (cl--slot-descriptor-name d)) (cl--class-slots (cl-find-class 's16)))))
;;=> (a)

;;; struct-15
(progn (require 'cl-lib)
       (progn (cl-defstruct (s17 (:constructor mk17 (&aux a))) (a 3)) (mk17)))
;;=> #s(s17 nil)

;;; struct-16
(progn (require 'cl-lib)
       (progn (cl-defstruct s18 (a 1 :read-only)) (make-s18)))
;;=> #s(s18 1)

;;; generic-1
(progn (require 'cl-lib)
       (progn (cl-defgeneric g1 (x)) (cl-defmethod g1 ((x integer)) (cons 'i (cl-call-next-method))) (cl-defmethod g1 ((x number)) (list 'n (cl-next-method-p))) (cl-defmethod g1 ((x (eql 3))) (cons 3 (cl-call-next-method))) (list (g1 3) (g1 1.0) (condition-case e (g1 "a") (error e)))))
;;=> ((3 i n nil) (n nil) (cl-no-applicable-method g1 "a"))

;;; generic-2
(progn (require 'cl-lib)
       (progn (cl-defmethod g2 ((x list)) 'list) (cl-defmethod g2 ((x symbol)) 'sym) (cl-defmethod g2 ((x sequence)) 'seq) (cl-defmethod g2 ((x atom)) 'atom) (mapcar 'g2 (list nil 'a [1] '(1) 1 "s" (make-hash-table)))))
;;=> (sym sym seq list atom seq atom)

;;; generic-3
(progn (require 'cl-lib)
       (progn (cl-defmethod g3 :before (x) x) (condition-case e (g3 1) (error e))))
;;=> (cl-no-primary-method g3 1)

;;; generic-4
(progn (require 'cl-lib)
       (progn (cl-defmethod g4 (x) (cl-call-next-method)) (condition-case e (g4 1) (error (list (car e) (length e))))))
;;=> (cl-no-next-method 4)

;;; generic-5
(progn (require 'cl-lib)
       (progn (cl-defgeneric (setf g5) (v x)) (cl-defmethod (setf g5) (v (x cons)) (setcar x v)) (let ((c (list 1))) (setf (g5 c) 2) c)))
;;=> (2)

;;; generic-6
(progn (require 'cl-lib)
       (progn (cl-defgeneric g6 (x y) (:argument-precedence-order y x)) (cl-defmethod g6 ((x integer) y) 'x) (cl-defmethod g6 (x (y integer)) 'y) (g6 1 2)))
;;=> y

;;; generic-7
(progn (require 'cl-lib)
       (progn (cl-defmethod g7 :extra "a" (x) (cons 'a (cl-call-next-method))) (cl-defmethod g7 (x) (list x)) (cl-defmethod g7 :extra "b" (x) (cons 'b (cl-call-next-method 5))) (g7 1)))
;;=> (b 5)

;;; generic-8
(progn (require 'cl-lib)
       (progn (defvar gv8 1) (cl-defmethod g8 (&context (gv8 (eql 1))) 'one) (cl-defmethod g8 () 'other) (list (g8) (let ((gv8 2)) (g8)))))
;;=> (one other)

;;; generic-10
(progn (require 'cl-lib)
       (progn (cl-defgeneric g10 (x) "Doc." x) (advice-add 'g10 :filter-return #'1+) (cl-defmethod g10 ((x integer)) (* 2 x)) (g10 4)))
;;=> 9

;;; generic-11
(progn (require 'cl-lib)
       (progn (cl-defmethod g11 ((x (eql :a))) 1) (cl-defmethod g11 ((x (eql 'b))) 2) (cl-defmethod g11 ((x (eql (+ 1 2)))) 3) (mapcar #'g11 '(:a b 3))))
;;=> (1 2 3)

;;; generic-12
(progn (require 'cl-lib)
       (progn (cl-defgeneric g12 (x)) (cl-defmethod cl-no-applicable-method ((g (eql 'nothing)) &rest _) 1) (condition-case e (g12 1) (error (error-message-string e)))))
;;=> "No applicable method: g12, 1"

;;; generic-13
(progn (require 'cl-lib)
       (progn (cl-defmethod g13 (x) (setq x 9) (list x)) (cl-defmethod g13 ((x integer)) (setq x 7) (mapcar #'cl-call-next-method '(1 2))) (g13 0)))
;;=> ((9) (9))

;;; generic-15
(progn (require 'cl-lib)
       (progn (cl-defgeneric g15 (x) "Doc." (declare (gv-setter g15-set) (obsolete foo "1"))) (get 'g15 'byte-obsolete-info)))
;;=> (foo nil "1")

;;; generic-16
(progn (require 'cl-lib)
       (progn (cl-defmethod g16 ((x null)) 0) (cl-defmethod g16 ((x buffer)) 1) (cl-defmethod g16 ((x marker)) 2) (cl-defmethod g16 ((x window)) 3) (mapcar #'g16 (list nil (current-buffer) (point-marker) (selected-window)))))
;;=> (0 1 2 3)

;;; generic-17
(progn (require 'cl-lib)
       (progn (cl-defgeneric g17 (a b)) (cl-defmethod g17 ((a integer) b) b) (condition-case e (g17 1) (error (car e)))))
;;=> wrong-number-of-arguments

;;; generic-18
(progn (require 'cl-lib)
       (progn (cl-generic-define-generalizer g18-gen 80 (lambda (name &rest _) `(and (integerp ,name) (cl-evenp ,name) 'even)) (lambda (tag &rest _) (and tag '((parity even))))) (cl-defmethod cl-generic-generalizers ((_ (head parity))) (list g18-gen)) (cl-defmethod g18 ((x (parity even))) (cons 'even (cl-call-next-method))) (cl-defmethod g18 ((x integer)) '(int)) (list (g18 1) (g18 2))))
;;=> ((int) (even int))

;;; generic-19
(progn (require 'cl-lib)
       (progn (cl-defgeneric g19 (x)) (cl-defmethod g19 (x) 1) (fmakunbound 'g19) (cl-defgeneric g19 (x)) (condition-case e (g19 1) (error e))))
;;=> (cl-no-applicable-method g19 1)

;;; generic-20
(progn (require 'cl-lib)
       (cl-call-next-method))
;;!! (error "cl-call-next-method only allowed inside primary and around methods")

;;; loop-1
(progn (require 'cl-lib)
       (cl-loop for (a b . c) in '((1 2 3) (4)) for i downfrom 3 by 2 collect (list a b c i)))
;;=> ((1 2 (3) 3) (4 nil nil 1))

;;; loop-2
(progn (require 'cl-lib)
       (cl-loop for x on '(1 2 3 . 4) by #'cddr collect x))
;;!! (wrong-type-argument listp 4)

;;; loop-3
(progn (require 'cl-lib)
       (cl-loop for (k v) on '(a 1 b 2) by 'cddr append (list v k) into r finally return (cons 0 r)))
;;=> (0 1 a 2 b)

;;; loop-4
(progn (require 'cl-lib)
       (cl-loop for i from 1 to 3 collect i append (list i) nconc (list 0)))
;;=> (1 1 0 2 2 0 3 3 0)

;;; loop-5
(progn (require 'cl-lib)
       (cl-loop for i to 3 if (cl-evenp i) collect i into a else if (= i 1) collect i into b else sum i into c end end finally return (list a b c)))
;;=> ((0 2) (1) 3)

;;; loop-6
(progn (require 'cl-lib)
       (cl-loop for i in '(1 2) always (> i 0) finally return 'done))
;;=> done

;;; loop-7
(progn (require 'cl-lib)
       (let (r) (list (cl-loop for i in '(1 -2) always (> i 0) finally (setq r 'ran)) r)))
;;=> (nil nil)

;;; loop-8
(progn (require 'cl-lib)
       (let (r) (list (cl-loop for i in '(1 -2) thereis (< i 0) finally (setq r 'ran)) r)))
;;=> (t nil)

;;; loop-9
(progn (require 'cl-lib)
       (cl-loop for i in '(1 -2) never (< i 0) finally return 'fin))
;;=> nil

;;; loop-10
(progn (require 'cl-lib)
       (cl-loop for i in '(1 2) return i finally return 'fin))
;;=> 1

;;; loop-11
(progn (require 'cl-lib)
       (cl-loop named a for i to 3 do (cl-loop for j to 3 when (= 4 (+ i j)) do (cl-return-from a (list i j)))))
;;=> (1 3)

;;; loop-12
(progn (require 'cl-lib)
       (cl-loop for i from 1 to 3 finally return i))
;;=> 4

;;; loop-13
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) for y = x then (+ x y) maximize y into m minimize y into n finally return (list m n x)))
;;=> (6 1 3)

;;; loop-14
(progn (require 'cl-lib)
       (cl-loop for x across "ab" for y across [1 2 3] concat (string x) ))
;;=> "ab"

;;; loop-15
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) vconcat (list x x)))
;;=> [1 1 2 2]

;;; loop-16
(progn (require 'cl-lib)
       (cl-loop with (a b) = '(1 2) with c = (+ a b) and d = 4 repeat 1 collect (list a b c d)))
;;=> ((1 2 3 4))

;;; loop-17
(progn (require 'cl-lib)
       (let ((l (list 1 2))) (cl-loop for x in-ref l do (cl-incf x)) l))
;;=> (2 3)

;;; loop-18
(progn (require 'cl-lib)
       (cl-loop for x being the elements of "abc" using (index i) collect (cons i x)))
;;=> ((0 . 97) (1 . 98) (2 . 99))

;;; loop-19
(progn (require 'cl-lib)
       (cl-loop for x in '(nil 1 nil 2) when x collect it))
;;=> (1 2)

;;; loop-20
(progn (require 'cl-lib)
       (mapcar #'funcall (cl-loop for i below 3 collect (lambda () i))))
;;=> (3 3 3)

;;; loop-21
(progn (require 'cl-lib)
       (mapcar #'funcall (cl-loop for i in '(1 2 3) collect (lambda () i))))
;;=> (3 3 3)

;;; loop-22
(progn (require 'cl-lib)
       (cl-loop for i from 10 above 7 for j from 0.5 by 0.25 collect (cons i j)))
;;=> ((10 . 0.5) (9 . 0.75) (8 . 1.0))

;;; loop-23
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) and y = 0 then x collect (list x y)))
;;=> ((1 0) (2 1) (3 2))

;;; loop-24
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) for y = nil then x collect (list x y)))
;;=> ((1 nil) (2 2) (3 3))

;;; loop-25
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) while (< x 3) for y = (* x 2) collect y))
;;=> (2 4)

;;; loop-26
(progn (require 'cl-lib)
       (cl-loop for i by 2 to 6 collect i))
;;!! (error "Expected a cl-loop keyword, found to")

;;; loop-27
(progn (require 'cl-lib)
       (cl-loop for i to 4 from 2 collect i))
;;!! (error "Expected a cl-loop keyword, found from")

;;; loop-28
(progn (require 'cl-lib)
       (cl-loop for (a . b) = '(1 . 2) then (cons b a) repeat 3 collect a))
;;=> (1 2 1)

;;; loop-29
(progn (require 'cl-lib)
       (cl-loop for (a &optional (b 5)) in '((1) (2 3)) collect (list a b)))
;;!! (wrong-type-argument symbolp 5)

;;; loop-30
(progn (require 'cl-lib)
       (cl-loop for (nil x) in '((1 2)) for _ in '(1) collect x))
;;=> (2)

;;; loop-31
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) count x sum 0.5))
;;=> 3.0

;;; loop-32
(progn (require 'cl-lib)
       (cl-loop repeat 2.5 collect 1))
;;=> (1 1)

;;; loop-34
(progn (require 'cl-lib)
       (cl-loop for k being the hash-keys of #s(hash-table data (a 1 b 2)) using (hash-values v) for i from 0 collect (list i k v)))
;;=> ((0 a 1) (1 b 2))

;;; loop-35
(progn (require 'cl-lib)
       (cl-loop for x in '(3 4) initially (setq x 0) finally (cl-return (list x))))
;;=> (4)

;;; loop-36
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) collect x into l when (cdr l) return l))
;;=> (1 2)

;;; loop-37
(progn (require 'cl-lib)
       (cl-loop for i below 0 maximize i))
;;=> nil

;;; loop-38
(progn (require 'cl-lib)
       (cl-loop for x in '((1) (2)) append x into a and nconc (list 0) into b finally return (list a b)))
;;=> ((1 2) (0 0))

;;; loop-39
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) unless (= x 1) collect x and collect 0 else collect 9))
;;=> (9 2 0)

;;; loop-40
(progn (require 'cl-lib)
       (cl-loop for i from 1 to 3 for j downfrom 3 to 1 until (= i j) collect i))
;;=> (1)

;;; loop-41
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) collect x finally 5))
;;!! (error "Syntax error on ‘finally’ clause")

;;; loop-42
(progn (require 'cl-lib)
       (cl-loop with x for i to 1 do (push i x) finally (progn x)))
;;=> nil

;;; loop-43
(progn (require 'cl-lib)
       (cl-loop for x = 1 and y = 2 for z = (+ x y) repeat 2 collect z))
;;=> (3 3)

;;; loop-44
(progn (require 'cl-lib)
       (cl-loop for i from 1 upto 10 when (> i 2) when (< i 5) collect i else collect 0))
;;=> (3 4 0 0 0 0 0 0)

;;; loop-45
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) append (cons x x)))
;;!! (wrong-type-argument listp 1)

;;; loop-46
(progn (require 'cl-lib)
       (let ((n 0)) (cl-loop for x in '(1 2 3) by (progn (cl-incf n) #'cdr) do (ignore x)) n))
;;=> 3

;;; lambda-list-1
(progn (require 'cl-lib)
       (funcall (cl-function (lambda (a &optional (b a bp) &rest r &key (c b) ((d e) 4 ep) &allow-other-keys &aux (f (list a))) (list a b bp r c e ep f))) 1 2 'd 5 :z 1))
;;=> (1 2 t (d 5 :z 1) 2 5 t (1))

;;; lambda-list-2
(progn (require 'cl-lib)
       (cl-destructuring-bind (&whole w a (b &optional (c 3)) . d) '(1 (2) 4 5) (list w a b c d)))
;;=> ((1 (2) 4 5) 1 2 3 (4 5))

;;; lambda-list-3
(progn (require 'cl-lib)
       (cl-destructuring-bind (&key a ((:b (x y)) '(1 2))) '(:a 1) (list a x y)))
;;=> (1 1 2)

;;; lambda-list-4
(progn (require 'cl-lib)
       (cl-destructuring-bind (a &key b) '(1 :c 2) a))
;;!! (error "Keyword argument :c not one of (:b)")

;;; lambda-list-5
(progn (require 'cl-lib)
       (cl-destructuring-bind (a &optional b) '(1 2 3) a))
;;!! (wrong-number-of-arguments (a &optional b) 3)

;;; lambda-list-6
(progn (require 'cl-lib)
       (progn (cl-defun l1 (&key _a b) b) (l1 :a 1 :b 2)))
;;=> 2

;;; lambda-list-7
(progn (require 'cl-lib)
       (progn (cl-defun l2 (a (b c) &optional ((d e) '(4 5))) "Doc." (list a b c d e)) (list (l2 1 '(2 3)) (documentation 'l2) (func-arity 'l2))))
;;=> ((1 2 3 4 5) "Doc.\n\n(fn A (B C) &optional ((D E) '(4 5)))" (1 . many))

;;; lambda-list-8
(progn (require 'cl-lib)
       (progn (cl-defun l3 (a &key (b 1)) "Doc." a) (list (documentation 'l3) (help-function-arglist 'l3))))
;;=> ("Doc.\n\n(fn A &key (B 1))" (a &rest --cl-rest--))

;;; lambda-list-9
(progn (require 'cl-lib)
       (progn (cl-defmacro l4 ((v l) &body b &environment e) `(list ',v ',l ',b ,(listp e))) (l4 (a b) c)))
;;=> (a b (c) t)

;;; lambda-list-10
(progn (require 'cl-lib)
       (progn (cl-defun l5 (&optional (a 1)) a) (list (l5 nil) (l5) (condition-case e (l5 1 2) (error e)))))
;;=> (nil 1 (wrong-number-of-arguments l5 2))

;;; lambda-list-11
(progn (require 'cl-lib)
       (progn (cl-defun l6 (&key a) a) (list (l6 :allow-other-keys nil) (condition-case e (l6 :a) (error e)))))
;;=> (nil nil)

;;; lambda-list-12
(progn (require 'cl-lib)
       (progn (cl-defun l7 (&optional a &key b) (interactive) (list a b)) (list (commandp 'l7) (l7 :b) (l7 1 :b 2))))
;;=> (t (:b nil) (1 2))

;;; lambda-list-13
(progn (require 'cl-lib)
       (cl-flet ((f (&key (a 1)) (cl-return-from f a)) (g #'1+)) (list (f :a 2) (g 1) (mapcar #'g '(1)))))
;;!! (no-catch --cl-block-f-- 2)

;;; lambda-list-14
(progn (require 'cl-lib)
       (cl-labels ((f (n acc) (if (= n 0) acc (f (1- n) (1+ acc))))) (f 20000 0)))
;;=> 20000

;;; lambda-list-15
(progn (require 'cl-lib)
       (cl-labels ((f (n) (cond ((= n 0) 'done) (t (let ((m (1- n))) (and t (f m))))))) (f 20000)))
;;=> done

;;; lambda-list-16
(progn (require 'cl-lib)
       (named-let f ((n 20000) (acc 0)) (pcase n (0 acc) (_ (f (1- n) (1+ acc))))))
;;=> 20000

;;; lambda-list-17
(progn (require 'cl-lib)
       (cl-macrolet ((m (&whole w a) `',w)) (m 1)))
;;!! (error "&whole not currently implemented")

;;; lambda-list-18
(progn (require 'cl-lib)
       (let ((l (list 1 2))) (cl-symbol-macrolet ((x (car l))) (setq x 5) (cl-incf x) (let ((x 0)) (setq x 1)) (funcall (lambda (x) x) 3) l)))
;;=> (6 2)

;;; lambda-list-19
(progn (require 'cl-lib)
       (list (cl-case 2 ((1 2) 'a) (otherwise 'b)) (cl-case nil (nil 'a) ((nil) 'b)) (cl-case 'quote ('x 1)) (cl-typecase 1 ((or string (integer 2 *)) 'a) ((satisfies cl-oddp) 'b)) (condition-case e (cl-ecase 3 (1 2) ((4 5) 3)) (error e)) (condition-case e (cl-etypecase 3 (string 2)) (error e))))
;;=> (a b 1 b (error "cl-ecase failed: 3, (1 5 4)") (error "cl-etypecase failed: 3, (string)"))

;;; lambda-list-20
(progn (require 'cl-lib)
       (list (condition-case e (cl-check-type "a" integer) (error e)) (condition-case e (let ((x 1)) (cl-assert (= x 2) t)) (error e)) (condition-case e (cl-assert nil nil "a %d" 1) (error e)) (condition-case e (cl-the string 1) (error e))))
;;=> ((wrong-type-argument integer "a" "a") (cl-assertion-failed (= x 2) 1) (error "a 1") (wrong-type-argument string 1 1))

;;; lambda-list-21
(progn (require 'cl-lib)
       (let (r) (cl-tagbody (push 1 r) (go b) a (push 2 r) (go c) b (push 3 r) (go a) c) r))
;;=> (2 3 1)

;;; lambda-list-22
(progn (require 'cl-lib)
       (list (cl-do* ((i 0 (1+ i)) (j i i)) ((= i 3) j)) (cl-progv '(pa pb) '(1) (symbol-value 'pa)) (cl-multiple-value-bind (a b c) (cl-floor 7 2) (list a b c)) (cl-prog ((x 1)) (cl-return x)) (cl-nth-value 1 (cl-round 7 2))))
;;=> (3 1 (3 1 nil) 1 -1)

;;; lambda-list-23
(progn (require 'cl-lib)
       (progn (cl-deftype small (&optional n) `(integer 0 ,n)) (list (cl-typep 5 'small) (cl-typep 5 '(small 3)) (cl-typep 1.0 '(float (1.0) 2.0)) (cl-typep ?a 'character) (cl-typep :a 'keyword) (cl-typep 1 '(member 1)) (cl-typep 1 'real) (cl-typep 1 'fixnum) (cl-typep 'car 'function) (cl-typep nil 'boolean) (cl-typep 1 'natnum))))
;;=> (t nil nil t t t t t t t t)

;;; sequence-1
(progn (require 'cl-lib)
       (list (cl-remove 1 '(1 2 1 3 1) :count 2 :from-end t) (cl-remove 1 [1 2 1] :start 1) (cl-delete ?a (copy-sequence "aba") :end 1) (cl-remove 2 '(1 2 3) :test #'<) (cl-remove 2 '(1 2 3) :test-not #'eql) (cl-remove 1 '(1) :count 0)))
;;=> ((2 3 1) [1 2] "ba" (1 2) (2) (1))

;;; sequence-2
(progn (require 'cl-lib)
       (list (cl-remove-duplicates '(1 2 1 3 2)) (cl-remove-duplicates '(1 2 1 3 2) :from-end t) (cl-remove-duplicates "abab" :start 1) (cl-delete-duplicates (vector 1 -1 2) :key #'abs) (cl-remove-duplicates '(1 2 3 4) :test #'<)))
;;=> ((1 3 2) (1 2 3) "aab" [-1 2] (4))

;;; sequence-3
(progn (require 'cl-lib)
       (list (cl-substitute 0 1 '(1 2 1 1) :count 1 :from-end t) (cl-nsubstitute-if 0 #'cl-oddp (vector 1 2 3) :start 1) (cl-substitute-if-not ?x #'cl-evenp "abc")))
;;=> ((1 2 1 0) [1 2 0] "xbx")

;;; sequence-4
(progn (require 'cl-lib)
       (list (cl-reduce #'list '(1 2 3) :from-end t :initial-value 0) (cl-reduce #'+ nil) (cl-reduce #'list [1 2 3 4] :start 1 :end 3 :key #'-) (cl-reduce #'list '(1)) (cl-reduce #'list nil :initial-value nil)))
;;=> ((1 (2 (3 0))) 0 (-2 -3) 1 nil)

;;; sequence-5
(progn (require 'cl-lib)
       (list (cl-search '(1 2) '(1 2 1 2) :from-end t) (cl-search "" "a") (cl-search "bc" "abcbc" :start2 2) (cl-mismatch "abc" "abd") (cl-mismatch "abc" "xbc" :from-end t) (cl-mismatch "ab" "abc") (cl-mismatch '(1) [1]) (cl-search "" "ab" :from-end t)))
;;=> (2 0 3 2 0 2 nil 2)

;;; sequence-6
(progn (require 'cl-lib)
       (list (cl-replace (list 1 2 3 4) [a b] :start1 1) (let ((v (vector 1 2 3 4))) (cl-replace v v :start1 1)) (cl-fill (list 1 2 3) 0 :start 1 :end 2) (cl-fill (make-string 2 ?a) ?b)))
;;=> ((1 a b 4) [1 1 2 3] (1 0 3) "bb")

;;; sequence-7
(progn (require 'cl-lib)
       (list (cl-union '(1 2 3) '(3 4)) (cl-union '(1) '(2 3 1)) (cl-intersection '(1 2 3) '(3 2)) (cl-intersection '(1 2) '(3 2 1)) (cl-set-difference '(1 2 3) '(2)) (cl-set-exclusive-or '(1 2 5) '(2 3 4)) (cl-subsetp '("a") '("a") :test #'equal) (cl-adjoin '(1) '((1)) :key #'car)))
;;=> ((4 1 2 3) (2 3 1) (2 3) (2 1) (1 3) (1 5 3 4) t ((1)))

;;; sequence-8
(progn (require 'cl-lib)
       (list (cl-merge 'vector '(1 3) [2 4] #'<) (cl-stable-sort (vector '(1 a) '(0 b) '(1 c)) #'< :key #'car) (cl-sort (copy-sequence "cab") #'<) (cl-map 'string #'1+ "ab") (cl-map nil #'+ '(1)) (cl-concatenate 'list "a" [1]) (cl-coerce "a" 'character) (cl-coerce '(1) 'array) (cl-coerce 1 'float)))
;;=> ([1 2 3 4] [(0 b) (1 a) (1 c)] "abc" "bc" nil (97 1) 97 [1] 1.0)

;;; sequence-9
(progn (require 'cl-lib)
       (list (cl-mapcar #'+ '(1 2) [1 2 3] "ab") (cl-maplist #'append '(1 2) '(3 4)) (cl-mapcon #'list '(1 2)) (cl-mapl #'ignore '(1)) (cl-mapc #'ignore '(1) '(2)) (cl-some #'> '(1 5) [2 3]) (cl-every #'eq nil '(1)) (cl-notany #'null [1]) (cl-notevery #'null [1])))
;;=> ((99 102) ((1 2 3 4) (2 4)) ((1 2) (2)) (1) (1) t t t t)

;;; sequence-10
(progn (require 'cl-lib)
       (list (cl-subst 'x '(1) '((1) 2 1) :test #'equal) (cl-sublis '((a . 1)) '(a (a . a))) (cl-subst-if 0 #'numberp '(1 (a 2))) (cl-tree-equal '(1 ("a")) '(1 ("a"))) (cl-ldiff '(1 2) nil) (cl-tailp nil '(1)) (cl-pairlis '(a b) '(1 2) '((c))) (cl-list* 1 2 '(3)) (cl-list-length '#1=(1 . #1#)) (cl-equalp ["A" 1] ["a" 1.0])))
;;=> ((x 2 . x) (1 (1 . 1)) (0 (a 0)) nil (1 2) t ((a . 1) (b . 2) (c)) (1 2 3) nil t)

;;; sequence-11
(progn (require 'cl-lib)
       (list (cl-subseq '(1 2 3) -2) (cl-subseq "abc" 1 -1) (condition-case e (cl-subseq '(1) 2) (error e)) (condition-case e (cl-subseq [1] 0 2) (error e)) (condition-case e (cl-subseq '(1 2) 1 5) (error e)) (condition-case e (cl-find 1 nil :bad 1) (error e)) (cl-position 1 '(1 2 1) :from-end t :end 9) (cl-count-if #'cl-oddp '(1 2 3) :start 1)))
;;=> ((2 3) "b" (error "Bad bounding indices: 2, nil") (args-out-of-range [1] 0 2) (error "Bad bounding indices: 1, 5") (error "Bad keyword argument :bad") 2 1)

;;; sequence-12
(progn (require 'cl-lib)
       (list (cl-parse-integer " -12 ") (cl-parse-integer "ffz" :radix 16 :junk-allowed t) (condition-case e (cl-parse-integer "1x") (error e)) (cl-digit-char-p ?a 16) (cl-isqrt (expt 10 40)) (cl-gcd) (cl-lcm 4 6 0) (cl-mod -7 2) (cl-rem -7 2.0) (cl-ceiling -7 2) (cl-truncate 2.5) (cl-signum -0.5)))
;;=> (-12 255 (error "Not an integer string: ‘1x’") 10 100000000000000000000 0 0 1 -1.0 (-3 -1) (2 0.5) -1)

;;; sequence-13
(progn (require 'cl-lib)
       (list (cl-assoc 1.0 '((1.0 . a))) (cl-rassoc-if #'cl-oddp '(nil (a . 1))) (cl-member-if-not #'cl-oddp '(1 2)) (cl-assoc 2 '((1) (3)) :test #'<) (cl-getf '(a 1) 'b 2) (cl-get 'nothing 'b 2) (cl-endp nil) (cl-revappend '(1 2) 3) (cl-find-if nil '(nil 1))))
;;=> ((1.0 . a) (a . 1) (2) (3) 2 2 t (2 1 . 3) nil)

;;; place-1
(progn (require 'cl-lib)
       (let ((l (list (cons 'a 1)))) (setf (alist-get 'b l) 2) (cl-incf (alist-get 'c l 10)) (setf (alist-get 'a l nil t) nil) (push 1 (alist-get "x" l nil nil #'equal)) l))
;;=> (("x" 1) (c . 11) (b . 2))

;;; place-2
(progn (require 'cl-lib)
       (let ((p (list :a 1))) (setf (plist-get p :b) 2) (cl-incf (cl-getf p :c 5)) (cl-remf p :a) p))
;;=> (:c 6 :b 2)

;;; place-3
(progn (require 'cl-lib)
       (let ((a 1) (b 2) (c (list 3))) (cl-rotatef a b (car c)) (list (cl-shiftf a b 9) a b c (cl-psetf a b b a) a b)))
;;=> (2 3 9 (1) nil 9 3)

;;; place-4
(progn (require 'cl-lib)
       (let ((a 1) (b 2)) (setf (if nil a b) 5 (cond (t a)) 6) (cl-incf (progn 1 a)) (setf (let ((_ 1)) b) 8) (list a b)))
;;=> (7 8)

;;; place-5
(progn (require 'cl-lib)
       (let ((s (copy-sequence "hello")) (l (list 1 2 3))) (setf (substring s 1 3) "X" (cl-subseq l 1) '(a) (nthcdr 2 l) '(z)) (list s l (pop (cdr l)) l)))
;;=> ("hXlo" (1 z) a (1 z))

;;; place-6
(progn (require 'cl-lib)
       (let ((x 5) (y nil)) (setf (logand x 3) 2) (setf (eq y 'a) t) (list x y)))
;;=> (6 a)

;;; place-7
(progn (require 'cl-lib)
       (let (a b) (setf (cons a b) '(1 . 2)) (list a b)))
;;=> (1 2)

;;; place-8
(progn (require 'cl-lib)
       (let* ((l (list 1)) (r (gv-ref (car l)))) (cl-incf (gv-deref r)) (cl-callf2 cons 0 l) (cl-callf + (car l) 4) (cl-pushnew 4 l) l))
;;=> (4 2)

;;; place-9
(progn (require 'cl-lib)
       (let ((v (vector 0 0)) (i -1)) (cl-incf (aref v (cl-incf i))) (push (cl-incf i) (aref v i)) (list v i)))
;;=> ([1 (1 . 0)] 1)

;;; place-10
(progn (require 'cl-lib)
       (list (condition-case e (macroexpand '(setf 1 2)) (error e)) (condition-case e (macroexpand '(setf a)) (error e)) (condition-case e (eval '(setf (nosuch 1) 2)) (error e)) (macroexpand '(setf (car x) 1)) (macroexpand '(push 1 x)) (macroexpand '(cl-incf x)) (macroexpand '(pop x))))
;;=> ((gv-invalid-place 1) (wrong-number-of-arguments setf 1) (void-function \(setf\ nosuch\)) (let* ((v x)) (setcar v 1)) (setq x (cons 1 x)) (setq x (1+ x)) (car-safe (prog1 x (setq x (cdr x)))))

;;; place-11
(progn (require 'cl-lib)
       (progn (gv-define-expander p1 (lambda (do x) (gv-letplace (g s) x (funcall do `(- ,g) (lambda (v) (funcall s `(- ,v))))))) (eval '(let ((x 1)) (cl-incf (p1 x) 5) x) t)))
;;=> -4

;;; place-12
(progn (require 'cl-lib)
       (progn (defun p2 (x) (declare (gv-setter (lambda (v) `(setcar ,x ,v)))) (car x)) (defalias 'p3 'p2) (eval '(let ((x (list 1))) (cl-incf (p3 x)) x) t)))
;;=> (2)

;;; place-13
(progn (require 'cl-lib)
       (list (cl-letf (((symbol-function 'p4) #'1+) ((symbol-value 'fill-column) 3) ((point)) ((get 'p4 'a) 1)) (list (p4 1) fill-column)) (fboundp 'p4) (symbol-plist 'p4)))
;;=> ((2 3) nil (a nil))

;;; inline-1
(progn (require 'cl-lib)
       (progn (define-inline i1 (x &optional y) (inline-letevals (x y) (inline-quote (list ,x ,x ,y)))) (let ((n 0)) (list (eval '(i1 1)) (funcall 'i1 (cl-incf n) 2) (macroexpand-all '(i1 3))))))
;;=> ((1 1 nil) (1 1 2) (list 3 3 nil))

;;; inline-2
(progn (require 'cl-lib)
       (progn (define-inline i2 (x) (inline-quote (car ,x))) (eval '(let ((c (list 1))) (setf (i2 c) 4) c) t)))
;;=> (4)

;;; inline-3
(progn (require 'cl-lib)
       (progn (define-inline i3 (f &rest r) (inline-letevals r (if (inline-const-p f) (inline-quote (funcall ,f . ,r)) (inline-quote (list ,@r))))) (funcall 'i3 '+ 1 2)))
;;=> 3

;;; inline-4
(progn (require 'cl-lib)
       (progn (define-inline i4 (x) (if (eq (inline-const-val x) 1) (inline-error "Bad %s" 1) (inline-quote (+ ,x 1)))) (list (funcall 'i4 2) (condition-case e (funcall 'i4 1) (error e)))))
;;=> (3 (error "Bad 1"))

;;; inline-5
(progn (require 'cl-lib)
       (progn (cl-define-compiler-macro i5 (&whole w a) (if (numberp a) (* a 2) w)) (list (cl-compiler-macroexpand '(i5 2)) (macroexpand-all '(i5 x)))))
;;=> (4 (i5 x))

;;; print-3
(progn (require 'cl-print)
       (let ((x (list 1 2)) (g (make-symbol "g"))) (setcdr (cdr x) x) (list (cl-prin1-to-string x) (let ((print-circle t) (print-gensym t)) (cl-prin1-to-string (list x g g))))))
;;=> ("(1 2 . #0)" "(#1=(1 2 . #1#) #2=#:g #2#)")

;;; old-names-1
(progn (require 'cl)
       (progn (define-setf-method o1 (x) (let ((tx (gensym)) (s (gensym))) (list (list tx) (list x) (list s) `(progn (setcar ,tx ,s) ,s) `(car ,tx)))) (eval '(let ((c (list 1))) (list (incf (o1 c) 2) c)) t)))
;;=> (3 (3))

;;; old-names-3
(progn (require 'cl)
       (progn (defsetf o3 (x &optional n) (v) `(setcar (nthcdr (or ,n 0) ,x) ,v)) (defsetf o4 setcdr) (eval '(let ((c (list 1 2))) (setf (o3 c 1) 5 (o3 c) 4 (o4 (cdr c)) 3) c) t)))
;;=> (4 5 . 3)

;;; old-names-4
(progn (require 'cl)
       (progn (define-modify-macro o5 (&rest r) append) (define-modify-macro o6 (&optional (n 2)) *) (eval '(let ((c (list '(1) 3))) (o5 (car c) '(2)) (o6 (cadr c)) c) t)))
;;=> ((1 2) 6)

;;; old-names-5
(progn (require 'cl)
       (progn (defun o7 () (o8)) (list (flet ((o8 () 1)) (o7)) (fboundp 'o8) (labels ((f (n) (if (= n 0) 0 (f (1- n))))) (f 2)))))
;;=> (1 nil 0)

;;; old-names-6
(progn (require 'cl)
       (eval '(mapcar #'funcall (lexical-let* ((a 1) (b (1+ a))) (list (lambda () (incf a)) (lambda () (list a b))))) nil))
;;=> (2 (2 2))

;;; old-names-7
(progn (require 'cl)
       (list (first '(1)) (rest '(1)) (remove* 1 '(1 2)) (sort* (list 2 1) '<) (floor* 5 2) (member* 1 '(1)) (mapcar* '+ '(1) '(2)) (loop for i to 1 collect i) (block a (return-from a 1)) (dolist (x '(1)) (return x)) (dotimes (i 3) (return i)) (values 1 2) (getf '(a 1) 'a) (case 1 (1 2)) (typep 1 'integer) (list* 1 2) (caddr '(1 2 3))))
;;=> (1 nil (2) (1 2) (2 1) (1) (3) (0 1) 1 1 0 (1 2) 1 2 t (1 . 2) 3)

;;; generic-further-1
(progn (require 'cl-lib)
       (progn (cl-defstruct ga x) (cl-defstruct (gb (:include ga))) (let (log) (cl-defmethod h1 ((o ga)) (push 'a log)) (cl-defmethod h1 :after ((o ga)) (push 'aa log)) (cl-defmethod h1 :after ((o gb)) (push 'ab log)) (cl-defmethod h1 :before ((o gb)) (push 'bb log)) (cl-defmethod h1 :around ((o cl-structure-object)) (list (cl-call-next-method))) (list (h1 (make-gb)) log))))
;;=> (((a bb)) (ab aa a bb))

;;; generic-further-2
(progn (require 'cl-lib)
       (progn (cl-defgeneric h2 (x) "Main doc.") (cl-defmethod h2 ((x integer)) "Method doc." x) (list (string-prefix-p "Main doc." (documentation 'h2)))))
;;=> (t)

;;; generic-further-3
(progn (require 'cl-lib)
       (progn (cl-defmethod h3 ((x integer) &optional (y 2) &rest r) (list x y r)) (list (h3 1) (h3 1 3 4))))
;;=> ((1 2 nil) (1 3 (4)))

;;; generic-further-4
(progn (require 'cl-lib)
       (progn (cl-defmethod h4 ((x fixnum)) 1) (h4 1)))
;;!! (error "Unknown specializer fixnum")

;;; generic-further-5
(progn (require 'cl-lib)
       (progn (cl-defmethod h5 ((x hash-table)) 1) (cl-defmethod h5 ((x array)) 2) (cl-defmethod h5 ((x subr)) 3) (cl-defmethod h5 (x) 0) (mapcar #'h5 (list (make-hash-table) (make-bool-vector 1 t) (symbol-function 'car) (lambda ()) (record 'zz) (expt 2 80)))))
;;=> (1 2 3 0 0 0)

;;; generic-further-6
(progn (require 'cl-lib)
       (progn (cl-defmethod h6 (&context (major-mode text-mode)) 1) (cl-defmethod h6 () 0) (list (h6) (progn (text-mode) (h6)))))
;;=> (0 1)

;;; generic-further-7
(progn (require 'cl-lib)
       (progn (defconst h7v 5) (cl-defmethod h7 ((x (eql h7v))) 1) (cl-defmethod h7 (x) 0) (list (h7 5) (h7 'h7v))))
;;=> (0 1)

;;; generic-further-8
(progn (require 'cl-lib)
       (progn (cl-defmethod h8 ((x (head a))) (cons 1 (cl-call-next-method))) (cl-defmethod h8 ((x cons)) (cons 2 (cl-call-next-method))) (cl-defmethod h8 ((x list)) nil) (list (h8 '(a)) (h8 '(b)) (h8 '(a)))))
;;=> ((1 2) (2) (1 2))

;;; struct-further-1
(progn (require 'cl-lib)
       (progn (cl-defstruct (t1 (:type list) :named) a) (cl-defstruct (t2 (:include t1) (:initial-offset 1)) b) (list (make-t2 :a 1 :b 2) (t1-p (make-t2)) (t2-p (make-t1)) (condition-case e (t2-b (make-t1)) (error e)))))
;;=> ((t2 1 nil 2) t nil (wrong-type-argument t2 (t1 nil)))

;;; struct-further-2
(progn (require 'cl-lib)
       (progn (cl-defstruct (t3 (:conc-name t3/) (:constructor t3-new) (:constructor t3-boa (a))) (a (error "need")) (b (list 1))) (list (t3-boa 1) (eq (t3/b (t3-new :a 1)) (t3/b (t3-new :a 1))) (condition-case e (t3-new) (error e)))))
;;=> (#s(t3 1 (1)) nil (error "need"))

;;; struct-further-3
(progn (require 'cl-lib)
       (progn (cl-defstruct t4 a) (let ((o (read "#s(t4 5)"))) (list (t4-p o) (equal o (make-t4 :a 5)) (cl-equalp o (make-t4 :a 5.0)) (cl-typecase o (t4 1)) (pcase o ((cl-type t4) 1)) (pcase-let (((cl-struct t4 (a z)) o)) z) (mapcar #'t4-a (list o)) (copy-tree o t)))))
;;=> (t t nil 1 1 5 (5) #s(t4 5))

;;; struct-further-4
(progn (require 'cl-lib)
       (progn (cl-defstruct t5 a) (cl-defstruct t5 b a) (make-t5 :a 1)))
;;=> #s(t5 nil 1)

;;; struct-further-5
(progn (require 'cl-lib)
       (progn (cl-defstruct (t6 (:constructor t6-make (&key (a 1) &aux (b (1+ a)))) (:copier nil)) a b) (list (t6-make :a 2) (make-t6) (fboundp 'copy-t6))))
;;=> (#s(t6 2 3) #s(t6 nil nil) nil)

;;; struct-further-6
(progn (require 'cl-lib)
       (let ((n 0)) (cl-defstruct t7 (id (cl-incf n))) (list (make-t7) (make-t7))))
;;=> (#s(t7 1) #s(t7 2))

;;; struct-further-7
(progn (require 'cl-lib)
       (progn (cl-defstruct t8 list t1 car) (make-t8 :list 1 :car 2)))
;;=> #s(t8 1 nil 2)

;;; struct-further-8
(progn (require 'cl-lib)
       (progn (cl-defstruct t9 fill-column) (list (make-t9 :fill-column 2) (apply #'make-t9 nil))))
;;=> (#s(t9 2) #s(t9 nil))

;;; loop-further-1
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) for i from 1 when (= i 2) return (list x i)))
;;=> (2 2)

;;; loop-further-2
(progn (require 'cl-lib)
       (cl-loop for i from 1 to 3 for x = (list i) nconc x into r finally return r))
;;=> (1 2 3)

;;; loop-further-3
(progn (require 'cl-lib)
       (cl-loop for (a (b) . c) in '((1 nil) nil) collect (list a b c)))
;;=> ((1 nil nil) (nil nil nil))

;;; loop-further-4
(progn (require 'cl-lib)
       (cl-loop for [a b] in '([1 2]) collect a))
;;!! (wrong-type-argument symbolp [a b])

;;; loop-further-5
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 3) sum x into s count t into n finally return (/ s (float n))))
;;=> 2.0

;;; loop-further-6
(progn (require 'cl-lib)
       (cl-loop for i from 0 below 3 for c across "ab" collect c finally return i))
;;=> 2

;;; loop-further-7
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) for y in '(1) finally return (list x y)))
;;=> (2 1)

;;; loop-further-8
(progn (require 'cl-lib)
       (cl-loop for x across [1 2] finally return x))
;;=> 2

;;; loop-further-9
(progn (require 'cl-lib)
       (cl-loop for x on '(1 2) finally return x))
;;=> nil

;;; loop-further-10
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) if (= x 1) do (ignore) and collect x else append '(5 6) and collect 7))
;;=> (1 5 6 7)

;;; loop-further-11
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) when (= x 2) thereis x))
;;=> 2

;;; loop-further-12
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) when (= x 2) always nil))
;;=> nil

;;; loop-further-13
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) collect x until (= x 1)))
;;=> (1)

;;; loop-further-14
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) collect x always t))
;;=> t

;;; loop-further-15
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) always t collect x))
;;=> (1 2)

;;; loop-further-16
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) collect x sum x))
;;!! (wrong-type-argument number-or-marker-p (1))

;;; loop-further-17
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) thereis nil finally return 5))
;;=> 5

;;; loop-further-18
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) maximize x minimize x))
;;=> 2

;;; loop-further-19
(progn (require 'cl-lib)
       (cl-loop with i = 0 while (< i 2) do (cl-incf i) finally return i))
;;=> 2

;;; loop-further-20
(progn (require 'cl-lib)
       (cl-loop for k being the hash-keys of (make-hash-table) finally return 1))
;;=> 1

;;; loop-further-22
(progn (require 'cl-lib)
       (cl-loop for i from 3 downto 1 as j = (* i i) collect j))
;;=> (9 4 1)

;;; loop-further-23
(progn (require 'cl-lib)
       (cl-loop for a in '(1 2) and b in '(3 4) and c from 0 collect (list a b c)))
;;=> ((1 3 0) (2 4 1))

;;; loop-further-24
(progn (require 'cl-lib)
       (cl-loop for a = 1 then b and b = 2 then a for i below 3 collect a))
;;=> (1 2 1)

;;; loop-further-26
(progn (require 'cl-lib)
       (cl-loop for x in '("a" "b") concat x into s finally return s))
;;=> "ab"

;;; loop-further-27
(progn (require 'cl-lib)
       (let ((v (vector 1 2))) (cl-loop for x being the elements of-ref v do (setf x 0)) v))
;;=> [0 0]

;;; loop-further-28
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2 . 3) collect x))
;;=> (1 2)

;;; loop-further-29
(progn (require 'cl-lib)
       (cl-loop repeat 2 for x = (list 1) collect x into r finally (cl-return (nreverse r))))
;;=> ((1) (1))

;;; loop-further-30
(progn (require 'cl-lib)
       (cl-loop for i from 1 to 2 collect (cl-loop for j to i collect j)))
;;=> ((0 1) (0 1 2))

;;; loop-further-31
(progn (require 'cl-lib)
       (cl-loop for x in '(1) for y = (cl-return 7) collect y))
;;=> 7

;;; loop-further-32
(progn (require 'cl-lib)
       (cl-loop for x from 5 to 1 by -1 collect x))
;;!! (error "Loop ‘by’ value is not positive: -1")

;;; loop-further-33
(progn (require 'cl-lib)
       (cl-loop for x from 1 to nil repeat 2 collect x))
;;=> (1 2)

;;; loop-further-34
(progn (require 'cl-lib)
       (cl-loop named nil for x in '(1) do (cl-return 2)))
;;=> 2

;;; loop-further-35
(progn (require 'cl-lib)
       (let (log) (cl-loop initially (push 'i log) for x in (progn (push 'l log) '(1)) with y = (push 'w log) do (push x log) finally (push 'f log)) log))
;;=> (f 1 i w l)

;;; loop-further-36
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) when x collect it and collect it))
;;=> (1 1 2 2)

;;; loop-further-37
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) :collect x))
;;!! (error "Expected a cl-loop keyword, found :collect")

;;; loop-further-38
(progn (require 'cl-lib)
       (cl-loop for x in '(1 2) append '(a) into r collect x into r finally return r))
;;=> (a 1 a 1 2)

;;; local-further-1
(progn (require 'cl-lib)
       (cl-flet* ((f (x) (1+ x)) (f (x) (* 2 (f x)))) (f 1)))
;;=> 4

;;; local-further-3
(progn (require 'cl-lib)
       (cl-labels ((ev (n) (or (= n 0) (od (1- n)))) (od (n) (and (/= n 0) (ev (1- n))))) (list (ev 4) (funcall #'od 3))))
;;=> (t t)

;;; local-further-4
(progn (require 'cl-lib)
       (cl-macrolet ((m (&key (a 1)) `(+ ,a 1))) (cl-flet ((g () (m :a 2))) (list (g) (let ((x (list 1))) (cl-macrolet ((p () '(car x))) (cl-incf (p))))))))
;;=> (3 2)

;;; local-further-5
(progn (require 'cl-lib)
       (cl-symbol-macrolet ((x 1)) (list x '(x) `(,x) (pcase 2 (x x)) (let* ((y x) (x 3)) (list x y)) (cl-loop for x in '(4) collect x))))
;;=> (1 (x) (1) 2 (3 1) (4))

;;; local-further-6
(progn (require 'cl-lib)
       (cl-block a (list (cl-block a (cl-return-from a 1)) (funcall (lambda () (cl-return-from a 2))))))
;;=> 2

;;; local-further-7
(progn (require 'cl-lib)
       (cl-letf* (((default-value 'fill-column) 1) (x 2) ((car (setq x (list x))) 3)) (list (default-value 'fill-column) (car x))))
;;=> (1 3)

;;; local-further-8
(progn (require 'cl-lib)
       (list (cl-dolist (x '(1 2) x)) (cl-dotimes (i 2 i)) (cl-do ((i 0 (1+ i)) (j 0 i)) ((= i 2) j)) (cl-multiple-value-list (cl-values 1 2)) (let (a b) (cl-multiple-value-setq (a b) (cl-values 1 2))) (cl-multiple-value-call #'+ (cl-values 1 2)) (cl-eval-when (eval) 1) (cl-eval-when (compile) 1) (cl-load-time-value 3) (cl-locally 1)))
;;!! (void-variable x)
