;;; local-variables.el --- the variables that a file sets for itself  -*- lexical-binding: t -*-

(defvar enable-local-variables t
  "Which of a file's variables to apply: t or :safe for the safe ones, :all for all, nil for none.")
(defvar enable-local-eval 'maybe "Whether a file's `eval' entries run.  Only t, or :all above, lets them.")
(defvar safe-local-variable-values nil "Entries (VARIABLE . VALUE) that a file may set.")
(defvar safe-local-eval-forms nil "Forms that a file's `eval' entries may run.")
(defvar ignored-local-variables '(ignored-local-variables safe-local-variable-values file-local-variables-alist)
  "Variables that a file can never set.")
(defvar ignored-local-variable-values nil "Entries (VARIABLE . VALUE) that a file can never set.")
(defvar permanently-enabled-local-variables '(lexical-binding) "Variables that a file can set in any case.")
(defvar-local file-local-variables-alist nil "The settings that this buffer's file made.")
(put 'file-local-variables-alist 'permanent-local t)
(defvar before-hack-local-variables-hook nil "Functions to call before a file's variables are applied.")
(defvar hack-local-variables-hook nil "Functions to call after a file's variables are applied.")

(defmacro local-variables--safe (&rest groups)
  "Declare safe values.  Each of GROUPS is (PREDICATE VARIABLE...)."
  (cons 'progn (mapcan (lambda (group)
                         (mapcar (lambda (variable) `(put ',variable 'safe-local-variable ',(car group))) (cdr group)))
                       groups)))

(local-variables--safe
 (integerp fill-column tab-width left-margin comment-column standard-indent)
 (booleanp indent-tabs-mode lexical-binding buffer-read-only case-fold-search truncate-lines word-wrap
           sentence-end-double-space show-trailing-whitespace no-byte-compile no-update-autoloads comment-multi-line)
 (symbolp require-final-newline version-control)
 (string-or-null-p fill-prefix comment-start comment-end comment-start-skip comment-end-skip sentence-end)
 (stringp paragraph-start paragraph-separate page-delimiter outline-regexp))

(defun safe-local-variable-p (variable value)
  "Return non-nil if a file may set VARIABLE to VALUE."
  (or (member (cons variable value) safe-local-variable-values)
      (let ((predicate (get variable 'safe-local-variable)))
        (and (functionp predicate) (ignore-errors (funcall predicate value))))))

(defun risky-local-variable-p (variable &optional _ignored)
  "Return non-nil if VARIABLE's property or name says that it can make code run."
  (let ((name (symbol-name (indirect-variable variable))))
    (or (get (indirect-variable variable) 'risky-local-variable)
        (string-match-p (concat "-\\(?:hook\\|function\\|form\\|predicate\\|command\\)s?$\\|-\\(?:program\\|map\\|map-alist\\|mode-alist\\)$"
                                "\\|font-lock-\\(?:syntactic-\\)?keywords\\(?:-[0-9]+\\)?$")
                        name))))

(defun local-variables--name (text)
  (let ((lower (downcase text)))
    (intern (if (member lower '("mode" "coding" "eval")) lower text))))

(defun local-variables--first-line ()
  "Return the settings between -*- marks at the top of the buffer."
  (goto-char (point-min))
  (when (re-search-forward "-\\*-[ \t]*\\(.*?\\)[ \t]*-\\*-" (line-end-position (if (looking-at-p "#!\\|'\\\\\"") 2 1)) t)
    (let ((text (match-string-no-properties 1))
          (at 0)
          settings)
      (if (string-match-p "\\`[^ \t:;]+\\'" text)
          (list (cons 'mode (intern text)))
        (while (eql at (string-match "[ \t;]*\\([^][;\"'?()\\ \t:]+\\)[ \t]*:[ \t]*" text at))
          (let* ((name (local-variables--name (match-string 1 text)))
                 (result (read-from-string text (match-end 0))))
            (push (cons name (car result)) settings)
            (setq at (cdr result))))
        (and (string-match-p "\\`[ \t;]*\\'" (substring text at)) (nreverse settings))))))

(defun local-variables--block-text ()
  "Return the entries of the list near the end of the buffer, without their prefix and suffix."
  (goto-char (point-max))
  (search-backward "\n\f" (max (- (point-max) 3000) (point-min)) 'move)
  (when (re-search-forward "Local Variables:[ \t]*\\(.*\\)" nil t)
    (let* ((suffix (concat (regexp-quote (match-string 1)) "$"))
           (prefix (concat "^" (regexp-quote (buffer-substring (line-beginning-position) (match-beginning 0)))))
           (start (line-beginning-position 2)))
      (if (not (re-search-forward (concat prefix "[ \t]*End:[ \t]*" suffix) nil t))
          (ignore (message "Local variables list is not properly terminated"))
        (mapconcat (lambda (line)
                     (unless (string-match prefix line) (error "Local variables entry is missing the prefix"))
                     (let ((from (match-end 0)))
                       (substring line from (or (string-match suffix line from)
                                                (error "Local variables entry is missing the suffix")))))
                   (butlast (split-string (buffer-substring-no-properties start (line-beginning-position)) "\n"))
                   "\n")))))

(defun local-variables--block ()
  (let ((text (or (local-variables--block-text) ""))
        (at 0)
        settings)
    (while (string-match-p "[^ \t\n]" text at)
      (unless (eql at (string-match "[ \t\n]*\\([^][;\"'?()\\ \t\n]+\\)[ \t]*:[ \t]*" text at))
        (error "Malformed local variable line: %S" (car (split-string (substring text at) "\n" t))))
      (let* ((name (local-variables--name (match-string 1 text)))
             (result (read-from-string text (match-end 0))))
        (unless (eq name 'lexical-binding) (push (cons name (car result)) settings))
        (setq at (or (string-search "\n" text (cdr result)) (length text)))))
    (nreverse settings)))

(defun local-variables--settings ()
  (save-excursion
    (save-restriction
      (widen)
      (let ((case-fold-search t))
        (append (local-variables--first-line) (local-variables--block))))))

(defun local-variables--mode-function (name)
  (let ((mode (intern (concat (downcase (format "%s" name)) "-mode"))))
    (if (functionp mode) mode (ignore (message "Ignoring unknown mode `%s'" mode)))))

(defun local-variables--modes ()
  "Return the modes that the buffer's text names."
  (mapcan (lambda (setting) (and (eq (car setting) 'mode) (ensure-list (local-variables--mode-function (cdr setting)))))
          (local-variables--settings)))

(defun local-variables--allowed-p (name value)
  (cond ((or (memq name '(mode coding)) (memq name ignored-local-variables)
             (member (cons name value) ignored-local-variable-values))
         nil)
        ((and (memq name permanently-enabled-local-variables) (safe-local-variable-p name value)))
        ((not (memq enable-local-variables '(t :safe :all))) nil)
        ((eq name 'eval)
         (and enable-local-eval
              (or (eq enable-local-variables :all) (eq enable-local-eval t)
                  (member value safe-local-eval-forms) (safe-local-variable-p name value))))
        (t (or (eq enable-local-variables :all) (safe-local-variable-p name value)))))

(defun local-variables--accept (setting)
  "Add SETTING to `file-local-variables-alist', if it is allowed."
  (when (local-variables--allowed-p (car setting) (cdr setting))
    (setq file-local-variables-alist
          (nconc (if (eq (car setting) 'eval) file-local-variables-alist
                   (assq-delete-all (car setting) file-local-variables-alist))
                 (list setting)))))

(defun hack-one-local-variable (variable value)
  "Give VARIABLE the local VALUE.  For `mode' start that mode, and for `eval' evaluate VALUE."
  (cond ((eq variable 'eval) (save-excursion (eval value t)))
        ((eq variable 'mode) (funcall (or (local-variables--mode-function value) #'ignore)))
        (t (set (make-local-variable variable) (if (stringp value) (substring-no-properties value) value)))))

(defun hack-local-variables-apply ()
  "Apply the settings in `file-local-variables-alist'."
  (when file-local-variables-alist (run-hooks 'before-hack-local-variables-hook))
  (dolist (setting file-local-variables-alist)
    (hack-one-local-variable (car setting) (cdr setting))))

(defun hack-local-variables-prop-line (&optional handle-mode)
  "Return the settings in the buffer's first line.  With HANDLE-MODE t, return the mode that it names."
  (let ((settings (save-excursion (local-variables--first-line))))
    (cond ((not (eq handle-mode t)) (nreverse (assq-delete-all 'coding settings)))
          ((assq 'mode settings) (intern (format "%s-mode" (cdr (assq 'mode settings))))))))

(defun hack-local-variables (&optional handle-mode inhibit-locals)
  "Apply the safe settings of the buffer's directory, its first line and its Local Variables list.
With HANDLE-MODE t, only return the major mode that they name.
INHIBIT-LOCALS leaves out all but `permanently-enabled-local-variables'."
  (let ((enable-local-variables (and (not inhibit-locals) enable-local-variables)))
    (if (eq handle-mode t)
        (and enable-local-variables (car (local-variables--modes)))
      (setq file-local-variables-alist nil)
      (when (and buffer-file-name (not elsed--saved-by-caller))
        (with-demoted-errors "Directory-local variables error: %s" (hack-dir-local-variables)))
      (mapc #'local-variables--accept (local-variables--settings))
      (hack-local-variables-apply)
      (run-hooks 'hack-local-variables-hook))))

(defun hack-one-local-variable-quotep (form)
  "Return non-nil if FORM is a quotation."
  (eq (car-safe form) 'quote))

(defun hack-one-local-variable-constantp (form)
  "Return non-nil if FORM evaluates to itself or is a quotation."
  (or (hack-one-local-variable-quotep form) (booleanp form) (keywordp form) (not (or (symbolp form) (consp form)))))
