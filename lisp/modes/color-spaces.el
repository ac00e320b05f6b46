;;; color-spaces.el --- colours in the CIE spaces XYZ, xyY, Lab and LCh  -*- lexical-binding: t -*-

(defconst color-d50-xyz '(0.9642 1.0 0.8249) "The white point D50.")
(defconst color-d55-xyz '(0.9568 1.0 0.9215) "The white point D55.")
(defconst color-d65-xyz '(0.950455 1.0 1.088753) "The white point D65, which is the default.")
(defconst color-d75-xyz '(0.9497 1.0 1.2264) "The white point D75.")

(defun color-spaces--transform (matrix vector)
  (mapcar (lambda (row) (apply #'+ (cl-mapcar #'* row vector))) matrix))

(defun color-srgb-to-xyz (red green blue)
  "Return (X Y Z) for RED, GREEN and BLUE."
  (color-spaces--transform
   '((0.4124564 0.3575761 0.1804375) (0.21266729 0.7151522 0.072175) (0.0193339 0.119192 0.9503041))
   ;; The standard has 12.92 where Emacs has 12.95.
   (mapcar (lambda (part) (if (<= part 0.04045) (/ part 12.95) (expt (/ (+ part 0.055) 1.055) 2.4))) (list red green blue))))

(defun color-xyz-to-srgb (x y z)
  "Return (RED GREEN BLUE) for X, Y and Z."
  (mapcar (lambda (part) (if (<= part 0.0031308) (* 12.92 part) (- (* 1.055 (expt part (/ 2.4))) 0.055)))
          (color-spaces--transform
           '((3.2404542 -1.5371385 -0.4985314) (-0.969266 1.8760108 0.041556) (0.0556434 -0.2040259 1.0572252))
           (list x y z))))

(defun color-xyz-to-lab (x y z &optional white)
  "Return (L A B) for X, Y and Z, relative to WHITE."
  (pcase-let ((`(,fx ,fy ,fz)
               (mapcar (lambda (ratio) (if (> ratio (/ 216 24389.0)) (expt ratio (/ 3.0)) (/ (+ (* (/ 24389 27.0) ratio) 16) 116.0)))
                       (cl-mapcar #'/ (list x y z) (or white color-d65-xyz)))))
    (list (- (* 116 fy) 16) (* 500 (- fx fy)) (* 200 (- fy fz)))))

(defun color-lab-to-xyz (l a b &optional white)
  "Return (X Y Z) for L, A and B, relative to WHITE."
  (let ((fy (/ (+ l 16) 116.0)))
    (cl-mapcar (lambda (f scale) (* scale (if (> (expt f 3.0) (/ 216 24389.0)) (expt f 3.0) (/ (- (* f 116) 16) (/ 24389 27.0)))))
               (list (+ (/ a 500.0) fy) fy (- fy (/ b 200.0)))
               (or white color-d65-xyz))))

(defun color-srgb-to-lab (red green blue)
  "Return (L A B) for RED, GREEN and BLUE."
  (apply #'color-xyz-to-lab (color-srgb-to-xyz red green blue)))

(defun color-lab-to-srgb (l a b)
  "Return (RED GREEN BLUE) for L, A and B."
  (apply #'color-xyz-to-srgb (color-lab-to-xyz l a b)))

(defun color-xyz-to-xyy (x y z)
  "Return the chromaticity and luminance of X, Y and Z."
  (let ((sum (float (+ x y z)))) (list (/ x sum) (/ y sum) y)))

(defun color-xyy-to-xyz (x y luminance)
  "Return (X Y Z) for the chromaticity X and Y with LUMINANCE."
  (list (/ (* luminance x) (float y)) luminance (/ (* luminance (- 1 x y)) (float y))))

(defun color-lab-to-lch (l a b) "Return (L CHROMA HUE) for L, A and B." (list l (sqrt (+ (* a a) (* b b))) (atan b a)))
(defun color-lch-to-lab (l chroma hue) "Return (L A B) for L, CHROMA and HUE." (list l (* chroma (cos hue)) (* chroma (sin hue))))

(defun color-values-from-color-spec (spec)
  "Return the 16-bit (RED GREEN BLUE) for SPEC, which is #RGB, rgb:R/G/B or rgbi:R/G/B, or nil."
  (let ((scale (lambda (digits) (/ (* (string-to-number digits 16) 65535) (1- (expt 16 (length digits))))))
        (three (lambda (prefix part) (string-match-p (concat "\\`" prefix part "/" part "/" part "\\'") spec))))
    (cond ((string-match-p "\\`#\\(?:[[:xdigit:]]\\{3\\}\\)\\{1,4\\}\\'" spec)
           (mapcar scale (seq-partition (substring spec 1) (/ (length spec) 3))))
          ((funcall three "rgb:" "[[:xdigit:]]\\{1,4\\}") (mapcar scale (split-string (substring spec 4) "/")))
          ((funcall three "rgbi:" "\\+?[0-9.]+\\(?:e[-+]?[0-9]+\\)?")
           (let ((parts (mapcar #'string-to-number (split-string (substring spec 5) "/"))))
             (and (<= (apply #'max parts) 1) (mapcar (lambda (part) (round (* part 65535))) parts)))))))
