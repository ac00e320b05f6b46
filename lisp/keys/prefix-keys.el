;;; prefix-keys.el --- transient keymaps and prefix arguments  -*- lexical-binding: t -*-

(defvar prefix-keys--exits nil
  "The functions that end the transient maps now in force.")

(defun internal-push-keymap (keymap symbol)
  "Put KEYMAP in front of the keymap in the variable SYMBOL."
  (let ((stack (symbol-value symbol)))
    (unless (memq keymap stack)
      (unless (memq 'add-keymap-witness stack)
        (set symbol (setq stack (cons 'keymap (cons 'add-keymap-witness (and stack (list stack)))))))
      (push keymap (cdr stack)))))

(defun internal-pop-keymap (keymap symbol)
  "Undo `internal-push-keymap' of KEYMAP on SYMBOL."
  (let ((stack (symbol-value symbol)))
    (when (memq keymap stack) (setcdr stack (delq keymap (cdr stack))))
    (when (eq (cadr stack) 'add-keymap-witness) (set symbol (nth 2 stack)))))

(defun set-transient-map (map &optional keep on-exit)
  "Give MAP precedence over all other keymaps for the next key.
If KEEP is t, it stays for as long as its own keys are used; if a function, for as
long as that returns non-nil. ON-EXIT is called when it goes. Return a function that removes it."
  (let ((check (make-symbol "transient-map-check"))
        leave)
    (setq leave (lambda ()
                  (setq prefix-keys--exits (delq leave prefix-keys--exits))
                  (internal-pop-keymap map 'overriding-terminal-local-map)
                  (remove-hook 'pre-command-hook check)
                  (when on-exit (funcall on-exit))))
    (fset check (lambda ()
                  (unless (cond ((null keep) nil)
                                ;; A later transient map has the say until it goes.
                                ((memq map (cddr overriding-terminal-local-map)))
                                ((eq keep t)
                                 (let ((own (lookup-key map (this-command-keys-vector))))
                                   (and own (eq this-command (or (command-remapping own) own)))))
                                (t (funcall keep)))
                    (funcall leave))))
    (add-hook 'pre-command-hook check)
    (internal-push-keymap map 'overriding-terminal-local-map)
    (push leave prefix-keys--exits)
    leave))

(defun internal--leave-transient-maps ()
  "End any search, and take away all transient maps."
  (when (bound-and-true-p isearch-mode) (isearch-done t))
  (mapc #'funcall (copy-sequence prefix-keys--exits))
  (setq overriding-terminal-local-map nil))

(defvar prefix-command-preserve-state-hook nil
  "Functions to call when a command only prepares for the next one.")

(defun prefix-command-preserve-state ()
  "Hand the prefix argument and the last command on to the next command."
  (run-hooks 'prefix-command-preserve-state-hook)
  (setq prefix-arg current-prefix-arg
        this-command last-command
        real-this-command real-last-command))

(defvar universal-argument-map
  (let ((map (internal--keymap "C-u universal-argument-more"))
        (minus (list 'menu-item "" 'negative-argument
                     :filter (lambda (command) (unless (integerp prefix-arg) command)))))
    (define-key map "-" minus)
    (dotimes (digit 10)
      (define-key map (vector (+ ?0 digit)) 'digit-argument))
    map)
  "The keymap that is in force while a prefix argument is being typed.")

(defun prefix-keys--continue (argument &optional finished)
  "Make ARGUMENT the next command's prefix argument. Unless FINISHED, more keys may add to it."
  (prefix-command-preserve-state)
  (setq prefix-arg argument)
  (unless finished (set-transient-map universal-argument-map)))

(defun universal-argument ()
  "Begin a prefix argument: 4, unless digits follow."
  (interactive)
  (prefix-keys--continue (list 4)))

(defun universal-argument-more (argument)
  "Multiply the prefix ARGUMENT by 4, or end it if it has digits."
  (interactive "P")
  (cond ((consp argument) (prefix-keys--continue (list (* 4 (car argument)))))
        ((eq argument '-) (prefix-keys--continue (list -4)))
        (t (prefix-keys--continue argument t))))

(defun negative-argument (argument)
  "Change the sign of the prefix ARGUMENT."
  (interactive "P")
  (prefix-keys--continue (if (integerp argument) (- argument) (unless (eq argument '-) '-))))

(defun digit-argument (argument)
  "Add the digit of this key to the prefix ARGUMENT."
  (interactive "P")
  (let ((digit (- (logand last-command-event 127) ?0)))
    (prefix-keys--continue
     (cond ((integerp argument) (funcall (if (< argument 0) #'- #'+) (* 10 argument) digit))
           ((not (eq argument '-)) digit)
           ((= digit 0) '-)
           (t (- digit))))))
