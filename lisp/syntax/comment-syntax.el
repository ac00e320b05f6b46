;;; comment-syntax.el --- what comments look like, and finding them  -*- lexical-binding: t -*-

(defvar comment-start nil "The text that starts a comment, or nil if the mode has none.")
(defvar comment-end "" "The text that ends a comment; empty if the end of the line does.")
(defvar comment-start-skip nil
  "A regexp for the start of a comment and the blanks after it.
If group 1 matches, the comment starts where that group ends.")
(defvar comment-end-skip nil "A regexp for the end of a comment and the blanks before it.")
(defvar comment-continue nil "The text that starts the later lines of a comment.")
(defvar comment-padding " " "The text between a comment's delimiters and its contents, or a number of spaces.")
(defvar comment-add 0 "How many more times `comment-region' repeats a one-character starter.")
(defvar comment-use-syntax 'undecided "Whether the syntax table, and not the regexps, says where comments are.")
(defvar comment-use-global-state t "Whether `comment-search-forward' considers the text before point.")
(defvar comment-quote-nested t "Whether delimiters inside a new comment are broken up with backslashes.")
(defvar comment-quote-nested-function #'comment-quote-nested-default
  "The function that does the work of `comment-quote-nested'.")
(defvar block-comment-start nil "The text that starts a comment on a line of its own, if that differs.")
(defvar block-comment-end nil "The text that ends a comment that `block-comment-start' began.")

(defun comment-string-strip (string before after)
  "STRING without the blanks BEFORE it and AFTER it, as those flags say."
  (when after (setq string (replace-regexp-in-string "\\(?:\\s-\\|\n\\)+\\'" "" string)))
  (if before (replace-regexp-in-string "\\`\\s-+" "" string) string))

(defun comment-string-reverse (string)
  "The mirror image of STRING, without blanks at its end."
  (comment-string-strip (concat (reverse (append string nil))) nil t))

(defun comment--syntax-knows-p ()
  "Whether the syntax table sees a comment in the mode's delimiters."
  (let ((table (syntax-table))
        (sample (concat comment-start " hello " (if (equal comment-end "") "\n" comment-end))))
    (with-temp-buffer
      (set-syntax-table table)
      (save-excursion (insert sample))
      (and (forward-comment 1) (eobp)))))

(defun comment--derive-continue ()
  "A value for `comment-continue' that lines up under `comment-start'."
  (let ((starter (if (string-match-p "\\S-\\S-" comment-start) (concat " " (substring comment-start 1))
                   (concat "|" (substring comment-start 1)))))
    (if (string-match-p "\\S-" starter) starter (concat comment-start starter))))

(defun comment--derive-end-skip ()
  (let ((closer (if (equal comment-end "") "\n" (comment-string-strip comment-end t t))))
    (format "[ \t]*\\(\\s>%s\\|%s%s%s\\)"
            (if comment-quote-nested "" "+")
            (regexp-quote (substring closer 0 1))
            (if (and comment-quote-nested (<= (length closer) 1)) "" "+")
            (regexp-quote (substring closer 1)))))

(defun comment-normalize-vars (&optional noerror)
  "Work out the comment variables that the mode did not set.
If it has no `comment-start', ask for one, or with NOERROR do nothing."
  (when (or comment-start (not noerror))
    (unless comment-start
      (let ((answer (read-string "No comment syntax is defined.  Use: ")))
        (when (equal answer "") (error "No comment syntax defined"))
        (setq-local comment-start answer comment-start-skip answer)))
    (when (eq comment-use-syntax 'undecided)
      (setq-local comment-use-syntax (comment--syntax-knows-p)))
    (unless (stringp comment-padding)
      (setq comment-padding (make-string (or comment-padding 0) ?\s)))
    (unless (or comment-continue (equal comment-end ""))
      (setq-local comment-continue (comment--derive-continue)))
    (unless (and comment-start-skip (string-match-p comment-start-skip comment-start))
      (setq-local comment-start-skip
                  (concat (unless (eq comment-use-syntax t) "\\(\\(^\\|[^\\\n]\\)\\(\\\\\\\\\\)*\\)")
                          "\\(?:\\s<+\\|" (regexp-quote (comment-string-strip comment-start t t)) "+\\)[ \t]*")))
    (unless (and comment-end-skip
                 (string-match-p comment-end-skip (if (equal comment-end "") "\n" comment-end)))
      (setq-local comment-end-skip (comment--derive-end-skip)))))

;;;; Delimiters

(defun comment--split-delimiter (string)
  "A list of STRING's leading blanks, its core and its trailing blanks."
  (save-match-data
    (string-match "\\`\\(\\s-*\\)\\(.*?\\)\\(\\s-*\\)\\'" string)
    (mapcar (lambda (group) (match-string group string)) '(1 2 3))))

(defun comment--optional-regexp (text)
  (mapconcat (lambda (char) (concat (regexp-quote (string char)) "?")) text ""))

(defun comment--repeatable-p ()
  "Whether a delimiter's character can be repeated without opening or closing another comment."
  (not (and comment-quote-nested (= (length (comment-string-strip comment-end t t)) 1))))

(defun comment-padright (string &optional n)
  "The starter STRING with its last character N more times, then `comment-padding'.
If N is `re', a regexp for any such text.  Returns nil if STRING is blank."
  (when (and (stringp string) (string-match-p "\\S-" string))
    (let* ((parts (comment--split-delimiter string))
           (core (nth 1 parts))
           (padding (concat (nth 2 parts)
                            (substring comment-padding (min (length (nth 2 parts)) (length comment-padding)))))
           (repeatable (comment--repeatable-p)))
      (if (and n (symbolp n))
          (concat (comment--optional-regexp (car parts)) (regexp-quote core) (and repeatable "+")
                  (comment--optional-regexp padding))
        (concat (car parts) core (and repeatable (make-string (or n 0) (aref core (1- (length core))))) padding)))))

(defun comment-padleft (string &optional n)
  "`comment-padding', then the ender STRING with its first character N more times.
If N is `re', a regexp for any such text.  Returns nil if STRING is blank."
  (when (and (stringp string) (not (equal string "")))
    (let* ((parts (comment--split-delimiter string))
           (core (nth 1 parts))
           (padding (concat (substring comment-padding (min (length (car parts)) (length comment-padding)))
                            (car parts)))
           (repeatable (and (not (equal core "")) (comment--repeatable-p))))
      (if (and n (symbolp n))
          (concat "\\s-*"
                  (and repeatable (concat (regexp-quote (substring core 0 1)) "*"))
                  (regexp-quote core))
        (concat padding (and repeatable (make-string (or n 0) (aref core 0))) core (nth 2 parts))))))

(defun comment-quote-re (delimiter unquote)
  "A regexp for DELIMITER with backslashes after its first character; at least one if UNQUOTE."
  (concat (regexp-quote (substring delimiter 0 1)) (if unquote "\\\\+" "\\\\*") (regexp-quote (substring delimiter 1))))

(defun comment-quote-nested (starter ender unquote)
  "Break up each STARTER and ENDER in the accessible text, or with UNQUOTE mend them."
  (let ((starter (comment-string-strip starter t t)) (ender (comment-string-strip ender t t)))
    (when (and comment-quote-nested (not (equal ender "")))
      (funcall comment-quote-nested-function starter ender unquote))))

(defun comment-quote-nested-default (starter ender unquote)
  "Put a backslash in each STARTER and ENDER, or with UNQUOTE take one out.
An ENDER of one character cannot be broken up, so it becomes ! and the STARTER."
  (let ((regexp (concat (comment-quote-re ender unquote) "\\|" (comment-quote-re starter unquote))))
    (goto-char (point-min))
    (while (re-search-forward regexp nil t)
      (goto-char (1+ (match-beginning 0)))
      (if unquote (delete-char 1) (insert "\\"))
      (when (= (length ender) 1)
        (let ((from (if unquote (concat "!" starter) (concat ender "\\")))
              (to (if unquote ender (concat "!" starter "\\"))))
          (when (equal (buffer-substring (max (point-min) (- (point) (length from))) (point)) from)
            (delete-char (- (length from)))
            (insert to)))))))

;;;; Finding comments

(defun comment--not-found (limit noerror)
  (goto-char limit)
  (unless noerror (error "No comment")))

(defun comment--parse-to-start (limit)
  "Parse up to LIMIT, stopping inside the next comment.  Return its start, or nil."
  (let* ((origin (point))
         (state (parse-partial-sexp origin (or limit (point-max)) nil nil
                                    (and comment-use-global-state (syntax-ppss origin)) t)))
    (when (and (nth 3 state) (not comment-use-global-state))
      ;; The parse ended in a string, so it must have begun in one.
      (setq state (parse-partial-sexp origin (or limit (point-max)) nil nil (list nil nil nil (nth 3 state)) t)))
    (and (nth 4 state) (>= (nth 8 state) origin) (nth 8 state))))

(defun comment-search-forward (limit &optional noerror)
  "Move just inside the next comment that starts before LIMIT, and return its start.
If there is none, move to LIMIT and signal an error, or with NOERROR return nil."
  (if (not comment-use-syntax)
      (if (re-search-forward comment-start-skip limit noerror)
          (or (match-end 1) (match-beginning 0))
        (comment--not-found limit noerror))
    (let ((start (comment--parse-to-start limit)))
      (if (not start)
          (comment--not-found limit noerror)
        (let ((inside (point)))
          (goto-char start)
          (goto-char (if (or (looking-at comment-start-skip) (comment--match-start-around start))
                         (min (match-end 0) (or limit (point-max)))
                       inside)))
        start))))

(defun comment--match-start-around (start)
  "Whether `comment-start-skip' matches from before START, on its line, to after it."
  (let ((bol (line-beginning-position)) found)
    (while (and (not found) (> (point) bol))
      (backward-char)
      (setq found (and (looking-at comment-start-skip) (> (match-end 0) start))))
    found))

(defun comment-search-backward (&optional limit noerror)
  "Move just inside the previous comment that starts after LIMIT, and return its start.
If there is none, signal an error, or with NOERROR return nil."
  (if (not (re-search-backward comment-start-skip limit 'move))
      (unless noerror (error "No comment"))
    (let* ((end (match-end 0))
           (start (progn (beginning-of-line) (comment-search-forward end t)))
           (inside (point))
           (next start))
      (while (and next (goto-char next) (comment-forward) (< (point) end)
                  (setq next (comment-search-forward end t)))
        (setq start next inside (point)))
      (cond (start (goto-char inside) start)
            (t (beginning-of-line) (comment-search-backward limit noerror))))))

(defun comment-beginning ()
  "If point is in a comment, move just inside its starter and return its start."
  (if (and comment-use-syntax comment-use-global-state)
      (let ((state (syntax-ppss)))
        (when (nth 4 state)
          (goto-char (nth 8 state))
          (when (save-restriction (narrow-to-region (point) (point-max)) (looking-at comment-start-skip))
            (goto-char (match-end 0)))
          (nth 8 state)))
    (let* ((origin (point)) (start (comment-search-backward nil t)))
      (if (and start (save-excursion (goto-char start) (if (comment-forward) (> (point) origin) (eobp))))
          start
        (goto-char origin)
        nil))))

(defun comment--forward-by-regexp ()
  (skip-syntax-forward " ")
  (and (looking-at comment-start-skip)
       (goto-char (match-end 0))
       (re-search-forward comment-end-skip nil 'move)))

(defun comment-forward (&optional n)
  "Like `forward-comment' for N comments, but use the regexps if the mode needs that."
  (let ((left (or n 1)))
    (when (< left 0) (error "No comment-backward"))
    (if comment-use-syntax
        (forward-comment left)
      (while (and (> left 0) (or (forward-comment 1) (comment--forward-by-regexp)))
        (setq left (1- left)))
      (zerop left))))

(defun comment--ender-length (end)
  "How many characters before END form a comment ender, going by their syntax."
  (let ((code (lambda (back) (or (car (syntax-after (- end back))) 0))))
    (cond ((and (/= 0 (logand (funcall code 2) (ash 1 18))) (/= 0 (logand (funcall code 1) (ash 1 19)))) 2)
          ((memq (logand (funcall code 1) 255) '(12 14)) 1)
          (t 0))))

(defun comment-enter-backward ()
  "Move from the end of a comment to the end of its contents."
  (if (bolp)
      (progn (backward-char) (skip-syntax-backward " "))
    (let ((end (point)))
      (cond ((save-restriction
               (narrow-to-region (line-beginning-position) end)
               (goto-char (point-min))
               (re-search-forward (concat "\\(?:" comment-end-skip "\\)\\'") nil t))
             (goto-char (match-beginning 0)))
            ;; The regexp does not know this ender, so the syntax must say how long it is.
            ((and (goto-char end) comment-use-syntax)
             (backward-char (comment--ender-length end))
             (when (< (point) end) (skip-syntax-backward " ")))))))

(defun comment-only-p (start end)
  "Whether there is nothing but comments and blanks between START and END."
  (save-excursion
    (goto-char start)
    (comment-forward (point-max))
    (>= (point) end)))
