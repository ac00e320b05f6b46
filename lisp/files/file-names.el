;;; file-names.el --- taking file names apart and putting them together  -*- lexical-binding: t -*-

(defvar null-device "/dev/null" "The file that is empty and swallows what is written.")
(defvar directory-abbrev-alist nil "Entries (REGEXP . TEXT) for `abbreviate-file-name'.")
(defvar file-name-version-regexp "\\(?:~\\|\\.~[-[:alnum:]:#@^._]+\\(?:~[[:digit:]]+\\)?~\\)"
  "What a backup adds to the end of a file name.")
(defvar user-emacs-directory "~/.emacs.d/" "Where packages keep the user's files.")

(defun path-separator () "The variable `path-separator'." path-separator)
(defun null-device () "The variable `null-device'." null-device)

(defun file-remote-p (file &optional _identification _connected)
  "Nil, unless a handler of FILE says that it is remote."
  (ignore (file-name-nondirectory file)))

(defun file-local-name (file) "FILE without its remote part." (or (file-remote-p file 'localname) file))
(defun file-local-copy (file) "Nil, since FILE is local and needs no copy." (file-remote-p file))
(defun convert-standard-filename (filename) "FILENAME, which suits POSIX as it is." filename)
(defun unhandled-file-name-directory (filename) "FILENAME as a directory name." (file-name-as-directory filename))

(defun file-name-quoted-p (name &optional _top) "Whether NAME starts with /:." (string-prefix-p "/:" name))
(defun file-name-quote (name &optional _top)
  "NAME with /: in front."
  (if (file-name-quoted-p name) name (concat "/:" name)))
(defun file-name-unquote (name &optional _top)
  "NAME without a leading /:."
  (cond ((equal name "/:") "/") ((file-name-quoted-p name) (substring name 2)) (t name)))

(defun file-name-sans-versions (name &optional keep-backup-version)
  "NAME without a backup's ending, unless KEEP-BACKUP-VERSION."
  (substring name 0 (and (not keep-backup-version)
                         (string-match-p (concat file-name-version-regexp "\\'") name))))

(defun elsed--extension-start (leaf)
  "The index of the dot before the extension of LEAF, or nil."
  (let ((dot (string-match-p "\\.[^.]*\\'" leaf)))
    (and dot (> dot 0) dot)))

(defun file-name-extension (filename &optional period)
  "The extension of FILENAME, or nil.  With PERIOD, include the dot and give \"\" for none."
  (let* ((leaf (file-name-sans-versions (file-name-nondirectory filename)))
         (dot (elsed--extension-start leaf)))
    (cond (dot (substring leaf (if period dot (1+ dot))))
          (period ""))))

(defun file-name-sans-extension (filename)
  "FILENAME without its extension."
  (let* ((leaf (file-name-sans-versions (file-name-nondirectory filename)))
         (dot (elsed--extension-start leaf)))
    (if dot (concat (file-name-directory filename) (substring leaf 0 dot)) filename)))

(defun file-name-base (&optional filename)
  "FILENAME without its directory and extension."
  (file-name-sans-extension (file-name-nondirectory (or filename buffer-file-name))))

(defun file-name-with-extension (filename extension)
  "FILENAME with EXTENSION in place of its own."
  (let ((bare (if (string-prefix-p "." extension) (substring extension 1) extension)))
    (when (equal filename "") (error "Empty filename"))
    (when (equal bare "") (error "Malformed extension: %s" extension))
    (when (directory-name-p filename) (error "Filename is a directory: %s" filename))
    (concat (file-name-sans-extension filename) "." bare)))

(defun file-name-split (filename)
  "The parts of FILENAME between its slashes."
  (let ((parts (split-string filename "/+")))
    (unless (equal filename "") parts)))

(defun file-name-parent-directory (filename)
  "The directory that holds FILENAME, or nil for the root."
  (let* ((full (expand-file-name filename))
         (parent (file-name-directory (directory-file-name full))))
    (cond ((equal parent full) nil)
          ((file-name-absolute-p filename) parent)
          (t (file-relative-name parent)))))

(defun file-relative-name (filename &optional directory)
  "The name that leads to FILENAME from DIRECTORY, by default `default-directory'."
  (let* ((full (expand-file-name filename))
         (to (save-match-data (split-string full "/" t)))
         (from (save-match-data (split-string (expand-file-name (or directory default-directory)) "/" t))))
    (while (and to from (equal (car to) (car from)))
      (setq to (cdr to) from (cdr from)))
    (concat (if (or from to) (mapconcat #'identity (append (make-list (length from) "..") to) "/") ".")
            (and (directory-name-p full) "/"))))

(defun abbreviate-file-name (filename)
  "FILENAME shortened by `directory-abbrev-alist', and with ~ for the home directory."
  (setq filename (directory-abbrev-apply filename))
  (let ((home (directory-file-name (expand-file-name "~"))))
    (if (and (not (equal home "/")) (string-prefix-p (concat home "/") (concat filename "/")))
        (concat "~" (substring filename (length home)))
      filename)))

(defun backup-file-name-p (file) "Whether FILE ends with a tilde." (string-match-p "~\\'" file))
(defun auto-save-file-name-p (filename) "Whether FILENAME is between two # signs." (string-match-p "\\`#.*#\\'" filename))

(defun wildcard-to-regexp (wildcard)
  "A regexp for the file names that the shell pattern WILDCARD matches."
  (let ((parts nil) (i 0))
    (save-match-data
      (while (string-match "\\[\\(!\\|\\)\\([^]]+\\)]\\|\\(?:.\\|\n\\)" wildcard i)
        (setq i (match-end 0))
        (let ((token (match-string 0 wildcard)))
          (push (cond ((match-beginning 2)
                       (concat (cond ((equal (match-string 1 wildcard) "!") "[^") ((eq (aref token 1) ?^) "[\0") (t "["))
                               (match-string 2 wildcard) "]"))
                      ((equal token "*") "[^\0]*")
                      ((equal token "?") "[^\0]")
                      (t (regexp-quote token)))
                parts))))
    (concat "\\`" (apply #'concat (nreverse parts)) "\\'")))

(defun parse-colon-path (search-path)
  "The directory names in SEARCH-PATH, with nil for an empty one."
  (and (stringp search-path)
       (mapcar (lambda (part) (and (not (equal part "")) (file-name-as-directory part)))
               (split-string (substitute-env-vars search-path) path-separator))))

(defun locate-user-emacs-file (new-name &optional old-name)
  "The name for NEW-NAME in `user-emacs-directory', or OLD-NAME at home if only that exists."
  (let ((new (expand-file-name new-name user-emacs-directory))
        (old (and old-name (expand-file-name old-name "~"))))
    (abbreviate-file-name (if (and old (not (file-readable-p new)) (file-readable-p old)) old new))))

(defun file-size-human-readable (file-size &optional flavor space unit)
  "FILE-SIZE with a prefix such as k or M.
FLAVOR `si' counts in thousands, and `iec' writes KiB.  SPACE goes before the prefix and UNIT after it."
  (let ((base (if (memq flavor '(nil iec)) 1024.0 1000.0))
        (prefixes (list "" (if (eq flavor 'iec) "K" "k") "M" "G" "T" "P" "E" "Z" "Y")))
    (while (and (cdr prefixes) (>= file-size base))
      (setq file-size (/ file-size base) prefixes (cdr prefixes)))
    (let ((label (concat (car prefixes)
                         (and (eq flavor 'iec) (not (equal (car prefixes) "")) "i")
                         (or unit (and (eq flavor 'iec) "B"))))
          (fraction (mod file-size 1.0)))
      (concat (format (if (and (>= fraction 0.05) (< fraction 0.95)) "%.1f" "%.0f") file-size)
              (and (not (equal label "")) space)
              label))))

(defun file-size-human-readable-iec (size)
  "SIZE as in \"1.5 KiB\"."
  (file-size-human-readable size 'iec " "))

(defvar byte-count-to-string-function #'file-size-human-readable-iec "The function that describes a number of bytes.")

(defun shell-quote-wildcard-pattern (pattern)
  "PATTERN quoted for the shell, apart from its wildcards."
  (replace-regexp-in-string "[ \t\n;<>&|()`'\"#$]" "\\\\\\&" pattern))

(defun directory-abbrev-apply (filename)
  "FILENAME shortened by `directory-abbrev-alist'."
  (save-match-data
    (dolist (entry directory-abbrev-alist filename)
      (when (let ((case-fold-search nil)) (string-match (car entry) filename))
        (setq filename (concat (cdr entry) (substring filename (match-end 0))))))))
