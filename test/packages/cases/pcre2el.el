;; Translating between PCRE, Emacs regexps and rx.

;;; groups
(list (rxt-pcre-to-elisp "(a|b)+(?:c)?\\1") (rxt-pcre-to-elisp "a{2,}?b*?"))

;;; classes
(list (rxt-pcre-to-elisp "\\d+\\s\\w[^a-c\\]]") (rxt-pcre-to-elisp "[[:alpha:]-]\\b"))

;;; flags
(list (rxt-pcre-to-elisp "a b # c\n." "xs") (rxt-pcre-to-elisp "(?i)ab"))

;;; quoting
(list (rxt-pcre-to-elisp "\\Qa.b\\E\\x41\\t"))

;;; to-pcre
(list (rxt-elisp-to-pcre "\\(a\\|b\\)*(c)\\{2\\}") (rxt-elisp-to-pcre "\\`[^a]+\\'"))

;;; to-rx
(list (rxt-pcre-to-rx "^(\\d{3})-(?:x|yz)$"))

;;; elisp-to-rx
(list (rxt-elisp-to-rx "\\s-\\Sw\\cg\\_<a\\_>"))

;;; strings
(list (rxt-elisp-to-strings "[ab]c?\\(x\\|y\\)"))

;;; error
(rxt-pcre-to-elisp "(a")

;;; explain
(save-window-excursion (rxt-explain-pcre "(a|bc)+") (with-current-buffer "* Regexp Explain *" (buffer-substring-no-properties 1 (point-max))))

;;; toggle-rx
(t-edit "-!-\"a+\\\\(b\\\\)\"" (let ((inhibit-message t)) (save-excursion (emacs-lisp-mode)) (rxt-toggle-elisp-rx)))

;;; replace-by-keys
(unwind-protect (progn (pcre-mode 1) (t-keys "a1 b22" "M-x replace-regexp RET (\\d+) RET <\\1> RET")) (pcre-mode -1))

;;; flush-lines
(unwind-protect (progn (pcre-mode 1) (t-keys "a1\nb\n" "M-x flush-lines RET \\d RET")) (pcre-mode -1))

;;; search-by-keys
(unwind-protect (progn (pcre-mode 1) (t-keys "ab 12 c" "C-M-s \\d{2} RET")) (pcre-mode -1))

;;; builder
(t-edit "a1 b22" (let ((inhibit-message t)) (save-excursion (text-mode)) (let ((reb-re-syntax 'pcre) (target (current-buffer))) (save-current-buffer (re-builder) (insert "\\d+") (kill-buffer)) reb-regexp)))
