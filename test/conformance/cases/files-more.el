;; More on file names, files, coding systems, visiting and subprocesses.

