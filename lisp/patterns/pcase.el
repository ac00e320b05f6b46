;;; pcase.el --- pattern matching and destructuring  -*- lexical-binding: t -*-

;; A pattern becomes one flat test, and a `pcase' a `cond', so no body is
;; copied and no closure is made.  The compiler works through a list of goals,
;; each (PATTERN . PATH), where PATH is a cheap form for the value to match.
;; What a test computes on the way is kept in temporaries that surround the
;; `cond'.  Variables are bound only around the code that can see them.

(defvar pcase--temporaries)
;; One (CELL . BINDINGS) for each way in which the current pattern can succeed.
;; CELL is a `progn' form that ends the test on that path.
(defvar pcase--exits)

(defun pcase--temporary ()
  (car (push (make-symbol "x") pcase--temporaries)))

(defun pcase--get-macroexpander (name)
  (get name 'pcase-macroexpander))

(defun pcase--macroexpand (pattern)
  "Reduce PATTERN to the core patterns."
  (let ((head (car-safe pattern)))
    (cond
     ((atom pattern)
      (cond ((or (keywordp pattern) (integerp pattern) (stringp pattern)) (list 'quote pattern))
            ((memq pattern '(t pcase--dontcare)) '_)
            ((and pattern (symbolp pattern)) pattern)
            (t (error "Unknown pattern `%S'" pattern))))
     ((memq head '(quote pred guard)) pattern)
     ((eq head '\`) (pcase--template (cadr pattern)))
     ((memq head '(and or)) (cons head (mapcar #'pcase--macroexpand (cdr pattern))))
     ((eq head 'app) (list 'app (nth 1 pattern) (pcase--macroexpand (nth 2 pattern))))
     ((eq head 'let) (list 'let (pcase--macroexpand (nth 1 pattern)) (nth 2 pattern)))
     (t (let* ((expander (and (symbolp head) (pcase--get-macroexpander head)))
               (expansion (and expander (apply expander (cdr pattern)))))
          (if expansion
              (pcase--macroexpand expansion)
            (error (if expander "Unexpandable %s pattern: %S" "Unknown %s pattern: %S") head pattern)))))))

(defun pcase--template (template)
  "Return the core pattern for the backquoted TEMPLATE."
  (cond
   ((eq (car-safe template) '\,) (pcase--macroexpand (cadr template)))
   ((consp template) (list 'cons (pcase--template (car template)) (pcase--template (cdr template))))
   ((vectorp template)
    (let ((index -1))
      `(and (pred vectorp)
            (app length ',(length template))
            ,@(mapcar (lambda (element) `(app (aref _ ,(setq index (1+ index))) ,(pcase--template element)))
                      template))))
   ((or (symbolp template) (stringp template) (numberp template)) (list 'quote template))
   (t (error "Unknown QPAT: %S" template))))

(defun pcase--variables (pattern)
  "Return the variables in the core PATTERN, perhaps with repeats."
  (cond ((atom pattern) (unless (eq pattern '_) (list pattern)))
        ((memq (car pattern) '(and or cons)) (mapcan #'pcase--variables (cdr pattern)))
        ((eq (car pattern) 'app) (pcase--variables (nth 2 pattern)))
        ((eq (car pattern) 'let) (pcase--variables (nth 1 pattern)))))

(defun pcase--mentions (symbol form)
  (while (and (consp form) (not (pcase--mentions symbol (car form))))
    (setq form (cdr form)))
  (or (consp form) (eq form symbol)
      (and (vectorp form) (pcase--mentions symbol (append form nil)))))

(defun pcase--in-scope (form bindings)
  "Wrap FORM in those of BINDINGS that it mentions."
  (let (needed)
    (dolist (binding bindings)
      (when (pcase--mentions (car binding) form) (push binding needed)))
    (if needed (list 'let needed form) form)))

(defun pcase--call (function path bindings)
  "Return the form that applies FUNCTION, as written in a pattern, to PATH."
  (cond ((symbolp function) (list function path))
        ((eq (car function) 'not) (list 'not (pcase--call (cadr function) path bindings)))
        (t (pcase--in-scope
            (cond ((memq (car function) '(lambda closure)) `(funcall #',function ,path))
                  ((memq '_ function) (mapcar (lambda (argument) (if (eq argument '_) path argument)) function))
                  (t (append function (list path))))
            bindings))))

(defun pcase--comparison (path constants)
  "Return the cheapest test that the value of PATH is among CONSTANTS."
  (let ((rank 0))
    (dolist (constant constants)
      (setq rank (max rank (cond ((symbolp constant) 0) ((integerp constant) 1) (t 2)))))
    (cond ((cdr constants) (list (aref [memq memql member] rank) path (list 'quote constants)))
          ((car constants) (list (aref [eq eql equal] rank) path (list 'quote (car constants))))
          (constants (list 'null path)))))

(defun pcase--constants (pattern)
  "Return what PATTERN matches, if that is just some constants."
  (cond ((eq (car-safe pattern) 'quote) (list (cadr pattern)))
        ((eq (car-safe pattern) 'or)
         (let ((parts (mapcar #'pcase--constants (cdr pattern))))
           (unless (memq nil parts) (apply #'nconc parts))))))

(defun pcase--covers (pattern constant)
  "Whether the core PATTERN is sure to match CONSTANT."
  (cond ((eq (car-safe pattern) 'cons)
         (and (consp constant) (pcase--covers (nth 1 pattern) (car constant)) (pcase--covers (nth 2 pattern) (cdr constant))))
        (t (or (eq pattern '_) (member constant (pcase--constants pattern))))))

(defun pcase--conjunction (tests)
  (if (cdr tests) (cons 'and tests) (if tests (car tests) t)))

(defun pcase--alternatives (patterns path goals bindings lenient)
  "Return a test that tries each of PATTERNS on PATH, followed by GOALS."
  (let (tests)
    (while patterns
      (let ((goal (cons (pop patterns) path)))
        (push (pcase--test (cons goal goals) bindings (and lenient (null patterns))) tests)))
    (cons 'or (nreverse tests))))

(defun pcase--test (goals bindings lenient)
  "Return the test for GOALS, given the BINDINGS so far, and record its exits.
If LENIENT, the value is taken to match, and the test only takes it apart."
  (let (tests forked)
    (while goals
      (let* ((pattern (caar goals))
             (path (cdr (pop goals)))
             (head (car-safe pattern))
             test)
        (cond
         ((eq pattern '_))
         ((atom pattern)
          (let ((earlier (assq pattern bindings)))
            (cond ((not earlier) (push (list pattern path) bindings))
                  ((not lenient) (setq test (list 'eq path (cadr earlier)))))))
         ((eq head 'cons)
          (unless lenient (setq test (list 'consp path)))
          (push (cons (nth 2 pattern) (list 'cdr-safe path)) goals)
          (push (cons (nth 1 pattern) (list 'car-safe path)) goals))
         ((eq head 'quote) (unless lenient (setq test (pcase--comparison path (list (cadr pattern))))))
         ((eq head 'pred) (setq test (pcase--call (cadr pattern) path bindings)))
         ((eq head 'guard) (setq test (list 'progn (pcase--in-scope (cadr pattern) bindings))))
         ((eq head 'and) (setq goals (nconc (mapcar (lambda (part) (cons part path)) (cdr pattern)) goals)))
         ((memq head '(app let))
          (let ((value (pcase--temporary))
                (form (if (eq head 'app)
                          (pcase--call (nth 1 pattern) path bindings)
                        (pcase--in-scope (nth 2 pattern) bindings))))
            (push `(progn (setq ,value ,form) t) tests)
            (push (cons (nth (if (eq head 'app) 2 1) pattern) value) goals)))
         ((pcase--constants pattern) (unless lenient (setq test (pcase--comparison path (pcase--constants pattern)))))
         ((pcase--variables pattern)
          ;; A later goal may reject what one alternative bound, and accept the next.
          (push (pcase--alternatives (cdr pattern) path goals bindings lenient) tests)
          (setq goals nil forked t))
         (t (let (pcase--exits) (setq test (pcase--alternatives (cdr pattern) path nil bindings lenient)))))
        (when test (push (if lenient (list 'progn test t) test) tests))))
    (unless forked
      (let ((cell (list 'progn t)))
        (push (cons cell bindings) pcase--exits)
        (push cell tests)))
    (pcase--conjunction (nreverse tests))))

(defun pcase--compile (pattern value lenient)
  "Return (TEST . BINDINGS) for matching the core PATTERN to the variable VALUE."
  (let* ((pcase--exits nil)
         (test (pcase--test (list (cons pattern value)) nil lenient)))
    (if (and pcase--exits (null (cdr pcase--exits)))
        (let ((cell (caar pcase--exits)))
          (cons (if (eq test cell) t (pcase--conjunction (delq cell (if (eq (car test) 'and) (cdr test) (list test)))))
                (reverse (cdar pcase--exits))))
      (let (shared)
        (dolist (variable (pcase--variables pattern))
          (unless (assq variable shared) (push (list variable (pcase--temporary)) shared)))
        (dolist (exit pcase--exits)
          (dolist (binding shared)
            (setcdr (car exit) (cons (list 'setq (cadr binding) (cadr (assq (car binding) (cdr exit)))) (cdar exit)))))
        (cons test (nreverse shared))))))

(defun pcase--dispatch (form clauses lenient)
  "Return code that matches FORM to CLAUSES, each (PATTERN . MAKE-BODY).
MAKE-BODY turns a list of bindings into a form.  With LENIENT, the last
pattern is taken to match."
  (let ((value (make-symbol "val"))
        pcase--temporaries taken shapes branches)
    (while clauses
      (let* ((clause (pop clauses))
             (pattern (pcase--macroexpand (car clause)))
             (constants (pcase--constants pattern)))
        ;; A constant that an earlier clause takes need not be tested again.
        (when constants
          (setq pattern (list 'or))
          (dolist (constant constants)
            (unless (or (member constant taken) (memq t (mapcar (lambda (shape) (and (pcase--covers shape constant) t)) shapes)))
              (push constant taken)
              (nconc pattern (list (list 'quote constant))))))
        (when (eq (car-safe pattern) 'cons) (push pattern shapes))
        (unless (equal pattern '(or))
          (let ((match (pcase--compile pattern value
                                       (or (and lenient (null clauses)) (eq (caar clauses) 'pcase--dontcare)))))
            (push (list (car match) (funcall (cdr clause) (cdr match))) branches)))))
    `(let ((,value ,form) ,@pcase--temporaries)
       ,(if (and (eq (caar branches) t) (null (cdr branches)))
            (cadr (car branches))
          (cons 'cond (nreverse branches))))))

(defun pcase--clause (pattern body)
  (cons pattern (lambda (bindings)
                  (cond (bindings `(let ,bindings ,@body))
                        ((cdr body) (cons 'progn body))
                        (t (car body))))))

(defun pcase--expand (form clauses)
  (pcase--dispatch form (mapcar (lambda (clause) (pcase--clause (car clause) (cdr clause))) clauses) nil))

(defun pcase-compile-patterns (form clauses)
  "Return code that matches FORM to CLAUSES, each (PATTERN . GENERATOR).
GENERATOR gets a list of (VARIABLE VALUE) and a count, and returns the body."
  (pcase--dispatch
   form
   (mapcar (lambda (clause) (cons (car clause) (lambda (bindings) (funcall (cdr clause) bindings 1)))) clauses)
   nil))

(defmacro pcase (form &rest clauses)
  "Evaluate the body of the first of CLAUSES whose pattern matches FORM's value.
A clause is (PATTERN BODY...).  The patterns are `_', a variable, a keyword,
integer or string, \\='CONSTANT, a backquoted template, (pred FUNCTION),
\(guard FORM), (app FUNCTION PATTERN), (let PATTERN FORM), (and PATTERN...),
\(or PATTERN...), and those that `pcase-defmacro' defines."
  (declare (indent 1))
  (pcase--expand form clauses))

(defmacro pcase-exhaustive (form &rest clauses)
  "Like `pcase', but it is an error if no clause matches."
  (declare (indent 1))
  (let ((other (make-symbol "x")))
    (pcase--expand form `(,@clauses (,other (error "No clause matching `%S'" ,other))))))

(defun pcase--trivial-upat-p (pattern)
  (and (symbolp pattern) (not (memq pattern '(t _ pcase--dontcare)))))

(defmacro pcase-let* (bindings &rest body)
  "Like `let*', with a pattern in place of each variable.
The values are assumed to match."
  (declare (indent 1))
  (dolist (binding (reverse bindings))
    (setq body (list (if (pcase--trivial-upat-p (car binding))
                         `(let (,binding) ,@body)
                       (pcase--dispatch (cadr binding) (list (pcase--clause (car binding) body)) t)))))
  (if bindings (car body) (cons 'progn body)))

(defmacro pcase-let (bindings &rest body)
  "Like `pcase-let*', but all the values are computed first."
  (declare (indent 1))
  (if (null (cdr bindings))
      `(pcase-let* ,bindings ,@body)
    (let (plain matches)
      (dolist (binding bindings)
        (if (pcase--trivial-upat-p (car binding))
            (push binding plain)
          (let ((value (make-symbol "x")))
            (push (cons value (cdr binding)) plain)
            (push (list (car binding) value) matches))))
      `(let ,(nreverse plain) (pcase-let* ,(nreverse matches) ,@body)))))

(defmacro pcase-dolist (spec &rest body)
  "Like `dolist', where SPEC is (PATTERN LIST)."
  (declare (indent 1))
  (if (pcase--trivial-upat-p (car spec))
      `(dolist ,spec ,@body)
    (let ((element (make-symbol "x")))
      `(dolist (,element ,@(cdr spec)) (pcase-let* ((,(car spec) ,element)) ,@body)))))

(defmacro pcase-lambda (parameters &rest body)
  "Like `lambda', but each of PARAMETERS may be a pattern."
  (declare (doc-string 2) (indent defun))
  (let (preamble matches)
    (while (and (cdr body) (or (stringp (car body)) (memq (car-safe (car body)) '(declare interactive :documentation))))
      (push (pop body) preamble))
    `(lambda ,(mapcar (lambda (parameter)
                        (if (symbolp parameter) parameter (cadar (push (list parameter (make-symbol "arg")) matches))))
                      parameters)
       ,@(nreverse preamble)
       (pcase-let* ,(nreverse matches) ,@body))))

(defmacro pcase-setq (pattern value &rest more)
  "Like `setq', with a PATTERN in place of each variable."
  (cond
   ((= (% (length more) 2) 1) (signal 'wrong-number-of-arguments (list 'pcase-setq (+ 2 (length more)))))
   (more `(progn (pcase-setq ,pattern ,value) (pcase-setq ,@more)))
   ((pcase--trivial-upat-p pattern) (list 'setq pattern value))
   (t (pcase--dispatch value (list (cons pattern (lambda (bindings) (cons 'setq (apply #'append bindings))))) t))))

(defmacro pcase-defmacro (name parameters &rest body)
  "Define the pattern (NAME . PARAMETERS) as the pattern that BODY returns."
  (declare (indent 2) (doc-string 3))
  (let ((expander (intern (format "%s--pcase-macroexpander" name))))
    `(progn (defun ,expander ,parameters ,@body)
            (put ',name 'pcase-macroexpander #',expander))))

(defmacro pcase--flip (function first second)
  "Call FUNCTION with SECOND and FIRST.  Patterns of other packages expand to this."
  (list function second first))

(provide 'pcase)
