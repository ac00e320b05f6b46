;;; electric.el --- indenting as characters are typed  -*- lexical-binding: t -*-

;; The mode is on from the start, so its function is in the initial value of
;; `post-self-insert-hook' and nothing needs to run at start-up.

(defvar electric-quote-inhibit-functions nil "Functions that modes add to keep quotes straight.  Quotes are never curled here.")
(defvar electric-layout-rules nil "A mode's rules for newlines around typed characters, which nothing applies here.")
(defvar electric-indent-chars '(?\n) "The characters that reindent the line when typed.")
(defvar electric-indent-functions nil
  "Functions of a typed character that return non-nil to reindent, or `no-indent' not to.")
(defvar-local electric-indent-inhibit nil "Whether this buffer's lines must not be reindented unasked.")
(defvar electric-indent-functions-without-reindent
  '(indent-relative indent-to-left-margin indent-relative-maybe indent-relative-first-indent-point
                    py-indent-line coffee-indent-line org-indent-line yaml-indent-line
                    haskell-indentation-indent-line haskell-indent-cycle haskell-simple-indent)
  "Values of `indent-line-function' that must not be run on a finished line.")
(defvar self-insert-uses-region-functions nil
  "Functions that return non-nil if the character being typed will use the region.")

(defun electric--after-char-pos ()
  "Return the position after the character just typed, which other hooks may have left."
  (save-excursion
    (when (or (eq (char-before) last-command-event)
              (progn (skip-chars-backward " \t") (eq (char-before) last-command-event))
              (progn (skip-chars-backward " \t\n") (eq (char-before) last-command-event)))
      (point))))

(defun electric--wants-indent-p (position)
  "Return non-nil if the character typed before POSITION calls for indenting."
  (save-excursion
    (and (not (and (memq last-command-event '(?\s ?\t)) (progn (skip-chars-backward " \t") (bolp))))
         (goto-char position)
         (not (memq (or (run-hook-with-args-until-success 'electric-indent-functions last-command-event)
                        (memq last-command-event electric-indent-chars))
                    '(nil no-indent))))))

(defun electric--finish-line (end)
  "Reindent the line that now ends at END, and trim it."
  (save-excursion
    (let ((end (copy-marker end t)))
      (goto-char end)
      (unless (or electric-indent-inhibit (memq indent-line-function electric-indent-functions-without-reindent))
        (indent-according-to-mode)
        (goto-char end))
      (set-marker end nil)
      (when (and (eolp) (not (eq electric-indent-inhibit 'electric-layout-mode)))
        (delete-horizontal-space t)))))

(defun electric-indent-post-self-insert-function ()
  "Reindent after a character of `electric-indent-chars', and both lines after a newline."
  (when (and (or electric-indent-functions (memq last-command-event electric-indent-chars)) electric-indent-mode)
    (let ((position (electric--after-char-pos)))
      (when (and position (electric--wants-indent-p position))
        (ignore-errors
          (let ((new-line (<= position (line-beginning-position))))
            (when new-line (electric--finish-line (1- position)))
            (when (or new-line (not electric-indent-inhibit))
              (indent-according-to-mode))))))))

(defun electric-indent-just-newline (arg)
  "Insert ARG newlines without indenting."
  (interactive "*P")
  (let ((electric-indent-mode nil))
    (newline arg 'interactive)))

(defun electric-newline-and-maybe-indent ()
  "Insert a newline, and indent only if Electric Indent mode is off."
  (interactive "*")
  (if electric-indent-mode (electric-indent-just-newline nil) (newline-and-indent)))

(define-minor-mode electric-indent-mode
  "Reindent lines as newlines and `electric-indent-chars' are typed."
  :global t :init-value t
  (when electric-indent-mode
    (add-hook 'post-self-insert-hook #'electric-indent-post-self-insert-function 60)))

(defun electric--set-locally (mode on)
  "Turn the global minor MODE on or off in this buffer alone, as ON says."
  (cond ((eq on (default-value mode)) (kill-local-variable mode))
        (t (when on
             ;; Turning it on installs its hooks.
             (funcall mode 1)
             (set-default mode nil))
           (set (make-local-variable mode) on))))

(define-minor-mode electric-indent-local-mode
  "Turn Electric Indent mode on or off in this buffer alone."
  :variable (electric-indent-mode . (lambda (on) (electric--set-locally 'electric-indent-mode on))))

(provide 'electric)
