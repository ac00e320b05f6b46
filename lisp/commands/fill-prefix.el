;;; fill-prefix.el --- finding the prefix of a paragraph, and filling by prefixes  -*- lexical-binding: t -*-

(defvar-local fill-prefix nil "The text that filling puts at the start of each new line, or nil.")
(defvar adaptive-fill-mode t "Whether filling finds a paragraph's prefix in its text.")
(defvar adaptive-fill-regexp "[ \t]*\\([-–!|#%;>*·•‣⁃◦]+[ \t]*\\)*" "Matches what may be a line's prefix.")
(defvar adaptive-fill-first-line-regexp "\\`[ \t]*\\'"
  "Matches the prefixes that a paragraph of one line repeats.  Others become spaces.")
(defvar adaptive-fill-function #'ignore "A function that returns the prefix of the line at point, or nil.")
(defvar fill-individual-varying-indent nil "Whether a change of indentation does not start a paragraph.")

(defun set-fill-prefix ()
  "Make the text between the left margin and point the fill prefix."
  (interactive)
  (let ((margin (save-excursion (move-to-left-margin) (point))))
    (setq fill-prefix (and (< margin (point)) (buffer-substring margin (point)))))
  (if fill-prefix (message "fill-prefix: \"%s\"" fill-prefix) (message "fill-prefix cancelled")))

(defun fill-match-adaptive-prefix ()
  "Return the text at point that could be a prefix, if it leaves room for a word."
  (let ((prefix (or (and adaptive-fill-function (funcall adaptive-fill-function))
                    (and adaptive-fill-regexp (looking-at adaptive-fill-regexp) (match-string 0)))))
    (and (< (+ (current-left-margin) (length prefix)) (current-fill-column)) prefix)))

(defun fill-common-string-prefix (s1 s2)
  "Return the longest start that S1 and S2 share, or nil if there is none."
  (let ((difference (compare-strings s1 nil nil s2 nil nil)))
    (cond ((eq difference t) s1)
          ((> (abs difference) 1) (substring s1 0 (1- (abs difference)))))))

(defun fill--prefix-of-two-lines (first second)
  "Return the prefix of a paragraph whose lines start with FIRST and SECOND."
  (if (or (equal second "")
          (string-match (mapconcat #'regexp-quote (split-string second "[ \t]+" t) ".*") first))
      second
    (fill-common-string-prefix first second)))

(defun fill--prefix-of-one-line (prefix repeatable)
  "Return the prefix of a paragraph whose only line starts with PREFIX.
It is PREFIX itself if that starts a comment or matches the regexp REPEATABLE."
  (unless (or (and repeatable (string-match repeatable prefix))
              (and (bound-and-true-p comment-start-skip) (string-match comment-start-skip prefix)))
    (setq prefix (make-string (string-width prefix) ?\s)))
  (and (not (eq (string-match paragraph-start (concat prefix "a")) 0)) prefix))

(defun fill-context-prefix (from to &optional first-line-regexp)
  "Return the fill prefix that suits the paragraph from FROM to TO, or nil.
FIRST-LINE-REGEXP stands in for `adaptive-fill-first-line-regexp'."
  (save-excursion
    (goto-char from)
    (when (eolp) (forward-line 1))
    (paragraph--to-margin)
    (let ((first (fill-match-adaptive-prefix)))
      (forward-line 1)
      (if (>= (point) to)
          (and first (fill--prefix-of-one-line first (or first-line-regexp adaptive-fill-first-line-regexp)))
        (paragraph--to-margin)
        (let ((second (and (not (looking-at paragraph-start)) (fill-match-adaptive-prefix))))
          (and second (fill--prefix-of-two-lines (or first "") second)))))))

(defun fill-delete-prefix (from to prefix)
  "Delete PREFIX and the indentation from the lines after FROM's, up to TO.
Leave point after the prefix of the first line."
  (let ((pattern (if (member prefix '(nil "")) "[ \t]*"
                   (concat "[ \t]*\\(?:" (mapconcat #'regexp-quote (split-string prefix "[ \t]+" t) "[ \t]*")
                           "[ \t]*\\)?")))
        (limit (copy-marker to)))
    (goto-char from)
    (while (progn (forward-line 1) (< (point) limit))
      (when (looking-at pattern) (delete-region (point) (match-end 0))))
    (set-marker limit nil)
    (goto-char from)
    (when (looking-at pattern) (goto-char (match-end 0)))
    (point)))

(defun skip-line-prefix (prefix)
  "Move to the end of PREFIX if point is inside it at the start of the line."
  (when (and prefix (< (- (point) (line-beginning-position)) (length prefix)))
    (let ((origin (point)))
      (beginning-of-line)
      (goto-char (if (looking-at (regexp-quote prefix)) (match-end 0) origin)))))

;;; Paragraphs that differ in their prefixes

(defun fill-individual-paragraphs-citation (string citation-regexp)
  "Return the part of STRING that matches CITATION-REGEXP, or an empty string."
  (if (string-match citation-regexp string) (match-string 0 string) ""))

(defun fill-individual-paragraphs-prefix (citation-regexp)
  "Return the prefix of the paragraph that starts here.  CITATION-REGEXP matches quoting."
  (let* ((adaptive-fill-first-line-regexp ".*")
         (own (fill-context-prefix (point) (line-beginning-position 2)))
         (shared (fill-context-prefix (point) (line-beginning-position 3)))
         (citation (lambda (prefix) (if citation-regexp (fill-individual-paragraphs-citation prefix citation-regexp) prefix))))
    (cond ((not own) (buffer-substring (point) (save-excursion (skip-chars-forward " \t") (point))))
          ((and shared
                (let ((first (funcall citation own))
                      (second (string-trim-right (funcall citation shared) "[ \t]+")))
                  (and (string-match (concat "\\`" (regexp-quote second) "[ \t]*\\'") first)
                       (>= (string-width first) (string-width (funcall citation shared))))))
           shared)
          (t own))))

