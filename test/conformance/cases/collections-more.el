;; seq, map, ring, let-alist and generators.

;;; seq-subseq-bounds
(progn (require 'seq)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((seq-subseq '(1 2 3) 4) (seq-subseq '(1 2 3) 3) (seq-subseq '(1 2 3) -4) (seq-subseq '(1 2 3) 1 5) (seq-subseq '(1 2 3) 2 1) (seq-subseq '(1 2 3) 1 -5) (seq-subseq '(1 2 3) -2 -1) (seq-subseq [1] 3) (seq-subseq 5 1) (seq-subseq nil 1)(seq-subseq nil 0))))
;;=> ((signaled (error "Bad bounding indices: 4, nil")) nil (signaled (error "Bad bounding indices: -4, nil")) (signaled (error "Bad bounding indices: 1, 5")) (signaled (error "Bad bounding indices: 2, 1")) (signaled (error "Bad bounding indices: 1, -5")) (2) (signaled (args-out-of-range [1] 3 nil)) (signaled (error "Unsupported sequence: 5")) (signaled (error "Bad bounding indices: 1, nil")) nil)

;;; seq-bad-arguments
(progn (require 'seq)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((seq-into 5 'list) (seq-into '(1) 'foo) (seq-concatenate 'foo nil) (seq-concatenate 'list 5) (seq-min nil) (seq-first nil) (seq-first []) (seq-rest "") (seq-elt '(1) 3) (seq-empty-p 3) (seq-into-sequence 3))))
;;=> ((signaled (wrong-type-argument sequencep 5)) (signaled (error "Not a sequence type name: foo")) (signaled (error "Not a sequence type name: foo")) (signaled (wrong-type-argument sequencep 5)) (signaled (wrong-number-of-arguments #<subr min> 0)) nil (signaled (args-out-of-range [] 0)) "" nil (signaled (wrong-type-argument sequencep 3)) (signaled (error "Cannot convert 3 into a sequence")))

;;; seq-parts
(progn (require 'seq)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((seq-take "abc" -1) (seq-drop [1 2] 5) (seq-drop '(1 2) -1) (seq-partition "abcde" 2) (seq-partition '(1 2) 0) (seq-take-while #'numberp [1 a]) (seq-drop-while #'numberp '(1 2)) (seq-sort #'< "cab") (seq-sort #'< [3 1]) (seq-reverse "abc"))))
;;=> ("" [] (1 2) ("ab" "cd" "e") nil [1] nil "abc" [1 3] "cba")

;;; seq-mapping
(progn (require 'seq)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((seq-group-by (lambda (x) (% x 3)) '(1 2 3 4 5)) (seq-mapn #'list '(1 2) [3] "ab") (seq-do #'ignore '(1)) (seq-do-indexed #'ignore '(1)) (seq-doseq (x [1]) x) (seq-mapcat #'list [1 2] 'vector) (seq-find #'null '(1 nil) 4) (seq-count #'identity "ab") (seq-every-p #'identity nil) (seq-some #'1+ [1]) (seq-map #'1+ 3) (seq-filter #'identity '(1 . 2)) (seq-some #'null '(1 . 2)))))
;;=> (((0 3) (1 1 4) (2 2 5)) ((1 3 97)) (1) nil [1] [1 2] nil 2 t 2 (signaled (wrong-type-argument sequencep 3)) (signaled (wrong-type-argument listp 2)) (signaled (wrong-type-argument listp 2)))

;;; seq-destructuring
(progn (require 'seq)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((seq-let (a [b c] &rest d) '(1 (2) 3 4) (list a b c d)) (seq-let [a _ b] "xy" (list a b)) (let (a b) (seq-setq (a b) [1 2]) (list a b)) (seq-let (a) 5 a) (pcase [1 2] ((seq a b c) (list a b c))) (seq-let (a nil b) '(1 2 3) (list a b)) (let ((l (list 1 2))) (setf (seq-elt l 1) 5) l))))
;;=> ((1 2 nil (3 4)) (120 nil) (1 2) nil (1 2 nil) (1 3) (1 5))

;;; map-lookup
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((map-elt '(("a" . 1)) "a") (map-elt '("a" 1) "a") (map-elt '(:a 1) :b 3) (map-elt [1] 4 'd) (map-elt [1] 'a) (map-elt 5 1) (map-elt "ab" 1) (map-elt '((a)) 'a 4) (map-elt nil 1 2))))
;;=> (1 nil 3 d nil (signaled (error "Unsupported map type ‘integer’: 5")) 98 nil 2)

;;; map-put-in-place
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((map-put! (list :a 1) :b 2) (map-put! nil 1 2) (map-put! (list (cons 1 2)) 1 3) (map-put! (list (cons 1 2)) 2 3) (map-put! (vector 1) 3 1) (map-put! (make-hash-table) 1 2) (map-put! (list (cons "a" 2)) "a" 3))))
;;=> (2 (signaled (map-not-inplace nil)) 3 (signaled (map-not-inplace ((1 . 2)))) (signaled (args-out-of-range [1] 3)) 2 3)

;;; map-insert-and-delete
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((map-insert [1] 3 2) (map-insert "ab" 0 ?c) (map-insert '(:a 1) :a 2) (map-insert nil 1 2) (map-delete (list :a 1 :b 2) :a) (map-delete (list (cons "a" 1)) "a") (map-delete (list (cons 1 1) (cons 1 2)) 1) (map-delete (vector 1) 0) (map-delete (list "a" 1) "a"))))
;;=> ((signaled (args-out-of-range [1] 3)) "cb" (:a 2 :a 1) ((1 . 2)) (:b 2) nil ((1 . 2)) [nil] ("a" 1))

;;; map-into
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((map-into '((a . 1)) 'plist) (map-into '(a 1) 'hash-table) (map-into [1] '(hash-table :test eq)) (map-into '(a 1) 'string) (map-into nil 'alist))))
;;=> ((a 1) #s(hash-table size 1 test equal rehash-size 1.5 rehash-threshold 0.8125 data (a 1)) #s(hash-table size 65 test eq rehash-size 1.5 rehash-threshold 0.8125 data (0 1)) (signaled (cl-no-applicable-method map-into (a 1) string)) nil)

;;; map-merge
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((map-merge 'list '((a . 1) (b . 2)) '(a 3 c 4)) (map-merge 'plist '(:a 1) '((:b . 2))) (map-merge 'hash-table '((a . 1)) [4]) (map-merge 'list) (map-merge-with 'list #'+ '((1 . 2)) '((1 . 3) (2 . 4))) (map-merge 'alist '((a . 1) (a . 2))) (map-merge 'foo '((a . 1))))))
;;=> (((a . 3) (b . 2) (c . 4)) (:a 1 :b 2) #s(hash-table size 2 test equal rehash-size 1.5 rehash-threshold 0.8125 data (a 1 0 4)) nil ((1 . 5) (2 . 4)) ((a . 2)) (signaled (cl-no-applicable-method map-into ((a . 1)) foo)))

;;; map-places
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((let (m) (setf (map-elt m 'a) 1) (setf (map-elt m 'b) 2) (setf (map-elt m 'a) 3) m) (let ((m (list :a 1))) (list (setf (map-elt m :b) 2) m)) (let ((m (list (cons 'a 1)))) (push 1 (map-elt m 'z '(4))) (map-put m 'c 3) m) (map-nested-elt '((a . [1 2])) '(a 1)) (map-nested-elt '((a . 1)) '(a b) 'd))))
;;=> (((b . 2) (a . 3)) (2 (:a 1 :b 2)) ((c . 3) (z 1 4) (a . 1)) 2 d)

;;; map-patterns
(progn (require 'map)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((map-let (a ('b c) :d) '((a . 1) (b . 2) (:d . 3)) (list a c d)) (pcase '(:x 1) ((map (:x 2)) 'no) ((map :x) x)))))
;;=> ((1 2 3) 1)

;;; user-type-joins-seq-and-map
(progn (require 'map)
       (progn (require 'cl-lib) (eval '(progn (cl-defstruct bag items) (cl-defmethod seqp ((_ bag)) t) (cl-defmethod seq-do (f (b bag)) (mapc f (bag-items b))) (cl-defmethod seq-length ((b bag)) (length (bag-items b))) (cl-defmethod seq-elt ((b bag) n) (nth n (bag-items b))) (cl-defmethod mapp ((_ bag)) t) (cl-defmethod map-do (f (b bag)) (map-do f (bag-items b))) (let ((b (make-bag :items '((a . 1) (b . 2))))) (list (seq-map #'car b) (seq-find #'consp b) (seq-let (x) b x) (seq-empty-p b) (map-keys b) (map-length b) (seq-map #'1+ [1]) (map-keys '(a 1))))) t)))
;;=> ((a b) (a . 1) (a . 1) nil (a b) 2 (2) (a))

;;; ring-changes
(progn (require 'ring)
       (let ((r (make-ring 3))) (list (ring-insert r 1) (ring-insert r 2) (ring-insert r 3) (ring-insert r 4) (ring-copy r) (ring-insert-at-beginning r 0) (ring-copy r) (ring-remove r 1) (ring-copy r) (ring-remove r) (ring-copy r) (ring-extend r 2) (ring-copy r) (ring-insert r 7) (ring-resize r 1) r)))
;;=> (1 2 3 4 (1 3 . [4 2 3]) 3 (0 3 . [0 2 3]) 2 (0 2 . [0 3 nil]) 0 (0 1 . [3 nil nil]) 0 (0 1 . [3 nil nil nil nil]) 7 0 (0 1 . [7]))

;;; ring-edges
(progn (require 'ring)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((ring-convert-sequence-to-ring '(1 1 2 2 1)) (ring-ref (make-ring 1) 0) (ring-remove (make-ring 1)) (ring-next (make-ring 1) 3) (ring-previous (ring-convert-sequence-to-ring '(1 2 3)) 1) (ring-index 5 1 3 4) (ring-plus1 2 3) (ring-minus1 0 3) (ring-insert (make-ring 0) 1) (let ((r (make-ring 2))) (ring-resize r 4) r))))
;;=> ((2 3 . [nil nil 2 2 1]) (signaled (error "Accessing an empty ring")) (signaled (error "Ring empty")) (signaled (error "Item is not in the ring: ‘3’")) 3 1 0 2 (signaled (arith-error)) (0 0 . [nil nil nil nil]))

;;; let-alist-nesting
(progn (require 'let-alist)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((let-alist '((a . 1) (b (c . 2))) (list .a .b.c .z (let-alist .b .c))) (macroexpand '(let-alist x .a.b ..c [.d])))))
;;=> ((1 2 nil 2) (let ((alist x)) (let ((\.a\.b (cdr (assq 'b (cdr (assq 'a alist))))) (\.\.c \.c) (\.d (cdr (assq 'd alist)))) \.a\.b \.\.c [\.d])))

;;; generator-end
(progn (require 'generator)
       (progn (iter-defun g1 (n) (dotimes (i n) (iter-yield (* i i))) 'done) (let ((i (g1 1))) (list (iter-next i) (condition-case e (iter-next i) (t e)) (condition-case e (iter-next i) (t e)) (iter-close i) (condition-case e (iter-next i) (t e)) (iter-do (x (g1 3)) x)))))
;;=> (0 (iter-end-of-sequence . done) (iter-end-of-sequence) nil (iter-end-of-sequence) done)

;;; generator-dynamic-binding
(progn (require 'generator)
       (progn (defvar gd 0) (let ((i (iter-make (let ((gd 1)) (iter-yield gd) (setq gd 2) (iter-yield gd) (iter-yield gd)) (iter-yield gd)))) (list (iter-next i) gd (iter-next i) gd (iter-next i) (iter-next i)))))
;;=> (1 0 2 0 2 0)

;;; generator-sent-values
(progn (require 'generator)
       (progn (require 'cl-lib) (let ((i (iter-make (let* ((a (iter-yield 1)) (a (list a (iter-yield 2)))) (cl-block b (dolist (x a) (when (iter-yield x) (cl-return-from b 5)))))))) (list (iter-next i) (iter-next i 'p) (iter-next i 'q) (condition-case e (iter-next i t) (t e))))))
;;=> (1 2 p (iter-end-of-sequence . 5))

;;; generator-ends-after-error
(progn (require 'generator)
       (let ((i (iter-make (iter-yield 1) (error "x") (iter-yield 2)))) (list (iter-next i) (condition-case e (iter-next i) (t e)) (condition-case e (iter-next i) (t e)))))
;;=> (1 (error "x") (iter-end-of-sequence))

;;; generator-inside-dynamic-forms
(progn (require 'generator)
       (let (r) (iter-do (x (iter-make (iter-yield (catch 'a (iter-yield 1) (throw 'a 2))) (condition-case e (progn (iter-yield 3) (car 1)) (error (iter-yield e))) (save-match-data (iter-yield 7)))) (push x r)) r))
;;=> (7 (wrong-type-argument listp 1) 3 2 1)
