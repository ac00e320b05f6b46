;;; directories.el --- walking, searching, making and removing directories  -*- lexical-binding: t -*-

(defconst directory-files-no-dot-files-regexp "[^.]\\|\\.\\.\\." "Matches every file name but . and ..")
(defvar locate-dominating-stop-dir-regexp "\\`\\(?:[\\/][\\/][^\\/]+[\\/]\\|/\\(?:net\\|afs\\|\\.\\.\\.\\)/\\)\\'"
  "Matches the directories where `locate-dominating-file' gives up.")
(defconst load-suffixes '(".el") "The endings of Lisp files.  Byte-code is not read.")
(defvar completion-ignored-extensions '(".o" "~" ".elc" ".a" ".so" ".class" ".pyc" ".git/")
  "Endings that `file-name-completion' passes over when other names fit.")

(defun elsed--entries (directory &optional full)
  "The sorted names in DIRECTORY but for . and .., absolute if FULL."
  (directory-files directory full directory-files-no-dot-files-regexp))

(defun elsed--real-directory-p (file)
  (and (file-directory-p file) (not (file-symlink-p (directory-file-name file)))))

(defun make-directory (dir &optional parents)
  "Create the directory DIR.  With PARENTS, create those that are missing, and let DIR exist."
  (interactive "FMake directory: \np")
  (let ((name (directory-file-name (expand-file-name dir))))
    (cond ((not parents) (make-directory-internal (expand-file-name dir)))
          ((not (file-directory-p name))
           (condition-case nil (make-directory-internal name)
             (file-missing (make-directory (file-name-directory name) t)
                           (make-directory-internal name)))))))

(defalias 'mkdir #'make-directory)

(defun make-empty-file (filename &optional parents)
  "Create FILENAME with nothing in it, and with PARENTS its directories too."
  (interactive "FCreate empty file: \np")
  (when (and (file-exists-p filename) (not parents))
    (signal 'file-already-exists (list "File exists" filename)))
  (when parents (make-directory (file-name-directory (expand-file-name filename)) t))
  (write-region "" nil filename nil 0))

(defun delete-directory (directory &optional recursive trash)
  "Remove DIRECTORY, which must be empty unless RECURSIVE.  With TRASH, `delete-by-moving-to-trash' may move it there."
  (interactive "DDelete directory: ")
  (let ((name (directory-file-name (expand-file-name directory))))
    (if (and trash delete-by-moving-to-trash)
        (if (or recursive (directory-empty-p name))
            (move-file-to-trash name)
          (error "Directory is not empty, not moving to trash"))
      (when (and recursive (elsed--real-directory-p name))
        (dolist (file (elsed--entries name t))
          (if (elsed--real-directory-p file) (delete-directory file t) (delete-file file))))
      (when (or (not recursive) (file-attributes name))
        (delete-directory-internal name)))))

(defun copy-directory (directory newname &optional keep-time parents copy-contents)
  "Copy DIRECTORY to NEWNAME, or into it if that ends with a slash and COPY-CONTENTS is nil.
KEEP-TIME keeps the files' times, and PARENTS creates missing directories."
  (interactive "DCopy directory: \nGCopy directory %s to: ")
  (when (file-in-directory-p newname directory)
    (error "Cannot copy `%s' into its subdirectory `%s'" directory newname))
  (let* ((from (directory-file-name (expand-file-name directory)))
         (entries (elsed--entries from))
         (to (file-name-as-directory (expand-file-name newname))))
    (when (and (directory-name-p newname) (not copy-contents))
      (setq to (concat to (file-name-nondirectory from) "/")))
    (unless (and (directory-name-p newname) (file-directory-p to))
      (make-directory (directory-file-name to) parents))
    (dolist (entry entries)
      (let ((old (concat from "/" entry)) (new (concat to entry)))
        (cond ((file-symlink-p old) (make-symbolic-link (file-symlink-p old) new t))
              ((file-directory-p old) (copy-directory old (concat new "/") keep-time parents t))
              (t (copy-file old new t keep-time)))))
    (set-file-modes to (file-modes from))
    (when keep-time (set-file-times to (nth 5 (file-attributes from))))))

(defun directory-empty-p (dir)
  "Whether DIR is a directory with nothing in it."
  (and (file-directory-p dir) (null (elsed--entries dir))))

(defun directory-files-and-attributes (directory &optional full match nosort id-format count)
  "Like `directory-files', with each name in front of its `file-attributes'."
  (let ((base (file-name-as-directory (expand-file-name directory))))
    (mapcar (lambda (name) (cons name (file-attributes (if full name (concat base name)) id-format)))
            (directory-files directory full match nosort count))))

(defun directory-files-recursively (dir regexp &optional include-directories predicate follow-symlinks)
  "The files under DIR whose own names match REGEXP, those in subdirectories first.
INCLUDE-DIRECTORIES lists directories too.  PREDICATE says which to enter; t
means all that can be read.  FOLLOW-SYMLINKS enters links to directories."
  (let ((base (concat (directory-file-name dir) "/")) (below nil) (here nil))
    (dolist (entry (sort (elsed--marked-entries dir) #'string<))
      (let* ((leaf (directory-file-name entry)) (file (concat base leaf)))
        (cond ((member leaf '("." "..")))
              ((not (directory-name-p entry)) (when (string-match-p regexp leaf) (push file here)))
              (t (when (and (or follow-symlinks (not (file-symlink-p file)))
                            (cond ((eq predicate t) (file-readable-p file))
                                  (predicate (funcall predicate file))
                                  (t t)))
                   (push (directory-files-recursively file regexp include-directories predicate follow-symlinks) below))
                 (when (and include-directories (string-match-p regexp leaf))
                   (push (list file) below))))))
    (apply #'nconc (nreverse (cons (nreverse here) below)))))

(defun elsed--marked-entries (directory)
  "The names in DIRECTORY, with a slash after each directory."
  (let ((base (file-name-as-directory (expand-file-name directory))))
    (mapcar (lambda (name) (if (file-directory-p (concat base name)) (concat name "/") name))
            (directory-files directory nil nil t))))

(defun file-name-all-completions (file directory)
  "The names in DIRECTORY that start with FILE, with a slash after each directory."
  (all-completions file (elsed--marked-entries directory)))

(defun file-name-completion (file directory &optional predicate)
  "The longest start that the names in DIRECTORY beginning with FILE share; t if FILE is the only one.
PREDICATE says which names count."
  (let* ((default-directory (file-name-as-directory (expand-file-name directory)))
         (names (all-completions file (file-name-all-completions file default-directory) predicate))
         (dull (concat "\\`\\.\\.?/\\'\\|.\\(?:" (mapconcat #'regexp-quote completion-ignored-extensions "\\|") "\\)\\'")))
    (try-completion file (or (all-completions file names (lambda (name) (or (equal name file) (not (string-match-p dull name)))))
                             names))))

(defun file-expand-wildcards (pattern &optional full)
  "The existing files that the shell PATTERN matches, with absolute names if FULL."
  (let* ((parent (file-name-directory pattern))
         (regexp (wildcard-to-regexp (file-name-nondirectory pattern)))
         (found nil))
    (dolist (dir (if (and parent (string-match-p "[[*?]" parent))
                     (mapcar #'file-name-as-directory (file-expand-wildcards (directory-file-name parent)))
                   (list parent)))
      (when (file-accessible-directory-p (or dir "."))
        (setq found (nconc (mapcar (lambda (name) (if full (expand-file-name (concat "./" name) dir) (concat dir name)))
                                   (delete "." (delete ".." (directory-files (or dir ".") nil regexp))))
                           found))))
    found))

(defun locate-dominating-file (file name)
  "The nearest directory at or above FILE that holds NAME, or that the function NAME accepts."
  (let ((dir (abbreviate-file-name (expand-file-name file))) (found nil))
    (while (and dir (not found) (not (string-match-p locate-dominating-stop-dir-regexp dir)))
      (if (if (stringp name)
              (and (file-directory-p dir) (file-exists-p (expand-file-name name dir)))
            (funcall name dir))
          (setq found (file-name-as-directory dir))
        (let ((parent (file-name-directory (directory-file-name dir))))
          (setq dir (and (not (equal parent dir)) parent)))))
    found))

(defun elsed--file-passes-p (file test)
  "Whether FILE passes TEST, which is as the PREDICATE of `locate-file'."
  (cond ((functionp test)
         (let ((verdict (funcall test file)))
           (and verdict (or (eq verdict 'dir-ok) (not (file-directory-p file))))))
        ((file-directory-p file) nil)
        (t (let ((wanted (cond ((null test) '(readable))
                               ((integerp test) (list (and (/= 0 (logand test 1)) 'executable)
                                                      (and (/= 0 (logand test 2)) 'writable)
                                                      (and (/= 0 (logand test 4)) 'readable)))
                               ((listp test) test)
                               (t (list test)))))
             (and (file-exists-p file)
                  (or (not (memq 'readable wanted)) (file-readable-p file))
                  (or (not (memq 'writable wanted)) (file-writable-p file))
                  (or (not (memq 'executable wanted)) (file-executable-p file)))))))

(defun locate-file (filename path &optional suffixes predicate)
  "The full name of the first readable FILENAME in the directories PATH, trying each of SUFFIXES.
PREDICATE replaces the test: a function, or some of `executable', `readable', `writable' and `exists'."
  (catch 'elsed--located
    (dolist (dir (if (file-name-absolute-p filename) '(nil) path))
      (dolist (suffix (or suffixes '("")))
        (let ((file (concat (expand-file-name filename dir) suffix)))
          (when (elsed--file-passes-p file predicate)
            (throw 'elsed--located file)))))))

(defun get-load-suffixes ()
  "The endings that `load' tries."
  (copy-sequence load-suffixes))

(defun locate-library (library &optional nosuffix path _interactive-call)
  "The file on PATH, by default `load-path', that `load' would read for LIBRARY.  NOSUFFIX adds no .el."
  (interactive "sLocate library: ")
  (locate-file library (or path load-path) (if nosuffix '("") '(".el" ""))))

(defun load-file (file)
  "Load the Lisp FILE, without searching for it."
  (interactive "fLoad file: ")
  (load (expand-file-name file) nil nil t))

(defun load-library (library)
  "Load LIBRARY from `load-path'."
  (interactive "sLoad library: ")
  (load library))

(defun file-equal-p (file1 file2)
  "Whether FILE1 and FILE2 are the same existing file."
  (let ((one (file-attributes (file-truename file1))))
    (and one (equal (nthcdr 10 one) (nthcdr 10 (file-attributes (file-truename file2)))))))

(defun file-in-directory-p (file dir)
  "Whether FILE is the existing directory DIR, or lies below it."
  (and (file-directory-p dir)
       (string-prefix-p (file-name-as-directory (file-truename dir)) (file-name-as-directory (file-truename file)))))

(defun file-chase-links (filename &optional limit)
  "The file that the link FILENAME leads to, following at most LIMIT links."
  (let ((count 0) (name filename) target)
    (while (and (not (eql count limit)) (setq target (file-symlink-p name)))
      (when (> (setq count (1+ count)) 100)
        (error "Apparent cycle of symbolic links for %s" filename))
      (setq name (if (string-prefix-p "/" target) target (concat (file-name-directory name) target))))
    name))

(defun file-name-case-insensitive-p (filename)
  "Whether the existing FILENAME is also found with its case changed."
  (let* ((name (directory-file-name (expand-file-name filename)))
         (leaf (file-name-nondirectory name))
         (other (if (equal leaf (upcase leaf)) (downcase leaf) (upcase leaf))))
    (and (not (equal leaf other)) (file-equal-p name (concat (file-name-directory name) other)))))

(defun cd (dir)
  "Make DIR the buffer's `default-directory'."
  (interactive "DChange default directory: ")
  (let ((name (file-name-as-directory (expand-file-name (substitute-in-file-name dir)))))
    (unless (file-directory-p name)
      (error "No such directory: %s" dir))
    (setq default-directory name)))

(defun cd-absolute (dir)
  "Make the absolute DIR the buffer's `default-directory'."
  (cd dir))

(defun pwd (&optional insert)
  "Show `default-directory', or with INSERT put it in the buffer."
  (interactive "P")
  (if insert (insert default-directory) (message "Directory %s" default-directory)))

(defun prune-directory-list (dirs &optional keep reject)
  "Those of DIRS that exist or are in KEEP, without those in REJECT."
  (mapcan (lambda (dir) (and (not (member dir reject)) (or (member dir keep) (file-directory-p dir)) (list dir))) dirs))

(defun file-ownership-preserved-p (file &optional group)
  "Whether FILE would keep its owner, and with GROUP its group, if it were made anew."
  (let ((attributes (file-attributes file)))
    (or (not attributes)
        (and (eql (nth 2 attributes) (user-uid)) (or (not group) (eql (nth 3 attributes) (group-gid)))))))
