;; More of XEmacs: Common Lisp extensions.

;;; floor*-and-round*
(list (floor* 7 2) (round* 5 2) (mod* -7 2) (gcd 4 6) (isqrt 17) (evenp 2) (plusp 1) (signum -2) (list* 1 2 '(3)) (acons 1 2 nil) (pairlis '(a) '(1)) (endp nil) (ldiff '(1 2) nil))
;;=> ((3 1) (2 1) 1 2 4 t t -1 (1 2 3) ((1 . 2)) ((a . 1)) t (1 2))

;;; defun*-and-return-from
(progn (defun* xw-a (a &optional b) (return-from xw-a 1) 2) (list (xw-a 1) (condition-case e (xw-a) (error (car e)))))
;;=> (1 wrong-number-of-arguments)

;;; defun*
(progn (defun* xw-b (&key ((:x y) 3 given) ((z w))) (list y given w)) (list (xw-b :x 1 'z 2) (xw-b) (xw-b :x 1 :x 2)))
;;=> ((1 t 2) (3 nil nil) (1 t nil))

;;; defun*-signals-wrong-number-of-arguments
(progn (defun* xw-c (&optional (a 1)) a) (xw-c 1 2))
;;!! (wrong-number-of-arguments xw-c 2)

;;; defun*-2
(progn (defun* xw-d (&key a) a) (xw-d :a))
;;=> nil

;;; defmacro*-signals-error
(progn (defmacro* xw-e (&whole w (a b) &environment env) `',(list w a b)) (xw-e (1 2)))
;;!! (error "&whole not currently implemented")

;;; defmacro*-signals-wrong-number-of-arguments
(progn (defmacro* xw-f ((a b)) a) (xw-f (1)))
;;!! (wrong-number-of-arguments xw-f 1)

;;; eval-when-and-eval
(list (eval-when (eval) 1) (eval-when (compile) 2) (eval-when (load) 3) (load-time-value (+ 1 2)) (proclaim '(inline foo)) (declare (special a)) (the string 1))
;;=> (1 nil nil 3 nil nil 1)

;;; psetq-and-psetf
(let ((a 1) (b 2)) (list (psetq a b b a) a b (psetf a b b a) (shiftf a b 3) a b))
;;=> (nil 2 1 nil 1 2 3)

;;; setf-and-cadr
(let ((x (list 1 2))) (list (setf) (setf (cadr x) 5) (setf (cdr x) nil) (setf (first x) 0) (setf (get 'xw-s 'p) 1) (incf (get 'xw-s 'q 5)) (setf (symbol-value 'xw-v) 2) (setf (symbol-function 'xw-fn) 'car) (symbol-plist 'xw-s)))
;;=> (nil 5 nil 0 1 6 2 car (q 6 p 1))

;;; setf-and-subseq
(let ((s (copy-sequence "abcd")) (l (list 1 2 3))) (list (setf (subseq s 1 3) "XY") s (setf (subseq l 1) '(a)) l (setf (elt s 0) ?z) (setf (elt l 0) 9) (incf (aref s 0)) s))
;;=> ("XY" "{XYd" (a) (9 a 3) ?z 9 ?{ "{XYd")

;;; make-hash-table-and-incf
(let ((h (make-hash-table))) (incf (gethash 'a h 1)) (push 1 (gethash 'b h)) (list (gethash 'a h) (gethash 'b h)))
;;=> (2 (1))

;;; setf-and-values
(let (a b) (list (setf (values a b) (values 1 2))) 1)
;;=> 1

;;; setf-and-mark
(t-edit "abcdef" (setf (mark) 3) (setf (point-min) 2) (setf (point-max) 5) (list (mark t) (point-min) (point-max) (setf (current-column) 1)))
;;=> ((3 2 5 1) "ab-!-cdef")

;;; letf-and-point
(t-edit "abcdef" (letf (((point) 4)) (insert "x")) (letf (((current-buffer) (get-buffer-create " xw"))) (buffer-name)))
;;=> (" xw" "-!-abcxdef")

;;; make-marker-and-setf
(let ((m (make-marker))) (insert "abc") (setf (marker-position m) 2) (setf (get-register ?q) "x") (setf (getenv "XW") "1") (setf (buffer-name) "xw-new") (list (marker-position m) (get-register ?q) (getenv "XW") (buffer-name)))
;;=> (2 "x" "1" "xw-new")

;;; setf-and-local-key-binding
(progn (setf (local-key-binding "a") 'car) (setf (syntax-table) (make-syntax-table)) (list (local-key-binding "a") (keymapp (current-local-map))))
;;=> (car t)

;;; make-face-and-setf
(progn (make-face 'xw-face) (setf (face-foreground 'xw-face) "red") (setf (face-underline-p 'xw-face) t) (list (specifier-spec-list (face-foreground 'xw-face)) (face-underline-p 'xw-face)))
;;=> (((global (nil . "red"))) t)

;;; letf-and-boundp
(list (letf ((xw-unb 1)) xw-unb) (boundp 'xw-unb) (letf (((symbol-value 'xw-unb) 2)) xw-unb) (boundp 'xw-unb))
;;=> (1 nil 2 nil)

;;; callf-and-callf2
(let ((a 1)) (list (callf + a 2) (callf (lambda (x) (* x 2)) a) (callf2 cons 0 a)))
;;=> (3 6 (0 . 6))

;;; defsetf-and-setcar
(progn (defsetf xw-nth (n l) (v) `(setcar (nthcdr ,n ,l) ,v)) (let ((l (list 1 2))) (list (setf (xw-nth 1 l) 'a) l)))
;;=> (a (1 a))

;;; get-setf-method-and-length
(let ((m (get-setf-method 'a))) (list (length m) (car m) (cadr m) (length (nth 2 m)) (car (nth 3 m)) (nth 4 m)))
;;=> (5 nil nil 1 setq a)

;;; get-setf-method-and-length-2
(let ((m (get-setf-method '(car (f))))) (list (length (car m)) (cadr m) (car (nth 4 m))))
;;=> (1 ((f)) car)

;;; get-setf-method-signals-error
(get-setf-method '(xw-nope 1))
;;!! (error "No setf-method known for xw-nope")

;;; flet-and-return-from
(list (flet ((xw-l (a &optional (b 2)) (return-from xw-l (+ a b)))) (xw-l 1)) (fboundp 'xw-l) (flet ((car (x) 'own)) (car '(1))))
;;=> (3 nil own)

;;; flet-and-if
(flet ((xw-rec (n) (if (= n 0) 1 (* n (xw-rec (1- n)))))) (list (xw-rec 4) (funcall 'xw-rec 3) (mapcar #'xw-rec '(1 2))))
;;=> (24 6 (1 2))

;;; funcall-and-labels
(funcall (labels ((f (n) (if (= n 0) 'done (f (1- n))))) #'f) 3)
;;=> done

;;; fs-and-lexical-let
(let ((fs (mapcar (lambda (i) (lexical-let ((i i)) (lambda () i))) '(1 2)))) (mapcar 'funcall fs))
;;=> (1 2)

;;; lexical-let-and-defun
(progn (lexical-let ((n 0)) (defun xw-count () (incf n))) (list (xw-count) (xw-count)))
;;=> (1 2)

;;; lexical-let*-and-1+
(lexical-let* ((a 1) (b (1+ a))) (list (let ((a 5)) (list a b)) a (boundp 'b)))
;;=> ((5 2) 1 nil)

;;; lexical-let-and-dolist
(lexical-let ((a 1)) (list (dolist (a '(1 2) a)) (funcall (lambda (z) (setq a z)) 5) a))
;;=> (nil 5 5)

;;; symbol-macrolet
(symbol-macrolet ((x 5)) (list x 'x (quote (x))))
;;=> (5 x (x))

;;; case-and-otherwise
(list (case 'a (a) (t 1)) (case 3 ((1 2) 'l) (otherwise 'o)) (case nil (nil 1) ((nil) 2)) (case "a" ("a" 1)) (case 1.0 (1.0 'f)) (case t ((t) 1)))
;;=> (nil o 2 nil f 1)

;;; ecase-signals-error
(ecase ?a (?b 1) ((?c 1) 2))
;;!! (error "ecase failed: ?a, (?b 1 ?c)")

;;; case-signals-error
(case 1 (1 'a) (1 'b))
;;!! (error "Duplicate key in case: 1")

;;; typecase-and-string
(list (typecase 1 (string 's) ((or float integer) 'n)) (typecase nil (null 'n)) (typecase "a" (t 't)) (typep 1 'fixnum) (typep 1.0 'real) (typep 5 '(integer * (5))) (typep 'a '(satisfies symbolp)) (typep :a 'keyword) (typep ?a 'string-char) (typep (current-buffer) 'buffer))
;;=> (n n t t t nil t t t t)

;;; return-signals-no-catch
(return 1)
;;!! (no-catch --cl-block-nil-- 1)

;;; return-from-signals-no-catch
(return-from xw-no 1)
;;!! (no-catch --cl-block-xw-no-- 1)

;;; block-and-return
(list (block nil (return) 1) (block a (block b (return-from a 1)) 2) (do* ((a 1 (1+ a)) (b a a)) ((> a 2) b)) (do ((i 0 (1+ i))) (nil) (if (> i 1) (return i))))
;;=> (nil 1 3 2)

;;; ob-and-make-vector
(let (r (ob (make-vector 3 0))) (intern "a" ob) (list (do-symbols (s ob 'end) (push (symbol-name s) r)) r))
;;=> (end ("a"))

;;; loop-and-incf
(list (loop for i from 1 to 3 sum i) (loop for i downfrom 3 above 0 collect i) (loop for x in '(1 2) for y = (* x 2) maximize y) (loop repeat 2 concat "a") (loop for c across "ab" concat (list c)) (loop for c being the elements of "ab" collect c) (loop with a = 1 for i below 2 do (incf a) finally return a) (loop named n for i from 0 do (if (> i 1) (return-from n i))) (loop for i in '(1 2 3) if (oddp i) collect i into o else collect i into e finally return (list o e)) (loop for i in '(1 2) vconcat (list i)) (loop for x in '(a nil) count x) (loop for c from ?a to ?c collect c))
;;=> (6 (3 2 1) 4 "aa" "ab" (?a ?b) 3 2 ((1 3) (2)) [1 2] 1 (?a 98 99))

;;; loop-signals-error
(loop for x foo)
;;!! (error "Expected a `for' preposition, found foo")

;;; loop-signals-error-2
(loop bar 1)
;;!! (error "Expected a loop keyword, found bar")

;;; make-hash-table-and-puthash
(let ((h (make-hash-table))) (puthash 1 2 h) (loop for k being the hash-keys of h using (hash-values v) collect (list k v)))
;;=> ((1 2))

;;; define-key-and-loop
(let ((m (make-sparse-keymap))) (define-key m "a" 'b) (loop for k being the key-codes of m using (key-bindings b) collect (list k b)))
;;=> ((a b))

;;; make-extent-and-loop
(progn (insert "abc") (make-extent 1 2) (loop for e being the extents collect (extent-end-position e)))
;;=> (2)

;;; defstruct-and-make-xw-p
(progn (defstruct xw-p x (y 2)) (list (make-xw-p :x 1) (xw-p-p (make-xw-p)) (xw-p-p 1) (typep (make-xw-p) 'xw-p) (type-of (make-xw-p)) (equal (make-xw-p) (make-xw-p)) (condition-case e (make-xw-p :z 1) (error e)) (condition-case e (setf (xw-p-x 1) 2) (error e))))
;;=> ([cl-struct-xw-p 1 2] t nil t vector t (error "Keyword argument :z not one of (:x :y)") (error "xw-p-x storing a non-xw-p"))

;;; defstruct-and-make-xw-kid
(progn (defstruct xw-base a) (defstruct (xw-kid (:include xw-base (a 5))) b) (let ((k (make-xw-kid :b 1))) (list k (xw-base-p k) (xw-kid-p (make-xw-base)) (xw-base-a k) (xw-kid-a k) (setf (xw-base-a k) 6) k)))
;;=> ([cl-struct-xw-kid 6 1] t nil 5 5 6 [cl-struct-xw-kid 6 1])

;;; defstruct-and-setf-signals-error
(progn (defstruct xw-ro (a 1 :read-only t)) (setf (xw-ro-a (make-xw-ro)) 2))
;;!! (error "xw-ro-a is a read-only slot")

;;; defstruct-and-fboundp
(progn (defstruct (xw-q (:constructor nil) (:constructor xw-mk (a &aux (b 3))) (:copier nil) (:predicate xw-is) (:conc-name nil)) "Doc." a b) (list (xw-mk 1) (fboundp 'make-xw-q) (fboundp 'copy-xw-q) (xw-is (xw-mk 1))))
;;=> ([cl-struct-xw-q 1 3] nil nil t)

;;; defstruct-signals-error
(defstruct (xw-bad :odd) a)
;;!! (error "Slot option :odd unrecognized")

;;; adjoin-and-member*
(list (adjoin 1 '(1)) (member* 1.0 '(1.0)) (mapcar* '+ '(1 2) [3 4]) (map 'vector '+ '(1) '(2)) (map nil 'ignore '(1)) (union '(1 2) '(2 3)) (intersection '(1 2) '(2 3)) (set-difference '(1 2) '(2)) (subst 'a 1 '(1 (1))) (assoc* 1 '((1 . 2))) (remove-if 'oddp '(1 2)) (reduce '+ '(1 2) :initial-value 3) (some 'oddp '(2 3)) (maplist 'identity '(1 2)))
;;=> ((1) (1.0) (4 6) [3] nil (3 1 2) (2) (1) (a (a)) (1 . 2) (2) 6 t ((1 2) (2)))

;;; cl-member-and-get*
(list (cl-member 1 '(1)) (get* 'xw-none 'a 5) (getf '(a 1) 'b) (eql 1.0 1.0) (copy-list '(1)) (list-length '(1 2)) (tailp nil '(1)) (merge 'list (list 1 3) (list 2) '<))
;;=> ((1) 5 nil t (1) 2 t (1 2 3))

;;; getf-signals-malformed-property-list
(getf '(a) 'b)
;;!! (malformed-property-list (a) (a))

;;; find-signals-error
(find 1 '(1) :odd 2)
;;!! (error "Bad keyword argument :odd")

;;; pop-and-pushnew
(let ((l (list 1 2))) (list (pop l) (pop l) (pop l) (pushnew 1 l) (pushnew 1.0 l) (pushnew 1.0 l)))
;;=> (1 2 nil (1) (1.0 1) (1.0 1))

;;; define-compiler-macro-and-1+
(progn (define-compiler-macro xw-cm (a) `(1+ ,a)) (list (compiler-macroexpand '(xw-cm 1)) (compiler-macroexpand '(car a))))
;;=> ((1+ 1) (car a))

;;; dolist-and-setq
(let ((x (list 1 2))) (dolist (e x) (setq e 5)) (list (dotimes (i 2) (setq i 5)) (dolist (e nil 1)) (progv nil nil 2) (locally 1)))
;;=> (nil 1 2 1)
