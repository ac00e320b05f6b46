;;; cal-iso.el --- dates as (WEEK WEEKDAY YEAR)  -*- lexical-binding: t -*-

(defun calendar-iso-to-absolute (date)
  "Return the number of DATE, a list (WEEK WEEKDAY YEAR) in which Sunday is 0."
  (+ (calendar-nth-named-absday -1 1 1 (nth 2 date) 4) (* 7 (1- (car date))) (mod (1- (nth 1 date)) 7)))

(defun calendar-iso-from-absolute (number)
  "Return (WEEK WEEKDAY YEAR) for the date NUMBER.  A week belongs to the year of its Thursday."
  (let ((thursday (calendar-gregorian-from-absolute (+ (calendar-dayname-on-or-before 1 number) 3))))
    (list (/ (+ (calendar-day-number thursday) 6) 7) (mod number 7) (nth 2 thursday))))

(defun calendar-iso-date-string (&optional date)
  "Return the weekday, week and year of DATE, by default today, in words."
  (pcase-let ((`(,week ,day ,year) (calendar-iso-from-absolute (calendar-absolute-from-gregorian (or date (calendar-current-date))))))
    (format "Day %d of week %d of %d" (if (zerop day) 7 day) week year)))

(provide 'cal-iso)
