;;; keymap.el --- binding keys that are written in `kbd' notation  -*- lexical-binding: t -*-

(defun key-valid-p (keys)
  "Return t if KEYS is single keys in `kbd' notation, with modifiers in order and one space between keys."
  (let ((case-fold-search nil)
        (key (concat "\\(?:A-\\)?\\(?:C-\\)?\\(?:H-\\)?\\(?:M-\\)?\\(?:S-\\)?\\(?:s-\\)?"
                     "\\(?:[^\0- \177]\\|<[-_A-Za-z0-9]+>\\|NUL\\|RET\\|TAB\\|LFD\\|ESC\\|SPC\\|DEL\\)")))
    (and (stringp keys)
         (string-match-p (format "\\`%s\\(?: %s\\)*\\'" key key) keys)
         (not (string-match-p "<[ACHMSs]-" keys)))))

(defun key-parse (keys)
  "Return a vector of the events that KEYS describes."
  (edmacro-parse-keys keys t))

(defun keymap--events (keys)
  "Like `key-parse', but KEYS must pass `key-valid-p'."
  (unless (key-valid-p keys) (error "%S is not a valid key definition; see `key-valid-p'" keys))
  (key-parse keys))

(defun keymap-set (keymap key definition)
  "Bind KEY to DEFINITION in KEYMAP. A string as DEFINITION is the keys of a macro."
  (define-key keymap (keymap--events key) (if (stringp definition) (keymap--events definition) definition)))

(defun keymap-set-after (keymap key definition &optional after)
  "Like `keymap-set', but place the binding after that of the key AFTER, or last."
  (define-key-after keymap (keymap--events key) definition (if (stringp after) (aref (keymap--events after) 0) after)))

