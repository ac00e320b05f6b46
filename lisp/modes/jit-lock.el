;;; jit-lock.el --- fontifying only the text that is out of date  -*- lexical-binding: t -*-

(defvar-local jit-lock-functions nil "Functions that fontify a region for `jit-lock-fontify-now'.")
(defvar-local jit-lock-mode nil "Whether `jit-lock-functions' are in use.")
(defvar-local jit-lock-contextually 'syntax-driven "Whether a display refontifies the text after a change.")
(defvar jit-lock-context-time 0.5 "How long a display waits before refontifying the text after a change.")
(defvar jit-lock-chunk-size 1500 "How much a display fontifies at a time.")
(defvar jit-lock-after-change-extend-region-functions nil "Functions that may move `jit-lock-start' and `jit-lock-end' outwards.")
(defvar jit-lock-start nil "The start of the text that a change has put out of date.")
(defvar jit-lock-end nil "The end of the text that a change has put out of date.")

(defun jit-lock-refontify (&optional start end)
  "Mark the text from START to END as not `fontified'."
  (with-silent-modifications
    (save-restriction (widen) (put-text-property (or start (point-min)) (or end (point-max)) 'fontified nil))))

(defun jit-lock-after-change (start end old-length)
  "Mark the lines from START to END, where OLD-LENGTH characters were, as not `fontified'."
  (save-excursion
    (let ((jit-lock-start (progn (goto-char start) (line-beginning-position)))
          (jit-lock-end (progn (goto-char end) (line-beginning-position 2))))
      (save-match-data (run-hook-with-args 'jit-lock-after-change-extend-region-functions start end old-length))
      (jit-lock-refontify jit-lock-start jit-lock-end))))

(defun jit-lock-mode (on)
  "Keep track of the text that is out of date if ON."
  (setq jit-lock-mode on)
  (if (not on)
      (remove-hook 'after-change-functions #'jit-lock-after-change t)
    (jit-lock-refontify)
    (add-hook 'after-change-functions #'jit-lock-after-change nil t)))

(defun jit-lock-register (function &optional _contextual)
  "Have `jit-lock-fontify-now' call FUNCTION with the ends of a region."
  (add-hook 'jit-lock-functions function nil t)
  (jit-lock-mode t))

(defun jit-lock-unregister (function)
  "Undo `jit-lock-register' of FUNCTION."
  (remove-hook 'jit-lock-functions function t)
  (unless (remq t jit-lock-functions) (jit-lock-mode nil)))

(defun jit-lock-fontify-now (&optional start end)
  "Run `jit-lock-functions' on the parts from START to END that are not `fontified'."
  (with-silent-modifications
    (save-excursion
      (let ((start (or start (point-min)))
            (end (or end (point-max))))
        (while (setq start (text-property-not-all start end 'fontified t))
          (let ((stop (or (text-property-any start end 'fontified t) end)))
            (put-text-property start stop 'fontified t)
            (run-hook-with-args 'jit-lock-functions start stop)
            (setq start stop)))))))

(provide 'jit-lock)
