;;; kill-ring.el --- the kill ring, and the commands that kill  -*- lexical-binding: t -*-

(defvar kill-ring nil "The texts that were killed, newest first.")
(defvar kill-ring-max 60 "How many texts `kill-ring' keeps.")
(defvar kill-ring-yank-pointer nil "The tail of `kill-ring' that starts with the next text to yank.")
(defvar kill-do-not-save-duplicates nil "Whether a kill equal to the newest one is not added again.")
(defvar kill-transform-function nil "A function that changes each new kill, or drops it by returning nil.")
(defvar kill-append-merge-undo nil "Whether kills that join also undo together.")
(defvar kill-read-only-ok nil "Whether killing read-only text copies it without an error.")
(defvar kill-whole-line nil "Whether `kill-line' at the start of a line takes the newline too.")
(defvar interprogram-cut-function nil "A function that offers each kill to other programs, or nil.")
(defvar interprogram-paste-function nil "A function that returns new text from other programs, or nil.")
(defvar save-interprogram-paste-before-kill nil
  "Whether a kill first saves the text of other programs; a number limits its length.")
(defvar yank-pop-change-selection nil "Whether rotating the ring offers the text to other programs.")
(defvar select-enable-clipboard t "Whether a window system would share kills with its clipboard.")
(defvar select-enable-primary nil "Whether a window system would share kills with its selection.")
(defvar copy-region-blink-delay 1 "For how many seconds a display would show the ends of a copied region.")

(defvar filter-buffer-substring-function #'buffer-substring--filter
  "The function that does the work of `filter-buffer-substring'.")
(defvar filter-buffer-substring-functions nil "Obsolete: functions that wrap `filter-buffer-substring'.")
(defvar buffer-substring-filters nil "Obsolete: functions that each change the text being copied.")

(defun filter-buffer-substring (beg end &optional delete)
  "Return the text from BEG to END as it should be copied; if DELETE, remove it."
  (funcall filter-buffer-substring-function beg end delete))

(defun buffer-substring--filter (beg end &optional delete)
  "Copy or, if DELETE, cut the text from BEG to END through the obsolete filters."
  (kill--through-wrappers filter-buffer-substring-functions beg end delete))

