;;; edit-properties.el --- mark words with text properties, then walk the marks  -*- lexical-binding: t -*-

(defun workload ()
  (insert-file-contents "prose.txt")
  (while (re-search-forward "\\_<[b-h]\\w+" nil t)
    (put-text-property (match-beginning 0) (match-end 0) 'size (- (match-end 0) (match-beginning 0))))
  (goto-char (point-min))
  (let (next)
    (while (setq next (next-single-property-change (point) 'size))
      (goto-char next)
      (when (eql (get-text-property next 'size) 4) (insert "*")))))
