/** Signals, throws and their messages. */
import { defun, defvar } from '../core/declare';
import { raise, Signal, throwTo } from '../core/errors';
import { funcall, toCallable } from '../core/eval/call';
import { matchesConditions } from '../core/eval/control-forms';
import { advance, car, cdr, memq } from '../core/lists';
import { isNamed, rt, sym } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { printToText } from '../core/syntax/printer';
import { object, rest, string, symbol } from '../core/types';
import { protect } from '../core/unwind';
import { Cons, list, listFrom, nil, Sym, type Value } from '../core/values';
import { curveQuotes, formatMessage } from './format';

defvar('max-lisp-eval-depth', 1600, 'How many Lisp function calls may be in progress at once.', {
  guard(value) {
    if (typeof value !== 'number' && typeof value !== 'bigint')
      raise(sym('wrong-type-argument'), list(sym('integerp'), value));
    rt.maxDepth = Math.max(100, Number(value));
    return value;
  },
});

defun('throw', [object, object], 'End the innermost `catch` for TAG, with VALUE.', throwTo);

defun(
  'signal',
  [object, object],
  'Signal the error SYMBOL with DATA. With SYMBOL nil, DATA is a whole error object.',
  (name, data) => {
    if (name === nil && data === nil) raise(sym('error'), nil);
    const signaled = name === nil ? car(data) : name;
    symbol.convert(signaled);
    raise(signaled, name === nil ? cdr(data) : data);
  },
);

for (const [name, doc] of [
  ['error', 'Signal `error` with a message made by `format-message`.'],
  ['user-error', "Like `error`, for a mistake of the user's and not of the program."],
]) {
  defun(name, [string, rest(object)], doc, (template, args) => raise(sym(name), list(formatMessage(template, args))));
}

defun(
  'handler-bind-1',
  [object, rest(object)],
  'Call BODY. The other arguments are conditions and a function in turn; it is called where such an error is signaled.',
  (body, pairs) => {
    const outer = rt.handler;
    const offer = (signaled: Signal): boolean => {
      const inner = rt.handler;
      rt.handler = outer;
      for (let i = 0; i + 1 < pairs.length; i += 2)
        if (matchesConditions(pairs[i], signaled)) funcall(pairs[i + 1], signaled.object);
      rt.handler = inner;
      return false;
    };
    rt.handler = { outer, tag: undefined, offer };
    const result = toCallable(body).call0();
    rt.handler = outer;
    return result;
  },
);

/** A handler that takes this lists `debug` among its conditions. */
function debugSignal(): Signal {
  const name = new Sym('debug');
  name.put(sym('error-conditions'), list(sym('debug')));
  return new Signal(name, nil);
}

defun(
  'internal--observe-signals',
  [object],
  'From now on, call FUNCTION with each error and whether a handler keeps the debugger from it.',
  (observer) => {
    const observe = ({ object: errorObject, target }: Signal): void => {
      const isQuiet = target !== undefined && (!target.offer!(debugSignal()) || target.offer!(new Signal(nil, nil)));
      rt.observeSignal = undefined;
      protect(
        () => funcall(observer, errorObject, isQuiet),
        () => (rt.observeSignal = observe),
      );
    };
    rt.observeSignal = observe;
  },
);

defun('internal--running-functions', [], 'The names of the Lisp functions in progress, innermost first.', () =>
  listFrom(
    rt.calls
      .slice(0, rt.depth)
      .map(({ name }) => name ?? sym('lambda'))
      .reverse(),
  ),
);

/** The message for the error OBJECT. */
export function errorMessage(errorObject: Value): string {
  const name = car(errorObject);
  const cells = symbol.convert(name);
  const isFileError = memq(sym('file-error'), cells.get(sym('error-conditions'))) !== nil;
  let data = cdr(errorObject);
  let heading = cells.get(sym('error-message'));
  if (heading instanceof LispString) heading = str(curveQuotes(heading.text));
  if (isNamed(name, 'error') || (isFileError && data instanceof Cons)) {
    heading = data instanceof Cons && data.car;
    data = data instanceof Cons && data.cdr;
  }
  let message = heading instanceof LispString ? heading.text : 'peculiar error';
  const escape = !isFileError && !isNamed(name, 'end-of-file') && !isNamed(name, 'user-error');
  for (let separator = message === '' ? '' : ': '; data instanceof Cons; data = advance(data), separator = ', ') {
    message += separator + printToText(data.car, escape);
  }
  return message;
}

defun('error-message-string', [object], 'The message for the error OBJECT.', (errorObject) => {
  const data = cdr(errorObject);
  const isPlain =
    isNamed(car(errorObject), 'error') && data instanceof Cons && data.car instanceof LispString && data.cdr === nil;
  return isPlain ? data.car : str(errorMessage(errorObject));
});
