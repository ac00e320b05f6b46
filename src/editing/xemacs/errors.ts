/**
 * XEmacs's errors. Primitives and the library signal GNU's, since the library handles them by those names; a user's
 * `condition-case` sees each one translated.
 */
import { raise, Signal, signal, wrongType } from '../../core/errors';
import { analyse, analyseBody } from '../../core/eval/analyse';
import { callNamed, funcall, indirectFunction } from '../../core/eval/call';
import { matchesConditions } from '../../core/eval/control-forms';
import { car, cdr, measure, toArray } from '../../core/lists';
import { intern, isNamed, rt, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { Subr } from '../../core/subr';
import { coerceToInteger, object, rest, symbol, unboxed } from '../../core/types';
import { guarded, handling, scoped, thrownValue } from '../../core/unwind';
import {
  cons,
  Cons,
  Float,
  isInteger,
  isOpaque,
  isSymbol,
  list,
  listFrom,
  nil,
  Sym,
  type Value,
} from '../../core/values';
import { bind, findValue } from '../../core/variables';
import { adapt, define, defineSpecial } from './definitions';
import { format } from './format';

/** Each row is an error, its parent, and its message unless GNU's stands. Parents come first. */
const HIERARCHY = `unimplemented error Feature not yet implemented
internal-error error Internal error
input-error error Keyboard input error
syntax-error error Syntax error
invalid-read-syntax syntax-error
invalid-regexp syntax-error
specifier-syntax-error syntax-error Specifier syntax error
list-formation-error syntax-error List formation error
malformed-list list-formation-error Malformed list
malformed-property-list malformed-list Malformed property list
circular-list list-formation-error Circular list
circular-property-list circular-list Circular property list
invalid-argument error Invalid argument
wrong-type-argument invalid-argument
args-out-of-range invalid-argument
wrong-number-of-arguments invalid-argument
invalid-function invalid-argument
no-catch invalid-argument
undefined-keystroke-sequence invalid-argument Undefined keystroke sequence
specifier-argument-error invalid-argument Specifier argument error
invalid-state error Properties or values have been set incorrectly
void-function invalid-state
void-variable invalid-state
cyclic-function-indirection invalid-state
cyclic-variable-indirection invalid-state
invalid-byte-code invalid-state Invalid byte code
invalid-operation error Operation not allowed or error during operation
search-failed invalid-operation
invalid-change invalid-operation Attempt to set properties or values incorrectly
setting-constant invalid-change
protected-field invalid-change Attempt to modify a protected field
specifier-change-error invalid-change Specifier change error
editing-error invalid-operation Invalid operation during editing
beginning-of-buffer editing-error
end-of-buffer editing-error
buffer-read-only editing-error
io-error invalid-operation IO Error
file-error io-error
file-already-exists file-error
end-of-file io-error End of file or stream
coding-system-error io-error Coding system error
image-conversion-error io-error Image conversion error
selection-conversion-error io-error Selection conversion error
arith-error invalid-operation
range-error arith-error
domain-error arith-error
singularity-error domain-error
overflow-error domain-error
underflow-error domain-error`;

export function installHierarchy(): void {
  const conditions = sym('error-conditions');
  for (const [name, parent, ...words] of HIERARCHY.split('\n').map((row) => row.split(' '))) {
    sym(name).put(conditions, cons(sym(name), sym(parent).get(conditions)));
    if (words.length > 0) sym(name).put(sym('error-message'), str(words.join(' ')));
  }
}

const RENAMED: Record<string, string | undefined> = {
  'user-error': 'error',
  'user-search-failed': 'search-failed',
  'text-read-only': 'buffer-read-only',
  'file-missing': 'file-error',
};

const PREDICATES: Record<string, string | undefined> = {
  'frame-live-p': 'framep',
  'window-live-p': 'windowp',
  wholenump: 'natnump',
  fixnump: 'integerp',
  'number-or-marker-p': 'number-char-or-marker-p',
};

const REWORDED: [gnu: RegExp, own: string][] = [
  [/‘/g, '`'],
  [/’/g, "'"],
  [/^No buffer named .*|^Selecting deleted buffer$/, 'Selecting deleted or non-existent buffer'],
  [/^Loading file .* failed to provide feature `(.*)'$/, 'Required feature $1 was not provided'],
  [/^Autoloading file .* failed/, 'Autoloading failed'],
  [/^(Expected a|Malformed) cl-loop/, '$1 loop'],
  [/^Invalid syntax description letter: (.)/, 'Invalid syntax designator: "$1"'],
  [/^(Local variables entry is) missing the suffix/, '$1 terminated incorrectly'],
  [/^Malformed local variable line.*/, 'Missing colon in local variables entry'],
  [/^Buffer name `(.*)' is in use/, 'Buffer name "$1" is in use'],
  [/^Malformed `cl-loop'/, "Malformed `loop'"],
  [/^(Malformed argument list) ends with:/, '$1'],
  [/^No such buffer$/, '$&.'],
  [/^The mark is not set now, so there is no region/, 'There is no region now'],
  [/^Invalid :type specifier/, 'Illegal :type specifier'],
];

const reworded = (message: string): string => REWORDED.reduce((text, [gnu, own]) => text.replace(gnu, own), message);

function translateWrongType(data: Value): Cons | undefined {
  const [predicate, value = nil, ...others] = toArray(data);
  if (isNamed(predicate, 'listp') && value instanceof Cons && measure(value).tail !== nil)
    return cons(sym('malformed-list'), list(value));
  // A dead frame or window is of the right type, and stays refused for being dead.
  const isDead = isOpaque(value) && isNamed(predicate, `${value.typeName}-live-p`);
  const renamed = predicate instanceof Sym && !isDead && PREDICATES[predicate.name];
  return renamed ? cons(sym('wrong-type-argument'), listFrom([sym(renamed), value, ...others])) : undefined;
}

/** The errors that GNU Emacs puts in words and XEmacs in data. */
function translateMessage(message: string): Cons | undefined {
  const [, type, keyword] = /^Unknown (?:type ([^\s()]+)|keyword (:\S+))$/.exec(message) ?? [];
  if (type) return cons(sym('void-function'), list(sym(`${type}-p`)));
  return keyword ? cons(sym('error'), list(str('Unknown keyword'), sym(keyword))) : undefined;
}

function translateObject(name: Sym, data: Cons): Cons | undefined {
  const { car: first } = data;
  const message = first instanceof LispString && str(reworded(first.text));
  switch (name.name) {
    case 'error':
    case 'user-error':
      if (message && name.name === 'user-error' && message.text.endsWith(' is undefined'))
        return cons(sym('undefined-keystroke-sequence'), list(callNamed('xemacs:this-command-keys')));
      return (message && translateMessage(message.text)) || cons(sym('error'), cons(message || first, data.cdr));
    case 'gv-invalid-place':
      return list(sym('wrong-type-argument'), sym('listp'), first) as Cons;
    case 'invalid-function':
      return first instanceof Sym && indirectFunction(first) !== nil
        ? cons(name, list(indirectFunction(first)))
        : undefined;
    case 'void-function':
      return first instanceof Sym && first.name.startsWith('(setf ')
        ? cons(sym('error'), list(str(`No setf-method known for ${first.name.slice(6, -1)}`)))
        : undefined;
    case 'scan-error':
      return cons(sym('error'), list(first));
    case 'wrong-type-argument':
      return translateWrongType(data);
    case 'wrong-number-of-arguments':
      if (
        first instanceof Cons &&
        !isInteger(first.car) &&
        !isNamed(first.car, 'lambda') &&
        !isNamed(first.car, 'closure')
      )
        return cons(name, cons(nil, data.cdr));
      return first instanceof Subr
        ? undefined
        : cons(name, cons(first instanceof Sym ? intern(first.name.replace(/^xemacs:/, '')) : first, data.cdr));
    case 'file-missing':
      return message && message.text === 'Cannot open load file'
        ? cons(sym('file-error'), cons(first, cdr(data.cdr)))
        : undefined;
  }
  return undefined;
}

/** Signals that are in XEmacs's terms already, or what they became. */
const translations = new WeakMap<Signal, Signal>();
const ownData = new WeakSet<Cons>();

function translate(gnu: Signal): Signal {
  const { symbol: name, data } = gnu;
  if (!(name instanceof Sym) || (data instanceof Cons && ownData.has(data))) return gnu;
  let own = translations.get(gnu);
  if (own === undefined) {
    const renamed = Object.hasOwn(RENAMED, name.name) ? sym(RENAMED[name.name]!) : name;
    const known = name.name === 'end-of-file' && data === nil ? list(str('internal input stream')) : data;
    const translated = (data instanceof Cons && translateObject(name, data)) || cons(renamed, known);
    translations.set(gnu, (own = new Signal(translated.car, translated.cdr)));
  }
  return own;
}

function raiseOwn(name: Value, data: Value): never {
  if (data instanceof Cons) ownData.add(data);
  raise(name, data);
}

/** The error that DATUM and ARGS stand for, as `error` takes them. */
function errorOf(datum: Value, args: Value[]): [name: Value, data: Value] {
  if (datum instanceof LispString) return [sym('error'), list(format(datum, args))];
  if (datum instanceof Sym && datum.get(sym('error-conditions')) !== nil) return [datum, listFrom(args)];
  signal('invalid-argument', 'datum not string or error symbol', datum);
}

/** Under `debug-on-signal`, the `debugger` that a program installed gives the value to go on with. */
function raiseContinuable(name: Value, data: Value): Value {
  const [wanted = nil, debug = nil] = ['debug-on-signal', 'debugger'].map((variable) => findValue(sym(variable)));
  const isWanted = wanted instanceof Cons ? matchesConditions(wanted, new Signal(name, data)) : wanted !== nil;
  if (!isWanted || debug === nil || isNamed(debug, 'debug')) raiseOwn(name, data);
  return scoped(() => {
    bind(sym('debug-on-signal'), nil);
    return funcall(debug, sym('error'), cons(name, data));
  });
}

function declareConditionCase(): void {
  const doc =
    'Evaluate FORM. If it signals, run the first handler that names one of the conditions, with VAR bound to the error.';
  defineSpecial('condition-case', 2, doc, ([variable, form, ...handlers], scope, exit) => {
    const cells = symbol.convert(variable);
    const body = analyse(form, scope, exit);
    const clauses = handlers.map((handler) => {
      if (handler !== nil && !(handler instanceof Cons && (isSymbol(handler.car) || handler.car instanceof Cons)))
        signal('error', 'Invalid condition handler', handler);
      return { conditions: car(handler), run: analyseBody(toArray(cdr(handler)), scope, exit) };
    });
    const clauseFor = (signaled: Signal): (typeof clauses)[number] | undefined =>
      clauses.find(({ conditions }) => matchesConditions(conditions, translate(signaled)));
    const offer = (signaled: Signal): boolean => clauseFor(signaled) !== undefined;
    return (frame) => {
      const handle = (thrown: unknown): Value =>
        scoped(() => {
          if (variable !== nil) bind(cells, translate(thrown as Signal).object);
          return clauseFor(thrown as Signal)!.run(frame);
        });
      return guarded({ outer: rt.handler, tag: undefined, offer }, body, handle, frame);
    };
  });
}

const isZero = (value: Value): boolean => value === 0 || (value instanceof Float && value.value === 0);

function declareArithmeticErrors(): void {
  adapt('/ mod', (args, call) =>
    args.slice(args.length > 1 ? 1 : 0).some(isZero) ? signal('arith-error') : call(args),
  );
  adapt('logand logior logxor %', (args, call) => {
    for (const arg of args) if (!isInteger(arg)) coerceToInteger(arg, 'integer-char-or-marker-p');
    return call(args);
  });
  adapt('min max', (args, call) =>
    args.some((arg) => arg instanceof Float) ? callNamed('float', call(args)) : call(args),
  );
  adapt('expt', (args, call) => {
    const [base, power] = args;
    return isInteger(base) && isInteger(power) && power < 0
      ? base === 0
        ? 0
        : callNamed('truncate', call(args))
      : call(args);
  });
  define('/=', [object, rest(object)], 'Whether no two of the numbers are equal.', (first, others) =>
    [first, ...others].every((a, i, all) => all.slice(i + 1).every((b) => callNamed('=', a, b) === nil)),
  );
  for (const name of ['truncate', 'round', 'ceiling', 'floor']) {
    adapt(name, (args, call) => {
      if (args[0] instanceof Float && !(Math.abs(args[0].value) < 2 ** 62) && (args[1] ?? nil) === nil)
        signal('range-error', name, args[0]);
      return call(args);
    });
  }
  adapt('ash lsh', (args, call) =>
    isInteger(unboxed(args[0])) ? call(args) : wrongType('integer-or-char-p', args[0]),
  );
  adapt('exp', (args, call) => {
    const result = call(args) as Float;
    return result.value === Infinity ? signal('range-error', 'exp', args[0]) : result;
  });
  for (const name of ['sqrt', 'log', 'log10', 'acos', 'asin']) {
    adapt(name, (args, call) => {
      const result = call(args);
      if (name.startsWith('log') && isZero(args[0])) signal('range-error', name, args[0]);
      return result instanceof Float && Number.isNaN(result.value) ? signal('domain-error', name, args[0]) : result;
    });
  }
}

export function declareErrors(): void {
  adapt('read', (args, call) =>
    isOpaque(args[0])
      ? handling(
          ['end-of-file'],
          () => call(args),
          () => raiseOwn(sym('end-of-file'), list(args[0])),
        )
      : call(args),
  );
  declareConditionCase();
  declareArithmeticErrors();
  define(
    'call-with-condition-handler',
    [object, object, rest(object)],
    'Call FUNCTION with ARGUMENTS. If it signals, call HANDLER with the error before anything unwinds.',
    (handler, fn, args) => {
      const outer = rt.handler;
      const offer = (signaled: Signal): boolean => {
        const inner = rt.handler;
        rt.handler = outer;
        funcall(handler, translate(signaled).object);
        rt.handler = inner;
        return false;
      };
      return guarded({ outer, tag: undefined, offer }, () => funcall(fn, ...args), thrownValue, undefined);
    },
  );
  define('signal', [object, object], 'Signal the error SYMBOL with DATA. A debugger may resume.', raiseContinuable);
  define('signal-error', [object, object], 'Signal the error SYMBOL with DATA, for good.', raiseOwn);
  const doc = 'Signal an error. DATUM is a `format` string for ARGS, or an error symbol whose data they are.';
  define('error', [object, rest(object)], doc, (datum, args) => raiseOwn(...errorOf(datum, args)));
  define('cerror', [object, rest(object)], `${doc} A debugger may resume.`, (datum, args) =>
    raiseContinuable(...errorOf(datum, args)),
  );
}
