;;; ucs-normalize.el --- Unicode's normal forms in buffers  -*- lexical-binding: t -*-

;; Outside these stretches, every character is of combining class 0.
(defvar ucs-normalize-combining-chars
  (let ((found (nconc (number-sequence #x1161 #x1175) (number-sequence #x11a8 #x11c2))))
    (dolist (stretch '((#x300 . #x3100) (#xa600 . #xac00) (#xfb00 . #xfe30) (#x10100 . #x11e00) (#x16a00 . #x17000)
                       (#x1bc00 . #x1bd00) (#x1d100 . #x1d300) (#x1e000 . #x1ea00)))
      (dolist (char (number-sequence (car stretch) (cdr stretch)))
        (unless (eq (get-char-code-property char 'canonical-combining-class) 0) (push char found))))
    found)
  "The combining marks, and the Hangul letters that join the one before them.")

(defun ucs-normalize--region (from to normalize)
  "Replace the text from FROM to TO with what NORMALIZE makes of it."
  (let* ((text (buffer-substring-no-properties from to))
         (normal (funcall normalize text)))
    (unless (equal text normal)
      (save-excursion
        (goto-char (min from to))
        (delete-region from to)
        (insert normal)))))

(defun ucs-normalize-NFC-region (from to)
  "Put the text from FROM to TO in the normal form NFC."
  (interactive "r")
  (ucs-normalize--region from to #'ucs-normalize-NFC-string))

(defun ucs-normalize-NFD-region (from to)
  "Put the text from FROM to TO in the normal form NFD."
  (interactive "r")
  (ucs-normalize--region from to #'ucs-normalize-NFD-string))

(defun ucs-normalize-NFKC-region (from to)
  "Put the text from FROM to TO in the normal form NFKC."
  (interactive "r")
  (ucs-normalize--region from to #'ucs-normalize-NFKC-string))

(defun ucs-normalize-NFKD-region (from to)
  "Put the text from FROM to TO in the normal form NFKD."
  (interactive "r")
  (ucs-normalize--region from to #'ucs-normalize-NFKD-string))

(defalias 'string-glyph-compose #'ucs-normalize-NFC-string)
(defalias 'string-glyph-decompose #'ucs-normalize-NFD-string)

(provide 'ucs-normalize)
