;;; radix-tree.el --- immutable maps from strings, searched by prefix  -*- lexical-binding: t -*-

;; A tree is a list of branches (LABEL . TREE), whose labels start with different characters.
;; Its tail holds the value for the empty string: as it is if that is an atom, or else as (t . VALUE).

(defconst radix-tree-empty nil "The tree with no entries.")

(defun radix-tree--branches (tree)
  (let ((branches nil))
    (while (consp (car-safe tree)) (push (pop tree) branches))
    (nreverse branches)))

(defun radix-tree--value (tree)
  (while (consp (car-safe tree)) (pop tree))
  (if (consp tree) (cdr tree) tree))

(defun radix-tree--make (branches value)
  (append branches (if (consp value) (cons t value) value)))

(defun radix-tree--shared (a b)
  "Return how many characters start both A and B."
  (let ((order (compare-strings a nil nil b nil nil)))
    (if (eq order t) (length a) (1- (abs order)))))

(defun radix-tree--branch (tree key)
  (while (and (consp (car-safe tree)) (not (eq (aref (caar tree) 0) (aref key 0)))) (pop tree))
  (and (consp (car-safe tree)) (car tree)))

(defun radix-tree--descend (branch count)
  "Return what lies below the first COUNT characters of BRANCH's label."
  (if (= count (length (car branch))) (cdr branch) (list (cons (substring (car branch) count) (cdr branch)))))

(defun radix-tree-insert (tree key value)
  "Return a tree like TREE in which KEY has VALUE.  Nil removes it."
  (let ((branches (radix-tree--branches tree)))
    (if (equal key "")
        (radix-tree--make branches value)
      (let* ((old (radix-tree--branch tree key))
             (count (if old (radix-tree--shared (car old) key) (length key)))
             (below (radix-tree-insert (and old (radix-tree--descend old count)) (substring key count) value))
             (new (cond ((and (consp below) (consp (car below)) (null (cdr below)))
                         (cons (concat (substring key 0 count) (caar below)) (cdar below)))
                        (below (cons (substring key 0 count) below)))))
        (radix-tree--make (delq nil (if old
                                        (mapcar (lambda (branch) (if (eq branch old) new branch)) branches)
                                      (append branches (list new))))
                          (radix-tree--value tree))))))

(defun radix-tree-subtree (tree prefix)
  "Return the tree of the keys in TREE that start with PREFIX, without it."
  (if (equal prefix "")
      tree
    (let* ((branch (radix-tree--branch tree prefix))
           (count (and branch (radix-tree--shared (car branch) prefix))))
      (and branch (memq count (list (length prefix) (length (car branch))))
           (radix-tree-subtree (radix-tree--descend branch count) (substring prefix count))))))

(defun radix-tree-lookup (tree key)
  "Return the value of KEY in TREE, or nil."
  (radix-tree--value (radix-tree-subtree tree key)))

(defun radix-tree-prefixes (tree string)
  "Return an alist of the entries in TREE whose keys start STRING, the longest first."
  (let ((found nil))
    (dotimes (end (1+ (length string)) found)
      (let ((value (radix-tree-lookup tree (substring string 0 end))))
        (when value (push (cons (substring string 0 end) value) found))))))

(pcase-defmacro radix-tree-leaf (pattern)
  "Match a tree with no branches whose value matches PATTERN."
  `(and (app radix-tree--branches 'nil) (app radix-tree--value (and (pred identity) ,pattern))))

(defun radix-tree-iter-subtrees (tree function)
  "Call FUNCTION with the label and the tree of each branch of TREE.  Its own value has the empty label."
  (while (consp (car-safe tree))
    (funcall function (caar tree) (cdar tree))
    (pop tree))
  (when tree (funcall function "" tree))
  nil)

(defun radix-tree-iter-mappings (tree function &optional prefix)
  "Call FUNCTION with each key in TREE, after PREFIX, and its value."
  (radix-tree-iter-subtrees tree (lambda (label below)
                                   (if (equal label "")
                                       (funcall function (or prefix "") (radix-tree--value below))
                                     (radix-tree-iter-mappings below function (concat prefix label))))))

(defun radix-tree-count (tree)
  "Return how many entries TREE has."
  (let ((count 0))
    (radix-tree-iter-mappings tree (lambda (_ _) (setq count (1+ count))))
    count))

(defun radix-tree-from-map (map)
  "Return a tree with the entries of MAP."
  (let ((tree nil))
    (map-do (lambda (key value) (setq tree (radix-tree-insert tree key value))) map)
    tree))

(provide 'radix-tree)
