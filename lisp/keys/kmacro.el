;;; kmacro.el --- keyboard macros: recording, counters, the ring and names  -*- lexical-binding: t -*-

(defvar kmacro-keymap
  (internal--keymap "
x kmacro-to-register  n kmacro-name-last-macro  b kmacro-bind-to-key  e edit-kbd-macro  RET kmacro-edit-macro
C-e kmacro-edit-macro-repeat  C-a kmacro-add-counter  TAB kmacro-insert-counter  C-c kmacro-set-counter
C-f kmacro-set-format  C-l kmacro-call-ring-2nd-repeat  C-t kmacro-swap-ring  C-d kmacro-delete-ring-head
C-v kmacro-view-macro-repeat  C-p kmacro-cycle-ring-previous  C-n kmacro-cycle-ring-next  q kbd-macro-query
r apply-macro-to-region-lines  C-k kmacro-end-or-call-macro-repeat  C-s kmacro-start-macro  s kmacro-start-macro")
  "The keymap for keys after C-x C-k.")

(defalias 'kmacro-keymap kmacro-keymap)

(defvar kmacro-execute-before-append t "Whether one C-u runs the last macro before keys are added to it.")
(defvar kmacro-call-repeat-key t "The key that runs a macro once more after C-x e: t for the last one typed.")
(defvar kmacro-call-repeat-with-arg nil "Whether that key also repeats the prefix argument.")
(defvar kmacro-repeat-no-prefix t "Whether commands on the macro ring can follow each other without C-x C-k.")

;;; Counters

(defvar kmacro-counter 0 "The number that the macro inserts next.")
(defvar kmacro-last-counter 0 "The counter before it last changed.")
(defvar kmacro-counter-value-start 0 "The counter when this run of the macro began.")
(defvar kmacro-initial-counter-value nil "The number that the counter starts from next, or nil.")
(defvar kmacro-counter-format "%d" "The format in which the counter is inserted.")
(defvar kmacro-counter-format-start "%d" "The counter's format at the start of each run.")
(defvar kmacro-default-counter-format "%d" "The counter's format for new macros.")

(defun kmacro--take-initial-counter ()
  "Start the counter from the number that was set for it, if one was."
  (when kmacro-initial-counter-value
    (setq kmacro-counter kmacro-initial-counter-value
          kmacro-initial-counter-value nil)))

(defun kmacro-display-counter (&optional value)
  "Show the counter, or VALUE."
  (interactive)
  (setq value (or value kmacro-counter))
  (message "New macro counter value: %s (%d)" (format kmacro-counter-format value) value))

(defun kmacro--move-counter (value)
  "Make VALUE the counter."
  (setq kmacro-last-counter kmacro-counter
        kmacro-counter value)
  (unless executing-kbd-macro (kmacro-display-counter)))

(defun kmacro-add-counter (amount)
  "Add AMOUNT to the counter. After C-u, go back to its previous value."
  (interactive "NAdd to keyboard macro counter: ")
  (kmacro--take-initial-counter)
  (kmacro--move-counter (if (consp current-prefix-arg) kmacro-last-counter (+ kmacro-counter amount))))

(defun kmacro-insert-counter (argument)
  "Insert the counter and add the prefix ARGUMENT to it. After C-u, insert its previous value."
  (interactive "P")
  (kmacro--take-initial-counter)
  (insert (format kmacro-counter-format (if (consp argument) kmacro-last-counter kmacro-counter)))
  (unless (consp argument) (kmacro-add-counter (prefix-numeric-value argument))))

(defun kmacro-set-counter (value)
  "Set the counter to VALUE. In a macro after C-u, to what it was when this run began."
  (interactive "NMacro counter value: ")
  (if (or defining-kbd-macro executing-kbd-macro)
      (kmacro--move-counter (if (consp current-prefix-arg) kmacro-counter-value-start value))
    (kmacro-display-counter (setq kmacro-initial-counter-value value))))

(defun kmacro-set-format (format)
  "Set the counter's FORMAT: in a macro for the rest of it, otherwise for new macros."
  (interactive "sMacro Counter Format: ")
  (setq kmacro-counter-format (if (equal format "") "%d" format))
  (unless (or defining-kbd-macro executing-kbd-macro)
    (setq kmacro-default-counter-format kmacro-counter-format)))

(defun kmacro-loop-setup-function ()
  "Get the counter ready for one run of a macro, and return t."
  (setq kmacro-counter-format kmacro-counter-format-start
        kmacro-counter-value-start kmacro-counter)
  t)

;;; The ring

(defvar kmacro-ring nil "Earlier macros, newest first, as (KEYS COUNTER FORMAT).")
(defvar kmacro-ring-max 8 "How many macros `kmacro-ring' holds.")

(defun kmacro-ring-head ()
  "Return the last macro as (KEYS COUNTER FORMAT), or nil."
  (and last-kbd-macro (list last-kbd-macro kmacro-counter kmacro-counter-format-start)))

(defun kmacro-push-ring (&optional item)
  "Put ITEM, by default the last macro, on the ring."
  (when (setq item (or item (kmacro-ring-head)))
    (let ((history-delete-duplicates nil))
      (add-to-history 'kmacro-ring item kmacro-ring-max))))

(defun kmacro-split-ring-element (item)
  "Make ITEM, which is (KEYS COUNTER FORMAT), the last macro."
  (setq last-kbd-macro (car item)
        kmacro-counter (nth 1 item)
        kmacro-counter-format-start (nth 2 item)))

(defun kmacro-ring-empty-p (&optional head-suffices)
  "Say so and return t if there is no macro, or unless HEAD-SUFFICES no earlier one."
  (let ((lack (cond ((null last-kbd-macro) "No keyboard macro defined")
                    ((not (or head-suffices kmacro-ring)) "Only one keyboard macro defined"))))
    (when lack (message lack) t)))

(defun kmacro-pop-ring (&optional _raw)
  "Replace the last macro by the one before it, and return the one replaced."
  (unless (kmacro-ring-empty-p)
    (prog1 (kmacro-ring-head) (kmacro-split-ring-element (pop kmacro-ring)))))

(defun kmacro-view-macro (&optional _argument)
  "Show the keys of the last macro."
  (interactive)
  (unless (kmacro-ring-empty-p t) (message "Macro: %s" (format-kbd-macro last-kbd-macro 1))))

(defun kmacro--then-offer-ring-keys (command argument)
  "Call COMMAND with ARGUMENT, and let a ring command follow without C-x C-k."
  (let ((continues (and kmacro-repeat-no-prefix (eq (lookup-key kmacro-keymap (vector last-command-event)) this-command)))
        (map (make-sparse-keymap)))
    (funcall command argument)
    (when continues
      (dolist (key '("\C-k" "\C-n" "\C-p" "\C-v" "\C-l" "\C-d" "\C-e"))
        (define-key map key (lookup-key kmacro-keymap key)))
      (set-transient-map map))))

(defun kmacro--reorder (reorder)
  "Call REORDER on the list of all macros, newest first, and adopt the result."
  (unless (kmacro-ring-empty-p)
    (let ((items (funcall reorder (cons (kmacro-ring-head) kmacro-ring))))
      (kmacro-split-ring-element (car items))
      (setq kmacro-ring (cdr items))
      (kmacro-view-macro))))

(defun kmacro-cycle-ring-previous (&optional _argument)
  "Make the macro before the last one current."
  (interactive)
  (kmacro--then-offer-ring-keys #'kmacro--reorder (lambda (items) (append (cdr items) (list (car items))))))

(defun kmacro-cycle-ring-next (&optional _argument)
  "Undo `kmacro-cycle-ring-previous'."
  (interactive)
  (kmacro--then-offer-ring-keys #'kmacro--reorder (lambda (items) (append (last items) (butlast items)))))

(defun kmacro-swap-ring ()
  "Exchange the last two macros."
  (interactive)
  (kmacro--reorder (lambda (items) `(,(cadr items) ,(car items) ,@(cddr items)))))

(defun kmacro-delete-ring-head (&optional _argument)
  "Forget the last macro, so that the one before it is current."
  (interactive)
  (unless (kmacro-ring-empty-p t)
    (if kmacro-ring (kmacro-pop-ring) (setq last-kbd-macro nil))))

(defun kmacro-exec-ring-item (item count)
  "Run ITEM, which is (KEYS COUNTER FORMAT), COUNT times with its own counter."
  (let ((kmacro-counter (nth 1 item))
        (kmacro-counter-format-start (nth 2 item)))
    (execute-kbd-macro (car item) count #'kmacro-loop-setup-function)
    (setcar (cdr item) kmacro-counter)))

(defun kmacro-call-ring-2nd (count)
  "Run the macro before the last one COUNT times."
  (interactive "P")
  (unless (kmacro-ring-empty-p) (kmacro-exec-ring-item (car kmacro-ring) count)))

(defun kmacro-call-ring-2nd-repeat (count)
  "Like `kmacro-call-ring-2nd', and let a ring command follow without C-x C-k."
  (interactive "P")
  (kmacro--then-offer-ring-keys #'kmacro-call-ring-2nd count))

(defun kmacro-view-macro-repeat (&optional argument)
  "Like `kmacro-view-macro', and let a ring command follow without C-x C-k."
  (interactive)
  (kmacro--then-offer-ring-keys #'kmacro-view-macro argument))

(defun kmacro-end-or-call-macro-repeat (argument)
  "Like `kmacro-end-or-call-macro', and let a ring command follow without C-x C-k."
  (interactive "P")
  (kmacro--then-offer-ring-keys (lambda (count) (kmacro-end-or-call-macro count t)) argument))

;;; Recording and running

(defun kmacro-start-macro (argument)
  "Start recording a macro. A number as ARGUMENT starts the counter; C-u adds to the last macro."
  (interactive "P")
  (cond ((or defining-kbd-macro executing-kbd-macro) (message "Already defining keyboard macro."))
        ((consp argument)
         (start-kbd-macro t (eq (> (car argument) 4) (and kmacro-execute-before-append t)))
         (setq defining-kbd-macro 'append))
        (t (kmacro-push-ring)
           (setq kmacro-counter (if argument (prefix-numeric-value argument) (or kmacro-initial-counter-value 0))
                 kmacro-initial-counter-value nil
                 kmacro-last-counter kmacro-counter
                 kmacro-counter-format-start kmacro-default-counter-format)
           (kmacro-loop-setup-function)
           (start-kbd-macro nil))))

(defun kmacro-end-macro (count)
  "Stop recording, and run the macro until it has been typed or run COUNT times."
  (interactive "P")
  (unless executing-kbd-macro
    (end-kbd-macro (and count (prefix-numeric-value count)) #'kmacro-loop-setup-function)
    (when (= (length last-kbd-macro) 0)
      (message "Ignore empty macro")
      (if kmacro-ring (kmacro-pop-ring) (setq last-kbd-macro nil)))))

(defun kmacro-keyboard-quit ()
  "Abandon the macro being recorded."
  (when (and kmacro-ring (not (eq defining-kbd-macro 'append))) (kmacro-pop-ring))
  (setq defining-kbd-macro nil))

(defun kmacro-call-macro (count &optional no-repeat end-macro macro)
  "Run MACRO, by default the last one, COUNT times; with END-MACRO, stop recording instead.
Unless NO-REPEAT, the last key of this command then runs it again."
  (interactive "p")
  (let ((key (and kmacro-call-repeat-key
                  (if no-repeat (eq no-repeat 'repeating) (> (length (this-single-command-keys)) 1))
                  (if (eq kmacro-call-repeat-key t) last-input-event kmacro-call-repeat-key))))
    (if end-macro
        (kmacro-end-macro count)
      (let ((last-kbd-macro (setq macro (or macro last-kbd-macro))))
        (call-last-kbd-macro count #'kmacro-loop-setup-function)))
    (when key
      (let ((map (make-sparse-keymap)))
        (define-key map (vector key)
          (lambda ()
            (interactive)
            (kmacro-call-macro (and kmacro-call-repeat-with-arg count) 'repeating nil macro)))
        (set-transient-map map)))))

(defun kmacro-start-macro-or-insert-counter (argument)
  "Start recording a macro, or inside one insert the counter."
  (interactive "P")
  (if (or defining-kbd-macro executing-kbd-macro) (kmacro-insert-counter argument) (kmacro-start-macro argument)))

(defun kmacro-end-or-call-macro (argument &optional no-repeat)
  "Stop recording, or else run the last macro. After C-u, run the one before it."
  (interactive "P")
  (cond (defining-kbd-macro (kmacro-call-macro argument no-repeat t))
        ((consp argument) (kmacro-call-ring-2nd 1))
        (t (kmacro-call-macro argument no-repeat))))

(defun kmacro-end-and-call-macro (count &optional no-repeat)
  "Stop any recording, and run the last macro COUNT times."
  (interactive "p")
  (when defining-kbd-macro (kmacro-end-macro nil))
  (kmacro-call-macro count no-repeat))

;;; Keeping macros

(defun kmacro-lambda-form (keys &optional counter format)
  "Return a command that runs the macro KEYS with a COUNTER and FORMAT of its own.
KEYS may also be a list of all three."
  (let ((item (if counter (list keys counter format) (if (consp keys) keys (list keys 0 "%d")))))
    (lambda (&optional count)
      "Keyboard macro."
      (interactive "p")
      (if (eq count 'kmacro--extract-lambda)
          (cons count item)
        (kmacro-exec-ring-item item count)))))

(defun kmacro (keys &optional counter format)
  "Return a command that runs KEYS, in `kbd' notation or a vector, with a COUNTER and FORMAT of its own."
  (kmacro-lambda-form (if (stringp keys) (edmacro-parse-keys keys t) keys) (or counter 0) (or format "%d")))

(defun kmacro-extract-lambda (command)
  "Return (KEYS COUNTER FORMAT) if `kmacro-lambda-form' made COMMAND."
  (and (eq (car-safe command) 'closure)
       (equal (documentation command t) "Keyboard macro.")
       (cdr-safe (ignore-errors (funcall command 'kmacro--extract-lambda)))))

(defun kmacro-p (object)
  "Return t if `kmacro' made OBJECT."
  (and (kmacro-extract-lambda object) t))

(defun kmacro-name-last-macro (name)
  "Define the symbol NAME as a command that runs the last macro."
  (interactive "SName for last kbd macro: ")
  (unless last-kbd-macro (error "No keyboard macro defined"))
  (when (and (fboundp name) (not (get name 'kmacro)) (not (arrayp (symbol-function name))))
    (error "Function %s is already defined and not a keyboard macro" name))
  (when (string= name "") (error "No command name given"))
  (fset name (kmacro-lambda-form (kmacro-ring-head)))
  (put name 'kmacro t))

(defalias 'name-last-kbd-macro #'kmacro-name-last-macro)

(defun kmacro-bind-to-key (_argument)
  "Bind the last macro to a key. A digit or capital letter means that key after C-x C-k."
  (interactive "p")
  (cond (defining-kbd-macro (message "Cannot save macro while defining it."))
        (executing-kbd-macro nil)
        ((null last-kbd-macro) (error "No keyboard macro defined"))
        (t (let* ((keys (read-key-sequence-vector "Bind last macro to key: "))
                  (key (and (= (length keys) 1) (aref keys 0)))
                  (reserved (and (integerp key) (or (<= ?0 key ?9) (<= ?A key ?Z))))
                  (taken (and (not reserved) (key-binding keys))))
             (when (and (not (eq key ?\C-g))
                        (or (null taken) (arrayp taken)
                            (yes-or-no-p (format "%s runs command %S.  Bind anyway? " (key-description keys) taken))))
               (global-set-key (vconcat (and reserved "\C-x\C-k") keys) (kmacro-lambda-form (kmacro-ring-head))))))))

(defun kmacro-execute-from-register (keys)
  "Run the macro KEYS, which a register held."
  (kmacro-call-macro current-prefix-arg nil nil keys))

(defun kmacro-to-register (register)
  "Put the last macro in REGISTER, so that jumping to it runs the macro."
  (interactive (progn (unless last-kbd-macro (error "No keyboard macro defined"))
                      (list (register-read-with-preview "Save to register: "))))
  (set-register register (registerv-make last-kbd-macro
                                         :jump-func #'kmacro-execute-from-register
                                         :print-func (lambda (keys)
                                                       (princ (concat "a keyboard macro:\n   " (format-kbd-macro keys))))
                                         :insert-func (lambda (keys) (insert (format-kbd-macro keys))))))

(provide 'kmacro)
