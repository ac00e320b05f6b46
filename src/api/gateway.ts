/** Calls between JavaScript and one editor, which turn errors of each side into those of the other. */
import { type Limits, withLimits } from '../builtins/run-limits';
import { dispatch, Exit, LimitReached, Signal } from '../core/errors';
import { type Runtime, sym, withRuntime } from '../core/runtime';
import { str } from '../core/strings';
import { Subr } from '../core/subr';
import { printToText } from '../core/syntax/printer';
import { object, rest } from '../core/types';
import { topLevel } from '../core/unwind';
import { list, type Value } from '../core/values';
import { toJavaScript, toLisp } from './conversions';
import { describeExit } from './failures';
import { LispError } from './lisp-error';

export class Gateway {
  /** The exit behind each `LispError`, and the exception behind each signal, so that either can cross back intact. */
  private readonly exits = new WeakMap<object, unknown>();
  private readonly causes = new WeakMap<Signal, unknown>();

  constructor(
    readonly runtime: Runtime,
    private readonly limits: Limits,
  ) {}

  /** Run BODY in the editor, within its limits. */
  run<T>(body: () => T): T {
    return this.inspect(() => withLimits(this.limits, body));
  }

  /** Run BODY, which runs no code of the user's, in the editor. */
  inspect<T>(body: () => T): T {
    return withRuntime(this.runtime, () =>
      topLevel(body, (exit) => {
        const failure = this.toError(exit);
        this.exits.set(failure, exit);
        throw failure;
      }),
    );
  }

  private toError(exit: unknown): LispError {
    const message = describeExit(exit);
    if (exit instanceof LimitReached) return new LispError(message, 'limit-reached', [exit.limit], []);
    if (exit instanceof Exit) return new LispError(message, 'kill-emacs', [exit.status], []);
    const signal = exit as Signal;
    const data = topLevel(
      () => toJavaScript(signal.data),
      () => null,
    );
    const options = this.causes.has(signal) ? { cause: this.causes.get(signal) } : undefined;
    return new LispError(message, printToText(signal.symbol, false), data, signal.backtrace, options);
  }

  toLisp(value: unknown): Value {
    return toLisp(value, (fn) => this.wrap(fn.name || 'javascript', fn));
  }

  /** A Lisp function that calls FN. */
  wrap(name: string, fn: (...args: never[]) => unknown, interactive?: string): Subr {
    const body = (args: unknown): Value => {
      try {
        const result = fn(...((args as Value[]).map((arg) => toJavaScript(arg)) as never[]));
        // FN may have caught the error of a limit, which must still end the run.
        this.runtime.poll();
        return this.toLisp(result);
      } catch (thrown) {
        this.runtime.poll();
        throw this.toExit(thrown);
      }
    };
    return new Subr(name, [rest(object)], 'A function of the host program.', body, { interactive });
  }

  private toExit(thrown: unknown): unknown {
    const original =
      thrown instanceof LispError ? this.exits.get(thrown) : thrown instanceof LimitReached ? thrown : undefined;
    if (original !== undefined) return original instanceof Signal ? dispatch(original) : original;
    const signal = new Signal(sym('error'), list(str(thrown instanceof Error ? thrown.message : String(thrown))));
    this.causes.set(signal, thrown);
    return dispatch(signal);
  }
}
