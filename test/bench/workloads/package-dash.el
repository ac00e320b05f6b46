;;; package-dash.el --- load Debian's elpa-s and elpa-dash from source, and group a table with them  -*- lexical-binding: t -*-

(eval-and-compile
  (setq load-path (append (file-expand-wildcards "/usr/share/emacs/site-lisp/elpa-src/s-[0-9]*")
                          (file-expand-wildcards "/usr/share/emacs/site-lisp/elpa-src/dash-[0-9]*")
                          load-path)))
(require 's)
(require 'dash)

(defun workload ()
  (let ((rows (->> (with-temp-buffer (insert-file-contents "short.csv") (buffer-string))
                   (s-trim)
                   (s-lines)
                   (--map (s-split "," it)))))
    (-each (--group-by (s-left 2 (nth 1 it)) rows)
      (-lambda ((prefix . group))
        (insert (s-pad-right 4 " " (s-upcase prefix))
                (s-join " " (-take 5 (-sort #'string< (-uniq (--map (s-capitalize (nth 2 it)) group)))))
                "\n")))))
