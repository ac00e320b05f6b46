;; Outlines: each command from several places.

;;; next-preface
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-next-preface) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 4 nil nil nil) (done 10 nil nil nil) (done 10 nil nil nil) (done 18 nil nil nil) (done 26 nil nil nil) (done 34 nil nil nil) (done 40 nil nil nil) (done 40 nil nil nil))

;;; next-heading
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-next-heading) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 5 nil nil nil) (done 11 nil nil nil) (done 11 nil nil nil) (done 19 nil nil nil) (done 27 nil nil nil) (done 35 nil nil nil) (done 41 nil nil nil) (done 41 nil nil nil))

;;; previous-heading
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-previous-heading) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 1 nil nil nil) (done 1 nil nil nil) (done 5 nil nil nil) (done 11 nil nil nil) (done 11 nil nil nil) (done 19 nil nil nil) (done 27 nil nil nil) (done 35 nil nil nil))

;;; back-to-heading
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-back-to-heading) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil nil nil) (done 5 nil nil nil) (done 11 nil nil nil) (done 19 nil nil nil) (done 27 nil nil nil) (done 35 nil nil nil) (done 35 nil nil nil))

;;; next-visible-heading-2
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-next-visible-heading 2) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 11 nil nil nil) (done 19 nil nil nil) (done 19 nil nil nil) (done 27 nil nil nil) (done 35 nil nil nil) (done 41 nil nil nil) (done 41 nil nil nil) (done 41 nil nil nil))

;;; previous-visible-heading-2
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-previous-visible-heading 2) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 1 nil nil nil) (done 1 nil nil nil) (done 1 nil nil nil) (done 1 nil nil nil) (done 5 nil nil nil) (done 11 nil nil nil) (done 19 nil nil nil) (done 27 nil nil nil))

;;; end-of-subtree
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-end-of-subtree) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 34 nil nil nil) (done 34 nil nil nil) (done 26 nil nil nil) (done 26 nil nil nil) (done 34 nil nil nil) (done 41 nil nil nil) (done 41 nil nil nil))

;;; up-heading-1
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-up-heading 1) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) ((error "Already at top level of the outline") 5 nil nil nil) ((error "Already at top level of the outline") 5 nil nil nil) (done 5 nil nil nil) (done 11 nil nil nil) (done 5 nil nil nil) ((error "Already at top level of the outline") 35 nil nil nil) ((error "Already at top level of the outline") 35 nil nil nil))

;;; up-heading-2
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-up-heading 2) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) ((error "Already at top level of the outline") 5 nil nil nil) ((error "Already at top level of the outline") 5 nil nil nil) (done 5 nil nil nil) (done 5 nil nil nil) (done 5 nil nil nil) ((error "Already at top level of the outline") 35 nil nil nil) ((error "Already at top level of the outline") 35 nil nil nil))

;;; forward-same-level-1
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-forward-same-level 1) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 35 nil nil nil) (done 35 nil nil nil) (done 27 nil nil nil) ((error "No following same-level heading") 19 nil nil nil) ((error "No following same-level heading") 27 nil nil nil) ((error "No following same-level heading") 35 nil nil nil) ((error "No following same-level heading") 35 nil nil nil))

;;; backward-same-level-1
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-backward-same-level 1) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) ((error "No previous same-level heading") 5 nil nil nil) ((error "No previous same-level heading") 5 nil nil nil) ((error "No previous same-level heading") 11 nil nil nil) ((error "No previous same-level heading") 19 nil nil nil) (done 11 nil nil nil) (done 5 nil nil nil) (done 5 nil nil nil))

;;; hide-entry
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-entry) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil ((8 10)) nil) (done 9 nil ((8 10)) nil) (done 12 nil ((15 18)) nil) (done 19 nil ((24 26)) nil) (done 27 nil ((31 34)) nil) (done 35 nil ((38 40)) nil) (done 41 nil ((38 40)) nil))

;;; hide-subtree
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-subtree) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil ((8 34)) nil) (done 9 nil ((8 34)) nil) (done 12 nil ((15 26)) nil) (done 19 nil ((24 26)) nil) (done 27 nil ((31 34)) nil) (done 35 nil ((38 41)) nil) (done 41 nil ((38 41)) nil))

;;; hide-leaves
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-leaves) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil ((8 10) (15 18) (24 26) (31 33)) nil) (done 9 nil ((8 10) (15 18) (24 26) (31 33)) nil) (done 12 nil ((15 18) (24 26)) nil) (done 19 nil ((24 26)) nil) (done 27 nil ((31 33)) nil) (done 35 nil ((38 40)) nil) (done 41 nil ((38 40)) nil))

