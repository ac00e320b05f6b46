;;; xemacs-helpers.el --- XEmacs's plist, alist and weak list functions, for GNU Lisp  -*- lexical-binding: t; on-request: t -*-

(internal--define-xemacs-helpers)

(defmacro putf (plist property value)
  "Give PROPERTY its VALUE in the property list that the place PLIST holds."
  `(setf ,plist (plist-put ,plist ,property ,value)))

(defmacro check-argument-type (predicate argument)
  "Signal `wrong-type-argument' unless ARGUMENT passes PREDICATE."
  (let ((value (make-symbol "value")))
    `(let ((,value ,argument))
       (unless (funcall ,predicate ,value) (signal 'wrong-type-argument (list ,predicate ,value))))))

(provide 'xemacs-helpers)
