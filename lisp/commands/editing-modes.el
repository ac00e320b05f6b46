;;; editing-modes.el --- the small minor modes of everyday editing  -*- lexical-binding: t -*-

(defvar view-read-only nil "Whether read-only buffers would use View mode.")

(define-minor-mode auto-fill-mode
  "Break lines at the fill column while typing."
  :variable (auto-fill-function . (lambda (on) (setq auto-fill-function (and on normal-auto-fill-function)))))

(defun turn-on-auto-fill ()
  "Turn Auto Fill mode on."
  (auto-fill-mode 1))

(defun turn-off-auto-fill ()
  "Turn Auto Fill mode off."
  (auto-fill-mode -1))

(define-minor-mode read-only-mode
  "Refuse changes to the buffer."
  :variable buffer-read-only)

(define-minor-mode indent-tabs-mode
  "Let indentation use tabs."
  :variable indent-tabs-mode)

(defun newline--guess-hard (all)
  "Mark as hard the newlines around paragraphs, or ALL of them."
  (save-excursion
    (goto-char (point-min))
    (while (search-forward "\n" nil t)
      (let ((next (point)))
        (when (or all
                  (progn (move-to-left-margin) (or (looking-at paragraph-start) (looking-at paragraph-separate)))
                  (progn (goto-char (1- next)) (paragraph--separates-here-p)))
          (goto-char next)
          (set-hard-newline-properties (1- next) next))
        (goto-char next)))))

(define-minor-mode use-hard-newlines
  "Tell newlines that were typed from those that filling made, and keep the former.
INSERT says which existing ones become hard: `never', `guess', `always', or nil to ask."
  :variable use-hard-newlines
  :extra-args (insert)
  (when (and use-hard-newlines
             (not (eq insert 'never))
             (not (text-property-any (point-min) (point-max) 'hard t))
             (save-excursion (goto-char (point-min)) (search-forward "\n" nil t))
             (or insert (y-or-n-p "Make newlines between paragraphs hard? ")))
    (newline--guess-hard (eq insert 'always))))

(defvar-local visible-mode--hidden nil "The value of `buffer-invisibility-spec' before Visible mode, in a list.")

(define-minor-mode visible-mode
  "Make all invisible text visible for a while."
  :lighter " Vis"
  (when visible-mode--hidden (setq buffer-invisibility-spec (pop visible-mode--hidden)))
  (when visible-mode
    (setq visible-mode--hidden (list buffer-invisibility-spec) buffer-invisibility-spec nil)))

(defun set-selective-display (arg)
  "Set `selective-display' to ARG: a display would hide lines indented that far."
  (interactive "P")
  (when (eq selective-display t) (error "selective-display already in use for marked lines"))
  (setq selective-display (and arg (prefix-numeric-value arg)))
  (message "selective-display set to %S." selective-display))

(defun toggle-truncate-lines (&optional arg)
  "Toggle whether a display would cut long lines short; with ARG, do so if it is positive."
  (interactive "P")
  (setq truncate-lines (if arg (> (prefix-numeric-value arg) 0) (not truncate-lines)))
  (message "Truncate long lines %s" (if truncate-lines "enabled" "disabled")))
