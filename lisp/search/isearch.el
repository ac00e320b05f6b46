;;; isearch.el --- incremental search: its state, its start and its end  -*- lexical-binding: t -*-

;; A search is a set of variables, since packages read and set them, and a stack
;; of their earlier values, to which DEL returns.  Every key is an ordinary
;; command; a hook ends the search before any command that is not its own.

(defvar search-exit-option t "What other keys do in a search: t ends it, `edit' edits the string, `append' adds them.")
(defvar search-nonincremental-instead t "Whether RET on an empty search reads the string in the minibuffer.")
(defvar search-default-mode nil "The kind of a plain search: nil for literal, t for regexp, or a function making a regexp.")
(defvar search-ring nil "Recent search strings.")
(defvar regexp-search-ring nil "Recent search regexps.")
(defvar search-ring-max 16 "How many strings `search-ring' keeps.")
(defvar regexp-search-ring-max 16 "How many regexps `regexp-search-ring' keeps.")
(defvar search-ring-yank-pointer nil "The index in `search-ring' of the string last reused.")
(defvar regexp-search-ring-yank-pointer nil "The index in `regexp-search-ring' of the regexp last reused.")
(defvar isearch-allow-prefix t "Whether a prefix argument can be typed without ending the search.")
(defvar isearch-allow-scroll nil "Whether scrolling commands leave the search running.")
(defvar isearch-resume-in-command-history nil "Whether a finished search goes into `command-history'.")
(defvar isearch-mode-hook nil "Functions to call when a search starts.")
(defvar isearch-mode-end-hook nil "Functions to call when a search ends.")
(defvar isearch-mode-end-hook-quit nil "In `isearch-mode-end-hook', whether the search was abandoned.")
(defvar isearch-update-post-hook nil "Functions to call after each step of a search.")
(defvar isearch-push-state-function nil "A function that returns a function to call when DEL comes back to this step.")

(defvar-local isearch-mode nil "Non-nil while this buffer is being searched.")
(defvar isearch-forward nil "Whether the search goes forward.")
(defvar isearch-regexp nil "Whether the search string is a regexp.")
(defvar isearch-regexp-function nil "A function of the search string and LAX that gives the regexp to look for.")
(defvaralias 'isearch-word 'isearch-regexp-function)
(defvar isearch-string "" "What is being searched for.")
(defvar isearch-message "" "The search string as it is shown.")
(defvar isearch-success t "Whether the search string was found.")
(defvar isearch-error nil "Why the search string cannot be searched for, or nil.")
(defvar isearch-other-end nil "The end of the match at which point is not.")
(defvar isearch-wrapped nil "Whether the search went round the end of the buffer.")
(defvar isearch-barrier 0 "Where the search started or was last repeated.")
(defvar isearch-opoint 0 "Where the search started.")
(defvar isearch-just-started nil "Whether nothing has been searched for yet.")
(defvar isearch-case-fold-search nil "Whether this search ignores case; `yes' even if the string has capitals.")
(defvar isearch-last-case-fold-search nil "The last search's `isearch-case-fold-search'.")
(defvar isearch-invisible 'open "This search's `search-invisible'.")
(defvar isearch-adjusted nil "Whether point is already where the next search should start.")
(defvar isearch-yank-flag nil "Whether the newest part of the string was yanked.")
(defvar isearch-op-fun nil "A function to call after each addition to the string.")
(defvar isearch-recursive-edit nil "Whether the search has a recursive edit of its own.")
(defvar isearch-nonincremental nil "Whether the search ends as soon as its string has been read.")
(defvar isearch-suspended nil "Whether the search is ending only for a while.")
(defvar isearch-match-data nil "The match data of the current match.")
(defvar isearch-cmds nil "The steps of this search, latest first.")
(defvar isearch--buffer nil "The buffer in which the search started.")
(defvar isearch--own-map nil "The overriding keymap as the search set it up.")

(defun isearch--add-keys (map &rest pairs)
  "Bind in MAP each key, in `kbd' notation, to the command after it in PAIRS."
  (while pairs (define-key map (kbd (pop pairs)) (pop pairs)))
  map)

