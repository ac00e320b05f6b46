;;; display-modes.el --- modes that only a display would show, so that init files can set them  -*- lexical-binding: t -*-

(define-minor-mode line-number-mode "Whether a mode line shows the line number." :global t :init-value t)
(define-minor-mode column-number-mode "Whether a mode line shows the column." :global t)
(define-minor-mode size-indication-mode "Whether a mode line shows the buffer's size." :global t)
(define-minor-mode menu-bar-mode "Whether a display has a menu bar." :global t :init-value t)
(define-minor-mode tool-bar-mode "Whether a display has a tool bar." :global t)
(define-minor-mode tooltip-mode "Whether a display shows help beside the mouse." :global t :init-value t)
(define-minor-mode blink-cursor-mode "Whether a display's cursor blinks." :global t)

(define-minor-mode display-line-numbers-mode
  "Whether a display numbers this buffer's lines."
  :lighter nil
  (setq display-line-numbers display-line-numbers-mode))
