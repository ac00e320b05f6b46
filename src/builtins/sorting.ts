import { defun } from '../core/declare';
import { wrongType } from '../core/errors';
import { toCallable } from '../core/eval/call';
import { listLength } from '../core/lists';
import { object } from '../core/types';
import { Cons, isList, nil, type Value } from '../core/values';

/** A stable merge sort. It splits and compares in Emacs's order, which a predicate with effects can see. */
export function mergeSort<T>(items: T[], before: (a: T, b: T) => boolean): void {
  const scratch = items.slice();
  const sort = (from: number, to: number): void => {
    if (to - from < 2) return;
    const middle = from + ((to - from) >> 1);
    sort(from, middle);
    sort(middle, to);
    for (let i = from; i < middle; i++) scratch[i] = items[i];
    for (let left = from, right = middle, out = from; left < middle;) {
      items[out++] = right < to && before(items[right], scratch[left]) ? items[right++] : scratch[left++];
    }
  };
  sort(0, items.length);
}

defun(
  'sort',
  [object, object],
  'Sort the list or vector SEQUENCE stably by PREDICATE, reusing its storage.',
  (sequence, predicate) => {
    const before = (a: Value, b: Value): boolean => toCallable(predicate).call2(a, b) !== nil;
    if (Array.isArray(sequence)) {
      const sorted = sequence.slice();
      mergeSort(sorted, before);
      sorted.forEach((item, i) => (sequence[i] = item));
      return sequence;
    }
    if (!isList(sequence)) wrongType('list-or-vector-p', sequence);
    listLength(sequence);
    const cells: Cons[] = [];
    for (let tail: Value = sequence; tail instanceof Cons; tail = tail.cdr) cells.push(tail);
    mergeSort(cells, (a, b) => before(a.car, b.car));
    return cells.reduceRight((tail: Value, cell) => ((cell.cdr = tail), cell), nil);
  },
);
