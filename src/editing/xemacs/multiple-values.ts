/**
 * The multiple values of XEmacs 21.5.
 *
 * Ordinary code knows nothing of them: `values` just returns its first argument. A form that wants them all evaluates
 * its operand in a second way, which follows the operand's tail positions, through macros and into the bodies of
 * functions, and brings back a `Several` if it ends at `values`. So nothing else slows down, and none can leak.
 */
import { signal } from '../../core/errors';
import { analyse, analyseBody, expand, isForm, SpecialForm } from '../../core/eval/analyse';
import { runAll } from '../../core/eval/call-nodes';
import { funcall, isMacro, loadedFunction, toCallable } from '../../core/eval/call';
import { Closure } from '../../core/eval/closure';
import type { Node, Scope } from '../../core/eval/scope';
import { car, toArray } from '../../core/lists';
import { isNamed, perEditor, rt, sym } from '../../core/runtime';
import { Subr } from '../../core/subr';
import { object, rest } from '../../core/types';
import { guarded, onUnwind, scoped, thrownValue } from '../../core/unwind';
import { Cons, list, listFrom, nil, type Opaque, type Printer, Sym, type Value } from '../../core/values';
import { define, defineSpecial, names } from './definitions';

class Several implements Opaque {
  readonly typeName = 'multiple-values';

  constructor(readonly values: Value[]) {}

  print(printer: Printer): void {
    printer.printAll(this.values);
  }
}

const firstOf = (result: Value): Value => (result instanceof Several ? (result.values[0] ?? nil) : result);
const allOf = (result: Value): Value[] => (result instanceof Several ? result.values : [result]);

/** TAIL is the operator that evaluates a form for all its values. CATCHES counts the `catch`es that want them. */
const state = perEditor(() => {
  const tail = new Sym('values-of');
  tail.fn = new SpecialForm(tail.name, 1, 'Evaluate FORM for all its values.', ([form], scope) =>
    analyseTail(form, scope),
  );
  return { tail, catches: [] as unknown[] };
});

const inTail = (form: Value): Value => (form instanceof Cons ? list(state().tail, form) : form);

/** FORM with its last element in tail position, unless that is among the first SKIP. */
const withTail = (form: Value, skip: number): Value =>
  listFrom(toArray(form).map((item, i, all) => (i >= skip && i === all.length - 1 ? inTail(item) : item)));

/** The special form FORM, with the subforms that give its value in tail position. */
function passingValues(name: string, form: Cons): Value {
  const [head, ...args] = toArray(form);
  switch (name) {
    case 'let':
    case 'let*':
      return withTail(form, 2);
    case 'if':
      return withTail(listFrom([head, ...args.map((arg, i) => (i === 1 ? inTail(arg) : arg))]), 3);
    case 'cond':
      return listFrom([head, ...args.map((clause) => withTail(clause, 1))]);
    case 'unwind-protect':
      return listFrom([head, ...args.map((arg, i) => (i === 0 ? inTail(arg) : arg))]);
    case 'condition-case':
      return listFrom([head, ...args.map((arg, i) => (i === 0 ? arg : i === 1 ? inTail(arg) : withTail(arg, 1)))]);
    default:
      return /^(progn|and|or|save-.*)$/.test(name) ? withTail(form, 1) : form;
  }
}

/** These give one list to ordinary callers, as in XEmacs 21.4, and its elements to those that want several. */
const LIST_VALUED = 'floor* ceiling* truncate* round*';

const twins = new WeakMap<Cons, Value>();

function callForValues(fn: Value, args: Value[]): Value {
  const definition = loadedFunction(fn);
  if (definition instanceof Subr) {
    if (definition.name === 'values') return new Several(args);
    if (definition.name === 'values-list' && args.length === 1) return new Several(toArray(args[0]));
    if (definition.name === 'eval' && args.length === 1) return funcall(fn, inTail(args[0]));
    if (definition.name === 'funcall' && args.length > 0) return callForValues(args[0], args.slice(1));
    if (definition.name === 'apply' && args.length > 1)
      return callForValues(args[0], args.slice(1, -1).concat(toArray(args.at(-1)!)));
  }
  if (fn instanceof Sym && names(LIST_VALUED).includes(fn.name)) return new Several(toArray(funcall(fn, ...args)));
  if (definition instanceof Closure || !isForm(definition, 'lambda')) return toCallable(fn).apply(args);
  if (!twins.has(definition)) twins.set(definition, withTail(definition, 2));
  return toCallable(twins.get(definition)!).apply(args);
}

