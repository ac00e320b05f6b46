/** Nodes for the commonest primitives on numbers. */
import { add, compare, divide, isSafe, multiply, subtract } from '../arithmetic';
import type { Value } from '../values';
import { inline, inlineStoring, type Site, store } from './inline';
import { type Node, operand } from './scope';

function addConstant({ cell, subr, otherwise, a, i, to }: Site, k: number): Node {
  return (f) => {
    if (cell.callee !== subr) return store(f, to, otherwise(f));
    const x = i > 0 ? f[i] : a(f);
    return store(f, to, typeof x === 'number' && isSafe(x + k) ? x + k : add(x, k));
  };
}

inlineStoring('1+', 1, (site) => addConstant(site, 1));
inlineStoring('1-', 1, (site) => addConstant(site, -1));

inlineStoring('+', 2, (site) => {
  const { cell, subr, otherwise, a, b, i, j, to } = site;
  if (typeof b.constant === 'number') return addConstant(site, b.constant);
  return (f) => store(f, to, cell.callee !== subr ? otherwise(f) : add(operand(f, i, a), operand(f, j, b)));
});

inlineStoring('-', 2, (site) => {
  const { cell, subr, otherwise, a, b, i, j, to } = site;
  if (typeof b.constant === 'number' && b.constant !== 0) return addConstant(site, -b.constant);
  return (f) => store(f, to, cell.callee !== subr ? otherwise(f) : subtract(operand(f, i, a), operand(f, j, b)));
});

inline(
  '*',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : multiply(operand(f, i, a), operand(f, j, b)),
);
inline(
  '/',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : divide(operand(f, i, a), operand(f, j, b)),
);

inline('% mod', 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const x = operand(f, i, a);
  const y = operand(f, j, b);
  if (typeof x !== 'number' || typeof y !== 'number' || x < 0 || y <= 0) return subr.call2(x, y);
  // A site that has once seen a large number takes every remainder in floating point, which is slow.
  return x <= 0x7fffffff && y <= 0x7fffffff ? (x | 0) % (y | 0) : x % y;
});

/** A comparison, which holds when the first number is BELOW, AT or ABOVE the second as those say. */
function inlineComparison(name: string, below: boolean, at: boolean, above: boolean): void {
  const holds = (order: number): boolean => (order < 0 ? below : order > 0 ? above : order === 0 && at);
  inline(name, 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const x = operand(f, i, a);
    const y = operand(f, j, b);
    if (typeof x !== 'number' || typeof y !== 'number') return holds(compare(x, y));
    return x < y ? below : x > y ? above : at;
  });
}

inlineComparison('<', true, false, false);
inlineComparison('<=', true, true, false);
inlineComparison('=', false, true, false);
inlineComparison('>=', false, true, true);
inlineComparison('>', false, false, true);

const enum Fold {
  Add,
  Subtract,
  Multiply,
  Max,
  Min,
  And,
  Or,
  Xor,
}

/** X and Y combined by FOLD, or undefined if that needs the primitive. */
function combine(fold: Fold, x: Value, y: Value): Value | undefined {
  if (fold === Fold.Add) return add(x, y);
  if (fold === Fold.Subtract) return subtract(x, y);
  if (fold === Fold.Multiply) return multiply(x, y);
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  if (fold === Fold.Max) return x < y ? y : x;
  if (fold === Fold.Min) return x < y ? x : y;
  if ((x | 0) !== x || (y | 0) !== y) return undefined;
  return fold === Fold.And ? x & y : fold === Fold.Or ? x | y : x ^ y;
}

function inlineFold(name: string, fold: Fold): void {
  inline(name, 3, ({ cell, subr, otherwise, a, b, c, i, j, k }) => (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const x = operand(f, i, a);
    const y = operand(f, j, b);
    const z = operand(f, k, c);
    const partial = combine(fold, x, y);
    return (partial === undefined ? undefined : combine(fold, partial, z)) ?? subr.call3(x, y, z);
  });
  if (fold <= Fold.Multiply) return;
  inline(name, 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const x = operand(f, i, a);
    const y = operand(f, j, b);
    return combine(fold, x, y) ?? subr.call2(x, y);
  });
}

inlineFold('+', Fold.Add);
inlineFold('-', Fold.Subtract);
inlineFold('*', Fold.Multiply);
inlineFold('max', Fold.Max);
inlineFold('min', Fold.Min);
inlineFold('logand', Fold.And);
inlineFold('logior', Fold.Or);
inlineFold('logxor', Fold.Xor);
