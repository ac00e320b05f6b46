;;; ert-x.el --- helpers for writing tests  -*- lexical-binding: t -*-

;;;; Buffers

(defvar ert--test-buffers nil
  "The buffers of `ert-with-test-buffer' forms that failed or are in progress.")

(defun ert--call-with-test-buffer (name body)
  (let* ((test (ert-running-test))
         (buffer (generate-new-buffer
                  (format "*Test buffer (%s)%s*" (or (and test (ert-test-name test)) "<anonymous test>")
                          (if name (format ": %s" name) "")))))
    (push buffer ert--test-buffers)
    (prog1 (with-current-buffer buffer (funcall body))
      (setq ert--test-buffers (delq buffer ert--test-buffers))
      (kill-buffer buffer))))

(defmacro ert-with-test-buffer (keys &rest body)
  "Evaluate BODY in a new buffer, which is killed unless BODY fails.
KEYS is ([:name NAME])."
  (declare (indent 1))
  `(ert--call-with-test-buffer ,(plist-get keys :name) (lambda () ,@body)))

(defmacro ert-with-buffer-selected (buffer &rest body)
  "Evaluate BODY with BUFFER, or else the current one, in the selected window."
  (declare (indent 1))
  `(save-window-excursion
     (with-current-buffer (or ,buffer (current-buffer))
       (set-window-buffer (selected-window) (current-buffer))
       ,@body)))

