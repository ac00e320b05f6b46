/** Powers, logarithms, trigonometry and the parts of a float. */
import { bitLength, checkWidth, makeInteger, toDouble } from '../../core/arithmetic';
import { defun, defvar } from '../../core/declare';
import { hasSignBit } from '../../core/equality';
import { fixnum, number, optional, real } from '../../core/types';
import { cons, Float, type Integer } from '../../core/values';
import { acos, asin, atan2, cos, exp, log, log10, log2, pow, sin, tan } from './elementary';
import { decompose, float } from './rounding';

/** A NaN with the sign bit set or clear. Arithmetic cannot be trusted to make either. */
function signedNaN(isNegative: boolean): number {
  return new Float64Array(new BigUint64Array([(isNegative ? 0xfff8n : 0x7ff8n) << 48n]).buffer)[0];
}

/** RESULT as a float. A NaN is that among OPERANDS, or else has the sign that the C library gives a domain error. */
export function outcome(result: number, operands: number[], isNegative = true): Float {
  if (!Number.isNaN(result)) return new Float(result);
  return new Float(operands.find(Number.isNaN) ?? signedNaN(isNegative));
}

for (const [name, what, compute, isNegative] of [
  ['sin', 'The sine of X, in radians.', sin, true],
  ['cos', 'The cosine of X, in radians.', cos, true],
  ['tan', 'The tangent of X, in radians.', tan, true],
  ['asin', 'The angle whose sine is X.', asin, false],
  ['acos', 'The angle whose cosine is X.', acos, false],
  ['exp', 'The number e to the power X.', exp, true],
  ['sqrt', 'The square root of X.', Math.sqrt, true],
] as const) {
  defun(name, [real], what, (x) => {
    const result = compute(x);
    return result === result ? new Float(result) : outcome(result, [x], isNegative);
  });
}

defun('atan', [real, optional(real)], 'The angle whose tangent is Y, or the angle of the point (X, Y).', (y, x = 1) =>
  outcome(atan2(y, x), [y, x]),
);

defun('log', [real, optional(real)], 'The logarithm of X to BASE, by default e.', (x, base) => {
  if (base === 10) return outcome(log10(x), [x], false);
  if (base === 2) return outcome(log2(x), [x]);
  return outcome(base === undefined ? log(x) : log(x) / log(base), [x, base ?? 0]);
});

function integerPower(base: bigint, power: Integer): Integer {
  if (base >= -1n && base <= 1n) return power === 0 ? 1 : Number(BigInt(power) % 2n === 0n ? base * base : base);
  checkWidth((bitLength(base) - 1) * Number(power));
  return makeInteger(base ** BigInt(power));
}

defun(
  'expt',
  [number, number],
  'X to the power Y. It is exact if both are integers and Y is not negative.',
  (base, power) => {
    if (!(base instanceof Float) && !(power instanceof Float) && power >= 0) return integerPower(BigInt(base), power);
    const [x, y] = [toDouble(base), toDouble(power)];
    // An odd power of a NaN loses its sign in the C library.
    if (Number.isNaN(x) && Math.abs(y % 2) === 1) return new Float(signedNaN(false));
    return x === 1 || (x === -1 && Math.abs(y) === Infinity) ? new Float(1) : outcome(pow(x, y), [x, y]);
  },
);

/** The exponent of the highest bit of the finite VALUE, which is not zero. */
function highestBit(value: number): number {
  const [mantissa, exponent] = decompose(value);
  return bitLength(mantissa) - 1 + exponent;
}

/** VALUE times two to the power EXPONENT, rounded once. */
function scale(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const [mantissa, own] = decompose(value);
  const total = own + exponent;
  return total < -1000 ? Number(mantissa) * 2 ** (total + 1000) * 2 ** -1000 : Number(mantissa) * 2 ** total;
}

defun('logb', [number], 'The largest integer N for which two to the power N is at most the size of X.', (x) => {
  if (x !== 0 && !(x instanceof Float)) return bitLength(BigInt(x)) - 1;
  const value = toDouble(x);
  if (Number.isNaN(value)) return x;
  return value === 0 ? new Float(-Infinity) : Number.isFinite(value) ? highestBit(value) : new Float(Infinity);
});

defun('frexp', [real], 'X as (FRACTION . EXPONENT), where the size of FRACTION is from 0.5 up to 1.', (x) => {
  const exponent = x === 0 || !Number.isFinite(x) ? 0 : highestBit(x) + 1;
  return cons(new Float(scale(x, -exponent)), exponent);
});

defun(
  'ldexp',
  [real, fixnum],
  'FRACTION times two to the power EXPONENT.',
  (x, exponent) => new Float(scale(x, exponent)),
);
defun('isnan', [float], 'Whether FLOAT is not a number.', ({ value }) => Number.isNaN(value));
defun('copysign', [float, float], 'X with the sign of Y.', (x, y) => {
  if (Number.isNaN(x.value)) return new Float(signedNaN(hasSignBit(y.value)));
  return new Float(hasSignBit(y.value) ? -Math.abs(x.value) : Math.abs(x.value));
});

defvar('float-pi', () => new Float(Math.PI), 'The ratio of the circumference of a circle to its diameter.');
defvar('float-e', () => new Float(Math.E), 'The base of natural logarithms.');
defvar('pi', () => new Float(Math.PI), 'An old name for `float-pi`.', { lexical: true });
