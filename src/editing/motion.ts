/** Point, and motion by characters and lines. */
import { add, subtract } from '../core/arithmetic';
import { defun } from '../core/declare';
import { outOfRange, signal } from '../core/errors';
import { fixnum, flag, integer, object, optional, position } from '../core/types';
import { currentBuffer, type LispBuffer } from './buffer';
import { constrainToField, mayHaveFields } from './model/fields';

defun('point', [], 'The position of point, counting from 1.', () => currentBuffer().point);
defun('point-min', [], 'The first accessible position.', () => currentBuffer().begv);
defun('point-max', [], 'The last accessible position.', () => currentBuffer().zv);
defun(
  'bobp',
  [],
  'Whether point is at the start of the accessible text.',
  () => currentBuffer().point === currentBuffer().begv,
);
defun(
  'eobp',
  [],
  'Whether point is at the end of the accessible text.',
  () => currentBuffer().point === currentBuffer().zv,
);
defun('bolp', [], 'Whether point is at the start of a line.', () => currentBuffer().atLineStart(currentBuffer().point));
defun('eolp', [], 'Whether point is at the end of a line.', () => currentBuffer().atLineEnd(currentBuffer().point));

defun(
  'goto-char',
  [object],
  'Move point to POSITION, or as near as the narrowing allows. Returns POSITION.',
  (target) => {
    const buffer = currentBuffer();
    buffer.point = buffer.clamp(position.convert(target));
    return target;
  },
  { interactive: 'NGo to char: ' },
);

function moveChars(count: number): void {
  const buffer = currentBuffer();
  const target = buffer.point + count;
  buffer.point = buffer.clamp(target);
  if (buffer.point !== target) signal(count < 0 ? 'beginning-of-buffer' : 'end-of-buffer');
}

defun('forward-char', [optional(fixnum)], 'Move point forward N characters.', (count = 1) => moveChars(count), {
  interactive: '^p',
});
defun('backward-char', [optional(fixnum)], 'Move point back N characters.', (count = 1) => moveChars(-count), {
  interactive: '^p',
});

/** The start of the line COUNT lines from point, or the end of the text reached, and how many newlines were passed. */
export function scanLines(buffer: LispBuffer, count: number): { at: number; moved: number } {
  let at = count > 0 ? buffer.point : buffer.lineStart(buffer.point);
  let moved = 0;
  for (; moved < -count && at > buffer.begv; moved++) at = buffer.lineStart(at - 1);
  for (; moved < count && (at = buffer.lineEnd(at)) < buffer.zv; moved++) at++;
  return { at, moved };
}

defun(
  'forward-line',
  [optional(integer)],
  'Move to the start of the line N lines down. Returns how many lines it fell short.',
  (count = 1) => {
    const buffer = currentBuffer();
    const { at, moved } = scanLines(buffer, Number(count));
    const passedPartialLine = moved < count && at !== buffer.point && !buffer.atLineStart(at);
    buffer.point = at;
    return count > 0 ? subtract(count, moved + Number(passedPartialLine)) : add(count, moved);
  },
  { interactive: '^p' },
);

/** Where the line N - 1 lines from point starts and ends, whatever the fields. */
export const lineStartPosition = (line = 1): number => scanLines(currentBuffer(), line - 1).at;

export function lineEndPosition(line = 1): number {
  const buffer = currentBuffer();
  if (line === 1) return buffer.lineEnd(buffer.point);
  const { at, moved } = scanLines(buffer, line - 1);
  return moved < 1 - line ? at : buffer.lineEnd(at);
}

/** Like `lineStartPosition`, but stays in the field at point. */
export function lineStartInField(line = 1): number {
  const buffer = currentBuffer();
  const at = lineStartPosition(line);
  return mayHaveFields(buffer)
    ? constrainToField(at, buffer.point, { escapeFromEdge: line !== 1, onlyInLine: true })
    : at;
}

/** Like `lineEndPosition`, but stays in the field at point. */
export function lineEndInField(line = 1): number {
  const buffer = currentBuffer();
  const at = lineEndPosition(line);
  return mayHaveFields(buffer) ? constrainToField(at, buffer.point, { onlyInLine: true }) : at;
}

defun('pos-bol', [optional(fixnum)], 'Like `line-beginning-position`, but ignores fields.', lineStartPosition);
defun('pos-eol', [optional(fixnum)], 'Like `line-end-position`, but ignores fields.', lineEndPosition);
defun(
  'line-beginning-position',
  [optional(fixnum)],
  'The start of the line, after moving N - 1 lines down, within the field.',
  lineStartInField,
);
defun(
  'line-end-position',
  [optional(fixnum)],
  'The end of the line, after moving N - 1 lines down, within the field.',
  lineEndInField,
);
defun(
  'beginning-of-line',
  [optional(fixnum)],
  'Move to `line-beginning-position`.',
  (line) => void (currentBuffer().point = lineStartInField(line)),
  { interactive: '^p' },
);
defun(
  'end-of-line',
  [optional(fixnum)],
  'Move to `line-end-position`.',
  (line) => void (currentBuffer().point = lineEndInField(line)),
  { interactive: '^p' },
);

defun(
  'line-number-at-pos',
  [optional(position), flag],
  'The line number of POSITION or point; from the very start if ABSOLUTE.',
  (at = currentBuffer().point, absolute) => {
    const buffer = currentBuffer();
    const { text } = buffer;
    if (at < buffer.begv || at > buffer.zv) outOfRange(at, buffer.begv, buffer.zv);
    if (absolute || !buffer.isNarrowed) return 1 + text.newlinesBefore(at);
    return 1 + text.newlinesBefore(at) - text.newlinesBefore(buffer.begv);
  },
);
