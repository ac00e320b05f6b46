;;; hook-library.el --- adding functions to hooks  -*- lexical-binding: t -*-

(defun hook-library--functions (value)
  "Return the value VALUE of a hook as a list of functions."
  (if (and (listp value) (not (functionp value))) value (list value)))

(defun hook-library--ensure-bound (hook)
  (unless (boundp hook) (set hook nil))
  (unless (default-boundp hook) (set-default hook nil)))

(defun hook-library--depths (hook local)
  "Return the alist of the depths of HOOK's functions: in this buffer if LOCAL."
  (let ((holder (get hook 'hook--depth-alist)))
    (and holder (if local (symbol-value holder) (default-value holder)))))

(defun hook-library--set-depth (hook local function depth)
  "Record DEPTH for FUNCTION on HOOK, in this buffer if LOCAL."
  (let ((depths (hook-library--depths hook local)))
    (unless (eql depth (alist-get function depths 0))
      (unless (get hook 'hook--depth-alist)
        (set (put hook 'hook--depth-alist (make-symbol "depth-alist")) nil))
      (setq depths (remq (assq function depths) depths))
      (unless (eql depth 0) (push (cons function depth) depths))
      (if local
          (set (make-local-variable (get hook 'hook--depth-alist)) depths)
        (set-default (get hook 'hook--depth-alist) depths)))))

(defun hook-library--wholly-local-p (hook)
  "Return t if HOOK's value here does not run the default value."
  (not (and (consp (symbol-value hook)) (memq t (symbol-value hook)))))

(defun add-hook (hook function &optional depth local)
  "Add FUNCTION to HOOK, unless it is there.
Functions run in order of DEPTH, from -100 to 100; nil means 0 and t
means 90.  Among equals a new one goes first, or last if DEPTH is
above 0.  LOCAL adds it for the current buffer only."
  (hook-library--ensure-bound hook)
  (cond ((not local)
         (setq local (and (local-variable-if-set-p hook) (hook-library--wholly-local-p hook))))
        ((not (local-variable-if-set-p hook))
         (set (make-local-variable hook) (list t))))
  (let ((functions (hook-library--functions (if local (symbol-value hook) (default-value hook))))
        (depth (cond ((numberp depth) depth) (depth 90) (t 0))))
    (unless (member function functions)
      (hook-library--set-depth hook local function depth)
      (setq functions (if (> depth 0) (append functions (list function)) (cons function functions)))
      (let ((depths (hook-library--depths hook local)))
        (when depths
          (setq functions (sort (copy-sequence functions)
                                (lambda (a b) (< (alist-get a depths 0) (alist-get b depths 0))))))))
    (when (and local (symbolp function) (get function 'permanent-local-hook) (not (get hook 'permanent-local)))
      (put hook 'permanent-local 'permanent-local-hook))
    (if local (set hook functions) (set-default hook functions))))

(defun remove-hook (hook function &optional local)
  "Take FUNCTION off HOOK.  LOCAL takes it off the current buffer's part."
  (interactive "SHook variable: \naFunction to remove: ")
  (hook-library--ensure-bound hook)
  (when (or (not local) (local-variable-p hook))
    (let* ((local (or local (and (local-variable-p hook) (hook-library--wholly-local-p hook))))
           (value (if local (symbol-value hook) (default-value hook)))
           (found (member function (hook-library--functions value))))
      (when found
        (hook-library--set-depth hook local (car found) 0)
        (setq value (remove function (hook-library--functions value))))
      (cond ((not local) (set-default hook value))
            ((equal value '(t)) (kill-local-variable hook))
            (t (set hook value))))))

(defun eval-after-load (file form)
  "Run FORM, a function or a form, whenever FILE has been loaded, and now if it already is.
FILE is a feature or the name of a library."
  (declare (indent 1))
  (let ((action (if (functionp form) form (eval `(lambda () ,form) lexical-binding)))
        (entry (or (assoc file after-load-alist) (car (push (list file) after-load-alist)))))
    (let ((stored (if (stringp file) action (hook-library--after-file file action))))
      (unless (member stored (cdr entry)) (nconc entry (list stored))))
    (when (if (stringp file) (hook-library--loaded-p file) (featurep file))
      (funcall action))))

(defun hook-library--after-file (feature action)
  "Return a function that calls ACTION once the file that is providing FEATURE has been loaded to its end."
  (lambda ()
    (if (or (null load-file-name) (hook-library--built-in-p feature))
        (funcall action)
      (letrec ((provider load-file-name)
               (finish (lambda (file)
                         (when (equal file provider)
                           (remove-hook 'after-load-functions finish)
                           (funcall action)))))
        (add-hook 'after-load-functions finish t)))))

(defun hook-library--loaded-p (file)
  "Return non-nil if the library named FILE has been loaded."
  (let ((stem (replace-regexp-in-string "\\.elc?\\'" "" file t t)))
    (or (featurep (intern stem))
        (assoc (concat "\\(?:\\`\\|/\\)" (regexp-quote stem) "\\(?:\\.el\\)?\\'") load-history
               (lambda (name regexp) (and (stringp name) (string-match-p regexp name)))))))

(defmacro with-eval-after-load (file &rest body)
  "Run BODY whenever FILE, a feature or the name of a library, has been loaded."
  (declare (indent 1))
  `(eval-after-load ,file (lambda () ,@body)))
