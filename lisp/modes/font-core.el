;;; font-core.el --- the font lock modes  -*- lexical-binding: t -*-

(define-minor-mode font-lock-mode
  "Keep the buffer fontified.  Without a display it stays off; use `font-lock-ensure'."
  :init-value nil
  (when noninteractive (setq font-lock-mode nil)))

(defun turn-on-font-lock ()
  "Turn on `font-lock-mode'."
  (font-lock-mode 1))

(define-minor-mode global-font-lock-mode
  "Ask for `font-lock-mode' in all buffers, which needs a display."
  :global t)
