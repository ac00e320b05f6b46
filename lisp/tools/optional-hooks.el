;;; optional-hooks.el --- variables that packages extend for tools which are absent  -*- lexical-binding: t -*-

(defvar desktop-minor-mode-handlers nil "Entries (MODE . FUNCTION) that restore minor modes in a saved session.")
(defvar desktop-buffer-mode-handlers nil "Entries (MODE . FUNCTION) that restore buffers in a saved session.")
(defvar-local desktop-save-buffer nil "Whether and how a saved session records this buffer.")
(defvar cua-mode nil "Whether CUA keys are in use, which they never are.")
