/** The property lists of characters and overlays. A character's list is shared, so nothing here changes one. */
import { defvar } from '../../core/declare';
import { advance, assq, plistGet, plistLookUp } from '../../core/lists';
import { knownSymbol } from '../../core/runtime';
import { Cons, listFrom, nil, Sym, type Value } from '../../core/values';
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
  if (!hasProperty(plist, property)) return listFrom([property, value], plist);
  return plistOf(entriesOf(plist).map((entry) => (entry[0] === property ? [property, value] : entry)));
}

export function sameProperties(a: Value, b: Value, same = (x: Value, y: Value): boolean => x === y): boolean {
  if (a === b) return true;
  if (a === nil || b === nil) return false;
  const entries = entriesOf(a);
  return (
    entries.length === entriesOf(b).length &&
    entries.every(([property, value]) => hasProperty(b, property) && same(value, plistGet(b, property)))
  );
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
