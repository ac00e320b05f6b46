;;; defuns.el --- commands on top-level definitions  -*- lexical-binding: t -*-

(defvar-local defun-prompt-regexp nil
  "A regexp for what may come before a definition's opening bracket on its line.")

(defvar beginning-of-defun-function nil
  "A function that does the work of `beginning-of-defun-raw', or nil.")

(defvar end-of-defun-function (lambda () (forward-sexp 1))
  "A function that moves from the start of a definition to its end.")

(defvar narrow-to-defun-include-comments nil
  "Whether the command `narrow-to-defun' keeps the comments before the definition.")

(defun defuns--mark-departure (command)
  "Push the mark if COMMAND is being run by the user for the first time in a row."
  (when (and (eq this-command command) (not (eq last-command command)) (not (and transient-mark-mode mark-active)))
    (push-mark)))

(defun defuns--call-custom (count)
  (condition-case nil
      (funcall beginning-of-defun-function count)
    ;; The function may be of the kind that takes no count.
    (wrong-number-of-arguments
     (dotimes (_ (abs count))
       (funcall (if (> count 0) beginning-of-defun-function end-of-defun-function))))))

(defun defuns--search-opener (count)
  "Move back to the COUNTth bracket that starts a line or follows a prompt."
  (when (and (< count 0) (not (eobp))) (forward-char))
  (let ((regexp (cond ((not defun-prompt-regexp) "^\\s(")
                      (t (format "%s\\(?:%s\\)\\s(" (if open-paren-in-column-0-is-defun-start "^\\s(\\|" "")
                                 defun-prompt-regexp))))
        found)
    (while (and (setq found (re-search-backward regexp nil 'move count))
                (save-match-data (nth 8 (syntax-ppss)))))
    (when found
      (goto-char (1- (match-end 0)))
      t)))

(defun defuns--scan-top-level (count)
  "Move back to the start of the COUNTth outermost list, wherever on its line it is."
  (let ((first (point-min)) (last (point-max)) (backward (> count 0)))
    (save-restriction
      (widen)
      (let ((outermost (car (nth 9 (syntax-ppss)))))
        (when (nth 8 (syntax-ppss)) (goto-char (nth 8 (syntax-ppss))))
        (when outermost (goto-char outermost))
        (setq count (cond (backward (if outermost (1- count) count))
                          ((or outermost (looking-at "\\s(")) (1- count))
                          (t count))))
      (condition-case nil
          (progn (goto-char (scan-lists (point) (- count) 0))
                 (unless backward (goto-char (scan-lists (point) -1 0)))
                 (= (point) (goto-char (max first (min last (point))))))
        (error (goto-char (if backward first last)) nil)))))

(defun beginning-of-defun-raw (&optional arg)
  "Like `beginning-of-defun', but stop at the opening bracket and leave the mark."
  (interactive "^p")
  (let ((count (or arg 1)))
    (cond (beginning-of-defun-function (defuns--call-custom count))
          ((or defun-prompt-regexp open-paren-in-column-0-is-defun-start) (defuns--search-opener count))
          (t (or (zerop count) (defuns--scan-top-level count))))))

(defun beginning-of-defun (&optional arg)
  "Move back to the line on which the ARGth definition starts.
Returns nil if there are too few."
  (interactive "^p")
  (defuns--mark-departure 'beginning-of-defun)
  (when (beginning-of-defun-raw arg)
    (beginning-of-line)
    t))

(defun defuns--blank-line-p ()
  (save-excursion (forward-line 0) (looking-at-p "[ \t]*$")))

(defun defuns--comment-line-p ()
  "Whether this line starts inside a comment or holds nothing else."
  (save-excursion
    (forward-line 0)
    (or (nth 4 (syntax-ppss))
        (let ((end (line-end-position)))
          (skip-syntax-forward "-" end)
          (and (< (point) end) (progn (forward-comment (point-max)) (> (point) end)))))))

(defun beginning-of-defun-comments (&optional arg)
  "Like `beginning-of-defun', and then move back over the comment lines just above."
  (interactive "^p")
  (beginning-of-defun (or arg 1))
  (while (and (not (bobp))
              (save-excursion (forward-line -1) (and (not (defuns--blank-line-p)) (defuns--comment-line-p))))
    (forward-line -1))
  (forward-line 0))

(defun defuns--finish-line ()
  "Move to the next line if only blanks and a comment are left on this one."
  (unless (bolp)
    (skip-chars-forward " \t")
    (when (looking-at "\\s<\\|\n") (forward-line 1))))

(defun defuns--to-end ()
  (funcall end-of-defun-function)
  (defuns--finish-line))

(defun end-of-defun (&optional arg interactive)
  "Move forward past the end of the ARGth definition.
With INTERACTIVE, a failure is a `user-error'."
  (interactive "^p\nd")
  (lisp--explaining (and interactive "Unbalanced parentheses")
    (defuns--mark-departure 'end-of-defun)
    (let* ((count (if (memq arg '(nil 0)) 1 arg))
           (origin (point))
           (start (progn (end-of-line) (beginning-of-defun-raw 1) (point))))
      (if (> count 1) (funcall end-of-defun-function) (defuns--to-end))
      ;; The end of the nearest definition is the first step, if it lies the right way.
      (if (if (> count 0) (> (point) origin) (< (point) origin))
          (setq count (- count (lisp--sign count)))
        (goto-char (if (> count 0) origin start)))
      (unless (zerop count)
        (beginning-of-defun-raw (- count))
        (setq start (point))
        (defuns--to-end)
        (while (and (< count 0) (>= (point) origin))
          (goto-char start)
          (beginning-of-defun-raw (- count))
          (if (>= (point) start)
              (setq count 0)
            (setq start (point))
            (defuns--to-end)))))))

(defun defuns--extend-region (count)
  (if (>= count 0)
      (set-mark (save-excursion (goto-char (mark)) (dotimes (_ count) (end-of-defun)) (point)))
    (beginning-of-defun-comments (- count))))

(defun defuns--select (count)
  "Mark COUNT definitions, starting with the one at or after point."
  (push-mark)
  (let* ((origin (point))
         (start (progn (ignore-errors (beginning-of-defun-comments)) (point)))
         (end (progn (end-of-defun) (point))))
    (when (or (and (<= end origin) (> count 0)) (= start (point-min)))
      (goto-char origin)
      (setq end (progn (end-of-defun) (point))
            start (progn (beginning-of-defun-comments) (point))))
    (goto-char start)
    (cond ((> count 0)
           (dotimes (_ count) (end-of-defun))
           (push-mark (point) nil t)
           (goto-char start))
          (t (unless (= count -1) (beginning-of-defun (1- (- count))))
             (push-mark end nil t)))))

(defun mark-defun (&optional arg interactive)
  "Mark the definition at or after point with its comments, or ARG definitions.
An active region grows by that many.  With INTERACTIVE, a failure is a `user-error'."
  (interactive "p\nd")
  (lisp--explaining (and interactive "No next sexp")
    (let ((count (* (or arg 1) (if (eq last-command 'mark-defun-back) -1 1))))
      (when (< count 0) (setq this-command 'mark-defun-back))
      (if (use-region-p) (defuns--extend-region count) (defuns--select count))
      (skip-chars-backward "[:space:]\n")
      (unless (bobp) (forward-line 1)))))

(defun defuns--start-of-comments (start)
  "Where the comments before the definition at START begin, on the same page."
  (goto-char start)
  (if (not (forward-comment -1))
      start
    (while (forward-comment -1))
    (let ((page (save-excursion (and page-delimiter (not (equal page-delimiter ""))
                                     (let (found)
                                       (while (re-search-forward page-delimiter start t) (setq found (point)))
                                       found)))))
      (when page (goto-char page)))
    (skip-chars-forward "[:space:]\n")
    (line-beginning-position)))

(defun narrow-to-defun (&optional include-comments)
  "Narrow to the definition at or after point.
INCLUDE-COMMENTS keeps the comments before it too."
  (interactive (list narrow-to-defun-include-comments))
  (save-excursion
    (widen)
    (let* ((origin (point))
           ;; At the very start of a definition, that one is meant and not the one before.
           (start (progn (unless (eolp) (forward-char))
                         (beginning-of-defun)
                         (when (> (point) origin) (goto-char origin) (beginning-of-defun))
                         (point)))
           (end (progn (end-of-defun) (point))))
      (skip-chars-forward "\n")
      (when (<= (point) origin)
        (goto-char origin)
        (setq end (progn (end-of-defun) (point))
              start (progn (beginning-of-defun) (point))))
      (when include-comments (setq start (defuns--start-of-comments start)))
      (goto-char end)
      (re-search-backward "^\n" (1- end) t)
      (narrow-to-region start end))))
