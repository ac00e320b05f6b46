/** Changing characters where they stand: substitution, translation and transposition. */
import { byteToChar, charBytes, charsToText, charToText, countChars } from '../../../editor/chars';
import { LispCharTable } from '../../core/arrays';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { car, cdr, toArray } from '../../core/lists';
import { isNamed, step, sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { character, flag, isCharacter, object } from '../../core/types';
import { scoped } from '../../core/unwind';
import { Cons, nil, Sym, t, type Value } from '../../core/values';
import { bufferSubstring, checkRegion, currentBuffer } from '../buffer';
import { undoList } from '../buffer-variables';
import { finishChange, overwriteText, plainText, prepareChangeInPlace, replaceText } from '../changes';
import { charAfter } from '../text';
import { countBytes } from './buffer-bytes';
import { recordOverwrite } from './property-edits';
import { relocateMarkers } from './relocation';
import { isRecording, recordDeletion, recordInsertion } from './undo-log';

/** Record how to undo overwriting the text from FROM to TO. */
function recordRewrite(from: number, to: number): void {
  if (!isRecording()) return;
  recordDeletion(from, bufferSubstring(currentBuffer(), from, to));
  recordInsertion(from, to - from);
}

function substitute(from: number, to: number, old: number, replacement: number, unrecorded: boolean): void {
  const buffer = currentBuffer();
  let first = from;
  while (first < to && buffer.text.charAt(first) !== old) first++;
  if (first === to) return;
  let last = first;
  scoped(() => {
    const wasModified = buffer.isModified;
    if (unrecorded) undoList.bind(t);
    prepareChangeInPlace(first, to);
    if (unrecorded && !wasModified) buffer.contents.savedTick = buffer.contents.tick;
    const recording = isRecording();
    for (let at = first; at < Math.min(to, buffer.zv); at++) {
      if (buffer.text.charAt(at) !== old) continue;
      last = at + 1;
      if (recording) recordRewrite(at, last);
    }
    // With the `u` flag, a raw byte does not match half of a two-unit character.
    const pattern = new RegExp(`\\u{${charToText(old).codePointAt(0)!.toString(16)}}`, 'gu');
    if (first < last)
      overwriteText(
        first,
        last,
        buffer.text.slice(first, last).replace(pattern, () => charToText(replacement)),
      );
  });
  finishChange(first, last, last - first);
}

defun(
  'subst-char-in-region',
  [object, object, character, character, flag],
  'Replace each FROMCHAR from START to END with TOCHAR. With NOUNDO, record nothing and leave the buffer unmodified.',
  (start, end, old, replacement, unrecorded) => {
    const [from, to] = checkRegion(start, end);
    if (!currentBuffer().contents.multibyte)
      return substitute(from, to, byteToChar(old & 0xff), replacement, unrecorded);
    if (charBytes(old) !== charBytes(replacement))
      error('Characters in ‘subst-char-in-region’ have different byte-lengths');
    substitute(from, to, old, replacement, unrecorded);
  },
);

/** What the table entry ENTRY makes of the text at AT: how many characters it replaces, and with which. */
function translation(entry: Value, at: number, end: number): { count: number; chars: number[] } | undefined {
  if (isCharacter(entry)) return { count: 1, chars: [entry] };
  if (Array.isArray(entry)) return { count: 1, chars: entry.map(character.convert) };
  for (const rule of entry instanceof Cons ? toArray(entry) : []) {
    const pattern = rule instanceof Cons && car(rule);
    if (!Array.isArray(pattern) || at + pattern.length > end) continue;
    const result =
      pattern.every((char, i) => charAfter(currentBuffer(), at + i) === char) && translation(cdr(rule), at, end);
    if (result && pattern.length > 0) return { count: pattern.length, chars: result.chars };
  }
  return undefined;
}

function translate(start: Value, end: Value, table: Value): number {
  const buffer = currentBuffer();
  const [from, to] = checkRegion(start, end);
  if (!(table instanceof LispString || (table instanceof LispCharTable && isNamed(table.subtype, 'translation-table'))))
    error('Not a translation table');
  prepareChangeInPlace(from, to);
  let changed = 0;
  for (let at = from, limit = to; at < Math.min(limit, buffer.zv); step()) {
    const char = charAfter(buffer, at) as number;
    const entry = table instanceof LispString ? char < table.length && table.at(char) : table.get(char);
    const found = entry === char ? undefined : translation(entry, at, limit);
    if (found === undefined) {
      at++;
      continue;
    }
    const isByte = table instanceof LispString && !table.multibyte;
    const text = charsToText(isByte ? found.chars.map(byteToChar) : found.chars);
    if (isCharacter(entry) && (!buffer.contents.multibyte || charBytes(entry) === charBytes(char))) {
      recordRewrite(at, at + 1);
      overwriteText(at, at + 1, text);
      finishChange(at, at + 1, 1);
    } else replaceText(at, at + found.count, plainText(text));
    changed += countChars(text);
    at += countChars(text);
    limit += countChars(text) - found.count;
  }
  return changed;
}

defun(
  'translate-region-internal',
  [object, object, object],
  'Like `translate-region`, but TABLE cannot be a symbol.',
  translate,
);
defun(
  'translate-region',
  [object, object, object],
  'Replace each character from START to END with its entry in TABLE: a string, a char-table or the name of a translation table. Returns how many changed.',
  (start, end, table) => {
    const named = table instanceof Sym ? table.get(sym('translation-table')) : table;
    if (table instanceof Sym && !(named instanceof LispCharTable))
      error(`Invalid translation table name: ${table.name}`);
    return translate(start, end, named);
  },
  { interactive: '(list (region-beginning) (region-end) (intern (read-string "Translation table name: ")))' },
);

/** Swap the text from A to B with the later text from C to D. */
function transpose(a: number, b: number, c: number, d: number, leaveMarkers: boolean, laterFirst: boolean): void {
  const buffer = currentBuffer();
  // Emacs takes the two steps in this order only if the first region is the longer and the second is apart from it.
  const recordsFirst = b < c && countBytes(buffer.text.slice(a, b)) > countBytes(buffer.text.slice(c, d));
  if (recordsFirst) recordRewrite(a, d);
  prepareChangeInPlace(a, d);
  checkRegion(a, d);
  const parts = [
    [c, d],
    [b, c],
    [a, b],
  ].map(([from, to]) => ({ from, to, text: buffer.text.slice(from, to) }));
  const changed =
    b < c && b - a === d - c && countBytes(parts[0].text) === countBytes(parts[2].text)
      ? [
          [a, b],
          [c, d],
        ]
      : [[a, d]];
  const runs = buffer.contents.properties;
  if (!recordsFirst) for (const [from, to] of changed) recordRewrite(from, to);
  if (runs) {
    const old = runs.slice(a - 1, d - 1);
    const bare = parts.filter(({ from, to }) => runs.valueAt(from - 1) === nil && runs.runAt(from - 1).to >= to);
    const cleared = laterFirst && changed.length === 1 ? [[b, c]] : changed;
    if (isRecording()) for (const [from, to] of cleared) recordOverwrite(runs, from, to, nil);
    let at = a;
    for (const { from, to } of parts) {
      if (at !== from || changed.length === 1) runs.paste(at - 1, old, from - a, to - a);
      at += to - from;
    }
    // If the later region is named first, Emacs clears only the middle, and the other seams stay.
    if (laterFirst && changed.length === 1) {
      for (const { from } of old.runs()) if (a + from <= b || a + from >= c) runs.split(a + from - 1);
      if (b < c) for (const seam of [b, c]) runs.split(seam - 1);
      // A part from inside a longer run without properties becomes one run again.
      at = a;
      for (const part of parts) {
        const length = part.to - part.from;
        if (bare.includes(part)) runs.set(at - 1, at - 1 + length, nil);
        at += length;
      }
    }
  }
  overwriteText(a, d, parts.map(({ text }) => text).join(''));
  if (!leaveMarkers) {
    const move = (at: number): number =>
      at < a || at >= d ? at : at < b ? at + d - b : at < c ? at + d - c - (b - a) : at - (c - a);
    for (const view of buffer.contents.views) view.point = view.clamp(move(view.point));
    relocateMarkers(buffer, a, d, move);
  }
  finishChange(a, d, d - a);
}

defun(
  'transpose-regions',
  [object, object, object, object, flag],
  'Swap the text of two regions that do not overlap. Markers go with their text, unless LEAVE-MARKERS.',
  (start1, end1, start2, end2, leaveMarkers) => {
    const regions = [checkRegion(start1, end1), checkRegion(start2, end2)];
    const laterFirst = regions[1][0] < regions[0][1];
    const [[a, b], [c, d]] = laterFirst ? regions.reverse() : regions;
    if (c < b) error('Transposed regions overlap');
    if (b < c || (a < b && c < d)) transpose(a, b, c, d, leaveMarkers, laterFirst);
  },
  {
    interactive: `(if (cdr mark-ring) (list (point) (mark) (car mark-ring) (cadr mark-ring))
                    (error "Other region must be marked before transposing two regions"))`,
  },
);
