;;; derived.el --- defining a major mode on top of another  -*- lexical-binding: t -*-

(defun derived--name (mode suffix)
  (intern (concat (symbol-name mode) suffix)))

(defun derived--use-tables (map syntax abbrevs inherit)
  "Make MAP, SYNTAX and ABBREVS the buffer's own; the last two may be nil.
Those that INHERIT lists, as `map', `syntax' and `abbrevs', first take the present ones as parents."
  (when (and (memq 'map inherit) (not (keymap-parent map)) (not (eq map (current-local-map))))
    (set-keymap-parent map (current-local-map)))
  (when (and (memq 'syntax inherit) (not (eq syntax (syntax-table)))
             (memq (char-table-parent syntax) (list nil (standard-syntax-table))))
    (set-char-table-parent syntax (syntax-table)))
  (when (and (memq 'abbrevs inherit) local-abbrev-table (not (eq abbrevs local-abbrev-table))
             (not (abbrev-table-get abbrevs :parents)))
    (abbrev-table-put abbrevs :parents (list local-abbrev-table)))
  (use-local-map map)
  (when syntax (set-syntax-table syntax))
  (when abbrevs (setq local-abbrev-table abbrevs)))

(defun derived--abbrev-table (name)
  "Return a new abbrev table, to be the value of the variable NAME."
  (add-to-list 'abbrev-table-name-list name)
  (make-abbrev-table))

(defmacro define-derived-mode (child parent name &optional docstring &rest body)
  "Define the major mode CHILD, shown as NAME, which runs PARENT and then BODY.
It gets a hook, a keymap, a syntax table and an abbrev table named after it.
BODY may start with :syntax-table, :abbrev-table, :after-hook, :interactive and :group."
  (declare (doc-string 4) (indent defun))
  (unless (or (stringp docstring) (null docstring))
    (setq body (cons docstring body) docstring nil))
  (when (eq parent 'fundamental-mode) (setq parent nil))
  (let (options)
    (while (keywordp (car body)) (setq options (plist-put options (pop body) (pop body))))
    (let* ((hook (derived--name child "-hook"))
           (map (derived--name child "-map"))
           (syntax (unless (plist-member options :syntax-table) (derived--name child "-syntax-table")))
           (abbrevs (unless (plist-member options :abbrev-table) (derived--name child "-abbrev-table")))
           (after (plist-get options :after-hook)))
      `(progn
         (defvar ,hook nil ,(format "Functions to call after `%s' starts." child))
         (defvar ,map (make-sparse-keymap))
         ,@(and syntax `((defvar ,syntax (make-syntax-table))))
         ,@(and abbrevs `((defvar ,abbrevs (derived--abbrev-table ',abbrevs))))
         (put ',child 'derived-mode-parent ',parent)
         ,@(and (plist-get options :group) `((put ',child 'custom-mode-group ,(plist-get options :group))))
         (defun ,child ()
           ,(or docstring (format "A major mode%s." (if parent (format " derived from `%s'" parent) "")))
           ,@(and (or (plist-get options :interactive) (not (plist-member options :interactive))) '((interactive)))
           (delay-mode-hooks
             (,(or parent 'kill-all-local-variables))
             (setq major-mode ',child mode-name ,name)
             ,@(and parent `((when (get ',parent 'mode-class) (put ',child 'mode-class (get ',parent 'mode-class)))))
             (derived--use-tables ,map ,(or syntax (plist-get options :syntax-table))
                                  ,(or abbrevs (plist-get options :abbrev-table))
                                  ',(and parent (list 'map (and syntax 'syntax) (and abbrevs 'abbrevs))))
             ,@body)
           ,@(and after `((push (lambda () ,after) delayed-after-hook-functions)))
           (run-mode-hooks ',hook))))))

(defun derived-mode-hook-name (mode) "Return the name of the hook of MODE." (derived--name mode "-hook"))
(defun derived-mode-map-name (mode) "Return the name of the keymap of MODE." (derived--name mode "-map"))
(defun derived-mode-syntax-table-name (mode) "Return the name of the syntax table of MODE." (derived--name mode "-syntax-table"))
(defun derived-mode-abbrev-table-name (mode) "Return the name of the abbrev table of MODE." (derived--name mode "-abbrev-table"))

(provide 'derived)
