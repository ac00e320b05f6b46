;;; xemacs-language.el --- XEmacs's control structures, errors and variables  -*- lexical-binding: t; on-request: t -*-

;; A definition called xemacs:NAME is what users' code gets for NAME.  In these files, as in the rest
;; of the library, plain NAME is GNU's function; in a macro's expansion it is XEmacs's.

(defconst xemacs-version-string "21.4 (patch 24) \"Standard C\" XEmacs Lucid")
(defconst running-xemacs t "Whether this is the XEmacs dialect.")
(defconst emacs-patch-level 24 "The third part of the version of XEmacs that is followed.")
(defvar debug-on-signal nil "Whether `signal' and `cerror' call `debugger', whose value they return.  It may be a list of conditions.")
(defvar print-string-length nil "The most characters of a string to print, or nil for all.")
(defvar print-readably nil "Whether hash tables print in a readable form, and most other objects refuse to print.")
(defconst multiple-values-limit (ash 1 20) "One more than the most values that a form may return.")


(defun xemacs--start ()
  "Give a new editor XEmacs's settings."
  (setq print-quoted nil
        text-quoting-style 'grave
        max-lisp-eval-depth 1000
        max-specpdl-size 3000
        load-read-function nil
        kill-ring-max 30
        transient-mark-mode t
        features (append '(xemacs cl cl-19 cl-extra mule file-coding lisp-float-type) (remq 'emacs features)))
  (set 'pi float-pi)
  (xemacs--set-version)
  (xemacs--start-editor))

(defun xemacs--set-version ()
  (setq emacs-version xemacs-version-string emacs-major-version 21 emacs-minor-version 4))

