;;; ffap.el --- the file name or URL at point  -*- lexical-binding: t -*-

(defvar ffap-url-regexp "\\(?:mailto:\\|file:\\|news\\(?:post\\)?:\\|\\(?:ftp\\|https?\\|telnet\\|gopher\\|www\\|wais\\)://\\)"
  "The start of a URL, or nil to see none.")
(defvar ffap-alist nil "Entries (MODE-OR-REGEXP . FUNCTION), where FUNCTION turns a name into a file.")
(defvar ffap-file-finder #'find-file "The command that visits a file.")
(defvar ffap-url-fetcher #'browse-url "The command that visits a URL.")
(defvar ffap-string-at-point nil "The last text that the function of this name found.")
(defvar ffap-string-at-point-region (list 1 1) "The bounds of the last text that `ffap-string-at-point' found.")
(defvar ffap-string-at-point-mode-alist
  '((file "--:\\\\${}+<>@-Z_[:alpha:]~*?#" "{<@" "@>;.,!:}")
    (url "--:=&?$+@-Z_[:alpha:]~#,%;*()!'" "^[0-9a-zA-Z]" ":;.,!?")
    (nocolon "--9$+<>@-Z_[:alpha:]~" "<@" "@>;.,!?")
    (machine "-[:alnum:]." "" "."))
  "Entries (MODE CHARACTERS NOT-FIRST NOT-LAST), in the notation of `skip-chars-forward'.")

(defun ffap-string-at-point (&optional mode)
  "Return the region's text, or the name around point by the rules for MODE."
  (pcase-let ((`(,inside ,not-first ,not-last)
               (cdr (or (assq (or mode major-mode) ffap-string-at-point-mode-alist) (assq 'file ffap-string-at-point-mode-alist))))
              (origin (point)))
    (setq ffap-string-at-point-region
          (if (use-region-p) (list (region-beginning) (region-end))
            (list (save-excursion (skip-chars-backward inside) (skip-chars-forward not-first origin) (point))
                  (save-excursion (skip-chars-forward inside) (skip-chars-backward not-last origin) (point)))))
    (setq ffap-string-at-point (apply #'buffer-substring-no-properties ffap-string-at-point-region))))

(defun ffap-url-p (string)
  "Return STRING if it starts like a URL."
  (and (stringp string) ffap-url-regexp (eq 0 (let ((case-fold-search t)) (string-match-p ffap-url-regexp string))) string))

(defun ffap-url-at-point ()
  "Return the URL at point, if any."
  (let ((bounds (and ffap-url-regexp (bounds-of-thing-at-point 'url))))
    (when bounds
      (setq ffap-string-at-point-region (list (car bounds) (cdr bounds)))
      (thing-at-point 'url t))))

(defun ffap-file-exists-string (file &optional _exact) "Return FILE if it exists." (and file (file-exists-p file) file))

(defun ffap-file-at-point ()
  "Return the name at point if such a file exists, or else its nearest directory that does."
  (let* ((text (ffap-string-at-point))
         (name (or (ignore-errors (substitute-in-file-name text)) text)))
    (cond ((or (equal name "") (string-match-p "\\`/+\\'" name)) nil)
          ((ffap-file-exists-string name))
          ((and (string-match ":[0-9]" name) (ffap-file-exists-string (substring name 0 (match-beginning 0)))))
          ((seq-some (lambda (rule)
                       (and (if (stringp (car rule)) (string-match-p (car rule) name) (eq (car rule) major-mode))
                            (funcall (cdr rule) name)))
                     ffap-alist))
          (t (while (and (setq name (file-name-directory (directory-file-name name))) (not (file-exists-p name))))
             (and (not (equal name "/")) name)))))

(defun ffap-guesser () "Return the URL or file name at point." (or (ffap-url-at-point) (ffap-file-at-point)))

(defun ffap-guess-file-name-at-point ()
  "Return the absolute name of the file at point."
  (let ((name (ffap-file-at-point))) (and name (abbreviate-file-name (expand-file-name name)))))

(defun find-file-at-point (&optional name)
  "Visit the file or URL NAME, which is read with the one at point as a start."
  (interactive)
  (unless name
    (let ((guess (or (ffap-url-at-point) (ffap-guess-file-name-at-point))))
      (setq name (if (ffap-url-p guess) (read-string "Find file or URL: " guess)
                   (read-file-name "Find file or URL: " (and guess (file-name-directory guess)) nil nil
                                   (and guess (file-name-nondirectory guess)))))))
  (if (ffap-url-p name) (funcall ffap-url-fetcher name) (funcall ffap-file-finder (expand-file-name name))))

(defalias 'ffap #'find-file-at-point)

(defun ffap-other-window (&optional name)
  "Like `find-file-at-point', in another window."
  (interactive)
  (let ((ffap-file-finder #'find-file-other-window)) (find-file-at-point name)))

(provide 'ffap)
