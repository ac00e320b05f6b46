/** Values between Lisp and JavaScript. */
import { HashTable, STANDARD_TESTS } from '../core/hash-table';
import { callNamed } from '../core/eval/call';
import { Closure } from '../core/eval/closure';
import { measure, toArray } from '../core/lists';
import { intern, rt, type Runtime, sym, withRuntime } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { printToText } from '../core/syntax/printer';
import { topLevel } from '../core/unwind';
import { Cons, Float, listFrom, nil, normalize, Sym, type Value } from '../core/values';

const referents = new WeakMap<LispObject, { runtime: Runtime; value: Value }>();
const handles = new WeakMap<object, LispObject>();

/** A Lisp object with no JavaScript counterpart, such as a marker or a dotted pair. Its editor takes it back as it is. */
export class LispObject {
  /** @internal */
  constructor(
    /** What `type-of` calls it. */
    readonly type: string,
  ) {}

  /** The object as `prin1` prints it. */
  toString(): string {
    const { runtime, value } = referents.get(this)!;
    return withRuntime(runtime, () => printSafely(value));
  }
}

export const printSafely = (value: Value): string =>
  topLevel(
    () => printToText(value),
    () => '#<unprintable>',
  );

/**
 * A Lisp value in JavaScript. `nil` is `null`, an interned symbol is `Symbol.for(name)`, proper lists and vectors are
 * arrays, and a hash table is a `Map`. These are copies.
 */
export type LispValue =
  null | true | number | bigint | string | symbol | LispValue[] | Map<LispValue, LispValue> | LispObject;

function handleOf(value: Value & object): LispObject {
  let handle = handles.get(value);
  if (handle === undefined || referents.get(handle)!.runtime !== rt) {
    handles.set(value, (handle = new LispObject(printToText(callNamed('type-of', value), false))));
    referents.set(handle, { runtime: rt, value });
  }
  return handle;
}

export function toJavaScript(value: Value, seen = new Map<Value, LispValue>()): LispValue {
  if (typeof value !== 'object') return value === nil ? null : value;
  if (value instanceof Float) return value.value;
  if (value instanceof LispString) return value.text;
  if (value instanceof Sym) return value.home === rt.obarray ? Symbol.for(value.name) : handleOf(value);
  const known = seen.get(value);
  if (known !== undefined) return known;
  if (value instanceof HashTable) {
    const map = new Map<LispValue, LispValue>();
    seen.set(value, map);
    value.forEach((key, item) => map.set(toJavaScript(key, seen), toJavaScript(item, seen)));
    return map;
  }
  const isProperList = value instanceof Cons && !(value instanceof Closure) && measure(value).tail === nil;
  if (!isProperList && !Array.isArray(value)) return handleOf(value);
  const items: LispValue[] = [];
  seen.set(value, items);
  for (const item of Array.isArray(value) ? value : toArray(value)) items.push(toJavaScript(item, seen));
  return items;
}

/** How a JavaScript function becomes a Lisp one. */
export type FunctionWrapper = (fn: (...args: never[]) => unknown) => Value;

function numberToLisp(value: number): Value {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : new Float(value);
}

/** A lone surrogate would pair up with whatever is put beside it. Those that stand for raw bytes are safe. */
export function wellFormed(text: string): string {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${text === null ? null : typeof text}`);
  return text.replace(/[\ud800-\udc7f\udd00-\udfff]/gu, '\ufffd');
}

export function toLisp(value: unknown, wrap: FunctionWrapper, enclosing: unknown[] = []): Value {
  if (value === null || value === undefined) return nil;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return numberToLisp(value);
  if (typeof value === 'bigint') return normalize(value);
  if (typeof value === 'string') return str(wellFormed(value));
  if (typeof value === 'symbol') return intern(value.description ?? '');
  if (typeof value === 'function') return wrap(value as () => unknown);
  if (value instanceof LispObject) {
    const referent = referents.get(value)!;
    if (referent.runtime !== rt) throw new TypeError(`This Lisp ${value.type} belongs to another editor`);
    return referent.value;
  }
  if (enclosing.includes(value)) throw new TypeError('A circular JavaScript value cannot be given to Lisp');
  const convert = (item: unknown): Value => toLisp(item, wrap, [...enclosing, value]);
  if (Array.isArray(value)) return listFrom(Array.from(value, convert));
  if (value instanceof Map) {
    const table = new HashTable(STANDARD_TESTS.equal);
    for (const [key, item] of value) table.set(convert(key), convert(item));
    return table;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype)
    throw new TypeError(`A ${value.constructor.name} has no Lisp counterpart`);
  return listFrom(Object.entries(value).flatMap(([key, item]) => [sym(`:${key}`), convert(item)]));
}
