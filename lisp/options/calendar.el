;;; calendar.el --- arithmetic on dates, which are (MONTH DAY YEAR) lists  -*- lexical-binding: t -*-

(defvar calendar-date-style 'american "The order of a date's parts: `american', `european' or `iso'.")
(defvar calendar-day-name-array ["Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"]
  "The names of the days of the week.")
(defvar calendar-month-name-array
  (vconcat (split-string "January February March April May June July August September October November December"))
  "The names of the months.")

(defvar calendar-abbrev-length 3 "How many letters the short names of days and months have.")
(defvar calendar-american-date-display-form '((and dayname (concat dayname ", ")) monthname " " day ", " year)
  "How to write a date with the month first.")
(defvar calendar-european-date-display-form '((and dayname (concat dayname ", ")) day " " monthname " " year)
  "How to write a date with the day first.")
(defvar calendar-iso-date-display-form '(year (format "-%02d-%02d" (string-to-number month) (string-to-number day)))
  "How to write a date with the year first.")
(defvar calendar-date-display-form (symbol-value (intern (format "calendar-%s-date-display-form" calendar-date-style)))
  "Forms that give the pieces of a written date, from the strings `day', `month', `year', `dayname' and `monthname'.")

(defalias 'calendar-extract-month #'car)
(defalias 'calendar-extract-day #'cadr)
(defalias 'calendar-extract-year #'caddr)
(defalias 'calendar-date-equal #'equal)

(defun calendar-leap-year-p (year)
  "Return t if YEAR has 366 days."
  (date-leap-year-p (if (< year 0) (1+ year) year)))

(defun calendar-last-day-of-month (month year)
  "Return the number of days in MONTH of YEAR."
  (date-days-in-month (if (< year 0) (1+ year) year) month))

(defun calendar--days-before (year)
  (let ((past (1- year))) (+ (* 365 past) (floor past 4) (- (floor past 100)) (floor past 400))))

(defun calendar-day-number (date)
  "Return the day of the year of DATE, from 1."
  (let ((days (nth 1 date)))
    (dotimes (month (1- (car date)) days) (setq days (+ days (calendar-last-day-of-month (1+ month) (nth 2 date)))))))

(defun calendar-absolute-from-gregorian (date)
  "Return the number of DATE, where the first day of the year 1 is 1.  The year before that is -1."
  (let ((year (nth 2 date)))
    (when (zerop year) (user-error "There was no year zero"))
    (+ (calendar--days-before (if (< year 0) (1+ year) year)) (calendar-day-number date))))

(defun calendar--date-in-year (day year length-of)
  "Return the date of the DAY of YEAR.  LENGTH-OF gives the days in a month of a year."
  (let ((month 1))
    (while (> day (funcall length-of month year)) (setq day (- day (funcall length-of month year)) month (1+ month)))
    (list month day year)))

(defun calendar-gregorian-from-absolute (number)
  "Return the date whose number is NUMBER."
  (let ((year (+ 2 (floor (* 400 number) 146097))))
    (while (>= (calendar--days-before year) number) (setq year (1- year)))
    (calendar--date-in-year (- number (calendar--days-before year)) (if (> year 0) year (1- year)) #'calendar-last-day-of-month)))

(defun calendar--add-days (date days)
  (calendar-gregorian-from-absolute (+ (calendar-absolute-from-gregorian date) days)))

(defun calendar-current-date (&optional offset)
  "Return today's date, or that OFFSET days later."
  (let ((now (decode-time))) (calendar--add-days (list (nth 4 now) (nth 3 now) (nth 5 now)) (or offset 0))))

(defun calendar-day-of-week (date)
  "Return the day of the week of DATE, where Sunday is 0."
  (mod (calendar-absolute-from-gregorian date) 7))

(defun calendar-date-is-valid-p (date)
  "Return t if DATE exists."
  (pcase-let ((`(,month ,day ,year) date))
    (and (<= 1 month 12) (<= 1 day (calendar-last-day-of-month month year)) (<= 1 year))))

(defun calendar-date-compare (a b)
  "Return t if the date that starts the list A is before the one that starts B."
  (< (calendar-absolute-from-gregorian (car a)) (calendar-absolute-from-gregorian (car b))))

(defun calendar-interval (month year later-month later-year)
  "Return how many months after MONTH of YEAR comes LATER-MONTH of LATER-YEAR."
  (+ (* 12 (- later-year year)) (- later-month month)))

(defun calendar-dayname-on-or-before (weekday number)
  "Return the number of the last WEEKDAY that is not after the date NUMBER."
  (- number (mod (- number weekday) 7)))

(defun calendar--abbreviation (name length)
  (substring name 0 (min length (length name))))

(defun calendar-day-name (date &optional abbreviate absolute)
  "Return the name of DATE's day: shorter if ABBREVIATE, and two letters if that is `header'.
With ABSOLUTE, DATE is the day of the week."
  (let ((name (aref calendar-day-name-array (if absolute date (calendar-day-of-week date)))))
    (if abbreviate (calendar--abbreviation name (if (eq abbreviate 'header) 2 calendar-abbrev-length)) name)))

(defun calendar-month-name (month &optional abbreviate)
  "Return the name of MONTH, shorter if ABBREVIATE."
  (let ((name (aref calendar-month-name-array (1- month))))
    (if abbreviate (calendar--abbreviation name calendar-abbrev-length) name)))

(defun calendar-date-string (date &optional abbreviate no-day-name)
  "Return DATE as `calendar-date-display-form' says: in short words if ABBREVIATE, and with no weekday if NO-DAY-NAME."
  (let ((parts `((month . ,(number-to-string (car date))) (day . ,(number-to-string (nth 1 date)))
                 (year . ,(number-to-string (nth 2 date))) (monthname . ,(calendar-month-name (car date) abbreviate))
                 (dayname . ,(and (not no-day-name) (calendar-day-name date abbreviate))))))
    (mapconcat (lambda (form) (eval form parts)) calendar-date-display-form "")))

(defun calendar-nth-named-absday (n weekday month year &optional day)
  "Like `calendar-nth-named-day' with N, WEEKDAY, MONTH, YEAR and DAY, but return the date's number."
  (calendar-absolute-from-gregorian (calendar-nth-named-day n weekday month year day)))

(defun calendar-nth-named-day (n weekday month year &optional day)
  "Return the Nth WEEKDAY from DAY of MONTH in YEAR: onwards from the first, or if N is negative back from the last."
  (let* ((origin (list month (or day (if (> n 0) 1 (calendar-last-day-of-month month year))) year))
         (ahead (- weekday (calendar-day-of-week origin))))
    (calendar--add-days origin (if (> n 0) (+ (mod ahead 7) (* 7 (1- n))) (- (* 7 (1+ n)) (mod (- ahead) 7))))))

(defun calendar-set-date-style (style)
  "Read and write dates in STYLE: `american', `european' or `iso'."
  (unless (memq style '(american european iso)) (error "Unknown date style `%s'" style))
  (setq calendar-date-style style
        calendar-date-display-form (symbol-value (intern (format "calendar-%s-date-display-form" style)))
        diary-date-forms (symbol-value (intern (format "diary-%s-date-forms" style)))))

(provide 'calendar)
