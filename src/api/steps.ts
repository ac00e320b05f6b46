/** Runs forms, scripts, keys and commands on the current buffer, for `transform` and `elsed edit`. */
import { Marker } from '../../editor/markers';
import { expandFileName } from '../builtins/file-paths';
import { atPlace, hasLexicalCookie, readSource, readSourceFile, whileLoading } from '../builtins/loading';
import { error, type Signal } from '../core/errors';
import { prepareTopLevel } from '../core/eval/analyse';
import { callNamed } from '../core/eval/call';
import { Scope } from '../core/eval/scope';
import { intern, rt, step as countStep, sym } from '../core/runtime';
import { END } from '../core/syntax/scanner';
import { Reader } from '../core/syntax/reader';
import { guarded, onUnwind, scoped } from '../core/unwind';
import { nil, type Value } from '../core/values';
import { currentBuffer, type LispBuffer, setBuffer } from '../editing/buffer';
import { markActive } from '../editing/buffer-variables';
import { failedKey, parseKeys, typeKeys } from '../editing/keys/typing';
import { signalMessage } from './failures';

export interface StepSpec {
  kind: 'eval' | 'script' | 'keys' | 'funcall';
  /** The forms, file name, key notation or function name. */
  value: string;
}

/** Told of each command that keys ran. */
export type Tracer = (keys: string, command: string) => void;

export interface Step {
  run(trace?: Tracer): Value;
}

const inOrder = (parts: (() => Value)[]): Value => parts.reduce((_: Value, part) => part(), nil);

function evalStep(source: string): Step {
  const scope = new Scope(true);
  const forms: (() => Value)[] = [];
  for (const reader = new Reader(source); reader.skipSpace() !== END;)
    forms.push(prepareTopLevel(reader.read(), scope));
  return { run: () => inOrder(forms) };
}

function scriptStep(name: string): Step {
  const path = expandFileName(name);
  const source = readSourceFile(path);
  const scope = new Scope(hasLexicalCookie(source));
  const forms = [...readSource(source, name)].map(({ form, place }) => {
    const run = prepareTopLevel(form, scope);
    return () => atPlace(place, run);
  });
  return { run: () => whileLoading(path, scope.isLexical, () => inOrder(forms)) };
}

/** Unless ISOPEN, the keys end as a keyboard macro does, which ends a search that they left open. */
export function keysStep(notation: string, isOpen = false): Step {
  const events = parseKeys(notation);
  const nameKey = (exit: unknown): never => {
    const failed = failedKey(exit as Signal);
    if (failed) (exit as Signal).place = `key ${failed.index + 1} (${failed.keys})`;
    throw exit;
  };
  const type = (trace: Tracer | undefined): Value => {
    typeKeys(events, trace);
    return isOpen ? nil : callNamed('run-hooks', sym('kbd-macro-termination-hook'));
  };
  return { run: (trace) => guarded(undefined, type, nameKey, trace) };
}

/** Parse a step, so that a mistake in it is found before any text changes. */
export function prepareStep({ kind, value }: StepSpec): Step {
  if (kind === 'eval') return evalStep(value);
  if (kind === 'script') return scriptStep(value);
  if (kind === 'keys') return keysStep(value);
  return {
    run: () =>
      callNamed('commandp', intern(value)) === nil ? callNamed(value) : callNamed('call-interactively', intern(value)),
  };
}

/** The function for a mode given as "text" or "text-mode". */
export function modeFunctionName(mode: string): string {
  const name = mode.endsWith('-mode') ? mode : `${mode}-mode`;
  return sym(name).fn === nil ? error(`There is no major mode called ${name}`) : name;
}

export interface RunOptions {
  eachLine?: boolean;
  repeat?: number | 'all';
  trace?: Tracer;
}

const MOTION_ERRORS = ['search-failed', 'beginning-of-buffer', 'end-of-buffer', 'scan-error'];
/** Commands report a failed search or motion with these words. */
const MOTION_MESSAGES =
  /^(Failing|Search failed|No (next|previous|more|further)|(End|Beginning) of|At top level|Keyboard macro terminated)/;

const isFailedMotion = (signal: Signal): boolean =>
  MOTION_ERRORS.some((name) => signal.is(sym(name))) ||
  (signal.is(sym('user-error')) && MOTION_MESSAGES.test(signalMessage(signal)));

function repeatToEnd(buffer: LispBuffer, round: () => void): void {
  const loop = (): void => {
    for (let changed = true; changed;) {
      const {
        point,
        contents: { tick },
      } = buffer;
      round();
      changed = buffer.point < buffer.zv && (buffer.point !== point || buffer.contents.tick !== tick);
    }
  };
  guarded({ outer: rt.handler, tag: undefined, offer: isFailedMotion }, loop, () => undefined, undefined);
}

/** Lines are marked this far ahead: enough to tell them from new ones, without a marker for each in a large file. */
const LOOKAHEAD = 1024;

/** Call VISIT with point at the start of each line that BUFFER has now and that is still there when its turn comes. */
function forEachLine(buffer: LispBuffer, visit: () => void): void {
  const { markers } = buffer.contents;
  const markAt = (at: number, advances: boolean): Marker => {
    const marker = new Marker(advances);
    markers.place(marker, at);
    return marker;
  };
  const end = markAt(buffer.zv, false);
  const starts = [markAt(buffer.begv, true)];
  onUnwind(() => [end, ...starts].forEach((marker) => marker.detach()));
  while (buffer.isLive && starts[0].position < end.position) {
    for (let at = starts.at(-1)!.position; starts.length < LOOKAHEAD && (starts.length < 2 || at < end.position);) {
      starts.push(markAt((at = Math.min(buffer.text.nextNewline(at, end.position) + 1, end.position)), true));
    }
    const start = starts.shift()!;
    start.detach();
    if (start.position === starts[0].position) continue;
    setBuffer(buffer);
    buffer.widen();
    buffer.point = start.position;
    markActive.value = nil;
    visit();
  }
}

/** Run STEPS in order on the current buffer. */
export function runSteps(steps: Step[], { eachLine = false, repeat = 1, trace }: RunOptions): void {
  if (repeat !== 'all' && !(Number.isInteger(repeat) && repeat >= 0))
    error(`The repeat count must be a whole number or "all", not ${repeat}`);
  const buffer = currentBuffer();
  const round = (): void => {
    countStep();
    if (buffer.isLive) setBuffer(buffer);
    for (const step of steps) step.run(trace);
  };
  const rounds = (): void => {
    if (repeat === 'all') repeatToEnd(buffer, round);
    else for (let count = 0; count < repeat; count++) round();
  };
  scoped(() => (eachLine ? forEachLine(buffer, rounds) : rounds()));
}
