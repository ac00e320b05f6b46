;;; auto-fill.el --- breaking lines while typing  -*- lexical-binding: t -*-

(defvar normal-auto-fill-function #'do-auto-fill "The function that Auto Fill mode breaks lines with.")
(defvar auto-fill-inhibit-regexp nil "Matches the lines that Auto Fill leaves alone, or nil.")

(defun auto-fill--context-prefix ()
  "Return the prefix that the paragraph around point suggests, or nil."
  (let ((prefix (fill-context-prefix (save-excursion (fill-forward-paragraph -1) (point))
                                     (save-excursion (fill-forward-paragraph 1) (point)))))
    (and prefix
         (not (equal prefix ""))
         (not (and fill-indent-according-to-mode (string-match "\\`[ \t]*\\'" prefix)))
         prefix)))

(defun auto-fill--break-point (column)
  "Return where this line should break to fit in COLUMN, or nil if that would not help."
  (save-excursion
    (beginning-of-line)
    (let ((text (progn (when fill-prefix (move-to-column (string-width fill-prefix))) (point))))
      (move-to-column (1+ column))
      (fill-move-to-break-point text))
    (let ((break (point)))
      (unless (or (bolp)
                  (save-excursion (skip-chars-forward " ") (eolp))
                  (save-excursion (skip-chars-backward " ") (bolp))
                  (and (bound-and-true-p comment-start-skip)
                       (progn (beginning-of-line) (re-search-forward comment-start-skip break t))
                       (= (point) break)))
        break))))

(defun auto-fill--break (break justify)
  "Break the line at BREAK and JUSTIFY both parts.  Return non-nil if point moved left."
  (let ((column (current-column)))
    (if (save-excursion (skip-chars-backward " \t") (= (point) break))
        (default-indent-new-line t)
      (save-excursion (goto-char break) (default-indent-new-line t)))
    (unless (eq justify 'left)
      (save-excursion (end-of-line 0) (justify-current-line justify nil t)))
    (< (current-column) column)))

(defun do-auto-fill ()
  "Break this line until point is within the fill column.  Return t if it was too long."
  (let ((justify (current-justification)) (column (current-fill-column)))
    (unless (or (not justify) (not column)
                (and (eq justify 'left) (<= (current-column) column))
                (and auto-fill-inhibit-regexp
                     (save-excursion (beginning-of-line) (looking-at auto-fill-inhibit-regexp))))
      (when (memq justify '(full center right)) (unjustify-current-line))
      (let ((fill-prefix (or (and adaptive-fill-mode (member fill-prefix '(nil "")) (auto-fill--context-prefix))
                             fill-prefix))
            break)
        (while (and (> (current-column) column)
                    (setq break (auto-fill--break-point column))
                    (auto-fill--break break justify)))
        (justify-current-line justify t t))
      t)))

(defun default-indent-new-line (&optional soft force)
  "Break the line at point and indent, going on with a comment or the fill prefix.
SOFT makes the newline soft.  FORCE breaks even where only comments are filled."
  (interactive (list nil t))
  (if (bound-and-true-p comment-start)
      (let ((comment-auto-fill-only-comments (and (not force) comment-auto-fill-only-comments)))
        (funcall comment-line-break-function soft))
    (if soft (insert-and-inherit ?\n) (newline 1))
    (save-excursion (backward-char) (delete-horizontal-space))
    (delete-horizontal-space)
    (if (not fill-prefix)
        (indent-according-to-mode)
      (indent-to-left-margin)
      (insert-and-inherit fill-prefix))))

(defun internal-auto-fill ()
  "Call `auto-fill-function', unless only comments are filled and point is not in one."
  (when (or (not (bound-and-true-p comment-start)) (not comment-auto-fill-only-comments) (nth 4 (syntax-ppss)))
    (funcall auto-fill-function)))

(defun auto-fill-function ()
  "Do nothing.  This names the variable that holds Auto Fill's function."
  nil)
