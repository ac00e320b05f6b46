;;; saving.el --- writing buffers back to their files  -*- lexical-binding: t -*-

(defvar before-save-hook nil "Functions to call before a buffer is saved.")
(defvar after-save-hook nil "Functions to call after a buffer is saved.")
(defvar write-file-functions nil "Functions called to save a buffer, until one returns non-nil to say that it has.")
(put 'write-file-functions 'permanent-local t)
(defvar-local write-contents-functions nil "Like `write-file-functions', but tried first, and set by modes.")
(defvar require-final-newline nil
  "When to add a missing final newline: t on saving, `visit', `visit-save', or nil for never.  Other values ask.")
(defvar change-major-mode-with-file-name t "Whether giving a buffer a new file name chooses its mode again.")
(defvar after-set-visited-file-name-hook nil "Functions to call after `set-visited-file-name'.")
(defvar file-precious-flag nil "Whether to save by writing a new file and renaming it.")
(defvar save-silently nil "Whether saving shows no messages, which it never does here.")
(defvar-local buffer-offer-save nil "Whether `save-some-buffers' includes this buffer even without a file.")
(put 'buffer-offer-save 'permanent-local t)
(defvar-local buffer-save-without-query nil "Whether `save-some-buffers' saves this buffer without asking.")
(defvar-local elsed--saved-by-caller nil "Whether `elsed edit' decides what becomes of this buffer's text.")
(put 'elsed--saved-by-caller 'permanent-local t)

(defvar create-lockfiles nil "Ignored: files are never locked.")
(defvar auto-save-default nil "Ignored: buffers are never saved automatically.")
(defvar-local buffer-auto-save-file-name nil "Always nil: buffers are never saved automatically.")

(defun clear-visited-file-modtime ()
  "Forget when the visited file last changed, so that saving checks nothing."
  (set-visited-file-modtime 0))

