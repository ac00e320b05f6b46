;;; sort.el --- sorting the records of a buffer  -*- lexical-binding: t -*-

(defvar sort-fold-case nil "Whether sorting ignores case.")
(defvar sort-numeric-base 10 "The base of the numbers that `sort-numeric-fields' finds without a prefix.")
(defvar sort-fields-syntax-table
  (let ((table (make-syntax-table)))
    (dotimes (char 256)
      (modify-syntax-entry char (cond ((memq char '(?\s ?\t ?\n)) " ") ((eq char ?.) "_") ("w")) table))
    table)
  "A syntax table in which each field of a line is one expression.")

;; A record is (KEY START . END).  A key in the buffer is (START . END).

(defun sort--read-record (endrecfun startkeyfun endkeyfun)
  "Move over the record at point and return it, or nil if it threw `key' nil."
  (let* ((start (point))
         (at-end nil)
         (key (catch 'key
                (or (and startkeyfun (funcall startkeyfun))
                    (let ((key-start (point)))
                      (funcall (or endkeyfun (progn (setq at-end t) endrecfun)))
                      (cons key-start (point)))))))
    (unless at-end (funcall endrecfun))
    (and key (cons key (cons start (point))))))

(defun sort-build-lists (nextrecfun endrecfun startkeyfun endkeyfun)
  "Return the records from point on, last first.  The functions are those of `sort-subr'."
  (let (records)
    (while (not (eobp))
      (let ((record (sort--read-record (or endrecfun nextrecfun) startkeyfun endkeyfun)))
        (when record (push record records)))
      (when (and endrecfun nextrecfun) (funcall nextrecfun)))
    records))

(defun sort-subr (reverse nextrecfun endrecfun &optional startkeyfun endkeyfun predicate)
  "Sort the records from point to the end of the accessible text, descending if REVERSE.
ENDRECFUN moves to the end of a record and NEXTRECFUN from there to the next.
STARTKEYFUN moves to the key or returns it, and ENDKEYFUN moves to its end.
PREDICATE compares two keys.  Records with equal keys keep their order."
  (save-excursion
    (let ((records (if (and (eq nextrecfun #'forward-line) (eq endrecfun #'end-of-line)
                            (bobp) inhibit-field-text-motion (not (or startkeyfun endkeyfun)))
                       (sort--line-records)
                     (nreverse (sort-build-lists nextrecfun endrecfun startkeyfun endkeyfun)))))
      (when records
        (sort--rearrange records (sort--order records reverse predicate)))))
  nil)

(defun sort--order (records reverse predicate)
  "Return a copy of RECORDS in the order that REVERSE and PREDICATE ask for."
  (let* ((key (caar records))
         (input (if reverse (reverse records) (copy-sequence records)))
         (sorted (cond (predicate (sort input (lambda (a b) (funcall predicate (car a) (car b)))))
                       ((numberp key) (sort input (lambda (a b) (< (car a) (car b)))))
                       ((consp key) (sort--by-text input sort-fold-case))
                       (t (sort input (lambda (a b) (string< (car a) (car b))))))))
    (if reverse (nreverse sorted) sorted)))

(defun sort--region (beg end reverse &rest functions)
  "Sort the text from BEG to END, descending if REVERSE, with the FUNCTIONS of `sort-subr'."
  (save-excursion
    (save-restriction
      (narrow-to-region beg end)
      (goto-char (point-min))
      (let ((inhibit-field-text-motion t))
        (apply #'sort-subr reverse functions)))))

(defun sort-lines (reverse beg end)
  "Sort the lines from BEG to END, descending if REVERSE."
  (interactive "P\nr")
  (sort--region beg end reverse #'forward-line #'end-of-line))

(defun sort-paragraphs (reverse beg end)
  "Sort the paragraphs from BEG to END, descending if REVERSE."
  (interactive "P\nr")
  (sort--region beg end reverse
                (lambda () (while (and (not (eobp)) (looking-at paragraph-separate)) (forward-line 1)))
                (lambda () (forward-paragraph) (when (and (eobp) (not (bolp))) (insert "\n")))))

(defun sort-pages (reverse beg end)
  "Sort the pages from BEG to END, descending if REVERSE."
  (interactive "P\nr")
  (sort--region beg end reverse (lambda () (skip-chars-forward "\n")) #'forward-page))

(defun sort-skip-fields (n)
  "Move to the start of field N of this line; a negative N counts from the end."
  (let ((skip (if (> n 0) #'skip-chars-forward #'skip-chars-backward)))
    (unless (> n 0) (end-of-line))
    (dotimes (_ (1- (abs n)))
      (funcall skip " \t")
      (funcall skip "^ \t\n"))
    (funcall skip " \t")
    (when (if (> n 0) (eolp) (bolp))
      (error "Line has too few fields: %s" (buffer-substring (line-beginning-position) (line-end-position))))
    (unless (> n 0) (skip-chars-backward "^ \t\n"))))

(defun sort-fields (field beg end)
  "Sort the lines from BEG to END by their FIELDth field, counting from the end if negative."
  (interactive "p\nr")
  (sort--region beg end nil #'forward-line #'end-of-line
                (lambda () (sort-skip-fields (if (zerop field) 1 field)) nil)
                (lambda () (skip-chars-forward "^ \t\n"))))

(defun sort--number-at-point ()
  "Return the number at point, which may be hexadecimal after 0x or octal after 0."
  (let ((base (let ((case-fold-search t))
                (cond ((looking-at "\\(0x\\)[0-9a-f]") (goto-char (match-end 1)) 16)
                      ((looking-at "0[0-7]") 8)
                      (t sort-numeric-base)))))
    (string-to-number (buffer-substring (point) (progn (skip-chars-forward "^ \t\n") (point))) base)))

(defun sort-numeric-fields (field beg end)
  "Sort the lines from BEG to END by the number in their FIELDth field."
  (interactive "p\nr")
  (sort--region beg end nil #'forward-line #'end-of-line
                (lambda () (sort-skip-fields (if (zerop field) 1 field)) (sort--number-at-point))))

(defun sort--next-match (regexp)
  "Move to the next match for REGEXP and return its end, or go to the end of the text."
  (let ((origin (point)))
    (when (and (re-search-forward regexp nil 'move)
               (or (> (point) origin)
                   (and (not (eobp)) (progn (forward-char) (re-search-forward regexp nil 'move)))))
      (goto-char (match-beginning 0))
      (match-end 0))))

(defun sort-regexp-fields (reverse record-regexp key-regexp beg end)
  "Sort the matches for RECORD-REGEXP from BEG to END, descending if REVERSE.
KEY-REGEXP is \\\\& or \\\\N for a group of that match, or a regexp to find inside it."
  (interactive "P\nsRegexp specifying records to sort: \nsRegexp specifying key within record: \nr")
  (let ((group (cond ((member key-regexp '("" "\\&")) 0)
                     ((string-match "\\`\\\\[1-9]\\'" key-regexp) (- (aref key-regexp 1) ?0))))
        record-end)
    (save-excursion
      (save-restriction
        (narrow-to-region beg end)
        (goto-char (point-min))
        (setq record-end (re-search-forward record-regexp nil t))
        (when record-end
          (goto-char (match-beginning 0))
          (sort-subr reverse
                     (lambda () (setq record-end (sort--next-match record-regexp)))
                     (lambda () (goto-char record-end))
                     (lambda ()
                       (unless (or group (re-search-forward key-regexp record-end t)) (throw 'key nil))
                       (cons (or (match-beginning (or group 0)) (throw 'key nil)) (match-end (or group 0))))))))))

(defun sort-columns (reverse &optional beg end)
  "Sort the lines from BEG to END by the text between those two columns; descending if REVERSE."
  (interactive "P\nr")
  (save-excursion
    (let* ((columns (list (progn (goto-char (min beg end)) (current-column))
                          (progn (goto-char (max beg end)) (current-column))))
           (to (progn (forward-line 1) (point)))
           (from (progn (goto-char (min beg end)) (line-beginning-position))))
      (goto-char from)
      (when (search-forward "\t" to t)
        (error "sort-columns does not work with tabs -- use M-x untabify"))
      (let ((left (apply #'min columns)) (right (apply #'max columns)))
        (if (text-properties-at from)
            (sort--region from to reverse #'forward-line #'end-of-line
                          (lambda () (move-to-column left) nil) (lambda () (move-to-column right)))
          (sort--plain-columns from to left right reverse))))))

(defun sort--plain-columns (from to left right reverse)
  "Sort the lines from FROM to TO as the sort program would, descending if REVERSE.
The key runs from character LEFT through RIGHT, and the whole line breaks ties."
  (let* ((key (lambda (line) (substring line (min left (length line)) (min (1+ right) (length line)))))
         (lines (split-string (string-remove-suffix "\n" (delete-and-extract-region from to)) "\n")))
    (setq lines (sort (sort lines #'string<) (lambda (a b) (string< (funcall key a) (funcall key b)))))
    (goto-char from)
    (dolist (line (and (< from to) (if reverse (nreverse lines) lines)))
      (insert line ?\n))))

(defun reverse-region (beg end)
  "Reverse the order of the whole lines from BEG to END."
  (interactive "r")
  (save-excursion
    (let ((from (indent--first-whole-line (min beg end)))
          (to (progn (goto-char (max beg end))
                     (unless (and (eolp) (not (bolp))) (forward-line -1) (end-of-line))
                     (point))))
      (when (>= from to) (user-error "There are no full lines in the region"))
      (goto-char from)
      (insert (mapconcat #'identity (nreverse (split-string (delete-and-extract-region from to) "\n")) "\n")))))

(defun delete-duplicate-lines (beg end &optional reverse adjacent keep-blanks interactive)
  "Delete the lines from BEG to END that repeat an earlier one, and return how many.
REVERSE keeps the last of each instead.  ADJACENT only compares neighbours.
KEEP-BLANKS spares empty lines.  INTERACTIVE means report the number."
  (interactive (progn (barf-if-buffer-read-only)
                      (list (region-beginning) (region-end) (equal current-prefix-arg '(4))
                            (equal current-prefix-arg '(16)) (equal current-prefix-arg '(64)) t)))
  (let ((seen (make-hash-table :test #'equal)) (count 0) (beg (copy-marker beg)) (end (copy-marker end))
        previous done)
    (save-excursion
      (goto-char (if reverse end beg))
      (when (and reverse (bolp)) (backward-char))
      (while (and (not done) (if reverse (>= (point) beg) (and (< (point) end) (not (eobp)))))
        (let ((line (buffer-substring-no-properties (line-beginning-position) (line-end-position))))
          (setq done (and reverse (<= (line-beginning-position) beg)))
          (cond ((and keep-blanks (equal line "")) (forward-line (if reverse -1 1)))
                ((if adjacent (equal line previous) (gethash line seen))
                 (delete-region (line-beginning-position) (line-beginning-position 2))
                 (when reverse (forward-line -1))
                 (setq count (1+ count)))
                (t (if adjacent (setq previous line) (puthash line t seen))
                   (forward-line (if reverse -1 1)))))))
    (dolist (limit (list beg end)) (set-marker limit nil))
    (when interactive
      (message "Deleted %d %sduplicate line%s%s" count (if adjacent "adjacent " "") (if (= count 1) "" "s")
               (if reverse " backward" "")))
    count))

(provide 'sort)
