/** The four operations, comparison, and numbers to and from text. */
import { add, compare, divide, multiply, subtract, toDouble } from '../core/arithmetic';
import { defun, defvar } from '../core/declare';
import { outOfRange, signal } from '../core/errors';
import { str } from '../core/strings';
import { parseNumberPrefix, parseRadixPrefix } from '../core/syntax/number-text';
import { printToText } from '../core/syntax/printer';
import { argType, coerceToInteger, fixnum, number, numberOrMarker, object, optional, rest, text } from '../core/types';
import { Float, isInteger, type LispNumber, MOST_POSITIVE_FIXNUM, normalize, type Value } from '../core/values';
import { outcome } from './data/maths';

defvar('most-positive-fixnum', () => MOST_POSITIVE_FIXNUM, 'The largest fixnum.', { constant: true });
defvar('most-negative-fixnum', () => -MOST_POSITIVE_FIXNUM - 1n, 'The smallest fixnum.', { constant: true });

export const integerOrMarker = argType('integer-or-marker', (value) =>
  isInteger(value) ? value : coerceToInteger(value, 'integer-or-marker-p'),
);

const numbers = rest(numberOrMarker);
const fold = (operands: LispNumber[], operation: (a: Value, b: Value) => LispNumber, empty: number): LispNumber =>
  operands.length === 0 ? empty : operands.reduce((a, b) => operation(a, b));

defun('+', [numbers], 'The sum of the arguments.', (operands) => fold(operands, add, 0));
defun('*', [numbers], 'The product of the arguments.', (operands) => fold(operands, multiply, 1));
defun('1+', [object], 'NUMBER plus one.', (operand) => add(operand, 1));
defun('1-', [object], 'NUMBER minus one.', (operand) => add(operand, -1));

defun('-', [numbers], 'The first argument minus the others, or the negation of a single one.', (operands) => {
  const [first] = operands;
  if (operands.length !== 1) return fold(operands, subtract, 0);
  return first instanceof Float ? new Float(-first.value) : subtract(0, first);
});

defun(
  '/',
  [numberOrMarker, rest(object)],
  'The first argument divided by the others. With only integers it rounds towards zero.',
  (first, divisors) => {
    if (divisors.length === 0) return divide(1, first);
    const dividend = divisors.some((divisor) => divisor instanceof Float) ? new Float(toDouble(first)) : first;
    return divisors.reduce((a, b) => divide(numberOrMarker.convert(a), numberOrMarker.convert(b)), dividend);
  },
);

defun('%', [integerOrMarker, integerOrMarker], 'The remainder of X divided by Y, with the sign of X.', (x, y) => {
  if (y === 0) signal('arith-error');
  return typeof x === 'number' && typeof y === 'number' ? (x % y) + 0 : normalize(BigInt(x) % BigInt(y));
});

defun('mod', [numberOrMarker, numberOrMarker], 'X modulo Y, with the sign of Y.', (x, y) => {
  if (x instanceof Float || y instanceof Float) {
    const divisor = toDouble(y);
    const remainder = toDouble(x) % divisor;
    const result = (divisor < 0 ? remainder > 0 : remainder < 0) ? remainder + divisor : remainder;
    return outcome(result, [toDouble(x), divisor]);
  }
  if (y === 0) signal('arith-error');
  const remainder = typeof x === 'number' && typeof y === 'number' ? (x % y) + 0 : normalize(BigInt(x) % BigInt(y));
  return remainder !== 0 && remainder < 0 !== y < 0 ? add(remainder, y) : remainder;
});

function comparison(name: string, relation: string, holds: (order: number) => boolean): void {
  defun(name, [object, rest(object)], `Whether each number is ${relation} the next.`, (first, others) =>
    others.every((next, i) => holds(compare(i === 0 ? first : others[i - 1], next))),
  );
}

comparison('=', 'equal to', (order) => order === 0);
comparison('<', 'less than', (order) => order < 0);
comparison('>', 'greater than', (order) => order > 0);
comparison('<=', 'at most', (order) => order <= 0);
comparison('>=', 'at least', (order) => order >= 0);
defun('/=', [object, object], 'Whether the two numbers differ.', (a, b) => compare(a, b) !== 0);
defun('zerop', [object], 'Whether NUMBER is zero.', (operand) => compare(operand, 0) === 0);

const isNaNFloat = (value: LispNumber): boolean => value instanceof Float && Number.isNaN(value.value);
const extreme =
  (sign: number) =>
  (first: LispNumber, others: LispNumber[]): LispNumber =>
    others.reduce(
      (best, next) => (compare(next, best) * sign > 0 || (isNaNFloat(next) && !isNaNFloat(best)) ? next : best),
      first,
    );

defun('max', [numberOrMarker, numbers], 'The largest argument.', extreme(1));
defun('min', [numberOrMarker, numbers], 'The smallest argument.', extreme(-1));
defun('number-to-string', [number], 'NUMBER as it prints.', (operand) => str(printToText(operand)));

defun(
  'string-to-number',
  [text, optional(fixnum)],
  'The number at the start of STRING, in BASE, or 0.',
  (source, base = 10) => {
    if (base < 2 || base > 16) outOfRange(base);
    const trimmed = source.replace(/^[ \t]+/, '');
    return (base === 10 ? parseNumberPrefix(trimmed) : parseRadixPrefix(trimmed, base))?.value ?? 0;
  },
);
