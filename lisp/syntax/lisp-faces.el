;;; lisp-faces.el --- font lock for the Lisp modes  -*- lexical-binding: t -*-

(defvar lisp-doc-string-elt-property 'doc-string-elt
  "The property that gives the position of an operator's docstring among its arguments.")

(defconst lisp-faces--docstring-positions
  '((lambda . 2) (defun . 3) (defmacro . 3) (defvar . 3) (defconst . 3) (defalias . 3) (defvaralias . 3)
    (autoload . 3) (define-category . 2) (defparameter . 3) (defconstant . 3))
  "Docstring positions for the operators that do not declare their own.")

(defun lisp-string-in-doc-position-p (list-start string-start)
  "Whether the string at STRING-START is the docstring of the form at LIST-START."
  (when list-start
    (save-excursion
      (goto-char (1+ list-start))
      (let* ((operator (and (looking-at lisp-mode-symbol-regexp) (intern-soft (match-string 0))))
             (index (and operator (or (function-get operator lisp-doc-string-elt-property)
                                      (cdr (assq operator lisp-faces--docstring-positions))))))
        (when (functionp index)
          (setq index (save-excursion (goto-char (match-end 0)) (funcall index))))
        (and index
             (ignore-errors (forward-sexp index) (forward-comment (point-max)) (= (point) string-start)))))))

(defun lisp-string-after-doc-keyword-p (list-start string-start)
  "Whether the string at STRING-START follows :documentation in the form at LIST-START."
  (and list-start
       (save-excursion
         (goto-char string-start)
         (ignore-errors (backward-sexp 1) (looking-at-p ":documentation\\_>")))))

