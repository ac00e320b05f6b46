/** Motion by words. */
import { Classes } from '../../../editor/syntax/reader';
import { nextWordEnd, previousWordStart, type WordRules } from '../../../editor/syntax/words';
import { LispCharTable } from '../../core/arrays';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { funcall } from '../../core/eval/call';
import { fixnum, optional } from '../../core/types';
import { nil, Sym, type Value } from '../../core/values';
import { currentBuffer } from '../buffer';
import { constrainToField } from '../model/fields';
import { splitsWord } from './categories';
import { bufferReader } from './readers';

const includeEscapes = defvar('words-include-escapes', nil, 'Whether escape characters are parts of words.', BOOLEAN);
const boundaryFunctions = defvar(
  'find-word-boundary-function-table',
  () => new LispCharTable(nil),
  'A char-table of functions that find the other end of a word, given the position of its nearest character and a limit.',
);

const isBlank = (table: Value): boolean =>
  !(table instanceof LispCharTable) || (table.version === 0 && table.fallback === nil);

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
    classes: includeEscapes.isSet ? Classes.Word | Classes.Escapes : Classes.Word,
    splits: splitsWord,
    customEdge: strictly || isBlank(boundaryFunctions.value) ? undefined : customEdge,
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
  buffer.point = constrainToField(found ?? (count > 0 ? buffer.zv : buffer.begv), buffer.point);
  return buffer.point === found;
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
