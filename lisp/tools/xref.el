;;; xref.el --- jumping to definitions that a mode's back end finds  -*- lexical-binding: t -*-

(require 'cl-lib)

(defvar xref-backend-functions nil "Functions of which the first to return non-nil names the back end.")
(defvar xref-prompt-for-identifier '(not xref-find-definitions xref-find-definitions-other-window)
  "Whether commands ask for the identifier, or a list of those that do, or of `not' and those that do not.")
(defvar xref-after-jump-hook nil "Functions to call after jumping to a definition.")
(defvar xref-after-return-hook nil "Functions to call after jumping back.")
(defvar xref-marker-ring-length 16 "How many places to remember for jumping back.")
(defvar xref--marker-ring (make-ring xref-marker-ring-length))
(defvar xref-show-xrefs-function #'xref--list "A function of a fetcher and an alist that presents references.")
(defvar xref-show-definitions-function #'xref--visit-or-list "Like `xref-show-xrefs-function', for definitions.")

(cl-defstruct (xref-item (:constructor xref-make (summary location)) (:copier nil)) summary location)
(cl-defstruct (xref-match-item (:include xref-item) (:constructor xref-make-match (summary location length)) (:copier nil)) length)
(cl-defstruct (xref-file-location (:constructor xref-make-file-location (file line column))) file line column)
(cl-defstruct (xref-buffer-location (:constructor xref-make-buffer-location (buffer position))) buffer position)
(cl-defstruct (xref-bogus-location (:constructor xref-make-bogus-location (message))) message)

(cl-defgeneric xref-location-marker (location)
  "Return a marker at LOCATION."
  (cl-etypecase location
    (xref-bogus-location (user-error "%s" (xref-bogus-location-message location)))
    (xref-buffer-location (set-marker (make-marker) (xref-buffer-location-position location) (xref-buffer-location-buffer location)))
    (xref-file-location
     (with-current-buffer (find-file-noselect (xref-file-location-file location))
       (save-excursion
         (without-restriction
           (goto-char (point-min))
           (forward-line (1- (xref-file-location-line location)))
           (copy-marker (min (+ (point) (xref-file-location-column location)) (point-max)))))))))

(cl-defgeneric xref-location-group (location)
  "Return the heading under which LOCATION is listed."
  (cl-etypecase location
    (xref-bogus-location "(No location)")
    (xref-file-location (xref-file-location-file location))
    (xref-buffer-location (let ((buffer (xref-buffer-location-buffer location)))
                            (or (buffer-file-name buffer) (format "(buffer %s)" (buffer-name buffer)))))))

(cl-defgeneric xref-location-line (location)
  "Return the line of LOCATION, if that is known."
  (and (xref-file-location-p location) (xref-file-location-line location)))

(cl-defgeneric xref-match-length (item)
  "Return the length of the text that ITEM matched, if that is known."
  (and (xref-match-item-p item) (xref-match-item-length item)))

(cl-defgeneric xref-backend-definitions (backend identifier) "Return the items where BACKEND finds IDENTIFIER defined.")
(cl-defgeneric xref-backend-references (backend identifier) "Return the items where BACKEND finds IDENTIFIER used.")
(cl-defgeneric xref-backend-apropos (backend pattern) "Return the items that BACKEND has for PATTERN.")
(cl-defgeneric xref-backend-identifier-completion-table (backend) "Return the identifiers that BACKEND knows.")
(cl-defgeneric xref-backend-identifier-at-point (_backend) "Return the identifier at point." (thing-at-point 'symbol t))

(cl-defmethod xref-backend-definitions ((_ (eql 'etags)) identifier) (etags--items (apply-partially #'equal identifier)))
(cl-defmethod xref-backend-apropos ((_ (eql 'etags)) pattern) (etags--items (apply-partially #'string-match-p pattern)))
(cl-defmethod xref-backend-identifier-completion-table ((_ (eql 'etags))) (completion-table-dynamic (lambda (_) (tags-completion-table))))

(defun xref-find-backend ()
  "Return the back end for this buffer."
  (or (run-hook-with-args-until-success 'xref-backend-functions) 'etags))

(defun xref-push-marker-stack (&optional marker)
  "Remember MARKER or point, for jumping back."
  (ring-insert xref--marker-ring (or marker (point-marker))))

(defun xref-marker-stack-empty-p () "Return t if there is no place to jump back to." (ring-empty-p xref--marker-ring))

(defun xref--go (marker hook)
  (switch-to-buffer (or (marker-buffer marker) (user-error "The marked buffer has been deleted")))
  (unless (<= (point-min) marker (point-max)) (widen))
  (goto-char marker)
  (run-hooks hook))

(defun xref-pop-marker-stack ()
  "Jump back to where the last search for a definition started."
  (interactive)
  (when (xref-marker-stack-empty-p) (user-error "Marker stack is empty"))
  (xref--go (ring-remove xref--marker-ring 0) 'xref-after-return-hook))

(defalias 'pop-tag-mark #'xref-pop-marker-stack)

(defun xref-pop-to-location (item &optional action)
  "Jump to ITEM, in another window if ACTION is `window'."
  (let ((marker (xref-location-marker (xref-item-location item))))
    (when (eq action 'window) (pop-to-buffer (marker-buffer marker) t))
    (xref--go marker 'xref-after-jump-hook)))

(defun xref-goto-xref ()
  "Jump to the item on this line of a list."
  (interactive)
  (xref-pop-to-location (or (get-text-property (line-beginning-position) 'xref-item) (user-error "Choose a reference to visit")) 'window))

(defun xref--list (fetcher _alist)
  (let ((items (funcall fetcher)) (inhibit-read-only t))
    (pop-to-buffer "*xref*")
    (erase-buffer)
    (special-mode)
    (use-local-map (make-composed-keymap '(keymap (?\r . xref-goto-xref)) special-mode-map))
    (dolist (group (seq-group-by (lambda (item) (xref-location-group (xref-item-location item))) items))
      (insert (car group) "\n")
      (dolist (item (cdr group))
        (let ((line (xref-location-line (xref-item-location item))))
          (insert (propertize (concat (if line (format "%d: " line) "  ") (xref-item-summary item)) 'xref-item item) "\n"))))
    (goto-char (point-min))
    (current-buffer)))

(defun xref--visit-or-list (fetcher alist)
  (let ((items (funcall fetcher)))
    (if (cdr items) (xref--list (lambda () items) alist)
      (xref-pop-to-location (car items) (alist-get 'display-action alist)))))

(defun xref--find (kind identifier show &optional action)
  (let ((items (or (funcall (intern (format "xref-backend-%s" kind)) (xref-find-backend) identifier)
                   (user-error "No %s found for: %s" kind identifier))))
    (xref-push-marker-stack)
    (funcall show (lambda () items) `((window . ,(selected-window)) (display-action . ,action)))))

(defun xref--read-identifier (prompt)
  (let* ((backend (xref-find-backend))
         (here (xref-backend-identifier-at-point backend))
         (asks xref-prompt-for-identifier))
    (if (or current-prefix-arg (not here)
            (if (consp asks) (xor (eq (car asks) 'not) (memq this-command asks)) asks))
        (completing-read prompt (xref-backend-identifier-completion-table backend) nil nil nil nil here)
      here)))

(defun xref-find-definitions (identifier)
  "Jump to the definition of IDENTIFIER, or list them if there are several."
  (interactive (list (xref--read-identifier "Find definitions of: ")))
  (xref--find 'definitions identifier xref-show-definitions-function))

(defun xref-find-definitions-other-window (identifier)
  "Like `xref-find-definitions', in another window."
  (interactive (list (xref--read-identifier "Find definitions of: ")))
  (xref--find 'definitions identifier xref-show-definitions-function 'window))

(defun xref-find-references (identifier)
  "List the uses of IDENTIFIER."
  (interactive (list (xref--read-identifier "Find references of: ")))
  (xref--find 'references identifier xref-show-xrefs-function))

(provide 'xref)
