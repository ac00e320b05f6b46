;; JSON errors, file name handlers, directory variables, backups and character sets.

;;; file-extra-1
(t-in-dir (write-region "é\n" nil "a.txt.gz") (write-region "b\n" nil "a.txt.gz" t) (insert-file-contents-literally "a.txt.gz" nil 0 2) (with-current-buffer (find-file-noselect "a.txt.gz") (insert "x") (save-buffer) (revert-buffer t t) (prog1 (list (buffer-string) major-mode (file-name-nondirectory buffer-file-name) (buffer-modified-p) (verify-visited-file-modtime)) (kill-buffer))))
;;=> ("xé\nb\n" text-mode "a.txt.gz" nil t)

;;; file-extra-2
(t-in-dir (let ((trash-directory (expand-file-name "t")) (delete-by-moving-to-trash t)) (dotimes (_ 2) (write-region "a" nil "f") (delete-file "f" t)) (make-directory "d/e" t) (delete-directory "d" t t) (directory-files "t")))
;;=> ("." ".." "d" "f" "f.~1~")

;;; file-extra-3
(t-in-dir (dolist (f '("ab.c" "ab.o")) (write-region "" nil f)) (completion-file-name-table "a" nil nil))
;;=> "ab.c"

;;; file-extra-4
(let (r) (let ((signal-hook-function (lambda (s d) (push (cons s d) r)))) (ignore-errors (car 1))) r)
;;=> ((wrong-type-argument listp 1))

;;; file-extra-5
(catch 'x (let ((debugger (lambda (&rest a) (throw 'x a))) (debug-on-error t) (debug-on-signal t)) (car 1)))
;;=> (error (wrong-type-argument listp 1))

