;;; hideshow.el --- folding the blocks of a program  -*- lexical-binding: t -*-

(defvar hs-special-modes-alist
  (mapcar (lambda (mode) (list mode "{" "}" "/[*/]" nil nil)) '(c-mode c++-mode java-mode js-mode))
  "Entries (MODE START END COMMENT-START FORWARD-SEXP ADJUST-START) for modes whose blocks are not just lists.
START is a regexp, or a list of one and the number of its group that opens the block.")
(defvar hs-hide-hook nil "Functions to call after hiding blocks.")
(defvar hs-show-hook nil "Functions to call after showing blocks.")
(defvar hs-set-up-overlay #'ignore "A function to call with each overlay that hides text.")
(defvar hs-allow-nesting nil "Whether a block stays hidden inside another.")
(defvar hs-hide-comments-when-hiding-all t "Whether `hs-hide-all' hides comments too.")
(defvar hs-isearch-open 'code "Which hidden text a search opens: `code', `comment', t or nil.")
(defvar-local hs-block-start-regexp nil "The start of a block.")
(defvar-local hs-block-start-mdata-select nil "The group of `hs-block-start-regexp' that opens the block.")
(defvar-local hs-block-end-regexp nil "The end of a block.")
(defvar-local hs-forward-sexp-func #'forward-sexp "The function that moves over a block.")
(defvar-local hs-adjust-block-beginning nil "A function from the end of a block's start to where hiding starts.")

(defvar hs-minor-mode-map
  (let ((map (make-sparse-keymap)))
    (pcase-dolist (`(,key . ,command)
                   '(("C-h" . hs-hide-block) ("C-d" . hs-hide-block) ("C-s" . hs-show-block) ("C-M-h" . hs-hide-all)
                     ("C-t" . hs-hide-all) ("C-M-s" . hs-show-all) ("C-a" . hs-show-all) ("C-l" . hs-hide-level)
                     ("C-c" . hs-toggle-hiding) ("C-e" . hs-toggle-hiding)))
      (define-key map (kbd (concat "C-c @ " key)) command))
    map)
  "The keys of Hideshow mode.")

(define-minor-mode hs-minor-mode
  "Allow blocks and comments to be hidden."
  :lighter " hs"
  (if (not hs-minor-mode)
      (progn (remove-from-invisibility-spec '(hs . t)) (remove-overlays nil nil 'invisible 'hs))
    (unless comment-start
      (setq hs-minor-mode nil)
      (error "%s Mode doesn't support Hideshow Minor Mode" (format-mode-line mode-name)))
    (pcase-let ((`(,_ ,start ,end ,_ ,forward ,adjust) (assq major-mode hs-special-modes-alist)))
      (setq hs-block-start-regexp (or (car (ensure-list start)) "\\s(") hs-block-start-mdata-select (if (consp start) (cadr start) 0)
            hs-block-end-regexp (or end "\\s)") hs-forward-sexp-func (or forward #'forward-sexp) hs-adjust-block-beginning adjust))
    (setq-local line-move-ignore-invisible t)
    (add-to-invisibility-spec '(hs . t))))

(defun hs-overlay-at (position)
  "Return the overlay that hides POSITION, if any."
  (seq-find (lambda (overlay) (overlay-get overlay 'hs)) (overlays-at position)))

(defun hs-discard-overlays (start end)
  "Show what is hidden between START and END."
  (dolist (overlay (overlays-in start end)) (when (overlay-get overlay 'hs) (delete-overlay overlay))))

(defun hs-make-overlay (start end kind &optional start-offset end-offset)
  "Hide START to END as KIND, `code' or `comment'.  The block reaches further by the offsets."
  (let ((overlay (make-overlay start end)))
    (cl-loop for (name value) on `(invisible hs hs ,kind hs-b-offset ,(or start-offset 0) hs-e-offset ,(or end-offset 0)) by #'cddr
             do (overlay-put overlay name value))
    (when (memq hs-isearch-open (list t kind)) (overlay-put overlay 'isearch-open-invisible #'delete-overlay))
    (when hs-set-up-overlay (funcall hs-set-up-overlay overlay))
    overlay))

(defun hs-looking-at-block-start-p ()
  "Return non-nil at the start of a block."
  (and (looking-at hs-block-start-regexp) (not (nth 8 (save-match-data (syntax-ppss))))))

(defun hideshow--block ()
  "Return (START HIDDEN-START HIDDEN-END END KIND) for the block that starts at point."
  (save-excursion
    (looking-at hs-block-start-regexp)
    (let ((start (point)) (opener (match-beginning hs-block-start-mdata-select)) (inside (match-end 0)))
      (goto-char (or (and hs-adjust-block-beginning (funcall hs-adjust-block-beginning inside)) inside))
      (let ((from (line-end-position)))
        (goto-char opener)
        (funcall hs-forward-sexp-func 1)
        (list start from (if (and (stringp hs-block-end-regexp) (looking-back hs-block-end-regexp nil)) (match-beginning 0) (point))
              (point) 'code)))))

(defun hideshow--comment ()
  "Like `hideshow--block', for the lines of comments around point, if it is in some."
  (save-excursion
    (skip-chars-forward " \t")
    (goto-char (or (nth 8 (syntax-ppss)) (point)))
    (when (and (not (eolp)) (save-excursion (forward-comment 1)) (save-excursion (skip-chars-backward " \t") (bolp)))
      (forward-comment (- (buffer-size)))
      (skip-chars-forward " \t\n\f")
      (let ((start (point)) (from (line-end-position)))
        (forward-comment (buffer-size))
        (skip-chars-backward " \t\n\f")
        (list start from (point) (point) 'comment)))))

(defun hs-find-block-beginning ()
  "Move to the start of the block at or around point, and return that, or nil."
  (let ((origin (point)) (found (hs-looking-at-block-start-p)))
    (while (and (not found) (re-search-backward hs-block-start-regexp nil t))
      (setq found (and (hs-looking-at-block-start-p) (> (nth 3 (hideshow--block)) origin))))
    (if found (point) (goto-char origin) nil)))

(defun hideshow--hide (block)
  (pcase-let ((`(,start ,from ,to ,end ,kind) block))
    (when (< from to)
      (unless hs-allow-nesting (hs-discard-overlays from to))
      (hs-make-overlay from to kind (- start from) (- end to)))))

(defun hs-hide-block (&optional to-end)
  "Hide the block or comment at point, and move to its start, or with TO-END to its end."
  (interactive "P")
  (let ((block (and hs-minor-mode (or (hideshow--comment) (and (hs-find-block-beginning) (hideshow--block))))))
    (when block
      (hideshow--hide block)
      (goto-char (cond (to-end (nth 2 block))
                       ((eq (nth 4 block) 'code) (min (1+ (car block)) (nth 1 block)))
                       (t (min (nth 1 block) (+ (car block) (current-column))))))
      (run-hooks 'hs-hide-hook))))

(defun hideshow--hidden ()
  (or (hs-overlay-at (line-end-position))
      (save-excursion (and (hs-find-block-beginning) (hs-overlay-at (line-end-position))))))

(defun hs-already-hidden-p () "Return non-nil if the block at point is hidden." (hideshow--hidden))

(defun hs-show-block (&optional to-end)
  "Show the block at point, and move to its start, or with TO-END to its end."
  (interactive "P")
  (let ((overlay (and hs-minor-mode (hideshow--hidden))))
    (when overlay
      (goto-char (cond (to-end (overlay-end overlay))
                       ((eq (overlay-get overlay 'hs) 'comment) (point))
                       (t (+ (overlay-start overlay) (overlay-get overlay 'hs-b-offset) 1))))
      (delete-overlay overlay)
      (run-hooks 'hs-show-hook))))

(defun hs-toggle-hiding (&optional _event)
  "Hide or show the block at point."
  (interactive)
  (if (hs-already-hidden-p) (hs-show-block) (hs-hide-block)))

(defun hideshow--hide-depth (depth end comments)
  "Hide the blocks DEPTH levels down between point and END, and with COMMENTS those too."
  (while (< (point) end)
    (let ((block (or (and (hs-looking-at-block-start-p) (hideshow--block)) (and comments (bolp) (hideshow--comment)))))
      (cond ((not block) (forward-char))
            (t (if (<= depth 1) (hideshow--hide block) (forward-char) (hideshow--hide-depth (1- depth) (nth 2 block) nil))
               (goto-char (nth 3 block)))))))

(defun hs-hide-all ()
  "Hide all outermost blocks."
  (interactive)
  (when hs-minor-mode
    (save-excursion (goto-char (point-min)) (hideshow--hide-depth 1 (point-max) hs-hide-comments-when-hiding-all))
    (beginning-of-line)
    (run-hooks 'hs-hide-hook)))

(defun hs-hide-level (depth)
  "Hide the blocks DEPTH levels inside the one at point."
  (interactive "p")
  (when hs-minor-mode
    (save-excursion
      (let* ((block (and (hs-find-block-beginning) (hideshow--block))) (end (if block (nth 2 block) (point-max))))
        (goto-char (if block (1+ (car block)) (point-min)))
        (hs-discard-overlays (point) end)
        (hideshow--hide-depth depth end nil)))
    (run-hooks 'hs-hide-hook)))

(defun hs-show-all ()
  "Show all blocks."
  (interactive)
  (when hs-minor-mode (hs-discard-overlays (point-min) (point-max)) (run-hooks 'hs-show-hook)))

(provide 'hideshow)
