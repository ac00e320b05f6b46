;; The YAML parser and encoder.

;;; scalars
(yaml-parse-string "a: 1\nb: 2.5\nc: true\nd: ~\ne: no\nf: 0x1f\n" :object-type 'alist)

;;; nested
(yaml-parse-string "a:\n  - b: 1\n    c: [1, 2]\n  - x\n" :object-type 'alist)

;;; flow
(yaml-parse-string "{a: [1, {b: c}], \"d\": 'e''f'}" :object-type 'alist)

;;; literal
(yaml-parse-string "a: |\n  x\n   y\nb: >-\n  p\n  q\n\n  r\n" :object-type 'alist)

;;; anchors
(yaml-parse-string "a: &x [1]\nb: *x\n" :object-type 'alist)

;;; escapes
(yaml-parse-string "a: \"\\u00e9\\n\\t\"" :object-type 'alist)

;;; comments
(yaml-parse-string "# c\n---\n- a # d\n- b\n" :object-type 'alist :sequence-type 'list)

;;; plist
(yaml-parse-string "a: {b: null}" :object-type 'plist :null-object nil)

;;; hash-table
(gethash 'k (yaml-parse-string "k: v"))

;;; malformed
(yaml-parse-string "a: [1" :object-type 'alist)

;;; encode
(yaml-encode '((a . 1) (b . [1 2]) (c . ((d . "x y")))))

;;; encode-lists
(yaml-encode '(((a . t)) ((b . :false) (c . "q\n"))))

;;; positions
(yaml-parse-string-with-pos "a: b")
