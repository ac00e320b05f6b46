;;; subr-x.el --- threading, named loops and other conveniences  -*- lexical-binding: t -*-

(defun subr-x--thread (forms insert)
  "Nest FORMS, using INSERT to put each among the arguments of the next."
  (let ((result (car forms)))
    (dolist (form (cdr forms) result)
      (let ((call (ensure-list form)))
        (setq result (cons (car call) (funcall insert result (cdr call))))))))

(defmacro thread-first (&rest forms)
  "Evaluate the last of FORMS, with each as the first argument of the next."
  (declare (indent 0))
  (subr-x--thread forms #'cons))

(defmacro thread-last (&rest forms)
  "Evaluate the last of FORMS, with each as the last argument of the next."
  (declare (indent 0))
  (subr-x--thread forms (lambda (value arguments) (append arguments (list value)))))

(defun hash-table-empty-p (table)
  "Return t if TABLE has no entries."
  (zerop (hash-table-count table)))

(defun hash-table-keys (table)
  "Return a list of the keys in TABLE."
  (let (keys)
    (maphash (lambda (key _) (push key keys)) table)
    (nreverse keys)))

(defun hash-table-values (table)
  "Return a list of the values in TABLE."
  (let (found)
    (maphash (lambda (_ value) (push value found)) table)
    (nreverse found)))

(defun subr-x--lexical-p (bindings)
  "Return t if none of the `let' BINDINGS is dynamic."
  (not (any (lambda (binding) (special-variable-p (if (consp binding) (car binding) binding))) bindings)))

(defun subr-x--map-tails (form rewrite)
  "Return the expanded FORM with REWRITE applied to the calls in tail position."
  (let ((in-last (lambda (forms leading)
                   (if (nthcdr leading forms)
                       (append (butlast forms) (list (subr-x--map-tails (car (last forms)) rewrite)))
                     forms)))
        (head (car-safe form)))
    (cond ((memq head '(progn and or)) (funcall in-last form 1))
          ((memq head '(let let*)) (if (subr-x--lexical-p (cadr form)) (funcall in-last form 2) form))
          ((eq head 'if)
           `(if ,(cadr form) ,(subr-x--map-tails (nth 2 form) rewrite) ,@(funcall in-last (nthcdr 3 form) 0)))
          ((eq head 'cond) (cons head (mapcar (lambda (clause) (funcall in-last clause 1)) (cdr form))))
          ((eq head 'condition-case)
           (append (take 3 form) (mapcar (lambda (handler) (funcall in-last handler 1)) (nthcdr 3 form))))
          (t (funcall rewrite form)))))

(defun subr-x--replace-function (form name variable)
  "Return FORM with VARIABLE in place of each #\\='NAME."
  (cond ((or (not (proper-list-p form)) (eq (car form) 'quote)) form)
        ((equal form (list 'function name)) variable)
        (t (mapcar (lambda (part) (subr-x--replace-function part name variable)) form))))

(defmacro named-let (name bindings &rest body)
  "Like `let', but BODY can call NAME to run again with new values for BINDINGS.
Such a call in tail position uses no stack."
  (declare (indent 2))
  (let* ((bindings (mapcar #'ensure-list bindings))
         (self (make-symbol (symbol-name name)))
         (again (make-symbol "again"))
         (result (make-symbol "result"))
         (inputs (mapcar (lambda (binding) (make-symbol (symbol-name (car binding)))) bindings))
         (pair-up (lambda (items)
                    (mapcar (lambda (input) (list input (pop items))) inputs)))
         (expanded (macroexpand-all
                    `(let ,(mapcar #'reverse (funcall pair-up (mapcar #'car bindings))) ,@body)
                    (cons (cons name (lambda (&rest arguments) `(funcall ,self ,@arguments)))
                          macroexpand-all-environment)))
         (looping (subr-x--map-tails
                   (subr-x--replace-function expanded name self)
                   (lambda (form)
                     (if (and (eq (car-safe form) 'funcall) (eq (cadr form) self)
                              (= (length (cddr form)) (length inputs)))
                         `(progn (setq ,@(apply #'append (funcall pair-up (cddr form)))) ',again)
                       form)))))
    `(letrec ((,self (lambda ,inputs
                       (let (,result)
                         (while (eq (setq ,result ,looping) ',again))
                         ,result))))
       (funcall ,self ,@(mapcar #'cadr bindings)))))

(defun string-truncate-left (string length)
  "Return STRING, or if it is longer than LENGTH its end after \"...\"."
  (if (<= (length string) length)
      string
    (concat "..." (substring string (max 0 (- (length string) 1 (max 0 (- length 3))))))))

(defun string-limit (string length &optional end coding-system)
  "Return at most the first LENGTH characters of STRING, or with END the last.
With CODING-SYSTEM, return at most LENGTH bytes that encode whole characters."
  (unless (natnump length) (signal 'wrong-type-argument (list 'natnump length)))
  (cond (coding-system
         (let ((encoded (mapcar (lambda (char) (or (encode-coding-char char coding-system)
                                                   (encode-coding-string (string char) coding-system)))
                                (if end (reverse string) string))))
           (setq encoded (take-while (lambda (bytes) (>= (setq length (- length (length bytes))) 0)) encoded))
           (apply #'concat (if end (nreverse encoded) encoded))))
        ((<= (length string) length) string)
        (end (substring string (- (length string) length)))
        (t (substring string 0 length))))

(defun string-fill (string width)
  "Return STRING with its paragraphs filled to WIDTH columns."
  (with-temp-buffer
    (insert string)
    (let ((fill-column width) (adaptive-fill-mode nil))
      (fill-region (point-min) (point-max)))
    (buffer-string)))

(defun replace-region-contents (beg end replace-fn &optional max-secs max-costs)
  "Replace the text from BEG to END with the string or buffer that REPLACE-FN returns.
It runs with the buffer narrowed to that text.  MAX-SECS and MAX-COSTS
are as for `replace-buffer-contents'."
  (save-excursion
    (save-restriction
      (narrow-to-region beg end)
      (goto-char beg)
      (let ((source (funcall replace-fn))
            (target (current-buffer)))
        (with-temp-buffer
          (unless (bufferp source)
            (insert source)
            (setq source (current-buffer)))
          (set-buffer target)
          (replace-buffer-contents source max-secs max-costs))))))

(provide 'subr-x)
