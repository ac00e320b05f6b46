;;; rx.el --- regexps written as Lisp forms  -*- lexical-binding: t -*-

;; Each form becomes a piece (KIND . PARTS).  PARTS are strings, or Lisp forms
;; that compute strings.  KIND says where the piece can stand without a group:
;; a `unit' anywhere, even before a postfix operator; a `run' anywhere in a
;; sequence; `first' and `last' only at that end of one; a `choice' only alone.

(defvar rx-constituents nil
  "An old way to extend `rx': entries (NAME . DEFINITION).  Prefer `rx-define'.")

(defvar rx--local-definitions nil
  "Entries (NAME [PARAMETERS] FORM) from `rx-let' and `rx-let-eval'.")

(defvar rx--greedy t)

(defvar rx--in-macro nil
  "Whether `literal' and `regexp' may hold forms to evaluate later.")

(defconst rx--atoms
  '(((unit ".") nonl not-newline any) ((unit "[^z-a]") anychar anything) ((run "\\`a\\`") unmatchable)
    ((first "^") bol line-start) ((last "$") eol line-end)
    ((unit "\\`") bos string-start bot buffer-start) ((unit "\\'") eos string-end eot buffer-end)
    ((unit "\\=") point) ((unit "\\<") bow word-start) ((unit "\\>") eow word-end)
    ((unit "\\b") word-boundary) ((unit "\\B") not-word-boundary) ((unit "\\W") not-wordchar)
    ((unit "\\_<") symbol-start) ((unit "\\_>") symbol-end))
  "Pieces, each followed by its names.")

(defconst rx--operators
  '((seq : and sequence) (or |) (any in char) (not-char) (not) (intersection)
    (zero-or-more 0+) (one-or-more 1+) (zero-or-one opt optional) (*) (+) (\? ?\s) (*?) (+?) (\?? ??)
    (=) (>=) (**) (repeat) (minimal-match) (maximal-match) (group submatch) (group-n submatch-n)
    (backref) (syntax) (not-syntax) (category) (literal) (eval) (regexp regex))
  "Each operator, followed by its other names.")

(defconst rx--syntax-letters
  '((?- whitespace) (?. punctuation) (?w word) (?_ symbol) (?\( open-parenthesis) (?\) close-parenthesis)
    (?' expression-prefix) (?\" string-quote) (?$ paired-delimiter) (?\\ escape) (?/ character-quote)
    (?< comment-start) (?> comment-end) (?| string-delimiter) (?! comment-delimiter)))

(defconst rx--category-letters
  '((?\s space-for-indent) (?. base) (?< not-at-end-of-line) (?> not-at-beginning-of-line) (?^ combining-diacritic)
    (?| can-break) (?0 consonant) (?1 base-vowel) (?2 upper-diacritical-mark) (?3 lower-diacritical-mark)
    (?4 tone-mark) (?5 symbol) (?6 digit) (?7 vowel-modifying-diacritical-mark) (?8 vowel-sign) (?9 semivowel-lower)
    (?a ascii) (?A alpha-numeric-two-byte) (?b arabic) (?c chinese) (?C chinese-two-byte chinse-two-byte)
    (?e ethiopic) (?g greek) (?G greek-two-byte) (?h korean) (?H japanese-hiragana-two-byte) (?i indian)
    (?I indian-two-byte) (?j japanese) (?k japanese-katakana) (?K japanese-katakana-two-byte) (?l latin)
    (?L strong-left-to-right) (?N korean-hangul-two-byte) (?o lao) (?q tibetan) (?r japanese-roman)
    (?R strong-right-to-left) (?t thai) (?v vietnamese) (?w hebrew) (?y cyrillic) (?Y cyrillic-two-byte)))

(defun rx--by-name (letters)
  (mapcan (lambda (entry) (mapcar (lambda (name) (cons name (car entry))) (cdr entry))) letters))

;; Packages that translate regexps read these two.
(defconst rx--syntax-codes (rx--by-name rx--syntax-letters))
(defconst rx--categories (rx--by-name rx--category-letters))

;;;; Definitions

