;;; line-motion.el --- moving by lines, and to the ends of the buffer  -*- lexical-binding: t -*-

;; There is no screen, so a line is always a logical line.

(defvar-local goal-column nil "The column that vertical motion always aims for, or nil.")
(defvar temporary-goal-column 0 "The column at which the present run of vertical motion began.")
(defvar track-eol nil "Whether vertical motion that starts at the end of a line keeps to line ends.")
(defvar next-line-add-newlines nil "Whether `next-line' on the last line adds a line.")
(defvar line-move-visual t "Whether a display would move by screen lines.")
(defvar line-move-ignore-invisible t "Whether vertical motion passes over invisible lines.")
(defvar visual-order-cursor-movement nil "Whether a display would move the arrows in screen order.")
(defvar goto-line-history nil "The numbers given to `goto-line'.")

;;; Visible lines

(defun line--skip-invisible (direction)
  "Move over the invisible text after point, or before it if DIRECTION is negative."
  (if (< direction 0)
      (while (and (not (bobp)) (invisible-p (1- (point))))
        (goto-char (previous-char-property-change (point))))
    (while (and (not (eobp)) (invisible-p (point)))
      (goto-char (next-char-property-change (point))))))

(defun line--visible-start ()
  "Move to the start of the line, not counting invisible newlines."
  (forward-line 0)
  (while (and (not (bobp)) (invisible-p (1- (point))))
    (forward-line -1)))

(defun end-of-visible-line ()
  "Move to the end of the line, not counting invisible newlines."
  (end-of-line)
  (while (and (not (eobp)) (invisible-p (point)))
    (line--skip-invisible 1)
    (end-of-line)))

(defun forward-visible-line (arg)
  "Move to the start of the line ARG lines down, not counting invisible newlines."
  (if (> arg 0)
      (progn
        (while (and (> arg 0) (not (eobp)))
          (forward-line 1)
          (unless (invisible-p (1- (point))) (setq arg (1- arg))))
        (let ((start (point)))
          (line--skip-invisible 1)
          (unless (bolp) (goto-char start))))
    (beginning-of-line)
    (when (or (bolp) (< arg 0)) (line--visible-start))
    (while (and (< arg 0) (not (bobp)))
      (backward-char)
      (line--visible-start)
      (setq arg (1+ arg))))
  nil)

;;; Vertical motion

(defun line--step (direction)
  "Move into the next line in DIRECTION.  Return nil, at the line's edge, if there is none."
  (let ((inhibit-field-text-motion t))
    (cond ((< direction 0)
           (if line-move-ignore-invisible (line--visible-start) (forward-line 0))
           (unless (bobp)
             (backward-char)
             (if line-move-ignore-invisible (line--visible-start) (forward-line 0))
             t))
          (t (if line-move-ignore-invisible (end-of-visible-line) (end-of-line))
             (unless (eobp) (forward-char) t)))))

(defun line-move (arg &optional noerror _to-end _try-vscroll)
  "Move ARG lines down, aiming for the goal column.  Return t on success.
At an end of the buffer signal an error, or return nil if NOERROR."
  (line-move-1 arg noerror))

