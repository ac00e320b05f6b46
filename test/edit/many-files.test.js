import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { bytes, has, RENAME, sandbox } from './sandbox.js';

const olds = (names) => Object.fromEntries(names.map((name) => [name, 'old\n']));
const numbered = (count) => olds(Array.from({ length: count }, (_, i) => `f${String(i).padStart(3, '0')}`));
const lines = (text) => text.split('\n').slice(0, -1);
const checked = (box, ...args) => lines(box.edit([...RENAME, '--check', ...args]).stdout);

describe('choosing files', () => {
  const repository = () =>
    sandbox({
      ...olds([
        '.git/config',
        '.hidden',
        'a.md',
        'x.log',
        'build/b.md',
        'src/c.md',
        'src/keep.log',
        'src/y.log',
        'src/build/d.md',
        'src/mine',
      ]),
      '.gitignore': '*.log\r\nbuild/\r\n',
      '.git/info/exclude': 'mine\n',
      'src/.gitignore': '!keep.log\n!build/\n',
      'image.md': 'old\0',
    });

  it('honours ignore files, skips .git, binaries and links, and says so', () => {
    const box = repository();
    symlinkSync('.', box.path('loop'));
    const { status, stdout, stderr } = box.edit([...RENAME, '--check', '.']);
    expect([status, lines(stdout)]).toEqual([1, ['.hidden', 'a.md', 'src/build/d.md', 'src/c.md', 'src/keep.log']]);
    expect(lines(stderr)).toEqual([
      'elsed: skipped what git ignores: .git/, build/, src/mine, src/y.log, x.log',
      'image.md: skipped: binary file',
      'loop: skipped: symbolic link',
    ]);
  });

  it('applies the rules of the directories above, but takes what is named', () => {
    expect(checked(repository(), 'src', 'x.log', 'build')).toEqual([
      'build/b.md',
      'src/build/d.md',
      'src/c.md',
      'src/keep.log',
      'x.log',
    ]);
  });

  it('expands globs under the same rules', () => {
    const box = repository();
    expect(checked(box, '**/*.md')).toEqual(['a.md', 'src/build/d.md', 'src/c.md']);
    expect(checked(box, './*/*.{md,log}')).toEqual(['src/c.md', 'src/keep.log']);
    expect(checked(box, 'src/b*')).toEqual(['src/build/d.md']);
  });

  it('leaves out what --exclude matches', () => {
    expect(checked(repository(), '.', '--exclude', '*.log', '--exclude', 'src/build', '--exclude', '.h*')).toEqual([
      'a.md',
      'src/c.md',
    ]);
  });

  it('reads lists of files, whose names are taken literally', () => {
    const box = sandbox({ ...olds(['a b', '[x]', 'new\nline', 'x']), list: 'a b\r\n[x]\r\n' });
    expect(checked(box, '--files-from', 'list')).toEqual(['[x]', 'a b']);
    expect(box.edit([...RENAME, '-0', '--files-from', '-'], { input: 'new\nline\0' }).stdout).toBe('new\n');
    expect(box.edit([...RENAME, '-w', '--files-from', '-'])).toMatchObject({ status: 0, stdout: '' });
  });

  it.runIf(process.platform === 'linux')('edits a file whose name is not UTF-8', () => {
    const { stdout } = sandbox().shell(`echo old > $'\\xff'; elsed edit -k x -w .; cat $'\\xff'`);
    expect(stdout).toBe('xold\n');
  });
});

