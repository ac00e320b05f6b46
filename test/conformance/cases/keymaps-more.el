;; Key notation, keymaps, the command loop, the minibuffer and completion, beyond the shared cases.

;;; kbd-error-foo-foo-return-tab-foo
(mapcar (lambda (s) (condition-case e (kbd s) (error e))) '("C-" "C-foo" "<foo" "<C-f1>" "C-<return>" "<RET>" "C-RET" "M-<tab>" "^A" "^" "\\101" "\\200" "<<foo>>" "REM a" "C-M-" "M--12" "M--" "C-?" "C-é" "NUL LFD" "S-a" "<a b>" "<>" "<a>b" "3*C-f" "0*a" "C-C-a" "M-C-<x>" "<M-RET>" "C-x ( a C-x )" "C-^A" "a;;b" ";;x" "C-TAB" "<a><b>" "<TAB>" "😀" "M-😀"))
;;=> ("C-" (error "C- must prefix a single character, not foo") "<foo" [C-f1] [C-return] "\15" [67108877] [M-tab] "\1" "^" "A" [128] [134217848 102 111 111 13] "" (error "C- must prefix a single character, not M-") [134217773 134217777 134217778] [134217773] [67108927] [67109097] "\0\n" [33554529] [a\ b] "<>" [a 98] "\6\6\6" "" [134217825] [M-C-x] [134217741] "a" [134217793] "a;;b" "" [67108873] [a b] [TAB] [128512] [134346240])

;;; key-description-foo-foo-nil-mouse-down
(key-description [(97 . 100) "foo" 200 134217737 67108873 C-M-foo 134217755 27 27 97 27 134217825 33554433 t nil 127 28 0 mouse-1 C-down-mouse-1 27])
;;=> "a..d foo È C-M-i C-TAB C-M-<foo> M-ESC ESC M-a ESC M-a C-S-a <t> <nil> DEL C-\\ C-@ <mouse-1> C-<down-mouse-1> ESC"

;;; event-modifiers-down-mouse-event-modifiers-mouse
(list (event-modifiers 'C-M-down-mouse-1) (event-modifiers 'mouse-1) (event-modifiers 'S-s-H-A-C-M-f) (event-modifiers ?\A-\s-\H-\S-\C-\M-a) (event-modifiers ?\M-A) (event-modifiers 'double-mouse-1) (event-basic-type 0) (event-basic-type 127) (event-basic-type 27) (event-convert-list '(shift ?a)) (event-convert-list '(control ?A)) (event-convert-list '(control ??)) (event-convert-list '(control a))  (event-convert-list '(control ?\s)) (eventp :a) (eventp nil) (eventp '(a)) (eventp -1) (event-modifiers 'wheel-up) (event-modifiers 'up) (event-basic-type 'C-down))
;;=> ((meta control down) (click) (meta control shift hyper super alt) (alt super hyper shift control meta) (shift meta) (double) 64 127 91 65 33554433 67108927 1 67108896 nil nil t t (click) nil down)

;;; define-key
(define-key (make-sparse-keymap) [M-TAB] 'a)
;;!! (error "To bind the key M-TAB, use [?\\M-\\t], not [M-TAB]")

;;; define-key-define-key
(let ((m (make-sparse-keymap))) (define-key m [?\M-a] 'a) (define-key m [?\M-a ?b] 'a))
;;!! (error "Key sequence M-a b starts with non-prefix key M-a")

;;; define-key-define-key-again
(let ((m (make-sparse-keymap))) (define-key m [27] 'a) (define-key m [?\M-a] 'a))
;;!! (error "Key sequence M-a starts with non-prefix key ESC")

;;; lookup-key-keymap-lookup-key-nil-lookup
(list (lookup-key '(keymap) "") (lookup-key nil "a")  (lookup-key '(keymap) "ab") (lookup-key '(keymap) [?\M-a]) (lookup-key '(keymap (t . d)) [?\M-a] t))
;;=> ((keymap) nil 1 nil d)

;;; keymap-keymap-set-keymap-parent-lookup-key
(let ((p '(keymap (97 . a) (t . dd))) (c (list 'keymap '(97)))) (set-keymap-parent c p) (list (lookup-key c "a" t) (lookup-key (make-composed-keymap (list '(keymap (97)) p)) "a") (lookup-key (make-composed-keymap '(keymap (97)) p) "a")))
;;=> (nil a nil)

;;; keymap-keymap-keymap-keymap-set-keymap-parent
(let ((p '(keymap (97 keymap (1 . a)))) (c (list 'keymap '(97 keymap (2 . b))))) (set-keymap-parent c p) (list (lookup-key c "a") (lookup-key (list c '(keymap (97 keymap (3 . c))) '(keymap (97 keymap (4 . c)))) "a")))
;;=> ((keymap (keymap (2 . b)) keymap (1 . a)) (keymap (keymap (keymap (2 . b)) keymap (1 . a)) (keymap (3 . c)) (keymap (4 . c))))

;;; define-key-define-key-define-key-after
(let ((m (make-sparse-keymap))) (define-key m "a" 'a) (define-key m "b" 'b) (define-key-after m "c" 'c ?b) (define-key-after m [d] 'd) (define-key-after m "a" 'x 'd) m)
;;=> (keymap (98 . b) (99 . c) (d . d) (97 . x))

;;; interactive-form-forward-char-interactive-form-interactive
(list (interactive-form 'forward-char) (interactive-form (lambda () (interactive))) (interactive-form 'car) (interactive-form "a") (commandp 'when) (commandp 'if) (commandp 'ignore))
;;=> ((interactive "^p") (interactive) nil nil nil nil t)

;;; call-interactively-interactive
(call-interactively (lambda (a) (interactive "q")))
;;!! (error "Invalid control letter ‘q’ (#o161, #x0071) in interactive calling string")

;;; call-interactively-interactive-again
(let ((x 3)) (call-interactively (lambda (a) (interactive (list x)) a)))
;;=> 3

;;; keys-a-C-x
(t-keys "" "a C-x")
;;=> "a-!-"

;;; keys-a-M-x-forw
(t-keys "" "a M-x forw")
;;=> (error "a-!-")

;;; keys-a-M-insert-SPC-b
(t-keys "" "a M-: (insert SPC \"b\")")
;;=> "ab-!-"

;;; keys-a-C-q
(t-keys "" "a C-q")
;;=> (user-error "a-!-")

;;; keys-a-M-z
(t-keys "" "a M-z")
;;=> (search-failed "a-!-")

;;; keys-a-C-g-b
(t-keys "" "a C-g b")
;;=> (quit "a-!-")

;;; keys-a-M-x-C-g-b
(t-keys "" "a M-x C-g b")
;;=> "ab-!-"

;;; keys-a-M-x-C-b
(t-keys "" "a M-x C-] b")
;;=> (quit "a-!-")

;;; keys-a-M-x-ESC-ESC-ESC-b
(t-keys "" "a M-x ESC ESC ESC b")
;;=> (quit "a-!-")

;;; keys-a-r-b-C-M-c-c
(t-keys "" "a r b C-M-c c r d" (local-set-key "r" 'recursive-edit))
;;=> "abcd-!-"

;;; keys-a-r-b-C-c
(t-keys "" "a r b C-] c" (local-set-key "r" 'recursive-edit))
;;=> (quit "ab-!-")

;;; keys-C-u-M-SPC-1-SPC-2
(t-keys "" "C-u M-: (+ SPC 1 SPC 2) RET C-u M-: 97 RET M-0 M-: 97 RET C-u - M-: 97 RET C-u - 1 M-: 97 RET")
;;=> "39797 (#o141, #x61, ?a)97 (#o141, #x61, ?a)-!-"

;;; keys-C-q-101-RET-C-q-101
(t-keys "" "C-q 101 RET C-q 101 z C-u 2 C-q C-a C-q <tab> C-q M-a C-q C-j C-q 8 C-q <return> C-q C-g")
;;=> "AAz\1\1\11á\n8\15\7-!-"

;;; keys-a-C-x-z-z-z-M
(t-keys "" "a C-x z z z M-b C-u 2 C-x z X")
;;=> "X-!-aaaa"

;;; keys-C-u-2-M-d-C-x
(t-keys "a b c d e f" "C-u 2 M-d C-x z z C-y")
;;=> "a b c d e f-!-"

;;; keys-M-x-upcase-word-RET-C-x
(t-keys "a b c d e f" "M-x upcase-word RET C-x z C-x z C-x ESC ESC RET")
;;=> "A B C D-!- e f"

;;; keys-C-x-8-e-C-x-8
(t-keys "" "C-x 8 ' e C-x 8 * E C-x 8 RET 3bb RET C-x @ c a <kp-1> <return> <backspace> <escape> b x")
;;=> "x-!-1é€λ"

;;; keys-C-S-f-S-right-M-F
(t-keys "abc def" "C-S-f S-<right> M-F C-w")
;;=> "-!- def"

;;; keys-C-S-f-C-f-C-w
(t-keys "abc def" "C-S-f C-f C-w")
;;=> "-!-c def"

;;; keys-insert-1234-C-u-5-x-C
(t-keys "abc\tdef\n日本x\ng" "<insert> 1234 C-u 5 x C-e yz C-f a C-u 2 b DEL RET 日")
;;=> "1234xxxxxefyz\nab\n日-!-\ng"

;;; keys-M-x-binary-overwrite-mode-RET-123456789
(t-keys "abc\tdef\nx" "M-x binary-overwrite-mode RET 123456789 C-q C-a")
;;=> (end-of-buffer "123456789-!-")

;;; keys-C-u-C-u-a-C-u
(t-keys "" "C-u C-u a C-u 1 2 C-u 1 M-3 - C-u 0 b M-1 2 c C-u 2 - C-3 <kp-0> d")
;;=> "aaaaaaaaaaaaaaaa111111111111---cccccccccccc--dddddddddddddddddddddddddddddd-!-"

;;; keys-C-u-a
(t-keys "" "C-u - a")
;;=> (error "-!-")

;;; keys-C-e-C-u-M-b-x
(t-keys "a b c" "C-e C-u - - M-b x C-u - C-u C-f y")
;;=> "ay-!- b xc"

;;; keys-f5-a-SPC-SPC-RET
(t-keys "" "<f5> a SPC SPC RET" (local-set-key [f5] (lambda () (interactive) (insert (completing-read "p" '("ab cd-ef gh"))))))
;;=> "ab cd--!-"

;;; keys-f5-M-n-M-n-RET-f5
(t-keys "" "<f5> M-n M-n RET <f5> x M-p M-n RET <f5> M-n M-n M-n RET" (local-set-key [f5] (lambda () (interactive) (insert (completing-read "p" '("ab" "c") nil nil nil nil '("d" "e"))))))
;;=> "exab-!-"

;;; keys-f5-x-RET-RET-f5-a-TAB
(t-keys "" "<f5> x RET RET <f5> a TAB RET <f5> AB RET" (local-set-key [f5] (lambda () (interactive) (let ((completion-ignore-case t)) (insert (completing-read "p" '("ab" "c") nil 'confirm))))))
;;=> "xabab-!-"

;;; keys-f5-a-b-TAB-RET
(t-keys "" "<f5> a,b TAB RET" (local-set-key [f5] (lambda () (interactive) (prin1 (completing-read-multiple "P: " '("aa" "bb")) (current-buffer)))))
;;=> "(\"a\" \"bb\")-!-"

;;; keys-C-M-i-C-M-i
(t-keys "ab" "C-M-i C-M-i" (goto-char 3) (setq-local completion-at-point-functions (list (lambda () (list 1 (point) '("abcd" "abce"))))))
;;=> "abc-!-"

;;; keys-C-M-i
(t-keys "ab" "C-M-i" (goto-char 3) (setq-local completion-at-point-functions (list (lambda () (list 1 (point) '("abcd") :exit-function (lambda (s st) (insert (format "%s" (list s st)))))))))
;;=> "abcd(abcd finished)-!-"

;;; keys-C-f-C-f-x-C-e
(t-keys "abcdefg" "C-f C-f x C-e C-b C-b C-b y" (put-text-property 3 6 'invisible t))
;;=> "aby-!-xcdefg"

;;; keys-C-f-C-f-C-f-x
(t-keys "abcdefg" "C-f C-f C-f x" (put-text-property 3 6 'invisible t))
;;=> "abcdefx-!-g"

;;; keys-C-f-C-f-C-f-x-again
(t-keys "abcdefg" "C-f C-f C-f x C-b C-b y" (put-text-property 3 6 'display "Z"))
;;=> "aby-!-cdexfg"

;;; format-kbd-macro-kbd-hello
(format-kbd-macro (kbd "C-a hello C-f C-f C-u 3 M-d") t)
;;=> "C-a\11\11\11;; move-beginning-of-line\nhello\11\11\11;; self-insert-command * 5\n2*C-f\11\11\11;; forward-char\nC-u 3 M-d\11\11;; kill-word"

;;; defvar-define-key-foo-define-key-foo
(progn (defvar mm (let ((m (make-sparse-keymap))) (define-key m "a" 'foo) (define-key m "b" 'foo) (define-key m "c" 'foo) (define-key m (kbd "C-c x") 'bar) (define-key m (kbd "M-x") (lambda () 1)) (define-key m [f1] "ab") (define-key m [remap undo] 'baz) m)) (substring-no-properties (substitute-command-keys "\\{mm}")))
;;=> "key             binding\n---             -------\n\nC-c\11\11Prefix Command\nESC\11\11Prefix Command\na .. c\11\11foo\n<f1>\11\11Keyboard Macro\n<remap>\11\11Prefix Command\n\n<remap> <undo>\11baz\n\nM-x\11\11??\n\nC-c x\11\11bar\n\n"

;;; where-is-internal-where-is-internal-nil
(mapcar (lambda (c) (list (where-is-internal c) (where-is-internal c nil t))) '(forward-word set-mark-command self-insert-command kill-word beginning-of-defun move-end-of-line))
;;=> ((([134217830] [27 right]) [134217830]) (([0] [67108896]) [67108896]) (([(32 . 126)] [(128 . 4194303)]) [(32 . 126)]) (([C-delete] [134217828]) [134217828]) (([C-M-home] [134217729] [27 C-home]) [134217729]) (([5] [end]) [5]))

;;; documentation-documentation-abc-documentation-keymap-defvar-documentation
(list (documentation (lambda (x) "a `b'" 1)) (documentation "abc") (documentation '(keymap)) (progn (defvar kv 1 "d `x'") (documentation-property 'kv 'variable-documentation)) (mapcar (lambda (f) (stringp (documentation f))) '(car if when kill-line)) (mapcar (lambda (v) (stringp (documentation-property v 'variable-documentation))) '(fill-column kill-ring)))
;;=> ("a ‘b’" "Keyboard macro." "Prefix command (definition is a keymap associating keystrokes with commands)." "d ‘x’" (t t t t) (t t))

;;; completion-try-completion-car-foo-bar-foo
(mapcar (lambda (a) (list (completion-try-completion (car a) '("foo-bar" "foo-baz" "fo-bq" "fooax" "foobx") nil (cadr a)) (let ((l (completion-all-completions (car a) '("foo-bar" "foo-baz" "fo-bq" "fooax" "foobx") nil (cadr a)))) (and l (progn (setcdr (last l) nil) (mapcar 'substring-no-properties l)))))) '(("f-b" 3) ("fx" 1) ("*b" 2) ("foo-bar" 7) ("f-bar" 5) ("fz" 1) ("-b" 2) ("q" 1) ("" 0) ("foo-br" 5)))
;;=> ((("fo-b" . 4) ("foo-bar" "foo-baz" "fo-bq")) (("foox" . 3) ("fooax" "foobx")) (("fo*b" . 4) ("foo-bar" "foo-baz" "fo-bq" "foobx")) (t ("foo-bar")) (("foo-bar" . 7) ("foo-bar")) (("foo-baz" . 7) ("foo-baz")) (("fo-b" . 4) ("foo-bar" "foo-baz" "fo-bq")) (nil nil) (("fo" . 2) ("foo-bar" "foo-baz" "fo-bq" "fooax" "foobx")) (("foo-bar" . 7) ("foo-bar")))

;;; completion-styles-completion-try-completion-foo-bar
(mapcar (lambda (s) (let ((completion-styles (list s))) (list (completion-try-completion "ba" '("foo-bar" "fo-baz" "x") nil 2) (completion-try-completion "fb" '("foo-bar" "foo-baz") nil 2)))) '(substring flex initials emacs21))
;;=> ((("-ba" . 3) nil) (("-ba" . 3) ("foo-ba" . 6)) (nil ("foo-ba" . 6)) (nil nil))

;;; make-hash-table-test-equal-puthash-puthash
(let ((h (make-hash-table :test 'equal))) (puthash "ab" 1 h) (puthash 'ac 2 h) (list (all-completions "a" h (lambda (k v) (> v 1))) (try-completion "a" h) (test-completion "ac" h) (all-completions "forward-cha" obarray 'commandp) (test-completion "kill-line" obarray) (try-completion "a" '(("a" . 1) a "a")) (try-completion "" nil) (test-completion "a" '(("a" . 1)) 'cdr) (all-completions "" '(" a" "b" 3) nil t)))
;;=> (("ac") "a" t ("forward-char") t t nil 1 ("b"))

;;; completion-ignore-case-try-completion-try-completion
(let ((completion-ignore-case t)) (list (try-completion "a" '("Ab" "aB")) (try-completion "a" '("Ab" "ac")) (try-completion "ab" '("AB" "ab")) (try-completion "AB" '("ab")) (try-completion "a" '("ABc" "abd" "AB"))))
;;=> ("aB" "a" "ab" "ab" "AB")

;;; try-completion-completion-table-merge-bar-baz
(list (try-completion "b" (completion-table-merge '("bar") '("baz"))) (completion-table-with-terminator "/" '("ab") "a" nil nil) (completion-table-with-context "x" '("ab") "a" nil nil) (all-completions "q" (completion-table-subvert '("ab" "ac") "q" "a")) (completion-boundaries "a/b" 'completion-file-name-table nil "c/d"))
;;=> ("ba" "ab/" "xab" ("b" "c") (2 . 1))

;;; keys-f5-a-TAB-RET-f5-s-TAB
(t-in-dir (write-region "" nil "abc.txt" nil 0) (make-directory "sub") (write-region "" nil "sub/q" nil 0) (t-keys "" "<f5> a TAB RET <f5> s TAB TAB RET <f5> a SPC b RET" (local-set-key [f5] (lambda () (interactive) (insert (file-relative-name (read-file-name "f")) ";")))))
;;=> "abc.txt;sub/q;a b;-!-"

;;; unread-command-events-listify-key-sequence-executing
(let ((unread-command-events (listify-key-sequence "ab\r")) (executing-kbd-macro t)) (read-string "x"))
;;=> "ab"

;;; inhibit-interaction-read-string
(let ((inhibit-interaction t)) (read-string "x"))
;;!! (inhibited-interaction)

;;; keys-f6-h-C-w-x
(let ((key-translation-map (make-sparse-keymap))) (define-key key-translation-map [f6] "\C-x") (t-keys "ab" "<f6> h C-w x"))
;;=> "x-!-"

;;; keys-C-x-h-C-x-C-u
(t-keys "ab" "C-x h C-x C-u SPC x")
;;=> "x-!-AB"

;;; keys-C-x-h-C-x-C-u-again
(t-keys "ab" "C-x h C-x C-u n x")
;;=> "x-!-ab"

;;; keys-C-x-C-k-C-k-C
(let ((last-kbd-macro "a") (kmacro-ring (list (list "b" 0 "%d") (list "c" 0 "%d")))) (t-keys "" "C-x C-k C-k C-x C-k C-p C-x e C-x C-k C-l C-x C-k C-t <f4> C-u <f4> C-x C-k C-d <f4> C-x C-k C-n <f4>"))
;;=> "abccbba-!-"

;;; keys-C-x-C-k-C-k-C-again
(let ((last-kbd-macro "a") (kmacro-ring (list (list "b" 0 "%d") (list "c" 0 "%d")))) (t-keys "" "C-x C-k C-k C-k C-p C-k C-k x"))
;;=> "aabbx-!-"

;;; keys-C-x-e-e-C-x-e
(let ((last-kbd-macro (kbd "M-d"))) (t-keys "a b c d" "C-x e e C-x e C-y"))
;;=> "a b c-!- d"

;;; keys-f4-f4-C-x-z-C-y
(let ((last-kbd-macro (kbd "M-d"))) (t-keys "a b c d" "<f4> <f4> C-x z C-y"))
;;=> " c-!- d"
