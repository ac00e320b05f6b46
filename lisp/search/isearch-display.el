;;; isearch-display.el --- a search's prompt, its highlight and hidden text  -*- lexical-binding: t -*-

(defvar search-invisible 'open "Whether hidden text matches: t, nil, or `open' if its overlay can be opened.")
(defvar search-highlight t "Whether `isearch-highlight' marks the match.")
(defvar isearch-hide-immediately t "Whether opened overlays close as soon as the search leaves them.")
(defvar isearch-opened-overlays nil "The overlays that the search has opened.")
(defvar isearch-hidden nil "Whether the last match was passed over for being hidden.")
(defvar isearch-overlay nil "The overlay on the current match.")
(defvar isearch-message-function nil "A function to call in place of `isearch-message'.")
(defvar isearch-message-prefix-add nil "Text to add to the search prompt.")
(defvar isearch-message-suffix-add nil "Text to add after the search string.")

;;; The prompt

(defun isearch-text-char-description (char)
  "Return CHAR as a search prompt shows it."
  (if (or (< char 32) (= char 127))
      (propertize (string ?^ (logxor char 64)) 'face 'escape-glyph)
    (string char)))

(defun isearch--describe (string)
  "Return STRING as a search prompt shows it."
  (mapconcat #'isearch-text-char-description string ""))

(put 'word-search-regexp 'isearch-message-prefix "word ")
(put 'isearch-symbol-regexp 'isearch-message-prefix "symbol ")
(put 'char-fold-to-regexp 'isearch-message-prefix "char-fold ")

(defun isearch--kind (regexp-function regexp)
  "Return the word, with a space after it, for a search with REGEXP-FUNCTION or for a REGEXP."
  (cond ((eq regexp-function t) "word ")
        (regexp-function (or (and (symbolp regexp-function) (get regexp-function 'isearch-message-prefix)) "word "))
        (regexp "regexp ")
        (t "")))

(defun isearch-message-prefix (&optional _ellipsis nonincremental)
  "Return the prompt of the search, or of a NONINCREMENTAL one."
  (let ((text (concat (and (not isearch-success) "failing ")
                      (and isearch-adjusted isearch-success "pending ")
                      (and isearch-wrapped (not isearch-wrap-function)
                           (funcall (if isearch-forward #'> #'<) (point) isearch-opoint)
                           "over")
                      (and isearch-wrapped "wrapped ")
                      (isearch--kind isearch-regexp-function isearch-regexp)
                      isearch-message-prefix-add
                      (if nonincremental "search" "I-search")
                      (if isearch-forward ": " " backward: "))))
    (propertize (concat (upcase (substring text 0 1)) (substring text 1)) 'face 'minibuffer-prompt 'read-only t)))

(defun isearch-message-suffix (&optional c-q-hack)
  "Return what follows the search string in the prompt."
  (concat (and c-q-hack "^Q") (and isearch-error (format " [%s]" isearch-error)) isearch-message-suffix-add))

(defun isearch-message (&optional c-q-hack ellipsis)
  "Show the state of the search, or with C-Q-HACK return it."
  (let ((text (concat (isearch-message-prefix ellipsis isearch-nonincremental)
                      isearch-message (isearch-message-suffix c-q-hack))))
    (if c-q-hack text (message "%s" text))))

;;; Highlighting

(defun isearch-highlight (beg end &optional _match-data)
  "Put `isearch-overlay' on the text from BEG to END."
  (when search-highlight
    (unless isearch-overlay
      (setq isearch-overlay (make-overlay beg end))
      (overlay-put isearch-overlay 'priority 1001)
      (overlay-put isearch-overlay 'face 'isearch))
    (move-overlay isearch-overlay beg end (current-buffer))))

(defun isearch-dehighlight ()
  "Take `isearch-overlay' off the text."
  (when isearch-overlay (delete-overlay isearch-overlay)))

;; Other matches are highlighted only while a display is idle, so these stay as they are.
(defvar isearch-lazy-highlight t "Whether a display would highlight the other matches.")
(defvar isearch-lazy-count nil "Whether a display would count the matches.")
(defvar lazy-highlight-cleanup t "Whether other matches lose their highlight when the search ends.")
(defvar lazy-highlight-initial-delay 0.25 "How many seconds a display would wait before highlighting.")
(defvar lazy-highlight-interval 0 "How many seconds a display would wait between matches.")
(defvar lazy-highlight-max-at-a-time nil "How many matches a display would highlight in one go.")
(defvar isearch-lazy-highlight-overlays nil "The overlays on other matches.")
(defvar isearch-lazy-highlight-last-string nil "The string whose matches were last highlighted.")
(defvar isearch-lazy-highlight-start nil "Where highlighting other matches started.")
(defvar isearch-lazy-highlight-end nil "Where highlighting other matches has got to.")
(defvar isearch-lazy-highlight-wrapped nil "Whether highlighting other matches has wrapped.")

(defun lazy-highlight-cleanup (&optional force _procrastinate)
  "Delete `isearch-lazy-highlight-overlays', if FORCE or the option of this name says so."
  (interactive '(t))
  (when (or force lazy-highlight-cleanup)
    (mapc #'delete-overlay isearch-lazy-highlight-overlays)
    (setq isearch-lazy-highlight-overlays nil)))

(defun isearch-lazy-highlight-new-loop (&optional _beg _end)
  "Drop the highlights of an earlier search string.  Only a display would make new ones."
  (unless (or executing-kbd-macro (equal isearch-string isearch-lazy-highlight-last-string))
    (lazy-highlight-cleanup t)
    (setq isearch-lazy-highlight-last-string isearch-string)))

(defun isearch-lazy-highlight-search (string bound)
  "Move over the next match of STRING before BOUND, as the search would.  Return non-nil if there is one."
  (let ((case-fold-search isearch-case-fold-search))
    (ignore-errors (isearch-search-string string bound t))))

(defun isearch-lazy-highlight-start ()
  "Begin highlighting other matches, which without a display only drops the old highlights."
  (lazy-highlight-cleanup t)
  (isearch-lazy-highlight-update))

(defun isearch-lazy-highlight-update ()
  "Return nil, since no window has matches in view."
  nil)

;;; Hidden text

(defun isearch--set-hidden (overlay hidden)
  "Show the text of OVERLAY for the time being, or if HIDDEN hide it again."
  (let ((custom (overlay-get overlay 'isearch-open-invisible-temporary))
        (from (if hidden 'isearch-invisible 'invisible)))
    (if custom
        (funcall custom overlay hidden)
      (overlay-put overlay (if hidden 'invisible 'isearch-invisible) (overlay-get overlay from))
      (overlay-put overlay from nil))))

(defun isearch-open-overlay-temporary (overlay)
  "Show the text of OVERLAY while the search is in it."
  (isearch--set-hidden overlay nil))

(defun isearch-open-necessary-overlays (overlay)
  "Open OVERLAY for good if point is in it, and otherwise close it."
  (let ((inside (and (overlay-buffer overlay) (< (overlay-start overlay) (point)) (<= (point) (overlay-end overlay)))))
    (unless (and inside (overlay-get overlay 'isearch-open-invisible-temporary))
      (isearch--set-hidden overlay t))
    (when inside (funcall (overlay-get overlay 'isearch-open-invisible) overlay))))

(defun isearch-clean-overlays ()
  "Close the overlays that the search opened, except those around point."
  (mapc #'isearch-open-necessary-overlays (prog1 isearch-opened-overlays (setq isearch-opened-overlays nil)))
  nil)

(defun isearch-close-unnecessary-overlays (beg end)
  "Close the opened overlays that lie outside BEG to END."
  (dolist (overlay isearch-opened-overlays)
    (unless (and (overlay-buffer overlay) (< beg (overlay-end overlay)) (< (overlay-start overlay) end))
      (setq isearch-opened-overlays (remq overlay isearch-opened-overlays))
      (isearch--set-hidden overlay t))))

(defun isearch-range-invisible (beg end)
  "Whether all the text from BEG to END is hidden, after opening what `search-invisible' allows."
  (when (/= beg end)
    (let ((openable (eq search-invisible 'open)) (at beg) overlays)
      (when (and openable isearch-hide-immediately) (isearch-close-unnecessary-overlays beg end))
      (while (and (< at end) (invisible-p at))
        (when (invisible-p (get-text-property at 'invisible)) (setq openable nil))
        (dolist (overlay (overlays-at at))
          (cond ((or (memq overlay overlays) (not (invisible-p (overlay-get overlay 'invisible)))))
                ((overlay-get overlay 'isearch-open-invisible) (push overlay overlays))
                (t (setq openable nil))))
        (setq at (next-char-property-change at end)))
      (cond ((< at end) nil)
            (openable (mapc #'isearch-open-overlay-temporary overlays)
                      (setq isearch-opened-overlays (append isearch-opened-overlays overlays))
                      nil)
            (t (setq isearch-hidden t))))))

(defun isearch-filter-visible (beg end)
  "Whether the text from BEG to END may match, as far as `search-invisible' goes."
  (or (eq search-invisible t) (not (isearch-range-invisible beg end))))
