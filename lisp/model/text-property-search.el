;;; text-property-search.el --- finding stretches of text by a property  -*- lexical-binding: t -*-

(cl-defstruct prop-match beginning end value)

(defun text-property--matches-p (wanted actual predicate)
  (cond ((eq predicate t) (equal wanted actual))
        ((null predicate) (not (equal wanted actual)))
        (t (funcall predicate wanted actual))))

(defun text-property--search (forward property value predicate not-current)
  (let* ((origin (point))
         (edge (if forward (point-max) (point-min)))
         (at origin)
         (value-ahead (lambda () (get-text-property (if forward at (1- at)) property)))
         (matches (lambda () (text-property--matches-p value (funcall value-ahead) predicate)))
         (advance (lambda ()
                    (setq at (if forward
                                 (next-single-property-change at property nil edge)
                               (previous-single-property-change at property nil edge))))))
    (when (and not-current (/= at edge)) (funcall advance))
    (while (and (/= at edge) (not (funcall matches))) (funcall advance))
    (when (/= at edge)
      (let ((near at)
            (found (funcall value-ahead)))
        (funcall advance)
        ;; A search for anything but VALUE takes in all the text up to the next VALUE.
        (when (and value (null predicate))
          (while (and (/= at edge) (funcall matches)) (funcall advance)))
        (goto-char at)
        (make-prop-match :beginning (min near at) :end (max near at) :value found)))))

(defun text-property-search-forward (property &optional value predicate not-current)
  "Move to the end of the next stretch whose PROPERTY matches VALUE, and return a `prop-match'.
PREDICATE is t to match what is `equal' to VALUE, nil to match what is not, or a function of
VALUE and the property's value.  NOT-CURRENT skips the stretch that point is in.
Without a match, stay put and return nil."
  (interactive (list (intern (read-string "Search for property: "))))
  (text-property--search t property value predicate not-current))

(defun text-property-search-backward (property &optional value predicate not-current)
  "Like `text-property-search-forward', but move back to the start of a stretch."
  (interactive (list (intern (read-string "Search for property: "))))
  (text-property--search nil property value predicate not-current))

(provide 'text-property-search)
