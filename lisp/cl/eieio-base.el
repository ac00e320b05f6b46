;;; eieio-base.el --- classes to inherit common behaviour from  -*- lexical-binding: t; on-request: t -*-

(require 'eieio)

(defclass eieio-named () ((object-name :initarg :object-name :initform nil))
  "Objects that have a name." :abstract t)

(cl-defmethod eieio-object-name-string ((object eieio-named))
  (or (slot-value object 'object-name) (cl-call-next-method)))

(cl-defmethod eieio-object-set-name-string ((object eieio-named) name)
  (set-slot-value object 'object-name name))

(defclass eieio-instance-inheritor () ((parent-instance :initarg :parent-instance))
  "Objects whose clones take the slots that they lack from the original." :abstract t)

(cl-defmethod slot-unbound ((object eieio-instance-inheritor) _class name _operation)
  (if (slot-boundp object 'parent-instance)
      (slot-value (slot-value object 'parent-instance) name)
    (cl-call-next-method)))

(cl-defmethod clone ((object eieio-instance-inheritor) &rest arguments)
  (let ((copy (make-record (type-of object) (1- (length object)) eieio--unbound)))
    (set-slot-value copy 'parent-instance object)
    (shared-initialize copy (if (stringp (car arguments)) (cdr arguments) arguments))
    copy))

(defclass eieio-instance-tracker () ((tracking-symbol :allocation :class))
  "Objects that are listed in the variable that their class names in `tracking-symbol'." :abstract t)

(cl-defmethod initialize-instance :after ((object eieio-instance-tracker) &rest _arguments)
  (add-to-list (slot-value object 'tracking-symbol) object t #'eq))

(cl-defmethod delete-instance ((object eieio-instance-tracker))
  (let ((variable (slot-value object 'tracking-symbol)))
    (set variable (delq object (symbol-value variable)))))

(defun eieio-instance-tracker-find (key slot variable)
  "Return the object in the list VARIABLE whose SLOT is `equal' to KEY."
  (object-assoc key slot (symbol-value variable)))

(defclass eieio-singleton () ((singleton :allocation :class))
  "Classes that have only one instance." :abstract t)

(cl-defmethod make-instance ((class (subclass eieio-singleton)) &rest _arguments)
  (or (get class 'eieio--singleton) (put class 'eieio--singleton (cl-call-next-method))))

(provide 'eieio-base)
