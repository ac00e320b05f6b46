;;; cl-generic.el --- generic functions  -*- lexical-binding: t -*-

;; A generic function dispatches along axes.  An axis is the index of an argument, or for `&context'
;; a list of a form.  A call reduces the value on each axis to a key, such that values with the
;; same key suit the same methods, and finds the combined method in nested tables of those keys.

(cl-defstruct (cl--generic (:constructor cl--generic-make (name)) (:copier nil) (:predicate nil))
  name methods precedence options axes cache)

(cl-defstruct (cl--generic-method (:constructor cl--generic-make-method (specializers qualifiers uses-cnm function))
                                  (:copier nil) (:predicate nil))
  specializers qualifiers uses-cnm function)

(cl-defstruct (cl--axis (:constructor cl--make-axis (source)) (:copier nil) (:predicate nil))
  source objects heads by-symbol generalizers)

(define-error 'cl-no-method "No method")
(define-error 'cl-no-next-method "No next method" 'cl-no-method)
(define-error 'cl-no-primary-method "No primary method" 'cl-no-method)
(define-error 'cl-no-applicable-method "No applicable method" 'cl-no-method)

(defun cl-no-applicable-method (generic &rest arguments)
  "Signal that no method of GENERIC suits ARGUMENTS.  Methods can be added to this."
  (signal 'cl-no-applicable-method (cons (cl--generic-name generic) arguments)))

(defun cl-no-primary-method (generic &rest arguments)
  "Signal that only qualified methods of GENERIC suit ARGUMENTS.  Methods can be added to this."
  (signal 'cl-no-primary-method (cons (cl--generic-name generic) arguments)))

(defun cl-no-next-method (generic method &rest arguments)
  "Signal that METHOD of GENERIC has no next method for ARGUMENTS.  Methods can be added to this."
  (signal 'cl-no-next-method `(,(cl--generic-name generic) ,method ,@arguments)))

(defun cl-call-next-method (&rest _arguments)
  "In a method, call the next most specific one, on new arguments if any are given."
  (error "cl-call-next-method only allowed inside primary and around methods"))

(defun cl-next-method-p ()
  "In a method, return non-nil if there is one for `cl-call-next-method' to call."
  (error "cl-next-method-p only allowed inside primary and around methods"))

;;; Specializers

(defconst cl--built-in-supertypes
  '((null symbol list sequence atom) (cons list sequence) (symbol atom)
    (integer number number-or-marker atom) (float number atom) (marker number-or-marker atom)
    (string . #1=(array sequence atom)) (vector . #1#) (char-table . #1#) (bool-vector . #1#)
    (compiled-function function atom)))

