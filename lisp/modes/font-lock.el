;;; font-lock.el --- putting faces on text, when asked to  -*- lexical-binding: t -*-

(defvar-local font-lock-defaults nil
  "The major mode's settings: (KEYWORDS KEYWORDS-ONLY CASE-FOLD SYNTAX-ALIST (VARIABLE . VALUE)...).")
(defvar-local font-lock-set-defaults nil "Whether `font-lock-defaults' has been applied.")
(defvar-local font-lock-major-mode nil "The major mode for which `font-lock-defaults' was applied.")
(defvar-local font-lock-fontified nil "Whether the whole buffer has been fontified.")
(defvar font-lock-keywords nil "The rules that give text faces, each a matcher with highlights.")
(defvar font-lock-keywords-only nil "Whether to leave strings and comments alone.")
(defvar-local font-lock-keywords-case-fold-search nil "Whether the keywords ignore case.")
(defvar font-lock-syntax-table nil "The syntax table to use while fontifying, or nil.")
(defvar font-lock-syntactic-keywords nil "Rules like `font-lock-keywords' that set `syntax-table' properties.")
(defvar font-lock-keywords-alist nil "Entries (MODE (KEYWORDS . HOW)...) of keywords added for a mode.")
(defvar font-lock-removed-keywords-alist nil "Entries (MODE KEYWORD...) of keywords removed for a mode.")
(defvar font-lock-maximum-decoration t "Which level of keywords to use: a number, t for the last or nil for the first.")
(defvar font-lock-maximum-size nil "Accepted for compatibility.")
(defvar font-lock-verbose nil "Accepted for compatibility.")
(defvar font-lock-support-mode 'jit-lock-mode "Accepted for compatibility.")
(defvar font-lock-multiline nil "Whether to mark matches that span lines, so that they are fontified whole.")
(defvar font-lock-extra-managed-props nil "Further properties that unfontifying removes.")
(defvar font-lock-dont-widen nil "Whether to fontify within the narrowing.")
(defvar font-lock-comment-start-skip nil "A regexp for a comment's opener, if not `comment-start-skip'.")
(defvar font-lock-comment-end-skip nil "A regexp for a comment's closer, if not `comment-end-skip'.")
(defvar font-lock-mark-block-function nil "Accepted for compatibility.")
(defvar-local font-lock-extend-after-change-region-function nil "Accepted for compatibility.")
(defvar font-lock-fontify-region-function #'font-lock-default-fontify-region "The function that fontifies a region.")
(defvar font-lock-unfontify-region-function #'font-lock-default-unfontify-region "The function that unfontifies a region.")
(defvar font-lock-fontify-buffer-function #'font-lock-default-fontify-buffer "The function that fontifies the buffer.")
(defvar font-lock-unfontify-buffer-function #'font-lock-default-unfontify-buffer "The function that unfontifies the buffer.")
(defvar font-lock-ensure-function #'font-lock-fontify-region "The function that does the work of `font-lock-ensure'.")
(defvar font-lock-flush-function #'font-lock-after-change-function "The function that does the work of `font-lock-flush'.")
(defvar font-lock-reference-face 'font-lock-constant-face "An old name for `font-lock-constant-face'.")
(defvar font-lock-syntactic-face-function (lambda (state) (if (nth 3 state) font-lock-string-face font-lock-comment-face))
  "A function from the parse state in a string or comment to its face.")
(defvar-local font-lock-extend-region-functions '(font-lock-extend-region-wholelines font-lock-extend-region-multiline)
  "Functions that may move `font-lock-beg' and `font-lock-end' outwards, and return non-nil if they did.")
(defvar font-lock-beg nil "The start of the region about to be fontified.")
(defvar font-lock-end nil "The end of the region about to be fontified.")

(defmacro font-lock--define-face-variables (&rest kinds)
  (cons 'progn (mapcar (lambda (kind)
                         (let ((name (intern (format "font-lock-%s-face" kind))))
                           `(defvar ,name ',name "The face that font lock uses under this name.")))
                       kinds)))

(font-lock--define-face-variables comment comment-delimiter string doc doc-markup keyword builtin function-name
                                  variable-name type constant warning negation-char preprocessor)

;;; Keywords

(defun font-lock-eval-keywords (keywords)
  "Return the list that KEYWORDS stands for: itself, or the result or value of a symbol."
  (if (listp keywords) keywords (font-lock-eval-keywords (if (fboundp keywords) (funcall keywords) (eval keywords t)))))

(defun font-lock-compile-keyword (keyword)
  "Return KEYWORD in the form (MATCHER HIGHLIGHT...)."
  (let ((rest (cdr-safe keyword)))
    (cond ((or (atom keyword) (functionp keyword)) (list keyword '(0 font-lock-keyword-face)))
          ((eq (car keyword) 'eval) (font-lock-compile-keyword (eval rest t)))
          ((numberp rest) (list (car keyword) (list rest 'font-lock-keyword-face)))
          ((or (symbolp rest) (eq (car rest) 'quote)) (list (car keyword) (list 0 rest)))
          ((atom (car rest)) (list (car keyword) rest))
          (t keyword))))

(defun font-lock--source (keywords)
  (if (eq (car-safe keywords) t) (cadr keywords) keywords))

(defun font-lock-compile-keywords (keywords &optional _syntactic)
  "Return (t KEYWORDS . COMPILED), unless KEYWORDS already has that form."
  (if (eq (car-safe keywords) t) keywords `(t ,keywords ,@(mapcar #'font-lock-compile-keyword keywords))))

(defun font-lock-choose-keywords (keywords level)
  "Return the element for LEVEL if KEYWORDS is a list of symbols, and otherwise KEYWORDS."
  (cond ((not (and (consp keywords) (symbolp (car keywords)))) keywords)
        ((null level) (car keywords))
        (t (or (and (numberp level) (nth level keywords)) (car (last keywords))))))

(defun font-lock--without (keywords removed)
  (mapcan (lambda (keyword) (unless (member keyword removed) (list keyword))) keywords))

(defun font-lock-add-keywords (mode keywords &optional how)
  "Add KEYWORDS for MODE, or in this buffer if that is nil: first, or last if HOW, or alone if HOW is `set'."
  (if mode
      (progn
        (setf (alist-get mode font-lock-removed-keywords-alist)
              (font-lock--without (alist-get mode font-lock-removed-keywords-alist) keywords))
        (setf (alist-get mode font-lock-keywords-alist)
              (append (and (not (eq how 'set)) (alist-get mode font-lock-keywords-alist)) (list (cons keywords how)))))
    (font-lock-set-defaults)
    (let ((others (font-lock--without (font-lock--source font-lock-keywords) keywords)))
      (setq-local font-lock-keywords
                  (font-lock-compile-keywords (cond ((eq how 'set) keywords) (how (append others keywords)) (t (append keywords others))))))))

(defun font-lock-remove-keywords (mode keywords)
  "Remove KEYWORDS for MODE, or in this buffer if that is nil."
  (if mode
      (setf (alist-get mode font-lock-removed-keywords-alist) (append keywords (alist-get mode font-lock-removed-keywords-alist)))
    (font-lock-set-defaults)
    (setq-local font-lock-keywords (font-lock-compile-keywords (font-lock--without (font-lock--source font-lock-keywords) keywords)))))

(defun font-lock-value-in-major-mode (values)
  "Return VALUES, or its entry for the major mode or t if it is an alist."
  (if (consp values) (cdr (or (assq major-mode values) (assq t values))) values))

(defun font-lock-set-defaults ()
  "Set font lock's variables from `font-lock-defaults', unless that has been done."
  (unless (and font-lock-set-defaults (eq font-lock-major-mode major-mode))
    (setq font-lock-set-defaults t font-lock-major-mode major-mode)
    (let ((defaults font-lock-defaults))
      (setq-local font-lock-keywords-only (nth 1 defaults) font-lock-keywords-case-fold-search (nth 2 defaults))
      (when (nth 3 defaults)
        (setq-local font-lock-syntax-table (copy-syntax-table (syntax-table)))
        (dolist (entry (nth 3 defaults))
          (mapc (lambda (char) (modify-syntax-entry char (cdr entry) font-lock-syntax-table))
                (if (numberp (car entry)) (list (car entry)) (car entry)))))
      (dolist (setting (nthcdr 4 defaults))
        (when (and (consp setting) (not (functionp setting))) (set (make-local-variable (car setting)) (cdr setting))))
      (setq-local font-lock-keywords
                  (font-lock-compile-keywords
                   (font-lock-eval-keywords
                    (font-lock-choose-keywords (car defaults) (font-lock-value-in-major-mode font-lock-maximum-decoration)))))
      (dolist (added (alist-get major-mode font-lock-keywords-alist)) (font-lock-add-keywords nil (car added) (cdr added)))
      (font-lock-remove-keywords nil (alist-get major-mode font-lock-removed-keywords-alist)))))

(defun font-lock-refresh-defaults ()
  "Apply `font-lock-defaults' again."
  (setq font-lock-set-defaults nil)
  (font-lock-set-defaults))

;;; Applying faces

(defun font-lock--update-property (start end property change object)
  (while (< start end)
    (let ((next (next-single-property-change start property object end)))
      (put-text-property start next property (funcall change (get-text-property start property object)) object)
      (setq start next))))

(defun font-lock--face-list (value)
  (if (or (nlistp value) (keywordp (car value))) (list value) value))

(defun font-lock-prepend-text-property (start end property value &optional object)
  "Put VALUE at the front of the list in PROPERTY, from START to END of OBJECT."
  (font-lock--update-property start end property (lambda (old) (append (font-lock--face-list value) (font-lock--face-list old))) object))

(defun font-lock-append-text-property (start end property value &optional object)
  "Put VALUE at the end of the list in PROPERTY, from START to END of OBJECT."
  (font-lock--update-property start end property (lambda (old) (append (font-lock--face-list old) (font-lock--face-list value))) object))

(defun font-lock-fillin-text-property (start end property value &optional object)
  "Set PROPERTY to VALUE wherever it is nil, from START to END of OBJECT."
  (font-lock--update-property start end property (lambda (old) (or old value)) object))

(defun font-lock--apply (highlight property)
  (let ((start (match-beginning (car highlight)))
        (end (match-end (car highlight)))
        (override (nth 2 highlight)))
    (if (not start)
        (unless (nth 3 highlight) (error "No match %d in highlight %S" (car highlight) highlight))
      (let* ((form (nth 1 highlight))
             (value (cond ((symbolp form) (symbol-value form)) ((eq (car-safe form) 'quote) (cadr form)) (t (eval form t)))))
        (when (eq (car-safe value) 'face)
          (add-text-properties start end (cddr value))
          (setq value (cadr value)))
        (when (and (stringp value) (eq property 'syntax-table)) (setq value (string-to-syntax value)))
        (cond ((eq override t) (put-text-property start end property value))
              ((null value))
              ((eq override 'prepend) (font-lock-prepend-text-property start end property value))
              ((eq override 'append) (font-lock-append-text-property start end property value))
              ((eq override 'keep) (font-lock-fillin-text-property start end property value))
              ((not (text-property-not-all start end property nil)) (put-text-property start end property value)))))))

(defun font-lock-apply-highlight (highlight)
  "Apply HIGHLIGHT, which is (GROUP FACE-FORM OVERRIDE LAX), to the last match."
  (font-lock--apply highlight 'face))

(defun font-lock--search (matcher limit)
  (and (< (point) limit) (if (stringp matcher) (re-search-forward matcher limit t) (funcall matcher limit))))

(defun font-lock--note-span (start end)
  "Mark the text from START to END if it reaches the next line; if it only just does, mark its last character."
  (let ((next-line (save-excursion (goto-char start) (line-beginning-position 2))))
    (when (and (>= end next-line) (> end (point-min)))
      (put-text-property (if (= end next-line) (1- end) start) end 'font-lock-multiline t))))

(defun font-lock--apply-anchored (anchored property)
  "Apply ANCHORED, which is (MATCHER BEFORE AFTER HIGHLIGHT...), from the last match on."
  (let* ((start (match-beginning 0))
         (wanted (eval (nth 1 anchored) t))
         (limit (if (and (numberp wanted) (> wanted (point))) wanted (line-end-position))))
    (when (and font-lock-multiline (>= limit (line-beginning-position 2))) (font-lock--note-span (min start (point)) limit))
    (save-match-data
      (while (font-lock--search (car anchored) limit)
        (dolist (highlight (nthcdr 3 anchored)) (font-lock--apply highlight property))))
    (eval (nth 2 anchored) t)))

(defun font-lock--apply-keywords (keywords start end property)
  (let ((case-fold-search font-lock-keywords-case-fold-search))
    (dolist (keyword (cddr (font-lock-compile-keywords keywords)))
      (goto-char start)
      (while (font-lock--search (car keyword) end)
        (when (and (<= (point) (match-beginning 0)) (not (eobp))) (forward-char 1))
        (when font-lock-multiline (font-lock--note-span (match-beginning 0) (point)))
        (dolist (highlight (cdr keyword))
          (if (numberp (car highlight))
              (font-lock--apply highlight property)
            (let ((reached (point)))
              (font-lock--apply-anchored highlight property)
              (goto-char (max (point) reached)))))))))

(defun font-lock-fontify-anchored-keywords (anchored _limit)
  "Apply ANCHORED, which is (MATCHER BEFORE AFTER HIGHLIGHT...), from the last match on."
  (font-lock--apply-anchored anchored 'face))

(defun font-lock-match-c-style-declaration-item-and-skip-to-next (limit)
  "Match the next name that a C declaration introduces as group 1, and go past its comma, up to LIMIT.
Group 2 is the parenthesis after a function's name."
  (when (looking-at "[ \t\n*]*\\(\\sw+\\)[ \t\n]*\\((\\)?")
    (save-match-data
      (save-restriction
        (narrow-to-region (point-min) (max limit (match-end 1)))
        (goto-char (match-end 1))
        (while (not (looking-at "[ \t\n]*\\(?:\\(,\\)\\|;\\|\\'\\)"))
          (goto-char (or (ignore-errors (scan-sexps (point) 1)) (point-max))))
        (when (match-end 1) (goto-char (match-end 1)))))))

(defun font-lock-fontify-keywords-region (start end &optional _loudly)
  "Apply `font-lock-keywords' from START to END."
  (font-lock--apply-keywords font-lock-keywords start end 'face))

(defun font-lock-fontify-syntactic-keywords-region (start end)
  "Apply `font-lock-syntactic-keywords' from START to END."
  (setq-local parse-sexp-lookup-properties t)
  (font-lock--apply-keywords (font-lock-eval-keywords font-lock-syntactic-keywords) start end 'syntax-table))

(defun font-lock--mark-delimiters (start end)
  "Give the opener and closer of the comment from START to END their own face."
  (when (and comment-start (not comment-start-skip)) (comment-normalize-vars t))
  (let ((opener (or font-lock-comment-start-skip comment-start-skip))
        (closer (or font-lock-comment-end-skip comment-end-skip)))
    (when (and opener (save-excursion (goto-char start) (looking-at opener)))
      (put-text-property start (min end (match-end 0)) 'face font-lock-comment-delimiter-face))
    (when (and closer (looking-back closer (line-beginning-position) t))
      (put-text-property (max start (match-beginning 0)) end 'face font-lock-comment-delimiter-face))))

(defun font-lock-fontify-syntactically-region (start end &optional _loudly)
  "Give the strings and comments from START to END their faces."
  (syntax-propertize end)
  (let ((state (syntax-ppss start)))
    (goto-char start)
    (while (or (nth 8 state) (< (point) end))
      (let ((from (and (nth 8 state) (max start (nth 8 state))))
            (face (and (nth 8 state) (save-excursion (funcall font-lock-syntactic-face-function state)))))
        (setq state (parse-partial-sexp (point) end nil nil state 'syntax-table))
        (when face (put-text-property from (point) 'face face))
        (when (eq face 'font-lock-comment-face) (font-lock--mark-delimiters from (point)))
        (when (and from (>= (point) end)) (setq state nil))))))

;;; Regions

(defun font-lock-extend-region-wholelines ()
  "Move the ends of the region to be fontified out to line starts."
  (let ((before (cons font-lock-beg font-lock-end)))
    (setq font-lock-beg (progn (goto-char font-lock-beg) (line-beginning-position))
          font-lock-end (progn (goto-char font-lock-end) (line-beginning-position (if (bolp) 1 2))))
    (not (equal before (cons font-lock-beg font-lock-end)))))

(defun font-lock-extend-region-multiline ()
  "Move the ends of the region to be fontified out of text marked `font-lock-multiline'."
  (let ((before (cons font-lock-beg font-lock-end)))
    (when (and (> font-lock-beg (point-min)) (get-text-property (1- font-lock-beg) 'font-lock-multiline))
      (setq font-lock-beg (previous-single-property-change font-lock-beg 'font-lock-multiline nil (point-min))))
    (setq font-lock-end (or (text-property-any font-lock-end (point-max) 'font-lock-multiline nil) (point-max)))
    (not (equal before (cons font-lock-beg font-lock-end)))))

(defun font-lock-default-unfontify-region (start end)
  "Remove what font lock put on the text from START to END."
  (remove-list-of-text-properties
   start end `(face font-lock-multiline ,@font-lock-extra-managed-props ,@(and font-lock-syntactic-keywords '(syntax-table)))))

(defun font-lock-unfontify-region (start end)
  "Remove the faces from START to END."
  (with-silent-modifications (funcall font-lock-unfontify-region-function start end)))

(defun font-lock-unfontify-buffer ()
  "Remove the faces from the buffer."
  (funcall font-lock-unfontify-buffer-function))

(defun font-lock-default-unfontify-buffer ()
  "Remove the faces from the whole buffer."
  (save-restriction (widen) (font-lock-unfontify-region (point-min) (point-max)))
  (setq font-lock-fontified nil))

(defun font-lock-default-fontify-region (start end _loudly)
  "Fontify from START to END, or a little more: by syntax, then by keywords."
  (with-silent-modifications
    (with-syntax-table (or font-lock-syntax-table (syntax-table))
      (let ((font-lock-beg start)
            (font-lock-end end))
        (while (run-hook-with-args-until-success 'font-lock-extend-region-functions))
        (font-lock-unfontify-region font-lock-beg font-lock-end)
        (when (and font-lock-syntactic-keywords (not syntax-propertize-function))
          (font-lock-fontify-syntactic-keywords-region font-lock-beg font-lock-end))
        (syntax-propertize font-lock-end)
        (unless font-lock-keywords-only (font-lock-fontify-syntactically-region font-lock-beg font-lock-end))
        (font-lock-fontify-keywords-region font-lock-beg font-lock-end)
        `(jit-lock-bounds ,font-lock-beg . ,font-lock-end)))))

(defun font-lock-fontify-region (start end &optional loudly)
  "Fontify the text from START to END.  LOUDLY is passed on."
  (font-lock-set-defaults)
  (save-excursion
    (save-restriction
      (unless font-lock-dont-widen (widen))
      (save-match-data (funcall font-lock-fontify-region-function start end loudly)))))

(defun font-lock-default-fontify-buffer ()
  "Fontify the accessible text."
  (font-lock-fontify-region (point-min) (point-max))
  (setq font-lock-fontified t))

(defun font-lock-fontify-buffer (&optional _interactively)
  "Fontify the buffer."
  (interactive "p")
  (font-lock-set-defaults)
  (funcall font-lock-fontify-buffer-function))

(defun font-lock-specified-p (_mode)
  "Return non-nil if the buffer has anything to fontify with."
  (or font-lock-defaults (font-lock--source font-lock-keywords) (assq major-mode font-lock-keywords-alist)))

(defun font-lock-ensure (&optional start end)
  "Fontify the text from START to END, by default all that is accessible."
  (when (font-lock-specified-p t)
    (font-lock-set-defaults)
    (funcall font-lock-ensure-function (or start (point-min)) (or end (point-max)))))

(defun font-lock-flush (&optional start end)
  "If `font-lock-mode' is on, declare the faces from START to END out of date."
  (when (and font-lock-mode font-lock-fontified)
    (funcall font-lock-flush-function (or start (point-min)) (or end (point-max)))))

(defun font-lock-update (&optional _argument)
  "Fontify the buffer afresh."
  (interactive "P")
  (font-lock-fontify-region (point-min) (point-max)))

(defalias 'font-lock-fontify-block #'font-lock-update)

(defun font-lock-after-change-function (start end &optional old-length)
  "Fontify around the change from START to END, which replaced OLD-LENGTH characters."
  (let ((wider (and font-lock-extend-after-change-region-function
                    (save-match-data (funcall font-lock-extend-after-change-region-function start end old-length)))))
    (font-lock-fontify-region (or (car wider) start) (or (cdr wider) (min (1+ end) (point-max))))))

(provide 'font-lock)
