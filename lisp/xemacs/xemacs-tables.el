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
