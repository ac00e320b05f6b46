;; Everyday XEmacs programs, and the errors for bad arguments.

;;; char-int-and-int-char-and-char-to-int
(list (char-int ?\C-z) (int-char 65) (char-to-int ?\ ) (= ?0 48) (equal "a" (string ?a)) (characterp (aref "a" 0)) (integerp (+ ?a 0)) (char-or-string-p 97))
;;=> (26 ?A 32 t t t t t)

;;; make-string-and-aset-and-aref
(let ((s (make-string 3 ?x))) (aset s 1 ?\n) (list s (aref s 1) (append s nil) (string-to-char "")))
;;=> ("x\nx" ?\n (?x ?\n ?x) nil)

;;; nthcdr-and-nth-and-last
(list (nthcdr 0 'a) (nth 0 nil) (last '(1 2) 0) (make-list 2 nil) (cons 1 nil) (list) (reverse nil) (nreverse nil))
;;=> (a nil nil (nil nil) (1) nil nil nil)

;;; nconc-and-setcdr-and-cddr
(let* ((a (list 1 2)) (b (nconc a (list 3)))) (list (eq a b) (nconc) (nconc nil) (nconc nil 'a) (setcdr (cddr b) 'z) b))
;;=> (t nil nil a z (1 2 3 . z))

