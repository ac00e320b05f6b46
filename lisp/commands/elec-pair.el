;;; elec-pair.el --- typing brackets and quotes in pairs  -*- lexical-binding: t -*-

(defvar electric-pair-pairs '((?\" . ?\") (?‘ . ?’) (?“ . ?”)) "The pairs to use besides those of the syntax table.")
(defvar electric-pair-text-pairs '((?\" . ?\") (?‘ . ?’) (?“ . ?”)) "The extra pairs inside comments and strings.")
(defvar electric-pair-text-syntax-table (make-syntax-table) "The syntax table for pairs inside comments and strings.")
(defvar electric-pair-preserve-balance t "Whether to pair and skip only where that helps the balance.")
(defvar electric-pair-skip-self #'electric-pair-default-skip-self
  "Whether a closer that is already there is passed over, or a function of it that says.")
(defvar electric-pair-inhibit-predicate #'electric-pair-default-inhibit
  "A function of an opener that returns non-nil if it should get no closer.")
(defvar electric-pair-delete-adjacent-pairs t "Whether deleting an opener deletes a closer right after it.")
(defvar electric-pair-open-newline-between-pairs t "Whether a newline inside an empty pair opens a line.")
(defvar electric-pair-skip-whitespace t "Whether blanks before a closer are passed over; `chomp' deletes them.")
(defvar electric-pair-skip-whitespace-chars '(?\t ?\s ?\n) "The characters that count as such blanks.")
(defvar electric-pair-skip-whitespace-function #'electric-pair--skip-whitespace "The function that passes them.")

(defun electric-pair--option (value &rest args)
  "Return VALUE, or what it returns for ARGS if it is a function."
  (if (functionp value) (apply value args) value))

(defun electric-pair--in-text-p (&optional position)
  "Return the start of the comment or string that POSITION is in, or nil."
  (nth 8 (save-excursion (syntax-ppss position))))

(defun electric-pair--skip-whitespace ()
  "Move over blanks, unless that would leave or enter a comment."
  (let ((origin (point)) (comment (nth 4 (syntax-ppss))))
    (skip-chars-forward (concat electric-pair-skip-whitespace-chars))
    (unless (eq comment (nth 4 (syntax-ppss))) (goto-char origin))))

(defun electric-pair-syntax-info (char)
  "Return (SYNTAX PARTNER UNCONDITIONAL IN-TEXT) if CHAR belongs to a pair here."
  (let* ((in-text (and (or (bobp) (electric-pair--in-text-p (1- (point)))) (electric-pair--in-text-p)))
         (extra (if in-text (append electric-pair-text-pairs electric-pair-pairs) electric-pair-pairs))
         (opens (assq char extra))
         (closes (rassq char extra)))
    (with-syntax-table (if in-text electric-pair-text-syntax-table (syntax-table))
      (cond ((memq (char-syntax char) '(?\" ?\( ?\) ?$))
             (list (char-syntax char) (or (matching-paren char) char) nil in-text))
            (opens (list (if (eq (cdr opens) char) ?\" ?\() (cdr opens) t in-text))
            (closes (list ?\) (car closes) t in-text))))))

;;; Balance

(defun electric-pair--survey (direction in-text)
  "Look outward in DIRECTION, and return the state of the nearest list and the farthest.
Each is (BALANCED . DELIMITER).  IN-TEXT means use the syntax of comments and strings."
  (let ((beside (lambda (at side) (if (> side 0) (char-after at) (char-before at))))
        (parse-sexp-ignore-comments (and (not in-text) parse-sexp-ignore-comments))
        nearest farthest)
    (save-excursion
      (with-syntax-table (if in-text electric-pair-text-syntax-table (syntax-table))
        (while (not farthest)
          (let ((state
                 (condition-case failure
                     (progn (scan-sexps (point) (* direction (point-max))) (setq farthest (list t)))
                   (scan-error
                    (if (not (string-match-p "ends prematurely" (nth 1 failure)))
                        (setq farthest (cons nil (funcall beside (nth 2 failure) direction)))
                      (goto-char (nth 3 failure))
                      (let* ((delimiter (funcall beside (point) (- direction)))
                             (other (ignore-errors (scan-sexps (point) (- direction))))
                             (balanced (and other (eq (matching-paren delimiter) (funcall beside other direction)))))
                        (unless balanced (setq farthest (cons nil delimiter)))
                        (cons balanced delimiter)))))))
            (unless nearest (setq nearest state))))))
    (cons nearest farthest)))

(defun electric-pair--without-typed (char function)
  "Call FUNCTION with the syntax, partner and context of CHAR, as if it had not been typed."
  (let ((info (electric-pair-syntax-info char)) (buffer-undo-list t) (inhibit-modification-hooks t))
    (when info
      (let ((typed (delete-and-extract-region (1- (point)) (point))))
        (unwind-protect (progn (syntax-ppss-flush-cache (point))
                               (funcall function (car info) (cadr info) (nth 3 info)))
          (syntax-ppss-flush-cache (point))
          (insert typed))))))

(defun electric-pair--string-delimiter (position)
  "Return the delimiter of the string that POSITION is in, or nil."
  (nth 3 (save-excursion (syntax-ppss position))))

(defun electric-pair-inhibit-if-helps-balance (char)
  "Return non-nil if the opener CHAR balances the text better with no closer."
  (electric-pair--without-typed
   char (lambda (syntax partner in-text)
          (cond ((eq syntax ?\()
                 (let ((farthest (cdr (electric-pair--survey 1 in-text))))
                   (and (not (car farthest)) (eq (cdr farthest) partner))))
                ((eq syntax ?\") (eq (electric-pair--string-delimiter (point-max)) char))))))

(defun electric-pair-skip-if-helps-balance (char)
  "Return non-nil if passing over the closer CHAR balances the text better than adding it."
  (electric-pair--without-typed
   char (lambda (syntax partner in-text)
          (cond ((eq syntax ?\))
                 (let ((survey (electric-pair--survey -1 in-text)))
                   (and (caar survey) (or (cadr survey) (not (eq (cddr survey) partner))))))
                ((eq syntax ?\") (memq (electric-pair--string-delimiter (point)) (list char t)))))))

(defun electric-pair-conservative-inhibit (char)
  "Return non-nil if the opener CHAR comes beside another one or before a word."
  (or (eq char (char-after))
      (and (eq char (char-before)) (eq char (char-before (1- (point)))))
      (eq (char-syntax (following-char)) ?w)))

(defun electric-pair-default-inhibit (char)
  "Return non-nil if the opener CHAR should get no closer."
  (if electric-pair-preserve-balance
      (electric-pair-inhibit-if-helps-balance char)
    (electric-pair-conservative-inhibit char)))

(defun electric-pair-default-skip-self (char)
  "Return non-nil if the closer CHAR should pass over one that is there."
  (or (not electric-pair-preserve-balance) (electric-pair-skip-if-helps-balance char)))

;;; Typing

(defun electric-pair--insert (char)
  "Type CHAR without pairing it."
  (let ((last-command-event char) (electric-pair-mode nil))
    (self-insert-command 1)))

(defun electric-pair--wrap-region (end syntax partner)
  "Put the character typed before END, of SYNTAX, and its PARTNER around the region."
  (if (or (eq syntax ?\") (if (eq syntax ?\)) (>= (point) (mark)) (<= (point) (mark))))
      (save-excursion (goto-char (mark)) (electric-pair--insert partner))
    (delete-region (1- end) end)
    (electric-pair--insert partner)
    (goto-char (mark))
    (electric-pair--insert last-command-event)))

(defun electric-pair--pass-closer (end blanks)
  "If the closer typed before END is already ahead, move over that one instead; say so.
BLANKS is as `electric-pair-skip-whitespace'."
  (let ((ahead (save-excursion (when blanks (funcall electric-pair-skip-whitespace-function)) (point))))
    (when (eq (char-after ahead) last-command-event)
      (goto-char ahead)
      (delete-region (1- end) (if (eq blanks 'chomp) ahead end))
      (forward-char)
      t)))

(defun electric-pair--open-line ()
  "After a newline inside an empty pair, give the closer a line of its own."
  (when (and (eq last-command-event ?\n)
             (electric-pair--option electric-pair-open-newline-between-pairs)
             (< (1+ (point-min)) (point) (point-max))
             (eq (save-excursion (skip-chars-backward " \t") (char-before (1- (point))))
                 (or (matching-paren (char-after)) 'none)))
    (save-excursion (newline 1 t))))

(defun electric-pair-post-self-insert-function ()
  "Pair, wrap or skip after a bracket or quote is typed."
  (let* ((end (and electric-pair-mode (electric--after-char-pos)))
         (char last-command-event)
         (info (and end (save-excursion (goto-char end) (electric-pair-syntax-info char))))
         (syntax (car info))
         (always (nth 2 info))
         (ask (lambda (option)
                (let ((origin (point)))
                  (goto-char end)
                  (prog1 (electric-pair--option option char) (goto-char origin))))))
    (cond ((not end))
          ((not info) (electric-pair--open-line))
          ((use-region-p) (electric-pair--wrap-region end syntax (cadr info)))
          ((save-excursion (goto-char (1- end)) (/= (% (skip-syntax-backward "\\") 2) 0)))
          ((and (not (eq syntax ?\())
                (or always (funcall ask electric-pair-skip-self))
                (electric-pair--pass-closer end (and (not (and always (eq syntax ?\")))
                                                     (electric-pair--option electric-pair-skip-whitespace)))))
          ((and (not (eq syntax ?\))) (not overwrite-mode)
                (or always (not (funcall ask electric-pair-inhibit-predicate))))
           (save-excursion (electric-pair--insert (cadr info)))))))

(defun electric-pair-will-use-region ()
  "Return non-nil if the character being typed will wrap the region."
  (and electric-pair-mode (use-region-p) (electric-pair-syntax-info last-command-event) t))

(defun electric-pair-delete-pair (arg &optional killp)
  "Delete ARG characters on each side of point, killing those before if KILLP."
  (interactive "*p\nP")
  (delete-char arg)
  (backward-delete-char-untabify arg killp))

(defun electric-pair--between-pair (command)
  "Return COMMAND if point is between an opener and its closer, which may go together."
  (let ((info (and (char-before) (char-after) (electric-pair-syntax-info (char-before)))))
    (and (memq (car info) '(?\( ?\" ?$)) (eq (cadr info) (char-after))
         (electric-pair--option electric-pair-delete-adjacent-pairs)
         command)))

(defvar electric-pair-mode-map
  (list 'keymap '(?\d menu-item "" electric-pair-delete-pair :filter electric-pair--between-pair))
  "The keys of Electric Pair mode.")

(define-minor-mode electric-pair-mode
  "Insert the closer along with each opening bracket or quote."
  :global t
  (when electric-pair-mode
    (add-hook 'post-self-insert-hook #'electric-pair-post-self-insert-function)
    (add-hook 'self-insert-uses-region-functions #'electric-pair-will-use-region)))

(define-minor-mode electric-pair-local-mode
  "Turn Electric Pair mode on or off in this buffer alone."
  :variable (electric-pair-mode . (lambda (on) (electric--set-locally 'electric-pair-mode on))))

(provide 'elec-pair)
