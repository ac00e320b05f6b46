/**
 * Turns forms into nodes.
 *
 * Analysis has no effects that Lisp can see. A macro call is expanded when it first runs, a malformed form signals
 * when it runs, and each node that relies on a definition checks that it still holds and otherwise analyses its form
 * again. Only the special forms are taken as fixed.
 */
import { declarePrimitive, defvar, primitives } from '../declare';
import type { Dialect } from '../dialect';
import { raise, Signal, signal } from '../errors';
import { car, listLength, toArray } from '../lists';
import { type Handler, isNamed, rt } from '../runtime';
import { Subr } from '../subr';
import { scoped } from '../unwind';
import { type Callable, Cons, nil, type Opaque, type Printer, Sym, type Value } from '../values';
import { getValue } from '../variables';
import { indirectFunction, isAutoload, isMacro, loadedFunction, toCallable } from './call';
import { callNode, primitiveCallNode, runAll } from './call-nodes';
import { constant, sequence } from './nodes';
import { type ExitSite, type Frame, frameAt, makeFrame, NO_FRAME, type Node, Scope } from './scope';

export const lexicalBinding = defvar('lexical-binding', nil, 'Whether code in this buffer uses lexical binding.', {
  local: 'when-set',
});

/** EXIT may be passed on only to subforms whose `EXITING` result the node returns at once. */
export type Analyser = (args: Value[], scope: Scope, exit: ExitSite | undefined, form: Cons) => Node;

export class SpecialForm implements Opaque {
  readonly typeName = 'subr';

  constructor(
    readonly name: string,
    readonly min: number,
    readonly doc: string,
    readonly analyse: Analyser,
  ) {}

  print(printer: Printer): void {
    printer.write(`#<subr ${this.name}>`);
  }

  asCallable(): Callable {
    const refuse = (count: number): never =>
      count < this.min ? signal('wrong-number-of-arguments', this, count) : signal('invalid-function', this);
    return {
      call0: () => refuse(0),
      call1: () => refuse(1),
      call2: () => refuse(2),
      call3: () => refuse(3),
      apply: (args) => refuse(args.length),
    };
  }
}

/** Declare the special form NAME, which takes at least MIN arguments. */
export function defspecial(name: string, min: number, doc: string, analyser: Analyser): void {
  declarePrimitive(name, new SpecialForm(name, min, doc, analyser));
}

/** A call to a primitive. Its node must run `otherwise` unless `cell.callee` is still `subr`. */
export interface CallSite {
  readonly cell: Sym;
  readonly subr: Callable;
  readonly otherwise: Node;
  readonly exit: ExitSite | undefined;
}

/** Makers of faster nodes for calls to primitives, by name. One may decline by returning undefined. */
export const inliners = new Map<string, (args: Node[], site: CallSite) => Node | undefined>();

function variable(symbol: Sym, scope: Scope): Node {
  const found = scope.find(symbol);
  if (found === undefined)
    return symbol.value === symbol && symbol.constant ? constant(symbol) : () => getValue(symbol);
  if (found.kind === 'cell') return () => found.cell.cdr;
  const { slot } = found;
  const hops = scope.layout.level - found.level;
  if (hops > 1) return (frame) => frameAt(frame, hops)[slot];
  const node: Node = hops === 0 ? (frame) => frame[slot] : (frame) => (frame[0] as Frame)[slot];
  node.slot = hops === 0 ? slot : -slot;
  return node;
}

const DEFER: Handler = { outer: undefined, tag: undefined, offer: () => true };

const raising =
  ({ symbol, data }: Signal): Node =>
  () =>
    raise(symbol, data);

export function analyse(form: Value, scope: Scope, exit?: ExitSite): Node {
  if (form instanceof Sym) return variable(form, scope);
  if (!(form instanceof Cons)) return constant(form);
  const { handler } = rt;
  rt.handler = DEFER;
  try {
    return analyseList(form, scope, exit);
  } catch (thrown) {
    if (!(thrown instanceof Signal)) throw thrown;
    return raising(thrown);
  } finally {
    rt.handler = handler;
  }
}

/** A node that analyses FORM when it first runs. */
export function analyseLater(form: Value, scope: Scope, exit: ExitSite | undefined): Node {
  const frozen = scope.frozen();
  let node: Node | undefined;
  return (frame) => (node ??= analyse(form, frozen, exit))(frame);
}

export const analyseBody = (forms: Value[], scope: Scope, exit?: ExitSite): Node =>
  sequence(forms.map((form) => analyse(form, scope, exit)));

function analyseInDialect(dialect: Dialect, head: Sym, form: Cons, scope: Scope, exit?: ExitSite): Node | undefined {
  if (!scope.isLibrary) return dialect.analyse(form, scope, exit);
  const standard = dialect.standard(head);
  return standard === head ? undefined : analyseList(new Cons(standard, form.cdr), scope, exit);
}

/** A call with COUNT arguments, which DEFINITION does not take. RETRY serves once HEAD is something else. */
const miscounted =
  (head: Sym, definition: Value, count: number, retry: Node): Node =>
  (frame) =>
    indirectFunction(head) === definition ? signal('wrong-number-of-arguments', head, count) : retry(frame);

