;;; light-modes.el --- syntax and comments for common kinds of file  -*- lexical-binding: t -*-

;; These modes leave typed text and indentation alone.  Their tables are not variables named
;; after them, so that a package's full mode of the same name can take over.

(defconst light-modes--c-syntax
  '(("%&+-<=>|" . ".") ("'" . "\"") ("/" . ". 124b") ("*" . ". 23") ("\n\r" . "> b")))

(defconst light-modes--slashes '("// " "" "\\(?://+\\|/\\*+\\)\\s *"))
(defconst light-modes--hashes '("# " "" "#+\\s-*"))
(defconst light-modes--markup '("<!-- " " -->" "<!--[ \t\r\n]*" "[ \t\r\n]*-->"))

(defconst light-modes--javascript-syntax (append '(("$" . "_") ("`" . "\"")) light-modes--c-syntax))
(defconst light-modes--markup-syntax '(("<" . "(>") (">" . ")<") (".:" . "_") ("\\" . ".")))

(defconst light-modes--rules
  '((markup ("\\(<\\)!--" . "< b") ("--\\(>\\)" . "> b"))
    (hash ("[^ \t\n;&|(]\\(#\\)" . "_"))
    (lifetime ("\\('\\)\\(?:\\sw\\|_\\)+\\(?:[^'_[:alnum:]]\\|\\'\\)" . "."))
    (apostrophe ("[^][ \t\n{,]\\('\\)\\sw" . "."))
    (triple ("\\(\"\\)\"\"\\|\\('\\)''" . light-modes--triple-quote)))
  "Named lists of (REGEXP . SYNTAX): what a table cannot say.  SYNTAX is for group 1, or is a function.")

(defun light-modes--triple-quote ()
  "Make the three quotes just matched open or close one string."
  (let* ((start (match-beginning 0))
         (state (save-excursion (syntax-ppss start)))
         (fence (cond ((or (nth 4 state) (nth 5 state)) nil)
                      ((not (nth 3 state)) start)
                      ((and (eq (nth 3 state) t) (eq (char-after (nth 8 state)) (char-after start))) (+ start 2)))))
    (if fence
        (put-text-property fence (1+ fence) 'syntax-table (string-to-syntax "|"))
      (goto-char (1+ start)))))

(defun light-modes--propertizer (rules)
  (lambda (start end)
    (dolist (rule rules)
      (goto-char start)
      (while (re-search-forward (car rule) end t)
        (if (stringp (cdr rule))
            (put-text-property (match-beginning 1) (match-end 1) 'syntax-table (string-to-syntax (cdr rule)))
          (funcall (cdr rule)))))))

(defun light-modes--table (mode entries)
  (or (get mode 'light-modes--table)
      (let ((table (make-syntax-table)))
        (dolist (entry (reverse entries))
          (mapc (lambda (char) (modify-syntax-entry char (cdr entry) table)) (car entry)))
        (put mode 'light-modes--table table))))

(defun light-modes--start (mode name parent syntax comments rules)
  (delay-mode-hooks
    (funcall parent)
    (setq major-mode mode mode-name name)
    (set-syntax-table (light-modes--table mode syntax))
    (setq-local comment-start (nth 0 comments) comment-end (nth 1 comments)
                comment-start-skip (nth 2 comments) comment-end-skip (nth 3 comments)
                parse-sexp-ignore-comments t
                electric-indent-inhibit t electric-indent-chars nil)
    (when rules
      (setq-local syntax-propertize-function
                  (light-modes--propertizer (mapcan (lambda (name) (copy-sequence (cdr (assq name light-modes--rules)))) rules))))))

(defmacro light-modes--define (mode name parent syntax comments &rest rules)
  "Define MODE, shown as NAME, on PARENT.
SYNTAX gives entries (CHARACTERS . DESCRIPTOR), of which earlier ones win.  COMMENTS gives the values of
`comment-start', `comment-end' and their regexps.  RULES name entries of `light-modes--rules'."
  `(progn
     (put ',mode 'derived-mode-parent ',parent)
     (defun ,mode ()
       ,(format "A major mode that knows the syntax and comments of %s." name)
       (interactive)
       (light-modes--start ',mode ,name #',parent ,syntax ,comments ',rules)
       (run-mode-hooks ',(derived--name mode "-hook")))))

(light-modes--define c-mode "C" prog-mode light-modes--c-syntax `("/* " " */" ,(nth 2 light-modes--slashes)))
(light-modes--define c++-mode "C++" prog-mode light-modes--c-syntax light-modes--slashes)
(light-modes--define java-mode "Java" prog-mode (cons '("@" . "'") light-modes--c-syntax) light-modes--slashes)
(light-modes--define js-mode "JavaScript" prog-mode light-modes--javascript-syntax light-modes--slashes)
(light-modes--define typescript-mode "TypeScript" prog-mode light-modes--javascript-syntax light-modes--slashes)
(light-modes--define json-mode "JSON" prog-mode (cons '("'" . ".") light-modes--c-syntax) light-modes--slashes)
(light-modes--define go-mode "Go" prog-mode (cons '("`" . "\"") light-modes--c-syntax) light-modes--slashes)
(light-modes--define rust-mode "Rust" prog-mode (cons '("*" . ". 23n") light-modes--c-syntax) light-modes--slashes lifetime)
(light-modes--define python-mode "Python" prog-mode '(("#" . "<") ("\n" . ">") ("'" . "\"") ("`" . "$") ("$%&*+-/<=>|" . "."))
                     light-modes--hashes triple)
(light-modes--define sh-mode "Shell-script" prog-mode
                     '(("#" . "<") ("\n" . ">") ("'`" . "\"") ("$" . "'") ("!%,.:^~" . "_") ("&/<=>|" . "."))
                     '("# " "" "#+[\t ]*") hash)
(light-modes--define css-mode "CSS" prog-mode '(("/" . ". 14") ("*" . ". 23b") ("'" . "\"") ("#.@" . "_") ("$%&+<=>" . "."))
                     '("/*" "*/" "/\\*+[ \t]*" "[ \t]*\\*+/"))
(light-modes--define sql-mode "SQL" prog-mode
                     '(("-" . ". 12b") ("/" . ". 14") ("*" . ". 23") ("\n\f" . "> b") ("'" . "\"") ("\"$%&+<=>\\|" . "."))
                     '("--" ""))
(light-modes--define html-mode "HTML" text-mode light-modes--markup-syntax light-modes--markup markup)
(light-modes--define nxml-mode "XML" text-mode light-modes--markup-syntax `("<!--" "-->" ,@(cddr light-modes--markup)) markup)
(light-modes--define yaml-mode "YAML" text-mode '(("#" . "<") ("\n" . ">") ("'" . "\"") ("&*" . ".")) light-modes--hashes hash apostrophe)
(light-modes--define markdown-mode "Markdown" text-mode '(("\"\\" . ".") ("'" . "w p")) light-modes--markup markup)

;; Emacs gets these from packages, whose autoloads must take effect.
(put 'typescript-mode 'yields-to-autoload t)
(put 'json-mode 'yields-to-autoload t)
(put 'go-mode 'yields-to-autoload t)
(put 'rust-mode 'yields-to-autoload t)
(put 'yaml-mode 'yields-to-autoload t)
(put 'markdown-mode 'yields-to-autoload t)

(defalias 'javascript-mode #'js-mode)
(defalias 'shell-script-mode #'sh-mode)
(defalias 'xml-mode #'nxml-mode)
