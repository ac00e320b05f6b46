/** What lists and arrays have in common. */
import { charsToText, MAX_CHAR } from '../../editor/chars';
import { BoolVector, LispCharTable, LispRecord } from '../core/arrays';
import { defun } from '../core/declare';
import { equal } from '../core/equality';
import { error, outOfRange, signal, wrongType } from '../core/errors';
import { toCallable } from '../core/eval/call';
import { car, listLength, toArray } from '../core/lists';
import { step } from '../core/runtime';
import { bytesToString, joinStrings, LispString, str } from '../core/strings';
import { character, fixnum, natural, object, optionalObject, rest } from '../core/types';
import { asVector, Cons, isList, listFrom, nil, type Value } from '../core/values';
import { checkAllocation } from './limits';
import { deleteFromList, nconc, nthcdr } from './lists';
import { isArray } from './predicates';

/** Functions that join sequences refuse a wrong argument before they look inside any. */
function checkSequence(value: Value): void {
  if (!isList(value) && (!isArray(value) || value instanceof LispCharTable)) wrongType('sequencep', value);
}

export function sequenceLength(sequence: Value): number {
  if (sequence instanceof LispString || Array.isArray(sequence)) return sequence.length;
  if (isList(sequence)) return listLength(sequence);
  if (sequence instanceof BoolVector) return sequence.bits.length;
  if (sequence instanceof LispRecord) return sequence.slots.length;
  return sequence instanceof LispCharTable ? MAX_CHAR : wrongType('sequencep', sequence);
}

/** The elements of SEQUENCE. For a vector, that is the vector itself. */
export function elementsOf(sequence: Value): Value[] {
  if (isList(sequence)) return toArray(sequence);
  if (Array.isArray(sequence)) return sequence;
  if (!(sequence instanceof LispString || sequence instanceof BoolVector)) wrongType('sequencep', sequence);
  checkAllocation('vector', sequenceLength(sequence));
  return sequence instanceof LispString ? sequence.elements() : Array.from(sequence.bits, Boolean);
}

/** A new sequence of ITEMS, of the same type as MODEL. */
function sequenceLike(model: Value, items: Value[]): Value {
  if (model instanceof BoolVector) return new BoolVector(Uint8Array.from(items, Number));
  if (!(model instanceof LispString)) return Array.isArray(model) ? asVector(items) : listFrom(items);
  return model.multibyte ? str(charsToText(items as number[]), true) : bytesToString(items as number[]);
}

export const toLispString = (sequence: Value): LispString => {
  if (sequence instanceof LispString) return sequence;
  const chars = elementsOf(sequence).map(character.convert);
  return str(charsToText(chars));
};

defun('length', [object], 'How many elements SEQUENCE has.', sequenceLength);

/** The length of SEQUENCE, counted no further than is needed to compare it with LIMIT. */
function lengthUpTo(sequence: Value, limit: number): number {
  if (!(sequence instanceof Cons) || limit > 0xffff) return sequenceLength(sequence);
  let length = 0;
  for (let tail: Value = sequence; tail instanceof Cons && length <= limit; tail = tail.cdr) length++;
  return length;
}

defun(
  'length<',
  [object, fixnum],
  'Whether SEQUENCE is shorter than LENGTH.',
  (items, length) => lengthUpTo(items, length) < length,
);
defun(
  'length>',
  [object, fixnum],
  'Whether SEQUENCE is longer than LENGTH.',
  (items, length) => lengthUpTo(items, length) > length,
);
defun(
  'length=',
  [object, fixnum],
  'Whether SEQUENCE has LENGTH elements.',
  (items, length) => lengthUpTo(items, length) === length,
);

function checkIndex(array: Value, given: Value): number {
  const index = fixnum.convert(given);
  if (!isArray(array) && !(array instanceof LispRecord)) wrongType('arrayp', array);
  if (array instanceof LispCharTable) return character.convert(given);
  return index >= 0 && index < sequenceLength(array) ? index : outOfRange(array, given);
}

