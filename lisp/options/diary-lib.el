;;; diary-lib.el --- the entries of a diary file for some days  -*- lexical-binding: t -*-

(defvar diary-file "~/diary" "The diary file.")
(defvar diary-number-of-entries 1 "How many days `diary' shows: a number, or a vector of them from Sunday on.")
(defvar diary-show-holidays-flag t "Whether the diary buffer names each day's holidays.")
(defvar calendar-view-diary-initially-flag nil "Whether a calendar display opens with the diary.")
(defvar diary-fancy-buffer "*Fancy Diary Entries*" "The name of the diary buffer.")
(defvar diary-display-function (and (not (featurep 'xemacs)) 'diary-fancy-display)
  "The function that shows `diary-entries-list', or nil for `diary-simple-display'.")
(defvar diary-list-include-blanks nil "Whether a day with no entries gets an empty one.")
(defvar diary-abbreviated-year-flag t "Whether two digits can stand for a year.")
(defvar diary-nonmarking-symbol "&" "What may come before the date of an entry.")
(defvar diary-sexp-entry-symbol "%%" "What starts an entry whose dates are computed.")
(defvar diary-include-string "#include" "What starts a line that names a further diary file.")
(defvar diary-comment-start nil "What starts a comment in an entry, or nil.")
(defvar diary-comment-end "" "What ends a comment in an entry.  If empty, the end of the line does.")
(defvar diary-unknown-time -9999 "The time by which an entry without one is sorted.")
(defvar diary-list-entries-hook nil "Functions to call once `diary-entries-list' is complete.")
(defvar diary-hook nil "Functions to call after the diary is shown.")
(defvar diary-print-entries-hook 'lpr-buffer "Functions that print a buffer of diary entries.")
(defvar diary-entries-list nil "The entries being listed, each (DATE TEXT SPECIFIER (MARKER FILE LITERAL) ATTRIBUTES).")
(defvar diary--days nil)
(defvar diary--spans nil "The (BUFFER START END) of each entry that is listed.")
(defvar diary--including nil "The files whose #include lines are being followed.")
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
    (backup day " *" monthname "\\W+\\<\\([^*0-9]\\|\\([0-9]+[:aApP]\\)\\)") (day " *" monthname " *" year "[^0-9:aApP]") (dayname "\\W"))
  "Patterns for dates with the day first.")
(defvar diary-iso-date-forms
  '((month "[-/]" day "[^-/0-9]") (year "[-/]" month "[-/]" day "[^0-9]") (monthname " *" day "[^-0-9]")
    (year " *" monthname " *" day "[^0-9]") (dayname "\\W"))
  "Patterns for dates with the year first.")
