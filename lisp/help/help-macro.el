;;; help-macro.el --- commands that offer a menu of help keys  -*- lexical-binding: t -*-

(defun help-quit () "Leave a menu of help keys." (interactive) nil)

(defun help-macro--ask (prompt text map buffer)
  "Read a key with PROMPT and run its command in MAP.  A help key first shows TEXT in BUFFER."
  (let (key)
    (while (memq (setq key (read-key (substitute-command-keys prompt))) (list help-char ?? 'f1 'help))
      (with-help-window (or buffer " *Metahelp*")
        (princ (substitute-command-keys (string-replace "%THIS-KEY%" (key-description (vector key)) text)))))
    (let ((command (lookup-key map (vector key) t)))
      (if (commandp command) (call-interactively command) (ding)))))

(defmacro make-help-screen (name prompt text map &optional buffer)
  "Define the command NAME, which reads a key of MAP with PROMPT and shows TEXT on request."
  (declare (indent defun))
  `(defun ,name () "Read a help key and run its command." (interactive) (help-macro--ask ,prompt ,text ,map ,buffer)))

(provide 'help-macro)
