/** Input events: characters with modifier bits, symbols such as `C-f1`, and lists that start with a symbol. */
import { downcaseChar, isUpperCase } from '../../../editor/case';
import { ALT, CONTROL, HYPER, META, MODIFIERS, SHIFT, SUPER } from '../../../editor/chars';
import { defun } from '../../core/declare';
import { error, wrongType } from '../../core/errors';
import { advance, toArray } from '../../core/lists';
import { intern, isKeyword, sym } from '../../core/runtime';
import { bytesToString, LispString } from '../../core/strings';
import { argType, object } from '../../core/types';
import { Cons, isSymbol, listFrom, nil, Sym, t, type Value } from '../../core/values';

export const ESC = 27;
const [UP, DOWN, DRAG, CLICK, DOUBLE, TRIPLE] = [1, 2, 4, 8, 16, 32];

/** In the order in which they are written. */
const MODIFIER_TABLE: readonly [bit: number, prefix: string, name: string][] = [
  [ALT, 'A-', 'alt'],
  [CONTROL, 'C-', 'control'],
  [HYPER, 'H-', 'hyper'],
  [META, 'M-', 'meta'],
  [SHIFT, 'S-', 'shift'],
  [SUPER, 's-', 'super'],
  [DOUBLE, 'double-', 'double'],
  [TRIPLE, 'triple-', 'triple'],
  [UP, 'up-', 'up'],
  [DOWN, 'down-', 'down'],
  [DRAG, 'drag-', 'drag'],
  [CLICK, '', 'click'],
];

export const modifierPrefix = (bits: number): string =>
  MODIFIER_TABLE.reduce((text, [bit, prefix]) => (bits & bit ? text + prefix : text), '');

export const bitOfPrefix = (prefix: string): number => MODIFIER_TABLE.find((row) => row[1] === prefix)?.[0] ?? 0;

/** The modifiers that an event symbol's NAME starts with, and the rest of it. */
export function splitModifiers(name: string): [bits: number, base: string] {
  let bits = 0;
  let base = name;
  for (
    let match;
    (match = /^(?:[ACHMSs]|double|triple|up|down|drag)-/.exec(base));
    base = base.slice(match[0].length)
  ) {
    bits |= bitOfPrefix(match[0]);
  }
  return [bits, base];
}

export const eventHead = (event: Value): Value => (event instanceof Cons ? event.car : event);

/** What keymaps file EVENT under: its head, with the modifiers of a symbol in order. */
export function keyOf(event: Value): Value {
  const head = eventHead(event);
  if (typeof head === 'number') return head & (2 * META - 1);
  if (!(head instanceof Sym) || head.name.indexOf('-') === head.name.lastIndexOf('-')) return head;
  const [bits, base] = splitModifiers(head.name);
  return bits === 0 ? head : intern(modifierPrefix(bits) + base);
}

function withControlKey(event: number): number {
  const char = event & ~MODIFIERS;
  const bits = event & MODIFIERS & ~CONTROL;
  if (char >= 0x41 && char <= 0x5a) return bits | SHIFT | (char & 0x1f);
  const hasCode = (char >= 0x40 && char < 0x60) || (char >= 0x61 && char <= 0x7a);
  return hasCode ? bits | (char & 0x1f) : char < 0x20 ? bits | char : event | CONTROL;
}

function bitOfName(name: string): number {
  return MODIFIER_TABLE.find((row) => row[2] === name || row[1] === `${name}-`)?.[0] ?? (name === 'ctrl' ? CONTROL : 0);
}

/** The event that a list such as `(control meta ?a)` stands for. */
function convertEventList(parts: Value): Value {
  let bits = 0;
  let base: Value = nil;
  for (let rest = parts; rest instanceof Cons; rest = advance(rest)) {
    const bit = rest.car instanceof Sym && rest.cdr instanceof Cons ? bitOfName(rest.car.name) : 0;
    if (bit !== 0) bits |= bit;
    else base = base === nil ? rest.car : error('Two bases given in one event');
  }
  if (base instanceof Sym && base.name.length === 1) base = base.name.charCodeAt(0);
  if (isSymbol(base)) return base instanceof Sym ? intern(modifierPrefix(bits) + base.name) : base;
  if (typeof base !== 'number') error('Invalid base event');
  if (bits & SHIFT && base >= 0x61 && base <= 0x7a) [base, bits] = [base - 0x20, bits & ~SHIFT];
  return bits & CONTROL ? (bits & ~CONTROL) | withControlKey(base) : bits | base;
}

