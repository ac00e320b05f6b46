;;; hi-lock.el --- giving a face to the matches of a regexp  -*- lexical-binding: t -*-

(defface hi-yellow '((t :background "yellow")) "A face for highlighted matches.")
(defface hi-pink '((t :background "pink")) "A face for highlighted matches.")
(defface hi-green '((t :background "light green")) "A face for highlighted matches.")
(defface hi-blue '((t :background "light blue")) "A face for highlighted matches.")
(defface hi-salmon '((t :background "light salmon")) "A face for highlighted matches.")
(defface hi-aquamarine '((t :background "aquamarine")) "A face for highlighted matches.")
(defface hi-black-b '((t :weight bold)) "A face for highlighted matches.")
(defface hi-blue-b '((t :weight bold :foreground "blue")) "A face for highlighted matches.")
(defface hi-red-b '((t :weight bold :foreground "red")) "A face for highlighted matches.")
(defface hi-green-b '((t :weight bold :foreground "green")) "A face for highlighted matches.")
(defface hi-black-hb '((t :weight bold :height 1.67)) "A face for highlighted matches.")

(defvar hi-lock-face-defaults
  '("hi-yellow" "hi-pink" "hi-green" "hi-blue" "hi-salmon" "hi-aquamarine"
    "hi-black-b" "hi-blue-b" "hi-red-b" "hi-green-b" "hi-black-hb")
  "The names of the faces that are offered, in order.")
(defvar hi-lock-auto-select-face nil "Whether the next unused face is taken without asking.")
(defvar-local hi-lock-interactive-patterns nil "The highlighted patterns, as font-lock keywords, latest first.")
(defvar-local hi-lock-interactive-lighters nil "An alist of the name of each highlighted pattern and its keyword.")

(define-minor-mode hi-lock-mode
  "Whether this buffer has highlighted patterns.  Turning it off removes them."
  :lighter " Hi"
  (unless hi-lock-mode (hi-lock-unface-buffer t)))

(defun hi-lock-read-face-name ()
  "Return the face for a new pattern, asking unless `hi-lock-auto-select-face'."
  (let* ((used (mapcar (lambda (keyword) (symbol-name (cadr (cadr (cadr keyword))))) hi-lock-interactive-patterns))
         (offered (append (seq-difference hi-lock-face-defaults used) hi-lock-face-defaults)))
    (intern (if (and hi-lock-auto-select-face (not current-prefix-arg))
                (car offered)
              (completing-read (format-prompt "Highlight using face" (car offered))
                               obarray #'facep t nil 'face-name-history offered)))))

(defun hi-lock--uses-font-lock-p ()
  (and (bound-and-true-p font-lock-mode) font-lock-defaults))

(defun hi-lock--cover (matcher group face name)
  "Put an overlay with FACE and NAME on GROUP of each match that MATCHER finds."
  (save-excursion
    (goto-char (point-min))
    (while (and (not (eobp)) (funcall matcher nil))
      (when (match-beginning group)
        (let ((overlay (make-overlay (match-beginning group) (match-end group))))
          (overlay-put overlay 'hi-lock-overlay t)
          (overlay-put overlay 'hi-lock-overlay-regexp name)
          (overlay-put overlay 'face face)))
      (when (and (= (match-beginning 0) (point)) (not (eobp))) (forward-char)))))

(defun hi-lock-set-pattern (regexp face &optional subexp lighter case-fold spaces-regexp)
  "Give FACE to the matches of REGEXP, or their group SUBEXP, under the name LIGHTER.
CASE-FOLD and SPACES-REGEXP are the search's settings."
  (let* ((name (or lighter regexp))
         (matcher (lambda (limit)
                    (let ((case-fold-search case-fold) (search-spaces-regexp spaces-regexp))
                      (re-search-forward regexp limit t))))
         (keyword `(,matcher (,(or subexp 0) ',face prepend))))
    (unless (assoc name hi-lock-interactive-lighters)
      (push keyword hi-lock-interactive-patterns)
      (push (cons name keyword) hi-lock-interactive-lighters)
      (if (not (hi-lock--uses-font-lock-p))
          (hi-lock--cover matcher (or subexp 0) face name)
        (font-lock-add-keywords nil (list keyword) t)
        (font-lock-flush)))))

(defun hi-lock--add (typed regexp face &optional subexp lighter spaces)
  "Highlight REGEXP, ignoring case as a search for the regexp TYPED would."
  (unless hi-lock-mode (hi-lock-mode))
  (hi-lock-set-pattern regexp (if (facep face) face 'hi-yellow) subexp lighter
                       (isearch--folds-case-p typed t case-fold-search) spaces))

(defun hi-lock--read-arguments (prompt)
  (let ((regexp (read-regexp prompt 'regexp-history-last)))
    (when (string-match-p regexp "") (error "Regexp cannot match an empty string"))
    (list regexp (hi-lock-read-face-name))))

(defun hi-lock-face-buffer (regexp &optional face subexp lighter)
  "Give FACE to each match of REGEXP, or to its group SUBEXP.  LIGHTER names the pattern."
  (interactive (append (hi-lock--read-arguments "Regexp to highlight")
                       (and current-prefix-arg (list (prefix-numeric-value current-prefix-arg)))))
  (hi-lock--add regexp regexp face subexp lighter search-spaces-regexp))

(defun hi-lock-line-face-buffer (regexp &optional face)
  "Give FACE to each line that has a match of REGEXP."
  (interactive (hi-lock--read-arguments "Regexp to highlight line"))
  (hi-lock--add regexp (format "^.*\\(?:%s\\).*\\(?:$\\)\n?" regexp) face))

(defun hi-lock-face-phrase-buffer (regexp &optional face)
  "Like `hi-lock-face-buffer', with a space in REGEXP standing for any whitespace."
  (interactive (hi-lock--read-arguments "Phrase to highlight"))
  (hi-lock--add regexp regexp face nil nil search-whitespace-regexp))

(defun hi-lock-face-symbol-at-point ()
  "Give the next unused face to each occurrence of the symbol at point."
  (interactive)
  (let ((regexp (or (find-tag-default-as-symbol-regexp) (error "Regexp cannot be nil")))
        (hi-lock-auto-select-face t))
    (hi-lock--add regexp regexp (hi-lock-read-face-name))))

(defun hi-lock--read-name ()
  (unless hi-lock-interactive-lighters (user-error "No highlighting to remove"))
  (let ((default (or (get-char-property (point) 'hi-lock-overlay-regexp) (caar hi-lock-interactive-lighters))))
    (completing-read (format-prompt "Regexp to unhighlight" default) hi-lock-interactive-lighters nil t nil nil default)))

(defun hi-lock-unface-buffer (regexp)
  "Stop highlighting the pattern named REGEXP; with t or a prefix argument, all of them."
  (interactive (list (or (and current-prefix-arg t) (hi-lock--read-name))))
  (dolist (entry hi-lock-interactive-lighters)
    (when (or (eq regexp t) (equal regexp (car entry)))
      (setq hi-lock-interactive-lighters (remq entry hi-lock-interactive-lighters)
            hi-lock-interactive-patterns (remq (cdr entry) hi-lock-interactive-patterns))
      (remove-overlays nil nil 'hi-lock-overlay-regexp (car entry))
      (when (hi-lock--uses-font-lock-p)
        (font-lock-remove-keywords nil (list (cdr entry)))
        (font-lock-flush)))))

(defalias 'highlight-regexp #'hi-lock-face-buffer)
(defalias 'highlight-lines-matching-regexp #'hi-lock-line-face-buffer)
(defalias 'highlight-phrase #'hi-lock-face-phrase-buffer)
(defalias 'highlight-symbol-at-point #'hi-lock-face-symbol-at-point)
(defalias 'unhighlight-regexp #'hi-lock-unface-buffer)

(provide 'hi-lock)
