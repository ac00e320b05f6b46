/** From commands back to their keys. */
import { META, MODIFIERS } from '../../../editor/chars';
import { defun } from '../../core/declare';
import { equal } from '../../core/equality';
import { toArray } from '../../core/lists';
import { isNamed, sym } from '../../core/runtime';
import { flag, object, optionalObject } from '../../core/types';
import { Cons, listFrom, nil, Sym, type Value } from '../../core/values';
import { activeMaps, globalMap, mergeMaps, remapping } from './active-maps';
import { ESC, eventsOf } from './events';
import { asKeymap, forEachBinding, keymap, lookUpKeys, unwrapBinding } from './keymap';

interface PrefixMap {
  readonly keys: Value[];
  readonly map: Cons;
  readonly above: PrefixMap | undefined;
}

const joinsMeta = (keys: Value[], key: Value): key is number => keys.at(-1) === ESC && typeof key === 'number';
const followedBy = (keys: Value[], key: Value): Value[] =>
  joinsMeta(keys, key) ? [...keys.slice(0, -1), key | META] : [...keys, key];

/** ROOT and the keymaps under it, shortest keys first. */
function prefixMaps(root: Cons, keys: Value[] = []): PrefixMap[] {
  const found: PrefixMap[] = [{ keys, map: root, above: undefined }];
  for (let i = 0; i < found.length; i++) {
    const above = found[i];
    forEachBinding(above.map, (key, binding) => {
      const map = asKeymap(unwrapBinding(binding, false));
      if (!map) return;
      for (let outer: PrefixMap | undefined = above; outer; outer = outer.above) if (outer.map === map) return;
      found.splice(joinsMeta(above.keys, key) ? i + 1 : found.length, 0, {
        keys: followedBy(above.keys, key),
        map,
        above,
      });
    });
  }
  return found;
}

defun(
  'accessible-keymaps',
  [keymap, optionalObject],
  'A list of (KEYS . MAP) for KEYMAP and each prefix map in it, or only for those under PREFIX.',
  (root, prefix) => {
    const keys = prefix === nil ? [] : eventsOf(prefix);
    const start = asKeymap(lookUpKeys(root, keys, true));
    return listFrom(start ? prefixMaps(start, keys).map((found) => new Cons(found.keys, found.map)) : []);
  },
);

const isMenuKey = ([first]: Value[]): boolean =>
  first instanceof Sym && /^(?:menu|tool|tab)-bar$|-line$|mouse-\d/.test(first.name);
const isTypable = (keys: Value[]): boolean =>
  keys.every((key) => typeof key === 'number' && !(key & MODIFIERS & ~META));

function keysBoundTo(definition: Value, maps: Cons[], keepsMenuItems: boolean): Value[][] {
  const merged = mergeMaps(maps);
  const found: Value[][] = [];
  for (const { keys, map } of maps.flatMap((root) => prefixMaps(root))) {
    forEachBinding(map, (key, stored) => {
      const binding = keepsMenuItems ? stored : unwrapBinding(stored, false);
      if (binding !== definition && !(definition instanceof Cons && equal(binding, definition))) return;
      const sequence = followedBy(keys, key);
      const visible = lookUpKeys(merged, key instanceof Cons ? followedBy(keys, key.car) : sequence);
      if (keepsMenuItems || key instanceof Cons || equal(visible, definition)) found.push(sequence);
    });
  }
  return found;
}

function mapsToSearch(given: Value): Cons[] {
  if (given === nil) return activeMaps(false);
  const isList = given instanceof Cons && asKeymap(given.car);
  return isList ? toArray(given).map(keymap.convert) : [keymap.convert(given), globalMap()];
}

function advertisedKeys(command: Value, map: Cons): Value | undefined {
  const advertised = command instanceof Sym && command.get(sym(':advertised-binding'));
  const candidates = advertised instanceof Cons || advertised === nil ? toArray(advertised) : [advertised];
  return candidates.find((keys) => lookUpKeys(map, eventsOf(keys)) === command);
}

defun(
  'where-is-internal',
  [object, optionalObject, optionalObject, flag, flag],
  'The key sequences that run DEFINITION in KEYMAP, or only the best if FIRST-ONLY. ' +
    'NO-INDIRECT compares whole menu items, and NO-REMAP ignores remapping.',
  (asked, given, firstOnly, keepsMenuItems, noRemap) => {
    const maps = mapsToSearch(given);
    const merged = mergeMaps(maps);
    const replacement = !noRemap && remapping(merged, asked);
    const definition = replacement === nil ? asked : replacement;
    const advertised = firstOnly === nil ? undefined : advertisedKeys(definition, merged);
    if (advertised !== undefined) return advertised;
    const isRemap = (keys: Value[]): boolean => !noRemap && keys.length === 2 && isNamed(keys[0], 'remap');
    const direct = keysBoundTo(definition, maps, keepsMenuItems);
    const all = [
      ...direct.filter((keys) => !isRemap(keys)),
      ...direct.filter(isRemap).flatMap((keys) => keysBoundTo(keys[1], maps, keepsMenuItems).reverse()),
    ];
    if (firstOnly === nil) return listFrom(all.filter((keys, i) => all.findIndex((other) => equal(other, keys)) === i));
    if (isNamed(firstOnly, 'non-ascii')) return all.at(0) ?? nil;
    return all.find(isTypable) ?? all.find((keys) => !isMenuKey(keys)) ?? nil;
  },
);
