;;; help-mode.el --- links and history in help buffers  -*- lexical-binding: t -*-

(require 'button)

(defvar help-xref-following nil "Whether a link is being followed, so that help goes to the current buffer.")
(defvar-local help-xref-stack nil "Earlier pages of this buffer, each as (POSITION FUNCTION . ARGUMENTS).")
(defvar-local help-xref-forward-stack nil "Later pages of this buffer, like `help-xref-stack'.")
(defvar-local help-xref-stack-item nil "The (FUNCTION . ARGUMENTS) that made this page.")
(put 'help-xref-stack 'permanent-local t)
(put 'help-xref-forward-stack 'permanent-local t)
(put 'help-xref-stack-item 'permanent-local t)

(define-button-type 'help-xref 'follow-link t 'action #'help-button-action)
(define-button-type 'help-function :supertype 'help-xref 'help-function 'describe-function)
(define-button-type 'help-variable :supertype 'help-xref 'help-function 'describe-variable)
(define-button-type 'help-face :supertype 'help-xref 'help-function 'describe-face)
(define-button-type 'help-symbol :supertype 'help-xref 'help-function 'describe-symbol)
(define-button-type 'help-url :supertype 'help-xref 'help-function 'browse-url)

(defun help-do-xref (_position function arguments)
  "Follow a link by applying FUNCTION to ARGUMENTS."
  (let ((help-xref-following t)) (apply function arguments)))

(defun help-button-action (button)
  "Follow the link BUTTON."
  (help-do-xref (button-start button) (button-get button 'help-function) (button-get button 'help-args)))

(defun help-xref-button (group type &rest arguments)
  "Make GROUP of the last match a link of TYPE, whose function gets ARGUMENTS."
  (unless (button-at (match-beginning group))
    (make-text-button (match-beginning group) (match-end group) 'type type 'help-args arguments)))

(defun help-insert-xref-button (text type &rest arguments)
  "Insert TEXT as a link of TYPE, whose function gets ARGUMENTS."
  (insert-text-button text 'type type 'help-args arguments))

(defun help-make-xrefs (&optional buffer)
  "Make links of the quoted names of functions and variables in BUFFER."
  (interactive "b")
  (with-current-buffer (or buffer (current-buffer))
    (save-excursion
      (with-silent-modifications
        (goto-char (point-min))
        (while (re-search-forward "[`‘]\\([^ \n`'‘’]+\\)['’]" nil t)
          (let* ((symbol (intern-soft (match-string 1)))
                 (type (cond ((memq symbol '(nil t)) nil) ((fboundp symbol) 'help-function) ((boundp symbol) 'help-variable))))
            (when type (help-xref-button 1 type symbol))))))))

(defun help-setup-xref (item _interactive)
  "Record that ITEM, a (FUNCTION . ARGUMENTS), makes the next page of help."
  (with-current-buffer (help-buffer)
    (when help-xref-stack-item
      (push (cons (point) help-xref-stack-item) help-xref-stack)
      (setq help-xref-forward-stack nil))
    (setq help-xref-stack-item item)))

(defun help-mode--turn (from to)
  "Show the first page on the stack in the variable FROM, and put this one on TO."
  (let* ((page (pop (symbol-value from))) (back (symbol-value from))
         (other (cons (cons (point) help-xref-stack-item) (symbol-value to))))
    (help-do-xref nil (cadr page) (cddr page))
    (set from back)
    (set to other)
    (goto-char (car page))))

(defun help-go-back ()
  "Show the previous page of help."
  (interactive)
  (if help-xref-stack (help-mode--turn 'help-xref-stack 'help-xref-forward-stack) (user-error "No previous help buffer")))

(defun help-go-forward ()
  "Show the next page of help."
  (interactive)
  (if help-xref-forward-stack (help-mode--turn 'help-xref-forward-stack 'help-xref-stack) (user-error "No next help buffer")))

(provide 'help-mode)
