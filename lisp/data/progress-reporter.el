;;; progress-reporter.el --- messages about long jobs  -*- lexical-binding: t -*-

;; A reporter is (NEXT-VALUE . [NEXT-TIME MIN MAX MESSAGE MIN-CHANGE MIN-TIME SUFFIX]).
;; Without a range, NEXT-VALUE is the phase of a spinner.

(defun make-progress-reporter (message &optional min-value max-value current-value min-change min-time)
  "Show MESSAGE, and return an object for `progress-reporter-update'.
With MIN-VALUE and MAX-VALUE it reports percentages, starting from
CURRENT-VALUE, at most once in MIN-CHANGE percent and MIN-TIME seconds."
  (let* ((pause (or min-time 0.2))
         (reporter (cons (or min-value 0)
                         (vector (and (>= pause 0.02) (timer--clock)) min-value max-value
                                 (if (string-match-p "[[:alnum:]]\\'" message) (concat message "...") message)
                                 (min 50 (max 1 (or min-change 1))) pause nil))))
    (progress-reporter-update reporter (or current-value min-value))
    reporter))

(defun progress-reporter--time-to-show-p (settings)
  "Return t if enough time has passed for a reporter with SETTINGS, and start the next pause."
  (let ((due (aref settings 0)))
    (cond ((null due))
          ((>= (timer--clock) due) (aset settings 0 (+ (timer--clock) (aref settings 5))) t))))

(defun progress-reporter-do-update (reporter value &optional suffix)
  "Like `progress-reporter-update', however little VALUE has grown."
  (let* ((settings (cdr reporter))
         (low (aref settings 1))
         (high (aref settings 2))
         (text (aref settings 3))
         (show (progress-reporter--time-to-show-p settings)))
    (if (and low high)
        (let* ((percent (/ (- high low) 100.0))
               (done (if (= high low) 0 (truncate (/ (- value low) percent))))
               (next (min high (+ low (* percent (+ done (if show (aref settings 4) 1)))))))
          (setcar reporter (if (integerp value) (ceiling next) next))
          (when show
            (message "%s%s %s" text (if (> done 0) (format "%d%%" done) "")
                     (aset settings 6 (or suffix (aref settings 6) "")))))
      (when show
        (message "%s %c %s" text (aref "-\\|/" (setcar reporter (% (1+ (car reporter)) 4)))
                 (aset settings 6 (or suffix value (aref settings 6) "")))))))

(defun progress-reporter-update (reporter &optional value suffix)
  "Tell REPORTER that the job has reached VALUE.  SUFFIX is shown after the progress."
  (when (or (not (numberp value)) (>= value (car reporter)))
    (progress-reporter-do-update reporter value suffix)))

(defun progress-reporter-force-update (reporter &optional value new-message suffix)
  "Have REPORTER show VALUE and SUFFIX now, with NEW-MESSAGE if that is given."
  (when new-message (aset (cdr reporter) 3 new-message))
  (when (aref (cdr reporter) 0) (aset (cdr reporter) 0 0.0))
  (progress-reporter-do-update reporter value suffix))

(defun progress-reporter-done (reporter)
  "Show that the job of REPORTER is done."
  (message "%sdone" (aref (cdr reporter) 3)))

(defun progress-reporter--for (reporter total)
  "Return REPORTER, or if it is a message a new one that counts up to TOTAL."
  (if (stringp reporter) (make-progress-reporter reporter 0 total) reporter))

(defun progress-reporter--loop (loop measure spec reporter-form body)
  "Return a LOOP over SPEC that reports progress.  MEASURE counts the rounds."
  (let ((source (make-symbol "source")) (reporter (make-symbol "reporter")) (rounds (make-symbol "rounds")))
    `(let* ((,source ,(cadr spec))
            (,reporter (progress-reporter--for ,reporter-form (,measure ,source)))
            (,rounds 0))
       (,loop (,(car spec) ,source)
              ,@body
              (progress-reporter-update ,reporter (setq ,rounds (1+ ,rounds))))
       (progress-reporter-done ,reporter)
       (or ,@(cddr spec)))))

(defmacro dotimes-with-progress-reporter (spec reporter &rest body)
  "Like `dotimes' over SPEC and BODY, telling REPORTER, which may be a message."
  (declare (indent 2))
  (progress-reporter--loop 'dotimes 'identity spec reporter body))

(defmacro dolist-with-progress-reporter (spec reporter &rest body)
  "Like `dolist' over SPEC and BODY, telling REPORTER, which may be a message."
  (declare (indent 2))
  (progress-reporter--loop 'dolist 'length spec reporter body))
