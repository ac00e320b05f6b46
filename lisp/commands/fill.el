;;; fill.el --- filling  -*- lexical-binding: t -*-

(defvar-local fill-prefix nil "The text that filling puts at the start of each new line, or nil.")