(defun line-move-1 (arg &optional noerror _to-end)
  "Move ARG logical lines down, as `line-move' does."
  (cond ((not (memq last-command '(next-line previous-line)))
         (setq temporary-goal-column
               (if (and track-eol (eolp) (or (not (bolp)) (eq last-command 'move-end-of-line)))
                   most-positive-fixnum
                 (current-column))))
        ((consp temporary-goal-column)
         (setq temporary-goal-column (+ (car temporary-goal-column) (cdr temporary-goal-column)))))
  (let ((origin (point)) (direction (if (< arg 0) -1 1)) (left (abs arg)))
    (while (and (> left 0) (line--step direction))
      (setq left (1- left)))
    (cond ((= left 0)
           (line-move-finish (or goal-column temporary-goal-column) origin (> arg 0))
           t)
          ((not noerror) (signal (if (< arg 0) 'beginning-of-buffer 'end-of-buffer) nil)))))

(defun line-move-visual (arg &optional noerror)
  "Move ARG lines down, as `line-move' does."
  (line-move-1 arg noerror))

(defun line-move-finish (column opoint _forward &optional _not-ipmh)
  "End a vertical motion from OPOINT: go to COLUMN, without leaving the field."
  (line-move-to-column (truncate column))
  (goto-char (constrain-to-field (point) opoint t t 'inhibit-line-move-field-capture))
  nil)

(defun line-move-to-column (col)
  "Move to column COL of this line, and out of any invisible text there."
  (if (zerop col) (beginning-of-line) (move-to-column col))
  (when (and line-move-ignore-invisible (not (bolp)) (invisible-p (1- (point))))
    (let ((start (point)) (column (current-column)))
      (line--skip-invisible 1)
      (when (> (current-column) column)
        (goto-char start)
        (let ((limit (line-beginning-position)))
          (line--skip-invisible -1)
          (goto-char (max (point) limit)))))))

(defun next-line (&optional arg _try-vscroll)
  "Move ARG lines down, staying in the same column where the line allows."
  (interactive "^p\np")
  (unless arg (setq arg 1))
  (if (and next-line-add-newlines (= arg 1) (save-excursion (end-of-line) (eobp)))
      (progn (end-of-line)
             (insert (if use-hard-newlines hard-newline "\n")))
    (line-move arg))
  nil)

(defun previous-line (&optional arg _try-vscroll)
  "Move ARG lines up, staying in the same column where the line allows."
  (interactive "^p\np")
  (line-move (- (or arg 1)))
  nil)

(defun next-logical-line (&optional arg try-vscroll)
  "Move ARG logical lines down."
  (interactive "^p\np")
  (next-line arg try-vscroll))

(defun previous-logical-line (&optional arg try-vscroll)
  "Move ARG logical lines up."
  (interactive "^p\np")
  (previous-line arg try-vscroll))

(defun set-goal-column (arg)
  "Make vertical motion always aim for the present column.  With ARG, stop that."
  (interactive "P")
  (setq goal-column (and (not arg) (current-column)))
  (if arg (message "No goal column") (message "Goal column %d (use C-x C-n with an arg to unset it)" goal-column))
  nil)

;;; The ends of a line

(defun move-beginning-of-line (arg)
  "Move to the visible start of the line ARG - 1 lines down, within the field."
  (interactive "^p")
  (let ((origin (point)) (other-line (and arg (/= arg 1))))
    (when other-line (line-move (1- arg) t))
    (line--visible-start)
    (let ((start (point)))
      (line--skip-invisible 1)
      ;; Hidden text at the start is passed only if it is another field.
      (let ((visible (point)))
        (goto-char (if (and (/= visible start) (/= (constrain-to-field visible origin other-line t) visible))
                       (constrain-to-field visible origin other-line t)
                     (constrain-to-field start origin other-line t)))))))

(defun move-end-of-line (arg)
  "Move to the visible end of the line ARG - 1 lines down."
  (interactive "^p")
  (if (memq arg '(nil 1))
      (let ((inhibit-field-text-motion t))
        (if line-move-ignore-invisible (end-of-visible-line) (end-of-line)))
    (when (and (let ((goal-column 0)) (line-move arg t)) (not (bobp)))
      (line--skip-invisible -1)
      (backward-char)))
  nil)

(defun back-to-indentation ()
  "Move to the first character of the line that is not a blank."
  (interactive "^")
  (beginning-of-line)
  (skip-syntax-forward " " (line-end-position))
  (backward-prefix-chars))

(defun forward-to-indentation (&optional arg)
  "Move ARG lines down, to the first character that is not a blank."
  (interactive "^p")
  (forward-line (or arg 1))
  (skip-chars-forward " \t"))

(defun backward-to-indentation (&optional arg)
  "Move ARG lines up, to the first character that is not a blank."
  (interactive "^p")
  (forward-to-indentation (- (or arg 1))))

;;; Far jumps

(defun line--jump (arg from-end)
  "Jump to an end of the buffer, or ARG tenths of the way in from it."
  (unless (or (consp arg) (region-active-p)) (push-mark))
  (if (or (null arg) (consp arg))
      (progn (goto-char (if from-end (point-max) (point-min))) nil)
    (let ((distance (/ (* (- (point-max) (point-min)) (prefix-numeric-value arg)) 10)))
      (goto-char (if from-end (- (point-max) distance) (+ (point-min) 1 distance)))
      (forward-line 1))))

(defun beginning-of-buffer (&optional arg)
  "Move to the start of the buffer, leaving the mark behind.
A number as ARG means that many tenths of the way from the start."
  (interactive "^P")
  (line--jump arg nil))

(defun end-of-buffer (&optional arg)
  "Move to the end of the buffer, leaving the mark behind.
A number as ARG means that many tenths of the way from the end."
  (interactive "^P")
  (line--jump arg t))

(defun goto-line-read-args (&optional relative)
  "Read the arguments of `goto-line'.  RELATIVE means count in the accessible text."
  (if (and current-prefix-arg (atom current-prefix-arg))
      (list (prefix-numeric-value current-prefix-arg) nil)
    (let ((buffer (and current-prefix-arg (other-buffer (current-buffer) t)))
          (at-point (save-excursion
                      (skip-chars-backward "0-9")
                      (and (looking-at "[0-9]+") (string-to-number (match-string 0))))))
      (list (read-number (format "Goto%s line%s: "
                                 (cond ((not (buffer-narrowed-p)) "") (relative " relative") (" absolute"))
                                 (if buffer (concat " in " (buffer-name buffer)) ""))
                         (list at-point (line-number-at-pos nil (not relative)))
                         'goto-line-history)
            buffer))))

(defun goto-line (line &optional buffer relative)
  "Move to the start of line number LINE in BUFFER, leaving the mark behind.
If RELATIVE, count from the start of the accessible text."
  (interactive (goto-line-read-args))
  (when buffer
    (let ((window (get-buffer-window buffer)))
      (if window (select-window window) (switch-to-buffer-other-window buffer))))
  (unless (region-active-p) (push-mark))
  (let ((target (save-restriction
                  (unless relative (widen))
                  (goto-char (point-min))
                  (forward-line (1- line))
                  (point))))
    (when (and widen-automatically (not (<= (point-min) target (point-max))))
      (widen))
    (goto-char target)))

(defun goto-line-relative (line &optional buffer)
  "Move to line number LINE of the accessible text of BUFFER."
  (interactive (goto-line-read-args t))
  (goto-line line buffer t))

;;; Sideways

(defun right-char (&optional n)
  "Move N characters forward."
  (interactive "^p")
  (forward-char n))

(defun left-char (&optional n)
  "Move N characters back."
  (interactive "^p")
  (backward-char n))

(defun right-word (&optional n)
  "Move N words forward."
  (interactive "^p")
  (forward-word n))

(defun left-word (&optional n)
  "Move N words back."
  (interactive "^p")
  (backward-word n))

(defun forward-to-word (arg)
  "Move forward to the start of the ARGth word; backward to an end if ARG is negative."
  (interactive "^p")
  (or (re-search-forward (if (> arg 0) "\\W\\b" "\\b\\W") nil t arg)
      (goto-char (if (> arg 0) (point-max) (point-min)))))

(defun backward-to-word (arg)
  "Move back to the end of the ARGth word."
  (interactive "^p")
  (forward-to-word (- arg)))
