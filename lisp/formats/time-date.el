;;; time-date.el --- dates, days and durations  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct (decoded-time (:constructor nil) (:copier nil) (:type list))
  second minute hour day month year weekday dst zone)

(cl-defun make-decoded-time (&key second minute hour day month year dst zone)
  "Return a list like that of `decode-time'."
  (list second minute hour day month year nil dst zone))

(defun decoded-time-set-defaults (time &optional zone)
  "Fill the gaps in the decoded TIME with the start of 1970, and with ZONE."
  (cl-loop for tail on time for default in (list 0 0 0 1 1 1970 nil (if (or zone (nth 8 time)) nil -1) zone)
           unless (car tail) do (setcar tail default))
  time)

(defun decoded-time-add (time delta)
  "Return the decoded TIME plus the decoded DELTA.  A day past the month's end becomes its last."
  (let* ((sum (lambda (index) (+ (or (nth index time) 0) (or (nth index delta) 0))))
         (months (+ (* 12 (funcall sum 5)) (funcall sum 4) -1))
         (year (floor months 12))
         (month (1+ (mod months 12)))
         (day (+ (min (nth 3 time) (date-days-in-month year month)) (or (nth 3 delta) 0)))
         (second (time-add (time-add (or (car time) 0) (or (car delta) 0)) (if (numberp (nth 8 delta)) (nth 8 delta) 0))))
    (append (butlast (decode-time (encode-time second (funcall sum 1) (funcall sum 2) day month year t) t (consp second)) 3)
            (nthcdr 6 time))))

(defun date-to-time (date)
  "Return the time that the text DATE gives."
  (condition-case nil
      (encode-time (parse-time-string date))
    (error (error "Invalid date: %s" date))))

(defun safe-date-to-time (date)
  "Like `date-to-time', but return the start of 1970 if DATE is no date."
  (or (ignore-errors (date-to-time date)) (list 0 0)))

(defun date-ordinal-to-time (year ordinal)
  "Return day number ORDINAL of YEAR as a decoded time."
  (let ((date (decode-time (encode-time 0 0 0 ordinal 1 year t) t)))
    (make-decoded-time :day (nth 3 date) :month (nth 4 date) :year (nth 5 date))))

(defun decoded-time-period (time)
  "Return the seconds in the decoded TIME as a duration, with 30 days to a month and 365 to a year."
  (cl-loop for amount in time for size in '(1 60 3600 86400 2592000 31536000)
           sum (* size (if (consp amount) (float-time amount) (or amount 0)))))

(defalias 'subtract-time #'time-subtract)
(defalias 'time-to-seconds #'float-time)
(defalias 'seconds-to-time #'time-convert)

