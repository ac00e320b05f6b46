;;; novice.el --- disabling commands for good  -*- lexical-binding: t -*-

(defun novice--init-file ()
  (or (and (featurep 'xemacs) custom-file) user-init-file
      (error "Saving settings from \"emacs -q\" would overwrite existing customizations")))

(defun novice--set-disabled (command flag)
  "Set COMMAND's `disabled' property to FLAG, now and at the end of the init file."
  (unless (commandp command) (error "Invalid command name `%s'" command))
  (put command 'disabled flag)
  (let ((file (novice--init-file))
        (start (format "(put '%S 'disabled " command)))
    (with-temp-buffer
      (when (file-exists-p file) (insert-file-contents file))
      (let ((case-fold-search nil))
        (while (re-search-forward (concat "^" (regexp-quote start) "\\(?:t\\|nil\\))\n?") nil t) (replace-match "")))
      (goto-char (point-max))
      (insert (if (bolp) "" "\n") start (if flag "t" "nil") ")\n")
      (write-region nil nil file nil 0))))

(defun enable-command (command)
  "Let COMMAND run from keys without a question, and say so in the init file."
  (interactive "CEnable command: ")
  (novice--set-disabled command nil))

(defun disable-command (command)
  "Make COMMAND ask before it runs from keys, and say so in the init file."
  (interactive "CDisable command: ")
  (novice--set-disabled command t))

(provide 'novice)
