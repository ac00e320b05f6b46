;;; minibuffer.el --- editing in the minibuffer, and its history  -*- lexical-binding: t -*-

(defvar minibuffer-local-map
  (internal--keymap "
RET exit-minibuffer  C-j exit-minibuffer  C-g abort-minibuffers  TAB self-insert-command
<up> previous-line-or-history-element  <prior> previous-history-element  <down> next-line-or-history-element
<next> next-history-element  M-< minibuffer-beginning-of-buffer  M-r previous-matching-history-element
M-s next-matching-history-element  M-p previous-history-element  M-n next-history-element")
  "The keymap of the minibuffer.")

(defvar minibuffer-local-ns-map
  (internal--keymap "SPC exit-minibuffer  TAB exit-minibuffer  ? self-insert-and-exit" minibuffer-local-map)
  "The keymap of the minibuffer when blanks are not allowed.")

(defvar minibuffer-mode-hook nil "Functions to call when a minibuffer is made ready.")
(defvar minibuffer-inactive-mode-hook nil "Functions that `minibuffer-inactive-mode' calls.")
(defvar minibuffer-history nil "The history of questions that have none of their own.")
(defvar minibuffer-auto-raise nil "Has no effect, as there is no display.")
(defvar minibuffer-message-timeout 2 "Has no effect, as there is no display.")
(defvar minibuffer-help-form nil "Has no effect, as there is no help key in the minibuffer.")

(defvar minibuffer-default-add-function #'minibuffer-default-add-completions
  "A function that returns a longer list of defaults, called when M-n goes past the last.")

(defvar-local minibuffer--typed nil
  "The text that was in the minibuffer before the history was used.")

(defun minibuffer-mode ()
  "The major mode of an open minibuffer."
  (kill-all-local-variables)
  (setq major-mode 'minibuffer-mode mode-name "Minibuffer")
  (run-hooks 'minibuffer-mode-hook))

(defun minibuffer-inactive-mode ()
  "The major mode of a minibuffer that is not in use."
  (kill-all-local-variables)
  (setq major-mode 'minibuffer-inactive-mode mode-name "InactiveMinibuffer")
  (run-hooks 'minibuffer-inactive-mode-hook))

(defun minibuffer--call-with-setup (setup append body)
  "Call BODY, with SETUP to run once on entering the minibuffer: last if APPEND."
  (let ((hook (make-symbol "minibuffer-setup")))
    (fset hook (lambda ()
                 (remove-hook 'minibuffer-setup-hook hook)
                 (funcall setup)))
    (add-hook 'minibuffer-setup-hook hook append)
    (unwind-protect (funcall body)
      (remove-hook 'minibuffer-setup-hook hook))))

(defmacro minibuffer-with-setup-hook (function &rest body)
  "Run BODY, and call FUNCTION when it first enters the minibuffer.
Written as (:append FUNCTION), it is called after the other hook functions."
  (declare (indent 1))
  (let ((append (eq (car-safe function) :append)))
    `(minibuffer--call-with-setup ,(if append (cadr function) function) ,append (lambda () ,@body))))

(defun exit-minibuffer ()
  "Answer with the text in the minibuffer."
  (interactive)
  (setq deactivate-mark nil)
  (throw 'exit nil))

(defun self-insert-and-exit ()
  "Type this key, and answer with the text in the minibuffer."
  (interactive)
  (if (characterp last-command-event) (self-insert-command 1) (ding))
  (exit-minibuffer))

(defun abort-minibuffers ()
  "Abandon the command that is using the minibuffer. A keyboard macro goes on."
  (interactive)
  (unless (minibufferp nil t) (error "Not in a minibuffer"))
  (throw 'exit (lambda () (signal 'minibuffer-quit nil))))

(defun minibuffer-keyboard-quit ()
  "Deactivate the region in `delete-selection-mode', or else quit the minibuffer."
  (interactive)
  (if (and (bound-and-true-p delete-selection-mode) (region-active-p))
      (setq deactivate-mark t)
    (abort-minibuffers)))

(defun delete-minibuffer-contents ()
  "Delete the text after the prompt."
  (interactive)
  (delete-region (minibuffer-prompt-end) (point-max)))

(defun minibuffer-beginning-of-buffer (&optional _argument)
  "Move to the end of the prompt, leaving the mark behind."
  (interactive "^P")
  (unless (region-active-p) (push-mark))
  (goto-char (minibuffer-prompt-end)))

(defun minibuffer-prompt-width ()
  "Return how many columns the prompt takes."
  (string-width (or (minibuffer-prompt) "")))

(defun minibuffer-message (text &rest arguments)
  "Show TEXT, formatted with any ARGUMENTS, as a message."
  (message "%s" (if arguments (apply #'format-message text arguments) text)))

(defun minibuffer-history-value ()
  "Return the history list that the minibuffer is using."
  (unless (eq minibuffer-history-variable t) (symbol-value minibuffer-history-variable)))

(defun minibuffer--defaults ()
  "Return the minibuffer's defaults as a list."
  (if (listp minibuffer-default) minibuffer-default (list minibuffer-default)))

(defun minibuffer-default-add-completions ()
  "Return the defaults followed by all completions."
  (delete-dups (append (minibuffer--defaults)
                       (all-completions "" minibuffer-completion-table minibuffer-completion-predicate))))

(defun goto-history-element (n)
  "Put history element N in the minibuffer. Zero is the text typed, and below it are the defaults."
  (interactive "p")
  (when (and minibuffer-default-add-function (> (- n) (length (minibuffer--defaults))))
    (setq minibuffer-default (funcall minibuffer-default-add-function))
    (setq-local minibuffer-default-add-function nil))
  (when (> (- n) (length (minibuffer--defaults)))
    (user-error (if minibuffer-default "End of defaults; no next item" "End of history; no default available")))
  (when (> n (length (minibuffer-history-value)))
    (user-error "Beginning of history; no preceding item"))
  (when (= minibuffer-history-position 0)
    (setq minibuffer--typed (minibuffer-contents-no-properties)))
  (let ((element (cond ((> n 0) (nth (1- n) (minibuffer-history-value)))
                       ((< n 0) (nth (- -1 n) (minibuffer--defaults)))
                       (t (or minibuffer--typed ""))))
        (place (and (memq last-command '(next-history-element previous-history-element)) (not (eobp)) (point))))
    (setq minibuffer-history-position n)
    (delete-minibuffer-contents)
    (insert (if (stringp element) element (prin1-to-string element)))
    (when place (goto-char place))))

(defun previous-history-element (n)
  "Put the Nth older element of the history in the minibuffer."
  (interactive "p")
  (unless (= n 0) (goto-history-element (+ minibuffer-history-position n))))

(defun next-history-element (n)
  "Put the Nth newer element of the history, or a default, in the minibuffer."
  (interactive "p")
  (previous-history-element (- n)))

(defun next-line-or-history-element (&optional n)
  "Move down N lines, or if there are none, forward in the history."
  (interactive "^p")
  (setq n (or n 1))
  (if (save-excursion (search-forward "\n" nil t n))
      (line-move n)
    (next-history-element n)))

(defun previous-line-or-history-element (&optional n)
  "Move up N lines, or if there are none, back in the history."
  (interactive "^p")
  (next-line-or-history-element (- (or n 1))))

(defvar minibuffer-history-search-history nil
  "The regexps that the history was searched for.")

(defun minibuffer--read-history-search (prompt)
  "Return the arguments of a search in the history, asking PROMPT."
  (let ((enable-recursive-minibuffers t)
        (last (car minibuffer-history-search-history)))
    (list (or (read-string (format-prompt prompt last) nil 'minibuffer-history-search-history last)
              (user-error "No history search regexp"))
          (prefix-numeric-value current-prefix-arg))))

(defun minibuffer--find-in-history (regexp n)
  "Return the position in the history of the Nth older element that matches REGEXP."
  (let ((history (minibuffer-history-value))
        (position minibuffer-history-position)
        (step (if (< n 0) -1 1)))
    (while (/= n 0)
      (setq position (+ position step))
      (unless (<= 1 position (length history))
        (user-error "No %s matching history item" (if (< step 0) "later" "earlier")))
      (when (string-match regexp (format "%s" (nth (1- position) history)))
        (setq n (- n step))))
    position))

(defun previous-matching-history-element (regexp n)
  "Put the Nth older element of the history that matches REGEXP in the minibuffer."
  (interactive (minibuffer--read-history-search "Previous element matching regexp"))
  (unless (= n 0)
    (goto-history-element (minibuffer--find-in-history regexp n))
    (when (if (> n 0)
              (re-search-backward regexp (minibuffer-prompt-end) t)
            (goto-char (minibuffer-prompt-end))
            (re-search-forward regexp nil t))
      (goto-char (if (> n 0) (match-beginning 0) (match-end 0))))))

(defun next-matching-history-element (regexp n)
  "Put the Nth newer element of the history that matches REGEXP in the minibuffer."
  (interactive (minibuffer--read-history-search "Next element matching regexp"))
  (previous-matching-history-element regexp (- n)))

(defun previous-complete-history-element (n)
  "Put the Nth older element of the history that starts with the text before point in the minibuffer."
  (interactive "p")
  (let ((place (point)))
    (previous-matching-history-element
     (concat "\\`" (regexp-quote (buffer-substring (minibuffer-prompt-end) place))) n)
    (goto-char place)))

(defun next-complete-history-element (n)
  "Put the Nth newer element of the history that starts with the text before point in the minibuffer."
  (interactive "p")
  (previous-complete-history-element (- n)))

(provide 'minibuffer)