(defvar diary-date-forms (symbol-value (intern (format "diary-%s-date-forms" calendar-date-style)))
  "Patterns for the dates of entries: lists of regexps and `day', `month', `year', `dayname' or `monthname'.
One that starts with `backup' matches into the first word of the text.")

(defun diary--pattern (form date)
  "Return the regexp for FORM on DATE.  A star stands for any number or month."
  (let* ((named (lambda (name) (concat name "\\|" (calendar--abbreviation name calendar-abbrev-length) "\\.?")))
         (parts `((month . ,(format "\\*\\|0*%d" (nth 0 date))) (day . ,(format "\\*\\|0*%d" (nth 1 date)))
                  (year . ,(format (if diary-abbreviated-year-flag "\\*\\|0*%d\\|%02d" "\\*\\|0*%d") (nth 2 date) (% (nth 2 date) 100)))
                  (monthname . ,(concat "\\*\\|" (funcall named (calendar-month-name (car date)))))
                  (dayname . ,(funcall named (calendar-day-name date))))))
    (concat "^" (regexp-quote diary-nonmarking-symbol) "?"
            (mapconcat (lambda (part) (concat "\\(?:" (or (cdr (assq part parts)) part) "\\)")) (remq 'backup form) ""))))

(defun diary--entry-text ()
  "Return the text from point to the end of the entry, which goes on over indented lines."
  (unless (and (bolp) (not (looking-at-p "[ \t]")))
    (let ((start (point)))
      (while (progn (end-of-line) (looking-at-p "\n[ \t]")) (forward-char))
      (buffer-substring-no-properties start (point)))))

(defun diary-add-to-list (date text specifier &optional marker attributes literal)
  "Add TEXT for DATE to `diary-entries-list'.  SPECIFIER is its date as written, MARKER its place and LITERAL its text there."
  (when (and date text)
    (setq diary-entries-list
          (append diary-entries-list `((,date ,text ,specifier (,marker ,buffer-file-name ,literal) ,attributes))))))

(defun diary--add (date text specifier start &optional literal)
  "Add the entry from START to point, without its comments and its face attributes."
  (let ((shown (replace-regexp-in-string " *\\[\\(?:\\(?:fore\\|back\\)ground\\|weight\\|slant\\|underline\\|face\\):[^]]+\\]$" "" text)))
    (when diary-comment-start
      (setq shown (replace-regexp-in-string
                   (concat (regexp-quote diary-comment-start) ".*" (regexp-quote diary-comment-end)) "" shown)))
    (push (list (current-buffer) start (point)) diary--spans)
    (diary-add-to-list date shown specifier (copy-marker (- (point) (length (or literal text)))) nil literal)))

(defun diary--add-dated-entries (form date)
  (let ((pattern (diary--pattern form date)))
    (goto-char (point-min))
    (while (re-search-forward pattern nil t)
      (let ((start (match-beginning 0)))
        (when (eq (car form) 'backup) (re-search-backward "\\<" start t))
        ;; As in Emacs, the specifier is what is on the text's own line, less the buffer's first character.
        (let* ((specifier (buffer-substring-no-properties (max 2 (line-beginning-position)) (max 1 (1- (point)))))
               (text (diary--entry-text)))
          (when text (diary--add date text specifier start)))))))

(defun diary--add-entries ()
  "Add what `diary-file' has for `diary--days' to `diary-entries-list'."
  (unless (file-readable-p diary-file) (with-temp-buffer (insert-file-contents diary-file)))
  (with-current-buffer (find-file-noselect diary-file)
    (save-excursion
      (with-syntax-table (make-syntax-table)
        (modify-syntax-entry ?* "w")
        (modify-syntax-entry ?: "w")
        (dolist (day diary--days)
          (let ((case-fold-search t) (before (length diary-entries-list)))
            (diary--add-sexp-entries day)
            (dolist (form diary-date-forms) (diary--add-dated-entries form day))
            (when (and diary-list-include-blanks (not diary--including) (= before (length diary-entries-list)))
              (setq diary-entries-list (append diary-entries-list `((,day "" "" "" ""))))))))
      (run-hooks 'diary-list-entries-hook))))

(defun diary-list-entries (start number &optional list-only)
  "Return the entries for NUMBER days from the date START, and show them unless LIST-ONLY."
  (let* ((count (or number (if (vectorp diary-number-of-entries)
                               (aref diary-number-of-entries (calendar-day-of-week start))
                             diary-number-of-entries)))
         (diary--days (mapcar (lambda (offset) (calendar--add-days start offset)) (number-sequence 0 (1- count))))
         diary-entries-list diary--spans)
    (when diary--days
      (diary--add-entries)
      (unless list-only (mapc #'funcall (if (functionp diary-display-function) (list diary-display-function)
                                          (or diary-display-function '(diary-simple-display)))))
      (run-hooks 'diary-hook))
    diary-entries-list))

(defalias 'list-diary-entries #'diary-list-entries)
(defalias 'print-diary-entries #'diary-print-entries)

(defun diary-include-other-diary-files ()
  "Add the entries of the files that #include lines name.  This is for `diary-list-entries-hook'."
  (goto-char (point-min))
  (while (re-search-forward (concat "^" (regexp-quote diary-include-string) " \"\\([^\"]*\\)\"") nil t)
    (let* ((diary--including (cons (expand-file-name diary-file) diary--including))
           (diary-file (expand-file-name (match-string-no-properties 1)))
           (diary-list-entries-hook '(diary-include-other-diary-files)))
      (cond ((member diary-file diary--including) (error "Recursive diary include for %s" diary-file))
            ((file-readable-p diary-file) (diary--add-entries))
            (t (message "Can't find included diary file %s" diary-file))))))

(defun diary-entry-time (text)
  "Return the time that starts TEXT as a number such as 1330, or else `diary-unknown-time'."
  (let ((case-fold-search t))
    (if (not (or (string-match "\\`[ \t\n]*\\([0-9][0-9]?\\)\\(?:[:.]\\([0-9][0-9]\\)\\)?\\([ap]\\)m\\>" text)
                 (string-match "\\`[ \t\n]*\\([0-9][0-9]?\\)[:.]?\\([0-9][0-9]\\)\\(?:\\>\\|[^ap]\\)" text)))
        diary-unknown-time
      (let ((hour (string-to-number (match-string 1 text))) (half (match-string 3 text)))
        (+ (* 100 (if half (+ (% hour 12) (if (equal (downcase half) "p") 12 0)) hour))
           (string-to-number (or (match-string 2 text) "0")))))))

(defun diary-entry-compare (a b)
  "Return t if the entry A goes before B: by date, then by time, then by text."
  (if (not (equal (car a) (car b))) (calendar-date-compare a b)
    (let ((difference (- (diary-entry-time (cadr a)) (diary-entry-time (cadr b)))))
      (if (zerop difference) (string< (cadr a) (cadr b)) (< difference 0)))))

(defun diary-sort-entries ()
  "Sort `diary-entries-list' with `diary-entry-compare'.  This is for `diary-list-entries-hook'."
  (setq diary-entries-list (sort diary-entries-list #'diary-entry-compare)))

;;; Showing entries

(define-derived-mode diary-fancy-display-mode special-mode "Diary"
  "Major mode of the diary buffer.")

(defun diary--insert-heading (day)
  (let* ((heading (calendar-date-string day))
         (holidays (and diary-show-holidays-flag (calendar-check-holidays day)))
         (lines (if holidays
                    (cons (concat heading ":  " (car holidays))
                          (mapcar (lambda (name) (concat (make-string (+ 3 (length heading)) ?\s) name)) (cdr holidays)))
                  (list heading))))
    (insert (if (bobp) "" "\n") (string-join lines "\n") "\n" (make-string (apply #'max (mapcar #'length lines)) ?=) "\n")))

(defun diary--say-empty ()
  (let ((day (car diary--days)))
    (message "No diary entries for %s" (calendar-date-string day))))

(defun diary-fancy-display ()
  "Show `diary-entries-list' in the diary buffer, under a heading for each day."
  (if (member (mapcar #'cadr diary-entries-list) '(nil ("")))
      (diary--say-empty)
    (with-current-buffer (get-buffer-create diary-fancy-buffer)
      (let ((inhibit-read-only t) day)
        (erase-buffer)
        (dolist (item diary-entries-list)
          (unless (equal day (car item)) (diary--insert-heading (setq day (car item))))
          (unless (equal (cadr item) "") (insert (cadr item) "\n"))))
      (diary-fancy-display-mode)
      (goto-char (point-min))
      (display-buffer (current-buffer)))))

(defun diary-simple-display ()
  "Show the diary file with all but the entries of `diary-entries-list' invisible."
  (with-current-buffer (find-file-noselect diary-file)
    (remove-overlays nil nil 'invisible 'diary)
    (overlay-put (make-overlay (point-min) (point-max)) 'invisible 'diary)
    (pcase-dolist (`(,buffer ,start ,end) diary--spans)
      (when (eq buffer (current-buffer)) (remove-overlays start (min (point-max) (1+ end)) 'invisible 'diary)))
    (if diary-entries-list (display-buffer (current-buffer)) (diary--say-empty))))

(defun diary-show-all-entries ()
  "Show the whole diary file."
  (interactive)
  (with-current-buffer (find-file-noselect diary-file)
    (remove-overlays nil nil 'invisible 'diary)
    (display-buffer (current-buffer))))

(defun diary-make-entry (text &optional nonmarking file)
  "Start an entry with TEXT at the end of FILE, by default the diary.  NONMARKING puts `diary-nonmarking-symbol' first."
  (find-file-other-window (or file diary-file))
  (remove-overlays nil nil 'invisible 'diary)
  (goto-char (point-max))
  (insert (if (bolp) "" "\n") (if nonmarking diary-nonmarking-symbol "") text " "))

(defun diary (&optional days)
  "Show the diary for DAYS days from today, by default `diary-number-of-entries'."
  (interactive "P")
  (diary-list-entries (calendar-current-date) (and days (prefix-numeric-value days))))

(defun diary-print-entries ()
  "Run `diary-print-entries-hook' in the diary buffer, or else in a copy of the entries that are visible."
  (interactive)
  (if (get-buffer diary-fancy-buffer)
      (with-current-buffer diary-fancy-buffer (run-hooks 'diary-print-entries-hook))
    (let ((text (with-current-buffer (or (find-buffer-visiting diary-file) (error "You don't have a diary buffer!"))
                  (cl-loop for position from (point-min) below (point-max)
                           unless (eq (get-char-property position 'invisible) 'diary) concat (string (char-after position))))))
      (with-temp-buffer
        (insert "All Diary Entries\n" (make-string 17 ?=) "\n" (string-trim-right text "\n"))
        (run-hooks 'diary-print-entries-hook)))))

(defun lpr-buffer ()
  "Send the buffer's text to `lpr-command'."
  (interactive)
  (apply #'call-process-region (point-min) (point-max) lpr-command nil nil nil lpr-switches))

(provide 'diary-lib)
