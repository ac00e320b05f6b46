;;; markers.el --- edit beside a marker on each line: 100,000 at scale 10  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "short.csv")
  (let (markers)
    (while (not (eobp)) (push (point-marker) markers) (forward-line 1))
    (dotimes (_ 10)
      (dolist (marker markers) (goto-char marker) (insert "ab") (delete-char -1)))))
