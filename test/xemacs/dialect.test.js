// What neither installed program can confirm: XEmacs 21.5's additions, the host's side, and the dialects side by side.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createEditor } from '../../dist/lib/index.js';
import { nodeHost } from '../../dist/lib/node.js';

const printed = (form, dialect = 'xemacs') => createEditor({ dialect }).eval(`(prin1-to-string (progn ${form}))`);
const check = (form, expected) => expect(printed(form)).toBe(expected);

describe('multiple values', () => {
  it.each([
    ['(list (values 1 2) (values))', '(1 nil)'],
    ["(multiple-value-call #'list (values 1 2) 3 (values) (values-list '(4 5)))", '(1 2 3 4 5)'],
    ["(multiple-value-list (multiple-value-prog1 (values 'a 'b) 'c))", '(a b)'],
    ["(multiple-value-list (prog1 (values 'a 'b) 'c))", '(a)'],
    ['(multiple-value-bind (x y z) (values 1 2) (list z y x))', '(nil 2 1)'],
    ['(let (a b) (list (multiple-value-setq (a b) (values 1 2 3)) a b))', '(1 1 2)'],
    ['(list (nth-value 1 (values 1 2)) (nth-value 5 (values 1 2)))', '(2 nil)'],
    [
      '(defun two (n) (if (> n 0) (two (1- n)) (values n 2))) (list (two 1) (multiple-value-list (two 3)))',
      '(0 (0 2))',
    ],
    ["(multiple-value-list (funcall (lambda () (apply 'values 1 '(2)))))", '(1 2)'],
    ["(multiple-value-list (let ((a 1)) (cond (nil) (t (when a (or nil (eval '(values a 2))))))))", '(1 2)'],
    ['(multiple-value-list (unwind-protect (condition-case nil (car 1) (error (values 1 2))) (values 3 4)))', '(1 2)'],
    ['(multiple-value-list (block out (dolist (x (list 1)) (return-from out (values x 2))) 3))', '(1 2)'],
    ['(multiple-value-list (block out (return-from out (values 1 2))))', '(1 2)'],
    ["(multiple-value-list (catch 'a (list (catch 'b (throw 'b (values 1 2))))))", '((1))'],
    ['(multiple-value-list (let ((x (values 1 2))) x))', '(1)'],
    ['(multiple-value-list (identity (values 1 2)))', '(1)'],
    ['(multiple-value-list (or (values 1 2) 3))', '(1)'],
    ['(> multiple-values-limit 20)', 't'],
  ])('%s', check);
});

describe('names from other versions', () => {
  it.each([
    ["(mapcar #'special-operator-p '(if multiple-value-call multiple-value-prog1 save-current-buffer))", '(t t t t)'],
    ["(mapcar #'special-operator-p '(when setf car multiple-value-bind save-match-data))", '(nil nil nil nil nil)'],
    [
      `(defun greet () "Hi." (domain "greetings") 'hello) (list (greet) (domain-of 'greet) (domain "x"))`,
      '(hello "greetings" nil)',
    ],
    [
      '(equal (list (selected-screen) (screen-height) (screen-width)) (list (selected-frame) (frame-height) (frame-width)))',
      't',
    ],
    ["(setq auto-fill-hook 'ignore) auto-fill-function", 'ignore'],
    ['(cl-with-gensyms (a b) (list (symbolp a) (eq a b) (intern-soft a)))', '(t nil nil)'],
    ['(defmacro square (x) (cl-once-only (x) `(* ,x ,x))) (let ((n 2)) (list (square (incf n)) n))', '(9 3)'],
    ["(let ((c (list nil)) (n 0)) (dotimes (_ 3) (with-memoization (car c) (incf n) 'a)) (list c n))", '((a) 1)'],
  ])('%s', check);
});

