;;; option-nodes.el --- editors for the values of customization types  -*- lexical-binding: t -*-

;; A node is a copy of a widget that holds a value: as :text in a field, as :on in a toggle, or in :children.
;; A node stands for a list of values, which has one element unless its widget is inline.

(defconst option-nodes--kinds
  '((lazy . lazy) (boolean . toggle) (toggle . toggle) (checkbox . toggle) (choice . choice) (menu-choice . choice)
    (radio . radio) (radio-button-choice . radio) (repeat . repeat) (editable-list . repeat) (set . set) (checklist . set)
    (group . group) (list . group) (const . const) (item . const) (choice-item . const) (function-item . const)
    (variable-item . const) (other . const) (character . character) (string . text) (editable-field . text) (text . text)
    (file . text) (directory . text) (color . text) (default . lisp)))

(defun option-nodes--inherited (widget table)
  "Return what TABLE has for the type of WIDGET, or for the nearest type that it inherits from."
  (while (and widget (not (assq (car widget) table))) (setq widget (get (car widget) 'widget-type)))
  (cdr (assq (car widget) table)))

(defun option-nodes--kind (widget)
  (or (option-nodes--inherited widget option-nodes--kinds) 'lisp))

(defun option-nodes--tag (widget)
  (or (widget-get widget :tag) (and (eq (option-nodes--kind widget) 'const) (format "%s" (widget-get widget :value)))))

;;; From values

(defun option-nodes--default (widget)
  "Return a node for WIDGET with its initial value."
  (option-nodes--make
   widget (if (or (plist-member (cdr widget) :value) (not (memq (option-nodes--kind widget) '(group choice radio lazy))))
              (let ((value (or (widget-get widget :value)
                               (option-nodes--inherited widget '((integer . 0) (natnum . 0) (number . 0.0) (float . 0.0)
                                                                 (function . ignore) (character . ?a))))))
                (if (widget-get widget :inline) value (list value)))
            'initial)))

(defun option-nodes--take (widget values)
  "Return (NODE . REST) if WIDGET matches the start of VALUES."
  (let ((match (widget-match-inline widget values)))
    (and match (cons (option-nodes--make widget (car match)) (cdr match)))))

(defun option-nodes--elements (widget value)
  (pcase (option-nodes--inherited widget '((vector . vector) (cons . cons) (hook . hook)))
    ('vector (append value nil))
    ('cons (list (car value) (cdr value)))
    ('hook (if (or (atom value) (functionp value)) (and value (list value)) value))
    (_ value)))

(defun option-nodes--children (widget kind values value)
  (let ((parts (widget-get widget :args))
        (rest (and (listp values) (memq kind '(group repeat set)) (option-nodes--elements widget value))))
    (pcase kind
      ('group (mapcar (lambda (part)
                        (let ((taken (and (listp values) (option-nodes--take part rest))))
                          (if (not taken) (option-nodes--default part) (setq rest (cdr taken)) (car taken))))
                      parts))
      ('repeat (cl-loop for taken = (and rest (option-nodes--take (car parts) rest))
                        while (and taken (not (eq (cdr taken) rest))) collect (car taken) do (setq rest (cdr taken))))
      ('set (mapcar (lambda (part)
                      (let ((taken (cl-loop for tail on rest by (if (widget-get widget :pairs) #'cddr #'cdr)
                                            for found = (option-nodes--take part tail)
                                            if found return (progn (setq rest (append (cl-ldiff rest tail) (cdr found))) found))))
                        (if (not taken) (option-nodes--default part) (widget-put (car taken) :checked t) (car taken))))
                    parts))
      (_ (let ((chosen (and (listp values) (seq-find (lambda (part) (equal (widget-match-inline part values) (list values))) parts))))
           (widget-put widget :choice (or (seq-position parts chosen #'eq) 0))
           (mapcar (lambda (part) (and (eq part chosen) (option-nodes--make part values))) parts))))))

(defun option-nodes--make (widget values)
  "Return a node for WIDGET that stands for VALUES, or for its parts' initial ones if that is `initial'."
  (let ((node (copy-sequence widget))
        (kind (option-nodes--kind widget))
        (value (and (listp values) (if (widget-get widget :inline) values (car values)))))
    (pcase kind
      ('lazy (let ((real (widget-convert (widget-get widget :type))))
               (when (widget-get widget :tag) (widget-put real :tag (widget-get widget :tag)))
               (setq node (if (listp values) (option-nodes--make real values) (option-nodes--default real)))))
      ((or 'const 'toggle) (widget-put node :on value))
      ('text (widget-put node :text (or value "")))
      ('character (widget-put node :text (char-to-string value)))
      ('lisp (widget-put node :text (let (print-length print-level) (prin1-to-string value))))
      (_ (widget-put node :children (option-nodes--children node kind values value))))
    node))

(defun option-nodes--alternative (node index)
  "Return the child of the choice NODE at INDEX, which is made when first needed."
  (with-memoization (nth index (widget-get node :children)) (option-nodes--default (nth index (widget-get node :args)))))

;;; To values

(defun option-nodes--read (node)
  "Return the value in the field of NODE.  It is read, and never evaluated."
  (let* ((text (widget-get node :text))
         (parsed (if (string-blank-p text) (error "Empty sexp -- use nil?") (read-from-string text))))
    (unless (string-blank-p (substring text (cdr parsed)))
      (error "Junk at end of expression: %s" (string-trim-left (substring text (cdr parsed)))))
    (car parsed)))

(defun option-nodes--field-value (node kind)
  (let* ((text (widget-get node :text))
         (value (pcase kind ('text text) ('character (and (= (length text) 1) (aref text 0))) (_ (option-nodes--read node)))))
    (unless (and (or value (eq kind 'lisp)) (or (eq kind 'character) (widget-apply node :match value)))
      (error "This field should contain %s"
             (or (option-nodes--inherited node '((integer . "an integer") (number . "a number (floating point or integer)")
                                                 (float . "a floating point number") (character . "a single character")))
                 (format "a valid %s" (downcase (or (option-nodes--tag node) "value"))))))
    (if (and (eq kind 'character) (featurep 'xemacs)) (funcall 'int-to-char value) value)))

(defun option-nodes--values (node)
  "Return the list of values that NODE now stands for.  Signal an error if a field is invalid."
  (let ((kind (option-nodes--kind node)))
    (if (memq kind '(choice radio))
        (option-nodes--values (option-nodes--alternative node (widget-get node :choice)))
      (let* ((parts (mapcan (lambda (child)
                              (and (or (not (eq kind 'set)) (widget-get child :checked)) (copy-sequence (option-nodes--values child))))
                            (widget-get node :children)))
             (value (cond ((memq kind '(const toggle)) (widget-get node :on))
                          ((memq kind '(text character lisp)) (option-nodes--field-value node kind))
                          (t (apply (or (option-nodes--inherited node '((vector . vector) (cons . cons))) #'list) parts)))))
        (if (widget-get node :inline) value (list value))))))

;;; Drawing

(defun option-nodes--button (label change)
  (let ((note option-form--on-edit))
    (option-form--changer label (lambda () (funcall change) (funcall note)))))

(defun option-nodes--margin (indent)
  (when (bolp) (option-form--text (make-string indent ?\s))))

(defun option-nodes--draw-repeat (node indent)
  (let ((children (widget-get node :children)))
    (dotimes (index (1+ (length children)))
      (let ((before (seq-take children index)) (after (nthcdr index children)))
        (option-nodes--margin indent)
        (option-nodes--button
         "[INS]" (lambda ()
                   (let ((new (or (car (widget-get node :deleted)) (option-nodes--default (car (widget-get node :args))))))
                     (widget-put node :deleted (cdr (widget-get node :deleted)))
                     (widget-put node :children `(,@before ,new ,@after)))))
        (if (not after) (option-form--text "\n")
          (option-form--text " ")
          (option-nodes--button "[DEL]" (lambda ()
                                          (widget-put node :deleted (cons (car after) (widget-get node :deleted)))
                                          (widget-put node :children (append before (cdr after)))))
          (option-form--text " ")
          (option-nodes--draw (car after) (+ indent 12)))))))

(defun option-nodes--draw-set (node indent)
  (dolist (child (widget-get node :children))
    (let ((checked (widget-get child :checked)))
      (when (or checked (not (widget-get node :brief)))
        (option-nodes--margin indent)
        (option-nodes--button (if checked "[X]" "[ ]") (lambda () (widget-put child :checked (not checked))))
        (option-form--text " ")
        (if (and (not checked) (widget-get node :pairs))
            (option-form--text (option-nodes--tag (cadr (widget-get child :children))) ": --\n")
          (option-nodes--draw child (+ indent 4)))))))

(defun option-nodes--draw-radio (node indent)
  (dotimes (index (length (widget-get node :args)))
    (option-nodes--margin indent)
    (option-nodes--button (if (= index (widget-get node :choice)) "(*)" "( )") (lambda () (widget-put node :choice index)))
    (option-form--text " ")
    (option-nodes--draw (option-nodes--alternative node index) (+ indent 4))))

(defun option-nodes--choose (node)
  (let ((index -1))
    (widget-put node :choice
                (option-form--choose (or (option-nodes--tag node) "Choice")
                                     (mapcar (lambda (part) (cons (option-nodes--tag part) (setq index (1+ index))))
                                             (widget-get node :args))))))

(defun option-nodes--compound-p (node)
  (memq (option-nodes--kind node) '(group repeat set radio)))

(defun option-nodes--draw (node indent)
  "Insert the editor for NODE.  Its further lines start at the column INDENT."
  (let* ((kind (option-nodes--kind node))
         (format (widget-get node :format))
         (tag (and (not (member format '("%v" "%v\n"))) (option-nodes--tag node))))
    (unless (equal format "")
      (when (or tag (not (option-nodes--compound-p node))) (option-nodes--margin indent))
      (when tag (option-form--text tag (cond ((eq kind 'const) "\n") ((option-nodes--compound-p node) ":\n") (t ": "))))
      (pcase kind
        ('const (unless tag (option-form--text (format "%s\n" (widget-get node :on)))))
        ('toggle (option-nodes--button "[Toggle]" (lambda () (widget-put node :on (not (widget-get node :on)))))
                 (option-form--text (if (widget-get node :on) "  on (non-nil)\n" "  off (nil)\n")))
        ('choice (option-nodes--button "[Value Menu]" (lambda () (option-nodes--choose node)))
                 (option-form--text " ")
                 (option-nodes--draw (option-nodes--alternative node (widget-get node :choice)) indent))
        ('group (dolist (child (widget-get node :children)) (option-nodes--draw child indent)))
        ('repeat (option-nodes--draw-repeat node indent))
        ('set (option-nodes--draw-set node indent))
        ('radio (option-nodes--draw-radio node indent))
        (_ (option-form--field node))))))
