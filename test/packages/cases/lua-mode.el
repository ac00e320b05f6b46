;; Lua mode.

;;; indent
(t-edit "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n" (let ((inhibit-message t)) (save-excursion (lua-mode)) (indent-region 1 (point-max))))
;;=> (t "-!-local function f(a, b)\n   if a then\n      return {\n\11 x = 1,\n      }\n   elseif b then\n      for i = 1, 3 do\n\11 print(i,\n\11       b)\n      end\n   end\n   local s = a ..\n      \"x\"\nend\n\nfunction M.g()\n   repeat\n      h(function()\n\11    return 1\n      end)\n   until true\nend\n")

;;; typing
(t-keys "" "if SPC a SPC then RET b() RET end RET" (lua-mode))
;;=> "if a then\n   b()\nend\n-!-"

;;; defuns
(t-keys "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n" "C-M-e C-M-e C-M-a" (lua-mode))
;;=> "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\n-!-function M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n"

;;; matching-block
(t-edit "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n" (let ((inhibit-message t)) (save-excursion (lua-mode)) (goto-char 24) (lua-goto-matching-block)))
;;=> (98 "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\n-!-end\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n")

;;; forward-sexp
(t-edit "do x() end y" (let ((inhibit-message t)) (save-excursion (lua-mode)) (lua-forward-sexp)))
;;=> (nil "do x() end-!- y")

;;; comment
(t-keys "a()\nb()\n" "C-x h M-;" (lua-mode) (transient-mark-mode 1))
;;=> "-!--- a()\n-- b()\n"

;;; long-brackets
(t-edit "a = [==[ x ]] ]==] --[[ c\n]] b" (let ((inhibit-message t)) (save-excursion (lua-mode)) (mapcar (lambda (at) (nth 8 (syntax-ppss at))) '(2 11 15 20 26 30))))
;;=> ((nil 5 5 nil 20 nil) "a = [==[ x ]] ]==] --[[ c\n]] -!-b")

;;; fill-comment
(t-keys "-- one two three four five six\nx()\n" "M-q" (lua-mode) (setq fill-column 16))
;;=> "-!--- one two three\n-- four five six\nx()\n"

;;; continue-comment
(t-keys "  -- a-!-" "M-j b" (lua-mode))
;;=> "  -- a\n  -- b-!-"

;;; up-list
(t-edit "if a then\n  b(-!-c)\nend" (let ((inhibit-message t)) (save-excursion (lua-mode)) (lua-backward-up-list) (lua-backward-up-list)))
;;=> (("then" "\\_<\\(e\\(lse\\(if\\)?\\|nd\\)\\)\\_>" "\\_<\\(else\\)?if\\_>" middle) "if a -!-then\n  b(c)\nend")

;;; index
(t-edit "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\nlocal m = require(\"m\")\n" (let ((inhibit-message t)) (save-excursion (lua-mode)) (require 'imenu) (defvar imenu-use-markers) (let ((imenu-use-markers nil)) (imenu--make-index-alist))))
;;=> ((("*Rescan*" . -99) ("Requires" ("m" . 190)) ("f" . 1) ("M.g" . 126)) "-!-local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\nlocal m = require(\"m\")\n")

;;; faces
(with-temp-buffer (insert "--- @param a x\nlocal function f(a, b) -- c\n  local x, y = nil, \"s\"\n  for k, v in pairs(t) do goto e end ::e::\n  return [[l]], string.len(a) --[[ b ]]\nend\n") (lua-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("--- " font-lock-comment-delimiter-face) ("@param" font-lock-keyword-face) (" " font-lock-comment-face) ("a" font-lock-variable-name-face) (" x\n" font-lock-comment-face) ("local" font-lock-keyword-face) ("function" font-lock-keyword-face) ("f" font-lock-function-name-face) ("a" font-lock-variable-name-face) ("b" font-lock-variable-name-face) ("-- " font-lock-comment-delimiter-face) ("c\n" font-lock-comment-face) ("local" font-lock-keyword-face) ("x" font-lock-variable-name-face) ("y" font-lock-variable-name-face) ("nil" font-lock-constant-face) ("\"s\"" font-lock-string-face) ("for" font-lock-keyword-face) ("k" font-lock-variable-name-face) ("v" font-lock-variable-name-face) ("in" font-lock-keyword-face) ("pairs" font-lock-builtin-face) ("do" font-lock-keyword-face) ("goto" font-lock-keyword-face) ("e" font-lock-constant-face) ("end" font-lock-keyword-face) ("::e::" font-lock-constant-face) ("return" font-lock-keyword-face) ("[[l]]" font-lock-string-face) ("string" font-lock-builtin-face) ("len" font-lock-builtin-face) ("--" font-lock-comment-delimiter-face) ("[[ b ]]" font-lock-comment-face) ("end" font-lock-keyword-face))
