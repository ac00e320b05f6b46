;;; option-items.el --- the options and faces of a customization buffer  -*- lexical-binding: t -*-

;; An item is (KIND . PLIST), with a :name, the :node that edits its value, and whether it is :shown and :edited.

(defvar-local option-items--all nil "The items of this buffer.")

(defconst option-items--face-type
  (let ((flag '(choice (const :tag "Off" nil) (const :tag "On" t) sexp)))
    `(set :format "%v" :pairs t :brief t
          ,@(mapcar (pcase-lambda (`(,attribute ,tag ,type . ,parts))
                      `(list :inline t :format "%v" (const :format "" ,attribute) (,type :tag ,tag ,@parts)))
                    `((:family "Font Family" string) (:foundry "Font Foundry" string) (:width "Width" symbol :value normal)
                      (:height "Height" sexp :value 1.0) (:weight "Weight" symbol :value normal) (:slant "Slant" symbol :value normal)
                      (:underline "Underline" ,@flag) (:overline "Overline" ,@flag) (:strike-through "Strike-through" ,@flag)
                      (:box "Box around text" ,@flag) (:inverse-video "Inverse-video" ,@flag) (:foreground "Foreground" color)
                      (:distant-foreground "Distant Foreground" color) (:background "Background" color) (:stipple "Stipple" sexp)
                      (:extend "Extend" ,@flag) (:inherit "Inherit" sexp))))))

