/** Putting decoded text into the current buffer. */
import { countChars, isHighSurrogate } from '../../../editor/chars';
import { type CodingSystem, codingSystem } from '../../builtins/coding/systems';
import { scoped } from '../../core/unwind';
import { t } from '../../core/values';
import { currentBuffer } from '../buffer';
import { deleteText, finishChange, inhibitHooks, insertText, plainText, prepareChange } from '../changes';

/** SYSTEM as it applies to text for the current buffer: a unibyte one converts only line ends. */
export const forThisBuffer = (system: CodingSystem): CodingSystem =>
  currentBuffer().contents.multibyte || system.isRaw ? system : codingSystem('raw-text').withLineEnd(system.lineEnd);

/** Insert CHUNKS at point as one change, and leave point after them. Returns the number of characters. */
export function insertChunks(chunks: readonly string[]): number {
  if (chunks.length <= 1) {
    const whole = plainText(chunks[0] ?? '');
    insertText(whole);
    return whole.length;
  }
  prepareChange(currentBuffer().point, currentBuffer().point);
  const start = currentBuffer().point;
  scoped(() => {
    inhibitHooks.bind(t);
    for (const chunk of chunks) insertText(plainText(chunk));
  });
  const end = currentBuffer().point;
  finishChange(start, end, 0);
  return end - start;
}

/** Make the accessible text TEXT, leaving alone what is the same at both ends. Returns how much was inserted. */
export function replaceAccessible(text: string): number {
  const buffer = currentBuffer();
  const old = buffer.text.slice(buffer.begv, buffer.zv);
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === text[head]) head++;
  if (isHighSurrogate(old.charCodeAt(head - 1))) head--;
  while (head + tail < shorter && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if ([old, text].some((whole) => isHighSurrogate(whole.charCodeAt(whole.length - 1 - tail)))) tail--;
  const from = buffer.begv + countChars(old.slice(0, head));
  const to = buffer.zv - countChars(old.slice(old.length - tail));
  const { point } = buffer;
  deleteText(from, to);
  buffer.point = from;
  const length = insertChunks([text.slice(head, text.length - tail)]);
  // Point in the replaced part keeps its share of the way through it.
  const inside = (): number => from + Math.floor((length / (to - from)) * (point - from));
  buffer.point = buffer.clamp(point <= from ? point : point >= to ? point + length - (to - from) : inside());
  return length;
}
