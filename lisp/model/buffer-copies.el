;;; buffer-copies.el --- text from other buffers, and clones of buffers  -*- lexical-binding: t -*-

(defvar clone-buffer-hook nil "Functions to call in a buffer that `clone-buffer' has made.")
(defvar clone-indirect-buffer-hook nil "Functions to call in a buffer that `clone-indirect-buffer' has made.")

(defun insert-buffer-substring-no-properties (buffer &optional start end)
  "Like `insert-buffer-substring', but leave out the text properties."
  (let ((from (point))
        (inhibit-read-only inhibit-read-only))
    (insert-buffer-substring buffer start end)
    (setq inhibit-read-only t)
    (set-text-properties from (point) nil)))

(defun insert-into-buffer (buffer &optional start end)
  "Insert this buffer's text, or that from START to END, at point in BUFFER."
  (let ((source (current-buffer)))
    (with-current-buffer buffer (insert-buffer-substring source start end))))

(defun buffer-copies--name (name)
  "A free buffer name like NAME, or like this buffer's."
  (generate-new-buffer-name (replace-regexp-in-string "<[0-9]+>\\'" "" (or name (buffer-name)))))

(defun buffer-copies--read-name (prompt)
  (list (and current-prefix-arg (read-buffer prompt (current-buffer))) t))

(defun clone-indirect-buffer (name display &optional norecord)
  "Make an indirect buffer called NAME with this buffer's state, and return it.
With DISPLAY, select it in another window; NORECORD is as for `pop-to-buffer'."
  (interactive (buffer-copies--read-name "Name of indirect buffer: "))
  (when (get major-mode 'no-clone-indirect)
    (error "Cannot indirectly clone a buffer in %s mode" mode-name))
  (let ((clone (make-indirect-buffer (current-buffer) (buffer-copies--name name) t)))
    (with-current-buffer clone (run-hooks 'clone-indirect-buffer-hook))
    (when display (pop-to-buffer clone nil norecord))
    clone))

(defun clone-indirect-buffer-other-window (name display &optional norecord)
  "Like `clone-indirect-buffer', but never use the selected window."
  (interactive (buffer-copies--read-name "Name of indirect buffer: "))
  (let ((pop-up-windows t)) (clone-indirect-buffer name display norecord)))

(defun clone-buffer (&optional name display)
  "Make a buffer called NAME with a copy of this one's text and state, and return it.
With DISPLAY, select it in another window."
  (interactive (buffer-copies--read-name "Name of new cloned buffer: "))
  (when buffer-file-name (error "Cannot clone a file-visiting buffer"))
  (when (get major-mode 'no-clone) (error "Cannot clone a buffer in %s mode" mode-name))
  (let ((clone (get-buffer-create (buffer-copies--name name)))
        (text (without-restriction (buffer-string)))
        (places (list (point-min) (point-max) (point) (and mark-active (mark t))))
        (mode major-mode)
        (modified (buffer-modified-p))
        (locals (buffer-local-variables)))
    (with-current-buffer clone
      (insert text)
      (narrow-to-region (pop places) (pop places))
      (goto-char (pop places))
      (when (car places) (set-mark (car places)))
      (set-buffer-modified-p modified)
      (funcall mode)
      (dolist (local locals)
        (ignore-error setting-constant
          (if (consp local)
              (set (make-local-variable (car local)) (cdr local))
            (makunbound (make-local-variable local)))))
      (run-hooks 'clone-buffer-hook))
    (when display (pop-to-buffer clone))
    clone))

(defun rename-uniquely ()
  "Give this buffer a similar name that no buffer has."
  (interactive)
  (let ((name (buffer-name)))
    (rename-buffer (if (and buffer-file-name (equal name (file-name-nondirectory buffer-file-name)))
                       (generate-new-buffer-name name)
                     (buffer-copies--name name)))
    nil))
