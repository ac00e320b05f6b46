/**
 * The one path by which a buffer's text changes: check that it may, run the hooks before, record how to undo it, change
 * the characters and their properties, run the hooks after. All functions here work on the current buffer.
 */
import { byteToChar, charsToText, countChars, textToChars } from '../../editor/chars';
import type { PropertyRuns } from '../../editor/property-runs';
import { checkBufferSize } from '../builtins/run-limits';
import type { Value } from '../core/values';
import { bufferSubstring, currentBuffer, type LispBuffer } from './buffer';
import { finishChange, prepareChange } from './model/change-hooks';
import { evaporateAt } from './model/overlays';
import { replaceProperties } from './model/property-edits';
import { isRecording, recordDeletion, recordFirstChange, recordInsertion } from './model/undo-log';

export { deactivateMark, finishChange, inhibitHooks, prepareChange } from './model/change-hooks';
export { checkWritable, inhibitReadOnly } from './model/read-only';

/** Text to put in a buffer. A `LispString` is one. */
export interface NewText {
  readonly text: string;
  readonly length: number;
  readonly properties?: PropertyRuns<Value>;
}

export const plainText = (text: string): NewText => ({ text, length: countChars(text), properties: undefined });

export interface ReplaceOptions {
  /** Give the new text the sticky properties of the text around it. */
  inherit?: boolean;
}

export interface InsertOptions extends ReplaceOptions {
  /** Move all markers at point past the new text. */
  beforeMarkers?: boolean;
}

const DEFAULTS: InsertOptions = {};
const NOT_A_BYTE = /[^\0-\x7f\udc80-\udcff]|[\ud800-\udbff]/;

/** A unibyte buffer keeps the low byte of each character. */
const storedText = ({ contents }: LispBuffer, text: string): string =>
  contents.multibyte || !NOT_A_BYTE.test(text)
    ? text
    : charsToText(textToChars(text).map((char) => byteToChar(char & 0xff)));

/** Insert TEXT at point. */
export function insertText(text: NewText, { beforeMarkers = false, inherit = false } = DEFAULTS): void {
  const { length, properties } = text;
  if (length === 0) return;
  const { point } = currentBuffer();
  prepareChange(point, point);
  const buffer = currentBuffer();
  const at = buffer.point;
  checkBufferSize(buffer.text.length, length);
  if (isRecording()) recordInsertion(at, length);
  buffer.insert(storedText(buffer, text.text), length, beforeMarkers);
  if (properties || buffer.contents.properties) replaceProperties(buffer, at, at, length, properties, inherit);
  finishChange(at, at + length, 0);
}

/** Like `replaceText`, for use between a `prepareChange` and a `finishChange` of the caller's own. */
export function spliceText(from: number, to: number, text: NewText, inherit = false): void {
  const buffer = currentBuffer();
  const { length, properties } = text;
  checkBufferSize(buffer.text.length, length - (to - from));
  if (isRecording()) {
    // Recorded as if the new text came first, so that undoing leaves markers at either end on their own side.
    recordInsertion(to, length);
    recordDeletion(from, bufferSubstring(buffer, from, to));
  }
  buffer.replace(from, to, storedText(buffer, text.text), length);
  if (properties || buffer.contents.properties) replaceProperties(buffer, from, to, length, properties, inherit);
  if (length === 0) evaporateAt(buffer, from);
}

/** Put TEXT in place of what lies from START to END, as one change. Returns where the new text ends. */
export function replaceText(
  start: number,
  end: number,
  text: NewText,
  { inherit = false }: ReplaceOptions = DEFAULTS,
): number {
  const from = prepareChange(start, end);
  const to = Math.min(from + end - start, currentBuffer().zv);
  if (from < to || text.length > 0) spliceText(from, to, text, inherit);
  finishChange(from, from + text.length, to - from);
  return from + text.length;
}

export function deleteText(start: number, end: number): void {
  if (start >= end) return;
  const from = prepareChange(start, end);
  const buffer = currentBuffer();
  const to = Math.min(from + end - start, buffer.zv);
  if (from < to) {
    if (isRecording())
      recordDeletion(from, bufferSubstring(buffer, from, to), buffer.contents.markers.between(from, to));
    buffer.replace(from, to, '', 0);
    if (buffer.contents.properties) replaceProperties(buffer, from, to, 0, undefined, false);
    evaporateAt(buffer, from);
  }
  finishChange(from, from, to - from);
}

/** Like `prepareChange`, for a change that moves nothing: one of properties, or by `overwriteText`. It counts as made. */
export function prepareChangeInPlace(from: number, to: number): void {
  prepareChange(from, to);
  if (isRecording()) recordFirstChange();
  currentBuffer().contents.tick++;
}

/** Put TEXT over the characters from FROM to TO, which are no more, leaving markers and the property runs as they are. It records and runs nothing. */
export function overwriteText(from: number, to: number, text: string): void {
  const buffer = currentBuffer();
  const length = countChars(text);
  buffer.overwrite(from, to, storedText(buffer, text), length);
}
