;;; iso8601.el --- dates, times, durations and intervals in ISO 8601  -*- lexical-binding: t -*-

;; Results have the shape of `decode-time', with nil for what the text does not say.

(defun iso8601--fields (pattern text)
  "Return the groups of PATTERN if it matches all of TEXT.  In PATTERN, # is a digit and <> a group."
  (let ((case-fold-search nil)
        (regexp (replace-regexp-in-string
                 "[#<>{}]"
                 (lambda (mark) (cdr (assoc mark '(("#" . "[0-9]") ("<" . "\\(") (">" . "\\)") ("{" . "\\(?:") ("}" . "\\)")))))
                 pattern t t)))
    (save-match-data
      (and (string-match (concat "\\`" regexp "\\'") text)
           (mapcar (lambda (group) (match-string group text)) (number-sequence 1 (seq-count (lambda (c) (eq c ?<)) pattern)))))))

(defun iso8601--numbers (pattern text)
  (mapcar (lambda (field) (and field (string-to-number field))) (iso8601--fields pattern text)))

(defun iso8601--refuse (text)
  (signal 'wrong-type-argument text))

(defun iso8601--day (year month day)
  (list nil nil nil day month year nil -1 nil))

(defun iso8601--nth-day (year ordinal)
  "Return day number ORDINAL of YEAR, which may fall in a neighbouring year."
  (let ((date (decode-time (encode-time 0 0 0 ordinal 1 year t) t)))
    (iso8601--day (nth 5 date) (nth 4 date) (nth 3 date))))

(defun iso8601--week-day (year week day)
  ;; The first week is the one with January 4th.
  (let ((since-monday (mod (1- (nth 6 (decode-time (encode-time 0 0 0 4 1 year t) t))) 7)))
    (iso8601--nth-day year (+ (- 3 since-monday) (* 7 (1- week)) (or day 0)))))

(defun iso8601--date (text)
  (seq-some (lambda (layout)
              (let ((numbers (iso8601--numbers (car layout) text)))
                (and numbers (apply (cdr layout) numbers))))
            `(("<[-+]?####>{-<##>}?" . ,(lambda (year month) (iso8601--day year month nil)))
              ("<[-+]?####>-?<##>-?<##>" . iso8601--day)
              ("--<##>{-?<##>}?" . ,(lambda (month day) (iso8601--day nil month day)))
              ("---<##>" . ,(lambda (day) (iso8601--day nil nil day)))
              ("<[-+]?####>-?<###>" . iso8601--nth-day)
              ("<[-+]?####>-?W<##>{-?<#>}?" . iso8601--week-day))))

(defun iso8601--zone (text)
  (pcase (iso8601--fields "<[-+]><##>{:?<##>}?" text)
    (`(,sign ,hours ,minutes)
     (* (if (equal sign "-") -1 1) (+ (* 60 (string-to-number hours)) (string-to-number (or minutes "0")))))
    (_ (and (equal text "Z") 0))))

(defun iso8601--time (text exact)
  (pcase (iso8601--fields "<##>{:?<##>{:?<##>}?}?{[.,]<#+>}?<[-+Z].*>?" text)
    (`(,hour ,minute ,second ,digits ,zone)
     (let ((clock (mapcar (lambda (field) (string-to-number (or field "0"))) (list second minute hour)))
           (offset (and zone (iso8601--zone zone))))
       (when (and digits exact)
         (let ((scale (expt 10 (length digits)))
               (fraction (string-to-number digits)))
           (if second
               (setcar clock (cons (+ (* (car clock) scale) fraction) scale))
             (setcar (if minute clock (cdr clock)) (round (* 60 fraction) scale)))))
       (and (or offset (not zone))
            (append clock (list nil nil nil nil (if zone nil -1) (and zone (* 60 offset)))))))))

(defun iso8601--moment (text exact)
  (let* ((split (string-search "T" text))
         (date (iso8601--date (substring text 0 split)))
         (time (and split (iso8601--time (substring text (1+ split)) exact))))
    (if split
        (and date time (append (take 3 time) (take 4 (nthcdr 3 date)) (nthcdr 7 time)))
      date)))

(defun iso8601-parse (string &optional form)
  "Return the date, with any time after a T, in STRING.  FORM t keeps a fraction of the last unit."
  (or (iso8601--moment string (eq form t)) (iso8601--refuse string)))

(defun iso8601-valid-p (string)
  "Return non-nil if `iso8601-parse' can read STRING."
  (and (iso8601--moment string nil) 0))

(defun iso8601-parse-date (string)
  "Return the calendar, ordinal or week date in STRING."
  (or (iso8601--date string) (iso8601--refuse string)))

(defun iso8601-parse-time (string &optional form)
  "Return the time of day, with any zone, in STRING.  FORM t keeps a fraction of the last unit."
  (or (iso8601--time string (eq form t)) (iso8601--refuse string)))

(defun iso8601-parse-zone (string)
  "Return how many minutes east of Greenwich the zone in STRING is."
  (or (iso8601--zone string) (iso8601--refuse string)))

(defun iso8601-parse-duration (string)
  "Return the duration in STRING, such as \"P1DT2H\", \"P3W\" or \"P0001-02-03T04:05:06\"."
  (let ((units (iso8601--numbers "P{<#+>Y}?{<#+>M}?{<#+>D}?{T{<#+>H}?{<#+>M}?{<#+>S}?}?" string))
        (weeks (car (iso8601--numbers "P<#+>W" string))))
    (cond ((seq-some #'identity units) (append (mapcar (lambda (n) (or n 0)) (reverse units)) (list nil -1 nil)))
          (weeks (iso8601--day nil nil (* 7 weeks)))
          ((and (string-prefix-p "P" string) (iso8601--moment (substring string 1) nil)))
          (t (iso8601--refuse string)))))

(defun iso8601-parse-interval (string)
  "Return (START END DURATION) for STRING, which has two of them around a slash."
  (pcase (split-string string "/")
    (`(,(and (pred (string-prefix-p "P")) before) ,after)
     (let ((duration (iso8601-parse-duration before))
           (end (iso8601-parse after)))
       (list (decoded-time-add end (mapcar (lambda (n) (and n (- n))) (take 6 duration))) end duration)))
    (`(,before ,(and (pred (string-prefix-p "P")) after))
     (let ((duration (iso8601-parse-duration after))
           (start (iso8601-parse before)))
       (list start (decoded-time-add start duration) duration)))
    (`(,before ,after)
     (let ((ends (list (iso8601-parse before) (iso8601-parse after))))
       (append ends (list (decode-time (apply #'time-subtract
                                              (mapcar (lambda (end) (encode-time (decoded-time-set-defaults (copy-sequence end))))
                                                      (reverse ends)))
                                       (or (nth 8 (cadr ends)) 0))))))
    (_ (iso8601--refuse string))))

(provide 'iso8601)
