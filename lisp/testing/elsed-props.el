;;; elsed-props.el --- property tests for ERT  -*- lexical-binding: t -*-

;; A generator is an ordinary function that makes its decisions through `elsed-gen-choice'.  A case is therefore
;; just the list of numbers chosen, and shrinking that list shrinks the value of any generator, a user's too.
;; The choice 0 must always be the simplest.  This file uses only what GNU Emacs has, so it loads there as well.

(require 'ert)

(defvar elsed-props-runs 100
  "How many cases `elsed-for-all' tries, unless it is given :runs.")

(defvar elsed-props-seed nil
  "The seed of `elsed-for-all', unless it is given :seed.  If nil, each use picks a new one.")

(defvar elsed-props--source nil
  "Where choices come from: a function from a limit to a choice.")

(defvar elsed-props--choices nil
  "The choices of the case in progress, latest first.")

;;;; Generators

(defun elsed-gen-choice (limit)
  "Return an integer from 0 up to but not including LIMIT.  It shrinks towards 0."
  (unless elsed-props--source (error "Generators work only inside `elsed-for-all'"))
  (unless (and (integerp limit) (> limit 0)) (error "There is nothing to choose from: the limit is %S" limit))
  (car (push (funcall elsed-props--source limit) elsed-props--choices)))

(defun elsed-gen-boolean ()
  "Return nil or t.  It shrinks to nil."
  (= (elsed-gen-choice 2) 1))

(defun elsed-gen-integer (&optional min max)
  "Return an integer from MIN to MAX, by default -100 and 100.  It shrinks towards 0."
  (let ((min (or min (min -100 (- (or max 0) 100))))
        (max (or max (max 100 (+ (or min 0) 100)))))
    (cond ((> min max) (error "No integer lies from %d to %d" min max))
          ((>= min 0) (+ min (elsed-gen-choice (1+ (- max min)))))
          ((<= max 0) (- max (elsed-gen-choice (1+ (- max min)))))
          ((elsed-gen-boolean) (- (elsed-gen-choice (1+ (- min)))))
          (t (elsed-gen-choice (1+ max))))))

(defun elsed-gen-element (sequence)
  "Return an element of SEQUENCE.  It shrinks towards the first."
  (elt sequence (elsed-gen-choice (length sequence))))

(defun elsed-gen-list (generator &optional max-length)
  "Return a list of up to MAX-LENGTH results of calling GENERATOR, by default 10."
  (let* ((left (or max-length 10))
         (odds (+ 2 (/ left 2)))
         items)
    ;; Deciding before each item, not choosing a length, lets shrinking delete any one of them.
    (while (and (>= (setq left (1- left)) 0) (> (elsed-gen-choice odds) 0))
      (push (funcall generator) items))
    (nreverse items)))

(defconst elsed-props--alphabet "aaaa   \n\nbbABox1\t.,-_()\"\\;'\u00e9\u00c9\u00df\u65e5\U0001F600")

(defun elsed-gen-string (&optional max-length alphabet)
  "Return a string of up to MAX-LENGTH characters from the string ALPHABET.
The default is 20 characters that are awkward to edit."
  (apply #'string (elsed-gen-list (lambda () (elsed-gen-element (or alphabet elsed-props--alphabet)))
                                  (or max-length 20))))

