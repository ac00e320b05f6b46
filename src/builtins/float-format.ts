/** C's `%e`, `%f` and `%g` for finite numbers that are not negative, rounding exactly and to even. */
import { decompose } from './data/rounding';

/** VALUE times 10 to the POWER, rounded to an integer. */
function scaled(value: number | bigint, power: number): string {
  const [mantissa, exponent] = typeof value === 'bigint' ? [value, 0] : decompose(value);
  let numerator = mantissa;
  let denominator = 1n;
  if (exponent > 0) numerator <<= BigInt(exponent);
  else denominator <<= BigInt(-exponent);
  if (power > 0) numerator *= 10n ** BigInt(power);
  else denominator *= 10n ** BigInt(-power);
  const quotient = numerator / denominator;
  const twice = 2n * (numerator % denominator);
  return String(twice > denominator || (twice === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

/** Every digit of a double lies within this many of the point. */
const EXACT_DIGITS = 1100;

export function fixed(value: number | bigint, precision: number): string {
  // JavaScript rounds ties up, and only a short binary fraction can be a tie.
  if (typeof value === 'number' && value < 1e21 && precision <= 20 && !Number.isInteger(value * (2 << precision)))
    return value.toFixed(precision);
  const computed = Math.min(precision, EXACT_DIGITS);
  const digits = scaled(value, computed).padStart(computed + 1, '0');
  return precision === 0 ? digits : `${digits.slice(0, -computed)}.${digits.slice(-computed).padEnd(precision, '0')}`;
}

function significant(value: number | bigint, count: number): [digits: string, exponent: number] {
  if (value === 0) return ['0'.repeat(count), 0];
  const computed = Math.min(count, EXACT_DIGITS);
  let exponent = typeof value === 'bigint' ? String(value).length - 1 : Number(value.toExponential(30).split('e')[1]);
  let digits = scaled(value, computed - 1 - exponent);
  if (digits.length > computed) [digits, exponent] = [digits.slice(0, computed), exponent + 1];
  return [digits.padEnd(count, '0'), exponent];
}

export function exponential(value: number | bigint, precision: number): string {
  const [digits, exponent] = significant(value, precision + 1);
  const power = (exponent < 0 ? 'e-' : 'e+') + String(Math.abs(exponent)).padStart(2, '0');
  return digits[0] + (precision > 0 ? `.${digits.slice(1)}` : '') + power;
}

export function general(value: number | bigint, precision: number, keepZeros: boolean): string {
  const count = Math.max(precision, 1);
  const [, exponent] = significant(value, count);
  const text = exponent < -4 || exponent >= count ? exponential(value, count - 1) : fixed(value, count - 1 - exponent);
  return keepZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}
