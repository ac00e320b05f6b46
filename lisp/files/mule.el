;;; mule.el --- choosing and combining coding systems  -*- lexical-binding: t -*-

(defvar locale-coding-system 'utf-8-unix "The coding system of the standard streams, whatever the locale.")
(defvar file-name-coding-system nil "Ignored: file names are UTF-8.")
(defvar default-file-name-coding-system 'utf-8-unix "The coding system of file names.")
(defvar process-coding-system-alist nil "Entries (REGEXP . CODING) by program, for `find-operation-coding-system'.")
(defvar coding-system-history nil "The coding systems that have been read in the minibuffer.")

(defun terminal-coding-system (&optional _terminal) "The coding system of output." locale-coding-system)
(defun keyboard-coding-system (&optional _terminal) "The coding system of input." locale-coding-system)
(defun set-terminal-coding-system (coding-system &optional _terminal)
  "Check CODING-SYSTEM.  Output stays UTF-8."
  (ignore (check-coding-system coding-system)))
(defun set-keyboard-coding-system (coding-system &optional _terminal)
  "Check CODING-SYSTEM.  Input stays UTF-8."
  (ignore (check-coding-system coding-system)))

(defun coding-system-type (coding-system)
  "The family of CODING-SYSTEM, such as `utf-8' or `charset'."
  (coding-system-get coding-system :coding-type))

(defun coding-system-mnemonic (coding-system)
  "The character that stands for CODING-SYSTEM."
  (coding-system-get coding-system :mnemonic))

(defun coding-system-equal (coding-system-1 coding-system-2)
  "Whether CODING-SYSTEM-1 and CODING-SYSTEM-2 convert alike."
  (and (eq (coding-system-base coding-system-1) (coding-system-base coding-system-2))
       (equal (coding-system-eol-type coding-system-1) (coding-system-eol-type coding-system-2))))

(defun coding-system-change-eol-conversion (coding-system eol-type)
  "CODING-SYSTEM with the line ends EOL-TYPE: `unix', `dos', `mac', 0, 1, 2, or nil to detect them."
  (let* ((index (if (symbolp eol-type) (cdr (assq eol-type '((unix . 0) (dos . 1) (mac . 2)))) eol-type))
         (base (coding-system-base coding-system))
         (own (coding-system-eol-type coding-system))
         (variants (coding-system-eol-type base)))
    (cond ((if index (eql index own) (vectorp own)) coding-system)
          ((not index) base)
          ((vectorp variants) (aref variants index)))))

(defun coding-system-change-text-conversion (coding-system coding)
  "CODING, by default `undecided', with the line ends of CODING-SYSTEM."
  (let ((eol (coding-system-eol-type coding-system)))
    (coding-system-change-eol-conversion (or coding 'undecided) (and (integerp eol) eol))))

(defun merge-coding-systems (first second)
  "FIRST, with what it leaves undecided taken from SECOND."
  (let ((merged (if (eq (coding-system-base first) 'undecided)
                    (coding-system-change-text-conversion first (coding-system-base second))
                  first))
        (eol (coding-system-eol-type second)))
    (if (and (integerp eol) (vectorp (coding-system-eol-type merged)))
        (coding-system-change-eol-conversion merged eol)
      merged)))

(defun set-buffer-file-coding-system (coding-system &optional force nomodify)
  "Save this buffer in CODING-SYSTEM from now on.
What that leaves undecided stays as it was, unless FORCE.  NOMODIFY does not mark the buffer modified."
  (interactive "zCoding system for saving file: \nP")
  (check-coding-system coding-system)
  (setq buffer-file-coding-system (if (and coding-system buffer-file-coding-system (not force))
                                      (merge-coding-systems coding-system buffer-file-coding-system)
                                    coding-system)
        buffer-file-coding-system-explicit (cons (car buffer-file-coding-system-explicit) buffer-file-coding-system))
  (unless nomodify (set-buffer-modified-p t))
  nil)

(defun revert-buffer-with-coding-system (coding-system &optional force)
  "Read the visited file again as CODING-SYSTEM.  What that leaves undecided stays as it was, unless FORCE."
  (interactive "zCoding system for visited file: \nP")
  (let ((coding-system-for-read (if (and coding-system buffer-file-coding-system (not force))
                                    (merge-coding-systems coding-system buffer-file-coding-system)
                                  (check-coding-system coding-system))))
    (revert-buffer)))

(defun set-default-coding-systems (coding-system)
  "Use CODING-SYSTEM for new files and for subprocesses."
  (setq-default buffer-file-coding-system (check-coding-system coding-system))
  (setq default-process-coding-system
        (cons coding-system (and coding-system (merge-coding-systems coding-system 'undecided-unix)))))

(defun prefer-coding-system (coding-system)
  "Use CODING-SYSTEM for new files and for subprocesses.  Detection still tries UTF-8 first."
  (interactive "zPrefer coding system: ")
  (unless (and coding-system (coding-system-p coding-system))
    (error "Invalid coding system `%s'" coding-system))
  (set-default-coding-systems coding-system))

(defun set-language-environment (language-name)
  "Accept the LANGUAGE-NAME UTF-8 or English, which are how elsed behaves."
  (unless (member (downcase (format "%s" language-name)) '("utf-8" "english"))
    (error "Language environment not defined: %S" language-name)))

(defun modify-coding-system-alist (target-type regexp coding-system)
  "Use CODING-SYSTEM for each `file' or `process', as TARGET-TYPE says, whose name matches REGEXP."
  (let ((variable (or (cdr (assq target-type '((file . file-coding-system-alist) (process . process-coding-system-alist))))
                      (error "Invalid target type: %s" target-type))))
    (set variable (cons (cons regexp (if (and (symbolp coding-system) (not (fboundp coding-system)))
                                         (cons (check-coding-system coding-system) coding-system)
                                       coding-system))
                        (symbol-value variable)))))

(defun find-operation-coding-system (operation &rest arguments)
  "The pair (DECODING . ENCODING) that the alists give OPERATION with ARGUMENTS, or nil."
  (let* ((place (or (assq operation '((insert-file-contents 0 file-coding-system-alist)
                                      (write-region 2 file-coding-system-alist)
                                      (call-process 0 process-coding-system-alist)
                                      (call-process-region 2 process-coding-system-alist)))
                    (error "Invalid first argument")))
         (target (nth (nth 1 place) arguments))
         (found (assoc-default (if (consp target) (car target) target) (symbol-value (nth 2 place)) #'string-match-p)))
    (when (and (functionp found) (not (coding-system-p found)))
      (setq found (funcall found (cons operation arguments))))
    (if (listp found) found (cons found found))))

(defun encode-coding-char (char coding-system &optional _charset)
  "The bytes of CHAR in CODING-SYSTEM, or nil if that cannot hold it."
  (unless (unencodable-char-position 0 1 coding-system nil (string char))
    (substring (encode-coding-string (string char) coding-system)
               (length (encode-coding-string "" coding-system)))))

(defun check-coding-systems-region (start end coding-system-list)
  "Entries (CODING-SYSTEM POSITION...) for those of CODING-SYSTEM-LIST that cannot hold the text from START to END.
START may be a string."
  (delq nil (mapcar (lambda (system)
                      (let ((bad (if (stringp start)
                                     (unencodable-char-position 0 (length start) system (length start) start)
                                   (unencodable-char-position start end system (buffer-size)))))
                        (and bad (cons system bad))))
                    coding-system-list)))

(defun find-coding-systems-string (string)
  "The coding systems that can hold STRING, or (undecided) if all can."
  (if (string-match-p "[^\0-\177]" (if (multibyte-string-p string) string ""))
      (let ((found nil))
        (dolist (system (coding-system-list t) (cons 'utf-8 (nreverse found)))
          (unless (or (memq system '(utf-8 undecided)) (unencodable-char-position 0 (length string) system nil string))
            (push system found))))
    (list 'undecided)))

(defun find-coding-systems-region (from to)
  "Like `find-coding-systems-string', for the text from FROM to TO."
  (find-coding-systems-string (if (stringp from) from (buffer-substring-no-properties from to))))

(defun recode-region (start end new-coding coding)
  "Decode the text from START to END as NEW-CODING, which was wrongly decoded as CODING."
  (interactive "r\nzText was really in: \nzBut was interpreted as: ")
  (save-restriction
    (narrow-to-region start end)
    (encode-coding-region (point-min) (point-max) coding)
    (decode-coding-region (point-min) (point-max) new-coding)))

(defun decode-coding-inserted-region (from to filename &optional _visit _beg _end _replace)
  "Decode the bytes from FROM to TO as if they had just been read from FILENAME."
  (decode-coding-region from to (or coding-system-for-read
                                    (car (find-operation-coding-system 'insert-file-contents filename))
                                    'undecided)))

(defun read-coding-system (prompt &optional default)
  "Read the name of a coding system with PROMPT.  Empty input gives DEFAULT."
  (let ((name (completing-read prompt
                               (mapcan (lambda (system) (cons system (mapcar (lambda (end) (intern (format "%s-%s" system end))) '(unix dos mac))))
                                       (coding-system-list))
                               nil nil nil 'coding-system-history (and default (format "%s" default)))))
    (and (not (equal name "")) (check-coding-system (intern name)))))

(defun read-non-nil-coding-system (prompt)
  "Read the name of a coding system with PROMPT, until one is given."
  (or (read-coding-system prompt) (read-non-nil-coding-system prompt)))

(defun coding-system-category (coding-system)
  "The class that detection puts CODING-SYSTEM in, such as `coding-category-utf-8'."
  (let ((mark (coding-system-get coding-system :bom))
        (type (coding-system-type coding-system)))
    (intern (format "coding-category-%s%s"
                    (pcase type ('shift-jis 'sjis) ('iso-2022 'iso-8-2) (_ type))
                    (cond ((consp mark) "-auto")
                          ((eq type 'utf-16)
                           (concat (if (eq (coding-system-get coding-system :endian) 'big) "-be" "-le") (and (not mark) "-nosig")))
                          (mark "-sig")
                          (t ""))))))

(defun coding-system-priority-list (&optional highestp)
  "The coding systems that detection chooses among, in its order.  With HIGHESTP, only the first."
  (if highestp 'utf-8 (list 'utf-8 'iso-latin-1 'utf-8-with-signature 'utf-16le-with-signature 'utf-16be-with-signature 'raw-text)))

(defvar eol-mnemonic-unix ":" "What stands for LF line ends.")
(defvar eol-mnemonic-dos "(DOS)" "What stands for CRLF line ends.")
(defvar eol-mnemonic-mac "(Mac)" "What stands for CR line ends.")
(defvar eol-mnemonic-undecided ":" "What stands for line ends that are still to be detected.")

(defun coding-system-eol-type-mnemonic (coding-system)
  "The string that stands for the line ends of CODING-SYSTEM."
  (pcase (coding-system-eol-type coding-system)
    (0 eol-mnemonic-unix) (1 eol-mnemonic-dos) (2 eol-mnemonic-mac) (_ eol-mnemonic-undecided)))

(defun coding-system-from-name (name)
  "The coding system that NAME spells, whatever its case and punctuation, or nil."
  (let ((bare (lambda (text) (replace-regexp-in-string "[-_ ]+" "" (downcase (format "%s" text))))))
    (if (coding-system-p (if (stringp name) (intern name) name))
        (if (stringp name) (intern name) name)
      (car (any (lambda (system) (equal (funcall bare system) (funcall bare name))) (coding-system-list))))))

(defun bufferpos-to-filepos (position &optional _quality coding-system)
  "The offset that POSITION has in the buffer's file, when that is written in CODING-SYSTEM."
  (save-restriction
    (widen)
    (length (encode-coding-string (buffer-substring-no-properties 1 position) (or coding-system buffer-file-coding-system)))))

(defun filepos-to-bufferpos (byte &optional quality coding-system)
  "The position of the character at offset BYTE of the buffer's file, or nil.
QUALITY and CODING-SYSTEM are as for `bufferpos-to-filepos'."
  (let ((low 1) (high (1+ (buffer-size))))
    (when (<= 0 byte (bufferpos-to-filepos high quality coding-system))
      (while (< low high)
        (let ((middle (/ (+ low high 1) 2)))
          (if (<= (bufferpos-to-filepos middle quality coding-system) byte) (setq low middle) (setq high (1- middle)))))
      low)))

(provide 'mule)
