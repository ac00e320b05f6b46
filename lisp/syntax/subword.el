;;; subword.el --- words that end at capitals, or only with the symbol  -*- lexical-binding: t -*-

(defvar subword-forward-function #'subword-forward-internal "The function that moves forward over one subword.")
(defvar subword-backward-function #'subword-backward-internal "The function that moves back over one subword.")

(defvar subword-forward-regexp "\\W*\\(\\([[:upper:]]*\\(\\W\\)?\\)[[:lower:][:digit:]]*\\)"
  "A regexp for the next subword, with the subword in group 1 and its capitals in group 2.")

(defvar subword-backward-regexp "\\(\\(\\W\\|[[:lower:][:digit:]]\\)\\([[:upper:]]+\\W*\\)\\|\\W\\w+\\)"
  "A regexp for the previous subword and the character before it, with its capitals in group 3.")

(defvar subword-empty-char-table (make-char-table nil)
  "The value of `find-word-boundary-function-table' for plain words.")

(defvar subword-find-word-boundary-function-table (make-char-table nil #'subword-find-word-boundary)
  "The value of `find-word-boundary-function-table' in Subword and Superword modes.")

(defun subword-setup-buffer ()
  "Make word motion in this buffer follow Subword and Superword modes."
  (setq-local find-word-boundary-function-table
              (if (or subword-mode superword-mode) subword-find-word-boundary-function-table subword-empty-char-table)))

(define-minor-mode subword-mode
  "Make word commands stop at the capitals inside a word, as in camelCase."
  :lighter " ,"
  (when subword-mode (superword-mode -1))
  (subword-setup-buffer))

(define-minor-mode superword-mode
  "Make word commands take a whole symbol, such as snake_case, for one word."
  :lighter " ²"
  (when superword-mode (subword-mode -1))
  (subword-setup-buffer))

(define-globalized-minor-mode global-subword-mode subword-mode (lambda () (subword-mode 1)))
(define-globalized-minor-mode global-superword-mode superword-mode (lambda () (superword-mode 1)))

(defun subword-forward-internal ()
  "Move forward over one subword, or in Superword mode one symbol."
  (let ((case-fold-search nil))
    (cond (superword-mode (forward-symbol 1))
          ((not (and (save-excursion (re-search-forward subword-forward-regexp nil t)) (> (match-end 0) (point))))
           (forward-word-strictly 1))
          ;; The last of several capitals belongs to the subword that follows.
          ((and (> (- (match-end 2) (match-beginning 2)) 1) (or (match-end 3) (< (match-end 2) (match-end 1))))
           (goto-char (1- (match-end 2))))
          (t (goto-char (match-end 0))))))

(defun subword-backward-internal ()
  "Move back over one subword, or in Superword mode one symbol."
  (let ((case-fold-search nil))
    (cond (superword-mode (forward-symbol -1))
          ((not (save-excursion (re-search-backward subword-backward-regexp nil t))) (backward-word-strictly 1))
          ((and (match-end 3) (> (- (match-end 3) (match-beginning 3)) 1) (/= (point) (match-end 3)))
           (goto-char (1- (match-end 3))))
          (t (goto-char (1+ (match-beginning 0)))))))

(defun subword-find-word-boundary (position limit)
  "The far end, towards LIMIT, of the subword whose nearest character is at POSITION."
  (let ((find-word-boundary-function-table subword-empty-char-table))
    (save-match-data
      (save-excursion
        (save-restriction
          (if (< position limit)
              (narrow-to-region (point-min) limit)
            (narrow-to-region limit (point-max)))
          (goto-char (if (< position limit) position (1+ position)))
          (subword-forward (if (< position limit) 1 -1)))))))

(defun subword-forward (&optional arg)
  "Move forward over ARG subwords, and return point."
  (interactive "^p")
  (dotimes (_ (abs (or arg 1)))
    (funcall (if (> (or arg 1) 0) subword-forward-function subword-backward-function)))
  (point))

(defun subword-backward (&optional arg)
  "Move back over ARG subwords, and return point."
  (interactive "^p")
  (subword-forward (- (or arg 1))))

(defalias 'subword-right #'subword-forward)
(defalias 'subword-left #'subword-backward)

(defun subword-mark (arg)
  "Set the mark ARG subwords from point; when repeated, from the mark."
  (interactive "p")
  (if (and (eq last-command this-command) (mark t))
      (set-mark (save-excursion (goto-char (mark)) (subword-forward arg)))
    (push-mark (save-excursion (subword-forward arg)) nil t)))

(defun subword-kill (arg)
  "Kill ARG subwords after point."
  (interactive "p")
  (kill-region (point) (subword-forward arg)))

(defun subword-backward-kill (arg)
  "Kill ARG subwords before point."
  (interactive "p")
  (subword-kill (- arg)))

(defun subword-transpose (arg)
  "Drag the subword before point forward past ARG others."
  (interactive "*p")
  (transpose-subr #'subword-forward arg))

(defun subword--recase (function count)
  "Call FUNCTION on each of COUNT subwords.  Point passes them only going forward."
  (let ((origin (point)))
    (dotimes (_ (abs count))
      (funcall function (point) (subword-forward (if (< count 0) -1 1))))
    (when (< count 0) (goto-char origin))))

(defun subword-upcase (arg)
  "Put ARG subwords in upper case."
  (interactive "p")
  (subword--recase #'upcase-region arg))

(defun subword-downcase (arg)
  "Put ARG subwords in lower case."
  (interactive "p")
  (subword--recase #'downcase-region arg))

(defun subword-capitalize (arg)
  "Capitalize ARG subwords, each from its first letter."
  (interactive "p")
  (let ((origin (point)) (left (abs arg)))
    (while (and (> left 0)
                (progn (when (< arg 0) (subword-backward 1))
                       (re-search-forward "[[:alpha:]]" nil t)))
      (let ((start (goto-char (match-beginning 0))))
        (capitalize-region start (progn (subword-forward 1) (point)))
        (when (< arg 0) (goto-char start)))
      (setq left (1- left)))
    (when (< arg 0) (goto-char origin))))

(provide 'subword)
