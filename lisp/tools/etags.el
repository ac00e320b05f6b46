;;; etags.el --- finding definitions in TAGS files  -*- lexical-binding: t -*-

(require 'xref)

(defvar tags-file-name nil "The TAGS file in use.")
(defvar tags-table-list nil "More TAGS files, or their directories.")
(defvar find-tag-default-function nil "A function that returns the tag at point.")
(defvar find-tag-hook nil "Functions to call after `find-tag' jumps.")
(defvar etags--remaining nil "The definitions that `find-tag' has yet to visit.")
(defvaralias 'find-tag-marker-ring 'xref--marker-ring)

(defun etags--table (name)
  (expand-file-name (if (file-directory-p name) (expand-file-name "TAGS" name) name)))

(defun visit-tags-table (file &optional local)
  "Use the TAGS file FILE, with LOCAL in this buffer only."
  (interactive "fVisit tags table (default TAGS): \nP")
  (unless (file-exists-p (setq file (etags--table file))) (user-error "File %s does not exist" file))
  (if local (setq-local tags-file-name file) (setq-default tags-file-name file)))

(defun etags--entries ()
  "Return (NAME FILE LINE TEXT) for each tag."
  (unless (or tags-file-name tags-table-list) (call-interactively #'visit-tags-table))
  (let (entries file)
    (dolist (table (delete-dups (mapcar #'etags--table (append (ensure-list tags-file-name) tags-table-list))))
      (with-temp-buffer
        (insert-file-contents table)
        (while (re-search-forward "^\f\n\\(.*\\),[0-9]*$\\|^\\(.*\\)\177\\(?:\\(.*\\)\1\\)?\\([0-9]+\\)," nil t)
          (if (match-end 1)
              (setq file (expand-file-name (match-string 1) (file-name-directory table)))
            (let ((text (match-string 2)) (line (string-to-number (match-string 4))))
              (push (list (or (match-string 3) (car (last (split-string text "[ \f\t()=,;]+" t)))) file line text) entries))))))
    (nreverse entries)))

(defun etags--items (test)
  (mapcan (lambda (entry)
            (and (car entry) (funcall test (car entry))
                 (list (xref-make (nth 3 entry) (xref-make-file-location (nth 1 entry) (nth 2 entry) 0)))))
          (etags--entries)))

(defun tags-completion-table () "Return the names of all tags." (delete-dups (mapcar #'car (etags--entries))))
(defun tags-table-files () "Return the files that have tags." (delete-dups (mapcar #'cadr (etags--entries))))

(defun find-tag (name &optional next regexp)
  "Jump to the definition of NAME, a regexp if REGEXP.  With NEXT, jump to another of the last name."
  (interactive (if current-prefix-arg '(nil t) (list (read-string "Find tag: " nil nil (find-tag-default)))))
  (unless next
    (setq etags--remaining (or (and (not regexp) (etags--items (apply-partially #'equal name)))
                               (etags--items (apply-partially #'string-match-p (if regexp name (regexp-quote name))))
                               (user-error "No tags %s %s" (if regexp "matching" "containing") name))))
  (unless etags--remaining (user-error "No more tags"))
  (xref-push-marker-stack)
  (xref-pop-to-location (pop etags--remaining))
  (run-hooks 'find-tag-hook)
  (current-buffer))

(provide 'etags)
