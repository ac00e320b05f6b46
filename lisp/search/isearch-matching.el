;;; isearch-matching.el --- how an incremental search finds its match  -*- lexical-binding: t -*-

(defvar search-upper-case 'not-yanks "Whether capitals make a search exact; `not-yanks' also lowers yanked text.")
(defvar search-whitespace-regexp "[ \t]+" "What a space stands for where whitespace is lax.")
(defvar isearch-lax-whitespace t "Whether a space in a search string matches `search-whitespace-regexp'.")
(defvar isearch-regexp-lax-whitespace nil "Like `isearch-lax-whitespace', for regexp searches.")
(defvar isearch-search-fun-function #'isearch-search-fun-default "A function that returns the function to search with.")
(defvar isearch-filter-predicate #'isearch-filter-visible "A function of a match's bounds that says whether it counts.")

(defun isearch-no-upper-case-p (string regexp-flag)
  "Whether STRING has no capitals.  With REGEXP-FLAG, those after a backslash do not count."
  (let (escaped exact)
    (dotimes (i (length string))
      (let ((char (aref string i)))
        (unless (or escaped (eq char (downcase char))) (setq exact t))
        (setq escaped (and regexp-flag (eq char ?\\) (not escaped)))))
    (not (or exact (and regexp-flag (isearch--names-case-class-p string))))))

(defun isearch--names-case-class-p (regexp)
  "Whether REGEXP uses the class of capitals or of small letters."
  (let ((at (string-match-p "\\[:\\(?:upp\\|low\\)er:]" regexp)))
    ;; It is a class only inside brackets, where cutting the regexp leaves them open.
    (and at (condition-case problem
                (ignore (string-match-p (substring regexp 0 at) ""))
              (invalid-regexp (equal (cadr problem) "Unmatched [ or [^"))))))

(defun isearch--folds-case-p (string regexp-flag fold)
  "Return FOLD, unless capitals in STRING, a regexp if REGEXP-FLAG, make the search exact."
  (if (and fold search-upper-case) (isearch-no-upper-case-p string regexp-flag) fold))

(defun isearch-symbol-regexp (string &optional lax)
  "Return a regexp for the symbols of STRING.  With LAX the last may be unfinished."
  (let* ((gap "\\(?:\\s-\\|\\s.\\|\\s(\\|\\s)\\|\\s\"\\|\\s\\\\|\\s/\\|\\s$\\|\\s'\\|\\s<\\|\\s>\\|\\s!\\|\\s|\\)+")
         (symbols (split-string string gap t)))
    (cond ((equal string "") "")
          ((not symbols) gap)
          (t (concat (if (string-match-p (concat "\\`" gap) string) gap "\\_<")
                     (mapconcat #'regexp-quote symbols gap)
                     (cond ((string-match-p (concat gap "\\'") string) gap)
                           ((not lax) "\\_>")))))))

(defun isearch--as-regexp (string &optional lax)
  "Return the regexp that STRING stands for in this kind of search."
  (cond ((functionp isearch-regexp-function) (funcall isearch-regexp-function string lax))
        (isearch-regexp-function (word-search-regexp string lax))
        (isearch-regexp string)
        (t (regexp-quote string))))

(defun isearch--unfinished-p ()
  "Whether the last word of the search string may still be growing."
  (or isearch-yank-flag (memq this-command '(isearch-printing-char isearch-del-char))))

(defun isearch--spaces-regexp ()
  "Return what a space stands for in this search, or nil for itself."
  (and (if isearch-regexp isearch-regexp-lax-whitespace isearch-lax-whitespace) search-whitespace-regexp))

(defun isearch--search-by-settings (string &optional bound noerror count)
  "Search for STRING as the variables of the search say.  The rest is as in `search-forward'."
  (let* ((lax (and isearch-regexp-function (not bound) (isearch--unfinished-p)))
         (regexp (isearch--as-regexp string lax))
         (search-spaces-regexp (isearch--spaces-regexp)))
    (when lax (setq isearch-adjusted 'lax))
    (funcall (if isearch-forward #'re-search-forward #'re-search-backward) regexp bound noerror count)))

(defun isearch-search-fun-default ()
  "Return the usual function to search with."
  #'isearch--search-by-settings)

(defun isearch-search-fun ()
  "Return the function to search with, which takes the arguments of `search-forward'."
  (funcall (or isearch-search-fun-function #'isearch-search-fun-default)))

(defun isearch-search-string (string bound noerror)
  "Search once for STRING as far as BOUND, and return point if it is found."
  (let ((found (save-excursion (funcall (isearch-search-fun) string bound noerror))))
    (when found (goto-char found))))

(defun isearch--next-accepted ()
  "Move to the next match that `isearch-filter-predicate' accepts, or return nil."
  (let (found)
    (while (and (setq found (isearch-search-string isearch-string nil t))
                (< (match-beginning 0) (match-end 0))
                (not (or (bobp) (eobp) (funcall isearch-filter-predicate (match-beginning 0) (match-end 0))))))
    found))

(defun isearch--fail ()
  "Ring the bell for a search that found nothing.  That ends a keyboard macro."
  (if (not (internal--reading-keys-p))
      (ding)
    (let ((text (concat (isearch-message-prefix) isearch-message))
          (isearch-recursive-edit nil))
      (isearch--leave)
      (user-error "%s" (substring-no-properties text)))))

(defun isearch-search ()
  "Look for the search string from point, and note the outcome."
  (when (eq isearch-case-fold-search t)
    (setq isearch-case-fold-search (isearch--folds-case-p isearch-string isearch-regexp t)))
  (setq isearch-error nil)
  (condition-case problem
      (let ((case-fold-search isearch-case-fold-search)
            (search-invisible isearch-invisible))
        (setq isearch-success (isearch--next-accepted) isearch-just-started nil)
        (when isearch-success
          (setq isearch-match-data (match-data t)
                isearch-other-end (if isearch-forward (match-beginning 0) (match-end 0)))))
    (invalid-regexp
     (setq isearch-error (if (string-match-p "\\`\\(?:Premature\\|Unmatched\\|Invalid\\) " (cadr problem))
                             "incomplete input"
                           (cadr problem))))
    (search-failed (setq isearch-success nil isearch-error (nth 2 problem)))
    (error (setq isearch-error (format "%s" problem))))
  (unless isearch-success
    (let ((step (car isearch-cmds)))
      (when step (isearch--revisit step))
      (when (isearch--step-value step 'isearch-success) (isearch--fail)))))

(defun isearch--grow-in-place ()
  "In a backward search, take the longer string as matching at point if it does."
  (when (and (ignore-errors
               (let ((case-fold-search (if (eq isearch-case-fold-search t)
                                           (isearch--folds-case-p isearch-string isearch-regexp t)
                                         isearch-case-fold-search)))
                 (looking-at (isearch--as-regexp isearch-string t))))
             (or isearch-yank-flag (<= (match-end 0) (min isearch-opoint isearch-barrier))))
    (setq isearch-error nil isearch-other-end (match-end 0) isearch-success t)))

(defun isearch-search-and-update ()
  "Search for a string that has just grown, starting with the present match."
  (when (or isearch-success isearch-regexp (prog1 isearch-hidden (setq isearch-hidden nil)))
    (cond (isearch-adjusted (isearch-search))
          ((and (not isearch-forward) (isearch--grow-in-place)))
          (t (when isearch-other-end
               (goto-char (if isearch-forward
                              isearch-other-end
                            (min (1+ isearch-other-end) isearch-barrier isearch-opoint))))
             (isearch-search))))
  (isearch-push-state)
  (when isearch-op-fun (funcall isearch-op-fun))
  (isearch-update))

(defun isearch-backslash (string)
  "Whether STRING ends in an odd number of backslashes."
  (= 1 (% (- (length string) (string-match-p "\\\\*\\'" string)) 2)))

(defun isearch--start-before-last-term ()
  "Return where the match began before the regexp got its last term."
  (let ((steps (cdr (delq nil (mapcar (lambda (step) (and (not (isearch--step-value step 'isearch-error)) step))
                                      isearch-cmds)))))
    (or (isearch--step-value (car steps) 'isearch-other-end) isearch-barrier)))

(defun isearch-fallback (want-backslash &optional allow-invalid to-barrier)
  "Go back to an earlier match, as the regexp is about to match more than it did.
Do so only if it ends in a backslash just when WANT-BACKSLASH, and is valid
unless ALLOW-INVALID.  TO-BARRIER goes back to the last repetition."
  (when (and isearch-regexp (or allow-invalid (not isearch-error))
             (eq (isearch-backslash isearch-string) want-backslash))
    (let ((start (if to-barrier isearch-barrier (isearch--start-before-last-term))))
      (when (or to-barrier
                (and isearch-other-end (funcall (if isearch-forward #'<= #'>=) start isearch-other-end)))
        (goto-char start)
        (setq isearch-adjusted t)))))

(defun isearch--lax-search (search pattern arguments)
  "Call SEARCH on PATTERN and ARGUMENTS, with a space standing for any whitespace."
  (let ((search-spaces-regexp search-whitespace-regexp))
    (apply search pattern arguments)))

(defun search-forward-lax-whitespace (string &optional bound noerror count)
  "Like `search-forward', with a space matching `search-whitespace-regexp'."
  (isearch--lax-search #'re-search-forward (regexp-quote string) (list bound noerror count)))

(defun search-backward-lax-whitespace (string &optional bound noerror count)
  "Like `search-backward', with a space matching `search-whitespace-regexp'."
  (isearch--lax-search #'re-search-backward (regexp-quote string) (list bound noerror count)))

(defun re-search-forward-lax-whitespace (regexp &optional bound noerror count)
  "Like `re-search-forward', with a space matching `search-whitespace-regexp'."
  (isearch--lax-search #'re-search-forward regexp (list bound noerror count)))

(defun re-search-backward-lax-whitespace (regexp &optional bound noerror count)
  "Like `re-search-backward', with a space matching `search-whitespace-regexp'."
  (isearch--lax-search #'re-search-backward regexp (list bound noerror count)))
