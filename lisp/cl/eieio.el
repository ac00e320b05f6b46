;;; eieio.el --- classes with named slots and multiple inheritance  -*- lexical-binding: t; on-request: t -*-

;; An instance is a record of its class's name and its own slots.  As for a structure, the name's
;; `cl--class' is the description and its `cl--lineage' the precedence list, which methods dispatch on.
;; A slot is (NAME . OPTIONS), with an :index into the instance or else a :cell that the class shares.

(defconst eieio--unbound 'eieio--unbound "What a slot without a value holds.")
(defvaralias 'eieio-unbound 'eieio--unbound)

(define-error 'invalid-slot-name "Invalid slot name")
(define-error 'invalid-slot-type "Invalid slot type")
(define-error 'unbound-slot "Unbound slot")
(define-error 'inconsistent-class-hierarchy "Inconsistent class hierarchy")

(defun eieio--parents (class) (aref class 3))
(defun eieio--slots (class) (aref class 4))
(defun eieio--options (class) (aref class 5))

(defun find-class (name &optional must-exist)
  "Return the class called NAME.  If there is none, return nil, or signal if MUST-EXIST."
  (let ((class (if (symbolp name) (cl--find-class name) name)))
    (if (eq (type-of class) 'eieio--class) class (and must-exist (signal 'wrong-type-argument (list 'class-p name))))))

(defun class-p (object)
  "Return t if OBJECT is a class or the name of one."
  (and (find-class object) t))

(defun eieio-object-p (object)
  "Return t if OBJECT is an instance of a class."
  (cl--instance-p object 'eieio-default-superclass))

(put 'eieio-object 'cl-deftype-satisfies 'eieio-object-p)

(defun eieio--class-of (object)
  "Return the class of OBJECT, or the class that it is or names."
  (or (find-class (if (eieio-object-p object) (type-of object) object))
      (signal 'wrong-type-argument (list '(or eieio-object class) object 'obj))))

(defun eieio-class-name (class)
  "Return the symbol that names CLASS."
  (cl--class-name (find-class class t)))

(defun eieio-object-class (object)
  "Return the name of OBJECT's class."
  (cl-check-type object eieio-object)
  (type-of object))

(defalias 'class-of 'eieio-object-class)
(defalias 'eieio-object-class-name 'eieio-object-class)

(defun eieio-object-name-string (object)
  "Return a name that tells OBJECT from others.  Methods can be added to this."
  (format "%s-%x" (eieio-object-class object) (abs (sxhash-eq object))))

(defun eieio-object-name (object &optional extra)
  "Return a short description of OBJECT, which ends with the string EXTRA."
  (format "#<%s %s%s>" (eieio-object-class object) (eieio-object-name-string object) (or extra "")))

(defun eieio-class-parents (class)
  "Return the classes that CLASS inherits from directly."
  (mapcar #'find-class (eieio--parents (find-class class t))))

(defun eieio-class-parent (class)
  "Return the first class that CLASS inherits from directly."
  (car (eieio-class-parents class)))

(defun eieio-class-children (class)
  "Return the names of the classes that inherit directly from CLASS, the newest first."
  (get (eieio-class-name class) 'eieio--children))

(defun eieio-class-precedence-list (class)
  "Return CLASS and the classes that it inherits from, in the order that methods are chosen."
  (delq nil (mapcar #'find-class (get (eieio-class-name class) 'cl--lineage))))

(defun class-abstract-p (class)
  "Return non-nil if CLASS can have no instances of its own."
  (plist-get (eieio--options (find-class class t)) :abstract))

(defun eieio-class-slots (class)
  "Return a descriptor for each slot that the instances of CLASS have of their own."
  (cl-loop for (name . options) in (eieio--slots (find-class class t))
           when (plist-get options :index)
           collect (record 'cl-slot-descriptor name (plist-get options :initform) (or (plist-get options :type) t) nil)))

(defalias 'eieio-slot-descriptor-name 'cl--slot-descriptor-name)
(defalias 'object-class 'eieio-object-class)
(defalias 'object-class-name 'eieio-object-class)
(defalias 'object-name 'eieio-object-name)
(defalias 'object-name-string 'eieio-object-name-string)
(defalias 'object-p 'eieio-object-p)
(defalias 'obj-of-class-p 'object-of-class-p)
(defalias 'class-name 'eieio-class-name)
(defalias 'class-parents 'eieio-class-parents)
(defalias 'class-children 'eieio-class-children)

(defun object-slots (object)
  "Return the names of OBJECT's own slots."
  (mapcar #'eieio-slot-descriptor-name (eieio-class-slots (eieio-object-class object))))

(defun child-of-class-p (child class)
  "Return t if CHILD is CLASS or inherits from it."
  (and (memq (if (symbolp class) class (eieio-class-name class)) (get (eieio-class-name child) 'cl--lineage)) t))

(defun object-of-class-p (object class)
  "Return t if OBJECT is an instance of CLASS or of a class that inherits from it."
  (child-of-class-p (eieio-object-class object) class))

(defun same-class-p (object class)
  "Return t if CLASS is the very class of OBJECT."
  (eq (eieio-object-class object) (eieio-class-name class)))

;;; Defining classes

(defun eieio--linearize (name parents)
  "Return the precedence list of the class NAME, which keeps the order of PARENTS and of their lists."
  (let ((chains (append (mapcar (lambda (parent) (get parent 'cl--lineage)) parents) (list parents)))
        (order (list name)))
    (while (setq chains (delq nil chains))
      (let ((next (car (or (cl-find-if (lambda (chain) (cl-notany (lambda (other) (memq (car chain) (cdr other))) chains))
                                       chains)
                           (signal 'inconsistent-class-hierarchy (list chains))))))
        (push next order)
        (setq chains (mapcar (lambda (chain) (remq next chain)) chains))))
    (nreverse (if parents order (cons 'eieio-default-superclass order)))))

(defun eieio--merge-slots (parents specs)
  "Return the slots of a class with the classes PARENTS and its own slot SPECS."
  (let ((index 0)
        slots)
    (dolist (slot (mapcan (lambda (parent) (copy-sequence (eieio--slots (find-class parent)))) parents))
      (unless (assq (car slot) slots) (push (copy-sequence slot) slots)))
    (dolist (spec specs)
      (let ((slot (or (assq (car spec) slots) (car (push (list (car spec)) slots)))))
        (setcdr slot (append (cdr spec) (cdr slot)))
        (if (eq (plist-get (cdr slot) :allocation) :class)
            (setcdr slot `(:cell ,(list (eieio--initial-value slot)) ,@(cdr slot))))))
    (dolist (slot (setq slots (nreverse slots)) slots)
      (unless (plist-get (cdr slot) :cell) (setcdr slot `(:index ,(cl-incf index) ,@(cdr slot)))))))

(defun eieio--initial-value (slot)
  (let ((form (plist-member (cdr slot) :initform)))
    (cond ((null form) eieio--unbound)
          ((if (consp (cadr form)) (not (fboundp (car-safe (cadr form)))) (and (symbolp (cadr form)) (not (boundp (cadr form)))))
           (cadr form))
          (t (eval (cadr form) t)))))

(defun eieio--define-class (name parents specs options)
  (dolist (parent parents)
    (unless (class-p parent) (error "Given parent class %S is not a class" parent)))
  (dolist (parent parents) (cl-pushnew name (get parent 'eieio--children)))
  (put name 'cl--lineage (eieio--linearize name parents))
  (put name 'cl--class
       (record 'eieio--class name (if (stringp (car options)) (pop options) (plist-get options :documentation))
               parents (eieio--merge-slots parents specs) options)))

(defun eieio--accessor-methods (class spec)
  (cl-loop with slot = (car spec)
           for (option name) on (cdr spec) by #'cddr
           if (eq option :accessor)
           collect `(cl-defmethod ,name ((this ,class)) (and (slot-boundp this ',slot) (slot-value this ',slot)))
           and collect `(cl-defmethod (setf ,name) (value (this ,class)) (set-slot-value this ',slot value))
           if (eq option :reader) collect `(cl-defmethod ,name ((this ,class)) (slot-value this ',slot))
           if (eq option :writer) collect `(cl-defmethod ,name ((this ,class) value) (set-slot-value this ',slot value))))

(defmacro defclass (name parents slots &rest options)
  "Define the class NAME, which inherits from PARENTS, with a constructor of that name.
Each of SLOTS is (SLOT OPTIONS...), with :initarg, :initform, :type, :allocation, :accessor,
:reader and :writer.  OPTIONS are a docstring, :documentation and :abstract."
  (declare (doc-string 4) (indent defun))
  (let ((specs (mapcar (lambda (slot) (if (consp slot) slot (list slot))) slots))
        (test (intern (format "%s--eieio-childp" name))))
    `(progn
       (eieio--define-class ',name ',parents ',specs ',options)
       (defun ,(intern (format "%s-p" name)) (object) (and (recordp object) (eq (type-of object) ',name)))
       (defun ,test (object) (cl--instance-p object ',name))
       (defalias ',(intern (format "%s-child-p" name)) #',test)
       (put ',name 'cl-deftype-satisfies #',test)
       (defvar ,name ',name)
       ,@(mapcan (lambda (spec) (eieio--accessor-methods name spec)) specs)
       (defun ,name (&rest arguments) (apply #'make-instance ',name arguments)))))

;;; Instances

(defun make-instance (class &rest arguments)
  "Return a new instance of CLASS, with its slots set from the initargs and values in ARGUMENTS."
  (let* ((description (or (find-class class) (signal 'cl-no-applicable-method `(make-instance ,class ,@arguments))))
         (name (cl--class-name description))
         (object (make-record name (cl-count-if (lambda (slot) (plist-get (cdr slot) :index)) (eieio--slots description))
                              eieio--unbound)))
    (if (plist-get (eieio--options description) :abstract) (error "Class %s is abstract" name))
    (initialize-instance object (if (and arguments (string-or-null-p (car arguments))) (cdr arguments) arguments))
    object))

(defun initialize-instance (object &optional arguments)
  "Fill the slots of the new OBJECT from its initforms and ARGUMENTS.  Methods can be added to this."
  (dolist (slot (eieio--slots (eieio--class-of object)))
    (when (and (plist-get (cdr slot) :index) (not (plist-member arguments (plist-get (cdr slot) :initarg))))
      (let ((value (eieio--initial-value slot)))
        (unless (eq value eieio--unbound) (set-slot-value object (car slot) value)))))
  (shared-initialize object arguments))

(defun eieio--slot-for-initarg (class initarg)
  (cl-find initarg (eieio--slots class) :key (lambda (slot) (plist-get (cdr slot) :initarg))))

(defun shared-initialize (object arguments)
  "Set slots of OBJECT from the initargs and values in ARGUMENTS.  Methods can be added to this."
  (cl-loop for (initarg value) on arguments by #'cddr
           for slot = (eieio--slot-for-initarg (eieio--class-of object) initarg)
           do (if slot (set-slot-value object (car slot) value) (slot-missing object initarg 'oset value))))

(defun clone (object &rest arguments)
  "Return a copy of OBJECT, changed by the initargs and values in ARGUMENTS."
  (let ((copy (copy-sequence object)))
    (shared-initialize copy (if (stringp (car arguments)) (cdr arguments) arguments))
    copy))

(defun slot-missing (object name _operation &optional _value)
  "Signal that OBJECT has no slot NAME.  Methods can be added to this."
  (signal 'invalid-slot-name (list (if (eieio-object-p object) (eieio-object-name object) object) name)))

(defun slot-unbound (object class name operation)
  "Signal that the slot NAME of OBJECT, of CLASS, has no value.  Methods can be added to this."
  (signal 'unbound-slot
          (list (eieio-class-name class) (if (eieio-object-p object) (eieio-object-name object) object) name operation)))

(defun eieio--find-slot (object name)
  (let ((class (eieio--class-of object)))
    (or (assq name (eieio--slots class)) (and (keywordp name) (eieio--slot-for-initarg class name)))))

(defun eieio--stored (object slot)
  (let ((cell (plist-get (cdr slot) :cell)))
    (cond (cell (car cell))
          ((eieio-object-p object) (aref object (plist-get (cdr slot) :index)))
          (t (eieio--initial-value slot)))))

(defun slot-exists-p (object name)
  "Return non-nil if OBJECT, an instance or a class, has a slot NAME."
  (cl-position name (eieio--slots (eieio--class-of object)) :key #'car))

(defun slot-boundp (object name)
  "Return t if the slot NAME of OBJECT, an instance or a class, has a value."
  (let ((slot (eieio--find-slot object name)))
    (not (eq (if slot (eieio--stored object slot) (slot-missing object name 'oref)) eieio--unbound))))

(defun slot-value (object name)
  "Return the value of the slot NAME in OBJECT, an instance or a structure.  This is a place."
  (if (cl-struct-p object)
      (cl-struct-slot-value (type-of object) name object)
    (let* ((slot (eieio--find-slot object name))
           (value (if slot (eieio--stored object slot) (slot-missing object name 'oref))))
      (if (eq value eieio--unbound) (slot-unbound object (eieio--class-of object) name 'oref) value))))

(defun eieio--check-slot-type (object slot value)
  (let ((type (plist-get (cdr slot) :type)))
    (unless (or (null type) (eq value eieio--unbound) (cl-typep value type))
      (signal 'invalid-slot-type (list (cl--class-name (eieio--class-of object)) (car slot) type value)))))

(defun set-slot-value (object name value)
  "Store VALUE in the slot NAME of OBJECT, an instance or a structure."
  (if (cl-struct-p object)
      (cl--set-struct-slot-value (type-of object) name object value)
    (let ((slot (eieio--find-slot object name)))
      (eieio--check-slot-type object slot value)
      (cond ((null slot) (slot-missing object name 'oset value))
            ((plist-get (cdr slot) :cell) (setcar (plist-get (cdr slot) :cell) value))
            (t (aset object (plist-get (cdr slot) :index) value))))))

(defun slot-makeunbound (object name)
  "Take away the value of the slot NAME in OBJECT."
  (set-slot-value object name eieio--unbound))

(defun eieio-oref-default (class name)
  "Return the shared or initial value of the slot NAME in CLASS."
  (slot-value (cl--class-name (eieio--class-of class)) name))

(defun eieio-oset-default (class name value)
  "Make VALUE the shared or initial value of the slot NAME in CLASS."
  (let ((slot (eieio--find-slot class name)))
    (if (not (plist-get (cdr slot) :index))
        (set-slot-value class name value)
      (eieio--check-slot-type class slot value)
      (setcdr slot `(:initform ',value ,@(cdr slot)))
      value)))

(defalias 'eieio-oref 'slot-value)
(defalias 'eieio-oset 'set-slot-value)
(gv-define-simple-setter slot-value set-slot-value)
(gv-define-simple-setter eieio-oref-default eieio-oset-default)

(defmacro oref (object slot)
  "Return the value of SLOT, which is not quoted, in OBJECT."
  `(slot-value ,object ',slot))

(defmacro oset (object slot value)
  "Store VALUE in SLOT, which is not quoted, of OBJECT."
  `(set-slot-value ,object ',slot ,value))

(defmacro oref-default (class slot)
  "Return the shared or initial value of SLOT, which is not quoted, in CLASS."
  `(eieio-oref-default ,class ',slot))

(defmacro oset-default (class slot value)
  "Make VALUE the shared or initial value of SLOT, which is not quoted, in CLASS."
  `(eieio-oset-default ,class ',slot ,value))

(defmacro with-slots (specs object &rest body)
  "Evaluate BODY with variables that stand for slots of OBJECT.  A spec is SLOT or (VAR SLOT)."
  (declare (indent 2))
  (macroexp-let2 nil instance object
    `(cl-symbol-macrolet ,(mapcar (lambda (spec)
                                    (let ((names (if (consp spec) spec (list spec spec))))
                                      `(,(car names) (slot-value ,instance ',(cadr names)))))
                                  specs)
       ,@body)))

(defun object-add-to-list (object slot item &optional append)
  "Add ITEM to the list in SLOT of OBJECT unless it is there: at the end if APPEND."
  (let ((items (and (slot-boundp object slot) (slot-value object slot))))
    (set-slot-value object slot (cond ((member item items) items)
                                      (append (append items (list item)))
                                      (t (cons item items))))))

(defun object-remove-from-list (object slot item)
  "Remove ITEM from the list in SLOT of OBJECT."
  (and (slot-boundp object slot) (set-slot-value object slot (delete item (slot-value object slot)))))

(defun object-assoc (key slot objects)
  "Return the first of OBJECTS whose SLOT is `equal' to KEY."
  (cl-find key objects :test #'equal :key (lambda (object) (ignore-errors (slot-value object slot)))))

(defun object-assoc-list (slot objects)
  "Return an alist from the value of SLOT to each of OBJECTS."
  (mapcar (lambda (object) (cons (slot-value object slot) object)) objects))

(defun object-assoc-list-safe (slot objects)
  "Like `object-assoc-list', for those of OBJECTS that have a SLOT."
  (object-assoc-list slot (seq-filter (lambda (object) (slot-exists-p object slot)) objects)))

(pcase-defmacro eieio (&rest fields)
  "Match an instance of a class.  Each of FIELDS is (SLOT PATTERN), or SLOT to bind that name."
  `(and (pred eieio-object-p)
        ,@(mapcar (lambda (field)
                    `(app (lambda (object) (slot-value object ',(if (consp field) (car field) field)))
                          ,(if (consp field) (cadr field) field)))
                  fields)))

(require 'cl-lib)

(provide 'eieio)