;;; member-and-memq-and-delete
(list (member "a" '("A" "a")) (memq nil '(1 nil)) (delete 1.0 (list 1 1.0)) (delq nil (list nil nil)) (assoc '(1) '(((1) . 2))) (rassq nil '((a))))
;;=> (("a") (nil) (1) nil ((1) . 2) (a))

;;; sort
(list (sort (list "b" "a" "C") 'string<) (sort nil '<) (sort (list 1) 'ignore))
;;=> (("C" "a" "b") nil (1))

;;; plist-put-and-plist-remprop-and-lax-plist-member
(let ((p (list :a 1))) (list (plist-put p :b 2) p (plist-remprop p :a) p (lax-plist-member p :a)))
;;=> ((:b 2 :a 1) (:a 1) nil (:a 1) t)

;;; alist-to-plist-and-plist-to-alist-and-destructive-alist-to-plist
(list (alist-to-plist '((a . (1 2)))) (plist-to-alist '(a (1 2))) (destructive-alist-to-plist nil) (canonicalize-plist nil) (canonicalize-lax-plist (list 1.0 'a 1.0 'b)))
;;=> ((a (1 2)) ((a 1 2)) nil nil (1.0 a))

;;; make-weak-list-and-set-weak-list-list-and-weak-list-list
(let ((w (make-weak-list 'value-assoc))) (set-weak-list-list w '((a . b))) (set-weak-list-list w (cons '(c . d) (weak-list-list w))) (list (weak-list-list w) (eq w w) (condition-case e (length w) (error (car e)))))
;;=> (((c . d) (a . b)) t wrong-type-argument)

;;; equal-and-bit-vector-and-aref
(list (equal #*10 (bit-vector 1 0)) (eq (aref #*1 0) 1) (length (make-bit-vector 70 1)) (bvconcat (make-bit-vector 2 1) #*0) (bitp 2) (prin1-to-string (make-bit-vector 0 0)))
;;=> (t t 70 #*110 nil "#*")

;;; vector-and-make-vector-and-vconcat
(list (vector) (make-vector 0 1) (vconcat nil nil) (vconcat '(1) "") (copy-sequence nil) (copy-sequence "") (length [[1 2]]))
;;=> ([] [] [] [1] nil "" 1)

;;; make-symbol-and-set-and-fset
(let ((a (make-symbol "x")) (b (make-symbol "x"))) (set a 1) (fset a 'car) (list (eq a b) (equal a b) (symbol-value a) (funcall a '(2)) (boundp b)))
;;=> (nil nil 1 2 nil)

;;; setplist-and-put-and-symbol-plist
(progn (setplist 'g-s (list 'a 1 'b 2)) (put 'g-s 'c 3) (list (symbol-plist 'g-s) (get 'g-s 'b) (remprop 'g-s 'a) (object-plist 'g-s)))
;;=> ((c 3 b 2) 2 t (c 3 b 2))

;;; defun-and-g-inner-and-g-outer
(progn (defun g-outer (x) (g-inner)) (defun g-inner () (setq x (1+ x))) (list (g-outer 1) (boundp 'x)))
;;=> (2 nil)

;;; funcall-and-void-variable
(let ((fs (mapcar (lambda (n) (lambda () n)) '(1)))) (condition-case e (funcall (car fs)) (void-variable e)))
;;=> (void-variable n)

;;; and-and-not-and-when
(list (and 1 nil 2) (or nil nil) (not 0) (when nil) (unless t) (cond) (if t 1) (prog1 1) (while nil))
;;=> (nil nil nil nil nil nil 1 1 nil)

;;; defvar-and-defconst-and-user-variable-p
(list (defvar g-v) (defvar g-w (list 1) "Doc") (defconst g-x 2 "*Doc") (user-variable-p 'g-x) (progn (setq g-x 3) g-x))
;;=> (g-v g-w g-x t 3)

;;; defvar-and-make-variable-buffer-local-and-default-value
(progn (defvar g-y 1) (make-variable-buffer-local 'g-y) (list (progn (setq g-y 2) (default-value 'g-y)) (local-variable-p 'g-y (current-buffer)) (assq 'g-y (buffer-local-variables (current-buffer))) (progn (kill-all-local-variables) g-y)))
;;=> (1 t (g-y . 2) 1)

;;; defvaralias-and-defvar-and-makunbound
(progn (defvaralias 'g-a 'g-b) (defvar g-a 5) (list g-b (progn (makunbound 'g-b) (boundp 'g-a)) (fboundp 'g-a)))
;;=> (5 nil nil)

;;; subrp-and-symbol-function-and-functionp
(list (subrp (symbol-function 'let)) (functionp (lambda ())) (functionp '(macro lambda ())) (fboundp 'lambda) (indirect-function 'first) (compiled-function-p 'car))
;;=> (t t nil t #<subr car> nil)

;;; defsubst-and-g-sub-and-documentation
(progn (defsubst g-sub (x) "D." (* x 2)) (list (g-sub 2) (mapcar 'g-sub '(1)) (documentation 'g-sub) (commandp 'g-sub)))
;;=> (4 (2) "D." nil)

;;; fset-and-fmakunbound-and-g-f
(progn (fset 'g-f (lambda () 1)) (list (fmakunbound 'g-f) (condition-case e (g-f) (invalid-state e)) (condition-case e (symbol-function 'g-f) (error e))))
;;=> (g-f (void-function g-f) (void-function g-f))

;;; macroexpand-and-unless-and-dolist-nope
(list (macroexpand '(unless a)) (macroexpand 5) (macroexpand '(car x)) (macroexpand '((lambda () 1))) (macroexpand '(dolist-nope)))
;;=> ((if a nil) 5 (car x) ((lambda nil 1)) (dolist-nope))

;;; let-and-list-and-quote
(let ((x 'a) (l '(1 2))) (list `(,x . ,l) `(,@l . ,x) `(quote ,x) `[] `(a (b ,@l) c) (` ((, x) (,@ l) end))))
;;=> ((a 1 2) (1 2 . a) (quote a) [] (a (b 1 2) c) (a 1 2 end))

;;; goto-char-and-read-and-current-buffer
(progn (insert "1 (setq g-r 2)") (goto-char 1) (list (read (current-buffer)) (point) (eval (read (current-buffer))) (read "a b") (read-from-string "(1) 2")))
;;=> (1 2 2 a ((1) . 3))

;;; signal-and-invalid-argument-and-quit
(list (condition-case e (signal 'wrong-type-argument '(a)) (invalid-argument (cdr e))) (condition-case nil (error "x") (quit 1) (error 2)) (condition-case e 5 (error 1)))
;;=> ((a) 2 5)

;;; cadr-and-get-and-arith-error
(mapcar (lambda (s) (cadr (get s 'error-conditions))) '(arith-error beginning-of-buffer cyclic-function-indirection end-of-buffer file-error invalid-read-syntax malformed-list circular-list setting-constant singularity-error))
;;=> (invalid-operation editing-error invalid-state editing-error io-error syntax-error list-formation-error list-formation-error invalid-change domain-error)

;;; define-error-and-arith-error-and-error-message-string
(progn (define-error 'g-e1 "One" 'arith-error) (condition-case e (error 'g-e1 "a" 'b) (arith-error (list e (error-message-string e)))))
;;=> ((g-e1 "a" b) "One: \"a\", b")

;;; signal-error-and-cerror-and-error-message-string
(list (condition-case e (signal-error 'error '("a")) (error e)) (condition-case e (cerror 'file-error "Doing" "why" "f") (error (error-message-string e))) (ignore-errors (signal 'arith-error nil)))
;;=> ((error "a") "Doing: why, f" nil)

;;; defmacro-and-provide-and-load-path
(t-in-dir (with-temp-file "m.el" (insert "(defmacro g-mac (x) `(list ,x)) (provide 'm)")) (let ((load-path (cons default-directory load-path))) (list (require 'm) (g-mac 1) (featurep 'm) (load "m" nil t))))
;;=> (m (1) t t)

;;; load-and-expand-file-name-and-boundp
(t-in-dir (with-temp-file "e.el" (insert "(setq g-1 1) (car 1) (setq g-2 1)")) (list (condition-case e (load (expand-file-name "e") t t) (error e)) (boundp 'g-1) (boundp 'g-2) load-in-progress))
;;=> ((wrong-type-argument listp 1) t nil t)

;;; make-keymap-and-define-key-and-meta
(let ((m (make-keymap))) (define-key m '(meta control delete) 'f) (define-key m "\M-\C-a" 'g) (list (lookup-key m [(control meta delete)]) (lookup-key m '(control meta a)) (lookup-key m "\e\C-a") (keymap-fullness m)))
;;=> (f g g 2)

;;; make-sparse-keymap-and-define-key-and-lookup-key
(let ((m (make-sparse-keymap))) (define-key m 'linefeed 'a) (define-key m 'delete 'b) (define-key m "\t" 'c) (list (lookup-key m "\n") (lookup-key m '(control j)) (lookup-key m "\177") (lookup-key m 'tab) (lookup-key m '(control i))))
;;=> (a nil b c c)

;;; old-and-key-binding-and-global-set-key
(let ((old (key-binding "\C-t"))) (unwind-protect (progn (global-set-key '(control t) 'end-of-line) (t-keys "ab" "C-t !")) (global-set-key "\C-t" old)))
;;=> "ab!-!-"

;;; local-set-key-and-control
(t-keys "ab" "C-c a C-c b" (local-set-key [(control c) a] [(control e) ?1]) (local-set-key [(control c) b] "\C-a2"))
;;=> "2-!-ab1"

;;; last-kbd-macro-and-read-kbd-macro
(let ((last-kbd-macro (read-kbd-macro "C-e . C-f"))) (t-keys "a\nb\nc" "C-u 2 C-x e"))
;;=> "a.\nb.\n-!-c"

;;; fset-and-control-and-insert-kbd-macro
(progn (fset 'g-km [?a (control e) return]) (insert-kbd-macro 'g-km) (list (buffer-string) (commandp 'g-km)))
;;=> ("(defalias 'g-km\n  (read-kbd-macro \"a C-e RET\"))\n" t)

;;; auto-fill-mode
(t-keys "aaa bbb" "C-e SPC ccc SPC" (setq fill-column 9 fill-prefix "# ") (auto-fill-mode))
;;=> "aaa bbb\n# ccc -!-"

;;; text-mode-and-local-variable-p-and-current-buffer
(list (progn (text-mode) (local-variable-p 'paragraph-start (current-buffer))) (progn (abbrev-mode 1) (local-variable-p 'abbrev-mode (current-buffer))) (progn (overwrite-mode -1) overwrite-mode) (eq (current-local-map) text-mode-map))
;;=> (t t nil t)

;;; copy-syntax-table-and-standard-syntax-table-and-modify-syntax-entry
(t-edit "a.b c" (let ((tb (copy-syntax-table (standard-syntax-table)))) (modify-syntax-entry ?. "_" tb) (set-syntax-table tb) (forward-sexp 1) (list (point) (progn (backward-word 1) (point)))))
;;=> ((4 3) "a.-!-b c")

;;; emacs-lisp-mode-and-scan-lists-and-char-syntax
(t-edit "(a ; )\n b)" (emacs-lisp-mode) (list parse-sexp-ignore-comments (scan-lists 1 1 0) (char-syntax ?\;) (char-syntax ?')))
;;=> ((t 11 ?< ?\') "-!-(a ; )\n b)")

;;; make-extent-and-goto-char-and-delete-region
(progn (insert "hello world") (let ((e (make-extent 1 6))) (goto-char 3) (insert "XX") (delete-region 1 2) (list (extent-string e) (extent-length e) (extent-in-region-p e 7 9) (copy-sequence (extent-properties e)))))
;;=> ("eXXllo" 6 nil (detachable t end-open t))

;;; make-extent-and-detach-extent-and-extent-detached-p
(progn (insert "abc") (let ((e (make-extent 1 3))) (detach-extent e) (list (extent-detached-p e) (extent-at 1) (extent-start-position (insert-extent e 2 4)) (extent-live-p e))))
;;=> (t nil 2 t)

;;; make-specifier-and-set-specifier-and-let-specifier
(let ((s (make-specifier 'integer))) (set-specifier s 1) (list (condition-case e (let-specifier ((s 2)) (error "x")) (error (specifier-instance s))) (let-specifier ((s 3 (window-buffer))) (let-specifier ((s 4)) (specifier-instance s)))))
;;=> (1 3)

;;; make-face-and-set-face-foreground-and-set-face-background
(progn (make-face 'g-fa) (set-face-foreground 'g-fa "red") (set-face-background 'g-fa "blue") (invert-face 'g-fa) (invert-face 'g-fa) (list (face-foreground 'g-fa 'global) (face-name (find-face 'g-fa)) (facep (find-face 'default))))
;;=> ("red" g-fa t)

;;; make-face-and-make-face-italic-and-make-face-bold
(progn (make-face 'g-fb) (make-face-italic 'g-fb) (make-face-bold 'g-fb) (make-face-unitalic 'g-fb) (list (face-font 'g-fb 'all) (face-property 'g-fb 'underline 'all)))
;;=> (((global (nil . [bold]))) ((global ((tty)))))

;;; selected-window-and-save-window-excursion-and-select-window
(let ((w (selected-window))) (list (save-window-excursion (select-window (split-window)) (eq w (selected-window))) (eq w (selected-window)) (save-selected-window 1 2)))
;;=> (nil t 2)

;;; with-current-buffer-and-find-file-noselect-and-kill-buffer
(t-in-dir (with-temp-file "f" (insert "x\n\f\n%% Local " "Variables: %%\n%% fill-column: 12 %%\n%% End: %%\n")) (with-current-buffer (find-file-noselect "f") (prog1 (list fill-column major-mode) (kill-buffer nil))))
;;=> (12 fundamental-mode)

;;; defvar-and-put
(progn (defvar g-opt 1 "*Opt.") (put 'g-opt 'variable-interactive "nN: ") (t-keys "" "M-x set-variable RET g-opt RET 7 RET") g-opt)
;;=> 7

;;; defgroup-and-defcustom-and-choice
(progn (defgroup g-grp nil "G.") (defcustom g-c1 'a "C." :type '(choice (const a) (const b)) :group 'g-grp) (defface g-cf '((t nil)) "F." :group 'g-grp) (list (get 'g-grp 'custom-group) (get 'g-c1 'custom-type) (get 'g-c1 'standard-value)))
;;=> (((g-c1 custom-variable) (g-cf custom-face)) (choice (const a) (const b)) ((quote a)))

;;; diary-file-and-expand-file-name-and-diary-display-hook
(t-in-dir (require 'diary-lib) (with-temp-file "diary" (insert "Monday a\n*/15 b\nJun 16 c\n  d\n")) (let ((diary-file (expand-file-name "diary")) (diary-display-hook 'ignore)) (prog1 (mapcar (lambda (e) (list (car e) (cadr e))) (list-diary-entries '(6 14 2004) 3)) (kill-buffer (get-file-buffer diary-file)))))
;;=> (((6 14 2004) "a") ((6 15 2004) "b") ((6 16 2004) "c\n  d"))

;;; defun-star-and-g-k
(progn (defun* g-k (&rest r &key (a 1) (b (1+ a))) (list r a b)) (list (g-k :b 5) (g-k :a 2) (condition-case e (g-k :c 1) (error e))))
;;=> (((:b 5) 1 5) ((:a 2) 2 3) (error "Keyword argument :c not one of (:a :b)"))

;;; vector-and-letf-and-aref
(let ((v (vector (list 1) 2))) (list (letf (((aref v 1) 5) ((car (aref v 0)))) (setcar (aref v 0) 9) (copy-tree v t)) v))
;;=> ([(9) 5] [(1) 2])

;;; incf-and-assq-and-pushnew
(let ((al (list (cons 'a 1)))) (incf (cdr (assq 'a al))) (pushnew '(b . 2) al :test 'equal) (callf list (cdar al)) al)
;;=> ((b 2) (a . 2))

;;; loop-and-incf
(list (loop for (k v) on '(a 1 b 2) by 'cddr collect (cons k v)) (loop for i from 1 for x in '(a b) nconc (list i x)) (loop with s = 0 repeat 3 do (incf s 2) finally return s) (loop for c across "ab" sum c))
;;=> (((a . 1) (b . 2)) (1 a 2 b) 6 195)

;;; block-and-return-from-and-dotimes
(list (block a (block a (return-from a 1)) 2) (dotimes (i 0 'z)) (let (r) (dolist (x '(1 2) r) (dolist (y '(a)) (return)) (push x r))))
;;=> (2 z (2 1))

;;; defstruct-and-make-g-n-and-g-n-v
(progn (defstruct g-n (v 0 :read-only t) next) (let ((n (make-g-n :next (make-g-n :v 2)))) (list (g-n-v (g-n-next n)) n (condition-case e (setf (g-n-v n) 1) (error e)) (g-n-p (vector)))))
;;=> (2 [cl-struct-g-n 0 [cl-struct-g-n 2 nil]] (error "g-n-v is a read-only slot") nil)

;;; typep-and-and-and-not
(list (typep ?a '(or character null)) (typep "a" '(and string (not null))) (typep 5 '(integer 1 (5))) (typep :a 'keyword) (typep [1] 'vector) (typep '(1) 'cons))
;;=> (t t nil t t t)

;;; multiple-value-bind-and-floor-star-and-nth-value
(multiple-value-bind (q r) (floor* 7 2) (list q r (nth-value 1 (round* 7 2))))
;;=> (3 1 -1)

;;; symbol-macrolet-and-macrolet-and-length
(list (symbol-macrolet ((x (car l))) (let ((l '(3))) x)) (macrolet ((m (&rest a) (length a))) (m 1 2)) (lexical-let* ((a 1) (f (lambda () a))) (let ((a 2)) (funcall f))))
;;=> (3 2 2)

;;; funcall-and-memq
(mapcar (lambda (f) (condition-case e (funcall f 'a '(1 . 2)) (error e))) '(memq member assq assoc rassq rassoc delq delete remassq remrassoc))
;;=> ((malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)) (malformed-list (1 . 2)))

;;; funcall-and-reverse
(mapcar (lambda (f) (condition-case e (funcall f 5) (error e))) '(reverse nreverse copy-alist alist-to-plist plist-to-alist canonicalize-plist destructive-alist-to-plist symbol-plist symbol-function fboundp makunbound default-value variable-alias make-local-hook kill-local-variable default-boundp weak-list-list))
;;=> ((malformed-list 5) (wrong-type-argument consp 5) (wrong-type-argument consp 5) (wrong-type-argument listp 5) (wrong-type-argument listp 5) (malformed-property-list 5 5) (wrong-type-argument listp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument weak-list-p 5))

;;; funcall
(mapcar (lambda (f) (condition-case e (funcall f "s") (error e))) '(1+ char-to-int number-to-string char-to-string cadr last butlast symbol-value make-local-variable int-to-char abs indirect-function macroexpand eval documentation))
;;=> ((wrong-type-argument number-char-or-marker-p "s") (wrong-type-argument characterp "s") (wrong-type-argument numberp "s") (wrong-type-argument characterp "s") (wrong-type-argument listp "s") (wrong-type-argument listp "s") (wrong-type-argument listp "s") (wrong-type-argument symbolp "s") (wrong-type-argument symbolp "s") (wrong-type-argument integerp "s") (wrong-type-argument numberp "s") "s" "s" "s" "Keyboard macro.")

;;; funcall-and-keymap-fullness
(mapcar (lambda (f) (condition-case e (funcall f 5) (error e))) '(keymap-fullness copy-keymap use-local-map extent-length extent-properties specifier-type face-name find-face set-syntax-table select-window buffer-name set-buffer marker-position set-window-configuration insert-kbd-macro name-last-kbd-macro))
;;=> ((wrong-type-argument keymapp 5) (wrong-type-argument keymapp 5) (wrong-type-argument keymapp 5) (wrong-type-argument extentp 5) (wrong-type-argument extentp 5) (wrong-type-argument specifierp 5) (wrong-type-argument symbolp 5) (wrong-type-argument symbolp 5) (wrong-type-argument syntax-table-p 5) (wrong-type-argument windowp 5) (wrong-type-argument bufferp 5) (wrong-type-argument stringp 5) (wrong-type-argument markerp 5) (wrong-type-argument window-configuration-p 5) (wrong-type-argument symbolp 5) (error "No keyboard macro defined"))

;;; mapconcat-and-apply-and-vconcat
(list (condition-case e (mapcar 'identity '(1 . 2)) (error e)) (condition-case e (mapconcat 'identity '("a") 1) (error e)) (condition-case e (apply 'list "ab") (error e)) (condition-case e (vconcat '(1 . 2)) (error e)))
;;=> ((malformed-list (1 . 2)) "a" (malformed-list "ab") (malformed-list (1 . 2)))

;;; elt-and-aref-and-aset
(list (condition-case e (elt "a" 'x) (error e)) (condition-case e (elt '(1) 'x) (error e)) (condition-case e (aref nil 0) (error e)) (condition-case e (aset "a" 5 ?a) (error e)) (condition-case e (aset (copy-sequence "a") 0 -1) (error e)) (condition-case e (make-string 1.0 ?a) (error e)) (condition-case e (make-list 'a 1) (error e)))
;;=> ((wrong-type-argument integer-or-char-p x) (wrong-type-argument integer-or-char-p x) (wrong-type-argument arrayp nil) (args-out-of-range "a" 5) (wrong-type-argument characterp -1) (wrong-type-argument natnump 1.0) (wrong-type-argument natnump a))

;;; goto-char-and-forward-char-and-delete-char
(list (condition-case e (goto-char nil) (error e)) (condition-case e (forward-char 'a) (error e)) (condition-case e (delete-char 1) (error e)) (condition-case e (backward-char 1) (error e)) (condition-case e (insert-char ?a 'b) (error e)) (condition-case e (char-after 'a) (error e)) (condition-case e (get-buffer 1) (error e)) (condition-case e (generate-new-buffer "") (error e)))
;;=> ((wrong-type-argument integer-or-marker-p nil) (wrong-type-argument integerp a) (end-of-buffer) (beginning-of-buffer) (wrong-type-argument integerp b) (wrong-type-argument integer-or-marker-p a) (wrong-type-argument stringp 1) (error "Empty string for buffer name is not allowed"))

;;; autoload-and-load
(list (condition-case e (autoload 1 "a") (error e)) (condition-case e (autoload 'z 1) (error e)) (autoload 'car "a") (condition-case e (load "") (error e)) (condition-case e (require 'z-z "z-z") (error e)))
;;=> ((wrong-type-argument symbolp 1) (wrong-type-argument stringp 1) nil (file-error "Cannot open load file" "") (file-error "Cannot open load file" "z-z"))

;;; incf-and-pop-and-push
(list (condition-case e (incf 1) (error e)) (condition-case e (let ((x 'a)) (incf x)) (error e)) (condition-case e (let ((x 1)) (pop x)) (error e)) (condition-case e (push 1 nil) (error e)) (condition-case e (rotatef 1 2) (error (car e))) (condition-case e (letf (((nope) 1)) 1) (error e)) (condition-case e (incf (nope 1)) (error e)))
;;=> ((wrong-type-argument listp 1) (wrong-type-argument number-char-or-marker-p a) (wrong-type-argument listp 1) (setting-constant nil (1)) wrong-type-argument (error "No setf-method known for nope") (error "No setf-method known for nope"))

;;; loop
(list (condition-case e (loop for x in 5 collect x) (error e)) (condition-case e (loop for x across 5 collect x) (error e)) (condition-case e (loop for) (error e)) (condition-case e (loop collect) (error e)) (condition-case e (loop for i from 1 to 2 by 0 return i) (error e)) (condition-case e (loop named 1 return 2) (error (car e))))
;;=> (nil (wrong-type-argument sequencep 5) (error "Expected a `for' preposition, found nil") (error "Malformed `loop' macro") (error "Loop `by' value is not positive: 0") 2)

;;; defstruct
(list (condition-case e (defstruct (z (:foo))) (error e)) (condition-case e (defstruct (z (:type list) (:predicate zp)) a) (error e)) (condition-case e (progn (defstruct z1 a) (defstruct (z2 (:include z1 (q 1))))) (error e)))
;;=> ((error "Slot option :foo unrecognized") z (error "No slot q in included struct z1"))

;;; make-extent-and-extent-at-and-set-extent-priority
(list (condition-case e (make-extent 1 nil) (error e)) (condition-case e (make-extent 'a 1) (error e)) (condition-case e (make-extent 1 1 5) (error e)) (condition-case e (extent-at 'a) (error e)) (condition-case e (extent-at 99) (error e)) (condition-case e (set-extent-priority (make-extent 1 1) 'a) (error e)))
;;=> ((wrong-type-argument integer-or-marker-p nil) (wrong-type-argument integer-or-marker-p a) (wrong-type-argument buffer-or-string-p 5) (wrong-type-argument integer-or-marker-p a) nil (wrong-type-argument integerp a))
