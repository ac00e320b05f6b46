/** The special forms that bind, set and define variables. */
import { defun } from '../declare';
import { noteDefinition } from '../definitions';
import { error, signal, wrongType } from '../errors';
import { advance, car, cdr, toArray } from '../lists';
import { rt, sym } from '../runtime';
import { isList, Cons, isSymbol, nil, type Sym, t, type Value } from '../values';
import { optionalObject, symbol } from '../types';
import { unwindTo } from '../unwind';
import { bind, findToplevel, resolveVariable, setDefault, setToplevel, setValue } from '../variables';
import { analyse, analyseBody, analyseLater, type Analyser, defspecial } from './analyse';
import { constant, sequence, storing } from './nodes';
import { type ExitSite, type Frame, frameAt, makeFrame, type Node, operand, type Scope } from './scope';

function assignment(target: Value, value: Node, scope: Scope): Node {
  if (!isSymbol(target)) return (frame) => (value(frame), wrongType('symbolp', target));
  const cells = symbol.convert(target);
  const found = scope.find(cells);
  if (found === undefined) {
    return (frame) => {
      const result = value(frame);
      setValue(cells, result);
      return result;
    };
  }
  if (found.kind === 'cell') return (frame) => (found.cell.cdr = value(frame));
  const { slot } = found;
  const hops = scope.layout.level - found.level;
  if (hops === 0) return storing(slot, value);
  if (hops === 1) return (frame) => ((frame[0] as Frame)[slot] = value(frame));
  return (frame) => (frameAt(frame, hops)[slot] = value(frame));
}

defspecial('setq', 0, 'Set each variable to the value of the form after it, in order.', (args, scope) => {
  const steps: Node[] = [];
  for (let i = 0; i + 1 < args.length; i += 2) steps.push(assignment(args[i], analyse(args[i + 1], scope), scope));
  if (args.length % 2 === 1) steps.push(() => signal('wrong-number-of-arguments', sym('setq'), args.length));
  return sequence(steps);
});

function parseBinding(binding: Value): [Sym, Value] {
  if (isSymbol(binding)) return [symbol.convert(binding), nil];
  if (cdr(cdr(binding)) !== nil) error("`let' bindings can have only one value-form", ...toArray(binding));
  return [symbol.convert(car(binding)), car(cdr(binding))];
}

function bindingList(bindings: Value, sequential: boolean): Value[] {
  let tail = bindings;
  while (sequential && tail instanceof Cons) tail = advance(tail);
  return isList(tail) ? toArray(bindings) : wrongType('listp', bindings);
}