describe('reporting', () => {
  it('prints a JSON line for each file, and goes on after a failure', () => {
    const box = sandbox({ a: 'old', b: 'bad', c: '\0', d: 'same' });
    const { status, stdout } = box.edit([
      ...RENAME,
      '-e',
      '(princ 1) (when (looking-at "bad") (error "No"))',
      '--json',
      '-w',
      '.',
    ]);
    expect([status, box.read('a')]).toEqual([2, 'new']);
    expect(lines(stdout).map((line) => JSON.parse(line))).toEqual([
      { path: 'a', status: 'changed' },
      { path: 'b', status: 'failed', error: 'b:1:1: No' },
      { path: 'c', status: 'skipped', reason: 'binary file' },
      { path: 'd', status: 'unchanged' },
    ]);
  });

  it.runIf(has('git', '--version'))('makes a diff that git applies to give what --write gives', () => {
    const long = Array.from({ length: 6000 }, (_, i) => `${i % 9 === 0 ? 'old' : 'line'} ${(i * 7919) % 5000}\n`).join(
      '',
    );
    const files = {
      ...olds(['a b', 'q"t\tab', 'é', 'd/e']),
      crlf: 'a\r\nold\r\n',
      latin: bytes('\xe9 old'),
      wide: Buffer.from('\ufeffold\nx\n', 'utf16le'),
      empty: '',
      long,
      shuffled: long,
    };
    const steps = [
      ...RENAME,
      '-e',
      '(insert "!\\n") (when (equal (buffer-name) "shuffled") (sort-lines nil 1 (point-max)))',
    ];
    const [patched, written] = [sandbox(files), sandbox(files)];
    expect(patched.shell(`elsed edit ${steps.map((word) => `'${word}'`).join(' ')} --diff . | git apply`).status).toBe(
      0,
    );
    written.edit([...steps, '-w', '.']);
    for (const name of Object.keys(files))
      expect(patched.read(name, 'latin1'), name).toBe(written.read(name, 'latin1'));
  });

  it.runIf(has('script', '--version'))('colours the diff, shows progress and sums up on a terminal', () => {
    const step = '(insert \\"x\\") (shell-command-to-string \\"sleep 0.3\\")';
    const { stdout } = sandbox(numbered(4)).shell(`script -qec "elsed edit -e '${step}' --diff ." /dev/null`);
    expect(stdout).toContain('\x1b[32m+xold\x1b[m');
    expect(stdout).toContain('3/4 files');
    expect(stdout).toMatch(/elsed: 4 files: 4 would change, 0 unchanged, 0 skipped, 0 failed \(.* s\)\r\n$/);
  });

  it('sums up a long run in a log', () => {
    expect(sandbox(numbered(30)).edit([...RENAME, '-w', '.']).stderr).toMatch(/^elsed: 30 files: 30 changed, .*\n$/);
  });

  it.each(['1', '2'])('ends quietly when the pipe closes, with %s jobs', (jobs) => {
    const box = sandbox({ a: 'line\n'.repeat(100_000), b: 'b' });
    const result = box.shell(`set -o pipefail; elsed edit -k x --jobs ${jobs} a b | head -1`);
    expect(result).toMatchObject({ status: 0, stdout: 'xline\n', stderr: '' });
  });
});

describe('in parallel', () => {
  it('prints the same in the same order with --jobs', () => {
    const box = sandbox({ ...numbered(18), f003: 'bad' });
    const args = ['-e', '(princ (buffer-name)) (search-forward "old") (insert (buffer-name))', '.'];
    const { status, stdout, stderr } = box.edit(args);
    expect([status, lines(stdout).length]).toEqual([2, 17]);
    expect(box.edit([...args, '--jobs', '3'])).toMatchObject({ status, stdout, stderr });
  });

  it('writes with --jobs, and reports a bad script once', () => {
    const box = sandbox(numbered(100));
    expect(box.edit([...RENAME, '-w', '--jobs', '2', '.']).status).toBe(0);
    expect(box.list().map((name) => box.read(name))).toEqual(Array(100).fill('new\n'));
    expect(lines(box.edit(['-e', '(oops', '--jobs', '2', '.']).stderr)).toHaveLength(1);
  });

  it.runIf(has('parallel', '--version'))('shares a list out under GNU parallel', () => {
    const box = sandbox(numbered(12));
    const { stdout } = box.shell(`find . -type f -print0 | sort -z |
      parallel --pipe --keep-order --recend '\\0' -N 5 -q elsed edit -k x --write --json -0 --files-from -`);
    expect(lines(stdout).map((line) => JSON.parse(line).path)).toEqual(box.list().map((name) => `./${name}`));
    expect(box.list().map((name) => box.read(name))).toEqual(Array(12).fill('xold\n'));
  });
});
