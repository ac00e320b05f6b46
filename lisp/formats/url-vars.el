;;; url-vars.el --- the variables of url  -*- lexical-binding: t -*-

(require 'url)
(provide 'url-vars)
