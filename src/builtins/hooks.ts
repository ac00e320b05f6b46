import { defun } from '../core/declare';
import { funcall, isFunction, toCallable } from '../core/eval/call';
import { advance } from '../core/lists';
import { sym } from '../core/runtime';
import { object, rest, symbol } from '../core/types';
import { Cons, nil, type Sym, t, type Value } from '../core/values';
import { findDefault, findValue } from '../core/variables';

function callEach(functions: Value, visit: (fn: Value) => Value, onGlobal: () => Value): Value {
  if (functions !== nil && (!(functions instanceof Cons) || isFunction(functions))) return visit(functions);
  for (let tail: Value = functions; tail instanceof Cons; tail = advance(tail)) {
    const result = tail.car === t ? onGlobal() : visit(tail.car);
    if (result !== nil) return result;
  }
  return nil;
}

/** Give each function on HOOK to VISIT, until that returns other than nil. In a local value, `t` means the default. */
export function visitHook(hook: Sym, visit: (fn: Value) => Value): Value {
  return callEach(findValue(hook) ?? nil, visit, () => callEach(findDefault(hook) ?? nil, visit, () => nil));
}

export function runHook(hook: Sym | string, ...args: Value[]): void {
  visitHook(typeof hook === 'string' ? sym(hook) : hook, (fn) => (funcall(fn, ...args), nil));
}

/** Run HOOK until a function returns nil. Returns whether none did. */
export const runHookUntilFailure = (hook: Sym, args: Value[] = []): boolean =>
  visitHook(hook, (fn) => toCallable(fn).apply(args.slice()) === nil) === nil;

defun('run-hooks', [rest(symbol)], 'Call the functions on each of HOOKS.', (hooks) =>
  hooks.forEach((hook) => runHook(hook)),
);
defun('run-hook-with-args', [symbol, rest(object)], 'Call the functions on HOOK with ARGS.', (hook, args) =>
  runHook(hook, ...args),
);

defun(
  'run-hook-with-args-until-success',
  [symbol, rest(object)],
  'Call the functions on HOOK with ARGS until one returns a value, and return that.',
  (hook, args) => visitHook(hook, (fn) => funcall(fn, ...args)),
);

defun(
  'run-hook-with-args-until-failure',
  [symbol, rest(object)],
  'Call the functions on HOOK with ARGS until one returns nil. Returns t if none did.',
  runHookUntilFailure,
);

defun(
  'run-hook-wrapped',
  [symbol, object, rest(object)],
  'Call WRAPPER with each function on HOOK and ARGS, until it returns a value.',
  (hook, wrapper, args) => visitHook(hook, (fn) => funcall(wrapper, fn, ...args)),
);
