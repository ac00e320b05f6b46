;;; old-names.el --- other names that packages use for common commands  -*- lexical-binding: t -*-

(defalias 'defining-kbd-macro #'start-kbd-macro)
(defalias 'indented-text-mode #'text-mode)
(defalias 'kill-this-buffer #'kill-current-buffer)
(defvaralias 'find-file-hooks 'find-file-hook)
(defvaralias 'write-file-hooks 'write-file-functions)
