;;; control.el --- the everyday control and binding macros  -*- lexical-binding: t -*-

(defmacro when (condition &rest body)
  "Evaluate BODY if CONDITION is not nil."
  (declare (indent 1))
  (list 'if condition (cons 'progn body)))

(defmacro unless (condition &rest body)
  "Evaluate BODY if CONDITION is nil."
  (declare (indent 1))
  (cons 'if (cons condition (cons nil body))))

(defmacro prog2 (first second &rest body)
  "Evaluate all the forms in order and return the value of SECOND."
  (declare (indent 2))
  `(progn ,first (prog1 ,second ,@body)))

(defmacro dolist (spec &rest body)
  "Evaluate BODY for each element of a list.  SPEC is (VAR LIST [RESULT])."
  (declare (indent 1))
  (cond ((atom spec) (signal 'wrong-type-argument (list 'consp spec)))
        ((not (<= 2 (length spec) 3))
         (signal 'wrong-number-of-arguments (list '(2 . 3) (length spec)))))
  (let* ((item (car spec))
         (tail '--dolist-tail--)
         (advance `(setq ,tail (cdr ,tail))))
    (if lexical-binding
        `(let ((,tail ,(cadr spec)))
           (while ,tail (let ((,item (car ,tail))) ,@body ,advance))
           ,@(cddr spec))
      `(let ((,tail ,(cadr spec)) ,item)
         (while ,tail (setq ,item (car ,tail)) ,@body ,advance)
         ,@(if (cddr spec) (cons `(setq ,item nil) (cddr spec)))))))

(defmacro dotimes (spec &rest body)
  "Evaluate BODY for each integer from 0 below a count.  SPEC is (VAR COUNT [RESULT])."
  (declare (indent 1))
  (let ((index (car spec))
        (limit '--dotimes-limit--)
        (result (cddr spec)))
    (if (not lexical-binding)
        `(let ((,limit ,(cadr spec)) (,index 0))
           (while (< ,index ,limit) ,@body (setq ,index (1+ ,index)))
           ,@result)
      (let* ((count '--dotimes-counter--)
             (binding `((,index ,count))))
        `(let ((,limit ,(cadr spec)) (,count 0))
           (while (< ,count ,limit) (let ,binding ,@body) (setq ,count (1+ ,count)))
           ,@(if result `((let ,binding ,@result))))))))

(defmacro push (item place)
  "Add ITEM to the front of the list in PLACE."
  (if (symbolp place)
      (list 'setq place (list 'cons item place))
    (let ((value (make-symbol "v")))
      `(let* ((,value ,item))
         ,(gv-get place (lambda (getter setter) (funcall setter (list 'cons value getter))))))))

(defmacro pop (place)
  "Remove the first element of the list in PLACE, and return it."
  (list 'car-safe
        (if (symbolp place)
            `(prog1 ,place (setq ,place (cdr ,place)))
          (let ((list (make-symbol "x")))
            (gv-get place (lambda (getter setter)
                            `(let* ((,list ,getter))
                               (prog1 ,list ,(funcall setter (list 'cdr list))))))))))

(defun control--assignments (pairs assign)
  "Return a form that runs what ASSIGN makes of each variable and value in PAIRS."
  (let (forms)
    (while pairs
      (push (funcall assign (pop pairs) (pop pairs)) forms))
    (if (cdr forms) (cons 'progn (nreverse forms)) (car forms))))

(defmacro setq-default (&rest pairs)
  "Set the default value of each variable to that of the form after it."
  (control--assignments pairs (lambda (name value) `(set-default ',name ,value))))

(defmacro setq-local (&rest pairs)
  "Make each variable local to this buffer, and set it to the value of the form after it."
  (unless (zerop (% (length pairs) 2))
    (error "PAIRS must have an even number of variable/value members"))
  (control--assignments
   pairs (lambda (name value)
           (unless (symbolp name) (error "Attempting to set a non-symbol: %s" name))
           `(set (make-local-variable ',name) ,value))))

(defmacro defvar-local (name value &optional docstring)
  "Like `defvar', for a variable that becomes buffer-local when set."
  (declare (doc-string 3))
  `(progn (defvar ,name ,value ,docstring) (make-variable-buffer-local ',name)))

(defmacro bound-and-true-p (variable)
  "Return the value of VARIABLE, or nil if it is void."
  `(and (boundp ',variable) ,variable))

(defmacro letrec (bindings &rest body)
  "Like `let', but every value can refer to all the variables."
  (declare (indent 1))
  `(let ,(mapcar (lambda (binding) (if (consp binding) (car binding) binding)) bindings)
     ,@(mapcan (lambda (binding) (if (cdr-safe binding) (list (cons 'setq binding)))) bindings)
     ,@body))

(defmacro dlet (bindings &rest body)
  "Like `let', but the bindings are dynamic."
  (declare (indent 1))
  `(let (_)
     ,@(mapcar (lambda (binding) (list 'defvar (if (consp binding) (car binding) binding))) bindings)
     (let ,bindings ,@body)))

(defmacro ignore-errors (&rest body)
  "Evaluate BODY, returning nil if it signals an error."
  (declare (indent 0))
  `(condition-case nil (progn ,@body) (error nil)))

(defmacro ignore-error (condition &rest body)
  "Evaluate BODY, returning nil if it signals CONDITION."
  (declare (indent 1))
  `(condition-case nil (progn ,@body) (,condition nil)))

(defmacro save-match-data (&rest body)
  "Evaluate BODY, then restore the match data."
  (declare (indent 0))
  (cons 'internal--save-match-data body))

(defmacro with-current-buffer (buffer-or-name &rest body)
  "Evaluate BODY with BUFFER-OR-NAME current."
  (declare (indent 1))
  `(save-current-buffer (set-buffer ,buffer-or-name) ,@body))

(defmacro with-temp-buffer (&rest body)
  "Evaluate BODY in a new buffer, which is killed afterwards."
  (declare (indent 0))
  (let ((buffer (make-symbol "temp-buffer")))
    `(let ((,buffer (generate-new-buffer " *temp*" t)))
       (with-current-buffer ,buffer
         (unwind-protect (progn ,@body)
           (and (buffer-name ,buffer) (kill-buffer ,buffer)))))))

(defmacro with-output-to-string (&rest body)
  "Evaluate BODY and return what it printed to `standard-output'."
  (declare (indent 0))
  `(internal--output-of (lambda () nil ,@body)))

(defun internal--output-of (function)
  (let ((buffer (generate-new-buffer " *string-output*" t)))
    (unwind-protect
        (let ((standard-output buffer))
          (funcall function)
          (with-current-buffer buffer (buffer-string)))
      (kill-buffer buffer))))

(defmacro handler-bind (handlers &rest body)
  "Evaluate BODY.  HANDLERS are (CONDITIONS FUNCTION) lists.
FUNCTION is called with the error where it is signaled, and if it returns the search for a handler goes on."
  (declare (indent 1))
  `(handler-bind-1 (lambda () ,@body)
                   ,@(mapcan (lambda (handler) (list (list 'quote (car handler)) (cadr handler))) handlers)))

(defmacro with-temp-message (message &rest body)
  "Evaluate BODY after showing MESSAGE, unless that is nil."
  (declare (indent 1))
  (let ((text (make-symbol "text")))
    `(let ((,text ,message))
       (when ,text (message "%s" ,text))
       (unwind-protect (progn ,@body) (when ,text (message nil))))))

(defun control--run-wrappers (functions innermost arguments)
  (if (null functions)
      (apply innermost arguments)
    (apply (car functions) (lambda (&rest passed) (control--run-wrappers (cdr functions) innermost passed)) arguments)))

(defmacro with-wrapper-hook (hook parameters &rest body)
  "Evaluate BODY inside the functions on HOOK.
Each gets a function that runs the rest, and the values of PARAMETERS."
  (declare (indent 2))
  `(let (functions)
     (run-hook-wrapped ',hook (lambda (function) (ignore (push function functions))))
     (control--run-wrappers (nreverse functions) (lambda ,parameters ,@body) (list ,@parameters))))

(defmacro with-existing-directory (&rest body)
  "Evaluate BODY with a `default-directory' that exists."
  (declare (indent 0))
  `(let ((default-directory (seq-find #'file-directory-p (list default-directory (expand-file-name "~/") temporary-file-directory "/"))))
     ,@body))
