;;; xml.el --- XML as lists: (TAG ATTRIBUTES CHILD...)  -*- lexical-binding: t -*-

(defvar xml-entity-alist '(("lt" . "&#60;") ("gt" . ">") ("apos" . "'") ("quot" . "\"") ("amp" . "&#38;"))
  "Entries (NAME . XML) for what entities stand for.")
(defvar xml-undefined-entity "?" "What an unknown entity stands for.")
(defvar xml-entity-expansion-limit 20000 "How many characters of markup entities may add to a document, or nil.")
(defvar xml-default-ns '(("" . "") ("xml" . "http://www.w3.org/XML/1998/namespace") ("xmlns" . "http://www.w3.org/2000/xmlns/"))
  "The namespace prefixes that need no declaration.")
(defvar xml--added 0 "How many characters entities have added.")
(defvar xml--keep-comments nil "Whether comments become nodes.")
(defconst xml-name-re "[[:alpha:]:_][-[:alnum:]:_.·]*" "What a name matches.")
(defconst xml--reference (concat "&\\(?:#x\\([[:xdigit:]]+\\)\\|#\\([0-9]+\\)\\|\\(" xml-name-re "\\)\\);"))

(defun xml-node-name (node) "Return the tag of NODE." (car node))
(defun xml-node-attributes (node) "Return the attributes of NODE, as an alist." (cadr node))
(defun xml-node-children (node) "Return the nodes and strings in NODE." (cddr node))

(defun xml-get-children (node tag)
  "Return the children of NODE that have TAG."
  (seq-filter (lambda (child) (and (consp child) (equal (car child) tag))) (cddr node)))

(defun xml-get-attribute-or-nil (node name)
  "Return the attribute NAME of NODE, or nil."
  (cdr (assoc name (cadr node))))

(defun xml-get-attribute (node name)
  "Return the attribute NAME of NODE, or the empty string."
  (or (xml-get-attribute-or-nil node name) ""))

;;; Reading

