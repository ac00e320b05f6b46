;; More of incremental search, replacing, occur, align and dabbrev.

;;; isearch-del-after-editing
(t-keys "a ab abc" "C-s a M-e b RET DEL RET X")
;;=> "aX-!- ab abc"

;;; isearch-goes-on-after-editing
(t-keys "a ab ab" "C-s a M-e b RET C-s RET X C-x C-x Y")
;;=> "Y-!-a ab abX"

;;; isearch-last-match-keeps-direction
(t-keys "ab ab ab." "C-s ab M-s M-> RET X")
;;=> "ab ab abX-!-."

;;; isearch-first-match-keeps-direction
(t-keys "ab ab ab.-!-" "C-r ab M-s M-< RET X")
;;=> "X-!-ab ab ab."

;;; isearch-empty-ret-then-c-r-is-incremental
(t-keys "ab ab-!- ab" "C-s RET a C-r b RET X")
;;=> "ab X-!-ab ab"

;;; isearch-alternative-goes-back
(t-keys "b a" "C-M-s a\\|b RET X")
;;=> "bX-!- a"

;;; isearch-star-goes-back
(t-keys "a ab" "C-M-s ab* RET X")
;;=> "aX-!- ab"

;;; isearch-yank-pop
(t-keys "one two" "C-s C-y M-y RET X" (kill-new "two") (kill-new "one"))
;;=> "one twoX-!-"

;;; isearch-yank-until-char
(t-keys "ab,c ab,d" "C-s C-M-z , C-s RET X")
;;=> "ab,c abX-!-,d"

;;; isearch-quoted-char
(t-keys "a b\tc" "C-s C-q TAB RET X")
;;=> "a b\11X-!-c"

;;; isearch-char-fold
(t-keys "x café" "C-s M-s ' cafe RET X")
;;=> "x caféX-!-"

