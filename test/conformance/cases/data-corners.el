;; Corners of the data primitives.

;;; data-corner-1
(format "%5s|%-5s|" (propertize "a" 'p 1) (propertize "b" 'q 2))
;;=> #("    a|b    |" 4 5 (p 1) 6 11 (q 2))

;;; data-corner-2
(format "%5s|%-5s|" (concat "x" (propertize "a" 'p 1)) (concat (propertize "b" 'q 2) "y"))
;;=> #("   xa|by   |" 4 5 (p 1) 6 7 (q 2))

;;; data-corner-3
(format "%.2s|%5.1s" (concat "x" (propertize "abc" 'p 1)) (propertize "ab" 'p 2))
;;=> #("xa|    a" 1 2 (p 1) 7 8 (p 2))

;;; data-corner-4
(format (concat (propertize "%s" 'a 1) " " (propertize "%%" 'b 1) (propertize "%3d" 'c 1)) "foo" 1)
;;=> #("foo %  1" 0 3 (a 1) 4 5 (b 1) 5 8 (c 1))

;;; data-corner-5
(format (concat "%" (propertize "s" 'a 1) "x") "foo")
;;=> "foox"

;;; data-corner-6
(format "%2$s%1$s" (propertize "a" 'p 1) (propertize "b" 'q 2))
;;=> #("ba" 0 1 (q 2) 1 2 (p 1))

;;; data-corner-7
(format "%S %s" (propertize "a" 'p 1) (intern "b"))
;;=> "#(\"a\" 0 1 (p 1)) b"

;;; data-corner-8
(format-message (propertize "`%s'" 'a 1) (propertize "b" 'q 2))
;;=> #("‘b’" 0 1 (a 1) 1 2 (a 1 q 2) 2 3 (a 1))

;;; data-corner-9
(let ((text-quoting-style 'straight)) (list (format-message "`a'") (text-quoting-style) (substitute-command-keys "`a'") (condition-case e (error "`a'") (error e))))
;;=> ("'a'" straight "'a'" (error "'a'"))

;;; data-corner-10
(mapcar (lambda (s) (condition-case e (read s) (error e))) '("#24r1k" "#37r1" "#b2" "#x" "#_a" "#:" "##" "(a . b c)" "( . a)" "[a . b]" "#&5\"\\1\"" "#&9\"a\""))
;;=> (44 (invalid-read-syntax "integer, radix 37") (invalid-read-syntax "integer, radix 2") (invalid-read-syntax "integer, radix 16") a ## ## (invalid-read-syntax ". in wrong context") a (invalid-read-syntax ") or . in a vector") #&5"\1" (invalid-read-syntax "#&..."))

;;; data-corner-11
(mapcar (lambda (s) (condition-case e (read s) (error e))) '("?\\^?" "?\\C-%" "\"\\M-a\"" "\"\\C-%\"" "\"\\S-a\"" "1.e2" "+.5" "-1." "1e" "0.0e+NaN" "#@00 a" "#!a\nb"))
;;=> (127 67108901 "\341" (invalid-read-syntax "Invalid modifier in string") "A" 100.0 0.5 -1 1e 0.0e+NaN nil b)

;;; data-corner-14
(condition-case e (read "#[1 2]") (error e))
;;=> (invalid-read-syntax "Invalid byte-code object")

;;; data-corner-16
(let ((c (make-char-table 'a 1))) (aset c ?a 2) (equal c (read (prin1-to-string c))))
;;=> t

;;; data-corner-17
(condition-case e (make-record 'a 4095 0) (error e))
;;=> (error "Attempt to allocate a record of 4096 slots; max is 4095")

;;; data-corner-20
(let ((h (make-hash-table :test 'equal)) (k (list 1))) (puthash k 1 h) (setcar k 2) (list (gethash '(1) h) (gethash '(2) h) (hash-table-count h)))
;;=> (nil nil 1)

;;; data-corner-23
(list (eq most-positive-fixnum (1+ (1- most-positive-fixnum))) (fixnump (expt 2 60)) (bignump (expt 2 61)) (memq (expt 2 60) (list (expt 2 60))) (nth (expt 2 60) '(1)))
;;=> (t t t (1152921504606846976) nil)

;;; data-corner-24
(list (condition-case e (let ((integer-width 100)) (expt 2 200)) (error e)) (condition-case e (ash 1 (expt 2 62)) (error e)) (truncate 1e30) (= (expt 2 70) (float (expt 2 70))) (< (1+ (expt 2 53)) (float (expt 2 53))) (/ (expt 2 70) 0.0))
;;=> ((overflow-error) (overflow-error) 1000000000000000019884624838656 t nil 1.0e+INF)

;;; data-corner-25
(list (condition-case e (nreverse "ab") (error e)) (nreverse (bool-vector t nil)) (condition-case e (reverse '(1 . 2)) (error e)) (condition-case e (sort '(1 . 2) #'<) (error e)) (condition-case e (sort "ba" #'<) (error e)) (condition-case e (mapcan #'identity '((1) 2 (3))) (error e)))
;;=> ("ba" #&2"\2" (wrong-type-argument listp 2) (wrong-type-argument listp 2) (wrong-type-argument list-or-vector-p "ba") (wrong-type-argument consp 2))

;;; data-corner-26
(list (base64-decode-string "YQ" t) (condition-case e (base64-decode-string "YQ") (error e)) (base64-decode-string " Y Q=\n=") (condition-case e (base64-decode-string "YQ==YQ==") (error e)) (condition-case e (base64-encode-string "é") (error e)) (base64-encode-string (string-to-multibyte "\377")))
;;=> ("a" (error "Invalid base64 data") "a" "aa" "6Q==" "/w==")

;;; data-corner-27
(list (compare-strings "ab" -1 nil "b" nil nil) (condition-case e (compare-strings "a" 2 nil "b" nil nil) (error e)) (compare-strings "a" nil 9 "A" nil nil t) (compare-strings "\377" nil nil (string-to-multibyte "\377") nil nil) (string< "\377" "é") (string= "\351" "é"))
;;=> (t (args-out-of-range "a" 2 nil) t t nil nil)

;;; data-corner-28
(let ((s (string-to-multibyte "abc")) (u (string-to-unibyte "abc"))) (aset s 0 ?é) (aset u 0 ?中) (list s u (multibyte-string-p u) (condition-case e (aset (copy-sequence "\377a") 1 ?中) (error e))))
;;=> ("ébc" "中bc" t (args-out-of-range "\377a" 20013))

;;; data-corner-29
(progn (defvar dc-a 1) (defvar dc-b 2) (defvaralias 'dc-a 'dc-b) (list dc-a (condition-case e (defvaralias 'dc-b 'dc-a) (error e)) (condition-case e (defvaralias 'fill-column 'dc-b) (error e)) (condition-case e (defvaralias 'nil 'dc-b) (error e))))
;;=> (2 dc-a (error "Cannot make an internal variable an alias") (error "Cannot make a constant an alias"))

;;; data-corner-30
(progn (defvar dc-c 1) (let ((dc-c 2)) (set-default-toplevel-value 'dc-c 3) (setq-local dc-c 4) (list (default-toplevel-value 'dc-c) (default-value 'dc-c) dc-c)))
;;=> (3 2 4)

;;; data-corner-31
(progn (defvar-local dc-d 1) (let ((dc-d 2)) (setq dc-d 3) (list (local-variable-p 'dc-d) (default-value 'dc-d) (with-temp-buffer (setq dc-d 4) (local-variable-p 'dc-d)))))
;;=> (nil 3 t)

;;; data-corner-34
(list (condition-case e (fset nil 'car) (error e)) (condition-case e (funcall 'if 1 2) (error (car e))) (condition-case e (apply '+ 1 2) (error e)) (condition-case e (apply nil) (error e)) (apply '(+ 1 2)) (condition-case e (funcall (lambda (a) a)) (error e)) (condition-case e (eval '(car 1 2)) (error e)))
;;=> ((setting-constant nil) invalid-function (wrong-type-argument listp 2) (void-function nil) 3 (wrong-number-of-arguments ((t) (a) a) 0) (wrong-number-of-arguments car 2))

;;; data-corner-35
(list (eval 'a '((a . 1))) (eval '(function (lambda () a)) '((a . 1) b t)) (eval '(let ((a 1)) (defvar b) (lambda (x) "d" (interactive) x)) t) (eval '(function (lambda () (:documentation (concat "a" "b")) 1)) t))
;;=> (1 (closure ((a . 1) b t) nil a) (closure (b (a . 1) t) (x) "d" (interactive) x) (closure (t) nil "ab" 1))

;;; data-corner-37
(list (documentation-property 'fill-column 'none) (stringp (documentation 'car)) (progn (put 'dc-f 'function-documentation '(concat "`a'" "b")) (fset 'dc-f 'car) (list (documentation 'dc-f) (documentation 'dc-f t))))
;;=> (nil t ("‘a’b" "`a'b"))

;;; data-corner-38
(let (r) (map-char-table (lambda (k v) (push (cons (copy-tree k) v) r)) (let ((c (make-char-table nil))) (set-char-table-range c '(1 . 300) 'a) (aset c 5 'b) (set-char-table-parent c (let ((p (make-char-table nil))) (aset p 400 'p) p)) c)) r)
;;=> ((400 . p) ((6 . 300) . a) (5 . b) ((1 . 4) . a))

;;; data-corner-39
(list (string-to-number "1e") (string-to-number "ff" 16) (string-to-number "-1.5" 2) (string-to-number " \t+1.e1x") (condition-case e (string-to-number "1" 17) (error e)) (number-to-string 1e21) (number-to-string 1e-7) (string-to-number "1.0e+INF"))
;;=> (1 255 -1 10.0 (args-out-of-range 17) "1e+21" "1e-07" 1.0e+INF)

;;; data-corner-40
(let ((r nil)) (add-hook 'dc-h (lambda () (push 1 r)) 10) (add-hook 'dc-h 'ignore -5) (add-hook 'dc-h 'always t t) (add-hook 'dc-h 'list nil t) (list dc-h (length (default-value 'dc-h)) (run-hook-with-args-until-success 'dc-h) r))
;;=> ((list t always) 2 (1) (1))

;;; data-corner-41
(list (add-to-ordered-list (progn (set 'dc-o nil) 'dc-o) 'b 2) (copy-sequence (add-to-ordered-list 'dc-o 'a 1)) (assoc-default "a" '("a" ("b" . 1)) nil 5) (assoc-string 'A '("a") t) (delete-consecutive-dups (list 1 1 2 1) t) (last '(1 2 . 3) 0) (butlast '(1 2) -1) (number-sequence 5 1 -2) (condition-case e (number-sequence 1 2 0) (error e)))
;;=> ((b) (a b) 5 "a" (1 2) 3 (1 2) (5 3 1) (error "The increment can not be zero"))

;;; data-corner-42
(list (replace-regexp-in-string "^" "x" "a\nb") (replace-regexp-in-string "a*" "x" "baac") (replace-regexp-in-string "\\(a\\)b" "x" "abab" nil nil 1 1) (replace-regexp-in-string "a" (lambda (s) (string-match "z" "z") "\\&\\&") "Ab") (replace-regexp-in-string "\\B" "-" "ab") (replace-regexp-in-string "$" "x" ""))
;;=> ("xa\nxb" "xbxxc" "bxb" "AAb" "a-b" "")

;;; data-corner-43
(list (combine-and-quote-strings '("a b" "c\"" "")) (split-string-and-unquote "a \"b c\"d") (string-lines "a\n" t) (subst-char-in-string ?a ?é "aa") (string-prefix-p "A" "ab" t) (string-width "a\e中") (char-to-string #x3fff80) (string-to-char "") (truncate-string-to-width "中a" 1 nil ?.))
;;=> ("\"a b\" \"c\\\"\" " ("a" "b c" "d") ("a") "\351\351" t 5 "\200" 0 ".")

;;; data-corner-45
(list (condition-case e (signal 'dc-none '(1)) (error 1) (t e)) (error-message-string '(dc-none 1)) (error-message-string '(file-error "a" "b" "c")) (condition-case e (define-error 'dc-e "a" 'dc-none) (error e)) (condition-case e (throw 'dc 1) (no-catch e)) (condition-case nil (signal 'quit nil) (error 1) (quit 2)) (with-local-quit 1))
;;=> ((dc-none 1) "peculiar error: 1" "a: b, c" "a" (no-catch dc 1) 2 1)

;;; data-corner-46
(let ((p (make-progress-reporter "A" 0 10))) (progress-reporter-update p 5) (list (car p) (progress-reporter-done p)))
;;=> (6 "A...done")

;;; data-corner-47
(let ((standard-output (current-buffer))) (terpri nil t) (princ 1) (terpri nil t) (print 'a) (write-char ?b) (pp '(1 2)) (buffer-string))
;;=> "1\n\na\nb(1 2)\n"

;;; data-corner-48
(let ((l (string-to-list "(a b) c"))) (read (lambda (&optional c) (if c (push c l) (pop l)))))
;;=> (a b)

;;; data-corner-49
(list (mapcar #'prin1-to-string (mapcar #'intern '("1" "1.5" "-" "+1" "a.b" "?a" "a?" "." "a b" "#a" "a#" "1e5" "\u00a0" "‘a" ",a"))) (prin1-to-string '(\, a)) (prin1-to-string '(\` (\, a))) (prin1-to-string '(quote . a)) (prin1-to-string '(a quote b)))
;;=> (("\\1" "\\1\\.5" "-" "\\+1" "a\\.b" "\\?a" "a\\?" "\\." "a\\ b" "\\#a" "a\\#" "\\1e5" "\\ " "‘a" "\\,a") "(\\, a)" "`,a" "(quote . a)" "(a quote b)")
