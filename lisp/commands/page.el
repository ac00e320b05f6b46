;;; page.el --- pages, which form feeds divide  -*- lexical-binding: t -*-

(defvar page-delimiter "^\f" "Matches what divides pages.")

(defun page--forward ()
  "Move past the next delimiter that does not begin a line at point.  Return nil if there is none."
  (unless (eobp)
    (when (bolp) (forward-char))
    (re-search-forward page-delimiter nil 'move)))

(defun page--backward ()
  "Move back to the start of a page."
  (let ((origin (point)))
    ;; A delimiter that ends at point starts this very page.
    (when (and (re-search-backward page-delimiter nil t) (< (match-end 0) origin))
      (goto-char origin))
    (unless (bobp) (backward-char))
    (goto-char (if (re-search-backward page-delimiter nil t) (match-end 0) (point-min)))))

(defun forward-page (&optional count)
  "Move forward over COUNT page boundaries, or back if COUNT is negative."
  (interactive "p")
  (unless count (setq count 1))
  (while (and (> count 0) (not (eobp)))
    (page--forward)
    (setq count (1- count)))
  (while (and (< count 0) (not (bobp)))
    (page--backward)
    (setq count (1+ count))))

(defun backward-page (&optional count)
  "Move back over COUNT page boundaries."
  (interactive "p")
  (forward-page (- (or count 1))))

(defun page--move-to (arg)
  "Move into the page that is ARG, a raw prefix, pages from this one."
  (let ((count (if arg (prefix-numeric-value arg) 0)))
    (cond ((> count 0) (forward-page count))
          ((< count 0) (forward-page (1- count))))))

(defun mark-page (&optional arg)
  "Put point at the start of this page and the mark at its end, ARG pages on."
  (interactive "P")
  (page--move-to arg)
  (forward-page)
  (push-mark nil t t)
  (forward-page -1))

(defun page--after-delimiter-p ()
  "Return non-nil, with the match data, if the last search ended at point on a delimiter."
  (save-excursion
    (let ((end (point)))
      (and (re-search-backward page-delimiter nil t) (= (match-end 0) end)))))

(defun narrow-to-page (&optional arg)
  "Make only this page accessible, or the one ARG pages on."
  (interactive "P")
  (widen)
  (save-excursion
    (let ((count (if arg (prefix-numeric-value arg) 0)))
      (cond ((> count 0) (forward-page count))
            ((< count 0) (forward-page (if (page--after-delimiter-p) count (1- count))))))
    (when (page--forward) (goto-char (match-beginning 0)))
    (let ((end (point)))
      (forward-page -1)
      ;; The rest of the delimiter's line is left out if there is nothing on it.
      (when (and (eolp) (not (bolp))) (forward-line 1))
      (narrow-to-region end (point)))))

(defun count-lines-page ()
  "Say how many lines this page has, and how many are before and after point."
  (interactive)
  (save-excursion
    (let* ((origin (point))
           (end (progn (forward-page)
                       (beginning-of-line)
                       (unless (looking-at page-delimiter) (end-of-line))
                       (point)))
           (start (progn (backward-page) (point)))
           (total (count-lines start end)))
      (message "Page has %d line%s (%d + %d)" total (if (= total 1) "" "s")
               (count-lines start origin) (count-lines origin end)))))

(defun what-page ()
  "Say which page point is on, and which line of it."
  (interactive)
  (save-excursion
    (save-restriction
      (widen)
      (let ((origin (point)) (page 1))
        (goto-char (point-min))
        (while (and (< (point) origin) (re-search-forward page-delimiter origin t))
          (when (= (match-beginning 0) (point)) (forward-char))
          (setq page (1+ page)))
        (message "Page %d, line %d" page (line-number-at-pos origin))))))

(provide 'page)
