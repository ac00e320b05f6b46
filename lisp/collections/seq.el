;;; seq.el --- one set of functions for all sequences  -*- lexical-binding: t -*-

;; These are plain functions, which become generic when someone adds a method.
;; A new type needs `seqp', `seq-elt', `seq-length', `seq-do', `seq-subseq',
;; `seq-into-sequence' and `seq-copy'; the rest is built on those.

(defun seqp (object)
  "Whether OBJECT is a sequence."
  (sequencep object))

(defun seq-elt (sequence n)
  "Return the element of SEQUENCE at index N."
  (elt sequence n))

(defun \(setf\ seq-elt\) (value sequence n)
  (if (listp sequence) (setcar (nthcdr n sequence) value) (aset sequence n value)))

(defun seq-length (sequence)
  "Return how many elements SEQUENCE has."
  (length sequence))

(defun seq-do (function sequence)
  "Call FUNCTION on each element of SEQUENCE, and return SEQUENCE."
  (mapc function sequence))

(defalias 'seq-each #'seq-do)

(defun seq-copy (sequence)
  "Return a shallow copy of SEQUENCE."
  (copy-sequence sequence))

(defun seq-into-sequence (sequence)
  "Return SEQUENCE as a list or an array."
  (if (sequencep sequence) sequence (error "Cannot convert %S into a sequence" sequence)))

(defun seq-subseq (sequence start &optional end)
  "Return the part of SEQUENCE from START to END.  Negative ones count from the end."
  (cond
   ((or (stringp sequence) (vectorp sequence)) (substring sequence start end))
   ((nlistp sequence) (error "Unsupported sequence: %s" sequence))
   (t (let ((from (if (< start 0) (+ start (length sequence)) start))
            (to (if (and end (< end 0)) (+ end (length sequence)) end)))
        (unless (and (<= 0 from (or to from)) (or (eql (or to from) 0) (nthcdr (1- (or to from)) sequence)))
          (error "Bad bounding indices: %s, %s" start end))
        (let ((tail (if (eql from 0) sequence (cdr (nthcdr (1- from) sequence)))))
          (if to (seq--list-head tail (- to from)) (copy-sequence tail)))))))

(defun seq--list-head (list n)
  (let (head)
    (while (and list (> n 0))
      (push (pop list) head)
      (setq n (1- n)))
    (nreverse head)))

(defmacro seq-doseq (spec &rest body)
  "Evaluate BODY for each element of a sequence.  SPEC is (VAR SEQUENCE)."
  (declare (indent 1))
  `(seq-do (lambda (,(car spec)) ,@body) ,(cadr spec)))

;;;; Mapping

(defun seq-map (function sequence)
  "Return the list of what FUNCTION gives for each element of SEQUENCE."
  (if (sequencep sequence)
      (mapcar function sequence)
    (let (results)
      (seq-doseq (element sequence) (push (funcall function element) results))
      (nreverse results))))

(defun seq--list (sequence)
  (cond ((listp sequence) sequence) ((arrayp sequence) (append sequence nil)) (t (seq-map #'identity sequence))))

(defun seq-map-indexed (function sequence)
  "Like `seq-map', but FUNCTION also gets the index."
  (let ((index -1))
    (seq-map (lambda (element) (funcall function element (setq index (1+ index)))) sequence)))

(defun seq-do-indexed (function sequence)
  "Call FUNCTION with each element of SEQUENCE and its index.  Return nil."
  (let ((index -1))
    (seq-doseq (element sequence) (funcall function element (setq index (1+ index)))))
  nil)

