;;; outline.el --- headings, and moving among them  -*- lexical-binding: t -*-

(defvar outline-regexp "[*\f]+" "What a heading line starts with.")
(defvar outline-heading-end-regexp "\n" "What ends a heading.")
(defvar outline-level #'outline-level "The function that gives the depth of the heading just matched at point.")
(defvar-local outline-heading-alist nil "Entries (PREFIX . DEPTH) for the kinds of heading.")
(defvar outline-minor-mode-prefix "\C-c@" "The keys before the commands of `outline-minor-mode'.")
(defvar outline-minor-mode-cycle nil "Whether TAB on a heading cycles its visibility in `outline-minor-mode'.")
(defvar outline-minor-mode-highlight nil "Whether a display marks headings in `outline-minor-mode'.")

(put 'outline-regexp 'safe-local-variable 'stringp)
(put 'outline-heading-end-regexp 'safe-local-variable 'stringp)
(define-error 'outline-before-first-heading "Before first heading")

(defun outline-level ()
  "Return the depth of the heading just matched: from `outline-heading-alist', or else its length."
  (or (cdr (assoc (match-string 0) outline-heading-alist)) (- (match-end 0) (match-beginning 0))))

(defun outline--depth ()
  (funcall outline-level))

(defun outline--line-regexp (&optional before)
  (concat (or before "^") "\\(?:" outline-regexp "\\)"))

(defun outline-invisible-p (&optional position)
  "Return non-nil if the outline hides the character at POSITION or point."
  (eq (get-char-property (or position (point)) 'invisible) 'outline))

(defun outline-on-heading-p (&optional hidden-too)
  "Return non-nil if this line is a heading, which must be visible unless HIDDEN-TOO."
  (save-excursion
    (beginning-of-line)
    (and (bolp) (or hidden-too (not (outline-invisible-p))) (looking-at outline-regexp))))

(defun outline--find (search hidden-too)
  "Call SEARCH for headings until one is visible, or once if HIDDEN-TOO.  Go to its start, or else to the limit."
  (let (found)
    (while (and (setq found (funcall search (outline--line-regexp) nil 'limit))
                (not hidden-too)
                (outline-invisible-p (match-beginning 0))))
    (and found (goto-char (match-beginning 0)))))

(defun outline-next-heading ()
  "Go to the next heading, visible or not, and return its position.  Without one, go to the end."
  (interactive)
  (and (bolp) (not (eobp)) (forward-char))
  (outline--find #'re-search-forward t))

(defun outline-previous-heading ()
  "Go to the heading before point, visible or not, and return its position.  Without one, go to the start."
  (interactive)
  (outline--find #'re-search-backward t))

(defun outline--back-over-separator (keep-blank-line)
  (when (bolp)
    (unless (bobp) (backward-char))
    (and keep-blank-line (bolp) (not (bobp)) (backward-char))))

(defun outline-next-preface ()
  "Go to the end of the line before the next heading."
  (when (re-search-forward (outline--line-regexp "\n") nil 'limit) (goto-char (match-beginning 0)))
  (and (bolp) (not (bobp)) (or (eobp) outline-blank-line) (backward-char)))

(defun outline-back-to-heading (&optional hidden-too)
  "Go to the heading that point is under, which must be visible unless HIDDEN-TOO."
  (beginning-of-line)
  (or (outline-on-heading-p hidden-too)
      (goto-char (or (save-excursion (outline--find #'re-search-backward hidden-too))
                     (signal 'outline-before-first-heading nil)))))

(defun outline-end-of-heading ()
  "Go to the last character of this heading."
  (when (re-search-forward outline-heading-end-regexp nil 'limit) (backward-char)))

(defun outline-next-visible-heading (count)
  "Go forward COUNT visible headings, or back if it is negative."
  (interactive "p")
  (let ((back (< count 0)))
    (if back (beginning-of-line) (end-of-line))
    (when (catch 'edge
            (dotimes (i (abs count))
              (when (and (> i 0) (not back)) (goto-char (match-end 0)))
              (unless (outline--find (if back #'re-search-backward #'re-search-forward) nil) (throw 'edge nil)))
            (/= count 0))
      (beginning-of-line))))

(defun outline-previous-visible-heading (count)
  "Go back COUNT visible headings, or forward if it is negative."
  (interactive "p")
  (outline-next-visible-heading (- count)))

(defun outline--skip-deeper (depth move stop)
  "Call MOVE, and again while on a heading below DEPTH and STOP returns nil."
  (while (progn (funcall move) (and (not (funcall stop)) (> (outline--depth) depth)))))

(defun outline-end-of-subtree ()
  "Go to the end of the last line under this heading."
  (outline-back-to-heading)
  (outline--skip-deeper (outline--depth) #'outline-next-heading #'eobp)
  (unless (eobp) (outline--back-over-separator outline-blank-line)))

(defun outline-up-heading (count &optional hidden-too)
  "Go to the heading COUNT levels above this one, among the visible ones unless HIDDEN-TOO."
  (interactive "p")
  (when (and (eq this-command 'outline-up-heading) (not (eq last-command this-command))) (push-mark))
  (outline-back-to-heading hidden-too)
  (let ((depth (outline--depth)))
    (when (<= depth 1) (error "Already at top level of the outline"))
    (dotimes (_ count)
      (when (and (> depth 1) (not (bobp)))
        (outline--skip-deeper (1- depth) (lambda () (outline--find #'re-search-backward hidden-too)) #'bobp)
        (setq depth (outline--depth)))))
  (looking-at outline-regexp))

(defun outline-get-next-sibling ()
  "Go to the next visible heading that is no deeper than this one.  Return point if it is as deep."
  (let ((depth (outline--depth)))
    (outline--skip-deeper depth (lambda () (outline-next-visible-heading 1)) #'eobp)
    (and (not (eobp)) (>= (outline--depth) depth) (point))))

(defun outline-get-last-sibling ()
  "Go to the previous visible heading that is no deeper than this one.  Return point if it is as deep."
  (let ((depth (outline--depth))
        (start (point)))
    (outline-previous-visible-heading 1)
    (when (and (/= (point) start) (outline-on-heading-p))
      (outline--skip-deeper depth (let (moved) (lambda () (if moved (outline-previous-visible-heading 1) (setq moved t)))) #'bobp)
      (and (>= (outline--depth) depth) (point)))))

(defun outline--over-siblings (count finder direction)
  (outline-back-to-heading)
  (dotimes (_ count)
    (goto-char (or (save-excursion (funcall finder)) (error "No %s same-level heading" direction)))))

(defun outline-forward-same-level (count)
  "Go forward COUNT headings with the same parent."
  (interactive "p")
  (outline--over-siblings count #'outline-get-next-sibling "following"))

(defun outline-backward-same-level (count)
  "Go back COUNT headings with the same parent."
  (interactive "p")
  (outline--over-siblings count #'outline-get-last-sibling "previous"))

(defun outline-has-subheading-p ()
  "Return t if there are headings under this one."
  (save-excursion
    (outline-back-to-heading)
    (let ((end (save-excursion (outline-end-of-subtree) (point))))
      (outline-next-heading)
      (< (point) end))))

(defun outline-map-region (function start end)
  "Call FUNCTION at each heading that starts from START to END, with its prefix just matched."
  (save-excursion
    (let ((end (copy-marker end)))
      (goto-char start)
      (when (re-search-forward (outline--line-regexp) end t)
        (goto-char (match-beginning 0))
        (while (progn (funcall function) (outline-next-heading) (< (point) (min end (point-max)))))))))

;;; The modes

(defvar outline-mode-prefix-map
  (let ((map (make-sparse-keymap)))
    (pcase-dolist (`(,key . ,name)
                   '((?@ . mark-subtree) (?\C-n . next-visible-heading) (?\C-p . previous-visible-heading) (?\t . show-children)
                     (?\C-s . show-subtree) (?\C-d . hide-subtree) (?\C-u . up-heading) (?\C-f . forward-same-level)
                     (?\C-b . backward-same-level) (?\C-t . hide-body) (?\C-a . show-all) (?\C-c . hide-entry)
                     (?\C-e . show-entry) (?\C-l . hide-leaves) (?\C-k . show-branches) (?\C-q . hide-sublevels)
                     (?\C-o . hide-other) (?\C-^ . move-subtree-up) (?\C-v . move-subtree-down) (?\C-< . promote)
                     (?\C-> . demote) (?\r . insert-heading)))
      (define-key map (vector key) (intern (format "outline-%s" name))))
    map)
  "The outline commands, after their prefix key.")

(defun outline--cycling-map (wanted)
  "Return a keymap in which TAB cycles when WANTED returns non-nil."
  (let ((map (make-sparse-keymap)))
    (define-key map "\t" `(menu-item "" outline-cycle :filter ,(lambda (command) (and (funcall wanted) command))))
    map))

(defvar outline-mode-map
  (let ((map (outline--cycling-map #'outline-on-heading-p)))
    (define-key map "\C-c" outline-mode-prefix-map)
    (define-key map [backtab] 'outline-cycle-buffer)
    map)
  "The keys of Outline mode.")

(defvar outline-minor-mode-map
  (let ((map (outline--cycling-map (lambda () (and outline-minor-mode-cycle (outline-on-heading-p))))))
    (define-key map outline-minor-mode-prefix outline-mode-prefix-map)
    map)
  "The keys of `outline-minor-mode'.")

(defvar outline-font-lock-faces [outline-1 outline-2 outline-3 outline-4 outline-5 outline-6 outline-7 outline-8]
  "The faces of headings, by depth.")

(defun outline-font-lock-face ()
  "Return the face for the heading just matched."
  (save-excursion
    (goto-char (match-beginning 0))
    (save-match-data
      (looking-at outline-regexp)
      (aref outline-font-lock-faces (mod (1- (outline--depth)) (length outline-font-lock-faces))))))

(defvar outline-font-lock-keywords '((eval list (concat (outline--line-regexp) ".+") 0 '(outline-font-lock-face) nil t))
  "The font lock rules for headings.")

(defun outline--allow-hiding ()
  (setq-local line-move-ignore-invisible t)
  (add-to-invisibility-spec '(outline . t)))

(define-derived-mode outline-mode text-mode "Outline"
  "The major mode for text under headings that start with asterisks."
  (outline--allow-hiding)
  (let ((heading (outline--line-regexp "\\|")))
    (setq-local paragraph-start (concat paragraph-start heading)
                paragraph-separate (concat paragraph-separate heading)
                auto-fill-inhibit-regexp outline-regexp
                font-lock-defaults '(outline-font-lock-keywords t nil nil backward-paragraph)
                imenu-generic-expression `((nil ,(concat (outline--line-regexp) ".*$") 0))))
  (add-hook 'change-major-mode-hook #'outline-show-all nil t))

(defun outline--minor-mode-off ()
  (outline-minor-mode -1))

(define-minor-mode outline-minor-mode
  "Offer the outline commands after `outline-minor-mode-prefix'."
  :lighter " Outl" :keymap outline-minor-mode-map
  (if (not outline-minor-mode)
      (progn (setq line-move-ignore-invisible nil)
             (remove-from-invisibility-spec '(outline . t))
             (outline-show-all))
    (outline--allow-hiding)
    (add-hook 'change-major-mode-hook #'outline--minor-mode-off nil t)))

(provide 'outline)
