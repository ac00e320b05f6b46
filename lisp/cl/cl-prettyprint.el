;;; cl-prettyprint.el --- inserting forms with line breaks  -*- lexical-binding: t -*-

(defun cl-prettyprint (form)
  "Insert FORM on lines of its own, broken and indented as `pp' does if it is long."
  (let ((flat (prin1-to-string form)))
    (insert "\n" (if (< (length flat) 78) (concat flat "\n") (pp-to-string form)))))

(defun cl-prettyexpand (form &optional _full)
  "Insert FORM with all its macros expanded, as `cl-prettyprint' does."
  (cl-prettyprint (macroexpand-all form)))
