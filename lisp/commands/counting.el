;;; counting.el --- counting lines and words, and saying where point is  -*- lexical-binding: t -*-

(defvar what-cursor-show-names nil "Whether `what-cursor-position' gives the character's name.")

(defun count-lines (start end &optional ignore-invisible-lines)
  "Return the number of lines from START to END, counting a last partial one.
If IGNORE-INVISIBLE-LINES, do not count invisible newlines."
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-max))
      (let ((count (- (line-number-at-pos) (if (bolp) 1 0))))
        (when ignore-invisible-lines
          (goto-char (point-min))
          (while (progn (skip-chars-forward "^\n") (not (eobp)))
            (when (invisible-p (point)) (setq count (1- count)))
            (forward-char)))
        count))))

(defun counting--report (label start end)
  "Say how many lines, words and characters LABEL has, from START to END."
  (let ((amount (lambda (count noun) (format "%d %s%s" count noun (if (= count 1) "" "s")))))
    (message "%s has %s, %s, and %s." label
             (funcall amount (count-lines start end) "line")
             (funcall amount (count-words start end) "word")
             (funcall amount (- end start) "character"))))

(defun counting--report-buffer ()
  "Say how many lines, words and characters the accessible text has."
  (counting--report (if (buffer-narrowed-p) "Narrowed part of buffer" "Buffer") (point-min) (point-max)))

(defun count-words (start end)
  "Return the number of words from START to END.
As a command, report on the active region or the buffer."
  (interactive (list nil nil))
  (cond ((or start end)
         (save-excursion
           (save-restriction
             (narrow-to-region start end)
             (goto-char (point-min))
             (let ((count 0) (inhibit-field-text-motion t))
               (while (forward-word-strictly 1) (setq count (1+ count)))
               count))))
        ((use-region-p) (counting--report "Region" (region-beginning) (region-end)))
        (t (counting--report-buffer))))

(defun count-words-region (start end &optional arg)
  "Return the number of words from START to END.
As a command, report on the region, or with ARG on the buffer."
  (interactive (if current-prefix-arg (list nil nil current-prefix-arg) (list (region-beginning) (region-end) nil)))
  (cond ((not (called-interactively-p 'any)) (count-words start end))
        (arg (counting--report-buffer))
        (t (counting--report "Region" start end))))

(defalias 'count-lines-region #'count-words-region)

(defun what-line ()
  "Say which line point is on."
  (interactive)
  (if (= (point-min) 1)
      (message "Line %d" (line-number-at-pos))
    (message "line %d (narrowed line %d)" (line-number-at-pos nil t) (line-number-at-pos))))

(defun what-cursor-position (&optional _detail)
  "Say which character follows point, and where point is."
  (interactive "P")
  (let* ((size (buffer-size))
         (narrowing (if (buffer-narrowed-p) (format " <%d-%d>" (point-min) (point-max)) ""))
         (percent (round (* 100.0 (1- (point))) (max 1 size)))
         (char (char-after)))
    (if (not char)
        (message "point=%d of %d (%s)%s column=%d" (point) size
                 (if (buffer-narrowed-p) (format "%d%%" percent) "EOB") narrowing (current-column))
      (message "Char: %s (%d, #o%o, #x%x%s) point=%d of %d (%d%%)%s column=%d"
               (if (< char 128) (single-key-description char) (string char)) char char char
               (if (< char 128) "" ", file ...")
               (point) size percent narrowing (current-column)))))
