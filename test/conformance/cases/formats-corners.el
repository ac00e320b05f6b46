;; Corners of time, ISO 8601, JSON, Base64, digests, format-spec, pp, URLs, the reader and the printer.

;;; format-time-1
(format-time-string "%a %A %b %B %c|%C %d %D %e %F %g %G %h %H %I %j %k %l %m %M %n %N %p %P %q %r %R %s %S %t %T %u %U %V %w %W %x %X %y %Y %z %Z %%" '(1609459261123456789 . 1000000000) t)
;;=> "Fri Friday Jan January Fri Jan  1 00:01:01 2021|20 01 01/01/21  1 2021-01-01 20 2020 Jan 00 12 001  0 12 01 01 \n 123456789 AM am 1 12:01:01 AM 00:01 1609459261 01 \11 00:01:01 5 00 53 5 00 01/01/21 00:01:01 21 2021 +0000 GMT %"

;;; format-time-2
(format-time-string "%-d %_m %^a %#b %#p %#Z %10A %010A %_5Y %3N %6N %12N %-N %_N %-3N %:z %::z %:::z %_z %-z %10z %_10:z %EY %Od %Q %+6Y %+F %12F %^c %5%|%" 86400.5 19800)
;;=> "2  1 FRI JAN am +0530     Friday 0000Friday  1970 500 500000 500000000000 5 5         5 +05:30 +05:30:00 +05:30  +530 +530 +000000530      +5:30 1970 02 %Q +01970 1970-01-02 001970-01-02 FRI JAN  2 05:30:00 1970     %|%"

;;; format-time-3
(mapcar (lambda (z) (format-time-string "%F %T %z %Z" 1625140800 z)) '(t 0 -3600 3661 "EST5EDT" "Europe/Paris" (3600 "XYZ") "<+03>-3" "NZST-12NZDT,M9.5.0,M4.1.0/3" wall "UTC0" "Asia/Kolkata"))
;;=> ("2021-07-01 12:00:00 +0000 GMT" "2021-07-01 12:00:00 +0000 GMT" "2021-07-01 11:00:00 -0100 -01" "2021-07-01 13:01:01 +0101 +010101" "2021-07-01 08:00:00 -0400 EDT" "2021-07-01 14:00:00 +0200 CEST" "2021-07-01 13:00:00 +0100 XYZ" "2021-07-01 15:00:00 +0300 +03" "2021-07-02 00:00:00 +1200 NZST" "2021-07-01 12:00:00 +0000 UTC" "2021-07-01 12:00:00 +0000 UTC" "2021-07-01 17:30:00 +0530 IST")

;;; format-time-4
(mapcar (lambda (x) (format-time-string "%Y %C %y %F %G" x t)) '(-62167219200 -70000000000 300000000000 -1 -0.5 (0 1 2 3)))
;;=> ("0000 00 00 0000-01-01 -001" "-249 -2 49 -249-10-15 -249" "11476 114 76 +11476-08-15 11476" "1969 19 69 1969-12-31 1970" "1969 19 69 1969-12-31 1970" "1970 19 70 1970-01-01 1970")

;;; format-time-5
(list (condition-case e (format-time-string "%Y" "a") (error e)) (condition-case e (format-time-string "%Y" 0 'x) (error e)) (condition-case e (decode-time 1e30) (error e)) (condition-case e (encode-time '(1 2)) (error e)) (condition-case e (time-convert 0.0e+NaN 'integer) (error e)))
;;=> ((error "Invalid time specification") (error "Invalid time zone specification" x) (error "Specified time is not representable") (wrong-type-argument consp nil) (error "Invalid time specification"))

;;; time-values-1
(list (decode-time 1.5 t t) (decode-time '(3 . 2) 3600 t) (decode-time '(0 1 500000) t 'integer) (encode-time 0 0 0 32 13 2020 t) (encode-time '((3 . 2) 0 0 1 1 1970 nil nil 0)) (encode-time 1.5 0 0 1 1 1970 t) (encode-time '(0 30 1 7 11 2021 nil t "EST5EDT")) (encode-time '(0 30 1 7 11 2021 nil nil "EST5EDT")) (encode-time '(0 30 2 14 3 2021 nil -1 "EST5EDT")))
;;=> (((6755399441055744 . 4503599627370496) 0 0 1 1 1970 4 nil 0) ((3 . 2) 0 1 1 1 1970 4 nil 3600) (1 0 0 1 1 1970 4 nil 0) (24599 17536) (3 . 2) (6755399441055744 . 4503599627370496) (24967 25688) (24967 29288) (24653 47992))

;;; time-values-2
(list (time-add 1 2) (time-add 1.5 1) (time-add '(0 1) '(0 2)) (time-add '(1 . 3) '(1 . 2)) (time-subtract '(0 1 5) 1) (time-add '(0 1 2 3) '(1 . 1000)) (time-subtract 1 1.0e+INF) (time-less-p 1 '(3 . 2)) (time-equal-p 1 1.0) (time-equal-p 0.0e+NaN 0.0e+NaN) (time-add '(1 . 4) '(1 . 4)))
;;=> (3 (0 2 500000 0) 3 (5 . 6) (0 0 5 0) (1001002000003 . 1000000000000) -1.0e+INF t t nil (2 . 4))

;;; time-values-3
(list (time-convert 1.5 t) (time-convert 1.5 1000) (time-convert -1.5 'integer) (time-convert 70000.25 'list) (time-convert 1) (time-convert '(1 2) t) (float-time '(1 . 3)) (current-time-string 0 t) (current-time-zone 0 "EST5EDT") (current-time-zone 0 5400) (seconds-to-time 1.5))
;;=> ((6755399441055744 . 4503599627370496) (1500 . 1000) -2 (1 4464 250000 0) (0 1 0 0) (65538 . 1) 0.3333333333333333 "Thu Jan  1 00:00:00 1970" (-18000 "EST") (5400 "+0130") (0 1 500000 0))

;;; time-date-1
(progn (require 'time-date)
       (mapcar (lambda (f) (format-seconds f 90061.5)) '("%Y %D %H %M %S" "%y %d %z%h:%.2m:%.2s" "%D, %H, %z%S" "%s" "%3m%%" "%,1s" "%h %,2S" "%.3,1s" "%z%Y %D")))
;;=> ("0 years 1 day 1 hour 1 minute 2 seconds" "1 1:01:02" "1 day, 1 hour, 62 seconds" "90062" "1501%" "90062.5" "25 62.50 seconds" "90062.5" "0 years 1 day")

;;; time-date-2
(progn (require 'time-date)
       (list (format-seconds "%Y, %D, %H, %M, %z%S" 0) (format-seconds "%h:%m%z" 0) (format-seconds "%m %s" -61) (condition-case e (format-seconds "%s %z%h" 1) (error e))))
;;=> ("0 seconds" "" "-2 59" (error "Units are not in decreasing order of size"))

;;; time-date-3
(progn (require 'time-date)
       (list (date-to-time "Fri, 25 Mar 2016 16:24:56 +0100") (date-to-time "2016-03-25T16:24:56Z") (ignore-errors (date-to-time "2016-03-25")) (safe-date-to-time "x") (days-to-time 1.5) (days-to-time 2) (time-to-days 0) (date-to-day "2000-01-01 00:00") (date-ordinal-to-time 2020 60) (decoded-time-period '(1 2 3 4 5 6 nil nil nil))))
;;=> ((22261 22600) (22261 26200) nil (0 0) (1 64064 0 0) (2 41728) 719163 730120 (nil nil nil 29 2 2020 nil nil nil) 202532521)

;;; time-date-4
(progn (require 'time-date)
       (mapcar (lambda (d) (decoded-time-add '(12 15 16 31 1 2020 5 t 7200) (apply #'make-decoded-time d))) '((:month 1) (:year -1 :month 13) (:day -31) (:second -100000) (:hour 8) (:second (1 . 2)) (:zone 3600))))
;;=> ((12 15 16 29 2 2020 5 t 7200) (12 15 16 29 2 2020 5 t 7200) (12 15 16 31 12 2019 5 t 7200) (32 28 12 30 1 2020 5 t 7200) (12 15 0 1 2 2020 5 t 7200) ((25 . 2) 15 16 31 1 2020 5 t 7200) (12 15 17 31 1 2020 5 t 7200))

;;; time-date-5
(progn (require 'time-date)
       (list (make-decoded-time) (decoded-time-set-defaults (make-decoded-time)) (decoded-time-set-defaults (make-decoded-time :year 3) 60) (mapcar #'seconds-to-string '(0.5 99 101 7000 1e6 1e9))))
;;=> ((nil nil nil nil nil nil nil nil nil) (0 0 0 1 1 1970 nil -1 nil) (0 0 0 1 1 3 nil nil 60) ("500.00ms" "99.00s" "1.68m" "1.94h" "11.57d" "31.69y"))

;;; parse-time-1
(progn (require 'parse-time)
       (mapcar (lambda (text) (list 'from text (parse-time-string text))) '("Monday, 22 February 2016 19:35:42 PST" "22 Feb 16 7:35pm" "2016-02-22" "2016-02" "20160222T193542+0530" "1998-W10-3" "1998-045" "Feb 30" "" "12:00" "1:02:03 edt" "2016/02/22" "99 1 jan" "2020-01-15T16:12:21.5-08:00" "2016" "10:00 am" "2016-02-22 10:11:12 +01:00" "12:30 am" "jan 1 105")))
;;=> ((from "Monday, 22 February 2016 19:35:42 PST" (42 35 19 22 2 2016 1 nil -28800)) (from "22 Feb 16 7:35pm" (nil nil nil 22 2 2016 nil -1 nil)) (from "2016-02-22" (nil nil nil 22 2 2016 nil -1 nil)) (from "2016-02" (nil nil nil nil 2 2016 nil -1 nil)) (from "20160222T193542+0530" (42 35 19 22 2 2016 nil nil 19800)) (from "1998-W10-3" (nil nil nil 4 3 1998 nil -1 nil)) (from "1998-045" (nil nil nil 14 2 1998 nil -1 nil)) (from "Feb 30" (nil nil nil 30 2 nil nil -1 nil)) (from "" (nil nil nil nil nil nil nil -1 nil)) (from "12:00" (0 0 12 nil nil nil nil -1 nil)) (from "1:02:03 edt" (3 2 1 nil nil nil nil t -14400)) (from "2016/02/22" (nil nil nil 2 nil 2016 nil -1 nil)) (from "99 1 jan" (nil nil nil 1 1 1999 nil -1 nil)) (from "2020-01-15T16:12:21.5-08:00" (21 12 16 15 1 2020 nil nil -28800)) (from "2016" (nil nil nil nil nil 2016 nil -1 nil)) (from "10:00 am" (0 0 10 nil nil nil nil -1 nil)) (from "2016-02-22 10:11:12 +01:00" (12 11 10 22 2 2016 nil -1 nil)) (from "12:30 am" (0 30 12 nil nil nil nil -1 nil)) (from "jan 1 105" (nil nil nil 1 1 105 nil -1 nil)))

;;; parse-time-2
(progn (require 'parse-time)
       (list (parse-iso8601-time-string "1998-09-12T12:21:54-0200") (parse-time-tokenize "a 12 1:2, +1")))
;;=> ((13818 33666) ("a" 12 "1:2" "+1"))

;;; iso8601-1
(progn (require 'iso8601)
       (mapcar (lambda (text) (list 'from text (iso8601-parse-date text))) '("1985" "-0003" "+1985" "1985-04" "19850412" "1985-04-12" "--04-12" "--0412" "1985-102" "1985102" "1985-W15-5" "1985W155" "1985-W15" "2009-W01-1" "2009-W53-7" "---12" "--04" "0000")))
;;=> ((from "1985" (nil nil nil nil nil 1985 nil -1 nil)) (from "-0003" (nil nil nil nil nil -3 nil -1 nil)) (from "+1985" (nil nil nil nil nil 1985 nil -1 nil)) (from "1985-04" (nil nil nil nil 4 1985 nil -1 nil)) (from "19850412" (nil nil nil 12 4 1985 nil -1 nil)) (from "1985-04-12" (nil nil nil 12 4 1985 nil -1 nil)) (from "--04-12" (nil nil nil 12 4 nil nil -1 nil)) (from "--0412" (nil nil nil 12 4 nil nil -1 nil)) (from "1985-102" (nil nil nil 12 4 1985 nil -1 nil)) (from "1985102" (nil nil nil 12 4 1985 nil -1 nil)) (from "1985-W15-5" (nil nil nil 12 4 1985 nil -1 nil)) (from "1985W155" (nil nil nil 12 4 1985 nil -1 nil)) (from "1985-W15" (nil nil nil 7 4 1985 nil -1 nil)) (from "2009-W01-1" (nil nil nil 29 12 2008 nil -1 nil)) (from "2009-W53-7" (nil nil nil 3 1 2010 nil -1 nil)) (from "---12" (nil nil nil 12 nil nil nil -1 nil)) (from "--04" (nil nil nil nil 4 nil nil -1 nil)) (from "0000" (nil nil nil nil nil 0 nil -1 nil)))

;;; iso8601-2
(progn (require 'iso8601)
       (mapcar (lambda (text) (list 'from text (iso8601-parse-time text))) '("08" "0843" "08:43" "084319" "08:43:19Z" "08:43:19,5" "08:43.5" "08,25" "08:43:19+01" "084319-0530" "24:00:00")))
;;=> ((from "08" (0 0 8 nil nil nil nil -1 nil)) (from "0843" (0 43 8 nil nil nil nil -1 nil)) (from "08:43" (0 43 8 nil nil nil nil -1 nil)) (from "084319" (19 43 8 nil nil nil nil -1 nil)) (from "08:43:19Z" (19 43 8 nil nil nil nil nil 0)) (from "08:43:19,5" (19 43 8 nil nil nil nil -1 nil)) (from "08:43.5" (0 43 8 nil nil nil nil -1 nil)) (from "08,25" (0 0 8 nil nil nil nil -1 nil)) (from "08:43:19+01" (19 43 8 nil nil nil nil nil 3600)) (from "084319-0530" (19 43 8 nil nil nil nil nil -19800)) (from "24:00:00" (0 0 24 nil nil nil nil -1 nil)))

;;; iso8601-3
(progn (require 'iso8601)
       (mapcar (lambda (s) (butlast (iso8601-parse-time s t) 6)) '("09:41:07,5" "09:41:07.123" "09:41,75" "09,33" "09:41:07")))
;;=> (((75 . 10) 41 9) ((7123 . 1000) 41 9) (45 41 9) (0 20 9) (7 41 9))

;;; iso8601-4
(progn (require 'iso8601)
       (mapcar (lambda (text) (list 'from text (iso8601-parse text))) '("1985-04-12" "1985-04-12T10" "1985-04-12T10:15:30Z" "1985W155T1015+0400" "1985-102T10:15:30-00:30" "1985-04-12T10:15")))
;;=> ((from "1985-04-12" (nil nil nil 12 4 1985 nil -1 nil)) (from "1985-04-12T10" (0 0 10 12 4 1985 nil -1 nil)) (from "1985-04-12T10:15:30Z" (30 15 10 12 4 1985 nil nil 0)) (from "1985W155T1015+0400" (0 15 10 12 4 1985 nil nil 14400)) (from "1985-102T10:15:30-00:30" (30 15 10 12 4 1985 nil nil -1800)) (from "1985-04-12T10:15" (0 15 10 12 4 1985 nil -1 nil)))

;;; iso8601-5
(progn (require 'iso8601)
       (list (mapcar (lambda (text) (list 'from text (iso8601-parse-zone text))) '("Z" "+01" "-0130" "+01:30")) (mapcar #'iso8601-valid-p '("1985" "x" "1985-04-12 10:00" "1985-04-12T10:00"))))
;;=> (((from "Z" 0) (from "+01" 60) (from "-0130" -90) (from "+01:30" 90)) (0 nil nil 0))

;;; iso8601-6
(progn (require 'iso8601)
       (mapcar (lambda (text) (list 'from text (iso8601-parse-duration text))) '("P3Y6M4DT12H30M5S" "P1M" "PT1M" "P2W" "P0003-06-04T12:30:05" "PT36H")))
;;=> ((from "P3Y6M4DT12H30M5S" (5 30 12 4 6 3 nil -1 nil)) (from "P1M" (0 0 0 0 1 0 nil -1 nil)) (from "PT1M" (0 1 0 0 0 0 nil -1 nil)) (from "P2W" (nil nil nil 14 nil nil nil -1 nil)) (from "P0003-06-04T12:30:05" (5 30 12 4 6 3 nil -1 nil)) (from "PT36H" (0 0 36 0 0 0 nil -1 nil)))

;;; iso8601-7
(progn (require 'iso8601)
       (mapcar (lambda (text) (list 'from text (iso8601-parse-interval text))) '("2007-03-01T13:00:00Z/2008-05-11T15:30:00Z" "2007-03-01T13:00:00Z/P1Y2M10DT2H30M" "P1Y2M10DT2H30M/2008-05-11T15:30:00Z")))
;;=> ((from "2007-03-01T13:00:00Z/2008-05-11T15:30:00Z" ((0 0 13 1 3 2007 nil nil 0) (0 30 15 11 5 2008 nil nil 0) (0 30 2 14 3 1971 0 nil 0))) (from "2007-03-01T13:00:00Z/P1Y2M10DT2H30M" ((0 0 13 1 3 2007 nil nil 0) (0 30 15 11 5 2008 nil nil 0) (0 30 2 10 2 1 nil -1 nil))) (from "P1Y2M10DT2H30M/2008-05-11T15:30:00Z" ((0 0 13 1 3 2007 nil nil 0) (0 30 15 11 5 2008 nil nil 0) (0 30 2 10 2 1 nil -1 nil))))

;;; iso8601-8
(progn (require 'iso8601)
       (mapcar (lambda (f) (condition-case e (funcall f "x") (error e))) '(iso8601-parse iso8601-parse-date iso8601-parse-time iso8601-parse-zone iso8601-parse-duration iso8601-parse-interval)))
;;=> ((wrong-type-argument . "x") (wrong-type-argument . "x") (wrong-type-argument . "x") (wrong-type-argument . "x") (wrong-type-argument . "x") (wrong-type-argument . "x"))

;;; json-library-1
(progn (require 'json)
       (mapcar (lambda (s) (condition-case e (json-read-from-string s) (error e))) '("" "[1,]" "{\"a\" 1}" "{\"a\":1 2}" "tru" "truex" "-" "01" "1.e3" "1e3" "+1" ".5" "\"\\ud83d\\ude00\\u00e9\\q\"" "\"a" "\"\\u12\"" "[1 2]" "{}" "'a'" "\"a\nb\"" "-0" "123456789012345678901234567890" "{\"a\":1,\"a\":2}" "[")))
;;=> ((json-end-of-file) [1] (json-object-format ":" 49) (json-object-format "," 50) (json-unknown-keyword "tru") (json-unknown-keyword "truex") (json-number-format 1) (json-number-format 2) (json-number-format 2) 1000.0 (json-readtable-error 43) (json-readtable-error 46) "😀éq" (json-end-of-file) (json-string-escape 4) (json-array-format "," 50) nil (json-readtable-error 39) (json-string-format 10) 0 123456789012345678901234567890 ((a . 1) (a . 2)) (json-end-of-file))

;;; json-library-2
(progn (require 'json)
       (let ((json-object-type 'plist) (json-array-type 'list) (json-false 'f) (json-null 'n)) (list (json-read-from-string "{\"a\":[true,false,null],\"b\":{}}") (let ((json-key-type 'string)) (json-read-from-string "{\"a\":1}")))))
;;=> ((:a (t f n) :b nil) ("a" 1))

;;; json-library-3
(progn (require 'json)
       (mapcar (lambda (o) (condition-case e (json-encode o) (error e))) '(nil :a a "\e\"/é\177" 1.0e+INF ((1 . 2)) (:a 1 :b) ((a) (b 1)) [] (1 . 2) ((nil . 1)) ((t . 1)) (("a" . [nil])) #s(hash-table data (1 2)) :json-false (:json-false 1) #&2"\1")))
;;=> ("null" "\"a\"" "\"a\"" "\"\\u001b\\\"/é\177\"" "1.0e+INF" (json-key-format 1) "[\"a\",1,\"b\"]" "{\"a\":null,\"b\":[1]}" "[]" (wrong-type-argument listp 2) "{\"nil\":1}" "{\"t\":1}" "{\"a\":[null]}" (json-key-format 1) "false" "{\"json-false\":1}" "[true,null]")

;;; json-library-4
(progn (require 'json)
       (let ((json-encoding-pretty-print t)) (list (json-encode '((a . [1 []]) (b (c . 1)) (d . #s(hash-table)))) (let ((json-encoding-lisp-style-closings t)) (json-encode '(:a [1 2]))))))
;;=> ("{\n  \"a\": [\n    1,\n    []\n  ],\n  \"b\": {\n    \"c\": 1\n  },\n  \"d\": {}\n}" "{\n  \"a\": [\n    1,\n    2]}")

;;; json-library-5
(progn (require 'json)
       (list (t-edit " {\"a\":{},\"b\":[null,{}]} " (ignore-errors (json-pretty-print-buffer))) (t-edit "{\"b\": 1, \"a\":-!- 2}" (json-pretty-print-buffer-ordered t))))
;;=> ((nil "-!- {\n  \"a\": {},\n  \"b\": [\n    null,\n    {}\n  ]\n} ") (nil "{\"a\":2,\"b\":-!-1}"))

;;; json-library-6
(progn (require 'json)
       (list (t-edit "\"a\" x" (json-read-string)) (t-edit "-1.5e1," (json-read-number)) (t-edit "[1] " (json-read-array)) (t-edit "{\"a\":1} " (json-read-object)) (t-edit "true ," (json-read-keyword "true")) (t-edit " \n a" (json-skip-whitespace)) (t-edit "ab" (list (json-peek) (json-pop) (json-advance) (json-peek))) (t-edit "\\n" (json-read-escaped-char))))
;;=> (("a" "\"a\"-!- x") (-15.0 "-1.5e1-!-,") ([1] "[1]-!- ") (((a . 1)) "{\"a\":1}-!- ") (t "true -!-,") (3 " \n -!-a") ((97 97 nil 0) "ab-!-") (10 "\\n-!-"))

;;; json-library-7
(progn (require 'json)
       (list (json-new-object) (json-add-to-object nil "a" 1) (let ((json-object-type 'plist)) (json-add-to-object '(:b 2) "a" 1)) (json-encode-keyword t) (json-encode-keyword 'a) (json-encode-number 1.5) (json-join '("a" "b") ",") (json-encode-string 'a) (json-encode-string :a)))
;;=> (nil ((a . 1)) (:a 1 :b 2) "true" nil "1.5" "a,b" "\"a\"" "\":a\"")

;;; json-library-8
(progn (require 'json)
       (list (json-path-to-position 17 "{\"a\":{\"b\":[1,2,\"xyz\"]}}") (json-path-to-position 6 "{\"a\":123}") (json-path-to-position 1 "1") (json-path-to-position 99 "[1]")))
;;=> ((:path ("a" "b" 2) :match-start 16 :match-end 21) nil nil nil)

;;; json-library-9
(progn (require 'json)
       (let (r) (let ((json-pre-element-read-function (lambda (k) (push (list k (point)) r))) (json-post-element-read-function (lambda () (push (point) r)))) (json-read-from-string "{\"a\": [1, 2 ] }")) (nreverse r)))
;;=> (("a" 7) (0 8) 9 (1 11) 13 14)

;;; json-library-10
(progn (require 'json)
       (mapcar (lambda (e) (get e 'error-conditions)) '(json-readtable-error json-unknown-keyword json-number-format json-string-escape json-string-format json-key-format json-object-format json-array-format json-trailing-content json-parse-error)))
;;=> ((json-readtable-error json-error error) (json-unknown-keyword json-error error) (json-number-format json-error error) (json-string-escape json-error error) (json-string-format json-error error) (json-key-format json-error error) (json-object-format json-error error) (json-array-format json-error error) (json-trailing-content json-parse-error json-error error) (json-parse-error json-error error))

;;; json-native-1
(mapcar (lambda (o) (condition-case e (json-serialize o) (error e))) '(nil 1 "é\n\0" :null [t :false] ((a . 1) (a . 2)) (:a 1 b 2) (("a" . 1)) (:a) a 1e20 0.1 100.0 #s(hash-table data (a 1)) (1) 99999999999999999999 "\377"))
;;=> ("{}" "1" "\"é\\n\\u0000\"" "null" "[true,false]" "{\"a\":1}" "{\"a\":1,\"b\":2}" (wrong-type-argument symbolp "a") (wrong-type-argument consp nil) (wrong-type-argument json-value-p a) "1e20" "0.10000000000000001" "100.0" (wrong-type-argument stringp a) (wrong-type-argument consp nil) (args-out-of-range 99999999999999999999 -9223372036854775808 9223372036854775807) (wrong-type-argument utf-8-string-p "\377"))

;;; json-native-2
(mapcar (lambda (s) (condition-case e (json-parse-string s :object-type 'alist :array-type 'list :null-object nil) (error (car e)))) '("" "1" "[1] x" "[1,]" "{\"a\":1,\"b\":3,\"a\":2}" "\"\\u0000\"" "\"\\ud800\"" "1e400" "-0" "-0.0" "1E2" "[" "99999999999999999999" "nul"))
;;=> (json-end-of-file 1 json-trailing-content json-parse-error ((a . 2) (b . 3)) json-parse-error json-parse-error json-parse-error 0 -0.0 100.0 json-end-of-file json-parse-error json-parse-error)

;;; json-native-3
(list (t-edit "[1] [2]" (json-parse-buffer)) (t-edit "[1" (condition-case e (json-parse-buffer) (error (car e)))) (json-parse-string "{\"a\":{}}" :object-type 'plist) (condition-case e (json-parse-string "1" :object-type 'x) (error e)) (condition-case e (json-parse-string "1" :a) (error e)) (json-parse-string "{\"a\":1}") (json-serialize [nil 0] :null-object nil :false-object 0))
;;=> (([1] "[1]-!- [2]") (json-end-of-file "-!-[1") (:a nil) (error "One of hash-table, alist or plist should be specified" x) (wrong-type-argument plistp (:a)) #s(hash-table size 1 test equal rehash-size 1.5 rehash-threshold 0.8125 data ("a" 1)) "[null,false]")

;;; base64-1
(list (base64-encode-string (make-string 58 ?a)) (base64-encode-string (make-string 57 ?a)) (base64url-encode-string "\377\376" t) (base64-decode-string "__4" t) (base64-decode-string "YQ==\nYQ==") (mapcar (lambda (s) (condition-case e (base64-decode-string s) (error e))) '("YQ" "Y" "YQ=" "Y Q = =" "=" "*" "YR==" "w6k=")) (condition-case e (base64-encode-string "λ") (error e)) (condition-case e (base64-encode-string "é") (error e)))
;;=> ("YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\nYQ==" "YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh" "__4" "\377\376" "aa" ((error "Invalid base64 data") (error "Invalid base64 data") (error "Invalid base64 data") "a" (error "Invalid base64 data") (error "Invalid base64 data") "a" "\303\251") (error "Multibyte character in data for base64 encoding") "6Q==")

;;; base64-2
(list (t-edit "xab-!-cy" (base64-encode-region 2 5)) (t-edit "xw6k=y-!-" (base64-decode-region 2 6)) (t-edit "a" (base64url-encode-region 1 2 t)) (t-edit "-!-YWJj" (base64-decode-region 5 1)))
;;=> ((4 "x-!-YWJjy") (2 "x\303\251y-!-") (2 "-!-YQ") (3 "-!-abc"))

;;; digest-1
(list (md5 "é") (md5 "é" nil nil 'latin-1) (md5 "abc" 1 2) (sha1 "abc" -1) (secure-hash 'sha224 "") (length (secure-hash 'sha512 "" nil nil t)) (secure-hash-algorithms) (t-edit "abc" (list (md5 (current-buffer) 3 2) (buffer-hash))) (condition-case e (secure-hash 'x "") (error e)) (condition-case e (md5 "a" 0 5) (error e)) (condition-case e (md5 1) (error e)) (condition-case e (md5 "é" nil nil 'nope) (error e)) (md5 "é" nil nil 'nope t))
;;=> ("66ddcd97cfdeabb2f6fb8a999b4bc76f" "3406877694691ddd1dfb0aca54681407" "92eb5ffee6ae2fec3ad71c777531578f" "84a516841ba77a5b4648de2cd0dfcb30ea46dbb4" "d14a028c2a3a2bc9476102bb288234c415a2b01f828ea62ac5b3e42f" 64 (md5 sha1 sha224 sha256 sha384 sha512) (("92eb5ffee6ae2fec3ad71c777531578f" "a9993e364706816aba3e25717850c26c9cd0d89d") "-!-abc") (error "Invalid algorithm arg: x") (args-out-of-range "a" 0 5) (error "Invalid object argument" 1) (coding-system-error nope) "66ddcd97cfdeabb2f6fb8a999b4bc76f")

;;; format-spec-1
(progn (require 'format-spec)
       (list (format-spec "%a %5a|%-5a|%05a %^a %<2b %>2b %.1b %%" '((?a . "x") (?b . hello))) (format-spec "%a%z%%" '((?a . 1)) 'ignore) (format-spec "%a%z%%" '((?a . 1)) t) (format-spec "a%ab%zc" '((?a . 1)) 'delete t) (condition-case e (format-spec "%a" '((?a))) (error e)) (format-spec (propertize "%a" 'f 1) `((?a . ,(propertize "x" 'g 2))))))
;;=> ("x     x|x    |0000x X lo he h %" "1%z%" "1%z%%" ("a" "1" "b" "" "c") "nil" #("x" 0 1 (f 1 g 2)))

;;; pp-1
(progn (require 'pp)
       (mapcar #'pp-to-string '(1 "a\nb" nil (a) (a (b c) d) [1 (2) [3]] (defun f (x) "d" (let ((a 1)) (if a 'b '(c)))) ((a . 1) (b . "(")) `(a ,(b) ,@c) #'(lambda (x) x) #s(r (1)) (:a (1) :b 2))))
;;=> ("1" "\"a\\nb\"" "nil" "(a)\n" "(a\n (b c)\n d)\n" "[1\n (2)\n [3]]\n" "(defun f\n    (x)\n  \"d\"\n  (let\n      ((a 1))\n    (if a 'b\n      '(c))))\n" "((a . 1)\n (b . \"(\"))\n" "`(a ,(b)\n    ,@c)\n" "#'(lambda\n    (x)\n    x)\n" "#s(r\n   (1))\n" "(:a\n (1)\n :b 2)\n")

;;; pp-2
(progn (require 'pp)
       (list (t-edit "(+ 1 2)-!-" (pp-eval-last-sexp t)) (t-edit "(when a b)-!-" (pp-macroexpand-last-sexp t)) (progn (pp-macroexpand-expression '(when a b)) (with-current-buffer "*Pp Macroexpand Output*" (buffer-substring-no-properties 1 (point-max)))) (pp-eval-expression '(list 1 2))))
;;=> ((nil "(+ 1 2)3-!-") (nil "(when a b)(if a\n    (progn b))\n-!-") "(if a\n    (progn b))\n" nil)

;;; url-1
(progn (require 'url-util)
       (list (url-hexify-string "a é/~") (url-hexify-string nil) (url-unhex-string "%C3%A9%0a%zz+") (url-unhex-string "é%41") (url-encode-url "HTTP://Ex.com/a b?q=é#x y") (url-encode-url "http://a/%zz%41") (url-parse-query-string "a=1&a=2;b&=c&d=e=f") (url-build-query-string '((a 1 2) (b) (c ""))) (url-build-query-string '((b) (c "")) t t)))
;;=> ("a%20%C3%A9%2F~" "" "\303\251 %zz+" "éA" "http://ex.com/a%20b?q=%C3%A9#x%20y" "http://a/%zz%41" (("d" "e=f") ("" "c") ("b" "") ("a" "2" "1")) "a=1&a=2&b&c" "b=;c=")

;;; url-2
(progn (require 'url-util)
       (list (url-file-directory "/a/b?c/d") (url-file-nondirectory "/a/b?c") (url-file-extension "/a/b.c") (url-file-extension "/a/b.c" t) (url-eat-trailing-space "a \n") (url-strip-leading-spaces " a") (url-insert-entities-in-string "<a&\">") (url-normalize-url "http://A.com:80/a#b") (url-basepath "/a/b")))
;;=> ("/a/" "b" ".c" "b" "a" "a" "&lt;a&amp;&quot;&gt;" "http://a.com/a" "/a/")

;;; url-3
(progn (require 'url-util)
       (let ((u (url-generic-parse-url "https://u:p@h.x:8/a?b#c"))) (list u (url-recreate-url u) (url-path-and-query u) (url-port (url-generic-parse-url "http://a")) (url-generic-parse-url "mailto:a@b") (url-generic-parse-url "//[::1]/") (url-expand-file-name "../c?x" "http://h/a/b/d"))))
;;=> (#s(url "https" "u" "p" "h.x" 8 "/a?b" "c" nil t nil t t) "https://u:p@h.x:8/a?b#c" ("/a" . "b") 80 #s(url "mailto" nil nil nil nil "a@b" nil nil nil nil t t) #s(url nil nil nil "[::1]" nil "/" nil nil t nil t t) "http://h/a/c?x")

;;; reader-1
(list (eq [] []) (eq (vector) (make-vector 0 1)) (eq "" "") (eq (vconcat nil) []))
;;=> (t t t t)

;;; reader-2
(with-temp-buffer (insert "a\n  (b . c d)") (goto-char 2) (read (current-buffer)))
;;!! (invalid-read-syntax ". in wrong context" 2 10)

;;; reader-3
(with-temp-buffer (insert "\n\n )") (read (copy-marker 1)))
;;!! (invalid-read-syntax ")")

;;; reader-4
(let ((read-circle nil)) (read "#1=(a #1#)"))
;;!! (invalid-read-syntax "#")

;;; reader-5
(let* ((print-circle t) (print-gensym t) (print-continuous-numbering t) (print-number-table nil) (g (make-symbol "g")) (x (list 1))) (list (prin1-to-string (list x x g)) (prin1-to-string (list x g))))
;;=> ("(#1=(1) #1# #2=#:g)" "(#1# #2#)")

;;; reader-6
(mapcar (lambda (s) (condition-case e (read s) (error e))) '("#x-1F" "#24r1k" "#37r1" "#b2" "?\\C-\\M-a" "?\\^?" "?\\N{U+41}" "?\\N{nope}" "?ab" "\"\\x41\\ b\"" "1.e3" "1." "-.5" "+1" "1e" "\\1" "##" "#:" "#_a" "(. a)" "(a . )" "[a . b]" "#<a>" "#1#" "#s(a)" "#&3\"\7\"" "#&9\"a\"" "#(\"a\" 0 1 (a b))" "#(\"a\" 0)" "#!x\na" "\"\\u00e9\\351\"" "?\\s-a" "?\\S-a" "\"\\M-a\"" "\"\\C-%\"" "a\\ b" ",@a" "#'a" "?\\U00110000" "]"))
;;=> (-31 44 (invalid-read-syntax "integer, radix 37") (invalid-read-syntax "integer, radix 2") 134217729 127 65 (invalid-read-syntax "\\N{nope}") (invalid-read-syntax "?") "Ab" 1000.0 1 -0.5 1 1e \1 ## ## a a (invalid-read-syntax ")") (invalid-read-syntax ") or . in a vector") (invalid-read-syntax "#") (invalid-read-syntax "#") #s(a) #&3"\7" (invalid-read-syntax "#&...") #("a" 0 1 (a b)) (invalid-read-syntax "Invalid string property list") a "é\351" 8388705 33554529 "\341" (invalid-read-syntax "Invalid modifier in string") a\ b (\,@ a) #'a (error "Non-Unicode character: 0x110000") (invalid-read-syntax "]"))

;;; reader-7
(mapcar #'prin1-to-string (list '\1 '\-1.5 '- '1+ '\. 'a.b '\?a 'a?b (intern "") (intern "a#;'") -0.0 1e21 1e-7 123456789012345678.0 '(quote) '(quote a b) '(a quote b) '(\, a) '(\` (a (\, b))) '(function . a) (string 200) (unibyte-string 200) (make-bool-vector 9 t) (make-hash-table :weakness 'key :size 3)))
;;=> ("\\1" "\\-1\\.5" "-" "1+" "\\." "a\\.b" "\\?a" "a\\?b" "##" "a\\#\\;\\'" "-0.0" "1e+21" "1e-07" "1.2345678901234568e+17" "(quote)" "(quote a b)" "(a quote b)" "(\\, a)" "`(a ,b)" "(function . a)" "\"È\"" "\"\\310\"" "#&9\"\\377\1\"" "#s(hash-table size 3 test eql weakness key rehash-size 1.5 rehash-threshold 0.8125 data ())")

;;; reader-8
(list (let ((print-length 1) (print-level 1)) (prin1-to-string '([1 2] 2))) (let ((print-escape-nonascii t) (print-escape-multibyte t)) (prin1-to-string (list "éa" "\351"))) (let ((float-output-format "%.2f")) (prin1-to-string 1.0)) (let ((print-integers-as-characters t)) (prin1-to-string '(97 10 1 32))) (let ((print-quoted nil)) (prin1-to-string ''a)) (let ((x (list 1))) (setcar x x) (prin1-to-string x)) (let ((print-length 1)) (prin1-to-string #s(hash-table data (1 2 3 4)))))
;;=> ("([1 ...] ...)" "(\"\\x00e9\\ a\" \"\\351\")" "1.00" "(?a ?\\n 1 ?\\s)" "(quote a)" "(#0)" "#s(hash-table size 65 test eql rehash-size 1.5 rehash-threshold 0.8125 data (1 2 ...))")

;;; time-text-1
(progn (require 'time-date) (require 'parse-time)
       (list (format-seconds "%s" 2.5) (format-seconds "%m %s" 119.7) (format-seconds "%.5,2s" 3.25) (format-seconds "%,1S" 1) (format-seconds "%s" '(0 5)) (format-seconds "%Y, %D, %z%H" 86400) (format-seconds "%dd %hh" 90000)))
;;=> ("2" "2 0" "03.25" "1.0 second" "5" "1 day, 0 hours" "1d 1h")

;;; time-text-2
(progn (require 'time-date) (require 'parse-time)
       (mapcar (lambda (text) (cons text (parse-time-string text)))
               '("Thu Jan  1 00:00:00 1970" "1 jan 2020 1:2:3" "2020-1-2" "2020-01-02 03:04" "2020-01-02t03:04:05z" "31 32" "0" "3:04pm" "10:11:12 -0330" "Sept 3" "2020-13-45" "12 2020 100" "1:02 utc" "03:04:05.678")))
;;=> (("Thu Jan  1 00:00:00 1970" 0 0 0 1 1 1970 4 -1 nil) ("1 jan 2020 1:2:3" nil nil nil 1 1 2020 nil -1 nil) ("2020-1-2" nil nil nil nil nil nil nil -1 nil) ("2020-01-02 03:04" 0 4 3 2 1 2020 nil -1 nil) ("2020-01-02t03:04:05z" 5 4 3 2 1 2020 nil nil 0) ("31 32" nil nil nil 31 nil 2032 nil -1 nil) ("0" nil nil nil nil nil 2000 nil -1 nil) ("3:04pm" nil nil nil nil nil nil nil -1 nil) ("10:11:12 -0330" 12 11 10 nil nil nil nil -1 -12600) ("Sept 3" nil nil nil 3 nil nil nil -1 nil) ("2020-13-45" nil nil nil 45 13 2020 nil -1 nil) ("12 2020 100" nil nil nil 12 nil 2020 nil -1 nil) ("1:02 utc" 0 2 1 nil nil nil nil -1 nil) ("03:04:05.678" 5 4 3 nil nil 678 nil -1 nil))

;;; time-text-3
(progn (require 'time-date) (require 'parse-time)
       (list (condition-case e (date-to-time "junk") (error e)) (date-to-time "Thu Jan  1 00:00:10 1970") (date-to-time "1 Jan 1970 00:01 EST") (days-between "2020-03-01 00:00" "2020-02-01 00:00") (time-to-day-in-year 5097600) (date-days-in-month 1900 2) (time-to-number-of-days 43200)))
;;=> ((error "Invalid date: junk") (0 10) (0 18060) 29 60 28 0.5)

;;; time-text-4
(progn (require 'time-date) (require 'parse-time)
       (format-time-string "%+12F|%_12F|%-F|%010F|%-Y|%_Y|%6G|%E|%1d|%#A|%^B|%-y|%_H|%05e|%3a|%-j|%10s" -60000000000 t))
;;=> "+00068-09-03|    68-09-03|68-09-03|0068-09-03|68|  68|000068|%E|3|MONDAY|SEPTEMBER|68|13|00003|Mon|247|-60000000000"

;;; json-pieces-1
(progn (require 'json)
       (list (t-edit "[1, {\"a\": [true], \"b\": null} ,]x" (json-read-array)) (t-edit "[1 2]" (condition-case e (json-read-array) (error e))) (t-edit "{\"a\" 1}" (condition-case e (json-read-object) (error e))) (t-edit "\\ud83d\\ude00" (json-read-escaped-char)) (t-edit "nul" (condition-case e (json-read-keyword "null") (error e))) (t-edit "" (condition-case e (json-pop) (error e))) (let ((json-object-type 'plist)) (t-edit "{\"a\":1,\"b\":2}" (json-read-object)))))
;;=> (([1 ((a . [t]) (b))] "[1, {\"a\": [true], \"b\": null} ,]-!-x") ((json-array-format "," 50) "[1 -!-2]") ((json-object-format ":" 49) "{\"a\" -!-1}") (128512 "\\ud83d\\ude00-!-") ((json-unknown-keyword "nul") "-!-nul") ((json-end-of-file) "-!-") ((:a 1 :b 2) "{\"a\":1,\"b\":2}-!-"))

;;; json-pieces-2
(progn (require 'json)
       (let (r) (let ((json-post-element-read-function (lambda () (push (point) r)))) (json-read-from-string "{\"a\": 1 , \"b\": [2 , 3 ] }")) (nreverse r)))
;;=> (9 19 23 24)

;;; json-pieces-3
(progn (require 'json)
       (list (t-edit "1 true [2]" (list (json-read) (json-read) (point))) (t-edit "[] {}" (json-pretty-print-buffer)) (json-encode (list (cons 'a (make-hash-table)) '(b . 1.0))) (let ((json-encoding-object-sort-predicate #'string>)) (json-encode '(:a 1 :b 2))) (json-encode-array '(1 (2)))))
;;=> (((1 t 8) "1 true -!-[2]") (nil "-!-[] {}") "{\"a\":{},\"b\":1.0}" "{\"b\":2,\"a\":1}" "[1,[2]]")

;;; json-pieces-4
(progn (require 'json)
       (mapcar (lambda (s) (condition-case e (t-edit s (json-read)) (error (car e)))) '("1 ," "1  x" "true  ," "null x" "\"a\" ," "[1] ," "1 " "1.5 ]" "1x" "true1" "1:" "1[" "null\"" "1\n2")))
;;=> ((1 "1 -!-,") (1 "1  -!-x") (t "true  -!-,") (nil "null -!-x") ("a" "\"a\"-!- ,") ([1] "[1]-!- ,") (1 "1 -!-") (1.5 "1.5 -!-]") json-number-format json-unknown-keyword json-number-format json-number-format json-unknown-keyword (1 "1\n-!-2"))

;;; url-expand-1
(progn (require 'url-expand)
       (mapcar (lambda (u) (url-expand-file-name u "http://a/b/c/d;p?q")) '("g" "./g" "g/" "/g" "//g" "?y" "g?y#s" "#s" "." ".." "../../../g" "g/../h" "ftp://x/y")))
;;=> ("http://a/b/c/g" "http://a/b/c/g" "http://a/b/c/g/" "http://a/g" "http://g" "http://a/b/c/d;p?y" "http://a/b/c/g?y#s" "http://a/b/c/d;p?q#s" "http://a/b/c/" "http://a/b/" "http://a/g" "http://a/b/c/h" "ftp://x/y")

;;; printer-1
(let ((print-circle t)) (list (prin1-to-string (list [] [])) (let ((s "a")) (prin1-to-string (list s s))) (prin1-to-string (read "#1=#s(a #1#)")) (prin1-to-string (read "(#1=[#1# #2=(b)] . #2#)"))))
;;=> ("(#1=[] #1#)" "(\"a\" \"a\")" "#1=#s(a #1#)" "(#1=[#1# #2=(b)] . #2#)")
