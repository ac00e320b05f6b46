;; The string library s.el.

;;; trimming
(list (s-trim "  a b \n") (s-chomp "a\r\n") (s-collapse-whitespace "a \t\n b") (s-chop-prefix "/t" "/tmp") (s-chop-suffixes '("c" "b") "abc"))
;;=> ("a b" "a" "a b" "mp" "a")

;;; padding
(list (s-center 6 "ab") (s-pad-left 4 "0" "7") (s-pad-right 3 "." "a") (s-truncate 6 "abcdefgh") (s-left 2 "abc") (s-right 9 "abc") (s-repeat 3 "ab"))
;;=> ("  ab  " "0007" "a.." "abc..." "ab" "abc" "ababab")

;;; word-wrap
(s-word-wrap 10 "This sentence is too long for one line")
;;=> "This\nsentence\nis too\nlong for\none line"

;;; splitting
(list (s-lines "a\nb\r\nc") (s-split "," "a,,b" t) (s-split-up-to "," "a,b,c" 1) (s-join "+" '("a" "b")) (s-slice-at "-" "a-b-c"))
;;=> (("a" "b" "c") ("a" "b") ("a" "b,c") "a+b" ("a" "-b" "-c"))

;;; matching
(list (s-match "\\(a\\)\\(x\\)?\\(b\\)" "cab") (s-match-strings-all "{\\([^}]+\\)}" "{a} {b}") (s-matched-positions-all "l+" "hello all") (s-count-matches "a" "banana") (s-index-of "N" "banana" t))
;;=> (("ab" "a" nil "b") (("{a}" "a") ("{b}" "b")) ((2 . 4) (7 . 9)) 3 2)

;;; predicates
(list (s-starts-with? "A" "ab" t) (s-ends-with? "b" "ab") (s-contains? "." "ab") (s-blank? nil) (s-lowercase? "abé") (s-uppercase? "AB") (s-mixedcase? "aB") (s-capitalized? "Ab") (s-numeric? "12"))
;;=> (t t nil t t t t t t)

;;; replacing
(list (s-replace "." "\\" "a.b") (s-replace-all '(("a" . "b") ("b" . "a")) "abba") (s-reverse "résumé") (s-shared-start "bar" "baz") (s-shared-end "foo" "zoo") (s-wrap "a" "[" "]"))
;;=> ("a\\b" "baab" "émusér" "ba" "oo" "[a]")

;;; word-styles
(mapcar (lambda (f) (funcall f "someHTTPThing and_more-words")) '(s-split-words s-lower-camel-case s-upper-camel-case s-snake-case s-dashed-words s-capitalized-words s-titleized-words s-word-initials))
;;=> (("some" "HTTP" "Thing" "and" "more" "words") "someHttpThingAndMoreWords" "SomeHttpThingAndMoreWords" "some_http_thing_and_more_words" "some-http-thing-and-more-words" "Some http thing and more words" "Some Http Thing And More Words" "sHTamw")

;;; formatting
(list (s-format "${a} ${b}" 'aget '(("a" . "1") ("b" . "2"))) (s-format "$1 $0" 'elt ["x" "y"]) (s-with " a " s-trim s-upcase (s-append "!")))
;;=> ("1 2" "y x" "A!")

;;; format-failure
(s-format "${z}" 'aget nil)
;;!! (s-format-resolve . "${z}")
