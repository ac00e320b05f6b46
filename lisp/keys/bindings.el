;;; bindings.el --- the default keymaps  -*- lexical-binding: t -*-

;; A prefix map that is bound through a symbol is built only when its key is first used.

(defvar global-map
  (internal--keymap "
C-@ set-mark-command  C-a move-beginning-of-line  C-b backward-char  C-c mode-specific-command-prefix
C-d delete-char  C-e move-end-of-line  C-f forward-char  C-g keyboard-quit  C-h help-command
TAB indent-for-tab-command  C-j electric-newline-and-maybe-indent  C-k kill-line  C-l recenter-top-bottom
RET newline  C-n next-line  C-o open-line  C-p previous-line  C-q quoted-insert  C-r isearch-backward
C-s isearch-forward  C-t transpose-chars  C-u universal-argument  C-v scroll-up-command  C-w kill-region
C-x Control-X-prefix  C-y yank  C-z suspend-frame  ESC ESC-prefix  C-\\ toggle-input-method
C-] abort-recursive-edit  C-_ undo  SPC..~ self-insert-command  DEL delete-backward-char
\\200..\\17777777 self-insert-command
<f1> help-command  <help> help-command  <f4> kmacro-end-or-call-macro  <f3> kmacro-start-macro-or-insert-counter
C-M-<end> end-of-defun  C-M-<home> beginning-of-defun  C-M-<down> down-list  C-M-<up> backward-up-list
C-M-<right> forward-sexp  C-M-<left> backward-sexp  S-<delete> kill-region  C-<backspace> backward-kill-word
C-<delete> kill-word  C-<left> left-word  C-<right> right-word  M-<left> left-word  M-<right> right-word
<deletechar> delete-forward-char  <deleteline> kill-line  <insertline> open-line  <open> find-file
<again> repeat-complex-command  <redo> repeat-complex-command  <undo> undo  S-<insertchar> yank
C-<insertchar> kill-ring-save  <insertchar> overwrite-mode  S-<insert> yank  C-<insert> kill-ring-save
<insert> overwrite-mode  <execute> execute-extended-command  <begin> beginning-of-buffer
M-<end> end-of-buffer-other-window  C-<end> end-of-buffer  <end> move-end-of-line
M-<prior> scroll-other-window-down  M-<next> scroll-other-window  C-<next> scroll-left  C-<prior> scroll-right
C-<down> forward-paragraph  C-<up> backward-paragraph  <next> scroll-up-command  <prior> scroll-down-command
<down> next-line  <right> right-char  <up> previous-line  <left> left-char
M-<home> beginning-of-buffer-other-window  C-<home> beginning-of-buffer  <home> move-beginning-of-line
C-S-<backspace> kill-whole-line  <find> search-forward  <menu> execute-extended-command  C-SPC set-mark-command
C-- negative-argument  C-9 digit-argument  C-8 digit-argument  C-7 digit-argument  C-6 digit-argument
C-5 digit-argument  C-4 digit-argument  C-3 digit-argument  C-2 digit-argument  C-1 digit-argument
C-0 digit-argument  C-? undo-redo  C-/ undo" nil t)
  "The keymap that is in force where no other binds a key.")

