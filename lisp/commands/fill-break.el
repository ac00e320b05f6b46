;;; fill-break.el --- choosing where a line breaks, and breaking it  -*- lexical-binding: t -*-

(defvar fill-nobreak-predicate nil "Functions that return non-nil where a line must not break.")
(defvar fill-nobreak-invisible nil "Whether lines never break inside invisible text.")
(defvar fill-indent-according-to-mode nil "Whether filling indents new lines as the mode does.")
(defvar enable-kinsoku t "Whether filling obeys the East Asian rules on what may start or end a line.")
(defvar kinsoku-limit 4 "By how many columns those rules may lengthen a line.")

(defun fill-single-word-nobreak-p ()
  "Return non-nil after the first word of a sentence or before its last."
  (or (looking-at (concat "[ \t]*\\sw+\\(?:" (sentence-end) "\\)[ \t]*$"))
      (save-excursion
        (skip-chars-backward " \t")
        (and (/= (skip-syntax-backward "w") 0)
             (/= (skip-chars-backward " \t") 0)
             (/= (skip-chars-backward ".?!:") 0)
             (looking-at (sentence-end))))))

(defun fill-french-nobreak-p ()
  "Return non-nil before closing punctuation or after opening, as French wants."
  (or (looking-at "[ \t]*[])}»?!;:-]")
      (save-excursion
        (skip-chars-backward " \t")
        (and (not (bolp))
             (progn (backward-char)
                    (or (looking-at "[([{«]")
                        (and (memq (preceding-char) '(?\t ?\s)) (eq (char-syntax (following-char)) ?w))))))))

(defun fill--after-lone-letter-p (boundary)
  "Return non-nil if the word before point is one letter, after a match for BOUNDARY."
  (save-excursion
    (skip-chars-backward " \t")
    (backward-char 2)
    (looking-at (concat boundary "[[:alpha:]]"))))

(defun fill-single-char-nobreak-p ()
  "Return non-nil after a word of one letter."
  (fill--after-lone-letter-p "[[:space:]]"))

(defun fill-polish-nobreak-p ()
  "Return non-nil after a word of one letter, even one that follows punctuation."
  (fill--after-lone-letter-p "[^[:alpha:]]"))

(defun fill--after-abbreviation-p ()
  "Return non-nil after a period that would seem to end a sentence if the line broke here."
  (save-excursion
    (skip-chars-backward " ")
    (and (eq (preceding-char) ?.)
         (eq (following-char) ?\s)
         (or (and sentence-end-double-space (looking-at " [^ ]"))
             (progn (backward-char) (not (looking-at (sentence-end))))))))

(defun fill-nobreak-p ()
  "Return non-nil if the line must not break at point."
  (cond ((and fill-nobreak-invisible (invisible-p (point))))
        ((bolp) nil)
        ((fill--after-abbreviation-p))
        ((and (not use-hard-newlines)
              (save-excursion (skip-chars-forward " \t") (and (not (eolp)) (looking-at paragraph-start)))))
        (t (run-hook-with-args-until-success 'fill-nobreak-predicate))))

(defconst fill--never-first
  "!),-.:;?]_}~、。，．・：；？！゛゜ヽヾゝゞ々ー’”）〕］｝〉》」』】ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ｡｣､･"
  "The characters that must not start a line of East Asian text.")
(defconst fill--never-last "([{`‘“（〔［｛〈《「『【｢"
  "The characters that must not end a line of East Asian text.")

(defun fill--never-first-p ()
  "Return non-nil if the character after point must not start a line."
  (or (fill--category-p (following-char) ?>) (string-search (string (following-char)) fill--never-first)))

(defun fill--kinsoku-violation-p ()
  "Return non-nil if a break here would start or end a line with the wrong character."
  (or (fill--never-first-p)
      (fill--category-p (preceding-char) ?<)
      (string-search (string (preceding-char)) fill--never-last)))

(defun fill-find-break-point (limit)
  "Move a break in East Asian text to where its rules allow one, after LIMIT."
  (when (and enable-kinsoku
             (or (fill--unspaced-script-p (following-char)) (fill--unspaced-script-p (preceding-char)))
             (fill--kinsoku-violation-p))
    (let ((origin (point))
          (in-word (lambda () (not (or (eq (preceding-char) ?\s) (fill--category-p (preceding-char) ?|))))))
      (when (fill--never-first-p)
        (forward-char)
        (while (and (not (eobp)) (or (fill--never-first-p) (funcall in-word)))
          (forward-char)))
      (when (or (= (point) origin)
                (and kinsoku-limit (>= (current-column) (+ (current-fill-column) kinsoku-limit))))
        (goto-char (1- origin))
        (while (and (> (point) limit) (or (fill--kinsoku-violation-p) (funcall in-word)))
          (backward-char))
        (when (<= (point) limit) (goto-char origin))))))

(defun fill--over-first-word (end)
  "Move over the least text that a line can hold, not passing END."
  (while (progn (skip-chars-forward " \t")
                (if (looking-at "\\c|")
                    (forward-char)
                  (when (re-search-forward "\\c|" (save-excursion (skip-chars-forward "^ \t\n") (point)) 'move)
                    (backward-char)))
                (and (< (point) end) (fill-nobreak-p)))))

(defun fill-move-to-break-point (linebeg)
  "Move back to the last place where the line may break, after LINEBEG.
If there is none, move forward to the first."
  (goto-char (max (point) linebeg))
  (while (and (re-search-backward "[ \t]\\|\\c|.\\|.\\c|" linebeg 'move)
              (progn (forward-char) (fill-nobreak-p)))
    (skip-chars-backward " \t" linebeg))
  (skip-chars-backward " \t")
  (cond ((<= (point) linebeg)
         (let ((end (line-end-position)))
           (goto-char linebeg)
           (when (< (point) end) (fill--over-first-word end))))
        ((or (> (preceding-char) 127) (> (following-char) 127))
         (fill-find-break-point linebeg))))

(defun fill-text-properties-at (pos)
  "Return the text properties at POS that a new newline there should have."
  (let ((rest (text-properties-at pos)) kept)
    (while rest
      (unless (eq (car rest) 'composition) (setq kept `(,(car rest) ,(cadr rest) . ,kept)))
      (setq rest (cddr rest)))
    kept))

(defun fill-indent-to-left-margin ()
  "Indent this line to its left margin, with the properties of the text before."
  (let ((start (point)))
    (indent-line-to (current-left-margin))
    (when (< start (point)) (put-text-property start (point) 'face 'default))))

(defun fill-newline ()
  "Break the line at point, dropping the blanks there, and insert the fill prefix."
  (skip-chars-backward " \t")
  (insert ?\n)
  (let ((newline (1- (point))))
    (set-text-properties newline (point) (fill-text-properties-at (point)))
    ;; Beside a script without spaces, a newline must remember that it was a space.
    (when (and (looking-at "\\( [ \t]*\\)\\(\\c|\\)?")
               (or (match-end 2) (fill--category-p (or (char-before newline) 0) ?|)))
      (put-text-property newline (point) 'fill-space (match-string 1)))
    (when fill-nobreak-invisible
      (remove-text-properties newline (point) '(invisible t))))
  (if (and fill-indent-according-to-mode (not fill-prefix))
      (indent-according-to-mode)
    (fill-indent-to-left-margin))
  (when fill-prefix (insert-before-markers-and-inherit fill-prefix)))
