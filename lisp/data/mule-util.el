;;; mule-util.el --- cutting strings by columns  -*- lexical-binding: t -*-

(defvar truncate-string-ellipsis nil
  "The string that marks where `truncate-string-to-width' cut, or nil for the usual one.")

(defun truncate-string-ellipsis ()
  "Return the string that marks where text was cut."
  (or truncate-string-ellipsis "…"))

(defun mule-util--reach (string column)
  "Return (INDEX . WIDTH) for the shortest start of STRING that reaches COLUMN, or for all of it."
  (let ((index 0) (width 0))
    (while (and (< width column) (< index (length string)))
      (setq width (+ width (char-width (aref string index)))
            index (1+ index)))
    (cons index width)))

(defun truncate-string-to-width (string end-column &optional start-column padding ellipsis as-property)
  "Return the part of STRING from START-COLUMN, by default 0, to END-COLUMN.
The character PADDING fills the columns that whole characters do not.
ELLIPSIS, a string or t for the usual one, ends a result that was cut
short.  AS-PROPERTY keeps the rest, and displays the ellipsis over it."
  (let* ((start-column (or start-column 0))
         (mark (cond ((stringp ellipsis) ellipsis) (ellipsis (truncate-string-ellipsis)) (t "")))
         (width (progn (length string) (string-width string)))
         (start (mule-util--reach string start-column))
         (pad (lambda (count) (and padding (> count 0) (make-string count padding)))))
    (if (< (cdr start) start-column)
        (or (funcall pad end-column) "")
      (if (and (< end-column width) (> width (string-width mark)))
          (setq end-column (- end-column (string-width mark)))
        (setq mark ""))
      (let ((end (if (< end-column (cdr start)) start (mule-util--reach string end-column))))
        (when (and (> (cdr end) end-column) (> (car end) (car start)))
          (setq end (cons (1- (car end)) (- (cdr end) (char-width (aref string (1- (car end))))))))
        (concat (funcall pad (- (cdr start) start-column))
                (substring string (car start) (max (car start) (car end)))
                (funcall pad (- end-column (cdr end)))
                (if (and as-property (not (equal mark "")))
                    (propertize (substring string (car end)) 'display mark)
                  mark))))))

(defun store-substring (string index object)
  "Overwrite STRING from INDEX with OBJECT, a character or a string, and return STRING."
  (mapc (lambda (char) (aset string index char) (setq index (1+ index)))
        (if (integerp object) (list object) object))
  string)

(defun set-nested-alist (keyseq entry alist &optional len branches)
  "Store ENTRY in the nested ALIST under the first LEN keys of KEYSEQ, with BRANCHES below it.
A nested alist is (ENTRY . BRANCHES), and a branch is (KEY . NESTED-ALIST)."
  (dolist (key (take (or len (length keyseq)) (append keyseq nil)))
    (unless (nested-alist-p alist) (error "Keyseq %s is too long for this nested alist" keyseq))
    (setq alist (cdr (or (assoc key (cdr alist)) (car (push (list key t) (cdr alist)))))))
  (setcar alist entry)
  (when branches (setcdr (last alist) branches)))

(defun nested-alist-p (object)
  "Whether OBJECT has the shape of a nested alist."
  (and (consp object) (listp (cdr object))))

(defun lookup-nested-alist (keyseq alist &optional len start nil-for-too-long)
  "The part of the nested ALIST under the keys of KEYSEQ from START to LEN.
If there is none, return the index of the key that failed, or nil with NIL-FOR-TOO-LONG."
  (let ((index (or start 0)))
    (while (and alist (< index (or len (length keyseq))))
      (when (setq alist (cdr (assoc (elt keyseq index) (cdr alist)))) (setq index (1+ index))))
    (or alist (and (not nil-for-too-long) index))))

(provide 'mule-util)
