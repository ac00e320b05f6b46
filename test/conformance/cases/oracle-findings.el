;;; %c takes a control character as one column, and a symbol as its name
(list (format "%.1c" 1) (format "%5c" 4) (format "%c" 'bc) (ignore-errors (format "%c" nil)))
;;=> ("\1" "    \4" "bc" nil)

;;; %c refuses a large fixnum as a character
(format "%c" 2305843009213693951)
;;!! (wrong-type-argument characterp 2305843009213693951)

;;; %d pads an infinity to its precision
(format "%.20d" 1.0e+INF)
;;=> "000000000000000000inf"

;;; print-length 0 in a vector
(let ((print-length 0)) (prin1-to-string [a b]))
;;=> "[ ...]"

;;; print-circle labels only strings with properties
(let ((print-circle t) (a (string ?a)) (b (propertize "b" 'p 1))) (prin1-to-string (list a a b b)))
;;=> "(\"a\" \"a\" #2=#(\"b\" 0 1 (p 1)) #2#)"

;;; a propertized string is refused before its end is read
(read-from-string "#(1")
;;!! (invalid-read-syntax "#")

;;; funcall of a special form checks the argument count first
(list (condition-case e (funcall 'if 1) (error e)) (condition-case e (funcall 'if 1 2) (error e)))
;;=> ((wrong-number-of-arguments #<subr if> 1) (invalid-function #<subr if>))

;;; concat checks every argument before their elements
(list (condition-case e (concat '(a) 4) (error e)) (condition-case e (concat (bool-vector t)) (error e)))
;;=> ((wrong-type-argument sequencep 4) (wrong-type-argument integerp t))

;;; an odd power of a NaN has no sign
(expt -0.0e+NaN -1)
;;=> 0.0e+NaN

;;; truncate-string-to-width of a number
(truncate-string-to-width 1 0)
;;!! (wrong-type-argument sequencep 1)

;;; text copied into itself repeats the properties before point
(progn (insert "BAZ") (put-text-property 1 3 'q 1) (goto-char 3) (insert-buffer-substring (current-buffer) 2 4) (buffer-string))
;;=> #("BAAZZ" 0 2 (q 1) 2 4 (q 1))

;;; range errors show the marker that was given
(progn (insert "ab") (let ((m (point-marker))) (narrow-to-region 1 2) (mapcar (lambda (f) (condition-case e (funcall f) (error (mapcar #'markerp e)))) (list (lambda () (next-property-change m)) (lambda () (compare-buffer-substrings nil 1 m nil 1 1)) (lambda () (insert-buffer-substring (current-buffer) 1 m))))))
;;=> ((nil t t) (nil nil t) (nil nil t))

;;; property look-ups beyond the end
(list (condition-case e (get-pos-property 3 'p) (error e)) (condition-case e (previous-single-char-property-change 2 'p) (error e)))
;;=> ((args-out-of-range 2 2) (args-out-of-range 2 2))

;;; scan-lists from outside the text
(scan-lists 2 1 1)
;;!! (scan-error "Unbalanced parentheses" 2 1)

;;; overlays-in with a reversed range
(progn (make-overlay 1 1) (overlays-in 2 1))
;;=> nil

;;; replace-match changes case after it inserts
(t-edit "-!-AB" (looking-at "AB") (replace-match "ß"))
;;=> (nil "S-!-S")

;;; transposing expressions from inside a symbol
(t-keys "Ba-!-r\ne.g. Barfoo" "C-M-t")
;;=> "e\nBar-!-.g. Barfoo"

;;; M-) with the bracket first in the buffer
(t-keys "-!-)" "M-)")
;;=> (beginning-of-buffer "-!-)")

;;; narrowing to a page that is only a delimiter
(t-edit "-!-\f" (narrow-to-page) (list (point-min) (point-max)))
;;=> ((1 2) "-!-\f")

;;; delete-indentation always deactivates the mark
(t-edit "a" (let (deactivate-mark) (delete-indentation) deactivate-mark))
;;=> (t "-!-a")

;;; the tab stop before column 0
(indent-next-tab-stop 0 t)
;;=> -8

;;; undoing string-rectangle restores point
(t-keys "\n-!-" "C-x r t a RET C-/" (set-mark 1))
;;=> "\n-!-"

;;; each question of query-replace starts an undo step
(t-keys "-!-aaa" "M-% a RET x RET y y q C-/")
;;=> "xa-!-a"

;;; filling in a Lisp string starts at the string
(t-edit "(a  \"b\nc\nf-!-\"  d\ne)" (emacs-lisp-mode) (fill-paragraph))
;;=> ("" "(a  \"b c f-!-\" d e)")

;;; block comments are filled as plain text
(t-edit "/* a-!-  b\n c */" (setq-local comment-start "/* " comment-end " */") (fill-paragraph))
;;=> (" " "/* a-!- b c */")

;;; two spaces stay after a stop, a space and a bracket
(t-edit ". ]  $" (fill-paragraph))
;;=> ("" "-!-. ]  $")

;;; dabbrev looks outside the narrowing
(t-keys "BAZ B-!-" "M-/" (narrow-to-region 5 6))
;;=> "BAZ BAZ-!-"

;;; mark-defun sets the mark even when it fails
(t-edit "(-!-" (ignore-errors (mark-defun 1)) (mark t))
;;=> (2 "-!-(")

;;; overwriting inherits properties
(progn (insert (propertize "ab" 'p 1)) (goto-char 2) (overwrite-mode) (self-insert-command 1 ?x) (buffer-string))
;;=> #("ax" 0 2 (p 1))

;;; set-fill-prefix ignores a prefix argument
(t-keys "o-!-" "M-- C-x . M-j")
;;=> "o\no-!-"

;;; a rectangle's corner moves through a wide character by columns
(list (t-keys "-!-日b" "C-x SPC C-f") (t-keys "-!-日b" "C-x SPC C-f C-f"))
;;=> ("-!-日b" "日-!-b")

;;; clear-rectangle that splits a final tab
(t-edit "b\t\nBq" (clear-rectangle 3 6) nil)
;;=> (nil "-!-b \11\nBq")

;;; transpose-regions keeps seams when the later region is named first
(progn (insert "abcdefgh") (put-text-property 1 9 'q 1) (transpose-regions 5 9 2 3) (buffer-string))
;;=> #("aefghcdb" 0 1 (q 1) 1 2 (q 1) 2 4 (q 1) 4 5 (q 1) 5 7 (q 1) 7 8 (q 1))

;;; capitals that lengthen text grow a property run
(progn (insert "é;ß") (put-text-property 1 3 'p 1) (upcase-initials-region 1 4) (buffer-string))
;;=> #("É;Ss" 0 3 (p 1))

;;; forward-page passes a delimiter that starts the line at point
(t-edit "a\n-!-\fB\n\fc" (forward-page))
;;=> (nil "a\n\fB\n\f-!-c")

;;; M-j inherits from the blanks that it deletes
(progn (setq-local comment-start "> ") (insert (propertize "a" 'p 1) " ") (default-indent-new-line) (buffer-string))
;;=> #("a\n" 0 1 (p 1))

;;; upcasing that lengthens a character grows the run before it
(progn (insert "a ß") (put-text-property 1 2 'p 1) (upcase-region 1 4) (buffer-string))
;;=> #("A SS" 0 1 (p 1))

;;; going back from a shown replacement stays on it
(t-keys "-!-  " "M-% SPC RET a a RET DEL , ^ !")
;;=> " aa-!-"

;;; a star in a backward regexp search starts again
(t-keys "A-!-" "C-M-r a * RET")
;;=> "A-!-"

;;; shifting to a tab stop ignores blank lines
(t-edit " \n  A" (indent-rigidly-left-to-tab-stop 1 6) nil)
;;=> (nil "-!-\nA")

;;; a scan error names a start outside the narrowing
(progn (insert "fo") (narrow-to-region 2 3) (scan-lists 1 1 1))
;;!! (scan-error "Unbalanced parentheses" 1 3)

;;; get-pos-property finds an overlay outside the narrowing
(progn (insert "fo") (overlay-put (make-overlay 1 3) 'p 1) (narrow-to-region 1 1) (get-pos-property 2 'p))
;;=> 1

;;; a capital that lengthens the first character has no properties before it
(progn (insert (propertize "ß" 'q 1)) (upcase-initials-region 1 2) (buffer-string))
;;=> #("Ss" 1 2 (q 1))

;;; transposing two empty regions leaves no seam
(progn (insert (propertize "abc" 'p 1)) (transpose-regions 4 4 3 3) (buffer-string))
;;=> #("abc" 0 3 (p 1))

;;; C-x C-x goes round the corners of a rectangle
(mapcar (lambda (keys) (t-keys "-!-abc\ndef" keys (set-mark 7))) '("C-x SPC C-x C-x C-x C-x" "C-x SPC C-x C-x C-x C-x C-x C-x"))
;;=> ("ab-!-c\ndef" "abc\n-!-def")

;;; copy-alist of a number
(copy-alist 1)
;;!! (wrong-type-argument sequencep 1)

;;; a search overlooks an empty start of X\{N,\}, which looking-at finds
(list (string-match "a*\\{2,\\}b" "b") (string-match "a*\\{2,\\}b" "cab") (string-match ".*\\{2,\\}b" "b") (progn (insert "b") (goto-char 1) (looking-at "a*\\{2,\\}b")))
;;=> (nil 1 0 t)

;;; a regexp that ends inside a range
(string-match "[a-" "")
;;!! (invalid-regexp "Premature end of regular expression")

;;; corners of the reader
(mapcar (lambda (text) (condition-case e (read text) (error (car e)))) '("(a .?a)" "?\\^" "?\\C-\\M-" "#& 3\"a\"" "#&3a\"a" "#[a" "#s()"))
;;=> ((a . 97) -1 -1 #&3"\1" end-of-file end-of-file wrong-type-argument)

;;; incomplete dispatches name themselves
(mapcar (lambda (text) (condition-case e (read text) (error e))) '("#^a" "#^^" "#[a]" ".?a"))
;;=> ((invalid-read-syntax "#^") (invalid-read-syntax "#^^") (invalid-read-syntax "Invalid byte-code object") (invalid-read-syntax "."))

;;; print-circle labels plain strings only below the top list
(let ((print-circle t) (y (list "" ""))) (list (prin1-to-string y) (prin1-to-string (list y y))))
;;=> ("(\"\" \"\")" "(#2=(#1=\"\" #1#) #2#)")

;;; raw bytes printed into text are escaped, and those of a symbol are Latin-1
(list (with-output-to-string (princ "\303")) (format "%s" '("\303")) (format "%S" (intern "\303")))
;;=> ("\\303" "(\\303)" "Ã")

;;; a dotted call is refused before its function is sought, but only if it has no arguments
(mapcar (lambda (form) (condition-case e (eval form t) (error e))) '((t-none . 1) (t-none 1 . 2) (nil 0 . 0) (1 2 . 3)))
;;=> ((wrong-type-argument listp 1) (void-function t-none) (void-function nil) (invalid-function 1))

;;; precision with a zero float, and with a negative bignum
(list (format "%.0d" 0.5) (format "%.0x" 0.0) (format "%.25d" (- (expt 2 70))) (format "%.25x" -1e21) (format "%.25d" -1e21))
;;=> ("0" "" "-001180591620717411303424" "-0000003635c9adc5dea00000" "-0001000000000000000000000")

;;; mod by zero, a reciprocal, and division that stops at the first fault
(list (mod 0 0.0) (expt 9007199254740991 -1) (condition-case e (/ 0 0 nil) (error e)))
;;=> (-0.0e+NaN 1.1102230246251568e-16 (arith-error))

;;; there is one empty vector
(list (eq (copy-sequence []) []) (eq (substring [a] 1) []) (replace-regexp-in-string "a" "b" []))
;;=> (t t "")

;;; copy-alist of arrays, and mapcar of a record
(list (copy-alist "") (copy-alist [(a . b)]) (mapcar #'identity #s(r 0)))
;;=> (nil ((a . b)) nil)

;;; which error comes first
(mapcar (lambda (form) (require 'seq) (condition-case e (eval form t) (error e))) '((string-replace "" "" 1) (concat '(nil) (bool-vector nil)) (seq-difference '(0) '(0 . 0)) (seq-subseq '(a . 1) 2)))
;;=> ((wrong-length-argument 0) (wrong-type-argument characterp nil) (wrong-type-argument listp 0) (wrong-type-argument listp 1))

;;; string-version-lessp compares the parts between NULs
(list (string-version-lessp "" "\0") (string-version-lessp "\0" "") (string-version-lessp "a\0b" "a\0c"))
;;=> (nil t t)

;;; a symbol's name keeps its properties
(symbol-name (make-symbol (propertize "a" 'p 1)))
;;=> #("a" 0 1 (p 1))

;;; with-output-to-string adds nothing to closures
(let (f) (with-output-to-string (setq f (lambda () 1))) f)
;;=> (closure ((f closure #1 nil 1) t) nil 1)

;;; the end of replace-string-in-region does not follow the text
(list (t-edit "abab" (replace-string-in-region "a" "xxx" 1 4)) (t-edit "abab" (replace-string-in-region "a" "" 1 3)))
;;=> ((1 "-!-xxxbab") (2 "-!-bb"))

;;; replace-match changes case before it reports its change
(let (log) (insert "A") (add-hook 'before-change-functions (lambda (&rest a) (push a log)) nil t) (add-hook 'after-change-functions (lambda (&rest a) (push a log)) nil t) (search-backward "a") (replace-match "x") (nreverse log))
;;=> ((1 2) (1 2) (1 2 1) (1 2 1))

;;; undo puts back both ends of an empty overlay that advances
(progn (buffer-enable-undo) (insert "aa") (undo-boundary) (let ((o (make-overlay 2 2 nil t t))) (erase-buffer) (primitive-undo 1 buffer-undo-list) (list (overlay-start o) (overlay-end o))))
;;=> (2 2)

;;; overlays-in with a reversed range
(progn (insert "a") (make-overlay 2 2) (list (length (overlays-in 3 2)) (length (overlays-in 2 0))))
;;=> (0 1)

;;; a refused change of properties leaves a seam
(mapcar (lambda (change) (with-temp-buffer (insert (propertize "abcdef" 'read-only 1)) (ignore-errors (funcall change 3 5 '(read-only 2))) (buffer-string))) '(add-text-properties remove-text-properties remove-list-of-text-properties))
;;=> (#("abcdef" 0 2 (read-only 1) 2 6 (read-only 1)) #("abcdef" 0 2 (read-only 1) 2 6 (read-only 1)) #("abcdef" 0 2 (read-only 1) 2 4 (read-only 1) 4 6 (read-only 1)))

;;; naming the later region first records only the properties between
(progn (insert (propertize "abc" 'q 1)) (goto-char 1) (setq buffer-undo-list nil) (transpose-regions 4 2 1 1) buffer-undo-list)
;;=> ((1 . 4) (#("abc" 0 3 (q 1)) . 1))

;;; insert-buffer-substring names the arguments as given
(insert-buffer-substring (current-buffer) 0)
;;!! (args-out-of-range 0 nil)

;;; a comma in query-replace fails if the old match reached past the new end
(list (t-keys "aaa" "M-% aaa RET x RET , q") (t-keys "aaabb" "M-% aaa RET x RET , q"))
;;=> ((args-out-of-range "x-!-") "x-!-bb")

;;; undoing in query-replace
(list (t-keys "ab ab" "M-% ab RET x RET y ^ u q") (t-keys "a a" "C-M-% a RET RET y U !"))
;;=> ("x-!- ab" " -!-")

;;; an edited search that fails goes back to the last match
(let (at) (t-keys "a-!-" "" (ignore-errors (execute-kbd-macro (kbd "C-M-r a M-e a RET RET"))) (setq at (point))) at)
;;=> 1

;;; where undo leaves point after deleting blanks
(list (t-keys "\t-!-a" "M-SPC C-f C-/") (t-keys "a-!-\n \nb" "C-x C-o C-/") (t-keys "aaa a-!-" "M-/ C-/"))
;;=> ("\11-!-a" "a-!-\n \nb" "aaa a-!-")

;;; overwritten characters are undone one at a time
(t-keys "aaa" "x y C-/" (overwrite-mode))
;;=> "x-!-aa"

;;; yank-pop after a rectangle, with and without earlier changes
(list (t-keys "a" "C-x SPC C-f M-w C-y M-y") (t-keys "ab\ncd" "C-k C-x SPC C-n C-f M-w C-y M-y"))
;;=> ((user-error "a-!-") "\ncab-!-d")

;;; East Asian breaks go back to a break after another such character
(mapcar (lambda (text) (t-keys text "C-e SPC" (setq fill-column 10) (auto-fill-mode))) '("aaaaaaaaa[日" "aaaaaaa日[本語" "aaaaaaaa「日本語" "aaaaaaaa日。。。。語"))
;;=> ("aaaaaaaaa[\n日 -!-" "aaaaaaa日\n[本語 -!-" "aaaaaaaa「\n日本語 -!-" "aaaaaaaa日\n。。。。語 -!-")

;;; justifying a full line still squeezes it
(t-edit "fooBar-3  ab" (setq fill-column 10) (justify-current-line))
;;=> (nil "-!-fooBar-3 ab")

;;; indenting an empty region of Lisp indents its line
(t-keys " a" "C-SPC C-M-\\" (emacs-lisp-mode))
;;=> "-!-a"

;;; sorting and rectangles keep the order of a property list
(progn (insert "b\n" (propertize "a" 'p 1 'q 2)) (sort-lines nil 1 4) (list (buffer-string) (extract-rectangle 1 2)))
;;=> (#("a\nb" 0 1 (q 2 p 1)) (#("a" 0 1 (q 2 p 1))))

;;; a window that cannot grow
(t-keys "" "C-x ^")
;;=> (user-error "-!-")

;;; an abbrev is undone with the word that was typed
(t-keys "" "foo SPC C-/" (setq local-abbrev-table (make-abbrev-table)) (define-abbrev local-abbrev-table "foo" "bar") (abbrev-mode))
;;=> "-!-"

;;; M-s h r and M-s h l highlight what a search finds
(mapcar (lambda (keys) (let (found) (t-keys "foo Foo\nbar" "" (execute-kbd-macro (kbd keys)) (setq found (mapcar (lambda (o) (list (overlay-start o) (overlay-end o) (overlay-get o 'face))) (append (overlays-at 1) (overlays-at 6))))) found)) '("C-s foo M-s h r RET" "C-s foo M-s h l RET" "M-s h r Foo RET RET" "M-s h . M-s h u RET"))
;;=> (((1 4 hi-yellow) (5 8 hi-yellow)) ((1 9 hi-yellow) (1 9 hi-yellow)) ((5 8 hi-yellow)) nil)

;;; starting lazy highlighting drops the old highlights
(let ((isearch-string "z") (isearch-forward t)) (isearch-lazy-highlight-new-loop) (push (make-overlay 1 1) isearch-lazy-highlight-overlays) (isearch-lazy-highlight-start) isearch-lazy-highlight-overlays)
;;=> nil

;;; C-x z repeats a command with the arguments that it read
(t-keys "a b c" "M-z SPC C-x z")
;;=> "-!-c"

;;; a command that read a key goes into the history
(let (command-history) (t-keys "" "C-x r SPC a") command-history)
;;=> ((point-to-register 97 nil))

;;; subword-capitalize starts at a letter
(list (require 'subword) (t-keys "1a b" "M-x subword-capitalize RET") (t-keys "a  " "M-2 M-x subword-capitalize RET"))
;;=> (subword "1A-!- b" "A-!-  ")

;;; no list is at point after an unclosed bracket
(progn (require 'thingatpt) (insert "a(") (bounds-of-thing-at-point 'list))
;;=> nil

;;; line-number-at-pos outside the narrowing
(progn (insert "a\nb\nc") (narrow-to-region 3 4) (line-number-at-pos 1))
;;!! (args-out-of-range 1 3 4)

;;; an edited replacement is not counted
(t-keys "a a" "C-M-% a RET \\# RET E x RET ! ")
;;=> "0x 0-!-"

;;; killing matching lines joins the kill before
(progn (t-keys "foo\na" "" (execute-kbd-macro (kbd "C-k M-x kill-matching-lines RET a RET")) (setq t-kills kill-ring)) t-kills)
;;=> ("fooa")

;;; C-M-/ counts the word around point
(t-keys "xq-!-z" "C-M-/")
;;=> "xqz-!-z"

;;; typing nothing leaves the undo step open
(t-keys "" "a M-0 a C-/")
;;=> (user-error "-!-")

;;; M-/ keeps a newline that is part of the abbreviation
(t-keys "xq\nb xq\n-!-" "M-/")
;;=> "xq\nb xq\nb-!-"

;;; M-/ changes case as an edit of its own
(t-keys "B-!-]ba" "M-/ C-SPC C-SPC C-/ C-x C-x")
;;=> "-!-B]ba"

;;; commenting from mid-line keeps the line's own space
(progn (insert "a a\na") (put-text-property 2 6 'p 1) (setq-local comment-start "> ") (comment-region 2 6) (buffer-string))
;;=> #("a>  a\n> a" 3 6 (p 1) 8 9 (p 1))

;;; loops that are never backed out of before an edge
(list (string-match "\\w*\\ba" "a") (string-match "\\(\\S_*\\)\\_<a" "a") (string-match "\\S_*\\(\\_<a\\|b\\)" "a") (string-match "\\S_\\{0,\\}\\_<a" "a"))
;;=> (nil nil 0 0)

;;; undoing a transposition goes back to point if the first region was the longer
(progn (insert "ab") (goto-char 2) (set-buffer-modified-p nil) (setq buffer-undo-list nil) (undo-boundary) (transpose-regions 1 2 3 3) (primitive-undo 1 buffer-undo-list) (point))
;;=> 2

;;; a transposed part without properties is one run
(progn (insert "abcde" (propertize "f" 'q 1)) (transpose-regions 2 4 1 1) (put-text-property 1 3 'p 1) (buffer-string))
;;=> #("bcadef" 0 2 (p 1) 5 6 (q 1))

;;; next-char-property-change names a marker that is out of range
(progn (insert "a") (narrow-to-region 2 2) (condition-case e (next-char-property-change (copy-marker 1)) (error (mapcar #'markerp (cdr e)))))
;;=> (t t)

;;; a raw no-break space in a symbol is escaped
(prin1-to-string (intern "\240"))
;;=> "\\ "

;;; butlast of a string
(butlast "foo" 2)
;;!! (wrong-type-argument consp "foo")

;;; yank-pop after a rectangle is one undo step
(list (t-keys "" "C-x SPC C-f C-w a C-y M-y C-/") (t-keys "ab" "C-x SPC C-f C-w a C-y M-y M-y"))
;;=> ("a -!-" "aa-!-b")

;;; a killed rectangle does not join the kill before it
(let (kills) (t-keys "ab\ncd" "" (execute-kbd-macro (kbd "C-k C-f C-x SPC C-f C-M-w C-w")) (setq kills (mapcar #'substring-no-properties kill-ring))) kills)
;;=> ("c" "ab")

;;; M-q never breaks the code before a comment
(t-keys "aaaa bbbb cccc ;aa bb" "M-q" (emacs-lisp-mode) (setq fill-column 10))
;;=> "-!-aaaa bbbb cccc ;aa\n\11       ;bb"

;;; indenting a region after two stray closers
(progn (emacs-lisp-mode) (insert "])\na") (indent-region 4 5))
;;!! (wrong-type-argument wholenump -1)

;;; an error in fill-region leaves point where it arose
(t-keys "1 " "C-SPC C-f C-x . M-q")
;;=> (error "1 -!-")

;;; clear-rectangle that splits a tab on a short line
(progn (setq indent-tabs-mode nil) (insert "a\n\ta") (clear-rectangle 2 4) (buffer-string))
;;=> "a\n       a"

;;; text copied into itself joins the run that it inherits from
(progn (insert (propertize "a" 'p 1) (propertize "a" 'front-sticky 1)) (goto-char 2) (insert-buffer-substring (current-buffer) 1 3) (buffer-string))
;;=> #("aaaa" 0 1 (p 1) 1 3 (p 1) 3 4 (front-sticky 1))

;;; a transposed part that ends its run keeps the seam
(progn (insert "abc" (propertize "d" 'q 1)) (transpose-regions 2 4 1 1) (put-text-property 1 3 'p 1) (buffer-string))
;;=> #("bcad" 0 1 (p 1) 1 2 (p 1) 3 4 (q 1))

;;; comment-region passes over fields
(with-temp-buffer (setq-local comment-start "> ") (insert "aa") (put-text-property 1 3 'field 1) (comment-region 1 3) (buffer-string))
;;=> #("> aa" 2 4 (field 1))

;;; a fill prefix that opens a comment does not continue code
(mapcar (lambda (prefix) (with-temp-buffer (emacs-lisp-mode) (setq fill-prefix prefix) (insert "(a b)") (goto-char 4) (comment-indent-new-line) (buffer-string))) '(";; " "x "))
;;=> ("(a\n b)" "(a\nx b)")

;;; a character that a change of case adds inherits as inserted text does
(mapcar (lambda (plist) (with-temp-buffer (insert (apply #'propertize "a" plist) (propertize "ß" 'q 2)) (upcase-region 2 3) (mapcar #'text-properties-at '(2 3)))) '((q 1) (q 1 rear-nonsticky t)))
;;=> (((q 1) (q 2)) (nil (q 2)))

;;; member and assoc of strings, symbols and dotted lists
(list (member "b" '(a "b" c)) (member "z" '("a")) (member 2 '(1 2.0 2)) (assoc "b" '(b ("a") ("b" . 1))) (assoc "z" '(("a"))) (condition-case e (member "z" '("a" . b)) (error e)) (condition-case e (assoc "z" '(("a") . b)) (error e)))
;;=> (("b" c) nil (2) ("b" . 1) nil (wrong-type-argument listp ("a" . b)) (wrong-type-argument listp (("a") . b)))

;;; split-string at a space obeys search-spaces-regexp
(list (split-string "a \t b" " ") (let ((search-spaces-regexp "[ \t]+")) (split-string "a \t b" " ")))
;;=> (("a" "\11" "b") ("a" "b"))

;;; a redefined primitive is seen by calls that have already run
(let ((f (lambda (x) (let (y) (setq y (cdr x)) (list y (upcase "a")))))) (require 'cl-lib) (list (funcall f '(1 2)) (cl-letf (((symbol-function 'upcase) (lambda (_) "new"))) (funcall f '(1 2))) (funcall f '(1 2))))
;;=> (((2) "A") ((2) "new") ((2) "A"))

;;; a fill prefix continues a comment only if it is indented as that is
(mapcar (lambda (prefix) (with-temp-buffer (emacs-lisp-mode) (setq fill-prefix prefix) (insert "  ;; a b") (goto-char 7) (comment-indent-new-line) (buffer-string))) '(";" "  ;" "   ;" "ab;"))
;;=> ("  ;; a\n  ;; b" "  ;; a\n  ;b" "  ;; a\n  ;; b" "  ;; a\n  ;; b")

;;; a fill prefix with a comment anywhere in it does not continue code
(with-temp-buffer (emacs-lisp-mode) (setq fill-prefix "a;") (insert "(a b)") (goto-char 4) (comment-indent-new-line) (buffer-string))
;;=> "(a\n b)"

;;; using the minibuffer from inside it is a user-error
(let (failure) (minibuffer-with-setup-hook (lambda () (setq failure (condition-case e (read-string "b") (error e)))) (let ((executing-kbd-macro "\r") (executing-kbd-macro-index 0)) (read-string "a"))) failure)
;;=> (user-error "Command attempted to use minibuffer while in minibuffer")

;;; M-j keeps the indentation of a comment that has its line to itself
(mapcar (lambda (text) (with-temp-buffer (emacs-lisp-mode) (insert text) (backward-char 2) (comment-indent-new-line) (buffer-string))) '("  ;; a b" "(f\n      ;; a b" "  ;;; a b" "\t; a b" "(f) ;; a b" " ;;a b" " ;;   a b" "; b"))
;;=> ("  ;; a\n  ;; b" "(f\n      ;; a\n      ;; b" "  ;;; a\n  ;;; b" "\11; a\n\11; b" "(f) ;; a\n;; b" " ;;a\n ;;b" " ;;   a\n ;;   b" ";\n;b")
