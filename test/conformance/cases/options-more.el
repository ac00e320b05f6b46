;; Saved options, themes, types, colours, dates and holidays.

;;; colour-values-are-a-terminals
(mapcar #'color-values '("red" "#123456" "#fff" "#ff8800" "#000000" "nope"))
;;=> ((65535 0 0) (0 0 65535) (65535 65535 65535) (65535 65535 0) (0 0 0) nil)

;;; mark-to-save-and-as-set
(progn (defcustom om-a 1 "A.") (setq om-a 2)
       (list (customize-mark-as-set 'om-a) (get 'om-a 'customized-value) (customize-mark-to-save 'om-a) (get 'om-a 'saved-value) (customize-mark-to-save 'om-a)))
;;=> (t (2) t (2) nil)

;;; theme-is-enabled-and-disabled
(progn (defcustom om-b 1 "B.") (deftheme om-theme) (custom-theme-set-variables 'om-theme '(om-b 5))
       (list (progn (enable-theme 'om-theme) om-b) (progn (disable-theme 'om-theme) om-b)))
;;=> (5 1)

;;; alist-hook-and-restricted-types
(progn (require 'wid-edit)
       (mapcar (lambda (case) (and (widget-apply (widget-convert (car case)) :match (cadr case)) t))
               '(((alist :key-type string :value-type integer) (("a" . 1))) ((alist :key-type string) ((a . 1)))
                 ((restricted-sexp :match-alternatives (integerp 'x)) x) (float 1) ((const :tag "None" nil) nil) ((group integer string) (1 "a")))))
;;=> (t nil t nil t t)

;;; describe-variable-text
(progn (defcustom om-c 3 "Doc C." :type 'integer) (save-window-excursion (substring-no-properties (describe-variable 'om-c))))
;;=> "om-c’s value is 3\n\nDoc C.\n\n  You can customize this variable.\n\n"

;;; calendar-arithmetic
(progn (require 'calendar)
       (list (calendar-absolute-from-gregorian '(3 5 2021)) (calendar-gregorian-from-absolute 737000) (calendar-day-of-week '(2 29 2024))
             (calendar-nth-named-day -1 1 5 2021) (calendar-nth-named-day 4 4 11 2021) (calendar-date-string '(3 5 2021)) (calendar-day-number '(12 31 2020))))
;;=> (737854 (11 2 2018) 4 (5 31 2021) (11 25 2021) "Friday, March 5, 2021" 366)

;;; holidays-on-a-date
(progn (require 'holidays) (mapcar #'calendar-check-holidays '((12 25 2021) (11 25 2021) (4 4 2021) (4 18 2025) (5 31 2021) (8 3 2021))))
;;=> (("Christmas") ("Thanksgiving") ("Easter Sunday") ("Good Friday") ("Memorial Day") nil)

;;; diary-wildcards-and-cycles
(t-in-dir (require 'diary-lib)
 (write-region "*/5 monthly\n3/* march\n%%(diary-cyclic 2 3 1 2021) round %d%s\n%%(diary-date t 5 t) fifth\n" nil "diary" nil 0)
 (let ((diary-file (expand-file-name "diary")))
   (prog1 (mapcar (lambda (e) (substring-no-properties (cadr e))) (diary-list-entries '(3 5 2021) 1 t))
     (kill-buffer (find-buffer-visiting diary-file)))))
;;=> ("round 2nd" "fifth" "monthly" "march")
