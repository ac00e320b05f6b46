#!/usr/bin/env node
// Times a rename across many small files: elsed edit, one Emacs that visits and saves each, and GNU sed.
// Usage: node test/bench/many-files.mjs [--files 5000] [--runs 3]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { CLI } from '../command.js';

const { values: options } = parseArgs({
  options: { files: { type: 'string', default: '5000' }, runs: { type: 'string', default: '3' } },
});
const names = Array.from({ length: Number(options.files) }, (_, i) => `tree/d${i % 50}/f${i}.txt`);
const textOf = (i, prefix) =>
  Array.from({ length: 30 }, (_, line) =>
    line % 10 === i % 10
      ? `total = ${prefix}_count${line}(item, ${i});\n`
      : `line ${line} of file ${i} stays as it is\n`,
  ).join('');

const RENAME = String.raw`(while (re-search-forward "old_\\(\\w+\\)" nil t) (replace-match "new_\\1" t))`;
const LOOP = `(let ((make-backup-files nil) (create-lockfiles nil))
  (dolist (file (directory-files-recursively (expand-file-name "tree") ""))
    (find-file file) ${RENAME} (save-buffer) (kill-buffer)))`;
const ENTRANTS = {
  emacs: ['emacs', '-Q', '--batch', '--eval', LOOP],
  elsed: [process.execPath, CLI, 'edit', '-e', RENAME, '--write', 'tree'],
  sed: ['sed', '-i', '-E', String.raw`s/old_(\w+)/new_\1/g`, ...names],
};

function once([program, ...args]) {
  const cwd = mkdtempSync(join(tmpdir(), 'many-files-'));
  names.forEach((name, i) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), textOf(i, 'old'));
  });
  spawnSync('sync', ['-f', cwd]);
  const env = { ...process.env, LC_ALL: 'C.UTF-8', NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, env, input: '', encoding: 'utf8', maxBuffer: 1 << 28 });
  const ms = performance.now() - start;
  const isRight = names.every((name, i) => readFileSync(join(cwd, name), 'utf8') === textOf(i, 'new'));
  rmSync(cwd, { recursive: true });
  if (status !== 0 || !isRight) throw new Error(`${program} gave the wrong result\n${stderr}`);
  return ms;
}

const rounds = Array.from({ length: Number(options.runs) }, () => Object.values(ENTRANTS).map(once));
const medians = rounds[0].map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[rounds.length >> 1]);
Object.keys(ENTRANTS).forEach((name, i) =>
  console.log(
    name.padEnd(6),
    `${medians[i].toFixed(0).padStart(6)} ms`,
    `${(medians[i] / medians[0]).toFixed(2)}x Emacs`,
  ),
);
