;;; undo-region.el --- picking out the undo entries of a region  -*- lexical-binding: t -*-

;; An entry outside the region is left in force, so the positions of older entries must be moved past it.

(defun undo--entry-range (entry)
  "The (START . END) of the text that ENTRY is about, or nil."
  (cond ((integerp entry) (cons entry entry))
        ((stringp (car-safe entry)) (cons (abs (cdr entry)) (abs (cdr entry))))
        ((integerp (car-safe entry)) entry)
        (t (undo--property-range entry))))

(defun undo-elt-in-region (entry start end)
  "Whether the undo ENTRY lies wholly between START and END."
  (let ((range (undo--entry-range entry)))
    (cond (range (and (<= start (car range)) (<= (cdr range) end)))
          ((undo--adjustment-p entry) (<= start (car entry) end))
          (t (null entry)))))

(defun undo-elt-crosses-region (entry start end)
  "Whether the undo ENTRY is for a stretch of text that overlaps START to END."
  (let ((range (and (consp entry) (not (stringp (car entry))) (undo--entry-range entry))))
    (and range (< (car range) end) (> (cdr range) start))))

(defun undo-delta (entry)
  "Where undoing ENTRY changes the text, and how many characters that adds, as a cons."
  (cond ((stringp (car-safe entry)) (cons (abs (cdr entry)) (length (car entry))))
        ((integerp (car-safe entry)) (cons (car entry) (- (car entry) (cdr entry))))
        (t (cons 0 0))))

(defun undo-adjust-pos (position deltas &optional stays)
  "Where POSITION is after the changes whose `undo-delta's are DELTAS.
With STAYS, a change exactly there does not move it."
  (dolist (delta deltas position)
    (when (>= position (if stays (1+ (car delta)) (car delta)))
      (setq position (max (- position (cdr delta)) (car delta))))))

(defun undo-adjust-beg-end (start end deltas)
  "Where the range from START to END is after DELTAS, as a cons."
  (let ((from (undo-adjust-pos start deltas)))
    (cons from (max from (undo-adjust-pos end deltas t)))))

(defun undo-adjust-elt (entry deltas)
  "The undo ENTRY with its positions moved past DELTAS."
  (let ((range (undo--entry-range entry)))
    (cond ((null range) entry)
          ((integerp entry) (undo-adjust-pos entry deltas))
          ((stringp (car entry))
           (cons (car entry) (funcall (if (< (cdr entry) 0) #'- #'+) (undo-adjust-pos (car range) deltas))))
          (t (let ((moved (undo-adjust-beg-end (car range) (cdr range) deltas)))
               (if (car entry) moved `(nil ,(nth 1 entry) ,(nth 2 entry) . ,moved)))))))

(defun undo-make-selective-list (start end)
  "An undo list of the changes between START and END, with positions that suit the present text."
  (let ((rest buffer-undo-list)
        (kept (list nil))
        (skipped nil))
    (while rest
      (while (and undo-no-redo (consp (gethash rest undo-equiv-table)))
        (setq rest (gethash rest undo-equiv-table)))
      (let* ((entry (pop rest))
             (moved (undo-adjust-elt entry skipped)))
        (cond ((null entry) (when (car kept) (push nil kept)))
              ((eq (car-safe entry) t) (unless skipped (push entry kept)))
              ((undo--adjustment-p entry))
              ((undo-elt-in-region moved start end)
               (push moved kept)
               (setq end (+ end (cdr (undo-delta moved))))
               (while (and (stringp (car-safe entry)) (undo--adjustment-p (car rest)))
                 (push (pop rest) kept)))
              ((/= 0 (cdr (undo-delta entry))) (push (undo-delta entry) skipped)))))
    (nreverse kept)))
