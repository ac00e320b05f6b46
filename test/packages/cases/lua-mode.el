;; Lua mode.

;;; indent
(t-edit "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n" (let ((inhibit-message t)) (save-excursion (lua-mode)) (indent-region 1 (point-max))))

;;; typing
(t-keys "" "if SPC a SPC then RET b() RET end RET" (lua-mode))

;;; defuns
(t-keys "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n" "C-M-e C-M-e C-M-a" (lua-mode))

;;; matching-block
(t-edit "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\n" (let ((inhibit-message t)) (save-excursion (lua-mode)) (goto-char 24) (lua-goto-matching-block)))

;;; forward-sexp
(t-edit "do x() end y" (let ((inhibit-message t)) (save-excursion (lua-mode)) (lua-forward-sexp)))

;;; comment
(t-keys "a()\nb()\n" "C-x h M-;" (lua-mode) (transient-mark-mode 1))

;;; long-brackets
(t-edit "a = [==[ x ]] ]==] --[[ c\n]] b" (let ((inhibit-message t)) (save-excursion (lua-mode)) (mapcar (lambda (at) (nth 8 (syntax-ppss at))) '(2 11 15 20 26 30))))

;;; fill-comment
(t-keys "-- one two three four five six\nx()\n" "M-q" (lua-mode) (setq fill-column 16))

;;; continue-comment
(t-keys "  -- a-!-" "M-j b" (lua-mode))

;;; up-list
(t-edit "if a then\n  b(-!-c)\nend" (let ((inhibit-message t)) (save-excursion (lua-mode)) (lua-backward-up-list) (lua-backward-up-list)))

;;; index
(t-edit "local function f(a, b)\nif a then\nreturn {\nx = 1,\n}\nelseif b then\nfor i = 1, 3 do\nprint(i,\nb)\nend\nend\nlocal s = a ..\n\"x\"\nend\n\nfunction M.g()\nrepeat\nh(function()\nreturn 1\nend)\nuntil true\nend\nlocal m = require(\"m\")\n" (let ((inhibit-message t)) (save-excursion (lua-mode)) (let ((imenu-use-markers nil)) (imenu--make-index-alist))))

;;; faces
(with-temp-buffer (insert "--- @param a x\nlocal function f(a, b) -- c\n  local x, y = nil, \"s\"\n  for k, v in pairs(t) do goto e end ::e::\n  return [[l]], string.len(a) --[[ b ]]\nend\n") (lua-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