export function aref(array: Value, given: Value): Value {
  const index = checkIndex(array, given);
  if (array instanceof LispString) return array.at(index);
  if (array instanceof LispCharTable) return array.get(index);
  if (array instanceof BoolVector) return array.bits[index] === 1;
  return (array instanceof LispRecord ? array.slots : (array as Value[]))[index];
}

defun('aref', [object, object], 'The element of ARRAY at INDEX, counting from 0.', aref);

defun('aset', [object, object, object], 'Set the element of ARRAY at INDEX to VALUE.', (array, given, value) => {
  const index = checkIndex(array, given);
  if (Array.isArray(array)) array[index] = value;
  else if (array instanceof LispRecord) array.slots[index] = value;
  else if (array instanceof LispCharTable) array.setRange(index, index, value);
  else if (array instanceof BoolVector) array.bits[index] = value === nil ? 0 : 1;
  else if (array instanceof LispString) {
    const char = character.convert(value);
    if (char > 0xff && !array.multibyte && /[^\0-\x7f]/.test(array.text)) outOfRange(array, value);
    array.set(index, char);
  }
  return value;
});

defun('elt', [object, object], 'The element of SEQUENCE at INDEX, counting from 0.', (sequence, index) => {
  if (isList(sequence)) return car(nthcdr(fixnum.convert(index), sequence));
  return isArray(sequence) ? aref(sequence, index) : wrongType('sequencep', sequence);
});

defun('vector', [rest(object)], 'A new vector of the arguments.', asVector);
defun(
  'record',
  [object, rest(object)],
  'A new record of TYPE with SLOTS.',
  (type, slots) => new LispRecord([type, ...slots]),
);

function filled(length: number, item: Value): Value[] {
  checkAllocation('vector', length);
  return new Array<Value>(length).fill(item);
}

defun('make-vector', [natural, object], 'A new vector of LENGTH copies of ITEM.', (length, item) =>
  asVector(filled(length, item)),
);

const MAX_RECORD_SLOTS = 4095;

defun(
  'make-record',
  [object, natural, object],
  'A new record of TYPE with COUNT slots that hold ITEM.',
  (type, count, item) =>
    count < MAX_RECORD_SLOTS
      ? new LispRecord(filled(count + 1, item).fill(type, 0, 1))
      : error(`Attempt to allocate a record of ${count + 1} slots; max is ${MAX_RECORD_SLOTS}`),
);

/** A copy of the proper list ITEMS that ends in TAIL. */
function copyList(items: Value, tail: Value): Value {
  checkAllocation('list', listLength(items));
  const head = new Cons(nil, tail);
  let last = head;
  for (let from = items; from instanceof Cons; from = from.cdr) last = last.cdr = new Cons(from.car, tail);
  return head.cdr;
}

defun('copy-sequence', [object], 'A new sequence or record with the same elements.', (sequence) => {
  if (sequence instanceof LispString) return sequence.slice(0, sequence.length);
  if (isList(sequence)) return copyList(sequence, nil);
  if (sequence instanceof LispRecord) return new LispRecord(sequence.slots.slice());
  if (sequence instanceof LispCharTable) return sequence.copy();
  const items = elementsOf(sequence);
  checkAllocation('vector', items.length);
  return sequenceLike(sequence, items === sequence ? items.slice() : items);
});

/** The elements of each of SEQUENCES, if there is room for a KIND that holds them all. */
function partsOf(kind: 'list' | 'vector', sequences: Value[]): Value[][] {
  const parts = sequences.map(elementsOf);
  checkAllocation(
    kind,
    parts.reduce((total, items) => total + items.length, 0),
  );
  return parts;
}

defun(
  'append',
  [rest(object)],
  'A list of the elements of SEQUENCES. The last one is its tail, and is not copied.',
  (sequences) => {
    const tail = sequences.pop() ?? nil;
    if (sequences.length === 1 && isList(sequences[0])) return copyList(sequences[0], tail);
    sequences.forEach(checkSequence);
    return partsOf('list', sequences).reduceRight((result: Value, items) => listFrom(items, result), tail);
  },
);

