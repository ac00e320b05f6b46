/**
 * Where events come from: `unread-command-events` first, then the running macro, then the keys that the host types,
 * and with none of those, standard input. Nothing here waits.
 */
import { META, textToChars } from '../../../editor/chars';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { error, signal, userError } from '../../core/errors';
import { isNamed, perEditor, rt } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { flag, optional, optionalObject, real, text } from '../../core/types';
import { Cons, nil, Sym, t, type Value } from '../../core/values';
import { packEvents } from './events';

const unreadEvents = defvar('unread-command-events', nil, 'Events to read before any other input.');
export const executingMacro = defvar('executing-kbd-macro', nil, 'The keyboard macro that is running, or nil.');
export const macroIndex = defvar('executing-kbd-macro-index', 0, 'How many events of the running macro were read.');
export const definingMacro = defvar('defining-kbd-macro', nil, 'Whether typed keys are being recorded as a macro.');
const lastInputEvent = defvar('last-input-event', nil, 'The event that was read last.');
const typedCount = defvar('num-nonmacro-input-events', 0, 'How many events have been typed.');
const inhibitInteraction = defvar('inhibit-interaction', nil, 'Whether asking the user is an error.', BOOLEAN);

/** What reading gives when a macro has no more events. */
export const END_OF_KEYS = -1;
const RECENT_KEYS = 300;

/** Keys that the host is typing. */
export interface Keyboard {
  readonly events: readonly Value[];
  /** How many have been read. */
  index: number;
  /** Where the keys of the latest command start. */
  commandStart: number;
  readonly observer: ((keys: string, command: string) => void) | undefined;
}

class InputState {
  keyboard: Keyboard | undefined = undefined;
  /** Whether a host drives the editor, so that a prompt without an answer is an error. */
  isHosted = false;
  /** The events of the running command, and where its last key sequence starts among them. */
  commandKeys: Value[] = [];
  sequenceStart = 0;
  /** The last key sequence, before translation. */
  rawKeys: Value[] = [];
  /** The macro being recorded, and how much of it belongs to commands that have finished. */
  recorded: Value[] = [];
  recordedEnd = 0;
  recent: Value[] = [];
  /** How many times an event was asked for, from any source. */
  eventCount = 0;
  /** What is left of a line of standard input. */
  line: number[] = [];
}

export const input = perEditor(() => new InputState());

/** Whether prompts are answered by keys, and not by standard input. */
export const readsKeys = (): boolean => executingMacro.isSet || input().keyboard !== undefined;

export function checkInteractionAllowed(): void {
  if (inhibitInteraction.isSet) signal('inhibited-interaction');
}

export function unansweredPrompt(prompt: string | undefined): never {
  error(prompt ? `The keys ran out at the prompt "${prompt}"` : 'The keys ran out while a command was reading one');
}

export function readInputLine(prompt: string): string {
  if (input().isHosted) error(`No keys answer the prompt "${prompt}"`);
  rt.host.stdout(prompt);
  return rt.host.readLine() ?? signal('end-of-file', 'Error reading from stdin');
}

function nextUnread(unread: Cons): Value {
  unreadEvents.value = unread.cdr;
  const event = unread.car;
  return event instanceof Cons && (event.car === t || isNamed(event.car, 'no-record')) ? event.cdr : event;
}

function nextOfMacro(macro: Value): Value {
  const index = macroIndex.value as number;
  if (!(Array.isArray(macro) || macro instanceof LispString) || index >= macro.length) return END_OF_KEYS;
  macroIndex.value = index + 1;
  if (Array.isArray(macro)) return macro[index];
  const char = macro.at(index);
  return char >= 0x80 && char <= 0xff ? char ^ (0x80 | META) : char;
}

function nextTyped(state: InputState): Value {
  const { keyboard, recent } = state;
  if (!keyboard || keyboard.index >= keyboard.events.length) return END_OF_KEYS;
  const event = keyboard.events[keyboard.index++];
  if (definingMacro.isSet) state.recorded.push(event);
  if (recent.push(event) > 2 * RECENT_KEYS) recent.splice(0, RECENT_KEYS);
  typedCount.value = (typedCount.value as number) + 1;
  return event;
}

