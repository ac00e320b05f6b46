;;; elisp-inspection.el --- what the Lisp at point means  -*- lexical-binding: t -*-

(defun elisp-inspection--symbol (predicate)
  "Return the symbol at point, if it exists and PREDICATE accepts it."
  (let ((symbol (with-syntax-table emacs-lisp-mode-syntax-table
                  (intern-soft (or (thing-at-point 'symbol t) "")))))
    (and symbol (funcall predicate symbol) symbol)))

(defun variable-at-point (&optional any-symbol)
  "Return the variable at point, or 0.  With ANY-SYMBOL, it need not be bound."
  (or (elisp-inspection--symbol (if any-symbol #'always #'boundp)) 0))

(defun function-called-at-point ()
  "Return the function that the list around point calls, or else the one named at point, or nil."
  (or (save-excursion
        (ignore-errors (backward-up-list) (forward-char) (elisp-inspection--symbol #'fboundp)))
      (elisp-inspection--symbol #'fboundp)))

(defun emacs-lisp-macroexpand ()
  "Replace the form after point by its expansion."
  (interactive)
  (let* ((start (point))
         (form (read (current-buffer)))
         (expansion (macroexpand-1 form)))
    (if (equal form expansion)
        (message "Not a macro call, nothing to expand")
      (delete-region start (point))
      (insert (string-trim-right (pp-to-string expansion)))
      (indent-region start (point)))))

(defun prin1-char (char)
  "Return the ? syntax for CHAR, or nil if it is no character with modifiers."
  (when (and (natnump char) (< char (ash 1 28)))
    (let ((base (logand char #x3fffff)))
      (concat "?"
              (mapconcat (lambda (entry) (and (/= 0 (logand char (ash 1 (car entry)))) (cdr entry)))
                         '((22 . "\\A-") (23 . "\\s-") (24 . "\\H-") (25 . "\\S-") (26 . "\\C-") (27 . "\\M-")) "")
              (cond ((= base 127) "\\C-?")
                    ((< base 32) (concat "\\C-" (and (= base 28) "\\") (string (downcase (+ base 64)))))
                    ((memq base '(?\; ?\( ?\) ?{ ?} ?\[ ?\] ?\" ?' ?\\)) (string ?\\ base))
                    (t (string base)))))))

(defmacro let-when-compile (bindings &rest body)
  "Expand BODY while the variables of BINDINGS have their values, for `eval-when-compile' to use."
  (declare (indent 1))
  (if bindings
      (cl-progv (list (caar bindings)) (list (eval (cadar bindings) t))
        (macroexpand-all `(let-when-compile ,(cdr bindings) ,@body) macroexpand-all-environment))
    (macroexp-progn body)))
