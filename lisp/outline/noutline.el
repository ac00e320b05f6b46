;;; noutline.el --- an old name for outline  -*- lexical-binding: t -*-

(require 'outline)
(provide 'noutline)
