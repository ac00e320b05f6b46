;;; xemacs-diary.el --- the diary and holidays under XEmacs's names  -*- lexical-binding: t; on-request: t -*-

(defvar european-calendar-style nil "Whether `european-calendar' is in force.")
(defvar american-date-diary-pattern diary-american-date-forms "Patterns for dates with the month first.")
(defvar european-date-diary-pattern
  (mapcar (lambda (form) (cl-substitute "[^0-9]" "[^0-9:aApP]" form :test #'equal)) diary-european-date-forms)
  "Patterns for dates with the day first.")

(defvaralias 'diary-display-hook 'diary-display-function)
(defvaralias 'list-diary-entries-hook 'diary-list-entries-hook)
(defvaralias 'fancy-diary-buffer 'diary-fancy-buffer)
(defvaralias 'abbreviated-calendar-year 'diary-abbreviated-year-flag)
(defvaralias 'general-holidays 'holiday-general-holidays)
(defvaralias 'local-holidays 'holiday-local-holidays)
(defvaralias 'other-holidays 'holiday-other-holidays)
(defvaralias 'christian-holidays 'holiday-christian-holidays)
(defvaralias 'all-christian-calendar-holidays 'calendar-christian-all-holidays-flag)

(defalias 'fancy-diary-display 'diary-fancy-display)
(defalias 'simple-diary-display 'diary-simple-display)
(defalias 'sort-diary-entries 'diary-sort-entries)
(defalias 'include-other-diary-files 'diary-include-other-diary-files)
(defalias 'show-all-diary-entries 'diary-show-all-entries)
(defalias 'make-diary-entry 'diary-make-entry)
(defalias 'add-to-diary-list 'diary-add-to-list)
(defalias 'check-calendar-holidays 'calendar-check-holidays)
(defalias 'extract-calendar-day 'calendar-extract-day)
(defalias 'extract-calendar-month 'calendar-extract-month)
(defalias 'extract-calendar-year 'calendar-extract-year)

(defun european-calendar ()
  "Read and write dates with the day first."
  (interactive)
  (calendar-set-date-style 'european)
  (setq european-calendar-style t diary-date-forms european-date-diary-pattern))

(defun american-calendar ()
  "Read and write dates with the month first."
  (interactive)
  (calendar-set-date-style 'american)
  (setq european-calendar-style nil diary-date-forms american-date-diary-pattern))
