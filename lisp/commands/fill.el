;;; fill.el --- filling paragraphs and regions  -*- lexical-binding: t -*-

;; A paragraph is filled in three passes: its prefixes are removed, its lines
;; are joined into one, and that line is broken again.  Each edit is as small as
;; it can be, so that point and markers stay with their words.

(defvar colon-double-space nil "Whether filling keeps two spaces after a colon.")
(defvar fill-paragraph-function nil
  "The mode's function for `fill-paragraph'.  If it returns nil, ordinary filling goes on.")
(defvar fill-paragraph-handle-comment t "Whether `fill-paragraph' treats comments specially.")
(defvar fill-forward-paragraph-function #'forward-paragraph "The function with which filling finds paragraphs.")
(defvar fill-separate-heterogeneous-words-with-space nil
  "Whether joining lines leaves a space between a word and a script that needs none.")

(defun fill-forward-paragraph (arg)
  "Move over ARG paragraphs as filling sees them."
  (funcall fill-forward-paragraph-function arg))

(defun current-fill-column ()
  "Return the fill column of this line: `fill-column' less the right margin."
  (when fill-column
    (if (and (not (get-text-property (line-beginning-position) 'right-margin))
             (not (get-text-property (point) 'right-margin)))
        fill-column
      (save-excursion
        (let ((end (line-end-position)) column)
          (beginning-of-line)
          ;; The first stretch of text that reaches its own margin decides.
          (while (progn (setq column (- fill-column (or (get-text-property (point) 'right-margin) 0)))
                        (goto-char (next-single-property-change (point) 'right-margin nil end))
                        (and (< (point) end) (< (current-column) column))))
          column)))))

(defun set-fill-column (arg)
  "Set `fill-column' to ARG, or to the present column if ARG is a plain prefix."
  (interactive (list (or current-prefix-arg (read-number "Change fill-column to: " (current-column)))))
  (when (consp arg) (setq arg (current-column)))
  (unless (integerp arg) (error "set-fill-column requires an explicit argument"))
  (message "Fill column set to %d (was %d)" arg fill-column)
  (setq fill-column arg))

;;; Joining

(defun fill--spaces-to-keep ()
  "Return how many spaces belong at point, going by the text before any closing marks.  Moves point."
  (skip-chars-backward " \"')]}")
  (pcase (char-before)
    (?\n 0)
    (?: (if colon-double-space 2 1))
    ((or ?. ?! ??) (if sentence-end-double-space 2 1))
    (_ 1)))

(defun canonically-space-region (beg end)
  "Leave one space between the words from BEG to END, or two after a sentence."
  (interactive "*r")
  (save-excursion
    (let ((limit (copy-marker (max beg end)))
          (runs (concat "\\(" (sentence-end) "\\) *\\|  +")))
      (goto-char (min beg end))
      (subst-char-in-region (point) limit ?\t ?\s)
      ;; Most text has nothing to squeeze, and this search is far cheaper.
      (when (save-excursion (search-forward "  " limit t))
        (while (and (< (point) limit) (re-search-forward runs limit t))
          (let* ((to (point))
                 (from (progn (skip-chars-backward " " (match-beginning 0)) (point)))
                 (keep (if (match-end 1) (if sentence-end-double-space 2 1) (fill--spaces-to-keep))))
            (goto-char to)
            (when (< (+ from keep) to) (delete-region (+ from keep) to)))))
      (set-marker limit nil)
      nil)))

(defun fill--sentence-at-eol-regexp ()
  "Return a regexp for the end of a line that needs two spaces when it is joined."
  (let ((ending (sentence-end)))
    (cond ((not colon-double-space) (concat ending "$"))
          ((string-match "\\[[^][]*\\(\\.\\)[^][]*\\]" ending)
           (concat (substring ending 0 (match-end 1)) ":" (substring ending (match-end 1)) "$"))
          (t "[.?!:][])}\"']*$"))))

(defun fill--unspaced-script-p (char)
  "Return non-nil if CHAR belongs to a script that puts no spaces between words."
  (or (<= #x2e80 char #x312f) (<= #x3190 char #x9fff) (<= #xf900 char #xfaff) (<= #xfe30 char #xfe4f)
      (<= #xff00 char #xff9f) (<= #xffe0 char #xffef) (<= #x20000 char #x2ffff)
      (<= #xe00 char #xe7f) (<= #xf00 char #xfff)))

(defun fill--category-p (char category)
  "Return non-nil if CHAR has CATEGORY."
  (aref (char-category-set char) category))

(defun fill--join-unspaced-lines (from to)
  "Remove the newlines from FROM to TO that do not stand for a space."
  (goto-char from)
  (when (or (text-property-not-all from to 'fill-space nil) (re-search-forward "[\u0e00-\U0002ffff]" to t))
    (goto-char from)
    (while (search-forward "\n" to t)
      (let ((before (or (char-before (1- (point))) 0))
            (after (following-char))
            (original (get-text-property (1- (point)) 'fill-space)))
        (cond (original (replace-match original))
              ((and (if fill-separate-heterogeneous-words-with-space
                        (and (fill--category-p before ?|) (fill--category-p after ?|))
                      (or (fill--category-p before ?|) (fill--category-p after ?|)))
                    (or (fill--unspaced-script-p before) (fill--unspaced-script-p after)))
               (delete-char -1)))))))

(defun fill-delete-newlines (from to justify nosqueeze squeeze-after)
  "Join the lines from FROM to the marker TO into one.
JUSTIFY, NOSQUEEZE and SQUEEZE-AFTER are as for `fill-region-as-paragraph'."
  (goto-char from)
  (let ((ending (fill--sentence-at-eol-regexp)))
    (while (re-search-forward ending to t)
      (unless (or (>= (point) to)
                  (memq (char-before) '(?\s ?\t))
                  (string-search (string (char-after (match-beginning 0))) sentence-end-without-space))
        (insert-and-inherit ?\s))))
  (when enable-multibyte-characters (fill--join-unspaced-lines from to))
  (goto-char from)
  (subst-char-in-region from to ?\n ?\s)
  (when (or (not nosqueeze) (eq justify 'full))
    (canonically-space-region (or squeeze-after from) to)
    (goto-char to)
    (delete-char (- (skip-chars-backward " \t"))))
  (goto-char from))

;;; Paragraphs

(defun fill--justification-argument ()
  "Return the JUSTIFY argument of a filling command, after checking that it may edit."
  (barf-if-buffer-read-only)
  (and current-prefix-arg 'full))

(defun fill--region-arguments ()
  "Return the arguments of a command that fills the region."
  (let ((justify (fill--justification-argument)))
    (list (region-beginning) (region-end) justify)))

(defun fill--trim-end (from to)
  "Delete all but one of the soft newlines before TO, not passing FROM.
Return a marker at the end of the text."
  (goto-char to)
  (let ((kept nil))
    (while (and (> (point) from) (eq (char-before) ?\n))
      (if (and kept (not (and use-hard-newlines (get-text-property (1- (point)) 'hard))))
          (delete-char -1)
        (backward-char)
        (setq kept t))))
  (copy-marker (point) t))

(defun fill--to-next-break (to)
  "Move to where the line whose text starts at point breaks.  Return nil if not before TO."
  (let* ((start (point)) (column (current-fill-column)) (reached (move-to-column column)))
    (when (< (point) to)
      (when (<= reached column) (forward-char))
      (fill-move-to-break-point start)
      (skip-chars-forward " \t")
      (< (point) to))))

(defun fill--break-lines (to justify)
  "Break the text from point to the marker TO into lines, and JUSTIFY each."
  (when (< (point) to)
    (when (and (eq justify 'left) (eq left-margin 0) (not fill-indent-according-to-mode))
      (fill--break-plain-lines to fill-column fill-prefix
                               (or fill-nobreak-predicate (not (equal paragraph-start "\f\\|[ \t]*$")))))
    (while (fill--to-next-break to)
      (fill-newline)
      (unless (eq justify 'left)
        (save-excursion (end-of-line 0) (justify-current-line justify nil t))))
    (goto-char to)
    (justify-current-line justify t t)))

(defun fill-region-as-paragraph (from to &optional justify nosqueeze squeeze-after)
  "Fill the text from FROM to TO as one paragraph, and return the prefix used.
JUSTIFY is `left', `right', `center', `full' or `none'; nil takes it from the text.
NOSQUEEZE keeps runs of spaces; SQUEEZE-AFTER keeps those before that position."
  (interactive (fill--region-arguments))
  (unless (memq justify '(nil t none left right center full)) (setq justify 'full))
  (let* ((text (progn (goto-char (min from to)) (skip-chars-forward " \t\n") (point)))
         (start (max from (line-beginning-position)))
         (end (fill--trim-end start (max from to))))
    (goto-char text)
    (prog1 (and (< (point) end) (fill--paragraph-text start end justify nosqueeze squeeze-after))
      (set-marker end nil))))

(defun fill--usual-sentences-p ()
  "Return non-nil if sentences end as they do by default."
  (and sentence-end-double-space
       (not (or sentence-end sentence-end-without-period colon-double-space))
       (equal sentence-end-base "[.?!…‽][]\"'”’)}»›]*")
       (equal sentence-end-without-space "。．？！")))

(defun fill--paragraph-text (from to justify nosqueeze squeeze-after)
  "Do the work of `fill-region-as-paragraph' from FROM to the marker TO."
  (let ((justify (or justify (current-justification)))
        (fill-prefix (if (and adaptive-fill-mode (member fill-prefix '(nil "")))
                         (fill-context-prefix from to)
                       fill-prefix)))
    (when justify
      (goto-char from)
      (beginning-of-line)
      (when (or (memq justify '(right center)) (< (current-indentation) (current-left-margin)))
        (fill-indent-to-left-margin))
      (unless (and (member fill-prefix '(nil "")) (fill--usual-sentences-p) (fill--join-plain-lines from to))
        (fill-delete-prefix from to fill-prefix)
        (fill-delete-newlines (point) to justify nosqueeze squeeze-after))
      (fill--break-lines to justify))
    (goto-char to)
    (unless (eobp) (forward-char))
    fill-prefix))

(defun fill--hard-line-end (limit)
  "Return the position after the next hard newline, at most LIMIT."
  (let ((at (point)))
    (while (and (setq at (text-property-any at (point-max) 'hard t)) (not (eq (char-after at) ?\n)))
      (setq at (1+ at)))
    (min limit (if at (1+ at) limit))))

(defun fill-region (from to &optional justify nosqueeze to-eop)
  "Fill each paragraph from FROM to TO, and return the last prefix used.
TO-EOP means go on to the end of the last paragraph.
JUSTIFY and NOSQUEEZE are as for `fill-region-as-paragraph'."
  (interactive (fill--region-arguments))
  (let ((origin (point-marker)))
    (goto-char (max from to))
    (when to-eop
      (skip-chars-backward "\n")
      (fill-forward-paragraph 1))
    (let ((limit (copy-marker (point) t)) (first (goto-char (min from to))) prefix)
      (while (< (point) limit)
        (let* ((resume (point))
               (end (or (and use-hard-newlines (fill--hard-line-end limit))
                        (progn (fill-forward-paragraph 1)
                               (prog1 (min limit (point)) (fill-forward-paragraph -1)))))
               (start (max first (point))))
          (if (and (>= start resume) (< start end))
              (setq prefix (fill-region-as-paragraph start end justify nosqueeze))
            (goto-char end))))
      ;; An error leaves point where it arose.
      (goto-char origin)
      (set-marker origin nil)
      (set-marker limit nil)
      prefix)))

(defun fill--plain-paragraph (justify)
  "Fill the paragraph at or after point with JUSTIFY, keeping out of comments."
  (let ((origin (point))
        (paragraph-start (if (and fill-paragraph-handle-comment (bound-and-true-p comment-start-skip))
                             (concat paragraph-start "\\|[ \t]*\\(?:" comment-start-skip "\\)")
                           paragraph-start)))
    (save-excursion
      (paragraph--to-margin)
      (if (not (zerop (fill-forward-paragraph 1)))
          ""
        (let ((end (point)) (start (progn (fill-forward-paragraph -1) (point))))
          (goto-char origin)
          (funcall (if use-hard-newlines #'fill-region #'fill-region-as-paragraph) start end justify))))))

(defun fill--dispatch (justify region)
  "Fill in the first way that applies here.  See `fill-paragraph' for JUSTIFY and REGION."
  (or (and region transient-mark-mode mark-active (< (region-beginning) (region-end))
           (or (fill-region (region-beginning) (region-end) justify) t))
      (let ((special (or fill-paragraph-function (and (minibufferp) (= (point-min) 1) #'fill-minibuffer-function))))
        (and special (not (eq special t))
             (let ((fill-paragraph-function t) (fill-paragraph-handle-comment nil))
               (funcall special justify))))
      (and fill-paragraph-handle-comment (bound-and-true-p comment-start) (string-blank-p comment-end)
           (let ((fill-paragraph-handle-comment nil))
             (fill-comment-paragraph justify)))
      (fill--plain-paragraph justify)))

(defun fill-paragraph (&optional justify region)
  "Fill the paragraph or comment at or after point; with JUSTIFY, justify it too.
If REGION, fill an active region instead."
  (interactive (list (fill--justification-argument) t))
  (let ((saved-text (and (not (buffer-modified-p)) (save-restriction (widen) (buffer-string)))))
    (prog1 (fill--dispatch justify region)
      (when (and saved-text (buffer-modified-p) (equal saved-text (save-restriction (widen) (buffer-string))))
        (set-buffer-modified-p nil)))))

(defun fill-minibuffer-function (arg)
  "Fill the paragraph in the minibuffer, leaving the prompt alone.  ARG means justify."
  (save-restriction
    (narrow-to-region (minibuffer-prompt-end) (point-max))
    (fill-paragraph arg)))

(provide 'fill)
