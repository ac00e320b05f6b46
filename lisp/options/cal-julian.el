;;; cal-julian.el --- dates of the Julian calendar  -*- lexical-binding: t -*-

(defun cal-julian--month-length (month year)
  (calendar-last-day-of-month month (if (zerop (% year 4)) 4 1)))

(defun calendar-julian-to-absolute (date)
  "Return the number of the Julian DATE."
  (pcase-let ((`(,month ,day ,year) date))
    (+ (calendar-day-number (list month day (if (zerop (% year 4)) 4 1))) (* 365 (1- year)) (/ (1- year) 4) -2)))

(defun calendar-julian-from-absolute (number)
  "Return the Julian date whose number is NUMBER."
  (let ((year (/ (+ (* 4 (1+ number)) 1464) 1461)))
    (calendar--date-in-year (- number (calendar-julian-to-absolute (list 1 0 year))) year #'cal-julian--month-length)))

(defun calendar-julian-date-string (&optional date)
  "Return the Julian date for the Gregorian DATE, by default today, in words."
  (calendar-date-string (calendar-julian-from-absolute (calendar-absolute-from-gregorian (or date (calendar-current-date)))) nil t))

(provide 'cal-julian)
