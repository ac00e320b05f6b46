;;; font-core.el --- the font lock modes  -*- lexical-binding: t -*-

(define-minor-mode font-lock-mode
  "Keep the buffer fontified.  Without a display it stays off; use `font-lock-ensure'."
  :init-value nil
  (when (or noninteractive (string-prefix-p " " (buffer-name))) (setq font-lock-mode nil))
  (funcall font-lock-function font-lock-mode))

(defvar font-lock-function #'font-lock-default-function "The function that acts on `font-lock-mode' being set.")

(defun font-lock-default-function (on)
  "Let `font-lock-face' stand for `face' and start fontifying if ON, or else stop."
  (let ((aliases (remq 'font-lock-face (cdr (assq 'face char-property-alias-alist)))))
    (when (or on (assq 'face char-property-alias-alist))
      (setq-local char-property-alias-alist
                  (append (and (or on aliases) `((face ,@aliases ,@(and on '(font-lock-face)))))
                          (remq (assq 'face char-property-alias-alist) char-property-alias-alist)))))
  (when (font-lock-specified-p on) (font-lock-mode-internal on)))

(defun font-lock-mode-internal (on)
  "Have the buffer fontified on demand if ON, or else remove its faces."
  (if (not on)
      (progn (when jit-lock-mode (jit-lock-unregister #'font-lock-fontify-region))
             (mapc #'kill-local-variable '(font-lock-flush-function font-lock-ensure-function))
             (font-lock-unfontify-buffer))
    (font-lock-set-defaults)
    (setq-local font-lock-flush-function #'jit-lock-refontify font-lock-ensure-function #'jit-lock-fontify-now font-lock-fontified t)
    (jit-lock-register #'font-lock-fontify-region)))

(defun turn-on-font-lock ()
  "Turn on `font-lock-mode'."
  (font-lock-mode 1))

(define-minor-mode global-font-lock-mode
  "Ask for `font-lock-mode' in all buffers, which needs a display."
  :global t)
