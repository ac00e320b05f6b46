;;; align.el --- lining text up in columns  -*- lexical-binding: t -*-

;; A rule is (NAME (ATTRIBUTE . VALUE)...).  Its `regexp' finds, on each line, a
;; `group' of blanks; the blanks of one column are then resized to end together.

(defvar align-default-spacing 1 "The least gap that a rule leaves, or a list of one for each group.")
(defvar align-to-tab-stop 'indent-tabs-mode "Whether columns fall on tab stops, or a variable that says so.")
(defvar align-indent-before-aligning nil "Whether `align' indents the region first.")
(defvar align-region-separate "^\\s-*[{}]?\\s-*$" "A regexp for what separates sections, `group' or `entire'.")
(defvar align-regexp-history nil "The history of `align-regexp'.")
(defvar align-lisp-modes '(emacs-lisp-mode lisp-interaction-mode lisp-mode scheme-mode) "The modes for Lisp rules.")
(defvar align-text-modes '(text-mode outline-mode) "The modes for rules about plain text.")
(defvar align-sq-string-modes '(perl-mode cperl-mode python-mode) "The modes that have strings in single quotes.")
(defvar align-dq-string-modes `(,@align-lisp-modes c++-mode c-mode java-mode ,@align-sq-string-modes vhdl-mode)
  "The modes that have strings in double quotes.")
(defvar align-open-comment-modes `(,@(butlast align-dq-string-modes) makefile-mode vhdl-mode)
  "The modes whose comments end with the line.")
(defvar-local align-mode-rules-list nil "Rules that take the place of `align-rules-list' here.")
(defvar-local align-mode-exclude-rules-list nil "Rules that take the place of `align-exclude-rules-list' here.")

(defvar align-rules-list
  `((lisp-second-arg (modes . align-lisp-modes) (run-if . ,(lambda () current-prefix-arg))
                     (regexp . "^\\s-+[^( \t\n]\\(\\s-+\\)\\S-\\|(\\S-+\\(\\s-+\\)") (group . 2))
    (lisp-alist-dot (modes . align-lisp-modes) (group 1 2) (regexp . "\\(\\s-*\\)\\.\\(\\s-*\\)"))
    (text-column (modes . align-text-modes) (repeat . t) (group . 1) (regexp . "\\(?:^\\|\\S-\\)\\([ \t]+\\)\\(?:\\S-\\|$\\)")
                 (run-if . ,(lambda () (not (memq current-prefix-arg '(nil -))))))
    (text-dollar-figure (modes . align-text-modes) (justify . t) (regexp . "\\$?\\(\\s-+[0-9]+\\)\\.")
                        (run-if . ,(lambda () (eq current-prefix-arg '-)))))
  "The rules of `align'.
Their attributes are `regexp', `group', `modes', `run-if', `valid', `case-fold',
`repeat', `justify', `spacing', `column', `tab-stop' and `separate'.")

(defvar align-exclude-rules-list
  '((exc-dq-string (modes . align-lisp-modes) (repeat . t) (regexp . "\"\\([^\"\n]+\\)\""))
    (exc-open-comment (modes . align-lisp-modes) (regexp . "\\(?:^\\|[^\\\n]\\);\\(.*\\)$")))
  "Rules whose groups are text that `align' leaves alone.")

(defun align--get (rule attribute &optional default)
  "Return ATTRIBUTE of RULE, or DEFAULT if it has none."
  (let ((entry (assq attribute (cdr rule))))
    (if entry (cdr entry) default)))

(defun align--applies-p (rule)
  "Whether RULE is for this buffer and this moment."
  (and (or (not (assq 'modes rule)) (apply #'derived-mode-p (eval (align--get rule 'modes))))
       (funcall (align--get rule 'run-if #'always))))

(defun align--column-at (position)
  "Go to POSITION and return its column."
  (goto-char position)
  (current-column))

(defun align--resize (start end column)
  "Make the blanks from START to END reach COLUMN."
  (let ((now (align--column-at end)))
    (cond ((or (< column 0) (= now column)))
          ((< now column) (delete-horizontal-space t) (indent-to column))
          ((< start (line-beginning-position)) (goto-char start) (move-to-column column t))
          (t (let ((from (align--column-at start)))
               (if (< from column) (move-to-column column) (goto-char start))
               (when (> (current-column) (max from column)) (backward-char))
               (delete-region (point) end)
               (indent-to column))))))

(defun align--after-gap (column spacing tab-stop)
  "Return the column that is SPACING spaces after COLUMN, or with TAB-STOP that many stops."
  (dotimes (_ spacing) (setq column (if tab-stop (indent-next-tab-stop column) (1+ column))))
  column)

(defun align--column (areas rule index)
  "Line up AREAS, a list of (START . END), for group number INDEX of RULE."
  (let* ((pick (lambda (value) (if (consp value) (nth index value) value)))
         (spacing (or (funcall pick (align--get rule 'spacing align-default-spacing)) 0))
         (tab-stop (funcall pick (align--get rule 'tab-stop align-to-tab-stop)))
         (fixed (align--get rule 'column))
         (widest 0) (column 0)
         ;; Each is (START END-OF-BLANKS WIDTH-OF-THE-REST).
         (cells (mapcar (lambda (area)
                          (setq column (max column (align--column-at (car area))))
                          (if (not (and (align--get rule 'justify)
                                        (progn (skip-syntax-forward " " (cdr area)) (< (point) (cdr area)))))
                              (list (car area) (cdr area) 0)
                            (let* ((text (point-marker))
                                   (width (- (- (current-column) (align--column-at (cdr area))))))
                              (setq widest (max widest width))
                              (list (car area) text width))))
                        areas)))
    (when (symbolp tab-stop) (setq tab-stop (symbol-value tab-stop)))
    (setq column (+ widest (cond ((not fixed) (align--after-gap column spacing tab-stop))
                                 ((symbolp fixed) (symbol-value fixed))
                                 (t fixed))))
    (pcase-dolist (`(,start ,end ,width) cells)
      (let ((goal (- column width)) (from (align--column-at start)))
        (if (or (not (<= 0 goal from)) (= goal (align--column-at end)) (< start (line-beginning-position)))
            (align--resize start end goal)
          ;; The text before the blanks is already past the column.
          (goto-char end)
          (delete-horizontal-space t)
          (indent-to (align--after-gap (current-column) spacing tab-stop)))))))

(defun align--separated-p (from to separate)
  "Whether a section ends between FROM and TO, according to SEPARATE."
  (save-excursion
    (save-match-data
      (cond ((memq separate '(nil entire)) nil)
            ((eq separate 'group) (goto-char from) (forward-line 2) (and (bolp) (<= (point) to)))
            ((stringp separate) (goto-char from) (and (< from to) (re-search-forward separate to t)))
            ((functionp separate) (funcall separate from to))
            (t (seq-some (lambda (position) (< from position to)) separate))))))

(defun align--anchor ()
  "Return where the text of the match starts, which decides the line that it is on."
  (save-excursion
    (goto-char (match-beginning 0))
    (skip-chars-forward " \t\n" (match-end 0))
    (point)))

(defun align--sections (rule beg end separate excluded)
  "Return the sections that RULE finds from BEG to END, outside the EXCLUDED areas.
A section is a list of lines, and a line a list of (START . END), or nil for a
group that did not match."
  (let ((case-fold-search (align--get rule 'case-fold case-fold-search))
        (regexp (align--get rule 'regexp)) (groups (ensure-list (align--get rule 'group 1)))
        (eol -1) last-match line lines sections)
    (goto-char beg)
    (while (and (< (point) end)
                (let ((from (point)))
                  (when (if (functionp regexp) (funcall regexp end nil) (re-search-forward regexp end t))
                    (let ((start (or (match-beginning (car groups))
                                     (error "No match for subexpression %s" (car groups)))))
                      (when (and (save-excursion (save-match-data (funcall (align--get rule 'valid #'always))))
                                 (not (seq-some (lambda (area) (and (< (car area) (match-end (car groups)))
                                                                    (< start (cdr area))))
                                                excluded)))
                        (when (> (align--anchor) eol)
                          (when line (push (nreverse line) lines))
                          (setq line nil eol (save-excursion (goto-char (align--anchor)) (line-end-position)))
                          (when (and last-match (align--separated-p last-match start separate))
                            (push (nreverse lines) sections)
                            (setq lines nil)))
                        (dolist (group groups)
                          (push (and (match-beginning group)
                                     (cons (copy-marker (match-beginning group)) (copy-marker (match-end group) t)))
                                line))
                        (setq last-match (point))
                        (unless (or (align--get rule 'repeat) (and (bolp) (> (point) from))) (forward-line))))
                    (when (and (= (point) from) (not (eobp))) (forward-char))
                    t))))
    (when line (push (nreverse line) lines))
    (nreverse (cons (nreverse lines) sections))))

(defun align-region (beg end separate rules exclude-rules &optional _func)
  "Align BEG to END by RULES, leaving what EXCLUDE-RULES find.  SEPARATE divides it into sections."
  (save-excursion
    (let ((start (copy-marker (min beg end))) (stop (copy-marker (max beg end) t)))
      (when align-indent-before-aligning (indent-region start stop))
      (dolist (rule (seq-filter #'align--applies-p rules))
        (let ((excluded (mapcan (lambda (exclusion)
                                  (delq nil (apply #'append (car (align--sections exclusion start stop nil nil)))))
                                (seq-filter #'align--applies-p exclude-rules)))
              (groups (length (ensure-list (align--get rule 'group 1)))))
          (dolist (lines (align--sections rule start stop (align--get rule 'separate separate) excluded))
            (let ((index 0))
              (while (setq lines (delq nil lines))
                (align--column (delq nil (mapcar #'car lines)) rule (% index groups))
                (setq lines (mapcar #'cdr lines) index (1+ index))))))))))

(defun align--section-around (separate)
  "Return the (START . END) of the section around point, which SEPARATE bounds."
  (let ((regexp (if (stringp separate) separate "^\\s-*$")))
    (cons (save-excursion (if (re-search-backward regexp nil t) (match-end 0) (point-min)))
          (save-excursion (if (re-search-forward regexp nil t) (match-beginning 0) (point-max))))))

(defun align (beg end &optional separate rules exclude-rules)
  "Align each section from BEG to END, or if they are nil the one around point.
SEPARATE, RULES and EXCLUDE-RULES default to `align-region-separate',
`align-rules-list' and `align-exclude-rules-list'."
  (interactive "r")
  (let* ((separate (or separate align-region-separate))
         (bounds (if (and beg end) (cons beg end) (align--section-around separate))))
    (align-region (car bounds) (cdr bounds) separate (or rules align-mode-rules-list align-rules-list)
                  (or exclude-rules align-mode-exclude-rules-list align-exclude-rules-list))))

(defun align-entire (beg end &optional rules exclude-rules)
  "Like `align', taking BEG to END as one section."
  (interactive "r")
  (align beg end 'entire rules exclude-rules))

(defun align-current (&optional rules exclude-rules)
  "Like `align', for the section around point."
  (interactive)
  (align nil nil nil rules exclude-rules))

(defun align-newline-and-indent ()
  "Align the section around point, and start a new indented line."
  (interactive)
  (align-current)
  (newline-and-indent))

(defun align--read-arguments ()
  "Read the arguments of `align-regexp': just a regexp, or with a prefix argument all of them."
  (let ((blanks "\\(\\s-*\\)")
        (bounds (list (region-beginning) (region-end)))
        (read-integer (lambda (prompt initial) (string-to-number (read-string prompt (format "%d" initial))))))
    (if current-prefix-arg
        `(,@bounds ,(read-string "Regexp with groups: " blanks 'align-regexp-history)
                   ,(funcall read-integer "Group to resize (negative to justify): " 1)
                   ,(funcall read-integer "Spacing (negative for a column): " align-default-spacing)
                   ,(y-or-n-p "Repeat along each line? "))
      `(,@bounds ,(concat blanks (read-string "Align regexp: " nil 'align-regexp-history))
                 1 ,align-default-spacing nil))))

(defun align-regexp (beg end regexp &optional group spacing repeat)
  "Line up the matches for REGEXP from BEG to END, by resizing the blanks of GROUP.
A negative GROUP right-justifies the rest of it.  SPACING is the least gap, or if
negative a column.  REPEAT takes every match on a line, not only the first."
  (interactive (align--read-arguments))
  (setq group (or group 1) spacing (or spacing align-default-spacing))
  (align-region beg end 'entire
                `((nil (regexp . ,regexp) (repeat . ,repeat) (group . ,(abs group)) (justify . ,(< group 0))
                       ,(cons (if (< spacing 0) 'column 'spacing) (abs spacing))))
                nil))

(provide 'align)
