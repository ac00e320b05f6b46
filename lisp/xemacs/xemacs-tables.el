;;; xemacs-tables.el --- char tables and hash tables under XEmacs's names  -*- lexical-binding: t; on-request: t -*-

(defun char-table-type (table)
  "Return the type that the char TABLE was made with."
  (let ((type (char-table-subtype table))) (if (eq type 'syntax-table) 'syntax type)))

(defun get-char-table (character table)
  "Return the value of CHARACTER in the char TABLE."
  (xemacs:char-table-range table character))

(defun put-char-table (range value table)
  "Give VALUE to RANGE, a character or t for all, in the char TABLE."
  (xemacs:set-char-table-range table range value)
  nil)

(defun copy-char-table (table)
  "Return a copy of the char TABLE."
  (copy-sequence (xemacs--check 'char-table-p table)))

(defun make-hashtable (size &optional test)
  "Return a new hash table for about SIZE entries, whose keys are compared with TEST or `eql'."
  (make-hash-table :size size :test (or test 'eql)))

(defalias 'hashtablep #'hash-table-p)
(defalias 'hashtable-fullness #'hash-table-count)

(defun xemacs:remhash (key table)
  "Take KEY out of TABLE, and return t if it was there."
  (let ((count (hash-table-count table)))
    (remhash key table)
    (< (hash-table-count table) count)))

(defun char-table-type-list ()
  "Return the types of char table."
  (list 'char 'category 'display 'generic 'syntax))

(defun valid-char-table-type-p (type)
  "Return t if TYPE is a type of char table."
  (and (memq type (char-table-type-list)) t))

(defun reset-char-table (table)
  "Remove every value from the char TABLE."
  (put-char-table t nil table))

;;; Range tables.  One holds a sorted list of (FIRST LAST VALUE), in which no two overlap.

(defun make-range-table ()
  "Return a new table that maps ranges of integers to values."
  (record 'range-table nil))

(defun range-table-p (object)
  "Return t if OBJECT is a range table."
  (eq (type-of object) 'range-table))

(defmacro xemacs--ranges (table) `(aref (xemacs--check 'range-table-p ,table) 1))

(defun xemacs--range-index (position)
  (+ 0 (xemacs--check 'integer-or-char-p position)))

(defun copy-range-table (table)
  "Return a copy of the range TABLE."
  (record 'range-table (xemacs--ranges table)))

(defun clear-range-table (table)
  "Remove every range from TABLE."
  (setf (xemacs--ranges table) nil))

(defun get-range-table (position table &optional default)
  "Return the value for POSITION in the range TABLE, or DEFAULT."
  (let* ((index (xemacs--range-index position))
         (range (seq-find (lambda (range) (<= (car range) index (cadr range))) (xemacs--ranges table))))
    (if range (nth 2 range) default)))

(defun xemacs--replace-ranges (start end table &rest value)
  "Have TABLE map START to END to the only element of VALUE, or to nothing.  Neighbours with one value join."
  (let ((first (xemacs--range-index start)) (last (xemacs--range-index end)) before after joined)
    (when (> first last) (signal 'error (list "start must be <= end" start end)))
    (pcase-dolist (`(,from ,to ,old) (xemacs--ranges table))
      (when (< from first) (push (list from (min to (1- first)) old) before))
      (when (> to last) (push (list (max from (1+ last)) to old) after)))
    (dolist (range (append after (and value `((,first ,last ,@value))) before))
      (if (and joined (eq (nth 2 range) (nth 2 (car joined))) (= (1+ (cadr range)) (caar joined)))
          (setcar (car joined) (car range))
        (push range joined)))
    (ignore (setf (xemacs--ranges table) joined))))

(defun put-range-table (start end value table)
  "Give VALUE to the integers from START to END, both included, in the range TABLE."
  (xemacs--replace-ranges start end table value))

(defun remove-range-table (start end table)
  "Take the integers from START to END, both included, out of the range TABLE."
  (xemacs--replace-ranges start end table))

(defun map-range-table (function table)
  "Call FUNCTION with the start, end and value of each range in TABLE."
  (dolist (range (xemacs--ranges table)) (apply function range)))

(defun xemacs--range-data (table)
  (mapcan (pcase-lambda (`(,from ,to ,value)) (list (if (= from to) from (list from to)) value)) (xemacs--ranges table)))

(defun xemacs--read-range-table (plist)
  (cl-loop with table = (make-range-table)
           for (range value) on (plist-get plist 'data) by #'cddr
           do (put-range-table (car (ensure-list range)) (car (last (ensure-list range))) value table)
           finally return table))
