;;; comint.el --- buffers for a dialogue with a program  -*- lexical-binding: t -*-

;; There are no asynchronous processes, so this is the mode, its history and its motion only.

(defvar comint-prompt-regexp "^" "What the program's prompt matches.")
(defvar comint-use-prompt-regexp nil "Whether prompts are found by `comint-prompt-regexp' rather than as fields.")
(defvar comint-prompt-read-only nil "Whether prompts cannot be edited.")
(defvar comint-process-echoes nil "Whether the program repeats its input.")
(defvar-local comint-input-ring nil "The ring of earlier inputs.")
(defvar comint-input-ring-size 500 "How many inputs are remembered.")
(defvar comint-input-ring-file-name nil "The file that keeps the inputs, or nil.")
(defvar comint-input-ring-separator "\n" "What separates inputs in their file.")
(defvar comint-input-ignoredups nil "Whether an input that repeats the last is forgotten.")
(defvar comint-input-filter (lambda (input) (string-match-p "[^ \t\n]" input)) "The predicate for inputs worth remembering.")
(defvar comint-input-sender #'comint-simple-send "The function that sends an input to the program.")
(defvar comint-get-old-input nil "The function that returns the input at point.")
(defvar comint-input-filter-functions nil "Functions that see each input.")
(defvar comint-output-filter-functions nil "Functions that see each output after it is inserted.")
(defvar comint-preoutput-filter-functions nil "Functions that may change each output.")
(defvar comint-dynamic-complete-functions nil "Functions that complete the input.")
(defvar comint-completion-addsuffix t "Whether completion adds a slash or space.")
(defvar comint-exec-hook nil "Run when a program starts.")
(defvar comint-file-name-quote-list nil "The characters of a file name that need a backslash.")

(defvar comint-mode-map
  '(keymap (?\r . comint-send-input) (?\C-c keymap (?\C-n . comint-next-prompt) (?\C-p . comint-previous-prompt) (?\C-w . backward-kill-word)))
  "The keys of Comint mode.")

(define-derived-mode comint-mode fundamental-mode "Comint"
  "The major mode for a dialogue with a program."
  (unless (ring-p comint-input-ring) (setq comint-input-ring (make-ring comint-input-ring-size))))

(put 'comint-mode 'mode-class 'special)
(put 'comint-input-ring 'permanent-local t)

(defun comint-check-proc (buffer)
  "Return non-nil if a program is running in BUFFER."
  (process-live-p (get-buffer-process buffer)))

(defun make-comint-in-buffer (_name _buffer program &rest _arguments)
  "Signal that PROGRAM cannot run beside the editor."
  (error "Cannot start %s: elsed has no asynchronous processes (see docs/compatibility.md)" program))

(defun make-comint (name program &rest arguments)
  "Signal that PROGRAM, with NAME and ARGUMENTS, cannot run beside the editor."
  (apply #'make-comint-in-buffer name nil program arguments))

(defun comint-send-input (&rest _arguments)
  "Signal that there is no program to send the input to."
  (interactive)
  (user-error "Current buffer has no process"))

(defun comint-add-to-input-history (input)
  "Remember INPUT, if it is worth it."
  (when (and (funcall comint-input-filter input)
             (not (and comint-input-ignoredups (not (ring-empty-p comint-input-ring)) (equal input (ring-ref comint-input-ring 0)))))
    (ring-insert comint-input-ring input)))

(defun comint-skip-prompt ()
  "Go past the prompt at point, if it ends on this line."
  (when (and (looking-at comint-prompt-regexp) (<= (match-end 0) (line-end-position))) (goto-char (match-end 0))))

(defun comint-line-beginning-position ()
  "Return where this line starts, after any prompt."
  (if comint-use-prompt-regexp (save-excursion (forward-line 0) (comint-skip-prompt) (point)) (line-beginning-position)))

(defun comint-bol (&optional before-prompt)
  "Go to the start of the line, after any prompt unless BEFORE-PROMPT."
  (interactive "P")
  (if before-prompt (forward-line 0) (goto-char (comint-line-beginning-position))))

(defun comint-next-prompt (count)
  "Go to the end of the COUNTth next line start that matches `comint-prompt-regexp'."
  (interactive "p")
  (if (> count 0) (end-of-line) (forward-line 0))
  (when (re-search-forward comint-prompt-regexp nil 'limit count) (goto-char (match-end 0))))

(defun comint-previous-prompt (count)
  "Go to the end of the COUNTth previous prompt."
  (interactive "p")
  (comint-next-prompt (- count)))

(defun comint-quote-filename (name)
  "Return NAME with a backslash before each character in `comint-file-name-quote-list'."
  (mapconcat (lambda (char) (if (memq char comint-file-name-quote-list) (string ?\\ char) (string char))) name ""))

(defun comint-completion-at-point ()
  "Return the first offer of `comint-dynamic-complete-functions'."
  (run-hook-with-args-until-success 'comint-dynamic-complete-functions))

(provide 'comint)
