import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** Run the built command. OPTIONS are those of `spawnSync`. */
export const elsed = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', input: '', maxBuffer: 1 << 28, ...options });
