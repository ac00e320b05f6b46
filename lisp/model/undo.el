;;; undo.el --- replaying the undo list, and the undo commands  -*- lexical-binding: t -*-

(defvar undo-in-progress nil "Non-nil while `undo-more' is changing the buffer.")
(defvar undo-in-region nil "Non-nil if the current run of undo commands is limited to a region.")
(defvar undo-no-redo nil "Non-nil makes `undo' pass over changes that were themselves made by undoing.")
(defvar undo-ask-before-discard nil "Has no effect: undo lists are never shortened.")
(defvar pending-undo-list nil "The entries that this run of undo commands has yet to undo, or t for none.")

(defvar undo-equiv-table (make-hash-table :test 'eq :weakness t)
  "Maps the undo list just after an undo to the older list that describes the same text.
The value is t for the oldest state, and another symbol if there is no such list.")

;;;; Replaying entries

(defun undo--check-accessible (from to)
  (unless (<= (point-min) from to (point-max))
    (error "Changes to be undone are outside visible portion of buffer")))

(defun undo--adjustment-p (entry)
  (and (markerp (car-safe entry)) (integerp (cdr entry))))

(defun undo--adjust-marker (entry)
  (let ((marker (car entry)))
    (when (marker-buffer marker)
      (set-marker marker (- marker (cdr entry)) (marker-buffer marker)))))

(defun undo--reinsert (text signed-position rest)
  "Put TEXT back, with the markers that head REST, and return the entries after those."
  (let ((at (abs signed-position))
        (unmoved nil))
    (undo--check-accessible at at)
    (while (undo--adjustment-p (car rest))
      (let ((entry (pop rest)))
        (and (eq (marker-buffer (car entry)) (current-buffer))
             (= (car entry) at)
             (push entry unmoved))))
    (goto-char at)
    (insert text)
    (when (> signed-position 0) (goto-char at))
    (mapc #'undo--adjust-marker unmoved)
    rest))

(defun undo--apply (call)
  "Run the CALL of an `apply' entry: (FUNCTION . ARGS), perhaps after DELTA, START and END."
  (let ((buffer (current-buffer)))
    (if (not (integerp (car call)))
        (apply (car call) (cdr call))
      (undo--check-accessible (nth 1 call) (nth 2 call))
      (let ((from (copy-marker (nth 1 call)))
            (to (copy-marker (nth 2 call) t)))
        (apply (nth 3 call) (nthcdr 4 call))
        (unless (and (= from (nth 1 call)) (= to (+ (nth 2 call) (car call))))
          (error "Changes to be undone by function different from announced"))
        (set-marker from nil)
        (set-marker to nil)))
    (or (eq buffer (current-buffer)) (error "Undo function switched buffer"))))

(defun undo--saved-at-p (time)
  "Whether the visited file is still the one that had the modification TIME."
  (let ((now (with-current-buffer (or (buffer-base-buffer) (current-buffer))
               (if buffer-file-name (visited-file-modtime) 0))))
    (or (equal time now) (and (consp time) (consp now) (time-equal-p time now)))))

(defun undo--property-range (entry)
  "The (START . END) of ENTRY if it records a change of a text property."
  (and (consp entry) (null (car entry))
       (let ((range (cdr-safe (cdr-safe (cdr entry)))))
         (and (consp range) range))))

(defun undo--replay (entry rest)
  "Undo ENTRY, and return what is left of the entries REST that follow it."
  (let ((head (car-safe entry))
        (tail (cdr-safe entry)))
    (cond ((integerp entry) (goto-char entry))
          ((and (integerp head) (integerp tail))
           (undo--check-accessible (min head tail) (max head tail))
           (goto-char head)
           (delete-region head tail))
          ((and (stringp head) (integerp tail)) (setq rest (undo--reinsert head tail rest)))
          ((eq head t) (when (undo--saved-at-p tail) (set-buffer-modified-p nil)))
          ((eq head 'apply) (undo--apply tail))
          ((undo--adjustment-p entry) (undo--adjust-marker entry))
          ((undo--property-range entry)
           (let ((range (undo--property-range entry)))
             (undo--check-accessible (car range) (cdr range))
             (put-text-property (car range) (cdr range) (car tail) (cadr tail))))
          (t (error "Unrecognized entry in undo list %S" entry)))
    rest))

(defun primitive-undo (n list)
  "Undo the first N steps of LIST, an undo list, and return the rest of it."
  (let ((inhibit-read-only t)
        (before buffer-undo-list)
        (applied nil))
    (while (and (> n 0) list)
      (let ((entry (pop list)))
        (if (null entry)
            (setq n (1- n))
          (when (eq (car-safe entry) 'apply) (setq applied t))
          (setq list (undo--replay entry list)))))
    ;; A step that recorded nothing still needs an entry, by which `undo' knows that it was the last change.
    (when (and applied (eq before buffer-undo-list))
      (push (list 'apply 'cdr nil) buffer-undo-list))
    list))

;;;; Commands

(defun undo-start (&optional start end)
  "Begin a run of undoing at the latest change, or the latest between START and END."
  (when (eq buffer-undo-list t) (user-error "No undo information in this buffer"))
  (setq pending-undo-list
        (if (and start end (/= start end))
            (undo-make-selective-list (min start end) (max start end))
          buffer-undo-list)))

(defun undo-more (n)
  "Undo N more steps of the run that `undo-start' began."
  (unless (listp pending-undo-list)
    (user-error (if undo-in-region "No further undo information for region" "No further undo information")))
  (let ((undo-in-progress t))
    (setq pending-undo-list (primitive-undo n pending-undo-list))
    (unless pending-undo-list (setq pending-undo-list t))))

(defun undo--past-boundaries (list)
  (while (and (consp list) (null (car list))) (pop list))
  list)

(defun undo--last-change-was-undo-p (list)
  (gethash (undo--past-boundaries list) undo-equiv-table))

(defun undo--begin-run (use-region)
  (setq undo-in-region (and use-region t))
  (if undo-in-region (undo-start (region-beginning) (region-end)) (undo-start))
  ;; The list starts with the boundary that was made for this very command.
  (undo-more 1))

(defun undo--note-equivalence ()
  (let ((state (undo--past-boundaries buffer-undo-list)))
    (cond (undo-in-region (puthash state 'undo-in-region undo-equiv-table))
          ((not (eq state pending-undo-list)) (puthash state pending-undo-list undo-equiv-table))
          ((not (gethash state undo-equiv-table)) (puthash state 'empty undo-equiv-table)))))

(defun undo--forget-point ()
  "Drop the record of point from the latest step, so that redoing it leaves point at the change."
  (let ((cell (cons nil buffer-undo-list))
        (position nil))
    (while (car-safe (cdr cell))
      (when (integerp (cadr cell)) (setq position (or position (cadr cell))))
      (cond ((not (eq (cadr cell) position)) (pop cell))
            ((eq (cdr cell) buffer-undo-list) (setcdr cell (setq buffer-undo-list (cdr buffer-undo-list))))
            (t (setcdr cell (cddr cell)))))))

(defun undo (&optional arg)
  "Undo the last change, or ARG of them; repeat the command to go further back.
With an active region or a plain \\[universal-argument], undo only changes in the region."
  (interactive "*P")
  ;; If starting fails, the next command must not take this one for part of a run.
  (setq this-command 'undo-start)
  (unless (and (eq last-command 'undo)
               (or (eq pending-undo-list t) (undo--last-change-was-undo-p buffer-undo-list)))
    (undo--begin-run (or (region-active-p) (and arg (not (numberp arg))))))
  (setq this-command 'undo)
  (let ((redoing (and (not undo-no-redo) (gethash pending-undo-list undo-equiv-table))))
    (when (and undo-no-redo (consp (gethash pending-undo-list undo-equiv-table)))
      (let (older)
        (while (setq older (gethash pending-undo-list undo-equiv-table)
                     older (and (or (consp older) (eq older t)) older))
          (setq pending-undo-list older))))
    (undo-more (if (numberp arg) arg 1))
    (undo--note-equivalence)
    (undo--forget-point)
    (unless (window-minibuffer-p)
      (message "%s%s" (if redoing "Redo" "Undo") (if undo-in-region " in region" "")))))

(defun undo-only (&optional arg)
  "Like `undo', but never redo what an earlier undo took back."
  (interactive "*p")
  (let ((undo-no-redo t)) (undo arg)))

(defun undo-redo (&optional arg)
  "Take back the last ARG undos, as if they had not happened."
  (interactive "*p")
  (unless (undo--last-change-was-undo-p buffer-undo-list)
    (user-error "No undone changes to redo"))
  (let ((rest (let ((undo-in-progress t))
                (primitive-undo (or arg 1) (undo--past-boundaries buffer-undo-list)))))
    (message (if undo-in-region "Redo in region" "Redo"))
    (setq buffer-undo-list rest
          pending-undo-list (undo--last-change-was-undo-p rest)
          this-command 'undo)
    rest))

(defun undo-copy-list-1 (entry)
  (if (consp entry) (cons (car entry) (undo-copy-list-1 (cdr entry))) entry))

(defun undo-copy-list (list)
  "A copy of the undo list LIST whose entries can be changed safely."
  (mapcar #'undo-copy-list-1 list))
