;; Paredit, driven by keys.

;;; slurp
(t-keys "(a (b-!-) c d)" "C-) C-)" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a (b-!- c d))"

;;; barf
(t-keys "(a (b -!-c d))" "C-}" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a (b -!-c) d)"

;;; slurp-backward
(t-keys "(a b (-!-c))" "C-(" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a (b -!-c))"

;;; barf-backward
(t-keys "(a (b -!-c))" "C-{" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a b (-!-c))"

;;; typing
(t-keys "" "( a SPC [ b ] SPC \" c \" )" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a [b] \"c\")-!-"

;;; quote-in-string
(t-keys "\"a-!-b\"" "\"" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "\"a\\\"-!-b\""

;;; wrap
(t-keys "(a -!-b c)" "M-2 M-(" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a (-!-b c))"

;;; splice
(t-keys "(a (b -!-c) d)" "M-s" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a b -!-c d)"

;;; splice-killing
(t-keys "(a (b -!-c) d)" "M-<up>" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a -!-c d)"

;;; raise
(t-keys "(a (b -!-c) d)" "M-r" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a -!-c d)"

;;; convolute
(t-keys "(let (x) (f a -!-b))" "M-?" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(f a -!-(let (x) b))"

;;; split-and-join
(t-keys "(a -!-b) \"c d\"" "M-S M-J C-e C-b C-b M-S" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a b) \"c \"-!- \"d\""

;;; kill
(t-keys "(a -!-b (c\n d) e)\n(f)" "C-k" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a -!- e)\n(f)"

;;; guarded-deletion
(t-keys "(a ()-!- b)" "DEL DEL DEL DEL DEL DEL" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(-!- b)"

;;; kill-word
(t-keys "(a-!-) (b c)" "M-d" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a) (-!- c)"

;;; comment
(t-keys "(a -!-b\n c)" "; x" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a ;x-!-b\n c)"

;;; comment-dwim
(t-keys "(a b)-!-" "M-; x" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(a b)\11\11\11\11\11;x-!-"

;;; newline
(t-keys "(let ((a 1))-!- b)" "C-j" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(let ((a 1))\n-!- b)"

;;; close-and-newline
(t-keys "(f (a -!-b  ) c)" "M-)" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "(f (a b)\n   -!-c)"

;;; motion
(t-keys "(a -!-(b c) d)" "C-M-d C-M-f C-M-n C-M-u" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> "-!-(a (b c) d)"

;;; unbalanced
(t-keys "a-!-" "C-)" (emacs-lisp-mode) (paredit-mode 1) (setq-local blink-matching-paren nil))
;;=> (scan-error "a-!-")
