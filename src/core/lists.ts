/** List access with Emacs's errors. Nothing here loops forever on a circular list. */
import { signal, wrongType } from './errors';
import { Cons, nil, type Value } from './values';

export const car = (list: Value): Value =>
  list instanceof Cons ? list.car : list === nil ? nil : wrongType('listp', list);
export const cdr = (list: Value): Value =>
  list instanceof Cons ? list.cdr : list === nil ? nil : wrongType('listp', list);
export const cadr = (list: Value): Value => car(cdr(list));
export const cddr = (list: Value): Value => cdr(cdr(list));

/** Lists are walked this far before anyone asks whether they end. */
export const CYCLE_CHECK = 4096;

/** How many conses LIST has, and what follows them: a cons, if the list is circular. */
export function measure(list: Value): { length: number; tail: Value } {
  let length = 0;
  let tail = list;
  for (let anchor = list, limit = 2; tail instanceof Cons;) {
    tail = tail.cdr;
    if (++length === limit) {
      anchor = tail;
      limit = 2 * limit + 2;
    } else if (tail === anchor) break;
  }
  return { length, tail };
}

export function checkNotCircular(list: Value): void {
  if (measure(list).tail instanceof Cons) signal('circular-list', list);
}

let untilCheck = CYCLE_CHECK;
let checks = 0;

/**
 * CELL's cdr, for a loop that must end. It looks for a circle only now and then, so that it costs next to nothing, and
 * so may signal on a circular list that the loop would have left by itself.
 */
export function advance(cell: Cons): Value {
  if (--untilCheck < 0) {
    const { length, tail } = measure(cell);
    // With nested loops, a fixed interval could fall on the inner list every time.
    untilCheck = CYCLE_CHECK + length + (checks = (checks + 1) % 1021);
    if (tail instanceof Cons) signal('circular-list', cell);
  }
  return cell.cdr;
}

/** The first tail of LIST whose car passes TEST, or nil. */
export function findTail(list: Value, test: (item: Value) => boolean): Cons | false {
  let rest = list;
  for (let count = 0; rest instanceof Cons; rest = rest.cdr) {
    if (test(rest.car)) return rest;
    if (++count === CYCLE_CHECK && measure(rest).tail instanceof Cons) return findInCircle(list, test);
  }
  return rest === nil ? nil : wrongType('listp', list);
}

function findInCircle(list: Value, test: (item: Value) => boolean): Cons {
  let rest = list as Cons;
  for (let left = measure(list).length; left >= 0; left--, rest = rest.cdr as Cons) if (test(rest.car)) return rest;
  signal('circular-list', list);
}

export function listLength(list: Value): number {
  let length = 0;
  let rest = list;
  for (; rest instanceof Cons; rest = rest.cdr) if (++length === CYCLE_CHECK) checkNotCircular(list);
  return rest === nil ? length : wrongType('listp', rest);
}

/** The elements of the proper list LIST. */
export function toArray(list: Value): Value[] {
  const items: Value[] = [];
  let rest = list;
  for (; rest instanceof Cons; rest = rest.cdr) if (items.push(rest.car) === CYCLE_CHECK) checkNotCircular(list);
  return rest === nil ? items : wrongType('listp', rest);
}

export function memq(item: Value, list: Value): Cons | false {
  let rest = list;
  for (let count = 0; rest instanceof Cons; rest = rest.cdr) {
    if (rest.car === item) return rest;
    if (++count === CYCLE_CHECK) return findTail(list, (other) => other === item);
  }
  return rest === nil ? nil : wrongType('listp', list);
}

/** The first cons in ALIST that passes TEST, or nil. */
export function findEntry(alist: Value, test: (entry: Cons) => boolean): Cons | false {
  const tail = findTail(alist, (item) => item instanceof Cons && test(item));
  return tail && (tail.car as Cons);
}

export function assq(key: Value, alist: Value): Cons | false {
  let rest = alist;
  for (let count = 0; rest instanceof Cons; rest = rest.cdr) {
    if (rest.car instanceof Cons && rest.car.car === key) return rest.car;
    if (++count === CYCLE_CHECK) return findEntry(alist, (entry) => entry.car === key);
  }
  return rest === nil ? nil : wrongType('listp', alist);
}

/** PROPERTY's value in PLIST, or undefined. A malformed list is searched as far as it goes. */
export function plistLookUp(plist: Value, property: Value): Value | undefined {
  let left = CYCLE_CHECK;
  let measured = false;
  for (let rest = plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = rest.cdr.cdr) {
    if (rest.car === property) return rest.cdr.car;
    if (--left > 0) continue;
    if (measured) break;
    left = measure(rest).length;
    measured = true;
  }
  return undefined;
}

export const plistGet = (plist: Value, property: Value): Value => plistLookUp(plist, property) ?? nil;
