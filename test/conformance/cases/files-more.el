;; More on file names, files, coding systems, visiting and subprocesses.

;;; expanding-above-the-root
(mapcar (lambda (f) (expand-file-name f "/p/")) '("/.." "/../a" "/../.." "../../a" "//a" "///a" "a/." "a/./" "a/../" "~nobodyhere/x" "./~" "/" "//" "../"))
;;=> ("/.." "/../a" "/" "/../a" "//a" "/a" "/p/a" "/p/a/" "/p/" "/p/~nobodyhere/x" "/p/~" "/" "//" "/")

;;; expanding-from-odd-directories
(list (expand-file-name "" "/") (expand-file-name "a" "//") (let ((default-directory "/x/y")) (list (expand-file-name "a" "b") (expand-file-name "a" "") (expand-file-name "a" 3))))
;;=> ("/" "//a" ("/x/y/b/a" "/x/y/a" "/a"))

;;; directory-file-name-of-slashes
(mapcar #'directory-file-name '("//" "///" "" "/a///" "."))
;;=> ("//" "/" "" "/a" ".")

;;; substitute-in-file-name-restarts
(list (substitute-in-file-name "/a//b") (substitute-in-file-name "a/~/b") (substitute-in-file-name "$NOPE_X/a$$b") (substitute-in-file-name "a/~zz9/b") (substitute-in-file-name "//a") (substitute-in-file-name "${TZ}x$"))
;;=> ("/b" "~/b" "$NOPE_X/a$b" "a/~zz9/b" "/a" "UTCx$")

;;; base-extension-and-version
(mapcar (lambda (f) (list (file-name-base f) (file-name-extension f t) (file-name-sans-versions f))) '("a/b.c.~1~" "a." ".a.b" "a/" ".." "x~"))
;;=> (("b" ".c" "a/b.c") ("a" "." "a.") (".a" ".b" ".a.b") ("" "" "a/") ("." "." "..") ("x~" "" "x"))

;;; file-name-with-extension-errors
(mapcar (lambda (a) (condition-case e (apply #'file-name-with-extension a) (error e))) '(("a.b" ".c") ("" "c") ("a" "") ("a/" "c") ("a" "..c") (".a" "b")))
;;=> ("a.c" (error "Empty filename") (error "Malformed extension: ") (error "Filename is a directory: a/") "a..c" ".a.b")

;;; relative-names-of-directories
(list (file-relative-name "/a/" "/a") (file-relative-name "/a" "/a/b") (file-relative-name "/a/" "/a/b") (file-relative-name "/" "/a/b") (file-relative-name "/a" "/") (file-relative-name "/" "/"))
;;=> ("./" ".." "../" "../../" "a" "./")

;;; wildcard-regexps
(mapcar #'wildcard-to-regexp '("*.c" "a?[!b-c]" "[^a]" "a+b$" "a\\b"))
;;=> ("\\`[^\0]*\\.c\\'" "\\`a[^\0][^b-c]\\'" "\\`[\0^a]\\'" "\\`a\\+b\\$\\'" "\\`a\\\\b\\'")

;;; human-readable-sizes
(list (mapcar #'file-size-human-readable '(0 1023 1024 1536 10300 1048576 123456789)) (file-size-human-readable 1500 'si) (file-size-human-readable 1500 'iec " ") (file-size-human-readable 15 'iec " ") (file-size-human-readable 15 nil " " "B"))
;;=> (("0" "1023" "1k" "1.5k" "10.1k" "1M" "117.7M") "1.5k" "1.5 KiB" "15 B" "15 B")

;;; symbolic-modes
(list (file-modes-symbolic-to-number "u+rwx,go=rx") (file-modes-symbolic-to-number "a-x,g=u" #o751) (file-modes-number-to-symbolic #o4751) (file-modes-number-to-symbolic #o41776))
;;=> (493 432 "-rwsr-x--x" "drwxrwxrwT")

;;; shell-quoting
(list (shell-quote-argument "a b'c\né=,@") (shell-quote-argument ""))
;;=> ("a\\ b\\'c'\n'\\é\\=\\,\\@" "''")

;;; setenv-and-substitution
(let ((process-environment (list "A=1" "B" "B=2"))) (list (getenv "A") (getenv "B") (setenv "A" "$A.x" t) (setenv "C" "3") (setenv "B") (setenv "D") (substitute-env-vars "$A ${C} $$ $Z") (copy-sequence process-environment)))
;;=> ("1" nil "1.x" "3" nil nil "1.x 3 $ " ("D" "C=3" "A=1.x" "B" "B=2"))

;;; child-environment
(let ((process-environment (append '("FI_A=1" "TZ") process-environment))) (shell-command-to-string "echo $FI_A-$TZ"))
;;=> "1-\n"

;;; file-errors
(t-in-dir (write-region "x" nil "f") (make-directory "d") (write-region "" nil "d/g") (mapcar (lambda (form) (condition-case e (eval form) (error (mapcar (lambda (x) (if (stringp x) (string-replace default-directory "" x) x)) e)))) '((insert-file-contents "no") (insert-file-contents "d") (insert-file-contents "f/x") (write-region "" nil "no/x") (write-region "" nil "d") (write-region "" nil "f" nil nil nil 'excl) (make-directory "d") (make-directory "no/x") (make-directory "f" t) (make-directory "f/x/y" t) (delete-directory "d") (delete-directory "no") (delete-directory "no" t) (delete-directory "f") (delete-file "d") (delete-file "no") (copy-file "no" "x") (copy-file "d" "x") (copy-file "f" "d") (copy-file "f" "d/g") (copy-file "f" "f" t) (rename-file "f" "d/g") (rename-file "no" "x") (rename-file "f" "d") (directory-files "f") (directory-files "no") (set-file-modes "no" 0) (make-symbolic-link "x" "f") (add-name-to-file "no" "x") (access-file "no" "Hi") (call-process "cat" "no") (call-process "./f") (call-process "nope-x") (insert-file-contents "f" t 0 1) (insert-file-contents "f" nil -1) (progn (insert "a") (insert-file-contents "f" t)) (file-exists-p nil) (cd "no"))))
;;=> ((file-missing "Opening input file" "No such file or directory" "no") (file-error "Read error" "Is a directory" "d") (file-error "Opening input file" "Not a directory" "f/x") (file-missing "Opening output file" "No such file or directory" "no/x") (file-error "Opening output file" "Is a directory" "d") (file-already-exists "File exists" "f") (file-already-exists "File exists" "d") (file-missing "Creating directory" "No such file or directory" "no/x") (file-already-exists "File exists" "f") (file-error "Creating directory" "Not a directory" "f/x/y") (file-error "Removing directory" "Directory not empty" "d") (file-missing "Removing directory" "No such file or directory" "no") nil (file-error "Removing directory" "Not a directory" "f") (file-error "Removing old name: is a directory" "d") nil (file-missing "Opening input file" "No such file or directory" "no") (file-error "Non-regular file" "Is a directory" "d") (file-already-exists "File already exists" "d") (file-already-exists "File already exists" "d/g") (file-error "Input and output files are the same" "Success" "f" "f") (file-already-exists "File already exists" "d/g") (file-missing "Renaming" "No such file or directory" "no" "x") (file-already-exists "File already exists" "d") (file-error "Opening directory" "Not a directory" "f") (file-missing "Opening directory" "No such file or directory" "no") (file-missing "Doing chmod" "No such file or directory" "no") (file-already-exists "File already exists" "f") (file-missing "Adding new name" "No such file or directory" "no" "x") (file-missing "Hi" "No such file or directory" "no") (file-missing "Opening process input file" "No such file or directory" "no") (file-missing "Searching for program" "No such file or directory" "./f") (file-missing "Searching for program" "No such file or directory" "nope-x") (error "Attempt to visit less than an entire file") (wrong-type-argument file-offset -1) (error "Cannot do file visiting in a non-empty buffer") (wrong-type-argument stringp nil) (error "No such directory: no"))

;;; links-and-completion
(t-in-dir (make-directory "a/b" t) (make-symbolic-link "a/b" "l") (make-symbolic-link "no" "dead") (list (file-symlink-p "l") (file-relative-name (file-truename (expand-file-name "l/"))) (file-exists-p "dead") (car (file-attributes "dead")) (file-equal-p "l" "a/b") (directory-files-recursively "." "" t) (sort (file-name-all-completions "" ".") #'string<) (file-name-completion "dead" ".") (file-name-completion "a" ".")))
;;=> ("a/b" "a/b/" nil "no" t ("./a/b" "./a" "./l" "./dead") ("../" "./" "a/" "dead" "l/") t "a/")

;;; copying-directories-and-wildcards
(t-in-dir (dolist (d '("a" "b")) (make-directory d) (dolist (f '("1.c" "2.c" ".h.c")) (write-region "" nil (concat d "/" f)))) (copy-directory "a" "c") (copy-directory "a" "b/") (copy-directory "a" "e/" nil t t) (list (file-expand-wildcards "[ab]/*.c") (file-expand-wildcards "*") (file-expand-wildcards "*/") (directory-files-recursively "." "1")))
;;=> (("b/.h.c" "b/1.c" "b/2.c" "a/.h.c" "a/1.c" "a/2.c") ("a" "b" "c" "e") nil ("./a/1.c" "./b/a/1.c" "./b/1.c" "./c/1.c" "./e/1.c"))

;;; replace-keeps-both-ends
(t-in-dir (write-region "abXYZef" nil "f") (t-edit "abc-!-def" (let ((m (copy-marker 6))) (list (cadr (insert-file-contents "f" nil nil nil t)) (marker-position m)))))
;;=> ((3 7) "abX-!-YZef")

;;; replace-with-the-same-text
(t-in-dir (write-region "ab" nil "f") (t-edit "a-!-b" (list (cadr (insert-file-contents "f" nil nil nil t)) (buffer-modified-p))))
;;=> ((0 nil) "a-!-b")

;;; inserting-a-file-is-one-change
(t-in-dir (write-region "ab" nil "f") (let (log) (buffer-enable-undo) (add-hook 'after-change-functions (lambda (&rest a) (push a log)) nil t) (insert-file-contents "f") (list log buffer-undo-list)))
;;=> (((1 3 0)) ((1 . 3) (t . 0)))

;;; visiting-a-missing-file
(t-in-dir (list (condition-case e (insert-file-contents "no" t) (error (car e))) (file-relative-name buffer-file-name) (visited-file-modtime) (verify-visited-file-modtime)))
;;=> (file-missing "no" -1 t)

;;; detection-and-cookies
(t-in-dir (mapcar (lambda (s) (let ((coding-system-for-write 'binary)) (write-region s nil "f")) (with-temp-buffer (insert-file-contents "f") (list (append (buffer-string) nil) last-coding-system-used buffer-file-coding-system))) '("a" "a\n" "a\r\nb\n" "a\r\nb\r" "a\rb" "\303\251" "\351\n" "\200 a" "a\0\r\n" "\377\376a\0" "" "-*- coding: latin-9 -*-\n\244" "\244\n;; Local Variables:\n;; coding: cp1251\n;; End:\n" "-*-coding:utf-8-dos-*-\r\n")))
;;=> (((97) undecided utf-8-unix) ((97 10) undecided-unix undecided-unix) ((97 13 10 98 10) undecided-unix undecided-unix) ((97 10 98 13) undecided-dos undecided-dos) ((97 10 98) undecided-mac undecided-mac) ((233) utf-8 utf-8-unix) ((233 10) iso-latin-1-unix iso-latin-1-unix) ((4194176 32 97) raw-text raw-text-unix) ((97 0 13 10) no-conversion no-conversion) ((97) utf-16le-with-signature utf-16le-with-signature-unix) (nil undecided utf-8-unix) ((45 42 45 32 99 111 100 105 110 103 58 32 108 97 116 105 110 45 57 32 45 42 45 10 8364) iso-latin-9-unix iso-latin-9-unix) ((164 10 59 59 32 76 111 99 97 108 32 86 97 114 105 97 98 108 101 115 58 10 59 59 32 99 111 100 105 110 103 58 32 99 112 49 50 53 49 10 59 59 32 69 110 100 58 10) windows-1251-unix windows-1251-unix) ((45 42 45 99 111 100 105 110 103 58 117 116 102 45 56 45 100 111 115 45 42 45 10) utf-8-dos utf-8-dos))

;;; saving-settles-the-coding
(t-in-dir (mapcar (lambda (s) (let ((coding-system-for-write 'binary)) (write-region s nil "f")) (with-current-buffer (find-file-noselect "f") (prog1 (list buffer-file-coding-system enable-multibyte-characters (progn (insert "é") (save-buffer) buffer-file-coding-system) (nth 7 (file-attributes "f"))) (kill-buffer)))) '("a" "a\n" "a\r\n" "\303\251\r\n")))
;;=> ((utf-8-unix t utf-8-unix 3) (undecided-unix t utf-8-unix 4) (undecided-dos t utf-8-dos 5) (utf-8-dos t utf-8-dos 6))

;;; last-coding-of-writes
(t-in-dir (write-region "a" nil "f") (list last-coding-system-used (progn (write-region "é\n" nil "f") last-coding-system-used) (let ((coding-system-for-write 'latin-1)) (write-region "é" nil "f") last-coding-system-used) (let ((coding-system-for-read 'utf-8)) (insert-file-contents "f") last-coding-system-used) (let ((coding-system-for-write 'utf-16)) (write-region "a" nil "g") (write-region "a" nil "g" t) (nth 7 (file-attributes "g")))))
;;=> (utf-8-unix utf-8-unix iso-latin-1-unix utf-8 8)

;;; legacy-encodings
(mapcar (lambda (c) (let ((s (encode-coding-string "é日Ж€\n" c))) (list (append s nil) (append (decode-coding-string s c) nil)))) '(latin-1 us-ascii cp1252 koi8-r sjis euc-jp raw-text binary undecided utf-8-auto utf-16be-with-signature-dos latin-9-mac))
;;=> (((233 32 32 32 10) (233 32 32 32 10)) ((63 63 63 63 10) (63 63 63 63 10)) ((233 32 32 128 10) (233 32 32 8364 10)) ((32 32 246 32 10) (32 32 1046 32 10)) ((32 147 250 132 71 32 10) (32 26085 1046 32 10)) ((143 171 177 198 252 167 168 32 10) (233 26085 1046 32 10)) ((195 169 230 151 165 208 150 226 130 172 10) (195 169 230 151 165 208 150 226 130 172 10)) ((195 169 230 151 165 208 150 226 130 172 10) (195 169 230 151 165 208 150 226 130 172 10)) ((195 169 230 151 165 208 150 226 130 172 10) (233 26085 1046 8364 10)) ((195 169 230 151 165 208 150 226 130 172 10) (233 26085 1046 8364 10)) ((254 255 0 233 101 229 4 22 32 172 0 13 0 10) (233 26085 1046 8364 10)) ((233 32 32 164 13) (233 32 32 8364 10)))

;;; unibyte-results-and-marks
(list (multibyte-string-p (encode-coding-string "a" 'utf-8)) (multibyte-string-p (decode-coding-string "a" 'utf-8)) (multibyte-string-p (decode-coding-string "\351" 'binary)) (multibyte-string-p (decode-coding-string "a" 'raw-text)) (decode-coding-string "é" 'utf-8) (encode-coding-string "\351" 'utf-8) (encode-coding-string "é" nil) (decode-coding-string "a\r\nb" 'utf-8) (decode-coding-string "a\r\nb" 'utf-8-unix) (append (decode-coding-string "\377\376a\0" 'utf-16) nil) (append (decode-coding-string "\377\376a\0" 'utf-16le) nil) (append (encode-coding-string (string #xd800 #x110000) 'utf-8) nil) (encode-coding-string "" 'utf-16))
;;=> (nil t nil t "é" "\351" "é" "a\nb" "a\15\nb" (97) (65279 97) (237 160 128 244 144 128 128) "\376\377")

;;; converting-regions
(list (t-edit "aé-!-b" (encode-coding-region 1 4 'utf-8)) (t-edit "aéb-!-" (encode-coding-region 1 4 'utf-8 t)) (t-edit "a-!-b" (decode-coding-string "\303\251" 'utf-8 nil (current-buffer))) (with-temp-buffer (set-buffer-multibyte nil) (insert "\303\251") (list (decode-coding-region 1 3 'utf-8) (buffer-string))))
;;=> ((4 "-!-a\303\251b") ("a\303\251b" "aéb-!-") (1 "a-!-éb") (1 "\303\251"))

;;; coding-system-properties
(mapcar (lambda (c) (list (coding-system-base c) (coding-system-eol-type c) (coding-system-aliases c) (coding-system-type c) (coding-system-get c 'mime-charset) (coding-system-get c :bom))) '(latin-1-dos utf-8 binary utf-16 raw-text))
;;=> ((iso-latin-1 1 (iso-latin-1-dos iso-8859-1-dos latin-1-dos) charset iso-8859-1 nil) (utf-8 [utf-8-unix utf-8-dos utf-8-mac] (utf-8 mule-utf-8 cp65001) utf-8 utf-8 nil) (no-conversion 0 (no-conversion binary) raw-text nil nil) (utf-16 [utf-16-unix utf-16-dos utf-16-mac] (utf-16) utf-16 utf-16 (utf-16le-with-signature . utf-16be-with-signature)) (raw-text [raw-text-unix raw-text-dos raw-text-mac] (raw-text) raw-text nil nil))

;;; combining-coding-systems
(list (coding-system-change-eol-conversion 'latin-1 'dos) (coding-system-change-eol-conversion 'utf-8-dos nil) (coding-system-change-text-conversion 'utf-8-dos 'latin-1) (merge-coding-systems 'dos 'latin-1-unix) (merge-coding-systems 'utf-8 'latin-1-mac) (coding-system-equal 'latin-1 'iso-8859-1) (coding-system-p 'foo) (coding-system-eol-type 'foo) (progn (set-buffer-file-coding-system 'dos) buffer-file-coding-system) (buffer-modified-p))
;;=> (iso-latin-1-dos utf-8 iso-latin-1-dos iso-latin-1-dos utf-8-mac t nil nil utf-8-dos t)

;;; unencodable-characters
(progn (insert "aé日€") (list (unencodable-char-position 1 5 'latin-1) (unencodable-char-position 1 5 'us-ascii 2) (check-coding-systems-region 1 5 '(utf-8 latin-9)) (find-coding-systems-string "a") (encode-coding-char ?é 'utf-16) (encode-coding-char ?日 'latin-1) (detect-coding-string "a\r\n") (detect-coding-string "\303\251" t)))
;;=> (3 (2 3) ((latin-9 3)) (undecided) "\0\351" nil (undecided-dos) utf-8)

;;; process-destinations
(t-in-dir (list (call-process "sh" nil '((:file "o") "e") nil "-c" "echo 1; echo 2 >&2; exit 3") (call-process "sh" nil t nil "-c" "cat o e; echo 3 >&2; echo 4; kill $$") (call-process "true" nil 0) (buffer-string) (call-process-region "xy" nil "cat" nil t) (call-process-region nil nil "wc" t t nil "-c") (buffer-string)))
;;=> (3 "Terminated" nil "1\n2\n3\n4\n" 0 0 "10\n")

;;; shell-commands-in-the-buffer
(list (t-edit "a-!-b" (list (shell-command "printf x" t) (mark))) (t-edit "abcd-!-" (list (shell-command-on-region 2 4 "tr a-z A-Z" nil t) (mark))) (t-edit "abcd-!-" (list (shell-command-on-region 4 2 "tr a-z A-Z" t t) (mark))) (t-edit "ab-!-cd" (list (shell-command-on-region 2 4 "tr a-z A-Z" t) (mark))) (t-edit "ab-!-cd" (list (shell-command-on-region 1 4 "tr a-z A-Z" nil 'no-mark) (mark t))) (t-edit "ab-!-cd" (list (shell-command-on-region 1 4 "tr a-z A-Z" (current-buffer)) (mark t))))
;;=> (((2 3) "a-!-xb") ((0 4) "a-!-BCd") ((0 2) "aBC-!-d") ((0 nil) "aBC-!-bcd") ((0 nil) "ABC-!-d") ((0 nil) "ABC-!-"))

;;; shell-output-buffers
(list (t-edit "abc" (shell-command-on-region 1 3 "cat; echo e >&2; exit 2" "fi-out" nil "fi-err")) (shell-command "echo hi") (mapcar (lambda (b) (with-current-buffer b (prog1 (t--show) (kill-buffer)))) '("fi-out" "fi-err" "*Shell Command Output*")))
;;=> ((2 "-!-abc") 0 ("ab-!-" "-!-e\n" "hi-!-\n"))

;;; shell-command-keys
(list (t-keys "b\na\n" "C-x h C-u M-| sort RET") (t-keys "x-!-y" "C-u M-! echo SPC z RET"))
;;=> ("-!-a\nb\n" "x-!-z\ny")

;;; modtime-revert-and-rename
(t-in-dir (write-region "a" nil "f.txt") (with-current-buffer (find-file-noselect "f.txt") (insert "b") (prog1 (list (save-buffer) (buffer-string) (point) (verify-visited-file-modtime) (progn (write-region "other" nil "f.txt") (verify-visited-file-modtime)) (revert-buffer t t) (buffer-string) (buffer-modified-p) (progn (set-visited-file-name "g.el") (list (buffer-name) major-mode (buffer-modified-p))) (progn (set-visited-file-name nil) buffer-file-name)) (kill-buffer))))
;;=> (nil "ba\n" 2 t nil t "other" nil ("g.el" emacs-lisp-mode t) nil)

;;; like-named-files
(t-in-dir (make-directory "a") (make-directory "b") (let ((x (find-file-noselect "a/fi-same")) (y (find-file-noselect "b/fi-same"))) (prog1 (list (buffer-name x) (buffer-name y) (progn (kill-buffer x) (buffer-name y))) (kill-buffer y))))
;;=> ("fi-same<a>" "fi-same<b>" "fi-same")

;;; locating-times-and-modes
(t-in-dir (write-region "" nil "x.el") (make-directory "y.el") (list (file-relative-name (locate-file "x" '(".") '(".elc" ".el"))) (locate-file "y.el" '(".")) (locate-file "x.el" '(".") nil 'executable) (file-relative-name (locate-file "y.el" '(".") nil (lambda (_) 'dir-ok))) (progn (set-file-times "x.el" 86400.5) (nth 5 (file-attributes "x.el"))) (with-file-modes #o700 (write-region "" nil "p") (file-modes "p")) (directory-empty-p "y.el")))
;;=> ("x.el" nil nil "y.el" (1 20864 500000 0) 384 t)

;;; abbreviated-and-backup-names
(list (abbreviate-file-name (expand-file-name "~/a")) (abbreviate-file-name (expand-file-name "~")) (parse-colon-path "/a::b/") (make-backup-file-name "/a/b") (file-name-concat "" "a") (file-name-concat "a/" "/b") (file-name-absolute-p "~zz9"))
;;=> ("~/a" "~" ("/a/" nil "b/") "/a/b~" "a" "a//b" nil)

;;; quoted-and-empty-names
(t-in-dir (write-region "a" nil "f") (list (file-exists-p (concat "/:" (expand-file-name "f"))) (file-exists-p "f/") (file-exists-p "") (file-directory-p "") (file-writable-p "f/x") (let ((default-directory "/fi-none/")) (condition-case e (call-process "true") (error e)))))
;;=> (t nil t t nil (file-missing "Setting current directory" "No such file or directory" "/fi-none/"))

;;; a-bad-byte-at-the-end-of-a-file
(t-in-dir (mapcar (lambda (s) (let ((coding-system-for-write 'binary)) (write-region s nil "f")) (with-temp-buffer (insert-file-contents "f") (list (append (buffer-string) nil) last-coding-system-used (append (decode-coding-string s 'undecided) nil)))) '("caf\351" "\351 \351" "\303\251\351")))
;;=> (((99 97 102 4194281) utf-8 (99 97 102 233)) ((233 32 233) iso-latin-1 (233 32 233)) ((233 4194281) utf-8 (195 169 233)))

;;; splitting-shell-commands
(mapcar #'split-string-shell-command '("ls 'a b' \"c \\\" d\"e f\\ g" "a; b c" ""))
;;=> (("ls" "a b" "c \" de" "f g") ("b" "c") nil)
