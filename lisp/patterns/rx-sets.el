;;; rx-sets.el --- sets of characters for rx  -*- lexical-binding: t -*-

;; A set is a sorted list of ranges (FROM . TO) that neither touch nor overlap.

(defconst rx--class-names
  '((digit numeric num) (cntrl control) (xdigit hex-digit hex) (blank) (graph graphic) (print printing)
    (alnum alphanumeric) (alpha letter alphabetic) (ascii) (nonascii) (lower lower-case) (punct punctuation)
    (space whitespace white) (upper upper-case) (word wordchar) (unibyte) (multibyte))
  "Each character class, followed by its other names.")

(defun rx--named (name table)
  "Return the head of the row of TABLE that holds NAME."
  (while (and table (not (memq name (car table)))) (setq table (cdr table)))
  (caar table))

(defun rx--merge (ranges)
  "Return the set that RANGES cover."
  (let (set)
    (dolist (range (sort (copy-sequence ranges) (lambda (a b) (< (car a) (car b)))))
      (if (and set (<= (car range) (1+ (cdar set))))
          (setcdr (car set) (max (cdr range) (cdar set)))
        (push (cons (car range) (cdr range)) set)))
    (nreverse set)))

(defun rx--invert (set)
  (let ((next 0) gaps)
    (dolist (range set)
      (when (> (car range) next) (push (cons next (1- (car range))) gaps))
      (setq next (1+ (cdr range))))
    (when (<= next #x3fffff) (push (cons next #x3fffff) gaps))
    (nreverse gaps)))

(defun rx--string-ranges (string)
  "Return the characters and ranges such as a-z that STRING lists."
  (let ((characters (append (string-to-multibyte string) nil))
        ranges)
    (while characters
      (let* ((from (pop characters))
             (to (if (and (eq (car characters) ?-) (cdr characters))
                     (progn (pop characters) (pop characters))
                   from)))
        (cond ((> from to) (error "Invalid rx `any' range: %c-%c" from to))
              ;; From ASCII to a raw byte means bytes, not all that lies between.
              ((and (< from #x80) (>= to #x3fff80)) (push (cons from #x7f) ranges) (push (cons #x3fff80 to) ranges))
              (t (push (cons from to) ranges)))))
    ranges))

(defun rx--parse-any (arguments)
  "Return (SET . CLASSES) for the ARGUMENTS of `any'."
  (let (ranges classes)
    (dolist (argument arguments)
      (let ((class (and (symbolp argument) (rx--named argument rx--class-names))))
        (cond ((stringp argument) (setq ranges (nconc (rx--string-ranges argument) ranges)))
              ((characterp argument) (push (cons argument argument) ranges))
              ((and (characterp (car-safe argument)) (characterp (cdr argument)) (<= (car argument) (cdr argument)))
               (push argument ranges))
              (class (unless (memq class classes) (push class classes)))
              (t (error "Invalid rx `any' argument: %s" argument)))))
    (cons (rx--merge ranges) (nreverse classes))))

(defun rx--set-p (form)
  "Whether FORM is a set of characters that uses no classes."
  (cond ((characterp form))
        ((stringp form) (= (length form) 1))
        ((memq (car-safe form) '(any in char)) (not (memq t (mapcar #'symbolp (cdr form)))))
        ((memq (car-safe form) '(not or | intersection)) (not (memq nil (mapcar #'rx--set-p (cdr form)))))
        (t (let ((definition (rx--substitute form))) (and definition (rx--set-p definition))))))

(defun rx--set (form)
  "Return the set that FORM stands for."
  (let ((head (car-safe form)))
    (cond ((characterp form) (list (cons form form)))
          ((and (stringp form) (= (length form) 1)) (rx--set (aref form 0)))
          ((memq head '(any in char))
           (let ((parsed (rx--parse-any (cdr form))))
             (when (cdr parsed) (error "Character class not permitted in set operations: %S" (cadr parsed)))
             (car parsed)))
          ((and (eq head 'not) (= (length form) 2)) (rx--invert (rx--set (cadr form))))
          ((memq head '(or |)) (rx--merge (mapcan #'rx--set (cdr form))))
          ((eq head 'intersection)
           (rx--invert (rx--merge (mapcan (lambda (part) (rx--invert (rx--set part))) (cdr form)))))
          (t (rx--set (or (rx--substitute form) (error "Bad character set: %S" form)))))))

(defun rx--set-piece (set negated)
  "Return the piece for SET, as a complement if it holds the last character that is not a byte."
  (if (memq t (mapcar (lambda (range) (<= (car range) #x3fff7f (cdr range))) set))
      (rx--bracket-piece (rx--invert set) nil (not negated))
    (rx--bracket-piece set nil negated)))

(defun rx--bracket-text (set classes negated)
  "Return what goes between the brackets for SET and CLASSES.
A closing bracket must come first, a dash last, and a caret anywhere but first."
  (let (front middle back)
    (dolist (range set)
      (let ((from (car range)) (to (cdr range)))
        (when (and (eq to ?\]) (< from to)) (setq front (cons to to) to (1- to)))
        (when (and (eq from ?-) (< from to)) (setq back (cons from from) from (1+ from)))
        (when (and (eq from ?,) (eq to ?-)) (setq back (cons to to) to from))
        (cond ((eq from ?\]) (setq front (cons from to)))
              ((eq from ?-) (setq back (cons from to)))
              (t (push (cons from to) middle)))))
    (setq middle (delq nil (append (list front) (nreverse middle) classes (list back))))
    (when (eq (car-safe (car middle)) ?^)
      (let ((caret (pop middle)))
        (setq middle (cond (middle `(,(car middle) ,caret ,@(cdr middle)))
                           (negated (list caret))
                           (t `((?_ . ,(cdr caret)) (?^ . ?^)))))))
    (mapconcat (lambda (item)
                 (cond ((symbolp item) (format "[:%s:]" item))
                       ((= (car item) (cdr item)) (string (car item)))
                       ((= (1+ (car item)) (cdr item)) (string (car item) (cdr item)))
                       (t (string (car item) ?- (cdr item)))))
               middle "")))

(defun rx--bracket-piece (set classes negated)
  "Return the piece that matches a character of SET or CLASSES, or if NEGATED any other."
  (let ((only (and (null classes) (null (cdr set)) (eq (caar set) (cdar set)) (caar set))))
    (cond ((not (or set classes)) (rx--piece (if negated 'anychar 'unmatchable)))
          ((and only (not negated)) (rx--piece only))
          ((eq only ?\n) (rx--piece 'nonl))
          (t (list 'unit (concat (if negated "[^" "[") (rx--bracket-text set classes negated) "]"))))))
