;;; version-numbers.el --- reading and comparing versions  -*- lexical-binding: t -*-

(defvar version-separator "."
  "What stands between the numbers of a version.")

(defvar version-regexp-alist
  (mapcar (lambda (stage)
            (cons (if (car stage) (format "^[-._+ ]?%s$" (car stage)) "^[-._+]$") (cdr stage)))
          '(("snapshot" . -4) (nil . -4) ("\\(cvs\\|git\\|bzr\\|svn\\|hg\\|darcs\\)" . -4) ("unknown" . -4)
            ("alpha" . -3) ("beta" . -2) ("\\(pre\\|rc\\)" . -1)))
  "An alist from regexps for the words in versions to the numbers that they count as.")

(defun version-numbers--word-value (word is-last version)
  "Return the number that WORD counts as in VERSION.  IS-LAST says that it ends that."
  (let ((case-fold-search t))
    (cond ((assoc-default word version-regexp-alist #'string-match-p))
          ((and is-last (string-match-p "\\`[-._+ ]?[a-z]\\'" word))
           (1+ (- (downcase (aref word (1- (length word)))) ?a)))
          (t (error "Invalid version syntax: `%s'" version)))))

(defun version-to-list (version)
  "Return the list of integers that the string VERSION stands for, as (1 0 -1 2) for \"1.0pre2\"."
  (unless (stringp version) (error "Version must be a string"))
  (when (string-prefix-p version-separator version) (setq version (concat "0" version)))
  (unless (string-match-p "\\`[0-9]" version)
    (error "Invalid version syntax: `%s' (must start with a number)" version))
  (save-match-data
    (let ((index 0) numbers)
      (while (string-match "\\([0-9]+\\)\\([^0-9]*\\)" version index)
        (setq index (match-end 0))
        (push (string-to-number (match-string 1 version)) numbers)
        (let ((word (match-string 2 version)))
          (unless (member word (list "" version-separator))
            (push (version-numbers--word-value word (= index (length version)) version) numbers))))
      (nreverse numbers))))

(defun version-numbers--difference (a b)
  "Return the first difference between the lists A and B, which are padded with zeros."
  (let ((difference 0))
    (while (and (zerop difference) (or a b))
      (setq difference (- (or (pop a) 0) (or (pop b) 0))))
    difference))

(defun version-list-not-zero (list)
  "Return the first number in LIST other than zero, or 0."
  (version-numbers--difference list nil))

(defun version-list-< (a b)
  "Return t if the version list A is older than B."
  (< (version-numbers--difference a b) 0))

(defun version-list-<= (a b)
  "Return t unless the version list A is newer than B."
  (<= (version-numbers--difference a b) 0))

(defun version-list-= (a b)
  "Return t if the version lists A and B differ at most in trailing zeros."
  (zerop (version-numbers--difference a b)))

(defun version< (a b)
  "Return t if the version string A is older than B."
  (version-list-< (version-to-list a) (version-to-list b)))

(defun version<= (a b)
  "Return t unless the version string A is newer than B."
  (version-list-<= (version-to-list a) (version-to-list b)))

(defun version= (a b)
  "Return t if the strings A and B are the same version."
  (version-list-= (version-to-list a) (version-to-list b)))

(defun emacs-version (&optional here)
  "Return a line that says which Emacs this behaves as.  With HERE, insert it."
  (interactive "P")
  (let ((line (format "GNU Emacs %s (elsed %s)" emacs-version elsed-version)))
    (cond (here (insert line))
          ((called-interactively-p 'interactive) (message "%s" line))
          (t line))))

(defalias 'version #'emacs-version)
