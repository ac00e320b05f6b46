;;; paragraphs.el --- paragraphs and sentences  -*- lexical-binding: t -*-

(defvar paragraph-start "\f\\|[ \t]*$" "Matches, at its left margin, a line that starts or separates paragraphs.")
(defvar paragraph-separate "[ \t\f]*$" "Matches, at its left margin, a line that separates paragraphs.")
(defvar paragraph-ignore-fill-prefix nil "Whether paragraph motion takes no notice of `fill-prefix'.")
(defvar sentence-end nil "Matches the end of a sentence, or nil to build that from the other options.")
(defvar sentence-end-base "[.?!…‽][]\"'”’)}»›]*" "Matches the punctuation that ends a sentence.")
(defvar sentence-end-double-space t "Whether one space after a period does not end a sentence.")
(defvar sentence-end-without-period nil "Whether two spaces after any word end a sentence.")
(defvar sentence-end-without-space "。．？！" "The characters that end a sentence with no space after them.")

;;; Paragraphs

;; While a motion runs, these hold its patterns, without a leading ^.
(defvar paragraph--start)
(defvar paragraph--separator)
(defvar paragraph--prefix)
(defvar paragraph--candidate)

(defun paragraph--unanchored (regexp)
  "Return REGEXP without its leading ^, since lines are matched at their margin."
  (if (eq (string-to-char regexp) ?^) (substring regexp 1) regexp))

