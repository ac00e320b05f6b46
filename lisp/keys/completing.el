;;; completing.el --- completion commands, in the minibuffer and at point  -*- lexical-binding: t -*-

(defvar minibuffer-completion-table nil "The table that the minibuffer completes in.")
(defvar minibuffer-completion-predicate nil "The test that the minibuffer's completions must pass.")
(defvar minibuffer-completion-confirm nil "When an answer that is no completion needs a second RET.")
(defvar completion-extra-properties nil "A property list about this completion, such as `:exit-function'.")
(defvar completion-auto-help t "Whether completions are listed when none can be chosen.")
(defvar completion-cycle-threshold nil "How few completions repeated TABs cycle through: a number, t or nil.")
(defvar completing-read-function #'completing-read-default "The function that does the work of `completing-read'.")

(defvar minibuffer-confirm-exit-commands '(completion-at-point minibuffer-complete minibuffer-complete-word)
  "The commands after which `confirm-after-completion' asks for a second RET.")

(defvar minibuffer-local-completion-map
  (internal--keymap "
M-v switch-to-completions  <prior> switch-to-completions  ? minibuffer-completion-help
SPC minibuffer-complete-word  TAB minibuffer-complete" minibuffer-local-map)
  "The keymap of the minibuffer when it completes.")

(defvar minibuffer-local-must-match-map
  (internal--keymap "C-j minibuffer-complete-and-exit  RET minibuffer-complete-and-exit"
                    minibuffer-local-completion-map)
  "The keymap of the minibuffer when the answer must be a completion.")

(defvar-local completing--separator nil
  "A regexp for what lies between names, if the minibuffer reads several.")

(defvar completing--cycle nil
  "The completions that repeated TABs go through, the next one first.")

(defun completing--read (prompt table predicate require-match initial history default separator)
  "Return the text typed for PROMPT, with completion of names that SEPARATOR parts."
  (let ((map (if require-match minibuffer-local-must-match-map minibuffer-local-completion-map))
        (ignore-case completion-ignore-case))
    (minibuffer-with-setup-hook
        (lambda ()
          (setq-local minibuffer-completion-table table
                      minibuffer-completion-predicate predicate
                      minibuffer-completion-confirm (unless (eq require-match t) require-match)
                      completion-ignore-case ignore-case
                      completing--separator separator))
      (read-from-minibuffer prompt (if (consp initial) (cons (car initial) (1+ (cdr initial))) initial)
                            (if minibuffer-completing-file-name
                                (make-composed-keymap minibuffer-local-filename-completion-map map)
                              map)
                            nil history default))))

(defun completing-read-default (prompt table &optional predicate require-match initial history default _input-method)
  "Do the work of `completing-read' in the minibuffer."
  (let ((answer (completing--read prompt table predicate require-match initial history default nil)))
    (if (and default (equal answer "")) (questions--first default) answer)))

(defun completing-read (prompt table &optional predicate require-match initial history default input-method)
  "Ask PROMPT for a string, with completion among the names in TABLE that pass PREDICATE.
With REQUIRE-MATCH it must be one of them. An empty answer means DEFAULT."
  (funcall completing-read-function prompt table predicate require-match initial history default input-method))

(defvar crm-separator "[ \t]*,[ \t]*"
  "A regexp for what lies between the names that `completing-read-multiple' reads.")

(defun completing-read-multiple (prompt table &optional predicate require-match initial history default _input-method)
  "Like `completing-read', but return a list of names, typed with commas between them."
  (let ((answer (completing--read prompt table predicate require-match initial history default crm-separator)))
    (split-string (if (and default (equal answer "")) (questions--first default) answer) crm-separator t)))

(defun completing--start ()
  "Return where the name that the minibuffer is completing starts."
  (save-excursion
    (if (and completing--separator (re-search-backward completing--separator (minibuffer-prompt-end) t))
        (match-end 0)
      (minibuffer-prompt-end))))

(defun completing--ask (function start end)
  "Call FUNCTION, which is like `completion-try-completion', on the text from START to END."
  (funcall function (buffer-substring-no-properties start end) minibuffer-completion-table
           minibuffer-completion-predicate (max 0 (- (min (point) end) start))))

(defun completing--names (start end)
  "Return (BASE . NAMES): the sorted completions of the text from START to END, and where they would start."
  (let* ((names (completing--ask #'completion-all-completions start end))
         (base (+ start (or (cdr (last names)) 0))))
    (when names (setcdr (last names) nil))
    (cons base (sort (delete-dups names) #'string<))))

(defun completing--valid-p (text)
  "Return non-nil if TEXT is a whole completion."
  (test-completion text minibuffer-completion-table minibuffer-completion-predicate))

(defun completing--replace (start end text)
  "Make the text from START to END read TEXT, changing no more than it must, and move after it."
  (let* ((same (compare-strings (buffer-substring start end) nil nil text nil nil))
         (kept (if (eq same t) (length text) (1- (abs same)))))
    (delete-region (goto-char (+ start kept)) end)
    (insert-and-inherit (substring-no-properties text kept))))

(defun completing--finish (text status)
  "Tell the `:exit-function' that completion gave TEXT, with STATUS."
  (let ((function (plist-get completion-extra-properties :exit-function)))
    (when function (funcall function text status))))

(defun completing--cycle (start end)
  "If there are few enough completions from START to END, put the next one there and return t."
  (unless (and completing--cycle (eq last-command this-command))
    (let ((found (completing--names start end)))
      (setq completing--cycle
            (and (cddr found) (or (eq completion-cycle-threshold t) (<= (length (cdr found)) completion-cycle-threshold))
                 (mapcar (lambda (name) (concat (buffer-substring start (car found)) name))
                         (sort (cdr found) (lambda (a b) (< (length a) (length b)))))))))
  (when completing--cycle
    (completing--replace start end (car completing--cycle))
    (setq completing--cycle (append (cdr completing--cycle) (list (car completing--cycle))))
    t))

(defun completing--complete (start end &optional try)
  "Complete the text from START to END, with TRY in place of `completion-try-completion'.
Return nil if nothing matches, `exact' if it is now a whole completion, and otherwise t."
  (let ((answer (completing--ask (or try #'completion-try-completion) start end))
        (text (buffer-substring-no-properties start end)))
    (cond ((and completion-cycle-threshold (not try) answer (completing--cycle start end)) 'exact)
          ((null answer) (ding) (minibuffer-message "No match") nil)
          ((eq answer t) (goto-char end) (completing--finish text 'finished) 'exact)
          (t (completing--replace start end (car answer))
             (goto-char (+ start (cdr answer)))
             (cond ((completing--valid-p (car answer))
                    (completing--finish (car answer)
                                        (if (eq t (try-completion (car answer) minibuffer-completion-table
                                                                  minibuffer-completion-predicate))
                                            'finished
                                          'exact))
                    'exact)
                   (t (when (and completion-auto-help (equal text (car answer)))
                        (minibuffer-completion-help start end))
                      t))))))

(defun minibuffer-complete ()
  "Complete the text in the minibuffer as far as possible."
  (interactive)
  (and (completing--complete (completing--start) (point-max)) t))

(defun completing--try-word (string table predicate point)
  "Like `completion-try-completion', but add at most one word, or a space or hyphen."
  (let ((answer (completion-try-completion string table predicate point)))
    (when (and (consp answer) (= (length (car answer)) (length string)))
      (dolist (separator '(" " "-"))
        (let* ((completion-styles (remq 'partial-completion completion-styles))
               (longer (completion-try-completion (concat (substring string 0 point) separator (substring string point))
                                                  table predicate (1+ point))))
          (when (and (consp longer) (= (length (car answer)) (length string)))
            (setq answer longer)))))
    (if (and (consp answer) (= point (length string)) (string-prefix-p string (car answer) t)
             (string-match "\\W" (car answer) point))
        (cons (substring (car answer) 0 (match-end 0)) (match-end 0))
      answer)))

(defun minibuffer-complete-word ()
  "Complete one more word of the text in the minibuffer."
  (interactive)
  (and (completing--complete (completing--start) (point-max) #'completing--try-word) t))

(defun minibuffer-complete-and-exit ()
  "Answer with the text in the minibuffer, once it is or can be made a whole completion."
  (interactive)
  (let* ((start (completing--start))
         (text (buffer-substring-no-properties start (point-max)))
         (confirm minibuffer-completion-confirm))
    (if (cond ((equal text ""))
              ((completing--valid-p text)
               (let ((cased (and completion-ignore-case
                                 (try-completion text minibuffer-completion-table minibuffer-completion-predicate))))
                 (when (and (stringp cased) (= (length cased) (length text)))
                   (completing--replace start (point-max) cased)))
               t)
              ((eq confirm 'confirm) (eq last-command this-command))
              ((eq confirm 'confirm-after-completion) (not (memq last-command minibuffer-confirm-exit-commands)))
              (t (and (eq (completing--complete start (point-max)) 'exact) (not confirm))))
        (exit-minibuffer))))

(defun minibuffer-force-complete ()
  "Put the shortest completion in the minibuffer, and the next when repeated."
  (interactive)
  (let ((completion-cycle-threshold t))
    (minibuffer-complete)))

(defun minibuffer-force-complete-and-exit ()
  "Answer with the shortest completion."
  (interactive)
  (unless (completing--valid-p (minibuffer-contents)) (minibuffer-force-complete))
  (minibuffer-complete-and-exit))

;;; The list of completions

(defvar-local completing--target nil
  "In the list of completions, (BUFFER START END): the text that a choice replaces.")

(defvar completion-list-mode-map
  (internal--keymap "
RET choose-completion  TAB next-completion  n next-completion  <right> next-completion  p previous-completion
<left> previous-completion  <backtab> previous-completion  q quit-window")
  "The keymap of the list of completions.")

(define-derived-mode completion-list-mode nil "Completion List"
  "The major mode of a list of completions, one to a line.")

(defun display-completion-list (names &optional _common)
  "Insert NAMES, one to a line, in the buffer `standard-output'."
  (with-current-buffer (if (bufferp standard-output) standard-output (current-buffer))
    (dolist (name names) (insert (questions--first name) "\n"))))

(defun minibuffer-completion-help (&optional start end)
  "List the completions of the text from START to END in the buffer *Completions*."
  (interactive)
  (let* ((end (or end (point-max)))
         (found (completing--names (or start (completing--start)) end))
         (target (list (current-buffer) (car found) end))
         (standard-output (get-buffer-create "*Completions*")))
    (with-current-buffer standard-output
      (completion-list-mode)
      (erase-buffer)
      (display-completion-list (cdr found))
      (goto-char (point-min))
      (setq completing--target target))
    nil))

(defun switch-to-completions ()
  "Select a window on the list of completions."
  (interactive)
  (when (minibufferp) (minibuffer-completion-help))
  (pop-to-buffer "*Completions*"))

(defun next-completion (n)
  "Move forward N completions in their list."
  (interactive "p")
  (forward-line n))

(defun previous-completion (n)
  "Move back N completions in their list."
  (interactive "p")
  (forward-line (- n)))

(defun choose-completion (&optional _event)
  "Use the completion at point. In the minibuffer, that is the answer."
  (interactive)
  (let ((name (buffer-substring (line-beginning-position) (line-end-position)))
        (target completing--target))
    (when (or (null target) (equal name "")) (error "No completion here"))
    (quit-window)
    (when (minibufferp (car target) t) (select-window (active-minibuffer-window)))
    (set-buffer (car target))
    (completing--replace (nth 1 target) (min (nth 2 target) (point-max)) name)
    (when (minibufferp nil t) (exit-minibuffer))))

;;; Completion in a buffer

(defvar completion-at-point-functions nil
  "Functions that say what to complete at point, as (START END TABLE . PROPERTIES).")

(defvar completion-in-region-function #'completion--in-region
  "The function that does the work of `completion-in-region'.")

(defun completion--in-region (start end table &optional predicate)
  "Do the work of `completion-in-region'."
  (let ((minibuffer-completion-table table)
        (minibuffer-completion-predicate predicate))
    (and (completing--complete (+ start 0) (+ end 0)) t)))

(defun completion-in-region (start end table &optional predicate)
  "Complete the text from START to END in TABLE. Return nil if nothing matches."
  (funcall completion-in-region-function start end table predicate))

(defun completing--offer (function)
  "Return what FUNCTION offers to complete, unless it yields to others and has no match."
  (let ((offer (funcall function)))
    (unless (and (consp offer) (not (functionp offer)) (eq (plist-get (nthcdr 3 offer) :exclusive) 'no)
                 (not (try-completion (buffer-substring-no-properties (car offer) (point)) (nth 2 offer)
                                      (plist-get (nthcdr 3 offer) :predicate))))
      offer)))

(defun completion-at-point ()
  "Complete the text around point, as `completion-at-point-functions' say."
  (interactive)
  (let ((offer (run-hook-wrapped 'completion-at-point-functions #'completing--offer)))
    (cond ((functionp offer) (funcall offer))
          ((consp offer)
           (let ((completion-extra-properties (nthcdr 3 offer)))
             (completion-in-region (car offer) (nth 1 offer) (nth 2 offer)
                                   (plist-get completion-extra-properties :predicate))))
          (t offer))))

(defun complete-symbol (_argument)
  "Complete the text around point, as `completion-at-point' does."
  (interactive "P")
  (completion-at-point))
