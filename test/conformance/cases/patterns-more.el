;; pcase, rx and regexp-opt.

;;; pcase-odd-patterns
(progn (require 'rx)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((pcase 1 (nil 1)) (pcase 1 (1.5 1)) (pcase 1 ((foo 1) 1)) (pcase 1 ([a] 1)) (pcase 1 (t 2)) (pcase 1.5 (`1.5 1)) (pcase-exhaustive 1 (2 3)) (pcase 1) (pcase 1 (1)) (pcase '(1 1) (`(,a ,a) a)) (pcase (list "a" (string ?a)) (`(,a ,a) a)) (pcase '(1 2) (`(,@a) 1)) (pcase 1 (_a _a)))))
;;=> ((signaled (error "Unknown pattern ‘nil’")) (signaled (error "Unknown pattern ‘1.5’")) (signaled (error "Unknown foo pattern: (foo 1)")) (signaled (error "Unknown pattern ‘[a]’")) 2 1 (signaled (error "No clause matching ‘1’")) nil nil 1 nil nil 1)

;;; pcase-scoping-and-predicates
(progn (require 'cl-lib)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((pcase '(1 2) ((pred (not listp)) 1) ((pred (lambda (x) (cdr x))) 2)) (let ((x 5)) (pcase 3 ((and x (pred (< x))) 1) ((app (+ x) y) y))) (pcase 2 ((and (or 1 2) (let y 3) (guard (> y 2))) y)) (pcase '(a . 1) ((or `(b . ,x) `(a . ,y)) (list x y))) (pcase "a" ((or 'a "a") 1)) (pcase (expt 2 70) (1180591620717411303424 1)) (pcase nil ('() 1)) (pcase '(a) (`(,(or 'a 'b)) 1)) (pcase '(a b) (`(,_ . ,_) 1) ('(a b) 2)) (pcase 1 ((app (pcase--flip - 3) x) x)) (pcase 3 ((cl-type (integer 0 5)) 1)) (funcall (pcase-lambda (a &optional `(,b) &rest c) "d" (list a b c)) 1 '(2) 3) (pcase-let ((`(,a . ,a) '(1 . 2))) a) (pcase-let* ((`(,(and x (pred numberp)) [,y]) '(1 [2]))) (list x y)) (pcase '`a (`(\` ,x) x)) (pcase 1 ((pred (not (lambda (x) x))) 1) (_ 2)) (pcase 1 ((app #'1+ x) x)) (pcase t ('t 1)) (pcase 1 ((let `(,a) '(4)) a)))))
;;=> (2 8 3 (nil 1) 1 1 1 1 1 -2 1 (1 2 (3)) 1 (1 2) a 2 (signaled (wrong-number-of-arguments function 2)) 1 4)

;;; pcase-or-is-retried-after-a-guard
(progn (require 'pcase)
       (pcase '(1 . 2) ((and (or `(,x . ,_) `(,_ . ,x)) (guard (= x 2))) x)))
;;=> 2

;;; pcase-let-assumes-a-match
(progn (require 'pcase)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((pcase-let ((`(,a ,b) 5)) (list a b)) (pcase-let ((`[,a] '(1))) a) (pcase-let (((or `(,a) a) 4)) a) (pcase-let ((_ (error "x"))) 1) (pcase-let ((a 1) (`(,b) '(2)) (_ 3)) (list a b)) (pcase-let* ((a) (b 1)) b) (pcase-let nil 1) (let (a b) (list (pcase-setq `(,a ,b) '(1 2)) a b)) (pcase-setq a 1 b) (pcase-dolist (`(,a) '((1)) 5) a) (pcase-let (((and (pred stringp) x) 1)) x) (pcase-let ((`(a ,x) '(b 1))) x))))
;;=> ((nil nil) (signaled (wrong-type-argument arrayp (1))) 4 (signaled (error "x")) (1 2) 1 1 (2 1 2) (signaled (wrong-number-of-arguments pcase-setq 3)) 5 1 1)

;;; pcase-rx
(progn (require 'rx)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((pcase "ab" ((rx (let x "a") (let y (opt "z"))) (list x y))) (pcase 1 ((rx "a") 1)) (pcase "aa" ((rx (let x "a") (backref x)) x)) (pcase "aa" ((rx (backref x)) x)) (pcase-let (((rx (let a digit)) "x1")) a) (let ((k "b")) (pcase "ab" ((rx (let z (literal k))) z))) (pcase "abc" ((rx "b" (group "c")) (match-string 1 "abc"))) (pcase-let (((rx "z" (let a digit)) "x1")) 1))))
;;=> (("a" "") nil "a" (signaled (error "rx ‘backref’ variable must be one of: ")) "1" "b" "c" 1)

;;; rx-bad-forms
(progn (require 'rx)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((rx foo) (rx (foo)) (rx (1 2)) (rx 1.5) (rx (any foo)) (rx (any "z-a")) (rx (not "ab")) (rx (not)) (rx (syntax foo)) (rx (syntax)) (rx (category foo)) (rx (category 1.5)) (rx (backref 0)) (rx (group-n 0)) (rx (= -1 "a")) (rx (=)) (rx (** 1)) (rx (** 2 1 "a")) (rx (repeat 1)) (rx (>=)))))
;;=> ((signaled (error "Unknown rx symbol ‘foo’")) (signaled (error "Unknown rx form ‘foo’")) (signaled (error "Bad rx operator ‘1’")) (signaled (error "Bad rx expression: 1.5")) (signaled (error "Invalid rx ‘any’ argument: foo")) (signaled (error "Invalid rx ‘any’ range: z-a")) (signaled (error "Illegal argument to rx ‘not’: \"ab\"")) (signaled (error "rx ‘not’ form takes exactly one argument")) (signaled (error "Unknown rx syntax name ‘foo’")) (signaled (error "rx ‘syntax’ form takes exactly one argument")) (signaled (error "Unknown rx category ‘foo’")) (signaled (error "Invalid rx ‘category’ argument ‘1.5’")) (signaled (error "rx ‘backref’ requires an argument in the range 1..9")) (signaled (error "rx ‘group-n’ requires a positive number as first argument")) (signaled (error "rx ‘=’ first argument must be nonnegative")) (signaled (error "rx ‘=’ requires at least 1 argument")) (signaled (error "rx ‘**’ requires at least 2 arguments")) (signaled (error "rx ‘**’ range error")) (signaled (error "rx ‘repeat’ requires at least 2 arguments")) (signaled (error "rx ‘>=’ requires at least 1 argument")))

;;; rx-bad-arguments
(progn (require 'rx)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((rx (eval)) (rx (literal)) (rx (regexp)) (rx-to-string '(literal x)) (rx-to-string '(regexp x)) (rx (intersection digit)) (rx (not (or "ab" "c"))) (rx (intersection (any digit))) (rx nil) (rx (syntax ?w) (syntax w) (syntax ?\s) (not-syntax word)) (rx (not not-wordchar)) (rx (not wordchar)) (rx (syntax ?q)) (rx (not-char "a")) (rx (category ?a) (not (category ascii))) (rx (any (?b . ?a))) (rx (not (not digit))) (rx (not nonl)))))
;;=> ((signaled (error "rx ‘eval’ form takes exactly one argument")) (signaled (error "rx ‘literal’ form takes exactly one argument")) (signaled (error "rx ‘regexp’ form takes exactly one argument")) (signaled (error "rx ‘literal’ form with non-string argument")) (signaled (error "rx ‘regexp’ form with non-string argument")) (signaled (error "Bad character set: digit")) (signaled (error "Bad character set: \"ab\"")) (signaled (error "Character class not permitted in set operations: digit")) (signaled (error "Unknown rx symbol ‘nil’")) (signaled (error "Unknown rx syntax name ‘32’")) (signaled (error "Illegal argument to rx ‘not’: not-wordchar")) "[^[:word:]]" (signaled (error "Unknown rx syntax name ‘113’")) "[^a]" "\\ca\\Ca" (signaled (error "Invalid rx ‘any’ argument: (98 . 97)")) "[[:digit:]]" (signaled (error "Illegal argument to rx ‘not’: nonl")))

;;; rx-computed-parts-and-bytes
(progn (require 'rx)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((macroexpand '(rx "a" (literal x) (* (regexp y)) (or (literal z) "b"))) (macroexpand '(rx (literal x))) (macroexpand '(rx (regexp x))) (rx) (rx-to-string '(seq)) (rx-to-string "") (rx (any "\x80-\xff")) (multibyte-string-p (rx (any "\x80-\xff"))) (multibyte-string-p (rx "\xff")) (multibyte-string-p (rx (any "a-z"))) (rx (any #x3fffc0 #xc0)))))
;;=> ((concat "a" (regexp-quote x) "\\(?:" y "\\)*\\(?:" (regexp-quote z) "\\|b\\)") (regexp-quote x) x "" "\\(?:\\)" "\\(?:\\)" "[\200-\377]" t nil nil "[À\300]")

;;; rx-definitions
(progn (require 'rx)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((rx-let ((f (a &rest b) (seq a (or b)))) (rx (f "x" "y" "z"))) (rx-let ((f (a) a)) (rx (f))) (rx-let ((f (a) a)) (rx (f 1 2))) (rx-let ((f (a &rest b) a)) (rx (f))) (rx-let ((f (a) a)) (rx f)) (rx-let ((f "a")) (rx (f))) (rx-let ((digit "a")) 1) (rx-let ((f)) 1) (rx-let (f) 1) (rx-let ((f 1 2)) 1) (rx-let (("f" 2)) 1) (rx-let ((f (&rest a) a)) (rx (f "a" "b"))) (rx-let-eval '((q "z")) (rx-to-string '(+ q))) (rx-define rr (any "ab")) (rx (not rr) (or rr "c")) (rx-let ((r (a b) (any (a . b)))) (rx (r ?a ?f))) (rx-let ((f (1) 2)) 1))))
;;=> ("x[yz]" (signaled (error "Expanding rx def ‘f’: too few arguments (got 0, need 1)")) (signaled (error "Expanding rx def ‘f’: too many arguments (got 2, need 1)")) (signaled (error "Expanding rx def ‘f’: too few arguments (got 0, need at least 1)")) (signaled (error "Not an ‘rx’ symbol definition: f")) (signaled (error "Not an ‘rx’ form definition: f")) (signaled (error "Cannot redefine built-in rx name ‘digit’")) (signaled (error "Bad ‘rx’ definition of f: nil")) (signaled (error "Bad ‘rx-let’ binding: f")) (signaled (error "Bad argument list for ‘rx’ definition f: 1")) (signaled (error "Bad ‘rx’ definition name: \"f\"")) (signaled (error "Expanding rx def ‘f’: must result in a single value")) "\\(?:z+\\)" rr "[^ab][a-c]" "[a-f]" (signaled (error "Bad argument list for ‘rx’ definition f: (1)")))

;;; rx-constituents
(progn (require 'rx)
       (eval '(let ((rx-constituents (append '((beta . gamma) (gamma . "a*b") (delta . ((lambda (form) (regexp-quote (format "<%S>" form))) 1 nil symbolp)) (epsilon . delta)) rx-constituents))) (list (rx-to-string '(seq (+ beta) nonl gamma) t) (rx-to-string '(seq (delta a b c) (* (epsilon d e))) t)))))
;;=> ("\\(?:a*b\\)+.\\(?:a*b\\)" "\\(?:<(delta a b c)>\\)\\(?:<(epsilon d e)>\\)*")

;;; rx-embedded-regexps
(progn (require 'rx)
       (list (rx (regexp "abc") (regex "[de]")) (rx "a" (eval (concat)) "b") (rx (* (regexp "\\(a\\)")) (* (regexp "\\w")) (* (regexp "\\.")) (* (regexp "[]a]")) (* (regexp "[^[:alpha:]]"))(* (regexp "\n")) (* (regexp "?")) (* (regexp "\\(")) (* (regexp "$")))))
;;=> ("\\(?:abc\\)[de]" "ab" "\\(a\\)*\\w*\\.*[]a]*[^[:alpha:]]*\n*\\(?:?\\)*\\(*\\(?:$\\)*")

;;; rx-sets
(progn (require 'rx)
       (list (rx (any ?_ "^-" ?`) (any "^-a" digit) (any "--]") (any "]-a") (any "^" "-" "]") (not (any "^")) (not (any "-")) (not (any "]")) (any "-" "^") (not (any "-^")) (any "^" digit) (any "\0-\xff") (not (any "\n")) (any "\n" "\r") (not (or ?\n)) (intersection (any "a-z") (not "m")) (any "\x80-\xff" "é") (any "a-é") (any (#x7f . #x3fff80)) (or ?a "b" (any "c")) (or (or "ab" "c") (| "abc")) (or digit "a") (or (not digit) "a") (minimal-match (seq (* "a") (0+ "b") (maximal-match (opt "c")))))))
;;=> ("[-^-`][[:digit:]^-a][].-\\-][]-a][]^-][^^][^-][^]][-^][^-^][[:digit:]^][\0-\177\200-\377].[\n\15].[a-ln-z][é\200-\377][a-é][\177-\200][a-c]\\(?:abc?\\|c\\)\\(?:[[:digit:]]\\|a\\)\\(?:[^[:digit:]]\\|a\\)a*b*?c?")

;;; regexp-opt-parts
(progn (require 'regexp-opt)
       (list (regexp-opt-depth "\\(a\\(?:b\\)[\\(]\\(?2:c\\)\\\\(\\)") (regexp-opt-charset '(?a ?b ?c ?d ?^)) (regexp-opt-charset '(?^)) (regexp-opt-charset nil) (regexp-opt-charset '(?a))(regexp-opt-charset '(?-)) (regexp-opt-charset '(?a ?b ?c))))
;;=> (1 "[a-d^]" "\\^" "\\`a\\`" "a" "-" "[abc]")

;;; regexp-opt-factoring
(progn (require 'regexp-opt)
       (mapcar #'regexp-opt '(("if" "else" "elsif" "a" "b" "then" "") ("ad" "bd" "abd") ("-]" ".a" "b]a" "]" "a") ("a" "a") ("") nil ("]" "^" "-"))))
;;=> ("\\(?:els\\(?:e\\|if\\)\\|if\\|then\\|[ab]\\)?" "\\(?:\\(?:ab\\|[ab]\\)d\\)" "\\(?:-]\\|\\.a\\|b]a\\|[]a]\\)" "a" "\\(?:\\)" "\\(?:\\`a\\`\\)" "[]^-]")
