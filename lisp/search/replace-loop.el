;;; replace-loop.el --- going through the matches of a replace command  -*- lexical-binding: t -*-

(defvar case-replace t "Whether a replacement follows the case of what it replaces, where case is ignored.")
(defvar replace-lax-whitespace nil "Whether a space in the string to replace matches any whitespace.")
(defvar replace-regexp-lax-whitespace nil "Like `replace-lax-whitespace', for regexps.")
(defvar replace-char-fold nil "Whether plain letters in the string to replace match accented ones.")
(defvar replace-search-function nil "A function that the replace commands use in place of `search-forward'.")
(defvar replace-re-search-function nil "Like `replace-search-function', for regexps.")
(defvar query-replace-skip-read-only nil "Whether the replace commands pass over read-only matches.")
(defvar query-replace-highlight t "Whether a display would highlight the match in question.")
(defvar query-replace-lazy-highlight t "Whether a display would highlight the other matches.")
(defvar query-replace-show-replacement t "Whether the question shows the replacement with its groups filled in.")
(defvar replace-update-post-hook nil "Functions to call before each question of `query-replace'.")

;; The state of the running `perform-replace', shared with its dialogue.
(defvar replace--pattern nil "What is being replaced.")
(defvar replace--regexp nil "Whether `replace--pattern' is a regexp.")
(defvar replace--backward nil "Whether the matches are taken last first.")
(defvar replace--literal nil "Whether backslashes in the replacement are plain text.")
(defvar replace--fixed-case nil "Whether the replacement keeps its own case.")
(defvar replace--text nil "The replacement for the present match.")
(defvar replace--made 0 "How many replacements have been made.")
(defvar replace--adjacent nil "Whether the next match may touch this one; if it does, its match data.")
(defvar replace--visited nil "The matches asked about so far, latest first.")

