;; XEmacs data types at their edges: optional arguments, errors and printed forms.

;;; char-to-int-signals
(list (char-to-int 5))
;;!! (wrong-type-argument characterp 5)

;;; int-to-char
(int-to-char -1)
;;=> nil

;;; int-to-char-signals
(int-to-char ?a)
;;!! (wrong-type-argument integerp ?a)

;;; char-equal-and-char
(list (char-equal ?a ?A) (char= ?a ?A) (char-equal 97 ?a))
;;=> (t nil t)

;;; max-and-min-and-abs-signals
(list (max ?a 3) (min ?a ?b) (abs ?a))
;;!! (wrong-type-argument numberp ?a)

;;; mod
(list (+ ?a) (- ?a) (* ?a) (/ ?a 2) (% ?a 10) (mod ?a 10))
;;=> (97 -97 97 48 7 7)

;;; float-signals
(float ?a)
;;!! (wrong-type-argument numberp ?a)

;;; number-to-string-signals
(number-to-string ?a)
;;!! (wrong-type-argument numberp ?a)

;;; format
(list (format "%d %c %s %S %x" ?a 97 ?a ?a ?a))
;;=> ("97 a ?a ?a 61")

;;; format-signals
(format "%d" "a")
;;!! (error "format specifier %d doesn't match argument type")

;;; format-signals-2
(format "%d")
;;!! (wrong-number-of-arguments format 0 "%d")

;;; format-signals-3
(format "%z" 1)
;;!! (error "Invalid converter character z")

;;; format-signals-4
(format "%c" "a")
;;!! (error "format specifier %c doesn't match argument type")

