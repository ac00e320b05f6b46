;;; lisp-indent.el --- indentation of Lisp code  -*- lexical-binding: t -*-

(defvar lisp-body-indent 2 "How far the body of a special form is indented.")
(defvar lisp-indent-offset nil "A number of columns to indent every nested line by, or nil for the usual rules.")
(defvar lisp-indent-function 'lisp-indent-function
  "A function that may give a line's indentation, from its position and the parser state there.")
(defvar calculate-lisp-indent-last-sexp nil
  "While `lisp-indent-function' runs, where the last expression before the line starts.")

(defun lisp-ppss (&optional pos)
  "Move to POS and return `syntax-ppss' there, with a reliable element 2."
  (let* ((end (or pos (point))) (state (syntax-ppss end)))
    (if (nth 1 state)
        (let ((inner (parse-partial-sexp (nth 1 state) end)))
          (setcar (nthcdr 2 state) (nth 2 inner))
          state)
      state)))

(defun lisp-indent--column-at (position)
  (goto-char position)
  (current-column))

(defun lisp-indent--to-next-sexp (limit)
  (parse-partial-sexp (point) limit 0 t))

(defun lisp-indent--to-first-on-line (last)
  "Move to the first expression on the line where the expression at LAST starts."
  (goto-char last)
  (beginning-of-line)
  (lisp-indent--to-next-sexp last))

(defun lisp-indent--on-this-line-p (position)
  (< position (line-beginning-position 2)))

(defun lisp-indent--to-anchor (open last)
  "Move to what a line lines up with, in a plain call that starts at OPEN.
LAST is where the expression before the line starts."
  (goto-char (1+ open))
  (let ((spaced (looking-at-p "\\s-")))
    (lisp-indent--to-next-sexp last)
    (unless (looking-at-p "\\s(")
      (cond ((not (lisp-indent--on-this-line-p last)) (lisp-indent--to-first-on-line last))
            ((not (or spaced (= (point) last)))
             (forward-sexp 1)
             (lisp-indent--to-next-sexp last)))
      (backward-prefix-chars))))

(defun lisp-indent--keyword-column (line open last)
  "If the LINE starts with a keyword, the column of one that starts the line of LAST."
  (when (progn (goto-char line) (looking-at-p "[ \t]*:"))
    (let ((head (progn (goto-char (1+ open)) (lisp-indent--to-next-sexp last) (point))))
      (goto-char last)
      (while (progn (backward-prefix-chars)
                    (and (> (point) (1+ open)) (not (looking-back "^[ \t]*\\|([ \t]+" (line-beginning-position)))))
        (forward-sexp -1))
      (and (> (point) head) (eq (char-after) ?:) (current-column)))))

(defun calculate-lisp-indent (&optional parse-start)
  "The column for this line of Lisp, or nil if it starts inside a string.
A list (COLUMN OPEN) means that later lines of the list at OPEN may differ.
PARSE-START is a position to parse from, or the parser state at the line's start."
  (save-excursion
    (let* ((line (line-beginning-position))
           (state (cond ((consp parse-start) parse-start)
                        (parse-start (parse-partial-sexp parse-start line))
                        (t (goto-char line) (beginning-of-defun) (parse-partial-sexp (min (point) line) line))))
           (open (and (> (car state) 0) (nth 1 state)))
           (last (nth 2 state))
           (calculate-lisp-indent-last-sexp last))
      (cond ((nth 3 state) nil)
            ((not open) 0)
            ((integerp lisp-indent-offset) (+ (lisp-indent--column-at open) lisp-indent-offset))
            ((not last) (lisp-indent--column-at (1+ open)))
            (t (lisp-indent--to-anchor open last)
               (let ((usual (current-column)))
                 (or (and lisp-indent-function (funcall lisp-indent-function line state))
                     (lisp-indent--keyword-column line open last)
                     usual)))))))

