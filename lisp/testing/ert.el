;;; ert.el --- defining, selecting and running tests  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct ert-test
  name documentation body most-recent-result (expected-result-type :passed) tags)

(cl-defstruct ert-test-result messages should-forms (duration 0))
(cl-defstruct (ert-test-passed (:include ert-test-result)))
(cl-defstruct (ert-test-result-with-condition (:include ert-test-result)) condition backtrace infos)
(cl-defstruct (ert-test-quit (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-failed (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-skipped (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-aborted-with-non-local-exit (:include ert-test-result)))

(define-error 'ert-test-unbound "ERT test is unbound")

;;;; Defining

(defvar ert--names nil
  "Every symbol that has been given a test.")

(defun ert-test-boundp (symbol)
  "Whether SYMBOL names a test."
  (and (get symbol 'ert--test) t))

(defun ert-get-test (symbol)
  "Return the test that SYMBOL names."
  (or (get symbol 'ert--test) (error "No test named `%S'" symbol)))

(defun ert-set-test (symbol test)
  "Make SYMBOL name TEST."
  (unless symbol (error "Attempt to define a test named nil"))
  (unless (memq symbol ert--names) (push symbol ert--names))
  (put symbol 'ert--test test))

(defun ert-make-test-unbound (symbol)
  "Make SYMBOL name no test, and return it."
  (put symbol 'ert--test nil)
  symbol)

(defalias 'ert-delete-test #'ert-make-test-unbound)

(defun ert-delete-all-tests ()
  "Forget every test."
  (interactive)
  (mapc #'ert-make-test-unbound ert--names)
  t)

(defun ert--parse-keys-and-body (forms)
  "Split FORMS into a list of its leading keyword arguments and the rest."
  (let (keys)
    (while (keywordp (car-safe forms))
      (let ((key (pop forms)))
        (unless forms (error "Value expected after keyword %S in %S" key (append keys (list key))))
        (when (plist-member keys key) (warn "Keyword %S appears more than once" key))
        (setq keys (append keys (list key (pop forms))))))
    (list keys forms)))

(defmacro ert-deftest (name parameters &rest body)
  "Define NAME as a test that runs BODY.  PARAMETERS must be empty.
BODY may start with a docstring, then :tags and :expected-result with their values."
  (declare (indent 2) (doc-string 3))
  (when parameters (signal 'wrong-number-of-arguments (list 'ert-deftest (length parameters))))
  (pcase-let* ((documentation (and (stringp (car body)) (list :documentation (pop body))))
               (`(,keys ,forms) (ert--parse-keys-and-body body))
               (slots nil))
    (while keys
      (push (pcase (pop keys)
              (:tags :tags)
              (:expected-result :expected-result-type)
              (key (error "Keyword argument %s not one of (:expected-result :tags)" key)))
            slots)
      (push (pop keys) slots))
    `(progn (ert-set-test ',name (make-ert-test :name ',name ,@documentation ,@(nreverse slots)
                                                :body (lambda () (let ((lexical-binding ,lexical-binding)) ,@(or forms '(nil))))))
            ',name)))

;;;; Running one test

(defvar ert-debug-on-error nil
  "If not nil, an error in a test goes on to the caller of the test.")

(defvar ert--running-tests nil
  "The tests in progress, innermost first.")

(defun ert-running-test ()
  "Return the outermost test in progress."
  (car (last ert--running-tests)))

(defun ert-pass ()
  "End the current test as passed."
  (throw 'ert--finish (make-ert-test-passed)))

(defun ert--result-of-signal (condition frames)
  (funcall (pcase (car condition)
             ('quit #'make-ert-test-quit)
             ('ert-test-skipped #'make-ert-test-skipped)
             (_ #'make-ert-test-failed))
           :condition condition :infos (reverse ert--infos)
           :backtrace (seq-take-while (lambda (frame) (not (eq (cadr frame) 'ert--call-body))) frames)))

(defun ert--call-body (test propagate)
  "Call the body of TEST.  A signal ends it, unless PROPAGATE and no debugger takes it."
  (handler-bind-1 (ert-test-body test)
                  t (lambda (condition)
                      (let ((wanted (and propagate (not (eq (car condition) 'ert-test-skipped))))
                            (debug (and (not (eq (bound-and-true-p debugger) 'debug)) (bound-and-true-p debugger))))
                        (when (and wanted debug) (funcall debug 'error condition))
                        (when (or debug (not wanted))
                          (throw 'ert--finish (ert--result-of-signal condition (cdr (backtrace-frames)))))))))

(defun ert--run-body (test)
  "Call the body of TEST in a new buffer, and return the result."
  (let ((ert--infos nil))
    (catch 'ert--finish
      (with-temp-buffer
        (save-window-excursion
          (if ert-debug-on-error
              (ert--call-body test t)
            ;; After runaway recursion there is no room to make the result where the error is.
            (condition-case overflow (ert--call-body test nil)
              (error (throw 'ert--finish (ert--result-of-signal overflow nil)))))))
      (make-ert-test-passed))))

(defun ert-run-test (test)
  "Run TEST, and return the result, which also becomes its most recent one."
  (let* ((log (get-buffer-create "*Messages*"))
         (log-start (with-current-buffer log (point-max-marker)))
         (started (float-time))
         (result (make-ert-test-aborted-with-non-local-exit))
         descriptions)
    (setf (ert-test-most-recent-result test) nil)
    (unwind-protect
        (let ((ert--should-execution-observer (lambda (description) (push description descriptions)))
              (ert--running-tests (cons test ert--running-tests))
              (message-log-max t))
          (setq result (ert--run-body test)))
      (setf (ert-test-result-messages result)
            (if (buffer-live-p log) (with-current-buffer log (buffer-substring log-start (point-max))) "")
            (ert-test-result-should-forms result) (nreverse descriptions)
            (ert-test-result-duration result) (- (float-time) started)
            (ert-test-most-recent-result test) result)
      (set-marker log-start nil))))

(defun ert-test-result-type-p (result type)
  "Whether RESULT is of TYPE.
That is nil, t, :passed, :failed, :skipped, (satisfies PREDICATE), or types
combined with `and', `or' and `not'."
  (pcase-exhaustive type
    ((or 'nil 't) type)
    (:passed (ert-test-passed-p result))
    (:failed (ert-test-failed-p result))
    (:skipped (ert-test-skipped-p result))
    (`(and . ,types) (seq-every-p (lambda (type) (ert-test-result-type-p result type)) types))
    (`(or . ,types) (seq-some (lambda (type) (ert-test-result-type-p result type)) types))
    (`(not ,type) (not (ert-test-result-type-p result type)))
    (`(satisfies ,predicate) (funcall predicate result))))

(defun ert-test-result-expected-p (test result)
  "Whether RESULT is what TEST expects.  Being skipped always is."
  (or (ert-test-skipped-p result) (ert-test-result-type-p result (ert-test-expected-result-type test))))

;;;; Selecting

(defun ert--named-test (designator)
  (cond ((ert-test-p designator) designator)
        ((ert-test-boundp designator) (ert-get-test designator))
        (t (signal 'cl-assertion-failed '((ert-test-boundp selector))))))

(defun ert-select-tests (selector universe)
  "Return the tests that SELECTOR picks from the list UNIVERSE, or from all if that is t.
A selector is nil, t, :new, :passed, :failed, :expected, :unexpected, a regexp
for names, a test or its name, (member TESTS...), (eql TEST), (tag TAG),
\(satisfies PREDICATE), or selectors combined with `and', `or' and `not'."
  (let ((keep (lambda (predicate)
                (seq-filter predicate
                            (if (eq universe t)
                                (seq-keep (lambda (name) (get name 'ert--test)) (seq-sort #'string< ert--names))
                              universe)))))
    (pcase-exhaustive selector
      ('nil nil)
      ('t (funcall keep #'always))
      (:new (funcall keep (lambda (test) (not (ert-test-most-recent-result test)))))
      ((or :passed :failed)
       (funcall keep (lambda (test) (ert-test-result-type-p (ert-test-most-recent-result test) selector))))
      (:expected (funcall keep (lambda (test) (ert-test-result-expected-p test (ert-test-most-recent-result test)))))
      (:unexpected (ert-select-tests '(not :expected) universe))
      ((pred stringp)
       (funcall keep (lambda (test) (and (ert-test-name test) (string-match-p selector (symbol-name (ert-test-name test)))))))
      ((or (pred symbolp) (pred ert-test-p)) (list (ert--named-test selector)))
      (`(,(or 'member 'eql) . ,tests) (mapcar #'ert--named-test tests))
      (`(and . ,selectors)
       (ert-select-tests t (seq-reduce (lambda (tests next) (ert-select-tests next tests)) selectors universe)))
      (`(or . ,selectors)
       (seq-reduce (lambda (tests next) (cl-union (ert-select-tests next universe) tests)) (reverse selectors) nil))
      (`(not ,other) (let ((unwanted (ert-select-tests other universe))) (funcall keep (lambda (test) (not (memq test unwanted))))))
      (`(tag ,tag) (funcall keep (lambda (test) (member tag (ert-test-tags test)))))
      (`(satisfies ,predicate) (funcall keep predicate)))))

;;;; Running many tests

(cl-defstruct (ert--stats (:constructor ert--new-stats))
  selector tests test-map test-results start-time end-time aborted-p current-test
  (passed-expected 0) (passed-unexpected 0) (failed-expected 0) (failed-unexpected 0) (skipped 0))

(defun ert--stats-key (test)
  (or (ert-test-name test) test))

(defun ert--make-stats (tests selector)
  (let ((positions (make-hash-table :test 'eq)))
    (seq-do-indexed (lambda (test position) (puthash (ert--stats-key test) position positions)) tests)
    (ert--new-stats :selector selector :tests (vconcat tests) :test-map positions
                    :test-results (make-vector (length tests) nil))))

(defun ert--stats-test-pos (stats test)
  (gethash (ert--stats-key test) (ert--stats-test-map stats)))

(defun ert--stats-count (stats position change)
  "Add CHANGE to the count in STATS for the result at POSITION."
  (let* ((result (aref (ert--stats-test-results stats) position))
         (expected (and result (ert-test-result-expected-p (aref (ert--stats-tests stats) position) result))))
    (cond ((ert-test-skipped-p result) (cl-incf (ert--stats-skipped stats) change))
          ((ert-test-passed-p result)
           (if expected (cl-incf (ert--stats-passed-expected stats) change) (cl-incf (ert--stats-passed-unexpected stats) change)))
          ((ert-test-failed-p result)
           (if expected (cl-incf (ert--stats-failed-expected stats) change) (cl-incf (ert--stats-failed-unexpected stats) change))))))

(defun ert--stats-set-test-and-result (stats position test result)
  (ert--stats-count stats position -1)
  (remhash (ert--stats-key (aref (ert--stats-tests stats) position)) (ert--stats-test-map stats))
  (puthash (ert--stats-key test) position (ert--stats-test-map stats))
  (aset (ert--stats-tests stats) position test)
  (aset (ert--stats-test-results stats) position result)
  (ert--stats-count stats position 1))

(defun ert-stats-total (stats)
  "Return how many tests the run STATS selected."
  (length (ert--stats-tests stats)))

(defun ert-stats-completed-expected (stats)
  "Return how many tests in STATS passed or failed as expected."
  (+ (ert--stats-passed-expected stats) (ert--stats-failed-expected stats)))

(defun ert-stats-completed-unexpected (stats)
  "Return how many tests in STATS passed or failed against expectation."
  (+ (ert--stats-passed-unexpected stats) (ert--stats-failed-unexpected stats)))

(defun ert-stats-skipped (stats)
  "Return how many tests in STATS were skipped."
  (ert--stats-skipped stats))

(defun ert-stats-completed (stats)
  "Return how many tests in STATS have passed, failed or been skipped."
  (+ (ert-stats-completed-expected stats) (ert-stats-completed-unexpected stats) (ert-stats-skipped stats)))

(defun ert-run-or-rerun-test (stats test listener)
  "Run TEST, record its result in STATS, and tell LISTENER."
  (let ((position (ert--stats-test-pos stats test)))
    (ert--stats-set-test-and-result stats position test nil)
    (setf (ert--stats-current-test stats) test)
    (funcall listener 'test-started stats test)
    (unwind-protect (ert-run-test test)
      (let ((result (ert-test-most-recent-result test)))
        (ert--stats-set-test-and-result stats position test result)
        (funcall listener 'test-ended stats test result))
      (setf (ert--stats-current-test stats) nil))))

(defun ert-run-tests (selector listener &optional _interactively)
  "Run the tests that SELECTOR picks, and return the statistics.
LISTENER is called with `run-started', `test-started', `test-ended' or
`run-ended', the statistics, and what else belongs to the event."
  (let* ((tests (ert-select-tests selector t))
         (stats (ert--make-stats tests selector))
         (aborted t))
    (setf (ert--stats-start-time stats) (current-time))
    (funcall listener 'run-started stats)
    (unwind-protect
        (progn (dolist (test tests) (ert-run-or-rerun-test stats test listener))
               (setq aborted nil))
      (setf (ert--stats-aborted-p stats) aborted
            (ert--stats-end-time stats) (current-time))
      (funcall listener 'run-ended stats aborted))
    stats))

(provide 'ert)
