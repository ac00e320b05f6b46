import type { LispValue } from './conversions';

/** A Lisp error that nothing caught, or the end of a run that passed a limit. */
export class LispError extends Error {
  override readonly name = 'LispError';

  /** @internal */
  constructor(
    message: string,
    /** The error symbol, such as "wrong-type-argument". It is "limit-reached" for a limit, and "kill-emacs" for that. */
    readonly symbol: string,
    /** The error's data. For a limit, its name. */
    readonly data: LispValue,
    /** The Lisp functions that were running, innermost first. */
    readonly backtrace: readonly string[],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
