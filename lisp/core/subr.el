;;; subr.el --- small functions that everything uses  -*- lexical-binding: t -*-

(defalias 'string= #'string-equal)
(defalias 'string< #'string-lessp)
(defalias 'int-to-string #'number-to-string)
(defalias 'move-marker #'set-marker)
(defalias 'store-match-data #'set-match-data)
(defalias 'search-forward-regexp #'re-search-forward)
(defalias 'search-backward-regexp #'re-search-backward)
(defalias 'point-at-bol #'line-beginning-position)
(defalias 'point-at-eol #'line-end-position)
(defalias 'sxhash #'sxhash-equal)

(defun ignore (&rest _arguments)
  "Do nothing, and return nil."
  (interactive)
  nil)

(defun always (&rest _arguments)
  "Do nothing, and return t."
  t)

(defun apply-partially (function &rest leading)
  "Return a function that calls FUNCTION with LEADING before its own arguments."
  (lambda (&rest arguments) (apply function (append leading arguments))))

(defvar gensym-counter 0
  "The number in the name of the next symbol that `gensym' makes.")

(defun gensym (&optional prefix)
  "Return a new uninterned symbol, named PREFIX or \"g\" and a number."
  (make-symbol (format "%s%d" (or prefix "g") (1- (setq gensym-counter (1+ gensym-counter))))))

(defun last (list &optional n)
  "Return the last N conses of LIST, by default one."
  (let ((count (or n 1)))
    (and (>= count 0) (nthcdr (- (safe-length list) count) list))))

