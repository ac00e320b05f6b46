/**
 * Nodes for the commonest primitives. Each handles the usual case itself and leaves the rest to the primitive.
 * They are written out one by one because the engine optimizes a function once, for all its closures.
 */
import { add, compare, divide, isSafe, multiply, subtract } from '../arithmetic';
import { equal } from '../equality';
import { LispRecord } from '../arrays';
import { assq, car, cdr, memq } from '../lists';
import { LispString } from '../strings';
import { Cons, isSymbol, listFrom, nil, type Value } from '../values';
import { type CallSite, inliners, operand, runAll } from './analyse';
import { toCallable } from './call';
import type { Node } from './scope';

/** A call site with its first two operands. `i` and `j` are their slots, or 0. */
interface Site extends CallSite {
  a: Node;
  b: Node;
  i: number;
  j: number;
}

const siteOf = ({ 0: a, 1: b }: (Node | undefined)[], { cell, subr, otherwise, exit }: CallSite): Site =>
  ({ cell, subr, otherwise, exit, a, b, i: a?.slot ?? 0, j: b?.slot ?? 0 }) as Site;

function inline(names: string, count: number, make: (site: Site) => Node): void {
  for (const name of names.split(' ')) {
    inliners.set(name, (args, site) => (args.length === count ? make(siteOf(args, site)) : undefined));
  }
}

/** For operations on two numbers. WITH_CONSTANT serves when the second is a literal integer. */
function inlineNumeric(
  name: string,
  general: (site: Site) => Node,
  withConstant: (site: Site, k: number) => Node,
): void {
  inline(name, 2, (site) =>
    typeof site.b.constant === 'number' ? withConstant(site, site.b.constant) : general(site),
  );
}

inline(
  'car',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : car(operand(f, i, a)),
);
inline(
  'cdr',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : cdr(operand(f, i, a)),
);
inline(
  'cadr',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : car(cdr(operand(f, i, a))),
);
inline(
  'cddr',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : cdr(cdr(operand(f, i, a))),
);
inline(
  'null not',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : operand(f, i, a) === nil,
);
inline(
  'consp',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : operand(f, i, a) instanceof Cons,
);
inline(
  'symbolp',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : isSymbol(operand(f, i, a)),
);
inline(
  'stringp',
  1,
  ({ cell, subr, otherwise, a, i }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : operand(f, i, a) instanceof LispString,
);

inline('car-safe', 1, ({ cell, subr, otherwise, a, i }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const x = operand(f, i, a);
  return x instanceof Cons && x.car;
});

inline('cdr-safe', 1, ({ cell, subr, otherwise, a, i }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const x = operand(f, i, a);
  return x instanceof Cons && x.cdr;
});

inline(
  'cons',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : new Cons(operand(f, i, a), operand(f, j, b)),
);
inline(
  'equal',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : equal(operand(f, i, a), operand(f, j, b)),
);
inline(
  'memq',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : memq(operand(f, i, a), operand(f, j, b)),
);
inline(
  'assq',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : assq(operand(f, i, a), operand(f, j, b)),
);

inline('eq', 2, ({ cell, subr, otherwise, a, b, i, j }) => {
  const k = b.constant;
  if (k !== undefined) return (f) => (cell.callee !== subr ? otherwise(f) : operand(f, i, a) === k);
  return (f) => (cell.callee !== subr ? otherwise(f) : operand(f, i, a) === operand(f, j, b));
});

inline('aref', 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const array = operand(f, i, a);
  const index = operand(f, j, b);
  if (array instanceof LispString && typeof index === 'number' && index >= 0 && index < array.length)
    return array.at(index);
  const items = array instanceof LispRecord ? array.slots : array;
  return Array.isArray(items) && typeof index === 'number' && index >= 0 && index < items.length
    ? items[index]
    : subr.call2(array, index);
});

inliners.set('aset', (args, site) => {
  const { cell, subr, otherwise, a, b, i, j } = siteOf(args, site);
  const c = args[2];
  return (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const array = operand(f, i, a);
    const index = operand(f, j, b);
    const value = c(f);
    if (!Array.isArray(array) || typeof index !== 'number' || index < 0 || index >= array.length)
      return subr.call3(array, index, value);
    return (array[index] = value);
  };
});

