;;; abbrev.el --- defining and expanding abbreviations  -*- lexical-binding: t -*-

;; An abbrev is a symbol in a table.  Its value is the expansion, and its function a hook.

(defvar abbrev-all-caps nil "Whether an abbrev in capitals makes all of a several-word expansion capitals.")
(defvar abbrev-minor-mode-table-alist nil "Entries (VARIABLE . TABLE) for tables that apply while VARIABLE is set.")
(defvar abbrev-expand-function #'abbrev--default-expand "The function that `expand-abbrev' calls.")
(defvar abbrevs-changed nil "Whether an abbrev has been defined or changed.")
(defvar only-global-abbrevs nil "Whether the commands for mode abbrevs define global ones.")
(defvar-local abbrev-start-location nil "Where the next abbrev to expand starts, or nil.")
(defvar last-abbrev nil "The abbrev that was last expanded.")
(defvar last-abbrev-text nil "The text that was last expanded, or nil after undoing that.")
(defvar last-abbrev-location 0 "Where the last expansion starts.")

(defalias 'abbrev-get #'get)
(defalias 'abbrev-put #'put)

(defun abbrev-table-p (object)
  "Return t if OBJECT is an abbrev table."
  (and (vectorp object) (> (length object) 0) (numberp (abbrev-table-get object :abbrev-table-modiff))))

(defun abbrev--each (function table)
  (mapatoms (lambda (abbrev) (unless (equal (symbol-name abbrev) "") (funcall function abbrev))) table))

(defun abbrev--touch (table)
  (abbrev-table-put table :abbrev-table-modiff (1+ (abbrev-table-get table :abbrev-table-modiff))))

(defun abbrev-table-empty-p (table &optional ignore-system)
  "Return t if TABLE defines no abbrevs, or with IGNORE-SYSTEM only system ones."
  (catch 'found
    (abbrev--each (lambda (abbrev)
                    (when (and (symbol-value abbrev) (not (and ignore-system (get abbrev :system)))) (throw 'found nil)))
                  table)
    t))

(defun clear-abbrev-table (table)
  "Remove all abbrevs from TABLE."
  (setq abbrevs-changed t)
  (abbrev--each (lambda (abbrev) (unintern abbrev table)) table)
  (abbrev--touch table)
  nil)

(defun copy-abbrev-table (table)
  "Return a new table with the abbrevs of TABLE."
  (let ((copy (make-abbrev-table)))
    (abbrev--each (lambda (abbrev) (define-abbrev copy (symbol-name abbrev) (symbol-value abbrev) (symbol-function abbrev)))
                  table)
    copy))

(defun define-abbrev (table name expansion &optional hook &rest properties)
  "Make NAME stand for EXPANSION in TABLE, and call HOOK after expanding it.
PROPERTIES are :count, :system, :case-fixed and :enable-function."
  (unless (keywordp (or (car properties) :count))
    (setq properties (list :count (car properties) :system (cadr properties))))
  (let ((abbrev (intern name table))
        (system (plist-get properties :system)))
    (unless (and system (not (eq system 'force)) (boundp abbrev) (symbol-value abbrev) (not (get abbrev :system)))
      (unless system (setq abbrevs-changed t))
      (set abbrev expansion)
      (fset abbrev hook)
      (setplist abbrev (copy-sequence properties))
      (unless (get abbrev :count) (put abbrev :count 0))
      (when system (put abbrev :system t))
      (abbrev--touch table))
    name))

(defun define-abbrev-table (name definitions &optional docstring &rest properties)
  "Make the variable NAME an abbrev table with PROPERTIES.  DEFINITIONS are argument lists for `define-abbrev'."
  (declare (doc-string 3))
  (when (keywordp docstring) (setq properties (cons docstring properties) docstring nil))
  (internal--define-uninitialized-variable name docstring)
  (unless (and (boundp name) (symbol-value name)) (set name (derived--abbrev-table name)))
  (while properties (abbrev-table-put (symbol-value name) (pop properties) (pop properties)))
  (dolist (definition definitions) (apply #'define-abbrev (symbol-value name) definition)))

(defun define-global-abbrev (name expansion)
  "Make NAME stand for EXPANSION in all buffers."
  (interactive "sDefine global abbrev: \nsExpansion for %s: ")
  (define-abbrev global-abbrev-table (downcase name) expansion))

(defun define-mode-abbrev (name expansion)
  "Make NAME stand for EXPANSION in this major mode."
  (interactive "sDefine mode abbrev: \nsExpansion for %s: ")
  (define-abbrev (or local-abbrev-table (error "Major mode has no abbrev table")) (downcase name) expansion))

;;; Looking up

(defun abbrev--tables (tables)
  "Return TABLES, by default the active ones, each followed by its parents."
  (mapcan (lambda (table) (cons table (and (abbrev-table-get table :parents) (abbrev--tables (abbrev-table-get table :parents)))))
          (if tables
              (ensure-list tables)
            (append (mapcan (lambda (entry) (and (boundp (car entry)) (symbol-value (car entry)) (copy-sequence (ensure-list (cdr entry)))))
                            abbrev-minor-mode-table-alist)
                    (ensure-list local-abbrev-table)
                    (list global-abbrev-table)))))

(defun abbrev--find (name table)
  (let* ((exact (intern-soft name table))
         (folded (and (not (abbrev-table-get table :case-fixed)) (intern-soft (downcase name) table)))
         (abbrev (or exact (and folded (not (get folded :case-fixed)) folded))))
    (and abbrev (boundp abbrev) (symbol-value abbrev) abbrev)))

(defun abbrev-symbol (name &optional table)
  "Return the abbrev called NAME in TABLE, or in the active tables."
  (catch 'found
    (dolist (candidate (abbrev--tables table))
      (let ((abbrev (abbrev--find name candidate))) (when abbrev (throw 'found abbrev))))))

(defun abbrev-expansion (name &optional table)
  "Return what NAME stands for in TABLE, or in the active tables."
  (symbol-value (abbrev-symbol name table)))

(defun abbrev--bounds (table)
  "Return (START . END) of the text before point that could be an abbrev of TABLE."
  (let ((regexp (abbrev-table-get table :regexp))
        (limit (point)))
    (save-excursion
      (if regexp
          (and (looking-back regexp (line-beginning-position)) (cons (match-beginning 1) (match-end 1)))
        (forward-word -1)
        (cons (point) (progn (forward-word 1) (min (point) limit)))))))

(defun abbrev--enabled-p (predicate)
  (or (null predicate) (funcall predicate)))

(defun abbrev--before-point ()
  "Return (ABBREV NAME START END) for the abbrev before point, or nil."
  (if abbrev-start-location
      (let ((start (prog1 (+ abbrev-start-location 0) (setq abbrev-start-location nil))))
        (when (eq (char-after start) ?-) (delete-region start (1+ start)))
        (let* ((end (save-excursion (skip-syntax-backward " " start) (point)))
               (name (buffer-substring start end)))
          (list (abbrev-symbol name) name start end)))
    (catch 'found
      (dolist (table (abbrev--tables nil))
        (let* ((bounds (and (abbrev--enabled-p (abbrev-table-get table :enable-function)) (abbrev--bounds table)))
               (name (and bounds (buffer-substring (car bounds) (cdr bounds))))
               (abbrev (and name (abbrev--find name table))))
          (when (and abbrev (abbrev--enabled-p (get abbrev :enable-function)))
            (throw 'found (list abbrev name (car bounds) (cdr bounds)))))))))

;;; Expanding

(defun abbrev--copy-case (name start end)
  "Give the text from START to END the capitals that NAME was typed with."
  (save-excursion
    (goto-char start)
    (cond ((not (equal name (upcase name)))
           (skip-syntax-forward "^w" (1- end))
           (upcase-initials-region (point) (1+ (point))))
          ((and (not abbrev-all-caps) (re-search-forward "\\w\\W+\\w" end t)) (upcase-initials-region start end))
          (t (upcase-region start end)))))

(defun abbrev-insert (abbrev &optional name start end)
  "Put the expansion of ABBREV in place of NAME, the text from START to END, or at point."
  (let* ((from (or start (point)))
         (typed (or name (symbol-name abbrev)))
         (expansion (symbol-value abbrev))
         (hook (symbol-function abbrev)))
    (put abbrev :count (1+ (or (get abbrev :count) 0)))
    (when (stringp expansion)
      (goto-char from)
      (insert expansion)
      (delete-char (- (or end from) from))
      (unless (or (equal typed (symbol-name abbrev)) (equal typed (downcase typed)))
        (abbrev--copy-case typed from (point))))
    (unless (and hook (not (funcall hook)) (symbolp hook) (get hook 'no-self-insert))
      abbrev)))

(defun abbrev--default-expand ()
  (let* ((found (abbrev--before-point))
         (abbrev (car found)))
    (when abbrev
      (unless (or noninteractive (window-minibuffer-p)) (undo-boundary))
      (setq last-abbrev abbrev last-abbrev-text (nth 1 found) last-abbrev-location (nth 2 found))
      (let ((beyond (and (> (point) (nth 3 found)) (copy-marker (point) t))))
        (prog1 (apply #'abbrev-insert found)
          (when beyond (goto-char beyond)))))))

(defun expand-abbrev ()
  "Expand the abbrev before point.  Return its symbol, or nil if there is none."
  (interactive)
  (funcall abbrev-expand-function))

(defun unexpand-abbrev ()
  "Put back the abbrev that was last expanded."
  (interactive)
  (when (and last-abbrev-text (<= (point-min) last-abbrev-location (point-max)))
    (save-excursion
      (goto-char last-abbrev-location)
      (insert last-abbrev-text)
      (delete-char (length (symbol-value last-abbrev)))
      (setq last-abbrev-text nil))))

(defun abbrev-prefix-mark (&optional keep)
  "Mark point as the start of an abbrev, after expanding the one before it unless KEEP."
  (interactive "P")
  (unless keep (expand-abbrev))
  (setq abbrev-start-location (point-marker))
  (insert "-"))

(defun expand-region-abbrevs (start end &optional noquery)
  "Expand the abbrevs between START and END, asking about each unless NOQUERY."
  (interactive "r\nP")
  (save-excursion
    (let ((limit (copy-marker end)))
      (goto-char start)
      (while (and (forward-word 1) (<= (point) limit))
        (let ((found (abbrev--before-point)))
          (when (and found (or noquery (y-or-n-p (format-message "Expand `%s'? " (nth 1 found)))))
            (expand-abbrev)))))))

;;; Defining from the text

(defun abbrev--define-asking (table name expansion)
  (let ((old (abbrev-expansion name table)))
    (when (or (null old) (null expansion) (y-or-n-p (format "%s expands into \"%s\"; redefine? " name old)))
      (define-abbrev table (downcase name) expansion))))

(defun abbrev--mode-table ()
  (if only-global-abbrevs global-abbrev-table (or local-abbrev-table (error "No per-mode abbrev table"))))

(defun add-abbrev (table kind words)
  "Ask for an abbrev in TABLE, of KIND, for WORDS words before point: 0 means the region, and less undefines one."
  (let ((expansion (and (>= words 0)
                        (buffer-substring-no-properties
                         (point) (if (zerop words) (mark) (save-excursion (forward-word (- words)) (point)))))))
    (abbrev--define-asking
     table (read-string (if expansion (format "%s abbrev that expands into \"%s\": " kind expansion) (format "Undefine %s abbrev: " kind)))
     expansion)))

(defun inverse-add-abbrev (table kind words)
  "Ask what the word WORDS before point stands for in TABLE, of KIND, and expand it."
  (save-excursion
    (forward-word (- words))
    (let ((name (buffer-substring-no-properties (point) (progn (forward-word 1) (point)))))
      (when (abbrev--define-asking table name (read-string (format "Expansion for %s abbrev \"%s\": " kind name)))
        (expand-abbrev)))))

(defun add-global-abbrev (words)
  "Define a global abbrev for WORDS words before point."
  (interactive "p")
  (add-abbrev global-abbrev-table "Global" words))

(defun add-mode-abbrev (words)
  "Define an abbrev in this major mode for WORDS words before point."
  (interactive "p")
  (add-abbrev (abbrev--mode-table) "Mode" words))

(defun inverse-add-global-abbrev (words)
  "Make the word WORDS before point a global abbrev."
  (interactive "p")
  (inverse-add-abbrev global-abbrev-table "global" words))

(defun inverse-add-mode-abbrev (words)
  "Make the word WORDS before point an abbrev in this major mode."
  (interactive "p")
  (inverse-add-abbrev (abbrev--mode-table) "mode" words))