;;; file-extra-6
(let ((debugger (lambda (&rest a) (throw 'x a))) (debug-on-error t)) (list (catch 'x (condition-case nil (car 1) (error 5))) (catch 'x (condition-case nil (car 1) (t 6))) (catch 'x (condition-case-unless-debug nil (user-error "A") (error 7)))))
;;=> (5 6 7)

;;; file-extra-7
(list (prin1-to-string (propertize "a" 'charset 'ascii 'b 1)) (prin1-to-string (propertize "é" 'charset 'iso-8859-1)) (let ((print-charset-text-property nil)) (prin1-to-string (propertize "é" 'charset 'iso-8859-1))) (let ((print-charset-text-property t)) (prin1-to-string (propertize "a" 'charset 'ascii))))
;;=> ("#(\"a\" 0 1 (b 1))" "#(\"é\" 0 1 (charset iso-8859-1))" "\"é\"" "#(\"a\" 0 1 (charset ascii))")

;;; file-extra-8
(list (gethash "SNOWMAN" (ucs-names)) (let ((s (copy-sequence "a"))) (list (eq s (encode-coding-string s 'utf-8 t)) (eq s (encode-coding-string s 'utf-8)))))
;;=> (9731 (t nil))

;;; file-extra-9
(let ((read-circle nil)) (list (ring-p (make-ring 1)) (dir-locals-get-class-variables 'none)))
;;=> (t nil)

;;; file-operation-1
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (write-region "abcdef" nil "f") (write-region "X" nil "f" 2) (write-region "Y" nil "f" t) (list (insert-file-contents "f" nil 1 100) (buffer-string) (e (lambda () (write-region "a" nil "f" nil nil nil 'excl))) (e (lambda () (insert-file-contents "f" nil -1 2))) (e (lambda () (insert-file-contents "."))) (e (lambda () (write-region "a" nil "x/y")))) (buffer-string)))))
;;=> "bXdefY"

;;; file-operation-5
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (mapcar (lambda (a) (apply #'expand-file-name a)) '(("a/./b/../c//d" "/x") ("" "/x/") ("." "/x/") ("../.." "/x") ("/../a") ("//a") ("///a") ("a/" "/x") ("a/." "/x") ("a/.." "/x") ("~nobody-here" "/x") ("/:~" "/x") ("b" "/:/a") ("/a/~/b"))))))
;;=> ("/x/a/c/d" "/x" "/x" "/.." "/../a" "//a" "/a" "/x/a/" "/x/a" "/x" "/x/~nobody-here" "/:~" "/:/a/b" "/a/~/b")

;;; file-operation-7
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (write-region "a\r\nb\r\n" nil "f") (with-current-buffer (find-file-noselect "f") (prog1 (list buffer-file-coding-system (buffer-string) (progn (insert "é") (set-buffer-file-coding-system 'latin-1) (save-buffer) (file-attribute-size (file-attributes "f"))) (verify-visited-file-modtime) (progn (rename-buffer "x") (revert-buffer t t) buffer-file-coding-system)) (kill-buffer)))))))
;;=> (undecided-dos "a\nb\n" 7 t iso-latin-1-dos)

;;; file-operation-10
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (write-region "1\n2\n3\n" nil "f") (insert "1\nx\n3\n") (let ((m (copy-marker 6))) (goto-char 2) (list (cadr (insert-file-contents "f" nil nil nil t)) (point) (+ m 0)))))))
;;=> (1 2 6)

;;; file-operation-11
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (dolist (f '("ab.c" "ab.o" "Ac")) (write-region "" nil f)) (make-directory "d") (list (file-name-completion "a" ".") (file-name-completion "ab.c" ".") (file-name-completion "d" ".") (let ((completion-ignore-case t)) (file-name-completion "a" ".")) (sort (file-name-all-completions "" ".") #'string<) (completion-file-name-table "a" nil nil) (file-name-nondirectory (locate-file "ab" '(".") '(".o") #'file-exists-p)))))))
;;=> ("ab.c" t "d/" "a" ("../" "./" "Ac" "ab.c" "ab.o" "d/") "ab.c" "ab.o")

;;; file-operation-12
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (let ((f (make-temp-file (expand-file-name "p") nil ".x" "hi")) (d (make-temp-file (expand-file-name "q") t))) (list (file-modes f) (file-modes d) (length (file-name-nondirectory f)) (nth 7 (file-attributes f)) (progn (set-file-times f '(1 2)) (nth 5 (file-attributes f))) (file-newer-than-file-p d f) (nth 8 (file-attributes f)) (with-file-modes #o600 (make-empty-file "z/e" t) (file-modes "z/e")))))))
;;=> (384 448 9 2 (1 2 0 0) t "-rw-------" 384)

;;; file-operation-13
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (list (call-process "sh" nil '(t "err") nil "-c" "echo a; echo b >&2; exit 3") (buffer-string) (call-process "sh" nil '(:file "o") nil "-c" "kill -9 $$") (e (lambda () (call-process "none-x"))) (e (lambda () (process-lines "false"))) (shell-command-to-string "echo é") (progn (shell-command-on-region 1 3 "tr a b" nil t) (buffer-string)) (e (lambda () (call-process "cat" "none"))) (process-file "true") (split-string-shell-command "a 'b c' d\\ e")))))
;;=> (3 "a\n" "Killed" (file-missing "Searching for program" "No such file or directory" "none-x") (error "false exited with status 1") "é\n" "b\n" (file-missing "Opening process input file" "No such file or directory" "none") 0 ("a" "b c" "d e"))

;;; file-operation-17
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (insert "x") (write-file "a") (make-directory "d") (let ((b (find-file-noselect "d/a"))) (prog1 (list (string-match-p "\\`a<" (buffer-name)) (buffer-name b)) (kill-buffer b) (set-visited-file-name nil)))))))
;;=> (0 "a<d>")

;;; file-operation-19
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (call-process "sh" nil nil nil "-c" "echo hi | gzip > a.gz") (insert-file-contents "a.gz") (buffer-string)))))
;;=> "hi\n"

;;; file-operation-20
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (progn (write-region "a" nil "f") (let ((trash-directory (expand-file-name "t")) (delete-by-moving-to-trash t)) (delete-file "f" t) (directory-files "t"))))))
;;=> ("." ".." "f")

;;; file-operation-21
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (list (parse-time-string "Mon, 22 Feb 2016 19:35:42 +0100 (CET)") (parse-time-string "2016-02-22T19:35Z") (parse-time-string "3pm Feb 2 99 EDT") (date-to-time "2021-03-04 05:06:07 UTC") (e (lambda () (date-to-time "foo"))) (format-seconds "%Y %D %h:%.2m:%z%S" 99999) (seconds-to-string 5000) (decoded-time-add (iso8601-parse "2020-01-31") (make-decoded-time :month 1)) (days-between "2020-03-01 00:00" "2020-02-01 00:00") (time-to-days 0) (iso8601-parse-interval "2020-01-01T00:00:00Z/P1DT2H")))))
;;=> ((42 35 19 22 2 2016 1 -1 3600) (0 35 19 22 2 2016 nil nil 0) (nil nil nil 2 2 1999 nil t -14400) (24640 27327) (error "Invalid date: foo") "1 day 3:46:39 seconds" "83.33m" (0 0 0 29 2 2020 nil -1 nil) 29 719163 ((0 0 0 1 1 2020 nil nil 0) (0 0 2 2 1 2020 nil nil 0) (0 0 2 1 0 0 nil -1 nil)))

;;; file-operation-22
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (let ((tb (make-category-table))) (define-category ?x "Ex" tb) (modify-category-entry '(?a . ?c) ?x tb) (set-category-table tb) (list (category-set-mnemonics (char-category-set ?b)) (string-match "\\cx" "zb") (get-unused-category tb) (e (lambda () (define-category ?x "" tb))) (e (lambda () (modify-category-entry ?a ?y tb))) (progn (set-category-table (standard-category-table)) (mapcar (lambda (c) (category-set-mnemonics (char-category-set c))) "aé中あяא")))))))
;;=> ("x" 1 32 (error "Category ‘x’ is already defined") (error "Undefined category: y") (".Lalr" ".Lcjlv" ".CLchj|" ".HLchj|" ".LYchjy" ".R"))

;;; file-operation-25
(progn (require (quote cl-lib)) (t-in-dir (cl-flet ((e (f) (condition-case e (funcall f) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e))))) (list (string-to-list (encode-coding-string "é\n" 'utf-16le-dos)) (detect-coding-string "a\r\n") (detect-coding-string "\303\251" t) (detect-coding-string "\357\273\277a" t) (decode-coding-string "\357\273\277a" 'utf-8-auto) last-coding-system-used (encode-coding-string "é" 'us-ascii) (encode-coding-string "中" 'latin-1) (decode-coding-string "a\0\303\251" 'undecided) (multibyte-string-p (decode-coding-string "a" 'utf-8)) (multibyte-string-p (encode-coding-string "a" 'utf-8)) (let ((s (copy-sequence "a"))) (eq s (encode-coding-string s 'utf-8 t)))))))
;;=> ((233 0 13 0 10 0) (undecided-dos) utf-8 utf-8 "a" utf-8-with-signature "?" " " "a\0\303\251" t nil t)

;;; files-corner-1
(mapcar (lambda (s) (condition-case e (json-parse-string s) (error e))) '("[\"\\q\"]" "[\"\\ud800\"]" "[\"\\ud800\\u0041\"]" "[\"\\udc00\"]" "[\"a\nb\"]" "[\"a\tb\"]" "[1e999]" "[-]" "[01]" "[1.]" "{a:1}" "{\"a\" \"b\"}" "[1 2.5]" "[1,]" "[1" "é" "a\0" "{\"a\\u0000\":1}" "[\"\\u0000\"]" "[\"a"))
;;=> ((json-parse-error "invalid escape near '\"\\q'" "<string>" 1 4 4) (json-parse-error "invalid Unicode '\\uD800' near '\"\\ud800\"'" "<string>" 1 9 9) (json-parse-error "invalid Unicode '\\uD800\\u0041' near '\"\\ud800\\u0041\"'" "<string>" 1 15 15) (json-parse-error "invalid Unicode '\\uDC00' near '\"\\udc00\"'" "<string>" 1 9 9) (json-parse-error "unexpected newline near '\"a'" "<string>" 1 3 3) (json-parse-error "control character 0x9 near '\"a'" "<string>" 1 3 3) (json-parse-error "real number overflow near '1e999'" "<string>" 1 6 6) (json-parse-error "invalid token near '-'" "<string>" 1 2 2) (json-parse-error "invalid token near '0'" "<string>" 1 2 2) (json-parse-error "invalid token near '1.'" "<string>" 1 3 3) (json-parse-error "string or '}' expected near 'a'" "<string>" 1 2 2) (json-parse-error "':' expected near '\"b\"'" "<string>" 1 8 8) (json-parse-error "']' expected near '2.5'" "<string>" 1 6 6) (json-parse-error "unexpected token near ']'" "<string>" 1 4 4) (json-end-of-file "']' expected near end of file" "<string>" 1 2 2) (json-parse-error "invalid token near 'é'" "<string>" 1 1 2) (wrong-type-argument string-without-embedded-nulls-p "a\0") (json-parse-error "NUL byte in object key not supported near '\"a\\u0000\"'" "<string>" 1 10 10) (json-parse-error "\\u0000 is not allowed without JSON_ALLOW_NUL near '\"\\u0000\"'" "<string>" 1 9 9) (json-end-of-file "premature end of input near '\"a'" "<string>" 1 3 3))

;;; files-corner-2
(mapcar (lambda (s) (condition-case e (json-parse-string s) (error e))) '("[-99999999999999999999]" "[1,\n é]" "[tru1]" "{\"a\":" "[\"\\u12x4\"]" "[1e+]" "[1 \"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\"]" "[\"\\" "@" "{" "[" "[1," "{\"a\"" "{\"a\":1" "[1 \377]" "\"\\u12" "[1 \"\\q\"]" "[1.5.2]" "[1x]" "\"\303\251\"" "[\"\377\"]" "1 2" "" "[1] \"" "[\"😀\\ud83d\\ude00\" 1]" "{\"a\":}" "-a" "[nulll]"))
;;=> ((json-parse-error "too big negative integer" "<string>" 1 22 22) (json-parse-error "invalid token near 'é'" "<string>" 2 2 7) (json-parse-error "invalid token near 'tru'" "<string>" 1 4 4) (json-end-of-file "unexpected token near end of file" "<string>" 1 5 5) (json-parse-error "invalid escape near '\"\\u12x'" "<string>" 1 7 7) (json-parse-error "invalid token near '1e+'" "<string>" 1 4 4) (json-parse-error "']' expected" "<string>" 1 36 36) (json-parse-error "invalid escape near '\"\\'" "<string>" 1 3 3) (json-parse-error "invalid token near '@'" "<string>" 1 1 1) (json-end-of-file "string or '}' expected near end of file" "<string>" 1 1 1) (json-end-of-file "']' expected near end of file" "<string>" 1 1 1) (json-end-of-file "']' expected near end of file" "<string>" 1 3 3) (json-end-of-file "':' expected near end of file" "<string>" 1 4 4) (json-end-of-file "'}' expected near end of file" "<string>" 1 6 6) (json-parse-error "unable to decode byte 0xff" "<string>" 1 3 3) (json-parse-error "invalid escape near '\"\\u12'" "<string>" 1 5 5) (json-parse-error "invalid escape near '\"\\q'" "<string>" 1 6 6) (json-parse-error "']' expected near '.'" "<string>" 1 5 5) (json-parse-error "']' expected near 'x'" "<string>" 1 3 3) "é" (json-parse-error "unable to decode byte 0xff near '\"'" "<string>" 1 2 2) (json-trailing-content "end of file expected near '2'" "<string>" 1 3 3) (json-end-of-file "unexpected token near end of file" "<string>" 1 0 0) (json-end-of-file "premature end of input near '\"'" "<string>" 1 5 5) (json-parse-error "']' expected near '1'" "<string>" 1 18 21) (json-parse-error "unexpected token near '}'" "<string>" 1 6 6) (json-parse-error "invalid token near '-'" "<string>" 1 1 1) (json-parse-error "invalid token near 'nulll'" "<string>" 1 6 6))

;;; files-corner-3
(mapcar (lambda (s) (condition-case e (json-serialize s) (error (car e)))) (list [1.0e+INF] '(1 . 2) '((1 . 2)) '(:a . 1) '(1 2) '(1) ["\303\251"] ["\377"] (let ((h (make-hash-table))) (puthash (string ?a) 1 h) (puthash (string ?a) 2 h) h) (list (intern "a\0") 1) '((a . 1) b) '(:a 1 . 2) '#1=(:a 1 . #1#)))
;;=> (json-out-of-memory wrong-type-argument wrong-type-argument wrong-type-argument wrong-type-argument wrong-type-argument "[\"é\"]" wrong-type-argument wrong-type-argument wrong-type-argument wrong-type-argument wrong-type-argument circular-list)

;;; files-corner-4
(list (with-temp-buffer (insert "a {}") (goto-char 1) (condition-case e (json-parse-buffer) (error e))) (condition-case e (json-parse-string "1" :a 1) (error e)))
;;=> ((json-parse-error "invalid token near 'a'" "<callback>" 1 1 1) (error "One of :object-type, :array-type, :null-object or :false-object should be specified" 1))

;;; files-corner-5
(mapcar #'file-size-human-readable '(4194208 1075 1997 1995 10700 107000))
;;=> ("4M" "1k" "2k" "1.9k" "10.4k" "104.5k")

;;; files-corner-6
(t-in-dir (write-region "" nil "f.~2~") (write-region "" nil "f") (mapcar (lambda (v) (let ((version-control v)) (mapcar #'file-name-nondirectory (find-backup-file-name (expand-file-name "f"))))) '(nil t never)))
;;=> (("f.~3~") ("f.~3~") ("f~"))

;;; files-corner-7
(t-in-dir (dolist (n '(1 2 3 4 5 7)) (write-region "" nil (format "f.~%d~" n))) (mapcar #'file-name-nondirectory (find-backup-file-name (expand-file-name "f"))))
;;=> ("f.~8~" "f.~3~" "f.~4~" "f.~5~")

;;; files-corner-8
(t-in-dir (write-region "a" nil "f") (let ((make-backup-files t) (version-control t) (backup-enable-predicate #'always)) (with-current-buffer (find-file-noselect "f") (insert "b") (save-buffer) (kill-buffer))) (list (directory-files "." nil "f") (file-name-nondirectory (file-newest-backup "f"))))
;;=> (("f" "f.~1~") "f.~1~")

;;; files-corner-9
(list (let ((buffer-file-name "/a/b.c")) (make-auto-save-file-name)) (make-lock-file-name "/a/b.c") (let ((lock-file-name-transforms '((".*" "/x/" t)))) (make-lock-file-name "/a/b.c")) (shell-quote-wildcard-pattern "a b*;'c"))
;;=> ("/a/#b.c#" "/a/.#b.c" "/x/.#!a!b.c" "a\\ b*\\;\\'c")

;;; files-corner-10
(list (mapcar #'file-modes-char-to-who "ugoa") (mapcar (lambda (c) (file-modes-char-to-right c #o754)) "rwxstXugo") (file-modes-rights-to-number "+x-w" #o700 #o644) (file-modes-symbolic-to-number "u+x,g=u" #o644))
;;=> ((2496 1080 519 4095) (292 146 73 3072 512 73 511 365 292) 356 508)

;;; files-corner-12
(t-in-dir (dir-locals-set-class-variables 'corner '((nil . ((fill-column . 12))))) (dir-locals-set-directory-class default-directory 'corner) (hack-dir-local-variables-non-file-buffer) fill-column)
;;=> 12

;;; files-corner-13
(progn (insert "-*- mode: text; a: 1; coding: utf-8 -*-") (list (hack-local-variables-prop-line) (hack-local-variables-prop-line t)))
;;=> (((a . 1) (mode . text)) text-mode)

;;; files-corner-14
(progn (defun corner-handler (op &rest a) (if (memq op '(expand-file-name directory-file-name)) (let ((inhibit-file-name-handlers '(corner-handler)) (inhibit-file-name-operation op)) (apply op a)) (cons op a))) (let ((file-name-handler-alist '(("\\`/x:" . corner-handler)))) (list (file-exists-p "/x:a") (file-remote-p "/x:a") (let ((default-directory "/x:d/")) (file-readable-p "b")) (directory-files "/x:a") (file-exists-p "/") (delete-file "/x:a") (rename-file "/a" "/x:b") (file-local-name "/x:a"))))
;;=> ((file-exists-p "/x:a") (file-remote-p "/x:a" nil nil) (file-readable-p "/x:d/b") (directory-files "/x:a" nil nil nil nil) t (delete-file "/x:a" nil) (rename-file "/a" "/x:b" nil) (file-remote-p "/x:a" localname nil))

;;; files-corner-15
(list (mapcar (lambda (c) (list (charset-dimension c) (charset-chars c))) '(ascii unicode latin-iso8859-1 iso-8859-5 eight-bit)) (split-char ?a) (split-char 20013) (make-char 'ascii 65) (make-char 'unicode 1 2 3) (make-char 'latin-iso8859-1) (make-char 'latin-iso8859-2 #xb1) (find-charset-string "\377a") (find-charset-string "éa") (charset-priority-list t) (char-charset ?é 'latin-1) (charset-after 1))
;;=> (((1 128) (3 256) (1 96) (1 256) (1 128)) (ascii 97) (unicode 0 78 45) 65 66051 160 261 (ascii eight-bit) (ascii unicode) ascii iso-8859-1 nil)

;;; files-corner-16
(list (decode-char 'iso-8859-5 #xd0) (encode-char ?я 'koi8-r) (encode-char ?é 'koi8-r) (encode-char ?€ 'windows-1252) (decode-char 'greek-iso8859-7 97) (encode-char ?a 'greek-iso8859-7) (charsetp 'latin-2) (charsetp 1))
;;=> (1072 209 nil 128 945 nil nil nil)

;;; files-corner-17
(mapcar (lambda (c) (list (coding-system-category c) (coding-system-charset-list c))) '(undecided raw-text binary us-ascii utf-8 utf-8-auto utf-8-with-signature utf-16 utf-16le utf-16be-with-signature latin-2 cp1252))
;;=> ((coding-category-undecided (ascii)) (coding-category-raw-text nil) (coding-category-raw-text nil) (coding-category-charset (ascii)) (coding-category-utf-8 (unicode)) (coding-category-utf-8-auto (unicode)) (coding-category-utf-8-sig (unicode)) (coding-category-utf-16-auto (unicode)) (coding-category-utf-16-le-nosig (unicode)) (coding-category-utf-16-be (unicode)) (coding-category-charset (iso-8859-2)) (coding-category-charset (windows-1252)))

;;; files-corner-18
(list (mapcar #'coding-system-eol-type-mnemonic '(utf-8 unix dos mac)) (coding-system-from-name "UTF8") (coding-system-from-name "nothing") (coding-system-priority-list t))
;;=> ((":" ":" "(DOS)" "(Mac)") utf-8 nil utf-8)

;;; files-corner-19
(progn (insert "aé\nb") (list (bufferpos-to-filepos 4 'exact 'utf-8-dos) (filepos-to-bufferpos 3 'exact 'utf-8-unix)))
;;=> (5 3)

;;; files-corner-20
(list (aref char-width-table ?中) (aref char-width-table ?a) (aref printable-chars ?a) (aref printable-chars 1))
;;=> (2 1 t nil)

;;; files-corner-21
(progn (insert "abcab") (translate-region 1 6 (make-translation-table '((?a . ?x)) '((?x . ?y)))) (buffer-string))
;;=> "ybcyb"

;;; files-corner-22
(progn (insert "abcab") (translate-region 1 6 (make-translation-table-from-alist '(([?a ?b] . ?x) (?c . [?y ?z])))) (buffer-string))
;;=> "xyzx"

;;; files-corner-23
(progn (require 'mule-util) (let ((a (list nil))) (set-nested-alist "ab" 1 a) (set-nested-alist "ac" 2 a) (list a (lookup-nested-alist "ab" a) (lookup-nested-alist "ax" a) (lookup-nested-alist "abc" a nil nil t))))
;;=> ((nil (97 t (99 2) (98 1))) (1) 1 nil)

;;; files-corner-24
(list (length (secure-hash 'md5 'iv-auto 10)) (condition-case e (md5 '(a b)) (error e)) (condition-case e (md5 "é" nil nil 'none) (error e)))
;;=> (32 (error "Invalid object argument" a b) (coding-system-error none))

;;; files-corner-25
(progn (require 'subr-x) (list (macroexpand '(when-let (a 1) b)) (macroexpand '(if-let* ((a 1)) b c d)) (macroexpand '(if-let* () b c))))
;;=> ((let* ((a (and t 1))) (if a b nil)) (let* ((a (and t 1))) (if a b c d)) (let* nil b))
