;;; repeat.el --- running the last command again  -*- lexical-binding: t -*-

(defvar repeat-on-final-keystroke t
  "Whether the last key of `repeat' repeats once more: t, nil, or the keys that do.")

(defvar repeat-previous-repeated-command nil
  "The command that `repeat' ran last.")

(defun repeat (argument)
  "Run the last command again, with the prefix ARGUMENT or else the one it had."
  (interactive "P")
  (let ((command (if (eq last-repeatable-command 'repeat) repeat-previous-repeated-command last-repeatable-command))
        (key (if (eq repeat-on-final-keystroke t)
                 last-command-event
               (car (memq last-command-event (append repeat-on-final-keystroke nil))))))
    (unless command (error "There is nothing to repeat"))
    (setq repeat-previous-repeated-command command
          this-command command
          current-prefix-arg (or argument last-prefix-arg))
    (message "Repeating command %S" command)
    (cond ((or (eq command (caar command-history))
               (memq command '(exit-minibuffer minibuffer-complete-and-exit self-insert-and-exit)))
           (eval (car command-history) t))
          ((eq command 'self-insert-command)
           (let ((last-command-event (char-before))) (call-interactively command)))
          ((arrayp (indirect-function command)) (execute-kbd-macro command))
          (t (call-interactively command)))
    (when key
      (set-transient-map
       (let ((map (make-sparse-keymap)))
         (define-key map (vector key)
           (lambda ()
             (interactive)
             (setq last-repeatable-command 'repeat real-this-command 'repeat)
             (repeat nil)))
         map)))))

(provide 'repeat)
