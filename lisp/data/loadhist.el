;;; loadhist.el --- what loaded files defined, and undoing that  -*- lexical-binding: t -*-

(defun loadhist--entries (item)
  "Return the entries of `load-history' that record ITEM."
  (delq nil (mapcar (lambda (entry) (and (member item (cdr entry)) entry)) load-history)))

(defun loadhist--features (file kind)
  "Return the features for which FILE has a record of KIND."
  (delq nil (mapcar (lambda (item) (and (eq (car-safe item) kind) (cdr item)))
                    (cdr (assoc file load-history)))))

(defun symbol-file (symbol &optional type)
  "Return the name of the file that defined SYMBOL, or nil.
TYPE is `defun' or `defvar' to ask about only that kind of definition."
  (if (and (memq type '(nil defun)) (symbolp symbol) (autoloadp (symbol-function symbol)))
      (cadr (symbol-function symbol))
    (caar (or (and (memq type '(nil defvar)) (loadhist--entries symbol))
              (loadhist--entries (cons (or type 'defun) symbol))
              (and (null type) (loadhist--entries (cons 'provide symbol)))))))

(defun feature-symbols (feature)
  "Return the entry in `load-history' of the file that provided FEATURE."
  (car (loadhist--entries (cons 'provide feature))))

(defun feature-file (feature)
  "Return the name of the file that provided FEATURE."
  (unless (featurep feature) (error "%S is not a currently loaded feature" feature))
  (car (feature-symbols feature)))

(defun file-provides (file)
  "Return the features that the loaded FILE provided."
  (loadhist--features file 'provide))

(defun file-requires (file)
  "Return the features that the loaded FILE required."
  (loadhist--features file 'require))

(defun file-dependents (file)
  "Return the loaded files that required a feature of FILE."
  (delete-dups (mapcan (lambda (feature) (mapcar #'car (loadhist--entries (cons 'require feature))))
                       (file-provides file))))

(defun loadhist--unhook (functions)
  "Take FUNCTIONS off every hook, and cancel their timers."
  (mapatoms (lambda (symbol)
              (when (and (string-match-p "-\\(?:hooks?\\|functions\\)\\'" (symbol-name symbol))
                         (boundp symbol)
                         (consp (symbol-value symbol))
                         (proper-list-p (symbol-value symbol)))
                (dolist (function functions)
                  (when (memq function (symbol-value symbol)) (remove-hook symbol function))))))
  (mapc #'cancel-function-timers functions))

(defun loadhist--undo (item)
  "Undo the definition that ITEM of `load-history' records."
  (cond ((symbolp item)
         (dolist (buffer (buffer-list))
           (with-current-buffer buffer (kill-local-variable item)))
         (when (eq item (indirect-variable item)) (makunbound item)))
        ((memq (car item) '(defun autoload)) (fmakunbound (cdr item)))
        ((eq (car item) 'provide) (setq features (remq (cdr item) features)))))

(defun unload-feature (feature &optional force)
  "Remove the definitions of the file that provided FEATURE.
Unless FORCE, it is an error if another loaded file required it.  A
function FEATURE-unload-function is called first; if that returns
non-nil, the file's functions are left on hooks."
  (unless (featurep feature) (error "%s is not a currently loaded feature" feature))
  (let* ((entry (or (feature-symbols feature) (error "%s was not loaded from a file" feature)))
         (dependents (remove (car entry) (file-dependents (car entry))))
         (cleanup (intern-soft (format "%s-unload-function" feature))))
    (when (and dependents (not force))
      (error "Loaded libraries %S depend on %s" dependents (car entry)))
    (unless (and (fboundp cleanup) (funcall cleanup))
      (loadhist--unhook (loadhist--features (car entry) 'defun)))
    (mapc #'loadhist--undo (cdr entry))
    (setq load-history (delq entry load-history))
    nil))

(defun load-history-regexp (file)
  "Return a regexp for the names in `load-history' that loading FILE could have given."
  (concat (if (file-name-absolute-p file) "\\`" "\\(\\`\\|/\\)") (regexp-quote file)
          (and (not (file-name-extension file)) "\\(\\.elc?\\)?") "\\'"))

(defun load-history-filename-element (regexp)
  "Return the newest entry of `load-history' whose file matches REGEXP."
  (car (any (lambda (entry) (and (car entry) (string-match-p regexp (car entry)))) load-history)))

(provide 'loadhist)
