;;; url-util.el --- escaping in URLs, and query strings  -*- lexical-binding: t -*-

(require 'url-parse)

(defconst url-unreserved-chars (append "-_.~" (number-sequence ?a ?z) (number-sequence ?A ?Z) (number-sequence ?0 ?9))
  "The characters that never need escaping in a URL.")

(defun url--allowed-chars (extra)
  "Return a vector that is t at the unreserved characters and those of EXTRA."
  (let ((allowed (make-vector 256 nil)))
    (dolist (char (append extra url-unreserved-chars) allowed) (aset allowed char t))))

(defconst url-host-allowed-chars (url--allowed-chars "!$&'()*+,;=%") "What a host name may have unescaped.")
(defconst url-path-allowed-chars (url--allowed-chars "!$&'()*+,;=%/:@") "What a path may have unescaped.")
(defconst url-query-allowed-chars (url--allowed-chars "!$&'()*+,;=%/:@?") "What a query may have unescaped.")

(defun url-hexify-string (string &optional allowed-chars)
  "Return STRING in UTF-8, with bytes other than ALLOWED-CHARS, a list or vector, written as %XX."
  (let ((allowed (or allowed-chars url-unreserved-chars)))
    (mapconcat (lambda (byte) (if (if (listp allowed) (memq byte allowed) (aref allowed byte)) (string byte) (format "%%%02X" byte)))
               (if (multibyte-string-p string) (encode-coding-string string 'utf-8) string)
               "")))

(defun url-unhex-string (string &optional allow-newlines)
  "Return STRING with each %XX as a byte.  Line breaks become spaces unless ALLOW-NEWLINES."
  (replace-regexp-in-string "%[[:xdigit:]]\\{2\\}"
                            (lambda (escape)
                              (let ((byte (string-to-number (substring escape 1) 16)))
                                (if (and (memq byte '(?\n ?\r)) (not allow-newlines)) " " (unibyte-string byte))))
                            (or string "") t t))

(defun url-encode-url (url)
  "Return URL with the characters that it may not have escaped."
  (let ((parts (url-generic-parse-url url))
        (escape (lambda (text more) (and text (url-hexify-string text (url--allowed-chars (concat "!$&'()*+,;=%" more)))))))
    (setf (url-user parts) (funcall escape (url-user parts) "")
          (url-password parts) (funcall escape (url-password parts) "")
          (url-host parts) (funcall escape (url-host parts) (if (string-match-p "\\`\\[.*]\\'" (or (url-host parts) "")) "[:]" ""))
          (url-filename parts) (funcall escape (url-filename parts) "/:@?")
          (url-target parts) (funcall escape (url-target parts) "/:@?"))
    (url-recreate-url parts)))

(defun url-parse-query-string (query &optional downcase allow-newlines)
  "Return the entries (KEY VALUE...) of QUERY, last first.  DOWNCASE applies to keys; see `url-unhex-string' for ALLOW-NEWLINES."
  (let (entries)
    (dolist (pair (split-string query "[;&]") entries)
      (let* ((equals (string-search "=" pair))
             (key (url-unhex-string (substring pair 0 equals) allow-newlines)))
        (push (if equals (url-unhex-string (substring pair (1+ equals)) allow-newlines) "")
              (alist-get (if downcase (downcase key) key) entries nil nil #'equal))))))

(defun url-build-query-string (query &optional semicolons keep-empty)
  "Return the entries (KEY VALUE...) of QUERY joined by &, or SEMICOLONS.  KEEP-EMPTY keeps the = before no value."
  (mapconcat #'identity
             (mapcan (lambda (entry)
                       (let ((texts (mapcar (lambda (item) (url-hexify-string (format "%s" item))) entry)))
                         (mapcar (lambda (value) (concat (car texts) (and (or keep-empty (not (equal value ""))) "=") value))
                                 (or (cdr texts) '("")))))
                     query)
             (if semicolons ";" "&")))

(defun url-file-directory (file)
  "Return the directory part of FILE, a URL's path with any query."
  (if file (file-name-directory (substring file 0 (string-search "?" file))) ""))

(defalias 'url-basepath #'url-file-directory)

(defun url-file-nondirectory (file)
  "Return the last part of FILE, a URL's path, without any query."
  (if file (file-name-nondirectory (substring file 0 (string-search "?" file))) ""))

(defun url-file-extension (file &optional stem)
  "Return the extension of FILE with its period, or if STEM the name before that."
  (let* ((name (url-file-nondirectory file))
         (period (or (string-match-p "\\.[^.]+\\'" name) (length name))))
    (if stem (substring name 0 period) (substring name period))))

(defun url-eat-trailing-space (string)
  "Return STRING without the whitespace at its end."
  (string-trim-right string))

(defun url-strip-leading-spaces (string)
  "Return STRING without the whitespace at its start."
  (string-trim-left string))

(defun url-insert-entities-in-string (string)
  "Return STRING with the characters that are special in HTML written as entities."
  (replace-regexp-in-string "[&<>\"]"
                            (lambda (char) (pcase char ("&" "&amp;") ("<" "&lt;") (">" "&gt;") (_ "&quot;")))
                            string t t))

(defun url-normalize-url (url)
  "Return URL with its scheme and host in lower case, and without a fragment or a default port."
  (let ((parts (url-generic-parse-url url)))
    (setf (url-target parts) nil)
    (url-recreate-url parts)))

(defun url--resolve-dots (path)
  (let (kept)
    (dolist (segment (cdr (split-string (if (string-match-p "/\\.\\.?\\'" path) (concat path "/") path) "/")))
      (pcase segment ("." nil) (".." (pop kept)) (_ (push segment kept))))
    (concat "/" (string-join (nreverse kept) "/"))))

(defun url-expand-file-name (url &optional base)
  "Return URL made absolute against BASE, a URL or its structure."
  (let ((parts (url-generic-parse-url url))
        (whole (if (url-p base) (copy-sequence base) (url-generic-parse-url base))))
    (cond ((or (url-type parts) (null base)) url)
          ((url-fullness parts) (concat (url-type whole) ":" url))
          (t (pcase-let ((`(,path . ,query) (url-path-and-query parts))
                         (`(,base-path . ,base-query) (url-path-and-query whole)))
               (cond ((equal path "") (setq path base-path query (or query base-query)))
                     ((not (string-prefix-p "/" path)) (setq path (concat (or (file-name-directory base-path) "/") path))))
               (setf (url-filename whole) (concat (url--resolve-dots path) (and query "?") query)
                     (url-target whole) (url-target parts))
               (url-recreate-url whole))))))

(provide 'url-util)
