;;; lisp.el --- commands on lists and balanced expressions  -*- lexical-binding: t -*-

(defvar parens-require-spaces t
  "Whether `insert-pair' keeps the new brackets apart from their neighbours.")

(defvar insert-pair-alist '((?\( ?\)) (?\[ ?\]) (?\{ ?\}) (?< ?>) (?\" ?\") (?' ?') (?` ?'))
  "The pairs for `insert-pair', each (OPEN CLOSE) or (KEY OPEN CLOSE).")

(defvar delete-pair-blink-delay 1
  "How long a display would show the far bracket in `delete-pair'.")

(defmacro lisp--explaining (message &rest body)
  "Evaluate BODY. If MESSAGE is not nil, a `scan-error' becomes a `user-error' with it."
  (declare (indent 1))
  `(let ((lisp--message ,message) (lisp--body (lambda () ,@body)))
     (if lisp--message
         (condition-case nil (funcall lisp--body) (scan-error (user-error "%s" lisp--message)))
       (funcall lisp--body))))

(defun buffer-end (arg)
  "The last accessible position if ARG is positive, otherwise the first."
  (if (> arg 0) (point-max) (point-min)))

(defun lisp--sign (number)
  (if (> number 0) 1 -1))

(defun lisp--scan (count depth)
  "Move over COUNT lists from DEPTH, or to the edge of the text."
  (goto-char (or (scan-lists (point) count depth) (buffer-end count))))

(defun forward-list (&optional arg interactive)
  "Move forward over ARG bracketed groups.
With INTERACTIVE, a failure is a `user-error'."
  (interactive "^p\nd")
  (let ((count (or arg 1)))
    (lisp--explaining (and interactive (if (> count 0) "No next group" "No previous group"))
      (lisp--scan count 0))))

(defun backward-list (&optional arg interactive)
  "Like `forward-list', in the other direction."
  (interactive "^p\nd")
  (forward-list (- (or arg 1)) interactive))

(defun down-list (&optional arg interactive)
  "Move forward into ARG levels of brackets, or backward if ARG is negative.
With INTERACTIVE, a failure is a `user-error'."
  (interactive "^p\nd")
  (lisp--explaining (and interactive "At bottom level")
    (dotimes (_ (abs (or arg 1)))
      (lisp--scan (lisp--sign (or arg 1)) -1))))

(defun lisp--narrow-to-literal ()
  "Narrow to the string or comment around point, if there is one."
  (let ((state (syntax-ppss)))
    (when (nth 8 state)
      (narrow-to-region
       (nth 8 state)
       (save-excursion
         (goto-char (nth 8 state))
         (if (nth 4 state) (forward-comment 1)
           (condition-case nil (forward-sexp) (scan-error (goto-char (point-max)))))
         (point))))))

(defun lisp--leave-list (direction)
  "Move out of the list around point in DIRECTION."
  (if (not forward-sexp-function)
      (lisp--scan direction 1)
    (let (previous)
      (condition-case failure
          (while (not (eql previous (point)))
            (setq previous (point))
            (forward-sexp direction))
        (scan-error (goto-char (nth (if (> direction 0) 3 2) failure))))
      (when (= previous (point))
        (signal 'scan-error (list "Unbalanced parentheses" previous previous))))))

(defun up-list (&optional arg escape-strings no-syntax-crossing)
  "Move forward out of ARG levels of brackets, or backward if ARG is negative.
With ESCAPE-STRINGS, a string counts as a level.  With NO-SYNTAX-CROSSING,
a bracket inside a string or comment pairs only with one in the same."
  (interactive "^p\nd\nd")
  (let ((left (abs (or arg 1))) (direction (lisp--sign (or arg 1))))
    (while (> left 0)
      (setq left (1- left))
      (condition-case failure
          (save-restriction
            (when no-syntax-crossing (lisp--narrow-to-literal))
            (lisp--leave-list direction))
        (scan-error
         (let ((state (and (or escape-strings no-syntax-crossing) (syntax-ppss))))
           (cond ((and escape-strings (nth 3 state))
                  (goto-char (nth 8 state))
                  (when (> direction 0) (forward-sexp)))
                 ((not no-syntax-crossing) (signal 'scan-error (cdr failure)))
                 ((and (nth 4 state) (goto-char (nth 8 state)) (or (< direction 0) (forward-comment 1)))
                  (setq left (1+ left)))
                 (t (user-error "At top level")))))))))

(defun backward-up-list (&optional arg escape-strings no-syntax-crossing)
  "Like `up-list', in the other direction."
  (interactive "^p\nd\nd")
  (up-list (- (or arg 1)) escape-strings no-syntax-crossing))

