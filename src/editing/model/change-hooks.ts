/** What happens before and after a change to the current buffer: checks, and the hooks of the buffer, text and overlays. */
import { runHook } from '../../builtins/hooks';
import { BOOLEAN, defun, defvar, type Variable } from '../../core/declare';
import { funcall } from '../../core/eval/call';
import { toArray } from '../../core/lists';
import { knownSymbol, perEditor, step } from '../../core/runtime';
import { guarded, onUnwind, scoped } from '../../core/unwind';
import { nil, t, type Value } from '../../core/values';
import { currentBuffer, type LispBuffer, type LispOverlay, markerAt } from '../buffer';
import { withBuffer } from '../excursions';
import { hasWatchfulOverlays } from './overlays';
import { overlayValue, plistAt, textValue } from './property-lists';
import { checkChangeable, checkInsertable, checkWritable } from './read-only';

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
const combining = defvar(
  'combine-after-change-calls',
  nil,
  'Whether calls of `after-change-functions` may be put off and merged.',
);

const MODIFICATION = knownSymbol('modification-hooks');
const IN_FRONT = knownSymbol('insert-in-front-hooks');
const BEHIND = knownSymbol('insert-behind-hooks');

interface OverlayHooks {
  overlay: LispOverlay;
  functions: Value;
}

/** Changes whose report was put off: how much text at each end they left alone, and how much longer they made the rest. */
interface Deferred {
  buffer: LispBuffer;
  head: number;
  tail: number;
  growth: number;
}

/** The hooks that were found before a change, to be run after it. */
const pending = perEditor(() => ({
  overlays: undefined as OverlayHooks[] | undefined,
  insertion: undefined as Value[] | undefined,
  deferred: undefined as Deferred | undefined,
}));

function callEach(functions: Value, ...args: Value[]): void {
  for (const fn of toArray(functions)) funcall(fn, ...args);
}

/** A hook that fails is emptied, so that it cannot block all editing. */
function runChangeHook(hook: Variable, ...args: Value[]): void {
  const abandon = (exit: unknown): never => {
    hook.value = nil;
    throw exit;
  };
  if (hook.isSet) guarded(undefined, () => runHook(hook.symbol(), ...args), abandon, undefined);
}

/** Check the read-only text in a range, and return the `modification-hooks` there. */
function inspectRange(buffer: LispBuffer, from: number, to: number): Value[] {
  const hooks: Value[] = [];
  for (const run of buffer.contents.properties!.runs(from - 1, to - 1)) {
    checkChangeable(run.value);
    checkWritable(buffer, run.from + 1);
    const functions = textValue(run.value, MODIFICATION());
    if (functions !== nil && functions !== hooks.at(-1)) hooks.push(functions);
  }
  return hooks;
}

function insertionHooks(buffer: LispBuffer, at: number): Value[] | undefined {
  const behind = at > buffer.begv && textValue(plistAt(buffer, at - 1), BEHIND());
  const inFront = at < buffer.zv && textValue(plistAt(buffer, at), IN_FRONT());
  return behind !== inFront ? [behind, inFront] : behind === nil ? undefined : [behind];
}

function overlayHooks({ overlays }: LispBuffer, from: number, to: number): OverlayHooks[] {
  const found: OverlayHooks[] = [];
  for (const overlay of overlays.listed(overlays.touching(from, to))) {
    const { start, end, plist } = overlay;
    const consider = (property: Value): void => {
      const functions = overlayValue(plist, property);
      if (functions !== nil) found.push({ overlay, functions });
    };
    if (from === to && from === start) consider(IN_FRONT());
    if (from === to && from === end) consider(BEHIND());
    if (to > start && from < end) consider(MODIFICATION());
  }
  return found;
}

function runOverlayHooks(hooks: OverlayHooks[], ...args: Value[]): void {
  for (const { overlay, functions } of hooks)
    if (overlay.buffer === currentBuffer()) callEach(functions, overlay, ...args);
}

