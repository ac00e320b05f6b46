;; CSV mode.

;;; sort
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-sort-fields 1 13 (point-max))))
;;=> (nil "-!-name,n,city\nal,9,z\nbob,10,\"a,b\"\ncy,100,m\n")

;;; sort-numeric
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-sort-numeric-fields 2 13 (point-max))))
;;=> (nil "-!-name,n,city\nal,9,z\nbob,10,\"a,b\"\ncy,100,m\n")

;;; reverse
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-reverse-region 1 (point-max))))
;;=> (nil "-!-cy,100,m\nal,9,z\nbob,10,\"a,b\"\nname,n,city\n")

;;; transpose
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-transpose 1 (point-max))))
;;=> (nil "-!-name,bob,al,cy\nn,10,9,100\ncity,\"a,b\",z,m\n")

;;; align-hard
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-align-fields t 1 (point-max))))
;;=> (#<marker in no buffer> "-!-name, n  , city\nbob , 10 , \"a,b\"\nal  , 9  , z\ncy  , 100, m\n")

;;; align-right
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (let ((csv-align-style 'auto)) (csv-align-fields t 1 (point-max)))))
;;=> (#<marker in no buffer> "-!-name, n  , city\nbob ,  10, \"a,b\"\nal  ,   9, z\ncy  , 100, m\n")

;;; align-soft
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-align-fields nil 1 (point-max)) (list (get-text-property 5 'display) (length (overlays-in 1 99)))))
;;=> (((space :align-to 5) 0) "-!-name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n")

;;; unalign
(t-edit "a  ,  b\nccc, d\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-unalign-fields t 1 (point-max))))
;;=> (nil "-!-a,b\nccc,d\n")

;;; kill-and-yank
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-kill-fields '(2) 1 (point-max)) (csv-yank-fields 1 1 (point-max))))
;;=> (nil "-!-n,name,city\n10,bob,\"a,b\"\n9,al,z\n100,cy,m\n")

;;; field-motion
(t-keys "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" "C-n TAB TAB x" (csv-mode))
;;=> "name,n,city\nbob,10,x-!-\"a,b\"\nal,9,z\ncy,100,m\n"

;;; field-index
(t-edit "a,\"b,c\",-!-d\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv--field-index)))
;;=> (3 "a,\"b,c\",-!-d\n")

;;; sort-by-keys
(t-keys "b,1\na,2\n" "C-x h C-u 1 C-c C-s" (csv-mode) (transient-mark-mode 1))
;;=> "-!-a,2\nb,1\n"

;;; tabs
(t-edit "c\tb\na\td\n" (let ((inhibit-message t)) (save-excursion (tsv-mode)) (csv-sort-fields 1 1 (point-max))))
;;=> (nil "-!-a\11d\nc\11b\n")

;;; guess-separator
(csv-guess-separator "a;b;c\n1;2,5;3\n")
;;=> 59

;;; align-mode
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-align-mode 1) (jit-lock-fontify-now) (list (get-text-property 5 'display) (get-text-property 16 'display))))
;;=> (((space :align-to 5) (space :align-to 5)) "-!-name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n")

;;; header-line
(t-edit "name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n" (let ((inhibit-message t)) (save-excursion (csv-mode)) (csv-header-line) (and header-line-format t)))
;;=> (t "-!-name,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n")

;;; faces
(with-temp-buffer (insert "# c\nname,n,city\nbob,10,\"a,b\"\nal,9,z\ncy,100,m\n") (csv-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("# " font-lock-comment-delimiter-face) ("c\n" font-lock-comment-face) ("," csv-separator-face) ("," csv-separator-face) ("," csv-separator-face) ("," csv-separator-face) ("\"a,b\"" font-lock-string-face) ("," csv-separator-face) ("," csv-separator-face) ("," csv-separator-face) ("," csv-separator-face))

;;; own-tests
(progn (load "csv-mode-tests" nil t) (let ((stats (ert-run-tests "^csv" #'ignore))) (list (ert-stats-total stats) (ert-stats-completed-expected stats))))
;;=> (10 10)
