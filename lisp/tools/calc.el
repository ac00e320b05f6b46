;;; calc.el --- decimal arithmetic on formulas in strings  -*- lexical-binding: t -*-

;; A number is an integer, (frac NUMERATOR DENOMINATOR) or (float MANTISSA POWER-OF-TEN).
;; Operations are exact on ratios and round once.  There is no algebra and no calculator.

(defvar calc-internal-prec 12 "How many digits a float keeps.")
(defvar calc-prefer-frac nil "Whether dividing integers gives a fraction.")
(defvar calc-angle-mode 'deg "The unit of angles: `deg' or `rad'.")
(defvar calc-multiplication-has-precedence t "Whether multiplication binds tighter than division.")
(defvar calc-eval-error nil "Whether `calc-eval' signals a bad formula, or with `string' returns its message.")

(defun calc--ratio (number)
  "Return NUMBER as (NUMERATOR . DENOMINATOR)."
  (pcase number
    ((pred integerp) (cons number 1))
    (`(frac ,n ,d) (cons n d))
    (`(float ,m ,e) (if (< e 0) (cons m (expt 10 (- e))) (cons (* m (expt 10 e)) 1)))
    (_ (error "Calc here only computes with real numbers"))))

(defun calc--digits (integer) (length (number-to-string (abs integer))))
(defun calc--floatp (number) (eq (car-safe number) 'float))
(defun calc--round (n d) (* (cl-signum n) (/ (+ (* 2 (abs n)) d) (* 2 d))))

(defun calc--number (n d kind)
  "Return N/D as a number of KIND: `float', `frac', or nil for an integer if possible."
  (when (< d 0) (setq n (- n) d (- d)))
  (cond ((= d 0) (signal 'arith-error nil))
        ((and (not (eq kind 'float)) (= (% n d) 0)) (/ n d))
        ((eq kind 'frac) (let ((common (cl-gcd n d))) (list 'frac (/ n common) (/ d common))))
        ((= n 0) (list 'float 0 0))
        (t (let* ((shift (- calc-internal-prec (- (calc--digits n) (calc--digits d))))
                  (scaled (lambda (divide) (if (< shift 0) (funcall divide n (* d (expt 10 (- shift))))
                                             (funcall divide (* n (expt 10 shift)) d)))))
             (when (> (calc--digits (funcall scaled #'/)) calc-internal-prec) (setq shift (1- shift)))
             (let ((mantissa (funcall scaled #'calc--round)))
               (while (= (% mantissa 10) 0) (setq mantissa (/ mantissa 10) shift (1- shift)))
               (list 'float mantissa (- shift)))))))

(defun calc--double (number) (let ((ratio (calc--ratio number))) (/ (float (car ratio)) (cdr ratio))))

(defun calc--from-double (x)
  (when (or (isnan x) (= (abs x) 1.0e+INF)) (error "Calc here only computes with real numbers"))
  (let* ((parts (frexp x)) (mantissa (truncate (ldexp (car parts) 53))) (power (- (cdr parts) 53)))
    (calc--number (ash mantissa (max power 0)) (ash 1 (max (- power) 0)) 'float)))

(defun calc--binary (operator x y)
  "Apply the infix OPERATOR, a string, to the numbers X and Y."
  (pcase-let* ((`(,a . ,b) (calc--ratio x)) (`(,c . ,d) (calc--ratio y))
               (kind (cond ((or (calc--floatp x) (calc--floatp y)) 'float)
                           ((or calc-prefer-frac (consp x) (consp y)) 'frac))))
    (pcase operator
      ("+" (calc--number (+ (* a d) (* c b)) (* b d) kind))
      ("-" (calc--number (- (* a d) (* c b)) (* b d) kind))
      ("*" (calc--number (* a c) (* b d) kind))
      ("/" (calc--number (* a d) (* b c) kind))
      ("\\" (floor (* a d) (* b c)))
      ("%" (calc--number (mod (* a d) (* c b)) (* b d) kind))
      ((or "^" "**") (cond ((/= d 1) (calc--from-double (expt (calc--double x) (calc--double y))))
                           ((< c 0) (calc--number (expt b (- c)) (expt a (- c)) kind))
                           (t (calc--number (expt a c) (expt b c) kind))))
      ("&&" (if (= a 0) x y))
      ("||" (if (= a 0) y x))
      (_ (if (funcall (pcase operator ("==" #'=) ("!=" #'/=) (_ (intern operator))) (* a d) (* c b)) 1 0)))))

(defun calc--root (x)
  (pcase-let* ((`(,n . ,d) (calc--ratio x))
               (scale (expt 10 (1+ calc-internal-prec)))
               (root (if (< n 0) (error "Calc here only computes with real numbers") (cl-isqrt (* n d scale scale)))))
    (calc--number root (* d scale) (if (and (not (calc--floatp x)) (= (* root root) (* n d scale scale))) 'frac 'float))))

(defun calc--call (name arguments)
  "Apply the function NAME, a symbol, to the numbers ARGUMENTS."
  (let* ((x (car arguments)) (ratio (calc--ratio x))
         (unit (if (eq calc-angle-mode 'rad) 1.0 (/ float-pi 180))))
    (pcase name
      ('abs (if (< (car ratio) 0) (calc--binary "-" 0 x) x))
      ('sqrt (calc--root x))
      ('floor (floor (car ratio) (cdr ratio)))
      ('ceil (ceiling (car ratio) (cdr ratio)))
      ('trunc (/ (car ratio) (cdr ratio)))
      ('round (let ((scale (expt 10 (or (cadr arguments) 0))))
                (calc--number (calc--round (* scale (car ratio)) (cdr ratio)) scale (and (> scale 1) (calc--floatp x) 'float))))
      ('float (calc--number (car ratio) (cdr ratio) 'float))
      ('fact (apply #'* (number-sequence 1 x)))
      ('gcd (apply #'cl-gcd arguments))
      ('lcm (apply #'cl-lcm arguments))
      ((or 'min 'max) (cl-reduce (lambda (a b) (if (eq (calc--binary (if (eq name 'min) "<" ">") b a) 1) b a)) arguments))
      ((or 'sin 'cos 'tan) (let ((value (funcall name (* unit (calc--double x)))))
                             (calc--from-double (if (< (abs value) 1e-15) 0.0 value))))
      ((or 'arcsin 'arccos 'arctan)
       (let ((angle (/ (funcall (intern (concat "a" (substring (symbol-name name) 3))) (calc--double x)) unit)))
         (if (and (integerp x) (eql angle (fround angle))) (round angle) (calc--from-double angle))))
      ('exp (calc--from-double (exp (calc--double x))))
      ((or 'ln 'log 'log10)
       (let* ((base (if (eq name 'log10) 10 (cadr arguments)))
              (value (log (calc--double x) (and base (calc--double base)))))
         (if (and (integerp base) (> (car ratio) 0) (eql x (expt base (round value)))) (round value) (calc--from-double value))))
      (_ (error "Calc here has no function `%s'" name)))))

(defvar calc--arguments nil "The values of $, $$ and so on.")

(defun calc--take (regexp)
  "Move over blanks and REGEXP if that follows, and return its text."
  (skip-chars-forward " \t\n")
  (when (looking-at regexp) (goto-char (match-end 0)) (match-string 0)))

(defun calc--fail (message) (throw 'calc--syntax (list (1- (point)) message)))

(defun calc--list ()
  (let ((values (list (calc--expression 0))))
    (while (calc--take ",") (push (calc--expression 0) values))
    (nreverse values)))

(defun calc--closed (value) (if (or (calc--take ")") (eobp)) value (calc--fail "Expected ‘)’")))

(defun calc--operand ()
  (cond ((calc--take "\\([0-9]+\\)#\\([[:alnum:]]+\\)")
         (let ((radix (string-to-number (match-string 1)))) (cl-parse-integer (match-string 2) :radix radix)))
        ((calc--take "\\([0-9]+\\):\\([0-9]+\\)")
         (calc--number (string-to-number (match-string 1)) (string-to-number (match-string 2)) 'frac))
        ((calc--take "\\(?:\\(?1:[0-9]+\\)\\(?2:\\.[0-9]*\\)?\\|\\(?2:\\.[0-9]+\\)\\)\\(?:[eE]\\(?3:[-+]?[0-9]+\\)\\)?")
         (let* ((decimals (substring (or (match-string 2) ".") 1))
                (power (- (string-to-number (or (match-string 3) "0")) (length decimals))))
           (calc--number (* (string-to-number (concat (match-string 1) decimals)) (expt 10 (max power 0)))
                         (expt 10 (max (- power) 0)) (and (or (match-end 2) (match-end 3)) 'float))))
        ((calc--take "(") (calc--closed (calc--expression 0)))
        ((calc--take "-") (calc--binary "-" 0 (calc--expression 8)))
        ((calc--take "\\+") (calc--expression 8))
        ((calc--take "\\$+") (let ((value (nth (1- (length (match-string 0))) calc--arguments)))
                               (cond ((stringp value) (calc-eval value 'raw)) (value) (t (calc--fail "Too many $’s")))))
        ((calc--take "\\([[:alpha:]][[:alnum:]]*\\)(")
         (calc--call (intern (match-string 1)) (calc--closed (calc--list))))
        ((calc--take "[[:alpha:][]") (error "Calc here only computes with real numbers"))
        (t (calc--fail "Expected a number"))))

(defun calc--expression (floor)
  "Compute the formula at point, as far as its operators bind at least as tightly as FLOOR."
  (let ((value (calc--operand)) done)
    (while (not done)
      (let* ((start (point))
             (written (calc--take "\\*\\*\\|[<>=!]=\\|&&\\|||\\|[-+*/\\\\%^<>!]"))
             (operator (or written (and (looking-at-p "[[:alnum:](.$]") "*")))
             (postfix (or (equal operator "!") (and (equal operator "%") (not (looking-at-p " *[[:alnum:](.$]")))))
             (level (pcase operator
                      ('nil -1) ((guard postfix) 10) ("||" 1) ("&&" 2) ((or "+" "-") 4) ((or "/" "\\" "%") 5)
                      ("*" (if calc-multiplication-has-precedence 6 5)) ((or "^" "**") 9) (_ 3))))
        (cond ((< level floor) (goto-char start) (setq done t))
              (postfix (setq value (if (equal operator "!") (calc--call 'fact (list value)) (calc--binary "/" value 100))))
              (t (setq value (calc--binary operator value (calc--expression (if (= level 9) 9 (1+ level)))))))))
    value))

(defun calc--format (number)
  (pcase number
    (`(frac ,n ,d) (format "%d:%d" n d))
    (`(float ,m ,e)
     (let* ((digits (number-to-string (abs m))) (whole (+ (length digits) e)))
       (concat (and (< m 0) "-")
               (cond ((or (> whole calc-internal-prec) (< whole -1))
                      (format "%c%s%se%d" (aref digits 0) (if (length> digits 1) "." "") (substring digits 1) (1- whole)))
                     ((>= e 0) (concat digits (make-string e ?0) "."))
                     ((> whole 0) (concat (substring digits 0 whole) "." (substring digits whole)))
                     (t (concat "0." (make-string (- whole) ?0) digits))))))
    (_ (number-to-string number))))

(defun calc-eval (formula &optional separator &rest arguments)
  "Compute the string FORMULA and return the result as a string, or (POSITION MESSAGE) if it is malformed.
FORMULA may be a list of it and of variables and values to bind.  ARGUMENTS stand for $, $$ and so on.
SEPARATOR joins several results.  `raw' or `rawnum' returns the number, `list' all of them, `pred' its truth."
  (if (and (consp formula) (stringp (car formula)))
      (cl-progv (cl-loop for name in (cdr formula) by #'cddr collect name)
          (cl-loop for value in (cddr formula) by #'cddr collect value)
        (apply #'calc-eval (car formula) separator arguments))
    (let ((result
           (catch 'calc--syntax
             (condition-case nil
                 (let ((values (if (stringp formula)
                                   (with-temp-buffer
                                     (save-excursion (insert formula))
                                     (save-match-data
                                       (let ((calc--arguments arguments))
                                         (prog1 (calc--list) (unless (calc--take "\\'") (calc--fail "Syntax error"))))))
                                 (list formula))))
                   (pcase separator
                     ((or 'raw 'rawnum) (car values))
                     ('list values)
                     ('pred (/= 0 (car (calc--ratio (car values)))))
                     (_ (mapconcat #'calc--format values (if (stringp separator) separator ", ")))))
               (arith-error (if (stringp formula) formula (list 0 "Division by zero")))))))
      (cond ((not (and calc-eval-error (consp result) (stringp (cadr result)))) result)
            ((eq calc-eval-error 'string) (cadr result))
            (t (error "%s" (cadr result)))))))

(provide 'calc)
