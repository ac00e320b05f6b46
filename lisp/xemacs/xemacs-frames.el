;;; xemacs-frames.el --- windows, the frame and its device as XEmacs has them  -*- lexical-binding: t; on-request: t -*-

(defmacro xemacs:save-selected-window (&rest body)
  "Evaluate BODY, then select the window that was selected.  The current buffer is not restored."
  (let ((window (make-symbol "window")))
    `(let ((,window (selected-window)))
       (unwind-protect (progn ,@body) (xemacs--reselect ,window)))))

(defun xemacs--reselect (window)
  (and (window-live-p window) (select-window window)))

(defmacro save-selected-frame (&rest body)
  "Evaluate BODY, then select the frame that was selected."
  (let ((frame (make-symbol "frame")))
    `(let ((,frame (selected-frame)))
       (unwind-protect (progn ,@body) (select-frame ,frame)))))

(defmacro xemacs:with-selected-frame (frame &rest body)
  "Evaluate BODY with FRAME selected."
  `(save-selected-frame (select-frame ,frame) ,@body))

(defalias 'selected-screen #'selected-frame)
(defalias 'screen-height 'frame-height)
(defalias 'screen-width 'frame-width)

;; The frame's size and visibility are properties that can be set.  Its windows keep their sizes.
(defun xemacs:frame-height (&optional frame)
  "Return how many lines FRAME has."
  (or (frame-parameter frame 'height) (frame-height frame)))

(defun xemacs:frame-width (&optional frame)
  "Return how many columns FRAME has."
  (or (frame-parameter frame 'width) (frame-width frame)))

(defun xemacs:frame-visible-p (&optional frame)
  "Return t unless FRAME has been made invisible."
  (not (frame-parameter frame 'xemacs--invisible)))

(defun xemacs--set-frame (frame property value)
  (set-frame-parameter frame property value)
  value)

(gv-define-setter frame-height (new &optional frame) `(xemacs--set-frame ,frame 'height ,new))
(gv-define-setter frame-width (new &optional frame) `(xemacs--set-frame ,frame 'width ,new))
(gv-define-setter frame-visible-p (new &optional frame) `(not (xemacs--set-frame ,frame 'xemacs--invisible (not ,new))))

(defvar xemacs--device (record 'device))
(put 'device 'xemacs--describe 'xemacs--describe-device)
(defun xemacs--describe-device (_device _escape) "stream-device on \"stdio\"")

(defun selected-device (&optional _console)
  "Return the only device, which stands for standard input and output."
  xemacs--device)

(defun devicep (object)
  "Return t if OBJECT is a device."
  (eq object xemacs--device))

(defun device-type (&optional _device)
  "Return the kind of the device: `stream'."
  'stream)

(defalias 'console-type #'device-type)
(defalias 'frame-type #'device-type)
(defalias 'frame-device #'selected-device)

(defun noninteractive ()
  "Return the value of the variable `noninteractive'."
  noninteractive)

(defun read-mouse-position (_frame)
  "Return the place of the mouse in FRAME as (X . Y).  There is no mouse, so both are nil."
  (cdr (mouse-position)))

;;; Selections.  With no window system, they are only this editor's.

(defvar xemacs--selections nil)

(defun own-selection (data &optional type)
  "Make DATA the selection TYPE, by default `PRIMARY', and return it."
  (setf (alist-get (or type 'PRIMARY) xemacs--selections) data))

(defun get-selection (&optional type _data-type)
  "Return the selection TYPE, by default `PRIMARY', or nil."
  (alist-get (or type 'PRIMARY) xemacs--selections))

(defalias 'xemacs:x-get-selection #'get-selection)

(defun x-get-secondary-selection ()
  "Return the selection `SECONDARY', or nil."
  (get-selection 'SECONDARY))

(gv-define-setter x-get-selection (new &optional type) `(own-selection ,new ,type))
(gv-define-setter x-get-secondary-selection (new) `(own-selection ,new 'SECONDARY))

;;; The terminal

(defvar xemacs--input-mode (list nil nil t (int-to-char 7)))

(defun xemacs:current-input-mode (&optional _console)
  "Return (INTERRUPT FLOW META QUIT), the arguments that `set-input-mode' last had."
  (copy-sequence xemacs--input-mode))

(defun xemacs:set-input-mode (_interrupt flow meta &optional quit _console)
  "Record how a terminal's input is to be read: with FLOW control, the META bit, and the QUIT character."
  (setq xemacs--input-mode (list nil flow meta (or quit (nth 3 xemacs--input-mode))))
  nil)

(gv-define-setter current-input-mode (new) (macroexp-let2 nil mode new `(progn (apply 'set-input-mode ,mode) ,mode)))

(defun frame-name (&optional _frame)
  "Return the name of the only frame."
  "stream")

(defun frame-property (frame property &optional default)
  "Return the PROPERTY of FRAME, or DEFAULT."
  (alist-get property (frame-parameters frame) default))

(defun frame-properties (&optional frame)
  "Return the properties of FRAME as a property list."
  (alist-to-plist (frame-parameters frame)))

(defun set-frame-properties (frame plist)
  "Give FRAME each property in PLIST."
  (modify-frame-parameters frame (plist-to-alist plist)))

(defun set-frame-property (frame property value)
  "Give PROPERTY of FRAME its VALUE."
  (set-frame-parameter frame property value))

(gv-define-setter frame-property (new frame property &optional _default) `(xemacs--set-frame ,frame ,property ,new))

(defun xemacs:selected-frame (&optional _device)
  "Return the selected frame."
  (selected-frame))

(defun xemacs:selected-window (&optional _frame)
  "Return the selected window."
  (selected-window))

(defun user-home-directory ()
  "Return the name of the user's home directory."
  (expand-file-name "~/"))