(defun days-to-time (days)
  "Return a time of DAYS days."
  (let ((time (time-convert (* days 86400) 'list)))
    (if (integerp days) (butlast time 2) time)))

(defun time-since (time)
  "Return the time that has passed since TIME, which may be a date as text."
  (time-subtract nil (if (stringp time) (date-to-time time) time)))

(defun time-to-number-of-days (time)
  "Return TIME in days, as a float."
  (/ (float-time time) 86400))

(defun date-leap-year-p (year)
  "Return t if YEAR has 366 days."
  (zerop (% year (if (zerop (% year 100)) 400 4))))

(defun date-days-in-month (year month)
  "Return the number of days in MONTH of YEAR."
  (unless (and (numberp month) (<= 1 month 12)) (error "Month %s is invalid" month))
  (if (and (= month 2) (date-leap-year-p year)) 29 (aref [31 28 31 30 31 30 31 31 30 31 30 31] (1- month))))

(defun time-to-day-in-year (time)
  "Return the day of the year at TIME, from 1."
  (string-to-number (format-time-string "%j" time)))

(defun time-to-days (time)
  "Return the day of TIME, counting from the first of the year 1."
  (+ 719163 (floor (+ (time-convert time 'integer) (car (current-time-zone time))) 86400)))

(defun date-to-day (date)
  "Return `time-to-days' for the text DATE."
  (time-to-days (date-to-time date)))

(defun days-between (later earlier)
  "Return the number of days from the date EARLIER to the date LATER."
  (- (date-to-day later) (date-to-day earlier)))

(defconst time-date--units '((?y "year" 31536000) (?d "day" 86400) (?h "hour" 3600) (?m "minute" 60) (?s "second" 1)))

(defun format-seconds (template seconds)
  "Return TEMPLATE with SECONDS shared among %y, %d, %h, %m and %s.
A capital adds the unit's name.  %z drops the leading units that are zero, and %x the trailing ones."
  (let ((directive "%\\(\\.?[0-9]+\\)?\\(?:,\\([0-9]\\)\\)?\\(.\\)")
        (left (round (setq seconds (float-time seconds))))
        (at 0)
        fields amounts)
    (save-match-data
      (while (string-match directive template at)
        (let ((letter (downcase (aref template (match-beginning 3)))))
          (unless (or (memq letter '(?% ?z ?x)) (assq letter time-date--units)) (error "Bad format specifier: `%c'" letter))
          (when (and (assq letter fields) (not (eq letter ?%)))
            (error "Multiple instances of specifier: `%s'" (match-string 3 template)))
          (push (cons letter (match-beginning 0)) fields)
          (setq at (match-end 0)))))
    (dolist (unit time-date--units)
      (when (assq (car unit) fields)
        (when (and amounts (assq ?z fields) (< (cdr (assq (car unit) fields)) (cdr (assq (caar amounts) fields))))
          (error "Units are not in decreasing order of size"))
        (push (cons (car unit) (floor left (nth 2 unit))) amounts)
        (setq left (mod left (nth 2 unit)))))
    (let* ((starts (mapcan (lambda (amount) (and (/= (cdr amount) 0) (list (cdr (assq (car amount) fields))))) amounts))
           (from (if (assq ?z fields) (apply #'min (cdr (assq ?z fields)) starts) 0))
           (to (and (assq ?x fields) starts
                    (cdr (cl-find-if (lambda (field) (> (cdr field) (apply #'max starts))) (reverse fields))))))
      (string-trim-right
       (replace-regexp-in-string
        directive
        (lambda (text)
          (let* ((letter (aref text (match-beginning 3)))
                 (amount (cdr (assq (downcase letter) amounts)))
                 (width (or (match-string 1 text) "")))
            (cond ((eq letter ?%) "%")
                  ((null amount) "")
                  (t (let ((decimals (and (eq (downcase letter) ?s) (match-string 2 text))))
                       (concat (if decimals
                                   (format (format "%%%s.%sf" (string-replace "." "0" width) decimals) (+ amount (mod seconds 1)))
                                 (format (concat "%" width "d") amount))
                               (and (< letter ?a)
                                    (concat " " (cadr (assq (downcase letter) time-date--units)) (and (/= amount 1) "s")))))))))
        (substring template from to) t t)
       (if to "[ ,]+" "\\`a\\`")))))

(defvar seconds-to-string
  '((1 "ms" 0.001) (100 "s" 1) (6000 "m" 60.0) (108000 "h" 3600.0) (34560000 "d" 86400.0) (nil "y" 31557600.0))
  "Entries (LIMIT UNIT SIZE): durations below LIMIT seconds are shown in UNIT.")

(defun seconds-to-string (seconds)
  "Return SECONDS in a unit that suits their number."
  (cond ((< seconds 0) (concat "-" (seconds-to-string (- seconds))))
        ((= seconds 0) "0s")
        (t (let ((unit (cl-find-if (lambda (entry) (or (null (car entry)) (< seconds (car entry)))) seconds-to-string)))
             (format "%.2f%s" (/ seconds (nth 2 unit)) (nth 1 unit))))))

(provide 'time-date)
