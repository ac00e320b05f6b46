;;; cl-types.el --- type specifiers and assertions  -*- lexical-binding: t -*-

(defconst cl--type-predicates
  '((null . null) (atom . atom) (real . numberp) (character . natnump) (base-char . characterp)
    (extended-char . ignore) (cl-structure-object . cl-struct-p))
  "The types whose predicate is not their name followed by \"p\" or \"-p\".")

(defun cl--type-predicate (type)
  (or (get type 'cl-deftype-satisfies)
      (cdr (assq type cl--type-predicates))
      (let ((short (intern (format "%sp" type)))
            (long (intern (format "%s-p" type))))
        (cond ((fboundp short) short)
              ((fboundp long) long)
              ((fboundp type) type)
              (t (error "Unknown type %S" type))))))

(defun cl--bound-test (value bound exclusive inclusive)
  (cond ((memq bound '(* nil)) nil)
        ((consp bound) `((,exclusive ,value ,(car bound))))
        (t `((,inclusive ,value ,bound)))))

(defun cl--type-test (value type)
  "Return code that tests whether the repeatable form VALUE is of TYPE."
  (let* ((head (if (consp type) (car type) type))
         (expander (and (symbolp head) (get head 'cl-deftype-handler))))
    (cond (expander (cl--type-test value (apply expander (cdr-safe type))))
          ((memq type '(nil t)) type)
          ((symbolp type) (list (cl--type-predicate type) value))
          ((memq head '(integer float real number))
           `(and ,(cl--type-test value head)
                 ,@(cl--bound-test value (cadr type) '> '>=)
                 ,@(cl--bound-test value (nth 2 type) '< '<=)))
          ((memq head '(and or not)) (cons head (mapcar (lambda (part) (cl--type-test value part)) (cdr type))))
          ((memq head '(eql member cl-member)) `(and (memql ,value ',(cdr type)) t))
          ((eq head 'satisfies) `(funcall #',(cadr type) ,value))
          (t (error "Bad type spec: %s" type)))))

(defun cl--inline-typep (form object type)
  (if (macroexp-const-p type)
      (macroexp-let2 macroexp-copyable-p value object (cl--type-test value (eval type t)))
    form))

(defun cl-typep (object type)
  "Return non-nil if OBJECT is of TYPE, a Common Lisp type specifier."
  (declare (compiler-macro cl--inline-typep))
  (if (and (symbolp type) (not (booleanp type)) (not (get type 'cl-deftype-handler)))
      (funcall (cl--type-predicate type) object)
    (eval (cl--type-test (list 'quote object) type) t)))

(defmacro cl-deftype (name parameters &rest body)
  "Define NAME as a type.  BODY returns the specifier that it stands for.
An optional parameter without a default is `*'."
  (declare (doc-string 3) (indent 2))
  (let ((cl--default-default ''*))
    `(eval-and-compile
       (put ',name 'cl-deftype-handler (lambda ,@(cl--transform-lambda (cons parameters body) nil))))))

(defun cl--typecase (form clauses failure)
  (macroexp-let2 macroexp-copyable-p value form
    `(cond ,@(mapcar (lambda (clause)
                       (cons (or (eq (car clause) 'otherwise) `(cl-typep ,value ',(car clause)))
                             (or (cdr clause) '(nil))))
                     clauses)
           ,@(if failure `((t (error "cl-etypecase failed: %s, %s" ,value ',(mapcar #'car clauses))))))))

(defmacro cl-typecase (form &rest clauses)
  "Run the first of CLAUSES, (TYPE BODY...), whose type FORM's value has."
  (declare (indent 1))
  (cl--typecase form clauses nil))

(defmacro cl-etypecase (form &rest clauses)
  "Like `cl-typecase', but signal an error if no clause matches."
  (declare (indent 1))
  (cl--typecase form clauses t))

(defmacro cl-check-type (form type &optional description)
  "Signal an error, naming DESCRIPTION or TYPE, unless FORM's value is of TYPE."
  (macroexp-let2 macroexp-copyable-p value form
    `(progn (or (cl-typep ,value ',type)
                (signal 'wrong-type-argument (list ,(or description `',type) ,value ',form)))
            nil)))

(defmacro cl-the (type form)
  "Return FORM's value, after checking that it is of TYPE."
  (declare (indent 1))
  (macroexp-let2 macroexp-copyable-p value form
    `(progn (or (cl-typep ,value ',type) (signal 'wrong-type-argument (list ',type ,value ',form)))
            ,value)))

(define-error 'cl-assertion-failed "Assertion failed")

(defun cl--assertion-failed (form &optional string shown arguments)
  (if string
      (apply #'error string (append shown arguments))
    (signal 'cl-assertion-failed (cons form shown))))

(defmacro cl-assert (form &optional show-args string &rest arguments)
  "Signal an error unless FORM's value is non-nil.
SHOW-ARGS reports the values of FORM's arguments.  STRING and ARGUMENTS are as for `error'."
  (let ((shown (and show-args (mapcan (lambda (part) (unless (macroexp-const-p part) (list part))) (cdr-safe form)))))
    `(progn (or ,form
                (cl--assertion-failed ',form ,@(if (or string shown) `(,string (list ,@shown) (list ,@arguments)))))
            nil)))

(defun cl-coerce (object type)
  "Return OBJECT converted to TYPE."
  (cond ((eq type 'list) (if (listp object) object (append object nil)))
        ((eq type 'vector) (if (vectorp object) object (vconcat object)))
        ((eq type 'bool-vector) (if (bool-vector-p object) object (apply #'bool-vector (append object nil))))
        ((eq type 'string) (if (stringp object) object (concat object)))
        ((eq type 'array) (if (arrayp object) object (vconcat object)))
        ((eq type 'float) (float object))
        ((and (eq type 'character) (stringp object) (= (length object) 1)) (aref object 0))
        ((and (eq type 'character) (symbolp object)) (cl-coerce (symbol-name object) type))
        ((cl-typep object type) object)
        (t (error "Can't coerce %s to type %s" object type))))

(defun cl-type-of (object)
  "Return the most specific type of OBJECT, which may be finer than what `type-of' gives."
  (cond ((null object) 'null)
        ((eq object t) 'boolean)
        ((integerp object) (if (fixnump object) 'fixnum 'bignum))
        ((subrp object) (if (special-form-p object) 'special-form 'primitive-function))
        (t (type-of object))))
