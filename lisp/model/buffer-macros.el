;;; buffer-macros.el --- run code with changes hidden, merged or confined  -*- lexical-binding: t -*-

(defmacro with-silent-modifications (&rest body)
  "Run BODY, whose changes run no hooks, cannot be undone and leave the buffer unmodified."
  (declare (indent 0))
  (let ((was-modified (make-symbol "was-modified")))
    `(let ((,was-modified (buffer-modified-p))
           (inhibit-modification-hooks t)
           (inhibit-read-only t)
           (buffer-undo-list t))
       (unwind-protect (progn ,@body)
         (or ,was-modified (restore-buffer-modified-p nil))))))

(defmacro combine-after-change-calls (&rest body)
  "Run BODY, then report its changes to `after-change-functions' as one, where that is safe."
  (declare (indent 0))
  `(unwind-protect (let ((combine-after-change-calls t)) ,@body)
     (combine-after-change-execute)))

(defmacro with-restriction (start end &rest body)
  "Run BODY narrowed to the text from START to END.
If BODY starts with `:label LABEL', it can widen further only by `without-restriction' with that label."
  (declare (indent 2))
  (if (eq (car body) :label)
      `(save-restriction (internal--labeled-narrow-to-region ,start ,end ,(cadr body)) ,@(cddr body))
    `(save-restriction (narrow-to-region ,start ,end) ,@body)))

(defmacro without-restriction (&rest body)
  "Run BODY widened.  If it starts with `:label LABEL', first lift the restriction with that label."
  (declare (indent 0))
  (if (eq (car body) :label)
      `(save-restriction (internal--labeled-widen ,(cadr body)) ,@(cddr body))
    `(save-restriction (widen) ,@body)))
