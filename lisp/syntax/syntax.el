;;; syntax.el --- syntax tables, parser states and syntax properties  -*- lexical-binding: t -*-

(defmacro with-syntax-table (table &rest body)
  "Evaluate BODY with TABLE as the current buffer's syntax table."
  (declare (indent 1) (debug t))
  `(internal--save-syntax-table (set-syntax-table ,table) ,@body))

(defmacro with-category-table (table &rest body)
  "Evaluate BODY with TABLE as the current buffer's category table."
  (declare (indent 1) (debug t))
  (let ((buffer (make-symbol "buffer")) (saved (make-symbol "saved")))
    `(let ((,buffer (current-buffer)) (,saved (category-table)))
       (unwind-protect (progn (set-category-table ,table) ,@body)
         (when (buffer-live-p ,buffer)
           (with-current-buffer ,buffer (set-category-table ,saved)))))))

;;;; Parser states

(defun ppss-depth (state) "The depth in brackets." (nth 0 state))
(defun ppss-innermost-start (state) "Where the innermost list starts, or nil." (nth 1 state))
(defun ppss-last-complete-sexp-start (state) "Where the last whole expression starts, or nil." (nth 2 state))
(defun ppss-string-terminator (state) "The character that will end the string; t for a fence." (nth 3 state))
(defun ppss-comment-depth (state) "The nesting of the comment; t if it cannot nest." (nth 4 state))
(defun ppss-quoted-p (state) "Whether an escape character came last." (nth 5 state))
(defun ppss-min-depth (state) "The least depth on the way." (nth 6 state))
(defun ppss-comment-style (state) "The style of the comment; nil for the first style." (nth 7 state))
(defun ppss-comment-or-string-start (state) "Where the comment or string starts, or nil." (nth 8 state))
(defun ppss-open-parens (state) "The positions of the open brackets, outermost first." (nth 9 state))
(defun ppss-two-character-syntax (state) "The syntax of a last character that may pair with the next." (nth 10 state))
(defalias 'syntax-ppss-depth #'ppss-depth)
(defalias 'syntax-ppss-after-change-function #'syntax-ppss-flush-cache)

(defun make-ppss (&rest fields)
  "A parser state with FIELDS, which are keywords named like the `ppss-' accessors, and values."
  (mapcar (lambda (key) (plist-get fields key))
          '(:depth :innermost-start :last-complete-sexp-start :string-terminator :comment-depth :quoted-p
            :min-depth :comment-style :comment-or-string-start :open-parens :two-character-syntax)))

(defun syntax-ppss-context (state)
  "Where STATE is: in a `string', in a `comment', or nil for neither."
  (if (ppss-string-terminator state) 'string (and (ppss-comment-depth state) 'comment)))

(defun syntax-ppss-toplevel-pos (state)
  "Where the outermost list, string or comment around STATE starts, or nil."
  (or (car (ppss-open-parens state)) (ppss-comment-or-string-start state)))

;;;; Syntax properties

(defvar syntax-propertize-chunk-size 500
  "The least number of characters to give `syntax-propertize-function' at once.")

