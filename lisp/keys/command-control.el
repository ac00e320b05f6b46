;;; command-control.el --- running commands by name, again, or not at all  -*- lexical-binding: t -*-

(defvar help-char ?\C-h "The character that asks for help.")
(defvar help-form nil "Has no effect, as there is no display.")
(defvar echo-keystrokes 1 "Has no effect, as there is no display.")
(defvar top-level nil "Has no effect, as there is no outer command loop.")
(defvar suggest-key-bindings t "Has no effect, as there is no display.")

(defalias 'beep #'ding)

(defun keyboard-quit ()
  "Deactivate the region, stop any recording, and signal `quit'."
  (interactive)
  (deactivate-mark)
  (when defining-kbd-macro (kmacro-keyboard-quit))
  (signal 'quit nil))

(defvar buffer-quit-function nil
  "A function that `keyboard-escape-quit' calls to leave this buffer.")

(defun keyboard-escape-quit ()
  "Get out of the nearest thing: the region, the minibuffer, a recursive edit or other windows."
  (interactive)
  (cond ((region-active-p) (deactivate-mark))
        ((> (minibuffer-depth) 0) (abort-recursive-edit))
        (current-prefix-arg nil)
        ((> (recursion-depth) 0) (exit-recursive-edit))
        (buffer-quit-function (funcall buffer-quit-function))
        ((not (one-window-p t)) (delete-other-windows))
        ((string-prefix-p " *" (buffer-name)) (bury-buffer))))

(defun command-control--leave (value)
  "End the innermost recursive edit with VALUE."
  (if (> (recursion-depth) 0) (throw 'exit value) (user-error "No recursive edit is in progress")))

(defun exit-recursive-edit ()
  "Return from the innermost recursive edit."
  (interactive)
  (command-control--leave nil))

(defun abort-recursive-edit ()
  "Quit the command that began the innermost recursive edit."
  (interactive)
  (command-control--leave t))

(defun top-level ()
  "Leave all recursive edits and minibuffers."
  (interactive)
  (throw 'top-level nil))

(defun disabled-command-function (&optional command _keys)
  "Ask whether to run the disabled COMMAND: y enables it, SPC runs it once, ! enables all."
  (setq command (or command this-command))
  (let ((prompt (format "%s is disabled; type y, n, ! or SPC to say whether to use it: " command))
        key)
    (while (not (memq (setq key (questions--read-key prompt)) '(?y ?Y ?n ?N ?! ?\s ?\C-g)))
      (ding))
    (cond ((eq key ?\C-g) (keyboard-quit))
          ((eq key ?!) (setq disabled-command-function nil))
          ((memq key '(?y ?Y)) (put command 'disabled nil)))
    (unless (memq key '(?n ?N)) (call-interactively command))))

;;; By name

(defvar extended-command-history nil "The history of M-x.")

(defun read-extended-command ()
  "Ask for the name of a command."
  (completing-read (cond ((null current-prefix-arg) "M-x ")
                         ((equal current-prefix-arg '(4)) "C-u M-x ")
                         (t (format "%s M-x " (questions--first current-prefix-arg))))
                   obarray #'commandp t nil 'extended-command-history))

(defun execute-extended-command (argument &optional name _typed)
  "Run the command called NAME, with the prefix ARGUMENT."
  (interactive (let ((name (read-extended-command))) (list current-prefix-arg name name)))
  (let ((command (intern-soft (or name (setq name (read-extended-command))))))
    (unless (commandp command) (error "`%s' is not a valid command name" name))
    (setq this-command command real-this-command command)
    (let ((prefix-arg argument))
      (command-execute command 'record))))

(defalias 'execute-extended-command-for-buffer #'execute-extended-command)

;;; Expressions

(defvar read-expression-history nil "The history of Lisp expressions.")
(defvar eval-expression-minibuffer-setup-hook nil "Functions to call on entering the minibuffer for an expression.")
(defvar eval-expression-print-length 12 "The `print-length' for the result of `eval-expression'.")
(defvar eval-expression-print-level 4 "The `print-level' for the result of `eval-expression'.")
(defvar eval-expression-print-maximum-character 127 "The largest integer that is also shown as a character.")

(defvar read-expression-map
  (internal--keymap "TAB completion-at-point  C-M-i completion-at-point" minibuffer-local-map)
  "The keymap of the minibuffer when it reads an expression.")

(defun command-control--symbol-at-point ()
  "Offer the defined symbols as completions of the one before point."
  (let ((start (save-excursion (skip-chars-backward "^ \t\n()[]'`,\"" (minibuffer-prompt-end)) (point))))
    (list start (point) obarray :predicate
          (if (eq (char-before start) ?\() #'fboundp (lambda (symbol) (or (boundp symbol) (fboundp symbol)))))))

(defun read--expression (prompt &optional initial)
  "Ask PROMPT for a Lisp expression."
  (minibuffer-with-setup-hook
      (lambda ()
        (add-hook 'completion-at-point-functions #'command-control--symbol-at-point nil t)
        (run-hooks 'eval-expression-minibuffer-setup-hook))
    (read-from-minibuffer prompt initial read-expression-map t 'read-expression-history)))

(defun command-control--character-syntax (event)
  "Return Lisp syntax for the character EVENT, such as ?\\C-a."
  (let* ((char (logand event (1- (ash 1 22))))
         (control (or (< char 32) (= char 127))))
    (concat "?"
            (and control "\\C-")
            (mapconcat (lambda (bit) (if (/= 0 (logand event (ash 1 (car bit)))) (cdr bit) ""))
                       '((22 . "\\A-") (26 . "\\C-") (24 . "\\H-") (27 . "\\M-") (25 . "\\S-") (23 . "\\s-")) "")
            (let ((base (if control (downcase (logxor char 64)) char)))
              (if (memq base '(?\( ?\) ?\[ ?\] ?\" ?\; ?\\ ?')) (string ?\\ base) (string base))))))

(defun eval-expression-print-format (value)
  "Return the integer VALUE in octal, in hexadecimal and as a character; nil for other values."
  (when (integerp value)
    (format " (#o%o, #x%x%s)" value value
            (if (and (characterp value) (<= value eval-expression-print-maximum-character))
                (concat ", " (command-control--character-syntax value))
              ""))))

(defun eval-expression-get-print-arguments (argument)
  "Return (INSERT NO-TRUNCATE CHAR-LIMIT) for the prefix ARGUMENT of an evaluating command."
  (let ((number (prefix-numeric-value argument)))
    (list (not (memq argument '(nil -)))
          (= number 0)
          (cond ((= number -1) most-positive-fixnum)
                ((memq argument '(nil 0)) eval-expression-print-maximum-character)))))

(defun eval-expression (expression &optional insert no-truncate char-limit)
  "Evaluate EXPRESSION and show its value, or with INSERT put that in the buffer.
An integer is also shown in other ways if CHAR-LIMIT is set."
  (interactive (cons (read--expression "Eval: ") (eval-expression-get-print-arguments current-prefix-arg)))
  (let* ((value (eval expression t))
         (print-length (unless no-truncate eval-expression-print-length))
         (print-level (unless no-truncate eval-expression-print-level))
         (eval-expression-print-maximum-character char-limit)
         (text (concat (prin1-to-string value) (and char-limit (eval-expression-print-format value)))))
    (push value values)
    (if insert (let (deactivate-mark) (insert text)) (message "%s" text))
    value))

(defvar set-variable-value-history nil "The history of values given to `set-variable'.")

(defun set-variable (variable value &optional make-local)
  "Set VARIABLE to VALUE, in this buffer only if MAKE-LOCAL."
  (interactive
   (let ((variable (questions--read-symbol "Set variable: " #'boundp nil nil)))
     (list variable
           (read-from-minibuffer (format "Set %s to value: " variable) nil nil t 'set-variable-value-history)
           current-prefix-arg)))
  (let ((type (get variable 'custom-type)))
    (when (and type (not (widget-apply (widget-convert type) :match value)))
      (user-error "Value `%S' does not match type %S of %S" value (car (widget-convert type)) variable)))
  (set (if make-local (make-local-variable variable) variable) value)
  nil)

;;; Again

(defun command-control--edit-call (prompt call position)
  "Ask PROMPT to edit the form CALL, from POSITION in `command-history', and run the result."
  (let ((edited (let ((history-add-new-input nil) print-level print-length)
                  (read-from-minibuffer prompt (prin1-to-string call) read-expression-map t
                                        (cons 'command-history position)))))
    (add-to-history 'command-history edited)
    (apply #'funcall-interactively (car edited) (mapcar (lambda (form) (eval form t)) (cdr edited)))))

(defun edit-and-eval-command (prompt command)
  "Ask PROMPT to edit the form COMMAND, and run the result."
  (command-control--edit-call prompt command 1))

(defun repeat-complex-command (n)
  "Edit and run again the Nth last command that used the minibuffer."
  (interactive "p")
  (command-control--edit-call
   "Redo: "
   (or (nth (1- n) command-history)
       (if command-history
           (error "Argument %d is beyond length of command history" n)
         (error "There are no previous complex commands to repeat")))
   n))
