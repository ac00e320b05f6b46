;;; xemacs-editor.el --- buffers, modes, options and frames as XEmacs has them  -*- lexical-binding: t; on-request: t -*-

(defvar default-major-mode)
(defvar focus-follows-mouse nil "Whether the window system gives the focus to the frame under the mouse.")
(defvar disabled-command-hook 'disabled-command-hook "What to run in place of a disabled command, or nil to run the command.")
(defvaralias 'auto-fill-hook 'auto-fill-function)
(defvaralias 'modeline-format 'mode-line-format)
(defvaralias 'zmacs-regions 'transient-mark-mode)

(defun xemacs--start-editor ()
  (put 'upcase-region 'disabled nil)
  (put 'downcase-region 'disabled nil)
  (put 'set-goal-column 'disabled nil)
  (setq-default comment-column 32)
  (setq electric-indent-mode nil)
  (xemacs--bind-standard-keys)
  (setq disabled-command-function #'xemacs--run-disabled-hook)
  ;; A file may set any variable, except those that could make its text run as code.
  (let ((marked-safe (symbol-function 'safe-local-variable-p)))
    (fset 'safe-local-variable-p
          (lambda (variable value)
            (or (funcall marked-safe variable value) (not (or (eq variable 'eval) (risky-local-variable-p variable))))))))

(defun xemacs--run-disabled-hook ()
  (if disabled-command-hook (run-hooks 'disabled-command-hook) (call-interactively this-command)))

(defun disabled-command-hook (&rest _)
  "Ask whether to run `this-command', which is disabled."
  (disabled-command-function))

;;; Buffers

(defun xemacs--in-buffer (buffer function &rest arguments)
  (with-current-buffer (if buffer (xemacs--check 'bufferp buffer) (current-buffer)) (apply function arguments)))

(defun xemacs--in-syntax-table (table function &rest arguments)
  (if table (with-syntax-table table (apply function arguments)) (apply function arguments)))

(defun xemacs:buffer-substring (&optional start end buffer)
  "Return the text of BUFFER from START to END, which default to its ends."
  (xemacs--in-buffer buffer (lambda () (buffer-substring (or start (point-min)) (or end (point-max))))))

(defun xemacs:buffer-string (&optional buffer)
  "Return the accessible text of BUFFER."
  (xemacs:buffer-substring nil nil buffer))

(defun xemacs:generate-new-buffer (name &optional inhibit-hooks)
  "Return a new buffer, with a name based on NAME, in `default-major-mode'.
INHIBIT-HOOKS is GNU's argument, which the expansion of `with-temp-buffer' passes."
  (let ((buffer (generate-new-buffer name inhibit-hooks)))
    (unless (or (string-prefix-p " " name) (memq default-major-mode '(nil fundamental-mode)))
      (xemacs:set-buffer-major-mode buffer))
    buffer))

(defun insert-string (string &optional buffer)
  "Insert STRING at point in BUFFER."
  (xemacs--in-buffer buffer #'insert string))

(defun line-number (&optional position respect-narrowing)
  "Return the number of the line at POSITION, in the whole buffer unless RESPECT-NARROWING."
  (line-number-at-pos position (not respect-narrowing)))

(defun xemacs:mark (&optional force buffer)
  "Return the position of the mark in BUFFER, or nil if there is none.  An inactive one counts only with FORCE."
  (xemacs--in-buffer buffer (lambda () (and (or force (region-exists-p)) (mark t)))))

(defun xemacs:scan-lists (from count depth &optional buffer noerror)
  "Like GNU's `scan-lists', in BUFFER.  With NOERROR, return nil if the text is unbalanced."
  (xemacs--scan buffer noerror #'scan-lists from count depth))

(defun xemacs:scan-sexps (from count &optional buffer noerror)
  "Like GNU's `scan-sexps', in BUFFER.  With NOERROR, return nil if the text is unbalanced."
  (xemacs--scan buffer noerror #'scan-sexps from count))

(defun xemacs--scan (buffer noerror &rest call)
  (if noerror (ignore-error scan-error (apply #'xemacs--in-buffer buffer call)) (apply #'xemacs--in-buffer buffer call)))

(defun xemacs:parse-partial-sexp (from to &optional depth stop-before state stop-at-comment buffer)
  "Like GNU's `parse-partial-sexp', in BUFFER.  The state has ten elements."
  (butlast (xemacs--in-buffer buffer #'parse-partial-sexp from to depth stop-before state stop-at-comment)))

(defun region-exists-p ()
  "Return t if there is an active region."
  (and (mark t) (or mark-active (not transient-mark-mode)) t))

(defun zmacs-activate-region ()
  "Make the region active."
  (activate-mark))

(defun zmacs-deactivate-region ()
  "Make the region inactive."
  (deactivate-mark))

(defmacro with-string-as-buffer-contents (string &rest body)
  "Evaluate BODY in a new buffer that holds STRING, and return what it then holds."
  `(with-temp-buffer (insert ,string) ,@body (buffer-string)))

(defun temp-directory ()
  "Return the directory for temporary files."
  (directory-file-name temporary-file-directory))

;;; Modes

(defmacro xemacs--define-toggles (&rest modes)
  "Make each of MODES, (COMMAND VARIABLE [RESULT]), toggle when its argument is nil."
  `(progn ,@(mapcar (lambda (mode)
                      `(defun ,(intern (format "xemacs:%s" (car mode))) (&optional arg)
                         "Toggle this minor mode, or turn it on if ARG is positive and off if not."
                         (interactive "P")
                         (,(car mode) (if (if arg (> (prefix-numeric-value arg) 0) (not ,(cadr mode))) 1 -1))
                         ,(nth 2 mode)))
                    modes)))

(xemacs--define-toggles (abbrev-mode abbrev-mode) (auto-fill-mode auto-fill-function auto-fill-function)
                        (overwrite-mode overwrite-mode))

(defmacro xemacs:define-minor-mode (mode &rest arguments)
  "Like GNU's `define-minor-mode', but the command MODE toggles when its argument is nil."
  `(progn ,(macroexpand-1 `(,(xemacs--standard 'define-minor-mode) ,mode ,@arguments))
          (advice-add ',mode :filter-args 'xemacs--toggle-by-default)
          ',mode))

(defun xemacs--toggle-by-default (arguments)
  (cons (or (car arguments) 'toggle) (cdr arguments)))

(defun xemacs:set-buffer-major-mode (buffer)
  "Start `default-major-mode' in BUFFER."
  (let ((mode (or default-major-mode major-mode)))
    (with-current-buffer buffer (funcall mode))
    nil))

(defun xemacs:hack-local-variables (&optional force)
  "Apply the mode and variables that the buffer's text names.  FORCE overrides `enable-local-variables'."
  (let* ((enable-local-variables (or enable-local-variables (and force t)))
         (mode (hack-local-variables t)))
    (if mode (funcall mode))
    (hack-local-variables)))

(defun xemacs:normal-mode (&optional find-file)
  "Choose the major mode and apply the file's variables.  Only with FIND-FILE does `enable-local-variables' count."
  (interactive)
  (let ((enable-local-variables (or enable-local-variables (not find-file))))
    (normal-mode find-file)))

;;; Options

(defun xemacs:set-variable (variable value)
  "Set VARIABLE to VALUE.  As a command, evaluate the expression that is typed."
  (interactive (let ((variable (intern (completing-read "Set variable: " obarray #'boundp t))))
                 (list variable (eval (read (read-string (format "Set %s to value: " variable)))))))
  (if (and (boundp variable) (specifierp (symbol-value variable)))
      (set-specifier (symbol-value variable) value)
    (set variable value)))

;;; Windows and frames

(defmacro xemacs:save-selected-window (&rest body)
  "Evaluate BODY, then select the window that was selected.  The current buffer is not restored."
  (let ((window (make-symbol "window")))
    `(let ((,window (selected-window)))
       (unwind-protect (progn ,@body) (xemacs--reselect ,window)))))

(defun xemacs--reselect (window)
  (and (window-live-p window) (select-window window)))

(defmacro save-selected-frame (&rest body)
  "Evaluate BODY, then select the frame that was selected."
  (let ((frame (make-symbol "frame")))
    `(let ((,frame (selected-frame)))
       (unwind-protect (progn ,@body) (select-frame ,frame)))))

(defmacro xemacs:with-selected-frame (frame &rest body)
  "Evaluate BODY with FRAME selected."
  `(save-selected-frame (select-frame ,frame) ,@body))

(defalias 'selected-screen #'selected-frame)
(defalias 'screen-height #'frame-height)
(defalias 'screen-width #'frame-width)

(defvar xemacs--device (record 'device))
(put 'device 'xemacs--describe 'xemacs--describe-device)
(defun xemacs--describe-device (_device) "stream-device on \"stdio\"")

(defun selected-device (&optional _console)
  "Return the only device, which stands for standard input and output."
  xemacs--device)

(defun devicep (object)
  "Return t if OBJECT is a device."
  (eq object xemacs--device))

(defun device-type (&optional _device)
  "Return the kind of the device: `stream'."
  'stream)

(defalias 'console-type #'device-type)
(defalias 'frame-type #'device-type)
(defalias 'frame-device #'selected-device)

(defun noninteractive ()
  "Return the value of the variable `noninteractive'."
  noninteractive)

(defun read-mouse-position (_frame)
  "Return the place of the mouse in FRAME as (X . Y).  There is no mouse, so both are nil."
  (cdr (mouse-position)))

(defun x-get-secondary-selection ()
  "Return the text of the window system's secondary selection, which is nil without one."
  (x-get-selection 'SECONDARY))

(defvar xemacs--input-mode (list nil nil t (int-to-char 7)))

(defun xemacs:current-input-mode (&optional _console)
  "Return (INTERRUPT FLOW META QUIT), the arguments that `set-input-mode' last had."
  (copy-sequence xemacs--input-mode))

(defun xemacs:set-input-mode (_interrupt flow meta &optional quit _console)
  "Record how a terminal's input is to be read: with FLOW control, the META bit, and the QUIT character."
  (setq xemacs--input-mode (list nil flow meta (or quit (nth 3 xemacs--input-mode))))
  nil)

(gv-define-setter current-input-mode (new) (macroexp-let2 nil mode new `(progn (apply 'set-input-mode ,mode) ,mode)))

;;; Markers

(defun xemacs:point-marker (&optional _dont-copy buffer)
  "Return a new marker at point in BUFFER."
  (xemacs--in-buffer buffer #'point-marker))

(defun xemacs:mark-marker (&optional force buffer)
  "Return the mark of BUFFER as a marker, or nil if it is inactive, unless FORCE."
  (xemacs--in-buffer buffer (lambda () (and (or force (region-exists-p)) (mark-marker)))))