(defvar isearch-mode-map
  (let ((map (make-keymap)))
    (set-char-table-range (cadr map) (cons 128 (max-char)) 'isearch-printing-char)
    (set-char-table-range (cadr map) '(32 . 126) 'isearch-printing-char)
    (isearch--add-keys
     map
     "TAB" 'isearch-printing-char "C-j" 'isearch-printing-char "S-SPC" 'isearch-printing-char
     "RET" 'isearch-exit "<return>" 'isearch-exit "C-g" 'isearch-abort "ESC ESC ESC" 'isearch-cancel
     "DEL" 'isearch-delete-char "C-M-d" 'isearch-del-char "C-q" 'isearch-quote-char
     "C-x 8 RET" 'isearch-char-by-name
     "C-s" 'isearch-repeat-forward "C-M-s" 'isearch-repeat-forward
     "C-r" 'isearch-repeat-backward "C-M-r" 'isearch-repeat-backward
     "M-s M-<" 'isearch-beginning-of-buffer "M-s M->" 'isearch-end-of-buffer
     "C-w" 'isearch-yank-word-or-char "C-M-w" 'isearch-yank-symbol-or-char "C-M-y" 'isearch-yank-char
     "C-M-z" 'isearch-yank-until-char "M-s C-e" 'isearch-yank-line
     "C-y" 'isearch-yank-kill "M-y" 'isearch-yank-pop-only
     "M-e" 'isearch-edit-string "M-s e" 'isearch-edit-string "C-M-i" 'isearch-complete
     "M-p" 'isearch-ring-retreat "M-n" 'isearch-ring-advance
     "M-c" 'isearch-toggle-case-fold "M-s c" 'isearch-toggle-case-fold
     "M-r" 'isearch-toggle-regexp "M-s r" 'isearch-toggle-regexp
     "M-s w" 'isearch-toggle-word "M-s _" 'isearch-toggle-symbol "M-s '" 'isearch-toggle-char-fold
     "M-s i" 'isearch-toggle-invisible "M-s SPC" 'isearch-toggle-lax-whitespace
     "M-%" 'isearch-query-replace "C-M-%" 'isearch-query-replace-regexp "M-s o" 'isearch-occur
     "M-s h r" 'isearch-highlight-regexp "M-s h l" 'isearch-highlight-lines-matching-regexp))
  "The keys of an incremental search.")

;;; Steps

(defconst isearch--step-variables
  '(isearch-success isearch-error isearch-string isearch-other-end isearch-message isearch-forward
    isearch-regexp-function isearch-wrapped isearch-barrier isearch-case-fold-search isearch-match-data)
  "The variables that DEL restores.")

(defun isearch-push-state ()
  "Remember the present state of the search as a step."
  (push (cons (cons (point) (and isearch-push-state-function (funcall isearch-push-state-function)))
              (mapcar (lambda (variable) (cons variable (symbol-value variable))) isearch--step-variables))
        isearch-cmds))

(defun isearch--step-value (step variable)
  "Return the value that VARIABLE had at STEP."
  (cdr (assq variable (cdr step))))

(defun isearch--revisit (step)
  "Go back to the place of STEP."
  (when (functionp (cdar step)) (funcall (cdar step) step))
  (goto-char (caar step)))

(defun isearch--restore (step)
  "Put the search in the state of STEP."
  (dolist (entry (cdr step)) (set (car entry) (cdr entry)))
  (isearch--revisit step))

(defun isearch-pop-state ()
  "Take back the latest step of the search."
  (pop isearch-cmds)
  (isearch--restore (car isearch-cmds)))

;;; Starting and ending

(defun isearch-mode (forward &optional regexp op-fun recursive-edit regexp-function)
  "Start a search, FORWARD or not, for a REGEXP or through REGEXP-FUNCTION.
Call OP-FUN after each addition.  With RECURSIVE-EDIT, return only when the
search is over, and say whether it succeeded."
  (unless (or regexp regexp-function)
    (if (functionp search-default-mode)
        (setq regexp-function search-default-mode)
      (setq regexp (eq search-default-mode t))))
  (setq isearch-forward forward isearch-regexp regexp isearch-regexp-function regexp-function
        isearch-op-fun op-fun isearch-invisible search-invisible)
  (setq isearch-last-case-fold-search isearch-case-fold-search)
  (setq isearch-case-fold-search case-fold-search
        isearch-opoint (point) isearch-barrier (point) isearch-string "" isearch-message ""
        isearch-success t isearch-just-started t)
  (dolist (variable '(isearch-cmds isearch-error isearch-wrapped isearch-other-end isearch-adjusted
                      isearch-yank-flag isearch-match-data isearch-opened-overlays
                      search-ring-yank-pointer regexp-search-ring-yank-pointer))
    (set variable nil))
  (setq isearch-mode " Isearch" isearch--buffer (current-buffer)
        overriding-terminal-local-map isearch-mode-map)
  (run-hooks 'isearch-mode-hook)
  (setq isearch--own-map overriding-terminal-local-map)
  (isearch--finish-step)
  (add-hook 'pre-command-hook #'isearch-pre-command-hook)
  (add-hook 'kbd-macro-termination-hook #'isearch-done)
  (when recursive-edit
    (let ((isearch-recursive-edit t)) (recursive-edit)))
  (and recursive-edit isearch-success))

