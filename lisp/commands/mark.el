;;; mark.el --- the mark, the region and the mark rings  -*- lexical-binding: t -*-

(defvar activate-mark-hook nil "Functions to call when the region becomes active.")
(defvar deactivate-mark-hook nil "Functions to call when the region stops being active.")
(defvar use-empty-active-region nil "Whether `use-region-p' accepts a region with no text in it.")
(defvar shift-select-mode t "Whether shifted motion keys select text; `permanent' keeps the selection.")
(defvar select-active-regions t "Whether a window system would make the region its selection.")
(defvar saved-region-selection nil "The text that a window system would select.")
(defvar highlight-nonselected-windows nil "Whether a display would show the region in every window.")
(defvar set-mark-command-repeat-pop nil "Whether a plain `set-mark-command' after a jump jumps again.")
(defvar widen-automatically t "Whether a jump to an inaccessible place widens the buffer.")
(defvar-local mark-ring nil "This buffer's earlier marks, newest first.")
(put 'mark-ring 'permanent-local t)
(defvar mark-ring-max 16 "How many marks `mark-ring' keeps.")
(defvar global-mark-ring nil "One mark for each stay in a buffer, newest first.")
(defvar global-mark-ring-max 16 "How many marks `global-mark-ring' keeps.")

;;; The mark

