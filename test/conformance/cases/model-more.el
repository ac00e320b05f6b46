;; Columns, properties, overlays, fields, bytes and undo, beyond the basics.

;;; columns-of-stretches-of-space
(progn (insert "a" (propertize "bc" 'display '(space :width 5)) "d" (propertize "e" 'display '(space :align-to 20)) (propertize "f" 'display '(space :relative-width 3))) (list (current-column) (move-to-column 3) (point)))
;;=> (23 6 4)

;;; columns-of-control-wide-and-combining-characters
(progn (insert "a\1\200é中e\u0301x\t") (list (current-column) (let ((ctl-arrow nil)) (goto-char 4) (current-column)) (move-to-column 11) (point)))
;;=> (16 9 11 7)

;;; carriage-return-under-selective-display
(progn (insert "a\rbc") (setq selective-display t) (current-column))
;;=> 2

;;; columns-through-a-display-table
(progn (insert "abc") (setq buffer-display-table (make-display-table)) (aset buffer-display-table ?a [?x ?y ?z]) (current-column))
;;=> 5

;;; text-behind-an-ellipsis-keeps-its-columns
(progn (insert "ab" (propertize "cd" 'invisible 'x) "e") (add-to-invisibility-spec '(x . t)) (list buffer-invisibility-spec (current-column) (invisible-p 3) (invisible-p 'x) (invisible-p '(y x)) (invisible-p t) (progn (switch-to-buffer (current-buffer)) (current-column))))
;;=> (((x . t) t) 5 2 2 2 t 5)

;;; removing-from-the-invisibility-spec
(list (remove-from-invisibility-spec 'a) (remove-from-invisibility-spec t) (remove-from-invisibility-spec t) buffer-invisibility-spec)
;;=> ((t) nil (t) (t))

;;; indent-to-with-negative-arguments
(list (indent-to -3) (indent-to 3 -1) (indent-to 1 -5))
;;=> (0 3 1)

;;; a-lone-symbol-as-a-property-list
(let ((s (copy-sequence "abc"))) (list (add-text-properties 0 1 'a s) s (remove-text-properties 0 1 'a s) s))
;;=> (t #("abc" 0 1 (a nil)) nil #("abc" 0 1 (a nil)))

;;; value-of-set-text-properties
(list (set-text-properties 0 0 nil "") (set-text-properties 0 3 nil (copy-sequence "abc")) (set-text-properties 0 2 nil (propertize "abc" 'a 1)) (set-text-properties 0 2 '(a 1) (copy-sequence "abc")))
;;=> (nil nil t t)

;;; change-searches-in-strings
(list (next-property-change 0 "abc" t) (next-property-change 0 (concat (propertize "a" 'a 1) "b") t) (next-single-property-change 0 'a "abc" 9) (previous-single-char-property-change 2 'a "abc") (next-single-char-property-change 0 'a "abc" 9) (next-single-char-property-change 3 'a "abc"))
;;=> (3 1 9 0 9 3)

;;; char-property-limits-beyond-the-buffer
(progn (insert "abc") (list (next-single-char-property-change 1 'a nil 99) (next-single-char-property-change 4 'a nil 99) (previous-single-char-property-change 3 'a nil -5) (previous-single-char-property-change 1 'a nil -5)))
;;!! (args-out-of-range 0)

;;; property-values-compare-with-eq
(list (equal-including-properties (propertize "a" 'a (list 1)) (propertize "a" 'a (list 1))) (equal-including-properties (propertize "a" 'a "x") (propertize "a" 'a "x")) (equal-including-properties (propertize "a" 'a 1.0) (propertize "a" 'a 1.0)) (equal-including-properties (propertize "a" 'a nil) "a"))
;;=> (nil nil nil nil)

;;; adding-faces-to-lists-and-plists
(let ((s (propertize "abc" 'face '(:a 1)))) (add-face-text-property 0 2 'b nil s) (add-face-text-property 1 3 '(c d) t s) (add-face-text-property 0 3 'b nil s) s)
;;=> #("abc" 0 1 (face (b b (:a 1))) 1 2 (face (b b (:a 1) (c d))) 2 3 (face (b (:a 1) (c d))))

;;; overlays-are-listed-outwards-from-the-centre
(progn (insert "abcdef") (make-overlay 1 3) (make-overlay 2 5) (make-overlay 2 3) (list (overlay-lists) (progn (overlay-recenter 3) (overlay-lists)) (overlays-at 2) (overlays-at 2 t)))
;;=> (((#<overlay in no buffer> #<overlay in no buffer> #<overlay in no buffer>)) ((#<overlay in no buffer> #<overlay in no buffer>) #<overlay in no buffer>) (#<overlay in no buffer> #<overlay in no buffer> #<overlay in no buffer>) (#<overlay in no buffer> #<overlay in no buffer> #<overlay in no buffer>))

;;; empty-overlay-at-the-end-of-a-narrowing
(progn (insert "abcdef") (make-overlay 7 7) (make-overlay 4 4) (narrow-to-region 1 4) (list (overlays-in 1 4) (overlays-in 1 7)))
;;=> ((#<overlay in no buffer>) (#<overlay in no buffer>))

;;; clone-buffer-copies-state
(progn (insert "abcdef") (setq-local foo 3) (narrow-to-region 2 4) (with-current-buffer (clone-buffer "cl") (prog1 (list (buffer-name) (buffer-string) foo (point) (buffer-size)) (kill-buffer))))
;;=> ("cl" "bc" 3 4 6)

;;; read-only-text-with-a-reason
(progn (insert (propertize "abc" 'read-only "no")) (list (condition-case e (delete-region 1 2) (error e)) (let ((inhibit-read-only '(a))) (condition-case e (insert "x") (error e))) (condition-case e (insert "x") (error (error-message-string e)))))
;;=> ((text-read-only "no") (text-read-only "no") "Text is read-only: \"no\"")

;;; writable-text-in-a-read-only-buffer
(progn (insert (propertize "abc" 'inhibit-read-only t) "d") (setq buffer-read-only t) (goto-char 2) (insert "x") (list (buffer-string) (condition-case e (delete-region 1 6) (error (car e)))))
;;=> (#("axbcd" 0 1 (inhibit-read-only t) 2 4 (inhibit-read-only t)) buffer-read-only)

;;; bytes-of-multibyte-text
(progn (insert "é😀a") (list (mapcar #'byte-to-position '(0 1 2 3 4 7 8 9)) (get-byte 3) (condition-case e (get-byte 1) (error e)) (get-byte) (get-byte 0 "\300") (condition-case e (get-byte 9) (error e)) (condition-case e (get-byte 1 "a") (error e))))
;;=> ((nil 1 1 2 2 3 4 nil) 97 (error "Not an ASCII nor an 8-bit character: 233") 0 192 (args-out-of-range 9 1 4) (args-out-of-range "a" 1))

;;; multibyteness-keeps-markers-and-properties
(progn (insert "é" (propertize "😀" 'a 1) "a") (buffer-enable-undo) (let ((m (copy-marker 3)) (o (make-overlay 2 3))) (set-buffer-multibyte nil) (list (buffer-string) (point) (+ m 0) (overlay-end o) (car buffer-undo-list) (progn (goto-char 4) (set-buffer-multibyte t)) (buffer-string) (point) (+ m 0) (buffer-modified-p))))
;;=> (#("\303\251\360\237\230\200a" 2 6 (a 1)) 8 7 7 (apply set-buffer-multibyte t) t #("é😀a" 1 2 (a 1)) 3 3 t)

;;; multibyte-flag-is-read-only
(setq enable-multibyte-characters nil)
;;!! (setting-constant enable-multibyte-characters)

;;; translating-sequences
(let ((tb (make-char-table 'translation-table))) (aset tb ?a [?x ?y]) (aset tb ?b '(([?b ?c] . ?z))) (insert "abcba") (list (translate-region 1 6 tb) (buffer-string) (point)))
;;=> (5 "xyzbxy" 7)

;;; special-casing-in-a-region
(progn (insert "ΑΣ ǆa ﬁn") (downcase-region 1 3) (capitalize-region 4 9) (buffer-string))
;;=> "ας ǅa Fin"

;;; swapped-text-takes-its-overlays
(let ((a (current-buffer))) (insert "x") (set-buffer-modified-p nil) (make-overlay 1 2) (with-temp-buffer (insert "yy") (set-buffer-modified-p nil) (buffer-swap-text a) (list (buffer-modified-p) (buffer-modified-p a) (overlay-end (car (overlays-in 1 2))) (eq (overlay-buffer (car (overlays-in 1 2))) (current-buffer)))))
;;=> (t t 2 t)

;;; apply-entry-must-change-what-it-announced
(progn (insert "abc") (primitive-undo 1 '((apply 3 1 2 ignore))))
;;!! (error "Changes to be undone by function different from announced")

;;; field-text-and-deletion
(progn (insert (propertize "ab" 'field 1) "cd") (list (field-string 2) (field-string-no-properties 3) (field-string 4) (progn (delete-field 1) (buffer-string)) (condition-case e (field-string 9) (error e))))
;;=> (#("ab" 0 2 (field 1)) "ab" "cd" "cd" (args-out-of-range 9))

;;; line-motion-around-a-prompt
(progn (insert (propertize "> " 'field 1 'rear-nonsticky t 'front-sticky t) "cd") (list (progn (beginning-of-line) (point)) (progn (beginning-of-line) (point)) (let ((inhibit-field-text-motion t)) (line-beginning-position)) (progn (goto-char 1) (end-of-line) (point)) (progn (goto-char 1) (constrain-to-field nil 4)) (point)))
;;=> (3 3 1 3 3 3)

;;; default-and-aliased-properties
(let ((default-text-properties '(a 1)) (char-property-alias-alist '((b c)))) (insert (propertize "x" 'c 2) "y") (list (get-text-property 1 'b) (get-text-property 2 'a) (get-text-property 3 'a) (get-text-property 0 'a "z") (text-property-any 1 3 'a 1) (text-property-any 0 1 'a 1 "z")))
;;=> (2 1 1 1 1 nil)

;;; copying-and-printing-reverse-property-lists
(let ((s (propertize "abc" 'a 1 'b 2))) (list s (text-properties-at 0 s) (substring s 1) (concat s) (propertize s 'c 3) (format "x%s" s) (progn (insert s) (buffer-string))))
;;=> (#("abc" 0 3 (b 2 a 1)) (a 1 b 2) #("bc" 0 2 (a 1 b 2)) #("abc" 0 3 (a 1 b 2)) #("abc" 0 3 (a 1 b 2 c 3)) #("xabc" 1 4 (a 1 b 2)) #("abc" 0 3 (b 2 a 1)))

;;; deleting-inside-a-run-leaves-no-seam
(progn (insert (propertize "abcde" 'k 1)) (delete-region 2 4) (buffer-string))
;;=> #("ade" 0 3 (k 1))

;;; replacement-keeps-the-seam-of-its-growth
(progn (insert (propertize "a" 'j 1) "bc") (goto-char 1) (search-forward "b") (replace-match (propertize "xyz" 'k 1) t t) (buffer-string))
;;=> #("axyzc" 0 1 (j 1) 1 3 (k 1) 3 4 (k 1))

;;; partly-overwritten-runs-record-no-old-values
(progn (insert (propertize "ab" 'a 1) (propertize "cd" 'b 2) (propertize "ef" 'c 2)) (buffer-enable-undo) (set-text-properties 2 6 '(z 1)) buffer-undo-list)
;;=> ((nil z nil 5 . 6) (nil z nil 3 . 5) (nil b 2 3 . 5) (nil z nil 2 . 3))

;;; read-only-text-outside-the-narrowing-allows-insertion
(progn (insert (propertize "a" 'read-only t)) (narrow-to-region 2 2) (insert "b") (buffer-string))
;;=> "b"

;;; field-at-the-start-of-the-buffer
(progn (insert (propertize "ab" 'field 1) "cd") (list (field-end 1) (field-beginning 1)))
;;=> (3 1)

;;; region-errors-name-the-buffer
(condition-case e (delete-region 1 9) (error (list (eq (cadr e) (current-buffer)) (cddr e))))
;;=> (t (1 9))

;;; upcasing-that-lengthens-the-text
(progn (insert "aßßc d") (let ((m (copy-marker 5))) (goto-char 4) (upcase-region 1 5) (list (buffer-string) (point) (+ m 0))))
;;=> ("ASSSSC d" 6 5)

;;; subst-char-records-each-character
(progn (insert "a😀.a$") (buffer-enable-undo) (subst-char-in-region 1 6 ?a ?$) (subst-char-in-region 1 6 ?. ?a) (list (buffer-string) buffer-undo-list))
;;=> ("$😀a$$" ((3 . 4) ("." . 3) (4 . 5) ("a" . 4) (1 . 2) ("a" . 1)))

;;; combined-changes-are-one-undo-entry
(progn (insert "abc") (buffer-enable-undo) (set-buffer-modified-p nil) (combine-change-calls 1 4 (delete-region 1 2)) (list (length buffer-undo-list) (progn (primitive-undo 1 buffer-undo-list) (buffer-string)) (buffer-modified-p)))
;;=> (2 "abc" nil)

;;; change-group-does-not-merge-with-an-earlier-insertion
(progn (insert "abc") (buffer-enable-undo) (insert "q") (atomic-change-group (insert "x")) buffer-undo-list)
;;=> ((5 . 6) (4 . 4) (4 . 5))

;;; overlays-keep-their-order-when-a-deletion-empties-them
(progn (insert "ab cd") (overlay-put (make-overlay 2 3) 'k 0) (overlay-put (make-overlay 1 3) 'k 1) (erase-buffer) (mapcar (lambda (o) (overlay-get o 'k)) (overlays-in 1 1)))
;;=> (1 0)

;;; searching-back-for-a-property
(progn (require 'text-property-search) (insert "aa" (propertize "bb" 'k 1) (propertize "cc" 'k 2) "dd") (mapcar (lambda (at) (goto-char at) (let ((m (text-property-search-backward 'k nil nil t))) (list (point) (and m (prop-match-value m))))) '(4 5 7 9)))
;;=> ((3 nil) (3 1) (5 2) (5 2))

;;; line-statistics
(progn (insert "ab\n\nabcdé\nx") (buffer-line-statistics))
;;=> (4 6 2.25)

;;; typing-is-undone-twenty-one-characters-at-a-time
(t-keys "" "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa C-/ C-/")
;;=> "aaaaaaaaaaaaaaaaaaaaa-!-"

;;; single-deletions-are-undone-together
(t-keys "abcdefghij" "C-d C-d C-d C-f C-d C-d C-/")
;;=> "d-!-efghij"

;;; undo-in-a-region
(t-keys "abc def ghi" "x M-f M-f y C-a C-SPC M-f C-/")
;;=> "-!-abc defy ghi"

;;; format-adds-argument-properties-in-front
(format (propertize "a%sb" 'a 1 'b 2) (propertize "x" 'c 1 'a 3 'd 2))
;;=> #("axb" 0 1 (a 1 b 2) 1 2 (a 3 b 2 c 1 d 2) 2 3 (a 1 b 2))

;;; deferred-changes-reach-a-hook-added-later
(let (log) (combine-after-change-calls (insert "ab") (add-hook 'after-change-functions (lambda (&rest a) (push a log)) nil t)) log)
;;=> ((1 3 0))

;;; overlays-in-a-backward-range
(progn (insert "abcd") (make-overlay 3 3) (make-overlay 1 2) (mapcar #'overlay-start (overlays-in 3 1)))
;;=> (3)