(defun lisp-indent--method (name)
  "How calls of the operator called NAME are indented, or nil."
  (let ((symbol (intern-soft name)))
    (or (function-get symbol 'lisp-indent-function)
        (get symbol 'lisp-indent-hook)
        (and (string-match-p "\\`def." name) 'defun))))

(defun lisp-indent-function (indent-point state)
  "The indentation that the operator asks for at INDENT-POINT, whose parser state is STATE.
That is its `lisp-indent-function' property: `defun', a number of special
arguments before the body, or a function like this one."
  (let ((usual (current-column)) (last calculate-lisp-indent-last-sexp))
    (goto-char (1+ (nth 1 state)))
    (lisp-indent--to-next-sexp last)
    (if (or (looking-at-p "\\sw\\|\\s_") (not (nth 2 state)))
        (let ((method (lisp-indent--method (buffer-substring (point) (progn (forward-sexp 1) (point))))))
          (cond ((eq method 'defun) (lisp-indent-defform state indent-point))
                ((integerp method) (lisp-indent-specform method state indent-point usual))
                (method (funcall method indent-point state))))
      ;; The list is data, so its elements line up.
      (unless (lisp-indent--on-this-line-p last) (lisp-indent--to-first-on-line last))
      (backward-prefix-chars)
      (current-column))))

(defun lisp-indent--count-arguments (open limit)
  "How many arguments of the call at OPEN start before LIMIT."
  (let ((count -1))
    (goto-char (1+ open))
    (ignore-errors
      (while (< (point) limit)
        (setq count (1+ count))
        (forward-sexp 1)
        (parse-partial-sexp (point) (max (point) limit) 1 t)))
    count))

(defun lisp-indent-specform (count state indent-point normal-indent)
  "The indentation at INDENT-POINT in a form with COUNT special arguments.
STATE is the parser state there, and NORMAL-INDENT what a plain call would get."
  (let* ((open (nth 1 state))
         (body (+ (lisp-indent--column-at open) lisp-body-indent))
         (seen (lisp-indent--count-arguments open indent-point)))
    (cond ((< seen count) (list (if (< seen 2) (+ body lisp-body-indent) normal-indent) open))
          ((> seen count) normal-indent)
          ((zerop count) body)
          (t (min body normal-indent)))))

(defun lisp-indent-defform (state _indent-point)
  "The indentation for the second line of a definition, given the parser STATE; nil for later ones."
  (goto-char (nth 1 state))
  (and (lisp-indent--on-this-line-p (nth 2 state)) (+ (current-column) lisp-body-indent)))

(defun lisp-indent-line (&optional indent)
  "Indent this line as Lisp code, or to the column INDENT."
  (interactive)
  (let ((from-end (- (point-max) (point)))
        (column (progn (beginning-of-line) (or indent (calculate-lisp-indent (lisp-ppss))))))
    (skip-chars-forward " \t")
    (cond ((or (not column) (looking-at-p "\\s<\\s<\\s<")) (goto-char (- (point-max) from-end)))
          (t (if (looking-at-p "\\s<\\(?:\\S<\\|\\'\\)")
                 (progn (comment-indent) (backward-char))
               (indent-line-to (or (car-safe column) column)))
             (when (< (point) (- (point-max) from-end)) (goto-char (- (point-max) from-end)))))))

(defun lisp-indent--remembered (known)
  "The column for the line that starts at point, or nil inside a string.
The cdr of KNOWN is an alist of the columns that are settled, by depth, deepest first."
  (let* ((state (syntax-ppss)) (depth (car state)))
    (while (and (cdr known) (> (car (cadr known)) depth))
      (pop (cdr known)))
    (unless (nth 3 state)
      (or (cdr (assq depth (cdr known)))
          (let ((column (calculate-lisp-indent (lisp-ppss))))
            (when (integerp column) (push (cons depth column) (cdr known)))
            (or (car-safe column) column))))))

(defun lisp-indent-region (start end)
  "Indent each line of Lisp code that starts between START and END."
  (save-excursion
    (let ((limit (copy-marker end)) (known (list nil)))
      (goto-char start)
      (beginning-of-line)
      ;; Emacs refuses to start after two stray closers.
      (let ((levels (1+ (car (syntax-ppss)))))
        (when (< levels 0) (signal 'wrong-type-argument (list 'wholenump levels))))
      (while (let ((column (lisp-indent--remembered known)))
               (when (and column (not (eolp))) (lisp-indent-line column))
               (forward-line 1)
               (< (point) (min limit (point-max)))))
      (set-marker limit nil))))

(defun lisp-indent--end-of-lines ()
  "The end of the expression after point, or of a list that opens later on the line where that ends."
  (save-excursion
    (forward-sexp 1)
    (let ((eol (line-end-position)))
      (when (> (car (save-excursion (parse-partial-sexp (point) eol))) 0)
        (condition-case nil
            (while (< (point) eol) (forward-sexp 1))
          (scan-error nil))))
    (point)))

(defun lisp-indent--trailing-comment (limit)
  (let ((state (syntax-ppss (line-end-position))))
    (when (and (nth 4 state) (<= (nth 8 state) limit))
      (comment-indent))))

(defun indent-sexp (&optional endpos)
  "Indent the later lines of the expression after point, or those up to ENDPOS."
  (interactive)
  (save-excursion
    (let ((limit (copy-marker (or endpos (lisp-indent--end-of-lines)))) (known (list nil)))
      (while (and (< (point) limit) (progn (lisp-indent--trailing-comment limit) (forward-line 1) (< (point) limit)))
        (let ((column (lisp-indent--remembered known)))
          (skip-chars-forward " \t")
          (when (and column (not (eolp)) (not (looking-at-p "\\s<\\(?:\\S<\\|\\s<\\s<\\)")))
            (indent-line-to column))))
      (set-marker limit nil))))

(defun indent-pp-sexp (&optional arg)
  "Indent the expression after point.  With ARG, lay it out afresh."
  (interactive "P")
  (when arg
    (save-excursion
      (save-restriction
        (narrow-to-region (point) (progn (forward-sexp 1) (point)))
        (pp-buffer)
        (goto-char (point-max))
        (when (eq (char-before) ?\n) (delete-char -1)))))
  (indent-sexp))

(defun indent-code-rigidly (start end arg &optional nochange-regexp)
  "Shift the lines that start between START and END by ARG columns.
Lines that start in a string or match NOCHANGE-REGEXP stay."
  (interactive "r\np")
  (save-excursion
    (let ((limit (copy-marker end)))
      (goto-char start)
      (unless (bolp) (forward-line 1))
      (while (< (point) limit)
        (unless (or (nth 3 (parse-partial-sexp start (point))) (and nochange-regexp (looking-at-p nochange-regexp)))
          (let ((column (max 0 (+ (current-indentation) arg))))
            (delete-region (point) (progn (skip-chars-forward " \t") (point)))
            (unless (eolp) (indent-to column 0))))
        (forward-line 1))
      (set-marker limit nil))))

;; Macros declare their own indentation.  These operators are built in.
(put 'autoload 'lisp-indent-function 'defun)
(put 'lambda 'lisp-indent-function 'defun)
(put 'catch 'lisp-indent-function 1)
(put 'condition-case 'lisp-indent-function 2)
(put 'defun 'lisp-indent-function 2)
(put 'defmacro 'lisp-indent-function 2)
(put 'if 'lisp-indent-function 2)
(put 'let 'lisp-indent-function 1)
(put 'let* 'lisp-indent-function 1)
(put 'prog1 'lisp-indent-function 1)
(put 'progn 'lisp-indent-function 0)
(put 'save-current-buffer 'lisp-indent-function 0)
(put 'save-excursion 'lisp-indent-function 0)
(put 'save-restriction 'lisp-indent-function 0)
(put 'unwind-protect 'lisp-indent-function 1)
(put 'while 'lisp-indent-function 1)
(put 'handler-case 'lisp-indent-function 1)
