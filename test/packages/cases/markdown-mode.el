;; Markdown mode.

;;; promote-heading
(t-keys "# One\n\ntext\n\n-!-## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n" "C-c C--" (markdown-mode))
;;=> "# One\n\ntext\n\n-!-# Two #\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n"

;;; demote-heading
(t-keys "-!-# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n" "C-c C-=" (markdown-mode))
;;=> "-!-## One ##\n\ntext\n\n### Two ###\n\nmore\n\n### Three ###\n\n#### Four ####\n\nlast\n\n# Five\n"

;;; demote-subtree
(t-keys "# One\n\ntext\n\n## Two\n\nmore\n\n-!-## Three\n\n### Four\n\nlast\n\n# Five\n" "C-c <right>" (markdown-mode))
;;=> "# One\n\ntext\n\n## Two\n\nmore\n\n-!-### Three ###\n\n#### Four ####\n\nlast\n\n# Five\n"

;;; move-subtree
(t-keys "# One\n\ntext\n\n-!-## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n" "C-c <down>" (markdown-mode))
;;=> "# One\n\ntext\n\n## Three\n\n### Four\n\nlast\n\n-!-## Two\n\nmore\n\n# Five\n"

;;; move-subtree-up
(t-keys "# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n-!-# Five\n" "C-c <up>" (markdown-mode))
;;=> "-!-# Five\n# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n"

;;; heading-motion
(t-keys "# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n" "C-c C-n C-c C-f C-c C-n C-c C-u C-c C-b" (markdown-mode))
;;=> "# One\n\ntext\n\n-!-## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n"

;;; insert-headings
(t-keys "Title-!-\n\nx\n" "C-c C-s ! M-> RET C-c C-s 3 new" (markdown-mode))
;;=> "Title\n=====\n\nx\n\n### new-!- ###"

;;; emphasis
(t-keys "one t-!-wo three" "C-c C-s b M-> C-c C-s i M-< C-c C-s c" (markdown-mode))
;;=> "`-!-one` **two** *three*"

;;; remove-bold
(t-keys "a **b-!-c** d" "C-c C-s b" (markdown-mode))
;;=> "a b-!-c d"

;;; list-items
(t-keys "1. a-!-\n" "M-RET b M-RET c C-c <right>" (markdown-mode))
;;=> "1. a\n2. b\n    3. c-!-\n"

;;; renumber
(t-keys "1. a\n1. b\n    1. x\n    7. y\n5. c\n" "C-c C-c n" (markdown-mode))
;;=> "-!-1. a\n2. b\n    1. x\n    2. y\n3. c\n"

;;; move-list-item
(t-keys "- a\n  - a1\n- -!-b\n- c\n" "C-c <up>" (markdown-mode))
;;=> "- -!-b\n- a\n  - a1\n- c\n"

;;; checkbox
(t-keys "- [ ] -!-a\n" "C-c C-x C-x" (markdown-mode))
;;=> "- [x] -!-a\n"

;;; table-align
(t-keys "|a-!-|bb|\n|-|-:|\n|ccc|1|\n" "TAB" (markdown-mode))
;;=> "| a   | -!-bb |\n|-----|---:|\n| ccc |  1 |\n"

;;; table-edit
(t-keys "|a|b|\n|-|-|\n|-!-1|2|\n" "C-c <right> C-c S-<down> x TAB y TAB" (markdown-mode))
;;=> "| b | a |\n|---|---|\n| x | y |\n| -!-2 | 1 |\n"

;;; table-sort-transpose
(t-edit "|b-!-|2|\n|a|1|\n|c|3|\n" (let ((inhibit-message t)) (save-excursion (markdown-mode)) (markdown-table-sort-lines ?a) (markdown-table-transpose) nil))
;;=> (nil "| -!-a | b | c |\n| 1 | 2 | 3 |\n")

;;; blockquote
(t-keys "one\ntwo\n" "C-x h C-c C-s q" (markdown-mode) (transient-mark-mode 1))
;;=> "-!-> one\n> two\n\n"

;;; code-block
(t-keys "text-!-" "C-c C-s C python RET x=1" (markdown-mode))
;;=> "text\n\n``` python\nx=1-!-\n```"

;;; link
(t-keys "see -!-" "C-c C-l http://a.b RET here RET RET" (markdown-mode))
;;=> "see [here](http://a.b)-!-"

;;; footnote
(t-keys "word-!- more\n" "C-c C-s f note" (markdown-mode))
;;=> "word[^1] more\n\n[^1]: note-!-"

;;; kill-thing
(t-keys "a [t-!-x](u) b" "C-c C-k C-e C-y" (markdown-mode))
;;=> "a  btx-!-"

