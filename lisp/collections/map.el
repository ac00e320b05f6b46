;;; map.el --- one set of functions for alists, plists, hash tables and arrays  -*- lexical-binding: t -*-

;; As in seq.el, these become generic when someone adds a method.  A new type
;; needs `mapp' and `map-do', and to be changed, `map-put!' and `map-delete'.

(define-error 'map-not-inplace "Cannot modify map in-place")

(defun map--kind (map)
  (cond ((listp map) (if (and map (atom (car map))) 'plist 'alist))
        ((hash-table-p map) 'table)
        ((arrayp map) 'array)))

(defun map--unsupported (&rest call)
  (signal 'cl-no-applicable-method call))

(defun mapp (object)
  "Whether OBJECT is a map."
  (and (map--kind object) t))

(defun map-do (function map)
  "Call FUNCTION with each key of MAP and its value.  Return nil."
  (pcase (map--kind map)
    ('alist (dolist (pair map) (funcall function (car pair) (cdr pair))))
    ('plist (while map (funcall function (pop map) (pop map))))
    ('table (maphash function map))
    ('array (dotimes (index (length map)) (funcall function index (aref map index))))
    (_ (map--unsupported 'map-do function map))))

(defun map--index-p (array key)
  (and (natnump key) (< key (length array))))

(defun map-elt (map key &optional default testfn)
  "Return the value for KEY in MAP, or DEFAULT.  This is a place.
TESTFN compares the keys of an alist."
  (pcase (map--kind map)
    ('alist (let ((pair (assoc key map testfn))) (if pair (cdr pair) default)))
    ('plist (let ((tail (plist-member map key))) (if tail (cadr tail) default)))
    ('table (gethash key map default))
    ('array (if (map--index-p map key) (aref map key) default))
    (_ (error "Unsupported map type `%S': %S" (type-of map) map))))

(defun map--stored (map key value testfn)
  "Return MAP with VALUE for KEY: itself if it can be changed in place."
  (condition-case nil
      (progn (if testfn (map-put! map key value testfn) (map-put! map key value)) map)
    (map-not-inplace (map-insert map key value))))

