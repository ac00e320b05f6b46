;;; color.el --- arithmetic on colours, with components from 0 to 1  -*- lexical-binding: t -*-

(defconst color--terminal-names '("black" "red" "green" "yellow" "blue" "magenta" "cyan" "white")
  "The colours of a terminal, numbered by their red, green and blue bits.")

(defun color-values (name &optional _frame)
  "Return the 16-bit (RED GREEN BLUE) of the terminal colour nearest NAME, or nil.
NAME is one of the terminal's eight colours, or #RGB with one to four digits for each."
  (let ((index (seq-position color--terminal-names (downcase name)))
        (digits (and (string-match-p "\\`#\\(?:[[:xdigit:]]\\{3\\}\\)\\{1,4\\}\\'" name) (/ (length name) 3))))
    (cond (index (mapcar (lambda (bit) (if (zerop (logand index bit)) 0 65535)) '(1 2 4)))
          (digits
           (let* ((parts (mapcar (lambda (at) (/ (string-to-number (substring name (1+ (* at digits)) (1+ (* (1+ at) digits))) 16)
                                                 (1- (expt 16.0 digits))))
                                 '(0 1 2)))
                  (top (apply #'max parts))
                  ;; A colour with a hue never becomes black or white.
                  (threshold (if (apply #'= parts) 0.5 (min top (max 0.5 (+ (apply #'min parts) 1e-9))))))
             (mapcar (lambda (part) (if (>= part threshold) 65535 0)) parts))))))

(defun color-name-to-rgb (name &optional frame)
  "Return (RED GREEN BLUE) for the colour NAME on FRAME, or nil."
  (mapcar (lambda (value) (/ value 65535.0)) (color-values name frame)))

(defun color-rgb-to-hex (red green blue &optional digits)
  "Return the #RGB text for RED, GREEN and BLUE, with 4 or else 2 DIGITS each."
  (let ((digits (or digits 4)))
    (concat "#" (mapconcat (lambda (part) (format (format "%%0%dx" digits) (* part (1- (expt 16 digits))))) (list red green blue) ""))))

(defun color-clamp (value)
  "Return the float from 0 to 1 that is nearest to VALUE."
  (min 1.0 (max 0.0 value)))

(defun color-complement (name)
  "Return (RED GREEN BLUE) for the opposite of the colour NAME."
  (mapcar (lambda (part) (- 1.0 part)) (color-name-to-rgb name)))

(defun color-complement-hex (name)
  "Return the #RGB text for the opposite of the colour NAME."
  (apply #'color-rgb-to-hex (color-complement name)))

(defun color-gradient (from to count)
  "Return COUNT evenly spaced colours strictly between FROM and TO."
  (let ((steps (cl-mapcar (lambda (a b) (/ (- b a) (1+ count))) from to)))
    (cl-loop repeat count collect (setq from (cl-mapcar #'+ from steps)))))

(defun color--sextant (red green blue)
  "Return the hue in sixths of a turn, from -1 to 5, of a colour that is not grey."
  (let* ((top (max red green blue))
         (spread (float (- top (min red green blue)))))
    (cond ((= top red) (/ (- green blue) spread))
          ((= top green) (+ 2 (/ (- blue red) spread)))
          (t (+ 4 (/ (- red green) spread))))))

(defun color-rgb-to-hsl (red green blue)
  "Return (HUE SATURATION LIGHTNESS) for RED, GREEN and BLUE."
  (let* ((top (max red green blue))
         (bottom (min red green blue))
         (lightness (/ (+ top bottom) 2.0)))
    (if (= top bottom)
        (list 0.0 0.0 lightness)
      (list (mod (/ (color--sextant red green blue) 6) 1.0)
            (/ (float (- top bottom)) (if (<= lightness 0.5) (+ top bottom) (- 2.0 top bottom)))
            lightness))))

(defun color-rgb-to-hsv (red green blue)
  "Return (HUE SATURATION VALUE) for RED, GREEN and BLUE, with the hue in radians."
  (let ((top (float (max red green blue)))
        (bottom (min red green blue)))
    (if (= top bottom)
        (list 0.0 0.0 top)
      (list (* (mod (color--sextant red green blue) 6) (/ float-pi 3)) (- 1 (/ bottom top)) top))))

(defun color-hsl-to-rgb (hue saturation lightness)
  "Return (RED GREEN BLUE) for HUE, SATURATION and LIGHTNESS."
  (let* ((top (if (<= lightness 0.5) (* lightness (+ 1.0 saturation)) (- (+ lightness saturation) (* lightness saturation))))
         (bottom (- (* 2.0 lightness) top)))
    (mapcar (lambda (offset)
              (let ((turn (mod (+ hue offset) 1)))
                (cond ((= saturation 0) lightness)
                      ((< turn (/ 6.0)) (+ bottom (* (- top bottom) turn 6.0)))
                      ((< turn 0.5) top)
                      ((< turn (/ 2.0 3)) (+ bottom (* (- top bottom) (- (/ 2.0 3) turn) 6.0)))
                      (t bottom))))
            (list (/ 3.0) 0 (/ -3.0)))))

(defun color-saturate-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS as a list, with PERCENT more saturation."
  (list hue (color-clamp (+ saturation (/ percent 100.0))) lightness))

(defun color-desaturate-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS as a list, with PERCENT less saturation."
  (color-saturate-hsl hue saturation lightness (- percent)))

(defun color-lighten-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS as a list, made PERCENT lighter."
  (list hue saturation (color-clamp (+ lightness (/ percent 100.0)))))

(defun color-darken-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS as a list, made PERCENT darker."
  (color-lighten-hsl hue saturation lightness (- percent)))

(defun color--adjust-name (adjust name percent)
  (apply #'color-rgb-to-hex
         (apply #'color-hsl-to-rgb (apply adjust `(,@(apply #'color-rgb-to-hsl (color-name-to-rgb name)) ,percent)))))

(defun color-saturate-name (name percent) "Return the colour NAME with PERCENT more saturation." (color--adjust-name #'color-saturate-hsl name percent))
(defun color-desaturate-name (name percent) "Return the colour NAME with PERCENT less saturation." (color-saturate-name name (- percent)))
(defun color-lighten-name (name percent) "Return the colour NAME made PERCENT lighter." (color--adjust-name #'color-lighten-hsl name percent))
(defun color-darken-name (name percent) "Return the colour NAME made PERCENT darker." (color-lighten-name name (- percent)))

(provide 'color)
