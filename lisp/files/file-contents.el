;;; file-contents.el --- temporary files, and reading and writing without visiting  -*- lexical-binding: t -*-

(defvar temporary-file-directory (file-name-as-directory (or (getenv "TMPDIR") (getenv "TMP") (getenv "TEMP") "/tmp"))
  "Where temporary files go.")
(defvar small-temporary-file-directory nil "Where small temporary files go, if elsewhere.")
(defvar write-region-inhibit-fsync t "Ignored: `write-region' does not wait for the disk.")

(defun temporary-file-directory ()
  "The variable `temporary-file-directory'."
  temporary-file-directory)

(defun make-temp-file (prefix &optional dir-flag suffix text)
  "Create a file that holds TEXT, or with DIR-FLAG a directory, and return its name.
That is PREFIX, random characters and SUFFIX, in `temporary-file-directory'."
  (make-temp-file-internal (if (member prefix '("" "." ".."))
                               (concat (file-name-as-directory temporary-file-directory) prefix)
                             (expand-file-name prefix temporary-file-directory))
                           dir-flag (or suffix "") text))

(defun make-nearby-temp-file (prefix &optional dir-flag suffix)
  "The same as `make-temp-file', since all files are local."
  (make-temp-file prefix dir-flag suffix))

(defmacro with-temp-file (file &rest body)
  "Run BODY in a new buffer, then write that to FILE.  Return BODY's value."
  (declare (indent 1))
  (let ((name (make-symbol "name")) (buffer (make-symbol "buffer")))
    `(let ((,name ,file) (,buffer (generate-new-buffer " *temp file*" t)))
       (unwind-protect
           (prog1 (with-current-buffer ,buffer ,@body)
             (with-current-buffer ,buffer (write-region nil nil ,name nil 0)))
         (kill-buffer ,buffer)))))

(defun insert-file-contents-literally (filename &optional visit beg end replace)
  "Like `insert-file-contents', but insert the bytes as they are."
  (let ((coding-system-for-read 'no-conversion) (after-insert-file-functions nil) (jka-compr-inhibit t))
    (insert-file-contents filename visit beg end replace)))

(defun elsed--insert-and-mark (inserter filename)
  (when (file-directory-p filename)
    (signal 'file-error (list "Opening input file" "Is a directory" filename)))
  (push-mark (+ (point) (nth 1 (funcall inserter filename)))))

(defun insert-file (filename)
  "Insert the text of FILENAME after point, and put the mark at its end."
  (interactive "*fInsert file: ")
  (elsed--insert-and-mark #'insert-file-contents filename))

(defun insert-file-literally (filename)
  "Insert the bytes of FILENAME after point, and put the mark at their end."
  (interactive "*fInsert file literally: ")
  (elsed--insert-and-mark #'insert-file-contents-literally filename))

(defun append-to-file (start end filename)
  "Add the text from START to END, or the string START, to the end of FILENAME."
  (interactive "r\nFAppend to file: ")
  (write-region start end filename t))
