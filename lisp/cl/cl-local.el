;;; cl-local.el --- local functions, macros and symbol macros  -*- lexical-binding: t -*-

;; Each of these expands its body at once, in an environment that `macroexpand-all' understands.

(defun cl--local-function-entry (binding)
  `(,(car binding) :local-function . ,(make-symbol (format "--cl-%s--" (car binding)))))

(defmacro cl-flet (bindings &rest body)
  "Evaluate BODY with lexically scoped functions, which do not see each other.
A binding is (NAME LAMBDA-LIST BODY...), or (NAME FORM) where FORM gives a function."
  (declare (indent 1))
  (let ((entries (mapcar #'cl--local-function-entry bindings)))
    `(let ,(let ((rest entries))
             (mapcar (lambda (binding)
                       (list (cddr (pop rest))
                             (if (= (length binding) 2) (cadr binding) `(cl-function (lambda ,@(cdr binding))))))
                     bindings))
       ,@(macroexp-unprogn
          (macroexpand-all (macroexp-progn body) (append (reverse entries) macroexpand-all-environment))))))

(defmacro cl-flet* (bindings &rest body)
  "Like `cl-flet', but each function sees those before it."
  (declare (indent 1))
  (dolist (binding (reverse bindings) (macroexp-progn body))
    (setq body `((cl-flet (,binding) ,@body)))))

(defun cl--any-dynamic-p (bindings)
  (memq t (mapcar (lambda (binding) (and (special-variable-p (if (consp binding) (car binding) binding)) t))
                  bindings)))

(defun cl--map-tail-calls (form change)
  "Return the expanded FORM with CHANGE applied to each `funcall' in tail position."
  (let ((head (car-safe form))
        (in-last (lambda (forms skip)
                   (if (nthcdr skip forms)
                       (append (butlast forms) (list (cl--map-tail-calls (car (last forms)) change)))
                     forms))))
    (cond ((eq head 'funcall) (funcall change form))
          ((memq head '(progn and or)) (funcall in-last form 1))
          ((eq head 'if) `(if ,(cadr form) ,(cl--map-tail-calls (nth 2 form) change) ,@(funcall in-last (nthcdr 3 form) 0)))
          ((eq head 'cond) (cons head (mapcar (lambda (clause) (funcall in-last clause 1)) (cdr form))))
          ((and (memq head '(let let*)) (not (cl--any-dynamic-p (cadr form)))) (funcall in-last form 2))
          ((eq head 'condition-case)
           `(,head ,(cadr form) ,(nth 2 form) ,@(mapcar (lambda (clause) (funcall in-last clause 1)) (nthcdr 3 form))))
          (t form))))

(defun cl--rebind-arguments (parameters arguments)
  "Return `setq' pairs that pass ARGUMENTS to PARAMETERS, or `mismatch' if their number is wrong."
  (let (pairs optional)
    (while (and parameters (listp pairs))
      (let ((parameter (pop parameters)))
        (cond ((eq parameter '&optional) (setq optional t))
              ((eq parameter '&rest)
               (setq pairs (nconc pairs `(,(pop parameters) (list ,@arguments))) arguments nil))
              ((or arguments optional) (setq pairs (nconc pairs (list parameter (pop arguments)))))
              (t (setq pairs 'mismatch)))))
    (if arguments 'mismatch pairs)))

(defun cl--loop-tail-calls (variable function)
  "Turn the calls that the expanded FUNCTION, held in VARIABLE, makes to itself last into a loop."
  (let* ((parameters (cadr (cadr function)))
         (parts (macroexp-parse-body (cddr (cadr function))))
         (again (list 'quote (make-symbol "again")))
         (result (make-symbol "result"))
         bindings looped
         (carriers (mapcar (lambda (parameter)
                             (if (memq parameter '(&optional &rest))
                                 parameter
                               (cadar (push (list parameter (make-symbol (symbol-name parameter))) bindings))))
                           parameters))
         (body (cl--map-tail-calls
                (macroexp-progn (cdr parts))
                (lambda (call)
                  (let ((pairs (if (eq (cadr call) variable) (cl--rebind-arguments carriers (cddr call)) 'mismatch)))
                    (if (eq pairs 'mismatch)
                        call
                      (setq looped t)
                      `(progn (setq ,@pairs) ,again)))))))
    (if (and looped lexical-binding (not (cl--any-dynamic-p parameters)))
        `#'(lambda ,carriers
             ,@(car parts)
             (let (,result)
               (while (eq (setq ,result (let ,(nreverse bindings) ,body)) ,again))
               ,result))
      function)))

(defmacro cl-labels (bindings &rest body)
  "Like `cl-flet', but the functions see themselves and each other.
A function's call to itself in tail position uses no stack."
  (declare (indent 1))
  (let* ((entries (mapcar #'cl--local-function-entry bindings))
         (environment (append entries macroexpand-all-environment)))
    `(let ,(mapcar #'cddr entries)
       ,@(mapcar (lambda (binding)
                   (let ((variable (cddr (pop entries))))
                     `(setq ,variable
                            ,(cl--loop-tail-calls
                              variable (macroexpand-all `(cl-function (lambda ,@(cdr binding))) environment)))))
                 bindings)
       ,(macroexpand-all (macroexp-progn body) environment))))

(defmacro cl-macrolet (bindings &rest body)
  "Evaluate BODY with local macros.  A binding is (NAME LAMBDA-LIST BODY...)."
  (declare (indent 1))
  (let ((environment macroexpand-all-environment))
    (dolist (binding bindings)
      (let ((expander `#'(lambda ,@(cl--transform-lambda (cdr binding) (car binding)))))
        (push (cons (car binding) (eval (macroexpand-all expander environment) t)) environment)))
    (macroexpand-all (macroexp-progn body) environment)))

(defmacro cl-symbol-macrolet (bindings &rest body)
  "Evaluate BODY with each (NAME EXPANSION) of BINDINGS making the variable NAME stand for EXPANSION."
  (declare (indent 1))
  (macroexpand-all (macroexp-progn body)
                   (cons `(:symbol-macros ,@bindings ,@(cdr (assq :symbol-macros macroexpand-all-environment)))
                         macroexpand-all-environment)))
