/** Which keymaps are in force, in what order, and what a key means under them. */
import { LispCharTable } from '../../core/arrays';
import { defun, defvar } from '../../core/declare';
import { outOfRange } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { advance, assq } from '../../core/lists';
import { cellsOf, knownSymbol, perEditor, step, sym } from '../../core/runtime';
import { flag, object, optionalObject, position } from '../../core/types';
import { Cons, isSymbol, listFrom, nil, Sym, type Value } from '../../core/values';
import { findDefault, findValue } from '../../core/variables';
import { currentBuffer, LispMarker } from '../buffer';
import { keySequence } from './events';
import { asKeymap, keymap, keymapTag, lookUpEvent, lookUpKeys, sparseKeymap } from './keymap';

export const terminalMap = defvar('overriding-terminal-local-map', nil, 'A keymap that comes before all others.');
const overridingMap = defvar('overriding-local-map', nil, 'A keymap that replaces all but the global one.');
const emulationMaps = defvar(
  'emulation-mode-map-alists',
  nil,
  'Alists like `minor-mode-map-alist`, or variables that hold them, which come before it.',
);
const minorOverrides = defvar(
  'minor-mode-overriding-map-alist',
  nil,
  'Entries that replace those of `minor-mode-map-alist` in this buffer.',
  { local: 'when-set' },
);
const minorMaps = defvar('minor-mode-map-alist', nil, 'Entries (VARIABLE . KEYMAP), in force while VARIABLE is set.');

const chosen = perEditor((): { globalMap?: Cons } => ({}));
export const globalMap = (): Cons => (chosen().globalMap ??= keymap.convert(findDefault(sym('global-map')) ?? nil));
const remapKey = knownSymbol('remap');

function visitModes(alist: Value, replacements: Value, visit: (map: Cons, mode: Value) => void): void {
  for (let tail = alist; tail instanceof Cons; tail = tail.cdr) {
    step();
    const entry = tail.car;
    if (!(entry instanceof Cons) || !isSymbol(entry.car) || (findValue(cellsOf(entry.car)) ?? nil) === nil) continue;
    const map = assq(entry.car, replacements) === nil && asKeymap(entry.cdr);
    if (map) visit(map, entry.car);
  }
}

function forEachMinorMap(visit: (map: Cons, mode: Value) => void): void {
  for (let tail = emulationMaps.value; tail instanceof Cons; tail = advance(tail)) {
    visitModes(tail.car instanceof Sym ? (findValue(tail.car) ?? nil) : tail.car, nil, visit);
  }
  const replacements = minorOverrides.value;
  visitModes(replacements, nil, visit);
  visitModes(minorMaps.value, replacements, visit);
}

/** The keymap in PROPERTY of the character after AT, or else the one that text inserted there would get. */
function propertyMap(at: number, property: Sym): Cons | undefined {
  const value = callNamed('get-char-property', at, property);
  return asKeymap(value === nil ? callNamed('get-pos-property', at, property) : value);
}

/** The keymaps in force at AT, strongest first. */
export function activeMaps(obeysOverriding = true, at = currentBuffer().point): Cons[] {
  const buffer = currentBuffer();
  const maps: Cons[] = [];
  const add = (map: Cons | undefined): void => void (map && maps.push(map));
  if (obeysOverriding) add(asKeymap(terminalMap.value));
  if (obeysOverriding && maps.length === 0 && overridingMap.isSet) add(asKeymap(overridingMap.value));
  else {
    const isPlain = !buffer.contents.properties && buffer.overlays.size === 0;
    if (!isPlain) add(propertyMap(at, keymapTag()));
    forEachMinorMap(add);
    add((isPlain ? undefined : propertyMap(at, sym('local-map'))) ?? asKeymap(buffer.localMap));
  }
  maps.push(globalMap());
  return maps;
}

/** MAPS as one keymap. */
export const mergeMaps = (maps: readonly Cons[]): Cons => (maps.length === 1 ? maps[0] : sparseKeymap(listFrom(maps)));

/** The command that MAP runs in place of COMMAND, or nil. */
export function remapping(map: Cons, command: Value): Value {
  const remaps = command instanceof Sym && asKeymap(lookUpEvent(map, remapKey()));
  const replacement = remaps ? lookUpEvent(remaps, command) : nil;
  return typeof replacement === 'number' ? nil : replacement;
}

