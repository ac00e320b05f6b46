/** The property lists of characters and overlays. A character's list is shared, so nothing here changes one. */
import { defvar } from '../../core/declare';
import { advance, assq, plistGet, plistLookUp } from '../../core/lists';
import { knownSymbol } from '../../core/runtime';
import { Cons, nil, Sym, type Value } from '../../core/values';
import type { LispBuffer } from '../buffer';

const defaultProperties = defvar(
  'default-text-properties',
  nil,
  'A property list of values for characters that have none of their own.',
);
const aliases = defvar('char-property-alias-alist', nil, 'For each property, the others to try when it has no value.');

export const CATEGORY = knownSymbol('category');

export type Entry = [property: Value, value: Value];

export function entriesOf(plist: Value): Entry[] {
  const entries: Entry[] = [];
  for (let rest = plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = advance(rest.cdr))
    entries.push([rest.car, rest.cdr.car]);
  return entries;
}

export function plistOf(entries: readonly Entry[]): Value {
  return entries.reduceRight<Value>((rest, [property, value]) => new Cons(property, new Cons(value, rest)), nil);
}

export const hasProperty = (plist: Value, property: Value): boolean => plistLookUp(plist, property) !== undefined;

/** PLIST with VALUE for PROPERTY, which goes first if it is new. */
export function withProperty(plist: Value, property: Value, value: Value): Value {
  if (!hasProperty(plist, property)) return new Cons(property, new Cons(value, plist));
  const head = new Cons(nil, nil);
  let last = head;
  for (let rest = plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = advance(rest.cdr))
    last = (last.cdr = new Cons(rest.car, nil)).cdr = new Cons(rest.car === property ? value : rest.cdr.car, nil);
  return head.cdr;
}

export function sameProperties(a: Value, b: Value, same?: (x: Value, y: Value) => boolean): boolean {
  if (a === b) return true;
  let other = b;
  for (let rest = a; rest instanceof Cons && rest.cdr instanceof Cons; rest = advance(rest.cdr)) {
    if (!(other instanceof Cons && other.cdr instanceof Cons)) return false;
    other = other.cdr.cdr;
    const value = plistLookUp(b, rest.car);
    if (value === undefined || !(same ? same(rest.cdr.car, value) : rest.cdr.car === value)) return false;
  }
  return !(other instanceof Cons && other.cdr instanceof Cons);
}

/** PROPERTY's value in an overlay's PLIST: its own, its category's, or that of an alias. */
export function overlayValue(plist: Value, property: Value): Value {
  if (plist === nil) return nil;
  const own = plistLookUp(plist, property);
  if (own !== undefined) return own;
  const category = plistGet(plist, CATEGORY());
  let value = category instanceof Sym ? category.get(property) : nil;
  const entry = value === nil && assq(property, aliases.value);
  for (let rest = entry && entry.cdr; value === nil && rest instanceof Cons; rest = advance(rest))
    value = plistGet(plist, rest.car);
  return value;
}

/** PROPERTY's value in a character's PLIST: as for an overlay, or else the default. */
export function textValue(plist: Value, property: Value): Value {
  const value = overlayValue(plist, property);
  if (value !== nil) return value;
  const defaults = defaultProperties.value;
  return defaults === nil || hasProperty(plist, property) ? nil : plistGet(defaults, property);
}

/** The properties of the character after AT, whatever the narrowing; nil if there is none. */
export function plistAt(buffer: LispBuffer, at: number): Value {
  const runs = buffer.contents.properties;
  return runs === undefined || at < 1 || at > runs.length ? nil : runs.valueAt(at - 1);
}

/** The text property PROPERTY of the character after AT. */
export const textPropertyAt = (buffer: LispBuffer, at: number, property: Value): Value =>
  textValue(plistAt(buffer, at), property);
