/** Motion by words. */
import { ESCAPE_CLASSES, nextWordEnd, previousWordStart, WORD_CLASSES } from '../../../editor/syntax/words';
import type { WordRules } from '../../../editor/syntax/words';
import { LispCharTable } from '../../core/arrays';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { callNamed, funcall } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { fixnum, optional } from '../../core/types';
import { nil, Sym } from '../../core/values';
import { currentBuffer } from '../buffer';
import { splitsWord } from './categories';
import { bufferReader } from './readers';

const includeEscapes = defvar('words-include-escapes', nil, 'Whether escape characters are parts of words.', BOOLEAN);
const boundaryFunctions = defvar(
  'find-word-boundary-function-table',
  () => new LispCharTable(nil),
  'A char-table of functions that find the other end of a word, given the position of its nearest character and a limit.',
);

function customEdge(position: number, limit: number, forward: boolean): number | undefined {
  const buffer = currentBuffer();
  const table = boundaryFunctions.value;
  const finder = table instanceof LispCharTable ? table.get(buffer.text.charAt(position)) : nil;
  if (!(finder instanceof Sym) || finder.fn === nil) return undefined;
  const edge = funcall(finder, position, limit);
  const nearest = forward ? position + 1 : position;
  return typeof edge === 'number' && edge === buffer.clamp(edge) && edge > nearest === forward ? edge : nearest;
}

/** The position COUNT words from FROM, or undefined if the text runs out. STRICTLY ignores the boundary functions. */
export function scanWords(from: number, count: number, strictly = false): number | undefined {
  const reader = bufferReader();
  const rules: WordRules = {
    classes: includeEscapes.isSet ? WORD_CLASSES | ESCAPE_CLASSES : WORD_CLASSES,
    splits: splitsWord,
    customEdge: strictly ? undefined : customEdge,
  };
  let at: number | undefined = from;
  for (let left = Math.abs(count); left > 0 && at !== undefined; left--) {
    at = count > 0 ? nextWordEnd(reader, rules, at) : previousWordStart(reader, rules, at);
  }
  return at;
}

function moveWords(count: number, strictly: boolean): boolean {
  const buffer = currentBuffer();
  const found = scanWords(buffer.point, count, strictly);
  let target = found ?? (count > 0 ? buffer.zv : buffer.begv);
  if (buffer.contents.properties !== undefined && sym('constrain-to-field').fn !== nil)
    target = callNamed('constrain-to-field', target, buffer.point) as number;
  return (buffer.point = target) === found;
}

for (const [direction, sign] of [
  ['forward', 1],
  ['backward', -1],
] as const) {
  defun(
    `${direction}-word`,
    [optional(fixnum)],
    `Move ${direction} over N words. Returns nil if the edge of the text or of a field came first.`,
    (count = 1) => moveWords(sign * count, false),
    { interactive: '^p' },
  );
  defun(
    `${direction}-word-strictly`,
    [optional(fixnum)],
    `Like \`${direction}-word\`, ignoring modes that change where words end.`,
    (count = 1) => moveWords(sign * count, true),
  );
}
