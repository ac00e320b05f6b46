;;; file-attributes.el --- the parts of a file's attributes and modes  -*- lexical-binding: t -*-

(defun file-attribute-type (attributes)
  "From ATTRIBUTES: t for a directory, a link's target, or nil."
  (nth 0 attributes))

(defun file-attribute-link-number (attributes)
  "The number of names in ATTRIBUTES."
  (nth 1 attributes))

(defun file-attribute-user-id (attributes)
  "The owner in ATTRIBUTES."
  (nth 2 attributes))

(defun file-attribute-group-id (attributes)
  "The group in ATTRIBUTES."
  (nth 3 attributes))

(defun file-attribute-access-time (attributes)
  "The time of the last access in ATTRIBUTES."
  (nth 4 attributes))

(defun file-attribute-modification-time (attributes)
  "The time of the last change to the contents in ATTRIBUTES."
  (nth 5 attributes))

(defun file-attribute-status-change-time (attributes)
  "The time of the last change of any kind in ATTRIBUTES."
  (nth 6 attributes))

(defun file-attribute-size (attributes)
  "The size in bytes in ATTRIBUTES."
  (nth 7 attributes))

(defun file-attribute-modes (attributes)
  "The permissions, as ls shows them, in ATTRIBUTES."
  (nth 8 attributes))

(defun file-attribute-inode-number (attributes)
  "The inode in ATTRIBUTES."
  (nth 10 attributes))

(defun file-attribute-device-number (attributes)
  "The device in ATTRIBUTES."
  (nth 11 attributes))

(defun file-attribute-collect (attributes &rest names)
  "The parts of ATTRIBUTES with these NAMES, such as `size'."
  (mapcar (lambda (name)
            (let ((accessor (intern (format "file-attribute-%s" name))))
              (if (fboundp accessor) (funcall accessor attributes) (error "Wrong attribute name '%S'" name))))
          names))

(defun file-nlinks (filename)
  "How many names FILENAME has."
  (nth 1 (file-attributes filename)))

(defalias 'chmod #'set-file-modes)

(defmacro with-file-modes (modes &rest body)
  "Run BODY with MODES as the `default-file-modes'."
  (declare (indent 1))
  (let ((old (make-symbol "old")))
    `(let ((,old (default-file-modes)))
       (unwind-protect (progn (set-default-file-modes ,modes) ,@body)
         (set-default-file-modes ,old)))))

(defun file-modes-number-to-symbolic (mode &optional filetype)
  "MODE as ls shows it, starting with the character FILETYPE if given."
  (let ((letters (string (or filetype (cdr (assq (ash mode -12) '((1 . ?p) (2 . ?c) (4 . ?d) (6 . ?b) (10 . ?l) (12 . ?s)))) ?-))))
    (dotimes (i 9 letters)
      (let ((on (/= 0 (logand mode (ash #o400 (- i)))))
            (special (and (= (% i 3) 2) (/= 0 (logand mode (ash #o4000 (- (/ i 3))))))))
        (setq letters (concat letters (string (aref (cond (special (if on "sst" "SST")) (on "rwx") (t "---"))
                                                    (if special (/ i 3) (% i 3))))))))))

(defun file-modes-symbolic-to-number (modes &optional from)
  "The permission bits FROM, by default none, after the chmod-style change MODES."
  (let ((bits (or from 0)) (case-fold-search nil))
    (save-match-data
      (dolist (clause (split-string modes "," t) bits)
        (unless (string-match "\\`\\([ugoa]*\\)\\(?:[-+=][rwxXstugo]*\\)+\\'" clause)
          (error "Parse error in modes near `%s'" clause))
        (setq bits (file-modes-rights-to-number
                    (substring clause (match-end 1))
                    (if (= (match-end 1) 0)
                        (logior #o7000 (default-file-modes))
                      (apply #'logior (mapcar #'file-modes-char-to-who (match-string 1 clause))))
                    bits))))))

(defun file-attributes-lessp (a b)
  "Whether the entry A of `directory-files-and-attributes' sorts before B."
  (string< (car a) (car b)))

(defun file-modes-char-to-who (char)
  "The permission bits that CHAR, one of u, g, o and a, selects."
  (or (cdr (assq char '((?u . #o4700) (?g . #o2070) (?o . #o1007) (?a . #o7777))))
      (error "%c: Bad `who' character" char)))

(defun file-modes-char-to-right (char &optional from)
  "The permission bits that CHAR stands for.  X, u, g and o take them from the bits FROM."
  (let ((shift (cdr (assq char '((?u . -6) (?g . -3) (?o . 0))))))
    (cond (shift (* #o111 (logand 7 (ash (or from 0) shift))))
          ((eq char ?X) (if (= 0 (logand (or from 0) #o111)) 0 #o111))
          ((cdr (assq char '((?r . #o444) (?w . #o222) (?x . #o111) (?s . #o6000) (?t . #o1000)))))
          (t (error "%c: Bad right character" char)))))

(defun file-modes-rights-to-number (rights who-mask &optional from)
  "The permission bits FROM after changes such as \"+x-w\" in RIGHTS, limited to WHO-MASK."
  (let ((bits (or from 0)) (at 0) (case-fold-search nil))
    (save-match-data
      (while (string-match "[-+=]\\([^-+=]*\\)" rights at)
        (let ((operator (aref rights (match-beginning 0)))
              (named (logand who-mask (apply #'logior (mapcar (lambda (char) (file-modes-char-to-right char bits))
                                                              (match-string 1 rights))))))
          (setq at (match-end 0)
                bits (cond ((eq operator ?+) (logior bits named))
                           ((eq operator ?-) (logand bits (lognot named)))
                           (t (logior named (logand bits (lognot who-mask)))))))))
    bits))
