;;; xemacs-faces.el --- faces as objects whose attributes are specifiers  -*- lexical-binding: t; on-request: t -*-

;; A face object is a record of its name and properties.  It is made on demand for each GNU face, and
;; starts with that face's colours, so `defface', Customize and X resources reach it.

(defvar x-bitmap-file-path nil "The directories that hold the files named by `set-face-background-pixmap'.")
(defvar xemacs--faces (make-hash-table :test 'eq))

(defconst xemacs--face-specifiers
  '((foreground color :foreground) (background color :background) (font font) (display-table display-table)
    (background-pixmap image) (underline face-boolean :underline) (strikethru face-boolean :strike-through)
    (highlight face-boolean) (dim face-boolean) (blinking face-boolean) (reverse face-boolean :inverse-video))
  "Each built-in property, its type of specifier, and the GNU attribute that it starts from.")

(put 'face 'xemacs--describe 'xemacs--describe-face)
(put 'face 'xemacs--plist 'xemacs--face-plist)
(put 'face 'xemacs--get 'xemacs--face-get)
(put 'face 'xemacs--put 'xemacs--face-put)
(put 'face 'xemacs--remprop 'xemacs--face-remprop)

(defun xemacs--describe-face (face _escape)
  (format (if (face-doc-string face) "face %s %S" "face %s") (xemacs:face-name face) (face-doc-string face)))

(defconst xemacs--own-faces
  '(modeline modeline-buffer-id modeline-mousable zmacs-region primary-selection isearch-secondary text-cursor pointer
    left-margin right-margin list-mode-item-selected red green blue yellow)
  "The standard faces that GNU Emacs lacks.  Each is made when first asked for.")

(defun xemacs:face-list (&optional _temporary)
  "Return the names of all faces."
  (cl-union (face-list) xemacs--own-faces))

(defun xemacs--face-plist (face) (copy-sequence (aref face 2)))
(defun xemacs--face-get (face property default) (xemacs:plist-get (aref face 2) property default))

(defun xemacs--face-put (face property value)
  (if (assq property xemacs--face-specifiers) (signal 'error (list "Can't overwrite a built-in face property" property)))
  (aset face 2 (plist-put (aref face 2) property value)))

(defun xemacs--face-remprop (face property)
  (if (assq property xemacs--face-specifiers) (signal 'error (list "Can't remove property from object" property face)))
  (prog1 (xemacs:plist-member (aref face 2) property)
    (aset face 2 (plist-remprop (aref face 2) property))))

(defun xemacs--new-face (name)
  (record 'face name
          (mapcan (pcase-lambda (`(,property ,type ,attribute))
                    (let ((specifier (make-specifier type))
                          (value (and attribute (not (eq name 'default)) (face-attribute name attribute))))
                      (unless (eq name 'default) (aset specifier 3 (face-property 'default property)))
                      (if (and value (valid-instantiator-p value type)) (set-specifier specifier value nil 'custom))
                      (when (pcase property
                              ('highlight (eq (face-attribute name :weight) 'bold))
                              ('underline (or (eq name 'italic) (eq (face-attribute name :slant) 'italic))))
                        (if (memq name '(bold italic bold-italic)) (set-specifier specifier t nil '(default tty) 'remove-all)
                          (set-specifier specifier t nil '(custom tty))))
                      (list property specifier)))
                  xemacs--face-specifiers)))

(defun xemacs--apply-resources (face)
  "Give the object for FACE what X resources say about it."
  (pcase-dolist (`(,attribute . ,property)
                 '(("Foreground" . foreground) ("Background" . background) ("Font" . font) ("BackgroundPixmap" . background-pixmap)
                   ("Underline" . underline) ("Strikethru" . strikethru)))
    (let ((text (x-resources--of-face face attribute)))
      (when text
        (set-face-property face property (if (memq property '(underline strikethru)) (x-resources--true-p text) text)
                           nil nil 'remove-all)))))

(defun xemacs:facep (object)
  "Return t if OBJECT is a face object.  The name of a face is not one."
  (eq (type-of object) 'face))

(defun find-face (name)
  "Return the face called NAME, or nil.  NAME may be a face."
  (cond ((xemacs:facep name) name)
        ((gethash (xemacs--check 'symbolp name) xemacs--faces))
        ((or (facep name) (and (memq name xemacs--own-faces) (make-face name))) (puthash name (xemacs--new-face name) xemacs--faces))))

(defun get-face (name)
  "Like `find-face', but signal an error if there is no such face."
  (or (find-face name) (signal 'error (list "No such face" name))))

(defun xemacs:make-face (name &optional documentation _temporary)
  "Return the face called NAME, after making it with DOCUMENTATION if there is none."
  (unless (find-face name)
    (make-face name)
    (if documentation (set-face-doc-string name documentation)))
  (find-face name))

(defalias 'xemacs:make-empty-face #'xemacs:make-face)

(defun xemacs:face-name (face)
  "Return the symbol that names FACE."
  (aref (get-face face) 1))

(defun face-doc-string (face)
  "Return the documentation of FACE."
  (get (xemacs:face-name face) 'face-documentation))

(defun set-face-doc-string (face documentation)
  "Give FACE its DOCUMENTATION."
  (interactive (xemacs--read-face-setting "documentation"))
  (put (xemacs:face-name face) 'face-documentation documentation))

(defun face-property (face property &optional locale tags exact)
  "Return PROPERTY of FACE.  If that is a specifier and LOCALE or TAGS is given, return its `specifier-specs'."
  (let ((value (xemacs--face-get (get-face face) property nil)))
    (if (and (specifierp value) (or locale tags)) (specifier-specs value locale tags exact) value)))

(defun face-property-instance (face property &optional domain default no-fallback)
  "Return the value that PROPERTY of FACE has in DOMAIN.  See `specifier-instance'."
  (let ((value (face-property face property)))
    (if (specifierp value) (specifier-instance value domain default no-fallback) value)))

(defun set-face-property (face property value &optional locale tags how)
  "Give PROPERTY of FACE the VALUE.  For a specifier, the other arguments are those of `set-specifier'."
  (let ((present (face-property face property)))
    (cond ((specifierp present) (set-specifier present value locale tags how))
          ((or locale tags)
           (xemacs--face-put (get-face face) property (make-specifier-and-init 'generic present))
           (set-face-property face property value locale tags how))
          (t (xemacs--face-put (get-face face) property value)))
    value))

(defun remove-face-property (face property &optional locale tags exact)
  "Take PROPERTY from FACE.  For a specifier, the other arguments are those of `remove-specifier'."
  (if (assq property xemacs--face-specifiers)
      (remove-specifier (face-property face property) locale tags exact)
    (xemacs--face-remprop (get-face face) property)))

(defun reset-face (face &optional locale tags exact)
  "Remove the specifications of each built-in property of FACE.  See `remove-specifier'."
  (dolist (row xemacs--face-specifiers) (remove-face-property face (car row) locale tags exact)))

(defun xemacs:copy-face (old new &optional locale tags exact how)
  "Make the face NEW, if need be, and give it the properties of OLD.  Return NEW."
  (let ((plist (xemacs--face-plist (get-face old))))
    (unless (eq (find-face new) (get-face old))
      (reset-face (xemacs:make-face new) locale tags exact)
      (cl-loop for (property value) on plist by #'cddr
               do (if (assq property xemacs--face-specifiers)
                      (copy-specifier value (face-property new property) locale tags exact how)
                    (set-face-property new property value))))
    new))

(defun xemacs:face-equal (a b &optional domain)
  "Return t if the faces A and B look alike in DOMAIN."
  (cl-every (lambda (row) (equal (face-property-instance a (car row) domain) (face-property-instance b (car row) domain)))
            xemacs--face-specifiers))

(defun xemacs--read-face ()
  (list (intern (completing-read "Face: " (face-list) nil t))))

(defun xemacs--read-face-setting (what &optional flag)
  (append (xemacs--read-face) (list (if flag (y-or-n-p (format "Turn on %s? " what)) (read-string (format "New %s: " what))))))

(defmacro xemacs--define-face-accessors (&rest rows)
  "For each (PROPERTY NAME) of ROWS, define face-NAME and set-face-NAME.  A NAME that ends in -p is a flag."
  `(progn
     ,@(mapcan (pcase-lambda (`(,property ,name))
                 (let ((getter (intern (format "xemacs:face-%s" name)))
                       (setter (intern (format "xemacs:set-face-%s" name)))
                       (flag (string-suffix-p "-p" (symbol-name name))))
                   `(,(if flag
                          `(defun ,getter (face &optional domain default no-fallback)
                             ,(format "Return whether FACE has `%s' on in DOMAIN." property)
                             (face-property-instance face ',property domain default no-fallback))
                        `(defun ,getter (face &optional locale tags exact)
                           ,(format "Return the `%s' of FACE.  See `face-property'." property)
                           (face-property face ',property locale tags exact)))
                     (defun ,setter (face value &optional locale tags how)
                       ,(format "Make VALUE the `%s' of FACE.  See `set-face-property'." property)
                       (interactive (xemacs--read-face-setting ,(symbol-name property) ,flag))
                       (set-face-property face ',property value locale tags how))
                     (gv-define-setter ,(intern (format "face-%s" name)) (new face &optional locale)
                       (list ',(intern (format "set-face-%s" name)) face new locale)))))
               rows)))

(xemacs--define-face-accessors
 (foreground foreground) (background background) (font font) (background-pixmap background-pixmap)
 (underline underline-p) (strikethru strikethru-p) (highlight highlight-p) (dim dim-p) (blinking blinking-p) (reverse reverse-p))

(defun xemacs--restyle-face (face locale tags bold italic)
  "Turn BOLD and ITALIC on (t) or off (nil) in FACE, or leave one as it is (`same').
A terminal shows them as highlighting and underlining; elsewhere FACE borrows the font of a standard face."
  (let* ((font (face-property face 'font (or locale 'global)))
         (style (and (vectorp font) (aref font 0)))
         (is-bold (if (eq bold 'same) (memq style '(bold bold-italic)) bold))
         (is-italic (if (eq italic 'same) (memq style '(italic bold-italic)) italic))
         (terminal (cons 'tty (ensure-list tags))))
    (unless (eq bold 'same) (set-face-property face 'highlight bold locale terminal))
    (unless (eq italic 'same) (set-face-property face 'underline italic locale terminal))
    (when (or style is-bold is-italic)
      (set-face-property face 'font (vector (if is-bold (if is-italic 'bold-italic 'bold) (if is-italic 'italic 'default)))
                         locale tags)
      ;; XEmacs's own results: the font only when the face had none.
      (if style (and (memq t (list bold italic)) t) (face-property face 'font (or locale 'global))))))

(defmacro xemacs--define-restylers (&rest rows)
  `(progn ,@(mapcar (pcase-lambda (`(,name ,bold ,italic))
                      `(defun ,(intern (format "xemacs:make-face-%s" name)) (face &optional locale tags)
                         ,(format "Make FACE %s in LOCALE, for TAGS." name)
                         (interactive (xemacs--read-face))
                         (xemacs--restyle-face face locale tags ',bold ',italic)))
                    rows)))

(xemacs--define-restylers (bold t same) (italic same t) (bold-italic t t) (unbold nil same) (unitalic same nil))

(defun xemacs--resize-face (face locale step)
  "Add STEP points to the size in each X font name of FACE in LOCALE."
  (dolist (spec (specifier-spec-list (face-property face 'font) locale))
    (pcase-dolist (`(,tags . ,font) (cdr spec))
      (when (and (stringp font) (string-match "\\`\\(?:-[^-]*\\)\\{7\\}-\\([0-9]+\\)-" font))
        (let ((tenths (max 10 (+ (string-to-number (match-string 1 font)) (* 10 step)))))
          (set-face-property face 'font (replace-match (number-to-string tenths) t t font 1) (car spec) tags))))))

(defun make-face-larger (face &optional locale)
  "Make the font of FACE one point larger in LOCALE, if its name gives a size."
  (interactive (xemacs--read-face))
  (xemacs--resize-face face locale 1))

(defun make-face-smaller (face &optional locale)
  "Make the font of FACE one point smaller in LOCALE, if its name gives a size."
  (interactive (xemacs--read-face))
  (xemacs--resize-face face locale -1))

(defun xemacs:invert-face (face &optional locale)
  "Swap the foreground and background of FACE in LOCALE, and return the background's specifier."
  (interactive (xemacs--read-face))
  (let* ((colours (list (face-property face 'foreground) (face-property face 'background)))
         (specs (mapcar (lambda (specifier) (specifier-spec-list specifier locale)) colours)))
    (cl-mapc (lambda (specifier other) (remove-specifier specifier locale) (add-spec-list-to-specifier specifier other))
             colours (reverse specs))
    (cadr colours)))
