;;; random-programs.el --- seeded random uses of scanners, regexps and commands  -*- lexical-binding: t -*-

;; (random-run KIND SEED COUNT) prints a line for each trial.  Emacs and elsed must print the same.

(defvar random-state 1)

(defun random-below (n)
  (setq random-state (% (* random-state 48271) 2147483647))
  (% (/ random-state 7) n))

(defun random-pick (&rest choices) (nth (random-below (length choices)) choices))
(defun random-flag () (random-pick nil t))
(defun random-position () (+ (point-min) (random-below (1+ (- (point-max) (point-min))))))

(defun random-text (most parts)
  (mapconcat (lambda (_) (apply #'random-pick parts)) (make-list (random-below most) nil) ""))

(defun random-outcome (setup form)
  "Evaluate SETUP and the form that FORM returns in a new buffer, and describe what happened."
  (with-temp-buffer
    (eval setup t)
    (goto-char (random-position))
    (let* ((call (funcall form))
           (before (list setup (point) call))
           (value (condition-case failure (let ((inhibit-message t)) (eval call t)) (error failure))))
      (list before '=> value (point) (and (buffer-modified-p) (substring-no-properties (buffer-string)))))))

(defun random-fill (text entries &rest settings)
  (set-syntax-table (make-syntax-table))
  (while entries (modify-syntax-entry (aref (pop entries) 0) (pop entries)))
  (while settings (set (make-local-variable (pop settings)) (pop settings)))
  (insert text)
  (set-buffer-modified-p nil))

;;;; Scanners

(defun random-entries ()
  (append (random-pick '("/" ". 124b" "*" ". 23" "\n" "> b") '("/" ". 124" "*" ". 23b" "\n" ">") '("#" "<" "\n" ">")
                       '("(" "()1n" ")" ")(4n" "*" ". 23n") '("-" "_ 123" "{" "(}1nb" "}" "){4nb" "\n" ">")
                       '("#" "' 14" "|" "\" 23bn" "-" "<" "\n" ">") '("{" "< n" "}" "> n") '("-" ". 1234")
                       '("/" ". 14c" "*" ". 23" "#" "< b" "\n" "> b") nil)
          (mapcan (lambda (_)
                    (list (random-pick "'" "|" "#" "-" "*" "a")
                          (random-pick "\"" "|" "!" "'" "$" "/" "\\" "_ p" ". p" "w" "<" ">" "< b" ". 12" "w 1" ". 34")))
                  (make-list (random-below 3) nil))))

(defun random-parse-in-two (middle end stop)
  (let ((state (parse-partial-sexp (point-min) middle nil nil nil stop)))
    (list state (parse-partial-sexp (point) (max (point) end) nil nil state stop))))

(defun random-scanners ()
  (random-outcome
   `(progn
      (random-fill ,(random-text 14 '("(" ")" "{" "}" "/*" "*/" "//" "/" "*" "\n" "\n" " " " " "a" "bé" "\"" "'" "\\" "#" "|"
                                      "-" "--" "(*" "*)" "{-" "-}" "😀" "漢" "の"))
                   ',(random-entries) 'parse-sexp-ignore-comments ,(random-pick t t nil)
                   'comment-end-can-be-escaped ,(random-pick t nil nil) 'multibyte-syntax-as-symbol ,(random-flag))
      ,@(and (zerop (random-below 5))
             `((setq-local parse-sexp-lookup-properties t)
               (when (> (buffer-size) 3)
                 (put-text-property 3 4 'syntax-table ',(string-to-syntax (random-pick "|" "!" "." "w" "<" "()"))))))
      ,@(and (zerop (random-below 6)) '((narrow-to-region (min 2 (point-max)) (point-max)))))
   (lambda ()
     (let ((count (random-pick 1 1 -1 -1 2 -2)))
       (random-pick `(scan-sexps (point) ,count) `(scan-lists (point) ,count ,(random-pick 0 0 1 -1))
                    `(forward-comment ,count) `(forward-comment ,count) `(forward-sexp ,count) `(forward-word ,count)
                    '(backward-prefix-chars) `(skip-syntax-forward ,(random-pick "w_" "^ " "-.")) '(syntax-ppss)
                    `(parse-partial-sexp (point) (point-max) ,(random-pick nil nil 0 1 -1) ,(random-pick nil nil t) nil
                                         ',(random-pick nil t 'syntax-table))
                    `(random-parse-in-two (point) ,(random-position) ',(random-pick nil nil 'syntax-table)))))))

;;;; Regexps

(defun random-regexp (depth)
  (mapconcat
   (lambda (_)
     (if (zerop (random-below 6))
         (random-pick "^" "$" "\\b" "\\B" "\\<" "\\>" "\\_<" "\\_>" "\\`" "\\'" "\\|" "\\1" "\\=")
       (concat (if (and (> depth 0) (zerop (random-below 3)))
                   (concat (random-pick "\\(" "\\(" "\\(?:") (random-regexp (1- depth)) "\\)")
                 (random-pick "a" "a" "b" "B" "é" " " "\n" "." "[ab]" "[^a]" "\\w" "\\W" "\\s-" "\\s_" "[[:upper:]]" "😀"
                              "[[:alpha:]-]" "[[:punct:]]" "\\cg" "[à-ÿ]"))
               (random-pick "" "" "" "" "*" "+" "?" "*?" "+?" "??" "\\{2\\}" "\\{1,2\\}"))))
   (make-list (1+ (random-below 3)) nil) ""))

(defun random-regexps ()
  (random-outcome
   `(random-fill ,(random-text 12 '("a" "a" "b" "ab" "A" "B" " " "\n" "-" "é" "É" "λ" "😀")) nil 'case-fold-search ,(random-flag))
   (lambda ()
     (let* ((regexp (random-regexp 2))
            (other (random-position))
            (search (random-pick `(re-search-forward ,regexp nil t) `(re-search-backward ,regexp nil t)
                                 `(re-search-forward ,regexp ,other 1 ,(if (< other (point)) -1 (random-pick 1 2)))
                                 `(looking-at ,regexp) `(looking-back ,regexp nil ,(random-flag))
                                 `(posix-search-forward ,regexp nil t))))
       `(and ,search
             (list (butlast (match-data t))
                   ,(random-pick nil `(replace-match ,(random-pick "xy z" "<\\&>" "\\1x" "") ,(random-flag)))
                   (butlast (match-data t))))))))

;;;; Commands

(defun random-code (depth)
  (mapconcat (lambda (_)
               (concat (if (and (> depth 0) (< (random-below 5) 2))
                           (concat (random-pick "(" "(" "'(" "(if " "(let " "(defun " "(progn" "(foo " "( ")
                                   (random-code (1- depth)) ")")
                         (random-pick "a" "foo-bar" ":key" "12" "\"s t\"" "'x" "; c\n" ";; d\n" "camelCaseXMLWord" "[v]"))
                       (random-pick " " " " "\n" "\n" "\n  " "\n\n" "")))
             (make-list (random-below 4) nil) ""))

(defun random-marked (form) (list (eval form t) (mark t)))

(defun random-lisp ()
  (random-outcome
   `(progn (emacs-lisp-mode) (insert ,(concat (random-code 3) (random-code 2))) (set-buffer-modified-p nil))
   (lambda ()
     (let ((count (random-pick 1 1 -1 2 -2)))
       (random-pick
        `(up-list ,count ,(random-flag) ,(random-flag)) `(down-list ,count) `(forward-list ,count ,(random-flag))
        `(beginning-of-defun ,count) `(end-of-defun ,count) `(random-marked '(mark-defun ,count))
        `(let (open-paren-in-column-0-is-defun-start) (beginning-of-defun ,count)) `(beginning-of-defun-comments)
        `(progn (narrow-to-defun ,(random-flag)) (list (point-min) (point-max))) `(random-marked '(mark-sexp ,count))
        `(transpose-sexps ,(random-pick 1 2)) `(raise-sexp ,count) `(insert-parentheses ,(random-pick nil count)) `(kill-sexp ,count)
        `(let ((delete-pair-blink-delay 0)) (delete-pair ,count)) '(move-past-close-and-reindent) '(kill-backward-up-list 1)
        '(lisp-indent-line) '(lisp-indent-line) '(indent-sexp) '(indent-region (point-min) (point-max))
        `(bounds-of-thing-at-point ',(random-pick 'word 'symbol 'sexp 'list 'defun 'line 'whitespace 'filename))
        '(number-at-point) `(current-word ,(random-flag) ,(random-flag)) `(forward-symbol ,count) '(elisp--preceding-sexp)
        `(progn (,(random-pick 'subword-mode 'superword-mode)) (forward-word ,count)))))))

(defun random-comments ()
  (let* ((language (random-pick '(("#" "<" "\n" ">") "# " "" "# c" "#") '((";" "<" "\n" ">") ";" "" ";; c" "; d")
                                '(("/" ". 124b" "*" ". 23" "\n" "> b") "/* " " */" "/* c */" "// d")
                                '(("/" ". 124b" "*" ". 23" "\n" "> b") "// " "" "/* c\n * d */" "// e")
                                '(nil "<!-- " " -->" "<!-- c -->" "<!--d-->") '(nil "%" "" "% c" "%%")))
         (parts (append '("ab" "cd e" " " "  " "\t" "\n" "\n" "\n  " "\"") (nthcdr 3 language))))
    (random-outcome
     `(random-fill ,(random-text 10 parts) ',(car language) 'comment-start ,(nth 1 language) 'comment-end ,(nth 2 language)
                   'comment-style ',(if (random-flag) 'indent (car (apply #'random-pick comment-styles)))
                   'comment-add ,(random-pick 0 0 1) 'comment-multi-line ,(random-flag)
                   'comment-start-skip ,(and (equal (caar language) "/") "\\(?://+\\|/\\*+\\)\\s *"))
     (lambda ()
       (let ((other (random-position)) (arg (random-pick nil nil nil 2 -1)))
         `(ignore ,(random-pick
                    `(comment-region (point) ,other ,arg) `(comment-region 1 (point-max)) `(comment-box 1 (point-max) 1)
                    `(uncomment-region 1 (point-max) ,(random-pick nil nil 1)) `(comment-or-uncomment-region (point) ,other)
                    '(progn (comment-region 1 (point-max)) (uncomment-region 1 (point-max)))
                    `(comment-line ,(or arg 1)) '(comment-dwim nil) '(comment-indent) '(comment-kill nil)
                    '(comment-indent-new-line) '(progn (comment-normalize-vars) (comment-search-backward nil t)))))))))

(defun random-run (kind seed count)
  (require 'newcomment)
  (let ((print-escape-newlines t))
    (dotimes (trial count)
      (setq random-state (1+ (* 7919 (+ trial (* seed 100003)))))
      (random-below 2)
      (princ (format "%S\n" (funcall kind))))))
