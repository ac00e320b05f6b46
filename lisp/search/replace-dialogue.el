;;; replace-dialogue.el --- the question that `query-replace' asks about a match  -*- lexical-binding: t -*-

;; An entry of `replace--visited' is (POINT ORIGINAL MATCH-DATA TEXT), in which
;; ORIGINAL is the text that was replaced, or nil if the match was left alone.

(defvar multi-query-replace-map
  (isearch--add-keys (make-composed-keymap nil query-replace-map) "Y" 'automatic-all "N" 'exit-current)
  "The answers to a replacement that goes through several buffers.")

(defconst query-replace-help
  "y or SPC  replace        n or DEL  skip          q or RET  stop
.  replace and stop      ,  replace and stay     !  replace all the rest
^  go back               u  undo one             U  undo all
E  edit the replacement  C-r  edit recursively   C-w  delete, then edit"
  "The answers that `query-replace' takes.")

(defun replace--read-answer ()
  "Ask about the present match, and return the event that answers."
  (save-match-data
    (run-hooks 'replace-update-post-hook)
    (let ((question (format "Query replacing %s%s with %s: (? for help) " (if replace--regexp "regexp " "")
                            replace--pattern replace--text)))
      (unless (internal--reading-keys-p) (message "%s" question))
      (read-event question))))

(defun replace--edit-recursively ()
  "Let the user edit, and come back to this buffer and place."
  (save-excursion (save-window-excursion (recursive-edit))))

(defun replace--revisit (entry)
  "Go back to the match of ENTRY."
  (goto-char (car entry))
  (set-match-data (nth 2 entry)))

(defun replace--take-back (entry)
  "Restore the text that was replaced at ENTRY, and make it the present match."
  (replace--revisit entry)
  (let ((beg (match-beginning 0)) (end (progn (replace-match (nth 1 entry) t t) (point))))
    (goto-char beg)
    ;; Matching again brings back the groups.
    (unless (and replace--regexp (looking-at replace--pattern) (= (match-end 0) end))
      (set-match-data (list beg end (current-buffer))))
    (goto-char (if replace--backward beg end)))
  (setq replace--made (1- replace--made) replace--text (nth 3 entry)))

(defun replace--undo (all)
  "Take back the last replacement, or ALL.  Return whether there was one."
  (let (undone)
    (while (and replace--visited (or all (not undone)))
      (let ((entry (pop replace--visited)))
        (when (nth 1 entry)
          (replace--take-back entry)
          (setq undone t))))
    (unless undone (message "Nothing to undo"))
    undone))

(defun replace--ask (map)
  "Ask about the present match until an answer in MAP settles it.
Return how to go on: `ask', `all', `all-buffers', `next-buffer' or `stop'."
  (let (original next shown)
    (while (not next)
      (let* ((event (replace--read-answer))
             (answer (if (eql event -1) 'exit (lookup-key map (vector event) t)))
             (entry (lambda () (list (point) original (match-data) replace--text))))
        (when (eq answer 'edit-replacement)
          (setq replace--text (save-match-data (read-string "Edit replacement string: " replace--text))))
        (when (and (not original)
                   (memq answer '(act act-and-exit act-and-show automatic automatic-all edit-replacement)))
          (setq original (match-string-no-properties 0))
          (let ((from (match-beginning 0)) (to (match-end 0)))
            (replace--replace)
            (when (eq answer 'edit-replacement) (setq replace--made (1- replace--made)))
            ;; Before it asks again, Emacs 28 reads the text at the old bounds, which may be gone.
            (when (eq answer 'act-and-show) (buffer-substring from to)))
          (setq shown t))
        (pcase answer
          ((or 'act 'skip 'edit-replacement) (setq next 'ask))
          ((or 'exit 'act-and-exit) (setq next 'stop))
          ('automatic (setq next 'all))
          ('automatic-all (setq next 'all-buffers))
          ('exit-current (setq next 'next-buffer))
          ('act-and-show)
          ('help (save-match-data (with-output-to-temp-buffer "*Help*" (princ query-replace-help))))
          ;; Going back from a replacement that is on show leads to that very replacement.
          ((and 'backup (guard shown)) (setq shown nil))
          ('backup
           (if (not replace--visited)
               (message "No previous match")
             (setq original (nth 1 (car replace--visited)))
             (replace--revisit (pop replace--visited))))
          ((or 'undo 'undo-all)
           (when shown (push (funcall entry) replace--visited))
           (when (replace--undo (eq answer 'undo-all)) (setq original nil shown nil)))
          ('edit
           (let ((here (point-marker)))
             (save-match-data
               (goto-char (match-beginning 0))
               (replace--edit-recursively))
             (goto-char here)
             (when (and replace--regexp (< (match-beginning 0) (match-end 0)))
               (setq replace--adjacent (save-match-data (and (looking-at replace--pattern) (match-data)))))))
          ('delete-and-edit
           (setq original "")
           (replace-match "" t t)
           (save-match-data (replace--edit-recursively)))
          ('recenter (save-match-data (recenter)))
          ((or 'scroll-up 'scroll-down 'scroll-other-window 'scroll-other-window-down (pred (not commandp)))
           (setq this-command 'mode-exited next 'stop)
           (push event unread-command-events))
          (_ (save-match-data (call-interactively answer))))
        (when next (push (funcall entry) replace--visited))))
    next))
