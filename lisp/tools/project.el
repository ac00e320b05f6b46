;;; project.el --- the project that a directory belongs to  -*- lexical-binding: t -*-

(defvar project-find-functions '(project-try-vc) "Functions from a directory to its project, or nil.")
(defvar project-vc-ignores nil "Further patterns of files that are no part of a project.")

(defun project-try-vc (directory)
  "Return the project for the version-controlled tree that holds DIRECTORY, or nil."
  (let ((root (locate-dominating-file
               directory (lambda (folder) (seq-some (lambda (name) (file-exists-p (expand-file-name name folder))) '(".git" ".hg" ".svn" ".bzr"))))))
    (and root (cons 'vc root))))

(defun project-current (&optional ask directory)
  "Return the project of DIRECTORY or `default-directory'.  Without one, ask for a directory if ASK."
  (or (run-hook-with-args-until-success 'project-find-functions (or directory default-directory))
      (and ask (let ((chosen (read-directory-name "Select directory: " nil nil t)))
                 (or (project-current nil chosen) (cons 'transient chosen))))))

(defun project-root (project)
  "Return the top directory of PROJECT."
  (if (memq (car-safe project) '(vc transient)) (cdr project) (signal 'cl-no-applicable-method (list 'project-root project))))

(defun project-roots (project)
  "Return the list of the top directory of PROJECT."
  (list (project-root project)))

(defun project-files (project &optional directories)
  "Return the files of PROJECT, or those in its DIRECTORIES."
  (mapcan (lambda (directory)
            (let ((default-directory (expand-file-name (file-name-as-directory directory))))
              (if (and (file-exists-p ".git") (executable-find "git"))
                  (with-temp-buffer
                    (call-process "git" nil '(t nil) nil "ls-files" "-z" "--cached" "--others" "--exclude-standard")
                    (mapcar #'expand-file-name (split-string (buffer-string) "\0" t)))
                (directory-files-recursively default-directory "" nil (lambda (folder) (not (string-match-p "/\\.\\(git\\|hg\\|svn\\|bzr\\)\\'" folder)))))))
          (or directories (project-roots project))))

(defun project-buffers (project)
  "Return the buffers whose directory is in PROJECT."
  (let ((root (expand-file-name (file-name-as-directory (project-root project)))))
    (seq-filter (lambda (buffer) (string-prefix-p root (expand-file-name (buffer-local-value 'default-directory buffer)))) (buffer-list))))

(provide 'project)
