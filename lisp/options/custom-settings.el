;;; custom-settings.el --- setting options and faces, and saving them  -*- lexical-binding: t -*-

(defvar custom-file nil "The file that saved settings go to, or nil for the init file.")
(defvar custom-known-themes (list 'user 'changed) "The themes that have been declared.")
(defvar custom-enabled-themes nil "The themes in force, strongest first.")
(defvar custom--inhibit-theme-enable 'apply-only-user "If nil, a theme's settings take effect as soon as they are added.")
(defvar custom-theme-load-path nil "The directories in which `load-theme' looks.")

(defun custom-quote (value)
  "Return a form that evaluates to VALUE."
  (if (or (consp value) (and (symbolp value) (not (booleanp value)) (not (keywordp value)))) (list 'quote value) value))

(defun custom-settings--apply (option value)
  (mapc #'require (get option 'custom-requests))
  (funcall (or (get option 'custom-set) #'set-default) option value))

(defun custom-settings--note (name kind setting)
  "Record SETTING as the user's in the property KIND of NAME, where themes keep theirs."
  (put name kind (cons (list 'user setting) (assq-delete-all 'user (copy-sequence (get name kind))))))

(defun custom-settings--comment (option comment &rest properties)
  (when comment
    (dolist (property (cons 'variable-comment properties))
      (put option property (and (not (equal comment "")) comment)))))

(defun customize-set-value (variable value &optional comment)
  "Set VARIABLE to VALUE, with COMMENT, bypassing its :set function."
  (set variable value)
  (custom-settings--comment variable comment)
  value)

(defun customize-set-variable (option value &optional comment)
  "Set OPTION's default to VALUE through its :set function, with COMMENT, for this run."
  (interactive "vSet variable: \nXValue: ")
  (custom-settings--apply option value)
  (custom-settings--note option 'theme-value (custom-quote value))
  (put option 'customized-value (list (custom-quote value)))
  (custom-settings--comment option comment 'customized-variable-comment)
  value)

(defmacro setopt (&rest pairs)
  "Set each option to the value of the form after it, through its :set function."
  (unless (zerop (% (length pairs) 2)) (error "PAIRS must have an even number of variable/value members"))
  (control--assignments pairs (lambda (option value) `(custom-settings--apply ',option ,value))))

(defun custom-settings--mark (option property baseline)
  "Store OPTION's value in PROPERTY, unless the form in BASELINE gives it.  Return t if PROPERTY changed."
  (let ((value (funcall (or (get option 'custom-get) #'default-value) option))
        (before (get option property)))
    (put option property (and (not (and baseline (equal value (ignore-errors (eval (car baseline) t))))) (list (custom-quote value))))
    (not (equal before (get option property)))))

(defun customize-mark-to-save (option)
  "Mark OPTION's present value to be saved.  Return t if that is a change."
  (put option 'customized-value nil)
  (custom-settings--mark option 'saved-value (get option 'standard-value)))

(defun customize-mark-as-set (option)
  "Mark OPTION's present value as set for this run.  Return t if that is a change."
  (custom-settings--mark option 'customized-value (or (get option 'saved-value) (get option 'standard-value))))

(defun customize-save-variable (option value &optional comment)
  "Like `customize-set-variable' with OPTION, VALUE and COMMENT, and save the setting."
  (interactive "vSet and save variable: \nXValue: ")
  (custom-settings--apply option value)
  (custom-settings--note option 'theme-value (custom-quote value))
  (put option 'saved-value (list (custom-quote value)))
  (put option 'customized-value nil)
  (custom-settings--comment option comment 'saved-variable-comment)
  (if (or custom-file user-init-file) (custom-save-all) (message "Setting `%s' for this run only, as there is no `custom-file'" option))
  value)

(defun custom-settings--in-order (settings)
  "Return SETTINGS with each after those that its option's :set-after names."
  (let (ordered)
    (letrec ((visit (lambda (setting path)
                      (when (memq setting path) (error "Circular custom dependency on `%s'" (car setting)))
                      (when (and setting (not (memq setting ordered)))
                        (dolist (earlier (get (car setting) 'custom-dependencies))
                          (funcall visit (assq earlier settings) (cons setting path)))
                        (push setting ordered)))))
      (dolist (setting settings) (funcall visit setting nil)))
    (nreverse ordered)))

(defun custom-set-variables (&rest settings)
  "Install saved SETTINGS, each (OPTION FORM NOW FEATURES COMMENT).
An option that is not defined yet takes its value when it is, unless NOW."
  (pcase-dolist (`(,name ,form ,now ,features ,comment) (custom-settings--in-order settings))
    (let ((option (indirect-variable name)))
      (when features (put option 'custom-requests features) (mapc #'require features))
      (custom-settings--note option 'theme-value form)
      (put option 'saved-value (list form))
      (put option 'saved-variable-comment comment)
      (when now (put option 'force-value t))
      (when (or now (default-boundp option))
        (with-demoted-errors "Error setting an option: %S" (custom-settings--apply option (eval form t)))
        (put option 'variable-comment comment)))))

(defun custom-set-faces (&rest settings)
  "Install saved SETTINGS, each (FACE SPEC NOW COMMENT)."
  (pcase-dolist (`(,name ,spec ,now ,comment) settings)
    (let ((face (faces--resolve name)))
      (custom-settings--note face 'theme-face spec)
      (put face 'saved-face-comment comment)
      (when now (put face 'force-face t))
      (if (or now (facep face)) (face-spec-set face spec 'saved-face) (put face 'saved-face spec)))))

;;; Saving

(defun custom-settings--saved (entry-of)
  (let (entries)
    (mapatoms (lambda (symbol) (let ((entry (funcall entry-of symbol))) (when entry (push entry entries)))))
    (sort entries (lambda (a b) (string< (car a) (car b))))))

(defun custom-settings--rewrite (function entries)
  "Replace the buffer's calls to FUNCTION by one with ENTRIES, in the place of the first."
  (goto-char (point-min))
  (let (place)
    (while (progn (forward-comment (buffer-size)) (not (eobp)))
      (let ((start (point)))
        (when (eq (car-safe (read (current-buffer))) function)
          (delete-region start (if (eq (char-after) ?\n) (1+ (point)) (point)))
          (setq place (or place start)))))
    (goto-char (or place (point-max)))
    (when entries
      (unless (bolp) (insert "\n"))
      (let ((print-length nil) (print-level nil) (print-escape-newlines t))
        (insert (format "(%s" function) (mapconcat (lambda (entry) (format "\n '%S" entry)) entries "") ")\n")))))

(defun custom-settings--entry (fields)
  "Return FIELDS, a name and a value and then optional ones, without the final nils."
  (while (and (cddr fields) (null (car (last fields)))) (setq fields (butlast fields)))
  fields)

(defun custom-save-all ()
  "Write all saved options and faces to `custom-file' or the init file, keeping the rest of it."
  (let ((file (or custom-file user-init-file (error "Set `custom-file' to say where settings are saved"))))
    (with-temp-buffer
      (when (file-exists-p file) (insert-file-contents file))
      (set-syntax-table emacs-lisp-mode-syntax-table)
      (custom-settings--rewrite
       'custom-set-variables
       (custom-settings--saved
        (lambda (option)
          (and (get option 'saved-value)
               (custom-settings--entry (list option (car (get option 'saved-value)) (get option 'force-value)
                                             (get option 'custom-requests) (get option 'saved-variable-comment)))))))
      (custom-settings--rewrite
       'custom-set-faces
       (custom-settings--saved
        (lambda (face)
          (and (get face 'saved-face)
               (custom-settings--entry (list face (get face 'saved-face) (get face 'force-face) (get face 'saved-face-comment)))))))
      (write-region nil nil file nil 0))))

;;; Themes

(defun custom-declare-theme (theme feature &optional docstring)
  "Declare THEME, which FEATURE provides, with DOCSTRING."
  (add-to-list 'custom-known-themes theme)
  (put theme 'theme-feature feature)
  (put theme 'theme-documentation docstring))

(defmacro deftheme (theme &optional docstring)
  "Declare THEME, a named set of settings, with DOCSTRING."
  (declare (doc-string 2))
  `(custom-declare-theme ',theme ',(derived--name theme "-theme") ,docstring))

(defun custom-theme-p (theme)
  "Return non-nil if THEME has been declared."
  (memq theme custom-known-themes))

(defun custom-theme-enabled-p (theme)
  "Return non-nil if THEME is in force."
  (memq theme custom-enabled-themes))

(defun provide-theme (theme)
  "Announce that THEME has been loaded."
  (unless (custom-theme-p theme) (error "Unknown theme `%s'" theme))
  (provide (get theme 'theme-feature)))

(defun custom-settings--record (theme kind settings)
  (unless (custom-theme-p theme) (error "Unknown theme `%s'" theme))
  (dolist (setting settings) (push (list kind (car setting) theme (cadr setting)) (get theme 'theme-settings))))

(defun custom-theme-set-variables (theme &rest settings)
  "Add SETTINGS, as for `custom-set-variables', to THEME."
  (unless (eq theme 'user) (custom-settings--record theme 'theme-value settings))
  (when (or (eq theme 'user) (not custom--inhibit-theme-enable)) (apply #'custom-set-variables settings)))

(defun custom-theme-set-faces (theme &rest settings)
  "Add SETTINGS, as for `custom-set-faces', to THEME."
  (if (eq theme 'user) (apply #'custom-set-faces settings) (custom-settings--record theme 'theme-face settings)))

(defun custom-settings--recalculate (theme)
  "Give what THEME sets the setting of the user, of the strongest enabled theme, or the standard one."
  (pcase-dolist (`(,kind ,name . ,_) (get theme 'theme-settings))
    (let ((themed (seq-some (lambda (enabled)
                              (seq-find (lambda (other) (and (eq (car other) kind) (eq (cadr other) name))) (get enabled 'theme-settings)))
                            custom-enabled-themes)))
      (if (eq kind 'theme-face)
          (when (and (facep name) (not (get name 'saved-face))) (face-spec-set name (nth 3 themed)))
        (let ((form (or (get name 'saved-value) (nthcdr 3 themed) (get name 'standard-value))))
          (when (and form (default-boundp name)) (custom-settings--apply name (eval (car form) t))))))))

(defun enable-theme (theme)
  "Put THEME's settings in force."
  (unless (custom-theme-p theme) (error "Undefined Custom theme %s" theme))
  (setq custom-enabled-themes (cons theme (remq theme custom-enabled-themes)))
  (custom-settings--recalculate theme))

(defun disable-theme (theme)
  "Withdraw THEME's settings."
  (setq custom-enabled-themes (remq theme custom-enabled-themes))
  (custom-settings--recalculate theme))

(defun load-theme (theme &optional _no-confirm no-enable)
  "Load THEME from `custom-theme-load-path', and enable it unless NO-ENABLE."
  (load (or (locate-file (format "%s-theme.el" theme) custom-theme-load-path) (error "Unable to find theme file for `%s'" theme)) nil t)
  (unless no-enable (enable-theme theme))
  t)
