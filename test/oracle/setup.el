;;; setup.el --- what the generated programs call  -*- lexical-binding: t -*-

(require 'rect)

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
         (transient-mark-mode t))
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
                  (lambda () (re-search-backward regexp nil t))))))
