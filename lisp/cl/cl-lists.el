;;; cl-lists.el --- lists as sets and trees, and mapping over sequences  -*- lexical-binding: t -*-

(defmacro cl--define-list-accessors ()
  "Define `cl-first' to `cl-tenth', and the `cl-' names of the compositions of `car' and `cdr'."
  (let ((index 2)
        (forms '((defalias 'cl-first 'car) (defalias 'cl-second 'cadr) (defalias 'cl-third 'caddr))))
    (dolist (name '(cl-fourth cl-fifth cl-sixth cl-seventh cl-eighth cl-ninth cl-tenth))
      (setq index (1+ index))
      (push `(defun ,name (list) ,(format "Return the element of LIST at index %d." index) (nth ,index list)) forms)
      (push `(gv-define-setter ,name (new list) (list 'setcar (list 'nthcdr ,index list) new)) forms))
    (dolist (outer '("a" "d") (cons 'progn forms))
      (dolist (inner '("aa" "ad" "da" "dd" "aaa" "aad" "ada" "add" "daa" "dad" "dda" "ddd"))
        (push `(defalias ',(intern (concat "cl-c" outer inner "r")) ',(intern (concat "c" outer inner "r"))) forms)))))

(cl--define-list-accessors)

(defalias 'cl-rest 'cdr)
(defalias 'cl-svref 'aref)
(defalias 'cl-copy-seq 'copy-sequence)

(defun cl-endp (list)
  "Return t if LIST is empty.  It is an error if it is no list."
  (if (listp list) (null list) (signal 'wrong-type-argument (list 'list list 'x))))

(defun cl-list* (first &rest others)
  "Return a list of the arguments, with the last as its tail."
  (let* ((backwards (nreverse (cons first (copy-sequence others))))
         (result (pop backwards)))
    (dolist (item backwards result) (push item result))))

(defun cl-list-length (list)
  "Return the length of LIST, or nil if it is circular."
  (cl-check-type list list)
  (condition-case nil (length list) (circular-list nil)))

(defun cl-ldiff (list tail)
  "Return a copy of the part of LIST before TAIL."
  (let (copy)
    (while (and (consp list) (not (eq list tail))) (push (pop list) copy))
    (nreverse copy)))

(defun cl-copy-list (list)
  "Return a copy of LIST, which may be dotted."
  (let (copy)
    (while (consp list) (push (pop list) copy))
    (if copy (nconc (nreverse copy) list) (car list))))

(defun cl-tailp (tail list)
  "Return t if TAIL is one of the tails of LIST."
  (while (and (consp list) (not (eq list tail))) (pop list))
  (eql list tail))

(defun cl-revappend (list tail)
  "Return the elements of LIST in reverse, followed by TAIL."
  (nconc (reverse list) tail))

(defun cl-nreconc (list tail)
  "Like `cl-revappend', but reuse LIST."
  (nconc (nreverse list) tail))

(defun cl-acons (key value alist)
  "Return ALIST with an entry for KEY and VALUE in front."
  (cons (cons key value) alist))

(defun cl-pairlis (keys values &optional alist)
  "Return an alist that pairs KEYS with VALUES, followed by ALIST."
  (nconc (cl-mapcar #'cons keys values) alist))

;;; Sets

(defun cl--keyed (item keys)
  (let ((key (plist-get keys :key)))
    (if key (funcall key item) item)))

(defun cl--in-set-p (item list keys)
  (if keys (apply #'cl-member (cl--keyed item keys) list keys) (memql item list)))

(defun cl-adjoin (item list &rest keys)
  "Return LIST, with ITEM in front unless it is there.  KEYS are :test, :test-not and :key."
  (if (cl--in-set-p item list keys) list (cons item list)))

(defun cl-union (first second &rest keys)
  "Return a list of what is in either of the lists FIRST and SECOND."
  (if (< (length first) (length second)) (cl-rotatef first second))
  (unless (and (null keys) (equal first second))
    (dolist (item second)
      (unless (cl--in-set-p item first keys) (push item first))))
  first)

(defun cl-intersection (first second &rest keys)
  "Return a list of what is in both of the lists FIRST and SECOND."
  (if (equal first second)
      first
    (if (< (length first) (length second)) (cl-rotatef first second))
    (let (common)
      (dolist (item second common)
        (if (cl--in-set-p item first keys) (push item common))))))

(defun cl-set-difference (first second &rest keys)
  "Return the elements of the list FIRST that are not in SECOND."
  (if (null second)
      first
    (let (kept)
      (dolist (item first (nreverse kept))
        (unless (cl--in-set-p item second keys) (push item kept))))))

(defun cl-set-exclusive-or (first second &rest keys)
  "Return a list of what is in just one of the lists FIRST and SECOND."
  (unless (equal first second)
    (append (apply #'cl-set-difference first second keys) (apply #'cl-set-difference second first keys))))

(defun cl-subsetp (first second &rest keys)
  "Return t if every element of the list FIRST is in SECOND."
  (or (equal first second) (cl-every (lambda (item) (cl--in-set-p item second keys)) first)))

(defalias 'cl-nunion 'cl-union)
(defalias 'cl-nintersection 'cl-intersection)
(defalias 'cl-nset-difference 'cl-set-difference)
(defalias 'cl-nset-exclusive-or 'cl-set-exclusive-or)

;;; Trees

(defun cl--replacement (alist tree keys)
  (while (and alist (not (if keys (cl--matches-p (caar alist) tree keys) (eql (caar alist) tree))))
    (pop alist))
  (car alist))

(defun cl-sublis (alist tree &rest keys)
  "Return TREE with each part that matches a key of ALIST replaced by its value."
  (let (cells entry)
    (while (and (not (setq entry (cl--replacement alist tree keys))) (consp tree))
      (push (cons tree (apply #'cl-sublis alist (car tree) keys)) cells)
      (pop tree))
    (if entry (setq tree (cdr entry)))
    (dolist (cell cells tree)
      (setq tree (if (and (eq (cdr cell) (caar cell)) (eq tree (cdar cell))) (car cell) (cons (cdr cell) tree))))))

(defun cl-nsublis (alist tree &rest keys)
  "Like `cl-sublis', but change TREE in place."
  (let* ((head (cons nil tree))
         (last head)
         entry)
    (while (and (not (setq entry (cl--replacement alist (cdr last) keys))) (consp (cdr last)))
      (pop last)
      (setcar last (apply #'cl-nsublis alist (car last) keys)))
    (if entry (setcdr last (cdr entry)))
    (cdr head)))

(defun cl-subst (new old tree &rest keys)
  "Return TREE with NEW for each part that matches OLD."
  (apply #'cl-sublis (list (cons old new)) tree keys))

(defun cl-subst-if (new predicate tree &rest keys)
  "Return TREE with NEW for each part that PREDICATE accepts."
  (apply #'cl-subst new nil tree :if predicate keys))

(defun cl-subst-if-not (new predicate tree &rest keys)
  "Return TREE with NEW for each part that PREDICATE rejects."
  (apply #'cl-subst new nil tree :if-not predicate keys))

(defun cl-nsubst (new old tree &rest keys)
  "Like `cl-subst', but change TREE in place."
  (apply #'cl-nsublis (list (cons old new)) tree keys))

(defun cl-nsubst-if (new predicate tree &rest keys)
  "Like `cl-subst-if', but change TREE in place."
  (apply #'cl-nsubst new nil tree :if predicate keys))

(defun cl-nsubst-if-not (new predicate tree &rest keys)
  "Like `cl-subst-if-not', but change TREE in place."
  (apply #'cl-nsubst new nil tree :if-not predicate keys))

(defun cl-tree-equal (first second &rest keys)
  "Return t if the trees FIRST and SECOND have the same shape and matching leaves."
  (while (and (consp first) (consp second) (apply #'cl-tree-equal (car first) (car second) keys))
    (pop first)
    (pop second))
  (and (atom first) (atom second) (cl--matches-p (cl--keyed first keys) second keys)))

(defun cl-equalp (a b)
  "Like `equal', but ignore the case of strings and the type of numbers."
  (while (and (consp a) (consp b) (not (eq a b)) (cl-equalp (car a) (car b)))
    (pop a)
    (pop b))
  (cond ((eq a b))
        ((consp a) nil)
        ((stringp a) (and (stringp b) (eq t (compare-strings a nil nil b nil nil t))))
        ((numberp a) (and (numberp b) (= a b)))
        ((vectorp a) (and (vectorp b) (= (length a) (length b)) (cl-every #'cl-equalp a b)))
        (t (equal a b))))

;;; Mapping

(defun cl--map-in-step (function sequences tails)
  "Call FUNCTION on the elements, or the TAILS, of SEQUENCES together, and list the results."
  (let ((lists (mapcar (lambda (sequence) (if (listp sequence) sequence (append sequence nil))) sequences))
        results)
    (while (not (memq nil lists))
      (push (apply function (if tails (copy-sequence lists) (mapcar #'car lists))) results)
      (setq lists (mapcar #'cdr lists)))
    (nreverse results)))

(defun cl-mapcar (function sequence &rest others)
  "Like `mapcar', over several sequences together, until the shortest ends."
  (if others (cl--map-in-step function (cons sequence others) nil) (mapcar function sequence)))

(defun cl-mapc (function sequence &rest others)
  "Like `cl-mapcar', but return SEQUENCE."
  (if others (cl--map-in-step function (cons sequence others) nil) (mapc function sequence))
  sequence)

(defun cl-mapcan (function sequence &rest others)
  "Like `cl-mapcar', but join the results with `nconc'."
  (apply #'nconc (apply #'cl-mapcar function sequence others)))

(defun cl-maplist (function list &rest others)
  "Like `cl-mapcar', but pass FUNCTION the successive tails of the lists."
  (cl--map-in-step function (cons list others) t))

(defun cl-mapl (function list &rest others)
  "Like `cl-maplist', but return LIST."
  (apply #'cl-maplist function list others)
  list)

(defun cl-mapcon (function list &rest others)
  "Like `cl-maplist', but join the results with `nconc'."
  (apply #'nconc (apply #'cl-maplist function list others)))

(defun cl-map (type function sequence &rest others)
  "Like `cl-mapcar', but return a sequence of TYPE, or nil if that is nil."
  (let ((results (apply #'cl-mapcar function sequence others)))
    (and type (cl-coerce results type))))

(defun cl-some (predicate sequence &rest others)
  "Return the first non-nil value that PREDICATE gives for the elements of the sequences."
  (if (or others (not (listp sequence)))
      (let ((found (list nil)))
        (catch found
          (apply #'cl-mapc (lambda (&rest items) (let ((value (apply predicate items))) (if value (throw found value))))
                 sequence others)
          nil))
    (let (value)
      (while (and sequence (not (setq value (funcall predicate (pop sequence))))))
      value)))

(defun cl-every (predicate sequence &rest others)
  "Return t if PREDICATE accepts all the elements of the sequences."
  (if (or others (not (listp sequence)))
      (not (apply #'cl-some (lambda (&rest items) (not (apply predicate items))) sequence others))
    (while (and sequence (funcall predicate (car sequence))) (pop sequence))
    (null sequence)))

(defun cl-notany (predicate sequence &rest others)
  "Return t if PREDICATE accepts none of the elements of the sequences."
  (not (apply #'cl-some predicate sequence others)))

(defun cl-notevery (predicate sequence &rest others)
  "Return t if PREDICATE rejects some of the elements of the sequences."
  (not (apply #'cl-every predicate sequence others)))

;;; Whole sequences

(defun cl-subseq (sequence start &optional end)
  "Return a copy of SEQUENCE from START to END.  Negative indices count from its end."
  (seq-subseq sequence start end))

(gv-define-setter cl-subseq (new sequence start &optional end)
  (macroexp-let2 nil v new `(progn (cl-replace ,sequence ,v :start1 ,start :end1 ,end) ,v)))

(defun cl-concatenate (type &rest sequences)
  "Join SEQUENCES into one of TYPE, which is `list', `vector' or `string'."
  (apply #'seq-concatenate type sequences))

(defun cl--key-order (predicate keys)
  "Return PREDICATE as it applies to elements, given the keyword arguments KEYS."
  (unless (plist-get keys :allow-other-keys)
    (cl-loop for word in keys by #'cddr unless (eq word :key) do (error "Bad keyword argument %s" word)))
  (let ((key (plist-get keys :key)))
    (if key (lambda (a b) (funcall predicate (funcall key a) (funcall key b))) predicate)))

(defun cl-sort (sequence predicate &rest keys)
  "Sort SEQUENCE in place by PREDICATE, keeping ties in order.  KEYS may give a :key."
  (if (listp sequence)
      (sort sequence (cl--key-order predicate keys))
    (cl-replace sequence (sort (append sequence nil) (cl--key-order predicate keys)))))

(defalias 'cl-stable-sort 'cl-sort)

(defun cl-merge (type first second predicate &rest keys)
  "Merge the sequences FIRST and SECOND, each sorted by PREDICATE, into one of TYPE."
  (let ((before (cl--key-order predicate keys))
        merged)
    (setq first (append first nil) second (append second nil))
    (while (and first second)
      (push (if (funcall before (car second) (car first)) (pop second) (pop first)) merged))
    (cl-coerce (nconc (nreverse merged) first second) type)))