;;; fill-list
(t-keys "- one two three four five six seven eight nine\n\n> aaa bbb ccc ddd eee fff ggg\n" "M-q M-> C-p M-q" (markdown-mode) (setq fill-column 20))
;;=> "- one two three four\n  five six seven\n  eight nine\n\n-!-> aaa bbb ccc ddd\n> eee fff ggg\n"

;;; indent-cycle
(t-keys "- a\n  - b\n-!-c" "TAB TAB" (markdown-mode))
;;=> "- a\n  - b\n\11-!-c"

;;; paragraphs-and-blocks
(t-keys "# h\n\n- a\n- b\n\n```\nx\n\ny\n```\n\nend\n" "M-} M-} C-M-} C-M-} x" (markdown-mode))
;;=> "# h\n\n- a\n- b\n\n```\nx\n\ny\n```\nx-!-\nend\n"

;;; comment
(t-keys "text\n" "C-x C-;" (markdown-mode))
;;=> "<!-- text -->\n-!-"

;;; fold
(t-edit "# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n" (let ((inhibit-message t)) (save-excursion (markdown-mode)) (list (progn (markdown-cycle) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car)) (let ((last-command 'markdown-cycle) (this-command 'markdown-cycle)) (markdown-cycle) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car)) (progn (markdown-shifttab) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car)))))
;;=> ((((6 53)) ((20 27) (36 53)) ((6 13) (20 27) (36 37) (37 46) (46 53))) "-!-# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n")

