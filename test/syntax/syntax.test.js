import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { elsed } from '../command.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const options = { encoding: 'utf8', input: '', maxBuffer: 1 << 28, env: { ...process.env, LC_ALL: 'C.UTF-8' } };
const emacs = (args) => spawnSync('emacs', ['-Q', ...args], options);
const hasEmacs = emacs(['--version']).stdout?.startsWith('GNU Emacs 28') ?? false;

describe.runIf(hasEmacs)('random programs', () => {
  // The rounds of commands are short: longer ones reach inputs on which Emacs loops or fails by accident.
  it.each([
    ['scanners', 5000],
    ['regexps', 2000],
    ['lisp', 400],
    ['comments', 150],
  ])('give the answers of Emacs for %s', (kind, count) => {
    const args = ['--batch', '-l', path('random-programs.el'), '--eval', `(random-run 'random-${kind} 3 ${count})`];
    const expected = emacs(args).stdout.split('\n');
    expect(expected).toHaveLength(count + 1);
    expect(elsed(args, options).stdout.split('\n')).toEqual(expected);
  });
});

describe('the interface index example', () => {
  const input = path('../../node_modules/typescript/lib/lib.dom.d.ts');
  const script = path('../../docs/examples/interface-index.el');
  const args = ['--batch', '--insert', input, '-l', script, '--eval', '(princ (buffer-string))'];

  it('lists the parents and members of each interface', () => {
    const { stdout } = elsed(args, options);
    expect(stdout).toMatch(/^# Index of \d{4} interfaces\n/);
    expect(stdout).toMatch(
      /\n## AbortSignal\n\n.*\n\nExtends `EventTarget`\.\n\n- `aborted`\n(- .*\n)*- `throwIfAborted\(\)`\n/,
    );
  });

  it.runIf(hasEmacs)('gives the same bytes as Emacs', () => {
    expect(elsed(args, options).stdout === emacs(args).stdout).toBe(true);
  });
});
