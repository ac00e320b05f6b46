;;; blanks.el --- commands on spaces, tabs and blank lines  -*- lexical-binding: t -*-

(defvar delete-trailing-lines t "Whether `delete-trailing-whitespace' removes empty lines at the end.")

(defun blanks--edge (characters direction)
  "Return the end of the run of CHARACTERS on the DIRECTION side of point, within the field."
  (let ((origin (point)))
    (save-excursion
      (if (< direction 0) (skip-chars-backward characters) (skip-chars-forward characters))
      (constrain-to-field nil origin (> direction 0)))))

(defun delete-horizontal-space (&optional backward-only)
  "Delete the spaces and tabs around point, or only before it if BACKWARD-ONLY."
  (interactive "*P")
  (let ((end (if backward-only (point) (blanks--edge " \t" 1))))
    (delete-region (goto-char (blanks--edge " \t" -1)) end)))

(defun just-one-space (&optional n)
  "Leave N spaces, by default one, in place of the blanks around point.
A negative N removes newlines too."
  (interactive "*p")
  (let* ((blanks (if (and n (< n 0)) " \t\n\r" " \t"))
         (end (copy-marker (blanks--edge blanks 1) t))
         (wanted (abs (or n 1))))
    (goto-char (blanks--edge blanks -1))
    (setq wanted (- wanted (skip-chars-forward " " (min end (+ (point) wanted)))))
    (delete-region (point) (goto-char end))
    (insert (make-string wanted ?\s))
    (set-marker end nil)
    nil))

(defvar cycle-spacing--context nil "The argument, point and the blanks around it when `cycle-spacing' began.")

(defun cycle-spacing (&optional n preserve-nl-back mode)
  "Leave N spaces around point; when repeated leave none, then restore the blanks.
A negative N takes newlines too, but not those before point if PRESERVE-NL-BACK.
MODE `single-shot' does only the first step; `fast' skips it if it would do nothing."
  (interactive "*p")
  (let* ((blanks (if (and n (< n 0)) " \t\n\r" " \t"))
         (wanted (abs (or n 1)))
         (start (blanks--edge (if preserve-nl-back " \t" blanks) -1))
         (end (blanks--edge blanks 1)))
    (cond ((or (eq mode 'single-shot) (not (equal last-command this-command))
               (not cycle-spacing--context) (not (equal n (car cycle-spacing--context))))
           (setq cycle-spacing--context (and (< start end) (list n (point) (buffer-substring start end))))
           (when (and (eq mode 'fast) (equal (nth 2 cycle-spacing--context) (make-string wanted ?\s)))
             (setq wanted 0))
           (save-restriction
             (narrow-to-region start end)
             (just-one-space (- wanted))
             (when (= wanted 0) (delete-region (point-min) (point-max)))))
          ((< start end) (delete-region start end))
          (t (insert (nth 2 cycle-spacing--context))
             (goto-char (nth 1 cycle-spacing--context))
             (setq cycle-spacing--context nil)))))

(defun fixup-whitespace ()
  "Leave one space around point, or none at the edge of a line or list."
  (interactive "*")
  (save-excursion
    (delete-horizontal-space)
    (unless (or (looking-at "^\\|$\\|\\s)")
                (save-excursion (backward-char) (looking-at "$\\|\\s(\\|\\s'")))
      (insert ?\s))))

(defun blanks--join-with-previous ()
  "Join the line that starts at point to the one before, without its fill prefix."
  (delete-char -1)
  (when (and fill-prefix
             (equal fill-prefix (buffer-substring (point) (min (point-max) (+ (point) (length fill-prefix))))))
    (delete-char (length fill-prefix)))
  (fixup-whitespace))

(defun delete-indentation (&optional arg beg end)
  "Join this line to the one before, or to the one after if ARG.
Without ARG, join all the lines from BEG to END, which an active region supplies."
  (interactive (progn (barf-if-buffer-read-only)
                      (cons current-prefix-arg (and (use-region-p) (list (region-beginning) (region-end))))))
  (let ((limit (and beg (not arg) (save-excursion (goto-char beg) (line-end-position)))))
    (when (and limit (> end limit)) (goto-char end))
    (setq deactivate-mark t)
    (if (and limit (> end limit))
        (while (> (line-beginning-position) limit)
          (beginning-of-line)
          (blanks--join-with-previous))
      (if limit
          (ignore (goto-char beg))
        (beginning-of-line (and arg 2))
        (when (eq (preceding-char) ?\n) (blanks--join-with-previous))))))

(defalias 'join-line #'delete-indentation)

(defun blanks--blank-line-p ()
  "Return non-nil if the line at point has only blanks."
  (save-excursion (beginning-of-line) (looking-at "[ \t]*$")))

(defun blanks--run-start ()
  "Return the start of the first of the blank lines that end at point."
  (save-excursion
    (skip-chars-backward " \t\n")
    (unless (bobp) (forward-line 1))
    (point)))

(defun blanks--run-end ()
  "Return the start of the next line with text after point, or the end of the buffer."
  (save-excursion
    (skip-chars-forward " \t\n")
    (if (eobp) (point) (line-beginning-position))))

(defun delete-blank-lines ()
  "Leave one of the blank lines around point, or delete a lone one.
On a line with text, delete the blank lines after it."
  (interactive "*")
  (let* ((blank (blanks--blank-line-p))
         (start (line-beginning-position))
         (next (line-beginning-position 2))
         (lone (and blank
                    (save-excursion (goto-char start) (not (looking-at "[ \t]*\n[ \t]*$")))
                    (or (= start (point-min)) (save-excursion (forward-line -1) (not (blanks--blank-line-p)))))))
    (when blank
      (let ((from (progn (goto-char start) (blanks--run-start))) (to (if lone next start)))
        ;; Undo comes back to the side on which point is.
        (goto-char (if (> from (point-min)) from to))
        (delete-region from to)))
    (unless lone
      (save-excursion
        (forward-line 1)
        (let ((from (point)) (to (max (point) (blanks--run-end))))
          (when (< to (point-max)) (goto-char to))
          (delete-region from to))))
    (when (looking-at "^[ \t]*\n\\'")
      (delete-region (point) (point-max)))))

(defun delete-trailing-whitespace (&optional start end)
  "Delete the blanks at the ends of the lines from START to END, sparing form feeds.
With no END, also delete empty lines at the end; see `delete-trailing-lines'."
  (interactive (progn (barf-if-buffer-read-only)
                      (if (use-region-p) (list (region-beginning) (region-end)) (list nil nil))))
  (save-match-data
    (save-excursion
      (let ((limit (and end (copy-marker end))))
        (goto-char (or start (point-min)))
        (with-syntax-table (make-syntax-table (syntax-table))
          (modify-syntax-entry ?\f "_")
          (modify-syntax-entry ?\n "_")
          (while (re-search-forward "\\s-$" limit t)
            (let ((to (point)))
              (skip-syntax-backward "-" (line-beginning-position))
              (if (region-modifiable-p (point) to) (delete-region (point) to) (goto-char to)))))
        (cond (limit (set-marker limit nil))
              ((and delete-trailing-lines (= (goto-char (point-max)) (1+ (buffer-size)))
                    (< (skip-chars-backward "\n") -1)
                    (region-modifiable-p (1+ (point)) (point-max)))
               (delete-region (1+ (point)) (point-max)))))))
  nil)
