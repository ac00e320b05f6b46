;;; ert-should.el --- the assertions of ERT, and why they fail  -*- lexical-binding: t -*-

;; An assertion is described by (ASSERTION :form FORM :value VALUE ...), where
;; FORM shows a function call with the values of its arguments.

(define-error 'ert-test-failed "Test failed")
(define-error 'ert-test-skipped "Test skipped")

(defvar ert--should-execution-observer nil
  "If not nil, a function that gets the description of each assertion.")

(defvar ert--infos nil
  "The (PREFIX . MESSAGE) of each `ert-info' in progress, innermost first.")

(defun ert-fail (data)
  "End the current test as failed, for the reason DATA."
  (signal 'ert-test-failed (list data)))

(defun ert-skip (data)
  "End the current test as skipped, for the reason DATA."
  (signal 'ert-test-skipped (list data)))

(defmacro ert-info (spec &rest body)
  "Evaluate BODY, adding a message to the report of any failure in it.
SPEC is (MESSAGE [:prefix PREFIX])."
  (declare (indent 1))
  `(let ((ert--infos (cons (cons ,(or (plist-get (cdr spec) :prefix) "Info: ") ,(car spec)) ert--infos)))
     ,@body))

(defun ert--special-operator-p (object)
  (and (symbolp object) (special-form-p object)))

(defun ert--observe (description)
  (when ert--should-execution-observer (funcall ert--should-execution-observer description))
  description)

(defun ert--note-form (description form)
  (ert--observe (nconc description (list :form form))))

(defun ert--note-value (description value)
  (nconc description (list :value value)))

(defun ert--note-call (description name function arguments)
  "Apply FUNCTION, written as NAME, to ARGUMENTS, and return the completed DESCRIPTION."
  (ert--note-value (ert--note-form description (cons name arguments)) (apply function arguments))
  (let ((explainer (and (symbolp name) (get name 'ert-explainer))))
    (when explainer (nconc description (list :explanation (apply explainer arguments)))))
  description)

(defun ert--describing (description form)
  "Return code that evaluates FORM, and completes and returns the list in the form DESCRIPTION."
  (let ((expanded (condition-case failure
                      (macroexpand-all form macroexpand-all-environment)
                    (error `(signal ',(car failure) ',(cdr failure))))))
    (if (or (atom expanded) (ert--special-operator-p (car expanded)))
        `(ert--note-value (ert--note-form ,description ',expanded) ,expanded)
      `(ert--note-call ,description ',(car expanded) #',(car expanded) (list ,@(cdr expanded))))))

(defun ert--expect (wanted description)
  "Return the value in DESCRIPTION, if its truth is WANTED."
  (let ((value (plist-get (cdr description) :value)))
    (if (eq wanted (and value t)) value (ert-fail description))))

(defmacro should (form)
  "Fail the current test if FORM is nil, else return its value."
  `(ert--expect t ,(ert--describing `(list '(should ,form)) form)))

(defmacro should-not (form)
  "Fail the current test unless FORM is nil."
  `(ert--expect nil ,(ert--describing `(list '(should-not ,form)) form)))

(defun ert--expect-error (description evaluate type exactly)
  "Call EVALUATE with DESCRIPTION, and return the error, which must be of TYPE."
  (let ((condition (condition-case signaled (ignore (funcall evaluate description)) (error signaled)))
        (types (if (listp type) type (list type))))
    (unless condition (ert-fail (append description '(:fail-reason "did not signal an error"))))
    (unless (cdr description) (ert--note-form description (list 'signal (car condition) (cdr condition))))
    (let ((reason (cond ((not (seq-intersection types (get (car condition) 'error-conditions)))
                         "the error signaled did not have the expected type")
                        ((and exactly (not (memq (car condition) types)))
                         "the error signaled was a subtype of the expected type"))))
      (if reason (ert-fail (append description (list :condition condition :fail-reason reason))) condition))))

(defmacro should-error (form &rest keys)
  "Fail the current test unless FORM signals an error, which is returned.
KEYS may give :type, a condition or a list of them that the error must have,
and :exclude-subtypes, to demand that its very symbol is one of those."
  (let ((description (make-symbol "description")))
    (seq-doseq (pair (seq-partition keys 2))
      (unless (memq (car pair) '(:type :exclude-subtypes))
        (error "Keyword argument %s not one of (:type :exclude-subtypes)" (car pair))))
    `(ert--expect-error (list '(should-error ,form ,@keys))
                        (lambda (,description) ,(ert--describing description form))
                        ,(or (plist-get keys :type) ''error) ,(plist-get keys :exclude-subtypes))))

(defun ert--skipping (name form wanted)
  (let ((description (make-symbol "description")))
    `(let ((,description (list '(,name ,form))))
       (unless (ignore-errors (eq ,wanted (and (plist-get (cdr ,(ert--describing description form)) :value) t)))
         (ert-skip ,description)))))

(defmacro skip-unless (form)
  "Skip the current test if FORM is nil or signals an error."
  (ert--skipping 'skip-unless form t))

(defmacro skip-when (form)
  "Skip the current test unless FORM is nil."
  (ert--skipping 'skip-when form nil))

;;;; Explanations

(defun ert--explain-atom (object)
  (cond ((characterp object) (list object (format "#x%x" object) (format "?%c" object)))
        ((integerp object) (list object (format "#x%x" object)))
        (t object)))

(defun ert--explain-elements (a b different-lengths different-element)
  "Explain the sequences A and B, using one of the two labels."
  (let ((index -1))
    (if (/= (length a) (length b))
        `(,different-lengths ,(length a) ,(length b) ,a ,b first-mismatch-at ,(cl-mismatch a b :test #'equal))
      (seq-some (lambda (pair)
                  (setq index (1+ index))
                  (let ((why (ert--explain-equal (car pair) (cdr pair))))
                    (and why (list different-element index why))))
                (seq-mapn #'cons a b)))))

(defun ert--record-fields (record)
  (mapcar (lambda (index) (aref record index)) (number-sequence 0 (1- (length record)))))

(defun ert--explain-equal (a b)
  "Return why A and B are not `equal', or nil if they are."
  (cond
   ((equal a b) nil)
   ((not (eq (type-of a) (type-of b))) (list 'different-types a b))
   ((consp a)
    (cond ((not (eq (not (proper-list-p a)) (not (proper-list-p b)))) (list 'one-list-proper-one-improper a b))
          ((proper-list-p a) (ert--explain-elements a b 'proper-lists-of-different-length 'list-elt))
          ((equal (car a) (car b)) (list 'cdr (ert--explain-equal (cdr a) (cdr b))))
          (t (list 'car (ert--explain-equal (car a) (car b))))))
   ((and (arrayp a) (not (char-table-p a))) (ert--explain-elements a b 'arrays-of-different-length 'array-elt))
   ((and (recordp a) (cl-struct-p a))
    (seq-some (lambda (slot) (let ((why (ert--explain-equal (nth 1 slot) (nth 2 slot)))) (and why (list 'struct-field (car slot) why))))
              (cdr (seq-mapn (lambda (info x y) (list (car info) x y))
                             (cl-struct-slot-info (type-of a)) (ert--record-fields a) (ert--record-fields b)))))
   ((recordp a) (ert--explain-elements (ert--record-fields a) (ert--record-fields b) 'arrays-of-different-length 'array-elt))
   ((and (symbolp a) (string= a b)) (list 'different-symbols-with-the-same-name a b))
   (t (list 'different-atoms (ert--explain-atom a) (ert--explain-atom b)))))

(defun ert--explain-string-equal (a b)
  (ert--explain-equal (format "%s" a) (format "%s" b)))

(put 'string-equal 'ert-explainer 'ert--explain-string-equal)
(put 'equal 'ert-explainer 'ert--explain-equal)

(defun ert--significant-plist-keys (plist)
  "Return the keys whose value in PLIST is not nil."
  (seq-filter (lambda (key) (plist-get plist key)) (seq-uniq (mapcar #'car (seq-partition plist 2)) #'eq)))

(defun ert--plist-difference-explanation (a b)
  "Return how the plists A and B differ, apart from order and nil values."
  (let ((keys-a (ert--significant-plist-keys a)) (keys-b (ert--significant-plist-keys b)))
    (seq-some (lambda (key)
                (let ((why (ert--explain-equal-including-properties (plist-get a key) (plist-get b key))))
                  (and why (list 'different-properties-for-key key why))))
              (append (seq-difference keys-a keys-b #'eq) (seq-difference keys-b keys-a #'eq) keys-a))))

(defun ert--abbreviate-string (string length from-end)
  (cond ((<= (length string) length) string)
        (from-end (substring string (- (length string) length)))
        (t (substring string 0 length))))

(defun ert--explain-equal-including-properties (a b)
  "Like `ert--explain-equal', but the text properties of strings count too."
  (cond ((not (equal a b)) (ert--explain-equal a b))
        ((stringp a)
         (seq-some (lambda (index)
                     (let ((why (ert--plist-difference-explanation (text-properties-at index a) (text-properties-at index b))))
                       (and why `(char ,index ,(substring-no-properties a index (1+ index)) ,why
                                       context-before ,(ert--abbreviate-string (substring-no-properties a 0 index) 10 t)
                                       context-after ,(ert--abbreviate-string (substring-no-properties a (1+ index)) 10 nil)))))
                   (number-sequence 0 (1- (length a)))))))

(defun ert-equal-including-properties (a b)
  "Whether A and B are `equal', and if strings, have `equal' text properties."
  (not (ert--explain-equal-including-properties a b)))

(put 'ert-equal-including-properties 'ert-explainer 'ert--explain-equal-including-properties)
