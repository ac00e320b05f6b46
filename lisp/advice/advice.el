;;; advice.el --- the older kind of advice, with `defadvice'  -*- lexical-binding: t -*-

;; A function's pieces are kept in its `ad-advice-info', an alist by class of
;; lists of (NAME PROTECTED ENABLED DEFINITION).  Activation adds one :around
;; advice for all that are enabled.  Its code depends on the parameters of the
;; function, so it is put together when a new definition is first called.

(defvar ad-default-compilation-action 'maybe
  "Kept for files that set it.  Advice is never compiled.")

(defvar ad-redefinition-action 'warn
  "Kept for files that set it.  A redefined function always keeps its advice.")

(defvar ad--functions nil
  "The functions that have advice from `defadvice'.")

(defun ad-is-advised (function)
  "Whether FUNCTION has pieces of advice, active or not."
  (get function 'ad-advice-info))

(defun ad-is-active (function)
  "Whether the advice of FUNCTION is activated."
  (and (advice-member-p 'ad-advice function) t))

(defun ad--pieces (function class)
  (if (eq class 'any)
      (mapcan (lambda (class) (copy-sequence (ad--pieces function class))) '(before around after))
    (cdr (assq class (ad-is-advised function)))))

(defun ad-find-advice (function class name)
  "Return the piece of advice of FUNCTION that has CLASS and NAME."
  (assq name (ad--pieces function class)))

(defun ad-get-enabled-advices (function class)
  "Return the enabled pieces of advice of FUNCTION in CLASS."
  (seq-filter #'caddr (ad--pieces function class)))

(defun ad-has-enabled-advice (function class)
  "Whether FUNCTION has an enabled piece of advice in CLASS."
  (and (ad-get-enabled-advices function class) t))

(defun ad-add-advice (function advice class position)
  "Give FUNCTION the piece ADVICE, (NAME PROTECTED ENABLED DEFINITION), in CLASS.
POSITION is `first', `last' or an index.  A piece of the same name is replaced."
  (let ((pieces (ad--pieces function class))
        (old (ad-find-advice function class (car advice))))
    (unless (memq function ad--functions) (push function ad--functions))
    (if old
        (setcdr old (copy-sequence (cdr advice)))
      (let ((index (cond ((eq position 'last) (length pieces)) ((integerp position) (max position 0)) (t 0))))
        (setf (alist-get class (get function 'ad-advice-info))
              (append (seq-take pieces index) (list (copy-sequence advice)) (nthcdr index pieces)))))
    nil))

(defun ad--find-or-fail (caller function class name)
  (unless (ad-is-advised function) (error "%s: `%s' is not advised" caller function))
  (or (ad-find-advice function class name)
      (error "%s: `%s' has no %s advice %s`%s'" caller function class (if (eq caller 'ad-remove-advice) "" "matching ") name)))

(defun ad-remove-advice (function class name)
  "Take the piece with CLASS and NAME from FUNCTION, as of its next activation."
  (let ((piece (ad--find-or-fail 'ad-remove-advice function class name)))
    (dolist (entry (ad-is-advised function)) (setcdr entry (delq piece (cdr entry))))))

(defun ad--switch (function class name enabled)
  "Set whether pieces are ENABLED, and return how many.  NAME may be a regexp."
  (length (mapc (lambda (piece) (setcar (cddr piece) enabled))
                (seq-filter (lambda (piece) (if (stringp name) (string-match-p name (symbol-name (car piece))) (eq name (car piece))))
                            (ad--pieces function class)))))

(defun ad-enable-advice (function class name)
  "Enable the piece of FUNCTION with CLASS and NAME, as of its next activation."
  (when (zerop (ad--switch function class name t)) (ad--find-or-fail 'ad-enable-advice function class name)))

(defun ad-disable-advice (function class name)
  "Disable the piece of FUNCTION with CLASS and NAME, as of its next activation."
  (when (zerop (ad--switch function class name nil)) (ad--find-or-fail 'ad-disable-advice function class name)))

(defun ad-enable-regexp (regexp)
  "Enable all the pieces whose names match REGEXP, and return how many."
  (apply #'+ (mapcar (lambda (function) (ad--switch function 'any regexp t)) ad--functions)))

(defun ad-disable-regexp (regexp)
  "Disable all the pieces whose names match REGEXP, and return how many."
  (apply #'+ (mapcar (lambda (function) (ad--switch function 'any regexp nil)) ad--functions)))

;;;; Putting the pieces together

(defun ad--parts (piece)
  "Return (PARAMETERS INTERACTIVE . BODY) for PIECE."
  (let* ((definition (nth 3 piece))
         (function (if (eq (car definition) 'advice) (cdr definition) definition))
         (source (if (eq (car function) 'closure) (cddr function) (cdr function)))
         (body (if (and (stringp (cadr source)) (cddr source)) (cddr source) (cdr source)))
         (interactive (and (eq (car-safe (car body)) 'interactive) (pop body))))
    `(,(car source) ,interactive ,@body)))

(defun ad--parameters (function)
  (let ((definition (indirect-function (advice--cd*r function))))
    (pcase definition
      ((guard (advice--p definition)) (ad--parameters definition))
      ((or `(lambda ,parameters . ,_) `(closure ,_ ,parameters . ,_)) parameters)
      (_ '(&rest ad-subr-args)))))

(defun ad--store-argument (index value named rest)
  (if (< index (length named)) `(setq ,(nth index named) ,value) `(setcar (nthcdr ,(- index (length named)) ,rest) ,value)))

(defun ad--resolve (form named rest inner)
  "Replace `ad-do-it' in FORM by INNER, and the argument accessors by code.
NAMED are the parameters before `&rest', and REST is the one after it."
  (let ((resolve (lambda (form) (ad--resolve form named rest inner))))
    (pcase form
      ('ad-do-it inner)
      ((pred atom) form)
      (`(ad-get-arg ,index) (or (nth index named) `(nth ,(- index (length named)) ,rest)))
      (`(ad-get-args ,index) `(append (list ,@(nthcdr index named)) (nthcdr ,(max 0 (- index (length named))) ,rest)))
      (`(ad-set-arg ,index ,value) (ad--store-argument index (funcall resolve value) named rest))
      (`(ad-set-args ,index ,values)
       `(let ((ad--values ,(funcall resolve values)))
          ,@(mapcar (lambda (name) `(setq ,name (pop ad--values))) (nthcdr index named))
          ,@(and rest `((setq ,rest (append (seq-take ,rest ,(- index (length named))) ad--values))))))
      (_ (cons (funcall resolve (car form)) (funcall resolve (cdr form)))))))

(defun ad--assemble (parameters before around after)
  "Return a function of the original and PARAMETERS that runs the three lists of pieces."
  (let* ((rest (cadr (memq '&rest parameters)))
         (named (seq-difference parameters (list '&optional '&rest rest)))
         (code (lambda (piece inner) (ad--resolve (cons 'progn (cddr (ad--parts piece))) named rest inner)))
         (core `(setq ad-return-value (apply ad--original ,@named ,rest)))
         (body nil)
         (append (lambda (form protected) (setq body (list (if protected 'unwind-protect 'progn) body form)))))
    (dolist (piece (reverse around)) (setq core (funcall code piece core)))
    (dolist (piece before) (funcall append (funcall code piece nil) (cadr piece)))
    (funcall append core (seq-some #'cadr around))
    (dolist (piece after) (funcall append (funcall code piece nil) (cadr piece)))
    (eval `#'(lambda (ad--original ,@parameters) (let (ad-return-value) ,body ad-return-value)))))

(defun ad--combine (function)
  "Return the :around advice that runs the enabled pieces of FUNCTION."
  (let* ((classes (mapcar (lambda (class) (mapcar #'copy-sequence (ad-get-enabled-advices function class)))
                          '(before around after)))
         (parts (mapcar #'ad--parts (apply #'append classes)))
         (interactive (seq-some #'cadr parts))
         (known nil)
         (assembled nil)
         (run (lambda (original &rest arguments)
                (unless (and assembled (eq original known))
                  (setq known original
                        assembled (apply #'ad--assemble (or (seq-some #'car parts) (ad--parameters original)) classes)))
                (apply assembled original arguments))))
    (if interactive `(lambda (&rest ad--arguments) ,interactive (apply ',run ad--arguments)) run)))

;;;; Activation

(defun ad-activate (function &optional _compile)
  "Put the enabled pieces of advice of FUNCTION into effect."
  (unless (ad-is-advised function) (error "ad-activate: `%s' is not advised" function))
  (if (ad-has-enabled-advice function 'any)
      (advice-add function :around (ad--combine function) '((name . ad-advice)))
    (advice-remove function 'ad-advice))
  function)

(defun ad-deactivate (function)
  "Take the advice of FUNCTION out of effect."
  (unless (ad-is-advised function) (error "ad-deactivate: `%s' is not advised" function))
  (when (ad-is-active function)
    (advice-remove function 'ad-advice)
    function))

(defun ad-update (function &optional _compile)
  "Activate the advice of FUNCTION again, if it is active."
  (when (ad-is-active function) (ad-activate function)))

(defun ad-unadvise (function)
  "Deactivate and forget all the pieces of advice of FUNCTION."
  (advice-remove function 'ad-advice)
  (setq ad--functions (remq function ad--functions))
  (put function 'ad-advice-info nil))

(defun ad--each (action regexp)
  (dolist (function ad--functions)
    (when (seq-some (lambda (piece) (string-match-p regexp (symbol-name (car piece)))) (ad--pieces function 'any))
      (funcall action function))))

(defun ad-activate-regexp (regexp &optional _compile)
  "Activate each function that has a piece whose name matches REGEXP."
  (ad--each #'ad-activate regexp))

(defun ad-deactivate-regexp (regexp)
  "Deactivate each function that has a piece whose name matches REGEXP."
  (ad--each #'ad-deactivate regexp))

(defun ad-update-regexp (regexp &optional _compile)
  "Update each function that has a piece whose name matches REGEXP."
  (ad--each #'ad-update regexp))

(defun ad-activate-all (&optional _compile)
  "Activate every advised function."
  (ad--each #'ad-activate ""))

(defun ad-deactivate-all ()
  "Deactivate every advised function."
  (ad--each #'ad-deactivate ""))

(defun ad-update-all (&optional _compile)
  "Update every advised function."
  (ad--each #'ad-update ""))

(defun ad-unadvise-all ()
  "Forget the advice of every function."
  (mapc #'ad-unadvise ad--functions)
  nil)

(defmacro defadvice (function spec &rest body)
  "Define a piece of advice for FUNCTION.
SPEC is (CLASS NAME [POSITION] [PARAMETERS] FLAGS...), where CLASS is `before',
`around' or `after', and the flags `activate', `protect' and `disable' matter.
BODY may use `ad-do-it', `ad-return-value', `ad-get-arg', `ad-get-args',
`ad-set-arg' and `ad-set-args'."
  (declare (indent 2) (doc-string 3))
  (unless (and function (symbolp function)) (error "defadvice: Invalid function name: %s" function))
  (let* ((class (pop spec))
         (name (pop spec))
         (position (and (or (integerp (car spec)) (memq (car spec) '(first last))) (pop spec)))
         (parameters (and (listp (car spec)) (pop spec)))
         (flags (mapcar (lambda (flag)
                          (or (seq-find (lambda (known) (string-prefix-p (symbol-name flag) (symbol-name known)))
                                        '(protect disable activate compile preactivate))
                              (error "defadvice: Invalid or ambiguous flag: %s" flag)))
                        spec)))
    (unless (memq class '(before around after activation deactivation)) (error "defadvice: Invalid advice class: %s" class))
    (unless (and name (symbolp name)) (error "defadvice: Invalid advice name: %s" name))
    `(progn (ad-add-advice ',function
                           '(,name ,(and (memq 'protect flags) t) ,(not (memq 'disable flags)) (advice lambda ,parameters ,@body))
                           ',class ',position)
            ,@(and (memq 'activate flags) `((ad-activate ',function)))
            ',function)))

(provide 'advice)
