;;; case-table.el --- making and changing case tables  -*- lexical-binding: t -*-

(defvar ascii-case-table
  (let ((table (make-char-table 'case-table)))
    (dotimes (char 128)
      (aset table char (if (<= ?A char ?Z) (+ char 32) char)))
    table)
  "A case table in which only ASCII letters have case.")

(defmacro with-case-table (table &rest body)
  "Run BODY with TABLE as the current buffer's case table."
  (declare (indent 1))
  (let ((buffer (make-symbol "buffer")) (saved (make-symbol "saved")))
    `(let ((,buffer (current-buffer)) (,saved (current-case-table)))
       (unwind-protect (progn (set-case-table ,table) ,@body)
         (when (buffer-live-p ,buffer)
           (with-current-buffer ,buffer (set-case-table ,saved)))))))

(defun case-table-get-table (table part)
  "Return the char-table that is PART of the case table TABLE: `down', `up', `canon' or `eqv'."
  (if (eq part 'down)
      table
    (with-case-table table
      (char-table-extra-slot table (alist-get part '((up . 0) (canon . 1) (eqv . 2)))))))

(defun case-table--forget-derived (table)
  (set-char-table-extra-slot table 1 nil)
  (set-char-table-extra-slot table 2 nil))

(defun copy-case-table (table)
  "Return a copy of the case table TABLE."
  (let ((copy (copy-sequence table)))
    (set-char-table-extra-slot copy 0 (copy-sequence (char-table-extra-slot table 0)))
    (case-table--forget-derived copy)
    copy))

(defun case-table--set (table down up &rest syntaxes)
  "Store the alists DOWN and UP in TABLE.  SYNTAXES are (CHAR . DESCRIPTOR) for the standard syntax table."
  (let ((up-table (case-table-get-table table 'up)))
    (dolist (entry down) (aset table (car entry) (cdr entry)))
    (dolist (entry up) (aset up-table (car entry) (cdr entry))))
  (case-table--forget-derived table)
  (dolist (entry syntaxes)
    (modify-syntax-entry (car entry) (cdr entry) (standard-syntax-table))))

(defun set-case-syntax-pair (upper lower table)
  "Make the letters UPPER and LOWER each other's cases in TABLE."
  (case-table--set table `((,upper . ,lower) (,lower . ,lower)) `((,upper . ,upper) (,lower . ,upper))
                   (cons upper "w") (cons lower "w")))

(defun set-upcase-syntax (upper lower table)
  "Make the letter UPPER the upper case of LOWER in TABLE, but not the other way."
  (case-table--set table `((,lower . ,lower)) `((,upper . ,upper) (,lower . ,upper))
                   (cons upper "w") (cons lower "w")))

(defun set-downcase-syntax (upper lower table)
  "Make the letter LOWER the lower case of UPPER in TABLE, but not the other way."
  (case-table--set table `((,upper . ,lower) (,lower . ,lower)) `((,upper . ,upper))
                   (cons upper "w") (cons lower "w")))

(defun set-case-syntax (char syntax table)
  "Make CHAR caseless in TABLE, and give it SYNTAX in the standard syntax table."
  (case-table--set table `((,char . ,char)) `((,char . ,char)) (cons char syntax)))

(defun set-case-syntax-delims (left right table)
  "Make LEFT and RIGHT caseless in TABLE, and a pair of brackets in the standard syntax table."
  (set-case-syntax left (string ?\( right) table)
  (set-case-syntax right (string ?\) left) table))

(provide 'case-table)
