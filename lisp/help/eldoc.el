;;; eldoc.el --- one-line documentation of the thing at point  -*- lexical-binding: t -*-

;; No editor here is ever idle, so documentation appears only when the command `eldoc' asks.

(defvar eldoc-idle-delay 0.5 "For how many seconds a display waits before showing documentation.")
(defvar eldoc-minor-mode-string " ElDoc" "How a display's mode line names ElDoc mode.")
(defvar eldoc-echo-area-use-multiline-p 'truncate-sym-name-if-fit "Whether a display may use several lines.")
(defvar eldoc-message-function #'message "The function that shows documentation.")
(defvar eldoc-last-message nil "The documentation that was shown last.")
(defvar eldoc-documentation-functions nil "Functions that return documentation, or pass it to their argument.")
(defvar eldoc-documentation-strategy #'eldoc-documentation-default "A function that returns the documentation to show.")
(defvaralias 'eldoc-documentation-function 'eldoc-documentation-strategy)
(defvar eldoc-message-commands (obarray-make 31) "An obarray of the commands after which a display shows documentation.")

(defface eldoc-highlight-function-argument '((t :inherit bold)) "The argument that point is in.")

(defun eldoc-add-command (&rest commands)
  "Have documentation shown after COMMANDS, which are symbols or names."
  (dolist (command commands) (set (intern (format "%s" command) eldoc-message-commands) t)))

(defun eldoc-remove-command (&rest commands)
  "Undo `eldoc-add-command' for COMMANDS."
  (dolist (command commands) (unintern (format "%s" command) eldoc-message-commands)))

(defun eldoc-add-command-completions (&rest prefixes)
  "Call `eldoc-add-command' on the commands that start with one of PREFIXES."
  (dolist (prefix prefixes) (apply #'eldoc-add-command (all-completions prefix obarray #'commandp))))

(defun eldoc-remove-command-completions (&rest prefixes)
  "Call `eldoc-remove-command' on the commands that start with one of PREFIXES."
  (dolist (prefix prefixes) (apply #'eldoc-remove-command (all-completions prefix eldoc-message-commands))))

(defun eldoc--gather (all)
  "Return the first text that `eldoc-documentation-functions' offer, or ALL of them in lines."
  (let (texts)
    (run-hook-wrapped 'eldoc-documentation-functions
                      (lambda (function)
                        (let ((text (funcall function (lambda (text &rest _) (when text (push text texts)) t))))
                          (when (stringp text) (push text texts))
                          (and text (not all)))))
    (and texts (mapconcat #'identity (nreverse texts) "\n"))))

(defun eldoc-documentation-default () "Return the first documentation on offer." (eldoc--gather nil))
(defun eldoc-documentation-compose () "Return all documentation on offer." (eldoc--gather t))
(defalias 'eldoc-documentation-compose-eagerly #'eldoc-documentation-compose)
(defalias 'eldoc-documentation-enthusiast #'eldoc-documentation-default)

(defun eldoc-message (&optional text)
  "Show TEXT as documentation."
  (when text (funcall eldoc-message-function "%s" text))
  (setq eldoc-last-message text))

(defun eldoc-print-current-symbol-info (&optional _interactive)
  "Show the documentation of the thing at point."
  (interactive '(t))
  (let ((text (funcall eldoc-documentation-strategy))) (eldoc-message (and (stringp text) text))))

(defalias 'eldoc #'eldoc-print-current-symbol-info)

(define-minor-mode eldoc-mode
  "Have a display show documentation of the thing at point."
  :lighter eldoc-minor-mode-string
  (unless (or eldoc-documentation-functions (derived-mode-p 'emacs-lisp-mode)
              (not (memq eldoc-documentation-strategy '(nil ignore eldoc-documentation-default))))
    (setq eldoc-mode nil)))

(defun turn-on-eldoc-mode () "Turn on ElDoc mode." (eldoc-mode 1))

(define-minor-mode global-eldoc-mode
  "Have a display use ElDoc mode wherever there is documentation."
  :global t :init-value t)

(provide 'eldoc)
