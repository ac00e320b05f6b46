;;; conf-mode.el --- major modes for files of settings  -*- lexical-binding: t -*-

(defvar conf-assignment-column 24 "The column that `conf-align-assignments' uses.")
(defvar-local conf-assignment-sign ?= "The character between a name and its value.")

(defun conf--syntax (&rest entries)
  (let ((table (make-syntax-table)))
    (pcase-dolist (`(,characters . ,syntax) `(("=" . ".") ("_-." . "_") ("'" . "\"") ("\n\r" . ">") (";" . ".") ,@entries))
      (mapc (lambda (char) (modify-syntax-entry char syntax table)) characters))
    table))

(defvar conf-mode-syntax-table (conf--syntax '(";" . "<")) "The syntax of settings with ; comments.")
(defvar conf-unix-mode-syntax-table (conf--syntax '("#" . "<")) "The syntax of settings with # comments.")
(defvar conf-javaprop-mode-syntax-table (conf--syntax '("#" . "<") '("/" . ". 124") '("*" . ". 23b")) "The syntax of Java properties.")
(defvar conf-desktop-mode-syntax-table (conf--syntax '("#" . "<") '("'\"" . ".")) "The syntax of desktop entries.")

(defvar conf-font-lock-keywords
  '(("^[ \t]*\\[\\(.+\\)\\]" 1 'font-lock-type-face)
    ("^[ \t]*\\([^=\n]+?\\)\\(?:\\[\\([^]\n]*\\)\\]\\)?[ \t]*=" (1 'font-lock-variable-name-face) (2 'font-lock-constant-face nil t)))
  "The font lock rules for sections and assignments.")

(defvar conf-mode-map '(keymap (?\C-c keymap (?\C-a . conf-align-assignments))) "The keys of the modes for settings.")

(defun conf-mode-initialize (comment &optional rules)
  "Make COMMENT start comments, and use the font lock RULES if given."
  (setq-local comment-start comment comment-start-skip (concat (regexp-quote comment) "+\\s *"))
  (when rules (setq-local font-lock-defaults (list rules nil t nil nil))))

(define-derived-mode conf-mode nil "Conf[?]"
  "The parent of major modes for files of settings."
  (conf-mode-initialize ";" 'conf-font-lock-keywords)
  (setq-local comment-use-syntax t parse-sexp-ignore-comments t outline-regexp "[ \t]*\\["
              imenu-generic-expression '(("Parameters" "^[ \t]*\\([^=\n]+?\\)[ \t]*=" 1) (nil "^[ \t]*\\[[ \t]*\\(.+\\)\\]" 1))))

(define-derived-mode conf-unix-mode conf-mode "Conf[Unix]" "The major mode for settings with # comments." (conf-mode-initialize "#"))
(define-derived-mode conf-windows-mode conf-mode "Conf[WinIni]" "The major mode for settings with ; comments.")
(define-derived-mode conf-javaprop-mode conf-mode "Conf[JavaProp]" "The major mode for Java properties." (conf-mode-initialize "#"))
(define-derived-mode conf-space-mode conf-unix-mode "Conf[Space]" "The major mode for NAME VALUE settings." (setq conf-assignment-sign nil))
(define-derived-mode conf-colon-mode conf-unix-mode "Conf[Colon]" "The major mode for NAME: VALUE settings." (setq conf-assignment-sign ?:))
(define-derived-mode conf-toml-mode conf-mode "Conf[TOML]" "The major mode for TOML." :syntax-table conf-unix-mode-syntax-table (conf-mode-initialize "#"))
(define-derived-mode conf-desktop-mode conf-unix-mode "Conf[Desktop]" "The major mode for desktop entries.")

(defun conf-align-assignments (&optional column)
  "Line the assignments up at COLUMN or `conf-assignment-column'."
  (interactive "P")
  (save-excursion
    (goto-char (point-min))
    (let ((sign (if conf-assignment-sign (regexp-quote (string conf-assignment-sign)) "[ \t]")))
      (while (re-search-forward (format "^[ \t]*[^ \t\n#;].*?\\([ \t]*%s[ \t]*\\)" sign) nil t)
        (replace-match "" t t nil 1)
        (indent-to (if column (prefix-numeric-value column) conf-assignment-column) 1)
        (when conf-assignment-sign (insert conf-assignment-sign " "))
        (end-of-line)))))

(provide 'conf-mode)
