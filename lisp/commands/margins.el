;;; margins.el --- left and right margins  -*- lexical-binding: t -*-

(defun margins--property (position property)
  "Return PROPERTY at POSITION, or at the last character if POSITION is the end."
  (get-text-property (max (point-min) (min position (1- (point-max)))) property))

(defun current-left-margin ()
  "Return this line's left margin: `left-margin' plus the text property of that name."
  (max 0 (+ left-margin (or (margins--property (point) 'left-margin) 0))))

(defun move-to-left-margin (&optional n force)
  "Move to the left margin of the line N - 1 lines down.
If FORCE, correct an indentation that does not reach it."
  (interactive (list (prefix-numeric-value current-prefix-arg) t))
  (beginning-of-line n)
  (skip-chars-forward " \t")
  (unless (minibufferp)
    (let ((margin (current-left-margin)) (column (current-column)))
      (cond ((> column margin)
             (when (> (move-to-column margin force) margin) (backward-char)))
            ((and force (< column margin)) (indent-to-left-margin))))))

(defun indent-to-left-margin ()
  "Indent this line to its left margin."
  (save-excursion (indent-line-to (current-left-margin)))
  (when (save-excursion (skip-chars-backward " \t") (bolp))
    (skip-chars-forward " \t")))

(defun delete-to-left-margin (&optional from to)
  "Delete the indentation of the left margin from the lines between FROM and TO."
  (indent--each-line (indent--first-whole-line (or from (point-min))) (or to (point-max))
                     (lambda () (delete-region (point) (progn (move-to-left-margin nil t) (point))))))

(defun beginning-of-line-text (&optional n)
  "Move to where the text of the line N - 1 lines down starts, after any fill prefix."
  (interactive "^p")
  (beginning-of-line n)
  (skip-chars-forward " \t")
  (cond ((and fill-prefix (not (equal fill-prefix "")))
         (when (looking-at (regexp-quote fill-prefix)) (goto-char (match-end 0))))
        ((and adaptive-fill-mode adaptive-fill-regexp (looking-at adaptive-fill-regexp))
         (goto-char (match-end 0))))
  (when (memq (current-justification) '(center right))
    (skip-chars-forward " \t")))

(defun alter-text-property (from to prop func &optional object)
  "Replace each value of PROP from FROM to TO in OBJECT by what FUNC makes of it."
  (while (< from to)
    (let ((next (next-single-property-change from prop object to)))
      (put-text-property from next prop (funcall func (get-text-property from prop object)) object)
      (setq from next))))

(defun margins--line-start (position)
  "Return the start of POSITION's line if only blanks come before it, or else POSITION."
  (save-excursion
    (goto-char position)
    (skip-chars-backward " \t")
    (if (bolp) (point) position)))

(defun margins--refill (from to)
  "Fill the paragraphs from FROM to TO, if Auto Fill mode is on."
  (when auto-fill-function (fill-region from to nil t t)))

(defun set-left-margin (from to width)
  "Make WIDTH the left margin of the text from FROM to TO, and reindent it."
  (interactive "r\nNSet left margin to column: ")
  (let ((from (margins--line-start from))
        (to (save-excursion (goto-char to) (skip-chars-forward " \t") (point-marker))))
    (delete-to-left-margin from to)
    (put-text-property from to 'left-margin width)
    (indent-rigidly from to width)
    (margins--refill from to)
    (set-marker to nil)))

(defun set-right-margin (from to width)
  "Make WIDTH the right margin of the text from FROM to TO."
  (interactive "r\nNSet right margin to width: ")
  (setq from (margins--line-start from))
  (put-text-property from to 'right-margin width)
  (margins--refill from to))

(defun margins--step (inc)
  "Return the number of columns that the raw prefix INC asks for."
  (if inc (prefix-numeric-value inc) standard-indent))

(defun increase-left-margin (from to inc)
  "Widen the left margin from FROM to TO by INC columns, or by `standard-indent'."
  (interactive "*r\nP")
  (let ((columns (margins--step inc)) (from (margins--line-start from)) (end (copy-marker to)))
    (alter-text-property from (+ to 0) 'left-margin (lambda (old) (max (- left-margin) (+ columns (or old 0)))))
    (indent-rigidly from end columns)
    (margins--refill from end)
    (set-marker end nil)))

(defun decrease-left-margin (from to inc)
  "Narrow the left margin from FROM to TO by INC columns, or by `standard-indent'."
  (interactive "*r\nP")
  (increase-left-margin from to (- (margins--step inc))))

(defun increase-right-margin (from to inc)
  "Widen the right margin from FROM to TO by INC columns, or by `standard-indent'."
  (interactive "r\nP")
  (let ((columns (margins--step inc)))
    (alter-text-property from to 'right-margin (lambda (old) (+ columns (or old 0))))
    (margins--refill from to)))

(defun decrease-right-margin (from to inc)
  "Narrow the right margin from FROM to TO by INC columns, or by `standard-indent'."
  (interactive "*r\nP")
  (increase-right-margin from to (- (margins--step inc))))
