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
