;;; next-error.el --- stepping through the places that a buffer lists  -*- lexical-binding: t -*-

(defvar-local next-error-function nil "In a listing, a function of a count and RESET that goes to one of its places.")
(defvar next-error-last-buffer nil "The listing that was made or used last.")
(defvar next-error-hook nil "Functions to call after going to a listed place.")

(defun next-error-buffer-p (buffer &optional avoid-current extra-test-inclusive extra-test-exclusive)
  "Whether BUFFER is a listing, and with AVOID-CURRENT not the current buffer.
EXTRA-TEST-INCLUSIVE can admit other buffers, and EXTRA-TEST-EXCLUSIVE turn listings down."
  (and (buffer-live-p buffer)
       (not (and avoid-current (eq buffer (current-buffer))))
       (with-current-buffer buffer
         (let ((test (if next-error-function extra-test-exclusive extra-test-inclusive)))
           (if test (funcall test) (and next-error-function t))))))

(defun next-error-find-buffer (&optional avoid-current extra-test-inclusive extra-test-exclusive)
  "Return the listing to step through.  The arguments are those of `next-error-buffer-p'."
  (or (seq-find (lambda (buffer) (next-error-buffer-p buffer avoid-current extra-test-inclusive extra-test-exclusive))
                (cons next-error-last-buffer (cons (current-buffer) (buffer-list))))
      (and (next-error-buffer-p (current-buffer) nil extra-test-inclusive extra-test-exclusive) (current-buffer))
      (error "No buffers contain error message locations")))

(defun next-error-found (&optional from-buffer _to-buffer)
  "Note that a place listed in FROM-BUFFER has been reached."
  (setq next-error-last-buffer (or from-buffer (current-buffer)))
  (run-hooks 'next-error-hook))

(defun next-error (&optional arg reset)
  "Go to the next listed place, or the ARGth.  RESET, or a plain \\[universal-argument], starts again."
  (interactive "P")
  (let ((listing (next-error-find-buffer)))
    (with-current-buffer listing
      (funcall next-error-function (if (consp arg) 1 (prefix-numeric-value arg)) (or reset (consp arg)))
      (next-error-found listing (current-buffer)))))

(defun previous-error (&optional n)
  "Go to the Nth previous listed place."
  (interactive "p")
  (next-error (- (or n 1))))

(defun first-error (&optional n)
  "Go to the first listed place, or the Nth."
  (interactive "p")
  (next-error n t))

(defun next-error-no-select (&optional n)
  "Show the Nth next listed place, staying in this window."
  (interactive "p")
  (save-selected-window (next-error n)))

(defun previous-error-no-select (&optional n)
  "Show the Nth previous listed place, staying in this window."
  (interactive "p")
  (next-error-no-select (- (or n 1))))
