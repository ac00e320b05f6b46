;;; occur.el --- listing the lines that match  -*- lexical-binding: t -*-

(defvar list-matching-lines-default-context-lines 0 "How many lines `occur' shows around a match; if negative, before it.")
(defvar list-matching-lines-face 'match "The face of matched text in a listing.")
(defvar list-matching-lines-buffer-name-face 'underline "The face of a listing's headings.")
(defvar occur-hook nil "Functions to call in a listing that has matches.")
(defvar occur-mode-find-occurrence-hook nil "Functions to call after going to a listed match.")
(defvar occur-excluded-properties t "The text properties that a listing leaves out, or t for all.")
(defvar occur-collect-regexp-history '("\\1") "The history of what `occur' collects from each match.")
(defvar-local occur-revert-arguments nil "The arguments of `occur-1' that made this listing.")
(put 'occur-revert-arguments 'permanent-local t)
(defvar occur--region nil "The (START . END) to which the listing being made is confined.")

;;; Finding

(defun occur--text (beg end)
  "Return the text from BEG to END, without `occur-excluded-properties'."
  (if (eq occur-excluded-properties t)
      (buffer-substring-no-properties beg end)
    (let ((text (buffer-substring beg end)))
      (remove-list-of-text-properties 0 (length text) occur-excluded-properties text)
      text)))

(defun occur--mark-matches (regexp text start)
  "Mark the matches for REGEXP in TEXT, which is at START.  Return their bounds as markers."
  (let ((at 0) targets)
    (while (and (< at (length text)) (string-match regexp text at))
      (let ((beg (match-beginning 0)) (end (match-end 0)))
        (push (cons (copy-marker (+ start beg)) (copy-marker (+ start end))) targets)
        (put-text-property beg end 'occur-match t text)
        (when list-matching-lines-face (add-face-text-property beg end list-matching-lines-face nil text))
        (setq at (if (= at end) (1+ end) end))))
    (nreverse targets)))

(defun occur--find (regexp)
  "Return (LINE START END TEXT TARGETS) for each run of lines here that matches REGEXP."
  (save-excursion
    (goto-char (if occur--region (car occur--region) (point-min)))
    (forward-line 0)
    (let ((inhibit-field-text-motion t) (line (line-number-at-pos)) (counted (point))
          (limit (if occur--region (cdr occur--region) (point-max))) found)
      (while (and (< (point) limit) (re-search-forward regexp limit t))
        (let* ((end (line-end-position))
               (start (progn (goto-char (match-beginning 0)) (line-beginning-position)))
               (text (occur--text start end)))
          (setq line (+ line (count-lines counted start)) counted start)
          (push (list line start end text (occur--mark-matches regexp text start)) found)
          (goto-char end)
          (forward-line 1)))
      (nreverse found))))

(defun occur--lines-from (position offset count)
  "Return COUNT lines as context, starting OFFSET lines from POSITION."
  (save-excursion
    (goto-char position)
    (forward-line offset)
    (let ((inhibit-field-text-motion t) lines)
      (while (and (>= (setq count (1- count)) 0) (not (eobp)))
        (push (concat "       :" (occur--text (point) (line-end-position)) "\n") lines)
        (forward-line 1))
      (apply #'concat (nreverse lines)))))

;;; Writing

(defun occur--entry (line start text targets)
  "Return TEXT, from line number LINE at START, as an entry that leads to TARGETS."
  (let* ((target (or targets (list (cons (copy-marker start) (copy-marker start)))))
         (link (list 'occur-target target 'follow-link t 'help-echo "mouse-2: go to this occurrence"))
         (prefix (apply #'propertize (format "%7d:" line)
                        'occur-prefix t 'front-sticky t 'rear-nonsticky t link))
         (body (apply #'propertize (string-replace "\n" "\n       :" text) link)))
    (concat (propertize (concat prefix body) 'mouse-face 'highlight) (propertize "\n" 'occur-target target))))

(defun occur--entries (found context)
  "Return the listing of FOUND, from `occur--find', with CONTEXT lines."
  (let ((shown 0) parts)
    (while found
      (pcase-let* ((`(,line ,start ,end ,text ,targets) (pop found))
                   (before (min (abs context) (- line shown 1))))
        (when (and parts (> before 0) (= before (abs context))) (push "-------\n" parts))
        (when (> before 0) (push (occur--lines-from start (- before) before) parts))
        (push (occur--entry line start text targets) parts)
        (setq shown (if (= context 0) line (+ line (seq-count (lambda (char) (eq char ?\n)) text))))
        (let ((after (if found (min context (- (caar found) shown 1)) context)))
          (when (> after 0)
            (push (occur--lines-from end 1 after) parts)
            (setq shown (+ shown after))))))
    (mapconcat #'identity (nreverse parts) "")))

(defun occur--tally (matches lines)
  "Say in words that there are MATCHES in LINES."
  (concat (format "%d match%s" matches (if (= matches 1) "" "es"))
          (and (/= matches lines) (format " in %d line%s" lines (if (= lines 1) "" "s")))))

(defun occur--heading (text &rest properties)
  "Return TEXT as a heading with PROPERTIES."
  (apply #'propertize text 'read-only t
         (append properties
                 (and list-matching-lines-buffer-name-face (list 'face list-matching-lines-buffer-name-face)))))

(defun occur--list (regexp context buffers)
  "Return (MATCHES . LISTING) for REGEXP in BUFFERS, with CONTEXT lines."
  (let ((sought (format " for \"%s\"" (query-replace-descr regexp))) (matches 0) (lines 0) parts)
    (dolist (buffer buffers)
      (with-current-buffer buffer
        (let* ((case-fold-search (isearch--folds-case-p regexp t case-fold-search))
               (found (occur--find regexp))
               (count (apply #'+ (mapcar (lambda (entry) (max (length (nth 4 entry)) (if (equal (nth 3 entry) "") 1 0)))
                                         found))))
          (when found
            (setq matches (+ matches count) lines (+ lines (length found)))
            (push (occur--heading
                   (concat (occur--tally count (length found)) (and (not (cdr buffers)) sought)
                           " in buffer: " (buffer-name)
                           (and occur--region (format " within region: %d-%d" (car occur--region) (cdr occur--region)))
                           "\n"))
                  parts)
            (push (occur--entries found context) parts)))))
    (cons matches
          (concat (and parts (cdr buffers) (occur--heading (concat (occur--tally matches lines) " total" sought ":\n")))
                  (mapconcat #'identity (nreverse parts) "")))))

(defun occur--collect (regexp template buffers)
  "Return (MATCHES . LISTING), with TEMPLATE filled in from each match for REGEXP in BUFFERS."
  (let (lines)
    (dolist (buffer buffers)
      (with-current-buffer buffer
        (save-excursion
          (goto-char (or (car occur--region) (point-min)))
          (while (and (< (point) (or (cdr occur--region) (point-max))) (re-search-forward regexp (cdr occur--region) t))
            (let ((text (match-substitute-replacement template)))
              (unless (equal text "") (push (if (string-suffix-p "\n" text) text (concat text "\n")) lines)))
            (when (and (= (match-beginning 0) (point)) (not (eobp))) (forward-char))))))
    (cons (length lines) (mapconcat #'identity (nreverse lines) ""))))

(defvar-local occur--region-overlay nil "In a listing, the overlay on the region that was searched.")
(put 'occur--region-overlay 'permanent-local t)

(defun occur--mark-region (source)
  "Keep an overlay on the searched region of SOURCE for as long as this listing stands."
  (setq occur--region-overlay (make-overlay (car occur--region) (cdr occur--region) source))
  (overlay-put occur--region-overlay 'occur--orig-point (with-current-buffer source (point)))
  (add-hook 'kill-buffer-hook #'occur--unmark-region nil t))

(defun occur--unmark-region ()
  (when occur--region-overlay (delete-overlay occur--region-overlay)))

(defun occur-1 (regexp nlines bufs &optional buf-name)
  "List the matches for REGEXP in BUFS, in the buffer BUF-NAME.  NLINES is as in `occur'."
  (when (member regexp '(nil "")) (error "Occur doesn't work with the empty regexp"))
  (let* ((name (or buf-name "*Occur*"))
         (buffers (seq-filter #'buffer-live-p bufs))
         (directory default-directory)
         (result (if (stringp nlines)
                     (occur--collect regexp nlines buffers)
                   (occur--list regexp (or nlines list-matching-lines-default-context-lines) buffers))))
    (when (memq (get-buffer name) buffers)
      (with-current-buffer name (rename-uniquely)))
    (message "Searched %d buffer%s; %s for \"%s\"" (length buffers) (if (= (length buffers) 1) "" "s")
             (if (equal (cdr result) "") "no matches" (occur--tally (car result) (car result)))
             (query-replace-descr regexp))
    (with-current-buffer (get-buffer-create name)
      (occur--unmark-region)
      (if (stringp nlines) (fundamental-mode) (occur-mode))
      (setq default-directory directory occur-revert-arguments (list regexp nlines bufs))
      (let ((inhibit-read-only t) (buffer-undo-list t))
        (erase-buffer)
        (insert (cdr result)))
      (if (= (buffer-size) 0)
          (ignore (kill-buffer))
        (unless (stringp nlines) (goto-char (point-min)))
        (when occur--region (occur--mark-region (car buffers)))
        (display-buffer (current-buffer))
        (setq next-error-last-buffer (current-buffer) buffer-read-only t)
        (set-buffer-modified-p nil)
        (run-hooks 'occur-hook)))))

(defun occur-read-primary-args ()
  "Read the regexp of `occur', and its NLINES from the prefix argument."
  (let* ((collect (consp current-prefix-arg))
         (regexp (read-regexp (if collect "Collect strings matching regexp" "List lines matching regexp")
                              'regexp-history-last)))
    (list regexp
          (cond ((not collect) (and current-prefix-arg (prefix-numeric-value current-prefix-arg)))
                ((= (regexp-opt-depth regexp) 0) "\\&")
                (t (read-regexp "Regexp to collect" (car occur-collect-regexp-history)
                                'occur-collect-regexp-history))))))

(defun occur (regexp &optional nlines region)
  "List the lines that match REGEXP in the buffer *Occur*, with NLINES of context.
If NLINES is a string, list it for each match, filled in as a replacement is.
REGION, a list of (START . END), confines the search."
  (interactive (append (occur-read-primary-args) (and (use-region-p) (list (region-bounds)))))
  (let ((occur--region (and region (cons (max (point-min) (or (caar region) 1))
                                         (min (point-max) (or (cdar region) (point-max)))))))
    (occur-1 regexp nlines (list (current-buffer)))))

(defalias 'list-matching-lines #'occur)

(defun multi-occur (bufs regexp &optional nlines)
  "Like `occur', in all of BUFS."
  (interactive
   (let ((buffers (list (get-buffer (read-buffer "First buffer to search: " (current-buffer) t)))) name)
     (while (not (equal (setq name (read-buffer "Next buffer to search (RET to end): " nil t)) ""))
       (push (get-buffer name) buffers))
     (cons (delete-dups (nreverse buffers)) (occur-read-primary-args))))
  (occur-1 regexp nlines (reverse bufs)))

(defun multi-occur-in-matching-buffers (bufregexp regexp &optional allbufs)
  "Like `occur', in the buffers whose file names match BUFREGEXP, or with ALLBUFS whose names do."
  (interactive (cons (read-regexp "List lines in buffers whose names match regexp") (occur-read-primary-args)))
  (occur-1 regexp nil
           (seq-filter (lambda (buffer)
                         (let ((name (if allbufs (buffer-name buffer) (buffer-file-name buffer))))
                           (and name (string-match-p bufregexp name))))
                       (buffer-list))))
