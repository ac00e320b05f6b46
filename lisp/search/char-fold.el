;;; char-fold.el --- letting plain letters match their accented forms  -*- lexical-binding: t -*-

(defun char-fold--build-table ()
  "Return a table from each character to the strings that it also matches."
  (let ((table (make-hash-table)))
    (dolist (range '((#xa0 . #x52f) (#x1d00 . #x24ff) (#xfb00 . #xfb06) (#xff01 . #xff5e) (#x1d400 . #x1d7ff)))
      (dotimes (offset (1+ (- (cdr range) (car range))))
        (let* ((text (string (+ (car range) offset)))
               (parts (ucs-normalize-NFKD-string text)))
          (when (and (not (equal parts text)) (string-match-p "\\`.[\u0300-\u036f]*\\'" parts))
            (push text (gethash (aref parts 0) table))
            (when (> (length parts) 1)
              (push parts (gethash (aref parts 0) table))
              (push parts (gethash (aref text 0) table)))))))
    (dolist (quotes '("\"“”„‟«»❝❞〝〞" "'‘’‚‛‹›❛❜" "`‘‛‹❛"))
      (dolist (char (cdr (string-to-list quotes))) (push (string char) (gethash (aref quotes 0) table))))
    table))

(defvar char-fold--table (char-fold--build-table) "The strings that each character also matches.")

(defun char-fold-to-regexp (string &optional _lax _from)
  "Return a regexp for STRING in which letters match their accented and styled forms too."
  (mapconcat (lambda (char)
               (let ((others (and (/= char ?\s) (gethash char char-fold--table))))
                 (if others (regexp-opt (cons (string char) others)) (regexp-quote (string char)))))
             string ""))

(defun char-fold-search-forward (string &optional bound noerror count)
  "Like `search-forward', through `char-fold-to-regexp'."
  (interactive "sSearch: ")
  (re-search-forward (char-fold-to-regexp string) bound noerror count))

(defun char-fold-search-backward (string &optional bound noerror count)
  "Like `search-backward', through `char-fold-to-regexp'."
  (interactive "sSearch: ")
  (re-search-backward (char-fold-to-regexp string) bound noerror count))

(provide 'char-fold)
