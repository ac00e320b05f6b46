;;; easy-mmode.el --- defining minor modes  -*- lexical-binding: t -*-

(defvar minor-mode-list nil "The commands of all minor modes.")
(defvar global-minor-modes nil "The global minor modes that are on.")

(defun add-minor-mode (toggle name &optional keymap _after toggle-function)
  "Register the minor mode whose variable is TOGGLE, with its lighter NAME and KEYMAP."
  (add-to-list 'minor-mode-list toggle)
  (when (and toggle-function (not (eq toggle-function toggle))) (put toggle :minor-mode-function toggle-function))
  (dolist (entry `((minor-mode-alist . ,(and name (list name))) (minor-mode-map-alist . ,keymap)))
    (when (cdr entry)
      (let ((present (assq toggle (symbol-value (car entry)))))
        (if present
            (setcdr present (cdr entry))
          (set (car entry) (cons (cons toggle (cdr entry)) (symbol-value (car entry)))))))))

(defun easy-mmode-define-keymap (bindings &optional name map _arguments)
  "Return MAP, or a new keymap called NAME, with the alist BINDINGS added."
  (let ((keymap (or map (make-sparse-keymap name))))
    (dolist (binding bindings keymap)
      (dolist (key (if (consp (car binding)) (car binding) (list (car binding))))
        (define-key keymap key (cdr binding))))))

(defun easy-mmode--keymap (spec)
  (if (keymapp spec) spec (easy-mmode-define-keymap spec)))

(defun easy-mmode--state (argument present)
  "Return the state that ARGUMENT asks of a mode whose state is PRESENT."
  (cond ((eq argument 'toggle) (not present))
        ((numberp argument) (>= argument 1))
        (t t)))

(defun easy-mmode--record (mode on global)
  (let ((list (if global 'global-minor-modes 'local-minor-modes)))
    (set list (append (and on (list mode)) (remq mode (symbol-value list))))))

(defun easy-mmode--announce (mode on global)
  (let ((name (capitalize (replace-regexp-in-string "\\(?:-minor\\)?-mode\\'" "" (symbol-name mode)))))
    (message "%s mode %sabled%s" name (if on "en" "dis") (if global "" " in current buffer"))))

(defun custom-set-minor-mode (mode value)
  "Turn the minor mode MODE on or off, according to VALUE."
  (funcall mode (if value 1 0)))

(defmacro define-minor-mode (mode docstring &rest body)
  "Define the minor mode MODE: a command, a variable and a hook.  BODY runs when it is turned on or off.
BODY may start with :init-value, :lighter, :keymap, :global, :variable, :after-hook and :interactive.
Other keywords go to the `defcustom' of a global mode."
  (declare (doc-string 2) (indent defun))
  (let (options others)
    (dolist (positional '(:init-value :lighter :keymap))
      (unless (keywordp (car body)) (setq options (plist-put options positional (pop body)))))
    (while (keywordp (car body))
      (if (memq (car body) '(:init-value :lighter :keymap :global :variable :after-hook :interactive :extra-args))
          (setq options (plist-put options (pop body) (pop body)))
        (setq others (plist-put others (pop body) (pop body)))))
    (let* ((global (plist-get options :global))
           (variable (plist-get options :variable))
           (setter (and (consp variable) (cdr variable) (or (symbolp (cdr variable)) (functionp (cdr variable))) (cdr variable)))
           (getter (cond (setter (car variable)) (variable) (global `(default-value ',mode)) (t mode)))
           (state `(easy-mmode--state arg ,getter))
           (keymap (plist-get options :keymap))
           (map (if (and keymap (symbolp keymap)) keymap (derived--name mode "-map")))
           (hook (derived--name mode "-hook"))
           (lighter (plist-get options :lighter))
           (interactive (or (not (plist-member options :interactive)) (plist-get options :interactive)))
           (about (format "Whether `%s' is on." mode)))
      `(progn
         ,(cond (variable nil)
                (global `(defcustom ,mode ,(plist-get options :init-value) ,about
                           :set #'custom-set-minor-mode :initialize #'custom-initialize-default :type 'boolean ,@others))
                (t `(defvar-local ,mode ,(plist-get options :init-value) ,about)))
         (defvar ,hook nil ,(format "Functions to call after `%s' is turned on or off." mode))
         ,@(and keymap (not (symbolp keymap)) `((defvar ,map (easy-mmode--keymap ,keymap))))
         (defun ,mode (&optional arg ,@(plist-get options :extra-args))
           ,(or docstring (format "Toggle `%s'." mode))
           ,@(and interactive '((interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))))
           ,(cond (setter `(funcall #',setter ,state))
                  ((symbolp getter) `(setq ,getter ,state))
                  (variable `(setf ,getter ,state))
                  (t `(set-default ',mode ,state)))
           (easy-mmode--record ',mode ,getter ,global)
           ,@body
           (run-hooks ',hook (if ,getter ',(derived--name mode "-on-hook") ',(derived--name mode "-off-hook")))
           (when (called-interactively-p 'any) (easy-mmode--announce ',mode ,getter ,global))
           ,(plist-get options :after-hook)
           ,getter)
         ,@(and (symbolp getter) variable (or lighter keymap) `((add-minor-mode ',getter ',lighter ,(and keymap map) nil ',mode)))
         ,@(and (not variable) `((add-minor-mode ',mode ',lighter ,(if keymap map `(bound-and-true-p ,map)))))))))

(defalias 'easy-mmode-define-minor-mode #'define-minor-mode)

(defun easy-mmode--globalized-predicate-p (predicate)
  "Return whether the major mode satisfies PREDICATE: t, or a list of modes, (not MODE...) and t."
  (catch 'decided
    (dolist (item (if (listp predicate) predicate (list predicate)))
      (cond ((booleanp item) (throw 'decided item))
            ((consp item) (when (apply #'derived-mode-p (cdr item)) (throw 'decided nil)))
            ((derived-mode-p item) (throw 'decided t))))))

(defmacro define-globalized-minor-mode (global mode turn-on &rest body)
  "Define the minor mode GLOBAL, which calls TURN-ON in every buffer to start MODE there.
BODY may start with :predicate, and keywords for `define-minor-mode'."
  (declare (doc-string 2) (indent defun))
  (let ((enable (derived--name global "-enable-in-buffers"))
        (check (derived--name global "-check-buffers"))
        (note (derived--name global "-cmhh"))
        (waiting (derived--name global "-buffers"))
        (decided (derived--name mode "-major-mode"))
        (explicit (derived--name mode "-set-explicitly"))
        (modes (intern (concat (replace-regexp-in-string "-mode\\'" "" (symbol-name global)) "-modes")))
        (start `(funcall #',turn-on))
        (variable mode)
        options definitions)
    (while (keywordp (car body))
      (let ((keyword (pop body)) (value (pop body)))
        (cond ((eq keyword :variable) (setq variable value))
              ((eq keyword :predicate)
               (setq definitions `((defcustom ,modes ,value ,(format "The major modes that `%s' applies to." global) :type 'sexp))
                     start `(when (easy-mmode--globalized-predicate-p ,modes) ,start)))
              (t (setq options (plist-put options keyword value))))))
    `(progn
       ,@definitions
       (defvar-local ,explicit nil)
       (defun ,explicit () (setq ,explicit t))
       (add-hook ',(derived--name mode "-hook") #',explicit)
       (defvar-local ,decided nil)
       ;; A buffer waits here from losing its major mode until it has the next, or the command ends.
       (defvar ,waiting nil)
       (defun ,note ()
         (add-to-list ',waiting (current-buffer))
         (add-hook 'post-command-hook #',check))
       (defun ,enable ()
         (dolist (buffer (prog1 ,waiting (setq ,waiting nil)))
           (when (buffer-live-p buffer)
             (with-current-buffer buffer
               (unless (or ,explicit (eq ,decided major-mode))
                 (when ,variable (,mode -1))
                 ,start)
               (setq ,decided major-mode)))))
       (defun ,check ()
         (remove-hook 'post-command-hook #',check)
         (,enable))
       (define-minor-mode ,global ,(format "Toggle `%s' in all buffers." mode)
         ,@(plist-put options :global t)
         (dolist (entry '((change-major-mode-hook ,note) (after-change-major-mode-hook ,enable) (find-file-hook ,check)))
           (apply (if ,global #'add-hook #'remove-hook) entry))
         (dolist (buffer (buffer-list))
           (with-current-buffer buffer
             (cond (,global ,start) (,variable (,mode -1)))))
         ,@body))))

(defalias 'define-global-minor-mode #'define-globalized-minor-mode)

(defmacro easy-mmode-defmap (name bindings doc &rest arguments)
  "Define NAME, with DOC, as what `easy-mmode-define-keymap' makes of BINDINGS and ARGUMENTS."
  (declare (indent 1))
  `(defconst ,name (easy-mmode-define-keymap ,bindings nil (bound-and-true-p ,name) (list ,@arguments)) ,doc))

(defun easy-mmode-define-syntax (entries arguments)
  "Return a syntax table with ENTRIES, each (CHARACTERS . DESCRIPTOR).  ARGUMENTS may give a table to :copy or :inherit."
  (let* ((table (lambda (key) (let ((value (plist-get arguments key))) (if (symbolp value) (symbol-value value) value))))
         (new (if (funcall table :copy) (copy-syntax-table (funcall table :copy)) (make-syntax-table (funcall table :inherit)))))
    (dolist (entry entries new)
      (mapc (lambda (char) (modify-syntax-entry char (cdr entry) new)) (if (sequencep (car entry)) (car entry) (list (car entry)))))))

(defmacro easy-mmode-defsyntax (name entries doc &rest arguments)
  "Define NAME, with DOC, as what `easy-mmode-define-syntax' makes of ENTRIES and ARGUMENTS."
  (declare (indent 1))
  `(defconst ,name (easy-mmode-define-syntax ,entries (list ,@arguments)) ,doc))

(provide 'easy-mmode)
