;;; paren.el --- finding the partner of a parenthesis  -*- lexical-binding: t -*-

(defvar show-paren-style 'parenthesis "What is highlighted: `parenthesis', `expression' or `mixed'.")
(defvar show-paren-delay 0.125 "For how many seconds a display waits before highlighting.")
(defvar show-paren-priority 1000 "The priority of the highlighting overlays.")
(defvar show-paren-when-point-inside-paren nil "Whether a parenthesis counts when point is just inside it.")
(defvar show-paren-when-point-in-periphery nil "Whether a display looks for a parenthesis at the ends of the line.")
(defvar show-paren-data-function #'show-paren--default
  "A function that returns (HERE-START HERE-END THERE-START THERE-END MISMATCH), or nil.")
(defvar show-paren--overlay (let ((overlay (make-overlay 1 1))) (delete-overlay overlay) overlay))
(defvar show-paren--overlay-1 (let ((overlay (make-overlay 1 1))) (delete-overlay overlay) overlay))
(defvar blink-matching-paren t "Whether typing a closing parenthesis shows its partner.")
(defvar blink-matching-paren-distance 102400 "How far to look for a partner.")
(defvar blink-matching-delay 1 "For how many seconds a display shows a partner.")
(defvar blink-paren-function #'blink-matching-open "The function with which a display shows a partner.")
(defvar blink-matching-check-function #'blink-matching-check-mismatch "A function that tells if two positions enclose a bad pair.")

(defface show-paren-match '((t :inherit underline)) "A parenthesis that has its partner.")
(defface show-paren-match-expression '((t :inherit show-paren-match)) "The text between partners.")
(defface show-paren-mismatch '((t :inverse-video t)) "A parenthesis without its partner.")

(define-minor-mode show-paren-mode
  "Have a display highlight the partner of the parenthesis at point."
  :global t :init-value t
  (unless show-paren-mode (mapc #'delete-overlay (list show-paren--overlay show-paren--overlay-1))))

(defun paren--at (position class)
  "Return POSITION if an unquoted character of the syntax CLASS is there."
  (and (eq (syntax-class (syntax-after position)) class)
       (save-excursion (goto-char position) (= 0 (% (skip-syntax-backward "/\\") 2)))
       position))

(defun blink-matching-check-mismatch (start end)
  "Return non-nil if the parentheses at START and before END are not partners."
  (and (eq (syntax-class (syntax-after (1- end))) 5)
       (not (and start (or (eq (cdr (syntax-after (1- end))) (char-after start))
                           (eq (cdr (syntax-after start)) (char-before end)))))))

(defun show-paren--default ()
  "Describe the parenthesis at point and its partner, for `show-paren-data-function'."
  (let* ((outside (or (paren--at (1- (point)) 5) (paren--at (point) 4)))
         (here (or outside (and show-paren-when-point-inside-paren (or (paren--at (1- (point)) 4) (paren--at (point) 5))))))
    (when here
      (let* ((opens (paren--at here 4))
             (there (ignore-errors (if opens (1- (scan-sexps here 1)) (scan-sexps (1+ here) -1)))))
        (list here (1+ here) there (and there (1+ there))
              (or (not there) (blink-matching-check-mismatch (min here there) (1+ (max here there)))))))))

(defun show-paren-function ()
  "Put overlays on the parenthesis at point and its partner."
  (mapc #'delete-overlay (list show-paren--overlay show-paren--overlay-1))
  (pcase (and show-paren-mode (funcall show-paren-data-function))
    (`(,start ,end ,other-start ,other-end ,mismatch)
     (dolist (part `((,show-paren--overlay-1 ,start ,end) (,show-paren--overlay ,other-start ,other-end)))
       (when (cadr part)
         (move-overlay (car part) (nth 1 part) (nth 2 part) (current-buffer))
         (overlay-put (car part) 'priority show-paren-priority)
         (overlay-put (car part) 'face (if mismatch 'show-paren-mismatch 'show-paren-match)))))))

(defun blink-matching-open ()
  "Say so if the parenthesis before point has no proper partner."
  (interactive)
  (when (and blink-matching-paren (not (bobp)))
    (let ((start (ignore-errors (scan-sexps (point) -1))))
      (when (funcall blink-matching-check-function start (point))
        (message (if start "Mismatched parentheses" "No matching parenthesis found"))))))

(provide 'paren)
