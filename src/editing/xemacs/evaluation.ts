/** Special forms, function cells and variable aliases, where XEmacs's differ. */
import { equal } from '../../core/equality';
import { error, signal } from '../../core/errors';
import { analyse, analyseBody, expand, SpecialForm } from '../../core/eval/analyse';
import { constant, sequence } from '../../core/eval/nodes';
import { callNamed, indirectFunction, isMacro } from '../../core/eval/call';
import { Closure } from '../../core/eval/closure';
import { macroexpand, symbolMacro } from '../../core/eval/macroexpand';
import { type ExitSite, type Node, quoted, type Scope } from '../../core/eval/scope';
import { cadr, car, cdr, findTail, toArray } from '../../core/lists';
import { isNamed, perEditor, rt, sym } from '../../core/runtime';
import { consCell, object, symbol, unboxed } from '../../core/types';
import { guarded, onUnwind, scoped, thrownValue } from '../../core/unwind';
import { cons, Cons, isSymbol, list, listFrom, nil, Sym, type Value } from '../../core/values';
import { getValue, isLocal, killLocal, resolveVariable, setDefault, storeLocal } from '../../core/variables';
import { TAKE_CODES } from './characters';
import { adapt, define, defineSpecial, names, standardOf } from './definitions';
import { analyseThrow } from './multiple-values';
import { properList } from './sequences';

const takesCodes = perEditor(() => new Set(names(TAKE_CODES).map(sym)));

/** A node that expands a user's macro each time that it runs, as XEmacs's interpreter does. */
function expandingNode(head: Sym, form: Cons, scope: Scope, exit: ExitSite | undefined): Node {
  const frozen = scope.frozen();
  let last: Value | undefined;
  let node: Node;
  return (frame) => {
    const definition = indirectFunction(head);
    const expansion = isMacro(definition) ? expand(definition, form, frozen) : form;
    if (last === undefined || !equal(expansion, last)) node = analyse((last = expansion), frozen.frozen(), exit);
    return node(frame);
  };
}

function analyseLet(form: Cons, scope: Scope, exit: ExitSite | undefined): Node | undefined {
  const [special, args] = [indirectFunction(form.car), toArray(form.cdr)];
  if (!(special instanceof SpecialForm) || args.length === 0) return undefined;
  for (const binding of toArray(properList(args[0]))) {
    if (isSymbol(binding) || consCell.convert(binding).cdr === nil) continue;
    if (consCell.convert(cdr(binding)).cdr !== nil) error("`let' bindings can have only one value-form", binding);
  }
  const [node, limit] = [special.analyse(args, scope, exit, form), sym('max-specpdl-size')];
  const variables = toArray(args[0])
    .map(boundName)
    .flatMap((name) => (name instanceof Sym ? [resolveVariable(name)] : []));
  return (frame) => {
    if (rt.unwinders.length > Math.max(400, Number(getValue(limit))))
      error('Variable binding depth exceeds max-specpdl-size');
    if (!variables.some(wouldBecomeLocal)) return node(frame);
    return scoped(() => (variables.filter(wouldBecomeLocal).forEach(localizeForNow), node(frame)));
  };
}

const wouldBecomeLocal = (variable: Sym): boolean => variable.autoLocal && !isLocal(variable);

/** Binding a variable that becomes local when set makes it local too, for as long as the binding lasts. */
function localizeForNow(variable: Sym): void {
  const { locals } = rt;
  storeLocal(variable, locals, variable.value);
  onUnwind(() => killLocal(variable, locals));
}

/** `save-excursion` restores the mark as well. */
function analyseExcursion(form: Cons, scope: Scope, exit: ExitSite | undefined): Node | undefined {
  const special = indirectFunction(form.car);
  if (!(special instanceof SpecialForm)) return undefined;
  const node = special.analyse(toArray(form.cdr), scope, exit, form);
  return (frame) =>
    scoped(() => {
      const [mark, buffer] = [callNamed('mark-marker'), callNamed('current-buffer')];
      const saved = callNamed('marker-position', mark) !== nil && callNamed('copy-marker', mark);
      onUnwind(() => {
        callNamed('set-marker', mark, saved, buffer);
        if (saved !== nil) callNamed('set-marker', saved, nil);
      });
      return node(frame);
    });
}

export function analyseUserForm(form: Cons, scope: Scope, exit: ExitSite | undefined): Node | undefined {
  const head = form.car as Sym;
  properList(form.cdr);
  if (isNamed(head, 'quote') && form.cdr !== nil) return constant(cadr(form));
  if (isNamed(head, 'throw')) return analyseThrow(form, scope);
  if (isNamed(head, 'let') || isNamed(head, 'let*')) return analyseLet(form, scope, exit);
  if (isNamed(head, 'save-excursion')) return analyseExcursion(form, scope, exit);
  if (isNamed(head, 'cond')) toArray(form.cdr).forEach(consCell.convert);
  if (takesCodes().has(head)) {
    const args = toArray(form.cdr).map((arg) => analyse(arg, scope));
    return (frame) => callNamed(head.name, ...args.map((arg) => unboxed(arg(frame))));
  }
  const definition = head.pendingFunction ? nil : indirectFunction(head);
  const isUsers = isMacro(definition) && definition.cdr instanceof Cons && !(definition.cdr instanceof Closure);
  return isUsers ? expandingNode(head, form, scope, exit) : undefined;
}

