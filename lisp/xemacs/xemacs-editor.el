;;; xemacs-editor.el --- buffers, modes, options and frames as XEmacs has them  -*- lexical-binding: t; on-request: t -*-

(defvar default-major-mode)
(defvar focus-follows-mouse nil "Whether the window system gives the focus to the frame under the mouse.")
(defvar disabled-command-hook 'disabled-command-hook "What to run in place of a disabled command.")
(defvaralias 'auto-fill-hook 'auto-fill-function)
(defvaralias 'modeline-format 'mode-line-format)
(defvaralias 'default-modeline-format 'default-mode-line-format)
(defvaralias 'zmacs-regions 'transient-mark-mode)

(defun xemacs--start-editor ()
  (put 'upcase-region 'disabled nil)
  (put 'downcase-region 'disabled nil)
  (put 'set-goal-column 'disabled nil)
  (put 'scroll-left 'disabled nil)
  (setq-default comment-column 32 indent-line-function 'indent-to-left-margin paragraph-start "[ \t\n\f]")
  (add-hook 'change-major-mode-after-body-hook #'xemacs--adjust-mode)
  (setq electric-indent-mode nil)
  (xemacs--bind-standard-keys)
  (xemacs--allow-file-variables)
  (dolist (range '((0 . 31) 127)) (modify-syntax-entry range " " (standard-syntax-table))))

(defun xemacs--adjust-mode ()
  "Change the settings of the mode that has just started, where XEmacs's differ from GNU's."
  (cond ((eq major-mode 'emacs-lisp-mode) (setq mode-name "Emacs-Lisp"))
        ((and (derived-mode-p 'text-mode) (not (local-variable-p 'paragraph-start)))
         (setq-local paragraph-start (concat page-delimiter "\\|[ \t]*$") paragraph-separate paragraph-start))))

(defun xemacs--run-disabled-hook ()
  (run-hooks 'disabled-command-hook))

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
  (xemacs--in-buffer buffer (lambda ()
                              (let ((text (buffer-substring (or start (point-min)) (or end (point-max)))))
                                (when xemacs--duplicating
                                  (xemacs--duplicate (current-buffer) (min (or start (point-min)) (or end (point-max))) (length text) text 0))
                                text))))

(defun xemacs:buffer-substring-no-properties (&optional start end buffer)
  "Like `buffer-substring', without extents."
  (xemacs--in-buffer buffer (lambda () (buffer-substring-no-properties (or start (point-min)) (or end (point-max))))))

(defun xemacs:delete-char (&optional count kill)
  "Delete COUNT characters after point, by default one.  With KILL, save them in the kill ring."
  (interactive "*p\nP")
  (delete-char (or count 1) kill))

(defun xemacs:delete-backward-char (&optional count kill)
  "Delete COUNT characters before point, by default one.  With KILL, save them in the kill ring."
  (interactive "*p\nP")
  (delete-char (- (or count 1)) kill))

(defun xemacs:forward-comment (&optional count buffer)
  "Move over COUNT comments in BUFFER, by default one.  Return t if there were so many."
  (xemacs--in-buffer buffer #'forward-comment (or count 1)))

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

(defun xemacs:get-buffer-create (name &optional _inhibit-hooks)
  "Return the buffer called NAME.  A new one starts in `default-major-mode'."
  (or (get-buffer name) (xemacs:generate-new-buffer name)))

(defun xemacs:kill-buffer (&optional buffer)
  "Kill BUFFER, a buffer or its name, by default the current one.  Return t if it was alive and agreed."
  (interactive "bKill buffer: ")
  (when (and (stringp buffer) (not (get-buffer buffer))) (xemacs:error "No buffer named %s" buffer))
  (kill-buffer buffer))

(defun xemacs:directory-files (directory &optional full match nosort files-only)
  "Like GNU's `directory-files'.  FILES-ONLY t leaves out directories, and any other non-nil value all but those."
  (cl-remove-if (lambda (file) (and files-only (eq (eq files-only t) (file-directory-p (expand-file-name file directory)))))
                (directory-files directory full match nosort)))

(defun xemacs:set-mark (position &optional buffer)
  "Put the mark of BUFFER at POSITION, without activating the region."
  (xemacs--in-buffer buffer (lambda () (set-marker (mark-marker) position (current-buffer)))))

(defun insert-string (string &optional buffer)
  "Insert STRING at point in BUFFER."
  (xemacs--in-buffer buffer #'insert string))

(defun line-number (&optional position respect-narrowing)
  "Return the number of the line at POSITION, in the whole buffer unless RESPECT-NARROWING."
  (save-restriction
    (unless respect-narrowing (widen))
    (line-number-at-pos (and position (max (point-min) (min position (point-max)))))))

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

(defun xemacs--syntax-flags (descriptor)
  "Return the syntax DESCRIPTOR with the flags 5 to 8, for a second style of comment, in GNU's terms."
  (let* ((flags (if (> (length descriptor) 2) (substring descriptor 2) ""))
         (has (lambda (digits) (string-match-p (format "[%s]" digits) flags))))
    (if (not (funcall has "5-8")) descriptor
      (concat (substring descriptor 0 2) (replace-regexp-in-string "[1-8]" "" flags)
              (mapconcat (lambda (digits) (if (funcall has digits) (substring digits 0 1) "")) '("15" "26" "37" "48") "")
              (if (funcall has "67") "b" "")))))

(defun xemacs--modify-syntax-entry (range descriptor &optional table)
  (unless (or (eq range t) (characterp range) (consp range))
    (signal 'error (list "Char table range must be t, charset, char, or vector" range)))
  (aref descriptor 0)
  (modify-syntax-entry (if (eq range t) (cons 0 (max-char)) range) (xemacs--syntax-flags descriptor) table))

(defun buffer-syntactic-context (&optional buffer)
  "Return `string', `comment' or `block-comment' if point in BUFFER is inside one."
  (let ((state (xemacs--in-buffer buffer #'syntax-ppss)))
    (cond ((nth 3 state) 'string)
          ((nth 4 state) (xemacs--in-buffer buffer (lambda () (if (eq (char-syntax (char-after (nth 8 state))) ?<) 'comment 'block-comment)))))))

(defun buffer-syntactic-context-depth (&optional buffer)
  "Return how many parentheses are open at point in BUFFER."
  (car (xemacs--in-buffer buffer #'syntax-ppss)))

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

;;; Markers

(defun xemacs:point-marker (&optional _dont-copy buffer)
  "Return a new marker at point in BUFFER."
  (xemacs--in-buffer buffer #'point-marker))

(defun xemacs:mark-marker (&optional force buffer)
  "Return the mark of BUFFER as a marker, or nil if it is inactive, unless FORCE."
  (xemacs--in-buffer buffer (lambda () (and (or force (region-exists-p)) (mark-marker)))))