(defun keymap-unset (keymap key &optional remove)
  "Bind KEY to nil in KEYMAP. With REMOVE, drop the entry, so that the parent's shows."
  (let ((events (keymap--events key)))
    (define-key keymap events nil)
    (when remove
      (let* ((event (aref events (1- (length events))))
             (meta (and (integerp event) (/= 0 (logand event ?\M-\0))))
             (cell (indirect-function keymap)))
        (when meta (setq event (logxor event ?\M-\0)))
        (dolist (prefix (append (substring events 0 -1) (and meta (list meta-prefix-char))))
          (setq cell (indirect-function (lookup-key cell (vector prefix))))
          (while (keymapp (cadr cell)) (setq cell (indirect-function (cadr cell)))))
        (while (and (consp (cdr cell)) (not (eq (cadr cell) 'keymap)))
          (when (and (char-table-p (cadr cell)) (characterp event)) (aset (cadr cell) event nil))
          (if (eq (car-safe (cadr cell)) event) (setcdr cell (cddr cell)) (setq cell (cdr cell))))))))

(defun keymap-global-set (key command)
  "Bind KEY to COMMAND in the global keymap."
  (interactive (list (key-description (read-key-sequence "Set key globally: ")) (read-command "Set it to command: ")))
  (keymap-set (current-global-map) key command))

(defun keymap-local-set (key command)
  "Bind KEY to COMMAND in the current buffer's keymap."
  (interactive (list (key-description (read-key-sequence "Set key locally: ")) (read-command "Set it to command: ")))
  (unless (current-local-map) (use-local-map (make-sparse-keymap)))
  (keymap-set (current-local-map) key command))

(defun keymap-global-unset (key &optional remove)
  "Do `keymap-unset' in the global keymap."
  (keymap-unset (current-global-map) key remove))

(defun keymap-local-unset (key &optional remove)
  "Do `keymap-unset' in the current buffer's keymap."
  (when (current-local-map) (keymap-unset (current-local-map) key remove)))

(defun keymap-lookup (keymap key &optional accept-default no-remap position)
  "Return the binding of KEY in KEYMAP, or if that is nil in the keymaps in force at POSITION."
  (when (and keymap position) (error "Can't pass in both keymap and position"))
  (if (null keymap)
      (key-binding (keymap--events key) accept-default no-remap position)
    (let ((binding (lookup-key keymap (keymap--events key) accept-default)))
      (or (and (not no-remap) (command-remapping binding)) binding))))

(defun keymap-global-lookup (keys &optional accept-default)
  "Return the binding of KEYS in the global keymap."
  (keymap-lookup (current-global-map) keys accept-default))

(defun keymap-local-lookup (keys &optional accept-default)
  "Return the binding of KEYS in the current buffer's keymap."
  (and (current-local-map) (keymap-lookup (current-local-map) keys accept-default)))

(defun keymap-substitute (keymap old new &optional old-map prefix)
  "Bind to NEW in KEYMAP every key that is bound to OLD there, or in OLD-MAP."
  (substitute-key-definition old new keymap old-map prefix))

(defun keymap--split-options (arguments allowed)
  "Return (OPTIONS . BINDINGS): the keywords among ALLOWED that start ARGUMENTS, and the rest."
  (let (options)
    (while (and (keywordp (car arguments)) (not (eq (car arguments) :menu)))
      (unless (memq (car arguments) allowed) (error "Invalid keyword: %s" (car arguments)))
      (unless (cdr arguments) (error "Missing keyword value for %s" (car arguments)))
      (setq options (plist-put options (pop arguments) (pop arguments))))
    (when (= (% (length arguments) 2) 1) (error "Uneven number of key/definition pairs"))
    (cons options arguments)))

(defun define-keymap (&rest definitions)
  "Return a keymap with DEFINITIONS: options, then each key followed by its binding.
The options are :full, :parent, :suppress, :name, :prefix and :keymap, an existing map to add to."
  (declare (indent defun))
  (let* ((parts (keymap--split-options definitions '(:full :parent :suppress :name :prefix :keymap)))
         (options (car parts))
         (bindings (cdr parts))
         (name (plist-get options :name))
         (map (cond ((plist-get options :keymap))
                    ((plist-get options :full) (make-keymap name))
                    (t (make-sparse-keymap name)))))
    (when (plist-get options :prefix) (set (plist-get options :prefix) (fset (plist-get options :prefix) map)))
    (when (plist-get options :suppress) (suppress-keymap map (eq (plist-get options :suppress) 'nodigits)))
    (when (plist-get options :parent) (set-keymap-parent map (plist-get options :parent)))
    (while bindings
      (let ((key (pop bindings)) (definition (pop bindings)))
        (if (eq key :menu) (easy-menu-do-define nil map "" definition) (keymap-set map key definition))))
    map))

(defmacro defvar-keymap (name &rest definitions)
  "Define the variable NAME as the keymap that `define-keymap' makes of DEFINITIONS.
The option :doc gives its docstring.  With :repeat t or (:enter COMMANDS :exit COMMANDS),
it is the `repeat-map' of its commands and those that enter, but not those that exit."
  (declare (indent 1))
  (let* ((parts (keymap--split-options definitions '(:doc :repeat :full :parent :suppress :name :prefix :keymap)))
         (options (car parts))
         (doc (plist-get options :doc))
         passed)
    (while options
      (let ((keyword (pop options)) (value (pop options)))
        (unless (memq keyword '(:doc :repeat)) (setq passed (nconc passed (list keyword value))))))
    (let ((definition `(defvar ,name (define-keymap ,@passed ,@(cdr parts)) ,@(and doc (list doc))))
          (repeat (plist-get (car parts) :repeat)))
      (if repeat `(prog1 ,definition (keymap--mark-repeating ',name ',repeat)) definition))))

(defun keymap--mark-repeating (name options)
  (let ((commands (plist-get options :enter)))
    (map-keymap (lambda (_key binding) (and binding (symbolp binding) (push binding commands))) (symbol-value name))
    (dolist (command commands)
      (unless (memq command (plist-get options :exit)) (put command 'repeat-map name)))))

(provide 'keymap)
