;;; regexp-opt.el --- a compact regexp for a set of strings  -*- lexical-binding: t -*-

(defun regexp-opt (strings &optional paren)
  "Return a regexp that matches any of STRINGS, preferring the longest.
It is one shy group, or a numbered one if PAREN is not nil.  PAREN may also be
the string that opens the group, or `words' or `symbols' to match only those."
  (let* ((open (cond ((stringp paren) paren) (paren "\\(")))
         (body (if strings
                   (regexp-opt-group (regexp-opt--distinct strings) (or open t) (not open))
                 (concat (or open "\\(?:") "\\`a\\`\\)"))))
    (cond ((eq paren 'words) (concat "\\<" body "\\>"))
          ((eq paren 'symbols) (concat "\\_<" body "\\_>"))
          (t body))))

(defun regexp-opt--distinct (strings)
  (let (result)
    (dolist (string (sort (copy-sequence strings) #'string-lessp))
      (unless (equal string (car result)) (push string result)))
    (nreverse result)))

(defun regexp-opt--shared (strings from-end)
  "Return how many characters all of STRINGS share at their start, or FROM-END."
  (let* ((model (car strings))
         (size (length model))
         (shared size))
    (dolist (string (cdr strings))
      (let ((limit (min shared (length string)))
            (count 0))
        (while (and (< count limit)
                    (if from-end
                        (eq (aref model (- size count 1)) (aref string (- (length string) count 1)))
                      (eq (aref model count) (aref string count))))
          (setq count (1+ count)))
        (setq shared count)))
    shared))

(defun regexp-opt--factor (strings)
  "Return a regexp for the sorted STRINGS by way of what they have in common."
  (let* ((model (car strings))
         (head (regexp-opt--shared strings nil))
         (tail (if (> head 0) 0 (regexp-opt--shared strings t))))
    (cond
     ((> head 0)
      (concat (regexp-quote (substring model 0 head))
              (regexp-opt-group (mapcar (lambda (string) (substring string head)) strings) t t)))
     ((> tail 0)
      (concat (regexp-opt-group (regexp-opt--distinct (mapcar (lambda (string) (substring string 0 (- tail))) strings)) t t)
              (regexp-quote (substring model (- tail)))))
     (t (let (alike)
          (while (eq (aref (car strings) 0) (aref model 0)) (push (pop strings) alike))
          (concat (regexp-opt-group (nreverse alike)) "\\|" (regexp-opt-group strings)))))))

(defun regexp-opt-group (strings &optional paren lax)
  "Return a regexp for STRINGS, which are sorted and distinct.
PAREN asks for a group around it, and may be the string that opens one.
With LAX, the group is left out where a postfix operator does not need it."
  (let (characters longer is-unit)
    (dolist (string strings)
      (if (= (length string) 1) (push (aref string 0) characters) (push string longer)))
    (let ((body (cond ((null (cdr strings)) (setq is-unit characters) (regexp-quote (or (car strings) "")))
                      ((equal (car strings) "") (setq is-unit t) (concat (regexp-opt-group (cdr strings) t t) "?"))
                      ((or (null (cdr characters)) (> (length (car strings)) 1)) (regexp-opt--factor strings))
                      (longer (concat (regexp-opt-group (nreverse longer)) "\\|" (regexp-opt-charset characters)))
                      (t (setq is-unit t) (regexp-opt-charset characters)))))
      (if (and strings paren (not (and lax is-unit)))
          (concat (if (stringp paren) paren "\\(?:") body "\\)")
        body))))

(defun regexp-opt-charset (characters)
  "Return a regexp that matches any of CHARACTERS."
  (let (runs)
    (dolist (character (sort (copy-sequence characters) #'<))
      (cond ((memq character '(?\] ?^ ?-)))
            ((and runs (<= character (1+ (cdar runs)))) (setcdr (car runs) character))
            (t (push (cons character character) runs))))
    (let ((plain (concat (if (memq ?\] characters) "]")
                         (mapcan (lambda (run)
                                   (let ((from (car run)) (to (cdr run)))
                                     (cond ((= from to) (list from))
                                           ((= (- to from) 1) (list from to))
                                           (t (list from (if (= (- to from) 2) (1+ from) ?-) to)))))
                                 (nreverse runs))))
          (caret (if (memq ?^ characters) "^"))
          (dash (if (memq ?- characters) "-")))
      (cond ((= (length (concat plain caret dash)) 1) (regexp-quote (concat plain caret dash)))
            ((not (equal plain "")) (concat "[" plain caret dash "]"))
            (dash "[-^]")
            (t "\\`a\\`")))))

(defun regexp-opt-depth (regexp)
  "Return how many groups in REGEXP are numbered by their position."
  (save-match-data
    (string-match regexp "")
    (let ((count 0) (at 0))
      ;; Sets and escapes are consumed whole, so that their contents are not taken for groups.
      (while (string-match "\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\|\\\\\\(?:(\\?\\|\\((\\)\\|[^z-a]\\)" regexp at)
        (setq at (match-end 0))
        (when (match-beginning 1) (setq count (1+ count))))
      count)))

(provide 'regexp-opt)
