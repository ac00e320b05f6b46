/** Lists, association lists and property lists. */
import { defun } from '../core/declare';
import { eql, equal, sameText } from '../core/equality';
import { wrongType } from '../core/errors';
import { callNamed, funcall } from '../core/eval/call';
import {
  assq,
  car,
  cdr,
  checkNotCircular,
  CYCLE_CHECK,
  findEntry,
  findTail,
  listLength,
  measure,
  memq,
  plistGet,
  toArray,
} from '../core/lists';
import { LispString } from '../core/strings';
import { consCell, integer, natural, object, optionalObject, rest } from '../core/types';
import { cons, Cons, type Integer, isList, list, listFrom, nil, Sym, type Value } from '../core/values';
import { checkAllocation } from './limits';

defun('cons', [object, object], 'A new cons of CAR and CDR.', cons);
defun('car', [object], 'The first element of LIST, or nil if it is empty.', car);
defun('cdr', [object], 'LIST without its first element.', cdr);
defun(
  'car-safe',
  [object],
  'The car of OBJECT if it is a cons, otherwise nil.',
  (value) => value instanceof Cons && value.car,
);
defun(
  'cdr-safe',
  [object],
  'The cdr of OBJECT if it is a cons, otherwise nil.',
  (value) => value instanceof Cons && value.cdr,
);
defun('setcar', [consCell, object], 'Set the car of CELL to VALUE.', (cell, value) => (cell.car = value));
defun('setcdr', [consCell, object], 'Set the cdr of CELL to VALUE.', (cell, value) => (cell.cdr = value));
defun('list', [rest(object)], 'A new list of the arguments.', (items) => listFrom(items));

function declareAccessors(path: string, access: (value: Value) => Value): void {
  if (path.length > 1)
    defun(`c${path}r`, [object], 'Take the `car` for each "a" and the `cdr` for each "d", last first.', access);
  if (path.length === 4) return;
  declareAccessors(`a${path}`, (value) => car(access(value)));
  declareAccessors(`d${path}`, (value) => cdr(access(value)));
}
declareAccessors('a', car);
declareAccessors('d', cdr);

defun('make-list', [natural, object], 'A new list of LENGTH copies of ITEM.', (length, item) => {
  checkAllocation('list', length);
  let result: Value = nil;
  for (let i = 0; i < length; i++) result = new Cons(item, result);
  return result;
});

export function nthcdr(count: Integer, list: Value): Value {
  let left = typeof count === 'number' && count <= CYCLE_CHECK ? count : shortenWalk(BigInt(count), list);
  let tail = list;
  for (; left > 0 && tail instanceof Cons; left--) tail = tail.cdr;
  return left > 0 && tail !== nil ? wrongType('listp', list) : tail;
}

/** A number of steps that ends where COUNT does, without going round a circle more than needed. */
function shortenWalk(count: bigint, list: Value): number {
  const { length, tail } = measure(list);
  if (!(tail instanceof Cons) || count <= length) return Number(count);
  let period = 1n;
  for (let cell = tail.cdr as Cons; cell !== tail; cell = cell.cdr as Cons) period++;
  return length + Number((count - BigInt(length)) % period);
}

defun('nthcdr', [integer, object], 'LIST without its first N elements.', nthcdr);
defun('nth', [integer, object], 'Element N of LIST, counting from 0, or nil.', (index, items) =>
  car(nthcdr(index, items)),
);
defun(
  'safe-length',
  [object],
  'How many conses LIST has; at least that many if it is circular.',
  (items) => measure(items).length,
);

defun('proper-list-p', [object], "OBJECT's length if it is a list that ends in nil, otherwise nil.", (value) => {
  const { length, tail } = measure(value);
  return tail === nil && length;
});

export const nconc = defun('nconc', [rest(object)], 'Join LISTS by changing the last cdr of each.', (lists) => {
  let result: Value = nil;
  let last: Cons | undefined;
  lists.forEach((next, i) => {
    if (last === undefined) result = next;
    else last.cdr = next;
    if (next === nil || i === lists.length - 1) return;
    last = consCell.convert(next);
    for (let count = 0; last.cdr instanceof Cons; last = last.cdr) if (++count === CYCLE_CHECK) checkNotCircular(next);
  });
  return result;
});

defun('memq', [object, object], 'The tail of LIST that starts with an element `eq` to ITEM, or nil.', memq);
defun('memql', [object, object], 'Like `memq`, comparing with `eql`.', (item, items) =>
  findTail(items, (other) => eql(item, other)),
);

/** Whether only VALUE itself is `equal` to it. */
const isUnique = (value: Value): boolean => typeof value !== 'object' || value instanceof Sym;

/** The first tail of ITEMS, within `CYCLE_CHECK`, whose element or with BY_KEY its car is a string like WANTED. */
function findString(wanted: LispString, items: Value, byKey: boolean): Cons | false | undefined {
  const { text } = wanted;
  let tail = items;
  for (let left = CYCLE_CHECK; left > 0 && tail instanceof Cons; tail = tail.cdr, left--) {
    const item = tail.car;
    const key = !byKey ? item : item instanceof Cons && item.car;
    if (key instanceof LispString && key.text === text && sameText(key, wanted)) return tail;
  }
  return tail === nil ? nil : undefined;
}

