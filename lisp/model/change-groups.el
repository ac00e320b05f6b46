;;; change-groups.el --- treating several changes as one  -*- lexical-binding: t -*-

;; A group's handle is an alist of buffers, each with the undo list that it had at the start.

(defun prepare-change-group (&optional buffer)
  "A handle on the present state of BUFFER, for `activate-change-group'.
Join the handles of several buffers with `nconc'."
  (with-current-buffer (or buffer (current-buffer))
    (list (cons (current-buffer) buffer-undo-list))))

(defun change-group--each (handle function)
  "Call FUNCTION in each buffer of HANDLE, with the undo list that it had."
  (dolist (member handle)
    (with-current-buffer (car member) (funcall function (cdr member)))))

(defun activate-change-group (handle)
  "Start recording the changes of the group HANDLE, even where undo is off."
  (change-group--each
   handle
   (lambda (_)
     (cond ((eq buffer-undo-list t) (setq buffer-undo-list nil))
           ;; An empty insertion keeps the next one from being merged into an entry from before the group.
           ((integerp (car-safe (car buffer-undo-list)))
            (push (cons (caar buffer-undo-list) (caar buffer-undo-list)) buffer-undo-list))))))

(defun accept-change-group (handle)
  "End the group HANDLE and keep its changes."
  (change-group--each handle (lambda (origin) (when (eq origin t) (setq buffer-undo-list t)))))

(defun change-group--entries-since (origin)
  "A new list of the undo entries that were made after the list ORIGIN."
  (let ((rest buffer-undo-list)
        (entries nil))
    (while (and (consp rest) (not (eq rest origin)))
      (push (pop rest) entries))
    (when (and (consp origin) (not (eq rest origin)))
      (error "Undoing to some unrelated state"))
    (nreverse entries)))

(defun cancel-change-group (handle)
  "End the group HANDLE and undo its changes."
  (change-group--each
   handle
   (lambda (origin)
     (let ((entries (change-group--entries-since origin))
           (undo-in-progress t))
       (save-restriction
         (widen)
         (save-excursion (primitive-undo (length entries) entries)))
       (setq buffer-undo-list origin)))))

(defun undo-amalgamate-change-group (handle)
  "Remove the undo boundaries inside the group HANDLE, so that it is undone in one step."
  (change-group--each
   handle
   (lambda (origin)
     (when (consp buffer-undo-list)
       (setq buffer-undo-list
             (nconc (delq nil (change-group--entries-since origin)) (and (consp origin) origin)))))))

(defun change-group--call-atomically (function)
  (let ((handle (prepare-change-group))
        (finish #'cancel-change-group))
    (unwind-protect
        (progn (activate-change-group handle)
               (prog1 (funcall function) (setq finish #'accept-change-group)))
      (funcall finish handle))))

(defmacro atomic-change-group (&rest body)
  "Run BODY, and undo its changes to this buffer if it does not finish normally."
  (declare (indent 0))
  `(change-group--call-atomically (lambda () nil ,@body)))

(defmacro with-undo-amalgamate (&rest body)
  "Run BODY so that its changes to this buffer are undone in one step."
  (declare (indent 0))
  (let ((handle (make-symbol "handle")))
    `(let ((,handle (prepare-change-group)))
       (unwind-protect (progn (activate-change-group ,handle) ,@body)
         (accept-change-group ,handle)
         (undo-amalgamate-change-group ,handle)))))

;;;; One call of the change hooks

(defvar undo--combining-change-calls nil "Non-nil inside `combine-change-calls'.")

(defun change-group--run-hook (hook &rest args)
  (unless inhibit-modification-hooks (apply #'run-hook-with-args hook args)))

(defun change-group--wrap-entries (origin start old-end new-end)
  "Replace the undo entries made after ORIGIN by one that undoes them under a single call of the hooks."
  (let ((rest buffer-undo-list)
        (entries nil))
    ;; The mark of the first change stays outside.
    (while (and (consp rest) (not (eq rest origin)) (not (eq (car-safe (car rest)) t)))
      (push (pop rest) entries))
    (when entries
      (setq buffer-undo-list
            (cons (list 'apply (- old-end new-end) start new-end
                        #'undo--wrap-and-run-primitive-undo start new-end (nreverse entries))
                  rest)))))

(defun combine-change-calls-1 (start end function)
  "Call FUNCTION as `combine-change-calls' runs its body."
  (if undo--combining-change-calls
      (funcall function)
    (setq start (+ start 0) end (+ end 0))
    (change-group--run-hook 'before-change-functions start end)
    (let ((limit (copy-marker end t))
          (origin buffer-undo-list)
          (undo--combining-change-calls t))
      (prog1 (let ((before-change-functions nil) (after-change-functions nil))
               (funcall function))
        (let ((new-end (marker-position limit)))
          (set-marker limit nil)
          (change-group--wrap-entries origin start end new-end)
          (change-group--run-hook 'after-change-functions start new-end (- end start)))))))

(defmacro combine-change-calls (start end &rest body)
  "Run BODY, which changes only the text from START to END, with one call of the change hooks."
  (declare (indent 2))
  `(combine-change-calls-1 ,start ,end (lambda () nil ,@body)))

(defun undo--wrap-and-run-primitive-undo (start end entries)
  (combine-change-calls-1 start end (lambda () (primitive-undo (length entries) entries))))
