;; XEmacs evaluation at its edges: malformed forms, variables, hooks, errors and loading.

;;; let-signals
(let ((1 2)) 3)
;;!! (wrong-type-argument symbolp 1)

;;; let-signals-2
(let ((a 1 2)) a)
;;!! (error "`let' bindings can have only one value-form" (a 1 2))

;;; nil-signals
(let (nil) 1)
;;!! (setting-constant nil nil)

;;; let-signals-3
(let ((t 1)) 1)
;;!! (setting-constant t 1)

;;; let-star-signals
(let* ((:k 1)) 1)
;;!! (setting-constant :k 1)

;;; let-signals-4
(let a 1)
;;!! (malformed-list a)

;;; let-signals-5
(let)
;;!! (wrong-number-of-arguments let 0)

;;; let-signals-6
(let ((a . 1)) a)
;;!! (wrong-type-argument consp 1)

;;; setq-signals
(setq a)
;;!! (wrong-number-of-arguments setq 1)

;;; setq-signals-2
(setq xa 1 xb)
;;!! (wrong-number-of-arguments setq 3)

;;; setq-signals-3
(setq 1 2)
;;!! (wrong-type-argument symbolp 1)

;;; setq
(setq)
;;=> nil

;;; set-signals
(set 1 2)
;;!! (wrong-type-argument symbolp 1)

;;; setq-default
(setq-default)
;;=> nil

;;; quote-signals
(quote)
;;!! (wrong-number-of-arguments quote 0)

;;; quote
(quote 1 2)
;;=> 1

;;; function-signals
(function)
;;!! (wrong-number-of-arguments function 0)

;;; function
(function 1)
;;=> 1

;;; call-signals
(if)
;;!! (wrong-number-of-arguments if 0)

;;; call-signals-2
(if 1)
;;!! (wrong-number-of-arguments if 1)

;;; cond-signals
(cond 1)
;;!! (wrong-type-argument consp 1)

;;; cond-signals-2
(cond nil)
;;!! (wrong-type-argument consp nil)

;;; cond-signals-3
(cond ())
;;!! (wrong-type-argument consp nil)

;;; while-signals
(while)
;;!! (wrong-number-of-arguments while 0)

;;; prog1-signals
(prog1)
;;!! (wrong-number-of-arguments prog1 0)

;;; prog2-signals
(prog2 1)
;;!! (wrong-number-of-arguments prog2 1)

;;; catch-signals
(catch)
;;!! (wrong-number-of-arguments catch 0)

