;;; standard-settings.el --- settings of Emacs's runtime that scripts bind or test  -*- lexical-binding: t -*-

;; JavaScript manages memory, and there is no keyboard, so most of these change nothing.

(defvar gc-cons-threshold 800000 "Accepted for compatibility: memory is collected automatically.")
(defvar gc-cons-percentage 0.1 "Accepted for compatibility: memory is collected automatically.")
(defvar garbage-collection-messages nil "Accepted for compatibility: collections are silent.")
(defvar gcs-done 0 "How often `garbage-collect' has been called.")
(defvar gc-elapsed 0.0 "The seconds spent in `garbage-collect'.")
(defvar post-gc-hook nil "Functions that `garbage-collect' calls.")
(defvar purify-flag nil "Always nil: there is no pure storage.")
(defvar max-specpdl-size 2500 "Accepted for compatibility: only `max-lisp-eval-depth' limits nesting.")

(defvar inhibit-quit nil "Whether a request to quit must wait.")
(defvar quit-flag nil "Non-nil when `with-local-quit' has caught a quit.")
(defvar throw-on-input nil "The tag that typing would throw to, if there were a keyboard.")

(defvar system-type 'gnu/linux "The kind of system whose conventions are followed.")
(defvar system-configuration "x86_64-pc-linux-gnu" "The platform of the Emacs whose answers are followed.")
(defvar path-separator ":" "What separates the directories in a search path.")

(defun garbage-collect ()
  "Run `post-gc-hook' and return nil.  Memory is collected automatically."
  (interactive)
  (setq gcs-done (1+ gcs-done))
  (run-hooks 'post-gc-hook))

(defun garbage-collect-maybe (_factor)
  "Return nil.  Memory is collected automatically."
  nil)

(defmacro with-local-quit (&rest body)
  "Run BODY with quitting allowed.  A quit ends it, and is passed on unless `inhibit-quit'."
  (declare (indent 0))
  `(condition-case nil
       (let ((inhibit-quit nil)) ,@body)
     (quit (if inhibit-quit (ignore (setq quit-flag t)) (signal 'quit nil)))))

(defmacro while-no-input (&rest body)
  "Run BODY as `with-local-quit' does.  No input can arrive to interrupt it."
  (declare (indent 0))
  `(with-local-quit ,@body))

(defvar system-time-locale nil "Ignored: dates are written as in the C locale.")
(defvar system-messages-locale nil "Ignored: messages are in English.")
(defvar current-load-list nil "Always nil: see `load-history' for what a file defined.")
(defvar messages-buffer-max-lines 1000 "Ignored: the log of messages is never cut.")
(defvar ring-bell-function nil "Ignored: there is no bell.")
(defvar process-connection-type t "Ignored: subprocesses use pipes.")
(defvar inhibit-startup-screen nil "Ignored: there is no screen.")
(defvaralias 'inhibit-startup-message 'inhibit-startup-screen)
(defvaralias 'inhibit-splash-screen 'inhibit-startup-screen)
(defvar initial-scratch-message nil "Ignored: *scratch* starts empty.")
(defvar initial-window-system nil "The window system, of which there is none.")
(defvar remote-file-name-inhibit-cache 10 "For file name handlers: how many seconds they may keep what they know.")

(define-error 'remote-file-error "Remote file error" 'file-error)
(define-error 'file-notify-error "File notification error" 'file-error)
(define-error 'invalid-arity "Invalid function arity")
(define-error 'protected-field "Attempt to modify a protected field")

(defun native-comp-available-p () "Return nil: nothing is compiled." nil)
(defun gnutls-available-p () "Return nil: there is no network." nil)
(defun zlib-available-p () "Return nil: nothing can be decompressed." nil)
