;;; option-list.el --- all user options in one buffer  -*- lexical-binding: t -*-

(defun option-list--option-p (symbol)
  (let ((text (get symbol 'variable-documentation)))
    (and (or (get symbol 'standard-value) (memq symbol (bound-and-true-p xemacs--standard-options))
             (and (stringp text) (string-prefix-p "*" text))) (boundp symbol))))

(defun option-list--insert (option)
  (insert (propertize (format ";; %s:\n%S\n%s\n;;\n" option (default-value option)
                              (or (documentation-property option 'variable-documentation) ""))
                      'option-list--option option)))

(defun list-options ()
  "List the user options, with values and documentation, in *List Options*."
  (interactive)
  (with-current-buffer (get-buffer-create "*List Options*")
    (let ((inhibit-read-only t) options)
      (mapatoms (lambda (symbol) (when (option-list--option-p symbol) (push symbol options))))
      (erase-buffer)
      (mapc #'option-list--insert (sort options #'string<)))
    (goto-char (point-min))
    (Edit-options-mode)
    (display-buffer (current-buffer))
    nil))

(defun edit-options ()
  "List the user options, and select the list so that keys change them."
  (interactive)
  (list-options)
  (pop-to-buffer "*List Options*"))

(defvar Edit-options-mode-map
  (let ((map (make-sparse-keymap)))
    (dolist (key '(("s" . Edit-options-set) ("x" . Edit-options-toggle) ("1" . Edit-options-t) ("0" . Edit-options-nil)
                   ("n" . Edit-options-next) ("p" . Edit-options-previous)))
      (define-key map (car key) (cdr key)))
    map)
  "Keys of the list of options.")

(define-derived-mode Edit-options-mode nil "Options"
  "Major mode whose keys change the option at point."
  (setq buffer-read-only t))

(defun option-list--at-point ()
  (or (get-text-property (point) 'option-list--option) (user-error "No option here")))

(defun option-list--end () (next-single-property-change (point) 'option-list--option nil (point-max)))

(defun option-list--start () (previous-single-property-change (option-list--end) 'option-list--option nil (point-min)))

(defun option-list--store (value)
  (let ((option (option-list--at-point)) (start (option-list--start)) (inhibit-read-only t))
    (set-default option value)
    (delete-region start (option-list--end))
    (save-excursion (option-list--insert option))))

(defun Edit-options-set (value)
  "Give the option at point VALUE."
  (interactive "XNew value: ")
  (option-list--store value))

(defun Edit-options-toggle ()
  "Flip the option at point between nil and t."
  (interactive)
  (option-list--store (not (default-value (option-list--at-point)))))

(defun Edit-options-t () "Set the option at point to t." (interactive) (option-list--store t))

(defun Edit-options-nil () "Set the option at point to nil." (interactive) (option-list--store nil))

(defun Edit-options-next (count)
  "Move forward COUNT options."
  (interactive "p")
  (dotimes (_ (abs count))
    (if (> count 0) (goto-char (option-list--end))
      (goto-char (max (point-min) (if (eobp) (1- (point)) (1- (option-list--start)))))
      (goto-char (option-list--start)))))

(defun Edit-options-previous (count)
  "Move back COUNT options."
  (interactive "p")
  (Edit-options-next (- count)))