(defun paragraph--to-margin ()
  "Move to the left margin of the line."
  (if (and (eq left-margin 0) (not (get-text-property (point) 'left-margin)))
      (beginning-of-line)
    (move-to-left-margin)))

(defun paragraph--separator-p ()
  "Move to the left margin, and return non-nil if the line separates paragraphs."
  (paragraph--to-margin)
  (looking-at paragraph--separator))

(defun paragraph--continues-prefix-p ()
  "Move to the left margin, and return non-nil if the line has text after the fill prefix."
  (and (not (paragraph--separator-p)) (looking-at paragraph--prefix)))

(defun paragraph--boundary-p (line-start)
  "Return non-nil if the line at LINE-START starts or separates paragraphs."
  (goto-char line-start)
  (or (paragraph--separator-p)
      (and (looking-at paragraph--start)
           (or (not use-hard-newlines)
               (= line-start (point-min))
               (get-text-property (1- line-start) 'hard)))))

(defun paragraph--previous-candidate ()
  "Move back to the start of a line that might be a boundary.  Return nil if there is none."
  (let ((limit (point)))
    (forward-line (if (bolp) -1 0))
    (while (not (or (looking-at paragraph--candidate) (bobp)))
      (forward-line -1))
    (and (< (point) limit) (looking-at paragraph--candidate))))

(defun paragraph--back-to-start ()
  "From the end of a line of text, move to the start of its paragraph."
  (let (found)
    (if paragraph--prefix
        (progn (while (and (> (line-beginning-position) (point-min)) (paragraph--continues-prefix-p))
                 (forward-line -1))
               (paragraph--to-margin)
               (setq found (not (bobp))))
      (while (and (not found) (paragraph--previous-candidate))
        (let ((line (point)))
          (setq found (paragraph--boundary-p line))
          (unless found (goto-char line)))))
    (if (not found)
        (goto-char (point-min))
      (while (and (not (eobp)) (paragraph--separator-p))
        (forward-line 1))
      ;; An empty line before the paragraph counts as part of it.
      (end-of-line 0)
      (if (> (current-column) (current-left-margin))
          (forward-char)
        (skip-chars-backward " \t")
        (unless (bolp) (forward-line 1))))
    t))

(defun paragraph--backward ()
  "Move back over one paragraph.  Return nil if there was none."
  (if (and (not (looking-at paragraph--separator))
           (eq (char-before) ?\n)
           (memq (char-before (1- (point))) '(?\n nil))
           (save-excursion (backward-char) (looking-at paragraph--separator)))
      (progn (backward-char) t)
    (backward-char)
    (beginning-of-line)
    (while (and (not (bobp)) (paragraph--separator-p))
      (forward-line -1))
    (unless (bobp)
      (end-of-line)
      (paragraph--back-to-start))))

(defun paragraph--forward ()
  "Move forward over one paragraph.  Return nil if there was none."
  (while (and (not (eobp)) (progn (paragraph--to-margin) (not (eobp))) (looking-at paragraph--separator))
    (forward-line 1))
  (prog1 (not (eobp))
    (end-of-line)
    (if paragraph--prefix
        (progn (forward-line 1)
               (while (and (not (eobp)) (paragraph--continues-prefix-p))
                 (forward-line 1)))
      (let (line)
        (while (and (re-search-forward paragraph--candidate nil 'move)
                    (setq line (goto-char (match-beginning 0)))
                    (not (eobp))
                    (not (paragraph--boundary-p line)))
          (forward-char))
        (unless (eobp) (goto-char line))))))

(defun forward-paragraph (&optional arg)
  "Move to the end of the ARGth paragraph, or back to a start if ARG is negative.
Return how many paragraphs were left to move over."
  (interactive "^p")
  (unless arg (setq arg 1))
  (let* ((origin (point))
         (paragraph--prefix (and fill-prefix (not paragraph-ignore-fill-prefix) (not (equal fill-prefix ""))
                                 (regexp-quote fill-prefix)))
         (paragraph--start (paragraph--unanchored paragraph-start))
         (paragraph--separator (concat (paragraph--unanchored paragraph-separate)
                                       (and paragraph--prefix (concat "\\|" paragraph--prefix "[ \t]*$"))))
         (paragraph--candidate (concat "^[ \t]*\\(?:" paragraph--start "\\|" paragraph--separator "\\)")))
    (while (and (< arg 0) (not (bobp)))
      (when (paragraph--backward) (setq arg (1+ arg))))
    (while (and (> arg 0) (not (eobp)))
      (when (paragraph--forward) (setq arg (1- arg))))
    (constrain-to-field nil origin t)
    arg))

(defun backward-paragraph (&optional arg)
  "Move back to the start of the ARGth paragraph."
  (interactive "^p")
  (forward-paragraph (- (or arg 1))))

(defun mark-paragraph (&optional arg allow-extend)
  "Put point before this paragraph and the mark after ARG of them.
If ALLOW-EXTEND, a repetition or an active region moves the mark further."
  (interactive "p\np")
  (unless arg (setq arg 1))
  (when (zerop arg) (error "Cannot mark zero paragraphs"))
  (if (and allow-extend (mark--extending-p))
      (set-mark (save-excursion (goto-char (mark)) (forward-paragraph arg) (point)))
    (forward-paragraph arg)
    (push-mark nil t t)
    (backward-paragraph arg)))

(defun kill-paragraph (arg)
  "Kill to the end of the ARGth paragraph."
  (interactive "p")
  (kill-region (point) (progn (forward-paragraph arg) (point))))

(defun backward-kill-paragraph (arg)
  "Kill back to the start of the ARGth paragraph."
  (interactive "p")
  (kill-paragraph (- (or arg 1))))

(defun start-of-paragraph-text ()
  "Move back to the first character of a paragraph's text."
  (let ((origin (point)))
    (forward-paragraph -1)
    (let ((start (point)))
      (skip-chars-forward " \t\n")
      (when (and (>= (point) origin) (< start origin))
        (goto-char start)
        (unless (bobp) (start-of-paragraph-text))))))

(defun end-of-paragraph-text ()
  "Move forward to just after a paragraph's text."
  (let ((origin (point)))
    (forward-paragraph 1)
    (when (eq (preceding-char) ?\n) (backward-char))
    (when (<= (point) origin)
      (forward-char)
      (unless (eobp) (end-of-paragraph-text)))))

;;; Sentences

(defun sentence-end ()
  "Return a regexp that matches the end of a sentence and the blanks after it."
  (or sentence-end
      (let ((blank "[ \u00a0]"))
        (concat "\\("
                (and sentence-end-without-period (concat "\\w" blank blank "\\|"))
                sentence-end-base
                (if sentence-end-double-space
                    (concat "\\($\\|" blank "$\\|\t\\|" blank blank "\\)")
                  "\\($\\|[\t \u00a0]\\)")
                (and (not (equal sentence-end-without-space ""))
                     (concat "\\|[" sentence-end-without-space "]+"))
                "\\)[ \u00a0\t\n]*"))))

(defun sentence--backward (ending)
  "Move back to the start of a sentence, which comes after a match for ENDING."
  (let* ((origin (point))
         (text-start (save-excursion (start-of-paragraph-text) (point)))
         (limit (save-excursion (goto-char text-start) (line-beginning-position))))
    (goto-char (if (and (re-search-backward ending limit t)
                        (or (< (match-end 0) origin) (re-search-backward ending limit t)))
                   (match-end 0)
                 text-start))))

(defun forward-sentence (&optional arg)
  "Move to the end of the ARGth sentence, or back to a start if ARG is negative."
  (interactive "^p")
  (unless arg (setq arg 1))
  (let ((origin (point)) (ending (sentence-end)))
    (dotimes (_ (abs arg))
      (if (< arg 0)
          (sentence--backward ending)
        (let ((limit (save-excursion (end-of-paragraph-text) (point))))
          (if (re-search-forward ending limit t) (skip-chars-backward " \t\n") (goto-char limit)))))
    (constrain-to-field nil origin t)))

(defun backward-sentence (&optional arg)
  "Move back to the start of the ARGth sentence."
  (interactive "^p")
  (forward-sentence (- (or arg 1))))

(defun kill-sentence (&optional arg)
  "Kill to the end of the ARGth sentence."
  (interactive "p")
  (kill-region (point) (progn (forward-sentence arg) (point))))

(defun backward-kill-sentence (&optional arg)
  "Kill back to the start of the ARGth sentence."
  (interactive "p")
  (kill-sentence (- (or arg 1))))

(defun mark-end-of-sentence (arg)
  "Set the mark at the end of the ARGth sentence; when repeated, move it further."
  (interactive "p")
  (push-mark (save-excursion
               (when (and (eq last-command this-command) (mark t)) (goto-char (mark)))
               (forward-sentence arg)
               (point))
             nil t))

(defun repunctuate-sentences (&optional no-query)
  "Put two spaces after each sentence from point on, asking each time unless NO-QUERY."
  (interactive)
  (let ((ending "\\([]\"')]?\\)\\([.?!]\\)\\([]\"')]?\\) +") (spaced "\\1\\2\\3  "))
    (if (not no-query)
        (query-replace-regexp ending spaced)
      (while (re-search-forward ending nil t)
        (replace-match spaced)))))

(provide 'paragraphs)
