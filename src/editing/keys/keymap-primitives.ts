/** Making, changing and inspecting keymaps from Lisp. */
import { LispCharTable } from '../../core/arrays';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { funcall } from '../../core/eval/call';
import { Closure } from '../../core/eval/closure';
import { advance } from '../../core/lists';
import { isNamed, sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { flag, object, optionalObject, text } from '../../core/types';
import { Cons, isList, list, listFrom, nil, type Value } from '../../core/values';
import { getValue } from '../../core/variables';
import { keySequence, plainEvent } from './events';
import {
  asKeymap,
  defineKeys,
  forEachBinding,
  keymap,
  keymapTag,
  lastOwnCell,
  lookUpKeys,
  parentOf,
  sparseKeymap,
} from './keymap';
import { parseWord } from './notation';

const promptTail = (prompt: Value): Value => prompt !== nil && list(prompt);
const fullKeymap = (rest: Value): Cons => sparseKeymap(new Cons(new LispCharTable(keymapTag()), rest));

defun('make-sparse-keymap', [optionalObject], 'A new, empty keymap, with PROMPT as its menu title.', (prompt) =>
  sparseKeymap(promptTail(prompt)),
);
defun('make-keymap', [optionalObject], 'A new, empty keymap with a table for all plain characters.', (prompt) =>
  fullKeymap(promptTail(prompt)),
);
defun('keymapp', [object], 'Whether OBJECT is a keymap, or a symbol whose function is one.', (value) =>
  Boolean(asKeymap(value)),
);
defun('keymap-parent', [keymap], 'The keymap that KEYMAP inherits from, or nil.', (map) => parentOf(map) ?? nil);

defun('set-keymap-parent', [keymap, object], 'Make KEYMAP inherit from PARENT, or from nothing.', (map, value) => {
  const parent = value === nil ? undefined : keymap.convert(value);
  for (let above = parent; above; above = parentOf(above)) if (above === map) error('Cyclic keymap inheritance');
  return (lastOwnCell(map).cdr = parent ?? nil);
});

function promptOf(value: Value): Value {
  for (let tail: Value = asKeymap(value) ?? nil; tail instanceof Cons; tail = advance(tail)) {
    const prompt = tail.car instanceof LispString ? tail.car : promptOf(tail.car);
    if (prompt !== nil) return prompt;
  }
  return nil;
}

defun('keymap-prompt', [object], 'The menu title of KEYMAP, or nil.', promptOf);

defun('define-key', [keymap, keySequence, object], 'Bind KEY to DEFINITION in KEYMAP.', (map, events, definition) => {
  if (events.length === 0) return nil;
  const isListMacro = Array.isArray(definition) && definition[0] instanceof Cons;
  const binding = isListMacro ? definition.map(plainEvent) : definition;
  defineKeys(map, events, binding);
  return binding;
});

defun(
  'lookup-key',
  [object, keySequence, flag],
  'The binding of KEY in KEYMAP or a list of keymaps. If KEY is too long, the length of its complete part.',
  (maps, events, acceptsDefault) =>
    lookUpKeys(asKeymap(maps) ?? (isList(maps) ? sparseKeymap(maps) : keymap.convert(maps)), events, acceptsDefault),
);

defun('map-keymap', [object, keymap], 'Call FUNCTION with each key and binding in KEYMAP and its parents.', (fn, map) =>
  forEachBinding(map, (key, binding) => funcall(fn, key, binding)),
);

defun(
  'map-keymap-internal',
  [object, keymap],
  'Call FUNCTION with each key and binding in KEYMAP itself. Returns the parent.',
  (fn, map) => {
    forEachBinding(map, (key, binding) => funcall(fn, key, binding), false);
    return parentOf(map) ?? nil;
  },
);

const MAX_COPY_DEPTH = 100;

/** Copy the submap in BINDING, and the cells of a menu item that lead to it. */
function copyBinding(binding: Value, depth: number): Value {
  if (!(binding instanceof Cons) || binding instanceof Closure) return binding;
  const { car, cdr } = binding;
  if (car === keymapTag()) return copyKeymap(binding, depth + 1);
  if (car instanceof LispString) return new Cons(car, copyBinding(cdr, depth));
  if (!isNamed(car, 'menu-item') || !(cdr instanceof Cons) || !(cdr.cdr instanceof Cons)) return binding;
  return listFrom([car, cdr.car, copyBinding(cdr.cdr.car, depth)], cdr.cdr.cdr);
}

function copyEntry(entry: Value, depth: number): Value {
  if (Array.isArray(entry)) return entry.map((binding) => copyBinding(binding, depth));
  if (entry instanceof Cons) {
    return entry.car === keymapTag()
      ? copyKeymap(entry, depth + 1)
      : new Cons(entry.car, copyBinding(entry.cdr, depth));
  }
  if (!(entry instanceof LispCharTable)) return entry;
  const table = entry.copy();
  for (const { from, to, value } of entry.ranges()) table.setRange(from, to, copyBinding(value, depth));
  return table;
}

function copyKeymap(map: Cons, depth = 0): Cons {
  if (depth > MAX_COPY_DEPTH) error('Possible infinite recursion when copying keymap');
  const parent = lastOwnCell(map).cdr;
  const entries: Value[] = [];
  for (let tail = map.cdr as Cons; tail !== parent; tail = advance(tail) as Cons)
    entries.push(copyEntry(tail.car, depth));
  return sparseKeymap(listFrom(entries, parent));
}

defun('copy-keymap', [keymap], 'A copy of KEYMAP and its prefix maps. Parents and named maps are shared.', copyKeymap);

function parseTableKey(word: string): Value[] {
  const ends = word.length > 3 ? word.split('..') : [];
  return ends.length === 2 ? [new Cons(parseWord(ends[0])[0], parseWord(ends[1])[0])] : parseWord(word);
}

defun(
  'internal--keymap',
  [text, optionalObject, flag],
  'A keymap under PARENT, with a table if FULL. TABLE has rows "KEY... COMMAND", parted by newlines or two spaces. ' +
    'A key may be a range "a..z", and "$NAME" binds the value of a variable.',
  (table, parent, isFull) => {
    const map = isFull ? fullKeymap(parent) : sparseKeymap(parent);
    for (const row of table.split(/\s{2,}|\n/).reverse()) {
      const words = row.trim().split(' ');
      const name = words.pop()!;
      if (name === '') continue;
      defineKeys(map, words.flatMap(parseTableKey), name[0] === '$' ? getValue(sym(name.slice(1))) : sym(name));
    }
    return map;
  },
);