(defun define-error (name message &optional parent)
  "Make NAME an error symbol with MESSAGE.
PARENT, by default `error', is a condition or a list of them that it is a kind of."
  (let ((conditions (list name)))
    (dolist (kind (if (consp parent) parent (list (or parent 'error))))
      (dolist (condition (cons kind (or (get kind 'error-conditions)
                                        (if (consp parent) (error "Unknown signal `%s'" kind)))))
        (unless (memq condition conditions) (push condition conditions))))
    (put name 'error-conditions (nreverse conditions))
    (when message (put name 'error-message message))))

(put 'case-table 'char-table-extra-slots 3)
(put 'display-table 'char-table-extra-slots 6)
(put 'char-code-property-table 'char-table-extra-slots 5)
(put 'translation-table 'char-table-extra-slots 2)

(defun xor (a b)
  "Return whichever of A and B is non-nil, if only one is."
  (declare (pure t) (side-effect-free error-free))
  (if a (and (not b) a) b))

(defun purecopy (object)
  "Return OBJECT.  There is no pure storage to copy it to."
  object)

(defun string-or-null-p (object)
  "Return t if OBJECT is a string or nil."
  (or (null object) (stringp object)))

(defun autoloadp (object)
  "Return t if OBJECT is the definition of a function that is still to be loaded."
  (eq (car-safe object) 'autoload))

(defun macrop (object)
  "Return non-nil if OBJECT is a macro or names one."
  (let ((definition (indirect-function object)))
    (if (autoloadp definition)
        (memq (nth 4 definition) '(macro t))
      (eq (car-safe definition) 'macro))))

(defun function-get (function property &optional autoload)
  "Return PROPERTY of FUNCTION, or of what that is an alias for.
With AUTOLOAD, load an autoloaded function to find out; if it is `macro', only a macro."
  (and (symbolp function)
       (or (get function property)
           (let ((definition (symbol-function function)))
             (cond ((null definition) nil)
                   ((not (and autoload (autoloadp definition)))
                    (function-get definition property autoload))
                   ((equal definition
                           (autoload-do-load definition function (and (eq autoload 'macro) 'macro)))
                    nil)
                   (t (function-get function property autoload)))))))

(defmacro def-edebug-spec (symbol spec)
  "Record SPEC as the way that a debugger should read calls of SYMBOL."
  (declare (indent 1))
  `(put ',symbol 'edebug-form-spec ',spec))

(defun def-edebug-elem-spec (name spec)
  "Record SPEC as the meaning of NAME inside debugger specifications."
  (declare (indent 1))
  (put name 'edebug-elem-spec spec))

(defmacro condition-case-unless-debug (variable form &rest handlers)
  "Like `condition-case', but the handlers do not keep a debugger from running."
  (declare (indent 2))
  `(condition-case ,variable ,form
     ,@(mapcar (lambda (handler)
                 (if (eq (car handler) :success)
                     handler
                   (cons (cons 'debug (ensure-list (car handler))) (cdr handler))))
               handlers)))

(defmacro with-demoted-errors (format &rest body)
  "Run BODY.  Show an error in it as a message made with FORMAT, and return nil.
A FORMAT that is not a literal string counts as the first form of BODY."
  (declare (indent 1))
  (let ((problem (make-symbol "err"))
        (has-format (and (stringp format) body)))
    `(condition-case-unless-debug ,problem
         ,(let ((forms (if (or has-format (null format)) body (cons format body))))
            (if (cdr forms) (cons 'progn forms) (car forms)))
       (error (message ,(if has-format format "Error: %S") ,problem) nil))))

(defalias 'rplaca #'setcar)
(defalias 'rplacd #'setcdr)
(defalias 'wholenump #'natnump)
(defalias 'subr-primitive-p #'subrp)
(defalias 'define-symbol-prop #'put)

(defmacro 1value (form)
  "Evaluate FORM, which is expected to give the same value every time."
  form)

(defmacro noreturn (form)
  "Evaluate FORM, which must not return."
  `(prog1 ,form (error "Form marked with `noreturn' did return")))

(defun log10 (x)
  "Return the logarithm of X to base 10."
  (log x 10))

(defconst degrees-to-radians (/ float-pi 180) "The radians in a degree.")
(defconst radians-to-degrees (/ 180 float-pi) "The degrees in a radian.")

(defmacro degrees-to-radians (degrees)
  "Return the angle DEGREES in radians."
  `(* ,degrees-to-radians ,degrees))

(defmacro radians-to-degrees (radians)
  "Return the angle RADIANS in degrees."
  `(* ,radians-to-degrees ,radians))

(defvar definition-prefixes (make-hash-table :test 'equal)
  "A table from prefixes of names to the files that define such names.")

(defun register-definition-prefixes (file prefixes)
  "Record in `definition-prefixes' that FILE defines names that start with PREFIXES."
  (dolist (prefix prefixes)
    (puthash prefix (cons file (gethash prefix definition-prefixes)) definition-prefixes)))

(defun eval-region--read (next end reader)
  "Call READER on the text between the markers NEXT and END, and move NEXT past what it read."
  (with-current-buffer (marker-buffer next)
    (save-excursion
      (save-restriction
        (narrow-to-region next end)
        (goto-char next)
        (prog1 (funcall reader (current-buffer))
          (set-marker next (point)))))))

(defun apropos-internal (regexp &optional predicate)
  "Return the symbols whose names match REGEXP, and that pass PREDICATE, sorted by name."
  (let (found)
    (mapatoms (lambda (symbol)
                (when (and (string-match-p regexp (symbol-name symbol))
                           (or (null predicate) (funcall predicate symbol)))
                  (push symbol found))))
    (sort found #'string-lessp)))

(defun byteorder ()
  "Return ?l, for little-endian."
  ?l)

(defun buffer-local-boundp (symbol buffer)
  "Return t if the variable SYMBOL has a value in BUFFER."
  (with-current-buffer buffer (boundp symbol)))

(defun subregexp-context-p (regexp position &optional start)
  "Return t unless POSITION in REGEXP is inside brackets or braces, or after a backslash.
START is an earlier position that is known not to be."
  (condition-case problem
      (progn (string-match-p (substring regexp (or start 0) position) "") t)
    (invalid-regexp (not (string-match-p "\\`Unmatched \\(?:\\[\\|\\\\{\\)\\|\\`Trailing" (cadr problem))))))

(defalias 'backward-delete-char #'delete-backward-char)
(defalias 'set-temporary-overlay-map #'set-transient-map)

(defvar confirm-kill-emacs nil "A function that asks whether to exit, for `save-buffers-kill-emacs', or nil.")
(defvar data-directory nil "The directory of Emacs's data files, of which there are none here.")

(defun ngettext (singular plural n)
  "Return SINGULAR if N is 1, and otherwise PLURAL."
  (dolist (text (list singular plural))
    (unless (stringp text) (signal 'wrong-type-argument (list 'stringp text))))
  (unless (integerp n) (signal 'wrong-type-argument (list 'integerp n)))
  (if (= n 1) singular plural))

(defalias 'function-equal #'eq)

(defalias 'user-variable-p #'custom-variable-p)

(defalias 'message-box #'message)

(defalias 'message-or-box #'message)

(defvar history-length 100 "The most elements that a history list keeps, or t for all.")

(defvar history-delete-duplicates nil "Whether adding to a history list removes earlier equal elements.")

(defconst regexp-unmatchable "\\`a\\`" "A regexp that matches nothing.")

(defvar invocation-directory nil "The directory of this program, which is not known here.")

(defvar load-prefer-newer nil "Accepted for compatibility; only source files are loaded.")

(defun invocation-name ()
  "Return the name of this program."
  invocation-name)

(defun daemonp ()
  "Return nil, since this is never a daemon."
  nil)

(defun messages-buffer ()
  "Return the buffer that logs messages."
  (get-buffer-create "*Messages*"))

(defun set-time-zone-rule (zone)
  "Make ZONE, a rule such as \"EST5EDT\", t for universal time or nil for the system's, the local time zone."
  (setenv "TZ" (if (eq zone t) "UTC0" (and (stringp zone) zone)))
  nil)

(defun char-resolve-modifiers (char)
  "Return CHAR with its shift and control bits folded into the character where ASCII allows."
  (let ((base (logand char #x3fffff))
        (shift (ash 1 25))
        (control (ash 1 26)))
    (when (and (/= 0 (logand char shift)) (or (<= ?a (downcase base) ?z) (<= base ?\s)))
      (setq char (+ char (- shift) (- (upcase base) base)) base (upcase base)))
    (cond ((= 0 (logand char control)) char)
          ((eq base ??) (+ (- char control base) 127))
          ((or (eq base ?\s) (<= ?@ base ?_) (<= ?a base ?z)) (+ (- char control base) (logand base 31)))
          (t char))))

(defmacro backquote-list* (first &rest more)
  "Return FIRST and MORE as a list, with the last of them as its tail."
  (if more `(cons ,first (backquote-list* ,@more)) first))
