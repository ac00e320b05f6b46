;;; delsel.el --- typing replaces the active region  -*- lexical-binding: t -*-

;; A command takes part through its `delete-selection' property: t deletes the
;; region first, `kill' kills it, `yank' deletes it without yanking it back,
;; `supersede' deletes it instead of running, and a function returns one of those.

(defvar delete-selection-save-to-register nil "A register that receives the text that is replaced, or nil.")

(define-minor-mode delete-selection-mode
  "Make inserted text replace the active region."
  :global t
  (funcall (if delete-selection-mode #'add-hook #'remove-hook) 'pre-command-hook #'delete-selection-pre-hook))

(defalias 'pending-delete-mode #'delete-selection-mode)

(defun delete-active-region (&optional killp)
  "Delete the region, or kill it if KILLP."
  (interactive "P")
  (cond (killp (let ((this-command this-command)) (kill-region (point) (mark) t)))
        (delete-selection-save-to-register
         (set-register delete-selection-save-to-register (funcall region-extract-function t)))
        (t (funcall region-extract-function 'delete-only)))
  t)

(defun delete-selection-uses-region-p ()
  "Return t unless the character being typed has its own use for the region."
  (not (run-hook-with-args-until-success 'self-insert-uses-region-functions)))

(defun delete-selection-helper (type)
  "Do with the region what TYPE, a `delete-selection' property, asks."
  (condition-case nil
      (cond ((null type))
            ((eq type 'kill) (delete-active-region t))
            ((eq type 'yank)
             (let ((start (region-beginning)))
               (delete-active-region)
               (goto-char start)))
            ((eq type 'supersede)
             (unless (= (point) (mark)) (setq this-command #'ignore))
             (delete-active-region))
            ((functionp type) (delete-selection-helper (funcall type)))
            (t (delete-active-region)
               (when (and overwrite-mode (eq this-command 'self-insert-command))
                 (let ((overwrite-mode nil))
                   (self-insert-command (prefix-numeric-value current-prefix-arg)))
                 (setq this-command #'ignore))))
    (text-read-only (message "Text is read-only") (setq this-command #'ignore))))

(defun delete-selection-pre-hook ()
  "Before a command, delete the active region if the command replaces it."
  (when (and delete-selection-mode (use-region-p) (not buffer-read-only) (symbolp this-command))
    (delete-selection-helper (get this-command 'delete-selection))))

(put 'self-insert-command 'delete-selection #'delete-selection-uses-region-p)
(put 'insert-char 'delete-selection t)
(put 'quoted-insert 'delete-selection t)
(put 'insert-register 'delete-selection t)
(put 'newline 'delete-selection t)
(put 'newline-and-indent 'delete-selection t)
(put 'reindent-then-newline-and-indent 'delete-selection t)
(put 'electric-newline-and-maybe-indent 'delete-selection t)
(put 'open-line 'delete-selection t)
(put 'yank 'delete-selection 'yank)
(put 'yank-pop 'delete-selection 'yank)
(put 'yank-from-kill-ring 'delete-selection 'yank)
(put 'delete-char 'delete-selection 'supersede)

(provide 'delsel)
