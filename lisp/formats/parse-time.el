;;; parse-time.el --- reading dates in the styles of ISO 8601 and of mail  -*- lexical-binding: t -*-

(defun parse-time--names (names first)
  (mapcan (lambda (name) (prog1 (list (cons (substring name 0 3) first) (cons name first)) (setq first (1+ first))))
          (split-string names)))

(defvar parse-time-months
  (parse-time--names "january february march april may june july august september october november december" 1)
  "Entries (NAME . NUMBER) for the months.")
(defvar parse-time-weekdays (parse-time--names "sunday monday tuesday wednesday thursday friday saturday" 0)
  "Entries (NAME . NUMBER) for the days of the week.")
(defvar parse-time-zoneinfo
  '(("z" 0) ("ut" 0) ("gmt" 0) ("est" -18000) ("edt" -14400 t) ("cst" -21600) ("cdt" -18000 t)
    ("mst" -25200) ("mdt" -21600 t) ("pst" -28800) ("pdt" -25200 t))
  "Entries (NAME OFFSET DST) for time zones.")

(defun parse-time--number (group text)
  (and (match-end group) (string-to-number (match-string group text))))

(defun parse-time--offset (text)
  "Return the seconds for TEXT, such as \"+01:30\", \"-08\" or \"z\"."
  (let ((digits (string-replace ":" "" (substring text 1))))
    (* (if (eq (aref text 0) ?-) -60 60)
       (+ (* 60 (string-to-number (substring digits 0 (min 2 (length digits))))) (string-to-number (substring digits (min 2 (length digits))))))))

(defun parse-time--word (word result)
  "Return what WORD says, as an alist by index in the decoded time RESULT, if that is still open."
  (let ((number (and (numberp word) word))
        (zone (cdr (assoc word parse-time-zoneinfo))))
    (cond ((assoc word parse-time-weekdays) `((6 . ,(cdr (assoc word parse-time-weekdays)))))
          ((assoc word parse-time-months) `((4 . ,(cdr (assoc word parse-time-months)))))
          (zone `((8 . ,(car zone)) (7 . ,(cadr zone))))
          ((and number (<= 1 number 31) (not (nth 3 result))) `((3 . ,number)))
          (number `((5 . ,(+ number (cond ((< number 50) 2000) ((< number 100) 1900) (t 0))))))
          ((string-match "\\`\\([0-9]\\{1,2\\}\\):\\([0-9][0-9]\\)\\(?::\\([0-9][0-9]\\)\\)?\\'" word)
           `((2 . ,(parse-time--number 1 word)) (1 . ,(parse-time--number 2 word)) (0 . ,(or (parse-time--number 3 word) 0))))
          ((string-match-p "\\`[-+][0-9]\\{4\\}\\'" word) `((8 . ,(parse-time--offset word))))
          ((string-match "\\`\\([0-9]\\{4\\}\\)-\\([0-9][0-9]\\)-\\([0-9][0-9]\\)\\'" word)
           `((5 . ,(parse-time--number 1 word)) (4 . ,(parse-time--number 2 word)) (3 . ,(parse-time--number 3 word)))))))

(defun parse-time-tokenize (string)
  "Return the lower-case words in STRING, with those that are all digits as numbers."
  (let ((case-fold-search nil))
    (mapcar (lambda (word) (if (string-match-p "\\`[0-9]+\\'" word) (string-to-number word) word))
            (split-string string "[^-+:a-z0-9]+" t))))

(defun parse-time-string (string)
  "Return the date in STRING as `decode-time' would, with nil for what it does not say, and -1 for unknown DST."
  (save-match-data
    (or (iso8601--moment (upcase string) nil)
        (let ((result (list nil nil nil nil nil nil nil -1 nil)))
          (dolist (word (parse-time-tokenize (downcase string)) result)
            (let ((parts (parse-time--word word result)))
              (unless (and parts (nth (caar parts) result))
                (dolist (part parts) (setcar (nthcdr (car part) result) (cdr part))))))))))

(defun parse-iso8601-time-string (string)
  "Return the time for the ISO 8601 date in STRING."
  (encode-time (decoded-time-set-defaults (parse-time-string string))))

(provide 'parse-time)
