;; Corners of subr-x, map, seq and ERT.

;;; subr-x-1
(progn (require 'subr-x)
       (list (string-trim "xxaxx" "x+" "x") (string-pad "a" 3 ?. t) (string-pad "abc" 1) (string-limit "abcd" 2 t) (string-limit "aéé" 4 nil 'utf-8) (string-limit "aéé" 3 t 'utf-8) (string-lines "a\n\nb\n") (string-lines "a\n\nb" t) (string-chop-newline "a\n\n") (string-clean-whitespace " a \n b ") (string-fill "aa bb cc dd" 5) (string-blank-p " ") (string-remove-prefix "a" "ab") (string-truncate-left "abcdefgh" 6) (string-join '("a" "b")) (condition-case e (string-pad "a" -1) (error e))))
;;=> ("ax" "..a" "abc" "cd" "a\303\251" "\303\251" ("a" "" "b" "") ("a" "b") "a\n" "a b" "aa bb\ncc dd" 0 "b" "...efgh" "ab" (wrong-type-argument natnump -1))

;;; subr-x-2
(progn (require 'subr-x)
       (list (if-let ((a 1) ((> a 0)) (b (1+ a))) b 0) (if-let (a nil) 1 2 3) (when-let* () 1) (and-let* ()) (and-let* ((x 1))) (let ((x 2)) (and-let* (x (y x)))) (if-let* ((_ 1)) 1) (thread-first 1 (- 2) -) (thread-last 1 (- 2) list) (hash-table-keys #s(hash-table data (a 1 b 2))) (hash-table-values #s(hash-table data (a 1 b 2))) (condition-case e (macroexpand-all '(if-let ((a 1 2)) a)) (error (car e)))))
;;=> (2 3 1 t 1 2 1 1 (1) (a b) (1 2) error)

;;; subr-x-3
(progn (require 'subr-x)
       (t-edit "ab-!-c" (replace-region-contents 1 4 (lambda () "xabc"))))
;;=> (t "xab-!-c")

;;; map-1
(progn (require 'map)
       (list (map-elt '(a 1) 'a) (map-elt '(("a" . 1)) "a") (map-elt [1] 3 'd) (map-elt "a" 0) (map-nested-elt '((a . [1 (:b 2)])) '(a 1 :b)) (map-keys [a b]) (map-length '(a 1 b 2)) (map-pairs '(a 1)) (map-contains-key '((nil)) nil) (map-contains-key [1] 0) (map-contains-key '(a nil) 'a) (map-some (lambda (k v) (and v k)) '(a nil b 1)) (map-every-p #'eq nil) (map-empty-p []) (mapp 1)))
;;=> (1 1 d 97 2 (0 1) 2 ((a . 1)) t t (a nil) b t t nil)

;;; map-2
(progn (require 'map)
       (list (map-merge 'list '(a 1) '((b . 2) (a . 3)) [x]) (map-merge 'plist '((a . 1)) '(b 2)) (map-merge-with 'alist #'+ '((a . 1)) '(a 2 b 3)) (map-into '(a 1) 'alist) (map-into [a] 'plist) (map-into '((a . 1)) 'hash-table) (map-into '((a . 1)) '(hash-table :test eq)) (map-merge 'list) (map-filter (lambda (_ v) v) '(a nil b 1)) (map-remove #'eq [0 5]) (map-values-apply #'1+ '(a 1)) (map-do #'ignore '(a 1))))
;;=> (((a . 3) (b . 2) (0 . x)) (a 1 b 2) ((a . 3) (b . 3)) ((a . 1)) (0 a) #s(hash-table size 1 test equal rehash-size 1.5 rehash-threshold 0.8125 data (a 1)) #s(hash-table size 65 test eq rehash-size 1.5 rehash-threshold 0.8125 data (a 1)) nil ((b . 1)) ((1 . 5)) (2) nil)

;;; map-3
(progn (require 'map)
       (list (map-delete (list 'a 1 'b 2) 'a) (map-delete (vector 1 2) 0) (map-delete (list (cons "a" 1)) "a") (map-insert '(a 1) 'b 2) (map-insert [1] 2 3) (map-insert nil 1 2) (map-put! (list 'a 1) 'b 2) (condition-case e (map-put! (list (cons 1 2)) 3 4) (error e)) (condition-case e (map-put! (vector) 0 1) (error e)) (map-copy '((a . 1)))))
;;!! (args-out-of-range [1] 2)

;;; map-4
(progn (require 'map)
       (let ((m nil) (p (list :a 1))) (setf (map-elt m 'a) 1 (map-elt p :b) 2) (cl-incf (map-elt m 'b 5)) (list m p (map-let (a ('b x)) m (list a x)) (pcase p ((map :a :b) (list a b))) (pcase 1 ((map a) a)))))
;;=> (((b . 6) (a . 1)) (:a 1 :b 2) (1 6) (1 2) nil)

;;; seq-1
(progn (require 'seq)
       (list (seq-take "abc" 9) (seq-drop [1 2] -1) (seq-subseq '(1 2 3) -2 -1) (seq-partition [1 2 3] 2) (seq-partition '(1) 0) (seq-group-by #'cl-oddp [1 2 3 4]) (seq-uniq "aab") (seq-sort-by #'- #'< [1 2]) (seq-mapn #'list "ab" '(1 2 3)) (seq-into "a" 'vector) (seq-concatenate 'string '(97) [98]) (seq-mapcat #'list [1] 'vector) (seq-position '(a "b") "b") (seq-contains-p '(nil) nil) (seq-contains '(1) 1) (seq-find #'null [1] 'd) (seq-map-indexed #'cons "a") (seq-reverse "ab") (seq-union '(1 2 1) [2 3]) (seq-set-equal-p '(1 2) [2 1 1]) (seq-min [2 1]) (seq-rest [1]) (seq-do-indexed #'ignore [1]) (seq-do #'ignore [1]) (seq-count #'identity '(nil 1)) (seq-take-while #'cl-oddp [1 2])))
;;=> ("abc" [1 2] (2) ([1 2] [3]) nil ((t 1 3) (nil 2 4)) (97 98) [2 1] ((97 1) (98 2)) [97] "ab" [1] 1 t 1 d ((97 . 0)) "ba" (1 2 3) t 1 [] nil [1] 1 [1])

;;; seq-2
(progn (require 'seq)
       (mapcar (lambda (f) (condition-case e (funcall f) (error e))) (list (lambda () (seq-subseq '(1) 2)) (lambda () (seq-subseq '(1) 0 -3)) (lambda () (seq-subseq [1] 3)) (lambda () (seq-into nil 'x)) (lambda () (seq-concatenate 'x)) (lambda () (seq-random-elt nil)) (lambda () (seq-first [])) (lambda () (seq-map #'1+ 1)) (lambda () (seq-min nil)) (lambda () (seq-into-sequence 1)))))
;;=> ((error "Bad bounding indices: 2, nil") (error "Bad bounding indices: 0, -3") (args-out-of-range [1] 3 nil) (error "Not a sequence type name: x") (error "Not a sequence type name: x") (error "Sequence cannot be empty") (args-out-of-range [] 0) (wrong-type-argument sequencep 1) (wrong-number-of-arguments #<subr min> 0) (error "Cannot convert 1 into a sequence"))

;;; seq-3
(progn (require 'seq)
       (list (seq-let (a [b c] &rest r) '(1 (2) 3 4) (list a b c r)) (let (a b) (seq-setq (a b) "x") (list a b)) (pcase [1 2] ((seq a &rest b) b)) (let (r) (seq-doseq (x "ab") (push x r)) r)))
;;=> ((1 2 nil (3 4)) (120 nil) [2] (98 97))

;;; seq-4
(progn (require 'seq)
       (progn (cl-defstruct box l) (cl-defmethod seqp ((_ box)) t) (cl-defmethod seq-do (f (b box)) (mapc f (box-l b))) (cl-defmethod seq-length ((b box)) (length (box-l b))) (cl-defmethod seq-elt ((b box) n) (nth n (box-l b))) (cl-defmethod seq-subseq ((b box) s &optional e) (make-box :l (seq-subseq (box-l b) s e))) (cl-defmethod seq-into-sequence ((b box)) (box-l b)) (let ((b (make-box :l '(1 2 3)))) (list (seq-map #'1+ b) (seq-filter #'cl-oddp b) (seq-reduce #'+ b 0) (seq-take b 1) (seq-drop-while #'cl-oddp b) (seq-some #'cl-evenp b) (seq-position b 3) (seq-empty-p b) (seq-uniq b) (seq-let (x y) b (list x y))))))
;;=> ((2 3 4) (1 3) 6 #s(box (1)) #s(box (2 3)) t 2 nil (1 2 3) (1 2))

;;; ert-1
(progn (require 'ert)
       (let ((debug-on-signal t) (debug-ignored-errors nil)) (mapcar (lambda (body) (let ((r (ert-run-test (make-ert-test :body (eval `(lambda () ,body) t))))) (list (type-of r) (and (ert-test-result-with-condition-p r) (ert-test-result-with-condition-condition r))))) '((should (equal '(1 2) '(1 3))) (should (equal "ab" "abc")) (should (equal [1] '(1))) (should-not (+ 1 2)) (should-error 1) (should (and 1 nil)) (should (when nil 1)) (ert-skip "x") (ert-fail '(1)) (should (car 1)) (signal 'quit nil) (ert-pass) (should (equal '(1 . 2) '(1 . 3))) (should (equal 1 1.0)) (should (equal ?a ?b)) (should (equal '(1) '(1 2))) (should (string= "a" "b")) (should (string-equal "a" "b")) (should (equal-including-properties #("a" 0 1 (a 1)) "a")) (should (equal (make-symbol "a") 'a)) (should (equal (record 'a 1) (record 'a 2)))))))
;;=> ((ert-test-failed (ert-test-failed ((should (equal '(1 2) '(1 3))) :form (equal (1 2) (1 3)) :value nil :explanation (list-elt 1 (different-atoms (2 "#x2" "?\2") (3 "#x3" "?\3")))))) (ert-test-failed (ert-test-failed ((should (equal "ab" "abc")) :form (equal "ab" "abc") :value nil :explanation (arrays-of-different-length 2 3 "ab" "abc" first-mismatch-at 2)))) (ert-test-failed (ert-test-failed ((should (equal [1] '(1))) :form (equal [1] (1)) :value nil :explanation (different-types [1] (1))))) (ert-test-failed (ert-test-failed ((should-not (+ 1 2)) :form (+ 1 2) :value 3))) (ert-test-failed (ert-test-failed ((should-error 1) :form 1 :value 1 :fail-reason "did not signal an error"))) (ert-test-failed (ert-test-failed ((should (and 1 nil)) :form (and 1 nil) :value nil))) (ert-test-failed (ert-test-failed ((should (when nil 1)) :form (if nil (progn 1)) :value nil))) (ert-test-skipped (ert-test-skipped "x")) (ert-test-failed (ert-test-failed (1))) (ert-test-failed (wrong-type-argument listp 1)) (ert-test-quit (quit)) (ert-test-passed nil) (ert-test-failed (ert-test-failed ((should (equal '(1 . 2) '(1 . 3))) :form (equal (1 . 2) (1 . 3)) :value nil :explanation (cdr (different-atoms (2 "#x2" "?\2") (3 "#x3" "?\3")))))) (ert-test-failed (ert-test-failed ((should (equal 1 1.0)) :form (equal 1 1.0) :value nil :explanation (different-types 1 1.0)))) (ert-test-failed (ert-test-failed ((should (equal 97 98)) :form (equal 97 98) :value nil :explanation (different-atoms (97 "#x61" "?a") (98 "#x62" "?b"))))) (ert-test-failed (ert-test-failed ((should (equal '(1) '(1 2))) :form (equal (1) (1 2)) :value nil :explanation (proper-lists-of-different-length 1 2 (1) (1 2) first-mismatch-at 1)))) (ert-test-failed (ert-test-failed ((should (string= "a" "b")) :form (string= "a" "b") :value nil))) (ert-test-failed (ert-test-failed ((should (string-equal "a" "b")) :form (string-equal "a" "b") :value nil :explanation (array-elt 0 (different-atoms (97 "#x61" "?a") (98 "#x62" "?b")))))) (ert-test-failed (ert-test-failed ((should (equal-including-properties #("a" 0 1 (a 1)) "a")) :form (equal-including-properties #("a" 0 1 (a 1)) "a") :value nil))) (ert-test-failed (ert-test-failed ((should (equal (make-symbol "a") 'a)) :form (equal a a) :value nil :explanation (different-symbols-with-the-same-name a a)))) (ert-test-failed (ert-test-failed ((should (equal (record 'a 1) (record 'a 2))) :form (equal #s(a 1) #s(a 2)) :value nil :explanation (array-elt 1 (different-atoms (1 "#x1" "?\1") (2 "#x2" "?\2")))))))

;;; ert-2
(progn (require 'ert)
       (let ((debug-on-signal t) (debug-ignored-errors nil)) (progn (ert-deftest ea () "Doc." :tags '(x y) :expected-result :failed (should nil)) (ert-deftest eb () :tags (list 'y) (skip-unless nil)) (ert-deftest ec () (message "hi") (should t)) (let ((s (ert-run-tests "^e[abc]$" #'ignore))) (list (ert-stats-total s) (ert-stats-completed s) (ert-stats-completed-expected s) (ert-stats-completed-unexpected s) (ert-stats-skipped s) (ert-test-documentation (ert-get-test 'ea)) (ert-test-result-messages (ert-test-most-recent-result (ert-get-test 'ec))) (ert-test-result-should-forms (ert-test-most-recent-result (ert-get-test 'ec))) (mapcar (lambda (q) (mapcar #'ert-test-name (ert-select-tests q t))) '(:failed :passed :new :expected :unexpected (tag y) (and (tag y) (not ea)) (or ec ea) (member eb) (eql ec) nil (satisfies ert-test-tags))))))))
;;=> (3 3 2 0 1 "Doc." "hi\n" (((should t) :form t :value t)) ((ea) (ec) nil (ea eb ec) nil (ea eb) (eb) (ea ec) (eb) (ec) nil (ea eb)))

;;; ert-3
(progn (require 'ert)
       (let ((debug-on-signal t) (debug-ignored-errors nil)) (progn (ert-deftest ed () (ert-info ("note" :prefix "P: ") (should nil))) (let (events) (ert-run-tests 'ed (lambda (type &rest args) (push (cons type (length args)) events))) (list events (ert-test-result-with-condition-infos (ert-test-most-recent-result (ert-get-test 'ed))) (ert-test-boundp 'ed) (ert-make-test-unbound 'ed) (condition-case e (ert-get-test 'ed) (error e)) (ert-running-test))))))
;;=> (((run-ended . 2) (test-ended . 3) (test-started . 2) (run-started . 1)) (("P: " . "note")) t ed (error "No test named ‘ed’") nil)

;;; ert-4
(progn (require 'ert)
       (let ((debug-on-signal t) (debug-ignored-errors nil)) (list (should 3) (should-not nil) (should-error (car 1)) (condition-case e (should (eq 1 2)) (ert-test-failed e)) (ert-test-result-type-p (make-ert-test-passed) '(or :failed (not :skipped))) (ert-char-for-test-result (make-ert-test-passed) nil) (ert-string-for-test-result (make-ert-test-passed) t) (ert-equal-including-properties #("a" 0 1 (a (1))) #("a" 0 1 (a (1)))))))
;;=> (3 nil (wrong-type-argument listp 1) (ert-test-failed ((should (eq 1 2)) :form (eq 1 2) :value nil)) t 80 "passed" t)

;;; ert-x-1
(progn (require 'ert-x)
       (list (ert-with-test-buffer (:name "n") (buffer-name)) (ert-with-message-capture m (message "a") (message "b%d" 1) m) (ert-filter-string "a1b22" "[0-9]+" '("\\(b\\)" 1)) (ert-propertized-string "a" '(f 1) "b" nil "c") (ert-buffer-string-reindented) (ert-simulate-keys "ab\r" (read-string "x")) (progn (ert-simulate-command '(insert "a")) (list (buffer-string) last-command)) (ert-with-buffer-renamed ("*zz*") (get-buffer "*zz*"))))
;;!! (cl-assertion-failed (commandp (car command)) insert)

;;; ert-report-1
(progn (require 'ert)
       (let ((debug-on-signal t) (debug-ignored-errors nil)) (ert-deftest q1 () (should (= 1 2))) (ert-deftest q2 () :expected-result :failed t) (ert-deftest q3 () (ert-skip "why")) (ert-deftest q4 () t) (let (lines (ert-batch-backtrace-right-margin 1)) (cl-letf (((symbol-function 'message) (lambda (&rest a) (push (replace-regexp-in-string " (.*sec)\\| (20.*" "" (apply #'format-message a)) lines)))) (ert-run-tests-batch "^q[1-4]")) (seq-filter (lambda (l) (string-match-p "q[1-4]\\|results\\|tests" (car (split-string l "\n" t)))) (seq-remove #'string-blank-p (nreverse lines))))))
;;=> ("Running 4 tests" "Test q1 backtrace:" "Test q1 condition:" "   FAILED  1/4  q1" "Test q2 passed unexpectedly" "   PASSED  2/4  q2" "  skipped  3/4  q3" "   passed  4/4  q4" "\nRan 4 tests, 1 results as expected, 2 unexpected, 1 skipped\n" "2 unexpected results:" "   FAILED  q1" "   PASSED  q2" "1 skipped results:" "  SKIPPED  q3")

;;; ert-report-2
(progn (require 'ert)
       (list (condition-case e (should (cl-every #'cl-oddp '(2))) (ert-test-failed e)) (condition-case e (should (not 1)) (ert-test-failed e)) (condition-case e (should-error (car 1) :type 'arith-error) (ert-test-failed e)) (condition-case e (should-error (signal 'overflow-error nil) :type 'arith-error :exclude-subtypes t) (ert-test-failed e)) (should-error (macroexpand '(setf 1))) (should-error (let ((1 2)))) (should-error (cl-loop for)) (cl-flet ((f () 1)) (should (f))) (cl-macrolet ((m () 1)) (should (m))) (should-error (nosuch) :type 'void-function)))
;;=> ((ert-test-failed ((should (cl-every #'cl-oddp '(2))) :form (cl-every cl-oddp (2)) :value nil)) (ert-test-failed ((should (not 1)) :form (not 1) :value nil)) (ert-test-failed ((should-error (car 1) :type 'arith-error) :form (car 1) :condition (wrong-type-argument listp 1) :fail-reason "the error signaled did not have the expected type")) (ert-test-failed ((should-error (signal 'overflow-error nil) :type 'arith-error :exclude-subtypes t) :form (signal overflow-error nil) :condition (overflow-error) :fail-reason "the error signaled was a subtype of the expected type")) (wrong-number-of-arguments setf 1) (wrong-type-argument symbolp 1) (error "Expected a ‘for’ preposition, found nil") 1 1 (void-function nosuch))

;;; ert-report-3
(progn (require 'ert)
       (progn (ert-deftest q5 () t) (let ((test (ert-get-test 'q5))) (list (ert-test-p test) (ert-test-expected-result-type test) (ert-test-passed-p (ert-run-test test)) (functionp (ert-test-body test)) (ert-test-result-expected-p test (ert-test-most-recent-result test)) (condition-case e (ert-select-tests 'nosuch t) (error (car e)))))))
;;=> (t :passed t t t cl-assertion-failed)
