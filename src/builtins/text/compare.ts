/** Comparing strings, and finding one in another. */
import { standardCases } from '../../../editor/case';
import { charsToText, indexToOffset, offsetToIndex, textToChars } from '../../../editor/chars';
import { defun } from '../../core/declare';
import { outOfRange, signal } from '../../core/errors';
import { findTail } from '../../core/lists';
import { cellsOf, step } from '../../core/runtime';
import { joinStrings, LispString, str } from '../../core/strings';
import { fixnum, flag, object, optional, string, text } from '../../core/types';
import { Cons, isSymbol, nil, t, type Value } from '../../core/values';
import { sequenceLength, toLispString } from '../sequences';
import { compareStrings, stringOrSymbol, subrange } from '../strings';
import { currentCases } from './case-tables';

/** TEXT with each character in upper case, if FOLD. */
function folded(source: string, fold: boolean): string {
  if (!fold) return source;
  const cases = currentCases();
  if (cases === standardCases && !/[^\0-\x7f]/.test(source)) return source.toUpperCase();
  return charsToText(textToChars(source).map(cases.up));
}

function part(source: LispString, start: Value, end: Value): string {
  const { length } = source;
  return source.textBetween(...subrange(source, length, start, typeof end === 'number' && end > length ? length : end));
}

defun(
  'compare-strings',
  [string, object, object, string, object, object, flag],
  'Compare STR1 from START1 to END1 with STR2 from START2 to END2. Returns t if they agree, otherwise one more than the number of leading characters that do, negated if STR1 is the lesser.',
  (a, startA, endA, b, startB, endB, fold) => {
    const [first, second] = [folded(part(a, startA, endA), fold), folded(part(b, startB, endB), fold)];
    if (first === second) return t;
    const [x, y] = [textToChars(first), textToChars(second)];
    let same = 0;
    while (x[same] === y[same]) same++;
    return (x[same] ?? -1) < (y[same] ?? -1) ? -same - 1 : same + 1;
  },
);

for (const [name, atEnd] of [
  ['prefix', false],
  ['suffix', true],
] as const) {
  defun(
    `string-${name}-p`,
    [object, object, flag],
    `Whether the first string is a ${name} of the second. IGNORE-CASE disregards case.`,
    (affix, whole, fold) => {
      const size = sequenceLength(affix);
      const spare = sequenceLength(whole) - size;
      if (spare < 0) return nil;
      const start = atEnd ? spare : 0;
      return folded(text.convert(affix), fold) === folded(string.convert(whole).textBetween(start, start + size), fold);
    },
  );
}

defun(
  'string-equal-ignore-case',
  [text, text],
  'Whether the two strings differ at most in case.',
  (a, b) => folded(a, true) === folded(b, true),
);
defun(
  'string-greaterp',
  [stringOrSymbol, stringOrSymbol],
  'Whether the first sorts after the second by character codes.',
  (a, b) => compareStrings(a, b) > 0,
);

defun(
  'assoc-string',
  [object, object, flag],
  'The first element of LIST that is, or whose car is, a string or symbol with the text of KEY. CASE-FOLD disregards case.',
  (key, items, fold) => {
    let sought: string | undefined;
    let rest = items;
    const matches = (item: Value): boolean => {
      const name = item instanceof Cons ? item.car : item;
      const candidate = isSymbol(name) ? cellsOf(name).name : name instanceof LispString ? name.text : undefined;
      return (
        candidate !== undefined &&
        folded(candidate, fold) === (sought ??= folded(stringOrSymbol.convert(key).text, fold))
      );
    };
    for (; rest instanceof Cons; rest = rest.cdr, step()) if (matches(rest.car)) return rest.car;
    return nil;
  },
);

defun(
  'member-ignore-case',
  [object, object],
  'The tail of LIST that starts with a string that differs from ELT at most in case.',
  (item, items) =>
    findTail(
      items,
      (other) => other instanceof LispString && folded(other.text, true) === folded(text.convert(item), true),
    ),
);

/** The index of NEEDLE in HAYSTACK from the index START on, or -1. */
function indexIn(haystack: LispString, needle: string, start: number): number {
  const { text: whole, wide } = haystack;
  let offset = whole.indexOf(needle, indexToOffset(wide, start));
  // A raw byte looks like the second half of a two-unit character.
  while (offset > 0 && whole.codePointAt(offset - 1)! > 0xffff) offset = whole.indexOf(needle, offset + 1);
  return offset < 0 ? offset : offsetToIndex(wide, offset);
}

defun(
  'string-search',
  [text, string, optional(fixnum)],
  'The index of the first NEEDLE in HAYSTACK from START on, or nil. Case matters.',
  (needle, haystack, start = 0) => {
    if (start < 0 || start > haystack.length) outOfRange(start);
    const index = indexIn(haystack, needle, start);
    return index >= 0 && index;
  },
);

defun(
  'string-replace',
  [string, object, object],
  'IN-STRING with TO-STRING in place of each FROM-STRING.',
  (from, to, given) => {
    if (from.length === 0) signal('wrong-length-argument', 0);
    const source = string.convert(given);
    const parts: LispString[] = [];
    let start = 0;
    for (let index; (index = indexIn(source, from.text, start)) >= 0; start = index + from.length) {
      if (index > start) parts.push(source.slice(start, index));
      parts.push(toLispString(to));
    }
    if (start === 0) return source;
    return joinStrings([...parts, start < source.length ? source.slice(start, source.length) : str('')]);
  },
);
