/** The command loop: read a key, run its command between the hooks, and tidy up after it. */
import { visitHook } from '../../builtins/hooks';
import { errorMessage } from '../../builtins/signals';
import { showMessage } from '../../builtins/streams';
import { defun, defvar, type Variable } from '../../core/declare';
import { error, signal, userError } from '../../core/errors';
import { callNamed, funcall, indirectFunction, isFunction, toCallable } from '../../core/eval/call';
import { knownSymbol, perEditor, step, sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { printToText } from '../../core/syntax/printer';
import { flag, object, optionalObject } from '../../core/types';
import { catching, handling, onUnwind, protect, scoped } from '../../core/unwind';
import { Cons, list, nil, Sym, t, type Value } from '../../core/values';
import { bind, findValue, setValue } from '../../core/variables';
import { currentBuffer, type LispBuffer, setBuffer } from '../buffer';
import { markActive } from '../buffer-variables';
import { deactivateMark } from '../changes';
import { saveCurrentBuffer } from '../excursions';
import { selectedWindow } from '../windows/window';
import { activeMaps, activeRemapping, mergeMaps } from './active-maps';
import {
  currentPrefixArg,
  lastCommand,
  lastCommandEvent,
  lastNonmenuEvent,
  lastPrefixArg,
  numericPrefix,
  originalCommand,
  prefixArg,
  realLastCommand,
  realThisCommand,
  repeatableCommand,
  thisCommand,
} from './command-state';
import { plainEvent } from './events';
import { commitRecordedKeys, definingMacro, executingMacro, input, macroIndex, nextEvent, readsKeys } from './input';
import { isKeyMacro } from './interactive';
import { transientMarkMode } from './interactive-codes';
import { KeyReader, shiftTranslated } from './key-sequence';
import { describeKeys } from './notation';
import { adjustPoint, keepsPoint } from './point-adjustment';

const preCommandHook = defvar('pre-command-hook', nil, 'Functions to call before each command.');
const postCommandHook = defvar('post-command-hook', nil, 'Functions to call after each command.');
const terminationHook = defvar('kbd-macro-termination-hook', nil, 'Functions to call when a keyboard macro ends.');
const disabledHandler = defvar(
  'disabled-command-function',
  () => sym('disabled-command-function'),
  'The function to call in place of a disabled command, or nil to run the command.',
);
const commandExecute = knownSymbol('command-execute');
const callInteractively = knownSymbol('call-interactively');
const addUndoBoundary = knownSymbol('undo-auto--add-boundary');
const disabledProperty = knownSymbol('disabled');

/** Run HOOK, dropping from it any function that fails, so that it cannot block every command. */
export function runHookSafely(hook: Variable): void {
  if (!hook.isSet) return;
  visitHook(hook.symbol(), (fn) =>
    handling(
      ['error'],
      () => (funcall(fn), nil),
      (failure) => {
        if (failure.is(sym('user-error')) && isBell(failure.data)) signal('user-error', (failure.data as Cons).car);
        showMessage(`Error in ${hook.name} (${printToText(fn)}): ${printToText(failure.object)}`);
        for (const isLocal of [t, nil]) callNamed('remove-hook', hook.symbol(), fn, isLocal);
        return nil;
      },
    ),
  );
}

const isBell = (data: Value): boolean =>
  data instanceof Cons && data.car instanceof LispString && data.car.text.endsWith('ringing the bell');

function rememberCommand(): void {
  lastCommand.value = thisCommand.value;
  realLastCommand.value = realThisCommand.value;
  if (!(lastCommandEvent.value instanceof Cons)) repeatableCommand.value = realThisCommand.value;
}

function settleRegion(isChanged: boolean): void {
  const mode = findValue(transientMarkMode());
  if (mode === sym('identity')) setValue(transientMarkMode(), nil);
  else if (mode === sym('only')) setValue(transientMarkMode(), sym('identity'));
  if (deactivateMark.isSet) callNamed('deactivate-mark');
  else if (isChanged) callNamed('run-hooks', sym('activate-mark-hook'));
}

function runBinding(binding: Value, maps: readonly Cons[]): Value {
  const buffer: LispBuffer = currentBuffer();
  const { point } = buffer;
  const { tick } = buffer.contents;
  const replacement = activeRemapping(maps, binding);
  const command = replacement === nil ? binding : replacement;
  keepsPoint.value = nil;
  originalCommand.value = binding;
  thisCommand.value = realThisCommand.value = command;
  runHookSafely(preCommandHook);
  if (thisCommand.isSet) {
    toCallable(addUndoBoundary()).call0();
    toCallable(commandExecute()).call1(thisCommand.value);
  } else callNamed('undefined');
  lastPrefixArg.value = currentPrefixArg.value;
  runHookSafely(postCommandHook);
  rememberCommand();
  const isSameBuffer = currentBuffer() === buffer;
  if (markActive.isSet) settleRegion(!isSameBuffer || buffer.contents.tick !== tick);
  if (isSameBuffer && buffer.point !== point) adjustPoint(point, buffer.contents.tick !== tick);
  if (definingMacro.isSet && !prefixArg.isSet) commitRecordedKeys();
  return command;
}

const commandName = (command: Value): string =>
  command instanceof Sym ? command.name : isKeyMacro(command) ? 'keyboard macro' : 'anonymous command';

/** Run commands until the keys run out. Returns those of an unfinished key sequence. */
export function runCommands(): Value[] {
  const state = input();
  for (;;) {
    step();
    setBuffer(selectedWindow().buffer);
    if (deactivateMark.isSet) deactivateMark.value = nil;
    thisCommand.value = realThisCommand.value = originalCommand.value = shiftTranslated.value = nil;
    const keyboard = executingMacro.isSet ? undefined : state.keyboard;
    const start = keyboard?.index ?? 0;
    const maps = activeMaps();
    const reader = new KeyReader(mergeMaps(maps));
    const isComplete = reader.read(nextEvent);
    if (keyboard && keyboard.index > start && recursion().depth === 0) keyboard.commandStart = start;
    const { keys } = reader;
    state.commandKeys = isComplete ? keys : [];
    state.sequenceStart = 0;
    if (!isComplete) return keys;
    state.rawKeys = reader.raw;
    lastCommandEvent.value = lastNonmenuEvent.value = keys[keys.length - 1];
    const command = runBinding(reader.binding, maps);
    if (keyboard?.observer) keyboard.observer(describeKeys(reader.raw), commandName(command));
  }
}

/** A new command loop: it starts as though the command that made it had ended. */
function enterLoop(): Value[] {
  prefixArg.value = lastPrefixArg.value = nil;
  if (deactivateMark.isSet) deactivateMark.value = nil;
  runHookSafely(postCommandHook);
  rememberCommand();
  return runCommands();
}

/** Call RUN until it returns. Quitting the minibuffer abandons only the command that was asking. */
export function pastMinibufferQuits(run: () => Value[]): Value[] {
  for (;;) {
    const unfinished = handling(['minibuffer-quit'], run, (quit) => void showMessage(errorMessage(quit.object)));
    if (unfinished) return unfinished;
  }
}

function executeMacro(name: Value, count: Value, beforeEach: Value): void {
  const definition = indirectFunction(name);
  if (!isKeyMacro(definition)) error('Keyboard macros must be strings or vectors');
  const hasLists = Array.isArray(definition) && definition.some((event) => event instanceof Cons);
  const macro = hasLists ? definition.map(plainEvent) : definition;
  const saved = [executingMacro.value, macroIndex.value, realThisCommand.value];
  const run = (): void => {
    let left = numericPrefix(count);
    do {
      executingMacro.value = macro;
      macroIndex.value = 0;
      prefixArg.value = nil;
      if (beforeEach !== nil && funcall(beforeEach) === nil) break;
      pastMinibufferQuits(enterLoop);
    } while (--left !== 0 && isKeyMacro(executingMacro.value));
  };
  protect(run, () => {
    [executingMacro.value, macroIndex.value, realThisCommand.value] = saved;
    if (terminationHook.isSet) callNamed('run-hooks', terminationHook.symbol());
  });
}

defun(
  'execute-kbd-macro',
  [object, optionalObject, optionalObject],
  'Run the keys of MACRO COUNT times, or with 0 until an error. Stop when LOOPFUNC, called before each, returns nil.',
  executeMacro,
);

defun(
  'command-execute',
  [object, flag, optionalObject, flag],
  'Run COMMAND, which may be a keyboard macro, with the pending prefix argument unless SPECIAL.',
  (command, records, keys, isSpecial) => {
    const prefix = !isSpecial && prefixArg.value;
    if (!isSpecial) {
      currentPrefixArg.value = prefix;
      prefixArg.value = nil;
    }
    if (command instanceof Sym && command.get(disabledProperty()) !== nil && disabledHandler.isSet) {
      return callNamed('run-hooks', disabledHandler.symbol());
    }
    const definition = indirectFunction(command);
    if (!isKeyMacro(definition)) return toCallable(callInteractively()).call3(command, records, keys);
    if (records) {
      callNamed('add-to-history', sym('command-history'), list(sym('execute-kbd-macro'), definition, prefix), nil, t);
    }
    return executeMacro(definition, prefix, nil);
  },
);

defun(
  'undefined',
  [],
  'Report that the keys have no command. That ends a keyboard macro.',
  () => {
    const message = `${describeKeys(input().commandKeys)} is undefined`;
    if (readsKeys()) userError(message);
    callNamed('ding');
    showMessage(message);
  },
  { interactive: '' },
);

/** How many recursive edits are running, the minibuffer's included. */
const recursion = perEditor(() => ({ depth: 0 }));

/** Run commands until one throws to `exit`. False if the keys run out first. */
export function editRecursively(): boolean {
  const outOfKeys = list(nil);
  const result = scoped(() => {
    recursion().depth++;
    onUnwind(() => recursion().depth--);
    for (const stream of ['standard-output', 'standard-input']) bind(sym(stream), t);
    return catching(sym('exit'), () => (pastMinibufferQuits(enterLoop), outOfKeys));
  });
  if (result === t) signal('quit');
  if (result instanceof LispString) signal('error', result);
  if (isFunction(result)) funcall(result);
  return result !== outOfKeys;
}

defun(
  'recursive-edit',
  [],
  'Run commands until `exit-recursive-edit`, then return.',
  () =>
    scoped(() => {
      saveCurrentBuffer();
      if (!editRecursively() && input().isHosted) error('The keys ran out inside a recursive edit');
    }),
  { interactive: '' },
);
defun('recursion-depth', [], 'How many recursive edits and minibuffers are open.', () => recursion().depth);
