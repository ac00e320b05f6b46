;;; setup.el --- what the generated programs call  -*- lexical-binding: t -*-

(require 'rect)
(require 'cl-lib)
(require 'subr-x)
(require 'seq)
(require 'dabbrev)
(require 'isearch)
(require 'kmacro)
(require 'text-property-search)
(require 'thingatpt)
(require 'sort)
(require 'newcomment)
(require 'subword)

;; In elsed, as at a keyboard, the bell ends a macro; batch Emacs goes on. Here both go on.
(fset 'ding #'ignore)
(fset 'isearch--fail #'ignore)
;; Batch Emacs really waits while it shows a message or a matching bracket.
(fset 'sit-for #'always)
;; Whether point can stand before a combining mark depends on the display.
(setq-default auto-composition-mode nil)
;; The other buffers of the two sides differ.
(setq dabbrev-check-other-buffers nil dabbrev-check-all-buffers nil)
(setq disabled-command-function nil)

;; Emacs drops markers from undo lists whenever it collects garbage.
(setq gc-cons-threshold 200000000)
;; The advice below is only for calls from the generated programs.
(setq comp-enable-subr-trampolines nil)
;; Batch Emacs makes room for a menu bar when it first restores a window configuration.
(set-frame-parameter nil 'menu-bar-lines 0)

(defun o-transposes-soundly-p (start1 end1 start2 end2 &optional leave-markers)
  "Whether Emacs 28 can transpose these regions without taking bytes for characters."
  (pcase-let* ((`(,a ,b ,c ,d) (sort (mapcar (lambda (at) (+ at 0)) (list start1 end1 start2 end2)) #'<))
               (`(,first ,middle ,last) (list (buffer-substring a b) (buffer-substring b c) (buffer-substring c d))))
    (not (or (and (save-restriction (widen) (object-intervals (current-buffer)))
                  (or (/= (string-bytes middle) (length middle))
                      (and (< b c) (= (string-bytes first) (string-bytes last)) (/= (length first) (length last)))))
             (and leave-markers (< a (point) d)
                  (/= (string-bytes (buffer-substring a (point)))
                      (string-bytes (substring (concat last middle first) 0 (- (point) a)))))))))

;; Otherwise it puts properties beyond the text or leaves point inside a character, and often crashes.
(advice-add 'transpose-regions :before-while
            (lambda (&rest arguments)
              (condition-case nil (apply #'o-transposes-soundly-p arguments) (error t))))

(defun o-sort-overlays (&rest _)
  (mapc #'overlay-recenter (list 0 (1+ (buffer-size)) 0 (point))))

;; Undoing moves the ends of overlays without keeping Emacs's lists of them sorted, so that it then overlooks some.
(advice-add 'primitive-undo :after #'o-sort-overlays)

;; So does an insertion that moves one overlay's end past another's.
(dolist (query '(overlays-at overlays-in next-overlay-change previous-overlay-change
                 next-char-property-change previous-char-property-change))
  (advice-add query :before
              (lambda (&rest _)
                (let ((lists (overlay-lists)))
                  (unless (and (apply #'>= most-positive-fixnum (mapcar #'overlay-end (car lists)))
                               (apply #'<= 0 (mapcar #'overlay-start (cdr lists))))
                    (o-sort-overlays))))))

;; Edits also leave those lists out of step with their centre, which shows only in a reversed range.
(advice-add 'overlays-in :before (lambda (from to) (when (> from to) (overlay-recenter (point)))))

;; After a stray closer, the depth that Emacs's `syntax-ppss' gives depends on its cache and on statistics of its use.
(advice-add 'syntax-ppss :before
            (lambda (&optional at)
              (when (< (nth 6 (save-excursion (parse-partial-sexp (point-min) (max (point-min) (or at (point)))))) 0)
                (syntax-ppss-flush-cache 0))))

;; An error inside the minibuffer or a recursive edit would make batch Emacs exit.
(remove-hook 'minibuffer-setup-hook 'minibuffer-error-initialize)
(setq backtrace-on-error-noninteractive nil
      command-error-function
      (lambda (failure &rest _)
        (setq inhibit-quit nil print-level nil print-length nil)
        (throw 'o-failure (car failure))))

;; Without a comment syntax, the comment commands would ask for one.
(setq-default comment-start "> ")

(define-derived-mode o-c-like-mode prog-mode "C-like"
  (modify-syntax-entry ?/ ". 124b")
  (modify-syntax-entry ?* ". 23")
  (modify-syntax-entry ?\n "> b")
  (setq-local comment-start "/* " comment-end " */"))

(define-derived-mode o-script-mode prog-mode "Script"
  (modify-syntax-entry ?# "<")
  (modify-syntax-entry ?\n ">")
  (modify-syntax-entry ?' "\"")
  (setq-local comment-start "# "))

(defun o-state ()
  "Return all that the comparison looks at in the current buffer."
  (list (save-restriction (widen) (buffer-string))
        :point (point) :mark (mark t) :active (and mark-active t)
        :bounds (cons (point-min) (point-max))
        :modified (buffer-modified-p)
        :overlays (save-restriction
                    (widen)
                    (sort (mapcar (lambda (overlay)
                                    (format "%S" (list overlay (overlay-properties overlay))))
                                  (overlays-in (point-min) (point-max)))
                          #'string<))))

(defmacro o-in-buffer (&rest body)
  "Run BODY in a new buffer in the selected window, with fresh command state."
  `(let ((o--buffer (generate-new-buffer "oracle"))
         (kill-ring nil) (kill-ring-yank-pointer nil) (killed-rectangle nil)
         (search-ring nil) (regexp-search-ring nil) (register-alist nil)
         (global-mark-ring nil) (string-rectangle-history nil)
         (pending-undo-list nil) (temporary-goal-column 0)
         (query-replace-defaults nil) (query-replace-history nil) (minibuffer-history nil)
         (overriding-terminal-local-map nil) (pre-command-hook pre-command-hook)
         (isearch--yank-prev-point nil) (last-repeatable-command nil) (unread-command-events nil)
         (transient-mark-mode t))
     (dabbrev--reset-global-variables)
     (setq last-command nil this-command nil prefix-arg nil deactivate-mark nil)
     (unwind-protect
         (save-window-excursion
           (switch-to-buffer o--buffer)
           ,@body)
       (kill-buffer o--buffer))))

(defun o-keys (&rest macros)
  "Type each of MACROS; return their error symbols, the buffer's state and the kill ring."
  (let ((buffer (current-buffer)))
    (list (mapcar (lambda (keys)
                    (catch 'o-failure
                      (condition-case failure
                          (execute-kbd-macro (read-kbd-macro keys t))
                        ((error quit) (car failure)))))
                  macros)
          (with-current-buffer buffer (o-state))
          :kills kill-ring)))

(defun o-commands (&rest macros)
  "Like `o-keys', and also return the state that fewer commands touch."
  (let* ((buffer (current-buffer))
         (buffers (buffer-list))
         (kmacro-ring nil) (kmacro-counter 0) (kmacro-last-counter 0) (kmacro-initial-counter-value nil)
         (kmacro-counter-value-start 0)
         (kmacro-counter-format "%d") (kmacro-counter-format-start "%d") (kmacro-default-counter-format "%d")
         (command-history nil) (extended-command-history nil) (read-expression-history nil) (regexp-history nil)
         (read-number-history nil) (goto-line-history nil) (buffer-name-history nil) (read-char-history nil)
         (isearch-lax-whitespace t) (isearch-regexp-lax-whitespace nil) (isearch-case-fold-search nil)
         (global-abbrev-table (make-abbrev-table)) (last-abbrev nil) (last-abbrev-text nil) (last-abbrev-location 0)
         (abbrev-start-location nil) (recenter-last-op nil))
    (define-abbrev global-abbrev-table "foo" "find out")
    (define-abbrev global-abbrev-table "a" "an")
    (unwind-protect
        (append (apply #'o-keys macros)
                (list :marks (mapcar #'marker-position (buffer-local-value 'mark-ring buffer))
                      :rectangle killed-rectangle
                      :searches (mapcar #'substring-no-properties (append search-ring regexp-search-ring))
                      :windows (mapcar (lambda (window)
                                         (and (eq (window-buffer window) buffer)
                                              (list (window-point window) (window-edges window))))
                                       (window-list))))
      (mapc #'kill-buffer (seq-difference (buffer-list) buffers #'eq)))))

(defvar o-log nil "The calls of change hooks, latest first.")

(defun o-note (&rest arguments)
  "Log a call of a change hook with ARGUMENTS."
  (push (prin1-to-string arguments) o-log))

(defun o-changes (entries)
  "Return the undo ENTRIES without the marks of a first change, and those of markers that a function used inside."
  (mapcan (lambda (entry)
            (pcase (car-safe entry)
              ((or 't (pred markerp)) nil)
              ('apply (list (append (butlast entry) (list (o-changes (car (last entry)))))))
              (_ (list entry))))
          entries))

(defun o-watching (watcher function)
  "Return the value of FUNCTION, the state after it, and what WATCHER saw of its changes."
  (let ((o-log nil))
    (when (eq watcher 'hooks)
      (add-hook 'before-change-functions #'o-note nil t)
      (add-hook 'after-change-functions #'o-note nil t)
      (add-hook 'first-change-hook #'o-note nil t))
    (list (funcall function) (o-state) (reverse o-log)
          (and (eq watcher 'undo) (listp buffer-undo-list) (o-changes buffer-undo-list)))))

(defun o-forget (regexp)
  "Push REGEXP out of Emacs's cache of 20 patterns, if it names a category.
While such a pattern is there, a POSIX search takes it for its own and stops at the first match."
  (when (string-match-p "\\\\[cC]" regexp)
    (dotimes (i 20) (string-match-p (format "%d*" i) ""))))

(defun o-regexp (regexp text point fold)
  "Match REGEXP against TEXT in each way, from POINT, with FOLD as `case-fold-search'."
  (insert text)
  (let ((case-fold-search fold))
    (mapcar (lambda (search)
              (goto-char point)
              (let ((result (funcall search)))
                (and result (cons result (delq (current-buffer) (match-data t))))))
            (list (lambda () (string-match regexp text (1- point)))
                  (lambda () (looking-at regexp))
                  (lambda () (re-search-forward regexp nil t))
                  (lambda () (re-search-backward regexp nil t))
                  (lambda () (re-search-forward regexp (min (point-max) (+ point 4)) t 2))
                  (lambda () (re-search-backward regexp (max 1 (- point 4)) t))
                  (lambda () (looking-back regexp nil t))
                  (lambda () (o-forget regexp) (posix-search-forward regexp nil t))))))

(defvar o-special)

(defun o-names-for-symbols (arguments)
  "Return the ARGUMENTS of a format that has %c, with strings for symbols.
Whether Emacs lets %c take a symbol depends on the string from which it first interned it."
  (if (and (stringp (car arguments)) (string-match-p "%[^a-zA-Z%]*c" (car arguments)))
      (mapcar (lambda (item) (if (and (symbolp item) (not (booleanp item))) (symbol-name item) item)) arguments)
    arguments))

(defun o-eval (form lexical)
  "Evaluate FORM, with `x', `y' and `o-special' bound; return its value or error, and theirs."
  (eval `(let ((x 1) (y (list 2 3)) (o-special 4))
           (list (condition-case failure ,form (error failure)) x y o-special))
        lexical))

(dolist (function '(format error)) (advice-add function :filter-args #'o-names-for-symbols))
