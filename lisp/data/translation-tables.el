;;; translation-tables.el --- tables for `translate-region'  -*- lexical-binding: t -*-

(defun make-translation-table (&rest alists)
  "Return a translation table for ALISTS of (FROM . TO), whose translations apply one after another."
  (let ((table (make-char-table 'translation-table))
        (sources nil))
    (dolist (alist alists table)
      (pcase-dolist (`(,from . ,to) alist)
        (let ((target (or (aref table to) to)))
          (dolist (source sources) (when (eq (aref table source) from) (aset table source target)))
          (aset table from target)
          (push from sources))))))

(defun make-translation-table-from-vector (vector)
  "Return a translation table from each byte to its element of VECTOR.  Its first extra slot has the reverse."
  (let ((table (make-char-table 'translation-table))
        (reverse (make-char-table 'translation-table)))
    (dotimes (byte 256)
      (when (aref vector byte)
        (aset table byte (aref vector byte))
        (when (>= (aref vector byte) 256) (aset reverse (aref vector byte) byte))))
    (set-char-table-extra-slot table 0 reverse)
    (set-char-table-extra-slot table 1 1)
    (set-char-table-extra-slot reverse 1 1)
    table))

(defun translation-tables--from-sequences (alist)
  (let ((table (make-char-table 'translation-table)))
    (set-char-table-extra-slot table 1 1)
    (pcase-dolist (`(,from . ,to) alist)
      (when (and from to)
        (let* ((key (if (vectorp from) from (vector from)))
               (old (aref table (aref key 0))))
          (aset table (aref key 0)
                (if (and (not old) (integerp from))
                    to
                  (append (if (listp old) old (list (cons (vector (aref key 0)) old))) (list (cons key to)))))
          (set-char-table-extra-slot table 1 (max (length key) (char-table-extra-slot table 1))))))
    table))

(defun make-translation-table-from-alist (alist)
  "Return a translation table for ALIST of (FROM . TO), each a character or a vector of them.
Its first extra slot has the reverse."
  (let ((table (translation-tables--from-sequences alist)))
    (set-char-table-extra-slot
     table 0 (translation-tables--from-sequences (mapcar (lambda (entry) (cons (cdr entry) (car entry))) alist)))
    table))

(defun define-translation-table (symbol &rest arguments)
  "Make SYMBOL the name of a translation table: the first of ARGUMENTS, or what `make-translation-table' makes of them."
  (put symbol 'translation-table (if (char-table-p (car arguments)) (car arguments) (apply #'make-translation-table arguments)))
  symbol)
