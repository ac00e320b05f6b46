;;; cl-seq.el --- a feature name for the Common Lisp extensions  -*- lexical-binding: t -*-

(provide 'cl-seq)
