;;; yank.el --- bringing killed text back  -*- lexical-binding: t -*-

(defvar yank-excluded-properties
  '(category field follow-link fontified font-lock-face help-echo intangible invisible
             keymap local-map mouse-face read-only yank-handler)
  "The text properties that yanking removes, or t for all of them.")
(defvar yank-handled-properties
  '((font-lock-face . yank-handle-font-lock-face-property) (category . yank-handle-category-property))
  "An alist of (PROPERTY . FUNCTION); yanking calls FUNCTION with each run's value and ends.")
(defvar yank-transform-functions nil "Functions that each take and return the text about to be yanked.")
(defvar yank-undo-function nil "The function with which `yank-pop' removes the last yank, or nil.")
(defvar yank-window-start nil "Where the window started at the last yank.")
(defvar yank-from-kill-ring-rotate t "Whether `yank-from-kill-ring' moves the yank pointer.")

(defun yank--each-run (property start end function)
  "Call FUNCTION with the value and ends of each run of PROPERTY from START to END."
  (while (< start end)
    (let ((next (next-single-property-change start property nil end)))
      (funcall function (get-text-property start property) start next)
      (setq start next))))

(defun yank-handle-font-lock-face-property (face start end)
  "Give the text from START to END the plain FACE, where font lock would not show it."
  (when (and face (not (bound-and-true-p font-lock-defaults)))
    (put-text-property start end 'face face)))

(defun yank-handle-category-property (category start end)
  "Turn the defaults that CATEGORY gives from START to END into properties of the text."
  (while (and category (< start end))
    (let ((next (next-property-change start nil end)) (own (text-properties-at start)))
      (set-text-properties start next (symbol-plist category))
      (add-text-properties start next own)
      (setq start next))))

(defun remove-yank-excluded-properties (start end)
  "Handle and remove the properties from START to END that yanked text should not keep."
  (let ((inhibit-read-only t))
    (dolist (handler yank-handled-properties)
      (yank--each-run (car handler) start end (cdr handler)))
    (if (eq yank-excluded-properties t)
        (set-text-properties start end nil)
      (remove-list-of-text-properties start end yank-excluded-properties))))

(defun insert-for-yank (string)
  "Insert STRING as yanking does, obeying each of its `yank-handler' properties."
  (dolist (transform yank-transform-functions)
    (setq string (funcall transform string)))
  (let (split)
    (while (setq split (next-single-property-change 0 'yank-handler string))
      (insert-for-yank-1 (substring string 0 split))
      (setq string (substring string split))))
  (insert-for-yank-1 string))

(defun insert-for-yank-1 (string)
  "Insert STRING, whose `yank-handler' is (FUNCTION PARAM NOEXCLUDE UNDO COMMAND) or nil."
  (let ((handler (and (stringp string) (get-text-property 0 'yank-handler string)))
        (start (point)))
    (setq yank-undo-function t)
    (funcall (or (car handler) #'insert) (or (nth 1 handler) string))
    (when (or handler (not (stringp string)) (text-properties-at 0 string) (next-property-change 0 string))
      (let ((inhibit-read-only t) (end (point)))
        (unless (nth 2 handler) (remove-yank-excluded-properties start end))
        ;; What is typed next must not inherit the yanked properties.
        (when (and (> end start) (text-properties-at (1- end)))
          (put-text-property (1- end) end 'rear-nonsticky t))))
    (when (eq yank-undo-function t) (setq yank-undo-function (nth 3 handler)))
    (when (nth 4 handler) (setq this-command (nth 4 handler)))))

(defun insert-buffer-substring-as-yank (buffer &optional start end)
  "Insert BUFFER's text from START to END without the properties that yanking removes."
  (let ((from (point)))
    (insert-buffer-substring buffer start end)
    (remove-yank-excluded-properties from (point))))

(defun yank--swap-ends ()
  "Swap point and the mark without activating the region."
  (let ((other (mark t)))
    (set-marker (mark-marker) (point) (current-buffer))
    (goto-char other)))

(defun yank (&optional arg)
  "Insert the newest kill, leaving the mark before it and point after.
A plain \\[universal-argument] as ARG swaps those; a number takes the ARGth newest kill."
  (interactive "*P")
  ;; If this fails, `yank-pop' must not take it for a yank.
  (setq this-command t)
  (push-mark)
  (insert-for-yank (current-kill (cond ((listp arg) 0) ((eq arg '-) -2) (t (1- arg)))))
  (when (consp arg) (yank--swap-ends))
  (when (eq this-command t) (setq this-command 'yank))
  nil)

(defun yank-pop (&optional arg)
  "Replace the text just yanked by the kill ARG places older.
After any other command, ask which kill to insert."
  (interactive "p")
  (if (not (eq last-command 'yank))
      (yank-from-kill-ring (read-from-kill-ring "Yank from kill-ring: ") current-prefix-arg)
    (setq this-command 'yank)
    (let ((inhibit-read-only t) (point-first (< (point) (mark t))))
      (funcall (or yank-undo-function #'delete-region) (min (point) (mark t)) (max (point) (mark t)))
      (setq yank-undo-function nil)
      (set-marker (mark-marker) (point) (current-buffer))
      (insert-for-yank (current-kill (or arg 1)))
      (when point-first (yank--swap-ends)))
    nil))

(defvar read-from-kill-ring-history)

(defun read-from-kill-ring (prompt)
  "Read one of the kills in the minibuffer, with PROMPT."
  (current-kill 0)
  (let* ((kills (mapcar #'substring-no-properties kill-ring))
         (read-from-kill-ring-history kills)
         (history-add-new-input nil)
         (offset (and yank-from-kill-ring-rotate (- (length kill-ring) (length kill-ring-yank-pointer)))))
    (minibuffer-with-setup-hook
        (lambda ()
          (use-local-map (let ((map (make-sparse-keymap)))
                           (set-keymap-parent map (current-local-map))
                           (define-key map " " nil)
                           (define-key map "?" nil)
                           map)))
      (completing-read prompt kills nil nil nil
                       (if offset (cons 'read-from-kill-ring-history (1+ offset)) 'read-from-kill-ring-history)))))

(defun yank-from-kill-ring (string &optional arg)
  "Insert STRING, a kill chosen in the minibuffer.  ARG is as for `yank'."
  (interactive (list (read-from-kill-ring "Yank from kill-ring: ") current-prefix-arg))
  (push-mark)
  (insert-for-yank string)
  (when yank-from-kill-ring-rotate
    (let ((tail (member string kill-ring)))
      (if tail (setq kill-ring-yank-pointer tail) (kill-new string))))
  (when (consp arg) (yank--swap-ends)))
