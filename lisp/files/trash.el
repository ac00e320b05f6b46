;;; trash.el --- moving files to the trash  -*- lexical-binding: t -*-

(defvar delete-by-moving-to-trash nil "Whether `delete-file' and `delete-directory' obey their TRASH argument.")
(defvar trash-directory nil "Where `move-file-to-trash' puts files, or nil for the desktop's trash.")

(defun move-file-to-trash (filename)
  "Move the file or directory FILENAME to the trash, under a name that is free there."
  (interactive "fMove file to trash: ")
  (let* ((file (directory-file-name (expand-file-name filename)))
         (desktop (and (not trash-directory) (expand-file-name "Trash/" (or (getenv "XDG_DATA_HOME") "~/.local/share"))))
         (directory (file-name-as-directory (expand-file-name (or trash-directory (concat desktop "files")))))
         (target (concat directory (file-name-nondirectory file))))
    (when (string-prefix-p (file-name-as-directory file) directory)
      (error "Trash directory `%s' is a subdirectory of `%s'" directory filename))
    (with-file-modes #o700 (make-directory directory t))
    (when (file-attributes target)
      (setq target (let ((version-control t) (backup-directory-alist nil)) (car (find-backup-file-name target)))))
    (rename-file file target)
    (when desktop
      (make-directory (concat desktop "info") t)
      (write-region (format "[Trash Info]\nPath=%s\nDeletionDate=%s\n"
                            (mapconcat #'url-hexify-string (split-string file "/") "/") (format-time-string "%FT%T"))
                    nil (format "%sinfo/%s.trashinfo" desktop (file-name-nondirectory target)) nil 0))))
