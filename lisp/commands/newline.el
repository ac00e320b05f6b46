;;; newline.el --- breaking lines and deleting characters  -*- lexical-binding: t -*-

(defvar hard-newline (propertize "\n" 'rear-nonsticky '(hard) 'hard t)
  "A newline that filling keeps, when `use-hard-newlines' is on.")
(defvar-local use-hard-newlines nil "Whether newlines typed by hand are marked, and kept by filling.")
(put 'use-hard-newlines 'permanent-local t)
(defvar delete-active-region t "Whether deleting a character deletes an active region; `kill' kills it.")
(defvar backward-delete-char-untabify-method 'untabify
  "What `backward-delete-char-untabify' does with blanks: `untabify', `hungry', `all' or nil.")

(defun set-hard-newline-properties (from to)
  "Mark the newlines from FROM to TO as hard."
  (let ((nonsticky (get-text-property from 'rear-nonsticky)))
    (put-text-property from to 'hard t)
    (when (and (listp nonsticky) (not (memq 'hard nonsticky)))
      (put-text-property from (point) 'rear-nonsticky (cons 'hard nonsticky)))))

(defun newline--tidy (start)
  "Finish the newlines that were just inserted, from the line at START to point."
  (when use-hard-newlines
    (set-hard-newline-properties (car start) (point)))
  (unless (and (eq left-margin 0) (not (get-text-property (car start) 'left-margin)))
    (save-excursion
      (goto-char (car start))
      (beginning-of-line)
      (when (and (looking-at "[ \t]+$") (> (current-left-margin) 0))
        (delete-region (point) (line-end-position)))))
  (unless (cdr start) (move-to-left-margin nil t)))

(defun newline (&optional arg interactive)
  "Insert ARG newlines and move to the left margin.
If INTERACTIVE, run `post-self-insert-hook'.  With no ARG, Auto Fill may break the line."
  (interactive "*P\np")
  (barf-if-buffer-read-only)
  (let* ((count (prefix-numeric-value arg))
         (at-page (and (bolp) (looking-at page-delimiter)))
         (tidy (lambda () (newline--tidy (cons (max (point-min) (- (point) count)) at-page))))
         (last-command-event ?\n)
         (auto-fill-function (and (not arg) auto-fill-function)))
    (when (< count 0) (error "Repetition argument has to be non-negative"))
    (if (not interactive)
        (let ((post-self-insert-hook (list tidy)))
          (self-insert-command count))
      (add-hook 'post-self-insert-hook tidy nil t)
      (unwind-protect (self-insert-command count)
        (remove-hook 'post-self-insert-hook tidy t))))
  nil)

(defun open-line (n)
  "Insert N newlines after point.
At the start of a line, the new lines get the left margin and the fill prefix."
  (interactive "*p")
  (let ((prefix (and (bolp) fill-prefix))
        (margin (and (bolp) (> (current-left-margin) 0)))
        (start (point-marker)))
    (let ((abbrev-mode nil)) (newline n))
    (goto-char start)
    (when (or prefix margin)
      (dotimes (_ n)
        (when (bolp)
          (when margin (indent-to (current-left-margin)))
          (when prefix (insert-and-inherit prefix)))
        (forward-line 1))
      (goto-char start))
    (set-marker start nil)
    (end-of-line)))

(defun split-line (&optional arg)
  "Move the rest of the line straight down.
The new line starts with the fill prefix if this one does.  ARG may be another
prefix to use, or anything else non-nil for none."
  (interactive "*P")
  (skip-chars-forward " \t")
  (let* ((start (point))
         (column (current-column))
         (prefix (if arg (and (stringp arg) arg) fill-prefix))
         (repeat (and prefix (save-excursion (beginning-of-line) (looking-at (regexp-quote prefix))))))
    (newline 1)
    (when repeat (insert-and-inherit prefix))
    (indent-to column 0)
    (goto-char start)))

(defun newline-and-indent (&optional arg)
  "Insert ARG newlines, indenting each new line as the mode does."
  (interactive "*p")
  (delete-horizontal-space t)
  (let ((electric-indent-mode nil))
    (dotimes (_ (or arg 1))
      (newline nil t)
      (indent-according-to-mode))))

(defun reindent-then-newline-and-indent ()
  "Indent this line, break it at point, and indent the new line."
  (interactive "*")
  (let ((break (point)) (electric-indent-mode nil))
    (newline)
    (save-excursion
      (goto-char break)
      (let ((end (copy-marker break t)))
        (indent-according-to-mode)
        (goto-char end)
        (set-marker end nil))
      (delete-horizontal-space t))
    (indent-according-to-mode)))

;;; Deleting

(defun delete--region-instead (n)
  "Delete or kill the active region if a deletion of N characters means that; say so."
  (unless (integerp n) (signal 'wrong-type-argument (list 'integerp n)))
  (when (and (= n 1) delete-active-region (use-region-p))
    (if (eq delete-active-region 'kill)
        (kill-region (region-beginning) (region-end) 'region)
      (funcall region-extract-function 'delete-only))
    t))

(defun delete-forward-char (n &optional killflag)
  "Delete N characters after point, or the active region.  If KILLFLAG, kill them."
  (interactive "p\nP")
  (unless (delete--region-instead n)
    (delete-char n killflag)))

(defun delete-backward-char (n &optional killflag)
  "Delete N characters before point, or the active region.  If KILLFLAG, kill them.
In Overwrite mode, leave spaces so that the rest of the line stays where it is."
  (interactive "p\nP")
  (cond ((delete--region-instead n) nil)
        ((and (bound-and-true-p overwrite-mode) (> n 0) (not (eolp)) (not (memq (char-before) '(?\t ?\n))))
         (let ((column (current-column)))
           (delete-char (- n) killflag)
           (save-excursion (insert-char ?\s (- column (current-column))))))
        (t (delete-char (- n) killflag))))

(defun delete--untabify-backward (count)
  "Turn tabs to spaces so that the COUNT characters before point are not tabs."
  (save-excursion
    (while (and (> count 0) (not (bobp)))
      (when (eq (char-before) ?\t)
        (let ((end-column (current-column)))
          (backward-char)
          (insert-char ?\s (- end-column (current-column)))
          (delete-char 1)))
      (backward-char)
      (setq count (1- count)))))

(defun backward-delete-char-untabify (arg &optional killp)
  "Delete ARG characters before point, treating a tab as the spaces it stands for.
If KILLP, kill them.  `backward-delete-char-untabify-method' has other choices."
  (interactive "*p\nP")
  (let* ((method backward-delete-char-untabify-method)
         (blanks (cond ((eq method 'hungry) " \t") ((eq method 'all) " \t\n\r")))
         (run (if (not blanks) 0
                (let ((origin (point)))
                  (save-excursion
                    (skip-chars-backward blanks)
                    (- origin (constrain-to-field nil origin)))))))
    (when (eq method 'untabify) (delete--untabify-backward arg))
    (delete-backward-char (+ arg (max 0 (1- run))) killp)))

(defun copy-from-above-command (&optional arg)
  "Copy ARG characters, or all the rest, from the nearest line above that is not blank."
  (interactive "P")
  (let ((column (current-column)) (count (if arg (prefix-numeric-value arg) most-positive-fixnum)) (padding ""))
    (insert (save-excursion
              (beginning-of-line)
              (backward-char)
              (skip-chars-backward " \t\n")
              (when (> (move-to-column column) column)
                (if (not (eq (char-before) ?\t))
                    (backward-char)
                  (setq padding (make-string (min count (- (current-column) column)) ?\s))))
              (concat padding
                      (buffer-substring (point) (min (line-end-position) (+ (point) (- count (length padding))))))))))

