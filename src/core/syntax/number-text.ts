/** Numbers as Lisp writes them. */
import { unitAt } from '../../../editor/chars';
import { hasSignBit } from '../equality';
import { Float, type Integer, type LispNumber, normalize } from '../values';

const NUMBER = /^[-+]?(?:(\d*\.\d+|\d+\.?)(?:[eE](?:[-+]?\d+|\+(INF|NaN)))?)/;
const SHORT_DECIMAL = /^\d{1,15}(?:\.\d+)?$/;
const INTEGER = /^[-+]?\d+\.?$/;

// Built from bits, since negating a NaN constant need not change its sign.
const NEGATIVE_NAN = new Float64Array(new BigUint64Array([0xfff8n << 48n]).buffer);

/** The longest decimal number at the start of TEXT, and its length. */
export function parseNumberPrefix(text: string): { value: LispNumber; length: number } | undefined {
  const { length: size } = text;
  let digits = 0;
  let sum = 0;
  for (let digit; digits < size && digits < 9 && (digit = unitAt(text, digits) - 48) >= 0 && digit <= 9; digits++)
    sum = 10 * sum + digit;
  if (digits === size && size > 0) return { value: sum, length: size };
  if (SHORT_DECIMAL.test(text))
    return { value: text.includes('.') ? new Float(Number(text)) : Number(text), length: text.length };
  const match = NUMBER.exec(text);
  if (match === null) return undefined;
  const [whole, , special] = match;
  const { length } = whole;
  if (INTEGER.test(whole)) {
    return { value: length < 16 ? parseInt(whole, 10) + 0 : normalize(BigInt(whole.replace(/[+.]/g, ''))), length };
  }
  if (special === undefined) return { value: new Float(parseFloat(whole)), length };
  const negative = whole.startsWith('-');
  if (special === 'INF') return { value: new Float(negative ? -Infinity : Infinity), length };
  return { value: new Float(negative ? NEGATIVE_NAN[0] : NaN), length };
}

/** The number that all of TEXT spells, if it does. */
export function parseNumber(text: string): LispNumber | undefined {
  const first = text.charCodeAt(0);
  const prefix = first >= 43 && first <= 57 ? parseNumberPrefix(text) : undefined;
  return prefix?.length === text.length ? prefix.value : undefined;
}

/** The longest integer in RADIX at the start of TEXT, and its length. */
export function parseRadixPrefix(text: string, radix: number): { value: Integer; length: number } | undefined {
  const start = /^[-+]/.test(text) ? 1 : 0;
  let big = 0n;
  let end = start;
  for (; end < text.length && parseInt(text[end], 36) < radix; end++)
    big = big * BigInt(radix) + BigInt(parseInt(text[end], 36));
  return end === start ? undefined : { value: normalize(text.startsWith('-') ? -big : big), length: end };
}

/** The shortest text that reads back as the float VALUE. */
export function floatToText(value: number): string {
  const sign = hasSignBit(value) ? '-' : '';
  if (!Number.isFinite(value)) return sign + (Number.isNaN(value) ? '0.0e+NaN' : '1.0e+INF');
  const [mantissa, exponentText] = Math.abs(value).toExponential().split('e');
  const exponent = Number(exponentText);
  if (exponent < -4 || exponent >= Math.max(15, mantissa.length - 1)) {
    return `${sign}${mantissa}e${exponentText[0]}${exponentText.slice(1).padStart(2, '0')}`;
  }
  const plain = String(Math.abs(value));
  return sign + (plain.includes('.') ? plain : `${plain}.0`);
}
