;;; browse-url.el --- handing a URL to a function that shows it  -*- lexical-binding: t -*-

(defvar browse-url-browser-function #'browse-url-default-browser "The function that shows a URL.")
(defvar browse-url-handlers nil "Entries (REGEXP-OR-PREDICATE . FUNCTION) for particular URLs.")
(defvar browse-url-new-window-flag nil "Whether to ask the browser for a new window.")
(defvar browse-url-generic-program nil "The program that `browse-url-generic' runs.")
(defvar browse-url-generic-args nil "Its arguments before the URL.")
(defvar browse-url-default-scheme "http" "The scheme for a URL that has none.")
(defvar browse-url-of-file-hook nil "Run after a file is handed to the browser.")

(defun browse-url-default-browser (_url &rest _arguments)
  "Signal that there is no browser."
  (error "No usable browser found"))

(defun browse-url-generic (url &optional _new-window)
  "Show URL with `browse-url-generic-program'."
  (unless browse-url-generic-program (error "No browser defined (`browse-url-generic-program')"))
  (apply #'call-process browse-url-generic-program nil 0 nil (append browse-url-generic-args (list url))))

(defun browse-url-url-encode-chars (text regexp)
  "Return TEXT with the characters that REGEXP matches written as %XX."
  (replace-regexp-in-string regexp (lambda (match) (format "%%%X" (aref match 0))) text t t))

(defun browse-url-encode-url (url)
  "Return URL with the characters that confuse browsers' command lines escaped."
  (browse-url-url-encode-chars url "[\"()$ ]"))

(defun browse-url-file-url (file)
  "Return the URL of FILE."
  (concat (and (string-prefix-p "/" file) "file://") (mapconcat #'url-hexify-string (split-string file "/") "/")))

(defun browse-url-url-at-point ()
  "Return the URL at point, or one made of the file name there."
  (or (thing-at-point 'url t)
      (let ((name (thing-at-point 'filename t))) (and name (concat browse-url-default-scheme "://" name)))))

(defun browse-url (url &rest arguments)
  "Call the function that shows URL, with ARGUMENTS."
  (interactive (list (read-string "URL: " (browse-url-url-at-point))))
  (let ((handler (seq-find (lambda (entry) (if (stringp (car entry)) (string-match-p (car entry) url) (funcall (car entry) url)))
                           (append browse-url-handlers (and (not (functionp browse-url-browser-function)) browse-url-browser-function)))))
    (apply (if handler (cdr handler) browse-url-browser-function) url (or arguments (list browse-url-new-window-flag)))))

(defun browse-url-at-point (&optional other-window)
  "Show the URL at point.  OTHER-WINDOW reverses `browse-url-new-window-flag'."
  (interactive "P")
  (browse-url (or (browse-url-url-at-point) (error "No URL found")) (xor other-window browse-url-new-window-flag)))

(defun browse-url-of-file (&optional file)
  "Show FILE, by default the one that the buffer visits."
  (interactive)
  (browse-url (browse-url-file-url (or file buffer-file-name (user-error "Current buffer has no file"))))
  (run-hooks 'browse-url-of-file-hook))

(defun browse-url-of-buffer (&optional buffer)
  "Show the text of BUFFER, through a temporary file if it visits none."
  (interactive)
  (with-current-buffer (or buffer (current-buffer))
    (browse-url-of-file (or (and (not (buffer-narrowed-p)) buffer-file-name) (make-temp-file "burl" nil ".html" (buffer-string))))))

(provide 'browse-url)
