;;; byte-run.el --- declarations and hints for a compiler  -*- lexical-binding: t -*-

(defun byte-run--property-handler (property)
  "Return a `declare' handler that stores its value as the function's PROPERTY."
  (lambda (name _parameters value &rest _)
    (list 'function-put (list 'quote name) (list 'quote property) (list 'quote value))))

(defun byte-run--obsolete (name _parameters replacement when)
  (list 'make-obsolete (list 'quote name) (list 'quote replacement) when))

(defun byte-run--compiler-macro (name parameters expander)
  (list 'function-put (list 'quote name) ''compiler-macro
        (list 'function
              (if (eq (car-safe expander) 'lambda)
                  (cons 'lambda (cons (append (cadr expander) parameters) (cddr expander)))
                expander))))

(defun byte-run--modes (name _parameters &rest modes)
  (list 'function-put (list 'quote name) ''command-modes (list 'quote modes)))

(defvar defun-declarations-alist
  (append (list (list 'obsolete #'byte-run--obsolete)
                (list 'compiler-macro #'byte-run--compiler-macro)
                (list 'modes #'byte-run--modes)
                (list 'gv-expander 'gv--expander-defun-declaration)
                (list 'gv-setter 'gv--setter-defun-declaration))
          (mapcar (lambda (entry) (list (car entry) (byte-run--property-handler (cdr entry))))
                  '((indent . lisp-indent-function) (doc-string . doc-string-elt) (pure . pure)
                    (side-effect-free . side-effect-free) (interactive-only . interactive-only)
                    (completion . completion-predicate))))
  "Entries (PROPERTY HANDLER) for the `declare' forms of functions.
HANDLER gets the name, the parameters and the declared values, and returns a form.")

(defvar macro-declarations-alist
  (cons (list 'debug (byte-run--property-handler 'edebug-form-spec)) defun-declarations-alist)
  "Like `defun-declarations-alist', for macros.")

(defmacro declare (&rest _specs)
  "Describe the function being defined.  Anywhere else it evaluates to nil."
  nil)

(defmacro defsubst (name parameters &rest body)
  "Define NAME as a function, as `defun' does."
  (declare (doc-string 3) (indent 2))
  `(defun ,name ,parameters ,@body))

(defmacro declare-function (_function _file &rest _args)
  "Tell a compiler where a function is defined.  Evaluates to nil."
  nil)

(defmacro eval-when-compile (&rest body)
  "Evaluate BODY when this form is expanded, and stand for its value."
  (declare (indent 0))
  (list 'quote (eval (cons 'progn body) lexical-binding)))

(defmacro eval-and-compile (&rest body)
  "Evaluate BODY when this form is expanded, and stand for its value.
In the built-in library BODY is kept too, since that is expanded ahead of time."
  (declare (indent 0))
  (let ((value (eval (cons 'progn body) lexical-binding)))
    (if (featurep 'elsed-build) (cons 'progn body) (list 'quote value))))

(defun with-no-warnings (&rest values)
  "Return the last of VALUES."
  (declare (indent 0))
  (car (last values)))

(defmacro with-suppressed-warnings (_warnings &rest body)
  "Evaluate BODY."
  (declare (indent 1))
  (cons 'progn body))

(defun function-put (function property value)
  "Set FUNCTION's PROPERTY to VALUE."
  (put function property value))

(defun make-obsolete (name replacement when)
  "Record that the function NAME gave way to REPLACEMENT in version WHEN."
  (put name 'byte-obsolete-info (list replacement nil when))
  name)

(defun make-obsolete-variable (name replacement when &optional access-type)
  "Record that the variable NAME gave way to REPLACEMENT in version WHEN."
  (put name 'byte-obsolete-variable (list replacement access-type when))
  name)

(defmacro define-obsolete-function-alias (old new when &optional docstring)
  "Make OLD an alias of the function NEW, obsolete since WHEN."
  (declare (doc-string 4))
  `(progn (defalias ,old ,new ,docstring) (make-obsolete ,old ,new ,when)))

(defmacro define-obsolete-variable-alias (old new when &optional docstring)
  "Make OLD an alias of the variable NEW, obsolete since WHEN."
  (declare (doc-string 4))
  `(progn (defvaralias ,old ,new ,docstring) (make-obsolete-variable ,old ,new ,when)))

(defmacro dont-compile (&rest body)
  "Evaluate BODY."
  (declare (indent 0))
  (cons 'progn body))

(defun set-advertised-calling-convention (function parameters _when)
  "Record PARAMETERS as the ones that callers of FUNCTION should know."
  (function-put function 'advertised-calling-convention parameters))

(defun subr-native-elisp-p (_object)
  "Return nil, since nothing here is compiled to native code."
  nil)

(defconst backquote-backquote-symbol '\` "The symbol that a backquote reads as.")

(defconst backquote-unquote-symbol '\, "The symbol that a comma reads as.")

(defconst backquote-splice-symbol '\,@ "The symbol that a splicing comma reads as.")
