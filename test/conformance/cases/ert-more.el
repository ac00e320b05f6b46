;; What ERT says about failures, and the helpers of ert-x.

;;; failure-descriptions
(progn (require 'ert)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((should (when nil (when 1 2))) (should-not (and (when 1 2))) (should (not (car '(1)))) (should (car 1)) (should-not 1) (should-error (car 1) :type 'arith-error) (should-error (list (car 1)) :type 'arith-error) (should-error x) (should-error 1) (should-error (pcase 1 (nil 1))) (should-error 1 :foo 1) (should-error (signal 'quit nil)) (should-not (equal 1 1)) (should (string= "a" "b")))))
;;=> ((signaled (ert-test-failed ((should (when nil (when 1 2))) :form (if nil (progn (if 1 (progn 2)))) :value nil))) (signaled (ert-test-failed ((should-not (and (when 1 2))) :form (and (if 1 (progn 2))) :value 2))) (signaled (ert-test-failed ((should (not (car '(1)))) :form (not 1) :value nil))) (signaled (wrong-type-argument listp 1)) (signaled (ert-test-failed ((should-not 1) :form 1 :value 1))) (signaled (ert-test-failed ((should-error (car 1) :type 'arith-error) :form (car 1) :condition (wrong-type-argument listp 1) :fail-reason "the error signaled did not have the expected type"))) (signaled (ert-test-failed ((should-error (list (car 1)) :type 'arith-error) :form (signal wrong-type-argument (listp 1)) :condition (wrong-type-argument listp 1) :fail-reason "the error signaled did not have the expected type"))) (void-variable x) (signaled (ert-test-failed ((should-error 1) :form 1 :value 1 :fail-reason "did not signal an error"))) (error "Unknown pattern ‘nil’") (signaled (error "Keyword argument :foo not one of (:type :exclude-subtypes)")) (signaled (quit)) (signaled (ert-test-failed ((should-not (equal 1 1)) :form (equal 1 1) :value t :explanation nil))) (signaled (ert-test-failed ((should (string= "a" "b")) :form (string= "a" "b") :value nil))))

;;; explain-equal
(progn (require 'ert)
       (mapcar (lambda (p) (ert--explain-equal (car p) (cadr p))) `((1 2) (1 a) (nil (a)) ((a) nil) (a "a") (1 1.0) (1.0 2.0) (-1 -2) ((a . b) (a . c)) ((a . b) (c . b)) ((a b) (a . b)) ([1] [1 2]) ([1] "a") ("a" "b") (a ,(make-symbol "a")) (nil t) ((1 2) (1)) (#s(x 1) #s(x 2)) ((a) [a]) ("a" 1) (,(expt 2 70) 1))))
;;=> ((different-atoms (1 "#x1" "?\1") (2 "#x2" "?\2")) (different-types 1 a) (different-types nil (a)) (different-types (a) nil) (different-types a "a") (different-types 1 1.0) (different-atoms 1.0 2.0) (different-atoms (-1 "#x-1") (-2 "#x-2")) (cdr (different-atoms b c)) (car (different-atoms a c)) (one-list-proper-one-improper (a b) (a . b)) (arrays-of-different-length 1 2 [1] [1 2] first-mismatch-at 1) (different-types [1] "a") (array-elt 0 (different-atoms (97 "#x61" "?a") (98 "#x62" "?b"))) (different-symbols-with-the-same-name a a) (different-atoms nil t) (proper-lists-of-different-length 2 1 (1 2) (1) first-mismatch-at 1) (array-elt 1 (different-atoms (1 "#x1" "?\1") (2 "#x2" "?\2"))) (different-types (a) [a]) (different-types "a" 1) (different-atoms (1180591620717411303424 "#x400000000000000000") (1 "#x1" "?\1")))

;;; explain-properties
(progn (require 'ert)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((ert--explain-equal-including-properties #("foo" 0 1 (a b)) "foo") (ert--explain-equal-including-properties #("foo" 1 3 (a b)) #("foo" 0 1 (c d))) (ert--plist-difference-explanation '(a b c t) '(a b)) (ert--plist-difference-explanation '(a (b)) '(a (c))) (ert--significant-plist-keys '(a b c nil a d e f)) (ert--parse-keys-and-body '(:a 1 :b 2 c)) (ert--parse-keys-and-body '(:a)) (should (equal-including-properties #("a" 0 1 (a b)) "a")))))
;;=> ((char 0 "f" (different-properties-for-key a (different-atoms b nil)) context-before "" context-after "oo") (char 0 "f" (different-properties-for-key c (different-atoms nil d)) context-before "" context-after "oo") (different-properties-for-key c (different-atoms t nil)) (different-properties-for-key a (list-elt 0 (different-atoms b c))) (a e) ((:a 1 :b 2) (c)) (signaled (error "Value expected after keyword :a in (:a)")) (signaled (ert-test-failed ((should (equal-including-properties #("a" 0 1 (a b)) "a")) :form (equal-including-properties #("a" 0 1 (a b)) "a") :value nil))))

;;; result-labels
(progn (require 'ert)
       (mapcar (lambda (r) (list (ert-char-for-test-result r t) (ert-char-for-test-result r nil) (ert-string-for-test-result r t) (ert-string-for-test-result r nil))) (list nil (make-ert-test-passed) (make-ert-test-aborted-with-non-local-exit) (make-ert-test-failed :condition 1 :backtrace 1 :infos 1) (make-ert-test-skipped :condition 1 :backtrace 1 :infos 1) (make-ert-test-quit :condition 1 :backtrace 1 :infos 1))))
;;=> ((45 45 "unknown" "UNKNOWN") (46 80 "passed" "PASSED") (97 65 "aborted" "ABORTED") (102 70 "failed" "FAILED") (115 83 "skipped" "SKIPPED") (113 81 "quit" "QUIT"))

;;; selector-order
(progn (require 'ert)
       (progn (ert-deftest s1 () :tags '(a) 1) (ert-deftest s2 () :tags '(a b) 1) (ert-deftest s3 () 1) (mapcar (lambda (s) (mapcar #'ert-test-name (ert-select-tests s t))) '((or s3 s1) (or s1 "^s[0-9]") (or (tag a) s3) (or s3 (tag a)) (or s1 s2 s3) (and (tag a) (not (tag b))) (and "^s[0-9]" :unexpected) (or)))))
;;=> ((s1 s3) (s1 s2 s3) (s3 s1 s2) (s3 s1 s2) (s1 s3 s2) (s1) (s1 s2 s3) nil)

;;; ert-x-helpers
(progn (require 'ert-x)
       (mapcar (lambda (form) (condition-case e (eval form t) (t (list 'signaled e))))
               '((ert-filter-string "abcabd" "c" '("a\\(b\\)d" 1)) (ert-propertized-string "a" '(f 1) "b" nil "c") (ert-with-message-capture m (message "a %d" 1) (message nil) (princ "x") (print 1) m) (ert-with-test-buffer (:name "n") (buffer-name)) (ert-with-buffer-renamed ("*scratch*") (get-buffer "*scratch*")))))
;;=> ("abad" #("abc" 1 2 (f 1)) "a 1\n" "*Test buffer (<anonymous test>): n*" #<killed buffer>)

;;; result-keeps-messages-and-assertions
(condition-case nil
    (progn (require 'ert)
           (let ((r (ert-run-test (make-ert-test :body (lambda () (message "a") (should t) (should-error (car 1)) (should (car 2)))))))
             (list (ert-test-result-messages r) (ert-test-result-should-forms r))))
  ((debug error) 'escaped))
;;=> ("a\n" (((should t) :form t :value t) ((should-error (car 1)) :form (car 1)) ((should (car 2)) :form (car 2))))

;;; statistics
(condition-case nil
    (progn (require 'ert)
           (ert-deftest st-a () t) (ert-deftest st-b () (should nil)) (ert-deftest st-c () (skip-unless nil))
           (ert-deftest st-d () :expected-result :failed (error "Known"))
           (let ((stats (ert-run-tests "\\`st-" #'ignore)))
             (mapcar (lambda (f) (funcall f stats))
                     '(ert-stats-total ert-stats-completed ert-stats-completed-expected ert-stats-completed-unexpected ert-stats-skipped))))
  ((debug error) 'escaped))
;;=> (4 4 2 1 1)
