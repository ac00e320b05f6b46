/** The built command on bad, deep and huge input, with its heap capped. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { CLI, elsed } from '../command.js';

const cwd = mkdtempSync(join(tmpdir(), 'elsed-limits-'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** The default is the heap that Node gives itself in a container with 1 GB. */
function run(form, megabytes = 512) {
  const env = { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` };
  const { stdout, stderr, status } = elsed(['--batch', '--eval', `(prin1 ${form})`], { env });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout;
}

const failureOf = (form, megabytes) =>
  run(`(condition-case e (progn ${form} 'none) (error (if (eq (car e) 'error) (cadr e) (car e))))`, megabytes);

describe('a script that does not parse', () => {
  it.each([
    ['an open list', '(list 1\n  (list 2)\n', 'End of file during parsing'],
    ['an open string', '(list\n "one)\n', 'End of file during parsing'],
    ['a stray closer', ')', 'Invalid read syntax'],
    ['bad syntax inside a form', '(list\n\n #<buffer>)', 'Invalid read syntax'],
    ['a million open parentheses', '('.repeat(1e6), 'nesting'],
  ])('is reported where %s starts, and prints nothing', (_, bad, message) => {
    writeFileSync(join(cwd, 'bad.el'), `(princ "early")\n; comment\n${bad}`);
    const reported = { stdout: '', stderr: expect.stringMatching(new RegExp(`bad\\.el:3: .*${message}`)) };
    expect(elsed(['--script', 'bad.el'], { cwd })).toMatchObject({ ...reported, status: 255 });
    expect(elsed(['edit', '-s', 'bad.el'], { cwd, input: 'text' })).toMatchObject({ ...reported, status: 2 });
  });
});

describe.runIf(process.platform === 'linux')('a cap that Node does not know of', () => {
  it.each([
    ['(make-string 10000000000 ?x)', 'Maximum string size exceeded'],
    ['(make-list 30000000 0)', 'Memory exhausted'],
    ['(let (all) (while t (push (make-vector 1000000 0) all)))', 'Memory exhausted'],
  ])('makes %s a Lisp error', (form, message) => {
    const args = [process.execPath, CLI, '--batch', '--eval', `(condition-case e ${form} (error (princ (cadr e))))`];
    const capped = spawnSync('sh', ['-c', 'ulimit -d 524288 && exec "$@"', 'sh', ...args], { encoding: 'utf8' });
    expect(capped).toMatchObject({ stdout: message, status: 0 });
  });
});

describe('recursion', () => {
  const DEFINE = '(defun down (n) (if (= n 0) 0 (1+ (down (1- n)))))';

  it.each([
    '',
    '(setq max-lisp-eval-depth 100)',
    '(setq max-lisp-eval-depth most-positive-fixnum)',
    '(set (intern (concat "max-lisp-" "eval-depth")) 1000000)',
  ])('that runs away can be caught after "%s"', (setting) =>
    expect(failureOf(`${DEFINE} ${setting} (down -1)`)).toMatch(/nesting exceeds/),
  );

  it('runs every cleanup on the way out', () =>
    expect(
      run(`(let ((open 0) (max-lisp-eval-depth 5000))
             (defun dive () (unwind-protect (progn (setq open (1+ open)) (dive)) (setq open (1- open))))
             (ignore-errors (dive))
             open)`),
    ).toBe('0'));

  it('goes 10,000 calls deep once the limit is raised', () =>
    expect(run(`(let ((max-lisp-eval-depth 100000)) ${DEFINE} (down 10000))`)).toBe('10000'));
});

describe('large input', () => {
  it('reads, prints, compares and maps a million elements', () =>
    expect(
      run(`(let* ((items (number-sequence 1 1000000)) (copy (read (prin1-to-string items))))
             (list (equal items copy) (apply #'+ (mapcar #'1- copy))))`),
    ).toBe('(t 499999500000)'));

  it('matches any character or newline across 10 MB', () =>
    expect(
      run(String.raw`(progn (dotimes (_ 100000) (insert (make-string 99 ?x) "\n"))
                       (goto-char 1)
                       (list (re-search-forward "\\(?:.\\|\n\\)*")
                             (progn (string-match "\\(?:.\\|\n\\)*" (buffer-string)) (match-end 0))))`),
    ).toBe('(10000001 10000000)'));

  it('reads lists nested 1,000 deep', () =>
    expect(failureOf('(read (concat (make-string 1000 40) (make-string 1000 41)))')).toBe('none'));
});

describe('input past a limit', () => {
  const circle = '(let ((x (list 1 2))) (nconc x x))';

  it.each([
    ['(make-string 10000000000 ?x)', 'Maximum string size exceeded'],
    ['(insert-char ?x 10000000000)', 'Maximum string size exceeded'],
    ['(make-vector 10000000000 0)', 'Memory exhausted'],
    ['(make-list 30000000 0)', 'Memory exhausted'],
    ['(number-sequence 1 10000000000)', 'Memory exhausted'],
    ['(expt 10 (expt 10 10))', 'overflow-error'],
    ['(let ((n 3)) (while t (setq n (* n n))))', 'overflow-error'],
    ['(read (make-string 1000000 40))', 'nesting exceeds'],
    [String.raw`(string-match (apply #'concat (make-list 100000 "\\(")) "")`, 'invalid-regexp'],
    [`(length ${circle})`, 'circular-list'],
    [`(equal ${circle} ${circle})`, 'circular-list'],
    [`(apply #'+ ${circle})`, 'circular-list'],
    [`(macroexpand-all (cons 'progn ${circle}))`, 'circular-list'],
    [`(macroexp--mentions-p '#1=((a . 1) . #1#) 0)`, 'circular-list'],
    [`(lookup-key (cons 'keymap ${circle}) "a")`, 'circular-list'],
  ])('%s signals', (form, message) => expect(failureOf(form)).toMatch(message));

  it('prints a circular list', () => expect(run(circle)).toMatch(/^\(1 2 .*\. #\d\)$/));

  it.each([
    '(let (x) (while t (push 1 x)))',
    '(let (x) (while t (push (make-vector 10000 0) x)))',
    '(let ((x (list 1))) (while t (setq x (append x x))))',
    '(let ((x [1])) (while t (setq x (vconcat x x))))',
    '(let ((x "a")) (while t (setq x (concat x x)) (aref x 0)))',
    '(let ((x (make-hash-table))) (dotimes (i 1000000000) (puthash i i x)))',
    '(with-temp-buffer (insert "a") (while t (insert (buffer-string))))',
  ])('%s runs out of memory as an error, and the editor goes on', (form) =>
    expect(failureOf(`(unwind-protect ${form} (make-list 100000 0))`, 100)).toMatch(/Memory exhausted|Maximum/),
  );
});
