;;; add-log.el --- the name of the definition at point, which which-func gives  -*- lexical-binding: t -*-

(provide 'add-log)
