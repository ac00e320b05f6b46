;;; custom.el --- declaring options and groups  -*- lexical-binding: t -*-

(defun custom--saved-or (option form)
  "Evaluate the saved value of OPTION if it has one, and otherwise FORM."
  (eval (if (get option 'saved-value) (car (get option 'saved-value)) form) t))

(defun custom--has-value-p (option)
  (condition-case nil (progn (default-toplevel-value option) t) (void-variable nil)))

(defun custom--set (option value)
  (funcall (or (get option 'custom-set) #'set-default-toplevel-value) option value))

(defun custom--get (option)
  (funcall (or (get option 'custom-get) #'default-toplevel-value) option))

(defun custom-initialize-default (option form)
  "Give OPTION its saved value or that of FORM, unless it has one.  Its :set function is not used."
  (unless (custom--has-value-p option)
    (set-default-toplevel-value option (custom--saved-or option form))))

(defun custom-initialize-set (option form)
  "Like `custom-initialize-default' on OPTION and FORM, through the :set function."
  (unless (custom--has-value-p option)
    (custom--set option (custom--saved-or option form))))

(defun custom-initialize-reset (option form)
  "Pass OPTION's present value, its saved one or that of FORM through its :set function."
  (custom--set option (if (custom--has-value-p option) (custom--get option) (custom--saved-or option form))))

(defun custom-initialize-changed (option form)
  "Like `custom-initialize-reset' on OPTION and FORM, but a standard value skips the :set function."
  (if (or (custom--has-value-p option) (get option 'saved-value))
      (custom-initialize-reset option form)
    (custom-initialize-default option form)))

(defalias 'custom-initialize-delay #'custom-initialize-set)

(defun custom--append (symbol property item)
  (unless (member item (get symbol property))
    (put symbol property (append (get symbol property) (list item)))))

(defun custom-add-to-group (group member kind)
  "Make MEMBER, of KIND such as `custom-variable', part of GROUP."
  (custom--append group 'custom-group (list member kind)))

(defun custom-add-option (option value)
  "Suggest VALUE for OPTION."
  (unless (member value (get option 'custom-options))
    (put option 'custom-options (cons value (get option 'custom-options)))))

(defvar custom-current-group-alist nil "Entries (FILE . GROUP): the last group that each file declared.")

(defconst custom--keyword-properties
  '((:set . custom-set) (:get . custom-get) (:type . custom-type) (:risky . risky-local-variable)
    (:safe . safe-local-variable) (:version . custom-version) (:package-version . custom-package-version)
    (:tag . custom-tag) (:prefix . custom-prefix) (:set-after . custom-dependencies)))

(defun custom-handle-keyword (symbol keyword value kind)
  "Record KEYWORD's VALUE for SYMBOL, which is of KIND."
  (let ((property (cdr (assq keyword custom--keyword-properties))))
    (cond (property (put symbol property value))
          ((eq keyword :group) (custom-add-to-group value symbol kind))
          ((eq keyword :link) (custom--append symbol 'custom-links value))
          ((eq keyword :load) (custom--append symbol 'custom-loads value))
          ((eq keyword :require) (custom--append symbol 'custom-requests value))
          ((eq keyword :options)
           (if (get symbol 'custom-options)
               (dolist (option value) (custom-add-option symbol option))
             (put symbol 'custom-options (copy-sequence value))))
          ((not (memq keyword '(:initialize :local))) (error "Unknown keyword %s" keyword)))))

(defun custom-handle-all-keywords (symbol arguments kind)
  "Record the keyword ARGUMENTS for SYMBOL, which is of KIND."
  (let ((group (cdr (assoc load-file-name custom-current-group-alist))))
    (when (and group (not (memq :group arguments)) (not (eq kind 'custom-group)))
      (custom-add-to-group group symbol kind)))
  (while arguments
    (unless (symbolp (car arguments)) (error "Junk in args %S" arguments))
    (unless (cdr arguments) (error "Keyword %s is missing an argument" (car arguments)))
    (custom-handle-keyword symbol (pop arguments) (pop arguments) kind)))

(defun custom-declare-variable (option form docstring &rest arguments)
  "Declare OPTION, whose standard value is that of FORM, with DOCSTRING and the keyword ARGUMENTS."
  (put option 'standard-value (list form))
  (when (get option 'force-value) (put option 'force-value nil))
  (when (keywordp docstring) (error "Doc string is missing"))
  (custom-handle-all-keywords option arguments 'custom-variable)
  (internal--define-uninitialized-variable option docstring)
  (funcall (or (plist-get arguments :initialize) #'custom-initialize-reset) option form)
  (when (plist-get arguments :local) (make-variable-buffer-local option))
  (when (eq (plist-get arguments :local) 'permanent) (put option 'permanent-local t))
  option)

(defmacro defcustom (option standard docstring &rest arguments)
  "Define OPTION, a variable for users to set, with the STANDARD value.
ARGUMENTS are keywords such as :type, :group, :set, :initialize, :safe and :local."
  (declare (doc-string 3))
  `(custom-declare-variable ',option
                            ,(if lexical-binding `(list 'funcall (list 'function (lambda () "" ,standard))) `',standard)
                            ,docstring ,@arguments))

(defun custom-declare-group (group members docstring &rest arguments)
  "Declare GROUP, with MEMBERS, DOCSTRING and the keyword ARGUMENTS."
  (dolist (member members) (apply #'custom-add-to-group group member))
  (when docstring (put group 'group-documentation docstring))
  (custom-handle-all-keywords group arguments 'custom-group)
  (when load-file-name (push (cons load-file-name group) custom-current-group-alist))
  group)

(defmacro defgroup (group members docstring &rest arguments)
  "Define GROUP, a set of options.  MEMBERS are (NAME KIND) lists, and ARGUMENTS are keywords."
  (declare (doc-string 3))
  `(custom-declare-group ',group ,members ,docstring ,@arguments))

(defun custom-variable-p (variable)
  "Return non-nil if VARIABLE is an option."
  (and (symbolp variable)
       (let ((option (indirect-variable variable)))
         (or (get option 'standard-value) (get option 'custom-autoload)))))

(defun custom-autoload (option library &optional noset)
  "Note that LIBRARY defines OPTION.  NOSET means that setting it need not load that."
  (put option 'custom-autoload (if noset 'noset t))
  (custom--append option 'custom-loads library))

(defun custom--standard-value (option)
  "Return the standard value of OPTION."
  (eval (car (get option 'standard-value)) t))

(defun custom-set-default (option value)
  "Set OPTION's default value to VALUE."
  (set-default-toplevel-value option value))

(defun custom-reevaluate-setting (option)
  "Set OPTION afresh from its saved or standard value."
  (custom--set option (custom--saved-or option (car (get option 'standard-value)))))
