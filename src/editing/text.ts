/** Reading, inserting and deleting a buffer's text. */
import { charToText, isRawByte } from '../../editor/chars';
import { checkStringLength } from '../builtins/limits';
import { defun } from '../core/declare';
import { error, outOfRange, signal, wrongType } from '../core/errors';
import { callNamed } from '../core/eval/call';
import { LispString } from '../core/strings';
import { character, fixnum, flag, isCharacter, object, optional, position, rest } from '../core/types';
import { nil, type Value } from '../core/values';
import { bufferOrName, bufferSubstring, checkRegion, currentBuffer, type LispBuffer } from './buffer';
import {
  checkWritable,
  deleteText,
  finishChange,
  type InsertOptions,
  insertText,
  type NewText,
  plainText,
} from './changes';
import { sameProperties } from './model/property-lists';
import { absorbsInsertions, inheritedProperties } from './model/stickiness';
import { amalgamateUndo } from './model/undo-boundaries';

export { bufferSubstring };

/** The character after AT, as a byte in a unibyte buffer, or nil outside the accessible text. */
export function charAfter(buffer: LispBuffer, at: number): number | false {
  if (at < buffer.begv || at >= buffer.zv) return nil;
  const char = buffer.text.charAt(at);
  return isRawByte(char) && !buffer.contents.multibyte ? char & 0xff : char;
}

const CHARACTER = { returns: 'character' } as const;

defun(
  'char-after',
  [optional(position)],
  'The character after POSITION or point, or nil.',
  (at = currentBuffer().point) => charAfter(currentBuffer(), at),
  CHARACTER,
);
defun(
  'char-before',
  [optional(position)],
  'The character before POSITION or point, or nil.',
  (at = currentBuffer().point) => charAfter(currentBuffer(), at - 1),
  CHARACTER,
);
defun(
  'following-char',
  [],
  'The character after point, or 0.',
  () => charAfter(currentBuffer(), currentBuffer().point) || 0,
  CHARACTER,
);
defun(
  'preceding-char',
  [],
  'The character before point, or 0.',
  () => charAfter(currentBuffer(), currentBuffer().point - 1) || 0,
  CHARACTER,
);
defun('buffer-string', [], 'The accessible text.', () =>
  bufferSubstring(currentBuffer(), currentBuffer().begv, currentBuffer().zv),
);

defun('buffer-substring', [object, object], 'The text between START and END.', (start, end) => {
  const [from, to] = checkRegion(start, end);
  return bufferSubstring(currentBuffer(), from, to);
});

defun(
  'buffer-substring-no-properties',
  [object, object],
  'The text between START and END, without its properties.',
  (start, end) => {
    const [from, to] = checkRegion(start, end);
    return bufferSubstring(currentBuffer(), from, to, false);
  },
);

function toNewText(item: Value): NewText {
  if (item instanceof LispString) return item;
  return isCharacter(item)
    ? { text: charToText(item), length: 1, properties: undefined }
    : wrongType('char-or-string-p', item);
}

export const inserter =
  (options: InsertOptions) =>
  (items: Value[]): void => {
    for (let i = 0; i < items.length; i++) insertText(toNewText(items[i]), options);
  };

defun('insert', [rest(object)], 'Insert strings and characters at point.', inserter({}));
defun(
  'insert-before-markers',
  [rest(object)],
  'Like `insert`, but markers at point end up after the new text.',
  inserter({ beforeMarkers: true }),
);

defun(
  'insert-and-inherit',
  [rest(object)],
  'Like `insert`, but the new text takes the sticky properties of its neighbours.',
  inserter({ inherit: true }),
);
defun(
  'insert-before-markers-and-inherit',
  [rest(object)],
  'Like `insert-and-inherit`, but markers at point end up after the new text.',
  inserter({ beforeMarkers: true, inherit: true }),
);

defun(
  'insert-char',
  [character, optional(fixnum), flag],
  'Insert COUNT copies of CHAR. With INHERIT they take sticky properties.',
  (char, count = 1, inherit) => {
    checkStringLength(count);
    insertText(plainText(charToText(char).repeat(Math.max(count, 0))), { inherit });
  },
  {
    interactive:
      '(list (read-char-by-name "Insert character (Unicode name or hex): ") (prefix-numeric-value current-prefix-arg) t)',
  },
);

/** Emacs reads the properties after it has made room, so text copied into itself repeats those before point. */
function textToCopy(source: LispBuffer, from: number, to: number): LispString {
  const copy = bufferSubstring(source, from, to);
  const { point, contents } = source;
  if (source === currentBuffer() && from < point && point < to && contents.properties) {
    const [before, after] = [contents.properties.runAt(point - 2), contents.properties.valueAt(point - 1)];
    const joins = before.to >= point && absorbsInsertions(before.value);
    const inherited = joins ? before.value : inheritedProperties(before.value, after);
    const runs = (copy.properties = contents.properties.slice(from - 1, point - 1));
    if (sameProperties(inherited, before.value)) runs.grow(runs.length, to - point);
    else runs.replace(runs.length, runs.length, to - point, inherited);
  } else if (contents.properties && contents.properties.runAt(from - 1).to < to - 1) {
    // Even seams between runs without properties are copied.
    copy.properties ??= contents.properties.slice(from - 1, to - 1);
  }
  return copy;
}

defun(
  'insert-buffer-substring',
  [bufferOrName, optional(object), optional(object)],
  "Insert BUFFER's accessible text, or that between START and END.",
  (source, start, end) => {
    if (!source.isLive) error('Selecting deleted buffer');
    const [a, b] = [position.convert(start ?? source.begv), position.convert(end ?? source.zv)];
    const [from, to] = [Math.min(a, b), Math.max(a, b)];
    if (from < source.begv || to > source.zv) outOfRange(start ?? nil, end ?? nil);
    if (from < to) insertText(textToCopy(source, from, to));
    else finishChange(currentBuffer().point, currentBuffer().point, 0);
  },
);

defun(
  'delete-region',
  [object, object],
  'Delete the text between START and END.',
  (start, end) => {
    const [from, to] = checkRegion(start, end);
    deleteText(from, to);
  },
  { interactive: 'r' },
);

defun(
  'delete-and-extract-region',
  [object, object],
  'Delete the text between START and END, and return it.',
  (start, end) => {
    const [from, to] = checkRegion(start, end);
    const removed = bufferSubstring(currentBuffer(), from, to);
    deleteText(from, to);
    return removed;
  },
);

defun(
  'delete-char',
  [fixnum, flag],
  'Delete N characters after point, or before it if N is negative. With KILL, save them in the kill ring.',
  (count, kill) => {
    if (Math.abs(count) < 2) amalgamateUndo();
    if (kill) return void callNamed('kill-forward-chars', count);
    const { point, begv, zv } = currentBuffer();
    if (point + count < begv) signal('beginning-of-buffer');
    if (point + count > zv) signal('end-of-buffer');
    deleteText(Math.min(point, point + count), Math.max(point, point + count));
  },
  { interactive: 'p\nP' },
);

defun(
  'erase-buffer',
  [],
  'Widen, and delete all the text.',
  () => {
    currentBuffer().widen();
    deleteText(1, currentBuffer().end);
  },
  { interactive: '*' },
);

defun(
  'barf-if-buffer-read-only',
  [optional(position)],
  'Signal `buffer-read-only` if the buffer refuses changes at POSITION or point.',
  (at) => checkWritable(currentBuffer(), at),
);
