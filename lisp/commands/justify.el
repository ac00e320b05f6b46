;;; justify.el --- justifying and centring lines  -*- lexical-binding: t -*-

(defvar-local default-justification 'left "How to justify text that has no `justification' property.")

(defun current-justification ()
  "Return how this line is to be justified, or nil if it is not to be filled."
  (let ((style (or (margins--property (save-excursion (skip-chars-forward " \t") (point)) 'justification)
                   default-justification)))
    (and (not (eq style 'none)) style)))

(defun justify--skip-prefix ()
  "Move over the indentation and the fill prefix of this line."
  (beginning-of-line)
  (skip-chars-forward " \t")
  (when (if (and fill-prefix (not (equal fill-prefix ""))
                 (let ((case-fold-search nil)) (looking-at (regexp-quote fill-prefix))))
            t
          (and adaptive-fill-mode (looking-at adaptive-fill-regexp)))
    (goto-char (match-end 0))))

(defun justify--shift-text (prefix-end column)
  "Make the text at point start in COLUMN, keeping what is before PREFIX-END."
  (let ((present (current-column)))
    (if (>= column present)
        (indent-to column)
      (goto-char prefix-end)
      (when (< (current-column) column) (move-to-column column t))
      (delete-region (point) (progn (move-to-column present) (point))))))

(defun justify--spread (extra)
  "Share EXTRA spaces among the gaps between the words of the accessible text."
  (let ((gaps 0))
    (goto-char (point-min))
    (while (re-search-forward " +" nil t) (setq gaps (1+ gaps)))
    (when (> gaps 0)
      (goto-char (point-min))
      (let ((owed (/ gaps 2)))
        (while (re-search-forward " +" nil t)
          (setq owed (+ owed extra))
          (insert-char ?\s (/ owed gaps) t)
          (setq owed (% owed gaps)))))))

(defmacro justify--keeping-point (&rest body)
  "Run BODY like `save-excursion', but keep point with the text if that is indented."
  (declare (indent 0))
  `(let ((at-text (and (memq how '(right center)) (not (eolp))
                       (= (point) (save-excursion (justify--skip-prefix) (skip-chars-forward " \t") (point))))))
     (save-excursion ,@body)
     (when at-text (skip-chars-forward " \t"))))

(defun justify-current-line (&optional how eop nosqueeze)
  "Justify this line as HOW says: `full' by default, or as the text says if t.
EOP means that it ends a paragraph.  NOSQUEEZE keeps runs of spaces."
  (interactive "*")
  (setq how (cond ((eq how t) (or (current-justification) 'none))
                  ((memq how '(none left right center)) how)
                  (t 'full)))
  (unless (memq how '(none left))
    (justify--keeping-point
      (end-of-line)
      (when (and use-hard-newlines (get-text-property (point) 'hard)) (setq eop t))
      (skip-chars-backward " \t")
      (unless (or (bolp) (and eop (eq how 'full)))
        (let* ((width (current-fill-column))
               (end (point))
               (slack (- width (current-column)))
               (prefix-end (progn (justify--skip-prefix) (point)))
               (indent (progn (skip-chars-forward " \t") (current-column))))
          (cond ((eq how 'right) (justify--shift-text prefix-end (+ indent slack)))
                ((eq how 'center)
                 (let ((margin (current-left-margin)))
                   (justify--shift-text prefix-end (+ margin (/ (- (+ slack indent) margin) 2)))))
                (t
                 (save-restriction
                   (narrow-to-region (point) end)
                   (unless nosqueeze (canonically-space-region (point-min) (point-max)))
                   (when (> slack 0) (justify--spread slack)))))))))
  nil)

(defun unjustify-current-line ()
  "Remove the blanks that justifying added to this line."
  (let ((style (current-justification)))
    (save-excursion
      (cond ((eq style 'full)
             (beginning-of-line-text)
             (canonically-space-region (point) (line-end-position)))
            ((memq style '(center right))
             (move-to-left-margin nil t)
             (when (and fill-prefix (looking-at (regexp-quote fill-prefix))) (goto-char (match-end 0)))
             (delete-region (point) (progn (skip-chars-forward " \t") (point))))))))

(defun unjustify-region (&optional begin end)
  "Remove the blanks that justifying added from BEGIN to END."
  (save-restriction
    (narrow-to-region (point-min) (or end (point-max)))
    (indent--each-line (or begin (point-min)) (point-max) #'unjustify-current-line)))

(defun justify--arguments ()
  "Return the ends of the active region, or point twice."
  (if mark-active (list (region-beginning) (region-end)) (list (point) (point))))

(defun justify--paragraph-edge (position direction limit)
  "Return the edge in DIRECTION of the paragraph whose text is nearest POSITION, looking as far as LIMIT."
  (goto-char position)
  (cond ((> direction 0) (skip-chars-backward " \t\n" limit))
        ((bolp) (skip-chars-forward "\n" limit) (goto-char (min limit (1+ (point))))))
  (if (not use-hard-newlines)
      (forward-paragraph direction)
    (let ((paragraph-start ".") (paragraph-ignore-fill-prefix t))
      (forward-paragraph direction)))
  (point))

(defun set-justification (begin end style &optional whole-par)
  "Give the text from BEGIN to END the justification STYLE, and fill it.
WHOLE-PAR extends that to whole paragraphs."
  (interactive (append (justify--arguments)
                       (let ((name (completing-read "Set justification to: " '("left" "right" "full" "center" "none") nil t)))
                         (when (equal name "") (error ""))
                         (list (intern name) t))))
  (save-excursion
    (let ((from (if whole-par (justify--paragraph-edge begin -1 (point-max)) begin))
          (to (if whole-par (justify--paragraph-edge end 1 begin) end)))
      (save-restriction
        (narrow-to-region (point-min) to)
        (unjustify-region from)
        (add-text-properties from (point-max) (list 'justification style))
        (fill-region from (point-max) nil t)))))

(defmacro justify--define-setter (style)
  "Define the command that sets the justification STYLE."
  `(defun ,(intern (format "set-justification-%s" style)) (b e)
     ,(format "Give the paragraphs from B to E the justification `%s'." style)
     (interactive (justify--arguments))
     (set-justification b e ',style t)))

(justify--define-setter none)
(justify--define-setter left)
(justify--define-setter right)
(justify--define-setter full)
(justify--define-setter center)

;;; Centring

(defun justify--center-this-line ()
  "Centre this line between the margins."
  (save-excursion
    (beginning-of-line)
    (delete-horizontal-space)
    (end-of-line)
    (delete-horizontal-space)
    (let* ((margin (current-left-margin)) (slack (- fill-column margin (current-column))))
      (when (> slack 0) (indent-line-to (+ margin (/ slack 2)))))))

(defun center-line (&optional nlines)
  "Centre this line.  With NLINES, centre that many, moving over them."
  (interactive "P")
  (if (not nlines)
      (justify--center-this-line)
    (let ((count (prefix-numeric-value nlines)))
      (dotimes (_ (abs count))
        (justify--center-this-line)
        (forward-line (if (< count 0) -1 1))))))

(defun center-region (from to)
  "Centre each line with text from FROM to TO."
  (interactive "r")
  (save-excursion
    (save-restriction
      (narrow-to-region from to)
      (indent--each-line (point-min) (point-max)
                         (lambda () (unless (blanks--blank-line-p) (justify--center-this-line)))))))

(defun center-paragraph ()
  "Centre each line of the paragraph at or after point."
  (interactive)
  (save-excursion
    (forward-paragraph)
    (unless (bolp) (newline 1))
    (center-region (point) (progn (backward-paragraph) (point)))))
