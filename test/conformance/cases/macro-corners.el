;; Corners of the macro libraries: cl-lib, places, pcase, rx, seq, map, generators, advice and modes.

;;; macro-corner-1
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for x in '(1 2 3) and y = 0 then x and z from 1 collect (list x y z)))
;;=> ((1 0 1) (2 1 2) (3 2 3))

;;; macro-corner-2
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for x across-ref (setq v (vector 1 2)) do (setf x 5) finally return v))
;;=> [5 5]

;;; macro-corner-3
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for x being the elements of '(a b) using (index i) for (p . q) on '(1 2 3) by #'cdr append (list x i p q) into r finally return r))
;;=> (a 0 1 (2 3) b 1 2 (3))

;;; macro-corner-4
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop with a = 1 and (b c) = '(2 3) for i below 4 if (cl-oddp i) collect i and sum i into s else when (> i 0) collect it end end))
;;=> (1 t 3)

;;; macro-corner-5
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop named foo for i from 10 above 0 by 3 thereis (and (< i 5) (cl-return-from foo (- i)))))
;;=> -4

;;; macro-corner-6
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for i downfrom 3 to 1 maximize i into m minimize i into n vconcat (list i) into v concat "a" into s finally return (list m n v s)))
;;=> (3 1 [3 2 1] "aaa")

;;; macro-corner-7
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((l (list 1 2 3))) (cl-loop for x in-ref l do (cl-incf x)) l))
;;=> (2 3 4)

;;; macro-corner-8
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for k being the key-codes of '(keymap (1 . a) (2 . b)) using (key-bindings b) collect (cons k b)))
;;=> ((1 . a) (2 . b))

;;; macro-corner-9
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for i from 1 to 3 for x = (* i 2) then (+ x i) until (> x 6) always x initially (setq i 1) finally (error "No")))
;;!! (error "No")

;;; macro-corner-10
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (condition-case e (macroexpand '(cl-loop for i from 1 upto 3 downto 0)) (error e)))
;;=> (error "Expected a cl-loop keyword, found downto")

;;; macro-corner-11
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (condition-case e (macroexpand '(cl-loop for i in l foo)) (error e)))
;;=> (error "Expected a cl-loop keyword, found foo")

;;; macro-corner-12
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for (a (b . c) nil d) in '((1 (2 . 3) 4 5) (6)) collect (list a b c d)))
;;=> ((1 2 3 5) (6 nil nil nil))

;;; macro-corner-13
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((x 1)) (cl-loop for x = (1+ x) repeat 3 collect x)))
;;!! (wrong-type-argument number-or-marker-p nil)

;;; macro-corner-14
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop for x in '(1 2 3) for y = x then (+ y x) and w = y collect (list y w)))
;;=> ((1 nil) (2 1) (4 2))

;;; macro-corner-15
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-loop repeat 3 for i = 0 then (1+ i) count (> i 0) into c nconc (list i) into l finally return (list c l)))
;;=> (2 (0 1 2))

;;; macro-corner-16
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-destructuring-bind (&whole w a (b &optional (c 3 cp)) &rest r &key ((:x y) 5 yp) &allow-other-keys &aux (z 1)) '(1 (2) :x 9 :q 1) (list w a b c cp r y yp z)))
;;=> ((1 (2) :x 9 :q 1) 1 2 3 nil (:x 9 :q 1) 9 t 1)

;;; macro-corner-18
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defun mc-f (a &key _b (c 1) &aux d) "Doc." (list a c d)) (list (mc-f 1 :b 2) (condition-case e (mc-f 1 :z 2) (error e)) (mc-f 1 :z 2 :allow-other-keys t) (documentation 'mc-f) (condition-case e (mc-f 1 :c) (error e)))))
;;=> ((1 1 nil) (error "Keyword argument :z not one of (:b :c)") (1 1 nil) "Doc.\n\n(fn A &key B (C 1))" (1 nil nil))

;;; macro-corner-20
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-symbol-macrolet ((x (car l))) (let ((l (list 1))) (setq x 2) (list (let ((x 5)) (list x l)) (funcall (lambda (x) x) 7) l))))
;;=> ((5 (2)) 7 (2))

