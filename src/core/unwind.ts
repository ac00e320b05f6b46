/**
 * Dynamic extents.
 *
 * Each `finally` that an exception crosses costs another throw, so bindings and excursions have none. They push an
 * unwinder and pop it when they end normally; after an exit, whoever catches pops what is left. Code that catches
 * must therefore go through this module: a bare `try` would run with the thrower's bindings still in force.
 */
import { Abort, Signal, Throw, translateOverflow } from './errors';
import { type Handler, rt, sym } from './runtime';
import type { Value } from './values';

/** Run the unwinders above the first MARK, newest first. */
export function unwindTo(mark: number): void {
  const { unwinders } = rt;
  while (unwinders.length > mark) unwinders.pop()!.unwind();
}

/** Run BODY, then undo what it bound or saved. */
export function scoped<T>(body: () => T): T {
  const mark = rt.unwinders.length;
  const result = body();
  unwindTo(mark);
  return result;
}

/** Have the enclosing `scoped` call UNWIND when it ends, however it ends. */
export function onUnwind(unwind: () => void): void {
  rt.unwinders.push({ unwind });
}

/**
 * Run BODY(ARGUMENT) under HANDLER. If an exit aimed at HANDLER ends it, or any exit when there is no HANDLER, go back
 * to the present state and give the exit to CAUGHT.
 */
export function guarded<A, T>(
  handler: Handler | undefined,
  body: (argument: A) => T,
  caught: (exit: unknown, argument: A) => T,
  argument: A,
): T {
  const { depth, handler: outer } = rt;
  const mark = rt.unwinders.length;
  const inner = (rt.handler = handler ?? outer);
  let exit: unknown;
  try {
    const result = body(argument);
    rt.handler = outer;
    return result;
  } catch (thrown) {
    exit = thrown;
  }
  for (;;) {
    rt.handler = inner;
    exit = translateOverflow(exit);
    rt.depth = depth;
    try {
      unwindTo(mark);
      break;
    } catch (thrown) {
      if (!(exit instanceof Abort)) exit = thrown;
    }
  }
  rt.handler = outer;
  if (handler && !((exit instanceof Signal || exit instanceof Throw) && exit.target === handler)) throw exit;
  return caught(exit, argument);
}

/** `unwind-protect`: run BODY, then CLEANUP however BODY ended. */
export function protect<T>(body: () => T, cleanup: () => void): T {
  const rethrow = (exit: unknown): never => {
    cleanup();
    throw exit;
  };
  const result = guarded(undefined, body, rethrow, undefined);
  cleanup();
  return result;
}

/** `condition-case`: run BODY, and HANDLE a signal that has one of CONDITIONS. */
export function handling<T>(conditions: readonly string[], body: () => T, handle: (signal: Signal) => T): T {
  const offer = (signal: Signal): boolean => conditions.some((name) => signal.is(sym(name)));
  return guarded({ outer: rt.handler, tag: undefined, offer }, body, (exit) => handle(exit as Signal), undefined);
}

export const thrownValue = (exit: unknown): Value => (exit as Throw).value;

/** `catch`. */
export function catching(tag: Value, body: () => Value): Value {
  return guarded({ outer: rt.handler, tag, offer: undefined }, body, thrownValue, undefined);
}

/** Run BODY, out of reach of the handlers around it. Whatever ends it early is given to CAUGHT. */
export function topLevel<T>(body: () => T, caught: (exit: unknown) => T): T {
  const outer = rt.handler;
  rt.handler = undefined;
  try {
    return guarded(undefined, body, caught, undefined);
  } finally {
    rt.handler = outer;
  }
}