function analyseCatch([tagForm, ...forms]: Value[], scope: Scope): Node {
  const [tag, body] = [analyse(tagForm, scope), analyseBody(toArray(withTail(listFrom(forms), 0)), scope)];
  return (frame) =>
    scoped(() => {
      const handler = { tag: tag(frame), outer: rt.handler, offer: undefined };
      state().catches.push(handler);
      onUnwind(() => state().catches.pop());
      return guarded(handler, body, thrownValue, frame);
    });
}

/** A `throw` carries all its values only to a `catch` that wants them. */
export function analyseThrow(form: Cons, scope: Scope): Node | undefined {
  const args = toArray(form.cdr);
  if (args.length !== 2) return undefined;
  const [tag, value, values] = [analyse(args[0], scope), analyse(args[1], scope), analyseTail(args[1], scope)];
  return (frame) => {
    const thrownTo = tag(frame);
    let { handler } = rt;
    while (handler !== undefined && handler.tag !== thrownTo) handler = handler.outer;
    return funcall(form.car, thrownTo, (state().catches.includes(handler) ? values : value)(frame));
  };
}

function analyseByDefinition(form: Cons, definition: Value, scope: Scope): Node {
  if (isMacro(definition)) return analyseTail(expand(definition, form, scope), scope);
  if (isNamed(form.car, 'throw')) return analyse(form, scope);
  const args = toArray(form.cdr);
  if (definition instanceof SpecialForm) {
    if (args.length < definition.min) return analyse(form, scope);
    if (definition.name === 'catch') return analyseCatch(args, scope);
    return CONSUMERS[definition.name]?.(args, scope) ?? analyse(passingValues(definition.name, form), scope);
  }
  const nodes = args.map((arg) => analyse(arg, scope));
  return (frame) => callForValues(form.car, runAll(nodes, frame));
}

function analyseTail(form: Value, scope: Scope): Node {
  if (!(form instanceof Cons)) return analyse(form, scope);
  const frozen = scope.frozen();
  let seen: Value | undefined;
  let node: Node;
  return (frame) => {
    const definition = loadedFunction(form.car);
    if (definition === nil) signal('void-function', form.car);
    if (definition !== seen) node = analyseByDefinition(form, definition, frozen.frozen());
    seen = definition;
    return node(frame);
  };
}

const CONSUMERS: Record<string, ((args: Value[], scope: Scope) => Node) | undefined> = {
  'multiple-value-call'([fnForm, ...forms], scope) {
    const [fn, nodes] = [analyse(fnForm, scope), forms.map((form) => analyseTail(form, scope))];
    return (frame) => callForValues(fn(frame), runAll(nodes, frame).flatMap(allOf));
  },
  'multiple-value-prog1': ([first, ...forms], scope) =>
    analyse(listFrom([sym('prog1'), inTail(first), ...forms]), scope),
};

export function declareMultipleValues(): void {
  define(
    'values',
    [rest(object)],
    'Return all the arguments at once. An ordinary caller sees the first.',
    (values) => values[0] ?? nil,
  );
  define('values-list', [object], 'Return the elements of LIST as multiple values.', car);
  for (const [name, doc] of [
    ['multiple-value-call', 'Call FUNCTION with all the values of each of the FORMS.'],
    ['multiple-value-prog1', 'Evaluate the forms in order and return all the values of the first.'],
  ]) {
    defineSpecial(name, 1, doc, (args, scope) => {
      const node = CONSUMERS[name]!(args, scope);
      return (frame) => firstOf(node(frame));
    });
  }
}
