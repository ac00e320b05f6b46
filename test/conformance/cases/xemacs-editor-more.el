;; More of XEmacs: keys, extents, specifiers, faces and modes.

;;; kbd
(kbd "C-j LFD C-i TAB C-m RET ESC C-[ DEL BS C-h SPC NUL C-SPC C-@ M-SPC C-M-a S-a C-S-a A C-A <C-f1> S-<f1> M-<left> M-RET C-% <tab> <delete> s-a H-a f1 M-12")
;;=> [(control ?j) linefeed (control ?i) tab (control ?m) return escape (control ?\[) delete backspace (control ?h) space ?\^@ (control space) (control ?@) (meta space) (control meta ?a) (shift ?a) (control shift ?a) ?A (control ?A) (control f1) (shift f1) (meta left) (meta return) (control ?%) tab delete (super ?a) (hyper ?a) ?f ?1 (meta ?1) (meta ?2)]

;;; define-key-and-control
(let ((m (make-sparse-keymap))) (list (define-key m [(control x) (control f)] 'f) (keymapp (lookup-key m "\C-x")) (lookup-key m "\C-x\C-fa") (lookup-key m "ab") (lookup-key m []) (keymap-fullness m)))
;;=> (f t 2 nil nil 1)

;;; define-key-and-lookup-key
(let ((m (make-sparse-keymap))) (define-key m "\M-a" 'f) (define-key m "\eb" 'g) (list (lookup-key m '(meta a)) (lookup-key m [escape a]) (lookup-key m [(meta b)]) (lookup-key m "\M-b") (keymapp (lookup-key m "\e"))))
;;=> (f f g g t)

;;; define-key-and-lookup-key-signals-error
(let ((m (make-sparse-keymap))) (define-key m '(shift a) 'f) (define-key m '(control shift b) 'g) (list (lookup-key m "A") (lookup-key m '(control B)) (lookup-key m '(control b)) (where-is-internal 'f m) (where-is-internal 'g m t)))
;;!! (error "The `shift' modifier may not be applied to ASCII keysyms" (shift a))

;;; define-key-and-lookup-key-2
(let ((m (make-sparse-keymap))) (define-key m "\t" 'f) (define-key m "\b" 'g) (define-key m "\d" 'h) (define-key m " " 'i) (define-key m "\n" 'j) (list (lookup-key m 'tab) (lookup-key m '(control i)) (lookup-key m 'backspace) (lookup-key m '(control h)) (lookup-key m 'delete) (lookup-key m 'space) (lookup-key m 'linefeed) (lookup-key m '(control j))))
;;=> (f f g g h i j j)

;;; define-key-signals-error
(define-key (make-sparse-keymap) '(control) 'f)
;;!! (error "Nothing but modifiers here" (control))

;;; define-key-signals-error-2
(define-key (make-sparse-keymap) '(control "a") 'f)
;;!! (error "Unknown keysym specifier" "a")

;;; define-key-signals-wrong-type-argument
(define-key (make-sparse-keymap) 1.5 'f)
;;!! (wrong-type-argument sequencep 1.5)

;;; define-key-signals-error-3
(define-key (make-sparse-keymap) [C-a] 'f)
;;!! (error "Invalid (FSF Emacs) key format (see doc of define-key)" C-a)

;;; define-key-signals-error-4
(define-key (make-sparse-keymap) 'RET 'f)
;;!! (error "Invalid (FSF Emacs) key format (see doc of define-key)" RET)

;;; define-key
(define-key (make-sparse-keymap) "" 'f)
;;=> nil

;;; define-key-signals-wrong-type-argument-2
(define-key '(keymap) "a" 'f)
;;!! (wrong-type-argument keymapp (keymap))

;;; lookup-key-signals-wrong-type-argument
(lookup-key 5 "a")
;;!! (wrong-type-argument keymapp 5)

;;; define-key-signals-error-5
(let ((m (make-sparse-keymap))) (define-key m [a] 'f) (define-key m [a b] 'g))
;;!! (error "Invalid prefix keys in sequence" a [a b])

;;; make-keymap-and-define-key
(let ((m (make-sparse-keymap)) (p (make-keymap))) (define-key p "a" 'f) (list (progn (set-keymap-parents m (list p)) nil) (lookup-key m "a") (eq (car (keymap-parents m)) p) (eq (keymap-parent m) p) (length (keymap-parents p))))
;;=> (nil f t t 0)

;;; set-keymap-default-binding-and-keymap-name
(let ((m (make-sparse-keymap 'nm))) (set-keymap-default-binding m 'd) (list (keymap-name m) (keymap-default-binding m) (lookup-key m "a") (lookup-key m "a" t)))
;;=> (nm d nil d)

;;; define-key-and-control-2
(let ((m (make-sparse-keymap))) (define-key m "a" 'f) (define-key m [(control c) b] 'f) (list (substitute-key-definition 'f 'g m) (lookup-key m "a") (lookup-key m "\C-cb")))
;;=> (nil g g)

;;; define-key-and-control-3
(let ((m (make-sparse-keymap))) (define-key m "a" "xy") (define-key m "b" [(control a)]) (list (lookup-key m "a") (lookup-key m "b")))
;;=> ("xy" [(control a)])

;;; keymapp-and-type-of
(list (keymapp global-map) (type-of global-map) (keymapp ctl-x-map) (keymapp text-mode-map) (lookup-key global-map "\C-f") (lookup-key global-map '(meta f)) (key-binding "a") (key-binding [(control x) (control f)]) (global-key-binding '(control k)) (key-binding "\r") (key-binding [(control m)]) (key-binding 'delete) (key-binding 'backspace) (key-binding "\t") (key-binding "\C-j") (key-binding "\C-w") (key-binding "\M-<") (key-binding "\C-xe") (key-binding "\C-x("))
;;=> (t keymap t t forward-char-command forward-word self-insert-command find-file kill-line newline newline backward-or-forward-delete-char delete-backward-char indent-for-tab-command newline-and-indent kill-region beginning-of-buffer call-last-kbd-macro start-kbd-macro)

;;; local-set-key-and-local-unset-key
(list (local-set-key "a" 'f) (local-unset-key "a") (local-key-binding "a") (global-set-key [f11] 'f) (global-unset-key [f11]))
;;=> (nil nil nil nil nil)

;;; t-keys
(t-keys "ab" "C-e C-j x RET y TAB")
;;=> "ab\nx\ny	-!-"

;;; t-keys-2
(t-keys "ab cd" "C-e DEL BS M-DEL")
;;=> (end-of-buffer "ab cd-!-")

;;; t-keys-3
(t-keys "ab cd" "M-d C-e C-y M-b M-u C-a C-t")
;;=> (beginning-of-buffer "-!- CDAB")

;;; t-keys-4
(t-keys "ab cd" "C-SPC M-f C-w C-e C-y")
;;=> " cdab-!-"

;;; t-keys-5
(t-keys "ab" "<f9>")
;;=> (undefined-keystroke-sequence "-!-ab")

;;; t-keys-6
(t-keys "ab cd" "M-z c")
;;=> "-!-d"

;;; local-set-key-and-interactive
(t-keys "" "a" (local-set-key "a" (lambda () (interactive) (insert (format "%S" last-command-char)))))
;;=> "?a-!-"

;;; local-set-key-and-interactive-2
(t-keys "" "C-c x" (local-set-key "\C-cx" (lambda () (interactive) (insert (key-description (this-command-keys))))))
;;=> "C-c x-!-"

;;; local-set-key-and-interactive-3
(t-keys "" "C-c x" (local-set-key "\C-c" (lambda (c) (interactive "cChar: ") (insert (format "%S" c)))))
;;=> "?x-!-"

;;; local-set-key-and-control
(t-keys "" "<f5>" (local-set-key 'f5 [?a (control b) ?b]))
;;=> "b-!-a"

;;; fset-and-control
(t-keys "" "<f5>" (fset 'xq-m [?a (control b) ?b]) (local-set-key 'f5 'xq-m))
;;=> "b-!-a"

;;; fset-and-command-execute
(t-keys "" "" (fset 'xq-m2 [?a space]) (command-execute 'xq-m2) (execute-kbd-macro 'xq-m2 2))
;;=> "a a a -!-"

;;; last-kbd-macro-and-name-last-kbd-macro
(let ((last-kbd-macro [?a])) (list (name-last-kbd-macro 'xq-n) (symbol-function 'xq-n) (commandp 'xq-n)))
;;=> ([?a] [?a] t)

;;; last-kbd-macro-and-name-last-kbd-macro-signals-error
(let ((last-kbd-macro nil)) (name-last-kbd-macro 'xq-n2))
;;!! (error "No keyboard macro defined")

;;; fset-and-control-2
(progn (fset 'xq-i [(control a) ?x return]) (insert-kbd-macro 'xq-i) (buffer-string))
;;=> "(defalias 'xq-i\n  (read-kbd-macro \"C-a x RET\"))\n"

;;; fset-and-global-set-key
(progn (fset 'xq-j "a b\C-e") (global-set-key [f10] 'xq-j) (insert-kbd-macro 'xq-j t) (global-unset-key [f10]) (buffer-string))
;;=> "(defalias 'xq-j\n  (read-kbd-macro \"a SPC b C-e\"))\n(global-set-key [f10] 'xq-j)\n"

;;; execute-kbd-macro-signals-error
(execute-kbd-macro 5)
;;!! (error "Keyboard macros must be strings or vectors")

;;; get
(list (get 'narrow-to-region 'disabled) (get 'erase-buffer 'disabled) (get 'set-goal-column 'disabled) (get 'eval-expression 'disabled) (get 'narrow-to-page 'disabled) (get 'downcase-region 'disabled) disabled-command-hook)
;;=> (t t nil nil t nil disabled-command-hook)

;;; auto-fill-mode-and-turn-on-auto-fill
(list (auto-fill-mode 1) auto-fill-function (auto-fill-mode nil) (turn-on-auto-fill) (overwrite-mode nil) overwrite-mode (overwrite-mode nil) (abbrev-mode 1) (abbrev-mode 0) (abbrev-mode t) abbrev-mode (abbrev-mode '-) abbrev-mode)
;;=> (do-auto-fill do-auto-fill nil do-auto-fill nil overwrite-mode-textual nil nil nil nil t nil nil)

;;; text-mode-and-char-syntax
(progn (text-mode) (list mode-name (char-syntax ?\") (char-syntax ?') (eq (syntax-table) text-mode-syntax-table)))
;;=> ("Text" ?\. ?w t)

;;; char-syntax-and-standard-syntax-table
(mapcar (lambda (c) (char-syntax c (standard-syntax-table))) "a1 \n\t_-+*/&|<>=$%.,;:?!#@~^'`\"\\()[]{}")
;;=> (?w ?w ?\  ?\  ?\  ?_ ?_ ?_ ?_ ?_ ?_ ?_ ?_ ?_ ?_ ?w ?w ?\. ?\. ?\. ?\. ?\. ?\. ?\. ?\. ?\. ?\. ?\. ?\. ?\" ?\\ ?\( ?\) ?\( ?\) ?\( ?\))

;;; tb-and-make-syntax-table
(let ((tb (make-syntax-table))) (list (modify-syntax-entry ?a "." tb) (modify-syntax-entry ?< "(>" tb) (matching-paren ?< tb) (matching-paren ?\() (char-table-p tb) (vectorp tb)))
;;=> (nil nil ?> ?\) t nil)

;;; modify-syntax-entry-and-make-syntax-table-signals-error
(modify-syntax-entry ?a "Z" (make-syntax-table))
;;!! (error "Invalid syntax designator: \"Z\"")

;;; forward-char-and-forward-sexp-signals-error
(t-edit "a) b" (forward-char 1) (forward-sexp 1))
;;!! (error "Containing expression ends prematurely")

;;; scan-lists-and-scan-sexps
(t-edit "a b" (list (scan-lists 1 1 1 nil t) (scan-sexps 1 5)))
;;=> ((nil nil) "-!-a b")

;;; parse-partial-sexp
(t-edit "(a \"b" (parse-partial-sexp 1 6))
;;=> ((1 1 2 34 nil nil 0 nil 4 (1)) "(a \"b-!-")

;;; forward-word-and-forward-line
(t-edit "abc" (list (forward-word 1) (forward-line 1) (skip-chars-backward "a-z") (char-after 9) (preceding-char) (point (current-buffer)) (buffer-substring 2) (buffer-string (current-buffer)) (insert-char ?x 2) (insert ?y) (insert 122) (bolp nil) (search-forward "b" nil t 1 (current-buffer))))
;;=> ((t 1 -3 nil 0 1 "bc" "abc" nil nil nil nil 7) "xxyzab-!-c")

;;; make-extent-and-delete-region
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (delete-region 2 4) (list (extent-detached-p e) (extent-start-position e) (extent-live-p e) (extent-properties e))))
;;=> (t nil t (detached t detachable t end-open t))

;;; make-extent-and-put
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (put e 'detachable nil) (delete-region 1 5) (list (extent-detached-p e) (extent-start-position e) (extent-end-position e))))
;;=> (nil 1 1)

;;; make-extent-and-put-2
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (put e 'start-open t) (put e 'end-closed t) (goto-char 4) (insert ">") (goto-char 2) (insert "<") (list (extent-string e) (get e 'end-open))))
;;=> ("bc>" nil)

;;; make-extent-and-goto-char
(progn (insert "abcdef") (let ((e (make-extent 3 3))) (goto-char 3) (insert "x") (list (extent-start-position e) (extent-end-position e) (extent-at 3) (length (extent-list)))))
;;=> (3 3 nil 1)

;;; make-extent-and-extent-start-position
(progn (insert "abcdef") (let ((e (make-extent 5 2))) (list (extent-start-position e) (progn (set-extent-endpoints e 1 3) (extent-end-position e)) (progn (detach-extent e) (extent-at 1)) (extent-detached-p (copy-extent e)))))
;;=> (2 3 nil t)

;;; make-extent-and-car
(progn (insert "ab") (condition-case e (make-extent 1 9) (error (list (car e) (length e)))))
;;=> (args-out-of-range 4)

;;; make-extent-and-delete-extent
(progn (insert "ab") (let ((e (make-extent 1 2))) (delete-extent e) (condition-case x (extent-start-position e) (error (list (car x) (cadr x))))))
;;=> (wrong-type-argument extent-live-p)

;;; extent-start-position-signals-wrong-type-argument
(extent-start-position 5)
;;!! (wrong-type-argument extentp 5)

;;; dolist-and-put
(progn (insert "abcdefgh") (dolist (r '((1 3 a) (2 6 b) (2 4 c) (6 8 d) (4 4 z))) (put (make-extent (car r) (cadr r)) 'n (nth 2 r))) (flet ((n (l) (mapcar (lambda (e) (get e 'n)) l))) (list (n (extent-list)) (n (extent-list nil 3 6)) (n (extent-list nil 3 6 'end-closed)) (n (extent-list nil 3 6 'all-extents-closed)) (n (extent-list nil 2 5 'start-and-end-in-region)) (n (extent-list nil nil nil nil 'n 'b)) (n (extents-at 2)) (n (list (extent-at 3 nil nil nil 'before) (extent-at 4 nil nil nil 'at) (extent-at 2 nil 'n (extent-at 2)))) (map-extents (lambda (e a) (and (> (extent-start-position e) a) (get e 'n))) nil nil nil 2) (mapcar-extents 'extent-length) (next-extent-change 4) (previous-extent-change 4) (n (list (next-extent (current-buffer)) (previous-extent (current-buffer)))))))
;;=> ((a b c z d) (b c z) (b c z d) (a b c z) (c z) (b) (a b c) (c z b) z (2 4 2 0 2) 6 3 (a d))

;;; make-extent-and-extent-string
(let* ((s (copy-sequence "abcd")) (e (make-extent 1 3 s))) (list (extent-string e) (eq (extent-at 1 s) e) (extent-at 0 s) (eq (extent-object e) s)))
;;=> ("bc" t nil t)

;;; put-and-make-extent
(progn (insert "abcdef") (put (make-extent 2 4) 'read-only t) (list (condition-case e (delete-region 1 3) (error (car e))) (condition-case e (progn (goto-char 2) (insert "x")) (error (car e))) (progn (goto-char 4) (insert "y")) (buffer-string)))
;;=> (buffer-read-only buffer-read-only nil "abcydef")

;;; put-and-make-extent-2
(progn (insert "abcdef") (put (make-extent 2 4) 'a 1) (list (get-char-property 2 'a) (get-text-property 2 'a)))
;;=> (1 nil)

;;; make-extent-and-put-3
(progn (insert "abcdef") (let ((a (make-extent 1 2)) (b (make-extent 3 4))) (put a 'x 1) (set-extent-parent b a) (put b 'y 2) (list (get b 'x) (get a 'y) (eq (extent-parent b) a) (length (extent-children a)))))
;;=> (1 2 t 1)

;;; make-specifier-and-specifierp
(let ((s (make-specifier 'integer))) (list (specifierp s) (specifier-type s) (specifier-instance s) (specifier-instance s nil 7) (specifier-spec-list s) (set-specifier s 3) (specifier-specs s) (specifier-specs s 'global) (integer-specifier-p s) (remove-specifier s) (specifier-spec-list s)))
;;=> (t integer nil 7 nil 3 ((global (nil . 3))) 3 t nil nil)

;;; make-specifier-signals-specifier-argument-error
(make-specifier 'odd)
;;!! (specifier-argument-error "Invalid specifier type" odd)

;;; set-specifier-and-make-specifier-signals-specifier-argument-error
(set-specifier (make-specifier 'boolean) 5)
;;!! (specifier-argument-error "Must be t or nil" 5)

;;; set-specifier-and-make-specifier-signals-wrong-type-argument
(set-specifier (make-specifier 'integer) 1.5)
;;!! (wrong-type-argument integerp 1.5)

;;; set-specifier-and-make-specifier-signals-specifier-argument-error-2
(set-specifier (make-specifier 'integer) 1 nil '(odd))
;;!! (specifier-argument-error "Invalid tag set" (odd))

;;; set-specifier-and-make-specifier-signals-specifier-argument-error-3
(set-specifier (make-specifier 'integer) 1 nil nil 'odd)
;;!! (specifier-argument-error "Invalid `how-to-add' flag" odd)

;;; set-specifier-signals-wrong-type-argument
(set-specifier 5 1)
;;!! (wrong-type-argument specifierp 5)

;;; specifier-instance-and-make-specifier-signals-specifier-argument-error
(specifier-instance (make-specifier 'integer) (current-buffer))
;;!! (specifier-argument-error "Invalid specifier domain" #<killed buffer>)

;;; make-specifier-and-set-specifier
(let ((s (make-specifier 'integer))) (set-specifier s 1) (set-specifier s 2 nil '(x)) (set-specifier s 3 nil 'tty 'append) (set-specifier s 4 'global '(tty color) 'prepend) (list (specifier-spec-list s) (specifier-instance s) (specifier-spec-list s 'global '(tty)) (specifier-spec-list s nil '(tty) t) (specifier-specs s 'global)))
;;=> (((global ((color tty) . 4) ((x) . 2) (nil . 1) ((tty) . 3))) 1 ((global ((color tty) . 4) ((tty) . 3))) ((global ((tty) . 3))) (((color tty) . 4) ((x) . 2) 1 ((tty) . 3)))

;;; make-specifier-and-add-spec-list-to-specifier
(let ((s (make-specifier 'integer))) (list (add-spec-list-to-specifier s '((global (nil . 1) ((x) . 2)))) (add-spec-to-specifier s 5 nil nil 'append) (specifier-spec-list s) (add-spec-list-to-specifier s '((global (nil . 9))) 'remove-all) (specifier-spec-list s)))
;;=> (nil nil ((global (nil . 1) ((x) . 2) (nil . 5))) nil ((global (nil . 9))))

;;; add-spec-list-to-specifier-and-make-specifier-signals-specifier-syntax-error
(add-spec-list-to-specifier (make-specifier 'integer) '(5))
;;!! (specifier-syntax-error "Invalid specification list" (5))

;;; add-spec-list-to-specifier-and-make-specifier-signals-specifier-syntax-error-2
(add-spec-list-to-specifier (make-specifier 'integer) '((global 5)))
;;!! (specifier-syntax-error "Invalid instantiator pair" 5)

;;; make-specifier-and-set-specifier-2
(let ((s (make-specifier 'generic))) (set-specifier s '(a b)) (specifier-spec-list s))
;;=> ((global (nil a b)))

;;; make-specifier-and-set-specifier-3
(let ((s (make-specifier 'boolean))) (set-specifier s nil) (list (specifier-spec-list s) (specifier-instance s nil 'd) (specifier-specs s 'global)))
;;=> (((global (nil))) nil (nil))

;;; make-specifier-and-set-specifier-4
(let ((s (make-specifier 'integer))) (set-specifier s '((x . 1) (nil . 2))) (set-specifier s (cons (selected-frame) 3)) (set-specifier s 4 (current-buffer)) (set-specifier s 5 (selected-device)) (set-specifier s 6 (selected-window)) (list (mapcar (lambda (x) (cons (type-of (car x)) (cdr x))) (specifier-spec-list s)) (specifier-instance s (selected-frame)) (length (specifier-spec-list s 'frame))))
;;=> (((buffer (nil . 4)) (window (nil . 6)) (frame (nil . 3)) (device (nil . 5)) (symbol ((x) . 1) (nil . 2))) 3 1)

;;; make-specifier-and-catch
(let ((s (make-specifier 'integer)) (u (make-specifier 'natnum))) (list (catch 'a (let-specifier ((s 1) (u 2 (selected-frame))) (throw 'a (list (specifier-instance s) (specifier-instance u))))) (specifier-spec-list s) (specifier-spec-list u)))
;;=> ((1 2) nil nil)

;;; specifierp-and-specifier-instance
(list (specifierp modeline-shadow-thickness) (specifier-instance modeline-shadow-thickness) (let-specifier ((modeline-shadow-thickness 0 (selected-window))) (specifier-instance modeline-shadow-thickness)) (specifier-spec-list (copy-specifier modeline-shadow-thickness)))
;;=> (t 2 0 ((global (nil . 2))))

;;; set-face-foreground-signals-error
(set-face-foreground 'xq-none "red")
;;!! (error "No such face" xq-none)

;;; make-face-and-set-face-foreground-signals-error
(progn (make-face 'xq-g) (set-face-foreground 'xq-g 5))
;;!! (error "Invalid color instantiator" 5)

;;; make-face-signals-wrong-type-argument
(make-face "a")
;;!! (wrong-type-argument symbolp "a")

;;; make-face-and-set-face-foreground
(progn (make-face 'xq-h) (set-face-foreground 'xq-h "red") (set-face-background 'xq-h "blue") (invert-face 'xq-h) (list (specifier-spec-list (face-foreground 'xq-h)) (specifier-spec-list (face-background 'xq-h))))
;;=> (((global (nil . "blue"))) ((global (nil . "red"))))

;;; make-face-and-set-face-foreground-2
(progn (make-face 'xq-i) (set-face-foreground 'xq-i "red") (invert-face 'xq-i) (list (specifier-spec-list (face-foreground 'xq-i)) (specifier-spec-list (face-background 'xq-i))))
;;=> (nil ((global (nil . "red"))))

;;; make-face-and-set-face-foreground-3
(progn (make-face 'xq-j) (set-face-foreground 'xq-j "red") (copy-face 'xq-j 'xq-k) (list (specifier-spec-list (face-foreground 'xq-k)) (face-equal 'xq-j 'xq-k) (reset-face 'xq-k) (specifier-spec-list (face-foreground 'xq-k))))
;;=> (((global (nil . "red"))) t nil nil)

;;; defface-and-facep
(progn (defface xq-df '((t (:foreground "red" :underline t))) "Df.") (list (facep (find-face 'xq-df)) (face-doc-string 'xq-df) (face-underline-p 'xq-df) (specifier-spec-list (face-foreground 'xq-df))))
;;=> (t "Df." t ((global ((custom) . "red"))))

;;; ding-and-beep
(list (ding) (beep t) (play-sound 'ready) sound-alist)
;;=> (nil nil nil ((ready nil) (warp nil)))

;;; load-sound-file-signals-error
(load-sound-file "xq-none" 'a)
;;!! (error "Couldn't load sound file xq-none")

;;; read-mouse-position-and-selected-frame
(list (read-mouse-position (selected-frame)) (cdr (mouse-position)))
;;=> ((nil) (nil))

;;; with-current-buffer-and-get-buffer-create
(list (with-current-buffer (get-buffer-create "xq") (format "%S %s" (current-buffer) (current-buffer))) (save-current-buffer 1) (save-excursion 2))
;;=> ("#<buffer \"xq\"> xq" 1 2)

;;; hack-local-variables
(progn (insert "-*- tab-width: 3; xq-hook: 1 -*-\n") (hack-local-variables) tab-width)
;;=> 3

;;; normal-mode
(progn (insert "-*-text-*-\n") (normal-mode) major-mode)
;;=> text-mode

;;; hack-local-variables-signals-error
(progn (insert "/* Local " "Variables: */\n/* tab-width: 3\n/* End: */\n") (hack-local-variables) tab-width)
;;!! (error "Local variables entry is terminated incorrectly")

;;; default-major-mode-and-with-current-buffer
(let ((default-major-mode 'text-mode)) (list (with-current-buffer (generate-new-buffer "xq") major-mode) (default-value 'major-mode) (t-in-dir (with-current-buffer (find-file-noselect "zz") major-mode))))
;;=> (text-mode text-mode text-mode)

;;; default-fill-column-and-default-tab-width
(let ((default-fill-column 50) (default-tab-width 4)) (with-temp-buffer (list fill-column tab-width)))
;;=> (50 4)

;;; defvar-and-set-variable
(progn (defvar xq-v 1 "*V.") (list (set-variable 'xq-v 2) xq-v))
;;=> (2 2)

;;; defcustom-and-user-variable-p
(list (defcustom xq-c 1 "*C." :type 'integer :group 'xq-g :options '(a)) (user-variable-p 'xq-c) (get 'xq-c 'custom-options) (defgroup xq-gr nil "G."))
;;=> (xq-c t (a) xq-gr)

;;; define-minor-mode
(progn (define-minor-mode xq-mode "M." nil " Q" nil) (list (xq-mode) (xq-mode) (xq-mode 1) (xq-mode nil)))
;;=> (t nil t nil)

;;; setq-and-mark
(progn (setq buffer-file-name nil) (list (mark) (region-exists-p) (progn (insert "ab") (push-mark 1 t) (list (mark) (mark t)))))
;;=> (nil nil (nil 1))

;;; funcall
(let ((x '((((a b) (c d)) ((e f) (g h)) i) (((j k) l) (m n) o) ((p q) r s) (t u) v))) (mapcar (lambda (f) (funcall f x)) '(caadr cdaar cddar caadar caaddr cadadr caddar cdaaar cdaadr cdadar cddaar cddadr cdddar)))
;;=> (((j k) l) ((c d)) (i) (e f) (p q) (m n) i (b) (l) ((g h)) nil (o) nil)

;;; funcall-2
(mapcar (lambda (f) (funcall f '(1 2 3 4 5 6 7 8 9))) '(fourth sixth seventh eighth ninth))
;;=> (4 6 7 8 9)

;;; keymapp-and-current-global-map
(list (keymapp (current-global-map)) (integerp (default-file-modes)) (listp (frame-parameters)) (listp exec-path) (listp x-bitmap-file-path) user-init-file (x-get-secondary-selection) (read-mouse-position (selected-frame)) focus-follows-mouse)
;;=> (t t t t t nil nil (nil) nil)

;;; mode-line-format-and-letf
(let ((mode-line-format "x")) (list modeline-format (letf (((default-file-modes) 448)) (default-file-modes))))
;;=> ("x" 448)

;;; current-input-mode
(list (current-input-mode) load-warn-when-source-newer load-warn-when-source-only load-ignore-elc-files selective-display selective-display-ellipses comment-column)
;;=> ((nil nil t ?\^G) t nil nil nil t 32)

;;; make-face-and-make-face-larger
(progn (make-face 'xn-f) (list (make-face-larger 'xn-f) (make-face-smaller 'xn-f) (set-face-font 'xn-f "fixed") (set-face-background 'xn-f "blue") (face-font 'xn-f 'global) (specifierp (face-background-pixmap 'xn-f))))
;;=> (nil nil "fixed" "blue" "fixed" t)

;;; make-face-and-make-face-bold-italic
(progn (make-face 'xn-g) (make-face-bold-italic 'xn-g) (make-face-unitalic 'xn-g) (mapcar (lambda (p) (specifier-spec-list (face-property 'xn-g p))) '(font highlight underline)))
;;=> (((global (nil . [bold]))) ((global ((tty) . t))) ((global ((tty)))))

;;; make-face-and-make-face-italic
(progn (make-face 'xn-h) (make-face-italic 'xn-h) (set-face-background-pixmap 'xn-h "tile" 'global 'x) (specifier-spec-list (face-property 'xn-h 'underline)))
;;=> ((global ((tty) . t)))

;;; require-and-make-ring
(progn (require 'ring) (let ((r (make-ring 2))) (ring-insert r ?a) (ring-ref r 0)))
;;=> ?a

;;; sort-lines-and-subst-char-in-region
(progn (insert "b\na\n") (sort-lines nil 1 5) (subst-char-in-region 1 5 ?a ?z) (goto-char 1) (list (looking-at "z") (match-string 0) (count-lines 1 5) (regexp-quote "a.") (thing-at-point 'word) (buffer-string)))
;;=> (t "z" 2 "a\\." "z" "z\nb\n")

;;; tb-and-make-char-table
(let ((tb (make-char-table 'generic))) (put-char-table ?a 1 tb) (list (get-char-table ?a tb) (get-char-table ?b tb) (char-table-type tb)))
;;=> (1 nil generic)

;;; make-hash-table-and-puthash
(let ((h (make-hash-table :test 'equal))) (puthash "a" 1 h) (list (hash-table-p h) (gethash "a" h) (remhash "a" h) (remhash "a" h) (hash-table-p (make-hashtable 10))))
;;=> (t 1 t nil t)

;;; string-match-and-match-data
(list (string-match "\\(a\\)\\|b" "b") (match-data) (replace-in-string "a.b" "\\." "\\&\\&") (string-equal 'a "a") (string-lessp "a" "B") (char-to-string ?a) (string-width "ab") (capitalize "ab cd"))
;;=> (0 (0 1) "a..b" t nil "a" 2 "Ab Cd")

;;; save-excursion-and-goto-char
(progn (insert "ab") (save-excursion (goto-char 1) (zap-to-char 1 ?a)) (set-register ?r 5) (list (buffer-string) (get-register ?r)))
;;=> ("b" 5)

;;; sort*-and-delete-duplicates
(let ((l (list 3 1 2))) (list (sort* l '< :key '-) (delete-duplicates (list 1 1 2)) (nbutlast (list 1 2)) (remove-if-not 'characterp "ab") (position-if (lambda (c) (eq c ?b)) "ab") (concatenate 'string "a" '(?b)) (subseq "abc" 1)))
;;=> ((3 2 1) (1 2) (1) "ab" 1 "ab" "bc")

;;; defadvice-and-around
(progn (defadvice xn-adv (around xn activate) (setq ad-return-value (list ad-do-it))) (defun xn-adv (a) a) (ad-activate 'xn-adv) (xn-adv 1))
;;=> (1)

;;; define-derived-mode-and-define-key
(progn (define-derived-mode xn-mode text-mode "Xn") (define-key xn-mode-map '(control a) 'ignore) (xn-mode) (list major-mode (key-binding "\C-a") (keymapp xn-mode-map)))
;;=> (xn-mode ignore t)

;;; with-output-to-string-and-pp
(with-output-to-string (pp '(a "b" ?c)))
;;=> "(a \"b\" ?c)\n"
