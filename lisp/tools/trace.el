;;; trace.el --- logging the calls of functions in a buffer  -*- lexical-binding: t -*-

(defvar trace-buffer "*trace-output*" "The buffer that traces go to by default.")
(defvar inhibit-trace nil "Whether tracing is suspended.")
(defvar trace-level 0 "How many traced calls are in progress.")
(defvar trace--traced nil "The functions that are traced.")

(defun trace--log (buffer level format &rest arguments)
  (unless inhibit-trace
    (let ((inhibit-trace t)
          (print-circle t))
      (with-current-buffer (get-buffer-create buffer)
        (goto-char (point-max))
        (dotimes (_ (1- level)) (insert "| "))
        (insert (apply #'format format arguments) "\n")))))

(defun trace-function-background (function &optional buffer context)
  "Log each call of FUNCTION and its result in BUFFER, followed by the text that the function CONTEXT returns."
  (interactive "aTrace function in background: ")
  (let ((buffer (or buffer trace-buffer))
        (note (lambda () (if (and context (not inhibit-trace)) (funcall context) ""))))
    (cl-pushnew function trace--traced)
    (advice-add function :around
                (lambda (original &rest arguments)
                  (let ((trace-level (1+ trace-level))
                        (result '!non-local\ exit!))
                    (when (= trace-level 1) (trace--log buffer 1 "%s" (make-string 70 ?=)))
                    (trace--log buffer trace-level "%d -> %S%s" trace-level (cons function arguments) (funcall note))
                    (unwind-protect (setq result (apply original arguments))
                      (trace--log buffer trace-level "%d <- %s: %S%s" trace-level function result (funcall note)))))
                '((name . trace-function-) (depth . -100)))))

(defalias 'trace-function-foreground #'trace-function-background)
(defalias 'trace-function #'trace-function-background)

(defun trace-values (&rest values)
  "Log VALUES in `trace-buffer'."
  (trace--log trace-buffer trace-level "%d -> %S" trace-level (cons 'trace-values values)))

(defun trace-is-traced (function)
  "Return non-nil if FUNCTION is traced."
  (advice-member-p 'trace-function- function))

(defun untrace-function (function)
  "Stop tracing FUNCTION."
  (interactive "aUntrace function: ")
  (setq trace--traced (delq function trace--traced))
  (advice-remove function 'trace-function-))

(defun untrace-all ()
  "Stop tracing all functions."
  (interactive)
  (while trace--traced (untrace-function (car trace--traced))))

(provide 'trace)
