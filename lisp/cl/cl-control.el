;;; cl-control.el --- blocks, conditionals, iteration and multiple values  -*- lexical-binding: t -*-

(defun cl--block-tag (name)
  ;; `macroexpand-all' drops a `catch' for such a tag if nothing inside it throws there.
  (list 'quote (intern (format "--cl-block-%s--" name))))

(defmacro cl-block (name &rest body)
  "Evaluate BODY, which `cl-return-from' NAME can leave."
  (declare (indent 1))
  `(catch ,(cl--block-tag name) ,@body))

(defmacro cl-return-from (name &optional result)
  "Leave the enclosing block called NAME with RESULT."
  (declare (indent 1))
  `(throw ,(cl--block-tag name) ,result))

(defmacro cl-return (&optional result)
  "Leave the enclosing block called nil with RESULT."
  `(cl-return-from nil ,result))

(defun cl--case (form clauses failure)
  "Return code for `cl-case'.  FAILURE says that it is an error for no clause to match."
  (macroexp-let2 macroexp-copyable-p value form
    (let* (seen
           (tests (mapcar (lambda (clause)
                            (let ((keys (car clause)))
                              (cons (cond ((memq keys '(t otherwise)) t)
                                          ((listp keys)
                                           (setq seen (append seen (reverse keys)))
                                           `(memql ,value ',keys))
                                          ((memq keys seen) (error "Duplicate key in case: %s" keys))
                                          (t (setq seen (append seen (list keys)))
                                             `(,(if (symbolp keys) 'eq 'eql) ,value ',keys)))
                                    (or (cdr clause) '(nil)))))
                          clauses)))
      `(cond ,@tests ,@(if failure `((t (error "cl-ecase failed: %s, %s" ,value ',seen))))))))

(defmacro cl-case (form &rest clauses)
  "Run the first of CLAUSES, (KEYS BODY...), with a key `eql' to FORM's value.
KEYS is one key, a list of them, or t or `otherwise' for any value."
  (declare (indent 1))
  (cl--case form clauses nil))

(defmacro cl-ecase (form &rest clauses)
  "Like `cl-case', but signal an error if no clause matches."
  (declare (indent 1))
  (cl--case form clauses t))

(defun cl--do (binder assigner specs end body)
  (let ((steps (mapcan (lambda (spec) (if (cdr-safe (cdr-safe spec)) (list (car spec) (nth 2 spec)))) specs)))
    `(cl-block nil
       (,binder ,(mapcar (lambda (spec) (if (consp spec) (list (car spec) (cadr spec)) spec)) specs)
                (while (not ,(car end)) ,@body ,@(if steps (list (cons (if (cddr steps) assigner 'setq) steps))))
                ,@(or (cdr end) '(nil))))))

(defmacro cl-do (specs end &rest body)
  "Repeat BODY, stepping each (VAR INIT [STEP]) of SPECS in parallel.  END is (TEST RESULT...)."
  (declare (indent 2))
  (cl--do 'let 'cl-psetq specs end body))

(defmacro cl-do* (specs end &rest body)
  "Like `cl-do', but bind and step the variables one after another."
  (declare (indent 2))
  (cl--do 'let* 'setq specs end body))

(defmacro cl-dolist (spec &rest body)
  "Like `dolist', within a block called nil."
  (declare (indent 1))
  `(cl-block nil (dolist ,spec ,@body)))

(defmacro cl-dotimes (spec &rest body)
  "Like `dotimes', within a block called nil."
  (declare (indent 1))
  `(cl-block nil (dotimes ,spec ,@body)))

(defmacro cl-do-symbols (spec &rest body)
  "Evaluate BODY for each interned symbol.  SPEC is (VAR [OBARRAY [RESULT]])."
  (declare (indent 1))
  `(cl-block nil
     (mapatoms (lambda (,(car spec)) ,@body) ,(cadr spec))
     (let (,(car spec)) ,(nth 2 spec))))

(defmacro cl-do-all-symbols (spec &rest body)
  "Evaluate BODY for each symbol in `obarray'.  SPEC is (VAR [RESULT])."
  (declare (indent 1))
  `(cl-do-symbols (,(car spec) nil ,(cadr spec)) ,@body))

(defmacro cl-tagbody (&rest items)
  "Evaluate the lists among ITEMS.  The atoms are labels, to which (go LABEL) jumps."
  (let ((start (make-symbol "start"))
        (tag (list 'quote (make-symbol "tagbody")))
        (outer (cdr (assq 'go macroexpand-all-environment)))
        (segments (list (list nil)))
        (count 0)
        labels)
    (dolist (item items)
      (if (consp item)
          (push item (car segments))
        (push (cons item (setq count (1+ count))) labels)
        (push (list nil) segments)))
    (macroexpand-all
     `(let ((,start 0))
        (while (setq ,start (catch ,tag
                              ,@(nreverse (mapcar (lambda (forms)
                                                    `(if (<= ,start ,(1+ (setq count (1- count))))
                                                         (progn ,@(cdr (reverse forms)))))
                                                  segments))
                              nil))))
     (cons (cons 'go (lambda (label)
                       (cond ((assoc label labels) `(throw ,tag ,(cdr (assoc label labels))))
                             (outer (funcall outer label))
                             (t (error "Unknown cl-tagbody go label `%S'" label)))))
           macroexpand-all-environment))))

(defmacro cl-prog (bindings &rest body)
  "Evaluate BODY as a `cl-tagbody', within a `let' of BINDINGS and a block called nil."
  (declare (indent 1))
  `(cl-block nil (let ,bindings (cl-tagbody ,@body))))

(defmacro cl-prog* (bindings &rest body)
  "Like `cl-prog', with sequential BINDINGS."
  (declare (indent 1))
  `(cl-block nil (let* ,bindings (cl-tagbody ,@body))))

(defmacro cl-progv (symbols values &rest body)
  "Evaluate BODY with the computed list SYMBOLS bound dynamically to the list VALUES."
  (declare (indent 2))
  `(cl--progv ,symbols ,values (lambda () ,@body)))

;;; Multiple values, which are lists

(defalias 'cl-values #'list)
(defalias 'cl-multiple-value-call #'apply)

(defun cl-values-list (list)
  "Return the elements of LIST as multiple values."
  (if (listp list) list (signal 'wrong-type-argument (list list))))

(defun cl-multiple-value-list (values)
  "Return the multiple VALUES as a list."
  values)

(defun cl-multiple-value-apply (function values)
  "Call FUNCTION with the multiple VALUES as its arguments."
  (apply function values))

(defun cl-nth-value (n values)
  "Return the Nth of the multiple VALUES."
  (nth n values))

(defun cl--value-bindings (variables values)
  (let ((index -1))
    (mapcar (lambda (variable) `(,variable (nth ,(setq index (1+ index)) ,values))) variables)))

(defmacro cl-multiple-value-bind (variables form &rest body)
  "Evaluate BODY with VARIABLES bound to the multiple values of FORM."
  (declare (indent 2))
  (let ((values (make-symbol "values")))
    `(let* ((,values ,form) ,@(cl--value-bindings variables values)) ,@body)))

(defmacro cl-multiple-value-setq (variables form)
  "Set VARIABLES to the multiple values of FORM, and return the first."
  (declare (indent 1))
  (let ((values (make-symbol "values")))
    `(let ((,values ,form))
       (setq ,@(apply #'append (cl--value-bindings variables values)))
       ,(car variables))))

;;; Declarations and the time of evaluation

(defmacro cl-eval-when (situations &rest body)
  "Evaluate BODY if SITUATIONS has `eval' or `:execute'.  The others concern a compiler."
  (declare (indent 1))
  (and (or (memq 'eval situations) (memq :execute situations)) (cons 'progn body)))

(defmacro cl-load-time-value (form &optional _read-only)
  "Evaluate FORM when this is expanded, and stand for its value."
  (list 'quote (eval form lexical-binding)))

(defmacro cl-locally (&rest body)
  "Evaluate BODY."
  (cons 'progn body))

(defun cl-proclaim (_spec)
  "Accept a declaration meant for a compiler, and return nil."
  nil)

(defmacro cl-declaim (&rest specs)
  "Pass each of SPECS, unevaluated, to `cl-proclaim'."
  `(progn ,@(mapcar (lambda (spec) `(cl-proclaim ',spec)) specs) nil))

(defmacro cl-declare (&rest _specs)
  "Accept declarations meant for a compiler, and evaluate to nil."
  nil)

;;; For writing macros

(defvar cl--gensym-counter 0)
(defvar cl--gentemp-counter 0)

(defun cl-gensym (&optional prefix)
  "Return a new uninterned symbol, named by PREFIX or \"G\" and a number."
  (make-symbol (format "%s%d" (if (stringp prefix) prefix "G")
                       (if (integerp prefix) prefix (1- (setq cl--gensym-counter (1+ cl--gensym-counter)))))))

(defun cl-gentemp (&optional prefix)
  "Intern and return a new symbol, named by PREFIX or \"T\" and a number."
  (let (name)
    (while (intern-soft (setq name (format "%s%d" (if (stringp prefix) prefix "T") cl--gentemp-counter)))
      (setq cl--gentemp-counter (1+ cl--gentemp-counter)))
    (intern name)))

(defmacro cl-with-gensyms (names &rest body)
  "Evaluate BODY with each of NAMES bound to a new uninterned symbol."
  (declare (indent 1))
  `(let ,(mapcar (lambda (name) `(,name (gensym ,(symbol-name name)))) names) ,@body))

(defmacro cl-once-only (specs &rest body)
  "Make code from BODY in which each piece of code in SPECS is evaluated once, in order.
A spec is (VAR FORM), or VAR for (VAR VAR).  BODY sees VAR as a symbol bound to that code's value."
  (declare (indent 1))
  (let ((pieces (make-symbol "pieces"))
        (names (mapcar (lambda (spec) (if (consp spec) (car spec) spec)) specs)))
    `(let ((,pieces (list ,@(mapcar (lambda (spec) (if (consp spec) (cadr spec) spec)) specs))))
       (cl-with-gensyms ,names
         (list 'let (list ,@(mapcar (lambda (name) `(list ,name (pop ,pieces))) names))
               ,(macroexp-progn body))))))

(defun cl-constantly (value)
  "Return a function that takes any arguments and returns VALUE."
  (lambda (&rest _) value))