/** Calls with two or three arguments that are not inlined otherwise. COMBINE gives undefined to decline. */
function inlineFold(name: string, combine: (x: Value, y: Value) => Value | undefined): void {
  const other = inliners.get(name);
  inliners.set(name, (args, site) => {
    const special = other?.(args, site);
    if (special || args.length < 2 || args.length > 3) return special;
    const { cell, subr, otherwise, a, b, i, j } = siteOf(args, site);
    const c = args.at(2);
    return (f) => {
      if (cell.callee !== subr) return otherwise(f);
      const x = operand(f, i, a);
      const y = operand(f, j, b);
      if (c === undefined) return combine(x, y) ?? subr.call2(x, y);
      const z = c(f);
      const partial = combine(x, y);
      return (partial === undefined ? undefined : combine(partial, z)) ?? subr.call3(x, y, z);
    };
  });
}

inliners.set(
  'list',
  (args, { cell, subr, otherwise }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : listFrom(runAll(args, f)),
);

inliners.set('funcall', ([fn, ...args], site) => {
  const { cell, subr, otherwise, a, b, i, j } = siteOf(args, site);
  return (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const callee = fn(f);
    if (args.length === 0) return toCallable(callee).call0();
    if (args.length > 2) {
      const values = runAll(args, f);
      return toCallable(callee).apply(values);
    }
    const x = operand(f, i, a);
    if (args.length === 1) return toCallable(callee).call1(x);
    const y = operand(f, j, b);
    return toCallable(callee).call2(x, y);
  };
});

function addConstant({ cell, subr, otherwise, a, i }: Site, k: number): Node {
  return (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const x = i > 0 ? f[i] : a(f);
    return typeof x === 'number' && isSafe(x + k) ? x + k : add(x, k);
  };
}

inline('1+', 1, (site) => addConstant(site, 1));
inline('1-', 1, (site) => addConstant(site, -1));

inlineNumeric(
  '+',
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : add(i > 0 ? f[i] : a(f), j > 0 ? f[j] : b(f)),
  addConstant,
);
inlineNumeric(
  '-',
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : subtract(operand(f, i, a), operand(f, j, b)),
  (site, k) => addConstant(site, 0 - k),
);
inline(
  '*',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : multiply(i > 0 ? f[i] : a(f), j > 0 ? f[j] : b(f)),
);

inline('%', 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const x = operand(f, i, a);
  const y = operand(f, j, b);
  return typeof x === 'number' && typeof y === 'number' && x >= 0 && y > 0 ? x % y : subr.call2(x, y);
});

/** A comparison, which holds when the first number is BELOW, AT or ABOVE the second as those say. */
function inlineComparison(name: string, below: boolean, at: boolean, above: boolean): void {
  const holds = (order: number): boolean => (order < 0 ? below : order > 0 ? above : order === 0 && at);
  inlineNumeric(
    name,
    ({ cell, subr, otherwise, a, b, i, j }) =>
      (f) => {
        if (cell.callee !== subr) return otherwise(f);
        const x = operand(f, i, a);
        const y = operand(f, j, b);
        if (typeof x !== 'number' || typeof y !== 'number') return holds(compare(x, y));
        return x < y ? below : x > y ? above : at;
      },
    ({ cell, subr, otherwise, a, i }, k) =>
      (f) => {
        if (cell.callee !== subr) return otherwise(f);
        const x = operand(f, i, a);
        if (typeof x !== 'number') return holds(compare(x, k));
        return x < k ? below : x > k ? above : at;
      },
  );
}

inlineComparison('<', true, false, false);
inlineComparison('<=', true, true, false);
inlineComparison('=', false, true, false);
inlineComparison('>=', false, true, true);
inlineComparison('>', false, false, true);

const isSmall = (x: Value): x is number => typeof x === 'number' && (x | 0) === x;

inlineFold('+', add);
inlineFold('-', subtract);
inlineFold('*', multiply);
inlineFold('max', (x, y) => (typeof x === 'number' && typeof y === 'number' ? Math.max(x, y) : undefined));
inlineFold('min', (x, y) => (typeof x === 'number' && typeof y === 'number' ? Math.min(x, y) : undefined));
inlineFold('logand', (x, y) => (isSmall(x) && isSmall(y) ? x & y : undefined));
inlineFold('logior', (x, y) => (isSmall(x) && isSmall(y) ? x | y : undefined));
inlineFold('logxor', (x, y) => (isSmall(x) && isSmall(y) ? x ^ y : undefined));
inline(
  '/',
  2,
  ({ cell, subr, otherwise, a, b, i, j }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : divide(operand(f, i, a), operand(f, j, b)),
);
