;;; abbrev-mode.el --- expanding abbrevs while typing  -*- lexical-binding: t -*-

(defvar-local abbrev-mode nil "Whether typing a separator expands the abbrev before it.")

(define-minor-mode abbrev-mode
  "Toggle the expansion of abbrevs as they are typed."
  :variable (abbrev-mode . (lambda (on) (setq abbrev-mode on))))
