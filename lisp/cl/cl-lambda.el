;;; cl-lambda.el --- Common Lisp lambda lists and the definers that take them  -*- lexical-binding: t -*-

(defconst cl--lambda-list-keywords '(&optional &rest &key &allow-other-keys &aux &whole &body &environment))

(defvar cl--bindings nil "The `let*' bindings made so far for a lambda list, last first.")
(defvar cl--parameter-owner nil "The name to blame for a wrong number of arguments.")
(defvar cl--default-default nil "The form that gives an optional parameter without a default its value.")

(defun cl--normalize-parameters (parameters)
  "Return a proper copy of PARAMETERS, with `&rest' for a dotted tail or `&body'."
  (let (copy)
    (while (consp parameters)
      (push (if (eq (car parameters) '&body) '&rest (car parameters)) copy)
      (pop parameters))
    (nconc (nreverse copy) (and parameters (list '&rest parameters)))))

(defun cl--section (parameters)
  "Return the leading PARAMETERS, up to a lambda-list keyword."
  (let (section)
    (while (and parameters (not (memq (car parameters) cl--lambda-list-keywords)))
      (push (pop parameters) section))
    (nreverse section)))

(defun cl--bind (pattern form)
  "Bind the variable or lambda list PATTERN to the value of FORM."
  (if (and pattern (symbolp pattern))
      (push (list pattern form) cl--bindings)
    (let ((rest (make-symbol "rest")))
      (push (list rest form) cl--bindings)
      (cl--bind-list (cl--normalize-parameters pattern) rest 0))))

(defun cl--bind-check (form)
  (push (list (make-symbol "_") form) cl--bindings))

(defun cl--wrong-count (owner count)
  (signal 'wrong-number-of-arguments (list owner count)))

(defun cl--keyword-for (variable)
  (let ((name (symbol-name variable)))
    (intern (concat ":" (if (and (> (length name) 1) (eq (aref name 0) ?_)) (substring name 1) name)))))

(defun cl--default-form (spec)
  (if (cdr-safe spec) (cadr spec) cl--default-default))

(defun cl--bind-optional (spec rest)
  (let ((default (cl--default-form spec)))
    (if (cdr-safe (cdr-safe spec)) (cl--bind (nth 2 spec) `(and ,rest t)))
    (cl--bind (if (consp spec) (car spec) spec) (if default `(if ,rest (pop ,rest) ,default) `(pop ,rest)))))

(defun cl--bind-key (spec rest)
  "Bind the keyword parameter SPEC from the list in the variable REST.  Return its keyword."
  (let* ((name (if (consp spec) (car spec) spec))
         (keyword (if (consp name) (car name) (cl--keyword-for name)))
         (default (cl--default-form spec))
         (found `(,#'plist-member ,rest ',keyword)))
    (if (cdr-safe (cdr-safe spec)) (cl--bind (nth 2 spec) `(and ,found t)))
    (cl--bind (if (consp name) (cadr name) name)
              `(car (cdr ,(cond ((null default) found)
                                ((macroexp-const-p default) `(or ,found '(nil ,(eval default t))))
                                (t `(or ,found (list nil ,default)))))))
    keyword))

(defun cl--bind-list (parameters rest consumed)
  "Bind PARAMETERS from the list in the variable REST, which CONSUMED arguments came before."
  (when (eq (car parameters) '&whole)
    (cl--bind (cadr parameters) rest)
    (setq parameters (cddr parameters)))
  (let* ((required (cl--section parameters))
         (count (length required))
         (exact (and required (memq (nth count parameters) '(nil &aux))))
         (open exact))
    (when required
      (cl--bind-check `(or (,(if exact '= '>=) (length ,rest) ,count)
                           (cl--wrong-count ',cl--parameter-owner (length ,rest))))
      (if (eq (nth count parameters) '&rest)
          ;; The tail may be dotted, so only the conses that are needed get counted.
          (setcar (cdar cl--bindings)
                  `(or (nthcdr ,(1- count) ,rest) (cl--wrong-count ',cl--parameter-owner (length ,rest)))))
      (dolist (pattern required) (cl--bind pattern `(pop ,rest))))
    (setq parameters (nthcdr count parameters))
    (while parameters
      (let* ((marker (pop parameters))
             (section (cl--section parameters)))
        (setq parameters (nthcdr (length section) parameters))
        (cond ((eq marker '&optional)
               (setq count (+ count (length section)))
               (dolist (spec section) (cl--bind-optional spec rest)))
              ((and (eq marker '&rest) section (not (cdr section)))
               (setq open t)
               (cl--bind (car section) rest))
              ((eq marker '&key)
               (setq open t)
               (let ((keywords (mapcar (lambda (spec) (cl--bind-key spec rest)) section)))
                 (if (eq (car parameters) '&allow-other-keys)
                     (pop parameters)
                   (cl--bind-check `(if ,rest (cl--check-keywords ,rest ',keywords))))))
              ((eq marker '&aux)
               (dolist (spec section)
                 (if (consp spec) (cl--bind (car spec) (cadr spec)) (cl--bind spec nil))))
              (t (error "Malformed argument list ends with: %S" (cons marker (append section parameters)))))))
    (unless open
      (cl--bind-check `(if ,rest (cl--wrong-count ',cl--parameter-owner (+ ,(+ consumed count) (length ,rest))))))))

(defun cl--plain-parameter-p (parameter)
  (and parameter (symbolp parameter) (not (memq parameter cl--lambda-list-keywords))))

(defun cl--split-parameters (parameters)
  "Bind what an ordinary lambda list cannot of PARAMETERS, and return the list for the rest."
  (let (plain optional)
    (while (cond ((and (eq (car parameters) '&optional) (not optional) (not cl--default-default)) (setq optional t))
                 (t (cl--plain-parameter-p (car parameters))))
      (push (pop parameters) plain))
    (let ((consumed (- (length plain) (if optional 1 0))))
      (if (eq (car plain) '&optional) (pop plain))
      (when (and (eq (car parameters) '&rest) (cl--plain-parameter-p (cadr parameters))
                 (memq (nth 2 parameters) '(nil &aux)))
        (push (pop parameters) plain)
        (push (pop parameters) plain))
      (cond ((null parameters))
            ((eq (car parameters) '&aux)
             (dolist (spec (cdr parameters))
               (if (consp spec) (cl--bind (car spec) (cadr spec)) (cl--bind spec nil))))
            (t (setq plain `(--cl-rest-- &rest ,@plain))
               (cl--bind-list (if optional (cons '&optional parameters) parameters) '--cl-rest-- consumed))))
    (nreverse plain)))

(defun cl--usage (pattern)
  "Return PATTERN, a lambda list or a part of one, as a docstring shows it."
  (cond ((consp pattern)
         (let (defaults)
           (mapcar (lambda (parameter)
                     (cond ((memq parameter cl--lambda-list-keywords)
                            (setq defaults (memq parameter '(&optional &key)))
                            parameter)
                           ((and defaults (consp parameter)) (cons (cl--usage (car parameter)) (cdr parameter)))
                           (t (cl--usage parameter))))
                   (let ((parameters (cl--normalize-parameters pattern)))
                     (butlast parameters (length (memq '&aux parameters)))))))
        ((and pattern (not (keywordp pattern)) (cl--plain-parameter-p pattern))
         (intern (upcase (substring (symbol-name (cl--keyword-for pattern)) 1))))
        (t pattern)))

(defun cl--transform-lambda (definition name &optional no-block)
  "Turn DEFINITION, (LAMBDA-LIST . BODY), into one for `lambda'.
The body is a block called NAME, unless that is nil or NO-BLOCK is given."
  (let* ((parameters (cl--normalize-parameters (car definition)))
         (parts (macroexp-parse-body (cdr definition)))
         (header (car parts))
         (body (if (and name (not no-block)) `((cl-block ,name ,@(cdr parts))) (cdr parts)))
         (environment (memq '&environment parameters))
         (cl--parameter-owner name)
         (cl--bindings nil))
    (if (eq (car parameters) '&whole) (error "&whole not currently implemented"))
    (when environment
      (cl--bind (cadr environment) 'macroexpand-all-environment)
      (setq parameters (append (butlast parameters (length environment)) (cddr environment))))
    (let ((plain (cl--split-parameters parameters)))
      (when (and (memq '--cl-rest-- plain) (stringp (car header)) (not (string-search "\n\n(fn" (car header))))
        (setq header (cons (concat (car header) "\n\n"
                                   (string-replace "'" "\\='" (prin1-to-string (cons 'fn (cl--usage parameters))))) (cdr header))))
      `(,plain ,@header ,@(if cl--bindings `((let* ,(nreverse cl--bindings) ,@body)) body)))))

(defmacro cl-defun (name parameters &rest body)
  "Like `defun', with a Common Lisp lambda list, and a block called NAME around BODY."
  (declare (doc-string 3) (indent 2))
  `(defun ,name ,@(cl--transform-lambda (cons parameters body) name)))

(defmacro cl-defsubst (name parameters &rest body)
  "Define NAME as a function, as `cl-defun' does."
  (declare (doc-string 3) (indent 2))
  `(cl-defun ,name ,parameters ,@body))

(defmacro cl-iter-defun (name parameters &rest body)
  "Like `iter-defun', with a Common Lisp lambda list, and a block called NAME around BODY."
  (declare (doc-string 3) (indent 2))
  `(iter-defun ,name ,@(cl--transform-lambda (cons parameters body) name)))

(defmacro cl-defmacro (name parameters &rest body)
  "Like `defmacro', with a Common Lisp lambda list, and a block called NAME around BODY."
  (declare (doc-string 3) (indent 2))
  `(defmacro ,name ,@(cl--transform-lambda (cons parameters body) name)))

(defmacro cl-function (function)
  "Like `function', but a lambda may have a Common Lisp lambda list."
  (list 'function (if (eq (car-safe function) 'lambda)
                      (cons 'lambda (cl--transform-lambda (cdr function) nil))
                    function)))

(defmacro cl-destructuring-bind (parameters form &rest body)
  "Evaluate BODY with the lambda list PARAMETERS bound to the parts of FORM's value."
  (declare (indent 2))
  (let ((cl--bindings nil)
        (cl--parameter-owner parameters))
    (cl--bind parameters form)
    `(let* ,(nreverse cl--bindings) ,@body)))

(defmacro cl-define-compiler-macro (name parameters &rest body)
  "Give NAME an expander that `macroexpand-all' applies to calls of it.
To decline, BODY returns the call itself, which a `&whole' parameter receives."
  (declare (indent 2))
  (let* ((parameters (cl--normalize-parameters parameters))
         (whole (memq '&whole parameters))
         (others (append (butlast parameters (length whole)) (cddr whole))))
    `(eval-and-compile
       (put ',name 'compiler-macro
            (lambda ,@(cl--transform-lambda `((,(if whole (cadr whole) '_form) ,@others) ,@body) name))))))

(defun cl-compiler-macroexpand (form)
  "Apply compiler macros to the call FORM until none changes it."
  (let* ((head (car-safe form))
         (expander (and (symbolp head) (function-get head 'compiler-macro)))
         (expansion (if expander (apply expander form (cdr form)) form)))
    (if (eq expansion form) form (cl-compiler-macroexpand expansion))))
