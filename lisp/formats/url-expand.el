;;; url-expand.el --- the feature that has `url-expand-file-name'  -*- lexical-binding: t -*-

(require 'url-util)
(provide 'url-expand)
