;;; dom.el --- looking through and changing a document's nodes  -*- lexical-binding: t -*-

(defun dom--node (dom)
  "Return DOM, or its first element if it is a list of nodes."
  (if (consp (car dom)) (car dom) dom))

(defun dom-tag (node) "Return the tag of NODE." (car (dom--node node)))
(defun dom-attributes (node) "Return the attributes of NODE, as an alist." (cadr (dom--node node)))
(defun dom-children (node) "Return the nodes and strings in NODE." (cddr (dom--node node)))
(defun dom-non-text-children (node) "Return the nodes in NODE." (seq-remove #'stringp (dom-children node)))
(defun dom-node (tag &optional attributes &rest children) "Return a node of TAG, ATTRIBUTES and CHILDREN." `(,tag ,attributes ,@children))

(defun dom-ensure-node (node)
  "Return NODE itself, given a place for attributes if it lacks one."
  (let ((node (dom--node node)))
    (unless (cdr node) (setcdr node (list nil)))
    node))

(defun dom-attr (node name)
  "Return the attribute NAME of NODE."
  (declare (gv-setter (lambda (value) `(dom-set-attribute ,node ,name ,value))))
  (cdr (assq name (dom-attributes node))))

(defun dom-set-attributes (node attributes)
  "Replace the attributes of NODE with ATTRIBUTES."
  (setcar (cdr (dom-ensure-node node)) attributes))

(defun dom-set-attribute (node name value)
  "Set the attribute NAME of NODE to VALUE."
  (let ((entry (assoc name (dom-attributes node))))
    (if entry (setcdr entry value) (dom-set-attributes node (cons (cons name value) (dom-attributes node))))))

(defun dom-remove-attribute (node name)
  "Remove the attribute NAME from NODE."
  (let ((entry (assoc name (dom-attributes node))))
    (and entry (dom-set-attributes node (remq entry (dom-attributes node))))))

(defun dom-text (node)
  "Return the strings directly in NODE, joined with spaces."
  (string-join (seq-filter #'stringp (dom-children node)) " "))

(defun dom-texts (node &optional separator)
  "Return all the text under NODE but scripts, joined with SEPARATOR or spaces."
  (if (eq (dom-tag node) 'script)
      ""
    (mapconcat (lambda (child) (if (stringp child) child (dom-texts child separator))) (dom-children node) (or separator " "))))

(defun dom-strings (dom)
  "Return the list of all strings under DOM."
  (mapcan (lambda (child) (if (stringp child) (list child) (dom-strings child))) (dom-children dom)))

(defun dom-child-by-tag (dom tag)
  "Return the first child of DOM that has TAG."
  (assoc tag (dom-children dom)))

(defun dom-search (dom predicate)
  "Return the nodes of DOM, itself included, that satisfy PREDICATE."
  (nconc (and (funcall predicate dom) (list dom))
         (mapcan (lambda (child) (dom-search child predicate)) (dom-non-text-children dom))))

(defun dom-by-tag (dom tag)
  "Return the nodes of DOM that have TAG."
  (dom-search dom (lambda (node) (equal (dom-tag node) tag))))

(defun dom-elements (dom name regexp)
  "Return the nodes of DOM whose attribute NAME matches REGEXP."
  (dom-search dom (lambda (node) (let ((value (dom-attr node name))) (and value (string-match-p regexp value))))))

(defun dom-by-class (dom regexp) "Return the nodes of DOM whose class matches REGEXP." (dom-elements dom 'class regexp))
(defun dom-by-style (dom regexp) "Return the nodes of DOM whose style matches REGEXP." (dom-elements dom 'style regexp))
(defun dom-by-id (dom regexp) "Return the nodes of DOM whose id matches REGEXP." (dom-elements dom 'id regexp))

(defun dom-parent (dom node)
  "Return the node of DOM that holds NODE."
  (car (dom-search dom (lambda (parent) (memq node (dom-children parent))))))

(defun dom-previous-sibling (dom node)
  "Return what comes before NODE in its parent in DOM."
  (cadr (memq node (reverse (dom-children (dom-parent dom node))))))

(defun dom-remove-node (dom node)
  "Take NODE out of DOM."
  (let ((parent (dom-parent dom node)))
    (and parent (delq node (dom--node parent)))))

(defun dom-append-child (node child)
  "Put CHILD last in NODE, and return NODE."
  (nconc (dom-ensure-node node) (list child)))

(defun dom-add-child-before (node child &optional sibling)
  "Put CHILD in NODE before SIBLING, or first, and return NODE."
  (let* ((node (dom-ensure-node node))
         (cell (cdr node)))
    (when (and sibling (not (memq sibling (cdr cell)))) (error "%s does not exist as a child" sibling))
    (while (and sibling (not (eq (cadr cell) sibling))) (pop cell))
    (push child (cdr cell))
    node))

(defun dom-pp (dom &optional drop-blank)
  "Insert DOM as an indented list.  DROP-BLANK omits strings of white space."
  (let ((column (1+ (current-column))))
    (insert (format "(%S %s" (dom-tag dom) (if (dom-attributes dom) "(" "nil")))
    (when (dom-attributes dom)
      (insert (mapconcat #'prin1-to-string (dom-attributes dom) (concat "\n" (make-string (current-column) ?\s))) ")"))
    (dolist (child (dom-children dom))
      (unless (and drop-blank (stringp child) (string-blank-p child))
        (insert "\n" (make-string column ?\s))
        (if (stringp child) (prin1 child (current-buffer)) (dom-pp child drop-blank))))
    (insert ")")))

(defun dom-print (dom &optional pretty xml)
  "Insert DOM as HTML, or as XML if XML.  PRETTY puts elements on indented lines."
  (let ((column (current-column))
        (children (dom-children dom))
        broken)
    (insert (format "<%s" (dom-tag dom)))
    (pcase-dolist (`(,name . ,value) (dom-attributes dom))
      (insert (if value (format " %s=\"%s\"" name (string-replace "&apos;" "'" (xml-escape-string value t))) (format " %s" name))))
    (insert (if children ">" " />"))
    (dolist (child children)
      (if (stringp child)
          (insert child)
        (when pretty (insert "\n" (make-string (+ column 2) ?\s)) (setq broken t))
        (dom-print child pretty xml)))
    (when broken (insert "\n" (make-string column ?\s)))
    (when children (insert (format "</%s>" (dom-tag dom))))))

(provide 'dom)
