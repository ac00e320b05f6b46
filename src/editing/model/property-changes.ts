/** Changing text properties. In a buffer that is a change like any other, with checks, hooks and undo. */
import { defun } from '../../core/declare';
import { error, signal } from '../../core/errors';
import { listLength, plistGet, plistLookUp, toArray } from '../../core/lists';
import { isKeyword, sym } from '../../core/runtime';
import { joinStrings, LispString } from '../../core/strings';
import { flag, object, rest, string } from '../../core/types';
import { Cons, list, listFrom, nil, type Value } from '../../core/values';
import { currentBuffer } from '../buffer';
import { finishChange, inhibitHooks, prepareChangeInPlace } from '../changes';
import { withBuffer } from '../excursions';
import { Propertied, propertied } from './propertied';
import { recordOverwrite } from './property-edits';
import { entriesOf, type Entry, hasProperty, plistOf, withProperty } from './property-lists';
import { isRecording, recordPropertyChange } from './undo-log';

/** Run CHANGE, which is told where the range now ends and whether to record what it does. */
function modify(text: Propertied, from: number, to: number, change: (end: number, recording: boolean) => void): void {
  const { buffer } = text;
  if (buffer === undefined) return change(to, false);
  if (buffer !== currentBuffer()) return withBuffer(buffer, () => modify(text, from, to, change));
  prepareChangeInPlace(from, to);
  if (!inhibitHooks.isSet) buffer.contents.touch(from);
  // The hooks may have shortened the text, or killed it.
  if (from < buffer.end) change(Math.min(to, buffer.end), isRecording());
  finishChange(from, to, to - from);
}

/** Makes a new property list, and tells NOTE the old value of each property that it changes. */
type Edit = (plist: Value, note?: (property: Value, old: Value) => void) => Value;

/** Apply EDIT to the runs for which NEEDED holds. Returns whether there were any. */
function editRuns(text: Propertied, start: Value, end: Value, needed: (plist: Value) => boolean, edit: Edit): boolean {
  const { 0: from, 1: to } = text.checkRange(start, end);
  const first = text.find(from, to, needed);
  if (first === undefined) return false;
  // Emacs makes this seam before it asks whether the text may change.
  if (first === from && text.hasRuns) text.runs.split(from - text.origin);
  modify(text, from, to, (last, recording) => {
    const { runs, origin } = text;
    for (const run of runs.runs(from - origin, last - origin)) {
      if (!needed(run.value)) continue;
      const note = (property: Value, old: Value): void => recordPropertyChange(run.from + 1, run.to + 1, property, old);
      runs.set(run.from, run.to, edit(run.value, recording ? note : undefined));
    }
  });
  return true;
}

/** Set the properties in ENTRIES. COMBINE gives the value where there is a different one already. */
function addProperties(
  text: Propertied,
  start: Value,
  end: Value,
  entries: Entry[],
  combine?: (old: Value) => Value,
): boolean {
  const needed = (plist: Value): boolean => {
    for (let i = 0; i < entries.length; i++) if (plistLookUp(plist, entries[i][0]) !== entries[i][1]) return true;
    return false;
  };
  return editRuns(text, start, end, needed, (plist, note) => {
    let result = plist;
    for (let i = 0; i < entries.length; i++) {
      const { 0: property, 1: value } = entries[i];
      const old = plistLookUp(result, property);
      if (old === value) continue;
      note?.(property, old ?? nil);
      result = withProperty(result, property, combine && old !== undefined ? combine(old) : value);
    }
    return result;
  });
}

function removeProperties(text: Propertied, start: Value, end: Value, properties: Value[]): boolean {
  const needed = (plist: Value): boolean => properties.some((property) => hasProperty(plist, property));
  return editRuns(text, start, end, needed, (plist, note) => {
    for (const property of new Set(properties))
      if (hasProperty(plist, property)) note?.(property, plistGet(plist, property));
    return plistOf(entriesOf(plist).filter(([property]) => !properties.includes(property)));
  });
}

/** A lone symbol stands for that property with the value nil. */
function checkedEntries(plist: Value): Entry[] {
  if (plist !== nil && !(plist instanceof Cons)) return [[plist, nil]];
  if (listLength(plist) % 2 === 1) error('Odd length text property list');
  return entriesOf(plist);
}

defun(
  'put-text-property',
  [object, object, object, object, propertied],
  'Set PROPERTY to VALUE from START to END in OBJECT, a buffer or string.',
  (start, end, property, value, text) => void addProperties(text, start, end, [[property, value]]),
);
defun(
  'add-text-properties',
  [object, object, object, propertied],
  'Set the PROPERTIES, a property list, from START to END. Returns whether anything changed.',
  (start, end, plist, text) => plist !== nil && addProperties(text, start, end, checkedEntries(plist)),
);
defun(
  'remove-text-properties',
  [object, object, object, propertied],
  'Remove the properties named in a property list from START to END. Returns whether anything changed.',
  (start, end, plist, text) => {
    const names = plist instanceof Cons ? toArray(plist).filter((_, index) => index % 2 === 0) : [];
    return removeProperties(text, start, end, names);
  },
);
defun(
  'remove-list-of-text-properties',
  [object, object, object, propertied],
  'Remove the properties in LIST from START to END. Returns whether anything changed.',
  (start, end, given, text) => {
    const names = given instanceof Cons ? toArray(given) : [];
    const [from, to] = text.checkRange(start, end);
    const run = from < to ? text.runAt(from) : undefined;
    // Inside one run, this function alone makes both seams first.
    if (run && run.from < from && to < run.to && names.some((name) => hasProperty(run.value, name)))
      text.runs.split(to - text.origin);
    return removeProperties(text, start, end, names);
  },
);

defun(
  'set-text-properties',
  [object, object, object, propertied],
  'Give the text from START to END the PROPERTIES and no others.',
  (start, end, given, text) => {
    const plist = plistOf(checkedEntries(given));
    const [from, to] = text.checkRange(start, end);
    if (from === to || (plist === nil && !text.hasRuns)) return false;
    if (plist === nil && text.object instanceof LispString && to - from === text.max)
      text.object.properties = undefined;
    else {
      modify(text, from, to, (last, recording) => {
        if (recording) recordOverwrite(text.runs, from, last, plist);
        text.runs.set(from - text.origin, last - text.origin, plist);
      });
    }
    return true;
  },
);

defun(
  'add-face-text-property',
  [object, object, object, flag, propertied],
  'Put FACE in front of the faces from START to END, or behind them with APPEND.',
  (start, end, face, append, text) => {
    addProperties(text, start, end, [[sym('face'), face]], (old) => {
      const faces = old instanceof Cons && !isKeyword(old.car) ? old : list(old);
      return append ? listFrom(toArray(faces), list(face)) : new Cons(face, faces);
    });
  },
);

defun(
  'propertize',
  [string, rest(object)],
  'A copy of STRING with the given properties and values added.',
  (original, properties) => {
    if (properties.length % 2 === 1) signal('wrong-number-of-arguments', sym('propertize'), properties.length + 1);
    const copy = joinStrings([original]);
    addProperties(new Propertied(copy), 0, copy.length, entriesOf(listFrom(properties)).reverse());
    return copy;
  },
);
