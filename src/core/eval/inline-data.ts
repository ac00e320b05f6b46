/** Nodes for the commonest primitives on lists, arrays and functions. */
import { LispRecord } from '../arrays';
import { equal } from '../equality';
import { assq, car, cdr, memq } from '../lists';
import { LispString } from '../strings';
import { Cons, isSymbol, listFrom, nil, type Value } from '../values';
import { inliners } from './analyse';
import { toCallable } from './call';
import { runAll } from './call-nodes';
import { inline, inlineStoring, siteOf, store } from './inline';
import { operand } from './scope';

inlineStoring(
  'car',
  1,
  ({ cell, subr, otherwise, a, i, to }) =>
    (f) =>
      store(f, to, cell.callee !== subr ? otherwise(f) : car(operand(f, i, a))),
);
inlineStoring(
  'cdr',
  1,
  ({ cell, subr, otherwise, a, i, to }) =>
    (f) =>
      store(f, to, cell.callee !== subr ? otherwise(f) : cdr(operand(f, i, a))),
);
inlineStoring(
  'cons',
  2,
  ({ cell, subr, otherwise, a, b, i, j, to }) =>
    (f) =>
      store(f, to, cell.callee !== subr ? otherwise(f) : new Cons(operand(f, i, a), operand(f, j, b))),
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

// The engine compares in line only what it has seen to be of one kind.
inline('eq', 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const x = operand(f, i, a);
  const y = operand(f, j, b);
  if (typeof x === 'number') return typeof y === 'number' && x === y;
  return typeof x === 'object' ? typeof y === 'object' && x === y : x === y;
});

const isIndex = (index: Value, length: number): index is number =>
  typeof index === 'number' && index >= 0 && index < length;

inline('aref', 2, ({ cell, subr, otherwise, a, b, i, j }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const array = operand(f, i, a);
  const index = operand(f, j, b);
  if (Array.isArray(array)) {
    if (isIndex(index, array.length)) return array[index];
  } else if (array instanceof LispString) {
    if (isIndex(index, array.length)) return array.at(index);
  } else if (array instanceof LispRecord && isIndex(index, array.slots.length)) return array.slots[index];
  return subr.call2(array, index);
});

inline('aset', 3, ({ cell, subr, otherwise, a, b, c, i, j, k }) => (f) => {
  if (cell.callee !== subr) return otherwise(f);
  const array = operand(f, i, a);
  const index = operand(f, j, b);
  const value = operand(f, k, c);
  return Array.isArray(array) && isIndex(index, array.length)
    ? (array[index] = value)
    : subr.call3(array, index, value);
});

inliners.set(
  'list',
  (args, { cell, subr, otherwise }) =>
    (f) =>
      cell.callee !== subr ? otherwise(f) : listFrom(runAll(args, f)),
);

inliners.set('funcall', (all, site) => {
  const { cell, subr, otherwise, a, b, c, i, j, k } = siteOf(all, site);
  const args = all.slice(1);
  const count = args.length;
  return (f) => {
    if (cell.callee !== subr) return otherwise(f);
    const callee = operand(f, i, a);
    if (count === 0) return toCallable(callee).call0();
    if (count > 2) {
      const values = runAll(args, f);
      return toCallable(callee).apply(values);
    }
    const x = operand(f, j, b);
    if (count === 1) return toCallable(callee).call1(x);
    const y = operand(f, k, c);
    return toCallable(callee).call2(x, y);
  };
});
