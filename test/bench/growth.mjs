// Times the editing workloads, and those in growth/, at scales 1 and 10. Arguments choose workloads by prefix.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI } from '../command.js';
import { writeInputs } from './inputs.mjs';

const filesIn = (name) => {
  const folder = fileURLToPath(new URL(name, import.meta.url));
  return readdirSync(folder).map((file) => join(folder, file));
};
const prefixes = process.argv.slice(2);
const workloads = [
  ...filesIn('workloads').filter((file) => basename(file).startsWith('edit-')),
  ...filesIn('growth'),
].filter((file) => prefixes.length === 0 || prefixes.some((prefix) => basename(file).startsWith(prefix)));

const directories = [1, 10].map((scale) => {
  const directory = mkdtempSync(join(tmpdir(), 'growth-'));
  writeInputs(directory, scale);
  return directory;
});

function time(file, cwd) {
  const start = performance.now();
  const main = '(with-temp-buffer (workload) (write-region nil nil "out" nil 0))';
  const { status, stderr } = spawnSync(process.execPath, [CLI, '--batch', '-l', file, '--eval', main], {
    cwd,
    input: '',
  });
  if (status !== 0) throw new Error(`${basename(file)} failed: ${stderr}`);
  return performance.now() - start;
}

for (const file of workloads) {
  const [small, large] = directories.map((directory) => time(file, directory));
  const cells = [small, large].map((ms) => `${ms.toFixed(0).padStart(7)} ms`).join('');
  console.log(`${basename(file, '.el').padEnd(22)}${cells}  ${(large / small).toFixed(1)}x`);
}
for (const directory of directories) rmSync(directory, { recursive: true });
