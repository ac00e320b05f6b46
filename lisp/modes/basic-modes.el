;;; basic-modes.el --- the major modes that others derive from  -*- lexical-binding: t -*-

(defvar text-mode-syntax-table
  (let ((table (make-syntax-table)))
    (dolist (entry '((?\" . ".") (?\\ . ".") (?' . "w p") (#xb7 . "w") (#x5f3 . "w") (#x5f4 . "w")) table)
      (modify-syntax-entry (car entry) (cdr entry) table)))
  "The syntax of Text mode.")

(defvar text-mode-variant nil "Whether the major mode derives from Text mode.")
(defvar mode-require-final-newline t "The value that modes for text files give `require-final-newline'.")

(define-derived-mode text-mode nil "Text"
  "The major mode for prose."
  (setq-local text-mode-variant t
              require-final-newline mode-require-final-newline))

(defvar prog-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map [?\C-\M-q] 'prog-indent-sexp)
    map)
  "The keys of all programming modes.")

(define-derived-mode prog-mode nil "Prog"
  "The parent of major modes for programs."
  (setq-local require-final-newline mode-require-final-newline
              parse-sexp-ignore-comments t)
  (setq bidi-paragraph-direction 'left-to-right))

(defvar special-mode-map
  (let ((map (make-sparse-keymap)))
    (suppress-keymap map)
    (dolist (entry '(("q" . quit-window) (" " . scroll-up-command) ("\d" . scroll-down-command) ("g" . revert-buffer)
                     ("<" . beginning-of-buffer) (">" . end-of-buffer))
                   map)
      (define-key map (car entry) (cdr entry))))
  "The keys of modes for buffers that are only read.")

(put 'special-mode 'mode-class 'special)

(define-derived-mode special-mode nil "Special"
  "The parent of major modes for buffers that are only read."
  (setq buffer-read-only t))

(define-derived-mode help-mode special-mode "Help"
  "The major mode for help text.")

(defvar prog-indentation-context nil "If not nil, a list that starts with the column where embedded code begins.")

(defun prog-first-column ()
  "Return the column at which top-level code starts."
  (or (car prog-indentation-context) 0))

(defun prog-indent-sexp (&optional whole)
  "Indent the expression after point, or with WHOLE the definition around it."
  (interactive "P")
  (save-excursion
    (when whole (end-of-line) (beginning-of-defun))
    (indent-region (point) (progn (forward-sexp) (point)))))

(define-minor-mode paragraph-indent-minor-mode
  "Make an indented line start a paragraph."
  :lighter nil
  (setq-local paragraph-start (concat (and paragraph-indent-minor-mode "[ \t\n\f]\\|")
                                      (string-remove-prefix "[ \t\n\f]\\|" paragraph-start)))
  (if paragraph-indent-minor-mode
      (add-function :override (local 'indent-line-function) #'indent-to-left-margin)
    (remove-function (local 'indent-line-function) #'indent-to-left-margin)))

(define-derived-mode paragraph-indent-text-mode text-mode "Parindent"
  "Text mode in which an indented line starts a paragraph."
  :syntax-table nil :abbrev-table nil
  (paragraph-indent-minor-mode))
