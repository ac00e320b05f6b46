;;; xemacs-cl.el --- where XEmacs's Common Lisp extensions differ from GNU's  -*- lexical-binding: t; on-request: t -*-

;;; Multiple values

(defmacro xemacs:multiple-value-list (form)
  "Return a list of all the values of FORM."
  `(multiple-value-call 'list ,form))

(defmacro xemacs:nth-value (index form)
  "Return the value of FORM at INDEX, counting from 0."
  `(nth ,index (multiple-value-list ,form)))

(defun xemacs--spread-values (variables list)
  "Return (VARIABLE FORM) for each of VARIABLES, where FORM reads its element of LIST."
  (let ((index -1)) (mapcar (lambda (variable) `(,variable (nth ,(setq index (1+ index)) ,list))) variables)))

(defmacro xemacs:multiple-value-bind (variables form &rest body)
  "Evaluate BODY with VARIABLES bound to the values of FORM, or to nil when they run out."
  (let ((all (make-symbol "values")))
    `(let* ((,all (multiple-value-list ,form)) ,@(xemacs--spread-values variables all)) ,@body)))

(defmacro xemacs:multiple-value-setq (variables form)
  "Set VARIABLES to the values of FORM, or to nil when they run out.  Return the first value."
  (let ((all (make-symbol "values")))
    `(let ((,all (multiple-value-list ,form)))
       (setq ,@(apply #'append (xemacs--spread-values variables all)))
       (car ,all))))

;;; Control

(defun xemacs--exhaustive (name operator form clauses expected)
  (let ((value (make-symbol "value")))
    `(let ((,value ,form))
       (,operator ,value ,@clauses (otherwise (error ,(format "%s failed: %%s, %%s" name) ,value ',expected))))))

(defmacro xemacs:case (form &rest clauses)
  "Run the first of CLAUSES whose keys have the value of FORM.  A last clause for t or `otherwise' takes any."
  (dolist (clause (butlast clauses))
    (when (memq (car-safe clause) '(t otherwise)) (error "`%s' is allowed only as the last case clause" (car clause))))
  (macroexpand-1 `(cl-case ,form ,@clauses)))

(defmacro xemacs:ecase (form &rest clauses)
  "Like `case', but signal an error if no clause applies."
  (xemacs--exhaustive 'ecase 'case form clauses
                      (mapcan (lambda (clause) (reverse (ensure-list (car clause)))) clauses)))

(defmacro xemacs:etypecase (form &rest clauses)
  "Like `typecase', but signal an error if no clause applies."
  (xemacs--exhaustive 'etypecase 'typecase form clauses (mapcar #'car clauses)))

(defmacro xemacs:progv (symbols values &rest body)
  "Evaluate BODY with the list SYMBOLS bound to the list VALUES.  Spare symbols are void."
  (let ((names (make-symbol "symbols")) (given (make-symbol "values")))
    `(let ((,names ,symbols) (,given ,values))
       (cl-progv ,names ,given (mapc 'makunbound (nthcdr (length ,given) ,names)) ,@body))))

(defmacro xemacs:the (_type form)
  "Return the value of FORM, which is declared to be of TYPE."
  form)

(defmacro xemacs:assert (form &optional show-args string &rest arguments)
  "Signal an error unless FORM's value is non-nil.
SHOW-ARGS reports the values of FORM's arguments.  STRING and ARGUMENTS are as for `error'."
  (let ((shown (and show-args (cl-remove-if #'macroexp-const-p (cdr-safe form)))))
    `(progn (or ,form ,(if string `(error ,string ,@shown ,@arguments) `(signal 'cl-assertion-failed (list ',form ,@shown))))
            nil)))

(defun xemacs:equalp (a b)
  "Like `equal', but ignore the case of strings and characters and the type of numbers."
  (while (and (consp a) (consp b) (not (eq a b)) (xemacs:equalp (car a) (car b)))
    (setq a (cdr a) b (cdr b)))
  (cond ((consp a) (eq a b))
        ((xemacs:characterp a) (and (xemacs:characterp b) (eq (xemacs:downcase a) (xemacs:downcase b))))
        ((vectorp a) (and (vectorp b) (= (length a) (length b)) (cl-every #'xemacs:equalp a b)))
        (t (cl-equalp a b))))

(defun xemacs:getf (plist property &optional default)
  "Return the value of PROPERTY in PLIST, or DEFAULT if it is absent."
  (xemacs:plist-get plist property default))

(put 'getf 'gv-expander (get 'cl-getf 'gv-expander))

(defun xemacs:cl--loop-overlays (buffer from to)
  (extent-list buffer from to))

(defun xemacs:cl--map-keymap-recursively (function keymap)
  (cl--map-keymap-recursively (lambda (keys binding) (funcall function (xemacs--keys keys t) binding)) keymap))

(defun xemacs:set-difference (first second &rest keys)
  "Return the elements of the list FIRST that are not in SECOND, last first if any list work is needed."
  (if second (nreverse (apply #'cl-set-difference first second keys)) first))

(defalias 'xemacs:nset-difference #'xemacs:set-difference)

(defun xemacs:set-exclusive-or (first second &rest keys)
  "Return a list of what is in just one of the lists FIRST and SECOND."
  (unless (equal first second)
    (append (apply #'xemacs:set-difference first second keys) (apply #'xemacs:set-difference second first keys))))

(defalias 'xemacs:nset-exclusive-or #'xemacs:set-exclusive-or)

(defun xemacs--simpler-call (form)
  "Return what the built-in compiler macros make of FORM."
  (pcase form
    (`(list* ,only) only)
    (`(list* ,head . ,others) `(cons ,head ,(xemacs--simpler-call (cons 'list* others))))
    ((and `(eql ,a ,b) (guard (cl-some (lambda (x) (and (macroexp-const-p x) (not (floatp (eval x))))) (list a b)))) `(eq ,a ,b))
    (`(member* ,item ,list :test (,(or 'quote 'function) eq)) `(memq ,item ,list))
    (`(member* ,item ,list :test (,(or 'quote 'function) equal)) `(member ,item ,list))
    (_ form)))

(defun xemacs:compiler-macroexpand (form)
  "Return what the compiler macro of FORM's function makes of it, or else FORM."
  (xemacs--simpler-call (cl-compiler-macroexpand form)))

(put 'character 'cl-deftype-satisfies 'characterp)
(put 'string-char 'cl-deftype-satisfies 'characterp)

;;; Places

(defun xemacs--function-cell (name) (symbol-function name))
(defun xemacs--set-function-cell (name definition) (fset name definition))
(gv-define-simple-setter xemacs--function-cell xemacs--set-function-cell)

(defun xemacs--value-cell (name) (if (boundp name) (symbol-value name) 'xemacs--void))
(defun xemacs--set-value-cell (name value) (if (eq value 'xemacs--void) (makunbound name) (set name value)))
(gv-define-simple-setter xemacs--value-cell xemacs--set-value-cell)

(defun xemacs--restorable (bindings)
  "Return BINDINGS for `letf', with places that can be read and restored when they are void.
An unknown place is an error."
  (mapcar (lambda (binding)
            (when (consp (car-safe binding)) (macroexpand `(setf ,(car binding) nil) macroexpand-all-environment))
            (let ((cell (cdr (assq (car-safe (car-safe binding))
                                   '((symbol-function . xemacs--function-cell) (symbol-value . xemacs--value-cell))))))
              (if cell `((,cell ,@(cdar binding)) ,@(cdr binding)) binding)))
          bindings))

(defmacro xemacs:letf (bindings &rest body)
  "Like `let', but each binding is (PLACE VALUE), or (PLACE) just to restore PLACE afterwards."
  `(cl-letf ,(xemacs--restorable bindings) ,@body))

(defmacro xemacs:letf* (bindings &rest body)
  "Like `letf', but make each binding before computing the next."
  `(cl-letf* ,(xemacs--restorable bindings) ,@body))

(defmacro xemacs:flet (bindings &rest body)
  "Evaluate BODY with each (NAME LAMBDA-LIST BODY...) of BINDINGS as NAME's global definition."
  `(letf ,(mapcar (lambda (binding)
                    `((symbol-function ',(car binding)) (lambda ,@(cl--transform-lambda (cdr binding) (car binding)))))
                  bindings)
     ,@body))

(defmacro laxputf (plist property value)
  "Like `putf', comparing keys with `equal'."
  `(setf ,plist (lax-plist-put ,plist ,property ,value)))

(defmacro laxremf (plist property)
  "Take PROPERTY, compared with `equal', from the property list that the place PLIST holds."
  `(setf ,plist (lax-plist-remprop ,plist ,property)))

(defun get-setf-method (place &optional environment)
  "Return (TEMPORARIES VALUE-FORMS (STORE-VARIABLE) STORE-FORM ACCESS-FORM) for PLACE."
  (let* ((store (make-symbol "store"))
         (marker (make-symbol "method"))
         (form (gv-get (macroexpand place environment) (lambda (getter setter) (list marker (funcall setter store) getter))))
         bindings)
    (while (memq (car form) '(let let*))
      (setq bindings (append bindings (cadr form)) form (car (last form))))
    (unless (and (eq (car form) marker) (not (and (consp place) (eq (car-safe (nth 1 form)) (gv-setter (car place))))))
      (error "No setf-method known for %s" (car place)))
    (list (mapcar #'car bindings) (mapcar #'cadr bindings) (list store) (nth 1 form) (nth 2 form))))

(defun xemacs--simple-form-p (form)
  (or (atom form) (eq (car form) 'quote)))

(defmacro xemacs:pushnew (item place &rest keys)
  "Add ITEM to the front of the list in PLACE, unless `adjoin' with KEYS finds it there."
  (if (symbolp place) `(setq ,place (adjoin ,item ,place ,@keys)) `(callf2 adjoin ,item ,place ,@keys)))

(defun xemacs--without-temporaries (form)
  "Return FORM, but just the call if it only binds the leading arguments of one, in order."
  (pcase form
    ((and `(let* ,bindings (,function . ,arguments))
          (guard (and (functionp function) (= (length arguments) (1+ (length bindings)))
                      (equal (mapcar #'car-safe bindings) (butlast arguments))
                      (not (cl-some (lambda (binding) (macroexp--mentions-p (last arguments) (car binding))) bindings)))))
     `(,function ,@(mapcar #'cadr bindings) ,@(last arguments)))
    ;; If no argument has side effects, the order of evaluation does not matter.
    ((and `(let* ,bindings (,function . ,arguments))
          (guard (and (functionp function)
                      (cl-every #'xemacs--simple-form-p (append (mapcar #'cadr bindings) arguments)))))
     (cons function (mapcar (lambda (argument) (cadr (or (assq argument bindings) (list nil argument)))) arguments)))
    (_ form)))

(defmacro xemacs:setf (&rest pairs)
  "Store in each place of PAIRS the value of the form after it, and return the last value."
  (when (cl-oddp (length pairs)) (signal 'wrong-number-of-arguments (list 'setq (length pairs))))
  (if (eq (car-safe (car pairs)) 'values)
      (let ((all (make-symbol "values")))
        `(let ((,all (multiple-value-list ,(cadr pairs))))
           (setf ,@(apply #'append (xemacs--spread-values (cdar pairs) all)))
           ,(if (cddr pairs) `(setf ,@(cddr pairs)) `(car ,all))))
    (let ((code (macroexpand-1 (cons (xemacs--standard 'setf) pairs) macroexpand-all-environment)))
      (when (and (consp (car pairs)) (eq (car-safe code) (gv-setter (caar pairs))) (not (fboundp (car code))))
        (error "No setf-method known for %s" (caar pairs)))
      (xemacs--without-temporaries code))))

(put 'apply 'gv-expander
     (lambda (use function &rest arguments)
       (unless (memq (car-safe function) '(quote function))
         (error "First arg to apply in setf is not (function SYM): %s" function))
       ;; The place's own code serves, provided that it passes the last argument last.
       (gv--with-values
        arguments
        (lambda (values)
          (let* ((store (make-symbol "store"))
                 (call (macroexpand `(setf (,(cadr function) ,@(mapcar (lambda (_) :argument) (cdr values)) :spread) ,store))))
            (unless (eq (car (last call)) :spread) (error "%s is not suitable for use with setf-of-apply" (cadr function)))
            (funcall use `(apply ,function ,@values)
                     (lambda (new)
                       (let ((rest values))
                         `(apply ',(car call)
                                 ,@(mapcar (lambda (part) (cond ((memq part '(:argument :spread)) (pop rest)) ((eq part store) new) (t part)))
                                           (cdr call)))))))))))

(gv-define-setter subseq (new sequence start &optional end)
  (macroexp-let2 nil value new `(progn (replace ,sequence ,value :start1 ,start :end1 ,end) ,value)))
(gv-define-simple-setter current-case-table set-case-table)
(gv-define-simple-setter weak-list-list set-weak-list-list)
(gv-define-setter mark (new &rest _) (macroexp-let2 nil position new `(progn (set-mark ,position) ,position)))
(gv-define-setter get (new object property &optional _default) `(put ,object ,property ,new))

;;; Structures

(defun xemacs--struct-tag (name)
  (if (cl--struct-type (cl--struct-class name)) name (intern (format "cl-struct-%s" name))))

(defun xemacs--struct-p (object name type position size)
  "Return t if OBJECT, of TYPE and at least SIZE long, is tagged at POSITION as NAME or a descendant."
  (let ((tag (if (eq type 'list)
                 (and (consp object) (car-safe (nthcdr position object)))
               (and (vectorp object) (>= (length object) size) (aref object position)))))
    (and (symbolp tag) (memq name (get tag 'xemacs--lineage)) t)))

(defun xemacs--checked-struct (object accessor verb name &rest layout)
  (if (apply #'xemacs--struct-p object name layout) object (error "%s %s a non-%s" accessor verb name)))

(defun xemacs--slot-definitions (accessor slot index type checked)
  "Return the forms that define ACCESSOR.  CHECKED makes the form for the structure from that for the argument."
  (let ((place (lambda (object verb)
                 (let ((whole (funcall checked object verb))) (if (eq type 'list) `(nth ,index ,whole) `(aref ,whole ,index))))))
    `((defun ,accessor (cl-x) ,(funcall place 'cl-x "accessing"))
      (put ',accessor 'gv-expander
           ',(if (plist-get (cddr slot) :read-only)
                 (cl--read-only-expander accessor)
               (lambda (use object) (gv-get (funcall place object "storing") use)))))))

(defun xemacs--describe-struct (name options slots)
  "Like `cl--describe-struct', but the tag always comes after the :initial-offset."
  (let ((class (cl--describe-struct name options slots))
        (offset (cl--struct-option :initial-offset options 0)))
    (unless (or (assq :type options) (assq :include options))
      (cl-rotatef (nth 0 (cl--struct-slots class)) (nth offset (cl--struct-slots class))))
    class))

(defmacro xemacs:defstruct (spec &rest slots)
  "Like `cl-defstruct', but a structure is a vector that starts with the tag cl-struct-NAME."
  (let* ((name (if (consp spec) (car spec) spec))
         (options (mapcar #'ensure-list (cdr-safe spec)))
         (class (xemacs--describe-struct name options slots))
         (slots (cl--struct-slots class))
         (type (or (cl--struct-type class) 'vector))
         (position (and (cl--struct-named class) (cl-position 'cl-tag-slot slots :key #'car)))
         (layout `(',name ',type ,position ,(length slots)))
         (prefix (or (cl--struct-option :conc-name options (format "%s-" name)) ""))
         (predicate (and position (cl--struct-option :predicate options (intern (format "%s-p" name)))))
         (copier (cl--struct-option :copier options (intern (format "copy-%s" name))))
         (parent (cadr (assq :include options)))
         (index -1))
    (dolist (option options)
      (unless (memq (car option) '(:conc-name :constructor :copier :predicate :include :type :named :initial-offset :print-function))
        (error "Slot option %s unrecognized" (car option))))
    (put name 'cl--class class)
    (put (xemacs--struct-tag name) 'xemacs--lineage (cons name (and parent (get (xemacs--struct-tag parent) 'xemacs--lineage))))
    (put name 'cl-deftype-satisfies predicate)
    `(progn
       ,@(mapcan (lambda (slot)
                   (setq index (1+ index))
                   (unless (cl--filler-slot-p slot)
                     (let ((accessor (intern (format "%s%s" prefix (car slot)))))
                       (xemacs--slot-definitions
                        accessor slot index type
                        (lambda (object verb) (if position `(xemacs--checked-struct ,object ',accessor ,verb ,@layout) object))))))
                 slots)
       ,@(and predicate `((defun ,predicate (cl-x) (xemacs--struct-p cl-x ,@layout))))
       ,@(and copier `((defun ,copier (cl-x) (copy-sequence cl-x))))
       ,@(mapcar (lambda (constructor) (cl--struct-constructor constructor (xemacs--struct-tag name) type slots))
                 (remq nil (cl--struct-constructors name options slots)))
       ',name)))