;;; hide-body
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-body) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 1 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 5 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 9 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 12 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 19 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 27 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 35 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 41 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil))

;;; hide-sublevels-2
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-sublevels 2) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 1 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 5 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 9 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 12 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 19 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 27 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 35 nil ((8 10) (15 26) (31 34) (38 40)) nil) (done 41 nil ((8 10) (15 26) (31 34) (38 40)) nil))

;;; hide-other
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-other) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil ((8 34) (38 40)) nil) (done 5 nil ((10 34) (38 40)) nil) (done 9 nil ((10 34) (38 40)) nil) (done 12 nil ((9 10) (18 34) (38 40)) nil) (done 19 nil ((9 10) (16 18) (26 34) (38 40)) nil) (done 27 nil ((9 26) (38 40)) nil) (done 35 nil ((8 34)) nil) (done 41 nil ((8 34)) nil))

;;; toggle-children
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-toggle-children) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil ((8 34)) nil) (done 9 nil ((8 34)) nil) (done 12 nil ((15 26)) nil) (done 19 nil ((24 26)) nil) (done 27 nil ((31 34)) nil) (done 35 nil ((38 41)) nil) (done 41 nil ((38 41)) nil))

;;; insert-heading
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-insert-heading) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 2 nil nil "*\npre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (done 6 nil nil "pre\n*\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (done 10 nil nil "pre\n* A\n*\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (done 19 nil nil "pre\n* A\na\n** B\n** \nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (done 22 nil nil "pre\n* A\na\n** B\nb\n\n***\n*** C\nc\n** D\nd\n\n* E\ne\n") (done 29 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n**\n** D\nd\n\n* E\ne\n") (done 36 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n*\n* E\ne\n") (done 43 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n* "))

;;; move-subtree-down-1
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-move-subtree-down 1) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 11 nil nil "pre\n* E\ne\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n") (done 11 nil nil "pre\n* E\ne\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n") (done 19 nil nil "pre\n* A\na\n** D\nd\n\n** B\nb\n\n*** C\nc\n* E\ne\n") ((user-error "Cannot move past superior level") 19 nil nil nil) ((user-error "Cannot move past superior level") 27 nil nil nil) ((user-error "Cannot move past superior level") 35 nil nil nil) ((user-error "Cannot move past superior level") 35 nil nil nil))

;;; move-subtree-up-1
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-move-subtree-up 1) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) ((user-error "Cannot move past superior level") 5 nil nil nil) ((user-error "Cannot move past superior level") 5 nil nil nil) ((user-error "Cannot move past superior level") 11 nil nil nil) ((user-error "Cannot move past superior level") 19 nil nil nil) (done 11 nil nil "pre\n* A\na\n** D\nd\n\n** B\nb\n\n*** C\nc\n* E\ne\n") (done 5 nil nil "pre\n* E\ne\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n") (done 5 nil nil "pre\n* E\ne\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n"))

;;; mark-subtree
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-mark-subtree) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 34 nil nil) (done 5 34 nil nil) (done 11 26 nil nil) (done 19 26 nil nil) (done 27 34 nil nil) (done 35 41 nil nil) (done 35 41 nil nil))

;;; promote
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (call-interactively (quote outline-promote)) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) ((error "Already at top level of the outline") 5 nil nil nil) ((error "Already at top level of the outline") 5 nil nil nil) (done 11 nil nil "pre\n* A\na\n* B\nb\n\n** C\nc\n** D\nd\n\n* E\ne\n") (done 19 nil nil "pre\n* A\na\n** B\nb\n\n** C\nc\n** D\nd\n\n* E\ne\n") (done 27 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n* D\nd\n\n* E\ne\n") ((error "Already at top level of the outline") 35 nil nil nil) ((error "Already at top level of the outline") 35 nil nil nil))

;;; demote
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (call-interactively (quote outline-demote)) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil nil "pre\n** A\na\n*** B\nb\n\n**** C\nc\n*** D\nd\n\n* E\ne\n") (done 5 nil nil "pre\n** A\na\n*** B\nb\n\n**** C\nc\n*** D\nd\n\n* E\ne\n") (done 11 nil nil "pre\n* A\na\n*** B\nb\n\n**** C\nc\n** D\nd\n\n* E\ne\n") (done 19 nil nil "pre\n* A\na\n** B\nb\n\n**** C\nc\n** D\nd\n\n* E\ne\n") (done 27 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n*** D\nd\n\n* E\ne\n") (done 35 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n** E\ne\n") (done 35 nil nil "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n** E\ne\n"))

