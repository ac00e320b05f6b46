;;; dropped-markers.el --- edit while dropping markers  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "table.csv")
  (while (not (eobp))
    (looking-at "[0-9]+")
    (match-data)
    (point-marker)
    (insert "#")
    (forward-line 1)))
