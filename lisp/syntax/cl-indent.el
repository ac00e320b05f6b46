;;; cl-indent.el --- indenting Common Lisp  -*- lexical-binding: t -*-

;; A form's method is a number of distinguished arguments, `defun', a function, or a list with an item for each
;; argument: a column offset, nil, `&lambda', `&body', `&rest' ITEM, or (&whole OFFSET ITEM...) for a nested list.

(defvar lisp-indent-maximum-backtracking 3 "How many enclosing lists are searched for a method.")
(defvar lisp-simple-loop-indentation 1 "The offset of the forms in a `loop' without keywords.")
(defvar lisp-loop-keyword-indentation 6 "The offset of the clauses in a `loop'.")
(defvar lisp-indent-defun-method '(4 &lambda &body) "The method that `defun' stands for.")

(defconst cl-indent--methods
  '((1 block catch eval-when locally multiple-value-prog1 prog1 return-from throw unless when pprint-logical-block)
    (0 progn return) (2 prog2)
    (defun defun defmacro deftype defgeneric define-setf-expander define-modify-macro)
    ((4 &rest (&whole 2 &rest 1)) case ccase ecase typecase ctypecase etypecase)
    ((&rest (&whole 2 &rest 1)) cond)
    ((4 2 2) defvar defparameter defconstant defconst defcustom)
    ((6 4 (&whole 2 &rest 1) (&whole 2 &rest 1)) defclass define-condition)
    (((&whole 4 &rest (&whole 2 &rest 1)) &rest (&whole 2 &rest 1)) defstruct)
    ((4 2) defpackage)
    (((&whole 6 &rest 1) 4 &body) destructuring-bind multiple-value-bind with-slots with-accessors)
    (((&whole 4 2 1) &body) dolist dotimes)
    (((&whole nil &rest 1) (&whole nil &rest 1) &body) do do*)
    (((&whole 4 &rest (&whole 1 &lambda &body)) &body) flet labels macrolet)
    (((&whole 4 &rest (&whole 1 1 2)) &body) let let* symbol-macrolet handler-bind restart-bind)
    ((4 &rest (&whole 2 &lambda &body)) handler-case restart-case)
    ((&rest nil) if) ((&lambda &body) lambda) ((4 &body) multiple-value-call) ((4 4 &body) progv) ((5 &body) unwind-protect))
  "Lists of a method and the standard forms that use it.")

(defun cl-indent--method (name innermost)
  "Return the method for the form NAME, guessing from the name if it is the INNERMOST."
  (let* ((symbol (intern (replace-regexp-in-string "\\`.*:" "" name)))
         (method (or (get symbol 'common-lisp-indent-function)
                     (car (seq-find (lambda (entry) (memq symbol (cdr entry))) cl-indent--methods))
                     (and innermost (cond ((string-prefix-p "def" name) 'defun)
                                          ((string-match-p "\\`\\(?:with\\|without\\|do\\)-" name) '(&lambda &body)))))))
    (cond ((eq method 'defun) lisp-indent-defun-method)
          ((integerp method) `(,@(make-list method 4) &body))
          (t method))))

(defun cl-indent--offset (method path)
  "Return the offset that METHOD gives the item at PATH, a list of indices, or nil to align it.
The offset is in a list if it is for that item alone."
  (let ((index (max 0 (1- (car path)))) repeated)
    (while (and method (> index 0) (not (memq (car method) '(&rest &body))))
      (setq method (cdr method) index (1- index)))
    (when (memq (car method) '(&rest &body)) (setq repeated t))
    (let ((item (pcase (car method) ('&rest (cadr method)) ('&body lisp-body-indent) (other other))))
      (cond ((cdr path) (cond ((consp item) (cl-indent--offset (cddr item) (cdr path))) ((eq item '&lambda) '(1))))
            ((and repeated (> index 0)) nil)
            (t (let ((offset (cond ((consp item) (cadr item)) ((eq item '&lambda) 4) (t item))))
                 (and (integerp offset) (if repeated offset (list offset)))))))))

(defun cl-indent--index (open position)
  "Return how many items of the list at OPEN end before POSITION."
  (let ((count 0) (at (1+ open)))
    (while (and (setq at (ignore-errors (scan-sexps at 1))) (<= at position)) (setq count (1+ count)))
    count))

(defun common-lisp-indent-function (indent-point state)
  "Return the column for the line at INDENT-POINT, with the parse state STATE, by Common Lisp's conventions."
  (let* ((normal (current-column))
         (column (progn (goto-char (nth 1 state)) (current-column)))
         (position indent-point) path result)
    (dolist (open (seq-take (reverse (nth 9 state)) lisp-indent-maximum-backtracking) (or result normal))
      (unless result
        (push (cl-indent--index open position) path)
        (goto-char (1+ (setq position open)))
        (let* ((name (and (looking-at "\\(?:\\sw\\|\\s_\\)+") (downcase (match-string-no-properties 0))))
               (method (and name (cl-indent--method name (null (cdr path))))))
          (setq result
                (cond ((and (memq (char-before open) '(?' ?#)) (not (eq (char-before (1- open)) ?#))) (1+ column))
                      ((and (equal name "loop") (null (cdr path)))
                       (+ column (if (looking-at-p "loop[ \t\n]*(") lisp-simple-loop-indentation lisp-loop-keyword-indentation)))
                      ((null method) nil)
                      ((symbolp method) (if (fboundp method) (funcall method path state indent-point column normal) normal))
                      (t (pcase (cl-indent--offset method path)
                           ('nil (list normal (nth 1 state)))
                           (`(,offset) (list (+ column offset) (nth 1 state)))
                           (offset (+ column offset)))))))))))

(provide 'cl-indent)
