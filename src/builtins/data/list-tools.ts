/** Copying, cutting and searching lists: the parts of the library that scripts call in their inner loops. */
import { add, compare, multiply } from '../../core/arithmetic';
import { defun } from '../../core/declare';
import { equal, hashEqual } from '../../core/equality';
import { error } from '../../core/errors';
import { callNamed, funcall } from '../../core/eval/call';
import { advance, assq, car, cdr, checkNotCircular, findEntry, measure, memq, toArray } from '../../core/lists';
import { step } from '../../core/runtime';
import { flag, integer, object, optionalObject } from '../../core/types';
import { Cons, isInteger, isList, list, listFrom, nil, type Value } from '../../core/values';
import { checkAllocation, checkLength } from '../limits';
import { deleteFromList, nthcdr } from '../lists';
import { sequenceLength } from '../sequences';

defun(
  'alist-get',
  [object, object, optionalObject, optionalObject, optionalObject],
  'The value for KEY in ALIST, or DEFAULT. Keys are compared with TESTFN, by default `eq`. REMOVE matters only to `setf`.',
  (key, alist, fallback, _remove, test) => {
    const entry = test === nil ? assq(key, alist) : findEntry(alist, (other) => funcall(test, other.car, key) !== nil);
    return entry ? entry.cdr : fallback;
  },
);

defun('remove', [object, object], 'A copy of SEQUENCE without the elements `equal` to ITEM.', (item, sequence) =>
  isList(sequence)
    ? listFrom(toArray(sequence).filter((other) => !equal(item, other)))
    : callNamed('delete', item, sequence),
);

defun(
  'remq',
  [object, object],
  'LIST without the elements `eq` to ITEM. It is not changed, and may share a tail with the result.',
  (item, items) => {
    let rest = items;
    for (; car(rest) === item && rest !== nil; step()) rest = cdr(rest);
    return memq(item, rest) ? listFrom(toArray(rest).filter((other) => other !== item)) : rest;
  },
);

defun('delete-dups', [object], 'Unlink each element of LIST that is `equal` to an earlier one.', (items) => {
  sequenceLength(items);
  const seen = new Map<number, Value[]>();
  return deleteFromList(items, (item) => {
    const hash = hashEqual(item);
    const bucket = seen.get(hash);
    if (bucket?.some((other) => equal(item, other))) return true;
    if (bucket) bucket.push(item);
    else seen.set(hash, [item]);
    return false;
  });
});

function copyTree(tree: Value, deep: boolean): Value {
  step();
  if (deep && Array.isArray(tree)) return tree.map((item) => copyTree(item, deep));
  if (!(tree instanceof Cons)) return tree;
  checkNotCircular(tree);
  const items: Value[] = [];
  let rest: Value = tree;
  for (; rest instanceof Cons; rest = advance(rest)) items.push(copyTree(rest.car, deep));
  return listFrom(items, copyTree(rest, deep));
}

defun('copy-tree', [object, flag], 'A copy of all the conses in TREE, and with VECP of its vectors too.', copyTree);

defun('flatten-tree', [object], 'A list of the leaves of TREE other than nil, from left to right.', (tree) => {
  const leaves: Value[] = [];
  for (const pending = [tree]; pending.length > 0; step()) {
    const next = pending.pop()!;
    if (next instanceof Cons) checkLength(pending.push(next.cdr, next.car));
    else if (next !== nil) checkLength(leaves.push(next));
  }
  return listFrom(leaves);
});

defun(
  'number-sequence',
  [object, optionalObject, optionalObject],
  'A list of the numbers from FROM as far as TO, in steps of INC or 1.',
  (from, to, given) => {
    if (to === nil || compare(from, to) === 0) return list(from);
    const increment = given === nil ? 1 : given;
    const direction = compare(increment, 0);
    if (direction === 0) error('The increment can not be zero');
    if (isInteger(from) && isInteger(to) && isInteger(increment))
      checkAllocation('list', Math.max(0, Math.floor((Number(to) - Number(from)) / Number(increment)) + 1));
    const items: Value[] = [];
    for (
      let next = from;
      direction > 0 ? compare(next, to) <= 0 : compare(next, to) >= 0;
      next = add(from, multiply(items.length, increment))
    ) {
      checkLength(items.push(next));
      step();
    }
    return listFrom(items);
  },
);

defun('take', [integer, object], 'A new list of the first N elements of LIST.', (count, items) => {
  const taken: Value[] = [];
  for (let rest = items; taken.length < count && rest !== nil; rest = cdr(rest)) checkLength(taken.push(car(rest)));
  return listFrom(taken);
});

defun('ntake', [integer, object], 'Cut LIST after its first N elements, and return it.', (count, items) => {
  if (count <= 0) return nil;
  const last = nthcdr(add(count, -1) as number, items);
  if (cdr(last) !== nil) (last as Cons).cdr = nil;
  return items;
});

defun('plistp', [object], 'Whether the argument is a proper list of even length.', (value) => {
  const { length, tail } = measure(value);
  return tail === nil && length % 2 === 0;
});
