;; More on syntax: scanning, the parse cache, things at point, comments and Lisp editing.

;;; ppss-follows-edits-far-back
(progn (emacs-lisp-mode) (dotimes (_ 600) (insert "(a \"s\") ;c\n"))
       (list (nth 3 (syntax-ppss (point-max))) (progn (goto-char 4) (insert "\"") (nth 3 (syntax-ppss (point-max))))
             (progn (goto-char 4) (delete-char 1) (insert "(") (car (syntax-ppss (point-max))))))
;;=> (nil 34 1)

;;; ppss-agrees-with-a-plain-parse-everywhere
(progn (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?/ ". 124b") (modify-syntax-entry ?* ". 23") (modify-syntax-entry ?\n "> b")
       (dotimes (_ 120) (insert "(/*a*/ \"\\\"\" //(\n\\( /**/)("))
       (let (wrong)
         (dotimes (i (point-max))
           (let ((a (syntax-ppss (1+ i))) (b (parse-partial-sexp 1 (1+ i))))
             (dolist (n '(0 1 3 4 5 7 8 9 10)) (unless (equal (nth n a) (nth n b)) (push i wrong)))))
         wrong))
;;=> nil

;;; ppss-follows-a-syntax-property
(progn (setq-local parse-sexp-lookup-properties t) (insert "\"" (make-string 5000 ?a))
       (list (nth 3 (syntax-ppss 5000)) (progn (put-text-property 1 2 'syntax-table '(1)) (nth 3 (syntax-ppss 5000)))))
;;=> (34 nil)

;;; propertize-runs-again-after-an-edit
(t-edit "(a ?) b) c" (setq-local syntax-propertize-function (syntax-propertize-rules ("\\?\\()\\)" (1 "_"))))
  (syntax-propertize (point-max))
  (list (scan-sexps 1 1) (progn (delete-region 4 5) (scan-sexps 1 1))))
;;=> ((9 5) "-!-(a ) b) c")

;;; propertize-rules-with-back-references-and-group-0
(progn (setq-local syntax-propertize-function
                   (syntax-propertize-rules ("\\(x\\)y" (1 ".")) ("\\([ab]\\)\\1" (0 "_")) ("q\\(.\\)" (1 (and (equal (match-string 1) "r") '(7))))))
       (insert "xy aa ab qr qs") (syntax-propertize (point-max)) (buffer-string))
;;=> #("xy aa ab qr qs" 0 1 (syntax-table (1)) 3 5 (syntax-table (3)) 10 11 (syntax-table (7)))

;;; regexps-do-not-propertize
(t-edit "a.b.c d" (setq-local parse-sexp-lookup-properties t syntax-propertize-function (syntax-propertize-rules ("\\." (0 "w"))))
  (and (looking-at "\\(\\w+\\) ") (match-string-no-properties 1)))
;;=> (nil "-!-a.b.c d")

;;; syntax-properties-in-strings
(let ((parse-sexp-lookup-properties t) (s (concat "a" (propertize "." 'syntax-table '(2)) "b."))) (string-match "\\w+" s) (match-end 0))
;;=> 3

;;; a-table-as-a-syntax-property
(t-edit "a.b.c" (setq-local parse-sexp-lookup-properties t)
  (let ((table (make-syntax-table))) (modify-syntax-entry ?. "w" table) (put-text-property 1 4 'syntax-table table))
  (forward-word))
;;=> (t "a.b-!-.c")

;;; words-end-where-the-script-changes
(t-edit "abcλόγος漢字のカナé́x" (let (stops) (while (forward-word) (push (point) stops)) (nreverse stops)))
;;=> ((4 9 12 14 17) "abcλόγος漢字のカナé́x-!-")

;;; word-edges-in-regexps-follow-scripts
(list (string-match "\\<λ" "aλ") (string-match "a\\B" "aé") (string-match "\\cC\\cH" "a漢の") (string-match "\\Cg" "λa"))
;;=> (1 0 1 1)

;;; standard-categories-and-scripts
(list (mapcar (lambda (c) (category-set-mnemonics (char-category-set c))) "a é漢ぁ가א") (mapcar (lambda (c) (aref char-script-table c)) "aλ漢😀\200") (get-unused-category))
;;=> ((".Lalr" ".al" ".Lcjlv" ".CLchj|" ".HLchj|" ".Lh" ".R") (latin greek han emoji nil) 33)

;;; skip-chars-sets
(mapcar (lambda (set) (with-temp-buffer (insert "a-b\\^]é9 x") (goto-char 1) (skip-chars-forward set)))
        '("a-b" "ab-" "a\\-b" "^ " "^" "" "z-a" "-a-b\\\\^]" "^[:digit:]" "[:alpha:][:punct:]" "a\\" "^à-ÿ"))
;;=> (1 3 3 8 10 0 0 6 7 7 1 6)

;;; skip-chars-refuses-an-unknown-class
(skip-chars-forward "[:nope:]")
;;!! (error "Invalid ISO C character class")

;;; a-bad-descriptor
(string-to-syntax "z")
;;!! (error "Invalid syntax description letter: z")

;;; looking-back-greedily
(t-edit "xaaa-!-" (list (and (looking-back "a+" nil) (match-beginning 0)) (and (looking-back "a+" 4 t) (match-beginning 0)) (looking-back "xa+" 2)))
;;=> ((4 2 nil) "xaaa-!-")

;;; an-empty-match-moves-past-its-replacement
(t-edit "ab" (looking-at "") (replace-match "xy") (match-data t) (list (match-beginning 0) (match-end 0)))
;;=> ((3 3) "xy-!-ab")

;;; a-caseless-start-keeps-the-replacement-as-it-is
(replace-regexp-in-string "-a" "xy" "-A")
;;=> "xy"

;;; word-search-regexps
(list (mapcar #'word-search-regexp '("" "." "a b" " a, b." "a*")) (mapcar (lambda (s) (word-search-regexp s t)) '("a b" " a " "a ")))
;;=> (("" "\\W+" "\\<a\\W+b\\>" "\\W+a\\W+b\\W+" "\\<a\\W+") ("\\<a\\W+b" "\\W+a\\W+" "\\<a\\W+"))

;;; urls-at-point
(mapcar (lambda (s) (car (t-edit s (thing-at-point 'url))))
        '("see https://exa-!-mple.org/a?b=1." "(http://-!-a.org/x_(y)) z" "<URL:ftp://a-!-.b/c>" "www.exa-!-mple.org" "-!-mailto:a@b.c, x" "\"http://a.b/c-!-\"" "[x](http://a.-!-b/c) d" "http:-!-// x"))
;;=> ("https://example.org/a?b=1" "http://a.org/x_(y)" "ftp://a.b/c" nil "mailto:a@b.c" "http://a.b/c" "http://a.b/c" nil)

;;; urls-without-a-scheme
(mapcar (lambda (s) (car (t-edit s (require 'thingatpt) (thing-at-point-url-at-point t)))) '("www.exa-!-mple.org" "a-!-@b.org" "ftp.a-!-.org" "wo-!-rd"))
;;=> ("http://www.example.org" "mailto:a@b.org" "ftp://ftp.a.org" nil)

;;; other-things-at-point
(mapcar (lambda (c) (car (t-edit (cadr c) (thing-at-point (car c) t))))
        '((email "to <a.b@c-!-.org> x") (email "a@b.c-!-") (number "x -1-!-2.5 y") (number "0xf-!-f") (number "a-!-b") (filename "in ~/a/b-!-.c: x")
          (uuid "id 123e4567-e89b-12d3-!--a456-426614174000") (sentence "One.  Tw-!-o three.  Four.") (line "a\nb-!-c\nd") (line "a\n-!-")
          (paragraph "a\n\nb-!-\nc\n\nd") (buffer "a-!-b") (whitespace "a -!- b") (string "a \"b -!-c\" d") (page "a\n\fb-!-\n\fc")))
;;=> ("<a.b@c.org>" "a@b.c" -12.5 255 nil "~/a/b.c:" "123e4567-e89b-12d3-a456-426614174000" "Two three." "bc\n" "a\n" "\nb\nc\n" "ab" "  " "\"b c\"" "b\n\f")

;;; things-that-are-missing
(list (condition-case e (beginning-of-thing 'word) (error e)) (condition-case e (forward-thing 'nope) (error e)))
;;=> ((error "No word here") (error "Can’t determine how to move over a nope"))

;;; subwords
(t-edit "getHTTPResponse_code2 x" (subword-mode) (list (let (stops) (while (forward-word) (push (point) stops)) (nreverse stops)) (progn (goto-char 4) (subword-downcase 1) (subword-capitalize 2) (forward-word-strictly -1))))
;;=> (((4 8 16 22 24) t) "gethttpResponse_-!-Code2 x")

;;; comment-boxes
(mapcar (lambda (style) (cadr (t-edit "  a\n  bcd\n" (setq-local comment-start "/* " comment-end " */" comment-style style) (comment-region 1 (point-max)))))
        '(plain indent aligned box extra-line multi-line box-multi))
;;=> ("-!-/*   a */\n/*   bcd */\n" "-!-  /* a */\n  /* bcd */\n" "-!-  /* a */\n  /* bcd */\n" "-!-  /*******/\n  /* a\11 */\n  /* bcd */\n  /*******/\n" "-!-  /*\n   * a\n   * bcd\n   */\n" "-!-  /* a\n   * bcd */\n" "-!-  /*******\n   * a\11 *\n   * bcd *\n   *******/\n")

;;; comment-style-indent-or-triple
(mapcar (lambda (text) (cadr (t-edit text (emacs-lisp-mode) (setq-local comment-style 'indent-or-triple) (comment-region 1 (point-max))))) '("a\n b" " a\n b" "\ta"))
;;=> ("-!-;; a\n;;  b" "-!-;;  a\n;;  b" "-!-;;; \11a")

;;; nested-comments-are-quoted-and-mended
(mapcar (lambda (ends) (t-edit (concat "a " (car ends) "b" (cadr ends) " c") (setq-local comment-start (car ends) comment-end (cadr ends))
                         (comment-region 1 (point-max)) (prog1 (buffer-string) (uncomment-region 1 (point-max)))))
        '(("/*" "*/") ("{" "}")))
;;=> (("/* a /\\*b*\\/ c */" "-!-a /*b*/ c") ("{ a {\\b!{\\ c }" "-!-a {b} c"))

;;; a-box-of-equal-signs-is-removed
(t-edit "(a)\n(b c)\n" (emacs-lisp-mode) (comment-box 1 (point-max) 1) (list (buffer-string) (uncomment-region 1 (point-max))))
;;=> ((";;;;;;;;;;;\n;; (a)\11 ;;\n;; (b c) ;;\n;;;;;;;;;;;\n" #<marker in no buffer>) "-!-\n(a)\11 ;;\n(b c) ;;\n\n")

;;; a-c-box-is-removed
(t-edit "first line\nb c\n" (setq-local comment-start "/* " comment-end " */" comment-style 'box-multi) (comment-region 1 (point-max)) (uncomment-region 1 (point-max)))
;;=> (#<marker in no buffer> "-!-first line\nb c\n")

;;; lisp-comments-have-three-columns
(t-edit "(a\n;;; x\n;; y\n; z\nb ; w\n)" (emacs-lisp-mode) (setq indent-tabs-mode nil) (indent-region 1 (point-max)))
;;=> (t "-!-(a\n;;; x\n ;; y\n                                        ; z\n b ; w\n )")

;;; lisp-indentation
(t-edit "(defun f (a\nb)\n\"Doc\n x\"\n(let ((x 1)\n(y 2))\n(if x\ny\n(g :a 1\n:b 2)\n(h a :k 1\n:l 2\n:m 3))\n(condition-case e\n(z)\n(error\n1))\n[1\n2]\n(lambda (x)\nx)))"
  (emacs-lisp-mode) (setq indent-tabs-mode nil) (indent-sexp) nil)
;;=> (nil "-!-(defun f (a\n          b)\n  \"Doc\n x\"\n  (let ((x 1)\n        (y 2))\n    (if x\n        y\n      (g :a 1\n         :b 2)\n      (h a :k 1\n         :l 2\n         :m 3))\n    (condition-case e\n        (z)\n      (error\n       1))\n    [1\n     2]\n    (lambda (x)\n      x)))")

;;; elisp-reader-syntax
(t-edit "#s(a b) ?\\N{LATIN SMALL LETTER A} ## #&3\"a\" #^[1] ,@x @y" (emacs-lisp-mode)
  (let (starts) (goto-char (point-max)) (while (not (bobp)) (backward-sexp) (push (point) starts)) starts))
;;=> ((1 3 9 19 25 32 38 41 45 47 51 55) "-!-#s(a b) ?\\N{LATIN SMALL LETTER A} ## #&3\"a\" #^[1] ,@x @y")

;;; common-lisp-block-comments
(t-edit "#| a #| b |# |# |x y| z" (lisp-mode) (list (forward-comment 1) (point) (scan-sexps (point) 1) comment-start-skip comment-end-skip))
;;=> ((t 16 22 "\\(\\(^\\|[^\\\n]\\)\\(\\\\\\\\\\)*\\)\\(;+\\|#|\\) *" "[ \11]*\\(\\s>\\||#\\)") "#| a #| b |# |#-!- |x y| z")

;;; eval-last-sexp-inserts
(mapcar (lambda (c) (t-edit (car c) (emacs-lisp-mode) (eval-last-sexp (cadr c)))) '(("(+ 1 2)-!-" t) ("?a-!-" 0) ("?\\(-!-" t) ("`fill-column'-!-" t) ("'(a \"b\")-!-" (4)) ("10-!-" -) ("10-!-" -1)))
;;=> ((3 "(+ 1 2)3-!-") (97 "?a97 (#o141, #x61, ?a)-!-") (40 "?\\(40-!-") (70 "`fill-column'70-!-") ((a "b") "'(a \"b\")(a \"b\")-!-") (10 "10-!-") (10 "1010 (#o12, #xa, ?\\C-j)-!-"))

;;; eval-print-last-sexp
(t-edit "(list 1 2)-!-" (lisp-interaction-mode) (eval-print-last-sexp))
;;=> (t "(list 1 2)\n(1 2)\n-!-")

;;; eval-defun-resets-a-variable
(t-edit "(defvar syntax-more--v 2-!-)\n" (emacs-lisp-mode) (defvar syntax-more--v 1) (list (eval-defun nil) (symbol-value 'syntax-more--v)))
;;=> ((2 2) "(defvar syntax-more--v 2-!-)\n")

;;; filling-a-docstring
(t-edit "(defun f ()\n  \"First line.\nsome -!-words that go on and on for a good long while, well past the column\nat which docstrings are filled.\"\n  (a b))" (emacs-lisp-mode) (fill-paragraph))
;;=> ("" "(defun f ()\n  \"First line.\nsome -!-words that go on and on for a good long while, well past the\ncolumn at which docstrings are filled.\"\n  (a b))")

;;; filling-the-first-line-of-a-docstring
(t-edit "(defun f ()\n  \"Some -!-words that go on and on for a good long while, well past the column at which docstrings are filled.\"\n  (a b))" (emacs-lisp-mode) (fill-paragraph))
;;=> ("" "(defun f ()\n  \"Some -!-words that go on and on for a good long while, well past\nthe column at which docstrings are filled.\"\n  (a b))")

;;; filling-a-lisp-comment
(t-edit "  ;; some -!-words that go on and on for a good long while, well past the column\n  ;; of filling\n(a)" (emacs-lisp-mode) (fill-paragraph))
;;=> ("  ;; " "  ;; some -!-words that go on and on for a good long while, well past the\n  ;; column of filling\n(a)")

;;; pairs-by-key
(list (t-keys "a b" "C-u 2 M-(") (t-keys "-!-a b" "C-SPC C-e M-(") (t-keys "a" "M-[" (local-set-key "\e[" 'insert-pair)))
;;=> ("(-!-a b)" "(-!-a b)" "[-!-] a")

;;; sexp-keys
(list (t-keys "(a -!-b c)" "C-M-t" (emacs-lisp-mode)) (t-keys "(a b-!-)" "C-M-f") (t-keys "(a \"b-!-\")" "C-M-u C-M-k") (t-keys "a b c" "C-M-SPC C-M-SPC C-w")
      (t-keys ";; c\n(a\n-!-b)\n\n(d)\n" "C-M-h C-M-h C-w" (emacs-lisp-mode)))
;;=> ("(b a-!- c)" (user-error "(a b-!-)") "(a -!-)" "-!- c" "-!-")

;;; comment-keys
(list (t-keys "(a)" "M-; x" (emacs-lisp-mode)) (t-keys "" "M-; x" (emacs-lisp-mode)) (t-keys "a\nb\nc" "C-x C-; C-x C-;" (emacs-lisp-mode)) (t-keys ";; a-!- b" "M-j" (emacs-lisp-mode)))
;;=> ("(a)\11\11\11\11\11;x-!-" ";; x-!-" ";; a\n;; b\n-!-c" ";; a\n;; -!-b")

;;; check-parens-points-at-the-trouble
(t-edit "(a) (b" (condition-case e (check-parens) (user-error e)))
;;=> ((user-error "Unmatched bracket or quote") "(a) -!-(b")

;;; defuns-after-a-prompt
(t-edit "int f () {\n}\nint g () {\n-!-}\n" (setq defun-prompt-regexp "^int .*") (list (beginning-of-defun) (point) (end-of-defun)))
;;=> ((t 14 nil) "int f () {\n}\nint g () {\n}\n-!-")

;;; indent-code-rigidly-spares-strings
(t-edit "(a\n\"b\nc\"\n\n d)" (emacs-lisp-mode) (indent-code-rigidly 1 (point-max) 2) nil)
;;=> (nil "-!-  (a\n  \"b\nc\"\n\n   d)")

;;; describing-a-syntax-entry
(mapcar (lambda (d) (with-temp-buffer (internal-describe-syntax-value (string-to-syntax d)) (buffer-string))) '("w" "()" ". 124b" "_ p" "@" "< nc" "| 3" "-" "/" "\\" "$$" "'" "\"" ">" "!" ")("))
;;=> ("w \11which means: word" "()\11which means: open, matches )" ". 124b\11which means: punctuation,\n\11  is the first character of a comment-start sequence,\n\11  is the second character of a comment-start sequence,\n\11  is the second character of a comment-end sequence (comment style b)" "_ p\11which means: symbol,\n\11  is a prefix character for ‘backward-prefix-chars’" "default" "< cn\11which means: comment (comment style c) (nestable)" "| 3\11which means: string fence,\n\11  is the first character of a comment-end sequence" "  \11which means: whitespace" "/ \11which means: charquote" "\\ \11which means: escape" "$$\11which means: math, matches $" "' \11which means: prefix" "\" \11which means: string" "> \11which means: endcomment" "! \11which means: comment fence" ")(\11which means: close, matches (")

;;; describing-a-syntax-table
(let ((table (make-char-table 'syntax-table)))
  (modify-syntax-entry ?a "w" table) (modify-syntax-entry '(?c . ?f) "_" table) (set-syntax-table table)
  (save-window-excursion (describe-syntax)) (with-current-buffer "*Help*" (buffer-substring-no-properties 1 40)))
;;=> "\na\11\11w \11which means: word\nc .. f\11\11_ \11whi"

;;; faces-in-emacs-lisp
(progn (emacs-lisp-mode)
       (insert ";; c `x'\n(defun f (a &optional b) \"Doc `y'.\" (let ((x :k)) (if (error \"s\") (when t (require 'z)))))\n(defvar v 1 \"d\") (cl-defstruct s a) (lambda () \"x\")\n")
       (font-lock-ensure)
       (let (faces (at 1))
         (while at
           (when (get-text-property at 'face) (push (list at (get-text-property at 'face)) faces))
           (setq at (next-single-property-change at 'face)))
         (nreverse faces)))
;;=> ((1 font-lock-comment-delimiter-face) (4 font-lock-comment-face) (7 (font-lock-constant-face font-lock-comment-face)) (8 font-lock-comment-face) (11 font-lock-keyword-face) (17 font-lock-function-name-face) (22 font-lock-type-face) (35 font-lock-doc-face) (41 (font-lock-constant-face font-lock-doc-face)) (42 font-lock-doc-face) (47 font-lock-keyword-face) (55 font-lock-builtin-face) (61 font-lock-keyword-face) (65 font-lock-warning-face) (71 font-lock-string-face) (77 font-lock-keyword-face) (85 font-lock-keyword-face) (94 font-lock-constant-face) (102 font-lock-keyword-face) (109 font-lock-variable-name-face) (113 font-lock-doc-face) (119 font-lock-keyword-face) (132 font-lock-type-face) (138 font-lock-keyword-face) (148 font-lock-doc-face))