(defun map--elt-place (use place key &optional default testfn)
  (gv-get place
          (lambda (getter setter)
            (let ((key-name (make-symbol "key")) (default-name (make-symbol "default")) (test (make-symbol "test"))
                  (new (make-symbol "value")) (map (make-symbol "map")))
              `(let* ((,key-name ,key) (,default-name ,default) (,test ,testfn))
                 ,(funcall use `(map-elt ,getter ,key-name ,default-name ,@(and testfn (list test)))
                           (lambda (value)
                             `(let* ((,new ,value) (,map (map--stored ,getter ,key-name ,new ,test)))
                                (unless (eq ,map ,getter) ,(funcall setter map))
                                ,new))))))))

(put 'map-elt 'gv-expander #'map--elt-place)

(defmacro map-put (map key value &optional testfn)
  "Store VALUE for KEY in the place MAP."
  (declare (obsolete "use map-put! or (setf (map-elt ...) ...) instead" "27.1"))
  `(setf (map-elt ,map ,key nil ,testfn) ,value))

(defun map-put! (map key value &optional testfn)
  "Store VALUE for KEY in MAP itself, or signal `map-not-inplace'."
  (pcase (map--kind map)
    ('alist (setcdr (or (assoc key map testfn) (signal 'map-not-inplace (list map))) value))
    ('plist (plist-put map key value) value)
    ('table (puthash key value map))
    ('array (aset map key value))
    (_ (map--unsupported 'map-put! map key value))))

(defun map-insert (map key value)
  "Return a new map like MAP, with VALUE for KEY."
  (pcase (map--kind map)
    ('alist (cons (cons key value) map))
    ('plist (cons key (cons value map)))
    (_ (let ((copy (map-copy map)))
         (map-put! copy key value)
         copy))))

(defun map-delete (map key)
  "Take KEY out of MAP, destructively, and return the result.
In an array its value becomes nil."
  (pcase (map--kind map)
    ('alist (let ((pair (assoc key map))) (if pair (delq pair map) map)))
    ('plist (let* ((head (cons nil map)) (before head))
              (while (cdr before)
                (if (eq (cadr before) key) (setcdr before (nthcdr 3 before)) (setq before (cddr before))))
              (cdr head)))
    ('table (remhash key map) map)
    ('array (when (map--index-p map key) (aset map key nil)) map)
    (_ (map--unsupported 'map-delete map key))))

(defun map-nested-elt (map keys &optional default)
  "Follow KEYS through MAP and the maps in it.  Return what is there, or DEFAULT."
  (or (seq-reduce (lambda (inner key) (and (mapp inner) (map-elt inner key))) keys map) default))

(defun map-apply (function map)
  "Return the list of what FUNCTION gives for each key of MAP and its value."
  (let (results)
    (map-do (lambda (key value) (push (funcall function key value) results)) map)
    (nreverse results)))

(defun map-keys-apply (function map)
  "Return the list of what FUNCTION gives for each key of MAP."
  (map-apply (lambda (key _) (funcall function key)) map))

(defun map-values-apply (function map)
  "Return the list of what FUNCTION gives for each value in MAP."
  (map-apply (lambda (_ value) (funcall function value)) map))

(defun map-keys (map)
  "Return the list of the keys of MAP."
  (map-keys-apply #'identity map))

(defun map-values (map)
  "Return the list of the values in MAP."
  (map-values-apply #'identity map))

(defun map-pairs (map)
  "Return MAP as a new alist."
  (map-apply #'cons map))

(defun map-length (map)
  "Return how many keys MAP has."
  (pcase (map--kind map)
    ((or 'alist 'array) (length map))
    ('plist (/ (length map) 2))
    ('table (hash-table-count map))
    (_ (length (map-keys map)))))

(defun map-empty-p (map)
  "Whether MAP has no keys."
  (if (listp map) (null map) (zerop (map-length map))))

(defun map-copy (map)
  "Return a copy of MAP that can be changed on its own."
  (pcase (map--kind map)
    ('alist (copy-alist map))
    ((or 'plist 'array) (copy-sequence map))
    ('table (copy-hash-table map))
    (_ (map--unsupported 'map-copy map))))

(defun map-filter (predicate map)
  "Return an alist of the keys and values in MAP that satisfy PREDICATE."
  (delq nil (map-apply (lambda (key value) (and (funcall predicate key value) (cons key value))) map)))

(defun map-remove (predicate map)
  "Return an alist of the keys and values in MAP that fail PREDICATE."
  (map-filter (lambda (key value) (not (funcall predicate key value))) map))

(defun map-some (predicate map)
  "Return the first value other than nil that PREDICATE gives for a key and value of MAP."
  (catch 'map--found
    (map-do (lambda (key value) (let ((found (funcall predicate key value))) (when found (throw 'map--found found))))
            map)
    nil))

(defun map-every-p (predicate map)
  "Whether all the keys and values of MAP satisfy PREDICATE."
  (not (map-some (lambda (key value) (not (funcall predicate key value))) map)))

(defun map-contains-key (map key &optional testfn)
  "Whether MAP has KEY.  TESTFN compares the keys of an alist."
  (pcase (map--kind map)
    ('alist (and (assoc key map testfn) t))
    ('plist (plist-member map key))
    ('table (let ((absent (list nil))) (not (eq (gethash key map absent) absent))))
    ('array (map--index-p map key))
    (_ (map-some (lambda (other _) (and (funcall (or testfn #'equal) key other) t)) map))))

(defun map-into (map type)
  "Return MAP as a TYPE: `list', `alist', `plist', `hash-table' or (hash-table KEYWORDS...)."
  (pcase type
    ((or 'list 'alist) (map-pairs map))
    ('plist (apply #'nconc (map-apply #'list map)))
    ('hash-table (map-into map (list 'hash-table :size (map-length map) :test 'equal)))
    (`(hash-table . ,keywords)
     (let ((table (apply #'make-hash-table keywords)))
       (map-do (lambda (key value) (puthash key value table)) map)
       table))
    (_ (map--unsupported 'map-into map type))))

(defun map-merge-with (type function &rest maps)
  "Return a map of TYPE with the keys of all MAPS.
FUNCTION combines the earlier and the later value for a key."
  (let* ((is-list (memq type '(list alist plist)))
         (result (map-into (car maps) (if is-list `(hash-table :test ,(if (eq type 'plist) 'eq 'equal)) type))))
    (dolist (map (cdr maps))
      (map-do (lambda (key value)
                (when (map-contains-key result key) (setq value (funcall function (map-elt result key) value)))
                (setq result (map--stored result key value nil)))
              map))
    (if is-list (map-into result type) result)))

(defun map-merge (type &rest maps)
  "Return a map of TYPE with the keys of all MAPS.  Later values win."
  (apply #'map-merge-with type (lambda (_ later) later) maps))

(pcase-defmacro map (&rest entries)
  "Match a map.  Each of ENTRIES is (KEY PATTERN [DEFAULT]), where KEY is evaluated,
or a symbol, bound to its own value in the map, or a keyword, which binds its name."
  `(and (pred mapp)
        ,@(mapcar (lambda (entry)
                    (cond ((consp entry) `(app (map-elt _ ,(car entry) ,@(cddr entry)) ,(cadr entry)))
                          ((keywordp entry) `(app (map-elt _ ,entry) ,(intern (substring (symbol-name entry) 1))))
                          (t `(app (map-elt _ ',entry) ,entry))))
                  entries)))

(defun map--pattern (keys)
  (cons 'map (mapcar (lambda (key) (if (eq (car-safe key) 'map) (map--pattern key) key)) keys)))

(defmacro map-let (keys map &rest body)
  "Evaluate BODY with variables bound from MAP.  KEYS are as in the `map' pattern."
  (declare (indent 2))
  `(pcase-let ((,(map--pattern keys) ,map)) ,@body))

(provide 'map)
