;;; which-func.el --- the name of the definition at point  -*- lexical-binding: t -*-

(defvar which-func-functions nil "Functions that return the name of the definition at point, or nil.")
(defvar which-func-modes t "The major modes in which a display shows the name, or t for all.")
(defvar add-log-current-defun-header-regexp "^\\([[:alnum:]_-]+\\)[ \t]*[:=]" "What starts a definition, with its name as group 1.")

(defvar add-log-current-defun-function nil "If not nil, a function that names the definition at point.")

(defun add-log-current-defun ()
  "Return the name of the definition at point, as the major mode sees it, or nil."
  (ignore-errors
    (save-excursion
      (cond (add-log-current-defun-function (funcall add-log-current-defun-function))
            ((re-search-backward add-log-current-defun-header-regexp (- (point) 10000) t)
             (string-trim (match-string-no-properties (if (match-beginning 1) 1 0))))))))

(defun which-func--places (entries)
  "Return (POSITION . NAME) for ENTRIES of an index, at any depth."
  (mapcan (lambda (entry)
            (let ((place (or (car-safe (cdr entry)) (cdr entry))))
              (cond ((number-or-marker-p place) (list (cons (+ place 0) (car entry))))
                    ((and entry (imenu--subalist-p entry)) (which-func--places (cdr entry))))))
          entries))

(defun which-function ()
  "Return the name of the definition at point, or nil."
  (or (run-hook-with-args-until-success 'which-func-functions)
      (add-log-current-defun)
      (let ((places (which-func--places (ignore-errors (imenu--make-index-alist t)))))
        (cdr (seq-find (lambda (place) (<= 0 (car place) (point))) (nreverse (sort places #'car-less-than-car)))))))

(define-minor-mode which-function-mode
  "Have a display show the name of the definition at point."
  :global t)

(provide 'which-func)
