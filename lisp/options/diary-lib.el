;;; diary-lib.el --- the entries of a diary file for some days  -*- lexical-binding: t -*-

(defvar diary-file "~/diary" "The diary file.")
(defvar diary-number-of-entries 1 "How many days `diary' shows: a number, or a vector of them from Sunday on.")
(defvar diary-show-holidays-flag t "Whether the diary buffer names each day's holidays.")
(defvar calendar-view-diary-initially-flag nil "Whether a calendar display opens with the diary.")
(defvar diary-fancy-buffer "*Fancy Diary Entries*" "The name of the diary buffer.")
(defvar diary-display-function #'diary-fancy-display "The function that shows `diary-entries-list'.")
(defvar diary-list-entries-hook nil "Functions to call once `diary-entries-list' is complete.")
(defvar diary-hook nil "Functions to call after the diary is shown.")
(defvar diary-print-entries-hook (list #'lpr-buffer) "Functions that print a buffer of diary entries.")
(defvar diary-entries-list nil "The entries being listed, each (DATE TEXT SPECIFIER).")
(defvar diary--days nil)
(defvar lpr-command "lpr" "The program that prints.")
(defvar lpr-switches nil "Arguments for `lpr-command'.")

(defvaralias 'number-of-diary-entries 'diary-number-of-entries)
(defvaralias 'holidays-in-diary-buffer 'diary-show-holidays-flag)
(defvaralias 'view-diary-entries-initially 'calendar-view-diary-initially-flag)
(defvaralias 'print-diary-entries-hook 'diary-print-entries-hook)

(defun diary--numeric-forms (first second)
  `((,first "/" ,second "[^/0-9]") (,first "/" ,second "/" year "[^0-9]")))

(defvar diary-american-date-forms
  `(,@(diary--numeric-forms 'month 'day) (monthname " *" day "[^,0-9]") (monthname " *" day ", *" year "[^0-9]") (dayname "\\W"))
  "Patterns for dates with the month first.")
(defvar diary-european-date-forms
  `(,@(diary--numeric-forms 'day 'month)
    (backup day " *" monthname "\\W+\\<\\([^*0-9]\\|\\([0-9]+[:aApP]\\)\\)") (day " *" monthname " *" year "[^0-9:.aApP]") (dayname "\\W"))
  "Patterns for dates with the day first.")
(defvar diary-iso-date-forms
  '((month "[-/]" day "[^-/0-9]") (year "[-/]" month "[-/]" day "[^0-9]") (monthname "-" day "[^-0-9]")
    (year "-" monthname "-" day "[^0-9]") (dayname "\\W"))
  "Patterns for dates with the year first.")
(defvar diary-date-forms diary-american-date-forms
  "Patterns for the dates of entries: lists of regexps and `day', `month', `year', `dayname' or `monthname'.
One that starts with `backup' matches into the first word of the text.")

(defun diary--pattern (form date)
  "Return the regexp for FORM on DATE.  A star stands for any number or month."
  (let* ((named (lambda (name) (concat name "\\|" (substring name 0 3) "\\.?")))
         (parts `((month . ,(format "\\*\\|0*%d" (nth 0 date))) (day . ,(format "\\*\\|0*%d" (nth 1 date)))
                  (year . ,(format "\\*\\|0*%d\\|%02d" (nth 2 date) (% (nth 2 date) 100)))
                  (monthname . ,(concat "\\*\\|" (funcall named (calendar-month-name (car date)))))
                  (dayname . ,(funcall named (calendar-day-name date))))))
    (concat "^&?" (mapconcat (lambda (part) (concat "\\(?:" (or (cdr (assq part parts)) part) "\\)")) (remq 'backup form) ""))))

(defun diary--entry-text ()
  "Return the text from point to the end of the entry, which goes on over indented lines."
  (unless (and (bolp) (not (looking-at-p "[ \t]")))
    (let ((start (point)))
      (while (progn (end-of-line) (looking-at-p "\n[ \t]")) (forward-char))
      (buffer-substring-no-properties start (point)))))

(defun diary--dated-entries (form date)
  (let ((pattern (diary--pattern form date)) entries)
    (goto-char (point-min))
    (while (re-search-forward pattern nil t)
      (let ((start (match-beginning 0)))
        (when (eq (car form) 'backup) (re-search-backward "\\<" start t))
        (let* ((specifier (string-trim (buffer-substring-no-properties start (point))))
               (text (diary--entry-text)))
          (when text (push (list date text specifier) entries)))))
    (nreverse entries)))

(defvar date)
(defvar entry)

(defconst diary--sexp-functions '(diary-date diary-block diary-anniversary diary-cyclic diary-float diary-day-of-year and or not)
  "What a sexp entry may call.  The diary is a user's file, so nothing else in it runs.")

(defun diary--evaluate (form)
  (cond ((atom form) (if (symbolp form) (and (eq form t) t) form))
        ((eq (car form) 'quote) (cadr form))
        ((memq (car form) diary--sexp-functions)
         (eval (cons (car form) (mapcar (lambda (part) (list 'quote (diary--evaluate part))) (cdr form))) t))
        (t (error "Line %d of %s calls `%s', which a diary entry may not" (line-number-at-pos) diary-file (car form)))))

(defun diary--sexp-entries (day)
  (let (entries)
    (goto-char (point-min))
    (while (re-search-forward "^&?%%" nil t)
      (let* ((start (point))
             (form (read (current-buffer)))
             (specifier (buffer-substring-no-properties start (point)))
             (entry (progn (unless (eobp) (forward-char)) (or (diary--entry-text) "")))
             (date day)
             (result (diary--evaluate form)))
        (when result (push (list day (if (stringp result) result entry) specifier) entries))))
    (nreverse entries)))

(defun diary--date-of (a b c)
  "Return the date that A, B and C give in `calendar-date-style'."
  (pcase calendar-date-style ('european (list b a c)) ('iso (list b c a)) (_ (list a b c))))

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

(defun diary-list-entries (start number &optional list-only)
  "Return the entries for NUMBER days from the date START, and show them unless LIST-ONLY."
  (unless (file-readable-p diary-file) (error "Diary file `%s' does not exist" diary-file))
  (let* ((count (or number (if (vectorp diary-number-of-entries)
                               (aref diary-number-of-entries (calendar-day-of-week start))
                             diary-number-of-entries)))
         (diary--days (mapcar (lambda (offset) (calendar--add-days start offset)) (number-sequence 0 (1- count))))
         (diary-entries-list
          (with-current-buffer (find-file-noselect diary-file)
            (save-excursion
              (with-syntax-table (make-syntax-table)
                (modify-syntax-entry ?* "w")
                (modify-syntax-entry ?: "w")
                (let ((case-fold-search t))
                  (mapcan (lambda (day)
                            (nconc (diary--sexp-entries day) (mapcan (lambda (form) (diary--dated-entries form day)) diary-date-forms)))
                          diary--days)))))))
    (run-hooks 'diary-list-entries-hook)
    (unless list-only
      (funcall diary-display-function)
      (run-hooks 'diary-hook))
    diary-entries-list))

(defalias 'list-diary-entries #'diary-list-entries)
(defalias 'print-diary-entries #'diary-print-entries)

(defun diary-fancy-display ()
  "Show `diary-entries-list' in the diary buffer, under a heading for each day."
  (with-current-buffer (get-buffer-create diary-fancy-buffer)
    (let ((inhibit-read-only t))
      (erase-buffer)
      (dolist (day diary--days)
        (let ((entries (seq-filter (lambda (item) (equal (car item) day)) diary-entries-list))
              (heading (calendar-date-string day))
              (holidays (and diary-show-holidays-flag (calendar-check-holidays day))))
          (when entries
            (let ((lines (if holidays
                             (cons (concat heading ":  " (car holidays))
                                   (mapcar (lambda (name) (concat (make-string (+ 3 (length heading)) ?\s) name)) (cdr holidays)))
                           (list heading))))
              (insert (if (bobp) "" "\n") (string-join lines "\n") "\n" (make-string (apply #'max (mapcar #'length lines)) ?=) "\n"))
            (dolist (item entries) (insert (cadr item) "\n"))))))
    (special-mode)
    (goto-char (point-min))
    (display-buffer (current-buffer))))

(defun diary (&optional days)
  "Show the diary for DAYS days from today, by default `diary-number-of-entries'."
  (interactive "P")
  (diary-list-entries (calendar-current-date) (and days (prefix-numeric-value days))))

(defun diary-print-entries ()
  "Run `diary-print-entries-hook' in the diary buffer."
  (interactive)
  (with-current-buffer (or (get-buffer diary-fancy-buffer) (error "You don't have a diary buffer!"))
    (run-hooks 'diary-print-entries-hook)))

(defun lpr-buffer ()
  "Send the buffer's text to `lpr-command'."
  (interactive)
  (apply #'call-process-region (point-min) (point-max) lpr-command nil nil nil lpr-switches))

(provide 'diary-lib)