;;; show-children
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-subtree) (outline-show-children) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil ((8 10) (15 26) (31 34)) nil) (done 9 nil ((8 10) (15 26) (31 34)) nil) (done 12 nil ((15 18) (24 26)) nil) (done 19 nil ((24 26)) nil) (done 27 nil ((31 34)) nil) (done 35 nil ((38 41)) nil) (done 41 nil ((38 41)) nil))

;;; show-branches
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-subtree) (outline-show-branches) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil nil nil) (done 5 nil ((8 10) (15 18) (24 26) (31 34)) nil) (done 9 nil ((8 10) (15 18) (24 26) (31 34)) nil) (done 12 nil ((15 18) (24 26)) nil) (done 19 nil ((24 26)) nil) (done 27 nil ((31 34)) nil) (done 35 nil ((38 41)) nil) (done 41 nil ((38 41)) nil))

;;; show-entry
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-sublevels 1) (outline-show-entry) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil ((8 34) (38 40)) nil) (done 5 nil ((10 34) (38 40)) nil) (done 9 nil ((10 34) (38 40)) nil) (done 12 nil ((8 10) (18 34) (38 40)) nil) (done 19 nil ((8 18) (26 34) (38 40)) nil) (done 27 nil ((8 26) (38 40)) nil) (done 35 nil ((8 34)) nil) (done 41 nil ((8 34)) nil))

;;; skip-hidden
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-hide-sublevels 1) (outline-next-visible-heading 1) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 5 nil ((8 34) (38 40)) nil) (done 35 nil ((8 34) (38 40)) nil) (done 35 nil ((8 34) (38 40)) nil) (done 35 nil ((8 34) (38 40)) nil) (done 35 nil ((8 34) (38 40)) nil) (done 35 nil ((8 34) (38 40)) nil) (done 41 nil ((8 34) (38 40)) nil) (done 41 nil ((8 34) (38 40)) nil))

;;; cycle
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-cycle) (outline-cycle) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 1 nil nil nil) (done 5 nil ((8 10) (15 26) (31 34)) nil) (done 9 nil ((8 10) (15 26) (31 34)) nil) (done 12 nil ((15 18) (24 26)) nil) (done 19 nil nil nil) (done 27 nil nil nil) (done 35 nil nil nil) (done 41 nil nil nil))

;;; cycle-buffer
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (outline-cycle-buffer) (outline-cycle-buffer) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> ((done 1 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 5 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 9 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 12 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 19 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 27 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 35 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil) (done 41 nil ((8 10) (15 18) (24 26) (31 34) (38 40)) nil))

;;; blank-line
(mapcar (lambda (at) (with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (goto-char at)
  (list (condition-case e (let ((inhibit-message t)) (setq-local outline-blank-line t) (outline-hide-body) (outline-hide-subtree) 'done) (error e)) (point) (mark t) (sort (mapcar (lambda (o) (list (overlay-start o) (overlay-end o))) (overlays-in 1 (point-max))) #'car-less-than-car) (and (not (equal (buffer-string) "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n")) (buffer-string)))))
  '(1 5 9 12 19 27 35 41))
;;=> (((outline-before-first-heading) 1 nil ((8 10) (15 17) (24 26) (31 33) (38 40)) nil) (done 5 nil ((8 33) (38 40)) nil) (done 9 nil ((8 33) (38 40)) nil) (done 12 nil ((8 10) (15 26) (31 33) (38 40)) nil) (done 19 nil ((8 10) (15 17) (24 26) (31 33) (38 40)) nil) (done 27 nil ((8 10) (15 17) (24 26) (31 33) (38 40)) nil) (done 35 nil ((8 10) (15 17) (24 26) (31 33) (38 41)) nil) (done 41 nil ((8 10) (15 17) (24 26) (31 33) (38 41)) nil))

;;; faces
(with-temp-buffer (insert "pre\n* A\na\n** B\nb\n\n*** C\nc\n** D\nd\n\n* E\ne\n") (outline-mode) (font-lock-ensure)
  (let ((at 1) runs) (while (< at (point-max)) (let ((end (next-single-property-change at 'face nil (point-max))) (value (get-text-property at 'face)))
    (when value (push (list (buffer-substring-no-properties at end) value) runs)) (setq at end))) (nreverse runs)))
;;=> (("* A" outline-1) ("** B" outline-2) ("*** C" outline-3) ("** D" outline-2) ("* E" outline-1))

;;; by-keys
(t-keys "* a\n* b\n" "C-c C-v C-c C-> C-c RET x" (outline-mode))
;;=> "* b\n**x-!-\n** a\n"

;;; minor-mode
(t-keys ";;; a\n(b)\n;;;; c\n;;; d\n" "C-c @ C-f" (emacs-lisp-mode) (outline-minor-mode 1))
;;=> ";;; a\n(b)\n;;;; c\n-!-;;; d\n"
