;;; compile.el --- running a tool and visiting the places that it names  -*- lexical-binding: t -*-

(defvar compile-command "make -k " "The shell command that `compile' offers.")
(defvar compile-history nil "The commands given to `compile'.")
(defvar compilation-read-command t "Whether `compile' asks for its command.")
(defvar compilation-ask-about-save t "Whether `compile' asks before saving each buffer.")
(defvar compilation-save-buffers-predicate nil "Which buffers `compile' offers to save.")
(defvar compilation-environment nil "Further NAME=VALUE settings for the command.")
(defvar compilation-search-path '(nil) "Where to look for a file named in output; nil is the tool's directory.")
(defvar compilation-buffer-name-function nil "A function from a mode's name to the output buffer's name, or nil.")
(defvar compilation-process-setup-function nil "A function to call before the command runs, or nil.")
(defvar compilation-finish-functions nil "Functions called with the buffer and a description when the command ends.")
(defvar compilation-start-hook nil "Run with nil, for want of a process, before the command runs.")
(defvar compilation-filter-hook nil "Run after the output is inserted, from `compilation-filter-start' to point.")
(defvar compilation-filter-start nil "Where the new output starts.")
(defvar compilation-error-screen-columns t "Whether columns in messages count tabs as wide.")
(defvar compilation-first-column 1 "The number that the tool gives to the first column.")
(defvar compilation-scroll-output nil "Whether point follows the output.")
(defvar compilation-window-height nil "The height that a display gives the output's window.")
(defvar compilation-directory nil "Where the last command ran.")
(defvar compilation-error "error" "What the messages are called.")
(defvar-local compilation-arguments nil "The arguments of `compilation-start' that filled this buffer.")
(defvar-local compilation-current-error nil "A marker at the message last visited.")
(defvar-local compilation--active nil "Whether this buffer holds a tool's output.")
(defvar compilation-error-face 'compilation-error "The face of an error's file name.")
(defvar compilation-warning-face 'compilation-warning "The face of a warning's file name.")
(defvar compilation-info-face 'compilation-info "The face of the file name in other messages.")
(defvar compilation-mode-font-lock-keywords nil "Font lock rules for a tool's output.")

(defun compilation-buffer-p (buffer)
  "Return t if BUFFER holds a tool's output."
  (buffer-local-value 'compilation--active buffer))

(defun compilation-next-error (count &optional other-file from)
  "Go COUNT messages on from point or FROM, and return that message.  OTHER-FILE counts files instead."
  (interactive "p")
  (unless compilation--active (error "Not in a compilation buffer"))
  (let* ((all (compilation--messages))
         (from (or from (point)))
         (last (get-text-property from 'compilation-message))
         (here (if last (rassq last all) (seq-find (lambda (entry) (<= (car entry) (line-end-position))) (reverse all))))
         (ahead (seq-filter (lambda (entry) (and (not (eq (cdr entry) last)) (if (< count 0) (< (car entry) from) (> (car entry) from))))
                            (if (< count 0) (reverse all) all)))
         (key (lambda (message) (and message (nthcdr (if other-file 2 0) (compilation--message->loc message))))))
    (dotimes (_ (abs count))
      (while (let ((message (cdr (setq here (pop ahead)))))
               (unless here (user-error (if (> count 0) "Moved past last %s" "Moved back before first %s") compilation-error))
               (or (< (compilation--message->type message) compilation-skip-threshold)
                   (and (or other-file compilation-skip-to-next-location) (equal (funcall key message) (funcall key last))))))
      (setq last (cdr here)))
    (unless here (user-error "No %s here" compilation-error))
    (goto-char (car here))
    (cdr here)))

(defun compilation-previous-error (count)
  "Go back COUNT messages."
  (interactive "p")
  (compilation-next-error (- count)))

(defun compilation-next-file (count)
  "Go to the messages about the COUNTth next file."
  (interactive "p")
  (compilation-next-error count t))

(defun compilation-previous-file (count)
  "Go to the messages about the COUNTth previous file."
  (interactive "p")
  (compilation-next-error (- count) t))

(defun compilation-find-file (_marker filename directory &rest formats)
  "Return a buffer that visits FILENAME, sought from DIRECTORY and through FORMATS."
  (let ((candidates (mapcan (lambda (folder)
                              (mapcar (lambda (pattern) (expand-file-name (format pattern filename) (or folder directory))) (or formats '("%s"))))
                            compilation-search-path)))
    (find-file-noselect (or (seq-find #'file-exists-p candidates) (user-error "Cannot find file `%s'" filename)))))

(defun compilation-set-window (window marker)
  "Put the point of WINDOW at MARKER."
  (set-window-point window marker))

(defun compilation-goto-locus (message place _end)
  "Select the marker PLACE, which the text at the marker MESSAGE names."
  (let ((window (get-buffer-window (marker-buffer message))))
    (when window (compilation-set-window window message)))
  (pop-to-buffer (marker-buffer place))
  (unless (<= (point-min) place (point-max)) (widen))
  (goto-char place))

(defun compilation-next-error-function (count &optional reset)
  "Visit the place of the COUNTth next message, counting from the first if RESET."
  (interactive "p")
  (when reset (setq compilation-current-error nil))
  (pcase-let* ((`(,column ,line ((,file ,directory))) (compilation--message->loc (compilation-next-error count nil (or compilation-current-error (point-min)))))
               (offset (and column (max 0 (- column compilation-first-column))))
               (wide compilation-error-screen-columns))
    (setq compilation-current-error (point-marker))
    (compilation-goto-locus
     compilation-current-error
     (with-current-buffer (compilation-find-file compilation-current-error file (or directory (compilation--directory-at (point))))
       (save-excursion
         (save-restriction
           (widen)
           (goto-char (point-min))
           (forward-line (1- (or line 1)))
           (cond ((null offset) (back-to-indentation))
                 (wide (move-to-column offset))
                 (t (goto-char (min (line-end-position) (+ (point) offset)))))
           (point-marker))))
     nil)))

(defun compile-goto-error (&optional _event)
  "Visit the place that the message at point names."
  (interactive)
  (setq compilation-current-error (point-marker) next-error-last-buffer (current-buffer))
  (compilation-next-error-function 0))

(defun compilation-forget-errors ()
  "Have the messages found afresh, starting from the first."
  (setq compilation-current-error nil compilation--parsed-tick nil))

(defun compilation-setup (&optional _minor)
  "Prepare this buffer for moving among a tool's messages."
  (setq compilation--active t next-error-function #'compilation-next-error-function)
  (font-lock-add-keywords nil (cons '(compilation--ensure-parse) compilation-mode-font-lock-keywords)))

(defun compilation--keymap (&rest bindings)
  (let ((map (make-sparse-keymap))
        (bindings (append '("M-{" compilation-previous-file "M-}" compilation-next-file) bindings)))
    (while bindings (define-key map (kbd (pop bindings)) (pop bindings)))
    map))

(defvar compilation-minor-mode-map
  (compilation--keymap "RET" 'compile-goto-error "C-c C-c" 'compile-goto-error "M-n" 'compilation-next-error
                       "M-p" 'compilation-previous-error "g" 'recompile)
  "The keys of `compilation-minor-mode'.")

(defvar compilation-shell-minor-mode-map
  (compilation--keymap "M-RET" 'compile-goto-error "C-M-n" 'compilation-next-error "C-M-p" 'compilation-previous-error)
  "The keys of `compilation-shell-minor-mode'.")

(defvar compilation-mode-map
  (make-composed-keymap (list (compilation--keymap "TAB" 'compilation-next-error "<backtab>" 'compilation-previous-error
                                                   "n" 'next-error-no-select "p" 'previous-error-no-select)
                              compilation-minor-mode-map)
                        special-mode-map)
  "The keys of Compilation mode.")

(defvar compilation-mode-hook nil "Run on entering Compilation mode.")

(defun compilation-mode (&optional name)
  "Enter the major mode for a tool's output, calling it NAME."
  (interactive)
  (kill-all-local-variables)
  (use-local-map compilation-mode-map)
  (setq major-mode 'compilation-mode mode-name (or name "Compilation") buffer-read-only t)
  (compilation-setup)
  (run-mode-hooks 'compilation-mode-hook))

(put 'compilation-mode 'mode-class 'special)

(defun compilation--adopt-settings (prefix)
  "Give the variables for messages the values of those that have PREFIX in place of `compilation'."
  (dolist (suffix '(error-regexp-alist error-regexp-alist-alist error-face warning-face info-face first-column search-path
                                       mode-font-lock-keywords skip-threshold scroll-output buffer-name-function))
    (let ((own (intern-soft (format "%s-%s" prefix suffix))))
      (when (and own (boundp own)) (set (make-local-variable (intern (format "compilation-%s" suffix))) (symbol-value own))))))

(defmacro define-compilation-mode (mode name doc &rest body)
  "Define MODE, called NAME, as a kind of Compilation mode that runs BODY.  DOC describes it."
  (declare (doc-string 3) (indent defun))
  `(define-derived-mode ,mode compilation-mode ,name ,doc
     (compilation--adopt-settings ,(string-remove-suffix "-mode" (symbol-name mode)))
     ,@body))

(define-minor-mode compilation-minor-mode
  "Move among a tool's messages in this buffer."
  :lighter " Compilation" :keymap compilation-minor-mode-map
  (if compilation-minor-mode (compilation-setup t) (setq compilation--active nil next-error-function nil)))

(define-minor-mode compilation-shell-minor-mode
  "Move among a tool's messages in this buffer, by keys that leave typing alone."
  :lighter " Shell-Compile" :keymap compilation-shell-minor-mode-map
  (if compilation-shell-minor-mode (compilation-setup t) (setq compilation--active nil next-error-function nil)))

(defun compilation-buffer-name (name _mode name-function)
  "Return the name of the output buffer for the mode called NAME, by NAME-FUNCTION if given."
  (let ((function (or name-function compilation-buffer-name-function)))
    (if function (funcall function name) (format "*%s*" (downcase name)))))

(defun compilation--run (command)
  "Insert the output of COMMAND and how it ended, and return a description of that."
  (let* ((process-environment (append compilation-environment process-environment))
         (compilation-filter-start (point))
         (status (call-process-shell-command command nil t))
         (outcome (cond ((eq status 0) "finished") ((numberp status) (format "exited abnormally with code %d" status)) (t (downcase status)))))
    (run-hooks 'compilation-filter-hook)
    (goto-char (point-max))
    (insert (format "\n%s %s at %s\n" mode-name outcome (substring (current-time-string) 0 19)))
    (concat outcome "\n")))

(defun compilation-start (command &optional mode name-function highlight-regexp)
  "Run the shell COMMAND to its end, and return a buffer in MODE with its output.
NAME-FUNCTION names the buffer.  HIGHLIGHT-REGEXP only matters to a display."
  (let* ((major (if (memq mode '(nil t)) 'compilation-mode mode))
         (directory default-directory)
         (inhibit-read-only t))
    (with-current-buffer (get-buffer-create (compilation-buffer-name (string-remove-suffix "-mode" (symbol-name major)) major name-function))
      (erase-buffer)
      (setq default-directory directory)
      (funcall major)
      (setq compilation-arguments (list command mode name-function highlight-regexp) next-error-last-buffer (current-buffer))
      (insert (format "-*- mode: %s; default-directory: %S -*-\n%s started at %s\n\n%s\n" (string-remove-suffix "-mode" (symbol-name major))
                      (abbreviate-file-name directory) mode-name (substring (current-time-string) 0 19) command))
      (when compilation-process-setup-function (funcall compilation-process-setup-function))
      (run-hook-with-args 'compilation-start-hook nil)
      (let ((outcome (compilation--run command)))
        (set-buffer-modified-p nil)
        (unless compilation-scroll-output (goto-char (point-min)))
        (display-buffer (current-buffer))
        (prog1 (current-buffer) (run-hook-with-args 'compilation-finish-functions (current-buffer) outcome))))))

(defun compilation-read-command (default)
  "Ask for the command to run, offering DEFAULT."
  (read-shell-command "Compile command: " default 'compile-history))

(defun compile (command &optional comint)
  "Run the shell COMMAND to its end and list its output.  COMINT makes no difference."
  (interactive (let ((default (eval compile-command t)))
                 (list (if (or compilation-read-command current-prefix-arg) (compilation-read-command default) default))))
  (setq compile-command command)
  (save-some-buffers (not compilation-ask-about-save) compilation-save-buffers-predicate)
  (setq-default compilation-directory default-directory)
  (compilation-start command (and comint t)))

(defun recompile (&optional edit)
  "Run the last command again, after offering to change it if EDIT."
  (interactive "P")
  (let ((arguments (or compilation-arguments (list (eval compile-command t))))
        (default-directory (or (and (not compilation-arguments) compilation-directory) default-directory)))
    (save-some-buffers (not compilation-ask-about-save) compilation-save-buffers-predicate)
    (apply #'compilation-start (if edit (compilation-read-command (car arguments)) (car arguments)) (cdr arguments))))

(provide 'compile)