/** SCOPE is the new scope inside OUTER. */
function analyseLet(form: Cons, sequential: boolean, outer: Scope, scope: Scope, exit: ExitSite | undefined): Node {
  const [bindings, ...forms] = toArray(form.cdr);
  const { layout } = scope;
  const ownsFrame = layout !== outer.layout;
  // Each value goes to a slot at once. That is safe for `let` too, since its slots are not yet in scope.
  const symbols: Sym[] = [];
  const slots: number[] = [];
  const values: Node[] = [];
  const dynamic: boolean[] = [];
  for (const [name, value] of bindingList(bindings, sequential).map(parseBinding)) {
    values.push(analyse(value, scope));
    symbols.push(name);
    slots.push(scope.reserveSlot());
    dynamic.push(scope.bindsDynamically(name));
    if (sequential && !dynamic.at(-1)) scope.declare(name, slots.at(-1)!);
  }
  if (!sequential) symbols.forEach((name, i) => dynamic[i] || scope.declare(name, slots[i]));
  const body = analyseBody(forms, scope, exit);
  // A later `defvar` makes a lexical binding dynamic.
  const afterDefvar = analyseLater(form, outer, exit);
  const lexical = symbols.filter((_, i) => !dynamic[i]);
  const outdated = (): boolean => {
    for (let i = 0; i < lexical.length; i++) if (lexical[i].special) return true;
    return false;
  };

  if (dynamic.includes(true)) {
    return (outerFrame) => {
      if (outdated()) return afterDefvar(outerFrame);
      const frame = ownsFrame ? makeFrame(layout.size, outerFrame, nil, nil, nil) : outerFrame;
      const mark = rt.unwinders.length;
      for (let i = 0; i < values.length; i++) {
        const value = (frame[slots[i]] = values[i](frame));
        if (sequential && dynamic[i]) bind(symbols[i], value);
      }
      if (!sequential) for (let i = 0; i < values.length; i++) if (dynamic[i]) bind(symbols[i], frame[slots[i]]);
      const result = body(frame);
      unwindTo(mark);
      return result;
    };
  }
  const { 0: first, 1: second } = values;
  const { 0: slot, 1: secondSlot } = slots;
  const { 0: name, 1: secondName } = symbols;
  const from = values.at(0)?.slot ?? 0;
  if (symbols.length === 1 && !ownsFrame) {
    return (frame) => {
      if (name.special) return afterDefvar(frame);
      frame[slot] = operand(frame, from, first);
      return body(frame);
    };
  }
  const secondFrom = values.at(1)?.slot ?? 0;
  if (symbols.length === 2 && !ownsFrame) {
    return (frame) => {
      if (name.special || secondName.special) return afterDefvar(frame);
      frame[slot] = operand(frame, from, first);
      frame[secondSlot] = operand(frame, secondFrom, second);
      return body(frame);
    };
  }
  return (outerFrame) => {
    if (outdated()) return afterDefvar(outerFrame);
    const frame = ownsFrame ? makeFrame(layout.size, outerFrame, nil, nil, nil) : outerFrame;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      frame[slots[i]] = value(frame);
    }
    return body(frame);
  };
}

const letForm =
  (sequential: boolean): Analyser =>
  (_, outer, exit, form) => {
    const { layout } = outer;
    const { size, captures } = layout;
    const node = analyseLet(form, sequential, outer, outer.nested(), exit);
    if (!outer.inLoop || outer.sealed || layout.captures === captures) return node;
    layout.size = size;
    return analyseLet(form, sequential, outer, outer.withFrame(), exit);
  };

defspecial('let', 1, 'Evaluate all the values, bind the variables to them, then evaluate the body.', letForm(false));
defspecial('let*', 1, 'Like `let`, but each value sees the bindings before it.', letForm(true));

function declareVariable(cells: Sym, doc: Value): void {
  noteDefinition(cells);
  resolveVariable(cells).special = cells.special = true;
  if (doc !== nil) cells.put(sym('variable-documentation'), doc);
}

defun(
  'internal--define-uninitialized-variable',
  [symbol, optionalObject],
  'Make NAME special, with DOC.',
  declareVariable,
);

defspecial(
  'defvar',
  1,
  'Make NAME special, and give it VALUE if it has no default value. With no VALUE, it is special only in this scope.',
  (args, scope) => {
    const [name, form, doc = nil] = args;
    const cells = symbol.convert(name);
    if (args.length > 3) error('Too many arguments');
    if (args.length === 1) {
      if (scope.isLexical && !cells.special) scope.declareSpecial(cells);
      return constant(name);
    }
    const value = analyse(form, scope);
    return (frame) => {
      declareVariable(cells, doc);
      if (findToplevel(cells) === undefined) setToplevel(cells, value(frame));
      return name;
    };
  },
);

defspecial('defconst', 2, 'Make NAME special and set its default value to VALUE.', (args, scope) => {
  const [name, form, doc = nil] = args;
  const cells = symbol.convert(name);
  if (args.length > 3) error('Too many arguments');
  const value = analyse(form, scope);
  return (frame) => {
    setDefault(cells, value(frame));
    declareVariable(cells, doc);
    cells.put(sym('risky-local-variable'), t);
    return name;
  };
});
