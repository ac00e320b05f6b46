;;; crm.el --- a feature name for `completing-read-multiple'  -*- lexical-binding: t -*-

(provide 'crm)
