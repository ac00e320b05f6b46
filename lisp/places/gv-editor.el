;;; gv-editor.el --- the places in buffers, windows and frames  -*- lexical-binding: t -*-

(gv-define-simple-setter point goto-char)
(gv-define-simple-setter point-marker goto-char t)
(gv-define-simple-setter current-column move-to-column t)
(gv-define-simple-setter mark set-mark t)
(gv-define-simple-setter mark-marker set-mark t)
(gv-define-simple-setter marker-position set-marker t)
(gv-define-simple-setter match-data set-match-data t)
(gv-define-setter point-min (new) (macroexp-let2 nil v new `(progn (narrow-to-region ,v (point-max)) ,v)))
(gv-define-setter point-max (new) (macroexp-let2 nil v new `(progn (narrow-to-region (point-min) ,v) ,v)))

(defun gv--replace-text (start end text)
  (save-excursion
    (delete-region start end)
    (goto-char start)
    (insert text)
    text))

(gv-define-simple-setter buffer-substring gv--replace-text)
(gv-define-setter buffer-string (new) `(insert (prog1 ,new (erase-buffer))))
(gv-define-simple-setter current-buffer set-buffer)
(gv-define-simple-setter buffer-name rename-buffer t)
(gv-define-simple-setter buffer-file-name set-visited-file-name t)
(gv-define-simple-setter visited-file-modtime set-visited-file-modtime t)
(gv-define-simple-setter syntax-table set-syntax-table)
(gv-define-simple-setter standard-case-table set-standard-case-table)

(gv-define-setter buffer-modified-p (new &optional buffer)
  (macroexp-let2 nil v new
    `(with-current-buffer (or ,buffer (current-buffer)) (set-buffer-modified-p ,v))))

(gv-define-setter buffer-local-value (new variable buffer)
  (macroexp-let2 nil v new `(with-current-buffer ,buffer (set (make-local-variable ,variable) ,v))))

(gv-define-simple-setter overlay-get overlay-put)

(gv-define-setter overlay-start (new overlay)
  (macroexp-let2 nil v new `(progn (move-overlay ,overlay ,v (overlay-end ,overlay)) ,v)))

(gv-define-setter overlay-end (new overlay)
  (macroexp-let2 nil v new `(progn (move-overlay ,overlay (overlay-start ,overlay) ,v) ,v)))

(gv-define-simple-setter current-global-map use-global-map t)
(gv-define-simple-setter current-local-map use-local-map t)
(gv-define-simple-setter global-key-binding global-set-key)
(gv-define-simple-setter local-key-binding local-set-key)
(gv-define-simple-setter keymap-parent set-keymap-parent)
(gv-define-simple-setter get-register set-register)
(gv-define-simple-setter documentation-property put)

(gv-define-simple-setter getenv setenv t)
(gv-define-simple-setter file-modes set-file-modes t)
(gv-define-simple-setter default-file-modes set-default-file-modes t)
(gv-define-simple-setter process-buffer set-process-buffer)
(gv-define-simple-setter process-filter set-process-filter)
(gv-define-simple-setter process-sentinel set-process-sentinel)
(gv-define-simple-setter process-get process-put)

(gv-define-setter face-background (new face &optional frame) `(set-face-background ,face ,new ,frame))
(gv-define-setter face-foreground (new face &optional frame) `(set-face-foreground ,face ,new ,frame))
(gv-define-setter face-underline-p (new face &optional frame) `(set-face-underline ,face ,new ,frame))

(gv-define-simple-setter selected-window select-window)
(gv-define-simple-setter selected-frame select-frame)
(gv-define-simple-setter current-window-configuration set-window-configuration t)
(gv-define-simple-setter window-parameter set-window-parameter)
(gv-define-simple-setter frame-parameter set-frame-parameter t)
(gv-define-simple-setter frame-parameters modify-frame-parameters t)
(gv-define-simple-setter terminal-parameter set-terminal-parameter)
(gv-define-setter window-point (new &optional window) `(set-window-point ,window ,new))
(gv-define-setter window-start (new &optional window) `(set-window-start ,window ,new))
(gv-define-setter window-hscroll (new &optional window) `(set-window-hscroll ,window ,new))
(gv-define-setter window-dedicated-p (new &optional window) `(set-window-dedicated-p ,window ,new))

(gv-define-setter window-buffer (new &optional window)
  (macroexp-let2 nil v new `(progn (set-window-buffer ,window ,v) ,v)))

(gv-define-setter window-height (new)
  (macroexp-let2 nil v new `(progn (enlarge-window (- ,v (window-height))) ,v)))

(gv-define-setter window-width (new)
  (macroexp-let2 nil v new `(progn (enlarge-window (- ,v (window-width)) t) ,v)))