function analyseList(form: Cons, scope: Scope, exit: ExitSite | undefined): Node {
  const head = form.car;
  if (form.cdr !== nil && !(form.cdr instanceof Cons)) signal('wrong-type-argument', rt.symbol('listp'), form.cdr);
  if (!(head instanceof Sym)) return computedCall(form, scope);
  const inDialect = rt.dialect && analyseInDialect(rt.dialect, head, form, scope, exit);
  if (inDialect) return inDialect;
  if (head.pendingFunction?.isPlainFunction) return namedCall(head, form, scope, exit);
  const definition = head.pendingFunction ? nil : indirectFunction(head);
  if (definition instanceof SpecialForm || definition instanceof Subr) {
    const count = listLength(form.cdr);
    if (count < definition.min || (definition instanceof Subr && count > definition.max))
      return miscounted(head, definition, count, analyseLater(form, scope, exit));
    if (definition instanceof SpecialForm) return definition.analyse(toArray(form.cdr), scope, exit, form);
    return namedCall(head, form, scope, exit);
  }
  const mayBeMacro = definition === nil || isMacro(definition) || isAutoload(definition);
  return mayBeMacro ? dependentNode(head, form, scope, exit) : namedCall(head, form, scope, exit);
}

/** Call the expander of MACRO on the arguments of FORM, for code in SCOPE. */
export function expand(macro: Cons, form: Cons, scope: Scope): Value {
  return scoped(() => {
    if (lexicalBinding.isSet !== scope.isLexical) lexicalBinding.bind(scope.isLexical);
    return toCallable(macro.cdr).apply(toArray(form.cdr));
  });
}

/** A node that looks at what HEAD is only when it runs, and again whenever HEAD has been redefined. */
function dependentNode(head: Sym, form: Cons, scope: Scope, exit: ExitSite | undefined): Node {
  scope.noteCapture();
  const frozen = scope.frozen();
  let seen: Value | undefined;
  let node: Node;
  return (frame) => {
    if (head.fn !== seen) {
      const definition = loadedFunction(head);
      if (definition === nil) signal('void-function', head);
      if (isAutoload(definition)) signal('invalid-function', head);
      const cell = head.fn;
      node = analyse(isMacro(definition) ? expand(definition, form, frozen) : form, frozen.frozen(), exit);
      seen = cell;
    }
    return node(frame);
  };
}

function computedCall(form: Cons, scope: Scope): Node {
  const isLambda = form.car instanceof Cons && isNamed(form.car.car, 'lambda');
  const fn = isLambda ? analyse(new Cons(rt.symbol('function'), new Cons(form.car, nil)), scope) : constant(form.car);
  if (!(form.car instanceof Object)) toCallable(form.car);
  const args = toArray(form.cdr).map((arg) => analyse(arg, scope));
  return (frame) => toCallable(fn(frame)).apply(args.map((arg) => arg(frame)));
}

/** Nodes for the forms in the list FORMS. */
function analyseEach(forms: Value, scope: Scope): Node[] {
  const nodes = new Array<Node>(listLength(forms));
  for (let i = 0, rest = forms as Cons; i < nodes.length; rest = rest.cdr as Cons)
    nodes[i++] = analyse(rest.car, scope);
  return nodes;
}

/** A call of whatever CELL holds when it runs. FROZEN is the scope of FORM. */
function generalCall(cell: Sym, form: Cons, args: Node[], frozen: Scope, exit: ExitSite | undefined): Node {
  let changed: Node | undefined;
  return callNode(cell, args, (frame) => {
    const definition = loadedFunction(cell);
    if (definition === nil || isMacro(definition) || definition instanceof SpecialForm) {
      return (changed ??= dependentNode(cell, form, frozen, exit))(frame);
    }
    const callee = toCallable(cell);
    return callee.apply(runAll(args, frame));
  });
}

function namedCall(cell: Sym, form: Cons, scope: Scope, exit: ExitSite | undefined): Node {
  const args = analyseEach(form.cdr, scope);
  const frozen = scope.frozen();
  const subr = cell.callee;
  if (!(subr instanceof Subr) || (rt.dialect && primitives.get(subr.name) !== subr))
    return generalCall(cell, form, args, frozen, exit);
  let general: Node | undefined;
  const otherwise: Node = (frame) => (general ??= generalCall(cell, form, args, frozen, exit))(frame);
  return (
    inliners.get(subr.name)?.(args, { cell, subr, otherwise, exit }) ?? primitiveCallNode(cell, subr, args, otherwise)
  );
}

/** The forms of a `progn` are analysed one at a time, so that each sees what those before it defined. */
function analyseTopLevel(form: Value, scope: Scope): () => Value {
  if (rt.dialect && scope.isLexical && !scope.isLibrary && !scope.variables)
    return analyseTopLevel(form, new Scope(false));
  const definition = form instanceof Cons && form.car instanceof Sym && loadedFunction(form.car);
  if (isMacro(definition)) return analyseTopLevel(expand(definition, form as Cons, scope), scope);
  if (definition instanceof SpecialForm && definition.name === 'progn') {
    const parts = toArray((form as Cons).cdr).map((inner) => prepareTopLevel(inner, scope));
    return () => parts.reduce((_: Value, part) => part(), nil);
  }
  const inner = scope.withFrame();
  const node = analyse(form, inner);
  scope.variables = inner.variables;
  return () => node(makeFrame(inner.layout.size, NO_FRAME, nil, nil, nil));
}

/** A function that evaluates FORM at top level each time that it is called, analysing it only the first time. */
export function prepareTopLevel(form: Value, scope: Scope): () => Value {
  let run: (() => Value) | undefined;
  return () => (run ??= analyseTopLevel(form, scope))();
}

/** Evaluate FORM at top level. A `(defvar NAME)` stays in SCOPE for later forms. */
export const evaluate = (form: Value, scope: Scope): Value => analyseTopLevel(form, scope)();

/** Whether FORM is a list that starts with the symbol NAME. */
export const isForm = (form: Value, name: string): form is Cons => form instanceof Cons && isNamed(car(form), name);