(defun cl--types-of (value)
  "Return the types of VALUE, the most specific first."
  (let ((type (if value (type-of value) 'null)))
    (cond ((recordp value) (or (and (symbolp type) (get type 'cl--lineage)) (list type)))
          ((assq type cl--built-in-supertypes))
          (t (list type 'atom)))))

(defun cl--mode-lineage (mode)
  (and mode (symbolp mode) (cons mode (cl--mode-lineage (get mode 'derived-mode-parent)))))

(cl-defstruct (cl--generic-generalizer
               (:constructor cl-generic-make-generalizer (name priority tagcode-function specializers-function))
               (:copier nil) (:predicate nil))
  name priority tagcode-function specializers-function tagger)

(defmacro cl-generic-define-generalizer (name priority tagcode specializers)
  "Define the variable NAME as a way to dispatch on a new kind of specializer.
TAGCODE turns a variable into a form for a tag of its value, and SPECIALIZERS turns a tag into the
specializers that suit it, the closest first.  PRIORITY is 100 for `eql', 80 for `head' and less for types."
  (declare (indent 1))
  `(defconst ,name (cl-generic-make-generalizer ',name ,priority ,tagcode ,specializers)))

(defun cl-generic-generalizers (specializer)
  "Return the generalizers for SPECIALIZER, which is of no built-in kind.  Add methods to this for new kinds."
  (error "Unknown specializer %S" specializer))

(defun cl--custom-generalizers (specializer)
  "Return the generalizers of SPECIALIZER, or nil if it is of a built-in kind."
  (unless (if (consp specializer)
              (memq (car specializer) '(eql head subclass derived-mode))
            (or (memq specializer '(t cl-structure-object eieio-default-superclass))
                (memq specializer cl--built-in-type-names)
                (get specializer 'cl--lineage)))
    (cl-generic-generalizers specializer)))

(defun cl--generalizer-tag (generalizer value)
  (funcall (with-memoization (cl--generic-generalizer-tagger generalizer)
             (eval `(lambda (value) ,(funcall (cl--generic-generalizer-tagcode-function generalizer) 'value)) t))
           value))

(defun cl--generalizer-rank (generalizer specializer value)
  (let ((depth (cl-position specializer
                            (funcall (cl--generic-generalizer-specializers-function generalizer)
                                     (cl--generalizer-tag generalizer value))
                            :test #'equal))
        (priority (cl--generic-generalizer-priority generalizer)))
    (and depth (+ (/ depth 1e6) (if (> priority 10) (/ (- 100 priority) 20.0) (- 2010 priority))))))

(defun cl--specializer-rank (specializer value)
  "Return nil if VALUE does not suit SPECIALIZER, or else a number that is lower for a closer fit."
  (pcase specializer
    ('t most-positive-fixnum)
    (`(eql ,object) (and (eql value object) 0))
    (`(head ,object) (and (consp value) (eql (car value) object) 1))
    (`(subclass ,class) (and (symbolp value) (cl-position class (get value 'cl--lineage))))
    (`(derived-mode ,mode) (let ((depth (cl-position mode (cl--mode-lineage value)))) (and depth (1+ depth))))
    ((app cl--custom-generalizers (and (pred consp) generalizers))
     (cl-some (lambda (generalizer) (cl--generalizer-rank generalizer specializer value)) generalizers))
    (_ (let ((depth (cl-position specializer (cl--types-of value)))) (and depth (+ 1000 depth))))))

(defun cl--method-specializers (method)
  "Return (SOURCE . SPECIALIZER) for each axis that METHOD cares about."
  (let ((index -1))
    (mapcan (lambda (specializer)
              (cond ((eq (car-safe (car-safe specializer)) '&context)
                     (list (cons (list (cdar specializer)) (cdr specializer))))
                    ((and (setq index (1+ index)) (not (eq specializer t))) (list (cons index specializer)))))
            (cl--generic-method-specializers method))))

(defun cl--generic-find-axes (generic)
  "Return the axes of GENERIC, the most significant first."
  (let (axes)
    (dolist (method (reverse (cl--generic-methods generic)))
      (pcase-dolist (`(,source . ,specializer) (cl--method-specializers method))
        (let ((axis (or (cl-find source axes :key #'cl--axis-source :test #'equal)
                        (car (push (cl--make-axis source) axes)))))
          (cl-case (car-safe specializer)
            (eql (push (cadr specializer) (cl--axis-objects axis)))
            (head (push (cadr specializer) (cl--axis-heads axis)))
            ((subclass derived-mode) (setf (cl--axis-by-symbol axis) t))
            (t (cl-callf cl-union (cl--axis-generalizers axis) (cl--custom-generalizers specializer)))))))
    (cl-sort axes #'< :key (lambda (axis)
                             (let ((source (cl--axis-source axis)))
                               (cond ((consp source) most-positive-fixnum)
                                     ((cl-position source (cl--generic-precedence generic)))
                                     (t (+ 1000 source))))))))

(defun cl--axis-value (axis arguments)
  (let ((source (cl--axis-source axis)))
    (if (consp source) (eval (car source) t) (nth source arguments))))

(defun cl--axis-key (axis value)
  (cond ((memql value (cl--axis-objects axis)))
        ((consp value) (or (memql (car value) (cl--axis-heads axis)) 'cons))
        ((and (symbolp value) (cl--axis-by-symbol axis)) (push value (cl--axis-objects axis)))
        (value (type-of value))
        (t 'null)))

;;; Combining methods

(defun cl--applicable-methods (generic arguments)
  "Return the methods of GENERIC that suit ARGUMENTS, the most specific first."
  (let ((methods (copy-sequence (cl--generic-methods generic))))
    (dolist (axis (reverse (cl--generic-axes generic)) methods)
      (let* ((value (cl--axis-value axis arguments))
             (rank (lambda (method)
                     (let ((entry (assoc (cl--axis-source axis) (cl--method-specializers method))))
                       (cl--specializer-rank (if entry (cdr entry) t) value)))))
        (setq methods (cl-sort (cl-remove-if-not rank methods) #'< :key rank))))))

(defun cl-generic-call-method (generic method &optional next)
  "Return a function that runs METHOD of GENERIC, with the function NEXT as its next method."
  (let ((function (cl--generic-method-function method)))
    (if (not (cl--generic-method-uses-cnm method))
        function
      (let ((has-next (if next #'always #'ignore))
            (next (or next (lambda (&rest arguments) (apply #'cl-no-next-method generic method arguments)))))
        (lambda (&rest arguments)
          (apply function (lambda (&rest others) (apply next (or others arguments))) has-next arguments))))))

(defun cl--method-role (method)
  (let ((qualifiers (cl--generic-method-qualifiers method)))
    (if (eq (car qualifiers) :extra) (cddr qualifiers) qualifiers)))

(defun cl-generic-combine-methods (generic methods)
  "Return a function that runs METHODS of GENERIC, the most specific first, as their qualifiers say."
  (let (primary before after around function)
    (dolist (method methods)
      (pcase (cl--method-role method)
        ('nil (push method primary))
        ('(:before) (push (cl-generic-call-method generic method) before))
        ('(:after) (push (cl-generic-call-method generic method) after))
        ('(:around) (push method around))
        (other (error "Unsupported qualifiers in function %S: %S" (cl--generic-name generic) other))))
    (if (null primary)
        (lambda (&rest arguments)
          (apply (if methods #'cl-no-primary-method #'cl-no-applicable-method) generic arguments))
      (dolist (method primary) (setq function (cl-generic-call-method generic method function)))
      (when (or before after)
        (let ((inner function)
              (before (reverse before)))
          (setq function (lambda (&rest arguments)
                           (dolist (hook before) (apply hook arguments))
                           (prog1 (apply inner arguments) (dolist (hook after) (apply hook arguments)))))))
      (dolist (method around function) (setq function (cl-generic-call-method generic method function))))))

(defun cl--effective-method (generic arguments)
  (unless (cl--generic-cache generic)
    (setf (cl--generic-axes generic) (cl--generic-find-axes generic)
          (cl--generic-cache generic) (list nil)))
  ;; A node of the cache is (FUNCTION . CHILDREN), where the children are an alist by key.
  (let ((node (cl--generic-cache generic)))
    (dolist (axis (cl--generic-axes generic))
      (let* ((value (cl--axis-value axis arguments))
             (key (cl--axis-key axis value)))
        (setq node (cdr (or (assq key (cdr node)) (car (push (list key nil) (cdr node))))))
        (dolist (generalizer (cl--axis-generalizers axis))
          (setq key (cl--generalizer-tag generalizer value)
                node (cdr (or (assoc key (cdr node) #'eql) (car (push (list key nil) (cdr node)))))))))
    (or (car node) (setcar node (cl-generic-combine-methods generic (cl--applicable-methods generic arguments))))))

(defun cl-generic-apply (generic arguments)
  "Call the methods of GENERIC that suit ARGUMENTS."
  (apply (cl--effective-method generic arguments) arguments))

;;; Defining

(defun cl--generic (name) (get name 'cl--generic))

(defun cl-generic-p (name)
  "Return non-nil if NAME is a generic function."
  (and (symbolp name) (cl--generic name)))

(defun cl--install-generic (generic &optional doc)
  (setf (cl--generic-cache generic) nil)
  (let* ((dispatch (lambda (&rest args) (apply (cl--effective-method generic args) args)))
         (methods (cl--generic-methods generic))
         (spec (and methods (null (cdr methods)) (interactive-form (cl--generic-method-function (car methods))))))
    ;; As in Emacs, a function is a command while its only method is one.
    (defalias (cl--generic-name generic)
      (if spec (eval `(lambda (&rest args) ,spec (apply ',dispatch args)) t) dispatch)
      doc)))

(defun cl-generic-ensure-function (name &optional _noerror)
  "Return the generic function NAME, making it if need be.
If NAME was a plain function, that becomes the method for all arguments."
  (let ((definition (symbol-function name)))
    (cond ((and definition (cl--generic name)))
          ((and definition (symbolp definition)) (cl-generic-ensure-function definition))
          ((or (macrop definition) (special-form-p definition))
           (error "%s is already defined as something else than a generic function" name))
          (t (let ((generic (cl--generic-make name)))
               (if (and definition (not (autoloadp definition)))
                   (push (cl--generic-make-method nil nil nil definition) (cl--generic-methods generic)))
               (put name 'cl--generic generic))))))

(defun cl-generic-define (name parameters options)
  (let ((generic (if (cl--generic name) (cl-generic-ensure-function name) (put name 'cl--generic (cl--generic-make name)))))
    (setf (cl--generic-options generic) options
          (cl--generic-precedence generic)
          (mapcar (lambda (parameter)
                    (or (cl-position parameter parameters) (error "%S is not a mandatory argument" parameter)))
                  (cdr (assq :argument-precedence-order options))))
    (cl--install-generic generic (help-add-fundoc-usage (cadr (assq :documentation options)) parameters))))

(defun cl--same-method-p (method qualifiers specializers)
  (and (equal (cl--generic-method-qualifiers method) qualifiers)
       (equal (cl--method-specializers method)
              (cl--method-specializers (cl--generic-make-method specializers nil nil nil)))))

(defun cl-find-method (generic qualifiers specializers)
  "Return the method of GENERIC, a generic function or its name, with QUALIFIERS and SPECIALIZERS."
  (cl-find-if (lambda (method) (cl--same-method-p method qualifiers specializers))
              (cl--generic-methods (if (symbolp generic) (cl--generic generic) generic))))

(defalias 'cl-method-qualifiers 'cl--generic-method-qualifiers)
(defalias 'cl-generic-function-options 'cl--generic-options)

(defun cl--add-method (name qualifiers specializers uses-next function)
  (let ((method (cl--generic-make-method specializers qualifiers uses-next function)))
    (dolist (entry (cl--method-specializers method)) (cl--custom-generalizers (cdr entry)))
    (let* ((generic (cl-generic-ensure-function name))
           (old (memq (cl-find-method generic qualifiers specializers) (cl--generic-methods generic))))
      (if old (setcar old method) (push method (cl--generic-methods generic)))
      (cl--install-generic generic)
      name)))

(defun cl-generic-all-functions (&optional type)
  "Return the names of all generic functions, or of those with a method for TYPE."
  (cl-loop for name being the symbols
           for generic = (cl--generic name)
           when (and generic
                     (or (null type)
                         (cl-some (lambda (method) (member type (cl--generic-method-specializers method)))
                                  (cl--generic-methods generic))))
           collect name))

(defun cl--generic-symbol (name)
  (if (eq (car-safe name) 'setf) (gv-setter (cadr name)) name))

(defun cl--specializer-form (specializer)
  "Return a form for SPECIALIZER.  An `eql' one is evaluated, unless it names a bare symbol."
  (if (and (eq (car-safe specializer) 'eql) (consp (cadr specializer)))
      `(list 'eql ,(cadr specializer))
    (list 'quote specializer)))

(defmacro cl-generic-define-context-rewriter (name parameters &rest body)
  "Let (NAME . PARAMETERS) follow `&context', standing for the (FORM SPECIALIZER) that BODY returns."
  (declare (indent defun))
  `(eval-and-compile (put ',name 'cl-generic--context-rewriter (lambda ,parameters ,@body))))

(cl-generic-define-context-rewriter major-mode (mode)
  (list 'major-mode (if (consp mode) mode (list 'derived-mode mode))))

(defun cl--split-specializers (parameters)
  "Return (LAMBDA-LIST . SPECIALIZERS) for a method's PARAMETERS.  The specializers are forms."
  (let (section plain specializers)
    (dolist (parameter parameters (cons (nreverse plain) (nreverse specializers)))
      (cond ((eq parameter '&context) (setq section parameter))
            ((memq parameter cl--lambda-list-keywords) (push (setq section parameter) plain))
            ((eq section '&context)
             (let* ((rewriter (and (symbolp (car parameter)) (get (car parameter) 'cl-generic--context-rewriter)))
                    (spec (if rewriter (apply rewriter (cdr parameter)) parameter)))
               (push `(cons '(&context . ,(car spec)) ,(cl--specializer-form (cadr spec))) specializers)))
            (section (push parameter plain))
            (t (push (if (consp parameter) (car parameter) parameter) plain)
               (push (cl--specializer-form (if (cdr-safe parameter) (cadr parameter) t)) specializers))))))

(defmacro cl-defmethod (name &rest definition)
  "Add a method to the generic function NAME, which may be (setf NAME).
DEFINITION is any qualifiers (:extra STRING, then :before, :after or :around), a lambda list
and a body.  A required parameter may be (VAR SPECIALIZER), where that is a type, (eql VALUE)
or (head VALUE).  After `&context' come (FORM SPECIALIZER) conditions."
  (declare (doc-string 3) (indent defun))
  (let (qualifiers)
    (while (not (listp (car definition))) (push (pop definition) qualifiers))
    (let* ((split (cl--split-specializers (car definition)))
           (next (cl--local-function-entry '(cl-call-next-method)))
           (has-next (cl--local-function-entry '(cl-next-method-p)))
           (parts (cl--transform-lambda (cons (car split) (or (cdr definition) '(nil))) (and (symbolp name) name)))
           (function (cadr (macroexpand-all `#'(lambda ,@parts) `(,next ,has-next ,@macroexpand-all-environment))))
           (uses-next (or (macroexp--mentions-p function (cddr next)) (macroexp--mentions-p function (cddr has-next)))))
      `(cl--add-method ',(cl--generic-symbol name) ',(nreverse qualifiers) (list ,@(cdr split)) ,uses-next
                       #'(lambda (,@(if uses-next (list (cddr next) (cddr has-next))) ,@(cadr function))
                           ,@(cddr function))))))

(defmacro cl-defgeneric (name parameters &rest body)
  "Define NAME, or (setf NAME), as a generic function.
BODY has a docstring, then any of (declare ...), (:documentation TEXT), (:method ...) and
(:argument-precedence-order ...), then the forms of a default method."
  (declare (doc-string 3) (indent 2))
  (let ((symbol (cl--generic-symbol name))
        (options (and (stringp (car body)) `((:documentation ,(pop body)))))
        forms)
    (while (or (keywordp (car-safe (car body))) (eq (car-safe (car body)) 'declare))
      (let ((option (pop body)))
        (cl-case (car option)
          (:method (push `(cl-defmethod ,name ,@(cdr option)) forms))
          (declare (dolist (declaration (cdr option))
                     (let ((handler (cadr (assq (car declaration) defun-declarations-alist))))
                       (if handler (push (apply handler symbol parameters (cdr declaration)) forms)))))
          (t (push option options)))))
    `(progn (cl-generic-define ',symbol ',parameters ',options)
            ,@(nreverse forms)
            ,@(if body `((cl-defmethod ,name ,parameters ,@body)))
            ',symbol)))

(provide 'cl-generic)
