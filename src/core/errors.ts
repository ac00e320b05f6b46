/**
 * Non-local exits. They are thrown as plain objects, since making an `Error` costs three times as much.
 * The signalling functions here throw by themselves.
 */
import { rt, sym } from './runtime';
import { str } from './strings';
import { Cons, list, listFrom, LONGEST_WALK, nil, Sym, type Value } from './values';
import type { Handler } from './runtime';

export class Signal {
  /** The handler that will catch it. */
  target: Handler | undefined = undefined;
  /** The names of the running functions, innermost first. Recorded only when no handler will catch it. */
  backtrace: string[] = [];
  /** `file:line` of the top-level form that was being loaded. */
  place: string | undefined = undefined;

  constructor(
    readonly symbol: Value,
    readonly data: Value,
  ) {}

  private cachedObject: Cons | undefined = undefined;

  /** What a handler's variable is bound to. */
  get object(): Cons {
    return (this.cachedObject ??= new Cons(this.symbol, this.data));
  }

  get conditions(): Value {
    return this.symbol instanceof Sym ? this.symbol.get(sym('error-conditions')) : nil;
  }

  /** Whether CONDITION is among its error conditions. */
  is(condition: Value): boolean {
    for (let rest = this.conditions, left = LONGEST_WALK; rest instanceof Cons && left-- > 0; rest = rest.cdr)
      if (rest.car === condition) return true;
    return false;
  }
}

export class Throw {
  constructor(
    readonly target: Handler,
    readonly value: Value,
  ) {}
}

/** Ends the run. Lisp cannot catch it. */
export class Abort {}

/** What `kill-emacs` throws. */
export class Exit extends Abort {
  constructor(readonly status: number) {
    super();
  }
}

/** Thrown when a run passes one of the editor's limits. */
export class LimitReached extends Abort {
  constructor(
    readonly limit: 'timeoutMs' | 'steps' | 'bufferSize',
    readonly message: string,
  ) {
    super();
  }
}

/** Find SIGNAL's handler, which runs any `handler-bind` functions on the way. */
export function dispatch(signal: Signal): Signal {
  let handler = rt.handler;
  while (handler !== undefined && handler.offer?.(signal) !== true) handler = handler.outer;
  signal.target = handler;
  if (handler === undefined) {
    signal.backtrace = rt.calls.slice(0, rt.depth).map(({ name }) => name?.name ?? 'lambda');
    signal.backtrace.reverse();
  }
  rt.observeSignal?.(signal);
  return signal;
}

export function raise(symbol: Value, data: Value): never {
  throw dispatch(new Signal(symbol, data));
}

/** Signal the error NAME. A JavaScript string among DATA becomes a Lisp string. */
export function signal(name: string, ...data: (Value | string)[]): never {
  raise(sym(name), listFrom(data.map((item) => (typeof item === 'string' ? str(item) : item))));
}

/** Signal `error`. MESSAGE is used as it is, so write curved quotes where Emacs shows them. */
export function error(message: string, ...data: Value[]): never {
  signal('error', message, ...data);
}

export function userError(message: string): never {
  signal('user-error', message);
}

export function wrongType(predicate: string, value: Value): never {
  signal('wrong-type-argument', sym(predicate), value);
}

export function outOfRange(...data: Value[]): never {
  signal('args-out-of-range', ...data);
}

export function throwTo(tag: Value, value: Value): never {
  for (let handler = rt.handler; handler !== undefined; handler = handler.outer) {
    if (handler.tag === tag) throw new Throw(handler, value);
  }
  signal('no-catch', tag, value);
}

export const NESTING_MESSAGE = 'Lisp nesting exceeds ‘max-lisp-eval-depth’';

/** THROWN, or the Lisp error that stands for it if JavaScript ran out of stack or refused a size. */
export function translateOverflow(thrown: unknown): unknown {
  if (!(thrown instanceof Error) || !(thrown instanceof RangeError || thrown.name === 'InternalError')) return thrown;
  if (/bigint/i.test(thrown.message)) return dispatch(new Signal(sym('overflow-error'), nil));
  let message = thrown.message;
  if (/call stack|recursion/i.test(message)) message = NESTING_MESSAGE;
  else if (/string length/i.test(message)) message = 'Maximum string size exceeded';
  return dispatch(new Signal(sym('error'), list(str(message))));
}
