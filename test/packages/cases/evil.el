;; Evil, driven by keys.
;; Needs: goto-chg

;;; delete-word-and-repeat
(t-keys "one two three four five" "d w ." (evil-local-mode 1))
;;=> "-!-three four five"

;;; counts-multiply
(t-keys "one two three four five" "2 d 2 w" (evil-local-mode 1))
;;=> "-!-five"

;;; change-and-repeat
(t-keys "one two three four five" "c w X <escape> w w ." (evil-local-mode 1))
;;=> "X two -!-X four five"

;;; insert-with-count
(t-keys "ab" "3 i x - <escape>" (evil-local-mode 1))
;;=> "x-x-x-!--ab"

;;; open-lines
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "o a <escape> g g O b <escape>" (evil-local-mode 1))
;;=> "-!-b\nfoo 1\na\nbar 2\nfoo 3\nbaz 4\n"

;;; find-char
(t-keys "one two three four five" "f e ; d t SPC" (evil-local-mode 1))
;;=> "one two thr-!- four five"

;;; inner-objects
(t-keys "f(a, \"b -!-c\", [d])" "c i \" x <escape> f [ d a [" (evil-local-mode 1))
;;=> "f(a, \"x\", -!-)"

;;; tag-object
(t-keys "<a><b>x -!-y</b></a>" "d 2 i t" (evil-local-mode 1))
;;=> "<a>-!-</a>"

;;; sentence-and-paragraph
(t-keys "A b.  C -!-d.  E.\n\nF\ng\n\nH" "d a s j j d a p" (evil-local-mode 1))
;;=> "A b.  E.\n\n-!-H"

;;; matching-paren
(t-keys "a -!-(b (c) d) e" "d %" (evil-local-mode 1))
;;=> "a -!- e"

;;; visual-characters
(t-keys "one two three four five" "w v e U" (evil-local-mode 1))
;;=> "one -!-TWO three four five"

;;; visual-lines
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "V j > j j V d" (evil-local-mode 1))
;;=> "    foo 1\n    bar 2\n-!-baz 4\n"

;;; visual-block
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "l C-v 2 j I - <escape>" (evil-local-mode 1))
;;=> "f-!--oo 1\nb-ar 2\nf-oo 3\nbaz 4\n"

;;; block-paste
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "C-v j l y $ p" (evil-local-mode 1))
;;=> "foo 1-!-fo\nbar 2ba\nfoo 3\nbaz 4\n"

;;; reselect
(t-keys "one two three four five" "v e y $ g v ~" (evil-local-mode 1))
;;=> "-!-ONE two three four five"

;;; registers
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "\" a y y j j \" A y y G \" a p" (evil-local-mode 1))
;;=> "foo 1\nbar 2\nfoo 3\nbaz 4\n\n-!-foo 1\nfoo 3"

;;; numbered-registers
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "d d d d \" 2 p" (evil-local-mode 1))
;;=> "foo 3\n-!-foo 1\nbaz 4\n"

;;; paste-pop
(t-keys "one two three four five" "y w w y w P C-p" (evil-local-mode 1))
;;=> "one one-!- two three four five"

;;; expression-register
(t-keys "" "i C-r = 2 * 3 + 1 . 5 RET <escape>" (evil-local-mode 1))
;;=> "7.-!-5"

;;; macro-from-register
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "2 @ q @ @" (evil-set-register ?q (vconcat "A;" [escape] "j")) (evil-local-mode 1))
;;=> "foo 1;\nbar 2;\nfoo 3;\nbaz -!-4\n"

;;; marks
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "m a j j d ' a" (evil-local-mode 1))
;;=> "-!-baz 4\n"

;;; jump-list
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "G C-o x" (evil-local-mode 1))
;;=> "foo 1\nbar 2\nfoo 3\nbaz 4\n-!-"

;;; undo-insertion
(t-keys "one two three four five" "A a b RET c <escape> x u u" (evil-local-mode 1))
;;=> "one two three four fiv-!-e"

