;; Trees, listings, stamps, headers, HTML and other small libraries.

;;; small-library-1
(progn (define-abbrev-table 'sl-t '(("b" "bee" nil :count 3) ("a" "ay" ignore :case-fixed t :enable-function foo) ("s" "sys" nil :system t) ("n" nil))) (insert-abbrev-table-description 'sl-t) (insert-abbrev-table-description 'sl-t t) (define-abbrev-table 'sl-e nil) (insert-abbrev-table-description 'sl-e) (buffer-string))
;;=> "(define-abbrev-table 'sl-t\n  '(\n    (\"a\" \"ay\" ignore :count 0 :case-fixed t :enable-function foo)\n    (\"b\" \"bee\" nil :count 3)\n   ))\n\n(sl-t)\n\n\"a\"\11       0    \"ay\"\11\11     ignore\n\"b\"\11       3    \"bee\"\n\"s\" (sys)\11    0 \"sys\"\n\n\n(define-abbrev-table 'sl-e '())\n\n"

;;; small-library-2
(t-in-dir (define-abbrev-table 'sl-u '(("b" "bee" ignore :count 3))) (let ((abbrev-table-name-list '(sl-u))) (write-abbrev-file "ab") (kill-all-abbrevs) (list (abbrev-expansion "b" sl-u) (progn (read-abbrev-file (expand-file-name "ab") t) (abbrev-expansion "b" sl-u)) (with-current-buffer (prepare-abbrev-list-buffer) (search-forward "bee") (insert "s") (edit-abbrevs-redefine) (abbrev-expansion "b" sl-u)) (abbrev-table-name sl-u))))
;;=> (nil "bee" "bees" sl-u)

;;; small-library-3
(progn (require 'radix-tree) (let ((r (radix-tree-insert (radix-tree-insert (radix-tree-insert (radix-tree-insert nil "abc" 1) "abd" '(2)) "ab" 3) "x" 4))) (list r (radix-tree-prefixes r "abcd") (radix-tree-subtree r "a") (radix-tree-insert r "abc" nil) (radix-tree-count r) (radix-tree-lookup r "abd") (radix-tree-lookup r "a") (let (l) (radix-tree-iter-mappings r (lambda (k v) (push k l))) l) (let (l) (radix-tree-iter-subtrees (radix-tree-subtree r "ab") (lambda (k v) (push (cons k v) l))) l))))
;;=> ((("ab" ("c" . 1) ("d" t 2) . 3) ("x" . 4)) (("abc" . 1) ("ab" . 3)) (("b" ("c" . 1) ("d" t 2) . 3)) (("ab" ("d" t 2) . 3) ("x" . 4)) 4 (2) nil ("x" "ab" "abd" "abc") (("" . 3) ("d" t 2) ("c" . 1)))

;;; small-library-4
(progn (require 'avl-tree) (let ((a (avl-tree-create #'<))) (dotimes (i 40) (avl-tree-enter a (% (* i 7) 31))) (dotimes (i 15) (avl-tree-delete a (* i 2))) (list (avl-tree-flatten (avl-tree-copy a)) (avl-tree-size a) (avl-tree-first a) (avl-tree-last a) (avl-tree-member a 2 'no) (avl-tree-mapcar #'1+ a t) (let ((s (avl-tree-stack a t))) (list (avl-tree-stack-pop s) (avl-tree-stack-pop s))) (iter-next (avl-tree-iter a)) (avl-tree-p a))))
;;=> ((1 3 5 7 9 11 13 15 17 19 21 23 25 27 29 30) 16 1 30 no (31 30 28 26 24 22 20 18 16 14 12 10 8 6 4 2) (30 29) 1 t)

