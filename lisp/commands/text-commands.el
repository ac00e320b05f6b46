;;; text-commands.el --- changing case, and copying between buffers  -*- lexical-binding: t -*-

(defun text--change-case (on-region on-words count)
  "Call ON-REGION for an active region, or else ON-WORDS with COUNT."
  (if (use-region-p)
      (funcall on-region (region-beginning) (region-end) (region-noncontiguous-p))
    (funcall on-words count)))

(defun upcase-dwim (arg)
  "Make the active region, or else ARG words, upper case."
  (interactive "*p")
  (text--change-case #'upcase-region #'upcase-word arg))

(defun downcase-dwim (arg)
  "Make the active region, or else ARG words, lower case."
  (interactive "*p")
  (text--change-case #'downcase-region #'downcase-word arg))

(defun capitalize-dwim (arg)
  "Capitalize the active region, or else ARG words."
  (interactive "*p")
  (text--change-case #'capitalize-region #'capitalize-word arg))

(defun upcase-char (arg)
  "Make ARG characters upper case, without moving."
  (interactive "p")
  (save-excursion (upcase-region (point) (progn (forward-char arg) (point)))))

;;; Between buffers

(defun text--copy-into (buffer start end insert)
  "In BUFFER, call INSERT with a function that inserts this buffer's START to END."
  (let ((source (current-buffer)))
    (with-current-buffer (get-buffer-create buffer)
      (barf-if-buffer-read-only)
      (funcall insert (lambda () (insert-buffer-substring source start end))))))

(defun append-to-buffer (buffer start end)
  "Insert the text from START to END in BUFFER, before its point."
  (interactive (list (read-buffer "Append to buffer: " (other-buffer (current-buffer) t))
                     (region-beginning) (region-end)))
  (text--copy-into buffer start end
                   (lambda (insert)
                     (let ((before (point)))
                       (funcall insert)
                       (dolist (window (get-buffer-window-list nil t t))
                         (when (= (window-point window) before) (set-window-point window (point))))))))

(defun prepend-to-buffer (buffer start end)
  "Insert the text from START to END in BUFFER, after its point."
  (interactive "BPrepend to buffer: \nr")
  (text--copy-into buffer start end (lambda (insert) (save-excursion (funcall insert)))))

(defun copy-to-buffer (buffer start end)
  "Make the text from START to END all that BUFFER holds."
  (interactive "BCopy to buffer: \nr")
  (text--copy-into buffer start end (lambda (insert) (erase-buffer) (save-excursion (funcall insert)))))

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
