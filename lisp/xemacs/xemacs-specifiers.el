;;; xemacs-specifiers.el --- specifiers: values that depend on the window, buffer, frame and device  -*- lexical-binding: t; on-request: t -*-

;; A specifier is a record of its type, its specifications and its fallback.  A specification is
;; (LOCALE . INST-LIST), and each element of an inst-list is (TAG-SET . INSTANTIATOR).

(defmacro xemacs--specs (specifier) `(aref (xemacs--check 'specifierp ,specifier) 2))

(defconst xemacs--specifier-types
  '(toolbar face-boolean font color gutter-visible gutter-size gutter image display-table boolean natnum integer generic))
(defconst xemacs--locale-types '(buffer window frame device global))
(defconst xemacs--built-in-tags '(x tty stream color grayscale mono custom default gtk mswindows win display printer))
(defvar xemacs--specifier-tags nil "The tags that were defined, as (TAG . PREDICATE).")

(defvar modeline-shadow-thickness (record 'specifier 'integer (list (list 'global (cons nil 2))) '((nil . 0)))
  "A specifier for the depth of the mode line's edge.")

(put 'specifier 'xemacs--describe 'xemacs--describe-specifier)
(defun xemacs--describe-specifier (specifier _escape)
  (format "%s-specifier global=%s" (specifier-type specifier) (or (specifier-specs specifier 'global) "<unspecified>")))

(defun specifierp (object)
  "Return t if OBJECT is a specifier."
  (eq (type-of object) 'specifier))

(defun specifier-type-list ()
  "Return the types of specifier."
  (copy-sequence xemacs--specifier-types))

(defun valid-specifier-type-p (type)
  "Return t if TYPE is a type of specifier."
  (and (memq type xemacs--specifier-types) t))

(defun make-specifier (type)
  "Return a new specifier of TYPE, such as `integer', `natnum', `boolean' or `generic'."
  (unless (valid-specifier-type-p type) (signal 'specifier-argument-error (list "Invalid specifier type" type)))
  (record 'specifier type nil nil))

(defun make-specifier-and-init (type value &optional canonical)
  "Return a new specifier of TYPE with VALUE, as for `set-specifier' or, if CANONICAL, a spec-list."
  (let ((specifier (make-specifier type)))
    (add-spec-list-to-specifier specifier (if canonical value (canonicalize-spec-list value type)))
    specifier))

(defun specifier-type (specifier)
  "Return the type of SPECIFIER."
  (aref (xemacs--check 'specifierp specifier) 1))

(defun specifier-fallback (specifier)
  "Return the specifier or inst-list that SPECIFIER uses when nothing else applies."
  (aref (xemacs--check 'specifierp specifier) 3))

(defmacro xemacs--define-specifier-types (&rest types)
  `(progn ,@(mapcan (lambda (type)
                      `((defun ,(intern (format "%s-specifier-p" type)) (object)
                          ,(format "Return t if OBJECT is a specifier of the type `%s'." type)
                          (and (specifierp object) (eq (specifier-type object) ',type)))
                        (defun ,(intern (format "make-%s-specifier" type)) (value)
                          ,(format "Return a new specifier of the type `%s' with VALUE." type)
                          (make-specifier-and-init ',type value))))
                    types)))

(xemacs--define-specifier-types integer natnum boolean generic color font image face-boolean)

;;; Locales and tags

(defun xemacs--locale-type (locale)
  (cond ((eq locale 'global) 'global)
        ((window-live-p locale) 'window)
        ((buffer-live-p locale) 'buffer)
        ((frame-live-p locale) 'frame)
        ((devicep locale) 'device)))

(defun valid-specifier-locale-p (locale)
  "Return t if LOCALE is `global' or a live window, buffer, frame or device."
  (and (xemacs--locale-type locale) t))

(defun valid-specifier-locale-type-p (type)
  "Return t if TYPE is `global', `window', `buffer', `frame' or `device'."
  (and (memq type xemacs--locale-types) t))

(defun valid-specifier-domain-p (domain)
  "Return t if DOMAIN is a live window, frame or device."
  (and (memq (xemacs--locale-type domain) '(window frame device)) t))

(defun specifier-locale-type-from-locale (locale)
  "Return the type of LOCALE."
  (or (xemacs--locale-type locale) (signal 'specifier-argument-error (list "Invalid specifier locale" locale))))

(defun specifier-tag-list ()
  "Return all specifier tags."
  (append xemacs--built-in-tags (mapcar #'car xemacs--specifier-tags)))

(defun valid-specifier-tag-p (tag)
  "Return t if TAG is a specifier tag."
  (and (memq tag (specifier-tag-list)) t))

(defun valid-specifier-tag-set-p (tags)
  "Return t if TAGS is a list of specifier tags."
  (and (proper-list-p tags) (cl-every #'valid-specifier-tag-p tags)))

(defun define-specifier-tag (tag &optional predicate)
  "Define TAG, which matches the devices that pass PREDICATE, or all of them."
  (setf (alist-get (xemacs--check 'symbolp tag) xemacs--specifier-tags) predicate)
  nil)

(defun canonicalize-tag-set (tags)
  "Return TAGS, a tag or a list of them, as a sorted list without repeats."
  (unless (valid-specifier-tag-set-p (ensure-list tags)) (signal 'specifier-argument-error (list "Invalid tag set" tags)))
  (sort (cl-remove-duplicates (copy-sequence (ensure-list tags))) #'string<))

(defun device-matches-specifier-tag-set-p (device tags)
  "Return t if DEVICE matches all of TAGS."
  (cl-every (lambda (tag)
              (let ((defined (assq tag xemacs--specifier-tags)))
                (if defined (or (null (cdr defined)) (funcall (cdr defined) device)) (memq tag '(stream custom default)))))
            tags))

;;; The forms that a value may take

(defun xemacs--instantiator-fault (instantiator type)
  "Return the error that INSTANTIATOR deserves in a specifier of TYPE, or nil."
  (let ((predicate (pcase type ('integer 'integerp) ('natnum 'natnump))))
    (cond (predicate (unless (funcall predicate instantiator) (list 'wrong-type-argument predicate instantiator)))
          ((eq type 'boolean) (unless (booleanp instantiator) (list 'specifier-argument-error "Must be t or nil" instantiator)))
          ((eq type 'face-boolean)
           (unless (or (booleanp instantiator) (vectorp instantiator)) (list 'error "Invalid face-boolean instantiator" instantiator)))
          ((memq type '(color font image))
           (unless (or (stringp instantiator) (vectorp instantiator))
             (list 'error (if (eq type 'color) "Invalid color instantiator" "Must be string or vector") instantiator))))))

(defun valid-instantiator-p (instantiator type)
  "Return t if a specifier of TYPE accepts INSTANTIATOR."
  (not (xemacs--instantiator-fault instantiator type)))

(defun check-valid-instantiator (instantiator type)
  "Signal an error unless a specifier of TYPE accepts INSTANTIATOR."
  (let ((fault (xemacs--instantiator-fault instantiator type))) (if fault (signal (car fault) (cdr fault)) t)))

(defun canonicalize-inst-pair (pair type &optional noerror)
  "Return PAIR, an instantiator for TYPE with or without tags, as (TAG-SET . INSTANTIATOR).
If it is neither, signal an error, or with NOERROR return t."
  (cond ((valid-instantiator-p pair type) (cons nil pair))
        ((and (consp pair) (valid-specifier-tag-set-p (ensure-list (car pair))) (valid-instantiator-p (cdr pair) type))
         (cons (ensure-list (car pair)) (cdr pair)))
        (noerror t)
        (t (check-valid-instantiator pair type))))

(defun xemacs--one-or-many (canonicalize value type noerror)
  "Return a list of what CANONICALIZE makes of VALUE, or else of each of its elements."
  (let ((single (funcall canonicalize value type t)))
    (cond ((not (eq single t)) (list single))
          ((not (proper-list-p value)) (or noerror (funcall canonicalize value type)))
          (t (let ((all (mapcar (lambda (item) (funcall canonicalize item type noerror)) value)))
               (or (and (memq t all) t) all))))))

(defun canonicalize-inst-list (value type &optional noerror)
  "Return VALUE as an inst-list for TYPE.  See `canonicalize-inst-pair'."
  (xemacs--one-or-many #'canonicalize-inst-pair value type noerror))

(defun canonicalize-spec (value type &optional noerror)
  "Return VALUE as (LOCALE . INST-LIST) for TYPE.  See `canonicalize-inst-pair'."
  (let* ((placed (and (consp value) (valid-specifier-locale-p (car value)) (not (valid-instantiator-p value type))))
         (pairs (canonicalize-inst-list (if placed (cdr value) value) type noerror)))
    (or (eq pairs t) (cons (if placed (car value) 'global) pairs))))

(defun canonicalize-spec-list (value type &optional noerror)
  "Return VALUE as a list of specifications for TYPE.  See `canonicalize-inst-pair'."
  (xemacs--one-or-many #'canonicalize-spec value type noerror))

;;; Reading and changing specifications

(defun xemacs--tags-match-p (pair tags exact)
  (if exact (equal (car pair) tags) (cl-subsetp tags (car pair))))

(defun xemacs--specs-in (specifier locale)
  "Return the specifications of SPECIFIER for LOCALE, a locale, a type of locale, `all' or a list of those."
  (mapcan (lambda (wanted)
            (unless (or (valid-specifier-locale-p wanted) (valid-specifier-locale-type-p wanted))
              (signal 'specifier-argument-error (list "Invalid specifier locale or locale type" wanted)))
            (cl-loop for spec in (xemacs--specs specifier)
                     if (and (cdr spec) (memq wanted (list (car spec) (xemacs--locale-type (car spec))))) collect spec))
          (if (memq locale '(nil all)) xemacs--locale-types (ensure-list locale))))

(defun specifier-spec-list (specifier &optional locale tags exact)
  "Return the specifications of SPECIFIER for LOCALE whose tags include TAGS, or if EXACT are TAGS."
  (cl-loop with wanted = (canonicalize-tag-set tags)
           for (place . pairs) in (xemacs--specs-in specifier locale)
           for kept = (cl-remove-if-not (lambda (pair) (xemacs--tags-match-p pair wanted exact)) pairs)
           if kept collect (cons place (copy-alist kept))))

(defun specifier-specs (specifier &optional locale tags exact)
  "Like `specifier-spec-list', but for a single LOCALE return its instantiators in their shortest form."
  (let ((specs (specifier-spec-list specifier locale tags exact)))
    (if (not (valid-specifier-locale-p locale))
        specs
      (let ((short (mapcar (lambda (pair)
                             (if (and (null (car pair)) (cdr pair)) (cdr pair) pair))
                           (cdar specs))))
        (if (cdr short) short (car short))))))

(defun remove-specifier (specifier &optional locale tags exact)
  "Remove from SPECIFIER what `specifier-spec-list' would return for LOCALE, TAGS and EXACT."
  (let ((wanted (canonicalize-tag-set tags)))
    (dolist (spec (xemacs--specs-in specifier locale))
      (setcdr spec (cl-remove-if (lambda (pair) (xemacs--tags-match-p pair wanted exact)) (cdr spec))))))

(defun xemacs--add-spec (specifier locale pairs how)
  (let ((type (specifier-locale-type-from-locale locale)))
    (pcase how
      ((or 'nil 'remove-tag-set-prepend 'remove-tag-set-append)
       (dolist (pair pairs) (remove-specifier specifier locale (car pair) t)))
      ('remove-locale (remove-specifier specifier locale))
      ('remove-locale-type (remove-specifier specifier type))
      ('remove-all (remove-specifier specifier))
      ((or 'prepend 'append))
      (_ (signal 'specifier-argument-error (list "Invalid `how-to-add' flag" how)))))
  (let ((spec (or (assq locale (xemacs--specs specifier)) (car (push (list locale) (xemacs--specs specifier))))))
    (setcdr spec (if (memq how '(append remove-tag-set-append)) (append (cdr spec) pairs) (append pairs (cdr spec))))))

(defun add-spec-list-to-specifier (specifier specs &optional how)
  "Add SPECS, each (LOCALE (TAG-SET . INSTANTIATOR)...), to SPECIFIER.
HOW is `prepend', `append', `remove-tag-set-prepend' (the default), `remove-tag-set-append',
`remove-locale', `remove-locale-type' or `remove-all'."
  (dolist (spec specs)
    (unless (consp spec) (signal 'specifier-syntax-error (list "Invalid specification list" specs)))
    (unless (valid-specifier-locale-p (car spec)) (signal 'specifier-syntax-error (list "Invalid specifier locale" (car spec))))
    (xemacs--add-spec specifier (car spec)
                      (mapcar (lambda (pair)
                                (unless (consp pair) (signal 'specifier-syntax-error (list "Invalid instantiator pair" pair)))
                                (check-valid-instantiator (cdr pair) (specifier-type specifier))
                                (cons (canonicalize-tag-set (car pair)) (cdr pair)))
                              (cdr spec))
                      how)))

(defun add-spec-to-specifier (specifier instantiator &optional locale tags how)
  "Give SPECIFIER the INSTANTIATOR in LOCALE for TAGS.  See `add-spec-list-to-specifier' for HOW."
  (add-spec-list-to-specifier specifier `((,(or locale 'global) (,tags . ,instantiator))) how))

(defun valid-inst-list-p (pairs type)
  "Return t if PAIRS is an inst-list, in full, for a specifier of TYPE."
  (and (proper-list-p pairs)
       (cl-every (lambda (pair) (and (consp pair) (valid-specifier-tag-set-p (car pair)) (valid-instantiator-p (cdr pair) type))) pairs)))

(defun valid-spec-list-p (specs type)
  "Return t if SPECS is a list of specifications, in full, for a specifier of TYPE."
  (and (proper-list-p specs)
       (cl-every (lambda (spec) (and (consp spec) (valid-specifier-locale-p (car spec)) (valid-inst-list-p (cdr spec) type))) specs)))

(defun specifier-tag-predicate (tag)
  "Return the function that says which devices match TAG, if it was defined with one."
  (cdr (assq tag xemacs--specifier-tags)))

(defun copy-specifier (specifier &optional destination locale tags exact how)
  "Add the specifications of SPECIFIER for LOCALE and TAGS to DESTINATION, or to a new specifier.  Return that."
  (let ((copy (or destination (record 'specifier (specifier-type specifier) nil (specifier-fallback specifier)))))
    (add-spec-list-to-specifier copy (specifier-spec-list specifier locale tags exact) how)
    copy))

(defun set-specifier (specifier value &optional locale tags how)
  "Give SPECIFIER the VALUE in LOCALE for TAGS, and return VALUE.
VALUE may also be an inst-list, a specification, a list of those, or another specifier."
  (when (memq locale '(prepend append remove-tag-set-prepend remove-tag-set-append remove-locale remove-locale-type remove-all))
    (setq how locale locale nil))
  (cond ((specifierp value) (copy-specifier value specifier locale tags nil how))
        (t (add-spec-list-to-specifier
            specifier
            (mapcar (lambda (spec)
                      (cons (or locale (car spec))
                            (mapcar (lambda (pair) (cons (append (ensure-list tags) (car pair)) (cdr pair))) (cdr spec))))
                    (canonicalize-spec-list value (specifier-type specifier)))
            how)))
  value)

(defun specifier-instance (specifier &optional domain default no-fallback)
  "Return the value of SPECIFIER in DOMAIN, a window, frame or device, or DEFAULT if it has none."
  (unless (or (null domain) (valid-specifier-domain-p domain))
    (signal 'specifier-argument-error (list "Invalid specifier domain" domain)))
  (let* ((domain (or domain (selected-window)))
         (locales (append (and (windowp domain) (list domain (window-buffer domain)))
                          (and (not (devicep domain)) (list (selected-frame)))
                          (list (selected-device) 'global)))
         (fallback (and (not no-fallback) (specifier-fallback specifier)))
         (found (cl-find-if (lambda (pair) (device-matches-specifier-tag-set-p (selected-device) (car pair)))
                            (append (mapcan #'cdr (specifier-spec-list specifier locales)) (and (listp fallback) fallback)))))
    (cond (found (cdr found))
          ((specifierp fallback) (specifier-instance fallback domain default))
          (t default))))

(defun xemacs--with-specifiers (settings body)
  "Call BODY with SETTINGS, each the arguments of `add-spec-to-specifier', in force."
  (let ((saved (mapcar (lambda (setting)
                         (let ((locale (or (nth 2 setting) 'global)))
                           (list (car setting) locale (specifier-spec-list (car setting) locale))))
                       settings)))
    (unwind-protect
        (progn (dolist (setting settings) (apply #'add-spec-to-specifier setting))
               (funcall body))
      (pcase-dolist (`(,specifier ,locale ,specs) saved)
        (when (valid-specifier-locale-p locale)
          (remove-specifier specifier locale)
          (add-spec-list-to-specifier specifier specs))))))

(defmacro let-specifier (settings &rest body)
  "Evaluate BODY with each (SPECIFIER VALUE [LOCALE [TAGS [HOW]]]) of SETTINGS added for the time being."
  (dolist (setting settings)
    (unless (<= 2 (or (proper-list-p setting) 0) 5) (signal 'error (list "should be a list of 2-5 elements" setting))))
  `(xemacs--with-specifiers (list ,@(mapcar (lambda (setting) (cons 'list setting)) settings)) (lambda () ,@body)))
