;;; case-dwim.el --- changing the case of the region or of words  -*- lexical-binding: t -*-

(defun case-dwim--change (on-region on-words count)
  (if (use-region-p)
      (funcall on-region (region-beginning) (region-end) (region-noncontiguous-p))
    (funcall on-words count)))

(defun upcase-dwim (arg)
  "Put the active region in upper case, or else the next ARG words."
  (interactive "*p")
  (case-dwim--change #'upcase-region #'upcase-word arg))

(defun downcase-dwim (arg)
  "Put the active region in lower case, or else the next ARG words."
  (interactive "*p")
  (case-dwim--change #'downcase-region #'downcase-word arg))

(defun capitalize-dwim (arg)
  "Capitalize the active region, or else the next ARG words."
  (interactive "*p")
  (case-dwim--change #'capitalize-region #'capitalize-word arg))

(defun upcase-char (arg)
  "Put the next ARG characters in upper case, without moving."
  (interactive "p")
  (save-excursion (upcase-region (point) (progn (forward-char arg) (point)))))
