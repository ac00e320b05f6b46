;;; timer.el --- calling functions later  -*- lexical-binding: t -*-

;; Timers run only while Lisp waits, in `sleep-for' or `sit-for'.  A batch
;; editor is never idle, so idle timers can be made but do not run.
;; A timer is [TRIGGERED HIGH LOW MICRO REPEAT FUNCTION ARGS IDLE PICO ALIGNED].

(defvar timer-list nil
  "The active timers, soonest first.")

(defvar timer-idle-list nil
  "The active idle timers, soonest first.")

(defvar timer-max-repeats 10
  "How many missed runs a repeating timer makes up for at most.")

(defvar timer-duration-words
  (mapcan (lambda (unit) (mapcar (lambda (name) (cons name (car unit))) (cdr unit)))
          '((0.000001 "microsec" "microsecond") (0.001 "millisec" "millisecond") (1 "sec" "second")
            (60 "min" "minute") (3600 "hour") (86400 "day") (604800 "week") (1209600 "fortnight")
            (2592000 "month") (31557600.0 "year")))
  "An alist from the names of units of time to their lengths in seconds.")

(defun timer-create ()
  "Return a new timer with no time and no function."
  (vconcat [t] (make-vector 9 nil)))

(defun timerp (object)
  "Return t if OBJECT is a timer."
  (and (vectorp object) (= (length object) 10)))

(defun timer--check (timer)
  (if (timerp timer) timer (signal 'wrong-type-argument (list 'timerp timer))))

(defun timer--triggered (timer) (aref timer 0))
(defun timer--repeat-delay (timer) (aref timer 4))
(defun timer--function (timer) (aref timer 5))
(defun timer--args (timer) (aref timer 6))
(defun timer--idle-delay (timer) (aref timer 7))
(defun timer--time (timer) (list (aref timer 1) (aref timer 2) (aref timer 3) (aref timer 8)))

(defun timer--seconds (time)
  "Return the time value TIME in seconds."
  (cond ((numberp time) time) ((null time) (timer--clock)) (t (float-time time))))

(defun timer--due (timer)
  "Return when TIMER is due, in seconds."
  (+ (* 65536 (aref timer 1)) (aref timer 2) (/ (aref timer 3) 1e6)))

(defun timer--move (timer time)
  "Make TIMER due at TIME, and return it."
  (let ((micro (round (* 1000000 (timer--seconds time)))))
    (aset (timer--check timer) 1 (floor micro 65536000000))
    (aset timer 2 (mod (floor micro 1000000) 65536))
    (aset timer 3 (mod micro 1000000))
    (aset timer 8 0)
    timer))

(defun timer-set-time (timer time &optional delta)
  "Make TIMER due at TIME, and then every DELTA seconds if that is positive."
  (aset (timer--move timer time) 4 (and (numberp delta) (> delta 0) delta))
  timer)

(defun timer-set-idle-time (timer seconds &optional repeat)
  "Make TIMER due after SECONDS of idleness, each time if REPEAT."
  (aset (timer--move timer seconds) 4 repeat)
  timer)

(defun timer-inc-time (timer seconds &optional micro pico)
  "Put TIMER off by SECONDS, MICRO microseconds and PICO picoseconds."
  (timer--time (timer--move timer (+ (timer--due timer) seconds (/ (or micro 0) 1e6) (/ (or pico 0) 1e12)))))

(defun timer-relative-time (time seconds &optional micro pico)
  "Return TIME plus SECONDS, MICRO microseconds and PICO picoseconds."
  (time-add (time-add time seconds) (list 0 0 (or micro 0) (or pico 0))))

(defun timer-next-integral-multiple-of-time (time seconds)
  "Return the first time after TIME that is a multiple of SECONDS since the epoch."
  (* seconds (1+ (floor (timer--seconds time) seconds))))

(defun timer-until (timer time)
  "Return by how many seconds TIMER is overdue at TIME."
  (- (timer--seconds time) (timer--due timer)))