(defun lisp--position-after-sexps (start count complaint)
  (save-excursion
    (goto-char start)
    (condition-case failure (forward-sexp count)
      (scan-error (user-error (if (equal (cadr failure) "Containing expression ends prematurely")
                                  complaint
                                (cadr failure)))))
    (point)))

(defun mark-sexp (&optional arg allow-extend)
  "Set the mark ARG expressions from point.
With ALLOW-EXTEND, a repeated command or an active region moves the mark on."
  (interactive "P\np")
  (if (and allow-extend (if (eq last-command this-command) (mark t) (and transient-mark-mode mark-active)))
      (set-mark (lisp--position-after-sexps
                 (mark) (cond (arg (prefix-numeric-value arg)) ((< (mark) (point)) -1) (t 1))
                 "No more sexp to select"))
    (push-mark (lisp--position-after-sexps (point) (prefix-numeric-value arg) "No sexp to select") nil t)))

(defun kill-sexp (&optional arg interactive)
  "Kill the ARG expressions after point.
With INTERACTIVE, a failure is a `user-error'."
  (interactive "p\nd")
  (let ((start (point)) (count (or arg 1)))
    (lisp--explaining (and interactive (if (> count 0) "No next sexp" "No previous sexp"))
      (forward-sexp count)
      (kill-region start (point)))))

(defun backward-kill-sexp (&optional arg interactive)
  "Like `kill-sexp', in the other direction."
  (interactive "p\nd")
  (kill-sexp (- (or arg 1)) interactive))