;;; small-library-5
(let ((w (ewoc-create (lambda (x) (insert (format "<%s>" x))) "H" "F"))) (ewoc-enter-last w 1) (ewoc-enter-first w 0) (ewoc-enter-after w (ewoc-nth w -1) 2) (ewoc-set-data (ewoc-nth w 1) 11) (ewoc-refresh w) (ewoc-filter w (lambda (x) (> x 0))) (ewoc-set-hf w "HH" "") (goto-char 1) (list (buffer-string) (ewoc-get-hf w) (ewoc-data (ewoc-goto-next w 1)) (point) (ewoc-data (ewoc-goto-prev w 5)) (ewoc-collect w #'always) (ewoc-nth w 2)))
;;=> ("HH\n<11>\n<2>\n\n" ("HH" . "") 2 9 11 (11 2) nil)

;;; small-library-6
(progn (require 'time-stamp) (let ((time-stamp-time-zone "GMT0")) (mapcar (lambda (f) (time-stamp-string f '(17337 44530))) '("%:A %#A %3a %#a %a %A %:a|%:B %#B %3b %#b %b %B %:b" "%d %02d %2d %:d %_d %-d %1d|%H %I %m %M %S %:H %2m %3m" "%p %#p %P %w %y %02y %:y %Y %04y %2y" "%Z %#Z %z %5z %:z %::z %:::z %-z %_z %#z" "%f %F %% %x %10A|%^a %^A %^b %^B %3A %10a"))))
;;=> ("Monday MONDAY Mon MON Mon Monday Monday|January JANUARY Jan JAN Jan January January" "02 02  2 2  2 2 2|22 10 01 49 22 22  1   1" "PM pm PM 1 06 06 2006 2006 2006  6" "GMT gmt gmt +0000 +00:00 +00:00:00 +00 +00 +000000 " "(no file) (no file) %      MONDAY|MON MONDAY JAN JANUARY MON        Mon")

;;; small-library-7
(progn (require 'time-stamp) (insert "a\nTime-stamp: <old> x\nSeen: never.\n") (let ((time-stamp-format "%f")) (time-stamp)) (let ((time-stamp-pattern "-2/Seen: %F\\.$")) (time-stamp)) (buffer-string))
;;=> "a\nTime-stamp: <(no file)> x\nSeen: (no file).\n"

;;; small-library-8
(progn (require 'lisp-mnt) (insert ";;; a.el --- Does it  -*- lexical-binding: t -*-\n\n;; Author: A B <a@b.example>\n;;      c@d.example\n;; Version: 1.2\n;; URL: <https://a.example>\n;; Keywords: Lisp, big tools\n\n;;; Commentary:\n\n;; One.\n;;\n;;  Two.\n\n;;; Code:\n(a)\n") (list (lm-summary) (lm-authors) (lm-maintainers) (lm-version) (lm-website) (lm-keywords-list) (lm-commentary) (lm-header "none") (lm-code-start) (lm-get-package-name)))
;;=> ("Does it" (("A B" . "a@b.example") (nil . "c@d.example")) (("A B" . "a@b.example") (nil . "c@d.example")) "1.2" "https://a.example" ("lisp" "big tools") "One.\n\n Two." nil 212 "a.el")

;;; small-library-9
(mapcar (lambda (s) (with-temp-buffer (insert s) (libxml-parse-html-region 1 (point)))) '("" "a" "<!DOCTYPE html><html lang=en><head>\n<title>T&amp;</title>\n<meta charset='x'></head>\n<body>\n<P CLASS=a b>x &nbsp;&eacute;&foo; &#65;<!-- c --></p>\n<ul> <li>a <li><b>b</b> <i>c</i></ul>\n</body></html>\n" "<table><tr><td>a<td>b<tr><td>c</table><script>a<b</script>" "<title>a</title><div>b</span></div> <a href=\"x?a=1&b\">c</a><img src=x/><br/>d" "<!-- a --><p>b<div>c</div></p><select><option>a<option>b</select><dl><dt>a<dd>b<dt>c</dl>" "<b>a</b> b<pre>\n x</pre><style>p{}</style> a < b"))
;;=> (nil (html nil (body nil (p nil "a"))) (html ((lang . "en")) (head nil (title nil "T&") (meta ((charset . "x")))) (body nil "\n" (p ((class . "a")) "x  é&foo; A" (comment nil " c ")) "\n" (ul nil (li nil "a ") (li nil (b nil "b") " " (i nil "c"))))) (html nil (body nil (table nil (tr nil (td nil "a") (td nil "b")) (tr nil (td nil "c"))) (script nil "a<b"))) (html nil (head nil (title nil "a")) (body nil (div nil "b") " " (a ((href . "x?a=1&b")) "c") (img ((src . "x/"))) (br nil) "d")) (top nil (comment nil " a ") (html nil (body nil (p nil "b") (div nil "c") (select nil (option nil "a") (option nil "b")) (dl nil (dt nil "a") (dd nil "b") (dt nil "c"))))) (html nil (body nil (b nil "a") " b" (pre nil "\n x") (style nil "p{}") " a < b")))

;;; small-library-10
(progn (insert "<p>&hellip;&mdash;&rsquo;&ldquo;&bull;&zwj;&rsaquo;&Omega;&omega;&yuml;&minus;&infin;&ge;&diams;&gt;&apos;&int;<input checked x=''><section>\n<h1>a</h1>\n</section><span/>b") (libxml-parse-html-region 1 (point)))
;;=> (html nil (body nil (p nil "…—’“•‍›Ωωÿ−∞≥♦>'∫" (input ((checked . "checked") (x . ""))) (section nil (h1 nil "a") "\n") (span nil) "b")))

;;; small-library-11
(progn (require 'delim-col) (mapcar (lambda (f) (with-temp-buffer (insert "a\tbb\tc\nddd\te\n") (let ((delimit-columns-format f) (delimit-columns-str-before "[") (delimit-columns-str-after "]") (delimit-columns-before "<") (delimit-columns-after ">")) (delimit-columns-region 1 (point-max))) (buffer-string))) '(nil t separator padding)))
;;=> ("[<a>, <bb>, <c>]\n[<ddd>, <e>]\n" "[<a>,   <bb>, <c>]\n[<ddd>, <e>,  <> ]\n" "[<a>  , <bb>, <c>]\n[<ddd>, <e> , <> ]\n" "[<a  >, <bb>, <c>]\n[<ddd>, <e >, < >]\n")

;;; small-library-12
(progn (require 'delim-col) (insert "1 a,bb x\n2 cc,d y") (let ((delimit-columns-separator ",")) (delimit-columns-rectangle 3 16)) (buffer-string))
;;=> "1 a,  bb x\n2 cc, d  y"

;;; small-library-13
(progn (require 'qp) (require 'hex-util) (list (quoted-printable-encode-string "a=\351 \n\tb \t") (string-to-list (quoted-printable-decode-string "a=3D=E9=\nb=x")) (condition-case e (decode-hex-string "zz") (error e)) (encode-hex-string "a\377") (decode-hex-string "6A6b") (progn (insert (make-string 74 ?a) "=bc") (quoted-printable-encode-region 1 (point) t) (buffer-string))))
;;=> ("a=3D=E9=20\n\11b=20=09" (97 61 233 98 61 120) (error "Invalid hexadecimal digit ‘z’") "61ff" "jk" "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa=\n=3Dbc")

;;; small-library-14
(progn (defun sl-f (x) (if (> x 0) (sl-f (1- x)) 'z)) (trace-function-background 'sl-f) (sl-f 1) (untrace-all) (sl-f 1) (with-current-buffer "*trace-output*" (buffer-string)))
;;=> "======================================================================\n1 -> (sl-f 1)\n| 2 -> (sl-f 0)\n| 2 <- sl-f: z\n1 <- sl-f: z\n"

;;; small-library-15
(progn (require 'color) (mapcar (lambda (l) (mapcar (lambda (x) (format "%.9f" x)) l)) (list (color-srgb-to-lab 0.01 0.5 1) (color-lab-to-srgb 5 10 -20) (color-lab-to-lch 1 -2 -3) (color-lch-to-lab 1 2 3) (color-xyy-to-xyz 0.2 0.3 1) (color-xyz-to-xyy 1 2 3))))
;;=> (("54.596498664" "19.150591838" "-71.113591802") ("0.055016031" "0.049856700" "0.171269679") ("1.000000000" "3.605551275" "-2.158798930") ("1.000000000" "-1.979984993" "0.282240016") ("0.666666667" "1.000000000" "1.666666667") ("0.166666667" "0.333333333" "2.000000000"))

;;; small-library-16
(mapcar #'color-values-from-color-spec '("rgb:f/00/123" "rgbi:0.5/0/1" "#f05" "#12" "rgbi:2/0/0" "red"))
;;=> ((65535 0 4657) (32768 0 65535) (65535 0 21845) nil nil nil)

;;; small-library-17
(progn (require 'cl-extra) (cl-prettyprint '(a (b c))) (buffer-string))
;;=> "\n(a (b c))\n"

;;; small-tool-1
(progn (emacs-lisp-mode) (insert "(a)\n") (add-file-local-variable 'fill-column 5) (add-file-local-variable 'b "x") (add-file-local-variable 'fill-column 6) (add-file-local-variable 'c 6) (delete-file-local-variable 'c) (buffer-string))
;;=> "(a)\n\n;; Local Variables:\n;; fill-column: 6\n;; b: \"x\"\n;; End:\n"

;;; small-tool-2
(progn (emacs-lisp-mode) (insert "(a)\n") (add-file-local-variable-prop-line 'lexical-binding t) (add-file-local-variable-prop-line 'b 1) (add-file-local-variable-prop-line 'c 1) (add-file-local-variable-prop-line 'b 2) (delete-file-local-variable-prop-line 'c) (buffer-string))
;;=> ";; -*- lexical-binding: t; b: 2; -*-\n(a)\n"

;;; small-tool-3
(t-in-dir (require 'find-lisp) (make-directory "d") (dolist (f '("a.el" "d/b.el" "c")) (write-region "" nil f)) (mapcar #'file-relative-name (find-lisp-find-files default-directory "\\.el\\'")))
;;=> ("d/b.el" "a.el")

;;; small-tool-4
(t-in-dir (with-current-buffer (find-file-noselect "s") (insert "#!/bin/sh\n") (save-buffer) (executable-make-buffer-file-executable-if-script-p) (kill-buffer) (file-executable-p "s")))
;;=> nil

;;; small-tool-5
(progn (require 'eieio-base) (defclass st-a (eieio-instance-inheritor) ((x :initarg :x) (y :initarg :y))) (let* ((a (st-a :x 1 :y 2)) (b (clone a :y 3))) (oset a x 5) (list (oref b x) (oref b y) (object-slots a) (eieio-class-children 'st-a) (class-abstract-p 'eieio-named) (mapcar #'car (object-assoc-list 'y (list a b))))))
;;=> (5 3 (parent-instance x y) nil t (2 3))

;;; small-tool-6
(progn (require 'eieio-base) (defclass st-s (eieio-singleton) ()) (defvar st-all nil) (defclass st-t (eieio-instance-tracker eieio-named) ((tracking-symbol :initform 'st-all))) (let ((o (st-t :object-name "n"))) (list (eq (st-s) (st-s)) (length st-all) (eieio-object-name-string o) (progn (delete-instance o) st-all))))
;;=> (t 1 "n" nil)

;;; small-tool-7
(progn (insert "ab ab c") (format-replace-strings '(("ab" . "x") ("c" . "ab")) nil 2) (buffer-string))
;;=> "ab x ab"

;;; small-tool-8
(progn (require 'easy-mmode) (easy-mmode-defsyntax st-syntax '(("_-" . "w") (?a . ".")) "Doc.") (easy-mmode-defmap st-map '(("a" . b)) "Doc.") (list st-map (with-syntax-table st-syntax (mapcar #'char-syntax "_-a"))))
;;=> ((keymap (97 . b)) (119 119 46))

;;; small-tool-9
(progn (require 'ert-x) (ert-simulate-keys "x\rno\r" (read-answer "Q? " '(("yes" ?y "") ("no" ?n "")))))
;;=> "no"

;;; small-tool-10
(list (let ((s (propertize "pq" 'face 'bold))) (clear-string s) s) (backquote-list* 1 2 '(3)) (condition-case e (ngettext 1 "a" 1) (error e)))
;;=> (#("\0\0" 0 2 (face bold)) (1 2 3) (wrong-type-argument stringp 1))

;;; small-function-1
(mapcar (lambda (f) (format-time-string f 0 t)) '("%5EI" "%Ea" "%OY" "%Oy" "%EY"))
;;=> (" %5EI" "%Ea" "%OY" "70" "1970")

;;; small-function-2
(progn (require 'url-util) (list (url-encode-url "http://u é@[::1]:81/a[b]?c[d]#e#[f]") (url-parse-query-string "a&&b=") (url-port-if-non-default (url-generic-parse-url "http://a:80/"))))
;;=> ("http://u%20%C3%A9@[::1]:81/a%5Bb%5D?c%5Bd%5D#e%23%5Bf%5D" (("b" "") ("" "") ("a" "")) nil)

;;; small-function-3
(progn (require 'json) (mapcar (lambda (s) (condition-case e (json-read-from-string s) (error e))) '("[1" "[1," "[" "{\"a\":1" "{\"a\"" "{\"a\":" "\"a")))
;;=> ((json-array-format "," 0) (json-end-of-file) (json-end-of-file) (json-object-format "," 0) (json-object-format ":" 0) (json-end-of-file) (json-end-of-file))

;;; small-function-4
(condition-case e (format-seconds "%M %M" 1) (error e))
;;=> (error "Multiple instances of specifier: ‘M’")

;;; small-function-5
(mapcar #'prin1-char '(?a ?\( 1 127 ?\M-a ?é ?\C-% 28 0 ?\s a))
;;=> ("?a" "?\\(" "?\\C-a" "?\\C-?" "?\\M-a" "?é" "?\\C-%" "?\\C-\\\\" "?\\C-@" "? " nil)

;;; small-function-6
(progn (emacs-lisp-mode) (insert "(car fill-column) (when a b)") (goto-char 8) (list (variable-at-point) (function-called-at-point) (progn (goto-char 19) (emacs-lisp-macroexpand) (buffer-string))))
;;=> (fill-column car "(car fill-column) (if a\n\11\11      (progn b))")

;;; small-function-7
(let-when-compile ((a 1) (b (1+ a))) (eval-when-compile (list a b)))
;;=> (1 2)

;;; small-function-8
(progn (emacs-lisp-mode) (insert "(a\nb)\n(c\nd)") (goto-char 1) (prog-indent-sexp) (list (buffer-string) (prog-first-column)))
;;=> ("(a\n b)\n(c\nd)" 0)

;;; small-function-9
(progn (paragraph-indent-text-mode) (insert "a\n b\nc\n d") (goto-char 4) (forward-paragraph) (list (point) paragraph-start))
;;=> (8 "[ \11\n\f]\\|\f\\|[ \11]*$")

;;; small-function-10
(progn (insert "A: b\n c\nD: e\n\nf") (rfc822-goto-eoh) (point))
;;=> 14

;;; small-function-11
(list line-number-mode (column-number-mode 1) (column-number-mode -1))
;;=> (t t nil)
