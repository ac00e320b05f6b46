;;; inline.el --- functions that are written once, as their own compiler macros  -*- lexical-binding: t -*-

;; The body of `define-inline' is expanded twice: with local macros that make it compute the
;; function's value, and with ones that make it build the code for a call.

(defun inline--unquote (template)
  "Return the code that TEMPLATE builds, as it reads when the arguments are values."
  (cond ((atom template) template)
        ((eq (car template) '\,) (cadr template))
        ((and (memq (car template) '(quote function)) (eq (car-safe (cadr template)) '\,)) (cadr (cadr template)))
        (t (let (items)
             (while (and (consp template) (not (eq (car template) '\,)) (not (eq (car-safe (car template)) '\,@)))
               (push (inline--unquote (pop template)) items))
             (setq items (nreverse items))
             (cond ((atom template) (nconc items template))
                   ((eq (car template) '\,) `(apply #',(car items) ,@(cdr items) ,(cadr template)))
                   (t `(apply #',(car items) ,@(cdr items)
                              (append ,@(mapcar (lambda (item)
                                                  (if (eq (car-safe item) '\,@)
                                                      (cadr item)
                                                    (list 'list (inline--unquote item))))
                                                template)))))))))

(defun inline--constant-value (form)
  (let ((expanded (macroexpand-all form macroexpand-all-environment)))
    (if (macroexp-const-p expanded) (eval expanded t) (throw 'inline--declined nil))))

(defun inline--let-values (specs body)
  (cond ((symbolp specs) `(gv--with-values ,specs (lambda (,specs) ,@body)))
        (t `(macroexp-let2* macroexp-copyable-p ,specs ,@body))))

(defconst inline--function-environment
  `((inline-quote . inline--unquote)
    (inline-const-p . always)
    (inline-const-val . identity)
    (inline-error . ,(lambda (&rest arguments) (cons 'error arguments)))
    (inline-letevals
     . ,(lambda (specs &rest body)
          (macroexp-let* (and (listp specs) (delq nil (mapcar (lambda (spec) (and (consp spec) spec)) specs)))
                         (macroexp-progn body))))))

(defconst inline--expander-environment
  `((inline-quote . ,(lambda (template) (list '\` template)))
    (inline-const-p . ,(lambda (form) `(macroexp-const-p (macroexp--expand-all ,form))))
    (inline-const-val . ,(lambda (form) (list 'inline--constant-value form)))
    (inline-error . ,(lambda (&rest _) '(throw 'inline--declined nil)))
    (inline-letevals . ,(lambda (specs &rest body) (inline--let-values specs body)))))

(defmacro define-inline (name parameters &rest body)
  "Define the function NAME and its compiler macro from one BODY.
BODY is written like a macro's, using `inline-quote', `inline-letevals', `inline-const-p',
`inline-const-val' and `inline-error'."
  (declare (doc-string 3) (indent defun))
  (let* ((parts (macroexp-parse-body body))
         (code (macroexp-progn (cdr parts)))
         (inliner (intern (format "%s--inliner" name))))
    `(progn
       (defun ,name ,parameters
         ,@(car parts)
         ,(macroexpand-all code (append inline--function-environment macroexpand-all-environment)))
       (function-put ',name 'compiler-macro #',inliner)
       (defun ,inliner (inline--call ,@parameters)
         (car (or (catch 'inline--declined
                    (list ,(macroexpand-all code (append inline--expander-environment macroexpand-all-environment))))
                  (list inline--call)))))))

(defmacro inline-quote (_template)
  "Within `define-inline', build code from a template, as a backquote does."
  (error "inline-quote can only be used within define-inline"))

(defmacro inline-letevals (_variables &rest _body)
  "Within `define-inline', see that the code in each of the variables is evaluated just once."
  (declare (indent 1))
  (error "inline-letevals can only be used within define-inline"))

(defmacro inline-const-p (_form)
  "Within `define-inline', return non-nil if the form's value is already known."
  (error "inline-const-p can only be used within define-inline"))

(defmacro inline-const-val (_form)
  "Within `define-inline', return the form's value, or give up inlining if it is not yet known."
  (error "inline-const-val can only be used within define-inline"))

(defmacro inline-error (_format &rest _arguments)
  "Within `define-inline', signal an error when the function runs."
  (error "inline-error can only be used within define-inline"))

(provide 'inline)
