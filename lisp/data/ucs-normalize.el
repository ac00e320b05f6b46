;;; ucs-normalize.el --- Unicode's normal forms in buffers  -*- lexical-binding: t -*-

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
