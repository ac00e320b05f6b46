;; Everyday XEmacs programs across data, evaluation, the editor and the Common Lisp extensions.

;;; characterp-and-char-int-p-and-char-or-char-int-p
(list (characterp 97) (char-int-p 97) (char-or-char-int-p ?a) (char-or-string-p ?a) (natnump ?a) (atom ?a))
;;=> (nil t t t nil t)

;;; make-hash-table-and-puthash-and-gethash
(let ((h (make-hash-table :test 'eq))) (puthash ?a 1 h) (list (gethash ?a h) (gethash 97 h)))
;;=> (1 nil)

;;; eql-and-member-and-delete-duplicates
(list (eql ?a ?a) (eql ?a 97) (member ?a '(97)) (delete-duplicates (list ?a 97 ?a)))
;;=> (t nil nil (97 ?a))

;;; skip-chars-forward-and-preceding-char-and-char-after
(t-edit "ab" (skip-chars-forward "a") (list (preceding-char) (char-after (point-max)) (progn (goto-char (point-max)) (following-char))))
;;=> ((?a nil 0) "ab-!-")

;;; string-to-list-and-string-to-vector-and-concat
(list (string-to-list "ab") (string-to-vector "a") (concat (reverse (string-to-list "abc"))) (upcase-initials "a b") (capitalize ?a))
;;=> ((?a ?b) [?a] "cba" "A B" ?A)

;;; nconc-and-nreverse
(let ((x (list 1 2 3))) (list (nconc x (list 4)) (nreverse x) x))
;;=> ((1) (4 3 2 1) (1))

;;; sort
(let ((x (list 3 1 2))) (list (sort x '<) x))
;;=> ((1 2 3) (3))

;;; delq
(let ((x (list 'a 'b 'a))) (list (delq 'a x) x))
;;=> ((b) (a b))

;;; remassq
(let* ((a (list (cons 1 2) (cons 3 4))) (b (remassq 3 a))) (list a (eq a b)))
;;=> (((1 . 2)) t)

;;; car-safe-and-cdr-safe-and-cddddr
(list (car-safe 1) (cdr-safe "a") (car nil) (cdr nil) (cddddr nil) (second nil) (ninth '(1 2 3 4 5 6 7 8 9)))
;;=> (nil nil nil nil nil nil 9)

;;; append
(list (append [1 2] "a" nil) (append nil nil) (append '(1) [2]) (append nil 'a) (append '(1) "x"))
;;=> ((1 2 ?a) nil (1 . [2]) a (1 . "x"))

;;; make-vector-and-aref-and-fillarray
(let ((v (make-vector 2 (list 1)))) (list (eq (aref v 0) (aref v 1)) (fillarray v 0)))
;;=> (t [0 0])

;;; vector-and-copy-sequence-and-aref
(let* ((a (vector (list 1))) (b (copy-sequence a))) (list (eq a b) (eq (aref a 0) (aref b 0))))
;;=> (nil t)

;;; elt
(list (elt #*011 1) (elt "abc" 0) (elt [a] 0) (elt '(a b) 1))
;;=> (1 ?a a b)

;;; make-bit-vector-and-aset-and-length-signals
(let ((b (make-bit-vector 3 1))) (list (aset b 0 0) b (length b) (append b nil) (equal b #*011) (sxhash-eq-free)))
;;!! (void-function sxhash-eq-free)

;;; bit-vector-and-bvconcat-and-vconcat
(list (bit-vector) (bvconcat [1 0] nil) (vconcat #*1 "a") (concat #*) (coerce #*10 'list))
;;=> (#* #*10 [1 ?a] "" (1 0))

;;; plist-put-and-lax-plist-put-and-plist-remprop
(list (plist-put nil :a 1) (lax-plist-put nil "a" 1) (lax-plist-put (list "a" 1) "b" 2) (plist-remprop nil 'a))
;;=> ((:a 1) ("a" 1) ("b" 2 "a" 1) nil)

;;; plists-eq-and-plists-equal-and-lax-plists-eq
(list (plists-eq nil nil) (plists-equal '(a (1)) '(a (1))) (plists-eq '(a (1)) '(a (1))) (lax-plists-eq '((1) a) '((1) a)))
;;=> (t t nil t)

;;; plist-to-alist-and-destructive-plist-to-alist
(let ((p (list 'a 1 'b 2))) (list (plist-to-alist p) p (destructive-plist-to-alist p) p))
;;=> (((a . 1) (b . 2)) ((a . 1) (b . 2)) ((a . 1) (b . 2)) ((a . 1) (b . 2)))

;;; make-symbol-and-put-and-remprop
(let ((s (make-symbol "s"))) (put s 'a 1) (list (remprop s 'a) (remprop s 'a) (symbol-plist s) (object-plist s)))
;;=> (t nil nil nil)

;;; symbol-name-and-make-symbol-and-intern-soft
(list (symbol-name (make-symbol "")) (intern-soft (make-symbol "car")) (eq (intern "nil") nil) (symbol-name :a) (symbolp :a))
;;=> ("" nil t ":a" t)

;;; mapatoms-and-incf
(let ((n 0)) (mapatoms (lambda (s) (if (eq s 'car) (incf n)))) n)
;;=> 1

;;; intern-and-unintern-and-intern-soft
(let ((s (intern "zz-un"))) (list (unintern s) (intern-soft "zz-un") (eq s (intern "zz-un"))))
;;=> (t nil nil)

;;; number-to-string-and-format
(list (number-to-string 1e21) (number-to-string -3) (format "%s" 1.0e-5) (format "%5.2f|%-4d|%04x" 3.14159 7 255) (format "%c%c" ?a 98) (format "%S" "a\nb"))
;;=> ("1e+21" "-3" "1e-05" " 3.14|7   |00ff" "ab" "\"a\nb\"")

;;; substring-and-make-string-and-char-to-string
(list (substring "hello" -3 -1) (substring "hello" 5) (make-string 0 ?a) (char-to-string ?\n))
;;=> ("ll" "" "" "\n")

;;; defvar-and-defun-and-f1-a
(progn (defvar f1-a 1) (defun f1-get () f1-a) (let ((f1-a 2)) (makunbound 'f1-a) (condition-case e (f1-get) (void-variable (list e (boundp 'f1-a))))))
;;=> ((void-variable f1-a) nil)

;;; defvar-and-f1-b-and-setq-default
(progn (defvar f1-b 1) (let ((f1-b 2)) (setq-default f1-b 3) (list f1-b (default-value 'f1-b))))
;;=> (3 3)

;;; make-variable-buffer-local-and-setq-default-and-f1-c
(progn (make-variable-buffer-local 'f1-c) (setq-default f1-c 1) (let ((f1-c 2)) (list f1-c (with-temp-buffer f1-c) (local-variable-p 'f1-c (current-buffer)))))
;;=> (2 1 t)

;;; tab-width-and-with-temp-buffer-and-default-value
(let ((tab-width 3)) (list tab-width (with-temp-buffer tab-width) (default-value 'tab-width) (local-variable-p 'tab-width (current-buffer))))
;;=> (3 8 8 t)

;;; assq-and-buffer-local-variables-and-kill-all-local-variables
(progn (setq fill-column 33) (list (cdr (assq 'fill-column (buffer-local-variables))) (progn (kill-all-local-variables) fill-column)))
;;=> (33 70)

;;; default-value-and-default-tab-width-and-with-temp-buffer
(list (default-value 'fill-column) default-fill-column (let ((default-tab-width 5)) (with-temp-buffer tab-width)))
;;=> (70 70 5)

;;; make-local-variable-and-makunbound-and-boundp
(progn (setq f1-d 1) (make-local-variable 'f1-d) (list f1-d (progn (makunbound 'f1-d) (boundp 'f1-d)) (default-value 'f1-d)))
;;=> (1 nil 1)

;;; make-local-hook-and-add-hook-and-push
(let (r) (make-local-hook 'f1-hook) (add-hook 'f1-hook (lambda () (push 'global r))) (add-hook 'f1-hook (lambda () (push 'local r)) nil t) (run-hooks 'f1-hook) r)
;;=> (global local)

;;; defvaralias-and-setq-default-and-default-value
(progn (defvaralias 'f1-e 'f1-f) (setq-default f1-e 4) (list (default-value 'f1-f) (default-boundp 'f1-e) (symbol-value 'f1-e) (variable-alias 'f1-e) (indirect-variable 'f1-e)))
;;=> (4 t 4 f1-f f1-f)

;;; list-and-let-and-let-star
(list (let ((a 1) b (c)) (list a b c)) (let* ((a 1) (a (1+ a))) a) (let ((a 1) (a 2)) a))
;;=> ((1 nil nil) 2 2)

;;; while-and-push-and-incf
(let ((i 0) r) (list (while (< i 2) (push i r) (incf i)) r))
;;=> (nil (1 0))

;;; condition-case-and-unwind-protect-and-error
(condition-case e (unwind-protect (error "a") (error "b")) (error e))
;;=> (error "b")

;;; catch-and-throw
(catch 'a (condition-case nil (throw 'a 1) (error 2)))
;;=> 1

;;; throw-and-no-catch
(condition-case e (throw 'zork 3) (no-catch e))
;;=> (no-catch zork 3)

;;; catch-and-throw-and-copy-sequence
(catch "a" (condition-case e (throw (copy-sequence "a") 1) (error (car e))))
;;=> no-catch

;;; signal-and-wrong-type-argument-and-error-message-string
(condition-case e (signal 'args-out-of-range '(1 2)) ((wrong-type-argument invalid-argument) (error-message-string e)))
;;=> "Args out of range: 1, 2"

;;; string-match-and-syntax-error-and-search-forward
(list (condition-case e (string-match "\\(" "") (syntax-error (car e))) (condition-case e (search-forward "q") (invalid-operation e)) (condition-case e (forward-char 1) (editing-error e)))
;;=> (invalid-regexp (search-failed "q") (end-of-buffer))

;;; sqrt-and-domain-error-and-invalid-operation
(list (condition-case e (sqrt -1) (domain-error e)) (condition-case e (% 1 0) (invalid-operation e)) (condition-case e (insert-file-contents "/nope/x") (io-error e)))
;;=> ((domain-error "sqrt" -1) (arith-error) (file-error "Opening input file" "No such file or directory" "/nope/x"))

;;; define-error-and-error-message-string-and-f1-err
(progn (define-error 'f1-err "Bad thing" 'file-error) (list (error-message-string '(f1-err "a" "b")) (condition-case e (signal-error 'f1-err '("x")) (io-error e))))
;;=> ("a: b" (f1-err "x"))

;;; with-temp-buffer-and-display-error-and-wrong-type-argument
(with-temp-buffer (display-error '(wrong-type-argument stringp 1) (current-buffer)) (buffer-string))
;;=> "Wrong type argument: stringp, 1"

;;; check-argument-type
(let ((x 3)) (list (check-argument-type 'integerp x) (condition-case e (check-argument-type (lambda (v) nil) x) (error e))))
;;=> (nil (wrong-type-argument (lambda (v) nil) 3))

;;; funcall-and-function-and-apply
(list (funcall (function (lambda (&rest a) a))) (apply 'list 1 '(2)) (apply 'max '(1 2)) (mapcar 'car-safe '(1 (2))) (mapconcat 'symbol-name [a b] ", "))
;;=> (nil (1 2) 2 (nil 2) "a, b")

;;; defalias-and-fboundp-and-symbol-function
(progn (defalias 'f1-al 'f1-undefined) (list (fboundp 'f1-al) (symbol-function 'f1-al) (condition-case e (f1-al) (error e))))
;;=> (t f1-undefined (void-function f1-al))

;;; defun-and-defalias-and-documentation
(progn (defun f1-doc (a) "First.\nSecond." a) (defalias 'f1-doc2 'f1-doc) (list (documentation 'f1-doc2) (stringp (documentation 'car))))
;;=> ("First.\nSecond." t)

;;; defun-and-interactive-and-make-string
(progn (defun f1-cmd (n) (interactive "p") (insert (make-string n ?x))) (let ((prefix-arg 3)) (command-execute 'f1-cmd)) (buffer-string))
;;=> "xxx"

;;; eval-and-funcall
(list (eval ''a) (eval '(quote (a))) (eval (list '+ 1 2)) (eval nil) (funcall 'eval 'pi))
;;=> (a (a) 3 nil 3.141592653589793)

;;; defvar-and-goto-char-and-eval-buffer
(progn (insert "(defvar f1-ev 1) ; c\n(setq f1-ev (1+ f1-ev))") (goto-char 3) (eval-buffer) (list f1-ev (point)))
;;=> (2 3)

;;; defmacro-and-f1-m-and-macroexpand
(progn (defmacro f1-m (a &optional b &rest c) (list 'list a b (list 'quote c))) (list (f1-m 1) (f1-m 1 2 3 4) (macroexpand '(f1-m x))))
;;=> ((1 nil nil) (1 2 (3 4)) (list x nil (quote nil)))

;;; let-and-list
(let ((a 1) (b '(2 3))) (list `(a . ,a) `(,@b ,@b) `((,a) [x ,@b]) `(1 ,(+ a 1) . 3) `',a))
;;=> ((a . 1) (2 3 2 3) ((1) [x 2 3]) (1 2 . 3) (quote 1))

;;; provide-and-load-path-and-f1-n
(t-in-dir (with-temp-file "l.el" (insert "(provide 'f1-feat) (setq f1-n (1+ f1-n))")) (let ((load-path (list default-directory)) (f1-n 0)) (list (require 'f1-feat "l") (require 'f1-feat "l") f1-n)))
;;=> (f1-feat f1-feat 1)

;;; buffer-name-and-load-path-and-nil
(t-in-dir (with-temp-file "l.el" (insert "(setq f1-got (list load-in-progress (buffer-name)))")) (let ((load-path '(nil))) (load "l" nil t) (car f1-got)))
;;=> t

;;; make-directory-and-load-path-and-load
(t-in-dir (make-directory "d.el") (let ((load-path (list default-directory))) (load "d" t t)))
;;=> nil

;;; defun-and-load-path-and-autoload
(t-in-dir (with-temp-file "l.el" (insert "(defun f1-auto (x) \"Real.\" (* 2 x))")) (let ((load-path (list default-directory))) (autoload 'f1-auto "l") (list (car (symbol-function 'f1-auto)) (funcall 'f1-auto 2) (car (symbol-function 'f1-auto)))))
;;=> (autoload 4 lambda)

;;; autoload-and-f1-auto2-signals
(progn (autoload 'f1-auto2 "f1-nope") (f1-auto2))
;;!! (file-error "Cannot open load file" "f1-nope")

;;; make-sparse-keymap-and-define-key-and-control
(let ((m (make-sparse-keymap))) (define-key m [(control c) (control c)] 'a) (define-key m [(control c) ?x] 'b) (list (keymap-fullness m) (keymap-fullness (lookup-key m "\C-c")) (lookup-key m [(control c) x])))
;;=> (1 2 b)

;;; make-sparse-keymap-and-define-key-and-meta
(let ((m (make-sparse-keymap))) (define-key m '(meta x) 'a) (list (lookup-key m "\ex") (lookup-key m [escape x]) (lookup-key m "\M-x") (keymapp (lookup-key m "\e"))))
;;=> (a a a t)

;;; make-sparse-keymap-and-define-key-and-lookup-key
(let ((m (make-sparse-keymap))) (define-key m "\ex" 'a) (list (lookup-key m '(meta x)) (where-is-internal 'a m)))
;;=> (a ([(meta x)]))

;;; make-sparse-keymap-and-define-key-and-control-2
(let ((m (make-sparse-keymap))) (define-key m 'space 'a) (define-key m 'backspace 'b) (define-key m '(control space) 'c) (list (lookup-key m " ") (lookup-key m "\b") (lookup-key m '(control h)) (lookup-key m "\C-@") (lookup-key m ?\ )))
;;=> (a nil nil nil a)

;;; make-sparse-keymap-and-define-key-and-super
(let ((m (make-sparse-keymap))) (define-key m '(super hyper a) 'a) (define-key m '(shift f2) 'b) (list (where-is-internal 'a m) (key-description (where-is-internal 'a m t)) (key-description (where-is-internal 'b m t))))
;;=> (([(super hyper a)]) "S-H-a" "Sh-f2")

;;; make-sparse-keymap-and-define-key-and-copy-keymap
(let* ((m (make-sparse-keymap)) (c (progn (define-key m "ab" 'f) (copy-keymap m)))) (define-key c "ab" 'g) (list (lookup-key m "ab") (lookup-key c "ab")))
;;=> (f g)

;;; make-sparse-keymap-and-define-key-and-interactive
(let ((m (make-sparse-keymap))) (define-key m "a" "text") (define-key m "b" '(lambda () (interactive))) (define-key m "c" [x y]) (mapcar (lambda (k) (lookup-key m k)) '("a" "b" "c")))
;;=> ("text" (lambda nil (interactive)) [x y])

;;; local-set-key
(t-keys "" "C-c d" (local-set-key "\C-cd" "hi"))
;;=> "hi-!-"

;;; local-set-key-and-meta
(t-keys "one two" "<f5> <f5>" (local-set-key 'f5 [(meta f) ?!]))
;;=> "one! two!-!-"

;;; make-sparse-keymap-and-substitute-key-definition-and-local-set-key
(t-keys "one two" "C-c C-k" (let ((m (make-sparse-keymap))) (substitute-key-definition 'kill-line 'end-of-line m global-map) (local-set-key "\C-c" m)))
;;=> "one two-!-"

;;; last-kbd-macro-and-call-last-kbd-macro
(t-keys "a\nb\nc" "" (let ((last-kbd-macro "x\C-n\C-a")) (call-last-kbd-macro 2)))
;;=> "xa\nxb\n-!-c"

;;; fset-and-read-kbd-macro-and-symbol-function
(progn (fset 'f1-k (read-kbd-macro "C-e ! RET")) (list (symbol-function 'f1-k) (t-keys "a" "M-x f1-k RET") (progn (insert-kbd-macro 'f1-k) (buffer-string))))
;;=> ([(control ?e) ?! return] "a!\n-!-" "(defalias 'f1-k\n  (read-kbd-macro \"C-e ! RET\"))\n")

;;; t-keys
(t-keys "ab" "C-x ( x C-x )")
;;=> "x-!-ab"

;;; t-keys-2
(t-keys "abc def" "C-SPC M-f M-u")
;;=> "ABC-!- def"

;;; t-keys-3
(t-keys "abc\ndef" "M-g 2 RET x")
;;=> "abc\nx-!-def"

;;; t-keys-4
(t-keys "a b c" "M-z b")
;;=> "-!- c"

;;; t-keys-5
(t-keys "abc" "C-SPC C-e M-w C-y C-x C-x")
;;=> "abc-!-abc"

;;; t-keys-6
(t-keys "abc def" "C-k C-y C-y M-< C-o")
;;=> "-!-\nabc defabc def"

;;; t-keys-7
(t-keys "  a" "C-e C-j b")
;;=> "  a\nb-!-"

;;; t-keys-8
(t-keys "ab cd" "C-e M-BS C-q TAB")
;;=> "ab 	-!-"

;;; make-abbrev-table-and-define-abbrev-and-abbrev-mode
(t-keys "x" "C-e SPC teh SPC" (setq local-abbrev-table (make-abbrev-table)) (define-abbrev local-abbrev-table "teh" "the") (abbrev-mode nil))
;;=> "x the -!-"

;;; overwrite-mode
(t-keys "abc" "xy BS" (overwrite-mode nil))
;;=> "x-!-c"

;;; text-mode-hook-and-turn-on-auto-fill-and-text-mode
(let ((text-mode-hook '(turn-on-auto-fill))) (text-mode) (list auto-fill-function (default-value 'auto-fill-function)))
;;=> (do-auto-fill nil)

;;; set-syntax-table-and-copy-syntax-table-and-modify-syntax-entry
(t-edit "a 'b' \"c d\" e" (set-syntax-table (copy-syntax-table)) (modify-syntax-entry ?' "\"") (forward-sexp 3) (point))
;;=> (12 "a 'b' \"c d\"-!- e")

;;; set-syntax-table-and-make-syntax-table-and-modify-syntax-entry
(t-edit "<a <b>> c" (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?< "(>") (modify-syntax-entry ?> ")<") (forward-list 1) (list (point) (matching-paren ?<)))
;;=> ((8 ?>) "<a <b>>-!- c")

;;; set-syntax-table-and-make-syntax-table-and-modify-syntax-entry-2
(t-edit "# c\nx" (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?# "<") (modify-syntax-entry ?\n ">") (list (forward-comment 1) (point)))
;;=> ((t 5) "# c\n-!-x")

;;; set-syntax-table-and-make-syntax-table-and-modify-syntax-entry-3
(t-edit "$a b$ c" (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?$ "$") (forward-sexp 1) (point))
;;=> (6 "$a b$-!- c")

;;; skip-syntax-forward-and-char-syntax
(t-edit "a-b c" (list (skip-syntax-forward "w_") (char-syntax ?-) (char-syntax ?\n) (char-syntax ?\()))
;;=> ((3 ?_ ?\  ?\() "a-b-!- c")

;;; make-extent-and-set-extent-property-and-goto-char
(progn (insert "abcdefgh") (let ((e (make-extent 3 6))) (set-extent-property e 'start-open t) (set-extent-property e 'end-closed t) (goto-char 6) (insert "1") (goto-char 3) (insert "2") (list (extent-start-position e) (extent-end-position e) (extent-length e))))
;;=> (4 8 4)

;;; make-extent-and-put-and-erase-buffer
(progn (insert "abcdefgh") (let ((e (make-extent 3 6))) (put e 'detachable nil) (erase-buffer) (list (extent-start-position e) (extent-detached-p e) (extent-live-p e))))
;;=> (1 nil t)

;;; make-extent-and-set-extent-endpoints-and-put
(progn (insert "abcdefgh") (let ((e (make-extent 3 6))) (set-extent-endpoints e 7 2) (put e 'a 1) (list (extent-start-position e) (remprop e 'a) (get e 'a 'no) (object-plist e) (eq (extent-object e) (current-buffer)))))
;;=> (2 t no (detachable t end-open t) t)

;;; with-temp-buffer-and-make-extent-and-extentp
(let (e) (with-temp-buffer (insert "ab") (setq e (make-extent 1 2))) (list (extentp e) (extent-live-p e)))
;;=> (t t)

;;; make-extent-and-map-extents-and-and
(progn (insert "abcdefgh") (make-extent 1 3) (make-extent 2 6) (make-extent 7 8) (list (map-extents (lambda (e a) (and (> (extent-length e) a) (extent-start-position e))) nil nil nil 2) (length (extent-list nil 3 7)) (next-extent-change 3)))
;;=> (2 1 6)

;;; buffer-enable-undo-and-make-extent-and-undo-boundary
(progn (insert "abcdefgh") (buffer-enable-undo) (let ((e (make-extent 3 6))) (undo-boundary) (delete-region 4 5) (primitive-undo 1 buffer-undo-list) (list (extent-start-position e) (extent-end-position e))))
;;=> (3 6)

;;; make-specifier-and-set-specifier-and-current-buffer
(let ((s (make-specifier 'natnum))) (set-specifier s 1) (set-specifier s 2 (current-buffer)) (list (specifier-instance s) (progn (remove-specifier s 'global) (specifier-instance s)) (length (specifier-spec-list s))))
;;=> (1 nil 1)

;;; make-specifier-and-set-specifier-and-selected-frame
(let ((s (make-specifier 'boolean))) (set-specifier s t (selected-frame)) (set-specifier s nil 'global) (list (specifier-instance s) (specifier-specs s 'global) (specifier-type s)))
;;=> (t (nil) boolean)

;;; make-specifier-and-let-specifier-and-selected-frame
(let ((s (make-specifier 'integer)) (u (make-specifier 'integer))) (let-specifier ((s 1) (u 2 (selected-frame) nil 'append)) (list (specifier-instance s) (specifier-instance u))))
;;=> (1 2)

;;; make-specifier-and-add-spec-list-to-specifier-and-global
(let ((s (make-specifier 'integer))) (add-spec-list-to-specifier s '((global (nil . 1)))) (add-spec-list-to-specifier s '((global (nil . 2))) 'append) (list (specifier-spec-list s) (specifier-instance s)))
;;=> (((global (nil . 1) (nil . 2))) 1)

;;; make-face-and-set-face-background-and-current-buffer
(progn (make-face 'f1a) (set-face-background 'f1a "blue" (current-buffer)) (set-face-background 'f1a "red" 'global 'x) (list (face-background 'f1a 'global) (face-background 'f1a (current-buffer))))
;;=> (((x) . "red") "blue")

;;; make-face-and-set-face-foreground-and-copy-face
(progn (make-face 'f1b) (set-face-foreground 'f1b "red") (copy-face 'f1b 'f1c) (list (face-foreground 'f1c 'all) (face-equal 'f1b 'f1c) (and (memq 'f1c (face-list)) t)))
;;=> (((global (nil . "red"))) t t)

;;; make-face-and-make-face-bold-italic-and-face-property
(progn (make-face 'f1d) (make-face-bold-italic 'f1d) (list (face-property 'f1d 'highlight 'all) (face-property 'f1d 'underline 'all) (face-font 'f1d 'all)))
;;=> (((global ((tty) . t))) ((global ((tty) . t))) ((global (nil . [bold-italic]))))

;;; make-face-and-set-face-font-and-make-face-italic
(progn (make-face 'f1e) (set-face-font 'f1e "-*-courier-medium-r-*-*-*-120-*-*-*-*-*-*") (make-face-italic 'f1e) (face-font 'f1e 'all))
;;=> ((global (nil . [italic])))

;;; current-buffer-and-save-window-excursion-and-switch-to-buffer
(let ((b (current-buffer))) (save-window-excursion (switch-to-buffer "*scratch*")) (eq b (current-buffer)))
;;=> t

;;; push-mark-and-save-excursion-and-goto-char
(t-edit "abc" (push-mark 2 t) (save-excursion (goto-char 3) (set-mark 4)) (mark t))
;;=> (2 "-!-abc")

;;; with-temp-buffer-and-save-current-buffer-and-set-buffer
(list (with-temp-buffer (save-current-buffer (set-buffer "*scratch*")) (buffer-name)) (with-current-buffer "*scratch*" major-mode))
;;=> (" *temp*<2>" lisp-interaction-mode)

;;; file-exists-p
(t-in-dir (condition-case nil (with-temp-file "f" (insert "a") (error "x")) (error (file-exists-p "f"))))
;;=> nil

;;; with-current-buffer-and-find-file-noselect-and-kill-buffer
(t-in-dir (with-temp-file "f.txt" (insert "x")) (with-temp-file "f.el" (insert "x")) (with-temp-file "g" (insert "#!/bin/sh\n# -*-text-*-\n")) (mapcar (lambda (f) (with-current-buffer (find-file-noselect f) (prog1 major-mode (kill-buffer nil)))) '("f.txt" "f.el" "g")))
;;=> (text-mode emacs-lisp-mode text-mode)

;;; default-major-mode-and-with-current-buffer-and-find-file-noselect
(t-in-dir (with-temp-file "f" (insert "x")) (let ((default-major-mode 'text-mode)) (with-current-buffer (find-file-noselect "f") (prog1 major-mode (kill-buffer nil)))))
;;=> text-mode

;;; with-current-buffer-and-find-file-noselect-and-kill-buffer-2
(t-in-dir (with-temp-file "f" (insert ";; Local " "Variables:\n;; mode: text\n;; mode: auto-fill\n;; comment-start: \"# \"\n;; End:\n")) (with-current-buffer (find-file-noselect "f") (prog1 (list major-mode auto-fill-function comment-start) (kill-buffer nil))))
;;=> (text-mode do-auto-fill "# ")

;;; enable-local-variables-and-with-current-buffer-and-find-file-noselect
(t-in-dir (with-temp-file "f" (insert "-*- mode: text; tab-width: 2 -*-\n")) (let ((enable-local-variables nil)) (with-current-buffer (find-file-noselect "f") (prog1 (list major-mode tab-width) (kill-buffer nil)))))
;;=> (text-mode 8)

;;; defcustom-and-set-and-get
(progn (defcustom f1-o 1 "O." :initialize 'custom-initialize-default :set (lambda (s v) (set s (list v))) :get (lambda (s) 7)) (list f1-o (get 'f1-o 'custom-get) (progn (custom-set-variables '(f1-o 5)) f1-o)))
;;=> (1 (lambda (s) 7) (5))

;;; defcustom-and-user-variable-p-and-get
(progn (setq f1-p 9) (defcustom f1-p 1 "*P." :type 'integer) (list f1-p (user-variable-p 'f1-p) (get 'f1-p 'standard-value)))
;;=> (9 t (1))

;;; and-and-widget-apply-and-widget-convert
(progn (require 'wid-edit) (mapcar (lambda (p) (and (widget-apply (widget-convert (car p)) :match (cadr p)) t)) '((character ?a) (character 97) (integer ?a) (boolean 5) (function nope) (function (lambda ())) (regexp "[") (number 1.5) ((set (const a)) (a)) (symbol nil) ((vector integer) [1]) ((radio (const 1)) 1) (file "a") (variable 1) (sexp 1) (directory 1) ((function-item car) car))))
;;=> (t nil nil t t t nil t t t t t t nil t nil t)

;;; diary-file-and-expand-file-name-and-diary-display-hook
(t-in-dir (require 'diary-lib) (with-temp-file "diary" (insert "14/6 a\n14 June b\n14 Jun 2004 c\n6/14 no\nMon d\n")) (let ((diary-file (expand-file-name "diary")) (diary-display-hook 'ignore) (diary-date-forms european-date-diary-pattern)) (prog1 (mapcar 'cadr (list-diary-entries '(6 14 2004) 2)) (kill-buffer (get-file-buffer diary-file)))))
;;=> ("a" "b" "c" "d")

;;; diary-file-and-expand-file-name-and-diary-display-hook-2
(t-in-dir (require 'diary-lib) (with-temp-file "diary" (insert "12/25 a\n")) (let ((diary-file (expand-file-name "diary")) (diary-display-hook 'fancy-diary-display) (holidays-in-diary-buffer nil) got (print-diary-entries-hook (lambda () (setq got (buffer-string))))) (list-diary-entries '(12 25 2004) 1) (print-diary-entries) (kill-buffer (get-file-buffer diary-file)) got))
;;=> "Saturday, December 25, 2004\n===========================\na\n"

;;; setf-and-last-and-incf
(let ((x (list 1 2 3))) (list (setf (cdr (last x)) (list 4)) (incf (nth 3 x) 2) (pop (cdr x)) (push 0 (cddr x)) x))
;;=> ((6) 6 2 (0 6) (1 3 0 6))

;;; copy-sequence-and-callf-and-substring
(let ((s (copy-sequence "hello"))) (list (callf upcase (substring s 1 3)) s (rotatef (aref s 0) (aref s 4)) s))
;;=> ("EL" "oELlh" nil "oELlh")

;;; setf-and-getf-and-push
(let ((p nil)) (setf (getf p :a) 1) (push 2 (getf p :b)) (list p (remf p :a) p))
;;=> ((:b (2)) t (:b (2)))

;;; defstruct-and-f1-pt-and-make-f1-pt
(progn (defstruct (f1-pt (:constructor f1-pt (x &key (y x))) (:print-function foo)) x y) (list (f1-pt 1) (make-f1-pt :y 2) (equal (f1-pt 1) (f1-pt 1 :y 1)) (vectorp (f1-pt 1))))
;;=> ([cl-struct-f1-pt 1 1] [cl-struct-f1-pt nil 2] t t)

;;; defstruct-and-f1-a-and-f1-b
(progn (defstruct (f1-a (:type list) :named) p) (defstruct (f1-b (:type list) :named (:include f1-a)) q) (list (make-f1-b :p 1 :q 2) (f1-a-p (make-f1-b)) (f1-a-p '(x))))
;;=> ((f1-b 1 2) t nil)

;;; loop-and-evenp-and-return
(list (loop for i from 1 to 3 for s = i then (+ s i) collect s) (loop for x in '(1 2 3) by 'cddr sum x) (loop for i below 5 unless (evenp i) collect i and collect 'o) (loop while nil finally (return 'end)))
;;=> ((1 3 6) 4 (1 o 3 o) end)

;;; typecase-and-integer-and-character
(list (typecase ?a (integer 'i) (character 'c)) (etypecase "a" (vector 'v) (array 'a)) (typep nil 'list) (typep 1.5 '(float 1.0 2.0)))
;;=> (c a t t)

;;; assert-and-check-type
(let ((x 5)) (list (condition-case e (assert (< x 2) nil "Too big: %d" x) (error e)) (condition-case e (check-type x string "text") (error e))))
;;=> ((error "Too big: 5") (wrong-type-argument "text" 5 x))

;;; defun-star-and-f1-kw-and-apply
(progn (defun* f1-kw (&key (a 1 ap) &aux (b (list a ap))) b) (list (f1-kw) (f1-kw :a nil) (apply 'f1-kw '(:a 2 :allow-other-keys t :z 1))))
;;=> ((1 nil) (nil t) (2 t))

;;; flet-and-f1-x-and-labels
(flet ((f1-x () 1)) (labels ((f1-y () (f1-x))) (flet ((f1-x () 2)) (f1-y))))
;;=> 2

;;; lexical-let-and-incf-and-funcall
(let ((fs (lexical-let ((n 0)) (cons (lambda () (incf n)) (lambda () n))))) (funcall (car fs)) (funcall (cdr fs)))
;;=> 1

;;; macrolet-and-twice-and-incf
(let ((n 0)) (list (macrolet ((twice (f) `(progn ,f ,f))) (twice (incf n))) (symbol-macrolet ((m (incf n))) (+ m m)) (do ((l '(1 2) (cdr l)) (r nil (cons (car l) r))) ((null l) r))))
;;=> (2 7 (2 1))

;;; define-compiler-macro-and-compiler-macroexpand-and-f1-cm
(progn (define-compiler-macro f1-cm (&whole w a &key b) (if b a w)) (list (compiler-macroexpand '(f1-cm 1 :b 2)) (compiler-macroexpand '(f1-cm 1))))
;;=> (1 (f1-cm 1))

;;; make-variable-buffer-local-and-setq-default-and-f2a
(progn (make-variable-buffer-local 'f2a) (setq-default f2a 1) (let ((f2a 2)) (setq f2a 3)) (list f2a (local-variable-p 'f2a (current-buffer))))
;;=> (1 nil)

;;; case-fold-search-and-with-temp-buffer-and-goto-char
(let ((case-fold-search nil)) (with-temp-buffer (insert "A") (goto-char 1) (looking-at "a")))
;;=> t

;;; defvar-and-make-local-variable-and-f2d
(progn (defvar f2d 1) (make-local-variable 'f2d) (let ((f2d 2)) (kill-local-variable 'f2d)) (list f2d (local-variable-p 'f2d (current-buffer))))
;;=> (1 nil)

;;; set-and-make-local-variable-and-defvar
(progn (set (make-local-variable 'f2e) 1) (defvar f2e 2) (list f2e (default-boundp 'f2e) (and (default-boundp 'f2e) (default-value 'f2e))))
;;=> (1 t 2)

;;; set-and-make-local-variable-and-defconst
(progn (set (make-local-variable 'f2f) 1) (defconst f2f 2) (list f2f (default-value 'f2f)))
;;=> (1 2)

;;; set-default-and-setq-default-and-default-value
(list (set-default 'f2g 1) (setq-default f2g 2 f2h 3) (default-value 'f2h))
;;=> (1 3 3)

;;; use-local-map-and-make-sparse-keymap-and-set-syntax-table
(progn (setq major-mode 'foo mode-name "F") (use-local-map (make-sparse-keymap)) (set-syntax-table (make-syntax-table)) (kill-all-local-variables) (list major-mode mode-name (current-local-map) (eq (syntax-table) (standard-syntax-table))))
;;=> (fundamental-mode "Fundamental" nil t)

;;; make-local-hook-and-add-hook-and-push-2
(let (r) (make-local-hook 'change-major-mode-hook) (add-hook 'change-major-mode-hook (lambda () (push 1 r)) nil t) (kill-all-local-variables) r)
;;=> (1)

;;; local-variable-p-and-current-buffer-and-abbrev-mode
(mapcar (lambda (v) (local-variable-p v (current-buffer) t)) '(abbrev-mode auto-fill-function comment-column ctl-arrow fill-column indent-tabs-mode mode-line-format modeline-format overwrite-mode selective-display selective-display-ellipses tab-width paragraph-start exec-path load-path parse-sexp-ignore-comments))
;;=> (t t t t t t t t t t t t nil nil nil nil)

;;; default-ctl-arrow
(mapcar 'boundp '(default-ctl-arrow default-modeline-format default-case-fold-search default-left-margin default-truncate-lines default-abbrev-mode default-selective-display default-auto-fill-function))
;;=> (t t t t t t nil nil)

;;; run-hook-with-args-until-success-and-run-hook-with-args-until-failure-and-run-hook-with-args
(list (run-hook-with-args-until-success 'f2-none 1) (run-hook-with-args-until-failure 'f2-none) (let ((h '(1+ 1-))) (run-hook-with-args 'h 1)) (let ((h 'ignore)) (run-hooks 'h)))
;;=> (nil t 0 nil)

;;; add-to-list
(list (progn (setq f2i '(1)) (add-to-list 'f2i 1.0)) (progn (setq f2i nil) (add-to-list 'f2i ?a) (add-to-list 'f2i 97)))
;;=> ((1.0 1) (97 ?a))

;;; defvaralias-and-f2j-and-make-variable-buffer-local
(progn (setq f2j 1) (defvaralias 'f2k 'f2j) (let ((f2j 2)) (setq f2k 3)) (list f2j (progn (make-variable-buffer-local 'f2k) (local-variable-p 'f2j (current-buffer) t))))
;;=> (1 t)

;;; defvaralias-and-boundp-and-variable-alias
(progn (defvaralias 'f2l 'f2m) (defvaralias 'f2l 'f2n) (setq f2l 1) (list (boundp 'f2m) f2n (variable-alias 'f2l t)))
;;=> (nil 1 f2n)

;;; defvar-and-f2o-and-defvaralias
(progn (defvar f2o 1) (let ((f2o 2)) (defvaralias 'f2o 'f2p)) (variable-alias 'f2o))
;;=> f2p

;;; defun-and-incf-and-f2-self
(progn (defun f2-self () (let ((l '(0))) (incf (car l)))) (list (f2-self) (f2-self) (symbol-function 'f2-self)))
;;=> (1 2 (lambda nil (let ((l (quote (2)))) (incf (car l)))))

;;; form-and-eval-and-setcar
(let ((form (list '+ 1 2))) (list (eval form) (progn (setcar form '*) (eval form))))
;;=> (3 2)

;;; funcall
(list ((lambda (a &optional b) (list a b)) 1) (mapcar '(lambda (x) (* x x)) '(2)) (funcall #'(lambda () 1)))
;;=> ((1 nil) (4) 1)

;;; fset-and-macro-and-f2-mac
(progn (fset 'f2-mac '(macro lambda (x) (list 'quote x))) (list (f2-mac a) (macroexpand '(f2-mac b)) (commandp 'f2-mac)))
;;=> (a (quote b) nil)

;;; commandp
(list (commandp 'forward-char) (commandp [a]) (commandp 'f2-nope) (commandp 'set-variable))
;;=> (t t nil t)

;;; defun-and-interactive-and-format
(progn (defun f2-int (a b) (interactive "sA: \nnB: ") (insert a (format "%d" b))) (t-keys "" "M-x f2-int RET x RET 4 RET"))
;;=> "x4-!-"

;;; defun-and-interactive-and-format-2
(progn (defun f2-ch (c) (interactive "cC: ") (insert (format "%S" c))) (t-keys "" "M-x f2-ch RET x"))
;;=> "?x-!-"

;;; defun-and-interactive-and-format-3
(progn (defun f2-reg (a b) (interactive "r") (insert (format "%d %d" a b))) (t-keys "abc" "C-SPC C-f M-x f2-reg RET"))
;;=> "a1 2-!-bc"

;;; defun-and-interactive-and-format-4
(progn (defun f2-last () (interactive) (insert (format "%S %S" last-command-char (event-key last-command-event)))) (t-keys "" "C-c x" (local-set-key "\C-cx" 'f2-last)))
;;=> "?x ?x-!-"

;;; defun-and-interactive-and-key-description
(progn (defun f2-keys () (interactive) (insert (key-description (this-command-keys)))) (t-keys "" "C-c M-x" (local-set-key [(control c) (meta x)] 'f2-keys)))
;;=> "C-c M-x-!-"

;;; interactive-p-and-call-interactively-and-interactive
(list (interactive-p) (call-interactively (lambda () (interactive) (interactive-p))))
;;=> (nil nil)

;;; standard-output-and-current-buffer-and-prin1
(let ((standard-output (current-buffer))) (list (prin1 ?a) (princ ?b) (print "s") (terpri) (write-char ?c) (buffer-string)))
;;=> (?a ?b "s" t ?c "?a?b\n\"s\"\n\nc")

;;; prin1-to-string-and-format-and-with-output-to-string
(list (prin1-to-string "a" t) (prin1-to-string '(?a "b" . c) t) (format "%s" '(?a "b")) (with-output-to-string (princ [?a])))
;;=> ("a" "(?a b . c)" "(?a b)" "[?a]")

;;; string-to-number-and-mod-and-expt
(list (string-to-number "0x1") (string-to-number ".5") (string-to-number "ff" 16) (/ 7 -2) (% -7 2) (mod -7 2) (/ 7 2.0) (expt 2 -1) (logb 10) (max 1 2.0) (min 1 2.0))
;;=> (0 0.5 255 -3 -1 1 3.5 0 3 2.0 1.0)

;;; string-match-and-match-data-and-match-string
(list (string-match "\\(a\\)\\(b\\)?" "xa") (match-data) (match-string 1 "xa") (replace-match "z" nil nil "xa"))
;;=> (1 (1 2 1 2) "a" "xz")

;;; split-string
(list (split-string "a b  c") (split-string "abc" "") (split-string ",a" ",") (split-string "") (split-string "a\nb\n" "\n"))
;;=> (("a" "b" "c") ("" "a" "b" "c" "") ("" "a") nil ("a" "b" ""))

;;; insert-char-and-delete-char-and-subst-char-in-region
(t-edit "abc" (list (insert-char ?x 2) (insert ?a 98 "c") (delete-char 1) (subst-char-in-region 1 3 ?x ?y) (char-after 1) (buffer-size)))
;;=> ((nil nil nil nil ?y 7) "yyabc-!-bc")

;;; mark-and-region-beginning-and-set-mark
(t-edit "abc" (list (mark) (mark t) (condition-case e (region-beginning) (error e)) (progn (set-mark 3) (mark)) (region-active-p) (region-end)))
;;=> ((nil nil (error "There is no region now") nil nil 3) "-!-abc")

;;; push-mark-and-mark-and-region-active-p
(t-edit "abc" (push-mark 3 t t) (list (mark) (region-active-p) (region-exists-p) (progn (zmacs-deactivate-region) (mark))))
;;=> ((3 t t nil) "-!-abc")

;;; kill-ring-and-kill-word-and-current-kill
(t-edit "abc def" (let (kill-ring) (kill-word 1) (list kill-ring (current-kill 0))))
;;=> ((("abc") "abc") "-!- def")

;;; narrow-to-region-and-save-restriction-and-widen
(t-edit "abcdef" (narrow-to-region 2 4) (list (save-restriction (widen) (point-max)) (point-max) (buffer-string) (buffer-size)))
;;=> ((7 4 "bc" 6) "a-!-bcdef")

;;; buffer-enable-undo-and-delete-region-and-consp
(progn (buffer-enable-undo) (insert "ab") (delete-region 1 2) (mapcar (lambda (x) (if (consp x) (car x) x)) buffer-undo-list))
;;=> ("a" 1 t)

;;; buffer-modified-p-and-set-buffer-modified-p-and-buffer-file-name
(list (buffer-modified-p) (progn (insert "a") (buffer-modified-p)) (set-buffer-modified-p nil) (buffer-file-name) (rename-buffer "f2-name" t))
;;=> (nil t nil nil "f2-name")

;;; get-buffer-create-and-kill-buffer-and-buffer-live-p
(let ((b (get-buffer-create "f2-k"))) (kill-buffer b) (list (buffer-live-p b) (condition-case e (set-buffer b) (error e)) (get-buffer b) (kill-buffer b)))
;;=> (nil (error "Selecting deleted or non-existent buffer") #<killed buffer> nil)

;;; kill-buffer-signals
(kill-buffer "f2-nope")
;;!! (error "No buffer named f2-nope")

;;; file-name-directory-and-file-name-sans-extension-and-expand-file-name
(list (file-name-directory "a/b") (file-name-sans-extension "a.b") (expand-file-name "a" "/b") (file-name-extension "a.b") (file-relative-name "/a/b" "/a"))
;;=> ("a/" "a" "/b/a" "b" "b")

;;; window-configuration-p-and-windowp-and-selected-window
(list (window-configuration-p 1) (windowp (selected-window)) (window-live-p (selected-window)) (one-window-p) (bufferp (window-buffer)) (frame-live-p (selected-frame)))
;;=> (nil t t nil t t)

;;; selected-frame-and-with-selected-frame-and-catch
(let ((f (selected-frame))) (list (condition-case e (with-selected-frame 5 1) (error e)) (catch 'a (save-selected-frame (throw 'a 1)))))
;;=> ((wrong-type-argument framep 5) 1)

;;; table-and-make-abbrev-table-and-define-abbrev
(let ((table (make-abbrev-table))) (list (define-abbrev table "a" "b") (abbrev-expansion "a" table) (symbol-value (abbrev-symbol "a" table)) (vectorp table)))
;;=> ("a" "b" "b" t)

;;; end-of-line-and-newline-and-indent-and-indent-to
(t-edit "x" (setq left-margin 3 indent-tabs-mode nil) (end-of-line) (newline-and-indent) (indent-to 6))
;;=> (6 "x\n      -!-")

;;; indent-for-comment-and-current-column
(t-edit "x" (setq comment-start "# " comment-start-skip "#+ *") (indent-for-comment) (current-column))
;;=> (34 "x				# -!-")

;;; forward-paragraph-and-point
(t-edit "a\n b\nc" (setq selective-display t) (forward-paragraph) (point))
;;=> (3 "a\n-!- b\nc")

;;; t-keys-9
(t-keys "a\nb" "C-u 5 C-n x")
;;=> (end-of-buffer "a\nb-!-")

;;; lookup-key
(list (lookup-key global-map "\C-x") (lookup-key global-map "\C-c") (lookup-key global-map "\C-h") (lookup-key global-map "\C-fx") (lookup-key global-map "a") (lookup-key ctl-x-map "4"))
;;=> (Control-X-prefix mode-specific-command-prefix help-command 1 self-insert-command ctl-x-4-prefix)

;;; character-to-event-and-event-key-and-event-modifiers
(let ((e (character-to-event ?\C-a))) (list (event-key e) (event-modifiers e) (event-to-character e) (eventp e) (lookup-key global-map (vector e)) (event-modifier-bits e)))
;;=> (?a (control) ?\^A t beginning-of-line 1)

;;; sound-alist-and-play-sound-and-ding
(let ((sound-alist '((a :sound b) (b t)))) (list (play-sound 'a) (ding nil 'a) (let ((visible-bell t)) (beep))))
;;=> (nil nil nil)

;;; defgroup-and-defface-and-class
(progn (defgroup f2-g nil "G.") (defface f2-face '((((class color)) (:foreground "red")) (t (:bold t))) "F." :group 'f2-g) (list (get 'f2-g 'custom-group) (and (find-face 'f2-face) t) (face-property 'f2-face 'highlight 'all)))
;;=> (((f2-face custom-face)) t ((global ((custom tty) . t))))

;;; defcustom-and-custom-set-variables-and-f2-c1
(progn (defcustom f2-c1 1 "C." :type 'integer) (custom-set-variables '(f2-c1 (+ 1 1))) (list f2-c1 (get 'f2-c1 'saved-value) (custom-set-variables '(f2-c2 3 t)) f2-c2))
;;=> (2 ((+ 1 1)) nil 3)

;;; defcustom-and-get-and-custom-add-option
(progn (defcustom f2-c3 1 "C." :group 'a :group 'b) (defcustom f2-c3 2 "D.") (list f2-c3 (get 'f2-c3 'standard-value) (get 'b 'custom-group) (custom-add-option 'f2-c3 'x)))
;;=> (1 (2) ((f2-c3 custom-variable)) (x))

;;; shiftf-and-nth-and-psetf
(let ((x (list 1 2 3 4))) (list (shiftf (nth 0 x) (nth 1 x) (nth 2 x) 0) (psetf (nth 0 x) 'a) (letf (((nthcdr 2 x) nil)) (copy-list x)) x))
;;=> (1 nil (a 3) (a 3 0 4))

;;; defsetf-and-setcar-and-defun
(progn (defsetf f2-mid (l) (v) `(progn (setcar (cdr ,l) ,v) ,v)) (defun f2-mid (l) (cadr l)) (let ((x (list 1 2)) (n 0)) (list (incf (f2-mid (progn (incf n) x))) n (letf (((f2-mid x) 0)) (copy-list x)))))
;;=> (3 1 (1 0))

;;; loop
(list (loop for c being the elements of #*10 collect c) (loop for x in '(1 2) for y in '(a) collect (cons x y)) (loop for i from 0.5 below 2 collect i) (loop for (a . b) on '(1 2) collect b) (loop with (p q) = '(1 2) return (+ p q)))
;;=> ((1 0) ((1 . a)) (0.5 1.5) ((2) nil) 3)

;;; block-and-return-and-nil
(list (block nil (mapcar (lambda (x) (if (eq x 2) (return 'two))) '(1 2))) (do ((i 0 (1+ i))) (nil) (if (= i 2) (return i))) (dolist (x nil 'r)) (let (r) (dotimes (i 3 r) (push i r) (incf i))))
;;=> (two 2 r (2 0))

;;; reduce-and-substitute-and-position
(list (reduce 'list '(1 2 3) :from-end t :initial-value 0) (substitute 0 1 '(1 1 1) :count 1 :from-end t) (position 1 '(1 1) :from-end t) (sort* (list "b" "A") 'string< :key 'downcase) (delete* 1 (list 1 2 1) :count 1 :from-end t) (every 'characterp "ab") (assoc* 2.0 '((2 . a)) :test '=))
;;=> ((1 (2 (3 0))) (1 1 0) 1 ("A" "b") (1 2) t (2 . a))

;;; union-and-intersection-and-nunion
(list (union '(a b c) '(d a)) (intersection '(a b c) '(c a d e)) (nunion (list 1) (list 2 3)) (remove-duplicates '(1 2 1 3)) (adjoin 1.0 '(1.0)) (merge 'list (list 1 3) (list 2) '<))
;;=> ((d a b c) (c a) (1 2 3) (2 1 3) (1.0) (1 2 3))

;;; t-keys-and-insert
(t-keys "abc" "M-: (insert SPC ?z) RET")
;;=> "z-!-abc"

;;; t-keys-10
(t-keys "a   b" "C-f M-SPC")
;;=> "a -!-b"

;;; t-keys-11
(t-keys "abc def" "M-f M-t")
;;=> "def abc-!-"

;;; t-keys-12
(t-keys "abc" "C-SPC C-e BS")
;;=> "ab-!-"

;;; t-keys-13
(t-keys "abc" "C-x C-q x")
;;=> (buffer-read-only "-!-abc")

;;; t-keys-14
(t-keys "abc" "C-u - 1 C-f")
;;=> (beginning-of-buffer "-!-abc")

;;; make-sparse-keymap-and-define-key-and-minor-mode-map-alist
(let ((m (make-sparse-keymap))) (define-key m "a" 'f) (let ((minor-mode-map-alist (list (cons 'f2-on m))) (f2-on t)) (list (key-binding "a") (global-key-binding "a") (local-key-binding "a"))))
;;=> (f self-insert-command nil)
