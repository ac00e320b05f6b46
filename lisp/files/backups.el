;;; backups.el --- backups, and the names of the other files that go with a file  -*- lexical-binding: t -*-

(defvar make-backup-files nil "Whether the first save of a buffer keeps the file's old contents in a backup.")
(defvar backup-inhibited nil "Whether to make no backup, whatever `make-backup-files' says.")
(put 'backup-inhibited 'permanent-local t)
(defvar backup-directory-alist nil "Entries (REGEXP . DIRECTORY) that say where the backups of files go.")
(defvar make-backup-file-name-function nil "If not nil, the function that names a file's backup.")
(defvar-local buffer-backed-up nil "Whether this buffer's file has had its backup.")
(put 'buffer-backed-up 'permanent-local t)
(defvar version-control nil "Whether backups are numbered: t for always, `never', or nil if some already are.")
(defvar kept-old-versions 2 "How many of the oldest numbered backups to keep.")
(defvar kept-new-versions 2 "How many of the newest numbered backups to keep, the one being made included.")
(defvar delete-old-versions nil "If t, making a numbered backup deletes those that are not to be kept.")
(defvar backup-by-copying nil "Ignored: a backup is always a copy.")
(defvar backup-enable-predicate #'always "A function that says whether the file it is given may have backups.")
(defvar auto-save-file-name-transforms nil "Entries (REGEXP REPLACEMENT FLATTEN) for `make-auto-save-file-name'.")
(defvar lock-file-name-transforms nil "Entries (REGEXP REPLACEMENT FLATTEN) for `make-lock-file-name'.")

(defun backups--flatten (file)
  (string-replace "/" "!" (string-replace "!" "!!" file)))

(defun make-backup-file-name-1 (file)
  "FILE's name in the directory that `backup-directory-alist' gives it."
  (let* ((full (expand-file-name file))
         (place (assoc-default full backup-directory-alist #'string-match-p))
         (directory (and place (expand-file-name place (file-name-directory full)))))
    (when directory (make-directory directory t))
    (cond ((not place) file)
          ((file-name-absolute-p place)
           (expand-file-name (backups--flatten full) directory))
          (t (expand-file-name (file-name-nondirectory full) directory)))))

(defun make-backup-file-name (file)
  "The name of FILE's backup."
  (if make-backup-file-name-function
      (funcall make-backup-file-name-function file)
    (concat (make-backup-file-name-1 file) "~")))

(defun backups--versions (stem)
  "The numbers of the backups of STEM, in rising order."
  (let* ((full (expand-file-name stem))
         (leaf (file-name-nondirectory full)))
    (and (file-directory-p (file-name-directory full))
         (sort (mapcar (lambda (name) (string-to-number (substring name (+ (length leaf) 2))))
                       (directory-files (file-name-directory full) nil (concat "\\`" (regexp-quote leaf) "\\.~[0-9]+~\\'")))
               #'<))))

(defun find-backup-file-name (file)
  "A list of the name for FILE's next backup and the names of the backups that need not be kept."
  (let* ((stem (make-backup-file-name-1 file))
         (versions (and (not (eq version-control 'never)) (backups--versions stem))))
    (if (or versions (and version-control (not (eq version-control 'never))))
        (mapcar (lambda (version) (format "%s.~%d~" stem version))
                (cons (1+ (apply #'max 0 versions)) (butlast (nthcdr kept-old-versions versions) (1- kept-new-versions))))
      (list (make-backup-file-name file)))))

(defun file-backup-file-names (filename)
  "The names of FILENAME's backups, the newest first."
  (let ((stem (make-backup-file-name-1 (expand-file-name filename))))
    (sort (nconc (mapcar (lambda (version) (format "%s.~%d~" stem version)) (nreverse (backups--versions stem)))
                 (and (file-exists-p (concat stem "~")) (list (concat stem "~"))))
          #'file-newer-than-file-p)))

(defun file-newest-backup (filename)
  "The name of FILENAME's newest backup, or nil."
  (car (file-backup-file-names filename)))

(defun backup-buffer ()
  "Copy the visited file to its backup, if backups are on and this is the first time."
  (when (and make-backup-files (not backup-inhibited) (not buffer-backed-up) (file-regular-p buffer-file-name)
             (funcall backup-enable-predicate buffer-file-name))
    (let* ((file (file-chase-links buffer-file-name))
           (names (find-backup-file-name file)))
      (copy-file file (car names) t t t t)
      (when (eq delete-old-versions t) (mapc #'delete-file (cdr names))))
    (setq buffer-backed-up t)
    nil))

(defun backups--companion (file transforms prefix suffix)
  "The name that TRANSFORMS give FILE, with PREFIX and SUFFIX around its last part."
  (save-match-data
    (let* ((rule (assoc file transforms #'string-match))
           (moved (if rule (replace-match (nth 1 rule) t nil file) file))
           (flatten (nth 2 rule)))
      (concat (file-name-directory moved) prefix
              (cond ((memq flatten (secure-hash-algorithms)) (secure-hash flatten file))
                    (flatten (backups--flatten file))
                    (t (file-name-nondirectory moved)))
              suffix))))

(defun make-auto-save-file-name ()
  "The name that Emacs would save this buffer under automatically."
  (if buffer-file-name
      (backups--companion buffer-file-name auto-save-file-name-transforms "#" "#")
    (make-temp-name (expand-file-name (concat "#" (url-hexify-string (buffer-name)) "#")))))

(defun make-lock-file-name (filename)
  "The name of the file that Emacs would lock FILENAME with."
  (backups--companion (expand-file-name filename) lock-file-name-transforms ".#" ""))