;;; macro-corner-21
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-flet ((f (x) (1+ x)) (g #'car)) (cl-labels ((h (n acc) (if (= n 0) acc (h (1- n) (f acc))))) (list (h 100000 0) (g '(1)) (funcall #'f 1)))))
;;=> (100000 1 2)

;;; macro-corner-22
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (named-let lp ((n 100000)) (condition-case nil (if (= n 0) 'done (error "X")) (error (lp (1- n))))))
;;=> done

;;; macro-corner-23
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (named-let lp ((n 50000) (a nil)) (pcase n (0 (length a)) (_ (or nil (and t (lp (1- n) (cons n a))))))))
;;=> 50000

;;; macro-corner-24
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((r nil)) (cl-tagbody a (push 1 r) (if (< (length r) 3) (go a)) (go 2) (push 9 r) 2 (push 2 r)) r))
;;=> (2 1 1 1)

;;; macro-corner-25
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (cl-prog ((i 0)) top (if (> i 2) (cl-return i)) (cl-incf i) (go top)))
;;=> 3

;;; macro-corner-26
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (cl-case nil (nil 1) ((nil) 2)) (cl-case 'a ('a 1)) (cl-case 'quote ('a 1)) (condition-case e (cl-ecase 5 (1 2) ((3 4) 5)) (error e)) (condition-case e (cl-etypecase 5 (string 1) (symbol 2)) (error e)) (cl-typecase 1.5 ((float (1.0) 2.0) 1) (otherwise 2))))
;;=> (2 1 1 (error "cl-ecase failed: 5, (1 4 3)") (error "cl-etypecase failed: 5, (string symbol)") 1)

