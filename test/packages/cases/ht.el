;; The hash table library ht.el.
;; Needs: dash

;;; building
(list (ht->alist (ht ("a" 1) ("b" 2))) (ht->plist (ht<-alist '((a . 1) (a . 2)))) (ht-items (ht<-plist '(:a 1 :b 2))) (ht-size (ht-create)))
;;=> ((("b" . 2) ("a" . 1)) (a 1) ((:a 1) (:b 2)) 0)

;;; access
(let ((h (ht (:a (ht (:b 1)))))) (setf (ht-get* h :a :b) 2 (ht-get h :c) 3) (list (ht-get* h :a :b) (ht-get h :z 'none) (ht-contains? h :c) (ht-keys h)))
;;=> (2 none t (:c :a))

;;; changing
(let ((h (ht (1 1) (2 2) (3 3)))) (ht-remove! h 1) (ht-set! h 4 4) (ht-update! h (ht (2 'two))) (ht-reject! (lambda (k _) (= k 3)) h) (list (ht->alist h) (progn (ht-clear! h) (ht-empty? h))))
;;=> (((2 . two) (4 . 4)) t)

;;; iterating
(let ((h (ht (1 10) (2 20)))) (list (ht-map #'+ h) (ht-amap (list value key) h) (ht-find (lambda (_ v) (> v 10)) h) (ht-values (ht-select (lambda (k _) (= k 1)) h)) (ht-keys (ht-select-keys h '(2)))))
;;=> ((22 11) ((20 2) (10 1)) (2 20) (10) (2))

;;; merging
(list (ht->alist (ht-merge (ht (1 1)) (ht (1 2) (3 4)))) (ht-equal? (ht (1 2)) (ht-copy (ht (1 2)))) (ht? 1))
;;=> (((3 . 4) (1 . 2)) t nil)
