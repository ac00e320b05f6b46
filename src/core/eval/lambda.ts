/** Makes functions from `lambda` forms and from lists. */
import { signal } from '../errors';
import { advance, cadr, car, cdr, toArray } from '../lists';
import { cellsOf, isNamed, rt, sym } from '../runtime';
import { LispString } from '../strings';
import { unwindTo } from '../unwind';
import { Cons, isSymbol, list, nil, Sym, type Value } from '../values';
import { bind } from '../variables';
import { analyse, analyseBody, defspecial, isForm } from './analyse';
import { listCallers } from './call';
import { Closure, Lambda } from './closure';
import { constant } from './nodes';
import { NO_FRAME, type Node, Scope } from './scope';

export interface Parameters {
  symbols: Sym[];
  min: number;
  hasRest: boolean;
}

/** The parts of the parameter list LIST, or undefined if it is malformed. */
export function parseParameters(list: Value): Parameters | undefined {
  const parameters: Parameters = { symbols: [], min: 0, hasRest: false };
  let section: 'required' | 'optional' | 'rest' = 'required';
  let rest = list;
  for (; rest instanceof Cons; rest = advance(rest)) {
    const item = rest.car;
    if (!isSymbol(item) || parameters.symbols.length > 0xffff) return undefined;
    if (isNamed(item, '&rest') || isNamed(item, '&optional')) {
      const next = isNamed(item, '&rest') ? 'rest' : 'optional';
      if (section === 'rest' || section === next) return undefined;
      section = next;
    } else if (!parameters.hasRest) {
      parameters.symbols.push(cellsOf(item));
      if (section === 'required') parameters.min++;
      parameters.hasRest = section === 'rest';
    }
  }
  return rest === nil && (section !== 'rest' || parameters.hasRest) ? parameters : undefined;
}

function withDynamicParameters(symbols: Sym[], body: Node): Node {
  return (frame) => {
    const mark = rt.unwinders.length;
    for (let i = 0; i < symbols.length; i++) bind(symbols[i], frame[i + 1]);
    const result = body(frame);
    unwindTo(mark);
    return result;
  };
}

function analyseLambda(lambda: Lambda, shownAs: () => Value): void {
  const { source } = lambda;
  const parameters = (source instanceof Cons && parseParameters(source.car)) || signal('invalid-function', shownAs());
  const { symbols, min, hasRest } = parameters;
  const scope = lambda.scope.withFrame();
  for (const symbol of symbols) {
    const slot = scope.reserveSlot();
    if (scope.isLexical) scope.declare(symbol, slot);
  }
  const forms = toArray(cdr(source)).filter(
    (form, i, all) => i === all.length - 1 || !(form instanceof LispString || isForm(form, 'interactive')),
  );
  const body = analyseBody(forms, scope);
  lambda.body = scope.isLexical ? body : withDynamicParameters(symbols, body);
  lambda.frameSize = scope.layout.size;
  lambda.min = min;
  lambda.hasRest = hasRest;
  lambda.named = symbols.length - (hasRest ? 1 : 0);
  lambda.direct = hasRest ? -1 : lambda.named;
}

const analysedLists = new WeakMap<Cons, Closure>();

function functionOf(form: Cons, makeLambda: () => Lambda): Closure {
  let closure = analysedLists.get(form);
  if (closure === undefined) analysedLists.set(form, (closure = new Closure(makeLambda(), NO_FRAME, form)));
  return closure;
}

listCallers.set('lambda', (form) => functionOf(form, () => new Lambda(form.cdr, new Scope(false), analyseLambda)));
listCallers.set('closure', (form) => {
  if (!(form.cdr instanceof Cons)) signal('invalid-function', form);
  return functionOf(form, () => new Lambda(cdr(form.cdr), Scope.from(cadr(form)), analyseLambda));
});

defspecial(
  'function',
  1,
  'Quote a function. Under lexical binding, a `lambda` form becomes a closure.',
  (args, scope) => {
    const [form] = args;
    if (args.length > 1) signal('wrong-number-of-arguments', sym('function'), args.length);
    if (rt.dialect && scope.isLibrary && form instanceof Sym) return constant(rt.dialect.standard(form));
    if (!scope.isLexical || !isForm(form, 'lambda')) return constant(form);
    scope.noteCapture();
    const frozen = scope.frozen();
    const source = form.cdr;
    const first = source instanceof Cons && source.cdr instanceof Cons && source.cdr.car;
    if (isForm(first, ':documentation')) {
      const doc = analyse(cadr(first), scope);
      return (frame) => {
        const documented = new Cons(car(source), new Cons(doc(frame), cdr(cdr(source))));
        return new Closure(new Lambda(documented, frozen, analyseLambda), frame, undefined);
      };
    }
    const lambda = new Lambda(source, frozen, analyseLambda);
    return (frame) => new Closure(lambda, frame, undefined);
  },
);

/** `(ARGS . BODY)` of an interpreted function, or undefined for anything else. */
export function sourceOf(definition: Value): Value | undefined {
  if (definition instanceof Closure) return definition.lambda.source;
  return isForm(definition, 'lambda')
    ? definition.cdr
    : isForm(definition, 'closure')
      ? cdr(definition.cdr)
      : undefined;
}

export const functionForm = (lambda: Value): Value => list(sym('function'), lambda);
