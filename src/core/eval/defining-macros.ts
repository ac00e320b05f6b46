/** The macros that the Lisp library itself is written with. */
import { defmacro } from '../declare';
import { error } from '../errors';
import { assq, cadr, car, cdr, toArray } from '../lists';
import { sym } from '../runtime';
import { LispString } from '../strings';
import { printToText } from '../syntax/printer';
import { object, rest } from '../types';
import { Cons, isList, isSymbol, list, listFrom, nil, type Value } from '../values';
import { getValue } from '../variables';
import { isForm } from './analyse';
import { expandBackquote } from './backquote';
import { funcall } from './call';
import { functionForm } from './lambda';
import { quoted } from './scope';

const BACKQUOTE_DOC = 'Quote a template, except for its parts marked with a comma; those marked ",@" are spliced in.';
defmacro('`', [object], BACKQUOTE_DOC, expandBackquote);
defmacro('backquote', [object], BACKQUOTE_DOC, expandBackquote);

defmacro('lambda', [rest(object)], 'Make an anonymous function from a parameter list and a body.', (source) =>
  functionForm(new Cons(sym('lambda'), listFrom(source))),
);

/** `(defalias ...)` for NAME, followed by what the `declare` form in BODY asks for, according to HANDLERS. */
function definition(
  name: Value,
  parameters: Value,
  body: Value[],
  handlers: string,
  wrap: (fn: Value) => Value,
): Value {
  if (name === nil) error("Cannot define 'nil' as a function");
  if (!isList(parameters) || !toArray(parameters).every(isSymbol)) {
    error(`Malformed arglist: ${printToText(parameters, false)}`);
  }
  const at = body[0] instanceof LispString || isForm(body[0] ?? nil, ':documentation') ? 1 : 0;
  const declarations = isForm(body[at] ?? nil, 'declare') ? toArray(cdr(body.splice(at, 1)[0])) : [];
  const effects = declarations.flatMap((declaration) => {
    const handler = cadr(assq(car(declaration), getValue(sym(handlers))));
    return handler === nil ? [] : [funcall(handler, name, parameters, ...toArray(cdr(declaration)))];
  });
  const lambda = listFrom([sym('lambda'), parameters, ...(body.length > 0 ? body : [nil])]);
  const define = list(sym('defalias'), quoted(name), wrap(functionForm(lambda)));
  return effects.length === 0 ? define : listFrom([sym('prog1'), define, ...effects]);
}

defmacro(
  'defun',
  [object, object, rest(object)],
  'Define NAME as a function. The body may start with a docstring, a `declare` form and an `interactive` form.',
  (name, parameters, body) => definition(name, parameters, body, 'defun-declarations-alist', (fn) => fn),
);

defmacro(
  'defmacro',
  [object, object, rest(object)],
  'Define NAME as a macro: a function from the forms in a call to the form to evaluate in its place.',
  (name, parameters, body) =>
    definition(name, parameters, body, 'macro-declarations-alist', (fn) => list(sym('cons'), quoted(sym('macro')), fn)),
);
