;;; literal-input.el --- quoting a character, and overwriting  -*- lexical-binding: t -*-

(defvar read-quoted-char-radix 8
  "The base in which a character's code is typed after C-q.")

(defun literal-input--digit (key)
  "Return the value of KEY as a digit in `read-quoted-char-radix', or nil."
  (let ((value (and (characterp key)
                    (cond ((<= ?0 key ?9) (- key ?0))
                          ((<= ?a (downcase key) ?z) (+ 10 (- (downcase key) ?a)))))))
    (and value (< value read-quoted-char-radix) value)))

(defun read-quoted-char (&optional prompt)
  "Read one character, or the digits of its code. RET after the digits is dropped."
  (let* ((prompt (or prompt "C-q-"))
         (key (read-key prompt))
         (code (literal-input--digit key)))
    (cond (code
           (while (literal-input--digit (setq key (read-key prompt t)))
             (setq code (+ (* code read-quoted-char-radix) (literal-input--digit key))))
           (unless (eq key ?\r) (push key unread-command-events))
           code)
          ((not (integerp key)) (push key unread-command-events) 0)
          ((and (> key 0) (/= 0 (logand key ?\M-\0))) (logior 128 (logxor key ?\M-\0)))
          (t key))))

(defun quoted-insert (count)
  "Insert the next key, or the character with the code typed next, COUNT times."
  (interactive "*p")
  (let ((char (if (eq overwrite-mode 'overwrite-mode-textual) (read-char) (read-quoted-char))))
    (unless (characterp char)
      (user-error "%s is not a valid character" (key-description (vector char))))
    (when (> count 0)
      (when (eq overwrite-mode 'overwrite-mode-binary) (delete-char count))
      (insert-and-inherit (make-string count char)))))

(defvar overwrite-mode-hook nil "Functions to call when `overwrite-mode' is turned on or off.")

(defun literal-input--set-overwriting (argument kind)
  "Turn overwriting of KIND on or off, as the minor mode ARGUMENT says."
  (setq overwrite-mode (and (cond ((not (eq argument 'toggle)) (not (and (numberp argument) (< argument 1))))
                                  ((eq kind 'overwrite-mode-binary) (not (eq overwrite-mode kind)))
                                  (t (not overwrite-mode)))
                            kind))
  (run-hooks 'overwrite-mode-hook)
  overwrite-mode)

(defun overwrite-mode (&optional argument)
  "Make typed characters replace the text after point, up to the end of the line."
  (interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))
  (literal-input--set-overwriting argument 'overwrite-mode-textual))

(defun binary-overwrite-mode (&optional argument)
  "Make each typed character replace one character, even a newline or tab."
  (interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))
  (literal-input--set-overwriting argument 'overwrite-mode-binary))
