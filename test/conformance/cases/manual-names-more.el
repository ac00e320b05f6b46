;; Names from the manuals that no other case uses.

;;; cl-compositions-of-car-and-cdr
(progn
  (require 'cl-lib)
  (cl-labels ((tree (n depth) (if (= depth 0) n (cons (tree (* 2 n) (1- depth)) (tree (1+ (* 2 n)) (1- depth))))))
    (mapcar (lambda (f) (funcall f (tree 0 4)))
            '(cl-caaaar cl-caaar cl-cdaaar cl-cadaar cl-cdaar cl-cddaar cl-caadar cl-cadar
              cl-cdadar cl-caddar cl-cddar cl-cdddar cl-caaadr cl-caadr cl-cdaadr cl-cadadr
              cl-cdadr cl-cddadr cl-caaddr cl-caddr cl-cdaddr cl-cadddr cl-cdddr cl-cddddr))))
;;=> (0 (0 . 1) 1 2 (2 . 3) 3 4 (4 . 5) 5 6 (6 . 7) 7 8 (8 . 9) 9 10 (10 . 11) 11 12 (12 . 13) 13 14 (14 . 15) 15)

;;; cl-ordinals
(mapcar (lambda (f) (require 'cl-lib) (funcall f '(1 2 3 4 5 6 7 8 9 10)))
        '(cl-second cl-fourth cl-fifth cl-sixth cl-seventh cl-eighth cl-ninth cl-tenth))
;;=> (2 4 5 6 7 8 9 10)

;;; cl-loops-make-a-block
(let ((table (make-vector 3 0)))
  (require 'cl-lib)
  (intern "only" table)
  (list (cl-dolist (x '(1 2)) (cl-return x)) (cl-dotimes (i 5) (if (= i 2) (cl-return i)))
        (cl-do-symbols (s table) (cl-return (symbol-name s)))
        (cl-do-all-symbols (s) (if (eq s 'car) (cl-return s)))))
;;=> (1 2 "only" car)

;;; cl-small-macros
(let ((x (list 5 0)))
  (require 'cl-lib)
  (list (cl-decf (car x) 2) (cl-letf* (((car x) 9) ((cadr x) (car x))) (copy-sequence x))
        (cl-multiple-value-bind (a b) (cl-values 1 2) (list b a)) (intern-soft (cl-gensym))))
;;=> (3 (9 9) (2 1) nil)

;;; setters-and-expanders
(let ((x (list 1 2)))
  (gv-define-setter mn-head (value list) `(setcar ,list ,value))
  (gv-define-expander mn-next (lambda (use list) (funcall use `(cadr ,list) (lambda (value) `(setcar (cdr ,list) ,value)))))
  (eval `(setf (mn-head ',x) 'a (mn-next ',x) 'b) t)
  x)
;;=> (a b)

;;; no-selection-without-a-display
(x-get-selection)
;;=> nil

;;; no-second-frame-without-a-display
(make-frame)
;;!! (error "Unknown terminal type")
