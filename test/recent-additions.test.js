// What Emacs 29 to 31 added, which the conformance cases cannot hold because Emacs 28 records them.
// Answers marked "compat" are those of the compat package 29.1 in Emacs 28.2; the rest follow the later manuals.
import { beforeAll, describe, expect, it } from 'vitest';
import { CLI } from './command.js';
import { evaluate } from './conformance/run.mjs';

const TOPICS = {
  'value<': [
    ['orders numbers across types', '(list (value< 1 1.5) (value< 2 2.0) (value< (expt 2 70) 1))', '(t nil nil)'],
    ['orders strings and symbols by name', `(list (value< "a" "ab") (value< 'b 'a) (value< nil 'z))`, '(t nil t)'],
    [
      'orders lists and vectors by their first difference',
      "(list (value< '(1 2) '(1 3)) (value< nil '(1)) (value< [1 2] [1]) (value< '(1 . 2) '(1 . 3)))",
      '(t t nil t)',
    ],
    ['refuses unlike types', '(condition-case e (value< 1 "a") (error e))', '(type-mismatch 1 "a")'],
  ],
  'sort with keywords': [
    ['leaves its argument alone', "(let ((l (list 2 1))) (list (sort l :key #'identity) l))", '((1 2) (2 1))'],
    ['sorts in place on request', '(let ((v (vector 2 1))) (sort v :in-place t) v)', '[1 2]'],
    ['is stable in reverse', "(sort '((1 . a) (0 . b) (1 . c)) :key #'car :reverse t)", '((1 . a) (1 . c) (0 . b))'],
    ['takes a predicate', `(sort ["a" "b"] :lessp #'string>)`, '["b" "a"]'],
  ],
  'keymaps (compat)': [
    [
      'binds and looks up by description',
      `(let ((m (make-sparse-keymap))) (keymap-set m "C-c a" 'f) (list (keymap-lookup m "C-c a") m))`,
      '(f (keymap (3 keymap (97 . f))))',
    ],
    [
      'unbinds or removes',
      `(let ((m (define-keymap "a" 'f "b" 'g))) (keymap-unset m "a") (keymap-unset m "b" t) m)`,
      '(keymap (97))',
    ],
    [
      'refuses loose descriptions',
      `(mapcar #'key-valid-p '("C-M-a" "M-C-a" "C-<f1>" "<C-f1>" "ab" "a  b"))`,
      '(t nil t nil nil nil)',
    ],
    [
      'defines a variable with a parent',
      `(progn (defvar-keymap k1 :parent (define-keymap "p" 'g) "a" #'f) k1)`,
      '(keymap (97 . f) keymap (112 . g))',
    ],
    [
      'marks repeating commands',
      `(progn (defvar-keymap k2 :repeat (:enter (in) :exit (out)) "a" 'on "q" 'out) (mapcar (lambda (c) (get c 'repeat-map)) '(in on out)))`,
      '(k2 k2 nil)',
    ],
  ],
  kmacro: [
    [
      'is a command that types its keys',
      `(t-keys "" "C-c m C-u 2 C-c m" (local-set-key (kbd "C-c m") (kmacro "a SPC")))`,
      '"a a a -!-"',
    ],
    [
      'has its own counter',
      `(t-keys "" "C-c m C-c m" (local-set-key (kbd "C-c m") (kmacro "C-x C-k TAB" 5 "<%d>")))`,
      '"<5><6>-!-"',
    ],
  ],
  'handler-bind': [
    [
      'runs before the stack unwinds',
      "(catch 'seen (handler-bind ((error (lambda (e) (throw 'seen (list fill-column e))))) (let ((fill-column 3)) (car 1))))",
      '(3 (wrong-type-argument listp 1))',
    ],
    [
      'passes the error on when a handler returns',
      '(let (log) (condition-case nil (handler-bind ((error (lambda (_) (push 1 log))) ((quit arith-error) (lambda (_) (push 2 log)))) (/ 1 0)) (error log)))',
      '(2 1)',
    ],
    [
      'does not see what an inner handler takes',
      '(handler-bind ((error (lambda (_) (error "Seen")))) (ignore-errors (car 1)) \'done)',
      'done',
    ],
    [
      "hides inner handlers from a handler's own error",
      "(condition-case e (handler-bind ((arith-error (lambda (_) (car 1)))) (condition-case nil (/ 1 0) (wrong-type-argument 'inner))) (error (car e)))",
      'wrong-type-argument',
    ],
  ],
  'buffers and lines': [
    ['deletes a line (compat)', '(t-edit "a-!-b\\n\\nc" (delete-line))', '(nil "-!-\\nc")'],
    [
      'adds or removes empty lines',
      `(mapcar (lambda (text) (cadr (t-edit text (ensure-empty-lines 1)))) '("a-!-" "a\\n\\n\\n\\n-!-"))`,
      '("a\\n\\n-!-" "a\\n\\n-!-")',
    ],
    ['counts sentences (compat)', '(car (t-edit "One.  Two?  Three" (count-sentences 1 (point-max))))', '3'],
    [
      'restores local variables (compat)',
      "(let ((state (buffer-local-set-state fill-column 3))) (list fill-column (progn (buffer-local-restore-state state) (local-variable-p 'fill-column))))",
      '(3 nil)',
    ],
    [
      'stays unmodified after changes that cancel out (compat)',
      '(car (t-edit "a" (with-buffer-unmodified-if-unchanged (insert "b") (delete-char -1)) (buffer-modified-p)))',
      'nil',
    ],
    [
      'lifts a restriction for a while',
      '(car (t-edit "abcdef" (with-restriction 2 4 (list (point-max) (without-restriction (point-max))))))',
      '(4 7)',
    ],
  ],
};

const forms = Object.values(TOPICS).flatMap((cases) => cases.map(([, form]) => form));
let results;
beforeAll(() => {
  results = evaluate([process.execPath, CLI, '-Q', '--batch'], forms);
}, 60_000);

describe.each(Object.entries(TOPICS))('%s', (_topic, cases) => {
  it.each(cases)('%s', (_name, form, expected) => expect(results[forms.indexOf(form)]).toBe(`=> ${expected}`));
});
