;;; face-remap.el --- a buffer's own variations on faces  -*- lexical-binding: t -*-

;; An entry of `face-remapping-alist' is (FACE RELATIVE... BASE).

(defun face-remap--entry (face)
  (unless (local-variable-p 'face-remapping-alist) (setq-local face-remapping-alist (copy-tree face-remapping-alist)))
  (or (assq face face-remapping-alist) (car (push (list face face) face-remapping-alist))))

(defun face-remap--tidy (face)
  (setq face-remapping-alist (delete (list face face) face-remapping-alist)))

(defun face-remap--spec (specs)
  (while (and (consp specs) (null (cdr specs))) (setq specs (car specs)))
  specs)

(defun face-remap-add-relative (face &rest specs)
  "Lay SPECS over FACE in this buffer, and return a token for `face-remap-remove-relative'."
  (let ((entry (face-remap--entry face))
        (spec (face-remap--spec specs)))
    (setcdr entry (nconc (sort (cons spec (butlast (cdr entry))) (lambda (a b) (and (consp a) (atom b)))) (last entry)))
    (cons face spec)))

(defun face-remap-remove-relative (token)
  "Undo the call of `face-remap-add-relative' that returned TOKEN."
  (when token
    (let ((entry (face-remap--entry (car token))))
      (setcdr entry (nconc (delq (cdr token) (butlast (cdr entry))) (last entry)))
      (face-remap--tidy (car token))
      nil)))

(defun face-remap-set-base (face &rest specs)
  "Use SPECS in place of FACE's own attributes in this buffer."
  (setcar (last (face-remap--entry face)) (or (face-remap--spec specs) face))
  (face-remap--tidy face)
  nil)

(defun face-remap-reset-base (face)
  "Use FACE's own attributes again in this buffer."
  (face-remap-set-base face))

(provide 'face-remap)
