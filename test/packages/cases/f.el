;; The file library f.el.
;; Needs: s dash

;;; names
(list (f-join "a" "b" "c.el") (f-split "/a/b") (f-filename "a/b/") (f-dirname "/a/b") (f-ext "a.tar.gz") (f-no-ext "a.b") (f-base "x/a.b") (f-swap-ext "a.b" "c"))
;;=> ("a/b/c.el" ("/" "a" "b") "b" "/a" "gz" "a" "a" "a.c")

;;; relations
(list (f-relative "/a/b/c" "/a") (f-common-parent '("/a/b/c" "/a/b/d")) (f-expand "b" "/a") (f-root) (f-depth "/a/b") (f-absolute? "a") (f-uniquify '("/a/x" "/b/x" "/c/y")))
;;=> ("b/c" "/a/b/" "/a/b" "/" 2 nil ("a/x" "b/x" "y"))

;;; text
(t-in-dir (f-write-text "é\n" 'utf-8 "a") (f-append-text "b" 'utf-8 "a") (list (f-read-text "a") (f-size "a") (length (f-read-text "a" 'latin-1))))
;;=> ("é\nb" 4 4)

;;; bytes
(t-in-dir (f-write-bytes (unibyte-string 0 200 10) "a") (append (f-read-bytes "a") nil))
;;=> (0 200 10)

;;; directories
(t-in-dir (f-mkdir "a" "b") (f-touch "a/b/x") (f-touch "a/y") (mapcar (lambda (names) (sort (mapcar #'f-relative names) #'string<)) (list (f-entries "a" nil t) (f-files "a") (f-directories "a") (f-glob "a/*/x"))))
;;=> (("a/b" "a/b/x" "a/y") ("a/y") ("a/b") ("a/b/x"))

;;; copy-and-move
(t-in-dir (f-mkdir "a") (f-touch "a/x") (f-copy "a" "b") (f-move "b/x" "b/y") (f-mkdir "c") (f-copy-contents "b" "c") (mapcar #'f-exists? '("a/x" "b/x" "b/y" "c/y")))
;;=> (t nil t t)

;;; delete
(t-in-dir (f-mkdir "a") (f-touch "a/x") (list (f-empty? "a") (f-delete "a" t) (f-exists? "a")))
;;=> (nil nil nil)

;;; links
(t-in-dir (f-touch "a") (f-symlink "a" "l") (list (f-symlink? "l") (f-same? "a" "l") (f-filename (f-canonical "l"))))
;;=> (t t "a")

;;; ancestry
(t-in-dir (f-mkdir "a" "b" "c") (list (f-parent-of? "a" "a/b") (f-ancestor-of? "a" "a/b/c") (f-child-of? "a/b/c" "a") (f-slash "a") (f-hidden? "a")))
;;=> (t t nil "a/" nil)

;;; upwards
(t-in-dir (f-mkdir "a" "b") (f-touch "a/m") (f-filename (f-traverse-upwards (lambda (d) (f-exists? (f-join d "m"))) "a/b")))
;;=> "a"

;;; sandbox
(t-in-dir (f-mkdir "a") (condition-case e (f-with-sandbox (f-expand "a") (f-touch "b")) (error (car e))))
;;=> f-guard-error
