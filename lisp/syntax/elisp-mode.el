;;; elisp-mode.el --- edit Emacs Lisp and evaluate it from the buffer  -*- lexical-binding: t -*-

(defvar emacs-lisp-mode-syntax-table (make-syntax-table lisp-data-mode-syntax-table)
  "The syntax table for Emacs Lisp.")

(defvar emacs-lisp-mode-map
  (lisp-mode--keymap lisp-mode-shared-map "\e\t" 'completion-at-point "\e\C-x" 'eval-defun "\e\C-q" 'indent-pp-sexp)
  "The keys of Emacs Lisp mode.")

(defvar lisp-interaction-mode-map
  (lisp-mode--keymap lisp-mode-shared-map "\e\C-x" 'eval-defun "\e\C-q" 'indent-pp-sexp "\e\t" 'completion-at-point
                     "\n" 'eval-print-last-sexp)
  "The keys of Lisp Interaction mode.")

(defun elisp-completion-at-point ()
  "Completion data for the symbol at point: functions after a parenthesis, else anything defined."
  (let ((start (save-excursion (skip-syntax-backward "w_") (point))))
    (list start (save-excursion (skip-syntax-forward "w_") (point)) obarray
          :predicate (cond ((eq (char-before start) ?\() #'fboundp)
                           ((eq (char-before start) ?') (lambda (symbol) (or (boundp symbol) (fboundp symbol))))
                           (t #'boundp)))))

(define-derived-mode emacs-lisp-mode lisp-data-mode "ELisp"
  "Major mode for Emacs Lisp code."
  (setq-local font-lock-defaults (lisp-mode--font-lock-defaults 'lisp-el-font-lock-keywords nil))
  (add-hook 'completion-at-point-functions #'elisp-completion-at-point nil t))

(define-derived-mode lisp-interaction-mode emacs-lisp-mode "Lisp Interaction"
  "Major mode for typing Emacs Lisp and seeing its values."
  :abbrev-table nil
  (setq-local lexical-binding t))

;;;; Evaluation

(defun elisp--preceding-sexp ()
  "The expression before point, read as Lisp."
  (save-excursion
    (save-restriction
      (with-syntax-table emacs-lisp-mode-syntax-table
        (let ((end (point)))
          (forward-sexp -1)
          ;; A character literal may end in something that is not part of a symbol.
          (when (looking-back "\\?\\\\?" (max (point-min) (- (point) 2))) (goto-char (match-beginning 0)))
          (when (looking-at ",@?") (goto-char (match-end 0)))
          ;; In prose, a symbol stands between a backquote and a quote.
          (when (and (eq (char-after) ?`) (memq ?' (list (char-before end) (char-after end)))) (forward-char))
          (narrow-to-region (point-min) end)
          (read (current-buffer)))))))

(defalias 'preceding-sexp #'elisp--preceding-sexp)

(defun elisp-mode--declared-variables (limit)
  "The variables that top-level forms before LIMIT declare special without a value."
  (save-excursion
    (let (variables)
      (goto-char (point-min))
      (while (re-search-forward "(def\\(?:var\\|const\\|custom\\)[ \t\n]+\\([^; '()\n\t]+\\)" limit t)
        (let ((variable (intern (match-string 1))))
          (unless (or (special-variable-p variable)
                      (syntax-ppss-toplevel-pos (save-excursion (syntax-ppss (match-beginning 0)))))
            (push variable variables))))
      variables)))

(defun eval-sexp-add-defvars (form &optional position)
  "FORM, after the `defvar's that come before POSITION in a buffer with lexical binding."
  (let ((variables (and lexical-binding (save-match-data (elisp-mode--declared-variables (or position (point)))))))
    (if variables `(progn ,@(mapcar (lambda (variable) `(defvar ,variable)) variables) ,form) form)))

(defun eval-last-sexp (arg)
  "Evaluate the expression before point and show its value; with ARG, insert it.
An ARG of 0 prints it in full."
  (interactive "P")
  (let* ((value (eval (eval-sexp-add-defvars (elisp--preceding-sexp)) lexical-binding))
         (in-full (memq arg '(0 - -1)))
         (output (if (memq arg '(nil -)) t (current-buffer)))
         (print-length (and (not (eql arg 0)) eval-expression-print-length))
         (print-level (and (not (eql arg 0)) eval-expression-print-level)))
    (prin1 value output)
    (when (and (integerp value) (or in-full (eq output t)))
      (princ (eval-expression-print-format value) output))
    value))

(defun eval-print-last-sexp (&optional arg)
  "Evaluate the expression before point and insert its value on a line of its own.
An ARG of 0 prints it in full."
  (interactive "P")
  (terpri (current-buffer))
  (eval-last-sexp (or arg t))
  (terpri (current-buffer)))

(defun elisp-mode--resetting (form)
  "FORM, changed so that a variable it defines gets its initial value again."
  (if (and (memq (car-safe form) '(defvar defvar-local defcustom)) (cddr form) (default-boundp (cadr form)))
      `(progn ,form
              (,(if (eq (car form) 'defcustom) 'custom-reevaluate-setting 'set-default)
               ',(cadr form) ,@(unless (eq (car form) 'defcustom) (list (nth 2 form)))))
    form))

(defun eval-defun (edebug-it)
  "Evaluate the top-level form at point and show its value.
A variable that it defines is set even if it has a value.  EDEBUG-IT must be nil."
  (interactive "P")
  (when edebug-it (error "Edebug is not available"))
  (let* ((start (save-excursion (end-of-defun) (beginning-of-defun) (point)))
         (form (save-excursion (goto-char start) (read (current-buffer))))
         (value (save-excursion (eval (eval-sexp-add-defvars (elisp-mode--resetting form) start) lexical-binding)))
         (print-length eval-expression-print-length)
         (print-level eval-expression-print-level))
    (prin1 value t)
    (when (integerp value) (princ (eval-expression-print-format value) t))
    value))

(provide 'elisp-mode)
