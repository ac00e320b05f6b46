/** The nodes that call a function by name. */
import type { Subr } from '../subr';
import { convertQuickly, shortcutOf } from '../types';
import { nil, type Sym, type Value } from '../values';
import { constant } from './nodes';
import { type Frame, type Node, operand } from './scope';

export function runAll(nodes: Node[], frame: Frame): Value[] {
  const { 0: a, 1: b, 2: c, 3: d, length } = nodes;
  // An array that starts empty is copied as soon as it grows.
  if (length < 3) return length === 0 ? [] : length === 1 ? [a(frame)] : [a(frame), b(frame)];
  if (length === 3) return [a(frame), b(frame), c(frame)];
  const values = [a(frame), b(frame), c(frame), d(frame)];
  for (let i = 4; i < length; i++) values.push(nodes[i](frame));
  return values;
}

/** A call of whatever CELL runs. UNRESOLVED serves while that is not known. */
export function callNode(cell: Sym, args: Node[], unresolved: Node): Node {
  const { 0: a, 1: b, 2: c } = args;
  const i = args.at(0)?.slot ?? 0;
  const j = args.at(1)?.slot ?? 0;
  const k = args.at(2)?.slot ?? 0;
  switch (args.length) {
    case 0:
      return (f) => (cell.callee === undefined ? unresolved(f) : cell.callee.call0());
    case 1:
      return (f) => (cell.callee === undefined ? unresolved(f) : cell.callee.call1(i > 0 ? f[i] : a(f)));
    case 2:
      return (f) => (cell.callee === undefined ? unresolved(f) : cell.callee.call2(operand(f, i, a), operand(f, j, b)));
    case 3:
      return (f) =>
        cell.callee === undefined
          ? unresolved(f)
          : cell.callee.call3(operand(f, i, a), operand(f, j, b), operand(f, k, c));
    default:
      return (f) => (cell.callee === undefined ? unresolved(f) : cell.callee.apply(runAll(args, f)));
  }
}

const ABSENT = constant(nil);

/** A call that goes straight to the body of SUBR, or to OTHERWISE once CELL no longer holds that. */
export function primitiveCallNode(cell: Sym, subr: Subr, args: Node[], otherwise: Node): Node {
  const { body, types, max } = subr;
  if (max === 0) return (f) => (cell.callee !== subr ? otherwise(f) : (body() ?? nil));
  if (max > 5) return (f) => (cell.callee !== subr ? otherwise(f) : subr.apply(runAll(args, f)));

  const { 0: a = ABSENT } = args;
  const { slot: i = 0 } = a;
  const { convert: first } = types[0];
  const p = shortcutOf(first);
  if (max === 1)
    return (f) => (cell.callee !== subr ? otherwise(f) : (body(convertQuickly(operand(f, i, a), p, first)) ?? nil));

  const { 1: b = ABSENT } = args;
  const { slot: j = 0 } = b;
  const { convert: second } = types[1];
  const q = shortcutOf(second);
  if (max === 2) {
    return (f) => {
      if (cell.callee !== subr) return otherwise(f);
      const x = operand(f, i, a);
      const y = operand(f, j, b);
      return body(convertQuickly(x, p, first), convertQuickly(y, q, second)) ?? nil;
    };
  }

  const { 2: c = ABSENT, 3: d = ABSENT, 4: e = ABSENT } = args;
  const { slot: k = 0 } = c;
  const { convert: third } = types[2];
  const r = shortcutOf(third);
  const { slot: l = 0 } = d;
  const { slot: m = 0 } = e;
  const fourth = types.at(3)?.convert;
  const fifth = types.at(4)?.convert;
  const s = fourth ? shortcutOf(fourth) : 0;
  const t = fifth ? shortcutOf(fifth) : 0;
  return (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const x = operand(f, i, a);
    const y = operand(f, j, b);
    const z = operand(f, k, c);
    const v = operand(f, l, d);
    const w = operand(f, m, e);
    return (
      body(
        convertQuickly(x, p, first),
        convertQuickly(y, q, second),
        convertQuickly(z, r, third),
        fourth === undefined ? undefined : convertQuickly(v, s, fourth),
        fifth === undefined ? undefined : convertQuickly(w, t, fifth),
      ) ?? nil
    );
  };
}
