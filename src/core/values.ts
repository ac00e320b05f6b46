/**
 * Lisp values.
 *
 * `nil` is `false` and `t` is `true`, so a JavaScript test is already a Lisp one. Beware that 0 is true in Lisp:
 * compare with `nil`, never rely on JavaScript's truthiness. Integers are numbers while they are safe and bigints
 * beyond, never both and never -0, so `eq` is `===`. Floats are boxed, since 1 and 1.0 differ. Vectors are arrays.
 */
import type { LispString } from './strings';

export type Value = boolean | number | bigint | Float | LispString | Sym | Cons | Value[] | Opaque;
export type Integer = number | bigint;
export type LispNumber = Integer | Float;

export const nil = false;
export const t = true;

export class Cons {
  constructor(
    public car: Value,
    public cdr: Value,
  ) {}
}

export class Float {
  constructor(readonly value: number) {}
}

/** What an object's `print` may ask of the printer. */
export interface Printer {
  /** True for `prin1`, false for `princ`. */
  readonly escape: boolean;
  write(text: string): void;
  print(value: Value): void;
  /** Print VALUES with spaces between them, as far as `print-length` allows, counting each GROUP of them as one. */
  printAll(values: readonly Value[], group?: number): void;
}

/** Every other type: buffers, markers, hash tables and so on. Layers above the core add their own. */
export interface Opaque {
  /** What `type-of` calls it. */
  readonly typeName: string;
  print(printer: Printer): void;
  /** The values that it prints, and so may share or be circular through. */
  parts?(): Value[];
  /** Whether it is `equal` to a different object of the same `typeName`. By default it is not. */
  equals?(other: Opaque, equal: (a: Value, b: Value) => boolean): boolean;
  /** The integer that it stands for in arithmetic, as a marker does. */
  toInteger?(): number;
  /** What `funcall` does with it, if that is not the usual refusal. */
  asCallable?(): Callable;
}

/** Something that can be called. Calls with few arguments build no array. */
export interface Callable {
  call0(): Value;
  call1(a: Value): Value;
  call2(a: Value, b: Value): Value;
  call3(a: Value, b: Value, c: Value): Value;
  /** The callee may keep or change ARGS. */
  apply(args: Value[]): Value;
}

/** A definition that is read when first needed. */
export interface Pending {
  /** For a function: true if it is known to be neither a macro nor an alias. */
  readonly isPlainFunction?: boolean;
  /** For a property list: false if it is known not to set PROPERTY. */
  covers?(property: Value): boolean;
  /** Install the definition in SYMBOL, if it is still pending. */
  force(symbol: Sym): void;
}

/** Code that cannot signal takes a property list, or a list of conditions, to be circular if it is longer than this. */
export const LONGEST_WALK = 2 ** 22;

export type WatchOperation = 'set' | 'let' | 'unlet' | 'makunbound' | 'defvaralias';

/** A symbol and its cells. Each editor has its own. Use `variables.ts` for the value cell. */
export class Sym {
  /** The default value. Undefined when void, pending or an alias. */
  value: Value | undefined = undefined;
  /** Where buffers keep their local value, or -1 if none ever had one. */
  slot = -1;
  /** Whether setting it is only a matter of storing `value`. */
  plain = true;
  special = false;
  /** What a call runs, once known. Undefined for macros, aliases and autoloads, which take the slow path. */
  callee: Callable | undefined = undefined;
  constant = false;
  /** Whether setting it makes it buffer-local. */
  autoLocal = false;
  alias: Sym | undefined = undefined;
  /** Checks or converts each new value of a built-in variable. */
  guard: ((value: Value) => Value) | undefined = undefined;
  watch: ((value: Value, operation: WatchOperation, where: Value) => void) | undefined = undefined;
  pendingValue: Pending | undefined = undefined;
  pendingFunction: Pending | undefined = undefined;
  pendingPlist: Pending | undefined = undefined;
  /** The obarray that it is interned in. */
  home: Map<string, Sym> | undefined = undefined;
  private functionCell: Value = nil;
  private plistCell: Value = nil;

  constructor(readonly name: string) {}

  get fn(): Value {
    this.pendingFunction?.force(this);
    return this.functionCell;
  }

  set fn(definition: Value) {
    this.functionCell = definition;
    this.callee = this.pendingFunction = undefined;
  }

  get plist(): Value {
    this.pendingPlist?.force(this);
    return this.plistCell;
  }

  set plist(plist: Value) {
    this.plistCell = plist;
    this.pendingPlist = undefined;
  }

  get(property: Value): Value {
    if (this.pendingPlist?.covers?.(property) !== false) this.pendingPlist?.force(this);
    let left = LONGEST_WALK;
    for (let rest = this.plistCell; rest instanceof Cons && rest.cdr instanceof Cons; rest = rest.cdr.cdr) {
      if (rest.car === property) return rest.cdr.car;
      if (--left === 0) break;
    }
    return nil;
  }

  put(property: Value, value: Value): void {
    let last: Cons | undefined;
    let left = LONGEST_WALK;
    for (let rest = this.plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = last.cdr) {
      last = rest.cdr;
      if (rest.car === property) return void (last.car = value);
      if (--left === 0) throw new RangeError('List contains a loop');
    }
    const entry = new Cons(property, new Cons(value, nil));
    if (last) last.cdr = entry;
    else this.plist = entry;
  }
}

export const isSymbol = (value: Value): value is Sym | boolean => value instanceof Sym || typeof value === 'boolean';
export const isList = (value: Value): value is Cons | false => value === nil || value instanceof Cons;
export const isInteger = (value: Value): value is Integer => typeof value === 'number' || typeof value === 'bigint';
export const isNumber = (value: Value): value is LispNumber => isInteger(value) || value instanceof Float;
export const isOpaque = (value: Value): value is Opaque => typeof value === 'object' && 'typeName' in value;

export const MOST_POSITIVE_FIXNUM = 2n ** 61n - 1n;
export const isFixnum = (value: Value): value is Integer =>
  typeof value === 'number' ||
  (typeof value === 'bigint' && value <= MOST_POSITIVE_FIXNUM && value >= -MOST_POSITIVE_FIXNUM - 1n);

/** The one representation of the integer BIG. */
export function normalize(big: bigint): Integer {
  return big >= Number.MIN_SAFE_INTEGER && big <= Number.MAX_SAFE_INTEGER ? Number(big) : big;
}

export const cons = (car: Value, cdr: Value): Cons => new Cons(car, cdr);

/** A list of ITEMS from index START on, ending in TAIL. */
export function listFrom(items: readonly Value[], tail: Value = nil, start = 0): Value {
  let result = tail;
  for (let i = items.length - 1; i >= start; i--) result = new Cons(items[i], result);
  return result;
}

export const list = (...items: Value[]): Value => listFrom(items);

const EMPTY_VECTOR: Value[] = [];

/** ITEMS as a Lisp vector. Empty vectors are all `eq`. */
export const asVector = (items: Value[]): Value[] => (items.length === 0 ? EMPTY_VECTOR : items);