;;; macro-corner-27
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (cl-typep 1 '(member 1 2)) (cl-typep ?a 'character) (cl-typep :a 'keyword) (cl-typep nil 'null) (cl-typep 3 '(and integer (not (satisfies cl-evenp)))) (cl-typep 1 'real) (cl-typep 1 'fixnum) (cl-typep "a" 'atom) (cl-typep 1 '(integer * (1))) (cl-typep 'a 'boolean) (cl-typep #'car 'function)))
;;=> (t t t t t t t t nil nil t)

;;; macro-corner-28
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-deftype mc-t (&optional n) `(integer 0 ,n)) (list (cl-typep 5 'mc-t) (cl-typep 5 '(mc-t 3)) (condition-case e (cl-check-type "a" mc-t "foo") (error e)) (condition-case e (cl-the string 1) (error e)))))
;;=> (t nil (wrong-type-argument "foo" "a" "a") (wrong-type-argument string 1 1))

;;; macro-corner-29
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (condition-case e (cl-assert (= 1 (+ 1 1)) t) (error e)) (condition-case e (cl-assert nil nil "A %s" 1) (error e))))
;;=> ((cl-assertion-failed (= 1 (+ 1 1)) 2) (error "A 1"))

;;; macro-corner-30
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((l (list 1 2 3)) (v (vector 1 2)) (i -1)) (cl-rotatef (nth (cl-incf i) l) (aref v (cl-incf i))) (list (cl-shiftf (car l) (cadr l) 9) l v)))
;;=> (2 (2 9 3) [1 1])

;;; macro-corner-31
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((p (list :a 1))) (cl-incf (cl-getf p :b 10)) (cl-remf p :a) (setf (plist-get p :c) 3) p))
;;=> (:c 3 :b 11)

;;; macro-corner-32
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((a (list (cons "a" 1)))) (setf (alist-get "a" a nil 'remove #'equal) nil) (cl-incf (alist-get 'b a 5)) (push 1 (alist-get 'c a)) a))
;;=> ((c 1) (b . 6))

;;; macro-corner-33
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((s (copy-sequence "abcd")) (l (list 1 2 3))) (setf (substring s 1 2) "XYZ" (cl-subseq l 1) '(8 9) (nthcdr 2 l) '(7)) (list s l)))
;;=> ("aXYZcd" (1 8 7))

;;; macro-corner-34
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((a 1) (b 2)) (setf (if nil a b) 5 (cond (t a)) 6) (cl-callf2 - 10 (progn a)) (setf (cons a b) (cons b a)) (list a b)))
;;=> (5 4)

;;; macro-corner-35
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((a 12)) (setf (logand a 3) 1) a))
;;=> 13

;;; macro-corner-36
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((a nil)) (setf (eq a 3) t) a))
;;=> 3

;;; macro-corner-38
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (condition-case e (macroexpand '(setf (mc-none 1) 2)) (error e)) (condition-case e (macroexpand '(setf 1 2)) (error e)) (condition-case e (macroexpand '(setf a)) (error e))))
;;=> ((\(setf\ mc-none\) 2 1) (gv-invalid-place 1) (wrong-number-of-arguments setf 1))

;;; macro-corner-39
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let* ((l (list 1)) (r (gv-ref (car l)))) (cl-incf (gv-deref r)) l))
;;=> (2)

;;; macro-corner-40
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defstruct (mc-s (:constructor mc-new (a &optional (b (* a 2)) &aux (c 7))) (:conc-name mc/) (:copier mc-cp) (:predicate mc?)) "Doc." a b (c 0 :type integer :documentation "C.")) (cl-defstruct (mc-k (:include mc-s (b 4))) d) (list (mc-new 1) (make-mc-k :d 1) (mc? (make-mc-k)) (condition-case e (mc/a 1) (error e)) (cl-struct-slot-info 'mc-k) (pcase (mc-new 2) ((cl-struct mc-s a (b x)) (list a x))) (cl-typep (make-mc-k) 'mc-s) (condition-case e (cl-struct-slot-offset 'mc-s 'z) (error e)))))
;;=> (#s(mc-s 1 2 7) #s(mc-k nil 4 0 1) t (wrong-type-argument mc-s 1) ((cl-tag-slot) (a nil) (b 4) (c 0 :type integer :documentation "C.") (d nil)) (2 4) t (cl-struct-unknown-slot mc-s z))

;;; macro-corner-41
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defstruct (mc-v (:type vector)) a) (cl-defstruct mc-ro (a 1 :read-only t)) (list (make-mc-v :a 1) (fboundp 'mc-v-p) (condition-case e (eval '(setf (mc-ro-a (make-mc-ro)) 1) t) (error e)) (condition-case e (make-mc-ro :z 1) (error e)))))
;;=> ([1] nil (error "mc-ro-a is a read-only slot") (error "Keyword argument :z not one of (:a)"))

;;; macro-corner-42
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-define-compiler-macro mc-cm (&whole w a) (if (numberp a) (1+ a) w)) (list (cl-compiler-macroexpand '(mc-cm 1)) (cl-compiler-macroexpand '(mc-cm x)) (macroexpand-all '(mc-cm 2)))))
;;=> (2 (mc-cm x) 3)

;;; macro-corner-43
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (cl-parse-integer " -12 ") (cl-parse-integer "ffz" :radix 16 :junk-allowed t) (condition-case e (cl-parse-integer "1 2") (error e)) (cl-parse-integer "" :junk-allowed t) (cl-digit-char-p ?z 36) (cl-isqrt (expt 10 40)) (cl-round 2.5) (cl-floor -7 2) (cl-rem -7 2.0) (cl-signum -0.5)))
;;=> (-12 255 (error "Not an integer string: ‘1 2’") nil 35 100000000000000000000 (2 0.5) (-4 1) -1.0 -1)

;;; macro-corner-44
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (cl-remove-duplicates '(1 2 1 3) :from-end t :start 1) (cl-substitute 0 1 [1 1 1] :count 1 :from-end t) (cl-search "b" "abab" :from-end t) (cl-mismatch "abc" "xbc" :from-end t) (cl-reduce #'list '(1 2 3) :from-end t :initial-value 0 :end 2) (cl-merge 'vector '(1 3) '(2) #'<) (cl-replace (list 1 2 3) '(9 8) :start1 1 :start2 1) (cl-count 1 '(1 2) :test-not #'eql) (cl-sublis '((a . 1)) '(a (a . a))) (cl-set-exclusive-or '(1 2) '(2 3)) (cl-adjoin '(1) '((1)) :key #'car) (cl-fill (vector 1 2 3) 0 :start 1 :end 2)))
;;=> ((1 2 1 3) [1 1 0] 3 0 (1 (2 0)) [1 2 3] (1 8 3) 1 (1 (1 . 1)) (1 3) ((1)) [1 0 3])

;;; macro-corner-45
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (cl-equalp "A" "a") (cl-equalp [1 "A"] [1.0 "a"]) (cl-equalp ?a ?A) (cl-coerce '(97) 'string) (cl-coerce "a" 'character) (cl-coerce 1 'float) (cl-list-length '#1=(1 . #1#)) (cl-ldiff '(1 2 . 3) 3) (cl-map 'string #'+ "ab" '(1 1)) (cl-mapcon #'copy-sequence '(1 2)) (cl-multiple-value-list (cl-values 1 2)) (cl-concatenate 'list "a" [1])))
;;=> (t t nil "a" 97 1.0 nil (1 2) "bc" (1 2 2) (1 2) (97 1))

;;; macro-corner-46
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((r nil)) (cl-do* ((i 0 (1+ i)) (j i i)) ((> i 2) (cons j r)) (push j r))))
;;=> (3 2 1 0)

;;; macro-corner-47
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defmethod mc-g1 ((x (eql nil))) 1) (cl-defmethod mc-g1 ((x list)) 2) (cl-defmethod mc-g1 ((x (eql (+ 1 1)))) 3) (cl-defmethod mc-g1 :around ((x number)) (list (cl-call-next-method 2))) (list (mc-g1 nil) (mc-g1 '(1)) (mc-g1 2) (condition-case e (mc-g1 "a") (error e)) (condition-case e (mc-g1 1.5) (error (car e))))))
;;=> (1 2 (3) (cl-no-applicable-method mc-g1 "a") cl-no-primary-method)

;;; macro-corner-48
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defgeneric mc-g2 (x) "Doc.") (list (documentation 'mc-g2) (help-function-arglist 'mc-g2 t) (condition-case e (mc-g2) (error (car e))))))
;;=> ("Doc.\n\n(fn X)" (&rest args) cl-no-applicable-method)

;;; macro-corner-49
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defmethod mc-g3 (x) (interactive (list 5)) x) (list (commandp 'mc-g3) (call-interactively 'mc-g3))))
;;=> (t 5)

;;; macro-corner-50
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (cl-defgeneric mc-g4 (x) x) (advice-add 'mc-g4 :filter-return #'list) (cl-defmethod mc-g4 ((x integer)) (1+ x)) (mc-g4 1)))
;;=> (2)

;;; macro-corner-51
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (seq-subseq [1 2 3] -2) (condition-case e (seq-subseq '(1 2) 3) (error e)) (condition-case e (seq-subseq [1] 0 -3) (error e)) (seq-partition "abc" 2) (seq-partition '(1) 0) (seq-group-by #'cl-oddp [1 2 3]) (seq-position '(1 2) 2.0 #'=) (condition-case e (seq-random-elt nil) (error e)) (seq-let [a [b] &rest c] '(1 (2) 3) (list a b c)) (seq-mapn #'+ '#1=(1 . #1#) '(1 2)) (condition-case e (seq-into '(1) 'foo) (error e)) (seq-contains-p '(nil) nil) (seq-min "ba")))
;;=> ([2 3] (error "Bad bounding indices: 3, nil") (args-out-of-range [1] 0 -3) ("ab" "c") nil ((nil 2) (t 1 3)) 1 (error "Sequence cannot be empty") (1 2 (3)) (2 3) (error "Not a sequence type name: foo") t 97)

;;; macro-corner-52
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (map-elt '(:a 1) :a) (map-elt [1] 5 'd) (map-elt '(("a" . 1)) "a") (map-elt '("a" 1) "a") (map-into '((a . 1)) 'plist) (map-into '(a 1) '(hash-table :test eq :size 3)) (map-merge-with 'list #'+ '((a . 1)) '(a 2)) (map-merge 'plist '(a 1) '((a . 2) (b . 3))) (map-delete (vector 1 2) 0) (map-insert [1] 3 9) (condition-case e (map-put! (list (cons 1 2)) 3 4) (error e)) (map-nested-elt '((a . [1 2])) '(a 1)) (map-let (a (:b c) :d) '(a 1 :b 2 :d 3) (list a c d)) (map-contains-key [1] 1) (map-length '(a 1 b 2)) (map-pairs "ab") (map-copy '((a . 1)))))
;;!! (args-out-of-range [1] 3)

;;; macro-corner-53
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((m nil) (p (list :a 1))) (setf (map-elt m 'a) 1 (map-elt p :b) 2) (cl-incf (map-elt m 'b 5)) (list m p (pcase p ((map :a (:b x)) (list a x))))))
;;=> (((b . 6) (a . 1)) (:a 1 :b 2) (1 2))

;;; macro-corner-55
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (defvar mc-dyn 0) (let ((i (funcall (iter-lambda () (let ((mc-dyn 1)) (iter-yield mc-dyn) (setq mc-dyn 2) (iter-yield-from (iter-make (iter-yield mc-dyn) 5))))))) (list (iter-next i) mc-dyn (cl-loop for x iter-by i collect x)))))
;;=> (1 0 (2))

;;; macro-corner-57
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (pcase '(1 . [2 "a"]) (`(,(and a (guard (> a 0))) . [,(pred integerp) "a"]) a)) (pcase 3 ((app (lambda (x) (* x 2)) 6) t)) (pcase 3 ((pred (< 1)) t)) (pcase 1 ((let y 2) y)) (condition-case e (pcase-exhaustive 1 (2 3)) (error e)) (condition-case e (macroexpand '(pcase 1 ((foo) 1))) (error e)) (pcase-let* ((`(,a ,b) '(1)) (c a)) (list a b c)) (pcase 1.0 ('1.0 t)) (pcase :a (:a 1)) (pcase nil ('nil 1))))
;;=> (1 t t 2 (error "No clause matching ‘1’") (error "Unknown foo pattern: (foo)") (1 nil 1) t 1 1)

