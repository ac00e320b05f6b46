;;; rot13.el --- rotating letters by half the alphabet  -*- lexical-binding: t -*-

(defvar rot13-translate-table
  (concat (mapcar (lambda (char)
                    (let ((base (cond ((<= ?a char ?z) ?a) ((<= ?A char ?Z) ?A))))
                      (if base (+ base (% (+ (- char base) 13) 26)) char)))
                  (number-sequence 0 126)))
  "The table for `translate-region' that rotates letters.")

(defun rot13-region (start end)
  "Rotate the letters between START and END."
  (interactive "r")
  (translate-region start end rot13-translate-table))

(defun rot13-string (string)
  "Return STRING with its letters rotated."
  (with-temp-buffer (insert string) (rot13-region (point-min) (point-max)) (buffer-string)))

(defun rot13 (object &optional start end)
  "Rotate the letters of the string OBJECT, or of the buffer OBJECT between START and END."
  (if (bufferp object) (with-current-buffer object (rot13-region start end)) (rot13-string object)))

(provide 'rot13)
