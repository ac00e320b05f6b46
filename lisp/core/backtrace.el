;;; backtrace.el --- looking at the calls in progress  -*- lexical-binding: t -*-

;; A frame names a function written in Lisp.  Arguments are not kept, so they show as none.

(defun backtrace-frames (&optional base)
  "Return a list (t FUNCTION nil nil) for each call in progress, from the innermost one to BASE outwards."
  (let ((names (internal--running-functions)))
    (mapcar (lambda (name) (list t name nil nil)) (if base (memq base names) names))))

(defun mapbacktrace (function &optional base)
  "Call FUNCTION with the elements of each of the `backtrace-frames' from BASE."
  (dolist (frame (backtrace-frames (or base 'mapbacktrace)))
    (apply function frame)))

(defun backtrace-frame (n &optional base)
  "Return (t FUNCTION) for the call N levels out from BASE, or nil."
  (let ((frame (nth n (backtrace-frames (or base 'backtrace-frame)))))
    (and frame (list t (cadr frame)))))

(defun backtrace ()
  "Print the calls in progress, innermost first."
  (mapbacktrace (lambda (_ name _ _) (princ (format "  %s()\n" name))) 'backtrace))

(provide 'backtrace)
