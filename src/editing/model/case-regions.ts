/** Changing the case of buffer text. */
import { countChars } from '../../../editor/chars';
import { CLASS_MASK, Syntax } from '../../../editor/syntax-table';
import { type CaseAction, convertCase, convertEach, type WordTest } from '../../builtins/text/case';
import { currentCases } from '../../builtins/text/case-tables';
import { defun } from '../../core/declare';
import { funcall } from '../../core/eval/call';
import { car, cdr, toArray } from '../../core/lists';
import { sym } from '../../core/runtime';
import { fixnum, flag, object } from '../../core/types';
import type { Value } from '../../core/values';
import { getValue } from '../../core/variables';
import { bufferSubstring, checkRegion, currentBuffer } from '../buffer';
import { finishChange, overwriteText, prepareChangeInPlace } from '../changes';
import { currentSyntax } from '../syntax-tables';
import { scanWords } from '../syntax/words';
import { makeRoom } from './property-edits';
import { isRecording, recordDeletion, recordInsertion } from './undo-log';

const PREFIX_FLAG = 1 << 20;

function wordTest(): WordTest {
  const syntax = currentSyntax();
  return (char, afterWord) => {
    const code = syntax.code(char);
    return (code & CLASS_MASK) === Syntax.Word && (afterWord || (code & PREFIX_FLAG) === 0);
  };
}

/** How many characters at the start and at the end of two texts are the same. */
function commonEnds(a: string, b: string): [head: number, tail: number] {
  const [first, second] = [[...a], [...b]];
  let [head, tail] = [0, 0];
  while (head < first.length && first[head] === second[head]) head++;
  while (head + tail < first.length && first[first.length - 1 - tail] === second[second.length - 1 - tail]) tail++;
  return [head, tail];
}

/** Change the case from START to END, and return where that text now ends. */
export function recaseRegion(start: number, end: number, action: CaseAction): number {
  if (start === end) return end;
  prepareChangeInPlace(start, end);
  const buffer = currentBuffer();
  const [from, to] = [buffer.clamp(start), buffer.clamp(end)];
  const old = buffer.text.slice(from, to);
  const text = convertCase(old, action, wordTest(), currentCases());
  const length = countChars(text);
  if (isRecording()) {
    recordDeletion(from, bufferSubstring(buffer, from, to));
    recordInsertion(from, length);
  }
  buffer.contents.charsTick = buffer.contents.tick;
  if (text === old) return to;
  if (length === to - from) overwriteText(from, to, text);
  else {
    const parts = convertEach(old, action, wordTest(), currentCases());
    for (let i = parts.length - 1; i >= 0; i--) {
      overwriteText(from + i, from + i + 1, parts[i]);
      // As in Emacs, extra characters inherit properties as if they were inserted before the old one.
      const extra = countChars(parts[i]) - 1;
      const { properties } = buffer.contents;
      if (properties && extra > 0) makeRoom(properties, from + i - 1, extra);
    }
  }
  const [head, tail] = commonEnds(old, text);
  finishChange(from + head, from + length - tail, to - from - head - tail);
  return from + length;
}

function recaseWords(count: number, action: CaseAction): void {
  const buffer = currentBuffer();
  const { point } = buffer;
  const far = scanWords(point, count) ?? (count > 0 ? buffer.zv : buffer.begv);
  buffer.point = buffer.clamp(recaseRegion(Math.min(point, far), Math.max(point, far), action));
}

const regionPieces = (): Value[][] =>
  toArray(funcall(getValue(sym('region-extract-function')), sym('bounds'))).map((piece) => [car(piece), cdr(piece)]);

for (const [action, result] of [
  ['upcase', 'upper case'],
  ['downcase', 'lower case'],
  ['capitalize', 'lower case with capital initials'],
  ['upcase-initials', 'its present case but with capital initials'],
] as const) {
  defun(
    `${action}-region`,
    [object, object, flag],
    `Put the text from START to END in ${result}. With NONCONTIGUOUS, do so to each piece of the region instead.`,
    (start, end, noncontiguous) => {
      for (const [a, b] of noncontiguous ? regionPieces() : [[start, end]]) recaseRegion(...checkRegion(a, b), action);
    },
    { interactive: '(list (region-beginning) (region-end) (region-noncontiguous-p))' },
  );
  if (action === 'upcase-initials') continue;
  defun(
    `${action}-word`,
    [fixnum],
    `Put the next N words in ${result} and move over them. A negative N changes the words before point.`,
    (count) => recaseWords(count, action),
    { interactive: 'p' },
  );
}
