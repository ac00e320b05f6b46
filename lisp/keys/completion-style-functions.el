;;; completion-style-functions.el --- the built-in completion styles under their own names  -*- lexical-binding: t -*-

(defmacro completion-style-functions--define (&rest styles)
  "Define the two functions of each of STYLES, which is (PREFIX . STYLE)."
  (cons 'progn
        (mapcan (lambda (entry)
                  (list `(defun ,(intern (format "completion-%s-try-completion" (car entry))) (string table predicate point)
                           ,(format "Like `completion-try-completion', in the style `%s' alone." (cdr entry))
                           (completion-styles--try ',(cdr entry) string table predicate point))
                        `(defun ,(intern (format "completion-%s-all-completions" (car entry))) (string table predicate point)
                           ,(format "Like `completion-all-completions', in the style `%s' alone." (cdr entry))
                           (completion-styles--all ',(cdr entry) string table predicate point))))
                styles)))

(completion-style-functions--define
 (emacs21 . emacs21) (emacs22 . emacs22) (basic . basic) (pcm . partial-completion) (substring . substring)
 (flex . flex) (initials . initials))

(defun completion--capf-wrapper (function _which)
  "Return (FUNCTION . OFFER) if FUNCTION, one of `completion-at-point-functions', has an offer.  Packages call this."
  (let ((offer (completing--offer function)))
    (and offer (cons function offer))))
