;;; json-reading.el --- the json library's readers, whole or a piece at a time  -*- lexical-binding: t -*-

(defvar json-pre-element-read-function nil "A function to call with the key or index before each element is read.")
(defvar json-post-element-read-function nil "A function to call after each element is read.")

(defun json--watched-p ()
  (or json-pre-element-read-function json-post-element-read-function))

(defun json-read ()
  "Return the JSON value at point, built as `json-object-type' and its kin say, and move past it."
  (pcase (and (json--watched-p) (progn (json-skip-whitespace) (json-peek)))
    (?\[ (json-read-array))
    (?{ (json-read-object))
    (_ (json--read-at-point))))

(defun json-read-from-string (string)
  "Return the first JSON value in STRING, as `json-read' gives it."
  (if (json--watched-p)
      (with-temp-buffer (save-excursion (insert string)) (json-read))
    (json--read-text string)))

(defun json-read-file (file)
  "Return the first JSON value in FILE."
  (with-temp-buffer (insert-file-contents file) (json-read)))

(defun json-peek ()
  "Return the character at point, or 0 at the end."
  (following-char))

(defun json-advance (&optional count)
  "Move over COUNT characters, by default one."
  (forward-char count))

(defun json-pop ()
  "Return the character at point and move over it."
  (if (eobp) (signal 'json-end-of-file nil) (prog1 (json-peek) (json-advance))))

(defun json-skip-whitespace ()
  "Move over the whitespace at point."
  (skip-chars-forward " \t\r\n"))

(defun json-read-keyword (keyword)
  "Move over KEYWORD, which is \"true\", \"false\" or \"null\", and any space after it.  Return its value."
  (unless (and (member keyword '("true" "false" "null")) (looking-at-p keyword))
    (signal 'json-unknown-keyword (list (or (thing-at-point 'word t) keyword))))
  (json--read-at-point))

(defun json-read-number ()
  "Return the JSON number at point and move past it."
  (if (looking-at-p "[-0-9]") (json--read-at-point) (signal 'json-number-format (list (point)))))

(defun json-read-string ()
  "Return the JSON string at point and move past it."
  (if (eq (json-peek) ?\") (json--read-at-point) (signal 'json-string-format (list (json-peek)))))

(defun json-read-escaped-char ()
  "Return the character for the backslash sequence at point and move past it."
  (unless (looking-at "\\\\\\(?:u[dD][89abAB]..\\\\u[dD][c-fC-F]..\\|u....\\|[^u]\\)")
    (signal 'json-string-escape (list (point))))
  (goto-char (match-end 0))
  (aref (json--read-text (concat "\"" (match-string 0) "\"")) 0))

(defun json--expect (char condition)
  (json-skip-whitespace)
  (unless (or (eobp) (eq (json-peek) char)) (signal condition (list (string char) (json-peek))))
  (json-pop)
  (json-skip-whitespace))

(defun json--read-elements (closer condition read-key)
  "Return (KEY . VALUE) for each element up to CLOSER.  READ-KEY gets the element's index."
  (json-advance)
  (let ((index -1) entries)
    (while (progn (json-skip-whitespace) (not (eq (json-peek) closer)))
      (let ((key (funcall read-key (setq index (1+ index)))))
        (when json-pre-element-read-function (funcall json-pre-element-read-function key))
        (push (cons key (json-read)) entries)
        (when json-post-element-read-function (funcall json-post-element-read-function)))
      (json-skip-whitespace)
      (unless (eq (json-peek) closer) (json--expect ?, condition)))
    (json-advance)
    (nreverse entries)))

(defun json-read-array ()
  "Return the JSON array at point and move past it."
  (let ((items (mapcar #'cdr (json--read-elements ?\] 'json-array-format #'identity))))
    (if (eq json-array-type 'list) items (vconcat items))))

(defun json-read-object ()
  "Return the JSON object at point and move past it."
  (let ((entries (json--read-elements ?} 'json-object-format
                                      (lambda (_index) (prog1 (json-read-string) (json--expect ?: 'json-object-format)))))
        (object (json-new-object)))
    (dolist (entry (if object entries (nreverse entries)) object)
      (setq object (json-add-to-object object (car entry) (cdr entry))))))

(defun json-new-object ()
  "Return an empty object of `json-object-type'."
  (and (eq json-object-type 'hash-table) (make-hash-table :test 'equal)))

(defun json-add-to-object (object key value)
  "Return OBJECT with VALUE for the string KEY, which is converted as `json-key-type' says."
  (setq key (pcase (or json-key-type json-object-type)
              ((or 'symbol 'alist) (intern key))
              ((or 'keyword 'plist) (intern (concat ":" key)))
              (_ key)))
  (pcase json-object-type
    ('hash-table (puthash key value object) object)
    ('plist `(,key ,value ,@object))
    (_ `((,key . ,value) ,@object))))

(defun json-path-to-position (position &optional string)
  "Return (:path KEYS :match-start START :match-end END) for the innermost element at POSITION.
The JSON is in STRING or the buffer.  Return nil if no element is there."
  (catch 'json--found
    (let* (open
           (json-pre-element-read-function (lambda (key) (push (cons key (point)) open)))
           (json-post-element-read-function
            (lambda ()
              (when (< (cdar open) position (1+ (point)))
                (throw 'json--found (list :path (nreverse (mapcar #'car open)) :match-start (cdar open) :match-end (point))))
              (pop open))))
      (if string (json-read-from-string string) (save-excursion (goto-char (point-min)) (json-read)))
      nil)))