(defun replace-search (search-string limit regexp-flag delimited-flag case-fold &optional backward)
  "Search for SEARCH-STRING as far as LIMIT, as the replace commands do."
  (let ((isearch-regexp regexp-flag) (isearch-forward (not backward)) (isearch-case-fold-search case-fold)
        (isearch-regexp-function (or delimited-flag (and replace-char-fold (not regexp-flag) #'char-fold-to-regexp)))
        (isearch-lax-whitespace replace-lax-whitespace)
        (isearch-regexp-lax-whitespace replace-regexp-lax-whitespace)
        isearch-adjusted isearch-yank-flag this-command)
    (funcall (or (if regexp-flag replace-re-search-function replace-search-function) (isearch-search-fun))
             search-string limit t)))

(defun replace--special-search-p (delimited)
  "Whether DELIMITED or some option asks for more than a plain search."
  (or delimited replace-char-fold
      (not (eq isearch-search-fun-function #'isearch-search-fun-default))
      (if replace--regexp
          (or replace-re-search-function replace-regexp-lax-whitespace)
        (or replace-search-function replace-lax-whitespace))))

(defun replace--searcher (limit delimited)
  "Return a function that finds the next match before LIMIT, only whole words if DELIMITED."
  (let ((pattern replace--pattern) (regexp replace--regexp) (backward replace--backward))
    (if (replace--special-search-p delimited)
        (lambda () (replace-search pattern limit regexp delimited case-fold-search backward))
      (let ((search (if regexp #'re-search-forward #'search-forward))
            (count (if backward -1 1)))
        (lambda () (funcall search pattern limit t count))))))

(defun replace--advance (search limit)
  "Go to the next match, using the function SEARCH, unless point has reached LIMIT."
  (let ((room (if replace--backward (- (point) (or limit (point-min))) (- (or limit (point-max)) (point)))))
    (cond ((<= room 0) nil)
          ((consp replace--adjacent)
           (set-match-data replace--adjacent t)
           (goto-char (if replace--backward (match-beginning 0) (match-end 0))))
          (replace--adjacent (funcall search))
          ((> room 1)
           (let ((start (point)))
             (goto-char (if replace--backward (1- start) (1+ start)))
             (or (funcall search) (ignore (goto-char start))))))))

(defun replace--touches-p ()
  "Whether the pattern matches right next to point, on the side still to come."
  (if replace--backward (looking-back replace--pattern nil) (looking-at replace--pattern)))

(defun replace--look-ahead ()
  "Set `replace--adjacent', before a replacement changes what the next match would see."
  (setq replace--adjacent
        (cond ((= (match-beginning 0) (match-end 0)) nil)
              ((not replace--regexp))
              ((or replace--backward (looking-at-p replace--pattern))
               (let ((match (match-data t)))
                 (prog1 (and (replace--touches-p) (< (match-beginning 0) (match-end 0)) (match-data))
                   (set-match-data match)))))))

(defun replace--fill-blanks (text)
  "Let the user edit TEXT at each `\\?' in it, and return the result."
  (save-match-data
    (while (string-match "\\(?:\\`\\|[^\\]\\)\\(?:\\\\\\\\\\)*\\(\\\\\\?\\)" text)
      (setq text (read-string "Edit replacement string: "
                              (cons (replace-match "" t t text 1) (1+ (match-beginning 1)))))))
  text)

(defun replace--replace ()
  "Replace the present match with `replace--text'."
  (let ((text (if (or replace--literal (not (string-search "\\?" replace--text)))
                  replace--text
                (replace--fill-blanks replace--text)))
        (start (match-beginning 0)))
    (replace-match text replace--fixed-case replace--literal)
    ;; An empty match is pushed along by its own replacement.
    (unless (eq start (match-beginning 0)) (set-match-data (list start (point) (current-buffer))))
    (when replace--backward (goto-char start)))
  (setq replace--made (1+ replace--made)))

(defun replace--filter (noncontiguous)
  "Return the function that accepts matches, or nil if all will do.
NONCONTIGUOUS confines them to the pieces of the region."
  (let ((predicate isearch-filter-predicate))
    (cond (noncontiguous
           (let ((pieces (mapcar (lambda (piece) (cons (copy-marker (car piece)) (copy-marker (cdr piece))))
                                 (funcall region-extract-function 'bounds))))
             (lambda (beg end)
               (and (seq-some (lambda (piece) (<= (car piece) beg end (cdr piece))) pieces)
                    (funcall predicate beg end)))))
          ((or (not (eq predicate #'isearch-filter-visible))
               (get-char-property (point-min) 'invisible)
               (< (next-single-char-property-change (point-min) 'invisible) (point-max)))
           predicate))))

(defun replace--report (read-only filtered)
  "Say how many matches were replaced, and how many skipped as READ-ONLY or FILTERED."
  (let ((skipped (append (and (> read-only 0) (list (format "%d read-only" read-only)))
                         (and (> filtered 0) (list (format "%d filtered out" filtered))))))
    (message "Replaced %d occurrence%s%s" replace--made (if (= replace--made 1) "" "s")
             (if skipped (format " (skipped %s)" (mapconcat #'identity skipped ", ")) ""))))

(defun perform-replace (from-string replacements query-flag regexp-flag delimited-flag
                                    &optional repeat-count map start end backward region-noncontiguous-p)
  "Replace FROM-STRING, a regexp if REGEXP-FLAG, asking each time if QUERY-FLAG.
REPLACEMENTS is a string, a list of strings to use REPEAT-COUNT times each, or
\(FUNCTION . DATA), to be called with DATA and the count so far.  MAP replaces
`query-replace-map'.  The other arguments are those of `replace-string'."
  (when (stringp (car-safe replacements))
    (setq replacements (cons #'replace-loop-through-replacements (cons (or repeat-count 1) replacements))))
  (let* ((case-fold-search (isearch--folds-case-p from-string regexp-flag case-fold-search))
         (replace--pattern from-string) (replace--regexp regexp-flag) (replace--backward backward)
         (replace--literal (memq regexp-flag '(nil literal)))
         (replace--fixed-case (not (and case-replace case-fold-search)))
         (replace--text replacements) (replace--made 0) (replace--adjacent t) (replace--visited nil)
         (filter (replace--filter region-noncontiguous-p))
         (limit (and (if backward end start) (copy-marker (if backward (min start end) (max start end)))))
         (search (replace--searcher limit delimited-flag))
         (mode (if query-flag 'ask 'all))
         (read-only 0) (filtered 0) other-buffers)
    (when limit
      (goto-char (if backward (max start end) (min start end)))
      (deactivate-mark))
    (when (and map (eq (lookup-key map (vector last-input-event)) 'automatic-all))
      (setq mode 'all other-buffers t))
    (push-mark)
    (undo-boundary)
    (when (and (eq mode 'all) (stringp replacements) (not (string-search "\\?" replacements))
               (not (or backward filter query-replace-skip-read-only (replace--special-search-p delimited-flag))))
      (setq replace--made (replace--all-ahead from-string regexp-flag replacements
                                              replace--fixed-case replace--literal limit)
            mode 'stop))
    (while (and (memq mode '(ask all)) (replace--advance search limit))
      (replace--look-ahead)
      (cond ((and query-replace-skip-read-only
                  (text-property-not-all (match-beginning 0) (match-end 0) 'read-only nil))
             (setq read-only (1+ read-only)))
            ((and filter (not (save-match-data (funcall filter (match-beginning 0) (match-end 0)))))
             (setq filtered (1+ filtered)))
            (t (when (consp replacements)
                 (let ((match (match-data t)))
                   (setq replace--text (funcall (car replacements) (cdr replacements) replace--made))
                   (set-match-data match)))
               (if (eq mode 'all)
                   (replace--replace)
                 (undo-boundary)
                 (setq mode (replace--ask (or map query-replace-map)))
                 (when (memq mode '(all-buffers next-buffer)) (setq other-buffers t))
                 (when (eq mode 'all-buffers) (setq mode 'all))))))
    (when limit (set-marker limit nil))
    (isearch-clean-overlays)
    (unless unread-command-events (replace--report read-only filtered))
    (or (and (memq mode '(ask all)) replace--visited) other-buffers)))