const boundName = (binding: Value): Value => (binding instanceof Cons ? binding.car : binding);

export function walkable(form: Value, environment: Value): Value {
  if (!(form instanceof Cons && form.car instanceof Sym)) return form;
  const { name } = form.car;
  if (isNamed(form.car, 'defun') || isNamed(form.car, 'defmacro')) {
    const lambda = list(sym('function'), cons(sym('lambda'), cdr(form.cdr)));
    const definition = name === 'defun' ? lambda : list(sym('cons'), quoted(sym('macro')), lambda);
    return list(sym('progn'), list(sym('defalias'), quoted(cadr(form)), definition), quoted(cadr(form)));
  }
  // Binding a symbol macro assigns to its place for a while.
  if (!isNamed(form.car, 'let') && !isNamed(form.car, 'let*')) return form;
  const placeOf = (binding: Value): Value => symbolMacro(boundName(binding), environment);
  if (!findTail(cadr(form), (binding) => placeOf(binding) !== nil)) return form;
  const bindings = toArray(cadr(form)).map((binding) =>
    list(
      placeOf(binding) === nil ? boundName(binding) : car(placeOf(binding)),
      binding instanceof Cons && cadr(binding),
    ),
  );
  return macroexpand(listFrom([sym(name.replace('let', 'letf')), listFrom(bindings)], cdr(form.cdr)), environment);
}

function declareSpecialForms(): void {
  for (const [name, what] of [
    ['defun', 'function'],
    ['defmacro', 'macro'],
  ]) {
    defineSpecial(
      name,
      2,
      `Define NAME as a ${what} with a parameter list and a body.`,
      ([target], _scope, _exit, form) =>
        () => {
          const lambda = cons(sym('lambda'), cdr(form.cdr));
          callNamed('defalias', target, what === 'macro' ? cons(sym('macro'), lambda) : lambda);
          return target;
        },
    );
  }
  defineSpecial('prog2', 2, 'Evaluate the forms in order and return the second value.', ([first, ...others], scope) =>
    sequence([analyse(first, scope), analyse(cons(sym('prog1'), listFrom(others)), scope)]),
  );
  defineSpecial(
    'setq-default',
    0,
    'Set the default value of each variable to that of the form after it.',
    (args, scope) => {
      if (args.length % 2 === 1) signal('wrong-number-of-arguments', sym('setq-default'), args.length);
      const assign =
        (name: Value, node: Node): Node =>
        (frame) => {
          const value = node(frame);
          setDefault(symbol.convert(name), value);
          return value;
        };
      return sequence(args.flatMap((name, i) => (i % 2 === 0 ? [assign(name, analyse(args[i + 1], scope))] : [])));
    },
  );
  defineSpecial(
    'catch',
    1,
    'Evaluate the body, which a `throw` to TAG ends with its value.',
    ([form, ...forms], scope) => {
      const [tag, body] = [analyse(form, scope), analyseBody(forms, scope)];
      return (frame) => guarded({ tag: tag(frame), outer: rt.handler, offer: undefined }, body, thrownValue, frame);
    },
  );
  defineSpecial('domain', 0, 'Name the message catalogue of the enclosing function. Evaluates to nil.', () =>
    constant(nil),
  );
}

/** The symbols whose function cell holds nil, which is not the same as being void. */
const holdsNil = perEditor(() => new Set<Value>());

function declareFunctionCells(): void {
  define('eval', [object], 'Evaluate FORM.', (form) => callNamed('eval', form));
  adapt('functionp', ([fn], call) => indirectFunction(fn) instanceof SpecialForm || call([fn]));
  adapt('autoload', (args, call) => call(args) !== nil && indirectFunction(args[0]));
  adapt('fset defalias', (args, call) => {
    if (typeof args[0] === 'boolean') signal('setting-constant', args[0], args[1]);
    call(args);
    if (args[1] === nil) holdsNil().add(args[0]);
    else holdsNil().delete(args[0]);
    return args[1];
  });
  adapt('fmakunbound', (args, call) => (holdsNil().delete(args[0]), call(args)));
  adapt('fboundp', (args, call) => holdsNil().has(args[0]) || call(args));
  adapt('symbol-function indirect-function', (args, call) => {
    const definition = call(args);
    return definition !== nil || holdsNil().has(args[0]) ? definition : signal('void-function', args[0]);
  });
  define(
    'special-operator-p',
    [object],
    'Whether OBJECT is or names a primitive that does not evaluate its arguments.',
    (fn) => callNamed('special-form-p', fn),
  );
  define(
    'compiled-function-p',
    [object],
    'Whether OBJECT is a function of the built-in library, the only compiled code there is.',
    (fn) => fn instanceof Closure && fn.lambda.scope.isLibrary,
  );
}

export function declareEvaluation(): void {
  declareSpecialForms();
  declareFunctionCells();
  define('xemacs--standard', [symbol], "The symbol that holds GNU's definition of the function NAME.", standardOf);
}
