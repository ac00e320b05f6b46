;;; warnings.el --- reporting warnings  -*- lexical-binding: t -*-

(defvar warning-levels
  (mapcar (lambda (level) (list level (concat (capitalize (substring (symbol-name level) 1)) "%s: ")))
          '(:emergency :error :warning :debug))
  "Entries (LEVEL FORMAT), most severe first.  FORMAT makes the start of a warning from its type.")

(defvar warning-level-aliases
  (mapcan (lambda (group) (mapcar (lambda (alias) (cons alias (car group))) (cdr group)))
          '((:emergency emergency critical alarm) (:error error) (:warning warning notice info)))
  "An alist from other names of levels to those in `warning-levels'.")

(defvar warning-minimum-level :warning
  "The least severe level of warning that opens a window.  In batch, all that are logged are shown.")

(defvar warning-minimum-log-level :warning
  "The least severe level of warning that is logged.")

(defvar warning-suppress-types nil
  "The types of warning that open no window.  Each is a list that a type starts with.")

(defvar warning-suppress-log-types nil
  "The types of warning that are neither logged nor shown.")

(defvar warning-type-format " (%s)"
  "The format for the type in a warning.")

(defvar warning-prefix-function nil
  "If non-nil, a function of the level and its entry in `warning-levels' that returns the entry to use.")

(defvar warning-fill-prefix nil
  "If non-nil, the prefix with which warnings of one line are filled.")

(defvar warning-fill-column 78
  "The column to which warnings are filled.")

(defvar warning-series nil
  "Non-nil while warnings belong together.  If a function, it is called before the first.")

(defvar delayed-warnings-list nil
  "Argument lists for `display-warning' that wait for `display-delayed-warnings', newest first.")

(defun warning-numeric-level (level)
  "Return a number for LEVEL that grows with its severity."
  (length (memq (assq level warning-levels) warning-levels)))

(defun warning-suppress-p (type suppressed)
  "Return t if TYPE starts with one of the lists in SUPPRESSED."
  (and (any (lambda (start) (equal start (take (length start) (ensure-list type)))) suppressed) t))

(defun warnings--passes-p (type level minimum suppressed)
  (and (>= (warning-numeric-level level) (warning-numeric-level minimum))
       (not (warning-suppress-p type suppressed))))

(defun warnings--log (type text level)
  "Add a warning to the current buffer, and return its text."
  (goto-char (point-max))
  (let ((inhibit-read-only t)
        (entry (assq level warning-levels)))
    (when (and warning-series (symbolp warning-series))
      (let ((first (prog1 warning-series (setq warning-series (point-marker)))))
        (unless (eq first t) (funcall first))))
    (unless (bolp) (insert "\n"))
    (let ((start (point)))
      (when warning-prefix-function (setq entry (funcall warning-prefix-function level entry)))
      (insert (format (cadr entry) (format warning-type-format (if (consp type) (car type) type))) text "\n")
      (when (and warning-fill-prefix (not (string-search "\n" text)))
        (let ((fill-prefix warning-fill-prefix) (fill-column warning-fill-column))
          (fill-region start (point))))
      (buffer-substring start (1- (point-max))))))

(defun display-warning (type message &optional level buffer-name)
  "Log MESSAGE in the buffer BUFFER-NAME or *Warnings*, and show it on standard error.
TYPE is a symbol or a list of them.  LEVEL is :emergency, :error,
:warning (the default) or :debug."
  (setq level (or (alist-get level warning-level-aliases) level :warning))
  (if (not (warnings--passes-p type level warning-minimum-log-level warning-suppress-log-types))
      t
    (let* ((name (or buffer-name "*Warnings*"))
           (is-new (not (get-buffer name)))
           (text (with-current-buffer (get-buffer-create name)
                   (when is-new
                     (when (fboundp 'special-mode) (special-mode))
                     (setq buffer-read-only t buffer-undo-list t))
                   (warnings--log type message level))))
      (message "%s" text))))

(defun lwarn (type level format &rest args)
  "Give a warning of TYPE and LEVEL, made by `format-message' from FORMAT and ARGS."
  (display-warning type (apply #'format-message format args) level))

(defun warn (format &rest args)
  "Give a warning made by `format-message' from FORMAT and ARGS."
  (apply #'lwarn 'emacs nil format args))

(defun delay-warning (type message &optional level buffer-name)
  "Keep the arguments of `display-warning' for `display-delayed-warnings'."
  (push (list type message level buffer-name) delayed-warnings-list))

(defun display-delayed-warnings ()
  "Give the warnings on `delayed-warnings-list', oldest first."
  (dolist (arguments (reverse delayed-warnings-list))
    (apply #'display-warning arguments))
  (setq delayed-warnings-list nil))

(provide 'warnings)
