;;; reveal.el --- opening hidden text while point is in it  -*- lexical-binding: t -*-

(defvar reveal-around-mark t "Whether hidden text at an active mark opens too.")
(defvar reveal-auto-hide t "Whether opened text closes when point leaves.")
(defvar-local reveal-open-spots nil "The opened overlays, each as (WINDOW . OVERLAY).")

(defun reveal--toggle (overlay hide)
  (let* ((kind (overlay-get overlay (if hide 'reveal-invisible 'invisible)))
         (toggle (or (overlay-get overlay 'reveal-toggle-invisible)
                     (and (symbolp kind) (get kind 'reveal-toggle-invisible))
                     (overlay-get overlay 'isearch-open-invisible-temporary))))
    (overlay-put overlay 'reveal-invisible (and (not hide) kind))
    (if toggle (funcall toggle overlay hide) (overlay-put overlay 'invisible (and hide kind)))))

(defun reveal-post-command ()
  "Open the overlays that hide point behind an ellipsis, and close those that point has left."
  (let ((here (append (overlays-at (point)) (and reveal-around-mark mark-active (overlays-at (mark))))))
    (dolist (spot (and reveal-auto-hide reveal-open-spots))
      (let ((overlay (cdr spot)))
        (unless (or (memq overlay here)
                    (and (overlay-buffer overlay)
                         (<= (line-beginning-position) (overlay-end overlay))
                         (<= (overlay-start overlay) (line-end-position))))
          (setq reveal-open-spots (remq spot reveal-open-spots))
          (when (overlay-buffer overlay) (reveal--toggle overlay t)))))
    (dolist (overlay here)
      (when (and (consp buffer-invisibility-spec) (cdr (assq (overlay-get overlay 'invisible) buffer-invisibility-spec)))
        (push (cons (selected-window) overlay) reveal-open-spots)
        (reveal--toggle overlay nil)))))

(define-minor-mode reveal-mode
  "Open hidden text while point is in it."
  :lighter " Reveal"
  (if reveal-mode (add-hook 'post-command-hook #'reveal-post-command nil t)
    (remove-hook 'post-command-hook #'reveal-post-command t)))

(provide 'reveal)
