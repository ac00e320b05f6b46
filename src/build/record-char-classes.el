;;; record-char-classes.el --- ask Emacs for each character's script and categories  -*- lexical-binding: t -*-

;; emacs -Q --script src/build/record-char-classes.el > editor/syntax/char-classes.json
;; The format is described in editor/syntax/char-classes.ts.

(defun encode-ranges (table test)
  "The ranges of the characters whose entry in TABLE passes TEST, as text."
  (let (edges)
    (map-char-table
     (lambda (key value)
       (when (funcall test value)
         (let ((from (if (consp key) (car key) key)) (to (if (consp key) (cdr key) key)))
           (if (eql (car edges) from) (pop edges) (push from edges))
           (push (1+ to) edges))))
     table)
    (let ((previous 0))
      (mapconcat (lambda (edge)
                   (let* ((gap (- edge previous)) (text (string (+ ?a (% gap 26)))))
                     (while (> (setq gap (/ gap 26)) 0)
                       (setq text (concat (string (+ ?A (% gap 26))) text)))
                     (setq previous edge)
                     text))
                 (nreverse edges) ""))))

(require 'json)
(princ
 (json-encode
  `((scripts . ,(mapcar (lambda (script) (cons script (encode-ranges char-script-table (apply-partially #'eq script))))
                        (char-table-extra-slot char-script-table 0)))
    (categories . ,(mapcar (lambda (category)
                             (cons (string category)
                                   (encode-ranges (standard-category-table) (lambda (set) (aref set category)))))
                           (seq-filter #'category-docstring (number-sequence 32 126)))))))
