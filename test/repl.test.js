import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { CLI, elsed } from './command.js';

const directory = mkdtempSync(join(tmpdir(), 'elsed-repl-'));
afterAll(() => rmSync(directory, { recursive: true }));

const repl = (input, ...flags) => elsed(['repl', ...flags], { input });

describe('elsed repl on a pipe', () => {
  it('prints each value, however forms fall on lines', () =>
    expect(repl('1 (+ 1\n ; two\n 2) "a\nb"\n(princ "x")')).toMatchObject({
      stdout: '1\n3\n"a\nb"\nx\n"x"\n',
      status: 0,
    }));

  it('binds lexically, and remembers a declaration', () =>
    expect(repl("(let ((x 1)) (boundp 'x))\n(defvar x)\n(let ((x 1)) (boundp 'x))").stdout).toBe('nil\nx\nt\n'));

  it('shows the buffer only after a form changes it or point', () =>
    expect(repl('(insert "ab\\n\\ecd")\n(point)\n(goto-char 2)\n(set-buffer (get-buffer-create "b"))').stdout).toBe(
      'nil\n;; *scratch*, point 7 of 7\n;; | ab\n;; | ^[cd▮\n7\n' +
        '2\n;; *scratch*, point 2 of 7\n;; | a▮b\n;; | ^[cd\n' +
        '#<buffer b>\n;; b, point 1 of 1\n;; | ▮\n',
    ));

  it('shows only the lines around point', () =>
    expect(repl('(progn (dotimes (i 20) (insert (format "%d\\n" i))) (forward-line -10))').stdout).toMatch(
      /\| …7\n.*8\n.*9\n.*▮10\n.*11\n.*12\n.*13…\n$/,
    ));

  it('goes on after an error, on the next line', () =>
    expect(repl('(car 1) 2\n)\n3')).toMatchObject({
      stdout: '3\n',
      stderr: 'Error: Wrong type argument: listp, 1\nError: Invalid read syntax: ")"\n',
      status: 0,
    }));

  it('fails if the input ends inside a form', () =>
    expect(repl('(list 1')).toMatchObject({ stderr: 'Error: End of file during parsing\n', status: 255 }));

  it('stops at kill-emacs', () => expect(repl('(kill-emacs 3) 1\n2')).toMatchObject({ stdout: '', status: 3 }));

  it('lets Lisp read the next line', () => expect(repl('(read-string "")\nhi\n1').stdout).toBe('"hi"\n1\n'));

  it('times each form separately', () =>
    expect(repl('(while t)\n(dotimes (_ 2000))', '--timeout=0.2')).toMatchObject({
      stdout: 'nil\n',
      stderr: 'Error: Timed out after 0.2 s\n',
    }));

  it('loads an init file', () => {
    writeFileSync(join(directory, 'init.el'), '(setq greeting "hi")');
    expect(repl('greeting', '--init', join(directory, 'init.el')).stdout).toBe('"hi"\n');
  });

  it.each([['--bogus'], ['--init'], ['--dialect=vi']])('refuses %s', (flag) => expect(repl('', flag).status).toBe(2));
});

const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

it.skipIf(!hasScript)('completes, recalls and interrupts on a terminal', async () => {
  const history = join(directory, 'history');
  writeFileSync(history, '(* 6 7)\n');
  const env = { ...process.env, TERM: 'xterm', ELSED_HISTORY: history, NODE: process.execPath, CLI };
  const child = spawn('script', ['-qec', '"$NODE" "$CLI" repl', '/dev/null'], { env });
  let screen = '';
  child.stdout.on('data', (data) => (screen += data));
  const type = (keys, expected) => {
    screen = '';
    child.stdin.write(keys);
    return vi.waitFor(() => expect(stripVTControlCharacters(screen)).toMatch(expected), 20_000);
  };
  try {
    await type('', 'elsed> ');
    await type('\x1b[A\r', /42\s+elsed> /);
    await type('(number-to-st', 'to-st');
    await type('\t', 'ring');
    await type('\r', '...> ');
    await type('5)\r', /"5"\s+elsed> /);
    await type('(progn (princ (+ 40 4)) (while t))\r', /44$/);
    await type('\x03', /Quit\s+elsed> /);
    await type('(upcase (read-string (upcase "who")))\r', 'WHO');
    await type('me\n', /"ME"\s+elsed> /);
    child.stdin.write('\x04');
    expect(await new Promise((resolve) => child.on('exit', resolve))).toBe(0);
    expect(readFileSync(history, 'utf8')).toMatch(/^\(\* 6 7\)\n\(number-to-string\n5\)\n/);
  } finally {
    child.kill();
  }
});
