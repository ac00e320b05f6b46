;;; generated-fill-0
(t-edit ">  foo -!-word foo"  (setq fill-column 23) (fill-paragraph nil))
;;=> ("   " "> foo -!-word foo")

;;; generated-fill-1
(t-edit "-!-  \n" (setq-local fill-nobreak-predicate '(fill-french-nobreak-p)) (setq fill-column 10) (fill-region 2 1 t nil))
;;=> (nil "-!-  \n")

;;; generated-fill-2
(t-edit "> word  so:\nextraordinary end. word\nB-!-ar  " (setq-local adaptive-fill-mode nil) (setq fill-column 17) (fill-nonuniform-paragraphs 1 (point-max)))
;;=> (nil "> word so:\nextraordinary\nend. word B-!-ar")

;;; generated-fill-3
(t-edit "> Why? so:-!-\nI\n\f\na"  (setq fill-column 21) (fill-paragraph nil))
;;=> ("" "> Why? so:-!- I\n\f\na")

;;; generated-fill-4
(t-edit "-!-  \t"  (setq fill-column 14) (fill-nonuniform-paragraphs 1 (point-max)))
;;=> (nil "-!-  \11")

;;; generated-fill-5
(t-edit "  \tBar so:\n\né -\n\f-!-\n(b) é extraordinary\tword\nfoo so: Why? a"  (setq fill-column 19) (fill-context-prefix 1 (point-max)))
;;=> (nil "  \11Bar so:\n\né -\n\f-!-\n(b) é extraordinary\11word\nfoo so: Why? a")

;;; generated-fill-6
(t-edit "# > - longer extraordinary Why? \nWhy? I\n  # -!-extraordinary a" (setq-local fill-nobreak-predicate '(fill-single-word-nobreak-p)) (setq fill-column 7) (fill-paragraph 'center))
;;=> ("" "# > -\nlonger\nextraordinary\n Why?\nWhy? I\n#  \n-!-extraordinary\n   a")

;;; generated-fill-7
(t-edit "  \t- - word\n- -!-end. end.\nextraordinary x.\"\tfoo a  longer\nword a end.\ta" (setq indent-tabs-mode nil) (setq fill-column 20) (fill-paragraph t))
;;=> ("- " "  \11- - word\n- -!-end. end.\n- extraordinary x.\"\n- foo a longer word\n- a end. a")

;;; generated-fill-8
(t-edit "  Bar word\n> x.\"\n> e.g.\nextraordi-!-nary\na (b) foo" (text-mode) (setq fill-column 11) (fill-region 35 2 nil nil))
;;=> (nil "  Bar word\n> x.\"  >\ne.g.\nextraordi-!-nary\na (b) foo")

;;; generated-fill-9
(t-edit "> x.\"\n\nWhy?\tend.\n;; Why?\n  # --!-\n> Why? I a e.g.\ne.g. (b)\n(b) "  (setq fill-column 21) (fill-region 1 (point-max) 'right t))
;;=> (nil "> \11\11  x.\"\n\nWhy?\11end.  ;; Why?\n# --!- > \11Why? I a e.g.\n\11 e.g. (b) (b) ")

;;; generated-fill-10
(t-edit "- \tBar\n  #-!- word\n\t-\n;; end.\nextraordinary foo"  (setq fill-column 10) (fill-paragraph 'full))
;;=> (nil "- Bar    #-!-\nword  - ;;\nend.\nextraordinary\nfoo")

;;; generated-fill-11
(t-edit "-!-\né\n;; longer\tfoo"  (setq fill-column 22) (fill-paragraph 'center))
;;=> (nil "-!-\n   é ;; longer foo")

;;; generated-fill-12
(t-edit "- >   end.\n  # end-!-. e.g. so:\nWhy?\n- x.\" >\n  # longer (b)\n\f\né \n>\n  # longer\nlonger\nfoo" (setq indent-tabs-mode nil) (setq fill-column 9) (fill-paragraph t))
;;=> (nil "- > end.\n#\nend-!-. e.g. so:\nWhy?  -\nx.\" > #\nlonger\n(b)\n\f\né \n>\n  # longer\nlonger\nfoo")

;;; generated-fill-13
(t-edit "-!-;; foo" (setq-local colon-double-space t) (setq fill-column 12) (fill-context-prefix 1 (point-max)))
;;=> ("   " "-!-;; foo")

;;; generated-fill-14
(t-edit "> fo-!-o" (setq-local fill-nobreak-predicate '(fill-single-word-nobreak-p)) (setq fill-column 12) (fill-context-prefix 1 (point-max)))
;;=> ("  " "> fo-!-o")

;;; generated-fill-15
(t-edit "-  I\nWhy?\n  e.g.\n\tend-!-.\n  # a" (setq-local colon-double-space t) (setq fill-column 19) (fill-paragraph 'full))
;;=> ("" "- I    Why?    e.g.\nend-!-.  # a")

;;; generated-fill-16
(t-edit "\tso:\n;; word\n\f\nlonger\n -!- foo"  (setq fill-column 18) (fill-region 1 (point-max) nil nil t))
;;=> ("  " "\11so: ;;\nword\n\f\nlonger -!-foo")

;;; generated-fill-17
(t-edit "-!-  \tWhy? >\na" (setq left-margin 2) (setq fill-column 23) (fill-region-as-paragraph 1 (point-max) nil))
;;=> ("" "  \11Why? > a-!-")

;;; generated-fill-18
(t-edit "  \ta x.\"\n-!-so:\nBar Why?\n\f\nword e.g. " (setq-local fill-nobreak-predicate '(fill-french-nobreak-p)) (setq fill-column 22) (fill-individual-paragraphs 1 (point-max)))
;;=> (nil "  \11a x.\"  -!-so: Bar\nWhy?\n\f\nword e.g.")

;;; generated-fill-19
(t-edit ";; \tx.\" e.g. extraordinary Bar a\n\nB-!-ar\n;; e.g. foo" (setq-local comment-start "#") (setq fill-column 14) (fill-region-as-paragraph 1 (point-max) nil))
;;=> (nil ";; x.\"\ne.g. extraordinary\nBar a Bar ;;\ne.g. foo-!-")

;;; generated-fill-20
(t-edit ";; Why? extrao-!-rdinary " (setq-local fill-nobreak-predicate '(fill-single-word-nobreak-p)) (setq fill-column 11) (fill-region 1 (point-max) nil nil))
;;=> ("   " ";; Why?\n   extrao-!-rdinary")

;;; generated-fill-21
(t-edit "> e.g. a -!-end.\nI é foo" (setq-local sentence-end-double-space nil) (setq fill-column 13) (fill-context-prefix 1 (point-max)))
;;=> ("" "> e.g. a -!-end.\nI é foo")

;;; generated-fill-22
(t-edit "> \tlonger (b) lo-!-nger " (setq fill-prefix "  ") (setq fill-column 13) (fill-individual-paragraphs 1 (point-max)))
;;=> (nil "> \11longer\n> \11(b)\n> \11lo-!-nger")

;;; generated-fill-23
(t-edit "- é e-!-xtraordinary é e.g. a"  (setq fill-column 16) (fill-region-as-paragraph 1 (point-max) nil))
;;=> ("  " "- é\n  extraordinary\n  é e.g. a-!-")

;;; generated-fill-25
(t-edit "so: -!-Why? longer \n-\n- x.\"\n> I a" (setq-local fill-nobreak-predicate '(fill-single-word-nobreak-p)) (setq fill-column 22) (fill-context-prefix 1 (point-max)))
;;=> (nil "so: -!-Why? longer \n-\n- x.\"\n> I a")

;;; generated-fill-26
(t-edit ";; Why? a longer\n\n(b) -\n  -!-# é\nfoo\n\na\n\nWhy?\ne.g. é\n;; Bar\n> Bar \nfoo" (setq-local colon-double-space t) (setq fill-column 20) (fill-region 1 (point-max) nil t))
;;=> ("" ";; Why? a longer\n\n(b) - -!-# é foo\n\na\n\nWhy?  e.g. é ;; Bar\n> Bar  foo")

;;; generated-fill-27
(t-edit "   Bar\nso:\n- foo\tend. lon-!-ger e.g.\n\nso:\tlonger I I word\n  end. \nI foo" (setq fill-prefix "  ") (setq fill-column 8) (fill-context-prefix 1 (point-max)))
;;=> ("" "   Bar\nso:\n- foo\11end. lon-!-ger e.g.\n\nso:\11longer I I word\n  end. \nI foo")

;;; generated-fill-28
(t-edit "-!-  a"  (setq fill-column 22) (fill-paragraph 'full))
;;=> ("  " "-!-  a")

;;; generated-fill-29
(t-edit "> e.g.\n\f\nword-!-\n  (b) I\n\f\nI " (text-mode) (setq fill-column 18) (fill-paragraph 'right))
;;=> ("  " "> e.g.\n\f\n\11word-!- (b) I\n\f\nI ")

;;; generated-fill-30
(t-edit "> -!-a a"  (setq fill-column 18) (fill-region 1 (point-max) nil t))
;;=> ("  " "> -!-a a")

;;; generated-fill-31
(t-edit "  \nBar >\n- e.g.  -!- foo word so:\n\nlonger e.g. x.\" (b)\n;; >\n\f\na\n;; -\n\tfoo" (setq fill-prefix "  ") (setq fill-column 21) (fill-nonuniform-paragraphs 1 (point-max)))
;;=> (nil "  \nBar > - e.g.  -!-foo\nword so:\n\nlonger e.g. x.\" (b)\n;; >\n\f\na ;; - foo")

;;; generated-fill-32
(t-edit "\nlonger I x.\" so: e.g. Why? I\n- extraordina-!-ry\n\nextraordinary end.\nI\nWhy?\nx.\"\n- a" (setq-local fill-nobreak-predicate '(fill-french-nobreak-p)) (setq fill-column 8) (fill-paragraph nil))
;;=> (nil "\nlonger\nI x.\"\nso:\ne.g. Why?\nI -\nextraordina-!-ry\n\nextraordinary end.\nI\nWhy?\nx.\"\n- a")

;;; generated-fill-33
(t-edit "> e.g.\n;; -!-end.\n\f\na\n> a"  (setq fill-column 21) (fill-region 13 14 'center nil t))
;;=> ("   " "> e.g.\n;; -!-\11end.\n\f\na\n> a")

;;; generated-fill-34
(t-edit "> longer \nend. e.g.\n\f\nWhy? -\n-!-\né so:   a foo foo" (setq-local adaptive-fill-mode nil) (setq fill-column 13) (fill-context-prefix 1 (point-max)))
;;=> ("" "> longer \nend. e.g.\n\f\nWhy? -\n-!-\né so:   a foo foo")

;;; generated-fill-35
(t-edit "# longer foo-!-"  (setq fill-column 13) (fill-paragraph 'right))
;;=> ("  " "#  longer foo-!-")

;;; generated-fill-36
(t-edit ";; so: e.g.\n>\n  word Bar end. e.-!-g. a so:\ne.g. Why?\nWhy?\nWhy? >\n  foo" (setq-local colon-double-space t) (setq fill-column 19) (fill-paragraph nil))
;;=> (nil ";; so: e.g.  > word\nBar end. e.-!-g. a so:\ne.g. Why?  Why?\nWhy? > foo")

;;; generated-fill-37
(t-edit ">  foo\n  x.\"\n  -!-> foo" (setq-local sentence-end-double-space nil) (setq fill-column 15) (fill-region 1 (point-max) nil nil))
;;=> ("  " "> foo x.\" -!-> foo")

;;; generated-fill-38
(t-edit "# Why?\nWhy? so: I\text-!-raordinary\n\f\nWhy?\n>\n\tfoo\tlonger\n\t- end. longer foo\n  " (setq left-margin 2) (setq fill-column 12) (fill-paragraph nil))
;;=> ("" "  # Why?\n  Why? so: I\n  ext-!-raordinary\n\f\nWhy?\n>\n\11foo\11longer\n\11- end. longer foo\n  ")

;;; generated-fill-39
(t-edit "\né so: \n-\n  -!-# (b) é word Bar Bar >\n\f\nword\n" (text-mode) (setq fill-column 23) (fill-nonuniform-paragraphs 1 (point-max)))
;;=> (nil "\né so: - -!-# (b) é word\nBar Bar >\n\f\nword\n")

;;; generated-call-0
(t-edit ">  foo -!-word foo"  (setq fill-column 23) (forward-paragraph 0))
;;=> (0 ">  foo -!-word foo")

;;; generated-call-1
(t-edit "# > w-!-ord  a" (setq fill-prefix "  ") (setq fill-column 13) (delete-indentation nil 1 (point-max)))
;;=> (nil "-!-# > word  a")

;;; generated-call-2
(t-edit "# \tWhy? s-!-o:\na" (setq left-margin 2) (setq fill-column 16) (flush-lines "^$" ))
;;=> (0 "# \11Why? s-!-o:\na")

;;; generated-call-3
(t-edit "- \nI  -!-é Bar I\n  Bar foo" (setq fill-prefix "  ") (setq fill-column 10) (forward-paragraph 2))
;;=> (1 "- \nI  é Bar I\n  Bar foo-!-")

;;; generated-call-4
(t-edit "-  -\n\tI extraordinary-!-\na" (setq-local colon-double-space t) (setq fill-column 6) (reverse-region 1 (point-max)))
;;=> (nil "-!-a\n\11I extraordinary\n-  -")

;;; generated-call-7
(t-edit " (b)\n> a e.g.\ne.g. (b-!-)\n(b) Bar word a"  (setq fill-column 18) (delete-trailing-whitespace 1 (point-max)))
;;=> (nil " (b)\n> a e.g.\ne.g. (b-!-)\n(b) Bar word a")

;;; generated-call-9
(t-edit "# e.g.\n>\n  # long-!-er (b)\n\f\né \n>\n  # longer\nlonger\na   a"  (setq fill-column 9) (sort-lines nil 50 12))
;;=> (nil "# e.g.\n>\n  -!-\f\n  # longer\n# longer (b)\n>\nlonger\né \na   a")

;;; generated-call-11
(t-edit "> é word -!-I Why? >\n- > (b) Bar\n> (b) x.\"\né\na x.\"\nfoo" (setq-local fill-nobreak-predicate '(fill-french-nobreak-p)) (setq fill-column 22) (what-cursor-position))
;;=> ("Char: I (73, #o111, #x49) point=10 of 51 (18%) column=9" "> é word -!-I Why? >\n- > (b) Bar\n> (b) x.\"\né\na x.\"\nfoo")

;;; generated-call-12
(t-edit ";; \tx.\" e.g-!-. extraordinary Bar a\n\nBar\n;; e.g. foo" (setq-local sentence-end-double-space nil) (setq fill-column 15) (forward-paragraph 0))
;;=> (0 ";; \11x.\" e.g-!-. extraordinary Bar a\n\nBar\n;; e.g. foo")

;;; generated-call-14
(t-edit "# \tlonger (b) longer Bar\n\ne.g. extraordinary Bar \n-   so:\tWhy?\n  so: é extraordinar-!-y é a" (setq-local sentence-end-double-space nil) (setq fill-column 13) (move-end-of-line -2))
;;=> (nil "# \11longer (b) longer Bar\n-!-\ne.g. extraordinary Bar \n-   so:\11Why?\n  so: é extraordinary é a")

;;; generated-call-15
(t-edit ";; Bar Bar -  foo a so:\n-!-\nWhy? longer \n-\n- x.\"\n> I so:\n> foo" (setq-local adaptive-fill-mode nil) (setq fill-column 23) (forward-page 2))
;;=> (nil ";; Bar Bar -  foo a so:\n\nWhy? longer \n-\n- x.\"\n> I so:\n> foo-!-")

;;; generated-call-16
(t-edit "Why?\ne.g. é\n;; Bar\n> Bar \nBar\n-!-> I Bar   e.g. end. foo"  (setq fill-column 21) (forward-paragraph -3))
;;=> (-2 "-!-Why?\ne.g. é\n;; Bar\n> Bar \nBar\n> I Bar   e.g. end. foo")

;;; generated-call-18
(t-edit " f-!-oo" (setq fill-prefix "> ") (setq fill-column 17) (forward-paragraph 0))
;;=> (0 " f-!-oo")

;;; generated-call-19
(t-edit " Bar >\n- e.g.  -!- foo word so:\n\n"  (setq fill-column 23) (indent-region 1 (point-max) nil))
;;=> (t "Bar >\n- e.g.  -!- foo word so:\n\n")

;;; generated-call-20
(t-edit " > so:-!- a"  (setq fill-column 23) (kill-whole-line -1))
;;=> (nil "-!-")

;;; generated-call-21
(t-edit "extraord-!-inary Bar Why? a" (setq-local colon-double-space t) (setq fill-column 18) (forward-sentence 0))
;;=> (9 "extraord-!-inary Bar Why? a")

;;; generated-call-22
(t-edit "   >-!- a foo I  I Bar é\nWhy?\n;; word longer foo" (setq fill-prefix "  ") (setq fill-column 22) (forward-page -3))
;;=> (nil "-!-   > a foo I  I Bar é\nWhy?\n;; word longer foo")

;;; generated-call-23
(t-edit ";;  e.g-!-. a so:\na" (setq-local comment-start "#") (setq fill-column 17) (indent-line-to 0))
;;=> (nil "-!-;;  e.g. a so:\na")

;;; generated-call-24
(t-edit "x-!-.\"\n  > - a\n;; so:\n> Bar I a" (setq-local sentence-end-double-space nil) (setq fill-column 6) (what-cursor-position))
;;=> ("Char: . (46, #o56, #x2e) point=2 of 28 (4%) column=1" "x-!-.\"\n  > - a\n;; so:\n> Bar I a")

;;; generated-call-25
(t-edit ";; -!- foo\n  foo a"  (setq fill-column 8) (start-of-paragraph-text))
;;=> (nil "-!-;;  foo\n  foo a")

;;; generated-call-26
(t-edit "-!-> >\n\f\n" (setq-local comment-start "#") (setq fill-column 13) (delete-blank-lines))
;;=> (nil "-!-> >\n\f\n")

;;; generated-call-27
(t-edit "#  foo foo\n-!-Bar\n;; foo end.\n> Bar\n\f\nx.\" e.g. foo x.\"\n\ta"  (setq fill-column 15) (just-one-space 3))
;;=> (nil "#  foo foo\n   -!-Bar\n;; foo end.\n> Bar\n\f\nx.\" e.g. foo x.\"\n\11a")

;;; generated-call-28
(t-edit "# Why? x.\"\n(b)\n;; Bar\nend. extraordi-!-nary > foo\nx.\" >\n\f\nword a" (setq fill-prefix "> ") (setq fill-column 17) (indent-rigidly 1 (point-max) 0))
;;=> (nil "# Why? x.\"\n(b)\n;; Bar\nend. extraordi-!-nary > foo\nx.\" >\n\f\nword a")

;;; generated-call-29
(t-edit "> end.\nWhy? Why? longer end. Bar e.g. -!-Why?\n\nword\n\né word a" (setq fill-prefix "> ") (setq fill-column 6) (kill-whole-line -1))
;;=> (nil "> end.-!-\n\nword\n\né word a")

;;; generated-call-30
(t-edit "\n(b) foo x.\" foo e.g. end.-!-\n  # a\n  # x.\" (b) so: "  (setq fill-column 15) (extract-rectangle 3 32))
;;=> (("b) " " # ") "\n(b) foo x.\" foo e.g. end.-!-\n  # a\n  # x.\" (b) so: ")

;;; generated-call-31
(t-edit "- > a   (b)\n\nend. - a extraordina-!-ry word\n  # Bar foo"  (setq fill-column 8) (start-of-paragraph-text))
;;=> (nil "- > a   (b)\n\n-!-end. - a extraordinary word\n  # Bar foo")

;;; generated-call-32
(t-edit " end. longer\n  -!-# foo\n\tI foo\t- foo" (setq-local sentence-end-double-space nil) (setq fill-column 7) (count-words 11 15))
;;=> (1 " end. longer\n  -!-# foo\n\11I foo\11- foo")

;;; generated-call-33
(t-edit ";; \tfoo \nx.\" -\té\nso:\n\n> Why? - \n(b)\né a I\nWhy?-!-\nfoo" (setq left-margin 2) (setq fill-column 22) (forward-sentence 0))
;;=> (47 ";; \11foo \nx.\" -\11é\nso:\n\n> Why? - \n(b)\né a I\nWhy?-!-\nfoo")

;;; generated-call-34
(t-edit "\na-!-" (setq fill-prefix "> ") (setq fill-column 20) (untabify 1 (point-max)))
;;=> (1 "\na-!-")

;;; generated-call-36
(t-edit ";; x.\"\n--!- Bar\n" (text-mode) (setq fill-column 7) (what-line))
;;=> ("Line 2" ";; x.\"\n--!- Bar\n")

;;; generated-call-37
(t-edit "-!-foo foo (b) word\n(b)\nWhy? so:  "  (setq fill-column 23) (indent-line-to 3))
;;=> (3 "   -!-foo foo (b) word\n(b)\nWhy? so:  ")

;;; generated-call-38
(t-edit "> \té\tI extraordinary\n\f\na foo\na extraordinary extraordinary -!-word foo"  (setq fill-column 20) (delete-trailing-whitespace 1 (point-max)))
;;=> (nil "> \11é\11I extraordinary\n\f\na foo\na extraordinary extraordinary -!-word foo")

;;; generated-call-39
(t-edit "e.g. -!-foo x.\"\n\f\nfoo" (setq left-margin 2) (setq fill-column 12) (sort-lines t 1 (point-max)))
;;=> (nil "-!-foo\ne.g. foo x.\"\n\f")

;;; generated-keys-0
(t-keys "e-!-nd.\n \nfoo , it's\n\tfoo \n" "<left>")
;;=> "-!-end.\n \nfoo , it's\n\11foo \n"

;;; generated-keys-1
(t-keys " foo\n\tBAZ so:\n \nhello hell-!-o\n\tend. 日本 , a" "M-- M-{ M-0 C-M-o" (set-mark 36))
;;=> " foo\n\11BAZ so:\n \nhello hello\n\11end. 日本 , a-!-\n\11\11     "

;;; generated-keys-2
(t-keys "\nhell-!-o\n \n" "M-- C-x l" (set-mark 2))
;;=> "\nhell-!-o\n \n"

;;; generated-keys-3
(t-keys "b)    ,  -3\thello\tit's\n日本 日本-!- hello\n\"q\"\n\na" "M-- M-2 M-b C-M-k M-DEL"  (setq left-margin 2))
;;=> (user-error "b)    ,  -3\11hello\11it's\n日本 日本 hello\n\"q-!-\"\n\na")

;;; generated-keys-5
(t-keys "(a\nnaïv-!-e.  BAZ\n\nfoo 12 foo" "<C-down> M-DEL C-u <S-down> M-- M-\\"  (narrow-to-region (min 3 (point-max)) (max (min 3 (point-max)) (- (point-max) 2))))
;;=> (end-of-buffer "(a\nnaïve.  \nfoo 12 f-!-oo")

;;; generated-keys-6
(t-keys "\tWhy?\n(-!-x)\n日本 Bar " "<C-up> M-0 C-w")
;;=> (user-error "-!-\11Why?\n(x)\n日本 Bar ")

;;; generated-keys-7
(t-keys " ,-!-\ne.g.\n\ta" "C-u C-x r + c"  (setq transient-mark-mode nil))
;;=> (error " ,-!-\ne.g.\n\11a")

;;; generated-keys-9
(t-keys "\na 😀.  end. so:-!-\nit's.  a" "<C-up>"  (setq left-margin 2))
;;=> "-!-\na 😀.  end. so:\nit's.  a"

;;; generated-keys-10
(t-keys "é -3x1-!-\n\nnaïve \n" "C-x r i c M-- C-p M-3 C-o" (set-mark 3) (setq fill-column 12) (auto-fill-mode))
;;=> (user-error "é -3x1-!-\n\nnaïve \n")

;;; generated-keys-11
(t-keys "naïve\n日本\n  , \n-3\n \n日本.  😀 end.日-!-本 foo" "C-p <home> M-w"  (setq tab-width 4))
;;=> (error "naïve\n日本\n  , \n-3\n-!- \n日本.  😀 end.日本 foo")

;;; generated-keys-12
(t-keys "日本 日本\n\n😀\n😀\n\ne.g-!-..  " "M-1 M-m C-u C-u M-{ C-x l")
;;=> "-!-日本 日本\n\n😀\n😀\n\ne.g..  "

;;; generated-keys-13
(t-keys "\t-3 end.\tend.Barna-!-ïve é " "M-1 DEL M-- M-2 C-x C-p M-2 C-x r SPC b C-k" (set-mark 18))
;;=> "-!-"

;;; generated-keys-14
(t-keys "-!-foo" "M-w C-p"  (text-mode))
;;=> (error "-!-foo")

;;; generated-keys-15
(t-keys "hello\nx1\n-!-  Why? fooit's\t(x)\n\t\"q\"  \"q\" foo" "C-u C-w")
;;=> (user-error "hello\nx1\n-!-  Why? fooit's\11(x)\n\11\"q\"  \"q\" foo")

;;; generated-keys-17
(t-keys "a-!-" "C-M-\\ M-3 C-x C-t" (set-mark 2) (setq fill-column 12))
;;=> "\n\n\na\n-!-"

;;; generated-keys-18
(t-keys ", (a Wh-!-y? end.\t-3 (x) Why? 😀    a" "M-1 C-x r SPC b DEL"  (overwrite-mode))
;;=> ", (a W-!- y? end.\11-3 (x) Why? 😀    a"

;;; generated-keys-19
(t-keys "\tBAZ\nb) (x)-!- " "M-3 <S-down> <left> x M-<")
;;=> (end-of-buffer "\11BAZ\nb) (x) -!-")

;;; generated-keys-20
(t-keys "\n(a\ta\n--!-3 \ne.g.\n\"q\" " "M-l")
;;=> "\n(a\11a\n-3-!- \ne.g.\n\"q\" "

;;; generated-keys-21
(t-keys "Why?    x1-!-\né\n  \"q\"\n\ta" "C-e")
;;=> "Why?    x1-!-\né\n  \"q\"\n\11a"

;;; generated-keys-22
(t-keys "so: x1 e.g. Ba-!-r\n" "C-x DEL"  (setq-local tab-stop-list '(3 7)))
;;=> "-!-r\n"

;;; generated-keys-23
(t-keys "\"q\"\n-!-\n\n日本 " "C-y" (set-mark 5) (text-mode))
;;=> (error "\"q\"\n-!-\n\n日本 ")

;;; generated-keys-24
(t-keys "12\t\"q\"    naïve-!-\nit's x1 a \"q\"\n  😀 \na" "C-x r SPC b M-1 <C-left> C-u C-u <C-down> M-- <S-right>"  (setq indent-tabs-mode nil))
;;=> "12\11\"q\"    naïve\nit's x1 a \"q\"\n  😀 \n-!-a"

;;; generated-keys-25
(t-keys "😀\n\n\nso: end.\n-!-" "M-b M-1 M-u")
;;=> "😀\n\n\nso: END-!-.\n"

;;; generated-keys-26
(t-keys "\tend-!-. \nfoo" "C-p C-u C-w"  (overwrite-mode))
;;=> (beginning-of-buffer "-!-\11end. \nfoo")

;;; generated-keys-27
(t-keys "a-!-" "C-n C-SPC C-w"  (setq transient-mark-mode nil))
;;=> (end-of-buffer "a-!-")

;;; generated-keys-28
(t-keys " x1-!- \nfoo" "M-3 C-f M-l"  (setq transient-mark-mode nil))
;;=> " x1 \nfoo-!-"

;;; generated-keys-30
(t-keys "\n\"q\"\n\ta    f-!-oo" "C-p C-d")
;;=> "\n\"q\"-!-\11a    foo"

;;; generated-keys-31
(t-keys " , so: so:\n  (x)-!- b)\na\t" "C-u C-u C-x h" (set-mark 3) (setq left-margin 2))
;;=> "-!- , so: so:\n  (x) b)\na\11"

;;; generated-keys-32
(t-keys "x1 😀 so-!-:\tb)\n" "M-g g 2 RET M-1 C-x r s a M-b"  (setq fill-prefix "  "))
;;=> "x1 😀 -!-so"

;;; generated-keys-33
(t-keys "\t12.  hello a\n\nfoo\n\na-!-" "C-x r n c"  (setq buffer-read-only t))
;;=> "\01112.  hello a\n\nfoo\n\na-!-"

;;; generated-keys-35
(t-keys "é.  so: \nx1 it'-!-s a" "M-d <C-up> C-u C-u C-M-\\ C-o"  (setq tab-width 4))
;;=> (error "-!-é.  so: \nx1 it' a")

;;; generated-keys-36
(t-keys "BA-!-Z\na\n-3\nBAZ a12\na" "C-x [ SPC M-\\ M-\\"  (text-mode))
;;=> "-!-BAZ\na\n-3\nBAZ a12\na"

;;; generated-keys-38
(t-keys "\t1-!-2\n\nfoo\n  " "M-i C-o C-x r i a <S-down>"  (text-mode))
;;=> (user-error "\0111\11-!-\n2\n\nfoo\n  ")

;;; generated-keys-39
(t-keys "\n(x)\nBAZ so: -!-Bar \"q\"\n\n, (a\na" "M-- M-w M-<"  (narrow-to-region (min 3 (point-max)) (max (min 3 (point-max)) (- (point-max) 2))))
;;=> (error "\n(x)\nBAZ so: -!-Bar \"q\"\n\n, (a\na")

;;; generated-keys-40
(t-keys "日本\na-!-" "<S-left> <S-left>"  (setq transient-mark-mode nil))
;;=> "日本-!-\na"

;;; generated-keys-41
(t-keys "foo\n\nx1\n\tit's (x) \nf-!-oo" "M-c <deletechar>" (set-mark 13) (overwrite-mode))
;;=> (end-of-buffer "foo\n\nx1\n\11it's (x) \nfOo-!-")

;;; generated-keys-42
(t-keys "a foo  -!-b)\n\tb) Bar\n\"q\"\ta" "C-k" (set-mark 5))
;;=> "a foo  -!-\n\11b) Bar\n\"q\"\11a"

;;; generated-keys-43
(t-keys ", a 日本\n\tfoo\n \n12 so:\n\"-!-q\"\n \na" "M-b" (set-mark 10) (setq-local track-eol t))
;;=> ", a 日本\n\11foo\n \n12 -!-so:\n\"q\"\n \na"

;;; generated-keys-44
(t-keys " x1 e.g-!-. a\n  a" "C-x r s a <home> M-3 C-t")
;;=> (error " x1 e.g-!-. a\n  a")

;;; generated-keys-46
(t-keys "12\"q-!-\" 😀\n\n" "M-= M-l"  (setq-local tab-stop-list '(3 7)))
;;=> (error "12\"q-!-\" 😀\n\n")

;;; generated-keys-47
(t-keys "\nna-!-ïve b)  (x) e.g. end. 😀 e.g. a" "<S-right>" (set-mark 29) (setq fill-prefix "  "))
;;=> "\nnaï-!-ve b)  (x) e.g. end. 😀 e.g. a"

;;; generated-keys-48
(t-keys "n-!-aïve\n" "C-M-o C-u C-u C-/ TAB C-u M-DEL")
;;=> (error "n-!-\n aïve\n")

;;; generated-keys-49
(t-keys "it-!-'s  BAZ\n  😀\nit's\na" "M-2 C-y" (set-mark 12) (overwrite-mode))
;;=> (error "it-!-'s  BAZ\n  😀\nit's\na")

;;; generated-keys-50
(t-keys "it'sb) so:  -!-" "C-/ M-= C-e M-w"  (setq-local tab-stop-list '(3 7)))
;;=> (user-error "it'sb) so:  -!-")

;;; generated-keys-51
(t-keys "x1\ne.g. x1-3\n12 foo-!-" "M-h"  (overwrite-mode))
;;=> "-!-x1\ne.g. x1-3\n12 foo"

;;; generated-keys-52
(t-keys "Why?\n\né\n\nnaïve-!- 12\n\n\né.  日本\na" "M-- M-2 M-m M-3 C-y M-d")
;;=> (error "Why?\n\né\n\n-!-naïve 12\n\n\né.  日本\na")

;;; generated-keys-54
(t-keys " (a 日本 Why?\te.g.    日本, -!-   " "M-\\ M-0 M-c M-u"  (setq indent-tabs-mode nil))
;;=> " (a 日本 Why?\11e.g.    日本,-!-"

;;; generated-keys-55
(t-keys "naïve 日本 12\n\t😀\nBar\nx-!-1 \"q\" \n" "M-1 M-=")
;;=> "naïve 日本 12\n\11😀\nBar\nx-!-1 \"q\" \n"

;;; generated-keys-57
(t-keys "-!-a" "M-u" (set-mark 1) (setq indent-tabs-mode nil))
;;=> "A-!-"

;;; generated-keys-58
(t-keys "a-!-" "M-- M-2 C-M-o C-SPC"  (narrow-to-region (min 3 (point-max)) (max (min 3 (point-max)) (- (point-max) 2))))
;;=> "a-!-\n"

;;; generated-keys-59
(t-keys "Why? end.    , so:\n-!-  Bar\n \nnaïve\nx1  a" "C-M-o M-0 x <left> SPC"  (setq transient-mark-mode nil))
;;=> "Why? end.    , so:\n  -!- \n  Bar\n \nnaïve\nx1  a"

;;; generated-mx-0
(t-keys "en-!-d.\n \nfoo , it's\n\tfoo \n" "<f5> <f5> <f5>" (set-mark 3) (narrow-to-region (min 3 (point-max)) (max (min 3 (point-max)) (- (point-max) 2))) (local-set-key [f5] (quote transpose-paragraphs)))
;;=> (error "en-!-foo , it's\n\11foo \nd.\n \n")

;;; generated-mx-1
(t-keys "hello 日本-!-\n \nso:\n\tfoo\n\thello\nfoo " "<f5> <f5> <f5>"   (local-set-key [f5] (quote backward-to-word)))
;;=> "-!-hello 日本\n \nso:\n\11foo\n\11hello\nfoo "

;;; generated-mx-2
(t-keys "\tnaïve hello\n\tso: it's ,\n\n\n-!-Bar\n\tfoo.  😀\n\nfoo" "<f5> <f5> <f5>" (set-mark 30)  (local-set-key [f5] (quote forward-to-word)))
;;=> "\11naïve hello\n\11so: it's ,\n\n\nBar\n\11foo.  😀\n\n-!-foo"

;;; generated-mx-3
(t-keys "日本 hello\n\"q\"\n\n-!-a" "<f5>" (set-mark 4) (setq fill-prefix "  ") (local-set-key [f5] (quote move-to-left-margin)))
;;=> "日本 hello\n\"q\"\n\n-!-a"

;;; generated-mx-5
(t-keys " Bar         Bar\nb)\n\n\n(x) foo-!-12\n \nhello    (a\nend.    a" "<f5>" (set-mark 8)  (local-set-key [f5] (quote transpose-sentences)))
;;=> " Bar         Bar\nb)\n\n\nhello    (a\nend.\n \n(x) foo12-!-    a"

;;; generated-mx-6
(t-keys "é日本\nend-!-.\n\n" "<f5> <f5>"  (setq fill-column 12) (auto-fill-mode) (local-set-key [f5] (quote sort-lines)))
;;=> (error "é日本\nend-!-.\n\n")

;;; generated-mx-7
(t-keys "(x)\n日本 B-!-ar é (x) a\n\nfoo" "<f5>"  (setq tab-width 4) (local-set-key [f5] (quote sort-fields)))
;;=> (error "(x)\n日本 B-!-ar é (x) a\n\nfoo")

;;; generated-mx-8
(t-keys "\n-3 \"q\".  so-!-:    foo\t(x)\f,\nend.\nend. b)\n \na" "<f5>" (set-mark 29) (setq fill-prefix "  ") (local-set-key [f5] (quote kill-paragraph)))
;;=> "\n-3 \"q\".  so-!-end.\nend. b)\n \na"

;;; generated-mx-9
(t-keys "BAZ hel-!-lo , it's.  a 😀.  end. so:\nit's.  a" "<f5> <f5> <f5>" (set-mark 31)  (local-set-key [f5] (quote backward-to-indentation)))
;;=> "-!-BAZ hello , it's.  a 😀.  end. so:\nit's.  a"

;;; generated-mx-10
(t-keys "BA-!-Za" "M-2 <f5>" (set-mark 5) (setq buffer-read-only t) (local-set-key [f5] (quote justify-current-line)))
;;=> (buffer-read-only "BA-!-Za")

;;; generated-mx-11
(t-keys ", \"q\"\nso: x1 \nit'-!-s a" "M-- <f5> <f5>"  (setq indent-tabs-mode nil) (local-set-key [f5] (quote sort-pages)))
;;=> (error ", \"q\"\nso: x1 \nit'-!-s a")

;;; generated-mx-12
(t-keys " 日本 \"q\"\n\nit'-!-s" "<f5> <f5> <f5>"  (setq-local tab-stop-list '(3 7)) (local-set-key [f5] (quote transpose-sentences)))
;;=> (end-of-buffer " 日本 \"q\"\n\nit's-!-")

;;; generated-mx-13
(t-keys " it's\nBar BAZ b) -3-!- a" "<f5> <f5> <f5>"   (local-set-key [f5] (quote increase-right-margin)))
;;=> (error " it's\nBar BAZ b) -3-!- a")

;;; generated-mx-14
(t-keys " 😀-!-\n\n" "<f5> <f5> <f5>"   (local-set-key [f5] (quote indent-relative)))
;;=> " 😀\11\11\11-!-\n\n"

;;; generated-mx-15
(t-keys "é-!- é\n\ta" "M-- M-2 <f5> <f5> <f5>" (set-mark 6) (narrow-to-region (min 3 (point-max)) (max (min 3 (point-max)) (- (point-max) 2))) (local-set-key [f5] (quote set-justification-center)))
;;=> "é -!-\11\11\11\11  é\n\11a"

;;; generated-mx-16
(t-keys "a so: \"q\"é  😀       -!-  😀 x1 12 \n" "<f5> <f5> <f5>"  (setq tab-width 4) (local-set-key [f5] (quote indent-according-to-mode)))
;;=> "a so: \"q\"é  😀       -!-  😀 x1 12 \n"

;;; generated-mx-17
(t-keys "\thello     -!-    \"q\"  \"q\" , \"q\" \na\tnaïve.  " "<f5> <f5> <f5>"   (local-set-key [f5] (quote untabify)))
;;=> (error "\11hello     -!-    \"q\"  \"q\" , \"q\" \na\11naïve.  ")

;;; generated-mx-18
(t-keys "\t\"q\" \n,\n\nBAZ\n  f-!-oo 😀\n" "C-u <f5>" (set-mark 15) (setq-local tab-stop-list '(3 7)) (local-set-key [f5] (quote delete-trailing-whitespace)))
;;=> "\11\"q\" \n,\n\nBAZ\n  f-!-oo 😀\n"

;;; generated-mx-19
(t-keys "\n\"q\" x1\t\"q\"\n  b) \n日本\n\n\n\"q-!-\"\n, (a a" "C-u <f5> <f5>" (set-mark 16)  (local-set-key [f5] (quote whitespace-cleanup)))
;;=> "\"q\" x1\11\"q\"\n  b)\n日本\n\n\n\"q-!-\"\n, (a a"

;;; generated-mx-20
(t-keys "\t12\fBAZ\n\f\né-!-\n\n\nfoo" "<f5> <f5>" (set-mark 5)  (local-set-key [f5] (quote set-justification-full)))
;;=> "\01112\fBAZ\n\f\né-!-\n\n\nfoo"

;;; generated-mx-21
(t-keys " naïve    日本 Why? \nend.-!-\nWhy? it's\n" "<f5> <f5>"   (local-set-key [f5] (quote move-to-left-margin)))
;;=> " naïve    日本 Why? \n-!-end.\nWhy? it's\n"

;;; generated-mx-22
(t-keys "\"q\".  12 \nBar 日本 Bar\nx1 -!-" "<f5> <f5> <f5>" (set-mark 9)  (local-set-key [f5] (quote delete-duplicate-lines)))
;;=> "\"q\".  12 \nBar 日本 Bar\nx1 -!-"

;;; generated-mx-23
(t-keys "\nhel-!-lo\n\n-3 x1 naïve  Bar\na\n \nBar\fx1 foo" "<f5>" (set-mark 1) (narrow-to-region (min 3 (point-max)) (max (min 3 (point-max)) (- (point-max) 2))) (local-set-key [f5] (quote sort-pages)))
;;=> "\nhel-!-lo\n\n-3 x1 naïve  Bar\na\n \nBar\fx1 foo"

;;; generated-mx-24
(t-keys "e.g. foo \n日本 naï-!-ve\nfoo 😀\nfoo" "<f5> <f5>"   (local-set-key [f5] (quote center-region)))
;;=> (error "e.g. foo \n日本 naï-!-ve\nfoo 😀\nfoo")

;;; generated-mx-25
(t-keys "a\nfoo a-!-\"q\"\n  " "<f5> <f5> <f5>"  (setq-local kill-whole-line t) (local-set-key [f5] (quote backward-delete-char-untabify)))
;;=> "a\nfo-!-\"q\"\n  "

;;; generated-mx-26
(t-keys "\nend-!-. \n12\n\n\n😀 -3 so: end.\nfoo         " "M-1 <f5> <f5>" (set-mark 28)  (local-set-key [f5] (quote cycle-spacing)))
;;=> "\nend -!-. \n12\n\n\n😀 -3 so: end.\nfoo         "

;;; generated-mx-27
(t-keys "\n(x)\ne.g. -!-12 (a naïve\n(a a" "M-- <f5> <f5>" (set-mark 2) (setq indent-tabs-mode nil) (local-set-key [f5] (quote fill-individual-paragraphs)))
;;=> "\n(x) e.g.-!-12 (a naïve\n(a a"

;;; generated-mx-28
(t-keys "a\n-!-end. b)\n\"q\"\n \n😀 foo" "<f5>"   (local-set-key [f5] (quote cycle-spacing)))
;;=> "a\n -!-end. b)\n\"q\"\n \n😀 foo"

;;; generated-mx-29
(t-keys "12\nso: Bar\n\t\"q\"-!-\n\f\né    e.g.\na" "<f5> <f5>"   (local-set-key [f5] (quote move-to-left-margin)))
;;=> "12\nso: Bar\n-!-\11\"q\"\n\f\né    e.g.\na"

;;; generated-mx-30
(t-keys "\tfo-!-o" "M-3 <f5>"   (local-set-key [f5] (quote set-justification-right)))
;;=> "\11\11\11\11\11\11\11\11   fo-!-o"

;;; generated-mx-31
(t-keys "\t(x)\n\n\nso: Bar -!-foo so:\nBAZ\n(a\n  foo\n \na\n \nfoo" "M-2 <f5> <f5>" (set-mark 1) (setq buffer-read-only t) (local-set-key [f5] (quote beginning-of-line-text)))
;;=> "\11(x)\n\n\nso: Bar foo so:\n-!-BAZ\n(a\n  foo\n \na\n \nfoo"

;;; generated-mx-32
(t-keys "(x) \nBarb)\nBar\n日本😀 so-!-:\tb)\n" "<f5>"  (setq indent-tabs-mode nil) (local-set-key [f5] (quote backward-to-indentation)))
;;=> "(x) \nBarb)\n-!-Bar\n日本😀 so:\11b)\n"

;;; generated-mx-33
(t-keys "\né-!-\na" "M-- M-2 <f5>" (set-mark 1) (setq left-margin 2) (local-set-key [f5] (quote set-justification-center)))
;;=> "\n  \11\11\11\11  é-!- a"

;;; generated-mx-34
(t-keys "\tBAZ\n\n\n😀    b)-!-\n\"q\"\na" "<f5>" (set-mark 3)  (local-set-key [f5] (quote forward-to-indentation)))
;;=> "\11BAZ\n\n\n😀    b)\n-!-\"q\"\na"

;;; generated-mx-35
(t-keys " B-!-ar         \"q\"\tx1\n😀 " "<f5> <f5>"  (setq buffer-read-only t) (local-set-key [f5] (quote increase-left-margin)))
;;=> (buffer-read-only " B-!-ar         \"q\"\11x1\n😀 ")

;;; generated-mx-36
(t-keys "it's b)\n\nend. -!-naïve a" "<f5> <f5>" (set-mark 14) (setq transient-mark-mode nil) (local-set-key [f5] (quote beginning-of-line-text)))
;;=> "it's b)\n\n-!-end. naïve a"

;;; generated-mx-37
(t-keys "-3 -3\n\f\n--!-3         end. 😀\n\n\n" "<f5> <f5>" (set-mark 13) (setq-local track-eol t) (local-set-key [f5] (quote justify-current-line)))
;;=> "-3 -3\n\f\n--!-3     end.      😀\n\n\n"

;;; generated-mx-38
(t-keys "Why?-!-\n\f\na" "<f5>" (set-mark 5) (setq fill-column 12) (auto-fill-mode) (local-set-key [f5] (quote kill-paragraph)))
;;=> "Why?-!-\f\na"

;;; generated-mx-39
(t-keys "\n-3 it's\fWhy? so:\n,\n  😀-!-" "<f5> <f5> <f5>"   (local-set-key [f5] (quote kill-paragraph)))
;;=> "\n-3 it's\fWhy? so:\n,\n  😀-!-"
