;;; line-filters.el --- keeping, deleting and counting what matches  -*- lexical-binding: t -*-

(defun line-filter--arguments (prompt)
  "Return the arguments of a filtering command, reading the regexp with PROMPT."
  (list (read-regexp prompt) nil nil t))

(defun line-filter--folds-case-p (regexp)
  "Return non-nil if a search for REGEXP should ignore case: it has no capitals."
  (and case-fold-search
       (or (and (boundp 'search-upper-case) (not search-upper-case))
           (let ((case-fold-search nil))
             (not (or (string-match-p "\\(?:\\`\\|[^\\]\\)\\(?:\\\\\\\\\\)*[[:upper:]]" regexp)
                      (string-match-p "\\[:\\(?:upp\\|low\\)er:]" regexp)))))))

(defun line-filter--bounds (rstart rend interactive)
  "Return the (START . END) that RSTART, REND and INTERACTIVE stand for."
  (cond ((and rstart rend) (cons (min rstart rend) (max rstart rend)))
        (rstart (cons rstart (point-max)))
        ((and interactive (use-region-p)) (cons (region-beginning) (region-end)))
        (t (cons (point) (point-max)))))

(defun keep-lines (regexp &optional rstart rend interactive)
  "Delete the whole lines from RSTART to REND that no match for REGEXP touches.
They default to point and the end; if INTERACTIVE, to an active region."
  (interactive (progn (barf-if-buffer-read-only) (line-filter--arguments "Keep lines containing match for regexp")))
  (let* ((bounds (line-filter--bounds rstart rend interactive))
         (case-fold-search (line-filter--folds-case-p regexp))
         (limit (save-excursion
                  (goto-char (cdr bounds))
                  (unless (or (bolp) (eobp)) (forward-line 0))
                  (point-marker))))
    (goto-char (car bounds))
    (save-excursion
      (unless (bolp) (forward-line 1))
      (let ((unmatched (point)))
        (while (< (point) limit)
          (if (not (re-search-forward regexp limit 'move))
              (when (< unmatched limit) (delete-region unmatched limit))
            (let ((empty (= (match-beginning 0) (point)))
                  (kept (save-excursion (goto-char (match-beginning 0)) (line-beginning-position))))
              (when (< unmatched kept) (delete-region unmatched kept))
              (setq unmatched (line-beginning-position 2))
              (when (and empty (< (point) limit)) (forward-char)))))))
    (set-marker limit nil)
    nil))

(defun line-filter--each-matching (regexp rstart rend interactive function)
  "Call FUNCTION with the ends of the lines of each match for REGEXP; return the count.
RSTART, REND and INTERACTIVE are as for `flush-lines'."
  (let* ((bounds (line-filter--bounds rstart rend interactive))
         (case-fold-search (line-filter--folds-case-p regexp))
         (limit (copy-marker (cdr bounds)))
         (count 0))
    (goto-char (car bounds))
    (save-excursion
      (while (and (< (point) limit) (re-search-forward regexp limit t))
        (let ((end (progn (forward-line 1) (point))))
          (goto-char (match-beginning 0))
          (forward-line 0)
          (funcall function (prog1 (point) (goto-char end)) end))
        (setq count (1+ count))))
    (set-marker limit nil)
    count))

(defun line-filter--report (verb count)
  "Say that VERB was done to COUNT lines."
  (message "%s %d matching line%s" verb count (if (= count 1) "" "s")))

(defun flush-lines (regexp &optional rstart rend interactive)
  "Delete the lines that a match for REGEXP from RSTART to REND touches; return the count.
They default to point and the end; if INTERACTIVE, to an active region."
  (interactive (progn (barf-if-buffer-read-only) (line-filter--arguments "Flush lines containing match for regexp")))
  (let ((count (line-filter--each-matching regexp rstart rend interactive #'delete-region)))
    (when interactive (line-filter--report "Deleted" count))
    count))

(defun line-filter--to-kill-ring (regexp rstart rend interactive delete)
  "Save the lines that match REGEXP as one kill, and DELETE them if asked.
RSTART, REND and INTERACTIVE are as for `flush-lines'."
  (let* ((first t)
         (count (line-filter--each-matching
                 regexp rstart rend interactive
                 (lambda (start end)
                   (let ((text (filter-buffer-substring start end delete)))
                     (if first (kill--save text start end) (kill-append text nil))
                     (setq first nil deactivate-mark t))))))
    (when interactive (line-filter--report (if delete "Killed" "Copied") count))
    count))

(defun kill-matching-lines (regexp &optional rstart rend interactive)
  "Kill the lines that match REGEXP.  RSTART, REND and INTERACTIVE are as for `flush-lines'."
  (interactive (progn (barf-if-buffer-read-only) (line-filter--arguments "Kill lines containing match for regexp")))
  (line-filter--to-kill-ring regexp rstart rend interactive t))

(defun copy-matching-lines (regexp &optional rstart rend interactive)
  "Copy the lines that match REGEXP.  RSTART, REND and INTERACTIVE are as for `flush-lines'."
  (interactive (line-filter--arguments "Copy lines containing match for regexp"))
  (line-filter--to-kill-ring regexp rstart rend interactive nil))

(defun how-many (regexp &optional rstart rend interactive)
  "Return the number of matches for REGEXP from RSTART to REND.
They default to point and the end; if INTERACTIVE, to an active region, and it reports."
  (interactive (line-filter--arguments "How many matches for regexp"))
  (let ((bounds (line-filter--bounds rstart rend interactive))
        (case-fold-search (line-filter--folds-case-p regexp))
        (count 0))
    (save-excursion
      (goto-char (car bounds))
      (while (and (< (point) (cdr bounds)) (re-search-forward regexp (cdr bounds) t))
        (when (and (= (match-beginning 0) (point)) (not (eobp))) (forward-char))
        (setq count (1+ count))))
    (when interactive (message "%d occurrence%s" count (if (= count 1) "" "s")))
    count))

(defalias 'count-matches #'how-many)
(defalias 'delete-matching-lines #'flush-lines)
(defalias 'delete-non-matching-lines #'keep-lines)
