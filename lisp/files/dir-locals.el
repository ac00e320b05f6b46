;;; dir-locals.el --- the variables that a directory sets for its files  -*- lexical-binding: t -*-

(defvar enable-dir-local-variables t "Whether visiting a file applies the variables of its directory.")
(defconst dir-locals-file ".dir-locals.el" "The file that holds a directory's variables.")
(defvar dir-locals-class-alist nil "Entries (CLASS . SETTINGS), with SETTINGS as in `dir-locals-file'.")
(defvar dir-locals-directory-cache nil "Entries (DIRECTORY CLASS TIME) that give directories their classes.")
(defvar-local dir-local-variables-alist nil "The settings that this buffer's directory made.")

(defun dir-locals-get-class-variables (class)
  "The settings of CLASS."
  (cdr (assq class dir-locals-class-alist)))

(defun dir-locals-set-class-variables (class variables)
  "Give CLASS the settings VARIABLES.
Each is (MODE . ALIST), with nil for any mode, or (SUBDIRECTORY . SETTINGS)."
  (setf (alist-get class dir-locals-class-alist) variables))

(defun dir-locals-set-directory-class (directory class &optional mtime)
  "Apply the settings of CLASS to the files under DIRECTORY.  MTIME is when their file was written."
  (unless (assq class dir-locals-class-alist) (error "No such class `%s'" class))
  (push (list (file-name-as-directory (expand-file-name directory)) class mtime) dir-locals-directory-cache))

(defun dir-locals--files (directory)
  (let ((files nil))
    (dolist (name (list (concat (file-name-sans-extension dir-locals-file) "-2.el") dir-locals-file) files)
      (when (file-regular-p (concat directory name)) (push (concat directory name) files)))))

(defun dir-locals-find-file (file)
  "What gives FILE its directory's variables, or nil.
That is a directory with a `dir-locals-file', or an entry of `dir-locals-directory-cache'."
  (let ((directory (file-name-directory (expand-file-name file)))
        (found nil))
    (while (and directory (not (setq found (or (assoc directory dir-locals-directory-cache)
                                               (and (dir-locals--files directory) directory)))))
      (setq directory (file-name-parent-directory directory)))
    found))

(defun dir-locals-read-from-dir (directory)
  "Read the settings in DIRECTORY into a class, and return its name."
  (let ((class (intern directory)))
    (dir-locals-set-class-variables
     class
     (mapcan (lambda (file)
               (with-temp-buffer
                 (insert-file-contents file)
                 (condition-case nil (let ((read-circle nil)) (read (current-buffer))) (end-of-file nil))))
             (dir-locals--files (file-name-as-directory directory))))
    class))

(defun dir-locals--specificity (key)
  "A number that is larger for a KEY whose settings should win."
  (cond ((stringp key) (+ 1000 (length key)))
        (key (1+ (dir-locals--specificity (get key 'derived-mode-parent))))
        (t 0)))

(defun dir-locals-collect-mode-variables (mode-variables variables)
  "VARIABLES, an alist, updated with the alist MODE-VARIABLES."
  (dolist (setting mode-variables variables)
    (let ((old (and (not (memq (car setting) '(mode eval))) (assq (car setting) variables))))
      (if old (setcdr old (cdr setting)) (push (cons (car setting) (cdr setting)) variables)))))

(defun dir-locals-collect-variables (class-variables root variables)
  "VARIABLES, an alist, updated with those of CLASS-VARIABLES that apply to this buffer under ROOT."
  (let ((relative (file-relative-name (or buffer-file-name default-directory) root)))
    (dolist (entry (sort (copy-sequence class-variables)
                         (lambda (a b) (< (dir-locals--specificity (car a)) (dir-locals--specificity (car b)))))
                   variables)
      (cond ((stringp (car entry))
             (when (string-prefix-p (car entry) relative)
               (setq variables (dir-locals-collect-variables (cdr entry) root variables))))
            ((and (or (null (car entry)) (derived-mode-p (car entry)))
                  (or (alist-get 'subdirs (cdr entry) t) (equal root default-directory)))
             (setq variables (dir-locals-collect-mode-variables
                              (assq-delete-all 'subdirs (copy-sequence (cdr entry))) variables)))))))

(defun hack-dir-local-variables ()
  "Add the safe variables of this buffer's directory to `file-local-variables-alist', without applying them."
  (let ((source (and enable-local-variables enable-dir-local-variables
                     (dir-locals-find-file (or buffer-file-name default-directory)))))
    (when source
      (dolist (setting (dir-locals-collect-variables
                        (dir-locals-get-class-variables (if (stringp source) (dir-locals-read-from-dir source) (cadr source)))
                        (if (stringp source) source (car source))
                        nil))
        (push setting dir-local-variables-alist)
        (local-variables--accept setting)))))

(defun hack-dir-local-variables-non-file-buffer ()
  "Apply the variables of `default-directory' to this buffer."
  (hack-dir-local-variables)
  (hack-local-variables-apply))