/** The next event, or END_OF_KEYS. */
export function nextEvent(): Value {
  input().eventCount++;
  const unread = unreadEvents.value;
  const macro = executingMacro.value;
  const event = unread instanceof Cons ? nextUnread(unread) : macro === nil ? nextTyped(input()) : nextOfMacro(macro);
  if (event !== END_OF_KEYS) lastInputEvent.value = event;
  return event;
}

/** The next event for a command that asks for one with PROMPT. */
export function answerEvent(prompt: string | undefined): Value {
  const event = nextEvent();
  const state = input();
  if (event !== END_OF_KEYS) return event;
  if (state.isHosted) unansweredPrompt(prompt);
  if (executingMacro.isSet) return event;
  if (state.line.length === 0) state.line = textToChars(`${readInputLine('')}\n`);
  return (lastInputEvent.value = state.line.shift()!);
}

export function unreadEvent(event: Value): void {
  unreadEvents.value = new Cons(event, unreadEvents.value);
}

/** Count the keys read so far as part of the macro being recorded. */
export function commitRecordedKeys(): void {
  const state = input();
  state.recordedEnd = state.recorded.length;
  for (let tail = unreadEvents.value; tail instanceof Cons && state.recordedEnd > 0; tail = tail.cdr)
    state.recordedEnd--;
}

function readEvent(prompt: string | undefined, _inputMethod: Value, seconds: number | undefined): Value {
  checkInteractionAllowed();
  const event = seconds === undefined ? answerEvent(prompt) : nextEvent();
  if (event === END_OF_KEYS) return seconds === undefined && event;
  if (seconds === undefined) input().commandKeys.push(event);
  return event;
}

const KEY_CHARACTERS = new Map(
  Object.entries({ backspace: 127, delete: 127, tab: 9, linefeed: 10, clear: 12, return: 13, escape: 27 }),
);

function readCharacter(skipsOthers: boolean, ...args: Parameters<typeof readEvent>): Value {
  for (;;) {
    const event = readEvent(...args);
    const char = event instanceof Sym ? KEY_CHARACTERS.get(event.name) : event;
    if (typeof char === 'number' || event === nil) return char ?? nil;
    if (skipsOthers) continue;
    unreadEvent(event);
    error('Non-character input-event');
  }
}

const READER_ARGUMENTS = [optional(text), optionalObject, optional(real)] as const;
defun('read-event', READER_ARGUMENTS, 'Read one event. With SECONDS, return nil if there is none.', readEvent);
defun('read-char', READER_ARGUMENTS, 'Like `read-event`, but the event must be a character.', (...args) =>
  readCharacter(false, ...args),
);
defun('read-char-exclusive', READER_ARGUMENTS, 'Like `read-char`, but skip other events.', (...args) =>
  readCharacter(true, ...args),
);

defun('input-pending-p', [flag], 'Whether `unread-command-events` holds an event.', () => unreadEvents.isSet);
defun('discard-input', [], 'Drop the unread events, and stop recording a macro.', () => {
  unreadEvents.value = definingMacro.value = nil;
});
defun('recent-keys', [flag], 'A vector of the last events that were typed.', () => input().recent.slice(-RECENT_KEYS));

defun('this-command-keys', [], 'The keys that ran this command and those it has read, as a string or vector.', () =>
  packEvents(input().commandKeys),
);
defun('this-command-keys-vector', [], 'Like `this-command-keys`, but always a vector.', () =>
  input().commandKeys.slice(),
);
defun('this-single-command-keys', [], 'The last key sequence that was read, as a vector.', () =>
  input().commandKeys.slice(input().sequenceStart),
);
defun('this-single-command-raw-keys', [], 'The last key sequence before translation, as a vector.', () =>
  input().rawKeys.slice(),
);
defun('clear-this-command-keys', [flag], 'Forget the keys of this command, and unless KEEP-RECORD all.', (keeps) => {
  input().commandKeys = [];
  input().sequenceStart = 0;
  if (!keeps) input().recent = [];
});

defun('ding', [flag], 'Ring the bell. Unless KEEP-GOING, that ends a keyboard macro with an error.', (keepsGoing) => {
  if (!readsKeys()) rt.host.stdout('\x07');
  else if (!keepsGoing) userError('Keyboard macro terminated by a command ringing the bell');
});
defun('internal--reading-keys-p', [], 'Whether prompts are answered by keys, and not by standard input.', readsKeys);