;;; format-2
(format "%5s|%-5s|%05d|%+d|% d|%.2f|%e|%g" 'a "b" 3 4 5 1.234 100.0 1e10)
;;=> "    a|b    |00003|+4| 5|1.23|1.000000e+02|1e+10"

;;; format-3
(format "%2$s %1$s" 1 2)
;;=> "2 1"

;;; format-4
(format "%*d|%-*d|" 4 1 3 2)
;;=> "   1|2  |"

;;; format-5
(format "%i %u %o %X %#x %#o" 1 2 8 255 255 8)
;;=> "1 2 10 FF 0xff 010"

;;; format-6
(format "%d %f" 2.7 3)
;;=> "2 3.000000"

;;; format-7
(format "%.2s|%5.1s|%S" "abc" "xyz" "q")
;;=> "ab|  x|\"q\""

;;; format-signals-5
(format "%" )
;;!! (error "Premature end of format string")

;;; format-signals-6
(format "%b" 5)
;;!! (error "Invalid converter character b")

;;; format-signals-7
(format 'a)
;;!! (wrong-type-argument stringp a)

;;; format-and-current-buffer
(format "%s %s" 1.0 (current-buffer))
;;=> "1.0  *temp*"

;;; format-8
(format "%E %G" 1.5 1e-10)
;;=> "1.500000E+00 1E-10"

;;; format-9
(format "%x" -1)
;;=> "ffffffffffffffff"

;;; format-10
(format "%ld" 3)
;;=> "3"

;;; format-11
(format "%3c|%-3c|" ?a ?b)
;;=> "  a|b  |"

;;; make-string-signals
(make-string 2 "a")
;;!! (wrong-type-argument characterp "a")

;;; make-string-signals-2
(make-string -1 ?a)
;;!! (wrong-type-argument natnump -1)

;;; make-string-and-char-to-string-and-string
(list (make-string 2 97) (char-to-string 97) (string ?a 98))
;;=> ("aa" "a" "ab")

;;; char-to-string-signals
(char-to-string "a")
;;!! (wrong-type-argument characterp "a")

;;; make-vector-signals
(make-vector -1 0)
;;!! (wrong-type-argument natnump -1)

;;; make-vector-signals-2
(make-vector 'a 0)
;;!! (wrong-type-argument natnump a)

;;; substring
(substring "hello" 3 1)
;;=> "el"

;;; substring-signals
(substring "hello" 7)
;;!! (args-out-of-range "hello" 7 nil)

;;; substring-signals-2
(substring "hello" -7 2)
;;!! (args-out-of-range "hello" -7 2)

;;; substring-signals-3
(substring [1 2 3] 1)
;;!! (wrong-type-argument stringp [1 2 3])

;;; substring-signals-4
(substring "hello" nil 2)
;;!! (wrong-type-argument integerp nil)

;;; substring-signals-5
(substring "hello" 1.0)
;;!! (wrong-type-argument integerp 1.0)

;;; elt
(elt '(1 2) 2)
;;=> nil

;;; elt-signals
(elt '(1 2) -1)
;;!! (wrong-type-argument natnump -1)

;;; elt-signals-2
(elt [1 2] -1)
;;!! (args-out-of-range [1 2] -1)

;;; elt-signals-3
(elt 5 0)
;;!! (wrong-type-argument sequencep 5)

;;; elt-2
(elt nil 0)
;;=> nil

;;; elt-3
(elt '(1 . 2) 1)
;;=> nil

;;; aref-signals
(aref '(1) 0)
;;!! (wrong-type-argument arrayp (1))

;;; aref-signals-2
(aref [1] 1.0)
;;!! (wrong-type-argument integer-or-char-p 1.0)

;;; aref-signals-3
(aref "abc" -1)
;;!! (args-out-of-range "abc" -1)

;;; aset-signals
(aset "abc" 0 'a)
;;!! (wrong-type-argument characterp a)

;;; aset-signals-2
(aset [1] 1 0)
;;!! (args-out-of-range [1] 1)

;;; aset-and-copy-sequence-signals
(aset (copy-sequence "abc") 0 "a")
;;!! (wrong-type-argument characterp "a")

;;; aset-signals-3
(aset 'a 0 0)
;;!! (wrong-type-argument arrayp a)

;;; fillarray-signals
(fillarray '(1) 0)
;;!! (wrong-type-argument arrayp (1))

;;; fillarray-and-copy-sequence-signals
(fillarray (copy-sequence "a") 'x)
;;!! (wrong-type-argument characterp x)

;;; length-signals
(length 5)
;;!! (wrong-type-argument sequencep 5)

;;; length-signals-2
(length 'a)
;;!! (wrong-type-argument sequencep a)

;;; length
(length (lambda (x) x))
;;=> 3

;;; copy-sequence-signals
(copy-sequence 5)
;;!! (wrong-type-argument sequencep 5)

;;; concat-signals
(concat 1)
;;!! (wrong-type-argument sequencep 1)

;;; concat-signals-2
(concat '(1 a))
;;!! (wrong-type-argument characterp a)

;;; concat
(concat '(?a 98) [?c] "d" nil)
;;=> "abcd"

;;; concat-signals-3
(concat ?a)
;;!! (wrong-type-argument sequencep ?a)

;;; vconcat-signals
(vconcat 1)
;;!! (wrong-type-argument sequencep 1)

;;; append
(append "ab" [1] #*1 nil)
;;=> (?a ?b 1 1)

;;; append-signals
(append '(1 . 2) nil)
;;!! (malformed-list (1 . 2))

;;; append-signals-2
(append 'a nil)
;;!! (wrong-type-argument sequencep a)

;;; nconc-signals
(nconc (list 1) 2 (list 3))
;;!! (wrong-type-argument listp 2)

;;; nconc-signals-2
(nconc 1 (list 3))
;;!! (wrong-type-argument listp 1)

;;; nconc
(nconc nil (list 1) nil (cons 2 3) (list 4))
;;=> (1 2 4)

;;; nconc-and-vector-signals
(nconc (vector 1) (list 2))
;;!! (wrong-type-argument listp [1])

;;; reverse-signals
(reverse "abc")
;;!! (malformed-list "abc")

;;; nreverse-signals
(nreverse (cons 1 2))
;;!! (wrong-type-argument consp 2)

;;; reverse-signals-2
(reverse '(1 . 2))
;;!! (malformed-list (1 . 2))

;;; sort-signals
(sort (cons 2 1) '<)
;;!! (malformed-list (2 . 1))

;;; sort-signals-2
(sort (list 2 1) 'nope)
;;!! (void-function nope)

;;; nth-signals
(nth 1 '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; nth-signals-2
(nth 'a '(1))
;;!! (wrong-type-argument natnump a)

;;; nth-signals-3
(nth ?\C-a '(1 2))
;;!! (wrong-type-argument natnump ?\^A)

;;; nthcdr-signals
(nthcdr 2 '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; nthcdr-signals-2
(nthcdr 1.0 '(1))
;;!! (wrong-type-argument natnump 1.0)

;;; setcar-signals
(setcar nil 1)
;;!! (wrong-type-argument consp nil)

;;; setcdr-signals
(setcdr "a" 1)
;;!! (wrong-type-argument consp "a")

;;; cadr-signals
(cadr 1)
;;!! (wrong-type-argument listp 1)

;;; cadr-signals-2
(cadr '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; tenth-and-fifth
(list (tenth '(1 2 3 4 5 6 7 8 9 10)) (fifth '(1)))
;;=> (10 nil)

;;; member-signals
(member 1 '(2 . 3))
;;!! (malformed-list (2 . 3))

;;; memq-signals
(memq 1 2)
;;!! (malformed-list 2)

;;; delq-signals
(delq 1 (cons 2 3))
;;!! (malformed-list (2 . 3))

;;; delete-signals
(delete 1 [1 2])
;;!! (malformed-list [1 2])

;;; delete-signals-2
(delete ?a "aba")
;;!! (malformed-list "aba")

;;; remove
(remove 1 [1 2])
;;=> [2]

;;; remq
(remq 1 '(1 2))
;;=> (2)

;;; assq
(assq 1 '(2 (1 . 2)))
;;=> (1 . 2)

;;; assoc
(assoc 1 '(2 (1 . 2)))
;;=> (1 . 2)

;;; rassq
(rassq 2 '(2 (1 . 2)))
;;=> (1 . 2)

;;; rassoc-and-nil
(rassoc 2 '(nil (1 . 2)))
;;=> (1 . 2)

;;; assq-signals
(assq 1 '((2) . 3))
;;!! (malformed-list ((2) . 3))

;;; remassq
(remassq 1 (list 1 (cons 1 2) nil))
;;=> (1 nil)

;;; remassoc-signals
(remassoc 1 (cons (list 2) 3))
;;!! (malformed-list ((2) . 3))

;;; copy-alist-signals
(copy-alist '(1 . 2))
;;!! (malformed-list (1 . 2))

;;; copy-alist-signals-2
(copy-alist [1])
;;!! (wrong-type-argument consp [1])

;;; setcdr-and-length
(let ((x (list 1))) (setcdr x x) (condition-case e (length x) (error (car e))))
;;=> circular-list

;;; setcdr-and-memq
(let ((x (list 1))) (setcdr x x) (condition-case e (memq 2 x) (error (car e))))
;;=> circular-list

;;; setcdr-and-prin1-to-string
(let ((x (list 1 2))) (setcdr (cdr x) x) (prin1-to-string x))
;;=> "(1 2 1 ... <circular list>)"

;;; setcar-and-prin1-to-string
(let ((x (list 1 2))) (setcar x x) (prin1-to-string x))
;;=> "(#0 2)"

;;; setcdr-and-reverse
(let ((x (list 1 2))) (setcdr (cdr x) x) (condition-case e (reverse x) (error (car e))))
;;=> circular-list

;;; last-and-butlast-and-nbutlast
(list (last '(1 2 3) 2) (last '(1 2 . 3)) (butlast '(1 2 3)) (nbutlast (list 1 2 3) 2) (last nil))
;;=> ((2 3) (2 . 3) (1 2) (1) nil)

;;; last-signals
(last '(1) -1)
;;!! (wrong-type-argument natnump -1)

;;; old-memq-and-old-assq-and-old-member
(list (old-memq 97 '(?a)) (old-assq 97 '((?a))) (old-member 97 '(?a)) (old-delq 97 (list ?a 1)))
;;=> ((?a) (?a) (?a) (1))

;;; plist-get-signals
(plist-get 5 'a)
;;!! (malformed-property-list 5 5)

;;; plist-get-signals-2
(plist-get '(a 1 b) 'a)
;;!! (malformed-property-list (a 1 b) (b))

;;; plist-get-signals-3
(plist-get (list 'a 1 'b) 'b)
;;!! (malformed-property-list (a 1 b) (b))

;;; plist-get-signals-4
(plist-get (cons 'a 1) 'a)
;;!! (malformed-property-list (a . 1) (a . 1))

;;; plist-put-signals
(plist-put (list 'a) 'b 1)
;;!! (malformed-property-list (a) (a))

;;; plist-put
(plist-put nil 'a 1)
;;=> (a 1)

;;; plist-remprop
(plist-remprop (list 'a 1 'a 2) 'a)
;;=> (a 2)

;;; plist-remprop-signals
(plist-remprop (list 'a) 'b)
;;!! (malformed-property-list (a) (a))

;;; plist-member-signals
(plist-member '(a) 'b)
;;!! (malformed-property-list (a) (a))

;;; check-valid-plist-signals
(check-valid-plist (list 'a 1 'b))
;;!! (malformed-property-list (a 1 b) (b))

;;; check-valid-plist
(check-valid-plist (list 'a 1))
;;=> nil

;;; check-valid-plist-signals-2
(check-valid-plist 5)
;;!! (malformed-property-list 5 5)

;;; valid-plist-p
(valid-plist-p 5)
;;=> nil

;;; plists-eq
(plists-eq '(a 1 a 2) '(a 1))
;;=> nil

;;; plists-eq-2
(plists-eq '(a 1) '(a 1 a 2))
;;=> nil

;;; plists-eq-signals
(plists-eq '(a) '(a))
;;!! (malformed-property-list (a) (a))

;;; lax-plists-eq-and-lax-plists-equal
(list (lax-plists-eq '("a" x) '("a" x)) (lax-plists-eq '("a" "x") '("a" "x")) (lax-plists-equal '("a" nil) nil t))
;;=> (t nil t)

;;; canonicalize-plist
(canonicalize-plist (list 'a 1 'b 2 'a 3 'b 4))
;;=> (a 1 b 2)

;;; canonicalize-plist-2
(canonicalize-plist (list 'a nil 'a 3) t)
;;=> (a 3)

;;; lax-plist-put
(lax-plist-put (list "a" 1) "a" 2)
;;=> ("a" 2)

;;; alist-to-plist-signals
(alist-to-plist '(a))
;;!! (wrong-type-argument listp a)

;;; plist-to-alist
(plist-to-alist '(a))
;;=> ((a))

;;; destructive-plist-to-alist
(destructive-plist-to-alist (list 'a 1 'b 2))
;;=> ((a . 1) (b . 2))

;;; putf
(let ((p (list 'a 1))) (list (putf p 'b 2) p))
;;=> ((b 2 a 1) (b 2 a 1))

;;; remf
(let ((p (list 'a 1))) (list (remf p 'b) (remf p 'a) p))
;;=> (nil t nil)

;;; getf-signals
(getf '(a) 'b)
;;!! (malformed-property-list (a) (a))

;;; make-weak-list-signals
(make-weak-list 'odd)
;;!! (error "Invalid weak list type" odd)

;;; make-weak-list-signals-2
(make-weak-list 5)
;;!! (wrong-type-argument symbolp 5)

;;; make-weak-list-and-set-weak-list-list
(let ((w (make-weak-list))) (set-weak-list-list w (list 1 2)) w)
;;=> #<weak-list simple (1 2)>

;;; make-weak-list-and-set-weak-list-list-and-copy-sequence
(let ((w (make-weak-list)) (k (list 'kept))) (set-weak-list-list w (list (list 1) k 'a 3 (copy-sequence "s"))) (garbage-collect) (weak-list-list w))
;;=> ((kept) a 3)

;;; make-weak-list-and-set-weak-list-list-and-garbage-collect
(let ((w (make-weak-list 'key-assoc)) (k (list 'kept))) (set-weak-list-list w (list (cons (list 1) 2) (cons k (list 3)))) (garbage-collect) (weak-list-list w))
;;=> (((kept) 3))

;;; make-weak-list-and-set-weak-list-list-and-garbage-collect-2
(let ((w (make-weak-list 'value-assoc)) (k (list 'kept))) (set-weak-list-list w (list (cons (list 1) k) (cons k (list 3)))) (garbage-collect) (weak-list-list w))
;;=> (((1) kept))

;;; make-weak-list-and-set-weak-list-list-and-garbage-collect-3
(let ((w (make-weak-list 'assoc)) (k (list 'kept))) (set-weak-list-list w (list (cons (list 1) k) (cons k 1))) (garbage-collect) (weak-list-list w))
;;=> (((kept) . 1))

;;; weak-list-type-signals
(weak-list-type 1)
;;!! (wrong-type-argument weak-list-p 1)

;;; make-bit-vector-signals
(make-bit-vector -1 0)
;;!! (wrong-type-argument natnump -1)

;;; bvconcat-signals
(bvconcat "a")
;;!! (wrong-type-argument bitp ?a)

;;; bvconcat-signals-2
(bvconcat '(2))
;;!! (wrong-type-argument bitp 2)

;;; bvconcat-signals-3
(bvconcat 1)
;;!! (wrong-type-argument sequencep 1)

;;; bitp-and-read-and-length
(list (bitp ?\0) (bitp 1.0) (read "#*") (length #*))
;;=> (nil nil #* 0)

;;; read
(read "#*12")
;;=> #*1

;;; elt-signals-4
(elt #*10 2)
;;!! (args-out-of-range #*10 2)

;;; substring-signals-6
(substring #*1010 1)
;;!! (wrong-type-argument stringp #*1010)

;;; print-length-and-prin1-to-string
(let ((print-length 2)) (prin1-to-string (list #*10101 [1 2 3] '(1 2 3) "abcdef")))
;;=> "(#*10... [1 2 ...] (1 2 3) ...)"

;;; print-level-and-prin1-to-string
(let ((print-level 1)) (prin1-to-string '(1 (2 (3)) [4])))
;;=> "(1 ... ...)"

;;; print-string-length-and-prin1-to-string
(let ((print-string-length 2)) (prin1-to-string "abcdef"))
;;=> "\"ab ...\""

;;; make-symbol-and-intern
(list (make-symbol "a") (intern "1") (intern "a b") (intern "?a") (intern "a.b") (intern ".") (intern "+1") (intern "1.5") (intern "a?") (intern "#a") (intern "-") (intern "1e3"))
;;=> (a \1 a\ b \?a a\.b \. \+1 \1\.5 a\? \#a - \1e3)

;;; list
(list 1e3 1.5e30 1e-7 100000000000000000000.0 -0.0 .5 1. (/ 1.0 3))
;;=> (1000.0 1.5e+30 1e-07 1e+20 -0.0 0.5 1 0.3333333333333333)

;;; read-signals
(read "(a . b c)")
;;!! (invalid-read-syntax ". in wrong context")

;;; read-signals-2
(read "]")
;;!! (invalid-read-syntax "]")

;;; read-signals-3
(read "")
;;!! (end-of-file "internal input stream")

;;; read-signals-4
(read "?")
;;!! (end-of-file "internal input stream")

;;; read-and-range-table
(read "#s(range-table data ((1 5) a))")
;;=> #s(range-table data ((1 5) a))

;;; read-signals-5
(read "#(\"a\" 0 1 (f 1))")
;;!! (invalid-read-syntax "#")

;;; read-2
(read "#'a")
;;=> (function a)

;;; read-3
(read ",a")
;;=> \,a

;;; read-signals-6
(read "#.(+ 1 2)")
;;!! (invalid-read-syntax "#")

;;; read-4
(read "\"\\x41\\ b\"")
;;=> "A b"

;;; read-from-string
(read-from-string "a b" 1)
;;=> (b . 3)

;;; read-from-string-2
(read-from-string "?ab")
;;=> (?a . 2)

;;; symbol-name-signals
(symbol-name 1)
;;!! (wrong-type-argument symbolp 1)

;;; make-symbol-signals
(make-symbol 'a)
;;!! (wrong-type-argument stringp a)

;;; intern-signals
(intern 'a)
;;!! (wrong-type-argument stringp a)

;;; intern-signals-2
(intern "a" [])
;;!! (wrong-type-argument vectorp [])

;;; intern-signals-3
(intern "a" 1)
;;!! (wrong-type-argument vectorp 1)

;;; intern-soft
(intern-soft 'car)
;;=> car

;;; unintern-signals
(unintern 5)
;;!! (wrong-type-argument stringp 5)

;;; symbolp-and-keywordp-and-make-symbol
(list (symbolp nil) (keywordp :a) (keywordp (make-symbol ":a")) (symbol-value :a))
;;=> (t t nil :a)

;;; get-signals
(get 1 'a)
;;!! (error "Object type has no properties" 1)

;;; put-signals
(put 1 'a 1)
;;!! (error "Object type has no settable properties" 1)

;;; remprop-signals
(remprop '(a) 'a)
;;!! (error "Object type has no removable properties" (a))

;;; object-plist-signals
(object-plist 1)
;;!! (error "Object type has no properties" 1)

;;; symbol-plist-signals
(symbol-plist "a")
;;!! (wrong-type-argument symbolp "a")

;;; make-symbol-and-setplist-and-remprop
(let ((s (make-symbol "a"))) (list (setplist s '(a 1 b 2)) (remprop s 'b) (remprop s 'b) (object-plist s)))
;;=> ((a 1) t nil (a 1))

;;; make-symbol-and-setplist-and-get-signals
(let ((s (make-symbol "a"))) (setplist s '(a)) (get s 'b))
;;!! (malformed-property-list (a) (a))

;;; copy-sequence-and-put-and-object-plist
(let ((s (copy-sequence "a"))) (put s 'a 1) (put s 'b 2) (list (object-plist s) (object-plist (copy-sequence s))))
;;=> ((b 2 a 1) nil)

;;; vectorp-and-arrayp
(list (vectorp obarray) (arrayp obarray))
;;=> (t t)

;;; string-to-number-and-string-to-int-and-number-to-string
(list (string-to-number "12" 16) (string-to-number "1e2") (string-to-int " 3x") (number-to-string 1.5))
;;=> (18 100.0 3 "1.5")

;;; round-and-truncate-and-floor
(list (round 2.5) (truncate 1.9) (floor 7 2) (ceiling 1.2) (ffloor 1.5))
;;=> (2 1 3 2 1.0)

;;; truncate-signals
(truncate 1e30)
;;!! (range-error "truncate" 1e+30)

;;; call-signals
(+ 1 "a")
;;!! (wrong-type-argument number-char-or-marker-p "a")

;;; call-signals-2
(< 1 'a)
;;!! (wrong-type-argument number-char-or-marker-p a)

;;; call-signals-3
(1+ nil)
;;!! (wrong-type-argument number-char-or-marker-p nil)

;;; call
(/ 5)
;;=> 0

;;; list-2
(list (< 1 2 3) (/= 1 2 1) (= 1))
;;=> (t nil t)

;;; call-signals-4
(% 1.0 2)
;;!! (wrong-type-argument integer-char-or-marker-p 1.0)

;;; make-range-table-and-put-range-table-and-remove-range-table
(let ((r (make-range-table))) (put-range-table 1 5 'a r) (put-range-table 3 8 'b r) (remove-range-table 4 4 r) (list r (get-range-table 2 r) (get-range-table 4 r 'no) (range-table-p r)))
;;=> (#s(range-table data ((1 2) a 3 b (5 8) b)) a no t)

;;; split-string-and-string-equal-and-string
(list (split-string " a b ") (split-string "a,,b," ",") (string-equal 'a "a") (string< "a" "b") (string-match "b" "ab"))
;;=> (("a" "b") ("a" "" "b" "") t t 1)

;;; mapvector-and-mapc-internal-and-maplist
(list (mapvector '1+ '(1 2)) (mapc-internal 'ignore '(1)) (maplist 'identity '(1 2)) (mapcan 'list '(1 2)))
;;=> ([2 3] (1) ((1 2) (2)) (1 2))

;;; mapcar-signals
(mapcar 'car 5)
;;!! (wrong-type-argument sequencep 5)

;;; mapconcat-signals
(mapconcat 'identity '(1) "")
;;!! (wrong-type-argument sequencep 1)

;;; mapconcat
(mapconcat 'identity '("a" "b") nil)
;;=> "ab"

;;; safe-length-and-list-length-and-true-list-p
(list (safe-length '(1 . 2)) (list-length '(1 2)) (true-list-p '(1 . 2)) (copy-tree '((1) [2]) t) (copy-list '(1 . 2)))
;;=> (1 2 nil ((1) [2]) (1 . 2))
