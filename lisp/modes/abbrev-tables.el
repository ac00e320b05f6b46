;;; abbrev-tables.el --- tables of abbreviations  -*- lexical-binding: t -*-

;; A table is an obarray.  Its properties are those of its symbol with the empty name.

(defun abbrev-table-get (table property)
  "Return the value of TABLE's PROPERTY."
  (let ((holder (intern-soft "" table)))
    (and holder (get holder property))))

(defun abbrev-table-put (table property value)
  "Set TABLE's PROPERTY to VALUE."
  (let ((holder (intern "" table)))
    (set holder nil)
    (put holder property value)))

(defun make-abbrev-table (&optional properties)
  "Return an empty abbrev table with the property list PROPERTIES."
  (let ((table (make-vector 59 0)))
    (abbrev-table-put table :abbrev-table-modiff 0)
    (while properties (abbrev-table-put table (pop properties) (pop properties)))
    table))

(defvar abbrev-table-name-list (list 'fundamental-mode-abbrev-table 'global-abbrev-table)
  "The variables whose values are abbrev tables.")
(defvar global-abbrev-table (make-abbrev-table) "The abbrevs that apply in all buffers.")
(defvar fundamental-mode-abbrev-table (make-abbrev-table) "The abbrevs of Fundamental mode.")
(defvar-local local-abbrev-table fundamental-mode-abbrev-table "This buffer's abbrev table, or a list of them.")
