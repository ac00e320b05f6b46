;;; window.el --- the tree of windows: walking, splitting, deleting and sizes  -*- lexical-binding: t -*-

(defvar window-min-height 4 "The fewest lines that splitting leaves a window.")
(defvar window-min-width 10 "The fewest columns that splitting leaves a window.")
(defvar window-configuration-change-hook nil "Functions that a display runs after windows change.")
(defvar window-size-change-functions nil "Functions that a display runs after windows are resized.")
(defvar window-scroll-functions nil "Functions that a display runs after a window scrolls.")
(defvar window-combination-resize nil "Accepted for compatibility; a split takes space from one window.")
(defvar window-combination-limit 'window-size "Accepted for compatibility.")

(defun window-normalize-window (window &optional live-only)
  "Return WINDOW, or the selected window for nil.  It must be valid, or live if LIVE-ONLY."
  (cond ((null window) (selected-window))
        ((if live-only (window-live-p window) (window-valid-p window)) window)
        (t (error "%s is not a %s window" window (if live-only "live" "valid")))))

(defun window-normalize-buffer (buffer-or-name)
  "Return the live buffer that BUFFER-OR-NAME means; nil means the current one."
  (let ((buffer (if buffer-or-name (get-buffer buffer-or-name) (current-buffer))))
    (cond ((buffer-live-p buffer) buffer)
          (buffer (error "Buffer %s is not a live buffer" buffer))
          (t (error "No such buffer %s" buffer-or-name)))))

(defun window--with-entry (alist key value)
  (cons (cons key value) (delq (assq key alist) (copy-sequence alist))))

(defun window--get (window key)
  (cdr (assq key (window--settings window))))

(defun window--set (window key value)
  (window--settings-set window (window--with-entry (window--settings window) key value))
  value)

(defun window-parameters (&optional window)
  "Return an alist of WINDOW's parameters."
  (copy-alist (window--parameters window)))

(defun window-parameter (window parameter)
  "Return the value of WINDOW's PARAMETER."
  (cdr (assq parameter (window--parameters window))))

(defun set-window-parameter (window parameter value)
  "Set WINDOW's PARAMETER to VALUE."
  (window--parameters-set window (window--with-entry (window--parameters window) parameter value))
  value)

;;; Walking

(defun window-minibuffer-p (&optional window)
  "Return t if WINDOW is the minibuffer's."
  (eq (or window (selected-window)) (minibuffer-window)))

(defun window-list-1 (&optional window minibuffer _frames)
  "Return the live windows in cyclic order, starting with WINDOW.
MINIBUFFER t includes the minibuffer's, and nil does while it is active."
  (let* ((all (append (window--leaves (frame-root-window))
                      (and (or (eq minibuffer t) (and (null minibuffer) (active-minibuffer-window)))
                           (list (minibuffer-window)))))
         (tail (memq (or window (selected-window)) all)))
    (append tail (butlast all (length tail)))))

(defun window-list (&optional _frame minibuffer window)
  "Return the live windows, as `window-list-1' does."
  (window-list-1 window minibuffer))

(defun next-window (&optional window minibuffer _frames)
  "Return the window after WINDOW in cyclic order."
  (let ((windows (window-list-1 window minibuffer)))
    (window-point window)
    (or (and (eq (car windows) (or window (selected-window))) (cadr windows)) (car windows))))

(defun previous-window (&optional window minibuffer _frames)
  "Return the window before WINDOW in cyclic order."
  (window-point window)
  (car (last (window-list-1 window minibuffer))))

(defun walk-windows (function &optional minibuffer _frames)
  "Call FUNCTION on each live window."
  (save-selected-window (mapc function (window-list-1 nil minibuffer)) nil))

(defun get-window-with-predicate (predicate &optional minibuffer _frames default)
  "Return the first window after the selected one that satisfies PREDICATE, or DEFAULT."
  (let ((windows (window-list-1 (next-window nil minibuffer) minibuffer)))
    (while (and windows (not (funcall predicate (car windows)))) (pop windows))
    (if windows (car windows) default)))

(defun window-with-parameter (parameter &optional value _frame _any minibuffer)
  "Return a window whose PARAMETER is set, to VALUE if that is given."
  (get-window-with-predicate
   (lambda (window) (let ((own (window-parameter window parameter))) (if value (equal own value) own)))
   (or minibuffer 'never)))

(defun window--best (score dedicated not-selected)
  (let (best)
    (dolist (window (window-list-1 nil 'never) best)
      (when (and (or dedicated (not (window-dedicated-p window)))
                 (not (and not-selected (eq window (selected-window))))
                 (or (null best) (> (funcall score window) (funcall score best))))
        (setq best window)))))

(defun get-lru-window (&optional _frames dedicated not-selected)
  "Return the least recently used window, preferring one as wide as the frame."
  (or (window--best (lambda (window) (- (if (window-full-width-p window) most-positive-fixnum 0) (window-use-time window)))
                    dedicated t)
      (and (not not-selected) (window--best #'window-use-time dedicated nil))))

(defun get-mru-window (&optional _frames dedicated not-selected)
  "Return the most recently used window."
  (window--best #'window-use-time dedicated not-selected))

(defun get-largest-window (&optional _frames dedicated not-selected)
  "Return the window with the largest area."
  (window--best (lambda (window) (* (window-total-height window) (window-total-width window)))
                dedicated not-selected))

(defun count-windows (&optional minibuffer _frames)
  "Return the number of live windows."
  (length (window-list-1 nil minibuffer)))

(defun one-window-p (&optional no-minibuffer _frames)
  "Return t if there is only one window."
  (= 1 (count-windows (and no-minibuffer 'never))))

(defun other-window (count &optional _frames _interactive)
  "Select the window COUNT places on in cyclic order."
  (interactive "p")
  (let ((windows (cons (selected-window)
                       (mapcan (lambda (window) (unless (window-parameter window 'no-other-window) (list window)))
                               (cdr (window-list-1))))))
    (select-window (nth (mod count (length windows)) windows))
    nil))

(defun window-child (window)
  "Return WINDOW's first child, or nil."
  (car (window--children window)))

(defun window-last-child (window)
  "Return WINDOW's last child, or nil."
  (car (last (window--children window))))

(defun window-child-count (window)
  "Return how many children WINDOW has."
  (length (window--children window)))

(defun window-top-child (&optional window)
  "Return WINDOW's first child if its children are stacked."
  (and (not (window--side-by-side-p window)) (window-child window)))

(defun window-left-child (&optional window)
  "Return WINDOW's first child if its children are side by side."
  (and (window--side-by-side-p window) (window-child window)))

(defun window--siblings (window)
  (and (window-parent window) (window--children (window-parent window))))

(defun window-next-sibling (&optional window)
  "Return the window after WINDOW in their parent, or nil."
  (cadr (memq (or window (selected-window)) (window--siblings window))))

(defun window-prev-sibling (&optional window)
  "Return the window before WINDOW in their parent, or nil."
  (cadr (memq (or window (selected-window)) (reverse (window--siblings window)))))

(defun window-combined-p (&optional window horizontal)
  "Return non-nil if WINDOW is stacked with its siblings, or beside them if HORIZONTAL."
  (let ((parent (window-parent window)))
    (and parent (if horizontal (window-left-child parent) (window-top-child parent)))))

(defun window--subtree (window)
  (if (window-live-p window)
      window
    `(,(not (window--side-by-side-p window)) ,(window-edges window)
      ,@(mapcar #'window--subtree (window--children window)))))

(defun window-tree (&optional _frame)
  "Return a list of the root window's tree and the minibuffer's window."
  (list (window--subtree (frame-root-window)) (minibuffer-window)))

(defun window-in-direction (direction &optional window _ignore _sign _wrap _minibuffer)
  "Return the window that touches WINDOW's side in DIRECTION: above, below, left or right."
  (let* ((edges (window-edges window))
         (side (or (cdr (assq direction '((left . 0) (above . 1) (up . 1) (right . 2) (below . 3) (down . 3))))
                   (error "Wrong direction %s" direction)))
         (across (- 1 (% side 2))))
    (get-window-with-predicate
     (lambda (other)
       (let ((theirs (window-edges other)))
         (and (= (nth side edges) (nth (% (+ side 2) 4) theirs))
              (<= (nth across theirs) (nth across edges) (1- (nth (+ across 2) theirs))))))
     'never)))

;;; Saving

(defmacro save-window-excursion (&rest body)
  "Evaluate BODY, then restore the window configuration."
  (declare (indent 0))
  (let ((saved (make-symbol "configuration")))
    `(let ((,saved (current-window-configuration)))
       (unwind-protect (progn ,@body) (set-window-configuration ,saved)))))

(defmacro save-selected-window (&rest body)
  "Evaluate BODY, then restore the selected window and the current buffer."
  (declare (indent 0))
  (let ((saved (make-symbol "window")))
    `(let ((,saved (selected-window)))
       (save-current-buffer
         (unwind-protect (progn ,@body)
           (if (window-live-p ,saved) (select-window ,saved t)))))))

(defmacro with-selected-window (window &rest body)
  "Evaluate BODY with WINDOW selected."
  (declare (indent 1))
  `(save-selected-window (select-window ,window t) ,@body))

(defun window--state (window writable)
  (let ((sizes `((total-width . ,(window-total-width window)) (total-height . ,(window-total-height window)))))
    (if (window-live-p window)
        `(leaf ,@sizes
               (buffer ,(if writable (buffer-name (window-buffer window)) (window-buffer window))
                       (selected . ,(eq window (selected-window)))
                       (point . ,(window-point window)) (start . ,(window-start window))))
      `(,(if (window--side-by-side-p window) 'hc 'vc) ,@sizes
        ,@(mapcar (lambda (child) (window--state child writable)) (window--children window))))))

(defun window-state-get (&optional window writable)
  "Return a description of WINDOW, by default the root.  WRITABLE makes it printable."
  (cons nil (window--state (or window (frame-root-window)) writable)))

(defun window-state-put (state &optional window _ignore)
  "Divide WINDOW, by default the root, as STATE from `window-state-get' describes."
  (setq window (window-normalize-window (or window (frame-root-window))))
  (dolist (extra (prog1 (cdr (window--leaves window)) (setq window (car (window--leaves window)))))
    (delete-window extra))
  (let ((view (cdr (assq 'buffer (cddr state))))
        (horizontal (eq (cadr state) 'hc))
        (children (mapcan (lambda (item) (and (memq (car item) '(leaf vc hc)) (list item))) (cddr state))))
    (when (buffer-live-p (and view (get-buffer (car view))))
      (set-window-buffer window (car view))
      (set-window-point window (cdr (assq 'point view)))
      (set-window-start window (cdr (assq 'start view)))
      (when (cdr (assq 'selected view)) (select-window window)))
    (while children
      (let* ((child (pop children))
             (size (cdr (assq (if horizontal 'total-width 'total-height) child)))
             (next (and children (split-window window (min size (- (window-size window horizontal) 2)) horizontal))))
        (window-state-put (cons nil child) window)
        (setq window next)))))

;;; Sizes

(defalias 'window-height #'window-total-height)
(defalias 'window-width #'window-body-width)
(defalias 'window-pixel-height #'window-total-height)
(defalias 'window-pixel-width #'window-total-width)
(defalias 'window-text-height #'window-body-height)

(defun window-size (&optional window horizontal _pixelwise _round)
  "Return WINDOW's height, or its width if HORIZONTAL."
  (if horizontal (window-total-width window) (window-total-height window)))

(defun window-mode-line-height (&optional window)
  "Return 1 if WINDOW has a mode line, otherwise 0."
  (if (and (not (window-minibuffer-p window)) (buffer-local-value 'mode-line-format (window-buffer window))) 1 0))

(defun window-header-line-height (&optional window)
  "Return 1 if WINDOW has a header line, otherwise 0."
  (if (buffer-local-value 'header-line-format (window-buffer window)) 1 0))

(defun window-tab-line-height (&optional window)
  "Return 1 if WINDOW has a tab line, otherwise 0."
  (if (buffer-local-value 'tab-line-format (window-buffer window)) 1 0))

(defun window-body-height (&optional window _pixelwise)
  "Return how many lines of text WINDOW holds."
  (window-point window)
  (- (window-total-height window) (window-mode-line-height window)
     (window-header-line-height window) (window-tab-line-height window)))

(defun window-body-width (&optional window _pixelwise)
  "Return how many columns of text WINDOW holds."
  (window-point window)
  (let ((margins (window-margins window)))
    (- (window-total-width window) (or (car margins) 0) (or (cdr margins) 0)
       (if (< (nth 2 (window-edges window)) (frame-width)) 1 0))))

(defun window-edges (&optional window body _absolute _pixelwise)
  "Return WINDOW's (LEFT TOP RIGHT BOTTOM), or those of its text if BODY."
  (let ((left (window-left-column window))
        (top (window-top-line window)))
    (list left top
          (+ left (if body (window-body-width window) (window-total-width window)))
          (+ top (if body (window-body-height window) (window-total-height window))))))

(defun window-body-edges (&optional window)
  "Return the edges of WINDOW's text."
  (window-edges window t))

(defalias 'window-inside-edges #'window-body-edges)

(defun window-full-width-p (&optional window)
  "Return t if WINDOW is as wide as the frame."
  (= (window-total-width window) (frame-width)))

(defun window-full-height-p (&optional window)
  "Return t if WINDOW is as high as the root window."
  (= (window-total-height window) (window-total-height (frame-root-window))))

(defun window-min-size (&optional window horizontal ignore _pixelwise)
  "Return the least height of WINDOW, or width if HORIZONTAL.  IGNORE sets the user's minimums aside."
  (let ((sizes (mapcar (lambda (child) (window-min-size child horizontal ignore)) (window--children window))))
    (cond ((null sizes) (max 2 (cond (ignore 0) (horizontal window-min-width) (t window-min-height))))
          ((eq (not horizontal) (not (window--side-by-side-p window))) (apply #'+ sizes))
          (t (apply #'max sizes)))))

(defun window--resize-partner (window horizontal)
  "Return (RESIZED . NEIGHBOUR): the windows whose sizes change along with WINDOW's."
  (while (and window (not (window-combined-p window horizontal)))
    (setq window (window-parent window)))
  (and window (cons window (or (window-next-sibling window) (window-prev-sibling window)))))

(defun window-resizable (window delta &optional horizontal ignore _pixelwise)
  "Return how much of DELTA can be added to WINDOW's height, or width if HORIZONTAL."
  (let ((pair (window--resize-partner (window-normalize-window window) horizontal))
        (spare (lambda (part) (max 0 (- (window-size part horizontal) (window-min-size part horizontal ignore))))))
    (if pair (max (- (funcall spare (car pair))) (min delta (funcall spare (cdr pair)))) 0)))

(defun window-resize (window delta &optional horizontal ignore _pixelwise)
  "Add DELTA to WINDOW's height, or width if HORIZONTAL."
  (setq window (window-normalize-window window))
  (unless (window-parent window) (error "Cannot resize the root window of a frame"))
  (unless (= delta (window-resizable window delta horizontal ignore)) (error "Cannot resize window %s" window))
  (let ((pair (window--resize-partner window horizontal)))
    (when pair
      (window--resize (car pair) horizontal (+ (window-size (car pair) horizontal) delta))
      (window--resize (cdr pair) horizontal (- (window-size (cdr pair) horizontal) delta)))
    t))

(defun enlarge-window (delta &optional horizontal)
  "Make the selected window up to DELTA lines higher, or columns wider if HORIZONTAL."
  (interactive "p")
  (let ((possible (window-resizable nil delta horizontal)))
    (when (and (/= possible delta)
               (memq this-command '(enlarge-window enlarge-window-horizontally shrink-window shrink-window-horizontally)))
      (user-error "Cannot %s selected window" (if (string-prefix-p "shrink" (symbol-name this-command)) "shrink" "enlarge")))
    (unless (zerop delta) (window-resize nil possible horizontal))))

(defun shrink-window (delta &optional horizontal)
  "Make the selected window up to DELTA lines lower, or columns narrower if HORIZONTAL."
  (interactive "p")
  (enlarge-window (- delta) horizontal))

(defun enlarge-window-horizontally (delta)
  "Make the selected window DELTA columns wider."
  (interactive "p")
  (enlarge-window delta t))

(defun shrink-window-horizontally (delta)
  "Make the selected window DELTA columns narrower."
  (interactive "p")
  (shrink-window delta t))

(defun window--spare-lines (window)
  (- (window-body-height window) (with-current-buffer (window-buffer window) (count-screen-lines nil nil t))))

(defun fit-window-to-buffer (&optional window &rest _limits)
  "Make WINDOW as high as its text, as far as there is room."
  (interactive)
  (when (window-combined-p window)
    (window-resize window (window-resizable window (- (window--spare-lines window))))))

(defun shrink-window-if-larger-than-buffer (&optional window)
  "Give away the lines of WINDOW that its text does not need."
  (interactive)
  (when (> (window--spare-lines window) 0) (fit-window-to-buffer window)))

(defun balance-windows (&optional window-or-frame)
  "Give the windows equal sizes."
  (interactive)
  (window--balance (if (windowp window-or-frame) window-or-frame (frame-root-window))))

;;; Splitting and deleting

(defun split-window (&optional window size side _pixelwise)
  "Split WINDOW and return the new part, which goes on SIDE: below, above, left, or right (also t).
A positive SIZE is what WINDOW keeps, and a negative one what the new window gets."
  (setq window (window-normalize-window window))
  (when (window-minibuffer-p window) (error "Attempt to split minibuffer window"))
  (let* ((horizontal (not (memq side '(nil below above))))
         (whole (window-size window horizontal))
         (given (cond ((null size) (/ whole 2)) ((< size 0) (- size)) (t (- whole size)))))
    (when (or (< given (cond (size (if horizontal 2 1)) (horizontal window-min-width) (t window-min-height)))
              (< (- whole given) (if (and size (window-live-p window) (not horizontal)) 1 (window-min-size window horizontal size))))
      (error "Window %s too small for splitting" window))
    (window--split window horizontal given (memq side '(above left)))))

(defun split-window-below (&optional size)
  "Split the selected window into two, one above the other."
  (interactive "P")
  (split-window nil (and size (prefix-numeric-value size))))

(defun split-window-right (&optional size)
  "Split the selected window into two, side by side."
  (interactive "P")
  (split-window nil (and size (prefix-numeric-value size)) t))

(defalias 'split-window-vertically #'split-window-below)
(defalias 'split-window-horizontally #'split-window-right)

(defun delete-window (&optional window)
  "Remove WINDOW, giving its space to a neighbour."
  (interactive)
  (window--delete (window-normalize-window window)))

(defun delete-other-windows (&optional window _interactive)
  "Make WINDOW fill the frame."
  (interactive)
  (setq window (window-normalize-window window))
  (when (window-minibuffer-p window) (user-error "Can't expand minibuffer to full frame"))
  (let ((kept (window--leaves window)))
    (unless (memq (selected-window) kept) (select-window (car kept)))
    (dolist (other (window--leaves (frame-root-window)))
      (unless (or (memq other kept) (window-parameter other 'no-delete-other-windows))
        (window--delete other)))))
