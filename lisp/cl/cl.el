;;; cl.el --- the Common Lisp extensions under their old names  -*- lexical-binding: t; on-request: t -*-

(defmacro cl--define-old-names (&rest names)
  "Make each of NAMES an alias of itself with \"cl-\" in front, or for (OLD NEW), of NEW."
  `(progn ,@(mapcar (lambda (name)
                      (if (consp name)
                          `(defalias ',(car name) ',(cadr name))
                        `(defalias ',name ',(intern (format "cl-%s" name)))))
                    names)))

(cl--define-old-names
 acons adjoin assert assoc-if assoc-if-not block callf callf2 case check-type coerce compiler-macroexpand
 concatenate copy-list copy-seq count count-if count-if-not declaim define-compiler-macro defstruct deftype
 delete-duplicates delete-if delete-if-not destructuring-bind do do* do-all-symbols do-symbols ecase eighth endp
 equalp etypecase eval-when evenp every fifth fill find find-if find-if-not first floatp-safe fourth gcd gentemp
 getf intersection isqrt lcm ldiff letf letf* list* list-length load-time-value locally loop macrolet
 make-random-state map mapcon mapl maplist member-if member-if-not merge minusp mismatch multiple-value-apply
 multiple-value-bind multiple-value-call multiple-value-list multiple-value-setq nintersection ninth notany
 notevery nreconc nset-difference nset-exclusive-or nsublis nsubst nsubst-if nsubst-if-not nsubstitute
 nsubstitute-if nsubstitute-if-not nth-value nunion oddp pairlis plusp position position-if position-if-not
 proclaim progv psetf psetq pushnew random-state-p rassoc-if rassoc-if-not reduce remf remove-duplicates remove-if
 remove-if-not remprop replace rest return return-from revappend rotatef search second set-difference
 set-exclusive-or seventh shiftf signum sixth some stable-sort sublis subseq subsetp subst subst-if subst-if-not
 substitute substitute-if substitute-if-not svref symbol-macrolet tailp tenth the third tree-equal typecase typep
 union values values-list
 (assoc* cl-assoc) (ceiling* cl-ceiling) (defmacro* cl-defmacro) (defsubst* cl-defsubst) (defun* cl-defun)
 (delete* cl-delete) (floor* cl-floor) (function* cl-function) (get* cl-get) (mapcar* cl-mapcar)
 (member* cl-member) (mod* cl-mod) (random* cl-random) (rassoc* cl-rassoc) (rem* cl-rem) (remove* cl-remove)
 (round* cl-round) (sort* cl-sort) (truncate* cl-truncate) (define-setf-method define-setf-expander)
 (cl-clrhash clrhash) (cl-copy-tree copy-tree) (cl-gethash gethash) (cl-hash-table-count hash-table-count)
 (cl-hash-table-p hash-table-p) (cl-macroexpand macroexpand) (cl-macroexpand-all macroexpand-all)
 (cl-make-hash-table make-hash-table) (cl-map-keymap map-keymap) (cl-maphash maphash) (cl-puthash puthash)
 (cl-remhash remhash))

(defvaralias 'lambda-list-keywords 'cl--lambda-list-keywords)
(defvaralias 'most-positive-float 'cl-most-positive-float)
(defvaralias 'most-negative-float 'cl-most-negative-float)
(defvaralias 'least-positive-float 'cl-least-positive-float)
(defvaralias 'least-negative-float 'cl-least-negative-float)
(defvaralias 'least-positive-normalized-float 'cl-least-positive-normalized-float)
(defvaralias 'least-negative-normalized-float 'cl-least-negative-normalized-float)
(defvaralias 'float-epsilon 'cl-float-epsilon)
(defvaralias 'float-negative-epsilon 'cl-float-negative-epsilon)

(defmacro flet (bindings &rest body)
  "Evaluate BODY with each (NAME LAMBDA-LIST BODY...) of BINDINGS as NAME's global definition."
  (declare (indent 1))
  `(cl-letf ,(mapcar (lambda (binding)
                       `((symbol-function ',(car binding)) (lambda ,@(cl--transform-lambda (cdr binding) (car binding)))))
                     bindings)
     ,@body))

(defmacro labels (bindings &rest body)
  "Like `cl-labels', but the functions are closures under dynamic binding too."
  (declare (indent 1))
  (let ((form (macroexpand-1 `(cl-labels ,bindings ,@body) macroexpand-all-environment)))
    (if lexical-binding form (cons 'lexical-let (cdr form)))))

(defun cl--close-over (holders function)
  "Return the lambda list FUNCTION, changed to run with the variables HOLDERS as they are now."
  (let ((parts (macroexp-parse-body (cddr function))))
    `(lambda ,(cadr function)
       ,@(car parts)
       (let ,(mapcar (lambda (holder) `(,holder ',(symbol-value holder))) holders) ,@(cdr parts)))))

(defun cl--close-lambdas (form holders)
  "Return the expanded FORM with each lambda that uses some of HOLDERS closed over them."
  (if (or (atom form) (eq (car form) 'quote) (not (proper-list-p form)))
      form
    (let ((closed (mapcar (lambda (part) (cl--close-lambdas part holders)) form))
          (used (and (eq (car form) 'function) (consp (cadr form))
                     (cl-remove-if-not (lambda (holder) (macroexp--mentions-p form holder)) holders))))
      (if used `(cl--close-over ',used ,closed) closed))))

(defmacro lexical-let (bindings &rest body)
  "Like `let', but the bindings are lexical whatever `lexical-binding' says."
  (declare (indent 1))
  ;; Each variable lives in a cons, which an uninterned variable holds.
  (let* ((specs (mapcar (lambda (binding) (if (consp binding) binding (list binding))) bindings))
         (holders (mapcar (lambda (spec) (make-symbol (format "--%s--" (car spec)))) specs))
         (form (macroexp--expand-all
                `(cl-symbol-macrolet ,(cl-mapcar (lambda (spec holder) `(,(car spec) (car ,holder))) specs holders)
                   ,@body))))
    `(let ,(cl-mapcar (lambda (spec holder) `(,holder (list ,(cadr spec)))) specs holders)
       ,(if lexical-binding form (cl--close-lambdas form holders)))))

(defmacro lexical-let* (bindings &rest body)
  "Like `lexical-let', but make each binding before computing the next."
  (declare (indent 1))
  (dolist (binding (reverse bindings) (macroexp-progn body))
    (setq body `((lexical-let (,binding) ,@body)))))

(defmacro defsetf (name setter &rest rest)
  "Make calls to NAME places.
In (defsetf NAME FUNCTION [FIX-RETURN]), FUNCTION takes the arguments and the new value.
In (defsetf NAME LAMBDA-LIST (STORE) BODY...), BODY returns the code that stores."
  (declare (indent 2))
  (if (and (listp setter) (consp (car rest)))
      `(gv-define-expander ,name
         (gv--setter-expander
          ',name (lambda (new &rest arguments)
                   (macroexp-let2 nil ,(caar rest) new (cl-destructuring-bind ,setter arguments ,@(cdr rest))))))
    `(gv-define-simple-setter ,name ,setter ,(and (car rest) (not (stringp (car rest)))))))

(defun cl--use-setf-method (use method)
  (cl-destructuring-bind (temporaries values stores store-form access-form) method
    (macroexp-let* (cl-mapcar #'list temporaries values)
                   (funcall use access-form (lambda (new) `(let ((,(car stores) ,new)) ,store-form))))))

(defmacro define-setf-expander (name parameters &rest body)
  "Make calls to NAME places.  BODY sees the argument forms as PARAMETERS.
It returns (TEMPORARIES VALUE-FORMS (STORE-VARIABLE) STORE-FORM ACCESS-FORM)."
  (declare (indent 2))
  `(gv-define-expander ,name
     (lambda (use &rest arguments)
       (cl--use-setf-method use (apply (cl-function (lambda ,parameters ,@body)) arguments)))))

(defmacro define-modify-macro (name parameters function &optional doc)
  "Define the macro NAME, which stores in a place what FUNCTION makes of it and PARAMETERS."
  (declare (indent 2))
  (if (memq '&key parameters) (error "&key not allowed in define-modify-macro"))
  (let ((place (make-symbol "place"))
        (rest (cadr (memq '&rest parameters))))
    `(cl-defmacro ,name (,place ,@parameters)
       ,@(if doc (list doc))
       (cl-list* 'cl-callf ',function ,place
                 ,@(mapcar (lambda (parameter) (if (consp parameter) (car parameter) parameter))
                           (remq '&optional (cl-ldiff parameters (memq '&rest parameters))))
                 ,rest))))

(dolist (name '(dolist dotimes))
  (let ((expander (cdr (symbol-function name))))
    (fset name (cons 'macro (lambda (&rest arguments) `(cl-block nil ,(apply expander arguments)))))))

(require 'cl-lib)

(provide 'cl)
