;; Iedit, driven by keys.

;;; insert
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; x y" (emacs-lisp-mode))
;;=> "xy-!-foo bar xyfoo\nfood Foo xyfoo\n"

;;; delete
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; C-d" (emacs-lisp-mode))
;;=> "-!-oo bar oo\nfood Foo oo\n"

;;; leave
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; x C-; y" (emacs-lisp-mode))
;;=> "xy-!-foo bar xfoo\nfood Foo xfoo\n"

;;; upcase
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; M-U" (emacs-lisp-mode))
;;=> "-!-FOO bar FOO\nfood Foo FOO\n"

;;; replace
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-;" (emacs-lisp-mode) (iedit-mode) (iedit-replace-occurrences "z"))
;;=> "-!-z bar z\nfood Foo z\n"

;;; number
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; M-N" (emacs-lisp-mode))
;;=> "-!-001foo bar 002foo\nfood Foo 003foo\n"

;;; blank
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; M-SPC" (emacs-lisp-mode))
;;=> "-!-    bar    \nfood Foo    \n"

;;; delete-all
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; M-D" (emacs-lisp-mode))
;;=> "-!- bar \nfood Foo \n"

;;; next-and-drop
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; TAB M-; TAB x" (emacs-lisp-mode))
;;=> "xfoo bar foo\nfood Foo x-!-foo\n"

;;; line-only
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; M-I x" (emacs-lisp-mode))
;;=> "x-!-foo bar xfoo\nfood Foo foo\n"

;;; region
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-SPC C-f C-f C-; x" (emacs-lisp-mode))
;;=> "fox-!-o bar foxo\nfoxod Foo foxo\n"

;;; defun-only
(t-keys "(a -!-x x)\n\n(b x)\n" "M-0 C-; y" (emacs-lisp-mode))
;;=> "(a y-!-x yx)\n\n(b x)\n"

;;; buffering
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; M-B x y M-B" (emacs-lisp-mode))
;;=> "xy-!-foo bar xyfoo\nfood Foo xyfoo\n"

;;; undo
(t-keys "-!-foo bar foo\nfood Foo foo\n" "C-; x C-/" (emacs-lisp-mode))
;;=> "-!-foo bar foo\nfood Foo foo\n"

;;; tag-pair
(t-keys "<a><-!-b>b</b><b></b></a>" "C-; x" (emacs-lisp-mode))
;;=> "<a><x-!-b>b</xb><b></b></a>"

;;; rectangle
(progn (require 'iedit-rect) (t-keys "abc\ndef\nghi" "C-SPC C-n C-n C-f C-f C-x r ; x"))
;;=> "abxc\ndexf\nghx-!-i"
