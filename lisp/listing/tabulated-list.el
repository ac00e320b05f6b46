;;; tabulated-list.el --- buffers that list records in columns  -*- lexical-binding: t -*-

(defvar-local tabulated-list-format nil "A vector of columns (NAME WIDTH SORT . OPTIONS), with `:right-align' and `:pad-right'.")
(defvar-local tabulated-list-entries nil "The list of rows (ID CELLS), or a function that returns it.")
(defvar-local tabulated-list-padding 0 "How many columns are free for tags before each row.")
(defvar-local tabulated-list-sort-key nil "The order of the rows, (NAME . REVERSE), or nil.")
(defvar-local tabulated-list-printer #'tabulated-list-print-entry "The function that inserts a row from its ID and cells.")
(defvar-local tabulated-list-use-header-line t "Whether the titles go in `header-line-format' rather than the text.")
(defvar-local tabulated-list--titles nil "The line of titles, when it goes in the text.")
(defvar tabulated-list-revert-hook nil "Run before the list is printed again.")
(defvar tabulated-list-gui-sort-indicator-asc ?▼ "The character after the title of a column in rising order.")
(defvar tabulated-list-gui-sort-indicator-desc ?▲ "The character after the title of a column in falling order.")

(put 'tabulated-list-entries 'permanent-local t)
(put 'tabulated-list-sort-key 'permanent-local t)

(defun tabulated-list-get-id (&optional position)
  "Return the ID of the row at POSITION or point."
  (get-text-property (or position (point)) 'tabulated-list-id))

(defun tabulated-list-get-entry (&optional position)
  "Return the cells of the row at POSITION or point."
  (get-text-property (or position (point)) 'tabulated-list-entry))

(defun tabulated-list--option (column option default)
  (or (plist-get (nthcdr 3 (aref tabulated-list-format column)) option) default))

(defun tabulated-list--column-number (name)
  "Return the index of the column called NAME."
  (or (seq-position tabulated-list-format name (lambda (column name) (equal (car column) name))) (error "No column named %s" name)))

(defun tabulated-list--gap (width to &rest properties)
  (apply #'propertize (make-string width ?\s) 'display `(space :align-to ,to) properties))

(defun tabulated-list-init-header ()
  "Make the line of titles from `tabulated-list-format'."
  (let* ((x (max 0 tabulated-list-padding))
         (parts (list (tabulated-list--gap 1 x))))
    (dotimes (column (length tabulated-list-format))
      (pcase-let* ((`(,name ,width) (aref tabulated-list-format column))
                   (pad (tabulated-list--option column :pad-right 1))
                   (title (if (and (equal name (car tabulated-list-sort-key)) (<= (+ 3 (length name)) width))
                              (format "%s %c" name (if (cdr tabulated-list-sort-key) tabulated-list-gui-sort-indicator-desc tabulated-list-gui-sort-indicator-asc))
                            name))
                   (slack (- width (string-width title))))
        (when (and (tabulated-list--option column :right-align nil) (> slack 0)) (push (tabulated-list--gap slack (+ x slack)) parts))
        (push (propertize title 'tabulated-list-column-name name) parts)
        (setq x (+ x width pad))
        (when (>= pad 0) (push (tabulated-list--gap 1 x 'face 'fixed-pitch) parts))))
    (let ((titles (apply #'concat (nreverse parts))))
      (if tabulated-list-use-header-line (setq header-line-format titles) (setq header-line-format nil tabulated-list--titles titles)))))

(defun tabulated-list-print-fake-header ()
  "Insert the line of titles at the start of the buffer."
  (when tabulated-list--titles
    (let ((inhibit-read-only t))
      (goto-char (point-min))
      (insert tabulated-list--titles "\n"))))

(defun tabulated-list--label (cell)
  (if (stringp cell) cell (car cell)))

(defun tabulated-list--order ()
  "Return the predicate on rows for `tabulated-list-sort-key', or nil."
  (when (car tabulated-list-sort-key)
    (let* ((column (tabulated-list--column-number (car tabulated-list-sort-key)))
           (given (nth 2 (aref tabulated-list-format column)))
           (text (lambda (row) (tabulated-list--label (aref (cadr row) column))))
           (before (if (eq given t) (lambda (a b) (string< (funcall text a) (funcall text b))) given)))
      (if (and before (cdr tabulated-list-sort-key)) (lambda (a b) (funcall before b a)) before))))

(defun tabulated-list-print (&optional keep-place keep-tags)
  "Fill the buffer with the rows.  KEEP-PLACE stays on the same row, and KEEP-TAGS keeps unchanged rows' tags."
  (let* ((inhibit-read-only t)
         (rows (if (functionp tabulated-list-entries) (funcall tabulated-list-entries) tabulated-list-entries))
         (order (tabulated-list--order))
         (wanted (and keep-place (tabulated-list-get-id)))
         (column (current-column))
         (old (make-hash-table :test #'equal))
         place)
    (when order (setq rows (sort rows order)))
    (unless (functionp tabulated-list-entries) (setq tabulated-list-entries rows))
    (goto-char (point-min))
    (while (and keep-tags order (not (eobp)))
      (puthash (tabulated-list-get-id) (buffer-substring (point) (progn (forward-line) (point))) old))
    (erase-buffer)
    (unless tabulated-list-use-header-line (tabulated-list-print-fake-header))
    (dolist (row rows)
      (when (and wanted (not place) (equal wanted (car row))) (setq place (point)))
      (let ((line (and (car row) (gethash (car row) old))))
        (if line (insert line) (apply tabulated-list-printer row))))
    (set-buffer-modified-p nil)
    (goto-char (or place (point-min)))
    (when place (move-to-column column))))

(defun tabulated-list-print-entry (id cells)
  "Insert the row with ID and CELLS."
  (let ((start (point))
        (x (max 0 tabulated-list-padding))
        (inhibit-read-only t))
    (insert-char ?\s x)
    (dotimes (column (length tabulated-list-format)) (setq x (tabulated-list-print-col column (aref cells column) x)))
    (insert "\n")
    (add-text-properties start (point) (list 'tabulated-list-id id 'tabulated-list-entry cells))))

(defun tabulated-list-print-col (column cell x)
  "Insert CELL as the COLUMN that starts at X, and return where the next one starts."
  (pcase-let* ((`(,name ,width) (aref tabulated-list-format column))
               (label (tabulated-list--label cell))
               (help (format "%s: %s" name label))
               (slack (- width (string-width label)))
               (pad (tabulated-list--option column :pad-right 1))
               (right (tabulated-list--option column :right-align nil))
               (last (= (1+ column) (length tabulated-list-format)))
               (start (point)))
    (when (and (< slack 0) (not last))
      (let ((kept (length (truncate-string-to-width label (max 0 (1- width))))))
        (setq label (concat (substring label 0 kept) (propertize (substring label kept) 'display (truncate-string-ellipsis))))))
    (when (and right (> slack 0)) (insert (tabulated-list--gap slack (+ x slack))))
    (cond ((consp cell) (apply #'insert-text-button label (cdr cell)))
          ((get-text-property 0 'help-echo label) (insert label))
          (t (insert (propertize label 'help-echo help))))
    (unless last
      (insert-char ?\s (max pad 0))
      (insert (tabulated-list--gap (if right 0 (max slack 0)) (+ x width pad))))
    (put-text-property start (point) 'tabulated-list-column-name name)
    (+ x width pad)))

(defun tabulated-list-delete-entry ()
  "Delete this row from the text, and return (ID CELLS)."
  (let ((id (tabulated-list-get-id))
        (cells (tabulated-list-get-entry))
        (inhibit-read-only t))
    (when cells
      (delete-region (line-beginning-position) (line-beginning-position 2))
      (list id cells))))

(defun tabulated-list-set-col (column cell &optional in-entries)
  "Show CELL in COLUMN, a number or name, of this row.  IN-ENTRIES changes the row's own cells too."
  (let* ((place (point))
         (tag (buffer-substring (line-beginning-position) (min (line-end-position) (+ (line-beginning-position) tabulated-list-padding))))
         (index (if (numberp column) column (tabulated-list--column-number column)))
         (row (tabulated-list-delete-entry)))
    (when row
      (let ((cells (if in-entries (cadr row) (copy-sequence (cadr row)))))
        (aset cells index cell)
        (save-excursion (tabulated-list-print-entry (car row) cells))
        (when (> tabulated-list-padding 0) (tabulated-list-put-tag tag))
        (goto-char place)))))

(defun tabulated-list-put-tag (tag &optional advance)
  "Write TAG in the padding before this row.  ADVANCE then goes to the next line."
  (unless (stringp tag) (error "Invalid argument to `tabulated-list-put-tag'"))
  (unless (> tabulated-list-padding 0) (error "Unable to tag the current line"))
  (save-excursion
    (beginning-of-line)
    (when (tabulated-list-get-entry)
      (let ((inhibit-read-only t)
            (start (point)))
        (forward-char tabulated-list-padding)
        (insert-and-inherit (truncate-string-to-width tag tabulated-list-padding nil ?\s))
        (delete-region start (+ start tabulated-list-padding)))))
  (when advance (forward-line)))

(defun tabulated-list-clear-all-tags ()
  "Remove the tags from all rows."
  (unless (> tabulated-list-padding 0) (error "There can be no tags in current buffer"))
  (save-excursion
    (goto-char (point-min))
    (while (not (eobp)) (tabulated-list-put-tag "" t))))

(defun tabulated-list-revert (&rest _arguments)
  "Run `tabulated-list-revert-hook' and print the rows again."
  (interactive)
  (unless (derived-mode-p 'tabulated-list-mode) (error "The current buffer is not in Tabulated List mode"))
  (run-hooks 'tabulated-list-revert-hook)
  (tabulated-list-print t))

(defun tabulated-list--column-at-point ()
  (tabulated-list--column-number (get-text-property (point) 'tabulated-list-column-name)))

(defun tabulated-list-sort (&optional column)
  "Sort by the COLUMN with that number, or the one at point; if already so sorted, reverse."
  (interactive "P")
  (pcase-let ((`(,name ,_ ,sortable) (aref tabulated-list-format (or column (tabulated-list--column-at-point)))))
    (unless sortable (user-error "Cannot sort by %s" name))
    (setq tabulated-list-sort-key (cons name (and (equal name (car tabulated-list-sort-key)) (not (cdr tabulated-list-sort-key)))))
    (tabulated-list-init-header)
    (tabulated-list-print t)))

(defun tabulated-list-widen-current-column (&optional count)
  "Widen the column at point by COUNT."
  (interactive "p")
  (let* ((index (tabulated-list--column-at-point))
         (column (copy-sequence (aref tabulated-list-format index))))
    (setf (cadr column) (max 1 (+ (cadr column) (or count 1))))
    (aset (setq tabulated-list-format (copy-sequence tabulated-list-format)) index column)
    (tabulated-list-init-header)
    (tabulated-list-print t)))

(defun tabulated-list-narrow-current-column (&optional count)
  "Narrow the column at point by COUNT."
  (interactive "p")
  (tabulated-list-widen-current-column (- (or count 1))))

(defun tabulated-list-next-column (&optional count)
  "Go forward COUNT columns."
  (interactive "p")
  (dotimes (_ (or count 1))
    (goto-char (or (next-single-property-change (point) 'tabulated-list-column-name) (point)))))

(defun tabulated-list-previous-column (&optional count)
  "Go back COUNT columns."
  (interactive "p")
  (dotimes (_ (or count 1))
    (goto-char (or (previous-single-property-change (point) 'tabulated-list-column-name) (point)))))

(defvar tabulated-list-mode-map
  (let ((map (make-sparse-keymap)))
    (set-keymap-parent map (make-composed-keymap button-buffer-map special-mode-map))
    (dolist (entry '((?n . next-line) (?p . previous-line) (?S . tabulated-list-sort) (?} . tabulated-list-widen-current-column)
                     (?{ . tabulated-list-narrow-current-column) (M-right . tabulated-list-next-column)
                     (M-left . tabulated-list-previous-column))
                   map)
      (define-key map (vector (car entry)) (cdr entry))))
  "The keys of Tabulated List mode.")

(define-derived-mode tabulated-list-mode special-mode "Tabulated"
  "The parent of major modes that list records in columns."
  (setq-local truncate-lines t buffer-undo-list t revert-buffer-function #'tabulated-list-revert))

(put 'tabulated-list-mode 'mode-class 'special)

(provide 'tabulated-list)
