;;; mail-utils.el --- another part of mail-parse  -*- lexical-binding: t -*-

(require 'mail-parse)
(provide 'mail-utils)
