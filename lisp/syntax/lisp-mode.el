;;; lisp-mode.el --- major modes for Lisp code and data  -*- lexical-binding: t -*-

(defun lisp-mode--syntax-table (parent &rest entries)
  "A syntax table under PARENT.  ENTRIES alternate a string of characters and their descriptor."
  (let ((table (make-syntax-table parent)))
    (while entries
      (let ((chars (pop entries)) (descriptor (pop entries)))
        (mapc (lambda (char) (modify-syntax-entry char descriptor table)) chars)))
    table))

(defvar lisp-data-mode-syntax-table
  (lisp-mode--syntax-table
   (make-syntax-table)
   '((0 . 47) (58 . 64) (91 . 96) (123 . 127)) "_"
   " \t\f\u00a0" " " "\n" ">" ";" "<" "`',#" "'" "@" "_ p" "\"" "\"" "\\" "\\" "(" "()" ")" ")(" "[" "(]" "]" ")[")
  "The syntax table that the Lisp modes share.")

(defvar lisp--mode-syntax-table lisp-data-mode-syntax-table "An older name for `lisp-data-mode-syntax-table'.")

(defvar lisp-mode-syntax-table
  (lisp-mode--syntax-table lisp-data-mode-syntax-table "[]" "_" "#" "' 14" "|" "\" 23bn")
  "The syntax table for Common Lisp.")

(defvar lisp-mode-symbol-regexp "\\(?:\\sw\\|\\s_\\|\\\\.\\)+" "A regexp for a Lisp symbol.")

(defvar emacs-lisp-docstring-fill-column 65
  "The fill column for docstrings in Emacs Lisp mode; if not an integer, `fill-column'.")

(defun lisp-mode--keymap (parent &rest bindings)
  "A keymap under PARENT.  BINDINGS alternate keys and commands."
  (let ((map (make-sparse-keymap)))
    (set-keymap-parent map parent)
    (while bindings (define-key map (pop bindings) (pop bindings)))
    map))

(defvar lisp-mode-shared-map
  (lisp-mode--keymap prog-mode-map "\e\C-q" 'indent-sexp "\177" 'backward-delete-char-untabify)
  "The keys that the Lisp modes share.")

(defvar lisp-mode-map (lisp-mode--keymap lisp-mode-shared-map) "The keys of Lisp mode.")

(defvar lisp-imenu-generic-expression
  (let ((rule (lambda (title definers &optional after)
                (list title (concat "^\\s-*(" (regexp-opt definers t) "\\s-+\\(\\(?:\\sw\\|\\s_\\|\\\\.\\)+\\)" after) 2))))
    (list (funcall rule nil '("defun" "defmacro" "defsubst" "defadvice" "define-inline" "define-advice" "define-skeleton" "ert-deftest"
                              "define-minor-mode" "define-globalized-minor-mode" "define-derived-mode" "define-generic-mode"
                              "define-compilation-mode" "cl-defun" "cl-defmacro" "cl-defsubst" "cl-defgeneric" "cl-defmethod"
                              "defgeneric" "defmethod"))
          (funcall rule "Variables" '("defconst" "defcustom" "defconstant" "defparameter"))
          (funcall rule "Variables" '("defvar" "defvar-local") "[ \t\n]+[^)]")
          (funcall rule "Types" '("defgroup" "deftheme" "defface" "define-widget" "deftype" "cl-deftype" "defstruct" "cl-defstruct"
                                  "defclass" "defpackage"))))
  "The rules for the index of a Lisp buffer.")

(defun lisp-outline-level ()
  "The outline level of the heading that `outline-regexp' has just matched."
  (if (looking-at-p "(\\|;;;###autoload") 1000 (- (match-end 0) (match-beginning 0))))

(defun lisp-comment-indent ()
  "The column for the Lisp comment after point; see `comment-indent-function'."
  (or (and (looking-at-p "\\s<\\s<") (not (comment--after-code-p)) (looking-at-p "\\s<\\s<\\s<") 0)
      (comment-indent-default)))

(defun lisp-adaptive-fill ()
  "An empty fill prefix on the first line of a docstring, whose later lines are not indented."
  (and (looking-at-p "\\s-+\"[^\n\"]*\"\\s-*$") ""))

