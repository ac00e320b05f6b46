;;; warm-up.el --- what the build runs before saving the code cache  -*- lexical-binding: t -*-

;; The cache holds whatever JavaScript this made the engine compile, so it does what most scripts do.

(defvar warm-up-count 0)

(defun warm-up-line (word &optional n)
  "Insert WORD, N times."
  (dotimes (i (or n 1))
    (when (and word (< i 2) (not (eq word 'none)))
      (insert (format "%s %S %d\n" word (list word 1.5) (setq warm-up-count (+ warm-up-count i)))))))

(defun warm-up (file)
  (with-temp-buffer
    (warm-up-line "one" 2)
    (write-region nil nil file nil 0)
    (insert-file-contents file)
    (goto-char (point-min))
    (capitalize-word 2)
    (let* ((case-fold-search nil) (words nil))
      (save-excursion
        (while (re-search-forward "\\(\\w+\\) [(0-9]" nil t)
          (push (match-string 1) words)
          (replace-match "\\1" t)
          (forward-line 1)))
      (dolist (word (mapcar (lambda (word) (concat word "!")) (nreverse words)))
        (catch 'done (cond ((equal word "") (throw 'done `(,word ,@words)))))))
    (condition-case nil (delete-region (point) (line-end-position)) (error nil))))

(cl-defstruct warm-up-record name)

(defun warm-up-macros (form)
  (pcase form (`(,a ,b) (cl-loop for i below a sum (seq-length b)))))

(warm-up-macros '(2 [1]))
