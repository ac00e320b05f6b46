;;; file-name-reading.el --- asking for the name of a file  -*- lexical-binding: t -*-

(defvar file-name-history nil "The history of `read-file-name'.")
(defvar insert-default-directory t "Whether a file name starts out as the default directory.")
(defvar read-file-name-completion-ignore-case nil "Whether completion of file names ignores case.")
(defvar read-file-name-function #'read-file-name-default "The function that does the work of `read-file-name'.")
(defvar minibuffer-completing-file-name nil "Whether the minibuffer is reading a file name.")

(defvar minibuffer-local-filename-completion-map (list 'keymap (list ?\s))
  "Bindings that override those of completion when a file name is read.")

(defun completion-file-name-table (string predicate action)
  "The completion table of file names."
  (let* ((start (or (file-name-directory string) ""))
         (name (file-name-nondirectory string))
         (directory (expand-file-name (substitute-in-file-name start))))
    (cond ((eq action 'metadata) '(metadata (category . file)))
          ((eq (car-safe action) 'boundaries) `(boundaries ,(length start) . ,(string-match-p "/" (cdr action))))
          ((eq action 'lambda)
           (and (not (equal string "")) (funcall (or predicate #'file-exists-p) (substitute-in-file-name string))))
          ((file-directory-p directory)
           (let* ((default-directory directory)
                  (names (file-name-all-completions name directory))
                  (allowed (unless (eq predicate #'file-exists-p) predicate))
                  (result (if action
                              (all-completions name names allowed)
                            (file-name-completion name directory allowed))))
             (if (stringp result) (concat start result) result))))))

(defalias 'read-file-name-internal #'completion-file-name-table)

(defun read-file-name-default (prompt &optional directory default must-match initial predicate)
  "Do the work of `read-file-name' with `completing-read'."
  (setq directory (abbreviate-file-name (expand-file-name (or directory default-directory))))
  (setq default (or default (if initial (expand-file-name initial directory) buffer-file-name)))
  (let* ((start (replace-regexp-in-string "\\$" "$$" (concat (and insert-default-directory directory) initial) t t))
         (typed (length (replace-regexp-in-string "\\$" "$$" (or initial "") t t)))
         (answer (let ((minibuffer-completing-file-name t)
                       (completion-ignore-case read-file-name-completion-ignore-case)
                       (default-directory (file-name-as-directory (expand-file-name directory))))
                   (completing-read prompt #'read-file-name-internal (or predicate #'file-exists-p) must-match
                                    (cons start (- (length start) typed)) 'file-name-history default))))
    (substitute-in-file-name (if (and default (equal answer start)) (questions--first default) answer))))

(defun read-file-name (prompt &optional directory default must-match initial predicate)
  "Ask PROMPT for a file name, starting from DIRECTORY and INITIAL. Left as it is, the answer is DEFAULT."
  (funcall (or read-file-name-function #'read-file-name-default)
           prompt directory default must-match initial predicate))

(defun read-directory-name (prompt &optional directory default must-match initial)
  "Like `read-file-name', but for a directory."
  (setq directory (or directory default-directory))
  (read-file-name prompt directory (or default (if initial (expand-file-name initial directory) directory))
                  must-match initial #'file-directory-p))
