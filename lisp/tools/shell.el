;;; shell.el --- completing shell commands  -*- lexical-binding: t -*-

;; There is no interactive shell: processes are synchronous.

(defvar explicit-shell-file-name nil "The shell that the user prefers.")
(defvar shell-completion-execonly t "Whether only executable files complete as commands.")
(defvar shell-dynamic-complete-functions '(shell-command-completion shell-filename-completion)
  "The functions that complete the text of a shell command.")

(defun shell--word-start () (save-excursion (skip-chars-backward "^ \t\n;|&<>()\"'" (field-beginning)) (point)))

(defun shell-command-completion ()
  "Return completion data if point is in the name of a command."
  (let ((start (shell--word-start)))
    (when (and (not (string-search "/" (buffer-substring start (point))))
               (string-match-p "\\(?:\\`\\|[;|&(!\n]\\)[ \t]*\\'" (buffer-substring (field-beginning) start)))
      (list start (point)
            (completion-table-dynamic
             (lambda (prefix)
               (mapcan (lambda (directory)
                         (seq-filter (lambda (name)
                                       (let ((file (expand-file-name name directory)))
                                         (and (not (file-directory-p file))
                                              (or (not shell-completion-execonly) (file-executable-p file)))))
                                     (file-name-all-completions prefix directory)))
                       (seq-filter #'file-accessible-directory-p (remq nil exec-path)))))))))

(defun shell-filename-completion ()
  "Return completion data for the file name before point."
  (list (shell--word-start) (point) #'completion-file-name-table))

(defun shell-completion-vars ()
  "Make completion in this buffer treat the text as a shell command."
  (setq-local comint-dynamic-complete-functions shell-dynamic-complete-functions)
  (add-hook 'completion-at-point-functions #'comint-completion-at-point nil t))

(provide 'shell)
