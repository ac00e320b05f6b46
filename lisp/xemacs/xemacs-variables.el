;;; xemacs-variables.el --- variables, hooks and options as XEmacs has them  -*- lexical-binding: t; on-request: t -*-

(defun xemacs--always-local-p (variable)
  (and (memq variable '(buffer-file-name buffer-file-truename default-directory buffer-backed-up buffer-saved-size
                        buffer-auto-save-file-name buffer-read-only major-mode mode-name buffer-undo-list))
       t))

(defun globally-boundp (variable)
  "Return t if VARIABLE has a value outside every `let'."
  (custom--has-value-p variable))

(defun symbol-value-in-buffer (symbol buffer &optional if-void)
  "Return the value of SYMBOL in BUFFER, or IF-VOID if it has none."
  (with-current-buffer buffer (if (boundp symbol) (symbol-value symbol) if-void)))

(defun make-local-hook (hook)
  "Give HOOK a local value that runs the global one, unless it has a local value."
  (unless (local-variable-p hook)
    (unless (boundp hook) (set hook nil))
    (set (make-local-variable hook) (list t))))

(defun xemacs--change-hook (hook local change)
  "Give HOOK what CHANGE makes of its functions: this buffer's if LOCAL or if they hide the global ones."
  (unless (default-boundp hook) (set-default hook nil))
  (let* ((here (or local (and (local-variable-if-set-p hook) (not (memq t (ensure-list (symbol-value hook)))))))
         (old (if here (symbol-value hook) (default-value hook)))
         (new (funcall change (if (or (not (listp old)) (eq (car old) 'lambda)) (list old) old))))
    (if here (set hook new) (set-default hook new))))

(defun xemacs:add-hook (hook function &optional append local)
  "Add FUNCTION to HOOK, at the end if APPEND.  LOCAL means the value that `make-local-hook' made, if it did."
  (xemacs--change-hook hook local
                       (lambda (old) (cond ((member function old) old) (append (append old (list function))) (t (cons function old))))))

(defun xemacs:remove-hook (hook function &optional local)
  "Take FUNCTION from HOOK, or with LOCAL from its local value, which stays local.  Return what is left."
  (and (boundp hook) (xemacs--change-hook hook local (lambda (old) (remove function old)))))

(defun xemacs:buffer-local-variables (&optional buffer)
  "Return an alist of the local variables of BUFFER that have a value."
  (cl-remove-if-not #'consp (buffer-local-variables buffer)))

(defun add-local-hook (hook function &optional append)
  "Add FUNCTION to this buffer's value of HOOK, at the end if APPEND."
  (make-local-hook hook)
  (xemacs:add-hook hook function append t))

(defun remove-local-hook (hook function)
  "Take FUNCTION from this buffer's value of HOOK."
  (and (local-variable-p hook) (xemacs:remove-hook hook function t)))

(defun add-one-shot-hook (hook function &optional append local)
  "Like `add-hook', but FUNCTION leaves HOOK when it has run once."
  (letrec ((once (lambda (&rest arguments)
                   (unwind-protect (apply function arguments) (xemacs:remove-hook hook once local)))))
    (xemacs:add-hook hook once append local)))

;;; Options

(defun xemacs:set-variable (variable value)
  "Set VARIABLE to VALUE.  As a command, evaluate the expression that is typed."
  (interactive (let ((variable (intern (completing-read "Set variable: " obarray #'boundp t))))
                 (list variable (eval (read (read-string (format "Set %s to value: " variable)))))))
  (if (and (boundp variable) (specifierp (symbol-value variable)))
      (set-specifier (symbol-value variable) value)
    (set variable value)))

(defconst xemacs--standard-options
  '(abbrev-all-caps adaptive-fill-mode adaptive-fill-regexp after-init-hook auto-save-default bell-volume blink-matching-paren
    case-fold-search case-replace colon-double-space comment-column comment-end comment-multi-line comment-start comment-start-skip
    completion-auto-help completion-ignored-extensions ctl-arrow debug-on-error debug-on-quit debug-on-signal default-justification
    default-major-mode delete-key-deletes-forward echo-keystrokes enable-local-eval enable-local-variables
    enable-recursive-minibuffers exec-path fill-column fill-prefix focus-follows-mouse gc-cons-threshold goal-column
    indent-tabs-mode inhibit-default-init inhibit-read-only kill-ring-max kill-whole-line left-margin load-ignore-elc-files
    load-path load-warn-when-source-newer load-warn-when-source-only lpr-command lpr-switches make-backup-files mark-ring-max
    next-line-add-newlines next-screen-context-lines page-delimiter paragraph-separate paragraph-start
    parse-sexp-ignore-comments pop-up-frames pop-up-windows require-final-newline search-ring-max selective-display-ellipses
    sentence-end sentence-end-double-space shell-file-name tab-stop-list tab-width term-setup-hook track-eol truncate-lines
    user-full-name user-mail-address visible-bell window-min-height window-min-width zmacs-regions))

(defun xemacs:user-variable-p (variable)
  "Return t if the documentation of VARIABLE starts with `*', or it is a standard option."
  (let ((documentation (xemacs:get variable 'variable-documentation)))
    (or (and (stringp documentation) (string-prefix-p "*" documentation))
        (and (memq variable xemacs--standard-options) t))))

(defun xemacs:describe-variable (variable)
  "Show the value and documentation of VARIABLE in a help buffer of its own."
  (interactive (list (intern (completing-read "Describe variable: " obarray #'boundp t))))
  (with-output-to-temp-buffer (format "*Help: variable `%s'*" variable)
    (princ (format "`%s' is a variable declared in Lisp.\n\nValue: %s\n\nDocumentation:\n%s\n" variable
                   (if (boundp variable) (prin1-to-string (symbol-value variable)) "void")
                   (or (documentation-property variable 'variable-documentation) "not documented as a variable.")))))

(defun xemacs--newest-first (symbol declare)
  "Call DECLARE, and move the properties that it gives SYMBOL to the front, as `put' would have them."
  (let* ((count (length (symbol-plist symbol)))
         (result (funcall declare))
         (plist (seq-take (symbol-plist symbol) count)))
    (cl-loop for (key value) on (nthcdr count (symbol-plist symbol)) by #'cddr do (setq plist `(,key ,value ,@plist)))
    (setplist symbol plist)
    result))

(defun xemacs:custom-declare-variable (option form documentation &rest arguments)
  "Declare OPTION, whose standard value is that of FORM, with DOCUMENTATION and the keyword ARGUMENTS."
  (xemacs--newest-first
   option (lambda ()
            (put option 'standard-value (list form))
            (when documentation (put option 'variable-documentation documentation))
            (apply #'custom-declare-variable option form documentation arguments))))

(defun xemacs:custom-declare-group (group members documentation &rest arguments)
  "Declare GROUP, with MEMBERS, DOCUMENTATION and the keyword ARGUMENTS."
  (xemacs--newest-first group (lambda () (apply #'custom-declare-group group members documentation arguments))))

(defun xemacs:customize-set-variable (option value &optional comment)
  "Set OPTION's default to VALUE through its :set function, with COMMENT, for this run."
  (interactive "vSet variable: \nXValue: ")
  (ignore (customize-set-variable option value comment)))

(defun xemacs:customize-set-value (variable value &optional comment)
  "Set VARIABLE to VALUE, with COMMENT, bypassing its :set function."
  (ignore (customize-set-value variable value comment)))

(defun xemacs:run-hook-with-args (hook &rest arguments)
  "Call each function of HOOK with ARGUMENTS, and return what the last one does."
  (let (result)
    (run-hook-wrapped hook (lambda (function) (ignore (setq result (apply function arguments)))))
    result))
