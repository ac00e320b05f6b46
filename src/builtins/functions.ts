/** Defining, inspecting and calling functions. */
import { defun } from '../core/declare';
import { noteDefinition } from '../core/definitions';
import { signal, wrongType } from '../core/errors';
import { evaluate, SpecialForm } from '../core/eval/analyse';
import { funcall, indirectFunction, isMacro, loadedFunction, toCallable } from '../core/eval/call';
import { parseParameters, sourceOf } from '../core/eval/lambda';
import { Scope } from '../core/eval/scope';
import { car, toArray } from '../core/lists';
import { rt, sym, symbolValue } from '../core/runtime';
import { str } from '../core/strings';
import { Subr } from '../core/subr';
import { argType, object, optionalObject, rest, symbol } from '../core/types';
import { cons, Cons, nil, type Sym, type Value } from '../core/values';

defun('identity', [object], 'The argument.', (value) => value);
defun('funcall', [object, rest(object)], 'Call FUNCTION with ARGUMENTS.', (fn, args) => toCallable(fn).apply(args));

defun(
  'apply',
  [object, rest(object)],
  'Call FUNCTION with ARGUMENTS, the last of which is a list of further ones.',
  (fn, args) => {
    if (args.length === 0) return toCallable(car(fn)).apply(toArray(fn).slice(1));
    const spread = toArray(args.pop()!);
    return toCallable(fn).apply(args.length === 0 ? spread : args.concat(spread));
  },
);

defun(
  'eval',
  [object, optionalObject],
  'Evaluate FORM. LEXICAL is t for lexical binding, or an alist of variables.',
  (form, lexical) => evaluate(form, Scope.from(lexical)),
);

defun('symbol-function', [symbol], "SYMBOL's function definition, or nil.", (cells) => cells.fn);
defun(
  'fboundp',
  [symbol],
  'Whether SYMBOL has a function definition.',
  (cells) => cells.pendingFunction !== undefined || cells.fn !== nil,
);
defun('indirect-function', [object, optionalObject], "The definition at the end of OBJECT's aliases.", (fn) =>
  indirectFunction(fn),
);

function setFunction(cells: Sym, definition: Value): Value {
  if (cells === rt.nilCells && definition !== nil) signal('setting-constant', nil);
  return (cells.fn = definition);
}

defun('fset', [symbol, object], "Set SYMBOL's function definition.", setFunction);

defun('fmakunbound', [symbol], "Make SYMBOL's function definition void.", (cells) => {
  if (symbolValue(cells) !== cells) signal('setting-constant', symbolValue(cells));
  cells.fn = nil;
  return cells;
});

defun(
  'defalias',
  [symbol, object, optionalObject],
  'Define SYMBOL as the function DEFINITION, keeping any advice.',
  (cells, definition, doc) => {
    noteDefinition(cells, 'defun');
    const setter = cells.get(sym('defalias-fset-function'));
    if (setter === nil) setFunction(cells, definition);
    else funcall(setter, cells, definition);
    if (doc !== nil) cells.put(sym('function-documentation'), doc);
    return symbolValue(cells);
  },
);

const primitive = argType('subr', (value) =>
  value instanceof Subr || value instanceof SpecialForm ? value : wrongType('subrp', value),
);

function primitiveArity(subr: Subr | SpecialForm): Cons {
  return cons(
    subr.min,
    subr instanceof SpecialForm ? sym('unevalled') : subr.max === Infinity ? sym('many') : subr.max,
  );
}

defun('subr-name', [primitive], 'The name of the primitive SUBR.', ({ name }) => str(name));
defun('subr-arity', [primitive], 'The least and most arguments that the primitive SUBR takes.', primitiveArity);

defun(
  'special-form-p',
  [object],
  'Whether OBJECT is or names a special form.',
  (fn) => indirectFunction(fn) instanceof SpecialForm,
);

defun('func-arity', [object], 'The least and most arguments that FUNCTION takes, as a cons.', (fn) => {
  const loaded = loadedFunction(fn);
  if (loaded === nil) signal('void-function', fn);
  const definition = isMacro(loaded) ? loaded.cdr : loaded;
  if (definition instanceof Subr || definition instanceof SpecialForm) return primitiveArity(definition);
  const source = sourceOf(definition);
  const { min, symbols, hasRest } =
    (source instanceof Cons && parseParameters(source.car)) || signal('invalid-function', fn);
  return cons(min, hasRest ? sym('many') : symbols.length);
});
