;;; qp.el --- the quoted-printable encoding of mail  -*- lexical-binding: t -*-

(defun quoted-printable-decode-region (from to &optional coding-system)
  "Decode the text between FROM and TO into bytes, and those by CODING-SYSTEM if it is given."
  (interactive "r")
  (save-excursion
    (save-restriction
      (narrow-to-region from to)
      (goto-char (point-min))
      (while (re-search-forward "=\\(?:\n\\|\\([0-9A-Fa-f]\\{2\\}\\)\\)" nil t)
        (let ((digits (match-string 1)))
          (replace-match "")
          (when digits (insert-byte (string-to-number digits 16) 1))))
      (when coding-system (decode-coding-region (point-min) (point-max) coding-system)))))

(defun quoted-printable-encode-region (from to &optional fold class)
  "Encode the bytes between FROM and TO, apart from the set CLASS.  With FOLD, break lines at 76 columns."
  (interactive "r")
  (save-excursion
    (save-restriction
      (narrow-to-region from to)
      (goto-char (point-min))
      (when (re-search-forward "[\u0080-\U0010ffff]" nil t) (error "Multibyte character in QP encoding region"))
      (while (progn (skip-chars-forward (or class "\010-\012\014 -<>-~")) (not (eobp)))
        (insert (prog1 (format "=%02X" (get-byte)) (delete-char 1))))
      (goto-char (point-min))
      (while (re-search-forward "[ \t]+$" nil t)
        (replace-match (mapconcat (lambda (char) (format "=%02X" char)) (match-string 0) "") t))
      (goto-char (point-min))
      (while (and fold (re-search-forward "^.\\{77\\}" nil t))
        (backward-char 2)
        (search-backward "=" (- (point) 2) t)
        (insert "=\n")))))

(defun qp--convert-string (string convert)
  (with-temp-buffer
    (set-buffer-multibyte (multibyte-string-p string))
    (insert string)
    (funcall convert (point-min) (point-max))
    (buffer-string)))

(defun quoted-printable-encode-string (string)
  "Return the bytes of STRING in the quoted-printable encoding."
  (qp--convert-string string #'quoted-printable-encode-region))

(defun quoted-printable-decode-string (string &optional coding-system)
  "Return the bytes that STRING encodes, decoded by CODING-SYSTEM if it is given."
  (decode-coding-string (qp--convert-string (string-to-unibyte string) #'quoted-printable-decode-region) coding-system))

(provide 'qp)
