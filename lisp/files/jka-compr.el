;;; jka-compr.el --- reading and writing compressed files through their programs  -*- lexical-binding: t -*-

(defvar auto-compression-mode t "Whether files named .gz, .bz2, .xz and .zst are decompressed and compressed.")
(defvar jka-compr-inhibit nil "If non-nil, compressed files are read and written as they are.")

(defun auto-compression-mode (&optional arg)
  "Toggle the handling of compressed files, or with ARG turn it on or off."
  (interactive (list (or current-prefix-arg 'toggle)))
  (setq auto-compression-mode (easy-mmode--state arg auto-compression-mode)))

(defmacro with-auto-compression-mode (&rest body)
  "Evaluate BODY with `auto-compression-mode' on."
  (declare (indent 0))
  `(let ((auto-compression-mode t)) ,@body))

(defconst jka-compr--formats
  '(("gz" "gzip" "\037\213") ("tgz" "gzip" "\037\213") ("bz2" "bzip2" "BZh") ("xz" "xz" "\3757zXZ") ("zst" "zstd" "(\265/\375"))
  "Entries (EXTENSION PROGRAM MAGIC).  A compressed file starts with MAGIC.")

(defun jka-compr--format (file)
  (and auto-compression-mode (not jka-compr-inhibit) (assoc (file-name-extension file) jka-compr--formats)))

(defun jka-compr--run (format from to &rest flags)
  "Put the file FROM through the program of FORMAT, with FLAGS, into the file TO."
  (let ((default-directory "/"))
    (unless (eq 0 (apply #'call-process (cadr format) from (list (list :file to) nil) nil "-c" "-q" flags))
      (signal 'file-error (list (format "Running %s" (cadr format)) "It failed" from)))))

(defun jka-compr--with-scratch (function)
  "Call FUNCTION with the name of a temporary file, and with compression off."
  (let ((scratch (make-temp-file "elsed"))
        (jka-compr-inhibit t))
    (unwind-protect (funcall function scratch) (delete-file scratch))))

(defun jka-compr--note-visit (file)
  (setq buffer-file-name file)
  (set-visited-file-modtime)
  (set-buffer-modified-p nil))

(defun jka-compr--insert (file visit start end replace)
  "Do what `insert-file-contents' does, if FILE is compressed.  Otherwise return nil."
  (let ((format (jka-compr--format file)))
    (when (and format (file-regular-p file)
               (with-temp-buffer
                 (set-buffer-multibyte nil)
                 (insert-file-contents-literally file nil 0 8)
                 (string-prefix-p (nth 2 format) (buffer-string))))
      (jka-compr--with-scratch
       (lambda (plain)
         (jka-compr--run format file plain "-d")
         (prog1 (list file (cadr (insert-file-contents plain visit start end replace)))
           (when visit (jka-compr--note-visit file))))))))

(defun jka-compr--write (start end file append visit must-be-new)
  "Do what `write-region' does and return t, if FILE is to be compressed.  Otherwise return nil."
  (let ((format (jka-compr--format file)))
    (when format
      (when (integerp append) (signal 'file-error (list "Writing at an offset" "The file is compressed" file)))
      (jka-compr--with-scratch
       (lambda (plain)
         (write-region start end plain nil 0)
         (jka-compr--with-scratch
          (lambda (packed)
            (jka-compr--run format plain packed)
            (with-temp-buffer
              (set-buffer-multibyte nil)
              (let ((coding-system-for-write 'no-conversion)
                    (last-coding-system-used nil))
                (insert-file-contents-literally packed)
                (write-region nil nil file append 0 nil must-be-new)))))))
      (when (or (eq visit t) (stringp visit)) (jka-compr--note-visit (if (eq visit t) file (expand-file-name visit))))
      t)))

(provide 'jka-compr)