(defvar-local syntax-propertize-extend-region-functions '(syntax-propertize-wholelines)
  "Functions that widen the text about to be propertized.
Each gets its start and end, and returns a cons of the new ones or nil.")

(defun syntax-propertize-wholelines (start end)
  "A cons of START and END, moved outward to the starts of lines."
  (goto-char end)
  (unless (bolp) (forward-line 1))
  (let ((last (point)))
    (goto-char start)
    (cons (line-beginning-position) last)))

(defun syntax-propertize-multiline (start end)
  "A cons of START and END, moved outward past text with a `syntax-multiline' property."
  (cons (if (and (> start (point-min)) (get-text-property (1- start) 'syntax-multiline))
            (previous-single-property-change start 'syntax-multiline nil (point-min))
          start)
        (or (text-property-any end (point-max) 'syntax-multiline nil) (point-max))))

(defun syntax--extend-region (start end)
  "A cons of START and END, once no function wants them further apart."
  (let ((region (cons start end)) previous)
    (while (not (equal region previous))
      (setq previous region)
      (run-hook-wrapped
       'syntax-propertize-extend-region-functions
       (lambda (extend)
         (let ((wanted (or (funcall extend (car region) (cdr region)) region)))
           (setq region (cons (min (car region) (car wanted)) (max (cdr region) (cdr wanted))))
           nil))))
    region))

(defun syntax--apply-properties (position)
  "Bring the syntax properties up to date as far as POSITION."
  (setq-local parse-sexp-lookup-properties t)
  (save-match-data
    (save-excursion
      (with-silent-modifications
        (with-syntax-table (or syntax-ppss-table (syntax-table))
          (let* ((first (max (point-min) (min syntax-propertize--done (point-max))))
                 (region (syntax--extend-region
                          first (max position (min (point-max) (+ first syntax-propertize-chunk-size))))))
            (syntax-ppss-flush-cache (car region))
            (remove-text-properties (car region) (cdr region) '(syntax-table nil syntax-multiline nil))
            (setq syntax-propertize--done (cdr region))
            ;; The function may scan and parse; that must not come back here.
            (let ((syntax-propertize--done most-positive-fixnum))
              (funcall syntax-propertize-function (car region) (cdr region))
              (syntax-ppss-flush-cache (car region)))))))))

(defun syntax--shift-groups (form offset)
  "FORM, with OFFSET added to each literal group number given to a match function."
  (cond ((atom form) form)
        ((and (memq (car form) '(match-beginning match-end match-string match-string-no-properties))
              (integerp (car-safe (cdr form)))
              (> (cadr form) 0))
         `(,(car form) ,(+ offset (cadr form)) ,@(cddr form)))
        (t (cons (syntax--shift-groups (car form) offset) (syntax--shift-groups (cdr form) offset)))))

(defun syntax--shift-regexp (regexp offset)
  "REGEXP, with OFFSET added to its back-references and explicit group numbers."
  (replace-regexp-in-string
   "\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\|\\\\\\(?:(\\?\\([0-9]+\\):\\|\\([1-9]\\)\\|[sScC]?.\\)"
   (lambda (token)
     (cond ((match-beginning 1) (format "\\(?%d:" (+ offset (string-to-number (match-string 1 token)))))
           ((not (match-beginning 2)) token)
           ((> (+ offset (string-to-number (match-string 2 token))) 9)
            (error "Back-reference in %S would be beyond group 9" regexp))
           (t (format "\\%d" (+ offset (string-to-number (match-string 2 token)))))))
   regexp t t))

(defun syntax--put (group syntax)
  "Give the text of GROUP the raw SYNTAX, unless that is nil."
  (when syntax
    (put-text-property (car group) (cdr group) 'syntax-table syntax)
    (syntax-ppss-flush-cache (car group))))

(defun syntax--highlight-form (highlight offset)
  "The code for a rule's HIGHLIGHT, when OFFSET groups come before the rule's own."
  (let* ((group (if (eql (car highlight) 0) 0 (+ offset (car highlight))))
         (bounds `(cons (match-beginning ,group) (match-end ,group)))
         (syntax (syntax--shift-groups (cadr highlight) offset)))
    `(when (match-beginning ,group)
       ,(cond ((stringp syntax) `(syntax--put ,bounds ',(string-to-syntax syntax)))
              ((and (eq (car-safe syntax) 'prog1) (stringp (cadr syntax)))
               `(progn (syntax--put ,bounds ',(string-to-syntax (cadr syntax))) ,@(cddr syntax)))
              (t `(syntax--put ,bounds ,syntax))))))

(defun syntax--flatten-rules (rules)
  "RULES with their regexps evaluated, and the rules of named sets in place of the names."
  (mapcan (lambda (rule)
            (if (symbolp rule)
                (syntax--flatten-rules (symbol-value rule))
              (list (cons (eval (car rule) t) (cdr rule)))))
          rules))

(defmacro syntax-propertize-precompile-rules (&rest rules)
  "RULES as a value. The name of a variable that holds it is a rule for `syntax-propertize-rules'."
  `',(syntax--flatten-rules rules))

(defmacro syntax-propertize-rules (&rest rules)
  "A function for `syntax-propertize-function' that applies RULES in one pass.
A rule is (REGEXP (GROUP SYNTAX)...), where REGEXP is evaluated at expansion.
SYNTAX is a descriptor string, or a form that gives a raw descriptor or nil.
The form may move point, and may use the variables `start' and `end'."
  (let ((offset 0) regexps clauses)
    (dolist (rule (syntax--flatten-rules rules))
      ;; An empty group after the rule's own tells which rule matched.
      (let ((witness (+ offset (regexp-opt-depth (car rule)) 1))
            (forms (mapcar (lambda (highlight) (syntax--highlight-form highlight offset)) (cdr rule)))
            (needs-witness (assq 0 (cdr rule))))
        (push (concat "\\(?:" (syntax--shift-regexp (car rule) offset) "\\)"
                      (and needs-witness (format "\\(?%d:\\)" witness)))
              regexps)
        (push (cons (if needs-witness
                        `(match-beginning ,witness)
                      `(or ,@(mapcar (lambda (highlight) `(match-beginning ,(+ offset (car highlight)))) (cdr rule))))
                    forms)
              clauses)
        (setq offset (if needs-witness witness (1- witness)))))
    `(lambda (start end)
       (goto-char start)
       (while (and (< (point) end) (re-search-forward ,(mapconcat #'identity (nreverse regexps) "\\|") end t))
         (cond ,@(nreverse clauses))))))

(defvar font-lock-syntactic-keywords)

(defun syntax-propertize-via-font-lock (keywords)
  "A function for `syntax-propertize-function' that applies font lock's syntactic KEYWORDS."
  (lambda (start end)
    (let ((font-lock-syntactic-keywords keywords))
      (font-lock-fontify-syntactic-keywords-region start end))))

(provide 'syntax)
