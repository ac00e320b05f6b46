;;; cl-numbers.el --- Common Lisp's functions on numbers  -*- lexical-binding: t -*-

(defun cl-plusp (number) "Say whether NUMBER lies above zero." (> number 0))
(defun cl-minusp (number) "Say whether NUMBER lies below zero." (< number 0))
(defun cl-oddp (integer) "Say whether halving INTEGER leaves a remainder." (not (cl-evenp integer)))
(defun cl-evenp (integer) "Say whether two divides INTEGER." (= 0 (logand 1 integer)))
(defalias 'cl-floatp-safe 'floatp)
(defalias 'plusp 'cl-plusp)
(defalias 'minusp 'cl-minusp)
(defalias 'oddp 'cl-oddp)
(defalias 'evenp 'cl-evenp)

(defun cl-signum (number)
  "Return 1, -1 or 0, as NUMBER is positive, negative or neither."
  (cond ((> number 0) 1) ((< number 0) -1) (t 0)))

(defun cl-gcd (&rest integers)
  "Return the greatest common divisor of INTEGERS."
  (let ((divisor 0))
    (dolist (other integers (abs divisor))
      (while (/= other 0) (setq other (% divisor (setq divisor other)))))))

(defun cl-lcm (&rest integers)
  "Return the least common multiple of INTEGERS."
  (let ((multiple 1))
    (dolist (other integers (abs multiple))
      (setq multiple (if (eq other 0) 0 (* other (/ multiple (cl-gcd multiple other))))))))

(defun cl-isqrt (integer)
  "Return the greatest integer whose square is at most INTEGER."
  (unless (natnump integer) (signal 'arith-error nil))
  (if (= integer 0)
      0
    (let ((root (ash 2 (/ (logb integer) 2))))
      (while (> (* root root) integer) (setq root (/ (+ root (/ integer root)) 2)))
      root)))

(defun cl--divide (rounder number divisor)
  (let ((quotient (funcall rounder number divisor)))
    (list quotient (- number (if divisor (* quotient divisor) quotient)))))

(defun cl-floor (number &optional divisor)
  "Return (QUOTIENT REMAINDER) for NUMBER and DIVISOR, rounding down."
  (cl--divide #'floor number divisor))

(defun cl-ceiling (number &optional divisor)
  "Return (QUOTIENT REMAINDER) for NUMBER and DIVISOR, rounding up."
  (cl--divide #'ceiling number divisor))

(defun cl-truncate (number &optional divisor)
  "Return (QUOTIENT REMAINDER) for NUMBER and DIVISOR, rounding toward zero."
  (cl--divide #'truncate number divisor))

(defun cl-round (number &optional divisor)
  "Return (QUOTIENT REMAINDER) for NUMBER and DIVISOR, rounding to the nearest."
  (cl--divide #'round number divisor))

(defun cl-mod (number divisor)
  "Return the remainder of `cl-floor'."
  (cadr (cl-floor number divisor)))

(defun cl-rem (number divisor)
  "Return the remainder of `cl-truncate'."
  (cadr (cl-truncate number divisor)))

(defun cl-digit-char-p (char &optional radix)
  "Return the value of CHAR as a digit in RADIX, by default 10, or nil if it is none."
  (unless (<= 2 (or radix 10) 36) (signal 'args-out-of-range (list 'radix radix '(2 36))))
  (let ((value (cond ((<= ?0 char ?9) (- char ?0))
                     ((<= ?a char ?z) (- char ?a -10))
                     ((<= ?A char ?Z) (- char ?A -10)))))
    (and value (< value (or radix 10)) value)))

(cl-defun cl-parse-integer (string &key start end radix junk-allowed)
  "Return the integer in RADIX that STRING holds from START to END, blanks aside.
Anything else there is an error, unless JUNK-ALLOWED."
  (cl-check-type string string)
  (setq start (or start 0) end (or end (length string)) radix (or radix 10))
  (unless (<= start end (length string)) (error "Bad interval: [%d, %d)" start end))
  (let ((chars (append (substring string start end) nil))
        (blanks '(?\s ?\t ?\n ?\r ?\f))
        sign value)
    (while (memq (car chars) blanks) (pop chars))
    (if (memq (car chars) '(?+ ?-)) (setq sign (pop chars)))
    (while (and chars (cl-digit-char-p (car chars) radix))
      (setq value (+ (* (or value 0) radix) (cl-digit-char-p (pop chars) radix))))
    (while (memq (car chars) blanks) (pop chars))
    (if (and (not junk-allowed) (or chars (not value))) (error "Not an integer string: `%s'" string))
    (and value (if (eq sign ?-) (- value) value))))

;;; Random numbers

(defvar cl--random-state (cl-make-random-state t))

(defun cl-random-state-p (object)
  "Return t if OBJECT is a state for `cl-random'."
  (eq (type-of object) 'cl--random-state))

(defun cl-make-random-state (&optional state)
  "Return a copy of STATE or of the default state.  An integer is a seed, and t picks one."
  (cond ((cl-random-state-p state) (copy-sequence state))
        ((null state) (copy-sequence cl--random-state))
        (t (record 'cl--random-state (logand (if (integerp state) state (random)) #xffffffffffff)))))

(defun cl--random-bits (state count)
  "Return an integer of COUNT times 24 random bits, from a congruential generator in STATE."
  (let ((bits 0))
    (dotimes (_ count bits)
      (aset state 1 (logand (+ (* (aref state 1) #x5deece66d) 11) #xffffffffffff))
      (setq bits (+ (ash bits 24) (ash (aref state 1) -24))))))

(defun cl-random (limit &optional state)
  "Return a random number of LIMIT's type, at least zero and below LIMIT, advancing STATE."
  (setq state (or state cl--random-state))
  (if (integerp limit)
      (% (cl--random-bits state (+ 2 (/ (logb (max limit 1)) 24))) limit)
    (* limit (ldexp (float (cl--random-bits state 2)) -48))))

;;; Limits of floats

(defconst cl-most-positive-float 1.7976931348623157e+308 "The largest float.")
(defconst cl-most-negative-float -1.7976931348623157e+308 "The lowest float.")
(defconst cl-least-positive-float 5e-324 "The smallest float above zero.")
(defconst cl-least-negative-float -5e-324 "The largest float below zero.")
(defconst cl-least-positive-normalized-float 2.2250738585072014e-308 "The smallest positive float of full precision.")
(defconst cl-least-negative-normalized-float -2.2250738585072014e-308 "The largest negative float of full precision.")
(defconst cl-float-epsilon 2.220446049250313e-16 "The gap between 1.0 and the next float.")
(defconst cl-float-negative-epsilon 1.1102230246251565e-16 "The gap between 1.0 and the float before it.")

(defun cl-float-limits ()
  "Return nil.  The constants such as `cl-most-positive-float' need no setting up."
  nil)
