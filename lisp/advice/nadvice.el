;;; nadvice.el --- wrapping functions in advice  -*- lexical-binding: t -*-

;; An advised function is a chain of closures, one for each piece of advice,
;; that ends in the original.  The chain is never changed, only rebuilt.

(defvar advice--layers (make-hash-table :test 'eq :weakness 'key)
  "Maps each closure of a chain to its (HOW FUNCTION INNER PROPERTIES).")

(defun advice--p (object)
  (and (consp object) (gethash object advice--layers) t))

(defun advice--where (layer) (nth 0 (gethash layer advice--layers)))
(defun advice--car (layer) (nth 1 (gethash layer advice--layers)))
(defun advice--cdr (layer) (nth 2 (gethash layer advice--layers)))
(defun advice--props (layer) (nth 3 (gethash layer advice--layers)))

(defun advice--cd*r (function)
  "Return FUNCTION without its advice."
  (while (advice--p function) (setq function (advice--cdr function)))
  function)

(defconst advice--combinations
  '((:around apply advice inner arguments)
    (:override apply advice arguments)
    (:before progn (apply advice arguments) (apply inner arguments))
    (:after prog1 (apply inner arguments) (apply advice arguments))
    (:before-while and (apply advice arguments) (apply inner arguments))
    (:before-until or (apply advice arguments) (apply inner arguments))
    (:after-while and (apply inner arguments) (apply advice arguments))
    (:after-until or (apply inner arguments) (apply advice arguments))
    (:filter-args apply inner (funcall advice arguments))
    (:filter-return funcall advice (apply inner arguments)))
  "The body of a layer, for each way of adding advice.")

