;;; pulse.el --- highlighting text until the next command  -*- lexical-binding: t -*-

(defvar pulse-flag nil "Whether a display fades the highlight.")
(defvar pulse-iterations 10 "In how many steps a display fades the highlight.")
(defvar pulse-delay 0.03 "How many seconds each step of fading takes.")
(defvar pulse-momentary-overlay nil "The overlay that is highlighted.")

(defface pulse-highlight-start-face '((t :inherit highlight)) "Text when its highlight starts.")

(defun pulse-momentary-unhighlight ()
  "Remove the highlight."
  (remove-hook 'pre-command-hook #'pulse-momentary-unhighlight)
  (when pulse-momentary-overlay (delete-overlay pulse-momentary-overlay))
  (setq pulse-momentary-overlay nil))

(defun pulse-momentary-highlight-region (start end &optional face)
  "Give START to END the face FACE until the next command."
  (pulse-momentary-unhighlight)
  (overlay-put (setq pulse-momentary-overlay (make-overlay start end)) 'face (or face 'pulse-highlight-start-face))
  (add-hook 'pre-command-hook #'pulse-momentary-unhighlight))

(defun pulse-momentary-highlight-one-line (&optional position face)
  "Give the line of POSITION the face FACE until the next command."
  (save-excursion
    (when position (goto-char position))
    (pulse-momentary-highlight-region (line-beginning-position) (line-beginning-position 2) face)))

(provide 'pulse)
