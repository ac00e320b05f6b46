;;; fill-comment.el --- filling comments  -*- lexical-binding: t -*-

(defun fill--comment-line-regexp (starter)
  "Return a regexp for the lines that belong to a comment that begins with STARTER."
  (let ((mark (string-trim-right starter)))
    (if (string-match comment-start-skip (concat "\0" mark "a"))
        (concat "[ \t]*" (regexp-quote mark) "[^" (substring mark -1) "]")
      (concat "[ \t]*\\(?:" comment-start-skip "\\)"))))

(defun fill--narrow-to-comment (line-regexp after-code)
  "Narrow to the lines around this one that match LINE-REGEXP.
If AFTER-CODE, this line has code before its comment, and is the first."
  (narrow-to-region
   (save-excursion
     (unless after-code
       (while (and (zerop (forward-line -1)) (looking-at line-regexp)))
       ;; The line that stopped us still counts if such a comment follows its code.
       (goto-char (or (comment-search-forward (line-end-position) t) (point)))
       (unless (looking-at line-regexp) (forward-line 1)))
     (line-beginning-position))
   (save-excursion
     (while (progn (forward-line 1) (looking-at line-regexp)))
     (point))))

(defun fill--inside-comments (regexp variable)
  "Extend REGEXP to match what the default value of VARIABLE does after a comment starter."
  (concat regexp "\\|[ \t]*\\(?:" comment-start-skip "\\)\\(?:" (default-value variable) "\\)"))

(defun fill--comment-text (own-prefix after-code justify)
  "Fill the paragraph at point in a comment, whose own line has OWN-PREFIX.
AFTER-CODE means that the line starts with code.  JUSTIFY means justify."
  (let* ((start-regexp (fill--inside-comments paragraph-start 'paragraph-start))
         (paragraph-separate (fill--inside-comments paragraph-separate 'paragraph-separate))
         (paragraph-start start-regexp)
         (paragraph-ignore-fill-prefix nil)
         (second-line (and after-code (line-beginning-position 2)))
         (end (progn (forward-paragraph) (point)))
         (start (progn (backward-paragraph)
                       (when (eq (point) second-line) (forward-line -1))
                       (point)))
         (fill-prefix (or fill-prefix
                          (let ((found (and adaptive-fill-mode (fill-context-prefix start end))))
                            (and found (string-match comment-start-skip found) found))
                          own-prefix)))
    (let* ((text (and (not (looking-at (regexp-quote fill-prefix)))
                      (save-excursion (re-search-forward comment-start-skip))))
           (opening (and text (save-excursion (comment-search-forward (line-end-position) t)))))
      ;; Code before the comment is never broken.
      (when (and opening (save-excursion (goto-char opening) (comment--after-code-p)))
        (setq start opening))
      (fill-region-as-paragraph start end justify nil text))))

(defun fill-comment-paragraph (&optional justify)
  "Fill the paragraph of the comment on this line; with JUSTIFY, justify it too.
Return nil if the line has no comment."
  (comment-normalize-vars)
  (save-excursion
    (beginning-of-line)
    (let* ((line (point))
           (opening (comment-search-forward (line-end-position) t))
           (starter (and opening (buffer-substring opening (point)))))
      (when opening
        (goto-char opening)
        (let* ((column (current-column))
               (after-code (progn (skip-chars-backward " \t") (not (bolp))))
               (indentation (cond ((not after-code) (buffer-substring line opening))
                                  (indent-tabs-mode (concat (make-string (/ column tab-width) ?\t)
                                                            (make-string (% column tab-width) ?\s)))
                                  (t (make-string column ?\s)))))
          (goto-char line)
          (save-restriction
            (fill--narrow-to-comment (fill--comment-line-regexp starter) after-code)
            (or (fill--comment-text (concat indentation starter) after-code justify) t)))))))
