;;; outline-visibility.el --- hiding and showing parts of an outline  -*- lexical-binding: t -*-

(defvar outline-blank-line nil "Whether a blank line before a heading stays visible.")
(defvar outline-view-change-hook nil "Run after text is hidden or shown.")
(defvar outline-isearch-open-invisible-function #'outline-isearch-open-invisible
  "The function that shows hidden text when a search ends in it.")

(defun outline-isearch-open-invisible (_overlay)
  "Show the entry that point is in."
  (outline-show-entry))

(defun outline-flag-region (start end hide)
  "Hide the text from START to END if HIDE, and otherwise show it."
  (remove-overlays start end 'invisible 'outline)
  (when hide
    (let ((cover (make-overlay start end nil t)))
      (dolist (setting `((evaporate . t) (invisible . outline)
                         (isearch-open-invisible . ,(or outline-isearch-open-invisible-function #'outline-isearch-open-invisible))))
        (overlay-put cover (car setting) (cdr setting)))))
  (run-hooks 'outline-view-change-hook))

(defmacro outline--position (&rest motion)
  `(save-excursion ,@motion (point)))

(defmacro outline--as-one-change (&rest body)
  "Run BODY without moving point, and then `outline-view-change-hook' just once."
  `(progn (let ((outline-view-change-hook nil)) (save-excursion ,@body))
          (run-hooks 'outline-view-change-hook)))

(defun outline--flag-below-heading (find-end hide)
  "Hide or show from the end of this heading to where FIND-END goes from there."
  (save-excursion
    (outline-back-to-heading)
    (outline-end-of-heading)
    (outline-flag-region (point) (outline--position (funcall find-end)) hide)))

(defun outline-hide-entry ()
  "Hide the text between this heading and the next."
  (interactive)
  (outline--flag-below-heading #'outline-next-preface t))

(defun outline-show-entry ()
  "Show this heading and the text between it and the next."
  (interactive)
  (save-excursion
    (outline-back-to-heading t)
    (let ((end (outline--position (outline-next-preface))))
      (outline-flag-region (max (point-min) (1- (point))) (if (= (1+ end) (point-max)) (point-max) end) nil))))

(defun outline-flag-subtree (hide)
  "Hide everything under this heading if HIDE, and otherwise show it."
  (outline--flag-below-heading #'outline-end-of-subtree hide))

(defun outline-hide-subtree ()
  "Hide everything under this heading."
  (interactive)
  (outline-flag-subtree t))

(defun outline-show-subtree ()
  "Show everything under this heading."
  (interactive)
  (outline-flag-subtree nil))

(defun outline-hide-region-body (start end)
  "Hide all but the headings from START to END."
  (outline--as-one-change
   (save-restriction
     (narrow-to-region start end)
     (goto-char start)
     (if (outline-on-heading-p) (outline-end-of-heading) (outline-next-preface))
     (while (not (eobp))
       (let ((from (point)))
         (outline-next-preface)
         (outline-flag-region from (point) t))
       (unless (eobp)
         (forward-char (if (looking-at-p "\n\n") 2 1))
         (outline-end-of-heading))))))

(defun outline-hide-body ()
  "Hide all but the headings."
  (interactive)
  (outline-hide-region-body (point-min) (point-max)))

(defun outline-show-all ()
  "Show the whole buffer."
  (interactive)
  (outline-flag-region (point-min) (point-max) nil))

(defun outline-hide-leaves ()
  "Hide all but the headings under this one."
  (interactive)
  (save-excursion
    (outline-back-to-heading)
    (outline-hide-region-body (point) (outline--position (outline-end-of-subtree)))))

(defun outline-show-heading ()
  "Show the heading that starts at point, and go to its end."
  (let ((start (- (point) (cond ((bobp) 0) ((and outline-blank-line (eq (char-before (1- (point))) ?\n)) 2) (t 1)))))
    (outline-end-of-heading)
    (outline-flag-region start (point) nil)))

(defun outline--show-headings (deepest start end)
  (outline-map-region (lambda () (when (<= (outline--depth) deepest) (outline-show-heading))) start end))

(defun outline-hide-sublevels (levels)
  "Show only the headings of the top LEVELS levels."
  (interactive (list (cond (current-prefix-arg (prefix-numeric-value current-prefix-arg))
                           ((outline-on-heading-p t) (save-excursion (beginning-of-line) (outline--depth)))
                           (t 1))))
  (when (< levels 1) (error "Must keep at least one level of headers"))
  (outline--as-one-change
   (let* ((first (outline--position (goto-char (point-min)) (or (outline-on-heading-p t) (outline-next-heading))))
          (last (outline--position (goto-char (point-max)) (outline--back-over-separator nil)))
          (start (min first last))
          (end (max first last)))
     (outline-flag-region start end t)
     (outline--show-headings levels start end)
     (goto-char (point-max))
     (when (and (bolp) (not (bobp)) (outline-invisible-p (1- (point)))) (outline-flag-region (1- (point)) (point) nil)))))

(defun outline-hide-other ()
  "Hide all but this entry, its ancestors and the top headings."
  (interactive)
  (outline-hide-sublevels 1)
  (outline--as-one-change
   (outline-back-to-heading t)
   (outline-show-entry)
   (while (ignore-errors (outline-up-heading 1 t) (not (bobp)))
     (outline-flag-region (1- (point)) (line-beginning-position 2) nil))))

(defun outline-show-children (&optional levels)
  "Show the headings up to LEVELS below this one; by default, down to the depth of the first."
  (interactive "P")
  (outline--as-one-change
   (outline-back-to-heading)
   (let* ((depth (outline--depth))
          (deepest (if levels
                       (+ depth (prefix-numeric-value levels))
                     (max (1+ depth) (save-excursion (if (outline-next-heading) (outline--depth) 0))))))
     (outline--show-headings deepest (point) (min (point-max) (1+ (outline--position (outline-end-of-subtree))))))))

(defun outline-show-branches ()
  "Show all the headings under this one."
  (interactive)
  (outline-show-children 1000))

(defun outline-toggle-children ()
  "Hide what is under this heading, or if it is hidden, show its text and children."
  (interactive)
  (save-excursion
    (outline-back-to-heading)
    (if (outline-invisible-p (line-end-position))
        (progn (outline-show-children) (outline-show-entry))
      (outline-hide-subtree))))

(defun outline--folding ()
  "Return `whole', `partial' or nil for how much under this heading is hidden."
  (save-excursion
    (outline-back-to-heading)
    (let* ((start (outline--position (outline-end-of-heading)))
           (end (outline--position (outline-end-of-subtree)))
           (covers (seq-filter (lambda (overlay) (eq (overlay-get overlay 'invisible) 'outline)) (overlays-in (point) end))))
      (cond ((null covers) nil)
            ((and (null (cdr covers)) (= (overlay-start (car covers)) start) (<= 0 (- (overlay-end (car covers)) end) 1)) 'whole)
            (t 'partial)))))

(defun outline-cycle ()
  "Step what is under this heading from shown, to hidden, to just the children."
  (interactive)
  (condition-case nil
      (let ((folding (outline--folding)))
        (cond ((null folding) (outline-hide-subtree) (message "Hide all"))
              ((and (eq folding 'whole) (outline-has-subheading-p)) (outline-show-children) (message "Only headings"))
              (t (outline-show-subtree) (message "Show all"))))
    (outline-before-first-heading nil)))

(defvar-local outline--buffer-view nil "What `outline-cycle-buffer' last left: `top', `headings' or nil for everything.")

(defun outline-cycle-buffer ()
  "Step the buffer from shown, to the top headings, to all headings."
  (interactive)
  (let (has-top)
    (outline-map-region (lambda () (when (= (outline--depth) 1) (setq has-top t))) (point-min) (point-max))
    (setq outline--buffer-view (cond ((eq outline--buffer-view 'headings) nil) ((or outline--buffer-view (not has-top)) 'headings) (t 'top))))
  (pcase outline--buffer-view
    ('top (outline-hide-sublevels 1) (message "Top level headings"))
    ('headings (outline-show-all) (outline-hide-body) (message "All headings"))
    (_ (outline-show-all) (message "Show all"))))

(defmacro outline--define-short-names (&rest names)
  `(progn ,@(mapcar (lambda (name) `(defalias ',name ',(intern (format "outline-%s" name)))) names)))

(outline--define-short-names hide-entry show-entry hide-body hide-region-body show-all hide-subtree hide-leaves show-subtree
                             hide-sublevels hide-other show-branches show-children)
