// Peak resident memory of `elsed edit --write`: on one 200 MB log, and on more and more small files.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../command.js';
import { writeInputs } from './inputs.mjs';

const cwd = mkdtempSync(join(tmpdir(), 'memory-'));
const REPORT = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const REPLACE = String.raw`(while (re-search-forward "user=\\(\\w+\\)" nil t) (replace-match "name=<\\1>" t))`;

function peakMegabytes(path, sample) {
  const args = ['--import', REPORT, CLI, 'edit', '-e', REPLACE, '--write', path];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, input: '', encoding: 'utf8' });
  if (status !== 0 || readFileSync(join(cwd, sample)).includes('user=')) throw new Error(`The edit failed: ${stderr}`);
  return (1024 * Number(stdout)) / 1e6;
}

writeInputs(cwd);
const log = readFileSync(join(cwd, 'log.txt'));
for (let size = 0; size < 200e6; size += log.length) appendFileSync(join(cwd, 'large.txt'), log);
const size = statSync(join(cwd, 'large.txt')).size / 1e6;
const peak = peakMegabytes('large.txt', 'large.txt');
console.log(`one file of ${size.toFixed(0)} MB: ${peak.toFixed(0)} MB, ${(peak / size).toFixed(1)} times its size`);

const page = log.subarray(0, log.indexOf('\n', 4000) + 1);
for (const count of [2500, 10_000, 40_000]) {
  mkdirSync(join(cwd, `tree${count}`));
  for (let i = 0; i < count; i++) writeFileSync(join(cwd, `tree${count}/${i}.txt`), page);
  console.log(`${count} files of 4 KB: ${peakMegabytes(`tree${count}`, `tree${count}/0.txt`).toFixed(0)} MB`);
}
rmSync(cwd, { recursive: true });
