;;; completion-tables.el --- building completion tables from others  -*- lexical-binding: t -*-

(defun complete-with-action (action table string predicate)
  "Do the completion ACTION for STRING in TABLE: nil tries, t lists, and `lambda' tests."
  (cond ((functionp table) (funcall table string predicate action))
        ((or (eq action 'metadata) (eq (car-safe action) 'boundaries)) nil)
        ((null action) (try-completion string table predicate))
        ((eq action t) (all-completions string table predicate))
        (t (test-completion string table predicate))))

(defun completion-boundaries (string table predicate suffix)
  "Return (START . END): TABLE completes from START in STRING to END in SUFFIX."
  (let ((answer (complete-with-action (cons 'boundaries suffix) table string predicate)))
    (unless (eq (car-safe answer) 'boundaries) (setq answer nil))
    (cons (or (cadr answer) 0) (or (cddr answer) (length suffix)))))

(defun completion-metadata (string table predicate)
  "Return what TABLE says about its completions of STRING, as (metadata . ALIST)."
  (let ((answer (complete-with-action 'metadata table string predicate)))
    (if (eq (car-safe answer) 'metadata) answer (list 'metadata))))

(defun completion-metadata-get (metadata property)
  "Return the value of PROPERTY in METADATA."
  (cdr (assq property metadata)))

(defun completion-table-dynamic (function &optional switch-buffer)
  "Return a table whose names FUNCTION computes from the text so far.
With SWITCH-BUFFER it runs in the buffer that opened the minibuffer."
  (lambda (string predicate action)
    (unless (or (eq action 'metadata) (eq (car-safe action) 'boundaries))
      (with-current-buffer (if (and switch-buffer (minibuffer-selected-window))
                               (window-buffer (minibuffer-selected-window))
                             (current-buffer))
        (complete-with-action action (funcall function string) string predicate)))))

(defun completion-table-with-cache (function &optional ignore-case)
  "Like `completion-table-dynamic', but FUNCTION is not called again while the text only grows."
  (let (asked names)
    (completion-table-dynamic
     (lambda (string)
       (unless (and asked (string-prefix-p asked string ignore-case))
         (setq names (funcall function string) asked string))
       names))))

(defmacro lazy-completion-table (variable function)
  "Return a table that, when first used, sets VARIABLE to the table that FUNCTION returns."
  `(completion-table-dynamic
    (lambda (_string)
      (when (functionp ,variable) (setq ,variable (funcall #',function)))
      ,variable)
    t))

(defun completion-table-case-fold (table &optional dont-fold)
  "Return a table like TABLE that ignores case, or with DONT-FOLD heeds it."
  (lambda (string predicate action)
    (let ((completion-ignore-case (not dont-fold)))
      (complete-with-action action table string predicate))))

(defun completion-table-in-turn (&rest tables)
  "Return a table that answers as the first of TABLES that has an answer."
  (lambda (string predicate action)
    (let ((rest tables) answer)
      (while (and rest (not answer))
        (setq answer (complete-with-action action (pop rest) string predicate)))
      answer)))

(defun completion-table-merge (&rest tables)
  "Return a table with the names of all TABLES."
  (lambda (string predicate action)
    (let ((ask (lambda (table) (complete-with-action action table string predicate))))
      (cond ((eq action t) (apply #'append (mapcar ask tables)))
            (action (funcall (apply #'completion-table-in-turn tables) string predicate action))
            (t (let ((answers (delq nil (mapcar ask tables))))
                 (if (member string answers)
                     string
                   (try-completion string (mapcar (lambda (answer) (if (eq answer t) string answer)) answers)))))))))

(defun completion-table-with-predicate (table required strict string predicate action)
  "Complete in TABLE among the names that pass REQUIRED. Unless STRICT, fall back on the others."
  (or (and (or strict (not (eq action 'lambda)))
           (complete-with-action action table string
                                 (lambda (&rest entry)
                                   (and (apply required entry) (or (null predicate) (apply predicate entry))))))
      (and (not strict) (complete-with-action action table string predicate))))

(defun completion-table-with-context (prefix table string predicate action)
  "Complete STRING in TABLE, as the part of a name that follows PREFIX."
  (if (eq (car-safe action) 'boundaries)
      (let ((ends (completion-boundaries string table predicate (cdr action))))
        `(boundaries ,(+ (length prefix) (car ends)) . ,(cdr ends)))
    (let ((answer (complete-with-action
                   action table string
                   (and predicate (lambda (entry &rest _)
                                    (funcall predicate (format "%s%s" prefix (questions--first entry))))))))
      (if (stringp answer) (concat prefix answer) answer))))

(defun completion-table-with-terminator (terminator table string predicate action)
  "Complete STRING in TABLE, adding TERMINATOR to a name that is complete."
  (unless (eq action 'lambda)
    (let ((answer (complete-with-action action table string predicate))
          (end (questions--first terminator)))
      (cond (action answer)
            ((eq answer t) (concat string end))
            ((and answer (eq (try-completion answer table predicate) t)) (concat answer end))
            (t answer)))))

(defun completion-table-subvert (table shown real)
  "Return a table like TABLE in which names start with SHOWN and not REAL."
  (lambda (string predicate action)
    (when (string-prefix-p shown string completion-ignore-case)
      (let* ((inner (concat real (substring string (length shown))))
             (start (car (completion-boundaries inner table predicate "")))
             (answer (complete-with-action action table inner predicate)))
        (cond ((eq (car-safe action) 'boundaries)
               `(boundaries ,(max (length shown) (+ start (- (length shown) (length real)))) . ,(cddr answer)))
              ((stringp answer) (concat shown (substring answer (length real))))
              ((eq action t) (mapcar (lambda (name) (substring name (max 0 (- (length real) start)))) answer))
              (t answer))))))
