;;; wid-edit.el --- widgets, as the types of options  -*- lexical-binding: t -*-

;; A widget is (TYPE . PROPERTIES), and inherits from the `widget-type' property of TYPE.

(defun define-widget (name parent docstring &rest properties)
  "Define the widget type NAME, with DOCSTRING, as PARENT with PROPERTIES."
  (declare (doc-string 3))
  (put name 'widget-type (cons parent properties))
  (put name 'widget-documentation docstring)
  name)

(defun widget-type (widget)
  "Return the type of WIDGET."
  (car widget))

(defun widgetp (object)
  "Return non-nil if OBJECT is a widget or names a type of one."
  (let ((type (if (consp object) (car object) object)))
    (and (symbolp type) (get type 'widget-type))))

(defun widget-get (widget property)
  "Return WIDGET's own or inherited PROPERTY."
  (while (and widget (not (plist-member (cdr widget) property)))
    (setq widget (and (car widget) (get (car widget) 'widget-type))))
  (plist-get (cdr widget) property))

(defun widget-member (widget property)
  "Return t if WIDGET has PROPERTY, its own or inherited."
  (and widget (or (plist-member (cdr widget) property) (widget-member (get (car widget) 'widget-type) property)) t))

(defun widget-default-get (widget)
  "Return the value that WIDGET starts with."
  (car (option-nodes--values (option-nodes--default widget))))

(defun widget-put (widget property value)
  "Set WIDGET's PROPERTY to VALUE."
  (setcdr widget (plist-put (cdr widget) property value))
  value)

(defun widget-apply (widget property &rest arguments)
  "Call the function in WIDGET's PROPERTY with WIDGET and ARGUMENTS."
  (apply (widget-get widget property) widget arguments))

(defun widget-convert (type &rest arguments)
  "Return a new widget for TYPE, a symbol or a list, with further keywords and ARGUMENTS."
  (let ((widget (list (if (consp type) (car type) type)))
        (rest (append (cdr-safe type) arguments)))
    (while (and (keywordp (car rest)) (cdr rest)) (widget-put widget (pop rest) (pop rest)))
    (when rest (widget-put widget :args rest))
    (if (widget-get widget :convert-widget) (widget-apply widget :convert-widget) widget)))

(defun widget-types-convert-widget (widget)
  "Make widgets of WIDGET's arguments."
  (widget-put widget :args (mapcar #'widget-convert (widget-get widget :args)))
  widget)

(defun widget-value-convert-widget (widget)
  "Make WIDGET's first argument its value."
  (when (widget-get widget :args) (widget-put widget :value (car (widget-get widget :args))))
  widget)

(defun widget-match-inline (widget values)
  "Match WIDGET against the start of the list VALUES.  Return (MATCHED . REST), or nil."
  (cond ((or (widget-get widget :inline) (widget-get widget :inline-bubbles-p)) (widget-apply widget :match-inline values))
        ((and (if (featurep 'xemacs) (consp values) (listp values)) (widget-apply widget :match (car values))) (cons (list (car values)) (cdr values)))))

(defun wid-edit--taken (values rest)
  (cons (butlast values (length rest)) rest))

(defun wid-edit--match-each (widget values)
  (let ((found (and (widget-get widget :args) (cons nil values))))
    (dolist (part (widget-get widget :args)) (setq found (and found (widget-match-inline part (cdr found)))))
    (and found (wid-edit--taken values (cdr found)))))

(defun wid-edit--match-many (parts values reusable)
  "Take from VALUES for as long as one of PARTS matches, each only once unless REUSABLE."
  (let ((rest values) found)
    (while (and rest (setq found (seq-some (lambda (part)
                                             (let ((match (widget-match-inline part rest)))
                                               (and (car match) (cons part (cdr match)))))
                                           parts)))
      (setq rest (cdr found))
      (unless reusable (setq parts (remq (car found) parts))))
    (wid-edit--taken values rest)))

(defun wid-edit--match-repeat (widget values)
  (wid-edit--match-many (widget-get widget :args) values t))

(defun wid-edit--match-set (widget values)
  (wid-edit--match-many (widget-get widget :args) values nil))

(defun wid-edit--match-whole (widget value)
  (let ((found (and (proper-list-p value) (widget-apply widget :match-inline value))))
    (and found (null (cdr found)))))

(defun wid-edit--entries (widget)
  "Make WIDGET, an alist or plist type, a repetition of its keys and values."
  (let ((parts (list (widget-get widget :key-type) (widget-get widget :value-type))))
    (widget-put widget :args (list (widget-convert (append (widget-get widget :entry-type) parts))))
    widget))

(defun wid-edit--function-p (value)
  (or (functionp value) (and (symbolp value) (featurep 'xemacs))))

(defun wid-edit--tag (type)
  "Return the :tag property for the standard TYPE, unless it is one of the building blocks, which have none."
  (unless (memq type '(default item const function-item variable-item choice-item other editable-field text editable-list
                        checklist group menu-choice radio-button-choice toggle checkbox lazy))
    (list :tag (pcase type
                 ((or 'sexp 'restricted-sexp) "Lisp expression") ('cons "Cons-cell") ('float "Floating point number")
                 ('natnum "Integer (positive)") ('key-sequence "Key sequence") ('coding-system "Coding system") ('radio "Choice")
                 (_ (capitalize (symbol-name type)))))))

(defmacro wid-edit--define (&rest types)
  "Define TYPES, each (NAMES PARENT PROPERTY...).  :match may be the name of a predicate on the value."
  (cons 'progn
        (mapcan (lambda (type)
                  (let* ((properties (copy-sequence (cddr type)))
                         (test (plist-get properties :test)))
                    (when test (setq properties `(:match (lambda (_widget value) (,test value)) ,@(cddr properties))))
                    (mapcar (lambda (name) `(put ',name 'widget-type (list ',(cadr type) ,@properties ,@(wid-edit--tag name))))
                            (ensure-list (car type)))))
                types)))

(wid-edit--define
 (default nil :test always :convert-widget #'widget-value-convert-widget)
 ((sexp boolean toggle checkbox other) default)
 ((item const function-item variable-item choice-item) default
  :match (lambda (widget value) (equal (widget-get widget :value) value))
  :match-inline (lambda (widget values)
                  (let ((wanted (widget-get widget :value)))
                    (and (listp wanted) (equal wanted (seq-take values (length wanted))) (cons wanted (nthcdr (length wanted) values))))))
 ((string editable-field text color) default :test stringp)
 ((file directory) string
  :match (lambda (widget value)
           (and (stringp value) (or (featurep 'xemacs) (not (widget-get widget :must-match)) (file-exists-p value)))))
 (regexp string :match (lambda (_widget value) (and (stringp value) (ignore-errors (string-match-p value "") t))))
 ((symbol variable coding-system) default :test symbolp)
 (face symbol :value 'default :match (lambda (_widget value) (if (featurep 'xemacs) (symbolp value) (facep value))))
 (restricted-sexp default
  :match (lambda (widget value)
           (and (seq-some (lambda (test) (if (functionp test) (funcall test value) (eq value (cadr test))))
                          (widget-get widget :match-alternatives))
                t)))
 (function restricted-sexp :test wid-edit--function-p)
 (integer restricted-sexp :match-alternatives '(integerp))
 (natnum restricted-sexp :match-alternatives '(natnump))
 (number restricted-sexp :match-alternatives '(numberp))
 (float restricted-sexp :match-alternatives '(floatp))
 (key-sequence restricted-sexp :match-alternatives '(stringp vectorp))
 (character default :match (lambda (_widget value) (funcall 'characterp value)))
 ((group list) default :convert-widget #'widget-types-convert-widget :match #'wid-edit--match-whole :match-inline #'wid-edit--match-each)
 (vector group :match (lambda (widget value) (and (vectorp value) (wid-edit--match-whole widget (append value nil)))))
 (cons group :match (lambda (widget value) (and (consp value) (wid-edit--match-whole widget (list (car value) (cdr value))))))
 ((editable-list repeat) group :match-inline #'wid-edit--match-repeat)
 ((checklist set) group :match-inline #'wid-edit--match-set)
 (alist repeat :convert-widget #'wid-edit--entries :entry-type '(cons :format "%v")
        :key-type '(sexp :tag "Key") :value-type '(sexp :tag "Value"))
 (plist alist :entry-type '(list :inline t :tag "") :key-type '(symbol :tag "Key"))
 (hook repeat :args '((sexp :format "%v"))
  :match (lambda (_widget value) (or (symbolp value) (and (proper-list-p value) (seq-every-p #'wid-edit--function-p value)))))
 ((radio radio-button-choice) menu-choice :inline-bubbles-p nil)
 ((menu-choice choice) group :inline-bubbles-p t
  :match (lambda (widget value) (seq-some (lambda (part) (widget-apply part :match value)) (widget-get widget :args)))
  :match-inline (lambda (widget values) (seq-some (lambda (part) (widget-match-inline part values)) (widget-get widget :args))))
 (lazy default :match (lambda (widget value) (widget-apply (widget-convert (widget-get widget :type)) :match value))))

(provide 'wid-edit)
