;;; cl-loop.el --- the Common Lisp `loop' facility  -*- lexical-binding: t -*-

;; Clauses are parsed into bindings, a list of actions for each round, and steps that end a round.
;; An action is (test . FORM), which stops the loop when FORM gives nil, or (do . FORM).

(defvar cl--loop-words nil "What remains to be parsed.")
(defvar cl--loop-name nil "The name of the loop's block.")
(defvar cl--loop-bindings nil "Groups of parallel bindings, last first.")
(defvar cl--loop-steps nil "Forms that end each round, last first.")
(defvar cl--loop-aliases nil "Symbol macros for the `-ref' clauses.")
(defvar cl--loop-prologue nil "The `initially' forms, last first.")
(defvar cl--loop-epilogue nil "The `finally' forms, last first.")
(defvar cl--loop-result nil "The form for the loop's value, in the absence of `finally return'.")
(defvar cl--loop-final-return nil "A list of the `finally return' form.")
(defvar cl--loop-accumulators nil "Entries (INTO . VARIABLE), where INTO is nil for the loop's own.")
(defvar cl--loop-first nil "A variable that is t during the first round, if one was needed.")

;; These gather the parts of `for' clauses that are joined by `and'.
(defvar cl--loop-group nil "Bindings, last first.")
(defvar cl--loop-tests nil "Forms that must hold for there to be another round, last first.")
(defvar cl--loop-sets nil "Entries (PATTERN FORM) to assign at the start of a round, last first.")
(defvar cl--loop-advances nil "Entries (PATTERN FORM) to assign at the end of a round, last first.")

(defun cl--loop-accept (&rest words)
  "Consume and return the next word if it is among WORDS."
  (and (memq (car cl--loop-words) words) (pop cl--loop-words)))

