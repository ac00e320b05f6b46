;;; questions.el --- asking for strings, numbers, keys and yes or no  -*- lexical-binding: t -*-

(defvar minibuffer-default-prompt-format " (default %s)"
  "How `format-prompt' shows a default.")

(defun questions--first (defaults)
  "Return DEFAULTS, or the first of them if they are a list."
  (if (consp defaults) (car defaults) defaults))

(defun format-prompt (prompt default &rest arguments)
  "Return PROMPT, formatted with any ARGUMENTS, followed by DEFAULT and a colon."
  (concat (if arguments (apply #'format prompt arguments) prompt)
          (unless (member default '(nil ""))
            (format minibuffer-default-prompt-format (questions--first default)))
          ": "))

(defun read-string (prompt &optional initial history default _inherit-input-method)
  "Ask PROMPT and return the answer, or DEFAULT if that is empty."
  (let* ((minibuffer-completion-table nil)
         (answer (read-from-minibuffer prompt initial nil nil history default)))
    (if (and default (equal answer "")) (questions--first default) answer)))

(defun read-no-blanks-input (prompt &optional initial _inherit-input-method)
  "Ask PROMPT for a string that a blank ends."
  (read-from-minibuffer prompt initial minibuffer-local-ns-map))

(defun read-passwd (prompt &optional confirm default)
  "Ask PROMPT for a string that is kept out of the history, twice if CONFIRM."
  (let ((answer (read-string prompt nil t default)))
    (if (or (not confirm) (equal answer (read-string "Confirm password: " nil t default)))
        answer
      (message "Password not repeated accurately; please start over")
      (read-passwd prompt confirm default))))

(defvar read-number-history nil "The history of `read-number'.")

(defun read-number (prompt &optional default history)
  "Ask PROMPT until the answer is a number. An empty answer means DEFAULT."
  (let ((first (questions--first default))
        number)
    (when first
      (let ((end (string-match "\\(:?\\)[ \t]*\\'" prompt)))
        (setq prompt (concat (substring prompt 0 end) (format minibuffer-default-prompt-format first)
                             (and (< end (match-end 1)) (substring prompt end))))))
    (while (let ((answer (read-from-minibuffer
                          prompt nil nil nil (or history 'read-number-history)
                          (and default (mapcar #'number-to-string (delq nil (if (consp default) default (list default))))))))
             (setq number (if (equal answer "") first (ignore-errors (read answer))))
             (not (numberp number)))
      (message "Please enter a number."))
    number))

(defvar regexp-history nil "The history of `read-regexp'.")

(defvar read-regexp-defaults-function nil
  "A function that gives `read-regexp' its defaults, where the caller leaves that open.")

(defun read-regexp (prompt &optional defaults history)
  "Ask PROMPT for a regexp. DEFAULTS is a string, a list, or a function that returns one."
  (setq history (or history 'regexp-history))
  (when (and defaults (symbolp defaults))
    (let ((source (or read-regexp-defaults-function defaults)))
      (setq defaults (cond ((eq source 'regexp-history-last) (car (symbol-value history)))
                           ((functionp source) (funcall source))))))
  (let* ((default (questions--first defaults))
         (shown (and default (replace-regexp-in-string "\n" "^J" default t t)))
         (answer (let ((history-add-new-input nil))
                   (read-from-minibuffer (if (string-match-p ":[ \t]*\\'" prompt) prompt (format-prompt prompt shown))
                                         nil nil nil history
                                         (delq nil `(,@(ensure-list defaults) ,(find-tag-default-as-regexp)
                                                     ,(find-tag-default-as-symbol-regexp) ,(car regexp-search-ring)))))))
    (when (and default (equal answer "")) (setq answer default))
    (unless (equal answer "") (add-to-history history answer))
    answer))

(defun read-minibuffer (prompt &optional initial)
  "Ask PROMPT for a Lisp object, which is not evaluated."
  (read-from-minibuffer prompt initial minibuffer-local-map t))

(defun eval-minibuffer (prompt &optional initial)
  "Ask PROMPT for a Lisp expression, and return its value."
  (eval (read--expression prompt initial) t))

(defun questions--read-symbol (prompt predicate default history)
  "Ask PROMPT for a symbol that passes PREDICATE."
  (intern (completing-read prompt obarray predicate t nil history
                           (if (and default (symbolp default)) (symbol-name default) default))))

(defun read-command (prompt &optional default)
  "Ask PROMPT for the name of a command, and return the symbol."
  (questions--read-symbol prompt #'commandp default nil))

(defvar custom-variable-history nil "The history of `read-variable'.")

(defun read-variable (prompt &optional default)
  "Ask PROMPT for the name of a variable, and return the symbol."
  (questions--read-symbol prompt #'boundp default 'custom-variable-history))

(defvar buffer-name-history nil "The history of `read-buffer'.")
(defvar read-buffer-function nil "A function that does the work of `read-buffer', or nil.")
(defvar read-buffer-completion-ignore-case nil "Whether completion of buffer names ignores case.")

(defun internal-complete-buffer (string predicate action)
  "The completion table of buffer names. Those that start with a space are listed only on request."
  (let ((buffers (mapcar (lambda (buffer) (cons (buffer-name buffer) buffer)) (buffer-list))))
    (cond ((eq action 'metadata) '(metadata (category . buffer)))
          ((and (eq action t) (all-completions string buffers predicate t)))
          (t (complete-with-action action buffers string predicate)))))

(defun read-buffer (prompt &optional default require-match predicate)
  "Ask PROMPT for the name of a buffer. An empty answer means DEFAULT."
  (when (bufferp default) (setq default (buffer-name default)))
  (let ((completion-ignore-case read-buffer-completion-ignore-case))
    (if read-buffer-function
        (apply read-buffer-function prompt default require-match (and predicate (list predicate)))
      (completing-read (if default (format-prompt (replace-regexp-in-string ":? ?\\'" "" prompt) default) prompt)
                       #'internal-complete-buffer predicate require-match nil 'buffer-name-history default))))

(defun questions--read-key (prompt)
  "Read one key in answer to PROMPT. It is an error if a macro has none left."
  (let ((key (read-key prompt)))
    (when (eq key -1) (error "The keys ran out at the prompt \"%s\"" prompt))
    key))

(defvar read-char-history nil "The history of characters read by `zap-to-char' and its like.")

(defun read-char-from-minibuffer (prompt &optional chars history)
  "Ask PROMPT for one character, which must be among CHARS if there are any."
  (let* ((map (make-sparse-keymap))
         (accept (lambda ()
                   (interactive)
                   (if (and chars (not (memq last-command-event chars)))
                       (ding)
                     (delete-minibuffer-contents)
                     (insert last-command-event)
                     (exit-minibuffer)))))
    (set-keymap-parent map minibuffer-local-map)
    (define-key map [remap self-insert-command] accept)
    (when chars
      (define-key map [remap exit-minibuffer] accept)
      (dolist (char chars) (define-key map (vector char) accept)))
    (let ((answer (read-from-minibuffer prompt nil map nil (or history t))))
      (if (equal answer "") ?\r (aref answer 0)))))

(defvar read-char-choice-use-read-key nil
  "Whether `read-char-choice' reads a key, and not from the minibuffer.")

(defun read-char-choice (prompt chars &optional inhibit-keyboard-quit)
  "Ask PROMPT for one of CHARS, and return it."
  (if (not read-char-choice-use-read-key)
      (read-char-from-minibuffer prompt chars)
    (let (key)
      (while (not (memq (setq key (questions--read-key prompt)) chars))
        (when (and (memq key '(?\C-g ?\e)) (not inhibit-keyboard-quit)) (keyboard-quit)))
      key)))

(defun read-multiple-choice (prompt choices &optional _help)
  "Ask PROMPT for the key of one of CHOICES, which are (KEY NAME), and return that choice."
  (let ((question (format "%s (%s): " prompt (mapconcat #'cadr choices ", ")))
        key)
    (while (not (assq (setq key (questions--read-key question)) choices))
      (if (eq key ?\C-g) (keyboard-quit) (ding)))
    (assq key choices)))

(defvar use-short-answers nil "Whether `yes-or-no-p' takes y or n.")
(defvar use-dialog-box t "Has no effect, as there is no display.")
(defvar yes-or-no-p-history nil "The history of `yes-or-no-p'.")

(defun questions--ask-letter (question)
  "Return what one answer to QUESTION means in `query-replace-map'."
  (if (internal--reading-keys-p)
      (lookup-key query-replace-map (vector (questions--read-key question)))
    (cdr (assoc (downcase (read-string question)) '(("y" . act) ("n" . skip))))))

(defun y-or-n-p (prompt)
  "Ask PROMPT, and return t for y or SPC and nil for n or DEL."
  (let* ((question (concat prompt (if (string-match-p "[^ ]\\'" prompt) " ") "(y or n) "))
         (meaning (questions--ask-letter question)))
    (while (not (memq meaning '(act act-and-show act-and-exit automatic skip)))
      (cond ((memq meaning '(quit exit-prefix)) (signal 'quit nil))
            ((internal--reading-keys-p) (ding)))
      (setq meaning (questions--ask-letter (concat "Please answer y or n.  " question))))
    (not (eq meaning 'skip))))

(defun yes-or-no-p (prompt)
  "Ask PROMPT, and return t for yes and nil for no."
  (unless (stringp prompt) (signal 'wrong-type-argument (list 'stringp prompt)))
  (if use-short-answers
      (y-or-n-p prompt)
    (let (answer)
      (while (not (member (setq answer (downcase (read-from-minibuffer (concat prompt "(yes or no) ")
                                                                       nil nil nil 'yes-or-no-p-history)))
                          '("yes" "no")))
        (ding)
        (message "Please answer yes or no."))
      (equal answer "yes"))))

(defun map-y-or-n-p (prompter actor list &optional _help actions _no-cursor)
  "Ask about each element of LIST, and call ACTOR on those accepted. Return how many were.
PROMPTER is a format string, or a function that returns a question, or else the answer.
LIST may be a function that returns the next element. ACTIONS are more keys, as (KEY FUNCTION HELP)."
  (let ((count 0) rest element)
    (while (and (not (eq rest 'none))
                (if (functionp list) (setq element (funcall list)) (and list (progn (setq element (pop list)) t))))
      (let ((question (if (stringp prompter) (format prompter element) (funcall prompter element)))
            (accept nil))
        (while (and (stringp question) (not rest))
          (let* ((key (questions--read-key (concat question "(y, n, !, ., q) ")))
                 (meaning (lookup-key query-replace-map (vector key))))
            (cond ((assq key actions)
                   (when (funcall (nth 1 (assq key actions)) element)
                     (setq count (1+ count) question nil)))
                  ((eq meaning 'act) (setq question t))
                  ((eq meaning 'skip) (setq question nil))
                  ((eq meaning 'automatic) (setq rest 'all))
                  ((eq meaning 'act-and-exit) (setq rest 'none accept t))
                  ((memq meaning '(exit exit-prefix)) (setq rest 'none))
                  ((eq meaning 'quit) (signal 'quit nil))
                  (t (ding)))))
        (when (if (eq rest 'none) accept question)
          (funcall actor element)
          (setq count (1+ count)))))
    count))

(defun interactive--read (code prompt)
  "Ask PROMPT for the argument of the `interactive' letter CODE."
  (cond ((eq code ?a) (questions--read-symbol prompt #'fboundp nil nil))
        ((eq code ?b) (read-buffer prompt (if (minibufferp) (other-buffer) (current-buffer)) t))
        ((eq code ?B) (read-buffer prompt (other-buffer (current-buffer))))
        ((eq code ?c) (let ((char (read-char prompt)))
                        (if (characterp char) char (error "Non-character input-event"))))
        ((eq code ?C) (read-command prompt))
        ((eq code ?D) (read-file-name prompt nil default-directory 'lambda nil #'file-directory-p))
        ((eq code ?f) (read-file-name prompt nil nil 'lambda))
        ((eq code ?F) (read-file-name prompt))
        ((eq code ?G) (read-file-name prompt nil default-directory nil ""))
        ((eq code ?k) (read-key-sequence prompt))
        ((eq code ?K) (read-key-sequence-vector prompt nil t))
        ((memq code '(?M ?s)) (read-string prompt))
        ((memq code '(?n ?N)) (read-number prompt))
        ((eq code ?S) (intern (read-string prompt)))
        ((eq code ?v) (read-variable prompt))
        ((eq code ?x) (read-minibuffer prompt))
        ((eq code ?X) (eval-minibuffer prompt))
        ((eq code ?z) (read-coding-system prompt))
        (t (let ((name (read-string prompt)))
             (if (equal name "") (interactive--read code prompt) (check-coding-system (intern name)))))))

(defun read-char-by-name (prompt &optional _allow-single)
  "Ask PROMPT for a character: its Unicode name, its code in hexadecimal, or a number such as #o101."
  (let* ((answer (read-string prompt))
         (char (cond ((string-match-p "\\`[[:xdigit:]]+\\'" answer) (string-to-number answer 16))
                     ((string-match-p "\\`#\\(?:[bBoOxX]\\|[0-9]+[rR]\\)[[:alnum:]]+\\'" answer) (read answer))
                     (t (char-from-name answer t)))))
    (if (characterp char) char (error "Invalid character"))))
