;;; ring.el --- a fixed-size history of items  -*- lexical-binding: t -*-

;; A ring is (OLDEST COUNT . VECTOR), where OLDEST is an index into VECTOR.
;; Its users count from the newest item, which is number 0.

(defun make-ring (size)
  "Return an empty ring with room for SIZE items."
  (cons 0 (cons 0 (make-vector size nil))))

(defun ring-p (object)
  "Whether OBJECT is a ring."
  (and (integerp (car-safe object)) (integerp (car-safe (cdr object))) (vectorp (cddr object))))

(defun ring-length (ring)
  "Return how many items RING holds."
  (cadr ring))

(defun ring-size (ring)
  "Return how many items RING has room for."
  (length (cddr ring)))

(defun ring-empty-p (ring)
  "Whether RING holds no items."
  (zerop (cadr ring)))

(defun ring-plus1 (index size)
  "Return the index after INDEX in a circle of SIZE."
  (if (= (1+ index) size) 0 (1+ index)))

(defun ring-minus1 (index size)
  "Return the index before INDEX in a circle of SIZE."
  (1- (if (zerop index) size index)))

(defun ring-index (index oldest count size)
  "Return where item INDEX is, in a vector of SIZE with COUNT items from OLDEST on."
  (mod (- (+ oldest count) 1 (mod index count)) size))

(defun ring--slot (ring index)
  (ring-index index (car ring) (cadr ring) (ring-size ring)))

(defun ring-copy (ring)
  "Return a ring with the same items as RING."
  (cons (car ring) (cons (cadr ring) (copy-sequence (cddr ring)))))

(defun ring-ref (ring index)
  "Return item INDEX of RING.  Indices wrap around."
  (when (ring-empty-p ring) (error "Accessing an empty ring"))
  (aref (cddr ring) (ring--slot ring index)))

(defun ring-insert (ring item)
  "Make ITEM the newest in RING, dropping the oldest if there is no room."
  (let ((size (ring-size ring)) (count (cadr ring)))
    (aset (cddr ring) (mod (+ (car ring) count) size) item)
    (if (= count size) (setcar ring (ring-plus1 (car ring) size)) (setcar (cdr ring) (1+ count)))
    item))

(defun ring-insert-at-beginning (ring item)
  "Make ITEM the oldest in RING, dropping the newest if there is no room."
  (let ((slot (ring-minus1 (car ring) (ring-size ring))))
    (aset (cddr ring) slot item)
    (setcar ring slot)
    (setcar (cdr ring) (min (ring-size ring) (1+ (cadr ring))))))

(defun ring-remove (ring &optional index)
  "Take item INDEX, by default the oldest, out of RING and return it."
  (when (ring-empty-p ring) (error "Ring empty"))
  (let* ((at (mod (or index -1) (cadr ring)))
         (item (ring-ref ring at)))
    (while (> at 0)
      (aset (cddr ring) (ring--slot ring at) (ring-ref ring (setq at (1- at)))))
    (aset (cddr ring) (ring--slot ring 0) nil)
    (setcar (cdr ring) (1- (cadr ring)))
    item))

(defun ring-elements (ring)
  "Return the list of the items in RING, newest first."
  (let (items)
    (dotimes (index (cadr ring)) (push (ring-ref ring index) items))
    (nreverse items)))

(defun ring-member (ring item)
  "Return the index of the newest item in RING that is `equal' to ITEM."
  (seq-position (ring-elements ring) item))

(defun ring--neighbour (ring item step)
  (ring-ref ring (+ step (or (ring-member ring item) (error "Item is not in the ring: `%s'" item)))))

(defun ring-next (ring item)
  "Return the item of RING whose index follows that of ITEM."
  (ring--neighbour ring item 1))

(defun ring-previous (ring item)
  "Return the item of RING whose index precedes that of ITEM."
  (ring--neighbour ring item -1))

(defun ring-resize (ring size)
  "Give RING room for SIZE items, keeping the newest."
  (when (integerp size)
    (let ((items (nreverse (seq-take (ring-elements ring) size))))
      (setcdr ring (cons (length items) (vconcat items (make-vector (- size (length items)) nil))))
      (setcar ring 0))))

(defun ring-extend (ring extra)
  "Give RING room for EXTRA more items."
  (when (and (integerp extra) (> extra 0)) (ring-resize ring (+ extra (ring-size ring)))))

(defun ring-insert+extend (ring item &optional grow)
  "Like `ring-insert', but with GROW a full RING gets bigger."
  (when (and grow (= (ring-length ring) (ring-size ring))) (ring-extend ring 1))
  (ring-insert ring item))

(defun ring-remove+insert+extend (ring item &optional grow)
  "Like `ring-insert+extend', after taking every ITEM out of RING."
  (let (index)
    (while (setq index (ring-member ring item)) (ring-remove ring index)))
  (ring-insert+extend ring item grow))

(defun ring-convert-sequence-to-ring (sequence)
  "Return a ring of the elements of SEQUENCE, the first as the newest.  A ring is returned as it is."
  (if (ring-p sequence)
      sequence
    (let ((ring (make-ring (length sequence))))
      (seq-doseq (item sequence)
        (when (or (ring-empty-p ring) (not (equal item (ring-ref ring 0))))
          (ring-insert-at-beginning ring item)))
      ring)))

(provide 'ring)
