/** Keys from the host, handled as though someone typed them. */
import { errorMessage } from '../../builtins/signals';
import { error, Signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { perEditor, sym } from '../../core/runtime';
import { catching, guarded, handling, onUnwind, scoped } from '../../core/unwind';
import { nil, type Value } from '../../core/values';
import { setValue } from '../../core/variables';
import { terminalMap } from './active-maps';
import { pastMinibufferQuits, runCommands } from './command-loop';
import * as state from './command-state';
import { definingMacro, input, type Keyboard } from './input';
import { describeKeys, parseNotation, parseWord } from './notation';

/** The events of `kbd` NOTATION. A word that does not parse signals an error that names it. */
export const parseKeys = (notation: string): Value[] =>
  parseNotation(notation, (word) =>
    handling(
      ['error'],
      () => parseWord(word),
      (failure) => error(`Invalid key "${word}": ${errorMessage(failure.object)}`),
    ),
  );

export interface FailedKey {
  /** The keys of the command that failed and any that it read, in `kbd` notation. */
  readonly keys: string;
  /** Where they start among the events, from 0. */
  readonly index: number;
}

const failures = perEditor(() => new WeakMap<Signal, FailedKey>());

/** The key that was being handled when FAILURE ended `typeKeys`, if it did. */
export const failedKey = (failure: Signal): FailedKey | undefined => failures().get(failure);

/** Make a prompt that no keys answer an error, where batch mode would read standard input. */
export function refuseUnansweredPrompts(): void {
  input().isHosted = true;
}

function abandonCommand(exit: unknown, keyboard: Keyboard): never {
  const { events, commandStart, index } = keyboard;
  if (exit instanceof Signal) {
    failures().set(exit, { keys: describeKeys(events.slice(commandStart, index)), index: commandStart });
  }
  state.lastCommand.value = state.thisCommand.value;
  state.prefixArg.value = state.thisCommand.value = definingMacro.value = nil;
  setValue(sym('unread-command-events'), nil);
  throw exit;
}

function runTypedKeys(): void {
  for (;;) {
    const unfinished = catching(sym('top-level'), () => pastMinibufferQuits(runCommands));
    if (!Array.isArray(unfinished)) continue;
    if (unfinished.length > 0) error(`The keys ran out after the prefix ${describeKeys(unfinished)}`);
    return;
  }
}

/**
 * Run the commands that EVENTS type, in the selected window. A prefix argument, a search or a recording that they
 * leave open goes on in the next call. OBSERVER is told each command's keys and name after it runs.
 */
export function typeKeys(events: readonly Value[], observer?: (keys: string, command: string) => void): void {
  const current = input();
  const { keyboard: outer, isHosted } = current;
  const keyboard: Keyboard = { events, index: 0, commandStart: 0, observer };
  scoped(() => {
    onUnwind(() => {
      current.keyboard = outer;
      current.isHosted = isHosted;
    });
    current.keyboard = keyboard;
    current.isHosted = true;
    guarded(undefined, runTypedKeys, abandonCommand, keyboard);
  });
}

const FRESH_VARIABLES = [
  'kill-ring',
  'kill-ring-yank-pointer',
  'unread-command-events',
  'defining-kbd-macro',
  'current-prefix-arg',
  'prefix-arg',
  'last-prefix-arg',
  'this-command',
  'real-this-command',
  'last-command',
  'real-last-command',
  'last-repeatable-command',
  'last-command-event',
];

/** End any search or transient map, and forget the last command, the prefix argument and the kill ring. */
export function resetCommandState(): void {
  if (terminalMap.isSet) callNamed('internal--leave-transient-maps');
  for (const name of FRESH_VARIABLES) setValue(sym(name), nil);
}
