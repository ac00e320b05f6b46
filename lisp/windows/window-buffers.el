;;; window-buffers.el --- choosing which window shows which buffer  -*- lexical-binding: t -*-

(defvar display-buffer-alist nil "Entries (CONDITION . ACTION) that decide how buffers are displayed.")
(defvar display-buffer-overriding-action nil "An action that `display-buffer' tries before all others.")
(defvar display-buffer-base-action nil "An action that `display-buffer' tries after the caller's.")
(defvar display-buffer-fallback-action
  '((display-buffer--by-name display-buffer-reuse-window display-buffer-pop-up-window display-buffer-use-some-window))
  "The action that `display-buffer' tries last.")
(defvar display-buffer-mark-dedicated nil "The dedication that new windows get from `display-buffer'.")
(defvar pop-up-windows t "Whether `display-buffer' may split a window.")
(defvar pop-up-frames nil "Accepted for compatibility; there is only one frame.")
(defvar same-window-buffer-names nil "Names of buffers to display in the selected window.")
(defvar same-window-regexps nil "Regexps for names of buffers to display in the selected window.")
(defvar split-height-threshold 80 "The least height at which a window is split by preference.")
(defvar split-width-threshold 160 "The least width at which a window is split side by side.")
(defvar split-window-preferred-function #'split-window-sensibly "The function that splits a window for `display-buffer'.")
(defvar quit-window-hook nil "Functions that `quit-window' runs first.")
(defvar temp-buffer-setup-hook nil "Functions that `with-output-to-temp-buffer' runs in its empty buffer.")
(defvar temp-buffer-show-hook nil "Functions that `with-output-to-temp-buffer' runs in the window it shows.")
(defvar temp-buffer-show-function nil "A function to show the buffer of `with-output-to-temp-buffer', or nil.")

(defun window-dedicated-p (&optional window)
  "Return non-nil if WINDOW is reserved for its buffer."
  (window--get window 'dedicated))

(defun set-window-dedicated-p (window flag)
  "Reserve WINDOW for its buffer, or release it if FLAG is nil."
  (window--set window 'dedicated flag))

(defun window-prev-buffers (&optional window)
  "Return entries (BUFFER START POINT) for what WINDOW showed, latest first."
  (mapcan (lambda (entry) (and (buffer-live-p (car entry)) (list entry))) (window--get window 'history)))

(defun set-window-prev-buffers (window entries)
  "Set what `window-prev-buffers' returns for WINDOW."
  (window--set window 'history entries))

(defun window--forget (window buffer)
  (let ((history (window-prev-buffers window)))
    (set-window-prev-buffers window (delq (assq buffer history) history))))

(defun set-window-buffer (window buffer-or-name &optional _keep-margins)
  "Make WINDOW show BUFFER-OR-NAME."
  (let ((buffer (get-buffer buffer-or-name))
        (point (window-point window))
        (old (window-buffer window)))
    (unless (eq buffer old)
      (when (eq (window-dedicated-p window) t) (error "Window is dedicated to `%s'" (buffer-name old)))
      (set-window-dedicated-p window nil)
      (window--forget window old)
      (unless (eq (aref (buffer-name old) 0) ?\s)
        (set-window-prev-buffers
         window (cons (list old (set-marker (make-marker) (window-start window) old) (set-marker (make-marker) point old))
                      (window-prev-buffers window)))))
    (window--show window buffer)))

(defun get-buffer-window-list (&optional buffer-or-name minibuffer _frames)
  "Return the windows that show BUFFER-OR-NAME, from the selected one on."
  (let ((buffer (window-normalize-buffer buffer-or-name)))
    (mapcan (lambda (window) (and (eq (window-buffer window) buffer) (list window)))
            (window-list-1 nil minibuffer))))

(defun get-buffer-window (&optional buffer-or-name _frames)
  "Return a window that shows BUFFER-OR-NAME, or nil."
  (and (or (null buffer-or-name) (buffer-live-p (get-buffer buffer-or-name)))
       (car (get-buffer-window-list buffer-or-name))))

(defun switch-to-prev-buffer (&optional window bury-or-kill)
  "Make WINDOW show the buffer it showed before, or another one.  Return that buffer."
  (interactive)
  (let* ((old (window-buffer window))
         (entry (progn (window--forget window old) (car (window-prev-buffers window))))
         (buffer (if entry (car entry) (other-buffer old))))
    (unless (eq buffer old)
      (set-window-dedicated-p window nil)
      (window--show window buffer)
      (window--forget window buffer)
      (unless bury-or-kill (window--set window 'ahead (cons old (window--get window 'ahead))))
      (when entry
        (set-window-start window (nth 1 entry))
        (set-window-point window (nth 2 entry)))
      buffer)))

(defun switch-to-next-buffer (&optional window)
  "Undo the last `switch-to-prev-buffer' in WINDOW, or show the least recent buffer."
  (interactive)
  (let ((candidates (append (window--get window 'ahead) (reverse (buffer-list)))))
    (window--set window 'ahead (cdr (window--get window 'ahead)))
    (while (and candidates (or (eq (car candidates) (window-buffer window))
                               (eq (aref (or (buffer-name (car candidates)) " ") 0) ?\s)))
      (pop candidates))
    (when candidates (set-window-buffer window (car candidates)))
    (car candidates)))

(defun previous-buffer (&optional count _interactive)
  "Show the previous buffer in the selected window, COUNT times."
  (interactive "p")
  (dotimes (_ (or count 1)) (switch-to-prev-buffer))
  (set-buffer (window-buffer))
  nil)

(defun next-buffer (&optional count _interactive)
  "Show the next buffer in the selected window, COUNT times."
  (interactive "p")
  (dotimes (_ (or count 1)) (switch-to-next-buffer))
  (set-buffer (window-buffer))
  nil)

(defun window--vacate (window delete)
  "Stop WINDOW showing its buffer, by deleting it if DELETE and that is possible."
  (if (and (or delete (window-dedicated-p window)) (window-parent window))
      (delete-window window)
    (switch-to-prev-buffer window 'bury)))

(defun replace-buffer-in-windows (&optional buffer-or-name)
  "Show other buffers in the windows that show BUFFER-OR-NAME."
  (interactive "bBuffer to replace: ")
  (dolist (window (get-buffer-window-list buffer-or-name 'never))
    (window--vacate window nil)))

(defun delete-windows-on (&optional buffer-or-name _frame)
  "Delete the windows that show BUFFER-OR-NAME."
  (interactive "bDelete windows on (buffer): ")
  (dolist (window (get-buffer-window-list buffer-or-name 'never))
    (window--vacate window t)))

(defun bury-buffer (&optional buffer-or-name)
  "Put BUFFER-OR-NAME last in the buffer list.  With none, the current buffer also leaves the selected window."
  (interactive)
  (bury-buffer-internal (window-normalize-buffer buffer-or-name))
  (when (and (null buffer-or-name) (eq (current-buffer) (window-buffer)))
    (window--vacate (selected-window) nil)
    (set-buffer (window-buffer)))
  nil)

(defun quit-restore-window (&optional window bury-or-kill)
  "Undo the display of WINDOW's buffer.  BURY-OR-KILL is `bury' or `kill' to do that to it too."
  (setq window (window-normalize-window window t))
  (let* ((buffer (window-buffer window))
         (origin (window-parameter window 'quit-restore))
         (ours (eq (nth 3 origin) buffer)))
    (set-window-parameter window 'quit-restore nil)
    (window--vacate window (and ours (eq (car origin) 'window)))
    (when (and ours (window-live-p (nth 2 origin))) (select-window (nth 2 origin)))
    (cond ((eq bury-or-kill 'kill) (kill-buffer buffer))
          (bury-or-kill (bury-buffer-internal buffer)))))

(defun quit-window (&optional kill window)
  "Take WINDOW's buffer off the screen, and bury it, or KILL it."
  (interactive "P")
  (with-current-buffer (window-buffer window) (run-hooks 'quit-window-hook))
  (quit-restore-window window (if kill 'kill 'bury)))

(defun quit-windows-on (&optional buffer-or-name kill _frame)
  "Run `quit-window' with KILL on each window that shows BUFFER-OR-NAME."
  (interactive "bQuit windows on (buffer): \nP")
  (dolist (window (get-buffer-window-list buffer-or-name 'never))
    (when (window-live-p window) (quit-window kill window))))

(defun window-next-buffers (&optional window)
  "Return the buffers that `switch-to-prev-buffer' took out of WINDOW, latest first."
  (seq-filter #'buffer-live-p (window--get window 'ahead)))

(defun last-buffer (&optional buffer visible-ok _frame)
  "Return the least recent buffer other than BUFFER, and unless VISIBLE-OK one that no window shows."
  (or (seq-find (lambda (other)
                  (not (or (eq other buffer) (string-prefix-p " " (buffer-name other))
                           (and (not visible-ok) (get-buffer-window other)))))
                (reverse (buffer-list)))
      (get-buffer-create "*scratch*")))

(defun unbury-buffer ()
  "Switch to the least recent buffer."
  (interactive)
  (switch-to-buffer (last-buffer)))

(defun kill-current-buffer ()
  "Kill the current buffer."
  (interactive)
  (kill-buffer))

(defun kill-buffer-and-window ()
  "Kill the current buffer and delete the selected window."
  (interactive)
  (let ((window (selected-window)))
    (when (and (kill-buffer) (window-live-p window) (window-parent window))
      (delete-window window))))

;;; Display actions

(defun window--display-buffer (buffer window type &optional alist)
  "Show BUFFER in WINDOW, which is new if TYPE is `window'.  Return WINDOW."
  (unless (and (eq type 'reuse) (eq buffer (window-buffer window)))
    (set-window-parameter window 'quit-restore (list (if (eq type 'window) type 'other) type (selected-window) buffer))
    (set-window-dedicated-p window nil)
    (set-window-buffer window buffer)
    (when (eq type 'window)
      (set-window-prev-buffers window nil)
      (set-window-dedicated-p window (or (cdr (assq 'dedicated alist)) display-buffer-mark-dedicated))
      (window--apply-size window alist)))
  (dolist (entry (cdr (assq 'window-parameters alist)) window)
    (set-window-parameter window (car entry) (cdr entry))))

(defun display-buffer-same-window (buffer alist)
  "Show BUFFER in the selected window, unless that or ALIST forbids it."
  (unless (or (cdr (assq 'inhibit-same-window alist)) (window-minibuffer-p) (window-dedicated-p))
    (window--display-buffer buffer (selected-window) 'reuse alist)))

(defun same-window-p (name)
  "Return non-nil if the buffer called NAME belongs in the selected window."
  (or (member name same-window-buffer-names)
      (delq nil (mapcar (lambda (regexp) (string-match-p regexp name)) same-window-regexps))))

(defun display-buffer--by-name (buffer alist)
  (and (same-window-p (buffer-name buffer)) (display-buffer-same-window buffer alist)))

(defun display-buffer-reuse-window (buffer alist)
  "Return a window that already shows BUFFER, and that ALIST allows."
  (car (delq (and (cdr (assq 'inhibit-same-window alist)) (selected-window))
             (get-buffer-window-list buffer 'never))))

(defun split-window-sensibly (&optional window)
  "Split WINDOW if it is large enough or the only one, and return the new window."
  (setq window (window-normalize-window window))
  (cond ((window-splittable-p window) (split-window window))
        ((window-splittable-p window t) (split-window window nil t))
        ((and (one-window-p t) (>= (window-total-height window) (* 2 window-min-height)))
         (split-window window))))

(defun display-buffer-pop-up-window (buffer alist)
  "Show BUFFER in a new window, if one can be made.  ALIST is the action's."
  (let ((window (and pop-up-windows (funcall split-window-preferred-function (get-largest-window nil t)))))
    (and window (window--display-buffer buffer window 'window alist))))

(defun display-buffer-below-selected (buffer alist)
  "Show BUFFER below the selected window.  ALIST is the action's."
  (let* ((below (window-in-direction 'below))
         (new (and (not (and below (eq (window-buffer below) buffer))) (ignore-errors (split-window)))))
    (and (or new below) (window--display-buffer buffer (or new below) (if new 'window 'reuse) alist))))

(defun display-buffer-at-bottom (buffer alist)
  "Show BUFFER in a new window at the bottom of the frame.  ALIST is the action's."
  (let ((window (ignore-errors (split-window (frame-root-window)))))
    (and window (window--display-buffer buffer window 'window alist))))

(defun display-buffer-use-some-window (buffer alist)
  "Show BUFFER in the least recently used window that ALIST allows."
  (let ((window (get-lru-window nil nil (cdr (assq 'inhibit-same-window alist)))))
    (and window (window--display-buffer buffer window 'reuse alist))))

(defun display-buffer-no-window (_buffer alist)
  "Show nothing, if ALIST has `allow-no-window'."
  (and (cdr (assq 'allow-no-window alist)) 'fail))

(defun display-buffer (buffer-or-name &optional action _frame)
  "Show BUFFER-OR-NAME in some window, and return that.
ACTION is (FUNCTIONS . ALIST), or t to avoid the selected window."
  (interactive "BDisplay buffer: \nP")
  (let* ((buffer (window-normalize-buffer buffer-or-name))
         (chosen (assoc (buffer-name buffer) display-buffer-alist
                        (lambda (condition name)
                          (if (stringp condition) (string-match-p condition name) (funcall condition name action)))))
         (actions (list display-buffer-overriding-action (cdr chosen)
                        (if (listp action) action '(nil (inhibit-same-window . t)))
                        display-buffer-base-action display-buffer-fallback-action))
         (alist (apply #'append (mapcar #'cdr actions)))
         window)
    (dolist (functions (mapcar #'car actions))
      (dolist (function (if (functionp functions) (list functions) functions))
        (unless window (setq window (funcall function buffer alist)))))
    (and (windowp window) window)))

(defun window--buffer-to-switch-to (buffer-or-name)
  (if buffer-or-name (get-buffer-create buffer-or-name) (other-buffer (current-buffer))))

(defun pop-to-buffer (buffer-or-name &optional action norecord)
  "Display BUFFER-OR-NAME as `display-buffer' does with ACTION, and select its window."
  (interactive "BPop to buffer: \nP")
  (let* ((buffer (window--buffer-to-switch-to buffer-or-name))
         (window (display-buffer buffer action)))
    (when window (select-window window norecord))
    (set-buffer buffer)))

(defun pop-to-buffer-same-window (buffer &optional norecord)
  "Like `pop-to-buffer', preferring the selected window for BUFFER."
  (pop-to-buffer buffer '(display-buffer-same-window (inhibit-same-window)) norecord))

(defun switch-to-buffer-other-window (buffer-or-name &optional norecord)
  "Select BUFFER-OR-NAME in another window."
  (interactive "BSwitch to buffer in other window: ")
  (let ((pop-up-windows t))
    (pop-to-buffer buffer-or-name t norecord)))

(defun switch-to-buffer (buffer-or-name &optional norecord force-same-window)
  "Show BUFFER-OR-NAME in the selected window and make it current.
With NORECORD it keeps its place in the buffer list."
  (interactive "BSwitch to buffer: ")
  (let ((buffer (window--buffer-to-switch-to buffer-or-name)))
    (cond ((eq buffer (window-buffer)))
          ((not (or (window-minibuffer-p) (eq (window-dedicated-p) t))) (set-window-buffer nil buffer))
          (force-same-window
           (user-error "Cannot switch buffers in %s window" (if (window-minibuffer-p) "minibuffer" "a dedicated")))
          (t (pop-to-buffer buffer nil norecord)))
    (unless norecord (select-window (selected-window)))
    (set-buffer buffer)))

;;; Temporary output

(defun window--fill-temp-buffer (name fill)
  "Empty the buffer NAME, call FILL with it as `standard-output', then show it."
  (let ((standard-output (get-buffer-create name)))
    (with-current-buffer standard-output
      (kill-all-local-variables)
      (setq buffer-read-only nil buffer-undo-list t)
      (let ((inhibit-read-only t)) (erase-buffer))
      (run-hooks 'temp-buffer-setup-hook))
    (prog1 (funcall fill)
      (with-current-buffer standard-output
        (goto-char (point-max))
        (unless (bolp) (let ((inhibit-read-only t)) (insert "\n")))
        (when (eq major-mode 'fundamental-mode) (help-mode))
        (set-buffer-modified-p nil)
        (goto-char (point-min))
        (if temp-buffer-show-function
            (funcall temp-buffer-show-function (current-buffer))
          (with-selected-window (or (display-buffer (current-buffer)) (selected-window))
            (run-hooks 'temp-buffer-show-hook)))))))

(defmacro with-output-to-temp-buffer (name &rest body)
  "Evaluate BODY, printing to an emptied buffer called NAME, then show that."
  (declare (indent 1))
  `(window--fill-temp-buffer ,name (lambda () ,@body)))

(defmacro with-help-window (name &rest body)
  "Like `with-output-to-temp-buffer', with the buffer NAME current for BODY."
  (declare (indent 1))
  `(with-output-to-temp-buffer ,name (with-current-buffer standard-output ,@body)))

(defun help-buffer ()
  "Return the name of the buffer for help."
  (buffer-name (get-buffer-create "*Help*")))

(defun display-message-or-buffer (message &optional buffer-name action frame)
  "Show MESSAGE, a string or buffer, as a message if it is short.
Otherwise display it, as the buffer BUFFER-NAME if it is a string, with ACTION and FRAME."
  (let ((text (if (bufferp message) (with-current-buffer message (buffer-string)) message)))
    (cond ((<= (length (split-string text "\n")) (/ (frame-height) 4))
           (message "%s" (string-remove-suffix "\n" text)))
          ((bufferp message) (display-buffer message action frame))
          (t (with-current-buffer (get-buffer-create (or buffer-name "*Message*"))
               (erase-buffer)
               (insert text)
               (goto-char (point-min))
               (display-buffer (current-buffer) action frame))))))
