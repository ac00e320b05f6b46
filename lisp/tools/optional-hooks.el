;;; optional-hooks.el --- variables that packages extend for tools which are absent  -*- lexical-binding: t -*-

(defvar desktop-minor-mode-handlers nil "Entries (MODE . FUNCTION) that restore minor modes in a saved session.")
(defvar desktop-buffer-mode-handlers nil "Entries (MODE . FUNCTION) that restore buffers in a saved session.")
(defvar-local desktop-save-buffer nil "Whether and how a saved session records this buffer.")
(defvar cua-mode nil "Whether CUA keys are in use, which they never are.")
(defvar tramp-mode t "Whether remote file names may be handled; none ever is.")
(defvar menu-bar-update-hook nil "Functions to call before a display shows the menu bar.")
(defvar-local display-line-numbers nil "Whether and how a display numbers the lines.")
(defvar-local selective-display-ellipses t "Whether a display marks selectively hidden lines.")
(defvar message-truncate-lines nil "Whether a display cuts off long messages.")
(defvar non-essential nil "Whether the running code should avoid disturbing the user.")
