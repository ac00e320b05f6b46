/** Orders and distances of strings other than by character codes. */
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { step } from '../../core/runtime';
import type { LispString } from '../../core/strings';
import { flag, optional, string, text } from '../../core/types';
import { compareTexts, stringOrSymbol } from '../strings';
import { internalBytes } from './bytes';

function editDistance(a: number[], b: number[]): number {
  const row = Int32Array.from({ length: a.length + 1 }, (_, i) => i);
  for (const item of b) {
    step();
    for (let i = 1, diagonal = row[0]++; i <= a.length; i++) {
      const best = Math.min(row[i] + 1, row[i - 1] + 1, diagonal + Number(a[i - 1] !== item));
      diagonal = row[i];
      row[i] = best;
    }
  }
  return row[a.length];
}

defun(
  'string-distance',
  [string, string, flag],
  'The fewest insertions, deletions and replacements of characters that turn one string into the other. BYTECOMPARE counts bytes.',
  (a, b, byBytes) =>
    byBytes ? editDistance(internalBytes(a), internalBytes(b)) : editDistance(a.elements(), b.elements()),
);

/** A tilde comes before the end of a name, and letters before all other characters. */
function weight(char: string | undefined): number {
  if (char === undefined) return 0;
  return char === '~' ? -1 : char.codePointAt(0)! + (/[a-z]/i.test(char) ? 0 : 256);
}

/** Compare runs of digits as numbers, and what lies between them by `weight`. */
function compareRuns(a: string, b: string): number {
  const [first, second] = [a, b].map((name) => name.split(/(\d+)/));
  for (let i = 0; i < Math.max(first.length, second.length); i += 2) {
    const [x, y] = [[...(first[i] ?? '')], [...(second[i] ?? '')]];
    for (let j = 0; j < Math.max(x.length, y.length); j++) if (x[j] !== y[j]) return weight(x[j]) - weight(y[j]);
    const difference = BigInt(first[i + 1] ?? 0) - BigInt(second[i + 1] ?? 0);
    if (difference !== 0n) return Number(difference);
  }
  return 0;
}

const rank = (name: string): number => (['', '.', '..'].includes(name) ? name.length : name.startsWith('.') ? 3 : 4);

function compareVersions(a: string, b: string): number {
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  const names = [a, b].map((name) => name.replace(/^\./, ''));
  const stems = names.map((name) => name.replace(/(?:\.[a-z~][a-z\d~]*)+$/i, ''));
  const [x, y] = stems[0] === stems[1] ? names : stems;
  return compareRuns(x, y) || compareTexts(a, b);
}

defun(
  'string-version-lessp',
  [stringOrSymbol, stringOrSymbol],
  'Whether the first sorts before the second, with runs of digits compared as numbers and file extensions last.',
  (a, b) => {
    // Emacs compares the parts between NULs in turn, and puts the string with more of them first.
    const [x, y] = [a.text.split('\0'), b.text.split('\0')];
    const orders = x.slice(0, y.length).map((part, i) => compareVersions(part, y[i]));
    return (orders.find((order) => order !== 0) ?? y.length - x.length) < 0;
  },
);

function collate(a: LispString, b: LispString, locale = 'C', ignoreCase: boolean): number {
  const [x, y] = [a, b].map((source) => (ignoreCase ? source.text.toLowerCase() : source.text));
  if (/^(?:C|POSIX|C\.UTF-?8|)$/i.test(locale)) return compareTexts(x, y);
  const tag = /^[a-z]{2,3}_[A-Z]{2}(?=$|[.@])/.exec(locale)?.[0].replace('_', '-');
  if (tag === undefined || Intl.Collator.supportedLocalesOf(tag).length === 0)
    error(`Invalid locale ${locale}: No such file or directory`);
  return x.localeCompare(y, tag);
}

const COLLATED = [stringOrSymbol, stringOrSymbol, optional(text), flag] as const;
defun(
  'string-collate-lessp',
  COLLATED,
  'Whether the first sorts before the second in LOCALE, by default "C". IGNORE-CASE disregards case.',
  (...args) => collate(...args) < 0,
);
defun(
  'string-collate-equalp',
  COLLATED,
  'Whether the two sort together in LOCALE, by default "C". IGNORE-CASE disregards case.',
  (...args) => collate(...args) === 0,
);
