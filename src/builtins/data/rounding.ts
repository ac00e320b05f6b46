/** From floats to integers and back. */
import { makeInteger, subtract, toDouble } from '../../core/arithmetic';
import { defun } from '../../core/declare';
import { signal } from '../../core/errors';
import { checked, number, optional } from '../../core/types';
import { Float, type Integer, type LispNumber } from '../../core/values';

export const float = checked('float', 'floatp', (value) => value instanceof Float);

const bits = new DataView(new ArrayBuffer(8));

/** The integer and the power of two whose product is the finite VALUE. */
export function decompose(value: number): [mantissa: bigint, exponent: number] {
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const fraction = bits.getBigUint64(0) & ((1n << 52n) - 1n);
  const mantissa = biased === 0 ? fraction : fraction | (1n << 52n);
  return [value < 0 ? -mantissa : mantissa, Math.max(biased, 1) - 1075];
}

function exactly(operand: LispNumber): [bigint, number] {
  if (!(operand instanceof Float)) return [BigInt(operand), 0];
  return Number.isFinite(operand.value) ? decompose(operand.value) : signal('overflow-error');
}

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Whether a quotient that was cut towards zero should go one further. HALF compares the part cut off with one half. */
type GoesOut = (isNegative: boolean, half: number, isOdd: boolean) => boolean;

function quotient(dividend: LispNumber, divisor: LispNumber, goesOut: GoesOut): Integer {
  if (toDouble(divisor) === 0) signal('arith-error');
  if (typeof dividend === 'number' && typeof divisor === 'number') {
    const remainder = dividend % divisor;
    const whole = (dividend - remainder) / divisor + 0;
    const isNegative = dividend < 0 !== divisor < 0;
    const out = remainder !== 0 && goesOut(isNegative, 2 * Math.abs(remainder) - Math.abs(divisor), whole % 2 !== 0);
    return out ? whole + (isNegative ? -1 : 1) : whole;
  }
  const [top, topScale] = exactly(dividend);
  if (divisor instanceof Float && Math.abs(divisor.value) === Infinity) return 0;
  const [bottom, bottomScale] = exactly(divisor);
  const isNegative = top < 0n !== bottom < 0n;
  const x = (top < 0n ? -top : top) << BigInt(Math.max(0, topScale - bottomScale));
  const y = (bottom < 0n ? -bottom : bottom) << BigInt(Math.max(0, bottomScale - topScale));
  const out = x % y !== 0n && goesOut(isNegative, Number(2n * (x % y) - y), (x / y) % 2n === 1n);
  const size = x / y + (out ? 1n : 0n);
  return makeInteger(isNegative ? -size : size);
}

function rounding(name: string, direction: string, onFloat: (value: number) => number, goesOut: GoesOut): void {
  defun(
    name,
    [number, optional(number)],
    `NUMBER, or its exact quotient by DIVISOR, rounded ${direction}.`,
    (operand, divisor) => {
      if (divisor !== undefined) return quotient(operand, divisor, goesOut);
      if (!(operand instanceof Float)) return operand;
      const rounded = onFloat(operand.value);
      return Number.isSafeInteger(rounded) ? rounded + 0 : quotient(operand, 1, goesOut);
    },
  );
  defun(`f${name}`, [float], `FLOAT rounded ${direction}, as a float.`, ({ value }) => new Float(onFloat(value)));
}

rounding('floor', 'down', Math.floor, (isNegative) => isNegative);
rounding('ceiling', 'up', Math.ceil, (isNegative) => !isNegative);
rounding('truncate', 'towards zero', Math.trunc, () => false);
rounding(
  'round',
  'to the nearest integer, or the even one of two',
  roundHalfEven,
  (_, half, isOdd) => half > 0 || (half === 0 && isOdd),
);

defun('float', [number], 'NUMBER as a float.', (operand) =>
  operand instanceof Float ? operand : new Float(Number(operand)),
);
defun('abs', [number], 'NUMBER without its sign.', (operand) =>
  operand instanceof Float ? new Float(Math.abs(operand.value)) : operand < 0 ? subtract(0, operand) : operand,
);
