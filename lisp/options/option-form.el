;;; option-form.el --- the fields and buttons of a customization buffer  -*- lexical-binding: t -*-

;; An entry is a plist: :name, :kind, the spans :field and :state, and :shown, the field's text before any edit.
;; A span is a pair of markers that grows with what is typed in it.
(defvar-local option-form--entries nil)
(defvar-local option-form--stops nil "Markers at the fields and buttons, last first.")

(defvar custom-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map "\t" 'widget-forward)
    (define-key map [backtab] 'widget-backward)
    (define-key map "\e\t" 'widget-complete)
    (define-key map "\r" 'Custom-newline)
    (define-key map "\C-c\C-c" 'Custom-set)
    (define-key map "\C-x\C-s" 'Custom-save)
    map)
  "Keys of customization buffers.")

(define-derived-mode Custom-mode nil "Custom"
  "Major mode for editing options and faces in fields."
  (use-local-map custom-mode-map))

(defun option-form--text (&rest strings)
  (insert (propertize (apply #'concat strings) 'read-only t 'rear-nonsticky t)))

(defun option-form--button (label &rest call)
  (push (point-marker) option-form--stops)
  (option-form--text (propertize (concat "[" label "]") 'option-form--call call) " "))

(defun option-form--span ()
  "End the line, and return an empty span before its newline."
  (option-form--text "\n")
  (cons (copy-marker (1- (point))) (copy-marker (1- (point)) t)))

(defun option-form--fill (span text)
  (let ((inhibit-read-only t))
    (save-excursion
      (delete-region (car span) (cdr span))
      (goto-char (car span))
      (insert text))))

(defun option-form--field-text (entry)
  (let ((span (plist-get entry :field))) (buffer-substring-no-properties (car span) (cdr span))))

(defun option-form--entry-at-point ()
  (seq-find (lambda (entry) (let ((span (plist-get entry :field))) (<= (car span) (point) (cdr span))))
            option-form--entries))

(defun option-form--face-p (entry) (eq (plist-get entry :kind) 'custom-face))

(defun option-form--string-p (entry)
  "Whether ENTRY's field holds bare text rather than Lisp syntax."
  (let ((type (get (plist-get entry :name) 'custom-type)))
    (and (not (option-form--face-p entry)) (memq (or (car-safe type) type) '(string regexp file directory)))))

(defun option-form--value (entry)
  (let ((name (plist-get entry :name)))
    (if (option-form--face-p entry)
        (mapcan (lambda (pair)
                  (let ((value (face-attribute name (car pair))))
                    (unless (eq value 'unspecified) (list (car pair) value))))
                (face-all-attributes name))
      (and (default-boundp name) (funcall (or (get name 'custom-get) #'default-value) name)))))

(defun option-form--state (entry)
  (let* ((name (plist-get entry :name))
         (face (option-form--face-p entry))
         (holds (lambda (property)
                  (and (get name property)
                       (or face (ignore-errors (equal (eval (car (get name property)) t) (option-form--value entry))))))))
    (cond ((funcall holds (if face 'customized-face 'customized-value)) "SET for current session only.")
          ((funcall holds (if face 'saved-face 'saved-value)) "SAVED and set.")
          ((or face (funcall holds 'standard-value)) "STANDARD.")
          (t "CHANGED outside Customize."))))

(defun option-form--refresh (entry)
  (let* ((value (option-form--value entry))
         (text (if (and (stringp value) (option-form--string-p entry)) value
                 (let (print-length print-level) (prin1-to-string value)))))
    (unless (equal text (option-form--field-text entry)) (option-form--fill (plist-get entry :field) text))
    (plist-put entry :shown text)
    (option-form--fill (plist-get entry :state) (propertize (option-form--state entry) 'read-only t))))

(defun option-form--insert-entry (name kind label documentation)
  (option-form--text label ": ")
  (let ((entry (list :name name :kind kind :shown nil :field (option-form--span) :state nil)))
    (push (car (plist-get entry :field)) option-form--stops)
    (option-form--text "   State: ")
    (plist-put entry :state (option-form--span))
    (option-form--text "   " (string-replace "\n" "\n   " (or documentation "")) "\n\n")
    (option-form--refresh entry)
    (push entry option-form--entries)))

(defun option-form--parse (entry)
  "Return the value in ENTRY's field, which is read but never evaluated."
  (let* ((name (plist-get entry :name))
         (text (option-form--field-text entry))
         (parsed (if (option-form--string-p entry) (cons text (length text))
                   (condition-case nil (read-from-string text) (error nil))))
         (value (car parsed))
         (type (get name 'custom-type)))
    (unless (and parsed (string-blank-p (substring text (cdr parsed))))
      (user-error "The field of %s must hold one Lisp value" name))
    (if (option-form--face-p entry)
        (apply #'set-face-attribute (make-face 'option-form--trial) nil value)
      (when (and type (not (widget-apply (widget-convert type) :match value)))
        (user-error "Value %S does not match the type %S of %s" value type name)))
    value))

(defun option-form--store (entry value)
  (let ((name (plist-get entry :name)))
    (if (option-form--face-p entry)
        (face-spec-set name (list (list t value)) 'customized-face)
      (customize-set-variable name value))
    (option-form--refresh entry)))

(defun option-form--entries ()
  (unless (derived-mode-p 'Custom-mode) (user-error "Not in a customization buffer"))
  (reverse option-form--entries))

(defun Custom-set (&rest _)
  "Give the edited options and faces their new values.  If one is invalid, none is set."
  (interactive)
  (dolist (edit (mapcan (lambda (entry)
                          (unless (equal (option-form--field-text entry) (plist-get entry :shown))
                            (list (list entry (option-form--parse entry)))))
                        (option-form--entries)))
    (apply #'option-form--store edit)))

(defun Custom-save (&rest _)
  "Set the edited options and faces, and save all that this buffer shows as set."
  (interactive)
  (Custom-set)
  (dolist (entry option-form--entries)
    (let ((name (plist-get entry :name)))
      (cond ((not (option-form--face-p entry))
             (when (get name 'customized-value) (customize-save-variable name (option-form--value entry))))
            ((get name 'customized-face)
             (custom-set-faces (list name (get name 'customized-face)))
             (put name 'customized-face nil)
             (custom-save-all))))
    (option-form--refresh entry)))

(defun Custom-reset-current (&rest _)
  "Discard the edits in this buffer's fields."
  (interactive)
  (mapc #'option-form--refresh (option-form--entries)))

(defun option-form--reset (erase)
  (let (erased)
    (dolist (entry (option-form--entries))
      (let* ((name (plist-get entry :name))
             (face (option-form--face-p entry))
             (saved (if face 'saved-face 'saved-value)))
        (put name (if face 'customized-face 'customized-value) nil)
        (when (and erase (get name saved))
          (put name saved nil)
          (setq erased t))
        (cond (face (face-spec-set name nil 'reset))
              ((or (get name saved) (get name 'standard-value)) (custom-reevaluate-setting name)))
        (option-form--refresh entry)))
    (when erased (custom-save-all))))

(defun Custom-reset-saved (&rest _)
  "Return this buffer's settings to their saved values, or else their standard ones."
  (interactive)
  (option-form--reset nil))

(defun Custom-reset-standard (&rest _)
  "Return this buffer's settings to their standard values, and forget their saved ones."
  (interactive)
  (option-form--reset t))

(defun Custom-buffer-done (&rest _)
  "Leave this customization buffer."
  (interactive)
  (quit-window))

(defun Custom-newline (position &optional _event)
  "Press the button at POSITION.  In a field, move on to the next field or button."
  (interactive "d")
  (let ((call (get-text-property position 'option-form--call)))
    (cond (call (apply call))
          ((option-form--entry-at-point) (widget-forward 1))
          (t (user-error "No button or field here")))))

(defun widget-forward (count)
  "Move over COUNT fields or buttons, wrapping around the buffer."
  (interactive "p")
  (unless option-form--stops (error "No buttons or fields found"))
  (let ((stops (if (< count 0) option-form--stops (reverse option-form--stops))))
    (dotimes (_ (abs count))
      (let* ((entry (option-form--entry-at-point))
             (here (if entry (car (plist-get entry :field)) (point))))
        (goto-char (or (seq-find (lambda (stop) (if (< count 0) (< stop here) (> stop here))) stops) (car stops)))))))

(defun widget-backward (count)
  "Move back over COUNT fields or buttons."
  (interactive "p")
  (widget-forward (- count)))

(defun widget-complete ()
  "Complete the file name or symbol that ends at point in a field."
  (interactive)
  (let* ((entry (or (option-form--entry-at-point) (error "Not in an editable field")))
         (type (get (plist-get entry :name) 'custom-type))
         (kind (or (car-safe type) type))
         (file (memq kind '(file directory)))
         (limit (car (plist-get entry :field)))
         (start (save-excursion (skip-chars-backward (if file "^/" "^ \t\n()'\"") limit) (point)))
         (prefix (buffer-substring-no-properties start (point)))
         (match (if file (file-name-completion prefix (expand-file-name (buffer-substring-no-properties limit start)))
                  (try-completion prefix obarray
                                  (cdr (assq kind '((function . fboundp) (variable . boundp) (face . facep))))))))
    (if (stringp match) (insert (substring match (length prefix)))
      (message (if match "Sole completion" "No match")))))
