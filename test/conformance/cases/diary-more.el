;; The diary, holidays and calendar arithmetic.  The first case defines two helpers.

;;; defmacro-and-text-and-diary-file
(progn (require 'diary-lib) (require 'holidays) (defmacro dd (text &rest body) `(t-in-dir (write-region ,text nil "diary" nil 0) (let ((diary-file (expand-file-name "diary"))) (unwind-protect (progn ,@body) (let ((b (find-buffer-visiting diary-file))) (when b (kill-buffer b))))))) (defun de (d n) (mapcar (lambda (e) (list (car e) (substring-no-properties (cadr e)) (and (nth 2 e) (substring-no-properties (nth 2 e))))) (diary-list-entries d n t))) nil)
;;=> nil

;;; call
(dd "3/5 a\n3/5 b\n*/5 c\n3/* d\n*/*/2021 e\n&3/5/21 f\nMar 5 g\nMar. 5, 2021 h\n* 5 i\n03/05 j\n 3/5 no\n3/55 no\nFri k\n" (de '(3 5 2021) 1))
;;=> (((3 5 2021) "a" "/5") ((3 5 2021) "b" "3/5") ((3 5 2021) "c" "*/5") ((3 5 2021) "d" "3/*") ((3 5 2021) "j\n 3/5 no" "03/05") ((3 5 2021) "e" "*/*/2021") ((3 5 2021) "f" "&3/5/21") ((3 5 2021) "g" "Mar 5") ((3 5 2021) "i" "* 5") ((3 5 2021) "h" "Mar. 5, 2021") ((3 5 2021) "k" "Fri"))

;;; call-2
(dd "3/5\n3/5 \n3/5\n\tx\n3/5: y\n3/5 z" (de '(3 5 2021) 1))
;;=> (((3 5 2021) "" "3/5") ((3 5 2021) "\11x" "\n") ((3 5 2021) " y" "3/5") ((3 5 2021) "z" "3/5"))

;;; call-3
(dd "3/5 a\n" (de '(3 5 2021) 0))
;;=> nil

;;; diary-date-forms
(dd "5 March party\n5 March 10am talk\n5 Mar 2021 x\n5 * 12:00 y\n5 March\n  below\n" (let ((diary-date-forms diary-european-date-forms)) (de '(3 5 2021) 1)))
;;=> (((3 5 2021) "party" " March") ((3 5 2021) "10am talk" "5 March") ((3 5 2021) "12:00 y" "5 *") ((3 5 2021) "below" " ") ((3 5 2021) "x" "5 Mar 2021"))

;;; diary-list-entries-hook-and-diary-sort-entries
(dd "3/5 10:00 b\n3/5 9am a\n3/5 none\n3/5 1pm c\n" (let ((diary-list-entries-hook '(diary-sort-entries))) (de '(3 5 2021) 1)))
;;=> (((3 5 2021) "none" "3/5") ((3 5 2021) "9am a" "3/5") ((3 5 2021) "10:00 b" "/5") ((3 5 2021) "1pm c" "3/5"))

;;; diary-cyclic-and-diary-date-and-diary-day-of-year
(dd "%%(diary-cyclic 2 3 1 2021) %d%s time\n%%(diary-date t 5 t) fifth\n%%(diary-day-of-year)\n%%(diary-anniversary 2 29 2000) leap %d\n&%%(diary-float 3 5 -4)\n  x\n%%(diary-iso-date)\n%%(diary-julian-date)\n" (de '(3 1 2021) 5))
;;=> (((3 1 2021) "0th time" "%(diary-cyclic 2 3 1 2021)") ((3 1 2021) "Day 60 of 2021; 305 days remaining in the year" "%%(diary-day-of-year)") ((3 1 2021) "leap 21" "%%(diary-anniversary 2 29 2000)") ((3 1 2021) "ISO date: Day 1 of week 9 of 2021" "%%(diary-iso-date)") ((3 1 2021) "Julian date: February 16, 2021" "%%(diary-julian-date)") ((3 2 2021) "Day 61 of 2021; 304 days remaining in the year" "%%(diary-day-of-year)") ((3 2 2021) "ISO date: Day 2 of week 9 of 2021" "%%(diary-iso-date)") ((3 2 2021) "Julian date: February 17, 2021" "%%(diary-julian-date)") ((3 3 2021) "1st time" "%(diary-cyclic 2 3 1 2021)") ((3 3 2021) "Day 62 of 2021; 303 days remaining in the year" "%%(diary-day-of-year)") ((3 3 2021) "ISO date: Day 3 of week 9 of 2021" "%%(diary-iso-date)") ((3 3 2021) "Julian date: February 18, 2021" "%%(diary-julian-date)") ((3 4 2021) "Day 63 of 2021; 302 days remaining in the year" "%%(diary-day-of-year)") ((3 4 2021) "ISO date: Day 4 of week 9 of 2021" "%%(diary-iso-date)") ((3 4 2021) "Julian date: February 19, 2021" "%%(diary-julian-date)") ((3 5 2021) "2nd time" "%(diary-cyclic 2 3 1 2021)") ((3 5 2021) "fifth" "%%(diary-date t 5 t)") ((3 5 2021) "Day 64 of 2021; 301 days remaining in the year" "%%(diary-day-of-year)") ((3 5 2021) "  x" "&%%(diary-float 3 5 -4)") ((3 5 2021) "ISO date: Day 5 of week 9 of 2021" "%%(diary-iso-date)") ((3 5 2021) "Julian date: February 20, 2021" "%%(diary-julian-date)"))

;;; cadr-and-memq-and-calendar-day-of-week
(dd "%%(= (cadr date) 5) five\n%%(memq (calendar-day-of-week date) '(5 6)) weekend\n%%(when (eq (calendar-extract-day date) 5) \"own\")\n" (de '(3 5 2021) 1))
;;=> (((3 5 2021) "five" "%(= (cadr date) 5)") ((3 5 2021) "weekend" "%%(memq (calendar-day-of-week date) '(5 6))") ((3 5 2021) "own" "%%(when (eq (calendar-extract-day date) 5) \"own\")"))

;;; diary-remind-and-diary-date-and-diary-offset
(dd "%%(diary-remind '(diary-date 3 7 2021) 2) rent\n%%(diary-offset '(diary-date 3 4 2021) 1) after\n" (de '(3 5 2021) 1))
;;=> (((3 5 2021) "Reminder: Only 2 days until rent" "%(diary-remind '(diary-date 3 7 2021) 2)") ((3 5 2021) "after" "%%(diary-offset '(diary-date 3 4 2021) 1)"))

;;; diary-list-entries-and-with-current-buffer-and-buffer-substring-no-properties
(dd "7/4 a\n7/4 b\n  c\n7/6 d\n" (diary-list-entries '(7 3 2021) 4) (with-current-buffer diary-fancy-buffer (list (buffer-substring-no-properties 1 (point-max)) major-mode buffer-read-only (point))))
;;=> ("Sunday, July 4, 2021:  Independence Day\n=======================================\na\nb\n  c\n\nTuesday, July 6, 2021\n=====================\nd\n" diary-fancy-display-mode t 1)

;;; diary-list-include-blanks-and-diary-list-entries-and-with-current-buffer
(dd "7/6 d\n" (let ((diary-list-include-blanks t)) (diary-list-entries '(7 4 2021) 3)) (with-current-buffer diary-fancy-buffer (buffer-substring-no-properties 1 (point-max))))
;;=> "Sunday, July 4, 2021:  Independence Day\n=======================================\n\nMonday, July 5, 2021\n====================\n\nTuesday, July 6, 2021\n=====================\nd\n"

;;; kill-buffer-and-diary-list-entries-and-get-buffer
(dd "7/6 d\n" (kill-buffer diary-fancy-buffer) (list (diary-list-entries '(7 4 2021) 1) (get-buffer diary-fancy-buffer)))
;;=> (nil nil)

;;; got-and-diary-print-entries-hook-and-buffer-substring-no-properties
(dd "7/4 d\n" (let* (got (diary-print-entries-hook (list (lambda () (setq got (buffer-substring-no-properties 1 (point-max))))))) (diary-list-entries '(7 4 2021) 1) (diary-print-entries) got))
;;=> "Sunday, July 4, 2021:  Independence Day\n=======================================\nd\n"

;;; diary-list-entries-hook-and-diary-include-other-diary-files
(dd "#include \"other\"\n3/5 a\n" (write-region "3/5 inc\n" nil "other" nil 0) (let ((diary-list-entries-hook '(diary-include-other-diary-files))) (de '(3 5 2021) 1)))
;;=> (((3 5 2021) "a" "3/5") ((3 5 2021) "inc" "/5"))

;;; diary-file-and-diary-list-entries-signals
(let ((diary-file "/nope/diary")) (diary-list-entries '(1 1 2020) 1 t))
;;!! (file-missing "Opening input file" "No such file or directory" "/nope/diary")

;;; diary-comment-start
(dd "3/5 a [foreground:red]\n3/5 b ;c\n" (let ((diary-comment-start ";")) (de '(3 5 2021) 1)))
;;=> (((3 5 2021) "a" "/5") ((3 5 2021) "b " "3/5"))

;;; diary-abbreviated-year-flag
(dd "3/5/21 a\n" (let ((diary-abbreviated-year-flag nil)) (de '(3 5 2021) 1)))
;;=> nil

;;; list
(list diary-american-date-forms diary-european-date-forms diary-iso-date-forms diary-print-entries-hook diary-nonmarking-symbol)
;;=> (((month "/" day "[^/0-9]") (month "/" day "/" year "[^0-9]") (monthname " *" day "[^,0-9]") (monthname " *" day ", *" year "[^0-9]") (dayname "\\W")) ((day "/" month "[^/0-9]") (day "/" month "/" year "[^0-9]") (backup day " *" monthname "\\W+\\<\\([^*0-9]\\|\\([0-9]+[:aApP]\\)\\)") (day " *" monthname " *" year "[^0-9:aApP]") (dayname "\\W")) ((month "[-/]" day "[^-/0-9]") (year "[-/]" month "[-/]" day "[^0-9]") (monthname " *" day "[^-0-9]") (year " *" monthname " *" day "[^0-9]") (dayname "\\W")) lpr-buffer "&")

;;; mapcar
(mapcar 'diary-entry-time '("8:00 a" "8am" "12:30am x" "12pm" "1.45pm" "x" " 23:10"))
;;=> (800 800 30 1200 1345 -9999 2310)

;;; holiday-easter-etc-and-holiday-sexp-and-calendar-holidays
(progn (setq displayed-month 4 displayed-year 2021) (list (holiday-easter-etc) (holiday-sexp '(list 4 2 year) "x") (let ((calendar-holidays holiday-general-holidays)) (calendar-holiday-list))))
;;=> ((((4 2 2021) "Good Friday") ((4 4 2021) "Easter Sunday")) (((4 2 2021) "x")) (((3 17 2021) "St. Patrick's Day") ((4 1 2021) "April Fools' Day") ((5 9 2021) "Mother's Day") ((5 31 2021) "Memorial Day")))

;;; holiday-list-and-holiday-fixed-and-holiday-float
(progn (holiday-list 2021 2021 '((holiday-fixed 1 2 "A") (holiday-float 3 1 1 "B"))) (with-current-buffer holiday-buffer (list (buffer-name) (buffer-string))))
;;=> ("*Holidays*" "Saturday, January 2, 2021: A\nMonday, March 1, 2021: B")

;;; calendar-date-string-and-calendar-day-name-and-calendar-date-is-valid-p
(list (calendar-date-string '(3 5 2021)) (calendar-date-string '(3 5 2021) t t) (calendar-day-name '(3 5 2021) 'header) (calendar-date-is-valid-p '(2 29 2021)) (calendar-date-compare '((1 1 2020)) '((1 2 2020))) (calendar-interval 1 2020 3 2021) (calendar-dayname-on-or-before 0 737854) (calendar-nth-named-absday 1 0 3 2021) (calendar-absolute-from-gregorian '(12 31 -1)))
;;=> ("Friday, March 5, 2021" "Mar 5, 2021" "Fr" nil t 14 737849 737856 0)

;;; calendar-iso-from-absolute-and-calendar-iso-to-absolute-and-calendar-iso-date-string
(progn (require 'cal-iso) (list (calendar-iso-from-absolute 737854) (calendar-iso-to-absolute '(9 5 2021)) (calendar-iso-date-string '(3 5 2021))))
;;=> ((9 5 2021) 737854 "Day 5 of week 9 of 2021")

;;; calendar-set-date-style-and-calendar-date-string-and-european
(unwind-protect (mapcar (lambda (s) (calendar-set-date-style s) (list (calendar-date-string '(3 5 2021)) (calendar-date-string '(3 5 2021) t t))) '(european iso)) (calendar-set-date-style 'american))
;;=> (("Friday, 5 March 2021" "5 Mar 2021") ("2021-03-05" "2021-03-05"))

;;; user-init-file-and-expand-file-name-and-put
(t-in-dir (let ((user-init-file (expand-file-name "init"))) (write-region "(a)\n(put 'xd 'disabled nil)\n(b)" nil "init" nil 0) (defun xd () (interactive)) (list (disable-command 'xd) (with-temp-buffer (insert-file-contents "init") (buffer-string)) (enable-command 'xd) (with-temp-buffer (insert-file-contents "init") (buffer-string)))))
;;=> (nil "(a)\n(b)\n(put 'xd 'disabled t)\n" nil "(a)\n(b)\n(put 'xd 'disabled nil)\n")

;;; disable-command-and-get-and-enable-command-signals
(list (disable-command 'forward-word) (get 'forward-word 'disabled) (enable-command 'forward-word) (file-exists-p "~/.emacs") )
;;!! (error "Saving settings from \"emacs -q\" would overwrite existing customizations")

;;; make-face-and-make-face-bold-and-make-face-italic
(progn (make-face 'f1) (list (make-face-bold 'f1) (make-face-italic 'f1) (face-bold-p 'f1) (make-face-unbold 'f1) (face-attribute 'f1 :weight) (make-face-unitalic 'f1) (face-attribute 'f1 :slant) (set-face-foreground 'f1 "red") (invert-face 'f1) (face-background 'f1) (face-foreground 'f1) (set-face-underline 'f1 t) (face-underline-p 'f1) (set-face-stipple 'f1 nil) (make-face-bold-italic 'f1)))
;;=> (nil nil (bold extra-bold ultra-bold) nil normal nil normal nil f1 "red" nil nil t nil nil)

;;; make-face-and-invert-face-and-face-foreground
(progn (make-face 'f2) (invert-face 'f2) (list (face-foreground 'f2) (face-background 'f2)))
;;=> ("unspecified-bg" "unspecified-fg")

;;; ding-and-ring-bell-function
(list (ding) (ding t) (let* (r (ring-bell-function (lambda () (setq r t)))) (ding t) r))
;;=> (nil nil nil)

;;; calendar-holidays-and-holiday-fixed-and-calendar-check-holidays
(progn (require 'diary-lib) (require 'holidays) (require 'cal-julian) (require 'cal-iso) (let ((calendar-holidays '((holiday-fixed 1 2 "A") (holiday-fixed 1 2 "B") (holiday-fixed 1 2 "C")))) (calendar-check-holidays '(1 2 2020))))
;;=> ("C" "B" "A")

;;; calendar-gregorian-from-absolute-and-calendar-julian-from-absolute-and-calendar-iso-from-absolute
(mapcar (lambda (n) (list (calendar-gregorian-from-absolute n) (calendar-julian-from-absolute n) (calendar-iso-from-absolute n))) '(1 365 366 730120 730485 737790 737791 737793 736329 693654))
;;=> (((1 1 1) (1 3 1) (1 1 1)) ((12 31 1) (1 2 2) (1 1 2)) ((1 1 2) (1 3 2) (1 2 2)) ((1 1 2000) (12 19 1999) (52 6 1999)) ((12 31 2000) (12 18 2000) (52 0 2000)) ((12 31 2020) (12 18 2020) (53 4 2020)) ((1 1 2021) (12 19 2020) (53 5 2020)) ((1 3 2021) (12 21 2020) (53 0 2020)) ((12 31 2016) (12 18 2016) (52 6 2016)) ((2 28 1900) (2 16 1900) (9 3 1900)))

;;; calendar-holidays-and-append-and-holiday-list
(let ((calendar-holidays (append holiday-general-holidays holiday-christian-holidays))) (holiday-list 2024) (with-current-buffer holiday-buffer (md5 (buffer-string))))
;;=> "be061f207a0edf9a2b68e672d5b49a45"

;;; got-and-diary-file-and-expand-file-name
(t-in-dir (write-region "7/4 d\nother\n7/5 e\n7/4 f\n g\n" nil "diary" nil 0) (let* (got (diary-file (expand-file-name "diary")) (diary-display-function 'diary-simple-display) (diary-print-entries-hook (lambda () (setq got (buffer-substring-no-properties 1 (point-max)))))) (diary-list-entries '(7 4 2021) 1) (diary-print-entries) got))
;;=> "Sunday, July 4, 2021:  Independence Day\n=======================================\nd\n"

;;; diary-remind-and-diary-date-and-diary-float
(t-in-dir (write-region "%%(diary-remind '(diary-date 3 12 2021) '(7 1)) r\n%%(diary-float t 5 -1) last\n%%(diary-float '(2 3) 5 1 3) x\n%%(diary-anniversary 3 5) n %d\n" nil "diary" nil 0) (let ((diary-file (expand-file-name "diary"))) (mapcar (lambda (e) (list (car e) (cadr e))) (diary-list-entries '(3 5 2021) 25 t))))
;;=> (((3 5 2021) "Reminder: Only 1 week until r") ((3 5 2021) "x") ((3 5 2021) "n 100") ((3 11 2021) "Reminder: Only 1 day until r") ((3 12 2021) "r") ((3 26 2021) "last"))

;;; diary-file-and-expand-file-name-and-diary-date-forms
(t-in-dir (write-region "2021 Mar 5 a\nMarch 5 b\n*-*-5 c\n2021-Mar-5 d\n" nil "diary" nil 0) (let ((diary-file (expand-file-name "diary")) (diary-date-forms diary-iso-date-forms)) (mapcar 'cadr (diary-list-entries '(3 5 2021) 1 t))))
;;=> ("c" "b" "a")

;;; diary-file-and-expand-file-name-and-diary-number-of-entries
(t-in-dir (write-region "Friday a\nSat b\nSun c\n" nil "diary" nil 0) (let ((diary-file (expand-file-name "diary")) (diary-number-of-entries [1 1 1 1 1 3 1])) (mapcar 'cadr (diary-list-entries '(3 5 2021) nil t))))
;;=> ("a" "b" "c")

;;; diary-file-and-expand-file-name-and-diary-list-entries
(t-in-dir (write-region "FRIDAY a\nmar 5 b\nMarch5 c\nMarch 05, 21 d\n3/5/2021\ttab\n3/5;semi\nFridays no\n" nil "diary" nil 0) (let ((diary-file (expand-file-name "diary"))) (mapcar 'cadr (diary-list-entries '(3 5 2021) 1 t))))
;;=> ("semi" "tab" "b" "c" "d" "a")
