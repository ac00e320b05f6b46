;; YAML mode.

;;; indent
(t-keys "a:\n-!-b: 1" "TAB" (yaml-mode))
;;=> "a:\n  -!-b: 1"

;;; indent-cycle
(t-keys "a:\n  b:\n-!-c" "TAB TAB" (yaml-mode))
;;=> "a:\n  b:\n  -!-c"

;;; newline
(t-keys "a:-!-" "RET b: RET c" (yaml-mode))
;;=> "a:\n  b:\n    c-!-"

;;; list
(t-keys "- a: 1-!-" "C-j TAB b" (yaml-mode))
;;=> "- a: 1\n  b-!-"

;;; backspace
(t-keys "a:\n    -!-b" "DEL" (yaml-mode))
;;=> "a:\n  -!-b"

;;; block-scalar
(t-keys "a: -!-" "| RET x" (yaml-mode))
;;=> "a: |\n\n  x-!-"

;;; document-marker
(t-keys "a:\n  -!-" "- - -" (yaml-mode))
;;=> "a:\n  ----!-"

;;; comment
(t-keys "a: 1\n" "M-; note" (yaml-mode))
;;=> "a: 1                            # note-!-\n"

;;; fill
(t-keys "a: |\n  -!-one two three four five six\nb: 1\n" "M-q" (yaml-mode) (setq fill-column 14))
;;=> "a: |\n  -!-one two\n  three four\n  five six\nb: 1\n"

;;; hash-in-text
(t-edit "a: b#c it's # d\n" (let ((inhibit-message t)) (save-excursion (yaml-mode)) (list (nth 8 (syntax-ppss 8)) (nth 8 (syntax-ppss 12)) (nth 8 (syntax-ppss 16)))))
;;=> ((nil nil 13) "a: b#c it's # d-!-\n")

;;; index
(t-edit "a: 1\nb:\n  c: 2\n" (let ((inhibit-message t)) (save-excursion (yaml-mode)) (require 'imenu) (defvar imenu-use-markers) (let ((imenu-use-markers nil)) (imenu--make-index-alist))))
;;=> ((("*Rescan*" . -99) ("a" . 1) ("b" . 6)) "-!-a: 1\nb:\n  c: 2\n")

;;; faces
(with-temp-buffer (insert "%YAML 1.1\n---\na: &x !!str \"s\" # c\nb:\n  - true\n  - *x\nc: |\n  lit \"x\n  # no\nd: {e: 1}\n") (yaml-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("YAML" font-lock-builtin-face) ("---" font-lock-comment-face) ("a" font-lock-variable-name-face) ("&x" font-lock-function-name-face) ("!!str" font-lock-type-face) ("\"s\"" font-lock-string-face) ("# " font-lock-comment-delimiter-face) ("c\n" font-lock-comment-face) ("b" font-lock-variable-name-face) ("true" font-lock-constant-face) ("*x" font-lock-function-name-face) ("c" font-lock-variable-name-face) ("\"x\n  # no\nd: {e: 1}\n" font-lock-string-face))