;;; isearch-skips-invisible
(t-keys "ab ab ab" "C-s ab RET X" (put-text-property 1 3 'invisible t))
;;=> "ab abX-!- ab"

;;; isearch-partly-invisible
(t-keys "ab ab ab" "C-s ab RET X" (put-text-property 2 3 'invisible t))
;;=> "abX-!- ab ab"

;;; isearch-opens-overlay
(t-keys "x ab ab" "C-s ab RET X" (let ((o (make-overlay 2 6))) (overlay-put o 'invisible t) (overlay-put o 'isearch-open-invisible #'delete-overlay)))
;;=> "x abX-!- ab"

;;; isearch-filter
(let ((isearch-filter-predicate (lambda (beg _end) (> beg 3)))) (t-keys "ab ab ab" "C-s ab RET X"))
;;=> "ab abX-!- ab"

;;; isearch-own-search-function
(let ((isearch-search-fun-function (lambda () (lambda (s &rest r) (apply #'search-forward (concat s "!") r))))) (t-keys "a a! a" "C-s a RET X"))
;;=> "a a!X-!- a"

;;; isearch-end-hook
(let* (seen (isearch-mode-end-hook (list (lambda () (push (list isearch-string isearch-mode-end-hook-quit) seen))))) (t-keys "ab" "C-s a RET C-s b C-g") seen)
;;=> (("b" t) ("a" nil))

;;; isearch-thing-at-point
(t-keys "f-!-oo bar foo" "M-s M-. C-s RET X")
;;=> "foo bar fooX-!-"

;;; isearch-wraps-without-pause
(let ((isearch-wrap-pause 'no-ding)) (t-keys "k1 -!-k2 z" "C-s k C-s RET X"))
;;=> "kX-!-1 k2 z"

;;; isearch-symbol-regexps
(list (isearch-symbol-regexp "a.b") (isearch-symbol-regexp "ab" t) (isearch-symbol-regexp "ab"))
;;=> ("\\_<a\\(?:\\s-\\|\\s.\\|\\s(\\|\\s)\\|\\s\"\\|\\s\\\\|\\s/\\|\\s$\\|\\s'\\|\\s<\\|\\s>\\|\\s!\\|\\s|\\)+b\\_>" "\\_<ab" "\\_<ab\\_>")

;;; no-upper-case
(list (isearch-no-upper-case-p "a\\W" t) (isearch-no-upper-case-p "a\\W" nil) (isearch-no-upper-case-p "[[:upper:]]" t) (isearch-no-upper-case-p "É" nil))
;;=> (t nil nil nil)

;;; replace-invisible
(t-edit "a a a" (put-text-property 3 4 'invisible t) (replace-string "a" "b"))
;;=> (nil "b a b-!-")

;;; query-replace-invisible
(t-keys "a a a" "M-% a RET b RET y y" (put-text-property 3 4 'invisible t))
;;=> "b a b-!-"

;;; replace-skips-read-only
(t-edit "a a a" (put-text-property 3 4 'read-only t) (let ((query-replace-skip-read-only t)) (replace-string "a" "b")))
;;=> (nil "b a b-!-")

;;; replace-touching-matches
(t-edit "aab\naa" (replace-regexp "^a\\|b" ""))
;;=> (nil "a\n-!-a")

;;; replace-backward-empty-matches
(t-edit "a\nb\nc-!-" (replace-regexp "^" "> " nil nil nil t))
;;=> (nil "-!-> a\n> b\n> c")

;;; replace-bounds-in-either-order
(t-edit "aaaaa" (replace-string "a" "bb" nil 4 2))
;;=> (nil "abbbb-!-aa")

;;; replace-with-function
(t-edit "x x x" (perform-replace "x" (cons (lambda (data count) (format "%s%d" data count)) "n") nil t nil))
;;=> (nil "n0 n1 n2-!-")

;;; replace-lax-whitespace
(t-edit "a  b a\tb" (let ((replace-lax-whitespace t)) (replace-string "a b" "c")))
;;=> (nil "c c-!-")

;;; replace-in-rectangle
(t-keys "aaa\naaa" "C-f C-x SPC C-n C-f M-% a RET b RET !")
;;=> "aba\nab-!-a"

;;; replace-asks-for-text
(t-keys "a a" "M-x replace-regexp RET a RET [\\?] RET 1 RET 2 RET")
;;=> "[1] [2]-!-"

;;; replace-pair-from-history
(t-keys "a a a" "M-% a RET b RET . M-% M-p RET !")
;;=> "b b b-!-"

;;; map-query-replace
(t-keys "x x x x x" "C-u 2 M-x map-query-replace-regexp RET x RET a SPC b RET !")
;;=> "a a b b a-!-"

;;; compile-replacement
(list (query-replace-compile-replacement "a\\,(f \\1 \\#& \\#)b\\#" t) (query-replace-compile-replacement "\\,x y" t) (query-replace-compile-replacement "\\\\,x" t))
;;=> ((replace-eval-replacement concat "a" (replace-quote (f (match-string 1) (string-to-number (match-string 0)) replace-count)) "b" (number-to-string replace-count)) (replace-eval-replacement concat (replace-quote x) "y") "\\\\,x")

;;; occur-next-error
(t-keys "a\nxb\nc\nyb" "M-s o b RET M-g n 1 M-g n 2")
;;=> "a\nx1b\nc\ny2-!-b"

;;; occur-edit
(t-keys "a\nxb\nc" "M-s o b RET C-x o e C-n C-e ! C-c C-c")
;;=> "a\nxb!-!-\nc"

;;; occur-goto
(t-keys "a\nxb\nc" "M-s o b RET C-x o M-n RET X")
;;=> "a\nxX-!-b\nc"

;;; occur-collects
(save-window-excursion (insert "a1 b22") (occur "[0-9]+" "<\\&>") (with-current-buffer "*Occur*" (prog1 (buffer-string) (kill-buffer))))
;;=> "<1>\n<22>\n"

;;; align-lisp-alist
(t-edit "((a . 1)\n (long . 2))\n" (emacs-lisp-mode) (setq indent-tabs-mode nil) (align 1 (point-max)) nil)
;;=> (nil "-!-((a    . 1)\n (long . 2))\n")

;;; align-text-columns
(t-edit "a b c\nlong er d\n\nx y\n" (text-mode) (setq indent-tabs-mode nil) (let ((current-prefix-arg '(4))) (align 1 (point-max))) nil)
;;=> (nil "-!-a    b c\nlong er d\n\nx y\n")

;;; align-to-column
(t-edit "a = 1\nvery long = 2\n" (setq indent-tabs-mode nil) (align-regexp 1 (point-max) "\\(\\s-*\\)=" 1 -6) nil)
;;=> (nil "-!-a     = 1\nvery long = 2\n")

;;; align-empty-last-field
(t-edit "a,b,\nccc,d,e\n" (setq indent-tabs-mode nil) (align-regexp 1 (point-max) ",\\( *\\)" 1 1 t) nil)
;;=> (nil "-!-a,   b, \nccc, d, e\n")

;;; align-by-keys
(t-keys "a = 1\nbbb = 2\n" "C-x h M-x align-regexp RET = RET" (setq indent-tabs-mode nil))
;;=> "-!-a   = 1\nbbb = 2\n"

;;; dabbrev-completes
(t-keys "quokkas quokkaz quo-!-" "C-M-/")
;;=> "quokkas quokkaz quokka-!-"

;;; dabbrev-counts
(t-keys "qxa qxb qx-!- qxc" "M-2 M-/ SPC qx M-- M-/")
;;=> "qxa qxb qxa qxc-!- qxc"

;;; replace-many-keeps-markers
(t-edit "ab Ab ab AB ab ab ab." (let ((m (copy-marker 11))) (replace-regexp "a\\(b\\)" "x\\1\\1") (+ m)))
;;=> (13 "xbb Xbb xbb XBB xbb xbb xbb-!-.")

;;; replace-many-runs-change-hooks-for-each
(t-edit "a a a a a" (let ((n 0)) (add-hook 'after-change-functions (lambda (&rest _) (setq n (1+ n))) nil t) (replace-string "a" "bb") n))
;;=> (5 "bb bb bb bb bb-!-")
