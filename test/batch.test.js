/** The flags of `elsed --batch`. Where Emacs 28 is installed, it is held to the same answers. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { CLI, elsed } from './command.js';

const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'elsed-batch-')));
afterAll(() => rmSync(cwd, { recursive: true }));

const BINDING = `(princ (let ((x 1)) (if (boundp 'x) "dynamic" "lexical")))`;
const FILES = {
  'hi.el': '(princ "hi") (defun hi () (princ "!")) (defun take-one () (princ (pop command-line-args-left)))',
  'args.el': '(prin1 argv) (setq argv nil)',
  'lexical.el': `;; -*- lexical-binding: t -*-\n${BINDING}`,
  'dynamic.el': BINDING,
  'text.txt': 'one\ntwo\nthree\n',
  'a/lib.el': `(princ "a") (provide 'lib)`,
  'b/lib.el': `(princ "b") (provide 'lib)`,
  'both.el': '(princ "source")',
  'both.elc': ';ELC\x1c\0\0\0\n(princ "compiled")',
  'lone.elc': ';ELC\x1c\0\0\0\n(princ "compiled")',
  'bin/elsed': `#!/bin/sh\nexec "$NODE" "$CLI" "$@"\n`,
  'bin/greet': '#!/usr/bin/env -S elsed --script\n(princ (concat "hello " (pop argv)))',
  'pkg/Makefile': 'test:\n\t$(EMACS) -Q --batch -L . -l twice-test.el -f ert-run-tests-batch-and-exit\n',
  'pkg/twice.el': `(defun twice (n) (* 2 n)) (provide 'twice)`,
  'pkg/twice-test.el': `(require 'ert) (require 'twice)
    (ert-deftest doubles () (should (= (twice 2) (string-to-number (getenv "EXPECTED")))))`,
};
for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text, { mode: 0o755 });
}

const hasEmacs = /^GNU Emacs 28/.test(spawnSync('emacs', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const batch = (...args) => elsed(['-Q', '--batch', ...args], { cwd, input: 'typed\n' });
const WHERE = '(princ (list (buffer-name) (point)))';

describe('as in Emacs', () => {
  it.each([
    [['-q', '--no-site-file', '-l', 'hi.el', '--kill'], { stdout: 'hi' }],
    [['--load', 'hi.el', '-load', 'hi.el', '--load=hi.el'], { stdout: 'hihihi' }],
    [['--eval', '(princ 1)', '-eval', '(princ 2)', '--eval=(princ 3)'], { stdout: '123' }],
    [['-l', 'hi.el', '-f', 'hi', '--funcall', 'hi', '-funcall', 'hi', '--funcall=hi'], { stdout: 'hi!!!!' }],
    [['-l', 'hi.el', '-f', 'take-one', 'word', '-f', 'hi'], { stdout: 'hiword!' }],
    [['--script', 'args.el', 'x', 'y z'], { stdout: '("x" "y z")' }],
    [['-script', 'hi.el'], { stdout: 'hi' }],
    [['-L', 'a', '--directory', 'b', '-l', 'lib'], { stdout: 'a' }],
    [['-L', ':a', '--directory=b', '--eval', "(require 'lib)"], { stdout: 'b' }],
    [['--chdir', 'b', '-l', 'lib.el'], { stdout: 'b' }],
    [['--chdir=a', '--eval', '(princ default-directory)'], { stdout: `${cwd}/a/` }],
    [['--insert', 'text.txt', '--insert=text.txt', '--eval', '(princ (buffer-size))'], { stdout: '28' }],
    [['text.txt', '--eval', WHERE], { stdout: '(text.txt 1)' }],
    [['+2', 'text.txt', '--eval', WHERE], { stdout: '(text.txt 5)' }],
    [['+3:2', 'text.txt', '--eval', WHERE], { stdout: '(text.txt 10)' }],
    [['--eval', BINDING, '-l', 'lexical.el', '-l', 'dynamic.el'], { stdout: 'lexicallexicaldynamic' }],
    [['--eval', '(message "to %s" (princ "out"))'], { stdout: 'out', stderr: expect.stringMatching(/to out\n$/) }],
    [['--eval', '(princ (read-string "? "))'], { stdout: '? typed' }],
    [['--eval', '(princ emacs-version)'], { stdout: '28.2' }],
    [['--eval', '(kill-emacs 7)', '-l', 'hi'], { stdout: '', status: 7 }],
    [['--eval', '(error "Oh no")', '-l', 'hi'], { stdout: '', stderr: expect.stringMatching('Oh no'), status: 255 }],
    [['-l', 'missing'], { stderr: expect.stringMatching('missing'), status: 255 }],
    [['--bogus'], { stderr: expect.stringMatching('Unknown option'), status: 255 }],
  ])('%j', (args, expected) => {
    expect(batch(...args)).toMatchObject({ status: 0, ...expected });
    if (!hasEmacs) return;
    const emacs = spawnSync('emacs', ['-Q', '--batch', ...args], { cwd, input: 'typed\n', encoding: 'utf8' });
    expect(emacs).toMatchObject({ status: 0, ...expected });
  });
});

describe('our own', () => {
  it('prints both versions', () => expect(elsed(['--version']).stdout).toMatch(/^elsed \d.*GNU Emacs 28\.2\n$/));

  it('loads the init file first', () => expect(batch('-f', 'hi', '--init', 'hi.el').stdout).toBe('hi!'));

  it('chooses the dialect', () =>
    expect(batch('--dialect=xemacs', '--eval', "(princ (featurep 'xemacs))").stdout).toBe('t'));

  it('times out, whatever Lisp catches', () =>
    expect(batch('--timeout', '0.2', '--eval', '(while t (condition-case nil (while t) (t nil)))')).toMatchObject({
      stderr: 'Timed out after 0.2 s\n',
      status: 255,
    }));

  it('prefers source to byte-code', () => expect(batch('-l', 'both').stdout).toBe('source'));

  it.each(['lone', 'lone.elc'])('refuses byte-code alone, named as %s', (name) =>
    expect(batch('-l', name)).toMatchObject({ stdout: '', stderr: expect.stringMatching(/lone\.elc/), status: 255 }),
  );
});

describe('on the search path', () => {
  const env = { ...process.env, PATH: join(cwd, 'bin') + delimiter + process.env.PATH, NODE: process.execPath, CLI };
  const run = (program, args, more) => spawnSync(program, args, { cwd, encoding: 'utf8', env: { ...env, ...more } });

  it('runs a #! script', () => expect(run('greet', ['you'])).toMatchObject({ stdout: 'hello you', status: 0 }));

  it.skipIf(spawnSync('make', ['--version']).error)('runs the tests of a package from make', () => {
    const make = (EXPECTED) => run('make', ['-C', 'pkg', 'test', 'EMACS=elsed'], { EXPECTED });
    expect(make('4')).toMatchObject({ stderr: expect.stringMatching('1 results as expected'), status: 0 });
    expect(make('5')).toMatchObject({ stderr: expect.stringMatching('1 unexpected'), status: 2 });
  });
});

describe('a large file', () => {
  it('keeps its bytes, wherever its wide characters, bad bytes and line ends fall', () => {
    const directory = mkdtempSync(join(tmpdir(), 'elsed-large-'));
    const line = (i) => `${'a'.repeat((i * 37) % 700)}${['', '', 'é', 'привет'.repeat(60), '🎉'][i % 5]}\r\n`;
    const text = Array.from({ length: 3000 }, (_, i) => line(i)).join('');
    const bytes = Buffer.concat([Buffer.from(text), Buffer.of(0xff, 0xc3), Buffer.from(text)]);
    writeFileSync(join(directory, 'in'), bytes);
    const form = `(let ((coding-system-for-read 'utf-8-dos) (coding-system-for-write 'utf-8-dos))
                    (with-temp-file "out" (princ (cadr (insert-file-contents "in")))))`;
    const { stdout } = elsed(['--batch', '--eval', form], { cwd: directory });
    expect(Number(stdout)).toBe(2 * ([...text].length - 3000) + 2);
    expect(readFileSync(join(directory, 'out')).equals(bytes)).toBe(true);
    rmSync(directory, { recursive: true });
  });
});
