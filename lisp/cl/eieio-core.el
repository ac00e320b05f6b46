;;; eieio-core.el --- a feature name for the classes of `eieio'  -*- lexical-binding: t; on-request: t -*-

(require 'eieio)

(provide 'eieio-core)
