;;; hex-util.el --- bytes as hexadecimal digits  -*- lexical-binding: t -*-

(defun encode-hex-string (string)
  "Return the bytes of STRING as pairs of hexadecimal digits."
  (mapconcat (lambda (byte) (format "%02x" byte)) string ""))

(defun decode-hex-string (string)
  "Return the bytes that the hexadecimal digits in STRING stand for."
  (let ((digit (lambda (index)
                 (or (cl-digit-char-p (aref string index) 16) (error "Invalid hexadecimal digit `%c'" (aref string index))))))
    (apply #'unibyte-string (cl-loop for index below (length string) by 2
                                     collect (+ (* 16 (funcall digit index)) (funcall digit (1+ index)))))))

(provide 'hex-util)