;;; index
(t-edit "# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n" (let ((inhibit-message t)) (save-excursion (markdown-mode)) (require 'imenu) (defvar imenu-use-markers) (let ((imenu-use-markers nil)) (imenu--make-index-alist))))
;;=> ((("*Rescan*" . -99) ("One" ("." . 1) ("Two" . 14) ("Three" ("." . 28) ("Four" . 38))) ("Five" . 54)) "-!-# One\n\ntext\n\n## Two\n\nmore\n\n## Three\n\n### Four\n\nlast\n\n# Five\n")

;;; undefined-references
(t-edit "[a][x] [b][y]\n\n[y]: u\n[z]: v\n" (let ((inhibit-message t)) (save-excursion (markdown-mode)) (markdown-check-refs) (list (markdown-get-unused-refs) (with-current-buffer (format "*Undefined references for %s*" (buffer-name)) (goto-char 1) (button-label (forward-button 1))))))
;;=> (((("z" . 4)) "x") "-!-[a][x] [b][y]\n\n[y]: u\n[z]: v\n")

;;; complete
(t-keys "##   a #\n\nb\n--\n\n***\n" "C-c C-c ]" (markdown-mode))
;;=> "## a ##\n\nb\n-\n\n-------------------------------------------------------------------------------\n-!-"

;;; export
(t-edit "# a\n" (let ((inhibit-message t)) (save-excursion (markdown-mode)) (let ((markdown-command "tr a-z A-Z")) (with-current-buffer (markdown) (buffer-string)))))
;;=> ("# A\n" "-!-# a\n")

;;; faces
(with-temp-buffer (insert "---\ntitle: x\n---\n\nTitle\n=====\n\n## Sub ##\n\nSome **bold *and* it** _em_ `code` ~~no~~ [l](http://a.b \"t\") ![i](p.png) [r][1] <http://x.y> http://z.w[^1]\n\n> quote **b**\n> more\n\n- [ ] a\n    1. b\n\n```emacs-lisp\n(defun f () \"s\")\n```\n\ntext\n\n    pre\n\n***\n\n<!-- c -->\n<b class=\"x\">h</b> &amp;  \n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n[1]: http://r \"T\"\n[^1]: note\n") (markdown-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("---" markdown-markup-face) ("title" markdown-metadata-key-face) (": " markdown-markup-face) ("x" markdown-metadata-value-face) ("---" markdown-markup-face) ("Title" markdown-header-face-1) ("=====" markdown-header-rule-face) ("## " markdown-header-delimiter-face) ("Sub" markdown-header-face-2) (" ##" markdown-header-delimiter-face) ("**" (markdown-markup-face)) ("bold *and* it" (markdown-bold-face)) ("**" (markdown-markup-face)) ("_" (markdown-markup-face)) ("em" (markdown-italic-face)) ("_" (markdown-markup-face)) ("`" (markdown-markup-face)) ("code" (markdown-inline-code-face)) ("`" (markdown-markup-face)) ("~~" markdown-markup-face) ("no" markdown-strike-through-face) ("~~" markdown-markup-face) ("[" markdown-markup-face) ("l" markdown-link-face) ("](" markdown-markup-face) ("http://a.b" markdown-url-face) (" \"t\"" markdown-link-title-face) (")" markdown-markup-face) ("![" markdown-markup-face) ("i" markdown-link-face) ("](" markdown-markup-face) ("p.png" markdown-url-face) (")" markdown-markup-face) ("[" markdown-markup-face) ("r" markdown-link-face) ("][" markdown-markup-face) ("1" markdown-reference-face) ("]" markdown-markup-face) ("<" markdown-markup-face) ("http://x.y" markdown-plain-url-face) (">" markdown-markup-face) ("[^" markdown-markup-face) ("1" markdown-footnote-marker-face) ("]" markdown-markup-face) (">" (markdown-markup-face markdown-blockquote-face)) (" quote " (markdown-blockquote-face)) ("**" (markdown-markup-face markdown-blockquote-face)) ("b" (markdown-bold-face markdown-blockquote-face)) ("**" (markdown-markup-face markdown-blockquote-face)) (">" (markdown-markup-face markdown-blockquote-face)) (" more" (markdown-blockquote-face)) ("-" markdown-list-face) ("1." markdown-list-face) ("```" (markdown-markup-face markdown-code-face)) ("emacs-lisp" (markdown-language-keyword-face markdown-code-face)) ("\n" (markdown-code-face)) ("(defun f () \"s\")\n" (markdown-pre-face markdown-code-face)) ("```" (markdown-markup-face markdown-code-face)) ("\n" (markdown-code-face)) ("    pre" markdown-pre-face) ("***" markdown-hr-face) ("<!-- c -->" markdown-comment-face) ("<" markdown-html-tag-delimiter-face) ("b" markdown-html-tag-name-face) ("class" markdown-html-attr-name-face) ("=" markdown-html-tag-delimiter-face) ("\"x\"" markdown-html-attr-value-face) (">" markdown-html-tag-delimiter-face) ("</" markdown-html-tag-delimiter-face) ("b" markdown-html-tag-name-face) (">" markdown-html-tag-delimiter-face) ("&amp;" markdown-html-entity-face) ("  " (markdown-line-break-face)) ("| a | b |\n" (markdown-table-face)) ("|---|---|\n" (markdown-table-face)) ("| 1 | 2 |\n" (markdown-table-face)) ("[" markdown-markup-face) ("1" markdown-reference-face) ("]:" markdown-markup-face) ("http://r" markdown-url-face) (" \"T\"" markdown-link-title-face) ("[^" markdown-markup-face) ("1" markdown-footnote-marker-face) ("]:" markdown-markup-face) ("note" markdown-url-face))

;;; gfm-faces
(with-temp-buffer (insert "---\ntitle: x\n---\n\nTitle\n=====\n\n## Sub ##\n\nSome **bold *and* it** _em_ `code` ~~no~~ [l](http://a.b \"t\") ![i](p.png) [r][1] <http://x.y> http://z.w[^1]\n\n> quote **b**\n> more\n\n- [ ] a\n    1. b\n\n```emacs-lisp\n(defun f () \"s\")\n```\n\ntext\n\n    pre\n\n***\n\n<!-- c -->\n<b class=\"x\">h</b> &amp;  \n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n[1]: http://r \"T\"\n[^1]: note\n") (gfm-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("---" markdown-markup-face) ("title" markdown-metadata-key-face) (": " markdown-markup-face) ("x" markdown-metadata-value-face) ("---" markdown-markup-face) ("Title" markdown-header-face-1) ("=====" markdown-header-rule-face) ("## " markdown-header-delimiter-face) ("Sub" markdown-header-face-2) (" ##" markdown-header-delimiter-face) ("**" (markdown-markup-face)) ("bold *and* it" (markdown-bold-face)) ("**" (markdown-markup-face)) ("_" (markdown-markup-face)) ("em" (markdown-italic-face)) ("_" (markdown-markup-face)) ("`" (markdown-markup-face)) ("code" (markdown-inline-code-face)) ("`" (markdown-markup-face)) ("~~" markdown-markup-face) ("no" markdown-strike-through-face) ("~~" markdown-markup-face) ("[" markdown-markup-face) ("l" markdown-link-face) ("](" markdown-markup-face) ("http://a.b" markdown-url-face) (" \"t\"" markdown-link-title-face) (")" markdown-markup-face) ("![" markdown-markup-face) ("i" markdown-link-face) ("](" markdown-markup-face) ("p.png" markdown-url-face) (")" markdown-markup-face) ("[" markdown-markup-face) ("r" markdown-link-face) ("][" markdown-markup-face) ("1" markdown-reference-face) ("]" markdown-markup-face) ("<" markdown-markup-face) ("http://x.y" markdown-plain-url-face) (">" markdown-markup-face) ("[^" markdown-markup-face) ("1" markdown-footnote-marker-face) ("]" markdown-markup-face) (">" (markdown-markup-face markdown-blockquote-face)) (" quote " (markdown-blockquote-face)) ("**" (markdown-markup-face markdown-blockquote-face)) ("b" (markdown-bold-face markdown-blockquote-face)) ("**" (markdown-markup-face markdown-blockquote-face)) (">" (markdown-markup-face markdown-blockquote-face)) (" more" (markdown-blockquote-face)) ("-" markdown-list-face) ("1." markdown-list-face) ("```" (markdown-markup-face markdown-code-face)) ("emacs-lisp" (markdown-language-keyword-face markdown-code-face)) ("\n" (markdown-code-face)) ("(defun f () \"s\")\n" (markdown-pre-face markdown-code-face)) ("```" (markdown-markup-face markdown-code-face)) ("\n" (markdown-code-face)) ("    pre" markdown-pre-face) ("***" markdown-hr-face) ("<!-- c -->" markdown-comment-face) ("<" markdown-html-tag-delimiter-face) ("b" markdown-html-tag-name-face) ("class" markdown-html-attr-name-face) ("=" markdown-html-tag-delimiter-face) ("\"x\"" markdown-html-attr-value-face) (">" markdown-html-tag-delimiter-face) ("</" markdown-html-tag-delimiter-face) ("b" markdown-html-tag-name-face) (">" markdown-html-tag-delimiter-face) ("&amp;" markdown-html-entity-face) ("  " (markdown-line-break-face)) ("| a | b |\n" (markdown-table-face)) ("|---|---|\n" (markdown-table-face)) ("| 1 | 2 |\n" (markdown-table-face)) ("[" markdown-markup-face) ("1" markdown-reference-face) ("]:" markdown-markup-face) ("http://r" markdown-url-face) (" \"T\"" markdown-link-title-face) ("[^" markdown-markup-face) ("1" markdown-footnote-marker-face) ("]:" markdown-markup-face) ("note" markdown-url-face))

;;; hidden-markup
(with-temp-buffer (insert "---\ntitle: x\n---\n\nTitle\n=====\n\n## Sub ##\n\nSome **bold *and* it** _em_ `code` ~~no~~ [l](http://a.b \"t\") ![i](p.png) [r][1] <http://x.y> http://z.w[^1]\n\n> quote **b**\n> more\n\n- [ ] a\n    1. b\n\n```emacs-lisp\n(defun f () \"s\")\n```\n\ntext\n\n    pre\n\n***\n\n<!-- c -->\n<b class=\"x\">h</b> &amp;  \n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n[1]: http://r \"T\"\n[^1]: note\n") (markdown-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'invisible nil (point-max))) (value (get-text-property at 'invisible)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("**" markdown-markup) ("**" markdown-markup) ("_" markdown-markup) ("_" markdown-markup) ("`" markdown-markup) ("`" markdown-markup) ("~~" markdown-markup) ("~~" markdown-markup) ("[" markdown-markup) ("](http://a.b \"t\")" markdown-markup) ("![" markdown-markup) ("](p.png)" markdown-markup) ("[" markdown-markup) ("][1]" markdown-markup) ("<" markdown-markup) (">" markdown-markup) ("[^" markdown-markup) ("]" markdown-markup) ("**" markdown-markup) ("**" markdown-markup) ("```emacs-lisp\n" markdown-markup) ("```\n" markdown-markup) ("[^" markdown-markup) ("]" markdown-markup))

;;; native-code-faces
(let ((markdown-fontify-code-blocks-natively t)) (with-temp-buffer (insert "```emacs-lisp\n(defun f () \"s\") ; c\n```\n") (markdown-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs))))
;;=> (("```" (markdown-markup-face markdown-code-face)) ("emacs-lisp" (markdown-language-keyword-face markdown-code-face)) ("\n(" (markdown-code-face)) ("defun" (font-lock-keyword-face markdown-code-face)) (" " (markdown-code-face)) ("f" (font-lock-function-name-face markdown-code-face)) (" () " (markdown-code-face)) ("\"s\"" (font-lock-doc-face markdown-code-face)) (") " (markdown-code-face)) ("; " (font-lock-comment-delimiter-face markdown-code-face)) ("c\n" (font-lock-comment-face markdown-code-face)) ("```" (markdown-markup-face markdown-code-face)) ("\n" (markdown-code-face)))

;;; toggles
(t-edit "[a](http://b) $x$\n" (let ((inhibit-message t)) (save-excursion (markdown-mode)) (markdown-toggle-url-hiding 1) (markdown-toggle-math 1) (markdown-toggle-markup-hiding 1) (font-lock-ensure) (list (get-text-property 16 'face) buffer-invisibility-spec)))
;;=> (((markdown-math-face) (markdown-markup (outline . t) t)) "-!-[a](http://b) $x$\n")

;;; chosen-by-name
(t-in-dir (with-current-buffer (find-file-noselect "a.md") (prog1 (list major-mode (derived-mode-p 'text-mode) (lookup-key (current-local-map) "\C-c\C-l")) (kill-buffer))))
;;=> (markdown-mode text-mode markdown-insert-link)
