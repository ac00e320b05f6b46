;; Libraries that packages build on.

;;; comment-delimiters
(mapcar (lambda (setup) (with-temp-buffer (insert "a ## c\n/* d */ x") (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?# "<") (modify-syntax-entry ?\n ">") (modify-syntax-entry ?/ ". 14b") (modify-syntax-entry ?* ". 23b") (setq-local font-lock-defaults '(nil)) (eval setup) (font-lock-ensure) (mapcar (lambda (at) (get-text-property at 'face)) '(3 5 6 8 11 13)))) '(nil (setq-local comment-start "#") (setq-local comment-start "/* " comment-end " */") (setq-local comment-start-skip "/\\*+ *") (setq-local comment-end " */")))
;;=> ((font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face) (font-lock-comment-delimiter-face font-lock-comment-delimiter-face font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face) (font-lock-comment-delimiter-face font-lock-comment-delimiter-face font-lock-comment-face font-lock-comment-delimiter-face font-lock-comment-face font-lock-comment-delimiter-face) (font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-delimiter-face font-lock-comment-face font-lock-comment-face) (font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face font-lock-comment-face))

;;; font-lock-overrides
(with-temp-buffer (insert "a b") (setq font-lock-defaults '((("a" . 'bold) ("b" 0 'italic prepend) ("a b" 0 'x append) (" " 0 nil t) ("z*" 0 'k keep)))) (list (font-lock-ensure) (buffer-string)))
;;=> ((jit-lock-bounds 1 . 4) #("a b" 0 1 (face (bold x)) 1 2 (face nil) 2 3 (face (italic x))))

;;; font-lock-mode-on-demand
(with-current-buffer (generate-new-buffer "x") (insert "(defun a ())") (emacs-lisp-mode) (let ((noninteractive nil)) (font-lock-mode 1)) (list font-lock-mode jit-lock-mode (buffer-string) (font-lock-ensure) (buffer-string) (progn (font-lock-mode -1) (get-text-property 2 'face)) (kill-buffer)))
;;=> (t t #("(defun a ())" 0 12 (fontified nil)) nil #("(defun a ())" 0 1 (fontified t) 1 6 (fontified t face font-lock-keyword-face) 6 7 (fontified t) 7 8 (fontified t face font-lock-function-name-face) 8 12 (fontified t)) nil t)

;;; font-lock-multiline
(with-temp-buffer (insert "a\nb\nc") (setq font-lock-defaults '((("a\nb" . 'bold) ("c" ("x" nil nil (0 'y)))) t nil nil (font-lock-multiline . t))) (font-lock-ensure) (buffer-string))
;;=> #("a\nb\nc" 0 3 (font-lock-multiline t face bold) 4 5 (font-lock-multiline t))

;;; jit-lock-once
(with-temp-buffer (insert "a b") (let (calls) (jit-lock-register (lambda (s e) (push (list s e) calls))) (jit-lock-fontify-now) (jit-lock-fontify-now) calls))
;;=> ((1 4))

;;; c-declarations
(with-temp-buffer (insert "int a, *b = 1;") (goto-char 5) (let (names) (while (font-lock-match-c-style-declaration-item-and-skip-to-next (point-max)) (push (match-string 1) names)) names))
;;=> ("a")

;;; prettify
(with-temp-buffer (insert "(lambda lambdas) ; lambda") (emacs-lisp-mode) (setq prettify-symbols-alist '(("lambda" . 955))) (prettify-symbols-mode 1) (font-lock-ensure) (mapcar (lambda (at) (get-text-property at 'composition)) '(2 9 21)))
;;=> (((6 . 955)) nil nil)

;;; xml-parse
(with-temp-buffer (insert "<?xml version=\"1.0\"?><!-- c --><a x='1&amp;' y:z=\"a  b\n\"> t&lt;&#65;&foo;<![CDATA[<x>]]>u<!-- d -->v<b/>\n<c>1</c></a> ") (xml-parse-region))
;;=> ((a ((x . "1&") (y:z . "a  b\n")) " t<A?" "<x>u" "v" (b nil) "\n" (c nil "1")))

;;; xml-errors
(mapcar (lambda (s) (with-temp-buffer (insert s) (condition-case e (xml-parse-region) (error e)))) '("<a><b></a>" "<a>" "<a x=1/>" "<a/><b/>" "text" "<a x='1' x='2'/>" "<a>&</a>" "</a>" "<!DOCTYPE a [<!ENTITY e \"<b>v</b>\">]><a>1&e;</a>"))
;;=> ((error "XML: (Not Well-Formed) Invalid end tag ‘a’ (expecting ‘b’)") (error "XML: (Not Well-Formed) End of document while reading element ‘a’") (error "XML: (Not Well-Formed) Attribute values must be given between quotes") (error "XML: (Not Well-Formed) Only one root tag allowed") nil (error "XML: (Not Well-Formed) Each attribute must be unique within an element") (error "XML: (Not Well-Formed) Invalid entity reference") nil ((a nil "1" (b nil "v"))))

;;; xml-namespaces
(with-temp-buffer (insert "<!DOCTYPE a SYSTEM \"a.dtd\"><a xmlns='u' xmlns:p='v' y='2'><p:b p:x='1'/></a>") (list (xml-parse-region nil nil nil t t) (xml-parse-region nil nil nil nil 'symbol-qnames)))
;;=> (((dtd "a" ("a.dtd" system)) (("u" . "a") ((("http://www.w3.org/2000/xmlns/" . "") . "u") (("http://www.w3.org/2000/xmlns/" . "p") . "v") (("" . "y") . "2")) (("v" . "b") ((("v" . "x") . "1"))))) ((ua ((("http://www.w3.org/2000/xmlns/" . "") . "u") (("http://www.w3.org/2000/xmlns/" . "p") . "v") (y . "2")) (vb ((vx . "1"))))))

;;; xml-print
(with-temp-buffer (require 'xml) (xml-print '((a ((x . "1\"")) "t<" (b nil) (c nil "x") (d nil (e nil))))) (list (buffer-string) (xml-substitute-special "a&lt;&#x41;") (xml-escape-string "<'\"&>")))
;;=> ("<a x=\"1&quot;\">t&lt;\n  <b/>\n  <c>x</c>\n  <d>\n    <e/>\n  </d>\n</a>" "a<A" "&lt;&apos;&quot;&amp;&gt;")

;;; libxml
(with-temp-buffer (insert "<!-- t --><r xmlns:p='u'>\n <p:a p:x='1' y='a\nb'>x<![CDATA[y]]>z&amp;</p:a> <!-- c --> <b> </b></r>") (libxml-parse-xml-region 1 (point-max)))
;;=> (top nil (comment nil " t ") (r nil (a ((x . "1") (y . "a b")) "x" "y" "z&") (comment nil " c ") (b nil " ")))

;;; dom-queries
(let ((d (copy-tree '(a ((id . "i")) "x" (b ((class . "c d")) "y") (script nil "s") "z")))) (require 'dom) (list (dom-texts d) (dom-text d) (dom-strings d) (dom-by-class d "d") (dom-by-tag d 'b) (dom-tag (dom-parent d (nth 3 d))) (dom-previous-sibling d (nth 3 d)) (copy-tree (dom-add-child-before d "n" (nth 3 d)))))
;;=> ("x y  z" "x z" ("x" "y" "s" "z") ((b ((class . "c d")) "y")) ((b ((class . "c d")) "y")) a "x" (a ((id . "i")) "x" "n" (b ((class . "c d")) "y") (script nil "s") "z"))

;;; dom-print
(with-temp-buffer (require 'dom) (let ((d '(a ((x . "1") (y . "2")) "t<" (br nil) (c nil "x")))) (dom-print d) (dom-print d t t) (insert "\n") (dom-pp d)) (buffer-string))
;;=> "<a x=\"1\" y=\"2\">t<<br /><c>x</c></a><a x=\"1\" y=\"2\">t<\n                                     <br />\n                                     <c>x</c>\n                                   </a>\n(a ((x . \"1\")\n    (y . \"2\"))\n \"t<\"\n (br nil)\n (c nil\n  \"x\"))"

;;; mail-headers
(progn (require 'mail-parse) (list (mail-header-parse-address "A B <a@b.c>") (mail-header-parse-addresses "a@b (X Y), \"Q, R\" <q@r>") (mail-header-parse-content-type "Text/Plain; Charset=\"utf-8\"; a=b") (mail-header-parse-address "foo") (mail-decode-encoded-word-string "=?utf-8?Q?=C3=A9_a?= =?utf-8?B?w6k=?= x") (mail-encode-encoded-word-string "é a") (mail-header-remove-comments "a (b) c") (mail-quote-string "a, b")))
;;=> (("a@b.c" . "A B") (("a@b" . "X Y") ("q@r" . "Q, R")) ("text/plain" (a . "b") (charset . "utf-8")) nil "é aé x" "=?utf-8?Q?=C3=A9?= a" "a  c" "\"a, b\"")

;;; ansi-color
(with-temp-buffer (require 'ansi-color) (list (ansi-color-apply "a\e[1;31mb\e[0mc\e[4;42md\e[24mx\e[m\e[K\e[92me\e[0m") (ansi-color-filter-apply "a\e[1mb\e[") (ansi-color-filter-apply "0mc")))
;;=> (#("abcdxe" 1 2 (font-lock-face (ansi-color-bold (:foreground "red3"))) 3 4 (font-lock-face (ansi-color-underline (:background "green3"))) 4 5 (font-lock-face (:background "green3")) 5 6 (font-lock-face (:foreground "green2"))) "ab" "c")

;;; compilation-messages
(with-temp-buffer (insert "x\na.c:3:4: warning: b\na.c:3:4: error: c\nb.c:9: note: n\n  File \"p.py\", line 7, in f\nfoo.c:12: error\n") (compilation-mode) (goto-char 1) (list (mapcar (lambda (_) (let* ((m (compilation-next-error 1)) (place (compilation--message->loc m))) (list (point) (compilation--message->type m) (car place) (cadr place) (caar (nth 2 place))))) '(1 2 3)) (condition-case e (compilation-next-error 1) (error e)) (condition-case e (compilation-next-error -5) (error e))))
;;=> (((3 1 4 3 "a.c") (56 2 nil 7 "p.py") (84 2 nil 12 "foo.c")) (user-error "Moved past last error") (user-error "Moved back before first error"))

;;; compilation-visit
(t-in-dir (write-region "a\n  bcd\n" nil "f.c") (save-window-excursion (with-current-buffer (generate-new-buffer "out") (insert "\nf.c:2:4: error: x\n") (compilation-mode) (setq next-error-last-buffer (current-buffer)) (let ((inhibit-message t)) (next-error)) (with-current-buffer "f.c" (prog1 (point) (kill-buffer "out") (kill-buffer))))))
;;=> 6

;;; buttons
(with-temp-buffer (let (log) (define-button-type 'mine 'action (lambda (b) (push (button-label b) log)) 'k 1) (define-button-type 'sub :supertype 'mine) (insert "x ") (insert-button "one" :type 'sub) (insert " ") (insert-text-button "two" 'type 'mine 'k 2) (insert-text-button "three" 'skip t) (goto-char 1) (list (button-label (forward-button 1)) (push-button) (button-get (forward-button 1) 'k) (push-button) (button-end (button-at (point))) (button-label (forward-button 1 t)) (button-has-type-p (button-at 3) 'mine) (condition-case e (backward-button 1) (error e)) (button-label (previous-button (point-max))) (push-button 1) log)))
;;=> ("one" t 2 t 10 "one" t (user-error "No more buttons") "three" nil ("two" "one"))

;;; imenu-rules
(with-temp-buffer (require 'imenu) (insert "def a\nvar b\ndef c ; def x\ntype t\n") (setq imenu-generic-expression '((nil "def \\(.\\)" 1) ("Vars" "^var \\(.\\)" 1) ("Types" "^type \\(.\\)" 1 ignore 7))) (setq-local imenu-use-markers nil) (list (copy-tree (imenu--make-index-alist)) (progn (imenu "c") (point))))
;;=> ((("*Rescan*" . -99) ("Types" ("t" 27 ignore 7)) ("Vars" ("b" . 7)) ("a" . 1) ("c" . 13) ("x" . 13)) 13)

;;; imenu-in-lisp
(with-temp-buffer (require 'imenu) (insert "(defun a ())\n(defvar b 1)\n(defvar c)\n(cl-defstruct (d))\n(defmacro e ())\n(defcustom f 1)\n(defface g ())\n(defalias 'h 'i)\n") (emacs-lisp-mode) (setq-local imenu-use-markers nil) (imenu--make-index-alist))
;;=> (("*Rescan*" . -99) ("Types" ("g" . 89)) ("Variables" ("b" . 14) ("f" . 73)) ("a" . 1) ("e" . 57))

;;; tabulated-list
(with-temp-buffer (tabulated-list-mode) (setq tabulated-list-format [("N" 5 t) ("Size" 6 t :right-align t) ("Rest" 0 nil)] tabulated-list-padding 2 tabulated-list-entries (list (list 1 (vector "b" "10" "x")) (list 2 (vector "a very long" "2" '("y" k 1)))) tabulated-list-sort-key '("N")) (tabulated-list-init-header) (tabulated-list-print) (list (buffer-substring-no-properties 1 (point-max)) (tabulated-list-get-id) (progn (tabulated-list-put-tag "D" t) (tabulated-list-set-col 2 "z") (buffer-substring-no-properties 1 (point-max))) (progn (tabulated-list-sort 0) (list (point) (buffer-substring-no-properties 1 (point-max))))))
;;=> ("  a very long      2 y\n  b         10 x\n" 2 "D a very long      2 y\n  b         10 z\n" (1 "  b         10 x\n  a very long      2 y\n"))

;;; face-remap
(with-temp-buffer (require 'face-remap) (let ((token (face-remap-add-relative 'default :height 2.0))) (face-remap-add-relative 'default 'bold) (list (copy-tree face-remapping-alist) (progn (face-remap-remove-relative token) face-remapping-alist))))
;;=> (((default (:height 2.0) bold default)) ((default bold default)))

;;; browse-url
(let (seen) (require 'browse-url) (defvar browse-url-browser-function) (let ((browse-url-browser-function (lambda (&rest arguments) (push arguments seen)))) (browse-url "http://a.b")) (list seen (browse-url-file-url "/a b/c") (browse-url-encode-url "a(b),c d")))
;;=> ((("http://a.b" nil)) "file:///a%20b/c" "a%28b%29,c%20d")

;;; project
(t-in-dir (require 'project) (make-directory "s/t" t) (defvar project-find-functions) (let ((project-find-functions (list (lambda (_) (cons 'transient "s/"))))) (project-root (project-current))))
;;=> "s/"

;;; colours
(progn (require 'color) (list (color-rgb-to-hex 1 0.5 0 2) (color-rgb-to-hsl 0.25 0.5 0.75) (color-hsl-to-rgb 0.25 0.5 0.25) (color-rgb-to-hsv 1 0 0) (color-lighten-hsl 0.5 0.5 0.5 20) (color-saturate-hsl 0.5 0.5 0.5 20) (color-gradient '(0.0 0.0 0.0) '(1.0 0.5 0.0) 1)))
;;=> ("#ff7f00" (0.5833333333333334 0.5 0.5) (0.25000000000000006 0.375 0.125) (0.0 1.0 1.0) (0.5 0.5 0.7) (0.5 0.7 0.5) ((0.5 0.25 0.0)))

;;; skeleton-elements
(mapcar (lambda (template) (t-edit "  -!-tail" (skeleton-insert template nil "S") nil)) '((nil "a" str _ "b" n "c") (nil ?x -1 & "y" nil | "z" '(setq v1 "v") v1 - (upcase str) @) (nil (("p" "q") "<" str ">") n) (nil "if" \n > _ \n "end")))
;;=> ((nil "  aS-!-b\n  c\n  tail") (nil "  yzv-!-S\n  tail") (nil "  <p><q>\n\n-!-tail") (nil "  if\n  -!-\nend\ntail"))

;;; skeleton-command
(progn (define-skeleton my-tag "Tag." "Tag: " "<" str ("Attribute: " " " str "=") ">" _ "</" str ">") (list (t-keys "" "M-x my-tag RET b RET x RET y RET RET") (t-keys "one two" "M-x my-tag RET i RET RET")))
;;=> ("<b x= y=>-!-</b>" "<i>-!-</i>\none two")

;;; auto-insert
(with-temp-buffer (require 'autoinsert) (text-mode) (setq-local auto-insert-alist nil auto-insert-query nil) (define-auto-insert 'text-mode '(nil "a" _ "b")) (define-auto-insert 'text-mode (lambda () (insert "c")) t) (auto-insert) (list (buffer-string) (buffer-modified-p)))
;;=> ("acb" nil)

;;; generic-mode
(with-temp-buffer (define-generic-mode my-generic-mode '("//" ("/*" . "*/") ?#) '("if") '(("[0-9]+" . 'bold)) nil nil) (insert "if 1 // a\nb /* c\n */ d # e\nf") (my-generic-mode) (font-lock-ensure) (list mode-name comment-start comment-end (get-text-property 1 'face) (get-text-property 4 'face) (mapcar (lambda (at) (nth 8 (syntax-ppss at))) '(9 11 19 22 27 29))))
;;=> ("My-Generic" "//" "" font-lock-keyword-face bold (6 nil 13 nil 24 nil))

;;; conf-modes
(with-temp-buffer (require 'conf-mode) (mapcar (lambda (mode) (funcall mode) (list mode-name comment-start (mapconcat (lambda (c) (string (char-syntax c))) "#;'\"_-.=/*" ""))) '(conf-unix-mode conf-windows-mode conf-javaprop-mode conf-space-mode conf-colon-mode conf-toml-mode conf-desktop-mode)))
;;=> (("Conf[Unix]" "#" "<.\"\"___.__") ("Conf[WinIni]" ";" ".<\"\"___.__") ("Conf[JavaProp]" "#" "<.\"\"___...") ("Conf[Space]" "#" "<.\"\"___.__") ("Conf[Colon]" "#" "<.\"\"___.__") ("Conf[TOML]" "#" "<.\"\"___.__") ("Conf[Desktop]" "#" "<...___.__"))

;;; conf-align
(with-temp-buffer (insert "# c\n[sec]\na.b = 1\nk[x]=\"s\"\n") (conf-unix-mode) (font-lock-ensure) (list (buffer-string) (progn (conf-align-assignments) (buffer-substring-no-properties 1 (point-max)))))
;;=> (#("# c\n[sec]\na.b = 1\nk[x]=\"s\"\n" 0 2 (face font-lock-comment-delimiter-face) 2 4 (face font-lock-comment-face) 5 8 (face font-lock-type-face) 10 13 (face font-lock-variable-name-face) 18 19 (face font-lock-variable-name-face) 20 21 (face font-lock-constant-face) 23 26 (face font-lock-string-face)) "# c\n[sec]\na.b\11\11\11= 1\nk[x]\11\11\11= \"s\"\n")

;;; which-function
(list (t-edit "(defun a ()\n  -!-1)" (require 'which-func) (emacs-lisp-mode) (which-function)) (t-edit "def a\ndef b\n-!-x\ndef c" (setq imenu-generic-expression '((nil "^def \\(.\\)" 1))) (require 'imenu) (which-function)))
;;=> (("a" "(defun a ()\n  -!-1)") ("b" "def a\ndef b\n-!-x\ndef c"))

;;; other-file
(t-in-dir (write-region "" nil "a.x") (write-region "" nil "a.y") (require 'find-file) (save-window-excursion (progn (find-file "a.x") (setq ff-other-file-alist '(("\\.x\\'" (".z" ".y")))) (ff-find-other-file) (mapcar (function kill-buffer) (list "a.x" "a.y")))))
;;=> (t t)
