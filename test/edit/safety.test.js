import { chmodSync, chownSync, linkSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { has, RENAME, sandbox } from './sandbox.js';

const OLD = 'an old text\n'.repeat(20);
const NEW = 'an new text\n'.repeat(20);
const WRITE = [...RENAME, '-w', 'f'];
const isRoot = process.getuid() === 0;

function hardLinked() {
  const box = sandbox({ f: OLD });
  linkSync(box.path('f'), box.path('g'));
  return box;
}

describe('writing', () => {
  it('keeps the mode, and leaves no other file', () => {
    const box = sandbox({ f: OLD });
    chmodSync(box.path('f'), 0o4751);
    expect(box.edit(WRITE)).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect([box.read('f'), statSync(box.path('f')).mode & 0o7777, box.list()]).toEqual([NEW, 0o4751, ['f']]);
  });

  it.runIf(isRoot)('keeps the owner', () => {
    const box = sandbox({ f: OLD });
    chownSync(box.path('f'), 1234, 5678);
    box.edit(WRITE);
    expect({ ...statSync(box.path('f')), text: box.read('f') }).toMatchObject({ uid: 1234, gid: 5678, text: NEW });
  });

  it("writes to a link's target, once", () => {
    const box = sandbox({ 'd/real': 'a' });
    symlinkSync('d/real', box.path('link'));
    box.edit(['-k', 'x', '-w', 'link']);
    expect(box.edit(['-k', 'y', '-w', 'link', 'd', './d/real']).stderr).toBe('link: skipped: same file as ./d/real\n');
    expect([box.read('d/real'), lstatSync(box.path('link')).isSymbolicLink()]).toEqual(['yxa', true]);
  });

  it('writes through hard links, once', () => {
    const box = hardLinked();
    expect(box.edit(['-e', '(delete-char 3)', '-w', 'f', 'g']).status).toBe(0);
    expect([box.read('g'), statSync(box.path('f')).nlink, box.list()]).toEqual([OLD.slice(3), 2, ['f', 'g']]);
  });

  it('writes in place when the file cannot be renamed over', () => {
    const box = sandbox({ f: OLD });
    const { ino } = statSync(box.path('f'));
    expect(box.editWith('busy', WRITE).status).toBe(0);
    expect([box.read('f'), statSync(box.path('f')).ino, box.list()]).toEqual([NEW, ino, ['f']]);
  });

  it.runIf(has('unshare', '-m', 'true'))('writes through a bind mount', () => {
    const box = sandbox({ f: '', real: OLD });
    box.shell(`unshare -m sh -c 'mount --bind real f && elsed edit -k x -w f'`);
    expect([box.read('real'), box.list()]).toEqual([`x${OLD}`, ['f', 'real']]);
  });

  it('leaves a file whose bytes are the same untouched', () => {
    const box = sandbox({ f: OLD });
    const before = statSync(box.path('f'));
    box.edit(['-k', 'x DEL', '-w', '--backup', '~', 'f']);
    expect(statSync(box.path('f'))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
    expect(box.list()).toEqual(['f']);
  });

  it('makes backups when asked, and does not edit them', () => {
    const box = sandbox({ f: OLD });
    box.edit([...WRITE, '--backup', '.orig']);
    expect([box.read('f'), box.read('f.orig')]).toEqual([NEW, OLD]);
    box.edit(['-k', 'x', '-w', '--backup', '.orig', '.']);
    expect([box.read('f.orig'), box.list()]).toEqual([NEW, ['f', 'f.orig']]);
  });

  it('refuses a read-only file', () => {
    const box = sandbox({ f: OLD });
    chmodSync(box.path('f'), 0o444);
    expect(box.edit(WRITE)).toMatchObject({ status: 2, stderr: 'f: cannot write: the file is read-only\n' });
    expect(box.read('f')).toBe(OLD);
  });

  it('refuses a file that changed on disk', () => {
    const box = sandbox({ f: OLD });
    const { status, stderr } = box.edit(['-e', '(write-region "AN" nil "f" 0)', ...WRITE]);
    expect([status, stderr]).toEqual([2, 'f: cannot write: the file changed on disk since it was read\n']);
    expect([box.read('f'), box.list()]).toEqual([OLD.replace('an', 'AN'), ['f']]);
  });

  it('does not let C-x C-s write behind --diff', () => {
    const box = sandbox({ f: OLD });
    expect(box.edit(['-k', 'x C-x C-s', '--diff', 'f']).stdout).toContain('+xan old');
    expect(box.read('f')).toBe(OLD);
  });

  it("never runs a file's eval: variables", () => {
    const form = 'eval: (write-region "" nil "ran")';
    const box = sandbox({
      f: `-*- fill-column: 33; ${form} -*-\nLocal Variables:\n${form}\nEnd:\n`,
      'init.el': '(setq enable-local-variables :all enable-local-eval t)',
    });
    expect(box.edit(['--init', 'init.el', '-n', '-e', '(princ fill-column)', 'f']).stdout).toBe('33');
    expect(box.edit(['-n', '-f', 'normal-mode', 'f']).status).toBe(0);
    expect(box.list()).toEqual(['f', 'init.el']);
  });
});

describe('faults while writing', () => {
  it('finishes short writes', () => {
    const box = sandbox({ f: OLD });
    expect([box.editWith('short', WRITE).status, box.read('f')]).toEqual([0, NEW]);
  });

  it.each([
    ['full', 'No space left on device'],
    ['lying', 'only 120 of 240 bytes arrived'],
    ['stuck', 'Input/output error'],
    ['unsynced', 'Input/output error'],
  ])('keeps the old file when the disk is %s', (fault, reason) => {
    const box = sandbox({ f: OLD });
    expect(box.editWith(fault, WRITE)).toMatchObject({ status: 2, stderr: `f: cannot write: ${reason}\n` });
    expect([box.read('f'), box.list()]).toEqual([OLD, ['f']]);
  });

  it('keeps the old file at a real limit on file size, and goes on', () => {
    const box = sandbox({ big: OLD.repeat(100), small: OLD });
    expect(box.shell(`ulimit -f 4; elsed edit -e '${RENAME[1]}' -w .`)).toMatchObject({
      status: 2,
      stderr: 'big: cannot write: File too large\n',
    });
    expect([box.read('big'), box.read('small'), box.list()]).toEqual([OLD.repeat(100), NEW, ['big', 'small']]);
  });

  it.each(['kill', 'kill-at-rename'])(
    'keeps the old file after %s, and the next run passes over the draft',
    (fault) => {
      const box = sandbox({ f: OLD });
      expect([box.editWith(fault, WRITE).signal, box.read('f')]).toEqual(['SIGKILL', OLD]);
      expect(box.edit([...RENAME, '-w', '.']).stderr).toMatch(
        /^\.elsed-\w+\.tmp: skipped: left by an interrupted run\n$/,
      );
    },
  );

  it('finishes the writes in hand on Ctrl-C, and stops', () => {
    const box = sandbox(Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`f${i}`, OLD])));
    const { signal, stderr } = box.editWith('interrupt', [...RENAME, '-w', '.']);
    const texts = box.list().map((name) => box.read(name));
    const written = texts.filter((text) => text === NEW).length;
    expect([signal, texts.length, new Set(texts)]).toEqual(['SIGINT', 200, new Set([OLD, NEW])]);
    expect(stderr).toContain(`interrupted after ${written} of 200 files`);
  });

  it('stops an endless loop on Ctrl-C', () => {
    const box = sandbox({ f: OLD });
    const steps = ['-e', '(insert "x") (shell-command-to-string (format "kill -INT %d" (emacs-pid))) (while t)'];
    expect([box.edit([...steps, '-w', 'f']).signal, box.read('f')]).toEqual(['SIGINT', OLD]);
  });

  // Through a hard link, the first write is the recovery copy and the second is the file.
  it('puts the old text back when writing in place fails', () => {
    const box = hardLinked();
    expect([box.editWith('hiccup:2', WRITE).status, box.read('g'), box.list()]).toEqual([2, OLD, ['f', 'g']]);
  });

  it.each(['kill:2', 'full:2'])('names the recovery copy after %s in place, and never overwrites it', (fault) => {
    const box = hardLinked();
    const { stderr } = box.editWith(fault, WRITE);
    expect(stderr.trim().split('\n').at(-1)).toContain(`recovery copy is ${box.path('f.elsed-recovery')}`);
    expect(box.edit(['-k', 'x', '-w', 'f'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('f.elsed-recovery'),
    });
    expect(box.read('f.elsed-recovery')).toBe(OLD);
  });
});
