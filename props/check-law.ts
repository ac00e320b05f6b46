/** Checks that steps keep a law, from many generated states. */
import fc, { type Arbitrary } from 'fast-check';
import { type BufferState, createEditor, type Editor, type EditorOptions, LispError } from '../src/api/index';
import { drawText, editorStates, type StartState } from './generators/states';

/** Lisp forms to evaluate, or keys to type. */
export type Step = { readonly eval: string } | { readonly keys: string };

/** One run of the steps, for a law to judge. */
export interface Trial {
  /** The editor, as the steps left it. Each trial has its own, so a law may change it. */
  readonly editor: Editor;
  readonly start: StartState;
  readonly steps: readonly Step[];
  /** The buffer before and after the steps. */
  readonly before: BufferState;
  readonly after: BufferState;
  /** What the steps signalled. A step that signals does not stop the next. */
  readonly errors: readonly LispError[];
  /** Run the steps again, and return the buffer as it then is. */
  again(): BufferState;
}

/** A law is broken if it returns false or throws. */
export type Law = (trial: Trial) => boolean | void;

export interface LawCheck extends Omit<EditorOptions, 'text'> {
  /** Prepares each new editor: Lisp source, such as your definitions and a major mode, or a function. */
  setup?: string | ((editor: Editor) => void);
  /** The states to start from. The default is `editorStates()`. */
  states?: Arbitrary<StartState>;
  /** What to do, or a generator of that. */
  steps: Step | readonly Step[] | Arbitrary<Step | readonly Step[]>;
  law: Law;
  /** How many trials to make. The default is 100. */
  runs?: number;
  /** The seed that replays an earlier check. */
  seed?: number;
}

/** What `checkLaw` throws. Its message shows the smallest failing case. */
export class LawBroken extends Error {
  override readonly name = 'LawBroken';

  /** @internal */
  constructor(
    message: string,
    readonly start: StartState,
    readonly steps: readonly Step[],
    readonly seed: number,
    options: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Errors that no command signals on purpose. Passing over them would let a typing mistake keep any law. */
const MISTAKES = ['void-function', 'void-variable', 'invalid-function', 'wrong-number-of-arguments', 'limit-reached'];
const DEFAULT_LIMITS = { steps: 10_000_000, bufferSize: 10_000_000 };

function runSteps(editor: Editor, steps: readonly Step[]): LispError[] {
  return steps.flatMap((step) => {
    try {
      if ('keys' in step) editor.keys(step.keys);
      else editor.eval(`${step.eval}\n(undo-boundary)`);
      return [];
    } catch (failure) {
      if (!(failure instanceof LispError) || MISTAKES.includes(failure.symbol)) throw failure;
      editor.call('undo-boundary');
      return [failure];
    }
  });
}

function prepare({ setup = '', host, dialect, limits = DEFAULT_LIMITS }: LawCheck): Editor {
  const editor = createEditor({ host, dialect, limits });
  if (typeof setup === 'string') editor.eval(setup);
  else setup(editor);
  return editor;
}

function makeTrial(editor: Editor, start: StartState, steps: readonly Step[]): Trial {
  editor.eval(start.toLisp());
  const buffer = editor.currentBuffer;
  const look = (): BufferState => {
    const state = editor.snapshot().buffers.find(({ name }) => name === buffer.name);
    if (state === undefined) throw new Error('The steps killed the buffer');
    return state;
  };
  const before = look();
  const errors = runSteps(editor, steps);
  return { editor, start, steps, before, after: look(), errors, again: () => (runSteps(editor, steps), look()) };
}

function drawBuffer({ text, point, mark, pointMin, pointMax }: BufferState): string {
  const isNarrowed = pointMax - pointMin < [...text].length;
  return drawText({ text, point, mark, narrowing: isNarrowed ? [pointMin, pointMax] : null });
}

function report(
  start: StartState,
  steps: readonly Step[],
  trial: Trial | undefined,
  reason: unknown,
  seed: number,
): string {
  const rows = [
    ['before', start.toString()],
    ...steps.map((step) => ('keys' in step ? ['keys', step.keys] : ['eval', step.eval])),
    ...(trial?.errors.map(({ message }) => ['error', message]) ?? []),
    ...(trial ? [['after', drawBuffer(trial.after)]] : []),
    ['reason', reason instanceof Error ? reason.message : String(reason)],
    ['seed', String(seed)],
  ];
  const lines = rows.map(([label, text]) => `  ${`${label}:`.padEnd(8)}${text}`);
  return ['The law is broken. The smallest case (| is point, ^ the mark, ⟦ ⟧ the narrowing):', ...lines].join('\n');
}

/**
 * Run the steps from many states, each in a new editor, and throw `LawBroken` with the smallest case that breaks the
 * law. Calling something undefined, or passing a limit, breaks any law.
 */
export function checkLaw(check: LawCheck): void {
  const { states = editorStates(), law, runs = 100 } = check;
  if (!Number.isInteger(runs) || runs < 1) throw new TypeError(`The runs must be a positive whole number, not ${runs}`);
  // A fault in the setup is not a case to shrink.
  prepare(check);
  const generator = check.steps instanceof fc.Arbitrary ? check.steps : fc.constant(check.steps);
  const stepLists = generator.map((steps): readonly Step[] => [steps].flat());
  let failed: Trial | undefined;
  let lastError: LispError | undefined;
  let hasWorked = false;
  const property = fc.property(stepLists, states, (steps, start) => {
    let trial: Trial | undefined;
    try {
      trial = makeTrial(prepare(check), start, steps);
      hasWorked ||=
        trial.errors.length < steps.length || trial.errors.length === 0 || trial.before.text !== trial.after.text;
      lastError = trial.errors[0];
      const verdict: unknown = law(trial);
      if (verdict instanceof Promise) throw new TypeError('A law must not be asynchronous');
      if (verdict === false || verdict === null) throw new Error(`The law returned ${verdict}`);
    } catch (reason) {
      if (!fc.PreconditionFailure.isFailure(reason)) failed = trial;
      throw reason;
    }
  });
  const result = fc.check(property, { numRuns: runs, ...(check.seed === undefined ? {} : { seed: check.seed }) });
  if (result.counterexample) {
    const {
      counterexample: [steps, start],
      errorInstance: cause,
      seed,
    } = result;
    throw new LawBroken(report(start, steps, failed, cause, seed), start, steps, seed, { cause });
  }
  if (result.failed) throw new Error('The law was not tested: its precondition refused too many cases');
  if (!hasWorked) throw new Error(`The law was not tested: the steps always failed, as in "${lastError?.message}"`);
}