(defun timer-set-function (timer function &optional args)
  "Make TIMER call FUNCTION with ARGS."
  (aset (timer--check timer) 5 function)
  (aset timer 6 args)
  timer)

(defun timer--enqueue (timer queue triggered idle)
  "Put TIMER in its place in the list that the variable QUEUE holds."
  (unless (and (timerp timer) (all #'integerp (timer--time timer)) (timer--function timer))
    (error "Invalid or uninitialized timer"))
  (aset timer 0 triggered)
  (aset timer 7 idle)
  (set queue (sort (cons timer (copy-sequence (symbol-value queue)))
                   (lambda (a b) (< (timer--due a) (timer--due b)))))
  nil)

(defun timer-activate (timer &optional triggered _reuse-cell)
  "Put TIMER on `timer-list'.  If TRIGGERED, it does not run."
  (timer--enqueue timer 'timer-list triggered nil))

(defun timer-activate-when-idle (timer &optional dont-wait _reuse-cell)
  "Put TIMER on `timer-idle-list'.  DONT-WAIT lets the present idleness count."
  (timer--enqueue timer 'timer-idle-list (not dont-wait) 'idle))

(defun cancel-timer (timer)
  "Stop TIMER from running."
  (setq timer-list (delq (timer--check timer) timer-list)
        timer-idle-list (delq timer timer-idle-list))
  nil)

(defun cancel-function-timers (function)
  "Cancel every timer that calls FUNCTION."
  (interactive "aCancel timers of function: ")
  (dolist (timer (append timer-list timer-idle-list nil))
    (when (eq (timer--function timer) function) (cancel-timer timer))))

(defun timer-event-handler (timer)
  "Run TIMER if it is active, and schedule its next run.  An error in it becomes a message."
  (when (memq (timer--check timer) (append timer-list timer-idle-list))
    (let ((interval (timer--repeat-delay timer))
          (function (timer--function timer)))
      (cancel-timer timer)
      (aset timer 0 t)
      (cond ((null interval))
            ((timer--idle-delay timer) (timer-activate-when-idle timer))
            (t (let ((missed (floor (timer-until timer nil) interval)))
                 (timer-inc-time timer (* interval (if (and timer-max-repeats (> missed timer-max-repeats)) missed 1))))
               (timer-activate timer t)))
      (unwind-protect
          (condition-case problem
              (save-current-buffer (apply function (timer--args timer)))
            (error (message "Error running timer%s: %S"
                            (if (symbolp function) (format-message " `%s'" function) "")
                            problem)))
        (when (and interval (memq timer timer-list)) (aset timer 0 nil))))))

(defun timer-duration (string)
  "Return the seconds in STRING, such as \"2 hours 35 min\", or nil if it is no duration."
  (let ((total 0) (index 0) (case-fold-search t))
    (while (and total (eq index (string-match "[ \t]*\\([0-9.]+\\)?[ \t]*\\([a-z]*[a-rt-z]\\)s?[ \t]*" string index)))
      (let ((unit (cdr (assoc (match-string 2 string) timer-duration-words))))
        (setq total (and unit (+ total (* unit (string-to-number (or (match-string 1 string) "1")))))
              index (match-end 0))))
    (cond ((eq index (length string)) total)
          ((string-match-p "\\`[0-9.]+\\'" string) (string-to-number string)))))

(defun timer--time-of-day (string)
  "Return the time today that STRING, such as \"11:23pm\", names."
  (let ((case-fold-search t))
    (unless (string-match "\\`[ \t]*\\([0-9][0-9]?\\)\\(?:[:.]?\\([0-9][0-9]\\)\\)?\\(?:\\([ap]\\)m\\)?\\'" string)
      (error "Invalid time specification"))
    (let ((hour (string-to-number (match-string 1 string)))
          (minute (string-to-number (or (match-string 2 string) "0")))
          (half (match-string 3 string)))
      (when half (setq hour (+ (% hour 12) (if (equal (downcase half) "p") 12 0))))
      (encode-time `(0 ,minute ,hour ,@(nthcdr 3 (decode-time)))))))

(defun run-at-time (time repeat function &rest args)
  "Call FUNCTION with ARGS at TIME, and then every REPEAT seconds if that is non-nil.
TIME is nil for now, a number of seconds from now, a duration or time of
day as a string, a time value, or t for the next multiple of REPEAT.
Returns a timer for `cancel-timer'."
  (interactive "sRun at time: \nNRepeat interval: \naFunction: ")
  (when (and (numberp repeat) (< repeat 0)) (error "Invalid repetition interval"))
  (let* ((delay (if (stringp time) (timer-duration time) time))
         (due (cond ((numberp delay) (+ (timer--clock) delay))
                    ((stringp time) (timer--time-of-day time))
                    ((and (eq time t) repeat) (timer-next-integral-multiple-of-time nil repeat))
                    ((listp time) time)
                    (t (error "Invalid time specification"))))
         (timer (timer-set-function (timer-set-time (timer-create) due repeat) function args)))
    (aset timer 9 (eq time t))
    (timer-activate timer)
    timer))

(defun run-with-timer (seconds repeat function &rest args)
  "Call FUNCTION with ARGS after SECONDS, and then every REPEAT seconds if that is non-nil."
  (interactive "sRun after delay (seconds): \nNRepeat interval: \naFunction: ")
  (apply #'run-at-time seconds repeat function args))

(defun run-with-idle-timer (seconds repeat function &rest args)
  "Return a timer to call FUNCTION with ARGS after SECONDS of idleness, each time if REPEAT."
  (let ((timer (timer-set-function (timer-set-idle-time (timer-create) seconds repeat) function args)))
    (timer-activate-when-idle timer t)
    timer))

(defun current-idle-time ()
  "Return nil, since a batch editor is never idle."
  nil)

(defun timer--waiting ()
  "Return the active timers that are not running."
  (delq nil (mapcar (lambda (timer) (and (not (timer--triggered timer)) timer)) timer-list)))

(defun timer--run-due ()
  "Run the timers that are due now."
  (let ((now (timer--clock)))
    (dolist (timer (timer--waiting))
      (when (<= (timer--due timer) now)
        (let ((deactivate-mark (bound-and-true-p deactivate-mark)) (inhibit-quit t))
          (save-match-data (timer-event-handler timer)))))))

(defun sleep-for (seconds &optional milliseconds)
  "Wait SECONDS and MILLISECONDS, running the timers that fall due."
  (let ((duration (+ (float seconds) (/ (or milliseconds 0) 1000.0))))
    (when (> duration 0)
      (let ((end (+ (timer--clock) duration)))
        (while (progn (timer--run-due) (< (timer--clock) end))
          (let ((next (car (timer--waiting))))
            (timer--wait-until (if next (min end (timer--due next)) end))))))))

(defun sit-for (seconds &optional nodisp _obsolete)
  "Wait SECONDS as `sleep-for' does, and return t.  A number as NODISP adds milliseconds."
  (sleep-for seconds (and (numberp nodisp) nodisp))
  t)

(defmacro with-timeout (limit &rest body)
  "Run BODY.  LIMIT is (SECONDS FORM...): if BODY is waiting after SECONDS, run the FORMs instead."
  (declare (indent 1))
  `(timer--call-with-timeout ,(car limit) (lambda () ,@body) (lambda () ,@(cdr limit))))

(defun timer--call-with-timeout (seconds body on-timeout)
  (let* ((tag (list 'timeout))
         (timer (run-with-timer seconds nil #'throw tag tag))
         (result (catch tag (unwind-protect (funcall body) (cancel-timer timer)))))
    (if (eq result tag) (funcall on-timeout) result)))

(defun y-or-n-p-with-timeout (prompt seconds default)
  "Ask PROMPT as `y-or-n-p' does, but return DEFAULT after SECONDS."
  (with-timeout (seconds default) (y-or-n-p prompt)))

(provide 'timer)
