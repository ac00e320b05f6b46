;;; cl-print.el --- a printer that methods can extend  -*- lexical-binding: t -*-

(defvar cl-print-readably nil "If non-nil, `cl-prin1' prints as `prin1' does.")
(defvar cl-print--ancestors nil "The objects being printed, the innermost first.")
(defvar cl-print--labels nil "Under `print-circle', a table that has t or a label for each shared object.")
(defvar cl-print--last-label 0)

(defun cl-print--container-p (object)
  (or (consp object) (vectorp object) (recordp object)))

(defun cl-print--find-shared (object)
  (let ((table (make-hash-table :test 'eq))
        (pending (list object)))
    (while pending
      (let ((item (pop pending)))
        (cond ((not (or (cl-print--container-p item) (and (stringp item) (> (length item) 0))
                        (and print-gensym item (symbolp item) (not (intern-soft item))))))
              ((not (eq (gethash item table 'new) 'new)) (puthash item t table))
              (t (puthash item nil table)
                 (cond ((consp item) (push (cdr item) pending) (push (car item) pending))
                       ((cl-print--container-p item) (dotimes (i (length item)) (push (aref item i) pending))))))))
    table))

(defun cl-print--label (object)
  (and cl-print--labels (gethash object cl-print--labels)))

(defun cl-print--nested (object stream)
  "Print OBJECT with `cl-print-object', unless it is a repeat or too deep."
  (let ((label (cl-print--label object))
        (outer (and (not cl-print--labels) (cl-print--container-p object) (memq object cl-print--ancestors))))
    (cond ((integerp label) (princ (format "#%d#" label) stream))
          (outer (princ (format "#%d" (1- (length outer))) stream))
          ((and (natnump print-level) (cl-print--container-p object) (>= (length cl-print--ancestors) print-level))
           (princ "..." stream))
          (t (if label (princ (format "#%d=" (puthash object (cl-incf cl-print--last-label) cl-print--labels)) stream))
             (let ((cl-print--ancestors (cons object cl-print--ancestors)))
               (cl-print-object object stream))))))

(defun cl-print--list (list stream)
  (let ((prefix (and print-quoted (consp (cdr list)) (null (cddr list))
                     (cdr (assq (car list) '((quote . "'") (function . "#'") (\` . "`") (\, . ",") (\,@ . ",@"))))))
        (seen (make-hash-table :test 'eq))
        (count 0))
    (princ (or prefix "(") stream)
    (if prefix
        (cl-print--nested (cadr list) stream)
      (while (and (consp list) (or (= count 0) (not (or (cl-print--label list) (gethash list seen)))))
        (puthash list count seen)
        (if (> count 0) (princ " " stream))
        (if (eql count print-length)
            (progn (princ "..." stream) (setq list nil))
          (cl-print--nested (pop list) stream))
        (cl-incf count))
      (when list
        (princ " . " stream)
        (if (and (gethash list seen) (not cl-print--labels))
            (princ (format "#%d" (gethash list seen)) stream)
          (cl-print--nested list stream)))
      (princ ")" stream))))

(defun cl-print--elements (open array start labels close stream)
  "Print ARRAY from START between OPEN and CLOSE, with each element after its one of LABELS."
  (princ open stream)
  (cl-loop for index from start below (length array)
           do (if (> index 0) (princ " " stream))
           until (and (eql (- index start) print-length) (princ "..." stream))
           do (if labels (princ (format ":%s " (pop labels)) stream))
           (cl-print--nested (aref array index) stream))
  (princ close stream))

(defun cl-print-object (object stream)
  "Print OBJECT on STREAM for `cl-prin1'.  Add methods to this for your own types."
  (cond ((consp object) (cl-print--list object stream))
        ((vectorp object) (cl-print--elements "[" object 0 nil "]" stream))
        ((cl-struct-p object)
         (cl-print--elements (format "#s(%S" (type-of object)) object 1
                             (mapcar #'car (cdr (cl-struct-slot-info (type-of object)))) ")" stream))
        ((hash-table-p object)
         (princ (format "#<hash-table %s %d/%d %#x>" (hash-table-test object) (hash-table-count object)
                        (hash-table-size object) (abs (sxhash-eq object)))
                stream))
        ((and (stringp object) (natnump print-length) (> (length object) print-length))
         (prin1 (concat (substring object 0 print-length) "...") stream))
        (t (prin1 object stream))))

(defun cl-prin1 (object &optional stream)
  "Print OBJECT on STREAM through `cl-print-object', which names the slots of structures."
  (if cl-print-readably
      (prin1 object stream)
    (let ((cl-print--labels (and print-circle (cl-print--find-shared object)))
          (cl-print--last-label 0)
          (cl-print--ancestors nil))
      (cl-print--nested object stream))))

(defun cl-prin1-to-string (object)
  "Return what `cl-prin1' prints for OBJECT."
  (with-output-to-string (cl-prin1 object standard-output)))

(defun cl-print-to-string-with-limit (printer object limit)
  "Return what PRINTER, a function like `cl-prin1', prints for OBJECT, abbreviated towards LIMIT characters.
LIMIT t means 500, and nil or 0 no limit."
  (setq limit (if (eq limit t) 500 (and (not (eql limit 0)) limit)))
  (let ((print-length (and limit (min limit 50)))
        (print-level (and limit (min 8 (max 1 (truncate (log limit))))))
        text)
    (while (progn (setq text (with-output-to-string (funcall printer object standard-output)))
                  (and limit (>= (length text) limit) (> print-level 2)))
      (setq print-length (max 1 (/ (* print-length (1- print-level)) print-level))
            print-level (1- print-level)))
    text))

(defun cl-fresh-line (&optional stream)
  "Print a newline on STREAM unless it is at the start of a line."
  (terpri stream t))

(provide 'cl-print)
