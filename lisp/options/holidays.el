;;; holidays.el --- fixed and floating holidays  -*- lexical-binding: t -*-

(defvar displayed-month nil "The middle one of the three months for which holiday forms give dates.")
(defvar displayed-year nil "The year of `displayed-month'.")

(defvar calendar-holidays
  (append (mapcar (lambda (entry) (cons 'holiday-fixed entry))
                  '((12 25 "Christmas") (11 11 "Veteran's Day") (10 31 "Halloween") (7 4 "Independence Day") (6 14 "Flag Day")
                    (4 1 "April Fools' Day") (3 17 "St. Patrick's Day") (2 14 "Valentine's Day") (2 2 "Groundhog Day")
                    (1 1 "New Year's Day")))
          (mapcar (lambda (entry) (cons 'holiday-float entry))
                  '((11 4 4 "Thanksgiving") (10 1 2 "Columbus Day") (9 1 1 "Labor Day") (6 0 3 "Father's Day")
                    (5 1 -1 "Memorial Day") (5 0 2 "Mother's Day") (2 1 3 "President's Day") (1 1 3 "Martin Luther King Day")))
          '((holiday-easter-etc -2 "Good Friday") (holiday-easter-etc 0 "Easter Sunday")))
  "Forms that each give a list of (DATE NAME) for the months around `displayed-month'.")

(defun holidays--near (date-in name)
  "Return a list of (DATE NAME) for the dates that DATE-IN gives for a year, within a month of the displayed one."
  (mapcan (lambda (year)
            (let ((date (funcall date-in year)))
              (and (<= (abs (+ (* 12 (- (nth 2 date) displayed-year)) (- (car date) displayed-month))) 1)
                   (list (list date name)))))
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

(defun holiday-easter-etc (days name)
  "The holiday NAME, DAYS after Easter Sunday."
  (holidays--near (lambda (year) (calendar--add-days (holidays--easter year) days)) name))

(defun calendar-check-holidays (date)
  "Return the names of the holidays on DATE."
  (let ((displayed-month (car date))
        (displayed-year (nth 2 date)))
    (mapcan (lambda (form) (mapcan (lambda (holiday) (and (equal (car holiday) date) (list (cadr holiday)))) (eval form t)))
            calendar-holidays)))

(provide 'holidays)
