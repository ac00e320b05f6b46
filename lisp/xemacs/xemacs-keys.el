;;; xemacs-keys.el --- key commands, keyboard macros and key events as XEmacs has them  -*- lexical-binding: t; on-request: t -*-

;;; Binding keys

(defun xemacs:read-kbd-macro (description &optional _need-vector)
  "Return the vector of keys that DESCRIPTION names."
  (xemacs--read-keys description))

(defmacro xemacs:kbd (description)
  "Return the vector of keys that the literal DESCRIPTION names."
  (xemacs--read-keys description))

(defun xemacs:global-set-key (keys command)
  "Bind KEYS to COMMAND in the global keymap."
  (interactive "KSet key globally: \nCSet key to command: ")
  (xemacs:define-key (xemacs:current-global-map) keys command)
  nil)

(defun xemacs:local-set-key (keys command)
  "Bind KEYS to COMMAND in this buffer's keymap."
  (interactive "KSet key locally: \nCSet key locally to command: ")
  (unless (current-local-map) (use-local-map (make-sparse-keymap)))
  (xemacs:define-key (xemacs:current-local-map) keys command)
  nil)

(defun xemacs:global-unset-key (keys)
  "Remove the global binding of KEYS."
  (interactive "kUnset key globally: ")
  (xemacs:global-set-key keys nil))

(defun xemacs:local-unset-key (keys)
  "Remove the binding of KEYS from this buffer's keymap."
  (interactive "kUnset key locally: ")
  (and (current-local-map) (xemacs:local-set-key keys nil)))

(defvar xemacs--keymap-names (make-hash-table :test 'eq :weakness 'key))

