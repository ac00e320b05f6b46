;;; visual-line.el --- commands on screen lines, which here are logical lines  -*- lexical-binding: t -*-

(defun beginning-of-visual-line (&optional n)
  "Move to the start of the line N - 1 lines down."
  (interactive "^p")
  (move-beginning-of-line n))

(defun end-of-visual-line (&optional n)
  "Move to the end of the line N - 1 lines down."
  (interactive "^p")
  (when (and n (/= n 1)) (line-move (1- n) t))
  (move-end-of-line 1))

(defun kill-visual-line (&optional arg)
  "Kill the rest of the line, or its newline at its end.  With ARG, kill that many lines."
  (interactive "P")
  (let ((show-trailing-whitespace t)) (kill-line arg)))

(defvar visual-line-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map [remap kill-line] #'kill-visual-line)
    (define-key map [remap move-beginning-of-line] #'beginning-of-visual-line)
    (define-key map [remap move-end-of-line] #'end-of-visual-line)
    map)
  "The keys of Visual Line mode.")

(define-minor-mode visual-line-mode
  "Make the line commands work on screen lines, wrapped at words."
  :lighter " Wrap"
  (if visual-line-mode
      (setq-local line-move-visual t word-wrap t truncate-lines nil)
    (mapc #'kill-local-variable '(line-move-visual word-wrap truncate-lines))))

(defun turn-on-visual-line-mode ()
  "Turn Visual Line mode on."
  (visual-line-mode 1))

(define-globalized-minor-mode global-visual-line-mode visual-line-mode turn-on-visual-line-mode)