defun('vconcat', [rest(object)], 'A new vector of the elements of SEQUENCES.', (sequences) => {
  sequences.forEach(checkSequence);
  return asVector(([] as Value[]).concat(...partsOf('vector', sequences)));
});

function concatenate(sequences: Value[]): LispString {
  if (sequences.every((part) => part instanceof LispString)) return joinStrings(sequences);
  sequences.forEach(checkSequence);
  const convert = (part: Value): LispString =>
    part instanceof BoolVector && part.bits.length > 0 ? wrongType('integerp', part.bits[0] === 1) : toLispString(part);
  return joinStrings(sequences.map(convert));
}

defun('concat', [rest(object)], 'A new string of the characters of SEQUENCES.', (sequences) => concatenate(sequences));

defun('reverse', [object], 'A new sequence with the elements of SEQUENCE in the opposite order.', (sequence) =>
  sequenceLike(sequence, elementsOf(sequence).toReversed()),
);

defun('nreverse', [object], 'Reverse SEQUENCE, reusing its storage, and return the result.', (sequence) => {
  if (Array.isArray(sequence)) return sequence.reverse();
  if (sequence instanceof LispString) return sequenceLike(sequence, sequence.elements().reverse());
  if (sequence instanceof BoolVector) return (sequence.bits.reverse(), sequence);
  if (!isList(sequence)) wrongType('arrayp', sequence);
  let reversed: Value = nil;
  let tail: Value = sequence;
  while (tail instanceof Cons) {
    const next: Value = tail.cdr;
    if (next === sequence) signal('circular-list', sequence);
    tail.cdr = reversed;
    reversed = tail;
    tail = next;
  }
  return tail === nil ? reversed : wrongType('listp', sequence);
});

defun(
  'delete',
  [object, object],
  'SEQUENCE without the elements `equal` to ITEM. A list is changed in place.',
  (item, sequence) => {
    if (!Array.isArray(sequence) && !(sequence instanceof LispString))
      return deleteFromList(sequence, (other) => equal(item, other));
    const kept = elementsOf(sequence).filter((other) => !equal(item, other));
    return kept.length === sequence.length ? sequence : sequenceLike(sequence, kept);
  },
);

/** A list of FN's result for each element, or nil unless COLLECTS. FN may shorten a list or change a vector as it goes. */
function mapElements(fn: Value, sequence: Value, collects = true): Value {
  const items = isList(sequence) ? undefined : sequence instanceof LispRecord ? [] : elementsOf(sequence);
  const length = items === undefined ? listLength(sequence) : items.length;
  if (length === 0) return nil;
  checkAllocation('list', length);
  const callee = toCallable(fn);
  const head = new Cons(nil, nil);
  let last = head;
  let tail = sequence;
  for (let i = 0; i < length; i++) {
    let result: Value;
    if (items !== undefined) result = callee.call1(items[i]);
    else if (tail instanceof Cons) {
      result = callee.call1(tail.car);
      tail = tail.cdr;
    } else break;
    if (collects) last = last.cdr = new Cons(result, nil);
  }
  step();
  return head.cdr;
}

defun('mapcar', [object, object], 'A list of the results of FUNCTION on each element of SEQUENCE.', (fn, sequence) =>
  mapElements(fn, sequence),
);
defun(
  'mapc',
  [object, object],
  'Call FUNCTION on each element of SEQUENCE, and return SEQUENCE.',
  (fn, sequence) => (mapElements(fn, sequence, false), sequence),
);
defun('mapcan', [object, object], 'Like `mapcar`, joining the results with `nconc`.', (fn, sequence) =>
  nconc.apply(toArray(mapElements(fn, sequence))),
);

defun(
  'mapconcat',
  [object, object, optionalObject],
  'Like `mapcar`, joining the results into a string with SEPARATOR between.',
  (fn, sequence, separator) => {
    const parts: Value[] = [];
    for (let tail = mapElements(fn, sequence); tail instanceof Cons; tail = tail.cdr) {
      if (parts.length > 0) parts.push(separator);
      parts.push(tail.car);
    }
    return concatenate(parts);
  },
);
