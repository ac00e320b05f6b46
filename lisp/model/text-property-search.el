;;; text-property-search.el --- finding stretches of text by a property  -*- lexical-binding: t -*-

(cl-defstruct prop-match beginning end value)

(defun text-property--matches-p (wanted actual predicate)
  (cond ((eq predicate t) (equal wanted actual))
        ((null predicate) (not (equal wanted actual)))
        (t (funcall predicate wanted actual))))

(defun text-property--matches-at-p (at query)
  "Whether the character at AT satisfies QUERY, a list (PROPERTY VALUE PREDICATE)."
  (text-property--matches-p (nth 1 query) (get-text-property at (car query)) (nth 2 query)))

(defun text-property--take (near forward query)
  "Move over the matching stretch that reaches FORWARD or back from NEAR, and describe it."
  (let ((edge (if forward (point-max) (point-min)))
        (move (if forward #'next-single-property-change #'previous-single-property-change))
        (far near))
    ;; A search for anything but a value takes in all the text up to that value.
    (while (and (/= edge (setq far (funcall move far (car query) nil edge)))
                (nth 1 query) (null (nth 2 query))
                (text-property--matches-at-p (if forward far (1- far)) query)))
    (goto-char far)
    (make-prop-match :beginning (min near far) :end (max near far)
                     :value (get-text-property (min near far) (car query)))))

(defun text-property--forward (query skip)
  (let ((at (and (not (eobp)) (point))))
    (while (and at (or skip (not (text-property--matches-at-p at query))))
      (setq at (next-single-property-change at (car query)) skip nil))
    (and at (text-property--take at t query))))

(defun text-property--backward (query)
  (let ((at (and (not (bobp)) (point))))
    ;; Going on from one character further back can miss a stretch, as it does in Emacs 28.
    (while (and at (not (text-property--matches-at-p (1- at) query)))
      (setq at (previous-single-property-change (1- at) (car query))))
    (and at (text-property--take at nil query))))

(defun text-property-search-forward (property &optional value predicate not-current)
  "Move to the end of the next stretch whose PROPERTY matches VALUE, and return a `prop-match'.
PREDICATE is t to match what is `equal' to VALUE, nil to match what is not, or a function of
VALUE and the property's value.  NOT-CURRENT skips the stretch that point is in.
Without a match, stay put and return nil."
  (interactive (list (intern (read-string "Search for property: "))))
  (text-property--forward (list property value predicate) not-current))

(defun text-property-search-backward (property &optional value predicate not-current)
  "Like `text-property-search-forward', but move back to the start of a stretch."
  (interactive (list (intern (read-string "Search for property: "))))
  (let* ((query (list property value predicate))
         (inside (and not-current (not (bobp)) (text-property--matches-at-p (1- (point)) query)))
         (here (get-text-property (point) property))
         (match (text-property--backward query)))
    (if (and inside (equal here (prop-match-value match)))
        (text-property--backward query)
      match)))

(provide 'text-property-search)
