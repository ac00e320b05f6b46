;;; cus-edit.el --- commands that open customization buffers  -*- lexical-binding: t -*-

(defun custom-unlispify-tag-name (symbol)
  "Return the title under which SYMBOL is shown."
  (or (get symbol 'custom-tag) (capitalize (string-replace "-" " " (symbol-name symbol)))))

(defun custom-unlispify-menu-entry (symbol &optional no-suffix)
  "Return the title of SYMBOL in a menu, which ends in dots unless NO-SUFFIX."
  (concat (custom-unlispify-tag-name symbol) (if no-suffix "" "...")))

(defvar-local cus-edit--parents nil "The groups that hold the group that this buffer shows.")

(defun cus-edit--parents (name kind)
  (mapcar #'car (cus-edit--collect (lambda (group own) (and (eq own 'custom-group) (member (list name kind) (get group 'custom-group)))))))

(defun cus-edit--link (group)
  (option-form--button (format "[%s]" (custom-unlispify-tag-name group)) (lambda () (customize-group group))))

(defun cus-edit--draw-links (heading groups)
  (when groups
    (option-form--text heading)
    (dolist (group groups) (option-form--text " ") (cus-edit--link group))
    (option-form--text "\n")))

(defun cus-edit--draw-subgroup (group)
  (cus-edit--link group)
  (option-form--text (make-string (max 1 (- 3 (/ (current-column) 8))) ?\t) "    "
                     (car (split-string (or (get group 'group-documentation) "") "\n")) "\n"))

(defun cus-edit--draw-header (search)
  (let ((find (lambda () (customize-apropos (split-string (widget-get search :text))))))
    (option-form--text "TAB moves between fields and buttons, and RET presses one: ")
    (option-form--button "[Keys]" (lambda () (with-output-to-temp-buffer "*Help*" (princ (substitute-command-keys "\\{custom-mode-map}")))))
    (option-form--text " ")
    (option-form--button "[Browse]" #'customize-browse)
    (option-form--text "\n\n")
    (widget-put search :activate find)
    (option-form--field search " ")
    (option-form--button "[ Search ]" find))
  (option-form--text "\n\nFor every setting here:\n")
  (option-form--button "[ Revert... ]"
                       (lambda ()
                         (funcall (option-form--choose "Reset settings" '(("Undo Edits" . Custom-reset-current)
                                                                          ("Reset to Saved" . Custom-reset-saved)
                                                                          ("Erase Customization" . Custom-reset-standard))))))
  (option-form--text " ")
  (option-form--button "[ Apply ]" #'Custom-set)
  (option-form--text " ")
  (option-form--button "[ Apply and Save ]" #'Custom-save)
  (option-form--text "\n\n"))

(defun cus-edit--draw-group (group items)
  (let ((states (mapcar #'option-items--state (seq-filter (lambda (item) (widget-get item :shown)) items))))
    (option-form--text "\n")
    (cus-edit--draw-links "Parent groups:" cus-edit--parents)
    (option-form--text "\n" (custom-unlispify-tag-name group) " group: " (get group 'group-documentation) "\n      ")
    (option-form--changer "[ State ]" (lambda () (option-items--menu "Operation" (option-items--in 'edited 'customized 'changed 'saved))))
    (option-form--text ": " (nth 2 (seq-find (lambda (row) (memq (car row) (cons 'standard states))) option-items--states)) "\n   \n")))

(defun cus-edit--open (members name group)
  "Show MEMBERS, each (SYMBOL KIND), in the buffer NAME, as the contents of GROUP unless that is nil."
  (let* ((alone (not (or group (cdr members))))
         (subgroups (seq-filter (lambda (member) (eq (cadr member) 'custom-group)) members))
         (items (mapcar (lambda (member) (option-items--make (car member) (cadr member) alone)) (seq-difference members subgroups)))
         (parents (cond (group (cus-edit--parents group 'custom-group)) (alone (apply #'cus-edit--parents (car members)))))
         (search (list 'string :text "")))
    (option-form--open
     name (lambda ()
            (setq option-items--all items cus-edit--parents (and group parents))
            (cus-edit--draw-header search)
            (when group (cus-edit--draw-group group items))
            (dolist (item items)
              (option-items--draw item)
              (when (and (not group) (widget-get item :shown) (eq (car item) 'custom-variable))
                (cus-edit--draw-links "Groups:" (if alone parents (cus-edit--parents (widget-get item :name) (car item)))))
              (unless alone (option-form--text "\n")))
            (when (and group subgroups) (option-form--text "Subgroups:\n"))
            (dolist (subgroup subgroups) (cus-edit--draw-subgroup (car subgroup)))
            (option-form--text (and subgroups "\n") (and group "\n"))))))

(defun custom-buffer-create (items &optional name _description)
  "Show ITEMS, a list of (SYMBOL KIND), in the customization buffer NAME."
  (cus-edit--open items (or name "*Customization*") nil))

(defun Custom-goto-parent ()
  "Customize the first group that holds the group that this buffer shows."
  (interactive)
  (when cus-edit--parents (customize-group (car cus-edit--parents))))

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
    (unless (boundp name) (signal 'void-variable (list name)))
    (custom-buffer-create `((,name custom-variable)) (cus-edit--title (if (featurep 'xemacs) "Variable" "Option") name))))

(defalias 'customize-variable #'customize-option)

(defun customize-face (&optional face _other-window)
  "Edit the attributes of FACE, a face or a list of them, by default all."
  (interactive (let ((name (completing-read "Customize face: " (face-list) nil t)))
                 (list (and (not (equal name "")) (intern name)))))
  (let ((faces (if (listp face) (or face (remq 'option-form--trial (face-list))) (list face))))
    (dolist (name faces) (unless (facep name) (user-error "Invalid face %S" name)))
    (custom-buffer-create (mapcar (lambda (name) (list name 'custom-face)) faces)
                          (if (cdr faces) "*Customize Faces*" (cus-edit--title "Face" (car faces))))))

(defun customize-group (&optional group _other-window)
  "Edit the members of GROUP, a symbol or its name, by default `emacs'.  A buffer that shows it is reused."
  (interactive (list (completing-read "Customize group (default emacs): " obarray #'cus-edit--group-p t)))
  (let ((name (cond ((member group '(nil "")) 'emacs) ((stringp group) (intern group)) (t group))))
    (if (get-buffer (cus-edit--title "Group" name))
        (switch-to-buffer (cus-edit--title "Group" name))
      (cus-edit--open (if (featurep 'xemacs) (cus-edit--members name) (seq-sort-by #'car #'string< (cus-edit--members name)))
                      (cus-edit--title "Group" name) name))))

(defun customize (&optional group)
  "Open the customization buffer of GROUP, by default the root."
  (interactive)
  (customize-group group))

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

(defun customize-customized ()
  "Like `customize-unsaved', whose name in XEmacs this is."
  (interactive)
  (if (featurep 'xemacs)
      (cus-edit--with-property 'customized-value 'customized-face "*Customize Customized*" "No customized user options")
    (customize-unsaved)))

(defun cus-edit--draw-tree (name kind path prefix open)
  "Insert the line of NAME, of KIND, and its members if its PATH is in the table OPEN.  PREFIX starts their lines."
  (let* ((members (and (eq kind 'custom-group) (cus-edit--members name)))
         (expanded (and members (gethash path open)))
         (how (cdr (or (assq kind '((custom-group "[Group]" customize-group) (custom-face "[Face]" customize-face)))
                       '(nil "[Option]" customize-option)))))
    (cond (members (option-form--changer (if expanded "[-]" "[+]") (lambda () (puthash path (not expanded) open))))
          ((eq kind 'custom-group) (option-form--text "[ ]")))
    (option-form--text (if expanded "-\\ " "-- "))
    (option-form--button (car how) (lambda () (funcall (cadr how) name)))
    (option-form--text " " (custom-unlispify-tag-name name) "\n")
    (while (and expanded members)
      (pcase-let ((`(,member ,its-kind) (pop members)))
        (option-form--text prefix (cond ((eq its-kind 'custom-group) nil) (members " |-") (t " `-")))
        (cus-edit--draw-tree member its-kind (cons member path) (concat prefix (if members " | " "   ")) open)))))

(defun customize-browse (&optional group)
  "Show GROUP, by default `emacs', as a tree whose buttons unfold and open its members."
  (interactive)
  (let ((root (or group 'emacs)) (open (make-hash-table :test 'equal)))
    (puthash (list root) t open)
    (option-form--open "*Customize Browser*"
                       (lambda ()
                         (option-form--text "RET on [+] or [-] unfolds or folds a group, and on another button edits its item.\n\n")
                         (cus-edit--draw-tree root 'custom-group (list root) "   " open)))))

(provide 'cus-edit)
