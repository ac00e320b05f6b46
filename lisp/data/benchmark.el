;;; benchmark.el --- timing Lisp code  -*- lexical-binding: t -*-

(defmacro benchmark-elapse (&rest body)
  "Run BODY, and return the seconds that it took."
  (declare (indent 0))
  `(car (benchmark-call (lambda () ,@body))))

(defun benchmark-call (function &optional repetitions)
  "Call FUNCTION, REPETITIONS times or once, and return (SECONDS 0 0.0).
The zeros stand for garbage collections, which are not measured."
  (let ((start (timer--clock)))
    (dotimes (_ (or repetitions 1)) (funcall function))
    (list (- (timer--clock) start) 0 0.0)))

(defmacro benchmark-run (&optional repetitions &rest body)
  "Time BODY as `benchmark-call' does.  REPETITIONS, a number or variable, may be left out."
  (declare (indent 1))
  (if (or (natnump repetitions) (and repetitions (symbolp repetitions)))
      `(benchmark-call (lambda () ,@body) ,repetitions)
    `(benchmark-call (lambda () ,repetitions ,@body))))

(defalias 'benchmark-run-compiled 'benchmark-run)

(defun benchmark (repetitions form)
  "Evaluate FORM, REPETITIONS times, and show how long that took."
  (interactive "p\nxForm: ")
  (message "Elapsed time: %fs" (car (benchmark-call (eval `(lambda () ,form) t) repetitions))))

(defmacro benchmark-progn (&rest body)
  "Evaluate BODY, show how long that took, and return its value."
  (declare (indent 0))
  (let ((value (make-symbol "value")))
    `(let (,value)
       (message "Elapsed time: %fs" (benchmark-elapse (setq ,value (progn ,@body))))
       ,value)))

(provide 'benchmark)
