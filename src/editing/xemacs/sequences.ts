/** Sequences: strings hold characters, bit vectors are arrays, and list functions are stricter. */
import { checkAllocation } from '../../builtins/limits';
import { elementsOf } from '../../builtins/sequences';
import { LispCharTable, LispRecord } from '../../core/arrays';
import { equal } from '../../core/equality';
import { outOfRange, signal, wrongType } from '../../core/errors';
import { callNamed, toCallable } from '../../core/eval/call';
import { car, cdr, findEntry, measure, plistGet, toArray } from '../../core/lists';
import { isNamed, step, sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { anyList, fixnum, natural, object, optionalObject, rest, string, unboxed } from '../../core/types';
import { Cons, isInteger, isList, listFrom, nil, type Value } from '../../core/values';
import { adapt, type Adapter, define } from './definitions';
import { isKeymapObject } from './keymaps';
import { BitVector, boxed, Char, charsOf, toBit } from './objects';

/** SEQUENCE, or a vector of its elements if GNU's functions would see other ones. */
const asVector = (sequence: Value): Value =>
  sequence instanceof LispString ? charsOf(sequence) : sequence instanceof BitVector ? sequence.bits : sequence;

export function properList(list: Value): Value {
  const { tail } = measure(list);
  return tail === nil ? list : signal(tail instanceof Cons ? 'circular-list' : 'malformed-list', list);
}

const checkedSequence = (value: Value): Value => {
  if (value instanceof LispRecord || value instanceof LispCharTable || isKeymapObject(value))
    wrongType('sequencep', value);
  return value instanceof Cons ? properList(value) : value;
};

const indexOf = (given: Value): Value =>
  isInteger(unboxed(given)) ? unboxed(given) : wrongType('integer-or-char-p', given);

function bitIndex(vector: BitVector, given: Value): number {
  const index = fixnum.convert(given);
  return index >= 0 && index < vector.bits.length ? index : outOfRange(vector, given);
}

function declareBitVectors(): void {
  define('bitp', [object], 'Whether OBJECT is 0 or 1.', (value) => value === 0 || value === 1);
  define('bit-vector-p', [object], 'Whether OBJECT is a bit vector.', (value) => value instanceof BitVector);
  define('bit-vector', [rest(object)], 'A new bit vector of the arguments.', (bits) => new BitVector(bits.map(toBit)));
  define('make-bit-vector', [natural, object], 'A new bit vector of LENGTH copies of BIT.', (length, bit) => {
    checkAllocation('vector', length);
    return new BitVector(new Array<number>(length).fill(toBit(bit)));
  });
  define(
    'bvconcat',
    [rest(object)],
    'A new bit vector of the elements of SEQUENCES.',
    (sequences) => new BitVector(sequences.map(asVector).flatMap(elementsOf).map(toBit)),
  );
}

function copyList(list: Cons): Value {
  const { length, tail } = measure(list);
  if (tail instanceof Cons) signal('circular-list', list);
  const copy = new Cons(list.car, list.cdr);
  for (let last = copy, left = length; left > 1; left--) last = last.cdr = new Cons(car(last.cdr), cdr(last.cdr));
  return copy;
}

function declareArrays(): void {
  adapt('aref elt', ([array, given], call) => {
    const index = indexOf(given);
    if (array instanceof BitVector) return array.bits[bitIndex(array, index)];
    return array instanceof LispString ? boxed(call([array, index])) : call([array, index]);
  });
  adapt('elt', ([sequence, index], call) => {
    if (!isList(sequence)) return call([sequence, index]);
    const tail = tailAt(natural.convert(indexOf(index)), sequence);
    return tail instanceof Cons ? tail.car : nil;
  });
  adapt('aset', ([array, index, value], call) => {
    if (array instanceof BitVector) return (array.bits[bitIndex(array, unboxed(index))] = toBit(value));
    call([array, indexOf(index), value]);
    return array instanceof LispString ? boxed(value) : value;
  });
  adapt('fillarray', ([array, value], call) => {
    if (!(array instanceof BitVector)) return call([array, array instanceof LispString ? unboxed(value) : value]);
    array.bits.fill(toBit(value));
    return array;
  });
  adapt(
    'arrayp sequencep',
    ([value], call) =>
      value instanceof BitVector || (!(value instanceof LispCharTable) && !isKeymapObject(value) && call([value])),
  );
  adapt('length', ([value], call) => (value instanceof BitVector ? value.bits.length : call([checkedSequence(value)])));
  adapt('copy-sequence', ([value], call) =>
    value instanceof BitVector
      ? new BitVector(value.bits.slice())
      : value instanceof Cons
        ? copyList(value)
        : call([checkedSequence(value)]),
  );
  adapt('vconcat', (args, call) => call(args.map(checkedSequence).map(asVector)));
  adapt('append', (args, call) =>
    call(args.map((arg, i) => (i < args.length - 1 ? asVector(checkedSequence(arg)) : arg))),
  );
  adapt('concat', (args, call) =>
    call(args.map((arg) => (arg instanceof BitVector ? arg.bits : checkedSequence(arg)))),
  );
  adapt('mapcar mapcan mapconcat', ([fn, sequence, ...others], call) =>
    call([fn, asVector(checkedSequence(sequence)), ...others]),
  );
  adapt('mapc', ([fn, sequence], call) => (call([fn, asVector(checkedSequence(sequence))]), sequence));
  adapt('string-to-list string-to-vector', (args, call) => call(args.map(asVector)));
}

function tailAt(index: number, list: Value): Value {
  let tail = list;
  for (let left = index; left > 0 && tail !== nil; left--, step()) tail = cdr(tail);
  return tail;
}

function declareLists(): void {
  define('nthcdr', [natural, object], 'LIST without its first N elements.', tailAt);
  define('nth', [natural, object], 'The element of LIST at N, counting from 0.', (index, list) =>
    car(tailAt(index, list)),
  );
  adapt('reverse', ([list], call) => call([properList(list)]));
  adapt('nreverse', ([list], call) => {
    const { tail } = measure(list);
    return isList(tail) ? call([properList(list)]) : wrongType('consp', tail);
  });
  adapt('copy-alist', ([list], call) => (isList(list) ? call([properList(list)]) : wrongType('consp', list)));
  adapt('nconc', (args, call) => (args.slice(0, -1).forEach(anyList.convert), call(args)));
  adapt('sort', ([list, predicate], call) => call([properList(anyList.convert(list)), predicate]));
  adapt('last butlast nbutlast', (args, call) => {
    if (anyList.convert(args[0]) !== nil && measure(args[0]).tail instanceof Cons) signal('circular-list', args[0]);
    if ((args[1] ?? nil) !== nil) natural.convert(args[1]);
    return call(args);
  });
  adapt('delete delq memq member assq rassq rassoc remassq remassoc remrassq remrassoc', ([item, list], call) =>
    call([item, isList(list) ? list : properList(list)]),
  );
  define('assoc', [object, object], 'The first element of ALIST whose car is `equal` to KEY.', (key, alist) =>
    findEntry(isList(alist) ? alist : properList(alist), (entry) => equal(entry.car, key)),
  );
  define(
    'apply',
    [object, object, rest(object)],
    'Call FUNCTION with ARGUMENTS, the last of which is a list of further ones.',
    (fn, first, others) => {
      const args = [first, ...others];
      const spread = toArray(properList(args.pop()!));
      return toCallable(fn).apply(args.concat(spread));
    },
  );
  define(
    'substring',
    [string, object, optionalObject],
    'The part of STRING between FROM and TO, which count from the end if negative.',
    (whole, from, to) => {
      const ends = [from, to === nil ? whole.length : to]
        .map(fixnum.convert)
        .map((end) => (end < 0 ? end + whole.length : end));
      if (ends.some((end) => end < 0 || end > whole.length)) outOfRange(whole, from, to);
      return whole.slice(Math.min(...ends), Math.max(...ends));
    },
  );
}

/** ITEMS, a vector that stood for MODEL, as the same type. */
function likeModel(model: Value, items: Value): Value {
  if (!Array.isArray(items)) return items;
  if (model instanceof BitVector) return new BitVector(items.map(toBit));
  return model instanceof LispString ? callNamed('concat', items) : items;
}

/** For a function with sequences at POSITIONS. Its result is LIKE the first, or is the first CHANGED, or is neither. */
const overVectors =
  (positions: number[], result?: 'like' | 'changed'): Adapter =>
  (args, call) => {
    const value = call(args.map((arg, i) => (positions.includes(i) ? asVector(arg) : arg)));
    const model = args[positions[0]];
    if (result === 'changed' && model instanceof LispString) {
      const { text, multibyte } = likeModel(model, value) as LispString;
      model.reset(text, multibyte);
      return model;
    }
    return result === 'changed' && model instanceof BitVector ? model : result ? likeModel(model, value) : value;
  };

/** GNU's functions disregard :from-end in a short sequence, so find where the last :count matches start. */
const countingFromEnd =
  (suffix: string): Adapter =>
  ([item, sequence, ...keys], call) => {
    const [count, fromEnd] = [':count', ':from-end'].map((key) => plistGet(listFrom(keys), sym(key)));
    if (typeof count !== 'number' || count <= 0 || fromEnd === nil) return call([item, sequence, ...keys]);
    let bounds: Value[] = [];
    let start: Value = nil;
    for (let left = count; left > 0; left--) {
      const found = callNamed(
        `cl-position${suffix.replace('*', '')}`,
        item,
        sequence,
        ...bounds,
        ...keys,
        sym(':allow-other-keys'),
        true,
      );
      if (found === nil) break;
      bounds = [sym(':end'), (start = found)];
    }
    return start === nil ? sequence : call([item, sequence, sym(':start'), start, sym(':count'), nil, ...keys]);
  };

function declareCommonLisp(): void {
  const family = (stems: string): string => stems.replace(/(\w+)\*?/g, '$& $1-if $1-if-not');
  for (const suffix of ['*', '-if', '-if-not']) adapt(`remove${suffix} delete${suffix}`, countingFromEnd(suffix));
  adapt(`${family('find position count')} reduce`, overVectors([1]));
  adapt(`${family('remove* delete*')} remove remq`, overVectors([1], 'like'));
  adapt(family('substitute'), overVectors([2], 'like'));
  adapt(family('nsubstitute'), overVectors([2], 'changed'));
  adapt('remove-duplicates delete-duplicates', overVectors([0], 'like'));
  adapt('sort* stable-sort fill', overVectors([0], 'changed'));
  adapt('replace', overVectors([0, 1], 'changed'));
  adapt('search mismatch', overVectors([0, 1]));
  adapt('mapcar* some every notany notevery', ([fn, ...sequences], call) => call([fn, ...sequences.map(asVector)]));
  adapt('subseq', (args, call) => {
    const length = Number(callNamed('xemacs:length', args[0]));
    const [start, end] = [args[1], args[2] === undefined || args[2] === nil ? length : args[2]]
      .map(fixnum.convert)
      .map((at) => (at < 0 ? at + length : at));
    if (start < 0 || start > end || end > length) outOfRange(args[0], start, end);
    return args[0] instanceof BitVector ? overVectors([0], 'like')(args, call) : call(args);
  });
  const typed = (type: Value, make: (type: Value) => Value): Value =>
    isNamed(type, 'bit-vector') ? likeModel(new BitVector([]), make(sym('vector'))) : make(type);
  adapt('concatenate', ([type, ...args], call) => typed(type, (made) => call([made, ...args.map(asVector)])));
  adapt('map', ([type, fn, ...args], call) => typed(type, (made) => call([made, fn, ...args.map(asVector)])));
  adapt('merge', ([type, a, b, ...args], call) =>
    typed(type, (made) => call([made, asVector(a), asVector(b), ...args])),
  );
  adapt('coerce', ([value, type], call) => {
    if (isNamed(type, 'character')) return value instanceof Char ? value : boxed(call([value, type]));
    if (isNamed(type, 'integer') || isNamed(type, 'float')) return call([unboxed(value), type]);
    return isNamed(type, 'string') || isNamed(type, 'array')
      ? call([value, type])
      : typed(type, (made) => call([asVector(value), made]));
  });
}

export function declareSequences(): void {
  declareBitVectors();
  declareArrays();
  declareLists();
  declareCommonLisp();
}
