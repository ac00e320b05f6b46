;;; map-ynp.el --- questions with a fixed set of answers  -*- lexical-binding: t -*-

(defvar read-answer-short 'auto "Whether `read-answer' takes one key.  `auto' follows `use-short-answers'.")

(defun read-answer (question answers)
  "Ask QUESTION until one of ANSWERS, each (TEXT CHARACTER HELP), is given.  Return its TEXT."
  (let* ((short (if (eq read-answer-short 'auto)
                    (or use-short-answers (eq (symbol-function 'yes-or-no-p) 'y-or-n-p))
                  read-answer-short))
         (label (lambda (answer) (if short (single-key-description (cadr answer)) (car answer))))
         (prompt (format "%s(%s) " question (mapconcat label answers ", ")))
         (found nil))
    (while (not (setq found (if short
                                (let ((key (read-char-from-minibuffer prompt)))
                                  (seq-find (lambda (answer) (eql (cadr answer) key)) answers))
                              (assoc (downcase (read-from-minibuffer prompt)) answers))))
      (message "Please answer %s." (mapconcat label answers ", ")))
    (car found)))

(provide 'map-ynp)