;;; macro-corner-58
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (condition-case e (macroexpand '(pcase 1 (nil 1))) (error e)) (condition-case e (macroexpand '(pcase 1 (1.0 1))) (error e)) (pcase 1 (t 2)) (pcase "a" ((rx (let x (? "b")) (let y "a")) (list x y)))))
;;=> ((error "Unknown pattern ‘nil’") (error "Unknown pattern ‘1.0’") 2 ("" "a"))

;;; macro-corner-59
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (mapcar (lambda (f) (condition-case e (rx-to-string f t) (error e))) '((any "z-a") (any foo) (not "ab") (repeat -1 "a") (** 3 2 "a") (group-n 0 "a") (backref 10) (syntax foo) (category ?a) (eval 1.5) (literal x) (regexp 1) (foo) (= 0 "a") (>= 0 "ab") (*? (or)) (+ (seq)) (any "-]^") (not (not (any digit "a"))) (in ?^) (not (in ?\n)) (seq bol (* "^")) (or "a" (or "b" (any "cd")) digit) (opt (* "a")) (intersection) (not-syntax word) anychar unmatchable (any (#x3fff80 . #x3fffff) ?é))))
;;=> ((error "Invalid rx ‘any’ range: z-a") (error "Invalid rx ‘any’ argument: foo") (error "Illegal argument to rx ‘not’: \"ab\"") (error "rx ‘repeat’ first argument must be nonnegative") (error "rx ‘**’ range error") (error "rx ‘group-n’ requires a positive number as first argument") (error "rx ‘backref’ requires an argument in the range 1..9") (error "Unknown rx syntax name ‘foo’") "\\ca" (error "Bad rx expression: 1.5") (error "rx ‘literal’ form with non-string argument") (error "rx ‘regexp’ form with non-string argument") (error "Unknown rx form ‘foo’") "a\\{0\\}" "\\(?:ab\\)\\{0,\\}" "\\(?:\\`a\\`\\)*?" "" "[]^-]" "[a[:digit:]]" "\\^" "." "^\\^*" "a\\|[b-d]\\|[[:digit:]]" "\\(?:a*\\)?" "[^z-a]" "\\Sw" "[^z-a]" "\\`a\\`" "[é\200-\377]")

;;; macro-corner-60
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (rx-define mc-r (x) (seq x x)) (list (rx (mc-r "a")) (let ((x "a.")) (rx (literal x) (* (regexp x)))) (rx-let-eval '((n (+ digit))) (rx-to-string '(seq n "." n))) (condition-case e (macroexpand '(rx-define any "a")) (error e)) (let ((rx-constituents '((foo . "f+") (bar . foo)))) (rx-to-string '(seq foo bar))))))
;;=> ("aa" "a\\.\\(?:a.\\)*" "\\(?:[[:digit:]]+\\.[[:digit:]]+\\)" (error "Cannot redefine built-in rx name ‘any’") "\\(?:\\(?:f+\\)\\(?:f+\\)\\)")

;;; macro-corner-61
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (regexp-opt '("ab" "ac" "") 'symbols) (regexp-opt nil t) (regexp-opt '("a" "ab" "abc") nil t) (regexp-opt-charset '(?- ?^ ?\])) (regexp-opt-depth "\\(a\\(?:b\\)[\\(]\\)") (regexp-opt '("a" "b") "\\(?1:")))
;;!! (wrong-number-of-arguments regexp-opt 3)

;;; macro-corner-62
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (let ((f (lambda (x) x))) (add-function :around (var f) (lambda (g x) (1+ (funcall g x))) '((name . a))) (add-function :filter-args (var f) (lambda (l) (list (* 2 (car l)))) '((depth . -5))) (list (funcall f 3) (progn (remove-function (var f) 'a) (funcall f 3)))))
;;=> (7 6)

;;; macro-corner-63
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (advice-add 'mc-later :before-until #'cl-evenp) (defun mc-later (x) (list x)) (defmacro mc-am (x) x) (advice-add 'mc-am :filter-return (lambda (r) `(list ,r))) (list (mc-later 1) (mc-later 2) (macroexpand '(mc-am 1)) (condition-case e (advice-add 'if :before #'ignore) (error e)))))
;;=> ((1) t (list 1) (error "Advice impossible: if is a special form"))

;;; macro-corner-64
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (define-advice mc-later2 (:override () nm) 2) (defun mc-later2 () 1) (list (mc-later2) (fboundp 'mc-later2@nm) (let (r) (advice-mapc (lambda (f p) (push (list f p) r)) 'mc-later2) r))))
;;=> (2 t ((mc-later2@nm nil)))

