;;; faces.el --- faces, as data  -*- lexical-binding: t -*-

;; A face's attributes are a property list on its symbol.  Specs are resolved for the monochrome
;; terminal with a dark background that batch Emacs has.

(defconst faces--attributes
  '(:family :foundry :width :height :weight :slant :underline :overline :extend :strike-through :box :inverse-video
            :foreground :background :stipple :inherit :font :fontset :distant-foreground))

(defconst faces--choices
  '((:weight thin ultra-light ultralight extra-light extralight light semi-light semilight book normal regular medium
             semi-bold semibold demibold bold extra-bold extrabold ultra-bold ultrabold heavy black)
    (:slant normal italic oblique reverse-italic reverse-oblique)
    (:width ultra-condensed extra-condensed condensed semi-condensed normal semi-expanded expanded extra-expanded
            ultra-expanded)))

(defconst faces--standard
  '((default :family "default" :foundry "default" :width normal :height 1 :weight normal :slant normal :underline nil
             :overline nil :extend nil :strike-through nil :box nil :inverse-video nil :foreground "unspecified-fg"
             :background "unspecified-bg" :stipple nil :inherit nil)
    ((bold error warning success font-lock-keyword-face font-lock-builtin-face mode-line-emphasis mode-line-buffer-id)
     :weight bold)
    ((italic font-lock-string-face) :slant italic)
    ((bold-italic font-lock-comment-face font-lock-variable-name-face) :weight bold :slant italic)
    ((underline lazy-highlight header-line) :underline t)
    ((font-lock-type-face font-lock-constant-face) :weight bold :underline t)
    (font-lock-function-name-face :weight bold :inverse-video t)
    ((highlight region secondary-selection trailing-whitespace mode-line isearch isearch-fail match) :inverse-video t)
    (link :inherit underline) ((link-visited button) :inherit link) (query-replace :inherit isearch)
    (font-lock-comment-delimiter-face :inherit font-lock-comment-face) (font-lock-doc-face :inherit font-lock-string-face)
    (font-lock-doc-markup-face :inherit font-lock-constant-face) (font-lock-warning-face :inherit error)
    (font-lock-preprocessor-face :inherit font-lock-builtin-face) (mode-line-inactive :inherit mode-line)
    ((font-lock-regexp-grouping-backslash font-lock-regexp-grouping-construct) :inherit bold)
    (fixed-pitch :family "Monospace") (variable-pitch :family "Sans Serif")
    ((shadow cursor fringe minibuffer-prompt escape-glyph line-number show-paren-match show-paren-mismatch
             font-lock-negation-char-face next-error tooltip))))

