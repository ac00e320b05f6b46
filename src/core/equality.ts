import { unitAt } from '../../editor/chars';
import { error, signal } from './errors';
import { CYCLE_CHECK, measure } from './lists';
import { step } from './runtime';
import { LispString } from './strings';
import { Cons, Float, isOpaque, Sym, type Value } from './values';

const bits = new DataView(new ArrayBuffer(8));

/** Whether the sign bit is set, as it is for -0.0 and some NaNs. */
export function hasSignBit(value: number): boolean {
  bits.setFloat64(0, value);
  return bits.getInt8(0) < 0;
}

export function eql(a: Value, b: Value): boolean {
  if (a === b) return true;
  return (
    a instanceof Float &&
    b instanceof Float &&
    Object.is(a.value, b.value) &&
    hasSignBit(a.value) === hasSignBit(b.value)
  );
}

const RAW_BYTE = /[\udc80-\udcff]/u;

/** A unibyte string's high bytes differ from the raw byte characters of a multibyte one. */
export const sameText = (a: LispString, b: LispString): boolean =>
  a.text === b.text && (a.multibyte === b.multibyte || !RAW_BYTE.test(a.text));

const MAX_DEPTH = 200;
/** Below this depth, pairs are remembered, so that structures that contain themselves can be compared. */
const REMEMBER_DEPTH = 10;
type Seen = Map<Value, Value[]> | undefined;
type SameStrings = (a: LispString, b: LispString) => boolean;

function compare(a: Value, b: Value, depth: number, seen: Seen, sameStrings: SameStrings): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a instanceof Sym) return false;
  if (a instanceof LispString) return b instanceof LispString && sameStrings(a, b);
  if (a instanceof Float) return eql(a, b);
  if (depth > REMEMBER_DEPTH) {
    if (depth > MAX_DEPTH) error('Stack overflow in equal');
    step();
    const partners = (seen ??= new Map<Value, Value[]>()).get(a) ?? [];
    if (partners.includes(b)) return true;
    seen.set(a, [...partners, b]);
  }
  if (a instanceof Cons) return compareLists(a, b, depth + 1, seen, sameStrings);
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) && a.length === b.length && a.every((x, i) => compare(x, b[i], depth + 1, seen, sameStrings))
    );
  }
  if (!isOpaque(b) || a.typeName !== b.typeName) return false;
  return a.equals?.(b, (x, y) => compare(x, y, depth + 1, seen, sameStrings)) ?? false;
}

function compareLists(list: Cons, other: Value, depth: number, seen: Seen, sameStrings: SameStrings): boolean {
  let a: Value = list;
  let b = other;
  for (let count = 0, limit = Infinity; a instanceof Cons && a !== b; a = a.cdr, b = b.cdr) {
    if (!(b instanceof Cons) || !compare(a.car, b.car, depth, seen, sameStrings)) return false;
    if (++count === CYCLE_CHECK && measure(a).tail instanceof Cons) limit = count + measure(a).length;
    if (count > limit) signal('circular-list', list);
  }
  return compare(a, b, depth, seen, sameStrings);
}

export function equal(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (a instanceof LispString) return b instanceof LispString && sameText(a, b);
  return compare(a, b, 0, undefined, sameText);
}

/** `equal`, with SAME_STRINGS to compare strings. */
export const equalWith = (a: Value, b: Value, sameStrings: SameStrings): boolean =>
  compare(a, b, 0, undefined, sameStrings);

const identities = new WeakMap<object, number>();
let identityCount = 0;
const mix = (hash: number, next: number): number => (Math.imul(hash, 31) + next) & 0x3fffffff;

function hashText(text: string): number {
  let hash = text.length;
  const stride = 1 + (text.length >> 7);
  for (let i = 0; i < text.length; i += stride) hash = mix(hash, unitAt(text, i));
  return hash;
}

export function hashEq(value: Value): number {
  if (typeof value === 'number') return value & 0x3fffffff;
  if (typeof value !== 'object') return hashText(String(value));
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = mix(++identityCount, 0)));
  return identity;
}

export const hashEql = (value: Value): number =>
  value instanceof Float ? hashText(String(value.value)) : hashEq(value);

const HASHED_ITEMS = 12;

/** A hash on which `equal` values agree. It looks only at the start of a large structure. */
export function hashEqual(value: Value, depth = 0): number {
  if (typeof value !== 'object' || value instanceof Float) return hashEql(value);
  if (value instanceof LispString) return hashText(value.text);
  if (value instanceof Sym) return hashText(value.name);
  if (depth > 3) return 0;
  let hash = 7;
  if (value instanceof Cons) {
    let rest: Value = value;
    for (let i = 0; rest instanceof Cons && i < HASHED_ITEMS; rest = rest.cdr, i++) {
      hash = mix(hash * 33, hashEqual(rest.car, depth + 1));
    }
    return rest instanceof Cons ? hash : mix(hash * 33, hashEqual(rest, depth + 1));
  }
  if (isOpaque(value) && !value.equals) return hashEq(value);
  const parts = Array.isArray(value) ? value : (value.parts?.() ?? []);
  for (const part of parts.slice(0, HASHED_ITEMS)) hash = mix(hash * 33, hashEqual(part, depth + 1));
  return hash;
}
