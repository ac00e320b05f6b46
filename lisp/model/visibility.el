;;; visibility.el --- hiding text, and clearing overlays  -*- lexical-binding: t -*-

(defun add-to-invisibility-spec (element)
  "Hide the text whose `invisible' property is ELEMENT; (VALUE . t) asks for an ellipsis."
  (setq buffer-invisibility-spec (cons element (visibility--spec-as-list))))

(defun remove-from-invisibility-spec (element)
  "Undo `add-to-invisibility-spec' of ELEMENT."
  (setq buffer-invisibility-spec
        (if (consp buffer-invisibility-spec) (delete element buffer-invisibility-spec) (list t))))

(defun visibility--spec-as-list ()
  (if (eq buffer-invisibility-spec t) (list t) buffer-invisibility-spec))

(defun remove-overlays (&optional start end property value)
  "Clear START to END of the overlays whose PROPERTY is VALUE.
One that reaches outside is cut back, or split in two."
  (let* ((a (or start (point-min)))
         (b (or end (point-max)))
         (from (min a b))
         (to (max a b)))
    (overlay-recenter b)
    (dolist (overlay (overlays-in from to))
      (when (eq value (overlay-get overlay property))
        (let ((head (overlay-start overlay))
              (tail (overlay-end overlay)))
          (cond ((> tail to)
                 (when (< head from) (move-overlay (copy-overlay overlay) head from))
                 (move-overlay overlay to tail))
                ((< head from) (move-overlay overlay head from))
                (t (delete-overlay overlay))))))))
