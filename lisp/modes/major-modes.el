;;; major-modes.el --- what all major modes share  -*- lexical-binding: t -*-

(defvar-local delay-mode-hooks nil "Whether `run-mode-hooks' saves its hooks for a later call.")
(defvar-local delayed-mode-hooks nil "The hooks that `run-mode-hooks' has saved, latest first.")
(defvar-local delayed-after-hook-functions nil "Functions that the next `run-mode-hooks' calls last, latest first.")
(put 'delay-mode-hooks 'permanent-local t)
(defvar change-major-mode-after-body-hook nil "Functions to call after a major mode's body, before its hooks.")
(defvar after-change-major-mode-hook nil "Functions to call after a major mode's hooks.")

(defmacro delay-mode-hooks (&rest body)
  "Evaluate BODY, saving any mode hooks for the next `run-mode-hooks'."
  (declare (indent 0))
  `(progn (make-local-variable 'delay-mode-hooks)
          (let ((delay-mode-hooks t)) ,@body)))

(defun run-mode-hooks (&rest hooks)
  "Finish starting a major mode: run any saved hooks, then HOOKS."
  (setq delayed-mode-hooks (append (reverse hooks) delayed-mode-hooks))
  (unless delay-mode-hooks
    (apply #'run-hooks 'change-major-mode-after-body-hook
           (prog1 (reverse delayed-mode-hooks) (setq delayed-mode-hooks nil)))
    (when buffer-file-name
      (with-demoted-errors "File local-variables error: %s" (hack-local-variables 'no-mode)))
    (run-hooks 'after-change-major-mode-hook)
    (mapc #'funcall (prog1 (reverse delayed-after-hook-functions) (setq delayed-after-hook-functions nil)))
    nil))

(defun provided-mode-derived-p (mode &rest modes)
  "Return the first of MODES that MODE is or derives from, or nil."
  (while (and mode (not (memq mode modes)))
    (let ((alias (symbol-function mode)))
      (setq mode (or (get mode 'derived-mode-parent) (and (symbolp alias) alias)))))
  mode)

(defun derived-mode-p (&rest modes)
  "Return the first of MODES that the major mode is or derives from, or nil."
  (apply #'provided-mode-derived-p major-mode (if (consp (car modes)) (car modes) modes)))

(defun fundamental-mode ()
  "The major mode with no special behaviour."
  (interactive)
  (kill-all-local-variables)
  (run-mode-hooks))

(defvar-local major-mode--suspended nil)

(put 'major-mode--suspended 'permanent-local t)

(defun major-mode-suspend ()
  "Leave the major mode, remembering it for `major-mode-restore'."
  (let ((mode (or major-mode--suspended (and (not (eq major-mode 'fundamental-mode)) major-mode))))
    (kill-all-local-variables)
    (setq major-mode--suspended mode)))

(defun major-mode-restore (&optional avoided)
  "Go back to the mode that `major-mode-suspend' left, or choose one that is not among AVOIDED."
  (if major-mode--suspended
      (funcall (prog1 major-mode--suspended (setq major-mode--suspended nil)))
    (let ((auto-mode-alist (seq-remove (lambda (entry) (memq (cdr entry) avoided)) auto-mode-alist)))
      (normal-mode))))
