;;; syntax.el --- syntax tables and parser states  -*- lexical-binding: t -*-

(defmacro with-syntax-table (table &rest body)
  "Evaluate BODY with TABLE as the current buffer's syntax table."
  (declare (indent 1) (debug t))
  `(internal--save-syntax-table (set-syntax-table ,table) ,@body))

(provide 'syntax)