;;; macro-corner-65
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (defvar mc-fv #'1+) (add-function :filter-return (local 'mc-fv) #'list) (list (funcall mc-fv 1) (progn (remove-function (local 'mc-fv) #'list) (local-variable-p 'mc-fv)))))
;;=> ((2) nil)

;;; macro-corner-66
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (define-minor-mode mc-mode "Doc." :lighter " M" :keymap '(("a" . b)) :after-hook (insert "h") (insert "b")) (list (mc-mode) (mc-mode 'toggle) (mc-mode -1) (mc-mode t) (buffer-string) local-minor-modes (assq 'mc-mode minor-mode-alist) mc-mode-map (interactive-form 'mc-mode) mc-mode-hook)))
;;=> (t nil nil t "bhbhbhbh" (mc-mode) (mc-mode " M") (keymap (97 . b)) (interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle))) nil)

;;; macro-corner-67
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (define-minor-mode mc-l-mode "Doc.") (define-globalized-minor-mode mc-gl-mode mc-l-mode (lambda () (mc-l-mode 1)) :predicate '((not text-mode) t)) (mc-gl-mode 1) (prog1 (list mc-gl-modes (with-temp-buffer (text-mode) mc-l-mode) (with-temp-buffer (prog-mode) mc-l-mode)) (mc-gl-mode -1))))
;;=> (((not text-mode) t) nil t)

;;; macro-corner-68
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (progn (define-inline mc-in (x) (inline-letevals (x) (inline-quote (+ ,x ,x)))) (cl-defsubst mc-sub (a &optional (b 2)) (* a b)) (list (mc-in 2) (macroexpand-all '(mc-in 2)) (mc-sub 3) (mapcar #'mc-in '(1)))))
;;=> (4 (+ 2 2) 6 (2))

;;; macro-corner-70
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (string-pad "a" 3 ?x t) (condition-case e (string-pad "a" -1) (error e)) (string-limit "aéb" 2 nil 'utf-8) (string-limit "aé" 4 t 'utf-16) (string-fill "aa bb cc" 5) (string-truncate-left "abcdefgh" 5) (string-chop-newline "a\n\n") (string-clean-whitespace " a \n b ") (string-trim "xax" "x" "x") (split-string " a , b" "," t " ") (string-replace "ab" "" "abab") (condition-case e (string-replace "" "a" "b") (error e))))
;;=> ("xxa" (wrong-type-argument natnump -1) "a" "\0a\0\351" "aa bb\ncc" "...fgh" "a\n" "a b" "a" ("a" "b") "" (wrong-length-argument 0))

;;; macro-corner-71
(progn (mapc #'require '(cl-lib subr-x seq map generator thunk let-alist)) (list (macroexp-progn nil) (macroexp-let* nil 'a) (macroexp-if 'a 'b '(if c d e)) (macroexp-quote 'a) (macroexp-const-p t) (macroexp-parse-body '("d" (declare x) (interactive) 1)) (macroexp-unprogn '(progn)) (macroexp--fgrep '((a) (b)) '(x [b]))))
;;=> (nil a (cond (a b) (c d) (t e)) 'a (t) (("d" (declare x) (interactive)) 1) (nil) ((b)))

;;; common-name-1
(mapcar #'special-variable-p '(values features pi))
;;=> (nil nil nil)

;;; common-name-2
(list (funcall (let ((values 1) (features 2) (pi 3)) (lambda () (list values features pi)))) pi (let ((features nil)) (featurep 'emacs)))
;;=> ((1 2 3) 3.141592653589793 t)

;;; common-name-3
(list (completion-pcm-try-completion "f-b" '("foo-bar" "fo-baz") nil 3) (completion-substring-try-completion "b" '("abc") nil 1))
;;=> (("fo-ba" . 5) ("abc" . 3))

;;; common-name-4
(list (hack-one-local-variable-constantp "a") (hack-one-local-variable-constantp 'a) (hack-one-local-variable-constantp ''a) (hack-one-local-variable-constantp '(a)) (hack-one-local-variable-constantp :a))
;;=> (t nil t nil t)

;;; common-name-5
(t-in-dir (require 'find-func) (write-region ";;\n(defvar cn-v 1)\n(defun cn-f ())\n" nil "cn.el") (load (expand-file-name "cn.el") nil t) (list (cdr (find-function-noselect 'cn-f)) (cdr (find-variable-noselect 'cn-v)) (condition-case e (find-library-name "none-x") (error e))))
;;=> (20 4 (file-error "Can't find library" "none-x"))

;;; common-name-6
(progn (insert "(let ((if 1)) '(and) (re \"[^a]\\\\(?:b\\\\|c\\\\)\\\\\\\\(\"))") (emacs-lisp-mode) (font-lock-ensure) (mapcar (lambda (p) (get-text-property p 'face)) (number-sequence 1 (buffer-size))))
;;=> (nil font-lock-keyword-face font-lock-keyword-face font-lock-keyword-face nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil nil font-lock-string-face font-lock-string-face (font-lock-negation-char-face font-lock-string-face) font-lock-string-face font-lock-string-face (font-lock-regexp-grouping-backslash font-lock-string-face) (font-lock-regexp-grouping-backslash font-lock-string-face) (font-lock-regexp-grouping-construct font-lock-string-face) (font-lock-regexp-grouping-construct font-lock-string-face) (font-lock-regexp-grouping-construct font-lock-string-face) font-lock-string-face (font-lock-regexp-grouping-backslash font-lock-string-face) (font-lock-regexp-grouping-backslash font-lock-string-face) (font-lock-regexp-grouping-construct font-lock-string-face) font-lock-string-face (font-lock-regexp-grouping-backslash font-lock-string-face) (font-lock-regexp-grouping-backslash font-lock-string-face) (font-lock-regexp-grouping-construct font-lock-string-face) font-lock-string-face font-lock-string-face font-lock-string-face font-lock-string-face font-lock-string-face font-lock-string-face nil nil)
