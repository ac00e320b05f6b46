;;; frame.el --- the one frame, and what batch Emacs says of its display  -*- lexical-binding: t -*-

(defvar frame--parameters
  (copy-alist '((menu-bar-lines . 1) (modeline . t) (width . 80) (height . 25) (name . "F1") (font . "tty")
                (background-color . "unspecified-bg") (foreground-color . "unspecified-fg")
                (background-mode . dark) (display-type . mono) (minibuffer . t))))

(defun frame--check (frame)
  (if (or (null frame) (framep frame)) (selected-frame) (signal 'wrong-type-argument (list 'frame-live-p frame))))

(defalias 'frame-live-p #'framep)
(defalias 'frame-visible-p #'framep)

(defun frame-list ()
  "Return a list of the one frame."
  (list (selected-frame)))

(defalias 'visible-frame-list #'frame-list)

(defun window-frame (&optional window)
  "Return WINDOW's frame."
  (window-parent window)
  (selected-frame))

(defun select-frame (frame &optional _norecord)
  "Select FRAME, which already is."
  (frame--check frame))

(defmacro with-selected-frame (frame &rest body)
  "Evaluate BODY with FRAME selected, then restore the current buffer."
  (declare (indent 1))
  `(save-current-buffer (select-frame ,frame) ,@body))

(defun frame-selected-window (&optional _frame)
  "Return the selected window."
  (selected-window))

(defun frame-first-window (&optional _frame)
  "Return the top left window."
  (car (window--leaves (frame-root-window))))

(defun frame-parameters (&optional frame)
  "Return an alist of FRAME's parameters."
  (frame--check frame)
  (copy-alist frame--parameters))

(defun frame-parameter (frame parameter)
  "Return the value of FRAME's PARAMETER."
  (if (eq parameter 'buffer-list) (buffer-list) (cdr (assq parameter (frame-parameters frame)))))

(defun set-frame-parameter (frame parameter value)
  "Set FRAME's PARAMETER to VALUE."
  (setq frame--parameters (window--with-entry (frame-parameters frame) parameter value))
  nil)

(defun modify-frame-parameters (frame alist)
  "Set the parameters of FRAME that ALIST names."
  (dolist (entry (reverse alist)) (set-frame-parameter frame (car entry) (cdr entry))))

(defun frame-width (&optional _frame)
  "Return the frame's width in columns."
  (window-total-width (frame-root-window)))

(defun frame-height (&optional _frame)
  "Return the frame's height in lines."
  (1+ (window-total-height (frame-root-window))))

(defun make-frame (&optional _parameters)
  "Signal that no frame can be made without a terminal."
  (interactive)
  (error "Unknown terminal type"))

(defun delete-frame (&optional frame _force)
  "Signal that FRAME, being the only one, cannot be deleted."
  (interactive)
  (frame--check frame)
  (error "Attempt to delete the sole visible or iconified frame"))

(defun char-displayable-p (char)
  "Return non-nil if a UTF-8 terminal could show CHAR."
  (or (< char 128) (and (<= char #x10ffff) 'unicode)))

(defmacro frame--without-display (&rest groups)
  "Define functions that only concern a display.  Each of GROUPS is (VALUE NAME...)."
  (cons 'progn
        (mapcan (lambda (group)
                  (mapcar (lambda (name)
                            `(defun ,name (&rest _)
                               ,(format "Return %S, as Emacs does without a display." (car group))
                               ',(car group)))
                          (cdr group)))
                groups)))

(frame--without-display
 (nil force-mode-line-update force-window-update redraw-display redraw-frame current-message window-system
      display-graphic-p display-color-p display-grayscale-p display-images-p display-mouse-p display-popup-menus-p
      display-multi-frame-p display-selections-p image-type-available-p tty-type raise-frame lower-frame
      select-frame-set-input-focus set-window-fringes set-window-vscroll define-fringe-bitmap posn-at-point posn-at-x-y
      send-string-to-terminal set-cursor-color)
 (t redisplay)
 (0 display-color-cells window-vscroll)
 (1 frame-char-width frame-char-height window-font-width window-font-height default-font-width default-font-height
    default-line-height line-pixel-height)
 ((0 0 nil nil) window-fringes)
 ("" format-mode-line))

(defvar window-system nil "The kind of graphical display, of which there is none.")
(defvar default-frame-alist nil "Parameters for new frames.")
(defvar initial-frame-alist nil "Parameters for the first frame.")
(defvar global-mode-string nil "Extra text for a display's mode lines.")
(defvar mode-line-modes nil "The part of a display's mode line that names the modes.")
(defvar mode-line-position nil "The part of a display's mode line that shows the position.")
(defvar mode-line-misc-info nil "The last part of a display's mode line.")
(defvar-local mode-line-process nil "The part of a display's mode line after the major mode.")
(defvar-local mode-line-buffer-identification '("%12b") "The part of a display's mode line that names the buffer.")
(defvar-local mode-line-format '("%e" mode-line-buffer-identification mode-line-position mode-line-modes)
  "The contents of a display's mode line, or nil for none.")
(defvar-local header-line-format nil "The contents of a display's header line, or nil for none.")
(defvar-local tab-line-format nil "The contents of a display's tab line, or nil for none.")
(defvar-local cursor-type t "The shape of a display's cursor.")
(defvar-local truncate-lines nil "Whether long lines are cut off instead of wrapped.")
(defvar truncate-partial-width-windows 50 "The width below which a display cuts off long lines.")
(defvar-local word-wrap nil "Whether a display wraps lines between words.")
(defvar-local line-spacing nil "Extra space that a display puts between lines.")
(defvar-local buffer-display-table nil "How a display shows characters in this buffer.")
(defvar-local show-trailing-whitespace nil "Whether a display marks whitespace at line ends.")
(defvar-local bidi-paragraph-direction nil "The direction in which a display lays out paragraphs.")
(defvar inhibit-redisplay nil "Whether a display is kept from updating.")

(defvar visible-bell nil "Whether a display flashes instead of beeping.")

(defvar cursor-in-echo-area nil "Whether a display puts the cursor in the echo area.")

(defvar overlay-arrow-position nil "A marker at which a display draws an arrow.")

(defvar overlay-arrow-string "=>" "The arrow that a display draws at `overlay-arrow-position'.")

(defvar-local left-margin-width 0 "The width of a display's left margin.")

(defvar-local right-margin-width 0 "The width of a display's right margin.")
