;;; ring-loop.el --- a looping macro over a circular doubly linked list  -*- lexical-binding: t -*-

;; Run it with: elsed --script docs/examples/ring-loop.el

(require 'cl-lib)

(cl-defstruct (link (:constructor link-create (value)))
  value next previous)

(defun link-ring (&rest values)
  "Return the first link of a new ring of VALUES, or nil if there are none."
  (let ((links (mapcar #'link-create values)))
    (cl-loop for (link following) on links
             for next = (or following (car links))
             do (setf (link-next link) next
                      (link-previous next) link))
    (car links)))

(defun link-at (ring offset)
  "Return the link OFFSET steps after RING, or before it if OFFSET is negative."
  (dotimes (_ (abs offset))
    (setq ring (if (< offset 0) (link-previous ring) (link-next ring))))
  ring)

(cl-defmacro do-ring ((list iterator &key (start 0) end circular) &body body)
  "Evaluate BODY with ITERATOR bound to each value in the ring LIST.
Begin at offset START and stop before offset END, by default after one lap.
With CIRCULAR, go round until BODY calls `cl-return'."
  (declare (indent 1))
  (let ((ring (gensym "ring"))
        (link (gensym "link"))
        (stop (gensym "stop"))
        (endless (gensym "endless")))
    `(let ((,ring ,list))
       (when ,ring
         (let* ((,link (link-at ,ring ,start))
                (,stop ,(if end `(link-at ,ring ,end) link))
                (,endless ,circular))
           (cl-loop do (let ((,iterator (link-value ,link))) ,@body)
                    (setq ,link (link-next ,link))
                    while (or ,endless (not (eq ,link ,stop)))))))))

(let ((days (link-ring 'mon 'tue 'wed 'thu 'fri 'sat 'sun)))
  (princ "week:")
  (do-ring (days day)
    (princ (format " %s" day)))

  (princ "\nlong weekend:")
  (do-ring (days day :start -3 :end 1)
    (princ (format " %s" day)))

  ;; The macro's own variables are gensyms, so this `link' is not captured.
  (let ((link 0))
    (princ (format "\nten days after wed: %s\n"
                   (do-ring (days day :start 2 :circular t)
                     (when (> (cl-incf link) 10)
                       (cl-return day)))))))
