;;; standard-options.el --- the groups, types and standard values of built-in options  -*- lexical-binding: t -*-

;; The variables are declared elsewhere, many in TypeScript, and without `defcustom' so that they cost nothing at start-up.

(defmacro standard-options--define (&rest groups)
  "Declare GROUPS, each (NAME PARENT DOCUMENTATION (OPTION TYPE FORM)...)."
  (cons 'progn
        (mapcan (pcase-lambda (`(,group ,_ ,documentation . ,options))
                  `((put ',group 'group-documentation ,documentation)
                    (put ',group 'custom-group
                         ',(append (mapcar (lambda (option) (list (car option) 'custom-variable)) options)
                                   (mapcan (lambda (other) (and (eq (cadr other) group) `((,(car other) custom-group)))) groups)))
                    ,@(mapcan (pcase-lambda (`(,option ,type ,form))
                                `((put ',option 'custom-type ',type) (put ',option 'standard-value '(,form))))
                              options)))
                groups)))

(standard-options--define
 (emacs nil "All options.")
 (editing emacs "Changing text.")
 (editing-basics editing "Moving, marking and typing."
                 (tab-width integer 8) (mark-ring-max integer 16) (next-line-add-newlines boolean nil) (track-eol boolean nil)
                 (parse-sexp-ignore-comments boolean nil))
 (fill editing "Breaking and joining lines."
       (fill-column integer 70) (left-margin integer 0) (sentence-end-double-space boolean t) (colon-double-space boolean nil)
       (adaptive-fill-mode boolean t))
 (comment fill "Writing comments." (comment-column integer 32))
 (killing editing "The kill ring." (kill-ring-max integer (if (featurep 'xemacs) 30 60)) (kill-whole-line boolean nil))
 (indent editing "Indentation." (indent-tabs-mode boolean t))
 (matching editing "Searching and replacing." (case-fold-search boolean t) (case-replace boolean t) (search-ring-max integer 16))
 (files emacs "Visiting and saving files.")
 (backup files "Backup files." (make-backup-files boolean t))
 (environment emacs "The editor's surroundings.")
 (display environment "How text is laid out." (truncate-lines boolean nil) (ctl-arrow boolean t))
 (initialization environment "Start-up." (inhibit-default-init boolean nil)))
