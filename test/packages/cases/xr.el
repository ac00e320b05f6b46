;; xr.el, which turns regexps into rx forms and finds mistakes in them.

;;; to-rx
(mapcar #'xr '("\\`a*?\\(b\\|cd\\)+\\'" "[^]a-f[:digit:]-]\\{2,3\\}" "\\_<\\sw\\S-\\cg\\(?2:.\\)\\2$" "\\(?:.\\|\n\\)"))
;;=> ((seq bos (*\? "a") (one-or-more (group (or "b" "cd"))) eos) (repeat 2 3 (not (any "a-f" "]-" digit))) (seq symbol-start (syntax word) (not (syntax whitespace)) (category greek) (group-n 2 nonl) (backref 2) eol) anything)

;;; dialects
(mapcar (lambda (dialect) (xr "^a+.?$" dialect)) '(verbose brief terse))
;;=> ((seq line-start (one-or-more "a") (zero-or-one not-newline) line-end) (seq bol (1+ "a") (opt nonl) eol) (: bol (+ "a") (32 nonl) eol))

;;; round-trip
(mapcar (lambda (regexp) (rx-to-string (xr regexp) t)) '("a\\(?:bc\\)*[x-z]" "^\\(if\\|else\\)\\>" "[^\n]+"))
;;=> ("a\\(?:bc\\)*[x-z]" "^\\(\\(?:else\\|if\\)\\)\\>" ".+")

;;; lint
(mapcar #'xr-lint '("a**" "[aa-c]" "\\q^*" "\\(?:a\\|a\\)" "[A-z]" "a*a*"))
;;=> (((2 . "Repetition of repetition")) ((2 . "Character ‘a’ included in range ‘a-c’")) ((0 . "Escaped non-special character ‘q’") (2 . "Unescaped literal ‘^’")) ((7 . "Duplicated alternative branch")) nil ((3 . "Repetition subsumed by preceding repetition")))

;;; skip-sets
(list (xr-skip-set "^a-z_[:space:]") (xr-skip-set-lint "[a-z]a"))
;;=> ((not (any "a-z" "_" space)) ((5 . "Character ‘a’ included in range ‘a-z’")))

;;; bad-regexp
(xr "\\(a")
;;!! (error "Missing \\)")

;;; printing
(xr-pp-rx-to-str (xr "\\(a\\|b+\\)[\t ]?"))
;;=> "(seq (group\n      (or \"a\"\n\11  (one-or-more \"b\")))\n     (opt (any \"\\t \")))\n"