(defun elsed-gen-value (&optional depth)
  "Return a number, symbol or string, or lists, pairs and vectors of them up to DEPTH deep."
  (let* ((depth (or depth 3))
         (part (lambda () (elsed-gen-value (1- depth)))))
    (pcase (elsed-gen-choice (if (> depth 0) 9 5))
      (0 (elsed-gen-element '(nil t a b :key)))
      (1 (elsed-gen-integer))
      (2 (elsed-gen-string 6))
      (3 (/ (elsed-gen-integer) 8.0))
      (4 (* (elsed-gen-integer) most-positive-fixnum))
      ((or 5 6) (elsed-gen-list part 4))
      (7 (cons (funcall part) (funcall part)))
      (_ (vconcat (elsed-gen-list part 4))))))

(defun elsed-props--draw-buffer ()
  "Return the text, with signs for tabs, point, the mark and the narrowing."
  (let ((signs (append (and (buffer-narrowed-p) `((,(point-max) . "\u27e7")))
                       `((,(point) . "|"))
                       (and (mark t) `((,(mark t) . "^")))
                       (and (buffer-narrowed-p) `((,(point-min) . "\u27e6")))))
        (text (save-restriction
                (widen)
                (string-replace "\t" "\u21e5" (buffer-substring-no-properties (point-min) (point-max))))))
    (dolist (sign (sort signs (lambda (a b) (> (car a) (car b)))) text)
      (setq text (concat (substring text 0 (1- (car sign))) (cdr sign) (substring text (1- (car sign))))))))

(defun elsed-props--check-keywords (options known)
  (while options
    (unless (memq (car options) known) (error "Unknown keyword %S, not one of %S" (car options) known))
    (setq options (cddr options))))

(defun elsed-gen-buffer (&rest options)
  "Fill the current buffer, and perhaps set the mark and narrow it.
Return a drawing of it, with | at point, ^ at the mark and brackets around the
narrowing.  OPTIONS are :max-length (40) and :alphabet, as for
`elsed-gen-string', and :mark and :narrowing, which may be nil to have none."
  (elsed-props--check-keywords options '(:max-length :alphabet :mark :narrowing))
  ;; The text is made in parts that end at the positions, which so keep their neighbours as it shrinks.
  (let* ((room (or (plist-get options :max-length) 40))
         (share (/ (+ room 3) 4))
         (part (lambda ()
                 (let ((text (elsed-gen-string (min share room) (plist-get options :alphabet))))
                   (setq room (- room (length text)))
                   (insert text)
                   (point))))
         (perhaps (lambda (key)
                    (and (or (plist-get options key) (not (plist-member options key))) (elsed-gen-boolean))))
         (ends (list (funcall part) (funcall part) (funcall part) (funcall part) (funcall part)))
         (point-first (not (elsed-gen-boolean))))
    (when (funcall perhaps :narrowing) (narrow-to-region (nth 0 ends) (nth 3 ends)))
    (when (funcall perhaps :mark) (set-mark (nth (if point-first 2 1) ends)))
    (goto-char (nth (if point-first 1 2) ends))
    (set-buffer-modified-p nil)
    (setq buffer-undo-list nil)
    (elsed-props--draw-buffer)))

;;;; Running and shrinking

(defun elsed-props--random-source (seed)
  "Return a source of choices that depends only on SEED, and leaves `random' alone."
  (let ((state (mod seed 4294967296)))
    (lambda (limit)
      (let ((bits 0) (range 1))
        (while (< range (* limit 256))
          (setq state (logand (+ (* state 1664525) 1013904223) #xffffffff)
                bits (+ (* bits 65536) (ash state -16))
                range (* range 65536)))
        (/ (* bits limit) range)))))

(defun elsed-props--replaying (choices)
  (lambda (limit) (min (or (pop choices) 0) (1- limit))))

(defun elsed-props--in-fresh-buffer (source function)
  "Call FUNCTION in a new buffer in the selected window, with SOURCE making the choices."
  (let ((elsed-props--source source)
        (elsed-props--choices nil)
        (kill-ring nil)
        (kill-ring-yank-pointer nil)
        (last-command nil)
        (transient-mark-mode t)
        (ert--should-execution-observer nil))
    (save-window-excursion
      (with-temp-buffer
        (set-window-buffer nil (current-buffer))
        (funcall function)))))

(defun elsed-props--try (make-case source)
  "Run one case.  Return (CONDITION . CHOICES), where CONDITION is nil if it passed."
  (elsed-props--in-fresh-buffer
   source
   (lambda ()
     (let ((condition (condition-case failure (ignore (funcall make-case t)) (error failure))))
       (cons condition (reverse elsed-props--choices))))))

(defun elsed-props--simpler-p (a b)
  "Whether the choices A are fewer than B, or as many and smaller."
  (if (/= (length a) (length b))
      (< (length a) (length b))
    (while (and a (= (car a) (car b))) (setq a (cdr a) b (cdr b)))
    (and a (< (car a) (car b)))))

(defun elsed-props--splice (choices index count &rest replacement)
  (append (butlast choices (max 0 (- (length choices) index))) replacement (nthcdr (+ index count) choices)))

(defun elsed-props--shrink (make-case best)
  "Return the simplest outcome found that fails with the same error symbol as BEST."
  (let* ((budget 10000)
         (attempt
          (lambda (&rest splice)
            (let ((outcome (and (> (setq budget (1- budget)) 0)
                                (elsed-props--try make-case (elsed-props--replaying
                                                             (apply #'elsed-props--splice (cdr best) splice))))))
              (and (eq (caar outcome) (caar best))
                   (elsed-props--simpler-p (cdr outcome) (cdr best))
                   (setq best outcome)))))
         previous)
    (while (not (eq previous best))
      (setq previous best)
      (dolist (count '(16 8 4 3 2 1))
        (let ((index 0))
          (while (<= (+ index count) (length (cdr best)))
            (unless (funcall attempt index count) (setq index (1+ index))))))
      (dotimes (index (length (cdr best)))
        (let ((passing -1))
          (while (> (or (nth index (cdr best)) 0) (1+ passing))
            (let ((choice (if (< passing 1) (1+ passing) (/ (+ passing (nth index (cdr best))) 2))))
              (unless (funcall attempt index 1 choice) (setq passing choice))))))
      ;; Two choices may matter only together, so move the amount of one to a later one.
      (dotimes (index (length (cdr best)))
        (dolist (distance '(1 2))
          (let ((here (nthcdr index (cdr best))))
            (when (and (nth distance here) (> (car here) 0))
              (apply attempt index (1+ distance) 0
                     (append (and (= distance 2) (list (nth 1 here))) (list (+ (car here) (nth distance here))))))))))
    best))

(defun elsed-props--fail (make-case outcome seed)
  ;; The body may have changed its values, so they are made again.
  (let* ((smallest (elsed-props--shrink make-case outcome))
         (bindings (elsed-props--in-fresh-buffer (elsed-props--replaying (cdr smallest))
                                                 (lambda () (funcall make-case nil)))))
    (ert-fail (list :smallest bindings :condition (car smallest) :seed seed))))

(defun elsed-props--check (make-case runs seed)
  "Try RUNS cases from SEED.
MAKE-CASE generates one; with the argument t it runs the body, and with nil returns the bindings."
  (let* ((seed (or seed elsed-props-seed (random 1000000000)))
         (source (elsed-props--random-source seed))
         (runs (or runs elsed-props-runs))
         tested)
    (unless (and (integerp runs) (> runs 0)) (error "The runs must be a positive integer, not %S" runs))
    (dotimes (_ runs)
      (let ((outcome (elsed-props--try make-case source)))
        (cond ((null (car outcome)) (setq tested t))
              ((not (eq (caar outcome) 'ert-test-skipped)) (elsed-props--fail make-case outcome seed)))))
    (or tested (ert-skip (list "Every case was skipped" :seed seed)))))

(defmacro elsed-for-all (bindings &rest body)
  "Run BODY on many generated cases, and fail the test with the smallest that signals.
BINDINGS are as in `let*', and their forms call generators such as
`elsed-gen-integer' or `elsed-gen-buffer'.  Each case has a new temporary buffer
and an empty kill ring.  BODY may start with :runs COUNT and :seed SEED, and may
pass over a case with `ert-skip'."
  (declare (indent 1))
  (let ((run (make-symbol "run"))
        options)
    (while (keywordp (car body))
      (setq options (plist-put options (pop body) (pop body))))
    (elsed-props--check-keywords options '(:runs :seed))
    (dolist (binding bindings)
      (unless (and (consp binding) (symbolp (car binding)) (= (length binding) 2))
        (error "A binding must be (VARIABLE GENERATOR-FORM), not %S" binding)))
    `(elsed-props--check
      (lambda (,run)
        (let* ,bindings
          (if ,run
              (progn ,@body)
            (list ,@(mapcar (lambda (binding) `(list ',(car binding) ,(car binding))) bindings)))))
      ,(plist-get options :runs) ,(plist-get options :seed))))

(provide 'elsed-props)
