;;; charsets.el --- the character sets that are ranges of codes or one-byte encodings  -*- lexical-binding: t -*-

(defconst charsets--ranges
  '((ascii 0 127 0) (eight-bit 128 255 #x3fff00) (unicode 0 #x10ffff 0) (emacs 0 #x3fff7f 0)
    (ucs 0 #x10ffff 0) (unicode-bmp 0 #xffff 0) (iso-8859-1 0 255 0) (latin-iso8859-1 32 127 128)
    (control-1 128 159 0) (eight-bit-control 128 159 #x3fff00) (eight-bit-graphic 160 255 #x3fff00))
  "Entries (CHARSET FIRST LAST OFFSET).  The codes from FIRST to LAST are the characters OFFSET above.")

(defun charsets--layout (charset)
  "Return (FIRST LAST OFFSET CODING) for CHARSET, or nil.  With a CODING, a code plus OFFSET is a byte in that."
  (let ((name (and (symbolp charset) (symbol-name charset))))
    (cond ((cdr (assq charset charsets--ranges)))
          ((not name) nil)
          ((string-match-p "\\`\\(?:latin\\|cyrillic\\|arabic\\|greek\\|hebrew\\)-iso8859-[0-9]+\\'" name)
           (let ((coding (intern (concat "iso-8859-" (car (last (split-string name "-")))))))
             (and (coding-system-p coding) (list 32 127 128 coding))))
          ((and (string-match-p "\\`\\(?:iso-8859-[0-9]+\\|\\(?:windows-\\|cp\\)125.\\|cp[48]..\\|koi8\\(?:-.\\)?\\|mac-roman\\)\\'" name)
                (coding-system-p charset))
           (list 0 255 0 charset)))))

(defun charsetp (object)
  "Return t if OBJECT names a character set."
  (and (charsets--layout object) t))

(defun charsets--checked-layout (charset)
  (or (charsets--layout charset) (signal 'wrong-type-argument (list 'charsetp charset))))

(defun decode-char (charset code)
  "Return the character that has CODE in CHARSET, or nil."
  (pcase-let ((`(,first ,last ,offset ,coding) (charsets--checked-layout charset))
              (code (if (consp code) (+ (ash (car code) 16) (cdr code)) code)))
    (cond ((not (<= first code last)) nil)
          ((or (not coding) (< (+ code offset) 128)) (+ code offset))
          (t (let ((char (aref (decode-coding-string (unibyte-string (+ code offset)) coding) 0)))
               (and (< char #x3fff80) char))))))

(defun encode-char (char charset)
  "Return the code of CHAR in CHARSET, or nil."
  (pcase-let* ((`(,_ ,_ ,offset ,coding) (charsets--checked-layout charset))
               (code (- (if (and coding (> char 127)) (string-to-char (or (encode-coding-char char coding) "")) char) offset)))
    (and (eql (decode-char charset code) char) code)))

(defun charset-dimension (charset)
  "Return how many bytes a code of CHARSET has."
  (1+ (/ (logb (cadr (charsets--checked-layout charset))) 8)))

(defun charset-chars (charset &optional _dimension)
  "Return how many values a byte of CHARSET can have."
  (let ((layout (charsets--checked-layout charset)))
    (min 256 (- (cadr layout) (car layout) -1))))

(defun charset-priority-list (&optional highestp)
  "Return the character sets that `char-charset' tries, in its order.  With HIGHESTP, only the first."
  (if highestp 'ascii (mapcar #'car charsets--ranges)))

(defun coding-system-charset-list (coding-system)
  "Return the character sets of CODING-SYSTEM, if it is a form of Unicode or has one byte a character."
  (cond ((coding-system-get coding-system :charset-list))
        ((memq (coding-system-base coding-system) '(us-ascii undecided)) (list 'ascii))
        (t (take 1 (any #'charsetp (coding-system-aliases (coding-system-base coding-system)))))))

(defun char-charset (char &optional restriction)
  "Return the first character set that has CHAR, among those of RESTRICTION, a list or a coding system."
  (unless (characterp char) (signal 'wrong-type-argument (list 'characterp char)))
  (car (any (lambda (charset) (encode-char char charset))
            (cond ((consp restriction) restriction)
                  (restriction (coding-system-charset-list restriction))
                  (t (charset-priority-list))))))

(defun make-char (charset &rest codes)
  "Return the character of CHARSET whose code has the bytes CODES, by default the lowest."
  (let ((first (car (charsets--checked-layout charset)))
        (code 0))
    (dotimes (index (charset-dimension charset))
      (let ((byte (or (nth index codes) first)))
        (unless (<= 0 byte 255) (signal 'args-out-of-range (list 255 byte)))
        (setq code (+ (ash code 8) (if (= first 32) (logand byte 127) byte)))))
    (or (decode-char charset code) (error "Invalid code(s)"))))

(defun split-char (char)
  "Return a list of the character set of CHAR and the bytes of its code."
  (let* ((charset (char-charset char))
         (code (encode-char char charset))
         (bytes nil))
    (dotimes (index (charset-dimension charset)) (push (logand 255 (ash code (* -8 index))) bytes))
    (cons charset bytes)))

(defun charset-after (&optional position)
  "Return the character set of the character at POSITION, or nil."
  (let ((char (char-after position)))
    (and char (char-charset char))))

(defun find-charset-string (string &optional table)
  "Return the character sets of the characters in STRING, after translation by TABLE."
  (let ((found (mapcar (lambda (char) (char-charset (or (and table (aref table char)) char)))
                       (delete-dups (string-to-list (string-to-multibyte string))))))
    (mapcan (lambda (charset) (and (memq charset found) (list charset))) '(ascii unicode emacs eight-bit))))

(defun find-charset-region (start end &optional table)
  "Like `find-charset-string' with TABLE, for the text from START to END."
  (find-charset-string (buffer-substring-no-properties start end) table))

(defun charsets--table (subtype function last)
  "Return a char-table of SUBTYPE with FUNCTION's value for each character up to LAST."
  (let ((table (make-char-table subtype))
        (from 0))
    (dotimes (char (1+ last) table)
      (unless (and (< char last) (eq (funcall function char) (funcall function (1+ char))))
        (set-char-table-range table (cons from char) (funcall function char))
        (setq from (1+ char))))))

(defvar char-width-table
  (let ((table (charsets--table nil #'char-width #x3ffff)))
    (set-char-table-range table (cons #x40000 #x3fff7f) 1)
    (set-char-table-range table (cons #x3fff80 #x3fffff) 4)
    table)
  "A char-table of the widths of characters.  Changing it has no effect.")

(defvar printable-chars
  (let ((table (make-char-table nil)))
    (dolist (range '((32 . 126) (160 . #x3fff7f)) table) (set-char-table-range table range t)))
  "A char-table with t for each character that can be printed.")
