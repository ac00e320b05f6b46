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
