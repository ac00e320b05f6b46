;;; shell-commands.el --- running programs and shell commands  -*- lexical-binding: t -*-

(defvar shell-file-name (or (getenv "SHELL") "/bin/sh") "The shell that runs commands.")
(defvar shell-command-switch "-c" "The flag that gives the shell a command.")
(defvar shell-command-history nil "The shell commands that have been read in the minibuffer.")
(defvar shell-command-buffer-name "*Shell Command Output*" "The buffer that gets a shell command's output.")
(defvar shell-command-default-error-buffer nil "The buffer that gets a typed shell command's errors, if not the output's.")
(defvar exec-suffixes nil "Endings of the names of programs, of which POSIX has none.")
(defvar process-file-side-effects t "Whether `process-file' may change files.")

(defun exec-path () "The variable `exec-path'." exec-path)

(defun shell-quote-argument (argument &optional _posix)
  "ARGUMENT as one word for a POSIX shell."
  (if (equal argument "")
      "''"
    (mapconcat (lambda (char)
                 (cond ((eq char ?\n) "'\n'")
                       ((or (<= ?a char ?z) (<= ?A char ?Z) (<= ?0 char ?9) (memq char '(?- ?_ ?. ?/))) (string char))
                       (t (string ?\\ char))))
               (string-to-multibyte argument) "")))

(defun process-file (program &optional infile buffer display &rest args)
  "The same as `call-process', since all files are local."
  (apply #'call-process program infile buffer display args))

(defun call-process-shell-command (command &optional infile buffer display &rest args)
  "Run the shell COMMAND, followed by ARGS.  INFILE, BUFFER and DISPLAY are as for `call-process'."
  (call-process shell-file-name infile buffer display shell-command-switch (mapconcat #'identity (cons command args) " ")))

(defalias 'process-file-shell-command #'call-process-shell-command)

(defun call-shell-region (start end command &optional delete buffer)
  "Run the shell COMMAND on the text from START to END.  DELETE and BUFFER are as for `call-process-region'."
  (call-process-region start end shell-file-name delete buffer nil shell-command-switch command))

(defun process-lines-handling-status (program status-handler &rest args)
  "The lines that PROGRAM prints for ARGS.  STATUS-HANDLER gets the exit status; without one, failure is an error."
  (with-temp-buffer
    (let ((status (apply #'call-process program nil t nil args)) (lines nil))
      (cond (status-handler (funcall status-handler status))
            ((not (eq status 0)) (error "%s exited with status %s" program status)))
      (goto-char (point-min))
      (while (not (eobp))
        (push (buffer-substring-no-properties (point) (line-end-position)) lines)
        (forward-line))
      (nreverse lines))))

(defun process-lines (program &rest args)
  "The lines that PROGRAM prints for ARGS.  It is an error if it fails."
  (apply #'process-lines-handling-status program nil args))

(defun process-lines-ignore-status (program &rest args)
  "The lines that PROGRAM prints for ARGS, even if it fails."
  (apply #'process-lines-handling-status program #'ignore args))

(defun shell-command-to-string (command)
  "What the shell COMMAND prints."
  (with-temp-buffer
    (call-process-shell-command command nil t)
    (buffer-string)))

(defun read-shell-command (prompt &optional initial-contents hist &rest args)
  "Read a shell command with PROMPT.  INITIAL-CONTENTS, HIST and ARGS are as for `read-from-minibuffer'."
  (apply #'read-from-minibuffer prompt initial-contents nil nil (or hist 'shell-command-history) args))

(defun minibuffer-default-add-shell-commands ()
  "The minibuffer's defaults as a list.  There is no mailcap to suggest more."
  (if (listp minibuffer-default) minibuffer-default (list minibuffer-default)))

(defun elsed--shell (input command error-buffer)
  "Run COMMAND on the string INPUT, and return (STATUS . OUTPUT).  Errors are added to ERROR-BUFFER if there is one."
  (let ((errors (and error-buffer (make-temp-file "errors"))))
    (unwind-protect
        (prog1 (let ((shell shell-file-name) (environment process-environment))
                 (with-temp-buffer
                   (let ((shell-file-name shell) (process-environment environment))
                     (cons (call-shell-region input nil command nil (list t (or errors t))) (buffer-string)))))
          (when (and errors (> (nth 7 (file-attributes errors)) 0))
            (with-current-buffer (get-buffer-create error-buffer)
              (goto-char (point-max))
              (unless (bobp) (insert "\f\n"))
              (insert-file-contents errors))))
      (when errors (delete-file errors)))))

(defun elsed--show-shell-output (result buffer)
  "Put the output in RESULT, from `elsed--shell', in BUFFER, and return the status."
  (let ((directory default-directory) (status (car result)) (keep-point (eq buffer (current-buffer))))
    (with-current-buffer (get-buffer-create (or buffer shell-command-buffer-name))
      (setq buffer-read-only nil default-directory directory)
      (erase-buffer)
      (insert (cdr result))
      (cond ((> (buffer-size) 0)
             (when (and (bolp) (not keep-point)) (backward-char))
             (message "%s" (string-remove-suffix "\n" (cdr result))))
            ((eq status 0) (message "(Shell command succeeded with no output)"))
            ((stringp status) (message "(Shell command killed by signal %s)" status))
            (t (message "(Shell command failed with code %d and no output)" status))))
    status))

(defun elsed--means-here-p (output-buffer)
  (and output-buffer (not (bufferp output-buffer)) (not (stringp output-buffer))))

(defun shell-command (command &optional output-buffer error-buffer)
  "Run the shell COMMAND, with its output in OUTPUT-BUFFER or `shell-command-buffer-name'.
Any other OUTPUT-BUFFER but nil inserts it between point and the mark.  ERROR-BUFFER gets the errors."
  (interactive (list (read-shell-command "Shell command: ") current-prefix-arg shell-command-default-error-buffer))
  (when (string-match-p "&[ \t]*\\'" command)
    (error "Asynchronous processes are not supported: %s" command))
  (if (not (or (elsed--means-here-p output-buffer)
               (and output-buffer (eq (get-buffer output-buffer) (current-buffer)))))
      (elsed--show-shell-output (elsed--shell "" command error-buffer) output-buffer)
    (barf-if-buffer-read-only)
    (let ((output (cdr (elsed--shell "" command error-buffer))))
      (push-mark nil t)
      (save-excursion (insert output) (set-marker (mark-marker) (point)))
      (point))))

(defun shell-command-on-region (start end command &optional output-buffer replace error-buffer
                                      _display-error-buffer region-noncontiguous-p)
  "Run the shell COMMAND on the text from START to END, and return its exit status.
The output goes to OUTPUT-BUFFER or `shell-command-buffer-name', or with REPLACE
takes the text's place.  ERROR-BUFFER gets the errors.  With
REGION-NONCONTIGUOUS-P the text is the rectangle with those corners."
  (interactive (progn (unless (mark) (user-error "The mark is not set now, so there is no region"))
                      (let ((command (read-shell-command "Shell command on region: ")))
                        (list (region-beginning) (region-end) command current-prefix-arg current-prefix-arg
                              shell-command-default-error-buffer t (region-noncontiguous-p)))))
  (let ((result (elsed--shell (if region-noncontiguous-p
                                  (mapconcat #'identity (extract-rectangle start end) "\n")
                                (buffer-substring-no-properties start end))
                              command error-buffer))
        (from (min start end)))
    (cond ((not (or replace (elsed--means-here-p output-buffer))) (elsed--show-shell-output result output-buffer))
          (region-noncontiguous-p
           (delete-rectangle start end)
           (goto-char from)
           (insert-rectangle (split-string (string-remove-suffix "\n" (cdr result)) "\n")))
          (t (let ((backwards (and replace (not (eq replace 'no-mark)) (< start end))))
               (goto-char start)
               (unless (memq replace '(nil no-mark)) (push-mark nil t))
               (when replace (delete-region start end))
               (insert (cdr result))
               (when backwards (exchange-point-and-mark)))))
    (car result)))

(defun split-string-shell-command (string)
  "The words of the last command in the shell command line STRING, without their quoting."
  (let ((at 0) (word nil) (words nil))
    (save-match-data
      (while (string-match "'\\([^']*\\)'\\|\"\\(\\(?:[^\"\\]\\|\\\\.\\)*\\)\"\\|\\\\\\(.\\|\n\\)\\|\\([ \t\n]+\\)\\|\\([;|&]\\)\\|." string at)
        (setq at (match-end 0))
        (cond ((match-beginning 5) (setq word nil words nil))
              ((match-beginning 4) (when word (push word words)) (setq word nil))
              ((match-beginning 2)
               (setq word (concat word (replace-regexp-in-string "\\\\\\([$`\"\\]\\)" "\\1" (match-string 2 string)))))
              (t (setq word (concat word (or (match-string 1 string) (match-string 3 string) (match-string 0 string))))))))
    (nreverse (if word (cons word words) words))))

;; Every subprocess is waited for, so there are no process objects.
(defun processp (_object) "Nil, since there are no asynchronous processes." nil)
(defun process-live-p (_process) "Nil, since there are no asynchronous processes." nil)
(defun process-list () "Nil, since there are no asynchronous processes." nil)
(defun get-buffer-process (_buffer) "Nil, since there are no asynchronous processes." nil)
