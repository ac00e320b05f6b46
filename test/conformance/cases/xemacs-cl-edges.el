;; XEmacs's Common Lisp extensions at their edges.

;;; defun-star
(progn (defun* f1 (a &optional (b 2) &rest r &key ((:zed z) 3 zp)) (list a b r z zp)) (list (f1 1) (f1 1 2 :zed 5)))
;;=> ((1 2 nil 3 nil) (1 2 (:zed 5) 5 t))

;;; defun-star-2
(progn (defun* f3 (&key b) b) (f3 :b))
;;=> nil

;;; defun-star-signals
(progn (defun* f4 (&optional (a 1)) a) (f4 1 2))
;;!! (wrong-number-of-arguments f4 2)

;;; defun-star-and-return-from
(progn (defun* f5 (x) (return-from f5 1) 2) (f5 1))
;;=> 1

;;; defun-star-signals-2
(progn (defun* f6 ((a b) c) (list a b c)) (f6 '(1) 2))
;;!! (wrong-number-of-arguments f6 1)

;;; defun-star-and-foo
(progn (defun* f7 (&key ((foo x) 1)) x) (f7 'foo 2))
;;=> 2

;;; defsubst-star-and-defmacro-star
(list (defsubst* f10 (a) a) (defmacro* m1 (a) a))
;;=> (f10 m1)

;;; defmacro-star-signals
(progn (defmacro* m2 (&whole w a &environment e) (list 'quote (list w e))) (m2 1))
;;!! (error "&whole not currently implemented")

;;; defmacro-star
(progn (defmacro* m3 (a . b) (list 'quote b)) (m3 1 2 3))
;;=> (2 3)

;;; eval-when-and-eval-and-compile
(list (eval-when (eval) 1) (eval-when (compile) 2) (eval-when (load) 3) (eval-when (:execute) 4) (load-time-value (+ 1 2)))
;;=> (1 nil nil 4 3)

;;; typep-signals
(typep 1 'nosuch)
;;!! (void-function nosuch-p)

;;; typep-and-nosuch-signals
(typep 1 '(nosuch 1))
;;!! (error "Bad type spec: (nosuch 1)")

;;; typep-and-member
(list (typep 5 'integer) (typep 'a '(member a b)) (typep ?a 'character) (typep #*1 'bit-vector) (typep "a" 'sequence) (typep 97 'character))
;;=> (t t t t t nil)

;;; psetq
(let ((a 1) (b 2)) (list (psetq a b b a) a b))
;;=> (nil 2 1)

;;; psetf-and-cadr
(let ((x (list 1 2))) (list (psetf (car x) (cadr x) (cadr x) (car x)) x))
;;=> (nil (2 1))

;;; setf-signals
(setf a)
;;!! (wrong-number-of-arguments setq 1)

;;; setf
(setf)
;;=> nil

;;; setf-signals-2
(setf 1 2)
;;!! (wrong-type-argument listp 1)

;;; macroexpand-and-setf-and-nope
(condition-case e (macroexpand '(setf (nope 1) 2)) (error e))
;;=> (error "No setf-method known for nope")

;;; shiftf-and-cadr-and-rotatef
(let ((x (list 1 2 3))) (list (shiftf (car x) (cadr x) 9) x (rotatef) (rotatef (car x))))
;;=> (1 (2 9 3) nil nil)

;;; callf
(let ((x 1)) (list (callf + x 1 2) (callf (lambda (a) (* a 2)) x) (callf when x 5)))
;;=> (4 8 5)

;;; vector-and-setf-and-apply-signals
(let ((v (vector 1 2))) (setf (apply 'aref v '(1)) 5) v)
;;!! (error "aref is not suitable for use with setf-of-apply")

;;; setf-and-elt-and-first
(let ((v (list 1 2))) (setf (elt v 1) 5 (first v) 0 (rest (cdr v)) '(7)) v)
;;=> (0 5 7)

;;; setf-and-subseq
(let ((v (list 1 2 3 4))) (list (setf (subseq v 1 3) '(a b c)) v))
;;=> ((a b c) (1 a b 4))

;;; make-symbol-and-setf-and-get
(let ((s (make-symbol "a"))) (setf (get s 'a) 1 (symbol-value s) 2 (symbol-function s) 'car) (incf (get* s 'b 5)) (list (symbol-plist s) (symbol-value s)))
;;=> ((b 6 a 1) 2)

;;; make-hash-table-and-incf-and-gethash
(let ((h (make-hash-table))) (incf (gethash 'a h 1)) (push 1 (gethash 'b h)) (list (gethash 'a h) (gethash 'b h)))
;;=> (2 (1))

;;; setf-and-nthcdr
(let ((x (list 1))) (list (setf (nthcdr 0 x) '(2)) x))
;;=> ((2) (2))

;;; setf-and-point-min-and-point-max
(t-edit "hello" (list (setf (point-min) 2) (setf (point-max) 4) (buffer-string)))
;;=> ((2 4 "el") "h-!-ello")

;;; setf-and-mark-and-current-column
(t-edit "hello" (list (setf (mark) 3) (mark t) (setf (current-column) 8)))
;;=> ((3 3 8) "hello-!-")

;;; make-marker-and-setf-and-marker-position
(t-edit "hello" (let ((m (make-marker))) (setf (marker-position m) 2) (setf (point-marker) 4) (setf (mark-marker) 2) (list (marker-position m) (mark t))))
;;=> ((2 2) "hel-!-lo")

;;; setf-and-getenv-and-get-register
(list (setf (getenv "XA") "1") (getenv "XA") (setf (get-register ?a) 5) (get-register ?a))
;;=> ("1" "1" 5 5)

;;; make-sparse-keymap-and-keymapp-and-setf
(let ((m (make-sparse-keymap))) (list (keymapp (setf (current-local-map) m)) (setf (local-key-binding "a") 'f) (lookup-key m "a")))
;;=> (t nil f)

;;; letf-and-global-key-binding-and-key-binding
(letf (((global-key-binding [f9]) 'foo)) (key-binding [f9]))
;;=> foo

;;; letf-and-default-file-modes
(list (letf (((default-file-modes) 448)) (default-file-modes)))
;;=> (448)

;;; setf-and-file-modes
(t-in-dir (with-temp-file "a" 1) (list (setf (file-modes "a") 384) (file-modes "a")))
;;=> (384 384)

;;; make-syntax-table-and-setf-and-syntax-table
(let ((s (make-syntax-table))) (setf (syntax-table) s) (eq s (syntax-table)))
;;=> t

;;; make-symbol-and-setf-and-documentation-property
(let ((s (make-symbol "a"))) (setf (documentation-property s 'p) "x") (get s 'p))
;;=> "x"

;;; save-window-excursion-and-split-window-and-setf
(save-window-excursion (split-window) (list (setf (window-height) 5) (window-height)))
;;=> (5 5)

;;; make-face-and-setf-and-face-underline-p
(progn (make-face 'sf) (list (setf (face-underline-p 'sf) t) (setf (face-foreground 'sf) "red")))
;;=> (t "red")

;;; letf-and-current-buffer-and-get-buffer
(letf (((current-buffer) (get-buffer "*scratch*"))) (buffer-name))
;;=> "*scratch*"

;;; letf-and-point-and-buffer-substring
(t-edit "abc" (letf (((point) 3) ((buffer-substring 1 2) "X")) (buffer-string)))
;;=> ("Xbc" "-!-abc")

;;; letf
(let ((x 1)) (list (letf ((x)) (setq x 2) x) x))
;;=> (2 1)

;;; letf-and-xunb-and-boundp
(list (letf ((xunb 1)) xunb) (boundp 'xunb))
;;=> (1 nil)

;;; defsetf-and-setf
(progn (defsetf g1 (a &optional b &rest c) (v) `(list ,a ,b ,v ,@c)) (setf (g1 1 2 3) 4))
;;=> (1 2 4 3)

;;; define-modify-macro-signals
(define-modify-macro mm2 (&key a) f)
;;!! (error "&key not allowed in define-modify-macro")

;;; butlast-and-get-setf-method-and-aref
(mapcar 'length (butlast (get-setf-method '(aref v i)) 2))
;;=> (2 2 1)

;;; get-setf-method-and-nth
(let ((m (get-setf-method 'x))) (list (nth 0 m) (nth 1 m) (car (nth 3 m)) (nth 4 m)))
;;=> (nil nil setq x)

;;; get-setf-method-signals
(get-setf-method 5)
;;!! (wrong-type-argument listp 5)

;;; pop-and-pushnew
(let ((x nil)) (list (pop x) (pushnew 1.0 x) (pushnew 1.0 x) (pushnew 2 x :test-not 'eql)))
;;=> (nil (1.0) (1.0) (1.0))

;;; incf
(let ((x ?a)) (incf x))
;;=> 98

;;; flet-and-return-from
(flet ((f (&key (a 1)) (return-from f a) 2)) (f :a 5))
;;=> 5

;;; flet-and-fact
(flet ((fact (n) (if (= n 0) 1 (* n (fact (1- n)))))) (fact 4))
;;=> 24

;;; flet
(flet ((car (x) 'mine)) (car '(1)))
;;=> mine

;;; flet-and-length-and-funcall
(flet ((length (x) 'mine)) (list (length '(1)) (funcall 'length 1)))
;;=> (mine mine)

;;; funcall-and-labels
(funcall (labels ((f (n) (if (= n 0) 'done (f (1- n))))) #'f) 3)
;;=> done

;;; macrolet
(macrolet ((m ((a b) &key c) `(list ,a ,b ,c))) (m (1 2) :c 3))
;;=> (1 2 3)

;;; macrolet-2
(macrolet ((m () 1)) (macrolet ((m () 2)) (m)))
;;=> 2

;;; symbol-macrolet-and-funcall
(symbol-macrolet ((x 'a)) (list x 'x (let* ((y x)) y) (funcall (lambda () x))))
;;=> (a x a a)

;;; lexical-let-star-and-boundp
(lexical-let* ((a 1) (b (1+ a))) (list a b (boundp 'b)))
;;=> (1 2 nil)

;;; loop-and-lexical-let
(mapcar 'funcall (loop for i below 3 collect (lexical-let ((i i)) (lambda () i))))
;;=> (0 1 2)

;;; lexical-let
(car (lexical-let ((a 1)) (lambda () a)))
;;=> lambda

;;; lexical-let-2
(lexical-let ((a 1)) (let ((a 2)) a))
;;=> 2

;;; case-and-nil-and-otherwise
(list (case 1 ((1 2) 'a)) (case nil (nil 'a) ((nil) 'b)) (case 3 (otherwise 'o)) (case "a" ("a" 1)) (case 1.0 (1.0 'f)) (case 1 (1)))
;;=> (a b o nil f nil)

;;; case-signals
(case 1 (1 'a) (1 'b))
;;!! (error "Duplicate key in case: 1")

;;; case-signals-2
(case 1 (t 'a) (1 'b))
;;!! (error "`t' is allowed only as the last case clause")

;;; ecase-signals
(ecase 5 ((1 2) 'a) ((3 4) 'b))
;;!! (error "ecase failed: 5, (2 1 4 3)")

;;; typecase-and-string-and-null
(list (typecase "a" ((or integer string) 1)) (typecase 1 (string 1)) (typecase nil (null 'n) (t 1)) (typecase 1 (otherwise 2)))
;;=> (1 nil n 2)

;;; return-from-signals
(return-from nope 1)
;;!! (no-catch --cl-block-nope-- 1)

;;; return-signals
(return 1)
;;!! (no-catch --cl-block-nil-- 1)

;;; defun-and-return-from-and-block
(progn (defun xret () (return-from b 5)) (block b (xret) 6))
;;=> 5

;;; block-and-return-and-return-from
(list (block a) (block nil (return)) (block a (block b (return-from a 1)) 2))
;;=> (nil nil 1)

;;; do-star
(list (do* ((a 0 (1+ a)) (b a a)) ((= a 3) b)) (do ((i 0 (1+ i))) ((= i 2))) (do (x) (t x)))
;;=> (3 nil nil)

;;; dolist-signals
(dolist (x 5))
;;!! (wrong-type-argument listp 5)

;;; dotimes
(dotimes (i 2.5 i))
;;=> 3

;;; loop
(list (loop for i from 10 downto 7 by 2 collect i) (loop for i from 3 above 0 sum i) (loop for i upfrom 1 to 3 maximize i) (loop repeat 2 count t) (loop for i in nil minimize i))
;;=> ((10 8) 6 3 2 nil)

;;; loop-2
(loop for x in '(1 2) and y = 0 then x collect (list x y))
;;=> ((1 0) (2 1))

;;; loop-3
(loop with a = 1 and b = 2 for i below 2 collect i into l finally return (list a b l))
;;=> (1 2 (0 1))

;;; loop-and-return-from
(loop named o for i from 1 do (loop for j from 1 do (return-from o (list i j))))
;;=> (1 1)

;;; loop-and-oddp
(loop for x in '(1 2 3 4) if (oddp x) collect x into a else collect x into b end finally return (list a b))
;;=> ((1 3) (2 4))

;;; loop-4
(loop for x in '(1 nil 2) when x collect it)
;;=> (1 2)

;;; loop-and-copy-list
(list (loop for x in '("a" "b") concat x) (loop for x in '([1] (2)) vconcat x) (loop for x in '((1) (2)) nconc (copy-list x)))
;;=> ("ab" [1 2] (1 2))

;;; loop-and-index
(loop for x being the elements of "ab" using (index i) collect (cons i x))
;;=> ((0 . ?a) (1 . ?b))

;;; vector-and-loop-and-incf
(let ((v (vector 1 2))) (loop for x being the elements of-ref v do (incf x)) v)
;;=> [2 3]

;;; make-hash-table-and-puthash-and-loop
(let ((h (make-hash-table))) (puthash 1 2 h) (loop for k being the hash-keys of h using (hash-values v) collect (list k v)))
;;=> ((1 2))

;;; make-sparse-keymap-and-define-key-and-loop
(let ((m (make-sparse-keymap))) (define-key m "a" 'f) (loop for k being the key-codes of m using (key-bindings b) collect (list k b)))
;;=> ((a f))

;;; make-sparse-keymap-and-define-key-and-loop-2
(let ((m (make-sparse-keymap))) (define-key m "ab" 'f) (loop for k being the key-seqs of m collect (copy-sequence k)))
;;=> ([a b])

;;; make-extent-and-loop-and-extent-end-position
(progn (insert "abc") (make-extent 1 2) (loop for e being the extents collect (extent-end-position e)))
;;=> (2)

;;; loop-5
(list (loop for w being the windows count t) (loop for f being the frames count t))
;;=> (1 1)

;;; loop-signals
(loop for x foo 1)
;;!! (error "Expected a `for' preposition, found foo")

;;; loop-signals-2
(loop foo bar)
;;!! (error "Expected a loop keyword, found foo")

;;; loop-6
(loop for i downfrom 1 upto 3)
;;=> nil

;;; loop-7
(loop for i from ?a to ?c collect i)
;;=> (?a 98 99)

;;; loop-8
(loop initially (setq xz 1) for i below 2 finally (setq xz i) finally return xz)
;;=> 2

;;; loop-9
(loop for (a b) in '((1) (2 3 4)) collect (list a b))
;;=> ((1 nil) (2 3))

;;; loop-signals-3
(loop for x in '(1 2) do)
;;!! (error "Syntax error on `do' clause")

;;; destructuring-bind
(destructuring-bind (a &optional b) '(1) (list a b))
;;=> (1 nil)

;;; destructuring-bind-2
(destructuring-bind (a &key b) '(1 :b 2) (list a b))
;;=> (1 2)

;;; destructuring-bind-signals
(destructuring-bind (a b) '(1) a)
;;!! (wrong-number-of-arguments nil 1)

;;; destructuring-bind-signals-2
(destructuring-bind (a) '(1 2 3) a)
;;!! (wrong-number-of-arguments nil 3)

;;; destructuring-bind-signals-3
(destructuring-bind (a (b c)) '(1 2) a)
;;!! (wrong-type-argument sequencep 2)

;;; destructuring-bind-3
(destructuring-bind (&whole w a) '(1) (list w a))
;;=> ((1) 1)

;;; proclaim-and-inline-and-declaim
(list (proclaim '(inline foo)) (declaim (optimize speed)) (declare (special a)) (locally))
;;=> (nil nil nil nil)

;;; defstruct-and-make-s1-and-s1-p
(list (defstruct s1 a (b 2)) (make-s1) (s1-p (make-s1)) (s1-p 1) (s1-p [cl-struct-s1]) (typep (make-s1) 's1))
;;=> (s1 [cl-struct-s1 nil 2] t nil nil t)

;;; defstruct-and-make-s2-signals
(progn (defstruct s2 a) (make-s2 :z 1))
;;!! (error "Keyword argument :z not one of (:a)")

;;; defstruct-and-setf-and-s3-a-signals
(progn (defstruct s3 (a 1 :read-only t)) (setf (s3-a (make-s3)) 2))
;;!! (error "s3-a is a read-only slot")

;;; defstruct-and-make-s5-and-s4-p
(progn (defstruct s4 a) (defstruct (s5 (:include s4 (a 7))) b) (list (make-s5) (s4-p (make-s5)) (s5-p (make-s4)) (s4-a (make-s5)) (s5-a (make-s5))))
;;=> ([cl-struct-s5 7 nil] t nil 7 7)

;;; defstruct-and-setf-and-s6-a-signals
(progn (defstruct s6 a) (setf (s6-a 5) 1))
;;!! (error "s6-a storing a non-s6")

;;; defstruct-and-make-s7-and-s7-p
(progn (defstruct (s7 (:type vector) :named (:initial-offset 1)) a) (list (make-s7 :a 1) (s7-p (make-s7))))
;;=> ([nil s7 1] t)

;;; defstruct-and-make-s8
(progn (defstruct (s8 (:initial-offset 2)) a) (make-s8 :a 1))
;;=> [nil nil cl-struct-s8 1]

;;; defstruct-and-fboundp
(progn (defstruct (s9 (:copier nil) (:predicate is9) (:constructor nil) (:constructor n9 (a &aux (b 3))) (:conc-name nil)) a9 b) (list (fboundp 'copy-s9) (fboundp 'make-s9) (is9 (n9 1)) (n9 1)))
;;=> (nil nil t [cl-struct-s9 nil 3])

;;; defstruct-signals
(defstruct (s10 (:include nope)) a)
;;!! (error "nope is not a struct name")

;;; defstruct-signals-2
(defstruct (s11 (:type foo)) a)
;;!! (error "Illegal :type specifier: foo")

;;; defstruct-signals-3
(defstruct s12 a a)
;;!! (error "Duplicate slots named a in s12")

;;; defstruct-and-make-s13
(progn (defstruct s13 "Doc" a) (make-s13))
;;=> [cl-struct-s13 nil]

;;; defstruct-and-fboundp-and-s14-b
(progn (defstruct (s14 (:type list)) a b) (list (fboundp 's14-p) (s14-b '(1 2)) (copy-s14 '(1 2))))
;;=> (nil 2 (1 2))

;;; defstruct-and-make-s16-signals
(progn (defstruct s16 a) (make-s16 1))
;;!! (error "Keyword argument 1 not one of (:a)")

;;; assert-signals
(assert nil nil "a %d" 1)
;;!! (error "a 1")

;;; assert-signals-2
(let ((x 1)) (assert (> x 2) t "x=%d"))
;;!! (error "x=1")

;;; check-type-signals
(let ((x (list 1))) (check-type (car x) (or string null)))
;;!! (wrong-type-argument (or string null) 1 (car x))

;;; adjoin-and-member-star-and-cl-member
(list (adjoin 1 '(1)) (adjoin '(1) '((1)) :key 'car) (member* 1.0 '(1.0)) (member* 2 '(1 3) :test '<) (cl-member 1 '(1)))
;;=> ((1) ((1)) (1.0) (3) (1))

;;; member-star-signals
(member* 1 '(1) :foo 2)
;;!! (error "Bad keyword argument :foo")

;;; map
(list (map 'string 'upcase "ab") (map 'vector '+ '(1 2) [3 4]) (map 'list 'identity "a") (map nil 'identity '(1)))
;;=> ("AB" [4 6] (?a) nil)

;;; map-signals
(map 'foo 'identity '(1))
;;!! (void-function foo-p)

;;; gensym-and-symbolp-and-gentemp
(list (gensym 5) (symbolp (gentemp)) (string-match "^G[0-9]+$" (symbol-name (gensym))))
;;=> (G5 t 0)

;;; floor-star-and-ceiling-star-and-round-star
(list (floor* 7 2) (ceiling* 7 2) (round* 5 2) (mod* -1 3) (rem* -1 3) (isqrt 17) (gcd 4 6) (lcm 2 3) (signum -2.0) (plusp ?a))
;;=> ((3 1) (4 -1) (2 1) 2 -1 4 2 6 -1 t)

;;; remove-star-and-position-and-find
(list (remove* 1 '(1 2 1) :count 1 :from-end t) (position ?b "abc") (find 2 [1 2]) (count ?a "aba") (substitute ?x ?a "aba") (remove-duplicates "abca") (search "b" "abc") (mismatch "ab" "ac"))
;;=> ((1 2) 1 2 2 "xbx" "bca" 1 1)

;;; union-and-intersection-and-set-difference
(list (union '(1 2) '(2 3)) (intersection '(1 2 3) '(3 2)) (set-difference '(1 2 3) '(2)) (set-exclusive-or '(1 2) '(2 3)) (subsetp '(1) '(1 2)))
;;=> ((3 1 2) (2 3) (3 1) (1 3) t)

;;; subst-and-sublis-and-tree-equal
(list (subst 'a 'b '(b (b))) (sublis '((a . 1)) '(a b)) (tree-equal '(1) '(1)) (acons 1 2 nil) (pairlis '(1 2) '(3 4)) (ldiff '(1 2) nil) (tailp nil '(1)) (list* 1 2 '(3)) (endp nil))
;;=> ((a (a)) (1 b) t ((1 . 2)) ((1 . 3) (2 . 4)) (1 2) t (1 2 3) t)

;;; subseq-and-concatenate-and-coerce
(list (subseq "abc" -2) (subseq '(1 2 3) 1 -1) (concatenate 'string "a" '(?b)) (coerce "a" 'character) (coerce '(?a) 'string) (coerce "ab" 'list) (reduce '+ "ab") (revappend '(1 2) '(3)))
;;=> ("bc" (2) "ab" ?a "a" (?a ?b) 195 (2 1 3))

;;; subseq-signals
(subseq '(1 2) 3)
;;!! (args-out-of-range (1 2) 3 2)

;;; subseq-signals-2
(subseq [1 2] 1 5)
;;!! (args-out-of-range [1 2] 1 5)

;;; coerce-signals
(coerce 1 'string)
;;!! (wrong-type-argument sequencep 1)

;;; equalp
(list (equalp ?a ?A) (equalp 1 1.0) (equalp ?a 97) (equalp "a" [?a]))
;;=> (t t nil nil)

;;; nth-value-and-values-and-multiple-value-call
(list (nth-value 1 (values 1 2)) (multiple-value-call 'list (values 1 2)))
;;=> (2 (1 2))

;;; progv
(progv '(a) '(1 2) a)
;;=> 1
