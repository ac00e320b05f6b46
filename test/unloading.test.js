import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { elsed } from './command.js';

const directory = mkdtempSync(join(tmpdir(), 'unloading-'));
writeFileSync(
  join(directory, 'base.el'),
  "(defvar base-v 1) (defun base-f ()) (add-hook 'some-hook #'base-f) (provide 'base) (setq late t)",
);
writeFileSync(join(directory, 'user.el'), "(require 'base) (provide 'user)");
afterAll(() => rmSync(directory, { recursive: true }));

const run = (form) => elsed(['--batch', '-L', directory, '--eval', form]);

describe('loaded files', () => {
  it('runs after-load forms at the end of the file, not at its provide', () =>
    expect(run("(progn (with-eval-after-load 'base (prin1 late)) (require 'base))").stdout).toBe('t'));

  it('unloads functions, variables, hook entries and the feature', () =>
    expect(
      run(
        "(progn (require 'base) (unload-feature 'base) (prin1 (list (fboundp 'base-f) (boundp 'base-v) some-hook (featurep 'base))))",
      ).stdout,
    ).toBe('(nil nil nil nil)'));

  it('refuses to unload what another file requires', () =>
    expect(run("(progn (require 'user) (unload-feature 'base))").stderr).toContain('depend on'));
});