(defun xml--fail (format &rest arguments)
  (error "XML: (Not Well-Formed) %s" (apply #'format-message format arguments)))

(defun xml--take (regexp)
  "Go past REGEXP and return non-nil, if it matches at point."
  (and (looking-at regexp) (goto-char (match-end 0))))

(defun xml--up-to (closer what)
  "Go past CLOSER, which ends WHAT, and return the text before it."
  (let ((start (point)))
    (unless (search-forward closer nil t) (xml--fail "%s does not end anywhere in the document" what))
    (buffer-substring-no-properties start (match-beginning 0))))

(defun xml--character (&optional string)
  "Return the character of the numeric reference just matched in STRING, as a string."
  (string (if (match-beginning 1) (string-to-number (match-string 1 string) 16) (string-to-number (match-string 2 string)))))

(defun xml--entity (name)
  (let ((text (or (cdr (assoc name xml-entity-alist)) xml-undefined-entity)))
    (unless (string-match-p "\\`\\(?:&#[0-9]+;\\|.\\)\\'" text)
      (when (and (setq xml--added (+ xml--added (length text))) xml-entity-expansion-limit (> xml--added xml-entity-expansion-limit))
        (error "XML: Entity reference expansion surpassed `xml-entity-expansion-limit'")))
    text))

(defun xml--expand (string named)
  (replace-regexp-in-string xml--reference
                            (lambda (reference)
                              (cond ((not (match-beginning 3)) (xml--character reference))
                                    (named (save-match-data (xml--expand (xml--entity (match-string 3 reference)) t)))
                                    (t reference)))
                            string t t))

(defun xml-substitute-special (string)
  "Return STRING with its entity and character references replaced."
  (let ((xml--added 0)) (xml--expand string t)))

(defun xml-substitute-numeric-entities (string)
  "Return STRING with its character references replaced."
  (and string (xml--expand string nil)))

(defun xml-parse-string ()
  "Read the text up to the next tag, expanding entities in the buffer, and return it."
  (let (parts)
    (while (progn (push (buffer-substring-no-properties (point) (progn (skip-chars-forward "^<&") (point))) parts)
                  (eq (char-after) ?&))
      (unless (xml--take xml--reference) (xml--fail "Invalid entity reference"))
      (if (match-beginning 3)
          (let ((text (xml--entity (match-string 3))))
            (if (string-match-p "[<&]" text) (save-excursion (insert text)) (push text parts)))
        (push (xml--character) parts)))
    (replace-regexp-in-string "\r\n?" "\n" (apply #'concat (nreverse parts)))))

(defun xml-parse-attlist (&optional _namespaces)
  "Read the attributes at point, and return them as an alist."
  (let (attributes)
    (while (xml--take (concat "[ \t\r\n]*\\(" xml-name-re "\\)[ \t\r\n]*=[ \t\r\n]*"))
      (let ((name (intern (match-string-no-properties 1))))
        (unless (xml--take "\"\\([^\"]*\\)\"\\|'\\(?1:[^']*\\)'") (xml--fail "Attribute values must be given between quotes"))
        (when (assq name attributes) (xml--fail "Each attribute must be unique within an element"))
        (push (cons name (xml--expand (match-string-no-properties 1) t)) attributes)))
    (nreverse attributes)))

(defun xml--element (name)
  "Read the rest of the element whose opening NAME is before point."
  (let ((node (list (xml-parse-attlist) (intern name)))
        joinable)
    (cond ((xml--take "[ \t\r\n]*/>"))
          ((not (xml--take "[ \t\r\n]*>")) (xml--fail "Couldn't parse tag: %s" name))
          (t (while (not (xml--take "</\\([^ \t\r\n>]*\\)[ \t\r\n]*>"))
               (when (eobp) (xml--fail "End of document while reading element `%s'" name))
               (if (eq (char-after) ?<)
                   (let ((child (xml--markup nil)))
                     (when child (push child node))
                     (setq joinable child))
                 (let ((text (xml-parse-string)))
                   (cond ((and (stringp (car node)) joinable (not xml--keep-comments)) (setcar node (concat (car node) text)))
                         ((> (length text) 0) (push text node))))))
             (unless (equal (match-string 1) name) (xml--fail "Invalid end tag `%s' (expecting `%s')" (match-string 1) name))))
    (nreverse node)))

(defun xml--content-model ()
  "Read what an element may hold, from its declaration."
  (let ((model (cond ((xml--take "[ \t\r\n]*(")
                      (let ((parts (list (xml--content-model)))
                            kind)
                        (while (xml--take "[ \t\r\n]*[|,]")
                          (setq kind (if (eq (char-before) ?|) 'choice 'seq))
                          (push (xml--content-model) parts))
                        (xml--take "[ \t\r\n]*)")
                        (if kind (cons kind (nreverse parts)) (car parts))))
                     ((xml--take "[ \t\r\n]*\\([^ \t\r\n|,()*+?>]+\\)")
                      (let ((name (match-string-no-properties 1)))
                        (or (cdr (assoc name '(("#PCDATA" . pcdata) ("EMPTY" . empty) ("ANY" . any)))) name))))))
    (if (xml--take "[*+?]") (list (intern (match-string 0)) model) model)))

(defun xml--doctype ()
  "Read the rest of a document type declaration, defining its entities.  External ones are never fetched."
  (let ((literal "[ \t\r\n]*\\(?:\"\\([^\"]*\\)\"\\|'\\(?1:[^']*\\)'\\)")
        parts)
    (when (xml--take (concat "[ \t\r\n]*\\(" xml-name-re "\\)")) (push (match-string-no-properties 1) parts))
    (when (xml--take "[ \t\r\n]+\\(SYSTEM\\|PUBLIC\\)")
      (let ((kind (intern (downcase (match-string 1))))
            names)
        (while (xml--take literal) (push (match-string-no-properties 1) names))
        (push (nreverse (cons kind names)) parts)))
    (when (xml--take "[ \t\r\n]*\\[")
      (while (not (xml--take "[ \t\r\n]*\\]"))
        (cond ((xml--take "[ \t\r\n]*<!--") (xml--up-to "-->" "Comment"))
              ((xml--take "[ \t\r\n]*%[^;]*;"))
              (t (when (xml--take (concat "[ \t\r\n]*<!\\(ELEMENT\\|ENTITY\\)[ \t\r\n]+\\(" xml-name-re "\\)"))
                   (let ((name (match-string-no-properties 2)))
                     (cond ((equal (match-string 1) "ELEMENT") (push (list name (xml--content-model)) parts))
                           ((xml--take literal) (push (cons name (xml--expand (match-string-no-properties 1) nil)) xml-entity-alist)))))
                 (unless (xml--take "\\(?:[^\"'>]\\|\"[^\"]*\"\\|'[^']*'\\)*>") (xml--fail "End of document while reading DTD"))))))
    (xml--up-to ">" "DTD")
    (cons 'dtd (nreverse parts))))

(defun xml--markup (with-dtd)
  "Read what starts with the < at point, and return its node, if it has one."
  (cond ((xml--take (concat "<\\(" xml-name-re "\\)")) (xml--element (match-string-no-properties 1)))
        ((xml--take "<!--") (let ((text (xml--up-to "-->" "Comment"))) (and xml--keep-comments (list 'comment nil text))))
        ((xml--take "<!\\[CDATA\\[") (xml--up-to "]]>" "CDATA section"))
        ((xml--take "<\\?") (xml--up-to "?>" "Processing instruction") nil)
        ((xml--take "<!DOCTYPE") (let ((dtd (xml--doctype))) (and with-dtd dtd)))
        (t (xml--fail "Invalid character"))))

(defun xml--qualify (node prefixes symbols)
  "Return NODE with the names expanded by PREFIXES, as conses or else as SYMBOLS."
  (if (atom node)
      node
    (pcase-dolist (`(,name . ,value) (cadr node))
      (when (string-match "\\`xmlns\\(?::\\|\\'\\)" (symbol-name name))
        (push (cons (substring (symbol-name name) (match-end 0)) value) prefixes)))
    (let ((expand (lambda (name default)
                    (let* ((parts (split-string (if (eq name 'xmlns) "xmlns:" (symbol-name name)) ":"))
                           (prefix (if (cdr parts) (car parts) default))
                           (space (or (cdr (assoc prefix prefixes)) ""))
                           (local (car (last parts))))
                      (if (and symbols (not (equal prefix "xmlns"))) (intern (concat space local)) (cons space local))))))
      `(,(funcall expand (car node) "")
        ,(mapcar (lambda (attribute) (cons (funcall expand (car attribute) nil) (cdr attribute))) (cadr node))
        ,@(mapcar (lambda (child) (xml--qualify child prefixes symbols)) (cddr node))))))

(defun xml--document (with-dtd namespaces)
  "Read the top nodes of this scratch buffer."
  (let ((xml-entity-alist xml-entity-alist)
        (xml--added 0)
        (case-fold-search nil)
        (symbols (eq (or (car-safe namespaces) namespaces) 'symbol-qnames))
        nodes root)
    (goto-char (point-min))
    (while (re-search-forward "<[^/]" nil t)
      (goto-char (match-beginning 0))
      (let* ((element (not (looking-at-p "<[!?]")))
             (node (xml--markup with-dtd))
             (prefixes (if symbols (cdr-safe namespaces) (and (consp namespaces) namespaces))))
        (when (and element root) (xml--fail "Only one root tag allowed"))
        (when element (setq root t))
        (when node (push (if (and element namespaces) (xml--qualify node (or prefixes xml-default-ns) symbols) node) nodes))))
    (nreverse nodes)))

(defun xml-parse-region (&optional start end buffer with-dtd namespaces)
  "Return the list of top nodes of the XML from START to END in BUFFER.
WITH-DTD includes the document type.  NAMESPACES makes each name (URI . LOCAL), or a symbol if it is `symbol-qnames'."
  (let ((source (or buffer (current-buffer))))
    (with-temp-buffer
      (insert-buffer-substring-no-properties source start end)
      (xml--document with-dtd namespaces))))

(defun xml-parse-file (file &optional with-dtd namespaces)
  "Return the list of top nodes of the XML in FILE.  WITH-DTD and NAMESPACES are as in `xml-parse-region'."
  (with-temp-buffer
    (insert-file-contents file)
    (xml--document with-dtd namespaces)))

(defun xml-remove-comments (start end)
  "Delete the comments from START to END."
  (save-excursion
    (let ((end (copy-marker end)))
      (goto-char start)
      (while (re-search-forward "<!--\\(?:.\\|\n\\)*?-->" end t) (replace-match "")))))

(defun xml--simplify (node)
  "Return NODE without namespaces, or the blank text between its elements."
  (if (atom node)
      node
    (let ((local (lambda (name) (intern (car (last (split-string (symbol-name name) ":"))))))
          (blank (lambda (child) (and (stringp child) (string-blank-p child))))
          (children (cddr node)))
      `(,(funcall local (car node))
        ,(mapcan (lambda (attribute)
                   (unless (string-match-p "\\`xmlns\\(?::\\|\\'\\)" (symbol-name (car attribute)))
                     (list (cons (funcall local (car attribute)) (replace-regexp-in-string "[\t\n]" " " (cdr attribute))))))
                 (cadr node))
        ,@(mapcar #'xml--simplify (if (and (cdr children) (or (consp (car children)) (funcall blank (car children))))
                                      (seq-remove blank children)
                                    children))))))

(defun libxml-parse-xml-region (start end &optional _base-url drop-comments)
  "Return the XML from START to END as one node, or nil if it is malformed.  DROP-COMMENTS omits those around it."
  (let ((nodes (mapcar #'xml--simplify (let ((xml--keep-comments t)) (ignore-errors (xml-parse-region start end))))))
    (when drop-comments (setq nodes (assq-delete-all 'comment nodes)))
    (if (cdr nodes) `(top nil ,@nodes) (car nodes))))

;;; Writing

(define-error 'xml-invalid-character "Invalid XML character")

(defun xml-escape-string (string &optional no-error)
  "Return STRING with entities for its special characters.  NO-ERROR drops those that XML forbids."
  (let ((forbidden "[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]"))
    (when (and (not no-error) (string-match forbidden string))
      (signal 'xml-invalid-character (list (aref string (match-beginning 0)) (1+ (match-beginning 0)))))
    (replace-regexp-in-string
     "[&<>'\"]" (lambda (char) (pcase char ("&" "&amp;") ("<" "&lt;") (">" "&gt;") ("'" "&apos;") (_ "&quot;")))
     (replace-regexp-in-string forbidden "" string) t t)))

(defun xml-debug-print-internal (node indentation)
  "Insert NODE as XML, with INDENTATION before its lines."
  (insert indentation (format "<%s" (car node)))
  (pcase-dolist (`(,name . ,value) (cadr node)) (insert (format " %s=\"%s\"" name (xml-escape-string value))))
  (let ((children (cddr node)))
    (insert (if children ">" "/>"))
    (dolist (child children)
      (cond ((stringp child) (insert (xml-escape-string child)))
            ((listp child) (insert "\n") (xml-debug-print-internal child (concat indentation "  ")))
            (t (error "Invalid XML tree"))))
    (when children
      (when (or (cdr children) (not (stringp (car children)))) (insert "\n" indentation))
      (insert (format "</%s>" (car node))))))

(defun xml-print (nodes &optional indentation)
  "Insert the list of NODES as XML, with INDENTATION before the lines."
  (dolist (node nodes) (xml-debug-print-internal node (or indentation ""))))

(defalias 'xml-debug-print #'xml-print)

(provide 'xml)