(defun kill-backward-up-list (&optional arg)
  "Kill the list ARG levels out, leaving the expression at point in its place."
  (interactive "*p")
  (let ((kept (or (thing-at-point 'sexp) (user-error "Not at a sexp"))))
    (save-excursion
      (backward-up-list arg)
      (kill-sexp)
      (insert kept))))

(defun lisp--skip (direction classes)
  "Move in DIRECTION over the syntax CLASSES, and return whether point moved."
  (/= 0 (if (> direction 0) (skip-syntax-forward classes) (skip-syntax-backward classes))))

(defun lisp--sexp-span (count)
  "A cons of the far and near ends of the COUNT expressions at point.  Moves to the near end."
  (let* ((direction (lisp--sign count))
         (in-symbol (save-excursion (lisp--skip direction "w_"))))
    ;; Stepping back first makes both directions see the same expressions.
    (lisp--skip (- direction) (if in-symbol "w_" " ."))
    (let ((far (save-excursion (forward-sexp count) (point))))
      (unless in-symbol
        (while (or (forward-comment direction) (lisp--skip direction "."))))
      (cons far (point)))))

(defun transpose-sexps (arg &optional interactive)
  "Drag the expression before point forward past ARG others.
With INTERACTIVE, a failure is a `user-error'."
  (interactive "*p\nd")
  (lisp--explaining (and interactive "Not between two complete sexps")
    (transpose-subr #'lisp--sexp-span arg 'special)))

(defun lisp--pair-for-key ()
  "The list (OPEN CLOSE) for the key that was typed, or nil."
  (let ((entry (or (assq last-command-event insert-pair-alist)
                   (assq (event-basic-type last-command-event) insert-pair-alist))))
    (last entry 2)))

(defun lisp--pad-pair (neighbour classes)
  "Insert a space if the character NEIGHBOUR has one of the syntax CLASSES."
  (when (and parens-require-spaces neighbour (memq (char-syntax neighbour) classes))
    (insert " ")))

(defun insert-pair (&optional arg open close)
  "Put OPEN and CLOSE around the next ARG expressions, or the active region.
By default the key that was typed picks them from `insert-pair-alist'."
  (interactive "P")
  (let ((pair (if (and open close) (list open close) (lisp--pair-for-key)))
        (count (if arg (prefix-numeric-value arg) 0)))
    (cond ((not pair) (insert-char (event-basic-type last-command-event) (prefix-numeric-value arg)))
          ((and transient-mark-mode mark-active)
           (let ((start (region-beginning)))
             (save-excursion (goto-char (region-end)) (insert (cadr pair)))
             (goto-char start)
             (insert (car pair))))
          (t (if (< count 0) (forward-sexp count) (when (> count 0) (skip-chars-forward " \t")))
             (lisp--pad-pair (char-before) (list ?w ?_ (char-syntax (cadr pair))))
             (insert (car pair))
             (save-excursion
               (unless (zerop count) (forward-sexp (abs count)))
               (insert (cadr pair))
               (lisp--pad-pair (char-after) (list ?w ?_ (char-syntax (car pair)))))))))

(defun insert-parentheses (&optional arg)
  "Put parentheses around the next ARG expressions, or the active region."
  (interactive "P")
  (insert-pair arg ?\( ?\)))

(defun delete-pair (&optional arg)
  "Delete the pair of brackets around the ARG expressions after point."
  (interactive "P")
  (let* ((count (prefix-numeric-value arg))
         (direction (if (< count 0) -1 1)))
    (save-excursion
      (if (< count 0) (skip-chars-backward " \t") (skip-chars-forward " \t"))
      (let* ((far (save-excursion (forward-sexp count) (point)))
             (pair (list (char-after (min far (point))) (char-before (max far (point))))))
        (unless (member pair (mapcar (lambda (entry) (last entry 2)) insert-pair-alist))
          (error (if (< count 0) "Not after matching pair" "Not before matching pair")))
        (save-excursion (goto-char far) (delete-char (- direction)))
        (delete-char direction)))))

(defun raise-sexp (&optional arg)
  "Replace the list around point with its next ARG expressions, or the active region."
  (interactive "p")
  (let ((kept (if (and transient-mark-mode mark-active)
                  (buffer-substring (region-beginning) (region-end))
                (buffer-substring (point) (save-excursion (forward-sexp arg) (point))))))
    (backward-up-list 1)
    (let ((start (point)))
      (forward-sexp 1)
      (delete-region start (point))
      (save-excursion (insert kept)))))

(defun lisp--closer-starts-line-p ()
  "Whether the bracket after point is first on its line and can join the line before."
  (save-excursion
    (let ((closer (point)))
      (back-to-indentation)
      (and (= closer (point))
           (not (let ((state (progn (beginning-of-line) (backward-char) (syntax-ppss))))
                  (or (nth 3 state) (nth 4 state) (nth 5 state))))))))

(defun move-past-close-and-reindent ()
  "Move past the next closing bracket, pulling it up to its list, and start a new line."
  (interactive)
  (up-list 1)
  (backward-char)
  (while (lisp--closer-starts-line-p)
    (delete-indentation))
  (forward-char)
  (newline-and-indent))

(defun check-parens ()
  "Signal an error, with point at the trouble, if a bracket or quote is unmatched."
  (interactive)
  (condition-case failure
      (progn (scan-sexps (point-min) (point-max)) nil)
    (scan-error (push-mark)
                (goto-char (nth 2 failure))
                (user-error "Unmatched bracket or quote"))))

(provide 'lisp)
