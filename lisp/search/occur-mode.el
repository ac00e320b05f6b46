;;; occur-mode.el --- moving in, and editing through, a listing of matches  -*- lexical-binding: t -*-

(defvar occur-mode-map
  (isearch--add-keys (make-sparse-keymap)
                     "RET" 'occur-mode-goto-occurrence "C-c C-c" 'occur-mode-goto-occurrence
                     "o" 'occur-mode-goto-occurrence-other-window "C-o" 'occur-mode-display-occurrence
                     "n" 'next-error-no-select "p" 'previous-error-no-select "M-n" 'occur-next "M-p" 'occur-prev
                     "e" 'occur-edit-mode "r" 'occur-rename-buffer "c" 'clone-buffer)
  "The keys of a listing.")

(defvar occur-edit-mode-map
  (isearch--add-keys (make-composed-keymap nil text-mode-map)
                     "C-c C-c" 'occur-cease-edit "C-o" 'occur-mode-display-occurrence)
  "The keys of a listing that is being edited.")

(define-derived-mode occur-mode special-mode "Occur"
  "The mode of the listings that `occur' makes."
  (setq-local revert-buffer-function #'occur-revert-function)
  (setq next-error-function #'occur-next-error))

(define-derived-mode occur-edit-mode occur-mode "Occur-Edit"
  "The mode in which changes to a listing are made in the listed buffers too."
  (setq buffer-read-only nil)
  (add-hook 'after-change-functions #'occur-after-change-function nil t))

(defun occur-cease-edit ()
  "Stop editing this listing."
  (interactive)
  (when (derived-mode-p 'occur-edit-mode) (occur-mode)))

(defun occur-revert-function (_ignore-auto _noconfirm)
  "Make this listing again."
  (apply #'occur-1 (append occur-revert-arguments (list (buffer-name)))))

(defun occur-rename-buffer (&optional unique-p _interactive-p)
  "Name this listing after the buffers it lists.  UNIQUE-P is as in `rename-buffer'."
  (interactive "P\np")
  (with-current-buffer (if (derived-mode-p 'occur-mode) (current-buffer) "*Occur*")
    (rename-buffer (format "*Occur: %s*" (mapconcat #'buffer-name (nth 2 occur-revert-arguments) "/")) unique-p)))

(defun occur--target-at (position)
  "Return the marker to which the listing leads at POSITION, or nil."
  (let ((target (get-text-property position 'occur-target)))
    (if (consp target) (caar target) target)))

(defun occur-after-change-function (beg end _length)
  "Copy the listed line at BEG to the buffer that it came from."
  (save-excursion
    (goto-char beg)
    (let* ((bol (line-beginning-position))
           (target (occur--target-at bol))
           (start (next-single-property-change bol 'occur-prefix nil (line-end-position)))
           (text (buffer-substring-no-properties start (line-end-position))))
      (when (and target (marker-buffer target) (get-text-property bol 'occur-prefix))
        (put-text-property bol (line-end-position) 'occur-target (get-text-property bol 'occur-target))
        (with-selected-window (display-buffer (marker-buffer target))
          (goto-char target)
          (let* ((from (line-beginning-position)) (to (line-end-position))
                 (same (compare-strings (buffer-substring-no-properties from to) nil nil text nil nil)))
            (unless (eq same t)
              (goto-char (+ from (1- (abs same))))
              (delete-region (point) to)
              (insert (substring text (1- (abs same)))))
            (goto-char (+ from (max 0 (min (- end start) (length text)))))))))))

(defun occur-mode-find-occurrence ()
  "Return a marker at the match that this line lists."
  (let ((target (or (occur--target-at (point)) (error "No occurrence on this line"))))
    (unless (marker-buffer target) (error "Buffer for this occurrence was killed"))
    target))

(defun occur--visit (show)
  "Go to the match on this line, selecting its buffer with SHOW."
  (let ((listing (current-buffer)) (target (occur-mode-find-occurrence)))
    (funcall show (marker-buffer target))
    (goto-char target)
    (next-error-found listing (current-buffer))
    (run-hooks 'occur-mode-find-occurrence-hook)))

(defun occur-mode-goto-occurrence (&optional _event)
  "Go to the match that this line lists."
  (interactive)
  (occur--visit #'pop-to-buffer))

(defun occur-mode-goto-occurrence-other-window ()
  "Go to the match that this line lists, in another window."
  (interactive)
  (occur--visit #'switch-to-buffer-other-window))

(defun occur-mode-display-occurrence ()
  "Show the match that this line lists in another window, staying here."
  (interactive)
  (save-selected-window (occur--visit #'switch-to-buffer-other-window)))

(defun occur-find-match (n search message)
  "Move to the Nth match, using the property function SEARCH.  If there is none, signal MESSAGE."
  (dotimes (_ (or n 1))
    (let ((at (funcall search (point) 'occur-match)))
      (when (and at (not (get-text-property at 'occur-match))) (setq at (funcall search at 'occur-match)))
      (goto-char (or at (user-error "%s" message))))))

(defun occur-next (&optional n)
  "Move to the Nth next match in this listing."
  (interactive "p")
  (occur-find-match n #'next-single-property-change "No more matches"))

(defun occur-prev (&optional n)
  "Move to the Nth previous match in this listing."
  (interactive "p")
  (occur-find-match n #'previous-single-property-change "No earlier matches"))

(defun occur-next-error (&optional argp reset)
  "Go to the match ARGP lines on in this listing, counting from its start if RESET."
  (interactive "p")
  (setq argp (or argp 1))
  (cond (reset (goto-char (point-min)))
        ((< argp 0) (beginning-of-line))
        ((> argp 0) (end-of-line)))
  (occur-find-match (abs argp) (if (< argp 0) #'previous-single-property-change #'next-single-property-change)
                    "No more matches")
  (dolist (window (get-buffer-window-list)) (set-window-point window (point)))
  (occur-mode-goto-occurrence))
