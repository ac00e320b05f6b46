;; Libraries that editing packages require.

;;; calc-numbers
(mapcar #'calc-eval '("1+2" "1/3" "7/2" "6/2" "2^100" "2**3" "1.5*2" "1/0" "2*3/4*5" "10%3" "5!" "1e3" "1e20" "0.00001" "0.01" "0.001" "-2^2" "2^-1" "1:2+1:3" "16#FF" "7\\2" "1,2" "(1+2" "2 3" "123456789012.5" "1234567890123.5" "1<2" "3==3" "0.1+0.2" "-7%3" "100." "2^3^2" "1.5e-10" "50%" "1-1." "6:4" "1:2*2" "1:2+0.5"))
;;=> ("3" "0.333333333333" "3.5" "3" "1267650600228229401496703205376" "8" "3." "1/0" "0.3" "1" "120" "1000." "1e20" "1e-5" "0.01" "1e-3" "-4" "0.5" "5:6" "255" "3" "1, 2" "3" "6" "123456789013." "1.23456789012e12" "1" "1" "0.3" "2" "100." "512" "1.5e-10" "0.5" "0." "3:2" "1" "1.")

;;; calc-functions
(mapcar #'calc-eval '("sqrt(2)" "sqrt(16)" "abs(-3)" "max(1,2)" "floor(2.5)" "round(2.5)" "sin(30)" "ln(2)" "exp(1)" "2^0.5" "gcd(4,6)" "log10(1000)" "round(2.345,2)" "arctan(1)"))
;;=> ("1.41421356237" "4" "3" "2" "2" "3" "0.5" "0.69314718056" "2.71828182846" "1.41421356237" "2" "3" "2.35" "45")

;;; calc-errors
(list (calc-eval "1+") (calc-eval "") (calc-eval "1+2)") (let ((calc-eval-error 'string)) (calc-eval '("1+" calc-eval-error string))))
;;=> ((2 "Expected a number") (0 "Expected a number") (3 "Syntax error") "Expected a number")

;;; calc-options
(list (calc-eval "$+$$" nil 1 "2") (calc-eval "1,2" ";") (calc-eval "1,2" 'list) (calc-eval "1<2" 'pred) (calc-eval "1.50" 'raw) (calc-eval '("1/3" calc-internal-prec 20)) (calc-eval '("1/3" calc-prefer-frac t)) (calc-eval 5))
;;=> ("3" "1;2" (1 2) t (float 15 -1) "0.33333333333333333333" "1:3" "5")

;;; usage-lines
(list (help-function-arglist 'substring) (help-function-arglist 'concat) (help-function-arglist "abc") (help-split-fundoc "Doc.\n\n(fn A B)" 'foo) (help-split-fundoc "Doc." 'foo t) (help-split-fundoc "\n\n(fn)" 'foo) (help-add-fundoc-usage "Doc." '(a &optional b)) (help-add-fundoc-usage nil '(a)) (help-add-fundoc-usage "x\n" "(foo A)") (help-make-usage 'f '(a &rest _b (c 1))))
;;=> ((arg1 &optional arg2 arg3) (&rest rest) t ("(foo A B)" . "Doc.") (nil . "Doc.") ("(foo)") "Doc.\n\n(fn A &optional B)" "\n\n(fn A)" "x\n\n(fn A)" (f A &rest B (C 1)))

;;; help-links
(progn (require 'help-mode) (let (seen) (define-button-type 't-link :supertype 'help-xref 'help-function (lambda (&rest args) (setq seen args))) (help-insert-xref-button "go" 't-link 1 2) (push-button 1) seen))
;;=> (1 2)

;;; terminal
(list (terminal-live-p (frame-terminal)) (terminal-name) (set-terminal-parameter nil 't-a 1) (set-terminal-parameter nil 't-a 2) (terminal-parameter nil 't-a) (cdr (mouse-position)) (gui-set-selection 'PRIMARY "a") (gui-get-selection))
;;=> (t "initial_terminal" nil 1 2 (nil) "a" nil)

;;; event-positions
(let ((p (list (selected-window) 7 '(3 . 4) 99))) (list (posnp p) (posn-point p) (posn-x-y p) (posn-timestamp p) (posn-area p) (event-click-count (list 'mouse-1 p 2))))
;;=> (t 7 (3 . 4) 99 nil 2)

;;; windmove
(save-window-excursion (let ((first (selected-window))) (split-window-right) (windmove-right) (list (eq first (selected-window)) (progn (windmove-left) (eq first (selected-window))) (condition-case e (windmove-left) (error e)) (condition-case e (windmove-down) (error e)))))
;;=> (nil t (user-error "No window left from selected window") (user-error "Minibuffer is inactive"))

;;; input-method
(let (input-method-alist input-method-history log) (register-input-method "t" "L" (lambda (name) (push name log) (setq deactivate-current-input-method-function (lambda () (push 'off log)))) "T" "d") (activate-input-method "t") (list current-input-method current-input-method-title (progn (toggle-input-method) current-input-method) log (condition-case e (activate-input-method "no") (error e))))
;;=> ("t" "T" nil (off "t") (error "Can’t activate input method ‘no’"))

;;; paren-data
(mapcar (lambda (text) (with-temp-buffer (t--fill text) (show-paren--default))) '("(a b)-!-" "-!-(a b]" "-!-(a b" "a-!-b" "a\\-!-()"))
;;=> ((5 6 1 2 nil) (1 2 5 6 t) (1 2 nil nil t) nil nil)

;;; paren-mismatch
(t-edit "(a [b)-!-" (blink-matching-open))
;;=> ("Mismatched parentheses" "(a [b)-!-")

;;; reveal
(progn (require 'reveal) (t-edit "ab-!-cd\n\nef" (let ((o (make-overlay 2 5))) (add-to-invisibility-spec '(x . t)) (overlay-put o 'invisible 'x) (reveal-post-command) (list (overlay-get o 'invisible) (length reveal-open-spots)))))
;;=> ((nil 1) "ab-!-cd\n\nef")

;;; conditionals
(progn (require 'hideif) (t-edit "#if A\n#ifdef B\n#endif\n#else\n#endif\nx" (list (progn (hif-ifdef-to-endif) (point)) (progn (hif-endif-to-ifdef) (point)) (progn (forward-ifdef 1) (point)) (progn (backward-ifdef 1) (point)))))
;;=> ((29 1 29 1) "-!-#if A\n#ifdef B\n#endif\n#else\n#endif\nx")

;;; rot13
(list (rot13 "Hello, é z") (t-edit "abc" (rot13-region 1 3)))
;;=> ("Uryyb, é m" (2 "-!-noc"))

;;; file-at-point
(progn (require 'ffap) (t-in-dir (make-directory "d") (write-region "" nil "d/f.c") (mapcar (lambda (text) (with-temp-buffer (t--fill text) (list (ffap-guesser) ffap-string-at-point-region))) '("see d/-!-f.c." "<d/f-!-.c:12>" "d/n-!-o" "n-!-o" "at http://a.o-!-rg/b, c"))))
;;=> (("d/f.c" (5 10)) ("d/f.c" (2 10)) ("d/" (1 5)) (nil (1 3)) ("http://a.org/b" (4 18)))

;;; tags
(progn (require 'etags) (t-in-dir (write-region "\nint foo(void)\n" nil "a.c") (write-region "\f\na.c,20\nint foo(\d2,1\n" nil "TAGS") (let (tags-file-name tags-table-list) (visit-tags-table "TAGS") (save-window-excursion (xref-find-definitions "foo") (prog1 (list (buffer-name) (line-number-at-pos) (condition-case e (xref-find-definitions "zz") (error e))) (kill-buffer))))))
;;=> ("a.c" 2 (user-error "No definitions found for: zz"))

;;; marker-stack
(progn (require 'xref) (t-edit "abc" (let ((xref--marker-ring (make-ring 4))) (save-window-excursion (xref-push-marker-stack) (goto-char 3) (xref-pop-marker-stack) (list (point) (condition-case e (pop-tag-mark) (error e)))))))
;;=> ((1 (user-error "Marker stack is empty")) "-!-abc")

;;; sgml-skip
(t-edit "<a><b x='>'>t<b>u</b></b><br/></a>" (sgml-mode) (goto-char 4) (list (sgml-skip-tag-forward 1) (point) (sgml-skip-tag-backward 1) (point) (sgml-skip-tag-forward 2) (point)))
;;=> ((t 26 t 4 t 31) "<a><b x='>'>t<b>u</b></b><br/>-!-</a>")

;;; sgml-context
(t-edit "<a><b x='1'>t<i>q</i>-!-" (sgml-mode) (list (save-excursion (sgml-get-context)) (car (sgml-lexical-context)) (save-excursion (goto-char 11) (sgml-lexical-context)) (save-excursion (sgml-parse-tag-backward)) (sgml-close-tag)))
;;=> (((#s(sgml-tag open 1 4 "a") #s(sgml-tag open 4 13 "b")) text (string . 9) #s(sgml-tag close 18 22 "i") nil) "<a><b x='1'>t<i>q</i></b>-!-")

;;; sgml-editing
(t-edit "<a>x <-!-b>y</b> & z</a>" (sgml-mode) (sgml-delete-tag 1) (sgml-quote 4 11) nil)
;;=> (nil "<a>x y &amp;-!- z</a>")

;;; view-mode
(list (t-keys "abc" "> e x" (view-mode 1)) (t-edit "a" (view-mode 1) buffer-read-only))
;;=> ("abcx-!-" (t "-!-a"))

;;; hideshow
(t-edit ";; a\n;; b\n(f\n (g-!-\n  1)\n (h\n  2))\n(i)\n" (emacs-lisp-mode) (hs-minor-mode 1) (goto-char 18) (mapcar (lambda (step) (funcall step) (cons (point) (sort (mapcar (lambda (o) (cons (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car))) (list #'hs-hide-block #'hs-show-block #'hs-hide-all #'hs-show-all)))
;;=> (((16 (17 . 21)) (16) (14 (5 . 10) (13 . 31)) (14)) ";; a\n;; b\n(f\n-!- (g\n  1)\n (h\n  2))\n(i)\n")

;;; hippie-expand
(mapcar (lambda (keys) (t-keys "zqone zqtwo\nx zq-!- zqend" keys (require 'hippie-exp) (local-set-key [f5] (make-hippie-expand-function '(try-expand-dabbrev))))) '("<f5>" "<f5> <f5>" "<f5> <f5> <f5>" "<f5> C-u <f5>"))
;;=> ("zqone zqtwo\nx zqtwo-!- zqend" "zqone zqtwo\nx zqone-!- zqend" "zqone zqtwo\nx zqend-!- zqend" "zqone zqtwo\nx zq-!- zqend")

;;; hippie-line
(t-keys "a b c\n  a-!-" "<f5>" (require 'hippie-exp) (local-set-key [f5] (make-hippie-expand-function '(try-expand-line))))
;;=> "a b c\n  a b c-!-"

;;; diff
(t-in-dir (write-region "a\nb\n" nil "x") (write-region "a\nc\n" nil "y") (with-current-buffer (progn (require 'diff) (diff-no-select "x" "y" nil t)) (goto-char (point-min)) (buffer-substring-no-properties (search-forward "@@") (search-forward "finished"))))
;;=> " -1,2 +1,2 @@\n a\n-b\n+c\n\nDiff finished"

;;; eldoc
(list (progn (eldoc-add-command 't-command) (and (intern-soft "t-command" eldoc-message-commands) t)) (progn (eldoc-mode 1) eldoc-mode) (progn (setq-local eldoc-documentation-function (lambda () "x")) (eldoc-mode 1) eldoc-mode))
;;=> (t nil t)

;;; globalized-mode-waits-for-the-command-to-end
(progn (eval '(progn (define-minor-mode t-wait-mode "") (define-globalized-minor-mode t-all-wait-mode t-wait-mode t-wait-mode))) (t-all-wait-mode 1) (unwind-protect (with-temp-buffer (kill-all-local-variables) (list t-wait-mode (length t-all-wait-mode-buffers) (progn (run-hooks 'post-command-hook) t-wait-mode))) (t-all-wait-mode -1)))
;;=> (nil 1 t)

;;; undo-step-without-a-change
(t-keys "" "a <f5> C-/" (local-set-key [f5] (lambda () (interactive) (push '(apply ignore) buffer-undo-list))))
;;=> "a-!-"

;;; common-lisp-indentation
(progn (require 'cl-indent) (t-edit "(defun f (a\nb)\n\"d\"\n(flet ((g (x)\n(h x\ny)))\n(if a\nb\nc)\n(cond (a\nb)\n(c))\n(loop for x in y\ncollect x)\n(multiple-value-bind (a b)\n(f)\n(case a\n(1\n2)))\n(let ((a\n1)\n(b 2))\n'(a b\nc))\n(with-x (a)\nb)\n(handler-case\n(f)\n(error (e)\ne))))\n" (lisp-mode) (setq indent-tabs-mode nil) (setq-local lisp-indent-function #'common-lisp-indent-function) (indent-region 1 (point-max)) nil))
;;=> (nil "-!-(defun f (a\n          b)\n  \"d\"\n  (flet ((g (x)\n           (h x\n              y)))\n    (if a\n        b\n        c)\n    (cond (a\n           b)\n          (c))\n    (loop for x in y\n          collect x)\n    (multiple-value-bind (a b)\n        (f)\n      (case a\n        (1\n         2)))\n    (let ((a\n           1)\n          (b 2))\n      '(a b\n        c))\n    (with-x (a)\n      b)\n    (handler-case\n        (f)\n      (error (e)\n        e))))\n")

;;; columns-move-the-centre-of-overlays
(mapcar (lambda (measure) (car (t-edit "abc\n  fgh-!-ijklmn" (make-overlay 1 1) (overlay-recenter 13) (funcall measure) (dotimes (i 14) (make-overlay (1+ i) (1+ i))) (length (car (overlay-lists)))))) (list #'current-column #'current-indentation (lambda () (move-to-column 3))))
;;=> (6 6 6)

;;; common-lisp-forms
(mapcar (lambda (text) (with-temp-buffer (insert (string-replace "|" "\n" text)) (lisp-mode) (setq indent-tabs-mode nil) (indent-region 1 (point-max)) (buffer-string))) '("(defclass a|(b)|((x :a 1|:b 2)|(y))|(:doc 1))" "(do ((i 0|1)|(j 1))|((a)|b)|(c)|(d))" "(loop|(a)|(b))" "(loop|for a|do b)" "(mapcar #'(lambda (x)|(a))|b)" "(defvar *a*|1|\"d\")" "(defstruct (a|(:b c))|x|(y|1))" "(defpackage :a|(:use :b)|(:export :c|:d))" "(unwind-protect|(a)|(b))" "(dolist (a|b)|c)" "(let|((a 1))|b|c)" "(when a b|c)" "`(a b|,(c d|e))" "(cond|(a|b)|(t c|d))" "(destructuring-bind|(a b)|c|d)" "((a b)|c)"))
;;=> ("(defclass a\n    (b)\n  ((x :a 1\n      :b 2)\n   (y))\n  (:doc 1))" "(do ((i 0\n        1)\n     (j 1))\n    ((a)\n     b)\n  (c)\n  (d))" "(loop\n (a)\n (b))" "(loop\n      for a\n      do b)" "(mapcar #'(lambda (x)\n            (a))\n        b)" "(defvar *a*\n  1\n  \"d\")" "(defstruct (a\n             (:b c))\n  x\n  (y\n   1))" "(defpackage :a\n  (:use :b)\n  (:export :c\n           :d))" "(unwind-protect\n     (a)\n  (b))" "(dolist (a\n          b)\n  c)" "(let\n    ((a 1))\n  b\n  c)" "(when a b\n      c)" "`(a b\n    ,(c d\n        e))" "(cond\n  (a\n   b)\n  (t c\n     d))" "(destructuring-bind\n      (a b)\n    c\n  d)" "((a b)\n c)")
