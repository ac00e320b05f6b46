/** Arithmetic on two values of any numeric type. Markers count as integers. */
import { defvar } from './declare';
import { signal } from './errors';
import { numberOrMarker } from './types';
import { Float, type Integer, type LispNumber, normalize, type Value } from './values';

const integerWidth = defvar('integer-width', 65536, 'The most bits that an integer may have.');

const SMALL = 1n << 128n;

/** Signal unless an integer of BITS bits is allowed. Call it before computing one that may be huge. */
export function checkWidth(bits: number): void {
  if (bits > Math.max(128, Number(integerWidth.value))) signal('overflow-error');
}

export function bitLength(big: bigint): number {
  const hex = (big < 0n ? -big : big).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** BIG as a Lisp integer, if it is within `integer-width`. */
export function makeInteger(big: bigint): Integer {
  if (big > SMALL || big < -SMALL) checkWidth(bitLength(big));
  return normalize(big);
}

export const toDouble = (number: LispNumber): number => (number instanceof Float ? number.value : Number(number));
export const isSafe = (result: number): boolean => result <= 0x1fffffffffffff && result >= -0x1fffffffffffff;

const enum Operation {
  Add,
  Subtract,
  Multiply,
  Divide,
}

function onDoubles(operation: Operation, x: number, y: number): number {
  if (operation === Operation.Add) return x + y;
  return operation === Operation.Subtract ? x - y : operation === Operation.Multiply ? x * y : x / y;
}

function onBignums(operation: Operation, x: bigint, y: bigint): bigint {
  if (operation === Operation.Add) return x + y;
  return operation === Operation.Subtract ? x - y : operation === Operation.Multiply ? x * y : x / y;
}

function mixed(operation: Operation, a: Value, b: Value): LispNumber {
  const x = numberOrMarker.convert(a);
  const y = numberOrMarker.convert(b);
  if (x instanceof Float || y instanceof Float) return new Float(onDoubles(operation, toDouble(x), toDouble(y)));
  if (operation === Operation.Divide && y === 0) signal('arith-error');
  if (operation <= Operation.Subtract && typeof x === 'number' && typeof y === 'number') {
    // One of them may have been a marker.
    const result = operation === Operation.Add ? x + y : x - y;
    if (isSafe(result)) return result;
  }
  return makeInteger(onBignums(operation, BigInt(x), BigInt(y)));
}

export function add(a: Value, b: Value): LispNumber {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
  return a instanceof Float && b instanceof Float ? new Float(a.value + b.value) : mixed(Operation.Add, a, b);
}

export function subtract(a: Value, b: Value): LispNumber {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a - b)) return a - b;
  return a instanceof Float && b instanceof Float ? new Float(a.value - b.value) : mixed(Operation.Subtract, a, b);
}

// Adding 0 turns -0 into 0.
export function multiply(a: Value, b: Value): LispNumber {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b + 0;
  return a instanceof Float && b instanceof Float ? new Float(a.value * b.value) : mixed(Operation.Multiply, a, b);
}

export function divide(a: Value, b: Value): LispNumber {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return (a - (a % b)) / b + 0;
  return mixed(Operation.Divide, a, b);
}

/** Negative, zero or positive as A is below, at or above B, exactly; NaN if either is a NaN. */
export function compare(a: Value, b: Value): number {
  if (a instanceof Float && b instanceof Float) return a.value === b.value ? 0 : a.value - b.value;
  const first = numberOrMarker.convert(a);
  const second = numberOrMarker.convert(b);
  const x = first instanceof Float ? first.value : first;
  const y = second instanceof Float ? second.value : second;
  return x < y ? -1 : x > y ? 1 : x <= y ? 0 : NaN;
}
