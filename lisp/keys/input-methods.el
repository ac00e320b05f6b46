;;; input-methods.el --- switching between registered input methods  -*- lexical-binding: t -*-

;; None comes registered.

(defvar input-method-alist nil "Entries (NAME LANGUAGE ACTIVATOR TITLE DESCRIPTION ARGUMENT...).")
(defvar input-method-function #'list "A function with which a terminal turns a typed character into events.")
(defvar default-input-method nil "The input method that `toggle-input-method' starts.")
(defvar input-method-history nil "The input methods that were used.")
(defvar input-method-activate-hook nil "Functions to call after an input method starts.")
(defvar input-method-deactivate-hook nil "Functions to call after an input method stops.")
(defvar-local current-input-method nil "The name of the buffer's input method.")
(defvar-local current-input-method-title nil "The short name of the buffer's input method.")
(defvar-local deactivate-current-input-method-function nil "The function that stops the buffer's input method.")
(put 'current-input-method 'permanent-local t)
(put 'current-input-method-title 'permanent-local t)
(put 'deactivate-current-input-method-function 'permanent-local t)

(defun register-input-method (name language &rest details)
  "Add the input method NAME for LANGUAGE.  DETAILS are as in `input-method-alist'."
  (setf (alist-get (format "%s" name) input-method-alist nil nil #'equal) (cons (format "%s" language) details)))

(defun deactivate-input-method ()
  "Stop the buffer's input method."
  (when current-input-method
    (add-to-history 'input-method-history current-input-method)
    (unwind-protect
        (progn (setq input-method-function nil current-input-method-title nil)
               (funcall deactivate-current-input-method-function))
      (unwind-protect (run-hooks 'input-method-deactivate-hook)
        (setq current-input-method nil)))))

(defun activate-input-method (name)
  "Use the input method NAME in this buffer, or none if that is nil."
  (when name (setq name (format "%s" name)))
  (unless (equal name current-input-method)
    (deactivate-input-method)
    (when name
      (let ((entry (or (assoc name input-method-alist) (error "Can't activate input method `%s'" name))))
        (apply (nth 2 entry) name (nthcdr 5 entry))
        (setq current-input-method name current-input-method-title (or current-input-method-title (nth 3 entry)))
        (run-hooks 'input-method-activate-hook)))))

(defun set-input-method (name &optional _interactive)
  "Use the input method NAME, and make it the default."
  (interactive (list (completing-read "Select input method: " input-method-alist nil t)))
  (activate-input-method name)
  (setq default-input-method name))

(defun toggle-input-method (&optional ask _interactive)
  "Stop the input method, or start the last one.  With ASK, read which."
  (interactive "P\np")
  (if (and current-input-method (not ask))
      (deactivate-input-method)
    (activate-input-method (or (and (not ask) (or (car input-method-history) default-input-method))
                               (completing-read "Input method: " input-method-alist nil t)))
    (unless default-input-method (setq default-input-method current-input-method))))