(defun keymap-name (keymap)
  "Return the name that was given to KEYMAP, or nil."
  (gethash (xemacs--check 'keymapp keymap) xemacs--keymap-names))

(defun set-keymap-name (keymap name)
  "Call KEYMAP by NAME, which only serves for debugging."
  (puthash (xemacs--check 'keymapp keymap) name xemacs--keymap-names))

(defun xemacs:make-sparse-keymap (&optional name)
  "Return a new, empty keymap called NAME."
  (let ((keymap (make-sparse-keymap)))
    (if name (set-keymap-name keymap name))
    keymap))

(defalias 'xemacs:make-keymap #'xemacs:make-sparse-keymap)

(defun set-keymap-parents (keymap parents)
  "Make KEYMAP inherit from PARENTS, a keymap or a list of them, and return the list."
  (let ((all (if (xemacs:keymapp parents) (list parents) parents)))
    (set-keymap-parent keymap (if (cdr all) (make-composed-keymap all) (car all)))
    all))

(defun keymap-parents (keymap)
  "Return the list of keymaps that KEYMAP inherits from."
  (let ((parent (keymap-parent keymap)))
    (and parent (if (and (consp (cadr parent)) (keymapp (cadr parent))) (copy-sequence (cdr parent)) (list parent)))))

(defun set-keymap-default-binding (keymap command)
  "Have KEYMAP bind to COMMAND every key that it has no binding for."
  (define-key keymap [t] command))

(defun keymap-default-binding (keymap)
  "Return what KEYMAP binds to the keys that it has no binding for."
  (cdr (assq t (cdr keymap))))

(defvar xemacs--keymap-prompts (make-hash-table :test 'eq :weakness 'key))

(defun set-keymap-prompt (keymap prompt)
  "Give KEYMAP the PROMPT for when it waits for a key."
  (puthash (xemacs--check 'keymapp keymap) (and prompt (xemacs--check 'stringp prompt)) xemacs--keymap-prompts))

(defun xemacs:keymap-prompt (keymap &optional inherit)
  "Return the prompt of KEYMAP or, with INHERIT, of a parent."
  (or (gethash (xemacs--check 'keymapp keymap) xemacs--keymap-prompts)
      (and inherit (seq-some (lambda (parent) (xemacs:keymap-prompt parent t)) (keymap-parents keymap)))))

(defun xemacs:suppress-keymap (keymap &optional no-digits)
  "Make the keys that would insert themselves undefined in KEYMAP.  Digits give an argument unless NO-DIGITS."
  (dolist (code (number-sequence ?\s ?~))
    (define-key keymap (vector code)
      (cond (no-digits 'undefined) ((eq code ?-) 'negative-argument) ((<= ?0 code ?9) 'digit-argument) (t 'undefined)))))

(defun xemacs:accessible-keymaps (keymap &optional prefix)
  "Return (KEYS . MAP) for KEYMAP and each keymap that keys starting with PREFIX reach from it."
  (mapcar (lambda (entry) (cons (xemacs--keys (car entry) t) (cdr entry)))
          (accessible-keymaps keymap (and prefix (xemacs--events prefix)))))

(defun current-keymaps (&optional _event)
  "Return the keymaps that are in force, strongest first."
  (current-active-maps t))

;;; Keyboard macros

(defun xemacs:end-kbd-macro (&optional repeat)
  "Finish defining a keyboard macro, and run it until it has been done REPEAT times."
  (interactive "P")
  (end-kbd-macro (and repeat (prefix-numeric-value repeat)))
  (ignore (setq last-kbd-macro (vconcat (mapcar #'character-to-event (xemacs--keys last-kbd-macro))))))

(defun xemacs:insert-kbd-macro (name &optional keys)
  "Insert Lisp code that defines the keyboard macro NAME, and with KEYS, its global bindings."
  (interactive "CInsert kbd macro (name): \nP")
  (let ((macro (xemacs--events (symbol-function name))))
    (insert (format "(defalias '%S\n  (read-kbd-macro %S))\n" name (format-kbd-macro macro)))
    (dolist (key (and keys (xemacs:where-is-internal name)))
      (insert (format "(global-set-key %S '%S)\n" key name)))))

(defun xemacs:name-last-kbd-macro (name)
  "Define NAME as a command that runs the last keyboard macro."
  (interactive "SName for last kbd macro: ")
  (cond ((null last-kbd-macro) (error "No keyboard macro defined"))
        ((and (fboundp name) (not (arrayp (symbol-function name))))
         (error "Function %s is already defined and not a keyboard macro" name)))
  (fset name last-kbd-macro))

;;; Events.  One holds its key as `xemacs--canonical-keys' writes it.

(put 'event 'xemacs--describe 'xemacs--describe-event)
(defun xemacs--describe-event (event _escape) (concat "keypress-event " (xemacs:single-key-description event)))

(defun xemacs:eventp (object)
  "Return t if OBJECT is an event."
  (eq (type-of object) 'event))

(defalias 'key-press-event-p #'xemacs:eventp)

(defun character-to-event (key &optional event _device _use-meta)
  "Return a key-press event for KEY, a character or a key as `define-key' takes it.  Reuse EVENT if given."
  (let ((result (or event (record 'event nil))))
    (aset result 1 (aref (xemacs--canonical-keys (vector key)) 0))
    result))

(defun xemacs--event-parts (event)
  ;; The command loop's variables hold events in GNU's form.
  (ensure-list (if (and event (memq event (list last-command-event last-input-event)))
                   (aref (xemacs--keys (vector event)) 0)
                 (aref (xemacs--check 'xemacs:eventp event) 1))))

(defun event-modifier-bits (event)
  "Return the modifiers of EVENT as a sum: 1 for control, then meta, super, hyper, alt and shift."
  (cl-loop for modifier in (xemacs:event-modifiers event) sum (ash 1 (cl-position modifier '(control meta super hyper alt shift)))))

(defun event-type (event)
  "Return the kind of EVENT: `key-press'."
  (and (xemacs--event-parts event) 'key-press))

(defun event-key (event)
  "Return the key of EVENT without its modifiers: a character or a symbol."
  (car (last (xemacs--event-parts event))))

(defun xemacs:event-modifiers (event)
  "Return the list of the modifiers of EVENT."
  (butlast (xemacs--event-parts event)))

(defun event-to-character (event &optional _extra-modifiers allow-meta _non-ascii)
  "Return the character that EVENT types, or nil.  Meta is the eighth bit if ALLOW-META."
  (let ((keys (xemacs--events (vector (xemacs--event-parts event)))))
    (cond ((eq (event-key event) 'backspace) (int-to-char 8))
          ((and (stringp keys) (or allow-meta (< (aref keys 0) 128))) (int-to-char (aref keys 0))))))

(defalias 'event-live-p #'xemacs:eventp)

(defun event-matches-key-specifier-p (event key)
  "Return t if EVENT is KEY, which is as for `define-key'."
  (equal (xemacs--event-parts event) (xemacs--event-parts (character-to-event key))))

(defun next-command-event (&optional event prompt)
  "Read a key, after showing PROMPT, and return its event, which is made in EVENT if that is given."
  (character-to-event (aref (xemacs--keys (vector (read-event prompt))) 0) event))

(defalias 'next-event #'next-command-event)

(defun xemacs:this-command-keys ()
  "Return a vector of the events that invoked this command."
  (vconcat (mapcar #'character-to-event (xemacs--keys (this-command-keys-vector)))))

(defun xemacs:listify-key-sequence (keys)
  "Return the list of events for KEYS."
  (mapcar #'character-to-event (xemacs--canonical-keys keys)))

(defun copy-event (event &optional into)
  "Return a copy of EVENT, made in the event INTO if that is given."
  (character-to-event event into))