(defun advice-eval-interactive-spec (spec)
  "Return the arguments that the interactive SPEC, a string or a form, asks for."
  (cond ((stringp spec) (call-interactively `(lambda (&rest arguments) (interactive ,spec) arguments)))
        (t (eval spec))))

(defun advice--read-arguments (command)
  "Return the arguments for an interactive call of COMMAND."
  (let ((spec (cadr (interactive-form command))))
    (if (consp spec) (eval spec (advice--environment command)) (advice-eval-interactive-spec spec))))

(defun advice--interactive-spec (advice inner)
  "Return the spec of INNER under ADVICE, whose own may be a function of INNER's."
  (let ((spec (and (commandp advice) (cadr (interactive-form advice))))
        (inner-spec (cond ((not (commandp inner)) nil)
                          ((autoloadp (indirect-function inner)) `(advice--read-arguments ',inner))
                          (t (cadr (interactive-form inner))))))
    (when (and (consp inner-spec) (cdr-safe (advice--environment inner)) (not (advice--p inner)))
      (setq inner-spec `(advice--read-arguments ',inner)))
    (cond ((memq (car-safe spec) '(lambda function)) `(funcall ',(eval spec (advice--environment advice)) ',inner-spec))
          ((functionp spec) `(funcall ',spec ',inner-spec))
          ((not (commandp advice)) inner-spec)
          ((and (consp spec) (cdr-safe (advice--environment advice))) `(advice--read-arguments ',advice))
          (t spec))))

(defun advice--environment (function)
  (let ((definition (indirect-function function)))
    (and (eq (car-safe definition) 'closure) (cadr definition))))

(defun advice--layer (how advice inner properties)
  "Return a function that combines ADVICE with INNER as HOW says."
  (let* ((body (or (cdr (assq how advice--combinations)) (error "Unknown add-function location `%S'" how)))
         (command (and (or (commandp advice) (commandp inner))
                       `((interactive ,(advice--interactive-spec advice inner)))))
         (doc (and (functionp inner) (not (symbolp inner)) (ignore-errors (documentation inner t))))
         (layer (eval `#'(lambda (&rest arguments) ,@(and doc (list doc)) ,@command ,body)
                      `((advice . ,advice) (inner . ,inner) t))))
    (puthash layer (list how advice inner properties) advice--layers)
    layer))

(defun advice--rewrap (layer inner)
  "Return the advice of LAYER around INNER."
  (if (eq inner (advice--cdr layer))
      layer
    (advice--layer (advice--where layer) (advice--car layer) inner (advice--props layer))))

(defun advice--depth (properties)
  (or (cdr (assq 'depth properties)) 0))

(defun advice--insert (how advice function properties)
  (if (and (advice--p function) (> (advice--depth properties) (advice--depth (advice--props function))))
      (advice--rewrap function (advice--insert how advice (advice--cdr function) properties))
    (advice--layer how advice function properties)))

(defun advice--layer-is (layer advice)
  "Whether ADVICE is the function or the name of LAYER."
  (or (equal advice (advice--car layer))
      (and advice (equal advice (cdr (assq 'name (advice--props layer)))))))

(defun advice--remove-function (function advice)
  (cond ((not (advice--p function)) function)
        ((advice--layer-is function advice) (advice--cdr function))
        (t (advice--rewrap function (advice--remove-function (advice--cdr function) advice)))))

(defun advice--with (how function advice properties)
  "Return FUNCTION with ADVICE added, in place of any with its name or, having none, equal to it."
  (advice--insert how advice (advice--remove-function function (or (cdr (assq 'name properties)) advice)) properties))

(defun advice--replace-original (function original)
  (if (advice--p function)
      (advice--rewrap function (advice--replace-original (advice--cdr function) original))
    original))

(defun advice-function-member-p (advice function)
  "Whether ADVICE, a function or a name, has been added to FUNCTION."
  (while (and (advice--p function) (not (advice--layer-is function advice)))
    (setq function (advice--cdr function)))
  (and (advice--p function) function))

(defun advice-function-mapc (visit function)
  "Call VISIT with the function and properties of each piece of advice on FUNCTION."
  (while (advice--p function)
    (funcall visit (advice--car function) (advice--props function))
    (setq function (advice--cdr function))))

;;;; Advising places

(defun advice--default-caller (variable)
  "Return the function that calls the default value of VARIABLE."
  (or (get variable 'advice--default-caller)
      (put variable 'advice--default-caller (lambda (&rest arguments) (apply (default-value variable) arguments)))))

(defun advice--local-value (variable)
  (if (local-variable-p variable) (symbol-value variable) (advice--default-caller variable)))

(defun advice--set-local-value (variable function)
  (if (eq function (advice--default-caller variable))
      (kill-local-variable variable)
    (set (make-local-variable variable) function)))

(defun advice--update-place (place update)
  "Return a form that stores in PLACE what UPDATE makes of the form for its value."
  (cond ((eq (car-safe place) 'local)
         (let ((variable (make-symbol "variable")))
           `(let ((,variable ,(cadr place)))
              (advice--set-local-value ,variable ,(funcall update `(advice--local-value ,variable))))))
        ((symbolp place) `(set-default ',place ,(funcall update `(default-value ',place))))
        (t (gv-get (if (eq (car place) 'var) (cadr place) place)
                   (lambda (getter setter) (funcall setter (funcall update getter)))))))

(defmacro add-function (how place function &optional properties)
  "Combine FUNCTION with the function in PLACE, in the way that HOW names.
HOW is :around, :override, :before, :after, :before-while, :before-until,
:after-while, :after-until, :filter-args or :filter-return.  PLACE is a
generalized variable, a symbol for its default value, (local SYMBOL) or
\(var VARIABLE).  PROPERTIES is an alist that may give a `name' and a `depth',
from -100 for outermost to 100 for innermost."
  (advice--update-place place (lambda (old) `(advice--with ,how ,old ,function ,properties))))

(defmacro remove-function (place function)
  "Take FUNCTION, or the advice of that name, off the function in PLACE."
  (advice--update-place place (lambda (old) `(advice--remove-function ,old ,function))))

;;;; Advising named functions

(defun advice--waiting-p (definition)
  "Whether advice must wait for DEFINITION to be replaced by a real one."
  (or (null definition) (eq (car-safe definition) 'autoload)))

(defun advice--symbol-function (symbol)
  "Return the chain that holds the advice of SYMBOL."
  (let ((definition (symbol-function symbol)))
    (cond ((advice--waiting-p definition) (get symbol 'advice--pending))
          ((eq (car-safe definition) 'macro) (cdr definition))
          (t definition))))

(defun advice--store (symbol chain)
  (let ((definition (symbol-function symbol)))
    (cond ((advice--waiting-p definition) (put symbol 'advice--pending chain))
          ((eq (car-safe definition) 'macro) (fset symbol (cons 'macro chain)))
          (t (fset symbol chain)))))

(defun advice--unalias (symbol definition)
  "Return DEFINITION in a shape that can be advised as SYMBOL."
  (cond ((special-form-p definition) (error "Advice impossible: %S is a special form" symbol))
        ((and (symbolp definition) (eq (car-safe (indirect-function definition)) 'macro))
         (cons 'macro (lambda (&rest forms) (apply (cdr (indirect-function definition)) forms))))
        (t definition)))

(defun advice--defalias-fset (setter symbol definition)
  "Give SYMBOL a new DEFINITION by means of SETTER, under the advice that it has."
  (let ((chain (advice--symbol-function symbol)))
    (setq definition (advice--unalias symbol definition))
    (put symbol 'advice--pending (and (advice--waiting-p definition) (advice--replace-original chain nil)))
    (funcall (or setter #'fset) symbol
             (cond ((advice--waiting-p definition) definition)
                   ((eq (car-safe definition) 'macro) (cons 'macro (advice--replace-original chain (cdr definition))))
                   (t (advice--replace-original chain definition))))))

(defun advice-add (symbol how function &optional properties)
  "Add FUNCTION as advice to the function or macro SYMBOL.
The advice outlasts redefinition.  See `add-function' for HOW and PROPERTIES."
  (fset symbol (advice--unalias symbol (symbol-function symbol)))
  (advice--store symbol (advice--with how (advice--symbol-function symbol) function properties))
  (put symbol 'defalias-fset-function
       (advice--with :around (get symbol 'defalias-fset-function) #'advice--defalias-fset nil))
  nil)

(defun advice-remove (symbol function)
  "Take FUNCTION, or the advice of that name, off SYMBOL."
  (let ((chain (advice--remove-function (advice--symbol-function symbol) function)))
    (advice--store symbol chain)
    (unless (advice--p chain)
      (put symbol 'defalias-fset-function
           (advice--remove-function (get symbol 'defalias-fset-function) #'advice--defalias-fset))))
  nil)

(defun advice-member-p (advice symbol)
  "Whether ADVICE, a function or a name, has been added to SYMBOL."
  (advice-function-member-p advice (advice--symbol-function symbol)))

(defun advice-mapc (visit symbol)
  "Call VISIT with the function and properties of each piece of advice on SYMBOL."
  (advice-function-mapc visit (advice--symbol-function symbol)))

(defmacro define-advice (symbol spec &rest body)
  "Advise SYMBOL with a function made of BODY.
SPEC is (HOW PARAMETERS [NAME [DEPTH]]).  With NAME, the function is SYMBOL@NAME."
  (declare (indent 2) (doc-string 3))
  (unless (listp spec) (signal 'wrong-type-argument (list 'listp spec)))
  (unless (<= 2 (length spec) 4) (signal 'wrong-number-of-arguments (list 2 4 (length spec))))
  (let* ((name (nth 2 spec))
         (properties (and (nth 3 spec) `('((depth . ,(nth 3 spec))))))
         (function (cond ((null name) `(lambda ,(nth 1 spec) ,@body))
                         ((or (symbolp name) (stringp name)) (intern (format "%s@%s" symbol name)))
                         (t (error "Unrecognized name spec `%S'" name))))
         (add `(advice-add ',symbol ,(car spec) #',function ,@properties)))
    (if name `(prog1 (defun ,function ,(nth 1 spec) ,@body) ,add) add)))

(provide 'nadvice)
