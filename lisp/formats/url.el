;;; url.el --- URLs, without the network  -*- lexical-binding: t -*-

(require 'url-parse)
(require 'url-util)

(defvar url-request-method nil "The method of a request.  Nothing here makes requests.")
(defvar url-request-data nil "The body of a request.")
(defvar url-request-extra-headers nil "Further headers of a request.")

(provide 'url)