(defun lisp-font-lock-syntactic-face-function (state)
  "The face for the comment, string or docstring that the parser STATE is in."
  (cond ((not (nth 3 state)) 'font-lock-comment-face)
        ((eq (char-after (nth 8 state)) ?|) nil)
        ((or (lisp-string-in-doc-position-p (nth 1 state) (nth 8 state))
             (lisp-string-after-doc-keyword-p (nth 1 state) (nth 8 state)))
         'font-lock-doc-face)
        (t 'font-lock-string-face)))

(defun lisp-faces--data-position-p (start)
  "Whether the list at START is quoted, or is a binding or a parameter list rather than a call."
  (save-excursion
    (save-match-data
      (let* ((opens (reverse (nth 9 (syntax-ppss start))))
             (index (lambda (open position)
                      (let ((count 0))
                        (goto-char (1+ open))
                        (while (and (ignore-errors (forward-sexp) t) (<= (point) position)) (setq count (1+ count)))
                        count)))
             (operator (lambda (open) (goto-char (1+ open)) (and (looking-at lisp-mode-symbol-regexp) (intern-soft (match-string 0))))))
        (or (eq (char-before start) ?')
            (pcase (and opens (funcall operator (car opens)))
              ('declare t)
              ((or 'let 'let*) (= (funcall index (car opens) start) 1))
              ('condition-case (> (funcall index (car opens) start) 2)))
            (and (cdr opens) (memq (funcall operator (cadr opens)) '(let let*))
                 (= (funcall index (cadr opens) (car opens)) 1)))))))

(defun lisp-faces--match-regexp-operator (limit)
  "Find the next group delimiter or alternative of a regexp in a string before LIMIT."
  (let (found)
    (while (and (not found) (re-search-forward "\\(\\\\\\\\\\)\\(?:\\\\\\\\\\|\\((\\(?:\\?[0-9]*:\\)?\\|[|)]\\)\\)" limit t))
      (setq found (and (match-beginning 2)
                       (seq-intersection (ensure-list (get-text-property (1- (point)) 'face))
                                         '(font-lock-string-face font-lock-doc-face)))))
    found))

(defun lisp-faces--match-confusable (limit)
  "Find the next symbol before LIMIT that starts with a character which looks like a quote."
  (let (found)
    (while (and (not found) (re-search-forward "[‘’‛“”‟〞＂＇]" limit t))
      (setq found (save-match-data
                    (let ((state (save-excursion (syntax-ppss (1- (point))))))
                      (not (or (nth 8 state) (nth 5 state) (eq (char-before (1- (point))) ??)))))))
    found))

(defun lisp-faces--match-operator (limit)
  "Find the next call of a macro or special form before LIMIT."
  (let (found)
    (while (and (not found) (re-search-forward (concat "(\\(" lisp-mode-symbol-regexp "\\)\\_>") limit t))
      (let ((operator (intern-soft (match-string 1))))
        (setq found (and (or (special-form-p operator) (macrop operator)) (not (get operator 'no-font-lock-keyword))
                         (not (lisp-faces--data-position-p (match-beginning 0)))))))
    found))

(defun lisp-faces--call (names)
  (concat "(" (regexp-opt names t) "\\_>"))

(defun lisp-faces--naming (names face)
  "A rule for calls of NAMES, whose first argument gets FACE."
  `(,(concat (lisp-faces--call names) "[ \t']*(?\\(" lisp-mode-symbol-regexp "\\)?")
    (1 'font-lock-keyword-face) (2 ',face nil t)))

(defun lisp-faces--keywords (operators)
  "The rules that the Lisp modes share, with the rule OPERATORS for control structures."
  `(,(lisp-faces--naming '("defun" "defmacro" "defsubst" "defalias" "defadvice" "defgeneric" "defmethod" "define-inline"
                           "cl-defun" "cl-defmacro" "cl-defsubst" "cl-defgeneric" "cl-defmethod" "ert-deftest"
                           "define-derived-mode" "define-minor-mode" "define-globalized-minor-mode")
                         'font-lock-function-name-face)
    ,(lisp-faces--naming '("defvar" "defvar-local" "defconst" "defcustom" "defvaralias" "defface" "defparameter"
                           "defconstant")
                         'font-lock-variable-name-face)
    ,(lisp-faces--naming '("defgroup" "deftheme" "defstruct" "deftype" "defclass" "defpackage" "cl-defstruct" "cl-deftype")
                         'font-lock-type-face)
    (,(lisp-faces--call '("error" "user-error" "signal" "warn" "cl-assert" "cl-check-type")) (1 'font-lock-warning-face))
    ,(lisp-faces--naming '("catch" "throw" "featurep" "provide" "require") 'font-lock-constant-face)
    ,operators
    ("^;;;###\\([-a-z]*autoload\\)" (1 'font-lock-warning-face prepend))
    (,(concat "[`‘]\\(" lisp-mode-symbol-regexp "\\)['’]") (1 'font-lock-constant-face prepend))
    (,(concat "\\_<:" lisp-mode-symbol-regexp "\\_>") (0 'font-lock-builtin-face))
    (,(concat "\\_<&" lisp-mode-symbol-regexp "\\_>") (0 'font-lock-type-face))))

(defvar lisp-el-font-lock-keywords
  `(,@(lisp-faces--keywords '(lisp-faces--match-operator (1 'font-lock-keyword-face)))
    ("\\[\\(\\^\\)" (1 'font-lock-negation-char-face prepend))
    (,(concat "\\\\\\\\\\[\\(" lisp-mode-symbol-regexp "\\)]") (1 'font-lock-constant-face prepend))
    (lisp-faces--match-regexp-operator (1 'font-lock-regexp-grouping-backslash prepend)
                                       (2 'font-lock-regexp-grouping-construct prepend))
    (lisp-faces--match-confusable (0 'font-lock-warning-face)))
  "The font lock rules for Emacs Lisp.")

(defvar lisp-cl-font-lock-keywords
  (lisp-faces--keywords
   `(,(lisp-faces--call (split-string "block case cond declare destructuring-bind do do* dolist dotimes ecase flet \
handler-bind handler-case if labels lambda let let* loop macrolet multiple-value-bind prog1 prog2 progn return \
return-from typecase unless unwind-protect when with-open-file"))
     (1 'font-lock-keyword-face)))
  "The font lock rules for Common Lisp.")

(defvaralias 'lisp-font-lock-keywords 'lisp-el-font-lock-keywords)
