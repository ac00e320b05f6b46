;;; x-resources.el --- X resource text for faces and frame geometry  -*- lexical-binding: t -*-

(defvar x-resource-name "emacs" "The program name under which resources are looked up.")
(defvar x-resource-class "Emacs" "The program class under which resources are looked up.")
(defvaralias 'x-emacs-application-class 'x-resource-class)
(defvar x-resources--entries nil "Entries (PATTERN . VALUE), latest first.  A pattern lists (LOOSE . COMPONENT).")

(defun x-resources--pattern (text)
  (let ((start 0) pattern)
    (while (string-match "\\([.*]*\\)\\([^.*]+\\)" text start)
      (setq start (match-end 0))
      (push (cons (string-search "*" (match-string 1 text)) (match-string 2 text)) pattern))
    (nreverse pattern)))

(defun x-resources--rank (pattern names classes)
  "Rate how PATTERN fits NAMES and CLASSES as a string of one digit a level, or return nil.
A name beats a class, which beats ?, which beats a skipped level; then a dot beats a star."
  (if (not (and pattern names)) (and (not pattern) (not names) "")
    (let* ((loose (caar pattern))
           (fit (length (member (cdar pattern) (list (car names) (car classes) "?"))))
           (rest (and (> fit 0) (x-resources--rank (cdr pattern) (cdr names) (cdr classes)))))
      (cond (rest (format "%d%s" (+ fit fit (if loose 0 1)) rest))
            ((and loose (setq rest (x-resources--rank pattern (cdr names) (cdr classes)))) (concat "0" rest))))))

(defun x-get-resource (attribute class &optional component subclass)
  "Return the resource ATTRIBUTE, of CLASS, or nil.  COMPONENT and SUBCLASS name a level above it."
  (unless (eq (not component) (not subclass))
    (error "x-get-resource: must specify both COMPONENT and SUBCLASS or neither"))
  (let ((names (split-string (concat x-resource-name "." component "." attribute) "\\." t))
        (classes (split-string (concat x-resource-class "." subclass "." class) "\\." t))
        (best "")
        value)
    (dolist (entry x-resources--entries value)
      (let ((rank (x-resources--rank (car entry) names classes)))
        (when (and rank (string< best rank)) (setq best rank value (cdr entry)))))))

(defun x-parse-geometry (text)
  "Return the frame parameters that TEXT, such as \"80x40+0-10\", stands for."
  (save-match-data
    (when (string-match "\\`=?\\([0-9]+\\)?\\(?:[xX]\\([0-9]+\\)\\)?\\(?:\\([-+]\\)\\([-+]?[0-9]+\\)\\(?:\\([-+]\\)\\([-+]?[0-9]+\\)\\)?\\)?\\'" text)
      (mapcan (lambda (part)
                (when (match-beginning (cadr part))
                  (let* ((minus (and (cddr part) (equal (match-string (nth 2 part) text) "-")))
                         (number (* (if minus -1 1) (string-to-number (match-string (cadr part) text)))))
                    (list (cons (car part) (if (eq minus (< number 0)) number (list (if minus '- '+) number)))))))
              '((height 2) (width 1) (top 6 5) (left 4 3))))))

(defun x-resources--true-p (text)
  (and (member (downcase text) '("on" "true" "yes")) t))

(defun x-resources--of-face (face attribute)
  (or (x-get-resource (format "%s.attribute%s" face attribute) (concat "Face.Attribute" attribute))
      (and (eq face 'default) (member attribute '("Foreground" "Background" "Font")) (x-get-resource (downcase attribute) attribute))))

(defun x-resources--apply-to-face (face)
  (dolist (attribute '(("Foreground" :foreground) ("Background" :background) ("Family" :family)
                       ("Bold" :bold flag) ("Italic" :italic flag) ("Underline" :underline flag)
                       ("StrikeThrough" :strike-through flag) ("Strikethru" :strike-through flag)
                       ("Overline" :overline flag) ("Inverse" :inverse-video flag) ("Weight" :weight intern) ("Slant" :slant intern)
                       ("Height" :height string-to-number)))
    (let ((text (x-resources--of-face face (car attribute)))
          (convert (or (nth 2 attribute) #'identity)))
      (when text
        (condition-case problem
            (set-face-attribute face nil (cadr attribute)
                                (if (eq convert 'flag) (x-resources--true-p text)
                                  (funcall convert text)))
          (error (message "X resource %s.attribute%s: %s" face (car attribute) (error-message-string problem)))))))
  (when (featurep 'xemacs) (funcall 'xemacs--apply-resources face)))

(defun x-apply-resources (text)
  "Add the X resources in TEXT, and apply them to the selected frame and to faces, also those made later."
  (save-match-data
    (dolist (line (split-string (string-replace "\\\n" "" text) "[\r\n]+"))
      (when (string-match "\\`[ \t]*\\([^!#: \t]+\\)[ \t]*:" line)
        (let ((key (match-string 1 line)) (value (substring line (match-end 0))))
          (push (cons (x-resources--pattern key) (string-trim value)) x-resources--entries))))
    (mapc (setq faces--new-face-function #'x-resources--apply-to-face) (face-list))
    (let ((geometry (x-parse-geometry
                     (or (x-get-resource "geometry" "Geometry" "emacs" "EmacsFrame") (x-get-resource "geometry" "Geometry") ""))))
      (when geometry (modify-frame-parameters nil geometry)))))

(defun x-resources--load ()
  (let ((file (or (getenv "XENVIRONMENT") "~/.Xdefaults")))
    (when (ignore-errors (and (file-regular-p file) (file-readable-p file)))
      (x-apply-resources (with-temp-buffer (insert-file-contents file) (buffer-string))))))