(defun seq-mapn (function sequence &rest sequences)
  "Map FUNCTION over SEQUENCE and SEQUENCES in step, until one runs out."
  (let ((tails (mapcar #'seq--list (cons sequence sequences)))
        results)
    (while (not (memq nil tails))
      (push (apply function (mapcar #'car tails)) results)
      (setq tails (mapcar #'cdr tails)))
    (nreverse results)))

(defun seq-mapcat (function sequence &optional type)
  "Join what FUNCTION gives for each element of SEQUENCE into a TYPE, by default a list."
  (apply #'seq-concatenate (or type 'list) (seq-map function sequence)))

(defun seq-filter (predicate sequence)
  "Return the list of the elements of SEQUENCE that satisfy PREDICATE."
  (let (kept)
    (seq-doseq (element sequence) (when (funcall predicate element) (push element kept)))
    (nreverse kept)))

(defun seq-remove (predicate sequence)
  "Return the list of the elements of SEQUENCE that fail PREDICATE."
  (seq-filter (lambda (element) (not (funcall predicate element))) sequence))

(defun seq-keep (function sequence)
  "Like `seq-map', but leave out the results that are nil."
  (delq nil (seq-map function sequence)))

(defun seq-reduce (function sequence initial-value)
  "Fold SEQUENCE from the left with FUNCTION, starting from INITIAL-VALUE."
  (seq-doseq (element sequence) (setq initial-value (funcall function initial-value element)))
  initial-value)

(defun seq-count (predicate sequence)
  "Return how many elements of SEQUENCE satisfy PREDICATE."
  (let ((count 0))
    (seq-doseq (element sequence) (when (funcall predicate element) (setq count (1+ count))))
    count))

(defun seq-group-by (function sequence)
  "Return an alist of the elements of SEQUENCE, keyed by what FUNCTION gives for them."
  (let ((index (make-hash-table :test 'equal))
        groups)
    (seq-doseq (element (seq-reverse sequence))
      (let* ((key (funcall function element))
             (group (or (gethash key index) (puthash key (car (push (list key) groups)) index))))
        (setcdr group (cons element (cdr group)))))
    groups))

(defun seq-min (sequence)
  "Return the smallest number in SEQUENCE."
  (apply #'min (seq-into sequence 'list)))

(defun seq-max (sequence)
  "Return the largest number in SEQUENCE."
  (apply #'max (seq-into sequence 'list)))

;;;; Searching

(defun seq-some (predicate sequence)
  "Return the first value other than nil that PREDICATE gives for an element of SEQUENCE."
  (let (found)
    (cond ((listp sequence)
           (while (and sequence (not (setq found (funcall predicate (car sequence)))))
             (setq sequence (cdr sequence))))
          ((arrayp sequence)
           (let ((index 0) (size (length sequence)))
             (while (and (< index size) (not (setq found (funcall predicate (aref sequence index)))))
               (setq index (1+ index)))))
          (t (catch 'seq--found
               (seq-doseq (element sequence)
                 (when (setq found (funcall predicate element)) (throw 'seq--found nil))))))
    found))

(defun seq-every-p (predicate sequence)
  "Whether all the elements of SEQUENCE satisfy PREDICATE."
  (not (seq-some (lambda (element) (not (funcall predicate element))) sequence)))

(defun seq-find (predicate sequence &optional default)
  "Return the first element of SEQUENCE that satisfies PREDICATE, or else DEFAULT."
  (seq-some (lambda (element) (when (funcall predicate element) (setq default element) t)) sequence)
  default)

(defun seq-contains-p (sequence elt &optional testfn)
  "Whether SEQUENCE holds ELT, according to TESTFN or `equal'."
  (if (and (listp sequence) (not testfn))
      (and (> (length sequence) 0) (member elt sequence) t)
    (seq-some (lambda (element) (and (funcall (or testfn #'equal) element elt) t)) sequence)))

(defun seq-contains (sequence elt &optional testfn)
  "Return the first element of SEQUENCE that is like ELT, according to TESTFN or `equal'."
  (declare (obsolete seq-contains-p "27.1"))
  (seq-some (lambda (element) (and (funcall (or testfn #'equal) elt element) element)) sequence))

(defun seq--index-if (predicate sequence)
  (let ((index -1))
    (seq-some (lambda (element) (setq index (1+ index)) (and (funcall predicate element) index)) sequence)))

(defun seq-position (sequence elt &optional testfn)
  "Return the first index of ELT in SEQUENCE, according to TESTFN or `equal'."
  (seq--index-if (lambda (element) (funcall (or testfn #'equal) element elt)) sequence))

(defun seq-positions (sequence elt &optional testfn)
  "Return all the indices of ELT in SEQUENCE, according to TESTFN or `equal'."
  (delq nil (seq-map-indexed (lambda (element index) (and (funcall (or testfn #'equal) element elt) index)) sequence)))

;;;; Parts

(defun seq-empty-p (sequence)
  "Whether SEQUENCE has no elements."
  (if (listp sequence) (null sequence) (= (seq-length sequence) 0)))

(defun seq-first (sequence)
  "Return the first element of SEQUENCE."
  (seq-elt sequence 0))

(defun seq-rest (sequence)
  "Return SEQUENCE without its first element."
  (seq-drop sequence 1))

(defun seq-take (sequence n)
  "Return the first N elements of SEQUENCE, or all if it has fewer."
  (if (listp sequence) (seq--list-head sequence n) (seq-subseq sequence 0 (min (max n 0) (seq-length sequence)))))

(defun seq-drop (sequence n)
  "Return SEQUENCE without its first N elements."
  (cond ((listp sequence) (nthcdr n sequence))
        ((<= n 0) sequence)
        (t (let ((size (seq-length sequence))) (seq-subseq sequence (min n size) size)))))

(defun seq--leading (predicate sequence)
  (or (seq--index-if (lambda (element) (not (funcall predicate element))) sequence) (seq-length sequence)))

(defun seq-take-while (predicate sequence)
  "Return the part of SEQUENCE before the first element that fails PREDICATE."
  (seq-take sequence (seq--leading predicate sequence)))

(defun seq-drop-while (predicate sequence)
  "Return the part of SEQUENCE from the first element that fails PREDICATE."
  (seq-drop sequence (seq--leading predicate sequence)))

(defun seq-partition (sequence n)
  "Cut SEQUENCE into a list of pieces of N elements.  The last may be shorter."
  (let (pieces)
    (cond ((< n 1))
          ((listp sequence)
           (while sequence
             (push (seq-take sequence n) pieces)
             (setq sequence (nthcdr n sequence))))
          (t (let ((size (seq-length sequence)) (from 0))
               (while (< from size)
                 (push (seq-subseq sequence from (setq from (min size (+ from n)))) pieces)))))
    (nreverse pieces)))

(defun seq-split (sequence length)
  "Like `seq-partition', but LENGTH must be positive."
  (when (< length 1) (error "Sub-sequence length must be larger than zero"))
  (seq-partition sequence length))

(defun seq-remove-at-position (sequence n)
  "Return a copy of SEQUENCE without the element at index N."
  (seq-concatenate (if (listp sequence) 'list (type-of sequence))
                   (seq-subseq sequence 0 n) (seq-subseq sequence (1+ n))))

(defun seq-random-elt (sequence)
  "Return an element of SEQUENCE, chosen at random."
  (if (seq-empty-p sequence) (error "Sequence cannot be empty") (seq-elt sequence (random (seq-length sequence)))))

;;;; Converting and ordering

(defun seq-concatenate (type &rest sequences)
  "Join SEQUENCES into one of TYPE: `list', `vector' or `string'."
  (setq sequences (mapcar (lambda (part) (if (or (sequencep part) (not (seqp part))) part (seq-into-sequence part)))
                          sequences))
  (cond ((eq type 'list) (apply #'append (nconc sequences (list nil))))
        ((eq type 'vector) (apply #'vconcat sequences))
        ((eq type 'string) (apply #'concat sequences))
        (t (error "Not a sequence type name: %S" type))))

(defun seq-into (sequence type)
  "Return SEQUENCE as a TYPE: `list', `vector' or `string'.  If it is one, it is not copied."
  (if (cond ((eq type 'list) (listp sequence))
            ((eq type 'vector) (vectorp sequence))
            ((eq type 'string) (stringp sequence)))
      sequence
    (seq-concatenate type sequence)))

(defun seq-reverse (sequence)
  "Return a copy of SEQUENCE in the opposite order."
  (if (sequencep sequence) (reverse sequence) (seq-into (nreverse (seq--list sequence)) (type-of sequence))))

(defun seq-sort (predicate sequence)
  "Return a copy of SEQUENCE, sorted stably by PREDICATE."
  (if (listp sequence)
      (sort (copy-sequence sequence) predicate)
    (seq-concatenate (type-of sequence) (sort (seq--list sequence) predicate))))

(defun seq-sort-by (function predicate sequence)
  "Like `seq-sort', where PREDICATE compares what FUNCTION gives for the elements."
  (seq-sort (lambda (a b) (funcall predicate (funcall function a) (funcall function b))) sequence))

;;;; Sets

(defun seq-uniq (sequence &optional testfn)
  "Return the list of the elements of SEQUENCE without repeats, according to TESTFN or `equal'."
  (let ((seen (and (not testfn) (> (seq-length sequence) 40) (make-hash-table :test 'equal)))
        kept)
    (seq-doseq (element sequence)
      (unless (if seen (gethash element seen) (seq-contains-p kept element testfn))
        (when seen (puthash element t seen))
        (push element kept)))
    (nreverse kept)))

(defun seq-union (sequence1 sequence2 &optional testfn)
  "Return the list of the elements of either sequence, without repeats."
  (seq-uniq (append (seq--list sequence1) (seq--list sequence2)) testfn))

(defun seq-intersection (sequence1 sequence2 &optional testfn)
  "Return the list of the elements of SEQUENCE1 that are in SEQUENCE2."
  (seq-filter (lambda (element) (seq-contains-p sequence2 element testfn)) sequence1))

(defun seq-difference (sequence1 sequence2 &optional testfn)
  "Return the list of the elements of SEQUENCE1 that are not in SEQUENCE2."
  (seq-remove (lambda (element) (seq-contains-p sequence2 element testfn)) sequence1))

(defun seq-set-equal-p (sequence1 sequence2 &optional testfn)
  "Whether the sequences have the same elements, in any order and number."
  (and (seq-every-p (lambda (element) (seq-contains-p sequence2 element testfn)) sequence1)
       (seq-every-p (lambda (element) (seq-contains-p sequence1 element testfn)) sequence2)))

;;;; Destructuring

(defun seq--elt-safe (n sequence)
  (cond ((listp sequence) (while (and (> n 0) (consp sequence)) (setq sequence (cdr sequence) n (1- n)))
         (car-safe sequence))
        ((arrayp sequence) (and (< n (length sequence)) (aref sequence n)))
        (t (ignore-errors (seq-elt sequence n)))))

(pcase-defmacro seq (&rest patterns)
  "Match a sequence whose elements match PATTERNS.
Missing elements count as nil, and a pattern after `&rest' gets what is left."
  (let ((index 0) parts)
    (while patterns
      (let ((pattern (pop patterns)))
        (if (eq pattern '&rest)
            (setq parts (cons `(app (seq-drop _ ,index) ,(car patterns)) parts) patterns nil)
          (push `(app (seq--elt-safe ,index) ,pattern) parts)
          (setq index (1+ index)))))
    `(and (pred seqp) ,@(nreverse parts))))

(defun seq--pattern (names)
  (cons 'seq (seq-map (lambda (name) (if (seqp name) (seq--pattern name) name)) names)))

(defmacro seq-let (names sequence &rest body)
  "Evaluate BODY with NAMES bound to the elements of SEQUENCE.
NAMES is a list or vector, which may nest and may hold `&rest'."
  (declare (indent 2))
  `(pcase-let ((,(seq--pattern names) ,sequence)) ,@body))

(defmacro seq-setq (names sequence)
  "Like `seq-let', but set the variables NAMES."
  `(pcase-setq ,(seq--pattern names) ,sequence))

(provide 'seq)
