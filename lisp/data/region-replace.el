;;; region-replace.el --- replacing text in a region, for programs  -*- lexical-binding: t -*-

(defun region-replace--all (search pattern replace start end)
  "Call REPLACE on each PATTERN that SEARCH finds from START to END.  Return how many, or nil.
As in Emacs 28, END stays the same number while the text before it changes."
  (when (and start (< start (point-min))) (error "Start before start of buffer"))
  (when (and end (> end (point-max))) (error "End after end of buffer"))
  (save-excursion
    (let ((case-fold-search nil) (more t) (limit (or end (point-max))) count)
      (goto-char (or start (point)))
      (while (and more (funcall search pattern limit t))
        (let ((from (match-beginning 0)) (to (match-end 0)))
          (funcall replace)
          (setq count (1+ (or count 0)))
          ;; Nothing in place of nothing would be found there for ever.
          (when (and (= from to (point)) (setq more (< (point) limit))) (forward-char))))
      count)))

(defun replace-string-in-region (string replacement &optional start end)
  "Replace each STRING with REPLACEMENT from START, or point, to END, or the end.
Case matters.  Return how many were replaced, or nil."
  (region-replace--all #'search-forward string
                       (lambda () (delete-region (match-beginning 0) (match-end 0)) (insert replacement))
                       start end))

(defun replace-regexp-in-region (regexp replacement &optional start end)
  "Like `replace-string-in-region' for REGEXP.  REPLACEMENT may refer to its groups."
  (region-replace--all #'re-search-forward regexp (lambda () (replace-match replacement t)) start end))

(defun format-replace-strings (alist &optional reverse start end)
  "Replace each FROM by its TO from START to END, for the entries (FROM . TO) of ALIST; with REVERSE, the other way."
  (save-excursion
    (save-restriction
      (narrow-to-region (or start (point-min)) (or end (point-max)))
      (dolist (entry alist)
        (goto-char (point-min))
        (while (search-forward (if reverse (cdr entry) (car entry)) nil t)
          (replace-match (if reverse (car entry) (cdr entry)) t t))))))
