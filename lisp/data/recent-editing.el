;;; recent-editing.el --- small things for buffers and text from Emacs 29  -*- lexical-binding: t -*-

(defun delete-line ()
  "Delete the line at point, with its newline."
  (delete-region (pos-bol) (pos-bol 2)))

(defun ensure-empty-lines (&optional count)
  "Make there be exactly COUNT empty lines before point, by default one."
  (interactive "p")
  (unless (bolp) (insert "\n"))
  (let* ((start (save-excursion (skip-chars-backward "\n") (if (bobp) (point) (1+ (point)))))
         (excess (- (point) start (or count 1))))
    (if (> excess 0) (delete-char (- excess)) (insert-char ?\n (- excess)))))

(defun count-sentences (start end)
  "Return the number of sentences between START and END."
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (let ((count 0))
        (while (and (save-excursion (skip-chars-forward " \t\n") (not (eobp))) (ignore-errors (forward-sentence) t))
          (setq count (1+ count)))
        count))))

(defun use-region-noncontiguous-p ()
  "Return non-nil if the region is in use and has several parts."
  (and (use-region-p) (region-noncontiguous-p)))

(defun get-scratch-buffer-create ()
  "Return the buffer *scratch*, making it if need be."
  (or (get-buffer "*scratch*")
      (with-current-buffer (get-buffer-create "*scratch*") (lisp-interaction-mode) (current-buffer))))

(defun recent-editing--keeping-unmodified (function)
  (let ((buffer (current-buffer))
        (digest (and (not (buffer-modified-p)) (buffer-hash))))
    (prog1 (funcall function)
      (when (and digest (buffer-live-p buffer) (equal digest (buffer-hash buffer)))
        (with-current-buffer buffer (restore-buffer-modified-p nil))))))

(defmacro with-buffer-unmodified-if-unchanged (&rest body)
  "Evaluate BODY.  If the buffer was unmodified and ends with the same text, it stays unmodified."
  (declare (indent 0))
  `(recent-editing--keeping-unmodified (lambda () ,@body)))

(defun recent-editing--local-state (variables)
  (mapcar (lambda (variable)
            (let ((local (and (local-variable-p variable) (boundp variable))))
              (list variable local (and local (symbol-value variable)))))
          variables))

(defmacro buffer-local-set-state (&rest pairs)
  "Like `setq-local' on PAIRS, returning what `buffer-local-restore-state' needs to undo it."
  `(prog1 (recent-editing--local-state ',(mapcar #'car (seq-partition pairs 2))) (setq-local ,@pairs)))

(defun buffer-local-restore-state (state)
  "Undo the `buffer-local-set-state' that returned STATE."
  (pcase-dolist (`(,variable ,local ,value) state)
    (if local (set (make-local-variable variable) value) (kill-local-variable variable))))

(defun file-attribute-file-identifier (attributes)
  "Return the inode and device numbers in ATTRIBUTES, as a list."
  (nthcdr 10 attributes))
