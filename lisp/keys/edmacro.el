;;; edmacro.el --- keyboard macros as text  -*- lexical-binding: t -*-

(defun edmacro--word (event)
  "Return the notation for EVENT."
  (cond ((symbolp event) (format "<%s>" event))
        ((eq event ?\n) "LFD")
        ((and (integerp event) (<= 128 event 255)) (format "\\%o" event))
        (t (single-key-description event))))

(defun edmacro--plain-p (event)
  "Return non-nil if EVENT is a visible ASCII character that inserts itself."
  (and (integerp event) (< 32 event 127) (eq (key-binding (vector event)) 'self-insert-command)))

(defun edmacro--text (events)
  "Return the plain characters at the start of EVENTS that can be written as one word."
  (let ((text ""))
    (while (and (edmacro--plain-p (car events)) (< (length text) 30)
                (or (equal text "")
                    (not (or (eq (car events) ?\\) (and (eq (car events) (nth 1 events)) (eq (car events) (nth 2 events))))))
                (let ((longer (concat text (list (car events)))))
                  (equal (ignore-errors (edmacro-parse-keys longer)) longer)))
      (setq text (concat text (list (pop events)))))
    text))

(defun edmacro--argument (events)
  "Return (TEXT . LENGTH) for the prefix argument at the start of EVENTS."
  (let* ((meta (and (integerp (car events)) (string-match-p "\\`M-[-0-9]\\'" (single-key-description (car events)))))
         (head (if meta 0 (let ((count 0)) (while (eq (nth count events) ?\C-u) (setq count (1+ count))) count)))
         (digits ""))
    (while (let ((event (nth (+ head (length digits)) events)))
             (and (or meta (> head 0)) (integerp event) (eq (not meta) (< event 128))
                  (characterp (setq event (logand event (lognot ?\M-\0))))
                  (or (<= ?0 event ?9) (and (eq event ?-) (equal digits "")))
                  (setq digits (concat digits (list event))))))
    (cons (concat (apply #'concat (make-list head "C-u ")) (and meta "M-") digits (and (not (equal digits "")) " "))
          (+ head (length digits)))))

(defun edmacro--next-command (events)
  "Return (TEXT LENGTH COMMAND) for the keys at the start of EVENTS."
  (let* ((argument (edmacro--argument events))
         (rest (nthcdr (cdr argument) events))
         (text (if (= (cdr argument) 0) (edmacro--text rest) ""))
         (keys (and rest (list (pop rest))))
         (count 1))
    (if (> (length text) 1)
        (list text (length text) (format "self-insert-command * %d" (length text)))
      (while (and rest (keymapp (key-binding (vconcat keys))))
        (setq keys (append keys (list (pop rest)))))
      (while (and (= (cdr argument) 0) rest (null (cdr keys)) (equal (car rest) (car keys)))
        (setq rest (cdr rest) count (1+ count)))
      (list (string-trim-right (concat (car argument) (and (> count 1) (format "%d*" count))
                                       (mapconcat #'edmacro--word keys " ")))
            (+ (cdr argument) (* count (length keys)))
            (let ((command (and keys (key-binding (vconcat keys))))) (and (symbolp command) command))))))

(defun edmacro-format-keys (macro &optional verbose)
  "Return MACRO in `kbd' notation: on one line if VERBOSE is 1, and with a line for each command if it is otherwise set."
  (let ((events (if (and (stringp macro) (not (multibyte-string-p macro))) (listify-key-sequence macro) (append macro nil)))
        (column 0)
        parts)
    (while events
      (let* ((next (edmacro--next-command events))
             (text (car next)))
        (setq events (nthcdr (nth 1 next) events))
        (cond ((memq verbose '(nil 1))
               (let ((breaks (and (not verbose) (> (+ column (length text)) 73))))
                 (when parts (push (if breaks "\n " " ") parts))
                 (setq column (+ (if breaks 1 column) (length text) 1))))
              (t (when parts (push "\n" parts))
                 (when (nth 2 next)
                   (setq text (format "%s%s;; %s" text (make-string (max 1 (- 3 (/ (length text) 8))) ?\t) (nth 2 next))))))
        (push text parts)))
    (apply #'concat (nreverse parts))))

(defun format-kbd-macro (&optional macro verbose)
  "Return MACRO, by default the last one, in `kbd' notation. VERBOSE names each command."
  (edmacro-format-keys (if macro (indirect-function macro) last-kbd-macro) verbose))

;;; Editing

(defvar-local edmacro--store nil "The function that is given the edited keys.")
(defvar-local edmacro--origin nil "The buffer that was current before the macro was edited.")

(defvar edmacro-mode-map (internal--keymap "C-c C-c edmacro-finish-edit")
  "The keymap of a macro that is being edited.")

(define-derived-mode edmacro-mode nil "Edit Macro"
  "The major mode for editing a keyboard macro in `kbd' notation. C-c C-c stores it.")

(defun edit-kbd-macro (keys &optional _argument _finish-hook store)
  "Edit the macro that KEYS run or that a symbol names; C-x e or RET means the last one.
STORE, if given, is called with the result in place of storing it."
  (interactive "kKeyboard macro to edit (C-x e, M-x or keys): \nP")
  (let* ((command (if (arrayp keys) (key-binding keys) keys))
         (name (if (eq command 'execute-extended-command) (read-command "Name of keyboard macro to edit: ") command))
         (last (memq name '(call-last-kbd-macro kmacro-call-macro kmacro-end-or-call-macro kmacro-end-and-call-macro newline)))
         (definition (if last (or last-kbd-macro "") (indirect-function name)))
         (item (kmacro-extract-lambda definition))
         (origin (current-buffer)))
    (unless (or item (arrayp definition)) (error "Not a keyboard macro: %s" name))
    (let ((text (edmacro-format-keys (if item (car item) definition) t)))
      (switch-to-buffer "*Edit Macro*")
      (edmacro-mode)
      (erase-buffer)
      (insert ";; Type C-c C-c to store these keys.\n\nMacro:\n\n")
      (save-excursion (insert text "\n")))
    (setq edmacro--origin origin
          edmacro--store (or store (lambda (new)
                                     (cond (last (setq last-kbd-macro new))
                                           (item (setcar item new))
                                           ((symbolp name) (fset name new))
                                           (t (global-set-key keys new))))))))

(defun edit-last-kbd-macro (&optional argument)
  "Edit the last keyboard macro."
  (interactive "P")
  (edit-kbd-macro 'call-last-kbd-macro argument))

(defalias 'kmacro-edit-macro #'edit-last-kbd-macro)
(defalias 'kmacro-edit-macro-repeat #'edit-last-kbd-macro)

(defun edit-named-kbd-macro (&optional argument)
  "Edit a keyboard macro that has a name."
  (interactive "P")
  (edit-kbd-macro 'execute-extended-command argument))

(defun edmacro-finish-edit ()
  "Store the keys after the line \"Macro:\", and go back to the earlier buffer."
  (interactive)
  (unless edmacro--store (error "This command is valid only in buffers created by `edit-kbd-macro'"))
  (goto-char (point-min))
  (re-search-forward "^Macro:")
  (funcall edmacro--store (edmacro-parse-keys (buffer-substring-no-properties (point) (point-max))))
  (let ((origin edmacro--origin))
    (kill-buffer)
    (when (buffer-live-p origin) (switch-to-buffer origin))))

(provide 'edmacro)
