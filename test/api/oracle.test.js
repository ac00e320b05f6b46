import { spawnSync } from 'node:child_process';
import { compareWithEmacs } from 'elsed/props';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

describe.skipIf(spawnSync('emacs', ['--version']).status !== 0)('compareWithEmacs', () => {
  it('shrinks a difference', async () => {
    const programs = fc.nat().map((n) => `(and (> ${n} 40) (boundp 'elsed-version))`);
    const { differences } = await compareWithEmacs(programs, { seed: 1 });
    expect(differences).toEqual([{ program: "(and (> 41 40) (boundp 'elsed-version))", emacs: 'nil', elsed: 't' }]);
  });

  it('goes on after programs that print, fail or exit', async () => {
    const programs = fc.constantFrom('(princ "x\n")', '(car 1)', '(kill-emacs)', '"é😀\\377"');
    expect(await compareWithEmacs(programs, { seed: 1, runs: 12 })).toMatchObject({ runs: 12, failures: 0 });
  });

  it('stops an Emacs that hangs', async () => {
    const { differences } = await compareWithEmacs(fc.constant("(while (not (boundp 'elsed-version)))"), {
      timeoutMs: 2000,
    });
    expect(differences).toMatchObject([{ emacs: 'does not finish', elsed: 'nil' }]);
  });

  it('names a setup that fails', () =>
    expect(compareWithEmacs(fc.constant('1'), { setup: '(car 1)' })).rejects.toThrow('the setup signals (wrong-type'));
});

it('compareWithEmacs names an Emacs that is missing', () =>
  expect(compareWithEmacs(fc.constant('1'), { emacs: './no-such-emacs' })).rejects.toThrow(
    'Cannot run "./no-such-emacs"',
  ));
