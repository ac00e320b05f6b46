;;; avl-tree.el --- ordered sets as balanced trees  -*- lexical-binding: t -*-

;; A node is [LEFT RIGHT ELEMENT HEIGHT], so a side is the index 0 or 1.

(cl-defstruct (avl-tree (:constructor avl-tree-create (compare-function)) (:constructor nil) (:copier nil))
  compare-function root)

(cl-defstruct (avl-tree-stack (:constructor avl-tree--make-stack (side)) (:constructor nil) (:copier nil))
  side nodes)

(defun avl-tree--height (node) (if node (aref node 3) 0))

(defun avl-tree--lean (node)
  (- (avl-tree--height (aref node 1)) (avl-tree--height (aref node 0))))

(defun avl-tree--measure (node)
  (aset node 3 (1+ (max (avl-tree--height (aref node 0)) (avl-tree--height (aref node 1)))))
  node)

(defun avl-tree--raise (node side)
  "Rotate NODE's child on SIDE above it, and return that."
  (let ((child (aref node side)))
    (aset node side (aref child (- 1 side)))
    (aset child (- 1 side) (avl-tree--measure node))
    (avl-tree--measure child)))

(defun avl-tree--attach (node side child)
  "Put CHILD on SIDE of NODE, and return the balanced result."
  (aset node side child)
  (let* ((lean (avl-tree--lean node))
         (heavy (if (> lean 0) 1 0)))
    (if (< (abs lean) 2)
        (avl-tree--measure node)
      (when (< (* lean (avl-tree--lean (aref node heavy))) 0)
        (aset node heavy (avl-tree--raise (aref node heavy) (- 1 heavy))))
      (avl-tree--raise node heavy))))

(defun avl-tree--side (tree node element)
  "Return the side of NODE on which ELEMENT belongs, or nil for NODE itself."
  (cond ((funcall (avl-tree-compare-function tree) element (aref node 2)) 0)
        ((funcall (avl-tree-compare-function tree) (aref node 2) element) 1)))

(defun avl-tree--find (tree element)
  (let ((node (avl-tree-root tree)) (side nil))
    (while (and node (setq side (avl-tree--side tree node element))) (setq node (aref node side)))
    node))

(defun avl-tree--outermost (node side)
  (while (and node (aref node side)) (setq node (aref node side)))
  (and node (aref node 2)))

(defun avl-tree--insert (tree node element)
  (if node
      (let ((side (avl-tree--side tree node element)))
        (avl-tree--attach node side (avl-tree--insert tree (aref node side) element)))
    (vector nil nil element 1)))

(defun avl-tree--remove (tree node element)
  (let ((side (avl-tree--side tree node element)))
    (cond (side (avl-tree--attach node side (avl-tree--remove tree (aref node side) element)))
          ((and (aref node 0) (aref node 1))
           (aset node 2 (avl-tree--outermost (aref node 1) 0))
           (avl-tree--attach node 1 (avl-tree--remove tree (aref node 1) (aref node 2))))
          (t (or (aref node 0) (aref node 1))))))

(defun avl-tree-enter (tree element &optional update)
  "Put ELEMENT in TREE and return it.
If TREE has its equal, UPDATE gets the new and the old one, and returns what to keep."
  (let ((node (avl-tree--find tree element)))
    (if (not node)
        (progn (setf (avl-tree-root tree) (avl-tree--insert tree (avl-tree-root tree) element)) element)
      (when update (setq element (funcall update element (aref node 2))))
      (when (avl-tree--side tree node element)
        (error "avl-tree-enter: Updated data does not match existing data"))
      (aset node 2 element))))

(defun avl-tree-delete (tree element &optional test absent)
  "Remove and return the equal of ELEMENT in TREE, if TEST accepts it.  Otherwise return ABSENT."
  (let ((node (avl-tree--find tree element)))
    (if (and node (or (not test) (funcall test (aref node 2))))
        (prog1 (aref node 2) (setf (avl-tree-root tree) (avl-tree--remove tree (avl-tree-root tree) element)))
      absent)))

