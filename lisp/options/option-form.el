;;; option-form.el --- the fields and buttons of a customization buffer  -*- lexical-binding: t -*-

;; The buffer is a picture of data.  A button changes the data, and the whole buffer is drawn again.

(defvar-local option-form--draw nil "The function that inserts this buffer's text.")
(defvar-local option-form--fields nil "An overlay for each field, which includes the character after it.")
(defvar-local option-form--stops nil "Markers at the fields and buttons, last first.")
(defvar option-form--on-edit #'ignore "What to call when a field or value that is being drawn is later edited.")

(defun option-form--keymap (&rest bindings)
  (let ((map (make-sparse-keymap)))
    (setq bindings (append bindings '("\t" widget-forward [backtab] widget-backward [S-tab] widget-backward
                                      "\C-c\C-c" Custom-set "\C-x\C-s" Custom-save)))
    (while bindings (define-key map (pop bindings) (pop bindings)))
    map))

(defvar custom-mode-map
  (option-form--keymap [remap self-insert-command] 'Custom-no-edit "\r" 'Custom-newline "\e\t" 'widget-backward
                       "n" 'widget-forward "p" 'widget-backward "q" 'Custom-buffer-done "u" 'Custom-goto-parent
                       " " 'scroll-up-command "\d" 'scroll-down-command)
  "Keys of customization buffers, outside fields.")

(defvar custom-field-keymap
  (option-form--keymap "\r" 'widget-field-activate "\e\t" 'widget-complete "\C-k" 'widget-kill-line "\C-e" 'widget-end-of-line)
  "Keys in the fields of customization buffers.")

(define-derived-mode Custom-mode nil "Custom"
  "Major mode for editing options and faces in fields."
  (use-local-map custom-mode-map)
  (when (featurep 'xemacs) (setq major-mode 'custom-mode))
  (add-hook 'after-change-functions #'option-form--note-edit nil t))

;;; Drawing

