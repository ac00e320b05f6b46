;;; stream-editing.el --- the buffers of `elsed edit'  -*- lexical-binding: t -*-

(defun elsed--prepare-editing ()
  "Set up the editor, before any of the user's code is loaded."
  (setq enable-local-variables :safe))

(defun elsed--start-editing (mode)
  "Give the current buffer, which has just been filled, the major MODE or else its own."
  (setq elsed--saved-by-caller t)
  ;; Whatever the user's settings are, no code comes from the text.
  (let ((enable-local-variables (and enable-local-variables :safe))
        (enable-local-eval nil))
    (cond (mode (funcall mode)
                (with-demoted-errors "File local-variables error: %s" (hack-local-variables 'no-mode)))
          (t (normal-mode t))))
  (goto-char (point-min)))

(defun elsed--stop-editing (home)
  "Go back to one window, which shows the buffer HOME."
  (unless (one-window-p) (delete-other-windows))
  (set-buffer (if (buffer-live-p home) home (get-buffer-create "*scratch*")))
  (set-window-buffer nil (current-buffer)))