(defun rx--definition (name)
  (or (cdr (assq name rx--local-definitions)) (get name 'rx-definition)))

(defun rx--fill (template arguments)
  "Return the forms that TEMPLATE stands for.  ARGUMENTS maps each parameter to a list of forms."
  (cond ((and (symbolp template) (assq template arguments)) (copy-sequence (cdr (assq template arguments))))
        ((atom template) (list template))
        ((listp (cdr template)) (list (mapcan (lambda (part) (rx--fill part arguments)) template)))
        (t (list (cons (car (rx--fill (car template) arguments)) (car (rx--fill (cdr template) arguments)))))))

(defun rx--instantiate (name parameters template values)
  (let* ((rest (memq '&rest parameters))
         (count (- (length parameters) (length rest)))
         arguments)
    (when (or (< (length values) count) (and (not rest) (> (length values) count)))
      (error "Expanding rx def `%s': too %s arguments (got %d, need %s%d)"
             name (if (< (length values) count) "few" "many") (length values) (if rest "at least " "") count))
    (dotimes (_ count) (push (list (pop parameters) (pop values)) arguments))
    (when rest (push (cons (cadr rest) values) arguments))
    (let ((forms (rx--fill template arguments)))
      (when (cdr forms) (error "Expanding rx def `%s': must result in a single value" name))
      (car forms))))

(defun rx--substitute (form)
  "Return what FORM stands for if it uses a definition, else nil."
  (let* ((name (if (consp form) (car form) form))
         (definition (and (symbolp name) (rx--definition name))))
    (cond ((null definition) nil)
          ((atom form) (if (cdr definition) (error "Not an `rx' symbol definition: %s" name) (car definition)))
          ((cdr definition) (rx--instantiate name (car definition) (cadr definition) (cdr form)))
          (t (error "Not an `rx' form definition: %s" name)))))

(defun rx--constituent (form)
  "Return the piece for FORM according to `rx-constituents'."
  (let* ((name (if (consp form) (car form) form))
         (entry (cdr (assq name rx-constituents)))
         (count (if (consp form) (length (cdr form)) 0)))
    (while (and entry (symbolp entry)) (setq entry (cdr (assq entry rx-constituents))))
    (cond
     ((null entry) (error (if (consp form) "Unknown rx form `%s'" "Unknown rx symbol `%s'") name))
     ((atom form) (if (stringp entry) (list 'choice entry) (error "Not an `rx' symbol definition: %s" name)))
     ((stringp entry) (error "Not an `rx' form definition: %s" name))
     ((< count (nth 1 entry)) (error "The `%s' form takes at least %d argument(s)" name (nth 1 entry)))
     ((> count (or (nth 2 entry) count)) (error "The `%s' form takes at most %d argument(s)" name (nth 2 entry)))
     ((and (nth 3 entry) (memq nil (mapcar (nth 3 entry) (cdr form))))
      (error "The `%s' form requires arguments satisfying `%s'" name (nth 3 entry)))
     (t (let ((regexp (funcall (car entry) form)))
          (if (stringp regexp) (list 'choice regexp) (error "The `%s' form did not expand to a string" name)))))))

(defun rx--checked-definition (name definition)
  "Return (NAME . DEFINITION) if that is a valid entry."
  (cond ((not (symbolp name)) (error "Bad `rx' definition name: %S" name))
        ((or (rx--named name rx--operators) (rx--named name rx--atoms) (rx--named name rx--class-names))
         (error "Cannot redefine built-in rx name `%s'" name))
        ((not (memq (length definition) '(1 2))) (error "Bad `rx' definition of %s: %S" name definition))
        ((and (cdr definition) (or (nlistp (car definition)) (memq nil (mapcar #'symbolp (car definition)))))
         (error "Bad argument list for `rx' definition %s: %S" name (car definition))))
  (cons name definition))

(defun rx--checked-definitions (bindings)
  (mapcar (lambda (binding)
            (if (consp binding)
                (rx--checked-definition (car binding) (cdr binding))
              (error "Bad `rx-let' binding: %S" binding)))
          bindings))

;;;; Pieces

(defun rx--grouped (piece)
  `(unit "\\(?:" ,@(cdr piece) "\\)"))

(defun rx--operand (piece)
  (cdr (if (eq (car piece) 'unit) piece (rx--grouped piece))))

(defun rx--sequence (forms)
  (let ((whole (list 'run)))
    (dolist (form forms whole)
      (let ((next (rx--piece form)))
        (cond ((null (cdr whole)) (setq whole next))
              ((cdr next)
               (when (memq (car whole) '(choice last)) (setq whole (rx--grouped whole)))
               (when (memq (car next) '(choice first)) (setq next (rx--grouped next)))
               (setq whole (cons (if (eq (car whole) 'first)
                                     (if (eq (car next) 'last) 'choice 'first)
                                   (if (eq (car next) 'last) 'last 'run))
                                 (append (cdr whole) (cdr next))))))))))

(defun rx--simplify-branch (form)
  "Expand FORM far enough to see whether it is made of strings."
  (cond ((characterp form) (char-to-string form))
        ((memq (car-safe form) '(or |)) (cons 'or (mapcar #'rx--simplify-branch (cdr form))))
        ((eq (car-safe form) 'eval) (rx--simplify-branch (rx--evaluate (cdr form))))
        (t (let ((definition (rx--substitute form))) (if definition (rx--simplify-branch definition) form)))))

(defun rx--leaves (form)
  (if (eq (car-safe form) 'or) (mapcan #'rx--leaves (cdr form)) (list form)))

(defun rx--choice (forms)
  (if (null (cdr forms))
      (rx--piece (if forms (car forms) 'unmatchable))
    (let* ((choice (rx--simplify-branch (cons 'or forms)))
           (leaves (rx--leaves choice)))
      (cond ((and leaves (not (memq nil (mapcar #'stringp leaves)))) (list 'unit (regexp-opt leaves)))
            ((rx--set-p choice) (rx--set-piece (rx--set choice) nil))
            (t (cons 'choice (cdr (mapcan (lambda (form) (cons "\\|" (copy-sequence (cdr (rx--piece form)))))
                                          (cdr choice)))))))))

(defun rx--postfix (operator forms &optional kind)
  (let ((piece (rx--sequence forms)))
    (if (cdr piece) `(,(or kind 'run) ,@(rx--operand piece) ,operator) piece)))

(defun rx--counted (name least most forms)
  (when (and (or (memq name '(= >=)) (and (eq name 'repeat) (eq least most))) (not (natnump least))) (error "rx `%s' first argument must be nonnegative" name))
  (unless (and (natnump least) (or (null most) (and (natnump most) (<= least most))))
    (error "rx `%s' range error" name))
  (rx--postfix (cond ((eql least most) (format "\\{%d\\}" least)) (t (format "\\{%d,%s\\}" least (or most ""))))
               forms 'unit))

(defun rx--repetition (name arguments)
  (let ((needed (if (eq name '**) 2 1))
        (least (car arguments)))
    (when (eq name 'repeat) (setq needed 2))
    (when (< (length arguments) needed)
      (error "rx `%s' requires at least %d argument%s" name needed (if (> needed 1) "s" "")))
    (cond ((eq name '>=) (rx--counted name least nil (cdr arguments)))
          ((or (eq name '=) (and (eq name 'repeat) (null (cddr arguments)))) (rx--counted name least least (cdr arguments)))
          (t (rx--counted name least (cadr arguments) (cddr arguments))))))

(defun rx--only (name arguments)
  (if (= (length arguments) 1) (car arguments) (error "rx `%s' form takes exactly one argument" name)))

(defun rx--evaluate (arguments)
  (eval (rx--only 'eval arguments)))

(defun rx--syntax (arguments negated)
  (let* ((name (rx--only 'syntax arguments))
         (letter (cond ((characterp name) (car (assq name rx--syntax-letters)))
                       ((not (symbolp name)) nil)
                       ((= (length (symbol-name name)) 1) (car (assq (aref (symbol-name name) 0) rx--syntax-letters)))
                       (t (rx--named name rx--syntax-letters)))))
    (unless letter (error "Unknown rx syntax name `%s'" name))
    (list 'unit (string ?\\ (if negated ?S ?s) letter))))

(defun rx--category (arguments negated)
  (let ((name (rx--only 'category arguments)))
    (list 'unit (string ?\\ (if negated ?C ?c)
                        (cond ((characterp name) name)
                              ((not (symbolp name)) (error "Invalid rx `category' argument `%s'" name))
                              ((rx--named name rx--category-letters))
                              (t (error "Unknown rx category `%s'" name)))))))

(defun rx--any (arguments negated)
  (let ((parsed (rx--parse-any arguments)))
    (rx--bracket-piece (car parsed) (cdr parsed) negated)))

(defun rx--not (arguments negated)
  "Return the piece for the one form in ARGUMENTS, or if NEGATED for its opposite."
  (let* ((form (rx--only 'not arguments))
         (head (and (consp form) (rx--named (car form) rx--operators))))
    (cond ((eq head 'not) (rx--not (cdr form) (not negated)))
          ((eq head 'any) (rx--any (cdr form) negated))
          ((eq head 'syntax) (rx--syntax (cdr form) negated))
          ((eq head 'category) (rx--category (cdr form) negated))
          ((memq head '(or intersection)) (rx--set-piece (rx--set form) negated))
          ((eq form 'word-boundary) (rx--piece (if negated 'not-word-boundary form)))
          ((or (characterp form) (rx--named form rx--class-names)) (rx--any arguments negated))
          ((and (stringp form) (= (length form) 1)) (rx--any (list (aref form 0)) negated))
          (t (rx--not (list (or (rx--substitute form) (error "Illegal argument to rx `not': %S" form))) negated)))))

(defconst rx--unit-regexp
  (concat "\\`\\(?:[^$*+?[\\^]"                       ; an ordinary character
          "\\|\\\\[sScC_]?[^z-a]"                     ; an escape
          "\\|\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]" ; a set
          "\\|\\\\(\\(?:[^\\]\\|\\\\[^)]\\)*\\\\)"    ; a group with none inside
          "\\)\\'")
  "Matches the regexps that plainly need no group before a postfix operator.")

(defun rx--embedded (name arguments)
  "Return the piece for a `literal' or `regexp' form, as NAME says."
  (let ((text (rx--only name arguments)))
    (cond ((not (or (stringp text) rx--in-macro)) (error "rx `%s' form with non-string argument" name))
          ((eq name 'literal) (if (stringp text) (rx--piece text) `(run (regexp-quote ,text))))
          ((and (stringp text) (string-match-p rx--unit-regexp text)) (list 'unit text))
          (t (list 'choice text)))))

(defun rx--compound (operator arguments)
  (let ((lazy (if rx--greedy "" "?")))
    (pcase operator
      ('seq (rx--sequence arguments))
      ('or (rx--choice arguments))
      ((or 'any 'not-char) (rx--any arguments (eq operator 'not-char)))
      ('not (rx--not arguments t))
      ('intersection (rx--set-piece (rx--set (cons operator arguments)) nil))
      ((or '* '+ '\? '*? '+? '\??) (rx--postfix (symbol-name operator) arguments))
      ('zero-or-more (rx--postfix (concat "*" lazy) arguments))
      ('one-or-more (rx--postfix (concat "+" lazy) arguments))
      ('zero-or-one (rx--postfix (concat "?" lazy) arguments))
      ((or '= '>= '** 'repeat) (rx--repetition operator arguments))
      ((or 'minimal-match 'maximal-match)
       (let ((rx--greedy (eq operator 'maximal-match))) (rx--sequence arguments)))
      ('group `(unit "\\(" ,@(cdr (rx--sequence arguments)) "\\)"))
      ('group-n
       (unless (and (integerp (car arguments)) (> (car arguments) 0))
         (error "rx `group-n' requires a positive number as first argument"))
       `(unit ,(format "\\(?%d:" (car arguments)) ,@(cdr (rx--sequence (cdr arguments))) "\\)"))
      ('backref
       (unless (and (memq (car arguments) '(1 2 3 4 5 6 7 8 9)) (null (cdr arguments)))
         (error "rx `backref' requires an argument in the range 1..9"))
       (list 'unit (format "\\%d" (car arguments))))
      ((or 'syntax 'not-syntax) (rx--syntax arguments (eq operator 'not-syntax)))
      ('category (rx--category arguments nil))
      ('eval (rx--piece (rx--evaluate arguments)))
      (_ (rx--embedded operator arguments)))))

(defun rx--piece (form)
  (cond
   ((equal form "") (list 'run))
   ((stringp form) (list (if (= (length form) 1) 'unit 'run) (regexp-quote form)))
   ((characterp form) (rx--piece (char-to-string form)))
   ((not (or (symbolp form) (consp form))) (error "Bad rx expression: %S" form))
   ((and (symbolp form) (rx--named form rx--atoms)))
   ((and (symbolp form) (rx--named form rx--class-names)) (rx--any (list form) nil))
   ((and (consp form) (rx--named (car form) rx--operators))
    (rx--compound (rx--named (car form) rx--operators) (cdr form)))
   ((and (consp form) (not (symbolp (car form)))) (error "Bad rx operator `%S'" (car form)))
   (t (let ((definition (rx--substitute form)))
        (if definition (rx--piece definition) (rx--constituent form))))))

(defun rx--to-expr (form)
  "Return a string, or a Lisp form that computes it, for the rx FORM."
  (let ((rx--in-macro t)
        (rx--local-definitions (append (cdr (assq :rx-locals (bound-and-true-p macroexpand-all-environment)))
                                       rx--local-definitions))
        parts)
    (dolist (part (cdr (rx--piece form)))
      (if (and (stringp part) (stringp (car parts)))
          (setcar parts (concat (car parts) part))
        (push part parts)))
    (cond ((cdr parts) (cons 'concat (nreverse parts))) (parts (car parts)) (t ""))))

;;;; The interface

(defun rx-to-string (form &optional no-group)
  "Return the regexp for the rx FORM.
Unless NO-GROUP, it is grouped as needed to take a postfix operator."
  (let* ((rx--in-macro nil)
         (piece (rx--piece form)))
    (apply #'concat (if no-group (cdr piece) (rx--operand piece)))))

(defmacro rx (&rest forms)
  "Stand for the regexp that matches FORMS in sequence.
A form is a string, a character, a name such as `digit' or `bol', or a list
that starts with an operator such as `or', `any', `not', `group' or `*'."
  (rx--to-expr (cons 'seq forms)))

(defun rx-submatch-n (form)
  "Return the regexp for FORM, which is (group-n N FORMS...)."
  (rx-to-string form t))

(defmacro rx-define (name &rest definition)
  "Give NAME a meaning in all rx forms.  DEFINITION is [PARAMETERS] FORM."
  (declare (indent defun))
  `(eval-and-compile (put ',name 'rx-definition ',(cdr (rx--checked-definition name definition))) ',name))

(defmacro rx-let (bindings &rest body)
  "Evaluate BODY, whose `rx' calls may use BINDINGS, each (NAME [PARAMETERS] FORM)."
  (declare (indent 1))
  (let ((outer (bound-and-true-p macroexpand-all-environment)))
    (macroexpand-all (cons 'progn body)
                     (cons (cons :rx-locals (append (rx--checked-definitions bindings) (cdr (assq :rx-locals outer))))
                           outer))))

(defmacro rx-let-eval (bindings &rest body)
  "Like `rx-let', but BINDINGS is evaluated, and serves `rx-to-string'."
  (declare (indent 1))
  `(let ((rx--local-definitions (append (rx--checked-definitions ,bindings) rx--local-definitions)))
     ,@body))

;;;; As a pattern

(defvar rx--captures)

(defun rx--number-captures (form)
  "Replace the `let' forms in FORM by groups, adding their names to `rx--captures'."
  (pcase form
    (`(let ,name . ,body)
     (unless (memq name rx--captures) (push name rx--captures))
     `(group-n ,(length (memq name rx--captures)) ,@(mapcar #'rx--number-captures body)))
    (`(backref ,(and (pred symbolp) name))
     (unless (memq name rx--captures) (error "rx `backref' variable must be one of: %s" (mapconcat #'symbol-name rx--captures " ")))
     `(backref ,(length (memq name rx--captures))))
    (`(,(or 'literal 'regexp 'regex 'eval 'any 'in 'char 'not-char) . ,_) form)
    (`(,head . ,(and (pred consp) arguments)) (cons head (mapcar #'rx--number-captures arguments)))
    (_ form)))

(defun rx--groups (regexp count string)
  "If REGEXP matches STRING, return the text of its groups from 0 to COUNT."
  (when (and (stringp string) (string-match regexp string))
    (let (groups)
      (dotimes (group (1+ count))
        (push (and (match-beginning group) (substring string (match-beginning group) (match-end group))) groups))
      (nreverse groups))))

(pcase-defmacro rx (&rest forms)
  "Match a string in which `rx' of FORMS finds a match.
Among them, (let NAME FORMS...) binds NAME to the text that its FORMS match,
and (backref NAME) matches that text again."
  (let* ((rx--captures nil)
         (regexp (rx--to-expr (rx--number-captures (cons 'seq forms)))))
    `(app (rx--groups ,regexp ,(length rx--captures))
          ,(list '\` (mapcar (lambda (name) (list '\, name)) (cons '_ (reverse rx--captures)))))))

(provide 'rx)
