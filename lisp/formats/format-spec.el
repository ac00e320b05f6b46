;;; format-spec.el --- templates with directives that the caller chooses  -*- lexical-binding: t -*-

(defun format-spec--fit (text flags width precision)
  (let* ((has (lambda (flag) (string-search flag flags)))
         (chop (lambda (limit)
                 (let ((excess (- (string-width text) limit)))
                   (when (> excess 0)
                     (setq text (if (funcall has "<")
                                    (truncate-string-to-width text (+ limit excess) excess)
                                  (truncate-string-to-width text limit))))))))
    (when precision (funcall chop precision))
    (when (and width (or (funcall has "<") (funcall has ">"))) (funcall chop width))
    (let* ((padding (make-string (max 0 (- (or width 0) (string-width text))) (if (funcall has "0") ?0 ?\s)))
           (padded (if (funcall has "-") (concat text padding) (concat padding text))))
      (cond ((funcall has "^") (upcase padded)) ((funcall has "_") (downcase padded)) (t padded)))))

(defun format-spec (template specification &optional ignore-missing split)
  "Return TEMPLATE with each %X replaced by the value for the character X in the alist SPECIFICATION.
Flags (0 - < > ^ _), a width and a precision may come between.  If there is no value, IGNORE-MISSING
nil signals, `delete' removes the directive, and anything else leaves it.  With SPLIT, return a list of parts."
  (let ((at 0) (literal "") parts)
    (save-match-data
      (while (string-match "%\\(?:\\(%\\)\\|\\([ 0<>^_-]*\\)\\([0-9]+\\)?\\(?:\\.\\([0-9]+\\)\\)?\\([[:alpha:]]\\)\\)?" template at)
        (let* ((whole (match-string 0 template))
               (number (lambda (group) (and (match-end group) (string-to-number (match-string group template)))))
               (letter (and (match-end 5) (aref template (match-beginning 5))))
               (entry (and letter (assq letter specification))))
          (setq literal (concat literal (substring template at (match-beginning 0))) at (match-end 0))
          (cond (entry
                 (let ((text (copy-sequence (format-spec--fit (format "%s" (cdr entry)) (match-string 2 template)
                                                              (funcall number 3) (funcall number 4)))))
                   (add-text-properties 0 (length text) (text-properties-at 0 whole) text)
                   (setq parts (cons text (if (equal literal "") parts (cons literal parts))) literal "")))
                ((match-end 1) (setq literal (concat literal (if (memq ignore-missing '(nil ignore delete)) (substring whole 1) whole))))
                ((not ignore-missing)
                 (if letter (error "Invalid format character: `%%%c'" letter) (error "Invalid format string")))
                ((and letter (eq ignore-missing 'delete))
                 (setq parts (cons "" (if (equal literal "") parts (cons literal parts))) literal ""))
                (t (setq literal (concat literal whole)))))))
    (setq literal (concat literal (substring template at))
          parts (nreverse (if (equal literal "") parts (cons literal parts))))
    (if split parts (apply #'concat parts))))

(defun format-spec-make (&rest pairs)
  "Return an alist for `format-spec' from PAIRS, which are characters and values in turn."
  (let (alist)
    (while pairs
      (unless (cdr pairs) (error "Invalid list of pairs"))
      (push (cons (pop pairs) (pop pairs)) alist))
    (nreverse alist)))

(provide 'format-spec)
