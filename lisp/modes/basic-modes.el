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
