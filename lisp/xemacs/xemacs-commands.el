;;; xemacs-commands.el --- XEmacs's standard keys, and the commands that only it has  -*- lexical-binding: t; on-request: t -*-

(defvar delete-key-deletes-forward t "Whether the `delete' key deletes the character after point, and not the one before.")

(defconst xemacs--standard-keys
  '([6] forward-char-command [2] backward-char-command [right] forward-char-command [left] backward-char-command
    [1] beginning-of-line [5] end-of-line [home] beginning-of-line [end] end-of-line [10] newline-and-indent [12] recenter
    [127] backward-or-forward-delete-char [27 127] backward-or-forward-kill-word [backspace] delete-backward-char
    [M-backspace] backward-kill-word [C-right] forward-word [C-left] backward-word [M-right] forward-sexp [M-left] backward-sexp
    [M-up] backward-paragraph [M-down] forward-paragraph [?\C-<] mark-beginning-of-buffer [?\C->] mark-end-of-buffer
    [27 ?u] upcase-region-or-word [27 ?l] downcase-region-or-word [27 ?c] capitalize-region-or-word
    [27 ?q] fill-paragraph-or-region [27 ?g] goto-line [27 ?\;] indent-for-comment [27 ?j] indent-new-comment-line
    [27 ?r] move-to-window-line [27 ?=] count-lines-region [27 ?T] transpose-line-up
    [24 ?e] call-last-kbd-macro [24 ?\(] start-kbd-macro [24 ?\)] end-kbd-macro [24 ?u] advertised-undo
    [24 ?2] split-window-vertically [24 ?3] split-window-horizontally [24 ?g] insert-register [24 ?j] jump-to-register
    [24 ?/] point-to-register [24 ?x] copy-to-register [24 ?6] window-configuration-to-register [24 ?\;] set-comment-column
    [24 17] toggle-read-only [24 3] save-buffers-kill-emacs [24 11] edit-kbd-macro [24 backspace] backward-kill-sentence
    [24 ?r ?p] replace-rectangle)
  "The global keys that differ from GNU's, each followed by its command.")

(defun xemacs--bind-standard-keys ()
  (set-keymap-name global-map 'global-map)
  (define-key text-mode-map "\t" 'indent-relative)
  (define-key text-mode-map "\es" 'center-line)
  (define-key text-mode-map "\eS" 'center-paragraph)
  (let ((rest xemacs--standard-keys))
    (while rest (define-key global-map (pop rest) (pop rest)))))

(defalias 'xemacs:advertised-undo 'undo)
(defalias 'forward-char-command 'forward-char)
(defalias 'backward-char-command 'backward-char)

(defun backward-or-forward-delete-char (count)
  "Delete COUNT characters, in the direction that `delete-key-deletes-forward' says."
  (interactive "*p")
  (delete-char (if delete-key-deletes-forward count (- count))))

(defun backward-or-forward-kill-word (count)
  "Kill COUNT words, in the direction that `delete-key-deletes-forward' says."
  (interactive "*p")
  (kill-word (if delete-key-deletes-forward count (- count))))

(defun xemacs:toggle-read-only (&optional arg)
  "Make the buffer read-only if it is not, or as the sign of ARG says."
  (interactive "P")
  (setq buffer-read-only (if arg (> (prefix-numeric-value arg) 0) (not buffer-read-only))))

(defmacro xemacs--define-case-commands (&rest verbs)
  `(progn ,@(mapcar (lambda (verb)
                      `(defun ,(intern (format "%s-region-or-word" verb)) (count)
                         "Convert the case of the active region, or else of COUNT words."
                         (interactive "p")
                         (if (region-exists-p)
                             (,(intern (format "%s-region" verb)) (region-beginning) (region-end))
                           (,(intern (format "%s-word" verb)) count))))
                    verbs)))

(xemacs--define-case-commands upcase downcase capitalize)

(defun fill-paragraph-or-region (justify)
  "Fill the active region, or else the paragraph at point, and JUSTIFY it if that is non-nil."
  (interactive "*P")
  (if (region-exists-p) (fill-region (region-beginning) (region-end) justify) (fill-paragraph justify)))

(defun transpose-line-up (count)
  "Move this line up by COUNT lines, and point with it."
  (interactive "*p")
  (forward-line 1)
  (transpose-lines (- count))
  (forward-line -1))

(defun transpose-line-down (count)
  "Move this line down by COUNT lines, and point with it."
  (interactive "*p")
  (transpose-line-up (- count)))

(defun kill-entire-line (&optional count)
  "Kill COUNT whole lines, starting with this one."
  (interactive "*P")
  (kill-whole-line (prefix-numeric-value count)))