describe('beside GNU Lisp', () => {
  it('keeps the dialect to its own editor', () => {
    const form = "(list ?a (plist-put (list 'a 1) 'b 2) (fboundp 'make-extent))";
    expect([printed(form), printed(form, 'gnu')]).toEqual(['(?a (b 2 a 1) t)', '(97 (a 1 b 2) nil)']);
  });

  it('offers the helpers through one require', () => {
    const form = `(let ((before (fboundp 'remassq)))
      (require 'xemacs-helpers)
      (list before (remassq 'a (list '(a) '(b))) (alist-to-plist '((a . 1))) (plists-equal '(a 1 b 2) '(b 2 a 1))
            (weak-list-type (make-weak-list)) ?a))`;
    expect(printed(form, 'gnu')).toBe('(nil ((b)) (a 1) t simple 97)');
  });

  it('does not run the text of a file as code', () => {
    const text = 'Local Variables:\\neval: (setq ran t)\\nsome-hook: car\\nplain: 1\\nEnd:\\n';
    check(`(insert "${text}") (hack-local-variables) (mapcar 'boundp '(ran some-hook plain))`, '(nil nil t)');
  });
});

it('resizes a face whose font name has a size', () => {
  const resize = (command) => `(progn (${command} 'f) (face-font 'f 'global))`;
  check(
    `(make-face 'f) (set-face-font 'f "-*-fixed-*-*-*-*-*-120-*") (list ${resize('make-face-larger')} ${resize('make-face-smaller')})`,
    '("-*-fixed-*-*-*-*-*-130-*" "-*-fixed-*-*-*-*-*-120-*")',
  );
});

it('drops from a weak list what nothing else holds', () => {
  const script = `
    import { createEditor } from ${JSON.stringify(new URL('../../dist/lib/index.js', import.meta.url))};
    const editor = createEditor({ dialect: 'xemacs' });
    editor.eval(\`(setq kept (list 'k) lists (mapcar 'make-weak-list '(simple key-assoc value-assoc assoc)))
      (set-weak-list-list (car lists) (list kept (list 'lost) 1))
      (dolist (w (cdr lists)) (set-weak-list-list w (list (cons kept (list 1)) (cons (list 2) kept) (cons kept kept))))\`);
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(editor.eval("(prin1-to-string (mapcar 'weak-list-list lists))"));`;
  const { stdout } = spawnSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect(stdout).toBe('(((k) 1) (((k) 1) ((k) k)) (((2) k) ((k) k)) (((k) k)))\n');
}, 30_000);

describe('the bell', () => {
  function heard(source) {
    const events = [];
    createEditor({ dialect: 'xemacs', host: { ...nodeHost(), bell: (event) => events.push(event) } }).eval(source);
    return events;
  }

  it('follows names through sound-alist', () => {
    const source = `(setq bell-volume 70 sound-alist '((a :sound b :pitch 800) (b :sound t :volume 10 :pitch 1) (quiet nil) (round round)))
      (ding) (ding t 'a) (ding t 'quiet) (play-sound 'a 99) (ding t 'round)`;
    expect(heard(source)).toEqual([
      { name: 'default', volume: 70 },
      { name: 'a', volume: 10, pitch: 800 },
      { name: 'a', volume: 99, pitch: 800 },
      { name: 'round', volume: 70 },
    ]);
  });

  it('hands over the bytes of a sound file', () => {
    const directory = mkdtempSync(join(tmpdir(), 'sounds-'));
    onTestFinished(() => rmSync(directory, { recursive: true }));
    const data = Uint8Array.of(0, 200, 255);
    writeFileSync(join(directory, 'chime.au'), data);
    const source = `(setq default-sound-directory-list (list ${JSON.stringify(directory)}))
      (load-default-sounds) (load-sound-file "chime" 'loud 90) (ding t 'chime) (ding t 'loud)`;
    expect(heard(source)).toEqual([
      { name: 'chime', volume: 50, data },
      { name: 'loud', volume: 90, data },
    ]);
  });
});

it('asks before a disabled command, through disabled-command-hook', () =>
  check(
    `(defun risky () (interactive) (insert "ran")) (put 'risky 'disabled t) (global-set-key 'f4 'risky)
     (mapcar (lambda (keys) (erase-buffer) (execute-kbd-macro keys) (buffer-string)) '([f4 n] [f4 space]))`,
    '("" "ran")',
  ));
