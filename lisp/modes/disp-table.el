;;; disp-table.el --- the parts of a display table  -*- lexical-binding: t -*-

(defvar standard-display-table nil "The display table for buffers that have none, or nil.")

(defun disp-table--slot (slot)
  (if (numberp slot)
      slot
    (or (seq-position '(truncation wrap escape control selective-display vertical-border) slot)
        (error "Invalid display-table slot name: %s" slot))))

(defun display-table-slot (table slot)
  "Return the extra SLOT of the display TABLE, given by number or name."
  (char-table-extra-slot table (disp-table--slot slot)))

(defun set-display-table-slot (table slot value)
  "Set the extra SLOT of the display TABLE to VALUE."
  (set-char-table-extra-slot table (disp-table--slot slot) value))

(defun make-glyph-code (char &optional face)
  "Return the glyph that shows CHAR in FACE."
  (if face (+ char (ash (seq-position (face-list) (check-face face)) 22)) char))

(defun glyph-char (glyph)
  "Return the character of GLYPH."
  (logand glyph #x3fffff))

(defun glyph-face (glyph)
  "Return the face of GLYPH, or nil."
  (and (> glyph #x3fffff) (nth (ash glyph -22) (face-list))))

(provide 'disp-table)