(defun cl--loop-argument (&rest words)
  "If the next word is among WORDS, consume it and return the form after it."
  (and (apply #'cl--loop-accept words) (pop cl--loop-words)))

(defun cl--loop-forms ()
  (let (forms)
    (while (consp (car cl--loop-words)) (push (pop cl--loop-words) forms))
    (nreverse forms)))

(defun cl--loop-bind (variable form)
  (push (list (list variable form)) cl--loop-bindings)
  variable)

(defun cl--loop-temporary (form)
  "Return a new variable of the current `for' group, which starts as FORM."
  (caar (push (list (make-symbol "--cl-var--") form) cl--loop-group)))

(defun cl--loop-fixed (form)
  (if (macroexp-const-p form) form (cl--loop-temporary form)))

(defun cl--loop-first ()
  (or cl--loop-first (setq cl--loop-first (cl--loop-bind (make-symbol "--cl-first--") t))))

(defun cl--loop-destructure (pattern form)
  "Return (VARIABLE FORM) for each variable of PATTERN, to match it against the repeatable FORM."
  (cond ((consp pattern)
         (nconc (cl--loop-destructure (car pattern) (list 'car form))
                (cl--loop-destructure (cdr pattern) (list 'cdr form))))
        (pattern (list (list pattern form)))))

(defun cl--loop-declare (pattern)
  (dolist (entry (cl--loop-destructure pattern nil))
    (push (list (car entry) nil) cl--loop-group)))

(defun cl--loop-set (pattern form)
  (cl--loop-declare pattern)
  (push (list pattern form) cl--loop-sets))

(defun cl--loop-assign (entries)
  "Return a form that assigns ENTRIES, each (PATTERN FORM), in parallel."
  (if (and (null (cdr entries)) (caar entries) (symbolp (caar entries)))
      (cons 'setq (car entries))
    (let ((bindings (mapcar (lambda (entry) (list (make-symbol "--cl-var--") (cadr entry))) entries)))
      `(let ,bindings
         (setq ,@(mapcan (lambda (entry) (apply #'nconc (cl--loop-destructure (car entry) (car (pop bindings)))))
                         entries))))))

;;; Iteration clauses

(defun cl--loop-range (variable)
  (let* ((from (cl--loop-accept 'from 'upfrom 'downfrom))
         (start (if from (pop cl--loop-words) 0))
         (to (cl--loop-accept 'to 'upto 'downto 'above 'below))
         (end (and to (pop cl--loop-words)))
         (step (or (cl--loop-argument 'by) 1))
         (down (or (eq from 'downfrom) (memq to '(downto above)))))
    (if (and down (not from)) (error "Must specify `from' value for downward cl-loop"))
    (if (and (numberp step) (<= step 0)) (error "Loop `by' value is not positive: %s" step))
    (setq variable (or variable (make-symbol "--cl-var--")))
    (push (list variable start) cl--loop-group)
    (when end
      (push (list (if (memq to '(above below)) (if down '> '<) (if down '>= '<=)) variable (cl--loop-fixed end))
            cl--loop-tests))
    (push `(,variable (,(if down '- '+) ,variable ,(cl--loop-fixed step))) cl--loop-advances)))

(defun cl--loop-tails (list &optional variable by)
  "Step VARIABLE, or a new one, through the tails of LIST using the function BY.  Return it."
  (if variable (push (list variable list) cl--loop-group) (setq variable (cl--loop-temporary list)))
  (push (list 'consp variable) cl--loop-tests)
  (push (list variable (cond ((null by) (list 'cdr variable))
                             ((and (memq (car-safe by) '(quote function)) (symbolp (cadr by))) (list (cadr by) variable))
                             (t (list 'funcall by variable))))
        cl--loop-advances)
  variable)

(defun cl--loop-element (pattern place by-reference)
  (if by-reference (push (list pattern place) cl--loop-aliases) (cl--loop-set pattern place)))

(defun cl--loop-list (pattern word)
  (let* ((own (and (eq word 'on) (symbolp pattern) pattern))
         (tail (cl--loop-tails (pop cl--loop-words) own (cl--loop-argument 'by))))
    (unless own
      (cl--loop-element pattern (if (eq word 'on) tail (list 'car tail)) (eq word 'in-ref)))))

(defun cl--loop-array (pattern by-reference)
  (let ((array (cl--loop-temporary (pop cl--loop-words)))
        (index (cl--loop-temporary -1)))
    (push `(< (setq ,index (1+ ,index)) (length ,array)) cl--loop-tests)
    (cl--loop-element pattern `(aref ,array ,index) by-reference)))

(defun cl--loop-equals (pattern)
  (let* ((start (pop cl--loop-words))
         (then (and (cl--loop-accept 'then) (list (pop cl--loop-words)))))
    (cond ((and pattern (symbolp pattern) (or cl--loop-group (eq (car cl--loop-words) 'and)))
           (cl--loop-set pattern `(if ,(cl--loop-first) ,start ,pattern))
           (push (cons pattern (or then (list start))) cl--loop-advances))
          ((null then) (cl--loop-set pattern start))
          (t (cl--loop-set pattern `(if ,(cl--loop-first) ,start ,@then))))))

(defun cl--loop-using (&rest kinds)
  "Return the variable of a following `using (KIND VARIABLE)', where KIND must be among KINDS."
  (when (cl--loop-accept 'using)
    (let ((spec (pop cl--loop-words)))
      (if (and (memq (car-safe spec) kinds) (= (length spec) 2)) (cadr spec) (error "Bad `using' clause")))))

(defun cl--loop-source ()
  (if (cl--loop-accept 'in 'of) (pop cl--loop-words) (error "Expected `of'")))

(defun cl--loop-sequence (pattern)
  (let* ((by-reference (cl--loop-accept 'in-ref 'of-ref))
         (sequence (cl--loop-temporary (if by-reference (pop cl--loop-words) (cl--loop-source))))
         (index (or (cl--loop-using 'index) (make-symbol "--cl-index--"))))
    (push (list index 0) cl--loop-group)
    (push `(,index (1+ ,index)) cl--loop-advances)
    (if by-reference
        (push `(< ,index (length ,sequence)) cl--loop-tests)
      (push `(and ,sequence (or (consp ,sequence) (< ,index (length ,sequence)))) cl--loop-tests))
    (cl--loop-element pattern
                      (if by-reference
                          `(elt ,sequence ,index)
                        `(if (consp ,sequence) (pop ,sequence) (aref ,sequence ,index)))
                      by-reference)))

(defun cl--loop-pairs (mapper source)
  "Return the (KEY . VALUE) pairs that MAPPER, a function like `maphash', finds in SOURCE."
  (let (pairs)
    (funcall mapper (lambda (key value) (push (cons key value) pairs)) source)
    (nreverse pairs)))

(defun cl--map-keymap-recursively (function keymap &optional prefix)
  (map-keymap (lambda (key binding)
                (let ((keys (vconcat prefix (list key))))
                  (if (keymapp binding)
                      (cl--map-keymap-recursively function binding keys)
                    (funcall function keys binding))))
              keymap))

(defun cl--loop-symbols (table)
  (let (symbols)
    (mapatoms (lambda (symbol) (push symbol symbols)) table)
    (nreverse symbols)))

(defun cl--loop-overlays (buffer from to)
  (with-current-buffer (or buffer (current-buffer))
    (overlays-in (or from (point-min)) (or to (point-max)))))

(defun cl--loop-intervals (object from to property)
  "Return (START . END) for each stretch of OBJECT where PROPERTY, or every property, is constant."
  (with-current-buffer (if (bufferp object) object (current-buffer))
    (let ((start (or from (if (stringp object) 0 (point-min))))
          (end (or to (if (stringp object) (length object) (point-max))))
          intervals)
      (while (< start end)
        (push (cons start (setq start (if property
                                          (next-single-property-change start property object end)
                                        (next-property-change start object end))))
              intervals))
      (nreverse intervals))))

(defun cl--loop-region (&rest extra)
  "Parse the phrases that say where to look.  Return forms for the object, start, end and EXTRA."
  (let (phrases word)
    (while (setq word (apply #'cl--loop-accept 'in 'of 'from 'to extra))
      (push (cons (if (eq word 'in) 'of word) (pop cl--loop-words)) phrases))
    (mapcar (lambda (word) (cdr (assq word phrases))) `(of from to ,@extra))))

(defun cl--loop-each (pattern list)
  (cl--loop-set pattern (list 'car (cl--loop-tails list))))

(defun cl--loop-being (pattern)
  (cl--loop-accept 'the 'each)
  (let ((kind (pop cl--loop-words))
        (keys '(hash-key hash-keys))
        (values '(hash-value hash-values))
        (codes '(key-code key-codes key-seq key-seqs))
        (bindings '(key-binding key-bindings)))
    (cond ((memq kind '(element elements)) (cl--loop-sequence pattern))
          ((memq kind (append keys values))
           (let ((pairs `(cl--loop-pairs #'maphash ,(cl--loop-source)))
                 (other (apply #'cl--loop-using (if (memq kind keys) values keys))))
             (cl--loop-each (if (memq kind keys) (cons pattern other) (cons other pattern)) pairs)))
          ((memq kind (append codes bindings))
           (let* ((keymap (cl--loop-source))
                  (deep (or (memq kind '(key-seq key-seqs))
                            (and (eq (car cl--loop-words) 'using)
                                 (memq (car-safe (cadr cl--loop-words)) '(key-seq key-seqs)))))
                  (other (apply #'cl--loop-using (if (memq kind codes) bindings codes))))
             (cl--loop-each (if (memq kind codes) (cons pattern other) (cons other pattern))
                            `(cl--loop-pairs #',(if deep 'cl--map-keymap-recursively 'map-keymap) ,keymap))))
          ((memq kind '(symbol symbols present-symbol present-symbols external-symbol external-symbols))
           (cl--loop-each pattern `(cl--loop-symbols ,(cl--loop-argument 'in 'of))))
          ((memq kind '(overlay overlays extent extents)) (cl--loop-each pattern `(cl--loop-overlays ,@(cl--loop-region))))
          ((memq kind '(interval intervals)) (cl--loop-each pattern `(cl--loop-intervals ,@(cl--loop-region 'property))))
          ((memq kind '(buffer buffers)) (cl--loop-each pattern '(buffer-list)))
          ((memq kind '(frame frames screen screens)) (cl--loop-each pattern '(frame-list)))
          ((memq kind '(window windows)) (cl--loop-each pattern `(window-list ,(cl--loop-argument 'in 'of))))
          (t (error "Expected a `for' preposition, found %s" kind)))))

(defun cl--loop-iterator (pattern)
  (let ((iterator (cl--loop-temporary (pop cl--loop-words)))
        (item (cl--loop-temporary nil)))
    (push `(condition-case nil (progn (setq ,item (iter-next ,iterator)) t) (iter-end-of-sequence nil))
          cl--loop-tests)
    (cl--loop-set pattern item)))

(defun cl--loop-for ()
  "Parse `for' clauses joined by `and', and return their actions."
  (let (cl--loop-group cl--loop-tests cl--loop-sets cl--loop-advances joined)
    (while (let ((pattern (pop cl--loop-words))
                 (word (car cl--loop-words)))
             (if (memq word '(from upfrom downfrom to upto downto above below by))
                 (cl--loop-range pattern)
               (pop cl--loop-words)
               (cond ((memq word '(in in-ref on)) (cl--loop-list pattern word))
                     ((memq word '(across across-ref)) (cl--loop-array pattern (eq word 'across-ref)))
                     ((eq word '=) (cl--loop-equals pattern))
                     ((eq word 'being) (cl--loop-being pattern))
                     ((eq word 'iter-by) (cl--loop-iterator pattern))
                     (t (error "Expected a `for' preposition, found %s" word))))
             (and (cl--loop-accept 'and) (setq joined (or (cl--loop-accept 'for 'as) t)))))
    (setq cl--loop-bindings
          (nconc (if joined (list (nreverse cl--loop-group)) (mapcar #'list cl--loop-group)) cl--loop-bindings))
    (if cl--loop-advances (push (cl--loop-assign (nreverse cl--loop-advances)) cl--loop-steps))
    (nconc (mapcar (lambda (test) (cons 'test test)) (nreverse cl--loop-tests))
           (and cl--loop-sets (list (cons 'do (cl--loop-assign (nreverse cl--loop-sets))))))))

;;; The other clauses

(defun cl--loop-with ()
  (let (cl--loop-group parts)
    (while (let ((pattern (pop cl--loop-words))
                 (value (cl--loop-argument '=)))
             (if (and pattern (symbolp pattern))
                 (push (list pattern value) cl--loop-group)
               (setq parts (nconc parts (cl--loop-destructure pattern (cl--loop-temporary value)))))
             (cl--loop-accept 'and)))
    (push (nreverse cl--loop-group) cl--loop-bindings)
    (if parts (push parts cl--loop-bindings))
    nil))

(defconst cl--loop-accumulations
  '((collect collecting) (append appending) (nconc nconcing) (concat concating) (vconcat vconcating)
    (sum summing) (count counting) (maximize maximizing) (minimize minimizing)))

(defun cl--loop-accumulate (kind)
  "Return the form for an accumulation clause of KIND.  The loop's own list is built backwards."
  (let* ((form (pop cl--loop-words))
         (into (cl--loop-argument 'into))
         (total (cdr (assq into cl--loop-accumulators))))
    (unless total
      (setq total (cl--loop-bind (or into (make-symbol "--cl-var--"))
                                 (cdr (assq kind '((sum . 0) (count . 0) (concat . "") (vconcat . []))))))
      (push (cons into total) cl--loop-accumulators)
      (unless into
        (setq cl--loop-result (if (memq kind '(collect append nconc)) (list 'nreverse total) total))))
    (cl-case kind
      (collect `(setq ,total ,(if into `(nconc ,total (list ,form)) `(cons ,form ,total))))
      (append `(setq ,total ,(if into `(append ,total ,form) `(nconc (reverse ,form) ,total))))
      (nconc `(setq ,total ,(if into `(nconc ,total ,form) `(nconc (nreverse ,form) ,total))))
      ((concat vconcat) `(setq ,total (,kind ,total ,form)))
      (sum `(setq ,total (+ ,total ,form)))
      (count `(if ,form (setq ,total (1+ ,total))))
      (t (macroexp-let2 macroexp-copyable-p value form
           `(setq ,total (if ,total (,(if (eq kind 'maximize) 'max 'min) ,total ,value) ,value)))))))

(defun cl--loop-joined-clauses ()
  (let ((actions (cl--loop-clause)))
    (while (cl--loop-accept 'and) (setq actions (append actions (cl--loop-clause))))
    actions))

(defun cl--loop-as-test (actions)
  "Return a form that performs ACTIONS and gives nil if one of them stops the loop."
  (let (tests pending)
    (dolist (action (append actions (if (eq (caar (last actions)) 'test) nil '((test . t)))))
      (push (cdr action) pending)
      (when (eq (car action) 'test)
        (push (macroexp-progn (nreverse pending)) tests)
        (setq pending nil)))
    (if (cdr tests) (cons 'and (nreverse tests)) (car tests))))

(defun cl--loop-conditional (negated)
  (let* ((condition (pop cl--loop-words))
         (branches (list (cl--loop-joined-clauses) (and (cl--loop-accept 'else) (cl--loop-joined-clauses))))
         (stops (or (assq 'test (car branches)) (assq 'test (cadr branches))))
         (forms (mapcar (lambda (actions)
                          (if stops (cl--loop-as-test actions) (macroexp-progn (mapcar #'cdr actions))))
                        (if negated (reverse branches) branches))))
    (cl--loop-accept 'end)
    (list (cons (if stops 'test 'do)
                (if (macroexp--mentions-p forms 'it)
                    `(let ((it ,condition)) (if it ,@forms))
                  `(if ,condition ,@forms))))))

(defun cl--loop-exit (form)
  `(throw ,(cl--block-tag cl--loop-name) ,form))

(defun cl--loop-clause ()
  "Parse one clause and return its actions."
  (unless (cdr cl--loop-words) (error "Malformed `cl-loop' macro"))
  (let ((word (pop cl--loop-words)))
    (cl-case word
      ((for as) (cl--loop-for))
      ((do doing)
       (mapcar (lambda (form) (cons 'do form)) (or (cl--loop-forms) (error "Syntax error on `do' clause"))))
      ((if when unless) (cl--loop-conditional (eq word 'unless)))
      (with (cl--loop-with))
      (while `((test . ,(pop cl--loop-words))))
      (until `((test not ,(pop cl--loop-words))))
      (repeat (let ((count (cl--loop-bind (make-symbol "--cl-var--") (pop cl--loop-words))))
                `((test >= (setq ,count (1- ,count)) 0))))
      (return `((do . ,(cl--loop-exit (pop cl--loop-words)))))
      ((always never)
       (setq cl--loop-result t)
       `((do if ,(pop cl--loop-words) ,@(if (eq word 'always) '(nil)) ,(cl--loop-exit nil))))
      (thereis (let ((found (make-symbol "--cl-var--")))
                 `((do let ((,found ,(pop cl--loop-words))) (if ,found ,(cl--loop-exit found))))))
      (named (setq cl--loop-name (pop cl--loop-words)) nil)
      (initially
       (cl--loop-accept 'do 'doing)
       (setq cl--loop-prologue
             (nconc (nreverse (or (cl--loop-forms) (error "Syntax error on `initially' clause"))) cl--loop-prologue))
       nil)
      (finally
       (if (cl--loop-accept 'return)
           (setq cl--loop-final-return (list (pop cl--loop-words)))
         (cl--loop-accept 'do 'doing)
         (setq cl--loop-epilogue
               (nconc (nreverse (or (cl--loop-forms) (error "Syntax error on `finally' clause"))) cl--loop-epilogue)))
       nil)
      (t (let ((entry (or (assq word cl--loop-accumulations) (rassoc (list word) cl--loop-accumulations))))
           (unless entry (error "Expected a cl-loop keyword, found %s" word))
           `((do . ,(cl--loop-accumulate (car entry)))))))))

(defun cl--loop-assemble (actions)
  "Return the code of the loop whose rounds perform ACTIONS."
  (let* ((backwards (reverse actions))
         (body (nreverse (if cl--loop-first (cons `(setq ,cl--loop-first nil) cl--loop-steps) cl--loop-steps))))
    (while (eq (caar backwards) 'do) (push (cdr (pop backwards)) body))
    (let ((form `(progn ,@(nreverse cl--loop-prologue)
                        (while ,(cl--loop-as-test (nreverse backwards)) ,@body)
                        ,@(nreverse cl--loop-epilogue)
                        ,(if cl--loop-final-return (car cl--loop-final-return) cl--loop-result))))
      (if cl--loop-aliases (setq form `(cl-symbol-macrolet ,cl--loop-aliases ,form)))
      (dolist (group cl--loop-bindings)
        (setq form (if (cdr group) `(let ,group ,form) (macroexp-let* group form))))
      `(catch ,(cl--block-tag cl--loop-name) ,form))))

(defmacro cl-loop (&rest clauses)
  "Iterate as Common Lisp's `loop' does, or if CLAUSES are all lists, repeat them until `cl-return'.

Iteration: for VAR from/to/below/downto/above/by N, in/on/in-ref LIST [by FUNCTION],
  across/across-ref ARRAY, = FORM [then FORM], iter-by ITERATOR, being the elements,
  hash-keys, hash-values, symbols, key-codes, key-seqs, key-bindings, overlays,
  intervals, buffers, windows or frames; repeat N.
Stopping: while, until, always, never, thereis, return.
Gathering, each with an optional `into VAR': collect, append, nconc, concat,
  vconcat, count, sum, maximize, minimize.
Others: with, do, if/when/unless ... and ... else ... end, named, initially, finally."
  (if (not (memq t (mapcar (lambda (word) (and (symbolp word) (not (booleanp word)))) clauses)))
      `(cl-block nil (while t ,@clauses))
    (let ((cl--loop-words (append clauses '(cl--loop-end)))
          cl--loop-name cl--loop-bindings cl--loop-steps cl--loop-aliases cl--loop-prologue cl--loop-epilogue
          cl--loop-result cl--loop-final-return cl--loop-accumulators cl--loop-first actions)
      (while (not (eq (car cl--loop-words) 'cl--loop-end))
        (setq actions (nconc actions (cl--loop-joined-clauses))))
      (cl--loop-assemble actions))))