(defun kill--through-wrappers (wrappers beg end delete)
  "Extract the text from BEG to END inside the functions WRAPPERS."
  (cond ((eq (car wrappers) t)
         (kill--through-wrappers (append (default-value 'filter-buffer-substring-functions) (cdr wrappers))
                                 beg end delete))
        (wrappers
         (funcall (car wrappers)
                  (lambda (beg end &optional delete) (kill--through-wrappers (cdr wrappers) beg end delete))
                  beg end delete))
        (t (let ((text (if delete
                           (save-excursion (goto-char beg) (delete-and-extract-region beg end))
                         (buffer-substring beg end))))
             (dolist (filter buffer-substring-filters text)
               (setq text (save-excursion (goto-char beg) (funcall filter text))))))))

;;; The ring

(defun kill--repeats-p (string)
  "Return non-nil if STRING is a duplicate that should stay off the ring."
  (and kill-do-not-save-duplicates (equal-including-properties string (car kill-ring))))

(defun kill--foreign-texts ()
  "Return the new texts of other programs, oldest first."
  (let ((texts (and interprogram-paste-function (funcall interprogram-paste-function))))
    (if (listp texts) (reverse texts) (list texts))))

(defun kill-new (string &optional replace)
  "Make STRING the newest kill and the next to yank.  If REPLACE, drop the one before."
  (when (or (not kill-transform-function) (setq string (funcall kill-transform-function string)))
    (when save-interprogram-paste-before-kill
      (dolist (text (kill--foreign-texts))
        (unless (or (kill--repeats-p text)
                    (and (numberp save-interprogram-paste-before-kill)
                         (>= (length text) save-interprogram-paste-before-kill)))
          (push text kill-ring))))
    (cond ((kill--repeats-p string))
          ((and replace kill-ring) (setcar kill-ring string))
          ((<= kill-ring-max 0) (setq kill-ring nil))
          (t (let ((last (nthcdr (1- kill-ring-max) (push string kill-ring))))
               (when last (setcdr last nil)))))
    (setq kill-ring-yank-pointer kill-ring)
    (if interprogram-cut-function (funcall interprogram-cut-function string) string)))

(defun kill-append (string before-p)
  "Add STRING to the end of the newest kill, or to its start if BEFORE-P."
  (let ((old (car kill-ring)))
    (kill-new (if before-p (concat string old) (concat old string))
              (or (= (length old) 0) (not (get-text-property 0 'yank-handler old)))))
  (when (and kill-append-merge-undo (not buffer-read-only) (consp buffer-undo-list))
    (let ((cell buffer-undo-list))
      (while (cadr cell) (setq cell (cdr cell)))
      (setcdr cell (cddr cell)))))

(defun current-kill (n &optional do-not-move)
  "Return the kill N places on from the yank pointer, and point there unless DO-NOT-MOVE."
  (let ((foreign (and (= n 0) (kill--foreign-texts))))
    (cond (foreign
           (let ((interprogram-cut-function nil) (interprogram-paste-function nil))
             (mapc #'kill-new foreign))
           (car kill-ring))
          ((null kill-ring) (error "Kill ring is empty"))
          (t (let ((tail (nthcdr (mod (- n (length kill-ring-yank-pointer)) (length kill-ring)) kill-ring)))
               (unless do-not-move
                 (setq kill-ring-yank-pointer tail)
                 (when (and yank-pop-change-selection (> n 0) interprogram-cut-function)
                   (funcall interprogram-cut-function (car tail))))
               (car tail))))))

(defun rotate-yank-pointer (arg)
  "Move the yank pointer ARG kills on."
  (interactive "p")
  (current-kill arg))

;;; Regions

(defun kill--save (text beg end)
  "Put TEXT, which lay from BEG to END, on the ring, joining a kill just made."
  (if (eq last-command 'kill-region)
      (kill-append text (< end beg))
    (kill-new text)))

(defun kill-region (beg end &optional region)
  "Delete the text from BEG to END and save it on the kill ring.
If REGION, kill the region, whatever its shape.  Read-only text is only copied."
  (interactive (list (mark) (point) 'region))
  (unless (and beg end)
    (user-error "The mark is not set now, so there is no region"))
  (condition-case nil
      (let ((text (if region (funcall region-extract-function 'delete) (filter-buffer-substring beg end 'delete))))
        (when text (kill--save text beg end))
        (when (or text (eq last-command 'kill-region))
          (setq this-command 'kill-region))
        (setq deactivate-mark t))
    ((buffer-read-only text-read-only)
     (copy-region-as-kill beg end region)
     (setq this-command 'kill-region)
     (unless kill-read-only-ok
       (barf-if-buffer-read-only)
       (signal 'text-read-only (list (current-buffer))))
     (message "Read only text copied to kill ring")))
  nil)

(defun copy-region-as-kill (beg end &optional region)
  "Save the text from BEG to END on the kill ring; if REGION, the region's text."
  (interactive (list (mark) (point) 'region))
  (kill--save (if region (funcall region-extract-function nil) (filter-buffer-substring beg end)) beg end)
  (setq deactivate-mark t)
  nil)

(defun kill-ring-save (beg end &optional region)
  "Copy the text from BEG to END to the kill ring, like `copy-region-as-kill'."
  (interactive (list (mark) (point) 'region))
  (copy-region-as-kill beg end region))

(defun append-next-kill (&optional interactive)
  "Make the next command, if it kills, add to the newest kill."
  (interactive "p")
  (if (not interactive)
      (setq last-command 'kill-region)
    (setq this-command 'kill-region)
    (message "If the next command is a kill, it will append")))

;;; Characters and words

(defun kill--char-count (arg)
  "Return the number that the raw prefix ARG stands for."
  (cond ((eq arg '-) -1) ((listp arg) (car arg)) (arg)))

(defun kill-forward-chars (arg)
  "Kill ARG characters after point."
  (kill-region (point) (+ (point) (kill--char-count arg))))

(defun kill-backward-chars (arg)
  "Kill ARG characters before point."
  (kill-region (point) (- (point) (kill--char-count arg))))

(defun kill-word (arg)
  "Kill up to the end of the ARGth word from point."
  (interactive "p")
  (kill-region (point) (progn (forward-word arg) (point))))

(defun backward-kill-word (arg)
  "Kill back to the start of the ARGth word before point."
  (interactive "p")
  (kill-word (- arg)))

(defun zap-to-char (arg char)
  "Kill through the ARGth occurrence of CHAR, backward if ARG is negative."
  (interactive (list (prefix-numeric-value current-prefix-arg)
                     (read-char-from-minibuffer "Zap to char: " nil 'read-char-history)))
  (kill-region (point) (search-forward (char-to-string char) nil nil arg)))

(defun zap-up-to-char (arg char)
  "Kill up to the ARGth occurrence of CHAR, not counting one right at point."
  (interactive (list (prefix-numeric-value current-prefix-arg)
                     (read-char-from-minibuffer "Zap up to char: " nil 'read-char-history)))
  (let ((start (point)) (step (if (< arg 0) -1 1)))
    (forward-char step)
    (unwind-protect (search-forward (char-to-string char) nil nil arg)
      (backward-char step))
    (kill-region start (point))))

;;; Lines

(defun kill--rest-of-line ()
  "Move over what `kill-line' takes when it has no argument."
  (when (eobp) (signal 'end-of-buffer nil))
  (let ((takes-newline (and kill-whole-line (bolp)))
        (end (save-excursion (end-of-visible-line) (point))))
    (unless show-trailing-whitespace (skip-chars-forward " \t" end))
    (if (or takes-newline (= (point) end))
        (forward-visible-line 1)
      (goto-char end))))

(defun kill-line (&optional arg)
  "Kill the rest of the line, or through its newline if only blanks remain.
With ARG, kill to the start of the line ARG lines away."
  (interactive "P")
  (let ((start (point)))
    (if arg (forward-visible-line (prefix-numeric-value arg)) (kill--rest-of-line))
    (kill-region start (point))))

(defun kill-whole-line (&optional arg)
  "Kill ARG whole lines, starting with this one.
A negative ARG goes backward and takes the newline before; zero leaves the newline."
  (interactive "p")
  (unless arg (setq arg 1))
  (let ((to-start (lambda () (forward-visible-line 0))))
    (cond ((and (> arg 0) (eobp) (save-excursion (funcall to-start) (eobp)))
           (signal 'end-of-buffer nil))
          ((and (< arg 0) (bobp) (save-excursion (end-of-visible-line) (bobp)))
           (signal 'beginning-of-buffer nil)))
    (unless (eq last-command 'kill-region)
      (kill-new "")
      (setq last-command 'kill-region))
    ;; Two kills outward from point, so that each side joins an earlier kill in order.
    (save-excursion
      (kill-region (point) (progn (if (< arg 0) (end-of-visible-line) (funcall to-start)) (point))))
    (let ((start (point)))
      (cond ((> arg 0) (forward-visible-line arg))
            ((= arg 0) (end-of-visible-line))
            (t (forward-visible-line (1+ arg))
               (unless (bobp) (backward-char))))
      (kill-region start (point)))))
