;;; completion-styles.el --- the ways in which text can match a name  -*- lexical-binding: t -*-

;; Each built-in style turns the text around point into a pattern: a list of strings and gaps.
;; A gap is `point', `star' where the user typed one, `lead' before a substring, or `any'.

(defvar completion-styles '(basic partial-completion emacs22)
  "The styles that completion tries, in order.")

(defvar completion-category-defaults '((buffer (styles basic substring)))
  "The styles for tables of each category, as (CATEGORY (styles STYLE...)).")

(defvar completion-category-overrides nil
  "Entries that replace those of `completion-category-defaults'.")

(defvar completion-pcm-word-delimiters "-_./:| "
  "The characters between the words that the `partial-completion' style completes.")

(defun completion-styles--words (text)
  "Return a pattern in which each word of TEXT may go on."
  (mapcan (lambda (char)
            (cond ((eq char ?*) (list 'star))
                  ((memq char (append completion-pcm-word-delimiters nil)) (list 'any (string char)))
                  (t (list (string char)))))
          text))

(defun completion-styles--letters (text)
  "Return a pattern in which anything may follow each character of TEXT."
  (mapcan (lambda (char) (list (string char) 'any)) text))

(defun completion-styles--pattern (style before after)
  "Return the pattern that STYLE makes of the texts BEFORE and AFTER point."
  (let (pattern)
    (dolist (part (cond ((eq style 'partial-completion)
                         `(,@(completion-styles--words before) point ,@(completion-styles--words after) any))
                        ((eq style 'substring) (list 'lead before 'point after 'any))
                        ((eq style 'flex)
                         `(lead ,@(completion-styles--letters before) point ,@(completion-styles--letters after)))
                        ((eq style 'initials)
                         (completion-styles--pattern 'partial-completion (mapconcat #'string before "-") after))
                        ((eq style 'basic) (list before 'point after 'any))
                        (t (list before 'point))))
      (cond ((equal part ""))
            ((and (stringp part) (stringp (car pattern))) (setcar pattern (concat (car pattern) part)))
            ((or (stringp part) (null pattern) (stringp (car pattern))) (push part pattern))
            ((eq (car pattern) 'any) (setcar pattern part))))
    (nreverse pattern)))

(defun completion-styles--regexp (pattern)
  "Return a regexp for PATTERN, with a group for each gap."
  (concat "\\`" (mapconcat (lambda (part) (if (stringp part) (regexp-quote part) "\\([^z-a]*?\\)")) pattern "") "\\'"))

(defun completion-styles--search (style string table predicate point)
  "Return (NAMES PATTERN HEAD TAIL) for STRING in STYLE. HEAD and TAIL are the text around what is completed."
  (when (eq style 'emacs21) (setq point (length string)))
  (let* ((before (substring string 0 point))
         (after (substring string point))
         (ends (completion-boundaries before table predicate after))
         (end (if (eq style 'emacs22) 0 (cdr ends)))
         (head (substring before 0 (car ends)))
         (pattern (completion-styles--pattern style (substring before (car ends)) (substring after 0 end)))
         (regexp (completion-styles--regexp pattern))
         (case-fold-search completion-ignore-case)
         (names (all-completions (concat head (and (stringp (car pattern)) (car pattern))) table predicate)))
    (list (mapcan (lambda (name) (and (string-match-p regexp name) (list name))) names)
          pattern head (substring after end))))

(defun completion-styles--shared (texts)
  "Return the start that all TEXTS share."
  (let ((shared (try-completion "" texts)))
    (if (stringp shared) shared "")))

(defun completion-styles--merge (names pattern)
  "Return (TEXT . POINT): PATTERN with each gap filled as far as NAMES agree."
  (let* ((regexp (completion-styles--regexp pattern))
         (case-fold-search completion-ignore-case)
         (group 0) (text "") open part)
    (while (setq part (pop pattern))
      (if (stringp part)
          (setq text (concat text part))
        (setq group (1+ group))
        (let* ((fills (mapcar (lambda (name) (string-match regexp name) (match-string group name)) names))
               (start (completion-styles--shared fills))
               (rests (mapcar (lambda (fill) (reverse (substring fill (length start)))) fills)))
          (if (null (remove "" rests))
              (setq text (concat text start))
            (setq text (concat text (unless (eq part 'lead) start) (and (eq part 'star) "*")))
            (push (cons part (length text)) open)
            (unless (or (eq part 'any) (null pattern))
              (setq text (concat text (reverse (completion-styles--shared rests)))))))))
    (cons text (or (cdr (or (assq 'point open) (assq 'any open) (assq 'star open))) (length text)))))

(defun completion-styles--try (style string table predicate point)
  "Do `completion-try-completion' in the built-in STYLE."
  (if (and (memq style '(basic emacs21 emacs22)) (or (eq style 'emacs21) (= point (length string))))
      (let ((answer (try-completion string table predicate)))
        (if (stringp answer) (cons answer (length answer)) answer))
    (let* ((found (completion-styles--search style string table predicate point))
           (names (delete-dups (car found)))
           (head (nth 2 found))
           (tail (nth 3 found))
           (merged (and names (if (cdr names)
                                  (completion-styles--merge names (nth 1 found))
                                (cons (car names) (length (car names)))))))
      (when (and merged (eq style 'emacs22) (not (equal tail "")) (string-suffix-p (substring tail 0 1) (car merged))
                 (> (+ (length head) (cdr merged)) point))
        (setq tail (substring tail 1)))
      (cond ((null names) nil)
            ((and (null (cdr names)) (equal (concat head (car names) tail) string)))
            (t (cons (concat head (car merged) tail) (+ (length head) (cdr merged))))))))

(defun completion-styles--all (style string table predicate point)
  "Do `completion-all-completions' in the built-in STYLE."
  (let ((found (completion-styles--search style string table predicate point)))
    (and (car found) (nconc (car found) (length (nth 2 found))))))

(defvar completion-styles-alist
  (mapcar (lambda (style)
            (list style (apply-partially #'completion-styles--try style)
                  (apply-partially #'completion-styles--all style) (symbol-name style)))
          '(emacs21 emacs22 basic partial-completion substring flex initials))
  "The known styles, as (NAME TRY-FUNCTION ALL-FUNCTION DOC).")

(defun completion-styles--first-answer (column string table predicate point metadata)
  "Return the first answer that the function in COLUMN of a style gives."
  (let* ((category (completion-metadata-get
                    (or metadata (completion-metadata (substring string 0 point) table predicate)) 'category))
         (styles (append (cdr (or (assq 'styles (cdr (assq category completion-category-overrides)))
                                  (assq 'styles (cdr (assq category completion-category-defaults)))))
                         completion-styles))
         answer)
    (while (and styles (not answer))
      (let ((style (or (assq (car styles) completion-styles-alist) (error "Invalid completion style %s" (car styles)))))
        (setq answer (funcall (nth column style) string table predicate point)
              styles (cdr styles))))
    answer))

(defun completion-try-completion (string table predicate point &optional metadata)
  "Complete STRING, with point at POINT, in TABLE.
Return (TEXT . NEW-POINT); t if STRING is the only completion; nil if there is none."
  (completion-styles--first-answer 1 string table predicate point metadata))

(defun completion-all-completions (string table predicate point &optional metadata)
  "Return the completions of STRING, with point at POINT, in TABLE.
The list ends in the number of characters of STRING that come before them."
  (completion-styles--first-answer 2 string table predicate point metadata))