(defun elsed--end-with-newline ()
  (unless (memq (char-before (point-max)) '(nil ?\n))
    (save-excursion (goto-char (point-max)) (insert "\n"))))

(defun elsed--write-by-renaming (file)
  (let ((new (make-temp-file (concat file "."))))
    (unwind-protect
        (progn (write-region nil nil new nil 0)
               (set-file-modes new (or (file-modes file) (logand #o666 (default-file-modes))))
               (rename-file new file t))
      (delete-file new)))
  (set-visited-file-modtime)
  (set-buffer-modified-p nil))

(defun elsed--write-visited-file ()
  (let ((directory (file-name-directory buffer-file-name)))
    (unless (file-exists-p directory)
      (if (y-or-n-p (format-message "Directory `%s' does not exist; create? " directory))
          (make-directory directory t)
        (error "Canceled"))))
  (backup-buffer)
  (if file-precious-flag
      (elsed--write-by-renaming (file-truename buffer-file-name))
    (write-region nil nil buffer-file-name nil t))
  (unless (eq buffer-file-coding-system last-coding-system-used)
    (setq buffer-file-coding-system last-coding-system-used))
  (setq buffer-file-number (nthcdr 10 (file-attributes buffer-file-name))))

(defun elsed--save ()
  (unless (or elsed--saved-by-caller (verify-visited-file-modtime) (not (file-exists-p buffer-file-name))
              (yes-or-no-p (format "%s has changed since visited or saved.  Save anyway? "
                                   (file-name-nondirectory buffer-file-name))))
    (user-error "Save not confirmed"))
  (save-restriction
    (widen)
    (when (and require-final-newline (not (eq require-final-newline 'visit))
               (not find-file-literally) (not buffer-read-only) (not elsed--saved-by-caller)
               (not (memq (char-before (point-max)) '(nil ?\n)))
               (or (memq require-final-newline '(t visit-save))
                   (y-or-n-p (format "Buffer %s does not end in newline.  Add one? " (buffer-name)))))
      (elsed--end-with-newline))
    (condition-case failure (run-hooks 'before-save-hook)
      (error (message "Before-save hook error: %S" failure)))
    (cond (elsed--saved-by-caller (set-buffer-modified-p nil))
          ((run-hook-with-args-until-success 'write-contents-functions))
          (t (unless buffer-file-name
               (set-visited-file-name (read-file-name "File to save in: ")))
             (unless (run-hook-with-args-until-success 'write-file-functions)
               (elsed--write-visited-file)))))
  (run-hooks 'after-save-hook))

(defun basic-save-buffer (&optional _called-interactively)
  "Write the buffer to its file, if it is modified or the file has gone."
  (interactive '(t))
  (with-current-buffer (or (buffer-base-buffer) (current-buffer))
    (when (or (buffer-modified-p) (and buffer-file-name (not (file-exists-p buffer-file-name))))
      (elsed--save))))

(defun save-buffer (&optional arg)
  "Write the buffer to its file, if it is modified.  An ARG of 0 makes no backup, and 16 or 64 makes one."
  (interactive "p")
  (let ((make-backup-files (or (memq arg '(16 64)) (and make-backup-files (not (eq arg 0))))))
    (when (memq arg '(16 64)) (setq buffer-backed-up nil))
    (basic-save-buffer)
    nil))

(defun save-some-buffers (&optional arg pred)
  "Offer to save each modified buffer that visits a file; with ARG, do not ask.
A function PRED says which buffers count, and t adds those with `buffer-offer-save'."
  (interactive "P")
  (let ((any nil))
    (dolist (buffer (buffer-list) any)
      (when (buffer-live-p buffer)
        (with-current-buffer buffer
          (when (and (buffer-modified-p) (not (buffer-base-buffer))
                     (or buffer-file-name (eq buffer-offer-save 'always) (and pred buffer-offer-save (> (buffer-size) 0)))
                     (or (not (functionp pred)) (funcall pred))
                     (or arg buffer-save-without-query
                         (y-or-n-p (format "Save file %s? " (or buffer-file-name (buffer-name))))))
            (save-buffer)
            (setq any t)))))))

(defun save-buffers-kill-emacs (&optional arg)
  "Offer to save the modified buffers, or with ARG save them all, and exit."
  (interactive "P")
  (save-some-buffers arg t)
  (kill-emacs))

(defalias 'save-buffers-kill-terminal #'save-buffers-kill-emacs)

(defun not-modified (&optional arg)
  "Mark the buffer as unmodified, or with ARG as modified."
  (interactive "P")
  (set-buffer-modified-p arg))

(defun set-visited-file-name (filename &optional no-query along-with-file)
  "Make the buffer visit FILENAME, or no file if that is nil or empty.
NO-QUERY does not ask when another buffer visits it.  ALONG-WITH-FILE says that
the file was renamed too, so the buffer does not become modified."
  (interactive "FSet visited file name: ")
  (when (buffer-base-buffer) (error "An indirect buffer cannot visit a file"))
  (let* ((name (and filename (not (equal filename "")) (expand-file-name filename)))
         (leaf (and name (file-name-nondirectory name)))
         (other (and name (not no-query) (find-buffer-visiting name))))
    (when (equal leaf "") (error "Empty file name"))
    (when (and other (not (eq other (current-buffer)))
               (not (y-or-n-p (format "A buffer is visiting %s; proceed? " name))))
      (user-error "Aborted"))
    (setq buffer-file-name name buffer-backed-up nil elsed--saved-by-caller nil)
    (elsed--note-identity)
    (kill-local-variable 'write-file-functions)
    (kill-local-variable 'revert-buffer-function)
    (unless along-with-file (clear-visited-file-modtime))
    (when name
      (setq default-directory (file-name-directory name))
      (unless (equal leaf (buffer-name)) (rename-buffer leaf t))
      (elsed--name-after-file (current-buffer) leaf name)
      (unless along-with-file (set-buffer-modified-p t))
      (when (and change-major-mode-with-file-name (not (get major-mode 'mode-class)))
        (let ((mode major-mode))
          (set-auto-mode t)
          (unless (eq mode major-mode) (hack-local-variables))))))
  (run-hooks 'after-set-visited-file-name-hook))

(defun write-file (filename &optional confirm)
  "Save the buffer as FILENAME, or in that directory, and visit that.  CONFIRM asks before overwriting."
  (interactive (list (read-file-name "Write file: ") (not current-prefix-arg)))
  (unless (member filename '(nil ""))
    (let ((name (if (directory-name-p filename)
                    (concat filename (file-name-nondirectory (or buffer-file-name (buffer-name))))
                  filename)))
      (when (and confirm (file-exists-p name)
                 (not (y-or-n-p (format-message "File `%s' exists; overwrite? " name))))
        (user-error "Canceled"))
      (set-visited-file-name name (not confirm))))
  (set-buffer-modified-p t)
  (when (and buffer-file-name (file-writable-p buffer-file-name)) (setq buffer-read-only nil))
  (save-buffer))

(defun file-locked-p (filename)
  "Nil, since FILENAME is never locked."
  (file-remote-p filename))

(defun unlock-buffer ()
  "Do nothing, since no buffer holds a lock."
  nil)

(defun lock-buffer (&optional _file)
  "Do nothing, since files are never locked."
  nil)

(defalias 'lock-file #'file-locked-p "Do nothing, since files are never locked.")
(defalias 'unlock-file #'file-locked-p "Do nothing, since files are never locked.")
