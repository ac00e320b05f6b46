;; The YAML parser and encoder.

;;; scalars
(yaml-parse-string "a: 1\nb: 2.5\nc: true\nd: ~\ne: no\nf: 0x1f\n" :object-type 'alist)
;;=> ((a . 1) (b . 2.5) (c . t) (d . :null) (e . "no") (f . 0))

;;; nested
(yaml-parse-string "a:\n  - b: 1\n    c: [1, 2]\n  - x\n" :object-type 'alist)
;;=> ((a . [((c . [1 2]) (b . 1)) "x"]))

;;; flow
(yaml-parse-string "{a: [1, {b: c}], \"d\": 'e''f'}" :object-type 'alist)
;;=> ((d . "e'f") (a . [1 ((b . "c"))]))

;;; literal
(yaml-parse-string "a: |\n  x\n   y\nb: >-\n  p\n  q\n\n  r\n" :object-type 'alist)
;;=> ((a . "x\n y\n") (b . "p q\nr"))

;;; anchors
(yaml-parse-string "a: &x [1]\nb: *x\n" :object-type 'alist)
;;=> ((a . [1]) (b . [1]))

;;; escapes
(yaml-parse-string "a: \"\\u00e9\\n\\t\"" :object-type 'alist)
;;=> ((a . "\\u00e9\n\11"))

;;; comments
(yaml-parse-string "# c\n---\n- a # d\n- b\n" :object-type 'alist :sequence-type 'list)
;;=> ("a" "b")

;;; plist
(yaml-parse-string "a: {b: null}" :object-type 'plist :null-object nil)
;;=> (:a (:b nil))

;;; hash-table
(gethash 'k (yaml-parse-string "k: v"))
;;=> "v"

;;; malformed
(yaml-parse-string "a: [1" :object-type 'alist)
;;!! (error "Unable to parse YAML.  Parser finished before end of input 0/5")

;;; encode
(yaml-encode '((a . 1) (b . [1 2]) (c . ((d . "x y")))))
;;=> "\na: 1\nb: [1, 2]\nc: \n  d: \"x y\""

;;; encode-lists
(yaml-encode '(((a . t)) ((b . :false) (c . "q\n"))))
;;=> "\n- a: true\n- b: false\n  c: \"q\\n\""

;;; positions
(yaml-parse-string-with-pos "a: b")
;;=> ((#("a" 0 1 (yaml-position (1 . 2))) . #("b" 0 1 (yaml-position (4 . 5)))))
