;;; replace.el --- the replace commands, and how they read their arguments  -*- lexical-binding: t -*-

(defvar query-replace-history nil "What was typed to the replace commands.")
(defvar query-replace-defaults nil "Recent replacements, as (FROM . TO).")
(defvar query-replace-from-history-variable 'query-replace-history "The history of what to replace.")
(defvar query-replace-to-history-variable 'query-replace-history "The history of what to replace with.")
(defcustom query-replace-from-to-separator " → " "What stands between the halves of a replacement in the history." :type 'sexp)
(defvar replace-count 0 "How many replacements were made so far, for `\\#'.")

(defun query-replace-descr (string)
  "Return STRING with its control characters made visible."
  (setq string (copy-sequence string))
  (dotimes (i (length string))
    (let ((char (aref string i)))
      (when (or (< char 32) (= char 127))
        (put-text-property i (1+ i) 'display (isearch-text-char-description char) string))))
  string)

;;; Lisp in a replacement

(defun replace-quote (replacement)
  "Return REPLACEMENT, printed if it is no string, with its backslashes doubled."
  (string-replace "\\" "\\\\" (if (stringp replacement) replacement (prin1-to-string replacement t))))

(defun replace--expand-symbol (symbol)
  "Return the form that SYMBOL, such as `\\1' or `\\#&', stands for in a replacement."
  (let* ((name (symbol-name symbol))
         (numeric (string-prefix-p "#" name))
         (group (if numeric (substring name 1) name)))
    (cond ((equal name "#") 'replace-count)
          ((string-match-p "\\`\\(?:&\\|[0-9]+\\)\\'" group)
           (let ((text (list 'match-string (string-to-number group))))
             (if numeric (list 'string-to-number text) text)))
          (t symbol))))

(defun replace-match-string-symbols (forms)
  "Change the list FORMS so that symbols such as `\\1' in it refer to the match."
  (while (consp forms)
    (let ((form (car forms)))
      (if (symbolp form) (setcar forms (replace--expand-symbol form)) (replace-match-string-symbols form)))
    (pop forms)))

(defun replace-eval-replacement (expression count)
  "Return the text of EXPRESSION for the replacement numbered COUNT."
  (let* ((replace-count count)
         (value (condition-case problem (eval expression)
                  (error (error "Error evaluating replacement expression: %S" problem)))))
    (if (stringp value) value (prin1-to-string value t))))

(defun replace--read-expression (text start)
  "Return the expression at START of TEXT, and where the rest of TEXT starts."
  (let* ((read (read-from-string text start))
         (form (car read)))
    ;; A space that only ends a symbol is no part of the replacement.
    (if (and (symbolp (if (eq (car-safe form) 'quote) (cadr form) form))
             (string-prefix-p " " (substring text (cdr read))))
        (cons form (1+ (cdr read)))
      read)))

(defun query-replace-compile-replacement (to regexp-flag)
  "Return TO, or with REGEXP-FLAG and `\\,' or `\\#' in it a (FUNCTION . DATA) that computes it."
  (let ((start 0) (at 0) parts)
    (while (and regexp-flag (setq at (string-match-p "\\\\." to at)))
      (let ((code (aref to (1+ at))) (text (substring to start at)))
        (setq at (+ at 2))
        (when (memq code '(?, ?#))
          (push text parts)
          (if (eq code ?#)
              (push (list 'number-to-string 'replace-count) parts)
            (let ((read (replace--read-expression to at)))
              (push (list 'replace-quote (car read)) parts)
              (setq at (cdr read))))
          (setq start at))))
    (if (not parts)
        to
      (setq parts (delete "" (nreverse (cons (substring to start) parts))))
      (replace-match-string-symbols parts)
      (cons 'replace-eval-replacement (if (cdr parts) (cons 'concat parts) (car parts))))))

(defun replace-loop-through-replacements (data count)
  "Return the string for replacement COUNT from DATA, which holds a repeat count and strings."
  (nth (% (/ count (car data)) (length (cdr data))) (cdr data)))

;;; Reading

(defvar replace--history nil "The history offered for what to replace, whole replacements first.")

(defun replace--join (pair)
  "Return the replacement PAIR as one entry of the history."
  (concat (car pair) (propertize query-replace-from-to-separator 'separator t) (cdr pair)))

(defun replace--remember (from to regexp-flag)
  "Record that FROM is replaced with TO, and return TO compiled according to REGEXP-FLAG."
  (add-to-history query-replace-to-history-variable to nil t)
  (add-to-history 'query-replace-defaults (cons from to) nil t)
  (query-replace-compile-replacement to regexp-flag))

(defun query-replace-read-from (prompt regexp-flag)
  "Read what to replace, a regexp if REGEXP-FLAG.  Return (FROM . TO) if the answer gives both."
  (let* ((last (car query-replace-defaults))
         (replace--history (append (and query-replace-from-to-separator (mapcar #'replace--join query-replace-defaults))
                                   (symbol-value query-replace-from-history-variable)))
         (question (if last
                       (format "%s (default %s%s%s): " prompt (car last)
                               (or query-replace-from-to-separator " -> ") (cdr last))
                     (concat prompt ": ")))
         (answer (let ((minibuffer-allow-text-properties t) (history-add-new-input nil))
                   (save-excursion
                     (if regexp-flag
                         (read-regexp question nil 'replace--history)
                       (read-from-minibuffer question nil nil nil 'replace--history (car search-ring))))))
         (split (text-property-any 0 (length answer) 'separator t answer))
         (from (substring-no-properties answer 0 split)))
    (if (and last (equal answer ""))
        (cons (car last) (query-replace-compile-replacement (cdr last) regexp-flag))
      (add-to-history query-replace-from-history-variable from nil t)
      (if (not split)
          from
        (let ((rest (next-single-property-change split 'separator answer (length answer))))
          (cons from (replace--remember from (substring-no-properties answer rest) regexp-flag)))))))

(defun query-replace-read-to (from prompt regexp-flag)
  "Read what to replace FROM with, after PROMPT.  REGEXP-FLAG allows Lisp in it."
  (replace--remember from
                     (let ((history-add-new-input nil))
                       (save-excursion
                         (read-from-minibuffer (format "%s %s with: " prompt (query-replace-descr from))
                                               nil nil nil query-replace-to-history-variable from)))
                     regexp-flag))

(defun query-replace-read-args (prompt regexp-flag &optional noerror)
  "Read (FROM TO DELIMITED BACKWARD) for a replace command.  NOERROR allows a read-only buffer."
  (unless noerror (barf-if-buffer-read-only))
  (save-mark-and-excursion
    (let* ((prefix current-prefix-arg)
           (from (query-replace-read-from prompt regexp-flag)))
      (list (if (consp from) (car from) from)
            (if (consp from) (cdr from) (query-replace-read-to from prompt regexp-flag))
            (and prefix (not (eq prefix '-)))
            (eq prefix '-)))))

(defun replace--arguments (verb noun regexp-flag)
  "Read all the arguments of a replace command, whose prompt has VERB and NOUN."
  (let* ((read (query-replace-read-args
                (concat verb (and current-prefix-arg (if (eq current-prefix-arg '-) " backward" " word"))
                        noun (and (use-region-p) " in region"))
                regexp-flag))
         (region (use-region-p)))
    (list (nth 0 read) (nth 1 read) (nth 2 read) (and region (region-beginning)) (and region (region-end))
          (nth 3 read) (and region (region-noncontiguous-p)))))

;;; Commands

(defun replace-string (from-string to-string &optional delimited start end backward region-noncontiguous-p)
  "Replace FROM-STRING with TO-STRING after point, or from START to END.
DELIMITED takes only whole words, and BACKWARD goes the other way.  Unless
FROM-STRING has capitals, case is ignored and each replacement follows its match."
  (interactive (replace--arguments "Replace" " string" nil))
  (perform-replace from-string to-string nil nil delimited nil nil start end backward region-noncontiguous-p))

(defun replace-regexp (regexp to-string &optional delimited start end backward region-noncontiguous-p)
  "Like `replace-string' for REGEXP.  In TO-STRING, `\\&' is the match and `\\N' a group.
When it is typed, `\\,' takes a Lisp expression and `\\#' is the count so far."
  (interactive (replace--arguments "Replace" " regexp" t))
  (perform-replace regexp to-string nil t delimited nil nil start end backward region-noncontiguous-p))

(defun query-replace (from-string to-string &optional delimited start end backward region-noncontiguous-p)
  "Like `replace-string', asking about each match.  `query-replace-map' has the answers."
  (interactive (replace--arguments "Query replace" nil nil))
  (perform-replace from-string to-string t nil delimited nil nil start end backward region-noncontiguous-p))

(defun query-replace-regexp (regexp to-string &optional delimited start end backward region-noncontiguous-p)
  "Like `replace-regexp', asking about each match."
  (interactive (replace--arguments "Query replace" " regexp" t))
  (perform-replace regexp to-string t t delimited nil nil start end backward region-noncontiguous-p))

(defun map-query-replace-regexp (regexp to-strings &optional n start end region-noncontiguous-p)
  "Like `query-replace-regexp', using each of TO-STRINGS in turn, N times.
TO-STRINGS is a list, or a string with spaces between them."
  (interactive
   (let ((from (read-regexp "Map query replace (regexp): " nil query-replace-from-history-variable))
         (region (use-region-p)))
     (list from
           (read-from-minibuffer (format "Query replace %s with (space-separated strings): " from)
                                 nil nil nil query-replace-to-history-variable from)
           (and current-prefix-arg (prefix-numeric-value current-prefix-arg))
           (and region (region-beginning)) (and region (region-end)) (and region (region-noncontiguous-p)))))
  (perform-replace regexp (if (listp to-strings) to-strings (split-string (string-remove-suffix " " to-strings) " "))
                   t t nil n nil start end nil region-noncontiguous-p))

(provide 'replace)
