/** The standard order of values. */
import { compare } from '../../core/arithmetic';
import { BoolVector, LispRecord } from '../../core/arrays';
import { deferror, defun } from '../../core/declare';
import { error, signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { cellsOf, step } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { object } from '../../core/types';
import { Cons, isList, isNumber, isOpaque, isSymbol, nil, type Value } from '../../core/values';
import { compareStrings, compareTexts } from '../strings';

deferror('type-mismatch', 'Types do not match');

const MAX_DEPTH = 200;

function compareItems(a: ArrayLike<Value>, b: ArrayLike<Value>, depth: number): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareValues(a[i], b[i], depth + 1);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** What a buffer or marker is ordered by. Dead buffers and unset markers come first. */
function editorKey(value: Value, type: string): Value[] {
  if (type === 'buffer') return [callNamed('buffer-name', value)].filter((name) => name !== nil);
  const buffer = type === 'marker' ? callNamed('marker-buffer', value) : nil;
  return buffer === nil ? [] : [buffer, callNamed('marker-position', value)];
}

function compareValues(first: Value, second: Value, depth: number): number {
  if (depth > MAX_DEPTH) error('Maximum depth exceeded in comparison');
  let [a, b] = [first, second];
  for (; a instanceof Cons && b instanceof Cons && a !== b; a = a.cdr, b = b.cdr, step()) {
    const order = compareValues(a.car, b.car, depth + 1);
    if (order !== 0) return order;
  }
  if (a === b) return 0;
  if (isNumber(a) && isNumber(b)) return compare(a, b) || 0;
  if (a instanceof LispString && b instanceof LispString) return compareStrings(a, b);
  if (isList(a) && isList(b)) return a === nil ? -1 : 1;
  if (isSymbol(a) && isSymbol(b)) return compareTexts(cellsOf(a).name, cellsOf(b).name);
  if (Array.isArray(a) && Array.isArray(b)) return compareItems(a, b, depth);
  if (a instanceof LispRecord && b instanceof LispRecord) return compareItems(a.slots, b.slots, depth);
  if (a instanceof BoolVector && b instanceof BoolVector) return compareItems(a.bits, b.bits, depth);
  if (!isOpaque(a) || !isOpaque(b) || a.typeName !== b.typeName) signal('type-mismatch', a, b);
  return compareItems(editorKey(a, a.typeName), editorKey(b, b.typeName), depth);
}

export const isValueLess = (a: Value, b: Value): boolean => compareValues(a, b, 0) < 0;

defun(
  'value<',
  [object, object],
  'Whether A comes before B. Both must be numbers or of one type; sequences are compared element by element.',
  isValueLess,
);
