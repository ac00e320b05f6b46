;;; compile-messages.el --- finding the places that a tool's output names  -*- lexical-binding: t -*-

(defvar compilation-error-regexp-alist-alist
  (let ((number "\\([0-9]+\\)"))
    `((bash ,(concat "^\\([^: \t\n]+\\): line " number ":") 1 2)
      (python-tracebacks-and-caml ,(concat "^[ \t]*File \"\\([^\"<\n]+\\)\", lines? " number) 1 2)
      (cmake ,(concat "^CMake \\(?:Error\\|\\(Warning\\)\\) at \\(.+\\):" number " (.+):$") 2 3 nil (1))
      (msft ,(concat "^ *\\([^ :(\t\n][^:(\n]*\\)(" number "\\(?:," number "\\)?) ?: \\(?:fatal \\)?\\(?:error\\|\\(warning\\)\\)") 1 2 3 (4))
      (java ,(concat "^[ \t]+at [^ \t\n(]+(\\([^():\n]+\\):" number ")") 1 2)
      (maven ,(concat "^\\[\\(?:ERROR\\|\\(WARNING\\)\\|\\(INFO\\)\\)\\] \\([^ \n][^:\n]*\\):\\[" number "," number "\\]") 3 4 5 (1 . 2))
      (gcc-include ,(concat "^\\(?:In file included\\| +\\) from \\([^:\n]+\\):" number "\\(?::" number "\\)?[:,]") 1 2 3 0)
      (gnu ,(concat "^\\(?:[[:alpha:]][-[:alnum:].]+: \\)?\\([0-9]*[^0-9 :\t\n][^:\n]*\\): ?" number "\\(?:[.:]" number "\\)?\\(?:-[0-9.]+\\)?:"
                    "\\(?: *\\([Ww]arning\\|W:\\)\\| *\\([Nn]ote\\|[Ii]nfo\\|I:\\)\\|[^0-9\n]\\|$\\)")
           1 2 3 (4 . 5))
      (perl ,(concat " at \\([^ \n]+\\) line " number "\\(?:[.,]\\|$\\)") 1 2)
      (php ,(concat "error: .+ in \\(.+\\) on line " number) 1 2)
      (shellcheck ,(concat "^In \\(.+\\) line " number ":") 1 2)))
  "The rules that `compilation-error-regexp-alist' can name, each (NAME REGEXP FILE LINE COLUMN TYPE LINK).")

(defvar compilation-error-regexp-alist (mapcar #'car compilation-error-regexp-alist-alist)
  "The rules that find messages in output, or their names.")
(defvar compilation-error-case-fold-search nil "Whether the rules for messages ignore case.")
(defvar compilation-parse-errors-filename-function nil "A function that corrects a file name found in output, or nil.")
(defvar compilation-skip-threshold 1 "The least type of message to stop at: 0 information, 1 warning, 2 error.")
(defvar compilation-skip-to-next-location t "Whether to pass over messages about the same place.")
(defvar compilation-directory-matcher '("\\(?:Entering\\|\\(Leaving\\)\\) directory [`']\\(.+\\)'$" (2 . 1))
  "How output announces directories: (REGEXP (NAME-GROUP . LEAVING-GROUP)...).")
(defvar-local compilation--parsed-tick nil "The buffer's text tick when its messages were last found.")

;; Packages' tests take messages apart with these accessors.
(cl-defstruct (compilation--message (:conc-name compilation--message->) (:constructor compilation--make-message (loc type end-loc rule)) (:copier nil))
  loc type end-loc rule)

(defun compilation--loc->col (place) (car place))
(defun compilation--loc->line (place) (cadr place))
(defun compilation--loc->file-struct (place) (nth 2 place))
(defun compilation--file-struct->file-spec (file) (car file))

(defun compilation--field (group)
  "Return the number in GROUP of the match; GROUP may be a function, or a cons of two."
  (let ((group (if (and (consp group) (not (functionp group))) (car group) group)))
    (cond ((functionp group) (save-match-data (funcall group)))
          ((and group (match-beginning group)) (string-to-number (match-string group))))))

(defun compilation--type (type)
  (cond ((atom type) (or type 2))
        ((and (car type) (match-beginning (car type))) 1)
        ((and (cdr type) (match-beginning (cdr type))) 0)
        (t 2)))

(defun compilation--file-before (position)
  (let ((end (previous-single-property-change position 'compilation-message)))
    (and end (caar (nth 2 (compilation--message->loc (or (get-text-property (1- end) 'compilation-message)
                                                        (get-text-property end 'compilation-message))))))))

(defun compilation--mark-match (name rule)
  (pcase-let* ((`(,_ ,file ,line ,column ,type ,link) rule)
               (group (if (functionp file) file (or (car-safe file) file)))
               (start (match-beginning (or link 0)))
               (end (match-end (or link 0)))
               (found (cond ((functionp group) (save-match-data (funcall group)))
                            ((and group (match-string-no-properties group)))
                            (t (or (compilation--file-before start) "*unknown*"))))
               (kind (compilation--type type))
               (place (list (compilation--field column) (compilation--field line))))
    (when (and found start (not (text-property-not-all start end 'compilation-message nil)))
      (let ((path (or (car-safe found) found)))
        (when compilation-parse-errors-filename-function
          (setq path (save-match-data (funcall compilation-parse-errors-filename-function path))))
        (put-text-property start end 'compilation-message
                           (compilation--make-message `(,@place ((,path ,(car (cdr-safe found)))) nil nil) kind nil name))))))

(defun compilation-parse-errors (start end &rest rules)
  "Give each message from START to END a `compilation-message' property, by RULES or else the usual ones."
  (let ((case-fold-search compilation-error-case-fold-search))
    (with-silent-modifications
      (dolist (entry (or rules compilation-error-regexp-alist))
        (let ((rule (if (symbolp entry) (cdr (assq entry compilation-error-regexp-alist-alist)) entry)))
          (goto-char start)
          (while (and rule (< (point) end) (re-search-forward (car rule) end t))
            (compilation--mark-match (and (symbolp entry) entry) rule)
            (when (= (match-beginning 0) (point)) (goto-char (1+ (point))))))))))

(defun compilation--ensure-parse (_limit)
  "Find the messages of the buffer, unless its text is unchanged since that was done."
  (unless (eq compilation--parsed-tick (buffer-chars-modified-tick))
    (save-excursion
      (save-match-data
        (with-silent-modifications (remove-list-of-text-properties (point-min) (point-max) '(compilation-message)))
        (compilation-parse-errors (point-min) (point-max))))
    (setq compilation--parsed-tick (buffer-chars-modified-tick)))
  nil)

(defun compilation--messages ()
  "Return the list of (START . MESSAGE) in the buffer."
  (compilation--ensure-parse (point-max))
  (let ((at (point-min))
        found)
    (while (setq at (text-property-not-all at (point-max) 'compilation-message nil))
      (push (cons at (get-text-property at 'compilation-message)) found)
      (setq at (next-single-property-change at 'compilation-message nil (point-max))))
    (nreverse found)))

(defun compilation--directory-at (position)
  "Return the directory that the tool was in when it wrote the text at POSITION."
  (let ((stack (list default-directory)))
    (save-excursion
      (goto-char (point-min))
      (while (and compilation-directory-matcher (re-search-forward (car compilation-directory-matcher) position t))
        (pcase-dolist (`(,name . ,leaving) (cdr compilation-directory-matcher))
          (cond ((and leaving (match-beginning leaving)) (when (cdr stack) (pop stack)))
                ((match-beginning name) (push (expand-file-name (match-string name) (car stack)) stack))))))
    (car stack)))
