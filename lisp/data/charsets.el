;;; charsets.el --- the character sets that are plain ranges of codes  -*- lexical-binding: t -*-

(defconst charsets--ranges
  '((ascii 0 127 0) (eight-bit 128 255 #x3fff00) (unicode 0 #x10ffff 0) (emacs 0 #x3fff7f 0)
    (ucs 0 #x10ffff 0) (unicode-bmp 0 #xffff 0) (iso-8859-1 0 255 0) (latin-iso8859-1 32 127 128))
  "Entries (CHARSET FIRST LAST OFFSET).  The codes from FIRST to LAST are the characters OFFSET above.")

(defun charsetp (object)
  "Return t if OBJECT names a character set."
  (and (assq object charsets--ranges) t))

(defun charsets--range (charset)
  (cdr (or (assq charset charsets--ranges) (signal 'wrong-type-argument (list 'charsetp charset)))))

(defun decode-char (charset code)
  "Return the character that has CODE in CHARSET, or nil."
  (let ((range (charsets--range charset)))
    (and (<= (car range) code (cadr range)) (+ code (nth 2 range)))))

(defun encode-char (char charset)
  "Return the code of CHAR in CHARSET, or nil."
  (let ((code (- char (nth 2 (charsets--range charset)))))
    (and (decode-char charset code) code)))

(defun char-charset (char &optional restriction)
  "Return the first character set that has CHAR, among the list RESTRICTION if that is given."
  (unless (characterp char) (signal 'wrong-type-argument (list 'characterp char)))
  (car (any (lambda (charset) (encode-char char charset))
            (or restriction (mapcar #'car charsets--ranges)))))
