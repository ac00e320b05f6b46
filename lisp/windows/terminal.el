;;; terminal.el --- the one terminal, its absent mouse and its absent clipboard  -*- lexical-binding: t -*-

(defvar terminal--parameters nil)
(defvar terminal--object (record 'terminal "initial_terminal"))

(defun frame-terminal (&optional frame) "Return the terminal of FRAME." (frame--check frame) terminal--object)
(defun terminal-list () "Return a list of the one terminal." (list terminal--object))
(defun terminal-name (&optional _terminal) "Return the name of the terminal." (aref terminal--object 1))

(defun terminal-live-p (object)
  "Return t if OBJECT is the terminal, its frame or nil."
  (or (null object) (eq object terminal--object) (and (framep object) t)))

(defun terminal-parameters (&optional _terminal) "Return the terminal's parameters." (copy-alist terminal--parameters))
(defun terminal-parameter (_terminal name) "Return the terminal's parameter NAME." (alist-get name terminal--parameters))

(defun set-terminal-parameter (terminal name value)
  "Set the parameter NAME of TERMINAL to VALUE, and return the old value."
  (prog1 (terminal-parameter terminal name) (setf (alist-get name terminal--parameters) value)))

(defvar after-make-frame-functions nil "Functions to call with each new frame.")
(defvar before-make-frame-hook nil "Functions to call before making a frame.")
(defvar delete-frame-functions nil "Functions to call with a frame that is about to go.")

;;; Positions in mouse events

(defvar track-mouse nil "Whether a mouse's movements are events.")
(defvar mouse-leave-buffer-hook nil "Functions to call before a mouse command leaves the buffer.")
(defvar mouse-1-click-follows-link 450 "Whether, and within how many milliseconds, a click follows a link.")
(defvar mouse-drag-copy-region nil "Whether dragging a mouse copies the region.")
(defvar mouse-yank-at-point nil "Whether a mouse yanks at point and not at the click.")

(defmacro track-mouse (&rest body)
  "Evaluate BODY with a mouse's movements as events."
  (declare (indent 0))
  `(let ((track-mouse t)) ,@body))

(defun mouse-position () "Return the frame, with no coordinates." (list (selected-frame) nil))
(defalias 'mouse-pixel-position #'mouse-position)

(defun posnp (object)
  "Return non-nil if OBJECT has the form of an event's position."
  (and (windowp (car-safe object)) (atom (car-safe (cadr object))) (integerp (car-safe (nth 2 object))) (integerp (nth 3 object))))

(defun posn-window (position) "Return the window of POSITION." (car position))
(defun posn-x-y (position) "Return the pixel coordinates of POSITION." (nth 2 position))
(defun posn-timestamp (position) "Return the time of POSITION." (nth 3 position))
(defun posn-string (position) "Return the string and index at POSITION." (and (consp (nth 4 position)) (nth 4 position)))
(defun posn-actual-col-row (position) "Return the column and row stored in POSITION." (nth 6 position))
(defun posn-image (position) "Return the image at POSITION." (nth 7 position))
(defun posn-object (position) "Return the image or string at POSITION." (or (posn-image position) (posn-string position)))
(defun posn-object-x-y (position) "Return the coordinates of POSITION within its object." (nth 8 position))
(defun posn-object-width-height (position) "Return the size of the object at POSITION." (nth 9 position))

(defun posn-col-row (position)
  "Return the column and row of POSITION, where a character is one pixel."
  (copy-tree (posn-x-y position)))

(defun posn-area (position)
  "Return the symbol for the part of the window at POSITION, or nil for its text."
  (let ((place (car (ensure-list (nth 1 position))))) (and (symbolp place) place)))

(defun posn-point (position)
  "Return the buffer position of POSITION, if it has one."
  (or (nth 5 position) (let ((place (car (ensure-list (nth 1 position))))) (and (integerp place) place))))

(defun posn-set-point (position)
  "Select the window of POSITION and move point there."
  (select-window (posn-window position))
  (when (posn-point position) (goto-char (posn-point position))))

(defun event-click-count (event)
  "Return how many clicks EVENT stands for."
  (if (and (consp event) (integerp (nth 2 event))) (nth 2 event) 1))

(defun mouse-set-point (event &optional _promote)
  "Move point to where EVENT ended."
  (interactive "e\np")
  (run-hooks 'mouse-leave-buffer-hook)
  (posn-set-point (event-end event)))

;;; Selections

(defun gui-get-selection (&optional _type _data-type) "Return nil, as Emacs does without a display." nil)
(defun gui-selection-value () "Return nil, as Emacs does without a display." nil)
(defun gui-set-selection (_type data) "Return DATA, as Emacs does without a display." data)
(defun gui-select-text (_text) "Return nil, as Emacs does without a display." nil)
(defun gui-get-primary-selection () "Signal that there is no selection." (error "No selection is available"))
(defalias 'x-get-selection #'gui-get-selection)
(defalias 'x-set-selection #'gui-set-selection)
(defvar x-select-request-type nil "The types in which to ask a display for its selection.")

(defvar auto-hscroll-mode t "Whether a display scrolls sideways to show point.")
(defvar hscroll-margin 5 "How near to a window's side point gets before a display scrolls.")
(defvar make-cursor-line-fully-visible t "Whether a display scrolls to show all of point's line.")
(defvar-local line-prefix nil "What a display shows before each line.")
(defvar-local wrap-prefix nil "What a display shows before each continuation line.")

(defun line-number-display-width (&optional pixelwise)
  "Return the room that line numbers take, which is none.  It is a float if PIXELWISE is `columns'."
  (if (eq pixelwise 'columns) 0.0 0))

(defun window-screen-lines () "Return how many lines the window holds, as a float." (float (window-body-height)))
