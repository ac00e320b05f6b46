;;; skeleton.el --- templates written as lists  -*- lexical-binding: t -*-

(defvar skeleton-transformation-function #'identity "The function that each string of a template goes through.")
(defvar skeleton-filter-function #'identity "The function that a command's template goes through.")
(defvar skeleton-autowrap t "Whether a template wraps the active region.")
(defvar skeleton-end-newline t "Whether a template is followed by a newline, unless it ends its line.")
(defvar skeleton-end-hook nil "Run at the end of a template, with point there.")
(defvar skeleton-further-elements nil "Bindings (SYMBOL FORM) in force in templates.")
(defvar skeleton-untabify nil "Whether deleting backwards in a template splits tabs.")
(defvar skeleton-positions nil "The places that the last template marked with @, the last first.")
(defvar skeleton-point nil "Where point goes when the template is done.")
(defvar skeleton--stops nil "Markers at the ends of the regions still to be wrapped.")
(defvar skeleton--moved nil "Whether the last element moved point.")
(defvar skeleton--scope nil "The variables that a template's forms see: str, v1, v2 and the further elements.")

(defun skeleton-read (prompt &optional initial required)
  "Ask PROMPT for a string, starting from INITIAL.  If REQUIRED, an empty answer ends the inner template."
  (let ((answer (if (stringp prompt) (read-string (format prompt "") initial) (eval prompt skeleton--scope))))
    (if (and required (member answer '(nil ""))) (throw 'skeleton--done nil) answer)))

(defun skeleton--new-line (rest outer)
  (cond ((and skeleton--stops (eq (car rest) '_))
         (or (eolp) (insert "\n"))
         (indent-region (line-beginning-position) (car skeleton--stops)))
        ((and outer (null rest) (eolp)))
        (t (insert "\n") (indent-according-to-mode))))

(defun skeleton--element (element rest outer)
  "Act on ELEMENT, which REST follows, in the OUTER template or an inner one."
  (pcase element
    ('nil)
    ((or (pred stringp) (pred natnump)) (insert (funcall skeleton-transformation-function element)))
    ((pred integerp) (if skeleton-untabify (backward-delete-char-untabify (- element)) (delete-char element)))
    ('n (skeleton--new-line rest outer))
    ('> (if (and skeleton--stops (eq (car rest) '_))
            (indent-region (line-beginning-position) (car skeleton--stops))
          (indent-according-to-mode)))
    ('_ (if skeleton--stops (goto-char (pop skeleton--stops)) (unless skeleton-point (setq skeleton-point (point)))))
    ('- (setq skeleton-point (point)))
    ('@ (push (point) skeleton-positions))
    (`',form (eval form skeleton--scope))
    ((and `(,source . ,_) (guard (or (stringp source) (listp source))))
     (if (stringp (car-safe source))
         (dolist (given source) (skeleton--run element given nil))
       (catch 'skeleton--done (while (progn (skeleton--run element nil nil) source)))))
    (_ (skeleton--element (eval element skeleton--scope) rest outer))))

(defun skeleton--run (template given outer)
  "Insert TEMPLATE once, with GIVEN as its str if there is one.  Otherwise the first use of str asks."
  (let ((skeleton--scope `((str . ,(or given `(setq str (skeleton-read ',(car template) nil ,(not outer))))) ,@skeleton--scope))
        (start (point))
        (rest (cdr template))
        finished)
    (unwind-protect
        (progn
          (while rest
            (let ((element (pop rest))
                  (before (point)))
              (if (memq element '(& |))
                  (unless (eq skeleton--moved (eq element '&)) (pop rest))
                (unless (eq element 'resume:) (skeleton--element element rest outer))
                (setq skeleton--moved (/= before (point))))))
          (setq finished t))
      (unless (or finished outer) (delete-region start (point))))))

(defun skeleton-insert (template &optional regions given)
  "Insert TEMPLATE, with GIVEN as its str.
Its _ elements wrap the next REGIONS words, or if that is negative, the text between as many marks."
  (setq skeleton-positions nil skeleton-point nil)
  (let ((skeleton--stops
         (cond ((null regions) nil)
               ((> regions 0) (list (point-marker) (save-excursion (forward-word regions) (point-marker))))
               (t (sort (mapcar #'copy-marker `(,(point) ,@(seq-take (cons (mark t) mark-ring) (- regions)))) #'<))))
        (skeleton--scope (list (list 'v1) (list 'v2) t)))
    (when skeleton--stops (goto-char (pop skeleton--stops)))
    (dolist (binding skeleton-further-elements) (push (cons (car binding) (eval (cadr binding) t)) skeleton--scope))
    (skeleton--run (if (and (eq (cadr template) 'n) (save-excursion (skip-chars-backward " \t") (bolp)))
                       `(,(car template) > ,@(cddr template))
                     template)
                   given t)
    (when (and skeleton-end-newline (not (eolp))) (newline-and-indent))
    (run-hooks 'skeleton-end-hook)
    (when skeleton-point (goto-char skeleton-point))))

(defun skeleton-proxy-new (template &optional given argument)
  "Insert TEMPLATE with GIVEN as its str, wrapping what the prefix ARGUMENT or the active region says."
  (let ((template (funcall skeleton-filter-function template)))
    (when template
      (atomic-change-group
        (skeleton-insert template (cond (argument (prefix-numeric-value argument)) ((and skeleton-autowrap (region-active-p)) -1))
                         (and (stringp given) given)))
      t)))

(defmacro define-skeleton (command documentation &rest template)
  "Define COMMAND, described by DOCUMENTATION, to insert TEMPLATE."
  (declare (doc-string 2) (indent defun))
  `(progn (put ',command 'no-self-insert t)
          (defun ,command (&optional str arg) ,documentation (interactive "*P\nP") (skeleton-proxy-new ',template str arg))))

(provide 'skeleton)