function runBeforeHooks(buffer: LispBuffer, from: number, to: number, textHooks: Value[] = []): number {
  const [start, end] = [markerAt(from), markerAt(to)];
  onUnwind(() => [start, end].forEach((marker) => marker.detach()));
  inhibitHooks.bind(t);
  for (const functions of textHooks) callEach(functions, from, to);
  if (!buffer.isModified) runHook(firstChange.symbol());
  runChangeHook(beforeChange, start.position, end.position);
  if (hasWatchfulOverlays(buffer)) {
    const hooks = overlayHooks(buffer, start.position, end.position);
    runOverlayHooks(hooks, nil, start.position, end.position);
    pending().overlays = hooks;
  }
  return currentBuffer().clamp(start.position);
}

/** Get ready to change the text from FROM to TO. Returns where FROM is afterwards, since hooks may edit. */
export function prepareChange(from: number, to: number): number {
  const buffer = currentBuffer();
  const hasProperties = buffer.contents.properties !== undefined;
  step();
  checkWritable(buffer, from);
  if (hasProperties && from === to) checkInsertable(buffer, from);
  const textHooks = hasProperties && from < to ? inspectRange(buffer, from, to) : undefined;
  if (inhibitHooks.isSet) return from;
  const state = pending();
  state.overlays = undefined;
  state.insertion = hasProperties && from === to ? insertionHooks(buffer, from) : undefined;
  const hasHooks =
    beforeChange.isSet ||
    (!buffer.isModified && firstChange.isSet) ||
    Boolean(textHooks?.length) ||
    hasWatchfulOverlays(buffer);
  const start = hasHooks ? scoped(() => runBeforeHooks(buffer, from, to, textHooks)) : from;
  if (deactivateMark.value !== t) deactivateMark.value = t;
  return start;
}

function defer(from: number, to: number, oldLength: number): void {
  const buffer = currentBuffer();
  if (pending().deferred?.buffer !== buffer) reportDeferred();
  const deferred = (pending().deferred ??= { buffer, head: Infinity, tail: Infinity, growth: 0 });
  deferred.head = Math.min(deferred.head, from - 1);
  // Emacs 28 takes the change to end here, which falls short unless it was an insertion.
  deferred.tail = Math.min(deferred.tail, buffer.end - (to - oldLength));
  deferred.growth += to - from - oldLength;
}

function reportDeferred(): void {
  const { deferred } = pending();
  pending().deferred = undefined;
  if (!deferred?.buffer.isLive) return;
  const { buffer, growth } = deferred;
  const [head, tail] = [deferred.head, deferred.tail].map((size) => Math.min(size, buffer.text.length));
  withBuffer(buffer, () => {
    combining.bind(nil);
    finishChange(head + 1, buffer.end - tail, buffer.end - tail - (head + 1) - growth);
  });
}

/** Announce that the text from FROM to TO has replaced OLD_LENGTH characters. */
export function finishChange(from: number, to: number, oldLength: number): void {
  const { overlays, insertion } = pending();
  const isHeard = overlays !== undefined || insertion !== undefined || afterChange.isSet || combining.isSet;
  if (!isHeard || inhibitHooks.isSet) return;
  if (combining.isSet && !beforeChange.isSet && currentBuffer().overlays.size === 0) return defer(from, to, oldLength);
  pending().overlays = pending().insertion = undefined;
  reportDeferred();
  scoped(() => {
    inhibitHooks.bind(t);
    runChangeHook(afterChange, from, to, oldLength);
    if (overlays) runOverlayHooks(overlays, t, from, to, oldLength);
    if (insertion && oldLength === 0) for (const functions of insertion) callEach(functions, from, to);
  });
}

defun(
  'combine-after-change-execute',
  [],
  'Report the changes that `combine-after-change-calls` put off, as one.',
  reportDeferred,
);
