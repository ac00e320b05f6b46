;;; dabbrev.el --- completing a word from the text around it  -*- lexical-binding: t -*-

(defvar dabbrev-case-fold-search 'case-fold-search "Whether expansions may differ in case; `case-fold-search' follows that.")
(defvar dabbrev-upcase-means-case-search nil "Whether capitals in the abbreviation make the search exact.")
(defvar dabbrev-case-replace 'case-replace "Whether expansions take the typed case; `case-replace' follows that.")
(defvar dabbrev-case-distinction 'case-replace "Whether expansions that differ only in case count as one.")
(defvar dabbrev-abbrev-char-regexp nil "A regexp for a character of a word, or nil for those of symbols.")
(defvar dabbrev-abbrev-skip-leading-regexp nil "A regexp for leading characters that are no part of a word.")
(defvar dabbrev-eliminate-newlines t "Whether newlines in a continued expansion become spaces.")
(defvar dabbrev-backward-only nil "Whether only the text before point is searched.")
(defvar dabbrev-limit nil "How many characters away from point to search, or nil for all.")
(defvar dabbrev-check-other-buffers t "Whether to search other buffers of the same kind.")
(defvar dabbrev-check-all-buffers t "Whether to search the remaining buffers after those.")
(defvar dabbrev-search-these-buffers-only nil "The only buffers to search, or nil.")
(defvar dabbrev-ignored-buffer-names '("*Messages*" "*Buffer List*") "The names of buffers never to search.")
(defvar dabbrev-ignored-buffer-regexps nil "Regexps for the names of buffers never to search.")
(defvar dabbrev-friend-buffer-function #'dabbrev--same-major-mode-p "A function that says whether a buffer is of this kind.")

(defvar dabbrev--last nil
  "The last expansion, as (ABBREVIATION START END SOURCE DIRECTION . TRIED).
SOURCE is a marker after the word it copied, and TRIED the words offered so far.")

(defvar dabbrev--recase nil "The function that gives words after the last expansion its case, or nil.")

(defun dabbrev--reset-global-variables ()
  "Forget the last expansion."
  (setq dabbrev--last nil))

(defun dabbrev--same-major-mode-p (other-buffer)
  "Whether OTHER-BUFFER has this buffer's major mode."
  (eq major-mode (buffer-local-value 'major-mode other-buffer)))

(defun dabbrev--char ()
  "Return a regexp for one character of a word."
  (concat "\\(?:" (or dabbrev-abbrev-char-regexp "\\sw\\|\\s_") "\\)"))

(defun dabbrev--option (value name)
  "Return VALUE, or if it is the symbol NAME the value of that."
  (if (eq value name) (symbol-value name) value))

(defun dabbrev--folds-p (abbrev)
  "Whether case is ignored in looking for ABBREV."
  (and (dabbrev--option dabbrev-case-fold-search 'case-fold-search)
       (or (not dabbrev-upcase-means-case-search) (equal abbrev (downcase abbrev)))))

(defun dabbrev--after-word-char-p (char)
  "Whether the character before point matches CHAR."
  (and (> (point) (field-beginning)) (save-excursion (backward-char) (looking-at-p char))))

(defun dabbrev--to-word-start (char)
  "Move back to the start of this word of CHARs."
  (let ((from (point)))
    (while (dabbrev--after-word-char-p char) (backward-char))
    (while (and dabbrev-abbrev-skip-leading-regexp (< (point) from) (looking-at-p dabbrev-abbrev-skip-leading-regexp))
      (forward-char))))

(defun dabbrev--abbrev-at-point ()
  "Return the word before point, with anything that separates it from point."
  (when (bobp) (user-error "No possible abbreviation preceding point"))
  (save-excursion
    (let ((end (point)) (char (dabbrev--char)))
      (unless (dabbrev--after-word-char-p char)
        (unless (re-search-backward char nil t) (user-error "No possible abbreviation preceding point")))
      (dabbrev--to-word-start char)
      (buffer-substring-no-properties (point) end))))

(defun dabbrev--scan (abbrev char from backward)
  "Return (WORD BUFFER . END) for each word of CHARs that extends ABBREV, from FROM on or BACKWARD."
  (save-excursion
    (goto-char from)
    (let ((whole (concat (regexp-quote abbrev) char "+"))
          (limit (and dabbrev-limit (if backward (- from dabbrev-limit) (+ from dabbrev-limit))))
          found)
      (while (re-search-forward (concat (regexp-quote abbrev) char) limit t (if backward -1 1))
        (save-excursion
          (goto-char (match-beginning 0))
          (dabbrev--to-word-start char)
          (when (looking-at whole)
            (push (cons (match-string-no-properties 0) (cons (current-buffer) (match-end 0))) found))))
      (nreverse found))))

(defun dabbrev--other-buffers (all)
  "Return the other buffers to search, best first; with ALL, whatever their kind."
  (let* ((buffers (seq-remove (lambda (buffer)
                                (let ((name (buffer-name buffer)))
                                  (or (eq buffer (current-buffer)) (member name dabbrev-ignored-buffer-names)
                                      (seq-some (lambda (regexp) (string-match-p regexp name))
                                                dabbrev-ignored-buffer-regexps))))
                              (append (mapcar #'window-buffer (window-list)) (buffer-list)))))
    (or dabbrev-search-these-buffers-only
        (delete-dups (append (and dabbrev-check-other-buffers (seq-filter dabbrev-friend-buffer-function buffers))
                             (and all dabbrev-check-other-buffers buffers))))))

(defun dabbrev--candidates (abbrev direction buffers &optional tried ahead)
  "Return the expansions of ABBREV, which is before point, nearest first and without repeats.
DIRECTION is positive to look only back and negative only ahead.  BUFFERS come last.
The words in TRIED are left out, and the search ahead starts at AHEAD."
  (let* ((fold (dabbrev--folds-p abbrev)) (char (dabbrev--char)) (seen (make-hash-table :test #'equal))
         (merge (and fold (dabbrev--option dabbrev-case-distinction 'case-replace)))
         (scan (lambda (from backward)
                 (save-restriction
                   (widen)
                   (let ((case-fold-search fold)) (dabbrev--scan abbrev char from backward))))))
    (dolist (word tried) (puthash (if merge (downcase word) word) t seen))
    (seq-filter (lambda (candidate)
                  (let ((key (if merge (downcase (car candidate)) (car candidate))))
                    (and (not (gethash key seen)) (puthash key t seen))))
                (nconc (and (>= direction 0) (not dabbrev-search-these-buffers-only) (funcall scan (point) t))
                       (and (<= direction 0) (not dabbrev-search-these-buffers-only)
                            (not (and dabbrev-backward-only (= direction 0)))
                            (funcall scan (max (point) (or ahead 0)) nil))
                       (mapcan (lambda (buffer)
                                 (with-current-buffer buffer
                                   (let (dabbrev-limit) (funcall scan (point-min) nil))))
                               buffers)))))

(defun dabbrev--takes-typed-case-p (abbrev word)
  "Whether WORD, as the expansion of ABBREV, should be in the case that was typed."
  (let ((one-case (lambda (text) (member text (list (downcase text) (upcase text)))))
        (letter (string-match-p "[[:alpha:]]" abbrev)))
    (and letter (dabbrev--folds-p abbrev) (dabbrev--option dabbrev-case-replace 'case-replace)
         (or (not (string-prefix-p abbrev word))
             (and (funcall one-case (substring word 1)) (funcall one-case abbrev)
                  (or (equal abbrev (downcase abbrev)) (> (length abbrev) (1+ letter))))))))

(defun dabbrev--in-typed-case (abbrev word)
  "Return WORD as the expansion of ABBREV, in the case that was typed where that fits."
  (if (not (dabbrev--takes-typed-case-p abbrev word))
      word
    (set-match-data (list 0 (length abbrev)))
    (replace-match (downcase word) nil t abbrev)))

(defun dabbrev--put (abbrev start word source search &optional adapt)
  "Replace the text from START to point with WORD, copied from SOURCE for ABBREV.
SEARCH is the (DIRECTION . TRIED) with which a repeat goes on.  ADAPT keeps the case of the old text."
  (let ((end (point)))
    (set-match-data (list start end))
    (when dabbrev-eliminate-newlines
      (let ((kept (if (equal abbrev " ") 0 (min (length abbrev) (length word)))))
        (setq word (concat (substring word 0 kept) (replace-regexp-in-string "[\n \t]+" " " (substring word kept) t t)))))
    (replace-match (if adapt (downcase word) word) (not adapt) t)
    (setq dabbrev--last `(,abbrev ,start ,(point-marker) ,source . ,search))))

(defun dabbrev--continue (source)
  "Replace the space before point with what follows SOURCE, up to the end of a word."
  (let* ((char (dabbrev--char))
         (word (with-current-buffer (marker-buffer source)
                 (save-excursion
                   (goto-char source)
                   (re-search-forward (concat char "+"))
                   (buffer-substring-no-properties source (prog1 (point) (setq source (point-marker))))))))
    (dabbrev--put " " (1- (point)) (funcall (or dabbrev--recase #'identity) word) source '(0))))

(defun dabbrev-expand (arg)
  "Complete the word before point from the nearest like it; repeat for another.
A positive ARG takes the ARGth before point, and a negative one looks after it.
After an expansion and a space, copy the word that followed its source."
  (interactive "*P")
  (pcase-let* ((`(,abbrev ,start ,end ,source ,direction . ,tried) (or dabbrev--last '(nil nil nil nil 0)))
               (here (and (not arg) end (eq (marker-buffer end) (current-buffer))))
               (again (and here (= end (point)) (eq last-command this-command))))
    (if (and here (not again) (= (1+ end) (point)) (eq (char-before) ?\s) (marker-buffer source))
        (dabbrev--continue source)
      (unless again
        (setq abbrev (dabbrev--abbrev-at-point) start (- (point) (length abbrev))
              direction (if arg (prefix-numeric-value arg) 0) tried nil))
      (let* ((ahead (and again (if (eq (marker-buffer source) (current-buffer)) (max source end) (point-max))))
             (found (save-excursion
                      (when again (goto-char start))
                      (dabbrev--candidates abbrev direction (dabbrev--other-buffers dabbrev-check-all-buffers)
                                           tried ahead))))
        (dotimes (_ (if again 0 (1- (abs direction))))
          (when found (push (car (pop found)) tried)))
        (unless found
          (when again (dabbrev--put abbrev start abbrev nil nil))
          (dabbrev--reset-global-variables)
          (user-error "No%s dynamic expansion for `%s' found" (if again " further" "") abbrev))
        (pcase-let* ((`(,word ,buffer . ,position) (car found))
                     (source (set-marker (make-marker) position buffer))
                     (adapt (dabbrev--takes-typed-case-p abbrev word)))
          (setq dabbrev--recase (cond ((not adapt) nil)
                                      ((equal abbrev (upcase abbrev)) #'upcase)
                                      ((equal abbrev (downcase abbrev)) #'downcase)))
          (when (listp buffer-undo-list) (push (point) buffer-undo-list))
          (dabbrev--put abbrev start word source (cons direction (cons word tried)) adapt))
        nil))))

(defun dabbrev-completion (&optional arg)
  "Complete the word before point as far as the words like it agree.
With a prefix ARG look in other buffers too; with 16, in all of them."
  (interactive "*P")
  (dabbrev--reset-global-variables)
  (let* ((abbrev (dabbrev--abbrev-at-point))
         (dabbrev-check-other-buffers (and arg t))
         (words (mapcar (lambda (candidate) (dabbrev--in-typed-case abbrev (car candidate)))
                        (save-excursion
                          (goto-char (point-min))
                          (dabbrev--candidates abbrev 0 (dabbrev--other-buffers (equal arg '(16)))))))
         (completion-ignore-case (dabbrev--folds-p abbrev)))
    (unless words
      (user-error "No dynamic expansion for \"%s\" found%s" abbrev (if arg "" " in this-buffer")))
    (completion-in-region (- (point) (length abbrev)) (point) words)))

(provide 'dabbrev)
