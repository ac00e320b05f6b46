;;; digests.el --- hashes and Base64 of strings and buffers  -*- lexical-binding: t -*-

(defun digests--bytes (object start end coding)
  "Return the part of OBJECT from START to END, encoded by CODING."
  (let ((encode (lambda (text system) (if (multibyte-string-p text) (encode-coding-string text (or coding system 'utf-8-unix)) text))))
    (cond ((stringp object) (substring (funcall encode object nil) start end))
          ((bufferp object)
           (with-current-buffer object
             (funcall encode (buffer-substring-no-properties (or start (point-min)) (or end (point-max)))
                      (or coding-system-for-write (and (local-variable-p 'buffer-file-coding-system) buffer-file-coding-system)))))
          ((eq object 'iv-auto)
           (unless (natnump start) (error "Without a length, `iv-auto' can't be used; see ELisp manual"))
           (apply #'unibyte-string (mapcar #'random (make-list start 256))))
          (t (signal 'error (cons "Invalid object argument" (ensure-list (or object "nil"))))))))

(defun secure-hash-algorithms ()
  "Return the algorithms that `secure-hash' knows."
  (list 'md5 'sha1 'sha224 'sha256 'sha384 'sha512))

(defun secure-hash (algorithm object &optional start end binary)
  "Return ALGORITHM's hash of the string or buffer OBJECT from START to END, in hexadecimal unless BINARY."
  (internal--digest algorithm (digests--bytes object start end nil) binary))

(defun md5 (object &optional start end coding-system noerror)
  "Return the MD5 hash of OBJECT from START to END, encoded by CODING-SYSTEM; with NOERROR, only if that exists."
  (internal--digest 'md5 (digests--bytes object start end (and (or (not noerror) (coding-system-p coding-system))
                                                         (check-coding-system coding-system)))))

(defun sha1 (object &optional start end binary)
  "Return the SHA-1 hash of OBJECT from START to END, in hexadecimal unless BINARY."
  (secure-hash 'sha1 object start end binary))

(defun buffer-hash (&optional buffer-or-name)
  "Return a hash of the whole text of BUFFER-OR-NAME."
  (with-current-buffer (or buffer-or-name (current-buffer))
    (save-restriction (widen) (internal--digest 'sha1 (buffer-string)))))

(defun digests--convert-region (start end convert option)
  "Replace the text from START to END by what CONVERT makes of it with OPTION.  Return the new length."
  (let ((text (funcall convert (buffer-substring-no-properties start end) option))
        (from (min start end))
        (to (max start end))
        (origin (point)))
    (goto-char from)
    (insert text)
    (delete-char (- to from))
    (goto-char (if (>= origin to) (+ origin (length text) (- from to)) (min origin from)))
    (length text)))

(defun base64-encode-region (start end &optional no-line-break)
  "Encode the text from START to END as `base64-encode-string' does with NO-LINE-BREAK."
  (interactive "r")
  (digests--convert-region start end #'base64-encode-string no-line-break))

(defun base64url-encode-region (start end &optional no-pad)
  "Encode the text from START to END as `base64url-encode-string' does with NO-PAD."
  (interactive "r")
  (digests--convert-region start end #'base64url-encode-string no-pad))

(defun base64-decode-region (start end &optional base64url)
  "Decode the text from START to END as `base64-decode-string' does with BASE64URL."
  (interactive "r")
  (digests--convert-region start end #'base64-decode-string base64url))
