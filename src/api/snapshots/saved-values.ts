/** Lisp changes lists in place, so keeping a value is not enough to bring it back. */
import { measure } from '../../core/lists';
import { Cons, type Value } from '../../core/values';

/** The elements of LIST, which Lisp may have left dotted or circular. */
export function itemsOf(list: Value): Value[] {
  const items: Value[] = [];
  for (let tail = list, left = measure(list).length; left > 0 && tail instanceof Cons; left--, tail = tail.cdr)
    items.push(tail.car);
  return items;
}

/** A value, with the contents of its list's conses and of the conses that are its elements. */
export class SavedValue {
  private readonly cells: [cell: Cons, car: Value, cdr: Value][] = [];

  constructor(private readonly value: Value) {
    let tail = value;
    for (let left = measure(value).length; left > 0 && tail instanceof Cons; left--, tail = tail.cdr) {
      for (const cell of [tail, tail.car]) if (isPlainCons(cell)) this.cells.push([cell, cell.car, cell.cdr]);
    }
  }

  /** The same object, with its conses as they were. */
  restore(): Value {
    for (const [cell, car, cdr] of this.cells) Object.assign(cell, { car, cdr });
    return this.value;
  }
}

const isPlainCons = (value: Value): value is Cons => value instanceof Cons && Object.hasOwn(value, 'cdr');
