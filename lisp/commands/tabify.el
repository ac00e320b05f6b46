;;; tabify.el --- converting between tabs and spaces  -*- lexical-binding: t -*-

(defvar tabify-regexp " [ \t]+" "What `tabify' takes for a run of blanks to convert.")

(defun tabify--arguments ()
  "Return the ends of the region, or of the buffer if there is a prefix argument."
  (if current-prefix-arg
      (list (point-min) (point-max) current-prefix-arg)
    (list (region-beginning) (region-end) nil)))

(defun untabify (start end &optional _arg)
  "Replace the tabs from START to END by spaces, keeping the columns."
  (interactive (tabify--arguments))
  (let ((column (current-column)) (indent-tabs-mode nil))
    (save-excursion
      (save-restriction
        (narrow-to-region (point-min) end)
        (goto-char start)
        (while (search-forward "\t" nil t)
          (let ((first (1- (point))))
            (skip-chars-forward "\t")
            (let ((target (current-column)))
              (delete-region first (point))
              (indent-to target))))))
    (move-to-column column)))

(defun tabify (start end &optional _arg)
  "Use tabs for the runs of spaces from START to END, where the columns allow."
  (interactive (tabify--arguments))
  (save-excursion
    (save-restriction
      (goto-char start)
      (narrow-to-region (line-beginning-position) end)
      (goto-char start)
      (let ((indent-tabs-mode t))
        (while (re-search-forward tabify-regexp nil t)
          (let ((from (match-beginning 0)) (to (point)) (target (current-column)))
            (goto-char from)
            (skip-chars-forward "\t" to)
            (if (= (/ (current-column) tab-width) (/ target tab-width))
                (unless (< (skip-chars-forward " " to) (- to from)) (goto-char to))
              (delete-region (point) to)
              (setq to nil)
              (indent-to target))
            (when to (goto-char to))))))))

(provide 'tabify)
