;;; indent.el --- indenting lines and regions, and tab stops  -*- lexical-binding: t -*-

(defvar standard-indent 4 "The number of columns by which the margin commands step.")
(defvar indent-line-function #'indent-relative "The function that indents the current line.")
(defvar indent-line-ignored-functions '(indent-relative indent-relative-maybe indent-relative-first-indent-point)
  "Values of `indent-line-function' that know no right indentation for a line.")
(defvar indent-region-function #'indent-region-line-by-line "The function that indents a region, given its ends.")
(defvar tab-always-indent t
  "What TAB does: t indents, nil inserts a tab except in the indentation, `complete' may complete.")
(defvar tab-first-completion nil "Before which kinds of text the first TAB may complete.")
(defvar tab-stop-list nil "The columns of the tab stops.  The last interval repeats.")

;;; One line

(defun indent-line-to (column)
  "Make the line's indentation COLUMN, changing as little as possible, and move to it."
  (beginning-of-line)
  (let ((start (point)))
    (skip-chars-forward " \t")
    (let ((present (current-column)))
      (cond ((< present column)
             ;; Trailing spaces go if a tab will cover them.
             (when (>= (- column (* (/ present tab-width) tab-width)) tab-width)
               (delete-region (point) (progn (skip-chars-backward " " start) (point))))
             (indent-to column))
            ((> present column)
             (move-to-column column t)
             (delete-region (point) (progn (skip-chars-forward " \t") (point))))))))

(defun indent--widened ()
  "Call `indent-line-function' with the whole buffer accessible."
  (save-restriction
    (widen)
    (funcall indent-line-function)))

(defun indent-according-to-mode (&optional inhibit-widen)
  "Indent this line as the major mode does.  If INHIBIT-WIDEN, keep the narrowing."
  (interactive)
  (save-restriction
    (unless inhibit-widen (widen))
    (if (not (memq indent-line-function indent-line-ignored-functions))
        (funcall indent-line-function)
      (let ((column (save-excursion
                      (beginning-of-line)
                      (if (bobp) 0
                        (beginning-of-line 0)
                        (if (looking-at "[ \t]*$") 0 (current-indentation))))))
        (if (<= (current-column) (current-indentation))
            (indent-line-to column)
          (save-excursion (indent-line-to column)))))))

(defun indent--expand-abbrev ()
  "Expand the abbrev before point, if Abbrev mode is on."
  (when (and (bound-and-true-p abbrev-mode) (eq (char-syntax (preceding-char)) ?w))
    (expand-abbrev)))

(defun insert-tab (&optional arg)
  "Insert ARG tabs, or the spaces they stand for if `indent-tabs-mode' is off."
  (let ((count (prefix-numeric-value arg)))
    (indent--expand-abbrev)
    (if indent-tabs-mode
        (insert-char ?\t count)
      (indent-to (* tab-width (+ count (/ (current-column) tab-width)))))))

(defun indent--may-complete-p ()
  "Return non-nil if a TAB that changed nothing should complete."
  (and (eq tab-always-indent 'complete)
       (or (not tab-first-completion)
           (eq last-command this-command)
           (let ((class (syntax-class (syntax-after (point)))))
             (if (eq tab-first-completion 'eol)
                 (eolp)
               (not (memq class (cdr (assq tab-first-completion
                                           '((word 2) (word-or-paren 2 4 5) (word-or-paren-or-punct 1 2 4 5)))))))))))

(defun indent--shift-sexp (columns)
  "Shift by COLUMNS the later lines of the expression that starts on this line."
  (let ((end (save-excursion (forward-line 0) (forward-sexp) (point))))
    (save-excursion
      (forward-line 1)
      (when (and (/= columns 0) (< (point) end))
        (indent-rigidly (point) end columns)))))

(defun indent-for-tab-command (&optional arg)
  "Indent the active region or this line, insert a tab, or complete.
With ARG, shift the rest of the line's expression along.  See `tab-always-indent'."
  (interactive "P")
  (cond ((use-region-p) (indent-region (region-beginning) (region-end)))
        ((or (eq indent-line-function #'indent-to-left-margin)
             (and (not tab-always-indent)
                  (or (eq this-command last-command) (> (current-column) (current-indentation)))))
         (insert-tab arg))
        (t (let ((tick (buffer-chars-modified-tick)) (start (point)) (before (current-indentation)))
             (when (eq (indent--widened) 'noindent)
               (or (not (eq (let ((indent-line-function #'indent-relative)) (indent--declined)) 'noindent))
                   (funcall (default-value 'indent-line-function))))
             (cond ((and (= start (point)) (= tick (buffer-chars-modified-tick)) (indent--may-complete-p))
                    (completion-at-point))
                   (arg (indent--shift-sexp (- (current-indentation) before))))))))

(defun indent--declined ()
  "Move to the indentation from inside it; elsewhere return `noindent'."
  (if (< (current-column) (current-indentation)) (back-to-indentation) 'noindent))

(defun indent--next-indent-point (column first-only)
  "Return the column after COLUMN at which a word starts on the last line with text.
If FIRST-ONLY, only that line's first word counts."
  (save-excursion
    (beginning-of-line)
    (when (re-search-backward "^[^\n]" nil t)
      (let ((end (line-beginning-position 2)))
        (when (> (move-to-column column) column) (backward-char))
        (unless first-only (skip-chars-forward "^ \t" end))
        (skip-chars-forward " \t" end)
        (and (< (point) end) (current-column))))))

(defun indent-relative (&optional first-only unindented-ok)
  "Indent to under the next word of the line above, or else to a tab stop.
FIRST-ONLY means only under its first word.  UNINDENTED-OK means no tab stop."
  (interactive "P")
  (indent--expand-abbrev)
  (let ((column (indent--next-indent-point (current-column) first-only)))
    (cond (column
           (let ((origin (point-marker)))
             (indent-to column 0)
             (when (> origin (point)) (goto-char origin))
             (set-marker origin nil)))
          (unindented-ok nil)
          (t (tab-to-tab-stop)))))

(defun indent-relative-first-indent-point ()
  "Indent to under the first word of the line above, if point is before it."
  (interactive)
  (indent-relative t t))

(defalias 'indent-relative-maybe #'indent-relative-first-indent-point)

;;; Regions

(defun indent--each-line (start end function)
  "Call FUNCTION at START and at the start of each later line that begins before END."
  (save-excursion
    (let ((end (copy-marker end)))
      (goto-char start)
      (while (and (< (point) end) (not (eobp)))
        (funcall function)
        (forward-line 1))
      (set-marker end nil)
      nil)))

(defun indent--first-whole-line (position)
  "Return the first start of a line at or after POSITION."
  (save-excursion (goto-char position) (unless (bolp) (forward-line 1)) (point)))

(defun indent-region-line-by-line (start end)
  "Indent each line from START to END that is not empty, as the mode does."
  (indent--each-line start end (lambda () (unless (and (bolp) (eolp)) (indent-according-to-mode t)))))

(defun indent-region (start end &optional column)
  "Indent the lines from START to END: to COLUMN, by the fill prefix, or as the mode does."
  (interactive "r\nP")
  (cond (column
         (setq column (prefix-numeric-value column))
         (indent--each-line (indent--first-whole-line start) end
                            (lambda ()
                              (delete-region (point) (progn (skip-chars-forward " \t") (point)))
                              (unless (eolp) (indent-to column 0)))))
        (fill-prefix
         (let ((present (regexp-quote fill-prefix)))
           (indent--each-line start end
                              (lambda () (unless (or (looking-at present) (and (bolp) (eolp))) (insert fill-prefix))))))
        (t (save-restriction
             (widen)
             (funcall (or indent-region-function #'indent-region-line-by-line) start end))))
  (setq deactivate-mark t))

(defvar indent-rigidly-map
  (let ((map (make-sparse-keymap)))
    (define-key map [left] #'indent-rigidly-left)
    (define-key map [right] #'indent-rigidly-right)
    (define-key map [S-left] #'indent-rigidly-left-to-tab-stop)
    (define-key map [S-right] #'indent-rigidly-right-to-tab-stop)
    map)
  "The keys that shift the region after `indent-rigidly'.")

(defun indent-rigidly (start end arg &optional interactive)
  "Shift the lines that begin from START to END right by ARG columns.
If INTERACTIVE and there is no ARG, let the arrow keys shift them."
  (interactive "r\nP\np")
  (if (and interactive (not arg))
      (progn (message "Indent region with <left>, <right>, S-<left>, or S-<right>.")
             (set-transient-map indent-rigidly-map t #'deactivate-mark))
    (let ((columns (prefix-numeric-value arg)))
      (indent--each-line (indent--first-whole-line start) end
                         (lambda ()
                           (let ((present (current-indentation)))
                             (unless (save-excursion (skip-chars-forward " \t") (eolp))
                               (indent-to (max 0 (+ present columns)) 0))
                             (delete-region (point) (progn (skip-chars-forward " \t") (point))))))
      (when (memq indent-rigidly-map overriding-terminal-local-map)
        (setq deactivate-mark nil)))))

(defun indent--least (start end)
  "Return the smallest indentation of the lines with text from START to END, or nil if there are none."
  (save-excursion
    (goto-char start)
    (forward-line 0)
    (let (columns)
      (while (re-search-forward "^\\s-*[[:print:]]" end t)
        (push (current-indentation) columns))
      (and columns (apply #'min columns)))))

(defun indent--nudge (start end columns)
  "Shift START to END by COLUMNS, as part of the same undoable change as the last shift."
  (when (and (memq last-command '(indent-rigidly-left indent-rigidly-right
                                  indent-rigidly-left-to-tab-stop indent-rigidly-right-to-tab-stop))
             (consp buffer-undo-list) (null (car buffer-undo-list)))
    (pop buffer-undo-list))
  (indent-rigidly start end columns))

(defun indent-rigidly-left (beg end)
  "Shift the lines from BEG to END one column left."
  (interactive "r")
  (indent--nudge beg end -1))

(defun indent-rigidly-right (beg end)
  "Shift the lines from BEG to END one column right."
  (interactive "r")
  (indent--nudge beg end 1))

(defun indent-rigidly-left-to-tab-stop (beg end)
  "Shift the lines from BEG to END left to a tab stop."
  (interactive "r")
  (let ((least (indent--least beg end)))
    (indent--nudge beg end (- (indent-next-tab-stop least t) least))))

(defun indent-rigidly-right-to-tab-stop (beg end)
  "Shift the lines from BEG to END right to a tab stop."
  (interactive "r")
  (let ((least (indent--least beg end)))
    (indent--nudge beg end (- (indent-next-tab-stop least) least))))

;;; Tab stops

(defun indent-next-tab-stop (column &optional prev)
  "Return the first tab stop after COLUMN, or the last before it if PREV."
  (let ((stops tab-stop-list) (last 0) (before-last nil))
    (while (and stops (if prev (< (car stops) column) (<= (car stops) column)))
      (setq before-last (and (not (eq stops tab-stop-list)) last)
            last (pop stops)))
    (cond (stops (if prev last (car stops)))
          ((and prev (<= column last)) (- last tab-width))
          (t (let ((interval (if before-last (- last before-last) tab-width)))
               (+ last (* interval (if prev (/ (- column last 1) interval) (1+ (/ (- column last) interval))))))))))

(defun indent-accumulate-tab-stops (limit)
  "Return the list of the tab stops up to column LIMIT."
  (let ((stop 0) stops)
    (while (<= (setq stop (indent-next-tab-stop stop)) limit)
      (push stop stops))
    (nreverse stops)))

(defun tab-to-tab-stop ()
  "Insert blanks up to the next tab stop."
  (interactive)
  (indent--expand-abbrev)
  (let ((stop (indent-next-tab-stop (current-column))))
    (delete-horizontal-space t)
    (indent-to stop)))

(defun move-to-tab-stop ()
  "Move to the next tab stop, adding blanks only where the line needs them."
  (interactive)
  (let ((stop (indent-next-tab-stop (current-column))) (origin (point)))
    (move-to-column stop t)
    (save-excursion
      (goto-char origin)
      ;; Spaces that now come before a tab are not needed.
      (when (eq (following-char) ?\t)
        (let ((last-stop (* tab-width (/ (current-column) tab-width))))
          (while (and (> (current-column) last-stop) (eq (preceding-char) ?\s))
            (backward-char))
          (delete-region (point) origin))))))
