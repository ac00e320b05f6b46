;; Translating between PCRE, Emacs regexps and rx.
;; Needs: a

;;; groups
(list (rxt-pcre-to-elisp "(a|b)+(?:c)?\\1") (rxt-pcre-to-elisp "a{2,}?b*?"))
;;=> ("\\([ab]\\)+c?\\1" "a\\{2,\\}?b*?")

;;; classes
(list (rxt-pcre-to-elisp "\\d+\\s\\w[^a-c\\]]") (rxt-pcre-to-elisp "[[:alpha:]-]\\b"))
;;=> ("[[:digit:]]+[\11\n\f\15 ][_[:alnum:]][^]a-c]" "[[:alpha:]-]\\b")

;;; flags
(list (rxt-pcre-to-elisp "a b # c\n." "xs") (rxt-pcre-to-elisp "(?i)ab"))
;;=> ("ab[^z-a]" "[Aa][Bb]")

;;; quoting
(list (rxt-pcre-to-elisp "\\Qa.b\\E\\x41\\t"))
;;=> ("a\\.bA\11")

;;; to-pcre
(list (rxt-elisp-to-pcre "\\(a\\|b\\)*(c)\\{2\\}") (rxt-elisp-to-pcre "\\`[^a]+\\'"))
;;=> ("([ab])*\\(c\\){2}" "\\A[^a]+\\Z")

;;; to-rx
(list (rxt-pcre-to-rx "^(\\d{3})-(?:x|yz)$"))
;;=> ((seq bol (submatch (= 3 digit)) "-" (or (any 120) "yz") eol))

;;; elisp-to-rx
(list (rxt-elisp-to-rx "\\s-\\Sw\\cg\\_<a\\_>"))
;;=> ((seq (syntax whitespace) (not (syntax word)) (category greek) symbol-start "a" symbol-end))

;;; strings
(list (rxt-elisp-to-strings "[ab]c?\\(x\\|y\\)"))
;;=> (("bx" "by" "bcx" "bcy" "ax" "ay" "acx" "acy"))

;;; error
(rxt-pcre-to-elisp "(a")
;;!! (rxt-invalid-regexp "Subexpression missing close paren")

;;; explain
(save-window-excursion (rxt-explain-pcre "(a|bc)+") (with-current-buffer "* Regexp Explain *" (buffer-substring-no-properties 1 (point-max))))
;;=> "(a|bc)+\n\n(one-or-more\n (submatch\n  (or\n   (any ?a)\n   \"bc\")))\n"

;;; toggle-rx
(t-edit "-!-\"a+\\\\(b\\\\)\"" (let ((inhibit-message t)) (save-excursion (emacs-lisp-mode)) (rxt-toggle-elisp-rx)))
;;=> (#<marker in no buffer> "-!-(rx\n (+ \"a\")\n (submatch\n  (any ?b)))")

;;; replace-by-keys
(unwind-protect (progn (pcre-mode 1) (t-keys "a1 b22" "M-x replace-regexp RET (\\d+) RET [\\1] RET")) (pcre-mode -1))
;;=> "a[1] b[22]-!-"

;;; flush-lines
(unwind-protect (progn (pcre-mode 1) (t-keys "a1\nb\n" "M-x flush-lines RET \\d RET")) (pcre-mode -1))
;;=> "-!-b\n"

;;; search-by-keys
(unwind-protect (progn (pcre-mode 1) (t-keys "ab 12 c" "C-M-s \\d{2} RET")) (pcre-mode -1))
;;=> "ab 12-!- c"

;;; builder
(t-edit "a1 b22" (let ((inhibit-message t)) (save-excursion (text-mode)) (let ((reb-re-syntax 'pcre) (target (current-buffer))) (save-current-buffer (re-builder) (insert "\\d+") (kill-buffer)) (goto-char 1) reb-regexp)))
;;=> ("[[:digit:]]+" "-!-a1 b22")
