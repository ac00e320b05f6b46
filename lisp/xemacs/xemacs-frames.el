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
(defalias 'screen-height #'frame-height)
(defalias 'screen-width #'frame-width)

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

(defun x-get-secondary-selection ()
  "Return the text of the window system's secondary selection, which is nil without one."
  (x-get-selection 'SECONDARY))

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

(gv-define-setter frame-property (new frame property &optional _default)
  (macroexp-let2 nil value new `(progn (set-frame-property ,frame ,property ,value) ,value)))

(defun xemacs:selected-frame (&optional _device)
  "Return the selected frame."
  (selected-frame))

(defun xemacs:selected-window (&optional _frame)
  "Return the selected window."
  (selected-window))

(defun user-home-directory ()
  "Return the name of the user's home directory."
  (expand-file-name "~/"))
