;;; cus-edit.el --- commands that open customization buffers  -*- lexical-binding: t -*-

(defun custom-unlispify-tag-name (symbol)
  "Return the title under which SYMBOL is shown."
  (or (get symbol 'custom-tag) (capitalize (string-replace "-" " " (symbol-name symbol)))))

(defun cus-edit--open (name fill)
  (switch-to-buffer (get-buffer-create name))
  (let ((inhibit-read-only t))
    (erase-buffer)
    (Custom-mode)
    (funcall fill)
    (when (> (buffer-size) 0) (put-text-property 1 2 'front-sticky '(read-only))))
  (setq buffer-undo-list nil)
  (set-buffer-modified-p nil)
  (goto-char (point-min))
  nil)

(defun cus-edit--insert-item (name kind)
  (let ((title (custom-unlispify-tag-name name)))
    (cond ((eq kind 'custom-group)
           (option-form--button title #'customize-group name)
           (option-form--text ": " (get name 'group-documentation) "\n\n"))
          ((eq kind 'custom-face) (option-form--insert-entry name kind (concat title " face") (face-documentation name)))
          (t (option-form--insert-entry name kind title (documentation-property name 'variable-documentation))))))

(defun custom-buffer-create (items &optional name description)
  "Show ITEMS, a list of (SYMBOL KIND), in the customization buffer NAME, under DESCRIPTION."
  (cus-edit--open
   (or name "*Customization*")
   (lambda ()
     (option-form--text (or description "TAB moves between fields and buttons, and RET presses a button.") "\n\n")
     (dolist (item items) (cus-edit--insert-item (car item) (cadr item)))
     (dolist (button '(("Apply" Custom-set) ("Apply and Save" Custom-save) ("Undo Edits" Custom-reset-current)
                       ("Reset to Saved" Custom-reset-saved) ("Erase Customization" Custom-reset-standard)))
       (apply #'option-form--button button))
     (option-form--text "\n"))))

(defun cus-edit--group-p (symbol) (or (get symbol 'custom-group) (get symbol 'group-documentation)))

(defun cus-edit--collect (test)
  "Return the items (SYMBOL KIND) that satisfy TEST, a function of those two, in order of name."
  (let (items)
    (mapatoms (lambda (symbol)
                (dolist (kind (list (and (get symbol 'standard-value) 'custom-variable)
                                    (and (cus-edit--group-p symbol) 'custom-group)))
                  (when (and kind (funcall test symbol kind)) (push (list symbol kind) items)))))
    (dolist (face (remq 'option-form--trial (face-list)))
      (when (funcall test face 'custom-face) (push (list face 'custom-face) items)))
    (sort items (lambda (a b) (string< (car a) (car b))))))

(defun cus-edit--members (group)
  "Return GROUP's items.  The root also has the groups that belong to no other."
  (append (get group 'custom-group)
          (when (eq group 'emacs)
            (let* ((groups (cus-edit--collect (lambda (_ kind) (eq kind 'custom-group))))
                   (owned (apply #'append (mapcar (lambda (item) (get (car item) 'custom-group)) groups))))
              (seq-remove (lambda (item) (or (eq (car item) 'emacs) (member item owned))) groups)))))

(defun cus-edit--title (what symbol) (format "*Customize %s: %s*" what (custom-unlispify-tag-name symbol)))

(defun customize-option (option)
  "Edit OPTION in a customization buffer."
  (interactive (list (intern (completing-read "Customize variable: " obarray #'boundp t))))
  (unless option (error "No variable specified"))
  (let ((name (indirect-variable option)))
    (unless (boundp name) (error "Invalid variable %s" name))
    (custom-buffer-create `((,name custom-variable)) (cus-edit--title (if (featurep 'xemacs) "Variable" "Option") name))))

(defalias 'customize-variable #'customize-option)

(defun customize-face (&optional face _other-window)
  "Edit the attributes of FACE, a face or a list of them, by default all."
  (interactive (let ((name (completing-read "Customize face: " (face-list) nil t)))
                 (list (and (not (equal name "")) (intern name)))))
  (let ((faces (if (listp face) (or face (remq 'option-form--trial (face-list))) (list face))))
    (dolist (name faces) (unless (facep name) (error "Invalid face %S" name)))
    (custom-buffer-create (mapcar (lambda (name) (list name 'custom-face)) faces)
                          (if (cdr faces) "*Customize Faces*" (cus-edit--title "Face" (car faces))))))

(defun customize-group (&optional group _other-window)
  "Edit the members of GROUP, a symbol or its name, by default `emacs'."
  (interactive (list (completing-read "Customize group (default emacs): " obarray #'cus-edit--group-p t)))
  (let ((name (cond ((member group '(nil "")) 'emacs) ((stringp group) (intern group)) (t group))))
    (custom-buffer-create (cus-edit--members name) (cus-edit--title "Group" name) (get name 'group-documentation))))

(defun customize ()
  "Open the customization buffer of the root group."
  (interactive)
  (customize-group 'emacs))

(defun customize-apropos (pattern &optional type)
  "Edit the settings whose names match PATTERN, a regexp or a list of words.
TYPE may narrow them to `options', `faces' or `groups'."
  (interactive "sCustomize (regexp): ")
  (let ((regexp (if (listp pattern) (regexp-opt pattern) pattern))
        (wanted (cdr (assq type '((options . custom-variable) (faces . custom-face) (groups . custom-group))))))
    (custom-buffer-create
     (or (cus-edit--collect (lambda (name kind) (and (memq wanted (list nil kind)) (string-match-p regexp (symbol-name name)))))
         (error "No customizable %s matching %s" (or type "group, face, or option") pattern))
     "*Customize Apropos*")))

(defun cus-edit--with-property (for-option for-face name complaint)
  (custom-buffer-create
   (or (cus-edit--collect (lambda (symbol kind)
                            (and (not (eq kind 'custom-group)) (get symbol (if (eq kind 'custom-face) for-face for-option)))))
       (error complaint))
   name))

(defun customize-saved ()
  "Edit the options and faces that have saved values."
  (interactive)
  (cus-edit--with-property 'saved-value 'saved-face "*Customize Saved*" "No saved user options"))

(defun customize-unsaved ()
  "Edit the options and faces that are set but not saved."
  (interactive)
  (cus-edit--with-property 'customized-value 'customized-face "*Customize Unsaved*" "No user options are set but unsaved"))

(defalias 'customize-customized #'customize-unsaved)

(defun cus-edit--insert-tree (name kind ancestors)
  (let ((how (cdr (or (assq kind '((custom-group "Group" customize-group) (custom-face "Face" customize-face)))
                      '(nil "Option" customize-option)))))
    (option-form--text (make-string (* 2 (length ancestors)) ?\s))
    (option-form--button (car how) (cadr how) name)
    (option-form--text (custom-unlispify-tag-name name) "\n")
    (when (and (eq kind 'custom-group) (not (memq name ancestors)))
      (dolist (item (cus-edit--members name))
        (cus-edit--insert-tree (car item) (cadr item) (cons name ancestors))))))

(defun customize-browse (&optional group)
  "Show GROUP, by default `emacs', as a tree whose buttons open its members."
  (interactive)
  (cus-edit--open "*Customize Browser*" (lambda () (cus-edit--insert-tree (or group 'emacs) 'custom-group nil))))

(provide 'cus-edit)
