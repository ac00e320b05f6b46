;;; rmc.el --- a feature name for `read-multiple-choice'  -*- lexical-binding: t -*-

(provide 'rmc)
