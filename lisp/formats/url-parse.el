;;; url-parse.el --- the parts of a URL  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct (url (:constructor nil) (:copier nil)
                   (:constructor url-parse-make-urlobj (&optional type user password host portspec filename target attributes fullness)))
  type user password host portspec filename target attributes fullness silent (use-cookies t) (asynchronous t))

(defun url--default-port (url)
  (or (cdr (assoc (url-type url) '(("http" . 80) ("https" . 443) ("ftp" . 21) ("file" . 21) ("irc" . 6667) ("ldap" . 389)))) 0))

(defun url-port (url)
  "Return URL's port, or the usual one for its scheme."
  (declare (gv-setter (lambda (port) `(setf (url-portspec ,url) ,port))))
  (or (url-portspec url) (and (url-type url) (url--default-port url))))

(defun url-path-and-query (url)
  "Return (PATH . QUERY) for URL.  QUERY is nil if there is none."
  (let* ((name (url-filename url))
         (mark (and name (string-search "?" name))))
    (cons (and name (substring name 0 mark)) (and mark (substring name (1+ mark))))))

(defun url-generic-parse-url (text)
  "Return the `url' structure for TEXT."
  (if (null text)
      (url-parse-make-urlobj)
    (save-match-data
      (string-match (concat "\\`\\(?:\\([a-zA-Z][-a-zA-Z0-9+.]*\\):\\)?"
                            "\\(//\\(?:\\([^/?#@:]*\\)\\(?::\\([^/?#@]*\\)\\)?@\\)?\\(\\[[^]/]*\\]\\|[^/?#]*?\\)"
                            "\\(?::\\([0-9]*\\)\\)?\\)?\\(\\(?:[/?][^#]*\\)\\|\\)\\(?:#\\(\\(?:.\\|\n\\)*\\)\\)?\\'\\|"
                            "\\`\\(?:\\(?1:[a-zA-Z][-a-zA-Z0-9+.]*\\):\\)?\\(?7:[^#]*\\)\\(?:#\\(?8:.*\\)\\)?")
                    text)
      (pcase-let ((`(,scheme ,authority ,user ,password ,host ,port ,file ,target)
                   (mapcar (lambda (group) (match-string group text)) (number-sequence 1 8))))
        (url-parse-make-urlobj (and scheme (downcase scheme)) user password (and host (downcase host))
                               (and (> (length port) 0) (string-to-number port)) file target nil (and authority t))))))

(defun url-recreate-url (url)
  "Return the text of the structure URL."
  (let ((port (url-portspec url)))
    (concat (and (url-type url) (concat (url-type url) ":"))
            (and (url-fullness url) "//")
            (url-user url) (and (url-password url) (concat ":" (url-password url)))
            (and (or (url-user url) (url-password url)) "@")
            (url-host url) (and port (/= port (url--default-port url)) (format ":%d" port))
            (or (url-filename url) "/")
            (and (url-target url) (concat "#" (url-target url))))))

(defun url-port-if-non-default (url)
  "Return the port that the structure URL names, unless that is the usual one."
  (and (not (eql (url-portspec url) (url--default-port url))) (url-portspec url)))

(provide 'url-parse)
