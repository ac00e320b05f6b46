import { defun } from '../core/declare';
import { error, wrongType } from '../core/errors';
import { funcall, toCallable } from '../core/eval/call';
import { advance, listLength } from '../core/lists';
import { isNamed } from '../core/runtime';
import { object, rest } from '../core/types';
import { Cons, isList, listFrom, nil, type Value } from '../core/values';
import { isValueLess } from './data/ordering';
import { elementsOf } from './sequences';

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

type Before = (a: Value, b: Value) => boolean;

function sortInPlace(sequence: Value, before: Before): Value {
  if (Array.isArray(sequence)) {
    const sorted = sequence.slice();
    mergeSort(sorted, before);
    sorted.forEach((item, i) => (sequence[i] = item));
    return sequence;
  }
  if (!isList(sequence)) wrongType('list-or-vector-p', sequence);
  listLength(sequence);
  const cells: Cons[] = [];
  for (let tail: Value = sequence; tail instanceof Cons; tail = advance(tail)) cells.push(tail);
  mergeSort(cells, (a, b) => before(a.car, b.car));
  return cells.reduceRight((tail: Value, cell) => ((cell.cdr = tail), cell), nil);
}

const orderBy =
  (predicate: Value): Before =>
  (a, b) =>
    toCallable(predicate).call2(a, b) !== nil;
const KEYWORDS = [':key', ':lessp', ':reverse', ':in-place'];

function sortByKeywords(sequence: Value, options: Value[]): Value {
  if (options.length % 2 === 1) error('Invalid argument list');
  const settings: Value[] = KEYWORDS.map(() => nil);
  for (let i = 0; i < options.length; i += 2) {
    const index = KEYWORDS.findIndex((name) => isNamed(options[i], name));
    if (index < 0) error('Invalid keyword argument', options[i]);
    settings[index] = options[i + 1];
  }
  const [key, predicate, reverse, inPlace] = settings;
  if (!isList(sequence) && !Array.isArray(sequence)) wrongType('list-or-vector-p', sequence);
  const before = predicate === nil ? isValueLess : orderBy(predicate);
  const keyed = elementsOf(sequence).map((item) => ({ item, key: key === nil ? item : funcall(key, item) }));
  mergeSort(keyed, (a, b) => (reverse === nil ? before(a.key, b.key) : before(b.key, a.key)));
  const sorted = keyed.map(({ item }) => item);
  if (inPlace === nil) return Array.isArray(sequence) ? sorted : listFrom(sorted);
  if (Array.isArray(sequence)) sorted.forEach((item, i) => (sequence[i] = item));
  for (let tail: Value = sequence, i = 0; tail instanceof Cons && i < sorted.length; tail = tail.cdr)
    tail.car = sorted[i++];
  return sequence;
}

defun(
  'sort',
  [object, rest(object)],
  'Sort the list or vector SEQUENCE stably. With just a PREDICATE it reuses the storage. Otherwise it takes the keywords :key, :lessp (by default `value<`), :reverse and :in-place.',
  (sequence, options) =>
    options.length === 1 ? sortInPlace(sequence, orderBy(options[0])) : sortByKeywords(sequence, options),
);