;;; throw-signals
(throw 'nope 1)
;;!! (no-catch nope 1)

;;; throw-signals-2
(throw 1)
;;!! (wrong-number-of-arguments throw 1)

;;; unwind-protect-signals
(unwind-protect)
;;!! (wrong-number-of-arguments unwind-protect 0)

;;; condition-case-signals
(condition-case)
;;!! (wrong-number-of-arguments condition-case 0)

;;; condition-case-signals-2
(condition-case nil)
;;!! (wrong-number-of-arguments condition-case 1)

;;; condition-case-signals-3
(condition-case 1 2)
;;!! (wrong-type-argument symbolp 1)

;;; condition-case-and-car
(condition-case e (car 1) (t 'all))
;;=> all

;;; nil
(condition-case e (car 1) (nil 1) (error))
;;=> nil

;;; condition-case-and-car-signals
(condition-case e (car 1) 5)
;;!! (error "Invalid condition handler" 5)

;;; condition-case-and-car-and-error-signals
(condition-case (a . b) (car 1) (error (list a b)))
;;!! (wrong-type-argument symbolp (a . b))

;;; signal-and-quit
(condition-case e (signal 'quit nil) (error 1) (quit e))
;;=> (quit)

;;; signal
(condition-case e (signal 'error 5) (error e))
;;=> (error . 5)

;;; signal-2
(condition-case e (signal nil '(error "a")) (t e))
;;=> (nil error "a")

;;; call-signals-3
(+ 1 . 2)
;;!! (malformed-list (1 . 2))

;;; call-signals-4
(1 2)
;;!! (invalid-function 1)

;;; call-signals-5
("a")
;;!! (invalid-function "a")

;;; lambda-signals
((lambda (x) x))
;;!! (wrong-number-of-arguments (lambda (x) x) 0)

;;; lambda
((lambda (x &optional) x) 1)
;;=> 1

;;; lambda-signals-2
((lambda (1) 1) 2)
;;!! (invalid-function (lambda (1) 1))

;;; lambda-signals-3
((lambda))
;;!! (invalid-function (lambda))

;;; funcall-and-foo-signals
(funcall '(foo))
;;!! (invalid-function (foo))

;;; funcall-signals
(funcall nil)
;;!! (void-function nil)

;;; funcall-signals-2
(funcall 'car)
;;!! (wrong-number-of-arguments #<subr car> 0)

;;; funcall-signals-3
(funcall 'car 1 2)
;;!! (wrong-number-of-arguments #<subr car> 2)

;;; car-signals
(car)
;;!! (wrong-number-of-arguments car 0)

;;; funcall-signals-4
(funcall 'if 1 2)
;;!! (invalid-function #<special-form if>)

;;; defmacro-and-funcall-signals
(progn (defmacro xm (a) a) (funcall 'xm 1))
;;!! (invalid-function (macro lambda (a) a))

;;; defmacro-signals
(progn (defmacro xm (a) a) (xm))
;;!! (wrong-number-of-arguments (lambda (a) a) 0)

;;; defun-signals
(progn (defun xf (a) a) (xf))
;;!! (wrong-number-of-arguments (lambda (a) a) 0)

;;; apply-signals
(apply '+)
;;!! (wrong-number-of-arguments apply 1)

;;; apply-signals-2
(apply '+ 1)
;;!! (malformed-list 1)

;;; apply-signals-3
(apply '+ 1 '(2 . 3))
;;!! (malformed-list (2 . 3))

;;; apply-signals-4
(apply '(+ 1 2))
;;!! (wrong-number-of-arguments apply 1)

;;; apply-signals-5
(apply '+ [1 2])
;;!! (malformed-list [1 2])

;;; fset-signals
(progn (fset 'c1 'c2) (fset 'c2 'c1) (c1))
;;!! (cyclic-function-indirection c1)

;;; fset-and-indirect-function-signals
(progn (fset 'c3 'c4) (fset 'c4 'c3) (indirect-function 'c3))
;;!! (cyclic-function-indirection c3)

;;; fset-signals-2
(progn (fset 'n1 nil) (n1))
;;!! (void-function n1)

;;; fset-signals-3
(progn (fset 'n2 5) (n2))
;;!! (invalid-function 5)

;;; fset-signals-4
(progn (fset 'n3 "abc") (n3))
;;!! (invalid-function "abc")

;;; fset-signals-5
(progn (fset 'n4 'n5) (n4))
;;!! (void-function n4)

;;; fset-and-indirect-function-signals-2
(progn (fset 'n6 'n7) (indirect-function 'n6))
;;!! (void-function n6)

;;; fset-signals-6
(fset nil 'car)
;;!! (setting-constant nil car)

;;; fmakunbound-signals
(fmakunbound nil)
;;!! (setting-constant nil)

;;; fset-signals-7
(fset 1 2)
;;!! (wrong-type-argument symbolp 1)

;;; makunbound-signals
(makunbound nil)
;;!! (setting-constant nil)

;;; makunbound-signals-2
(makunbound :a)
;;!! (setting-constant :a)

;;; makunbound
(makunbound 'fill-column)
;;=> fill-column

;;; makunbound-and-fmakunbound
(list (makunbound 'zz) (fmakunbound 'zz))
;;=> (zz zz)

;;; boundp-signals
(boundp 1)
;;!! (wrong-type-argument symbolp 1)

;;; symbol-value-signals
(symbol-value 'nope)
;;!! (void-variable nope)

;;; default-value-signals
(default-value 'nope)
;;!! (void-variable nope)

;;; defun-signals-2
(defun 1 ())
;;!! (wrong-type-argument symbolp 1)

;;; defun-signals-3
(defun xg)
;;!! (wrong-number-of-arguments defun 1)

;;; defun-and-symbol-function
(progn (defun xg ()) (list (xg) (symbol-function 'xg)))
;;=> (nil (lambda nil))

;;; defun-and-interactive-and-documentation
(progn (defun xh (a) "Doc." (interactive "p") a) (list (documentation 'xh) (commandp 'xh) (symbol-function 'xh)))
;;=> ("Doc." (interactive "p") (lambda (a) "Doc." (interactive "p") a))

;;; defun-and-documentation
(progn (defun xi () "Only doc") (list (xi) (documentation 'xi)))
;;=> ("Only doc" "Only doc")

;;; defmacro-and-documentation
(progn (defmacro xj () "Mac doc" 1) (documentation 'xj))
;;=> "Mac doc"

;;; documentation-signals
(documentation 'nope)
;;!! (void-function nope)

;;; documentation
(list (documentation (lambda () "A \\[forward-word] b" 1)) (documentation (lambda () "A \\[forward-word] b" 1) t) (documentation (lambda () 1)))
;;=> ("A M-f b" "A \\[forward-word] b" nil)

;;; fset-and-documentation
(progn (fset 'xk "abc") (documentation 'xk))
;;=> "Keyboard macro."

;;; defsubst
(defsubst xl2 (a) a)
;;=> xl2

;;; defvar-and-boundp
(progn (defvar xv1) (boundp 'xv1))
;;=> nil

;;; defvar-and-get-and-documentation-property
(progn (defvar xv2 1 "Doc.") (list (get 'xv2 'variable-documentation) (documentation-property 'xv2 'variable-documentation)))
;;=> ("Doc." "Doc.")

;;; defvar-signals
(defvar xv3 1 "a" 2)
;;!! (error "too many arguments")

;;; defvar
(defvar nil 1)
;;=> nil

;;; defconst-signals
(defconst t 1)
;;!! (setting-constant t 1)

;;; defconst-signals-2
(defconst xv4)
;;!! (wrong-number-of-arguments defconst 1)

;;; defvar-2
(let ((xv5 1)) (defvar xv5 2) xv5)
;;=> 1

;;; defvar-and-boundp-2
(progn (let ((xv6 1)) (defvar xv6 2)) (boundp 'xv6))
;;=> nil

;;; defconst-and-boundp
(progn (let ((xv7 1)) (defconst xv7 2)) (boundp 'xv7))
;;=> nil

;;; user-variable-p
(list (user-variable-p 'fill-column) (user-variable-p 'nope) (user-variable-p 'obarray) (user-variable-p 'kill-ring) (user-variable-p 'debug-on-error) (user-variable-p 'abbrev-mode))
;;=> (t nil nil nil t nil)

;;; user-variable-p-signals
(user-variable-p 1)
;;!! (error "Object type has no properties" 1)

;;; add-to-list-signals
(add-to-list 'nope 1)
;;!! (void-variable nope)

;;; add-to-list
(let ((l (list 1))) (list (add-to-list 'l 1) (add-to-list 'l 2 t) l))
;;=> ((1) (1 2) (1 2))

;;; set-and-make-local-variable-and-assq
(progn (set (make-local-variable 'xw) 1) (assq 'xw (buffer-local-variables)))
;;=> (xw . 1)

;;; make-local-variable-and-memq-and-buffer-local-variables
(progn (make-local-variable 'xw2) (list (memq 'xw2 (buffer-local-variables)) (assq 'xw2 (buffer-local-variables)) (boundp 'xw2)))
;;=> (nil (xw2) t)

;;; kill-local-variable-and-kill-all-local-variables-and-make-local-variable
(list (kill-local-variable 'nope) (kill-all-local-variables) (make-local-variable 'zz1))
;;=> (nope nil zz1)

;;; local-variable-p
(local-variable-p 'a nil)
;;=> nil

;;; local-variable-p-signals
(local-variable-p 'a "x")
;;!! (error "No buffer named x")

;;; local-variable-p-2
(list (local-variable-p 'buffer-file-name nil) (local-variable-p 'major-mode nil) (local-variable-p 'tab-width nil) (local-variable-p 'default-directory nil))
;;=> (t t nil t)

;;; make-local-hook-and-default-value-and-local-variable-p
(list (make-local-hook 'xhook) xhook (default-value 'xhook) (local-variable-p 'xhook nil))
;;=> ((t) (t) nil nil)

;;; add-hook-and-default-value
(progn (add-hook 'xhook2 'a) (add-hook 'xhook2 'b t) (add-hook 'xhook2 'c nil t) (list xhook2 (default-value 'xhook2)))
;;=> ((c a b) (c a b))

;;; make-local-hook-and-add-hook
(progn (make-local-hook 'xhook3) (list (add-hook 'xhook3 'a nil t) (add-hook 'xhook3 'b) xhook3))
;;=> ((a t) (b) (a t))

;;; defvaralias-and-variable-alias-and-indirect-variable
(progn (defvaralias 'a1 'a2) (defvaralias 'a2 'a3) (list (variable-alias 'a1) (indirect-variable 'a1) (variable-alias 'a3) (indirect-variable 5)))
;;=> (a2 a3 nil 5)

;;; defvaralias-signals
(progn (defvaralias 'b1 'b2) (defvaralias 'b2 'b1) b1)
;;!! (cyclic-variable-indirection b1)

;;; defvaralias-and-indirect-variable-signals
(progn (defvaralias 'b3 'b3) (indirect-variable 'b3))
;;!! (cyclic-variable-indirection b3)

;;; defvaralias-signals-2
(defvaralias 'nil 'a)
;;!! (setting-constant nil)

;;; defvaralias-signals-3
(defvaralias :k 'a)
;;!! (setting-constant :k)

;;; defvaralias-signals-4
(defvaralias 'a 1)
;;!! (wrong-type-argument symbolp 1)

;;; defvaralias-signals-5
(defvaralias 'd1 'd2 "doc")
;;!! (wrong-number-of-arguments defvaralias 3)

;;; defvaralias-and-makunbound-and-boundp
(progn (defvaralias 'e1 'e2) (setq e2 1) (makunbound 'e1) (boundp 'e2))
;;=> nil

;;; defvaralias-and-set-and-make-local-variable
(progn (defvaralias 'f1 'f2) (set (make-local-variable 'f1) 1) (list f2 (local-variable-p 'f2 nil) (local-variable-p 'f1 nil)))
;;=> (1 nil nil)

;;; defvaralias
(progn (defvaralias 'g1 'fill-column) (setq g1 5) fill-column)
;;=> 5

;;; defvaralias-signals-6
(progn (defvaralias 'h1 'h2) h1)
;;!! (void-variable h1)

;;; make-variable-buffer-local-and-default-boundp-signals
(progn (make-variable-buffer-local 'i1) (list i1 (default-boundp 'i1)))
;;!! (void-variable i1)

;;; setq-2
(setq fill-column 'a)
;;=> a

;;; setq-3
(setq tab-width "a")
;;=> "a"

;;; setq-signals-4
(setq max-lisp-eval-depth 'a)
;;!! (wrong-type-argument integerp a)

;;; max-specpdl-size-and-defun-signals
(let ((max-specpdl-size 100)) (defun xr (n) (let ((a 1) (b 2) (c 3) (d 4) (e 5)) (xr n))) (xr 1))
;;!! (error "Variable binding depth exceeds max-specpdl-size")

;;; defun-signals-4
(progn (defun xs () (xs)) (xs))
;;!! (error "Lisp nesting exceeds `max-lisp-eval-depth'")

;;; values-and-eval-expression
(let (values) (eval-expression '(+ 1 2)) values)
;;=> (3)

;;; eval-expression
(eval-expression '(+ 1 2))
;;=> 3

;;; eval-expression-2
(t-edit "" (eval-expression '(list 1 "a") t))
;;=> ((1 "a") "(1 \"a\")-!-")

;;; eval-region-and-push-and-concat
(progn (insert "1 2") (let (o) (eval-region 1 4 (lambda (c) (push c o))) (concat (nreverse o))))
;;=> "\n1\n\n2\n"

;;; eval-buffer-signals
(progn (insert "(setq zq 1") (eval-buffer))
;;!! (end-of-file #<killed buffer>)

;;; eval-buffer-signals-2
(eval-buffer "nope")
;;!! (error "No such buffer.")

;;; read-and-current-buffer
(t-edit "(a b) c" (read (current-buffer)))
;;=> ((a b) "(a b)-!- c")

;;; copy-marker-and-read-and-marker-position
(progn (insert "a b") (let ((m (copy-marker 2))) (list (read m) (marker-position m))))
;;=> (b 4)

;;; read-and-current-buffer-signals
(read (current-buffer))
;;!! (end-of-file #<killed buffer>)

;;; append-and-read-and-push
(let ((l (append "ab " nil))) (read (lambda (&optional c) (if c (push c l) (pop l)))))
;;=> ab

;;; eval-when-compile-and-eval-and-compile-and-macroexpand
(list (eval-when-compile 1 2) (eval-and-compile 3) (macroexpand '(eval-when-compile 1)) (macroexpand '(eval-and-compile 1)))
;;=> (2 3 (progn 1) (progn 1))

;;; macroexpand-and-unless-and-when
(list (macroexpand '(unless a b c)) (macroexpand '(when a b c)) (macroexpand '(when a)) (macroexpand '(lambda (x) x)))
;;=> ((if a nil b c) (if a (progn b c)) (if a nil) (function (lambda (x) x)))

;;; macroexpand-and-push-and-incf
(list (macroexpand '(push a b)) (macroexpand '(incf a)) (macroexpand '(decf a 2)) (macroexpand '(setf a 1)) (macroexpand '(setf (car a) 1)) (macroexpand '(pop a)))
;;=> ((setq b (cons a b)) (setq a (1+ a)) (setq a (- a 2)) (setq a 1) (setcar a 1) (car (prog1 a (setq a (cdr a)))))

;;; macroexpand-and-ignore-errors
(macroexpand '(ignore-errors a b))
;;=> (condition-case nil (progn a b) (error nil))

;;; macroexpand-and-with-current-buffer
(macroexpand '(with-current-buffer a b))
;;=> (save-current-buffer (set-buffer a) b)

;;; macroexpand-and-foo
(macroexpand '(foo 1) '((foo . (lambda (x) (list 'bar x)))))
;;=> (bar 1)

;;; macroexpand-and-when
(macroexpand '(when 1 2) '((when)))
;;=> (when 1 2)

;;; let
(let ((x 1)) `(a `(b ,(c ,x))))
;;=> (a (list (quote b) (c 1)))

;;; let-signals-7
(let ((x '(1))) `,@x)
;;!! (error ",@ after ` in form: (,@ x)")

;;; let-and-list
(let ((x (list 1))) `(a ,.x b))
;;=> (a 1 b)

;;; identity-and-ignore-and-interactive
(list (identity 1) (ignore 1 2) (interactive) (interactive-p))
;;=> (1 nil nil nil)

;;; command-execute-signals
(command-execute 'car)
;;!! (wrong-type-argument commandp car)

;;; call-interactively-and-interactive
(call-interactively (lambda (a b) (interactive (list 1 2)) (list a b)))
;;=> (1 2)

;;; error-signals
(error "%s")
;;!! (wrong-number-of-arguments format 0 "%s")

;;; error-signals-2
(error "")
;;!! (error "")

;;; error-signals-3
(error nil)
;;!! (invalid-argument "datum not string or error symbol" nil)

;;; error-signals-4
(error 5)
;;!! (invalid-argument "datum not string or error symbol" 5)

;;; error-signals-5
(error 'error "a" 1)
;;!! (error "a" 1)

;;; error-signals-6
(error 'wrong-type-argument 'a 1)
;;!! (wrong-type-argument a 1)

;;; cerror-signals
(cerror "a %d" 1)
;;!! (error "a 1")

;;; signal-signals
(signal 'error nil)
;;!! (error)

;;; quit-and-wrong-type-argument-and-end-of-file
(mapcar 'error-message-string '((error) (error "a" 1 "b") (error 1) (quit) (wrong-type-argument listp "a") (end-of-file) (end-of-file "a") (search-failed "a") (void-variable a) (invalid-argument "a" b "c") (file-error "a") (buffer-read-only 1) (setting-constant a) (no-catch a 1) (arith-error) (range-error "a" 1) (invalid-read-syntax "a") (invalid-regexp "b") (invalid-function 1) (wrong-number-of-arguments a 1) (cyclic-function-indirection a) (beginning-of-buffer) (unimplemented "x")))
;;=> ("nil" "a: 1, \"b\"" "1" "Quit" "Wrong type argument: listp, \"a\"" "End of file or stream" "End of file or stream: \"a\"" "Search failed: \"a\"" "Symbol's value as variable is void: a" "Invalid argument: \"a\", b, \"c\"" "a" "Buffer is read-only: 1" "Attempt to set a constant symbol: a" "No catch for tag: a, 1" "Arithmetic error" "Arithmetic range error: \"a\", 1" "Invalid read syntax: \"a\"" "Invalid regexp: \"b\"" "Invalid function: 1" "Wrong number of arguments: a, 1" "Symbol's chain of function indirections contains a loop: a" "Beginning of buffer" "Feature not yet implemented: \"x\"")

;;; error-message-string
(error-message-string 5)
;;=> "Peculiar error 5"

;;; error-message-string-2
(error-message-string nil)
;;=> "Peculiar error nil"

;;; error-message-string-3
(error-message-string '(error . 5))
;;=> "Peculiar error (error . 5)"

;;; with-output-to-string-and-display-error-and-void-variable
(with-output-to-string (display-error '(void-variable a) nil))
;;=> "Symbol's value as variable is void: a"

;;; define-error
(define-error 'xe1 "A")
;;=> (xe1 error)

;;; define-error-signals
(define-error 'xe2 "A" 'nope)
;;!! (error "Not an error symbol" xe2)

;;; define-error-signals-2
(define-error "a" "A")
;;!! (wrong-type-argument symbolp "a")

;;; define-error-signals-3
(define-error 'xe3 5)
;;!! (wrong-type-argument stringp 5)

;;; check-argument-type
(check-argument-type 'integerp 1)
;;=> nil

;;; check-argument-type-signals
(check-argument-type #'stringp (+ 1 2))
;;!! (wrong-type-argument stringp 3)

;;; check-argument-range-signals
(check-argument-range 5 1 3)
;;!! (void-function check-argument-range)

;;; ignore-errors
(list (ignore-errors (car 1)) (ignore-errors 1 2) (ignore-errors))
;;=> (nil 2 nil)

;;; debug-on-error-and-debugger-and-debug-on-signal
(let ((debug-on-error t) (debugger (lambda (&rest a) 42))) (let ((debug-on-signal t)) (condition-case e (list (cerror "x")) (error 'no))))
;;=> (42)

;;; catch-and-call-with-condition-handler-and-throw
(catch 'x (call-with-condition-handler (lambda (e) (throw 'x e)) 'car 1))
;;=> (wrong-type-argument listp 1)

;;; call-with-condition-handler-and-cerror-signals
(call-with-condition-handler (lambda (e) 7) (lambda () (list (cerror "a"))))
;;!! (error "a")

;;; call-with-condition-handler-and-signal-signals
(call-with-condition-handler (lambda (e) 7) (lambda () (list (signal 'error '(1)))))
;;!! (error 1)

;;; call-with-condition-handler-signals
(call-with-condition-handler (lambda (e) '(9)) (lambda () (car 1)))
;;!! (wrong-type-argument listp 1)

;;; call-with-condition-handler-and-check-argument-type-signals
(let ((x "a")) (call-with-condition-handler (lambda (e) 7) (lambda () (check-argument-type 'integerp x) x)))
;;!! (wrong-type-argument integerp "a")

;;; require-signals
(require 'nope)
;;!! (file-error "Cannot open load file" "nope")

;;; require-signals-2
(require 'nope "file")
;;!! (file-error "Cannot open load file" "file")

;;; provide-and-featurep-and-and
(list (require 'cl) (provide 'xfeat) (featurep 'xfeat) (featurep '(and xemacs (not foo))))
;;=> (cl xfeat t t)

;;; load
(load "nope" t)
;;=> nil

;;; load-file-signals
(load-file "/nope/x.el")
;;!! (file-error "Cannot open load file" "/nope/x.el")

;;; load-signals
(load 5)
;;!! (wrong-type-argument stringp 5)

;;; file-name-nondirectory-and-got-and-load-file
(t-in-dir (with-temp-file "a.el" (insert "(setq got (file-name-nondirectory load-file-name))")) (let (got) (list (load-file "a.el") got)))
;;=> (t "a.el")

;;; load-path-signals
(t-in-dir (with-temp-file "a.el" (insert "1")) (let ((load-path (list default-directory))) (require 'a)))
;;!! (error "Required feature a was not provided")

;;; load-path-and-load
(t-in-dir (with-temp-file "a.el" (insert "(a")) (let ((load-path (list default-directory))) (condition-case e (load "a" nil t) (error (car e)))))
;;=> end-of-file

;;; defun-and-load-path-and-autoload
(t-in-dir (with-temp-file "a.el" (insert "(defun xau () 5)")) (let ((load-path (list default-directory))) (list (autoload 'xau "a" "Doc" t) (symbol-function 'xau) (commandp 'xau) (documentation 'xau) (xau) (autoload 'xau "b"))))
;;=> ((autoload "a" "Doc" t nil) (autoload "a" "Doc" t nil) t "Doc" 5 nil)

;;; load-path-and-autoload-signals
(t-in-dir (with-temp-file "a.el" (insert "1")) (let ((load-path (list default-directory))) (autoload 'xau2 "a") (xau2)))
;;!! (error "Autoloading failed to define function xau2")

;;; defmacro-and-load-path-and-autoload
(t-in-dir (with-temp-file "a.el" (insert "(defmacro xau3 () 5)")) (let ((load-path (list default-directory))) (autoload 'xau3 "a" nil nil t) (macroexpand '(xau3))))
;;=> 5

;;; locate-file-and-and-and-readable
(t-in-dir (with-temp-file "a" (insert "1")) (list (locate-file "a" (list default-directory) nil 'executable) (and (locate-file "a" (list default-directory) nil '(readable writable)) t) (and (locate-file "a" '(nil)) t) (locate-file "a" (list default-directory) '(".x"))))
;;=> (nil t t nil)

;;; locate-file-signals
(locate-file "a" 5)
;;!! (malformed-list 5)

;;; locate-file-signals-2
(locate-file "a" '("/") 5)
;;!! (wrong-type-argument stringp 5)

;;; locate-file-signals-3
(locate-file "a" '("/") nil 'odd)
;;!! (error "Invalid value" odd)

;;; locate-file-clear-hashing
(locate-file-clear-hashing t)
;;=> nil

;;; message
(list (message "a%d" 1) (message nil) (message "%s" 'a))
;;=> ("a1" nil "a")

;;; save-match-data-and-string-match-and-match-data
(save-match-data (string-match "b" "ab") (match-data))
;;=> (1 2)
