;;; re-builder.el --- trying a regexp out on a buffer  -*- lexical-binding: t -*-

;; Packages add syntaxes by advising the steps, so each step is a function under its usual name.

(defvar reb-re-syntax 'read "How the regexp is written: `read', `string' or `rx'.")
(defvar reb-buffer "*RE-Builder*" "The name of the buffer where the regexp is written.")
(defvar reb-target-buffer nil "The buffer that the regexp is tried on.")
(defvar reb-auto-match-limit 200 "The most matches that are marked, or nil.")
(defvar reb-mode-string "" "What the mode line adds about the builder's state.")
(defvar reb-valid-string "" "What the mode line adds about an invalid regexp.")
(defvar reb-overlays nil "The overlays on the matches.")
(defvar reb-window-config nil "The windows as they were before the builder started.")
(defvar-local reb-regexp nil "The regexp being tried on this buffer.")
(defvar-local reb-regexp-src nil "That regexp as it was written.")

(defmacro reb-target-binding (variable)
  "Return the value of VARIABLE in the target buffer."
  `(buffer-local-value ',variable reb-target-buffer))

(defvar reb-mode-map
  '(keymap (?\C-c keymap (?\C-c . reb-toggle-case) (?\C-q . reb-quit) (?\C-w . reb-copy) (?\C-s . reb-next-match)
                  (?\C-r . reb-prev-match) (?\t . reb-change-syntax) (?\C-b . reb-change-target-buffer) (?\C-u . reb-force-update)))
  "The keys of the builder.")

(define-derived-mode reb-mode nil "RE Builder"
  "The major mode for writing a regexp."
  (add-hook 'after-change-functions #'reb-auto-update nil t))

(define-derived-mode reb-lisp-mode emacs-lisp-mode "RE Builder Lisp"
  "The major mode for writing a regexp as a form."
  (set-keymap-parent reb-lisp-mode-map reb-mode-map)
  (add-hook 'after-change-functions #'reb-auto-update nil t))

(defun reb-lisp-syntax-p ()
  "Return non-nil if the regexp is written as a form."
  (memq reb-re-syntax '(sregex rx)))

(defun reb-read-regexp ()
  "Return the regexp as written in this buffer."
  (let ((text (buffer-substring-no-properties (point-min) (point-max))))
    (pcase reb-re-syntax
      ('read (read text))
      ('string (substring text (1+ (string-search "\"" text)) (string-match-p "\"[^\"]*\\'" text)))
      (_ text))))

(defun reb-cook-regexp (source)
  "Return the regexp that SOURCE stands for."
  (if (reb-lisp-syntax-p) (rx-to-string (eval (read source) t)) source))

(defun reb-insert-regexp ()
  "Insert the target's regexp in the current syntax."
  (let ((regexp (or (reb-target-binding reb-regexp) "")))
    (insert (pcase reb-re-syntax
              ('read (format "\n%S\n" regexp))
              ('string (format "\n\"%s\"" regexp))
              (_ (or (reb-target-binding reb-regexp-src) "'()"))))))

(defun reb-update-regexp ()
  "Give the target the regexp in this buffer, and return t if it is new."
  (let* ((source (reb-read-regexp))
         (regexp (reb-cook-regexp source)))
    (with-current-buffer reb-target-buffer
      (when (reb-lisp-syntax-p) (setq reb-regexp-src source))
      (prog1 (not (equal regexp reb-regexp)) (setq reb-regexp regexp)))))

(defun reb-update-modestring ()
  "Set `reb-mode-string' from the builder's state."
  (setq reb-mode-string (if (reb-target-binding case-fold-search) "" " Case")))

(defun reb-delete-overlays ()
  "Unmark the matches."
  (mapc #'delete-overlay reb-overlays)
  (setq reb-overlays nil))

(defun reb-update-overlays (&optional _group)
  "Mark the matches in the target and their groups, and say how many there are."
  (reb-delete-overlays)
  (with-current-buffer reb-target-buffer
    (save-excursion
      (goto-char (point-min))
      (let ((count 0))
        (while (and (not (eobp)) (not (eq count reb-auto-match-limit)) (re-search-forward reb-regexp nil t))
          (setq count (1+ count))
          (dotimes (group (/ (length (match-data t)) 2))
            (when (match-beginning group)
              (push (make-overlay (match-beginning group) (match-end group)) reb-overlays)
              (overlay-put (car reb-overlays) 'face (intern (format "reb-match-%d" (if (= group 0) 0 (1+ (% (1- group) 3))))))))
          (when (= (match-beginning 0) (point)) (goto-char (1+ (point)))))
        (message "%s match%s" (if (= count 0) "No" count) (if (= count 1) "" "es"))))))

(defun reb-do-update (&optional group)
  "Read the regexp and mark its matches.  GROUP is passed on."
  (reb-update-regexp)
  (reb-update-overlays group))

(defun reb-auto-update (_start _end _length &optional force)
  "Mark the matches if the regexp has changed, or if FORCE, and note whether it is valid."
  (setq reb-valid-string (if (ignore-errors (save-match-data (when (or (reb-update-regexp) force) (reb-update-overlays))) t) "" " *invalid*")))

(defun reb-force-update ()
  "Mark all the matches, however many."
  (interactive)
  (let ((reb-auto-match-limit nil)) (reb-update-overlays)))

(defun reb-initialize-buffer ()
  "Set this buffer up for writing the target's regexp."
  (let ((inhibit-modification-hooks t))
    (erase-buffer)
    (reb-insert-regexp))
  (goto-char (+ (point-min) 2))
  (if (reb-lisp-syntax-p) (reb-lisp-mode) (reb-mode))
  (reb-update-modestring)
  (reb-auto-update nil nil nil t))

(defun re-builder ()
  "Write a regexp in another window, and have its matches in this buffer marked."
  (interactive)
  (unless (equal (buffer-name) reb-buffer)
    (setq reb-target-buffer (current-buffer) reb-window-config (current-window-configuration))
    (pop-to-buffer (get-buffer-create reb-buffer))
    (reb-initialize-buffer)))

(defalias 'regexp-builder #'re-builder)

(defun reb-change-syntax (&optional syntax)
  "Write the regexp in SYNTAX from now on."
  (interactive (list (intern (completing-read "Select syntax: " '(read string sregex rx) nil t))))
  (unless (memq syntax '(read string sregex rx)) (error "Invalid syntax: %s" syntax))
  (setq reb-re-syntax syntax)
  (when (get-buffer reb-buffer) (with-current-buffer reb-buffer (reb-initialize-buffer))))

(defun reb-change-target-buffer (buffer)
  "Try the regexp on BUFFER from now on."
  (interactive "bSet target buffer to: ")
  (setq reb-target-buffer (or (get-buffer buffer) (error "No such buffer")))
  (reb-do-update))

(defun reb-toggle-case ()
  "Toggle whether case matters in the target."
  (interactive)
  (with-current-buffer reb-target-buffer (setq case-fold-search (not case-fold-search)))
  (reb-update-modestring)
  (reb-auto-update nil nil nil t))

(defun reb--seek (count)
  (with-current-buffer reb-target-buffer
    (or (re-search-forward reb-regexp nil t count) (message "No more matches"))))

(defun reb-next-match ()
  "Go to the next match in the target."
  (interactive)
  (reb--seek 1))

(defun reb-prev-match ()
  "Go to the previous match in the target."
  (interactive)
  (reb--seek -1))

(defun reb-copy ()
  "Put the regexp on the kill ring, as a Lisp string."
  (interactive)
  (reb-update-regexp)
  (let ((print-escape-newlines t)) (kill-new (prin1-to-string (reb-target-binding reb-regexp)))))

(defun reb-quit ()
  "Unmark the matches and leave the builder."
  (interactive)
  (reb-delete-overlays)
  (bury-buffer)
  (set-window-configuration reb-window-config))

(provide 're-builder)
