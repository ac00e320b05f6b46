;;; window-placement.el --- display actions that put a window at a side or in a direction  -*- lexical-binding: t -*-

(defun window--apply-size (window alist)
  "Resize the new WINDOW as the `window-height' and `window-width' of ALIST ask."
  (dolist (horizontal '(nil t))
    (let ((size (cdr (assq (if horizontal 'window-width 'window-height) alist))))
      (cond ((functionp size) (ignore-errors (funcall size window)))
            ((and (numberp size) (window-combined-p window horizontal))
             (when (floatp size) (setq size (round (* size (window-size (frame-root-window) horizontal)))))
             (window-resize window (window-resizable window (- size (window-size window horizontal)) horizontal t)
                            horizontal t))))))

(defun window--split-side (direction)
  (pcase direction
    ((or 'top 'above 'up) 'above)
    ((or 'left 'leftmost) 'left)
    ((or 'right 'rightmost) 'right)
    (_ 'below)))

(defun display-buffer-in-direction (buffer alist)
  "Show BUFFER beside the `window' of ALIST, by default the selected one, in its `direction'."
  (when-let* ((direction (cdr (assq 'direction alist)))
              (side (window--split-side direction))
              (from (pcase (cdr (assq 'window alist))
                      ((guard (memq direction '(top bottom leftmost rightmost))) (frame-root-window))
                      ((or 'main 'root) (frame-root-window))
                      (window (window-normalize-window window)))))
    (let ((neighbour (window-in-direction side from)))
      (if (and neighbour (eq (window-buffer neighbour) buffer))
          neighbour
        (when-let ((window (ignore-errors (split-window from nil side))))
          (window--display-buffer buffer window 'window alist))))))

(defun display-buffer-in-side-window (buffer alist)
  "Show BUFFER in the window along the frame's `side' in ALIST, making that if need be."
  (let* ((side (or (cdr (assq 'side alist)) 'bottom))
         (old (window-with-parameter 'window-side side))
         (root (frame-root-window)))
    (unless (memq side '(top bottom left right)) (error "Invalid side %s specified" side))
    (let ((window (or old (split-window root (- (/ (window-size root (memq side '(left right))) 4)) (window--split-side side)))))
      (set-window-parameter window 'window-side side)
      (set-window-parameter window 'window-slot (or (cdr (assq 'slot alist)) 0))
      (window--display-buffer buffer window (if old 'reuse 'window) alist)
      (set-window-dedicated-p window (or (cdr (assq 'dedicated alist)) 'side))
      window)))

(defvar window--hidden-sides nil "Entries (BUFFER . SIDE) for what `window-toggle-side-windows' last removed.")

(defun window-toggle-side-windows (&optional _frame)
  "Delete the side windows, or bring back those that were last deleted so."
  (interactive)
  (let ((windows (seq-filter (lambda (window) (window-parameter window 'window-side)) (window-list))))
    (cond (windows
           (setq window--hidden-sides
                 (mapcar (lambda (window) (cons (window-buffer window) (window-parameter window 'window-side))) windows))
           (mapc #'delete-window windows))
          ((null window--hidden-sides) (error "No side windows state found"))
          (t (pcase-dolist (`(,buffer . ,side) window--hidden-sides)
               (when (buffer-live-p buffer) (display-buffer-in-side-window buffer `((side . ,side)))))))
    nil))

(defun window--reuse-if (predicate buffer alist)
  "Show BUFFER in an undedicated window that satisfies PREDICATE and that ALIST allows."
  (when-let ((window (seq-find (lambda (window)
                                 (and (not (window-dedicated-p window))
                                      (not (and (cdr (assq 'inhibit-same-window alist)) (eq window (selected-window))))
                                      (funcall predicate window)))
                               (window-list-1 nil 'never))))
    (window--display-buffer buffer window 'reuse alist)))

(defun display-buffer-in-previous-window (buffer alist)
  "Show BUFFER in the `previous-window' of ALIST, or in a window that showed it before."
  (or (window--reuse-if (lambda (window) (eq window (cdr (assq 'previous-window alist)))) buffer alist)
      (window--reuse-if (lambda (window) (assq buffer (window-prev-buffers window))) buffer alist)))

(defun display-buffer-reuse-mode-window (buffer alist)
  "Show BUFFER in a window whose buffer has the `mode' of ALIST, by default that of BUFFER."
  (let ((modes (ensure-list (or (cdr (assq 'mode alist)) (buffer-local-value 'major-mode buffer)))))
    (window--reuse-if (lambda (window) (with-current-buffer (window-buffer window) (apply #'derived-mode-p modes)))
                      buffer alist)))

(defvar temp-buffer-window-setup-hook nil "Functions that `with-temp-buffer-window' runs in its empty buffer.")
(defvar temp-buffer-window-show-hook nil "Functions that `with-temp-buffer-window' runs in the window it shows.")

(defun temp-buffer-window-setup (buffer-or-name)
  "Return the buffer BUFFER-OR-NAME, emptied and ready for output."
  (with-current-buffer (get-buffer-create buffer-or-name)
    (kill-all-local-variables)
    (setq buffer-read-only nil buffer-undo-list t)
    (let ((inhibit-read-only t)) (erase-buffer))
    (run-hooks 'temp-buffer-window-setup-hook)
    (current-buffer)))

(defun temp-buffer-window-show (buffer &optional action)
  "Display BUFFER from its start, read-only, with ACTION.  Return the window."
  (with-current-buffer buffer
    (set-buffer-modified-p nil)
    (setq buffer-read-only t)
    (goto-char (point-min))
    (when-let ((window (display-buffer buffer action)))
      (with-selected-window window (run-hooks 'temp-buffer-window-show-hook))
      window)))

(defun window--with-temp-buffer (name action finish fill)
  (let* ((buffer (temp-buffer-window-setup name))
         (value (let ((standard-output buffer)) (funcall fill)))
         (window (temp-buffer-window-show buffer action)))
    (if (functionp finish) (funcall finish window value) value)))

(defmacro with-temp-buffer-window (name action finish &rest body)
  "Evaluate BODY, printing to the emptied buffer NAME, then display that with ACTION.
If FINISH is a function, return what it gives for the window and BODY's value."
  (declare (indent 3))
  `(window--with-temp-buffer ,name ,action ,finish (lambda () ,@body)))

(defmacro with-current-buffer-window (name action finish &rest body)
  "Like `with-temp-buffer-window' with ACTION and FINISH, with the buffer NAME current for BODY."
  (declare (indent 3))
  `(with-temp-buffer-window ,name ,action ,finish (with-current-buffer standard-output ,@body)))
