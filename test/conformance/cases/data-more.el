;; Edge cases and errors of numbers, strings, lists, char-tables and their library.

;;; floor-edges-1
(list (floor 7 2) (floor -7 2) (ceiling -7 2) (round 5 2) (round 7 2) (round -5 2) (round 2.5) (round -0.5) (truncate -7.9) (floor 1e20) (floor 7.5 2) (floor 1 0.1) (round 1e18 7) (floor 5 1.0e+INF) (floor -5 1.0e+INF))
;;=> (3 -4 -3 2 4 -2 2 0 -7 100000000000000000000 3 9 142857142857142857 0 0)

;;; floor-edges-2
(floor 1 0)
;;!! (arith-error)

;;; floor-edges-3
(floor 1.0 0)
;;!! (arith-error)

;;; floor-edges-4
(floor 1 0.0)
;;!! (arith-error)

;;; floor-edges-5
(floor 1.0e+INF)
;;!! (overflow-error)

;;; round-edges-1
(round 0.0e+NaN)
;;!! (overflow-error)

;;; floor-edges-6
(floor 0.0e+NaN 2)
;;!! (overflow-error)

;;; floor-edges-7
(floor 1.0e+INF 2)
;;!! (overflow-error)

;;; floor-edges-8
(floor 1 0.0e+NaN)
;;!! (overflow-error)

