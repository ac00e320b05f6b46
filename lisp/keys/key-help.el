;;; key-help.el --- docstrings, and the keys that they mention  -*- lexical-binding: t -*-

(defun key-help--docstring (definition)
  "Return the docstring in the function DEFINITION."
  (cond ((subrp definition) (internal--built-in-doc definition))
        ((arrayp definition) "Keyboard macro.")
        ((keymapp definition) "Prefix command (definition is a keymap associating keystrokes with commands).")
        ((eq (car-safe definition) 'macro) (key-help--docstring (cdr definition)))
        ((memq (car-safe definition) '(lambda autoload closure))
         (let ((first (nth (if (eq (car definition) 'closure) 3 2) definition)))
           (and (stringp first) first)))
        (t (signal 'invalid-function (list definition)))))

(defun documentation (function &optional raw)
  "Return the docstring of FUNCTION, passed through `substitute-command-keys' unless RAW."
  (if (and (symbolp function) (get function 'function-documentation))
      (documentation-property function 'function-documentation raw)
    (let ((text (key-help--docstring (or (indirect-function function) (signal 'void-function (list function))))))
      (if raw text (substitute-command-keys text)))))

(defun documentation-property (symbol property &optional raw)
  "Return the docstring in PROPERTY of SYMBOL, passed through `substitute-command-keys' unless RAW."
  (let* ((variable (eq property 'variable-documentation))
         (stored (get symbol property))
         (text (cond (stored (eval stored t))
                     ((not variable) nil)
                     ((eq symbol (indirect-variable symbol)) (internal--built-in-doc symbol))
                     (t (documentation-property (indirect-variable symbol) property t)))))
    (if (or raw (not (stringp text))) text (substitute-command-keys text))))

(defun key-help--rows (prefix map root)
  "Return (FIRST LAST BINDING) for each run of keys in MAP, which is PREFIX in ROOT."
  (let (entries rows)
    (map-keymap (lambda (key _)
                  (let ((binding (lookup-key map (vector (if (consp key) (car key) key)))))
                    (unless (or (memq binding '(nil undefined)) (assoc key entries) (eq key 'menu-bar)
                                (not (lookup-key root (vconcat prefix (list (if (consp key) (car key) key))))))
                      (push (cons key binding) entries))))
                map)
    (dolist (entry (sort entries (lambda (a b)
                                   (let ((a (or (car-safe (car a)) (car a))) (b (or (car-safe (car b)) (car b))))
                                     (if (integerp a) (or (symbolp b) (< a b)) (and (symbolp b) (string< a b)))))))
      (let* ((key (car entry))
             (first (if (consp key) (car key) key))
             (last (if (consp key) (cdr key) key)))
        (if (and (integerp first) (eq (1- first) (nth 1 (car rows))) (equal (cdr entry) (nth 2 (car rows))))
            (setcar (cdar rows) last)
          (push (list first last (cdr entry)) rows))))
    (nreverse rows)))

(defun key-help--table (root)
  "Return a table of the keys in the keymap ROOT and their commands."
  (with-temp-buffer
    (setq indent-tabs-mode t)
    (insert "key             binding\n---             -------\n\n")
    (dolist (inner (accessible-keymaps root))
      (let ((rows (unless (eq (car (append (car inner) nil)) 'menu-bar) (key-help--rows (car inner) (cdr inner) root))))
        (dolist (row rows)
          (insert (key-description (vector (car row)) (car inner)))
          (unless (eq (car row) (nth 1 row)) (insert " .. " (key-description (vector (nth 1 row)) (car inner))))
          (when (> (current-column) 30) (insert "\n"))
          (indent-to (if (or (bolp) (> (current-column) 14)) 32 16) 1)
          (let ((binding (nth 2 row)))
            (insert (cond ((symbolp binding) (symbol-name binding))
                          ((arrayp binding) "Keyboard Macro")
                          ((keymapp binding) "Prefix Command")
                          (t "??"))
                    "\n")))
        (when rows (insert "\n"))))
    (buffer-string)))

(defun key-help--keys (command map)
  "Return the keys that run COMMAND under MAP, as text."
  (let ((keys (where-is-internal command map t)))
    (propertize (if keys (key-description keys) (format "M-x %s" command))
                'face 'help-key-binding 'font-lock-face 'help-key-binding)))

(defun substitute-command-keys (string &optional no-face)
  "Return STRING with quotes curved and key references replaced.
\\=\\[COMMAND] becomes its keys and \\=\\{MAP} a table; \\=\\<MAP> chooses the keymap, and \\=\\= quotes a character."
  (when string
    (let ((map overriding-local-map) (start 0) parts)
      (save-match-data
        (while (string-match "[`']\\|\\\\\\(?:=\\([^z-a]\\)\\|\\[\\([^]]*\\)]\\|<\\([^>]*\\)>\\|{\\([^}]*\\)}\\)" string start)
          (push (substring string start (match-beginning 0)) parts)
          (setq start (match-end 0))
          (let* ((chooses (match-beginning 3))
                 (name (or (match-string 3 string) (match-string 4 string)))
                 (named (and name (boundp (intern name)) (symbol-value (intern name)))))
            (push (cond ((match-string 1 string))
                        ((match-beginning 2)
                         (let ((keys (key-help--keys (intern (match-string 2 string)) map)))
                           (if no-face (substring-no-properties keys) keys)))
                        ((null name) (format-message (match-string 0 string)))
                        ((not (keymapp named))
                         (when chooses (setq map nil))
                         (format-message "\nUses keymap `%s', which is not currently defined.\n" name))
                        (chooses (setq map named) "")
                        (t (key-help--table named)))
                  parts))))
      (apply #'concat (nreverse (cons (substring string start) parts))))))

(defun where-is (command &optional insert)
  "Show the keys that run COMMAND, or with INSERT put them in the buffer."
  (interactive "CWhere is command: \nP")
  (let ((keys (mapconcat #'key-description (where-is-internal command) ", ")))
    (cond (insert (insert (if (equal keys "") (format "M-x %s RET" command) (format "%s (%s)" keys command))))
          ((equal keys "") (message "%s is not on any key" command))
          (t (message "%s is on %s" command keys))))
  nil)

(defun describe-key-briefly (keys &optional insert)
  "Show the command that KEYS run, or with INSERT put that in the buffer."
  (interactive "kDescribe key briefly: \nP")
  (let ((command (key-binding keys t))
        (text (key-description keys)))
    (cond ((null command) (message "%s is undefined" text))
          (insert (insert (format "%s (%S)" text command)))
          (t (message "%s runs the command %S" text command)))))
