;;; recent-additions.el --- small things from Emacs 29 to 31  -*- lexical-binding: t -*-

(defun drop-while (predicate list)
  "Return the tail of LIST from the first element that fails PREDICATE."
  (while (and list (funcall predicate (car list)))
    (setq list (cdr list)))
  list)

(defun take-while (predicate list)
  "Return a new list of the elements of LIST before the first that fails PREDICATE."
  (take (- (length list) (length (drop-while predicate list))) list))

(defun all (predicate list)
  "Return t if every element of LIST passes PREDICATE."
  (null (drop-while predicate list)))

(defun any (predicate list)
  "Return the tail of LIST from the first element that passes PREDICATE."
  (drop-while (lambda (item) (not (funcall predicate item))) list))

(defun ensure-proper-list (object)
  "Return OBJECT if it is a proper list, otherwise a list of it."
  (if (proper-list-p object) object (list object)))

(defun list-of-strings-p (object)
  "Return t if OBJECT is a proper list of strings."
  (and (proper-list-p object) (all #'stringp object)))

(defun merge-ordered-lists (lists &optional error-function)
  "Return one list of the elements of LISTS that keeps the order of each.
When the orders conflict, ERROR-FUNCTION gets what is left of LISTS and
returns the head of one of them to go next.  By default it is the first."
  (let (merged)
    (while (setq lists (remq nil lists))
      (let* ((free (any (lambda (candidate)
                          (not (any (lambda (other) (memql (car candidate) (cdr other))) lists)))
                        lists))
             (next (cond (free (caar free))
                         (error-function (funcall error-function lists))
                         (t (caar lists)))))
        (unless (assoc next lists #'eql)
          (error "Invalid candidate returned by error-function: %S" next))
        (push next merged)
        (setq lists (mapcar (lambda (items) (if (eql (car items) next) (cdr items) items)) lists))))
    (nreverse merged)))

(defun hash-table-contains-p (key table)
  "Return t if TABLE has an entry for KEY."
  (let ((absent (list nil)))
    (not (eq (gethash key table absent) absent))))

(defun char-uppercase-p (char)
  "Return t if CHAR is an upper-case letter."
  (or (/= (downcase char) char) (memq char '(#x130 #x212a))))

(defun function-alias-p (function &optional _noerror)
  "Return the list of the symbols through which FUNCTION is an alias, or nil."
  (let (chain)
    (while (and (symbolp function)
                (setq function (symbol-function function))
                (symbolp function)
                (not (memq function chain)))
      (push function chain))
    (nreverse chain)))

(defun primitive-function-p (object)
  "Return t if OBJECT is a primitive other than a special form."
  (and (subrp object) (not (special-form-p object))))

(defalias 'compiled-function-p #'primitive-function-p)

(defun interpreted-function-p (object)
  "Return t if OBJECT is a function written in Lisp."
  (and (memq (car-safe object) '(closure lambda)) t))

(defalias 'closurep #'interpreted-function-p)

(defun readablep (object)
  "Return the printed form of OBJECT if it can be read back."
  (let ((text (prin1-to-string object)))
    (ignore-error invalid-read-syntax (read-from-string text) text)))

(defmacro static-if (condition then &rest else)
  "Expand to THEN or to ELSE, by the value of CONDITION at expansion time."
  (declare (indent 2))
  (if (eval condition lexical-binding) then (cons 'progn else)))

(defmacro static-when (condition &rest body)
  "Expand to BODY if CONDITION is non-nil at expansion time."
  (declare (indent 1))
  `(static-if ,condition (progn ,@body)))

(defmacro static-unless (condition &rest body)
  "Expand to BODY if CONDITION is nil at expansion time."
  (declare (indent 1))
  `(static-if ,condition nil ,@body))

(defun funcall-with-delayed-message (_timeout _message function)
  "Call FUNCTION.  There is no echo area for a message while it runs."
  (funcall function))

(defmacro with-delayed-message (arguments &rest body)
  "Run BODY.  ARGUMENTS is (TIMEOUT MESSAGE), as for `funcall-with-delayed-message'."
  (declare (indent 1))
  `(funcall-with-delayed-message ,@arguments (lambda () ,@body)))

(defmacro with-work-buffer (&rest body)
  "Run BODY in an empty temporary buffer."
  (declare (indent 0))
  `(with-temp-buffer ,@body))

(defmacro with-memoization (place &rest body)
  "Return the value in PLACE.  If that is nil, first store the value of BODY there."
  (declare (indent 1))
  (gv-get place
          (lambda (getter setter)
            (let ((value (make-symbol "value")))
              `(or ,getter (let ((,value (progn ,@body))) ,(funcall setter value) ,value))))))

(defun substitute-quotes (string)
  "Return STRING with its quotes in the `text-quoting-style'."
  (format-message (string-replace "%" "%%" string)))

(defun bare-symbol (symbol)
  "Return SYMBOL.  Symbols carry no positions here."
  (if (symbolp symbol) symbol (signal 'wrong-type-argument (list 'symbolp symbol))))

(defun buffer-match-p (condition buffer-or-name &rest args)
  "Return non-nil if BUFFER-OR-NAME meets CONDITION.
That is t, a regexp for its name, a function of it and ARGS,
\(major-mode . MODE), (derived-mode . MODE), or `and', `or' or `not'
in a list with conditions."
  (let* ((buffer (get-buffer buffer-or-name))
         (mode (buffer-local-value 'major-mode buffer))
         (meets (lambda (part) (apply #'buffer-match-p part buffer-or-name args)))
         (kind (car-safe condition)))
    (cond ((booleanp condition) condition)
          ((stringp condition) (and (string-match-p condition (buffer-name buffer)) t))
          ((functionp condition) (and (apply condition buffer-or-name args) t))
          ((eq kind 'major-mode) (eq mode (cdr condition)))
          ((eq kind 'derived-mode) (and (provided-mode-derived-p mode (cdr condition)) t))
          ((eq kind 'and) (all meets (cdr condition)))
          ((eq kind 'or) (and (any meets (cdr condition)) t))
          ((eq kind 'not) (not (any meets (cdr condition)))))))

(defun match-buffers (condition &optional buffers &rest args)
  "Return those of BUFFERS, by default all, that meet CONDITION with ARGS, last first."
  (let (found)
    (dolist (buffer (or buffers (buffer-list)) found)
      (when (apply #'buffer-match-p condition buffer args) (push buffer found)))))
