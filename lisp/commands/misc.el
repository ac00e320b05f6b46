;;; misc.el --- a feature name for `zap-up-to-char' and its neighbours  -*- lexical-binding: t -*-

(provide 'misc)
