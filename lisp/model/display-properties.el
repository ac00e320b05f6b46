;;; display-properties.el --- the `display' property and display tables  -*- lexical-binding: t -*-

(defalias 'indent-to-column #'indent-to)

(defun make-display-table ()
  "A new, empty table for `buffer-display-table'."
  (make-char-table 'display-table))

(defun display-properties--specs (value)
  "The list of specifications in VALUE, a value of `display'."
  (cond ((vectorp value) (append value nil))
        ((or (null value) (consp (car-safe value))) value)
        (t (list value))))

(defun get-display-property (position name &optional object properties)
  "The value of the specification NAME in the `display' property at POSITION in OBJECT.
PROPERTIES, if given, is used in place of that property."
  (cadr (assq name (display-properties--specs (or properties (get-char-property position 'display object))))))

(defun add-display-text-property (start end name value &optional object)
  "Put (NAME VALUE) in the `display' property from START to END, keeping its other specifications."
  (while (< start end)
    (let* ((next (next-single-property-change start 'display object end))
           (old (get-text-property start 'display object))
           (specs (display-properties--specs old))
           (new (cons (list name value) (remq (assq name specs) specs))))
      (put-text-property start next 'display (cond ((null old) (car new)) ((vectorp old) (vconcat new)) (t new)) object)
      (setq start next))))
