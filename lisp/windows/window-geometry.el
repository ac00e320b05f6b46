;;; window-geometry.el --- further questions about where windows are, and ways to resize them  -*- lexical-binding: t -*-

(defalias 'window-total-size #'window-size)
(defalias 'window-pixel-edges #'window-edges)
(defalias 'window-text-width #'window-body-width)

(defun window-normal-size (&optional window horizontal)
  "Return the share of its parent's height, or width if HORIZONTAL, that WINDOW has."
  (/ (float (window-size window horizontal)) (window-size (or (window-parent window) window) horizontal)))

(defun window-at-side-p (&optional window side)
  "Return t if WINDOW touches the frame's SIDE: left, top, right, or by default bottom."
  (let ((index (or (seq-position '(left top right) side) 3)))
    (= (nth index (window-edges window)) (nth index (window-edges (frame-root-window))))))

(defun window-at (x y &optional _frame)
  "Return the window at column X and line Y, or nil."
  (seq-find (lambda (window)
              (seq-let (left top right bottom) (window-edges window)
                (and (<= left x) (< x right) (<= top y) (< y bottom))))
            (window-list nil t)))

(defun walk-window-tree (function &optional _frame any minibuffer)
  "Call FUNCTION on each live window, on their parents too if ANY, and on the minibuffer's if MINIBUFFER is t."
  (named-let walk ((window (frame-root-window)))
    (when (or any (window-live-p window)) (funcall function window))
    (mapc #'walk (window--children window)))
  (when (eq minibuffer t) (funcall function (minibuffer-window)))
  nil)

(defun window-splittable-p (window &optional horizontal)
  "Return t if WINDOW is large enough for `split-window-sensibly', side by side if HORIZONTAL."
  (let ((threshold (if horizontal split-width-threshold split-height-threshold)))
    (and threshold (window-live-p window)
         (>= (window-size window horizontal) (max threshold (* 2 (if horizontal window-min-width window-min-height)))))))

(defun window--resize-fully (window delta)
  (when (window-parent window)
    (dolist (horizontal '(nil t))
      (window-resize window (window-resizable window delta horizontal) horizontal))
    t))

(defun maximize-window (&optional window)
  "Make WINDOW as large as its neighbours allow."
  (interactive)
  (window--resize-fully window most-positive-fixnum))

(defun minimize-window (&optional window)
  "Make WINDOW as small as it may be."
  (interactive)
  (window--resize-fully window most-negative-fixnum))

(defun window-swap-states (&optional first second _size)
  "Exchange what the windows FIRST and SECOND show.  They default to the selected one and the next."
  (interactive)
  (let* ((windows (list (window-normalize-window first t) (window-normalize-window (or second (next-window first)) t)))
         (states (mapcar #'window-state-get windows)))
    (seq-mapn #'window-state-put states (reverse windows))
    nil))
