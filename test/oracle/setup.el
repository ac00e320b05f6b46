;;; setup.el --- what the generated programs call  -*- lexical-binding: t -*-

(require 'rect)
(require 'cl-lib)
(require 'subr-x)
(require 'seq)
(require 'dabbrev)
(require 'isearch)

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
                    (condition-case failure
                        (execute-kbd-macro (read-kbd-macro keys t))
                      ((error quit) (car failure))))
                  macros)
          (with-current-buffer buffer (o-state))
          :kills kill-ring)))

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
                  (lambda () (posix-search-forward regexp nil t))))))

(defvar o-special)

(defun o-eval (form lexical)
  "Evaluate FORM, with `x', `y' and `o-special' bound; return its value or error, and theirs."
  (eval `(let ((x 1) (y (list 2 3)) (o-special 4))
           (list (condition-case failure ,form (error failure)) x y o-special))
        lexical))
