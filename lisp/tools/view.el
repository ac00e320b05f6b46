;;; view.el --- reading a buffer without changing it  -*- lexical-binding: t -*-

(defvar-local view-old-buffer-read-only nil "Whether the buffer was read-only before View mode.")
(defvar-local view-exit-action nil "A function to call with the buffer when `View-quit' leaves it.")

(defvar view-mode-map
  (let ((map (make-sparse-keymap)))
    (pcase-dolist (`(,keys . ,command)
                   '(("q" . View-quit) ("e" . View-exit) ("E" . View-exit-and-edit) ("C" . View-kill-and-leave)
                     (" " . scroll-up-command) ("\d" . scroll-down-command) ("<" . beginning-of-buffer) (">" . end-of-buffer)
                     ("s" . isearch-forward) ("r" . isearch-backward) ("." . set-mark-command) ("x" . exchange-point-and-mark)
                     ("m" . point-to-register) ("'" . register-to-point) ("=" . what-line) ("-" . negative-argument)
                     ("0123456789" . digit-argument)))
      (mapc (lambda (key) (define-key map (vector key) command)) keys))
    map)
  "The keys of View mode.")

(define-minor-mode view-mode
  "Make the buffer read-only, with single keys for moving about."
  :lighter " View"
  (cond ((not view-mode)
         (when (local-variable-p 'view-old-buffer-read-only) (setq buffer-read-only view-old-buffer-read-only))
         (kill-local-variable 'view-old-buffer-read-only))
        ((not (local-variable-p 'view-old-buffer-read-only))
         (setq view-old-buffer-read-only buffer-read-only buffer-read-only t))))

(defun view-mode-enter (&optional _quit-restore exit-action)
  "Turn on View mode, with EXIT-ACTION as `view-exit-action'."
  (when exit-action (setq view-exit-action exit-action))
  (view-mode 1))

(defun View-exit () "Turn off View mode." (interactive) (view-mode -1))
(defun View-exit-and-edit () "Turn off View mode and allow changes." (interactive) (view-mode -1) (setq buffer-read-only nil))

(defun View-quit ()
  "Turn off View mode and leave the buffer."
  (interactive)
  (let ((buffer (current-buffer)) (action view-exit-action))
    (view-mode -1)
    (quit-window)
    (when action (funcall action buffer))))

(defun View-kill-and-leave () "Leave and kill the buffer." (interactive) (setq view-exit-action #'kill-buffer) (View-quit))

(defun view-buffer (buffer &optional exit-action)
  "Switch to BUFFER in View mode, with EXIT-ACTION as `view-exit-action'."
  (interactive "bView buffer: ")
  (switch-to-buffer buffer)
  (unless (eq (get major-mode 'mode-class) 'special) (view-mode-enter nil exit-action)))

(defun view-buffer-other-window (buffer &optional _not-return exit-action)
  "Like `view-buffer' with BUFFER and EXIT-ACTION, in another window."
  (interactive "bIn other window view buffer:\nP")
  (pop-to-buffer buffer t)
  (view-buffer buffer exit-action))

(defun view-file (file)
  "Visit FILE in View mode."
  (interactive "fView file: ")
  (unless (file-exists-p file) (error "%s does not exist" file))
  (let ((visited (get-file-buffer file)))
    (view-buffer (find-file-noselect file)
                 (unless visited (lambda (buffer) (unless (buffer-modified-p buffer) (kill-buffer buffer)))))))

(provide 'view)
