;;; autoinsert.el --- starting an empty file from a template  -*- lexical-binding: t -*-

(defvar auto-insert 'not-modified "Whether `auto-insert' acts; any value but t leaves the buffer unmodified.")
(defvar auto-insert-query 'function "Whether to ask first: t, nil, or `function' for when not run as a command.")
(defvar auto-insert-directory "~/insert/" "Where template files are.")
(defvar auto-insert-alist nil
  "Entries (CONDITION . ACTION).  CONDITION is a mode or file name regexp, or a cons of one and a description.
ACTION is a file, a skeleton, a function or a vector of those.")

(defun auto-insert ()
  "Fill an empty buffer from the first entry of `auto-insert-alist' that applies."
  (interactive)
  (let ((entry (seq-find (lambda (entry)
                           (let ((condition (or (car-safe (car entry)) (car entry))))
                             (if (symbolp condition) (derived-mode-p condition) (and buffer-file-name (string-match-p condition buffer-file-name)))))
                         auto-insert-alist))
        (asked (eq this-command 'auto-insert)))
    (when (and entry (not buffer-read-only) (or asked (and auto-insert (= (point-min) (point-max))))
               (or (not auto-insert-query) (and asked (eq auto-insert-query 'function))
                   (y-or-n-p (format "Perform %s auto-insertion? " (or (cdr-safe (car entry)) (car entry))))))
      (seq-doseq (action (if (vectorp (cdr entry)) (cdr entry) (list (cdr entry))))
        (cond ((stringp action) (insert-file-contents (expand-file-name action auto-insert-directory)))
              ((functionp action) (funcall action))
              (t (skeleton-insert action))))
      (unless asked (set-buffer-modified-p (eq auto-insert t)))))
  nil)

(defun define-auto-insert (condition action &optional after)
  "Add ACTION for CONDITION to `auto-insert-alist': first, or last if AFTER."
  (let* ((entry (assoc condition auto-insert-alist))
         (listed (lambda (actions) (if (vectorp actions) actions (vector actions))))
         (join (lambda (old new) (if after (append old new nil) (append new old nil)))))
    (if entry
        (setcdr entry (vconcat (funcall join (funcall listed (cdr entry)) (funcall listed action))))
      (setq auto-insert-alist (funcall join auto-insert-alist (list (cons condition action)))))))

(define-minor-mode auto-insert-mode
  "Run `auto-insert' on visiting a file."
  :global t
  (if auto-insert-mode (add-hook 'find-file-hook #'auto-insert) (remove-hook 'find-file-hook #'auto-insert)))

(provide 'autoinsert)
