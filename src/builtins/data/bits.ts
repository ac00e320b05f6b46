/** Integers as strings of bits, in two's complement. */
import { bitLength, checkWidth, isSafe, makeInteger, subtract } from '../../core/arithmetic';
import { defun } from '../../core/declare';
import { outOfRange } from '../../core/errors';
import { integer, numberOrMarker, object, rest } from '../../core/types';
import { type Integer, isFixnum, normalize } from '../../core/values';
import { integerOrMarker } from '../arithmetic';

const isSmall = (value: Integer): value is number => typeof value === 'number' && (value | 0) === value;
const WORD = 2 ** 32;

function bitwise(
  name: string,
  where: string,
  empty: number,
  small: (a: number, b: number) => number,
  big: (a: bigint, b: bigint) => bigint,
): void {
  const combine = (a: Integer, b: Integer): Integer => {
    if (isSmall(a) && isSmall(b)) return small(a, b);
    if (typeof a !== 'number' || typeof b !== 'number') return normalize(big(BigInt(a), BigInt(b)));
    const result = small(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (small(a, b) >>> 0);
    return isSafe(result) ? result : BigInt(result);
  };
  defun(name, [rest(object)], `The bits that are set in ${where} of the arguments.`, (operands) => {
    let result = operands.length === 0 ? empty : integerOrMarker.convert(operands[0]);
    for (let i = 1; i < operands.length; i++)
      result = combine(result, integerOrMarker.convert(numberOrMarker.convert(operands[i])));
    return result;
  });
}

bitwise(
  'logand',
  'all',
  -1,
  (a, b) => a & b,
  (a, b) => a & b,
);
bitwise(
  'logior',
  'any',
  0,
  (a, b) => a | b,
  (a, b) => a | b,
);
bitwise(
  'logxor',
  'an odd number',
  0,
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);
defun('lognot', [integer], 'INTEGER with every bit flipped.', (value) => subtract(-1, value));
defun(
  'logcount',
  [integer],
  'How many bits of INTEGER differ from its sign bit.',
  (value) => (value < 0 ? (subtract(-1, value) as Integer) : value).toString(2).replaceAll('0', '').length,
);

function shift(value: Integer, count: Integer): Integer {
  if (value === 0) return 0;
  if (isSmall(value) && isSmall(count) && count > -32 && count < 22)
    return count < 0 ? value >> -count : value * (1 << count);
  if (typeof value === 'number' && typeof count === 'number' && Math.abs(count) < 53) {
    const result = count < 0 ? Math.floor(value / 2 ** -count) : value * 2 ** count;
    if (isSafe(result)) return result;
  }
  const width = bitLength(BigInt(value));
  if (-count > width) return value < 0 ? -1 : 0;
  checkWidth(width + Number(count));
  return makeInteger(BigInt(value) << BigInt(count));
}

defun(
  'ash',
  [integer, integer],
  'VALUE shifted left by COUNT bits, or right if that is negative, keeping its sign.',
  shift,
);
defun(
  'lsh',
  [numberOrMarker, numberOrMarker],
  'Like `ash`, but a negative fixnum is shifted right as if it had no sign.',
  (given, by) => {
    const [value, count] = [integer.convert(given), integer.convert(by)];
    if (value >= 0 || count >= 0) return shift(value, count);
    return isFixnum(value) ? shift(BigInt.asUintN(62, BigInt(value)), count) : outOfRange(value, count);
  },
);
