;;; calendar.el --- arithmetic on dates, which are (MONTH DAY YEAR) lists  -*- lexical-binding: t -*-

(defvar calendar-date-style 'american "The order of a date's parts: `american', `european' or `iso'.")
(defvar calendar-day-name-array ["Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"]
  "The names of the days of the week.")
(defvar calendar-month-name-array
  (vconcat (split-string "January February March April May June July August September October November December"))
  "The names of the months.")

(defalias 'calendar-extract-month #'car)
(defalias 'calendar-extract-day #'cadr)
(defalias 'calendar-extract-year #'caddr)
(defalias 'calendar-leap-year-p #'date-leap-year-p)
(defalias 'calendar-date-equal #'equal)

(defun calendar-last-day-of-month (month year)
  "Return the number of days in MONTH of YEAR."
  (date-days-in-month year month))

(defun calendar-absolute-from-gregorian (date)
  "Return the number of DATE, where the first day of the year 1 is 1."
  (+ 719163 (/ (time-convert (encode-time 0 0 0 (nth 1 date) (nth 0 date) (nth 2 date) t) 'integer) 86400)))

(defun calendar--date-at (time zone)
  (let ((parts (decode-time time zone)))
    (list (nth 4 parts) (nth 3 parts) (nth 5 parts))))

(defun calendar-gregorian-from-absolute (number)
  "Return the date whose number is NUMBER."
  (calendar--date-at (* 86400 (- number 719163)) t))

(defun calendar--add-days (date days)
  (calendar-gregorian-from-absolute (+ (calendar-absolute-from-gregorian date) days)))

(defun calendar-current-date (&optional offset)
  "Return today's date, or that OFFSET days later."
  (calendar--add-days (calendar--date-at nil nil) (or offset 0)))

(defun calendar-day-of-week (date)
  "Return the day of the week of DATE, where Sunday is 0."
  (mod (calendar-absolute-from-gregorian date) 7))

(defun calendar-day-number (date)
  "Return the day of the year of DATE, from 1."
  (- (calendar-absolute-from-gregorian date) (calendar-absolute-from-gregorian (list 1 0 (nth 2 date)))))

(defun calendar-day-name (date &optional abbreviate absolute)
  "Return the name of DATE's day, in three letters if ABBREVIATE.  With ABSOLUTE, DATE is the day of the week."
  (substring (aref calendar-day-name-array (if absolute date (calendar-day-of-week date))) 0 (and abbreviate 3)))

(defun calendar-month-name (month &optional abbreviate)
  "Return the name of MONTH, in three letters if ABBREVIATE."
  (substring (aref calendar-month-name-array (1- month)) 0 (and abbreviate 3)))

(defun calendar-date-string (date &optional abbreviate no-day-name)
  "Return DATE in words: short ones if ABBREVIATE, and without the day of the week if NO-DAY-NAME."
  (pcase-let ((`(,month ,day ,year) date))
    (if (eq calendar-date-style 'iso)
        (format "%d-%02d-%02d" year month day)
      (concat (and (not no-day-name) (concat (calendar-day-name date abbreviate) ", "))
              (format (if (eq calendar-date-style 'european) "%2$d %1$s %3$d" "%s %d, %d")
                      (calendar-month-name month abbreviate) day year)))))

(defun calendar-nth-named-day (n weekday month year &optional day)
  "Return the Nth WEEKDAY from DAY of MONTH in YEAR: onwards from the first, or if N is negative back from the last."
  (let* ((origin (list month (or day (if (> n 0) 1 (calendar-last-day-of-month month year))) year))
         (ahead (- weekday (calendar-day-of-week origin))))
    (calendar--add-days origin (if (> n 0) (+ (mod ahead 7) (* 7 (1- n))) (- (* 7 (1+ n)) (mod (- ahead) 7))))))

(defun calendar-set-date-style (style)
  "Read and write dates in STYLE: `american', `european' or `iso'."
  (unless (memq style '(american european iso)) (error "Unknown date style `%s'" style))
  (setq calendar-date-style style
        diary-date-forms (symbol-value (intern (format "diary-%s-date-forms" style)))))

(provide 'calendar)
