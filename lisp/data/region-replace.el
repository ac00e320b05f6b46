;;; region-replace.el --- replacing text in a region, for programs  -*- lexical-binding: t -*-

(defun region-replace--all (search pattern replacement literal start end)
  "Replace each PATTERN that SEARCH finds from START to END.  Return how many, or nil."
  (when (and start (< start (point-min))) (error "Start before start of buffer"))
  (when (and end (> end (point-max))) (error "End after end of buffer"))
  (save-excursion
    (save-restriction
      (narrow-to-region (or start (point)) (or end (point-max)))
      (goto-char (point-min))
      (let ((case-fold-search nil) (more t) count)
        (while (and more (funcall search pattern nil t))
          (let ((empty (= (match-beginning 0) (match-end 0))))
            (replace-match replacement t literal)
            (setq count (1+ (or count 0)))
            (when (and empty (setq more (not (eobp)))) (forward-char))))
        count))))

(defun replace-string-in-region (string replacement &optional start end)
  "Replace each STRING with REPLACEMENT from START, or point, to END, or the end.
Case matters.  Return how many were replaced, or nil."
  (region-replace--all #'search-forward string replacement t start end))

(defun replace-regexp-in-region (regexp replacement &optional start end)
  "Like `replace-string-in-region' for REGEXP.  REPLACEMENT may refer to its groups."
  (region-replace--all #'re-search-forward regexp replacement nil start end))
