;;; list-library.el --- lists, and variables that hold them  -*- lexical-binding: t -*-

(defalias 'drop #'nthcdr)
(defalias 'flatten-list #'flatten-tree)

(defun ensure-list (object)
  "Return OBJECT if it is a list, otherwise a list of it."
  (if (listp object) object (list object)))

(defun butlast (list &optional n)
  "Return a copy of LIST without its last N elements, by default one."
  (if (and n (<= n 0))
      list
    (let ((kept (- (length list) (or n 1))))
      (when (and (= kept 1) (arrayp list)) (signal 'wrong-type-argument (list 'consp list)))
      (take kept list))))

(defun nbutlast (list &optional n)
  "Cut the last N elements, by default one, off LIST, and return it."
  (ntake (- (length list) (or n 1)) list))

(defun delete-consecutive-dups (list &optional circular)
  "Unlink each element of LIST that is `equal' to the one before it.
With CIRCULAR, the last one goes too if it equals the first."
  (let ((cell list))
    (while (cdr cell)
      (if (equal (car cell) (cadr cell))
          (setcdr cell (cddr cell))
        (setq cell (cdr cell))))
    (if (and circular (cdr list) (equal (car cell) (car list)))
        (nbutlast list)
      list)))

(defun assoc-default (key alist &optional test default)
  "Return the cdr of the first element of ALIST whose car matches KEY.
TEST, by default `equal', gets the car and KEY.  An element that is
not a cons is tested itself, and gives DEFAULT."
  (while (and alist
              (not (funcall (or test #'equal) (if (consp (car alist)) (caar alist) (car alist)) key)))
    (setq alist (cdr alist)))
  (and alist (if (consp (car alist)) (cdar alist) default)))

(defun list-library--delete-entries (alist part test sought)
  "Unlink the conses in ALIST whose PART is the same as SOUGHT by TEST."
  (let* ((head (cons nil alist))
         (kept head))
    (while (cdr kept)
      (if (and (consp (cadr kept)) (funcall test (funcall part (cadr kept)) sought))
          (setcdr kept (cddr kept))
        (setq kept (cdr kept))))
    (cdr head)))

(defun assoc-delete-all (key alist &optional test)
  "Unlink the entries of ALIST whose car is KEY by TEST, by default `equal'."
  (list-library--delete-entries alist #'car (or test #'equal) key))

(defun assq-delete-all (key alist)
  "Unlink the entries of ALIST whose car is `eq' to KEY."
  (list-library--delete-entries alist #'car #'eq key))

(defun rassq-delete-all (value alist)
  "Unlink the entries of ALIST whose cdr is `eq' to VALUE."
  (list-library--delete-entries alist #'cdr #'eq value))

(defun add-to-list (list-var element &optional append compare-fn)
  "Put ELEMENT in the list that LIST-VAR holds, unless it is there, and return the list.
It goes first, or last with APPEND.  COMPARE-FN replaces `equal'."
  (let* ((items (symbol-value list-var))
         (found (if compare-fn items (member element items))))
    (while (and compare-fn found (not (funcall compare-fn element (car found))))
      (setq found (cdr found)))
    (cond (found items)
          (append (set list-var (append items (list element))))
          (t (set list-var (cons element items))))))

(defun add-to-ordered-list (list-var element &optional order)
  "Put ELEMENT in the list that LIST-VAR holds, and sort that by each element's ORDER.
Elements with no number go last.  An ORDER of nil keeps the element's
number, and any other that is not a number removes it."
  (let ((ranks (or (get list-var 'list-order)
                   (put list-var 'list-order (make-hash-table :test 'eq :weakness 'key)))))
    (when order (puthash element (and (numberp order) order) ranks))
    (set list-var (sort (add-to-list list-var element nil #'eq)
                        (lambda (a b)
                          (let ((first (gethash a ranks)) (second (gethash b ranks)))
                            (and first (or (null second) (< first second)))))))))

(defun add-to-history (history-var item &optional limit keep-all)
  "Put ITEM first in the list that HISTORY-VAR holds, and keep at most LIMIT items.
LIMIT defaults to the variable's `history-length' property, then to
`history-length'.  Unless KEEP-ALL, an empty string or a repeat of
the newest item is not added."
  (let ((items (symbol-value history-var))
        (limit (or limit (get history-var 'history-length) (bound-and-true-p history-length))))
    (when (and (listp items) (or keep-all (not (or (equal item "") (equal item (car items))))))
      (setq items (cons item (if (bound-and-true-p history-delete-duplicates) (delete item items) items)))
      (when (integerp limit) (setq items (ntake limit items))))
    (set history-var items)))

(defun car-less-than-car (a b)
  "Whether the car of A is a smaller number than the car of B."
  (< (car a) (car b)))
