/** Timestamps in all their Lisp forms, and arithmetic on them. */
import { makeInteger } from '../../core/arithmetic';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { isNamed } from '../../core/runtime';
import { argType, object, omissible, optionalObject } from '../../core/types';
import { cons, Cons, Float, isInteger, list, nil, t, type Value } from '../../core/values';
import { decompose } from '../data/rounding';

/** TICKS / HZ seconds since 1970. IS_PAIR says that it was written as (TICKS . HZ). */
export interface Time {
  ticks: bigint;
  hz: bigint;
  isPair?: boolean;
}

const TRILLION = 10n ** 12n;

const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
export const floorModulo = (a: bigint, b: bigint): bigint => a - b * floorDivide(a, b);
export const ticksAt = ({ ticks, hz }: Time, rate: bigint): bigint => floorDivide(ticks * rate, hz);
export const unrepresentable = (): never => error('Specified time is not representable');
const invalid = (): never => error('Invalid time specification');
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

function fromFloat(seconds: number): Time {
  if (!Number.isFinite(seconds)) return Number.isNaN(seconds) ? invalid() : unrepresentable();
  if (seconds === 0) return { ticks: 0n, hz: 1n };
  const [mantissa, exponent] = decompose(seconds);
  return exponent >= 0
    ? { ticks: mantissa << BigInt(exponent), hz: 1n }
    : { ticks: mantissa, hz: 1n << BigInt(-exponent) };
}

export function toTime(value: Value): Time {
  if (value === nil)
    return { ticks: BigInt(Math.round(1000 * (performance.timeOrigin + performance.now()))) * 1000n, hz: 10n ** 9n };
  if (isInteger(value)) return { ticks: BigInt(value), hz: 1n };
  if (value instanceof Float) return fromFloat(value.value);
  if (!(value instanceof Cons) || !isInteger(value.car)) return invalid();
  if (isInteger(value.cdr))
    return value.cdr > 0 ? { ticks: BigInt(value.car), hz: BigInt(value.cdr), isPair: true } : invalid();
  const parts: bigint[] = [];
  let tail: Value = value;
  for (; tail instanceof Cons && parts.length < 4; tail = tail.cdr)
    parts.push(isInteger(tail.car) ? BigInt(tail.car) : invalid());
  if (parts.length === 2 && isInteger(tail)) parts.push(BigInt(tail));
  if (parts.length < 2) invalid();
  const finer = (time: Time, part: bigint): Time => ({ ticks: time.ticks * 1000000n + part, hz: time.hz * 1000000n });
  return parts.slice(2).reduce(finer, { ticks: parts[0] * 65536n + parts[1], hz: 1n });
}

/** A timestamp; nil, or none, is now. */
export const time = omissible(argType('time', toTime));

export const toPair = ({ ticks, hz }: Time): Value => cons(makeInteger(ticks), makeInteger(hz));

export function toList(when: Time): Value {
  const seconds = ticksAt(when, 1n);
  const fraction = Number(floorModulo(ticksAt(when, TRILLION), TRILLION));
  return list(makeInteger(seconds >> 16n), Number(seconds & 0xffffn), Math.floor(fraction / 1e6), fraction % 1e6);
}

function toSeconds(value: Value): number {
  if (value instanceof Float) return value.value;
  const when = toTime(value);
  return Number(ticksAt(when, 1n << 128n)) / 2 ** 128;
}

const isInfinite = (value: Value): boolean => value instanceof Float && !Number.isFinite(value.value);

function addTimes(first: Value, second: Value, sign: 1n | -1n): Value {
  if (isInfinite(first) || isInfinite(second)) return new Float(toSeconds(first) + Number(sign) * toSeconds(second));
  const a = toTime(first);
  const b = first === nil && second === nil ? a : toTime(second);
  let hz = (a.hz / gcd(a.hz, b.hz)) * b.hz;
  let ticks = ticksAt(a, hz) + sign * ticksAt(b, hz);
  if (a.hz !== b.hz) {
    // Use the lowest terms that are no coarser than both arguments.
    const divisor = gcd(ticks, hz);
    const scale = -floorDivide(-(a.hz < b.hz ? a.hz : b.hz), hz / divisor);
    [ticks, hz] = [(ticks / divisor) * scale, (hz / divisor) * scale];
  }
  if (hz === 1n) return makeInteger(ticks);
  return a.isPair || b.isPair || TRILLION % hz !== 0n ? toPair({ ticks, hz }) : toList({ ticks, hz });
}

function compareTimes(first: Value, second: Value): number {
  if (isInfinite(first) || isInfinite(second))
    return toSeconds(first) === toSeconds(second) ? 0 : toSeconds(first) - toSeconds(second);
  const a = toTime(first);
  const b = first === second ? a : toTime(second);
  return Number(a.ticks * b.hz - b.ticks * a.hz);
}

defun('current-time', [], 'The time now, as (HIGH LOW MICROSECONDS PICOSECONDS).', () => toList(toTime(nil)));
defun(
  'float-time',
  [optionalObject],
  'TIME, by default now, in seconds since 1970.',
  (value) => new Float(toSeconds(value)),
);
defun('time-add', [object, object], 'The sum of two times.', (a, b) => addTimes(a, b, 1n));
defun('time-subtract', [object, object], 'The first time less the second.', (a, b) => addTimes(a, b, -1n));
defun(
  'time-less-p',
  [object, object],
  'Whether the first time is earlier than the second.',
  (a, b) => compareTimes(a, b) < 0,
);
defun('time-equal-p', [object, object], 'Whether the two times are the same.', (a, b) => compareTimes(a, b) === 0);

defun(
  'time-convert',
  [argType('time', toTime), optionalObject],
  'TIME in FORM: `list`, `integer`, t for (TICKS . HZ), or a number of ticks a second.',
  (when, form) => {
    if (form === nil || isNamed(form, 'list')) return toList(when);
    if (isNamed(form, 'integer')) return makeInteger(ticksAt(when, 1n));
    if (form === t) return toPair(when);
    return isInteger(form) && form > 0
      ? toPair({ ticks: ticksAt(when, BigInt(form)), hz: BigInt(form) })
      : error('Invalid time frequency', form);
  },
);
