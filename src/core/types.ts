/** The argument types of primitives. Each checks a Lisp value and gives what the primitive's body wants. */
import { MAX_CHAR } from '../../editor/chars';
import { wrongType } from './errors';
import { cellsOf } from './runtime';
import { LispString } from './strings';
import {
  Cons,
  Float,
  isFixnum,
  isInteger,
  isList,
  isNumber,
  isOpaque,
  isSymbol,
  type LispNumber,
  nil,
  type Sym,
  type Value,
} from './values';

/** What a conversion is known to do with the commonest values, which saves calling it. */
const enum Shortcut {
  KeepsAll = 1,
  KeepsNumbers = 2,
  KeepsStrings = 4,
  TakesText = 8,
  TestsForNil = 16,
  DropsNil = 32,
}

interface Conversion<T> {
  (value: Value): T;
  shortcut?: number;
}

const withShortcut = <T>(shortcut: number, convert: Conversion<T>): Conversion<T> => (
  (convert.shortcut = shortcut),
  convert
);

export const shortcutOf = (convert: Conversion<unknown>): number => convert.shortcut ?? 0;

/** CONVERT(VALUE), where SHORTCUT is CONVERT's. */
export function convertQuickly(value: Value, shortcut: number, convert: Conversion<unknown>): unknown {
  if (shortcut === Shortcut.KeepsAll) return value;
  if (shortcut === Shortcut.TestsForNil) return value !== nil;
  if (typeof value === 'number') {
    if ((shortcut & Shortcut.KeepsNumbers) !== 0) return value;
  } else if (value === nil) {
    if ((shortcut & Shortcut.DropsNil) !== 0) return undefined;
  } else if ((shortcut & (Shortcut.KeepsStrings | Shortcut.TakesText)) !== 0 && value instanceof LispString) {
    return (shortcut & Shortcut.TakesText) !== 0 ? value.text : value;
  }
  return convert(value);
}

export interface ArgType<T> {
  /** What the reference calls it. */
  readonly name: string;
  readonly convert: (value: Value) => T;
  readonly presence: 'required' | 'optional' | 'rest';
}

export const argType = <T>(name: string, convert: (value: Value) => T, shortcut?: Shortcut): ArgType<T> => ({
  name,
  convert: shortcut === undefined ? convert : withShortcut(shortcut, convert),
  presence: 'required',
});

/** The values that pass TEST. Others signal `wrong-type-argument` with PREDICATE. */
export const checked = <T extends Value>(
  name: string,
  predicate: string,
  test: (value: Value) => value is T,
): ArgType<T> => argType(name, (value) => (test(value) ? value : wrongType(predicate, value)));

/** An argument that may be left out or nil, in which case the body gets `undefined`. */
export const optional = <T>({ name, convert }: ArgType<T>): ArgType<T | undefined> => ({
  name,
  convert: withShortcut(shortcutOf(convert) | Shortcut.DropsNil, (value) =>
    value === nil ? undefined : convert(value),
  ),
  presence: 'optional',
});

/** An argument that may be left out, in which case TYPE converts nil. */
export const omissible = <T>({ name, convert }: ArgType<T>): ArgType<T> => ({ name, convert, presence: 'optional' });

export const unchanged = (value: Value): Value => value;

/** All remaining arguments, as an array. */
export const rest = <T>({ name, convert }: ArgType<T>): ArgType<T[]> => ({
  name,
  convert: (convert === unchanged ? unchanged : (values: Value) => (values as Value[]).map(convert)) as (
    values: Value,
  ) => T[],
  presence: 'rest',
});

export const object = argType('object', unchanged, Shortcut.KeepsAll);
/** Any value, and nil when left out. */
export const optionalObject = omissible(object);
/** Whether the argument is there and not nil. */
export const flag = omissible(argType('flag', (value) => value !== nil, Shortcut.TestsForNil));

export const consCell = checked('cons', 'consp', (value) => value instanceof Cons);
export const anyList = checked('list', 'listp', isList);
export const string = argType(
  'string',
  (value) => (value instanceof LispString ? value : wrongType('stringp', value)),
  Shortcut.KeepsStrings,
);
/** A string's text. */
export const text = argType(
  'string',
  (value) => (value instanceof LispString ? value.text : wrongType('stringp', value)),
  Shortcut.TakesText,
);
/** A symbol's cells. To give the symbol back to Lisp, use `symbolValue`, since it may be `nil` or `t`. */
export const symbol = argType<Sym>('symbol', (value) =>
  isSymbol(value) ? cellsOf(value) : wrongType('symbolp', value),
);

/** The integer that a marker stands for. Anything else signals `wrong-type-argument` with PREDICATE. */
export function coerceToInteger(value: Value, predicate: string): number {
  return isOpaque(value) && value.toInteger ? value.toInteger() : wrongType(predicate, value);
}

export const integer = argType(
  'integer',
  (value) => (isInteger(value) ? value : wrongType('integerp', value)),
  Shortcut.KeepsNumbers,
);
/** A fixnum, rounded if it is too large for a JavaScript number. */
export const fixnum = argType(
  'integer',
  (value) => (typeof value === 'number' ? value : isFixnum(value) ? Number(value) : wrongType('fixnump', value)),
  Shortcut.KeepsNumbers,
);
export const natural = argType('natural', (value) =>
  isFixnum(value) && value >= 0 ? Number(value) : wrongType('wholenump', value),
);
export const number = checked('number', 'numberp', isNumber);
export const numberOrMarker = argType<LispNumber>(
  'number-or-marker',
  (value) => (isNumber(value) ? value : coerceToInteger(value, 'number-or-marker-p')),
  Shortcut.KeepsNumbers,
);
/** Any number, as a JavaScript number. */
export const real = argType('number', (value) =>
  value instanceof Float ? value.value : Number(number.convert(value)),
);
/** An integer or marker, as a number that has not been checked against any buffer. */
export const position = argType(
  'position',
  (value) =>
    typeof value === 'number'
      ? value
      : typeof value === 'bigint'
        ? Number(value)
        : coerceToInteger(value, 'integer-or-marker-p'),
  Shortcut.KeepsNumbers,
);

export const isCharacter = (value: Value): value is number =>
  typeof value === 'number' && value >= 0 && value <= MAX_CHAR;
/** The code of VALUE if it is a character in a dialect that has such a type, and otherwise VALUE. */
export const unboxed = (value: Value): Value =>
  isOpaque(value) && value.typeName === 'character' ? value.toInteger!() : value;
export const character = argType('character', (value) => {
  const code = typeof value === 'number' ? value : unboxed(value);
  return isCharacter(code) ? code : wrongType('characterp', value);
});
