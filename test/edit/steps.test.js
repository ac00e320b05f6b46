import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sandbox } from './sandbox.js';

const pipe = (input, ...args) => sandbox().edit(args, { input });

describe('steps', () => {
  it('runs forms, keys, scripts and functions in the order given', () => {
    const box = sandbox({ 's.el': '(insert "s")', 'lib/mine.el': '(defun mine () (insert "f"))' });
    const args = ['-L', 'lib', '-l', 'mine', '-k', 'k', '--eval=(insert "e") (insert "E")', '-f', 'mine', '-s', 's.el'];
    expect(box.edit(args, { input: '.' }).stdout).toBe('keEfs.');
  });

  it('runs on each line, or repeats', () => {
    expect(pipe('a,b\nc,d\n', '--each-line', '-k', 'M-d C-d C-e , C-y').stdout).toBe('b,a\nd,c\n');
    expect(pipe('a b c', '--repeat', '2', '-k', 'M-u').stdout).toBe('A B c');
    expect(pipe('a;b;c', '--repeat', 'all', '-e', '(search-forward ";") (insert " ")')).toMatchObject({
      status: 0,
      stdout: 'a; b; c',
    });
  });

  it('chooses the mode by flag or by name', () => {
    const mode = (...args) => pipe('', '-e', '(princ major-mode)', ...args).stdout;
    expect([mode(), mode('--stdin-name', 'x.el'), mode('--stdin-name', 'x.el', '--mode', 'text')]).toEqual([
      'fundamental-mode',
      'emacs-lisp-mode',
      'text-mode',
    ]);
  });

  it('keeps variables across files, but not buffers, windows, kills or the mark', () => {
    const state =
      '(prin1 (list (setq n (1+ n)) (buffer-name (window-buffer)) (length (window-list)) kill-ring last-command (mark t) transient-mark-mode))';
    const box = sandbox({
      'b/f': 'y',
      'a/f': 'x',
      'init.el': "(defvar n 0) (add-hook 'kill-emacs-hook (lambda () (princ n)))",
    });
    const { stdout } = box.edit(['-n', '-l', 'init.el', '-e', state, '-k', 'C-SPC C-k C-x 2', 'b', 'a']);
    expect(stdout).toBe('(1 "f" 1 nil nil nil t)(2 "f" 1 nil nil nil t)2');
  });

  it('gives the whole text even when it is narrowed, and can undo', () => {
    expect(pipe('ab', '-k', 'C-d C-/', '-e', '(narrow-to-region 1 2)').stdout).toBe('ab');
  });

  it('traces each command', () => {
    expect(pipe('a b', '-k', 'M-u', '--trace').stderr).toMatch(/^M-u +upcase-word +<stdin>:1:2: A b\n$/);
  });
});

describe('failures', () => {
  it("names point and the script's line, and prints nothing of the file", () => {
    const box = sandbox({ f: 'a\nbc\n', 's.el': '(goto-char 4)\n(insert "x")\n(error "Stop")' });
    expect(box.edit(['-s', 's.el', 'f'])).toMatchObject({ status: 2, stdout: '', stderr: 'f:2:3: s.el:3: Stop\n' });
  });

  it('names the key', () => {
    expect(pipe('a', '-k', 'C-f C-f').stderr).toBe('<stdin>:1:2: key 2 (C-f): End of buffer\n');
  });

  it.each([
    ['-e', '(read-string "Name: ")'],
    ['-e', '(yes-or-no-p "Sure? ")'],
    ['-k', 'M-x'],
    ['-f', 'kill-buffer'],
    ['-e', '(kill-buffer)'],
  ])('fails at once for %s %s', (...step) =>
    expect(sandbox({ f: 'a' }).edit([...step, 'f'], { input: 'yes\n' })).toMatchObject({ status: 2, stdout: '' }),
  );

  it.each([
    ['--frob', 'elsed: unknown flag --frob; see elsed edit --help'],
    ['--jobs', 'elsed: --jobs needs a value'],
    ['--write', 'elsed: --write needs files, not stdin'],
    ['--max-size=lots', 'elsed: --max-size needs a size such as 100K, 20M or 1G, not "lots"'],
    ['--mode=frob', 'elsed: There is no major mode called frob-mode'],
    ['absent', 'absent: No such file or directory'],
    ['*.absent', '*.absent: No file matches'],
  ])('gives one clear line for %s', (argument, line) => {
    expect(pipe('', '-k', 'x', argument)).toMatchObject({ status: 2, stdout: '', stderr: `${line}\n` });
  });
});

describe('limits', () => {
  it.each([
    ['a loop', '(while t (ignore-errors (while t)))'],
    ['a loop in a clean-up', '(unwind-protect (while t) (while t))'],
    ['a regexp', String.raw`(ignore-errors (re-search-forward "\\(a*\\)*\\(a*\\)*\\1b"))`],
    ['a native regexp', '(ignore-errors (re-search-forward "a*a*a*a*a*a*a*a*a*a*[bc]"))'],
    ['a subprocess', '(call-process "sleep" nil nil nil "60")'],
  ])('stops %s, and goes on to the next file', (_, runaway) => {
    const box = sandbox({ a: 'a'.repeat(300), b: 'b' });
    const result = box.edit(['--timeout', '1', '-e', `(when (looking-at "a") ${runaway}) (insert "!")`, '.'], {
      timeout: 50_000,
    });
    expect(result).toMatchObject({ status: 2, stdout: '!b', stderr: 'a:1:1: Timed out after 1 s\n' });
  });

  it('refuses a file above --max-size, by default 512 MB', () => {
    const box = sandbox({ huge: '' });
    truncateSync(box.path('huge'), 513 << 20);
    expect(box.edit(['-k', 'x', 'huge']).stderr).toBe(
      'huge: too large: 537919488 bytes, and --max-size is 536870912\n',
    );
    expect(pipe('x'.repeat(1025), '-k', 'x', '--max-size', '1k').status).toBe(2);
  });
});

it('has help that fits a screen and starts with examples', () => {
  const lines = pipe('', '--help').stdout.trimEnd().split('\n');
  expect(lines[0]).toBe('Examples:');
  expect(lines.length).toBeLessThan(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});
