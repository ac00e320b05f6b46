;;; ido.el --- choosing from a list by part of a name  -*- lexical-binding: t -*-

(defvar ido-mode nil "Whether Ido reads buffer and file names, which it never does here.")
(defvar ido-enable-flex-matching nil "Whether typed characters may be spread over a choice.")
(defvar ido-case-fold t "Whether choices match in either case.")

(defun ido--matches (text choices)
  "Return those of CHOICES that contain TEXT, an exact one first."
  (let* ((case-fold-search ido-case-fold)
         (matching (lambda (regexp) (seq-filter (lambda (choice) (string-match-p regexp choice)) choices))))
    (append (and (member text choices) (list text))
            (or (funcall matching (regexp-quote text))
                (and ido-enable-flex-matching
                     (funcall matching (mapconcat (lambda (char) (regexp-quote (string char))) text ".*")))))))

(defun ido-completing-read (prompt choices &optional _predicate require-match initial history default _inherit)
  "Read text with PROMPT and return the first of CHOICES that contains it, with DEFAULT put first.
Without such a choice return the text, or with REQUIRE-MATCH ask again."
  (let (choice)
    (while (not choice)
      (let ((text (read-from-minibuffer prompt initial nil nil history)))
        (setq choice (or (car (ido--matches text (append (ensure-list default) (all-completions "" choices))))
                         (and (not require-match) text)))))
    choice))

(provide 'ido)
