;;; key-binding.el --- binding keys and combining keymaps  -*- lexical-binding: t -*-

(defun global-set-key (key command)
  "Bind KEY to COMMAND in the global keymap."
  (interactive "KSet key globally: \nCSet key %s to command: ")
  (define-key (current-global-map) key command))

(defun local-set-key (key command)
  "Bind KEY to COMMAND in the current buffer's keymap."
  (interactive "KSet key locally: \nCSet key %s locally to command: ")
  (unless (current-local-map) (use-local-map (make-sparse-keymap)))
  (define-key (current-local-map) key command))

(defun global-unset-key (key)
  "Remove the global binding of KEY."
  (interactive "kUnset key globally: ")
  (global-set-key key nil))

(defun local-unset-key (key)
  "Remove the binding of KEY from the current buffer's keymap."
  (interactive "kUnset key locally: ")
  (when (current-local-map) (local-set-key key nil))
  nil)

(defun global-key-binding (keys &optional accept-default)
  "Return the binding of KEYS in the global keymap."
  (lookup-key (current-global-map) keys accept-default))

(defun local-key-binding (keys &optional accept-default)
  "Return the binding of KEYS in the current buffer's keymap."
  (and (current-local-map) (lookup-key (current-local-map) keys accept-default)))

(defun make-composed-keymap (maps &optional parent)
  "Return a keymap that searches MAPS, a keymap or a list of them, and then PARENT."
  (cons 'keymap (append (if (keymapp maps) (list maps) maps) parent)))

(defun define-prefix-command (command &optional variable name)
  "Make a new keymap called NAME the function of COMMAND, and the value of VARIABLE or COMMAND."
  (set (or variable command) (fset command (make-sparse-keymap name)))
  command)

(defun suppress-keymap (map &optional no-digits)
  "Make the keys that insert themselves undefined in MAP.
Unless NO-DIGITS, digits and the minus sign give a prefix argument."
  (define-key map [remap self-insert-command] #'undefined)
  (unless no-digits
    (define-key map "-" #'negative-argument)
    (dotimes (digit 10)
      (define-key map (number-to-string digit) #'digit-argument))))

(defun key-binding--command (binding)
  "Return BINDING without the menu item around it."
  (cond ((eq (car-safe binding) 'menu-item) (nth 2 binding))
        ((stringp (car-safe binding)) (key-binding--command (cdr binding)))
        (t binding)))

(defun key-binding--with-command (binding command)
  "Return a binding for COMMAND, in the same menu item as BINDING."
  (cond ((eq (car-safe binding) 'menu-item) `(menu-item ,(nth 1 binding) ,command ,@(nthcdr 3 binding)))
        ((stringp (car-safe binding)) (cons (car binding) (key-binding--with-command (cdr binding) command)))
        (t command)))

(defun key-binding--substitute (old new target source prefix seen)
  "Bind to NEW in TARGET the keys after PREFIX that SOURCE binds to OLD. SEEN are the maps above SOURCE."
  (map-keymap
   (lambda (event binding)
     (let ((command (if (consp binding) (key-binding--command binding) binding)))
       (cond ((or (eq command old) (and (arrayp command) (equal command old)))
              (define-key target (vconcat prefix (list event)) (key-binding--with-command binding new)))
             ((keymapp command)
              (let* ((keys (vconcat prefix (list event)))
                     (inner (indirect-function command))
                     (present (lookup-key target keys)))
                (when (and (not (memq inner seen)) (or (null present) (numberp present) (keymapp present)))
                  (key-binding--substitute old new target inner keys (cons inner seen))))))))
   source))

(defun substitute-key-definition (old new keymap &optional old-map prefix)
  "Bind to NEW in KEYMAP every key that is bound to OLD there, or in OLD-MAP."
  (let ((source (or old-map keymap)))
    (key-binding--substitute old new keymap source prefix (list source))))

(defun define-key-after (keymap key definition &optional after)
  "Bind KEY to DEFINITION in KEYMAP, placed after the binding of the event AFTER, or last."
  (unless (keymapp keymap) (signal 'wrong-type-argument (list 'keymapp keymap)))
  (let* ((event (aref key (1- (length key))))
         (cell (indirect-function (if (> (length key) 1) (lookup-key keymap (substring key 0 -1)) keymap)))
         place)
    (while (and (consp (cdr cell)) (not (eq (cadr cell) 'keymap)))
      (if (eq (car-safe (cadr cell)) event)
          (setcdr cell (cddr cell))
        (setq cell (cdr cell))
        (when (and after (not (eq after t)) (not place) (eq (car-safe (car cell)) after))
          (setq place cell))))
    (push (cons event definition) (cdr (or place cell)))
    nil))

(defun map-keymap-sorted (function keymap)
  "Like `map-keymap', but characters come first, and keys are in order."
  (let (entries)
    (map-keymap (lambda (key binding) (push (cons key binding) entries)) keymap)
    (dolist (entry (sort entries (lambda (a b)
                                   (let ((a (car a)) (b (car b)))
                                     (if (integerp a)
                                         (or (not (integerp b)) (< a b))
                                       (and (symbolp a) (symbolp b) (string< a b)))))))
      (funcall function (car entry) (cdr entry)))))

(defun read-kbd-macro (start &optional end)
  "Return the keys that the string START describes, as a vector if END.
With two positions, make the text between them the last keyboard macro."
  (interactive "r")
  (if (stringp start)
      (edmacro-parse-keys start end)
    (setq last-kbd-macro (edmacro-parse-keys (buffer-substring start end)))))

(defun event-start (event)
  "Return the position at which the mouse EVENT started."
  (if (consp event) (nth 1 event) (list (selected-window) (point) '(0 . 0) 0)))

(defun event-end (event)
  "Return the position at which the mouse EVENT ended."
  (if (consp (nth 2 (and (consp event) event))) (nth 2 event) (event-start event)))

(defun mouse-event-p (object)
  "Return non-nil if OBJECT is a mouse click or movement."
  (memq (event-basic-type object) '(mouse-1 mouse-2 mouse-3 mouse-movement)))

(defun mouse-movement-p (object)
  "Return t if OBJECT is a mouse movement."
  (eq (car-safe object) 'mouse-movement))

(defvar minor-mode-alist nil
  "Entries (VARIABLE TEXT): what a mode line would show while VARIABLE is set.")
