;; More of XEmacs: data types.

;;; char-equal-and-eql
(list (char-equal ?a ?A) (char= ?a ?A) (eql ?a ?a) (equal "a" "a") (max ?a 1) (min ?a ?b) (abs -1) (+ ?a) (- ?a) (/ ?d 2) (% ?d 7) (mod ?d 7) (logand ?a 15))
;;=> (t nil t t 97 97 1 97 -97 50 2 2 1)

;;; format
(list (format "%s %S %c %d %x" ?a ?a ?a ?a ?a) (format "%c" 97) (format "%s" 1.5) (format "%5s|%-5s|" "a" 'b) (format "%S" '(1 "a" ?b)))
;;=> ("?a ?a a 97 61" "a" "1.5" "    a|b    |" "(1 \"a\" ?b)")

;;; concat-and-string
(list (concat '(?a ?b) [?c] "d") (concat '(97)) (string ?a ?b) (make-string 2 ?x) (make-string 2 120) (char-to-string 97))
;;=> ("abcd" "a" "ab" "xx" "xx" "a")

;;; concat-signals-wrong-type-argument
(concat 12)
;;!! (wrong-type-argument sequencep 12)

;;; concat-signals-wrong-type-argument-2
(concat '(a))
;;!! (wrong-type-argument characterp a)

;;; char-to-int-signals-wrong-type-argument
(char-to-int 97)
;;!! (wrong-type-argument characterp 97)

;;; int-to-char-signals-wrong-type-argument
(int-to-char ?a)
;;!! (wrong-type-argument integerp ?a)

;;; int-to-char-and-char-int-p
(list (int-to-char -1) (char-int-p 97) (char-int-p ?a) (char-or-string-p ?a) (char-or-string-p 97) (natnump ?a) (atom ?a))
;;=> (nil t nil t t nil t)

;;; zerop-signals-wrong-type-argument
(zerop ?a)
;;!! (wrong-type-argument numberp ?a)

;;; number-to-string-signals-wrong-type-argument
(number-to-string ?a)
;;!! (wrong-type-argument numberp ?a)

;;; make-string-signals-wrong-type-argument
(make-string 2 'a)
;;!! (wrong-type-argument characterp a)

;;; make-string-signals-wrong-type-argument-2
(make-string -1 ?a)
;;!! (wrong-type-argument natnump -1)

;;; make-vector-signals-wrong-type-argument
(make-vector -1 0)
;;!! (wrong-type-argument natnump -1)

;;; make-vector-signals-wrong-type-argument-2
(make-vector 'a 0)
;;!! (wrong-type-argument natnump a)

;;; make-list-signals-wrong-type-argument
(make-list 'a 0)
;;!! (wrong-type-argument natnump a)

;;; nth-signals-wrong-type-argument
(nth 'a '(1))
;;!! (wrong-type-argument natnump a)

;;; nth-signals-wrong-type-argument-2
(nth 1 '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; nth-signals-wrong-type-argument-3
(nth 2 '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; nthcdr-signals-wrong-type-argument
(nthcdr 2 '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; elt
(elt '(1 2) 5)
;;=> nil

;;; elt-signals-wrong-type-argument
(elt '(1 2) -1)
;;!! (wrong-type-argument natnump -1)

;;; elt-signals-args-out-of-range
(elt [1 2] 2)
;;!! (args-out-of-range [1 2] 2)

;;; elt-signals-wrong-type-argument-2
(elt 5 0)
;;!! (wrong-type-argument sequencep 5)

;;; elt-2
(elt '(1 . 2) 1)
;;=> nil

;;; aref-signals-args-out-of-range
(aref [1 2] -1)
;;!! (args-out-of-range [1 2] -1)

;;; aref-signals-wrong-type-argument
(aref [1 2] 'a)
;;!! (wrong-type-argument integer-or-char-p a)

;;; aref-signals-wrong-type-argument-2
(aref '(1) 0)
;;!! (wrong-type-argument arrayp (1))

;;; aref-signals-wrong-type-argument-3
(aref "ab" 1.0)
;;!! (wrong-type-argument integer-or-char-p 1.0)

;;; aset-signals-args-out-of-range
(aset "ab" 5 ?a)
;;!! (args-out-of-range "ab" 5)

;;; aset-signals-wrong-type-argument
(aset (copy-sequence "ab") 0 'x)
;;!! (wrong-type-argument characterp x)

;;; aset-and-vector-signals-args-out-of-range
(aset (vector 1) 1 1)
;;!! (args-out-of-range [1] 1)

;;; length-signals-wrong-type-argument
(length 5)
;;!! (wrong-type-argument sequencep 5)

;;; length-signals-wrong-type-argument-2
(length 'a)
;;!! (wrong-type-argument sequencep a)

;;; setcdr-and-cdr
(let ((x (list 1 2))) (setcdr (cdr x) x) (condition-case e (length x) (error (car e))))
;;=> circular-list

;;; copy-sequence-signals-wrong-type-argument
(copy-sequence 5)
;;!! (wrong-type-argument sequencep 5)

;;; copy-sequence
(copy-sequence '(1 . 2))
;;=> (1 . 2)

;;; append-signals-malformed-list
(append '(1 . 2) nil)
;;!! (malformed-list (1 . 2))

;;; append
(append [1] "a" #*1 'x)
;;=> (1 ?a 1 . x)

;;; vconcat-signals-wrong-type-argument
(vconcat 5)
;;!! (wrong-type-argument sequencep 5)

;;; vconcat-signals-malformed-list
(vconcat '(1 . 2))
;;!! (malformed-list (1 . 2))

;;; reverse-signals-malformed-list
(reverse '(1 . 2))
;;!! (malformed-list (1 . 2))

;;; reverse-signals-malformed-list-2
(reverse "ab")
;;!! (malformed-list "ab")

;;; reverse-signals-malformed-list-3
(reverse 5)
;;!! (malformed-list 5)

;;; nreverse-and-cons-signals-wrong-type-argument
(nreverse (cons 1 2))
;;!! (wrong-type-argument consp 2)

;;; nreverse-signals-wrong-type-argument
(nreverse "ab")
;;!! (wrong-type-argument consp "ab")

;;; nconc
(nconc (list 1) 2)
;;=> (1 . 2)

;;; nconc-signals-wrong-type-argument
(nconc 1 (list 2))
;;!! (wrong-type-argument listp 1)

;;; nconc-and-cons
(nconc (cons 1 2) (list 2))
;;=> (1 2)

;;; nconc-2
(nconc nil (list 1) nil (list 2) 'z)
;;=> (1 2 . z)

;;; setcar-signals-wrong-type-argument
(setcar nil 1)
;;!! (wrong-type-argument consp nil)

;;; setcdr-signals-wrong-type-argument
(setcdr 5 1)
;;!! (wrong-type-argument consp 5)

;;; cadr-signals-wrong-type-argument
(cadr 5)
;;!! (wrong-type-argument listp 5)

;;; cadr-signals-wrong-type-argument-2
(cadr '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; car-safe-and-cdr-safe
(list (car-safe 1) (cdr-safe "a") (last '(1 2 3)) (last '(1 2 3) 2) (butlast '(1 2 3)) (safe-length '(1 . 2)) (copy-tree '((1) 2)))
;;=> (nil nil (3) (2 3) (1 2) 1 ((1) 2))

;;; first-and-tenth
(list (first '(1 2)) (tenth '(1 2 3 4 5 6 7 8 9 10)) (rest '(1 2)) (fifth nil))
;;=> (1 10 (2) nil)

;;; memq-signals-malformed-list
(memq 1 5)
;;!! (malformed-list 5)

;;; member-signals-malformed-list
(member 1 '(2 . 3))
;;!! (malformed-list (2 . 3))

;;; assq-signals-malformed-list
(assq 1 '((2) . 3))
;;!! (malformed-list ((2) . 3))

;;; assq
(assq 1 '(2 (1 . a)))
;;=> (1 . a)

;;; assoc-signals-malformed-list
(assoc 1 5)
;;!! (malformed-list 5)

;;; rassq
(rassq 1 '(1 (a . 1)))
;;=> (a . 1)

;;; delq-and-cons-signals-malformed-list
(delq 1 (cons 2 3))
;;!! (malformed-list (2 . 3))

;;; delete-and-vector-signals-malformed-list
(delete 1 (vector 1))
;;!! (malformed-list [1])

;;; delete-signals-malformed-list
(delete ?a "abc")
;;!! (malformed-list "abc")

;;; remassq
(remassq 'a '(1 (a . 1) b))
;;=> (1 b)

;;; remassoc-signals-malformed-list
(remassoc 1 5)
;;!! (malformed-list 5)

;;; copy-alist-signals-wrong-type-argument
(copy-alist 5)
;;!! (wrong-type-argument consp 5)

;;; sort
(sort (list 3 1 2) '>)
;;=> (3 2 1)

;;; mapcar-signals-wrong-type-argument
(mapcar 'car 5)
;;!! (wrong-type-argument sequencep 5)

;;; mapcar-signals-malformed-list
(mapcar '1+ '(1 . 2))
;;!! (malformed-list (1 . 2))

;;; mapc-and-mapvector
(list (mapc 'ignore "ab") (mapvector '1+ '(1 2)) (mapconcat 'identity '("a" "b") "") (mapcan 'list "ab"))
;;=> ("ab" [2 3] "ab" (?a ?b))

;;; mapconcat-signals-wrong-type-argument
(mapconcat 'identity "ab" "-")
;;!! (wrong-type-argument sequencep ?a)

;;; fillarray-signals-wrong-type-argument
(fillarray '(1) 0)
;;!! (wrong-type-argument arrayp (1))

;;; fillarray-signals-wrong-type-argument-2
(fillarray (copy-sequence "a") 'x)
;;!! (wrong-type-argument characterp x)

;;; fillarray-and-bit-vector-signals-wrong-type-argument
(fillarray (bit-vector 1) 2)
;;!! (wrong-type-argument bitp 2)

;;; substring-and-string-to-char
(list (substring "hello" 1 -1) (substring "hello" -2) (string-to-char "") (string-to-list "ab") (string-to-vector "ab"))
;;=> ("ell" "lo" nil (?a ?b) [?a ?b])

;;; substring
(substring "abc" 2 1)
;;=> "b"

;;; substring-signals-args-out-of-range
(substring "abc" 5)
;;!! (args-out-of-range "abc" 5 nil)

;;; substring-signals-wrong-type-argument
(substring [1 2] 1)
;;!! (wrong-type-argument stringp [1 2])

;;; substring-signals-wrong-number-of-arguments
(substring "abc")
;;!! (wrong-number-of-arguments substring 1)

;;; bvconcat-and-bitp
(list (bvconcat "") (bitp 1) (bitp ?a) (bit-vector) (equal #* #*) (elt #*01 1) (append #*01 nil))
;;=> (#* t nil #* t 1 (0 1))

;;; bvconcat-signals-wrong-type-argument
(bvconcat '(2))
;;!! (wrong-type-argument bitp 2)

;;; bvconcat-signals-wrong-type-argument-2
(bvconcat "a")
;;!! (wrong-type-argument bitp ?a)

;;; make-bit-vector-signals-wrong-type-argument
(make-bit-vector -1 0)
;;!! (wrong-type-argument natnump -1)

;;; subseq-and-concatenate
(list (subseq #*1010 1 3) (concatenate 'list #*10 "a") (count 1 #*101) (position ?b "abc") (find ?b "abc") (map 'string 'upcase "ab") (map 'list 'identity "ab") (coerce "ab" 'list) (coerce '(?a) 'string) (coerce "a" 'character))
;;=> (#*01 (1 0 ?a) 2 1 ?b "AB" (?a ?b) (?a ?b) "a" ?a)

;;; remove*-and-substitute
(list (remove* ?a "abc") (substitute ?x ?a "aba") (remove-duplicates "abca") (sort* (copy-sequence "cab") '<) (reduce '+ "ab") (search "b" "abc") (mismatch "abc" "abd") (every 'characterp "ab") (count-if 'characterp "ab") (fill (copy-sequence "ab") ?z) (replace (copy-sequence "abc") "x"))
;;=> ("bc" "xbx" "bca" "abc" 195 1 2 t 2 "zz" "xbc")

;;; plist-get-signals-malformed-property-list
(list (plist-get '(a) 'a))
;;!! (malformed-property-list (a) (a))

;;; plist-get-signals-malformed-property-list-2
(plist-get '(a 1 . b) 'c)
;;!! (malformed-property-list (a 1 . b) b)

;;; plist-get-signals-malformed-property-list-3
(plist-get 5 'a)
;;!! (malformed-property-list 5 5)

;;; plist-get-signals-malformed-property-list-4
(plist-get '(a 1 b) 'a)
;;!! (malformed-property-list (a 1 b) (b))

;;; plist-put-signals-malformed-property-list
(plist-put (list 'a) 'b 1)
;;!! (malformed-property-list (a) (a))

;;; plist-put
(plist-put nil 'a 1)
;;=> (a 1)

;;; plist-remprop
(plist-remprop (list 'a 1 'b 2 'a 3) 'a)
;;=> (b 2 a 3)

;;; plist-member-signals-malformed-property-list
(plist-member '(a) 'b)
;;!! (malformed-property-list (a) (a))

;;; check-valid-plist
(check-valid-plist '(a 1))
;;=> nil

;;; check-valid-plist-signals-malformed-property-list
(check-valid-plist (list 'a))
;;!! (malformed-property-list (a) (a))

;;; check-valid-plist-signals-malformed-property-list-2
(check-valid-plist 5)
;;!! (malformed-property-list 5 5)

;;; valid-plist-p-and-plists-eq
(list (valid-plist-p 5) (valid-plist-p '(1 2)) (plists-eq nil nil) (plists-eq '(a "s") '(a "s")) (plists-eq '(a 1 a 2) '(a 1)) (lax-plists-eq '("a" 1) '("a" 1)) (lax-plists-eq '("a" "b") '("a" "b")))
;;=> (nil t t nil nil t nil)

;;; canonicalize-plist-and-lax-plist-put
(list (canonicalize-plist (list 'a 1 'b 2 'a 3)) (canonicalize-plist nil) (lax-plist-put (list "a" 1) "a" 2) (lax-plist-put (list "a" 1) "b" 2))
;;=> ((a 1 b 2) nil ("a" 2) ("b" 2 "a" 1))

;;; plist-to-alist-and-destructive-plist-to-alist
(list (plist-to-alist '(a 1 b)) (destructive-plist-to-alist (list 'a 1 'b '(2))) (alist-to-plist '((a))))
;;=> (((a . 1) (b)) ((a . 1) (b 2)) (a nil))

;;; alist-to-plist-signals-wrong-type-argument
(alist-to-plist '(a))
;;!! (wrong-type-argument listp a)

;;; putf
(let ((p (list 'a 1))) (list (putf p 'b 2) (putf p 'a 3) p))
;;=> ((b 2 a 3) (b 2 a 3) (b 2 a 3))

;;; make-weak-list-signals-error
(make-weak-list 'odd)
;;!! (error "Invalid weak list type" odd)

;;; make-weak-list-signals-wrong-type-argument
(make-weak-list 5)
;;!! (wrong-type-argument symbolp 5)

;;; make-weak-list-and-set-weak-list-list
(let ((w (make-weak-list 'key-assoc))) (set-weak-list-list w (list (cons 'a 1))) (list (weak-list-list w) (format "%S" w)))
;;=> (((a . 1)) "#<weak-list key-assoc ((a . 1))>")

;;; symbol-name-and-symbolp
(list (symbol-name nil) (symbolp :a) (keywordp :a) (intern "") (make-symbol "a b") (intern "1.5") (intern "a.b") (intern "?") (intern "1e5") (intern "-") (intern "a'b"))
;;=> ("nil" t t  a\ b \1\.5 a\.b \? \1e5 - a\'b)

;;; symbol-name-signals-wrong-type-argument
(symbol-name "a")
;;!! (wrong-type-argument symbolp "a")

;;; intern-signals-wrong-type-argument
(intern 'a)
;;!! (wrong-type-argument stringp a)

;;; intern-signals-wrong-type-argument-2
(intern "a" [])
;;!! (wrong-type-argument vectorp [])

;;; intern-signals-wrong-type-argument-3
(intern "a" 5)
;;!! (wrong-type-argument vectorp 5)

;;; intern-soft-and-make-symbol
(list (intern-soft 'car) (intern-soft (make-symbol "car")))
;;=> (car nil)

;;; make-symbol-and-setplist
(let ((s (make-symbol "s"))) (list (setplist s (list 'a 1)) (remprop s 'a) (remprop s 'a) (symbol-plist s) (object-plist s)))
;;=> ((a 1) t nil nil nil)

;;; get-signals-error
(get 5 'a)
;;!! (error "Object type has no properties" 5)

;;; put-signals-error
(put '(a) 'a 1)
;;!! (error "Object type has no settable properties" (a))

;;; object-plist-signals-error
(object-plist 5)
;;!! (error "Object type has no properties" 5)

;;; remprop-signals-error
(remprop 5 'a)
;;!! (error "Object type has no removable properties" 5)

;;; symbol-name-and-gensym
(list (symbol-name (gensym 7)) (type-of 1.0) (type-of 'a) (type-of "a") (type-of [1]) (type-of nil) (type-of '(1)) (type-of (symbol-function 'car)) (type-of (symbol-function 'if)) (type-of (make-hash-table)) (type-of (point-marker)) (type-of (syntax-table)))
;;=> ("G7" float symbol string vector symbol cons subr subr hash-table marker char-table)

;;; string-to-number-and-number-to-string
(list 1e10 1e16 1e15 123456789.123 1.0e-7 (/ 2.0 3) 0.1 -0.0 (string-to-number "1e3") (number-to-string 1.5) (float 3) (round 2.5) (truncate 1.7) (expt 2 10) (expt 2.0 -1) (/ 7 2) (/ -7 2) (/ 4) (mod -7 2))
;;=> (10000000000.0 1e+16 1000000000000000.0 123456789.123 1e-07 0.6666666666666666 0.1 -0.0 1000.0 "1.5" 3.0 2 1 1024 0.5 3 -3 0 1)

;;; %-signals-arith-error
(% 1 0)
;;!! (arith-error)

;;; mod-signals-arith-error
(mod 1.0 0)
;;!! (arith-error)

;;; sqrt-signals-domain-error
(sqrt -1)
;;!! (domain-error "sqrt" -1)

;;; log-signals-range-error
(log 0)
;;!! (range-error "log" 0)

;;; +-signals-wrong-type-argument
(+ 1 "a")
;;!! (wrong-type-argument number-char-or-marker-p "a")

;;; 1+-signals-wrong-type-argument
(1+ nil)
;;!! (wrong-type-argument number-char-or-marker-p nil)

;;; <-signals-wrong-type-argument
(< 1 'a)
;;!! (wrong-type-argument number-char-or-marker-p a)

;;; =-signals-wrong-type-argument
(= 'a 1)
;;!! (wrong-type-argument number-char-or-marker-p a)

;;; logand-signals-wrong-type-argument
(logand 1.0 1)
;;!! (wrong-type-argument integer-char-or-marker-p 1.0)

;;; %-signals-wrong-type-argument
(% 1.0 1)
;;!! (wrong-type-argument integer-char-or-marker-p 1.0)

;;; read-signals-end-of-file
(read "")
;;!! (end-of-file "internal input stream")

;;; read-signals-invalid-read-syntax
(read ")")
;;!! (invalid-read-syntax ")")

;;; read-signals-invalid-read-syntax-2
(read "#<a>")
;;!! (invalid-read-syntax "Cannot read unreadable object")

;;; read-signals-invalid-read-syntax-3
(read "(a . b c)")
;;!! (invalid-read-syntax ". in wrong context")

;;; read-from-string
(read-from-string "a b" 1)
;;=> (b . 3)

;;; make-hash-table-and-puthash
(let ((h (make-hash-table))) (puthash ?a 1 h) (list (gethash ?a h) (gethash 97 h) (hash-table-count h) (hash-table-test h)))
;;=> (1 nil 1 eql)

;;; upcase-and-capitalize
(list (upcase "ab") (capitalize ?a) (upcase 97) (string= "a" 'a) (string< "a" "b") (split-string "a b  c") (split-string ",a,,b," ",") (split-string " a ") (string-match "b" "abc") (replace-in-string "abab" "a" "x") (int-to-string 1) (string-to-int "12"))
;;=> ("AB" ?A ?A t t ("a" "b" "c") ("" "a" "" "b" "") ("a") 1 "xbxb" "1" 12)

;;; prin1-to-string-and-with-output-to-string
(list (prin1-to-string ?a t) (with-output-to-string (princ ?a) (prin1 "x") (terpri) (write-char ?b)) (prin1-to-string (propertize "a" 'b 1)))
;;=> ("?a" "?a\"x\"\nb" "\"a\"")

;;; prin1-and-push
(let (l) (prin1 'ab (lambda (c) (push c l))) l)
;;=> (?b ?a)

;;; equalp-and-typep
(list (equalp ?a ?A) (equalp ?a 97) (equalp [?a] "a") (equalp 1 1.0) (typep ?a 'character) (typep 97 'character) (typep ?a 'integer) (typecase ?a (integer 'i) (character 'c)) (typep #*1 'bit-vector) (typep #*1 'array) (old-eq ?a 97))
;;=> (t nil nil t t nil nil c t t t)