(defvar esc-map
  (internal--keymap "
C-@ mark-sexp  C-a beginning-of-defun  C-b backward-sexp  C-c exit-recursive-edit  C-d down-list  C-e end-of-defun
C-f forward-sexp  C-h mark-defun  TAB complete-symbol  C-j default-indent-new-line  C-k kill-sexp
C-l reposition-window  C-n forward-list  C-o split-line  C-p backward-list  C-r isearch-backward-regexp
C-s isearch-forward-regexp  C-t transpose-sexps  C-u backward-up-list  C-v scroll-other-window
C-w append-next-kill  ESC : eval-expression  ESC ESC keyboard-escape-quit  C-\\ indent-region  C-_ undo-redo
SPC just-one-space  ! shell-command  $ ispell-word  % query-replace  & async-shell-command  ' abbrev-prefix-mark
( insert-parentheses  ) move-past-close-and-reindent  , xref-pop-marker-stack  - negative-argument
. xref-find-definitions  / dabbrev-expand  0..9 digit-argument  : eval-expression  ; comment-dwim
< beginning-of-buffer  = count-words-region  > end-of-buffer  ? xref-find-references  @ mark-word
X execute-extended-command-for-buffer  \\ delete-horizontal-space  ^ delete-indentation  a backward-sentence
b backward-word  c capitalize-word  d kill-word  e forward-sentence  f forward-word  g $goto-map  h mark-paragraph
i tab-to-tab-stop  j default-indent-new-line  k kill-sentence  l downcase-word  m back-to-indentation
q fill-paragraph  r move-to-window-line-top-bottom  s $search-map  t transpose-words  u upcase-word
v scroll-down-command  w kill-ring-save  x execute-extended-command  y yank-pop  z zap-to-char
{ backward-paragraph  | shell-command-on-region  } forward-paragraph  ~ not-modified  DEL backward-kill-word
C-% query-replace-regexp  C-/ dabbrev-completion  C-S-l recenter-other-window  C-<backspace> backward-kill-sexp
C-<delete> backward-kill-sexp  C-SPC mark-sexp  C-<end> end-of-defun  C-<home> beginning-of-defun
C-<down> down-list  C-<up> backward-up-list  C-<right> forward-sexp  C-<left> backward-sexp  <left> backward-word
<right> forward-word  <end> end-of-buffer-other-window  C-S-v scroll-other-window-down
<prior> scroll-other-window-down  <next> scroll-other-window  <home> beginning-of-buffer-other-window
C-- negative-argument  C-9 digit-argument  C-8 digit-argument  C-7 digit-argument  C-6 digit-argument
C-5 digit-argument  C-4 digit-argument  C-3 digit-argument  C-2 digit-argument  C-1 digit-argument
C-0 digit-argument" nil t)
  "The keymap for keys with Meta, or after ESC.")

(defvar goto-map
  (internal--keymap "
TAB move-to-column  p previous-error  n next-error  M-p previous-error  M-n next-error  M-g goto-line
g goto-line  c goto-char")
  "The keymap for keys after M-g.")

(defvar search-map
  (internal--keymap "
. isearch-forward-symbol-at-point  _ isearch-forward-symbol  w isearch-forward-word  h r highlight-regexp
h u unhighlight-regexp  h l highlight-lines-matching-regexp  h p highlight-phrase  h . highlight-symbol-at-point
M-. isearch-forward-thing-at-point  o occur")
  "The keymap for keys after M-s.")

(defvar ctl-x-map
  (internal--keymap "
C-@ pop-global-mark  C-b list-buffers  C-c save-buffers-kill-terminal  C-d list-directory  C-e eval-last-sexp
C-f find-file  TAB indent-rigidly  C-k kmacro-keymap  C-l downcase-region  RET $mule-keymap  C-n set-goal-column
C-o delete-blank-lines  C-p mark-page  C-q read-only-mode  C-r find-file-read-only  C-s save-buffer
C-t transpose-lines  C-u upcase-region  C-v find-alternate-file  C-w write-file  C-x exchange-point-and-mark
C-z suspend-frame  ESC : repeat-complex-command  ESC ESC repeat-complex-command  SPC rectangle-mark-mode
$ set-selective-display  ' expand-abbrev  ( kmacro-start-macro  ) kmacro-end-macro  + balance-windows
- shrink-window-if-larger-than-buffer  . set-fill-prefix  0 delete-window  1 delete-other-windows
2 split-window-below  3 split-window-right  4 ctl-x-4-prefix  5 ctl-x-5-prefix  8 RET insert-char
; comment-set-column  < scroll-left  = what-cursor-position  > scroll-right  [ backward-page  ] forward-page
^ enlarge-window  ` next-error  a $abbrev-map  b switch-to-buffer  d dired  e kmacro-end-and-call-macro
f set-fill-column  h mark-whole-buffer  i insert-file  k kill-buffer  l count-lines-page  n $narrow-map
o other-window  q kbd-macro-query  r $ctl-x-r-map  s save-some-buffers  u undo  x $ctl-x-x-map  z repeat
{ shrink-window-horizontally  } enlarge-window-horizontally  DEL backward-kill-sentence  C-; comment-line
C-SPC pop-global-mark  C-<left> previous-buffer  <left> previous-buffer  C-<right> next-buffer
<right> next-buffer" nil t)
  "The keymap for keys after C-x.")

(defvar ctl-x-4-map
  (internal--keymap "
C-o display-buffer  b switch-to-buffer-other-window  C-f find-file-other-window
r find-file-read-only-other-window  f find-file-other-window  0 kill-buffer-and-window
c clone-indirect-buffer-other-window")
  "The keymap for keys after C-x 4.")

(defvar ctl-x-5-map
  (internal--keymap "
o other-frame  0 delete-frame  1 delete-other-frames  2 make-frame-command  C-f find-file-other-frame
f find-file-other-frame  b switch-to-buffer-other-frame")
  "The keymap for keys after C-x 5.")

(defvar ctl-x-r-map
  (internal--keymap "
w window-configuration-to-register  + increment-register  n number-to-register  r copy-rectangle-to-register
g insert-register  i insert-register  x copy-to-register  s copy-to-register  j jump-to-register
SPC point-to-register  C-SPC point-to-register  C-@ point-to-register  M-w copy-rectangle-as-kill
N rectangle-number-lines  t string-rectangle  o open-rectangle  y yank-rectangle  d delete-rectangle
k kill-rectangle  c clear-rectangle")
  "The keymap for keys after C-x r.")

(defvar ctl-x-x-map
  (internal--keymap "
t toggle-truncate-lines  i insert-buffer  n clone-buffer  u rename-uniquely  r rename-buffer
g revert-buffer-quick  f font-lock-update")
  "The keymap for keys after C-x x.")

(defvar narrow-map
  (internal--keymap "p narrow-to-page  d narrow-to-defun  g goto-line-relative  w widen  n narrow-to-region")
  "The keymap for keys after C-x n.")

(defvar abbrev-map
  (internal--keymap "
' expand-abbrev  e expand-abbrev  - inverse-add-global-abbrev  i l inverse-add-mode-abbrev
i g inverse-add-global-abbrev  + add-mode-abbrev  g add-global-abbrev  C-a add-mode-abbrev  l add-mode-abbrev")
  "The keymap for keys after C-x a.")

(defvar mule-keymap
  (internal--keymap "
c universal-coding-system-argument  r revert-buffer-with-coding-system  f set-buffer-file-coding-system")
  "The keymap for keys after C-x RET.")

(defvar help-map
  (internal--keymap "c describe-key-briefly  w where-is")
  "The keymap for keys after C-h.")

(defvar mode-specific-map (make-sparse-keymap)
  "The keymap for keys after C-c.")

(defalias 'ESC-prefix esc-map)
(defalias 'Control-X-prefix ctl-x-map)
(defalias 'ctl-x-4-prefix ctl-x-4-map)
(defalias 'ctl-x-5-prefix ctl-x-5-map)
(defalias 'help-command help-map)
(defalias 'mode-specific-command-prefix mode-specific-map)

(defvar query-replace-map
  (internal--keymap "
<escape> exit-prefix  M-<prior> scroll-other-window-down  M-<next> scroll-other-window  <prior> scroll-down
<next> scroll-up  C-M-S-v scroll-other-window-down  C-M-v scroll-other-window  M-v scroll-down  C-v scroll-up
C-] quit  C-g quit  ? help  <help> help  <f1> help  C-h help  U undo-all  u undo  ^ backup  ! automatic
C-l recenter  C-w delete-and-edit  C-r edit  . act-and-exit  <return> exit  RET exit  q exit  , act-and-show
E edit-replacement  e edit-replacement  N skip  Y act  n skip  y act  <backspace> skip  <delete> skip  DEL skip
SPC act")
  "The meanings of the answers to a question about each of several things.")

(put 'downcase-region 'disabled t)
(put 'erase-buffer 'disabled t)
(put 'narrow-to-page 'disabled t)
(put 'narrow-to-region 'disabled t)
(put 'scroll-left 'disabled t)
(put 'set-goal-column 'disabled t)
(put 'upcase-region 'disabled t)

(put 'set-mark-command :advertised-binding [?\C-\s])
(put 'undo :advertised-binding [?\C-x ?u])
