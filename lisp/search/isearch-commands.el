;;; isearch-commands.el --- the keys of a running incremental search  -*- lexical-binding: t -*-

(defvar search-ring-update nil "Whether moving in the search ring searches at once, without editing.")
(defvar isearch-wrap-function nil "A function that moves to where a wrapped search goes on.")
(defvar isearch-wrap-pause t "Whether a search fails once before wrapping: t, `no', `no-ding', or nil never to wrap.")
(defvar isearch-repeat-on-direction-change nil "Whether turning round also moves to another match.")
(defvar isearch-new-string nil "The string with which a suspended search goes on.")
(defvar isearch-new-message nil "How `isearch-new-string' is shown.")
(defvar isearch-new-forward nil "Whether a suspended search goes on forward.")
(defvar isearch-new-regexp-function nil "The `isearch-regexp-function' with which a suspended search goes on.")
(defvar isearch-new-nonincremental nil "Whether a suspended search ends after one more match.")

;;; Typing

(defun isearch--set-string (string)
  "Make STRING the search string."
  (setq isearch-string string isearch-message (isearch--describe string)))

(defun isearch-process-search-string (string message)
  "Add STRING, shown as MESSAGE, to the search string, and search."
  (setq isearch-message (concat isearch-message message))
  (setq isearch-string (concat isearch-string string))
  (isearch-search-and-update))