(defun mark (&optional force)
  "Return the position of the mark, or nil if it was never set.
Unless FORCE, an inactive mark is an error where `mark-even-if-inactive' says so."
  (when (and transient-mark-mode (not (or mark-even-if-inactive mark-active force)))
    (signal 'mark-inactive nil))
  (marker-position (mark-marker)))

(defun set-mark (pos)
  "Put the mark at POS and activate it, forgetting the old one.  Nil unsets it."
  (cond (pos (set-marker (mark-marker) pos (current-buffer))
             (activate-mark 'no-tmm))
        (t (deactivate-mark t)
           (setq mark-active nil)
           (set-marker (mark-marker) nil))))

(defun activate-mark (&optional no-tmm)
  "Make the region active.
If Transient Mark mode is off, turn it on for this region, unless NO-TMM."
  (when (and (mark t) (not (region-active-p)))
    (setq mark-active t)
    (or transient-mark-mode no-tmm (setq-local transient-mark-mode 'lambda))
    (run-hooks 'activate-mark-hook)))

(defun mark--end-temporary-mode ()
  "Undo a setting of `transient-mark-mode' that was made for one region."
  (let ((mode transient-mark-mode))
    (when (or (eq mode 'lambda) (eq (car-safe mode) 'only))
      (setq transient-mark-mode (cdr-safe mode))
      (when (and (eq transient-mark-mode (default-value 'transient-mark-mode))
                 (local-variable-p 'transient-mark-mode))
        (kill-local-variable 'transient-mark-mode)))))

(defun deactivate-mark (&optional force)
  "Make the region inactive.  Without Transient Mark mode, only do so if FORCE."
  (when (or force (region-active-p))
    (mark--end-temporary-mode)
    (setq mark-active nil)
    (run-hooks 'deactivate-mark-hook)
    nil))

(defun transient-mark-mode (&optional arg)
  "Toggle Transient Mark mode, in which the region is active only for a while.
From Lisp, ARG is `toggle', a number below 1 for off, or anything else for on."
  (interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))
  (let ((on (cond ((eq arg 'toggle) (not (default-value 'transient-mark-mode)))
                  ((numberp arg) (>= arg 1))
                  (t))))
    (setq-default transient-mark-mode on)
    (run-hooks 'transient-mark-mode-hook (if on 'transient-mark-mode-on-hook 'transient-mark-mode-off-hook))
    on))

(defvar transient-mark-mode-hook nil "Functions to call when Transient Mark mode is turned on or off.")

(defun save-mark-and-excursion--save ()
  "Return the state of the mark, for `save-mark-and-excursion--restore'."
  (cons (and (mark t) (copy-marker (mark-marker))) mark-active))

(defun save-mark-and-excursion--restore (state)
  "Put the mark back as STATE has it, and run the hook that the change calls for."
  (let ((place (car state)) (before (mark t)) (was-active mark-active))
    (set-marker (mark-marker) place)
    (when place (set-marker place nil))
    (setq mark-active (cdr state))
    (cond ((not mark-active) (when was-active (run-hooks 'deactivate-mark-hook)))
          ((not (eq before (mark t))) (run-hooks 'activate-mark-hook)))))

(defmacro save-mark-and-excursion (&rest body)
  "Evaluate BODY like `save-excursion', and also restore the mark and its activity."
  (declare (indent 0) (debug t))
  (let ((state (make-symbol "state")))
    `(let ((,state (save-mark-and-excursion--save)))
       (unwind-protect (save-excursion ,@body)
         (save-mark-and-excursion--restore ,state)))))

;;; The region

(defun region-active-p ()
  "Return non-nil if Transient Mark mode is on and the mark is active."
  (and transient-mark-mode mark-active
       (or (marker-position (mark-marker)) (signal 'cl-assertion-failed '((mark))))
       t))

(defun use-region-p ()
  "Return non-nil if commands should act on the region: it is active and has text."
  (and (region-active-p)
       (or use-empty-active-region (< (region-beginning) (region-end)))
       t))

(defun use-region-beginning ()
  "Return the start of the region if `use-region-p'."
  (and (use-region-p) (region-beginning)))

(defun use-region-end ()
  "Return the end of the region if `use-region-p'."
  (and (use-region-p) (region-end)))

(defvar rectangle-mark-mode)

(defvar region-extract-function #'region--extract
  "The function that gets at the region's text.
Its argument is nil to copy, `bounds' for a list of (START . END),
`delete-only' to delete, or anything else to delete and return the text.")

(defvar region-insert-function #'region--insert
  "The function that inserts a list of strings as the pieces of a region.")

(defun region--extract (method)
  "Copy, delete or measure the region, as METHOD says."
  (if (bound-and-true-p rectangle-mark-mode)
      (rectangle--extract-region method)
    (let ((start (region-beginning)) (end (region-end)))
      (cond ((eq method 'bounds) (list (cons start end)))
            ((eq method 'delete-only) (delete-region start end))
            (t (filter-buffer-substring start end method))))))

(defun region--insert (lines)
  "Insert LINES as the current kind of region."
  (if (bound-and-true-p rectangle-mark-mode)
      (insert-rectangle lines)
    (insert (mapconcat #'identity lines "\n"))))

(defun region-bounds ()
  "Return the pieces of the region as a list of (START . END)."
  (funcall region-extract-function 'bounds))

(defun region-noncontiguous-p ()
  "Return non-nil if the region has several pieces, as a rectangle does."
  (and (cdr (region-bounds)) t))

(defun region-modifiable-p (start end)
  "Return non-nil if the text from START to END is not read-only."
  (not (or buffer-read-only (text-property-not-all start end 'read-only nil))))

(defun mark--extending-p ()
  "Return non-nil if a marking command should grow the region that is there."
  (or (and (eq last-command this-command) (mark t)) (region-active-p)))

;;; The rings

(defun mark--ring-push (marker ring limit)
  "Return RING with a copy of MARKER in front, cut to LIMIT marks."
  (let* ((ring (cons (copy-marker marker) ring))
         (last (and (> limit 0) (nthcdr (1- limit) ring))))
    (dolist (dropped (if (> limit 0) (cdr last) ring)) (set-marker dropped nil))
    (when last (setcdr last nil))
    (and (> limit 0) ring)))

(defun push-mark (&optional location nomsg activate)
  "Set the mark at LOCATION or point, and keep the old one on the mark ring.
NOMSG means say nothing.  In Transient Mark mode, activate it only if ACTIVATE."
  (let ((mark (mark-marker)))
    (when (marker-position mark)
      (setq mark-ring (mark--ring-push mark mark-ring mark-ring-max)))
    (set-marker mark (or location (point)) (current-buffer))
    (unless (and global-mark-ring (eq (marker-buffer (car global-mark-ring)) (current-buffer)))
      (setq global-mark-ring (mark--ring-push mark global-mark-ring global-mark-ring-max)))
    (unless (or nomsg (internal--reading-keys-p) (> (minibuffer-depth) 0))
      (message "Mark set"))
    (when (or activate (not transient-mark-mode))
      (set-mark (mark t)))
    nil))

(defun pop-mark ()
  "Make the newest mark of the ring the mark, and send the present one to the back."
  (when mark-ring
    (let ((next (car mark-ring)))
      (setq mark-ring (nconc (cdr mark-ring) (list (copy-marker (mark-marker)))))
      (set-marker (mark-marker) next)
      (set-marker next nil)
      (unless (mark t) (ding))))
  (deactivate-mark))

(defun pop-to-mark-command ()
  "Jump to the mark, and take the next mark from the ring."
  (interactive)
  (let ((target (or (mark t) (user-error "No mark set in this buffer"))))
    (when (= target (point)) (message "Mark popped"))
    (goto-char target)
    (pop-mark)))

(defun pop-global-mark ()
  "Jump to the newest place on the global mark ring, and send it to the back."
  (interactive)
  (while (and global-mark-ring (not (marker-buffer (car global-mark-ring))))
    (pop global-mark-ring))
  (unless global-mark-ring (error "No global mark set"))
  (let ((place (pop global-mark-ring)))
    (setq global-mark-ring (nconc global-mark-ring (list place)))
    (set-buffer (marker-buffer place))
    (unless (<= (point-min) place (point-max))
      (unless widen-automatically
        (error "Global mark position is outside accessible part of buffer %s" (buffer-name)))
      (widen))
    (goto-char place)
    (switch-to-buffer (current-buffer))))

;;; Commands

(defun push-mark-command (arg &optional nomsg)
  "Set and activate the mark at point.  If it is there already, push it only if ARG."
  (interactive "P")
  (if (or arg (not (eq (mark t) (point))))
      (push-mark nil nomsg t)
    (activate-mark 'no-tmm)
    (unless nomsg (message "Mark activated"))))

(defun set-mark-command (arg)
  "Set the mark at point; done twice, toggle whether the region is active.
With ARG, jump to the mark instead.  Two \\[universal-argument]s always set it."
  (interactive "P")
  (cond ((eq transient-mark-mode 'lambda) (kill-local-variable 'transient-mark-mode))
        ((eq (car-safe transient-mark-mode) 'only) (deactivate-mark)))
  (let ((jump (cond ((not set-mark-command-repeat-pop) (and arg 'pop-to-mark-command))
                    ((or arg (eq last-command 'pop-to-mark-command)) 'pop-to-mark-command)
                    ((eq last-command 'pop-global-mark) 'pop-global-mark))))
    (cond ((and (consp arg) (> (prefix-numeric-value arg) 4)) (push-mark-command nil))
          ((not (eq this-command 'set-mark-command))
           (if arg (pop-to-mark-command) (push-mark-command t)))
          (jump (funcall (setq this-command jump)))
          ((not (eq last-command 'set-mark-command)) (push-mark-command nil))
          ((region-active-p) (deactivate-mark) (message "Mark deactivated"))
          (t (activate-mark) (message "Mark activated")))))

(defun exchange-point-and-mark (&optional arg)
  "Swap point and the mark, and activate the region.
ARG reverses what happens to the region's activity."
  (interactive "P")
  (let ((target (or (mark t) (user-error "No mark set in this buffer")))
        (shift-selected (eq (car-safe transient-mark-mode) 'only)))
    (set-mark (point))
    (goto-char target)
    (cond (shift-selected)
          ((eq (not arg) (not (region-active-p))) (deactivate-mark))
          (t (activate-mark)))
    nil))

(defun handle-shift-selection ()
  "Start, keep or end a selection, by whether the motion key was shifted."
  (let ((selecting (eq (car-safe transient-mark-mode) 'only)))
    (cond ((not (and shift-select-mode this-command-keys-shift-translated))
           (when selecting
             (mark--end-temporary-mode)
             (deactivate-mark)))
          ((eq shift-select-mode 'permanent)
           (unless mark-active (push-mark nil nil t)))
          ((not (and mark-active selecting))
           (setq-local transient-mark-mode
                       (cons 'only (and (not (eq transient-mark-mode 'lambda)) transient-mark-mode)))
           (push-mark nil nil t)))))

(defun mark-whole-buffer ()
  "Put point at the start of the accessible text and the mark at its end."
  (interactive)
  (push-mark)
  (push-mark (point-max) nil t)
  (goto-char (if (minibufferp) (minibuffer-prompt-end) (point-min))))

(defun mark-word (&optional arg allow-extend)
  "Set the mark ARG words away.
If ALLOW-EXTEND, a repetition or an active region moves the mark further."
  (interactive "P\np")
  (let ((extend (and allow-extend (mark--extending-p))))
    (let ((end (save-excursion
                 (let ((count (if (and extend (not arg) (< (mark) (point))) -1 (prefix-numeric-value arg))))
                   (when extend (goto-char (mark)))
                   (forward-word count)
                   (point)))))
      (if extend (set-mark end) (push-mark end nil t)))))

(defun mark-beginning-of-buffer ()
  "Set the mark at the start of the accessible text."
  (interactive)
  (push-mark (point-min)))

(defun mark-end-of-buffer ()
  "Set the mark at the end of the accessible text."
  (interactive)
  (push-mark (point-max)))
