;;; scrolling.el --- the lines that a window would show, and moving by them  -*- lexical-binding: t -*-

(defvar next-screen-context-lines 2 "How many lines two screenfuls share.")
(defvar scroll-preserve-screen-position nil "Whether scrolling moves point as far as the text.")
(defvar scroll-error-top-bottom nil "Whether scrolling commands go to the end of the text before they fail.")
(defvar scroll-margin 0 "How many lines a display keeps between point and a window's edge.")
(defvar scroll-conservatively 0 "How far a display scrolls before it recenters.")
(defvar recenter-positions '(middle top bottom) "The places that `recenter-top-bottom' takes in turn.")
(defvar recenter-last-op nil "The place that `recenter-top-bottom' last used.")

(defun vertical-motion (lines &optional window _column)
  "Move to the start of the screen line LINES down, and return how many were passed.
LINES may be (COLUMN . LINES).  Lines wrap at the width of WINDOW."
  (let* ((column (car-safe lines))
         (wanted (if (consp lines) (cdr lines) lines))
         (width (if truncate-lines most-positive-fixnum (1- (window-body-width window))))
         (last-row (lambda () (end-of-line) (/ (max 0 (1- (current-column))) width)))
         (row (min (/ (current-column) width) (save-excursion (funcall last-row))))
         (moved 0)
         at-end)
    (while (and (< moved wanted) (not at-end))
      (cond ((< row (funcall last-row)) (setq row (1+ row) moved (1+ moved)))
            ((eobp) (setq at-end t))
            (t (forward-char) (setq row 0 moved (1+ moved)))))
    (while (and (> moved wanted) (or (> row 0) (zerop (forward-line -1))))
      (setq row (if (> row 0) (1- row) (funcall last-row)) moved (1- moved)))
    (unless at-end (move-to-column (+ (* row width) (round (or column 0)))))
    moved))

(defun count-screen-lines (&optional start end count-final-newline window)
  "Return how many screen lines the text from START to END takes in WINDOW."
  (let ((from (or start (point-min)))
        (to (or end (point-max))))
    (save-excursion
      (save-restriction
        (widen)
        (narrow-to-region from to)
        (when (and (not count-final-newline) (eq (char-before (point-max)) ?\n))
          (narrow-to-region (point-min) (1- (point-max))))
        (goto-char (point-min))
        (if (= from to) 0 (1+ (vertical-motion (1+ (buffer-size)) window)))))))

(defun scrolling--position (from lines)
  (save-excursion (goto-char from) (vertical-motion lines) (point)))

(defun window-end (&optional window _update)
  "Return the end of the text in WINDOW's buffer, since nothing is ever drawn."
  (window-point window)
  (with-current-buffer (window-buffer window) (1+ (buffer-size))))

(defun pos-visible-in-window-p (&optional _position window _partially)
  "Return nil, since nothing is ever drawn in WINDOW."
  (ignore (window-point window)))

(defun recenter (&optional line _redisplay)
  "Scroll so that point is on LINE of the window, by default the middle one."
  (interactive "P")
  (unless (eq (current-buffer) (window-buffer))
    (error "`recenter'ing a window that does not display current-buffer."))
  (let ((height (window-body-height))
        (row (and line (atom line) (prefix-numeric-value line))))
    (set-window-start nil (scrolling--position (point) (- (cond ((null row) (/ height 2))
                                                                ((< row 0) (max 0 (+ height row)))
                                                                (t (min row (1- height)))))))
    nil))

(defun scrolling--next-place ()
  (setq recenter-last-op (car (or (and (eq this-command last-command) (cdr (member recenter-last-op recenter-positions)))
                                  recenter-positions)))
  (if (integerp recenter-last-op) recenter-last-op (cdr (assq recenter-last-op '((top . 0) (bottom . -1))))))

(defun recenter-top-bottom (&optional line)
  "Like `recenter' with LINE.  Repeated, it goes through `recenter-positions'."
  (interactive "P")
  (recenter (or line (scrolling--next-place))))

(defun move-to-window-line (line)
  "Move to LINE of the window: from the bottom if negative, or the middle if nil."
  (interactive "P")
  (let ((height (window-body-height))
        (row (and line (prefix-numeric-value line))))
    (goto-char (window-start))
    (vertical-motion (cond ((null row) (/ height 2)) ((< row 0) (+ height row)) (t row)))))

(defun move-to-window-line-top-bottom (&optional line)
  "Like `move-to-window-line' with LINE.  Repeated, it goes through `recenter-positions'."
  (interactive "P")
  (move-to-window-line (or line (scrolling--next-place))))

(defun scrolling--scroll (amount direction)
  (with-current-buffer (window-buffer)
    (let* ((height (window-body-height))
           (page (max 1 (- height next-screen-context-lines)))
           (lines (* direction (cond ((null amount) page) ((eq amount '-) (- page)) (t (prefix-numeric-value amount))))))
      ;; Nothing is drawn, so point counts as out of sight.
      (recenter)
      (let ((start (scrolling--position (window-start) lines)))
        (cond ((and (< lines 0) (<= (window-start) (point-min))) (signal 'beginning-of-buffer nil))
              ((and (> lines 0) (= start (point-max))) (signal 'end-of-buffer nil)))
        (set-window-start nil start)
        (cond (scroll-preserve-screen-position (vertical-motion lines))
              ((< (point) start) (goto-char start))
              ((> (scrolling--position (point) (- 1 height)) start) (move-to-window-line -1)))
        nil))))

(defun scroll-up (&optional lines)
  "Scroll towards the end by LINES, or nearly a screenful."
  (interactive "^P")
  (scrolling--scroll lines 1))

(defun scroll-down (&optional lines)
  "Scroll towards the start by LINES, or nearly a screenful."
  (interactive "^P")
  (scrolling--scroll lines -1))

(defun scrolling--command (amount direction)
  (condition-case failure
      (scrolling--scroll amount direction)
    ((beginning-of-buffer end-of-buffer)
     (let ((edge (if (eq (car failure) 'end-of-buffer) (point-max) (point-min))))
       (if (and scroll-error-top-bottom (/= (point) edge)) (goto-char edge) (signal (car failure) nil))))))

(defun scroll-up-command (&optional lines)
  "Like `scroll-up' with LINES, honouring `scroll-error-top-bottom'."
  (interactive "^P")
  (scrolling--command lines 1))

(defun scroll-down-command (&optional lines)
  "Like `scroll-down' with LINES, honouring `scroll-error-top-bottom'."
  (interactive "^P")
  (scrolling--command lines -1))

(defun scroll-other-window (&optional lines)
  "Scroll the next window as `scroll-up' does with LINES."
  (interactive "P")
  (with-selected-window (other-window-for-scrolling) (scroll-up lines)))

(defun other-window-for-scrolling ()
  "Return the window that `scroll-other-window' scrolls."
  (if (one-window-p t) (error "There is no other window") (next-window)))

(defun scroll-other-window-down (&optional lines)
  "Scroll the next window as `scroll-down' does with LINES."
  (interactive "P")
  (with-selected-window (other-window-for-scrolling) (scroll-down lines)))

(defun window-hscroll (&optional window)
  "Return how many columns WINDOW is scrolled to the left."
  (or (window--get window 'hscroll) 0))

(defun set-window-hscroll (window columns)
  "Scroll WINDOW to COLUMNS from the left margin."
  (window--set window 'hscroll (max 0 columns)))

(defun scroll-left (&optional columns _set-minimum)
  "Scroll the text COLUMNS to the left, by default nearly the window's width."
  (interactive "^P\np")
  (set-window-hscroll nil (+ (window-hscroll) (if columns (prefix-numeric-value columns) (- (window-body-width) 2)))))

(defun scroll-right (&optional columns _set-minimum)
  "Scroll the text COLUMNS to the right, by default nearly the window's width."
  (interactive "^P\np")
  (scroll-left (- (if columns (prefix-numeric-value columns) (- (window-body-width) 2)))))

(put 'scroll-left 'disabled t)
(put 'scroll-up-command 'scroll-command t)
(put 'scroll-down-command 'scroll-command t)

(defun window-margins (&optional window)
  "Return the widths of WINDOW's margins, as (LEFT . RIGHT)."
  (or (window--get window 'margins) (list nil)))

(defun set-window-margins (window left &optional right)
  "Give WINDOW margins of LEFT and RIGHT columns.  Return t if they changed."
  (let ((margins (cons (and (not (eql left 0)) left) (and (not (eql right 0)) right))))
    (prog1 (not (equal margins (window-margins window)))
      (window--set window 'margins margins))))
