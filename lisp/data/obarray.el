;;; obarray.el --- tables of symbols  -*- lexical-binding: t -*-

(defconst obarray-default-size 59
  "The size of an obarray for which none is given.")

(defun obarray-make (&optional size)
  "Return a new obarray of SIZE."
  (let ((buckets (or size obarray-default-size)))
    (if (> buckets 0) (make-vector buckets 0) (signal 'wrong-type-argument '(size 0)))))

(defun obarrayp (object)
  "Return t if OBJECT can serve as an obarray."
  (and (vectorp object) (> (length object) 0)))

(defun obarray-size (table)
  "Return the size that the obarray TABLE was made with."
  (length table))

(defun obarray-get (table name)
  "Return the symbol called NAME in TABLE, or nil."
  (intern-soft name table))

(defun obarray-put (table name)
  "Return the symbol called NAME in TABLE, made if there is none."
  (intern name table))

(defun obarray-remove (table name)
  "Remove the symbol called NAME from TABLE.  Return t if it was there."
  (unintern name table))

(defun obarray-map (function table)
  "Call FUNCTION on each symbol in TABLE."
  (mapatoms function table))

(defun obarray-clear (table)
  "Remove all symbols from TABLE."
  (mapatoms (lambda (symbol) (unintern symbol table)) table))

(provide 'obarray)
