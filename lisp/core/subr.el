;;; subr.el --- small functions that everything uses  -*- lexical-binding: t -*-

(defalias 'string= #'string-equal)
(defalias 'string< #'string-lessp)
(defalias 'int-to-string #'number-to-string)
(defalias 'move-marker #'set-marker)
(defalias 'store-match-data #'set-match-data)
(defalias 'search-forward-regexp #'re-search-forward)
(defalias 'search-backward-regexp #'re-search-backward)
(defalias 'point-at-bol #'line-beginning-position)
(defalias 'point-at-eol #'line-end-position)
(defalias 'sxhash #'sxhash-equal)

(defun ignore (&rest _arguments)
  "Do nothing, and return nil."
  (interactive)
  nil)

(defun always (&rest _arguments)
  "Do nothing, and return t."
  t)

(defun apply-partially (function &rest leading)
  "Return a function that calls FUNCTION with LEADING before its own arguments."
  (lambda (&rest arguments) (apply function (append leading arguments))))

(defvar gensym-counter 0
  "The number in the name of the next symbol that `gensym' makes.")

(defun gensym (&optional prefix)
  "Return a new uninterned symbol, named PREFIX or \"g\" and a number."
  (make-symbol (format "%s%d" (or prefix "g") (1- (setq gensym-counter (1+ gensym-counter))))))

(defun last (list &optional n)
  "Return the last N conses of LIST, by default one."
  (let ((count (or n 1)))
    (and (>= count 0) (nthcdr (- (safe-length list) count) list))))

(defun define-error (name message &optional parent)
  "Make NAME an error symbol with MESSAGE.
PARENT, by default `error', is a condition or a list of them that it is a kind of."
  (let ((conditions (list name)))
    (dolist (kind (if (consp parent) parent (list (or parent 'error))))
      (dolist (condition (cons kind (or (get kind 'error-conditions)
                                        (if (consp parent) (error "Unknown signal `%s'" kind)))))
        (unless (memq condition conditions) (push condition conditions))))
    (put name 'error-conditions (nreverse conditions))
    (when message (put name 'error-message message))))
