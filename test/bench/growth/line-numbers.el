;;; line-numbers.el --- number each line with line-number-at-pos  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "table.csv")
  (while (not (eobp))
    (insert (number-to-string (line-number-at-pos)) ":")
    (forward-line 1)))
