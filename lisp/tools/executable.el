;;; executable.el --- making scripts executable  -*- lexical-binding: t -*-

(defun executable-make-buffer-file-executable-if-script-p ()
  "Let the visited file be run, as far as the umask allows, if its text starts with #!."
  (when (save-restriction (widen) (string-prefix-p "#!" (buffer-substring 1 (min 3 (point-max)))))
    (let ((modes (file-modes buffer-file-name)))
      (when (and modes (= 0 (logand modes #o111)))
        (set-file-modes buffer-file-name (logior modes (logand #o111 (default-file-modes))))))))

(provide 'executable)