(defun option-items--face-p (item) (eq (car item) 'custom-face))

(defun option-items--property (item stage)
  "Return the property that holds ITEM's setting at STAGE: `customized' or `saved'."
  (intern (format "%s-%s" stage (if (option-items--face-p item) "face" "value"))))

(defun option-items--value (item)
  (let ((name (widget-get item :name)))
    (if (option-items--face-p item)
        (mapcan (lambda (pair)
                  (let ((value (face-attribute name (car pair))))
                    (unless (eq value 'unspecified) (list (car pair) value))))
                (face-all-attributes name))
      (and (default-boundp name) (funcall (or (get name 'custom-get) #'default-value) name)))))

(defun option-items--state (item)
  (let* ((name (widget-get item :name))
         (face (option-items--face-p item))
         (holds (lambda (property)
                  (or face (ignore-errors (equal (eval (car (get name property)) t) (option-items--value item))))))
         (stage (seq-find (lambda (stage) (get name (option-items--property item stage))) '(customized saved))))
    (cond ((widget-get item :edited) 'edited)
          (stage (if (funcall holds (option-items--property item stage)) stage 'changed))
          ((not (or face (get name 'standard-value))) 'rogue)
          ((funcall holds 'standard-value) 'standard)
          (t 'changed))))

(defconst option-items--states
  '((edited "EDITED, and not yet set." "something in this group has been edited but not set.")
    (customized "SET for current session only." "something in this group has been set but not saved.")
    (changed "CHANGED outside Customize." "something in this group has been changed outside customize.")
    (saved "SAVED and set." "something in this group has been set and saved.")
    (rogue "NO CUSTOMIZATION DATA; not intended to be customized." "something in this group is not an option.")
    (standard "STANDARD." "visible group members are all at standard values."))
  "Each state, most pressing first, with its words for a setting and for a group.")

(defun option-items--load (item &optional as-lisp)
  "Give ITEM an editor for its present value: one field of Lisp if AS-LISP, or if the value is not of its type."
  (let* ((value (option-items--value item))
         (type (widget-convert (if (option-items--face-p item) option-items--face-type
                                 (or (get (widget-get item :name) 'custom-type) 'sexp))))
         (fits (or (option-items--face-p item) (and (widget-get type :match) (widget-apply type :match value)))))
    (widget-put item :edited nil)
    (widget-put item :lisp (cond ((not fits) 'mismatch) (as-lisp 'asked)))
    (widget-put item :node
                (if (widget-get item :lisp)
                    (list 'sexp :format "%v" :text (let (print-length print-level) (prin1-to-string (custom-quote value))))
                  (option-nodes--make type (list value))))))

(defun option-items--make (name kind alone)
  "Return an item for the setting NAME of KIND.  One at its standard value starts hidden, unless it is ALONE."
  (let ((item (list kind :name name :more alone)))
    (unless (eq kind 'custom-group)
      (option-items--load item)
      (widget-put item :shown (or alone (featurep 'xemacs) (not (eq (option-items--state item) 'standard)))))
    item))

;;; Setting, saving and resetting

(defun option-items--edited-value (item)
  (let ((value (car (option-nodes--values (widget-get item :node)))))
    (cond ((option-items--face-p item) (apply #'set-face-attribute (make-face 'option-form--trial) nil value) value)
          ((not (widget-get item :lisp)) value)
          ((eq (car-safe value) 'quote) (cadr value))
          ((macroexp-const-p value) value)
          (t (error "The field of %s must hold a constant" (widget-get item :name))))))

(defun option-items--back-up (item)
  (unless (option-items--face-p item) (put (widget-get item :name) 'backup-value (list (option-items--value item)))))

(defun option-items--set (items)
  "Give ITEMS the values that they show.  If one is invalid, none is set."
  (cl-mapc (lambda (item value)
             (option-items--back-up item)
             (if (option-items--face-p item)
                 (face-spec-set (widget-get item :name) `((t ,value)) 'customized-face)
               (customize-set-variable (widget-get item :name) value))
             (option-items--load item))
           items (mapcar #'option-items--edited-value items)))

(defun option-items--save (items)
  (option-items--set items)
  (dolist (item items)
    (let ((name (widget-get item :name)) (unsaved (option-items--property item 'customized)))
      (put name (option-items--property item 'saved) (get name unsaved))
      (put name unsaved nil)
      (unless (option-items--face-p item) (put name 'saved-variable-comment (get name 'variable-comment)))))
  (custom-save-all))

(defun option-items--reset (items &optional erase)
  "Return ITEMS to their saved values, or else their standard ones.  With ERASE, forget the saved ones first."
  (let (erased)
    (dolist (item items)
      (let ((name (widget-get item :name)) (saved (option-items--property item 'saved)))
        (option-items--back-up item)
        (put name (option-items--property item 'customized) nil)
        (when (and erase (get name saved)) (setq erased t) (put name saved nil))
        (cond ((option-items--face-p item) (face-spec-set name nil 'reset))
              ((or (get name saved) (get name 'standard-value)) (custom-reevaluate-setting name)))
        (option-items--load item)))
    (when erased (custom-save-all))))

(defun option-items--in (&rest states)
  "Return this buffer's settings that are shown and in one of STATES."
  (unless option-form--draw (user-error "Not in a customization buffer"))
  (seq-filter (lambda (item) (and (widget-get item :shown) (memq (option-items--state item) states))) option-items--all))

(defun Custom-set (&rest _)
  "Give the edited options and faces their new values.  If one is invalid, none is set."
  (interactive)
  (option-items--set (option-items--in 'edited))
  (option-form--redraw))

(defun Custom-save (&rest _)
  "Set the edited options and faces, and save all that differ from their saved or standard values."
  (interactive)
  (option-items--save (option-items--in 'edited 'customized 'changed 'rogue))
  (option-form--redraw))

(defun Custom-reset-current (&rest _)
  "Discard the edits in this buffer."
  (interactive)
  (mapc #'option-items--load (option-items--in 'edited 'changed))
  (option-form--redraw))

(defun Custom-reset-saved (&rest _)
  "Return this buffer's settings to their saved values, or else their standard ones."
  (interactive)
  (option-items--reset (option-items--in 'edited 'customized 'changed))
  (option-form--redraw))

(defun Custom-reset-standard (&rest _)
  "Return this buffer's settings to their standard values, and forget their saved ones."
  (interactive)
  (option-items--reset (option-items--in 'edited 'customized 'changed 'saved) t)
  (option-form--redraw))

(defun option-items--menu (title items)
  "Offer what can be done to ITEMS together, and do it."
  (let* ((states (mapcar #'option-items--state items))
         (item (and (not (cdr items)) (not (option-items--face-p (car items))) (car items)))
         (name (widget-get item :name))
         (offer (lambda (action &rest when) (and (seq-intersection states when) action))))
    (funcall
     (option-form--choose
      title
      `(("Set for Current Session" . ,(funcall offer (lambda () (option-items--set items)) 'edited))
        ("Save for Future Sessions" . ,(funcall offer (lambda () (option-items--save items)) 'edited 'customized 'changed 'rogue))
        ("Undo Edits" . ,(funcall offer (lambda () (mapc #'option-items--load items)) 'edited 'changed))
        ("Revert This Session's Customization" . ,(funcall offer (lambda () (option-items--reset items)) 'edited 'customized 'changed))
        ("Erase Customization" . ,(funcall offer (lambda () (option-items--reset items t)) 'edited 'customized 'changed 'saved))
        ("Set to Backup Value"
         . ,(and item (get name 'backup-value)
                 (lambda ()
                   (let ((value (car (get name 'backup-value))))
                     (option-items--back-up item)
                     (customize-set-variable name value)
                     (option-items--load item)))))
        ("Add Comment" . ,(and item (lambda () (put name 'variable-comment (read-string "Comment: ")))))
        ("Show Current Value" . ,(and item (widget-get item :lisp) (lambda () (option-items--load item))))
        ("Show Saved Lisp Expression" . ,(and item (not (widget-get item :lisp)) (lambda () (option-items--load item t)))))))))

;;; Drawing

(defun option-items--state-text (item)
  (concat (cadr (assq (option-items--state item) option-items--states))
          (pcase (widget-get item :lisp) ('mismatch " (mismatch)") ('asked " (lisp)"))))

(defun option-items--note-edit (item)
  "Mark ITEM as edited.  Only its state line changes, since the user may be typing."
  (unless (widget-get item :edited)
    (widget-put item :edited t)
    (let ((inhibit-read-only t) (inhibit-modification-hooks t) (buffer-undo-list t))
      (save-excursion
        (goto-char (widget-get item :state-start))
        (delete-region (point) (line-end-position))
        (option-form--text (option-items--state-text item))))))

(defun option-items--switch (item property on off)
  (option-form--changer (if (widget-get item property) on off) (lambda () (widget-put item property (not (widget-get item property))))))

(defun option-items--draw-state (item)
  (option-form--text "   ")
  (option-form--changer "[ State ]" (lambda () (option-items--menu "Operation" (list item))))
  (option-form--text ": ")
  (widget-put item :state-start (point-marker))
  (option-form--text (option-items--state-text item) "\n"))

(defun option-items--draw-documentation (item text)
  (let ((lines (split-string (or text "Not documented.") "\n")))
    (option-form--text "   " (car lines))
    (when (cdr lines)
      (option-form--text " ")
      (option-items--switch item :more "Hide" "More")
      (when (widget-get item :more) (dolist (line (cdr lines)) (option-form--text "\n   " line))))
    (option-form--text "\n")))

(defun option-items--draw-option (item title)
  (let ((name (widget-get item :name)) (node (widget-get item :node)))
    (option-items--switch item :shown "Hide" "Show Value")
    (if (not (widget-get item :shown)) (option-form--text " " title " \n")
      (option-form--text " " (if (widget-get item :lisp) (symbol-name name) title) (if (option-nodes--compound-p node) ":\n" ": "))
      (option-nodes--draw node 0)
      (option-items--draw-state item))
    (option-items--draw-documentation item (documentation-property name 'variable-documentation))
    (when (and (widget-get item :shown) (get name 'variable-comment)) (option-form--text "Comment: " (get name 'variable-comment) "\n"))))

(defun option-items--draw-face (item title)
  (let ((name (widget-get item :name)) (node (widget-get item :node)))
    (option-items--switch item :shown "Hide" "Show")
    (option-form--text " ")
    (option-form--button (format "[%s%s]" title (if (string-suffix-p "face" title t) "" " face")) (lambda () (customize-face name)))
    (option-form--text ":" (propertize "[sample]" 'face name) "\n")
    (when (widget-get item :shown) (option-items--draw-state item))
    (option-items--draw-documentation item (face-documentation name))
    (when (widget-get item :shown)
      (option-nodes--draw node 3)
      (option-form--text "   ")
      (option-items--switch node :brief "Show All Attributes" "Hide Unused Attributes")
      (option-form--text "\n"))))

(defun option-items--draw (item)
  "Insert the option or face ITEM."
  (let ((option-form--on-edit (lambda () (option-items--note-edit item))))
    (funcall (if (option-items--face-p item) #'option-items--draw-face #'option-items--draw-option)
             item (custom-unlispify-tag-name (widget-get item :name)))))
