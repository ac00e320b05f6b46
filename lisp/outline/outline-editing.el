;;; outline-editing.el --- changing the structure of an outline  -*- lexical-binding: t -*-

(defun outline-mark-subtree ()
  "Put point before this heading and the mark after everything under it."
  (interactive)
  (if (outline-on-heading-p) (beginning-of-line) (outline-previous-visible-heading 1))
  (push-mark (save-excursion (outline-end-of-subtree) (point)) nil t))

(defun outline-insert-heading ()
  "Start a heading as deep as this one."
  (interactive)
  (let ((prefix (save-excursion
                  (if (or (ignore-errors (outline-back-to-heading)) (outline-next-heading))
                      (match-string 0)
                    (or (caar outline-heading-alist) "")))))
    (unless (or (string-match-p "[ \t]\\'" prefix) (not (string-match-p (outline--line-regexp "\\`") (concat prefix " "))))
      (setq prefix (concat prefix " ")))
    (unless (bolp) (end-of-line) (newline))
    (insert prefix)
    (unless (eolp) (save-excursion (newline-and-indent)))
    (run-hooks 'outline-insert-heading-hook)))

(defun outline-head-from-level (depth prefix &optional alist)
  "Return the heading prefix for DEPTH in ALIST or `outline-heading-alist'.
Among several, prefer the one in the same run of entries as PREFIX."
  (let* ((alist (or alist outline-heading-alist))
         (own (memq (assoc prefix alist) alist))
         (earlier (reverse (butlast alist (length own)))))
    (car (or (and own (rassoc depth (if (> depth (cdar own)) own earlier))) (rassoc depth alist)))))

(defun outline-invent-heading (prefix up)
  "Return a prefix one level above PREFIX if UP, or else below; ask if it is not plain."
  (save-match-data
    (let ((guess (if up (substring prefix 0 -1) (concat prefix (substring prefix -1)))))
      (if (string-match-p (concat (outline--line-regexp "\\`") "\\'") guess)
          guess
        (read-string (format-message "%s heading for `%s': " (if up "Parent" "Demoted") prefix) prefix nil nil t)))))

(defun outline--prefix-in-buffer (depth)
  "Return the prefix of a nearby heading of DEPTH."
  (seq-some (lambda (move)
              (save-excursion
                (let (found)
                  (while (and (not found) (funcall move))
                    (when (= (outline--depth) depth) (setq found (match-string-no-properties 0))))
                  found)))
            '(outline-next-heading outline-previous-heading)))

(defun outline--shift-heading (by)
  (outline-back-to-heading t)
  (let* ((prefix (match-string-no-properties 0))
         (depth (+ (save-match-data (outline--depth)) by))
         (new (save-match-data
                (or (outline-head-from-level depth prefix)
                    (if (< by 0)
                        (save-excursion (outline-up-heading 1 t) (and (= (outline--depth) depth) (match-string-no-properties 0)))
                      (outline--prefix-in-buffer depth))
                    (outline-invent-heading prefix (< by 0))))))
    (unless (rassoc (- depth by) outline-heading-alist) (push (cons prefix (- depth by)) outline-heading-alist))
    (replace-match new nil t)))

(defun outline--shift (by scope)
  (let ((shift (lambda () (outline--shift-heading by))))
    (cond ((eq scope 'region) (outline-map-region shift (region-beginning) (region-end)))
          (scope (outline-map-region shift (point) (save-excursion (outline-get-next-sibling) (point))))
          (t (funcall shift)))))

(defun outline--read-scope ()
  (list (if (and transient-mark-mode mark-active)
            'region
          (outline-back-to-heading)
          (and (not current-prefix-arg) 'subtree))))

(defun outline-promote (&optional scope)
  "Move headings one level up: those of the `region', the `subtree', or just this one if SCOPE is nil."
  (interactive (outline--read-scope))
  (outline--shift -1 scope))

(defun outline-demote (&optional scope)
  "Move headings one level down: those of the `region', the `subtree', or just this one if SCOPE is nil."
  (interactive (outline--read-scope))
  (outline--shift 1 scope))

(defun outline--after-subtree ()
  "Go past this subtree and its last newline, adding one if need be."
  (outline-end-of-subtree)
  (if (eq (char-after) ?\n) (forward-char) (when (and (eobp) (not (bolp))) (insert "\n")))
  (point))

(defun outline-move-subtree-down (&optional count)
  "Move this subtree past the next COUNT of its siblings, or the previous ones if COUNT is negative."
  (interactive "p")
  (outline-back-to-heading)
  (let* ((count (or count 1))
         (start (point))
         (folded (save-match-data (save-excursion (outline-end-of-heading) (outline-invisible-p))))
         (end (save-excursion (save-match-data (outline--after-subtree)))))
    (dotimes (_ (abs count))
      (unless (if (> count 0) (outline-get-next-sibling) (outline-get-last-sibling))
        (goto-char start)
        (user-error "Cannot move past superior level")))
    (when (> count 0) (outline--after-subtree))
    (let ((target (point-marker)))
      (insert (delete-and-extract-region start end))
      (goto-char target)
      (set-marker target nil))
    (when folded (outline-hide-subtree))))

(defun outline-move-subtree-up (&optional count)
  "Move this subtree before the previous COUNT of its siblings."
  (interactive "p")
  (outline-move-subtree-down (- (or count 1))))

(defun outline-headers-as-kill (start end)
  "Put the visible headings from START to END on the kill ring."
  (interactive "r")
  (let (headings)
    (outline-map-region (lambda ()
                          (when (outline-on-heading-p)
                            (push (buffer-substring (point) (save-excursion (outline-end-of-heading) (point))) headings)))
                        start end)
    (kill-new (mapconcat (lambda (heading) (concat heading "\n\n")) (nreverse headings) ""))))
