;;; find-lisp.el --- finding files by name  -*- lexical-binding: t -*-

(defun find-lisp-find-files (directory regexp)
  "The files under DIRECTORY whose names match REGEXP."
  (directory-files-recursively (expand-file-name directory) regexp))

(provide 'find-lisp)
