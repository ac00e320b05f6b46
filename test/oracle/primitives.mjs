// Forms beyond those of `edits`: fields, change hooks, undo, syntax, match data, windows and text functions.
import fc from 'fast-check';
import { lispString, texts } from '../../dist/lib/props.js';
import { anyFilled, filled, joined, oneOf, words } from './choices.mjs';

const H = {
  A: oneOf(
    [2, words('(point) (point-min) (point-max)')],
    [12, fc.nat(14).map((offset) => `(min (+ (point-min) ${offset}) (point-max))`)],
    [1, fc.nat(20).map(String)],
    [1, words('m1 m2')],
  ),
  B: words('nil t'),
  N: fc.integer({ min: -2, max: 4 }).map(String),
  K: fc.nat(12).map(String),
  S: texts({ maxLength: 5 }).map(lispString),
  O: words('o1 o2'),
  P: words("'p 'q 'field 'face"),
  V: words("1 2 nil t 'boundary"),
  R: words(String.raw`"a" "\\w+" "." "$" "\\(a\\)\\|\\(b\\)" "\\(.\\)\\(o*\\)" "^" "\\s-+" "\\b"`),
  T: words(String.raw`"x" "" "new\sone" "\\&\\&" "<\\1>" "\\2" "\\?" "\\\\" "\\x" "É"`),
  W: words("'word 'symbol 'line 'sexp 'list 'sentence 'whitespace 'paragraph 'number 'defun"),
};

const FORMS = [
  `(put-text-property %A %A 'field %V) | (overlay-put (make-overlay %A %A nil %B %B) 'field %V) | (field-beginning %A %B %A)
   (field-end %A %B %A) | (field-string-no-properties %A) | (constrain-to-field nil %A %B %B) | (line-beginning-position %N)
   (add-text-properties %A %A '(field 1 front-sticky t rear-nonsticky t)) | (move-beginning-of-line %N) | (move-end-of-line %N)
   (put-text-property %A %A 'invisible t) | (invisible-p %A) | (ignore (forward-visible-line %N)) | (ignore (end-of-visible-line))`,
  `(overlay-put %O 'modification-hooks '(o-note)) | (overlay-put %O 'insert-in-front-hooks '(o-note))
   (overlay-put %O 'insert-behind-hooks '(o-note)) | (put-text-property %A %A 'modification-hooks '(o-note))
   (put-text-property %A %A 'insert-in-front-hooks '(o-note)) | (put-text-property %A %A 'insert-behind-hooks '(o-note))
   (get-char-property-and-overlay %A 'p) | (sort (mapcar #'overlay-start (overlays-at %A)) #'<) | (remove-overlays %A %A 'p 1)
   (sort (mapcar #'overlay-end (overlays-in %A %A)) #'<) | (previous-char-property-change %A %A) | (next-property-change %A nil %A)
   (next-single-property-change %A %P nil %A) | (previous-single-char-property-change %A %P nil %A)
   (text-property-search-forward %P %V %B %B) | (text-property-search-backward %P %V %B %B) | (set-text-properties %A %A nil)`,
  `(undo-boundary) | (progn (undo-boundary) (let (last-command) (undo) nil)) | (set-buffer-modified-p %B) | (buffer-modified-p)
   (setq buffer-read-only %B) | (push-mark %A t %B) | (pop-mark) | (region-beginning) | (use-region-p) | (deactivate-mark)
   (exchange-point-and-mark) | (kill-region %A %A) | (copy-region-as-kill %A %A) | (yank) | (kill-append %S %B) | (set-marker m1 nil)`,
  `(and (re-search-forward %R nil t) (replace-match %T %B %B)) | (and (re-search-backward %R nil t) (replace-match %T %B nil nil 1))
   (and (looking-at %R) (match-data t)) | (re-search-forward %R %A %V %N) | (search-backward %S %A %V %N) | (looking-back %R %A %B)
   (and (re-search-forward %R nil t) (progn (replace-match %T) (match-data t))) | (how-many %R %A %A) | (word-search-forward %S nil t)
   (replace-regexp-in-region "[ab]+" %T %A %A) | (replace-string-in-region "a" %S %A %A) | (skip-chars-forward "[:alpha:] " %A)
   (and (re-search-forward %R nil t) (match-substitute-replacement %T %B)) | (skip-syntax-backward "w_" %A)`,
  `(parse-partial-sexp (point-min) %A) | (parse-partial-sexp %A (point-max) %N %B) | (parse-partial-sexp (point) (point-max) nil nil nil %B)
   (forward-sexp %N) | (up-list %N) | (down-list %N) | (forward-list %N) | (backward-prefix-chars) | (syntax-after %A)
   (forward-comment %N) | (thing-at-point %W) | (bounds-of-thing-at-point %W) | (forward-thing %W %N) | (current-word %B %B)
   (forward-sentence %N) | (forward-paragraph %N) | (forward-page %N) | (beginning-of-defun %N) | (end-of-defun %N) | (count-words %A %A)`,
  `(current-indentation) | (indent-line-to %K) | (indent-rigidly %A %A %N) | (indent-region %A %A) | (untabify %A %A) | (tabify %A %A)
   (delete-horizontal-space %B) | (just-one-space %N) | (delete-blank-lines) | (delete-trailing-whitespace %A %A) | (open-line %N)
   (newline %N) | (delete-indentation %B) | (kill-line %N) | (kill-word %N) | (transpose-chars %N) | (transpose-words %N)
   (sort-lines %B %A %A) | (let ((fill-column %K)) (fill-region %A %A)) | (comment-region %A %A) | (uncomment-region %A %A)
   (extract-rectangle %A %A) | (delete-extract-rectangle %A %A %B) | (insert-rectangle (list %S "b")) | (line-number-at-pos %A %B)
   (let ((last-command-event ?a)) (self-insert-command %N)) | (insert-for-yank (propertize %S 'field 1 'p 2)) | (byte-to-position %K) | (filter-buffer-substring %A %A %B)
   (let ((source (current-buffer))) (with-temp-buffer (insert-buffer-substring source %K) (buffer-string)))`,
  `(progn (split-window) nil) | (other-window 1) | (set-window-point (next-window) %A) | (mapcar #'window-point (window-list))
   (delete-other-windows) | (with-selected-window (next-window) (insert %S) (point))`,
];

const WRAPPERS = `(save-excursion %F) | (save-restriction (narrow-to-region %A %A) %F) | (atomic-change-group %F)
  (with-silent-modifications %F) | (let ((inhibit-read-only t)) %F) | (let ((inhibit-modification-hooks t)) %F)
  (combine-after-change-calls %F) | (save-window-excursion %F) | (let ((inhibit-field-text-motion t)) %F)
  (let ((group (prepare-change-group))) (activate-change-group group) %F (undo-amalgamate-change-group group) (accept-change-group group))`;

/** Lists of forms for `editsToLisp`, some of them from BASIC. */
export function primitives(basic) {
  const form = oneOf(
    [5, filled('(progn %F)', { F: basic.map((forms) => forms.join('')) })],
    ...FORMS.map((forms) => [1, anyFilled(forms, H)]),
  );
  return fc.array(oneOf([6, form], [1, anyFilled(WRAPPERS, { ...H, F: joined(form, 1, 3) })]), {
    maxLength: 8,
    size: 'max',
  });
}

/** What `o-watching` looks at besides the buffer. */
export const watchers = words('nothing hooks undo');
