;;; visiting.el --- buffers that visit files  -*- lexical-binding: t -*-

(defvar find-file-hook nil "Functions to call after a file is visited.")
(defvar find-file-not-found-functions nil "Functions to call, until one succeeds, when a file to visit is missing.")
(defvar find-file-visit-truename nil "Whether to visit a file under its name with all links followed.")
(defvar find-file-existing-other-name t "Whether a buffer that visits a file under another name will do.")
(defvar find-file-wildcards t "Whether the visiting commands expand wildcards.")
(defvar find-file-suppress-same-file-warnings nil "Ignored: visiting gives no warnings.")
(defvar large-file-warning-threshold 10000000 "Ignored: visiting a large file asks nothing.")
(defvar revert-without-query nil "Regexps for the files that are reverted without asking if their buffers are unmodified.")
(defvar before-revert-hook nil "Functions to call before a buffer is reverted.")
(defvar after-revert-hook nil "Functions to call after a buffer is reverted.")
(defvar revert-buffer-function #'revert-buffer--default "The function that `revert-buffer' calls, with its first two arguments.")
(defvar revert-buffer-insert-file-contents-function nil "If not nil, what reads the file for `revert-buffer'.")
(defvar revert-buffer-in-progress-p nil "Whether a buffer is being reverted.")
(defvar revert-buffer-preserve-modes nil "The third argument of the running `revert-buffer'.")
(defvar-local find-file-literally nil "Whether the buffer holds its file's bytes, with no conversion or mode.")
(put 'find-file-literally 'permanent-local t)
(defvar-local list-buffers-directory nil "The directory to list a buffer under, if it visits no file.")
(defvar-local buffer-file-number nil "The inode and device of the visited file.")
(put 'buffer-file-number 'permanent-local t)

(defun create-file-buffer (filename)
  "A new buffer named after FILENAME."
  (let* ((leaf (file-name-nondirectory (directory-file-name filename)))
         (name (cond ((equal leaf "") filename) ((eq (aref leaf 0) ?\s) (concat "|" leaf)) (t leaf)))
         (buffer (generate-new-buffer name)))
    (elsed--name-after-file buffer name filename)
    buffer))

(defun elsed--note-identity ()
  "Record which file the buffer's file name leads to."
  (let ((true (and buffer-file-name (file-truename buffer-file-name))))
    (setq buffer-file-truename (and true (abbreviate-file-name true))
          buffer-file-number (and true (nthcdr 10 (file-attributes true))))))

(defun find-buffer-visiting (filename &optional predicate)
  "A buffer that visits FILENAME under any name, and that PREDICATE accepts."
  (let* ((true (file-truename filename))
         (short (abbreviate-file-name true))
         (number (nthcdr 10 (file-attributes true)))
         (named (get-file-buffer filename)))
    (catch 'elsed--visiting
      (dolist (buffer (if named (cons named (buffer-list)) (buffer-list)))
        (when (and (with-current-buffer buffer
                     (and buffer-file-name
                          (or (eq buffer named)
                              (equal buffer-file-truename short)
                              (and number (equal buffer-file-number number) (file-equal-p buffer-file-name true)))))
                   (or (not predicate) (funcall predicate buffer)))
          (throw 'elsed--visiting buffer))))))

(defun after-find-file (&optional _error _warn _noauto _from-revert nomodes)
  "Finish visiting a file: choose its mode and run `find-file-hook', unless NOMODES."
  (setq buffer-read-only (not (file-writable-p buffer-file-name)))
  (unless nomodes (normal-mode t))
  (when (and (memq require-final-newline '(visit visit-save)) (not buffer-read-only))
    (elsed--end-with-newline))
  (unless nomodes (run-hooks 'find-file-hook)))

(defun elsed--visit (name raw)
  "Fill the current buffer, which is new, from the file NAME; with its bytes if RAW."
  (setq default-directory (file-name-directory name))
  (when raw (set-buffer-multibyte nil))
  (condition-case nil
      (if raw (insert-file-contents-literally name t) (insert-file-contents name t))
    (file-missing (run-hook-with-args-until-success 'find-file-not-found-functions)))
  (elsed--note-identity)
  (if raw
      (setq buffer-file-coding-system 'no-conversion find-file-literally t)
    (after-find-file)))

(defun elsed--reverts-silently-p ()
  (and (not (buffer-modified-p))
       (memq t (mapcar (lambda (regexp) (and (string-match-p regexp buffer-file-name) t)) revert-without-query))))

(defun elsed--offer-reread ()
  "Reread the buffer's file if it has changed and the user agrees."
  (cond ((verify-visited-file-modtime))
        ((not (file-exists-p buffer-file-name)) (message "File %s no longer exists!" buffer-file-name))
        ((or (elsed--reverts-silently-p)
             (yes-or-no-p (format "File %s changed on disk.  %s? " (file-name-nondirectory buffer-file-name)
                                  (if (buffer-modified-p) "Discard your edits" "Reread from disk"))))
         (revert-buffer t t))))

(defun find-file-noselect (filename &optional nowarn rawfile wildcards)
  "A buffer that visits FILENAME, which is read unless one does already.
NOWARN does not check for a change on disk.  RAWFILE reads the bytes as they are.
With WILDCARDS, FILENAME may be a pattern, for which the value is a list."
  (let* ((name (if find-file-visit-truename (file-truename filename) (expand-file-name filename)))
         (matches (and wildcards find-file-wildcards (string-match-p "[[*?]" name) (not (file-exists-p name))
                       (file-expand-wildcards name t)))
         (buffer (if find-file-existing-other-name (find-buffer-visiting name) (get-file-buffer name))))
    (cond (matches (mapcar (lambda (match) (find-file-noselect match nowarn rawfile)) matches))
          ((file-directory-p name) (error "%s is a directory" name))
          (buffer (unless nowarn (with-current-buffer buffer (elsed--offer-reread)))
                  buffer)
          (t (let ((new (create-file-buffer name)))
               (unwind-protect
                   (with-current-buffer new (elsed--visit name rawfile) new)
                 (unless (buffer-file-name new) (kill-buffer new))))))))

(defun elsed--show-file (show filename wildcards)
  (let ((found (find-file-noselect filename nil nil wildcards)))
    (if (listp found) (mapcar show (reverse found)) (funcall show found))))

(defun find-file (filename &optional wildcards)
  "Visit FILENAME in the selected window.  With WILDCARDS it may be a pattern."
  (interactive (list (read-file-name "Find file: ") t))
  (elsed--show-file #'switch-to-buffer filename wildcards))

(defun find-file-other-window (filename &optional wildcards)
  "Like `find-file', in another window."
  (interactive (list (read-file-name "Find file in other window: ") t))
  (elsed--show-file #'switch-to-buffer-other-window filename wildcards))

(defun find-file-existing (filename)
  "Like `find-file', but FILENAME must exist."
  (interactive "fFind existing file: ")
  (unless (file-exists-p filename) (error "%s does not exist" filename))
  (find-file filename))

(defun find-file-read-only (filename &optional wildcards)
  "Like `find-file', and make the buffer read-only."
  (interactive (list (read-file-name "Find file read-only: ") t))
  (unless (or wildcards (file-exists-p filename)) (error "%s does not exist" filename))
  (elsed--show-file (lambda (buffer) (prog1 (switch-to-buffer buffer) (setq buffer-read-only t))) filename wildcards))

(defun find-file-literally (filename)
  "Visit FILENAME as bytes, in Fundamental mode."
  (interactive "FFind file literally: ")
  (switch-to-buffer (find-file-noselect filename nil t)))

(defun find-alternate-file (filename &optional wildcards)
  "Kill the current buffer and visit FILENAME instead.  With WILDCARDS it may be a pattern."
  (interactive (list (read-file-name "Find alternate file: ") t))
  (when (and buffer-file-name (buffer-modified-p))
    (unless (yes-or-no-p (format "Kill and replace buffer `%s' without saving it? " (buffer-name)))
      (user-error "Aborted"))
    (set-buffer-modified-p nil))
  (let ((name (expand-file-name filename)))
    (kill-buffer)
    (find-file name wildcards)))

(defun revert-buffer (&optional ignore-auto noconfirm preserve-modes)
  "Replace the buffer's text with its file's, by calling `revert-buffer-function'.
That gets IGNORE-AUTO and NOCONFIRM, which means not to ask.  PRESERVE-MODES keeps the modes."
  (interactive (list (not current-prefix-arg)))
  (let ((revert-buffer-in-progress-p t) (revert-buffer-preserve-modes preserve-modes))
    (funcall (or revert-buffer-function #'revert-buffer--default) ignore-auto noconfirm)))

(defun revert-buffer-quick (&optional auto-save)
  "Like `revert-buffer', asking only if the buffer is modified.  AUTO-SAVE has no effect."
  (interactive "P")
  (revert-buffer (not auto-save) (not (buffer-modified-p))))

(defun elsed--reread (name _auto-save)
  (unless (file-exists-p name)
    (error (if buffer-file-number "File %s no longer exists!" "Cannot revert nonexistent file %s") name))
  (let ((inhibit-read-only t)
        (coding-system-for-read (if enable-multibyte-characters
                                    (or coding-system-for-read (car buffer-file-coding-system-explicit))
                                  'no-conversion)))
    (widen)
    (insert-file-contents name t nil nil t)))

(defun revert-buffer--default (_ignore-auto noconfirm)
  "Reread the visited file, after asking unless NOCONFIRM."
  (with-current-buffer (or (buffer-base-buffer) (current-buffer))
    (unless buffer-file-name (error "Buffer does not seem to be associated with any file"))
    (when (or noconfirm
              (elsed--reverts-silently-p)
              (yes-or-no-p (format (if (buffer-modified-p) "Discard edits and reread from %s? " "Revert buffer from file %s? ")
                                   buffer-file-name)))
      (run-hooks 'before-revert-hook)
      ;; Choosing the mode again would discard the hook's local part.
      (let ((hook after-revert-hook))
        (funcall (or revert-buffer-insert-file-contents-function #'elsed--reread) buffer-file-name nil)
        (elsed--note-identity)
        (after-find-file nil nil t nil (or revert-buffer-preserve-modes find-file-literally))
        (dolist (function (if (functionp hook) (list hook) hook))
          (if (eq function t) (mapc #'funcall (default-value 'after-revert-hook)) (funcall function))))
      t)))

(defun kill-buffer-ask (buffer)
  "Kill BUFFER if the user agrees."
  (when (yes-or-no-p (format "Buffer %s %s.  Kill? " (buffer-name buffer)
                             (if (buffer-modified-p buffer) "HAS BEEN EDITED" "is unmodified")))
    (kill-buffer buffer)))

(defun kill-matching-buffers (regexp &optional internal-too no-ask)
  "Offer to kill each buffer whose name matches REGEXP, or with NO-ASK just do.
INTERNAL-TOO includes those whose names start with a space."
  (interactive "sKill buffers matching this regular expression: \nP")
  (dolist (buffer (buffer-list))
    (let ((name (buffer-name buffer)))
      (when (and name (or internal-too (not (string-prefix-p " " name))) (string-match-p regexp name))
        (if no-ask (kill-buffer buffer) (kill-buffer-ask buffer))))))

(defun kill-some-buffers (&optional buffers)
  "Offer to kill each of BUFFERS, by default all, apart from internal ones."
  (interactive)
  (dolist (buffer (or buffers (buffer-list)))
    (unless (string-prefix-p " " (or (buffer-name buffer) " ")) (kill-buffer-ask buffer))))