(defun avl-tree-member (tree element &optional absent)
  "Return the equal of ELEMENT in TREE, or ABSENT."
  (let ((node (avl-tree--find tree element)))
    (if node (aref node 2) absent)))

(defun avl-tree-member-p (tree element) "Whether TREE has the equal of ELEMENT." (and (avl-tree--find tree element) t))
(defun avl-tree-empty (tree) "Whether TREE has no elements." (null (avl-tree-root tree)))
(defun avl-tree-clear (tree) "Remove all elements from TREE." (setf (avl-tree-root tree) nil))
(defun avl-tree-first (tree) "Return the least element of TREE." (avl-tree--outermost (avl-tree-root tree) 0))
(defun avl-tree-last (tree) "Return the greatest element of TREE." (avl-tree--outermost (avl-tree-root tree) 1))

(defun avl-tree--walk (function node reverse)
  (when node
    (avl-tree--walk function (aref node (if reverse 1 0)) reverse)
    (funcall function node)
    (avl-tree--walk function (aref node (if reverse 0 1)) reverse)))

(defun avl-tree-map (function tree &optional reverse)
  "Replace each element of TREE by FUNCTION's value for it, in order or in REVERSE."
  (avl-tree--walk (lambda (node) (aset node 2 (funcall function (aref node 2)))) (avl-tree-root tree) reverse))

(defun avl-tree-mapc (function tree &optional reverse)
  "Call FUNCTION on each element of TREE, in order or in REVERSE."
  (avl-tree--walk (lambda (node) (funcall function (aref node 2))) (avl-tree-root tree) reverse))

(defun avl-tree-mapf (function combine tree &optional reverse)
  "Fold FUNCTION's values for TREE's elements, in order or in REVERSE, with COMBINE.  Reverse the resulting list."
  (let ((result nil))
    (avl-tree-mapc (lambda (element) (setq result (funcall combine (funcall function element) result))) tree reverse)
    (nreverse result)))

(defun avl-tree-mapcar (function tree &optional reverse)
  "Return FUNCTION's values for the elements of TREE, in order or in REVERSE."
  (avl-tree-mapf function #'cons tree reverse))

(defun avl-tree-flatten (tree) "Return the elements of TREE in order." (avl-tree-mapcar #'identity tree))
(defun avl-tree-size (tree) "Return how many elements TREE has." (length (avl-tree-flatten tree)))

(defun avl-tree-copy (tree)
  "Return a new tree with the elements of TREE."
  (let ((copy (avl-tree-create (avl-tree-compare-function tree))))
    (avl-tree-mapc (lambda (element) (avl-tree-enter copy element)) tree)
    copy))

(defun avl-tree--descend (stack node)
  (while node
    (push node (avl-tree-stack-nodes stack))
    (setq node (aref node (avl-tree-stack-side stack))))
  stack)

(defun avl-tree-stack (tree &optional reverse)
  "Return a stack of the elements of TREE, with the least on top, or with REVERSE the greatest."
  (avl-tree--descend (avl-tree--make-stack (if reverse 1 0)) (avl-tree-root tree)))

(defun avl-tree-stack-empty-p (stack) "Whether STACK has no elements." (null (avl-tree-stack-nodes stack)))

(defun avl-tree-stack-first (stack &optional absent)
  "Return the top of STACK, or ABSENT."
  (if (avl-tree-stack-nodes stack) (aref (car (avl-tree-stack-nodes stack)) 2) absent))

(defun avl-tree-stack-pop (stack &optional absent)
  "Remove and return the top of STACK, or return ABSENT."
  (prog1 (avl-tree-stack-first stack absent)
    (let ((node (pop (avl-tree-stack-nodes stack))))
      (when node (avl-tree--descend stack (aref node (- 1 (avl-tree-stack-side stack))))))))

(defun avl-tree-iter (tree &optional reverse)
  "Return an iterator over the elements of TREE, in order or in REVERSE."
  (let ((stack (avl-tree-stack tree reverse)))
    (iter-make (while (not (avl-tree-stack-empty-p stack)) (iter-yield (avl-tree-stack-pop stack))))))

(provide 'avl-tree)
