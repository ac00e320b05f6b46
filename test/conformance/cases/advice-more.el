;; Advice, new and old.

;;; depth-and-names
(progn (require 'advice)
       (progn (defun n1 (x) (list x)) (dolist (h '(:before :after :before-while :before-until :after-while :after-until)) (advice-add 'n1 h (lambda (_) nil) `((name . ,h) (depth . ,(length (symbol-name h)))))) (let (l) (advice-mapc (lambda (_ p) (push p l)) 'n1) (list l (n1 1) (progn (advice-remove 'n1 :before-while) (n1 1))))))
;;=> ((((name . :before-while) (depth . 13)) ((name . :before-until) (depth . 13)) ((name . :after-while) (depth . 12)) ((name . :after-until) (depth . 12)) ((name . :before) (depth . 7)) ((name . :after) (depth . 6))) nil nil)

;;; macro-keeps-advice
(progn (require 'advice)
       (progn (defmacro n2 (x) `(list ,x)) (advice-add 'n2 :filter-return (lambda (f) (list 'car f))) (defmacro n2 (x) `(cons ,x 1)) (macroexpand '(n2 1))))
;;=> (car (cons 1 1))

;;; command-stays-command
(progn (require 'advice)
       (progn (defun n3 (x) (interactive "P") x) (advice-add 'n3 :before #'car-safe) (list (commandp 'n3) (interactive-form 'n3) (call-interactively 'n3))))
;;=> (t (interactive "P") nil)

;;; interactive-spec-function
(progn (require 'advice)
       (progn (defun n4 (x) (interactive (list 1)) x) (advice-add 'n4 :before (lambda (_) (interactive (lambda (s) (list (1+ (car (advice-eval-interactive-spec s)))))) nil)) (call-interactively 'n4)))
;;=> 2

;;; called-interactively
(progn (require 'advice)
       (progn (defun n6 () (interactive) (called-interactively-p 'any)) (advice-add 'n6 :before #'ignore) (list (n6) (call-interactively 'n6))))
;;=> (nil t)

;;; advice-spec-wins
(progn (require 'advice)
       (progn (defun i8 () (interactive "p") 1) (advice-add 'i8 :before (lambda (&rest _) nil)) (list (interactive-form 'i8) (progn (advice-add 'i8 :before (lambda (&rest _) (interactive "P") nil)) (interactive-form 'i8)))))
;;=> ((interactive "p") (interactive "P"))

;;; aliases
(progn (require 'advice)
       (progn (defalias 'al 'car) (advice-add 'al :filter-return #'list) (defmacro mq (x) x) (defalias 'mq2 'mq) (advice-add 'mq2 :filter-return #'list) (list (al '(1)) (macroexpand-1 '(mq2 a)) (progn (advice-remove 'al #'list) (list (symbol-function 'al) (get 'al 'defalias-fset-function))))))
;;=> ((1) (a) (car nil))

;;; autoload-waits
(progn (require 'advice)
       (progn (autoload 'au "nofile") (advice-add 'au :filter-return #'list) (list (autoloadp (symbol-function 'au)) (and (advice-member-p #'list 'au) t) (progn (defun au () 1) (au)))))
;;=> (t t (1))

;;; buffer-local-place
(progn (require 'advice)
       (progn (defvar nv #'1+) (add-function :filter-return (local 'nv) #'list) (add-function :filter-return nv #'-) (list (funcall nv 1) (with-temp-buffer (funcall nv 1)) (remove-function (local 'nv) #'list) (local-variable-p 'nv))))
;;=> ((-2) -2 nv nil)

;;; same-name-replaces
(progn (require 'advice)
       (let ((c (list #'1+))) (add-function :around (car c) (lambda (f x) (* 2 (funcall f x))) '((name . a))) (add-function :override (car c) #'- '((name . a))) (funcall (car c) 3)))
;;=> -3

;;; defadvice-classes
(progn (require 'advice)
       (progn (defun o1 (x &optional y &rest z) (list x y z)) (defadvice o1 (before b1 activate) (ad-set-arg 0 (1+ x)) (setq y (ad-get-args 1))) (defadvice o1 (around a1 act) (setq ad-return-value (cons 'a ad-do-it))) (defadvice o1 (after c1 last (x &optional y &rest z) activate disable) (setq ad-return-value x)) (list (o1 1 2 3) (ad-enable-advice 'o1 'after 'c1) (o1 1) (ad-activate 'o1) (o1 1 2) (ad-deactivate 'o1) (o1 1) (ad-is-active 'o1) (ad-remove-advice 'o1 'after 'c1) (ad-unadvise 'o1))))
;;=> ((a 2 (2 3) (3)) nil (a 2 (nil) nil) o1 2 o1 (1 nil nil) nil nil nil)

;;; defadvice-before-definition
(progn (require 'advice)
       (progn (defadvice o2 (around a activate) (ad-set-args 0 '(5 6)) ad-do-it) (defun o2 (a b) (- a b)) (list (o2 1 1) (progn (defun o2 (c d) (* c d)) (o2 1 1)))))
;;=> (-1 30)

;;; defadvice-protect
(progn (require 'advice)
       (let (l) (defvar ol nil) (defun o3 () (error "x")) (defadvice o3 (after a protect activate) (push 1 ol)) (ignore-errors (o3)) ol))
;;=> (1)

;;; defadvice-macro
(progn (require 'advice)
       (progn (defmacro o4 (x) `(list ,x)) (defadvice o4 (before a activate) (ad-set-arg 0 5)) (macroexpand '(o4 1))))
;;=> (list 5)

;;; defadvice-interactive
(progn (require 'advice)
       (progn (defun o5 (x) (interactive "P") x) (defadvice o5 (before a activate) (interactive (list 4)) nil) (call-interactively 'o5)))
;;=> 4

;;; defadvice-primitive
(progn (require 'advice)
       (progn (defadvice upcase (after z activate) (setq ad-return-value (list (ad-get-arg 0) ad-return-value))) (prog1 (upcase "a") (ad-unadvise 'upcase))))
;;=> ("a" "A")
