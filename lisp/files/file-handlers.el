;;; file-handlers.el --- handing operations on special file names to Lisp  -*- lexical-binding: t -*-

;; Few programs have handlers, so the file functions know nothing of them.  Each is wrapped
;; when the first handler appears.

(defvar file-name-handler-alist nil
  "Entries (REGEXP . HANDLER).  HANDLER gets each operation on a matching file name, and its arguments.")
(defvar inhibit-file-name-handlers nil "Handlers to pass over for `inhibit-file-name-operation'.")
(defvar inhibit-file-name-operation nil "The operation that `inhibit-file-name-handlers' applies to.")

(defun find-file-name-handler (filename operation)
  "The handler in `file-name-handler-alist' for OPERATION on FILENAME, or nil."
  (unless (stringp filename) (signal 'wrong-type-argument (list 'stringp filename)))
  (let ((best nil) (best-start -1) (case-fold-search nil))
    (dolist (entry file-name-handler-alist best)
      (let ((start (and (stringp (car-safe entry)) (string-match-p (car entry) filename)))
            (only (and (symbolp (cdr-safe entry)) (get (cdr-safe entry) 'operations))))
        (when (and start (> start best-start)
                   (or (null only) (memq operation only))
                   (not (and (eq operation inhibit-file-name-operation)
                             (memq (cdr entry) inhibit-file-name-handlers))))
          (setq best (cdr entry) best-start start))))))

(defvar file-handlers--unwrapped
  '(((0) nil abbreviate-file-name directory-file-name file-name-as-directory file-name-directory
     file-name-nondirectory file-name-sans-versions file-remote-p file-local-copy substitute-in-file-name
     unhandled-file-name-directory load find-backup-file-name)
    ((0 1) nil expand-file-name)
    ((0) t access-file delete-directory delete-file directory-files directory-files-and-attributes
     file-accessible-directory-p file-attributes file-directory-p file-executable-p file-exists-p file-locked-p
     file-modes file-name-case-insensitive-p file-ownership-preserved-p file-readable-p file-regular-p
     file-symlink-p file-truename file-writable-p get-file-buffer insert-file-contents make-directory
     set-file-modes set-file-times)
    ((1) t file-name-all-completions file-name-completion make-symbolic-link)
    ((2) t write-region)
    ((0 1) t add-name-to-file copy-directory copy-file file-equal-p file-in-directory-p file-newer-than-file-p rename-file))
  "Entries (INDICES EXPAND OPERATION...) still to wrap.  The arguments at INDICES are file names.
EXPAND says that a handler gets them absolute.")

(defun file-handlers--dispatcher (operation indices expand)
  (lambda (original &rest given)
    (let ((arguments (copy-sequence given))
          (handler nil))
      (dolist (index (and file-name-handler-alist indices))
        (let* ((cell (nthcdr index arguments))
               (name (or (car cell) (and (eq operation 'expand-file-name) (not (file-name-absolute-p (car given)))
                                         default-directory))))
          (when (stringp name)
            (when expand (setq name (setcar cell (expand-file-name name))))
            (setq handler (or handler (find-file-name-handler name operation))))))
      (if handler
          (let ((arity (cdr (func-arity original))))
            (apply handler operation
                   (append arguments (and (integerp arity) (make-list (max 0 (- arity (length arguments))) nil)))))
        (apply original given)))))

(defun file-handlers--wrap (_symbol handlers &rest _)
  (while (and handlers file-handlers--unwrapped)
    (pcase-let ((`(,indices ,expand . ,operations) (pop file-handlers--unwrapped)))
      (dolist (operation operations)
        (advice-add operation :around (file-handlers--dispatcher operation indices expand) '((depth . 100)))))))

(add-variable-watcher 'file-name-handler-alist #'file-handlers--wrap)
