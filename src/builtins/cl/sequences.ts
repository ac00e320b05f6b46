/** The Common Lisp sequence functions that take keywords. */
import { defun } from '../../core/declare';
import { outOfRange, wrongType } from '../../core/errors';
import { callNamed, toCallable } from '../../core/eval/call';
import { findTail, toArray } from '../../core/lists';
import { sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { object, rest } from '../../core/types';
import { Cons, isList, listFrom, nil, type Value } from '../../core/values';
import { Keywords } from './keywords';

const TESTS = ' :test :test-not :key ';
const MATCHING = `${TESTS}:if :if-not `;
const BOUNDED = `${MATCHING}:start :end :from-end `;
const COUNTED = `${BOUNDED}:count `;
const TWO_RANGES = ' :start1 :end1 :start2 :end2 ';

type Matcher = (element: Value) => boolean;

const elementsOf = (sequence: Value): Value[] =>
  Array.isArray(sequence) ? sequence : toArray(isList(sequence) ? sequence : callNamed('append', sequence, nil));

/** A new sequence of ELEMENTS, of the same kind as MODEL. */
function like(model: Value, elements: Value[]): Value {
  if (isList(model)) return listFrom(elements);
  return model instanceof LispString ? callNamed('concat', elements) : elements;
}

/** The range of ELEMENTS that KEYS select. It is cut to the length of a list, but must lie within an array. */
function rangeOf(sequence: Value, { length }: Value[], keys: Keywords, suffix = ''): [start: number, end: number] {
  const start = keys.index(`:start${suffix}`, 0);
  const end = keys.index(`:end${suffix}`, length);
  if (!isList(sequence) && start < end && (start < 0 || end > length))
    outOfRange(sequence, start < 0 ? start : Math.max(start, length));
  return [Math.max(start, 0), Math.min(end, length)];
}

/** The indices of up to LIMIT of the ELEMENTS of SEQUENCE that match, from the end that KEYS choose. */
function matchingIndices(
  sequence: Value,
  elements: Value[],
  matches: Matcher,
  keys: Keywords,
  limit: number,
): number[] {
  const [start, end] = rangeOf(sequence, elements, keys);
  const step = keys.has(':from-end') && limit < Infinity ? -1 : 1;
  const found: number[] = [];
  for (let i = step > 0 ? start : end - 1; i >= start && i < end && found.length < limit; i += step)
    if (matches(elements[i])) found.push(i);
  return found;
}

function firstMatch(sequence: Value, matches: Matcher, keys: Keywords): { index: number; element: Value } | undefined {
  if (isList(sequence) && !keys.has(':from-end')) {
    // Walk the list itself, so that an early match costs little.
    const start = keys.index(':start', 0);
    const end = keys.index(':end', Infinity);
    let index = -1;
    const tail = findTail(sequence, (element) => ++index >= end || (index >= start && matches(element)));
    return tail && index < end ? { index, element: tail.car } : undefined;
  }
  const elements = elementsOf(sequence);
  const index = matchingIndices(sequence, elements, matches, keys, 1).at(0);
  return index === undefined ? undefined : { index, element: elements[index] };
}

function without(sequence: Value, elements: Value[], indices: number[], inPlace: boolean): Value {
  if (indices.length === 0) return sequence;
  if (isList(sequence) && indices.every((index, i) => index === i))
    return callNamed('nthcdr', indices.length, sequence);
  const dropped = new Uint8Array(elements.length);
  for (const index of indices) dropped[index] = 1;
  if (!inPlace || !isList(sequence))
    return like(
      sequence,
      elements.filter((_, i) => !dropped[i]),
    );
  const head = new Cons(nil, sequence);
  for (let i = 0, last = head; last.cdr instanceof Cons; i++) {
    if (dropped[i]) last.cdr = last.cdr.cdr;
    else last = last.cdr;
  }
  return head.cdr;
}

/** Store in SEQUENCE, from START to END, what VALUE_AT gives for each index, unless that is undefined. */
function store(sequence: Value, start: number, end: number, valueAt: (index: number) => Value | undefined): Value {
  let tail = isList(sequence) && callNamed('nthcdr', start, sequence);
  for (let i = start; i < end; i++) {
    const value = valueAt(i);
    if (tail instanceof Cons) {
      tail.car = value ?? tail.car;
      tail = tail.cdr;
    } else if (value !== undefined) callNamed('aset', sequence, i, value);
  }
  return sequence;
}

type FamilyBody = (sequence: Value, matches: Matcher, keys: Keywords, replacement: Value) => Value;

/** Declare NAME, which looks for an item, with NAME-if and NAME-if-not, which take a predicate in its place. */
function defineFamily(name: string, known: string, doc: string, body: FamilyBody, takesNew = false): void {
  for (const suffix of ['', '-if', '-if-not']) {
    const run = (sought: Value, sequence: Value, args: Value[], replacement: Value = nil): Value => {
      const keys = new Keywords(suffix ? [sym(`:${suffix.slice(1)}`), sought, ...args] : args, known);
      return body(sequence, keys.matcher(suffix ? nil : sought), keys, replacement);
    };
    const text = suffix
      ? `Like \`${name}\`, for the elements that a predicate ${suffix === '-if' ? 'accepts' : 'rejects'}.`
      : doc;
    if (takesNew)
      defun(name + suffix, [object, object, object, rest(object)], text, (replacement, sought, sequence, args) =>
        run(sought, sequence, args, replacement),
      );
    else
      defun(name + suffix, [object, object, rest(object)], text, (sought, sequence, args) =>
        run(sought, sequence, args),
      );
  }
}

defineFamily(
  'cl-position',
  BOUNDED,
  'The index of the first element of SEQUENCE that matches ITEM, or nil.',
  (sequence, matches, keys) => firstMatch(sequence, matches, keys)?.index ?? nil,
);

defineFamily(
  'cl-find',
  BOUNDED,
  'The first element of SEQUENCE that matches ITEM, or nil.',
  (sequence, matches, keys) => firstMatch(sequence, matches, keys)?.element ?? nil,
);

defineFamily(
  'cl-count',
  `${MATCHING}:start :end `,
  'How many elements of SEQUENCE match ITEM.',
  (sequence, matches, keys) => matchingIndices(sequence, elementsOf(sequence), matches, keys, Infinity).length,
);

for (const [name, inPlace] of [
  ['cl-remove', false],
  ['cl-delete', true],
] as const) {
  const note = inPlace ? 'A list is changed in place.' : 'SEQUENCE is left as it was.';
  defineFamily(name, COUNTED, `SEQUENCE without the elements that match ITEM. ${note}`, (sequence, matches, keys) => {
    const elements = elementsOf(sequence);
    const count = keys.index(':count', Infinity);
    // Emacs forgets `:from-end` once the count reaches half the length.
    const indices =
      keys.has(':from-end') && count >= elements.length >> 1
        ? matchingIndices(sequence, elements, matches, keys, Infinity).slice(0, Math.max(0, count))
        : matchingIndices(sequence, elements, matches, keys, count);
    return without(sequence, elements, indices, inPlace);
  });

  defun(
    `${name}-duplicates`,
    [object, rest(object)],
    `SEQUENCE with only the last, or with \`:from-end\` the first, of each set of matching elements. ${note}`,
    (sequence, args) => {
      const keys = new Keywords(args, BOUNDED);
      const elements = elementsOf(sequence);
      const [start, end] = rangeOf(sequence, elements, keys);
      const repeats = duplicates(elements.slice(start, end).map(keys.key()), keys.test(), keys.has(':from-end'));
      return without(
        sequence,
        elements,
        repeats.map((i) => start + i),
        inPlace,
      );
    },
  );

  defineFamily(
    inPlace ? 'cl-nsubstitute' : 'cl-substitute',
    COUNTED,
    `SEQUENCE with NEW for each element that matches OLD. It is ${inPlace ? 'changed in place' : 'left as it was'}.`,
    (sequence, matches, keys, replacement) => {
      const elements = elementsOf(sequence);
      const indices = new Set(matchingIndices(sequence, elements, matches, keys, keys.index(':count', Infinity)));
      if (indices.size === 0) return sequence;
      const target = inPlace ? sequence : callNamed('copy-sequence', sequence);
      return store(target, 0, elements.length, (i) => (indices.has(i) ? replacement : undefined));
    },
    true,
  );
}

/** The indices of those VALUES that match a later one or, if KEEP_FIRST, an earlier one that stays. */
function duplicates(values: Value[], test: (a: Value, b: Value) => boolean, keepFirst: boolean): number[] {
  const repeats = new Set<number>();
  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length && !repeats.has(i); j++)
      if (!repeats.has(j) && test(values[i], values[j])) repeats.add(keepFirst ? j : i);
  }
  return [...repeats];
}

