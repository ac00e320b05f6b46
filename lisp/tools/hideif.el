;;; hideif.el --- moving over the C preprocessor's conditionals  -*- lexical-binding: t -*-

(defconst hif-cpp-prefix "\\(^\\|\r\\)[ \t]*#[ \t]*" "The start of a directive.")
(defconst hif-ifx-regexp (concat hif-cpp-prefix "if\\(n?def\\)?[ \t]+") "The start of a conditional.")
(defconst hif-elif-regexp (concat hif-cpp-prefix "elif") "A further branch of a conditional.")
(defconst hif-else-regexp (concat hif-cpp-prefix "else") "The last branch of a conditional.")
(defconst hif-endif-regexp (concat hif-cpp-prefix "endif") "The end of a conditional.")
(defconst hif-ifx-else-endif-regexp
  (mapconcat #'identity (list hif-ifx-regexp hif-elif-regexp hif-else-regexp hif-endif-regexp) "\\|")
  "Any part of a conditional.")

(defun hif-looking-at-ifX () "Return t at the start of a conditional." (looking-at hif-ifx-regexp))
(defun hif-looking-at-elif () "Return t at an #elif." (looking-at hif-elif-regexp))
(defun hif-looking-at-else () "Return t at an #else." (looking-at hif-else-regexp))
(defun hif-looking-at-endif () "Return t at an #endif." (looking-at hif-endif-regexp))

(defun hideif--step (direction)
  (if (> direction 0) (end-of-line) (beginning-of-line))
  (when (re-search-forward hif-ifx-else-endif-regexp nil t direction)
    (beginning-of-line)
    t))

(defun hif-find-next-relevant () "Move to the next line of a conditional." (hideif--step 1) nil)
(defun hif-find-previous-relevant () "Move to the previous line of a conditional." (hideif--step -1) nil)

(defun hideif--leave (direction)
  "Move in DIRECTION to the line that bounds the present conditional."
  (let ((depth 1))
    (while (> depth 0)
      (unless (hideif--step direction) (error "Mismatched #ifdef #endif pair"))
      (cond ((hif-looking-at-ifX) (setq depth (+ depth direction)))
            ((hif-looking-at-endif) (setq depth (- depth direction)))))))

(defun hif-ifdef-to-endif () "Move to the #endif of this conditional." (hideif--leave 1) 'done)
(defun hif-endif-to-ifdef () "Move to the start of this conditional." (hideif--leave -1) 'done)

(defun up-ifdef ()
  "Move to the start of the conditional around point."
  (interactive)
  (hideif--leave -1))

(defun forward-ifdef (&optional count)
  "Move to the ends of COUNT conditionals, or back if that is negative."
  (interactive "p")
  (dotimes (_ (abs (or count 1)))
    (beginning-of-line)
    (if (< (or count 1) 0)
        (progn (unless (hif-looking-at-endif) (hideif--step -1))
               (unless (hif-looking-at-ifX) (hideif--leave -1)))
      (unless (hif-looking-at-ifX) (hideif--step 1))
      (unless (hif-looking-at-endif) (hideif--leave 1)))))

(defun backward-ifdef (&optional count)
  "Move back to the starts of COUNT conditionals."
  (interactive "p")
  (forward-ifdef (- (or count 1))))

(provide 'hideif)
