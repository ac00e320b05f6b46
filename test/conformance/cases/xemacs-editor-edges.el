;; The XEmacs editor at its edges: keys, syntax, extents, specifiers, faces and file variables.

;;; make-sparse-keymap-and-define-key-and-control
(let ((m (make-sparse-keymap))) (define-key m [(control x) (meta a)] 'f) (list (lookup-key m "\C-x\ea") (lookup-key m "\C-x\M-a") (keymapp (lookup-key m "\C-x")) (lookup-key m "\C-x\M-ab") (where-is-internal 'f m t)))
;;=> (f f t 2 [(control x) (meta a)])

;;; make-sparse-keymap-and-define-key-and-shift
(let ((m (make-sparse-keymap))) (define-key m 'button1 'f) (define-key m '(shift button2up) 'g) (list (lookup-key m [button1]) (where-is-internal 'g m)))
;;=> (f ([(shift button2up)]))

;;; make-sparse-keymap-and-define-key-and-control-signals
(let ((m (make-sparse-keymap))) (define-key m '(control A) 'f) (list (lookup-key m '(control a)) (lookup-key m '(control shift a)) (where-is-internal 'f m)))
;;!! (error "The `shift' modifier may not be applied to ASCII keysyms" (control shift a))

;;; make-sparse-keymap-and-define-key-and-lookup-key
(let ((m (make-sparse-keymap))) (define-key m "\C-h" 'f) (define-key m "\e" 'g) (define-key m "\d" 'h) (list (lookup-key m 'backspace) (lookup-key m 'escape) (lookup-key m '(control ?\[)) (lookup-key m 'delete)))
;;=> (f g g h)

;;; define-key-signals
(define-key 5 "a" 'f)
;;!! (wrong-type-argument keymapp 5)

;;; define-key-and-make-sparse-keymap
(define-key (make-sparse-keymap) [] 'f)
;;=> nil

;;; define-key-and-make-sparse-keymap-and-control-signals
(define-key (make-sparse-keymap) [(control)] 'f)
;;!! (error "Nothing but modifiers here" (control))

;;; define-key-and-make-sparse-keymap-signals
(define-key (make-sparse-keymap) ["a"] 'f)
;;!! (error "Unknown key-sequence specifier" "a")

;;; define-key-and-make-sparse-keymap-and-control-signals-2
(define-key (make-sparse-keymap) '(control ?\C-a) 'f)
;;!! (error "keysym char must be printable" ?\^A)

;;; define-key-and-make-sparse-keymap-2
(define-key (make-sparse-keymap) [mouse-1] 'f)
;;=> f

;;; make-sparse-keymap-and-define-key-and-substitute-key-definition
(let ((m (make-sparse-keymap))) (define-key m "a" 'f) (define-key m "\C-xb" 'f) (list (substitute-key-definition 'f 'g m) (lookup-key m "a") (lookup-key m "\C-xb")))
;;=> (nil g g)

;;; make-sparse-keymap-and-define-key-and-keymapp
(let ((m (make-sparse-keymap)) (p (make-sparse-keymap))) (define-key p "a" 'f) (list (keymapp (set-keymap-parent m p)) (lookup-key m "a") (progn (define-key m "a" nil) (lookup-key m "a")) (keymap-fullness m)))
;;=> (t f f 0)

;;; make-sparse-keymap-and-suppress-keymap-and-lookup-key
(let ((m (make-sparse-keymap))) (suppress-keymap m) (list (lookup-key m "a") (lookup-key m "1")))
;;=> (undefined digit-argument)

;;; make-sparse-keymap-and-define-key-and-accessible-keymaps
(let ((m (make-sparse-keymap))) (define-key m "ab" 'f) (mapcar 'car (accessible-keymaps m)))
;;=> ([] [a])

;;; define-prefix-command-and-keymapp-and-boundp
(list (define-prefix-command 'xpre) (keymapp 'xpre) (boundp 'xpre) (keymapp ctl-x-map) (keymapp esc-map) (keymapp global-map) (keymap-name global-map))
;;=> (xpre t t t t t global-map)

;;; make-sparse-keymap-and-set-keymap-prompt-and-keymap-prompt
(let ((m (make-sparse-keymap))) (list (set-keymap-prompt m "P") (keymap-prompt m)))
;;=> ("P" "P")

;;; global-set-key-and-global-unset-key-and-local-set-key
(list (global-set-key [f9] 'foo) (global-unset-key [f9]) (local-set-key "a" 'f) (local-unset-key "a"))
;;=> (nil nil nil nil)

;;; disable-command-signals
(disable-command 'car)
;;!! (error "Invalid command name `car'")

;;; get-and-narrow-to-region
(mapcar (lambda (c) (get c 'disabled)) '(narrow-to-region narrow-to-page erase-buffer set-goal-column eval-expression scroll-left))
;;=> (t t t nil nil nil)

;;; disabled-command-hook-and-defun-and-interactive
(let ((disabled-command-hook nil)) (defun xd2 () (interactive) (insert "r")) (put 'xd2 'disabled t) (t-keys "" "<f4>" (local-set-key 'f4 'xd2)))
;;=> "-!-"

;;; fset-and-control-and-meta
(progn (fset 'k1 [(control a) ?x return f1 (meta f)]) (insert-kbd-macro 'k1) (buffer-string))
;;=> "(defalias 'k1\n  (read-kbd-macro \"C-a x RET <f1> M-f\"))\n"

;;; last-kbd-macro-and-name-last-kbd-macro-and-symbol-function
(let ((last-kbd-macro [?a])) (list (name-last-kbd-macro 'k3) (symbol-function 'k3) (commandp 'k3)))
;;=> ([?a] [?a] t)

;;; last-kbd-macro-and-name-last-kbd-macro-signals
(let ((last-kbd-macro nil)) (name-last-kbd-macro 'k4))
;;!! (error "No keyboard macro defined")

;;; last-kbd-macro-and-call-last-kbd-macro
(let ((last-kbd-macro "ab")) (t-keys "" "" (call-last-kbd-macro 2)))
;;=> "abab-!-"

;;; start-kbd-macro-and-call-last-kbd-macro-and-end-kbd-macro
(unwind-protect (list (start-kbd-macro nil) defining-kbd-macro (condition-case e (start-kbd-macro nil) (error e)) (condition-case e (call-last-kbd-macro) (error e))) (end-kbd-macro))
;;=> (nil t (error "Already defining kbd macro") (error "Can't execute anonymous macro while defining one"))

;;; start-kbd-macro-and-end-kbd-macro
(progn (start-kbd-macro nil) (list (end-kbd-macro) last-kbd-macro))
;;=> (nil [])

;;; execute-kbd-macro-signals
(execute-kbd-macro 5)
;;!! (error "Keyboard macros must be strings or vectors")

;;; execute-kbd-macro-signals-2
(execute-kbd-macro 'car)
;;!! (error "Keyboard macros must be strings or vectors")

;;; t-keys
(t-keys "abc" "C-f C-f C-f C-f")
;;=> (end-of-buffer "abc-!-")

;;; t-keys-2
(t-keys "abc" "C-b")
;;=> (beginning-of-buffer "-!-abc")

;;; t-keys-3
(t-keys "abc" "C-n")
;;=> (end-of-buffer "abc-!-")

;;; t-keys-4
(t-keys "abc\ndef" "C-p")
;;=> (beginning-of-buffer "-!-abc\ndef")

;;; t-keys-5
(t-keys "abc def" "C-SPC M-f C-w C-e C-y")
;;=> " defabc-!-"

;;; t-keys-6
(t-keys "abc def" "C-w")
;;=> (error "-!-abc def")

;;; t-keys-7
(t-keys "abc def" "C-y")
;;=> (error "-!-abc def")

;;; t-keys-8
(t-keys "a-!-bc" "DEL")
;;=> "a-!-c"

;;; t-keys-9
(t-keys "a-!-bc" "BS")
;;=> "-!-bc"

;;; t-keys-10
(t-keys "abc" "C-e C-d")
;;=> (end-of-buffer "abc-!-")

;;; t-keys-11
(t-keys "abc" "C-e C-k")
;;=> (end-of-buffer "abc-!-")

;;; t-keys-12
(t-keys "abc" "C-e C-t")
;;=> "acb-!-"

;;; t-keys-13
(t-keys "abc" "TAB")
;;=> "	-!-abc"

;;; t-keys-14
(t-keys "abc def" "M-u M-c")
;;=> "ABC Def-!-"

;;; t-keys-15
(t-keys "abc" "<f12>")
;;=> (undefined-keystroke-sequence "-!-abc")

;;; t-keys-16
(t-keys "abc" "C-g")
;;=> (quit "-!-abc")

;;; t-keys-17
(t-keys "abc" "C-u x M-3 y")
;;=> "xxxxyyy-!-abc"

;;; overwrite-mode
(t-keys "a\tb" "C-f xy" (overwrite-mode 1))
;;=> "axy-!-	b"

;;; auto-fill-mode
(t-keys "" "aaa SPC bbb SPC ccc SPC ddd" (setq fill-column 8) (auto-fill-mode 1))
;;=> "aaa bbb\nccc ddd-!-"

;;; auto-fill-mode-and-turn-on-auto-fill-and-overwrite-mode
(list (auto-fill-mode 1) (auto-fill-mode 0) (turn-on-auto-fill) auto-fill-function (overwrite-mode 1) overwrite-mode (abbrev-mode 1) (abbrev-mode '-))
;;=> (do-auto-fill nil do-auto-fill do-auto-fill nil overwrite-mode-textual nil nil)

;;; default-major-mode-and-with-current-buffer-and-get-buffer-create
(let ((default-major-mode 'text-mode)) (with-current-buffer (get-buffer-create "xdm") (prog1 major-mode (kill-buffer nil))))
;;=> text-mode

;;; concat-and-loop-and-char-syntax
(concat (loop for c from 0 below 128 collect (char-syntax c (standard-syntax-table))))
;;=> "                                 .\".ww_.()__._._wwwwwwwwww..___..wwwwwwwwwwwwwwwwwwwwwwwwww(\\)._.wwwwwwwwwwwwwwwwwwwwwwwwww(_). "

;;; modify-syntax-entry-and-make-syntax-table-signals
(modify-syntax-entry ?a "z" (make-syntax-table))
;;!! (error "Invalid syntax designator: \"z\"")

;;; modify-syntax-entry-and-make-syntax-table-signals-2
(modify-syntax-entry ?a "" (make-syntax-table))
;;!! (args-out-of-range "" 0)

;;; modify-syntax-entry-signals
(modify-syntax-entry ?a "w" 5)
;;!! (wrong-type-argument syntax-table-p 5)

;;; modify-syntax-entry-signals-2
(modify-syntax-entry "a" "w")
;;!! (error "Char table range must be t, charset, char, or vector" "a")

;;; set-syntax-table-signals
(set-syntax-table [1])
;;!! (wrong-type-argument syntax-table-p [1])

;;; set-syntax-table-and-make-syntax-table-and-modify-syntax-entry
(progn (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?/ ". 1456") (modify-syntax-entry ?* ". 23") (modify-syntax-entry ?\n "> b") (insert "// a\n/* b */x") (goto-char 1) (list (forward-comment 1) (point) (forward-comment 1) (point)))
;;=> (t 6 t 13)

;;; parse-partial-sexp
(progn (insert "(a \"b") (parse-partial-sexp 1 6))
;;=> (1 1 2 34 nil nil 0 nil 4 (1))

;;; forward-sexp-signals
(t-edit "a)" (forward-sexp 2))
;;!! (error "Containing expression ends prematurely")

;;; up-list-signals
(t-edit "a" (up-list 1))
;;!! (error "Unbalanced parentheses")

;;; forward-word-and-backward-word
(t-edit "ab cd" (list (forward-word 5) (backward-word 1)))
;;=> ((nil t) "ab -!-cd")

;;; goto-char
(t-edit "ab" (goto-char 10))
;;=> (3 "ab-!-")

;;; goto-char-signals
(t-edit "ab" (goto-char 'a))
;;!! (wrong-type-argument integer-or-marker-p a)

;;; buffer-substring-signals
(t-edit "ab" (buffer-substring 0 5))
;;!! (args-out-of-range #<killed buffer> 0 5)

;;; delete-region-signals
(t-edit "ab" (delete-region 1 9))
;;!! (args-out-of-range #<killed buffer> 1 9)

;;; narrow-to-region-signals
(t-edit "ab" (narrow-to-region 1 9))
;;!! (args-out-of-range #<killed buffer> 1 9)

;;; t-edit-and-insert-signals
(t-edit "ab" (insert 'a))
;;!! (wrong-type-argument char-or-string-p a)

;;; t-edit-and-insert-signals-2
(t-edit "ab" (insert 1.5))
;;!! (wrong-type-argument char-or-string-p 1.5)

;;; char-after-and-char-before-and-preceding-char
(t-edit "ab" (list (char-after 9) (char-before) (preceding-char) (buffer-size (current-buffer))))
;;=> ((nil nil 0 2) "-!-ab")

;;; search-forward-signals
(t-edit "ab" (search-forward "z"))
;;!! (search-failed "z")

;;; re-search-forward-signals
(t-edit "ab" (re-search-forward "\\("))
;;!! (invalid-regexp "Unmatched ( or \\(")

;;; t-edit-and-setq-and-condition-case
(t-edit "ab" (setq buffer-read-only t) (condition-case e (insert "a") (error (car e))))
;;=> (buffer-read-only "-!-ab")

;;; set-buffer-signals
(set-buffer "nope")
;;!! (error "Selecting deleted or non-existent buffer")

;;; with-current-buffer-signals
(with-current-buffer 5)
;;!! (wrong-type-argument stringp 5)

;;; rename-buffer-signals
(rename-buffer "*scratch*")
;;!! (error "Buffer name \"*scratch*\" is in use")

;;; rename-buffer-signals-2
(rename-buffer "")
;;!! (error "Empty string is invalid as a buffer name")

;;; generate-new-buffer-and-kill-buffer-and-buffer-name
(let ((b (generate-new-buffer "k"))) (list (kill-buffer b) b (buffer-name b)))
;;=> (t #<killed buffer> nil)

;;; make-extent-and-set-extent-property-and-set-extent-face
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (set-extent-property e 'foo 1) (set-extent-face e 'bold) (list (extent-properties e) (extent-property e 'priority))))
;;=> ((detachable t end-open t face bold foo 1) 0)

;;; replace-in-string-and-format-and-make-extent
(progn (insert "abcdef") (replace-in-string (format "%s" (make-extent 2 4)) "0x[0-9a-f]+" ""))
;;=> "#<extent>"

;;; make-extent-and-delete-region-and-extent-detached-p
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (delete-region 2 4) (list (extent-detached-p e) (extent-start-position e))))
;;=> (t nil)

;;; make-extent-and-set-extent-property-and-put
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (set-extent-property e 'duplicable t) (put e 'k 1) (let ((s (buffer-substring 1 6))) (erase-buffer) (insert "__" s) (list (mapcar-extents 'extent-start-position nil s) (mapcar-extents (lambda (x) (list (extent-start-position x) (extent-end-position x) (get x 'k))))))))
;;=> ((1) ((4 6 1)))

;;; copy-sequence-and-set-extent-property-and-make-extent
(let ((s (copy-sequence "abcd"))) (set-extent-property (make-extent 1 3 s) 'duplicable t) (list (mapcar-extents 'extent-start-position nil (concat "xx" s)) (mapcar-extents 'extent-end-position nil (substring s 2)) (mapcar-extents 'extent-end-position nil (copy-sequence s))))
;;=> ((3) (1) (3))

;;; put-and-make-extent-and-get-text-property
(progn (insert "abcdef") (put (make-extent 2 4) 'k 1) (list (get-text-property 2 'k) (get-char-property 2 'k) (text-properties-at 2) (next-single-property-change 1 'k)))
;;=> (nil 1 nil 2)

;;; put-text-property-and-buffer-string-and-text-properties-at
(progn (insert "abcdef") (put-text-property 2 4 'k 1) (list (buffer-string) (text-properties-at 2) (add-text-properties 1 2 '(a 1)) (remove-text-properties 1 3 '(k nil))))
;;=> ("abcdef" (k 1) t t)

;;; make-extent-and-map-extent-children-and-push
(progn (insert "abcdefgh") (make-extent 1 5) (make-extent 2 3) (make-extent 6 8) (let (r) (map-extent-children (lambda (e a) (push (extent-start-position e) r) nil)) r))
;;=> (6 1)

;;; set-extent-property-and-make-extent-and-goto-char
(progn (insert "abcdef") (set-extent-property (make-extent 2 4) 'read-only t) (goto-char 3) (condition-case e (insert "x") (error (car e))))
;;=> buffer-read-only

;;; make-extent-and-delete-extent-and-extent-start-position
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (delete-extent e) (condition-case x (extent-start-position e) (error (list (car x) (cadr x))))))
;;=> (wrong-type-argument extent-live-p)

;;; make-extent-and-cddr
(progn (insert "abc") (condition-case x (make-extent 2 9) (error (list (car x) (cddr x)))))
;;=> (args-out-of-range (2 9))

;;; equal-and-make-extent
(progn (insert "abcdef") (equal (make-extent 2 4) (make-extent 2 4)))
;;=> t

;;; make-extent-and-sequencep-and-vectorp
(progn (insert "abcdef") (let ((e (make-extent 2 4))) (list (sequencep e) (vectorp e) (set-extent-priority e 3) (set-extent-face e '(bold italic)) (extent-face e) (extent-begin-glyph e))))
;;=> (nil nil 3 (bold italic) (bold italic) nil)

;;; set-extent-face-and-make-extent-signals
(progn (insert "abcdef") (set-extent-face (make-extent 2 4) 'nope))
;;!! (error "No such face" nope)

;;; make-extent-and-goto-char-and-extent-start-position
(progn (insert "abcdef") (let ((e (make-extent 3 3))) (goto-char 3) (insert "x") (list (extent-start-position e) (extent-end-position e))))
;;=> (3 3)

;;; make-specifier-and-specifier-instance-and-set-specifier
(let ((s (make-specifier 'boolean))) (list (specifier-instance s) (specifier-instance s nil 'd) (set-specifier s t) (specifier-specs s) (specifier-specs s 'global)))
;;=> (nil d t ((global (nil . t))) t)

;;; make-specifier-and-add-spec-list-to-specifier-and-global
(let ((s (make-specifier 'integer))) (add-spec-list-to-specifier s '((global (nil . 1) ((x) . 2)))) (list (specifier-spec-list s) (specifier-instance s)))
;;=> (((global (nil . 1) ((x) . 2))) 1)

;;; make-specifier-and-add-spec-list-to-specifier-and-nowhere-signals
(let ((s (make-specifier 'integer))) (add-spec-list-to-specifier s '((nowhere (nil . 1)))))
;;!! (specifier-syntax-error "Invalid specifier locale" nowhere)

;;; make-specifier-and-set-specifier-signals
(let ((s (make-specifier 'integer))) (set-specifier s 1 'global 'nope))
;;!! (specifier-argument-error "Invalid tag set" (nope))

;;; make-specifier-and-set-specifier-and-specifier-spec-list
(let ((s (make-specifier 'generic))) (set-specifier s '(1 2)) (specifier-spec-list s))
;;=> ((global (nil 1 2)))

;;; specifier-instance-and-specifier-spec-list-and-specifier-fallback
(list (specifier-instance modeline-shadow-thickness) (specifier-spec-list modeline-shadow-thickness) (specifier-fallback modeline-shadow-thickness) (let-specifier ((modeline-shadow-thickness 0 (selected-window))) (specifier-instance modeline-shadow-thickness)))
;;=> (2 ((global (nil . 2))) ((nil . 0)) 0)

;;; setq-signals
(setq modeline-shadow-thickness 5)
;;!! (error "Use `set-specifier' to change a specifier's value" modeline-shadow-thickness)

;;; let-specifier-signals
(let-specifier ((5 1)) 1)
;;!! (wrong-type-argument specifierp 5)

;;; let-specifier-signals-2
(let-specifier (a) 1)
;;!! (error "should be a list of 2-5 elements" a)

;;; make-specifier-and-catch-and-let-specifier
(let ((s (make-specifier 'integer))) (catch 'a (let-specifier ((s 2 (current-buffer))) (throw 'a 1))) (specifier-spec-list s))
;;=> nil

;;; make-face-and-set-face-background-and-set-face-foreground
(progn (make-face 'fa) (set-face-background 'fa "blue") (set-face-foreground 'fa "red") (invert-face 'fa) (list (specifier-spec-list (face-foreground 'fa)) (face-background 'fa 'global)))
;;=> (((global (nil . "blue"))) "red")

;;; make-face-and-make-face-italic-and-face-property
(progn (make-face 'fb) (list (make-face-italic 'fb) (face-property 'fb 'underline 'global) (make-face-bold-italic 'fb) (make-face-unitalic 'fb) (specifier-spec-list (face-font 'fb))))
;;=> ([italic] ((tty) . t) t nil ((global (nil . [bold]))))

;;; make-face-and-set-face-font-and-make-face-larger
(progn (make-face 'fc) (list (set-face-font 'fc "fixed") (make-face-larger 'fc) (make-face-smaller 'fc) (make-face-bold 'fc) (face-font 'fc 'all)))
;;=> ("fixed" nil nil [bold] ((global (nil . [bold]))))

;;; set-face-foreground-signals
(set-face-foreground 'nope "red")
;;!! (error "No such face" nope)

;;; make-face-and-set-face-foreground-signals
(progn (make-face 'fe) (set-face-foreground 'fe 5))
;;!! (error "Invalid color instantiator" 5)

;;; face-property-and-face-underline-p-and-and
(list (face-property 'bold 'highlight 'all) (face-property 'italic 'underline 'all) (face-underline-p 'underline) (and (find-face 'modeline) t) (and (find-face 'zmacs-region) t))
;;=> (((global ((default tty) . t))) ((global ((default tty) . t))) t t t)

;;; defface-and-specifier-spec-list-and-face-foreground
(progn (defface fg '((t (:foreground "red" :bold t :underline t))) "Doc.") (list (specifier-spec-list (face-foreground 'fg)) (face-underline-p 'fg) (get 'fg 'face-defface-spec) (face-doc-string 'fg)))
;;=> (((global ((custom) . "red"))) t ((t (:foreground "red" :bold t :underline t))) "Doc.")

;;; make-face-signals
(make-face "a")
;;!! (wrong-type-argument symbolp "a")

;;; ding-and-beep-and-play-sound
(list (ding) (beep t) (play-sound 'nope) sound-alist)
;;=> (nil nil nil ((ready nil) (warp nil)))

;;; load-sound-file-signals
(load-sound-file "/nope" 'a)
;;!! (error "Couldn't load sound file /nope")

;;; select-frame-signals
(select-frame 5)
;;!! (wrong-type-argument framep 5)

;;; normal-mode
(progn (insert "-*- text -*-\n") (normal-mode) major-mode)
;;=> text-mode

;;; hack-local-variables
(progn (insert "-*- Mode: Text; Fill-Column: 5 -*-\n") (hack-local-variables) (list major-mode fill-column))
;;=> (text-mode 70)

;;; hack-local-variables-signals
(progn (insert "Local " "Variables:\ntab-width: 3\n") (hack-local-variables) tab-width)
;;!! (error "Missing colon in local variables entry")

;;; hack-local-variables-signals-2
(progn (insert "Local " "Variables:\ntab-width 3\nEnd:\n") (hack-local-variables) tab-width)
;;!! (error "Missing colon in local variables entry")

;;; hack-local-variables-and-boundp
(progn (insert "Local " "Variables:\nfoo-hook: 3\nEnd:\n") (hack-local-variables) (boundp 'foo-hook))
;;=> nil

;;; enable-local-eval-and-hack-local-variables
(progn (insert "Local " "Variables:\neval: (setq tab-width 2)\nEnd:\n") (let ((enable-local-eval nil)) (hack-local-variables)) tab-width)
;;=> 8

;;; hack-local-variables-2
(progn (insert "Local " "Variables:\ntab-width: 3\nEnd:\n\f\n") (hack-local-variables) tab-width)
;;=> 8

;;; make-string-and-hack-local-variables
(progn (insert "Local " "Variables:\ntab-width: 3\nEnd:\n" (make-string 3100 ?a)) (hack-local-variables) tab-width)
;;=> 8

;;; hack-local-variables-3
(progn (insert "Local " "Variables:\ntab-width: 3\nmode: text\nEnd:\n") (hack-local-variables) (list major-mode tab-width))
;;=> (text-mode 8)

;;; hack-local-variables-signals-3
(progn (insert "Local " "Variables:\nmode: nope\nEnd:\n") (hack-local-variables))
;;!! (void-function nope-mode)

;;; defvar-and-set-variable
(progn (defvar sv1 1 "*A") (list (set-variable 'sv1 2) sv1))
;;=> (2 2)

;;; defcustom-signals
(progn (defcustom c1 1 "A" :foo 2))
;;!! (error "Unknown keyword" :foo)

;;; defcustom-and-url-link-and-symbol-plist
(progn (defcustom c2 1 "A" :type 'integer :options '(a b) :tag "T" :group 'g1 :link '(url-link "a") :version "1" :require 'cl) (symbol-plist 'c2))
;;=> (custom-requests (cl) custom-version "1" custom-links ((url-link "a")) custom-tag "T" custom-options (a b) custom-type integer variable-documentation "A" standard-value (1))

;;; custom-set-variables-and-boundp-and-get
(progn (custom-set-variables '(c3 (+ 1 2))) (list (boundp 'c3) (get 'c3 'saved-value) (progn (defcustom c3 1 "A") c3)))
;;=> (nil ((+ 1 2)) 3)

;;; defcustom-and-customize-set-variable-and-customize-set-value
(progn (defcustom c4 1 "A") (list (customize-set-variable 'c4 "a") (customize-set-value 'c4 2) (get 'c4 'customized-value)))
;;=> (nil nil ("a"))

;;; defgroup-and-symbol-plist
(list (defgroup g2 '((a custom-variable)) "D" :prefix "g-" :tag "G") (symbol-plist 'g2))
;;=> (g2 (custom-tag "G" custom-prefix "g-" group-documentation "D" custom-group ((a custom-variable))))

;;; customize-face-and-buffer-name-and-kill-buffer
(progn (customize-face 'bold) (prog1 (buffer-name) (kill-buffer nil)))
;;=> "*Customize Face: Bold*"

;;; customize-browse-and-buffer-name-and-kill-buffer
(progn (customize-browse) (prog1 (buffer-name) (kill-buffer nil)))
;;=> "*Customize Browser*"

;;; progn-and-require-and-list
(progn (require 'diary-lib) (list diary-date-forms number-of-diary-entries holidays-in-diary-buffer view-diary-entries-initially print-diary-entries-hook european-date-diary-pattern diary-display-hook))
;;=> (((month "/" day "[^/0-9]") (month "/" day "/" year "[^0-9]") (monthname " *" day "[^,0-9]") (monthname " *" day ", *" year "[^0-9]") (dayname "\\W")) 1 t nil lpr-buffer ((day "/" month "[^/0-9]") (day "/" month "/" year "[^0-9]") (backup day " *" monthname "\\W+\\<\\([^*0-9]\\|\\([0-9]+[:aApP]\\)\\)") (day " *" monthname " *" year "[^0-9]") (dayname "\\W")) nil)

;;; no-disabled-command-function
(list (boundp 'disabled-command-function) (get 'upcase-region 'disabled))
;;=> (nil nil)
