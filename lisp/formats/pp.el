;;; pp.el --- printing Lisp over several lines  -*- lexical-binding: t -*-

(defvar pp-escape-newlines t "Whether `pp' writes newlines in strings as \\n.")

(defun pp--break ()
  (delete-region (progn (skip-chars-backward " \t\n") (point)) (progn (skip-chars-forward " \t\n") (point)))
  (insert "\n"))

(defun pp-buffer ()
  "Lay out the printed Lisp in this buffer: a line break before and after each inner list."
  (interactive)
  (goto-char (point-min))
  (while (not (eobp))
    (let ((inside (ignore-errors (scan-lists (point) 1 -1))))
      (cond (inside
             (goto-char inside)
             (save-excursion
               (backward-char)
               (skip-chars-backward "'`#^")
               (when (memq (char-before) '(?\s ?\t ?\n)) (pp--break))))
            ((ignore-errors (goto-char (scan-lists (point) 1 1)))
             (skip-syntax-forward ")")
             (pp--break))
            (t (goto-char (point-max))))))
  (goto-char (point-min))
  (indent-sexp))

(defun pp-to-string (object)
  "Return OBJECT as `pp' prints it."
  (with-temp-buffer
    (delay-mode-hooks (emacs-lisp-mode))
    (let ((print-escape-newlines pp-escape-newlines)
          (print-quoted t))
      (prin1 object (current-buffer)))
    (pp-buffer)
    (buffer-substring-no-properties (point-min) (point-max))))

(defun pp (object &optional stream)
  "Print OBJECT to STREAM, laid out over lines."
  (princ (pp-to-string object) stream))

(defun pp-last-sexp ()
  "Return the form before point."
  (with-syntax-table emacs-lisp-mode-syntax-table
    (save-excursion (backward-sexp) (read (current-buffer)))))

(defun pp-display-expression (object buffer-name)
  "Show OBJECT, laid out over lines, in the buffer BUFFER-NAME."
  (with-output-to-temp-buffer buffer-name (pp object))
  (with-current-buffer buffer-name
    (emacs-lisp-mode)
    (setq buffer-read-only nil)))

(defun pp-eval-expression (form)
  "Evaluate FORM and show its value, laid out over lines."
  (interactive "xEval: ")
  (pp-display-expression (eval form lexical-binding) "*Pp Eval Output*"))

(defun pp-macroexpand-expression (form)
  "Expand the macro call FORM once and show the result, laid out over lines."
  (interactive "xMacroexpand: ")
  (pp-display-expression (macroexpand-1 form) "*Pp Macroexpand Output*"))

(defun pp-eval-last-sexp (insert)
  "Run `pp-eval-expression' on the form before point.  With INSERT, put the value in the buffer."
  (interactive "P")
  (if insert (insert (pp-to-string (eval (pp-last-sexp) lexical-binding))) (pp-eval-expression (pp-last-sexp))))

(defun pp-macroexpand-last-sexp (insert)
  "Run `pp-macroexpand-expression' on the form before point.  With INSERT, put the result in the buffer."
  (interactive "P")
  (if insert (insert (pp-to-string (macroexpand-1 (pp-last-sexp)))) (pp-macroexpand-expression (pp-last-sexp))))

(provide 'pp)
