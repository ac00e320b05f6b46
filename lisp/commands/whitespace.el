;;; whitespace.el --- cleaning up blanks  -*- lexical-binding: t -*-

(defvar whitespace-style
  '(face tabs spaces trailing lines space-before-tab newline indentation empty space-after-tab
         space-mark tab-mark newline-mark missing-newline-at-eof)
  "The kinds of blanks to attend to.
Cleaning knows `empty', `trailing', `indentation', `space-before-tab' and
`space-after-tab'.  The last three may end in ::tab or ::space to choose the cure.")

(defun whitespace--cure (problem)
  "Return `tab' or `space' for how `whitespace-style' wants PROBLEM cured, or nil."
  (let ((styled (lambda (suffix) (memq (intern (format "%s%s" problem suffix)) whitespace-style))))
    (cond ((funcall styled "") (if indent-tabs-mode 'tab 'space))
          ((funcall styled "::tab") 'tab)
          ((funcall styled "::space") 'space))))

(defun whitespace--each-match (regexp start end function)
  "Call FUNCTION after each match for REGEXP from START to the marker END."
  (goto-char start)
  (while (and (< (point) end) (re-search-forward regexp end t))
    (funcall function)))

(defun whitespace--respace (cure group)
  "Rewrite the blanks that GROUP matched with what CURE names, keeping their width."
  (goto-char (match-end group))
  (let ((column (current-column)) (indent-tabs-mode (eq cure 'tab)))
    (delete-region (match-beginning group) (point))
    (indent-to column)))

(defun whitespace-cleanup-region (start end)
  "Cure the problems with blanks that `whitespace-style' names, from START to END."
  (interactive "@r")
  (if buffer-read-only
      (message "Can't clean up: %s is read-only" (buffer-name))
    (save-excursion
      (save-match-data
        (let ((from (min start end)) (to (copy-marker (max start end))) cure)
          (when (setq cure (whitespace--cure 'indentation))
            (whitespace--each-match
             (if (eq cure 'tab) (format "^\t*\\(?: \\{%d\\}\\)+[^\n\t]" tab-width) "^ *\t+[^\n]") from to
             (lambda ()
               (let ((column (current-indentation)) (indent-tabs-mode (eq cure 'tab)))
                 (beginning-of-line)
                 (delete-horizontal-space)
                 (unless (eolp) (indent-to column))))))
          (when (memq 'trailing whitespace-style)
            (whitespace--each-match "[\t \u00a0]+$" from to (lambda () (delete-region (match-beginning 0) (point)))))
          (when (setq cure (whitespace--cure 'space-after-tab))
            (whitespace--each-match
             (format (if (eq cure 'tab) "\t+\\(\\(?: \\{%d,\\}\\)+\\)" "\\(\t+\\) \\{%d,\\}") tab-width) from to
             (lambda () (whitespace--respace cure 1))))
          (when (setq cure (whitespace--cure 'space-before-tab))
            (whitespace--each-match "\\( +\\)\\(\t+\\)" from to
                                    (lambda () (whitespace--respace cure (if (eq cure 'tab) 0 2)))))
          (set-marker to nil)
          nil)))))

(defun whitespace-cleanup ()
  "Cure the problems with blanks that `whitespace-style' names, in the region or buffer."
  (interactive "@")
  (cond (buffer-read-only (message "Can't clean up: %s is read-only" (buffer-name)))
        ((and (or transient-mark-mode current-prefix-arg) mark-active)
         (whitespace-cleanup-region (region-beginning) (region-end)))
        (t (when (memq 'empty whitespace-style)
             (save-excursion
               (save-match-data
                 (goto-char (point-min))
                 (when (looking-at "\\(?:[ \t]*\n\\)+") (delete-region (point) (match-end 0)))
                 (when (re-search-forward "^[ \t\n]+\\'" nil t) (delete-region (match-beginning 0) (point))))))
           (whitespace-cleanup-region (point-min) (point-max)))))

(provide 'whitespace)
