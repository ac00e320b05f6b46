;;; comment-region.el --- turn text into comments and back  -*- lexical-binding: t -*-

(defvar comment-styles
  '((plain nil nil nil nil "Starters at the margin")
    (indent-or-triple nil nil nil multi-char "Starters at the margin if they are one character")
    (indent nil nil nil t "A comment for each line")
    (aligned nil t nil t "A comment for each line, with the enders in a column")
    (box nil t t t "Like aligned, with a rule above and below")
    (extra-line t nil t t "One comment, with its delimiters on lines of their own")
    (multi-line t nil nil t "One comment")
    (box-multi t t t t "One comment in a box"))
  "The values of `comment-style', each (NAME MULTI ALIGN EXTRA INDENT DESCRIPTION).
MULTI makes one comment of all the lines, ALIGN puts the enders in a column,
EXTRA adds a line above and below, and INDENT indents the starters.")

(defvar comment-style 'indent "The entry of `comment-styles' that `comment-region' follows.")
(defvar comment-empty-lines nil
  "Whether `comment-region' comments blank lines; `eol' if only where comments have no ender.")
(defvar comment-region-function #'comment-region-default "The function that does the work of `comment-region'.")
(defvar uncomment-region-function #'uncomment-region-default "The function that does the work of `uncomment-region'.")
(defvar comment-combine-change-calls t "Whether commenting a region counts as one change for the change hooks.")

(defun comment--as-one-change (start end function)
  (if comment-combine-change-calls
      (combine-change-calls start end (funcall function))
    (funcall function)))

;;;; Commenting

(defun comment--each-line (function)
  "Call FUNCTION at the start of each accessible line, even an empty last one."
  (goto-char (point-min))
  (let ((inhibit-field-text-motion t))
    (while (progn (funcall function) (end-of-line) (not (eobp)))
      (forward-char))))

(defun comment--drop-filler (count)
  "Delete up to COUNT spaces from the first line: at its start, then from its wider gaps."
  (goto-char (point-min))
  (let ((leading (skip-chars-forward " " (+ (point) count))))
    (delete-region (point) (goto-char (point-min)))
    (setq count (- count leading)))
  (while (and (> count 0) (re-search-forward " \\( +\\)" (line-end-position) t))
    (let ((spare (min count (- (match-end 1) (match-beginning 1)))))
      (delete-region (goto-char (match-beginning 1)) (+ (point) spare))
      (setq count (- count spare)))))

(defun comment--call-narrowed (start end function)
  (let ((column (save-excursion (goto-char start) (current-column))))
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (insert-char ?\s column)
      (prog1 (funcall function)
        (save-excursion (comment--drop-filler column))))))

(defmacro comment-with-narrowing (start end &rest body)
  "Evaluate BODY narrowed from START to END, with the first line's text in its real column."
  (declare (indent 2) (debug t))
  `(comment--call-narrowed ,start ,end (lambda () ,@body)))

(defun comment-make-bol-ws (width)
  "Indentation of WIDTH columns."
  (let ((tabs (if indent-tabs-mode (/ width tab-width) 0)))
    (concat (make-string tabs ?\t) (make-string (- width (* tabs tab-width)) ?\s))))

(defun comment--rule (left right width char)
  "LEFT and RIGHT without their inner blanks, joined by CHAR so that RIGHT keeps its place WIDTH along."
  (let ((head (comment-string-strip left nil t)) (tail (comment-string-strip right t nil)))
    (concat head (make-string (max 0 (- (+ width (length right)) (length head) (length tail))) char) tail)))

(defun comment-make-extra-lines (cs ce ccs cce min-indent max-indent &optional block)
  "A cons of the starter CS and the ender CE, each with a line of its own.
CCS and CCE start and end the lines between, which go from column MIN-INDENT
to MAX-INDENT.  With BLOCK, the new lines are rules."
  (let* ((break (concat "\n" (comment-make-bol-ws min-indent)))
         (opener (comment-string-strip cs nil t))
         (char (aref opener (1- (length opener))))
         (closer (comment-string-strip ce t t))
         ;; The ender goes under the character that it shares with the lines above.
         (offset (or (string-search (substring closer 0 1) ccs) 0))
         (width (- max-indent min-indent)))
    (if block
        (cons (concat (comment--rule cs cce width char) break ccs) (concat cce break (comment--rule ccs ce width char)))
      (cons (concat cs break ccs) (concat cce "\n" (comment-make-bol-ws (+ min-indent offset)) closer)))))

(defun comment--measure-lines (least)
  "A cons of the least indentation, at most LEAST, and the greatest width of the accessible lines."
  (let ((widest 0))
    (comment--each-line
     (lambda ()
       (unless (looking-at-p "[ \t]*$") (setq least (min least (current-indentation))))
       (end-of-line)
       (setq widest (max widest (current-column)))))
    (cons least widest)))

(defun comment--wrap-lines (first last starter ender column ender-column skips-blank)
  "Put STARTER at COLUMN of each line and ENDER after it, at ENDER-COLUMN if that is given.
The very FIRST starter and the very LAST ender differ."
  (comment--each-line
   (lambda ()
     (unless (and skips-blank (looking-at-p "[ \t]*$"))
       (move-to-column column t)
       (insert first)
       (setq first starter)
       (end-of-line)
       (let ((text (if (eobp) last ender)))
         (when text
           (when ender-column (indent-to ender-column))
           (insert text)))))))

(defun comment-region-internal (start end cs ce &optional ccs cce block lines indent)
  "Comment the text from START to END with the starter CS and the ender CE.
CCS and CCE start and end the lines between.  BLOCK puts the enders in a column,
LINES adds a line above and below, and INDENT indents the starters."
  (let* ((ends-itself (> (length ce) 0))
         (skips-blank (not (or ccs block lines (eq comment-empty-lines t) (and comment-empty-lines (not ends-itself))))))
    (unless ends-itself (setq ce (and block (comment-string-reverse cs))))
    (when (equal cce "") (setq cce nil))
    (unless (and ce ccs) (setq ccs cs cce ce))
    (save-excursion
      (goto-char end)
      (unless (or ends-itself (eolp))
        (insert "\n")
        (indent-according-to-mode))
      (comment-with-narrowing start end
        (let* ((extent (comment--measure-lines (prog1 (point-max) (comment-quote-nested comment-start comment-end nil))))
               (column (if indent (car extent) 0))
               ;; A starter can push a tab on to the next stop.
               (slack (progn (goto-char (point-min)) (if (search-forward "\t" nil t) (1- tab-width) 0)))
               (width (+ (cdr extent) slack (max (length cs) (length ccs))))
               (outer (if lines
                          (comment-make-extra-lines (comment-string-strip cs nil t) ce ccs cce column width block)
                        (cons cs ce))))
          (comment--wrap-lines (car outer) (cdr outer) ccs cce column (and block width) skips-blank))))))

(defun comment--wide-starter-p ()
  (/= (string-match-p "[ \t]*\\'" comment-start) 1))

(defun comment-add (arg)
  "How many more times to repeat the starter's last character, given the prefix ARG."
  (if (or arg (comment--wide-starter-p)) (1- (prefix-numeric-value arg)) comment-add))

(defun comment--whole-lines-p (start end)
  "Whether only blanks lie between START and END and the outer ends of their lines."
  (and (progn (goto-char start) (skip-syntax-backward " " (line-beginning-position)) (bolp))
       (progn (goto-char end) (skip-syntax-forward " " (line-end-position)) (eolp))))

(defun comment--in-style (start end arg)
  "Comment from START to END as `comment-style' says."
  (let* ((style (cdr (assoc comment-style comment-styles)))
         (has-ender (not (equal comment-end "")))
         (lines (and (nth 2 style) (comment--whole-lines-p start end)
                     (or (nth 1 style) (and has-ender (progn (goto-char start) (<= (line-end-position) end))))))
         (block (and (nth 1 style) (or lines (not has-ender))))
         (by-width (eq (nth 3 style) 'multi-char))
         (tripled (and by-width (not arg) (not (comment--wide-starter-p)) (eq (char-after start) ?\t)))
         (extra (* (comment-add arg) (if tripled 2 1)))
         (starter (comment-padright comment-start extra))
         (ender (comment-padleft comment-end extra)))
    (comment-region-internal
     start end
     (if (string-match-p comment-start-skip starter) starter (comment-padright comment-start))
     (if (or (not ender) (string-match-p comment-end-skip ender)) ender (comment-padright comment-end))
     (and (car style) (or (comment-padright comment-continue extra) comment-continue))
     (and (car style) block (comment-padleft (comment-string-reverse comment-continue) extra))
     block
     lines
     (if by-width (comment--wide-starter-p) (nth 3 style)))))

(defun comment-region-default-1 (start end &optional arg noadjust)
  "Comment from START to END; see `comment-region' for ARG.
Blank lines at either end are left out, unless NOADJUST."
  (unless noadjust
    (let ((first-line (progn (goto-char start) (skip-chars-forward " \t\n\r") (line-beginning-position)))
          (last-line (progn (goto-char end) (skip-chars-backward " \t\n\r") (line-end-position))))
      (setq start (max start first-line) end (min end last-line)))
    (when (>= start end) (error "Nothing to comment")))
  (cond ((consp arg) (uncomment-region start end))
        ((< (prefix-numeric-value arg) 0) (uncomment-region start end (- (prefix-numeric-value arg))))
        (t (comment--in-style start end arg))))

(defun comment-region-default (start end &optional arg)
  "The usual value of `comment-region-function'."
  (comment--as-one-change start (save-excursion (goto-char end) (line-beginning-position 2))
                          (lambda () (comment-region-default-1 start end arg))))

(defun comment-region (start end &optional arg)
  "Turn the lines from START to END into comments, as `comment-style' says.
A number ARG is how many comment characters to add, or if negative to remove.
Any other prefix uncomments."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (save-excursion (funcall comment-region-function (min start end) (max start end) arg)))

(defun comment-box (start end &optional arg)
  "Comment from START to END inside a box, with sides ARG characters thick."
  (interactive "*r\np")
  (comment-normalize-vars)
  (let ((comment-style (if (cadr (assoc comment-style comment-styles)) 'box-multi 'box)))
    (comment-region start end (+ comment-add (or arg 1)))))

;;;; Uncommenting.  These helpers work narrowed to one comment.

(defun comment--remove-starter (inside count)
  "Delete the starter that ends near INSIDE, or COUNT of its characters.
Returns whether the comment is a box."
  (goto-char inside)
  (skip-syntax-backward " ")
  (let ((box (and (> (- (point) (point-min) (length comment-start)) 7) (> (count-lines (point-min) (point-max)) 2)))
        (continuation (comment--continuation-regexp)))
    (when (or (save-excursion (goto-char (point-min)) (looking-at (comment-padright comment-start 're)))
              (looking-at (regexp-quote comment-padding)))
      (goto-char (match-end 0)))
    (when (and continuation (looking-at (concat "\\s-*\n\\s-*" continuation)))
      (goto-char (match-end 0)))
    (let ((contents (point-marker)))
      (when count
        (skip-syntax-backward " ")
        (delete-char (- count)))
      (unless (and count (not (bobp)) (progn (goto-char (point-min)) (looking-at comment-start-skip)))
        (delete-region (point-min) contents))
      (set-marker contents nil))
    box))

(defun comment--remove-ender (count)
  "Delete the ender, or COUNT of its characters, unless it is the end of the line."
  (goto-char (point-max))
  (comment-enter-backward)
  (unless (looking-at-p "\\(?:\n\\|\\s-\\)*\\'")
    (when (and (bolp) (not (bobp))) (backward-char))
    (when count
      (skip-syntax-forward " ")
      (delete-char count))
    (unless (and count (looking-at-p comment-end-skip))
      (delete-region (point) (point-max)))))

(defun comment--continuation-regexp ()
  (or (comment-padright comment-continue 're) comment-continue))

(defun comment--remove-sides (box)
  "Delete the text that starts each later line, and in a BOX what ends each line."
  (let ((left (concat "^\\s-*?\\(" (comment--continuation-regexp) "\\)"))
        (right (and box (comment-padleft (comment-string-reverse comment-continue) 're)))
        (remove (lambda (regexp)
                  (when (re-search-forward regexp (line-end-position) t)
                    (delete-region (match-beginning 1) (match-end 1))
                    t))))
    (goto-char (point-min))
    (while (progn (unless (and right (funcall remove (concat "\\(" right "\\)\\s-*$"))) (setq right nil))
                  (forward-line 1)
                  (funcall remove left)))))

(defun comment--drop-spaces-before-tab (position)
  (when (and indent-tabs-mode (eq (char-after position) ?\t))
    (save-excursion
      (goto-char position)
      (let ((stop (* tab-width (/ (current-column) tab-width))))
        (delete-char (- (skip-chars-backward " ")))
        (indent-to stop)))))

(defun uncomment-region-default-1 (start end &optional arg)
  "Uncomment from START to END; see `uncomment-region' for ARG."
  (goto-char start)
  (let ((limit (copy-marker end)) (count (and arg (prefix-numeric-value arg))) opener)
    (while (and (< (point) limit) (setq opener (comment-search-forward limit t)))
      (let ((inside (point)))
        (goto-char opener)
        (unless (or (comment-forward) (eobp))
          (error "Can't find the comment end"))
        (save-restriction
          (narrow-to-region opener (point))
          (let ((box (comment--remove-starter inside count)))
            (comment--remove-ender count)
            (comment-quote-nested comment-start comment-end t)
            (when comment-continue (comment--remove-sides box)))
          (goto-char (point-max)))
        (comment--drop-spaces-before-tab opener)))
    (set-marker limit nil)))

(defun uncomment-region-default (start end &optional arg)
  "The usual value of `uncomment-region-function'."
  (comment--as-one-change start end (lambda () (uncomment-region-default-1 start end arg))))

(defun uncomment-region (start end &optional arg)
  "Turn the comments that start between START and END back into text.
With ARG, remove only that many characters from each delimiter."
  (interactive "*r\nP")
  (comment-normalize-vars)
  ;; Uncommenting one line can open a string that seems to hold the next.
  (let ((comment-use-global-state nil))
    (save-excursion (funcall uncomment-region-function (min start end) (max start end) arg))))

(defun comment-or-uncomment-region (start end &optional arg)
  "Uncomment from START to END if that is all comments, otherwise comment it.
ARG is passed on."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (if (comment-only-p start end) (uncomment-region start end arg) (comment-region start end arg)))

(defun comment-line (n)
  "Comment or uncomment N lines and move past them, or the lines of the active region."
  (interactive "p")
  (if (use-region-p)
      (comment-or-uncomment-region (save-excursion (goto-char (region-beginning)) (line-beginning-position))
                                   (save-excursion (goto-char (region-end)) (line-end-position)))
    (let* ((count (if (and (eq last-command 'comment-line-backward) (natnump n)) (- n) n))
           (edges (list (line-beginning-position) (goto-char (line-end-position count)))))
      (comment-or-uncomment-region (apply #'min edges) (apply #'max edges))
      (forward-line 1)
      (back-to-indentation)
      (unless (natnump count) (setq this-command 'comment-line-backward)))))
