/** Typing a character: abbrevs, overwriting, auto fill and the hook after it. */
import { charToText, NEWLINE } from '../../../editor/chars';
import { runHook } from '../../builtins/hooks';
import { LispCharTable } from '../../core/arrays';
import { defun, defvar } from '../../core/declare';
import { error } from '../../core/errors';
import { callNamed, toCallable } from '../../core/eval/call';
import { isNamed, knownSymbol, sym } from '../../core/runtime';
import { fixnum, isCharacter, optionalObject } from '../../core/types';
import { list, nil, Sym, type Value } from '../../core/values';
import { findValue } from '../../core/variables';
import { currentBuffer } from '../buffer';
import { bufferReadOnly } from '../buffer-variables';
import { insertText, plainText, replaceText } from '../changes';
import { endAmalgamation } from '../model/undo-boundaries';
import { lastCommandEvent } from './command-state';

const overwriteMode = defvar('overwrite-mode', nil, 'Whether typing replaces text, and in which way.', {
  local: 'when-set',
});
const autoFillFunction = defvar('auto-fill-function', nil, 'The function that breaks long lines as you type, or nil.', {
  local: 'when-set',
});
const autoFillChars = defvar(
  'auto-fill-chars',
  () => {
    const table = new LispCharTable(sym('auto-fill-chars'));
    for (const char of [0x20, NEWLINE]) table.setRange(char, char, true);
    return table;
  },
  'A char-table of the characters after which a line may be broken as you type.',
);
const postInsertHook = defvar(
  'post-self-insert-hook',
  () => list(sym('electric-indent-post-self-insert-function')),
  'Functions to call after a character is typed.',
);
const abbrevMode = knownSymbol('abbrev-mode');
const amalgamate = knownSymbol('undo-auto-amalgamate');

const isWordCharacter = (char: Value): boolean => callNamed('char-syntax', char) === 0x77;

/** Expand the abbrev that CHAR ends, if any. True if its hook asks that CHAR not be inserted. */
function expandAbbrev(char: number): boolean {
  const { point, begv, text } = currentBuffer();
  if (bufferReadOnly.isSet || point === begv || isWordCharacter(char) || !isWordCharacter(text.charAt(point - 1))) {
    return false;
  }
  const { contents } = currentBuffer();
  const { tick } = contents;
  const abbrev = callNamed('expand-abbrev');
  if (contents.tick !== tick) endAmalgamation();
  return abbrev instanceof Sym && abbrev.fn instanceof Sym && abbrev.fn.get(sym('no-self-insert')) !== nil;
}

/** How many characters typing COUNT of CHAR covers, and how many spaces keep the rest of the line in place. */
function overwritten(char: number, count: number): [length: number, padding: number] {
  const buffer = currentBuffer();
  const { point } = buffer;
  if (point < buffer.zv) endAmalgamation();
  if (isNamed(overwriteMode.value, 'overwrite-mode-binary')) return [Math.min(count, buffer.zv - point), 0];
  const width = char === NEWLINE || buffer.atLineEnd(point) ? 0 : (callNamed('char-width', char) as number);
  if (width === 0) return [0, 0];
  const goal = (callNamed('current-column') as number) + count * width;
  const excess = (callNamed('move-to-column', goal) as number) - goal;
  const length = buffer.point - point;
  buffer.point = point;
  if (excess <= 0) return [length, 0];
  return buffer.text.charAt(point + length - 1) === 9 ? [length - 1, 0] : [length, excess];
}

function fillAfter(char: number): void {
  const table = autoFillChars.value;
  if (!(table instanceof LispCharTable) || table.get(char) === nil) return;
  if (char === NEWLINE) currentBuffer().point--;
  if (callNamed('internal-auto-fill') !== nil) endAmalgamation();
  if (char === NEWLINE && currentBuffer().point < currentBuffer().zv) currentBuffer().point++;
}

function typeCharacter(char: number, count: number): void {
  const [covered, padding] = overwriteMode.isSet ? overwritten(char, count) : [0, 0];
  if ((findValue(abbrevMode()) ?? nil) !== nil && expandAbbrev(char)) return;
  const text = charToText(char).repeat(count);
  const { point } = currentBuffer();
  if (covered > 0) {
    replaceText(point, point + covered, plainText(text + ' '.repeat(padding)), { inherit: true });
    currentBuffer().point = currentBuffer().clamp(point + count);
  } else insertText({ text, length: count, properties: undefined }, { inherit: true });
  if (autoFillFunction.isSet) fillAfter(char);
  if (postInsertHook.isSet) runHook(postInsertHook.symbol());
}

defun(
  'self-insert-command',
  [fixnum, optionalObject],
  'Type CHAR, by default the key that ran this command, N times.',
  (count, given) => {
    const char = given === nil ? lastCommandEvent.value : given;
    if (count < 0) error(`Negative repetition argument ${count}`);
    if (count < 2) toCallable(amalgamate()).call0();
    if (!isCharacter(char)) callNamed('ding');
    else typeCharacter(char, count);
  },
  { interactive: '(list (prefix-numeric-value current-prefix-arg) last-command-event)' },
);