(defvar faces--table
  (let ((table (make-hash-table :test #'eq)))
    (dolist (entry faces--standard table)
      (dolist (face (ensure-list (car entry))) (puthash face (copy-sequence (cdr entry)) table))))
  "Each face's attributes, as a property list.")

(defvar face-remapping-alist nil "Entries (FACE . REPLACEMENT) that a display would apply.")

(defun faces--resolve (face)
  (let ((name (if (stringp face) (intern face) face)))
    (or (and (symbolp name) (get name 'face-alias)) name)))

(defun facep (face)
  "Return non-nil if FACE, a symbol or string, names a face."
  (listp (gethash (faces--resolve face) faces--table t)))

(defun faces--check (face)
  (if (facep face) (faces--resolve face) (signal 'error (list "Invalid face" face))))

(defun check-face (face)
  "Signal an error unless FACE is a face."
  (if (facep face) face (error "Not a face: %s" face)))

(defun face-list ()
  "Return the names of all faces."
  (hash-table-keys faces--table))

(defun face-name (face)
  "Return the name of FACE as a string."
  (check-face face)
  (symbol-name (faces--resolve face)))

(defvar faces--new-face-function nil "What to call with a face that has been made or defined, to apply X resources.")

(defun make-face (face)
  "Define FACE with no attributes, unless it exists."
  (interactive "SMake face: ")
  (unless (symbolp face) (signal 'wrong-type-argument (list 'symbolp face)))
  (unless (facep face)
    (puthash face nil faces--table)
    (when faces--new-face-function (funcall faces--new-face-function face)))
  face)

(defalias 'make-empty-face #'make-face)

(defun copy-face (old new &optional _frame _new-frame)
  "Give NEW, which is made if need be, the attributes of OLD."
  (puthash new (copy-sequence (gethash (faces--check old) faces--table)) faces--table)
  new)

(defun faces--check-attribute (attribute)
  (unless (memq attribute faces--attributes) (signal 'error (list "Invalid face attribute name" attribute))))

(defun face-attribute (face attribute &optional _frame inherit)
  "Return FACE's ATTRIBUTE, or `unspecified'.
If INHERIT is non-nil look in the faces that it inherits from, and then in INHERIT if that names faces."
  (let* ((own (plist-member (gethash (faces--check face) faces--table) attribute))
         (value (if own (cadr own) 'unspecified)))
    (faces--check-attribute attribute)
    (when inherit
      (dolist (parent (append (ensure-list (plist-get (gethash (faces--check face) faces--table) :inherit))
                              (and (not (eq inherit t)) (ensure-list inherit))))
        (when (and (facep parent) (face-attribute-relative-p attribute value))
          (setq value (merge-face-attribute attribute value (face-attribute parent attribute nil t))))))
    value))

(defun face-attribute-relative-p (attribute value)
  "Return t if VALUE of ATTRIBUTE depends on that of another face."
  (or (eq value 'unspecified) (and (eq attribute :height) (not (integerp value)))))

(defun merge-face-attribute (attribute value base)
  "Return VALUE of ATTRIBUTE, applied on top of BASE."
  (cond ((eq value 'unspecified) base)
        ((not (and (eq attribute :height) (numberp base))) value)
        ((floatp value) (if (integerp base) (truncate (* value base)) (* value base)))
        ((functionp value) (funcall value base))
        (t value)))

(defun face-all-attributes (face &optional frame)
  "Return an alist of FACE's attributes on FRAME."
  (mapcar (lambda (attribute) (cons attribute (face-attribute face attribute frame))) (butlast faces--attributes 3)))

(defun faces--invalid (what value)
  (signal 'error (cons what (if (listp value) value (list value)))))

(defun faces--checked-value (attribute value)
  "Return VALUE as ATTRIBUTE holds it, or signal an error if it cannot."
  (let* ((name (substring (symbol-name attribute) 1))
         (choices (cdr (assq attribute faces--choices)))
         (text (and (stringp value) (not (equal value ""))))
         (valid (pcase attribute
                  ((or :underline :overline :strike-through)
                   (or (booleanp value) text (numberp value) (and (consp value) (eq attribute :underline))))
                  (:box (or (booleanp value) text (consp value) (and (integerp value) (/= value 0))))
                  ((or :family :foundry) (not (equal value "")))
                  (_ (or (not choices) (memq value choices))))))
    (cond ((eq value 'unspecified) value)
          ((and (or choices (memq attribute '(:inverse-video :extend))) (not (symbolp value)))
           (signal 'wrong-type-argument (list 'symbolp value)))
          ((not valid) (faces--invalid (concat "Invalid face " name) value))
          ((memq attribute '(:inverse-video :extend))
           (if (booleanp value) value (faces--invalid (format "Invalid %s face attribute value" name) value)))
          ((memq attribute '(:foreground :background :distant-foreground))
           (cond (text value)
                 ((null value) 'unspecified)
                 ((stringp value) (faces--invalid (format "Empty %s color value" name) value))
                 (t (signal 'wrong-type-argument (list 'stringp value)))))
          ((eq attribute :height)
           (let ((height (ignore-errors (merge-face-attribute :height value 10))))
             (if (and (integerp height) (> height 0)) value (faces--invalid "Face height does not produce a positive integer" value))))
          ((eq attribute :inherit)
           (if (seq-every-p #'symbolp (ensure-list value)) value (faces--invalid "Invalid face inheritance" value)))
          ((and (memq attribute '(:family :foundry)) (not text)) 'unspecified)
          ((and (eq attribute :box) (eq value t)) 1)
          (t value))))

(defun set-face-attribute (face _frame &rest attributes)
  "Set the ATTRIBUTES of FACE, given as a property list."
  (let ((name (faces--check face)))
    (while attributes
      (let ((attribute (pop attributes))
            (value (pop attributes)))
        (cond ((eq attribute :bold) (setq attribute :weight value (if value 'bold 'normal)))
              ((eq attribute :italic) (setq attribute :slant value (if value 'italic 'normal)))
              ((eq attribute :reverse-video) (setq attribute :inverse-video)))
        (faces--check-attribute attribute)
        (puthash name (plist-put (gethash name faces--table) attribute (faces--checked-value attribute value)) faces--table)))))

(defun faces--specified (face attribute &optional inherit)
  (let ((value (face-attribute face attribute nil inherit)))
    (and (not (eq value 'unspecified)) value)))

(defmacro faces--define-accessors (&rest entries)
  "Define a reader and a setter for each of ENTRIES, which are (ATTRIBUTE READER SETTER)."
  (cons 'progn
        (mapcan (lambda (entry)
                  `((defun ,(nth 1 entry) (face &optional _frame inherit)
                      ,(format "Return FACE's %s, or nil.  INHERIT is as for `face-attribute'." (car entry))
                      (faces--specified face ,(car entry) inherit))
                    (defun ,(nth 2 entry) (face value &optional frame)
                      ,(format "Set FACE's %s on FRAME to VALUE." (car entry))
                      (interactive "SFace: \nsValue: ")
                      (set-face-attribute face frame ,(car entry) value))))
                entries)))

(faces--define-accessors
 (:foreground face-foreground set-face-foreground) (:background face-background set-face-background)
 (:underline face-underline-p set-face-underline) (:inverse-video face-inverse-video-p set-face-inverse-video)
 (:stipple face-stipple set-face-stipple) (:extend face-extend-p set-face-extend) (:font face-font set-face-font))

(defalias 'set-face-underline-p #'set-face-underline)

(defun face-bold-p (face &optional _frame inherit)
  "Return non-nil if FACE is bold.  INHERIT is as for `face-attribute'."
  (memq (faces--specified face :weight inherit) '(semi-bold bold extra-bold ultra-bold)))

(defun face-italic-p (face &optional _frame inherit)
  "Return non-nil if FACE is slanted.  INHERIT is as for `face-attribute'."
  (memq (faces--specified face :slant inherit) '(italic oblique)))

(defun set-face-bold (face bold &optional frame)
  "Make FACE BOLD or not, on FRAME."
  (set-face-attribute face frame :bold bold))

(defun set-face-italic (face italic &optional frame)
  "Make FACE ITALIC or not, on FRAME."
  (set-face-attribute face frame :italic italic))

(defmacro faces--define-commands (&rest entries)
  "Define a command for each of ENTRIES, which are (NAME . ATTRIBUTES)."
  (cons 'progn (mapcar (lambda (entry)
                         `(defun ,(car entry) (face &optional frame _noerror)
                            ,(format "Give FACE the attributes %s on FRAME." (cdr entry))
                            (interactive "SFace: ")
                            (set-face-attribute face frame ,@(cdr entry))))
                       entries)))

(faces--define-commands
 (make-face-bold :bold t) (make-face-unbold :bold nil) (make-face-italic :italic t) (make-face-unitalic :italic nil)
 (make-face-bold-italic :bold t :italic t))

(defun invert-face (face &optional frame)
  "Swap FACE's colours on FRAME, or if it has none give it the default ones swapped."
  (interactive "SInvert face: ")
  (let ((source (if (or (face-foreground face) (face-background face)) face 'default)))
    (set-face-attribute face frame :foreground (face-background source) :background (face-foreground source))
    face))

(defun face-equal (a b &optional frame)
  "Return t if the faces A and B have the same attributes on FRAME."
  (equal (face-all-attributes a frame) (face-all-attributes b frame)))

(defun face-attribute-specified-or (value fallback)
  "Return VALUE, or FALLBACK if it is `unspecified'."
  (if (eq value 'unspecified) fallback value))

(defun face-attr-construct (face &optional frame)
  "Return a property list of the attributes that FACE specifies on FRAME."
  (mapcan (lambda (pair) (and (not (eq (cdr pair) 'unspecified)) (list (car pair) (cdr pair)))) (reverse (face-all-attributes face frame))))

(defun face-nontrivial-p (face &optional frame)
  "Return t if FACE specifies any attribute on FRAME."
  (and (face-attr-construct face frame) t))

(defun face-differs-from-default-p (face &optional _frame)
  "Return whether FACE looks unlike the default face.  Without a display none does."
  (ignore (faces--check face)))

(defun modify-face (face &optional foreground background stipple bold italic underline inverse frame)
  "Set FOREGROUND, BACKGROUND, STIPPLE, BOLD, ITALIC, UNDERLINE and INVERSE video of FACE on FRAME."
  (set-face-attribute face frame :foreground foreground :background background :stipple (or stipple 'unspecified) :bold bold
                      :italic italic :underline underline :inverse-video inverse))

(defun face-spec-reset-face (face &optional _frame)
  "Leave every attribute of FACE unspecified, or standard if it is the default face."
  (ignore (puthash (faces--check face) (and (eq face 'default) (copy-sequence (cdr (assq face faces--standard)))) faces--table)))

(defun face-default-spec (face)
  "Return the spec that `defface' gave FACE."
  (get face 'face-defface-spec))

(defun face-user-default-spec (face)
  "Return the spec that the user gave FACE, or else its default one."
  (or (get face 'customized-face) (get face 'saved-face) (face-default-spec face)))

(defun face-documentation (face)
  "Return the description of FACE."
  (get (faces--resolve face) 'face-documentation))

(defun set-face-documentation (face text)
  "Make TEXT the description of FACE."
  (put face 'face-documentation text))

;;; Specs

(defun face-spec-set-match-display (display _frame)
  "Return t if the requirements in DISPLAY hold."
  (or (eq display t)
      (not (memq nil (mapcar (lambda (requirement)
                               (let ((options (cdr requirement)))
                                 (pcase (car requirement)
                                   ('type (memq 'tty options))
                                   ('class (memq 'mono options))
                                   ('background (memq 'dark options))
                                   ('min-colors (<= (car options) 0))
                                   ('supports nil)
                                   (other (error "Unknown req `%S' with options `%S'" other options)))))
                             display)))))

(defun face-spec-choose (spec &optional frame no-match-value)
  "Return the attributes that SPEC gives on FRAME, or NO-MATCH-VALUE."
  (let* ((attributes (lambda (entry) (if (cddr entry) (cdr entry) (cadr entry))))
         (defaults (assq 'default spec))
         (match (assoc frame (remq defaults spec) #'face-spec-set-match-display)))
    (if (or defaults match) (append (funcall attributes defaults) (funcall attributes match)) no-match-value)))

(defun face-spec-recalc (face &optional frame)
  "Set FACE's attributes on FRAME afresh from its specs."
  (let ((spec (or (get face 'customized-face) (get face 'saved-face) (get face 'face-defface-spec))))
    (when (or spec (get face 'face-defface-spec))
      (face-spec-reset-face face))
    (dolist (layer (list spec (get face 'face-override-spec)))
      (let ((attributes (face-spec-choose layer frame)))
        (while attributes (ignore-errors (set-face-attribute face frame (pop attributes) (pop attributes))))))))

(defun face-spec-set (face spec &optional kind)
  "Define FACE if need be, and store SPEC in its property KIND, by default `face-override-spec'."
  (let ((name (make-face (faces--resolve face))))
    (unless (eq kind 'reset) (put name (or kind 'face-override-spec) spec))
    (when (memq kind '(reset customized-face saved-face)) (put name 'face-override-spec nil))
    (face-spec-recalc name)))

(defun custom-declare-face (face spec docstring &rest arguments)
  "Define FACE from SPEC, with DOCSTRING and keyword ARGUMENTS, unless `defface' already has."
  (unless (get face 'face-defface-spec)
    (face-spec-set face spec 'face-defface-spec)
    (when faces--new-face-function (funcall faces--new-face-function face))
    (when docstring (set-face-documentation face docstring))
    (custom-handle-all-keywords face arguments 'custom-face))
  face)

(defmacro defface (face spec docstring &rest arguments)
  "Define FACE.  SPEC is a list of (DISPLAY . ATTRIBUTES), and ARGUMENTS are keywords such as :group."
  (declare (doc-string 3))
  `(custom-declare-face ',face ,spec ,docstring ,@arguments))

(defmacro define-obsolete-face-alias (old new when)
  "Make OLD another name for the face NEW, obsolete since WHEN."
  `(progn (put ,old 'face-alias ,new) (put ,old 'obsolete-face (or ,when t))))

(defun face-at-point (&optional _thing multiple)
  "Return the first named face at point, or with MULTIPLE all of them."
  (let ((faces (mapcan (lambda (face) (and (symbolp face) (facep face) (list face))) (ensure-list (get-char-property (point) 'face)))))
    (if multiple faces (car faces))))