const searchList = (list: Value, matches: Matcher): Cons | false =>
  isList(list) ? findTail(list, matches) : wrongType('listp', list);

defineFamily('cl-member', MATCHING, 'The tail of LIST that starts with an element matching ITEM.', searchList);

for (const [name, part] of [
  ['cl-assoc', 'car'],
  ['cl-rassoc', 'cdr'],
] as const) {
  defineFamily(name, MATCHING, `The first entry of ALIST whose ${part} matches ITEM.`, (alist, matches) => {
    const tail = searchList(alist, (entry) => entry instanceof Cons && matches(entry[part]));
    return tail && tail.car;
  });
}

defun(
  'cl-reduce',
  [object, object, rest(object)],
  'Combine the elements of SEQUENCE, two at a time, with FUNCTION.',
  (fn, sequence, args) => {
    const keys = new Keywords(args, ' :from-end :start :end :initial-value :key ');
    const isWhole = !keys.has(':start') && !keys.has(':end');
    const part = isWhole ? sequence : callNamed('cl-subseq', sequence, keys.index(':start', 0), keys.get(':end'));
    const fromEnd = keys.has(':from-end');
    const elements = fromEnd ? elementsOf(part).toReversed() : elementsOf(part);
    const key = keys.key();
    let i = 0;
    let result = keys.find(':initial-value') ?? (elements.length > 0 ? key(elements[i++]) : toCallable(fn).call0());
    for (; i < elements.length; i++) {
      const next = key(elements[i]);
      result = fromEnd ? toCallable(fn).call2(next, result) : toCallable(fn).call2(result, next);
    }
    return result;
  },
);

