;;; copy-buffer.el --- copying text between buffers  -*- lexical-binding: t -*-

(defun copy-buffer--into (buffer start end insert)
  "In BUFFER, call INSERT with a function that inserts this buffer's START to END."
  (let ((source (current-buffer)))
    (with-current-buffer (get-buffer-create buffer)
      (barf-if-buffer-read-only)
      (funcall insert (lambda () (insert-buffer-substring source start end))))))

(defun append-to-buffer (buffer start end)
  "Insert the text from START to END in BUFFER, before its point."
  (interactive (list (read-buffer "Append to buffer: " (other-buffer (current-buffer) t))
                     (region-beginning) (region-end)))
  (copy-buffer--into buffer start end
                     (lambda (insert)
                     (let ((before (point)))
                       (funcall insert)
                       (dolist (window (get-buffer-window-list nil t t))
                         (when (= (window-point window) before) (set-window-point window (point))))))))

(defun prepend-to-buffer (buffer start end)
  "Insert the text from START to END in BUFFER, after its point."
  (interactive "BPrepend to buffer: \nr")
  (copy-buffer--into buffer start end (lambda (insert) (save-excursion (funcall insert)))))

(defun copy-to-buffer (buffer start end)
  "Make the text from START to END all that BUFFER holds."
  (interactive "BCopy to buffer: \nr")
  (copy-buffer--into buffer start end (lambda (insert) (erase-buffer) (save-excursion (funcall insert)))))

(defun insert-buffer (buffer)
  "Insert the text of BUFFER after point, and set the mark after it."
  (interactive (progn (barf-if-buffer-read-only)
                      (list (read-buffer "Insert buffer: "
                                         (if (eq (selected-window) (next-window))
                                             (other-buffer (current-buffer))
                                           (window-buffer (next-window)))
                                         t))))
  (push-mark (save-excursion (insert-buffer-substring (get-buffer buffer)) (point)))
  nil)
