;; XEmacs's places, lambda lists, loops and structures, and a few neighbours.

;;; defun-star
(progn (defun* k1 (a &optional (b (* a 2) bp) &rest r &key c &allow-other-keys) (list a b bp r c)) (list (k1 1) (k1 1 2 :c 3 :d 4)))
;;=> ((1 2 nil nil nil) (1 2 t (:c 3 :d 4) 3))

;;; defmacro-star
(progn (defmacro* k2 ((a &optional (b 2)) &body c) `(list ,a ,b ,@c)) (list (k2 (1) 3) (condition-case e (k2 (1 2 3)) (error (car e)))))
;;=> ((1 2 3) wrong-number-of-arguments)

;;; defun-star-2
(progn (defun* k3 (&key a) a) (list (condition-case e (k3 1) (error e)) (condition-case e (k3 :a 1 :b) (error e))))
;;=> ((error "Keyword argument 1 not one of (:a)") (error "Keyword argument :b not one of (:a)"))

;;; defun-star-3
(progn (defun* k4 (a &optional (b 1)) a) (condition-case e (k4 1 2 3) (error e)))
;;=> (wrong-number-of-arguments k4 3)

;;; defun-star-and-dolist-and-return-from
(progn (defun* k5 (l) (dolist (x l) (if (> x 1) (return-from k5 x))) 'none) (list (k5 '(1 2)) (k5 nil)))
;;=> (2 none)

;;; eval-when-and-compile-and-push
(let ((r nil)) (eval-when (compile load eval) (push 1 r)) (eval-when (compile) (push 2 r)) r)
;;=> (1)

;;; deftype-and-and-and-satisfies
(progn (deftype k-even () '(and integer (satisfies evenp))) (list (typep 2 'k-even) (typecase 3 (k-even 'e) (t 'o)) (condition-case e (let ((x 3)) (check-type x k-even)) (error e))))
;;=> (t o (wrong-type-argument k-even 3 x))

;;; setf-and-cadr-and-cddr
(let ((x (list 'a 'b))) (list (setf (cadr x) 'c (cddr x) '(d)) (setf (fourth (setq x (append x '(e)))) 'z) x))
;;=> ((d) z (a c d z))

;;; make-symbol-and-setf-and-symbol-plist
(let ((s (make-symbol "s"))) (setf (symbol-plist s) '(a 1)) (list (incf (get s 'a)) (push 1 (get s 'l)) (pop (get s 'l)) (symbol-plist s)))
;;=> (2 (1) 1 (l nil a 2))

;;; setf-and-substring
(let ((s "hello world")) (setf (substring s -5) "x") (setf (substring s 0 0) ">") s)
;;=> ">hello x"

;;; vector-and-setf-and-subseq
(let ((v (vector 1 2 3))) (list (setf (subseq v 1) [8 9]) (decf (elt v 0)) v))
;;=> ([8 9] 0 [0 8 9])

;;; letf-and-point-and-point-max
(t-edit "one two" (letf (((point) 5) ((point-max) 7)) (buffer-substring (point) (point-max))))
;;=> ("tw" "-!-one two")

;;; callf-and-buffer-substring-and-buffer-string
(t-edit "abc" (callf upcase (buffer-substring 1 3)) (callf concat (buffer-string) "!"))
;;=> (nil "ABc!-!-")

;;; make-marker-and-setf-and-marker-position
(let ((m (make-marker))) (insert "abc") (list (setf (marker-position m) 2) (incf (marker-position m)) (marker-position m)))
;;=> (2 3 3)

;;; letf-and-getenv-and-default-value
(letf (((getenv "K_VAR") "1") ((default-value 'fill-column) 3)) (list (getenv "K_VAR") (default-value 'fill-column)))
;;=> ("1" 3)

;;; current-window-configuration-and-window-configuration-p-and-setf
(let ((c (current-window-configuration))) (list (window-configuration-p (setf (current-window-configuration) c)) (eq (setf (selected-window) (selected-window)) (selected-window))))
;;=> (t t)

;;; tbl-and-copy-case-table-and-standard-case-table
(let ((tbl (copy-case-table (standard-case-table)))) (setf (current-case-table) tbl) (case-table-p (current-case-table)))
;;=> t

;;; shiftf-and-rotatef-and-psetq
(let ((x 1) (y 2)) (list (shiftf x y 3) x y (rotatef x y) x (psetq) (psetf x y y x) x))
;;=> (1 2 3 nil 3 nil nil 2)

;;; pushnew-and-push-and-pop
(let ((l (list 1 2))) (list (pushnew 1 (cdr l)) (pushnew 2 (cdr l)) (push (pop l) l) (callf2 cons 0 l) (callf append l '(9))))
;;=> ((1 2) (1 2) (1 1 2) (0 1 1 2) (0 1 1 2 9))

;;; define-modify-macro-and-vector-and-k-maxf
(progn (define-modify-macro k-maxf (&rest a) max) (let ((v (vector 1)) (i 0)) (list (k-maxf (aref v (prog1 i (incf i))) 5 3) v i)))
;;=> (5 [5] 1)

;;; defsetf-and-setcar-and-nthcdr
(progn (defsetf k-nth (n l &optional d) (v) `(setcar (nthcdr ,n ,l) ,v)) (let ((l (list 1 2))) (list (setf (k-nth 1 l) 'x) l)))
;;=> (x (1 x))

;;; get-setf-method-and-length-and-nth
(let ((m (get-setf-method '(car x)))) (list (length m) (nth 1 m) (car (nth 3 m)) (car (nth 4 m))))
;;=> (5 (x) setcar car)

;;; macroexpand-and-setf-and-aref
(list (macroexpand '(setf (aref v 1) x)) (macroexpand '(setf (cdr a) b)) (macroexpand '(setf a 1 b 2)) (macroexpand '(incf a 2)) (macroexpand '(setf (get s 'p) 1)) (macroexpand '(pushnew a b)))
;;=> ((aset v 1 x) (setcdr a b) (progn (setf a 1) (setf b 2)) (setq a (+ a 2)) (put s (quote p) 1) (setq b (adjoin a b)))

;;; progv-and-k-a-and-symbol-value
(list (progv '(k-a) '(1) (symbol-value 'k-a)) (progv nil nil 2) (let ((k-b 1)) (progv '(k-b) nil (boundp 'k-b))))
;;=> (1 2 nil)

;;; lexical-let-and-defun-and-incf
(lexical-let ((a 1)) (defun k-counter () (incf a)) (list (k-counter) (k-counter) a))
;;=> (2 3 3)

;;; lexical-let-and-mapc-and-symbol-value
(lexical-let ((a 1) b) (setq b (lambda (x) (setq a (+ a x)))) (mapc b '(1 2)) (list a (condition-case e (symbol-value 'a) (error (car e)))))
;;=> (4 void-variable)

;;; flet-and-k-f-and-fboundp
(flet ((k-f (x &optional (y 2)) (+ x y))) (list (k-f 1) (mapcar 'k-f '(1)) (mapcar #'k-f '(2)) (fboundp 'k-f)))
;;=> (3 (3) (4) t)

;;; flet-and-k-g-and-fboundp
(progn (flet ((k-g () 1)) (k-g)) (fboundp 'k-g))
;;=> nil

;;; flet-and-buffer-name-and-point
(flet ((buffer-name (&rest a) "fake") (point () 42)) (list (buffer-name) (point)))
;;=> ("fake" 42)

;;; macrolet-and-k-m-and-k-n
(macrolet ((k-m (x) `(k-n ,x)) (k-n (x) `(1+ ,x))) (list (k-m 1) (fboundp 'k-m) (mapcar (lambda (y) (k-m y)) '(2))))
;;=> (2 nil (3))

;;; symbol-macrolet-and-copy-list-and-psetq
(let ((l (list 1 2))) (symbol-macrolet ((a (car l))) (list (let* ((a 5)) (copy-list l)) l (psetq a 7) l)))
;;=> ((5 2) (7 2) nil (7 2))

;;; case-and-otherwise-and-ecase
(list (case 'b ((a b) 1 2) (t 3)) (case ?a ((?a ?b) 'l)) (case 'otherwise ((otherwise) 1) (t 2)) (ecase 1 ((1) 'a)) (case 'quote ('x 1)))
;;=> (2 l 1 a 1)

;;; ecase-and-etypecase-and-string
(list (condition-case e (ecase "a" (1 2)) (error e)) (condition-case e (etypecase nil (string 1) ((or integer cons) 2)) (error e)))
;;=> ((error "ecase failed: a, (1)") (error "etypecase failed: nil, (string (or integer cons))"))

;;; do-star-and-incf
(list (do ((i 0 (1+ i)) (s 0 (+ s i))) ((> i 3) 'a s)) (do* ((i 0 (1+ i)) (s 0 (+ s i))) ((> i 3) s)) (do ((i 0)) ((> (incf i) 2) i)))
;;=> (6 10 3)

;;; loop
(list (loop for i from 1 to 10 by 3 collect i) (loop for i downfrom 3 to 1 collect i) (loop for i to 2 collect i) (loop for i from 5 below 5 collect i) (loop repeat 0 collect 1))
;;=> ((1 4 7 10) (3 2 1) (0 1 2) nil nil)

;;; loop-2
(list (loop for x in '(3 1 2) maximize x into m minimize x into n finally return (list m n)) (loop for x in '(a nil) count x) (loop for x in '((1) (2)) append x into r finally return r))
;;=> ((3 1) 1 (1 2))

;;; loop-and-evenp
(loop for x in '(1 2 3 4 5 6) when (evenp x) when (> x 2) collect x else collect (- x) end end)
;;=> (-2 4 6)

;;; loop-3
(loop for x = 1 then y and y = 2 then x repeat 3 collect (list x y))
;;=> ((1 2) (2 1) (1 2))

;;; loop-and-return
(list (loop for x in '(1 2) do (if (= x 2) (return 'hit)) finally return 'miss) (loop for x in '(1 2) always (< x 2) finally return 'done) (loop for x in nil thereis x))
;;=> (hit nil nil)

;;; loop-and-current-buffer-and-vector
(list (loop for b being the buffers thereis (eq b (current-buffer))) (loop for c across "" collect c) (loop for x across-ref (vector 1) collect x))
;;=> (t nil (1))

;;; put-text-property-and-loop
(progn (insert "abcd") (put-text-property 2 3 'k 1) (loop for i being the intervals collect i))
;;=> ((1 . 2) (2 . 3) (3 . 5))

;;; destructuring-bind
(list (destructuring-bind ((a) (b . c) &optional d &rest e) '((1) (2 . 3)) (list a b c d e)) (destructuring-bind (&key a b) '(:b 1) (list a b)) (destructuring-bind a '(1) a))
;;=> ((1 2 3 nil nil) (nil 1) (1))

;;; defstruct-and-make-k-t-and-push
(progn (defstruct k-t a) (let ((x (make-k-t :a (list 1)))) (list (push 0 (k-t-a x)) (k-t-p (read (prin1-to-string x))) (typecase x (k-t 1)) (mapcar 'k-t-a (list x)) (condition-case e (k-t-a nil) (error e)) (equal x (copy-k-t x)))))
;;=> ((0 1) t 1 ((0 1)) (error "k-t-a accessing a non-k-t") t)

;;; defstruct-and-k-u-and-k-v
(progn (defstruct (k-u (:type vector)) a b) (defstruct (k-v (:constructor k-v1 (&rest b)) (:constructor k-v2 (&optional (a 4)))) (a 1) b) (list (make-k-u :a 1) (k-v1 1 2) (k-v2) (k-u-b [1 2])))
;;=> ([1 nil] [cl-struct-k-v 1 (1 2)] [cl-struct-k-v 4 nil] 2)

;;; assert-and-equal-and-error-message-string
(let ((a 1) (b "s")) (list (condition-case e (assert (equal a b) t) (error e)) (condition-case e (assert nil) (error (error-message-string e))) (assert t)))
;;=> ((cl-assertion-failed (equal a b) 1 "s") "Assertion failed: nil" nil)

;;; first-and-rest-and-caddr-signals
(list (first '(1)) (rest '(1 2)) (caddr '(1 2 3)) (list-length '(1)) (oddp 1) (minusp -1) (most-positive-fixnum-p))
;;!! (void-function most-positive-fixnum-p)

;;; count-if-and-find-if-not-and-remove-if
(list (count-if 'numberp '(1 a)) (find-if-not 'numberp '(1 a)) (remove-if 'oddp [1 2]) (position-if 'evenp '(1 2)) (member-if 'symbolp '(1 a)) (rassoc* 1 '((a . 1))) (subst-if 0 'numberp '(1 (2))) (some 'identity '(nil 2)) (notany 'null '(1)))
;;=> (1 a [2] 1 (a) (a . 1) (0 (0)) 2 t)

;;; fill-and-replace-and-copy-sequence
(list (fill (list 1 2 3) 0 :start 1) (replace (copy-sequence "abcd") "xy" :start1 1) (stable-sort (vector 2 1) '<) (nsubstitute 1 2 (list 2)) (search '(2) '(1 2)) (concatenate 'vector '(1) "a") (mapcon 'copy-list '(1 2)))
;;=> ((1 0 0) "axyd" [1 2] (1) 1 [1 ?a] (1 2 2))

;;; random-star-and-numberp-and-expt
(list (random* 1) (numberp most-positive-fixnum) (expt 2 10) (abs -1) (floor* -7 2) (truncate* 7.5) (mod* 5.5 2) (cl-float-limits) (floatp float-epsilon))
;;=> (0 t 1024 1 (-4 1) (7 0.5) 1.5 nil t)

;;; make-weak-list-and-set-weak-list-list-and-garbage-collect
(let ((w (make-weak-list 'key-assoc)) (k (list 1))) (set-weak-list-list w (list (cons k 1) 'atom)) (garbage-collect) (list (weak-list-list w) (weak-list-type w) (prin1-to-string (make-weak-list))))
;;=> ((((1) . 1) atom) key-assoc "#<weak-list simple nil>")

;;; make-hash-table-and-puthash-and-garbage-collect
(let ((h (make-hash-table :weakness 'key)) (k (list 1))) (puthash k 1 h) (puthash (list 2) 2 h) (garbage-collect) (hash-table-count h))
;;=> 1

;;; remassoc-and-remrassq-and-remassq
(list (remassoc nil nil) (remrassq 1 (list (cons 'a 1) 1)) (remassq ?a (list (cons 97 1) (cons ?a 2))) (rassoc 1.0 '((a . 1.0))) (assq "a" '(("a"))) (copy-alist nil))
;;=> (nil (1) ((97 . 1)) (a . 1.0) nil nil)

;;; valid-plist-p-and-check-valid-plist-and-lax-plist-get
(list (valid-plist-p '(1 2)) (valid-plist-p "a") (condition-case e (check-valid-plist '(a . b)) (error e)) (condition-case e (lax-plist-get '("a") "b") (error (car e))) (condition-case e (plists-equal '(a) nil) (error (car e))))
;;=> (t nil (malformed-property-list (a . b) (a . b)) malformed-property-list malformed-property-list)

;;; plist-get-and-plist-put-and-canonicalize-plist
(let ((p (list 'a 1 'b 2 'a 3))) (list (plist-get p 'a) (plist-put p 'a 9) (canonicalize-plist p) (plist-to-alist p)))
;;=> (1 (a 9 b 2) (a 9 b 2) ((a . 9) (b . 2)))

;;; make-vector-and-intern-and-mapatoms
(let ((v (make-vector 3 0))) (intern "a" v) (list (condition-case e (mapatoms 'ignore [1]) (error (car e))) (intern-soft "b" v) (symbol-name (intern "" v)) (condition-case e (intern "a" "s") (error e))))
;;=> (nil nil "" (wrong-type-argument vectorp "s"))

;;; vectorp-and-arrayp-and-sequencep
(list (vectorp "a") (arrayp #*1) (sequencep nil) (arrayp nil) (vectorp (make-keymap)) (sequencep (make-sparse-keymap)) (vectorp (current-buffer)) (stringp ?a))
;;=> (nil t t nil nil nil nil nil)

;;; aref-and-aset-and-fillarray
(list (condition-case e (aref #*1 -1) (error e)) (condition-case e (aset #*1 0 ?a) (error e)) (condition-case e (fillarray (bit-vector 1) 2) (error e)) (condition-case e (bit-vector 'a) (error e)) (condition-case e (make-bit-vector 'a 0) (error e)))
;;=> ((args-out-of-range #*1 -1) (wrong-type-argument bitp ?a) (wrong-type-argument bitp 2) (wrong-type-argument bitp a) (wrong-type-argument natnump a))

;;; funcall-and-apply
(list (condition-case e (funcall (lambda (&optional a) a) 1 2) (error e)) (condition-case e (cons 1) (error e)) (condition-case e (funcall 'cons 1) (error e)) (condition-case e (apply 'k-none nil) (error e)) (condition-case e (funcall 5) (error e)))
;;=> ((wrong-number-of-arguments (lambda (&optional a) a) 2) (wrong-number-of-arguments cons 1) (wrong-number-of-arguments #<subr cons> 1) (void-function k-none) (invalid-function 5))

;;; log-and-k-z-and-signal
(let (log) (condition-case nil (let ((k-z 1)) (unwind-protect (signal 'error nil) (push k-z log))) (error (push (boundp 'k-z) log))) log)
;;=> (nil 1)

;;; put-and-k-old-and-signal
(progn (put 'k-old 'error-conditions '(k-old my error)) (put 'k-old 'error-message "Old") (list (condition-case e (signal 'k-old '(1 "a")) (my (error-message-string e))) (condition-case e (error 'k-old) (error e))))
;;=> ("Old: 1, \"a\"" (k-old))

;;; error-message-string-and-keyboard-quit-and-quit
(list (condition-case e (error "100%%") (error e)) (condition-case e (error "%S and %s" "a" "b") (error (error-message-string e))) (condition-case e (keyboard-quit) (quit e)) (condition-case e (cerror 5) (error e)))
;;=> ((error "100%") "\"a\" and b" (quit) (invalid-argument "datum not string or error symbol" 5))

;;; load-and-file-name-nondirectory-and-load-path
(t-in-dir (with-temp-file "a.el" (insert "(setq k-l (cons 'a k-l)) (load \"b\" nil t) (setq k-l (cons (file-name-nondirectory load-file-name) k-l))")) (with-temp-file "b.el" (insert "(setq k-l (cons 'b k-l))")) (let ((load-path (list default-directory)) k-l) (load "a.el" nil t) k-l))
;;=> ("a.el" b a)

;;; provide-and-load-path-and-eval-after-load
(t-in-dir (with-temp-file "c.el" (insert "(provide 'k-c)")) (let ((load-path (list default-directory)) r) (eval-after-load "c" '(setq k-after 1)) (load "c" nil t) (list k-after (file-name-nondirectory (locate-library "c")))))
;;=> (1 "c.el")

;;; copy-sequence-and-make-extent-and-put
(let ((s (copy-sequence "abc"))) (let ((e (make-extent 0 2 s))) (put e 'k 1) (list (eq (extent-at 1 s) e) (extent-at 2 s) (extent-end-position e) (eq (extent-object e) s) (object-plist s))))
;;=> (t nil 2 t nil)

;;; make-extent-and-put-and-narrow-to-region
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (put e 'invisible t) (narrow-to-region 4 6) (list (extent-start-position e) (extent-property e 'invisible) (extent-at 2) (length (extent-list)))))
;;=> (2 t nil 1)

;;; make-specifier-and-specifier-instance-and-set-specifier
(list (condition-case e (make-specifier 'foo) (error e)) (condition-case e (specifier-instance 1) (error e)) (condition-case e (set-specifier (make-specifier 'boolean) 3) (error e)) (condition-case e (set-specifier (make-specifier 'integer) 1.5) (error e)))
;;=> ((specifier-argument-error "Invalid specifier type" foo) (wrong-type-argument specifierp 1) (specifier-argument-error "Must be t or nil" 3) (wrong-type-argument integerp 1.5))

;;; make-face-and-set-face-underline-p-and-face-underline-p
(progn (make-face 'k-f1) (set-face-underline-p 'k-f1 t) (set-face-underline-p 'k-f1 nil) (list (face-underline-p 'k-f1) (face-property 'k-f1 'underline 'all) (set-face-property 'k-f1 'x 1) (face-property 'k-f1 'x) (eq (make-face 'k-f1) (get-face 'k-f1))))
;;=> (nil ((global (nil))) 1 1 t)

;;; make-sparse-keymap-and-define-key-and-control
(let ((m (make-sparse-keymap))) (define-key m [(control x) (control y)] 'f) (list (condition-case e (define-key m [(control x) (control y) a] 'g) (error e)) (lookup-key m [(control x) (control y) a]) (lookup-key m [b c]) (define-key m '(control x) 'h) (lookup-key m "\C-x")))
;;=> ((error "Invalid prefix keys in sequence" (control y) [(control x) (control y) a]) 2 nil h h)

;;; key-description-and-kbd-and-control
(list (key-description (kbd "C-c <f1> M-RET")) (key-description "\e\C-x") (key-description '(control meta delete)) (kbd "C-x 4 C-f") (kbd "<down>") (read-kbd-macro "M-<left>"))
;;=> ("C-c f1 M-return" "ESC C-x" "C-M-delete" [(control ?x) ?4 (control ?f)] [down] [(meta left)])

;;; local-set-key-and-read-kbd-macro
(t-keys "a b c" "C-u 2 <f7>" (local-set-key 'f7 (read-kbd-macro "M-f X")))
;;=> "aX bX-!- c"

;;; last-kbd-macro-and-name-last-kbd-macro-and-command-execute
(t-keys "" "" (let ((last-kbd-macro [?a])) (name-last-kbd-macro 'k-named)) (setq last-kbd-macro [?b]) (name-last-kbd-macro 'k-named) (command-execute 'k-named))
;;=> "b-!-"

;;; t-keys
(t-keys "word" "M-x overwrite-mode RET W M-x overwrite-mode RET x")
;;=> "Wx-!-ord"

;;; hack-local-variables
(progn (insert "/* -*- tab-width: 4; indent-tabs-mode: nil; -*- */\n") (hack-local-variables) (list tab-width indent-tabs-mode))
;;=> (4 nil)

;;; hack-local-variables-2
(progn (insert "local " "variables:\nk-str: \"a\\\nb\"\nk-ch: ?a\nend:\n") (hack-local-variables) (list k-str k-ch))
;;=> ("ab" ?a)

;;; setf-and-frame-height-and-selected-frame
(list (setf (frame-height) 30) (frame-height (selected-frame)))
;;=> (30 30)

;;; setf-and-frame-width-and-selected-frame
(list (setf (frame-width (selected-frame)) 30) (frame-width))
;;=> (30 30)

;;; setf-and-frame-parameters-and-foo-signals
(list (setf (frame-parameters) '((foo . 1))) (cdr (assq 'foo (frame-parameters))))
;;!! (wrong-number-of-arguments modify-frame-parameters 1)

;;; setf-and-frame-visible-p-and-selected-frame
(list (setf (frame-visible-p (selected-frame)) t))
;;=> (t)

;;; framep-and-setf-and-selected-frame
(framep (setf (selected-frame) (selected-frame)))
;;=> t

;;; case-table-p-and-setf-and-standard-case-table
(case-table-p (setf (standard-case-table) (standard-case-table)))
;;=> t

;;; keymapp-and-setf-and-current-global-map
(keymapp (setf (current-global-map) (current-global-map)))
;;=> t

;;; setf-and-x-get-selection
(setf (x-get-selection) "a")
;;=> "a"

;;; setf-and-x-get-secondary-selection
(setf (x-get-secondary-selection) "a")
;;=> "a"

;;; make-face-and-setf-and-face-background
(progn (make-face 'z) (list (setf (face-background 'z) "red") (setf (face-font 'z) "fixed") (setf (face-background-pixmap 'z) "x") (face-font 'z 'global)))
;;=> ("red" "fixed" "x" "fixed")

;;; setf-and-current-column-and-incf
(t-edit "a\tb" (list (setf (current-column) 8) (incf (current-column))))
;;=> ((8 9) "a	b-!-")

;;; markerp-and-setf-and-point-marker
(t-edit "abc" (list (markerp (setf (point-marker) (copy-marker 3))) (setf (mark-marker) 2) (mark t)))
;;=> ((t 2 2) "ab-!-c")

;;; setf-and-last-and-nth
(let ((x (list 1 2))) (setf (car (last x)) 3 (nth 0 x) (+ (nth 0 x) 1)) x)
;;=> (2 3)

;;; make-extent-and-setf-and-extent-end-position
(progn (insert "abcd") (let ((e (make-extent 1 2))) (list (setf (extent-end-position e) 4) (setf (extent-face e) 'bold) (incf (extent-priority e)) (setf (get e 'a) 1) (setf (extent-property e 'b) 2))))
;;=> (4 bold 1 1 2)

;;; make-specifier-and-setf-and-specifier-instance-signals
(let ((s (make-specifier 'integer))) (setf (specifier-instance s) 1))
;;!! (error "No setf-method known for specifier-instance")

;;; make-char-table-and-setf-and-get-char-table-signals
(let ((c (make-char-table 'generic))) (setf (get-char-table ?a c) 1))
;;!! (error "No setf-method known for get-char-table")

;;; make-weak-list-and-setf-and-weak-list-list
(let ((w (make-weak-list))) (setf (weak-list-list w) '(1)))
;;=> (1)

;;; make-sparse-keymap-and-setf-and-keymap-parent-signals
(let ((m (make-sparse-keymap))) (setf (keymap-parent m) (make-sparse-keymap)) (setf (lookup-key m "a") 'f))
;;!! (error "No setf-method known for lookup-key")

;;; setf-and-char-after-signals
(t-edit "abc" (setf (char-after 1) ?x))
;;!! (error "No setf-method known for char-after")

;;; string-match-and-setf-and-match-data
(progn (string-match "a" "a") (setf (match-data) '(1 2)) (match-data))
;;=> (1 2)