function member(item: Value, items: Value): Value {
  if (isUnique(item)) return memq(item, items);
  return (
    (item instanceof LispString ? findString(item, items, false) : undefined) ??
    findTail(items, (other) => equal(item, other))
  );
}

defun('member', [object, object], 'Like `memq`, comparing with `equal`.', member);
defun('assq', [object, object], 'The first cons in ALIST whose car is `eq` to KEY, or nil.', assq);
defun('rassq', [object, object], 'The first cons in ALIST whose cdr is `eq` to VALUE, or nil.', (value, alist) =>
  findEntry(alist, (entry) => entry.cdr === value),
);
defun('rassoc', [object, object], 'Like `rassq`, comparing with `equal`.', (value, alist) =>
  findEntry(alist, (entry) => equal(entry.cdr, value)),
);

defun(
  'assoc',
  [object, object, optionalObject],
  'Like `assq`, comparing with TEST, by default `equal`.',
  (key, alist, test) => {
    if (test !== nil) return findEntry(alist, (entry) => funcall(test, entry.car, key) !== nil);
    if (isUnique(key)) return assq(key, alist);
    const tail = key instanceof LispString ? findString(key, alist, true) : undefined;
    return tail === undefined ? findEntry(alist, (entry) => equal(entry.car, key)) : tail && tail.car;
  },
);

/** Unlink the elements of ITEMS that pass TEST. */
export function deleteFromList(items: Value, test: (item: Value) => boolean): Value {
  const { tail } = measure(items);
  if (tail instanceof Cons) listLength(items);
  const head = new Cons(nil, items);
  for (let last = head; last.cdr instanceof Cons;) {
    if (test(last.cdr.car)) last.cdr = last.cdr.cdr;
    else last = last.cdr;
  }
  return tail === nil ? head.cdr : wrongType('listp', head.cdr);
}

defun(
  'delq',
  [object, object],
  'Unlink the elements of LIST that are `eq` to ITEM, and return what is left.',
  (item, items) => deleteFromList(items, (other) => other === item),
);

defun('copy-alist', [object], 'A copy of ALIST and of each cons in it.', (alist) => {
  const entries = isList(alist) ? alist : callNamed('append', alist, nil);
  return listFrom(toArray(entries).map((entry) => (entry instanceof Cons ? cons(entry.car, entry.cdr) : entry)));
});

type Same = (a: Value, b: Value) => boolean;

/** The tail of PLIST that starts with PROPERTY, or nil. Only a key that is sought may lack its value. */
function plistTail(plist: Value, property: Value, same: Same): Cons | false {
  let tail = plist;
  for (let count = 0; tail instanceof Cons; tail = tail.cdr) {
    if (count % 2 === 0 && same(tail.car, property)) return tail;
    if (++count === CYCLE_CHECK) checkNotCircular(plist);
  }
  return tail === nil ? nil : wrongType('plistp', plist);
}

export function plistPut(plist: Value, property: Value, value: Value, same: Same = (a, b) => a === b): Value {
  const tail = plistTail(plist, property, same);
  const { length } = measure(plist);
  if (tail ? !(tail.cdr instanceof Cons) : length % 2 === 1) wrongType('plistp', plist);
  if (tail) (tail.cdr as Cons).car = value;
  else if (length === 0) return list(property, value);
  else (nthcdr(length - 1, plist) as Cons).cdr = list(property, value);
  return plist;
}

function strictGet(plist: Value, property: Value, same: Same): Value {
  const tail = plistTail(plist, property, same);
  if (tail ? !(tail.cdr instanceof Cons) : measure(plist).length % 2 === 1) wrongType('plistp', plist);
  return car(cdr(tail));
}

const sameBy = (test: Value): Same => (test === nil ? (a, b) => a === b : (a, b) => funcall(test, a, b) !== nil);

defun(
  'plist-get',
  [object, object, optionalObject],
  'The value after PROPERTY in PLIST, or nil. PREDICATE replaces `eq`.',
  (plist, property, test) =>
    test === nil ? plistGet(plist, property) : car(cdr(plistTail(plist, property, sameBy(test)))),
);
defun('lax-plist-get', [object, object], 'Like `plist-get`, comparing with `equal`.', (plist, property) =>
  strictGet(plist, property, equal),
);
defun(
  'plist-member',
  [object, object, optionalObject],
  'The tail of PLIST that starts with PROPERTY, or nil. PREDICATE replaces `eq`.',
  (plist, property, test) => plistTail(plist, property, sameBy(test)),
);
defun(
  'plist-put',
  [object, object, object, optionalObject],
  'Set PROPERTY in PLIST to VALUE, in place if possible. Returns the list. PREDICATE replaces `eq`.',
  (plist, property, value, test) => plistPut(plist, property, value, sameBy(test)),
);
defun(
  'lax-plist-put',
  [object, object, object],
  'Like `plist-put`, comparing with `equal`.',
  (plist, property, value) => plistPut(plist, property, value, equal),
);