/** The ends of the global map's list of keys, when it was last seen to remap nothing. */
const withoutRemaps = perEditor((): { first?: Value; last?: Cons } => ({}));

/** Whether MAP is a table and plain keys, none of them `remap`. New keys go at an end, so only those are checked again. */
function remapsNothing(map: Cons): boolean {
  const known = withoutRemaps();
  const table = map.cdr;
  if (!(table instanceof Cons) || !(table.car instanceof LispCharTable)) return false;
  if (known.first === table.cdr && known.last?.cdr === nil) return true;
  let last = table;
  for (; last.cdr instanceof Cons; last = advance(last) as Cons) {
    const entry = last.cdr.car;
    if (!(entry instanceof Cons) || entry.car === remapKey() || entry.car === keymapTag()) return false;
  }
  Object.assign(known, { first: table.cdr, last });
  return last.cdr === nil;
}

/** Like `remapping`, for the result of `activeMaps`. Every command asks, so it spares a walk of the global map. */
export function activeRemapping(maps: readonly Cons[], command: Value): Value {
  if (!remapsNothing(maps[maps.length - 1])) return remapping(mergeMaps(maps), command);
  return maps.length > 1 && remapping(mergeMaps(maps.slice(0, -1)), command);
}

function placeOf(where: Value): number {
  const { point, begv, zv } = currentBuffer();
  if (typeof where !== 'number' && !(where instanceof LispMarker)) return point;
  const at = position.convert(where);
  return at < begv || at > zv ? outOfRange(currentBuffer(), where) : at;
}

defun(
  'current-active-maps',
  [flag, optionalObject],
  'The keymaps in force at POSITION, strongest first. The overriding maps count only if OVERRIDING.',
  (overriding, where) => listFrom(activeMaps(overriding, placeOf(where))),
);

defun(
  'key-binding',
  [keySequence, flag, flag, optionalObject],
  'The command that KEY runs at POSITION, after remapping unless NO-REMAP.',
  (events, acceptsDefault, noRemap, where) => {
    const map = mergeMaps(activeMaps(true, placeOf(where)));
    const binding = lookUpKeys(map, events, acceptsDefault);
    if (typeof binding === 'number') return nil;
    const replacement = !noRemap && remapping(map, binding);
    return replacement === nil ? binding : replacement;
  },
);

defun(
  'command-remapping',
  [object, optionalObject, optionalObject],
  'The command that runs in place of COMMAND at POSITION, or under KEYMAPS; nil if none does.',
  (command, where, maps) =>
    remapping(
      maps === nil ? mergeMaps(activeMaps(true, placeOf(where))) : (asKeymap(maps) ?? sparseKeymap(maps)),
      command,
    ),
);

defun('current-minor-mode-maps', [], 'The keymaps of the minor modes that are on.', () => {
  const maps: Value[] = [];
  forEachMinorMap((map) => maps.push(map));
  return listFrom(maps);
});

defun(
  'minor-mode-key-binding',
  [keySequence, flag],
  'The visible bindings of KEY in minor modes, as a list of (MODE . BINDING).',
  (events, acceptsDefault) => {
    const found: Cons[] = [];
    forEachMinorMap((map, mode) => {
      const binding = lookUpKeys(map, events, acceptsDefault);
      if (binding !== nil && typeof binding !== 'number') found.push(new Cons(mode, binding));
    });
    const isPrefix = (entry: Cons): boolean => asKeymap(entry.cdr) !== undefined;
    return listFrom(found.length > 0 && isPrefix(found[0]) ? found.filter(isPrefix) : found.slice(0, 1));
  },
);

defun('current-global-map', [], 'The global keymap in force.', globalMap);
defun('use-global-map', [keymap], 'Make KEYMAP the global keymap.', (map) => void (chosen().globalMap = map));
defun('current-local-map', [], "The current buffer's own keymap, or nil.", () => currentBuffer().localMap);
defun('use-local-map', [object], "Make KEYMAP the current buffer's own keymap.", (map) => {
  currentBuffer().localMap = map !== nil && keymap.convert(map);
});