;;; search
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "/ f o o RET x g g N" (evil-local-mode 1))
;;=> "-!-foo 1\nbar 2\noo 3\nbaz 4\n"

;;; search-word
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "* D" (evil-local-mode 1))
;;=> "foo 1\nbar 2\n-!-\nbaz 4\n"

;;; delete-to-search
(t-keys "one two three four five" "d / f o u r RET" (evil-local-mode 1))
;;=> "-!-four five"

;;; join-replace-case
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "J r X 0 g ~ w" (evil-local-mode 1))
;;=> "-!-FOO 1Xbar 2\nfoo 3\nbaz 4\n"

;;; replace-state
(t-keys "one two three four five" "R a b c DEL <escape>" (evil-local-mode 1))
;;=> "a-!-be two three four five"

;;; rot13
(t-keys "one two three four five" "g ? i w" (evil-local-mode 1))
;;=> "-!-bar two three four five"

;;; fill
(t-keys "one two three four five" "g q q" (setq fill-column 9) (evil-local-mode 1))
;;=> "one two\nthree\n-!-four five"

;;; indent
(t-keys "(a\nb\n(c\nd))" "= G" (emacs-lisp-mode) (evil-local-mode 1))
;;=> "-!-(a\n b\n (c\n  d))"

;;; complete
(t-keys "alphabet\nal-!-" "a C-p <escape>" (evil-local-mode 1))
;;=> "alphabet\nalphabe-!-t"

;;; digraph
(t-keys "" "i C-k e : <escape>" (evil-local-mode 1))
;;=> "-!-ë"

;;; folds
(t-keys "(a\n b)\n(c\n d)" "z c j x" (emacs-lisp-mode) (hs-minor-mode 1) (evil-local-mode 1))
;;=> "(a\n b)\n-!-(\n d)"

;;; ex-substitute
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" ": % s / \\ ( f \\ ) o o / \\ u \\ 1 / g RET" (evil-local-mode 1))
;;=> "F 1\nbar 2\n-!-F 3\nbaz 4\n"

;;; ex-global
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" ": g / f o o / d RET" (evil-local-mode 1))
;;=> "bar 2\n-!-baz 4\n"

;;; ex-move-copy
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" ": 1 m $ RET : 1 t . RET" (evil-local-mode 1))
;;=> "bar 2\nfoo 3\nbaz 4\nfoo 1\n-!-bar 2\n"

;;; ex-sort
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" ": s o r t RET" (evil-local-mode 1))
;;=> "-!-bar 2\nbaz 4\nfoo 1\nfoo 3\n"

;;; ex-normal
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" ": 2 , 3 n o r m SPC A x RET" (evil-local-mode 1))
;;=> "foo 1\nbar 2x\nfoo 3-!-x\nbaz 4\n"

;;; ex-visual-range
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" "V j : s / SPC / _ / RET" (evil-local-mode 1))
;;=> "foo_1\n-!-bar_2\nfoo 3\nbaz 4\n"

;;; ex-filter
(t-keys "foo 1\nbar 2\nfoo 3\nbaz 4\n" ": % ! t r SPC a - z SPC A - Z RET" (evil-local-mode 1))
;;=> "-!-FOO 1\nBAR 2\nFOO 3\nBAZ 4\n"

;;; ex-write
(t-in-dir (t-keys "text" ": w SPC o u t RET" (evil-local-mode 1)) (with-temp-buffer (insert-file-contents "out") (buffer-string)))
;;=> "text"

;;; windows
(let (n) (t-keys "a" "C-w s C-w v C-w j C-w c x" (evil-local-mode 1) (add-hook 'after-change-functions (lambda (&rest _) (setq n (count-windows))) nil t)) n)
;;=> 2

;;; global-mode
(unwind-protect (progn (evil-mode 1) (list (with-temp-buffer (text-mode) evil-state) (with-temp-buffer (help-mode) evil-state))) (evil-mode -1))
;;=> (normal motion)