;;; floor-edges-9
(floor 'a)
;;!! (wrong-type-argument numberp a)

;;; floor-edges-10
(floor 1 'a)
;;!! (wrong-type-argument numberp a)

;;; fround-edges-1
(list (fround -0.4) (fround 2.5) (ffloor -0.0) (fceiling -0.5) (ftruncate 1e300) (abs -0.0) (abs most-negative-fixnum) (abs -0.0e+NaN))
;;=> (-0.0 2.0 -0.0 -0.0 1e+300 0.0 2305843009213693952 0.0e+NaN)

;;; sqrt-edges-1
(list (sqrt -1) (log -1) (log -1 10) (log -1 2) (acos 2) (asin 2) (sin 1.0e+INF) (expt -8 0.5) (log 0) (log 8 2) (log 1000 10) (log 27 3) (log 1 1) (exp 1) (atan 1 0) (atan 0 -1) (tan 1.0e+INF) (sqrt -0.0))
;;=> (-0.0e+NaN -0.0e+NaN 0.0e+NaN -0.0e+NaN 0.0e+NaN 0.0e+NaN -0.0e+NaN -0.0e+NaN -1.0e+INF 3.0 3.0 3.0 -0.0e+NaN 2.718281828459045 1.5707963267948966 3.141592653589793 -0.0e+NaN -0.0)

;;; expt-edges-1
(list (expt 0 0) (expt 2 -1) (expt 0 -1) (expt -1 (expt 2 70)) (expt 2 100) (expt 2.0 1024) (expt 10.0 308) (expt 10 -5) (expt 10.0 22) (expt 10.0 23) (expt 5 -4) (expt 1.1 10) (expt 2 0.5))
;;=> (1 0.5 1.0e+INF 1 1267650600228229401496703205376 1.0e+INF 1e+308 1e-05 1e+22 1.0000000000000001e+23 0.0016 2.5937424601000023 1.4142135623730951)

;;; expt-edges-2
(expt 2 100000)
;;!! (overflow-error)

;;; expt-edges-3
(expt 2 (expt 2 70))
;;!! (overflow-error)

;;; logb-edges-1
(list (logb 0) (logb 0.0) (logb 10) (logb -10.5) (logb 1e-320) (logb 1.0e+INF) (logb 0.0e+NaN) (logb (expt 2 100)) (frexp 0) (frexp 8) (frexp -1e-320) (frexp 1.0e+INF) (ldexp 1 -1074) (ldexp 1.5 -1075) (ldexp 1 1023) (ldexp 1e-300 2000) (ldexp 1 5000) (ldexp 1 -5000) (copysign 1.0 -0.0) (copysign 0.0e+NaN -1.0))
;;=> (-1.0e+INF -1.0e+INF 3 3 -1064 1.0e+INF 0.0e+NaN 100 (0.0 . 0) (0.5 . 4) (-0.98828125 . -1063) (1.0e+INF . 0) 5e-324 5e-324 8.98846567431158e+307 1.1481306952742546e+302 1.0e+INF 0.0 -1.0 -0.0e+NaN)

;;; copysign-edges-1
(copysign 1 2)
;;!! (wrong-type-argument floatp 1)

;;; ldexp-edges-1
(ldexp 1 1.0)
;;!! (wrong-type-argument fixnump 1.0)

;;; logand-edges-1
(list (logand) (logior) (logxor) (logand -1 (expt 2 70)) (logxor (expt 2 40) -5) (logior most-negative-fixnum 1) (logand (- (expt 2 52)) (- -1 (expt 2 52))) (lognot 0) (logcount -8) (logcount (1- (expt 2 80))) (ash 1 62) (ash -1 -100) (ash -5 -1) (lsh -1 -1) (lsh -1 -70) (lsh 1 70) (ash 0 (expt 2 80)) (ash 5 (- (expt 2 80))))
;;=> (-1 0 0 1180591620717411303424 -1099511627781 -2305843009213693951 -9007199254740992 -1 3 80 4611686018427387904 -1 -3 2305843009213693951 0 1180591620717411303424 0 0)

;;; logand-edges-2
(logand 1.0)
;;!! (wrong-type-argument integer-or-marker-p 1.0)

;;; logand-edges-3
(logand 1 1.0)
;;!! (wrong-type-argument integer-or-marker-p 1.0)

;;; logand-edges-4
(logand 1 'a)
;;!! (wrong-type-argument number-or-marker-p a)

;;; logand-edges-5
(logand 'a)
;;!! (wrong-type-argument integer-or-marker-p a)

;;; logand-edges-6
(logand 'a 1)
;;!! (wrong-type-argument integer-or-marker-p a)

;;; ash-edges-1
(ash 1.0 1)
;;!! (wrong-type-argument integerp 1.0)

;;; ash-edges-2
(ash 1 'a)
;;!! (wrong-type-argument integerp a)

;;; lsh-edges-1
(lsh 'a 1)
;;!! (wrong-type-argument number-or-marker-p a)

;;; lsh-edges-2
(lsh (- (expt 2 70)) -1)
;;!! (args-out-of-range -1180591620717411303424 -1)

;;; ash-edges-3
(ash 1 100000)
;;!! (overflow-error)

;;; lognot-edges-1
(lognot 1.0)
;;!! (wrong-type-argument integerp 1.0)

;;; integerp-edges-1
(list (integerp (random)) (integerp (random 0)) (integerp (random -3)) (random 1) (integerp (random 1.5)) (equal (progn (random "a") (random 1000)) (progn (random "a") (random 1000))))
;;=> (t t t 0 t t)

;;; upcase-edges-1
(list (upcase "straße") (capitalize "ǆa ßa ﬁx don't 1st foo_bar a-b") (downcase "ΟΔΟΣ ΣΑΣ. Σ") (upcase-initials "hELLO wOR") (upcase ?\M-a) (upcase 5000000) (capitalize ?ǆ) (upcase "\341a") (capitalize "$a %b"))
;;=> ("STRASSE" "ǅa Ssa Fix Don'T 1st Foo_Bar A-B" "οδος σας. σ" "HELLO WOR" 134217793 5000000 453 "\341A" "$a %b")

;;; upcase-edges-2
(list (upcase (propertize "ab" 'a 1)) (capitalize (propertize "éb" 'a 1)) (downcase (propertize "" 'a 1)))
;;=> (#("AB" 0 2 (a 1)) "Éb" "")

;;; upcase-edges-3
(upcase 'a)
;;!! (wrong-type-argument char-or-string-p a)

;;; upcase-edges-4
(upcase -1)
;;!! (wrong-type-argument char-or-string-p -1)

;;; upcase-edges-5
(upcase 1.0)
;;!! (wrong-type-argument char-or-string-p 1.0)

;;; split-string-edges-1
(list (split-string "") (split-string "" ",") (split-string "abc" "") (split-string "abc" "" t) (split-string ",a,,b," ",") (split-string " a , b " "," nil " +") (split-string "a, ,b" "," t " ") (split-string "ooba" "o*") (split-string "a\nb\n" "^") (split-string "a b" "\\b") (split-string "aXbxc" "x") (split-string (propertize "a b" 'f 1)) (split-string "a  b" " " nil " "))
;;!! (args-out-of-range "a  b" 3 2)

;;; split-string-edges-2
(split-string "a ,  , b" "," nil "[ ,]+")
;;!! (args-out-of-range "a ,  , b" 7 5)

;;; split-string-edges-3
(split-string nil)
;;!! (wrong-type-argument stringp nil)

;;; split-string-edges-4
(split-string 'a ",")
;;!! (wrong-type-argument stringp a)

;;; split-string-edges-5
(split-string "a" 1)
;;!! (wrong-type-argument stringp 1)

;;; split-string-edges-6
(progn (split-string "a,b,c" ",") (match-data))
;;=> (3 4)

;;; replace-regexp-in-string-edges-1
(list (replace-regexp-in-string "" "-" "abc") (replace-regexp-in-string "x*" "-" "axxb") (replace-regexp-in-string "$" "!" "a\nb") (replace-regexp-in-string "^" ">" "a\nb") (replace-regexp-in-string "a" "bc" "A Aa a") (replace-regexp-in-string "\\(a\\)b" "x" "abab" nil nil 1) (replace-regexp-in-string "a" "b" "aaaa" nil nil nil 2) (replace-regexp-in-string "\\(.\\)\\(.\\)" (lambda (m) (match-string 2 m)) "abcd") (replace-regexp-in-string "a" "\\&\\&" "bab" nil t) (replace-regexp-in-string "" "x" "") (replace-regexp-in-string "b" (propertize "X" 'q 1) (propertize "abc" 'p 1)) (replace-regexp-in-string "\\'" "x" "ab"))
;;=> ("-a-b-c" "-a--b" "a!\nb!" ">a\n>b" "BC BCbc bc" "xbxb" "bb" "bd" "b\\&\\&b" "" #("aXc" 0 1 (p 1) 1 2 (q 1) 2 3 (p 1)) "abx")

;;; replace-regexp-in-string-edges-2
(replace-regexp-in-string "a" "b" nil)
;;!! (wrong-type-argument arrayp nil)

;;; replace-regexp-in-string-edges-3
(replace-regexp-in-string "a" "b" 'x)
;;!! (wrong-type-argument sequencep x)

;;; replace-regexp-in-string-edges-4
(replace-regexp-in-string "a" "b" "abc" nil nil nil 5)
;;!! (args-out-of-range "abc" 5 3)

;;; replace-regexp-in-string-edges-5
(replace-regexp-in-string "a" "b" "abca" nil nil nil -2)
;;=> "cb"

;;; replace-regexp-in-string-edges-6
(replace-regexp-in-string "a" (lambda (m) 1) "abc")
;;!! (wrong-type-argument stringp 1)

;;; replace-regexp-in-string-edges-7
(replace-regexp-in-string "a" nil "abc")
;;!! (void-function nil)

;;; replace-regexp-in-string-edges-8
(replace-regexp-in-string "a" "\\x" "abc")
;;!! (error "Invalid use of ‘\\’ in replacement text")

;;; compare-strings-edges-1
(list (compare-strings "abc" nil nil "abd" nil nil) (compare-strings "abc" 1 10 "BC" 0 nil t) (compare-strings "ab" nil nil "a" nil nil) (compare-strings "" nil nil "a" nil nil) (compare-strings "abc" -1 nil "c" nil nil) (compare-strings "_" nil nil "a" nil nil t) (compare-strings "\351" nil nil "é" nil nil))
;;=> (-3 t 2 -1 t 1 1)

;;; compare-strings-edges-2
(compare-strings "abc" 4 nil "a" nil nil)
;;!! (args-out-of-range "abc" 4 nil)

;;; compare-strings-edges-3
(compare-strings "abc" 4 9 "a" nil nil)
;;!! (args-out-of-range "abc" 4 3)

;;; string-prefix-p-edges-1
(list (string-prefix-p "" "") (string-prefix-p "A" "ab" t) (string-suffix-p "é" "cafÉ" t) (string-prefix-p "abc" nil) (string> "b" 'a))
;;=> (t t t nil t)

;;; string-prefix-p-edges-2
(string-prefix-p "" nil)
;;!! (wrong-type-argument stringp nil)

;;; string-prefix-p-edges-3
(string-prefix-p nil "a")
;;!! (wrong-type-argument stringp nil)

;;; string-prefix-p-edges-4
(string-prefix-p 'a "a")
;;!! (wrong-type-argument sequencep a)

;;; string-search-edges-1
(list (string-search "" "abc" 3) (string-search "b" "😀b") (string-search "\351" "é") (string-replace "a" "" "banana") (string-replace "aa" "a" "aaaaa") (string-replace "x" "y" ""))
;;=> (3 1 nil "bnn" "aaa" "")

;;; string-search-edges-2
(string-search "a" "abc" 4)
;;!! (args-out-of-range 4)

;;; string-replace-edges-1
(string-replace "" "a" "b")
;;!! (wrong-length-argument 0)

;;; string-replace-edges-2
(string-replace "a" 1 "a")
;;!! (wrong-type-argument sequencep 1)

;;; string-trim-edges-1
(list (string-trim "  a b\n") (string-trim "xxaxx" "x+" "x") (string-trim-left "") (progn (require 'subr-x) (string-pad "a" 3 ?. t)) (string-lines "a\n\nb\n") (string-lines "") (string-clean-whitespace " a \n b\u00a0") (string-truncate-left "abcdefghij" 6) (string-truncate-left "abcdefghij" 2) (string-limit "abc" 2 t) (string-chop-newline "a\n\n") (string-blank-p " ") (string-join '("a" "b")) (string-empty-p nil))
;;=> ("a b" "ax" "" "..a" ("a" "" "b" "") ("") "a b" "...ghij" "...j" "bc" "a\n" 0 "ab" nil)

;;; assoc-string-edges-1
(list (assoc-string "a" '(1 b ("A" . 1) a)) (assoc-string 'a '(("A" . 1)) t) (assoc-string 1 nil) (member-ignore-case "A" '(1 "a")) (assoc-default "a" '(("b" . 1) "a") nil 5) (alist-get 1 '((2 . 3)) 0 nil #'>) (alist-get 'a '(1 (a))  4))
;;=> (a ("A" . 1) nil ("a") 5 3 nil)

;;; assoc-string-edges-2
(assoc-string 1 '("a"))
;;!! (wrong-type-argument stringp 1)

;;; butlast-edges-1
(list (butlast '(1 2 3) 5) (butlast '(1 2 3) 0) (butlast nil) (nbutlast (list 1 2 3) -1) (nbutlast (list 1)) (remove 1 [1 2]) (remove ?a "aba") (remq nil '(nil 1 nil)) (delete-dups (list 1 1.0 "a" "a" 1)) (copy-tree '(1 [(2)] . [3]) t) (flatten-tree '(1 (nil 2 . 3) [4])) (flatten-tree 1) (delete-consecutive-dups (list 1 1 2 1) t) (delete-consecutive-dups (list 1 1) t) (delete-consecutive-dups (list 1 2 1 1) t))
;;=> (nil (1 2 3) nil (1 2 3) nil [2] "b" (1) (1 1.0 "a") (1 [(2)] . [3]) (1 2 3 [4]) (1) (1 2) (1) (1 2))

;;; butlast-edges-3
(butlast '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; remove-edges-1
(remove 1 2)
;;!! (wrong-type-argument listp 2)

;;; remove-edges-2
(remove 1 '(1 2 . 3))
;;!! (wrong-type-argument listp 3)

;;; remq-edges-1
(remq 1 2)
;;!! (wrong-type-argument listp 2)

;;; remq-edges-2
(remq 1 '(2 . 3))
;;!! (wrong-type-argument listp (2 . 3))

;;; delete-dups-edges-1
(delete-dups 1)
;;!! (wrong-type-argument sequencep 1)

;;; delete-dups-edges-2
(delete-dups (cons 1 2))
;;!! (wrong-type-argument listp 2)

;;; remove-edges-3
(let ((v [1 2])) (eq v (remove 3 v)))
;;=> t

;;; number-sequence-edges-1
(list (number-sequence 1) (number-sequence 1 1 0) (number-sequence 5 1) (number-sequence 5 1 -2) (number-sequence 0 1 0.25) (number-sequence 0.4 0.8 0.2) (number-sequence ?a ?c))
;;=> ((1) (1) nil (5 3 1) (0 0.25 0.5 0.75 1.0) (0.4 0.6000000000000001 0.8) (97 98 99))

;;; number-sequence-edges-2
(number-sequence 1 2 0)
;;!! (error "The increment can not be zero")

;;; number-sequence-edges-3
(number-sequence nil 2)
;;!! (wrong-type-argument number-or-marker-p nil)

;;; macroexpand-edges-1
(list (macroexpand '(with-demoted-errors "E %S" a b)) (macroexpand '(with-demoted-errors a)) (macroexpand '(condition-case-unless-debug e a ((x y) 1) (z 2))) (with-demoted-errors "E %S" (car 1)))
;;=> ((condition-case err (progn a b) ((debug error) (message "E %S" err) nil)) (condition-case err a ((debug error) (message "Error: %S" err) nil)) (condition-case e a ((debug x y) 1) ((debug z) 2)) nil)

;;; with-demoted-errors-edges-1
(let ((f "x %S")) (with-demoted-errors f 1))
;;=> 1

;;; if-let-edges-1
(progn (require 'subr-x) (list (if-let ((a 1) (b nil)) 1 2) (if-let (a 1) a) (when-let* (((> 2 1)) (b 3)) b) (and-let* ()) (and-let* ((a 1))) (if-let* () 1 2) (if-let () 1 2) (let ((x 1) (y 2)) (when-let* (x y) y)) (when-let ((a 1))) (thread-first 5 (- 2) -) (thread-last 5 (- 2)) (macroexpand-1 '(if-let* ((a 1) b) a c))))
;;=> (2 1 3 t 1 1 1 2 nil -3 -3 (let* ((a (and t 1)) (b (and a b))) (if b a c)))

;;; values-edges-1
(progn (require 'subr-x) (if-let* ((a 1 2)) a))
;;!! (error "`let' bindings can have only one value-form" a 1 2)

;;; named-let-edges-1
(progn (require 'subr-x) (list (named-let f ((n 100000) (a 0)) (if (= n 0) a (f (1- n) (+ a n)))) (named-let f ((n 5)) (if (= n 0) 1 (* n (f (1- n))))) (named-let f ((x '(1 (2 3)))) (if (listp x) (mapcar #'f x) (1+ x))) (mapcar #'funcall (named-let f ((i 0) r) (cond ((= i 3) r) (t (f (1+ i) (cons (lambda () i) r)))))) (named-let f () 1)))
;;=> (5000050000 120 (2 (3 4)) (2 1 0) 1)

;;; make-hash-table-edges-1
(progn (require 'subr-x) (let ((h (make-hash-table))) (puthash 1 2 h) (puthash 3 4 h) (list (hash-table-keys h) (hash-table-values h))))
;;=> ((1 3) (2 4))

;;; make-char-table-edges-1
(let ((c (make-char-table 'x)) (p (make-char-table 'x)) r) (set-char-table-range c '(?a . ?f) 1) (aset c ?c 2) (aset c #x4000 3) (aset p ?z 9) (set-char-table-parent c p) (map-char-table (lambda (k v) (push (cons (copy-tree k) v) r)) c) (list r (char-table-range c '(?z . ?z)) (char-table-range c '(?a . ?z)) (char-table-range c ?z) (char-table-range c nil)))
;;=> (((16384 . 3) (122 . 9) ((100 . 102) . 1) (99 . 2) ((97 . 98) . 1)) nil 1 9 nil)

;;; make-char-table-edges-2
(let ((c (make-char-table 'x)) r) (set-char-table-range c nil 5) (aset c ?c 2) (map-char-table (lambda (k v) (push (cons (copy-tree k) v) r)) c) r)
;;=> (((100 . 4194303) . 5) (99 . 2) ((0 . 98) . 5))

;;; make-char-table-edges-3
(let ((c (make-char-table 'x 0)) r) (aset c ?c nil) (map-char-table (lambda (k v) (push (cons (copy-tree k) v) r)) c) (list r (aref c ?c) (char-table-range c nil) (char-table-extra-slot (make-char-table 'case-table 4) 0)))
;;=> ((((0 . 4194303) . 0)) 0 0 4)

;;; char-table-range-edges-1
(char-table-range (make-char-table 'x) t)
;;!! (error "Invalid RANGE argument to ‘char-table-range’")

;;; char-table-extra-slot-edges-1
(char-table-extra-slot 1 1)
;;!! (wrong-type-argument char-table-p 1)

;;; set-char-table-range-edges-1
(set-char-table-range (make-char-table 'x) -1 1)
;;!! (error "Invalid RANGE argument to ‘set-char-table-range’")

;;; string-width-edges-1
(list (string-width "a\tb\n日本\1") (string-width "abc" 1) (string-width "e\u0301") (string-width "\351") (string-width "👨‍👩‍👧") (char-width #x3fffff) (char-width #x200000) (char-width #x110000) (let ((ctl-arrow nil)) (char-width 1)) (let ((tab-width 4)) (string-width "\t")))
;;=> (16 2 1 1 6 4 1 1 4 4)

;;; bool-vector-edges-1
(list (bool-vector t nil 1) (make-bool-vector 10 t) (bool-vector-not (bool-vector t nil)) (bool-vector-union (bool-vector t nil) (bool-vector nil nil) (bool-vector t nil)) (bool-vector-count-consecutive (bool-vector t t nil) t 0) (bool-vector-count-consecutive (bool-vector t) t 1) (bool-vector-subsetp (bool-vector nil t) (bool-vector t t)))
;;=> (#&3"\5" #&10"\377\3" #&2"\2" nil 2 0 t)

;;; bool-vector-union-edges-1
(bool-vector-union (bool-vector t) (bool-vector))
;;!! (wrong-length-argument 1 0)

;;; bool-vector-subsetp-edges-1
(bool-vector-subsetp (bool-vector t) (bool-vector))
;;!! (wrong-length-argument 1 0 0)

;;; bool-vector-not-edges-1
(bool-vector-not (bool-vector t) (bool-vector))
;;!! (wrong-length-argument 1 0)

;;; bool-vector-union-edges-2
(bool-vector-union (bool-vector t) (bool-vector t) (bool-vector))
;;!! (wrong-length-argument 1 1 0)

;;; fillarray-edges-1
(list (fillarray (string ?a ?b) ?c) (fillarray (vector 1) 2) (fillarray (string ?é) ?è) (fillarray (string ?a) ?é) (aref (fillarray (make-char-table 'a) 3) 999))
;;=> ("cc" [2] "è" "\351" 3)

;;; fillarray-edges-2
(fillarray (string ?é) ?a)
;;!! (error "Attempt to change byte length of a string")

;;; fillarray-edges-3
(fillarray '(1) 1)
;;!! (wrong-type-argument arrayp (1))

;;; string-to-unibyte-edges-1
(string-to-unibyte "aé")
;;!! (error "Can’t convert the 1th character to unibyte")

;;; unibyte-string-edges-1
(unibyte-string 256)
;;!! (args-out-of-range 256 0 255)

;;; unibyte-string-edges-2
(unibyte-string 'a)
;;!! (wrong-type-argument integerp a)

;;; unibyte-char-to-multibyte-edges-1
(unibyte-char-to-multibyte 300)
;;!! (error "Not a unibyte character: 300")

;;; byte-to-string-edges-1
(byte-to-string 'a)
;;!! (wrong-type-argument fixnump a)

;;; string-distance-edges-1
(list (string-distance "kitten" "sitting") (string-distance "é" "e" t) (string-distance "" "abc") (sort (list "a10" "a2" "a02" "a" "a~" ".b" "" "." "a.txt" "a1.txt" "A" "a-1" "a1b" "1.10" "1.9" "a.b10" "a.b9" "é" "..") #'string-version-lessp) (string-collate-lessp "a" "B") (string-collate-equalp "a" "A" nil t) (string-collate-lessp "a" "B" "POSIX" t))
;;=> (3 2 3 ("" "." ".." ".b" "1.9" "1.10" "A" "a~" "a" "a.b9" "a.b10" "a.txt" "a1.txt" "a1b" "a02" "a2" "a10" "a-1" "é") nil t t)

;;; version-to-list-edges-1
(mapcar (lambda (v) (condition-case e (version-to-list v) (error e))) '("1.0pre2" ".5" "1.0 beta" "22.8a" "1.0a1" "1..2" "1." "x" "" "1-2" "1.0-GIT" "1.0.7.5" "2snapshot3" 1 "1.0rc"))
;;=> ((1 0 -1 2) (0 5) (1 0 -2) (22 8 1) (error "Invalid version syntax: ‘1.0a1’") (error "Invalid version syntax: ‘1..2’") (1) (error "Invalid version syntax: ‘x’ (must start with a number)") (error "Invalid version syntax: ‘’ (must start with a number)") (1 -4 2) (1 0 -4) (1 0 7 5) (2 -4 3) (error "Version must be a string") (1 0 -1))

;;; values-edges-2
(list (version< "1" "1.0") (version= "1" "1.0.0") (version< "1pre" "1") (version<= "1.2" "1.10") (version-list-< '(1 -1) '(1)))
;;=> (nil t t t t)

;;; combine-and-quote-strings-edges-1
(list (combine-and-quote-strings '("a b" "c\"d" "e\\" "")) (split-string-and-unquote "a \"b c\"d  \"\"") (split-string-and-unquote "a,b" ",") (subst-char-in-string ?a ?é "aba"))
;;=> ("\"a b\" \"c\\\"d\" \"e\\\\\" " ("a" "b c" "d" "") ("a" "b") "\351b\351")

;;; with-case-table-edges-1
(list (with-case-table ascii-case-table (upcase "éa")) (aref (standard-case-table) ?A) (aref (standard-case-table) ?1) (aref (char-table-extra-slot (current-case-table) 0) ?é) (case-table-p 1) (aref (char-table-extra-slot (current-case-table) 2) ?a)(aref (char-table-extra-slot (current-case-table) 1) ?A))
;;=> ("éA" 97 49 201 nil 65 97)

;;; run-with-timer-edges-1
(let (x tm) (run-at-time -1 nil (lambda (a) (push a x)) 1) (list (catch 'done (setq tm (run-with-timer 0 0.001 (lambda () (push 'r x) (when (> (length x) 2) (cancel-timer tm) (throw 'done x))))) (sleep-for 30)) timer-list (with-timeout (0.01 'late) (sleep-for 30) 'ok) (with-timeout (30 'late) 'ok) (timer-duration "2 hours 35 min") (timer-duration "5") (timer-duration "x") (run-with-idle-timer 3 t 'ignore)))
;;=> ((r r 1) nil late ok 9300 5 nil [nil 0 3 0 t ignore nil idle 0 nil])

;;; cancel-timer-edges-1
(cancel-timer 1)
;;!! (wrong-type-argument timerp 1)

;;; run-at-time-edges-1
(run-at-time "foo" nil 'ignore)
;;!! (error "Invalid time specification")

;;; sleep-for-edges-1
(sleep-for 'a)
;;!! (wrong-type-argument numberp a)

;;; princ-edges-1
(with-temp-buffer (insert "(princ 1)") (let ((b (current-buffer))) (with-output-to-string (eval-buffer b))))
;;=> ""

;;; while-no-input-edges-1
(list (while-no-input 1) (let ((inhibit-quit t)) (prog1 (list (with-local-quit (signal 'quit nil)) quit-flag) (setq quit-flag nil))) (dotimes-with-progress-reporter (i 3 i) "x" i))
;;!! (void-variable i)

;;; display-warning-edges-1
(list (display-warning 'a "b" :debug) (warn "x `%s'" 1) (lwarn '(a b) 'error "z"))
;;=> (t "Warning (emacs): x ‘1’" "Error (a): z")

;;; format-edges-1
(format "%5s|%-5s|%05d|%+d|% d|%x|%#x|%#o|%X|%c|%%|%.2s|%5.1f|%e|%g" "a" "b" 42 1 2 255 255 8 255 ?é "abc" 2.25 1234.5 1e-5)
;;=> "    a|b    |00042|+1| 2|ff|0xff|010|FF|é|%|ab|  2.2|1.234500e+03|1e-05"

;;; format-edges-2
(list (format "%d" 1.9) (format "%d" -0.5) (format "%d" 1e30) (format "%x" -255) (format "%#x" -255) (format "%#x" 0) (format "%.3d" 5) (format "%.0d" 0) (format "%8.3d" -5) (format "%08.3d" 5) (format "%-08d|" 5) (format "%+x" 5) (format "%o" (expt 2 70)) (format "%x" 1e20) (format "%i" 3) (format "%#X" 255) (format "%#010x" 255) (format "%#.3o" 8))
;;=> ("1" "0" "1000000000000000019884624838656" "-ff" "-0xff" "0" "005" "" "    -005" "     005" "5       |" "+5" "200000000000000000000000" "56bc75e2d63100000" "3" "0XFF" "0x000000ff" "010")

;;; format-edges-3
(list (format "%d" 1.0e+INF) (format "%d" 0.0e+NaN) (format "%f" -1.0e+INF) (format "%010f" 1.0e+INF) (format "%+f" 0.0e+NaN) (format "%g" -0.0e+NaN) (format "%5e" 1.0e+INF))
;;=> ("inf" "nan" "-inf" "       inf" "+nan" "-nan" "  inf")

;;; format-edges-4
(format "%x" 1.0e+INF)
;;!! (overflow-error)

;;; format-edges-5
(list (format "%.0f" 0.5) (format "%.0f" 1.5) (format "%#.0f" 2.5) (format "%.20f" 0.1) (format "%f" 1e22) (format "%f" (expt 10 30)) (format "%f" (1+ (expt 2 60))) (format "%.0e" 15.0) (format "%#.0e" 1.0) (format "%g" 100000.0) (format "%g" 1000000.0) (format "%#g" 1.0) (format "%.0g" 15.0) (format "%g" 0.0) (format "%g" -0.0) (format "%.17g" 0.1) (format "%g" 0.00009999999) (format "%.120f" 1e-100) (format "%010.2f" -1.5) (format "%e" 0) (format "%.2f" 1.005) (format "%e" 5e-324))
;;=> ("0" "2" "2." "0.10000000000000000555" "10000000000000000000000.000000" "1000000000000000019884624838656.000000" "1152921504606846977.000000" "2e+01" "1.e+00" "100000" "1e+06" "1.00000" "2e+01" "0" "-0" "0.10000000000000001" "0.0001" "0.000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000001999" "-000001.50" "0.000000e+00" "1.00" "4.940656e-324")

;;; format-edges-6
(list (format "%2$s %1$s" 1 2) (format "%2$s %s" 1 2 3) (format "%1$s %1$S" "a") (format "%0$s" 1) (format "%5c|%-3c|%.0c|" ?a ?日 ?b) (format "%5s|%.3s|%.1s|" "日本" "日本" "日本") (format "%05s" "a") (format "%.2S" "abc") (format "%s" '("a" ?b 1.0 (c . "d"))) (format "%5%|") (format "%s %s" 'a\ b :k) (format "%S" 'a\ b) (format "%.0s" "a") (format "%3s" "\t") (format "%.1s" "e\u0301x"))
;;=> ("2 1" "2 3" "a \"a\"" "%0$s" "    a|日 ||" " 日本|日||" "    a" "\"a" "(a 98 1.0 (c . d))" "%|" "a b :k" "a\\ b" "" "\11" "é")

;;; format-edges-7
(format "%")
;;!! (error "Format string ends in middle of format specifier")

;;; format-edges-8
(format "%5")
;;!! (error "Format string ends in middle of format specifier")

;;; format-edges-9
(format "%z" 1)
;;!! (error "Invalid format operation %z")

;;; format-edges-10
(format "%é" 1)
;;!! (error "Invalid format operation %é")

;;; format-edges-11
(format "%s")
;;!! (error "Not enough arguments for format string")

;;; format-edges-12
(format "%3$s" 1)
;;!! (error "Not enough arguments for format string")

;;; format-edges-13
(format "%d" "a")
;;!! (error "Format specifier doesn’t match argument type")

;;; format-edges-14
(format "%d" nil)
;;!! (error "Format specifier doesn’t match argument type")

;;; format-edges-15
(format "%c" "a")
;;!! (error "Format specifier doesn’t match argument type")

;;; format-edges-16
(format "%c" -1)
;;!! (wrong-type-argument characterp -1)

;;; format-edges-17
(format "%c" 1.0)
;;!! (error "Format specifier doesn’t match argument type")

;;; format-edges-18
(format "%f" 'a)
;;!! (error "Format specifier doesn’t match argument type")

;;; format-edges-19
(format "%b" 5)
;;!! (error "Invalid format operation %b")

;;; format-edges-20
(format "%E" 1.0)
;;!! (error "Invalid format operation %E")

;;; format-edges-21
(format 'a)
;;!! (wrong-type-argument stringp a)

;;; format-edges-22
(format "%d" (point-marker))
;;!! (error "Format specifier doesn’t match argument type")

;;; format-edges-23
(format "%99999999999999999999d" 1)
;;!! (error "Maximum string size exceeded")

;;; multibyte-string-p-edges-1
(list (multibyte-string-p (format "%c" 200)) (multibyte-string-p (format "%s" "a")) (multibyte-string-p (format "%s" (string-to-multibyte "a"))) (format "%s%s" "\351" "é") (multibyte-string-p (format "%s" 'é)) (format "%c" 4194303) (multibyte-string-p (format "%S" "\351")))
;;=> (t nil t "\351é" t "\377" nil)

;;; format-message-edges-1
(list (format-message "`a' %s" "`b'") (let ((text-quoting-style 'grave)) (format-message "`a'")) (let ((text-quoting-style 'straight)) (format-message "`a' ‘b’")))
;;=> ("‘a’ `b'" "`a'" "'a' ‘b’")

;;; format-edges-24
(list (format #("a%sb" 0 4 (f 1)) "xx") (format "%5s|%s" #("ab" 0 1 (g 1)) 1) (format "%-5s|" #("ab" 0 2 (g 1))) (format #("%s %d" 0 2 (f 1) 3 5 (h 2)) #("ab" 0 1 (g 1)) 100) (format "%.1s" #("ab" 0 2 (g 1))) (format "%S" #("a" 0 1 (g 1))) (format #("%%a" 2 3 (f 1))) (format #("%s" 0 2 (f 1)) #("a" 0 1 (f 2))))
;;=> (#("axxb" 0 4 (f 1)) #("   ab|1" 3 4 (g 1)) #("ab   |" 0 5 (g 1)) #("ab 100" 0 1 (f 1 g 1) 1 2 (f 1) 3 6 (h 2)) #("a" 0 1 (g 1)) "#(\"a\" 0 1 (g 1))" #("%a" 1 2 (f 1)) #("a" 0 1 (f 2)))

;;; values-edges-3
(mapcar #'string-to-number '("1." ".5" "1e3" "1.e3" "-.5e-1" "+1" "- 1" "1e" "0x10" " \t1" "\n1" "1.0e+INF" "0.0e+NaN" "1e400" "123456789012345678901234567890" "-0" "-0.0" "1.5.2" "" "." "1e+INF" "1E2"))
;;=> (1 0.5 1000.0 1000.0 -0.05 1 0 1 0 1 0 1.0e+INF 0.0e+NaN 1.0e+INF 123456789012345678901234567890 0 -0.0 1.5 0 0 1.0e+INF 100.0)

;;; string-to-number-edges-1
(list (string-to-number "ff" 16) (string-to-number "-12" 2) (string-to-number "1.5" 16) (string-to-number "1e3" 16) (string-to-number "+7" 8))
;;=> (255 -1 1 483 7)

;;; string-to-number-edges-2
(string-to-number "1" 17)
;;!! (args-out-of-range 17)

;;; string-to-number-edges-3
(string-to-number 1)
;;!! (wrong-type-argument stringp 1)

;;; mod-edges-1
(list (/ 5 2.0) (/ 0.0) (/ -7 2) (/ 5) (/ 7 2 2.0) (/ 0.0 0) (/ most-negative-fixnum -1) (% -7 2) (mod -7 2) (mod 7.5 -2) (mod 1.0 0) (mod 0.0 -1) (mod -0.0 1) (mod 1 1.0e+INF) (mod -1 1.0e+INF) (- 0.0) (- 0) (+ -0.0) (* 0 -1.0) (+ (expt 2 53) 1 0.0) (- 0.0e+NaN) (- 1.0e+INF 1.0e+INF) (* 0 1.0e+INF))
;;=> (2.5 1.0e+INF -3 0 1.75 -0.0e+NaN 2305843009213693952 -1 1 -0.5 -0.0e+NaN 0.0 -0.0 1.0 1.0e+INF -0.0 0 -0.0 -0.0 9007199254740992.0 -0.0e+NaN -0.0e+NaN -0.0e+NaN)

;;; values-edges-4
(< 'a)
;;=> t

;;; values-edges-5
(+ 1 "a")
;;!! (wrong-type-argument number-or-marker-p "a")

;;; values-edges-6
(% 1.0 2)
;;!! (wrong-type-argument integer-or-marker-p 1.0)

;;; mod-edges-2
(mod 'a 1)
;;!! (wrong-type-argument number-or-marker-p a)

;;; values-edges-7
(1+ nil)
;;!! (wrong-type-argument number-or-marker-p nil)

;;; zerop-edges-1
(zerop "a")
;;!! (wrong-type-argument number-or-marker-p "a")

;;; max-edges-2
(max 'a)
;;!! (wrong-type-argument number-or-marker-p a)

;;; number-to-string-edges-1
(number-to-string 'a)
;;!! (wrong-type-argument numberp a)

;;; float-edges-1
(list 1e21 1e15 1e16 123456789012345678.0 1e-4 1e-5 0.1 100.0 5e-324 1.7976931348623157e308 (float most-positive-fixnum) (float (expt 10 400)) (let ((float-output-format "%.2f")) (prin1-to-string 1.0)))
;;=> (1e+21 1e+15 1e+16 1.2345678901234568e+17 0.0001 1e-05 0.1 100.0 5e-324 1.7976931348623157e+308 2.305843009213694e+18 1.0e+INF "1.00")

;;; nth-edges-1
(list (nth -1 '(1)) (nthcdr 5 '(1)) (last '(1 2 . 3)) (last '(1 2) 0) (last nil) (last '(1 2) 5) (last '(1 2) -1) (last 1) (append nil) (append '(1) 2) (append "a" [1] nil) (append nil nil 1) (nconc nil 1) (nconc (list 1) nil (list 2) 3) (safe-length '(1 . 2)) (proper-list-p 1) (copy-alist '(1 (a . b))) (make-list 0 1))
;;=> (1 nil (2 . 3) nil nil (1 2) nil 1 nil (1 . 2) (97 1) 1 1 (1 2 . 3) 1 nil (1 (a . b)) nil)

;;; nth-edges-2
(nth 2 '(1 . 2))
;;!! (wrong-type-argument listp (1 . 2))

;;; nth-edges-3
(nth 1 '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; nth-edges-4
(nth 1.0 '(1))
;;!! (wrong-type-argument integerp 1.0)

;;; elt-edges-1
(elt '(1) 3)
;;=> nil

;;; elt-edges-2
(elt '(1) -1)
;;=> 1

;;; elt-edges-3
(elt [1] 1)
;;!! (args-out-of-range [1] 1)

;;; elt-edges-4
(elt '(1 . 2) 1)
;;!! (wrong-type-argument listp 2)

;;; elt-edges-5
(elt nil 0)
;;=> nil

;;; elt-edges-6
(elt "a" 'x)
;;!! (wrong-type-argument fixnump x)

;;; aref-edges-1
(aref "a" -1)
;;!! (args-out-of-range "a" -1)

;;; aref-edges-2
(aref [1] 1.0)
;;!! (wrong-type-argument fixnump 1.0)

;;; aref-edges-3
(aref nil 0)
;;!! (wrong-type-argument arrayp nil)

;;; aref-edges-4
(aref [1] (expt 2 70))
;;!! (wrong-type-argument fixnump 1180591620717411303424)

;;; length-edges-1
(length '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; length-edges-2
(length 1)
;;!! (wrong-type-argument sequencep 1)

;;; append-edges-1
(append '(1 . 2) nil)
;;!! (wrong-type-argument listp 2)

;;; append-edges-2
(append 1 nil)
;;!! (wrong-type-argument sequencep 1)

;;; nconc-edges-1
(nconc 1 2)
;;!! (wrong-type-argument consp 1)

;;; concat-edges-1
(concat '(1.0))
;;!! (wrong-type-argument characterp 1.0)

;;; concat-edges-2
(concat 1)
;;!! (wrong-type-argument sequencep 1)

;;; concat-edges-3
(concat '(97 . 98))
;;!! (wrong-type-argument listp 98)

;;; concat-edges-4
(concat [a])
;;!! (wrong-type-argument characterp a)

;;; vconcat-edges-1
(vconcat 1)
;;!! (wrong-type-argument sequencep 1)

;;; reverse-edges-1
(reverse 1)
;;!! (wrong-type-argument sequencep 1)

;;; reverse-edges-2
(reverse '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; nreverse-edges-1
(nreverse (cons 1 2))
;;!! (wrong-type-argument listp (1))

;;; values-edges-8
(mapcar #'identity '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; values-edges-9
(mapcar 1 '(1))
;;!! (invalid-function 1)

;;; mapconcat-edges-1
(mapconcat #'identity '(1) "")
;;!! (wrong-type-argument sequencep 1)

;;; mapconcat-edges-2
(list (mapconcat #'identity '("a" nil (98) [99]) '(45)) (mapconcat #'string "ab" nil) (mapcan #'list nil) (mapcan #'identity (list nil (list 1) 2)))
;;=> ("a--b-c" "ab" nil (1 . 2))

;;; member-edges-1
(member 1 '(2 . 3))
;;!! (wrong-type-argument listp (2 . 3))

;;; memq-edges-1
(memq 1 2)
;;!! (wrong-type-argument listp 2)

;;; assq-edges-1
(assq 1 '((2) . 3))
;;!! (wrong-type-argument listp ((2) . 3))

;;; assoc-edges-1
(assoc 1 2)
;;!! (wrong-type-argument listp 2)

;;; rassq-edges-1
(rassq 1 '(1 . 2))
;;!! (wrong-type-argument listp (1 . 2))

;;; delete-edges-1
(delete 1 2)
;;!! (wrong-type-argument listp 2)

;;; delq-edges-1
(delq 1 (cons 2 3))
;;!! (wrong-type-argument listp (2 . 3))

;;; delete-edges-2
(list (delete ?a (string ?a ?b)) (delete 1 (vector 1 2)) (plist-get '(a) 'a) (plist-get 1 1) (plist-member '(a 1 b) 'b) (plist-put nil 1 2))
;;=> ("b" [2] nil nil (b) (1 2))

;;; delete-edges-3
(delete t (bool-vector t))
;;!! (wrong-type-argument listp #&1"\1")

;;; plist-put-edges-1
(plist-put (list 1) 2 3)
;;!! (wrong-type-argument plistp (1))

;;; plist-put-edges-2
(plist-put 1 2 3)
;;!! (wrong-type-argument plistp 1)

;;; plist-member-edges-1
(plist-member '(a 1 . 2) 'b)
;;!! (wrong-type-argument plistp (a 1 . 2))

;;; plist-member-edges-2
(plist-member '(a . 1) 'b)
;;!! (wrong-type-argument plistp (a . 1))

;;; copy-sequence-edges-1
(copy-sequence 1)
;;!! (wrong-type-argument sequencep 1)

;;; copy-sequence-edges-2
(copy-sequence '(1 . 2))
;;!! (wrong-type-argument listp 2)

;;; sort-edges-1
(sort 1 #'<)
;;!! (wrong-type-argument list-or-vector-p 1)

;;; sort-edges-2
(sort "ba" #'<)
;;!! (wrong-type-argument list-or-vector-p "ba")

;;; sort-edges-3
(sort (cons 2 1) #'<)
;;!! (wrong-type-argument listp 1)

;;; sort-edges-4
(sort (list 2 1) nil)
;;!! (void-function nil)

;;; sort-edges-5
(let ((l (list 3 1 2))) (list (sort l #'<) l))
;;=> ((1 2 3) (3))

;;; substring-edges-1
(substring "abc" 2 1)
;;!! (args-out-of-range "abc" 2 1)

;;; substring-edges-2
(substring "abc" 1.0)
;;!! (wrong-type-argument integerp 1.0)

;;; substring-edges-3
(substring '(1) 0)
;;!! (wrong-type-argument arrayp (1))

;;; substring-edges-4
(list (substring [1 2 3] -2) (substring "abc") (substring-no-properties "abc" nil -1) (string-to-char "") (string 200) (multibyte-string-p (string 97)) (string= 'a "a") (string< "" "a") (string< "é" "\351") (string= "\351" (string-to-multibyte "\351")) (concat "\351" "é") (concat '(200)) (multibyte-string-p (concat '(4194248))) (reverse "aé😀") (make-string 2 4194248) (string< "\351" "ā"))
;;=> ([2 3] "abc" "ab" 0 "È" nil t t nil nil "\351é" "È" nil "😀éa" "\310\310" t)

;;; make-string-edges-1
(make-string -1 ?a)
;;!! (wrong-type-argument wholenump -1)

;;; make-string-edges-2
(make-string 1 'a)
;;!! (wrong-type-argument characterp a)

;;; make-vector-edges-1
(make-vector -1 0)
;;!! (wrong-type-argument wholenump -1)

;;; make-list-edges-1
(make-list 1.0 0)
;;!! (wrong-type-argument wholenump 1.0)

;;; string-edges-1
(string 'a)
;;!! (wrong-type-argument characterp a)

;;; char-to-string-edges-1
(char-to-string "a")
;;!! (wrong-type-argument characterp "a")

;;; values-edges-10
(string= 1 "a")
;;!! (wrong-type-argument stringp 1)

;;; values-edges-11
(string< nil 1)
;;!! (wrong-type-argument stringp 1)

;;; string-edges-2
(let ((s (string ?a ?b))) (aset s 0 ?é) (list s (multibyte-string-p s) (progn (aset s 1 ?日) s)))
;;!! (args-out-of-range "\351b" 26085)

;;; aset-edges-1
(aset (string ?a) 0 'a)
;;!! (wrong-type-argument characterp a)

;;; values-edges-12
(length< '(1 . 2) 5)
;;=> t

;;; values-edges-13
(list (length= "a" 1) (length> nil -1) (length< [1] 2))
;;=> (t t t)

;;; make-hash-table-edges-2
(let ((h (make-hash-table :test 'equal :size 3 :weakness 'key))) (puthash "a" 1 h) (puthash 1.0 2 h) (remhash "a" h) (puthash 'z 3 h) (puthash 'y 3 h) (puthash 'x 3 h) (list h (hash-table-size h) (copy-hash-table h)))
;;=> (#s(hash-table size 4 test equal weakness key rehash-size 1.5 rehash-threshold 0.8125 data (z 3 1.0 2 y 3 x 3)) 4 #s(hash-table size 4 test equal weakness key rehash-size 1.5 rehash-threshold 0.8125 data (z 3 1.0 2 y 3 x 3)))

;;; make-hash-table-edges-3
(make-hash-table :test 'foo)
;;!! (error "Invalid hash table test" foo)

;;; make-hash-table-edges-4
(make-hash-table :size -1)
;;!! (error "Invalid hash table size" -1)

;;; make-hash-table-edges-5
(make-hash-table :foo 1)
;;!! (error "Invalid argument list" :foo)

;;; make-hash-table-edges-6
(make-hash-table :weakness 'x)
;;!! (error "Invalid hash table weakness" x)

;;; make-hash-table-edges-7
(make-hash-table :rehash-size 0.5)
;;!! (error "Invalid hash table rehash size" 0.5)

;;; make-hash-table-edges-8
(make-hash-table :test)
;;!! (error "Invalid argument list" :test)

;;; gethash-edges-1
(gethash 1 nil)
;;!! (wrong-type-argument hash-table-p nil)

;;; make-hash-table-edges-9
(list (make-hash-table) (make-hash-table :size 0) (read "#s(hash-table data (a 1))") (type-of (make-hash-table)) (type-of (symbol-function 'car)) (type-of nil) (type-of (expt 2 80)))
;;=> (#s(hash-table size 65 test eql rehash-size 1.5 rehash-threshold 0.8125 data ()) #s(hash-table size 1 test eql rehash-size 1.5 rehash-threshold 0.8125 data ()) #s(hash-table size 65 test eql rehash-size 1.5 rehash-threshold 0.8125 data (a 1)) hash-table subr symbol integer)

;;; values-edges-14
(mapcar #'intern '("" "1" "1.5" "+1" "-" "1+" "." ".." "a.b" "?a" "a?" "#a" "a#" "a;b" "a'b" "1e3" "1." "é" "a\\b" "[" "`a" ",@" "\n" "-1.0e+INF" "\u00a0" "\""))
;;=> (## \1 \1\.5 \+1 - 1+ \. \.\. a\.b \?a a\? \#a a\# a\;b a\'b \1e3 \1\. é a\\b \[ \`a \,@ \

;;; function-edges-1
(list ''a '#'a '`(a ,b ,@c) '(quote) '(quote a b) '(a quote b) '(function . a) '(\, a) '(\` a b) (make-symbol "") (let ((print-gensym t)) (prin1-to-string (make-symbol "a"))) (let ((print-quoted nil)) (prin1-to-string ''a)))
;;=> ('a #'a `(a ,b ,@c) (quote) (quote a b) (a quote b) (function . a) (\, a) (\` a b) ## "#:a" "(quote a)")

;;; values-edges-15
(mapcar #'read '("?\\C-a" "?\\M-\\C-a" "?\\^?" "?\\C-%" "?\\s" "?\\s-a" "?\\S-a" "?\\x41" "?\\101" "?\\u00e9" "?\\N{U+41}" "?\\N{latin small\n letter a}" "?\\d" "?\\e" "?(" "#b-101" "#24r1k" "#xFF" "#o17" "\"\\M-a\"" "\"a\\\nb\\ c\"" "\"\\x41\\ 1\"" "\"\\xe9\"" "\"\\x0e9\"" "\"\\C-a\\^@\"" "\"\\400\"" "(a . (b))" "( . a)" "#&3\"\\7\"" "##" "#:a" "#_a" "1.e2" "+.5" "-" "#!x\n1" "(a .b)" "(a. b)" "#s(a 1)" "(a .(b))"))
;;=> (1 134217729 127 67108901 32 8388705 33554529 65 65 233 65 97 127 27 40 -5 44 255 15 "\341" "abc" "A1" "\351" "é" "\1\0" "Ā" (a b) a #&3"\7" ## a a 100.0 0.5 - 1 (a \.b) (a\. b) #s(a 1) (a b))

;;; vector-edges-1
(let ((l (list 1 2)) (v (vector 1))) (setcdr (cdr l) l) (aset v 0 v) (list (prin1-to-string l) (prin1-to-string v) (let ((print-circle t)) (prin1-to-string (list l v l))) (let ((print-length 1) (print-level 2)) (prin1-to-string '((a (b)) [1 2])))))
;;=> ("(1 2 1 2 . #2)" "[#0]" "(#1=(1 2 . #1#) #2=[#2#] #1#)" "((a ...) ...)")

;;; upcase-edges-6
(list (upcase (propertize "ab" 'a 1)) (capitalize (propertize "éb" 'a 1)))
;;=> (#("AB" 0 2 (a 1)) "Éb")

;;; split-string-edges-7
(list (split-string "") (split-string "" ",") (split-string "abc" "") (split-string "abc" "" t) (split-string ",a,,b," ",") (split-string " a , b " "," nil " +") (split-string "a, ,b" "," t " ") (split-string "ooba" "o*") (split-string "a\nb\n" "^") (split-string "a b" "\\b") (split-string "aXbxc" "x") (split-string #("a b" 0 3 (f 1))))
;;=> (nil ("") ("" "a" "b" "c" "") ("a" "b" "c") ("" "a" "" "b" "") ("a" "b") ("a" "b") ("" "" "b" "a" "") ("" "a\n" "b\n" "") ("" "a" " " "b" "") ("a" "b" "c") (#("a" 0 1 (f 1)) #("b" 0 1 (f 1))))

;;; replace-regexp-in-string-edges-9
(list (replace-regexp-in-string "" "-" "abc") (replace-regexp-in-string "x*" "-" "axxb") (replace-regexp-in-string "$" "!" "a\nb") (replace-regexp-in-string "^" ">" "a\nb") (replace-regexp-in-string "a" "bc" "A Aa a") (replace-regexp-in-string "\\(a\\)b" "x" "abab" nil nil 1) (replace-regexp-in-string "a" "b" "aaaa" nil nil nil 2) (replace-regexp-in-string "\\(.\\)\\(.\\)" (lambda (m) (match-string 2 m)) "abcd") (replace-regexp-in-string "a" "\\&\\&" "bab" nil t) (replace-regexp-in-string "" "x" "") (replace-regexp-in-string "b" #("X" 0 1 (q 1)) #("abc" 0 3 (p 1))) (replace-regexp-in-string "\\'" "x" "ab"))
;;=> ("-a-b-c" "-a--b" "a!\nb!" ">a\n>b" "BC BCbc bc" "xbxb" "bb" "bd" "b\\&\\&b" "" #("aXc" 0 1 (p 1) 1 2 (q 1) 2 3 (p 1)) "abx")

;;; log-edges-1
(list (log 1000 10) (log 0.001 10) (log 1e15 10) (log 999.9999999999999 10) (log 0.5 10) (sin float-pi) (cos (/ float-pi 2)) (tan (/ float-pi 4)) (atan 1) (acos -1) (acos 0) (asin 0.5) (exp 0) (log 1) (expt -2.0 3) (expt 9 0.5) (expt 27 (/ 1.0 3)) (expt 2.0 -1074) (sin -0.0) (atan -0.0))
;;=> (3.0 -3.0 15.0 3.0 -0.3010299956639812 1.2246467991473532e-16 6.123233995736766e-17 0.9999999999999999 0.7853981633974483 3.141592653589793 1.5707963267948966 0.5235987755982989 1.0 0.0 -8.0 3.0 3.0 5e-324 -0.0 -0.0)

;;; decode-char-edges-1
(list (decode-char 'ucs 233) (encode-char ?é 'ascii) (encode-char ?é 'latin-iso8859-1) (char-charset ?a) (char-charset ?é) (char-charset #x3fffff) (ucs-normalize-NFC-string "e\u0301") (ucs-normalize-NFKD-string "ﬁé"))
;;=> (233 nil 105 ascii unicode eight-bit "é" "fié")

;;; char-from-name-edges-1
(list (char-from-name "LINE FEED (LF)") (char-from-name "BELL") (char-from-name "BELL (BEL)") (char-from-name "CJK IDEOGRAPH-4E2D") (char-from-name "HANGUL SYLLABLE HAN") (char-from-name "GREEK SMALL LETTER LAMBDA") (char-from-name "snowman") (char-from-name "snowman" t) (char-from-name "") (char-from-name "VARIATION SELECTOR-17"))
;;=> (10 128276 7 20013 54620 955 nil 9731 nil 917760)

;;; thunk-let-edges-1
(progn (require 'thunk) (let ((n 0)) (thunk-let ((a (setq n (1+ n))) (b (error "No"))) (list a a n))))
;;=> (1 1 1)

;;; symbol-function-edges-1
(progn (require 'cl-lib) (let ((m nil)) (cl-letf (((symbol-function 'message) (lambda (&rest a) (push (apply #'format a) m)))) (let ((p (make-progress-reporter "foo" 0 10 nil 1 0))) (progress-reporter-update p 5) (progress-reporter-update p 7 "suf") (progress-reporter-force-update p 8 "new") (progress-reporter-done p)) (let ((p (make-progress-reporter "bar" nil nil nil 1 0))) (progress-reporter-update p) (progress-reporter-update p nil "s"))) m))
;;=> ("bar... / s" "bar... | " "bar... \\ " "newdone" "new80% suf" "foo...70% suf" "foo...50% " "foo... ")

;;; truncate-string-to-width-edges-1
(list (truncate-string-to-width "日本語x" 5 1 ?.) (truncate-string-to-width "abcdef" 4 nil nil t) (truncate-string-to-width "ab" 4 nil ?.) (truncate-string-to-width "日本語" 4 nil nil "~"))
;;=> (".本." "abc…" "ab.." "日~")

;;; format-edges-26
(list (format "%f" (1+ (expt 2 60))) (format "%.20g" most-negative-fixnum) (format "%.18e" most-positive-fixnum) (format "%i" 3) (string< "é" "\351") (string< "\351" "ā"))
;;=> ("1152921504606846977.000000" "-2305843009213693952" "2.305843009213693951e+18" "3" nil t)

;;; char-width-edges-1
(let (s) (dotimes (c #x3200) (setq s (% (+ (* 31 (or s 0)) (char-width c) (upcase c) (* 3 (downcase c)) (* 7 (capitalize c))) 1000003))) s)
;;=> 166002

;;; while-edges-1
(let ((s 0) (c #x3200)) (while (< c #x20100) (setq s (% (+ (* 31 s) (char-width c) (upcase c) (* 3 (downcase c))) 1000003) c (1+ c))) s)
;;=> 388736

;;; expt-edges-4
(list (expt 10 -5) (expt 5 -4) (log 27 3) (exp 1) (exp 2.5) (log 10) (sin 1) (cos 2) (tan 0.5) (expt 1.05 30))
;;=> (1e-05 0.0016 3.0 2.718281828459045 12.182493960703473 2.302585092994046 0.8414709848078965 -0.4161468365471424 0.5463024898437905 4.321942375150668)

;;; point-edges-1
(with-temp-buffer (insert "(setq data-test-place (point)) ; c\n") (list (eval-buffer) data-test-place (point)))
;;=> (nil 31 36)

;;; eval-after-load-edges-1
(let (x) (eval-after-load 'data-test-absent (lambda () (push 1 x))) (list x (with-eval-after-load 'emacs 7)))
;;=> (nil 7)

;;; unibyte-and-multibyte-conversions
(list (string-bytes "é😀a") (string-bytes (string-to-multibyte "\351")) (string-as-unibyte "é") (string-as-multibyte "\303\251\351\300\200") (string-make-unibyte "éā") (multibyte-string-p (string-to-multibyte "a")) (unibyte-char-to-multibyte 200) (multibyte-char-to-unibyte 300) (let ((s (string ?é))) (clear-string s) s))
;;=> (7 2 "\303\251" "é\351\300\200" "\351\1" t 4194248 -1 "\0\0")

;;; hook-depths-order-functions
(let ((h (make-symbol "hook"))) (add-hook h 'a) (add-hook h 'b t) (add-hook h 'c 10) (add-hook h 'd -10) (add-hook h 'f 10) (list (add-hook h 'a 50) (remove-hook h 'b) (add-hook h 'b) (with-temp-buffer (list (add-hook h 'x nil t) (add-hook h 'y 5 t) (remove-hook h 'x t) (progn (remove-hook h 'y t) (local-variable-p h))))))
;;=> ((d a c f b) (d a c f) (d b a c f) ((x t) (x t y) (t y) nil))

;;; ordered-lists-and-histories
(let ((v (make-symbol "v"))) (set v nil) (add-to-ordered-list v 'a 2) (add-to-ordered-list v 'b) (list (add-to-ordered-list v 'c 1) (progn (set v nil) (dolist (s '("a" "a" "" "b" "c")) (add-to-history v s 2)) (symbol-value v))))
;;=> ((c a b) ("c" "b"))

;;; case-table-changes-conversion
(let ((table (copy-case-table (standard-case-table)))) (set-case-syntax ?a "w" table) (with-case-table table (list (upcase "ab") (downcase ?B))))
;;=> ("aB" 98)

;;; buffer-local-boundp-sees-default-and-local
(with-temp-buffer (let ((v (make-symbol "v")) (b (current-buffer))) (list (buffer-local-boundp v b) (progn (set (make-local-variable v) nil) (buffer-local-boundp v b)) (buffer-local-boundp 'gc-cons-threshold b))))
;;=> (nil t t)

;;; subregexp-context-inside-constructs
(list (subregexp-context-p "a[b]" 1) (subregexp-context-p "a[b]" 2) (subregexp-context-p "a\\(b\\)" 3) (subregexp-context-p "a\\." 2) (subregexp-context-p "a\\{2\\}" 4))
;;=> (t nil t nil nil)
