;;; register.el --- registers: named places for text, numbers and positions  -*- lexical-binding: t -*-

(defvar register-alist nil "An alist of (NAME . CONTENTS), with an entry for each register in use.")
(defvar register-separator nil "The register whose text goes between appended pieces, or nil.")
(defvar register-preview-delay 1 "After how many seconds a display would list the registers.")

(defun get-register (register)
  "Return the contents of REGISTER, or nil."
  (cdr (assq register register-alist)))

(defun set-register (register value)
  "Make VALUE the contents of REGISTER, and return it."
  (let ((entry (assq register register-alist)))
    (if entry (setcdr entry value) (push (cons register value) register-alist))
    value))

(defun register-read-with-preview (prompt)
  "Read the name of a register, with PROMPT."
  (let ((key (read-key prompt)))
    (cond ((memq key '(?\C-g ?\e escape)) (keyboard-quit))
          ((characterp key) key)
          (t (error "Non-character input-event")))))

;;; Contents with behaviour of their own

(defun registerv-make (data &rest functions)
  "Return contents that hold DATA.
FUNCTIONS is a plist of `:print-func', `:jump-func' and `:insert-func'."
  (record 'registerv data (plist-get functions :print-func) (plist-get functions :jump-func)
          (plist-get functions :insert-func)))

(defun registerv-p (object)
  "Return t if `registerv-make' made OBJECT."
  (eq (type-of object) 'registerv))

(defun register--slot (contents index)
  "Return slot INDEX of CONTENTS, which `registerv-make' made."
  (if (registerv-p contents) (aref contents index) (signal 'wrong-type-argument (list 'registerv contents))))

(defun registerv-data (contents) "Return the data in CONTENTS." (register--slot contents 1))
(defun registerv-print-func (contents) "Return the function that describes CONTENTS." (register--slot contents 2))
(defun registerv-jump-func (contents) "Return the function that jumps to CONTENTS." (register--slot contents 3))
(defun registerv-insert-func (contents) "Return the function that inserts CONTENTS." (register--slot contents 4))

;;; Places

(defun point-to-register (register &optional arg)
  "Keep the position of point in REGISTER; with ARG, the layout of the windows too."
  (interactive (list (register-read-with-preview
                      (if current-prefix-arg "Frame configuration to register: " "Point to register: "))
                     current-prefix-arg))
  (add-hook 'kill-buffer-hook #'register-swap-out nil t)
  (if arg (window-configuration-to-register register) (set-register register (point-marker))))

(defun window-configuration-to-register (register &optional _arg)
  "Keep the layout of the windows, and point, in REGISTER."
  (interactive (list (register-read-with-preview "Window configuration to register: ") current-prefix-arg))
  (set-register register (list (current-window-configuration) (point-marker))))

(defun register-swap-out ()
  "Make the registers that point into this buffer remember its file instead."
  (dolist (entry (and buffer-file-name register-alist))
    (when (and (markerp (cdr entry)) (eq (marker-buffer (cdr entry)) (current-buffer)))
      (setcdr entry (list 'file-query buffer-file-name (marker-position (cdr entry)))))))

(defun register-val-jump-to (value _arg)
  "Go to the place that VALUE, the contents of a register, stands for."
  (let ((kind (car-safe value)))
    (cond ((registerv-p value)
           (funcall (or (registerv-jump-func value) (user-error "Don't know how to jump to register value %S" value))
                    (registerv-data value)))
          ((markerp value)
           (switch-to-buffer (or (marker-buffer value) (user-error "That register's buffer no longer exists")))
           (unless (or (= (point) value) (eq last-command 'jump-to-register)) (push-mark))
           (goto-char value))
          ((window-configuration-p kind) (set-window-configuration kind) (goto-char (cadr value)))
          ((eq kind 'file) (find-file (cdr value)))
          ((eq kind 'file-query)
           (unless (or (find-buffer-visiting (cadr value)) (y-or-n-p (format "Visit file %s again? " (cadr value))))
             (user-error "Register access aborted"))
           (find-file (cadr value))
           (goto-char (nth 2 value)))
          (t (user-error "Register doesn't contain a buffer position or configuration")))))

(defun jump-to-register (register &optional delete)
  "Go to the place, file or window layout in REGISTER.  DELETE is passed to its handler."
  (interactive (list (register-read-with-preview "Jump to register: ") current-prefix-arg))
  (register-val-jump-to (get-register register) delete))

(defalias 'register-to-point #'jump-to-register)

;;; Numbers

(defun number-to-register (number register)
  "Keep NUMBER in REGISTER.  If NUMBER is nil, take the one after point, and move over it."
  (interactive (list current-prefix-arg (register-read-with-preview "Number to register: ")))
  (set-register register (cond (number (prefix-numeric-value number))
                               ((looking-at "\\s-*-?[0-9]+")
                                (goto-char (match-end 0))
                                (string-to-number (match-string 0)))
                               (t 0))))

(defun increment-register (prefix register)
  "Add PREFIX to the number in REGISTER.
If it holds text, append the region instead, and delete that if PREFIX is non-nil."
  (interactive (list current-prefix-arg (register-read-with-preview "Increment register: ")))
  (let ((value (get-register register)))
    (cond ((numberp value) (set-register register (+ value (prefix-numeric-value prefix))))
          ((string-or-null-p value) (append-to-register register (region-beginning) (region-end) prefix))
          (t (user-error "Register does not contain a number or text")))))

;;; Text

(defun register--region-arguments (prompt)
  "Return a register read with PROMPT, the ends of the region and the prefix argument."
  (list (register-read-with-preview prompt) (region-beginning) (region-end) current-prefix-arg))

(defun copy-to-register (register start end &optional delete-flag region)
  "Keep the text from START to END in REGISTER, and delete it if DELETE-FLAG.
If REGION, take the region, whatever its shape."
  (interactive (append (register--region-arguments "Copy to register: ") '(t)))
  (set-register register (if region
                             (funcall region-extract-function delete-flag)
                           (prog1 (filter-buffer-substring start end)
                             (when delete-flag (delete-region start end)))))
  (setq deactivate-mark t)
  nil)

(defun register--add-text (register start end delete before)
  "Add the text from START to END to REGISTER, in front if BEFORE.  DELETE it if asked."
  (let ((old (get-register register))
        (text (filter-buffer-substring start end))
        (separator (and register-separator (get-register register-separator))))
    (set-register register (cond ((not old) text)
                                 ((not (stringp old)) (user-error "Register does not contain text"))
                                 (before (concat text separator old))
                                 (t (concat old separator text)))))
  (setq deactivate-mark t)
  (when delete (delete-region start end)))

(defun append-to-register (register start end &optional delete-flag)
  "Add the text from START to END after that in REGISTER, and delete it if DELETE-FLAG."
  (interactive (register--region-arguments "Append to register: "))
  (register--add-text register start end delete-flag nil))

(defun prepend-to-register (register start end &optional delete-flag)
  "Add the text from START to END before that in REGISTER, and delete it if DELETE-FLAG."
  (interactive (register--region-arguments "Prepend to register: "))
  (register--add-text register start end delete-flag t))

(defun copy-rectangle-to-register (register start end &optional delete-flag)
  "Keep the rectangle from START to END in REGISTER, and delete it if DELETE-FLAG."
  (interactive (register--region-arguments "Copy rectangle to register: "))
  (set-register register (if delete-flag (delete-extract-rectangle start end) (extract-rectangle start end)))
  (when (called-interactively-p 'interactive) (setq deactivate-mark t))
  nil)

(defun register-val-insert (value)
  "Insert VALUE, the contents of a register."
  (cond ((registerv-p value)
         (funcall (or (registerv-insert-func value) (user-error "Don't know how to insert register value %S" value))
                  (registerv-data value)))
        ((consp value) (insert-rectangle value))
        ((stringp value) (insert-for-yank value))
        ((numberp value) (insert (number-to-string value)))
        ((and (markerp value) (marker-position value)) (insert (number-to-string (marker-position value))))
        (t (user-error "Register does not contain text"))))

(defun insert-register (register &optional arg)
  "Insert the contents of REGISTER, with point before and the mark after.
ARG swaps those.  As a command it does the opposite: point goes after unless ARG."
  (interactive (progn (barf-if-buffer-read-only)
                      (list (register-read-with-preview "Insert register: ") (not current-prefix-arg))))
  (push-mark)
  (register-val-insert (get-register register))
  (unless arg (exchange-point-and-mark)))

;;; Describing

(defun register-val-describe (value verbose)
  "Print a description of VALUE, the contents of a register; at length if VERBOSE."
  (let ((kind (car-safe value)))
    (if (and (registerv-p value) (registerv-print-func value))
        (funcall (registerv-print-func value) (registerv-data value))
      (princ
       (cond ((registerv-p value) "[UNPRINTABLE CONTENTS].")
             ((numberp value) value)
             ((markerp value)
              (if (marker-buffer value)
                  (format "a buffer position:\n    buffer %s, position %d" (marker-buffer value) (marker-position value))
                "a marker in no buffer"))
             ((window-configuration-p kind) "a window configuration.")
             ((eq kind 'file) (format "the file %S." (cdr value)))
             ((eq kind 'file-query)
              (format "a file-query reference:\n    file %S,\n    position %d." (cadr value) (nth 2 value)))
             ((consp value)
              (if verbose
                  (concat "the rectangle:\n" (mapconcat (lambda (line) (concat "    " line "\n")) value ""))
                (concat "a rectangle starting with " kind)))
             ((not (stringp value)) (if verbose (format "Garbage:\n%S" value) "Garbage:\n"))
             (verbose (concat "the text:\n" value))
             ((equal value "") "the empty string")
             ((string-match "[^ \t\n].\\{,19\\}" value) (concat "text starting with\n    " (match-string 0 value)))
             (t "whitespace"))))))

(defun describe-register-1 (register &optional verbose)
  "Print what REGISTER holds; at length if VERBOSE."
  (princ (format "Register %s contains " (single-key-description register)))
  (register-val-describe (get-register register) verbose))

(defun view-register (register)
  "Describe REGISTER in the buffer *Output*."
  (interactive (list (register-read-with-preview "View register: ")))
  (if (get-register register)
      (with-output-to-temp-buffer "*Output*" (describe-register-1 register t))
    (message "Register %s is empty" (single-key-description register))))

(defun list-registers ()
  "Describe the registers that are in use, in the buffer *Output*."
  (interactive)
  (with-output-to-temp-buffer "*Output*"
    (dolist (name (sort (mapcar #'car register-alist) #'<))
      (when (get-register name)
        (describe-register-1 name)
        (terpri)))))

(provide 'register)
