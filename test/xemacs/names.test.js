import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { elsed } from '../command.js';

/** C mode is not provided. */
const ABSENT = ['c-mode-map', 'c-tab-always-indent'];

const rows = readFileSync(new URL('manual-names.tsv', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));

function undefinedIn(dialect) {
  const checks = rows.map(
    ([name, kind]) => `(unless (${kind === 'variable' ? '' : 'f'}boundp (intern "${name}")) (princ "${name} "))`,
  );
  const { stdout, stderr } = elsed(['--dialect', dialect, '--batch', '--eval', `(progn ${checks.join('')})`]);
  expect(stderr).toBe('');
  return stdout.split(' ').filter(Boolean);
}

it('defines every name of the manuals in one dialect or the other, apart from those listed', () => {
  const inXemacs = undefinedIn('xemacs');
  expect(
    undefinedIn('gnu')
      .filter((name) => inXemacs.includes(name))
      .sort(),
  ).toEqual(ABSENT);
}, 30_000);

/** The forms of the cases and tests in DIRECTORY, without the names of cases and the expected results. */
function formsIn(directory) {
  const url = new URL(directory, import.meta.url);
  const files = readdirSync(url).filter((name) => /\.(el|test\.js)$/.test(name) && name !== 'names.test.js');
  return files.map((name) => readFileSync(new URL(name, url), 'utf8').replace(/^;;.*/gm, '')).join('\n');
}

it('uses every name of the manuals in a conformance case or a test, other than to ask whether it is defined', () => {
  const forms = ['../conformance/cases/', './'].map(formsIn).join('\n');
  const used = new Set(forms.replace(/\(f?boundp '[^\s()]+\)/g, '').match(/`|[^\s()'",`#[\]]+/g));
  const unused = rows.map(([name]) => name).filter((name) => !used.has(name));
  expect(unused.sort()).toEqual(ABSENT);
});
