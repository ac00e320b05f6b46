;;; word-search.el --- words, symbols and matches near point  -*- lexical-binding: t -*-

(defun match-substitute-replacement (replacement &optional fixedcase literal string subexp)
  "The text that `replace-match' would put in, given the same arguments."
  (let ((matched (match-string 0 string)) (start (match-beginning 0)))
    (save-match-data
      (set-match-data (mapcar (lambda (edge) (and (integerp edge) (- edge start))) (match-data t)))
      (replace-match replacement fixedcase literal matched subexp))))

(defun word-search-regexp (string &optional lax)
  "A regexp for the words of STRING, with any punctuation between them.
With LAX, the last word need not be whole."
  (let ((words (split-string string "\\W+" t))
        (edge (lambda (padded boundary) (if (string-match-p padded string) "\\W+" boundary))))
    (cond ((equal string "") "")
          ((not words) "\\W+")
          (t (concat (funcall edge "\\`\\W" "\\<")
                     (mapconcat #'regexp-quote words "\\W+")
                     (funcall edge "\\W\\'" (unless lax "\\>")))))))

(defun word-search-forward (string &optional bound noerror count)
  "Search forward for the words of STRING, ignoring punctuation.
BOUND, NOERROR and COUNT are as for `search-forward'."
  (interactive "sWord search: ")
  (re-search-forward (word-search-regexp string) bound noerror count))

(defun word-search-backward (string &optional bound noerror count)
  "Like `word-search-forward', in the other direction."
  (interactive "sWord search backward: ")
  (re-search-backward (word-search-regexp string) bound noerror count))

(defun word-search-forward-lax (string &optional bound noerror count)
  "Like `word-search-forward', but the last word need not be whole."
  (interactive "sWord search: ")
  (re-search-forward (word-search-regexp string t) bound noerror count))

(defun word-search-backward-lax (string &optional bound noerror count)
  "Like `word-search-backward', but the last word need not be whole."
  (interactive "sWord search backward: ")
  (re-search-backward (word-search-regexp string t) bound noerror count))

(defun forward-symbol (arg)
  "Move forward over ARG runs of word and symbol characters."
  (interactive "^p")
  (if (natnump arg)
      (re-search-forward "\\(\\sw\\|\\s_\\)+" nil 'move arg)
    (dotimes (_ (- arg))
      (when (re-search-backward "\\(\\sw\\|\\s_\\)+" nil 'move)
        (skip-syntax-backward "w_")))))

(defun forward-whitespace (arg)
  "Move forward over ARG runs of blanks.  Each newline is a run of its own."
  (interactive "^p")
  (if (natnump arg)
      (re-search-forward "[ \t]+\\|\n" nil 'move arg)
    (dotimes (_ (- arg))
      (when (and (re-search-backward "[ \t]+\\|\n" nil 'move) (/= (following-char) ?\n))
        (skip-chars-backward " \t")))))

(defun forward-same-syntax (&optional arg)
  "Move forward over ARG runs of characters of one syntax class."
  (interactive "^p")
  (let ((count (or arg 1)))
    (dotimes (_ (abs count))
      (if (> count 0)
          (skip-syntax-forward (string (char-syntax (char-after))))
        (skip-syntax-backward (string (char-syntax (char-before))))))))

(defun word-search--run-at (position classes)
  "The run of syntax CLASSES that touches POSITION, or nil."
  (goto-char position)
  (skip-syntax-backward classes)
  (let ((start (point)))
    (and (> (skip-syntax-forward classes) 0) (buffer-substring-no-properties start (point)))))

(defun current-word (&optional strict really-word)
  "The symbol at point, or unless STRICT the nearest one on this line.
With REALLY-WORD, symbol characters do not count."
  (let* ((classes (if really-word "w" "w_")) (others (concat "^" classes)) (origin (point)))
    (save-excursion
      (or (word-search--run-at origin classes)
          (unless strict
            (skip-syntax-backward others (line-beginning-position))
            (when (bolp) (skip-syntax-forward others (line-end-position)))
            (word-search--run-at (point) classes))))))

(defun find-tag-default-bounds ()
  "A cons of the ends of the symbol at point, or nil."
  (bounds-of-thing-at-point 'symbol))

(defun find-tag-default ()
  "The symbol at point as a string, or nil."
  (thing-at-point 'symbol t))

(defun find-tag-default-as-regexp ()
  "A regexp for the text of the symbol at point, or nil."
  (let ((tag (find-tag-default)))
    (and tag (regexp-quote tag))))

(defun find-tag-default-as-symbol-regexp ()
  "A regexp for the symbol at point as a whole symbol, or nil."
  (let ((regexp (find-tag-default-as-regexp)))
    (and regexp (concat "\\_<" regexp "\\_>"))))
