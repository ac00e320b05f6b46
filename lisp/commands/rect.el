;;; rect.el --- rectangles  -*- lexical-binding: t -*-

(defvar killed-rectangle nil "The last rectangle killed, as a list of lines.")
(defvar string-rectangle-history nil "The strings given to `string-rectangle'.")
(defvar rectangle-preview t "Whether a display would preview `string-rectangle'.")

(defun spaces-string (n)
  "Return a string of N spaces."
  (make-string n ?\s))

(defun apply-on-rectangle (function start end &rest args)
  "At the start of each line of the rectangle from START to END, call FUNCTION.
It gets the left and right columns, then ARGS.  Return where the last call left point."
  (save-excursion
    (let* ((columns (rectangle--corner-columns start end))
           (left (min (car columns) (cdr columns)))
           (right (max (car columns) (cdr columns)))
           (limit (progn (goto-char end) (copy-marker (line-end-position))))
           final)
      (goto-char start)
      (beginning-of-line)
      (while (progn (apply function left right args)
                    (setq final (point))
                    (and (zerop (forward-line 1)) (bolp) (<= (point) limit))))
      (set-marker limit nil)
      final)))

(defun operate-on-rectangle (function start end coerce-tabs)
  "Call FUNCTION at the right edge of each line of the rectangle from START to END.
It gets the position of the left edge and the columns that each edge is off by.
COERCE-TABS means split tabs at the edges."
  (apply-on-rectangle
   (lambda (left right)
     (let* ((left-extra (- (move-to-column left coerce-tabs) left))
            (from (point)))
       (when (> (move-to-column right coerce-tabs) right) (backward-char))
       (let ((right-extra (- right (current-column))))
         (funcall function from (max left-extra 0) (+ right-extra (min left-extra 0))))))
   start end))

