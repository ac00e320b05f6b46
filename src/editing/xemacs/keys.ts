/**
 * XEmacs's way of writing keys, to and from the events that keymaps hold.
 *
 * XEmacs tells `tab` from `(control i)`. Here `tab` is the code 9, which the standard bindings use, and `(control i)`
 * is `i` with the Control bit, which falls back to 9 when it is unbound. The same goes for RET, LFD and ESC.
 */
import { ALT, charToText, CONTROL, HYPER, META, MODIFIERS, SHIFT, SUPER } from '../../../editor/chars';
import { LispRecord } from '../../core/arrays';
import { error, wrongType } from '../../core/errors';
import { toArray } from '../../core/lists';
import { intern, sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { unboxed } from '../../core/types';
import { Cons, Float, isSymbol, listFrom, nil, Sym, type Value } from '../../core/values';
import { modifierPrefix, splitModifiers } from '../keys/events';
import { Char, charOf } from './objects';

const MODIFIER_NAMES: readonly [name: string, bit: number, prefix: string][] = [
  ['control', CONTROL, 'C-'],
  ['meta', META, 'M-'],
  ['shift', SHIFT, 'Sh-'],
  ['hyper', HYPER, 'H-'],
  ['super', SUPER, 'S-'],
  ['alt', ALT, 'A-'],
];

/** The keys that have a name and a code: how descriptions show them, and the Control key with the same code. */
const NAMED_KEYS: readonly [name: string, code: number, shown: string, letter?: number][] = [
  ['tab', 9, 'TAB', 0x69],
  ['linefeed', 10, 'LFD', 0x6a],
  ['return', 13, 'RET', 0x6d],
  ['escape', 27, 'ESC', 0x5b],
  ['space', 32, 'SPC'],
  ['delete', 127, 'DEL'],
];

/** Each `(control i)` and the like, with the code that it shares. */
export const sharedCodes = (): [event: number, code: number][] =>
  NAMED_KEYS.flatMap(([, code, , letter]): [number, number][] => (letter ? [[letter | CONTROL, code]] : []));

function characterEvent(code: number, bits: number): number {
  if (bits & SHIFT && code >= 0x61 && code <= 0x7a) return characterEvent(code - 0x20, bits & ~SHIFT);
  const hasCode = (code >= 0x61 && code <= 0x7a) || code === 0x40 || (code >= 0x5b && code <= 0x5f);
  const isShared = NAMED_KEYS.some((row) => row[3] === code);
  return bits & CONTROL && hasCode && !isShared ? (code & 0x1f) | (bits & ~CONTROL) : code | bits;
}

/** Refuse what `define-key` does not take, though descriptions and keyboard macros may have it. */
export function checkKey(key: Value): void {
  const parts = key instanceof Cons ? toArray(key) : [key];
  const base = parts.at(-1)!;
  const name = base instanceof Sym ? base.name : '';
  if (key instanceof Cons && MODIFIER_NAMES.some((row) => row[0] === name)) error('Nothing but modifiers here', key);
  if (/^[CM]-./.test(name) || NAMED_KEYS.some((row) => row[2] === name))
    error('Invalid (FSF Emacs) key format (see doc of define-key)', base);
  if (!(key instanceof Cons || key instanceof LispRecord || isSymbol(key)) && typeof unboxed(key) !== 'number')
    error('Unknown key-sequence specifier', key);
  if (key instanceof Cons && base instanceof Char && base.code < 32) error('keysym char must be printable', base);
  if (parts.includes(sym('shift')) && (name.length === 1 || base instanceof Char))
    error("The `shift' modifier may not be applied to ASCII keysyms", key);
}

/** The event for one KEY: a character, a symbol, a list of modifiers and one of those, or an event object. */
export function toEvent(key: Value): Value {
  if (key instanceof LispRecord && key.slots[0] === sym('event')) return toEvent(key.slots[1]);
  const parts = key instanceof Cons ? toArray(key) : [key];
  const base = unboxed(parts.pop()!);
  let bits = 0;
  for (const part of parts)
    bits |= MODIFIER_NAMES.find(([name]) => part === sym(name))?.[1] ?? error('Unknown modifier', part);
  if (typeof base === 'number') return characterEvent(base, bits);
  const name = base instanceof Sym ? base.name : base === true ? 't' : error('Unknown keysym specifier', base);
  const code =
    name.length === 1 ? name.charCodeAt(0) : NAMED_KEYS.find((row) => row[0] === name || row[2] === name)?.[1];
  return code === undefined ? intern(modifierPrefix(bits) + name) : characterEvent(code, bits);
}

export function toEvents(keys: Value): Value[] {
  if (keys instanceof Float) wrongType('sequencep', keys);
  if (keys instanceof LispString) return keys.elements().map((code) => (code >> 7 === 1 ? (code & 0x7f) | META : code));
  return Array.isArray(keys) ? keys.map(toEvent) : keys === nil ? wrongType('arrayp', keys) : [toEvent(keys)];
}

/** EVENT's modifier bits, and its base as a name or the code of a printing character. */
function partsOf(event: Value): [bits: number, base: string | number] {
  if (event instanceof Sym) return splitModifiers(event.name);
  if (typeof event !== 'number') wrongType('eventp', event);
  const [bits, code] = [event & MODIFIERS, event & ~MODIFIERS];
  const named = NAMED_KEYS.find((row) => row[1] === code);
  if (named || code >= 32) return [bits, named?.[0] ?? code];
  return [bits | CONTROL, code >= 1 && code <= 26 ? code + 0x60 : code + 0x40];
}

/** EVENT as XEmacs writes it. A printing character is a symbol if AS_SYMBOL. */
export function fromEvent(event: Value, asSymbol = false): Value {
  const [bits, base] = partsOf(event);
  const key = typeof base === 'string' ? intern(base) : asSymbol ? intern(charToText(base)) : charOf(base);
  const modifiers = MODIFIER_NAMES.filter(([, bit]) => bits & bit).map(([name]) => sym(name));
  if (asSymbol) modifiers.reverse();
  return modifiers.length === 0 ? key : listFrom([...modifiers, key]);
}

/** The name of KEY. One that was given as a character gets the short name of a named key. */
export function describeKey(key: Value): string {
  // The modifiers are taken as written, since an event folds Shift into its letter.
  const parts = key instanceof Cons ? toArray(key) : [key];
  const code = unboxed(key);
  const [bits, base] = partsOf(
    typeof code === 'number' && code >> 7 === 1 ? (code & 0x7f) | META : toEvent(parts.at(-1)!),
  );
  const isCharacter = typeof unboxed(key) === 'number' || key instanceof LispRecord;
  const short = isCharacter ? NAMED_KEYS.find(([name]) => name === base)?.[2] : undefined;
  const inOrder = [0, 1, 4, 3, 5, 2].map((index) => MODIFIER_NAMES[index]);
  const prefixes = inOrder
    .filter(([name, bit]) => bits & bit || parts.slice(0, -1).includes(sym(name)))
    .map(([, , prefix]) => prefix);
  return prefixes.join('') + (short ?? (typeof base === 'string' ? base : charToText(base)));
}
