;;; overlays.el --- edit and look up with an overlay on each line: 100,000 at scale 10  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "short.csv")
  (while (not (eobp)) (overlay-put (make-overlay (point) (line-end-position)) 'row t) (forward-line 1))
  (dotimes (_ 5)
    (goto-char (point-min))
    (while (not (eobp))
      (forward-char 1)
      (when (get-char-property (point) 'row) (insert "."))
      (forward-line 1))))
