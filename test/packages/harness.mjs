#!/usr/bin/env node
// Runs test/packages/cases/PKG.el on Debian's elpa-PKG, loaded unmodified from source.
// `node test/packages/harness.mjs PKG...` records Emacs's answers in those files.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { evaluate, formatCases, parseCases } from '../conformance/run.mjs';

const CASES = fileURLToPath(new URL('cases', import.meta.url));
const SOURCES = '/usr/share/emacs/site-lisp/elpa-src';
const TIMEOUT_MS = 120_000;

export const packageNames = () => readdirSync(CASES).map((file) => basename(file, '.el'));

function directoryOf(name) {
  const found = existsSync(SOURCES) && readdirSync(SOURCES).find((entry) => entry.replace(/-[\d.]+$/, '') === name);
  return found ? join(SOURCES, found) : undefined;
}

/** The cases of NAME, and the packages that they use: NAME and those on a `;; Needs: A B` line of the header. */
export function readSuite(name) {
  const file = join(CASES, `${name}.el`);
  const { header, cases } = parseCases(readFileSync(file, 'utf8'));
  const packages = [name, ...(/^;; Needs: (.*)/m.exec(header)?.[1].split(' ') ?? [])];
  return { name, file, header, cases, packages, missing: packages.filter((needed) => !directoryOf(needed)) };
}

export const describeMissing = ({ missing }) => `install ${missing.map((name) => `elpa-${name}`).join(' and ')}`;

/** The result line of each case of SUITE, when COMMAND has required the package. */
export function runSuite(command, suite) {
  if (suite.missing.length > 0) throw new Error(describeMissing(suite));
  const loadPath = suite.packages.flatMap((name) => ['-L', directoryOf(name)]);
  return evaluate(
    [...command, '-Q', '--batch', ...loadPath, '--eval', `(require '${suite.name})`],
    suite.cases.map(({ form }) => form),
    TIMEOUT_MS,
  );
}

function record(name) {
  const suite = readSuite(name);
  runSuite(['emacs'], suite).forEach((result, i) => {
    if (result.startsWith('died')) throw new Error(`${suite.file}: ${suite.cases[i].name}: Emacs ${result}`);
    suite.cases[i].expected = result;
  });
  writeFileSync(suite.file, formatCases(suite));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) process.argv.slice(2).forEach(record);
