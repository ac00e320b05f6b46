;;; ewoc.el --- a list of objects that a buffer shows  -*- lexical-binding: t -*-

;; The nodes form a chain from the header to the footer.  Each has a marker at the start of its text.

(cl-defstruct (ewoc (:constructor ewoc--make (buffer printer separator)) (:constructor nil) (:copier nil))
  buffer printer separator header footer end)

(cl-defstruct (ewoc--node (:constructor ewoc--make-node (data marker previous next)) (:copier nil))
  data marker previous next)

(defun ewoc-data (node) "Return the object of NODE." (ewoc--node-data node))
(defun ewoc-set-data (node data) "Make DATA the object of NODE." (setf (ewoc--node-data node) data))
(defun ewoc-location (node) "Return the marker at the start of NODE's text." (ewoc--node-marker node))

(defun ewoc--draw (ewoc node)
  "Replace the text of NODE."
  (with-current-buffer (ewoc-buffer ewoc)
    (let* ((inhibit-read-only t)
           (next (ewoc--node-next node))
           (start (marker-position (ewoc-location node)))
           (offset (and (< start (point) (ewoc-location next)) (- (point) start))))
      (save-excursion
        (delete-region (goto-char start) (ewoc-location next))
        (funcall (if (memq node (list (ewoc-header ewoc) (ewoc-footer ewoc))) #'insert (ewoc-printer ewoc)) (ewoc-data node))
        (insert (ewoc-separator ewoc))
        (while (and next (< (ewoc-location next) (point)))
          (set-marker (ewoc-location next) (point))
          (setq next (ewoc--node-next next))))
      (when offset (goto-char (min (+ start offset) (1- (ewoc-location (ewoc--node-next node)))))))
    node))

(defun ewoc--link (next data)
  (let* ((previous (ewoc--node-previous next))
         (node (ewoc--make-node data (copy-marker (ewoc-location next)) previous next)))
    (when previous (setf (ewoc--node-next previous) node))
    (setf (ewoc--node-previous next) node)))

(defun ewoc-create (printer &optional header footer no-newlines)
  "Start a list at point between the strings HEADER and FOOTER, and return it.
PRINTER inserts the text for an object.  A newline follows each part, unless NO-NEWLINES."
  (let ((ewoc (ewoc--make (current-buffer) printer (if no-newlines "" "\n"))))
    (setf (ewoc-end ewoc) (ewoc--make-node nil (point-marker) nil nil)
          (ewoc-footer ewoc) (ewoc--link (ewoc-end ewoc) nil)
          (ewoc-header ewoc) (ewoc--link (ewoc-footer ewoc) nil))
    (ewoc-set-hf ewoc (or header "") (or footer ""))
    ewoc))

(defun ewoc-get-hf (ewoc)
  "Return (HEADER . FOOTER) of EWOC."
  (cons (ewoc-data (ewoc-header ewoc)) (ewoc-data (ewoc-footer ewoc))))

(defun ewoc-set-hf (ewoc header footer)
  "Give EWOC a new HEADER and FOOTER."
  (ewoc-set-data (ewoc-header ewoc) header)
  (ewoc-set-data (ewoc-footer ewoc) footer)
  (ewoc-invalidate ewoc (ewoc-header ewoc) (ewoc-footer ewoc)))

(defun ewoc-enter-before (ewoc node data) "Add DATA to EWOC before NODE." (ewoc--draw ewoc (ewoc--link node data)))
(defun ewoc-enter-after (ewoc node data) "Add DATA to EWOC after NODE." (ewoc-enter-before ewoc (ewoc--node-next node) data))
(defun ewoc-enter-first (ewoc data) "Add DATA at the start of EWOC." (ewoc-enter-after ewoc (ewoc-header ewoc) data))
(defun ewoc-enter-last (ewoc data) "Add DATA at the end of EWOC." (ewoc-enter-before ewoc (ewoc-footer ewoc) data))

(defun ewoc--inner (ewoc node)
  (and (not (memq node (list (ewoc-header ewoc) (ewoc-footer ewoc) (ewoc-end ewoc)))) node))

(defun ewoc-next (ewoc node) "Return the node after NODE in EWOC, or nil." (and node (ewoc--inner ewoc (ewoc--node-next node))))
(defun ewoc-prev (ewoc node) "Return the node before NODE in EWOC, or nil." (and node (ewoc--inner ewoc (ewoc--node-previous node))))

(defun ewoc-nth (ewoc n)
  "Return node N of EWOC, or nil.  A negative N counts from the end."
  (let ((node (if (< n 0) (ewoc-footer ewoc) (ewoc-header ewoc))))
    (dotimes (_ (if (< n 0) (- n) (1+ n)) node)
      (setq node (if (< n 0) (ewoc-prev ewoc node) (ewoc-next ewoc node))))))

(defun ewoc--nodes (ewoc)
  (cl-loop for node = (ewoc-nth ewoc 0) then (ewoc-next ewoc node) while node collect node))

(defun ewoc-invalidate (ewoc &rest nodes)
  "Print NODES of EWOC again."
  (dolist (node nodes) (ewoc--draw ewoc node)))

(defun ewoc-refresh (ewoc)
  "Print all nodes of EWOC again."
  (apply #'ewoc-invalidate ewoc (ewoc--nodes ewoc)))

(defun ewoc-delete (ewoc &rest nodes)
  "Remove NODES and their text from EWOC."
  (with-current-buffer (ewoc-buffer ewoc)
    (dolist (node nodes)
      (let ((inhibit-read-only t)
            (next (ewoc--node-next node)))
        (delete-region (ewoc-location node) (ewoc-location next))
        (set-marker (ewoc-location node) nil)
        (setf (ewoc--node-next (ewoc--node-previous node)) next
              (ewoc--node-previous next) (ewoc--node-previous node))))))

(defun ewoc-map (function ewoc &rest arguments)
  "Call FUNCTION on each object of EWOC and ARGUMENTS, and print again those for which it returns non-nil."
  (with-current-buffer (ewoc-buffer ewoc)
    (dolist (node (ewoc--nodes ewoc))
      (when (apply function (ewoc-data node) arguments) (ewoc--draw ewoc node)))))

(defun ewoc-filter (ewoc predicate &rest arguments)
  "Keep only the objects of EWOC for which PREDICATE, which also gets ARGUMENTS, returns non-nil."
  (dolist (node (ewoc--nodes ewoc))
    (unless (apply predicate (ewoc-data node) arguments) (ewoc-delete ewoc node))))

(defun ewoc-collect (ewoc predicate &rest arguments)
  "Return the objects of EWOC for which PREDICATE, which also gets ARGUMENTS, returns non-nil."
  (seq-filter (lambda (data) (apply predicate data arguments)) (mapcar #'ewoc-data (ewoc--nodes ewoc))))

(defun ewoc-locate (ewoc &optional position _guess)
  "Return the node of EWOC that is nearest to POSITION, by default point."
  (let ((node (ewoc-nth ewoc 0))
        (position (or position (with-current-buffer (ewoc-buffer ewoc) (point)))))
    (while (and (ewoc-next ewoc node) (<= (ewoc-location (ewoc-next ewoc node)) position))
      (setq node (ewoc-next ewoc node)))
    node))

(defun ewoc-goto-node (ewoc node)
  "Move to NODE of EWOC."
  (with-current-buffer (ewoc-buffer ewoc)
    (goto-char (ewoc-location node))
    (when goal-column (move-to-column goal-column))
    node))

(defun ewoc-goto-next (ewoc count)
  "Move COUNT nodes forward in EWOC, and return that node."
  (let ((node (ewoc-locate ewoc)))
    (dotimes (_ count) (setq node (ewoc-next ewoc node)))
    (ewoc-goto-node ewoc (or node (error "No next")))))

(defun ewoc-goto-prev (ewoc count)
  "Move COUNT nodes back in EWOC, at most to the first, and return that node."
  (let ((node (ewoc-locate ewoc)))
    (when node
      (dotimes (_ (if (>= (point) (ewoc-location (ewoc-footer ewoc))) (1- count) count))
        (setq node (or (ewoc-prev ewoc node) node)))
      (ewoc-goto-node ewoc node))))

(provide 'ewoc)
