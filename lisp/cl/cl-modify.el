;;; cl-modify.el --- macros that change or bind places  -*- lexical-binding: t -*-

(defun cl--step-place (place amount operator by-one)
  (if (symbolp place)
      (list 'setq place (if amount (list operator place amount) (list by-one place)))
    (gv-letplace (getter setter) place (funcall setter (list operator getter (or amount 1))))))

(defmacro cl-incf (place &optional amount)
  "Add AMOUNT, or 1, to the number in PLACE and return the sum."
  (cl--step-place place amount '+ '1+))

(defmacro cl-decf (place &optional amount)
  "Subtract AMOUNT, or 1, from the number in PLACE and return the difference."
  (cl--step-place place amount '- '1-))

(defalias 'incf 'cl-incf)
(defalias 'decf 'cl-decf)

(defmacro cl-callf (function place &rest arguments)
  "Store in PLACE the value of (FUNCTION PLACE ARGUMENTS...).  FUNCTION is not quoted."
  (declare (indent 2))
  (gv-letplace (getter setter) place
    (funcall setter `(,@(if (symbolp function) (list function) `(funcall #',function)) ,getter ,@arguments))))

(defmacro cl-callf2 (function first place &rest arguments)
  "Store in PLACE the value of (FUNCTION FIRST PLACE ARGUMENTS...).  FUNCTION is not quoted."
  (declare (indent 3))
  (macroexp-let2 nil argument first
    (gv-letplace (getter setter) place
      (funcall setter
               `(,@(if (symbolp function) (list function) `(funcall #',function)) ,argument ,getter ,@arguments)))))

(defmacro cl-pushnew (item place &rest keys)
  "Push ITEM on the list in PLACE unless it is there.  KEYS are as for `cl-adjoin'."
  (macroexp-let2 nil new item
    (gv-letplace (getter setter) place
      (if (or keys (consp place))
          (funcall setter `(cl-adjoin ,new ,getter ,@keys))
        `(if (memql ,new ,getter) ,getter ,(funcall setter `(cons ,new ,getter)))))))

(defun cl--with-places (places make-body &optional accessors)
  "Return what MAKE-BODY makes of a list of (GETTER . SETTER) for PLACES."
  (if (null places)
      (funcall make-body (reverse accessors))
    (gv-letplace (getter setter) (car places)
      (cl--with-places (cdr places) make-body (cons (cons getter setter) accessors)))))

(defun cl--store-in-parallel (pairs stores)
  (if (null pairs)
      `(progn ,@stores nil)
    (gv-letplace (_ setter) (car pairs)
      (macroexp-let2 nil new (cadr pairs)
        (cl--store-in-parallel (cddr pairs) (cons (funcall setter new) stores))))))

(defmacro cl-psetf (&rest pairs)
  "Like `setf', but compute every value before storing any.  Return nil."
  (if (= (% (length pairs) 2) 1) (error "Odd number of arguments to cl-psetf"))
  (cl--store-in-parallel pairs nil))

(defmacro cl-psetq (&rest pairs)
  "Like `setq', but compute every value before setting any variable.  Return nil."
  (cons 'cl-psetf pairs))

(defun cl--shift-into (accessors last)
  "Return code that moves the values of ACCESSORS left, LAST into the last, and gives the first."
  (if accessors
      `(prog1 ,(caar accessors) ,(funcall (cdar accessors) (cl--shift-into (cdr accessors) last)))
    last))

(defmacro cl-shiftf (place &rest rest)
  "Move the value of each argument into the place before it, and return PLACE's old value."
  (let ((all (cons place rest)))
    (cl--with-places (butlast all) (lambda (accessors) (cl--shift-into accessors (car (last all)))))))

(defmacro cl-rotatef (&rest places)
  "Move the value of each of PLACES into the one before it, and the first into the last."
  (and (cdr places)
       (cl--with-places places (lambda (accessors) `(progn ,(cl--shift-into accessors (caar accessors)) nil)))))

(defun cl--letf (bindings body variables saved)
  "Return code for `cl-letf'.
VARIABLES are the plain bindings so far, and SAVED has (OLD GETTER SETTER . STORES) for each other."
  (if (null bindings)
      (let ((inner (if variables `(let ,(reverse variables) ,@body) (macroexp-progn body)))
            (in-order (reverse saved)))
        (if (null saved)
            inner
          `(let* ,(mapcar (lambda (entry) (list (car entry) (cadr entry))) in-order)
             (unwind-protect (progn ,@(mapcan (lambda (entry) (copy-sequence (nthcdr 3 entry))) in-order) ,inner)
               ,@(mapcar (lambda (entry) (funcall (nth 2 entry) (car entry))) saved)))))
    (let* ((binding (car bindings))
           (place (macroexpand (car binding) macroexpand-all-environment)))
      (gv-letplace (getter setter) (car binding)
        (macroexp-let2 nil new (cadr binding)
          (if (symbolp place)
              (cl--letf (cdr bindings) body (cons (list getter (if (cdr binding) new getter)) variables) saved)
            (cl--letf (cdr bindings) body variables
                      (cons `(,(make-symbol "old") ,getter ,setter ,@(if (cdr binding) (list (funcall setter new))))
                            saved))))))))

(defmacro cl-letf (bindings &rest body)
  "Like `let', but each binding is (PLACE VALUE), or (PLACE) just to restore PLACE afterwards."
  (declare (indent 1))
  (cl--letf bindings body nil nil))

(defmacro cl-letf* (bindings &rest body)
  "Like `cl-letf', but make each binding before computing the next."
  (declare (indent 1))
  (dolist (binding (reverse bindings) (macroexp-progn body))
    (setq body `((cl-letf (,binding) ,@body)))))

;;; Property lists

(defun cl-getf (plist property &optional default)
  "Return the value of PROPERTY in PLIST, or DEFAULT if it is absent."
  (let ((found (plist-member plist property)))
    (if (cdr found) (cadr found) default)))

(defun cl--set-getf (plist property value)
  (let ((found (plist-member plist property)))
    (if (not found)
        (cons property (cons value plist))
      (setcar (cdr found) value)
      plist)))

(gv-define-expander cl-getf
  (lambda (use plist property &optional default)
    (gv-letplace (whole set-whole) plist
      (macroexp-let2* nil ((key property) (fallback default))
        (funcall use `(cl-getf ,whole ,key ,fallback)
                 (lambda (new)
                   (macroexp-let2 nil v new `(progn ,(funcall set-whole `(cl--set-getf ,whole ,key ,v)) ,v))))))))

(defun cl--remove-later-property (plist property)
  (let ((before (cdr plist)))
    (while (and (cdr before) (not (eq (cadr before) property)))
      (setq before (cddr before)))
    (when (cdr before)
      (setcdr before (nthcdr 3 before))
      t)))

(defmacro cl-remf (place property)
  "Remove PROPERTY from the property list in PLACE.  Return t if it was there."
  (gv-letplace (plist set-plist) place
    (macroexp-let2 macroexp-copyable-p key property
      `(if (eq ,key (car ,plist))
           (progn ,(funcall set-plist `(cddr ,plist)) t)
         (cl--remove-later-property ,plist ,key)))))

(defun cl-get (symbol property &optional default)
  "Return SYMBOL's PROPERTY, or DEFAULT if it has none."
  (cl-getf (symbol-plist symbol) property default))

(gv-define-setter cl-get (new symbol property &optional _default) `(put ,symbol ,property ,new))

(defun cl-remprop (symbol property)
  "Remove SYMBOL's PROPERTY.  Return t if it had one."
  (let ((plist (symbol-plist symbol)))
    (if (not (and plist (eq (car plist) property)))
        (cl--remove-later-property plist property)
      (setplist symbol (cddr plist))
      t)))
