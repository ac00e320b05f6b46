;; expand-region: each case kills what it selected.

;;; word
(t-keys "(a (foo-b-!-ar \"x y\") c)" "<f5>  C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(a (foo--!- \"x y\") c)"

;;; symbol
(t-keys "(a (foo-b-!-ar \"x y\") c)" "<f5> <f5> C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(a (-!- \"x y\") c)"

;;; inside-pair
(t-keys "(a (foo-b-!-ar \"x y\") c)" "<f5> <f5> <f5> C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(a (-!-) c)"

;;; outside-pair
(t-keys "(a (foo-b-!-ar \"x y\") c)" "<f5> <f5> <f5> <f5> C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(a -!- c)"

;;; contract
(t-keys "(a (foo-b-!-ar \"x y\") c)" "<f5> <f5> <f5> - C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(a (-!- \"x y\") c)"

;;; inside-string
(t-keys "(f \"a -!-b c\")" "<f5> <f5> C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(f \"-!-\")"

;;; outside-string
(t-keys "(f \"a -!-b c\")" "<f5> <f5> <f5> C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "(f -!-)"

;;; comment
(t-keys "a\n;; b -!-c\n;; d\ne" "<f5> <f5> C-w" (emacs-lisp-mode) (local-set-key [f5] 'er/expand-region))
;;=> "a\n;-!-\n;; d\ne"

;;; sentence
(t-keys "A b.  C -!-d e.  F." "<f5> <f5> C-w" (text-mode) (local-set-key [f5] 'er/expand-region))
;;=> "A b.  -!-  F."

;;; paragraph
(t-keys "A.\n\nB -!-c.  D.\n\nE." "<f5> <f5> <f5> C-w" (text-mode) (local-set-key [f5] 'er/expand-region))
;;=> "A.\n\n-!-  D.\n\nE."

;;; url
(t-keys "see http://exa-!-mple.org/a b" "<f5> <f5> <f5> <f5> C-w" (text-mode) (local-set-key [f5] 'er/expand-region))
;;=> "-!-"

;;; method-call
(t-keys "x = a.b-!-ar(1, 2);" "<f5> <f5> <f5> C-w" (fundamental-mode) (local-set-key [f5] 'er/expand-region))
;;=> "-!-"
