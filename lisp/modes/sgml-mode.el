;;; sgml-mode.el --- moving over and editing the tags of markup  -*- lexical-binding: t -*-

(require 'cl-lib)

(defvar sgml-basic-offset 2 "How far markup is indented for each level.")
(defvar sgml-xml-mode nil "Whether the markup follows the rules of XML.")
(defvar sgml-empty-tags nil "The elements that have no content.")
(defvar sgml-unclosed-tags nil "The elements whose end tag may be left out.")
(defvar sgml-specials '(?\") "The quotes that delimit strings in text.")
(defconst sgml-name-re "[_:[:alpha:]][-_.:[:alnum:]]*" "A name of an element or attribute.")
(defconst sgml-tag-name-re (concat "<\\([!/?]?" sgml-name-re "\\)") "The start of a tag, with its name as group 1.")

(defun sgml-make-syntax-table (specials)
  "Return a syntax table for markup, where the quotes in SPECIALS delimit strings."
  (let ((table (make-syntax-table text-mode-syntax-table)))
    (dolist (entry `((?< . "(>") (?> . ")<") (?: . "_") (?_ . "_") (?. . "_")
                     ,@(mapcar (lambda (quote) (cons quote "\"")) (remq ?- specials)))
                   table)
      (modify-syntax-entry (car entry) (cdr entry) table))))

(defvar sgml-mode-syntax-table (sgml-make-syntax-table '(?\" ?')) "The syntax of SGML mode.")

(defconst sgml-tag-syntax-table
  (let ((table (sgml-make-syntax-table '(?\" ?'))))
    (mapc (lambda (char) (modify-syntax-entry char "." table)) "()[]{}$%&*+/")
    table)
  "The syntax inside a tag.")

(define-derived-mode sgml-mode text-mode "SGML"
  "A major mode that knows the syntax and comments of SGML."
  (setq-local comment-start "<!-- " comment-end " -->"
              comment-start-skip (nth 2 light-modes--markup) comment-end-skip (nth 3 light-modes--markup)
              syntax-propertize-function (light-modes--propertizer (cdr (assq 'markup light-modes--rules)))))

(cl-defstruct (sgml-tag (:constructor sgml-make-tag (type start end name))) type start end name)

(defun sgml--next-tag (limit)
  "Move past the next tag that starts before LIMIT, and return it.  An unfinished one has no end."
  (when (re-search-forward "<\\(?:\\(!--\\)\\|\\(!\\[CDATA\\[\\)\\|\\([/!?%]\\)?\\([_:[:alpha:]][-_.:[:alnum:]]*\\)\\)" limit t)
    (let* ((start (match-beginning 0)) (name (match-string-no-properties 4))
           (type (cond ((match-end 1) 'comment) ((match-end 2) 'cdata)
                       (t (pcase (match-string 3) ("/" 'close) ("!" 'decl) ("?" 'pi) ("%" 'jsp) (_ 'open)))))
           (end (re-search-forward (pcase type ('comment "-->") ('cdata "]]>") (_ "\\=\\(?:[^<>\"']\\|\"[^\"]*\"\\|'[^']*'\\)*>")) nil t)))
      (sgml-make-tag (if (and end (eq type 'open) (eq (char-before (1- end)) ?/)) 'empty type) start end name))))

(defun sgml--tags-before (position)
  "Return the tags that start before POSITION, nearest first."
  (save-excursion
    (goto-char (point-min))
    (let (tags tag)
      (while (and (< (point) position) (setq tag (sgml--next-tag nil)) (< (sgml-tag-start tag) position)) (push tag tags))
      tags)))

(defun sgml--inside-p (tag) (and tag (> (or (sgml-tag-end tag) (1+ (point))) (point))))
(defun sgml--same-name-p (a b) (eq t (compare-strings (sgml-tag-name a) nil nil (sgml-tag-name b) nil nil (not sgml-xml-mode))))

(defun sgml--partner (tag next)
  "Return the tag that pairs with TAG, among those that calls of NEXT return."
  (let ((depth 1) other)
    (while (and (> depth 0) (setq other (funcall next)))
      (when (and (memq (sgml-tag-type other) '(open close)) (sgml--same-name-p tag other))
        (cl-incf depth (if (eq (sgml-tag-type other) (sgml-tag-type tag)) 1 -1))))
    other))

(defun sgml-skip-tag-forward (count)
  "Move past COUNT elements.  Return t if each had its end tag."
  (interactive "p")
  (let ((paired t))
    (dotimes (_ count paired)
      (let* ((tag (sgml--next-tag nil))
             (partner (and tag (eq (sgml-tag-type tag) 'open) (save-excursion (sgml--partner tag (lambda () (sgml--next-tag nil)))))))
        (cond ((and partner (sgml-tag-end partner)) (goto-char (sgml-tag-end partner)))
              ((and tag (eq (sgml-tag-type tag) 'empty)))
              (t (setq paired nil) (unless tag (goto-char (point-max)))))))))

(defun sgml-skip-tag-backward (count)
  "Move back over COUNT elements.  Return t if each had an end tag."
  (interactive "p")
  (let ((tags (sgml--tags-before (point))) (paired t))
    (dotimes (_ count paired)
      (let* ((tag (pop tags))
             (partner (and tag (eq (sgml-tag-type tag) 'close) (sgml--partner tag (lambda () (pop tags))))))
        (unless partner (setq paired nil))
        (when tag (goto-char (sgml-tag-start (or partner tag))))))))

(defun sgml-lexical-context (&optional _limit)
  "Return (TYPE . START) for what point is in: `text', `tag', `string', `comment', `cdata' or `pi'."
  (let ((tag (car (sgml--tags-before (point)))))
    (cond ((not (sgml--inside-p tag)) (cons 'text (if tag (sgml-tag-end tag) (point-min))))
          ((memq (sgml-tag-type tag) '(comment cdata pi)) (cons (sgml-tag-type tag) (sgml-tag-start tag)))
          (t (let ((state (with-syntax-table sgml-tag-syntax-table (parse-partial-sexp (sgml-tag-start tag) (point)))))
               (if (nth 3 state) (cons 'string (nth 8 state)) (cons 'tag (sgml-tag-start tag))))))))

(defun sgml-beginning-of-tag (&optional _top-level)
  "Move to the start of the tag around point and return its name, if there is one."
  (let ((tag (car (sgml--tags-before (point)))))
    (when (and (sgml--inside-p tag) (sgml-tag-name tag))
      (goto-char (sgml-tag-start tag))
      (and (looking-at sgml-tag-name-re) (match-string-no-properties 1)))))

(defun sgml-parse-tag-backward (&optional _limit)
  "Move to the start of the tag before point, and return it."
  (let ((tag (or (car (sgml--tags-before (point))) (error "No tag found"))))
    (goto-char (sgml-tag-start tag))
    tag))

(defun sgml-empty-tag-p (name) "Return non-nil if the element NAME has no content." (and (not sgml-xml-mode) (assoc-string name sgml-empty-tags t)))
(defun sgml-unclosed-tag-p (name) "Return non-nil if NAME needs no end tag." (and (not sgml-xml-mode) (assoc-string name sgml-unclosed-tags t)))

(defun sgml-get-context (&optional until)
  "Return the tags that are open at point, outermost first, and move to that one.
Stop at one that starts its line, unless UNTIL is non-nil."
  (let ((tags (sgml--tags-before (point))) (origin (point)) context)
    (while (and tags (or until (not context) (save-excursion (skip-chars-backward " \t") (not (bolp)))))
      (let ((tag (pop tags)))
        (cond ((or (> (or (sgml-tag-end tag) (1+ origin)) origin)
                   (and (eq (sgml-tag-type tag) 'open) (not (sgml-empty-tag-p (sgml-tag-name tag)))))
               (push tag context)
               (goto-char (sgml-tag-start tag)))
              ((eq (sgml-tag-type tag) 'close) (sgml--partner tag (lambda () (pop tags)))))))
    context))

(defun sgml-close-tag ()
  "Insert what closes the construct or element around point."
  (interactive)
  (insert (pcase (car (sgml-lexical-context))
            ('comment " -->") ('cdata "]]>") ('pi " ?>") ('tag " />")
            (_ (format "</%s>" (sgml-tag-name (or (car (last (save-excursion (sgml-get-context)))) (error "Nothing to close"))))))))

(defun sgml-delete-tag (count)
  "Delete the tag at or after point and its partner, COUNT times."
  (interactive "p")
  (dotimes (_ count)
    (save-excursion
      (sgml-beginning-of-tag)
      (let* ((earlier (sgml--tags-before (point)))
             (tag (or (sgml--next-tag nil) (error "Not on or before a tag")))
             (partner (pcase (sgml-tag-type tag)
                        ('open (sgml--partner tag (lambda () (sgml--next-tag nil))))
                        ('close (sgml--partner tag (lambda () (pop earlier)))))))
        (dolist (doomed (sort (remq nil (list tag partner)) (lambda (a b) (> (sgml-tag-start a) (sgml-tag-start b)))))
          (delete-region (sgml-tag-start doomed) (sgml-tag-end doomed)))))))

(defun sgml-quote (start end &optional unquote)
  "Replace &, <, > and quotation marks between START and END with entities, or with UNQUOTE the reverse."
  (interactive "r\nP")
  (let ((pairs (mapcar (lambda (pair) (if unquote (cons (cdr pair) (car pair)) pair))
                       '(("&" . "&amp;") ("<" . "&lt;") (">" . "&gt;") ("\"" . "&quot;") ("'" . "&apos;")))))
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (let ((case-fold-search nil) (regexp (regexp-opt (mapcar #'car pairs))))
        (while (re-search-forward regexp nil t) (replace-match (cdr (assoc (match-string 0) pairs)) t t))))))

(provide 'sgml-mode)