/** EVENT, converted if it is written as a list of modifiers and a base. */
export function plainEvent(event: Value): Value {
  let rest = event;
  while (rest instanceof Cons && (typeof rest.car === 'number' || isSymbol(rest.car))) rest = advance(rest);
  return event instanceof Cons && rest === nil ? convertEventList(event) : event;
}

/** The events of a string or vector. In a unibyte string, the high bit means Meta. */
export function eventsOf(keys: Value): Value[] {
  if (Array.isArray(keys)) return keys;
  if (!(keys instanceof LispString)) wrongType('arrayp', keys);
  const chars = keys.elements();
  return keys.multibyte ? chars : chars.map((char) => (char & 0x80 ? char ^ (0x80 | META) : char));
}

export const keySequence = argType('keys', eventsOf);

/** EVENTS as a string if they are all ASCII with at most Meta, and otherwise as a vector. */
export function packEvents(events: readonly Value[]): Value {
  const fits = events.every((event) => typeof event === 'number' && event >= 0 && (event & ~META) < 0x80);
  if (!fits) return events.slice();
  return bytesToString((events as number[]).map((event) => (event & META ? event ^ (0x80 | META) : event)));
}

/** EVENT without Shift, or undefined if it has none. */
export function unshifted(event: Value): Value | undefined {
  if (typeof event === 'number') {
    if (event & SHIFT) return event & ~SHIFT;
    const char = event & ~MODIFIERS;
    return isUpperCase(char) ? downcaseChar(char) | (event & MODIFIERS) : undefined;
  }
  if (!(event instanceof Sym)) return undefined;
  const [bits, base] = splitModifiers(event.name);
  return bits & SHIFT ? intern(modifierPrefix(bits & ~SHIFT) + base) : undefined;
}

function modifierNames(bits: number, order: number): Value {
  const rows = MODIFIER_TABLE.filter(([bit]) => bits & bit).sort((a, b) => order * (a[0] - b[0]));
  return listFrom(rows.map((row) => sym(row[2])));
}

const eventCode = (head: Value): number => (typeof head === 'number' ? head : wrongType('integer-or-marker-p', head));

defun('event-modifiers', [object], 'The modifiers of EVENT, as a list of symbols.', (event) => {
  const head = eventHead(event);
  if (isSymbol(head)) {
    const [bits, base] = splitModifiers(head instanceof Sym ? head.name : '');
    const isClick = /^mouse-\d$|^wheel-/.test(base) && !(bits & (DOWN | DRAG | DOUBLE | TRIPLE));
    return modifierNames(isClick ? bits | CLICK : bits, -1);
  }
  const char = eventCode(head) & ~MODIFIERS;
  return modifierNames((eventCode(head) & MODIFIERS) | (char < 0x20 ? CONTROL : isUpperCase(char) ? SHIFT : 0), 1);
});

defun('event-basic-type', [object], 'EVENT without its modifiers, and in lower case.', (event) => {
  const head = eventHead(event);
  if (isSymbol(head)) return head instanceof Sym && intern(splitModifiers(head.name)[1]);
  const char = eventCode(head) & (ALT - 1);
  return downcaseChar(char < 0x20 ? char | 0x40 : char);
});

defun('event-convert-list', [object], 'The event for a list of modifiers followed by a base key.', convertEventList);

defun('eventp', [object], 'Whether OBJECT could be an input event.', (value) => {
  const head = eventHead(value);
  return typeof value === 'number' || head === t || (head instanceof Sym && !isKeyword(head));
});

defun('listify-key-sequence', [object], 'The events of the key sequence KEYS, as a list.', (keys) => {
  if (!(keys instanceof LispString)) return listFrom(Array.isArray(keys) ? keys : toArray(keys));
  return listFrom(keys.elements().map((char) => (char > 0x7f ? char ^ (0x80 | META) : char)));
});
