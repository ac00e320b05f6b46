import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { elsed } from './command.js';

const cwd = mkdtempSync(join(tmpdir(), 'options-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const write = (name, text) => writeFileSync(join(cwd, name), text);
const run = (form, flags = [], env = {}) =>
  elsed([...flags, '--batch', '--eval', form], { cwd, env: { ...process.env, HOME: cwd, ...env } });

it('saves an option to custom-file, keeping the rest, and reads it back', () => {
  write('custom.el', "(setq kept 1)\n(custom-set-variables '(old 1))\n");
  run(`(progn (defcustom size 1 "S.") (setq custom-file "custom.el") (customize-save-variable 'size '(2 "x")))`);
  expect(readFileSync(join(cwd, 'custom.el'), 'utf8')).toBe(
    `(setq kept 1)\n(custom-set-variables\n '(size '(2 "x")))\n`,
  );
  expect(run('(progn (defcustom size 1 "S.") (prin1 size))', ['--init', 'custom.el']).stdout).toBe('(2 "x")');
});

it.each([
  ['', 'init default term hook '],
  ['(setq inhibit-default-init t term-file-prefix nil)', 'init hook '],
])('runs the init sequence with %j', (settings, expected) => {
  write('default.el', '(princ "default ")');
  write('t-vt.el', '(princ "term ")');
  write(
    'init.el',
    `(push default-directory load-path) (setq term-file-prefix "t-") (princ "init ")
    (add-hook 'term-setup-hook (lambda () (princ "hook "))) ${settings}`,
  );
  expect(run('nil', ['--init', 'init.el'], { TERM: 'vt-100' }).stdout).toBe(expected);
});

it('shows the diary with holidays, and prints it through the hook', () => {
  write('diary', '12/25 Presents\n12/26 Rest\n');
  const form = `(let ((number-of-diary-entries 2) (print-diary-entries-hook (lambda () (princ (buffer-string)))))
    (diary-list-entries '(12 25 2021) nil) (diary-print-entries))`;
  const day = (heading, text) => `${heading}\n${'='.repeat(heading.length)}\n${text}\n`;
  expect(run(form).stdout).toBe(
    `${day('Saturday, December 25, 2021:  Christmas', 'Presents')}\n${day('Sunday, December 26, 2021', 'Rest')}`,
  );
});

it('runs no other code from a diary', () => {
  write('diary', '%%(kill-emacs 7) x\n');
  const { status, stderr } = run('(diary)');
  expect([status, stderr]).toEqual([255, expect.stringMatching(/Line 1 of .*kill-emacs/)]);
});
