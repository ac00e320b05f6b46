/**
 * The one path by which a buffer's text changes: check that it may, run the hooks before, change the characters and
 * their properties, run the hooks after. All functions here work on the current buffer.
 */
import { byteToChar, charsToText, countChars, textToChars } from '../../editor/chars';
import { PropertyRuns } from '../../editor/property-runs';
import { runHook } from '../builtins/hooks';
import { BOOLEAN, defvar, type Variable } from '../core/declare';
import { signal } from '../core/errors';
import { step } from '../core/runtime';
import { guarded, onUnwind, scoped } from '../core/unwind';
import { nil, t, type Value } from '../core/values';
import { currentBuffer, type LispBuffer, markerAt } from './buffer';
import { bufferReadOnly } from './buffer-variables';

export const inhibitReadOnly = defvar(
  'inhibit-read-only',
  nil,
  'Whether read-only buffers and text may be changed anyway.',
);
export const inhibitHooks = defvar('inhibit-modification-hooks', nil, 'Whether changes run no hooks.', BOOLEAN);
export const deactivateMark = defvar(
  'deactivate-mark',
  nil,
  'Whether to deactivate the region after this command. Changes set it.',
  { local: 'when-set' },
);
const beforeChange = defvar(
  'before-change-functions',
  nil,
  'Functions called with the ends of the text that is about to change.',
);
const afterChange = defvar(
  'after-change-functions',
  nil,
  'Functions called with the ends of the new text and the length of the old.',
);
const firstChange = defvar('first-change-hook', nil, 'Functions to call before an unmodified buffer changes.');

/** Text to put in a buffer. A `LispString` is one. */
export interface NewText {
  readonly text: string;
  readonly length: number;
  readonly properties?: PropertyRuns<Value>;
}

export const plainText = (text: string): NewText => ({ text, length: countChars(text), properties: undefined });

export interface InsertOptions {
  /** Move all markers at point past the new text. */
  beforeMarkers?: boolean;
}

export function checkWritable(buffer: LispBuffer): void {
  if (bufferReadOnly.isSet && !inhibitReadOnly.isSet) signal('buffer-read-only', buffer);
}

/** A hook that fails is emptied, so that it cannot block all editing. */
function runChangeHook(hook: Variable, args: Value[]): void {
  const abandon = (exit: unknown): never => {
    hook.value = nil;
    throw exit;
  };
  guarded(undefined, () => runHook(hook.symbol(), ...args), abandon, undefined);
}

/** Get ready to change the text from FROM to TO. Returns where FROM is afterwards, since hooks may edit. */
export function prepareChange(from: number, to: number): number {
  const buffer = currentBuffer();
  step();
  checkWritable(buffer);
  if (inhibitHooks.isSet) return from;
  let start = from;
  const isFirst = !buffer.isModified && firstChange.isSet;
  if (isFirst || beforeChange.isSet) {
    start = scoped(() => {
      const ends = [markerAt(from), markerAt(to)];
      onUnwind(() => ends.forEach((end) => end.detach()));
      inhibitHooks.bind(t);
      if (isFirst) runHook(firstChange.symbol());
      runChangeHook(
        beforeChange,
        ends.map((end) => end.position),
      );
      return buffer.clamp(ends[0].position);
    });
  }
  if (deactivateMark.value !== t) deactivateMark.value = t;
  return start;
}

/** Announce that the text from FROM to TO has replaced OLD_LENGTH characters. */
export function finishChange(from: number, to: number, oldLength: number): void {
  if (!afterChange.isSet || inhibitHooks.isSet) return;
  scoped(() => {
    inhibitHooks.bind(t);
    runChangeHook(afterChange, [from, to, oldLength]);
  });
}

/** A unibyte buffer keeps the low byte of each character. */
const storedText = ({ contents }: LispBuffer, text: string): string =>
  contents.multibyte ? text : charsToText(textToChars(text).map((char) => byteToChar(char & 0xff)));

/** Call before the characters change. */
function replaceProperties(buffer: LispBuffer, from: number, to: number, { length, properties }: NewText): void {
  const { contents } = buffer;
  if (properties) contents.properties ??= new PropertyRuns<Value>(buffer.text.length, nil);
  const runs = contents.properties;
  if (runs === undefined) return;
  runs.replace(from - 1, to - 1, length, nil);
  if (properties) runs.paste(from - 1, properties);
  for (const seam of [from - 1, from - 1 + length]) runs.merge(seam, (a, b) => a === b);
}

/** Insert TEXT at point. */
export function insertText(text: NewText, { beforeMarkers = false }: InsertOptions = {}): void {
  if (text.length === 0) return;
  prepareChange(currentBuffer().point, currentBuffer().point);
  const buffer = currentBuffer();
  const at = buffer.point;
  replaceProperties(buffer, at, at, text);
  buffer.insert(storedText(buffer, text.text), text.length, beforeMarkers);
  finishChange(at, at + text.length, 0);
}

/** Put TEXT in place of what lies from START to END, as one change. Returns where the new text ends. */
export function replaceText(start: number, end: number, text: NewText): number {
  const from = prepareChange(start, end);
  const buffer = currentBuffer();
  const to = Math.min(from + end - start, buffer.zv);
  if (from === to && text.length === 0) return from;
  replaceProperties(buffer, from, to, text);
  buffer.replace(from, to, storedText(buffer, text.text), text.length);
  finishChange(from, from + text.length, to - from);
  return from + text.length;
}

const NOTHING = plainText('');

export function deleteText(from: number, to: number): void {
  if (from < to) replaceText(from, to, NOTHING);
}
