;;; describe-syntax.el --- syntax tables in words  -*- lexical-binding: t -*-

(defconst describe-syntax--classes
  ["whitespace" "punctuation" "word" "symbol" "open" "close" "prefix" "string" "math" "escape" "charquote"
   "comment" "endcomment" "inherit" "comment fence" "string fence"])

(defun describe-syntax--flags (code)
  "The entries (LETTER . MEANING) for the flags in the syntax CODE."
  (let ((half (lambda (which edge) (format ",\n\t  is the %s character of a comment-%s sequence" which edge))))
    (mapcan (lambda (flag) (and (/= 0 (logand code (ash 1 (car flag)))) (list (cdr flag))))
            `((16 ?1 . ,(funcall half "first" "start")) (17 ?2 . ,(funcall half "second" "start"))
              (18 ?3 . ,(funcall half "first" "end")) (19 ?4 . ,(funcall half "second" "end"))
              (20 ?p . ,(format-message ",\n\t  is a prefix character for `backward-prefix-chars'"))
              (21 ?b . " (comment style b)") (23 ?c . " (comment style c)") (22 ?n . " (nestable)")))))

(defun internal-describe-syntax-value (syntax)
  "Insert the descriptor of the raw SYNTAX and what it means."
  (cond ((not syntax) (insert "default"))
        ((char-table-p syntax) (insert "deeper char-table ..."))
        ((not (and (integerp (car-safe syntax)) (< (logand (car syntax) 255) 16)
                   (or (not (cdr syntax)) (characterp (cdr syntax)))))
         (insert "invalid"))
        (t (let* ((class (logand (car syntax) 255))
                  (flags (describe-syntax--flags (car syntax)))
                  (prefix (assq ?p flags)))
             (insert (syntax-class-to-char class) (or (cdr syntax) ?\s) (concat (mapcar #'car flags))
                     "\twhich means: " (aref describe-syntax--classes class)
                     (if (cdr syntax) (format ", matches %c" (cdr syntax)) "")
                     (mapconcat #'cdr (remq prefix flags) "")
                     (or (cdr prefix) "")))))
  syntax)

(defun describe-syntax--insert-table (table)
  "Insert a line for each range of characters that TABLE itself gives a syntax."
  (let ((own (copy-sequence table)))
    (set-char-table-parent own nil)
    (insert "\n")
    (map-char-table (lambda (key syntax)
                      (insert (if (consp key)
                                  (concat (single-key-description (car key)) " .. " (single-key-description (cdr key)))
                                (single-key-description key)))
                      (indent-to 16 1)
                      (internal-describe-syntax-value syntax)
                      (insert "\n"))
                    own)))

(defun describe-syntax (&optional buffer)
  "Describe the syntax table of BUFFER, and the tables that it inherits from, in *Help*."
  (interactive)
  (let ((table (with-current-buffer (or buffer (current-buffer)) (syntax-table))))
    (with-help-window "*Help*"
      (with-current-buffer standard-output
        (describe-syntax--insert-table table)
        (while (setq table (char-table-parent table))
          (insert "\nThe parent syntax table is:")
          (describe-syntax--insert-table table))))))
