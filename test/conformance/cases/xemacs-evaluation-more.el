;; More of XEmacs: evaluation, errors and loading.

;;; if-signals-wrong-number-of-arguments
(if)
;;!! (wrong-number-of-arguments if 0)

;;; if-signals-wrong-number-of-arguments-2
(if 1)
;;!! (wrong-number-of-arguments if 1)

;;; quote-signals-wrong-number-of-arguments
(quote)
;;!! (wrong-number-of-arguments quote 0)

;;; setq-signals-wrong-number-of-arguments
(setq a)
;;!! (wrong-number-of-arguments setq 1)

;;; setq-signals-wrong-type-argument
(setq 1 2)
;;!! (wrong-type-argument symbolp 1)

;;; let-signals-error
(let ((a 1 2)) a)
;;!! (error "`let' bindings can have only one value-form" (a 1 2))

;;; let-signals-wrong-type-argument
(let (1) 1)
;;!! (wrong-type-argument consp 1)

;;; nil-signals-setting-constant
(let ((nil 1)) 1)
;;!! (setting-constant nil 1)

;;; let-signals-setting-constant
(let ((t 1)) 1)
;;!! (setting-constant t 1)

;;; let*-signals-setting-constant
(let* ((:k 1)) 1)
;;!! (setting-constant :k 1)

;;; let
(let ((a)) a)
;;=> nil

;;; cond-signals-wrong-type-argument
(cond 1)
;;!! (wrong-type-argument consp 1)

;;; cond-signals-wrong-type-argument-2
(cond ())
;;!! (wrong-type-argument consp nil)

;;; prog1-signals-wrong-number-of-arguments
(prog1)
;;!! (wrong-number-of-arguments prog1 0)

;;; prog2-signals-wrong-number-of-arguments
(prog2 1)
;;!! (wrong-number-of-arguments prog2 1)

;;; while-signals-wrong-number-of-arguments
(while)
;;!! (wrong-number-of-arguments while 0)

;;; catch-signals-wrong-number-of-arguments
(catch)
;;!! (wrong-number-of-arguments catch 0)

