;; YASnippet, driven by keys and calls.
;; Needs: yasnippet-snippets

;;; plain
(t-keys "-!-" "k TAB " (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "hello $0 world" "k"))))
;;=> "hello -!- world"

;;; fields
(t-keys "-!-" "k TAB x TAB y TAB ;" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "f(${1:a}, ${2:b})$0" "k"))))
;;=> "f(x, y);-!-"

;;; previous-field
(t-keys "-!-" "k TAB TAB <backtab> z" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "${1:a} ${2:b} c" "k"))))
;;=> "z-!- b c"

;;; mirror
(t-keys "-!-" "k TAB d i v TAB x" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "<${1:a}>$0</$1>" "k"))))
;;=> "<div>x-!-</div>"

;;; transform
(t-keys "-!-" "k TAB x y" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "${1:a} ${1:$(upcase yas-text)}" "k"))))
;;=> "xy-!- XY"

;;; field-transform
(t-keys "-!-" "k TAB x y" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "${1:$$(upcase yas-text)}." "k"))))
;;=> "XY-!-."

;;; nested-fields
(t-keys "-!-" "k TAB TAB x" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "${1:a ${2:b} c} d" "k"))))
;;=> "a x-!- c d"

;;; clear-field
(t-keys "-!-" "k TAB C-d x" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "${1:abc}-${2:d}." "k"))))
;;=> "-x-!-."

;;; embedded-lisp
(t-keys "-!-" "k TAB " (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "`(+ 1 2)` \\$ \\`" "k"))))
;;=> "3 $ `-!-"

;;; nested-snippet
(t-keys "-!-" "k TAB k TAB a TAB TAB b" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "($1)$0" "k"))))
;;=> "((a))b-!-"

;;; indent
(t-keys "(progn\n  -!-)" "k TAB y TAB z" (emacs-lisp-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "(when ${1:x}\n$0)" "k"))))
;;=> "(progn\n  (when y\n    z-!-))"

;;; undo-expansion
(t-keys "-!-" "k TAB C-/" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "a ${1:b} c" "k"))))
;;=> "k-!-"

;;; undo-typing
(t-keys "-!-" "k TAB x y C-/" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "${1:a} $1" "k"))))
;;=> "-!-a a"

;;; undo-leaving
(t-keys "-!-" "k TAB C-b C-/ x" (text-mode) (yas-minor-mode 1) (setq-local yas-triggers-in-field t) (yas-define-snippets major-mode '(("k" "a ${1:b} c" "k"))))
;;=> "a x-!- c"

;;; wrap-region
(t-edit "a b c" (yas-minor-mode 1) (let ((yas-wrap-around-region t) (transient-mark-mode t)) (push-mark 3 t t) (goto-char 4) (yas-expand-snippet "[$0]" 3 4) nil))
;;=> (nil "a [-!-b] c")

;;; from-files
(t-in-dir (make-directory "s/prog-mode" t) (with-temp-file "s/prog-mode/x" (insert "# key: hi\n# name: Hi\n# condition: (bolp)\n# --\nHello, ${1:you}!")) (with-temp-file "s/prog-mode/y" (insert "# key: yo\n# --\nYo, ${1:you}!")) (yas-load-directory (expand-file-name "s")) (t-keys "" "y o TAB m e" (emacs-lisp-mode) (yas-minor-mode 1)))
;;=> "Yo, me-!-!"

;;; published-snippet
(progn (yas-load-directory "/usr/share/yasnippet-snippets" t) (t-keys "" "d e f TAB f TAB x TAB D TAB" (emacs-lisp-mode) (yas-minor-mode 1)))
;;=> "(defun f (x)\n  \"D\"\n  -!-(interactive \"P\")\n  )"
