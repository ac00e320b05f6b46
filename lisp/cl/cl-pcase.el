;;; cl-pcase.el --- `pcase' patterns for types and structures  -*- lexical-binding: t -*-

(pcase-defmacro cl-type (type)
  "Match a value of TYPE, as `cl-typep' judges."
  `(pred (lambda (value) (cl-typep value ',type))))

(pcase-defmacro cl-struct (type &rest fields)
  "Match a structure of TYPE.  Each of FIELDS is (SLOT PATTERN), or SLOT to bind that name."
  `(and (cl-type ,type)
        ,@(mapcar (lambda (field)
                    (let ((index (cl-struct-slot-offset type (if (consp field) (car field) field))))
                      `(app (lambda (value)
                              ,(if (eq (cl-struct-sequence-type type) 'list) `(nth ,index value) `(aref value ,index)))
                            ,(if (consp field) (cadr field) field))))
                  fields)))
