;;; windmove.el --- selecting the window in a direction  -*- lexical-binding: t -*-

(defvar windmove-wrap-around nil "Whether moving off one edge of the frame comes back at the other.")
(defvar windmove-create-window nil "Whether moving off an edge of the frame splits the window.")

(defun windmove--side (direction)
  (pcase direction ('up 'above) ('down 'below) (_ direction)))

(defun windmove-find-other-window (direction &optional sign window)
  "Return the window next to WINDOW in DIRECTION: `left', `right', `up' or `down'."
  (or (window-in-direction (windmove--side direction) window nil sign windmove-wrap-around t)
      (and (eq direction 'down) (not (window-minibuffer-p window)) (minibuffer-window))))

(defun windmove-do-window-select (direction &optional sign window _command)
  "Select the window next to WINDOW in DIRECTION."
  (let* ((other (windmove-find-other-window direction sign window))
         (idle (and other (window-minibuffer-p other) (= (minibuffer-depth) 0))))
    (cond ((and windmove-create-window (or idle (not other)))
           (select-window (split-window window nil (windmove--side direction))))
          (idle (user-error "Minibuffer is inactive"))
          (other (select-window other))
          (t (user-error "No window %s from selected window" direction)))))

(defmacro windmove--define (&rest directions)
  `(progn ,@(mapcar (lambda (direction)
                      `(defun ,(intern (format "windmove-%s" direction)) (&optional sign)
                         ,(format "Select the next window in the direction `%s'." direction)
                         (interactive "P")
                         (windmove-do-window-select ',direction (and sign (prefix-numeric-value sign)))))
                    directions)))

(windmove--define left right up down)

(defun windmove-default-keybindings (&optional modifiers)
  "Make the arrow keys with MODIFIERS, by default `shift', move between windows."
  (interactive)
  (dolist (direction '(left right up down))
    (global-set-key (vector (append (remq 'none (ensure-list (or modifiers 'shift))) (list direction)))
                    (intern (format "windmove-%s" direction)))))

(provide 'windmove)
