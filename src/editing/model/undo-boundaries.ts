/** Boundaries in the undo list: those that Lisp asks for, and those between commands. */
import { defun, defvar } from '../../core/declare';
import { knownSymbol, perEditor } from '../../core/runtime';
import { optional } from '../../core/types';
import { Cons, nil, t, type Value } from '../../core/values';
import { findValue } from '../../core/variables';
import { bufferOrName, currentBuffer, type LispBuffer, setBuffer } from '../buffer';
import { setLocal, undoList } from '../buffer-variables';
import { isRecording, pushUndo, undoState } from './undo-log';

const amalgamationLimit = defvar(
  'amalgamating-undo-limit',
  20,
  'How many typed or deleted characters may join the one before them in a single undo step.',
);
defvar('undo-limit', 160000, 'Has no effect: undo lists are never shortened.');
defvar('undo-strong-limit', 240000, 'Has no effect: undo lists are never shortened.');
defvar('undo-outer-limit', nil, 'Has no effect: undo lists are never shortened.');

const THIS_COMMAND = knownSymbol('this-command');
const LAST_COMMAND = knownSymbol('last-command');

const amalgamation = perEditor(() => ({
  /** Whether the running command may be joined to its like. */
  requested: false,
  /** How many commands the current step has joined, if its boundary was made after such a command; otherwise -1. */
  joined: -1,
  /** The buffers that got that boundary. */
  buffers: [] as LispBuffer[],
}));

/** Run ACTION, which runs no Lisp, with BUFFER current. */
function inBuffer(buffer: LispBuffer, action: () => void): void {
  const outer = currentBuffer();
  if (!buffer.isLive) return;
  setBuffer(buffer);
  action();
  setBuffer(outer);
}

function notePoint(): void {
  const state = undoState();
  state.buffer = currentBuffer();
  state.point = state.buffer.point;
}

function closeStep(): void {
  const log = undoList.value;
  if (log instanceof Cons && log.car !== nil) pushUndo(nil);
}

function reopenStep(): void {
  const log = undoList.value;
  if (log instanceof Cons && log.car === nil) setLocal(undoList, currentBuffer(), log.cdr);
}

export function undoBoundary(): void {
  if (!isRecording()) return;
  closeStep();
  amalgamation().joined = -1;
  notePoint();
}

/** For the command loop to call before each command. */
function addCommandBoundary(): void {
  const state = undoState();
  const run = amalgamation();
  if (state.changed.length > 0) {
    for (const buffer of state.changed) inBuffer(buffer, closeStep);
    run.joined = run.requested ? run.joined + 1 : -1;
    run.buffers = state.changed;
    state.changed = [];
  }
  // A command may have pushed entries of its own without changing any text. One that joined the last leaves it open.
  if (!run.requested) closeStep();
  run.requested = false;
  notePoint();
}

/** For a command to call before it edits, so that a run of such commands is undone at once. */
export function amalgamateUndo(): void {
  const run = amalgamation();
  const limit: Value = amalgamationLimit.value;
  run.requested = true;
  if (run.joined < 0) return;
  if (typeof limit === 'number' && run.joined < limit && findValue(THIS_COMMAND()) === findValue(LAST_COMMAND())) {
    for (const buffer of run.buffers) inBuffer(buffer, reopenStep);
  } else run.joined = -1;
}

/** Keep the next command from being joined to this one, which has done more than it usually does. */
export function endAmalgamation(): void {
  amalgamation().requested = false;
}

defun('undo-boundary', [], 'End the current undo step.', undoBoundary);
defun(
  'undo-auto--add-boundary',
  [],
  'End the undo step in each buffer that the last command changed.',
  addCommandBoundary,
);
defun(
  'undo-auto-amalgamate',
  [],
  'Join this command’s changes to those of the last one, if that was the same command.',
  amalgamateUndo,
);

defun(
  'buffer-enable-undo',
  [optional(bufferOrName)],
  'Start recording changes in BUFFER, or the current buffer.',
  (buffer = currentBuffer()) => inBuffer(buffer, () => void (isRecording() || setLocal(undoList, buffer, nil))),
  { interactive: '' },
);
defun(
  'buffer-disable-undo',
  [optional(bufferOrName)],
  'Stop recording changes in BUFFER, or the current buffer, and forget those recorded.',
  (buffer = currentBuffer()) => (inBuffer(buffer, () => setLocal(undoList, buffer, t)), t),
  { interactive: '' },
);
