;;; macroexp.el --- helpers for writing macros  -*- lexical-binding: t -*-

(defun macroexp-progn (forms)
  "Return one form that evaluates FORMS in order."
  (if (cdr forms) (cons 'progn forms) (car forms)))

(defun macroexp-unprogn (form)
  "Return a non-empty list of forms that together do what FORM does."
  (cond ((not (eq (car-safe form) 'progn)) (list form))
        ((cdr form))
        (t (list nil))))

(defun macroexp-let* (bindings form)
  "Return a form that evaluates FORM within the sequential BINDINGS."
  (cond ((null bindings) form)
        ((eq (car-safe form) 'let*) `(let* ,(append bindings (cadr form)) ,@(cddr form)))
        (t (list 'let* bindings form))))

(defun macroexp-if (test then else)
  "Return a form that acts as (if TEST THEN ELSE), merged with ELSE if that is a conditional."
  (let ((head (car-safe else)))
    (cond ((eq head 'cond) `(cond (,test ,@(macroexp-unprogn then)) ,@(cdr else)))
          ((not (eq head 'if)) `(if ,test ,then ,@(if else (macroexp-unprogn else))))
          ((equal then (nth 2 else)) `(if (or ,test ,(cadr else)) ,@(cddr else)))
          (t `(cond (,test ,@(macroexp-unprogn then))
                    (,(cadr else) ,@(macroexp-unprogn (nth 2 else)))
                    ,@(if (nthcdr 3 else) (list (cons t (nthcdr 3 else)))))))))

(defun macroexp--const-symbol-p (symbol &optional _any-value)
  (or (keywordp symbol) (memq symbol '(nil t))))

(defun macroexp-const-p (form)
  "Return non-nil if FORM always evaluates to the same object."
  (cond ((symbolp form) (macroexp--const-symbol-p form))
        ((atom form))
        ((eq (car form) 'function) (symbolp (cadr form)))
        (t (eq (car form) 'quote))))

(defun macroexp-copyable-p (form)
  "Return non-nil if FORM is a variable or a constant, and so costs nothing to repeat."
  (or (symbolp form) (macroexp-const-p form)))

(defun macroexp--size (form)
  (if (macroexp-copyable-p form) 1 (apply #'+ 1 (mapcar #'macroexp--size (cdr form)))))

(defun macroexp-small-p (form)
  "Return non-nil if FORM is so short that repeating its text is harmless."
  (< (macroexp--size form) 10))

(defun macroexp-quote (value)
  "Return a form that evaluates to VALUE."
  (if (if (symbolp value) (macroexp--const-symbol-p value) (atom value))
      value
    (list 'quote value)))

(defun macroexp--let2 (test name form make-body)
  "Call MAKE-BODY on FORM if it passes TEST, or else on a variable called NAME bound to it."
  (if (funcall test form)
      (funcall make-body form)
    (let ((variable (make-symbol name)))
      (macroexp-let* (list (list variable form)) (funcall make-body variable)))))

(defmacro macroexp-let2 (test symbol form &rest body)
  "Make code from BODY, with SYMBOL holding a repeatable stand-in for the code FORM.
Code that satisfies TEST, by default `macroexp-const-p', stands for itself."
  (declare (indent 3))
  `(macroexp--let2 #',(or test 'macroexp-const-p) ,(symbol-name symbol) ,form (lambda (,symbol) ,@body)))

(defmacro macroexp-let2* (test bindings &rest body)
  "Like `macroexp-let2', for each (SYMBOL FORM) of BINDINGS in turn."
  (declare (indent 2))
  (let ((form (macroexp-progn body)))
    (dolist (binding (reverse bindings) form)
      (let ((symbol (if (consp binding) (car binding) binding)))
        (setq form `(macroexp-let2 ,test ,symbol ,(if (cdr-safe binding) (cadr binding) symbol) ,form))))))

(defun macroexp-parse-body (body)
  "Split a function's BODY into (DECLARATIONS . FORMS).  The last form is never a declaration."
  (let (header)
    (while (and (cdr body)
                (or (stringp (car body))
                    (memq (car-safe (car body)) '(declare interactive cl-declare :documentation))))
      (push (pop body) header))
    (cons (nreverse header) body)))

(defun macroexp--fgrep (bindings tree)
  "Return those of BINDINGS whose symbol occurs in TREE."
  (let ((pending (list tree))
        (seen (make-hash-table :test 'eq))
        found)
    (while pending
      (let ((item (pop pending)))
        (cond ((symbolp item)
               (let ((binding (assq item bindings)))
                 (if (and binding (not (memq binding found))) (push binding found))))
              ((gethash item seen))
              ((consp item) (puthash item t seen) (push (cdr item) pending) (push (car item) pending))
              ((vectorp item) (puthash item t seen) (push (append item nil) pending)))))
    found))

(defun macroexp--dynamic-variable-p (symbol)
  (or (not lexical-binding) (special-variable-p symbol)))

(defun macroexp--compiler-macro (expander form)
  (condition-case nil (apply expander form (cdr form)) (error form)))

(defun macroexp--expand-all (form)
  (macroexpand-all form macroexpand-all-environment))

(defun macroexp-macroexpand (form environment)
  "Expand FORM in ENVIRONMENT, as `macroexpand' does."
  (macroexpand form environment))

(defun macroexp-compiling-p ()
  "Return nil, since code is never expanded for a compiler."
  nil)

(defun macroexp-file-name ()
  "Return the name of the file whose code is being expanded, or nil."
  load-file-name)

(defun macroexp-warn-and-return (warning form &optional _category compile-only _subject)
  "Return FORM, after showing WARNING unless it is nil or COMPILE-ONLY."
  (if (and warning (not compile-only))
      (message "%sWarning: %s"
               (if load-file-name (concat (file-relative-name load-file-name) ": ") "")
               warning))
  form)

(provide 'macroexp)
