/**
 * Keymaps, which are the lists that Lisp sees: `(keymap ENTRY... . PARENT)`.
 *
 * An entry is `(KEY . BINDING)`, a char-table, a vector, a prompt string or another keymap. A character with Meta
 * is filed under ESC. "No entry" is `undefined` here, since an entry of nil hides the parent's.
 */
import { META, MODIFIERS } from '../../../editor/chars';
import { LispCharTable } from '../../core/arrays';
import { defvar } from '../../core/declare';
import { error, wrongType } from '../../core/errors';
import { autoloadType, funcall, indirectFunction, isAutoload, loadedFunction } from '../../core/eval/call';
import { Closure } from '../../core/eval/closure';
import { advance, plistGet } from '../../core/lists';
import { isNamed, knownSymbol, step, sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { argType, character } from '../../core/types';
import { handling } from '../../core/unwind';
import { Cons, isSymbol, listFrom, nil, Sym, t, type Value } from '../../core/values';
import { ESC, eventHead, keyOf, plainEvent, splitModifiers, modifierPrefix } from './events';
import { describeKeys } from './notation';

const metaPrefixChar = defvar('meta-prefix-char', ESC, 'The prefix key that stands for the Meta modifier.');
export const keymapTag = knownSymbol('keymap');

export const sparseKeymap = (rest: Value = nil): Cons => new Cons(keymapTag(), rest);
const isKeymapList = (value: Value): value is Cons & { car: Sym } =>
  value instanceof Cons && !(value instanceof Closure) && value.car === keymapTag();

/** The keymap that VALUE is or names, if any. */
export function asKeymap(value: Value): Cons | undefined {
  if (!(value instanceof Sym)) return isKeymapList(value) ? value : undefined;
  if (value.callee !== undefined || value.pendingFunction?.isPlainFunction) return undefined;
  let definition = indirectFunction(value);
  if (isAutoload(definition) && autoloadType(definition) === keymapTag()) definition = loadedFunction(value);
  return isKeymapList(definition) ? definition : undefined;
}

export const keymap = argType('keymap', (value) => asKeymap(value) ?? wrongType('keymapp', value));

/** BINDING without the menu item around it. */
export function unwrapBinding(binding: Value, runsFilter = true): Value {
  let value = binding;
  while (value instanceof Cons && !(value instanceof Closure)) {
    step();
    if (value.car instanceof LispString) value = value.cdr;
    else if (isNamed(value.car, 'menu-item') && value.cdr instanceof Cons) {
      const rest = value.cdr.cdr;
      if (!(rest instanceof Cons)) return rest;
      const filter = runsFilter && plistGet(rest.cdr, sym(':filter'));
      const filtered = (): Value => funcall(filter, rest.car);
      value = filter === nil ? rest.car : handling(['error'], filtered, () => nil);
    } else break;
  }
  return value;
}

const isPlainCharacter = (key: Value): key is number => typeof key === 'number' && !(key & MODIFIERS);

/** Tables use t for an entry of nil, since nil there means no entry. */
function tableEntry(table: Value, key: Value): Value | undefined {
  if (!isPlainCharacter(key)) return undefined;
  if (Array.isArray(table)) return table.at(key);
  const value = table instanceof LispCharTable && table.get(key);
  return value === nil ? undefined : value;
}

const composed = (maps: Value[], parent: Value = nil): Value =>
  maps.length === 1 && parent === nil ? maps[0] : sparseKeymap(listFrom(maps, parent));

/** Prefix maps for KEY merge, until a command is met. The first command wins only if no prefix came before it. */
function search(map: Cons, key: Value, acceptsDefault: boolean, inherits: boolean): Value | undefined {
  const tag = keymapTag();
  let prefixes: Value[] | undefined;
  let fallback: Value | undefined;
  let isHidden = false;
  for (let tail: Value = map.cdr; tail !== nil; tail = advance(tail)) {
    if (!(tail instanceof Cons)) tail = asKeymap(tail) ?? nil;
    if (tail === nil) break;
    const entry = tail.car;
    const wantsDefault = acceptsDefault && fallback === undefined;
    let found: Value | undefined;
    if (entry instanceof Cons) {
      if (entry.car === tag) found = search(entry, key, wantsDefault, inherits);
      else if (entry.car === key) found = entry.cdr;
      else if (entry.car === t && wantsDefault) fallback = entry.cdr;
    } else if (entry === tag) {
      if (!inherits || (isHidden && !prefixes)) break;
      if (prefixes) return composed(prefixes, asKeymap(search(tail, key, wantsDefault, true) ?? nil));
      step();
    } else if (entry instanceof Sym) {
      const inner = asKeymap(entry);
      found = inner && search(inner, key, wantsDefault, inherits);
    } else found = tableEntry(entry, key);
    if (found === undefined) continue;
    const binding = found === t ? nil : unwrapBinding(found);
    if (binding === nil) isHidden = true;
    else if (asKeymap(binding)) (prefixes ??= []).push(binding);
    else if (prefixes) break;
    else return binding;
  }
  if (prefixes) return composed(prefixes);
  return isHidden ? nil : fallback === undefined ? undefined : unwrapBinding(fallback);
}

/** What one EVENT is bound to in MAP. */
export function lookUpEvent(map: Cons, event: Value, acceptsDefault = false, inherits = true): Value {
  const key = keyOf(event);
  if (typeof key !== 'number' || !(key & META)) return search(map, key, acceptsDefault, inherits) ?? nil;
  const metaMap = asKeymap(search(map, metaPrefixChar.value, acceptsDefault, inherits) ?? nil);
  if (metaMap) return search(metaMap, key & ~META, acceptsDefault, inherits) ?? nil;
  return (acceptsDefault ? search(map, t, true, inherits) : nil) ?? nil;
}

function checkedEvent(written: Value): Value {
  if (typeof written === 'number') return written;
  const event = plainEvent(written);
  const isEvent = typeof event === 'number' || isSymbol(event) || event instanceof Cons || event instanceof LispString;
  return isEvent ? event : wrongType('stringp', event);
}

/** The binding of EVENTS in MAP, or how many of them make a complete key if there are too many. */
export function lookUpKeys(map: Cons, events: readonly Value[], acceptsDefault = false): Value {
  let binding: Value = map;
  for (let i = 0; i < events.length; i++) {
    const inner = asKeymap(binding);
    if (!inner) return i;
    binding = lookUpEvent(inner, checkedEvent(events[i]), acceptsDefault);
  }
  return binding;
}

/** Set KEY, which may be a range `(FROM . TO)`, in MAP itself. */
function store(map: Cons, event: Value, binding: Value): void {
  const range = event instanceof Cons && typeof event.car === 'number' ? event : undefined;
  const [from, to] = range ? [character.convert(range.car), character.convert(range.cdr)] : [0, -1];
  const key = range ?? keyOf(event);
  if (key === keymapTag()) error('‘keymap’ is reserved for embedded parent maps');
  const fill = (table: LispCharTable, first: number, last: number): void =>
    table.setRange(first, last, binding === nil ? t : binding);
  let before = map;
  for (let tail = map.cdr; tail instanceof Cons && tail.car !== keymapTag(); tail = advance(tail)) {
    const entry = tail.car;
    if (entry instanceof LispCharTable) {
      if (range) return fill(entry, from, to);
      if (isPlainCharacter(key)) return fill(entry, key, key);
      before = tail;
    } else if (Array.isArray(entry)) {
      if (isPlainCharacter(key) && key < entry.length) return void (entry[key] = binding);
      entry.fill(binding, from, to + 1);
      before = tail;
    } else if (isKeymapList(entry)) return store(entry, event, binding);
    else if (entry instanceof Cons) {
      if (entry.car === key) return void (entry.cdr = binding);
      if (typeof entry.car === 'number' && entry.car >= from && entry.car <= to) entry.cdr = binding;
    }
  }
  const table = range && new LispCharTable(keymapTag());
  if (table) fill(table, from, to);
  before.cdr = new Cons(table ?? new Cons(key, binding), before.cdr);
}

const CHARACTER_ESCAPES = new Map(
  Object.entries({ RET: '\\r', TAB: '\\t', SPC: ' ', ESC: '\\e', DEL: '\\d', LFD: '\\n' }),
);

function refuseCharacterName(event: Value): void {
  if (!(event instanceof Sym)) return;
  const [bits, base] = splitModifiers(event.name);
  const escape = CHARACTER_ESCAPES.get(base);
  if (escape === undefined) return;
  const modifiers = modifierPrefix(bits).replace(/.-/g, '\\$&');
  error(`To bind the key ${event.name}, use [?${modifiers}${escape}], not [${event.name}]`);
}

/** EVENTS as keymaps hold them, with Meta characters as two keys. */
export const withMetaPrefixes = (events: readonly Value[]): Value[] =>
  events.flatMap((event): Value[] =>
    typeof event === 'number' && event & META ? [metaPrefixChar.value, event & ~META] : [event],
  );

/** Bind EVENTS in MAP, making prefix maps on the way. */
export function defineKeys(map: Cons, events: readonly Value[], binding: Value): void {
  const keys = withMetaPrefixes(events.map(checkedEvent));
  let inner = map;
  keys.forEach((key, i) => {
    refuseCharacterName(key);
    if (i === keys.length - 1) return store(inner, key, binding);
    let prefix = lookUpEvent(inner, key, false, false);
    if (prefix === nil) store(inner, key, (prefix = sparseKeymap()));
    inner =
      asKeymap(prefix) ??
      error(`Key sequence ${describeKeys(events)} starts with non-prefix key ${describeKeys(keys.slice(0, i + 1))}`);
  });
}

/** The last cons of MAP's own entries. Its cdr is the parent. */
export function lastOwnCell(map: Cons): Cons {
  let cell = map;
  for (; cell.cdr instanceof Cons && !isKeymapList(cell.cdr); cell = cell.cdr) step();
  return cell;
}

export const parentOf = (map: Cons): Cons | undefined => asKeymap(lastOwnCell(map).cdr);

/** Give VISIT each key of MAP with its binding as stored. A run of characters in a table is one key, `(FROM . TO)`. */
export function forEachBinding(map: Cons, visit: (key: Value, binding: Value) => void, inherits = true): void {
  const report = (key: Value, binding: Value): void => visit(key, binding === t ? nil : binding);
  for (let tail = map.cdr; tail instanceof Cons && !isKeymapList(tail); tail = tail.cdr) {
    step();
    const entry = tail.car;
    const inner = asKeymap(entry);
    if (inner) forEachBinding(inner, visit);
    else if (entry instanceof Cons) report(eventHead(entry), entry.cdr);
    else if (Array.isArray(entry)) entry.forEach((binding, key) => report(key, binding));
    else if (entry instanceof LispCharTable) {
      for (const { from, to, value } of entry.ranges()) {
        if (value !== nil) report(from === to ? from : new Cons(from, to), value);
      }
    }
  }
  const parent = inherits && parentOf(map);
  if (parent) forEachBinding(parent, visit);
}
