;;; button.el --- text that acts when pushed  -*- lexical-binding: t -*-

;; A button is an overlay, a position in text with the right properties, or a propertied string in a cons.
;; Its type is a symbol that holds the defaults, reached through the `category' property.

(defvar button-map '(keymap (follow-link . mouse-face) (mouse-2 . push-button) (?\r . push-button)) "The keys on a button.")
(defvar button-buffer-map '(keymap (backtab . backward-button) (?\e keymap (?\t . backward-button)) (?\t . forward-button))
  "The keys that move between buttons.")

(define-minor-mode button-mode
  "Let TAB move between buttons."
  :keymap button-buffer-map)

(put 'button 'button-category-symbol 'default-button)
(put 'default-button 'face 'button)
(put 'default-button 'mouse-face 'highlight)
(put 'default-button 'keymap button-map)
(put 'default-button 'type 'button)
(put 'default-button 'action 'ignore)
(put 'default-button 'help-echo "mouse-2, RET: Push this button")
(put 'default-button 'evaporate t)
(put 'default-button 'rear-nonsticky t)

(defun button-category-symbol (type)
  "Return the symbol that holds the defaults of TYPE."
  (or (get type 'button-category-symbol) (error "Unknown button type `%s'" type)))

(defun define-button-type (name &rest properties)
  "Make NAME a type of button with the default PROPERTIES, and those of its `:supertype'."
  (declare (indent defun))
  (let* ((parent (or (plist-get properties 'supertype) (plist-get properties :supertype) 'button))
         (defaults (make-symbol (format "%s-button" name))))
    (setplist defaults (copy-sequence (symbol-plist (button-category-symbol parent))))
    (put name 'button-category-symbol defaults)
    (put defaults 'type name)
    (while properties
      (let ((property (pop properties)))
        (put defaults (if (eq property :supertype) 'supertype property) (pop properties))))
    (unless (get defaults 'supertype) (put defaults 'supertype 'button))
    name))

(defun button-type-put (type property value)
  "Make VALUE the default of PROPERTY for buttons of TYPE."
  (put (button-category-symbol type) property value))

(defun button-type-get (type property)
  "Return the default of PROPERTY for buttons of TYPE."
  (get (button-category-symbol type) property))

(defun button-type-subtype-p (type ancestor)
  "Return non-nil if TYPE is ANCESTOR or derives from it."
  (while (and type (not (eq type ancestor))) (setq type (button-type-get type 'supertype)))
  (eq type ancestor))

(defun button-start (button)
  "Return the position where BUTTON starts."
  (if (overlayp button) (overlay-start button) (or (previous-single-property-change (1+ button) 'button) (point-min))))

(defun button-end (button)
  "Return the position where BUTTON ends."
  (if (overlayp button) (overlay-end button) (or (next-single-property-change button 'button) (point-max))))

(defun button-get (button property)
  "Return the PROPERTY of BUTTON."
  (cond ((overlayp button) (overlay-get button property))
        ((stringp (car-safe button)) (get-text-property (cdr button) property (car button)))
        ((markerp button) (get-text-property button property (marker-buffer button)))
        ((integerp button) (get-text-property button property))))

(defun button--setting (property value)
  "Return the list of the property and value that store VALUE under PROPERTY."
  (pcase property
    ((or 'type :type) (list 'category (button-category-symbol value)))
    ('category (error "Button `category' property may not be set directly"))
    (_ (list property value))))

(defun button-put (button property value)
  "Set the PROPERTY of BUTTON to VALUE."
  (pcase-let ((`(,property ,value) (button--setting property value)))
    (cond ((overlayp button) (overlay-put button property value))
          ((consp button) (put-text-property 0 (length (car button)) property value (car button)))
          (t (put-text-property (button-start button) (button-end button) property value)))))

(defun button-label (button)
  "Return the text of BUTTON."
  (if (consp button) (substring-no-properties (car button)) (buffer-substring-no-properties (button-start button) (button-end button))))

(defun button-type (button)
  "Return the type of BUTTON."
  (button-get button 'type))

(defun button-has-type-p (button type)
  "Return non-nil if the type of BUTTON is TYPE or derives from it."
  (button-type-subtype-p (button-type button) type))

(defun button-activate (button &optional by-mouse)
  "Do the `action' of BUTTON, or its `mouse-action' if BY-MOUSE and it has one."
  (let ((action (or (and by-mouse (button-get button 'mouse-action)) (button-get button 'action))))
    (if (not (markerp action))
        (funcall action (or (button-get button 'button-data) button))
      (save-selected-window
        (select-window (display-buffer (marker-buffer action)))
        (goto-char action)
        (recenter 0)))))

(defun make-button (start end &rest properties)
  "Make the text from START to END a button with PROPERTIES, and return its overlay."
  (let ((button (make-overlay start end nil t)))
    (while properties (button-put button (pop properties) (pop properties)))
    (overlay-put button 'button button)
    (unless (overlay-get button 'category) (overlay-put button 'category 'default-button))
    button))

(defun make-text-button (start end &rest properties)
  "Make the text from START to END a button with PROPERTIES, and return START.
If START is a string, return a copy that is a button."
  (let ((string (and (stringp start) (copy-sequence start)))
        settings)
    (while properties (setq settings (nconc settings (button--setting (pop properties) (pop properties)))))
    (unless (plist-member settings 'category) (setq settings `(category default-button ,@settings)))
    (add-text-properties (if string 0 start) (if string (length string) end) `(button ,(list t) ,@settings) string)
    (or string start)))

(defun button--insert (maker label properties)
  (let ((start (point)))
    (insert label)
    (apply maker start (point) properties)))

(defun insert-button (label &rest properties)
  "Insert LABEL as a button with PROPERTIES, and return its overlay."
  (button--insert #'make-button label properties))

(defun insert-text-button (label &rest properties)
  "Insert LABEL as a button made of text PROPERTIES, and return its position."
  (button--insert #'make-text-button label properties))

(defun button-buttonize (string action &optional data)
  "Return STRING as a button that calls ACTION with DATA."
  (propertize string 'face 'button 'button t 'follow-link t 'category t 'button-data data 'keymap button-map 'action action))

(defun button-at (position)
  "Return the button at POSITION, or nil."
  (let ((button (get-char-property position 'button)))
    (and button (get-char-property position 'category) (if (overlayp button) button (copy-marker position t)))))

(defun next-button (position &optional including)
  "Return the first button after POSITION, or the one at it if INCLUDING."
  (let (found)
    (while (and (not (setq found (and including (< position (point-max)) (button-at position)))) (< position (point-max)))
      (setq position (next-single-char-property-change position 'button) including t))
    found))

(defun previous-button (position &optional including)
  "Return the last button before POSITION, or the one at it if INCLUDING."
  (let ((found (button-at position)))
    (when (and found (not including)) (setq position (button-start found) found nil))
    (while (and (not found) (> position (point-min)))
      (unless (setq found (button-at (1- position))) (setq position (previous-single-char-property-change position 'button))))
    found))

(defun push-button (&optional position by-mouse)
  "Do the action of the button at POSITION or point, and return t if there is one.  BY-MOUSE is as in `button-activate'."
  (interactive)
  (let ((button (button-at (or position (point)))))
    (when button (button-activate button by-mouse) t)))

(defun forward-button (count &optional wrap show-help no-error)
  "Go forward COUNT buttons, or back if it is negative, and return the last.
WRAP continues from the other end.  SHOW-HELP shows its help.  NO-ERROR returns nil if there is none."
  (interactive "p\nd\nd")
  (let ((step (if (< count 0) #'previous-button #'next-button))
        (left (abs count))
        (button (if (= count 0) (button-at (point)) t))
        first)
    (when (and (= count 0) button) (goto-char (button-start button)))
    (while (and button (> left 0))
      (setq button (or (funcall step (point)) (and wrap (funcall step (if (< count 0) (point-max) (point-min)) t))))
      (when button
        (goto-char (button-start button))
        (cond ((not (button-get button 'skip)) (setq left (1- left) first nil))
              ((eq first (point)) (setq button nil))
              ((not first) (setq first (point))))))
    (if (not button)
        (unless no-error (user-error (if wrap "No buttons!" "No more buttons")))
      (let ((help (and show-help (button-get button 'help-echo))))
        (when (functionp help) (setq help (funcall help (selected-window) (if (overlayp button) button (current-buffer)) (point))))
        (when help (message "%s" (eval help t))))
      button)))

(defun backward-button (count &optional wrap show-help no-error)
  "Go back COUNT buttons.  WRAP, SHOW-HELP and NO-ERROR are as in `forward-button'."
  (interactive "p\nd\nd")
  (forward-button (- count) wrap show-help no-error))

(provide 'button)
