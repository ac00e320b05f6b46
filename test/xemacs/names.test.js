import { readFileSync } from 'node:fs';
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
