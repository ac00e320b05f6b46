;;; gv.el --- generalized variables, and the places in data  -*- lexical-binding: t -*-

;; A kind of place is described by its head's `gv-expander' property: a function of a
;; continuation and the place's argument forms.  It hands the continuation a form that reads
;; the place and a function that makes code to store in it, and wraps the code that comes back
;; in whatever bindings those two need.

(define-error 'gv-invalid-place "%S is not a valid place expression")

(defun gv-get (place use)
  "Return the code that USE makes from a getter form and a setter function for PLACE."
  (let* ((head (car-safe place))
         (expander (and (symbolp head) (function-get head 'gv-expander 'autoload))))
    (if expander
        (apply expander use (cdr place))
      (let ((simpler (macroexpand-1 place macroexpand-all-environment)))
        (cond ((not (eq simpler place)) (gv-get simpler use))
              ((symbolp place) (funcall use place (lambda (value) (list 'setq place value))))
              ((atom place) (signal 'gv-invalid-place (list place)))
              (t (gv--get-call place use)))))))

(defun gv--get-call (place use)
  "Like `gv-get', for a call to a function that has no expander."
  (let* ((head (car place))
         (optimizer (get head 'compiler-macro))
         (optimized (if optimizer (apply optimizer place (cdr place)) place))
         (definition (symbol-function head)))
    (cond ((not (eq optimized place)) (gv-get optimized use))
          ((and definition (symbolp definition)) (gv-get (cons definition (cdr place)) use))
          (t (let ((setter (gv-setter head)))
               (gv--defsetter head (lambda (&rest forms) (cons setter forms)) use (cdr place)))))))

(defun gv-setter (name)
  "Return the symbol for the function (setf NAME)."
  (intern (format "(setf %s)" name)))

(defun gv--with-values (forms make-body)
  "Return what MAKE-BODY makes of repeatable stand-ins for FORMS, which are evaluated in order."
  (let* (bindings
         (values (mapcar (lambda (form)
                           (if (macroexp-const-p form)
                               form
                             (caar (push (list (make-symbol "v") form) bindings))))
                         forms)))
    (macroexp-let* (nreverse bindings) (funcall make-body values))))

(defun gv--defsetter (name store use arguments)
  "Expand the place (NAME . ARGUMENTS) for USE.  STORE makes code from a value and the arguments."
  (gv--with-values arguments
                   (lambda (values)
                     (funcall use (cons name values) (lambda (new) (apply store new values))))))

(defmacro gv-letplace (variables place &rest body)
  "Make code from BODY, with VARIABLES, (GETTER SETTER), describing PLACE."
  (declare (indent 2))
  `(gv-get ,place (lambda ,variables ,@body)))

(defmacro gv-define-expander (name expander)
  "Make EXPANDER the function that expands places headed by NAME."
  (declare (indent 1))
  `(function-put ',name 'gv-expander ,expander))

(defun gv--setter-expander (name store)
  (lambda (use &rest arguments) (gv--defsetter name store use arguments)))

(defmacro gv-define-setter (name parameters &rest body)
  "Make calls to NAME places.  BODY returns the code that stores.
PARAMETERS are bound to forms for the new value and then the call's arguments."
  (declare (indent 2))
  `(gv-define-expander ,name (gv--setter-expander ',name (lambda ,parameters ,@body))))

(defun gv--simple-expander (name setter return-value)
  (gv--setter-expander
   name (lambda (new &rest arguments)
          (if return-value
              (macroexp-let2 nil v new `(progn (,setter ,@arguments ,v) ,v))
            `(,setter ,@arguments ,new)))))

(defmacro gv-define-simple-setter (name setter &optional fix-return)
  "Make calls to NAME places, set by calling SETTER on the arguments and the new value.
With FIX-RETURN, `setf' returns the new value whatever SETTER does."
  `(gv-define-expander ,name (gv--simple-expander ',name ',setter ,(and fix-return t))))

(defun gv--declared-function (handler parameters)
  "Return a form for HANDLER, which if it is a lambda also takes the function's PARAMETERS."
  (if (eq (car-safe handler) 'lambda)
      `(lambda ,(append (cadr handler) parameters) ,@(cddr handler))
    (list 'function handler)))

(defun gv--expander-defun-declaration (name parameters handler)
  `(gv-define-expander ,name ,(gv--declared-function handler parameters)))

(defun gv--setter-defun-declaration (name parameters handler &optional fix-return)
  (if (symbolp handler)
      `(gv-define-simple-setter ,name ,handler ,fix-return)
    `(gv-define-expander ,name (gv--setter-expander ',name ,(gv--declared-function handler parameters)))))

(defmacro setf (&rest pairs)
  "Store each value in the place before it, in order, and return the last."
  (let ((count (length pairs)))
    (if (= (% count 2) 1) (signal 'wrong-number-of-arguments (list 'setf count)))
    (if (= count 2)
        (gv-letplace (_ setter) (car pairs) (funcall setter (cadr pairs)))
      (let (forms)
        (while pairs (push (list 'setf (pop pairs) (pop pairs)) forms))
        (cons 'progn (nreverse forms))))))

;;; References

(defmacro gv-ref (place)
  "Return a reference to PLACE, for `gv-deref'.  This needs lexical binding."
  (gv-letplace (getter setter) place
    `(cons (lambda () ,getter) (lambda (gv--new) ,(funcall setter 'gv--new)))))

(defun gv-deref (reference)
  "Return the value in the place of REFERENCE.  This is itself a place."
  (funcall (car reference)))

(gv-define-setter gv-deref (new reference) `(funcall (cdr ,reference) ,new))

(defmacro gv-synthetic-place (getter _setter)
  "A place that GETTER reads, and for which the function SETTER makes the storing code."
  getter)

(gv-define-expander gv-synthetic-place #'funcall)

(defmacro gv-delay-error (place)
  "Stand for PLACE.  If it is no valid place, complain only when it is stored in."
  place)

(gv-define-expander gv-delay-error
  (lambda (use place)
    (condition-case problem (gv-get place use)
      (gv-invalid-place
       (funcall use place (lambda (_) `(signal ',(car problem) ',(cdr problem))))))))

;;; Places in data

(gv-define-simple-setter aref aset)
(gv-define-simple-setter car setcar)
(gv-define-simple-setter cdr setcdr)
(gv-define-simple-setter get put)
(gv-define-simple-setter default-value set-default)
(gv-define-simple-setter symbol-function fset)
(gv-define-simple-setter symbol-plist setplist)
(gv-define-simple-setter symbol-value set)
(gv-define-simple-setter char-table-range set-char-table-range)
(gv-define-setter caar (new list) `(setcar (car ,list) ,new))
(gv-define-setter cadr (new list) `(setcar (cdr ,list) ,new))
(gv-define-setter cdar (new list) `(setcdr (car ,list) ,new))
(gv-define-setter cddr (new list) `(setcdr (cdr ,list) ,new))
(gv-define-setter gethash (new key table &optional _default) `(puthash ,key ,new ,table))

(gv-define-setter elt (new sequence index)
  `(if (listp ,sequence) (setcar (nthcdr ,index ,sequence) ,new) (aset ,sequence ,index ,new)))

(defmacro gv--define-deep-list-places ()
  "Make places of the compositions of three or four `car's and `cdr's."
  (let (forms)
    (dolist (outer '("a" "d") (cons 'progn forms))
      (dolist (inner '("aa" "ad" "da" "dd" "aaa" "aad" "ada" "add" "daa" "dad" "dda" "ddd"))
        (push `(gv-define-expander ,(intern (concat "c" outer inner "r"))
                 (lambda (use list)
                   (gv-get (list ',(intern (concat "c" outer "r")) (list ',(intern (concat "c" inner "r")) list))
                           use)))
              forms)))))

(gv--define-deep-list-places)

(gv-define-expander nth
  (lambda (use index list)
    (macroexp-let2 nil c `(nthcdr ,index ,list)
      (funcall use (list 'car c) (lambda (new) (list 'setcar c new))))))

(gv-define-expander nthcdr
  (lambda (use index list)
    (macroexp-let2 nil n index
      (gv-letplace (whole set-whole) list
        (funcall use `(nthcdr ,n ,whole)
                 (lambda (new)
                   `(if (> ,n 0) (setcdr (nthcdr (1- ,n) ,whole) ,new) ,(funcall set-whole new))))))))

(defun gv--alist-store (entry key alist set-alist default remove new)
  "Return code to store NEW under KEY in ALIST, where the variable ENTRY holds any entry for it."
  (macroexp-let2 nil v new
    (let ((store `(if ,entry (setcdr ,entry ,v) ,(funcall set-alist `(cons (setq ,entry (cons ,key ,v)) ,alist)))))
      `(progn ,(if remove
                   `(if (and ,remove (eql ,default ,v))
                        (if ,entry ,(funcall set-alist `(delq ,entry ,alist)))
                      ,store)
                 store)
              ,v))))

(gv-define-expander alist-get
  (lambda (use key alist &optional default remove test)
    (macroexp-let2 macroexp-copyable-p k key
      (gv-letplace (whole set-whole) alist
        (macroexp-let2 nil entry (if test `(assoc ,k ,whole (or ,test #'eq)) `(assq ,k ,whole))
          (funcall use
                   (if default `(if ,entry (cdr ,entry) ,default) `(cdr ,entry))
                   (lambda (new) (gv--alist-store entry k whole set-whole default remove new))))))))

(gv-define-expander plist-get
  (lambda (use plist property)
    (macroexp-let2 macroexp-copyable-p key property
      (gv-letplace (whole set-whole) plist
        (macroexp-let2 nil cell `(cdr (,#'plist-member ,whole ,key))
          (funcall use (list 'car cell)
                   (lambda (new)
                     `(if ,cell (setcar ,cell ,new) ,(funcall set-whole `(cons ,key (cons ,new ,whole)))))))))))

(defun gv--splice-string (string from to new)
  (concat (substring string 0 (or from 0)) new (and to (substring string to))))

(gv-define-expander substring
  (lambda (use string from &optional to)
    (gv-letplace (whole set-whole) string
      (macroexp-let2* nil ((start from) (end to))
        (funcall use `(substring ,whole ,start ,end)
                 (lambda (new)
                   (macroexp-let2 nil v new
                     `(progn ,(funcall set-whole `(gv--splice-string ,whole ,start ,end ,v)) ,v))))))))

;;; Places made of other places

(defun gv--last-form-expander (head)
  (lambda (use &rest forms)
    `(,head ,@(butlast forms) ,(gv-get (car (last forms)) use))))

(gv-define-expander progn (gv--last-form-expander 'progn))
(gv-define-expander let (gv--last-form-expander 'let))
(gv-define-expander let* (gv--last-form-expander 'let*))
(gv-define-expander error (lambda (_use &rest arguments) (cons 'error arguments)))

(gv-define-expander if
  (lambda (use test then &rest else)
    (list 'if test (gv-get then use) (gv-get (macroexp-progn else) use))))

(gv-define-expander cond
  (lambda (use &rest clauses)
    (cons 'cond
          (mapcar (lambda (clause)
                    (if (cdr clause)
                        (list (car clause) (gv-get (macroexp-progn (cdr clause)) use))
                      (list (gv-get (car clause) use))))
                  clauses))))

(gv-define-expander cons
  (lambda (use first second)
    (gv-letplace (head set-head) first
      (gv-letplace (tail set-tail) second
        (funcall use `(cons ,head ,tail)
                 (lambda (new)
                   (macroexp-let2 nil v new
                     `(progn ,(funcall set-head `(car ,v)) ,(funcall set-tail `(cdr ,v))))))))))

(gv-define-expander logand
  (lambda (use place &rest masks)
    (gv-letplace (bits set-bits) place
      (macroexp-let2 macroexp-copyable-p mask (if (cdr masks) (cons 'logand masks) (car masks))
        (funcall use `(logand ,bits ,mask)
                 (lambda (new)
                   (funcall set-bits `(logior (logand ,new ,mask) (logand ,bits (lognot ,mask))))))))))

(gv-define-expander eq
  (lambda (use place value)
    (gv-letplace (getter setter) place
      (macroexp-let2 nil v value
        (funcall use `(eq ,getter ,v)
                 (lambda (new)
                   `(cond (,new ,(funcall setter v))
                          ((eq ,getter ,v) ,(funcall setter `(not ,v))))))))))

(provide 'gv)
