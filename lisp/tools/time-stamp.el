;;; time-stamp.el --- keeping a date up to date in a file  -*- lexical-binding: t -*-

(defvar time-stamp-active t "Whether `time-stamp' changes anything.")
(defvar time-stamp-format "%Y-%02m-%02d %02H:%02M:%02S %l" "What a stamp looks like; see `time-stamp-string'.")
(defvar time-stamp-time-zone nil "The time zone of stamps, as `format-time-string' takes it.")
(defvar time-stamp-start "Time-stamp:[ \t]+\\\\?[\"<]+" "A regexp for what comes before a stamp.")
(defvar time-stamp-end "\\\\?[\">]" "A regexp for what comes after a stamp.")
(defvar time-stamp-line-limit 8 "How many lines at the start to search: at the end if negative, all if 0.")
(defvar time-stamp-count 1 "How many stamps to update.")
(defvar time-stamp-pattern nil "If a string, LIMIT/ then the start, the format and the end, in place of their variables.")

(local-variables--safe
 (stringp time-stamp-format time-stamp-start time-stamp-end time-stamp-pattern time-stamp-time-zone)
 (integerp time-stamp-line-limit time-stamp-count))

(defun time-stamp--offset (flags width time)
  "The zone's offset at TIME, with FLAGS and WIDTH."
  (let* ((colons (cl-count ?: flags))
         (exact (format-time-string "%::z" time time-stamp-time-zone))
         (least (cond ((or (= colons 3) (string-search "-" flags)) 3) ((or (= colons 2) (string-search "_" flags)) 9) (t 6))))
    (while (and (> (length exact) least) (string-suffix-p ":00" exact)) (setq exact (substring exact 0 -3)))
    (string-pad (if (= colons 0) (string-replace ":" "" exact) exact) width)))

(defun time-stamp--field (flags digits letter time)
  "The text for the directive with FLAGS, the width DIGITS and LETTER, at TIME."
  (let* ((has (lambda (flag) (string-search flag flags)))
         (show (lambda (directive) (format-time-string directive time time-stamp-time-zone)))
         (width (string-to-number digits))
         (upper (or (funcall has "#") (funcall has "^")))
         (value
          (pcase letter
            ((or ?a ?b ?A ?B)
             (let* ((long (or (funcall has ":") (memq letter '(?A ?B))))
                    (name (funcall show (string ?% (if long (upcase letter) letter)))))
               (if (or upper (and (memq letter '(?A ?B)) (> width 0) (not (funcall has ":")))) (upcase name) name)))
            ((or ?d ?H ?I ?m ?M ?S ?y ?Y ?w)
             (let ((long-year (and (eq letter ?y) (or (funcall has ":") (> width 2)))))
               (when (and (= width 0) (not (memq letter '(?w ?Y))) (not (funcall has ":")) (not (funcall has "-")))
                 (setq width 2 digits (if (funcall has "_") "" "0")))
               (string-to-number (funcall show (string ?% (if long-year ?Y letter))))))
            (?p (funcall show (if (funcall has "#") "%#p" "%p")))
            (?P (funcall show "%p"))
            (?Z (funcall show (if (funcall has "#") "%#Z" "%Z")))
            (?z (cond ((funcall has "#") "")
                      ((and (equal flags "") (= width 0)) (funcall show "%#Z"))
                      (t (prog1 (time-stamp--offset flags width time) (setq width 0)))))
            (?f (if buffer-file-name (file-name-nondirectory buffer-file-name) "(no file)"))
            (?F (or buffer-file-name "(no file)"))
            ((or ?l ?u) (user-login-name))
            ((or ?L ?U) (user-full-name))
            ((or ?h ?s ?Q) (system-name))
            (?q (car (split-string (system-name) "\\.")))
            (?% "%")
            (_ ""))))
    (cond ((integerp value) (string-pad (number-to-string value) width (if (string-prefix-p "0" digits) ?0 ?\s) t))
          ((> width 0) (string-pad (string-limit value width) width nil t))
          (t value))))

(defun time-stamp-string (&optional format time)
  "Return the stamp for TIME, by default now, in FORMAT, by default `time-stamp-format'.
Beside dates, %f and %F give the file, %l and %L the user, and %q and %Q the machine."
  (replace-regexp-in-string
   "%\\([-_#^:]*\\)\\([0-9]*\\)\\(:*\\)\\(.\\)"
   (lambda (directive)
     (let ((parts (mapcar (lambda (group) (match-string group directive)) '(1 2 3 4))))
       (save-match-data (time-stamp--field (concat (car parts) (nth 2 parts)) (nth 1 parts) (aref (nth 3 parts) 0) time))))
   (or format time-stamp-format) t t))

(defun time-stamp--settings ()
  "Return (LIMIT START FORMAT END)."
  (let* ((pattern (or time-stamp-pattern ""))
         (field "%[-.,:@+_ #^()0-9]*[A-Za-z%]")
         (part (lambda (group) (and (> (length (match-string group pattern)) 0) (match-string group pattern)))))
    (string-match (concat "\\`\\(?:\\(-?[0-9]+\\)/\\)?\\([^%]*\\)\\(\\(?:[^%]*" field "\\)*\\)\\([^%]*\\)") pattern)
    (list (if (funcall part 1) (string-to-number (funcall part 1)) time-stamp-line-limit)
          (or (funcall part 2) time-stamp-start)
          (if (member (funcall part 3) '(nil "%%")) time-stamp-format (funcall part 3))
          (or (funcall part 4) time-stamp-end))))

(defun time-stamp ()
  "Update the stamp between `time-stamp-start' and `time-stamp-end', if the buffer has one."
  (interactive)
  (pcase-let ((`(,lines ,start ,format ,end) (time-stamp--settings))
              (case-fold-search nil)
              (left (if time-stamp-active time-stamp-count 0)))
    (save-excursion
      (save-restriction
        (widen)
        (goto-char (if (< lines 0) (point-max) (point-min)))
        (let ((limit (copy-marker (if (> lines 0) (line-beginning-position (1+ lines)) (point-max)))))
          (when (< lines 0) (forward-line lines))
          (while (and (> left 0) (< (point) limit) (re-search-forward start limit t))
            (let ((from (point)))
              (if (not (re-search-forward end (line-beginning-position (+ 2 (cl-count ?\n format))) t))
                  (forward-line)
                (let* ((to (match-beginning 0))
                       (new (time-stamp-string format)))
                  (unless (equal new (buffer-substring from to))
                    (goto-char from)
                    (insert-and-inherit new)
                    (delete-char (- to from))))
                (setq left (1- left)))))))))
  nil)

(defun time-stamp-toggle-active (&optional arg)
  "Toggle `time-stamp-active', or with ARG set it to whether that is positive."
  (interactive "P")
  (setq time-stamp-active (if arg (> (prefix-numeric-value arg) 0) (not time-stamp-active)))
  (message "time-stamp is now %s." (if time-stamp-active "active" "off")))

(provide 'time-stamp)
