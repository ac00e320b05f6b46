;;; rectangle-mark.el --- the region as a rectangle  -*- lexical-binding: t -*-

;; A corner may lie past the end of its line or inside a tab, where no position
;; can say so.  Each corner therefore remembers a column, which holds for as long
;; as the corner stays at the position it was remembered for.

(defvar-local rectangle--point-corner nil "(POSITION . COLUMN) for a corner at point that is off the text.")
(defvar-local rectangle--mark-corner nil "(POSITION . COLUMN) for a corner at the mark that is off the text.")

(defun rectangle--column-at (position corner)
  "Return the column of POSITION, or that of CORNER if it is there."
  (if (eq (car corner) (+ position 0))
      (cdr corner)
    (save-excursion (goto-char position) (current-column))))

(defun rectangle--corner-columns (start end)
  "Return the columns of the corners at START and END, as a cons."
  (let ((point-first (if (= start end) nil (eq (car rectangle--point-corner) (+ start 0))))
        (mark-last (and (/= start end) (eq (car rectangle--mark-corner) (+ end 0)))))
    (if (or point-first mark-last)
        (cons (rectangle--column-at start rectangle--point-corner) (rectangle--column-at end rectangle--mark-corner))
      (cons (rectangle--column-at start rectangle--mark-corner) (rectangle--column-at end rectangle--point-corner)))))

(defun rectangle--go-to-column (column)
  "Move toward COLUMN, and return the corner to remember if the line cannot reach it."
  (let ((reached (move-to-column column)))
    (when (> reached column) (backward-char))
    (and (/= reached column) (cons (point) column))))

(defun rectangle--point-column ()
  "Return the column of the corner at point."
  (rectangle--column-at (point) rectangle--point-corner))

(defun rectangle--extract-region (method)
  "Copy, delete or measure the rectangular region; see `region-extract-function' for METHOD."
  (if (eq method 'bounds)
      (extract-rectangle-bounds (region-beginning) (region-end))
    ;; A rectangle is never joined to the kill before it.
    (when (eq last-command 'kill-region) (setq last-command nil))
    (let ((lines (funcall (if method #'delete-extract-rectangle #'extract-rectangle) (region-beginning) (region-end))))
      (let ((text (mapconcat #'identity lines "\n")))
        (put-text-property 0 (length text) 'yank-handler (list #'rectangle--insert-for-yank lines t) text)
        text))))

(defun rectangle--insert-for-yank (lines)
  "Yank LINES as a rectangle, and arrange that `yank-pop' can take it out."
  (let* ((before buffer-undo-list)
         (start (and (listp before) (push (point) buffer-undo-list))))
    (insert-rectangle lines)
    (setq yank-undo-function
          (and start
               (lambda (_start _end)
                 (undo-start)
                 ;; The record of point becomes the boundary at which undoing stops.
                 (setcar start nil)
                 (while (not (eq pending-undo-list before)) (undo-more 1)))))))

(defvar rectangle-mark-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map [?\C-o] #'open-rectangle)
    (define-key map [?\C-t] #'string-rectangle)
    (dolist (command '(exchange-point-and-mark right-char left-char forward-char backward-char next-line previous-line))
      (define-key map (vector 'remap command) (intern (format "rectangle-%s" command))))
    map)
  "The keys of Rectangle Mark mode.")

(define-minor-mode rectangle-mark-mode
  "Treat the region as a rectangle, until it stops being active."
  :lighter nil
  (setq rectangle--point-corner nil rectangle--mark-corner nil)
  (when rectangle-mark-mode
    (add-hook 'deactivate-mark-hook #'rectangle--leave-mode)
    (unless (region-active-p)
      (push-mark (point) t t)
      (message "Mark set (rectangle mode)"))))

(defun rectangle--leave-mode ()
  "Turn Rectangle Mark mode off."
  (when rectangle-mark-mode (rectangle-mark-mode -1)))

(defun rectangle-exchange-point-and-mark (&optional arg)
  "Swap point and the mark; when repeated, go round the corners.
ARG is as for `exchange-point-and-mark'."
  (interactive "P")
  (if (or arg (not (eq this-command last-command)))
      (let ((corner rectangle--point-corner))
        (setq rectangle--point-corner rectangle--mark-corner rectangle--mark-corner corner)
        (exchange-point-and-mark arg))
    ;; Every second time, the corners trade lines and keep their columns.
    (let* ((there (mark))
           (column (rectangle--point-column))
           (other (rectangle--column-at there rectangle--mark-corner)))
      (setq this-command nil
            rectangle--mark-corner (rectangle--go-to-column other))
      (set-mark (point))
      (goto-char there)
      (setq rectangle--point-corner (rectangle--go-to-column column)))))

(defun rectangle-forward-char (&optional n)
  "Move the corner N columns right, even past the end of the line."
  (interactive "p")
  (let ((target (+ (rectangle--point-column) (or n 1))))
    (when (< target 0) (ding))
    (setq rectangle--point-corner (rectangle--go-to-column (max target 0)))))

(defun rectangle-backward-char (&optional n)
  "Move the corner N columns left."
  (interactive "p")
  (rectangle-forward-char (- (or n 1))))

(defun rectangle-right-char (&optional n)
  "Move the corner N columns right, even past the end of the line."
  (interactive "p")
  (rectangle-forward-char n))

(defun rectangle-left-char (&optional n)
  "Move the corner N columns left."
  (interactive "p")
  (rectangle-backward-char n))

(defun rectangle-next-line (&optional n)
  "Move the corner N lines down, in the same column."
  (interactive "p")
  (let ((column (rectangle--point-column)))
    (forward-line n)
    (setq rectangle--point-corner (rectangle--go-to-column column))))

(defun rectangle-previous-line (&optional n)
  "Move the corner N lines up, in the same column."
  (interactive "p")
  (rectangle-next-line (- (or n 1))))