(defun isearch-process-search-char (char &optional count)
  "Add COUNT copies of CHAR to the search string, and search."
  (cond ((memq char '(?* ??)) (isearch-fallback nil))
        ((eq char ?}) (isearch-fallback t t))
        ((eq char ?|) (isearch-fallback t (not (isearch--step-value (cadr isearch-cmds) 'isearch-error)) t)))
  (let ((text (make-string (if (and (integerp count) (> count 1)) count 1) char)))
    (isearch-process-search-string text (isearch--describe text))))

(defun isearch-printing-char (&optional char count)
  "Add CHAR, or the typed character, COUNT times to the search string."
  (interactive (list last-command-event (prefix-numeric-value current-prefix-arg)))
  (setq char (or char last-command-event))
  (isearch-process-search-char (if (eq char ?\S-\s) ?\s char) count))

(defun isearch-quote-char (&optional count)
  "Read a character as `quoted-insert' does, and add it COUNT times to the search string."
  (interactive "p")
  (let ((char (read-quoted-char (isearch-message t))))
    (if (and isearch-regexp (eq char ?\s) (isearch--spaces-regexp))
        (isearch-process-search-string "[ ]" " ")
      (isearch-process-search-char char count))))

(defun isearch-char-by-name (&optional count)
  "Read the name of a character, and add it COUNT times to the search string."
  (interactive "p")
  (isearch--suspend
   (lambda ()
     (setq isearch-new-string
           (concat isearch-new-string
                   (make-string (or count 1) (read-char-by-name "Add character to search (Unicode name or hex): ")))
           isearch-new-message (isearch--describe isearch-new-string)))))

(defun isearch-delete-char ()
  "Take back the last step of the search."
  (interactive)
  (if (cdr isearch-cmds) (isearch-pop-state) (ding))
  (isearch-update))

(defun isearch-del-char (&optional arg)
  "Take ARG characters off the end of the search string."
  (interactive "p")
  (if (equal isearch-string "")
      (ding)
    (isearch--set-string (substring isearch-string 0 (- (min (or arg 1) (length isearch-string))))))
  (when isearch-other-end (goto-char isearch-other-end))
  (isearch-search)
  (isearch--finish-step))

;;; Repeating

(defun isearch--wrap ()
  "Go on from the other end of the buffer."
  (setq isearch-wrapped t)
  (if isearch-wrap-function
      (funcall isearch-wrap-function)
    (goto-char (if isearch-forward (point-min) (point-max)))))

(defun isearch--next-match ()
  "Search again, stepping over an empty match at point."
  (cond ((or isearch-just-started (not isearch-success) (not (eql (point) isearch-other-end)))
         (isearch-search))
        ((if isearch-forward (eobp) (bobp))
         (setq isearch-success nil)
         (isearch--fail))
        (t (forward-char (if isearch-forward 1 -1))
           (isearch-search))))

(defun isearch--next-match-wrapping ()
  "Search again, wrapping at once if `isearch-wrap-pause' says not to pause."
  (if (not (memq isearch-wrap-pause '(no no-ding)))
      (isearch--next-match)
    (unless (save-excursion
              (let ((case-fold-search isearch-case-fold-search))
                (ignore-errors (isearch--next-accepted))))
      (isearch--wrap))
    (isearch--next-match)))

(defun isearch-repeat (direction &optional count)
  "Move by COUNT matches in DIRECTION, `forward' or `backward'."
  (cond ((not (eq (and isearch-forward t) (eq direction 'forward)))
         (when (and isearch-repeat-on-direction-change isearch-other-end) (goto-char isearch-other-end))
         (setq isearch-forward (not isearch-forward) isearch-success t))
        ((not (equal isearch-string ""))
         (when (and isearch-wrap-pause (not isearch-success)) (isearch--wrap)))
        ((isearch--ring)
         (isearch--set-string (car (isearch--ring)))
         (setq isearch-case-fold-search isearch-last-case-fold-search)
         (isearch--turn-ring nil))
        (t (setq isearch-error "No previous search string")))
  (setq isearch-barrier (point) count (or count 1))
  (if (equal isearch-string "")
      (setq isearch-success t)
    (while (> count 0)
      (isearch--next-match-wrapping)
      (setq count (if isearch-success (1- count) 0))
      (when (> count 0) (isearch-push-state))))
  (isearch--finish-step))

(defun isearch--repeat-by (arg forward)
  "Move by the prefix argument ARG of matches, FORWARD or not."
  (let ((count (prefix-numeric-value arg))
        (direction (if forward 'forward 'backward)))
    (cond ((not arg) (isearch-repeat direction))
          ((< count 0)
           (isearch--repeat-by (- count) (not forward))
           (isearch-repeat direction))
          (t (isearch-repeat direction (if (eq forward (and isearch-forward t)) count (1+ count)))))))

(defun isearch-repeat-forward (&optional arg)
  "Go to the next match, or the ARGth.  With no string yet, use the last one."
  (interactive "P")
  (isearch--repeat-by arg t))

(defun isearch-repeat-backward (&optional arg)
  "Like `isearch-repeat-forward', going backward."
  (interactive "P")
  (isearch--repeat-by arg nil))

(defun isearch--from-edge (arg forward)
  "Go to match number ARG, counting FORWARD from the start or back from the end."
  (if (and arg (< arg 0))
      (isearch--from-edge (- arg) (not forward))
    (let ((turned (not (eq forward (and isearch-forward t)))))
      (setq isearch-just-started t)
      (goto-char (if forward (point-min) (point-max)))
      (isearch-repeat (if forward 'forward 'backward) arg)
      (when turned (isearch-repeat (if forward 'backward 'forward))))))

(defun isearch-beginning-of-buffer (&optional arg)
  "Go to the first match in the buffer, or the ARGth."
  (interactive "p")
  (isearch--from-edge arg t))

(defun isearch-end-of-buffer (&optional arg)
  "Go to the last match in the buffer, or the ARGth from the end."
  (interactive "p")
  (isearch--from-edge arg nil))

;;; Yanking

(defun isearch-yank-string (string)
  "Add STRING to the search string, to be matched literally."
  (when (and isearch-case-fold-search (eq search-upper-case 'not-yanks)) (setq string (downcase string)))
  (when isearch-regexp (setq string (regexp-quote string)))
  (setq isearch-yank-flag t)
  (isearch-process-search-string string (isearch--describe string)))

(defvar isearch--yank-prev-point nil "Where the text that a failing search last took from the buffer ended.")

(defun isearch-yank-internal (jumpform)
  "Add the text from the end of the match to the position that JUMPFORM returns."
  (isearch-yank-string
   (save-excursion
     (unless isearch-forward (goto-char (or isearch-other-end (point))))
     (when (and isearch--yank-prev-point (not isearch-success)) (goto-char isearch--yank-prev-point))
     (let ((start (point)) (end (funcall jumpform)))
       (unless isearch-success (setq isearch--yank-prev-point end))
       (buffer-substring-no-properties start end)))))

(defun isearch--yank-over (move count)
  "Add the text after the match that MOVE, given COUNT, goes over."
  (isearch-yank-internal (lambda () (funcall move count) (point))))

(defun isearch--yank-unit-or-char (classes move count)
  "Add COUNT units: what MOVE goes over where a syntax in CLASSES is next, or else a character."
  (isearch-yank-internal
   (lambda ()
     (dotimes (_ (or count 1))
       (let ((unit (or (memq (char-syntax (or (char-after) 0)) classes)
                       (memq (char-syntax (or (char-after (1+ (point))) 0)) classes))))
         (funcall (if unit move #'forward-char) 1)))
     (point))))

(defun isearch-yank-char (&optional arg)
  "Add the next ARG characters of the buffer to the search string."
  (interactive "p")
  (isearch--yank-over #'forward-char arg))

(defun isearch-yank-word (&optional arg)
  "Add the next ARG words of the buffer to the search string."
  (interactive "p")
  (isearch--yank-over #'forward-word arg))

(defun isearch-yank-word-or-char (&optional arg)
  "Add the next word or character of the buffer to the search string, ARG times."
  (interactive "p")
  (isearch--yank-unit-or-char '(?w) #'forward-word arg))

(defun isearch-yank-symbol-or-char (&optional arg)
  "Add the next symbol or character of the buffer to the search string, ARG times."
  (interactive "p")
  (isearch--yank-unit-or-char '(?w ?_) #'forward-symbol arg))

(defun isearch-yank-line (&optional arg)
  "Add the rest of the line to the search string, or of ARG lines."
  (interactive "p")
  (isearch-yank-internal
   (lambda ()
     (let ((inhibit-field-text-motion t))
       (line-end-position (if (eolp) (1+ (or arg 1)) arg))))))

(defun isearch-yank-until-char (char &optional arg)
  "Add the text before the next CHAR, or the ARGth, to the search string."
  (interactive "cYank until character: \np")
  (isearch-yank-internal
   (lambda () (if (search-forward (string char) nil t arg) (1- (point)) (point)))))

(defun isearch-yank-kill ()
  "Add the latest kill to the search string."
  (interactive)
  (unless isearch-mode (isearch-mode t))
  (isearch-yank-string (current-kill 0)))

(defun isearch-yank-pop-only (&optional arg)
  "Replace the kill just added with an earlier one, or else add the latest."
  (interactive "P")
  (if (not (memq last-command '(isearch-yank-kill isearch-yank-pop isearch-yank-pop-only)))
      (isearch-yank-kill)
    (isearch-pop-state)
    (isearch-yank-string (current-kill (prefix-numeric-value arg)))))

(defalias 'isearch-yank-pop #'isearch-yank-pop-only)

;;; Editing the string

(defvar minibuffer-local-isearch-map
  (isearch--add-keys (make-composed-keymap nil minibuffer-local-map)
                     "RET" 'exit-minibuffer "C-M-i" 'isearch-complete-edit
                     "C-s" 'isearch-forward-exit-minibuffer "C-r" 'isearch-reverse-exit-minibuffer
                     "C-f" 'isearch-yank-char-in-minibuffer "<right>" 'isearch-yank-char-in-minibuffer)
  "The keys for editing a search string.")

(defun isearch--ring ()
  "Return the ring of this kind of search."
  (if isearch-regexp regexp-search-ring search-ring))

(defun isearch-update-from-string-properties (string)
  "Take up the settings with which STRING, from a ring, was searched for."
  (let ((properties (text-properties-at 0 string)))
    (dolist (variable '(isearch-case-fold-search isearch-regexp-function))
      (when (plist-member properties variable) (set variable (plist-get properties variable))))))

(defun isearch--suspend (function)
  "Call FUNCTION outside the search, and go on as it leaves `isearch-new-string' and its kin."
  (let ((isearch-new-string isearch-string) (isearch-new-message isearch-message)
        (isearch-new-forward isearch-forward) (isearch-new-regexp-function isearch-regexp-function)
        (isearch-new-nonincremental isearch-nonincremental)
        (kept (mapcar (lambda (variable) (cons variable (symbol-value variable)))
                      (append '(isearch-regexp isearch-op-fun isearch-opoint isearch-cmds isearch-just-started
                                isearch-invisible isearch-last-case-fold-search)
                              isearch--step-variables)))
        (start (point)))
    (let ((isearch-suspended t)) (isearch--leave t t))
    (unwind-protect
        (let (isearch-recursive-edit) (funcall function))
      (isearch-mode isearch-forward isearch-regexp isearch-op-fun nil isearch-regexp-function)
      (dolist (entry kept) (set (car entry) (cdr entry))))
    (when (and isearch-other-end (= start (point)))
      (goto-char isearch-other-end))
    (setq isearch-string isearch-new-string isearch-message isearch-new-message isearch-other-end nil
          isearch-forward isearch-new-forward isearch-regexp-function isearch-new-regexp-function)
    (if (equal isearch-string "")
        (isearch--set-string (or (car (isearch--ring)) ""))
      (isearch-update-from-string-properties isearch-string))
    (isearch-search)
    (isearch--finish-step)
    (when isearch-new-nonincremental (isearch--leave))))

(defmacro with-isearch-suspended (&rest body)
  "Run BODY outside the search, and go on with `isearch-new-string'."
  `(isearch--suspend (lambda () ,@body)))

(defun isearch-fail-pos (&optional _msg)
  "Return the index in the search string from which it is not found, or nil."
  (when (or isearch-error (not isearch-success))
    (let ((steps isearch-cmds))
      (while (and steps (or (isearch--step-value (car steps) 'isearch-error)
                            (not (isearch--step-value (car steps) 'isearch-success))))
        (pop steps))
      (let ((found (isearch--step-value (car steps) 'isearch-string)))
        (if (and found (< (length found) (length isearch-string)) (string-prefix-p found isearch-string))
            (length found)
          0)))))

(defun isearch-edit-string ()
  "Edit the search string in the minibuffer, and go on searching."
  (interactive)
  (let ((history (if isearch-regexp
                     (cons 'regexp-search-ring (1+ (or regexp-search-ring-yank-pointer -1)))
                   (cons 'search-ring (1+ (or search-ring-yank-pointer -1))))))
    (isearch--suspend
     (lambda ()
       (let ((history-add-new-input nil) (minibuffer-allow-text-properties t))
         (setq isearch-new-string
               (read-from-minibuffer (isearch-message-prefix nil isearch-nonincremental)
                                     (cons isearch-string (1+ (or (isearch-fail-pos) (length isearch-string))))
                                     minibuffer-local-isearch-map nil history)
               isearch-new-message (isearch--describe isearch-new-string)))))))

(defun isearch-forward-exit-minibuffer ()
  "Finish editing the string, and search forward."
  (interactive)
  (setq isearch-new-forward t isearch-new-nonincremental nil)
  (exit-minibuffer))

(defun isearch-reverse-exit-minibuffer ()
  "Finish editing the string, and search backward."
  (interactive)
  (setq isearch-new-forward nil isearch-new-nonincremental nil)
  (exit-minibuffer))

(defun isearch-yank-char-in-minibuffer (&optional arg)
  "Move ARG characters forward; at the end, copy them from the searched buffer."
  (interactive "p")
  (if (not (eobp))
      (forward-char arg)
    (insert (with-current-buffer (window-buffer (minibuffer-selected-window))
              (buffer-substring-no-properties (point) (progn (forward-char arg) (point)))))))

(defun isearch--turn-ring (newer)
  "Take the next older string of the ring, or the next NEWER, as the search string."
  (let ((ring (isearch--ring))
        (pointer (if isearch-regexp 'regexp-search-ring-yank-pointer 'search-ring-yank-pointer)))
    (when ring
      (let ((index (symbol-value pointer)))
        (set pointer (mod (if newer (1- (or index 0)) (1+ (or index -1))) (length ring))))
      (isearch--set-string (nth (symbol-value pointer) ring))
      (isearch-update-from-string-properties isearch-string))))

(defun isearch-ring-adjust (advance)
  "Search for the next older string of the ring, or with ADVANCE the next newer."
  (isearch--turn-ring advance)
  (if (not search-ring-update)
      (isearch-edit-string)
    (isearch-search)
    (isearch--finish-step)))

(defun isearch-ring-advance ()
  "Edit the next newer string of the search ring."
  (interactive)
  (isearch-ring-adjust t))

(defun isearch-ring-retreat ()
  "Edit the next older string of the search ring."
  (interactive)
  (isearch-ring-adjust nil))

(defun isearch--completion (string)
  "Return STRING completed from the search ring, or nil."
  (let* ((completion-ignore-case case-fold-search)
         (completion (try-completion string (isearch--ring))))
    (unless completion (message "No completion"))
    (if (eq completion t) string completion)))

(defun isearch-complete ()
  "Complete the search string from the ring, and edit it."
  (interactive)
  (let ((completion (isearch--completion isearch-string)))
    (if (not completion)
        (isearch-update)
      (isearch--set-string completion)
      (isearch-edit-string))))

(defun isearch-complete-edit ()
  "Complete the search string in the minibuffer from the ring."
  (interactive)
  (let ((completion (isearch--completion (minibuffer-contents))))
    (when completion
      (delete-minibuffer-contents)
      (insert completion))))

;;; Settings

(defun isearch--toggled ()
  "Go on after a change of settings."
  (setq isearch-success t isearch-adjusted 'toggle)
  (isearch-update))

(defun isearch--toggle-function (function)
  "Start or stop searching through the regexp FUNCTION."
  (setq isearch-regexp-function (and (not (eq isearch-regexp-function function)) function)
        isearch-regexp nil)
  (isearch--toggled))

(defun isearch-toggle-word ()
  "Start or stop searching for words."
  (interactive)
  (isearch--toggle-function #'word-search-regexp))

(defun isearch-toggle-symbol ()
  "Start or stop searching for symbols."
  (interactive)
  (isearch--toggle-function #'isearch-symbol-regexp))

(defun isearch-toggle-char-fold ()
  "Start or stop letting plain letters match accented ones."
  (interactive)
  (isearch--toggle-function #'char-fold-to-regexp))

(defun isearch-toggle-regexp ()
  "Start or stop taking the search string as a regexp."
  (interactive)
  (when (setq isearch-regexp (not isearch-regexp)) (setq isearch-regexp-function nil))
  (isearch--toggled))

(defun isearch-toggle-case-fold ()
  "Start or stop ignoring case in this search."
  (interactive)
  (setq isearch-case-fold-search (and (not isearch-case-fold-search) 'yes))
  (isearch--toggled))

(defun isearch-toggle-invisible ()
  "Start or stop matching hidden text in this search."
  (interactive)
  (setq isearch-invisible (and (not isearch-invisible) (or search-invisible 'open)))
  (isearch--toggled))

(defun isearch-toggle-lax-whitespace ()
  "Start or stop letting a space match any whitespace."
  (interactive)
  (let ((option (if isearch-regexp 'isearch-regexp-lax-whitespace 'isearch-lax-whitespace)))
    (set option (not (symbol-value option))))
  (isearch--toggled))

;;; Handing the string to other commands

(defun isearch-query-replace (&optional arg regexp-flag)
  "End the search and replace its matches with `query-replace', starting with this one.
ARG is as in that command.  REGEXP-FLAG takes the string as a regexp."
  (interactive (list current-prefix-arg))
  (barf-if-buffer-read-only)
  (when regexp-flag (setq isearch-regexp t))
  (let* ((case-fold-search isearch-case-fold-search) (search-upper-case nil) (search-invisible isearch-invisible)
         (replace-lax-whitespace isearch-lax-whitespace)
         (replace-regexp-lax-whitespace isearch-regexp-lax-whitespace)
         (backward (< (prefix-numeric-value arg) 0))
         (delimited (or (and arg (not (eq arg '-))) isearch-regexp-function))
         (from isearch-string) (regexp isearch-regexp))
    (isearch--leave nil t)
    (when (and isearch-other-end (funcall (if backward #'> #'<) isearch-other-end (point))
               (not (and transient-mark-mode mark-active (funcall (if backward #'> #'<) (mark) (point)))))
      (goto-char isearch-other-end))
    (add-to-history query-replace-from-history-variable from nil t)
    (let ((to (query-replace-read-to from (concat "Query replace" (and regexp " regexp")) regexp))
          (region (use-region-p)))
      (perform-replace from to t regexp delimited nil nil
                       (and region (region-beginning)) (and region (region-end)) backward)))
  (when isearch-recursive-edit (exit-recursive-edit)))

(defun isearch-query-replace-regexp (&optional arg)
  "Like `isearch-query-replace', taking the search string as a regexp."
  (interactive (list current-prefix-arg))
  (isearch-query-replace arg t))

(defun isearch-occur (regexp &optional nlines)
  "List the lines that match REGEXP, by default the search string, with NLINES of context."
  (interactive (list (isearch--as-regexp isearch-string)
                     (and current-prefix-arg (prefix-numeric-value current-prefix-arg))))
  (let ((case-fold-search isearch-case-fold-search) (search-upper-case nil)
        (search-spaces-regexp (isearch--spaces-regexp)))
    (occur regexp nlines (and (use-region-p) (region-bounds)))))

(defun isearch--highlight-with (highlight)
  "End the search, and call HIGHLIGHT with its regexp, a face and its string."
  (let ((isearch-recursive-edit nil)) (isearch--leave nil t))
  (let ((case-fold-search isearch-case-fold-search) (search-upper-case nil)
        (search-spaces-regexp (isearch--spaces-regexp)))
    (funcall highlight (isearch--as-regexp isearch-string) (hi-lock-read-face-name) isearch-string))
  (when isearch-recursive-edit (exit-recursive-edit)))

(defun isearch-highlight-regexp ()
  "End the search, and highlight all its matches."
  (interactive)
  (isearch--highlight-with (lambda (regexp face name) (highlight-regexp regexp face nil name))))

(defun isearch-highlight-lines-matching-regexp ()
  "End the search, and highlight the lines that have its matches."
  (interactive)
  (isearch--highlight-with (lambda (regexp face _name) (highlight-lines-matching-regexp regexp face))))
