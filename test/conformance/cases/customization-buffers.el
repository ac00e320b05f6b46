;; Customization buffers: layout below the header, keys, setting and resetting.  The first case defines helpers.

;;; defgroup-and-defcustom-and-defface
(progn (require 'cus-edit) (defgroup zoo nil "Zoo options." :group 'emacs) (defgroup zoo-sub nil "Sub things." :group 'zoo) (defcustom zoo-count 3 "How many.\nMore text." :type 'integer :group 'zoo) (defcustom zoo-name "leo" "Name." :type 'string :group 'zoo) (defface zoo-face '((t (:foreground "red"))) "A face." :group 'zoo) (defun zoo-body () (save-excursion (goto-char 1) (search-forward "[ Apply ]") (buffer-substring-no-properties (line-beginning-position 2) (point-max)))) (defun zoo-at (text keys) (goto-char 1) (search-forward text) (backward-char) (execute-kbd-macro (kbd keys))) (defun zoo-open (type value) (let ((option (intern (format "zoo-%s" (or (car-safe type) type))))) (put option 'customized-value nil) (makunbound option) (custom-declare-variable option (list 'quote value) "Doc." :type type) (customize-option option) option)) (defun zoo-show (type value) (zoo-open type value) (zoo-body)) nil)
;;=> nil

;;; customize-option-and-buffer-name-and-point
(progn (customize-option 'zoo-count) (list (buffer-name) major-mode (point) (zoo-body)))
;;=> ("*Customize Option: Zoo Count*" Custom-mode 1 "\nHide Zoo Count: Integer: 3\n   [ State ]: STANDARD.\n   How many. Hide\n   More text.\nGroups: [Zoo]\n")

;;; apply-and-string-and-boolean
(mapcar (lambda (p) (apply 'zoo-show p)) '((string "a") (boolean t) (boolean nil) (sexp (1 2)) (integer q) (character 120)))
;;=> ("\nHide Zoo String: String: a\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Boolean: Boolean: [Toggle]  on (non-nil)\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Boolean: Boolean: [Toggle]  off (nil)\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Sexp: Lisp expression: (1 2)\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide zoo-integer: 'q\n   [ State ]: STANDARD. (mismatch)\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Character: Character: x\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n")

;;; apply-and-choice-and-const
(mapcar (lambda (p) (apply 'zoo-show p)) '(((choice (const a) (const :tag "Bee" b)) b) ((repeat string) ("x" "y")) ((set (const a) (const b)) (a)) ((radio (const a) (const b)) b)))
;;=> ("\nHide Zoo Choice: Choice: [Value Menu] Bee\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Repeat:\nRepeat:\n[INS] [DEL] String: x\n[INS] [DEL] String: y\n[INS]\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Set:\nSet:\n[X] a\n[ ] b\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Radio:\nChoice:\n( ) a\n(*) b\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n")

;;; zoo-show-and-repeat-and-choice
(zoo-show '(repeat (list symbol (choice string (const nil)) (repeat :tag "Nums" integer))) '((a "s" (1 2)) (b nil nil)))
;;=> "\nHide Zoo Repeat:\nRepeat:\n[INS] [DEL] List:\n            Symbol: a\n            Choice: [Value Menu] String: s\n            Nums:\n            [INS] [DEL] Integer: 1\n            [INS] [DEL] Integer: 2\n            [INS]\n[INS] [DEL] List:\n            Symbol: b\n            Choice: [Value Menu] nil\n            Nums:\n            [INS]\n[INS]\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n"

;;; apply-and-plist-and-alist
(mapcar (lambda (p) (apply 'zoo-show p)) '((plist (:a 1)) ((alist :key-type symbol :value-type integer) ((a . 1))) ((vector float directory variable) [1.5 "d" x]) (hook (car))))
;;=> ("\nHide Zoo Plist:\nPlist:\n[INS] [DEL] :\n            Key: :a\n            Value: 1\n[INS]\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Alist:\nAlist:\n[INS] [DEL] Symbol: a\n            Integer: 1\n[INS]\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Vector:\nVector:\nFloating point number: 1.5\nDirectory: d\nVariable: x\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n" "\nHide Zoo Hook:\nHook:\n[INS] [DEL] car\n[INS]\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n")

;;; zoo-show
(zoo-show '(list function file regexp (cons symbol number)) '(car "f" "a+" (a . 1)))
;;=> "\nHide Zoo List:\nList:\nFunction: car\nFile: f\nRegexp: a+\nCons-cell:\nSymbol: a\nNumber: 1\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n"

;;; zoo-show-and-repeat
(zoo-show '(list symbol (repeat :inline t integer)) '(a 1 2))
;;=> "\nHide Zoo List:\nList:\nSymbol: a\nRepeat:\n[INS] [DEL] Integer: 1\n[INS] [DEL] Integer: 2\n[INS]\n   [ State ]: STANDARD.\n   Doc.\nGroups: [Zoo Sub]\n"

;;; customize-group-and-buffer-name-and-zoo-body
(progn (customize-group 'zoo) (list (buffer-name) (zoo-body)))
;;=> ("*Customize Group: Zoo*" "\n\nParent groups: [Emacs]\n\nZoo group: Zoo options.\n      [ State ]: visible group members are all at standard values.\n   \nShow Value Zoo Count \n   How many. More\n\nShow [Zoo Face]:[sample]\n   A face.\n\nShow Value Zoo Name \n   Name.\n\nSubgroups:\n[Zoo Sub]\11\11    Sub things.\n\n\n")

;;; customize-group-and-zoo-at-and-zoo-body
(progn (customize-group 'zoo) (zoo-at "Show Value" "RET") (zoo-body))
;;=> "\n\nParent groups: [Emacs]\n\nZoo group: Zoo options.\n      [ State ]: visible group members are all at standard values.\n   \nHide Zoo Count: Integer: 3\n   [ State ]: STANDARD.\n   How many. More\n\nShow [Zoo Face]:[sample]\n   A face.\n\nShow Value Zoo Name \n   Name.\n\nSubgroups:\n[Zoo Sub]\11\11    Sub things.\n\n\n"

;;; customize-apropos-and-count-and-zoo-body
(progn (customize-apropos "^zoo-\\(count\\|name\\)") (zoo-body))
;;=> "\nShow Value Zoo Count \n   How many. More\n\nShow Value Zoo Name \n   Name.\n\n"

;;; customize-browse-and-search-forward-and-buffer-substring-no-properties
(progn (customize-browse 'zoo) (search-forward "[-]-") (buffer-substring-no-properties (line-beginning-position) (point-max)))
;;=> "[-]-\\ [Group] Zoo\n   [+]-- [Group] Zoo Sub\n    |--- [Option] Zoo Count\n    |--- [Option] Zoo Name\n    `--- [Face] Zoo Face\n"

;;; customize-browse-and-search-forward-and-backward-char
(progn (customize-browse 'zoo) (search-forward "[-]-") (backward-char 2) (execute-kbd-macro "\r") (buffer-substring-no-properties (line-beginning-position) (point-max)))
;;=> "[+]-- [Group] Zoo\n"

;;; customize-option-and-zoo-at-and-get
(progn (customize-option 'zoo-count) (zoo-at "Integer: 3" "C-k 42 C-c C-c") (list zoo-count (get 'zoo-count 'customized-value) (zoo-body)))
;;=> (42 (42) "\nHide Zoo Count: Integer: 42\n   [ State ]: SET for current session only.\n   How many. Hide\n   More text.\nGroups: [Zoo]\n")

;;; customize-option-and-zoo-at-and-zoo-body
(progn (customize-option 'zoo-count) (zoo-at "Integer: 4" "C-k 7") (Custom-reset-current) (list zoo-count (zoo-body)))
;;=> (42 "\nHide Zoo Count: Integer: 42\n   [ State ]: SET for current session only.\n   How many. Hide\n   More text.\nGroups: [Zoo]\n")

;;; customize-option-and-zoo-at-signals
(progn (customize-option 'zoo-count) (zoo-at "Integer: 3" "C-k x C-c C-c"))
;;!! (search-failed "Integer: 3")

;;; customize-option-and-zoo-at-and-buffer-name
(progn (customize-option 'zoo-count) (zoo-at "Zoo Count" "u") (buffer-name))
;;=> "*Customize Option: Zoo Count*"

;;; customize-option-and-zoo-at
(progn (customize-option 'zoo-name) (zoo-at "String: l" "C-e n SPC q C-c C-c") zoo-name)
;;=> "leon q"

;;; customize-option-and-zoo-at-2
(progn (customize-option 'zoo-count) (zoo-at "Integer: 3" "1 TAB RET 0") (prog1 zoo-count (zoo-at "[ State" "RET 4")))
;;!! (search-failed "Integer: 3")

;;; zoo-open-and-zoo-at
(list (zoo-open 'boolean t) (zoo-at "[Tog" "RET C-c C-c") zoo-boolean)
;;=> (zoo-boolean nil nil)

;;; zoo-open-and-choice-and-const
(list (zoo-open '(choice (const a) (const b) integer) 'a) (zoo-at "[Value" "RET 2 C-c C-c") zoo-choice (zoo-body))
;;=> (zoo-choice nil 0 "\nHide Zoo Choice: Choice: [Value Menu] Integer: 0\n   [ State ]: SET for current session only.\n   Doc.\nGroups: [Zoo Sub]\n")

;;; zoo-open-and-repeat-and-zoo-at
(list (zoo-open '(repeat integer) '(1 2)) (zoo-at "[DEL" "RET") (zoo-at "[INS" "RET") (zoo-at "[INS" "RET C-c C-c") zoo-repeat)
;;=> (zoo-repeat nil nil nil (0 1 2))

;;; zoo-open-and-set-and-const
(list (zoo-open '(set (const a) (const b) (const c)) '(c a)) (zoo-at "[X" "RET") (zoo-at "a\n[" "RET C-c C-c") zoo-set)
;;=> (zoo-set nil nil (b c))

;;; zoo-open-and-radio-and-const
(list (zoo-open '(radio (const a) string) 'a) (zoo-at "( " "RET C-c C-c") zoo-radio)
;;=> (zoo-radio nil "")

;;; zoo-open-and-zoo-at-2
(list (zoo-open 'function 'car) (zoo-at "Function: c" "C-k forward-parag M-TAB C-c C-c") zoo-function)
;;=> (zoo-function nil forward-paragraph)

;;; zoo-open-and-zoo-at-3
(list (zoo-open '(cons symbol string) '(a . "b")) (zoo-at "Symbol: a" "z TAB y C-c C-c") zoo-cons)
;;=> (zoo-cons nil (za . "yb"))

;;; zoo-open-and-zoo-at-4
(list (zoo-open 'sexp 1) (zoo-at "ion: 1" "C-k (a SPC b) C-c C-c") zoo-sexp)
;;=> (zoo-sexp nil (a b))

;;; zoo-open-and-zoo-at-signals
(list (zoo-open 'sexp 1) (zoo-at "ion: 1" "a SPC C-c C-c") zoo-sexp)
;;!! (error "Junk at end of expression: 1")

;;; customize-face-and-zoo-at-and-buffer-name
(progn (customize-face 'zoo-face) (zoo-at "Foreground: r" "C-k blue C-c C-c") (list (buffer-name) (face-foreground 'zoo-face) (get 'zoo-face 'customized-face)))
;;=> ("*Customize Face: Zoo Face*" "blue" ((t (:foreground "blue"))))

;;; customize-group-and-zoo-body
(progn (setq zoo-count 8) (customize-group 'zoo) (zoo-body))
;;=> "\n\nParent groups: [Emacs]\n\nZoo group: Zoo options.\n      [ State ]: visible group members are all at standard values.\n   \nHide Zoo Count: Integer: 3\n   [ State ]: STANDARD.\n   How many. More\n\nShow [Zoo Face]:[sample]\n   A face.\n\nShow Value Zoo Name \n   Name.\n\nSubgroups:\n[Zoo Sub]\11\11    Sub things.\n\n\n"

;;; customize-option-and-goto-char-and-point-max
(progn (customize-option 'zoo-count) (goto-char (point-max)) (mapcar (lambda (_) (widget-backward 1) (buffer-substring-no-properties (point) (+ (point) 1))) '(1 2 3 4 5)))
;;=> ("[" "H" "[" "8" "H")
