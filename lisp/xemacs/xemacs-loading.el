;;; xemacs-loading.el --- finding and loading files as XEmacs does  -*- lexical-binding: t; on-request: t -*-

(defvar load-warn-when-source-newer t "Whether `load' says so when a source file is newer than its compiled one.")
(defvar load-warn-when-source-only nil "Whether `load' says so when it finds a source file and no compiled one.")
(defvar load-ignore-elc-files nil "Whether `load' overlooks compiled files.  It never runs one in any case.")


(defun xemacs--accessible-p (file mode)
  (and (not (file-directory-p file))
       (cl-every (lambda (need)
                   (funcall (intern (format "file-%s-p" need)) file))
                 (cons 'exists (if (integerp mode)
                                   (cl-loop for (bit need) in '((1 executable) (2 writable) (4 readable))
                                            unless (zerop (logand mode bit)) collect need)
                                 (ensure-list (or mode 'readable)))))))

(defun xemacs:locate-file (name path &optional suffixes mode)
  "Return the first file called NAME, with one of SUFFIXES, in the directories PATH.
SUFFIXES is a list, or a string with colons between them.  MODE is what the file must be:
`exists', `readable', `writable' or `executable', or a list of those."
  (xemacs--check 'stringp name)
  (unless (proper-list-p path) (signal 'malformed-list (list path)))
  (dolist (suffix (ensure-list suffixes)) (xemacs--check 'stringp suffix))
  (dolist (need (if (integerp mode) nil (ensure-list mode)))
    (unless (memq need '(exists executable writable readable)) (signal 'error (list "Invalid value" need))))
  (let ((endings (if (stringp suffixes) (split-string suffixes ":") (or suffixes '("")))))
    (cl-loop for directory in (if (file-name-absolute-p name) '(nil) path)
             thereis (cl-loop for ending in endings
                              for file = (concat (expand-file-name name directory) ending)
                              thereis (and (xemacs--accessible-p file mode) file)))))

(defun locate-file-clear-hashing (path)
  "Make sure that `locate-file' sees new files in PATH.  It keeps no cache, so it always does."
  (unless (eq path t) (xemacs--check 'listp path))
  nil)

(defun xemacs--source-note (source)
  "Return what the load options want said about loading SOURCE."
  (cond ((or load-ignore-elc-files (not (string-suffix-p ".el" source))) nil)
        ((not (file-exists-p (concat source "c"))) (and load-warn-when-source-only "there is no compiled file"))
        ((file-newer-than-file-p source (concat source "c")) (and load-warn-when-source-newer "it is newer than its compiled file"))))

(defun xemacs--load-with-reader (source)
  (let ((load-file-name source)
        (load-in-progress t)
        (text (generate-new-buffer " *load*")))
    (unwind-protect
        (progn (with-current-buffer text (insert-file-contents source) (set-syntax-table emacs-lisp-mode-syntax-table))
               (while (with-current-buffer text (forward-comment (buffer-size)) (not (eobp)))
                 (eval (funcall load-read-function text))))
      (kill-buffer text))
    t))

(defun xemacs:load (file &optional noerror nomessage nosuffix)
  "Evaluate the Lisp FILE, found on `load-path', and return t.
NOERROR returns nil if there is none, NOMESSAGE loads quietly, and NOSUFFIX does not try adding .el."
  (let* ((source (xemacs:locate-file file load-path (if nosuffix "" ".el:")))
         (note (and source (xemacs--source-note source))))
    (if note (message "Loading %s: %s" source note))
    (if (and source load-read-function)
        (xemacs--load-with-reader source)
      (load file noerror nomessage nosuffix))))
