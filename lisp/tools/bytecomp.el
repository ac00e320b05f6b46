;;; bytecomp.el --- what stands in for the byte compiler  -*- lexical-binding: t -*-

(defvar byte-compile-current-file nil "Nil, since no file is ever being compiled.")
(defvar byte-compile-warnings t "Which warnings a compiler would give.")
(defvar byte-compile-error-on-warn nil "Whether a compiler would stop at a warning.")

(defun byte-compile (form)
  "Return the function that FORM is or names, with its macros expanded.  There is no byte code."
  (cond ((symbolp form) (symbol-function form))
        ((eq (car-safe form) 'lambda) (eval (macroexpand-all `#',form) lexical-binding))
        ((functionp form) form)
        (t (macroexpand-all form))))

(provide 'bytecomp)