(defun option-form--text (&rest strings)
  (insert (propertize (apply #'concat strings) 'read-only t 'front-sticky '(read-only) 'rear-nonsticky t)))

(defun option-form--button (label action)
  "Insert the button LABEL, which calls ACTION."
  (push (point-marker) option-form--stops)
  (option-form--text (propertize label 'option-form--action action)))

(defun option-form--changer (label change)
  "Insert the button LABEL, which calls CHANGE and then draws the buffer again."
  (option-form--button label (lambda () (funcall change) (option-form--redraw))))

(defun option-form--field (node &optional after)
  "Insert a field for the :text of NODE, and then AFTER or a newline."
  (let ((start (point)))
    (push (point-marker) option-form--stops)
    (insert (widget-get node :text) (propertize (or after "\n") 'read-only t 'rear-nonsticky t))
    (let ((field (make-overlay start (point))))
      (overlay-put field 'local-map custom-field-keymap)
      (overlay-put field 'option-form--node node)
      (overlay-put field 'option-form--on-edit option-form--on-edit)
      (push field option-form--fields))))

(defun option-form--redraw ()
  (let ((inhibit-read-only t) (inhibit-modification-hooks t) (position (point)))
    (mapc #'delete-overlay option-form--fields)
    (dolist (stop option-form--stops) (set-marker stop nil))
    (setq option-form--fields nil option-form--stops nil)
    (erase-buffer)
    (funcall option-form--draw)
    (goto-char position))
  (setq buffer-undo-list nil)
  (set-buffer-modified-p nil))

(defun option-form--open (name draw)
  "Switch to the customization buffer NAME, whose text DRAW inserts."
  (when (get-buffer name) (kill-buffer name))
  (switch-to-buffer (get-buffer-create name))
  (Custom-mode)
  (setq option-form--draw draw)
  (option-form--redraw)
  (ignore (goto-char (point-min))))

(defun option-form--field-at (position)
  (seq-find (lambda (overlay) (overlay-get overlay 'option-form--node)) (overlays-at position)))

(defun option-form--note-edit (start &rest _)
  (let ((field (option-form--field-at start)))
    (when field
      (widget-put (overlay-get field 'option-form--node) :text
                  (buffer-substring-no-properties (overlay-start field) (1- (overlay-end field))))
      (funcall (overlay-get field 'option-form--on-edit)))))

(defun option-form--choose (title choices)
  "Have the user pick by its digit one of CHOICES, each (LABEL . VALUE), and return the value.  One of nil is not on offer."
  (let* ((index -1)
         (keyed (mapcar (lambda (choice) (cons (+ ?0 (setq index (1+ index))) choice)) choices))
         (prompt (format "%s (%s): " title (mapconcat (lambda (row) (format "%c = %s" (car row) (cadr row)))
                                                      (seq-filter #'cddr keyed) ", ")))
         (key (read-event prompt)))
    (or (cddr (assq key keyed)) (if (eq key ?\C-g) (keyboard-quit) (error "Invalid choice: %s" (single-key-description key))))))

;;; Commands

(defun widget-button-press (position &optional _event)
  "Press the button at POSITION."
  (interactive "d")
  (funcall (or (get-text-property position 'option-form--action) (user-error "No button here"))))

(defun Custom-no-edit (_position &optional _event)
  "Refuse to edit the text outside fields."
  (interactive "d")
  (error "You can't edit this part of the Custom buffer"))

(defun Custom-newline (position &optional _event)
  "Press the button at POSITION, or else a group's link at the start of its line."
  (interactive "d")
  (funcall (or (get-text-property position 'option-form--action) (get-text-property (line-beginning-position) 'option-form--action)
               (Custom-no-edit position))))

(defun Custom-buffer-done (&rest _)
  "Leave this customization buffer."
  (interactive)
  (quit-window))

(defun option-form--this-field ()
  (or (option-form--field-at (point)) (error "Not in an editable field")))

(defun widget-field-activate (_position &optional _event)
  "Finish with the field at point: do what it is for, if it has an action, and otherwise move on."
  (interactive "d")
  (let ((action (widget-get (overlay-get (option-form--this-field) 'option-form--node) :activate)))
    (if action (funcall action) (widget-forward 1))))

(defun widget-end-of-line ()
  "Move to the end of the line or of the field, whichever comes first."
  (interactive)
  (goto-char (min (line-end-position) (1- (overlay-end (option-form--this-field))))))

(defun widget-kill-line ()
  "Kill to the end of the line or of the field, whichever comes first."
  (interactive)
  (kill-region (point) (min (max (1+ (point)) (line-end-position)) (1- (overlay-end (option-form--this-field))))))

(defun widget-forward (count)
  "Move over COUNT fields or buttons, wrapping around the buffer."
  (interactive "p")
  (unless option-form--stops (error "No buttons or fields found"))
  (let ((stops (if (< count 0) option-form--stops (reverse option-form--stops))))
    (dotimes (_ (abs count))
      (let* ((inside (or (option-form--field-at (point)) (get-text-property (point) 'option-form--action)))
             (here (if inside (seq-find (lambda (stop) (<= stop (point))) option-form--stops) (point)))
             (past (if (< count 0) #'< #'>)))
        (goto-char (or (seq-find (lambda (stop) (funcall past stop here)) stops) (car stops)))))))

(defun widget-backward (count)
  "Move back over COUNT fields or buttons."
  (interactive "p")
  (widget-forward (- count)))

(defun widget-complete ()
  "Complete the file name or symbol that ends at point in a field."
  (interactive)
  (let* ((field (option-form--this-field))
         (kind (option-nodes--inherited (overlay-get field 'option-form--node)
                                        '((file . file) (directory . file) (function . fboundp) (variable . boundp) (face . facep))))
         (limit (overlay-start field))
         (start (save-excursion (skip-chars-backward (if (eq kind 'file) "^/" "^ \t\n()'\"") limit) (point)))
         (prefix (buffer-substring-no-properties start (point)))
         (match (if (eq kind 'file)
                    (file-name-completion prefix (expand-file-name (buffer-substring-no-properties limit start)))
                  (try-completion prefix obarray kind))))
    (if (stringp match) (insert (substring match (length prefix)))
      (message (if match "Sole completion" "No match")))))
