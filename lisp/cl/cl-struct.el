;;; cl-struct.el --- structures  -*- lexical-binding: t -*-

;; A structure's name has two properties.  `cl--class' is a record of the name, docstring, parent's
;; name, slots (NAME DEFAULT OPTIONS...) in storage order, sequence type, and whether a tag is stored.
;; `cl--lineage' lists the name and those of its ancestors.

(defun cl--find-class (name) (and (symbolp name) (get name 'cl--class)))
(gv-define-setter cl--find-class (class name) `(put ,name 'cl--class ,class))
(defun cl--class-name (class) (aref class 1))
(defun cl--class-docstring (class) (aref class 2))
(defun cl--struct-slots (class) (aref class 4))
(defun cl--struct-type (class) (aref class 5))
(defun cl--struct-named (class) (aref class 6))

(defun cl--class-slots (class)
  "Return a vector of the descriptors of the slots of the structure CLASS."
  (vconcat (mapcar (lambda (slot)
                     (record 'cl-slot-descriptor (car slot) (cadr slot) (or (plist-get (cddr slot) :type) t)))
                   (if (cl--struct-type class) (cl--struct-slots class) (cdr (cl--struct-slots class))))))

(defun cl--slot-descriptor-name (descriptor) (aref descriptor 1))
(defun cl--slot-descriptor-initform (descriptor) (aref descriptor 2))
(defun cl--slot-descriptor-type (descriptor) (aref descriptor 3))

(defun cl-find-class (name)
  "Return the description of the structure or class NAME, or nil."
  (cl--find-class name))

(defun cl--struct-class (name)
  (let ((class (cl--find-class name)))
    (if (eq (type-of class) 'cl-structure-class) class (error "%S is not a struct name" name))))

(defun cl-struct-p (object)
  "Return t if OBJECT is a record made by a `cl-defstruct' constructor."
  (cl--instance-p object 'cl-structure-object))

(gv-define-simple-setter cl--struct-ref cl--struct-set)

(defun cl--tagged-p (object name type position)
  "Return t if OBJECT is a sequence of TYPE with the tag of NAME, or of a descendant, at POSITION."
  (let ((tag (if (eq type 'list)
                 (and (consp object) (car-safe (nthcdr position object)))
               (and (vectorp object) (>= (length object) (length (cl--struct-slots (cl--find-class name))))
                    (aref object position)))))
    (and (symbolp tag) (memq name (get tag 'cl--lineage)) t)))

(defun cl--check-tagged (object name type position)
  (if (cl--tagged-p object name type position) object (signal 'wrong-type-argument (list name object))))

(defun cl--slot-form (object name type position index)
  "Return a place for slot INDEX of OBJECT, a structure NAME of TYPE with any tag at POSITION."
  (if (null type)
      `(cl--struct-ref ,object ',name ,index)
    (if position (setq object `(cl--check-tagged ,object ',name ',type ,position)))
    (if (eq type 'list) `(nth ,index ,object) `(aref ,object ,index))))

(defun cl--slot-inliner (&rest layout)
  (lambda (_form object) (apply #'cl--slot-form object layout)))

(defun cl--slot-expander (&rest layout)
  (lambda (use object) (gv-get (apply #'cl--slot-form object layout) use)))

(defun cl--read-only-expander (accessor)
  (lambda (_use _object) (error "%s is a read-only slot" accessor)))

(defun cl--filler-slot-p (slot)
  (memq (car slot) '(cl-tag-slot cl-skip-slot)))

(defun cl--constructor-inliner (name)
  "Return a compiler macro for NAME's keyword constructor.  It handles calls with literal keywords."
  (lambda (form &rest arguments)
    (catch 'declined
      (let ((class (cl--struct-class name))
            given)
        (while arguments
          (if (or (not (keywordp (car arguments))) (null (cdr arguments)) (assq (car arguments) given))
              (throw 'declined form))
          (push (list (pop arguments) (make-symbol "slot") (pop arguments)) given))
        (let* ((unused (length given))
               (values (mapcar (lambda (slot)
                                 (let ((entry (assq (cl--keyword-for (car slot)) given)))
                                   (cond ((eq (car slot) 'cl-tag-slot) `',name)
                                         (entry (setq unused (1- unused)) (cadr entry))
                                         ((macroexp-const-p (cadr slot)) (cadr slot))
                                         (t (throw 'declined form)))))
                               (cl--struct-slots class))))
          (if (> unused 0)
              form
            (macroexp-let* (mapcar #'cdr (nreverse given)) (cons (or (cl--struct-type class) 'record) values))))))))

(defun cl--parameter-variables (parameters)
  (mapcan (lambda (parameter)
            (cond ((atom parameter) (list parameter))
                  ((consp (car parameter)) (list (cadar parameter) (nth 2 parameter)))
                  (t (list (car parameter) (nth 2 parameter)))))
          parameters))

(defun cl--struct-constructor (spec name type slots)
  "Return the definition of the constructor SPEC, (FUNCTION LAMBDA-LIST [DOCSTRING])."
  (let* (optional
         (parameters (mapcar (lambda (parameter)
                               (let ((variable (if (consp parameter) (car parameter) parameter)))
                                 (cond ((memq parameter cl--lambda-list-keywords)
                                        (setq optional (memq parameter '(&optional &key)))
                                        parameter)
                                       ((and optional (null (cdr-safe parameter)) (cadr (assq variable slots)))
                                        (list variable (cadr (assq variable slots))))
                                       (t parameter))))
                             (cl--normalize-parameters (cadr spec))))
         (variables (cl--parameter-variables parameters)))
    `(defun ,(car spec)
         ,@(cl--transform-lambda
            `(,parameters
              ,@(cddr spec)
              (,(or type 'record)
               ,@(mapcar (lambda (slot)
                           (cond ((eq (car slot) 'cl-tag-slot) `',name)
                                 ((memq (car slot) variables) (car slot))
                                 (t (cadr slot))))
                         slots)))
            (car spec) t))))

(defun cl--struct-option (key options default)
  "Return the argument of the option KEY among OPTIONS, or DEFAULT if it has none."
  (let ((option (assq key (reverse options))))
    (if (cdr option) (cadr option) default)))

(defun cl--inherited-slots (parent overrides)
  (let ((slots (cl--struct-slots (cl--struct-class parent))))
    (dolist (override overrides)
      (unless (assq (if (consp override) (car override) override) slots)
        (error "No slot %s in included struct %s" (if (consp override) (car override) override) parent)))
    (mapcar (lambda (slot) (or (assq (car slot) overrides) (if (memq (car slot) overrides) (list (car slot)) slot)))
            slots)))

(defun cl--describe-struct (name options specs)
  "Return the class of the structure NAME, given its OPTIONS and its docstring and slot SPECS."
  (let* ((doc (and (stringp (car specs)) (pop specs)))
         (include (cdr (assq :include options)))
         (parent (and include (cl--struct-class (car include))))
         (type (cl--struct-option :type options (and parent (cl--struct-type parent))))
         (named (if parent (cl--struct-named parent) (and (or (null type) (assq :named options)) t)))
         (inherited (and parent (cl--inherited-slots (car include) (cdr include))))
         (slots (append inherited
                        (make-list (cl--struct-option :initial-offset options 0) '(cl-skip-slot))
                        (mapcar (lambda (spec) (if (consp spec) spec (list spec))) specs))))
    (unless (memq type '(nil list vector)) (error "Invalid :type specifier: %s" type))
    (if (and parent (not (eq type (cl--struct-type parent))))
        (error ":type disagrees with :include for %s" name))
    (when (and named (not parent))
      (let ((position (if type (cl--struct-option :initial-offset options 0) 0)))
        (setq slots `(,@(butlast slots (- (length slots) position)) (cl-tag-slot) ,@(nthcdr position slots)))))
    (let ((rest slots))
      (while rest
        (let ((slot (pop rest)))
          (if (and (not (cl--filler-slot-p slot)) (assq (car slot) rest))
              (error "Duplicate slots named %s in %s" (car slot) name)))))
    (record 'cl-structure-class name doc (car include) slots type named)))

(defun cl--struct-constructors (name options slots)
  "Return (FUNCTION LAMBDA-LIST [DOCSTRING]) for NAME's constructors, with the keyword one or nil first."
  (let ((standard (intern (format "make-%s" name)))
        others)
    (dolist (option options)
      (when (eq (car option) :constructor)
        (cond ((cddr option)
               (if (eq (cadr option) standard) (setq standard nil))
               (push (cdr option) others))
              ((cdr option) (setq standard (cadr option))))))
    (cons (and standard
               `(,standard (&key ,@(mapcan (lambda (slot) (unless (cl--filler-slot-p slot) (list (car slot)))) slots))))
          others)))

(defmacro cl-defstruct (spec &rest slots)
  "Define a structure type, with its constructor, predicate, copier and slot accessors.
SPEC is a name or (NAME OPTIONS...).  The options are :conc-name, :constructor, :copier,
:predicate, :include, :type, :named, :initial-offset and :noinline.  After a docstring,
each of SLOTS is a name or (NAME DEFAULT [:read-only FLAG] [:type TYPE] [:documentation TEXT])."
  (declare (doc-string 2) (indent 1))
  (let* ((name (if (consp spec) (car spec) spec))
         (options (mapcar (lambda (option) (if (consp option) option (list option))) (cdr-safe spec)))
         (class (cl--describe-struct name options slots))
         (slots (cl--struct-slots class))
         (type (cl--struct-type class))
         (position (and (cl--struct-named class) (- (length slots) (length (memq (assq 'cl-tag-slot slots) slots)))))
         (prefix (or (cl--struct-option :conc-name options (format "%s-" name)) ""))
         (predicate (cl--struct-option :predicate options (and position (intern (format "%s-p" name)))))
         (test (and position (or predicate (intern (format "cl--struct-%s-p" name)))))
         (copier (cl--struct-option :copier options (intern (format "copy-%s" name))))
         (constructors (cl--struct-constructors name options slots))
         (inline (not (assq :noinline options)))
         (lineage (if (aref class 3) (get (aref class 3) 'cl--lineage) (unless type '(cl-structure-object))))
         (properties `((put ',name 'cl--class ',class) (put ',name 'cl--lineage '(,name ,@lineage))))
         (index -1)
         definitions)
    (if (or (booleanp name) (keywordp name) (not (symbolp name)) (memq name cl--built-in-type-names))
        (signal 'wrong-type-argument (list 'cl-struct-name-p name 'name)))
    (dolist (option options)
      (unless (memq (car option) '(:conc-name :constructor :copier :predicate :include :type :named
                                              :initial-offset :noinline :print-function))
        (error "Structure option %s unrecognized" (car option))))
    (if (and predicate (not position)) (error "Cannot specify :predicate for an unnamed structure: %s" name))
    (when test
      (push `(put ',name 'cl-deftype-satisfies ',test) properties)
      (push `(defun ,test (cl-x)
               ,(if type `(cl--tagged-p cl-x ',name ',type ,position) `(cl--instance-p cl-x ',name)))
            definitions))
    (dolist (slot slots)
      (setq index (1+ index))
      (unless (cl--filler-slot-p slot)
        (let ((accessor (intern (format "%s%s" prefix (car slot))))
              (layout `(',name ',type ,position ,index))
              (doc (plist-get (cddr slot) :documentation)))
          (push `(defun ,accessor (cl-x)
                   ,(format "Return the `%s' of a `%s'.%s" (car slot) name (if doc (concat "\n" doc) ""))
                   ,(cl--slot-form 'cl-x name type position index))
                definitions)
          (if inline (push `(put ',accessor 'compiler-macro (cl--slot-inliner ,@layout)) properties))
          (push `(put ',accessor 'gv-expander
                      ,(if (plist-get (cddr slot) :read-only)
                           `(cl--read-only-expander ',accessor)
                         `(cl--slot-expander ,@layout)))
                properties))))
    (if copier (push `(defalias ',copier #'copy-sequence) definitions))
    (dolist (constructor constructors)
      (when constructor
        (push (cl--struct-constructor constructor name type slots) definitions)
        (push `(put ',(car constructor) 'compiler-macro
                    ,(and inline (eq constructor (car constructors)) `(cl--constructor-inliner ',name)))
              properties)))
    ;; Code that is expanded along with this form needs the properties before it runs.
    (eval (cons 'progn properties) t)
    `(progn ,@properties ,@(nreverse definitions) ',name)))

(defconst cl--built-in-type-names
  '(integer number symbol string array sequence cons list marker overlay float window-configuration process
            window subr compiled-function function buffer char-table bool-vector frame hash-table terminal
            vector atom null number-or-marker))

(defun cl-struct-sequence-type (name)
  "Return `list' or `vector' if the structure NAME is stored in one, or nil for a record."
  (cl--struct-type (cl--struct-class name)))

(defun cl-struct-slot-info (name)
  "Return (SLOT DEFAULT OPTIONS...) for each position in the structure NAME."
  (let ((class (cl--struct-class name)))
    (mapcar (lambda (slot)
              (if (or (cdr slot) (and (eq (car slot) 'cl-tag-slot) (not (cl--struct-type class))))
                  slot
                (list (car slot) nil)))
            (cl--struct-slots class))))

(define-error 'cl-struct-unknown-slot "struct has no slot")

(defun cl-struct-slot-offset (name slot)
  "Return the index at which the structure NAME stores SLOT."
  (let* ((slots (cl--struct-slots (cl--struct-class name)))
         (rest (memq (assq slot slots) slots)))
    (if rest (- (length slots) (length rest)) (signal 'cl-struct-unknown-slot (list name slot)))))

(defun cl--checked-instance (name object)
  (if (or (not (cl--struct-named (cl--struct-class name))) (cl-typep object name))
      object
    (signal 'wrong-type-argument (list name object))))

(defun cl-struct-slot-value (name slot object)
  "Return the value of SLOT in OBJECT, a structure of the type NAME.  This is a place."
  (let ((index (cl-struct-slot-offset name slot)))
    (if (listp (cl--checked-instance name object)) (nth index object) (aref object index))))

(defun cl--set-struct-slot-value (name slot object value)
  (let ((index (cl-struct-slot-offset name slot)))
    (if (listp (cl--checked-instance name object)) (setcar (nthcdr index object) value) (aset object index value))))

(gv-define-simple-setter cl-struct-slot-value cl--set-struct-slot-value)
