;;; interface-index.el --- turn TypeScript declarations into a Markdown index  -*- lexical-binding: t -*-

;; elsed edit -s docs/examples/interface-index.el node_modules/typescript/lib/lib.dom.d.ts

(defvar index-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?/ ". 124b" table)
    (modify-syntax-entry ?* ". 23" table)
    (modify-syntax-entry ?\n "> b" table)
    (dolist (quote '(?' ?`)) (modify-syntax-entry quote "\"" table))
    (dolist (operator '(?< ?> ?= ?| ?& ?-)) (modify-syntax-entry operator "." table))
    table)
  "Enough of TypeScript's syntax to step over its strings, comments and brackets.")

(defun index-summary ()
  "The first sentence of the doc comment before point, or nil."
  (save-excursion
    (let ((end (point)))
      (and (forward-comment -1)
           (looking-at "/\\*\\*[ \n*]*")
           (goto-char (match-end 0))
           (re-search-forward "\\=\\([^[@\n].*?\\)\\(\\. \\| \\*/\\|\\.?$\\)" end t)
           (match-string 1)))))

(defun index-members ()
  "The names of the members in the accessible text, with () after those of methods."
  (let (names)
    (while (progn (forward-comment (buffer-size)) (not (eobp)))
      (when (looking-at "\\(?:readonly \\|[gs]et \\)?\\(\\_<.+?\\_>\\|\"[^\"]*\"\\)\\??\\([(<]\\)?")
        (push (concat (match-string 1) (and (match-end 2) "()")) names))
      ;; A member's type may hold semicolons of its own, inside brackets.
      (while (and (not (eobp)) (progn (skip-chars-forward "^;({[\"'`") (not (memq (char-after) '(?\; nil)))))
        (forward-sexp))
      (skip-chars-forward ";"))
    (delete-dups (nreverse names))))

(defun index-entry ()
  "Read the interface that starts at point, as a list (NAME PARENTS SUMMARY MEMBERS)."
  (let ((summary (index-summary)))
    (re-search-forward "interface \\(\\_<.+?\\_>\\)\\(?:<.*?>\\)?\\(?: extends \\(.*?\\)\\)? \\({\\)$")
    (let ((name (match-string 1))
          (parents (match-string 2))
          (body (goto-char (match-beginning 3))))
      (forward-sexp)
      (save-excursion
        (save-restriction
          (narrow-to-region (1+ body) (1- (point)))
          (goto-char (point-min))
          (list name parents summary (index-members)))))))

(defun index-insert (name parents summary members)
  (insert "\n## " name "\n")
  (when summary (insert "\n" summary ".\n"))
  (when parents (insert "\nExtends `" parents "`.\n"))
  (when members (insert "\n" (mapconcat (lambda (member) (format "- `%s`\n" member)) members ""))))

(let ((source (current-buffer))
      (parse-sexp-ignore-comments t)
      (case-fold-search nil)
      entries)
  (with-syntax-table index-syntax-table
    (goto-char (point-min))
    (while (re-search-forward "^interface .* {$" nil t)
      (beginning-of-line)
      (push (index-entry) entries)))
  (with-temp-buffer
    (insert (format "# Index of %d interfaces\n" (length entries)))
    (dolist (entry (sort (nreverse entries) (lambda (a b) (string< (car a) (car b)))))
      (apply #'index-insert entry))
    (let ((index (current-buffer)))
      (with-current-buffer source
        (erase-buffer)
        (insert-buffer-substring index)))))
