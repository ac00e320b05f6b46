/** The minibuffer: a recursive edit in a buffer of its own, behind a read-only prompt. */
import { runHook } from '../../builtins/hooks';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { signal, userError } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { car, cdr } from '../../core/lists';
import { perEditor, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { Reader } from '../../core/syntax/reader';
import { fixnum, flag, optionalObject, string } from '../../core/types';
import { onUnwind, scoped } from '../../core/unwind';
import { Cons, list, nil, Sym, t, type Value } from '../../core/values';
import { findValue, getValue, setValue } from '../../core/variables';
import { currentBuffer, findBuffer, type LispBuffer } from '../buffer';
import { undoList } from '../buffer-variables';
import { getBufferCreate } from '../buffers';
import { inhibitHooks, inhibitReadOnly, insertText } from '../changes';
import { saveCurrentBuffer, withBuffer } from '../excursions';
import { bufferSubstring } from '../text';
import { type LispWindow, minibufferWindow, selectedWindow, selectWindow, showBuffer } from '../windows/window';
import { editRecursively, runHookSafely } from './command-loop';
import { currentPrefixArg, thisCommand } from './command-state';
import { checkInteractionAllowed, input, readInputLine, readsKeys, unansweredPrompt } from './input';
import { keymap } from './keymap';

const setupHook = defvar('minibuffer-setup-hook', nil, 'Functions to call on entering the minibuffer.');
const exitHook = defvar('minibuffer-exit-hook', nil, 'Functions to call on leaving the minibuffer.');
const allowsRecursion = defvar('enable-recursive-minibuffers', nil, 'Whether minibuffers may nest.', BOOLEAN);
const keepsProperties = defvar(
  'minibuffer-allow-text-properties',
  nil,
  'Whether the text read from the minibuffer keeps its properties.',
  BOOLEAN,
);
const promptProperties = defvar(
  'minibuffer-prompt-properties',
  () => list(sym('read-only'), t, sym('face'), sym('minibuffer-prompt')),
  'The text properties of a prompt.',
);
const defaults = defvar('minibuffer-default', nil, 'The default or defaults of the question being asked.');
const historyVariable = defvar('minibuffer-history-variable', nil, 'The history list in use, or t for none.');
const historyPosition = defvar('minibuffer-history-position', nil, 'Which history element the minibuffer shows.');
const addsInput = defvar('history-add-new-input', t, 'Whether the minibuffer adds its answers to the history.');
const askingCommand = defvar('current-minibuffer-command', nil, 'The command that opened the minibuffer.');

interface Level {
  readonly prompt: LispString;
  readonly buffer: LispBuffer;
  readonly caller: LispWindow;
}

const levels = perEditor((): Level[] => []);
const isMinibuffer = (buffer: LispBuffer | undefined): boolean => /^ \*Minibuf-\d+\*$/.test(buffer?.name?.text ?? '');

function promptEnd(): number {
  const buffer = currentBuffer();
  const { begv, zv } = buffer;
  if (!isMinibuffer(buffer) || begv === zv || callNamed('get-char-property', begv, sym('field')) === nil) return begv;
  return callNamed('next-single-char-property-change', begv, sym('field')) as number;
}

const contents = (withProperties: boolean): LispString =>
  bufferSubstring(currentBuffer(), promptEnd(), currentBuffer().zv, withProperties);

function unchecked(change: () => void): void {
  scoped(() => {
    inhibitReadOnly.bind(t);
    inhibitHooks.bind(t);
    undoList.value = t;
    change();
    undoList.value = nil;
  });
}

function wipe(): void {
  callNamed('delete-all-overlays');
  unchecked(() => callNamed('erase-buffer'));
}

/** Select the minibuffer for LEVEL until the enclosing `scoped` ends. */
function open(level: Level): void {
  const state = input();
  const { commandKeys, sequenceStart } = state;
  const window = minibufferWindow();
  const outer = window.buffer;
  const directory = getValue(sym('default-directory'));
  const prefix = currentPrefixArg.value;
  saveCurrentBuffer();
  const configuration = callNamed('current-window-configuration');
  levels().push(level);
  onUnwind(() => {
    if (level.buffer.isLive) withBuffer(level.buffer, () => runHookSafely(exitHook));
    levels().pop();
    if (level.buffer.isLive) withBuffer(level.buffer, wipe);
    if (level.caller.isLive && level.caller !== window) selectWindow(level.caller);
    if (outer.isLive) showBuffer(window, outer);
    callNamed('set-window-configuration', configuration);
    currentPrefixArg.value = prefix;
    Object.assign(state, { commandKeys, sequenceStart });
  });
  showBuffer(window, level.buffer);
  selectWindow(window);
  callNamed('minibuffer-mode');
  setValue(sym('default-directory'), directory);
}

function insertPrompt(prompt: LispString): void {
  wipe();
  unchecked(() => {
    insertText(prompt);
    const field = list(sym('front-sticky'), t, sym('rear-nonsticky'), t, sym('field'), t);
    for (const properties of [promptProperties.value, field]) {
      callNamed('add-text-properties', 1, currentBuffer().point, properties);
    }
  });
}

function readFromKeys(prompt: LispString, initial: Value, map: Value): LispString {
  if (levels().length > 0 && !allowsRecursion.isSet && selectedWindow() === minibufferWindow()) {
    userError('Command attempted to use minibuffer while in minibuffer');
  }
  const text = initial === nil ? str('') : string.convert(initial instanceof Cons ? initial.car : initial);
  const offset = initial instanceof Cons && initial.cdr !== nil ? fixnum.convert(initial.cdr) - 1 : text.length;
  const buffer = getBufferCreate(` *Minibuf-${levels().length + 1}*`);
  askingCommand.bind(thisCommand.value);
  open({ prompt, buffer, caller: selectedWindow() });
  insertPrompt(prompt);
  const start = buffer.point;
  unchecked(() => insertText(text));
  buffer.point = buffer.clamp(start + Math.max(offset, 0));
  buffer.localMap = keymap.convert(map === nil ? getValue(sym('minibuffer-local-map')) : map);
  runHook(setupHook.symbol());
  undoList.value = nil;
  if (!editRecursively() && input().isHosted) unansweredPrompt(prompt.text);
  return withBuffer(buffer, () => contents(keepsProperties.isSet));
}

function readWholeForm(text: string): Value {
  const reader = new Reader(text);
  const form = reader.read();
  if (/[^ \t\n]/.test(text.slice(reader.offset)))
    signal('invalid-read-syntax', 'Trailing garbage following expression');
  return form;
}

defun(
  'read-from-minibuffer',
  [string, optionalObject, optionalObject, flag, optionalObject, optionalObject, flag],
  'Ask PROMPT, starting with INITIAL under KEYMAP. Returns the text, or if READ its Lisp object. ' +
    'HISTORY names the history list, and DEFAULT is offered after it.',
  (prompt, initial, map, readsForm, history, offered) => {
    checkInteractionAllowed();
    const named = history instanceof Cons ? history.car : history;
    const variable = named === nil ? sym('minibuffer-history') : named;
    const usesKeys = readsKeys();
    const answer = scoped(() => {
      if (!usesKeys) return str(readInputLine(prompt.text));
      if (variable instanceof Sym && findValue(variable) === undefined) setValue(variable, nil);
      defaults.bind(offered);
      historyVariable.bind(variable);
      historyPosition.bind(history instanceof Cons && cdr(history) !== nil ? history.cdr : 0);
      inhibitReadOnly.bind(nil);
      return readFromKeys(prompt, initial, map);
    });
    const fallback = offered instanceof Cons ? car(offered) : offered;
    const meant = answer.length === 0 && fallback instanceof LispString ? fallback : answer;
    if (usesKeys && meant.length > 0 && variable !== t && addsInput.isSet) callNamed('add-to-history', variable, meant);
    return readsForm ? readWholeForm(meant.text) : answer;
  },
);

defun('minibuffer-depth', [], 'How many minibuffers are open.', () => levels().length);
defun('minibuffer-prompt', [], 'The prompt of the open minibuffer, or nil.', () => levels().at(-1)?.prompt ?? nil);
defun('minibuffer-prompt-end', [], 'Where the prompt ends; in other buffers, `point-min`.', promptEnd);
defun('minibuffer-contents', [], 'The text after the prompt.', () => contents(true));
defun('minibuffer-contents-no-properties', [], 'The text after the prompt, without properties.', () => contents(false));
defun('active-minibuffer-window', [], 'The minibuffer window if one is open, or nil.', () =>
  levels().length > 0 ? minibufferWindow() : nil,
);
defun('minibuffer-selected-window', [], 'In the minibuffer, the window that was selected before it.', () =>
  selectedWindow() === minibufferWindow() ? (levels().at(-1)?.caller ?? nil) : nil,
);
defun(
  'minibufferp',
  [optionalObject, flag],
  'Whether BUFFER is a minibuffer, and with LIVE an open one.',
  (name, live) => {
    const buffer = name === nil ? currentBuffer() : findBuffer(name);
    return live ? levels().some((level) => level.buffer === buffer) : isMinibuffer(buffer);
  },
);