(defun rectangle--reach (column fill)
  "Move to COLUMN, splitting a tab, and padding a short line if FILL.  Return the column."
  (move-to-column column (if fill t 'coerce)))

;;; Copying and deleting

(defun rectangle--line-text (left right)
  "Return this line's text from column LEFT to RIGHT, with spaces for tabs and gaps."
  (let* ((before (- (move-to-column left) left))
         (from (point))
         (after (- right (move-to-column right)))
         (to (point))
         (text (buffer-substring from to))
         (tab (length text)))
    (while (> tab 0)
      (when (eq (aref text (setq tab (1- tab))) ?\t)
        (let ((width (- (progn (goto-char (+ from tab 1)) (current-column))
                        (progn (backward-char) (current-column)))))
          (setq text (concat (substring text 0 tab) (spaces-string width) (substring text (1+ tab)))))))
    (goto-char to)
    (when (< before 0) (setq after (+ after before) before 0))
    (if (and (= before 0) (<= after 0))
        text
      (concat (spaces-string before) text (spaces-string (max after 0))))))

(defun extract-rectangle-line (startcol endcol lines)
  "Put this line's text from STARTCOL to ENDCOL after the first element of LINES."
  (setcdr lines (cons (rectangle--line-text startcol endcol) (cdr lines))))

(defun rectangle--collect (function start end)
  "Return the list of what FUNCTION makes of each line's columns from START to END."
  (let (results)
    (apply-on-rectangle (lambda (left right) (push (funcall function left right) results)) start end)
    (nreverse results)))

(defun extract-rectangle (start end)
  "Return the rectangle from START to END as a list of strings."
  (rectangle--collect #'rectangle--line-text start end))

(defun extract-rectangle-bounds (start end)
  "Return the rectangle from START to END as a list of (FROM . TO), one for each line."
  (rectangle--collect (lambda (left right)
                        (cons (progn (move-to-column left) (point)) (progn (move-to-column right) (point))))
                      start end))

(defun delete-rectangle-line (startcol endcol fill)
  "Delete this line's text from STARTCOL to ENDCOL.  FILL pads a short line."
  (when (= (rectangle--reach startcol fill) startcol)
    (delete-region (point) (progn (rectangle--reach endcol nil) (point)))))

(defun delete-rectangle (start end &optional fill)
  "Delete the rectangle from START to END.  FILL pads short lines up to it."
  (interactive "*r\nP")
  (apply-on-rectangle #'delete-rectangle-line start end fill))

(defun delete-extract-rectangle (start end &optional fill)
  "Delete the rectangle from START to END and return its lines.  FILL pads short lines."
  (rectangle--collect (lambda (left right)
                        (if (< (rectangle--reach left fill) left)
                            (spaces-string (- right left))
                          (filter-buffer-substring (point) (progn (move-to-column right t) (point)) t)))
                      start end))

(defun kill-rectangle (start end &optional fill)
  "Delete the rectangle from START to END and keep it for `yank-rectangle'.
FILL pads short lines up to it."
  (interactive "r\nP")
  (condition-case nil
      (setq killed-rectangle (delete-extract-rectangle start end fill))
    ((buffer-read-only text-read-only)
     (copy-rectangle-as-kill start end)
     (unless kill-read-only-ok
       (barf-if-buffer-read-only)
       (signal 'text-read-only (list (current-buffer))))
     (message "Read only text copied to `killed-rectangle'")
     nil)))

(defun copy-rectangle-as-kill (start end)
  "Keep the rectangle from START to END for `yank-rectangle'."
  (interactive "r")
  (setq killed-rectangle (extract-rectangle start end)
        deactivate-mark t)
  nil)

(defun delete-whitespace-rectangle (start end &optional fill)
  "Delete the blanks that start at the left edge of the rectangle from START to END.
FILL pads short lines up to it."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left _right)
                        (when (and (= (rectangle--reach left fill) left) (not (eolp)))
                          (delete-region (point) (progn (skip-syntax-forward " " (line-end-position)) (point)))))
                      start end))

(defalias 'close-rectangle #'delete-whitespace-rectangle)

(defun clear-rectangle (start end &optional fill)
  "Blank out the rectangle from START to END.  FILL pads short lines through it."
  (interactive "*r\nP")
  (apply-on-rectangle
   (lambda (left right)
     ;; As in Emacs, this position does not follow the splitting of a tab.
     (let ((line-end (line-end-position)))
       (when (= (rectangle--reach left fill) left)
         (if (and (not fill) (<= (save-excursion (goto-char line-end) (current-column)) right))
             (delete-region (point) line-end)
           (let* ((from (point)) (column (move-to-column right t)))
             (delete-region from (point))
             (indent-to column))))))
   start end))

;;; Inserting

(defun insert-rectangle (rectangle)
  "Insert the list of strings RECTANGLE one under another, from point.
The mark goes to its upper left corner and point to its lower right."
  (let ((column (current-column)))
    (push-mark)
    (while rectangle
      (insert-for-yank (pop rectangle))
      (when rectangle
        (forward-line 1)
        (unless (bolp) (insert ?\n))
        (move-to-column column t)))))

(defun yank-rectangle ()
  "Insert the last rectangle killed, with its upper left corner at point."
  (interactive "*")
  (insert-rectangle killed-rectangle))

(defun open-rectangle (start end &optional fill)
  "Push the rectangle from START to END to the right with blanks.
FILL pads lines that have no text to push."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left right)
                        (when (and (= (rectangle--reach left fill) left) (or fill (not (eolp))))
                          (indent-to right)))
                      start end)
  (goto-char start))

(defun string-rectangle-line (startcol endcol string delete)
  "Insert STRING at STARTCOL of this line; if DELETE, in place of the text up to ENDCOL."
  (move-to-column startcol t)
  (when delete (delete-rectangle-line startcol endcol nil))
  (insert string))

(defun rectangle--string-arguments (what)
  "Return the ends of the region and a string read with the prompt WHAT."
  (barf-if-buffer-read-only)
  (let ((default (car string-rectangle-history)))
    (list (region-beginning) (region-end)
          (read-string (format "%s (default %s): " what (or default "")) nil 'string-rectangle-history default))))

(defun string-rectangle (start end string)
  "Put STRING in place of each line of the rectangle from START to END."
  (interactive (rectangle--string-arguments "String rectangle"))
  ;; Undoing it should bring point back here, and not to the first line.
  (when (listp buffer-undo-list) (push (point) buffer-undo-list))
  (goto-char (apply-on-rectangle #'string-rectangle-line start end string t)))

(defalias 'replace-rectangle #'string-rectangle)

(defun string-insert-rectangle (start end string)
  "Insert STRING before each line of the rectangle from START to END."
  (interactive (rectangle--string-arguments "String insert rectangle"))
  (apply-on-rectangle #'string-rectangle-line start end string nil))

(defun rectangle--number-format (start end first)
  "Return a format wide enough to number the lines from START to END from FIRST."
  (format "%%%dd " (length (number-to-string (+ (count-lines start end) first)))))

(defun rectangle-number-lines (start end start-at &optional format)
  "Number the lines at the left edge of the rectangle from START to END.
The numbers begin with START-AT and are written with FORMAT; a prefix asks for both."
  (interactive (let* ((start (region-beginning)) (end (region-end))
                      (first (if current-prefix-arg (read-number "Number to count from: " 1) 1)))
                 (list start end first
                       (and current-prefix-arg
                            (read-string "Format string: " (rectangle--number-format start end first))))))
  (let ((template (or format (rectangle--number-format start end start-at))) (number (1- start-at)))
    (apply-on-rectangle (lambda (left _right)
                          (move-to-column left t)
                          (insert (format template (setq number (1+ number)))))
                        start end)))

;;; Geometry

(defun rectangle-position-as-coordinates (position)
  "Return (COLUMN . LINE) for POSITION."
  (save-excursion (goto-char position) (cons (current-column) (line-number-at-pos))))

(defun rectangle-dimensions (start end)
  "Return (WIDTH . HEIGHT) of the rectangle from START to END."
  (let ((columns (rectangle--corner-columns start end)))
    (cons (abs (- (cdr columns) (car columns)))
          (1+ (abs (- (line-number-at-pos end) (line-number-at-pos start)))))))

(defun rectangle-intersect-p (pos1 size1 pos2 size2)
  "Return non-nil if two rectangles overlap.
POS1 and POS2 are (COLUMN . LINE), and SIZE1 and SIZE2 are (WIDTH . HEIGHT)."
  (let ((overlap (lambda (axis)
                   (and (< (funcall axis pos2) (+ (funcall axis pos1) (funcall axis size1)))
                        (< (funcall axis pos1) (+ (funcall axis pos2) (funcall axis size2)))))))
    (and (funcall overlap #'car) (funcall overlap #'cdr))))

(provide 'rect)
