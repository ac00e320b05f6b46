;;; holidays.el --- fixed and floating holidays  -*- lexical-binding: t -*-

(defvar displayed-month nil "The middle one of the three months for which holiday forms give dates.")
(defvar displayed-year nil "The year of `displayed-month'.")

(defvar holiday-buffer "*Holidays*" "The name of the buffer that lists holidays.")
(defvar calendar-christian-all-holidays-flag nil "Whether the lesser Christian holidays count too.")

(defvar holiday-general-holidays
  (mapcar (lambda (row) (cons (if (cdddr row) 'holiday-float 'holiday-fixed) row))
          '((1 1 "New Year's Day") (1 1 3 "Martin Luther King Day") (2 2 "Groundhog Day") (2 14 "Valentine's Day")
            (2 1 3 "President's Day") (3 17 "St. Patrick's Day") (4 1 "April Fools' Day") (5 0 2 "Mother's Day")
            (5 1 -1 "Memorial Day") (6 14 "Flag Day") (6 0 3 "Father's Day") (7 4 "Independence Day") (9 1 1 "Labor Day")
            (10 1 2 "Columbus Day") (10 31 "Halloween") (11 11 "Veteran's Day") (11 4 4 "Thanksgiving")))
  "The holidays of the United States.")
(defvar holiday-local-holidays nil "The holidays of this site.")
(defvar holiday-other-holidays nil "The user's own holidays.")
(defvar holiday-christian-holidays '((holiday-easter-etc) (holiday-fixed 12 25 "Christmas") (holidays--lesser-christian))
  "The Christian holidays.")
(defvar calendar-holidays (append holiday-general-holidays holiday-local-holidays holiday-other-holidays holiday-christian-holidays)
  "Forms that each give a list of (DATE NAME) for the months around `displayed-month'.")

(defconst holidays--movable-feasts
  '(-63 "Septuagesima Sunday" -56 "Sexagesima Sunday" -49 "Shrove Sunday" -48 "Shrove Monday" -47 "Shrove Tuesday"
    -46 "Ash Wednesday" -14 "Passion Sunday" -7 "Palm Sunday" -3 "Maundy Thursday" -2 "Good Friday" 0 "Easter Sunday"
    35 "Rogation Sunday" 39 "Ascension Day" 49 "Pentecost (Whitsunday)" 50 "Whitmonday" 56 "Trinity Sunday" 60 "Corpus Christi"))

(defun holidays--near (date-in name)
  "Return a list of (DATE NAME) for the dates that DATE-IN gives for a year, within a month of the displayed one."
  (mapcan (lambda (year)
            (let ((date (funcall date-in year)))
              (and date (<= (abs (calendar-interval displayed-month displayed-year (car date) (nth 2 date))) 1)
                   (list (list date (if (functionp name) (funcall name date year) name))))))
          (number-sequence (1- displayed-year) (1+ displayed-year))))

(defun holiday-fixed (month day name)
  "The holiday NAME, on DAY of MONTH."
  (holidays--near (lambda (year) (list month day year)) name))

(defun holiday-float (month weekday n name &optional day)
  "The holiday NAME, on the Nth WEEKDAY of MONTH, counting from DAY."
  (holidays--near (lambda (year) (calendar-nth-named-day n weekday month year day)) name))

(defun holidays--easter (year)
  (let* ((golden (% year 19))
         (century (/ year 100))
         (moon (mod (+ (* 19 golden) 15 century (- (/ century 4)) (- (/ (+ (* 8 century) 13) 25))) 30))
         (full (if (or (= moon 29) (and (= moon 28) (> golden 10))) (1- moon) moon)))
    (calendar-nth-named-day 1 0 3 year (+ 22 full))))

(defun holiday-easter-etc (&optional days name)
  "The holiday NAME, DAYS after Easter Sunday.  Without arguments, the usual ones that go by Easter."
  (if days
      (holidays--near (lambda (year) (calendar--add-days (holidays--easter year) days)) name)
    (cl-loop for (offset feast) on holidays--movable-feasts by #'cddr
             if (or calendar-christian-all-holidays-flag (memq offset '(-46 -2 0))) append (holiday-easter-etc offset feast))))

(defun holiday-advent (&optional days name)
  "The holiday NAME, DAYS after the first Sunday of Advent, or without arguments that Sunday."
  (holidays--near (lambda (year) (calendar--add-days (calendar-nth-named-day -1 0 12 year 3) (or days 0))) (or name "Advent")))

(defun holiday-julian (month day name)
  "The holiday NAME, on DAY of MONTH in the Julian calendar."
  (holidays--near (lambda (year) (calendar-gregorian-from-absolute (calendar-julian-to-absolute (list month day year)))) name))

(defun holiday-greek-orthodox-easter (&optional days name)
  "The holiday NAME, DAYS after the Orthodox Easter, or without arguments that day."
  (holidays--near (lambda (year)
                    (let ((full (calendar-julian-to-absolute (list 3 (+ 21 (% (+ 15 (* 19 (% year 19))) 30)) year))))
                      (calendar-gregorian-from-absolute (+ (calendar-dayname-on-or-before 0 (+ full 7)) (or days 0)))))
                  (or name "Pascha (Greek Orthodox Easter)")))

(defun holidays--lesser-christian ()
  (and calendar-christian-all-holidays-flag
       (append (holiday-fixed 1 6 "Epiphany") (holiday-julian 12 25 "Christmas (Julian calendar)") (holiday-greek-orthodox-easter)
               (holiday-fixed 8 15 "Assumption") (holiday-advent))))

(defun holiday-sexp (form name)
  "The holiday on the date that FORM makes of `year'.  NAME is a form too, which may use `date'."
  (holidays--near (lambda (year) (dlet ((year year)) (eval form t)))
                  (lambda (date year) (dlet ((date date) (year year)) (eval name t)))))

(defun calendar-holiday-list ()
  "Return the (DATE NAME) of each holiday in the three months around `displayed-month', in order."
  (sort (mapcan (lambda (form) (copy-sequence (eval form t))) (reverse calendar-holidays)) #'calendar-date-compare))

(defun calendar-check-holidays (date)
  "Return the names of the holidays on DATE."
  (let ((displayed-month (car date))
        (displayed-year (nth 2 date)))
    (mapcan (lambda (holiday) (and (equal (car holiday) date) (list (cadr holiday)))) (calendar-holiday-list))))

(defun holidays--show (holidays)
  (with-current-buffer (get-buffer-create holiday-buffer)
    (let ((inhibit-read-only t))
      (erase-buffer)
      (insert (mapconcat (lambda (holiday) (concat (calendar-date-string (car holiday)) ": " (cadr holiday))) holidays "\n")))
    (special-mode)
    (goto-char (point-min))
    (display-buffer (current-buffer))))

(defun holiday-list (first &optional last holidays _label)
  "List in `holiday-buffer' the holidays of the years FIRST to LAST, from HOLIDAYS or `calendar-holidays'."
  (interactive "nStarting year: ")
  (let ((calendar-holidays (or holidays calendar-holidays)))
    (holidays--show (cl-loop for displayed-year from first to (or last first)
                             append (cl-loop for displayed-month in '(2 5 8 11) append (calendar-holiday-list))))))

(defalias 'list-holidays #'holiday-list)

(defun holidays ()
  "List the holidays of last month, this one and the next."
  (interactive)
  (let* ((today (calendar-current-date)) (displayed-month (car today)) (displayed-year (nth 2 today)))
    (holidays--show (calendar-holiday-list))))

(provide 'holidays)
