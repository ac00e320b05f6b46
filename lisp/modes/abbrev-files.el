;;; abbrev-files.el --- listing, editing and saving abbreviations  -*- lexical-binding: t -*-

(defvar abbrev-file-name (locate-user-emacs-file "abbrev_defs") "The file that abbrevs are usually kept in.")
(defvar save-abbrevs nil "Ignored: abbrevs are saved only by `write-abbrev-file'.")

(defun abbrev-table-name (table)
  "Return the variable in `abbrev-table-name-list' whose value is TABLE."
  (car (any (lambda (name) (eq (symbol-value name) table)) abbrev-table-name-list)))

(defun abbrev-files--sorted (table with-system)
  (let ((abbrevs nil))
    (abbrev--each (lambda (abbrev)
                    (when (and (symbol-value abbrev) (or with-system (not (get abbrev :system)))) (push abbrev abbrevs)))
                  table)
    (sort abbrevs #'string<)))

(defun abbrev-files--insert-row (abbrev)
  (insert (format "%S%s" (symbol-name abbrev) (if (get abbrev :system) " (sys)" "")))
  (indent-to (if (get abbrev :system) 20 15) 1)
  (insert (format "%S" (get abbrev :count)))
  (indent-to 20 1)
  (insert (format "%S" (symbol-value abbrev)))
  (when (symbol-function abbrev)
    (indent-to 45 1)
    (insert (format "%S" (symbol-function abbrev))))
  (insert "\n"))

(defun abbrev-files--definition (abbrev)
  `(,(symbol-name abbrev) ,(symbol-value abbrev) ,(symbol-function abbrev) :count ,(get abbrev :count)
    ,@(mapcan (lambda (key) (and (get abbrev key) (list key (get abbrev key)))) '(:case-fixed :enable-function))))

(defun insert-abbrev-table-description (name &optional readable)
  "Insert a `define-abbrev-table' form for the table called NAME, or with READABLE a listing."
  (let ((abbrevs (abbrev-files--sorted (symbol-value name) readable)))
    (cond (readable (insert (format "(%S)\n\n" name))
                    (mapc #'abbrev-files--insert-row abbrevs)
                    (insert "\n\n"))
          (abbrevs (insert (format "(define-abbrev-table '%S\n  '(\n" name))
                   (dolist (abbrev abbrevs) (insert (format "    %S\n" (abbrev-files--definition abbrev))))
                   (insert "   ))\n\n"))
          (t (insert (format "(define-abbrev-table '%S '())\n\n" name))))))

(defun insert-abbrevs ()
  "Insert a listing of all abbrevs after point, and set the mark at its end."
  (interactive)
  (push-mark (save-excursion
               (dolist (name abbrev-table-name-list (point)) (insert-abbrev-table-description name t)))))

(defvar edit-abbrevs-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map "\C-c\C-c" #'edit-abbrevs-redefine)
    map))

(define-derived-mode edit-abbrevs-mode fundamental-mode "Edit-Abbrevs"
  "The major mode of a listing of abbrevs.  \\[edit-abbrevs-redefine] makes the changes.")

(defun prepare-abbrev-list-buffer (&optional local)
  "Return a buffer that lists all abbrevs, or with LOCAL those of the major mode."
  (let ((names (if local (list (abbrev-table-name local-abbrev-table)) abbrev-table-name-list)))
    (with-current-buffer (get-buffer-create "*Abbrevs*")
      (erase-buffer)
      (dolist (empty '(nil t))
        (dolist (name names)
          (when (eq empty (abbrev-table-empty-p (symbol-value name))) (insert-abbrev-table-description name t))))
      (goto-char (point-min))
      (set-buffer-modified-p nil)
      (edit-abbrevs-mode)
      (current-buffer))))

(defun list-abbrevs (&optional local)
  "Show a listing of all abbrevs, or with LOCAL those of the major mode."
  (interactive "P")
  (display-buffer (prepare-abbrev-list-buffer local)))

(defun edit-abbrevs ()
  "Switch to a listing of all abbrevs, which can be changed."
  (interactive)
  (switch-to-buffer (prepare-abbrev-list-buffer)))

(defun kill-all-abbrevs ()
  "Empty every abbrev table."
  (interactive)
  (dolist (name abbrev-table-name-list) (clear-abbrev-table (symbol-value name))))

(defun define-abbrevs (&optional replace)
  "Define the abbrevs that the buffer lists.  With REPLACE, remove all others."
  (interactive "P")
  (when replace (kill-all-abbrevs))
  (let ((name nil))
    (dolist (line (split-string (buffer-string) "\n" t))
      (let ((fields (car (read-from-string (concat "(" line "\n)")))))
        (cond ((consp (car fields)) (define-abbrev-table (setq name (caar fields)) nil))
              ((and name fields)
               (let ((system (equal (cadr fields) '(sys))))
                 (pcase-let ((`(,count ,expansion ,hook) (nthcdr (if system 2 1) fields)))
                   (define-abbrev (symbol-value name) (car fields) expansion hook :count count :system system)))))))))

(defun edit-abbrevs-redefine ()
  "Make the abbrevs that the buffer lists the only ones."
  (interactive)
  (save-restriction (widen) (define-abbrevs t))
  (set-buffer-modified-p nil))

(defun write-abbrev-file (&optional file _verbose)
  "Write all but the system's abbrevs to FILE, by default `abbrev-file-name'."
  (interactive "FWrite abbrev file: ")
  (let ((coding-system-for-write 'utf-8))
    (with-temp-file (if (> (length file) 0) file abbrev-file-name)
      (insert ";;-*-coding: utf-8;-*-\n")
      (dolist (name (sort (copy-sequence abbrev-table-name-list) #'string<))
        (unless (abbrev-table-empty-p (symbol-value name) t) (insert-abbrev-table-description name))))))

(defun read-abbrev-file (&optional file quietly)
  "Load the abbrevs in FILE, by default `abbrev-file-name'; if QUIETLY, with no message."
  (interactive "fRead abbrev file: ")
  (load (or file abbrev-file-name) nil quietly)
  (setq abbrevs-changed nil))

(defun quietly-read-abbrev-file (&optional file)
  "Load the abbrevs in FILE, by default `abbrev-file-name'."
  (read-abbrev-file file t))

(defun abbrev-edit-save-to-file (file)
  "Define the abbrevs that the buffer lists, and write them to FILE."
  (interactive "FSave abbrevs to file: ")
  (edit-abbrevs-redefine)
  (write-abbrev-file file))
