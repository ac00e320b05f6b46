/** The special forms for sequence, choice, loops and non-local exits. */
import { Abort, error, LimitReached, type Signal, signal } from '../errors';
import { advance, toArray } from '../lists';
import { isNamed, rt, sym } from '../runtime';
import { printToText } from '../syntax/printer';
import { symbol } from '../types';
import { guarded, thrownValue, topLevel, unwindTo } from '../unwind';
import { Cons, isList, isSymbol, nil, t, type Value } from '../values';
import { bind } from '../variables';
import { analyse, analyseBody, defspecial, inliners } from './analyse';
import { choice, constant, either, loop } from './nodes';
import { EXITING } from './marks';
import { type ExitSite, type Frame, makeFrame, type Node, operand, type Scope } from './scope';

defspecial('quote', 1, 'Return the argument without evaluating it.', (args) =>
  args.length === 1 ? constant(args[0]) : signal('wrong-number-of-arguments', sym('quote'), args.length),
);

defspecial('progn', 0, 'Evaluate the forms in order and return the last value.', analyseBody);
defspecial('inline', 0, 'Like `progn`.', analyseBody);
defspecial('interactive', 0, 'Mark a function as a command and say how it gets arguments. Evaluates to nil.', () =>
  constant(nil),
);

defspecial('prog1', 1, 'Evaluate the forms in order and return the first value.', ([form, ...forms], scope) => {
  const first = analyse(form, scope);
  const others = analyseBody(forms, scope);
  const { slot = 0 } = first;
  return (frame) => {
    const result = operand(frame, slot, first);
    others(frame);
    return result;
  };
});

defspecial(
  'if',
  2,
  'If TEST is not nil evaluate THEN, otherwise the ELSE forms.',
  ([test, then, ...rest], scope, exit) =>
    choice(analyse(test, scope), analyse(then, scope, exit), analyseBody(rest, scope, exit)),
);

defspecial('cond', 0, 'Evaluate the body of the first clause whose test is not nil.', (clauses, scope, exit) => {
  const links = clauses.map((clause): ((otherwise: Node) => Node) => {
    if (!isList(clause)) return () => () => signal('wrong-type-argument', sym('listp'), clause);
    const [form = nil, ...forms] = toArray(clause);
    const test = analyse(form, scope);
    const body = analyseBody(forms, scope, exit);
    return (otherwise) => (forms.length > 0 ? choice(test, body, otherwise) : either(test, otherwise));
  });
  return links.reduceRight((otherwise, link) => link(otherwise), constant(nil));
});

const analyseOperands = (forms: Value[], scope: Scope, exit: ExitSite | undefined): Node[] =>
  forms.map((form, i) => analyse(form, scope, i === forms.length - 1 ? exit : undefined));

defspecial('and', 0, 'Evaluate forms until one is nil, and return the last value.', (forms, scope, exit) =>
  forms.length === 0
    ? constant(t)
    : analyseOperands(forms, scope, exit).reduceRight((rest, test) => choice(test, rest, constant(nil))),
);

defspecial('or', 0, 'Evaluate forms until one is not nil, and return its value.', (forms, scope, exit) =>
  forms.length === 0
    ? constant(nil)
    : analyseOperands(forms, scope, exit).reduceRight((rest, test) => either(test, rest)),
);

defspecial('while', 1, 'Evaluate the body for as long as TEST is not nil.', ([form, ...forms], scope, exit) => {
  const { inLoop } = scope;
  scope.inLoop = true;
  const test = analyse(form, scope, exit);
  const body = forms.map((inner) => analyse(inner, scope, exit));
  scope.inLoop = inLoop;
  return loop(test, body);
});

defspecial(
  'catch',
  1,
  'Evaluate the body, which a `throw` to TAG ends with its value.',
  ([form, ...forms], scope, exit) => {
    const tag = analyse(form, scope);
    const site = tag.constant ? { tag: tag.constant, outer: exit, value: undefined as Value | undefined } : undefined;
    const body = analyseBody(forms, scope, site);
    return (frame) => {
      const thrownTo = tag(frame);
      const result = guarded(
        { outer: rt.handler, tag: thrownTo === nil ? undefined : thrownTo, offer: undefined },
        body,
        thrownValue,
        frame,
      );
      const value = result === EXITING ? site!.value : undefined;
      if (value === undefined) return result;
      site!.value = undefined;
      return value;
    };
  },
);

