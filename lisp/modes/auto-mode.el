;;; auto-mode.el --- choosing a buffer's major mode  -*- lexical-binding: t -*-

(defvar auto-mode-alist
  (append (mapcar (lambda (entry) (cons (concat "\\.\\(?:" (car entry) "\\)\\'") (cdr entry)))
                  '(("te?xt" . text-mode) ("el\\|emacs" . emacs-lisp-mode) ("eld" . lisp-data-mode)
                    ("li?sp\\|asd" . lisp-mode) ("[ch]" . c-mode) ("cc\\|hh\\|[ch]\\(?:pp\\|xx\\|\\+\\+\\)\\|[CH]" . c++-mode)
                    ("java" . java-mode) ("[cm]?jsx?" . js-mode) ("[cm]?tsx?" . typescript-mode) ("jsonc?" . json-mode)
                    ("py[iw]?" . python-mode) ("\\(?:ba\\|k\\|z\\)?sh\\|\\(?:bash\\|zsh\\)rc\\|profile" . sh-mode)
                    ("css" . css-mode) ("[sx]?html?" . html-mode) ("xml\\|xs[dl]\\|svg" . nxml-mode) ("go" . go-mode)
                    ("rs" . rust-mode) ("sql" . sql-mode) ("ya?ml" . yaml-mode) ("md\\|markdown" . markdown-mode)))
          (list (list "\\.\\(?:bak\\|orig\\|old\\|new\\|in\\|gz\\|bz2\\|xz\\|zst\\)\\'" nil t)))
  "Entries (REGEXP . MODE) that choose a major mode by file name.
With (REGEXP MODE t), the match is removed from the name and the search goes on.")

(defvar interpreter-mode-alist
  (copy-alist '(("\\(?:ba\\|da\\|k\\|z\\)?sh" . sh-mode) ("python[0-9.]*" . python-mode) ("node\\(?:js\\)?" . js-mode)
                ("emacs\\|elsed" . emacs-lisp-mode)))
  "Entries (REGEXP . MODE) that choose a major mode by the program on a #! line.")

(defvar magic-mode-alist nil
  "Entries (REGEXP-OR-FUNCTION . MODE) that choose a mode by the start of the text, before the file name.")
(defvar magic-fallback-mode-alist (list (cons "<\\?xml " 'nxml-mode) (cons "<!DOCTYPE [Hh][Tt][Mm][Ll]" 'html-mode))
  "Like `magic-mode-alist', but tried after the file name.")
(defvar auto-mode-case-fold t "Whether to try `auto-mode-alist' again ignoring case.")

(defun auto-mode--by-interpreter ()
  (when (looking-at "#![ \t]?\\(?:[^ \t\n]*/env[ \t]+\\(?:-[^ \t\n]*[ \t]+\\)*\\)?\\([^ \t\n]+\\)")
    (let ((program (file-name-nondirectory (match-string 1))))
      (cdr (assoc program interpreter-mode-alist
                  (lambda (regexp name) (string-match-p (concat "\\`\\(?:" regexp "\\)\\'") name)))))))

(defun auto-mode--by-magic (alist)
  (let ((case-fold-search nil))
    (cdr (assoc nil alist (lambda (test _) (if (stringp test) (looking-at test) (save-excursion (funcall test))))))))

(defun auto-mode--entry (name fold)
  (let ((case-fold-search fold)
        (entries auto-mode-alist))
    (while (and entries (not (string-match (caar entries) name))) (pop entries))
    (car entries)))

(defun auto-mode--by-name (name)
  "Return the modes to call in turn for the file NAME."
  (let ((mode (cdr (or (auto-mode--entry name nil) (and auto-mode-case-fold (auto-mode--entry name t))))))
    (if (and (consp mode) (not (functionp mode)))
        (append (and (car mode) (list (car mode)))
                (and (cadr mode) (< (match-beginning 0) (length name))
                     (auto-mode--by-name (substring name 0 (match-beginning 0)))))
      (and mode (list mode)))))

(defun set-auto-mode (&optional keep-mode-if-same)
  "Start the major mode that the buffer's text or file name calls for.
With KEEP-MODE-IF-SAME, do not restart the present one."
  (let ((modes (save-excursion
                 (goto-char (point-min))
                 (ensure-list (or (and enable-local-variables (local-variables--modes))
                                  (auto-mode--by-interpreter)
                                  (auto-mode--by-magic magic-mode-alist)
                                  (and buffer-file-name (auto-mode--by-name (file-name-sans-versions buffer-file-name)))
                                  (auto-mode--by-magic magic-fallback-mode-alist))))))
    (dolist (mode (if (functionp modes) (list modes) modes))
      (unless (and keep-mode-if-same (eq (indirect-function mode) (indirect-function major-mode)))
        (funcall mode)))
    (unless modes (set-buffer-major-mode (current-buffer)))))

(defun set-buffer-major-mode (buffer)
  "Start the default major mode in BUFFER."
  (unless (bufferp buffer) (signal 'wrong-type-argument (list 'bufferp buffer)))
  (with-current-buffer buffer
    (funcall (if (equal (buffer-name) "*scratch*") initial-major-mode (or (default-value 'major-mode) #'fundamental-mode)))
    nil))

(defun normal-mode (&optional _find-file)
  "Choose and start the major mode, and apply the file's local variables."
  (interactive)
  (kill-all-local-variables)
  (with-demoted-errors "File mode specification error: %s" (set-auto-mode))
  ;; With a file, starting the mode has applied them.
  (unless buffer-file-name
    (with-demoted-errors "File local-variables error: %s" (hack-local-variables 'no-mode))))