(defun fill--skip-mail-header ()
  "Move over the header lines and blank lines at point."
  (while (and (not (eobp)) (looking-at "[ \t]*\\(?:[^ \t\n]+:\\|$\\)"))
    (if (looking-at "[ \t]*$") (forward-line 1) (search-forward "\n\n" nil 'move))))

(defun fill--same-paragraph-p (prefix)
  "Return non-nil if the line at point goes on a paragraph whose lines have PREFIX."
  (let ((after-prefix (and (looking-at (regexp-quote prefix)) (match-end 0))))
    (if fill-individual-varying-indent
        (not (or (looking-at paragraph-separate)
                 (and after-prefix (save-excursion (goto-char after-prefix) (looking-at paragraph-separate)))))
      (and after-prefix
           (save-excursion
             (goto-char after-prefix)
             (not (or (looking-at "[ \t]") (looking-at paragraph-separate) (looking-at paragraph-start)
                      (and adaptive-fill-regexp (looking-at adaptive-fill-regexp) (> (match-end 0) (point))))))))))

(defun fill-individual-paragraphs (min max &optional justify citation-regexp)
  "Fill the text from MIN to MAX, where each change of prefix starts a paragraph.
JUSTIFY means justify too.  CITATION-REGEXP matches quoting, and a mail header is skipped."
  (interactive (fill--region-arguments))
  (save-restriction
    (save-excursion
      (goto-char min)
      (narrow-to-region (line-beginning-position) max)
      (beginning-of-line)
      (when citation-regexp (fill--skip-mail-header))
      (narrow-to-region (point) max)
      (while (progn (while (and (not (eobp)) (paragraph--separates-here-p)) (forward-line 1))
                    (not (eobp)))
        (beginning-of-line)
        (let ((start (point)) (fill-prefix nil))
          (while (progn (unless (and fill-prefix (looking-at (regexp-quote fill-prefix)))
                          (setq fill-prefix (fill-individual-paragraphs-prefix
                                             (and (stringp citation-regexp) citation-regexp))))
                        (forward-line 1)
                        (when (bolp) (move-to-left-margin))
                        (and (not (eobp)) (fill--same-paragraph-p fill-prefix))))
          (let ((ended-line (bolp)))
            (fill-region-as-paragraph start (point) justify)
            (when (and (not ended-line) (bolp)) (delete-char -1))))))))

(defun paragraph--separates-here-p ()
  "Move to the left margin, and return non-nil if the line matches `paragraph-separate'."
  (move-to-left-margin)
  (looking-at paragraph-separate))

(defun fill-nonuniform-paragraphs (min max &optional justifyp citation-regexp)
  "Fill the paragraphs from MIN to MAX, each with the least indentation of its lines.
JUSTIFYP and CITATION-REGEXP are as for `fill-individual-paragraphs'."
  (interactive (fill--region-arguments))
  (let ((fill-individual-varying-indent t))
    (fill-individual-paragraphs min max justifyp citation-regexp)))
