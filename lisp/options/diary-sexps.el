;;; diary-sexps.el --- diary entries whose dates are computed  -*- lexical-binding: t -*-

(defvar date)
(defvar entry)

(defconst diary--sexp-functions
  '(diary-date diary-block diary-anniversary diary-cyclic diary-float diary-day-of-year diary-iso-date diary-julian-date
    diary-remind diary-offset diary-ordinal-suffix calendar-extract-day calendar-extract-month calendar-extract-year
    extract-calendar-day extract-calendar-month extract-calendar-year calendar-day-of-week calendar-day-number
    calendar-last-day-of-month calendar-leap-year-p calendar-absolute-from-gregorian calendar-gregorian-from-absolute
    calendar-date-equal calendar-nth-named-day calendar-iso-from-absolute calendar-check-holidays calendar-day-name
    calendar-month-name calendar-date-string not null eq eql equal = /= < > <= >= + - * / % mod 1+ 1- zerop min max abs
    car cdr cadr cddr caddr nth list cons memq member format concat number-to-string)
  "What a sexp entry may call.  The diary is a user's file, so nothing else in it runs.")

(defun diary--evaluate (form &optional variables)
  "Return the value of FORM, in which VARIABLES is an alist of those that it has bound."
  (let* ((value (lambda (part) (diary--evaluate part variables)))
         (last (lambda (parts) (car (last (mapcar value parts))))))
    (pcase form
      ((and (pred symbolp) (guard (assq form variables))) (cdr (assq form variables)))
      ((or 'date 'entry) (symbol-value form))
      ((pred atom) (if (and (symbolp form) (not (booleanp form))) (signal 'void-variable (list form)) form))
      (`(quote ,datum) datum)
      (`(and . ,parts) (let ((result t)) (while (and parts (setq result (funcall value (pop parts))))) result))
      (`(or . ,parts) (seq-some value parts))
      (`(progn . ,parts) (funcall last parts))
      (`(if ,test ,then . ,else) (if (funcall value test) (funcall value then) (funcall last else)))
      (`(when ,test . ,body) (and (funcall value test) (funcall last body)))
      (`(unless ,test . ,body) (and (not (funcall value test)) (funcall last body)))
      (`(cond (,test . ,body) . ,others)
       (let ((result (funcall value test)))
         (cond ((not result) (and others (funcall value (cons 'cond others)))) (body (funcall last body)) (t result))))
      (`(,(and kind (or 'let 'let*)) ,bindings . ,body)
       (let ((inner variables))
         (dolist (binding (mapcar #'ensure-list bindings))
           (push (cons (car binding) (diary--evaluate (cadr binding) (if (eq kind 'let) variables inner))) inner))
         (diary--evaluate (cons 'progn body) inner)))
      ((guard (memq (car form) diary--sexp-functions)) (apply (car form) (mapcar value (cdr form))))
      (_ (error "Line %d of %s calls `%s', which a diary entry may not" (line-number-at-pos) diary-file (car form))))))

(defun diary--add-sexp-entries (day)
  (goto-char (point-min))
  (while (re-search-forward (concat "^" (regexp-quote diary-nonmarking-symbol) "?" (regexp-quote diary-sexp-entry-symbol) "(") nil t)
    (let* ((start (match-beginning 0))
           (form (progn (backward-char) (read (current-buffer))))
           (specifier (buffer-substring-no-properties (max start 2) (point)))
           (entry (progn (unless (eobp) (forward-char)) (or (diary--entry-text) "")))
           (date day)
           (result (diary--evaluate form))
           (text (if (consp result) (cdr result) result)))
      (when result (diary--add day (if (stringp text) text entry) specifier start entry)))))

(defun diary--date-of (a b c)
  "Return the date that A, B and C give in `calendar-date-style'."
  (pcase (if (bound-and-true-p european-calendar-style) 'european calendar-date-style) ('european (list b a c)) ('iso (list b c a)) (_ (list a b c))))

(defun diary--fits (wanted number)
  (or (eq wanted t) (memq number (ensure-list wanted))))

(defun diary--days-since (a b c)
  (- (calendar-absolute-from-gregorian date) (calendar-absolute-from-gregorian (diary--date-of a b c))))

(defun diary-ordinal-suffix (n)
  "Return the English suffix for the Nth."
  (or (and (/= (% (/ n 10) 10) 1) (nth (% n 10) '("th" "st" "nd" "rd"))) "th"))

(defun diary-date (a b c &optional _mark)
  "A sexp entry for the date A B C, each a number, a list of them, or t for any."
  (and (cl-every #'diary--fits (diary--date-of a b c) date) entry))

(defun diary-block (a b c x y z &optional _mark)
  "A sexp entry for the days from the date A B C to the date X Y Z."
  (and (<= (diary--days-since x y z) 0 (diary--days-since a b c)) entry))

(defun diary-anniversary (a b &optional c _mark)
  "A sexp entry for each anniversary of the date A B C.  Its text is formatted with the number and its suffix."
  (pcase-let* ((`(,month ,day ,year) (diary--date-of a b c))
               (count (if year (- (nth 2 date) year) 100)))
    (and (> count 0) (equal date (calendar--add-days (list month day (nth 2 date)) 0))
         (format entry count (diary-ordinal-suffix count)))))

(defun diary-cyclic (n a b c &optional _mark)
  "A sexp entry for every N days from the date A B C.  Its text is formatted with the count and its suffix."
  (unless (> n 0) (user-error "Day count must be positive"))
  (let ((days (diary--days-since a b c)))
    (and (>= days 0) (zerop (% days n)) (format entry (/ days n) (diary-ordinal-suffix (/ days n))))))

(defun diary-float (month weekday n &optional day _mark)
  "A sexp entry for the Nth WEEKDAY of MONTH, counting from DAY.  MONTH may be a list, or t for any."
  (and (seq-some (lambda (offset)
                   (let* ((months (+ (* 12 (nth 2 date)) (car date) offset -1))
                          (own (1+ (mod months 12))))
                     (and (diary--fits month own) (equal date (calendar-nth-named-day n weekday own (/ months 12) day)))))
                 '(0 -1 1))
       entry))

(defun diary-day-of-year ()
  "A sexp entry that gives the day of the year."
  (let* ((day (calendar-day-number date))
         (left (- (calendar-day-number (list 12 31 (nth 2 date))) day)))
    (format "Day %d of %d; %d day%s remaining in the year" day (nth 2 date) left (if (= left 1) "" "s"))))

(defun diary-iso-date ()
  "A sexp entry that gives the weekday and the week."
  (concat "ISO date: " (calendar-iso-date-string date)))

(defun diary-julian-date ()
  "A sexp entry that gives the Julian date."
  (concat "Julian date: " (calendar-julian-date-string date)))

(defun diary-offset (form days)
  "A sexp entry for DAYS after each date of the entry FORM."
  (let ((date (calendar--add-days date (- days)))) (diary--evaluate form)))

(defun diary-remind (form days &optional _marking)
  "The sexp entry FORM, with a reminder DAYS before.  DAYS may be a list, or negative for each day up to so many."
  (or (diary--evaluate form)
      (seq-some (lambda (ahead)
                  (let* ((result (diary-offset form (- ahead)))
                         (weeks (zerop (% ahead 7)))
                         (count (if weeks (/ ahead 7) ahead)))
                    (and result (format "Reminder: Only %d %s%s until %s" count (if weeks "week" "day") (if (= count 1) "" "s")
                                        (if (stringp result) result entry)))))
                (if (and (integerp days) (< days 0)) (number-sequence 1 (- days)) (ensure-list days)))))