(defun xemacs:featurep (expression)
  "Return t if EXPRESSION holds: a feature, a least version, or `and', `or' or `not' of those."
  (cond ((symbolp expression) (featurep expression))
        ((numberp expression) (>= 21.04 expression))
        ((eq (car-safe expression) 'not) (not (xemacs:featurep (cadr expression))))
        ((eq (car-safe expression) 'and) (not (memq nil (mapcar #'xemacs:featurep (cdr expression)))))
        ((eq (car-safe expression) 'or) (and (memq t (mapcar #'xemacs:featurep (cdr expression))) t))
        (t (signal 'invalid-read-syntax (list expression)))))

;;; Control

(defun xemacs--with-standard-backquotes (form)
  (cond ((eq form '\,\.) '\,@)
        ((vectorp form) (vconcat (mapcar #'xemacs--with-standard-backquotes form)))
        ((atom form) form)
        ((and (eq (car form) 'backquote) (consp (cdr form)) (null (cddr form)))
         (macroexpand-1 (list '\` (xemacs--with-standard-backquotes (cadr form)))))
        (t (let ((head (xemacs--with-standard-backquotes (car form)))
                 (tail (xemacs--with-standard-backquotes (cdr form))))
             (if (and (eq head (car form)) (eq tail (cdr form))) form (cons head tail))))))

(defmacro xemacs:backquote (template)
  "Quote TEMPLATE, except for its parts marked with a comma."
  (when (memq (car-safe template) '(\,@ \,\.)) (error "%s after ` in form: %s" (car template) template))
  (macroexpand-1 (list '\` (xemacs--with-standard-backquotes template))))

(defmacro xemacs:when (condition &rest body)
  "Evaluate BODY if CONDITION is not nil."
  (list 'if condition (if (cdr body) (cons 'progn body) (car body))))

(defmacro xemacs:dolist (spec &rest body)
  "Evaluate BODY, in a nil block, for each element of a list.  SPEC is (VAR LIST [RESULT])."
  (let ((tail (make-symbol "tail")))
    (xemacs--in-nil-block
     `(let ((,tail ,(cadr spec)) ,(car spec))
        (while ,tail (setq ,(car spec) (car ,tail)) ,@body (setq ,tail (cdr ,tail)))
        ,@(and (cddr spec) `((setq ,(car spec) nil) ,@(cddr spec)))))))

(defmacro xemacs:dotimes (spec &rest body)
  "Evaluate BODY, in a nil block, for each integer from 0 below a count.  SPEC is (VAR COUNT [RESULT])."
  (let ((limit (make-symbol "limit")))
    (xemacs--in-nil-block
     `(let ((,limit ,(cadr spec)) (,(car spec) 0))
        (while (< ,(car spec) ,limit) ,@body (setq ,(car spec) (1+ ,(car spec))))
        ,@(cddr spec)))))

(defmacro xemacs:eval-when-compile (&rest body)
  "Evaluate BODY, as `progn' does."
  (cons 'progn body))

(defmacro xemacs:eval-and-compile (&rest body)
  "Evaluate BODY, as `progn' does."
  (cons 'progn body))

(defun xemacs--in-nil-block (form) `(cl-block nil ,form))

(defmacro ignore-file-errors (&rest body)
  "Evaluate BODY, and return nil if it signals a `file-error'."
  `(condition-case nil (progn ,@body) (file-error nil)))

(defmacro xemacs:pop (place)
  "Remove the first element of the list in PLACE, and return it."
  (if (symbolp place)
      `(car (prog1 ,place (setq ,place (cdr ,place))))
    (macroexpand-1 (list (xemacs--standard 'pop) place))))

;;; Functions

(defun define-function (name definition)
  "Define NAME as the function DEFINITION, and return DEFINITION."
  (xemacs:defalias name definition))

(defun xemacs:commandp (function)
  "Return non-nil if FUNCTION is a command: for a lambda list, its `interactive' form."
  (let ((definition (indirect-function function)))
    (if (eq (car-safe definition) 'lambda) (assq 'interactive (cddr definition)) (commandp function))))

(defun domain-of (function)
  "Return the message catalogue that FUNCTION names in a `domain' form, or nil."
  (let ((definition (xemacs:indirect-function function)))
    (if (eq (car-safe definition) 'macro) (setq definition (cdr definition)))
    (and (eq (car-safe definition) 'lambda) (cadr (assq 'domain (cddr definition))))))

(defun function-min-args (function)
  "Return how many arguments FUNCTION needs."
  (car (func-arity function)))

(defun function-max-args (function)
  "Return how many arguments FUNCTION can take, or nil for any number."
  (let ((most (cdr (func-arity function)))) (and (integerp most) most)))

(defun subr-min-args (subr)
  "Return how many arguments the primitive SUBR needs."
  (car (subr-arity subr)))

(defun subr-max-args (subr)
  "Return how many arguments the primitive SUBR can take, or nil for any number."
  (let ((most (cdr (subr-arity subr)))) (and (integerp most) most)))

(defun mapvector (function sequence)
  "Return a vector of the results of FUNCTION on each element of SEQUENCE."
  (vconcat (xemacs:mapcar function sequence)))

(defalias 'mapc-internal 'mapc)

(defun xemacs--old-equal (a b)
  (while (and (consp a) (consp b) (xemacs--old-equal (car a) (car b))) (setq a (cdr a) b (cdr b)))
  (cond ((consp a) nil)
        ((and (vectorp a) (vectorp b)) (xemacs--old-equal (append a nil) (append b nil)))
        (t (or (old-eq a b) (equal a b)))))

(defun xemacs--old-call (name test item list)
  (pcase name
    ('equal (funcall test item list))
    ((or 'memq 'member) (cl-member item list :test test))
    ((or 'assq 'assoc) (cl-assoc item list :test test))
    ((or 'rassq 'rassoc) (cl-rassoc item list :test test))
    (_ (cl-delete item list :test test))))

(defun quote-maybe (object)
  "Return a form that evaluates to OBJECT: itself, if that will do."
  (custom-quote object))

(defun replace-list (old new)
  "Give the list OLD the elements of NEW, reusing its first cons, and return the result."
  (if (not (and old new)) (copy-sequence new)
    (setcdr old (copy-sequence (cdr new)))
    (setcar old (car new))
    old))

(defun cdr-less-than-cdr (a b)
  "Return t if the cdr of A is less than that of B."
  (< (cdr a) (cdr b)))

(defun true-list-p (object)
  "Return t if OBJECT is a list that ends in nil."
  (and (proper-list-p object) t))

(defun xemacs:gensym (&optional prefix)
  "Return a new uninterned symbol.  PREFIX starts its name or, if an integer, ends it."
  (if (integerp prefix) (make-symbol (format "G%d" prefix)) (gensym (if (stringp prefix) prefix "G"))))

;;; Numbers

(defun sinh (x) "Return the hyperbolic sine of X." (/ (- (exp x) (exp (- x))) 2))
(defun cosh (x) "Return the hyperbolic cosine of X." (/ (+ (exp x) (exp (- x))) 2))
(defun tanh (x) "Return the hyperbolic tangent of X." (- 1 (/ 2 (1+ (exp (* 2 x))))))

;;; Strings

(defun gettext (text)
  "Return TEXT in the user's language.  There are no catalogues, so that is TEXT."
  (xemacs--check 'stringp text))

(defun dgettext (domain text)
  "Like `gettext' on TEXT, in the catalogue DOMAIN."
  (and (xemacs--check 'stringp domain) (gettext text)))

(defalias 'string-to-int #'string-to-number)

(defun replace-in-string (string regexp replacement &optional literal)
  "Return STRING with each match for REGEXP replaced, as `replace-match' would with LITERAL."
  (replace-regexp-in-string regexp replacement string t literal))

(defun split-string-by-char (string separator)
  "Return the parts of STRING between occurrences of the character SEPARATOR."
  (let ((case-fold-search nil)) (split-string string (regexp-quote (char-to-string separator)))))

(defun split-path (path)
  "Return the directories of the search PATH."
  (split-string path path-separator))

;;; Errors

(defun xemacs:define-error (name message &optional parent)
  "Define the error NAME, with MESSAGE, as a kind of PARENT or of `error'."
  (xemacs--check 'symbolp name)
  (let ((conditions (xemacs:get (or parent 'error) 'error-conditions)))
    (unless conditions (signal 'error (list "Not an error symbol" name)))
    (xemacs:put name 'error-message (xemacs--check 'stringp message))
    (xemacs:put name 'error-conditions (cons name conditions))))

(defun wrong-type-argument (predicate value)
  "Signal that VALUE fails PREDICATE.  Return the first replacement from a debugger that passes it."
  (while (progn (setq value (xemacs:signal 'wrong-type-argument (list predicate value))) (not (funcall predicate value))))
  value)

(defmacro xemacs:check-argument-type (predicate argument)
  "Signal `wrong-type-argument' unless ARGUMENT passes PREDICATE.  A debugger may give a variable another value."
  (if (and (symbolp argument) (not (macroexp-const-p argument)))
      `(unless (funcall ,predicate ,argument) (setq ,argument (wrong-type-argument ,predicate ,argument)))
    (macroexp-let2 nil value argument `(unless (funcall ,predicate ,value) (wrong-type-argument ,predicate ,value)))))

(defun xemacs--display-standard-error (failure stream)
  (let* ((data (cdr failure))
         (file (memq 'file-error (get (car failure) 'error-conditions)))
         (heading (if (or (and data file) (eq (car failure) 'error))
                      (pop data)
                    (get (car failure) 'error-message)))
         (separator ": "))
    (princ heading stream)
    (while (consp data)
      (princ separator stream)
      (funcall (if file #'princ #'prin1) (pop data) stream)
      (setq separator ", "))))

(defun display-error (failure stream)
  "Print the message for the error object FAILURE to STREAM.
The first of its conditions that has a `display-error' property supplies the function that does so."
  (let* ((conditions (and (proper-list-p failure) (symbolp (car failure)) (get (car failure) 'error-conditions)))
         (method (car (delq nil (mapcar (lambda (condition) (get condition 'display-error)) conditions)))))
    (cond (conditions (funcall (or method #'xemacs--display-standard-error) failure stream))
          (t (princ "Peculiar error " stream) (prin1 failure stream)))
    nil))

(defun xemacs:error-message-string (failure)
  "Return the message for the error object FAILURE."
  (with-temp-buffer
    (display-error failure (current-buffer))
    (buffer-string)))

;;; Objects that are records underneath

(defun xemacs--object-method (object name)
  (or (get (type-of object) name) (signal 'error (list "Object type has no properties" object))))

(defun xemacs--object-plist (object)
  (funcall (xemacs--object-method object 'xemacs--plist) object))

(defun xemacs--object-get (object property default)
  (funcall (xemacs--object-method object 'xemacs--get) object property default))

(defun xemacs--object-put (object property value)
  (funcall (xemacs--object-method object 'xemacs--put) object property value))

(defun xemacs--object-remprop (object property)
  (funcall (xemacs--object-method object 'xemacs--remprop) object property))

(defun xemacs--check (predicate object)
  "Return OBJECT, which must pass PREDICATE."
  (if (funcall predicate object) object (signal 'wrong-type-argument (list predicate object))))
