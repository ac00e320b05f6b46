;;; decorations.el --- properties and settings that only a display acts on  -*- lexical-binding: t -*-

(defun compose--property (length components modification)
  (cons (if components (cons length components) (list length)) modification))

(defun compose-region (start end &optional components modification)
  "Mark the text from START to END to be shown as one glyph, made of COMPONENTS.  MODIFICATION is kept with it."
  (interactive "r")
  (with-silent-modifications (put-text-property start end 'composition (compose--property (abs (- end start)) components modification))))

(defun decompose-region (start end)
  "Undo `compose-region' from START to END."
  (interactive "r")
  (with-silent-modifications (remove-list-of-text-properties start end '(composition))))

(defun compose-string (string &optional start end components modification)
  "Mark STRING from START to END as `compose-region' does with COMPONENTS and MODIFICATION, and return it."
  (let ((start (or start 0))
        (end (or end (length string))))
    (put-text-property start end 'composition (compose--property (- end start) components modification) string)
    string))

(defun decompose-string (string)
  "Undo `compose-string' on STRING, and return it."
  (remove-list-of-text-properties 0 (length string) '(composition) string)
  string)

(defvar-local prettify-symbols-alist nil "Entries (TEXT . CHARACTER) for symbols that are shown as one glyph.")
(defvar-local prettify-symbols-compose-predicate #'prettify-symbols-default-compose-p "The function that approves each such symbol.")
(defvar prettify-symbols-unprettify-at-point nil "Whether a display shows the symbol at point as it is.")

(defun prettify-symbols-default-compose-p (start end _text)
  "Return t if the text from START to END is a whole symbol outside strings and comments."
  (let ((joined (lambda (inside outside)
                  (memq (char-syntax (or outside ?\s)) (if (memq (char-syntax inside) '(?w ?_)) '(?w ?_) '(?. ?\\))))))
    (not (or (funcall joined (char-after start) (char-before start)) (funcall joined (char-before end) (char-after end))
             (nth 8 (syntax-ppss))))))

(defun prettify-symbols--compose (limit)
  (let ((regexp (regexp-opt (mapcar #'car prettify-symbols-alist))))
    (while (re-search-forward regexp limit t)
      (let ((start (match-beginning 0))
            (text (match-string-no-properties 0)))
        (when (funcall prettify-symbols-compose-predicate start (point) text)
          (compose-region start (point) (cdr (assoc text prettify-symbols-alist))))))))

(define-minor-mode prettify-symbols-mode
  "Have font lock compose the symbols of `prettify-symbols-alist'."
  :init-value nil
  (if prettify-symbols-mode
      (progn (font-lock-add-keywords nil '((prettify-symbols--compose)))
             (setq-local font-lock-extra-managed-props (cons 'composition font-lock-extra-managed-props)))
    (font-lock-remove-keywords nil '((prettify-symbols--compose)))
    (decompose-region (point-min) (point-max))))

(defvar cursor-sensor-inhibit nil "Whether a display ignores the properties that react to the cursor.")

(define-minor-mode cursor-sensor-mode
  "Have a display call the `cursor-sensor-functions' of the text at point."
  :init-value nil)

(define-minor-mode cursor-intangible-mode
  "Have a display keep point out of `cursor-intangible' text."
  :init-value nil)
