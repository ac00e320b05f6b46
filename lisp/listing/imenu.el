;;; imenu.el --- an index of the definitions in a buffer  -*- lexical-binding: t -*-

(defvar-local imenu-generic-expression nil "Rules (TITLE REGEXP GROUP [FUNCTION ARGUMENT...]) that find the entries.")
(defvar-local imenu-create-index-function #'imenu-default-create-index-function "The function that returns the index.")
(defvar-local imenu-prev-index-position-function #'beginning-of-defun "The function that goes to the entry before point.")
(defvar-local imenu-extract-index-name-function nil "The function that names the entry at point.")
(defvar-local imenu-name-lookup-function nil "The function that compares a name with an entry's, if not `string='.")
(defvar-local imenu-default-goto-function #'imenu-default-goto-function "The function that goes to an entry.")
(defvar-local imenu-syntax-alist nil "Entries (CHARACTERS . SYNTAX) in force while the rules are matched.")
(defvar-local imenu-case-fold-search t "Whether the rules ignore case.")
(defvar-local imenu--index-alist nil "The index, as last made.")
(defvar imenu--rescan-item '("*Rescan*" . -99) "The entry that asks for a new index.")
(defvar imenu--history-list nil "The entries chosen before.")
(defvar imenu-use-markers t "Whether entries hold markers rather than numbers.")
(defvar imenu-max-item-length 60 "The length to which names are cut, or nil.")
(defvar imenu-max-items 25 "How many entries a menu on a display has.")
(defvar imenu-auto-rescan nil "Whether to make the index afresh for every use.")
(defvar imenu-auto-rescan-maxout 600000 "The buffer size above which `imenu-auto-rescan' is ignored.")
(defvar imenu-sort-function nil "The order of the entries of a menu on a display.")
(defvar imenu-use-popup-menu 'on-mouse "When a display offers a menu in place of a prompt.")
(defvar imenu-space-replacement "." "What stands for a space in a name at the prompt.")
(defvar imenu-level-separator ":" "What separates the names of nested entries.")
(defvar imenu-generic-skip-comments-and-strings t "Whether the rules ignore matches in comments and strings.")
(defvar imenu-after-jump-hook nil "Run after going to an entry.")

(define-error 'imenu-unavailable "imenu unavailable" 'user-error)

(defun imenu-unavailable-error (format &rest arguments)
  "Signal that there is no index, for the reason made of FORMAT and ARGUMENTS."
  (signal 'imenu-unavailable (list (apply #'format-message format arguments))))

(defmacro imenu-progress-message (&rest _arguments)
  "Expand to nil, as in Emacs.")

(defun imenu--subalist-p (entry)
  "Return non-nil if ENTRY holds further entries."
  (and (consp (cdr entry)) (listp (cadr entry)) (not (functionp (cadr entry)))))

(defun imenu--sort-by-name (a b)
  "Return t if the name of entry A sorts before that of B."
  (string< (car a) (car b)))

(defun imenu--sort-by-position (a b)
  "Return t if entry A is before B in the buffer."
  (let ((place (lambda (entry) (if (consp (cdr entry)) (cadr entry) (cdr entry)))))
    (< (funcall place a) (funcall place b))))

(defun imenu--place (position)
  (if imenu-use-markers (copy-marker position) position))

(defun imenu--rule-entries (rule)
  "Return the entries that RULE finds, in buffer order."
  (pcase-let ((`(,_ ,matcher ,group . ,action) rule)
              (entries nil))
    (goto-char (point-max))
    (while (and (if (functionp matcher) (funcall matcher) (re-search-backward matcher nil t)) (< (match-beginning 0) (match-end 0)))
      (let ((resume (point))
            (name (match-string-no-properties group)))
        (goto-char (match-beginning group))
        (beginning-of-line)
        (let* ((place (imenu--place (point)))
               (entry (cons name (if (car action) (cons place action) place))))
          (unless (and imenu-generic-skip-comments-and-strings (save-excursion (nth 8 (syntax-ppss resume))))
            (push entry entries)))
        (goto-char resume)))
    entries))

(defun imenu--generic-function (rules)
  "Return the index that RULES find.  They are as in `imenu-generic-expression'."
  (let ((case-fold-search (if (or (local-variable-p 'imenu-case-fold-search) (not (local-variable-p 'font-lock-defaults)))
                              imenu-case-fold-search
                            (nth 2 font-lock-defaults)))
        (table (copy-syntax-table (syntax-table)))
        menus)
    (pcase-dolist (`(,characters . ,syntax) imenu-syntax-alist)
      (mapc (lambda (char) (modify-syntax-entry char syntax table)) (if (numberp characters) (list characters) characters)))
    (save-excursion
      (with-syntax-table table
        (dolist (rule rules)
          (let ((found (imenu--rule-entries rule)))
            (when found (setf (alist-get (car rule) menus nil nil #'equal) (nconc found (cdr (assoc (car rule) menus)))))))))
    (dolist (menu menus) (setcdr menu (sort (delete-dups (cdr menu)) #'imenu--sort-by-position)))
    (let ((top (assq nil menus)))
      (nconc (delq top menus) (cdr top)))))

(defun imenu-default-create-index-function ()
  "Return the index, by `imenu-extract-index-name-function' or else `imenu-generic-expression'."
  (cond ((and imenu-prev-index-position-function imenu-extract-index-name-function)
         (let ((last (goto-char (point-max)))
               entries)
           (while (funcall imenu-prev-index-position-function)
             (unless (< (point) last) (error "Infinite loop at %s:%d: imenu-prev-index-position-function does not move point" (buffer-name) last))
             (setq last (point))
             (let ((name (save-excursion (funcall imenu-extract-index-name-function))))
               (when (stringp name) (push (cons name (imenu--place (point))) entries))))
           entries))
        (imenu-generic-expression (imenu--generic-function imenu-generic-expression))
        (t (imenu-unavailable-error "This buffer cannot use `imenu-default-create-index-function'"))))

(defun imenu--truncate-items (entries)
  "Cut the names of ENTRIES to `imenu-max-item-length'."
  (dolist (entry entries)
    (when (and (numberp imenu-max-item-length) (> (length (car entry)) imenu-max-item-length))
      (setcar entry (substring (car entry) 0 imenu-max-item-length)))
    (when (imenu--subalist-p entry) (imenu--truncate-items (cdr entry)))))

(defun imenu--make-index-alist (&optional no-error)
  "Return the buffer's index, making it if need be.  An empty one is an error unless NO-ERROR."
  (when (or (null imenu--index-alist) (and imenu-auto-rescan (<= (buffer-size) imenu-auto-rescan-maxout)))
    (setq imenu--index-alist (save-excursion (save-restriction (widen) (funcall imenu-create-index-function))))
    (imenu--truncate-items imenu--index-alist))
  (unless imenu--index-alist
    (unless no-error (imenu-unavailable-error "No items suitable for an index found in this buffer"))
    (setq imenu--index-alist (list nil)))
  (if imenu-auto-rescan imenu--index-alist (cons imenu--rescan-item imenu--index-alist)))

(defun imenu--cleanup (&optional entries)
  "Release the markers of ENTRIES, by default the buffer's index."
  (dolist (entry (or entries imenu--index-alist) t)
    (cond ((markerp (cdr entry)) (set-marker (cdr entry) nil))
          ((imenu--subalist-p entry) (imenu--cleanup (cdr entry))))))

(defun imenu--in-alist (name entries)
  "Return the entry called NAME among ENTRIES, at any depth."
  (seq-some (lambda (entry)
              (cond ((null entry) nil)
                    ((imenu--subalist-p entry) (imenu--in-alist name (cdr entry)))
                    ((funcall (or imenu-name-lookup-function #'string=) name (car entry)) entry)))
            entries))

(defun imenu--ask (entries prompt)
  (let* ((choices (mapcar (lambda (entry) (cons (string-replace " " (or imenu-space-replacement " ") (car entry)) (cdr entry)))
                          (remq nil entries)))
         (default (car (assoc (thing-at-point 'symbol t) choices)))
         (choice (assoc (completing-read (or prompt (format-prompt "Index item" default)) choices nil t nil 'imenu--history-list default)
                        choices)))
    (if (imenu--subalist-p choice) (imenu--ask (cdr choice) prompt) choice)))

(defun imenu-choose-buffer-index (&optional prompt entries)
  "Ask with PROMPT for one of ENTRIES, by default the buffer's index, and return it."
  (let (choice)
    (while (equal (setq choice (imenu--ask (or entries (imenu--make-index-alist)) prompt)) imenu--rescan-item)
      (imenu--cleanup)
      (setq imenu--index-alist nil))
    choice))

(defun imenu-default-goto-function (_name position &rest _arguments)
  "Go to POSITION, widening if it is out of reach."
  (unless (<= (point-min) position (point-max)) (widen))
  (goto-char position))

(defun imenu (entry)
  "Go to ENTRY of the buffer's index, or the entry with that name."
  (interactive (list (imenu-choose-buffer-index)))
  (when (stringp entry) (setq entry (assoc entry (imenu--make-index-alist))))
  (when entry
    (push-mark nil t)
    (if (consp (cdr entry))
        (apply (nth 2 entry) (car entry) (nth 1 entry) (nthcdr 3 entry))
      (funcall imenu-default-goto-function (car entry) (cdr entry)))
    (run-hooks 'imenu-after-jump-hook)))

(defun imenu-add-to-menubar (name)
  "Put a menu called NAME for the index in the local keymap.  Only a display fills it."
  (interactive "sImenu menu item name: ")
  (unless (or imenu-generic-expression imenu-extract-index-name-function
              (not (eq imenu-create-index-function #'imenu-default-create-index-function)))
    (imenu-unavailable-error "The mode `%s' does not support Imenu" mode-name))
  (use-local-map (make-composed-keymap nil (current-local-map)))
  (local-set-key [menu-bar index] `(menu-item ,name ,(make-sparse-keymap "Imenu"))))

(defun imenu-add-menubar-index ()
  "Call `imenu-add-to-menubar' with the name Index."
  (interactive)
  (imenu-add-to-menubar "Index"))

(provide 'imenu)
