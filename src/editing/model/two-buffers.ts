/** Comparing the text of two buffers, making one like the other, and swapping them. */
import { textToChars } from '../../../editor/chars';
import { currentCases } from '../../builtins/text/case-tables';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { step } from '../../core/runtime';
import { character, fixnum, object, optional, real } from '../../core/types';
import { scoped } from '../../core/unwind';
import { nil, t, type Value } from '../../core/values';
import {
  buffer as bufferType,
  bufferOrName,
  bufferSubstring,
  checkRegion,
  currentBuffer,
  type LispBuffer,
} from '../buffer';
import { caseFoldSearch, multibyteFlag, setLocal, undoList, valueIn } from '../buffer-variables';
import { deleteText, finishChange, inhibitHooks, insertText, prepareChange } from '../changes';
import { saveExcursion } from '../excursions';
import { frame, showBuffer } from '../windows/window';
import { differences } from './differences';
import { adoptMarkers } from './relocation';
import { undoBoundary } from './undo-boundaries';

function folded(char: number): number {
  return caseFoldSearch.isSet ? currentCases().down(char) : char;
}

defun(
  'char-equal',
  [character, character],
  'Whether two characters are the same, ignoring case if `case-fold-search` says so.',
  (a, b) => a === b || folded(a) === folded(b),
);

function liveBuffer(given: Value): LispBuffer {
  const buffer = given === nil ? currentBuffer() : bufferOrName.convert(given);
  return buffer.isLive ? buffer : error('Selecting deleted buffer');
}

function stretch(given: Value, start: Value, end: Value): [buffer: LispBuffer, from: number, length: number] {
  const buffer = liveBuffer(given);
  const bound = (at: Value, otherwise: number): Value => (at === nil ? otherwise : at);
  const [from, to] = checkRegion(bound(start, buffer.begv), bound(end, buffer.zv), buffer);
  return [buffer, from, to - from];
}

defun(
  'compare-buffer-substrings',
  [object, object, object, object, object, object],
  'Compare two stretches, each given as BUFFER, START and END. Returns 0 if they match; otherwise N if the first is greater at its Nth character, or -N if less.',
  (buffer1, start1, end1, buffer2, start2, end2) => {
    const [a, fromA, lengthA] = stretch(buffer1, start1, end1);
    const [b, fromB, lengthB] = stretch(buffer2, start2, end2);
    const length = Math.min(lengthA, lengthB);
    for (let i = 0; i < length; i++, step()) {
      const [x, y] = [a.text.charAt(fromA + i), b.text.charAt(fromB + i)];
      if (x !== y && folded(x) !== folded(y)) return folded(x) < folded(y) ? -i - 1 : i + 1;
    }
    return Math.sign(lengthA - lengthB) * (length + 1);
  },
);

const accessibleChars = ({ text, begv, zv }: LispBuffer): number[] => textToChars(text.slice(begv, zv));

defun(
  'replace-buffer-contents',
  [bufferOrName, optional(real), optional(fixnum)],
  'Make the accessible text that of SOURCE by the fewest edits, so that markers and properties survive. If comparing takes over MAX-SECS, replace it all and return nil.',
  (source, seconds = Infinity) => {
    const buffer = currentBuffer();
    liveBuffer(source);
    const { begv, zv } = buffer;
    if (source.contents === buffer.contents) error('Cannot replace a buffer with itself');
    const trivial = begv === zv || source.begv === source.zv;
    const edits = trivial
      ? undefined
      : differences(accessibleChars(buffer), accessibleChars(source), Date.now() + 1000 * seconds);
    if (edits === undefined) {
      deleteText(begv, zv);
      insertText(bufferSubstring(source, source.begv, source.zv));
      return trivial;
    }
    undoBoundary();
    prepareChange(begv, zv);
    scoped(() => {
      saveExcursion();
      inhibitHooks.bind(t);
      for (const { from, to, newFrom, newTo } of edits.reverse()) {
        deleteText(buffer.clamp(begv + from), buffer.clamp(begv + to));
        buffer.point = buffer.clamp(begv + from);
        insertText(bufferSubstring(source, source.begv + newFrom, source.begv + newTo));
      }
    });
    finishChange(buffer.begv, buffer.zv, zv - begv);
    return true;
  },
  { interactive: 'bSource buffer: ' },
);

defun(
  'buffer-swap-text',
  [bufferType],
  "Exchange this buffer's text with BUFFER's, along with point, markers, overlays and the undo list.",
  (other) => {
    const pair = [currentBuffer(), other];
    if (!other.isLive) error("Cannot swap a dead buffer's text");
    if (pair.some(({ base }) => base)) error("Cannot swap indirect buffers's text");
    if (pair.some(({ contents }) => contents.views.length > 1))
      error('One of the buffers to swap has indirect buffers');
    const belongings = pair.map(({ contents, text, overlays, point, begv, zv, mark, confinement }) => ({
      contents,
      text,
      overlays,
      point,
      begv,
      zv,
      mark,
      confinement,
    }));
    const undoLists = pair.map((buffer) => valueIn(undoList, buffer));
    for (const [index, buffer] of pair.entries()) {
      const { contents } = Object.assign(buffer, belongings[1 - index]);
      contents.views[0] = buffer;
      contents.charsTick = ++contents.tick;
      contents.touch(1);
      adoptMarkers(buffer);
      setLocal(undoList, buffer, undoLists[1 - index]);
      setLocal(multibyteFlag, buffer, contents.multibyte);
    }
    for (const window of frame().root.descendants())
      if (window.shown && pair.includes(window.shown)) showBuffer(window, window.shown);
  },
);