(defun lisp-current-defun-name ()
  "The name that the top-level form around point defines, or nil."
  (save-excursion
    (let ((origin (point)))
      (unless (eobp) (forward-char))
      (beginning-of-defun)
      (when (and (eq (char-after) ?\() (<= origin (save-excursion (forward-sexp 1) (point))))
        (forward-char)
        (unless (ignore-errors (goto-char (scan-sexps (scan-sexps (point) 2) -1))) (backward-char))
        (skip-chars-forward "'( \t\n")
        (ignore-errors (buffer-substring-no-properties (point) (progn (forward-sexp 1) (point))))))))

(defun lisp-mode--narrow-to-string ()
  "In a string, narrow to between its start and the end of the first expression on that line."
  (let* ((state (syntax-ppss))
         (end (and (nth 3 state)
                   (save-excursion
                     (goto-char (nth 8 state))
                     (beginning-of-line)
                     (ignore-errors (forward-sexp) (point))))))
    (when end (narrow-to-region (nth 8 state) end))))

(defun lisp-fill-paragraph (&optional justify)
  "Fill the comment or the paragraph of a docstring at point.  JUSTIFY is as for `fill-paragraph'."
  (interactive "P")
  (or (fill-comment-paragraph justify)
      (let ((paragraph-start (concat paragraph-start "\\|\\s-*\\([(;\"]\\|\\s-:\\|`(\\|#'(\\)"))
            (paragraph-separate (concat paragraph-separate "\\|\\s-*\".*[,\\.]$"))
            (fill-paragraph-function nil)
            (fill-column (if (and (derived-mode-p 'emacs-lisp-mode) (integerp emacs-lisp-docstring-fill-column))
                             emacs-lisp-docstring-fill-column
                           fill-column)))
        (save-restriction
          (lisp-mode--narrow-to-string)
          (fill-paragraph justify)))
      t))

(defun lisp-mode--font-lock-defaults (keywords ignore-case)
  `(,keywords nil ,ignore-case nil nil (font-lock-syntactic-face-function . lisp-font-lock-syntactic-face-function)))

(defun lisp-mode-variables (&optional lisp-syntax ignore-case elisp)
  "Set this buffer's variables for editing Lisp.  With LISP-SYNTAX, use Common Lisp's syntax table.
IGNORE-CASE and ELISP choose how font lock finds keywords."
  (when lisp-syntax (set-syntax-table lisp-mode-syntax-table))
  (setq-local comment-start ";" comment-start-skip ";+ *" comment-add 1 comment-column 40 comment-use-syntax t
              comment-indent-function #'lisp-comment-indent
              parse-sexp-ignore-comments t multibyte-syntax-as-symbol t
              indent-line-function #'lisp-indent-line indent-region-function #'lisp-indent-region
              fill-paragraph-function #'lisp-fill-paragraph adaptive-fill-function #'lisp-adaptive-fill
              paragraph-ignore-fill-prefix t
              font-lock-defaults (lisp-mode--font-lock-defaults
                                  (if elisp 'lisp-el-font-lock-keywords 'lisp-cl-font-lock-keywords) ignore-case)
              outline-regexp ";;;\\(;* [^ \t\n]\\|###autoload\\)\\|(" outline-level #'lisp-outline-level
              imenu-generic-expression lisp-imenu-generic-expression
              add-log-current-defun-function #'lisp-current-defun-name))

(define-derived-mode lisp-data-mode prog-mode "Lisp-Data"
  "Major mode for data in Lisp syntax."
  (lisp-mode-variables nil t)
  (setq-local electric-pair-skip-whitespace 'chomp electric-pair-open-newline-between-pairs nil))

(define-derived-mode lisp-mode lisp-data-mode "Lisp"
  "Major mode for Lisps other than Emacs Lisp."
  (setq-local lisp-indent-function #'common-lisp-indent-function
              comment-end-skip "[ \t]*\\(\\s>\\||#\\)"
              comment-start-skip "\\(\\(^\\|[^\\\n]\\)\\(\\\\\\\\\\)*\\)\\(;+\\|#|\\) *"))

(defalias 'common-lisp-mode #'lisp-mode)

(provide 'lisp-mode)
