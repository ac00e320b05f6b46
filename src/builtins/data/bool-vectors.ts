/** Bool-vectors, and filling arrays of any kind. */
import { byteToChar, charBytes, charToText, MAX_CHAR } from '../../../editor/chars';
import { BoolVector, LispCharTable } from '../../core/arrays';
import { defun } from '../../core/declare';
import { error, outOfRange, signal, wrongType } from '../../core/errors';
import { LispString } from '../../core/strings';
import { character, checked, natural, object, optional, rest } from '../../core/types';
import { nil } from '../../core/values';
import { checkStringLength } from '../limits';
import { byteLength } from '../text/bytes';

const boolVector = checked('bool-vector', 'bool-vector-p', (value) => value instanceof BoolVector);

defun(
  'bool-vector',
  [rest(object)],
  'A new bool-vector of the arguments.',
  (items) => new BoolVector(Uint8Array.from(items, (item) => Number(item !== nil))),
);
defun('make-bool-vector', [natural, object], 'A new bool-vector of LENGTH copies of INIT.', (length, initial) => {
  checkStringLength(length);
  return new BoolVector(new Uint8Array(length).fill(Number(initial !== nil)));
});

function checkLengths(...vectors: BoolVector[]): void {
  const lengths = vectors.map(({ bits }) => bits.length);
  if (lengths.some((length) => length !== lengths[0])) signal('wrong-length-argument', ...lengths);
}

for (const [name, where, combine] of [
  ['union', 'A or B', (a: number, b: number) => a | b],
  ['intersection', 'both A and B', (a: number, b: number) => a & b],
  ['exclusive-or', 'just one of A and B', (a: number, b: number) => a ^ b],
  ['set-difference', 'A but not B', (a: number, b: number) => a & ~b],
] as const) {
  defun(
    `bool-vector-${name}`,
    [boolVector, boolVector, optional(boolVector)],
    `A bool-vector of what is set in ${where}. Given C, it is stored there, and the result is nil if that changed nothing.`,
    (a, b, target) => {
      checkLengths(a, b, ...(target ? [target] : []));
      const result = new BoolVector(a.bits.map((bit, i) => combine(bit, b.bits[i])));
      if (target?.equals(result)) return nil;
      target?.bits.set(result.bits);
      return target ?? result;
    },
  );
}

defun('bool-vector-subsetp', [boolVector, boolVector], 'Whether all that is set in A is set in B.', (a, b) => {
  checkLengths(a, b, b);
  return a.bits.every((bit, i) => bit <= b.bits[i]);
});

defun(
  'bool-vector-not',
  [boolVector, optional(boolVector)],
  'The opposite of A, stored in B if that is given.',
  (a, target) => {
    if (target) checkLengths(a, target);
    const flipped = a.bits.map((bit) => bit ^ 1);
    target?.bits.set(flipped);
    return target ?? new BoolVector(flipped);
  },
);

defun('bool-vector-count-population', [boolVector], 'How many elements of A are t.', ({ bits }) =>
  bits.reduce((sum, bit) => sum + bit, 0),
);
defun(
  'bool-vector-count-consecutive',
  [boolVector, object, natural],
  'How many elements of A in a row, from index I, are B.',
  (vector, value, start) => {
    if (start > vector.bits.length) outOfRange(vector, start);
    const end = vector.bits.indexOf(Number(value === nil), start);
    return (end < 0 ? vector.bits.length : end) - start;
  },
);

defun('fillarray', [object, object], 'Make ITEM every element of ARRAY.', (array, item) => {
  if (Array.isArray(array)) array.fill(item);
  else if (array instanceof BoolVector) array.bits.fill(Number(item !== nil));
  else if (array instanceof LispCharTable) array.setRange(0, MAX_CHAR, (array.fallback = item));
  else if (array instanceof LispString) {
    const { length, multibyte } = array;
    const char = character.convert(item);
    if (multibyte && charBytes(char) * length !== byteLength(array)) error('Attempt to change byte length of a string');
    array.reset(charToText(multibyte ? char : byteToChar(char & 0xff)).repeat(length), multibyte);
  } else wrongType('arrayp', array);
  return array;
});
