;; Options, the types that they match, and face attributes.

;;; defcustom-and-url-link-and-get
(progn (defcustom c1 1 "D." :type 'integer :options '(1 2) :version "1.0" :tag "T" :link '(url-link "u") :group 'g1 :group 'g2 :require 'subr-x :package-version '(a . "1")) (mapcar (lambda (p) (get 'c1 p)) '(custom-options custom-version custom-tag custom-links custom-requests custom-package-version)))
;;=> ((1 2) "1.0" "T" ((url-link "u")) (subr-x) (a . "1"))

;;; defcustom-and-set-default-and-set
(progn (defcustom c2 1 "D." :get (lambda (s) 99) :set (lambda (s v) (set-default s v))) (set 'c3 5) (defcustom c3 1 "D." :get (lambda (s) 99)) (list c2 c3))
;;=> (1 99)

;;; customize-set-variable-and-get
(list (customize-set-variable 'c2 7) (get 'c2 'customized-value) (get 'c2 'theme-value) (get 'c2 'saved-value) (customize-set-variable 'c2 '(a) "why") (get 'c2 'customized-value) (get 'c2 'variable-comment))
;;=> (7 (7) ((user 7)) nil (a) ('(a)) "why")

;;; custom-set-variables-and-get
(progn (custom-set-variables '(c4 1) '(c4 2)) (list (get 'c4 'saved-value) (get 'c4 'theme-value)))
;;=> ((2) ((user 2)))

;;; custom-set-variables-signals
(custom-set-variables 'c5)
;;!! (wrong-type-argument listp c5)

;;; defcustom-and-custom-set-variables
(progn (defcustom c8 0 "D.") (custom-set-variables '(c8 (car 1))) c8)
;;=> 0

;;; defcustom-and-kill-all-local-variables-and-default-value
(progn (defcustom c9 0 "D." :local 'permanent) (setq c9 1) (kill-all-local-variables) (list c9 (default-value 'c9)))
;;=> (1 0)

;;; defcustom-and-default-toplevel-value
(let ((c10 5)) (defcustom c10 1 "D.") (list c10 (default-toplevel-value 'c10)))
;;=> (5 1)

;;; defcustom-and-custom-variable-p-and-and
(progn (defcustom c11 1 "D.") (list (custom-variable-p 'c11) (custom-variable-p 'fill-column) (and (custom-variable-p 'tab-width) t) (custom-variable-p 'obarray) (custom--standard-value 'c11)))
;;=> (((funcall #'(closure (t) nil "" 1))) (70) t nil 1)

;;; get-and-and-and-eval
(mapcar (lambda (v) (list (get v 'custom-type) (and (get v 'standard-value) (eval (car (get v 'standard-value)))))) '(fill-column tab-width kill-ring-max indent-tabs-mode case-fold-search))
;;=> ((integer 70) (integer 8) (integer 60) (boolean t) (boolean t))

;;; defgroup-and-get-and-custom-add-to-group
(progn (defgroup g3 '((c1 custom-variable)) "G." :prefix "p-" :group 'g4) (list (get 'g3 'custom-group) (get 'g4 'custom-group) (get 'g3 'custom-prefix) (custom-add-to-group 'g3 'c1 'custom-variable)))
;;=> (((c1 custom-variable)) ((g3 custom-group)) "p-" nil)

;;; defcustom-signals
(defcustom c12 1)
;;!! (wrong-number-of-arguments (3 . 3) 2)

;;; defcustom-signals-2
(defcustom c13 1 "D." :type)
;;!! (error "Keyword :type is missing an argument")

;;; defcustom
(progn (defcustom c14 1 "D." :initialize 'custom-initialize-default :set (lambda (s v) (error "no"))) c14)
;;=> 1

;;; defcustom-and-customize-mark-as-set-and-get
(progn (defcustom c17 nil "D." :type 'boolean) (list (customize-mark-as-set 'c17) (setq c17 t) (customize-mark-as-set 'c17) (get 'c17 'customized-value) (customize-mark-to-save 'c17) (get 'c17 'saved-value)))
;;=> (nil t t (t) t (t))

;;; define-minor-mode-and-custom-set-variables-and-c19-mode
(progn (define-minor-mode c19-mode "M." :global t) (custom-set-variables '(c19-mode t)) (list c19-mode (get 'c19-mode 'custom-type)))
;;=> (t boolean)

;;; defun-and-type-and-and
(progn (require 'wid-edit) (defun m (type &rest vs) (mapcar (lambda (v) (and (widget-apply (widget-convert type) :match v) t)) vs)) (list (m 'integer 1 1.0 (expt 2 70)) (m 'number 1.5 "a") (m 'float 1) (m 'natnum -1 0) (m 'hook nil 'a '(a b) '(1) (lambda ())) (m 'directory "a" nil) (m 'face 'a "a") (m 'color "red" 1) (m 'key-sequence "a" [1] 'a) (m 'coding-system 'a 1) (m 'variable 'a 1)))
;;=> ((t nil t) (t nil) (nil) (nil t) (t t nil nil nil) (t nil) (nil nil) (t nil) (t t nil) (t nil) (t nil))

;;; alist-and-group-and-plist
(list (m '(alist :key-type string :value-type integer) '(("a" . 1)) '((a . 1)) '(1) nil) (m '(alist :value-type (group integer)) '((a 1)) '((a . 1))) (m '(alist :options (a (b integer))) '((b . "x")) '((c . 1))) (m '(plist :options ((:a integer))) '(:a "x") '(:a)))
;;=> ((t nil nil t) (t nil) (t t) (t t))

;;; group-and-const-and-function-item
(list (m '(list) nil '(1)) (m '(list integer) '(1 . 2) [1]) (m '(group integer string) '(1 "a")) (m '(const :tag "x" nil) nil t) (m '(const) nil) (m '(const (1 2)) '(1 2)) (m '(function-item car) 'car 'cdr) (m '(variable-item a) 'a) (m '(choice) 1) (m '(const :value 3) 3))
;;=> ((nil nil) (nil nil) (t) (t nil) (t) (t) (t nil) (t) (nil) (t))

;;; restricted-sexp-and-integerp-and-file
(list (m '(restricted-sexp :match-alternatives (integerp 't 'nil)) 1 t nil 'a) (m '(file :must-match t) "/nope") (m '(string :tag "a" "def") "b") (m '(repeat (cons string (choice integer (repeat symbol)))) '(("a" . 1) ("b" x y)) '(("a" . "b"))))
;;=> ((t t t nil) (nil) (t) (t nil))

;;; const-and-set-and-vector
(list (m '(list (const a) (set :inline t (const b) (const c))) '(a) '(a c b) '(a d)) (m '(list (const :inline t (a b)) integer) '(a b 1) '((a b) 1)) (m '(vector (repeat :inline t integer)) [1 2] []) (m '(repeat (list :inline t symbol integer)) '(a 1 b 2) '(a 1 b)) (m '(set :greedy t (const a)) '(a b)) (m '(list (radio (const a) (list :inline t integer integer))) '(1 2) '(a)))
;;=> ((t t nil) (t nil) (t t) (t nil) (nil) (nil t))

;;; widget-default-get-and-widget-convert-and-string
(mapcar (lambda (ty) (widget-default-get (widget-convert ty))) '(string integer symbol (choice (const a) string) (repeat string) (cons integer string) boolean (const 3) (list integer (const b))))
;;=> ("" 0 nil a nil (0 . "") nil 3 (0 b))

;;; widget-get-and-widget-convert-and-string
(mapcar (lambda (ty) (widget-get (widget-convert ty) :tag)) '(string integer symbol choice repeat boolean sexp regexp file hook))
;;=> ("String" "Integer" "Symbol" "Choice" "Repeat" "Boolean" "Lisp expression" "Regexp" "File" "Hook")

;;; widget-convert
(widget-convert 'nope)
;;=> (nope)

;;; defface-and-default-and-face-attribute
(progn (defface fb '((default :underline t) (t (:bold t :italic t :height 1.5))) "F.") (list (face-attribute 'fb :underline) (face-bold-p 'fb) (face-italic-p 'fb) (face-attribute 'fb :height) (face-all-attributes 'fb (selected-frame))))
;;=> (t (bold extra-bold ultra-bold) (italic oblique) 1.5 ((:family . unspecified) (:foundry . unspecified) (:width . unspecified) (:height . 1.5) (:weight . bold) (:slant . italic) (:underline . t) (:overline . unspecified) (:extend . unspecified) (:strike-through . unspecified) (:box . unspecified) (:inverse-video . unspecified) (:foreground . unspecified) (:background . unspecified) (:stipple . unspecified) (:inherit . unspecified)))

;;; make-face-and-set-face-attribute-and-cadr
(progn (make-face 'fc) (mapcar (lambda (a) (condition-case e (progn (set-face-attribute 'fc nil (car a) (cadr a)) (face-attribute 'fc (car a))) (error e))) '((:weight x) (:slant 1) (:height -1) (:foreground 1) (:foreground "") (:underline x) (:box t) (:inherit 1) (:family 1) (:foo 1) (:width x) (:inverse-video 3) (:foreground nil) (:strike-through "red") (:height 0.5) (:extend 2))))
;;=> ((error "Invalid face weight" x) (wrong-type-argument symbolp 1) (error "Face height does not produce a positive integer" -1) (wrong-type-argument stringp 1) (error "Empty foreground color value" "") (error "Invalid face underline" x) 1 (error "Invalid face inheritance" 1) unspecified (error "Invalid face attribute name" :foo) (error "Invalid face width" x) (wrong-type-argument symbolp 3) unspecified "red" 0.5 (wrong-type-argument symbolp 2))

;;; defface-and-face-attribute-and-face-foreground
(progn (defface fd '((t :inherit (fb fa) :height 2.0)) "F.") (list (face-attribute 'fd :weight nil t) (face-attribute 'fd :height nil t) (face-attribute 'fd :foreground nil 'default) (face-foreground 'fd nil t) (face-attribute-relative-p :height 1.0) (merge-face-attribute :height 2.0 10) (face-equal 'fa 'fb) (face-name 'fd) (face-differs-from-default-p 'fd)))
;;!! (error "Invalid face" fa)

;;; defface-and-face-spec-set-and-face-attribute
(progn (defface fe '((t :weight bold)) "F.") (face-spec-set 'fe '((t :slant italic))) (list (face-attribute 'fe :weight) (face-attribute 'fe :slant) (progn (face-spec-reset-face 'fe) (face-attribute 'fe :weight)) (face-user-default-spec 'fe) (face-default-spec 'fe)))
;;=> (bold italic unspecified ((t :weight bold)) ((t :weight bold)))

;;; make-face-and-set-face-bold-and-set-face-italic
(progn (make-face 'ff) (set-face-bold 'ff t) (set-face-italic 'ff t) (set-face-inverse-video 'ff t) (modify-face 'ff "red" "blue") (list (face-attribute 'ff :weight) (face-inverse-video-p 'ff) (face-foreground 'ff) (face-attr-construct 'ff)))
;;=> (normal nil "red" (:background "blue" :foreground "red" :inverse-video nil :underline nil :slant normal :weight normal))

;;; face-attribute-and-make-face-and-copy-face
(list (face-attribute 'default :foreground) (face-attribute 'bold :weight) (face-attribute 'underline :underline) (face-attribute 'region :inverse-video) (condition-case e (make-face 1) (error e)) (condition-case e (copy-face 'nope 'x) (error e)) (condition-case e (make-face-bold 'nope) (error e)))
;;=> ("unspecified-fg" bold t t (wrong-type-argument symbolp 1) (error "Invalid face" nope) (error "Invalid face" nope))

;;; defface-and-custom-set-faces-and-face-attribute
(progn (defface fg '((t :weight bold)) "F.") (custom-set-faces '(fg ((t :underline t)) nil "c")) (list (face-attribute 'fg :weight) (face-attribute 'fg :underline) (get 'fg 'saved-face-comment) (get 'fg 'theme-face)))
;;=> (unspecified t "c" ((user ((t :underline t)))))

;;; customize-option-and-customize-face-and-customize-apropos
(list (condition-case e (customize-option 'nope-nope) (error e)) (condition-case e (customize-face 'nope) (error e)) (condition-case e (customize-apropos "zzzzq") (error e)))
;;=> ((void-variable nope-nope) (user-error "Invalid face nope") (error "No customizable group, face, or option matching zzzzq"))

;;; defun-and-type-and-and-2
(progn (require 'wid-edit) (require 'cus-edit) (defun m (type &rest vs) (mapcar (lambda (v) (condition-case e (and (widget-apply (widget-convert type) :match v) t) (error (car e)))) vs)) (list (m 'hook 'car '(car) '(car nope) '((lambda ())) 1 "a") (m 'face 'bold 'nope nil) (m '(list) nil '(1)) (m '(vector) []) (m '(group) nil) (m '(file :must-match t) "/" "/nope") (m '(directory :must-match t) "/nope") (m 'plist '(:a) '(:a 1 :b) '(:a 1) '(1 2)) (m '(repeat (list :inline t symbol integer)) '(a) '(a 1 b)) (m '(list symbol integer) '(a) '(a 1)) (m '(list symbol sexp) '(a)) (m '(list symbol symbol) '(a)) (m '(cons symbol sexp) '(a))))
;;=> ((t t nil t nil nil) (t nil nil) (nil nil) (nil) (nil) (t nil) (nil) (t t t nil) (nil nil) (nil t) (t) (t) (t))

;;; radio-and-const-and-choice
(list (m '(list (radio (const a) integer)) '(a) '(1)) (m '(list (choice (const a) integer)) '(a) '(1)) (m '(repeat (radio (const a) integer)) '(a 1)) (m '(list (radio (const a) (list :inline t integer integer))) '(1 2) '(a) '((1 2))) (m '(list (choice (const a) (list :inline t integer integer))) '(1 2) '(a)) (m 'function 'nope 'when 'if "a" nil '(lambda)) (m 'character -1 4194303 4194304) (m 'regexp "\\(" "") (m 'symbol nil "a") (m 'boolean 1) (m '(set integer) '(1 2) 5) (m '(repeat integer) 5 '(1 . 2)) (m '(alist) '((a . b) nil)) (m 'string nil) (m '(other 1) 2) (m '(const 1.0) 1.0) (m 'nope 1) (m '(choice :args ((const 1))) 1))
;;=> ((t t) (t t) (t) (nil t t) (t t) (nil nil nil nil nil t) (nil t nil) (nil t) (t nil) (t) (nil nil) (nil nil) (nil) (nil) (t) (t) (void-function) (t))