defun(
  'cl-fill',
  [object, object, rest(object)],
  'Store ITEM in the elements of SEQUENCE, and return it.',
  (sequence, item, args) => {
    const [start, end] = rangeOf(sequence, elementsOf(sequence), new Keywords(args, ' :start :end '));
    return store(sequence, start, end, () => item);
  },
);

defun(
  'cl-replace',
  [object, object, rest(object)],
  'Copy elements of SOURCE over those of TARGET until either runs out, and return TARGET.',
  (target, source, args) => {
    const keys = new Keywords(args, TWO_RANGES);
    const elements = elementsOf(source).slice(keys.index(':start2', 0), keys.index(':end2', Infinity));
    const start = keys.index(':start1', 0);
    const end = Math.min(keys.index(':end1', Infinity), elementsOf(target).length, start + elements.length);
    return store(target, start, end, (i) => elements[i - start]);
  },
);

/** The selected part of SEQUENCE as `:key` sees it, and the index where that starts. */
function keyedPart(sequence: Value, keys: Keywords, suffix: string): [Value[], number] {
  const elements = elementsOf(sequence);
  const [start, end] = rangeOf(sequence, elements, keys, suffix);
  return [elements.slice(start, end).map(keys.key()), start];
}

defun(
  'cl-mismatch',
  [object, object, rest(object)],
  'The index in FIRST where it stops matching SECOND, or nil if they match throughout.',
  (first, second, args) => {
    const keys = new Keywords(args, `${TESTS}:from-end${TWO_RANGES}`);
    const [a, start] = keyedPart(first, keys, '1');
    const [b] = keyedPart(second, keys, '2');
    const fromEnd = keys.has(':from-end');
    const test = keys.test();
    if (fromEnd) for (const part of [a, b]) part.reverse();
    let same = 0;
    while (same < a.length && same < b.length && test(a[same], b[same])) same++;
    if (same === a.length && same === b.length) return nil;
    return start + (fromEnd ? a.length - 1 - same : same);
  },
);

defun(
  'cl-search',
  [object, object, rest(object)],
  'The index in SEQUENCE of the first stretch that matches PATTERN, or nil.',
  (pattern, sequence, args) => {
    const keys = new Keywords(args, `${TESTS}:from-end${TWO_RANGES}`);
    const [sought] = keyedPart(pattern, keys, '1');
    const [elements, start] = keyedPart(sequence, keys, '2');
    const test = keys.test();
    const last = elements.length - sought.length;
    const step = keys.has(':from-end') ? -1 : 1;
    for (let at = step > 0 ? 0 : last; at >= 0 && at <= last; at += step)
      if (sought.every((item, i) => test(item, elements[at + i]))) return start + at;
    return nil;
  },
);

defun(
  'cl--matches-p',
  [object, object, object],
  'Whether ELEMENT matches ITEM under the keyword arguments KEYS.',
  (item, element, args) => new Keywords(toArray(args), MATCHING).matcher(item)(element),
);
