;; goto-chg, which reads the undo list.

;;; insertion
(t-keys "one two three four five" "x C-e <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> "x-!-one two three four five"

;;; deletion
(t-keys "one two three four five" "M-f M-d C-e <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> "one-!- three four five"

;;; two-back
(t-keys "one two three four five" "x C-e y M-b <f1> <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> "x-!-one two three four fivey"

;;; reverse
(t-keys "one two three four five" "x C-e y M-b <f1> <f1> <f2>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> "xone two three four fivey-!-"

;;; runs-out
(t-keys "one two three four five" "x <f1> <f1> <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> (error "x-!-one two three four five")

;;; shifted
(t-keys "one two three four five" "C-e y C-a x x x <f1> <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> (error "xxxone two three four fivey-!-")

;;; near-changes-merge
(t-keys "one two three four five" "x C-f y C-e z <f1> <f1> <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> (error "xoy-!-ne two three four fivez")

;;; span
(t-keys "one two three four five" "x C-f C-f y C-e C-u 1 <f1> <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> "x-!-onye two three four five"

;;; yank
(t-keys "one two three four five" "M-d C-e C-y C-a <f1>" (local-set-key [f1] 'goto-last-change) (local-set-key [f2] 'goto-last-change-reverse))
;;=> " two three four fiveone-!-"

;;; kill-and-insert
(t-keys "one two three four five six" "M-d C-e x C-a C-f <f1> <f1>" (local-set-key [f1] (quote goto-last-change)))
;;=> "-!- two three four five sixx"
