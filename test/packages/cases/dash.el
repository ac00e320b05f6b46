;; The list library dash.el.

;;; mapping
(list (-map #'1+ '(1 2)) (--map (* it it) '(2 3)) (--map-indexed (list it-index it) '(a b)) (--map-when (> it 1) 0 '(1 2)) (--mapcat (list it it) '(1 2)) (--annotate (- it) '(1)))
;;=> ((2 3) (4 9) ((0 a) (1 b)) (1 0) (1 1 2 2) ((-1 . 1)))

;;; selecting
(list (--filter (> it 1) '(1 2 3)) (--remove-first (> it 1) '(1 2 3)) (--keep (car-safe it) '((a) b)) (-slice '(1 2 3 4 5) 1 -1 2) (-take-last 2 '(1 2 3)) (--drop-while (< it 2) '(1 2 1)) (-select-by-indices '(2 0) '(a b c)))
;;=> ((2 3) (1 3) (a) (2 4) (2 3) (2 1) (c a))

;;; reducing
(list (--reduce (- acc it) '(9 2 1)) (-reduce-r #'list '(1 2 3)) (-reductions-from #'+ 0 '(1 2)) (-sum '(1 2.5)) (--max-by (> (length it) (length other)) '("a" "bb")) (-running-product '(1 2 3)) (--count (> it 0) '(1 -1)))
;;=> (6 (1 (2 3)) (0 1 3) 3.5 "bb" (1 2 6) 1)

;;; partitioning
(list (-partition-all 2 '(1 2 3)) (-split-on '| '(a | b c)) (--partition-by (< it 3) '(1 2 3 1)) (--group-by (% it 2) '(1 2 3)) (--separate (> it 1) '(1 2)) (-split-at 1 '(a b)))
;;=> (((1 2) (3)) ((a) (b c)) ((1 2) (3) (1)) ((1 1 3) (0 2)) ((2) (1)) ((a) (b)))

;;; sets
(list (-union '(1 2) '(2 3)) (-difference '(1 2) '(2)) (-intersection '(1 2) '(2)) (-distinct '(1 2 1)) (-powerset '(a b)) (-permutations '(1 2 3)) (-same-items? '(1 2) '(2 1)))
;;=> ((1 2 3) (1) (2) (1 2) ((a b) (a) (b) nil) ((1 2 3) (1 3 2) (2 1 3) (2 3 1) (3 1 2) (3 2 1)) t)

;;; reshaping
(list (-flatten '(1 (2 (3)) nil)) (-zip-pair '(1 2) '(a b)) (-interleave '(1 2) '(a b)) (-rotate 1 '(1 2 3)) (-table #'* '(1 2) '(3 4)) (-take 3 (-cycle '(1 2))) (-iota 3 1 2) (--sort (< it other) '(2 1)) (--tree-map (1+ it) '(1 (2 . 3))) (-grade-up #'< '(3 1 2)))
;;!! (wrong-type-argument number-or-marker-p (2 . 3))

;;; threading
(list (-> 5 (- 1) list) (->> '(1 2) (-map #'1+) -sum) (--> 2 (list it it)) (-some-> nil 1+) (-as-> 1 x (+ x x)) (-doto (list 1 2) (setcar 0)))
;;=> ((4) 5 (2 2) nil 2 (0 2))

;;; destructuring
(list (-let [(a (b) . c) '(1 (2) 3)] (list a b c)) (-let (([a &rest b] [1 2 3]) ((&plist :k k) '(:k 4)) ((&alist 'z) '((z . 5)))) (list a b k z)) (funcall (-lambda ((a . b)) (+ a b)) '(1 . 2)) (-if-let ((a b) '(1)) 'yes 'no) (-when-let* ((a 1) (b (1+ a))) b) (let (a b) (-setq (a b) '(1 2)) (list b a)))
;;=> ((1 2 (3)) (1 [2 3] 4 5) 3 no 2 (2 1))

;;; combinators
(list (funcall (-compose #'1+ #'*) 2 3) (funcall (-juxt #'car #'cdr) '(1 2)) (funcall (-on #'+ #'length) "a" "bc") (funcall (-flip #'-) 1 3) (funcall (-cut list 1 <> 3) 2) (funcall (-rpartial #'- 1) 5) (funcall (-andfn #'numberp #'zerop) 0) (funcall (-iteratefn #'1+ 3) 0))
;;=> (7 (1 (2)) 3 2 (1 2 3) 4 t 3)

;;; places
(let ((l (list 1 2 3))) (setf (-first-item l) 'a (-last-item l) 'z) (!cons 0 l) l)
;;=> (0 a 2 z)