inliners.set('throw', ([tag, value], { cell, subr, otherwise, exit }) => {
  let site = exit;
  while (site !== undefined && site.tag !== tag.constant) site = site.outer;
  const target = site;
  if (target === undefined) return undefined;
  return (frame) => {
    if (cell.callee !== subr) return otherwise(frame);
    target.value = value(frame);
    return EXITING;
  };
});

defspecial(
  'unwind-protect',
  1,
  'Evaluate FORM, then the cleanup forms however it ended.',
  ([form, ...forms], scope) => {
    const body = analyse(form, scope);
    const cleanup = analyseBody(forms, scope);
    const afterExit = (exit: unknown, frame: Frame): never => {
      // Leaving the program runs no cleanup, and cleanup after a limit cannot call the stop off.
      if (!(exit instanceof Abort)) cleanup(frame);
      else if (exit instanceof LimitReached)
        topLevel(
          () => cleanup(frame),
          () => nil,
        );
      throw exit;
    };
    return (frame) => {
      const result = guarded(undefined, body, afterExit, frame);
      cleanup(frame);
      return result;
    };
  },
);

type Clause = (frame: Frame, value: Value) => Value;

/** A handler's body, with VARIABLE bound. It is bound lexically even if it is special, as in Emacs. */
function analyseClause(variable: Value, forms: Value[], scope: Scope, exit: ExitSite | undefined): Clause {
  if (variable === nil) return analyseBody(forms, scope, exit);
  const cells = symbol.convert(variable);
  const inner = scope.withFrame();
  if (scope.isLexical) inner.declare(cells, inner.reserveSlot());
  const body = analyseBody(forms, inner, exit);
  return (frame, value) => {
    const mark = rt.unwinders.length;
    if (!scope.isLexical) bind(cells, value);
    const result = body(makeFrame(inner.layout.size, frame, value, nil, nil));
    unwindTo(mark);
    return result;
  };
}

/** Whether a handler for CONDITIONS, a symbol or a list of them, applies to SIGNALED. */
export function matchesConditions(conditions: Value, signaled: Signal): boolean {
  if (!(conditions instanceof Cons)) return conditions === t || signaled.is(conditions);
  for (let rest: Value = conditions; rest instanceof Cons; rest = advance(rest)) {
    if (rest.car === t || signaled.is(rest.car)) return true;
  }
  return false;
}

defspecial(
  'condition-case',
  2,
  'Evaluate FORM. If it signals, run the first handler that names one of the conditions, with VAR bound to the error.',
  ([variable, form, ...handlers], scope, exit) => {
    symbol.convert(variable);
    const clauses: { conditions: Value; run: Clause }[] = [];
    let onSuccess: Clause | undefined;
    for (const handler of handlers) {
      if (handler === nil) continue;
      if (!(handler instanceof Cons && (isSymbol(handler.car) || handler.car instanceof Cons))) {
        error(`Invalid condition handler: ${printToText(handler, false)}`);
      }
      const run = analyseClause(variable, toArray(handler.cdr), scope, exit);
      if (isNamed(handler.car, ':success')) onSuccess = run;
      else clauses.push({ conditions: handler.car, run });
    }
    const body = analyse(form, scope, onSuccess ? undefined : exit);
    const clauseFor = (signaled: Signal): Clause | undefined =>
      clauses.find(({ conditions }) => matchesConditions(conditions, signaled))?.run;
    const offer = (signaled: Signal): boolean => clauseFor(signaled) !== undefined;
    return (frame) => {
      let caught: Signal | undefined;
      const remember = (thrown: unknown): Value => ((caught = thrown as Signal), nil);
      const result = guarded({ outer: rt.handler, tag: undefined, offer }, body, remember, frame);
      if (caught !== undefined) return clauseFor(caught)!(frame, caught.object);
      return onSuccess ? onSuccess(frame, result) : result;
    };
  },
);

/** Declare a special form that calls SAVE, which pushes an unwinder, and then runs its body. */
export function defexcursion(name: string, doc: string, save: () => void): void {
  defspecial(name, 0, doc, (forms, scope, exit) => {
    const body = analyseBody(forms, scope, exit);
    return (frame) => {
      const mark = rt.unwinders.length;
      save();
      const result = body(frame);
      unwindTo(mark);
      return result;
    };
  });
}
