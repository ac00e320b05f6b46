;; Corners of scrolling, window layout and display actions.

;;; scroll-1
(save-window-excursion (switch-to-buffer (current-buffer)) (dotimes (i 100) (insert (format "%02d\n" i))) (goto-char 1) (list (progn (scroll-up 3) (list (point) (window-start))) (progn (scroll-up 3) (list (point) (window-start))) (progn (scroll-up 3) (list (point) (window-start)))))
;;=> ((10 10) (10 10) (10 10))

;;; scroll-2
(t-keys (mapconcat #'number-to-string (number-sequence 1 9) "\n") "C-v")
;;=> (end-of-buffer "-!-1\n2\n3\n4\n5\n6\n7\n8\n9")

;;; scroll-3
(save-window-excursion (switch-to-buffer (current-buffer)) (dotimes (i 100) (insert (format "%02d\n" i))) (goto-char 150) (list (progn (scroll-down 2) (- (point) (window-start))) (progn (scroll-up 1) (point)) (progn (goto-char 1) (condition-case e (scroll-down) (error e))) (progn (goto-char (point-max)) (condition-case e (scroll-up) (error e)))))
;;=> (41 150 (beginning-of-buffer) (end-of-buffer))

;;; layout-1
(save-window-excursion (let ((w (split-window))) (list (window-at-side-p w 'bottom) (window-at-side-p nil 'bottom) (window-at-side-p w 'left) (eq (window-at 3 20) w) (window-at 99 1) (window-splittable-p w) (let (r) (walk-window-tree (lambda (x) (push (window-live-p x) r)) nil t) r))))
;;=> (t nil t t nil nil (t t nil))

;;; layout-2
(save-window-excursion (let ((w (split-window-right 20))) (list (window-normal-size w t) (window-normal-size w) (progn (maximize-window w) (window-total-size w t)) (progn (minimize-window w) (window-total-size w t)) (window-text-width w))))
;;=> (0.75 1.0 70 10 10)

;;; layout-3
(save-window-excursion (switch-to-buffer "la") (let ((w (split-window))) (set-window-buffer w (get-buffer-create "lb")) (window-swap-states) (list (buffer-name (window-buffer w)) (buffer-name (window-buffer (frame-first-window))) (eq w (selected-window)))))
;;=> ("la" "lb" t)

;;; layout-4
(save-window-excursion (let ((w (split-window))) (list (condition-case e (window-resize w 100) (error (car e))) (progn (select-window w) (delete-window w) (count-windows)) (condition-case e (select-window w) (error (car e))) (condition-case e (set-window-buffer nil "nosuch") (error e)) (condition-case e (window-buffer 1) (error e)))))
;;=> (error 1 wrong-type-argument (wrong-type-argument bufferp nil) (wrong-type-argument windowp 1))

;;; layout-5
(save-window-excursion (let ((a (selected-window)) (b (split-window)) (c (split-window-right))) (list (eq (window-in-direction 'right) c) (eq (window-in-direction 'above b) a) (window-in-direction 'left) (eq (get-lru-window) b) (progn (other-window 2) (eq (selected-window) b)) (eq (get-mru-window nil nil t) a))))
;;=> (t t nil t t t)

;;; display-1
(save-window-excursion (list (window-height (display-buffer (get-buffer-create "db") '(display-buffer-below-selected (window-height . 5)))) (window-left-column (display-buffer (get-buffer-create "dc") '(display-buffer-in-direction (direction . right) (window-width . 0.25) (window-parameters (a . 1))))) (window-parameter (get-buffer-window "dc") 'a) (progn (quit-windows-on "dc") (count-windows))))
;;=> (5 60 1 2)

;;; display-2
(save-window-excursion (list (with-temp-buffer-window "dd" nil nil (princ "x") 1) (with-current-buffer "dd" (list (buffer-string) buffer-read-only (point))) (with-current-buffer-window "de" nil (lambda (w v) (list (windowp w) v)) (insert "y") (buffer-name))))
;;=> (1 ("x" t 1) (t "de"))

;;; display-3
(save-window-excursion (switch-to-buffer "df") (switch-to-buffer "dg") (list (progn (previous-buffer) (buffer-name)) (mapcar #'buffer-name (window-next-buffers)) (progn (next-buffer) (buffer-name)) (progn (bury-buffer) (buffer-name (last-buffer))) (progn (unbury-buffer) (buffer-name))))
;;=> ("df" ("dg") "dg" "dg" "dg")

;;; display-4
(save-window-excursion (with-current-buffer (get-buffer-create "dh") (text-mode)) (with-current-buffer (get-buffer-create "di") (text-mode)) (let ((w (display-buffer "dh"))) (list (eq w (display-buffer "di" '(display-buffer-reuse-mode-window))) (eq w (display-buffer "dh" '(display-buffer-in-previous-window))))))
;;=> (t t)

;;; display-5
(save-window-excursion (split-window-right) (let ((s (window-state-get nil t))) (window-state-put s) (count-windows)))
;;=> 2

;;; display-6
(save-window-excursion (let ((w (display-buffer-in-side-window (get-buffer-create "da") '((side . left))))) (list (window-total-width w) (window-parameter w 'window-side) (window-dedicated-p w) (progn (window-toggle-side-windows) (count-windows)) (progn (window-toggle-side-windows) (count-windows)))))
;;=> (20 left side 1 2)
