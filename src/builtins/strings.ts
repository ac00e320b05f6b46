/** Making, cutting and comparing strings. */
import { charAtOffset, charsToText, charToText, unitAt } from '../../editor/chars';
import { defun } from '../core/declare';
import { sameText } from '../core/equality';
import { outOfRange, wrongType } from '../core/errors';
import { cellsOf } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { argType, character, flag, natural, object, optionalObject, rest, string } from '../core/types';
import { asVector, isSymbol, nil, type Value } from '../core/values';
import { checkStringLength } from './limits';

export const stringOrSymbol = argType('string-or-symbol', (value) =>
  value instanceof LispString ? value : isSymbol(value) ? str(cellsOf(value).name) : wrongType('stringp', value),
);

const fromChars = (chars: number[]): LispString =>
  str(
    charsToText(chars),
    chars.some((char) => char >= 0x80),
  );

defun('string', [rest(character)], 'A new string of CHARACTERS.', fromChars);
defun('char-to-string', [character], 'A new string of the one character CHAR.', (char) => fromChars([char]));
defun(
  'string-to-char',
  [string],
  'The first character of STRING, or 0.',
  (source) => (source.text === '' ? 0 : source.at(0)),
  { returns: 'character' },
);

defun(
  'make-string',
  [natural, character, flag],
  'A new string of LENGTH copies of CHAR.',
  (length, char, multibyte) => {
    checkStringLength(length);
    return str(charToText(char).repeat(length), multibyte || char >= 0x80);
  },
);

/** The indexes that FROM and TO mean in ARRAY, which has LENGTH elements. Negative ones count from the end. */
export function subrange(array: Value, length: number, from: Value, to: Value): [number, number] {
  const resolve = (index: Value, missing: number): number =>
    index === nil
      ? missing
      : typeof index !== 'number'
        ? wrongType('integerp', index)
        : index < 0
          ? index + length
          : index;
  const start = resolve(from, 0);
  const end = resolve(to, length);
  return start >= 0 && start <= end && end <= length ? [start, end] : outOfRange(array, from, to);
}

defun(
  'substring',
  [object, optionalObject, optionalObject],
  'A copy of the string or vector ARRAY from FROM to TO.',
  (array, from, to) => {
    if (!(array instanceof LispString) && !Array.isArray(array)) wrongType('arrayp', array);
    const [start, end] = subrange(array, array.length, from, to);
    return Array.isArray(array) ? asVector(array.slice(start, end)) : array.slice(start, end);
  },
);

defun(
  'substring-no-properties',
  [string, optionalObject, optionalObject],
  'Like `substring`, without text properties.',
  (source, from, to) => str(source.textBetween(...subrange(source, source.length, from, to)), source.multibyte),
);

/** Negative, zero or positive as A sorts before, with or after B by character codes. */
export function compareTexts(a: string, b: string): number {
  const common = Math.min(a.length, b.length);
  let i = 0;
  while (i < common && unitAt(a, i) === unitAt(b, i)) i++;
  if (i === common) return a.length - b.length;
  if (i > 0 && a.codePointAt(i - 1)! > 0xffff) i--;
  return charAtOffset(a, i) - charAtOffset(b, i);
}

/** A unibyte string's high bytes sort as the Latin-1 characters with the same codes. */
export function compareStrings(a: LispString, b: LispString): number {
  if (a.multibyte === b.multibyte) return compareTexts(a.text, b.text);
  const sortingText = (source: LispString): string => (source.multibyte ? source.text : charsToText(source.elements()));
  return compareTexts(sortingText(a), sortingText(b));
}

defun('string-equal', [stringOrSymbol, stringOrSymbol], 'Whether the two have the same characters.', sameText);
defun(
  'string-lessp',
  [stringOrSymbol, stringOrSymbol],
  'Whether the first sorts before the second by character codes.',
  (a, b) => compareStrings(a, b) < 0,
);
