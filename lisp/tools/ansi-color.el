;;; ansi-color.el --- a terminal's colour codes as faces  -*- lexical-binding: t -*-

(defconst ansi-color-control-seq-regexp "\e\\[[0-?]*[ -/]*[@-~]" "What a terminal's control sequence matches.")
(defvar ansi-color-apply-face-function #'ansi-color-apply-overlay-face "The function that puts a face on a region.")
(defvar-local ansi-color-context nil "What the last string left: (CODES UNFINISHED-SEQUENCE).")
(defvar-local ansi-color-context-region nil "What the last region left: (CODES).")

(defun ansi-color--kind (code)
  "Return the attribute that CODE sets: a number below 8, `:foreground' or `:background'."
  (cond ((< code 8) code) ((memq (/ code 10) '(3 9)) :foreground) ((memq (/ code 10) '(4 10)) :background)))

(defun ansi-color-apply-sequence (sequence codes)
  "Return the CODES in force after the colour SEQUENCE."
  (dolist (code (mapcar #'string-to-number (split-string (string-trim sequence "\e\\[" "m") ";")) codes)
    (let ((cancelled (pcase code (22 '(1 2)) (25 '(5 6)) ((or 21 23 24 27) (list (- code 20))) (_ (list (ansi-color--kind code))))))
      (setq codes (and (/= code 0) (car cancelled) (seq-remove (lambda (old) (memq (ansi-color--kind old) cancelled)) codes)))
      (when (and (/= code 0) (ansi-color--kind code) (< (% code 10) 8)) (push code codes)))))

(defun ansi-color--face (codes)
  (let ((faces (mapcar (lambda (code)
                         (if (< code 8)
                             (intern (format "ansi-color-%s" (aref [nil bold faint italic underline slow-blink fast-blink inverse] code)))
                           (list (ansi-color--kind code)
                                 (aref (if (< code 90)
                                           ["black" "red3" "green3" "yellow3" "blue2" "magenta3" "cyan3" "gray90"]
                                         ["gray30" "red2" "green2" "yellow2" "blue1" "magenta2" "cyan2" "white"])
                                       (% code 10)))))
                       (reverse codes))))
    (if (cdr faces) faces (car faces))))

(defun ansi-color--consume (start end codes paint keep)
  "Delete the sequences from START to END, unless KEEP, calling PAINT on the text between.  Return the CODES left."
  (save-excursion
    (let ((end (copy-marker end)))
      (goto-char start)
      (while (< (point) end)
        (let* ((from (point))
               (sequence (and (re-search-forward ansi-color-control-seq-regexp end 'limit) (match-string 0)))
               (to (- (point) (length sequence))))
          (if keep (overlay-put (make-overlay to (point)) 'invisible t) (delete-region to (point)))
          (when paint (save-excursion (funcall paint from to (ansi-color--face codes))))
          (when (string-suffix-p "m" sequence) (setq codes (ansi-color-apply-sequence sequence codes)))))
      codes)))

(defun ansi-color--convert (string paint)
  (let* ((text (concat (cadr ansi-color-context) string))
         (cut (string-match "\e\\(?:\\[[0-?]*[ -/]*\\)?\\'" text))
         (codes (car ansi-color-context)))
    (prog1 (with-temp-buffer
             (insert (substring text 0 cut))
             (setq codes (ansi-color--consume (point-min) (point-max) codes paint nil))
             (buffer-string))
      (setq ansi-color-context (and (or codes cut) (list codes (and cut (substring text cut))))))))

(defun ansi-color-apply-text-property-face (start end face)
  "Give the text from START to END the `font-lock-face' FACE."
  (when face (put-text-property start end 'font-lock-face face)))

(defun ansi-color-apply-overlay-face (start end face)
  "Cover the text from START to END with an overlay in FACE."
  (when (and face (< start end)) (overlay-put (make-overlay start end) 'face face)))

(defun ansi-color-apply (string)
  "Return STRING with faces in place of its control sequences."
  (ansi-color--convert string #'ansi-color-apply-text-property-face))

(defun ansi-color-filter-apply (string)
  "Return STRING without its control sequences."
  (ansi-color--convert string nil))

(defun ansi-color-apply-on-region (start end &optional keep)
  "Turn the control sequences from START to END into faces.  KEEP hides them rather than deleting them."
  (let ((codes (ansi-color--consume start end (car ansi-color-context-region) ansi-color-apply-face-function keep)))
    (setq ansi-color-context-region (and codes (list codes)))))

(defun ansi-color-filter-region (start end)
  "Delete the control sequences from START to END."
  (ansi-color--consume start end nil nil nil)
  nil)

(defun ansi-color-compilation-filter ()
  "Turn the control sequences in a tool's new output into faces."
  (let ((inhibit-read-only t)) (ansi-color-apply-on-region compilation-filter-start (point))))

(provide 'ansi-color)
