;;; ert-report.el --- running tests and reporting on them  -*- lexical-binding: t -*-

(defvar ert-quiet nil
  "If not nil, a batch run does not report on each test.")

(defvar ert-batch-backtrace-right-margin 70
  "The longest line in a reported backtrace, or nil for no limit.")

(defvar ert-batch-print-length 10
  "The `print-length' for the conditions that a batch run reports.")

(defvar ert-batch-print-level 5
  "The `print-level' for the conditions that a batch run reports.")

(defun ert--result-name (result)
  (cond ((null result) "unknown")
        ((ert-test-passed-p result) "passed")
        ((ert-test-failed-p result) "failed")
        ((ert-test-skipped-p result) "skipped")
        ((ert-test-quit-p result) "quit")
        (t "aborted")))

(defun ert-string-for-test-result (result expectedp)
  "Return a word for RESULT, in upper case unless EXPECTEDP."
  (if expectedp (ert--result-name result) (upcase (ert--result-name result))))

(defun ert-char-for-test-result (result expectedp)
  "Return the character that stands for RESULT, by whether it was EXPECTEDP."
  (let ((initial (aref (ert-string-for-test-result result expectedp) 0)))
    (cond ((null result) ?-) ((eq initial ?p) ?.) (t initial))))

(defun ert-reason-for-test-result (result)
  "Return why the test with RESULT failed or was skipped, as a string."
  (if (ert-test-result-with-condition-p result)
      (let ((print-escape-newlines t) (print-level 6) (print-length 10))
        (format "  %S" (car-safe (cdr (ert-test-result-with-condition-condition result)))))
    ""))

(defun ert--timestamp (time)
  (format-time-string "%Y-%m-%d %T%z" time))

(defun ert--format-backtrace (result)
  (mapconcat (lambda (frame)
               (let ((line (format "  %S" (cadr frame))))
                 (substring line 0 (min (length line) (or ert-batch-backtrace-right-margin (length line))))))
             (ert-test-result-with-condition-backtrace result) "\n"))

(defun ert--format-condition (result)
  "Return the `ert-info' messages and the condition of RESULT, indented."
  (with-temp-buffer
    (pcase-dolist (`(,prefix . ,text) (ert-test-result-with-condition-infos result))
      (insert "    " prefix
              (string-replace "\n" (concat "\n" (make-string (+ 4 (length prefix)) ?\s))
                              (if (functionp text) (funcall text) text))
              "\n"))
    (let ((start (point))
          (print-escape-newlines t)
          (print-level ert-batch-print-level)
          (print-length ert-batch-print-length))
      (insert (string-trim-right (pp-to-string (ert-test-result-with-condition-condition result))))
      (indent-rigidly start (point) 4))
    (buffer-string)))

(defun ert--report-test (say stats test result)
  (let ((name (ert-test-name test))
        (expected (ert-test-result-expected-p test result))
        (total (number-to-string (ert-stats-total stats))))
    (cond (expected)
          ((ert-test-passed-p result) (funcall say "Test %S passed unexpectedly" name))
          ((ert-test-result-with-condition-p result)
           (funcall say "Test %S backtrace:" name)
           (when (ert-test-result-with-condition-backtrace result) (funcall say "%s" (ert--format-backtrace result)))
           (funcall say "Test %S condition:" name)
           (funcall say "%s" (ert--format-condition result)))
          (t (funcall say "Test %S aborted with non-local exit" name)))
    (unless ert-quiet
      (funcall say (format "%%9s  %%%dd/%s  %%S (%%f sec)" (length total) total)
               (ert-string-for-test-result result expected) (1+ (ert--stats-test-pos stats test)) name
               (ert-test-result-duration result)))))

(defun ert--report-group (say stats count label belongs)
  "List under LABEL the COUNT tests of STATS for which BELONGS, given a test and its result."
  (when (> count 0)
    (funcall say "%s %s results:" count label)
    (seq-mapn (lambda (test result)
                (when (and result (funcall belongs test result))
                  (funcall say "%9s  %S%s" (ert-string-for-test-result result nil) (ert-test-name test)
                           (if (getenv "EMACS_TEST_VERBOSE") (ert-reason-for-test-result result) ""))))
              (ert--stats-tests stats) (ert--stats-test-results stats))
    (funcall say "%s" "")))

(defun ert--report-summary (say stats aborted)
  (let ((unexpected (ert-stats-completed-unexpected stats))
        (skipped (ert-stats-skipped stats))
        (known (ert--stats-failed-expected stats)))
    (funcall say "\n%sRan %s tests, %s results as expected, %s unexpected%s (%s, %f sec)%s\n"
             (if aborted "Aborted: " "") (ert-stats-total stats) (ert-stats-completed-expected stats) unexpected
             (if (zerop skipped) "" (format ", %s skipped" skipped))
             (ert--timestamp (ert--stats-end-time stats))
             (- (float-time (ert--stats-end-time stats)) (float-time (ert--stats-start-time stats)))
             (if (zerop known) "" (format "\n%s expected failures" known)))
    (ert--report-group say stats unexpected "unexpected" (lambda (test result) (not (ert-test-result-expected-p test result))))
    (ert--report-group say stats skipped "skipped" (lambda (_ result) (ert-test-skipped-p result)))))

(defun ert--reporter (say)
  "Return a listener that reports through SAY, a function like `message'."
  (lambda (event stats &rest details)
    (pcase event
      ('run-started
       (unless ert-quiet
         (funcall say "Running %s tests (%s, selector `%S')"
                  (ert-stats-total stats) (ert--timestamp (ert--stats-start-time stats)) (ert--stats-selector stats))))
      ('test-ended (apply #'ert--report-test say stats details))
      ('run-ended (ert--report-summary say stats (car details))))))

(defun ert-run-tests-batch (&optional selector)
  "Run the tests that SELECTOR picks, by default all, and report with `message'.
Return the statistics."
  (ert-run-tests (or selector t) (ert--reporter #'message)))

(defun ert-run-tests-batch-and-exit (&optional selector)
  "Like `ert-run-tests-batch', then exit: with 0 if every result was expected, else 1."
  (kill-emacs (if (zerop (ert-stats-completed-unexpected (ert-run-tests-batch selector))) 0 1)))

(define-derived-mode ert-results-mode special-mode "ERT-Results"
  "The major mode of the buffer in which `ert' reports.")

(defun ert-run-tests-interactively (selector &optional buffer-name _message-function)
  "Run the tests that SELECTOR picks, and return the statistics.
The report, as in a batch run, goes to the buffer BUFFER-NAME or \"*ert*\"."
  (interactive (list (read (read-string "Run tests: " nil nil "t"))))
  (let ((buffer (get-buffer-create (or buffer-name "*ert*"))))
    (with-current-buffer buffer
      (ert-results-mode)
      (let ((inhibit-read-only t)) (erase-buffer)))
    (ert-run-tests selector (ert--reporter (lambda (&rest parts)
                                             (with-current-buffer buffer
                                               (let ((inhibit-read-only t))
                                                 (insert (apply #'format-message parts) "\n"))))))))

(defalias 'ert #'ert-run-tests-interactively)
