/** Finding what a function value runs, and calling it. */
import { signal } from '../errors';
import { car, cdr } from '../lists';
import { cellsOf, isNamed, rt, sym } from '../runtime';
import { Subr } from '../subr';
import { type Callable, Cons, isOpaque, isSymbol, nil, Sym, type Value } from '../values';
import { Closure } from './closure';

/** How to call a list, by the name of its first element. `lambda.ts` fills this in, as it builds on calls. */
export const listCallers = new Map<string, (list: Cons) => Callable>();

export const isAutoload = (definition: Value): definition is Cons =>
  definition instanceof Cons && !(definition instanceof Closure) && isNamed(definition.car, 'autoload');

export const isMacro = (definition: Value): definition is Cons =>
  definition instanceof Cons && !(definition instanceof Closure) && isNamed(definition.car, 'macro');

/** The TYPE element of an autoload: nil for a function. */
export const autoloadType = (autoload: Cons): Value => car(cdr(cdr(cdr(autoload.cdr))));

/** The definition at the end of FN's aliases; nil if it is void. */
export function indirectFunction(fn: Value): Value {
  let definition = fn;
  for (let hops = 0; definition !== nil && isSymbol(definition); definition = cellsOf(definition).fn) {
    if (++hops > 1000) signal('cyclic-function-indirection', fn);
  }
  return definition;
}

/** Like `indirectFunction`, but loads an autoload. */
export function loadedFunction(fn: Value): Value {
  const definition = indirectFunction(fn);
  if (!isAutoload(definition)) return definition;
  callNamed('autoload-do-load', definition, fn);
  return indirectFunction(fn);
}

function callerOf(definition: Value): ((list: Cons) => Callable) | undefined {
  const head = definition instanceof Cons && definition.car;
  return head instanceof Sym && isNamed(head, head.name) ? listCallers.get(head.name) : undefined;
}

function resolve(fn: Value): Callable {
  const definition = loadedFunction(fn);
  if (definition === nil) signal('void-function', fn);
  if (isOpaque(definition) && definition.asCallable) return definition.asCallable();
  const callee =
    definition instanceof Closure || definition instanceof Subr
      ? definition
      : (callerOf(definition)?.(definition as Cons) ?? signal('invalid-function', fn));
  if (fn instanceof Sym && fn.fn === definition) {
    fn.callee = callee;
    if (callee instanceof Closure) callee.lambda.name ??= fn;
  }
  return callee;
}

/** What calling FN runs. Look it up once before a loop of calls. */
export function toCallable(fn: Value): Callable {
  if (fn instanceof Closure) return fn;
  if (!(fn instanceof Sym)) return resolve(fn);
  return fn.callee ?? (fn.fn instanceof Sym ? fn.fn.callee : undefined) ?? resolve(fn);
}

export const funcall = (fn: Value, ...args: Value[]): Value => toCallable(fn).apply(args);

/** Call the function NAME, wherever it is defined and however it is advised. */
export const callNamed = (name: string, ...args: Value[]): Value =>
  toCallable(rt.dialect ? rt.dialect.standard(sym(name)) : sym(name)).apply(args);

export function isFunction(fn: Value): boolean {
  if (fn instanceof Sym && (fn.callee !== undefined || fn.pendingFunction?.isPlainFunction)) return true;
  const definition = indirectFunction(fn);
  if (isSymbol(fn) && isAutoload(definition)) return autoloadType(definition) === nil;
  return definition instanceof Closure || definition instanceof Subr || callerOf(definition) !== undefined;
}