;;; throw-signals-no-catch
(throw 'nope 1)
;;!! (no-catch nope 1)

;;; throw-signals-no-catch-2
(throw nil 1)
;;!! (no-catch nil 1)

;;; call-signals-invalid-function
(1 2)
;;!! (invalid-function 1)

;;; call-signals-invalid-function-2
("a")
;;!! (invalid-function "a")

;;; nil-signals-void-function
(nil)
;;!! (void-function nil)

;;; lambda-signals-wrong-number-of-arguments
((lambda (a) a))
;;!! (wrong-number-of-arguments (lambda (a) a) 0)

;;; lambda-signals-wrong-number-of-arguments-2
((lambda (a) a) 1 2)
;;!! (wrong-number-of-arguments (lambda (a) a) 2)

;;; defun-signals-wrong-number-of-arguments
(progn (defun xv-two (a b) a) (xv-two 1))
;;!! (wrong-number-of-arguments (lambda (a b) a) 1)

;;; car-signals-wrong-number-of-arguments
(car)
;;!! (wrong-number-of-arguments car 0)

;;; car-signals-wrong-number-of-arguments-2
(car 1 2)
;;!! (wrong-number-of-arguments car 2)

;;; funcall-signals-wrong-number-of-arguments
(funcall 'car)
;;!! (wrong-number-of-arguments #<subr car> 0)

;;; funcall-signals-void-function
(funcall 'nope)
;;!! (void-function nope)

;;; funcall-signals-invalid-function
(funcall 5)
;;!! (invalid-function 5)

;;; funcall-signals-invalid-function-2
(funcall '(a b))
;;!! (invalid-function (a b))

;;; funcall-signals-invalid-function-3
(funcall '(lambda))
;;!! (invalid-function (lambda))

;;; funcall-signals-invalid-function-4
(funcall '(lambda (1) 1) 1)
;;!! (invalid-function (lambda (1) 1))

;;; funcall
(funcall '(lambda (&optional) 1))
;;=> 1

;;; apply-signals-malformed-list
(apply '+ 1 2)
;;!! (malformed-list 2)

;;; apply-signals-wrong-number-of-arguments
(apply '+)
;;!! (wrong-number-of-arguments apply 1)

;;; apply-signals-malformed-list-2
(apply '+ '(1 . 2))
;;!! (malformed-list (1 . 2))

;;; apply-signals-malformed-list-3
(apply 'list 1 [2])
;;!! (malformed-list [2])

;;; funcall-signals-invalid-function-5
(funcall 'if 1 2)
;;!! (invalid-function #<special-form if>)

;;; function-and-functionp
(list (function (lambda (a) a)) (functionp 'car) (functionp 'if) (functionp 'when) (functionp '(lambda ())) (functionp nil))
;;=> ((lambda (a) a) t t nil t nil)

;;; defun-and-interactive
(progn (defun xv-doc (a) "Doc." (interactive "p") a) (list (symbol-function 'xv-doc) (documentation 'xv-doc) (commandp 'xv-doc) (function-min-args 'xv-doc) (function-max-args 'xv-doc) (call-interactively 'xv-doc) (command-execute 'xv-doc)))
;;=> ((lambda (a) "Doc." (interactive "p") a) "Doc." (interactive "p") 1 1 1 1)

;;; defun-and-symbol-function
(progn (defun xv-empty ()) (list (symbol-function 'xv-empty) (xv-empty)))
;;=> ((lambda nil) nil)

;;; defsubst-and-symbol-function
(progn (defsubst xv-sub (a) a) (list (xv-sub 1) (symbol-function 'xv-sub)))
;;=> (1 (lambda (a) a))

;;; defun-and-fset
(list (defun xv-n () 1) (fset 'xv-m 'car) (fmakunbound 'xv-m) (makunbound 'xv-zz) (identity 1) (ignore 1))
;;=> (xv-n car xv-m xv-zz 1 nil)

;;; fset-signals-setting-constant
(fset nil 'car)
;;!! (setting-constant nil car)

;;; fset-signals-setting-constant-2
(fset t 'car)
;;!! (setting-constant t car)

;;; fset-signals-wrong-type-argument
(fset 5 'car)
;;!! (wrong-type-argument symbolp 5)

;;; symbol-function-signals-wrong-type-argument
(symbol-function 5)
;;!! (wrong-type-argument symbolp 5)

;;; symbol-function-signals-void-function
(symbol-function nil)
;;!! (void-function nil)

;;; indirect-function-signals-void-function
(indirect-function nil)
;;!! (void-function nil)

;;; fset-signals-cyclic-function-indirection
(progn (fset 'xv-c1 'xv-c2) (fset 'xv-c2 'xv-c1) (xv-c1))
;;!! (cyclic-function-indirection xv-c1)

;;; fset-signals-void-function
(progn (fset 'xv-nil nil) (xv-nil))
;;!! (void-function xv-nil)

;;; makunbound-signals-setting-constant
(makunbound nil)
;;!! (setting-constant nil)

;;; makunbound-signals-setting-constant-2
(makunbound :a)
;;!! (setting-constant :a)

;;; symbol-value-signals-void-variable
(symbol-value 'xv-void)
;;!! (void-variable xv-void)

;;; symbol-value-signals-wrong-type-argument
(symbol-value 5)
;;!! (wrong-type-argument symbolp 5)

;;; set-signals-wrong-type-argument
(set 5 1)
;;!! (wrong-type-argument symbolp 5)

;;; default-value-signals-void-variable
(default-value 'xv-void)
;;!! (void-variable xv-void)

;;; defvar-and-boundp
(list (defvar xv-nov) (boundp 'xv-nov) (progn (defvar xv-d 1 "Doc.") (get 'xv-d 'variable-documentation)) (documentation-property 'xv-d 'variable-documentation))
;;=> (xv-nov nil "Doc." "Doc.")

;;; defconst-signals-wrong-number-of-arguments
(defconst xv-k)
;;!! (wrong-number-of-arguments defconst 1)

;;; defconst-and-setq
(progn (defconst xv-k2 1) (setq xv-k2 2) (symbol-plist 'xv-k2))
;;=> nil

;;; defvar
(let ((xv-let 1)) (defvar xv-let 2) xv-let)
;;=> 1

;;; defvar-and-boundp-2
(list (let ((xv-let2 1)) (defvar xv-let2 2)) (boundp 'xv-let2))
;;=> (xv-let2 nil)

;;; makunbound-and-boundp
(let ((xv-mk 1)) (list (let ((xv-mk 2)) (makunbound 'xv-mk) (boundp 'xv-mk)) xv-mk))
;;=> (nil 1)

;;; setq-default-and-setq
(list (setq-default) (setq) (setq-default xv-s1 1 xv-s2 2))
;;=> (nil nil 2)

;;; make-local-variable-and-setq
(progn (make-local-variable 'xv-l1) (setq xv-l2 1) (make-local-variable 'xv-l2) (list (assq 'xv-l2 (buffer-local-variables)) (memq 'xv-l1 (buffer-local-variables))))
;;=> ((xv-l2 . 1) nil)

;;; make-local-variable-signals-error
(make-local-variable nil)
;;!! (error "Symbol may not be buffer-local" nil)

;;; make-variable-buffer-local-signals-error
(make-variable-buffer-local t)
;;!! (error "Symbol may not be buffer-local" t)

;;; defvar-and-make-local-hook
(progn (defvar xv-hook nil) (list (make-local-hook 'xv-hook) xv-hook (add-hook 'xv-hook 'car nil t) (add-hook 'xv-hook 'cdr) (default-value 'xv-hook) (remove-hook 'xv-hook 'car t) xv-hook))
;;=> ((t) (t) (car t) (cdr) (cdr) (t) (t))

;;; defvar-and-defvaralias
(progn (defvar xv-r 1) (defvaralias 'xv-a1 'xv-r) (defvaralias 'xv-a2 'xv-a1) (list (variable-alias 'xv-a2) (variable-alias 'xv-a2 t) (indirect-variable 'xv-a2) (indirect-variable 5) (variable-alias 'xv-r)))
;;=> (xv-a1 xv-a1 xv-r 5 nil)

;;; defvaralias-signals-cyclic-variable-indirection
(progn (defvaralias 'xv-y1 'xv-y2) (defvaralias 'xv-y2 'xv-y1) xv-y1)
;;!! (cyclic-variable-indirection xv-y1)

;;; defvaralias-signals-setting-constant
(defvaralias nil 'a)
;;!! (setting-constant nil)

;;; defvaralias-signals-setting-constant-2
(defvaralias :a 'a)
;;!! (setting-constant :a)

;;; defvar-and-defvaralias-2
(progn (defvar xv-r3 1) (defvaralias 'xv-a3 'xv-r3) (make-local-variable 'xv-a3) (setq xv-a3 2) (list xv-r3 (default-value 'xv-r3) (local-variable-p 'xv-r3 (current-buffer))))
;;=> (2 1 t)

;;; defvar-and-user-variable-p
(progn (defvar xv-u 1 "*U.") (list (user-variable-p 'xv-u) (user-variable-p 'car) (and (user-variable-p 'fill-column) t)))
;;=> (t nil t)

;;; macroexpand-and-car
(list (macroexpand '(when a b c)) (macroexpand '(unless a b)) (macroexpand '(when a)) (macroexpand '(push a b)) (macroexpand '(pop a)) (macroexpand '(incf a)) (macroexpand '(decf a 2)) (macroexpand '(setf a 1)) (macroexpand '(setf (car a) 1)) (macroexpand '(lambda () 1)) (macroexpand '(ignore-errors a)))
;;=> ((if a (progn b c)) (if a nil b) (if a nil) (setq b (cons a b)) (car (prog1 a (setq a (cdr a)))) (setq a (1+ a)) (setq a (- a 2)) (setq a 1) (setcar a 1) (function (lambda nil 1)) (condition-case nil (progn a) (error nil)))

;;; macroexpand-and-when
(list (macroexpand '(xv-e 1) '((xv-e lambda (x) (list 'car x)))) (macroexpand '(when a b) '((when))) (macroexpand 5))
;;=> ((car 1) (when a b) 5)

;;; let-and-list
(let ((x 1) (y '(a))) (list `(a `(b ,(c ,x))) `(,@y . z) `(1 . ,x) `,x `(quote ,x) `',x))
;;=> ((a (list (quote b) (c 1))) (a . z) (1 . 1) 1 (quote 1) (quote 1))

;;; eval-when-compile-and-eval-and-compile
(list (eval-when-compile 1 2) (eval-and-compile 3) (save-match-data 4) (interactive) (unwind-protect 1 2))
;;=> (2 3 4 nil 1)

;;; error-signals-error
(error "")
;;!! (error "")

;;; error-signals-invalid-argument
(error 5)
;;!! (invalid-argument "datum not string or error symbol" 5)

;;; error-signals-invalid-argument-2
(error nil)
;;!! (invalid-argument "datum not string or error symbol" nil)

;;; error-signals-error-2
(error 'error "a" 1)
;;!! (error "a" 1)

;;; cerror-signals-error
(cerror "a %s" 1)
;;!! (error "a 1")

;;; signal-signals-error
(signal 'error 5)
;;!! (error . 5)

;;; signal-signals-wrong-type-argument
(signal 'wrong-type-argument '(wholenump 1))
;;!! (wrong-type-argument wholenump 1)

;;; signal-and-quit
(condition-case e (signal 'quit nil) (error 'error) (quit e))
;;=> (quit)

;;; car-signals-error
(condition-case nil (car 1) 5)
;;!! (error "Invalid condition handler" 5)

;;; condition-case-signals-wrong-type-argument
(condition-case 5 1)
;;!! (wrong-type-argument symbolp 5)

;;; condition-case
(condition-case nil 1)
;;=> 1

;;; car
(condition-case e (car 1) (error))
;;=> nil

;;; quit-and-arith-error
(mapcar 'error-message-string '((quit) (error) (error "a" 1 "b") (arith-error) (wrong-type-argument listp "a") (void-variable a) (end-of-file) (setting-constant t 1) (no-catch a 1) (invalid-state "x") (search-failed "a") (file-error "a") (buffer-read-only) (invalid-function 5) (malformed-list (1 . 2))))
;;=> ("Quit" "nil" "a: 1, \"b\"" "Arithmetic error" "Wrong type argument: listp, \"a\"" "Symbol's value as variable is void: a" "End of file or stream" "Attempt to set a constant symbol: t, 1" "No catch for tag: a, 1" "Properties or values have been set incorrectly: \"x\"" "Search failed: \"a\"" "a" "Buffer is read-only" "Invalid function: 5" "Malformed list: (1 . 2)")

;;; error-message-string
(list (error-message-string 5) (error-message-string nil) (error-message-string '(error . 5)) (error-message-string '(error 5)) (error-message-string '(arith-error . 5)))
;;=> ("Peculiar error 5" "Peculiar error nil" "Peculiar error (error . 5)" "5" "Peculiar error (arith-error . 5)")

;;; define-error-and-symbol-plist
(list (define-error 'xv-e1 "E") (symbol-plist 'xv-e1))
;;=> ((xv-e1 error) (error-conditions (xv-e1 error) error-message "E"))

;;; define-error-signals-error
(define-error 'xv-e2 "E" 'xv-no-error)
;;!! (error "Not an error symbol" xv-e2)

;;; define-error-signals-wrong-type-argument
(define-error 'xv-e3 5)
;;!! (wrong-type-argument stringp 5)

;;; check-argument-type
(let ((x 1)) (list (check-argument-type 'integerp x) x))
;;=> (nil 1)

;;; check-argument-type-and-+-signals-wrong-type-argument
(check-argument-type 'stringp (+ 1 2))
;;!! (wrong-type-argument stringp 3)

;;; ignore-errors-and-ignore-file-errors
(list (ignore-errors (error "a")) (ignore-errors 1 2) (ignore-file-errors (signal 'file-error nil)))
;;=> (nil 2 nil)

;;; seen-and-ignore-errors
(let (seen) (list (ignore-errors (call-with-condition-handler (lambda (e) (setq seen e)) '+ 1 'a)) seen))
;;=> (nil (wrong-type-argument number-char-or-marker-p a))

;;; goto-char-signals-wrong-type-argument
(goto-char 'a)
;;!! (wrong-type-argument integer-or-marker-p a)

;;; setq-and-editing-error
(progn (setq buffer-read-only t) (condition-case e (insert "a") (editing-error (car e))))
;;=> buffer-read-only

;;; forward-char-signals-end-of-buffer
(forward-char 1)
;;!! (end-of-buffer)

;;; search-forward-signals-search-failed
(search-forward "zz")
;;!! (search-failed "zz")

;;; re-search-forward-signals-invalid-regexp
(re-search-forward "\\(")
;;!! (invalid-regexp "Unmatched ( or \\(")

;;; buffer-substring-signals-args-out-of-range
(buffer-substring 1 9)
;;!! (args-out-of-range #<killed buffer> 1 9)

;;; set-buffer-signals-error
(set-buffer "xv-none")
;;!! (error "Selecting deleted or non-existent buffer")

;;; require-signals-file-error
(require 'xv-none)
;;!! (file-error "Cannot open load file" "xv-none")

;;; load
(load "xv-none" t)
;;=> nil

;;; load-signals-wrong-type-argument
(load 5)
;;!! (wrong-type-argument stringp 5)

;;; autoload-and-symbol-function
(progn (autoload 'xv-auto "xv-none" "Doc." t) (list (symbol-function 'xv-auto) (commandp 'xv-auto) (condition-case e (xv-auto) (error e))))
;;=> ((autoload "xv-none" "Doc." t nil) t (file-error "Cannot open load file" "xv-none"))

;;; autoload-and-provide
(list (autoload 'xv-auto2 "xv-none") (autoload 'car "x") (provide 'xv-feature) (featurep 'xv-feature) (require 'xv-feature) (featurep '(and xemacs (not nope))) (require 'cl))
;;=> ((autoload "xv-none" nil nil nil) nil xv-feature t xv-feature t cl)

;;; with-temp-file-and-load-path
(t-in-dir (with-temp-file "a.el" (insert "1")) (let ((load-path (list default-directory))) (condition-case e (require 'a) (error e))))
;;=> (error "Required feature a was not provided")

;;; with-temp-file-and-load-path-2
(t-in-dir (with-temp-file "b.el" (insert "1")) (let ((load-path (list default-directory))) (autoload 'xv-b "b") (condition-case e (xv-b) (error e))))
;;=> (error "Autoloading failed to define function xv-b")

;;; with-temp-file-and-defun
(t-in-dir (with-temp-file "c.el" (insert "(defun xv-cc () 7)")) (let ((load-path (list default-directory))) (autoload 'xv-cc "c") (list (xv-cc) (load-file "c.el") (load "c.el" nil t) (load "c" t t t))))
;;=> (7 t t nil)

;;; with-temp-file-and-load
(t-in-dir (with-temp-file "d.el" (insert "(a")) (condition-case e (load (expand-file-name "d") nil t) (error (car e))))
;;=> end-of-file

;;; with-temp-file-and-make-directory
(t-in-dir (with-temp-file "x" (insert "1")) (make-directory "y") (list (locate-file "x" (list default-directory) nil 'executable) (locate-file "y" (list default-directory)) (and (locate-file "x" (list default-directory) "" '(readable writable)) t) (locate-file "x" nil) (locate-file "x" (list default-directory) ".a")))
;;=> (nil nil t nil nil)

;;; insert-file-contents-signals-file-error
(insert-file-contents "/xv/none")
;;!! (file-error "Opening input file" "No such file or directory" "/xv/none")

;;; values-and-eval-expression
(let (values) (list (eval-expression '(+ 1 2)) values))
;;=> (3 (3))

;;; setq-and-eval-buffer
(progn (insert "(setq xv-eb 1) 5") (list (eval-buffer) (eval-buffer nil nil) xv-eb (point)))
;;=> (nil nil 1 17)

;;; max-specpdl-size-and-max-lisp-eval-depth-signals-error
(let ((max-specpdl-size 100) (max-lisp-eval-depth 10000)) (defun xv-deep (n) (let ((a 1) (b 2)) (xv-deep n))) (xv-deep 1))
;;!! (error "Variable binding depth exceeds max-specpdl-size")

;;; subrp-and-symbol-function
(list (subrp (symbol-function 'let)) (compiled-function-p (symbol-function 'add-to-list)) (compiled-function-p 'car) (car (symbol-function 'when)) (fboundp 'defun*) (subr-min-args (symbol-function 'car)))
;;=> (t t nil macro t 1)

;;; add-to-list-and-setq
(list (add-to-list (progn (setq xv-al '(1)) 'xv-al) 2) (run-hooks 'xv-void-hook) (interactive-p) (message "a%s" 1) (message nil))
;;=> ((2 1) nil nil "a1" nil)
