;;; macros.el --- keyboard macros: saving, asking and running on lines  -*- lexical-binding: t -*-

(defun macros--insert-keys (keys)
  "Insert Lisp syntax for the string or vector KEYS."
  (if (stringp keys)
      (insert ?\" (mapconcat (lambda (char)
                               (cond ((memq char '(?\" ?\\)) (string ?\\ char))
                                     ((eq char ?\C-\\) "\\C-\\\\")
                                     ((or (< char 32) (= char 127)) (format "\\C-%c" (downcase (logxor char 64))))
                                     ((and (> char 127) (not (multibyte-string-p keys))) (format "\\%o" char))
                                     (t (string char))))
                             keys "")
              ?\")
    (insert ?\[ (mapconcat (lambda (event)
                             (if (integerp event) (command-control--character-syntax event) (prin1-to-string event)))
                           keys " ")
            ?\])))

(defun macros--named-p (symbol)
  "Return non-nil if SYMBOL names a keyboard macro."
  (and (fboundp symbol) (or (get symbol 'kmacro) (arrayp (symbol-function symbol)))))

(defun insert-kbd-macro (name &optional keys)
  "Insert Lisp that defines the macro NAME, and with KEYS its global bindings.
An empty NAME means the last macro."
  (interactive (list (questions--read-symbol "Insert kbd macro (name): " #'macros--named-p nil nil) current-prefix-arg))
  (let* ((last (string= name ""))
         (definition (if last last-kbd-macro (symbol-function name)))
         (item (kmacro-extract-lambda definition)))
    (insert (if last "(setq last-kbd-macro" (format "(fset '%S" name)) "\n   ")
    (cond ((arrayp definition) (macros--insert-keys definition))
          (item (insert "(kmacro-lambda-form ")
                (macros--insert-keys (vconcat (listify-key-sequence (car item))))
                (insert (format " %S %S)" (nth 1 item) (nth 2 item))))
          (t (prin1 definition (current-buffer))))
    (insert ")\n")
    (dolist (key (and keys (not last) (or (where-is-internal definition '(keymap)) (where-is-internal name '(keymap)))))
      (insert (format "(global-set-key %S '%S)\n" key name)))))

(defun kbd-macro-query (edit)
  "In a running macro, ask whether to go on: y does, n skips this run, RET stops, C-r edits.
With the prefix argument EDIT, enter a recursive edit at once."
  (interactive "P")
  (unless (or executing-kbd-macro defining-kbd-macro) (user-error "Not defining or executing kbd macro"))
  (let ((answer (cond (edit 'edit) ((not executing-kbd-macro) 'act))))
    (while (not (memq answer '(act skip exit)))
      (let (executing-kbd-macro defining-kbd-macro)
        (cond ((eq answer 'edit) (recursive-edit))
              ((eq answer 'quit) (signal 'quit nil)))
        (setq answer (if edit
                         'act
                       (lookup-key query-replace-map
                                   (vector (read-event "Proceed with macro? (y, n, RET, C-l, C-r) ")))))))
    (cond ((eq answer 'skip) (setq executing-kbd-macro ""))
          ((eq answer 'exit) (setq executing-kbd-macro t)))))

(defun apply-macro-to-region-lines (top bottom &optional macro)
  "Run MACRO, by default the last one, from the start of each line that starts between TOP and BOTTOM."
  (interactive "r")
  (setq macro (or macro last-kbd-macro (user-error "No keyboard macro has been defined")))
  (save-excursion
    (let ((end (copy-marker bottom))
          (next (progn (goto-char top) (unless (bolp) (forward-line)) (point-marker))))
      (while (< next end)
        (goto-char next)
        (set-marker next (line-beginning-position 2))
        (save-excursion
          (let ((mark-active nil))
            (execute-kbd-macro macro))))
      (set-marker end nil)
      (set-marker next nil))))

(provide 'macros)
