/** Runs generated programs in elsed and in an installed Emacs, and shrinks those on which they differ. */
import fc, { type Arbitrary } from 'fast-check';
import { createEditor, type Editor, LispError } from '../../src/api/index';
import { lispString } from '../lisp-text';
import { ANSWER, EmacsChild, EXITS, HANGS } from './emacs-child';

export interface CompareOptions {
  /** Lisp source that both sides evaluate first, such as the definitions under test. */
  setup?: string;
  /** How many programs to try. The default is 100. */
  runs?: number;
  /** The seed that replays an earlier comparison. */
  seed?: number;
  /** Go on until this many distinct differences are found. The default is 1. */
  maxDifferences?: number;
  /** Whether to shrink each difference, which takes most of the time when there are many. The default is true. */
  shrink?: boolean;
  /** How long one program may take. The default is 5,000. */
  timeoutMs?: number;
  /** The Emacs to run. The default is "emacs". */
  emacs?: string;
  /** Whether a difference is to be only counted, as when Emacs itself is at fault. */
  setAside?: (difference: Difference) => boolean;
  /** Told of each difference as soon as it is shrunk. */
  onDifference?: (difference: Difference) => void;
}

/** A shrunk program, with what each side printed for its value or error. */
export interface Difference {
  readonly program: string;
  readonly emacs: string;
  readonly elsed: string;
}

export interface Comparison {
  readonly seed: number;
  /** How many programs were tried, not counting those of shrinking. */
  readonly runs: number;
  /** How many of them differed. Several may shrink to one difference. */
  readonly failures: number;
  /** How many more differed only through what earlier programs left behind, and agreed when run alone. */
  readonly unconfirmed: number;
  /** How many more differed and were set aside. */
  readonly setAside: number;
  readonly differences: readonly Difference[];
}

/** Both sides, which run the same programs in the same order and start afresh together. */
class Pair {
  private sides: { emacs: EmacsChild; elsed: Editor } | undefined;

  constructor(
    private readonly program: string,
    private readonly setup: string,
    private readonly timeoutMs: number,
  ) {}

  private async open(): Promise<{ emacs: EmacsChild; elsed: Editor }> {
    const emacs = await EmacsChild.start(this.program);
    const elsed = createEditor({ limits: { timeoutMs: this.timeoutMs } });
    this.sides = { emacs, elsed };
    // Batch Emacs starts without transient-mark-mode.
    elsed.eval(`(setq transient-mark-mode nil) (defalias 'elsed--answer ${ANSWER})`);
    const setup = `${this.setup}\n"ready"`;
    const answers = { Emacs: await emacs.ask(setup, this.timeoutMs), elsed: askElsed(elsed, setup) };
    for (const [side, answer] of Object.entries(answers))
      if (answer !== lispString('ready')) throw new Error(`In ${side}, the setup ${answer}`);
    return this.sides;
  }

  async compare(program: string): Promise<Difference | undefined> {
    const sides = this.sides ?? (await this.open());
    const pending = sides.emacs.ask(program, this.timeoutMs);
    const elsed = askElsed(sides.elsed, program);
    const emacs = await pending;
    if (!sides.emacs.isAlive) this.close();
    return emacs === elsed ? undefined : { program, emacs, elsed };
  }

  /** Compare without whatever earlier programs left behind. */
  compareAfresh(program: string): Promise<Difference | undefined> {
    this.close();
    return this.compare(program);
  }

  close(): void {
    this.sides?.emacs.stop();
    this.sides = undefined;
  }
}

function askElsed(editor: Editor, source: string): string {
  try {
    return String(editor.call('elsed--answer', source)).replaceAll('\n', '\\n');
  } catch (failure) {
    if (!(failure instanceof LispError)) return `crashes: ${String(failure)}`;
    return { 'limit-reached': HANGS, 'kill-emacs': EXITS }[failure.symbol] ?? `fails: ${failure.message}`;
  }
}

/**
 * Evaluate PROGRAMS, which are Lisp source, in a temporary buffer of elsed and of Emacs, and compare what they return
 * or signal. It needs Node and an installed Emacs, which runs the programs with all the rights of the user.
 */
export async function compareWithEmacs(programs: Arbitrary<string>, options: CompareOptions = {}): Promise<Comparison> {
  const { setup = '', runs = 100, maxDifferences = 1, timeoutMs = 5000, emacs = 'emacs', onDifference } = options;
  const { seed = Math.floor(Math.random() * 2 ** 31), shrink = true } = options;
  const pair = new Pair(emacs, setup, timeoutMs);
  const counts = { runs: 0, failures: 0, unconfirmed: 0, setAside: 0 };
  const found = new Map<string, Difference>();
  try {
    for (let round = 0; counts.runs < runs && found.size < maxDifferences; round++) {
      const verdicts = new Map<string, Difference | undefined>();
      let first: Difference | undefined;
      let broken: unknown;
      const agrees = async (program: string): Promise<boolean> => {
        if (verdicts.has(program) || broken) return verdicts.get(program) === undefined;
        try {
          let difference = await pair.compare(program);
          if (difference && !first && !(difference = await pair.compareAfresh(program))) counts.unconfirmed++;
          if (difference && options.setAside?.(difference)) {
            if (!first) counts.setAside++;
            difference = undefined;
          }
          first ??= difference;
          if (first) verdicts.set(program, difference);
          return difference === undefined;
        } catch (failure) {
          broken = failure;
          return true;
        }
      };
      const parameters = { seed: seed + round * 1_000_003, numRuns: runs - counts.runs, endOnFailure: !shrink };
      const { numRuns, counterexample } = await fc.check(fc.asyncProperty(programs, agrees), parameters);
      if (broken) throw broken;
      counts.runs += numRuns;
      if (counterexample === null) break;
      counts.failures++;
      const difference = (shrink && (await pair.compareAfresh(counterexample[0]))) || first!;
      if (!found.has(difference.program)) onDifference?.(difference);
      found.set(difference.program, difference);
    }
  } finally {
    pair.close();
  }
  return { seed, ...counts, differences: [...found.values()] };
}
