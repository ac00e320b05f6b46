;;; json.el --- JSON through variables: encoding and pretty-printing  -*- lexical-binding: t -*-

(defvar json-object-type 'alist "What objects are read as: `alist', `plist' or `hash-table'.")
(defvar json-array-type 'vector "What arrays are read as: `vector' or `list'.")
(defvar json-key-type nil "What keys are read as: `string', `symbol', `keyword', or nil to suit the object type.")
(defvar json-false :json-false "The value that stands for false.")
(defvar json-null nil "The value that stands for null.")
(defvar json-encoding-separator "," "What goes between elements.")
(defvar json-encoding-default-indentation "  " "One level of indentation when pretty-printing.")
(defvar json-encoding-pretty-print nil "Whether to encode with line breaks and indentation.")
(defvar json-encoding-lisp-style-closings nil "Whether closing brackets stay on the last element's line.")
(defvar json-encoding-object-sort-predicate nil "A function that orders an object's keys, as strings, or nil.")
(defvar json-pretty-print-max-secs 2.0 "How long pretty-printing may spend on keeping markers in place.")
(defvar json--indentation "\n")

(defun json-available-p ()
  "Return t, since `json-parse-string' is built in."
  t)

(defun json-insert (object &rest options)
  "Insert OBJECT as `json-serialize' writes it with OPTIONS."
  (insert (apply #'json-serialize object options)))

(defun json-alist-p (list)
  "Return t if LIST is a list of conses with atoms as keys."
  (while (and (consp (car-safe list)) (atom (caar list))) (pop list))
  (null list))

(defun json-plist-p (list)
  "Return t if LIST is a property list with keywords as keys."
  (while (and (keywordp (car-safe list)) (consp (cdr list))) (setq list (cddr list)))
  (null list))

(defun json--name (key)
  (cond ((stringp key) key)
        ((keywordp key) (substring (symbol-name key) 1))
        ((symbolp key) (symbol-name key))
        (t (signal 'json-key-format (list key)))))

(defun json-encode-key (key)
  "Return KEY, a string or symbol, as a JSON string."
  (json-encode-string (json--name key)))

(defun json-encode-keyword (value)
  "Return the JSON word for VALUE if it is t, `json-false' or `json-null'."
  (cond ((eq value t) "true") ((eq value json-null) "null") ((eq value json-false) "false")))

(defun json-encode-number (number)
  "Return NUMBER as JSON."
  (number-to-string number))

(defun json-join (strings &optional separator)
  "Return STRINGS with SEPARATOR between them."
  (mapconcat #'identity strings separator))

(defun json--bracket (open close encode items)
  "Return ITEMS, each through ENCODE, between the strings OPEN and CLOSE."
  (let* ((pretty (and json-encoding-pretty-print (not (length= items 0))))
         (last-break (if (and pretty (not json-encoding-lisp-style-closings)) json--indentation ""))
         (json--indentation (concat json--indentation json-encoding-default-indentation))
         (break (if pretty json--indentation "")))
    (concat open break (mapconcat encode items (concat json-encoding-separator break)) last-break close)))

(defun json-encode-array (array)
  "Return the vector or list ARRAY as a JSON array."
  (json--bracket "[" "]" #'json-encode array))

(defun json-encode-alist (alist)
  "Return ALIST as a JSON object."
  (json--bracket "{" "}"
                 (lambda (entry) (concat (json-encode-key (car entry)) (if json-encoding-pretty-print ": " ":") (json-encode (cdr entry))))
                 (if json-encoding-object-sort-predicate
                     (sort (copy-sequence alist)
                           (lambda (a b) (funcall json-encoding-object-sort-predicate (json--name (car a)) (json--name (car b)))))
                   alist)))

(defun json-encode-plist (plist)
  "Return PLIST as a JSON object."
  (let (alist)
    (while plist (push (cons (pop plist) (pop plist)) alist))
    (json-encode-alist (nreverse alist))))

(defun json-encode-hash-table (table)
  "Return TABLE as a JSON object."
  (let (alist)
    (maphash (lambda (key value) (push (cons key value) alist)) table)
    (json-encode-alist (nreverse alist))))

(defun json-encode-list (list)
  "Return LIST as a JSON object if it is an alist or a property list, and otherwise as an array."
  (cond ((json-alist-p list) (json-encode-alist list))
        ((json-plist-p list) (json-encode-plist list))
        (t (json-encode-array list))))

(defun json-encode (object)
  "Return OBJECT as JSON."
  (cond ((json-encode-keyword object))
        ((stringp object) (json-encode-string object))
        ((numberp object) (number-to-string object))
        ((listp object) (if object (json-encode-list object) "{}"))
        ((symbolp object) (json-encode-key object))
        ((arrayp object) (json-encode-array object))
        ((hash-table-p object) (json-encode-hash-table object))
        (t (signal 'json-error (list object)))))

(defun json-pretty-print (start end &optional minimize)
  "Lay out the JSON values between START and END with indentation, or on one line if MINIMIZE."
  (interactive "r\nP")
  (let ((json-encoding-pretty-print (not minimize))
        (json-null :json-null) (json-false :json-false)
        (json-object-type 'alist) (json-array-type 'vector) (json-key-type 'string))
    (save-excursion
      (save-restriction
        (narrow-to-region start end)
        (goto-char (point-min))
        (while (progn (skip-chars-forward " \t\r\n") (not (eobp)))
          (let* ((from (point))
                 (text (json-encode (json-read))))
            (save-restriction
              (narrow-to-region from (point))
              (replace-region-contents from (point) (lambda () text) json-pretty-print-max-secs)
              (goto-char (point-max)))))))))

(defun json-pretty-print-buffer (&optional minimize)
  "Like `json-pretty-print' with MINIMIZE, on the whole buffer."
  (interactive "P")
  (json-pretty-print (point-min) (point-max) minimize))

(defun json-pretty-print-ordered (start end &optional minimize)
  "Like `json-pretty-print' from START to END with MINIMIZE, sorting the keys."
  (interactive "r\nP")
  (let ((json-encoding-object-sort-predicate #'string<))
    (json-pretty-print start end minimize)))

(defun json-pretty-print-buffer-ordered (&optional minimize)
  "Like `json-pretty-print-buffer' with MINIMIZE, sorting the keys."
  (interactive "P")
  (json-pretty-print-ordered (point-min) (point-max) minimize))

(provide 'json)
