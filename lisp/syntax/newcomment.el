;;; newcomment.el --- insert, align, continue and kill comments  -*- lexical-binding: t -*-

;; The rest of this feature is in comment-syntax.el and comment-region.el.

(defvar-local comment-column 32 "The column for comments that follow code.")
(defvar comment-fill-column nil "The column that comments should not pass, or nil for `fill-column'.")
(defvar comment-inline-offset 1 "The least number of spaces between code and a comment.")
(defvar comment-multi-line nil "Whether `comment-indent-new-line' continues a comment and does not start another.")
(defvar comment-auto-fill-only-comments nil "Whether Auto Fill mode leaves everything but comments alone.")
(defvar comment-insert-comment-function nil "A function that inserts an empty comment, or nil.")
(defvar comment-line-break-function #'comment-indent-new-line "The function that breaks a line in a comment.")
(defvar comment-indent-function #'comment-indent-default
  "A function that gives the column for the comment after point.
It may return a cons of the least and greatest, or nil to indent it like code.")

(defun comment--after-code-p ()
  (save-excursion (skip-chars-backward " \t") (not (bolp))))

(defun comment-indent-default ()
  "The usual value of `comment-indent-function'."
  (cond ((and (looking-at "\\s<\\s<\\(\\s<\\)?") (or (match-end 1) (/= (current-column) (current-indentation)))) 0)
        ((or (/= (current-column) (current-indentation)) (and (> comment-add 0) (looking-at "\\s<\\(\\S<\\|\\'\\)")))
         comment-column)))

(defun comment--column-above ()
  "The column of the previous line's comment, or nil."
  (save-excursion
    (when (zerop (forward-line -1))
      (let ((start (comment-search-forward (line-end-position) t)))
        (when start
          (goto-char start)
          (current-column))))))

(defun comment-choose-indent (&optional indent)
  "The best column for the comment after point, given that INDENT is wanted.
It lines up with the one above or stays within the fill column if it can."
  (let* ((wanted (or indent comment-column))
         (width (save-excursion (let ((start (current-column))) (end-of-line) (- (current-column) start))))
         (least (if (consp wanted) (car wanted)
                  (save-excursion (skip-chars-backward " \t") (+ (current-column) comment-inline-offset))))
         (most (if (consp wanted) (cdr wanted) (max least (- (or comment-fill-column fill-column) width))))
         (above (comment--column-above)))
    (if (and above (<= least above most))
        above
      (max least (min most (if (consp wanted) comment-column wanted))))))

(defun comment--insert-empty (starter ender)
  "Insert a comment at the end of the line, leave point inside, and return its start."
  (indent-to comment-column)
  (unless (memq (char-before) '(nil ?\n ?\s ?\t)) (insert " "))
  (let ((start (point)))
    (insert starter)
    (save-excursion (insert ender))
    start))

(defun comment--align (start)
  "Move the comment that begins at START to its column, keeping point in its text."
  (save-excursion
    (goto-char start)
    (let ((column (save-excursion (funcall comment-indent-function))))
      (if (not column)
          (indent-according-to-mode)
        (setq column (if (comment--after-code-p) (comment-choose-indent column) (or (car-safe column) column)))
        (unless (= column (current-column))
          (delete-region (point) (progn (skip-chars-backward " \t") (point)))
          (indent-to column))))))

(defun comment-indent (&optional continue)
  "Align this line's comment and move into it, inserting one if there is none.
With CONTINUE, a new one starts with `comment-continue'."
  (interactive "*")
  (comment-normalize-vars)
  (beginning-of-line)
  (let* ((blank (looking-at-p "[ \t]*$"))
         (continues (and continue comment-continue))
         (starter (or continues (and blank block-comment-start) comment-start))
         (ender (if continues "" (or (and blank block-comment-end) comment-end)))
         (start (comment-search-forward (line-end-position) t)))
    (cond (start
           (when (and (not (looking-at-p "[\t\n ]")) (looking-at-p comment-end-skip))
             ;; In an empty comment, go to the middle of the blanks.
             (forward-char (/ (- (skip-chars-backward " \t")) 2))
             (when (/= (char-syntax (preceding-char)) ?\s) (skip-chars-forward " \t" (1+ (point)))))
           (comment--align start))
          (comment-insert-comment-function (funcall comment-insert-comment-function))
          (t (comment--align (comment--insert-empty starter ender))))))

(defun comment-set-column (arg)
  "Set `comment-column' to point's column.
With ARG, take it from the previous comment and align this line's; with -, kill this line's."
  (interactive "P")
  (cond ((eq arg '-) (comment-kill nil))
        (t (setq comment-column
                 (save-excursion
                   (when arg
                     (comment-normalize-vars)
                     (beginning-of-line)
                     (comment-search-backward)
                     (beginning-of-line)
                     (goto-char (comment-search-forward (line-end-position))))
                   (current-column)))
           (message "Comment column set to %d" comment-column)
           (when arg (comment-indent)))))

(defun comment-kill (arg)
  "Kill the first comment on this line.  With ARG, do so on that many lines, moving down."
  (interactive "P")
  (comment-normalize-vars)
  (dotimes (_ (prefix-numeric-value arg))
    (save-excursion
      (beginning-of-line)
      (let ((start (comment-search-forward (line-end-position) t)))
        (when start
          (goto-char start)
          (skip-syntax-backward " ")
          (let ((from (point)))
            (comment-forward)
            (kill-region from (if (bolp) (1- (point)) (point))))
          (indent-according-to-mode))))
    (when arg (forward-line 1))))

(defun comment-dwim (arg)
  "Comment or uncomment the active region, or else insert or align this line's comment.
With ARG and no region, kill the comment of a line that is not blank."
  (interactive "*P")
  (comment-normalize-vars)
  (cond ((use-region-p) (comment-or-uncomment-region (region-beginning) (region-end) arg))
        ((not (save-excursion (beginning-of-line) (looking-at-p "\\s-*$")))
         (if arg (comment-kill (and (integerp arg) arg)) (comment-indent)))
        (comment-insert-comment-function (funcall comment-insert-comment-function))
        (t (let ((extra (comment-add arg)))
             (indent-according-to-mode)
             (insert (comment-padright comment-start extra))
             (save-excursion
               (insert (or (comment-padleft comment-end extra) ""))
               (indent-according-to-mode))))))

(defun comment--indentation-before (start)
  "The text before START on its line, or nil unless that is all blanks."
  (let ((text (save-excursion (goto-char start) (buffer-substring (pos-bol) start))))
    (and (string-match-p "\\`[ \t]*\\'" text) text)))

(defun comment-valid-prefix-p (prefix start)
  "Whether PREFIX can begin a new line in the comment at START, or outside one if that is nil."
  (cond ((not start) (not (and comment-start-skip (string-match-p comment-start-skip prefix))))
        ((and (not (equal comment-end ""))
              (save-excursion (goto-char start) (comment-forward) (not (bolp)))))
        (t (let ((indentation (comment--indentation-before start)))
             (and indentation
                  (string-prefix-p indentation prefix)
                  (eq (string-match-p comment-start-skip prefix (length indentation)) (length indentation)))))))

(defun comment--break-line (soft)
  (if soft (insert-and-inherit ?\n) (newline 1))
  (save-excursion (backward-char) (delete-horizontal-space))
  (delete-horizontal-space))

(defun comment--continue (start inside)
  "Carry the comment at START, whose text begins at INSIDE, on to the new line at point."
  (let* ((starter (buffer-substring start inside))
         (usual (string-match-p (regexp-quote (comment-string-strip comment-start t t)) starter))
         (ender (if usual comment-end
                  (save-excursion
                    (goto-char start)
                    (comment-forward)
                    (comment-string-strip (buffer-substring (point) (progn (comment-enter-backward) (point))) nil t))))
         (continues (and (or comment-multi-line (cadr (assoc comment-style comment-styles))) (not (equal ender ""))))
         (comment-column (save-excursion (goto-char start) (current-column))))
    (unless continues
      (save-excursion (backward-char) (insert ender)))
    ;; `comment-indent' takes the text of the line for code, so hold that on the next line meanwhile.
    (let ((comment-continue (and usual comment-continue)) (comment-start starter) (comment-end ""))
      (insert-and-inherit ?\n)
      (backward-char)
      (comment-indent continues)
      (save-excursion (end-of-line) (delete-char 1)))))

(defun comment-indent-new-line (&optional soft)
  "Break the line at point and indent, continuing the comment if point is in one.
With SOFT, the newline is not a hard one."
  (interactive)
  (comment-normalize-vars t)
  (unless (and comment-start comment-auto-fill-only-comments (not (called-interactively-p 'interactive))
               (not (save-excursion (comment-beginning))))
    (comment--break-line soft)
    (if (and fill-prefix (not adaptive-fill-mode))
        (progn (indent-to-left-margin) (insert-and-inherit fill-prefix))
      (let* (inside
             (start (and comment-start (not (and comment-multi-line (save-excursion (comment-beginning))))
                         (save-excursion (backward-char) (prog1 (comment-beginning) (setq inside (point)))))))
        (cond ((and fill-prefix (comment-valid-prefix-p fill-prefix start))
               (indent-to-left-margin)
               (insert-and-inherit fill-prefix))
              ((and start (equal comment-end "") (comment--indentation-before start))
               (insert (comment--indentation-before start) (buffer-substring start inside)))
              (start (comment--continue start inside))
              (t (indent-according-to-mode)))))))

(defalias 'indent-for-comment #'comment-indent)
(defalias 'set-comment-column #'comment-set-column)
(defalias 'kill-comment #'comment-kill)
(defalias 'indent-new-comment-line #'comment-indent-new-line)

(provide 'newcomment)