(defmacro ert-with-test-buffer-selected (keys &rest body)
  "Like `ert-with-test-buffer', with the buffer in the selected window."
  (declare (indent 1))
  `(ert-with-test-buffer ,keys (ert-with-buffer-selected nil ,@body)))

(defun ert-kill-all-test-buffers ()
  "Kill the buffers that failed tests left behind."
  (interactive)
  (while ert--test-buffers (kill-buffer (pop ert--test-buffers))))

(defun ert-call-with-buffer-renamed (name function)
  "Call FUNCTION with a new buffer in place of the one called NAME, then swap back."
  (let ((original (get-buffer name)))
    (when original
      (with-current-buffer original (rename-buffer (generate-new-buffer-name (format "%s orig buffer" name)))))
    (get-buffer-create name)
    (unwind-protect (funcall function)
      (when (get-buffer name) (kill-buffer name))
      (when (buffer-live-p original) (with-current-buffer original (rename-buffer name))))))

(defmacro ert-with-buffer-renamed (spec &rest body)
  "Evaluate BODY as by `ert-call-with-buffer-renamed'.  SPEC is (NAME)."
  (declare (indent 1))
  `(ert-call-with-buffer-renamed ,(car spec) (lambda () ,@body)))

(defun ert-buffer-string-reindented (&optional buffer)
  "Return the text of BUFFER as its major mode would indent it."
  (with-current-buffer (or buffer (current-buffer))
    (let ((text (buffer-string)) (mode major-mode))
      (with-temp-buffer
        (insert text)
        (funcall mode)
        (indent-region (point-min) (point-max))
        (buffer-string)))))

;;;; Commands

(defun ert-run-idle-timers ()
  "Run every idle timer now."
  (mapc #'timer-event-handler (copy-sequence timer-idle-list))
  nil)

(defun ert-simulate-command (command)
  "Run COMMAND, a list (FUNCTION ARGUMENTS...), with the hooks of the command loop.
Return its value."
  (cl-assert (commandp (car command)) t)
  (setq deactivate-mark nil
        this-original-command (car command)
        this-command (or (command-remapping (car command)) (car command)))
  (run-hooks 'pre-command-hook)
  (prog1 (apply (car command) (cdr command))
    (run-hooks 'post-command-hook)
    (setq real-last-command (car command) last-command this-command last-repeatable-command (car command))
    (when (and deactivate-mark transient-mark-mode) (deactivate-mark))))

(defmacro ert-simulate-keys (keys &rest body)
  "Evaluate BODY with KEYS as the input that it reads."
  (declare (indent 1))
  ;; The trailing quits end a prompt that KEYS leave open.
  `(let ((unread-command-events (append ,keys '(?\C-g ?\C-g ?\C-g)))
         (executing-kbd-macro t))
     ,@body))

(defun ert--call-capturing-messages (collect body)
  (let ((listener (lambda (template &rest arguments)
                    (when (> (length template) 0)
                      (funcall collect (concat (apply #'format-message template arguments) "\n"))))))
    (advice-add 'message :before listener)
    (unwind-protect (funcall body) (advice-remove 'message listener))))

(defmacro ert-with-message-capture (variable &rest body)
  "Evaluate BODY with VARIABLE bound to the text of its messages so far."
  (declare (indent 1))
  (let ((text (make-symbol "text")))
    `(let ((,variable ""))
       (ert--call-capturing-messages (lambda (,text) (setq ,variable (concat ,variable ,text))) (lambda () ,@body)))))

;;;; Strings

(defun ert-filter-string (string &rest regexps)
  "Return STRING without the matches of REGEXPS, each a regexp or (REGEXP GROUP)."
  (with-temp-buffer
    (insert string)
    (dolist (spec regexps)
      (goto-char (point-min))
      (while (re-search-forward (if (consp spec) (car spec) spec) nil t)
        (replace-match "" t t nil (car (cdr-safe spec)))))
    (buffer-string)))

(defun ert-propertized-string (&rest parts)
  "Join the strings among PARTS.  Each has the properties in the last plist before it."
  (let (properties)
    (mapconcat (lambda (part)
                 (if (listp part)
                     (progn (setq properties part) "")
                   (let ((copy (copy-sequence part)))
                     (set-text-properties 0 (length copy) properties copy)
                     copy)))
               parts "")))

;;;; Files

(defvar ert-resource-directory-format "%s-resources/"
  "How `ert-resource-directory' makes its name from that of the test file.")

(defvar ert-resource-directory-trim-left-regexp ""
  "What `ert-resource-directory' drops from the start of the test file's name.")

(defvar ert-resource-directory-trim-right-regexp "\\(-tests?\\)?\\.el"
  "What `ert-resource-directory' drops from the end of the test file's name.")

(defun ert--resource-directory (file)
  (let ((shared (expand-file-name "resources/" (file-name-directory file))))
    (file-truename
     (if (file-accessible-directory-p shared)
         shared
       (format ert-resource-directory-format
               (string-trim file ert-resource-directory-trim-left-regexp ert-resource-directory-trim-right-regexp))))))

(defmacro ert-resource-directory ()
  "Return the directory of data for this test file: \"resources\" beside it, or one named after it."
  `(ert--resource-directory ,(or load-file-name '(or load-file-name buffer-file-name))))

(defmacro ert-resource-file (name)
  "Return the path of NAME in `ert-resource-directory'."
  `(expand-file-name ,name (ert-resource-directory)))

(defvar ert-temp-file-prefix "emacs-test-"
  "How the names that `ert-with-temp-file' makes begin.")

(defvar ert-temp-file-suffix nil
  "How the names that `ert-with-temp-file' makes end; nil takes it from the test file.")

(defun ert--with-temp-file-generate-suffix (file)
  (concat "-" (replace-regexp-in-string "\\`\\(.+?\\)-?tests?\\'" "\\1" (file-name-base file))))

(defmacro ert-with-temp-file (name &rest body)
  "Evaluate BODY with NAME bound to the path of a new file, which is then deleted.
BODY may start with :prefix, :suffix, :text, :coding and :directory, and with
:buffer and a variable to bind to a buffer that visits the file."
  (declare (indent 1))
  (unless (symbolp name) (signal 'wrong-type-argument (list 'symbol name 'name)))
  (pcase-let* ((`(,keys ,forms) (ert--parse-keys-and-body body))
               ((map :prefix :suffix :text :coding :directory :buffer) keys)
               (unknown (seq-difference (map-keys keys) '(:prefix :suffix :text :coding :directory :buffer)))
               (path (make-symbol "path")))
    (when unknown (error "Invalid keywords: %s" (mapconcat #'symbol-name unknown " ")))
    `(let* ((,path (let ((coding-system-for-write ,coding))
                     (make-temp-file ,(or prefix 'ert-temp-file-prefix) ,directory
                                     (or ,suffix ert-temp-file-suffix
                                         ,(and load-file-name (ert--with-temp-file-generate-suffix load-file-name)))
                                     ,text)))
            (,name (if ,directory (file-name-as-directory ,path) ,path))
            ,@(and buffer `((,buffer (find-file-literally ,path)))))
       (unwind-protect (progn ,@forms)
         ,@(and buffer `((when (buffer-live-p ,buffer)
                           (with-current-buffer ,buffer (set-buffer-modified-p nil) (kill-buffer)))))
         (ignore-errors (if ,directory (delete-directory ,path t) (delete-file ,path)))))))

(defmacro ert-with-temp-directory (name &rest body)
  "Like `ert-with-temp-file', for a directory."
  (declare (indent 1))
  (when (plist-member (car (ert--parse-keys-and-body body)) :text) (error "Invalid keywords: :text"))
  `(ert-with-temp-file ,name :directory t ,@body))

(provide 'ert-x)