(defun isearch-update ()
  "Tidy up after a step of the search, and show it."
  (unless (or unread-command-events (internal--reading-keys-p))
    (funcall (or isearch-message-function #'isearch-message)))
  (setq isearch-adjusted nil isearch-yank-flag nil disable-point-adjustment t)
  (run-hooks 'isearch-update-post-hook))

(defun isearch--finish-step ()
  "Remember and show the present state."
  (isearch-push-state)
  (isearch-update))

(defun isearch-done (&optional nopush edit)
  "End the search.  NOPUSH keeps its string out of the ring; EDIT says it will go on."
  (when isearch-resume-in-command-history
    (add-to-history 'command-history
                    (list 'isearch-resume isearch-string isearch-regexp isearch-regexp-function isearch-forward
                          isearch-message (list 'quote isearch-case-fold-search))))
  (remove-hook 'kbd-macro-termination-hook #'isearch-done)
  (remove-hook 'pre-command-hook #'isearch-pre-command-hook)
  (setq overriding-terminal-local-map nil isearch-mode nil)
  (when (buffer-live-p isearch--buffer)
    (with-current-buffer isearch--buffer (setq isearch-mode nil)))
  (setq isearch--buffer nil)
  (isearch-dehighlight)
  (unless (or nopush (equal isearch-string ""))
    (isearch-update-ring isearch-string isearch-regexp))
  (let ((isearch-mode-end-hook-quit (and nopush (not edit))))
    (run-hooks 'isearch-mode-end-hook))
  (unless (or (= (point) isearch-opoint) (and transient-mark-mode mark-active))
    (push-mark isearch-opoint t)
    (unless (or edit (internal--reading-keys-p) (> (minibuffer-depth) 0))
      (message "Mark saved where search started")))
  (when (and isearch-recursive-edit (not edit)) (exit-recursive-edit)))

(defun isearch--leave (&optional nopush edit)
  "Like `isearch-done', and hide again what the search has uncovered on its way."
  (unwind-protect (isearch-done nopush edit)
    (isearch-clean-overlays)))

(defun isearch-update-ring (string &optional regexp)
  "Add STRING to the search ring, or with REGEXP to the regexp ring."
  (let ((ring (if regexp 'regexp-search-ring 'search-ring))
        (entry (propertize string 'isearch-case-fold-search isearch-case-fold-search)))
    (unless regexp
      (put-text-property 0 (length entry) 'isearch-regexp-function isearch-regexp-function entry))
    (when (equal entry (car (symbol-value ring))) (set ring (cdr (symbol-value ring))))
    (add-to-history ring entry (if regexp regexp-search-ring-max search-ring-max) t)))

(defun isearch--passes-through-p (command)
  "Whether COMMAND runs without ending the search."
  (or (and isearch-allow-prefix
           (memq command '(universal-argument universal-argument-more digit-argument negative-argument)))
      (and isearch-allow-scroll (symbolp command)
           (or (get command 'isearch-scroll) (get command 'scroll-command)))))

(defun isearch-pre-command-hook ()
  "End the search, unless the coming command is part of it."
  (let ((keys (this-single-command-keys)))
    (cond ((or (not (eq overriding-terminal-local-map isearch--own-map))
               (commandp (lookup-key isearch-mode-map keys))))
          ((eq search-exit-option 'edit)
           (setq unread-command-events (append keys unread-command-events)
                 this-command 'isearch-edit-string))
          ((isearch--passes-through-p this-command))
          ((eq search-exit-option 'append)
           (mapc (lambda (key) (when (characterp key) (isearch-process-search-char key))) keys)
           (setq this-command 'ignore))
          (search-exit-option (isearch--leave)))))

(defun isearch-exit ()
  "End the search here.  With nothing typed, read a string and search for it once."
  (interactive)
  (if (and search-nonincremental-instead (equal isearch-string ""))
      (let ((isearch-nonincremental t)) (isearch-edit-string))
    (isearch--leave)))

(defun isearch-cancel ()
  "End the search, go back to where it started, and quit."
  (interactive)
  (if (and isearch-push-state-function isearch-cmds)
      (isearch--restore (car (last isearch-cmds)))
    (goto-char isearch-opoint))
  (isearch--leave t)
  (signal 'quit nil))

(defun isearch-abort ()
  "Take back the steps that found nothing, or if there are none cancel the search."
  (interactive)
  (discard-input)
  (when (and isearch-success (not isearch-error))
    (setq isearch-success nil)
    (isearch-cancel))
  (while (or isearch-error (not isearch-success)) (isearch-pop-state))
  (isearch-update))

;;; The commands that start a search

(defun isearch-forward (&optional regexp-p no-recursive-edit)
  "Search forward as the string is typed; with a prefix argument, for a regexp."
  (interactive "P\np")
  (isearch-mode t (and regexp-p t) nil (not no-recursive-edit)))

(defun isearch-backward (&optional regexp-p no-recursive-edit)
  "Like `isearch-forward', going backward."
  (interactive "P\np")
  (isearch-mode nil (and regexp-p t) nil (not no-recursive-edit)))

(defun isearch-forward-regexp (&optional not-regexp no-recursive-edit)
  "Search forward as a regexp is typed; with a prefix argument, for a string."
  (interactive "P\np")
  (isearch-forward (not not-regexp) no-recursive-edit))

(defun isearch-backward-regexp (&optional not-regexp no-recursive-edit)
  "Like `isearch-forward-regexp', going backward."
  (interactive "P\np")
  (isearch-backward (not not-regexp) no-recursive-edit))

(defun isearch-forward-word (&optional not-word no-recursive-edit)
  "Search forward for words, whatever separates them."
  (interactive "P\np")
  (isearch-mode t nil nil (not no-recursive-edit) (not not-word)))

(defun isearch-forward-symbol (&optional _not-symbol no-recursive-edit)
  "Search forward for a whole symbol."
  (interactive "P\np")
  (isearch-mode t nil nil (not no-recursive-edit) #'isearch-symbol-regexp))

(defun isearch--start-with (bounds what)
  "Take the text in BOUNDS as the search string.  Without BOUNDS, say there is no WHAT."
  (if (not bounds)
      (progn (setq isearch-error (format "No %s at point" what))
             (isearch--finish-step))
    (goto-char (min (point) (car bounds)))
    (isearch-yank-string (buffer-substring-no-properties (car bounds) (cdr bounds)))))

(defun isearch-forward-symbol-at-point (&optional arg)
  "Search for the symbol at point, and move on by ARG occurrences."
  (interactive "P")
  (isearch-forward-symbol nil 1)
  (let ((bounds (find-tag-default-bounds)))
    (isearch--start-with bounds "symbol")
    (when (and bounds arg) (isearch-repeat-forward (prefix-numeric-value arg)))))

(defvar isearch-forward-thing-at-point '(region url symbol sexp)
  "The things that the command of this name tries, in order.")

(defun isearch-forward-thing-at-point ()
  "Search for the active region or the thing at point."
  (interactive)
  (isearch-forward nil 1)
  (let (bounds)
    (dolist (thing isearch-forward-thing-at-point)
      (unless bounds
        (setq bounds (if (eq thing 'region)
                         (and (use-region-p) (cons (region-beginning) (region-end)))
                       (bounds-of-thing-at-point thing)))))
    (when (and bounds (use-region-p)) (deactivate-mark))
    (isearch--start-with bounds "thing")))

(defun isearch-resume (string regexp word forward message case-fold)
  "Start a search for STRING, shown as MESSAGE, with the other arguments as its settings."
  (isearch-mode forward regexp nil nil word)
  (setq isearch-case-fold-search case-fold)
  (isearch-process-search-string string message))

(provide 'isearch)
