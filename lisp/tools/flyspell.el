;;; flyspell.el --- what modes tell a spelling checker  -*- lexical-binding: t -*-

;; There is no checker, so `flyspell-mode' stays undefined as a function.

(defvar-local flyspell-mode nil "Whether spelling is checked while typing, which it never is.")
(defvar-local flyspell-generic-check-word-predicate nil "A function that tells if the word at point is prose.")
(defvar flyspell-prog-text-faces '(font-lock-string-face font-lock-comment-face font-lock-doc-face)
  "The faces of prose within programs.")
(defvar flyspell-delayed-commands nil "Commands after which a checker waits.")
(defvar flyspell-incorrect-hook nil "Functions that a checker calls on a misspelt word.")

(defun flyspell-overlay-p (object)
  "Return non-nil if OBJECT is an overlay that marks a misspelt word."
  (and (overlayp object) (overlay-get object 'flyspell-overlay)))

(defun flyspell-generic-progmode-verify ()
  "Return non-nil if the text before point is prose within a program."
  (and (not (bobp)) (memq (get-text-property (1- (point)) 'face) flyspell-prog-text-faces)))

(provide 'flyspell)
