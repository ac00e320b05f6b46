;;; hippie-exp.el --- expanding the text before point by one method after another  -*- lexical-binding: t -*-

(defvar hippie-expand-try-functions-list
  '(try-complete-file-name-partially try-complete-file-name try-expand-all-abbrevs try-expand-list try-expand-line
    try-expand-dabbrev try-expand-dabbrev-all-buffers try-expand-dabbrev-from-kill
    try-complete-lisp-symbol-partially try-complete-lisp-symbol)
  "The methods.  Each is told whether it made the last expansion, and returns non-nil if it makes one now.")
(defvar hippie-expand-verbose t "Whether a message names the method.")
(defvar he-num -1 "The index of the method that made the last expansion, or -1.")
(defvar he-string-beg (make-marker) "The start of the text being expanded.")
(defvar he-string-end (make-marker) "The end of the text being expanded.")
(defvar he-search-string nil "The text that was there before expanding.")
(defvar he-expand-list nil "The expansions that the present method has yet to offer.")
(defvar he-tried-table nil "The expansions that were offered.")

(defun he-init-string (start end)
  "Take the text from START to END as that to expand."
  (set-marker he-string-beg start)
  (set-marker he-string-end end)
  (setq he-search-string (buffer-substring-no-properties start end)))

(defun hippie-exp--put (text)
  (goto-char he-string-beg)
  (delete-region he-string-beg he-string-end)
  (insert text)
  (set-marker he-string-end (point)))

(defun he-reset-string () "Put back the text that was there before expanding." (hippie-exp--put he-search-string))

(defun he-substitute-string (text &optional _match-case)
  "Offer TEXT as the expansion."
  (push text he-tried-table)
  (hippie-exp--put text))

(defun he-string-member (text list &optional _match-case) "Return non-nil if TEXT is in LIST." (member text list))

(defun hippie-expand (arg)
  "Expand the text before point, and when repeated offer the next expansion.
A positive ARG skips that many methods; any other puts the text back."
  (interactive "P")
  (if (and arg (not (and (integerp arg) (> arg 0))))
      (when (>= he-num 0) (setq he-num -1) (he-reset-string))
    (let ((fresh (or (< he-num 0) (not (eq this-command last-command)))))
      (when fresh (setq he-num -1 he-tried-table nil))
      (when (and arg (not fresh)) (he-reset-string))
      (let* ((index (max 0 (+ he-num (or arg 0)))) (methods (nthcdr index hippie-expand-try-functions-list)))
        (while (and methods (not (funcall (car methods) (= index he-num))))
          (setq methods (cdr methods) index (1+ index)))
        (setq he-num (if methods index -1))
        (cond ((not methods) (message (if fresh "No expansion found" "No further expansions found")) (ding))
              (hippie-expand-verbose (message "Using %s" (car methods))))))))

