;;; xemacs-extents.el --- extents: ranges of a buffer or string with properties  -*- lexical-binding: t; on-request: t -*-

;; An extent is a record of its buffer or string (nil once deleted), its span, its properties and its
;; parent.  The span is an overlay in a buffer, (START . END) in a string, or nil when detached.

(defmacro xemacs--extent-object (extent) `(aref ,extent 1))
(defmacro xemacs--extent-span (extent) `(aref ,extent 2))
(defmacro xemacs--extent-plist (extent) `(aref ,extent 3))
(defmacro xemacs--extent-parent (extent) `(aref ,extent 4))

(put 'extent 'xemacs--describe 'xemacs--describe-extent)
(put 'extent 'xemacs--plist 'extent-properties)
(put 'extent 'xemacs--get 'extent-property)
(put 'extent 'xemacs--put 'set-extent-property)
(put 'extent 'xemacs--remprop 'xemacs--remove-extent-property)

(defvar xemacs--string-extents (make-hash-table :test 'eq :weakness 'key))
(defvar xemacs--extent-children (make-hash-table :test 'eq :weakness 'key))

(defconst xemacs--extent-flags '(duplicable unique detachable end-open start-open)
  "The properties that are only ever t or nil.")

(defun extentp (object)
  "Return t if OBJECT is an extent."
  (eq (type-of object) 'extent))

(defun extent-live-p (object)
  "Return t if OBJECT is an extent that has not been deleted."
  (and (extentp object) (xemacs--extent-object object) t))

(defun xemacs--live-extent (extent)
  (xemacs--check 'extent-live-p (xemacs--check 'extentp extent)))

(defun xemacs--describe-extent (extent escape)
  (cond ((not escape) "extent")
        ((not (extent-live-p extent)) "destroyed extent")
        ((extent-detached-p extent) "extent [detached)")
        (t (format "extent %s%d, %d%s" (if (extent-property extent 'start-open) "(" "[") (extent-start-position extent)
                   (extent-end-position extent) (if (extent-property extent 'end-open) ")" "]")))))

;;; Spans

(defun extent-object (extent)
  "Return the buffer or string that EXTENT belongs to."
  (xemacs--extent-object (xemacs--live-extent extent)))

(defun extent-start-position (extent)
  "Return where EXTENT starts, or nil if it is detached."
  (let ((span (xemacs--extent-span (xemacs--live-extent extent))))
    (if (overlayp span) (overlay-start span) (and span (+ 0 (car span))))))

(defun extent-end-position (extent)
  "Return where EXTENT ends, or nil if it is detached."
  (let ((span (xemacs--extent-span (xemacs--live-extent extent))))
    (if (overlayp span) (overlay-end span) (and span (+ 0 (cdr span))))))

(defun extent-detached-p (extent)
  "Return t if EXTENT covers no place in its buffer or string."
  (null (extent-start-position extent)))

(defun extent-length (extent)
  "Return how many characters EXTENT covers."
  (if (extent-detached-p extent)
      (signal 'error (list "extent cannot be detached" extent))
    (- (extent-end-position extent) (extent-start-position extent))))

(defun extent-string (extent)
  "Return the text that EXTENT covers."
  (let ((object (extent-object extent)) (start (extent-start-position extent)) (end (extent-end-position extent)))
    (if (stringp object) (substring object start end) (xemacs:buffer-substring start end object))))

(defun xemacs--extent-container (object)
  (cond ((null object) (current-buffer))
        ((or (stringp object) (bufferp object)) object)
        (t (signal 'wrong-type-argument (list 'buffer-or-string-p object)))))

(defun xemacs--container-bounds (object)
  (if (stringp object) (cons 0 (length object)) (cons 1 (1+ (buffer-size object)))))

(defun xemacs--refuse-change (overlay after start end &optional _length)
  (unless (or after inhibit-read-only (and (= start end) (= start (overlay-end overlay))))
    (signal 'buffer-read-only (list (current-buffer)))))

(defun xemacs--attach-extent (extent start end)
  "Put the detached EXTENT from START to END, with an overlay that acts as its properties say."
  (let ((object (xemacs--extent-object extent)))
    (cond
     ((extent-property extent 'text-prop) (xemacs--attach-text-extent extent start end))
     ((stringp object)
      (push extent (gethash object xemacs--string-extents))
      (setf (xemacs--extent-span extent) (cons start end)))
     (t
      (let ((overlay (make-overlay start end object (extent-property extent 'start-open) (extent-property extent 'end-closed))))
        (cl-loop for (property value) on (extent-properties extent) by #'cddr do (overlay-put overlay property value))
        (overlay-put overlay 'xemacs--extent extent)
        (overlay-put overlay 'evaporate (and (< start end) (extent-property extent 'detachable)))
        (when (extent-property extent 'read-only)
          (overlay-put overlay 'modification-hooks '(xemacs--refuse-change))
          (unless (extent-property extent 'start-open) (overlay-put overlay 'insert-in-front-hooks '(xemacs--refuse-change))))
        (setf (xemacs--extent-span extent) overlay))))))

(defun detach-extent (extent)
  "Take EXTENT out of its buffer or string, and return it."
  (let ((object (extent-object extent)) (span (xemacs--extent-span extent)))
    (cond ((overlayp span) (delete-overlay span))
          ((and span (extent-property extent 'text-prop)) (xemacs--detach-text-extent extent))
          (span (cl-callf2 remq extent (gethash object xemacs--string-extents))))
    (setf (xemacs--extent-span extent) nil)
    extent))

(defun set-extent-endpoints (extent start end &optional object)
  "Move EXTENT to between START and END of OBJECT, or detach it if both are nil.  Return it."
  (let* ((container (xemacs--extent-container (or object (extent-object extent))))
         (bounds (xemacs--container-bounds container))
         (from (and (or start end) (+ (min (xemacs--check 'integer-or-marker-p start) (xemacs--check 'integer-or-marker-p end)) 0)))
         (to (and from (+ (max start end) 0))))
    (when (and from (or (< from (car bounds)) (> to (cdr bounds))))
      (signal 'args-out-of-range (list container start end)))
    (setf (xemacs--extent-object (detach-extent extent)) container)
    (if from (xemacs--attach-extent extent from to))
    extent))

(defun make-extent (start end &optional object)
  "Return a new extent from START to END of OBJECT, a buffer or string.
Text inserted at its start joins it, and text inserted at its end does not."
  (set-extent-endpoints (record 'extent (xemacs--extent-container object) nil (list 'detachable t 'end-open t) nil) start end))

(defun delete-extent (extent)
  "Destroy EXTENT."
  (when (extent-live-p (xemacs--check 'extentp extent))
    (setf (xemacs--extent-object (detach-extent extent)) nil)))

(defun copy-extent (extent &optional object)
  "Return a detached extent for OBJECT with the properties of EXTENT."
  (record 'extent (or object (extent-object extent)) nil (copy-sequence (xemacs--extent-plist extent)) (extent-parent extent)))

(defun insert-extent (extent &optional start end _no-hooks object)
  "Put a copy of EXTENT from START to END of OBJECT, and return the copy."
  (set-extent-endpoints (copy-extent extent) (or start (point)) (or end (point)) (xemacs--extent-container object)))

;;; Properties

(defun extent-parent (extent)
  "Return the extent whose properties EXTENT shares, or nil."
  (xemacs--extent-parent (xemacs--live-extent extent)))

(defun extent-children (extent)
  "Return the extents whose parent is EXTENT."
  (copy-sequence (gethash (xemacs--live-extent extent) xemacs--extent-children)))

(defun extent-ancestor (extent)
  "Return the extent at the top of the parents of EXTENT."
  (if (extent-parent extent) (extent-ancestor (extent-parent extent)) extent))

(defun set-extent-parent (extent parent)
  "Make EXTENT share the properties of PARENT, or with nil, have its own again."
  (cl-loop for above = parent then (extent-parent above) while above
           if (eq above extent) do (signal 'invalid-change (list "Circular parent chain would result" extent)))
  (if (extent-parent extent) (cl-callf2 remq extent (gethash (extent-parent extent) xemacs--extent-children)))
  (if parent (push extent (gethash parent xemacs--extent-children)))
  (setf (xemacs--extent-parent extent) parent)
  (xemacs--refresh-extent extent))

(defun xemacs--refresh-extent (extent)
  (when (extent-live-p extent)
    (set-extent-endpoints extent (extent-start-position extent) (extent-end-position extent))
    (mapc #'xemacs--refresh-extent (extent-children extent))
    nil))

(defun extent-properties (extent)
  "Return a new property list of the properties of EXTENT."
  (cond ((not (extent-live-p (xemacs--check 'extentp extent))) (list 'destroyed t))
        (t (let ((plist (xemacs--extent-plist (extent-ancestor extent))))
             (append (and (extent-detached-p extent) '(detached t))
                     (cl-loop for flag in xemacs--extent-flags if (plist-get plist flag) append (list flag t))
                     (cl-loop for (property value) on plist by #'cddr
                              unless (memq property xemacs--extent-flags) append (list property value)))))))

(defun extent-property (extent property &optional default)
  "Return the value of PROPERTY in EXTENT, or DEFAULT."
  (if (eq property 'destroyed)
      (not (extent-live-p extent))
    (let ((plist (xemacs--extent-plist (extent-ancestor extent))))
      (pcase property
        ('detached (extent-detached-p extent))
        ('start-closed (not (plist-get plist 'start-open)))
        ('end-closed (not (plist-get plist 'end-open)))
        ('priority (or (plist-get plist 'priority) 0))
        (_ (xemacs:plist-get plist property default))))))

(defun set-extent-property (extent property value)
  "Set PROPERTY of EXTENT to VALUE, and return VALUE."
  (pcase property
    ('detached (if value (detach-extent extent)))
    ('destroyed (if value (delete-extent extent)))
    ('start-closed (set-extent-property extent 'start-open (not value)))
    ('end-closed (set-extent-property extent 'end-open (not value)))
    (_ (let ((owner (extent-ancestor extent)))
         (if (eq property 'priority) (xemacs--check 'integerp value))
         (if (memq property '(face mouse-face)) (mapc #'get-face (ensure-list value)))
         (if (and value (eq property 'duplicable)) (setq xemacs--duplicating t))
         (cl-callf xemacs:plist-put (xemacs--extent-plist owner) property
           (cond ((memq property xemacs--extent-flags) (and value t))
                 ((and (memq property '(face mouse-face)) (xemacs:facep value)) (xemacs:face-name value))
                 (t value)))
         (xemacs--refresh-extent owner))))
  value)

(defun xemacs--remove-extent-property (extent property)
  (let ((owner (extent-ancestor extent)))
    (prog1 (xemacs:plist-member (xemacs--extent-plist owner) property)
      (cl-callf plist-remprop (xemacs--extent-plist owner) property)
      (xemacs--refresh-extent owner))))

(defun set-extent-properties (extent plist)
  "Give EXTENT each property in PLIST."
  (cl-loop for (property value) on plist by #'cddr do (set-extent-property extent property value)))

(defmacro xemacs--define-extent-accessors (&rest properties)
  `(progn ,@(mapcan (lambda (property)
                      (let ((getter (intern (format "extent-%s" property))) (setter (intern (format "set-extent-%s" property))))
                        `((defun ,getter (extent) ,(format "Return the %s of EXTENT." property) (extent-property extent ',property))
                          (defun ,setter (extent value)
                            ,(format "Make VALUE the %s of EXTENT." property)
                            (set-extent-property extent ',property value))
                          (gv-define-simple-setter ,getter ,setter))))
                    properties)))

(xemacs--define-extent-accessors face mouse-face priority keymap begin-glyph end-glyph)
(gv-define-setter extent-property (new extent property &optional _default) `(set-extent-property ,extent ,property ,new))
(gv-define-setter extent-start-position (new extent)
  `(extent-start-position (set-extent-endpoints ,extent ,new (extent-end-position ,extent))))
(gv-define-setter extent-end-position (new extent)
  `(extent-end-position (set-extent-endpoints ,extent (extent-start-position ,extent) ,new)))

;;; Finding extents

(defun xemacs--extent-before-p (a b)
  (if (= (extent-start-position a) (extent-start-position b))
      (> (extent-end-position a) (extent-end-position b))
    (< (extent-start-position a) (extent-start-position b))))

(defun xemacs--extents-near (object &optional from to)
  "Return the extents of OBJECT in display order: at least those that touch FROM to TO."
  (let ((bounds (xemacs--container-bounds object)))
    (setq from (max (car bounds) (1- (or from 0))) to (min (cdr bounds) (1+ (or to (cdr bounds)))))
    (sort (if (stringp object)
              (nconc (reverse (gethash object xemacs--string-extents)) (xemacs--text-extents object from to))
            (with-current-buffer object
              (save-restriction
                (widen)
                (nconc (delq nil (mapcar (lambda (overlay) (overlay-get overlay 'xemacs--extent)) (overlays-in from to)))
                       (xemacs--text-extents object from to)))))
          #'xemacs--extent-before-p)))

(defun extent-in-region-p (extent &optional from to flags)
  "Return t if `map-extents' would visit EXTENT, given FROM, TO and FLAGS."
  ;; Positions are doubled, so that an open end can lie just inside its position.
  (let* ((flags (ensure-list flags))
         (bounds (xemacs--container-bounds (extent-object extent)))
         (from (or from (car bounds)))
         (to (or to (cdr bounds)))
         (forced (cdr (cl-find-if (lambda (row) (memq (car row) flags))
                                  '((all-extents-closed nil nil) (all-extents-open t t)
                                    (all-extents-closed-open nil t) (all-extents-open-closed t nil)))))
         (open (cond ((zerop (extent-length extent)) '(nil nil))
                     (forced)
                     (t (list (extent-property extent 'start-open) (extent-property extent 'end-open)))))
         (start (+ (* 2 (extent-start-position extent)) (if (car open) 1 0)))
         (end (- (* 2 (extent-end-position extent)) (if (cadr open) 1 0)))
         (low (+ (* 2 from) (if (and (memq 'start-open flags) (< from to)) 1 0)))
         (high (- (* 2 to) (if (or (memq 'end-closed flags) (= from to)) 0 1)))
         (inside (cond ((memq 'start-in-region flags) (<= low start high))
                       ((memq 'end-in-region flags) (<= low end high))
                       ((memq 'start-and-end-in-region flags) (<= low start end high))
                       ((memq 'start-or-end-in-region flags) (or (<= low start high) (<= low end high)))
                       (t t))))
    (and (<= start high) (>= end low) (if (memq 'negate-in-region flags) (not inside) inside))))

(defun extent-list (&optional object from to flags property value)
  "Return the extents of OBJECT that overlap FROM to TO, in display order.  See `map-extents'."
  (cl-remove-if-not (lambda (extent)
                      (and (extent-in-region-p extent from to flags)
                           (or (null property)
                               (if value (eq (extent-property extent property) value) (extent-property extent property)))))
                    (xemacs--extents-near (xemacs--extent-container object) from to)))

(defun map-extents (function &optional object from to argument flags property value)
  "Call FUNCTION with each extent of OBJECT that overlaps FROM to TO, and ARGUMENT, until it returns non-nil.
Return that value.  FLAGS say which ends count as closed, and which must be in the region.
With PROPERTY, visit only the extents that have it, and with VALUE, that value of it.
OBJECT may be an extent, which stands for its range and the extents after it."
  (cl-some (lambda (extent) (and (extent-live-p extent) (funcall function extent argument)))
           (if (extentp object)
               (cdr (memq object (extent-list (extent-object object) (or from (extent-start-position object))
                                              (or to (extent-end-position object)) flags property value)))
             (extent-list object from to flags property value))))

(defun map-extent-children (function &optional object from to argument flags property value)
  "Like `map-extents', but only for extents that start in the region, and not for those inside one that was visited."
  (let ((start 0) (end 0))
    (map-extents (lambda (extent argument)
                   (let ((first (extent-start-position extent)) (last (extent-end-position extent)))
                     (unless (or (and from (< first from))
                                 (and (< first end) (or (< last end) (and (= last end) (> first start)))))
                       (setq start first end last)
                       (funcall function extent argument))))
                 object from to argument flags property value)))

(defun mapcar-extents (function &optional predicate object from to flags property value)
  "Return what FUNCTION makes of each extent that passes PREDICATE.  See `map-extents' for the rest."
  (mapcar function (cl-remove-if-not (or predicate #'identity) (extent-list object from to flags property value))))

(defun extents-at (position &optional object property before at-flag)
  "Return the extents of OBJECT at POSITION, outermost first, that have PROPERTY and come BEFORE an extent.
AT-FLAG says which count: `after' for those over the next character, `before' for the previous, `at' for either."
  (unless (memq at-flag '(nil after before at)) (signal 'invalid-argument (list "Invalid AT-FLAG in `extent-at'" at-flag)))
  (xemacs--check 'integer-or-marker-p position)
  (let* ((container (xemacs--extent-container object))
         (all (and (or (stringp container) (<= (xemacs:point-min container) position (xemacs:point-max container)))
                   (xemacs--extents-near container position position))))
    (cl-remove-if-not (lambda (extent)
                        (and (<= (extent-start-position extent) (if (eq at-flag 'before) (1- position) position))
                             (>= (extent-end-position extent) (if (memq at-flag '(before at)) position (1+ position)))
                             (or (null property) (extent-property extent property))))
                      (if before (cl-ldiff all (memq before all)) all))))

(defun extent-at (position &optional object property before at-flag)
  "Return the innermost extent at POSITION, or nil.  See `extents-at'."
  (car (last (extents-at position object property before at-flag))))

(defun xemacs--neighbouring-extent (place order)
  (let ((all (funcall order (xemacs--extents-near (if (extentp place) (extent-object place) (xemacs--extent-container place))))))
    (if (extentp place) (cadr (memq place all)) (car all))))

(defun next-extent (extent)
  "Return the extent after EXTENT in display order.  For a buffer or string, return its first."
  (xemacs--neighbouring-extent extent #'identity))

(defun previous-extent (extent)
  "Return the extent before EXTENT in display order.  For a buffer or string, return its last."
  (xemacs--neighbouring-extent extent #'reverse))

(defun xemacs--extent-edges (object)
  (mapcan (lambda (extent) (list (extent-start-position extent) (extent-end-position extent))) (xemacs--extents-near object)))

(defun next-extent-change (position &optional object)
  "Return the first place after POSITION where an extent of OBJECT starts or ends, or else its end."
  (let ((container (xemacs--extent-container object)))
    (apply #'min (cdr (xemacs--container-bounds container))
           (cl-remove-if-not (lambda (edge) (> edge position)) (xemacs--extent-edges container)))))

(defun previous-extent-change (position &optional object)
  "Return the last place before POSITION where an extent of OBJECT starts or ends, or else its start."
  (let ((container (xemacs--extent-container object)))
    (apply #'max (car (xemacs--container-bounds container))
           (cl-remove-if-not (lambda (edge) (< edge position)) (xemacs--extent-edges container)))))
