/**
 * Keymaps. Underneath they are GNU's lists, so that the command loop and the library work on them unchanged. The
 * dialect remembers which lists are keymaps, and has its predicates and printer treat those as a type of their own.
 */
import { CONTROL, META } from '../../../editor/chars';
import { LispRecord } from '../../core/arrays';
import { error, wrongType } from '../../core/errors';
import { callNamed, funcall } from '../../core/eval/call';
import { toArray } from '../../core/lists';
import { sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { argType, flag, object, optionalObject, rest, text } from '../../core/types';
import { Cons, Float, listFrom, nil, Sym, t, type Value } from '../../core/values';
import { getValue, resolveVariable } from '../../core/variables';
import { eventsOf, packEvents } from '../keys/events';
import { asKeymap, defineKeys, forEachBinding, lastOwnCell, lookUpKeys, withMetaPrefixes } from '../keys/keymap';
import { adapt, type Adapter, adaptStandard, define } from './definitions';
import { checkKey, describeKey, fromEvent, sharedCodes, toEvent, toEvents } from './keys';
import { Char, charOf, charsOf } from './objects';

const keymaps = new WeakSet<Cons>();

export const isKeymapObject = (value: Value): value is Cons & { car: Sym } =>
  value instanceof Cons && keymaps.has(value);

function noted(value: Value): Value {
  if (value instanceof Cons && asKeymap(value)) keymaps.add(value);
  return value;
}

const notingResult: Adapter = (args, call) => noted(call(args));

const keymapOf = (value: Value): Cons | undefined =>
  value instanceof Sym || isKeymapObject(value) ? asKeymap(value) : undefined;
const keymap = argType('keymap', (value) => keymapOf(value) ?? wrongType('keymapp', value));

const withBits = (event: Value, bits: number): Value =>
  typeof event === 'number'
    ? event | bits
    : bits === 0
      ? event
      : toEvent(
          listFrom([sym('meta'), ...[fromEvent(event)].flatMap((key) => (key instanceof Cons ? toArray(key) : [key]))]),
        );

/** The keys that are bound in MAP itself, with those under ESC as Meta keys. */
function bindingsOf(map: Cons, bits = 0): [event: Value, binding: Value][] {
  const found: [Value, Value][] = [];
  const visit = (key: Value, binding: Value): void => {
    const inner = key === 27 && bits === 0 ? asKeymap(binding) : undefined;
    if (inner) found.push(...bindingsOf(inner, META));
    else if (binding === nil || key === t) return;
    else if (!(key instanceof Cons)) found.push([withBits(key, bits), binding]);
    else
      for (let code = Number(key.car); code <= Math.min(Number(key.cdr), 127); code++)
        found.push([code | bits, binding]);
  };
  forEachBinding(map, visit, false);
  return found;
}

export const keymapSize = (map: Cons): number => bindingsOf(map).length;

/** The keyboard macros that are bound to keys, as their users wrote them. */
const written = new WeakMap<Value[], Value>();

/** A binding of nil is no binding, so the parent's shows through. */
function dropUnbound(map: Cons): void {
  for (let cell = map, last = lastOwnCell(map); cell !== last;) {
    const next = cell.cdr as Cons;
    if (!(next.car instanceof Cons && next.car.cdr === nil)) cell = next;
    else [cell.cdr, last] = [next.cdr, next === last ? cell : last];
  }
}

function defineKey(map: Cons, keys: Value, definition: Value): Value {
  if (!(keys instanceof LispString || keys instanceof Float)) (Array.isArray(keys) ? keys : [keys]).forEach(checkKey);
  const events = toEvents(keys);
  if (events.length === 0) return nil;
  for (let length = 1; length < events.length; length++) {
    const prefix = lookUpKeys(map, events.slice(0, length));
    const key = keys instanceof LispString ? charOf(keys.at(length - 1)) : (keys as Value[])[length - 1];
    if (prefix !== nil && typeof prefix !== 'number' && !asKeymap(prefix))
      error('Invalid prefix keys in sequence', key, keys);
  }
  const binding = Array.isArray(definition) ? toEvents(definition) : definition;
  if (Array.isArray(binding)) written.set(binding, definition);
  defineKeys(map, events, binding);
  // A control character in a string stands for both of the keys that have its code.
  const twins = events.map((event) =>
    event === 8
      ? sym('backspace')
      : (sharedCodes().find(([, code]) => code === event && (code !== 27 || events.length === 1))?.[0] ?? event),
  );
  if (keys instanceof LispString && twins.some((twin, i) => twin !== events[i])) defineKeys(map, twins, binding);
  if (binding === nil) dropUnbound(map);
  return definition;
}

const shownBinding = (binding: Value): Value => (Array.isArray(binding) && written.get(binding)) || noted(binding);

/** Keys for the ESC prefix and the character after it become one Meta key. */
function withMetaKeys(events: Value[]): Value[] {
  const joined: Value[] = [];
  for (const event of events) {
    if (joined.at(-1) === 27) joined[joined.length - 1] = withBits(event, META);
    else joined.push(event);
  }
  return joined;
}

const standardCode = (event: Value): Value =>
  typeof event === 'number' && event & CONTROL
    ? (sharedCodes().find(([own]) => own === (event & ~META))?.[1] ?? event) | (event & META)
    : event;

function lookUpActive(name: string, keys: Value, acceptsDefault: Value): Value {
  const events = toEvents(keys);
  const binding = callNamed(name, events, acceptsDefault);
  return shownBinding(binding === nil ? callNamed(name, events.map(standardCode), acceptsDefault) : binding);
}

function readKeys(description: string): Value[] {
  return description.split(/\s+/).flatMap((word): Value[] => {
    const parts = /^((?:(?:[CMSsHA]|Sh)-)+)(.)$/u.exec(word);
    if (/^(?:[CMSsHA]-)*BS$/.test(word)) return readKeys(word.replace('BS', '<backspace>'));
    if (word === 'NUL') return [charOf(0)];
    if (!parts)
      return eventsOf(callNamed('read-kbd-macro', str(word), t)).map((event) =>
        fromEvent(event instanceof Sym ? toEvent(fromEvent(event)) : event),
      );
    const names: Record<string, string> = {
      C: 'control',
      M: 'meta',
      S: 'shift',
      Sh: 'shift',
      s: 'super',
      H: 'hyper',
      A: 'alt',
    };
    const modifiers = parts[1].slice(0, -1).split('-');
    return [listFrom([...modifiers.map((prefix) => sym(names[prefix])), charOf(parts[2].codePointAt(0)!)])];
  });
}

const MAKERS = 'make-keymap make-sparse-keymap copy-keymap internal--keymap';

const runningMacro: Adapter = ([macro, ...others], call) => {
  const definition = callNamed('indirect-function', macro);
  const isKeys =
    Array.isArray(definition) &&
    definition.some((key) => typeof key !== 'number' && !(key instanceof Sym && key.name.includes('-')));
  return call([isKeys ? toEvents(definition) : macro, ...others]);
};

export function declareKeymaps(): void {
  adapt(`copy-keymap current-global-map current-local-map keymap-parent`, notingResult);
  define('keymapp', [object], 'Whether OBJECT is a keymap, or a symbol whose function is one.', (value) =>
    Boolean(keymapOf(value)),
  );
  adapt('consp listp', ([value], call) => !isKeymapObject(value) && call([value]));
  adapt('atom nlistp', ([value], call) => isKeymapObject(value) || call([value]));
  adapt('type-of', ([value], call) => (isKeymapObject(value) ? sym('keymap') : call([value])));

  define(
    'define-key',
    [keymap, object, object],
    'Bind KEYS to DEFINITION in KEYMAP. One key may stand for a sequence of one.',
    defineKey,
  );
  define(
    'lookup-key',
    [keymap, object, flag],
    'The binding of KEYS in KEYMAP, or the length of their complete part.',
    (map, keys, acceptsDefault) => {
      if (keys instanceof Cons) checkKey(keys);
      if (map === callNamed('current-global-map')) return lookUpActive('global-key-binding', keys, acceptsDefault);
      const events = toEvents(keys);
      const binding = events.length > 0 && lookUpKeys(map, events, acceptsDefault);
      return typeof binding === 'number' && lookUpKeys(map, events.slice(0, binding), acceptsDefault) === nil
        ? nil
        : shownBinding(binding);
    },
  );
  for (const name of ['key-binding', 'global-key-binding', 'local-key-binding']) {
    define(name, [object, optionalObject], 'The binding that KEYS have now.', (keys, acceptsDefault) =>
      lookUpActive(name, keys, acceptsDefault),
    );
  }
  define('keymap-fullness', [keymap], 'How many keys KEYMAP itself binds.', keymapSize);
  define(
    'map-keymap',
    [object, keymap, flag],
    'Call FUNCTION with each key of KEYMAP itself and its binding, if SORTED in order.',
    (fn, map, sorted) => {
      const bindings = bindingsOf(map).map(([event, binding]) => [fromEvent(event, true), shownBinding(binding)]);
      const order = ([key]: Value[]): string =>
        `${key instanceof Cons ? 1 : 0}${key instanceof Sym ? 1 : 0}${describeKey(key)}`;
      if (sorted) bindings.sort((a, b) => (order(a) < order(b) ? -1 : 1));
      for (const [key, binding] of bindings) funcall(fn, key, binding);
    },
  );
  define(
    'where-is-internal',
    [object, optionalObject, flag, rest(object)],
    'The key sequences that run DEFINITION in KEYMAPS, or with FIRST-ONLY one.',
    (definition, maps, firstOnly) => {
      const found = toArray(callNamed('where-is-internal', definition, maps)).map((keys) =>
        withMetaKeys(eventsOf(keys)).map((event) => fromEvent(event, true)),
      );
      const weight = (keys: Value[]): number => 2 * keys.length + (keys.at(-1) instanceof Cons ? 1 : 0);
      found.sort((a, b) => weight(a) - weight(b));
      return firstOnly ? (found[0] ?? nil) : listFrom(found);
    },
  );
  define('key-description', [object], 'The names of KEYS, with spaces between them.', (keys) =>
    str((keys instanceof LispString ? charsOf(keys) : Array.isArray(keys) ? keys : [keys]).map(describeKey).join(' ')),
  );
  define('single-key-description', [object], 'The name of KEY.', (key) => str(describeKey(key)));
  define('xemacs--keys', [object, flag], "KEYS, which are in GNU's form, as a vector in XEmacs's.", (keys, asSymbols) =>
    (asSymbols ? withMetaKeys(eventsOf(keys)) : eventsOf(keys)).map((event) => fromEvent(event, asSymbols)),
  );
  define('xemacs--read-keys', [text], 'The keys that DESCRIPTION names, as a vector.', readKeys);
  define('xemacs--canonical-keys', [object], 'KEYS as a vector, each in its standard spelling.', (keys) =>
    toEvents(keys).map((event) => fromEvent(event)),
  );
  define('xemacs--events', [object], "KEYS, which are in XEmacs's form, in GNU's.", (keys) =>
    packEvents(toEvents(keys).map(standardCode)),
  );
  adapt('execute-kbd-macro', (args, call) => call(args));
  define(
    'command-execute',
    [object, optionalObject, optionalObject],
    'Run COMMAND, which may be a keyboard macro, with the pending prefix argument.',
    (...args) => callNamed('command-execute', ...args),
  );
}

/** Have the library's own keymaps count as keymaps, and the command loop understand XEmacs's keys. */
export function installKeymaps(): void {
  adaptStandard(MAKERS, notingResult);
  adaptStandard('execute-kbd-macro command-execute', runningMacro);
  const unread = resolveVariable(sym('unread-command-events'));
  const isOwn = (event: Value): boolean => event instanceof Char || event instanceof LispRecord;
  unread.guard = (events) =>
    events instanceof Cons && isOwn(events.car)
      ? listFrom(toArray(events).map((event) => (isOwn(event) ? toEvent(event) : event)))
      : events;
  unread.plain = false;
  const fallbacks = asKeymap(getValue(sym('function-key-map')))!;
  for (const [event, code] of sharedCodes()) {
    for (const bits of [0, META]) defineKeys(fallbacks, [event | bits], withMetaPrefixes([code | bits]));
  }
}
