;;; transpose.el --- swapping characters, words, lines and larger units  -*- lexical-binding: t -*-

(defun transpose--unit (mover count special)
  "Move over COUNT units with MOVER, and return the two ends of what was passed.
If SPECIAL, MOVER returns them itself."
  (if special
      (funcall mover count)
    (cons (progn (funcall mover count) (point))
          (progn (funcall mover (- count)) (point)))))

(defun transpose-subr (mover arg &optional special)
  "Drag the unit before point over ARG others; MOVER moves over a number of units.
If ARG is 0, swap the units at point and the mark.
SPECIAL means that MOVER returns the ends of the unit as a cons."
  (if (= arg 0)
      (progn (save-excursion
               (let ((here (transpose--unit mover 1 special)))
                 (goto-char (or (mark) (error "No mark set in this buffer")))
                 (transpose-subr-1 here (transpose--unit mover 1 special))))
             (exchange-point-and-mark))
    (let* ((dragged (transpose--unit mover -1 special))
           (passed (progn (when (< arg 0) (goto-char (car dragged)))
                          (transpose--unit mover arg special))))
      (transpose-subr-1 dragged passed)
      (goto-char (if (> arg 0) (car passed) (+ (car passed) (- (cdr dragged) (car dragged))))))))

(defun transpose-subr-1 (pos1 pos2)
  "Swap the stretches of text whose ends are the conses POS1 and POS2."
  (let ((a (min (car pos1) (cdr pos1))) (b (max (car pos1) (cdr pos1)))
        (c (min (car pos2) (cdr pos2))) (d (max (car pos2) (cdr pos2))))
    (if (> a c) (transpose--swap c d a b) (transpose--swap a b c d))))

(defun transpose--swap (first-start first-end second-start second-end)
  "Swap two stretches of text, given in order, so that markers at their edges stay there."
  (when (> first-end second-start) (error "Don't have two things to transpose"))
  (atomic-change-group
    (let* ((second (buffer-substring second-start second-end))
           (seam (copy-marker second-start)))
      (goto-char first-end)
      (insert-before-markers second)
      (let ((first (delete-and-extract-region first-start first-end)))
        (goto-char seam)
        (insert first)
        (delete-region (point) (+ (point) (length second))))
      (set-marker seam nil))))

(defun transpose-chars (arg)
  "Drag the character before point over ARG others.
With no ARG at the end of a line, swap the two before point."
  (interactive "*P")
  (when (and (not arg) (eolp) (not (bobp)) (not (get-text-property (1- (point)) 'read-only)))
    (backward-char))
  (transpose-subr #'forward-char (prefix-numeric-value arg)))

(defun transpose-words (arg)
  "Drag the word before or around point over ARG others."
  (interactive "*p")
  (transpose-subr #'forward-word arg))

(defun transpose--over-lines (count)
  "Move over COUNT lines, adding the newlines that the buffer lacks."
  (let ((missing (forward-line count)))
    (when (> count 0)
      (unless (eq (preceding-char) ?\n) (setq missing (1+ missing)))
      (when (> missing 0) (newline missing)))))

(defun transpose-lines (arg)
  "Drag the line before this one over ARG others."
  (interactive "*p")
  (transpose-subr #'transpose--over-lines arg))

(defun transpose-sentences (arg)
  "Drag the sentence before point over ARG others."
  (interactive "*p")
  (transpose-subr #'forward-sentence arg))

(defun transpose-paragraphs (arg)
  "Drag the paragraph before point over ARG others."
  (interactive "*p")
  (transpose-subr #'forward-paragraph arg))
