;;; generic.el --- major modes made from comments and keywords  -*- lexical-binding: t -*-

(defvar generic-mode-list nil "The names of the modes that `define-generic-mode' has made.")
(defvar-local generic-font-lock-keywords nil "The font lock rules of this buffer's generic mode.")

(defun generic--use-comments (comments)
  "Give the buffer the syntax of COMMENTS, each a starter or (STARTER . ENDER) of one or two characters."
  (let* ((text (lambda (delimiter) (if (characterp delimiter) (string delimiter) delimiter)))
         (pairs (mapcar (lambda (comment)
                          (let ((ender (funcall text (cdr-safe comment))))
                            (cons (funcall text (or (car-safe comment) comment)) (if (member ender '(nil "")) "\n" ender))))
                        comments))
         (table (make-syntax-table))
         roles)
    (pcase-dolist (`(,starter . ,ender) pairs)
      (let ((style (if (equal ender (cdar pairs)) "" "b")))
        (pcase-dolist (`(,delimiter ,class ,first ,second) `((,starter "<" "1" ,(concat "2" style)) (,ender ">" ,(concat "3" style) "4")))
          (pcase (length delimiter)
            (1 (modify-syntax-entry (aref delimiter 0) (concat class " " style) table))
            (2 (push first (alist-get (aref delimiter 0) roles))
               (push second (alist-get (aref delimiter 1) roles)))))))
    (pcase-dolist (`(,char . ,flags) roles)
      (modify-syntax-entry char (apply #'concat (with-syntax-table table (string (char-syntax char))) " " flags) table))
    (set-syntax-table table)
    (when pairs
      (setq-local comment-start (caar pairs)
                  comment-end (string-remove-suffix "\n" (cdar pairs))
                  comment-start-skip (concat (regexp-opt (mapcar #'car pairs) t) "+[ \t]*")))))

(defun generic-mode-internal (mode comments keywords rules functions)
  "Enter MODE, with COMMENTS, KEYWORDS and font lock RULES, and call FUNCTIONS."
  (let ((name (string-remove-suffix "-mode" (symbol-name mode))))
    (kill-all-local-variables)
    (setq major-mode mode mode-name (capitalize name)
          generic-font-lock-keywords (if keywords (cons (regexp-opt keywords 'symbols) rules) rules)
          font-lock-defaults '(generic-font-lock-keywords))
    (generic--use-comments comments)
    (mapc #'funcall functions)
    (run-mode-hooks (intern (concat name "-mode-hook")))))

(defmacro define-generic-mode (mode comments keywords rules files functions &optional documentation)
  "Define MODE from COMMENTS, KEYWORDS and font lock RULES, for FILES that match those regexps.
It calls FUNCTIONS.  DOCUMENTATION describes it."
  (declare (indent 1) (doc-string 7))
  (let ((mode (if (consp mode) (cadr mode) mode)))
    `(progn
       (add-to-list 'generic-mode-list ,(symbol-name mode))
       (dolist (regexp ,files) (add-to-list 'auto-mode-alist (cons regexp ',mode)))
       (defun ,mode ()
         ,(or documentation "A major mode that knows comments and keywords.")
         (interactive)
         (generic-mode-internal ',mode ,comments ,keywords ,rules ,functions)))))

(provide 'generic)
