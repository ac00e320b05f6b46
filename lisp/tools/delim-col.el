;;; delim-col.el --- putting delimiters around columns of text  -*- lexical-binding: t -*-

(defvar delimit-columns-separator "\t" "A regexp for what separates the columns at first.")
(defvar delimit-columns-str-separator ", " "What to put between columns.")
(defvar delimit-columns-str-before "" "What to put before each row.")
(defvar delimit-columns-str-after "" "What to put after each row.")
(defvar delimit-columns-before "" "What to put before each cell.")
(defvar delimit-columns-after "" "What to put after each cell.")
(defvar delimit-columns-format t
  "Where spaces align the columns: t after the separator, `separator' before it, `padding' inside the cell, or nil.")
(defvar delimit-columns-extra t "Whether aligning adds empty cells to short rows.")
(defvar delimit-columns-start 0 "The first column that is inside the row's delimiters.")
(defvar delimit-columns-end 1000000 "The last column that is inside the row's delimiters.")

(defun delim-col--row (cells widths)
  (let ((last (1- (length cells))))
    (apply #'concat
           (seq-map-indexed
            (lambda (cell index)
              (let ((fill (and delimit-columns-format (make-string (- (nth index widths) (string-width cell)) ?\s))))
                (concat (and (= index delimit-columns-start) delimit-columns-str-before)
                        delimit-columns-before cell (and (eq delimit-columns-format 'padding) fill) delimit-columns-after
                        (and (or (eq delimit-columns-format 'separator) (and (eq delimit-columns-format t) (= index last))) fill)
                        (and (= index (min last delimit-columns-end)) delimit-columns-str-after)
                        (and (< index last) (concat delimit-columns-str-separator (and (eq delimit-columns-format t) fill))))))
            cells))))

(defun delim-col--lay-out (lines)
  "Return LINES with their columns delimited."
  (let* ((rows (mapcar (lambda (line) (split-string line delimit-columns-separator)) lines))
         (widths (cl-loop for index below (apply #'max 0 (mapcar #'length rows))
                          collect (cl-loop for row in rows maximize (string-width (or (nth index row) ""))))))
    (mapcar (lambda (row)
              (delim-col--row (append row (and delimit-columns-format delimit-columns-extra
                                               (make-list (- (length widths) (length row)) "")))
                              widths))
            rows)))

(defun delimit-columns-region (start end)
  "Delimit and align the columns of the lines from START to END."
  (interactive "*r")
  (save-excursion
    (goto-char (min start end))
    (beginning-of-line)
    (let ((lines (save-excursion
                   (cl-loop while (< (point) (max start end))
                            collect (buffer-substring (point) (line-end-position)) do (forward-line)))))
      (dolist (line (delim-col--lay-out lines))
        (insert line)
        (delete-region (point) (line-end-position))
        (forward-line)))))

(defun delimit-columns-rectangle (start end)
  "Delimit and align the columns of the rectangle from START to END."
  (interactive "*r")
  (save-excursion
    (let ((lines (delim-col--lay-out (extract-rectangle start end))))
      (apply-on-rectangle (lambda (left right) (delete-rectangle-line left right t) (insert (pop lines))) start end))))

(provide 'delim-col)
