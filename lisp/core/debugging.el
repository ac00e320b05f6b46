;;; debugging.el --- calling a program's own debugger  -*- lexical-binding: t -*-

;; There is no built-in debugger, so signals are only watched once `debugger' or `signal-hook-function' changes.

(defvar debug-on-error nil "Whether errors that nothing catches call `debugger': t, nil or a list of conditions.")
(defvar debug-on-quit nil "Whether quitting calls `debugger'.")
(defvar debug-on-signal nil "Whether `debugger' is called even for errors that are caught.")
(defvar inhibit-debugger nil "If non-nil, `debugger' is never called.")
(defvar debugger 'debug "The function that `debug-on-error' calls with `error' and the error.  `debug' means none.")
(defvar signal-hook-function nil "If not nil, a function that gets the symbol and data of each signal.")
(defvar debug-ignored-errors
  '(beginning-of-line beginning-of-buffer end-of-line end-of-buffer end-of-file buffer-read-only
    file-supersession mark-inactive user-error)
  "Conditions, and regexps for messages, that never call `debugger'.")

(defun debugging--wanted-p (error)
  (let ((conditions (get (car error) 'error-conditions)))
    (and (cond ((eq (car error) 'quit) debug-on-quit)
               ((listp debug-on-error) (seq-intersection debug-on-error conditions))
               (t t))
         (not (any (lambda (ignored)
                     (if (stringp ignored) (string-match-p ignored (error-message-string error)) (memq ignored conditions)))
                   debug-ignored-errors)))))

(defun debugging--observe (error caught)
  "Show ERROR to whatever wants it.  CAUGHT says that a handler which does not list `debug' will catch it."
  (when signal-hook-function (funcall signal-hook-function (car error) (cdr error)))
  (when (and (not (eq debugger 'debug)) (not inhibit-debugger) (or debug-on-signal (not caught)) (debugging--wanted-p error))
    (let ((inhibit-debugger t)) (funcall debugger 'error error))))

(dolist (variable '(debugger signal-hook-function))
  (add-variable-watcher variable (lambda (&rest _) (internal--observe-signals #'debugging--observe))))

(defun toggle-debug-on-error (&optional _interactively)
  "Toggle `debug-on-error'."
  (interactive)
  (setq debug-on-error (not debug-on-error)))
