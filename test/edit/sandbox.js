import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { CLI, elsed } from '../command.js';

/** Steps that turn every "old" into "new". */
export const RENAME = ['-e', '(while (search-forward "old" nil t) (replace-match "new" t t))'];

/** The bytes that TEXT spells, one a character. */
export const bytes = (text) => Buffer.from(text, 'latin1');

export const has = (...command) => spawnSync(command[0], command.slice(1)).status === 0;

/** A directory that holds FILES until the test ends. */
export function sandbox(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'edit-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
  return {
    root,
    path,
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    list: () => readdirSync(root, { recursive: true }).sort(),
    edit: (args, options) => elsed(['edit', ...args], { cwd: root, ...options }),
    /** Run the command with one of the faults of faults.cjs. */
    editWith: (fault, args) =>
      elsed(['edit', ...args], {
        cwd: root,
        env: {
          ...process.env,
          FAULT: fault,
          NODE_OPTIONS: `--require "${fileURLToPath(new URL('faults.cjs', import.meta.url))}"`,
        },
      }),
    /** Run a shell SCRIPT that has `elsed` on its path. */
    shell(script) {
      const bin = mkdtempSync(join(tmpdir(), 'bin-'));
      onTestFinished(() => rmSync(bin, { recursive: true }));
      writeFileSync(join(bin, 'elsed'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
      const env = { ...process.env, PATH: `${bin}:${process.env.PATH}`, NO_COLOR: '' };
      return spawnSync('bash', ['-c', script], { cwd: root, env, encoding: 'utf8', input: '' });
    },
  };
}
