;;; find-file.el --- the companion of a file, such as its header  -*- lexical-binding: t -*-

(defvar cc-other-file-alist '(("\\.c\\'" (".h")) ("\\.c\\(?:c\\|pp\\)\\'" (".hh" ".hpp" ".h")) ("\\.h\\(?:h\\|pp\\)?\\'" (".c" ".cc" ".cpp")))
  "The companions of C and C++ files.")
(defvar-local ff-other-file-alist 'cc-other-file-alist
  "Entries (REGEXP ENDINGS) for companions, or a variable with them.  ENDINGS may be a function that returns names.")
(defvar-local ff-search-directories '(".") "Where to look for companions, or a variable that says.")
(defvar ff-always-try-to-create t "Whether to start a companion that does not exist.")

(defun ff--candidates ()
  (let* ((value (lambda (setting) (if (symbolp setting) (symbol-value setting) setting)))
         (file (or buffer-file-name (user-error "Current buffer has no file")))
         (own (file-name-nondirectory file))
         (entry (seq-find (lambda (entry) (string-match (car entry) own)) (funcall value ff-other-file-alist)))
         (stem (and entry (substring own 0 (match-beginning 0))))
         (names (if (functionp (cadr entry)) (ensure-list (funcall (cadr entry) file)) (mapcar (lambda (ending) (concat stem ending)) (cadr entry)))))
    (mapcan (lambda (name) (mapcar (lambda (directory) (expand-file-name name directory)) (funcall value ff-search-directories))) names)))

(defun ff-other-file-name ()
  "Return the name of this file's companion, if it exists."
  (seq-find #'file-exists-p (ff--candidates)))

(defun ff-find-other-file (&optional other-window _ignore-include)
  "Visit this file's companion, in the OTHER-WINDOW if that is non-nil."
  (interactive "P")
  (let ((file (or (ff-other-file-name) (and ff-always-try-to-create (car (ff--candidates))))))
    (cond ((not file) (message "No file found for %s" (buffer-name)))
          (t (if other-window (find-file-other-window file) (find-file file)) file))))

(defalias 'ff-get-other-file #'ff-find-other-file)

(provide 'find-file)
