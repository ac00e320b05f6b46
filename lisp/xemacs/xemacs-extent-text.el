;;; xemacs-extent-text.el --- extents that belong to text: duplicable ones, and text properties  -*- lexical-binding: t; on-request: t -*-

;;; Duplicable extents

(defvar xemacs--duplicating nil "Whether any extent has been made duplicable.")

(defun xemacs--duplicate (source from length target to)
  "Copy the duplicable extents over LENGTH characters at FROM in SOURCE to the same text at TO in TARGET."
  (dolist (extent (and (> length 0) (extent-list source from (+ from length) nil 'duplicable)))
    (let ((start (max from (extent-start-position extent)))
          (end (min (+ from length) (extent-end-position extent)))
          (check (extent-property extent (if (bufferp target) 'paste-function 'copy-function))))
      (when (and (not (extent-property extent 'text-prop))
                 (or (not check) (not (or (bufferp source) (bufferp target)))
                     (if (bufferp target) (funcall check extent (+ to (- start from)) (+ to (- end from))) (funcall check extent start end))))
        (set-extent-endpoints (copy-extent extent) (+ to (- start from)) (+ to (- end from)) target)))))

(defun xemacs--duplicate-joined (target parts &optional to)
  (dolist (part parts)
    (let ((length (if (sequencep part) (length part) 1)))
      (when (stringp part) (xemacs--duplicate part 0 length target (or to 0)))
      (setq to (+ (or to 0) length)))))

(defun xemacs--duplicate-part (target source from)
  (xemacs--duplicate source (if (< from 0) (+ from (length source)) from) (length target) target 0))

(defun xemacs--duplicate-inserted (parts)
  (xemacs--duplicate-joined (current-buffer) parts
                            (- (point) (apply #'+ (mapcar (lambda (part) (if (stringp part) (length part) 1)) parts)))))

;;; Text properties.  They are stored as GNU's, and each run of one is shown as an extent when one is asked for.

(defvar xemacs--text-extents (make-hash-table :test 'eq :weakness 'key) "For a buffer or string, the runs that were shown.")

(defun xemacs--note-text-extent (extent start end)
  (let ((object (extent-object extent)))
    (aset extent 2
          (if (stringp object) (cons start end) (cons (set-marker (make-marker) start object) (set-marker (make-marker) end object))))
    (car (push extent (gethash (cons (extent-property extent 'text-prop) start) (xemacs--shown-runs object))))))

(defun xemacs--shown-runs (object)
  (with-memoization (gethash object xemacs--text-extents) (make-hash-table :test 'equal)))

(defun xemacs--text-extent (object property value start end)
  (or (seq-find (lambda (extent)
                  (and (extent-live-p extent) (eq (extent-start-position extent) start) (eq (extent-end-position extent) end)
                       (eq (extent-property extent property) value)))
                (gethash (cons property start) (xemacs--shown-runs object)))
      (xemacs--note-text-extent
       (record 'extent object nil `(duplicable t detachable t end-open t ,property ,value text-prop ,property) nil) start end)))

(defun xemacs--text-extents (object from to)
  "Return the extents for the runs of text properties that overlap FROM to TO of OBJECT."
  (let ((bounds (xemacs--container-bounds object)) (position from) extents)
    (while (< position to)
      (cl-loop for (property value) on (text-properties-at position object) by #'cddr
               if (and value (or (= position from) (not (eq value (get-text-property (1- position) property object)))))
               do (push (xemacs--text-extent object property value
                                             (previous-single-property-change (1+ position) property object (car bounds))
                                             (next-single-property-change position property object (cdr bounds)))
                        extents))
      (setq position (next-property-change position object to)))
    (nreverse extents)))

(defun xemacs--attach-text-extent (extent start end)
  (let ((property (extent-property extent 'text-prop)))
    (put-text-property start end property (extent-property extent property) (extent-object extent))
    (xemacs--note-text-extent extent start end)))

(defun xemacs--detach-text-extent (extent)
  (remove-text-properties (extent-start-position extent) (extent-end-position extent)
                          (list (extent-property extent 'text-prop) nil) (extent-object extent)))

(defun xemacs:next-single-property-change (position property &optional object limit)
  "Return where PROPERTY of any extent of OBJECT next changes after POSITION, or else LIMIT."
  (let ((found (next-single-char-property-change position property object limit)))
    (if (and (not limit) (>= found (if (stringp object) (length object) (xemacs:point-max object)))) nil found)))

(defun xemacs:previous-single-property-change (position property &optional object limit)
  "Return where PROPERTY of any extent of OBJECT last changes before POSITION, or else LIMIT."
  (let ((found (previous-single-char-property-change position property object limit)))
    (if (and (not limit) (<= found (if (stringp object) 0 (xemacs:point-min object)))) nil found)))