(defmacro make-hippie-expand-function (methods &optional verbose)
  "Return a command like `hippie-expand' that uses METHODS, and names them if VERBOSE."
  `(lambda (arg) (interactive "P")
     (let ((hippie-expand-try-functions-list ,methods) (hippie-expand-verbose ,verbose)) (hippie-expand arg))))

(defun he-dabbrev-beg () "Return the start of the symbol before point." (save-excursion (skip-syntax-backward "w_") (point)))
(defalias 'he-lisp-symbol-beg #'he-dabbrev-beg)
(defun he-file-name-beg () "Return the start of the file name before point." (save-excursion (skip-chars-backward "-a-zA-Z0-9_/.,~^#$+=") (point)))

(defmacro hippie-exp--define (name docstring start &rest candidates)
  "Define the method NAME.  The forms CANDIDATES give the expansions of `text', which runs from START to point."
  (declare (indent 2))
  `(defun ,name (old)
     ,docstring
     (unless old
       (let ((text (he-init-string ,start (point))))
         (setq he-expand-list (and (not (equal text "")) (remove text (save-excursion ,@candidates))))))
     (while (member (car he-expand-list) he-tried-table) (pop he-expand-list))
     (cond (he-expand-list (he-substitute-string (pop he-expand-list)) t)
           (old (he-reset-string) nil))))

(defun hippie-exp--search (prefix text finish &optional whole)
  "Return the text from each match of PREFIX and TEXT to where FINISH then moves: before point, then after.
With WHOLE, go forward through all of the buffer."
  (let ((regexp (concat prefix "\\(" (regexp-quote text) "\\)")) found)
    (dolist (direction (if whole '(1) '(-1 1)) (nreverse found))
      (save-excursion
        (goto-char (cond (whole (point-min)) ((< direction 0) he-string-beg) (t he-string-end)))
        (while (re-search-forward regexp nil t direction)
          (save-excursion
            (let ((start (goto-char (match-beginning 1))))
              (when (ignore-errors (funcall finish) t) (push (buffer-substring-no-properties start (point)) found)))))))))

(defun hippie-exp--symbols (text &optional whole) (hippie-exp--search "\\_<" text (lambda () (skip-syntax-forward "w_")) whole))

(defun hippie-exp--elsewhere (function)
  (mapcan (lambda (buffer) (unless (string-prefix-p " " (buffer-name buffer)) (with-current-buffer buffer (funcall function))))
          (remq (current-buffer) (buffer-list))))

(defun hippie-exp--files (text complete)
  (let ((directory (or (file-name-directory text) "")))
    (when (file-directory-p (expand-file-name directory))
      (mapcar (lambda (name) (concat directory name))
              (sort (seq-filter #'stringp (ensure-list (funcall complete (file-name-nondirectory text) (expand-file-name directory))))
                    #'string<)))))

(defun hippie-exp--meaningful-p (symbol) (or (boundp symbol) (fboundp symbol) (symbol-plist symbol)))
(defun hippie-exp--line-start () (min (point) (save-excursion (back-to-indentation) (point))))

(hippie-exp--define try-complete-file-name-partially "Complete a file name as far as it is certain."
  (he-file-name-beg) (hippie-exp--files text #'file-name-completion))
(hippie-exp--define try-complete-file-name "Complete a file name."
  (he-file-name-beg) (hippie-exp--files text #'file-name-all-completions))
(hippie-exp--define try-expand-all-abbrevs "Expand an abbrev of any table."
  (he-dabbrev-beg)
  (seq-filter #'stringp (mapcar (lambda (table) (and table (abbrev-expansion text (symbol-value table))))
                                (append (and local-abbrev-table '(local-abbrev-table)) '(global-abbrev-table) abbrev-table-name-list))))
(hippie-exp--define try-expand-list "Complete a list from another in the buffer."
  (or (ignore-errors (scan-lists (point) -1 1)) (point)) (hippie-exp--search "" text #'forward-list))
(hippie-exp--define try-expand-line "Complete a line from another in the buffer."
  (hippie-exp--line-start) (hippie-exp--search "^[ \t]*" text #'end-of-line))
(hippie-exp--define try-expand-line-all-buffers "Complete a line from another buffer."
  (hippie-exp--line-start) (hippie-exp--elsewhere (lambda () (hippie-exp--search "^[ \t]*" text #'end-of-line t))))
(hippie-exp--define try-expand-dabbrev "Complete a symbol from the buffer."
  (he-dabbrev-beg) (hippie-exp--symbols text))
(hippie-exp--define try-expand-dabbrev-all-buffers "Complete a symbol from another buffer."
  (he-dabbrev-beg) (hippie-exp--elsewhere (lambda () (hippie-exp--symbols text t))))
(hippie-exp--define try-expand-dabbrev-from-kill "Complete a symbol from the kill ring."
  (he-dabbrev-beg) (with-temp-buffer (insert (mapconcat #'identity kill-ring "\n")) (hippie-exp--symbols text t)))
(hippie-exp--define try-complete-lisp-symbol-partially "Complete a Lisp symbol as far as it is certain."
  (he-dabbrev-beg) (seq-filter #'stringp (list (try-completion text obarray #'hippie-exp--meaningful-p))))
(hippie-exp--define try-complete-lisp-symbol "Complete a Lisp symbol."
  (he-dabbrev-beg) (sort (all-completions text obarray #'hippie-exp--meaningful-p) #'string<))

(provide 'hippie-exp)
